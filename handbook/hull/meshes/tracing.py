"""Joins the segments in which a plane cuts a mesh into one half-section, whichever way the faces point."""

from __future__ import annotations

import math
from collections import defaultdict
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from handbook.core.variables import Array
from handbook.hull.offsets.loops import bridged, from_point, top_inner
from handbook.hull.sections import area, closed

Point = tuple[float, float]
Graph = defaultdict[Point, set[Point]]

MOST_LOOSE_ENDS = 200


class Section(NamedTuple):
    """`gap` is the length of holes that were bridged; `inner` says that pieces inside the shell were left out."""

    points: Array
    gap: float = 0.0
    inner: bool = False


class ShatteredError(Exception):
    """The faces do not join up into a surface."""


def traced(segments: Array, crack: float) -> Section:
    """`segments` is [segment, end, y and z], with y at least 0. Ends nearer than `crack` are one point."""
    graph: Graph = defaultdict(set)
    for first, second in segments.tolist():
        if first[0] or second[0]:
            _join(graph, tuple(first), tuple(second))
    _close_cracks(graph, crack)
    _prune(graph)
    gap = _close_holes(graph)
    for end in _loose_ends(graph):
        gap += end[0] * (end[1] < segments[:, :, 1].mean() - crack)
        _join(graph, end, (0.0, end[1]))
    pieces = sorted((_outside(graph, part) for part in _parts(graph)), key=lambda each: -abs(area(each)))
    if not pieces or not area(pieces[0]):
        heights = segments[:, :, 1]
        return Section(np.array([(0, heights.min()), (0, heights.max())]))
    points, inner = _joined([each for each in pieces if abs(area(each)) > 1e-6 * abs(area(pieces[0]))])
    return Section(points, gap, inner)


def _join(graph: Graph, first: Point, second: Point) -> None:
    if first != second:
        graph[first].add(second)
        graph[second].add(first)


def _loose_ends(graph: Graph) -> list[Point]:
    ends = [point for point, others in graph.items() if len(others) == 1 and point[0]]
    if len(ends) > MOST_LOOSE_ENDS:
        raise ShatteredError
    return ends


def _parts(graph: Graph) -> list[set[Point]]:
    parts, seen = [], set[Point]()
    for start in graph:
        if start not in seen and graph[start]:
            part, waiting = {start}, [start]
            while waiting:
                new = graph[waiting.pop()] - part
                part |= new
                waiting += new
            parts.append(part)
            seen |= part
    return parts


def _close_cracks(graph: Graph, crack: float) -> None:
    """Joins each loose end to another strake that passes near it: patches seldom meet exactly, and often overlap."""
    ends, parts = _loose_ends(graph), _parts(graph)
    if not ends or len(parts) < 2:
        return
    edges = [(first, second) for part in parts for first in part for second in graph[first] if first < second]
    part_of = {point: index for index, part in enumerate(parts) for point in part}
    owners, merged = np.array([part_of[first] for first, _ in edges]), np.arange(len(parts))
    starts, spans = np.array(edges)[:, 0], np.diff(edges, axis=1)[:, 0]
    meetings = []
    for end in ends:
        shares = np.clip(((end - starts) * spans).sum(axis=1) / np.maximum((spans**2).sum(axis=1), 1e-300), 0, 1)
        distances = np.hypot(*(starts + shares[:, None] * spans - end).T)
        near = np.flatnonzero((distances < crack) & (owners != part_of[end]))
        meetings += [(distances[at], end, at, shares[at]) for at in near.tolist()]
    splits: defaultdict[int, list[tuple[float, Point]]] = defaultdict(list)
    for _, end, at, share in sorted(meetings):
        own, other = merged[part_of[end]], merged[owners[at]]
        if own != other:
            merged[merged == own] = other
            point = edges[at][1] if share == 1 else tuple((starts[at] + share * spans[at]).tolist())
            splits[at].append((share, point))
            _join(graph, end, point)
    for at, between in splits.items():
        first, second = edges[at]
        graph[first].discard(second)
        graph[second].discard(first)
        for pair in pairwise([first, *(point for _, point in sorted(between)), second]):
            _join(graph, *pair)


