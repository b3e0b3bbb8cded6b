"""Whether a row is the sum of the block of rows next to it, and how likely that is to be chance."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from handbook.core.errors import InputError
from handbook.core.messages import Message

_FINEST_DIGIT = 6
_NEAR = 0.02
_LONGEST_LOOSE_BLOCK = 50
_MOST_WORK = 3_000_000


class Naming(Enum):
    """What a row's words and form say."""

    ITEM = auto()
    HINT = auto()
    """It lacks the serial number that items have, say."""
    WHOLE = auto()
    """An item in one table and a sum in another, such as the lightship."""
    BARE = auto()
    """It lacks what every item needs."""
    LIKELY = auto()
    CERTAIN = auto()


@dataclass(frozen=True, slots=True)
class Term:
    """A row as arithmetic sees it. It `opens` a block if a heading, a gap or a new group comes before it."""

    amount: float | None
    stated: float | None
    naming: Naming
    opens: bool
    centres: tuple[float | None, ...] = ()
    ends: tuple[float | None, ...] = ()
    count: float | None = None


class Match(NamedTuple):
    """A row and the `block` of indexes that it sums. The block `is_bounded` if it ends where a group would."""

    row: int
    block: range
    parts: int
    miss: float
    is_exact: bool
    is_bounded: bool
    is_alike: bool
    """Its parts are equal, as a pair of wing tanks are."""
    is_confirmed: bool
    is_refuted: bool
    chance: float


@lru_cache(maxsize=4096)
def decimals(value: float) -> int:
    return len(f"{value:.{_FINEST_DIGIT}f}".rstrip("0").partition(".")[2])


def rounding(stated: float, parts: Sequence[float], *, errors: float) -> float:
    """What rounding can explain: that of the stated figure, and `errors` times that of a part."""
    finest = max(1, *map(decimals, parts))
    # A number read from a file has lost its trailing zeros, so 100 among 12.5 and 87.5 is taken as 100.0.
    return 0.5 * (10.0 ** -max(decimals(stated), min(finest, 2)) + errors * 10.0**-finest)


def within_rounding(stated: float, computed: float, parts: Sequence[float], *, errors: float) -> bool:
    is_near = abs(stated - computed) <= rounding(stated, parts, errors=errors) * (1 + 1e-9)
    return is_near or (abs(stated) >= 1000 and abs(stated - computed) <= 0.5 and float(stated).is_integer())


def adds_up(stated: float, parts: Sequence[float]) -> bool:
    """Rounding errors pile up in a sum."""
    return within_rounding(stated, math.fsum(parts), parts, errors=math.sqrt(len(parts)))


def _most_rounding(parts: int) -> float:
    """No sum that `adds_up` misses by more. One part alone must be repeated exactly."""
    return 1e-9 if parts == 1 else 0.5 + 0.05 * math.sqrt(parts)


def centre_of(terms: Sequence[Term], axis: int) -> tuple[float, list[float]] | None:
    """The centre of those that weigh something, with each one's own; None if one lacks it."""
    heavy = [(term.amount, term.centres[axis]) for term in terms if term.amount]
    known = [(amount, centre) for amount, centre in heavy if centre is not None]
    if len(known) < len(heavy) or abs(total := math.fsum(amount for amount, _ in known)) < 1e-12:
        return None
    return math.fsum(amount * centre for amount, centre in known) / total, [centre for _, centre in known]


def _grain(values: Sequence[float]) -> float:
    """The roundest step, such as 50 or 0.1, of which all are multiples."""
    whole = math.gcd(*(round(value * 10**_FINEST_DIGIT) for value in values))
    step = 10 ** (len(str(whole)) - len(str(whole).rstrip("0")))
    return step * (5 if whole % (5 * step) == 0 else 1) / 10**_FINEST_DIGIT


