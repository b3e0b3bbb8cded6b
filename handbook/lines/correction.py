"""Steers a quick estimate until the kernel measures what was asked for."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from handbook.core.errors import ConvergenceError
from handbook.core.messages import Message
from handbook.core.record import unrecorded
from handbook.core.variables import Array

T = TypeVar("T")

_ACCEPTED, _MOST_TRIALS = 2e-4, 20


def corrected(attempt: Callable[[Array], tuple[T, Array]], wanted: Array, tolerance: float) -> T:
    """`attempt` aims at a form coefficient and a centre over the length, and returns its hull and their true values.

    Each miss is added to the next aim, by Broyden's method. The fairing changes by small jumps where it finds a
    corner, so the nearest trial is taken if none hits.
    """
    aim, slopes, trials = wanted, np.eye(2), []
    step: Array = np.zeros(2)
    last = step
    with unrecorded():
        for _ in range(_MOST_TRIALS):
            made, found = attempt(aim)
            trials.append((float(np.abs(wanted - found).max()), made))
            if trials[-1][0] <= tolerance:
                break
            if np.abs(step).max() > _ACCEPTED:
                slopes = slopes + np.outer(found - last - slopes @ step, step) / (step @ step)
            step, last = np.linalg.lstsq(slopes, wanted - found, rcond=None)[0].astype(float), found
            aim = aim + step
    miss, nearest = min(trials, key=lambda trial: trial[0])
    if miss > _ACCEPTED:
        raise ConvergenceError(
            Message(
                "lines.target_missed",
                "After {trials} trials the hull still misses its fullness or its centre by {miss:.2g}.",
                trials=_MOST_TRIALS,
                miss=miss,
            )
        )
    return nearest
