"""Published designs and checks that the design methods reproduce."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from handbook.core.method import Method
from handbook.core.record import remembered
from handbook.core.sources import YANG, Citation
from handbook.core.validation import Case, Misprint
from handbook.propeller import cavitation, published, running, wake
from handbook.propeller.optimum import optimum_propeller
from handbook.propeller.published import HORSEPOWER, KGF, KNOT, YANG_CURVE, YANG_DENSITY, YANG_PLANT
from handbook.propeller.series.sources import SHIP_THEORY
from handbook.propeller.whole import PropellerDesign, design_propeller
from handbook.resistance.sources import HOLTROP_1982, OPENTNSIM_ENERGY

_CHART = "Read from printed charts."
_ROUNDED = "The printed working is rounded from line to line, which moves it by up to 0.5 %."


@remembered
def yang_design(area_ratio: float | None = None) -> PropellerDesign:
    return design_propeller(**published.YANG_DESIGN, area_ratio=area_ratio)


@remembered
def _bulk_carrier() -> PropellerDesign:
    return design_propeller(**published.BULK_CARRIER)


def _case(
    what: str,
    source: Citation,
    expected: float,
    compute: Callable[[], float],
    within: float,
    confirms: Sequence[Method[Any]],
    unit: str = "",
    note: str = "",
) -> Case:
    return Case(
        what=what,
        source=source,
        expected=expected,
        compute=compute,
        tolerance=within,
        confirms=confirms,
        unit=unit,
        note=note,
    )


def _design(
    ship: str, source: Citation, found: Callable[[], PropellerDesign], speed: float, diameter: float, efficiency: float
) -> list[Case]:
    both: list[Method[Any]] = [design_propeller, optimum_propeller]
    return [
        _case(f"Speed of {ship}", source, speed, lambda: found().speed / KNOT, 0.15, both, "kn", _CHART),
        _case(f"Diameter for {ship}", source, diameter, lambda: found().diameter, 0.03 * diameter, both, "m", _CHART),
        _case(f"η0 for {ship}", source, efficiency, lambda: found().efficiency, 0.02, both, "", _CHART),
    ]


def _yang_designs() -> list[Case]:
    cases = []
    for area, (speed, diameter, _, efficiency) in published.YANG_READINGS.items():
        chosen = area == YANG_PLANT.area_ratio
        ship = "Yang's tanker, whole design" if chosen else f"Yang's tanker with MAU4-{100 * area:.0f}"
        found = partial(yang_design, None if chosen else area)
        cases += _design(ship, YANG.at("§7.5" if chosen else "table 7.4"), found, speed, diameter, efficiency)
    return cases


def _textbook_sigma() -> float:
    speed = cavitation.section_speed(advance_speed=5.46, rpm=118.5, diameter=5.747)
    return cavitation.cavitation_number(pressure=16470 * KGF, section_speed=speed, density=104.6 * KGF)


def _textbook_area() -> float:
    speed = cavitation.section_speed(advance_speed=5.46, rpm=118.5, diameter=5.747)
    return cavitation.burrill_area(
        thrust=88800 * KGF, loading=0.175, section_speed=speed, diameter=5.747, pitch_ratio=0.782, density=104.6 * KGF
    )


def _yang_sigma() -> float:
    pressure = cavitation.shaft_pressure(shaft_depth=5.055, density=YANG_DENSITY, vapour_pressure=174 * KGF)
    speed = cavitation.section_speed(advance_speed=4.810, rpm=173, diameter=4.189)
    return cavitation.cavitation_number(pressure=pressure, section_speed=speed, density=YANG_DENSITY)


def _yang_running(name: str, knots: float, rpm: float) -> float:
    return float(getattr(running.running_point(YANG_PLANT, speed=knots * KNOT, rpm=rpm), name)) / HORSEPOWER


WAKE_CASES = [
    _case(
        f"Hecksher's {name} at C_P 0.753",
        YANG.at("§3.5.2"),
        printed,
        partial(formula, prismatic_coefficient=0.753),
        0.0006,
        [formula],
    )
    for name, formula, printed in (
        ("wake", wake.hecksher_wake, 0.347),
        ("thrust deduction", wake.hecksher_deduction, 0.256),
    )
]

_TABLE_6_2 = SHIP_THEORY.at("table 6-2")
CAVITATION_CASES = [
    _case(
        "σ of the bulk carrier",
        _TABLE_6_2,
        0.481,
        _textbook_sigma,
        0.0024,
        [cavitation.cavitation_number],
        "",
        _ROUNDED,
    ),
    _case(
        "Least expanded area of the bulk carrier",
        _TABLE_6_2,
        16.68,
        lambda: _textbook_area() * math.pi * 5.747**2 / 4,
        0.005 * 16.68,
        [cavitation.burrill_area],
        "m²",
        _ROUNDED,
    ),
    _case("σ of Yang's MAU4-55", YANG.at("table 7.5"), 0.403, _yang_sigma, 0.0005, [cavitation.cavitation_number]),
    *(
        _case(
            f"Burrill's limit at σ {sigma}",
            SHIP_THEORY.at("tables 6-2 and 8-29"),
            read,
            partial(cavitation.burrill_limit, cavitation_number=sigma),
            0.006,
            [cavitation.burrill_limit],
            note="A fit to the chart, against a reading of it by eye.",
        )
        for sigma, read in ((0.389, 0.162), (0.407, 0.164), (0.416, 0.169), (0.481, 0.175))
    ),
    _case(
        "Keller's area ratio for Holtrop and Mennen's ship",
        HOLTROP_1982.at("numerical example"),
        0.7393,
        lambda: cavitation.keller_area(thrust=2172.75, diameter=8, blades=4, pressure=99.047 + 1.025 * 9.81 * 5.8),
        0.00005,
        [cavitation.keller_area],
    ),
]

DESIGN_CASES = [
    *_yang_designs(),
    _case(
        "Least area ratio for Yang's tanker",
        YANG.at("§7.5"),
        0.562,
        lambda: yang_design().area_ratio,
        0.02,
        [design_propeller],
        note="Burrill's line is known to about 3 %.",
    ),
    *_design("the 25 000 t bulk carrier with AU5-50", SHIP_THEORY.at("table 8-12"), _bulk_carrier, 16.11, 5.897, 0.569),
]

_OWN_CURVES = "The fit's KT is 3 % above Yang's near the design point and 6 % when lightly loaded. Its KQ is 2 % above."
_NEAR_THE_DESIGN = ((14, 173), (12, 153))
_YANG_RUNNING = {
    173: ((3007.29, 3067.19, 3093.26, 3084.54, 3040.07), (5972.54, 5713.56, 5446.84, 5172.39, 4890.21)),
    163: ((2554.95, 2585.17, 2582.79, 2546.86, 2476.41), (4836.71, 4601.53, 4359.07, 4109.33, 3852.30)),
    153: ((2134.83, 2138.05, 2109.91, 2049.44, 1955.70), (3887.65, 3673.01, 3451.47, 3223.01, 2987.65)),
}
"""By r/min: the thrust power and the engine power, in metric horsepower, at 12 to 16 kn."""
RUNNING_CASES = [
    _case(
        "Thrust at the bollard from Yang's KT and KQ",
        YANG.at("§7.10"),
        55974,
        lambda: running.thrust_from_torque(kt=0.296, kq=0.0310, torque=24503.78 * KGF, diameter=4.18) / KGF,
        0.5,
        [running.thrust_from_torque],
        "kgf",
    ),
    _case(
        "The same from the MAU polynomials",
        YANG.at("§7.10"),
        55974,
        lambda: running.bollard_pull(YANG_PLANT).thrust / KGF,
        0.02 * 55974,
        [running.bollard_pull],
        "kgf",
        "At J = 0 the polynomials are each within 1 % of Yang's table.",
    ),
    _case(
        "Revolutions at the bollard",
        YANG.at("§7.10"),
        146,
        lambda: running.bollard_pull(YANG_PLANT).rpm,
        0.5,
        [running.bollard_pull],
        "r/min",
    ),
    *(
        _case(
            f"{what} at {knots} kn and {rpm} r/min",
            YANG.at("§7.11"),
            printed,
            partial(_yang_running, name, knots, rpm),
            (0.065 if what == "Thrust power" and (knots, rpm) not in _NEAR_THE_DESIGN else 0.035) * printed,
            [running.running_point],
            "马力",
            _OWN_CURVES,
        )
        for rpm, rows in _YANG_RUNNING.items()
        for (what, name), row in zip((("Thrust power", "thrust_power"), ("Engine power", "power")), rows, strict=True)
        for knots, printed in enumerate(row, start=12)
    ),
    _case(
        "Speed with Yang's own propeller at 173 r/min",
        YANG.at("§7.11"),
        14.2,
        lambda: running.match_engine(YANG_PLANT, YANG_CURVE).speed / KNOT,
        0.15,
        [running.match_engine],
        "kn",
        _OWN_CURVES,
    ),
]

YANG_DELIVERED_POWER = Misprint(
    where=YANG.at("§7.5"),
    printed="a delivered power of 7385.58 hp, at the head of the cavitation check",
    finding="The engine has only 6037 hp. The thrusts in the table follow from the power of §7.4, which is right.",
    recompute=lambda: yang_design().propeller.power / HORSEPOWER,
    unit="马力",
)
PAPMEL_PRODUCT = Misprint(
    where=OPENTNSIM_ENERGY.at(),
    printed="Papmel's wake with 0.11 as a factor, which gives 0.02 for twin screws of 1.6 m behind a hull of "
    "2000 m³ and block coefficient 0.85",
    finding="The 0.11 should be added, and the block coefficient raised to the power x.",
    recompute=lambda: wake.papmel_river_wake(
        block_coefficient=0.85, volume=2000, diameter=1.6, screws=2, froude_number=0.15
    ),
)
TEXTBOOK_DISC = Misprint(
    where=_TABLE_6_2,
    printed="a disc area of 26.00 m² for a diameter of 5.747 m, and so a least area ratio of 0.642",
    finding="The disc is 25.94 m². Worked without rounding, the ratio is a little higher.",
    recompute=_textbook_area,
)

CASES = [*WAKE_CASES, *CAVITATION_CASES, *DESIGN_CASES, *RUNNING_CASES]
MISPRINTS = [YANG_DELIVERED_POWER, PAPMEL_PRODUCT, TEXTBOOK_DISC]
