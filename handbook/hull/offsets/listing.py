"""Finds a list with one point a row: x, y, z under headings or without, and FREE!ship's files of curves."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase
from handbook.core.tables.options import Option
from handbook.hull.offsets import words
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.numbers import Entry, is_value
from handbook.hull.offsets.titles import Row

_ROWS_SEARCHED = 60
_LIST = phrase("x, y, z list")


@dataclass
class PointList:
    """The cells of each point. They are x, y, z if `in_order`; otherwise the values must show which is which."""

    layout: str
    points: Iterable[Sequence[Entry]]
    in_order: bool = True
    headings: list[str] = field(default_factory=lambda: ["x", "", ""])
    unit: str | None = None
    pairs_unnamed: bool = False


def _cells(context: Context, rows: list[Row], columns: list[int], width: int | None = None) -> Iterator[list[Entry]]:
    """`columns` count from 0. Under a title such as "Buttock 1.5", the points only repeat the stations' surface."""
    has_stations = on_a_station = False
    for number, cells in rows:
        if not any(map(is_value, cells)):
            title = " ".join(map(words.plain, cells))
            if words.STATION.search(title):
                has_stations = on_a_station = True
            elif words.line_kind(title) or re.match("diagonal|control ?curve", title):
                on_a_station = False
        elif on_a_station or not has_stations:
            if width and context.grid.delimiter == "," and any(map(is_value, cells[width:])):
                raise InputError(
                    Message(
                        "offsets.row_too_long",
                        "{file}, row {row}, has more cells than the first. Use a decimal point, not a comma.",
                        file=context.file,
                        row=number,
                    )
                )
            yield [Entry(number, at + 1, cells[at] if at < len(cells) else None) for at in columns]


def find_points(context: Context, rows: list[Row], order: str | None) -> PointList | None:
    for index, (_, cells) in enumerate(rows[:_ROWS_SEARCHED]):
        filled = [at for at, cell in enumerate(cells) if cell is not None]
        values = [at for at in filled if is_value(cells[at])]
        if len(values) < 3:
            if order is None and len(filled) > 2 and (found := _headed(context, rows, index)):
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
            for at in (at for at, letter in zip(filled, order, strict=False) if letter == "-"):
                context.used[at + 1].update(number for number, _ in rows[index:])
            return PointList(_LIST, _cells(context, rows[index:], [filled[order.index(axis)] for axis in "xyz"]))
        above = [[words.plain(cell) for cell in cells if cell is not None] for _, cells in rows[:index]]
        widths = [sum(map(is_value, cells)) for _, cells in rows[index : index + _ROWS_SEARCHED]]
        has_lines = any(words.line_kind(text) for texts in above if len(texts) > 1 for text in texts)
        if (
            len(values) != 3
            or filled[:3] != values
            or max(widths) > 3
            or has_lines
            or (above and sum(map(is_value, above[-1])) > 1)
        ):
            return None
        if above and above[-1] in (["0"], ["1"]):
            unit = "m" if above[-1] == ["0"] else "ft"
            context.use_rows([rows[index - 1][0]])
            return PointList(phrase("FREE!ship import file"), _cells(context, rows[index:], values), unit=unit)
        if axes := context.chosen.get("axes"):
            return PointList(_LIST, _cells(context, rows[index:], [values[axes.index(each)] for each in "xyz"]))
        if above and len(above[-1]) == 3:
            context.warnings.append(
                Message(
                    "offsets.columns_assumed",
                    "{file}: the headings {headings} are not understood, so the values had to show which is "
                    "x, y and z. Check the body plan, or give {option}.",
                    file=context.file,
                    headings=listed(map(quoted, above[-1])),
                    option=Option("columns", "xyz"),
                )
            )
        start = next((at for at, texts in enumerate(above) if len(texts) == 1 and words.STATION.match(texts[0])), index)
        return PointList(_LIST, _cells(context, rows[start:], values, len(cells)), in_order=False)
    return None


def _headed(context: Context, rows: list[Row], index: int) -> PointList | None:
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
    heading_rows, rest = [rows[index][0]], rows[index + 1 :]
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
        heading_rows.append(rest.pop(0)[0])
    context.use(Entry(row, at + 1, None) for row in heading_rows for at in columns)
    for at, text in enumerate(texts):
        if (
            words.INDEX.search(text)
            or words.STATION.search(text)
            or words.FRAME.search(text)
            or words.WATERLINE.search(text)
        ):
            context.used[at + 1].update(number for number, _ in rest)
    return PointList(_LIST, _cells(context, rest, columns, len(texts)), headings=[texts[at] for at in columns])
