"""Joins waterlines, buttocks, chines, keel and deck edge into sections."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.variables import Array
from handbook.hull.fairing import FEWEST_POINTS_OF_A_CURVE
from handbook.hull.geometry import Hull
from handbook.hull.offsets.bottom import keel_over_zeros, with_bottom
from handbook.hull.offsets.context import Context
from handbook.hull.sections import flats_under_rakes

Point = tuple[float, float]


@dataclass
class Lines:
    """In metres, a row a station, NaN where a line is absent. `crossings` are all the heights of the profile."""

    z: Array
    half_breadths: Array
    keel: Array
    deck: Array
    deck_breadth: Array
    crossings: list[list[float]] = field(default_factory=list)
    chines: list[Array] = field(default_factory=list)
    buttocks: dict[float, Array] = field(default_factory=dict)


def assemble(context: Context, x: Array, lines: Lines) -> Hull:
    has_bottom = lines.buttocks or lines.chines or not np.isnan(lines.keel).all()
    if len(lines.z) < 2 and not (has_bottom and not np.isnan(lines.deck).all()):
        raise InputError(
            Message(
                "offsets.too_few_waterlines",
                "{file} needs at least two waterlines, or the heights of the bottom and the deck edge. "
                'Head each waterline with its height or number, such as "WL 0.5".',
                file=context.file,
            )
        )
    if not has_bottom:
        lines.z, lines.half_breadths = with_bottom(context, lines.z, lines.half_breadths)
    if not has_bottom and not (np.isnan(lines.half_breadths).all(axis=1) & ~np.isnan(lines.deck_breadth)).any():
        keel = keel_over_zeros(context, x, lines.z, lines.half_breadths)
        hull = Hull.from_offsets(
            x, lines.z, lines.half_breadths, keel=keel, deck=lines.deck, deck_half_breadths=lines.deck_breadth
        )
        context.notes += hull.notes
        return hull
    if lines.buttocks and len(lines.z):
        context.notes.append(phrase("Buttock heights shape the bottom, inboard of each station's lowest waterline."))
    lines.chines.sort(
        key=lambda each: (np.nansum(each[:, 1]) / max(np.isfinite(each[:, 1]).sum(), 1), np.nansum(each[:, 0]))
    )
    found = [_section(lines, index) for index in range(len(x))]
    only_a_keel = len(lines.z) > 1 and not lines.buttocks and not lines.chines
    if only_a_keel and (flats := flats_under_rakes(x, lines.z, lines.half_breadths, lines.keel, context.notes)).any():
        found = [each if each is None else _with_flat(each, flat) for each, flat in zip(found, flats, strict=True)]
    filled = [each for each in found if each is not None]
    if not filled:
        raise InputError(
            Message(
                "offsets.no_sections", "{file} has no station with both a half-breadth and a height.", file=context.file
            )
        )
    # At an empty station the hull has narrowed to nothing.
    sections, last = [], filled[0]
    for each in found:
        sections.append(last * [0, 1] if each is None else each)
        last = last if each is None else each
    if not len(lines.z) and not lines.buttocks:
        context.notes.append(phrase("Straight lines join the keel, the chines and the deck edge."))
        if len(lines.chines) + 2 >= FEWEST_POINTS_OF_A_CURVE:
            sections = [_with_midpoints(each) for each in sections]
    return Hull.from_sections(x, sections)


def _with_midpoints(points: Array) -> Array:
    """Three points in line are never faired into a curve."""
    doubled = np.repeat(points, 2, axis=0)
    return (doubled[1:] + doubled[:-1]) / 2


def _with_flat(points: Array, half_breadth: float) -> Array:
    """The points that wait at the keel move out to the edge of a flat bottom. Every section gains one point."""
    side = points.copy()
    if half_breadth:
        side[side[:, 1] <= points[0, 1], 0] = half_breadth
    else:
        side[0] = points[1] if points[1, 1] == points[0, 1] else points[0]
    return np.concatenate([points[:1], side])


def _section(lines: Lines, index: int) -> Array | None:
    """A point for every line, so that each is faired along the hull. An absent line repeats the point before it."""
    keel, deck, deck_breadth = (float(each[index]) for each in (lines.keel, lines.deck, lines.deck_breadth))
    side = _side(lines, index)
    chines = [(float(each[index, 0]), float(each[index, 1])) for each in lines.chines]
    if len(lines.z):
        for chine in chines:
            at = next((at for at, point in enumerate(side) if point and point[::-1] > chine[::-1]), len(side))
            side.insert(at, None if math.isnan(sum(chine)) else chine)
    else:
        side = [None if math.isnan(sum(chine)) else chine for chine in chines]
    present = [point for point in side if point]
    top = _deck_edge(present, deck, deck_breadth, keel)
    side = [top if point and top and point[1] > top[1] else point for point in side]
    lowest = present[0] if present else top
    if lowest is None:
        return None
    bottom = [
        (y, float(z[index])) if y < lowest[0] and not math.isnan(z[index]) else None
        for y, z in sorted(lines.buttocks.items())
    ]
    inner = next((point for point in bottom if point), None)
    if math.isnan(keel):
        below = lines.z[lines.z < lowest[1]]
        keel = inner[1] if inner else (below[-1] + lowest[1]) / 2 if len(below) and present else lowest[1]
    elif inner is None:
        keel = min(keel, lowest[1])
    last = max((at for at, point in enumerate(side) if point), default=len(side))
    points = [(0.0, keel)]
    for point in [*bottom, *side[: last + 1], *[top] * (len(side) - last - 1), top]:
        points.append(point or points[-1])
    return np.array(points)


def _side(lines: Lines, index: int) -> list[Point | None]:
    """Between a bulb and the stem above it, the outline runs up the centreline."""
    row = lines.half_breadths[index]
    wet = np.flatnonzero((row > 0) | ((row == 0) & ~(lines.z < lines.keel[index])))
    side: list[Point | None] = [None] * len(row)
    for at in wet:
        side[at] = (float(row[at]), float(lines.z[at]))
    for gap in np.flatnonzero(np.diff(wet) > 1):
        below, above = wet[gap], wet[gap + 1]
        heights = lines.z[below + 1 : above].copy()
        crossings = [
            z for z in (lines.crossings[index] if lines.crossings else []) if lines.z[below] < z < lines.z[above]
        ]
        if len(crossings) == 2 and len(heights) > 1:
            heights = np.linspace(crossings[0], crossings[1], len(heights))
        side[below + 1 : above] = [(0.0, float(z)) for z in heights]
    return side


def _deck_edge(side: list[Point], deck: float, breadth: float, keel: float) -> Point | None:
    if math.isnan(deck) or deck < keel:
        return side[-1] if side else None
    if not math.isnan(breadth) or not side:
        return None if math.isnan(breadth) else (breadth, deck)
    y, z = np.array(side).T
    if deck > z[-1] and len(z) > 1 and z[-1] > z[-2]:
        return max(y[-1] + (y[-1] - y[-2]) * (deck - z[-1]) / (z[-1] - z[-2]), 0.0), deck
    return float(np.interp(deck, z, y)), deck
