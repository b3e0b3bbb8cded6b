"""What is noticed while a table is read, kept by row so that one table of several can be reported alone."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import NamedTuple

from handbook.core.errors import quoted
from handbook.core.messages import Message, phrase
from handbook.core.tables.account import Use
from handbook.core.tables.grid import Grid, as_text


class Weight(Enum):
    PLAIN = auto()
    """Shown only in the account."""
    ASSUMED = auto()
    LEFT_OUT = auto()
    DOUBT = auto()
    """It could change the result."""


class Finding(NamedTuple):
    """`row` is 0 for what holds of the whole table."""

    weight: Weight
    message: str
    row: int
    of_an_item: bool = False
    """It does not hold if the row proves to be a total."""


@dataclass
class Findings:
    grid: Grid
    found: list[Finding] = field(default_factory=list)
    uses: dict[tuple[int, int], Use] = field(default_factory=dict)
    statements: set[int] = field(default_factory=set)
    """The rows that gave a unit, a sign or an origin."""

    def say(self, message: str, row: int = 0) -> None:
        self.found.append(Finding(Weight.PLAIN, message, row))

    def note(self, message: str, row: int = 0) -> None:
        self.found.append(Finding(Weight.ASSUMED, message, row))

    def leave(self, message: str, row: int = 0) -> None:
        self.found.append(Finding(Weight.LEFT_OUT, message, row))

    def doubt(self, message: Message, row: int = 0, *, of_an_item: bool = False) -> None:
        self.found.append(Finding(Weight.DOUBT, message, row, of_an_item))

    def use_statement(self, row: int) -> None:
        self.statements.add(row)
        self.mark(Use.HEADING, [row])

    def mark(self, use: Use, rows: Iterable[int], columns: Iterable[int] | None = None) -> None:
        """The filled cells of these rows, or those in these columns. A doubt outranks any other use."""
        wanted = None if columns is None else list(columns)
        for row in filter(None, rows):
            for column in self.grid.filled(row) if wanted is None else wanted:
                if self.grid.cell(row, column) is not None and self.uses.get((row, column)) is not Use.DOUBTFUL:
                    self.uses[row, column] = use

    def text(self, row: int) -> str:
        return quoted(" | ".join(map(as_text, self.grid.filled(row).values())))

    def named(self, row: int) -> Message:
        """Such as "Row 7 ('Anchor | 2')"."""
        return phrase("Row {row} ({text})", row=row, text=self.text(row))
