"""Finds the wetted length at which a planing boat balances, for all states at once.

Trial values go through the formulas' bodies, unchecked. The wetted length is the unknown, because the trim that
carries the weight follows from it without iteration.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook.core.errors import ConvergenceError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message
from handbook.core.variables import Real
from handbook.craft.surface import bottom_speed, centre_of_pressure, flat_lift_coefficient
from handbook.resistance import schoenherr_friction

STEEPEST_TRIM = 30.0
"""Degrees, twice the largest that was tested. A balance beyond it is not planing."""

# Trial wetted lengths, in units of the LCG. With all forces through G the answer lies between 1.33 and 3.02.
_TRIALS = np.geomspace(0.05, 12, 24)
_TOLERANCE = 1e-10
_MOST_STEPS = 100


def root_between(function: Callable[[Real], Real], first: Real, last: Real, values: Real = None) -> Real:
    """The root within each bracket, by Anderson and Björck's false position. `values` are the ends', if known."""
    at_first, at_last = (function(first), function(last)) if values is None else values
    for _ in range(_MOST_STEPS):
        gap = at_last - at_first
        trial = last - at_last * (last - first) / np.where(gap == 0, np.inf, gap)
        if np.all(np.abs(trial - last) <= _TOLERANCE * np.abs(trial)):
            return trial
        at_trial = function(trial)
        crossed = np.sign(at_trial) != np.sign(at_last)
        gained = 1 - np.divide(at_trial, at_last)
        kept = at_first * np.where(gained > 0, gained, 0.5)
        first, at_first = np.where(crossed, last, first), np.where(crossed, at_last, kept)
        last, at_last = trial, at_trial
    raise ConvergenceError(
        Message("craft.not_converged", "Savitsky's method found no steady running attitude: the solver did not settle.")
    )


@dataclass(frozen=True)
class Bottom:
    """A prismatic bottom that carries `load`, in kN, at a speed."""

    load: Real
    beam: Real
    deadrise: Real
    speed: Real
    density: Real

    @cached_property
    def speed_coefficient(self) -> Real:
        return self.speed / np.sqrt(GRAVITY * self.beam)

    @cached_property
    def lift(self) -> Real:
        return self.load / (0.5 * self.density * np.square(self.speed * self.beam))

    @cached_property
    def flat_lift(self) -> Real:
        """The inverse of `deadrise_lift_coefficient`. It is convex, and Newton's steps start above the root."""
        loss = 0.0065 * self.deadrise
        flat = self.lift / 0.4 + loss**2.5
        for _ in range(7):
            lost = loss * flat**0.6
            flat = flat - (flat - lost - self.lift) / (1 - 0.6 * lost / flat)
        return flat

    def trim(self, ratio: Real) -> Real:
        unit = flat_lift_coefficient.body(trim=1.0, wetted_ratio=ratio, speed_coefficient=self.speed_coefficient)
        return (self.flat_lift / unit) ** (1 / 1.1)

    def centre(self, ratio: Real) -> Real:
        return centre_of_pressure.body(wetted_ratio=ratio, beam=self.beam, speed_coefficient=self.speed_coefficient)

    def flow(self, ratio: Real, trim: Real) -> Real:
        return bottom_speed.body(speed=self.speed, trim=trim, wetted_ratio=ratio, deadrise=self.deadrise)

    def area(self, ratio: Real) -> Real:
        return ratio * self.beam * self.beam / np.cos(np.radians(self.deadrise))

    def ratio_centred_at(self, lcg: Real) -> Real:
        return root_between(lambda ratio: self.centre(ratio) / lcg - 1, 1.3 * lcg / self.beam, 3.1 * lcg / self.beam)


@dataclass(frozen=True)
class Moments:
    """What turns the boat about G. `friction_arm` and `thrust_offset` are distances below it."""

    bottom: Bottom
    lcg: Real
    friction_arm: Real
    thrust_angle: Real
    thrust_offset: Real
    flap_moment: Real
    viscosity: Real
    allowance: Real

    def bow_down(self, ratio: Real) -> Real:
        """Savitsky's equation 35 with the flaps' moment added, kept finite for trials that are no real state."""
        bottom = self.bottom
        trim = np.minimum(bottom.trim(ratio), 1.5 * STEEPEST_TRIM)
        flow = np.fmax(bottom.flow(ratio, trim), 0)
        reynolds = np.maximum(flow * ratio * bottom.beam / self.viscosity, 1000)
        coefficient = schoenherr_friction.body(reynolds_number=reynolds) + self.allowance
        friction = 0.5 * bottom.density * flow**2 * bottom.area(ratio) * coefficient
        angle = np.radians(trim)
        normal = (1 - np.sin(angle) * np.sin(angle + np.radians(self.thrust_angle))) / np.cos(angle)
        lever = normal * (self.lcg - bottom.centre(ratio)) - self.thrust_offset * np.sin(angle)
        return bottom.load * lever + friction * (self.friction_arm - self.thrust_offset) + self.flap_moment

    def bracket(self, shape: tuple[int, ...]) -> tuple[Real, Real, Real]:
        """The first pair of trials between which a longer wetted length lifts the bow.

        With it come the moments at both, and whether there is such a pair.
        """
        ratios = np.multiply.outer(_TRIALS, np.broadcast_to(self.lcg / self.bottom.beam, shape))
        moments = self.bow_down(ratios)
        restoring = (moments[:-1] > 0) & (moments[1:] <= 0)
        pair = np.add.outer([0, 1], restoring.argmax(axis=0))
        return np.take_along_axis(ratios, pair, 0), np.take_along_axis(moments, pair, 0), restoring.any(axis=0)
