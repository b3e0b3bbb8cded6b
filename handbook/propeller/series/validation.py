"""Chart readings and tank measurements that the series reproduce."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from handbook.core.measures import factor
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Citation
from handbook.core.validation import Case, Misprint
from handbook.propeller.series.charts import diameter_coefficient, power_coefficient, read_chart
from handbook.propeller.series.families import series_named
from handbook.propeller.series.performance import open_water
from handbook.propeller.series.scale import scale_correction
from handbook.propeller.series.sources import KUIPER, MP687, RADOJCIC, SHIP_THEORY, SUH_LEE
from handbook.resistance.sources import HOLTROP_1982

_SYMBOLS = {"kt": "KT", "ktn": "KTN", "kq": "KQ", "efficiency": "η0"}


def _value(series: str, blades: int, area: float, pitch: float, advance: float, name: str) -> float:
    return float(getattr(open_water(series, blades=blades, area_ratio=area, pitch_ratio=pitch, advance=advance), name))


def _readings(
    screw: tuple[str, int, float, float], name: str, at: dict[float, float], source: Citation, within: float, note: str
) -> list[Case]:
    series, blades, area, pitch = screw
    return [
        Case(
            what=f"{_SYMBOLS[name]} of {series_named(series).screw_name(blades, area)}, P/D {pitch:g}, J {advance:g}",
            source=source,
            expected=expected,
            compute=partial(_value, *screw, advance, name),
            tolerance=within,
            confirms=[open_water],
            note=note,
        )
        for advance, expected in at.items()
    ]


_KUIPER = KUIPER.at("open-water charts"), 0.004, "Read from a chart, to 0.004."
_DIGITISED = SUH_LEE.at("digitised charts")
_RADOJCIC = RADOJCIC.at("charts")
_MEASURED = MP687.at("measured")
_SIMILAR = "A screw of the AU type."
_TEXTBOOK = SHIP_THEORY.at("table 8-12"), 0.015, "Read from a Bp–δ chart; the two regressions lie on either side."

B_CASES = [
    *_readings(("B", 3, 0.35, 1.0), "kt", {0.2: 0.324, 0.4: 0.270, 0.6: 0.204, 0.8: 0.130}, *_KUIPER),
    *_readings(("B", 3, 0.65, 1.0), "kt", {0.2: 0.375, 0.4: 0.296, 0.6: 0.210, 0.8: 0.118}, *_KUIPER),
]
OTHER_SERIES_CASES = [
    *_readings(("MAU", 3, 0.35, 0.8), "kt", {0.378: 0.2029}, _DIGITISED, 0.003, ""),
    *_readings(("MAU", 3, 0.35, 1.0), "kq", {0.531: 0.03239}, _DIGITISED, 0.0006, ""),
    *_readings(("MAU", 6, 0.55, 0.9), "kt", {0.492: 0.2582}, _DIGITISED, 0.003, ""),
    *(
        case
        for series in ("MAU", "AU")
        for name, measured, within in (
            ("kt", {0.1: 0.3267, 0.3: 0.2598, 0.5: 0.1798, 0.7: 0.0867}, 0.008),
            ("kq", {0.1: 0.03748, 0.3: 0.03210, 0.5: 0.02479, 0.7: 0.01509}, 0.001),
        )
        for case in _readings((series, 5, 0.50, 0.75), name, measured, _MEASURED, within, _SIMILAR)
    ),
    *(
        case
        for series in ("MAU", "AU")
        for pitch, reading in ((0.672, {0.4035: 0.519}), (0.752, {0.4978: 0.588}))
        for case in _readings((series, 5, 0.50, pitch), "efficiency", reading, *_TEXTBOOK)
    ),
    *_readings(
        ("Gawn-Burrill", 3, 0.5, 1.2), "kt", {0.6: 0.34, 0.8: 0.23, 1.0: 0.14}, _RADOJCIC, 0.01, "Read to 0.01."
    ),
    *_readings(
        ("Gawn-Burrill", 3, 0.5, 1.2), "kq", {0.6: 0.060, 0.8: 0.043, 1.0: 0.028}, _RADOJCIC, 0.001, "Read to 0.001."
    ),
]

TRANSCRIPTION_CASES = [
    replace(case, confirms=[])
    for screw, name, at, within in (
        (("B", 4, 0.70, 1.0), "kt", {0.5: 0.271033}, 5e-7),
        (("B", 4, 0.70, 1.0), "kq", {0.5: 0.043433, 0.8: 0.023973}, 5e-7),
        (("Ka", 4, 0.70, 1.0), "kt", {0.0: 0.5257}, 5e-5),
        (("Ka", 4, 0.70, 1.0), "ktn", {0.0: 0.2688}, 5e-5),
        (("Ka", 4, 0.70, 1.0), "kq", {0.0: 0.04424}, 5e-6),
    )
    for case in _readings(
        screw, name, at, FIRST_PRINCIPLES.at("the same table summed separately"), within, "It tests the copying only."
    )
]


def _holtrop_screw(name: str) -> float:
    return float(getattr(scale_correction(diameter=8, blades=4, area_ratio=0.7393, pitch_ratio=1), name))


SCALE_CASES = [
    Case(
        what=f"{what} of the 8 m screw in Holtrop and Mennen's example",
        source=HOLTROP_1982.at("numerical example"),
        expected=expected,
        compute=partial(_holtrop_screw, name),
        tolerance=within,
        confirms=[scale_correction],
        unit=unit,
        note=note,
    )
    for what, name, expected, within, unit, note in (
        ("Chord", "chord", 3.065, 5e-4, "m", ""),
        ("Thickness ratio", "thickness_ratio", 0.03524, 1e-5, "", "The area ratio is printed to four figures."),
        ("ΔCD", "drag_difference", 0.000956, 5e-7, "", ""),
    )
]

_KNOT = factor("kn", "m/s")


def _optimum(area: float, bp: float, name: str) -> float:
    return float(getattr(read_chart("MAU", blades=4, area_ratio=area, bp=bp), name))


_YANG_BP = (73.442, 60.123, 49.955, 42.041)
_YANG_OPTIMUM_LINES = {
    0.40: ((94.4027, 87.5953, 80.9399, 75.463), (0.58812, 0.60599, 0.62535, 0.6406), (0.48378, 0.51141, 0.54, 0.56039)),
    0.55: ((93.8916, 85.5867, 78.8374, 73.486), (0.6144, 0.64512, 0.672, 0.69074), (0.46631, 0.4936, 0.51735, 0.54269)),
    0.70: (
        (93.0773, 85.5474, 78.5029, 72.8443),
        (0.62233, 0.65253, 0.67702, 0.70579),
        (0.45343, 0.47648, 0.50093, 0.52204),
    ),
}
"""By area ratio: δ, P/D and η0 at each Bp."""
CHART_CASES = [
    Case(
        what="Bp of Yang's tanker at 12 kn",
        source=YANG.at("table 7.2"),
        expected=73.442,
        compute=lambda: power_coefficient(
            power=5324.378 * factor("马力", "kW"), rpm=173, advance_speed=7.836 * _KNOT, density=1.025
        ),
        tolerance=0.001,
        confirms=[power_coefficient],
    ),
    Case(
        what="δ of Yang's MAU4-40",
        source=YANG.at("table 7.4"),
        expected=78.5,
        compute=lambda: diameter_coefficient(rpm=173, diameter=4.290, advance_speed=14.48 * (1 - 0.347) * _KNOT),
        tolerance=0.05,
        confirms=[diameter_coefficient],
    ),
    *(
        Case(
            what=f"{symbol} on the optimum line of MAU4-{100 * area:.0f} at Bp {bp:g}",
            source=YANG.at("table 7.2"),
            expected=expected,
            compute=partial(_optimum, area, bp, name),
            tolerance=within,
            confirms=[read_chart],
            note="A chart reading: held to 3 % in δ, 5 % in P/D and 0.02 in η0.",
        )
        for area, rows in _YANG_OPTIMUM_LINES.items()
        for bp, delta, pitch, efficiency in zip(_YANG_BP, *rows, strict=True)
        for symbol, name, expected, within in (
            ("δ", "delta", delta, 0.03 * delta),
            ("P/D", "pitch_ratio", pitch, 0.05 * pitch),
            ("η0", "efficiency", efficiency, 0.02),
        )
    ),
]
_YANG_OPEN_WATER = {
    (0.55, "kt"): (0.2961, 0.2653, 0.2330, 0.1984, 0.1603, 0.1178, 0.0711, 0.0244),
    (0.55, "kq"): (0.03116, 0.02855, 0.02586, 0.02295, 0.01971, 0.01606, 0.01185, 0.00714),
    (0.70, "kt"): (0.3086, 0.2731, 0.2367, 0.1990, 0.1591, 0.1166, 0.0716, 0.0278),
    (0.70, "kq"): (0.03254, 0.02965, 0.02667, 0.02349, 0.02002, 0.01614, 0.01173, 0.00660),
}
"""At J = 0, 0.1, 0.2 and so on."""
YANG_OPEN_WATER_CASES = [
    case
    for (area, name), row in _YANG_OPEN_WATER.items()
    for case in _readings(
        ("MAU", 4, area, 0.682),
        name,
        {tenths / 10: printed for tenths, printed in enumerate(row)},
        YANG.at("table 7.9"),
        0.015 if name == "kt" else 0.001,
        "Held to 0.015 in KT and 0.001 in KQ. Near zero thrust that is half of the printed KT.",
    )
]
CASES = [*B_CASES, *OTHER_SERIES_CASES, *YANG_OPEN_WATER_CASES, *TRANSCRIPTION_CASES, *SCALE_CASES, *CHART_CASES]

YANG_EFFICIENCIES = Misprint(
    where=YANG.at("table 7.9"),
    printed="η0 = 0.6121 for the MAU4-55 at J = 0.5, beside KT = 0.1178 and 10KQ = 0.1606",
    finding="The efficiencies of that table do not follow from its thrusts and torques.",
    recompute=lambda: 0.5 * 0.1178 / (2 * math.pi * 0.01606),
)
MISPRINTS = [YANG_EFFICIENCIES]
