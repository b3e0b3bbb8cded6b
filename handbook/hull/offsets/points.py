"""Lists of points, one a row: x, y, z under headings or without, and FREE!ship's import files."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from itertools import islice

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase, reworded
from handbook.core.notation import amount
from handbook.core.tables.grid import column_letter
from handbook.core.variables import Array
from handbook.hull.geometry import Hull
from handbook.hull.offsets import stations, words
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.mending import refuse_slips, settle
from handbook.hull.offsets.numbers import Entry, Numbers, is_empty, is_value
from handbook.hull.offsets.options import Option
from handbook.hull.offsets.outlines import hull_through
from handbook.hull.offsets.scales import HEIGHT_OVER_HALF_BREADTH, axis_unit, table_unit
from handbook.hull.offsets.sheets import too_many
from handbook.hull.offsets.slips import greatest, point_suspects
from handbook.hull.offsets.titles import Row, listed_rows
from handbook.hull.sections import MOST_POINTS

_ROWS_SEARCHED = 60
_LIST = phrase("x, y, z list")


@dataclass
class PointList:
    """`columns` count from 0. They are x, y, z if `in_order`; otherwise the values must show which is which."""

    layout: str
    rows: list[Row]
    columns: list[int]
    in_order: bool = True
    headings: list[str] = field(default_factory=lambda: ["x", "", ""])
    unit: str | None = None
    width: int | None = None


def find_points(context: Context, rows: list[Row], order: str | None) -> PointList | None:
    for index, (_, cells) in enumerate(rows[:_ROWS_SEARCHED]):
        filled = [at for at, cell in enumerate(cells) if cell is not None]
        values = [at for at in filled if is_value(cells[at])]
        if len(values) < 3:
            if order is None and len(filled) > 2 and (found := _headed(rows, index)):
                _note_titles(context, rows[:index])
                return found
            continue
        if order is not None:
            if len(filled) < len(order.rstrip("-")):
                raise InputError(
                    Message(
                        "offsets.too_few_columns",
                        "{option} names more columns than {file} has.",
                        file=context.file,
                        option=Option("columns", order),
                    )
                )
            return PointList(_LIST, rows[index:], [filled[order.index(axis)] for axis in "xyz"])
        above = [[words.plain(cell) for cell in cells if cell is not None] for _, cells in rows[:index]]
        widths = [len(cells) - cells.count(None) for _, cells in rows[index : index + _ROWS_SEARCHED]]
        has_lines = any(words.line_kind(text) for texts in above if len(texts) > 1 for text in texts)
        if len(filled) != 3 or max(widths) > 3 or has_lines or (above and sum(map(is_value, above[-1])) > 1):
            return None
        if above and above[-1] in (["0"], ["1"]):
            unit = "m" if above[-1] == ["0"] else "ft"
            return PointList(phrase("FREE!ship import file"), rows[index:], values, unit=unit)
        _note_titles(context, rows[:index])
        return PointList(_LIST, rows[index:], values, in_order=False, width=len(cells))
    return None


def _note_titles(context: Context, rows: list[Row]) -> None:
    if rows:
        context.notes.append(
            phrase("Passed over above the table: {rows}.", rows=listed_rows([number for number, _ in rows]))
        )


def _headed(rows: list[Row], index: int) -> PointList | None:
    texts = [words.plain(cell).lstrip("# ") for cell in rows[index][1]]
    found: dict[str, int] = {}
    for at, text in enumerate(texts):
        kind = words.line_kind(text)
        axis = words.axis_named(text) or ("station" if words.STATION.search(text) or words.FRAME.search(text) else None)
        if axis is None and re.match(r"offsets?(?![a-z])", text) and not any(map(words.BREADTH.search, texts)):
            axis = "y"
        if kind == "waterline" and not words.label_number(text):
            axis = axis or "waterline"
        elif kind or (axis and axis in found and axis != "station"):
            return None
        if axis:
            found.setdefault(axis, at)
    wanted = [found.get("x", found.get("station")), found.get("y"), found.get("z", found.get("waterline"))]
    columns = [at for at in wanted if at is not None]
    if len(columns) < 3:
        return None
    rest = rows[index + 1 :]
    under = [words.plain(cell) for cell in rest[0][1]] if rest else []
    # The same headings also stand over groups of columns in a table, whose rows hold many more values.
    if any(sum(map(is_value, cells)) > sum(map(bool, texts)) + 1 for _, cells in rest[:_ROWS_SEARCHED]):
        return None
    if any(
        words.line_kind(words.plain(cell)) for _, cells in rest[:3] if not any(map(is_value, cells)) for cell in cells
    ):
        return None
    if any(map(words.unit_in, under)) and not any(map(is_value, under)):
        texts = [f"{text} ({unit.strip('()[]')})" for text, unit in zip(texts, under + [""] * len(texts), strict=False)]
        rest = rest[1:]
    return PointList(_LIST, rest, columns, headings=[texts[at] for at in columns], width=len(texts))


def read_points(context: Context, found: PointList, numbers: Numbers) -> Hull:
    name = context.grid.name
    if len(found.rows) > MOST_POINTS + 1:
        raise too_many(name)
    rows, values, units = _values(context, found, numbers)
    if not len(rows):
        raise InputError(
            Message("offsets.blank", "{file} is blank: it has headings but no offsets. Fill in the points.", file=name)
        )
    columns = found.columns
    if not found.in_order:
        order = _axes(values)
        values, units, columns = values[:, order], [units[at] for at in order], [columns[at] for at in order]
        letters = ", ".join(column_letter(at + 1) for at in columns)
        context.notes.append(
            phrase(
                "With no headings, x, y and z are taken from columns {letters}. If not, give "
                '{columns_option}, such as "xzy".',
                letters=letters,
                columns_option=Option("columns"),
            )
        )

    def entry(index: int, axis: int) -> Entry:
        row, column = int(rows[index]), columns[axis] + 1
        return Entry(row, column, context.grid.cell(row, column))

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
    stations.ask_for_length(context, along)
    widest = greatest(np.array([np.abs(values[each, 1]).max() for each in members]))
    if not widest:
        raise InputError(
            Message("offsets.no_breadth", "{file} has no half-breadth above 0, so there is no hull.", file=name)
        )
    unit = table_unit(context, units[1] or units[2], widest, None if along.unit else along.extent, along.metres)
    half_breadth, levels = widest * words.METRES[unit], np.unique(values[:, 2])
    if words.WATERLINE.search(found.headings[2]) and not units[2] and (np.diff(levels) == 1).all():
        upwards = context.need(
            "waterline_spacing", phrase("the distance between waterlines in m, since they are only numbered")
        )
        context.notes.append(
            phrase(
                "The waterlines are numbered, {spacing} apart, with 0 at the baseline.", spacing=amount(upwards, "m")
            )
        )
    else:
        upwards = words.METRES[
            units[2] or axis_unit(context, phrase("Heights"), np.ptp(levels), half_breadth, HEIGHT_OVER_HALF_BREADTH)
        ]
    context.ask()
    refuse_slips(context)
    positions, perpendiculars = stations.place(context, along, half_breadth, None)
    outlines = [values[each, 1:] * [words.METRES[unit], upwards] for each in members]
    return hull_through(context, positions, outlines).described(perpendiculars=perpendiculars)


def _values(context: Context, found: PointList, numbers: Numbers) -> tuple[Array, Array, list[str | None]]:
    """The row of each point, its three values, and the unit of each column."""
    units = [words.unit_in(heading) or found.unit for heading in found.headings]
    values: list[list[float]] = []
    rows, passed, unsound = [], [], []
    for number, cells in found.rows:
        own = [cells[at] if at < len(cells) else None for at in found.columns]
        read = [numbers.read(number, at + 1, cell) for at, cell in zip(found.columns, own, strict=True)]
        point = [each.value for each in read]
        if math.isnan(sum(point)):
            if all(map(math.isnan, point)):
                passed += [number] * (words.plain(own[0]) != "eof")
                continue
            if own[0] is None and values:
                point[0] = values[-1][0]
            if own[1] is not None and is_empty(own[1]):
                passed.append(number)
                continue
            for axis in (axis for axis in range(3) if math.isnan(point[axis])):
                place = context.grid.place(number, found.columns[axis] + 1)
                held = (
                    phrase("is blank")
                    if own[axis] is None
                    else phrase("holds {text}, which is not a number", text=quoted(own[axis]))
                )
                message = Message(
                    "offsets.point_incomplete",
                    "{place}, {held}. Every point needs its x, y and z.",
                    place=place,
                    held=held,
                )
                if values:
                    message = reworded(message, "{message} The row above has {value:g}.", value=values[-1][axis])
                raise InputError(message)
        if found.width and context.grid.delimiter == "," and any(map(is_value, cells[found.width :])):
            raise InputError(
                Message(
                    "offsets.row_too_long",
                    "{file}, row {row}, has more cells than the first. Use a decimal point, not a comma.",
                    file=context.file,
                    row=number,
                )
            )
        for axis, each in enumerate(read):
            if each.unit:
                unit = units[axis] = units[axis] or each.unit
                point[axis] *= words.METRES[each.unit] / words.METRES[unit]
            if not each.sound:
                unsound.append((Entry(number, found.columns[axis] + 1, own[axis]), each.value))
        rows.append(number)
        values.append(point)
    for entry, value in islice(unsound, 100):
        settle(context, entry, value, value, gross=True, usable=False)
    if passed:
        context.notes.append(phrase("Passed over for holding no point: {rows}.", rows=listed_rows(passed)))
    return np.array(rows), np.array(values).reshape(-1, 3), units


def _in_runs(values: Array) -> bool:
    return bool(2 * np.count_nonzero(np.diff(values)) < len(values))


def _axes(values: Array) -> list[int]:
    """x is the longest. Of the others y comes first, unless only the second has two sides or narrows at an end."""
    longest = int(np.argmax([np.ptp(np.quantile(column, [0.05, 0.95])) for column in values.T]))
    x = (
        0
        if _in_runs(values[:, 0]) and len(np.unique(values[:, 0])) < len(np.unique(values[:, longest])) / 3
        else longest
    )
    first, second = (axis for axis in range(3) if axis != x)
    two_sided = [math.isclose(values[:, at].max(), -values[:, at].min(), rel_tol=0.01) for at in (first, second)]
    _, group = np.unique(values[:, x], return_inverse=True)
    tops = np.zeros((group.max() + 1, 2))
    np.maximum.at(tops, group, np.abs(values[:, [first, second]]))
    narrows = tops.min(axis=0) < 0.6 * np.median(tops, axis=0)
    swapped = two_sided[1] if any(two_sided) else narrows[1] and not narrows[0]
    return [x, second, first] if swapped and not two_sided[0] else [x, first, second]
