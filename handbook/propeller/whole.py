"""A whole design: the speed, diameter, pitch and blade area that suit a hull and its engines together."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from handbook.core.checks import Check
from handbook.core.errors import ConvergenceError, InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, POWER, SPEED
from handbook.core.variables import Interval, Variable
from handbook.propeller import symbols
from handbook.propeller.cavitation import (
    AIR_PRESSURE,
    CRITERION,
    STANDARD_ATMOSPHERE,
    Cavitation,
    cavitation_check,
    shaft_pressure,
)
from handbook.propeller.curves import PowerCurve, require_curve, warn_beyond
from handbook.propeller.optimum import Optimum, at_duty, optimum_propeller, require_area, require_freedom
from handbook.propeller.running import SHAFTING, WHOLE_SCREWS, Installation, match_engine
from handbook.propeller.search import Duty
from handbook.propeller.series import series_named
from handbook.propeller.series.families import SERIES
from handbook.propeller.series.symbols import AREA_RATIO, BLADES, EFFICIENCY, PITCH_RATIO
from handbook.propeller.wake import hull_efficiency
from handbook.resistance.symbols import FRESH_WATER
from handbook.units.water_properties import VAPOUR_PRESSURE

PROPULSIVE = Variable("η", "propulsive coefficient, effective over engine power", "推进系数", decimals=3)
_MOST_ROUNDS = 80


@dataclass(frozen=True, kw_only=True)
class PropellerDesign(Result):
    """`speed` is where the propeller was designed to work, and `top_speed` is running free.

    `power` is the rating of all the engines, `engine_power` that of each, and `thrust` that of each propeller.
    `bounds` names the limits on which the design lies.
    """

    series: str
    blades: int = quantity(BLADES)
    speed: float = quantity(symbols.UNDER_WAY.called("V", "design speed", "设计航速"))
    diameter: float = quantity(symbols.DIAMETER)
    pitch_ratio: float = quantity(PITCH_RATIO)
    area_ratio: float = quantity(AREA_RATIO)
    rpm: float = quantity(symbols.PROPELLER_RPM)
    efficiency: float = quantity(EFFICIENCY)
    thrust: float = quantity(symbols.THRUST)
    pull: float = quantity(symbols.PULL)
    power: float = quantity(POWER)
    engine_power: float = quantity(symbols.ENGINE_POWER)
    propulsive_coefficient: float = quantity(PROPULSIVE)
    top_speed: float = quantity(SPEED.called("V_max", "speed running free", "自由航速"))
    bounds: tuple[str, ...]
    checks: tuple[Check, ...]
    propeller: Optimum
    cavitation: Cavitation
    installation: Installation
    curve: PowerCurve


def _next_speed(curve: PowerCurve, speed: float, offered: float, efficiency: float) -> float:
    """Newton's step, on logarithmic scales, towards the speed at which the hull takes the thrust power offered."""
    needed = float(curve.power_at(speed))
    hull = math.log(curve.power_at(1.0001 * speed) / needed) / math.log(1.0001)
    # At one power, the efficiency of the best screw rises with the speed to about this exponent.
    screw = 1 - 1.05 * min(max(efficiency, 0), 0.8)
    step = math.log(max(offered / needed, 0.1)) / max(hull - screw, 0.5)
    return speed * math.exp(min(max(step, -0.5), 0.5))


def _settle(
    trial: Callable[[float, float], tuple[float, float]], speed: float, areas: tuple[float, float]
) -> tuple[float, float]:
    """The speed and area ratio that a trial design gives back. The area is rounded up to a thousandth."""
    low, high = areas
    area, near, share, last = (low + high) / 2, False, 1.0, 0.0
    for done in range(_MOST_ROUNDS):
        next_speed, needed = trial(speed, area)
        needed = min(max(math.ceil(1000 * needed + 0.01) / 1000, low), high)
        # Once the speed too has nearly settled the area may only grow, so that rounding cannot make it swing.
        next_area = max(needed, area) if near else needed
        step = next_speed - speed
        near = near or (abs(needed - area) < 0.0025 and abs(step) < 1e-3 * speed)
        if next_area == area and abs(step) <= 1e-5 * speed:
            return next_speed, area
        if step * last < 0 and abs(step) > abs(last) / 2 and next_area == area:
            share /= 2
        speed, area, last = speed + share * step, next_area, step
        near = near or done > _MOST_ROUNDS // 2
    raise ConvergenceError(
        Message(
            "propeller.design_not_settled",
            "The speed and the blade area did not settle. Smooth the power curve, or give area_ratio.",
        )
    )


