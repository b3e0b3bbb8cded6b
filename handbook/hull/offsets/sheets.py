"""Opens a file of offsets as grids of cells: splits columns aligned with spaces, and puts in corrections."""

from __future__ import annotations

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice, pairwise
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.files import UserFile
from handbook.core.messages import Message, phrase
from handbook.core.tables.decoding import decode
from handbook.core.tables.grid import Cell, Grid, as_text, trimmed
from handbook.core.tables.opening import read_grids
from handbook.core.tables.options import Option
from handbook.hull.offsets import words
from handbook.hull.offsets.numbers import Entry, is_empty, is_value
from handbook.hull.sections import MOST_POINTS

Corrections = Mapping[str, float | str | None] | str

_SPARE_LINES = 100
_SAMPLE_ROWS = 300
_TOKEN = re.compile(
    r"(?:#\s+)?(?:(?:wl|w\.l\.|st[an]?\.?|station|buttock|水线) (?=[\d.]+(?:\s|$)(?!\s*[-\d.]+\s+[-\d.]+\s)))?\S+"
    r"(?: [13]/[24](?!\S)(?<=\d \d/\d))?(?: (?:\(\w+\)|\[\w+\]|mm|m|ft|水线|edge)(?!\S))?",
    re.I,
)
_NUMBERED_LABEL = re.compile(r"\s*(?:wl|w\.l\.|st[an]\.?|st\.?|水线) [\d.]+(?= {2})|\s*[\d.]+ wl(?!\S)", re.I)
_PHRASE = re.compile(r"\S+(?: \S+)*")
_ADDRESS = re.compile(r"([A-Z]{1,3})([1-9]\d{0,6})")


def too_many(name: str) -> InputError:
    return InputError(
        Message(
            "offsets.too_many_points",
            "{file} has more than {most:,} points, the most that is read. Thin them out.",
            file=name,
            most=MOST_POINTS,
        )
    )


def open_sheets(name: str, content: bytes, sheet: str | None, encoding: str | None) -> Iterator[Grid]:
    most = MOST_POINTS + _SPARE_LINES
    if content.count(b"\n") > most and len(re.findall(rb"\d[^\d\n]{0,9}\n", content)) > most:
        raise too_many(name)
    for grid in read_grids(UserFile(name, content), sheet, encoding):
        if grid.delimiter is not None and ((is_ragged := _is_ragged(grid)) or _is_spaced(grid)):
            lines = re.split(r"\r\n|\r|\n", decode(name, content, encoding)[0])
            rows = tuple(map(_plain_row, lines)) if is_ragged else _spaced_rows(name, lines)
            grid = replace(grid, rows=rows, delimiter=" ")
        yield grid


def _is_ragged(grid: Grid) -> bool:
    """A program's file, whose lines have numbers between spaces but make no table: blocks, curves or DELFTship's."""
    lines = ((grid.delimiter or "").join(as_text(cell) for cell in row if cell is not None) for row in grid.rows)
    rows = [row for row in map(_plain_row, islice(filter(None, lines), _SAMPLE_ROWS)) if row and is_value(row[0])]
    counts = [sum(map(is_value, row)) for row in rows]
    if len(counts) > 10 and max(counts[:10]) == 1 < counts[10]:
        return True
    has_words = any(len(row) > count for row, count in zip(rows, counts, strict=True))
    return 2 * counts.count(2) > len(counts) or (has_words and counts.count(3) > 0.9 * len(counts))


def _plain_row(line: str) -> tuple[Cell, ...]:
    tokens = line.partition("//")[0].split()
    if (
        tokens
        and not is_value(tokens[0])
        and len(headings := [each[0] for each in _TOKEN.finditer(line)]) == 2
        and all(words.axis_named(words.plain(each)) for each in headings)
    ):
        return tuple(headings)
    if not tokens or not is_value(tokens[0]):
        return (trimmed(line),)
    return (
        tuple(tokens)
        if len(tokens) < 2 or not words.length_unit(tokens[1])
        else tuple(each[0] for each in _tokens(line))
    )


def _is_spaced(grid: Grid) -> bool:
    """Whether most rows that have digits have several numbers in one cell."""
    rows = ([as_text(cell) for cell in row if cell is not None] for row in grid.rows)
    sample = list(islice((row for row in rows if re.search(r"\d", "".join(row))), _SAMPLE_ROWS))
    spaced = 0
    for row in sample:
        tokens = (grid.delimiter or "").join(row).split()
        # In "1 250" beside other cells the space only groups the digits.
        has_gap = len(row) == 1 or any(re.search(r"\d(?:\s\s+|\s(?!\d{3}(?!\d)))[-\d]", cell) for cell in row)
        spaced += has_gap and sum(is_value(token) or is_empty(token) for token in tokens) > 2
    return 2 * spaced >= len(sample) > 0


def _tokens(line: str) -> list[re.Match[str]]:
    label = _NUMBERED_LABEL.match(line)
    first = _PHRASE.search(line, 0, label.end()) if label else None
    return [first, *_TOKEN.finditer(line, first.end())] if first else list(_TOKEN.finditer(line))


def _are_values(tokens: list[str]) -> bool:
    return 2 * sum(is_value(token) or is_empty(token) for token in tokens) > len(tokens) > 1


