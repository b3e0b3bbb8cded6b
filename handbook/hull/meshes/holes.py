"""Finds where a mesh is open, and tells an open deck and a crack between two patches from a hole in the shell."""

from __future__ import annotations

import numpy as np

from handbook.core.messages import Message, listed, phrase
from handbook.core.notation import amount
from handbook.core.variables import Array
from handbook.hull.geometry import Hull

_MOST_TRIED = 1500
_MOST_NAMED = 5
_UNDER_THE_DECK = 0.03  # Of the hull's height.


def free_edges(triangles: Array) -> Array:
    """The edges that only one face has, as [edge, end, coordinate]."""
    points = triangles.reshape(-1, 3)
    low = points.min(axis=0)
    cells = np.round((points - low) / np.ptp(points, axis=0).max() * 2**20).astype(np.int64)
    _, first, corners = np.unique(
        (cells[:, 0] << 42) | (cells[:, 1] << 21) | cells[:, 2], return_index=True, return_inverse=True
    )
    faces = corners.reshape(-1, 3)
    faces = faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)]
    others = np.roll(faces, 1, axis=1)
    edges, counts = np.unique(np.minimum(faces, others) * len(first) + np.maximum(faces, others), return_counts=True)
    return np.asarray(points[first[np.column_stack(np.divmod(edges[counts == 1], len(first)))]])


def _distances(point: Array, starts: Array, spans: Array) -> Array:
    share = np.clip(((point - starts) * spans).sum(axis=1) / np.maximum((spans**2).sum(axis=1), 1e-30), 0, 1)
    return np.asarray(np.linalg.norm(starts + share[:, None] * spans - point, axis=1))


def openings(edges: Array, hull: Hull, crack: float, *, is_whole: bool) -> tuple[bool, Array]:
    """Whether the deck is open, and the edges of the holes below it."""
    middles = edges.mean(axis=1)
    is_seam = (np.abs(edges[:, :, 1]).max(axis=1) < crack) & (not is_whole)
    deck = np.interp(middles[:, 0], hull.profile[:, 0], hull.profile[:, 2])
    deck = np.minimum(deck, np.interp(middles[:, 0], hull.deck_edge[:, 0], hull.deck_edge[:, 2]))
    is_high = middles[:, 2] > deck - _UNDER_THE_DECK * (hull.top - hull.bottom)
    starts, spans = edges[:, 0], edges[:, 1] - edges[:, 0]
    directions = spans / np.linalg.norm(spans, axis=1, keepdims=True)
    aft, forward = edges[:, :, 0].min(axis=1) - crack, edges[:, :, 0].max(axis=1) + crack

    def is_open(at: int) -> bool:
        """Not so if another patch's edge runs alongside, or if the edge is off the shell, as a bulkhead's is."""
        x, y, z = middles[at]
        near = np.flatnonzero((aft <= x) & (x <= forward))
        along = ((middles[at] - starts[near]) * spans[near]).sum(axis=1) / (spans[near] ** 2).sum(axis=1)
        near = near[
            (near != at) & (np.abs(along - 0.5) <= 0.5 + 1e-6) & (np.abs(directions[near] @ directions[at]) > 0.9)
        ]
        if (_distances(middles[at], starts[near], spans[near]) < crack).any():
            return False
        outlines = hull.outlines_at(min(max(x, hull.ends[0]), hull.ends[1]))
        return any(
            _distances(np.array([y, z]), each[:-1], np.diff(each, axis=0)).min() < 2 * crack for each in outlines
        )

    high, low = (np.flatnonzero(each & ~is_seam) for each in (is_high, ~is_high))
    holes = [at for at in low[:: len(low) // _MOST_TRIED + 1] if is_open(at)]
    return any(map(is_open, high[:: len(high) // 50 + 1])), edges[holes]


def places(holes: Array, length: float) -> Message:
    """Edges that lie together along the ship are named as one hole."""
    holes = holes[np.argsort(holes[:, :, 0].min(axis=1))]
    reached = np.maximum.accumulate(holes[:, :, 0].max(axis=1))
    groups = np.split(holes, np.flatnonzero(holes[1:, :, 0].min(axis=1) > reached[:-1] + 0.02 * length) + 1)
    named = []
    for group in groups[:_MOST_NAMED]:
        x, y, z = (_span(each) for each in group.reshape(-1, 3).T)
        named.append(phrase("x = {x} m, y = {y} m, z = {z} m", x=x, y=y, z=z))
    if len(groups) > _MOST_NAMED:
        named.append(phrase("and {count} more", count=len(groups) - _MOST_NAMED))
    return listed(named, "; ")


def _span(values: Array) -> str:
    low, high = (amount(round(float(each), 2) + 0.0) for each in (values.min(), values.max()))
    return low if low == high else phrase("{low} to {high}", low=low, high=high)
