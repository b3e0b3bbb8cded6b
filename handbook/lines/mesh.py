"""The hull as a closed surface of triangles, and the curves in which planes cut it."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from handbook.core.variables import Array
from handbook.hull import Hull
from handbook.hull.lofting import matched_places, outlines, subdivided, whole_hull
from handbook.hull.sections import deck_edge_index

Indices = NDArray[np.intp]

# Of the hull's size. Where it has no thickness, as at a stem, it is given this much, so that its sides stay apart.
_THIN = 2e-5


@dataclass(frozen=True, eq=False)
class Mesh:
    """Rows of x, y, z, and triangles of their indices whose normals point out by the right-hand rule."""

    vertices: Array
    faces: Indices
    on_deck: NDArray[np.bool_]

    @property
    def normals(self) -> Array:
        a, b, c = self.vertices[self.faces].transpose(1, 0, 2)
        normals = np.cross(b - a, c - a)
        return normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)

    def curves(self, axis: int, level: float, *, deck: bool = False) -> list[Array]:
        """Where a plane square to an axis cuts the shell, and the deck if asked, as rows of x, y, z."""
        beyond = self.vertices[:, axis] >= level
        first, second, third = beyond[self.faces].T
        cut = ((first != second) | (second != third)) & (deck | ~self.on_deck)
        start, end = self.faces[cut], np.roll(self.faces[cut], -1, axis=1)
        keys = np.minimum(start, end) * len(beyond) + np.maximum(start, end)
        # A triangle is entered by one edge and left by another, which is where its neighbour is entered.
        following = dict(
            zip(keys[~beyond[start] & beyond[end]].tolist(), keys[beyond[start] & ~beyond[end]].tolist(), strict=True)
        )
        found = []
        for key in (*sorted(following.keys() - following.values()), *following):
            chain = [key]
            while chain[-1] in following:
                chain.append(following.pop(chain[-1]))
            if len(chain) > 1:
                a, b = (self.vertices[each] for each in np.divmod(chain, len(beyond)))
                found.append(a + (b - a) * ((level - a[:, axis]) / (b[:, axis] - a[:, axis]))[:, None])
        return found


def thickness(a_hull: Hull) -> float:
    """The least half-breadth in its mesh."""
    return _THIN * max(a_hull.beam, a_hull.top - a_hull.bottom)


def telling_points(points: Array, turn: float) -> NDArray[np.bool_]:
    """The ends and corners of an outline, and a point for each `turn` radians of its curves."""
    spans = np.diff(points, axis=0)
    moving = np.flatnonzero(spans.any(axis=1))
    heading = np.unwrap(np.arctan2(spans[moving, 1], spans[moving, 0]))
    turns, lengths = np.abs(np.diff(heading)), np.hypot(*spans[moving].T)
    travelled = np.cumsum(turns + 2 * lengths[:-1] / max(lengths.sum(), 1e-300))
    long = np.maximum(lengths[:-1], lengths[1:]) > 0.05 * lengths.sum()
    keep = np.zeros(len(points), dtype=bool)
    keep[moving[1:]] = (np.diff(travelled // turn, prepend=0) > 0) | (long & (turns > 1e-6))
    keep[[0, -1]] = True
    return keep


def _rib(points: Array, thin: float, turn: float) -> tuple[Array, Indices, Indices]:
    """Distinct points that touch the centreline only at their ends; which of the given ones are used, and as which."""
    used = np.arange(len(points))
    if turn:
        used = used[telling_points(points, turn) | np.append(~np.diff(points, axis=0).any(axis=1), True)]
    if np.ptp(points[:, 1]) < 4 * thin:
        # A section without height becomes a sliver of a rectangle.
        low, wide, widest = points[:, 1].min(), max(points[:, 0].max(), thin), points[:, 0].argmax()
        corners = np.array([(0, low), (wide, low), (wide, low + 4 * thin), (0, low + 4 * thin)])
        return corners, np.array([0, widest, widest, len(points) - 1]), np.arange(4)
    if len(used) < 4:
        used = np.repeat(used, 2)
    points = points[used]
    points[1:-1, 0] = np.maximum(points[1:-1, 0], thin)
    cells = np.round(points / (thin / 4))
    fresh = np.append(True, np.diff(cells, axis=0).any(axis=1))
    points, cells = points[fresh], cells[fresh]
    # An outline that doubles back on itself, as a fin or a flat does, is parted where it meets itself.
    again = np.ones(len(points), dtype=bool)
    again[np.unique(cells[:, 0] + 1j * cells[:, 1], return_index=True)[1]] = False
    points[again, 1] += thin * (0.5 + np.arange(again.sum()) / 8)
    return points, used, np.cumsum(fresh) - 1


def _strip(aft_places: Array, aft: Indices, fore_places: Array, fore: Indices) -> Indices:
    """Triangles between two ribs, stepping along whichever has the next place."""
    # Neither rib may reach its deck while the other is at its keel: that edge would lie in the centreplane.
    started = np.nextafter(max(aft_places[np.argmax(aft > aft[0])], fore_places[np.argmax(fore > fore[0])]), np.inf)
    steps = [
        np.where(rib == rib[-1], np.maximum(at, started), at)[1:]
        for at, rib in ((aft_places, aft), (fore_places, fore))
    ]
    on_aft = np.argsort(np.concatenate(steps), kind="stable") < len(aft) - 1
    i, j = np.cumsum(on_aft), np.cumsum(~on_aft)
    faces = np.column_stack([aft[i - on_aft], np.where(on_aft, aft[i], fore[j]), fore[j - ~on_aft]])
    return faces[(faces[:, 1] != faces[:, 0]) & (faces[:, 1] != faces[:, 2])]


def _cap(points: Array) -> Indices:
    """Fills a half-section, facing forward, by cutting off one ear after another."""
    plane, left, faces = points[:, 0] + 1j * points[:, 1], np.arange(len(points)), []
    while len(left) > 2:
        b = plane[left]
        a, c = np.roll(b, 1), np.roll(b, -1)
        convex = np.flatnonzero(((b - a).conj() * (c - b)).imag > 1e-9 * abs(b - a) * abs(c - b))
        ear = int(convex[0]) if len(convex) else 1
        for each in convex[np.argsort(abs(c - a)[convex])]:
            sides = pairwise((a[each], b[each], c[each], a[each]))
            inside = [
                ((end - start).conjugate() * (b - start)).imag >= -1e-9 * abs(end - start) ** 2 for start, end in sides
            ]
            if np.all(inside, axis=0).sum() <= 3:
                ear = each
                break
        faces.append(left[[ear - 1, ear, (ear + 1) % len(left)]])
        left = np.delete(left, ear)
    return np.array(faces)


def section_places(a_hull: Hull, sections: int, least: int) -> Array:
    """The stations, with about so many sections in all, and `least` to each interval in which the shape changes."""
    stations, shapes = a_hull.stations, a_hull.faired_sections
    changes = np.array([not np.array_equal(aft, fore) for aft, fore in pairwise(shapes)]) & (np.diff(stations) > 0)
    even = np.diff(stations) * sections / a_hull.length_overall
    return subdivided(
        stations, changes * np.maximum(even, max(least, sections / 2 / max(changes.sum(), 1)) if least > 1 else 1)
    )


def starboard_mesh(a_hull: Hull, x: Array, turn: float = 0.0) -> Mesh:
    """One side of one hull, about y = 0 and open along the centreplane. `turn` thins the points out."""
    thin = thickness(a_hull)
    found = outlines(a_hull, x)
    ribs, places = [_rib(each.points, thin, turn) for each in found], matched_places(a_hull, x, found)
    # The two sections of a step stand a hair apart, by more than an STL file's single precision can lose.
    gap = max(thin, 1e-6 * np.abs(x).max()) * np.arange(len(x))
    x = np.maximum.accumulate(x - gap) + gap
    firsts = np.cumsum([0, *(len(points) for points, _, _ in ribs)])
    numbered = [(used, which + first) for (_, used, which), first in zip(ribs, firsts, strict=False)]
    strips = np.concatenate(
        [
            _strip(aft_places[aft[0]], aft[1], fore_places[fore[0]], fore[1])
            for (aft_places, fore_places), (aft, fore) in zip(places, pairwise(numbered), strict=True)
        ]
    )
    caps = np.concatenate([_cap(ribs[0][0])[:, ::-1], _cap(ribs[-1][0]) + firsts[-2]])
    vertices = np.column_stack([np.repeat(x, np.diff(firsts)), np.concatenate([points for points, _, _ in ribs])])
    decked = np.concatenate([np.arange(len(points)) >= deck_edge_index(points) for points, _, _ in ribs])
    return Mesh(
        vertices, np.concatenate([strips, caps]), np.append(decked[strips].all(axis=1), np.zeros(len(caps), bool))
    )


def both_sides(half: Mesh, centrelines: tuple[float, ...], clearance: float) -> Mesh:
    """Mirrored and joined along the centreplane, once for each hull. Hulls that touch are set `clearance` apart."""
    off_centre = half.vertices[:, 1] > 0
    mirror = np.where(off_centre, len(off_centre) + np.cumsum(off_centre) - 1, np.arange(len(off_centre)))
    vertices = np.concatenate([half.vertices, half.vertices[off_centre] * [1, -1, 1]])
    faces = np.concatenate([half.faces, mirror[half.faces][:, ::-1]])
    gap = (np.ptp(vertices[:, 1]) + clearance) * np.arange(len(centrelines))
    centres = np.maximum.accumulate(np.sort(centrelines) - gap) + gap
    return Mesh(
        np.concatenate([vertices + np.array([0, centre, 0]) for centre in centres]),
        np.concatenate([faces + index * len(vertices) for index in range(len(centres))]),
        np.tile(half.on_deck, 2 * len(centres)),
    )


def hull_mesh(a_hull: Hull, *, coarse: bool = False) -> Mesh:
    """The whole hull with its deck, watertight. A `coarse` mesh is light enough to draw."""
    a_hull = whole_hull(a_hull)
    if coarse:
        x = section_places(a_hull, 20, 1)
        half = starboard_mesh(a_hull, x[np.unique(np.linspace(0, len(x) - 1, 60).round().astype(int))], 0.3)
    else:
        half = starboard_mesh(a_hull, section_places(a_hull, 200, 4))
    return both_sides(half, a_hull.centrelines, thickness(a_hull))
