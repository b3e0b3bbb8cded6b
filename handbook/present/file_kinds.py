"""The kinds of table that the book reads, and which of them a file is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from handbook.core.tables import Column, FileOrUpload
from handbook.core.tables.layout import find_headings
from handbook.core.tables.opening import read_grids
from handbook.electrical import consumer_files
from handbook.present.coursework import students
from handbook.quotation import bill, price_book
from handbook.stability.inclining import readings_file
from handbook.structure import table_files
from handbook.weights import headings, statement_file

_ROWS_SEARCHED = 200


class Kind(NamedTuple):
    """A file is of this kind if it heads one column from each of the `marks`. The reader's result has an `account`."""

    reader: Callable[..., Any]
    columns: Sequence[Column]
    marks: Sequence[str]


# The first that fits is taken, so those with the most telling headings come first.
KINDS = {
    "inclining": Kind(readings_file.read_inclining, readings_file.COLUMNS, ["deflection 1"]),
    "members": Kind(table_files.read_members, table_files.MEMBER_COLUMNS, ["y1", "z1", "thickness|area"]),
    "loads": Kind(table_files.read_loads, table_files.LOAD_COLUMNS, ["weight", "aft", "forward"]),
    "consumers": Kind(
        consumer_files.read_consumers, consumer_files.COLUMNS, ["power", "|".join(consumer_files.CONDITIONS)]
    ),
    "bill": Kind(bill.read_bill, bill.COLUMNS, ["quantity", "price|priced_as"]),
    "weights": Kind(statement_file.read_weight_statement, headings.COLUMNS, ["weight|line_weight|unit_weight"]),
    "prices": Kind(price_book.read_price_book, price_book.COLUMNS, ["name", "price"]),
    "class": Kind(students.read_class_list, students.COLUMNS, ["id", "name|given|family"]),
}
_FAILING_THOSE = {"consumers": ["name", "power"], "bill": ["name", "quantity"], "class": ["id|name|given|family"]}


def kinds_of(source: FileOrUpload, sheet: str | None, encoding: str | None) -> tuple[str | None, str | None]:
    """The kind that a file's headings show, and failing that, the one that they suggest."""
    suggested = None
    for grid, _ in zip(read_grids(source, sheet, encoding, _ROWS_SEARCHED), range(30), strict=False):
        found = {name: {each.key for each in find_headings(grid, kind.columns).found} for name, kind in KINDS.items()}
        for name, kind in KINDS.items():
            if _has(found[name], kind.marks):
                return name, None
        suggested = suggested or next(
            (name for name, marks in _FAILING_THOSE.items() if _has(found[name], marks)), None
        )
    return None, suggested


def _has(keys: set[str], marks: Sequence[str]) -> bool:
    return all(not keys.isdisjoint(mark.split("|")) for mark in marks)
