"""Published and exact values that local strength reproduces, and the mistakes found on the way."""

from __future__ import annotations

from functools import partial

from handbook.core.sources import FIRST_PRINCIPLES, YANG
from handbook.core.validation import Case, Misprint
from handbook.structure.local.bars import profile, stiffener
from handbook.structure.local.beams import single_span_beam
from handbook.structure.local.frames import transverse_frame
from handbook.structure.local.grillages import grillage
from handbook.structure.local.pillars import pillar_stress, tube_pillar
from handbook.structure.local.plates import plate_coefficients
from handbook.structure.local.sources import EN_10067, TIMOSHENKO, clause
from handbook.structure.local.thesis_cases import (
    ANCHOR_MISPRINT,
    SHORTFALLS,
    SPACING_MISPRINT,
    TANKER_CASES,
    TEE_MISPRINTS,
    modulus_on,
    on_plating,
)

PLATE_TABLE = {
    1.0: (0.00406, 0.0479, 0.00126, 0.0513),
    1.1: (0.00485, 0.0554, 0.00150, 0.0581),
    1.2: (0.00564, 0.0627, 0.00172, 0.0639),
    1.3: (0.00638, 0.0694, 0.00191, 0.0687),
    1.4: (0.00705, 0.0755, 0.00207, 0.0726),
    1.5: (0.00772, 0.0812, 0.00220, 0.0757),
    1.6: (0.00830, 0.0862, 0.00230, 0.0780),
    1.7: (0.00883, 0.0908, 0.00238, 0.0799),
    1.8: (0.00931, 0.0948, 0.00245, 0.0812),
    1.9: (0.00974, 0.0985, 0.00249, 0.0822),
    2.0: (0.01013, 0.1017, 0.00254, 0.0829),
    1000.0: (0.01302, 0.1250, 0.00260, 0.0833),
}
"""By aspect ratio, the last for an endless plate: α and β simply supported, then clamped."""
_PLATE_COLUMNS = [(edges, name) for edges in ("simply supported", "clamped") for name in ("deflection", "moment")]
# cm², by the height and the web in mm.
_BULB_FLAT_AREAS = {
    80: {5: 5.41, 6: 6.21},
    100: {6: 7.74, 7: 8.74, 8: 9.74},
    120: {6: 9.32, 7: 10.52, 8: 11.72},
    140: {7: 12.43, 8: 13.83, 10: 16.63},
    160: {7: 14.6, 8: 16.2, 9: 17.8},
    180: {8: 18.86, 9: 20.66, 10: 22.46},
    200: {9: 23.66, 10: 25.66, 12: 29.66},
    220: {10: 29.0, 12: 33.4},
    240: {10: 32.49, 12: 37.29},
}
_WORST_PILLARS = (
    "One of the two worst of the table's 464 loads, apart from the misprinted row of 76 × 6 mm. 445 are within 1 %."
)

_EXACT = FIRST_PRINCIPLES.at("exact solution")


def _coefficient(ratio: float, edges: str, name: str) -> float:
    return getattr(plate_coefficients(aspect_ratio=ratio, edges=edges), name)


def _capacity(diameter: float, wall: float, length: float) -> float:
    return tube_pillar(load=1, length=length, diameter=diameter, wall=wall).capacity


def _corner_of_a_square_frame() -> float:
    bar = on_plating("HP200x10", 10)
    ring = transverse_frame(floor=bar, side=bar, deck=bar, beam=4, depth=4, web_spacing=1, head=0, deck_pressure=6)
    return ring.deck.moment[0]


def _share_of_a_cross() -> float:
    bar = on_plating("HP200x10", 10)
    return grillage(floor=bar, girder=bar, length=6, breadth=6, floors=1, girders=1, pressure=10).girder_share


def _plate_case(ratio: float, edges: str, name: str, printed: float) -> Case:
    tolerance, note = 1e-4 if name == "moment" else 1e-5, "One unit of the last digit printed."
    if (edges, name) == ("simply supported", "deflection") and 1.1 <= ratio <= 1.4:
        tolerance, note = 4e-5, "Here the table is up to four units of its last digit below Navier's exact series."
    return Case(
        what=f"Plate {ratio:g} to 1, {edges}: coefficient of {name}",
        source=TIMOSHENKO.at(),
        expected=printed,
        compute=partial(_coefficient, ratio, edges, name),
        tolerance=tolerance,
        confirms=[plate_coefficients],
        note=note,
    )


