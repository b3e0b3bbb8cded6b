"""The discount that a yard can give on a series, and what it risks at a fixed price."""

from __future__ import annotations

from typing import TYPE_CHECKING

from handbook import quotation
from handbook.core.files import UserFile, data_file
from handbook.core.messages import phrase
from handbook.examples.quotation.ships import BILL_FILE, PRICE_FILE, bill_in, notes_on, prices_in
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, ORANGE
from handbook.present.subjects.quotation_figures import money_scale, price_uncertainty
from handbook.present.subjects.quotation_tables import money_column, money_value
from handbook.quotation.series import INTERVAL, ONE_OFF, SHIPS
from handbook.quotation.symbols import ESCALATION, HOURS, LEARNING_RATE, PRICE, SHARE
from handbook.quotation.uncertainty import CORRELATION, HOURS_ERROR, QUOTE_ERROR

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_YEARS_TO_MID_BUILD = 0.5
_MOST_SWINGS = 8


@example(
    "Sister ships",
    ships=Slider(SHIPS, 1, 12, default=6, step=1, whole=True),
    learning_rate=Slider(LEARNING_RATE.in_unit("%"), 80, 100, default=90, step=1),
    one_off=Slider(ONE_OFF.in_unit("%"), 0, 100, default=50, step=5),
    interval=Slider(INTERVAL, 0, 1, default=0.25, step=0.05),
    escalation=Slider(ESCALATION.in_unit("%"), 0, 8, default=3, step=0.5),
)
def sister_ships(*, ships: int, learning_rate: float, one_off: float, interval: float, escalation: float) -> Report:
    """The bureau may order several of the 25 m workboats. How much can the yard reduce the price?"""
    book = quotation.illustrative_price_book().with_prices({"Escalation": escalation})
    path = data_file(BILL_FILE.default)
    bill = bill_in(UserFile(path.name, path.read_bytes()))
    first = quotation.detailed_price(bill, price_book=book, years=_YEARS_TO_MID_BUILD)
    found = quotation.series_prices(first, ships=ships, learning_rate=learning_rate, one_off=one_off, interval=interval)
    mean = float(found.average[-1])

    def draw(figure: Figure) -> None:
        from matplotlib.ticker import MaxNLocator

        axes = figure.subplots()
        size, unit = money_scale(first.total, first.currency)
        axes.plot(found.number, found.price / size, "o-", color=BLUE, label="That ship")
        axes.plot(found.number, found.average / size, "s--", color=ORANGE, label="Mean so far")
        axes.set(xlabel="Ship's number in the series", ylabel=f"Price with tax ({unit})", xlim=(0.5, ships + 0.5))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
        axes.legend(loc="upper center")

    saving = SHARE.called("", "below the first ship's price", "降价幅度").in_unit("%").rounded(1)
    return Report(
        values=[
            money_value(found.variables()["average"].called("P_m", "mean price"), mean, first.currency),
            Value(saving, 1 - mean / first.total),
            Value(HOURS.called("H_n", "hours of the last ship", "末船工时"), float(found.hours[-1])),
        ],
        figure=Drawing("The price along the series. The axis does not start at zero.", draw),
        notes=[book.basis],
    )


@example(
    "How certain is the price?",
    hours_error=Slider(HOURS_ERROR.in_unit("%"), 0, 40, default=20, step=5),
    quote_error=Slider(QUOTE_ERROR.in_unit("%"), 0, 20, default=5, step=1),
    correlation=Slider(CORRELATION, 0, 1, default=0, step=0.1),
    bill=BILL_FILE,
    prices=PRICE_FILE,
)
def price_risk(
    *, hours_error: float, quote_error: float, correlation: float, bill: UserFile, prices: UserFile
) -> Report:
    """The yard is about to sign for the 25 m workboat at a fixed price. How far could the right price be from it?"""
    offer = quotation.detailed_price(bill_in(bill), price_book=prices_in(prices), years=_YEARS_TO_MID_BUILD)
    swings = quotation.price_sensitivity(offer, hours_error=hours_error, quote_error=quote_error)
    spread = quotation.price_range(offer, hours_error=hours_error, quote_error=quote_error, correlation=correlation)
    variables, currency = spread.variables(), offer.currency
    # Ten thousand trials do not settle more than four digits.
    ends = (money_value(variables[key], float(f"{getattr(spread, key):.4g}"), currency) for key in ("low", "high"))
    changes = [(each.name, each.at_low - offer.total, each.at_high - offer.total) for each in swings[:_MOST_SWINGS]]
    columns = (money_column(name, currency, 0) for name in ("at its low", "at its high"))
    return Report(
        values=[
            money_value(PRICE.called("P", "quoted price", "报价"), offer.total, currency),
            *ends,
            *values_of(spread, "chance_of_more"),
        ],
        figure=price_uncertainty(offer, swings, spread),
        tables=[Table("The largest changes in the total", ["Input", *columns], changes)],
        notes=[
            *notes_on(offer),
            phrase(
                "Measured quantities may be wrong by 5 %, and the middle of building is half a year away. "
                "A price with no low or high "
                "in the price book is held fixed. There are 10 000 trials, with seed 1."
            ),
        ],
    )
