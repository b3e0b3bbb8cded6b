"""Finds the draft and trim at which upright bodies together displace a volume with a given centre.

The errors in volume and moment are the slopes of the potential energy of ship and water, which is convex in draft
and trim. Newton's steps are therefore safe if each is shortened until the energy falls.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from handbook.core.errors import ConvergenceError
from handbook.core.messages import Message
from handbook.core.variables import Array
from handbook.hull.cutting import Cut, cut
from handbook.hull.geometry import Hull

_TOLERANCE = 1e-10
_MOST_CUTS = 300
# Keeps a step finite when the deck is under water or the keel out of it, and there is no waterplane.
_LEAST_STIFFNESS = 1e-9


class Body(NamedTuple):
    """A hull or a part of it, the share of its buoyancy that counts, and the wave's height at each of its x."""

    hull: Hull
    share: float = 1.0
    wave: Array | None = None

    def cut(self, draft: float, trim: float) -> Cut:
        return cut(self.hull, draft=draft, trim=trim, wave=self.wave)


def reach_of_centre(x: Array, volumes: Array, volume: float) -> tuple[float, float]:
    """The centres of a volume taken from the very stern and from the very bow, given the volume at each x."""
    centres = []
    for order in (slice(None), slice(None, None, -1)):
        taken = np.diff(np.minimum(np.cumsum(volumes[order]), volume), prepend=0)
        centres.append(float(taken @ x[order] / taken.sum()))
    return centres[0], centres[1]


def settle(ship: Hull, bodies: Sequence[Body], volume: float, centre: float) -> tuple[float, float]:
    """The draft amidships and the trim."""
    wanted = volume * np.array([1, (centre - ship.midships) / ship.lpp])
    height = ship.top - ship.bottom

    def evaluated(state: Array) -> tuple[float, Array, Array]:
        energy, error, stiffness = -float(wanted @ state), -wanted, np.eye(2) * _LEAST_STIFFNESS * ship.volume / height
        for body in bodies:
            immersed = body.cut(*state)
            arms = np.stack([np.ones_like(immersed.x), (immersed.x - ship.midships) / ship.lpp])
            weights = body.share * immersed.weights
            energy += float((immersed.levels * immersed.areas - immersed.moments_z) @ weights)
            error = error + arms @ (immersed.areas * weights)
            stiffness = stiffness + arms * (immersed.breadths * weights) @ arms.T
        return energy, error, stiffness

    state = np.array([ship.bottom + (ship.depth - ship.bottom) * volume / ship.volume, 0.0])
    energy, error, stiffness = evaluated(state)
    rounding, share = 1e-12 * volume * (height + abs(ship.bottom)), 1.0
    for _ in range(_MOST_CUTS):
        if np.abs(error).max() <= _TOLERANCE * volume:
            return float(state[0]), float(state[1])
        step = -np.linalg.lstsq(stiffness, error, rcond=None)[0]
        step *= share / max(1, np.abs(step).max() / (height + np.abs(state).max()))
        trial = evaluated(state + step)
        if trial[0] <= energy + 1e-4 * (error @ step) + rounding:
            state, (energy, error, stiffness), share = state + step, trial, 1.0
        else:
            share /= 2
    raise ConvergenceError(
        Message("hydrostatics.no_balance", "No draft and trim were found at which the buoyancy balances the weight.")
    )
