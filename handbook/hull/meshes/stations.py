"""Cuts the starboard side of a mesh at stations, which are set closer where its shape changes quickly."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from handbook.core.variables import Array
from handbook.hull.meshes.tracing import Section, thinned, traced
from handbook.hull.sections import area, closed

_INTERVALS = 80
_MOST_STATIONS = 400
_MOST_HALVINGS = 9
# Shares of the hull's size.
_JUST_INSIDE = 1e-6
_CRACK = 5e-3
_ON_CENTRELINE = 2e-4
_CHORD_ERROR = 4e-5
_STRAIGHT = 1e-3


class Cutter:
    def __init__(self, triangles: Array) -> None:
        size = np.ptp(triangles.reshape(-1, 3), axis=0)
        self.ends = float(triangles[:, :, 0].min()), float(triangles[:, :, 0].max())
        self.size = np.array([np.abs(triangles[:, :, 1]).max(), size[2]])
        self.crack = _CRACK * float(self.size.max())
        # With the corners in order of x, the two faces at an edge give the very same point on it.
        ordered = np.take_along_axis(triangles, np.argsort(triangles[:, :, :1], axis=1), axis=1)
        y = ordered[:, :, 1]
        y[np.abs(y) < _ON_CENTRELINE * self.size[0]] = 0
        self._triangles = ordered[y.max(axis=1) >= 0]
        self._aft, self._forward = self._triangles[:, 0, 0].copy(), self._triangles[:, 2, 0].copy()

    def section(self, x: float) -> Section | None:
        inside = _JUST_INSIDE * (self.ends[1] - self.ends[0])
        x = min(max(x, self.ends[0] + inside), self.ends[1] - inside)
        aft, middle, forward = self._triangles[(self._aft <= x) & (x < self._forward)].transpose(1, 0, 2)
        is_past = middle[:, :1] <= x
        edges = (aft, forward), (np.where(is_past, middle, aft), np.where(is_past, forward, middle))
        first, second = (a[:, 1:] + (x - a[:, :1]) / (b[:, :1] - a[:, :1]) * (b[:, 1:] - a[:, 1:]) for a, b in edges)
        segments = _starboard(np.stack([first, second], axis=1))
        return traced(segments, self.crack) if len(segments) else None

    def sections(self) -> dict[float, Section]:
        """By rising x. An interval is halved until the section at its middle is the mean of those at its ends."""
        found = {x: self.section(x) for x in np.linspace(*self.ends, _INTERVALS + 1).tolist()}
        marks = {x: self._marks(each) for x, each in found.items()}
        waiting = [(1.0, *pair) for pair in pairwise(found)]
        for _ in range(_MOST_HALVINGS):
            bent = []
            for _, aft, forward in sorted(waiting, reverse=True):
                if len(found) < _MOST_STATIONS:
                    section = self.section(x := (aft + forward) / 2)
                    marks[x] = self._marks(section)
                    if (bend := float(np.abs(marks[x] - (marks[aft] + marks[forward]) / 2).max())) > _STRAIGHT:
                        found[x] = section
                        bent += [(bend, aft, x), (bend, x, forward)]
            waiting = bent
        tolerance = _CHORD_ERROR * float(self.size.min())
        cut = ((x, each) for x, each in sorted(found.items()) if each is not None)
        nothing = {x: Section(np.zeros((1, 2))) for x in found}
        sections = nothing | {x: each._replace(points=thinned(each.points, tolerance)) for x, each in cut}
        return _with_heights(dict(sorted(sections.items())))

    def _marks(self, section: Section | None) -> Array:
        """Area, breadth, and the heights of the bottom and the top, as shares of the hull's."""
        if section is None:
            return np.zeros(4)
        points = section.points / self.size
        breadth = points[:, 0].max()
        return np.array(
            [area(closed(points)), breadth, breadth * points[:, 1].min() / 4, breadth * points[:, 1].max() / 4]
        )


def _with_heights(sections: dict[float, Section]) -> dict[float, Section]:
    """Where the plane meets nothing, the hull has narrowed to a line at the height of the section before."""
    last = next((each for each in sections.values() if len(each.points) > 1), None)
    for x, each in sections.items():
        if len(each.points) > 1:
            last = each
        elif last:
            sections[x] = Section(last.points * [0, 1])
    return sections


def _starboard(segments: Array) -> Array:
    segments = segments[segments[:, :, 0].max(axis=1) >= 0]
    for end in (0, 1):
        out, inside = segments[:, end], segments[:, 1 - end]
        port = out[:, 0] < 0
        share = inside[port, 0] / (inside[port, 0] - out[port, 0])
        out[port, 1] = inside[port, 1] + share * (out[port, 1] - inside[port, 1])
        out[port, 0] = 0
    return segments
