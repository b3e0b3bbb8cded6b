"""Zhu's three stages of a quotation."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook import quotation, weights
from handbook.core.files import UserFile
from handbook.core.messages import phrase
from handbook.core.symbols import BEAM, DEPTH, LENGTH_PERPENDICULARS, LIGHTSHIP
from handbook.core.variables import Variable
from handbook.examples.quotation.ships import (
    BILL_FILE,
    PRICE_FILE,
    RIVER_SHIP,
    bill_in,
    notes_on,
    prices_in,
    starting_file,
)
from handbook.present import Drawing, Report, Slider, Value, example, values_of
from handbook.present.figures import BLUE, INK, ORANGE, axis_label
from handbook.present.subjects.quotation_document import quotation_files
from handbook.present.subjects.quotation_figures import cost_by_group, price_build_up
from handbook.present.subjects.quotation_tables import lines_table, money_value, summary_table
from handbook.quotation.detailed import BUILDING_TIME
from handbook.quotation.symbols import ESCALATION, EXPONENT, PRICE, YEARS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PARENT_LIGHTSHIP, _PARENT_PRICE = 950.0, 10.4e6


def _concept_input(name: str, low: float, high: float, step: float) -> Slider:
    variable = quotation.concept_price.inputs[name]
    assert isinstance(variable, Variable)
    return Slider(variable, low, high, default=RIVER_SHIP[name], step=step)


def _totals(offer: quotation.Quotation, decimals: int) -> list[Value]:
    variables = offer.variables()
    sums = (
        money_value(variables[key], getattr(offer, key), offer.currency, decimals) for key in ("total", "before_tax")
    )
    return [*sums, *values_of(offer, "hours")]


@example(
    "A first price from the main dimensions",
    length=Slider(LENGTH_PERPENDICULARS, 86, 126, default=107, step=1),
    beam=Slider(BEAM, 16.3, 22, default=16.3, step=0.1),
    depth=Slider(DEPTH, 5, 7.5, default=6, step=0.1),
    exponent=Slider(EXPONENT, 0.6, 1, default=0.85, step=0.05),
    escalation=Slider(ESCALATION.in_unit("%"), 0, 6, default=3, step=0.5),
    years=Slider(YEARS.called("t", "time since 2018", "2018 年至今的年数"), 0, 10, default=7, step=1),
)
def first_price(
    *, length: float, beam: float, depth: float, exponent: float, escalation: float, years: float
) -> Report:
    """An owner asks what a Yangtze bulk carrier, the Jianghai 18, would cost. In 2018 the yard sold one of 950 t
    lightship for 10.4 million yuan."""
    lightship = weights.yangtze_lightship(length=length, beam=beam, depth=depth, ship_type="bulk carrier")
    parent = {"parent_price": _PARENT_PRICE, "parent_size": _PARENT_LIGHTSHIP, "exponent": exponent}
    then = (
        quotation.yangtze_price(lightship=lightship, ship_type="bulk carrier"),
        quotation.price_from_parent(size=lightship, **parent),
    )
    by_level, by_parent = (quotation.escalated_price(price=each, escalation=escalation, years=years) for each in then)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        sizes, rise = np.linspace(min(700, lightship), max(2400, lightship), 40), by_level / then[0] / 1e6
        level = quotation.yangtze_price(lightship=sizes, ship_type="bulk carrier")
        axes.plot(sizes, rise * level, color=BLUE, label="At the Yangtze price a tonne")
        axes.plot(
            sizes, rise * quotation.price_from_parent(size=sizes, **parent), color=ORANGE, label="From the parent"
        )
        axes.scatter([lightship] * 2, [by_level / 1e6, by_parent / 1e6], color=[BLUE, ORANGE], zorder=3)
        axes.scatter(_PARENT_LIGHTSHIP, rise * _PARENT_PRICE, color=INK, marker="s", zorder=3, label="The parent")
        axes.set(xlabel=axis_label(LIGHTSHIP), ylabel="Price today (million CNY)", ylim=(0, None))
        axes.legend(loc="lower right")

    return Report(
        values=[
            Value(LIGHTSHIP, lightship),
            Value(PRICE.called("P_1", "at the Yangtze price", "按单位重量船价"), f"{by_level / 1e6:.1f} million CNY"),
            Value(PRICE.called("P_2", "from the parent", "按母型船"), f"{by_parent / 1e6:.1f} million CNY"),
        ],
        figure=Drawing("Both estimates against size, brought up to date. The dots are the new ship.", draw),
        notes=[phrase("The parent, the exponent and the rise in prices are illustrative.")],
    )


@example(
    "A concept price",
    steel=_concept_input("steel", 40, 600, 1),
    outfit=_concept_input("outfit", 0, 100, 1),
    machinery=_concept_input("machinery", 0, 60, 1),
    power=_concept_input("power", 0, 1200, 4),
    prices=PRICE_FILE,
)
def concept_estimate(*, steel: float, outfit: float, machinery: float, power: float, prices: UserFile) -> Report:
    """The Qinhuai 6 is a 54 m river cargo ship. Its weights and its engines are chosen. What should the yard ask?"""
    offer = quotation.concept_price(
        steel=steel, outfit=outfit, machinery=machinery, power=power, price_book=prices_in(prices)
    )
    per_tonne = offer.total / (steel + outfit + machinery)
    return Report(
        values=[
            *_totals(offer, 0),
            money_value(PRICE.called("p", "for a tonne of lightship", "单位空船重量船价"), per_tonne, offer.currency),
        ],
        figure=price_build_up(offer),
        tables=[lines_table(offer)],
        notes=notes_on(offer),
        files=[*quotation_files(offer), starting_file(PRICE_FILE)],
    )


@example(
    "The quotation for a 25 m workboat",
    bill=BILL_FILE,
    prices=PRICE_FILE,
    years=Slider(replace(BUILDING_TIME, name="time to the middle of building"), 0, 3, default=0.5, step=0.25),
)
def workboat_quotation(*, bill: UserFile, prices: UserFile, years: float) -> Report:
    """A waterway bureau wants a fixed price for a 25 m steel workboat. The drawings are done, and the makers have
    quoted. Or load your own bill and prices."""
    offer = quotation.detailed_price(bill_in(bill), price_book=prices_in(prices), years=years)
    return Report(
        values=_totals(offer, 2),
        figure=cost_by_group(offer),
        tables=[summary_table(offer), lines_table(offer)],
        notes=notes_on(offer),
        files=[*quotation_files(offer), starting_file(BILL_FILE), starting_file(PRICE_FILE)],
    )
