"""A bill of materials priced to the cent."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from difflib import get_close_matches
from typing import NamedTuple

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase, reworded
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.quotation.bill import Bill, BillItem
from handbook.quotation.money import LARGEST_SUM, exact, folded, is_measured_in, rounded, units_in
from handbook.quotation.price_book import PriceBook, PriceEntry, book_or_shipped
from handbook.quotation.rates import RATES, key_of
from handbook.quotation.symbols import COST, HOURS, YEARS, require

BUILDING_TIME = YEARS.called("t", "time from the price book's date to mid-build", "至建造中期的年数")
_SUM = COST.rounded(2)
_MOST_NOTES = 10


@dataclass(frozen=True)
class PricedItem:
    """An item with its amount. `net` is its quantity in `unit`, and `bought` has a steel item's scrap added.

    `entry` is the price book's row, or None if the item had its own price.
    """

    item: BillItem
    net: float
    bought: float
    unit: str
    price: float
    amount: float
    entry: PriceEntry | None


class Markups(NamedTuple):
    """Fractions, each of all that comes before it. `special` is zero if the bill lists the special costs."""

    special: float
    escalation: float
    overhead: float
    profit: float
    tax: float


@dataclass(frozen=True, kw_only=True)
class Quotation(Result):
    """A price and its parts, in the price book's currency. Every part is whole cents, and they add up exactly."""

    materials: float = quantity(_SUM.called("C_m", "materials", "材料费"))
    equipment: float = quantity(_SUM.called("C_e", "equipment", "设备费"))
    labour: float = quantity(_SUM.called("C_l", "labour", "工时费"))
    special: float = quantity(_SUM.called("C_s", "special costs", "专用费"))
    escalation: float = quantity(_SUM.called("C_r", "escalation", "涨价预备费"))
    overhead: float = quantity(_SUM.called("C_o", "overhead", "期间费用"))
    profit: float = quantity(_SUM.called("C_p", "profit", "利润"))
    before_tax: float = quantity(_SUM.called("P_n", "price before tax", "不含税船价"))
    tax: float = quantity(_SUM.called("C_t", "tax", "税金"))
    total: float = quantity(_SUM.called("P", "total price", "总价"))
    hours: float = quantity(HOURS)
    years: float = field(repr=False)
    markups: Markups = field(repr=False)
    lines: tuple[PricedItem, ...] = field(repr=False)
    bill: Bill = field(repr=False)
    price_book: PriceBook = field(repr=False)
    notes: tuple[str, ...] = field(repr=False)

    @property
    def currency(self) -> str:
        return self.price_book.currency

    @property
    def illustrative(self) -> bool:
        return self.price_book.illustrative or self.bill.illustrative

    @property
    def groups(self) -> dict[str, list[PricedItem]]:
        """The lines of each group, under the spelling of its name that came first."""
        names: dict[str, str] = {}
        groups: dict[str, list[PricedItem]] = {}
        for line in self.lines:
            name = names.setdefault(folded(line.item.group), line.item.group)
            groups.setdefault(name, []).append(line)
        return groups


def amount_of(lines: Iterable[PricedItem], *kinds: str) -> Decimal:
    """The exact sum of the lines of some kinds, or of all."""
    return sum((exact(line.amount) for line in lines if not kinds or line.item.kind in kinds), Decimal(0))


@method(
    "Detailed price from a bill of materials",
    "施工设计报价",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    years=BUILDING_TIME,
)
def detailed_price(bill: Bill, *, price_book: PriceBook | None = None, years: float = 0.0) -> Quotation:
    """Prices each line, and adds special costs, escalation over `years`, overhead, profit and tax.

    Without a price book it uses the illustrative one. Special costs in the bill replace the book's percentage.
    """
    return priced(require(bill, Bill, phrase("The bill"), "read_bill"), book_or_shipped(price_book), years)


