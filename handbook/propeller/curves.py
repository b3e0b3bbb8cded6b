"""What the hull asks for: its effective power against speed."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import SPEED
from handbook.core.variables import Array, Real
from handbook.resistance.symbols import EFFECTIVE_POWER

_MOST_POINTS = 10_000
# Beyond its ends a curve is carried this far, as a natural logarithm of the speed.
_REACH = 12.0


@dataclass(frozen=True, kw_only=True)
class PowerCurve(Result):
    """Made by `power_curve`."""

    speed: Array = quantity(SPEED)
    effective_power: Array = quantity(EFFECTIVE_POWER)

    @cached_property
    def _logarithms(self) -> tuple[Array, Array]:
        x, y = np.log(self.speed), np.log(self.effective_power)
        last = max((y[-1] - y[-2]) / (x[-1] - x[-2]), 2)
        return np.r_[x[0] - _REACH, x, x[-1] + _REACH], np.r_[y[0] - 3 * _REACH, y, y[-1] + last * _REACH]

    def power_at(self, speed: Real) -> Real:
        """Below the first point it goes as the cube of the speed; above the last it goes on rising as it did."""
        x, y = self._logarithms
        return np.exp(np.interp(np.log(np.maximum(speed, 1e-300)), x, y))

    def resistance_at(self, speed: Real) -> Real:
        return np.where(speed > 0, self.power_at(speed) / np.maximum(speed, 1e-9), 0.0)[()]

    def speed_at(self, effective_power: Real) -> Real:
        x, y = self._logarithms
        return np.exp(np.interp(np.log(effective_power), y, x))


@method(
    "An effective-power curve",
    "有效功率曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
    effective_power=EFFECTIVE_POWER,
)
def power_curve(*, speed: Real, effective_power: Real) -> PowerCurve:
    """From two or more points, with whatever margin the design should have. They are joined on logarithmic scales."""
    if np.ndim(speed) != 1 or np.shape(speed) != np.shape(effective_power) or not 2 <= len(speed) <= _MOST_POINTS:
        raise InputError(
            Message(
                "propeller.curve_lengths",
                "speed and effective_power must be lists of the same length, from 2 to {most}.",
                most=_MOST_POINTS,
            )
        )
    for name, values, unit in (("speed", speed, "m/s"), ("effective_power", effective_power, "kW")):
        if not np.all(rising := np.diff(np.log(values)) > 1e-9):
            row = int(rising.argmin()) + 1
            allowed = phrase("greater than the one before, {previous}", previous=amount(values[row - 1], unit))
            raise InputError.about(f"{name}[{row}]", amount(values[row], unit), allowed)
    return PowerCurve(speed=speed.copy(), effective_power=effective_power.copy())


def require_curve(curve: object) -> PowerCurve:
    if not isinstance(curve, PowerCurve):
        raise InputError.about(
            "curve", quoted(curve), phrase("an effective-power curve, as propeller.power_curve makes it")
        )
    return curve


def warn_beyond(curve: PowerCurve, speed: float) -> None:
    if not curve.speed[0] * (1 - 1e-9) <= speed <= curve.speed[-1] * (1 + 1e-9):
        warn(
            Message(
                "propeller.beyond_power_curve",
                "The speed, {speed}, lies beyond the effective-power curve, which runs from {lowest} to "
                "{highest}. It was extended: give it more points.",
                speed=amount(speed, "m/s"),
                lowest=amount(curve.speed[0]),
                highest=amount(curve.speed[-1], "m/s"),
            )
        )
