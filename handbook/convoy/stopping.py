"""How far a convoy runs on after the order to go astern."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from handbook.convoy.drag import CORRECTION, convoy_resistance
from handbook.convoy.formations import Convoy
from handbook.convoy.symbols import ASTERN_THRUST, PRESSURE_COEFFICIENT
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.maths import log
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import SPEED, WATER_DEPTH
from handbook.core.variables import NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.resistance import river
from handbook.resistance.river.symbols import CHANNEL_WIDTH, CURRENT
from handbook.resistance.symbols import RESISTANCE

DISTANCE = Variable("s", "stopping distance", "制动距离", "m", decimals=0)
MASS = Variable("M", "mass, with the added mass", "质量与附连水质量之和", "t")
REVERSAL_TIME = Variable("t_0", "time to reverse", "换向时间", "s", NOT_NEGATIVE)
ADDED_MASS = Variable("k_x", "entrained water, over the displacement", "附连水质量系数", possible=Interval(0, 2))
_STEPS = 2000


@formula(
    "Stopping distance in still water",
    "静水制动距离",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=DISTANCE,
    mass=MASS,
    speed=SPEED,
    resistance=RESISTANCE.called("R", "resistance at the first speed", "初始阻力"),
    astern_thrust=ASTERN_THRUST,
)
def stopping_distance(*, mass: Real, speed: Real, resistance: Real, astern_thrust: Real) -> Real:
    """Exact if the thrust comes at once and is steady, and the resistance is proportional to V²."""
    return mass * speed**2 / (2 * resistance) * log(1 + resistance / astern_thrust)


@dataclass(frozen=True, kw_only=True)
class CrashStop(Result):
    """Until it is at rest over the ground. `distances` and `ground_speeds` trace the run."""

    distance: float = quantity(DISTANCE)
    time: float = quantity(Variable("t", "stopping time", "制动时间", "s", decimals=0))
    distances: Array = field(repr=False)
    ground_speeds: Array = field(repr=False)


def _running_integral(values: Array, over: Array) -> Array:
    return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(over))])


def run_down(
    resistance: Callable[[Array], Array], *, mass: float, speed: float, thrust: float, current: float, delay: float
) -> CrashStop:
    """Integrates dt = −M dV/F over the speed. The resistance has the sign of the speed through the water."""
    # Coasting never quite stops it in the water, so its steps shrink with the speed.
    coasting = np.geomspace(speed, max(current, 1e-6 * speed), _STEPS)
    clock = _running_integral(-mass / resistance(coasting), coasting)
    delay = min(delay, clock[-1])
    reversed_at = float(np.interp(delay, clock, coasting))
    braking = np.linspace(reversed_at, current, _STEPS)
    force = thrust + resistance(braking)
    if force.min() <= 0:
        raise InputError(
            Message(
                "convoy.cannot_stop",
                "The current of {current} is faster than the convoy can go astern with {thrust:.0f} kN, "
                "so it cannot stop over the ground.",
                current=amount(-current, "m/s"),
                thrust=thrust,
            )
        )
    times = np.concatenate([clock[clock < delay], delay + _running_integral(-mass / force, braking)])
    ground_speeds = np.concatenate([coasting[clock < delay], braking]) - current
    distances = _running_integral(ground_speeds, times)
    return CrashStop(
        distance=float(distances[-1]), time=float(times[-1]), distances=distances, ground_speeds=ground_speeds
    )


@method(
    "A crash stop",
    "紧急制动",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    speed=SPEED,
    astern_thrust=ASTERN_THRUST,
    water_depth=WATER_DEPTH,
    channel_width=CHANNEL_WIDTH,
    current=CURRENT,
    reversal_time=REVERSAL_TIME,
    added_mass=ADDED_MASS,
    pressure_coefficient=PRESSURE_COEFFICIENT,
    correction=CORRECTION,
)
def crash_stop(
    convoy: Convoy,
    *,
    speed: float,
    astern_thrust: float,
    water_depth: float,
    channel_width: float | None = None,
    current: float = 0.0,
    reversal_time: float = 20.0,
    added_mass: float = 0.1,
    pressure_coefficient: float | None = None,
    correction: str = "karpov-zeng",
) -> CrashStop:
    """It coasts while the engines reverse, and then has a steady thrust. The current is negative downstream.

    The water is level, and its resistance astern is as ahead. The default time, entrained water and pressure
    coefficient are this book's assumptions.
    """
    channel: dict[str, Any] = {
        "water_depth": water_depth,
        "channel_width": channel_width,
        "pressure_coefficient": pressure_coefficient,
        "correction": correction,
    }
    river.ground_speed(speed=speed, current=current)
    fastest = max(speed, -current)
    convoy_resistance(convoy, speed=fastest, **channel)  # for its refusals and warnings
    speeds = np.linspace(0.05, 1, 40) * fastest
    with unrecorded():
        per_square = convoy_resistance(convoy, speed=speeds, **channel).total / speeds**2
    return run_down(
        lambda through: np.interp(np.abs(through), speeds, per_square) * through * np.abs(through),
        mass=(1 + added_mass) * convoy.displacement,
        speed=speed,
        thrust=astern_thrust,
        current=current,
        delay=reversal_time,
    )
