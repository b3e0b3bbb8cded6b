"""Naming a place in a reader's file. Every reader's messages use these, so a place is translated once."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase, reworded

_MOST_NAMED = 8


def column_letter(column: int) -> str:
    """A for 1, AA for 27."""
    letters = ""
    while column:
        column, remainder = divmod(column - 1, 26)
        letters = chr(ord("A") + remainder) + letters
    return letters


def at_sheet(file: str, sheet: str) -> Message:
    return phrase("{file}, sheet {sheet}", file=file, sheet=quoted(sheet))


def at_line(file: str, line: int) -> Message:
    return phrase("{file}, line {line}", file=file, line=line)


def at_row(file: str, row: int) -> Message:
    return phrase("{file}, row {row}", file=file, row=row)


def at_cell(file: str, row: int, column: int, heading: str | None = None) -> Message:
    """Such as "weights.csv, row 7, column C (VCG)"."""
    return phrase(
        "{file}, row {row}, {column}", file=file, row=row, column=named_column(column, heading), position=column
    )


def named_column(column: int, heading: str | None = None) -> Message:
    if heading is None:
        return phrase("column {letter}", letter=column_letter(column))
    return phrase("column {letter} ({heading})", letter=column_letter(column), heading=heading)


def named_rows(rows: Sequence[int]) -> Message:
    if len(rows) == 1:
        return phrase("row {row}", row=rows[0])
    if len(rows) <= _MOST_NAMED:
        return phrase("rows {rows}", rows=listed(rows))
    return phrase("rows {rows} and {count} more", rows=listed(rows[:_MOST_NAMED]), count=len(rows) - _MOST_NAMED)


def either(items: Iterable[object]) -> Message:
    return listed(items, phrase(" or ").template)


def both(items: Iterable[object]) -> Message:
    return listed(items, phrase(" and ").template)


def located(place: str, message: object) -> Message:
    """A message, or an error's, with its place in front. It keeps its code."""
    return reworded(message, "{place}: {message}", place=place)


@contextmanager
def blaming(place: str) -> Iterator[None]:
    """Puts the place before the message of any InputError."""
    try:
        yield
    except InputError as error:
        raise InputError(located(place, error)) from None
