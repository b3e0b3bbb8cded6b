"""A quotation's summary, as the page, the printed offer and the workbook all set it out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from handbook.core.notation import amount
from handbook.core.variables import ANY, Variable
from handbook.present.report import Cell, Table, Value
from handbook.quotation import Quotation
from handbook.quotation.detailed import amount_of

UNGROUPED = "Other items"


class SummaryLine(NamedTuple):
    """`key` is the field of the quotation, and `rate` the share that was added, if one was."""

    key: str
    label: str
    amount: float
    rate: float | None


def money(number: float, decimals: int = 2) -> str:
    return f"{number:z,.{decimals}f}".replace("-", "−")


def figure(number: float) -> str:
    """A quantity with all the digits that were used."""
    return f"{number:,.15g}"


def money_value(variable: Variable, number: float, currency: str, decimals: int = 0) -> Value:
    return Value(variable, f"{money(number, decimals)} {currency}")


def money_column(name: str, currency: str, decimals: int = 2) -> Variable:
    return Variable("", f"{name} ({currency})", "", possible=ANY, decimals=decimals)


def summary_lines(quotation: Quotation) -> list[SummaryLine]:
    rates = quotation.markups._asdict()
    if not rates["special"]:
        del rates["special"]
    return [
        SummaryLine(key, variable.name.capitalize(), getattr(quotation, key), rates.get(key))
        for key, variable in quotation.variables().items()
        if key != "hours" and (key != "escalation" or quotation.years)
    ]


def rate_text(line: SummaryLine) -> str:
    return "" if line.rate is None else amount(100 * line.rate, "%")


def summary_table(quotation: Quotation) -> Table:
    *parts, total = ((line.label, rate_text(line), line.amount) for line in summary_lines(quotation))
    return Table("The price", ["Part", "Rate", money_column("amount", quotation.currency)], parts, [total])


def lines_table(quotation: Quotation) -> Table:
    currency = quotation.currency
    rows: list[Sequence[Cell]] = []
    for group, lines in quotation.groups.items():
        if group or rows:
            rows.append([f"{group or UNGROUPED}:", None, None, None, None])
        rows += [(line.item.name, line.bought, line.unit, line.price, line.amount) for line in lines]
    quantity = Variable("", "quantity", "", possible=ANY, decimals=3)
    return Table(
        "Line by line",
        ["Item", quantity, "Unit", money_column("price", currency), money_column("amount", currency)],
        rows,
        [["Total of the lines", None, None, None, float(amount_of(quotation.lines))]],
        note="The quantity of steel includes its scrap.",
    )
