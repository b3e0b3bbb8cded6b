"""The rows under the headings: which hold data, and which are sections, remarks or repeated headings."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.tables.cells import is_blank, is_number
from handbook.core.tables.delimited import COMMAS
from handbook.core.tables.grid import Cell, Grid, as_text, column_letter
from handbook.core.tables.headings import comparable
from handbook.core.tables.layout import Field, Headings, is_dashes
from handbook.core.tables.numbers import split_number
from handbook.core.tables.places import at_row
from handbook.core.tables.totals import names_a_total

_FOOTNOTE = re.compile(r"[#*※]|(notes?|remarks?|source|注|备注|说明)\s*\d*\s*[:：]|page \d|第\s*\d+\s*页", re.I)
_SERIAL = re.compile(r"[(（]?([\d.]+|[A-Za-z]|[IVX]+|[一二三四五六七八九十]+)[)）.、]?")


class DataRow(NamedTuple):
    """An item or a total. `section` is set on the first one after a section heading."""

    number: int
    section: str | None


class Section(NamedTuple):
    """A row that was taken as a section heading. It may be a footnote, or an item whose values are missing."""

    number: int
    title: str


def passed_over(grid: Grid, row: int, reason: str) -> str:
    text = " | ".join(map(as_text, grid.filled(row).values()))
    return phrase("Row {row} ({text}) {reason}.", row=row, text=quoted(text), reason=phrase(reason))


def data_rows(
    grid: Grid, headings: Headings, fields: Sequence[Field], notes: list[str], sections: list[Section]
) -> Iterator[DataRow]:
    """The rows with data. Every other row that is not blank is added to `notes`, and a heading to `sections` too."""
    repeats = {_signature(grid.filled(row)) for row in headings.rows}
    rows = [row for row in range(headings.rows[-1] + 1, len(grid.rows) + 1) if grid.filled(row)]
    section = None
    for row in rows:
        cells = grid.filled(row)
        has_numbers = any(is_number(cells.get(field.position)) for field in _numeric(fields))
        if _signature(cells) in repeats:
            notes.append(f"Row {row} repeats the headings and was passed over.")
        elif is_dashes(grid, row):
            notes.append(f"Row {row} has only dashes and was passed over.")
        elif _is_remark(cells, fields, has_numbers):
            notes.append(passed_over(grid, row, "was passed over as a remark"))
        elif not has_numbers and (title := _section_title(cells, fields)):
            section = title
            sections.append(Section(row, title))
            reason = "was taken as a section heading or footnote. If it is an item, its values are missing"
            notes.append(passed_over(grid, row, reason))
        elif not any(field.position in cells for field in fields):
            notes.append(passed_over(grid, row, "has nothing in the columns that are read"))
        else:
            yield DataRow(row, section)
            section = None


def _numeric(fields: Iterable[Field]) -> list[Field]:
    return [field for field in fields if field.column.unit is not None]


def _signature(cells: dict[int, str | float]) -> tuple[tuple[int, str], ...]:
    return tuple((position, comparable(as_text(cell))) for position, cell in cells.items())


def _is_complete(cells: dict[int, str | float], fields: Sequence[Field]) -> bool:
    return all(field.position in cells for field in fields if field.column.required)


def _is_remark(cells: dict[int, str | float], fields: Sequence[Field], has_numbers: bool) -> bool:
    """A footnote, a line of signatures, or a result such as "Xg= 2.351" set out under the table."""
    if has_numbers:
        has_name = any(field.position in cells for field in fields if field.column.unit is None)
        return not has_name and any(as_text(cell).endswith(("=", "＝", ":", "：")) for cell in cells.values())
    if footnote := _FOOTNOTE.match(as_text(next(iter(cells.values())))):
        # "#2 pump" may be an item, so a bare sign marks a footnote only where values are absent too.
        return len(footnote[0]) > 1 or not _is_complete(cells, fields)
    labelled = sum(bool(re.search(r"\D[:：]", as_text(cell))) for cell in cells.values())
    return bool(_numeric(fields)) and labelled > 1 and 2 * labelled >= len(cells)


def _section_title(cells: dict[int, str | float], fields: Sequence[Field]) -> str | None:
    """The text of a row that has nothing else but a serial number, and so cannot be a whole item."""
    required = [field for field in fields if field.column.required]
    texts = {position: as_text(cell) for position, cell in cells.items()}
    if len(texts) == 2 and _numeric(required) and _SERIAL.fullmatch(texts[min(texts)]):
        del texts[min(texts)]
    if len(texts) != 1:
        return None
    ((position, title),) = texts.items()
    is_among_numbers = any(field.position == position for field in _numeric(fields))
    if is_among_numbers and (len(cells) > 1 or split_number(title)):
        return None  # A mistyped value.
    if _is_complete(cells, fields) and not is_among_numbers and any(f.position == position for f in fields):
        return None
    if is_number(cells[position]) or is_blank(title) or names_a_total(title, None):
        return None
    return title


def check_alignment(grid: Grid, headings: Headings, rows: Sequence[int], notes: list[str]) -> None:
    """Refuse a row that an unquoted comma has pushed to the right, and note cells under no heading."""
    width = max(len(grid.rows[row - 1]) for row in headings.rows)
    lengths = {len(grid.rows[row - 1]) for row in rows}
    shortest = min(lengths, default=0)
    unheaded: set[int] = set()
    for row in rows:
        cells, filled = grid.rows[row - 1], grid.filled(row)
        is_long = len(cells) > max(width, shortest)
        spills = max(filled) > width or (is_long and (max(filled) not in headings.stacks or _may_be_split(cells)))
        if grid.delimiter in COMMAS and spills:
            raise InputError(
                Message(
                    "table.row_too_long",
                    "{place}, has {cells} cells under {headings} headings. Put quotation marks "
                    'around a number or name with a comma in it, as in "1,250.5", or head every column.',
                    place=at_row(grid.name, row),
                    cells=len(cells),
                    headings=width,
                )
            )
        unheaded.update(position for position in filled if position not in headings.stacks)
    if unheaded:
        notes.append(f"Ignored columns with no heading: {', '.join(map(column_letter, sorted(unheaded)))}.")


def _may_be_split(cells: Sequence[Cell]) -> bool:
    line = ",".join(as_text(cell or "") for cell in cells)
    return re.search(r"(^|,)[+-]?\d+,\d+(,|$)|(^|,)[+-]?\d{1,3},\d{3}\.", line) is not None
