"""The highest centre of gravity that a rule set allows at each draft."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook.core.checks import Verdict
from handbook.core.errors import InputError
from handbook.core.messages import listed, message_of, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DRAFT
from handbook.core.variables import Real
from handbook.hydrostatics.particulars import hydrostatics
from handbook.stability.loading.conditions import LoadingCondition
from handbook.stability.loading.fields import one_of
from handbook.stability.loading.heeling import Solved, heeled, solve
from handbook.stability.loading.loaded import judged
from handbook.stability.loading.ship import Ship
from handbook.stability.rules import Assessment, GZCurve, ShipCondition

if TYPE_CHECKING:
    import pandas as pd

_STEPS, _CLOSE_ENOUGH, _MOST_DRAFTS = 24, 0.001, 200
_LOWEST = 0.05  # Of the height that is searched closely.


@dataclass(frozen=True, kw_only=True)
class KGLimit:
    """At one draft. `passing` holds every range of KG that was found to pass, and `kg` is the top of the lowest.

    `criterion` is the one that fails just above it. Where `kg` is None, `remark` says why; it also tells of a ship
    that fails by being too stiff.
    """

    draft: float
    displacement: float
    km: float
    kg: float | None = None
    criterion: str | None = None
    passing: tuple[tuple[float, float], ...] = ()
    remark: str = ""


@dataclass(frozen=True, kw_only=True)
class AllowableKG(Result):
    """One of the `limits` for each draft, in the order given."""

    limits: tuple[KGLimit, ...]

    def to_frame(self) -> pd.DataFrame:
        """A row a draft."""
        import pandas as pd

        return pd.DataFrame([vars(limit) for limit in self.limits], dtype=object)


@method("Allowable KG", "许用重心高度", source=FIRST_PRINCIPLES.at(), evidence=Evidence.DERIVED)
def allowable_kg(
    ship: Ship,
    rules: str,
    *,
    drafts: Real,
    options: Mapping[str, Any] | None = None,
    like: LoadingCondition | None = None,
    look_for_gaps: bool = True,
) -> AllowableKG:
    """Upright on an even keel with no slack tank: compare it with a condition's KG plus its loss to free surfaces.

    `options` are those of the rule set. `like` gives the kind of cargo, its windage and the passengers, but no weight.
    A large GM gives a larger roll, so a lower G can fail where a higher one passes. So KG is tried in steps all
    the way up to KM, and each change of verdict is then found to a millimetre, on the side that passes. Slack tanks
    change the roll and the curve in ways that one KG cannot show, so check a loading near the limit with `load_ship`.

    Leave out the steps with `look_for_gaps=False` only for a ship that they have shown to have no gap in the heights
    that pass. It is about three times as quick, but on another ship it may give a limit above a KG that fails.
    """
    a_hull = one_of(Ship, ship, "ship").hull
    condition = LoadingCondition("") if like is None else one_of(LoadingCondition, like, "like")
    chosen = {} if options is None else one_of(dict, options, "options")
    wanted = np.atleast_1d(DRAFT.accept(drafts, "drafts"))
    if wanted.ndim != 1 or not 0 < len(wanted) <= _MOST_DRAFTS:
        raise InputError.about(
            "drafts",
            phrase("an array of shape {shape}", shape=wanted.shape),
            phrase("from 1 to {most} numbers", most=_MOST_DRAFTS),
        )
    for draft in wanted:
        if not a_hull.bottom < draft < a_hull.depth:
            allowed = phrase("between the keel and the deck, at {depth}", depth=amount(a_hull.depth, "m"))
            raise InputError.about(phrase("A draft"), amount(draft, "m"), allowed)
    limits = []
    for draft in wanted.tolist():
        limit, warnings = _at_draft(ship, condition, draft, rules, chosen, look_for_gaps)
        limits.append(limit)
        for warning in warnings:
            warn(warning)
    return AllowableKG(limits=tuple(limits))


@lru_cache(maxsize=64)  # Another cargo, another rule or other waters need no new curve.
def _solved(ship: Ship, draft: float, kg: float | None) -> Solved:
    if kg is not None:
        first = _solved(ship, draft, None)
        return solve(ship, {**first.load, "kg": kg}, first.waterplanes)
    form = hydrostatics(ship.hull, draft=draft, density=ship.water_density)
    centre = {"lcg": form.lcb, "tcg": ship.centreline, "kg": min(ship.hull.depth, form.km)}
    return solve(ship, {**centre, "displacement": form.displacement, "density": ship.water_density, "tanks": ()})


def on_even_keel(
    ship: Ship, like: LoadingCondition, draft: float, kg: float | None = None
) -> tuple[GZCurve, ShipCondition]:
    """The curve and record at that draft. By default G is at the height of the deck or of M, whichever is lower."""
    found = heeled(ship, like, _solved(ship, draft, kg))
    return found.curve, found.record


def _at_draft(
    ship: Ship, condition: LoadingCondition, draft: float, rules: str, options: Mapping[str, Any], look_for_gaps: bool
) -> tuple[KGLimit, list[str]]:
    with unrecorded():
        curve, record = on_even_keel(ship, condition, draft)
        displacement, solved_kg, gm = (each or 0.0 for each in (record.displacement, record.kg, record.gm))
        km = solved_kg + gm

        # KG changes the heeled trim so little that one solution serves for the search.
        @cache
        def at(kg: float) -> Assessment:
            raised = replace(record, kg=kg, gm0=km - kg, gm=km - kg)
            with unrecorded():  # A record for each trial, since each new step is compared with all before it.
                return judged(rules, options, curve.with_g_raised(kg - solved_kg), raised, condition)

        # Closer steps at the heights where G can really be, when KM is far above them.
        near = min(km, 3 * ship.hull.depth)
        trials = np.union1d(np.linspace(_LOWEST * near, near, _STEPS), np.linspace(near, km, _STEPS // 3))
        limit = search(KGLimit(draft=draft, displacement=displacement, km=km), at, trials.tolist(), look_for_gaps)
        if limit.kg is None:
            return limit, []

        # That little can still tip the verdict, so the limit itself is solved afresh.
        (lowest, highest), step = limit.passing[0], _CLOSE_ENOUGH
        while highest >= lowest:
            result = judged(rules, options, *on_even_keel(ship, condition, draft, highest), condition)
            if result.passed:
                limit = replace(limit, kg=highest, passing=((lowest, highest), *limit.passing[1:]))
                return limit, [message_of(each) for each in result.warnings]
            highest, step = highest - step, 2 * step
        remark = phrase(
            "Solved afresh, no KG near {kg:.2f} m passes: {failures}.", kg=limit.kg, failures=_failures(result)
        )
        return replace(limit, kg=None, criterion=None, passing=(), remark=remark), []


def _share_to_failure(passes: Assessment, other: Assessment) -> float:
    """How far towards the other the first margin runs out, if margins change evenly. Half way, if they do not tell."""
    shares = [
        one.margin / (one.margin - two.margin)
        for one, two in zip(passes.checks, other.checks, strict=False)
        if one.code == two.code and one.margin is not None and two.margin is not None and two.margin < 0 <= one.margin
    ]
    return min(shares, default=0.5)


def _first_not_passing(at: Callable[[float], Assessment], heights: Sequence[float]) -> int:
    """Where the verdict changes, in heights of which the first passes and the last does not.

    The margins only choose which height to try next. Both sides of the change are judged in full.
    """
    low, high, widths = 0, len(heights) - 1, [math.inf] * 3
    while high - low > 1:
        closing_in = high - low <= widths[-3] / 2
        share = _share_to_failure(at(heights[low]), at(heights[high])) if closing_in else 0.5
        widths.append(high - low)
        middle = min(max(low + round(share * (high - low)), low + 1), high - 1)
        low, high = (middle, high) if at(heights[middle]).passed else (low, middle)
    return high


def search(
    limit: KGLimit, at: Callable[[float], Assessment], trials: list[float], look_for_gaps: bool = True
) -> KGLimit:
    """Fills in the limit from the verdicts at rising values of KG."""

    def edge(passes: float, other: float) -> tuple[float, float]:
        halvings = max(math.ceil(math.log2(abs(passes - other) / _CLOSE_ENOUGH)), 0)
        heights = np.linspace(passes, other, 2**halvings + 1).tolist()
        beyond = _first_not_passing(at, heights)
        return heights[beyond - 1], heights[beyond]

    def unchecked(result: Assessment) -> KGLimit:
        reasons = (
            phrase("{name} is not checked. {missing}", name=check.name, missing=check.missing)
            for check in result.not_checked
        )
        return replace(limit, remark=listed(reasons, " "))

    if not look_for_gaps and at(trials[0]).passed and not at(trials[-1]).passed:
        beyond = _first_not_passing(at, trials)
        passed = [index < beyond for index in range(len(trials))]
    else:
        passed = [at(kg).passed for kg in trials]
    if not any(passed):
        if undecided := [at(kg) for kg in trials if at(kg).verdict is Verdict.NOT_CHECKED]:
            return unchecked(undecided[0])
        best = min(map(at, trials), key=lambda result: len(result.failed))
        return replace(
            limit, remark=phrase("No KG passes. At best the ship fails: {failures}.", failures=_failures(best))
        )
    if passed[-1]:
        return replace(
            limit, remark=phrase("The rule set passes the ship with no GM at all, so it sets no limit on KG.")
        )

    starts = [(trials[0], trials[0])] * passed[0]
    starts += [edge(trials[i + 1], trials[i]) for i in range(len(trials) - 1) if passed[i + 1] and not passed[i]]
    ends = [edge(trials[i], trials[i + 1]) for i in range(len(trials) - 1) if passed[i] and not passed[i + 1]]
    (lowest, below), (highest, above) = starts[0], ends[0]
    if not at(above).failed:
        return unchecked(at(above))
    passing = tuple((start, end) for (start, _), (end, _) in zip(starts, ends, strict=True))
    remarks: list[str] = [
        phrase(
            "Below {lowest:.2f} m the ship does not pass either: {failures}.",
            lowest=lowest,
            failures=_failures(at(below)),
        )
    ] * (not passed[0])
    remarks += [
        phrase("The ship passes again from {start:.2f} to {end:.2f} m.", start=start, end=end)
        for start, end in passing[1:]
    ]
    return replace(limit, kg=highest, criterion=at(above).failed[0].name, passing=passing, remark=listed(remarks, " "))


def _failures(result: Assessment) -> str:
    return listed((check.name for check in result.failed or result.not_checked), "; ")
