"""A curve of righting levers, and all that the rules read from it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.variables import Array, Interval, Real, Variable
from handbook.stability.rules.symbols import GZ, HEEL, HEELING_LEVER

NEVER = 180.0
"""The angle to give for an opening, a deck edge or a bilge that sets no limit."""

_EITHER_SIDE = Variable(HEEL.symbol, HEEL.name, HEEL.chinese, "°", Interval(-180, 180))
_UPRIGHT_NOISE = 1e-3  # m: what a solver may leave of GZ at 0°.


class CurveTooShortError(InputError):
    """The answer lies beyond the last angle of a GZ curve."""


@dataclass(frozen=True, kw_only=True, eq=False)
class GZCurve:
    """GZ in m, corrected for free surfaces, against heel in degrees from 0, with straight lines between the points.

    A ship with a list is given on the side of the list. Negative angles are the other side.
    """

    heel: Array
    gz: Array

    def __post_init__(self) -> None:
        heel, gz = HEEL.accept(self.heel, "heel"), GZ.accept(self.gz, "gz")
        if np.ndim(heel) != 1 or np.shape(gz) != np.shape(heel) or len(heel) < 3:
            raise InputError(
                Message(
                    "stability.curve_shape",
                    "heel and gz must be two lists of the same length, with at least three points.",
                )
            )
        order = np.argsort(heel)
        heel, gz = heel[order], gz[order]
        if heel[0] != 0:
            raise InputError.about(
                phrase("The least heel"), amount(heel[0], "°"), phrase("0°: a GZ curve starts upright")
            )
        if (repeated := heel[1:][np.diff(heel) == 0]).size:
            raise InputError(
                Message(
                    "stability.heel_repeated",
                    "heel has {heel} twice, but each angle must be given once.",
                    heel=amount(repeated[0], "°"),
                )
            )
        if gz[0] > _UPRIGHT_NOISE:
            allowed = phrase("zero or less: give the curve on the side that the ship lists to")
            raise InputError.about(phrase("GZ at 0°"), amount(gz[0], "m"), allowed)
        gz[0] = min(gz[0], 0.0)
        for name, values in (("heel", heel), ("gz", gz)):
            values.flags.writeable = False
            object.__setattr__(self, name, values)

    @property
    def end(self) -> float:
        """The last angle."""
        return float(self.heel[-1])

    def at(self, heel: Real) -> Real:
        """GZ at an angle or an array of angles."""
        heel = self._within(heel)
        angles, levers, _ = self._both_sides
        gz = np.interp(heel, angles, levers)
        return gz if np.ndim(heel) else float(gz)

    def dynamic_lever(self, heel: Real) -> Real:
        """The area under the curve from upright, in m·rad (动稳性力臂)."""
        heel = self._within(heel)
        angles, levers, areas = self._both_sides
        below = np.searchsorted(angles, heel, side="right") - 1
        mean = (levers[below] + np.interp(heel, angles, levers)) / 2
        area = areas[below] + mean * np.radians(heel - angles[below])
        return area if np.ndim(heel) else float(area)

    def area(self, start: float, stop: float) -> float:
        """The area between two angles, in m·rad. Negative GZ counts against it."""
        return self.dynamic_lever(stop) - self.dynamic_lever(start)

    def greatest_gz(self, start: float = 0.0, stop: float | None = None) -> float:
        """The greatest GZ between two angles; by default, up to the vanishing angle or the end of the curve."""
        if stop is None:
            stop = max(start, self.end if self.vanishing_angle is None else self.vanishing_angle)
        inside = self.gz[(self.heel > start) & (self.heel < stop)]
        return float(inside.max(initial=max(self.at(start), self.at(stop))))

    @cached_property
    def angle_of_greatest_gz(self) -> float | None:
        """The top of a parabola through the highest point and its neighbours. None if the curve ends still rising."""
        vanishing = self.vanishing_angle
        top = int(np.argmax(self.gz[self.heel <= (self.end if vanishing is None else vanishing)]))
        if top == len(self.gz) - 1:
            return None
        if top == 0:
            return 0.0
        heel, gz = self.heel[top - 1 : top + 2], self.gz[top - 1 : top + 2]
        (rise, fall), (before, after) = np.diff(gz) / np.diff(heel), (heel[:-1] + heel[1:]) / 2
        return float(before + (after - before) * rise / (rise - fall))

    @cached_property
    def vanishing_angle(self) -> float | None:
        """Where positive GZ ends: 0 if there is none, and None if the curve ends first."""
        return self.second_crossing(0.0) if self.gz.max() > 0 else 0.0

    def static_heel(self, lever: float) -> float | None:
        """Where GZ first rises through a steady heeling lever; for a lever of 0, the list or the angle of loll.

        None if no point of the curve is above the lever. The sign of the lever only says to which side it heels.
        """
        excess = self._excess(lever)
        above = np.flatnonzero(excess > 0)
        return self._crossing(excess, above[0]) if above.size else None

    def second_crossing(self, lever: float) -> float | None:
        """Where GZ falls back to a heeling lever. None if it never rose above it, or the curve ends first."""
        excess = self._excess(lever)
        falls = np.flatnonzero((excess[:-1] > 0) & (excess[1:] <= 0))
        return self._crossing(excess, falls[0] + 1) if falls.size else None

    def reduced_by(self, levers: Real) -> GZCurve:
        """The curve less a lever at each of its angles."""
        levers = HEELING_LEVER.accept(levers, "levers")
        if np.shape(levers) not in ((), self.gz.shape):
            raise InputError(
                Message(
                    "stability.lever_count",
                    "levers must be one number or {count}, one for each angle of the curve.",
                    count=len(self.gz),
                )
            )
        return GZCurve(heel=self.heel, gz=self.gz - levers)

    def with_g_raised(self, rise: float) -> GZCurve:
        """The curve with the centre of gravity so many metres higher."""
        return self.reduced_by(GZ.accept_one(rise, "rise") * np.sin(np.radians(self.heel)))

    @cached_property
    def _both_sides(self) -> tuple[Array, Array, Array]:
        """Angles, levers and dynamic levers. An off-centre G adds GZ(0) cos θ on both sides; the rest is odd."""
        other_side = 2 * self.gz[0] * np.cos(np.radians(self.heel)) - self.gz
        angles = np.concatenate([-self.heel[:0:-1], self.heel])
        levers = np.concatenate([other_side[:0:-1], self.gz])
        areas = np.concatenate([[0.0], np.cumsum((levers[1:] + levers[:-1]) / 2 * np.radians(np.diff(angles)))])
        return angles, levers, areas - areas[len(self.heel) - 1]

    def _within(self, heel: Real) -> Real:
        heel = _EITHER_SIDE.accept(heel, "heel")
        furthest = float(np.max(np.abs(heel), initial=0.0))
        if furthest > self.end and not math.isclose(furthest, self.end):
            raise CurveTooShortError(
                Message(
                    "stability.curve_too_short",
                    "The GZ curve ends at {end}, short of {furthest}.",
                    end=HEEL.text(self.end),
                    furthest=HEEL.text(furthest),
                )
            )
        return np.clip(heel, -self.end, self.end)

    def _excess(self, lever: float) -> Array:
        return self.gz - abs(HEELING_LEVER.accept_one(lever, "lever"))

    def _crossing(self, excess: Array, after: int) -> float:
        share = excess[after - 1] / (excess[after - 1] - excess[after])
        return float(self.heel[after - 1] + share * (self.heel[after] - self.heel[after - 1]))


def require_curve(curve: object) -> GZCurve:
    if not isinstance(curve, GZCurve):
        raise InputError.about(
            "curve", phrase("a {kind}", kind=type(curve).__name__), phrase("a GZCurve(heel=…, gz=…)")
        )
    return curve