class Blocks:
    """The rows of one table, searched for sums."""

    def __init__(self, name: str, terms: Sequence[Term]) -> None:
        self.name, self.terms = name, terms
        self._work = 0

    def spend(self, work: int) -> None:
        self._work += work
        if self._work > _MOST_WORK:
            raise InputError(
                Message(
                    "table.too_many_totals",
                    "{file} has too many rows that sum long blocks of others. Keep the items and their groups' totals.",
                    file=self.name,
                )
            )

    def sweep(
        self, totals: Mapping[int, Match | None], *, downward: bool, takes: Callable[[Match], bool], near: float = _NEAR
    ) -> Iterator[Match]:
        """The rows that sum those just passed, and that the caller `takes`. Later sums leave them out."""
        terms = self.terms
        # A row that one sum has needed is no total itself, unless it only repeats its neighbour.
        edges = [0] * (len(terms) + 1)
        for block in (match.block for match in totals.values() if match and match.is_exact and match.parts > 1):
            edges[block.start] += 1
            edges[block.stop] -= 1
        is_needed = list(accumulate(edges))
        leaves: list[int] = []
        sums, starts, bounds = [0.0], [0], {0}
        # The largest row, at either end, may be a total of everything that is not known yet.
        amounts = [abs(term.amount or 0) for term in terms]
        largest = max(amounts, default=0)
        may_be_overall = sum(amounts) > 1.98 * largest
        for index in range(len(terms)) if downward else reversed(range(len(terms))):
            term, gap = terms[index], index + (not downward)
            follows_largest = may_be_overall and len(leaves) == 1 and abs(sums[1]) == largest
            if (gap < len(terms) and terms[gap].opens) or follows_largest:
                starts.append(len(leaves))
                bounds.add(len(leaves))
            match = None
            if index not in totals and term.stated:
                may_miss = near > _NEAR or term.naming not in (Naming.ITEM, Naming.HINT)
                nearest = bisect_left(sums, sums[-1] - term.stated)
                misses = [
                    (start not in bounds, miss, start)
                    for start in {0, max(0, nearest - 1), nearest, *starts[-3:]}
                    if start < len(leaves) and (miss := abs((sums[-1] - sums[start]) / term.stated - 1)) <= near
                    if start in bounds or (near == _NEAR and len(leaves) - start <= _LONGEST_LOOSE_BLOCK)
                    if not is_needed[index] or len(leaves) - start == 1
                    if may_miss or miss * abs(term.stated) <= _most_rounding(len(leaves) - start)
                ]
                judged = (self._judged(index, leaves[start:], not is_loose) for is_loose, _, start in sorted(misses))
                match = next(filter(takes, judged), None)
            if match or index in totals:
                starts.append(len(leaves))
                bounds.add(len(leaves))
                yield from [match] if match else ()
            elif term.amount:
                leaves.append(index)
                sums.append(sums[-1] + term.amount)

    def _judged(self, index: int, members: list[int], is_bounded: bool) -> Match:
        self.spend(len(members))
        term, parts = self.terms[index], [self.terms[at] for at in members]
        stated, amounts = term.stated or 0.0, [part.amount or 0.0 for part in parts]
        total, is_alike = math.fsum(amounts), len(set(amounts)) == 1
        # A running sum moves in steps of the parts' size, and can land only on multiples of their grain.
        # A bounded block has one chance to do so, in a range of about half its sum.
        step = math.fsum(map(abs, amounts)) / (2 if is_bounded else len(amounts))
        chance = 1.0 if is_alike else (_grain([stated, *amounts]) + 2 * abs(stated - total)) / step
        verdicts = list(self._verdicts(term, parts))
        telling = [each for each in verdicts if each is not None and each < 1 and not is_alike]
        beside = self.terms[index + (1 if members[0] > index else -1)]
        if beside.stated == stated and not telling:  # It only repeats a total, as any item of that size would.
            chance = 1.0
        chance *= math.prod(telling) * (1 if is_bounded else len(self.terms) / 2)
        return Match(
            index,
            range(min(members[0], members[-1]), max(members[0], members[-1]) + 1),
            len(parts),
            abs(total / stated - 1),
            adds_up(stated, amounts) and (len(parts) == 1 or 2 * abs(total - stated) < sorted(map(abs, amounts))[-2]),
            is_bounded,
            is_alike,
            is_confirmed=bool(telling),
            is_refuted=None in verdicts,
            chance=min(1.0, chance * (0.05 if term.naming is Naming.HINT else 1)),
        )

    @staticmethod
    def _verdicts(term: Term, parts: Sequence[Term]) -> Iterator[float | None]:
        """For each other column: None if it is not what a total would show, or else the chance that it is."""
        for axis, stated in enumerate(term.centres):
            if stated is not None and (found := centre_of(parts, axis)):
                centre, centres = found
                spread = max(centres) - min(centres)
                slack = rounding(stated, centres, errors=1) + 0.002 * spread
                yield None if abs(stated - centre) > slack else min(1.0, 2 * slack / spread) if spread else 1.0
        for side, stated in enumerate(term.ends):
            ends = [end for part in parts if (end := part.ends[side]) is not None]
            if stated is not None and ends:
                yield None if abs(stated - (min, max)[side](ends)) > 0.051 else 0.3 if len(set(ends)) > 1 else 1.0
        if term.count not in (None, 1) and term.count != sum(part.count or 0 for part in parts):
            yield None
