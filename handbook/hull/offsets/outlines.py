"""From the points at each x, however they were drawn, to half-sections from keel to deck."""

from __future__ import annotations

import numpy as np

from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.tables.options import Option
from handbook.core.variables import Array
from handbook.hull.geometry import Hull
from handbook.hull.offsets.bottom import carried_down, reaches_baseline
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.loops import bridged

_ON_CENTRELINE = 2e-3  # Of the greatest half-breadth.


def hull_through(context: Context, x: Array, outlines: list[Array]) -> Hull:
    if context.downwards:
        outlines = [each * [1, -1] for each in outlines]
    largest = max(outlines, key=lambda each: np.ptp(each, axis=0).prod())
    low, high = np.array([(each[:, 0].min(), each[:, 0].max()) for each in outlines]).T
    side, rounding = np.sign(low.min() + high.max()), _ON_CENTRELINE * (high.max() - low.min())
    # Sections of different breadths that share a middle go round both sides of it.
    is_moved = np.ptp(low + high) < rounding < np.ptp(high - low) / 10 and abs(low[0] + high[0]) > 10 * rounding
    if is_moved and low.min() < rounding and high.max() > -rounding:
        context.notes.append(phrase("The centreline is at y = {y}.", y=amount((low[0] + high[0]) / 2, "m")))
        return _symmetric(context, x, [each - [(low[0] + high[0]) / 2, 0] for each in outlines])
    if is_moved or _is_a_loop_to_one_side(largest):
        return _off_centre(context, x, [each * [side, 1] for each in outlines])
    return _symmetric(context, x, outlines)


def _is_a_loop_to_one_side(points: Array) -> bool:
    y = points[:, 0] * np.sign(points[0, 0])
    return bool(len(points) > 3 and (points[0] == points[-1]).all() and y.min() > _ON_CENTRELINE * y.max())


def _off_centre(context: Context, x: Array, loops: list[Array]) -> Hull:
    """Closed sections that keep clear of y = 0: one hull of a catamaran, unless the caller says that it is all."""
    sides = np.array([(each[:, 0].min(), each[:, 0].max()) for each in loops])
    centre, breadth = (sides.min() + sides.max()) / 2, np.ptp(sides)
    centred = [each - [centre, 0] for each in loops]
    if context.chosen.get("breadths") == "whole":
        return _symmetric(context, x, centred)
    if "breadths" not in context.chosen:
        context.warnings.append(
            Message(
                "offsets.twin_assumed",
                "{file} has whole sections that lie to one side of y = 0. They were mirrored, which "
                "gives two hulls with centres {separation} apart. For a single hull, give {whole}; to "
                "confirm two, {half}.",
                file=context.file,
                separation=amount(2 * centre, "m"),
                whole=Option("breadths", "whole"),
                half=Option("breadths", "half"),
            )
        )
    own_centres = [_mean_y(each) for each in centred]
    if np.abs([*own_centres, *(sides.mean(axis=1) - centre)]).max() < _ON_CENTRELINE * breadth:
        return _symmetric(context, x, centred).twin(separation=2 * centre)
    order = np.argsort(x, kind="stable")
    return Hull.from_sections(x[order], [bridged(loops[at]) for at in order])


def _mean_y(loop: Array) -> float:
    lengths = np.hypot(*(np.roll(loop, -1, axis=0) - loop).T)
    return float((loop[:, 0] + np.roll(loop[:, 0], -1)) @ lengths / 2 / (lengths.sum() or 1))


