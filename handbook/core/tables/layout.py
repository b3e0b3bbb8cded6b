"""Finding a table's heading rows, and where each wanted column stands."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, takewhile

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase
from handbook.core.tables.cells import is_blank, is_number
from handbook.core.tables.grid import Grid, as_text, column_letter
from handbook.core.tables.headings import Column, Match, best_matches, bracketed, comparable, lone_unit, possible_units
from handbook.core.tables.places import at_cell, at_row, both, either, located, named_column
from handbook.core.tables.unit_names import fitting_unit, unit_label

_ROWS_SEARCHED = 100
_COLUMNS_SEARCHED = 1000
_DEEPEST_HEADING = 5
_UNIT_WORDS = ("unit", "units", "单位")
_DASHES = re.compile(r"[-–—－−]+|[/／]")
_STATED_UNITS = re.compile(r"(?:单位|\bunits?\b)\s*[:：=为]?(.+)|\bin\s+(.+)", re.I)


@dataclass(frozen=True)
class Field:
    """A wanted column as the file has it. `unit_position` is a column that gives the unit row by row."""

    column: Column
    position: int
    heading: str
    unit: str | None = None
    unit_position: int | None = None

    @property
    def label(self) -> str:
        return named_column(self.position, self.heading)


@dataclass(frozen=True)
class Headings:
    """Some rows read as headings: the cells stacked over each column, and the claims to them."""

    rows: Sequence[int]
    stacks: dict[int, list[str]]
    matches: dict[int, list[Match]]

    @property
    def found(self) -> set[Column]:
        return {match.column for matches in self.matches.values() for match in matches}

    @property
    def score(self) -> tuple[int, int]:
        return sum(column.required for column in self.found), len(self.found)

    def positions(self, *, numeric: bool) -> list[int]:
        return [at for at, claims in self.matches.items() if (claims[0].column.unit is not None) == numeric]

    def missing(self, columns: Sequence[Column]) -> list[Column]:
        found = self.found
        return [column for column in columns if column.required and column not in found]

    def text(self, position: int) -> str:
        return " ".join(" ".join(self.stacks[position]).split())


def find_headings(grid: Grid, columns: Sequence[Column]) -> Headings:
    """The first and fewest rows that name the most columns, with the rows of units under them."""
    filled_rows = (number for number in range(1, len(grid.rows) + 1) if grid.filled(number))
    rows = [row for row in islice(filled_rows, _ROWS_SEARCHED) if not is_dashes(grid, row)]
    numbered = {row for row in rows if any(map(is_number, grid.filled(row).values()))}
    best = Headings((), {}, {})
    for index, top in enumerate(rows):
        has_data = any(is_number(grid.cell(top, position)) for position in best.positions(numeric=True))
        if has_data and not best.missing(columns):
            break
        under = list(takewhile(lambda row: row not in numbered, rows[index + 1 : index + _DEEPEST_HEADING]))
        for depth in range(len(under) + 1):
            trial = _read_headings(grid, [top, *under[:depth]], columns)
            is_tighter = trial.score == best.score and top in best.rows and len(trial.rows) < len(best.rows)
            if trial.score > best.score or is_tighter:
                best = trial
    for row in rows[rows.index(best.rows[-1]) + 1 :] if best.rows else ():
        if row in numbered or len(best.rows) == _DEEPEST_HEADING or not _continues(grid, row, best):
            break
        best = _read_headings(grid, [*best.rows, row], columns)
    return best


def is_dashes(grid: Grid, row: int) -> bool:
    """Whether a row is a ruled line, or a row of units that has a dash for each."""
    cells = [as_text(cell) for cell in grid.filled(row).values()]
    if cells and comparable(cells[0]) in _UNIT_WORDS:
        del cells[0]
    return bool(cells) and all(map(_DASHES.fullmatch, cells))


def _continues(grid: Grid, row: int, headings: Headings) -> bool:
    """Whether a row without numbers belongs to the headings above it, and is not an item or a section."""
    cells = {at: as_text(cell) for at, cell in grid.filled(row).items() if not is_blank(cell)}
    over_numbers = [cells[at] for at in headings.positions(numeric=True) if at in cells]
    names = [cells[at] for at in headings.positions(numeric=False) if at in cells]
    if not over_numbers or cells == grid.filled(headings.rows[0]):
        return False
    has_unit = any(lone_unit(cell) is not None for cell in over_numbers)
    return has_unit or all(comparable(name) in _UNIT_WORDS for name in names)


def _read_headings(grid: Grid, rows: Sequence[int], columns: Sequence[Column]) -> Headings:
    width = min(max(len(grid.rows[row - 1]) for row in rows), _COLUMNS_SEARCHED)
    merge_ends = {(merge.top, merge.left): merge.right for merge in grid.merges if merge.top in rows}
    stacks: dict[int, list[str]] = {}
    spans: list[tuple[str, int]] = []  # For each level: the heading to the left, and how far it may reach.
    for position in range(1, width + 1):
        cells = [grid.cell(row, position) for row in rows]
        own = {level: as_text(cell) for level, cell in enumerate(cells) if cell is not None}
        names = [level for level, text in own.items() if lone_unit(text) is None] or list(own)
        # CSV keeps a merged heading in its first cell only, so it reaches on while subheadings follow.
        inherited = [span if position <= span[1] else ("", 0) for span in spans[: min(own, default=0)]]
        spans = inherited + [("", 0)] * (len(rows) - len(inherited))
        for level, text in own.items():
            reach = merge_ends.get((rows[level], position), width if level < names[-1] else position)
            spans[level] = (text, reach)
        if own:
            stacks[position] = [text for text, _ in spans if text]
    matches = {at: claims for at, stack in stacks.items() if (claims := best_matches(stack, columns))}
    return Headings(rows, stacks, matches)


def missing_columns_error(grid: Grid, headings: Headings, columns: Sequence[Column]) -> InputError:
    wanted = listed((either(map(quoted, column.headings[:8])) for column in headings.missing(columns) or columns), "; ")
    if not headings.found:
        return InputError(
            Message(
                "table.no_headings",
                "{file} has no heading row. It needs columns headed {wanted}.",
                file=grid.name,
                wanted=wanted,
            )
        )
    present = ", ".join(quoted(headings.text(position)) for position in islice(headings.stacks, 20))
    return InputError(
        Message(
            "table.missing_column",
            "{place}, has no column headed {wanted}. Its headings are {headings}.",
            place=at_row(grid.name, headings.rows[0]),
            wanted=wanted,
            headings=present,
        )
    )


def locate_fields(grid: Grid, headings: Headings, notes: list[str]) -> dict[str, Field]:
    """Each wanted column that the file has, from left to right. What is assumed is added to `notes`."""
    claims: dict[str, list[int]] = {}
    for position, matches in headings.matches.items():
        if len(matches) > 1:
            raise InputError(
                Message(
                    "table.unclear_heading",
                    "{place}: {heading} could head {columns}. Give it a more exact heading.",
                    place=grid.place(headings.rows[0], position),
                    heading=quoted(headings.text(position)),
                    columns=either(match.column.key for match in matches),
                )
            )
        claims.setdefault(matches[0].column.key, []).append(position)
    fields = {key: _field(grid, headings, _only(grid, headings, key, at), notes) for key, at in claims.items()}
    used = {at for field in fields.values() for at in (field.position, field.unit_position)}
    ignored = [f"{column_letter(at)} ({headings.text(at)})" for at in headings.stacks if at not in used]
    if ignored:
        notes.append(phrase("Ignored columns: {columns}.", columns=", ".join(ignored)))
    return dict(sorted(fields.items(), key=lambda item: item[1].position))


def _cells_under_name(headings: Headings, position: int) -> list[str]:
    return headings.stacks[position][headings.matches[position][0].levels[-1] + 1 :]


def _subheadings(headings: Headings, position: int) -> list[str]:
    return [cell for cell in _cells_under_name(headings, position) if lone_unit(cell) is None and not is_blank(cell)]


def _only(grid: Grid, headings: Headings, key: str, positions: list[int]) -> int:
    """A column named down to its lowest heading comes before one that only shares a heading above it."""
    rivals = [position for position in positions if not _subheadings(headings, position)] or positions
    if len(rivals) > 1:
        columns = both(f"{column_letter(at)} ({headings.text(at)})" for at in rivals)
        raise InputError(
            Message(
                "table.column_twice",
                "{place}: columns {columns} each give {key}. Keep only one.",
                place=at_row(grid.name, headings.rows[0]),
                columns=columns,
                key=key,
            )
        )
    return rivals[0]


def _field(grid: Grid, headings: Headings, position: int, notes: list[str]) -> Field:
    column = headings.matches[position][0].column
    field = Field(column, position, headings.text(position))
    if column.unit is None:
        return field
    try:
        unit = _heading_unit(headings, position, column.unit)
        beside = position + 1
        if unit is None and beside in headings.stacks and comparable(headings.text(beside)) in _UNIT_WORDS:
            # Beside a count or a price, such a column says "set" or "m" of what is counted.
            return Field(column, position, field.heading, column.unit, beside if column.unit else None)
        if unit is None and column.unit:
            unit = _title_unit(grid, headings.rows[0], column.unit)
            if unit:
                notes.append(
                    phrase("Read {column} in {unit}, as stated above the table.", column=field.label, unit=unit)
                )
            else:
                notes.append(
                    phrase("Read {column} in {unit}, since it names no unit.", column=field.label, unit=column.unit)
                )
    except InputError as error:
        raise InputError(located(at_cell(grid.name, headings.rows[0], position, field.heading), error)) from None
    return Field(column, position, field.heading, unit or column.unit)


def _heading_unit(headings: Headings, position: int, target: str) -> str | None:
    match = headings.matches[position][0]
    written = list(match.units)
    for cell in _cells_under_name(headings, position):
        written += [unit] if (unit := lone_unit(cell)) else bracketed(cell)
    if not written:
        # One word where a unit would stand is more safely refused than ignored.
        written = [cell for cell in _subheadings(headings, position)[-1:] if re.fullmatch(r"[!-~]+|.", cell)]
    tags = heading_tags(headings, position)
    units = [_without_preamble(unit) for unit in written if unit and not is_blank(unit)]
    labels = [unit_label(unit, target) for unit in units if unit not in tags]
    if not labels:
        # The unit may be in a heading shared with other columns, or be part of the caller's own heading.
        shared = [unit for cell in headings.stacks[position] for unit in bracketed(cell) or possible_units(cell)]
        labels = [label for unit in shared if (label := fitting_unit(unit, target))]
    return _single(labels)


def heading_tags(headings: Headings, position: int) -> tuple[str, ...]:
    """What stands where a unit could, and is one of the column's tags."""
    is_tag = headings.matches[position][0].column.is_tag
    if is_tag is None:
        return ()
    texts = [text for cell in headings.stacks[position] for text in (*bracketed(cell), *possible_units(cell))]
    texts += [lone_unit(cell) or cell for cell in _cells_under_name(headings, position)]
    return tuple(dict.fromkeys(filter(is_tag, map(_without_preamble, texts))))


def _without_preamble(unit: str) -> str:
    return re.sub(r"^(in\s+|(单位|units?)\s*:\s*)", "", unit, flags=re.I)


def _title_unit(grid: Grid, first_heading_row: int, target: str) -> str | None:
    """The unit in a line above the headings, such as "单位：kg" or "Weights in kg, lengths in mm"."""
    words = []
    for row in range(1, first_heading_row):
        cells = grid.filled(row).values()
        if not any(map(is_number, cells)):
            line = " ".join(map(as_text, cells))
            words += bracketed(line)
            if statement := _STATED_UNITS.search(line):
                # A unit after a number, as in "60 m barge", is that number's own.
                stated = re.sub(r"\b\d[\d.]*\s*\S*", "", statement[1] or statement[2])
                words += re.split(r"[\s,;:()，；：、（）。]+", stated)
    return _single([label for word in words if (label := fitting_unit(word, target))])


def _single(labels: list[str]) -> str | None:
    distinct = list(dict.fromkeys(labels))
    if len(distinct) > 1:
        raise InputError(
            Message(
                "table.two_units", "both {units} are given as its unit. Put one in its heading.", units=both(distinct)
            )
        )
    return distinct[0] if distinct else None
