"""A table read as rows of named values."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.tables.body import Section, check_alignment, data_rows, passed_over
from handbook.core.tables.cells import Notation, is_blank, is_number, number_value, text_value
from handbook.core.tables.grid import Cell, Grid, as_text
from handbook.core.tables.headings import Column
from handbook.core.tables.layout import (
    Field,
    Headings,
    find_headings,
    heading_tags,
    locate_fields,
    missing_columns_error,
)
from handbook.core.tables.notation import find_notation
from handbook.core.tables.numbers import check_decimal
from handbook.core.tables.opening import FileOrUpload, read_grids
from handbook.core.tables.places import at_cell, at_row, located
from handbook.core.tables.totals import RunningSums, may_name_a_total, names_a_total
from handbook.core.tables.unit_names import unit_label


@dataclass(frozen=True)
class Row:
    """One row of a file. `label` is a total's own wording, and is None for an item."""

    number: int
    values: Mapping[str, str | float | None]
    section: str | None
    label: str | None
    _table_name: str = field(repr=False, compare=False)
    _fields: Mapping[str, Field] = field(repr=False, compare=False)

    def __getitem__(self, key: str) -> Any:
        """Text, or a float in the column's unit. None if the cell is blank or the column absent."""
        return self.values[key]

    def place(self, key: str | None = None) -> str:
        """Such as "weights.csv, row 7, column C (VCG)"; just the row if the file has no such column."""
        if key is None or key not in self._fields:
            return at_row(self._table_name, self.number)
        return at_cell(self._table_name, self.number, self._fields[key].position, self._fields[key].heading)


class Title(NamedTuple):
    """A line above the headings: its filled cells as text, and the one of the table's notes that is about it."""

    number: int
    cells: tuple[str, ...]
    note: str


@dataclass(frozen=True)
class Table:
    """The items of a file, with its totals set apart. `notes` tell the reader what was assumed or left.

    `tags` and `positions` go by the columns' keys. A position is a column of `grid`, which has the cells as written.
    """

    name: str
    rows: tuple[Row, ...]
    totals: tuple[Row, ...]
    present: frozenset[str]
    notes: tuple[str, ...]
    sections: tuple[Section, ...] = ()
    titles: tuple[Title, ...] = ()
    tags: Mapping[str, tuple[str, ...]] = field(default_factory=dict, compare=False)
    positions: Mapping[str, int] = field(default_factory=dict, repr=False, compare=False)
    grid: Grid = field(default=Grid("", ()), repr=False, compare=False)


def read_table(
    source: FileOrUpload,
    columns: Sequence[Column],
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    most_rows: int | None = None,
) -> Table:
    """The wanted columns of a text table, or of the first visible sheet that has the required ones.

    `sheet`, `encoding` and `decimal` ("." or ",") settle what the file leaves open. A sheet with more than
    `most_rows` filled rows is refused before any is read as data.
    """
    check_decimal(decimal)
    if len({column.key for column in columns}) < len(columns):
        raise ValueError("Two columns have the same key")
    attempts = []
    for grid in read_grids(source, sheet, encoding):
        headings = find_headings(grid, columns)
        if headings.found and not headings.missing(columns):
            if most_rows is not None and sum(any(cell is not None for cell in row) for row in grid.rows) > most_rows:
                raise InputError(
                    Message(
                        "table.too_many_rows",
                        "{file} has more than {most} rows, the most that are read.",
                        file=grid.name,
                        most=most_rows,
                    )
                )
            return _read_rows(grid, headings, columns, decimal)
        attempts.append((grid, headings))
    raise missing_columns_error(*max(attempts, key=lambda attempt: attempt[1].score), columns)


def find_columns(
    source: FileOrUpload, columns: Sequence[Column], *, sheet: str | None = None, encoding: str | None = None
) -> Iterator[frozenset[str]]:
    """The keys of the columns that are headed on each sheet that `read_table` would try. No row is read as data."""
    for grid in read_grids(source, sheet, encoding):
        yield frozenset(column.key for column in find_headings(grid, columns).found)


def _read_rows(grid: Grid, headings: Headings, columns: Sequence[Column], decimal: str | None) -> Table:
    reason = "is above the headings and was passed over"
    titles = tuple(
        Title(row, tuple(map(as_text, grid.filled(row).values())), passed_over(grid, row, reason))
        for row in filter(grid.filled, range(1, headings.rows[0]))
    )
    notes = [*grid.notes, *(title.note for title in titles)]
    fields = locate_fields(grid, headings, notes)
    located = list(fields.values())
    sections: list[Section] = []
    body = list(data_rows(grid, headings, located, notes, sections))
    numbers = [row.number for row in body]
    check_alignment(grid, headings, numbers, notes)
    notation = Notation(decimal) if decimal else find_notation(grid, numbers, located, notes)
    reader = _RowReader(grid, columns, fields, notation, notes)
    rows = [reader.read(number, section) for number, section in body]
    items = tuple(row for row in rows if row.label is None)
    if not items:
        raise InputError(
            Message(
                "table.no_items",
                "{file} has headings in row {row} but no items under them.",
                file=grid.name,
                row=headings.rows[0],
            )
        )
    totals = tuple(row for row in rows if row.label is not None)
    positions = {key: found.position for key, found in fields.items()}
    tags = {key: heading_tags(headings, position) for key, position in positions.items()}
    return Table(
        grid.name, items, totals, frozenset(fields), tuple(notes), tuple(sections), titles, tags, positions, grid
    )


