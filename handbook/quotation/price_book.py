"""A yard's prices and rates on one date, in one currency. See docs/files/quotation-files.md."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from handbook.core.errors import InputError, quoted
from handbook.core.files import UserFile, data_file
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.tables import Account, Adding, Column, FileOrUpload, Row
from handbook.core.tables.places import located
from handbook.quotation.files import (
    CURRENCY_LABELS,
    NAME,
    PRICE_HEADINGS,
    UNIT,
    PricedTable,
    parse_date,
    read_priced_table,
)
from handbook.quotation.money import currency_named, exact, is_measured_in, units_in
from handbook.quotation.rates import AMOUNT, RATES, key_of
from handbook.quotation.symbols import require

SHIPPED_PRICES = "quotation/price-book.csv"
COLUMNS = (
    NAME,
    UNIT,
    Column("price", [*PRICE_HEADINGS, "Value", "数值"], "", is_tag=currency_named),
    Column("low", ["Low", "Lowest", "Min", "下限", "最低"], "", required=False),
    Column("high", ["High", "Highest", "Max", "上限", "最高"], "", required=False),
    Column("note", ["Note", "Notes", "备注"], required=False),
)
_LABELS = {**CURRENCY_LABELS, "Date": ("日期", "价格日期")}


@dataclass(frozen=True)
class PriceEntry:
    """The price of one `unit`, or a rate. A share is a fraction. `low` and `high` are how far it may move."""

    name: str
    unit: str
    value: float
    low: float
    high: float


@dataclass(frozen=True, kw_only=True)
class PriceBook:
    """Made by `read_price_book`. ``book["Steel"]`` is a price, and ``book["Tax"]`` a fraction."""

    name: str
    currency: str
    date: datetime.date
    illustrative: bool
    entries: Mapping[str, PriceEntry] = field(repr=False)
    notes: tuple[str, ...] = field(default=(), repr=False)
    account: Account | None = field(default=None, repr=False, compare=False)

    def __getitem__(self, name: str) -> float:
        return self.entry(name).value

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and key_of(name) in self.entries

    def entry(self, name: str) -> PriceEntry:
        if name not in self:
            raise InputError(
                Message(
                    "quotation.no_price",
                    "{file} has no row {name}. Add one; nothing is taken to be zero.",
                    file=self.name,
                    name=quoted(name),
                )
            )
        return self.entries[key_of(name)]

    def with_prices(self, prices: Mapping[str, float]) -> PriceBook:
        """A copy with other values in some of its rows. Their lows and highs move with them."""
        if not isinstance(prices, Mapping):
            raise InputError.about(
                "prices", quoted(prices), phrase("a dictionary, such as {example}", example='{"Steel": 5000}')
            )
        entries = dict(self.entries)
        for name, given in prices.items():
            old, key = self.entry(name), key_of(name)
            variable = RATES[key].variable if key in RATES else AMOUNT
            value = variable.accept_one(given, name)
            moved = sorted(end * value / old.value if old.value else value for end in (old.low, old.high))
            low, high = (end if variable.possible.holds(end) else value for end in moved)
            entries[key] = replace(old, value=value, low=min(low, value), high=max(high, value))
        return replace(self, entries=entries)

    @property
    def basis(self) -> str:
        """What every price that comes from it should say of itself."""
        if self.illustrative:
            return phrase(
                "Illustrative prices in {currency}, dated {date}. They are not market prices.",
                currency=self.currency,
                date=str(self.date),
            )
        return phrase("Prices in {currency}, dated {date}.", currency=self.currency, date=str(self.date))


def read_price_book(
    source: FileOrUpload,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    table: int | str | None = None,
) -> PriceBook:
    """The price book in a CSV file or a workbook: its currency and date, over a table of items and prices.

    The options, which docs/files/table-files.md describes, settle what the file leaves open.
    """
    file = read_priced_table(
        source, COLUMNS, _LABELS, sheet=sheet, encoding=encoding, decimal=decimal, table=table, adding=Adding()
    )
    name = file.table.name
    currency, scale = file.currency()
    if currency is None:
        raise InputError(
            Message(
                "quotation.no_currency",
                '{file} names no currency. Put a row above the headings, such as "Currency", "CNY".',
                file=name,
            )
        )
    if "Date" not in file.labelled:
        raise InputError(
            Message(
                "quotation.no_date",
                '{file} has no date. Put a row above the headings, such as "Date", "2025-06-30".',
                file=name,
            )
        )
    entries: dict[str, PriceEntry] = {}
    rows: dict[str, int] = {}
    for row in file.table.rows:
        key = key_of(row["name"])
        if key in rows:
            raise InputError(
                Message(
                    "quotation.priced_twice",
                    "{place} prices {name} again, after row {row}. Keep one.",
                    place=row.place(),
                    name=quoted(row["name"]),
                    row=rows[key],
                )
            )
        entries[key], rows[key] = _entry(file, row, currency, scale), row.number
    date = parse_date(*file.labelled["Date"])
    return PriceBook(
        name=name,
        currency=currency,
        date=date,
        illustrative=file.is_illustrative,
        entries=entries,
        notes=file.table.notes,
        account=file.table.reported(
            phrase("price book"), [(phrase("Currency"), currency), (phrase("Date"), str(date))]
        ),
    )


def illustrative_price_book() -> PriceBook:
    """The price book that comes with the handbook, or the reader's edited copy of it in their own book."""
    path = data_file(SHIPPED_PRICES)
    return _read_once(UserFile(path.name, path.read_bytes()))