def _bulb_flat_case(height: int, web: int, printed: float) -> Case:
    differs = height in (100, 240)
    return Case(
        what=f"Area of HP{height}×{web}",
        source=EN_10067.at(),
        expected=printed,
        compute=lambda: profile(f"HP{height}x{web}").area,
        tolerance=0.015 if differs else 0.005,
        confirms=[profile],
        unit="cm²",
        note="The drawn outline and the catalogue differ by one unit of the last digit." if differs else "",
    )


MEMBER_CASES = [
    *(
        _plate_case(ratio, edges, name, printed)
        for ratio, row in PLATE_TABLE.items()
        for (edges, name), printed in zip(_PLATE_COLUMNS, row, strict=True)
    ),
    *(_bulb_flat_case(height, web, area) for height, row in _BULB_FLAT_AREAS.items() for web, area in row.items()),
    *(
        Case(
            what=f"Modulus of {bar.replace('x', '×')} on 700 × {plate} mm",
            source=YANG.at("§8.2.4 and §8.2.5"),
            expected=printed,
            compute=partial(modulus_on, bar, plate),
            tolerance=0.001 * printed,
            confirms=[stiffener],
            unit="cm³",
            note="Yang does not name the plating, which is taken as that fitted. Mill tables round to three figures.",
        )
        for bar, plate, printed in (("HP240x12", 10, 390.83), ("HP200x10", 10, 229.52), ("HP240x10", 9, 354.66))
    ),
    Case(
        what="Moment at the foot of a propped frame under water pressure, 2Pl/15",
        source=_EXACT,
        expected=-2 * 30 * 3 / 15,
        compute=lambda: single_span_beam(span=3, load=30, inertia=500, ends="propped", shape="triangular").moment[0],
        tolerance=1e-9,
        confirms=[single_span_beam],
        unit="kN·m",
    ),
    Case(
        what="Deck corner of a square frame loaded on deck, 5ql²/96",
        source=_EXACT,
        expected=-5 * 6 * 4**2 / 96,
        compute=_corner_of_a_square_frame,
        tolerance=1e-9,
        confirms=[transverse_frame],
        unit="kN·m",
    ),
    Case(
        what="Share taken by one of two like beams that cross, 5/16",
        source=_EXACT,
        expected=5 / 16,
        compute=_share_of_a_cross,
        tolerance=1e-9,
        confirms=[grillage],
    ),
    *(
        Case(
            what=f"Load allowed on a {diameter} × {wall} mm tube, {length} m long",
            source=clause("table 2.11.3.1"),
            expected=printed,
            compute=partial(_capacity, diameter, wall, length),
            tolerance=share * printed,
            confirms=[tube_pillar, pillar_stress],
            unit="kN",
            note="The table works from an area and a radius of gyration rounded to three figures."
            if share == 0.01
            else _WORST_PILLARS,
        )
        for diameter, wall, length, printed, share in (
            (60, 4, 3, 21.9, 0.01),
            (108, 5, 3, 140.1, 0.01),
            (219, 8, 5, 517.4, 0.01),
            (89, 4, 3.5, 55.9, 0.025),
            (159, 9, 3.5, 408.7, 0.025),
        )
    ),
]

CASES = [*MEMBER_CASES, *TANKER_CASES]

PLATE_MISPRINT = Misprint(
    where=TIMOSHENKO.at("simply supported plate, 1.4 to 1"),
    printed="α = 0.00705, in the copy read",
    finding="Lévy's series and Navier's agree on a value 0.5 % higher. At 1.1, 1.2 and 1.3 the table is also one or "
    "two units low in the last digit.",
    recompute=partial(_coefficient, 1.4, "simply supported", "deflection"),
)
PILLAR_MISPRINT = Misprint(
    where=clause("table 2.11.3.1"),
    printed="15.20 cm² for a 76 × 6 mm tube, and 132.3 kN over 2 m",
    finding="In the copy read, the whole row belongs to a wall of 7 mm. With 6 mm the area is 13.19 cm², and the load "
    "allowed is less.",
    recompute=partial(_capacity, 76, 6, 2),
    unit="kN",
)
MISPRINTS = [PLATE_MISPRINT, PILLAR_MISPRINT, SPACING_MISPRINT, *TEE_MISPRINTS, *SHORTFALLS, ANCHOR_MISPRINT]
