"""Comparisons with published values, and the misprints found on the way."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from handbook import craft, resistance
from handbook.core.measures import GRAVITY
from handbook.core.validation import Case, Misprint
from handbook.craft.published import (
    FLAPPED_BOAT,
    FOOT,
    MEASURED_TOTALS,
    POUND_FORCE,
    ROUND_BILGE_MODELS,
    SAVITSKY_BOAT,
    SAVITSKY_THRUST,
)
from handbook.craft.sources import MERCIER_SAVITSKY, OPENPLANING, ROUND_BILGE_TESTS, SAVITSKY

_SPEED_COEFFICIENT = 67.5 / (32.2 * 14) ** 0.5
_READ = "Read from a chart in the paper."
_HIGH = "The printed friction is 3 % above what its own rows give."


def _case(what: str, source: Any, expected: float, tolerance: float, compute: Callable[[], float], **more: Any) -> Case:
    return Case(what=what, source=source, expected=expected, tolerance=tolerance, compute=compute, **more)


def _savitsky(field: str, unit: float = 1, **thrust: float) -> float:
    return float(getattr(craft.savitsky(**SAVITSKY_BOAT, **thrust), field) / unit)


def _flapped(field: str) -> float:
    smooth = craft.savitsky(**FLAPPED_BOAT, allowance=0)
    wetted = smooth.wetted_ratio * FLAPPED_BOAT["beam"]
    reynolds = smooth.bottom_speed * wetted / FLAPPED_BOAT["viscosity"]
    rough = resistance.roughness_allowance(length=wetted, reynolds_number=reynolds)
    return float(getattr(craft.savitsky(**FLAPPED_BOAT, allowance=rough), field))


def _in_waves(field: str) -> float:
    boat = {name: FLAPPED_BOAT[name] for name in ("mass", "beam", "deadrise", "speed", "density")}
    return float(getattr(craft.head_seas(**boat, length=24.38, trim=2.878945, wave_height=1.402), field))


def _model_coefficient(name: str, froude_number: float) -> float:
    model = ROUND_BILGE_MODELS[name]
    predicted = model.predicted(froude_number)
    return float(1000 * predicted.resistance / (0.5 * predicted.speed**2 * model.wetted_surface))


def _friction_from_printed_rows() -> float:
    area = 3.85 * (14 * FOOT) ** 2 / 0.98481
    rows = {"coefficient": 0.00214, "wetted_surface": area, "speed": 67.0 * FOOT}
    return float(resistance.resistance_from_coefficient(**rows, density=SAVITSKY_BOAT["density"]) / POUND_FORCE)


_GENERAL, _SHORT = SAVITSKY.at("table 1"), SAVITSKY.at("table 2")
SAVITSKY_CASES = [
    _case("Short form: trim", _SHORT, 2.23, 0.03 * 2.23, partial(_savitsky, "trim"), unit="°",
          confirms=[craft.savitsky], note="The paper reads the lift from a chart, to two figures."),
    _case("Short form: resistance", _SHORT, 9010, 0.03 * 9010, partial(_savitsky, "resistance", POUND_FORCE),
          unit="lbf", confirms=[craft.savitsky], note=_HIGH),
    _case("Short form: λ", _SHORT, 3.45, 0.05, partial(_savitsky, "wetted_ratio"),
          confirms=[craft.savitsky], note=_READ),
    _case("General form: trim", _GENERAL, 2.3, 0.05, partial(_savitsky, "trim", **SAVITSKY_THRUST), unit="°",
          confirms=[craft.savitsky]),
    _case("General form: resistance", _GENERAL, 9095, 0.03 * 9095,
          partial(_savitsky, "resistance", POUND_FORCE, **SAVITSKY_THRUST), unit="lbf",
          confirms=[craft.savitsky], note=f"{_HIGH} The paper also interpolates between 2° and 3°."),
    _case("Flat plate's lift at 2°", _GENERAL, 0.085, 0.001,
          lambda: craft.flat_lift_coefficient(trim=2, wetted_ratio=3.85, speed_coefficient=_SPEED_COEFFICIENT),
          confirms=[craft.flat_lift_coefficient], note=_READ),
    _case("Flat plate's lift at 3°", _GENERAL, 0.085, 0.001,
          lambda: craft.flat_lift_coefficient(trim=3, wetted_ratio=2.6, speed_coefficient=_SPEED_COEFFICIENT),
          confirms=[craft.flat_lift_coefficient], note=_READ),
    _case("Flat plate's lift at 4°", _GENERAL, 0.085, 0.05 * 0.085,
          lambda: craft.flat_lift_coefficient(trim=4, wetted_ratio=1.86, speed_coefficient=_SPEED_COEFFICIENT),
          confirms=[craft.flat_lift_coefficient], note=f"{_READ} Its λ here is 5 % above what the equation gives."),
    _case("Lift with 10° of deadrise", _SHORT, 2 * 0.186**2, 0.0015,
          lambda: craft.deadrise_lift_coefficient(flat_lift=0.085, deadrise=10),
          confirms=[craft.deadrise_lift_coefficient], note=f"From the printed √(C_Lβ/2) of 0.186. {_READ}"),
    _case("Centre of pressure at 3°", _GENERAL, 23.5, 0.36,
          lambda: craft.centre_of_pressure(wetted_ratio=2.6, beam=14 * FOOT, speed_coefficient=_SPEED_COEFFICIENT)
          / FOOT, unit="ft", confirms=[craft.centre_of_pressure], note=f"{_READ} 0.01 λb is allowed."),
    _case("Bottom speed at 2°", _GENERAL, 67.0, 0.34,
          lambda: craft.bottom_speed(speed=67.5 * FOOT, trim=2, wetted_ratio=3.85, deadrise=10) / FOOT,
          unit="ft/s", confirms=[craft.bottom_speed], note=f"{_READ} 0.5 % is allowed."),
    _case("Bottom speed at 4°", _GENERAL, 66.2, 0.34,
          lambda: craft.bottom_speed(speed=67.5 * FOOT, trim=4, wetted_ratio=1.86, deadrise=10) / FOOT,
          unit="ft/s", confirms=[craft.bottom_speed], note=f"{_READ} 0.5 % is allowed."),
    _case("Resistance at 3°, from the printed friction", _GENERAL, 8304, 10,
          lambda: craft.planing_resistance(mass=60_000 * POUND_FORCE / GRAVITY, trim=3, friction=5160 * POUND_FORCE)
          / POUND_FORCE, unit="lbf", confirms=[craft.planing_resistance], note="The paper takes cos 3° as 1."),
]  # fmt: skip

_EXAMPLE = OPENPLANING.at()
_OTHER_FRICTION = "That program takes the ITTC line on the boat's speed, and counts the lift of thrust and friction."
PROGRAM_CASES = [
    _case("Boat with flaps: trim", _EXAMPLE, 2.878945, 0.03, partial(_flapped, "trim"), unit="°",
          confirms=[], note=_OTHER_FRICTION),
    _case("Boat with flaps: resistance", _EXAMPLE, 72.98079, 0.73, partial(_flapped, "resistance"), unit="kN",
          confirms=[], note="With the same roughness, 0.15 mm."),
    _case("Lift of the flaps", _EXAMPLE, 44.93351, 0.001, partial(_flapped, "flap_lift"), unit="kN", confirms=[]),
    _case("Drag of the flaps", _EXAMPLE, 1.840949, 0.007, partial(_flapped, "flap_drag"), unit="kN", confirms=[],
          note="It depends on the trim."),
    _case("Acceleration at G", _EXAMPLE, 0.3082269, 0.0003, partial(_in_waves, "acceleration"), unit="g", confirms=[]),
    _case("Acceleration at the bow", _EXAMPLE, 0.754686, 0.0007, partial(_in_waves, "bow_acceleration"), unit="g",
          confirms=[]),
    *(
        _case(f"Porpoising limit at β {deadrise}°, √(C_Lβ/2) {x}", _EXAMPLE, limit, 0.2,
              partial(craft.porpoising_trim, lift_coefficient=2 * x**2, deadrise=deadrise), unit="°", confirms=[],
              note="Two readings of one chart.")
        for deadrise, x, limit in ((0, 0.13, 1.084), (10, 0.2, 4.970), (20, 0.25, 8.037))
    ),
]  # fmt: skip


def _model_case(name: str, froude_number: float, measured: float) -> Case:
    allowed, note = 0.1, "A regression against a measurement: 10 % is allowed."
    if froude_number * ROUND_BILGE_MODELS[name].slenderness ** 0.5 < 1.25:
        allowed, note = 0.25, "Below a volume Froude number of 1.25 the regression may be 25 % too low."
    return Case(
        what=f"NPL model {name} at Fn {froude_number}: 1000 C_T",
        source=ROUND_BILGE_TESTS.at(),
        expected=measured,
        compute=partial(_model_coefficient, name, froude_number),
        tolerance=allowed * measured,
        confirms=[craft.mercier_savitsky],
        note=note,
    )


MODEL_CASES = [_model_case(name, *test) for name, tests in MEASURED_TOTALS.items() for test in tests.items()]
CASES = [*SAVITSKY_CASES, *PROGRAM_CASES, *MODEL_CASES]

PRINTED_FRICTION = Misprint(
    where=_GENERAL,
    printed="a friction of 7340 lbf at 2°",
    finding="The rows above it give 3 % less with the density of 1.94 slug/ft³ that the lift coefficient uses. So do "
    "those at 3° and 4°, and those of table 2. A density of 2.0 would give all four printed values within 0.4 %.",
    recompute=_friction_from_printed_rows,
    unit="lbf",
)
PRINTED_WETTED_LENGTH = Misprint(
    where=_GENERAL,
    printed="λ = 3.29 at the running trim of 2.3°",
    finding="Its own interpolation, between 3.85 at 2° and 2.60 at 3°, gives 3.475. Solving the equations gives "
    "nearly the same.",
    recompute=partial(_savitsky, "wetted_ratio", **SAVITSKY_THRUST),
)
JUDGED_SIGN = Misprint(
    where=MERCIER_SAVITSKY.at("as transcribed"),
    printed="+0.20152 for the term XZ at a volume Froude number of 2.0",
    finding="This book takes −0.20152. That is a judgement, since no second copy was found: the eight entries before "
    "it lie between −0.16 and −0.22, and the plus sign makes a typical boat's resistance rise by a fifth or more in "
    "the last step. Results up to a volume Froude number of 1.9 do not depend on it.",
)
MISPRINTS = [PRINTED_FRICTION, PRINTED_WETTED_LENGTH, JUDGED_SIGN]
