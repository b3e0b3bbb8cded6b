"""Sister ships: the hours fall with practice, the drawings are made once, and prices rise meanwhile."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.maths import log10
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array, Interval, Real, Variable
from handbook.quotation.costs import selling_price
from handbook.quotation.detailed import Quotation
from handbook.quotation.indicative import escalated_price
from handbook.quotation.sources import LEARNING
from handbook.quotation.symbols import ESCALATION, HOURS, LEARNING_RATE, PRICE, YEARS, require

NUMBER = Variable("n", "ship's number in the series", "批量序号", possible=Interval(1, 1000), decimals=0)
SHIPS = NUMBER.called("n", "number of ships", "批量")
INTERVAL = YEARS.called("Δt", "time between ships", "建造间隔")
ONE_OFF = Variable("f", "share of the special costs that is paid once", "一次性费用比例", possible=Interval(0, 1))


@formula(
    "Learning curve",
    "学习曲线",
    source=LEARNING.at(),
    evidence=Evidence.REPRODUCED,
    returns=HOURS.called("H_n", "man-hours of that ship", "后续船工时"),
    first_hours=HOURS.called("H_1", "man-hours of the first ship", "首制船工时"),
    number=NUMBER,
    learning_rate=LEARNING_RATE,
)
def series_hours(*, first_hours: Real, number: Real, learning_rate: Real) -> Real:
    """Each doubling of the ship's number multiplies its hours by the learning rate. The exponent is log₂ n."""
    return first_hours * learning_rate ** (3.321928 * log10(number))


@dataclass(frozen=True, kw_only=True)
class SeriesPrices(Result):
    """Ship by ship, with tax."""

    number: Array = quantity(NUMBER)
    hours: Array = quantity(HOURS)
    price: Array = quantity(PRICE)
    average: Array = quantity(PRICE.called("P_m", "mean price so far", "平均船价"))


@method(
    "Prices of a series",
    "批量建造船价",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    ships=SHIPS,
    learning_rate=LEARNING_RATE,
    one_off=ONE_OFF,
    interval=INTERVAL,
    escalation=ESCALATION,
)
def series_prices(
    first: Quotation,
    *,
    ships: int,
    learning_rate: float | None = None,
    one_off: float = 0.5,
    interval: float = 0.0,
    escalation: float | None = None,
) -> SeriesPrices:
    """Only labour learns; materials get no discount. Rates left out are the price book's.

    That half the special costs (design, approval, jigs) fall on the first ship alone is this book's assumption.
    """
    require(first, Quotation, phrase("The first ship's price"), phrase("concept_price or detailed_price"))
    if ships != int(ships):
        raise InputError.about("ships", f"{ships:g}", phrase("a whole number"))
    book, markups = first.price_book, first.markups
    number = np.arange(1.0, ships + 1)
    rate = book["Learning rate"] if learning_rate is None else learning_rate
    learnt = series_hours(first_hours=1, number=number, learning_rate=rate)
    special = first.special * np.where(number == 1, 1, 1 - one_off)
    cost = (first.materials + first.equipment + first.labour * learnt + special) * (1 + markups.escalation)
    if interval:
        rise = book["Escalation"] if escalation is None else escalation
        if (span := (ships - 1) * interval) > YEARS.possible.high:
            raise InputError.about(
                phrase("The time from the first ship to the last"), YEARS.text(span), phrase("at most 100 years")
            )
        cost = cost * escalated_price(price=1, escalation=rise, years=(number - 1) * interval)
    price = selling_price(
        direct_cost=cost, special=0, overhead=markups.overhead, profit=markups.profit, tax=markups.tax
    )
    return SeriesPrices(number=number, hours=first.hours * learnt, price=price, average=np.cumsum(price) / number)
