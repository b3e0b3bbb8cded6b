"""GHS geometry files: shapes made of sections, in feet, with x running aft."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.tables.grid import Grid, as_text
from handbook.core.variables import Array
from handbook.hull.geometry import Hull
from handbook.hull.offsets import stations
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.mending import refuse_slips, settle
from handbook.hull.offsets.numbers import Entry
from handbook.hull.offsets.outlines import hull_through
from handbook.hull.offsets.scales import table_unit
from handbook.hull.offsets.slips import point_suspects
from handbook.hull.offsets.words import METRES

_SHAPE, _COMPONENT, _PART, _END = "*", "**", "***", "****"

Record = list[tuple[int, list[str]]]


def _records(grid: Grid) -> Iterator[tuple[str, Record]]:
    lines = [(number, [as_text(cell) for cell in row if cell is not None]) for number, row in enumerate(grid.rows, 1)]
    lines = [line for line in lines if line[1]]
    marks = [at for at, (_, cells) in enumerate(lines) if cells in ([_SHAPE], [_COMPONENT], [_PART], [_END])]
    for start, end in pairwise([*marks, len(lines)]):
        if end > start + 1:
            yield lines[start][1][0], lines[start + 1 : end]


def is_ghs(grid: Grid) -> bool:
    """A line with one asterisk, then a shape's name and its number of sections."""
    rows = [[as_text(cell) for cell in row if cell is not None] for row in grid.rows[:200] if any(row)]
    return any(
        a == [_SHAPE] and len(b) == len(c) == 1 and c[0].isdigit()
        for a, b, c in zip(rows, rows[1:], rows[2:], strict=False)
    )


def _shape(grid: Grid, record: Record) -> tuple[list[float], list[Array], list[list[int]]]:
    """Each section's x, points, and the rows that they are on."""
    lines = iter(record[1:])
    number = record[0][0]

    def numbers(count: int) -> list[float]:
        nonlocal number
        number, cells = next(lines)
        values = [float(cell) for cell in cells[:count]]
        if len(values) < count or not np.isfinite(values).all():
            raise ValueError
        return values

    x, sections, rows = [], [], []
    try:
        for _ in range(int(numbers(1)[0])):
            position, count = numbers(2)
            points = [(numbers(2), number) for _ in range(max(int(count), 1))]
            x.append(position)
            sections.append(np.array([point for point, _ in points]))
            rows.append([row for _, row in points])
    except (StopIteration, ValueError):
        raise InputError(
            Message(
                "offsets.ghs_damaged",
                "{file}, row {row}: this GHS shape is cut short or damaged. Each section needs a line "
                '"x,count" and that many lines "y,z".',
                file=grid.name,
                row=number,
            )
        ) from None
    if len(x) < 2:
        raise InputError(
            Message(
                "offsets.ghs_too_few_sections",
                "{file}, row {row}: a GHS shape needs at least two sections.",
                file=grid.name,
                row=number,
            )
        )
    return x, sections, rows


def read_ghs(context: Context) -> Hull:
    grid, records = context.grid, list(_records(context.grid))
    shapes = {record[0][1][0]: _shape(grid, record) for mark, record in records if mark == _SHAPE}
    name = max(
        shapes, key=lambda each: np.ptp(shapes[each][0]) * np.ptp(np.concatenate(shapes[each][1]), axis=0).prod()
    )
    x, sections, rows = shapes[name]
    if len(shapes) > 1:
        context.warnings.append(
            Message(
                "offsets.ghs_other_shapes",
                "{file} has {count} shapes. Only the largest, {shape}, was read: tanks, appendages and "
                "deductions are left out.",
                file=context.file,
                count=len(shapes),
                shape=name,
            )
        )
    for mark, record in records:
        uses_it = mark == _COMPONENT and len(record) > 4 and record[4][1] == [name]
        if uses_it and any(cell.strip("+-0.") for cell in record[3][1]):
            context.warnings.append(
                Message(
                    "offsets.ghs_shift",
                    "{file}, row {row}, shifts the shape {shape}. It was read without the shift.",
                    file=context.file,
                    row=record[3][0],
                    shape=name,
                )
            )
    # Every other record is a component or a part, of which the warnings above tell all that matters.
    context.use_rows(range(1, len(grid.rows) + 1))
    for (section, point, axis), suggestion, gross in list(point_suspects(sections)):
        entry = Entry(rows[section][point], axis + 1, grid.cell(rows[section][point], axis + 1))
        sections[section][point, axis] = settle(context, entry, sections[section][point, axis], suggestion, gross=gross)
    refuse_slips(context)
    widest = float(np.abs(np.concatenate(sections)[:, 0]).max())
    unit = table_unit(context, "ft", widest, None, None)
    context.notes.append(phrase("GHS measures x aft, so its sign is changed."))
    context.titles.numbered_from = "stern"
    along = stations.Stations.at(0.0 - np.array(x[::-1]), unit)
    positions, perpendiculars = stations.place(context, along, widest * METRES[unit], None)
    outlines = [each * METRES[unit] for each in sections[::-1]]
    return hull_through(context, positions, outlines).described(perpendiculars=perpendiculars)
