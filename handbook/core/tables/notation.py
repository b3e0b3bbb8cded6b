"""Deciding a table's decimal mark from all the numbers in it."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.tables.cells import Notation, numeral_in
from handbook.core.tables.findings import Findings
from handbook.core.tables.grid import Grid, column_letter
from handbook.core.tables.layout import Field
from handbook.core.tables.numbers import MARK_NAMES, readings


def find_notation(grid: Grid, rows: Sequence[int], fields: Sequence[Field], log: Findings) -> Notation:
    """The wanted number columns decide. Failing them, the ignored columns after the first of them do."""
    numeric = [field.position for field in fields if field.column.unit is not None]
    if not numeric:
        return Notation(None)
    evidence = _evidence(grid, ((row, position) for row in rows for position in numeric))
    if len(evidence) > 1:
        raise InputError(
            Message(
                "table.two_decimal_marks",
                "{file} has {point} and {comma}. Use one mark throughout.",
                file=grid.name,
                point=evidence["."],
                comma=evidence[","],
            )
        )
    if not evidence:
        # Columns further left hold item numbers such as 1.1, which say nothing about decimals.
        wanted, first = {field.position for field in fields}, min(numeric)
        others = ((row, at) for row in rows for at in grid.filled(row) if at > first and at not in wanted)
        evidence = _evidence(grid, others)
    if len(evidence) != 1:
        # Semicolons are the delimiter of the countries that write 1.234 for 1234.
        return Notation(None, doubt_points=grid.delimiter == ";" or bool(evidence))
    if "," in evidence:
        log.note(phrase("Read with decimal commas, since there is {comma}.", comma=evidence[","]))
    return Notation(next(iter(evidence)))


def _evidence(grid: Grid, places: Iterable[tuple[int, int]]) -> dict[str, str]:
    """For each mark, the first cell that makes sense with no other, described for the reader."""
    evidence: dict[str, str] = {}
    for row, position in places:
        cell = grid.cell(row, position)
        if not isinstance(cell, str) or cell.isdigit() or not (numeral := numeral_in(cell)):
            continue
        mark, *other = readings(numeral)
        if not other and mark not in evidence:
            evidence[mark] = phrase(
                "a {mark} in row {row}, column {column} ({cell})",
                mark=MARK_NAMES[mark],
                row=row,
                column=column_letter(position),
                cell=quoted(cell),
            )
    return evidence
