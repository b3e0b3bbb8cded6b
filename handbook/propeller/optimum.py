"""The best propeller of a series for a power or a thrust, and the gear that suits it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.messages import Message, message_of, phrase
from handbook.core.method import method
from handbook.core.notation import amount, number_text, with_unit
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY
from handbook.core.variables import NOT_NEGATIVE, Interval, Real
from handbook.propeller import search
from handbook.propeller.search import Duty, Found
from handbook.propeller.series import Series, open_water, series_named
from handbook.propeller.series.families import SERIES
from handbook.propeller.series.symbols import ADVANCE, AREA_RATIO, BLADES, EFFICIENCY, KQ, KT, PITCH_RATIO
from handbook.propeller.symbols import (
    ADVANCE_SPEED,
    DELIVERED_POWER,
    DIAMETER,
    ENGINE_RPM,
    GEAR_RATIO,
    MAX_DIAMETER,
    PITCH,
    PROPELLER_RPM,
    THRUST,
    TORQUE,
)
from handbook.resistance.symbols import FRESH_WATER

_MOST_GEARS = 50
# Far beyond any propeller, and short of where the fifth powers overflow.
_LOADS = Interval(1e-6, 1e7)
_DUTY: dict[str, Any] = {
    "series": SERIES,
    "blades": BLADES,
    "area_ratio": AREA_RATIO,
    "advance_speed": ADVANCE_SPEED,
    "power": replace(DELIVERED_POWER, possible=_LOADS),
    "max_diameter": MAX_DIAMETER,
    "density": DENSITY,
}


@dataclass(frozen=True, kw_only=True)
class Optimum(Result):
    """One propeller at its duty. `thrust` includes a nozzle's, and `blade_thrust` does not.

    `bound` names the limit on which the optimum lies, and is empty if it lies on none.
    """

    series: str
    blades: int = quantity(BLADES)
    area_ratio: float = quantity(AREA_RATIO)
    diameter: float = quantity(DIAMETER)
    pitch_ratio: float = quantity(PITCH_RATIO)
    pitch: float = quantity(PITCH)
    rpm: float = quantity(PROPELLER_RPM)
    advance_speed: float = quantity(ADVANCE_SPEED)
    advance: float = quantity(ADVANCE)
    kt: float = quantity(KT)
    kq: float = quantity(KQ)
    efficiency: float = quantity(EFFICIENCY)
    thrust: float = quantity(THRUST)
    blade_thrust: float = quantity(
        replace(THRUST.called("T_P", "thrust of the blades", "桨叶推力"), possible=NOT_NEGATIVE)
    )
    torque: float = quantity(TORQUE)
    power: float = quantity(DELIVERED_POWER)
    bound: str


def at_duty(duty: Duty, found: Found) -> Optimum:
    """The forces on a screw that the search has found."""
    turns = found.rpm / 60
    unit = duty.density * turns**2 * found.diameter**4
    torque = found.kq * unit * found.diameter
    return Optimum(
        series=duty.series.name,
        blades=int(duty.blades),
        area_ratio=duty.area_ratio,
        diameter=found.diameter,
        pitch_ratio=found.pitch_ratio,
        pitch=found.pitch_ratio * found.diameter,
        rpm=found.rpm,
        advance_speed=duty.advance_speed,
        advance=found.advance,
        kt=found.kt,
        kq=found.kq,
        efficiency=found.advance * found.kt / (2 * math.pi * found.kq),
        thrust=found.kt * unit,
        blade_thrust=(found.kt - found.ktn) * unit,
        torque=torque,
        power=2 * math.pi * turns * torque,
        bound=found.bound,
    )


def _why_impossible(duty: Duty, found: Found) -> Message:
    unit = "kW" if duty.by_power else "kN"
    asked = {"series": duty.series.title, "load": amount(duty.load, unit)}
    if duty.by_power:
        cannot = phrase("No screw of the {series} can absorb {load}", **asked)
    else:
        cannot = phrase("No screw of the {series} can give {load}", **asked)
    if found.fault == search.NO_THRUST:
        return Message(
            "propeller.no_thrust",
            "{cannot} at a speed of advance of {speed} and still drive the ship: the water comes faster than "
            "the blades would screw through it. Use a smaller propeller that turns faster.",
            cannot=cannot,
            speed=amount(duty.advance_speed, "m/s"),
        )
    if found.fault == search.TOO_SLOW:
        return Message(
            "propeller.advance_too_low",
            "{cannot} at so low a speed: the advance coefficient would be {advance:.2f}, and the series' "
            "fit starts at {least:.2f}. Use another series.",
            cannot=cannot,
            advance=found.advance,
            least=duty.curves(found.pitch_ratio).least_advance,
        )
    nearest = at_duty(duty, found)
    _, _, rpm = duty.meet(duty.curves(np.array([found.pitch_ratio])), rpm=None, diameter=found.diameter)
    screw = {
        "cannot": cannot,
        "diameter": amount(found.diameter, "m"),
        "rpm": amount(found.rpm, "r/min"),
        "pitch_ratio": found.pitch_ratio,
        "reached": with_unit(number_text(nearest.power if duty.by_power else nearest.thrust), unit),
    }
    if found.fault == search.TOO_HEAVY:
        return Message(
            "propeller.load_too_heavy",
            "{cannot} with a diameter of {diameter} at {rpm}. Its highest pitch ratio, {pitch_ratio:g}, reaches only "
            "{reached}. Turn it at {least} r/min or more, make it larger, or share the load among more propellers.",
            least=math.ceil(rpm[0]),
            **screw,
        )
    return Message(
        "propeller.load_too_light",
        "{cannot} with a diameter of {diameter} at {rpm}. Its lowest pitch ratio, {pitch_ratio:g}, already reaches "
        "{reached}. Turn it at {most} r/min or less, or make it smaller.",
        most=math.floor(rpm[0]),
        **screw,
    )


def require_freedom(rpm: float | None, diameter: float | None, max_diameter: float | None) -> None:
    if not (rpm or diameter or max_diameter):
        raise InputError(
            Message(
                "propeller.no_size_or_speed",
                "Give rpm, diameter or max_diameter. With none of them, a larger and slower screw is better.",
            )
        )
    if diameter and max_diameter and diameter > max_diameter:
        raise InputError.about(
            "diameter",
            amount(diameter, "m"),
            phrase("at most max_diameter, {max_diameter}", max_diameter=amount(max_diameter, "m")),
        )


def require_area(series: Series, blades: float, area_ratio: float) -> float:
    """The area ratio that the series' curves belong to. A search is not made far outside the models tested."""
    low, high = series.ranges(blades).area_ratio
    if low == high and area_ratio != low:
        warn(
            Message(
                "propeller.one_area_ratio",
                "The {series} has one area ratio for {blades:g} blades. {used:g} is used, not {area_ratio:g}.",
                series=series.title,
                blades=blades,
                used=low,
                area_ratio=area_ratio,
            )
        )
        return low
    if not low - 0.1 <= area_ratio <= high + 0.15:
        allowed = phrase(
            "in or near the range of the {series} for {blades:g} blades, from {low:g} to {high:g}",
            series=series.title,
            blades=blades,
            low=low,
            high=high,
        )
        raise InputError.about("area_ratio", amount(area_ratio), allowed)
    return area_ratio


