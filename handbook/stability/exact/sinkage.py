"""Finds the level at which a body holds a given volume: a ship at its draft, or the liquid in a tank."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from handbook.core.errors import ConvergenceError
from handbook.core.messages import Message
from handbook.core.variables import Array
from handbook.hull.kernel import Kernel

TOLERANCE = 1e-9
"""Of the volume, and of volume × length for the trimming moment."""

_ROUNDING = 1e-14
_MOST_STEPS = 200


class Sums(NamedTuple):
    """Integrals over the volume under a plane and over the plane, one a state.

    x is from midships. `across` and `up` are the axes of the heeled section, along the waterline and square to it.
    """

    level: Array
    volume: Array
    moment_x: Array
    moment_across: Array
    moment_up: Array
    area: Array
    area_moment: Array
    area_inertia: Array

    def pick(self, which: Any) -> Sums:
        return Sums(*(each[which] for each in self))


class Body:
    """A hull or a tank, cut by the planes z cos − y sin = level + slope × (x − midships)."""

    def __init__(self, kernel: Kernel, midships: float) -> None:
        self.kernel = kernel
        self.arm = kernel.x - midships
        self._weights = kernel.weights[:, None] * self.arm[:, None] ** np.arange(3)

    def sums(self, cos: Array, sin: Array, level: Array, slope: Array) -> Sums:
        found = np.empty((len(Sums._fields), len(level)))
        found[0] = level
        for batch in self.kernel.batches(len(level)):
            levels = level[batch, None] + slope[batch, None] * self.arm
            strips = self.kernel.strips(cos[batch], sin[batch], levels, complete=False)
            found[1:3, batch] = (strips.area @ self._weights[:, :2]).T
            found[3, batch] = strips.moment_across @ self.kernel.weights
            found[4, batch] = strips.moment_up @ self.kernel.weights
            found[5:, batch] = (strips.breadth @ self._weights).T
        return Sums(*found)

    def holds(self, found: Array, wanted: Array) -> Any:
        return np.abs(found - wanted) <= TOLERANCE * wanted + _ROUNDING * self.kernel.volume

    def bracket(self, cos: Array, sin: Array, slope: Array) -> tuple[Array, Array]:
        """Levels at which the body is empty and full."""
        low, high = self.kernel.span(cos, sin)
        rises = slope[:, None] * self.arm[[0, -1]]
        return low - rises.max(axis=1), high - rises.min(axis=1)

    def filled(self, volume: Array, cos: Array, sin: Array, slope: Array, guess: Array | None = None) -> Sums:
        """By Newton's method, halving a bracket wherever a step would leave it or gain too little."""
        low, high = self.bracket(cos, sin, slope)
        level = low + (high - low) * volume / self.kernel.volume if guess is None else np.clip(guess, low, high)
        found = np.empty((len(Sums._fields), len(level)))
        left, last_step = np.arange(len(level)), high - low
        for _ in range(_MOST_STEPS):
            sums = self.sums(cos[left], sin[left], level, slope[left])
            found[:, left] = sums
            going = ~self.holds(sums.volume, volume[left])
            if not going.any():
                return Sums(*found)
            excess = sums.volume - volume[left]
            low, high = np.where(excess < 0, level, low), np.where(excess > 0, level, high)
            step = safe_step(level, excess, sums.area, low, high, last_step)
            left, level, low, high, last_step = (each[going] for each in (left, level + step, low, high, step))
        raise ConvergenceError(
            Message(
                "stability.waterplane_not_found",
                "The solver found no waterplane that holds the volume. Check the hull's sections.",
            )
        )


def safe_step(at: Array, residual: Array, rate: Array, low: Array, high: Array, last_step: Array) -> Array:
    """Newton's step towards a root between `low` and `high`, or the step to their middle."""
    step = -residual / np.where(rate > 0, rate, np.inf)
    good = (low < at + step) & (at + step < high) & (np.abs(step) < 0.75 * np.abs(last_step))
    return np.where(good, step, (low + high) / 2 - at)
