"""Comparisons with Yang's chapter 4 and with exact solutions, and the misprints found on the way."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from handbook import lines
from handbook.core.method import Method
from handbook.core.sources import FIRST_PRINCIPLES, YANG
from handbook.core.validation import Case, Misprint
from handbook.lines import thesis

_SHIP = {"prismatic_coefficient": thesis.PRISMATIC, "lcb_from_midships": thesis.LCB}
_SPLIT = {**_SHIP, "length": thesis.LENGTH, "factor": thesis.FACTOR}
_DRAWN = "Yang's curve was faired in CAD, and ours by the kernel."
_ROUNDED = "The last printed digit of C_P is worth this much."
_AFT_SHIFTS = (0.0097, 0.0195, 0.0292, 0.0389, 0.0487, 0.0584, 0.0681, 0.0779, 0.0876, 0.0973)
_FORE_SHIFTS = (-0.0377, -0.0335, -0.0293, -0.0252, -0.0210, -0.0168, -0.0126, -0.0084, -0.0042)


def _by_hand(position: float, parent: float, new: float) -> float:
    return lines.one_minus_prismatic_shift(position=position, prismatic=parent, change=new - parent)


def _aft_shift(station: int) -> float:
    return -_by_hand(1 - station / 10, thesis.PARENT_AFT, lines.aft_body_prismatic(**_SPLIT))


def _fore_shift(station: int) -> float:
    return _by_hand(station / 10 - 1, thesis.PARENT_FORE, lines.fore_body_prismatic(**_SPLIT))


def _tanker() -> lines.Transformation:
    return lines.one_minus_prismatic(thesis.parent_curve(thesis.LENGTH), **_SHIP)


def _solved_shift(station: int) -> float:
    ship, half = _tanker(), thesis.LENGTH / 2
    return (
        float(np.interp((station / 10 - 1) * half, ship.parent_stations, ship.stations - ship.parent_stations)) / half
    )


def _solved_factor() -> float:
    ship = _tanker()
    return (ship.fore_prismatic - ship.aft_prismatic) / 2 * thesis.LENGTH / thesis.LCB


def _parabola_shift() -> float:
    x = np.linspace(-1, 1, 41)
    ship = lines.lackenby(lines.area_curve_through(x=x, areas=1 - x**2), prismatic_coefficient=2 / 3 + 0.03)
    return float(np.interp(0.5, ship.parent_stations, ship.stations)) - 0.5


def _yang(
    what: str,
    place: str,
    expected: float,
    tolerance: float,
    compute: Callable[[], float],
    *confirms: Method[Any],
    note: str = "",
) -> Case:
    return Case(
        what=what,
        source=YANG.at(place),
        expected=expected,
        compute=compute,
        tolerance=tolerance,
        confirms=confirms,
        note=note,
    )


CASES = [
    _yang(
        "Parent tanker: prismatic coefficient",
        "§4.2.1",
        0.769,
        0.0005,
        lambda: thesis.parent_curve().prismatic_coefficient,
        lines.area_curve_through,
    ),
    _yang(
        "Parent tanker: fore body",
        "§4.2.1",
        0.8015,
        0.0005,
        lambda: thesis.parent_curve().fore_prismatic,
        lines.area_curve_through,
        note=_DRAWN,
    ),
    _yang(
        "Parent tanker: after body",
        "§4.2.1",
        0.7359,
        0.0005,
        lambda: thesis.parent_curve().aft_prismatic,
        lines.area_curve_through,
        note=_DRAWN,
    ),
    _yang(
        "Parent tanker: centre of buoyancy, over the length",
        "§4.2.1",
        0.01567,
        0.0005,
        lambda: thesis.parent_curve().lcb_from_midships / thesis.PARENT_LENGTH,
        note="The 6 cm between us is not explained. Straight lines between the areas give 0.01586, "
        "so the fairing alone is worth 3 cm.",
    ),
    *(
        _yang(
            f"Shift of station {station}, by hand",
            "table 4.3",
            shift,
            0.001 * station / 5,
            partial(_aft_shift, station),
            lines.aft_body_prismatic,
            lines.one_minus_prismatic_shift,
            note=_ROUNDED,
        )
        for station, shift in enumerate(_AFT_SHIFTS, start=1)
    ),
    *(
        _yang(
            f"Shift of station {station}, by hand",
            "table 4.3",
            shift,
            0.0014 * (20 - station) / 5,
            partial(_fore_shift, station),
            lines.fore_body_prismatic,
            lines.one_minus_prismatic_shift,
            note="The last printed digits of C_P and of the parent's C_PF are worth this much.",
        )
        for station, shift in enumerate(_FORE_SHIFTS, start=11)
    ),
    _yang(
        "Shift of station 5, solved",
        "table 4.3",
        0.0487,
        0.001,
        lambda: _solved_shift(5),
        lines.one_minus_prismatic,
        note=_ROUNDED,
    ),
    _yang(
        "Shift of station 15, solved",
        "table 4.3",
        -0.0210,
        0.0013,
        lambda: _solved_shift(15),
        lines.one_minus_prismatic,
        note=_ROUNDED,
    ),
    _yang(
        "The factor K that gives the wanted centre",
        "table 4.2",
        2.085,
        0.015,
        _solved_factor,
        lines.one_minus_prismatic,
        note="Yang's last step in K was this large.",
    ),
    Case(
        what="Parabolic curve filled by 0.03: shift at ξ = ½",
        source=FIRST_PRINCIPLES.at("a = 1/6, so δξ = 0.18 ξ (1 − ξ)"),
        expected=0.045,
        compute=_parabola_shift,
        tolerance=5e-5,
        confirms=[lines.lackenby],
    ),
]

SHIFT_DENOMINATOR = Misprint(
    where=YANG.at("(4.5), (4.6)"),
    printed="the new ship's C_PF and C_PA in the denominators",
    finding="The parent's belong there, as the derivation shows. Yang's table 4.3 was worked with the parent's: it "
    "moves station 5 by 0.0487, where the printed formula would give 0.044.",
    recompute=partial(_aft_shift, 5),
)
MISPRINTS = [SHIFT_DENOMINATOR]
