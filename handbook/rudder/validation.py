"""Comparisons with published tables, a free-running model and exact solutions. No whole worked rudder was found."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import Any

from handbook.core.method import Method
from handbook.core.sources import FIRST_PRINCIPLES
from handbook.core.validation import Case, Misprint
from handbook.rudder.ccs import ccs_force_coefficient, ccs_stock_diameter
from handbook.rudder.coefficients import (
    drag_coefficient,
    fujii_coefficient,
    whicker_fehlner_lift,
    whicker_fehlner_slope,
)
from handbook.rudder.geometry import STATIONS, blade, naca_half_thickness, naca_offsets
from handbook.rudder.iacs import iacs_stock_diameter
from handbook.rudder.lattice import group_lift
from handbook.rudder.published import KVLCC2, KVLCC2_RUDDER, TABLED_ANGLES, TABLED_DRAG, TABLED_LIFT
from handbook.rudder.sources import AVEVA, IACS_S10, MMG, NACA, YOSHIMURA_MASUMOTO
from handbook.rudder.turning import turning_circle
from handbook.sizing.sources import CCS_INLAND

_EXACT = FIRST_PRINCIPLES.at("exact solution")
_STALLED = (2, 35)
_PAST_THE_STALL = 0.3, "This blade has stalled. The formula is then wrong by up to 30 %, and gives a warning."


def _tabled(aspect_ratio: int, angle: int) -> tuple[float, float]:
    column = TABLED_ANGLES.index(angle)
    return TABLED_LIFT[aspect_ratio][column], TABLED_DRAG[aspect_ratio][column]


def tabled_normal(aspect_ratio: int, angle: int) -> float:
    lift, drag = _tabled(aspect_ratio, angle)
    return lift * math.cos(math.radians(angle)) + drag * math.sin(math.radians(angle))


def _lift(aspect_ratio: float, angle: float) -> float:
    slope = whicker_fehlner_slope(aspect_ratio=aspect_ratio)
    return whicker_fehlner_lift(slope=slope, aspect_ratio=aspect_ratio, angle=angle)


def _offset(station: float) -> float:
    return naca_offsets(chord=1, thickness_ratio=0.1).half_thickness[STATIONS.index(station)]


def _stress(diameter: float, moment: float, torque: float) -> float:
    """Von Mises's, in MPa, in a round bar; mm and kN·m."""
    return 1e6 * math.sqrt(moment**2 + 0.75 * torque**2) / (math.pi * diameter**3 / 32)


def _inland_stress() -> float:
    """On 2 m² at 5 m/s in fresh water, a coefficient of 1 is a force of 25 kN."""
    return _stress(ccs_stock_diameter(coefficient=1, area=2, speed=5, lever=1, tensile_strength=420), 25, 0)


def _turn(measure: str) -> float:
    return getattr(turning_circle(blade(**KVLCC2_RUDDER), **KVLCC2), measure) / KVLCC2["length"]


def _table_case(
    what: str,
    point: tuple[int, int],
    expected: float,
    compute: Callable[[], float],
    share: float,
    note: str,
    *confirms: Method[Any],
) -> Case:
    return Case(
        what=f"{what}, aspect ratio {point[0]} at {point[1]}°",
        source=AVEVA.at(),
        expected=expected,
        compute=compute,
        tolerance=share * expected,
        confirms=confirms,
        note=note,
    )


def _fujii_case(point: tuple[int, int]) -> Case:
    aspect_ratio, angle = point
    compute = partial(fujii_coefficient, aspect_ratio=aspect_ratio, angle=angle)
    note = "One sine cannot follow the curve: over the table it is from 12 % low to 31 % high."
    share = 0.1 if angle == 30 else 0.31
    return _table_case("Normal force by Fujii", point, tabled_normal(*point), compute, share, note, fujii_coefficient)


def _lift_case(point: tuple[int, int]) -> Case:
    share, note = (
        _PAST_THE_STALL if point == _STALLED else (0.05, "Below the stall, 5 % is allowed for a fitted formula.")
    )
    confirms = whicker_fehlner_slope, whicker_fehlner_lift
    return _table_case(
        "Lift by Whicker and Fehlner", point, _tabled(*point)[0], partial(_lift, *point), share, note, *confirms
    )


