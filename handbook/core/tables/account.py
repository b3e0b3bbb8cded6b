"""What a reader made of a file, to be shown before anyone relies on it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from handbook.core.tables.grid import Grid


class Use(StrEnum):
    """What became of one cell."""

    HEADING = "heading"
    """It says what other cells are: a heading, a section's title, a serial number, a unit or a datum."""
    VALUE = "value"
    CHECKED = "checked"
    """It follows from other cells, as a total or a moment does, and was not counted again."""
    TEXT = "text"
    """Words that were not needed."""
    DOUBTFUL = "doubtful"
    """A warning is about it."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Account:
    """`kind` is such as "weight statement". `totals` are pairs such as ("Weight", "224 t").

    `uses` goes by the row and column of `grid`, from 1; a cell that it lacks is `Use.TEXT`. A mesh has no grid.
    """

    file: str
    kind: str
    understood: tuple[str, ...] = ()
    left_out: tuple[str, ...] = ()
    totals: tuple[tuple[str, str], ...] = ()
    warnings: tuple[str, ...] = ()
    grid: Grid | None = field(default=None, repr=False)
    uses: Mapping[tuple[int, int], Use] = field(default_factory=dict, repr=False)

    def use(self, row: int, column: int) -> Use:
        return self.uses.get((row, column), Use.TEXT)
