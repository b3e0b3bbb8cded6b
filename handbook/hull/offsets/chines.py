"""Sections through curves that run along the ship, such as the keel, the chines and the deck edge."""

from __future__ import annotations

import numpy as np

from handbook.core.messages import phrase
from handbook.core.variables import Array
from handbook.hull.fairing import FEWEST_POINTS_OF_A_CURVE, STENCIL, lengthwise_bulge
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.sheets import too_many

_INTERVALS = 80
_MOST_CURVES = 200


def lofted(context: Context, curves: list[Array]) -> tuple[Array, list[Array]]:
    """Each curve is rows of x, y, z, and they are in order round the girth. Gives x, and the y, z at each."""
    if len(curves) > _MOST_CURVES:
        raise too_many(context.file)
    curves = [each[np.argsort(each[:, 0])] for each in curves]
    ends = np.array([each[[0, -1]] for each in curves])
    x = np.union1d(np.linspace(ends[:, 0, 0].min(), ends[:, 1, 0].max(), _INTERVALS + 1), ends[:, :, 0])
    # A curve of few points has corners at them.
    x = np.union1d(x, [at for each in curves if len(each) < 2 * FEWEST_POINTS_OF_A_CURVE for at in each[:, 0]])
    x = x[np.append(True, np.diff(x) > 1e-9 * np.ptp(x))]
    points = np.stack([_along(each, x) for each in curves], axis=1)
    context.notes.append(
        phrase("The {count} curves run along the ship, and sections were cut through them.", count=len(curves))
    )
    return x, [_with_ends(at, section, ends) for at, section in zip(x, points, strict=True)]


def _along(curve: Array, x: Array) -> Array:
    """The faired y and z at each x, or NaN beyond the curve's ends."""
    found = np.full((len(x), 2), np.nan)
    spare, rounding = STENCIL // 2 - 1, 1e-8 * np.ptp(x)
    padded = np.pad(curve, ((spare, spare), (0, 0)))
    padded[:spare, 0] = padded[-spare:, 0] = np.nan
    for at in np.flatnonzero((curve[0, 0] - rounding <= x) & (x <= curve[-1, 0] + rounding)):
        span = int(np.clip(np.searchsorted(curve[:, 0], x[at]) - 1, 0, len(curve) - 2))
        (aft, *_), near = curve[span], padded[span : span + STENCIL]
        share = (x[at] - aft) / (curve[span + 1, 0] - aft)
        bulge = lengthwise_bulge(near[:, 0], near[:, 1:]) if len(curve) >= FEWEST_POINTS_OF_A_CURVE else 0
        found[at] = curve[span, 1:] + share * (curve[span + 1, 1:] - curve[span, 1:] + (1 - share) * bulge)
    return found


def _with_ends(x: float, section: Array, ends: Array) -> Array:
    """Beyond its end a curve gives way to the stem or the transom: the line from its end to its neighbour's."""
    present = np.flatnonzero(~np.isnan(section[:, 0]))
    if not len(present):
        return np.tile([0, ends[:, :, 2].mean()], (len(section), 1))
    for absent in np.flatnonzero(np.isnan(section[:, 0])):
        nearest = present[np.argmin(np.abs(present - absent))]
        beside = nearest + np.sign(absent - nearest)
        end = int(x > ends[beside, 1, 0])
        short, long = ends[beside, end], ends[nearest, end]
        section[absent] = short[1:] + (long[1:] - short[1:]) * np.clip((x - short[0]) / (long[0] - short[0] or 1), 0, 1)
    return section
