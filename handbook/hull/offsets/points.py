"""Reads listed points into metres, and gathers them into sections."""

from __future__ import annotations

import math
import re
from array import array
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase, reworded
from handbook.core.notation import amount
from handbook.core.tables.grid import column_letter
from handbook.core.tables.options import Option
from handbook.core.variables import Array
from handbook.hull.geometry import Hull
from handbook.hull.offsets import stations, words
from handbook.hull.offsets.chines import lofted
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.listing import PointList
from handbook.hull.offsets.mending import refuse_slips, settle
from handbook.hull.offsets.numbers import Entry, Number, Numbers, in_one_unit, is_empty
from handbook.hull.offsets.outlines import hull_through
from handbook.hull.offsets.scales import (
    HEIGHT_OVER_HALF_BREADTH,
    axis_unit,
    beam_of_fractions,
    draft_of_fractions,
    length_of_fractions,
    table_unit,
)
from handbook.hull.offsets.sheets import too_many
from handbook.hull.offsets.slips import greatest, point_suspects
from handbook.hull.offsets.titles import texts_of
from handbook.hull.sections import MOST_POINTS

_LENGTHWISE = 0.3
_ROUNDING = 1e-9
_FRACTION_OF = re.compile(r"(?<![a-z])[xyz] ?(?:/|_over_| over ) ?[(\d.]*([lbtdh])(?:pp|wl|bp)?(?![a-z])")


def read_points(context: Context, found: PointList, numbers: Numbers) -> Hull:
    name = context.grid.name
    cells, values, units = _values(context, found, numbers)
    if not len(values):
        raise InputError(
            Message("offsets.blank", "{file} is blank: it has headings but no offsets. Fill in the points.", file=name)
        )
    if found.pairs_unnamed and _axes(values, 0) != [0, 1, 2]:
        values, units, cells = values[:, [0, 2, 1]], [units[0], units[2], units[1]], cells[:, [0, 2, 1]]
        context.warnings.append(
            Message(
                "offsets.pairs_swapped",
                "{file}: only the second number of each pair narrows at the ends of the ship, so it was "
                "read as the half-breadth. Head the columns y and z to be sure.",
                file=context.file,
            )
        )
    elif found.pairs_unnamed:
        context.notes.append(phrase("Each pair of numbers is read as a half-breadth and then a height."))
    if not found.in_order:
        order = _axes(values, _along(values))
        values, units, cells = values[:, order], [units[at] for at in order], cells[:, order]
        letters = ", ".join(column_letter(int(column)) for _, column in cells[0])
        context.notes.append(
            phrase(
                "With no headings, x, y and z are taken from columns {letters}. If not, give "
                '{columns_option}, such as "xzy".',
                letters=letters,
                columns_option=Option("columns"),
            )
        )

    def entry(index: int, axis: int) -> Entry:
        row, column = cells[index, axis].tolist()
        return Entry(row, column, context.grid.cell(row, column))

    if curves := _lengthwise_curves(values, cells[:, 1, 0]):
        return _through_curves(context, found, curves, units)
    x = values[:, 0]
    for at in np.flatnonzero((x[:-2] == x[2:]) & (x[1:-1] != x[2:])).tolist() if _in_runs(x) else ():
        if x[at] == x[at + 2] != x[at + 1]:
            x[at + 1] = settle(context, entry(at + 1, 0), x[at + 1], x[at], gross=True)
    places, first, group = np.unique(x, return_index=True, return_inverse=True)
    members = np.split(np.argsort(group, kind="stable"), np.cumsum(np.bincount(group))[:-1])
    if len(places) < 2 or 2 * len(places) > len(x):
        raise InputError(
            Message(
                "offsets.not_on_sections",
                "{file} has {points} points at {stations} different x, so they do not lie on sections. "
                "List at least two stations, with the same x for every point of one.",
                file=name,
                points=len(x),
                stations=len(places),
            )
        )
    for (section, point, axis), suggestion, gross in list(point_suspects([values[each, 1:] for each in members])):
        index = members[section][point]
        values[index, axis + 1] = settle(
            context, entry(index, axis + 1), values[index, axis + 1], suggestion, gross=gross
        )

    if words.axis_named(found.headings[0]) == "x":
        along = stations.Stations.at(places, units[0], found.headings[0])
    else:
        labels = [entry(index, 0)._replace(cell=float(at)) for index, at in zip(first, places, strict=True)]
        along = stations.labelled(context, labels, found.headings[0], ".", None)
    widest = greatest(np.array([np.abs(values[each, 1]).max() for each in members]))
    scale = _scale(context, found, along, widest, np.unique(values[:, 2]), units)
    refuse_slips(context)
    outlines = [values[each, 1:] * scale for each in members]
    tops = np.array([np.abs(each[:, 0]).max() for each in outlines])
    positions, perpendiculars = stations.place(context, along, widest * scale[0], tops)
    return hull_through(context, positions, outlines).described(perpendiculars=perpendiculars)