@method(
    "A whole propeller design",
    "螺旋桨终结设计",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    limits=[WHOLE_SCREWS],
    series=SERIES,
    blades=BLADES,
    wake_fraction=symbols.WAKE,
    thrust_deduction=symbols.DEDUCTION,
    shaft_depth=symbols.SHAFT_DEPTH,
    power=replace(POWER, possible=Interval(1e-3, 1e6)),
    speed=replace(SPEED, possible=Interval(0.01, 100)),
    towing_speed=symbols.TOWING_SPEED,
    rpm=symbols.PROPELLER_RPM,
    diameter=symbols.DIAMETER,
    max_diameter=symbols.MAX_DIAMETER,
    area_ratio=AREA_RATIO,
    screws=symbols.SCREWS,
    reserve=symbols.RESERVE,
    transmission=symbols.TRANSMISSION,
    rotative_efficiency=symbols.ROTATIVE,
    criterion=CRITERION,
    density=DENSITY,
    vapour_pressure=VAPOUR_PRESSURE,
    air_pressure=AIR_PRESSURE,
)
def design_propeller(
    curve: PowerCurve,
    *,
    wake_fraction: float,
    thrust_deduction: float,
    shaft_depth: float,
    series: str = "B",
    blades: float = 4,
    power: float | None = None,
    speed: float | None = None,
    towing_speed: float | None = None,
    rpm: float | None = None,
    diameter: float | None = None,
    max_diameter: float | None = None,
    area_ratio: float | None = None,
    screws: float = 1,
    reserve: float = 0.1,
    transmission: float = SHAFTING,
    rotative_efficiency: float = 1.0,
    criterion: str = "both",
    density: float = FRESH_WATER.density,
    vapour_pressure: float = FRESH_WATER.vapour_pressure,
    air_pressure: float = STANDARD_ATMOSPHERE,
) -> PropellerDesign:
    """Give the rated power of all the engines to find the speed, or the speed to find the power.

    With `towing_speed` the propellers take the power at that speed, and what the hull does not need is pull. Unless it
    is given, the blade area is the least that cavitation allows. The reserve is a fraction of the rated power.
    """
    curve, family = require_curve(curve), series_named(series)
    if (power is None) == (speed is None) or (speed and towing_speed is not None):
        raise InputError(
            Message(
                "propeller.power_or_speed", "Give either power or speed, and not both. A towing speed goes with power."
            )
        )
    require_freedom(rpm, diameter, max_diameter)
    size: dict[str, Any] = {"rpm": rpm, "diameter": diameter, "max_diameter": max_diameter}
    given_area = area_ratio and require_area(family, blades, area_ratio)
    areas = (given_area, given_area) if given_area else family.ranges(blades).area_ratio
    delivered = (1 - reserve) * transmission * rotative_efficiency / screws
    hull = hull_efficiency(wake_fraction=wake_fraction, thrust_deduction=thrust_deduction)
    pressure = shaft_pressure(
        shaft_depth=shaft_depth, density=density, vapour_pressure=vapour_pressure, air_pressure=air_pressure
    )
    fixed_speed = speed or towing_speed

    def load_at(speed: float) -> float:
        return power * delivered if power else float(curve.resistance_at(speed)) / (screws * (1 - thrust_deduction))

    def cavitation_of(screw: Optimum) -> Cavitation:
        names = ("advance_speed", "rpm", "diameter", "pitch_ratio", "area_ratio", "blades")
        particulars = {name: getattr(screw, name) for name in names}
        thrust = max(screw.blade_thrust, 1e-9)
        return cavitation_check(
            **particulars, thrust=thrust, pressure=pressure, screws=screws, criterion=criterion, density=density
        )

    def trial(speed: float, area: float) -> tuple[float, float]:
        duty = Duty(family, blades, area, load_at(speed), bool(power), speed * (1 - wake_fraction), density)
        screw = at_duty(duty, duty.solve(**size))
        needed = cavitation_of(screw).least_area_ratio if areas[0] < areas[1] else area
        if fixed_speed is not None:
            return speed, needed
        return _next_speed(
            curve, speed, screws * screw.thrust * (1 - thrust_deduction) * speed, screw.efficiency
        ), needed

    start = float(curve.speed_at(0.5 * hull * screws * load_at(0))) if fixed_speed is None else fixed_speed
    with unrecorded():
        speed, area = _settle(trial, start, areas)
    load = {"power" if power else "thrust": load_at(speed)}
    advance_speed = speed * (1 - wake_fraction)
    screw = optimum_propeller(
        series, blades=blades, area_ratio=area, advance_speed=advance_speed, **load, **size, density=density
    )
    cavitation = cavitation_of(screw)
    plant = Installation(
        **{name: getattr(screw, name) for name in ("series", "blades", "area_ratio", "pitch_ratio", "diameter", "rpm")},
        power=power or screw.power / delivered,
        screws=int(screws),
        wake_fraction=wake_fraction,
        thrust_deduction=thrust_deduction,
        rotative_efficiency=rotative_efficiency,
        transmission=transmission,
        density=density,
    )
    net_thrust = screws * screw.thrust * (1 - thrust_deduction)
    pull = 0.0 if towing_speed is None else _pull(curve, speed, net_thrust)
    if towing_speed is None:
        warn_beyond(curve, speed)
    if screw.diameter > 2 * shaft_depth:
        warn(
            Message(
                "propeller.tips_above_water",
                "The tips of a propeller of {diameter} reach above the still water. It needs a tunnel that keeps "
                "the air out, or a lower max_diameter.",
                diameter=amount(screw.diameter, "m"),
            )
        )
    return PropellerDesign(
        **{name: getattr(screw, name) for name in ("series", "blades", "area_ratio", "pitch_ratio", "diameter", "rpm")},
        speed=speed,
        efficiency=screw.efficiency,
        thrust=screw.thrust,
        pull=pull,
        power=plant.power,
        engine_power=plant.power / screws,
        propulsive_coefficient=net_thrust * speed / (plant.power * (1 - reserve)),
        # Running free at rated revolutions is the design point itself, unless it was designed to tow.
        top_speed=speed if towing_speed is None else match_engine(plant, curve).speed,
        bounds=tuple(filter(None, (screw.bound, _area_bound(cavitation.least_area_ratio, areas)))),
        checks=cavitation.checks,
        propeller=screw,
        cavitation=cavitation,
        installation=plant,
        curve=curve,
    )


def _pull(curve: PowerCurve, speed: float, net_thrust: float) -> float:
    own = float(curve.resistance_at(speed))
    if net_thrust <= own:
        raise InputError(
            Message(
                "propeller.cannot_tow",
                "The ship cannot tow at {speed}: its own resistance is {resistance}, and the best propellers give "
                "{thrust}. Lower towing_speed or add power.",
                speed=amount(speed, "m/s"),
                resistance=amount(own, "kN"),
                thrust=amount(net_thrust, "kN"),
            )
        )
    return net_thrust - own


def _area_bound(needed: float, areas: tuple[float, float]) -> str:
    low, high = areas
    if low < high < needed:
        warn(
            Message(
                "propeller.area_beyond_series",
                "To avoid cavitation the blades need an area ratio of {needed:.2f}, and the series ends at "
                "{high:g}. Use a larger propeller, more propellers, less power, or a series with wider blades.",
                needed=needed,
                high=high,
            )
        )
        return phrase("largest area ratio of the series")
    return phrase("smallest area ratio of the series") if needed < low < high else ""
