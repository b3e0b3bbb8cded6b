"""How far a price may be out: one input at a time, and all at once by Monte Carlo."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array, Interval, Real, Variable
from handbook.quotation.detailed import Quotation
from handbook.quotation.money import is_measured_in
from handbook.quotation.price_book import PriceEntry
from handbook.quotation.symbols import PRICE, SHARE, require

QUANTITY_ERROR = SHARE.called("δ_W", "error in weights and measured quantities, either way", "数量误差")
HOURS_ERROR = SHARE.called("δ_H", "error in the man-hours, either way", "工时误差")
QUOTE_ERROR = SHARE.called("δ_q", "error in the bill's own prices, either way", "询价误差")
CORRELATION = Variable("ρ", "correlation between the inputs", "相关系数", possible=Interval(0, 1), decimals=2)
TRIALS = Variable("n", "number of trials", "模拟次数", possible=Interval(100, 100_000), decimals=0)
_MOST_DRAWS = 20_000_000


class _Model:
    """The total, unrounded, as a function of the entries that may move."""

    def __init__(self, quotation: Quotation, quantity_error: float, hours_error: float, quote_error: float) -> None:
        self.quotation = require(
            quotation, Quotation, phrase("The quotation"), phrase("concept_price or detailed_price")
        )
        book = quotation.price_book
        quantities, hours, quotes = (
            PriceEntry(name, "", 1, 1 - error, 1 + error)
            for name, error in (("Quantities", quantity_error), ("Man-hours", hours_error), ("Quotes", quote_error))
        )
        has_steel = any(line.item.kind == "steel" for line in quotation.lines)
        self.utilisation = book.entry("Steel utilisation") if has_steel else None
        self.escalation = book.entry("Escalation") if quotation.years else None
        # Lines that move together are summed first: each sum is a constant times the entries in its key.
        self.terms: dict[tuple[PriceEntry, ...], float] = defaultdict(float)
        for line in quotation.lines:
            drivers, constant = [line.entry or quotes], line.net * (1 if line.entry else line.price)
            if line.item.kind == "labour":
                drivers.append(hours)
            elif is_measured_in(line.unit, "t", "m", "m²", "m³"):
                drivers.append(quantities)
            if line.item.kind == "steel" and self.utilisation:
                drivers.append(self.utilisation)
            self.terms[tuple(drivers)] += constant
        lists_special = any(line.item.kind == "special" for line in quotation.lines)
        names = ("Overhead", "Profit", "Tax") if lists_special else ("Special costs", "Overhead", "Profit", "Tax")
        self.markups = [book.entry(name) for name in names]
        used = [*(each for drivers in self.terms for each in drivers), *self.markups, self.escalation]
        self.inputs = [each for each in dict.fromkeys(used) if each and each.low < each.high]
        self._unmoved = self._unrounded({})

    def _unrounded(self, values: Mapping[PriceEntry, Real]) -> Real:
        total: Real = 0.0
        for drivers, term in self.terms.items():
            for each in drivers:
                value = values.get(each, each.value)
                term = term / value if each is self.utilisation else term * value
            total = total + term
        for each in self.markups:
            total = total * (1 + values.get(each, each.value))
        if self.escalation:
            total = total * (1 + values.get(self.escalation, self.escalation.value)) ** self.quotation.years
        return total

    def total(self, values: Mapping[PriceEntry, Real]) -> Real:
        """With the quotation's own rounding put back, so that unmoved inputs give its total."""
        return self.quotation.total + (self._unrounded(values) - self._unmoved)


class Swing(NamedTuple):
    """The total with one input at its low and at its high, and the rest as they are."""

    name: str
    at_low: float
    at_high: float

    @property
    def width(self) -> float:
        return abs(self.at_high - self.at_low)


@method(
    "What moves the price most",
    "敏感性分析",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    quantity_error=QUANTITY_ERROR,
    hours_error=HOURS_ERROR,
    quote_error=QUOTE_ERROR,
)
def price_sensitivity(
    quotation: Quotation, *, quantity_error: float = 0.05, hours_error: float = 0.2, quote_error: float = 0.05
) -> tuple[Swing, ...]:
    """The widest swing first. Lows and highs are the price book's; the three errors are this book's assumptions."""
    model = _Model(quotation, quantity_error, hours_error, quote_error)
    swings = (Swing(each.name, model.total({each: each.low}), model.total({each: each.high})) for each in model.inputs)
    return tuple(sorted(swings, key=lambda swing: -swing.width))


@dataclass(frozen=True, kw_only=True)
class PriceRange(Result):
    """One trial in ten is below `low`, and one in ten above `high`."""

    low: float = quantity(PRICE.called("P_10", "low price", "低值"))
    median: float = quantity(PRICE.called("P_50", "median price", "中值"))
    high: float = quantity(PRICE.called("P_90", "high price", "高值"))
    mean: float = quantity(PRICE.called("P_m", "mean price", "平均值"))
    chance_of_more: float = quantity(
        Variable("", "chance that the quoted price is too low", "超支概率", possible=Interval(0, 1))
        .in_unit("%")
        .rounded(0)
    )
    totals: Array = field(repr=False)


def _triangular(entry: PriceEntry, chance: Array) -> Array:
    """The value that is not exceeded with each chance, where the entry's own value is the likeliest."""
    width, rise, fall = entry.high - entry.low, entry.value - entry.low, entry.high - entry.value
    below = entry.low + np.sqrt(chance * width * rise)
    return np.where(chance * width < rise, below, entry.high - np.sqrt((1 - chance) * width * fall))


@method(
    "A range of price by Monte Carlo",
    "蒙特卡罗法估计船价范围",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    quantity_error=QUANTITY_ERROR,
    hours_error=HOURS_ERROR,
    quote_error=QUOTE_ERROR,
    correlation=CORRELATION,
    trials=TRIALS,
)
def price_range(
    quotation: Quotation,
    *,
    quantity_error: float = 0.05,
    hours_error: float = 0.2,
    quote_error: float = 0.05,
    correlation: float = 0.0,
    trials: int = 10_000,
    seed: int = 1,
) -> PriceRange:
    """Draws each input from a triangle between its low and its high. The same seed gives the same range.

    `correlation` is the rank correlation between any two inputs, counted in the direction that raises the price.
    """
    if isinstance(seed, bool) or not isinstance(seed, int | np.integer) or seed < 0:
        raise InputError.about("seed", quoted(seed), phrase("a whole number, at least 0"))
    model, count = _Model(quotation, quantity_error, hours_error, quote_error), int(trials)
    if count * len(model.inputs) > _MOST_DRAWS:
        allowed = phrase(
            "at most {most} with {inputs} uncertain inputs",
            most=_MOST_DRAWS // len(model.inputs),
            inputs=len(model.inputs),
        )
        raise InputError.about("trials", str(count), allowed)
    generator = np.random.default_rng(seed)
    market = generator.random(count)
    values = {}
    for each in model.inputs:
        own, follows = generator.random((2, count))
        # Two inputs both follow the market in a share of the trials that is the correlation.
        chance = np.where(follows < np.sqrt(correlation), market, own)
        values[each] = _triangular(each, 1 - chance if each is model.utilisation else chance)
    totals = model.total(values) + np.zeros(count)
    low, median, high = np.quantile(totals, [0.1, 0.5, 0.9]).tolist()
    chance_of_more = float(np.mean(totals > quotation.total))
    return PriceRange(
        low=low, median=median, high=high, mean=float(totals.mean()), chance_of_more=chance_of_more, totals=totals
    )