def _drag_case(point: tuple[int, int]) -> Case:
    (aspect_ratio, angle), (lift, drag) = point, _tabled(*point)
    scatter = 0.05 if angle == 30 else 0.11, "Below the stall it is from 9 % low to 11 % high."
    share, note = _PAST_THE_STALL if point == _STALLED else scatter
    compute = partial(drag_coefficient, lift=lift, aspect_ratio=aspect_ratio, angle=angle)
    return _table_case("Drag by Söding from the tabled lift", point, drag, compute, share, note, drag_coefficient)


_WHOLE_TABLE = list(product(TABLED_LIFT, TABLED_ANGLES))
FUJII_CASES = [_fujii_case(point) for point in _WHOLE_TABLE]
LIFT_CASES = [_lift_case(point) for point in _WHOLE_TABLE]
DRAG_CASES = [_drag_case(point) for point in _WHOLE_TABLE]
CASES = [
    *(
        Case(
            what=f"NACA 0010 of 1 m, half thickness at {station:g} of the chord",
            source=NACA.at("tabled ordinates"),
            expected=printed,
            compute=partial(_offset, station),
            tolerance=0.01,
            confirms=[naca_offsets, naca_half_thickness],
            unit="mm",
        )
        for station, printed in ((0.05, 29.62), (0.3, 50.02), (0.9, 12.07))
    ),
    *FUJII_CASES,
    *LIFT_CASES,
    *DRAG_CASES,
    Case(
        what="Lattice: slope of a very long blade, 2π",
        source=_EXACT,
        expected=2 * math.pi,
        compute=lambda: group_lift(aspect_ratio=5000).slope,
        tolerance=0.03,
        confirms=[group_lift],
    ),
    Case(
        what="Lattice: slope of a very short blade over its aspect ratio, π/2",
        source=_EXACT,
        expected=math.pi / 2,
        compute=lambda: group_lift(aspect_ratio=0.01).slope / 0.01,
        tolerance=0.008,
        confirms=[group_lift],
    ),
    Case(
        what="Beam theory's stress in the CCS stock, for steel of 420 MPa: Rm/3.5",
        source=_EXACT,
        expected=120,
        compute=_inland_stress,
        tolerance=0.03,
        confirms=[ccs_stock_diameter],
        unit="MPa",
    ),
    Case(
        what="Beam theory's stress in the IACS stock, against the rule's own limit",
        source=IACS_S10.at("4"),
        expected=118,
        compute=lambda: _stress(iacs_stock_diameter(torque=100, moment=300), 300, 100),
        tolerance=118 * 3 * 0.05 / 4.2,
        confirms=[iacs_stock_diameter],
        unit="MPa",
        note="The rule rounds its 4.2, which is cubed.",
    ),
    *(
        Case(
            what=f"KVLCC2's {measure.replace('_', ' ')} in lengths, to {side}",
            source=MMG.at("table 4"),
            expected=measured,
            compute=partial(_turn, measure),
            tolerance=0.1 * measured,
            confirms=[turning_circle],
            note="Measured on a free-running model. 10 % is allowed; the estimate is the same to either side.",
        )
        for measure, side, measured in (
            ("advance", "starboard", 3.25),
            ("advance", "port", 3.11),
            ("tactical_diameter", "starboard", 3.34),
            ("tactical_diameter", "port", 3.08),
        )
    ),
]

THIRD_ROW = Misprint(
    where=CCS_INLAND.at("part 1, 3.2.2.1"),
    printed="Cn = 0.1722 (λ − 1)² + 0.9192 for 1.4 < λ ≤ 2, in our copy",
    finding="That jumps at both ends, from 0.981 to 0.947 and from 1.091 to 0.919. The fault may be the rule's or the "
    "copy's, so this book takes the greater of two readings. The other has (λ − 2)², and joins the row before it at "
    "λ = 1.4.",
    recompute=partial(ccs_force_coefficient, aspect_ratio=1.4001, reading="continuous"),
)
LOST_BRACKETS = Misprint(
    where=YOSHIMURA_MASUMOTO.at("(14)–(16), as copied in several programs"),
    printed="Yvvv = −0.185 L/B + 0.48 and Nvrr = −0.075 (1 − CB) L/B − 0.098",
    finding="The copy that cites the paper by page has the minus sign outside the whole of each, and this book follows "
    "it. Without the brackets KVLCC2's tactical diameter is about 2.6 lengths, against 3.08 and 3.34 measured.",
    recompute=partial(_turn, "tactical_diameter"),
)
MISPRINTS = [THIRD_ROW, LOST_BRACKETS]
