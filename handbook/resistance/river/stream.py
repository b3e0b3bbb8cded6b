"""Current and slope: the speed that a ship makes good, and the rapid that stops it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DISPLACEMENT, GRAVITY_ACCELERATION, SPEED, WATER_DEPTH
from handbook.core.variables import NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.resistance.form import ShipForm
from handbook.resistance.powering import EFFICIENCY, ENGINE_POWER
from handbook.resistance.river import symbols
from handbook.resistance.river.canal import schijf_limit_speed
from handbook.resistance.river.restricted import CORRECTION, RIVER_METHOD, river_resistance
from handbook.resistance.river.squat import blockage_by, keel_clearance
from handbook.resistance.river.symbols import CHANNEL_WIDTH, CURRENT, GROUND_SPEED, SLOPE, SLOPE_FORCE, WATER_SPEED
from handbook.resistance.symbols import FRESH_WATER, RESISTANCE

LIMIT_SHARE = Variable(
    "f", "greatest share of the limit speed", "极限航速利用率", possible=Interval(0.1, 1, open_high=True), decimals=2
)
HEADWAY = replace(GROUND_SPEED, possible=NOT_NEGATIVE).called("V_G", "least speed over the ground", "最小对岸航速")
_SHARES = np.geomspace(0.02, 1, 600)


@formula(
    "Speed over the ground",
    "对岸航速",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=GROUND_SPEED.in_unit("m/s"),
    limits=[
        Requirement(
            "current",
            "less than the speed through the water: the current is faster than the ship",
            lambda current, speed: current < speed,
        )
    ],
    speed=WATER_SPEED.in_unit("m/s"),
    current=CURRENT,
)
def ground_speed(*, speed: Real, current: Real) -> Real:
    """Going downstream the current is negative."""
    return speed - current


@formula(
    "Slope resistance",
    "坡降阻力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=SLOPE_FORCE,
    displacement=DISPLACEMENT,
    slope=SLOPE.in_unit(""),
    gravity=GRAVITY_ACCELERATION,
)
def slope_resistance(*, displacement: Real, slope: Real, gravity: Real = GRAVITY) -> Real:
    """The part of the weight that acts along the surface. Going downstream the slope is negative, and it helps."""
    return displacement * gravity * slope


def speed_at(target: float, rising: Callable[[Array], Array], top: float) -> float:
    """The least speed at which a quantity reaches its target: `top` if it does not, and 0 if it is there at once."""
    speeds = top * _SHARES
    with unrecorded():
        values = rising(speeds)
    if not np.any(reached := values >= target):
        return top
    if not (first := int(np.argmax(reached))):
        return 0.0
    return float(np.interp(target, values[first - 1 : first + 1], speeds[first - 1 : first + 1]))


def allowed_speed(
    form: ShipForm, water_depth: float, channel_width: float | None, least_clearance: float, limit_share: float
) -> tuple[float, str]:
    """The fastest that the channel lets the ship go, whatever its power, and what sets it."""
    channel = {"water_depth": water_depth, "channel_width": channel_width}
    blockage = blockage_by(form, water_depth, channel_width)
    top = limit_share * schijf_limit_speed(blockage=blockage, water_depth=water_depth)
    speed = speed_at(-least_clearance, lambda speeds: -keel_clearance(form, speed=speeds, **channel).clearance, top)
    if not speed:
        raise InputError(
            Message(
                "resistance.too_shallow",
                "In {water_depth} of water the ship cannot keep {least_clearance} under the keel at any speed: "
                "the water is too shallow.",
                water_depth=amount(water_depth, "m"),
                least_clearance=amount(least_clearance, "m"),
            )
        )
    return speed, "keel clearance" if speed < top else "limit speed"


@dataclass(frozen=True, kw_only=True)
class RiverSpeed(Result):
    """`limited_by` is "power", "limit speed" or "keel clearance". `power` is as much as the ship uses."""

    speed: float = quantity(WATER_SPEED)
    ground_speed: float = quantity(GROUND_SPEED)
    resistance: float = quantity(RESISTANCE)
    slope_resistance: float = quantity(SLOPE_FORCE)
    power: float = quantity(replace(ENGINE_POWER, possible=NOT_NEGATIVE))
    limited_by: str


@method(
    "Speed in a reach",
    "河段航速",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    power=ENGINE_POWER,
    efficiency=EFFICIENCY,
    water_depth=WATER_DEPTH,
    channel_width=CHANNEL_WIDTH,
    current=CURRENT,
    slope=SLOPE,
    least_clearance=symbols.LEAST_CLEARANCE,
    limit_share=LIMIT_SHARE,
    correction=CORRECTION,
    by=RIVER_METHOD,
)
def river_speed(
    form: ShipForm,
    *,
    power: float,
    efficiency: float,
    water_depth: float,
    channel_width: float | None = None,
    current: float = 0.0,
    slope: float = 0.0,
    least_clearance: float = 0.1,
    limit_share: float = 0.85,
    correction: str = "karpov-zeng",
    by: str = "holtrop-1984",
) -> RiverSpeed:
    """The least of the speeds that the power, the channel and the squat allow, in fresh water.

    Current and slope are negative downstream. The clearance and the share of the limit speed are the captain's
    choice: their defaults are this book's round figures, and not rules.
    """
    channel = {"water_depth": water_depth, "channel_width": channel_width}
    afloat, limit = allowed_speed(form, water_depth, channel_width, least_clearance, limit_share)
    climb = slope_resistance(displacement=FRESH_WATER.density * form.volume, slope=slope)
    resistance = partial(river_resistance, form, **channel, correction=correction, by=by)
    # In deep water the limit lies far beyond any displacement ship, and beyond what the methods will answer.
    top, refusal = min(afloat, np.sqrt(GRAVITY * form.length)), None
    for _ in range(12):
        try:
            speed = speed_at(power * efficiency, lambda speeds: (resistance(speed=speeds).total + climb) * speeds, top)
        except InputError as error:
            top, refusal = 0.8 * top, error
        else:
            break
    else:
        speed = top
    if speed == top < afloat:
        raise refusal or InputError.about(
            "power", amount(power, "kW"), phrase("less than drives the ship at a Froude number of 1")
        )
    if not speed:
        raise InputError.about(
            "power", amount(power, "kW"), phrase("enough to keep the ship fast enough to steer in this reach")
        )
    limited_by = "power" if speed < afloat else limit
    if limited_by == "keel clearance":
        keel_clearance(form, speed=speed * (1 - 1e-4), **channel)  # for its steps and warnings
    total = resistance(speed=speed).total
    return RiverSpeed(
        speed=speed,
        ground_speed=ground_speed(speed=speed, current=current),
        resistance=total,
        slope_resistance=climb,
        power=power if limited_by == "power" else max((total + climb) * speed / efficiency, 0.0),
        limited_by=limited_by,
    )


@dataclass(frozen=True, kw_only=True)
class Rapid(Result):
    """`slope` is for a rapid longer than the ship, and `fall` for a step shorter than its parallel body."""

    speed: float = quantity(WATER_SPEED)
    thrust: float = quantity(RESISTANCE.called("T_E", "effective thrust", "有效推力"))
    resistance: float = quantity(RESISTANCE)
    slope: float = quantity(SLOPE.called("J_max", "steepest slope", "最大水面比降"))
    fall: float = quantity(Variable("H_max", "highest short fall", "最大集中落差", "m", decimals=2))


@method(
    "The highest rapid that a ship can climb",
    "自航上滩能力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    power=ENGINE_POWER,
    efficiency=EFFICIENCY,
    current=replace(SPEED, name=CURRENT.name, symbol=CURRENT.symbol, chinese=CURRENT.chinese),
    water_depth=WATER_DEPTH,
    channel_width=CHANNEL_WIDTH,
    headway=HEADWAY,
    correction=CORRECTION,
    by=RIVER_METHOD,
)
def highest_rapid(
    form: ShipForm,
    *,
    power: float,
    efficiency: float,
    current: float,
    water_depth: float,
    channel_width: float | None = None,
    headway: float = 0.5,
    correction: str = "karpov-zeng",
    by: str = "holtrop-1984",
) -> Rapid:
    """A steady climb in fresh water, at constant speed. Give the efficiency at the speed in the rapid.

    The default headway is this book's round figure, and not a rule.
    """
    speed = current + headway
    channel = {"water_depth": water_depth, "channel_width": channel_width}
    resistance = river_resistance(form, speed=speed, **channel, correction=correction, by=by).total
    keel_clearance(form, speed=speed, **channel)  # warns if it would touch
    thrust = efficiency * power / speed
    if thrust <= resistance:
        raise InputError(
            Message(
                "resistance.current_too_fast",
                "The current of {current} is faster than the ship can sail against, even on level water. Making "
                "{headway} of headway needs {needed:.0f} kW, and the ship has {power}.",
                current=amount(current, "m/s"),
                headway=amount(headway, "m/s"),
                needed=resistance * speed / efficiency,
                power=amount(power, "kW"),
            )
        )
    lifted = (thrust - resistance) / (FRESH_WATER.density * GRAVITY)
    return Rapid(
        speed=speed, thrust=thrust, resistance=resistance, slope=lifted / form.volume, fall=lifted / form.midship_area
    )