class _RowReader:
    """Reads data rows in order, remembering the section and the sums so far."""

    def __init__(
        self,
        grid: Grid,
        columns: Sequence[Column],
        fields: dict[str, Field],
        notation: Notation,
        notes: list[str],
    ) -> None:
        self.grid, self.fields, self.notation, self.notes = grid, fields, notation, notes
        self.keys = [column.key for column in columns]
        self.numeric = [fields[c.key] for c in columns if c.key in fields and c.unit is not None]
        self.textual = [found for found in fields.values() if found.column.unit is None]
        self.summed = next((found for found in self.numeric if found.column.required), None)
        self.required_text = [found.position for found in self.textual if found.column.required]
        self.merged_text = _merged_text(grid, self.textual)
        self.sums = RunningSums()
        self.section: str | None = None

    def read(self, number: int, new_section: str | None) -> Row:
        if new_section is not None:
            self.section = new_section
            self.sums.start_group()
        values: dict[str, str | float | None] = dict.fromkeys(self.keys)
        row = Row(number, values, self.section, None, self.grid.name, self.fields)
        problems = []
        for key, found in self.fields.items():
            try:
                values[key] = self._value(number, found)
            except InputError as error:
                problems.append(located(row.place(key), error))
        amount = row[self.summed.column.key] if self.summed else None
        blanks = [key for key, found in self.fields.items() if found.column.required and values[key] is None]
        label = self._total_label(number, amount, is_complete=not blanks)
        if label is not None:
            # A total is only compared, so one that cannot be read does not stop the table.
            self.notes += [f"A total was not read. {problem}" for problem in problems]
            self.sums.start_group()
            self.section = None
            return replace(row, label=label)
        if problems:
            raise InputError(problems[0])
        if blanks:
            raise InputError(
                Message(
                    "table.blank_cell",
                    "{place} is blank, but every item needs a value there.",
                    place=row.place(blanks[0]),
                )
            )
        if amount is not None:
            self.sums.add(amount)
        return row

    def _value(self, number: int, found: Field) -> str | float | None:
        cell, target = self.grid.cell(number, found.position), found.column.unit
        if target is None:
            cell = self.merged_text.get((number, found.position), cell)
            return None if cell is None else text_value(cell)
        if cell is None or is_blank(cell):
            return None
        unit = found.unit or target
        if found.unit_position and not is_blank(beside := self.grid.cell(number, found.unit_position)):
            unit = unit_label(str(beside), target)
        return number_value(cell, unit, target, self.notation)

    def _labels(self, number: int) -> list[str]:
        """The words that say what a row is: those before the first number column, and not the remarks."""
        texts = {at: as_text(cell) for at, cell in self.grid.filled(number).items() if not is_number(cell)}
        last = max([min((found.position for found in self.numeric), default=1), *self.required_text])
        return [text for at, text in texts.items() if at <= last] or list(texts.values())[:1]

    def _total_label(self, number: int, amount: float | None, *, is_complete: bool) -> str | None:
        if is_complete and self.summed is None and len(self.required_text) > 1:
            return None  # In a class list, Sum is a surname.
        labels = self._labels(number)
        for label in labels:
            if names_a_total(label, self.section):
                return label
        if amount is None:
            return None
        doubtful = next(filter(may_name_a_total, labels), None)
        is_unnamed = bool(self.textual) and not any(self._value(number, found) for found in self.textual)
        if (doubtful or is_unnamed) and self.sums.matches(amount, fewest_items=2):
            self._note(number, "was taken as a total, since it is the sum of the rows above")
            return doubtful or ""
        if doubtful:
            self._note(number, "was counted as an item, since it is not the sum of the rows above")
        elif self.textual and self.sums.matches(amount, fewest_items=3):
            self.notes.append(
                Message(
                    "table.sum_counted",
                    'Row {row} is the sum of the rows above but was counted. If it is a total, name it "Total".',
                    row=number,
                )
            )
        return None

    def _note(self, number: int, remark: str) -> None:
        self.notes.append(passed_over(self.grid, number, remark))


def _merged_text(grid: Grid, fields: Sequence[Field]) -> dict[tuple[int, int], Cell]:
    """Text merged down a column holds for each row. A number does not, as it would be counted again."""
    positions = {found.position for found in fields}
    text = {}
    reached = dict.fromkeys(positions, 0)  # Overlapping merges must not cover a row twice.
    for merge in sorted(merge for merge in grid.merges if merge.left in positions):
        for row in range(max(merge.top, reached[merge.left]) + 1, min(merge.bottom, len(grid.rows)) + 1):
            text[row, merge.left] = grid.cell(merge.top, merge.left)
        reached[merge.left] = max(reached[merge.left], merge.bottom)
    return text
