"""The table of offsets that DELFTship and FREE!ship exchange: ten lines of counts, switches and sizes, then rows."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.tables.grid import Grid
from handbook.core.tables.places import at_row
from handbook.core.variables import Array
from handbook.hull.offsets import words
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.layout import Line, Table
from handbook.hull.offsets.numbers import Entry, Numbers, is_value

_HEAD = 10
_POINTED = 0.5


class _Row(NamedTuple):
    entries: list[Entry]
    values: Array


def _lines(grid: Grid) -> list[list[Entry]]:
    rows = (
        [Entry(row, *each) for each in grid.filled(row).items() if is_value(each[1])]
        for row in range(1, len(grid.rows) + 1)
    )
    return [entries for entries in rows if entries]


def is_delftship(grid: Grid) -> bool:
    values = [[words.plain(cell) for cell in row if is_value(cell)] for row in grid.rows[: 4 * _HEAD]]
    *head, heights = [each for each in values if each][: _HEAD + 1] or [[]]
    switches = " ".join(cell for each in head for cell in each)
    return len(head) == _HEAD and len(heights) > 1 and bool(re.fullmatch(r"[0-9]+ [0-9]+( [01]){5}( \S+){3}", switches))


def delftship_table(context: Context, numbers: Numbers) -> Table:
    rows = [_Row(each, np.array([numbers.read(*entry).value for entry in each])) for each in _lines(context.grid)]
    head, heights, rest = rows[:_HEAD], rows[_HEAD], rows[_HEAD + 1 :]
    waterlines, count, has_deck, has_keel, has_aft, has_forward, has_flat = (int(row.values[0]) for row in head[:7])
    extra = [("z", "deck"), ("y", "deck")] * has_deck + [("z", "keel")] * has_keel + [("y", "keel")] * has_flat
    if len(rest) != has_aft + count + has_forward or count < 2:
        raise InputError(
            Message(
                "offsets.delftship_rows",
                "{file} says that it has {count} stations, so {wanted} rows must follow the heights of "
                "the waterlines, but there are {found}.",
                file=context.file,
                count=count,
                wanted=has_aft + count + has_forward,
                found=len(rest),
            )
        )
    body = rest[has_aft : has_aft + count]
    contours = [(rest[0], -1)] * has_aft + [(rest[-1], 1)] * has_forward
    for row, wanted in [
        (heights, waterlines),
        *((row, waterlines) for row, _ in contours),
        *((row, 1 + waterlines + len(extra)) for row in body),
    ]:
        if len(row.entries) != wanted or np.isnan(row.values).any():
            raise InputError(
                Message(
                    "offsets.delftship_values",
                    "{place}, has {found} values, but the first lines of the file call for {wanted} numbers.",
                    place=at_row(context.file, row.entries[0].row),
                    found=len(row.entries),
                    wanted=wanted,
                )
            )
    context.use(entry for row in (*head, heights) for entry in row.entries)
    sizes = zip(("lpp", "beam", "draft"), head[7:], strict=True)
    context.titles.lengths = {key: (float(row.values[0]), None) for key, row in sizes if row.values[0] > 0}
    context.titles.numbered_from = "stern"

    body.sort(key=lambda row: row.values[0])
    keel = 1 + waterlines + 2 * has_deck if has_keel else None
    for contour, sense in contours:
        end = _beyond(context, heights.values, contour, body[::-sense], sense, extra)
        _check_contour(context, heights.values, contour, body, sense, keel)
        body = [*body, *end] if sense > 0 else [*end[::-1], *body]

    lines = [
        Line("y", "waterline", entry, "", level=words.Label(float(z), None, False), measured=True)
        for entry, z in zip(*heights, strict=True)
    ]
    lines += [Line(axis, kind, heights.entries[0], kind) for axis, kind in extra]
    table = Table(phrase("DELFTship or FREE!ship offsets"), "x")
    for index, row in enumerate(body):
        key = str(index), 0
        table.labels[key] = row.entries[0]
        context.use(row.entries)
        for line, entry, value in zip(lines, row.entries[1:], row.values[1:], strict=True):
            # The programs write 0 for a station that has no deck edge.
            if line.kind != "deck" or value or row.values[1 + waterlines]:
                line.entries[key] = entry
    table.known = {line.key: line for line in lines}
    return table


def _check_contour(context: Context, z: Array, contour: _Row, body: list[_Row], sense: int, keel: int | None) -> None:
    """Between the stations the contour is the keel column over again. With no such column it stays unused."""
    table = np.array([row.values for row in body])
    outside = (sense * (table[:, :1] - contour.values) > 1e-3 * np.ptp(table[:, 0])) & (contour.values != 0)
    if not outside.any() or (keel and not (outside & (z > table[:, keel, None])).any()):
        context.use(contour.entries)


def _beyond(
    context: Context, z: Array, contour: _Row, inwards: list[_Row], sense: int, extra: list[tuple[str, str]]
) -> list[_Row]:
    """Stations for the part of the hull between the last station and the end of the contour, which has none."""
    last, before = inwards[0].values, inwards[1].values
    y = last[1 : 1 + len(z)]
    reach = np.where(y > 0, sense * (contour.values - last[0]), 0)
    step = abs(last[0] - before[0])
    if not step or reach.max() < 1e-3 * abs(last[0] - inwards[-1].values[0]):
        return []
    context.warnings.append(
        Message(
            "offsets.end_estimated",
            "{file}: the hull goes on for {length} beyond the station at x = {x}. That part was "
            "estimated from the contour. Export with a station at each end to be exact.",
            file=context.file,
            length=amount(reach.max()),
            x=amount(last[0]),
        )
    )
    # A waterline that is still wide at the contour ends on a transom.
    at_end = y + (y - before[1 : 1 + len(z)]) * reach / step
    at_end = np.where(at_end > _POINTED * y, np.minimum(at_end, y), 0)
    found = []
    for distance in np.array([0.5, 1]) * reach.max():
        wet = reach >= distance * (1 - 1e-9)
        breadths = np.where(wet, y + (at_end - y) * distance / np.maximum(reach, distance), 0)
        lowest, highest = np.flatnonzero(wet)[[0, -1]]
        under = slice(max(lowest - 1, 0), lowest + 1)
        own = dict(zip(extra, last[1 + len(z) :], strict=True))
        own["z", "keel"], own["y", "keel"] = (
            max(np.interp(distance, reach[under], z[under]), own.get(("z", "keel"), z[0])),
            0,
        )
        own["y", "deck"] = own.get(("y", "deck"), 0) * breadths[highest] / y[highest]
        values = np.array([last[0] + sense * distance, *breadths, *(own[each] for each in extra)])
        entry = contour.entries[int(reach.argmax())]
        found.append(_Row([entry._replace(cell=float(value)) for value in values], values))
    context.corrected |= {(entry.row, entry.column)}
    return found
