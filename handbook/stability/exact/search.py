"""Finds the first angle of heel at which something happens."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from handbook.core.errors import ConvergenceError
from handbook.core.messages import Message
from handbook.core.variables import Array
from handbook.stability.exact.errors import PlungesError

# Close at first, for a small angle of loll. A search for anything else takes the even ones alone.
_ANGLES = np.concatenate([[0, 0.01, 0.03, 0.1, 0.25, 0.5, 1], np.arange(2.0, 91, 2)])
_ANGLES_A_SWEEP = 16
_CLOSE_ENOUGH = 1e-4
_MOST_STEPS = 100


def first_angles(excess: Callable[[Array], Array], *, start: float = 0.0, loll: bool = True) -> list[float | None]:
    """For each column of `excess(angles)[angle, column]`, the least angle up to 90° at which it is not negative."""
    angles = _ANGLES[(start <= _ANGLES) & (loll | (_ANGLES % 2 == 0))]
    sweep = _ANGLES_A_SWEEP
    try:
        values = excess(angles[:sweep])
    except PlungesError:
        values, sweep = excess(angles[:1]), 1
    while len(values) < len(angles) and not (values >= 0).any(axis=0).all():
        try:
            values = np.concatenate([values, excess(angles[len(values) : len(values) + sweep])])
        except PlungesError:
            # The ship may plunge only beyond the angle that is sought.
            if sweep == 1:
                raise
            sweep = 1
    reached = (values >= 0).any(axis=0)
    after = (values >= 0).argmax(axis=0)
    found = angles[after]
    if len(columns := np.flatnonzero(after)):
        rows = np.stack([after[columns] - 1, after[columns]])
        found[columns] = _refined(
            lambda at: excess(at)[np.arange(len(at)), columns], angles[rows], values[rows, columns]
        )
    return [float(angle) if happens else None for angle, happens in zip(found, np.ravel(reached), strict=True)]


def _refined(excess: Callable[[Array], Array], angles: Array, values: Array) -> Array:
    """False position. The value at an end that stays put is scaled down (Anderson–Björck), so that both close in."""
    (old, new), (old_value, new_value) = angles, values
    for _ in range(_MOST_STEPS):
        step = -new_value * (new - old) / np.where(new_value == old_value, np.inf, new_value - old_value)
        if (np.abs(step) < _CLOSE_ENOUGH).all():
            return new + step
        value = excess(new + step)
        crossed = (value >= 0) != (new_value >= 0)
        scale = 1 - value / np.where(new_value == 0, np.inf, new_value)
        kept_value = old_value * np.where(scale > 0, scale, 0.5)
        old, old_value = np.where(crossed, new, old), np.where(crossed, new_value, kept_value)
        new, new_value = new + step, value
    raise ConvergenceError(
        Message(
            "stability.angle_not_found", "The search for an angle of heel did not settle near {heel:.2f}°.", heel=new[0]
        )
    )
