"""Reads a table of answers, such as the export of an online form: a row a submission, a column a question.

A class list is refused for one faulty row. Here each row is a different person's work, so none may stop the others.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from datetime import UTC, datetime
from itertools import islice

from handbook.core.errors import InputError
from handbook.core.messages import Message, listed, phrase
from handbook.core.tables import Cell, FileOrUpload, Grid, NumberWithUnit
from handbook.core.tables.grid import as_text, column_letter
from handbook.core.tables.headings import best_matches, comparable
from handbook.core.tables.opening import read_grids
from handbook.core.tables.places import at_row
from handbook.present.coursework.handed_in import MOST_FILES
from handbook.present.coursework.key import Key
from handbook.present.coursework.students import COLUMNS, Student, full_name
from handbook.present.coursework.submission import Submission

_ROWS_SEARCHED = 30
_MOST_SHEETS = 100
_NUMBERING = re.compile(r"^\W*(?:q?\d+\s*(?:[、):_]|\.(?!\d))\s*)?")
_LABEL = re.compile(r"(?<![a-z])q\s*(\d+)\s*[._,-]\s*(\d+)")
_BARE_LABEL = re.compile(r"(\d+)[.,](\d+)\s*(?:\(.*\))?$")
# A quiz adds such columns beside each answer.
_ABOUT_AN_ANSWER = re.compile(r"\[(score|feedback)\]$|^(points|feedback) -|得分\W*$")
_ASKS_FOR = {"id": re.compile(r"学号|學號|\bid\b|student (number|no)"), "name": re.compile(r"姓名|your (full )?name")}
_TIME = re.compile(r"timestamp|submi|completion time|提交.*时间|时间戳|^time$")
_YEAR_FIRST = re.compile(r"(\d{4})\D(\d\d?)\D(\d\d?)\D+(\d\d?):(\d\d)(?::(\d\d))?")


def _headings(grid: Grid, row: int) -> dict[int, str]:
    return {at: unicodedata.normalize("NFKC", as_text(cell)[:500]).casefold() for at, cell in grid.filled(row).items()}


def _label(heading: str) -> str | None:
    match = _LABEL.search(heading) or _BARE_LABEL.match(_NUMBERING.sub("", heading))
    return f"Q{match[1]}.{match[2]}" if match and not _ABOUT_AN_ANSWER.search(heading) else None


def _heading_row(grid: Grid, labels: list[str]) -> tuple[int, int]:
    """How many of the questions the best row names, and that row."""
    rows = islice(filter(grid.filled, range(1, len(grid.rows) + 1)), _ROWS_SEARCHED)
    counts = ((len({*map(_label, _headings(grid, row).values())} & {*labels}), row) for row in rows)
    return max(counts, key=lambda each: each[0], default=(0, 1))


def _question_columns(grid: Grid, headings: Mapping[int, str], labels: list[str]) -> dict[str, int]:
    columns: dict[str, int] = {}
    for at, heading in headings.items():
        if (label := _label(heading)) and label in labels and (first := columns.setdefault(label, at)) != at:
            raise InputError(
                Message(
                    "coursework.question_twice",
                    "{file} has {label} in columns {first} and {second}. Delete or rename one.",
                    file=grid.name,
                    label=label,
                    first=column_letter(first),
                    second=column_letter(at),
                )
            )
    if missing := [label for label in labels if label not in columns]:
        raise InputError(
            Message(
                "coursework.missing_question",
                "{file} has no column headed {labels}.",
                file=grid.name,
                labels=listed(missing),
            )
        )
    return columns


def _text(cell: Cell) -> str:
    return "" if cell is None else as_text(cell)


def _student_columns(grid: Grid, top: int, headings: Mapping[int, str], key: Key) -> dict[str, int]:
    """A form may have its own "ID" and "Name" too, so of several columns the one with the class in it is taken."""
    claims: dict[str, list[int]] = {}
    for at, heading in headings.items():
        if not _label(heading):
            exact = (match.column.key for match in best_matches([_NUMBERING.sub("", heading)], COLUMNS))
            loose = (kind for kind, words in _ASKS_FOR.items() if words.search(heading))
            if kind := next(exact, None) or next(loose, None):
                claims.setdefault(kind, []).append(at)
    if not claims:
        raise InputError(
            Message("coursework.no_students", "{file} needs a column headed ID (学号) or Name (姓名).", file=grid.name)
        )
    known = {Student(text, "").identity for each in key.papers for text in (each.id, each.name) if text}

    def merit(at: int) -> tuple[bool, int]:
        found = sum(Student(_text(grid.cell(row + 1, at)), "").identity in known for row in range(top, len(grid.rows)))
        return found > 0 and comparable(headings[at]) != "id", found

    return {kind: max(columns, key=merit) for kind, columns in claims.items()}


def _time(cell: Cell) -> datetime | None:
    """Only a date with the year first, since 01/02/2027 reads two ways."""
    if not (match := _YEAR_FIRST.match(text := _text(cell).casefold())):
        return None
    year, month, day, hour, minute, second = (int(part or 0) for part in match.groups())
    if half := re.search(r"(pm|下午)|am|上午", text):
        hour = hour % 12 + 12 * bool(half[1])
    try:
        return datetime(year, month, day, hour, minute, second, tzinfo=UTC)
    except ValueError:
        return None


def _answer(cell: Cell) -> str | float:
    if isinstance(cell, NumberWithUnit):
        # A fourth decimal keeps the point from being taken for a thousands separator.
        number, unit = (float(cell), cell.unit) if cell.unit else (cell * 100, "%")
        return re.sub(r"(\.\d{3})$", r"\g<1>0", as_text(number)) + f" {unit}"
    return "" if cell is None else cell


def read_rows(
    key: Key, source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None
) -> tuple[list[Submission], list[str]]:
    """The submissions in the first sheet that names the most questions, and notes on how it was read."""
    labels = key.labels
    sheets = [
        (*_heading_row(each, labels), each)
        for each in islice(read_grids(source, sheet, encoding, MOST_FILES), _MOST_SHEETS)
    ]
    count, top, grid = max(sheets, key=lambda each: each[0])
    if grid.is_cut:
        raise InputError(
            Message(
                "table.too_many_rows",
                "{file} has more than {most} rows, the most that are read.",
                file=grid.name,
                most=MOST_FILES,
            )
        )
    headings = _headings(grid, top)
    questions = _question_columns(grid, headings, labels)
    who = _student_columns(grid, top, headings, key)
    clock = next((at for at, heading in headings.items() if _TIME.search(heading) and not _label(heading)), 0)
    notes = [*grid.notes]
    notes += [
        phrase("{file} has answers too, and was not read. To mark it, name that sheet.", file=other.name)
        for named, _, other in sheets
        if named == count and other is not grid
    ]
    if others := [label for heading in headings.values() if (label := _label(heading)) and label not in labels]:
        notes.append(phrase("These columns are not in the key, and were not marked: {labels}.", labels=listed(others)))
    letters = {label: column_letter(at) for label, at in questions.items()}
    submissions = []
    for row in range(top + 1, len(grid.rows) + 1):
        if not (cells := grid.filled(row)) or cells == grid.filled(top):
            continue
        said = {column.key: _text(cells.get(who.get(column.key, 0))) for column in COLUMNS}
        answers = {label: _answer(cells.get(at)) for label, at in questions.items()}
        place, student = at_row(grid.name, row), Student(said["id"], full_name(said))
        if max(cells) > max(headings):
            notes.append(
                Message(
                    "coursework.long_row",
                    "{place} has more cells than there are headings. Check that its answers are in their columns.",
                    place=place,
                )
            )
        submissions.append(Submission(student, place, answers, _time(cells.get(clock)), columns=letters))
    return submissions, notes