@method(
    "The best propeller for a duty",
    "最佳螺旋桨",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    thrust=replace(THRUST, possible=_LOADS),
    rpm=PROPELLER_RPM,
    diameter=DIAMETER,
    **_DUTY,
)
def optimum_propeller(
    series: str,
    *,
    blades: float,
    area_ratio: float,
    advance_speed: float,
    power: float | None = None,
    thrust: float | None = None,
    rpm: float | None = None,
    diameter: float | None = None,
    max_diameter: float | None = None,
    density: float = FRESH_WATER.density,
) -> Optimum:
    """The most thrust for a delivered power, or the least power for a thrust, at the series' own Reynolds number.

    Give the revolutions to find the diameter, the diameter to find the revolutions, or both to find the pitch alone.
    `max_diameter` limits a free diameter. With no speed of advance, the design is for the bollard.
    """
    load = power or thrust
    if not load or (power and thrust):
        raise InputError(Message("propeller.power_or_thrust", "Give either power or thrust, and not both."))
    require_freedom(rpm, diameter, max_diameter)
    family = series_named(series)
    area_ratio = require_area(family, blades, area_ratio)
    duty = Duty(family, blades, area_ratio, load, bool(power), advance_speed, density)
    found = duty.solve(rpm=rpm, diameter=diameter, max_diameter=max_diameter)
    if found.fault:
        raise InputError(_why_impossible(duty, found))
    # For its warnings, and its place among the sources.
    open_water(series, blades=blades, area_ratio=area_ratio, pitch_ratio=found.pitch_ratio, advance=found.advance)
    if found.bound not in ("", search.LARGEST_DIAMETER):
        warn(
            Message(
                "propeller.optimum_on_bound",
                "The optimum lies on the {bound}. A screw outside the {series} might do better.",
                bound=found.bound,
                series=family.title,
            )
        )
    return at_duty(duty, found)


