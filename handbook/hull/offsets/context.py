"""What is known of a file while it is read: the caller's options, its title lines, and what has been assumed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from handbook.core.errors import InputError
from handbook.core.messages import Message, listed, phrase
from handbook.core.tables.account import Use
from handbook.core.tables.grid import Grid
from handbook.core.tables.options import Option
from handbook.hull.offsets.numbers import Entry
from handbook.hull.offsets.slips import Slip
from handbook.hull.offsets.titles import Titles

CHOICES = {
    "numbered_from": ("stern", "bow"),
    "heights": ("up", "down"),
    "breadths": ("half", "whole"),
    "keel": ("baseline", "waterline"),
    "baseline": ("zero", "lowest"),
    "axes": ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx"),
    "slips": ("mend", "keep", "refuse"),
}
"""The options that take one of a few words. The command, the ship file and the upload form all read this."""


class MissingOptionsError(InputError):
    """The file leaves something out. `options` maps each keyword that is wanted to what it means."""

    def __init__(self, message: str, options: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.options = dict(options or {})


def question(message: Message, *keywords: str) -> MissingOptionsError:
    """Two readings give different ships. The message gives both, and names the options that settle it."""
    return MissingOptionsError(message, dict.fromkeys(keywords, message))


class NoOffsetsError(InputError):
    """A sheet holds no offsets, so that the next may be tried."""


@dataclass
class Context:
    """`given` holds the caller's lengths in metres, and `chosen` the caller's words for `CHOICES`.

    `unit` is the caller's, and then the one that was settled on. `used` has the rows of each column that were read.
    """

    grid: Grid
    titles: Titles
    given: Mapping[str, float]
    chosen: Mapping[str, str]
    unit: str | None
    corrected: frozenset[tuple[int, int]]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    slips: list[Slip] = field(default_factory=list)
    wanted: dict[str, str] = field(default_factory=dict)
    used: defaultdict[int, set[int]] = field(default_factory=lambda: defaultdict(set))
    marked: dict[tuple[int, int], Use] = field(default_factory=dict)
    unit_is_assumed: bool = False
    has_both_sides: bool = False

    @property
    def file(self) -> str:
        return self.grid.name

    @property
    def policy(self) -> str:
        return self.chosen.get("slips", "mend")

    @property
    def downwards(self) -> bool:
        return self.chosen.get("heights", self.titles.heights) == "down"

    def use(self, entries: Iterable[Entry]) -> None:
        """Every number of the file that never comes here is reported as left out."""
        for row, column, _ in entries:
            self.used[column].add(row)

    def mark(self, entries: Iterable[Entry], use: Use) -> None:
        """For a total that adds up, or a cell that has a warning of its own."""
        self.marked.update(((row, column), use) for row, column, _ in entries)

    def use_rows(self, rows: Iterable[int]) -> None:
        self.use(Entry(row, column, cell) for row in rows for column, cell in self.grid.filled(row).items())

    def length(self, key: str) -> float | None:
        """A particular in metres: the caller's, or else the file's."""
        return self.given[key] if key in self.given else self.titles.length(key, self.unit or self.titles.unit)

    def need(self, key: str, meaning: str) -> float:
        """As `length`. One that is missing is 1 until `ask` is called, so that all are asked for at once."""
        value = self.length(key)
        if value is None:
            self.wanted.setdefault(key, meaning)
        return 1.0 if value is None else value

    def ask(self) -> None:
        if self.wanted:
            asked = (
                phrase("{option} ({meaning})", option=Option(key), meaning=each) for key, each in self.wanted.items()
            )
            raise MissingOptionsError(
                Message(
                    "offsets.missing_options",
                    "{file} does not give all that is needed to read it. Give {options}.",
                    file=self.file,
                    options=listed(asked, "; "),
                ),
                self.wanted,
            )
