"""Finds pairs of y, z that are grouped by station: in blocks one under another, side by side, or a row a station."""

from __future__ import annotations

import re
from itertools import product

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.tables.places import at_row
from handbook.hull.offsets import words
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.listing import PointList
from handbook.hull.offsets.numbers import Entry, is_value
from handbook.hull.offsets.titles import Row

_ROWS_SEARCHED = 200
_STATED_X = re.compile(rf"(?<![a-z])x(?: ?\(({words.UNIT})\))?[ =:]*(-?\d+(?:[.,]\d+)?) ?({words.UNIT})?")
_BLOCKS = phrase("y, z for each station")

Block = tuple[list[Entry], list[list[Entry]]]


def _entries(row: Row) -> list[Entry]:
    return [Entry(row[0], column, cell) for column, cell in enumerate(row[1], 1) if cell is not None]


def _is_pair(entries: list[Entry]) -> bool:
    return len(entries) == 2 and is_value(entries[0].cell) and is_value(entries[1].cell)


def _axes(entries: list[Entry]) -> list[str | None]:
    return [words.axis_named(words.plain(entry.cell)) for entry in entries]


def find_blocks(context: Context, rows: list[Row]) -> PointList | None:
    sample = [_entries(row) for row in rows[:_ROWS_SEARCHED]]
    headings = ["x", "", ""]
    for index, entries in enumerate(sample[:20]):
        axes = "".join(axis or "-" for axis in _axes(entries))
        if (match := re.fullmatch(r"([x-]{0,2})((?:yz){2,}|(?:zy){2,})", axes)) and not any(
            words.line_kind(words.plain(entry.cell)) for near in sample[max(index - 1, 0) : index + 2] for entry in near
        ):
            return _side_by_side(context, rows, index, len(match[1]), swapped=match[2][0] == "z")
    counts = [sum(is_value(entry.cell) for entry in entries) for entries in sample]
    if (
        max(counts, default=0) > 3
        or 3 * counts.count(3) > counts.count(2)
        or 2 * sum(map(_is_pair, sample)) < max(sum(map(bool, counts)), 6)
    ):
        return None
    named = next((each for each in sample if sorted(map(str, _axes(each))) == ["y", "z"]), None)
    swapped = bool(named and _axes(named)[0] == "z")
    if named:
        headings[1:] = [words.plain(entry.cell) for entry in named][:: -1 if swapped else 1]
    # A block's title may be written as a remark.
    titles = set(context.titles.rows)
    rows = [
        row
        for row in enumerate(context.grid.rows, 1)
        if row[0] not in titles and any(cell is not None for cell in row[1])
    ]
    blocks = _counted(context, rows) or _titled(context, rows)
    if len(blocks) < 2:
        return None
    places = [_station(context, title) for title, _ in blocks]
    headings[0] = "x" if all(is_x for _, is_x in places) else "station"
    points = (
        (x, *(pair[::-1] if swapped else pair))
        for (x, _), (_, pairs) in zip(places, blocks, strict=True)
        for pair in pairs
    )
    return PointList(_BLOCKS, points, headings=headings, pairs_unnamed=not named)


def _count(entry: Entry) -> int:
    match = re.fullmatch(r"([0-9]{1,7})(?:[.,]0+)?", words.plain(entry.cell))
    return int(match[1]) if match else 0


def _counted(context: Context, rows: list[Row]) -> list[Block]:
    """Each block gives its count of points, beside its x or on the next line. All must add up."""
    lines = [_entries(row) for row in rows if any(map(is_value, row[1]))]
    titles = [
        row
        for row, cells in rows
        if not any(map(is_value, cells)) and re.search(r"\d", " ".join(map(words.plain, cells)))
    ]
    # Whole numbers can add up by chance, where it is titles in words that divide the pairs.
    if any(lines[0][0].row < row < lines[-1][0].row for row in titles) and all(map(_is_pair, lines)):
        return []
    for height, place, start in product((1, 2), (-1, 0), range(3)):
        if any(map(_is_pair, lines[:start])):
            continue
        blocks, counts, at = [], [], start
        while at < len(lines):
            title = [entry for entries in lines[at : at + height] for entry in entries if is_value(entry.cell)]
            size = _count(title[place]) if len(title) in (2, 3) else 0
            pairs = lines[at + height : at + height + size]
            if not size or len(pairs) < size or not all(map(_is_pair, pairs)):
                break
            counts.append(title.pop(place))
            blocks.append((title, pairs))
            at += height + size
        if at == len(lines) and len(blocks) > 1:
            above = [entry for entries in lines[:start] for entry in entries]
            context.use([*counts, *(entry for entry in above if words.plain(entry.cell) == str(len(blocks)))])
            return _without_numbering(context, blocks)
    return []


def _without_numbering(context: Context, blocks: list[Block]) -> list[Block]:
    """Of two numbers in each title, one must only count the blocks."""
    if all(len(title) == 1 for title, _ in blocks):
        return blocks
    for place, start in product((0, -1), (0, 1)):
        if all(words.plain(title[place].cell) == str(at) for at, (title, _) in enumerate(blocks, start)):
            context.use(title[place] for title, _ in blocks)
            return [([title[-1 - place]], pairs) for title, pairs in blocks]
    return []


