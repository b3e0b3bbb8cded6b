"""The printed examples of the deep-water methods, and Holtrop's against towing tests."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from handbook.core.method import Method
from handbook.core.sources import YANG, Citation
from handbook.core.validation import Case
from handbook.resistance import estimates, holtrop
from handbook.resistance import published_ships as ships
from handbook.resistance.additions import appendage_resistance
from handbook.resistance.ayre_method import ayre
from handbook.resistance.friction import ittc_friction
from handbook.resistance.interaction import holtrop_propulsion
from handbook.resistance.lap import lap_keller
from handbook.resistance.published_ships import KNOT, SEA
from handbook.resistance.sources import BENCHMARK_MODELS, HOLTROP_1982, HOLTROP_1984, SHENG


def _case(
    source: Citation,
    what: str,
    printed: str,
    compute: Callable[[], float],
    *confirms: Method[Any],
    share: float,
    note: str = "",
) -> Case:
    """`printed` is the number with its unit. The tolerance is `share` of it, or its last digit if that is more."""
    number, _, unit = printed.partition(" ")
    rounding = 0.5 * 10.0 ** -len(number.partition(".")[2])
    tolerance = max(share * abs(float(number)), rounding)
    return Case(
        what=what,
        source=source,
        expected=float(number),
        compute=compute,
        tolerance=tolerance,
        confirms=confirms,
        unit=unit,
        note=note,
    )


def _pick(result: Any, name: str) -> float:
    return getattr(result, name) if hasattr(result, name) else result.coefficients[name]


def _in_1982(name: str) -> float:
    form = ships.HOLTROP_1982_SHIP.changed()
    return _pick(form if name in form.estimated else holtrop.holtrop_1982(form, speed=25 * KNOT, **SEA), name)


def _behind_1982(name: str) -> float:
    factors = holtrop_propulsion(
        ships.HOLTROP_1982_SHIP,
        speed=25 * KNOT,
        propeller_diameter=8,
        area_ratio=0.7393,
        by="holtrop-1982",
        viscosity=SEA["viscosity"],
    )
    return _pick(factors, name)


def _in_1984(name: str, knots: float) -> float:
    return _pick(holtrop.holtrop_1984(ships.HOLTROP_1984_SHIP, speed=knots * KNOT, **SEA), name)


def _ayre(knots: float) -> float:
    return ayre(ships.AYRE_SHIP, speed=knots * KNOT, density=ships.AYRE_DENSITY).effective_power


def _yang(column: int) -> float:
    return lap_keller(
        ships.YANG_TANKER,
        speed=ships.YANG_KNOTS[column] * KNOT,
        chart_reading=ships.YANG_READINGS[column],
        friction_coefficient=ships.YANG_FRICTION[column],
        length_beam_correction=0.08,
        **SEA,
    ).effective_power


_first = partial(_case, HOLTROP_1982.at("the example"), share=0.001)
_second = partial(_case, HOLTROP_1984.at("the example"), share=0.001)

HOLTROP_1982_CASES = [
    _first(f"1982 ship: {what}", printed, partial(_in_1982, name), *confirms)
    for what, name, printed, confirms in (
        ("wetted surface", "wetted_surface", "7381.45 m²", [estimates.holtrop_wetted_surface]),
        ("length of run", "run_length", "81.385 m", [estimates.holtrop_run_length]),
        ("half angle of entrance", "entrance_angle", "12.08 °", [estimates.holtrop_entrance_angle]),
        ("form factor", "form_factor", "1.156", [holtrop.holtrop_form_factor_1982]),
        ("friction", "friction", "869.63 kN", [ittc_friction]),
        ("appendages", "appendages", "8.83 kN", [appendage_resistance]),
        ("waves", "hull_wave", "557.11 kN", []),
        ("bulb", "bulb", "0.049 kN", []),
        ("allowance", "allowance", "221.98 kN", []),
        ("total at 25 kn", "total", "1793.26 kN", [holtrop.holtrop_1982]),
        ("effective power", "effective_power", "23063 kW", []),
    )
]
PROPULSION_CASES = [
    _first(f"1982 ship: {what}", printed, partial(_behind_1982, name), holtrop_propulsion)
    for what, name, printed in (
        ("C_V", "CV", "0.001963"),
        ("C_P1", "CP1", "0.5477"),
        ("wake fraction", "wake_fraction", "0.2584"),
        ("thrust deduction", "thrust_deduction", "0.1747"),
        ("relative rotative efficiency", "rotative_efficiency", "0.9931"),
    )
]
HOLTROP_1984_CASES = [
    _second("1984 ship: form factor", "1.297", partial(_in_1984, "form_factor", 25), holtrop.holtrop_form_factor_1984),
    *(
        _second(
            f"1984 ship: {what} at {knots} kn", f"{printed} kN", partial(_in_1984, name, knots), holtrop.holtrop_1984
        )
        for what, name, values in (
            ("waves", "hull_wave", {25: 475, 29: 539, 31: 564, 35: 618}),
            ("transom", "transom", {25: 25, 29: 2}),
            ("total", "total", {25: 662, 29: 756, 31: 807, 35: 925}),
        )
        for knots, printed in values.items()
    ),
]
_TERMS_1982 = {
    "c1": "1.398", "c2": "0.7595", "c3": "0.02119", "c5": "0.9592", "c7": "0.1561", "m1": "-2.1274",
    "lambda": "0.6513", "PB": "0.6261", "Fni": "1.5084", "correlation_allowance": "0.000352",
}  # fmt: skip
_TERMS_1984 = {"c5": "0.7329", "c17": "1.4133", "m3": "-2.0298", "lambda": "0.7440", "correlation_allowance": "0.00064"}
_SHOWN = {"lambda": "λ", "correlation_allowance": "C_A"}
INTERMEDIATE_CASES = [
    *(
        _first(f"1982 ship: {_SHOWN.get(name, name)}", value, partial(_in_1982, name))
        for name, value in _TERMS_1982.items()
    ),
    *(
        _second(f"1984 ship: {_SHOWN.get(name, name)}", value, partial(_in_1984, name, 25))
        for name, value in _TERMS_1984.items()
    ),
]
# These confirm nothing: the transcription's chart may have been adjusted to this very example.
AYRE_CASES = [
    _case(
        SHENG.at("table 7-8"),
        f"Ayre: effective power at {knots} kn",
        printed,
        partial(_ayre, knots),
        share=0.01,
        note="The chart is read to 1 %.",
    )
    for knots, printed in ((14, "1860 kW"), (15, "2521 kW"))
]
LAP_KELLER_CASES = [
    _case(
        YANG.at("§3.5.2"),
        f"Lap–Keller: effective power at {knots} kn",
        f"{power} kW",
        partial(_yang, column),
        lap_keller,
        share=0.001,
        note="With his own C_F.",
    )
    for column, (knots, power) in enumerate(zip(ships.YANG_KNOTS, ships.YANG_POWERS, strict=True))
]


def _towed(test: ships.ModelTest, by: str, froude_number: float) -> float:
    return float(test.coefficient(by, froude_number))


MODEL_TEST_CASES = [
    Case(
        what=f"{test.name} at Fn {froude_number:g}, by Holtrop {year}: 1000 C_T",
        source=BENCHMARK_MODELS.at("measured"),
        expected=measured,
        compute=partial(_towed, test, f"holtrop-{year}", froude_number),
        tolerance=0.2 * measured,
        confirms=[method],
        note="A sea-going model. Over these tests the method is from 5 % low to 18 % high, so 20 % is allowed.",
    )
    for year, method in ((1984, holtrop.holtrop_1984), (1982, holtrop.holtrop_1982))
    for test in ships.MODEL_TESTS
    for froude_number, measured in test.measured.items()
]
CASES = [
    *MODEL_TEST_CASES,
    *HOLTROP_1982_CASES,
    *HOLTROP_1984_CASES,
    *INTERMEDIATE_CASES,
    *PROPULSION_CASES,
    *AYRE_CASES,
    *LAP_KELLER_CASES,
]
