"""The rows under the headings: which hold data, and which are sections or remarks."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.tables.account import Use
from handbook.core.tables.cells import is_blank, is_number
from handbook.core.tables.delimited import COMMAS
from handbook.core.tables.findings import Findings
from handbook.core.tables.grid import Cell, as_text
from handbook.core.tables.headings import lone_unit, names_and_units
from handbook.core.tables.layout import Field, is_dashes
from handbook.core.tables.numbering import Serial, serial_of
from handbook.core.tables.numbers import split_number
from handbook.core.tables.parts import Part
from handbook.core.tables.places import at_row
from handbook.core.tables.totals import has_total_word, is_only_a_total

_FOOTNOTE = re.compile(
    r"[#*※]|(notes?|remarks?|source|nb|[注註]|[备備][注註]|[说說]明)\s*\d*\s*[:：]|page \d|第\s*\d+\s*[页頁]", re.I
)
_IDENTIFIER = re.compile(r"\b(no|nr|id|code|ref|pos|sn|swbs|sfi)\b|[#№]|[序编編图圖代][号號码]", re.I)

Cells = dict[int, str | float]


class Section(NamedTuple):
    """A row that was taken as a section heading. It may be a footnote, or an item whose values are missing."""

    number: int
    title: str


@dataclass
class Body:
    """A part's rows by kind. `serial_position` is the column that numbers them."""

    part: Part
    fields: dict[str, Field]
    log: Findings
    data: list[int] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    remarks: list[int] = field(default_factory=list)
    serial_position: int | None = None

    @property
    def name_fields(self) -> list[Field]:
        texts = [each for each in self.fields.values() if each.column.unit is None]
        return [each for each in texts if each.column.names] or [each for each in texts if each.column.required]

    @property
    def number_fields(self) -> list[Field]:
        return [each for each in self.fields.values() if each.column.unit is not None]

    def serial(self, row: int, name: str) -> Serial | None:
        if self.serial_position is None:
            return serial_of(name, in_a_name=True)
        return serial_of(as_text(self.part.grid.cell(row, self.serial_position) or ""))


def is_identifier(heading: str) -> bool:
    """Whether a heading says that its numbers only name things."""
    return _IDENTIFIER.search(heading) is not None and not re.search(r"\bof+\b", heading, re.I)


def sort_rows(part: Part, fields: dict[str, Field], log: Findings) -> Body:
    body, grid = Body(part, fields, log), part.grid
    body.serial_position = _serial_position(body)
    numeric, named = ({each.position for each in kind} for kind in (body.number_fields, body.name_fields))
    read = {each.position for each in fields.values()}
    for row in part.rows:
        cells = grid.filled(row)
        has_numbers = any(is_number(cells.get(at)) for at in numeric)
        if not has_numbers and is_dashes(grid, row):
            log.leave(phrase("Row {row} has only dashes and was passed over.", row=row), row)
        elif _is_result(cells, body, numeric, named) if has_numbers else _is_remark(cells, body):
            body.remarks.append(row)
            log.leave(phrase("{row} was passed over as a remark.", row=log.named(row)), row)
        elif not has_numbers and (title := _section_title(cells, body, numeric, read)):
            body.sections.append(Section(row, title))
            log.mark(Use.HEADING, [row], [at for at in cells if at in read or at <= min(read)])
            log.leave(
                phrase(
                    "{row} was taken as a section heading or footnote. If it is an item, its values are missing.",
                    row=log.named(row),
                ),
                row,
            )
        elif read.isdisjoint(cells):
            body.remarks.append(row)
            log.leave(phrase("{row} has nothing in the columns that are read.", row=log.named(row)), row)
        else:
            body.data.append(row)
    _check_alignment(body)
    return body


def _serial_position(body: Body) -> int | None:
    grid, headings = body.part.grid, body.part.headings
    last = max((each.position for each in body.name_fields), default=1)
    taken = {each.position for each in body.number_fields}
    # Footnotes stand in the first column too.
    rows = [row for row in body.part.rows[:300] if not taken or any(is_number(grid.cell(row, at)) for at in taken)]
    for at in (at for at in range(1, min(last, 5) + 1) if at not in taken):
        texts = [as_text(cell) for row in rows if (cell := grid.cell(row, at)) is not None]
        serials = list(filter(None, map(serial_of, texts)))
        if (at == last and at in headings.matches) or 2 * len(serials) < max(1, len(texts)):
            continue
        # Small whole numbers under an unknown heading could be quantities, unless they count upward.
        wholes = [int(each.path[0]) for each in serials if each.style == "11"]
        rises = sum(later > earlier for earlier, later in pairwise(wholes))
        counts = len(wholes) < len(serials) or 5 * rises >= 3 * (len(wholes) - 1)
        if counts or at in headings.matches or (at in headings.stacks and is_identifier(headings.text(at))):
            return at
    return None


