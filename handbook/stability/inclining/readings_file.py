"""Inclining readings from a reader's CSV file or workbook."""

from __future__ import annotations

import math
from itertools import accumulate

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.tables import Column, FileOrUpload, Row, Table, read_table
from handbook.core.tables.places import at_row, blaming
from handbook.stability.inclining.readings import IncliningReadings

_PENDULUMS = range(1, 5)


def _numbered(key: str, number: int, *names: str) -> Column:
    headings = [f"{name} {number}" for name in names] + [*names] * (number == 1)
    return Column(f"{key} {number}", headings, "m", required=False)


_COLUMNS = (
    Column("name", ["move", "movement", "reading", "step", "序号", "移动次序"], required=False),
    Column("weight", ["weight", "weight moved", "mass", "重量", "移动重量"], "t", required=False),
    Column("shift", ["shift", "distance", "shift to starboard", "移动距离", "移距"], "m", required=False),
    Column("moment", ["total moment", "heeling moment", "累计力矩", "倾斜力矩"], "t·m", required=False),
    *(_numbered("deflection", number, "deflection", "摆距") for number in _PENDULUMS),
    *(_numbered("length", number, "length", "pendulum length", "摆长") for number in _PENDULUMS),
)


def read_inclining(
    source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None, decimal: str | None = None
) -> IncliningReadings:
    """A row a reading, the first before any weight is moved. See docs/guide/inclining-test.md for the columns."""
    table = read_table(source, _COLUMNS, sheet=sheet, encoding=encoding, decimal=decimal)
    pendulums = [number for number in _PENDULUMS if f"deflection {number}" in table.present]
    if not pendulums:
        raise InputError(
            Message(
                "inclining.no_deflections", '{file} has no column headed "Deflection 1" or "摆距 1".', file=table.name
            )
        )
    if table.sections:
        row = table.sections[0]
        raise InputError(
            Message(
                "inclining.empty_row",
                "{place} ({text}), has no readings. Fill or delete it.",
                place=at_row(table.name, row.number),
                text=quoted(row.title),
            )
        )
    moments = _moments(table)
    deflections = [[_filled(row, f"deflection {number}") for number in pendulums] for row in table.rows]
    lengths = [_length(table, number) for number in pendulums]
    totals = [
        phrase("Row {row} ({text}) was taken as a total, and not as a reading.", row=row.number, text=quoted(row.label))
        for row in table.totals
    ]
    with blaming(table.name):
        return IncliningReadings(
            moments=moments, deflections=deflections, pendulum_lengths=lengths, notes=(*table.notes, *totals)
        )


def _filled(row: Row, key: str) -> float:
    if row[key] is None:
        raise InputError(
            Message(
                "table.blank_cell", "{place} is blank, but every reading needs a value there.", place=row.place(key)
            )
        )
    return row[key]


def _length(table: Table, number: int) -> float:
    key = f"length {number}"
    rows = [row for row in table.rows if row[key] is not None]
    if not rows:
        raise InputError(
            Message(
                "inclining.no_length",
                '{file} gives no length for pendulum {number}. Put it under "Length {number} (m)".',
                file=table.name,
                number=number,
            )
        )
    for row in rows:
        if not math.isclose(row[key], rows[0][key]):
            raise InputError.about(row.place(key), amount(row[key], "m"), phrase("blank, or the same in every row"))
    return rows[0][key]


def _moved(row: Row, *, is_first: bool) -> float:
    if is_first and not (row["weight"] or row["shift"]):
        return 0.0
    weight, shift = _filled(row, "weight"), _filled(row, "shift")
    if weight < 0:
        raise InputError.about(row.place("weight"), amount(weight, "t"), phrase("positive: the shift carries the sign"))
    return weight * shift


def _moments(table: Table) -> list[float]:
    if not {"weight", "shift"} <= table.present:
        if "moment" not in table.present:
            raise InputError(
                Message(
                    "inclining.no_moments",
                    '{file} needs columns headed "Weight" and "Shift", or one headed "Total moment".',
                    file=table.name,
                )
            )
        return [_filled(row, "moment") for row in table.rows]
    moments = list(accumulate(_moved(row, is_first=row is table.rows[0]) for row in table.rows))
    for row, moment in zip(table.rows, moments, strict=True):
        if row["moment"] is not None and abs(row["moment"] - moment) > 0.005 * max(map(abs, moments)):
            allowed = phrase("{moment}, the sum of weight times shift so far", moment=amount(moment, "t·m"))
            raise InputError.about(row.place("moment"), amount(row["moment"], "t·m"), allowed)
    return moments