def _symmetric(context: Context, x: Array, outlines: list[Array]) -> Hull:
    starboard, port = (max(float((side * each[:, 0]).max()) for each in outlines) for side in (1, -1))
    tolerance = _ON_CENTRELINE * max(starboard, port)
    if starboard <= tolerance:
        context.notes.append(phrase("The half-breadths are negative, and are read as the port side."))
        outlines = [each * [-1, 1] for each in outlines]
    elif port > tolerance:
        context.has_both_sides = True
        context.notes.append(phrase("The sections go round both sides. The side with y above 0 is read, and mirrored."))
        if abs(port - starboard) > 0.02 * starboard:
            context.warnings.append(
                Message(
                    "offsets.not_symmetric",
                    "{file} reaches {starboard} to one side of y = 0 and {port} to the other, but it was read"
                    " as symmetric about y = 0.",
                    file=context.file,
                    starboard=amount(starboard, "m"),
                    port=amount(port, "m"),
                )
            )
    sections: list[Array] = []
    stations, shuffled = [], 0
    for index in np.argsort(x, kind="stable"):
        half = _starboard(outlines[index], tolerance)
        pair = _step(half, tolerance)
        if len(pair) == 1:
            by_height = half[np.lexsort((half[:, 0], half[:, 1]))]
            if _girth(by_height) < 0.5 * _girth(half):
                pair, shuffled = [by_height], shuffled + 1
        elif sections and _unlikeness(sections[-1], pair[1]) < _unlikeness(sections[-1], pair[0]):
            pair.reverse()
        stations += [x[index]] * len(pair)
        sections += pair
    if shuffled:
        context.warnings.append(
            Message(
                "offsets.points_sorted",
                "{file}: the points of {count} sections were in no order, and were sorted by height.",
                file=context.file,
                count=shuffled,
            )
        )
    return Hull.from_sections(stations, _with_bottom(context, sections, tolerance))


def _with_bottom(context: Context, sections: list[Array], tolerance: float) -> list[Array]:
    """A list of waterlines that starts above the baseline says nothing of what is below, just as a table does."""
    rising = [each[np.argsort(each[:, 1], kind="stable")] for each in sections]
    if min(map(len, rising)) < 2:
        return sections
    y, z = np.array([each[:2] for each in rising]).transpose(2, 0, 1)
    is_cut_off = not np.ptp(z[:, 0]) and (z[:, 1] > z[:, 0]).all() and y[:, 0].max() > tolerance
    if not is_cut_off or not reaches_baseline(context, z[0, 0], max(each[-1, 1] for each in rising)):
        return sections
    return [np.vstack([(base, 0), each]) for base, each in zip(carried_down(context, y, z), rising, strict=True)]


def _girth(points: Array) -> float:
    return float(np.hypot(*np.diff(points, axis=0).T).sum())


def _unlikeness(first: Array, second: Array) -> float:
    return float(np.abs(first.max(axis=0) - second.max(axis=0)).sum() + abs(first[:, 1].min() - second[:, 1].min()))


def _starboard(points: Array, tolerance: float) -> Array:
    port = points[:, 0] < -tolerance
    if not (points[:, 0] > tolerance).any():
        line = np.column_stack([np.abs(points[:, 0]), points[:, 1]])[np.argsort(points[:, 1])]
        # Listed up one side and down the other, a stem has each of its points twice.
        is_twice = len(line) > 2 and (line[-1] == line[-2]).all() and line[0, 1] < line[-1, 1]
        return line[np.append(True, np.diff(line[:, 1]) > 0)] if is_twice else line
    if port.any():
        if (points[0] == points[-1]).all():
            points, port = points[:-1], port[:-1]
        # Start where the outline comes back from the port side, taking it as a closed loop.
        start = int(np.argmax(np.roll(port, 1) & ~port))
        points, port = np.roll(points, -start, axis=0), np.roll(port, -start)
        kept = points[~port]
        if not port[: len(kept)].any():
            points = np.concatenate([_crossing(kept[0], points[-1]), kept, _crossing(kept[-1], points[len(kept)])])
        else:
            points = kept
    elif (
        len(points) > 3 and points[0, 0] <= tolerance and (points[0] == points[-1]).all() and points[-2, 0] <= tolerance
    ):
        points = points[:-1]
    return np.column_stack([np.maximum(points[:, 0], 0), points[:, 1]])


def _crossing(inside: Array, outside: Array) -> Array:
    """Where an edge crosses the centreline; nothing if it is level, since the hull is closed level anyway."""
    if inside[0] <= 0 or inside[1] == outside[1]:
        return np.empty((0, 2))
    return np.array([[0.0, inside[1] + (outside[1] - inside[1]) * inside[0] / (inside[0] - outside[0])]])


def _step(points: Array, tolerance: float) -> list[Array]:
    """Two sections listed at one x, if the outline reaches the deck and starts again from the keel."""
    z = points[:, 1]
    restarts = np.flatnonzero((np.diff(z) < -0.3 * np.ptp(z)) & (points[1:, 0] <= tolerance)) + 1
    if len(restarts) == 1:
        first, second = np.split(points, restarts)
        if min(len(first), len(second)) > 1 and all(each[-1, 1] > each[0, 1] for each in (first, second)):
            return [first, second]
    return [points]
