"""The owner's side: the freight that pays for the ship."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import quotation
from handbook.core.files import UserFile
from handbook.core.messages import phrase
from handbook.core.record import unrecorded
from handbook.core.variables import Variable
from handbook.examples.quotation.ships import PRICE_FILE, RIVER_SHIP, prices_in
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, axis_label
from handbook.present.subjects.quotation_tables import money, money_column, money_value
from handbook.quotation.interest import PAYBACK
from handbook.quotation.operation import MARKET_RATE, PORT_DAYS, RETURN_LOAD, ROUTE
from handbook.weights.deadweight import STILL_WATER_SPEED

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CARGO, _CREW, _CURRENT = 800.0, 5, 2 / 3.6
_DESIGN_SPEED, _DESIGN_POWER = 16 / 3.6, 320.0
_COSTS = ("capital", "crew", "upkeep", "dues", "fuel")


@example(
    "The freight rate that pays for the ship",
    speed=Slider(STILL_WATER_SPEED, 7, 17, default=14, step=0.5),
    distance=Slider(ROUTE, 100, 1500, default=600, step=50),
    port_days=Slider(PORT_DAYS, 1, 10, default=4, step=0.5),
    return_load=Slider(RETURN_LOAD.in_unit("%"), 0, 100, default=50, step=5),
    market_rate=Slider(MARKET_RATE.called("f", "market's rate a tonne"), 20, 90, default=48, step=1),
    prices=PRICE_FILE,
)
def freight_and_payback(
    *, speed: float, distance: float, port_days: float, return_load: float, market_rate: float, prices: UserFile
) -> Report:
    """The Qinhuai 6 carries 800 t up a river that runs at 2 km/h, with a crew of five. It needs 320 kW at 16 km/h.
    What freight rate must it earn, and when is its price paid back?"""
    book = prices_in(prices)
    with unrecorded():
        price = quotation.concept_price(**RIVER_SHIP, price_book=book).before_tax

    def year_at(pace: float) -> quotation.FreightEconomics:
        route = {"distance": distance, "current": _CURRENT, "port_days": port_days, "return_load": return_load}
        power = _DESIGN_POWER * (pace / _DESIGN_SPEED) ** 3
        return quotation.freight_economics(
            price=price, cargo=_CARGO, speed=pace, power=power, crew=_CREW, price_book=book, **route
        )

    year, currency = year_at(speed), book.currency
    earned = year.yearly_return(market_rate)
    worth = quotation.net_present_value(
        price=year.investment, recovery_factor=year.recovery_factor, yearly_return=earned
    )
    payback: float | str = "never"
    if earned > price * year.interest:
        years = quotation.payback_period(price=price, yearly_return=earned, interest=year.interest)
        payback = years if years <= book["Life"] else "not in the ship's life"

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        speeds = np.linspace(7, 17, 11)
        years = [year_at(pace / 3.6) for pace in speeds.tolist()]
        layers = np.array(
            [
                np.array([each.capital, each.crew + each.upkeep + each.dues, each.fuel]) / each.yearly_cargo
                for each in years
            ]
        )
        labels = ["Capital", "Crew, upkeep, dues", "Fuel"]
        axes.stackplot(speeds, layers.T, colors=[BLUE, GREEN, ORANGE], labels=labels, alpha=0.7)
        axes.axhline(market_rate, color=GREY, linestyle="--", label="The market's rate")
        axes.scatter(3.6 * speed, year.freight_rate, color=INK, zorder=3)
        top = 1.3 * max(layers.sum(axis=1).max(), market_rate)
        axes.set(
            xlabel=axis_label(STILL_WATER_SPEED), ylabel=f"Freight rate ({currency}/t)", xlim=(7, 17), ylim=(0, top)
        )
        axes.legend(loc="upper center", ncols=2)

    variables = year.variables()
    costs = [
        [variables[key].name.capitalize(), (cost := getattr(year, key)), cost / year.yearly_cargo] for key in _COSTS
    ]
    return Report(
        values=[
            money_value(
                variables["freight_rate"].called("RFR", "required rate"), year.freight_rate, f"{currency}/t", 1
            ),
            *values_of(year, "trips"),
            Value(PAYBACK, payback),
            money_value(Variable("NPV", "net present value", "净现值"), round(worth, -3), currency),
        ],
        figure=Drawing(
            "The required freight rate against speed, and what it is spent on. The dot is the chosen speed.", draw
        ),
        tables=[
            Table(
                "The ship's costs",
                ["Cost", money_column("a year", currency, 0), money_column("a tonne", currency)],
                costs,
                [["Total", year.capital + year.yearly_cost, year.freight_rate]],
            )
        ],
        notes=[
            phrase(
                "The concept price before tax is {price} {currency}. The power varies as the cube of the speed.",
                price=money(price, 0),
                currency=currency,
            ),
            *year.notes,
        ],
    )