def _is_result(cells: Cells, body: Body, numeric: set[int], named: set[int]) -> bool:
    """Such as "Xg= 2.351" or "LCG, 2.35", set out under the table."""
    texts = {at: as_text(cell) for at, cell in cells.items() if not is_number(cell) and not is_blank(cell)}
    if names := [text for at, text in texts.items() if at in named]:
        if (footnote := _FOOTNOTE.match(names[0])) and len(footnote[0]) > 1:
            return True
        if sum(is_number(cells.get(at)) for at in numeric) > 1 or has_total_word(names[0]):
            return False
        centres = (each.column for each in body.number_fields if each.column.axis)
        ways = names_and_units(names[0][:60]) if len(names[0]) <= 60 else {}
        return names[0].endswith(("=", "＝")) or any(
            not each.spellings.isdisjoint(ways) and len(names[0]) > 1 and not each.required for each in centres
        )
    if any(map(has_total_word, texts.values())):
        return False
    is_labelled = any(text.endswith(("=", "＝", ":", "：")) for text in texts.values())
    return is_labelled or (bool(named) and any(at in numeric and not split_number(text) for at, text in texts.items()))


def _is_complete(cells: Cells, body: Body) -> bool:
    needs = {each.column.need for each in body.fields.values()} - {None}
    return needs <= {each.column.need for each in body.fields.values() if each.position in cells}


def _is_remark(cells: Cells, body: Body) -> bool:
    """A footnote, or a line of signatures."""
    if footnote := _FOOTNOTE.match(as_text(next(iter(cells.values())))):
        # "#2 pump" may be an item, so a bare sign marks a footnote only where values are absent too.
        is_numbered = re.match(r"# ?\d", footnote.string) and body.number_fields
        return not is_numbered and (len(footnote[0]) > 1 or not _is_complete(cells, body))
    labelled = sum(bool(re.search(r"\D[:：]", as_text(cell))) for cell in cells.values())
    return bool(body.number_fields) and labelled > 1 and 2 * labelled >= len(cells)


def _section_title(cells: Cells, body: Body, numeric: set[int], read: set[int]) -> str | None:
    """The text of a row that has no more than a serial number and remarks besides, and so is no whole item."""
    texts = {at: as_text(cell) for at, cell in cells.items()}
    if len(texts) > 1 and numeric:
        if min(texts) not in numeric and serial_of(texts[min(texts)]):
            del texts[min(texts)]
        if len(texts) > 1 and all(at in numeric and lone_unit(text) for at, text in texts.items()):
            return ", ".join(texts.values())
        if any(each.position in texts for each in body.name_fields):
            texts = {at: text for at, text in texts.items() if at in read}
    if len(texts) != 1:
        return None
    ((position, title),) = texts.items()
    if position in numeric and (len(cells) > 1 or split_number(title)):
        return None  # A mistyped value.
    if position in read - numeric and _is_complete(cells, body):
        return None
    return None if is_number(cells[position]) or is_blank(title) or is_only_a_total(title) else title


def _check_alignment(body: Body) -> None:
    """Refuse a row that an unquoted comma has pushed to the right."""
    grid, headings = body.part.grid, body.part.headings
    if grid.delimiter not in COMMAS:
        return
    width = max(len(grid.rows[row - 1]) for row in headings.rows)
    shortest = min((len(grid.rows[row - 1]) for row in body.data), default=0)
    for row in body.data:
        if len(cells := grid.rows[row - 1]) <= width:
            continue
        last = max(grid.filled(row))
        if last > width or (len(cells) > shortest and (last not in headings.stacks or _may_be_split(cells))):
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


def _may_be_split(cells: Sequence[Cell]) -> bool:
    line = ",".join(as_text(cell or "") for cell in cells)
    return re.search(r"(^|,)[+-]?\d+,\d+(,|$)|(^|,)[+-]?\d{1,3},\d{3}\.", line) is not None