def _close_holes(graph: Graph) -> float:
    """Nearest first. An end that is nearer the centreline than another end is left, as an open deck's edge is."""
    if len(ends := _loose_ends(graph)) < 2:
        return 0.0
    parts = _parts(graph)
    part_of = {end: part for part in parts for end in ends if end in part}
    free, length = set(ends), 0.0
    for gap, first, second in sorted((math.dist(*pair), *pair) for pair in combinations(ends, 2)):
        if not ({first, second} <= free and gap < first[0] + second[0]):
            continue
        part = part_of[first]
        if part is part_of[second]:
            # The two ends of one strake close a catamaran's hull or a skeg, but not a side that lacks its bottom.
            height = max(z for _, z in part) - min(z for _, z in part)
            if abs(first[1] - second[1]) >= height / 2:
                continue
        else:
            whole = part | part_of[second]
            part_of |= dict.fromkeys(whole.intersection(ends), whole)
            length += gap
        _join(graph, first, second)
        free -= {first, second}
    return length


def _prune(graph: Graph) -> None:
    """Cuts off fins and bulwarks: sheets that branch from the shell and enclose nothing. The shortest go first."""
    branches = []
    for end in _loose_ends(graph):
        path = [end, *graph[end]]
        while len(graph[path[-1]]) == 2:
            path += graph[path[-1]] - {path[-2]}
        branches.append((sum(math.dist(*pair) for pair in pairwise(path)), path))
    for _, path in sorted(branches):
        if len(graph[path[-1]]) > 2:
            graph[path[-1]].discard(path[-2])
            for point in path[:-1]:
                del graph[point]


def _outside(graph: Graph, part: set[Point]) -> Array:
    """The outer boundary, by always turning right: from keel to deck on the centreline, or else all the way round."""
    on_centreline = sorted(point for point in part if not point[0])
    start = on_centreline[0] if on_centreline else min(part, key=lambda point: point[::-1])
    end = on_centreline[-1] if on_centreline else start
    path, before = [start], (start[0] - 1, start[1])
    while len(path) <= 4 * len(part) and (len(path) == 1 or path[-1] != end):
        y, z = here = path[-1]
        back = math.atan2(before[1] - z, before[0] - y)
        turns = (((math.atan2(each[1] - z, each[0] - y) - back) % math.tau or math.tau, each) for each in graph[here])
        path.append(min(turns)[1])
        before = here
    return np.array(path)


def _holds(outline: Array, points: Array) -> Array:
    (y0, z0), (y1, z1) = outline[:-1].T, outline[1:].T
    y, z = points[:, :1], points[:, 1:]
    crosses = ((z0 <= z) != (z1 <= z)) & (y < y0 + (z - z0) * (y1 - y0) / np.where(z1 == z0, 1, z1 - z0))
    return np.asarray(crosses.sum(axis=1) % 2)


def _joined(pieces: list[Array]) -> tuple[Array, bool]:
    """The largest first. A bulb joins the hull along the centreline, and a side skeg by a slit to the nearest point."""
    main, *others = pieces
    central, loops, inner = [], [], False
    for piece in others[:MOST_LOOSE_ENDS]:
        middles = (piece[1:] + piece[:-1])[:: max(len(piece) // 50, 1)] / 2
        if _holds(main, middles + 1e-6 * (middles.mean(axis=0) - middles)).all():
            inner = True
        elif piece[:, 0].min():
            loops.append(piece)
        elif main[0, 0]:
            central.append(piece)
        else:
            # What reaches into the hull, such as the root of a skeg, must not count twice.
            is_below = piece[:, 1].mean() < main[:, 1].mean()
            limits = (-np.inf, main[0, 1]) if is_below else (main[-1, 1], np.inf)
            central.append(np.column_stack([piece[:, 0], np.clip(piece[:, 1], *limits)]))
    central.append(bridged(main[:-1]) if main[:, 0].min() else main)
    outline = np.concatenate([closed(each) for each in sorted(central, key=lambda each: each[:, 1].mean())])[1:-1]
    for loop in loops:
        circuit = from_point(loop[:-1], top_inner(loop[:-1]))
        at = int(np.argmin(np.hypot(*(outline - circuit[0]).T)))
        outline = np.concatenate([outline[: at + 1], circuit, outline[at:]])
    return outline, inner


def thinned(points: Array, tolerance: float) -> Array:
    """Without the points that lie within `tolerance` of the straight line between those kept (Douglas–Peucker)."""
    kept, waiting = np.zeros(len(points), dtype=bool), [(0, len(points) - 1)]
    kept[[0, -1]] = True
    while waiting:
        first, last = waiting.pop()
        if last - first > 1:
            chord, offsets = points[last] - points[first], points[first + 1 : last] - points[first]
            share = np.clip(offsets @ chord / (chord @ chord or 1), 0, 1)
            distances = np.hypot(*(offsets - share[:, None] * chord).T)
            if distances.max() > tolerance:
                kept[middle := first + 1 + int(distances.argmax())] = True
                waiting += [(first, middle), (middle, last)]
    return points[kept]
