"""Holding the total rows of a reader's file against the sums of its items."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from handbook.core.messages import Message
from handbook.core.notation import amount
from handbook.core.tables import Row
from handbook.weights.centres import AXES, WEIGHT, WeightItem, combined

_OF_EVERYTHING = re.compile(r"(grand)?totals?(weight|mass)?|sum|(total)?displacement|合计|总计|总重量?|排水量|[σ∑]|")
_TOTAL_WORDS = re.compile(r"(sub)?totals?(of|for)?|sum(of)?|weights?|小计|合计|总计|重量")
_DEEPEST_NESTING = 50
_FINEST_DIGIT = 6


@dataclass(frozen=True, kw_only=True)
class StatedTotal:
    """One figure of a total row. `key` is "weight", "lcg", "kg" or "tcg"; `rows` are the first and last summed."""

    label: str
    place: str
    key: str
    rows: tuple[int, int]
    stated: float
    computed: float
    agrees: bool

    @property
    def message(self) -> Message:
        unit = AXES.get(self.key, WEIGHT).unit
        return Message(
            "table.total_differs",
            "{place} states {stated}, and the items in rows {first} to {last} give {computed}.",
            place=self.place,
            stated=amount(self.stated, unit),
            first=self.rows[0],
            last=self.rows[1],
            computed=amount(self.computed, unit),
        )

    def __str__(self) -> str:
        return str(self.message)


def folded(label: str) -> str:
    return re.sub(r"[^\w∑]", "", unicodedata.normalize("NFKC", label).casefold())


def _decimals(value: float) -> int:
    return len(f"{value:.{_FINEST_DIGIT}f}".rstrip("0").partition(".")[2])


def within_rounding(stated: float, computed: float, parts: Sequence[float], *, errors: float) -> bool:
    """Whether rounding explains the difference: that of the stated figure, and `errors` times that of a part."""
    finest = max(1, *map(_decimals, parts))
    # A number read from a file has lost its trailing zeros, so 100 among 12.5 and 87.5 is taken as 100.0.
    stated_decimals = max(_decimals(stated), min(finest, 2))
    return abs(stated - computed) <= 0.5 * (10.0**-stated_decimals + errors * 10.0**-finest) or (
        abs(stated) >= 1000 and stated == round(computed)
    )


class Ledger:
    """A file's items in order, and where its total rows stand among them."""

    def __init__(self, weight_key: str) -> None:
        self.weight_key = weight_key
        self.items: list[WeightItem] = []
        self.rows: list[Row] = []
        self._totals: list[tuple[Row, float | None, int]] = []
        self._sums = [0.0]
        self._group_start = 0

    def add_item(self, row: Row, item: WeightItem) -> None:
        if self.items and item.group != self.items[-1].group:
            self._group_start = len(self.items)
        self.items.append(item)
        self.rows.append(row)
        self._sums.append(self._sums[-1] + item.weight)

    def add_total(self, row: Row, weight: float | None) -> None:
        self._totals.append((row, weight, len(self.items)))

    def run_that_sums_to(self, weight: float) -> list[WeightItem]:
        """The two or more latest items of which a row of this weight could be the total; none if there are none."""
        end = len(self.items)
        for start in (self._group_start, *self._starts(len(self._totals))):
            if end - start > 1 and weight and math.isclose(weight, self._sums[end] - self._sums[start], rel_tol=1e-3):
                return self.items[start:]
        return []

    def compare(self) -> Iterator[StatedTotal]:
        for index, (row, weight, _) in enumerate(self._totals):
            scope = self._scope(index)
            items = [self.items[at] for at in scope]
            total = combined(items)
            for key, stated in {"weight": weight, **{axis: row[axis] for axis in AXES}}.items():
                if stated is not None and (computed := getattr(total, key)) is not None:
                    parts = [getattr(item, key) or 0.0 for item in items]
                    # Rounding errors pile up in a sum, and average out in a centre.
                    errors = math.sqrt(len(parts)) if key == "weight" else 1
                    yield StatedTotal(
                        label=row.label or "",
                        place=row.place(self.weight_key if key == "weight" else key),
                        key=key,
                        rows=(self.rows[scope[0]].number, self.rows[scope[-1]].number),
                        stated=stated,
                        computed=computed,
                        agrees=within_rounding(stated, computed, parts, errors=errors),
                    )

    def _starts(self, index: int) -> list[int]:
        """Where a sum may begin: after one of the totals before this one, nearest first, or at the top."""
        return [*(at for _, _, at in reversed(self._totals[max(0, index - _DEEPEST_NESTING) : index])), 0]

    def _scope(self, index: int) -> Sequence[int]:
        """The items that a total row stands for: those that its words name, or else the run nearest in weight."""
        row, weight, end = self._totals[index]
        count, label = len(self.items), folded(row.label or "")
        for neighbour in self.items[max(0, end - 1) : end + 1]:
            group = folded(neighbour.group or "")
            if group and group in (_TOTAL_WORDS.sub("", label), folded(row["group"] or "")) and "grand" not in label:
                return [at for at, item in enumerate(self.items) if item.group == neighbour.group]
        starts = self._starts(index)
        if _OF_EVERYTHING.fullmatch(label) and end == count and starts[0] in (0, count):
            return range(count)
        following = self._totals[index + 1][2] if index + 1 < len(self._totals) else count
        runs = [range(start, end) for start in (*starts, self._start_of_group(end))]
        if end == 0 or self._totals[0][2] == 0:  # Totals that stand at the head of their items.
            runs += [range(end, following), range(end, count)]
        runs = [run for run in runs if run]
        if weight is None:
            return runs[0]
        return min(runs, key=lambda run: abs(self._sums[run.stop] - self._sums[run.start] - weight))

    def _start_of_group(self, end: int) -> int:
        start = end
        while start and self.items[start - 1].group == self.items[end - 1].group:
            start -= 1
        return start