def _lengthwise_curves(values: Array, rows: NDArray[np.intp]) -> list[Array]:
    """Chines or waterlines: runs of points that each go along the ship, between blank lines or returns to one end."""
    x, length = values[:, 0], np.ptp(values[:, 0])

    def run_along(curves: list[Array]) -> bool:
        if not 2 * sum(np.ptp(each[:, 0]) > _LENGTHWISE * length for each in curves) > len(curves) > 1:
            return False
        steps, least = (
            (np.diff(each[:, 0]) * np.sign(each[-1, 0] - each[0, 0]) for each in curves),
            _ROUNDING * np.abs(values).max(),
        )
        return all(len(each) and each.min() > least for each in steps)

    if run_along(curves := np.split(values, np.flatnonzero(np.diff(rows) > 1) + 1)):
        return curves
    if len(x) < 2 or _in_runs(x):
        return []
    curves, places = np.split(values, np.flatnonzero(np.diff(x) * np.median(np.diff(x)) < 0) + 1), np.unique(x)
    # Curves that all have a point at every station are read as sections.
    skips = any(np.ptp(np.searchsorted(places, each[:, 0])) >= len(each) for each in curves)
    return curves if skips and run_along(curves) else []


def _through_curves(context: Context, found: PointList, curves: list[Array], units: list[str | None]) -> Hull:
    points = np.concatenate(curves)
    x, outlines = lofted(context, curves)
    along, widest = stations.Stations.at(x, units[0], found.headings[0]), float(np.abs(points[:, 1]).max())
    scale = _scale(context, found, along, widest, np.unique(points[:, 2]), units)
    sections = [
        np.abs(each) * [scale[0], 0] + each * [0, -scale[1] if context.downwards else scale[1]] for each in outlines
    ]
    tops = np.array([each[:, 0].max() for each in sections])
    positions, perpendiculars = stations.place(context, along, widest * scale[0], tops)
    are_waterlines = not any(np.ptp(each[:, 2]) for each in curves)
    return Hull.from_sections(positions, sections, fair=are_waterlines, perpendiculars=perpendiculars)


def _scale(
    context: Context, found: PointList, along: stations.Stations, widest: float, levels: Array, units: list[str | None]
) -> list[float]:
    """What turns y and z into metres. Fractions of the length in `along` become metres too."""
    if not widest:
        raise InputError(
            Message("offsets.no_breadth", "{file} has no half-breadth above 0, so there is no hull.", file=context.file)
        )
    of = [match[1] if (match := _FRACTION_OF.search(heading)) else "" for heading in found.headings]
    # In Chinese practice d is the draft and D the depth.
    if of[2] == "d" and any(
        re.search(r"[zZ] ?(?:/|_over_) ?d", str(entry.cell)) for entry, _ in texts_of(context.grid)
    ):
        of[2] = "t"
    is_bare = not (any(units) or context.unit or context.titles.unit) and (along.extent or 0) <= 2
    in_fractions = is_bare and min(abs(widest - 1), abs(widest - 0.5) + (along.extent is None)) < 1e-3
    if along.extent and (in_fractions or of[0] == "l"):
        along.positions, along.unit = along.positions * length_of_fractions(context, along.extent), "m"
    stations.ask_for_length(context, along)
    if of[1] == "l":
        across = length_of_fractions(context, 1)
    elif in_fractions or of[1] == "b":
        across = beam_of_fractions(context) / (2 if widest > 0.75 else 1)
        context.notes.append(phrase("The offsets are fractions of the main dimensions."))
    else:
        stated = units[1] or units[2]
        across = words.METRES[table_unit(context, stated, widest, None if along.unit else along.extent, along.metres)]
    if of[2] == "l":
        upwards = length_of_fractions(context, 1)
    elif of[2] in ("d", "h"):
        upwards = context.need("depth", phrase("the depth in m, since the heights are fractions of it"))
    elif in_fractions or of[2] == "t":
        upwards = draft_of_fractions(context)
    elif words.WATERLINE.search(found.headings[2]) and not units[2] and (np.diff(levels) == 1).all():
        upwards = context.need(
            "waterline_spacing", phrase("the distance between waterlines in m, since they are only numbered")
        )
        context.notes.append(
            phrase(
                "The waterlines are numbered, {spacing} apart, with 0 at the baseline.", spacing=amount(upwards, "m")
            )
        )
    else:
        unit = units[2] or axis_unit(
            context, phrase("Heights"), np.ptp(levels), widest * across, HEIGHT_OVER_HALF_BREADTH
        )
        upwards = words.METRES[unit]
    context.ask()
    return [across, upwards]