@lru_cache(maxsize=2)
def _read_once(file: UserFile) -> PriceBook:
    return read_price_book(file)


def book_or_shipped(price_book: PriceBook | None) -> PriceBook:
    if price_book is None:
        return illustrative_price_book()
    return require(price_book, PriceBook, "price_book", "read_price_book")


def money_and_unit(row: Row, currency: str | None, scale: int) -> tuple[int, str]:
    """For a unit such as "万元/t": how many of the currency a price stands for, and what it is a price of."""
    unit = row["unit"] or ""
    money, slash, rest = unit.replace("／", "/").partition("/")
    named = currency_named(money) if slash and not (money.isascii() and money.islower()) else None
    if named is None:
        return scale, unit
    if named[0] != currency:
        raise InputError(
            Message(
                "quotation.other_currency",
                "{place} is in {currency}, but the file's currency is {expected}.",
                place=row.place("unit"),
                currency=named[0],
                expected=currency or phrase("not given"),
            )
        )
    return named[1], rest.strip()


def _entry(file: PricedTable, row: Row, currency: str, scale: int) -> PriceEntry:
    rate = RATES.get(key_of(row["name"]))
    scale, unit = money_and_unit(row, currency, scale)
    factor = float(scale if rate is None or rate.is_money else 1)
    is_percent = is_measured_in(unit, "%")
    if rate is None and (is_percent or file.is_percentage(row, "price")):
        shares = ", ".join(name for name, each in RATES.items() if each.unit == "%")
        raise InputError(
            Message(
                "quotation.unused_percentage",
                "{place}: {name} is a percentage, but the only ones used are {shares}.",
                place=row.place(),
                name=quoted(row["name"]),
                shares=shares,
            )
        )
    if rate and rate.unit and unit:
        factor /= units_in(unit, rate.unit, row.place("unit")) * (100 if is_percent else 1)
    elif rate and is_percent:
        factor /= 100

    def number(key: str) -> float:
        has_sign = file.is_percentage(row, key)
        if has_sign and (rate is None or rate.unit not in ("%", "")):
            raise InputError(
                Message(
                    "quotation.percentage_for_price",
                    "{place} is a percentage, but {name} needs a plain number.",
                    place=row.place(key),
                    name=quoted(row["name"]),
                )
            )
        value = float(exact(row[key] * (1 if has_sign else factor)))
        if rate and rate.unit == "%" and not rate.variable.possible.holds(value):
            allowed = rate.variable.possible.scaled(100).describe("%")
            raise InputError.about(located(row.place(key), row["name"]), amount(100 * value, "%"), allowed)
        return (rate.variable if rate else AMOUNT).accept_one(value, row.place(key))

    value = number("price")
    low, high = (value if row[key] is None else number(key) for key in ("low", "high"))
    if not low <= value <= high:
        raise InputError(
            Message(
                "quotation.outside_low_and_high",
                "{place}: {name} must lie between its low and its high.",
                place=row.place(),
                name=quoted(row["name"]),
            )
        )
    return PriceEntry(row["name"], rate.unit if rate else unit, value, low, high)
