"""A closed section that keeps clear of the centreline, as part of the one outline that the kernel takes."""

from __future__ import annotations

import numpy as np

from handbook.core.variables import Array
from handbook.hull.sections import area


def from_point(loop: Array, start: int) -> Array:
    """Anticlockwise from one of its points, and back to it."""
    turned = np.roll(loop, -start, axis=0)
    turned = np.concatenate([turned, turned[:1]])
    return turned if area(turned) >= 0 else turned[::-1]


def top_inner(loop: Array) -> int:
    return int(np.lexsort((loop[:, 0], -np.round(loop[:, 1], 6)))[0])


def bridged(loop: Array) -> Array:
    """Joined to the centreline at its top, by a strip with no thickness that stays out of the water."""
    return from_point(loop, top_inner(loop))