def _titled(context: Context, rows: list[Row]) -> list[Block]:
    """Whatever has a number, and is no pair, starts a block."""
    blocks: list[Block] = []
    title: list[Entry] = []
    for row in rows:
        if not _is_pair(entries := _entries(row)):
            if any(re.search(r"\d", words.plain(entry.cell)) for entry in entries):
                title += entries
        elif title:
            blocks.append((title, [entries]))
            title = []
        elif blocks:
            blocks[-1][1].append(entries)
    _refuse_broken_pairs(context, blocks)
    for title, pairs in blocks:
        numbers = [entry for entry in title if is_value(entry.cell)]
        if len(numbers) == 2 and is_value(title[0].cell) and _count(numbers[1]) not in (0, len(pairs)):
            raise InputError(
                Message(
                    "offsets.block_count",
                    "{place}, gives {count} points, but {found} follow.",
                    place=at_row(context.file, title[0].row),
                    count=_count(numbers[1]),
                    found=len(pairs),
                )
            )
    return blocks


def _refuse_broken_pairs(context: Context, blocks: list[Block]) -> None:
    """A pair that has lost a number looks like a title, but it is unlike the other titles or out of their order."""
    last = [[entry for entry in title if entry.row == title[-1].row] for title, _ in blocks]
    shapes = [[is_value(entry.cell) for entry in title] for title in last]
    odd = [title for title, shape in zip(last, shapes, strict=True) if shape != shapes[0] and any(shape)]
    if not odd and shapes and shapes[0] == [True]:
        labels = (words.label_number(words.plain(title[0].cell)) for title in last)
        steps = np.diff([label.value if label else np.nan for label in labels])
        odd = [last[at + 1] for at in np.flatnonzero(steps * steps[:1] < 0)]
    if odd:
        raise InputError(
            Message(
                "offsets.block_broken",
                "{place}, is neither a pair of y and z nor the next station's title.",
                place=at_row(context.file, odd[0][0].row),
            )
        )


def _station(context: Context, title: list[Entry]) -> tuple[Entry, bool]:
    """The number of a block's title, as a cell of its own, and whether it may be x rather than a station's number."""
    title = title[-6:]
    text = " ".join(words.plain(entry.cell) for entry in title)
    if stated := list(_STATED_X.finditer(text)):
        before, number, after = stated[-1].groups()
        context.use(entry for entry in title if number in words.plain(entry.cell) or entry.row == title[-1].row)
        return title[-1]._replace(cell=f"{number} {after or before or ''}".strip()), True
    last = " ".join(words.plain(entry.cell) for entry in title if entry.row == title[-1].row)
    label = words.station_number(last)
    if (measure := words.label_number(last)) and measure.unit:
        label = measure
    if label is None:
        raise InputError(
            Message(
                "offsets.block_title",
                "{place}, starts a block of points, but {text} gives no station. Write its position, such"
                ' as "x = 12.5".',
                place=at_row(context.file, title[-1].row),
                text=quoted(last),
            )
        )
    if is_value(last):
        return title[-1], True
    return title[-1]._replace(cell=f"{label.value} {label.unit}" if label.unit else label.value), bool(label.unit)


def _side_by_side(context: Context, rows: list[Row], index: int, lead: int, *, swapped: bool) -> PointList | None:
    """Headings y, z, y, z, …: each pair of columns is a station, or else each row is one and starts with its x."""
    headings = _entries(rows[index])
    pairs = [headings[at : at + 2][:: -1 if swapped else 1] for at in range(lead, len(headings), 2)]
    texts = ["x", *(words.plain(entry.cell) for entry in pairs[0])]
    body = [number for number, cells in rows[index + 1 :] if any(map(is_value, cells))]
    context.use(headings)

    def under(row: int, heading: Entry) -> Entry:
        return Entry(row, heading.column, context.grid.cell(row, heading.column))

    leading = headings[:lead]
    start = next((each for each in leading if _axes([each]) == ["x"]), None) or next(
        (each for each in leading if words.STATION.search(words.plain(each.cell))), None
    )
    if start:
        texts[0] = words.plain(start.cell)
        context.use(under(row, each) for row in body for each in leading)
        points = ((under(row, start), under(row, y), under(row, z)) for row in body for y, z in pairs)
    else:
        above = [entry for row in rows[max(index - 2, 0) : index] for entry in _entries(row)]
        titles = [[entry for entry in above if entry.column in (y.column, z.column)] for y, z in pairs[:1000]]
        if not all(titles):
            return None
        places = [_station(context, title) for title in titles]
        texts[0] = "x" if all(is_x for _, is_x in places) else "station"
        stations = zip(places, pairs, strict=False)
        points = ((x, under(row, y), under(row, z)) for (x, _), (y, z) in stations for row in body)
    return PointList(
        _BLOCKS, (each for each in points if each[1].cell is not None or each[2].cell is not None), headings=texts
    )