def _values(context: Context, found: PointList, numbers: Numbers) -> tuple[NDArray[np.intp], Array, list[str | None]]:
    """The row and column of each coordinate of each point, their values, and the unit of each coordinate."""
    columns: tuple[list[Number], ...] = ([], [], [])
    cells, unsound = array("q"), []
    for entries in found.points:
        read = [numbers.read(*entry) for entry in entries]
        missing = [axis for axis, each in enumerate(read) if math.isnan(each.value)]
        if len(missing) == 3 or (entries[1].cell is not None and is_empty(entries[1].cell)):
            context.use(entries if len(missing) < 3 else ())
            continue
        if entries[0].cell is None and columns[0]:
            read[0], missing = columns[0][-1], missing[1:]
        if missing:
            raise _incomplete(context, entries[missing[0]], columns[missing[0]])
        for column, entry, each in zip(columns, entries, read, strict=True):
            column.append(each)
            cells.extend(entry[:2])
            if not each.sound:
                unsound.append((entry, each.value))
        context.use(entries)
        if len(columns[0]) > MOST_POINTS:
            raise too_many(context.file)
    for entry, value in islice(unsound, 100):
        settle(context, entry, value, value, gross=True, usable=False)
    usual = context.titles.unit or context.unit
    stated = [words.unit_in(heading) or found.unit for heading in found.headings]
    values, units = zip(
        *(in_one_unit(column, unit, usual) for column, unit in zip(columns, stated, strict=True)), strict=True
    )
    return np.array(cells, dtype=np.intp).reshape(-1, 3, 2), np.array(values).T, list(units)


def _incomplete(context: Context, entry: Entry, before: list[Number]) -> InputError:
    held = (
        phrase("is blank")
        if entry.cell is None
        else phrase("holds {text}, which is not a number", text=quoted(entry.cell))
    )
    message = Message(
        "offsets.point_incomplete",
        "{place}, {held}. Every point needs its x, y and z.",
        place=context.grid.place(entry.row, entry.column),
        held=held,
    )
    if before:
        message = reworded(message, "{message} The row above has {value:g}.", value=before[-1].value)
    return InputError(message)


def _in_runs(values: Array) -> bool:
    return bool(2 * np.count_nonzero(np.diff(values)) < len(values))


def _along(values: Array) -> int:
    """x is the longest, unless the first column counts the stations."""
    longest = int(np.argmax([np.ptp(np.quantile(column, [0.05, 0.95])) for column in values.T]))
    return (
        0
        if _in_runs(values[:, 0]) and len(np.unique(values[:, 0])) < len(np.unique(values[:, longest])) / 3
        else longest
    )


def _axes(values: Array, x: int) -> list[int]:
    """Of the other two y comes first, unless only the second has two sides or narrows at an end."""
    first, second = (axis for axis in range(3) if axis != x)
    two_sided = [math.isclose(values[:, at].max(), -values[:, at].min(), rel_tol=0.01) for at in (first, second)]
    _, group = np.unique(values[:, x], return_inverse=True)
    tops = np.zeros((group.max() + 1, 2))
    np.maximum.at(tops, group, np.abs(values[:, [first, second]]))
    narrows = tops.min(axis=0) < 0.6 * np.median(tops, axis=0)
    swapped = two_sided[1] if any(two_sided) else narrows[1] and not narrows[0]
    return [x, second, first] if swapped and not two_sided[0] else [x, first, second]
