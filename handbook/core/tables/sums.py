"""Deciding which rows are totals, and of which items."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

from handbook.core.tables.blocks import Blocks, Match, Naming, Term, adds_up

_UNLIKELY = 0.02
_NEAR_MISS = 0.15
_MATTERS = 0.005
"""The share of the whole below which a doubt is a warning, and not a question."""
_DEEPEST_NESTING = 50
_ROUNDS = 3
_FEW = 6

Claims = dict[int, "Match | None"]
"""Totals by index, with the arithmetic that showed each, if it took any."""


class Outline(NamedTuple):
    """What a table's form says, by the indexes of its rows.

    `children` are a parent's in the numbering. `namesakes` are the rows of the group that a row is named after.
    """

    children: Mapping[int, range]
    namesakes: Mapping[int, Sequence[int]]
    bare_totals: Sequence[int]


@dataclass
class Sums:
    """`scopes` gives each total's items. `guessed` were taken as totals, and `counted` as items, with some doubt.

    `open` were counted too, but the reader must be asked.
    """

    terms: Sequence[Term]
    scopes: dict[int, list[int]] = field(default_factory=dict)
    misfits: int = 0
    fits: int = 0
    guessed: list[int] = field(default_factory=list)
    counted: list[int] = field(default_factory=list)
    open: list[int] = field(default_factory=list)

    @property
    def total(self) -> float:
        return math.fsum(term.amount or 0 for index, term in enumerate(self.terms) if index not in self.scopes)


def find_sums(name: str, terms: Sequence[Term], outline: Outline, *, itemised: bool, choice: str | None) -> Sums:
    """In an `itemised` table, a row that has all that an item needs is never a total by arithmetic alone.

    `choice` is "totals" or "items", for the rows in doubt.
    """
    search = _Search(Blocks(name, terms), outline)
    # Three readings, each with more totals than the one before.
    sure: Claims = {index: None for index, term in enumerate(terms) if term.naming is Naming.CERTAIN}
    sure |= dict.fromkeys(search.parents(sure))
    if any(term.naming in (Naming.LIKELY, Naming.BARE) for term in terms):
        sure = search.grown(sure, search.is_named)
    # Long blocks come first, so that a chance match among their items does not hide them.
    strong = search.grown(sure, lambda match: not itemised and match.parts > _FEW and search.is_unlikely(match))
    strong = search.grown(strong, lambda match: search.is_shown(match) or (not itemised and search.is_unlikely(match)))
    strong |= dict.fromkeys(search.summaries(strong))
    weak, pressing = search.doubtful(strong)
    stages = [search.settled(claims) for claims in (sure, strong, weak)]
    # A stated total that fits one reading and not another decides between them.
    least = min(stage.misfits for stage in stages)
    fitting = [stage.misfits == least for stage in stages]
    if choice == "totals" or not any(fitting[:2]):
        return stages[2]
    unshown = [index for index, match in strong.items() if match and not search.is_shown(match)]
    if not fitting[1]:
        return stages[0]
    if choice == "items":
        return search.settled({index: match for index, match in strong.items() if index not in unshown})
    found = stages[1]
    found.guessed = unshown * fitting[0]
    doubted = {index: match for index, match in weak.items() if index not in strong}
    if not fitting[2]:
        return found
    plain = [match for match in doubted.values() if match and not match.is_alike]
    chance = math.prod(min(1.0, each.chance * max(1, search.gaps / (2 * len(plain)))) for each in plain)
    is_a_pattern = (
        len(plain) > 1
        and len(plain) == len(doubted)
        and all(each.is_bounded and each.chance < 1 for each in plain)
        and chance < _UNLIKELY
    )
    if is_a_pattern and not itemised and not pressing:
        stages[2].guessed, stages[2].counted = [*found.guessed, *doubted], search.suspects(weak, itemised=False)
        return stages[2]
    # Where other totals have no telling name, so may the sum of a pair, or of one item.
    may_be_a_pair = len(strong) > len(sure) or any(match and match.parts == 1 for match in doubted.values())
    is_serious = pressing or (chance < _UNLIKELY if itemised else bool(plain) or may_be_a_pair)
    if is_serious and abs(found.total - stages[2].total) > _MATTERS * abs(found.total):
        found.open = sorted(doubted)
    else:
        suspects = search.suspects(strong, itemised=itemised)
        found.counted = sorted({*suspects, *(() if itemised else doubted)})
    return found


class _Search:
    def __init__(self, blocks: Blocks, outline: Outline) -> None:
        self.blocks, self.terms, self.outline = blocks, blocks.terms, outline
        self.gaps = 1 + sum(term.opens for term in self.terms)
        self.odd_parents: list[int] = []
        self._exhausted: dict[frozenset[int], bool] = {}

    def is_named(self, match: Match) -> bool:
        """Its name or its form says that it is a total, and the arithmetic agrees."""
        naming = self.terms[match.row].naming
        if naming not in (Naming.LIKELY, Naming.BARE) or not (match.is_exact or match.miss < 0.005):
            return False
        if match.parts == 1:
            return match.is_bounded and not match.is_refuted
        return match.is_bounded or (not match.is_refuted and (naming is Naming.LIKELY or match.chance < 0.1))

    def is_possible(self, match: Match) -> bool:
        return match.parts > 1 and match.is_exact and not match.is_refuted

    def is_shown(self, match: Match) -> bool:
        """More than its amount says so."""
        naming = self.terms[match.row].naming
        is_borne_out = (match.is_confirmed or naming is Naming.HINT) and match.chance < 0.05
        return self.is_named(match) or (self.is_possible(match) and (is_borne_out or naming is Naming.WHOLE))

    def is_unlikely(self, match: Match) -> bool:
        return self.is_possible(match) and match.is_bounded and match.chance < _UNLIKELY

    def grown(self, claims: Claims, takes: Callable[[Match], bool], ways: Sequence[bool] = (True, False)) -> Claims:
        """Totals above and below their items may hide each other, so the search goes down and up until none is new."""
        if self._is_exhausted(claims):
            return dict(claims)
        found = self._grown(claims, takes, ways)
        if len(ways) > 1 and len(found) > len(claims):
            return max(found, self._grown(claims, takes, ways[::-1]), key=len)
        return found

    def _is_exhausted(self, claims: Claims) -> bool:
        """Whether no other row is near any sum, as in most tables. One search then saves all the later ones."""
        if (key := frozenset(claims)) not in self._exhausted:
            sweeps = (self.blocks.sweep(claims, downward=way, takes=lambda _: True) for way in (True, False))
            self._exhausted[key] = not any(map(any, sweeps))
        return self._exhausted[key]

    def _grown(self, claims: Claims, takes: Callable[[Match], bool], ways: Sequence[bool]) -> Claims:
        claims, idle = dict(claims), 0
        for downward in [*ways] * (_ROUNDS if len(ways) > 1 else 1):
            new = {match.row: match for match in self.blocks.sweep(claims, downward=downward, takes=takes)}
            claims |= new
            if (idle := 1 if new else idle + 1) == len(ways):
                break
        return claims

    def parents(self, sure: Claims) -> list[int]:
        """Under "1 Engine", "1.1 Spares" may be one more item. So a parent that is far from its sum is in doubt."""
        children, misses = self.outline.children, {}
        for parent, family in children.items():
            amounts = [self.terms[at].amount for at in family if at not in children and at not in sure]
            stated = self.terms[parent].stated
            if amounts and parent not in sure:
                is_whole = self.terms[parent].naming in (Naming.ITEM, Naming.HINT, Naming.WHOLE)
                misses[parent] = abs(sum(filter(None, amounts)) / stated - 1) if stated and is_whole else 0
        is_usual = 2 * sum(miss <= _NEAR_MISS for miss in misses.values()) >= len(misses)
        self.odd_parents = [] if is_usual else [parent for parent, miss in misses.items() if miss > _NEAR_MISS]
        return sorted({*misses} - {*self.odd_parents})

    def summaries(self, claims: Claims) -> list[int]:
        """Rows that give the sum of a group by its name, wherever they stand."""
        found = []
        for index, group in self.outline.namesakes.items():
            self.blocks.spend(len(group))
            amounts = [self.terms[at].amount or 0 for at in group if at not in claims and at != index]
            stated = self.terms[index].stated
            if index not in claims and amounts and stated and adds_up(stated, amounts):
                found.append(index)
        return found

    def doubtful(self, strong: Claims) -> tuple[Claims, bool]:
        """Every row that could be a total, and whether the name or the number of one of them says that it is."""

        def is_weak(match: Match) -> bool:
            return self.is_named(match) or (self.is_possible(match) and match.is_bounded)

        def is_weak_or_single(match: Match) -> bool:
            return is_weak(match) or (match.miss == 0 and match.is_bounded and not match.is_refuted)

        def is_near_miss(match: Match) -> bool:
            naming, is_under = self.terms[match.row].naming, match.row >= match.block.stop
            is_named = naming is Naming.LIKELY or (naming is Naming.WHOLE and is_under)
            # A total with a margin on it stands at the centre of its items.
            is_named |= match.is_confirmed and not match.is_refuted and match.chance < _UNLIKELY / 10
            return is_named and match.is_bounded and match.parts > 1 and (match.is_exact or not match.is_refuted)

        def groups(claims: Claims, downward: bool) -> int:
            """How many plainly named rows sum a block on that side."""
            matches = (each for each in claims.values() if each and self.terms[each.row].naming is not Naming.LIKELY)
            return sum(not each.is_alike and (each.row >= each.block.stop) == downward for each in matches)

        weak = self.grown(strong, is_weak)
        for downward in (True, False) * any(one.amount == other.amount for one, other in pairwise(self.terms)):
            # Where groups have such totals, a row that repeats its neighbour may be that of a group of one.
            with_singles = self.grown(self.grown(strong, is_weak_or_single, [downward]), is_weak)
            if 0 < groups(with_singles, downward) >= groups(weak, downward) and len(with_singles) > len(weak):
                weak = with_singles
        weak = self.grown(weak, lambda match: is_weak(match) or (self.is_possible(match) and match.chance < 0.5))
        named = dict.fromkeys(index for index in self.odd_parents if index not in strong)
        for downward in (True, False):
            misses = self.blocks.sweep(weak | named, downward=downward, takes=is_near_miss, near=_NEAR_MISS)
            named |= {match.row: match for match in misses}
        return weak | named, bool(named)

    def suspects(self, claims: Claims, *, itemised: bool) -> list[int]:
        """Counted rows that equal a block, where nothing else shows them to be items or the match is striking."""
        found = []

        def is_noted(match: Match) -> bool:
            is_plain = self.is_possible(match) and (not itemised or (match.is_bounded and not match.is_alike))
            if is_plain or (match.is_exact and match.is_bounded and match.chance < _UNLIKELY):
                found.append(match.row)
            return False

        self.grown(claims, is_noted)
        return found

    def settled(self, claims: Claims) -> Sums:
        """Each total's items, with these rows as the totals."""
        terms, outline = self.terms, self.outline
        leaves = [index for index in range(len(terms)) if index not in claims]
        sums = [0.0, *accumulate(terms[index].amount or 0 for index in leaves)]
        edges = (index for index, term in enumerate(terms) if term.opens or index in claims)
        bounds = sorted({0, len(leaves), *(bisect_left(leaves, index) for index in edges)})
        closes_a_table = any(0 < bisect_left(leaves, index) < len(leaves) for index in outline.bare_totals)
        found, bare = Sums(terms), set(outline.bare_totals)
        for index, match in sorted(claims.items()):
            at, stated = bisect_left(leaves, index), terms[index].stated
            above, below = bisect_left(bounds, at), bisect_right(bounds, at)
            runs = [(start, at) for start in (*reversed(bounds[max(0, above - _DEEPEST_NESTING) : above]), 0)]
            runs += [(at, stop) for stop in (*bounds[below : below + _DEEPEST_NESTING], len(leaves))]
            choices = [run for run in runs if run[0] < run[1]] or [(0, 0)]
            start, stop = min(choices, key=lambda run: abs(sums[run[1]] - sums[run[0]] - stated) if stated else 0)
            scopes = [leaves[start:stop]]
            if block := (match.block if match else outline.children.get(index)):
                scopes.insert(0, leaves[bisect_left(leaves, block.start) : bisect_left(leaves, block.stop)])
            elif group := [each for each in outline.namesakes.get(index, ()) if each not in claims]:
                scopes.insert(0, group)
            elif index in bare and at == len(leaves) and not closes_a_table:
                scopes = [leaves]
            self.blocks.spend(sum(map(len, scopes)))
            fitting = [scope for scope in scopes if scope and self._fits(stated, scope)]
            found.scopes[index] = (fitting or scopes)[0]
            found.misfits += not fitting and (terms[index].naming is Naming.CERTAIN)
            found.fits += bool(fitting) and stated is not None and terms[index].naming is Naming.CERTAIN
        return found

    def _fits(self, stated: float | None, scope: Sequence[int]) -> bool:
        return stated is None or adds_up(stated, [self.terms[index].amount or 0 for index in scope])