def priced(bill: Bill, book: PriceBook, years: float) -> Quotation:
    if bill.currency not in (None, book.currency) and any(item.price is not None for item in bill.items):
        raise InputError(
            Message(
                "quotation.currencies_differ",
                "The bill's prices are in {currency}, but {book} is in {book_currency}.",
                currency=bill.currency,
                book=book.name,
                book_currency=book.currency,
            )
        )
    lines = tuple(_priced_item(item, book) for item in bill.items)
    lists_special = any(item.kind == "special" for item in bill.items)
    rise = (1 + exact(book["Escalation"])) ** exact(years) - 1 if years else Decimal(0)
    _require_countable(rise, phrase("The escalation over {years:g} years", years=years))
    markups = Markups(
        0.0 if lists_special else book["Special costs"],
        float(rounded(rise, 4)),
        *(book[name] for name in ("Overhead", "Profit", "Tax")),
    )
    total, added = amount_of(lines), []
    for rate in markups:
        added.append(rounded(total * exact(rate)))
        total += added[-1]
        _require_countable(total, phrase("The total"))
    special, escalation, overhead, profit, tax = added
    return Quotation(
        materials=float(amount_of(lines, "steel", "material")),
        equipment=float(amount_of(lines, "equipment")),
        labour=float(amount_of(lines, "labour")),
        special=float(special + amount_of(lines, "special")),
        escalation=float(escalation),
        overhead=float(overhead),
        profit=float(profit),
        before_tax=float(total - tax),
        tax=float(tax),
        total=float(total),
        hours=sum((_hours(line) for line in lines), 0.0),
        years=years,
        markups=markups,
        lines=lines,
        bill=bill,
        price_book=book,
        notes=(book.basis, *_remarks(bill, lines, book)),
    )


def _require_countable(number: Decimal, name: str) -> None:
    if number >= LARGEST_SUM:
        raise InputError(
            Message(
                "quotation.sum_too_large",
                "{name} comes to 10¹² or more, which is too large to be counted in cents.",
                name=name,
            )
        )


def _hours(line: PricedItem) -> float:
    if line.item.kind != "labour" or not is_measured_in(line.unit, "h"):
        return 0.0
    try:
        return line.net * units_in(line.unit, "h", line.item.label)
    except InputError:  # Man-days, whose length is the yard's own.
        return 0.0


def _entry_for(item: BillItem, book: PriceBook) -> PriceEntry:
    name = item.priced_as or item.name
    if name not in book:
        nearest = get_close_matches(name, [entry.name for entry in book.entries.values()], n=1)
        missing = Message(
            "quotation.no_price",
            "{item} has no price, and {book} has no row {row}.",
            item=item.label,
            book=book.name,
            row=quoted(name),
        )
        if nearest:
            missing = reworded(missing, "{message} The nearest is {nearest}.", nearest=quoted(nearest[0]))
        raise InputError(missing)
    if (rate := RATES.get(key_of(name))) and not rate.is_money:
        raise InputError(
            Message(
                "quotation.rate_as_price",
                "{item} has no price: {row} in {book} is a rate, not a sum of money.",
                item=item.label,
                row=quoted(name),
                book=book.name,
            )
        )
    return book.entry(name)


def _priced_item(item: BillItem, book: PriceBook) -> PricedItem:
    net, unit, entry = item.quantity, item.unit, None
    if (price := item.price) is None:
        entry = _entry_for(item, book)
        price, unit = entry.value, entry.unit or unit
        if item.unit:
            net *= units_in(item.unit, unit, item.label)
    for number in (net, price):
        _require_countable(exact(number), item.label)
    bought = exact(net)
    if item.kind == "steel":
        bought = rounded(bought / exact(book["Steel utilisation"]), 3)
    amount = bought * exact(price)
    _require_countable(amount, item.label)
    return PricedItem(item, float(exact(net)), float(bought), unit, price, float(rounded(amount)), entry)


def _remarks(bill: Bill, lines: Iterable[PricedItem], book: PriceBook) -> list[str]:
    remarks: list[str] = []
    for line in lines:
        if not line.amount:
            remarks.append(phrase("{item} comes to nothing: its quantity or its price is zero.", item=line.item.label))
        if line.entry and line.unit and not line.item.unit:
            remarks.append(
                phrase(
                    "{item} has no unit, and was taken to be in {unit}.", item=line.item.label, unit=quoted(line.unit)
                )
            )
    if len(remarks) > _MOST_NOTES:
        remarks[_MOST_NOTES:] = [phrase("There are {count} more such lines.", count=len(remarks) - _MOST_NOTES)]
    if any(item.kind == "special" for item in bill.items):
        remarks.append(phrase("The bill lists its special costs, so no percentage was added for them."))
    if bill.currency is None and any(item.price for item in bill.items):
        remarks.append(
            phrase("The bill names no currency. Its own prices were taken to be in {currency}.", currency=book.currency)
        )
    if bill.illustrative and not book.illustrative:
        remarks.append(phrase("The bill of materials is illustrative."))
    return remarks
