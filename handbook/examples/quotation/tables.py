"""The shipped price book, and the workboat priced in two ways."""

from __future__ import annotations

from handbook import quotation
from handbook.core.files import data_file
from handbook.examples.quotation.ships import BILL_FILE, WORKBOAT
from handbook.present import Table
from handbook.present.subjects.quotation_tables import figure, money_column
from handbook.quotation.rates import RATES


def price_book_table() -> Table:
    book = quotation.illustrative_price_book()

    def row(name: str) -> list[str]:
        entry = book.entry(name)
        value, low, high = (
            figure(each * (100 if entry.unit == "%" else 1)) for each in (entry.value, entry.low, entry.high)
        )
        unit = f"{book.currency}/{entry.unit}" if RATES[name].is_money else entry.unit
        return [f"{name} {RATES[name].chinese}", f"{value} {unit}", "" if low == high else f"{low} to {high}"]

    rows = [row(name) for name in RATES if name in book]
    return Table("The rates of the price book", ["Item", "Value", "Low to high"], rows, note=book.basis)


def stages_table() -> Table:
    concept = quotation.concept_price(**WORKBOAT)
    detailed = quotation.detailed_price(quotation.read_bill(data_file(BILL_FILE.default)))
    *rows, total = (
        [variable.name.capitalize(), getattr(concept, key), getattr(detailed, key)]
        for key, variable in concept.variables().items()
        if key not in ("escalation", "before_tax", "hours")
    )
    columns = (money_column(name, concept.currency, 0) for name in ("concept", "detailed"))
    return Table("The workboat at two stages, without escalation", ["Part", *columns], rows, [total])