def _spaced_rows(name: str, lines: list[str]) -> tuple[tuple[Cell, ...], ...]:
    lines = ["" if re.fullmatch(r"[-=_+\s]{6,}", line) else (line.expandtabs().replace("\xa0", " ")) for line in lines]
    split = [line.split() if re.fullmatch(r"[-\d.\s]*", line) else [t[0] for t in _tokens(line)] for line in lines]
    counts = Counter(len(tokens) for tokens in split if _are_values(tokens[:9]))
    width = max((count for count, rows in counts.items() if 5 * rows >= max(counts.values())), default=1)
    full = (line for line, tokens in zip(lines, split, strict=True) if len(tokens) == width and _are_values(tokens))
    spans = [[token.span() for token in _tokens(line)] for line in islice(full, _SAMPLE_ROWS)]
    columns = [(min(a for a, _ in each), max(b for _, b in each)) for each in zip(*spans, strict=False)]
    aligned = all(before[1] <= after[0] for before, after in pairwise(columns))
    centres = [sum(column) / 2 for column in columns]
    rows: list[tuple[Cell, ...]] = []
    has_begun = False
    for number, (line, tokens) in enumerate(zip(lines, split, strict=True), 1):
        is_data = _are_values(tokens[:9]) and (len(tokens) > 2 or is_value(tokens[0]))
        phrases = list(_PHRASE.finditer(line)) if len(tokens) != width or not is_data else []
        placed = None
        if aligned and len(tokens) < width and is_data:
            placed = _placed(_tokens(line), centres)
        elif aligned and len(phrases) > 1 and not is_data and not re.search(r"[:：=]\s", line):
            placed = _placed(phrases, centres)
        if not is_data and len(phrases) == width:
            rows.append(tuple(phrase[0] for phrase in phrases))
        elif len(tokens) == width and (is_data or _is_heading(tokens)):
            rows.append(tuple(map(trimmed, tokens)))
        elif (
            not has_begun
            and len(tokens) == width - 1 > 2
            and (is_data or _is_heading(tokens))
            and not (placed and placed[0] and is_data)
        ):
            rows.append((None, *tokens))
        elif placed:
            rows.append(placed)
        elif is_data and has_begun:
            raise InputError(
                Message(
                    "offsets.row_length",
                    "{file}, row {row}, has {count} values where the other rows have {usual}. Put a dash "
                    "where there is no hull.",
                    file=name,
                    row=number,
                    count=len(tokens),
                    usual=width,
                )
            )
        else:
            rows.append((trimmed(line),))
        has_begun = has_begun or (is_data and len(tokens) == width)
    return tuple(rows)


def _is_heading(tokens: list[str]) -> bool:
    texts = map(words.plain, tokens)
    return 2 * sum(bool(words.axis_named(text) or words.line_kind(text)) for text in texts) > len(tokens)


def _placed(tokens: list[re.Match[str]], centres: list[float]) -> tuple[Cell, ...] | None:
    """Each token in the column that it stands over, unless two fall in one."""
    cells: list[Cell] = [None] * len(centres)
    for token in tokens:
        middle = sum(token.span()) / 2
        index = min(bisect_left(centres, middle), len(centres) - 1)
        index -= index > 0 and middle - centres[index - 1] < centres[index] - middle
        if index < 0 or cells[index] is not None:
            return None
        cells[index] = token[0]
    return tuple(cells)


def checked_corrections(corrections: Corrections | None) -> list[Entry]:
    """From {"E13": 10025} or, as a text box gives it, "E13=10025; M36=1646.01"."""
    wanted = phrase("cells and their values, as in {example}", example='"E13=10025; M36=1646"')
    pairs: Any = corrections or {}
    if isinstance(pairs, str):
        parts = re.split(r"[;；\n]|[,\s]+(?=[A-Za-z]+\d+\s*=)", pairs)
        pairs = [part.split("=") for part in parts if part.strip()]
    elif isinstance(pairs, Mapping):
        pairs = list(pairs.items())
    else:
        raise InputError.about(Option("corrections", subject=True), quoted(corrections), wanted)
    entries = []
    for address, *values in pairs:
        match = _ADDRESS.fullmatch(str(address).strip().upper())
        if not match or len(values) != 1:
            raise InputError.about(Option("corrections", subject=True), quoted(corrections), wanted)
        column = sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(match[1])))
        cell = "-" if values[0] is None else trimmed(str(values[0])) or "-"
        if not (is_value(cell) or is_empty(cell)):
            raise InputError.about(
                phrase("The correction of {cell}", cell=match[0]),
                quoted(values[0]),
                phrase("a number, or None for no hull"),
            )
        is_number = not isinstance(values[0], str) and not is_empty(cell)
        entries.append(Entry(int(match[2]), column, float(cell) if is_number and cell[-1].isdigit() else cell))
    return entries


def corrected(grid: Grid, corrections: list[Entry]) -> Grid:
    if not corrections:
        return grid
    rows, notes, width = list(grid.rows), [], max(map(len, grid.rows))
    for entry in corrections:
        if entry.row > len(rows) or entry.column > width:
            raise InputError(
                Message(
                    "offsets.no_such_cell", "{file} has no cell {cell} to correct.", file=grid.name, cell=entry.address
                )
            )
        cells = [*rows[entry.row - 1], *[None] * (entry.column - len(rows[entry.row - 1]))]
        old, cells[entry.column - 1] = cells[entry.column - 1], entry.cell
        rows[entry.row - 1] = tuple(cells)
        notes.append(
            phrase(
                "Cell {cell} was taken as {value}, as asked; the file has {old}.",
                cell=entry.address,
                value=as_text(entry.cell or 0),
                old=phrase("nothing") if old is None else as_text(old),
            )
        )
    return replace(grid, rows=tuple(rows), notes=(*grid.notes, *notes))
