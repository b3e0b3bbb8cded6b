"""A table as rows of named values, with an account of all that the file held."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from handbook.core.messages import Message, message_of, phrase
from handbook.core.record import note_account, warn
from handbook.core.tables.account import Account, Use
from handbook.core.tables.body import Section
from handbook.core.tables.grid import Grid
from handbook.core.tables.layout import Field
from handbook.core.tables.ledger import StatedTotal
from handbook.core.tables.places import at_cell, at_row

_MOST_WARNINGS = 20


@dataclass(frozen=True)
class Row:
    """One row of a file. `label` is a total's own wording, and is None for an item."""

    number: int
    values: Mapping[str, str | float | None]
    section: str | None
    label: str | None
    _table_name: str = field(repr=False, compare=False)
    _fields: Mapping[str, Field] = field(repr=False, compare=False)
    name: str = field(default="", repr=False, compare=False)

    def __getitem__(self, key: str) -> Any:
        """Text, or a float in the column's unit. None if the cell is blank or the column absent."""
        return self.values[key]

    def field(self, key: str) -> Field:
        return self._fields[key]

    def place(self, key: str | None = None) -> Message:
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

    `doubts` could change the result, and `reported` warns of them. `tags`, `positions` and `origins` go by the columns'
    keys. A position is a column of `grid`, which has the cells as written. `way` is which of `Adding.amounts` the
    file's own totals bear out, if they tell.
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
    origins: Mapping[str, str] = field(default_factory=dict, compare=False)
    stated_totals: tuple[StatedTotal, ...] = field(default=(), repr=False)
    way: int | None = field(default=None, repr=False)
    account: Account = field(default=Account(file="", kind=""), repr=False, compare=False)

    @property
    def doubts(self) -> tuple[str, ...]:
        return self.account.warnings

    def using(self, rows: Iterable[int]) -> Table:
        """The same, once the caller has made use of these lines above the headings."""
        used = set(rows)
        notes = {title.note for title in self.titles if title.number in used}
        account = replace(
            self.account,
            left_out=tuple(note for note in self.account.left_out if note not in notes),
            warnings=tuple(doubt for doubt in self.doubts if _place_of(doubt).get("row") not in used),
            uses={**self.account.uses, **{(row, at): Use.HEADING for row in used for at in self.grid.filled(row)}},
        )
        return replace(self, notes=tuple(note for note in self.notes if note not in notes), account=account)

    def reported(
        self,
        kind: str,
        totals: Sequence[tuple[str, str]] = (),
        *,
        doubts: Iterable[str] = (),
        notes: Iterable[str] = (),
    ) -> Account:
        """Warns of the table's doubts and the caller's, and gives the whole account."""
        warnings = tuple(dict.fromkeys([*doubts, *self.doubts]))
        uses = dict(self.account.uses)
        for place in map(_place_of, warnings):
            if 0 < (row := place.get("row", 0)) <= len(self.grid.rows):
                columns = [place["position"]] if "position" in place else self.grid.filled(row)
                uses.update({(row, at): Use.DOUBTFUL for at in columns})
        for doubt in warnings[:_MOST_WARNINGS]:
            warn(doubt)
        if len(warnings) > _MOST_WARNINGS:
            warn(
                Message(
                    "table.more_doubts",
                    "{file} has {count} more such doubts.",
                    file=self.name,
                    count=len(warnings) - _MOST_WARNINGS,
                )
            )
        account = replace(
            self.account,
            kind=kind,
            totals=((phrase("Items"), str(len(self.rows))), *totals),
            understood=(*self.account.understood, *notes),
            warnings=warnings,
            uses=uses,
        )
        note_account(account)
        return account


def _place_of(doubt: str) -> Mapping[str, Any]:
    return message_of(message_of(doubt).values.get("place", "")).values
