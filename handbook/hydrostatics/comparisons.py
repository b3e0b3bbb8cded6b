"""Chapter 3's comparisons with published values and exact solutions."""

from __future__ import annotations

from functools import cache

import numpy as np

from handbook.core.sources import FIRST_PRINCIPLES, YANG
from handbook.core.validation import Case, Misprint
from handbook.hull import Hull
from handbook.hydrostatics import curves, integration, yang_tanker
from handbook.hydrostatics.by_hand import displacement_table, hydrostatics_by_hand
from handbook.hydrostatics.particulars import hydrostatics
from handbook.hydrostatics.sources import DERRETT, TUPPER
from handbook.hydrostatics.waterplane import waterplane_table
from handbook.hydrostatics.yang_tanker import printed

_EXACT = FIRST_PRINCIPLES.at("exact solution")
_DESIGN_DRAFT = 7.4


def _tanker(name: str) -> float:
    return getattr(yang_tanker.integrated(), name)[yang_tanker.row_of(_DESIGN_DRAFT)]


def _derrett_area() -> float:
    return 2 * integration.simpson_rule(ordinates=[0, 3.7, 5.9, 7.6, 7.5, 4.6, 0.1], x=np.linspace(0, 120, 7))


def _chebyshev_parabola() -> float:
    x = integration.chebyshev_positions(count=2, length=60)
    return integration.chebyshev_rule(ordinates=8 * (1 - (x / 30) ** 2), length=60)


@cache
def _wedge() -> Hull:
    """Wall-sided, and a triangle in plan: 30 m long and 12 m across the stern."""
    return Hull.from_sections([0, 30], [[(0, 0), (6, 0), (6, 3)], [(0, 0), (0, 3)]])


@cache
def _wigley() -> Hull:
    """100 × 10 × 6.25 m, parabolic in waterline and section."""
    x, z = np.linspace(-50, 50, 21), np.linspace(0, 6.25, 11)
    return Hull.from_offsets(x, z, 5 * np.outer(1 - (x / 50) ** 2, 1 - (1 - z / 6.25) ** 2))


CASES = [
    *(
        Case(
            what=f"The tanker's {what} at 7.4 m, from its waterplanes",
            source=YANG.at("table 6.1"),
            expected=printed(name, _DESIGN_DRAFT),
            compute=lambda name=name: _tanker(name),  # type: ignore[misc]
            tolerance=0.005,
            confirms=[displacement_table],
            unit=unit,
        )
        for what, name, unit in (("volume", "volume", "m³"), ("LCB", "lcb_from_midships", "m"), ("KB", "kb", "m"))
    ),
    Case(
        what="The tanker's volume at 10 m, by the trapezoid rule",
        source=YANG.at("table 6.1"),
        expected=printed("volume", 10),
        compute=lambda: integration.trapezoid_rule(
            ordinates=yang_tanker.PRINTED["waterplane_area"], x=yang_tanker.PRINTED["draft"]
        ),
        tolerance=0.005,
        confirms=[integration.trapezoid_rule],
        unit="m³",
    ),
    Case(
        what="The tanker's TPC at 7.4 m",
        source=YANG.at("table 6.1"),
        expected=printed("tpc", _DESIGN_DRAFT),
        compute=lambda: curves.tonnes_per_centimetre(
            waterplane_area=printed("waterplane_area", _DESIGN_DRAFT), density=1.025
        ),
        tolerance=0.005,
        confirms=[curves.tonnes_per_centimetre],
        unit="t",
    ),
    Case(
        what="The tanker's MTC at 7.4 m",
        source=YANG.at("table 6.2"),
        expected=printed("mtc", _DESIGN_DRAFT),
        compute=lambda: curves.moment_to_trim(
            displacement=printed("displacement", _DESIGN_DRAFT), bml=printed("bml", _DESIGN_DRAFT), length=120
        ),
        tolerance=0.011,
        confirms=[curves.moment_to_trim],
        unit="t·m",
        note="The rounding of the printed BM_L adds 0.006 t·m to that of the result.",
    ),
    Case(
        what="A waterplane of 120 m from seven half-breadths, by Simpson's first rule",
        source=DERRETT.at("p. 74"),
        expected=1207,
        compute=_derrett_area,
        tolerance=0.5,
        confirms=[integration.simpson_rule],
        unit="m²",
    ),
    *(
        Case(
            what=f"The outermost of Chebyshev's {count} positions",
            source=TUPPER.at("table 3.2"),
            expected=expected,
            compute=lambda count=count: integration.chebyshev_positions(count=count)[-1],  # type: ignore[misc]
            tolerance=0.00005,
            confirms=[integration.chebyshev_positions],
        )
        for count, expected in ((9, 0.9116), (10, 0.9162))
    ),
    Case(
        what="A parabolic waterplane of 60 × 8 m from two Chebyshev ordinates, 2LB/3",
        source=_EXACT,
        expected=320,
        compute=_chebyshev_parabola,
        tolerance=1e-9,
        confirms=[integration.chebyshev_rule],
        unit="m²",
    ),
    Case(
        what="The second moment of a triangular waterplane of 30 × 12 m by Simpson's table, BL³/36",
        source=_EXACT,
        expected=9000,
        compute=lambda: waterplane_table(_wedge(), draft=2, rule="Simpson", correct_ends=False).longitudinal_inertia,
        tolerance=1e-6,
        confirms=[waterplane_table, curves.flotation_inertia],
        unit="m⁴",
    ),
    *(
        Case(
            what=f"{what} by hand of a wall-sided wedge with that waterplane at 2 m, {exact}",
            source=_EXACT,
            expected=expected,
            compute=lambda name=name: getattr(  # type: ignore[misc]
                hydrostatics_by_hand(_wedge(), draft=2, rule="Simpson", layers=2, correct_ends=False), name
            ),
            tolerance=1e-9,
            confirms=[hydrostatics_by_hand, formula],
            unit="m",
        )
        for what, exact, expected, name, formula in (
            ("BM", "B²/24d", 3, "bm", curves.metacentric_radius),
            ("BM_L", "L²/18d", 25, "bml", curves.longitudinal_metacentric_radius),
        )
    ),
    *(
        Case(
            what=f"The kernel's {what} of a Wigley hull of 100 × 10 × 6.25 m, {exact}",
            source=_EXACT,
            expected=expected,
            compute=lambda name=name: getattr(hydrostatics(_wigley(), draft=6.25), name),  # type: ignore[misc]
            tolerance=share * expected,
            confirms=[hydrostatics],
            unit=unit,
            note=f"From a table of 21 × 11 offsets, which is held to {100 * share:g} %.",
        )
        for what, exact, expected, name, unit, share in (
            ("KB", "5d/8", 5 * 6.25 / 8, "kb", "m", 0.0005),
            ("BM_L", "3L²/40d", 3 * 100**2 / (40 * 6.25), "bml", "m", 0.002),
        )
    ),
]

ZEROS_AT_THE_KEEL = Misprint(
    where=YANG.at("tables 6.1 and 6.2"),
    printed="X_B = 0 and BM = BM_L = 0 at zero draft",
    finding="These zeros mean “no value”. Do not draw a curve to them. As the draft goes to zero, both radii grow "
    "without limit, and the centre of buoyancy goes to the centre of the flat of bottom.",
    recompute=lambda: yang_tanker.integrated().lcb_from_midships[0],
    unit="m",
)
MISPRINTS = [ZEROS_AT_THE_KEEL]