@formula(
    "Gear ratio",
    "减速比",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=GEAR_RATIO,
    engine_rpm=ENGINE_RPM,
    rpm=PROPELLER_RPM,
)
def gear_ratio(*, engine_rpm: Real, rpm: Real) -> Real:
    return engine_rpm / rpm


@dataclass(frozen=True, kw_only=True)
class GearChoice(Result):
    """`propellers` has the best screw for each ratio that can be used, and `refused` the reason for each other."""

    gear_ratio: float = quantity(GEAR_RATIO.called("i", "best of the gear ratios", "选用减速比"))
    propellers: dict[float, Optimum]
    refused: dict[float, str]


@method(
    "Choice of a gearbox",
    "减速比的选择",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    engine_rpm=ENGINE_RPM,
    **_DUTY,
)
def choose_gear(
    series: str,
    *,
    ratios: Sequence[float],
    engine_rpm: float,
    blades: float,
    area_ratio: float,
    advance_speed: float,
    power: float,
    max_diameter: float,
    density: float = FRESH_WATER.density,
) -> GearChoice:
    """Of the ratios that a maker offers, the one whose best propeller gives the most thrust."""
    offered = np.atleast_1d(GEAR_RATIO.accept(ratios, "ratios"))
    if offered.ndim > 1 or not 0 < offered.size <= _MOST_GEARS:
        raise InputError.about("ratios", quoted(ratios), phrase("a list of 1 to {most} numbers", most=_MOST_GEARS))
    area_ratio = require_area(series_named(series), blades, area_ratio)
    duty = {"blades": blades, "area_ratio": area_ratio, "advance_speed": advance_speed, "power": power}
    propellers = {}
    refused: dict[float, str] = {}
    for ratio in offered.tolist():
        try:
            with unrecorded():
                propellers[ratio] = optimum_propeller(
                    series, **duty, rpm=engine_rpm / ratio, max_diameter=max_diameter, density=density
                )
        except InputError as error:
            refused[ratio] = message_of(error)
    if not propellers:
        ratio, reason = next(iter(refused.items()))
        raise InputError(
            Message(
                "propeller.no_usable_gear",
                "None of the gear ratios can be used. With {ratio:g}: {reason}",
                ratio=ratio,
                reason=reason,
            )
        )
    best = max(propellers, key=lambda ratio: propellers[ratio].thrust)
    for warning in propellers[best].warnings:
        warn(message_of(warning))
    return GearChoice(gear_ratio=best, propellers=propellers, refused=refused)
