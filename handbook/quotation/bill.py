"""A bill of materials: what goes into one ship. See docs/files/quotation-files.md."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase
from handbook.core.record import warn
from handbook.core.tables import Column, FileOrUpload, Row, Table
from handbook.core.tables.places import at_row
from handbook.core.variables import NOT_NEGATIVE, Choice, Variable
from handbook.quotation.files import CURRENCY_LABELS, NAME, PRICE_HEADINGS, UNIT, PricedTable, read_priced_table
from handbook.quotation.money import currency_named, exact, folded, is_measured_in
from handbook.quotation.price_book import money_and_unit
from handbook.quotation.rates import AMOUNT

KIND = Choice(
    "kind",
    "类别",
    {"steel": ("钢材",), "material": ("材料",), "equipment": ("设备",), "labour": ("工时",), "special": ("专用费",)},
)
_OTHER_SPELLINGS = {
    **dict.fromkeys(("materials", "材料费"), "material"),
    **dict.fromkeys(("labor", "人工", "人工费", "工时费"), "labour"),
    **dict.fromkeys(("special cost", "special costs"), "special"),
    "设备费": "equipment",
}
_QUANTITY = Variable("", "quantity", "数量", possible=NOT_NEGATIVE)

PARTIES = {
    "Yard": ("Builder", "船厂"),
    "Customer": ("Owner", "客户", "船东"),
    "Ship": ("Vessel", "船名"),
    "Particulars": ("主尺度",),
    "Reference": ("报价单号",),
    "Date": ("日期",),
}
TERMS = {
    "Valid until": ("有效期",),
    "Delivery": ("交船期",),
    "Payment": ("付款方式",),
    "Warranty": ("保修期",),
    "Not included": ("不包括",),
}
_COLUMNS = (
    Column("group", ["Group", "System", "分组", "专业", "系统"], required=False),
    NAME,
    Column("description", ["Specification", "Description", "规格", "规格型号", "型号"], required=False),
    Column("kind", ["Kind", "Cost type", "类别", "费用类别"], required=False),
    Column("quantity", ["Quantity", "Qty", "数量", "用量"], ""),
    UNIT,
    Column("price", PRICE_HEADINGS, "", required=False, is_tag=currency_named),
    Column("priced_as", ["Priced as", "计价项目"], required=False),
)
_SERIALS = {"一": "[一二三四五六七八九十]+", "A": "[A-Z]|[IVX]+", "a": "[a-z]|[ivx]+"}
_MOST_WARNINGS = 10
_MOST_HEADINGS_NAMED = 100


@dataclass(frozen=True)
class BillItem:
    """One line. Without a `price` it takes the price book's, under `priced_as` or else under its own name.

    The kind is "steel" (a net quantity, to which the scrap is added), "material", "equipment", "labour" or "special".
    `place` says in messages where the item came from.
    """

    name: str
    quantity: float
    unit: str = ""
    price: float | None = None
    kind: str = "material"
    group: str = ""
    priced_as: str = ""
    description: str = ""
    place: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        for key in ("name", "unit", "kind", "group", "priced_as", "description"):
            if not isinstance(getattr(self, key), str):
                raise InputError.about(phrase("An item's {key}", key=key), quoted(getattr(self, key)), phrase("text"))
        word = folded(self.kind).rstrip(".")
        kind = _OTHER_SPELLINGS.get(word, word)
        object.__setattr__(self, "kind", KIND.accept(kind, phrase("{item}: the kind", item=self.label)))
        object.__setattr__(
            self, "quantity", _QUANTITY.accept_one(self.quantity, phrase("{item}: the quantity", item=self.label))
        )
        if self.price is not None:
            object.__setattr__(
                self, "price", AMOUNT.accept_one(self.price, phrase("{item}: the price", item=self.label))
            )

    @property
    def label(self) -> str:
        if self.place:
            return phrase("{place} ({name})", place=self.place, name=quoted(self.name))
        return phrase("The item {name}", name=quoted(self.name))


@dataclass(frozen=True)
class Bill:
    """The items, and the `details` of the offer, such as {"Customer": …}. `currency` is that of the items' prices."""

    items: Sequence[BillItem] = field(repr=False)
    details: Mapping[str, str] = field(default_factory=dict)
    currency: str | None = None
    illustrative: bool = False
    notes: tuple[str, ...] = field(default=(), repr=False)

    def __post_init__(self) -> None:
        items = self.items
        if not isinstance(items, Sequence) or not items or not all(isinstance(each, BillItem) for each in items):
            raise InputError.about(phrase("A bill's items"), quoted(items), phrase("a list of one BillItem or more"))
        if not isinstance(self.details, Mapping):
            raise InputError.about(
                phrase("A bill's details"), quoted(self.details), phrase("a dictionary of labels and texts")
            )
        object.__setattr__(self, "items", tuple(items))
        object.__setattr__(self, "details", {str(label): str(text) for label, text in self.details.items()})


def read_bill(
    source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None, decimal: str | None = None
) -> Bill:
    """The bill of materials in a CSV file or a workbook. A row that may be an item but was not counted is warned of.

    `sheet`, `encoding` and `decimal` ("." or ",") settle what the file leaves open.
    """
    labels = {**PARTIES, **TERMS, **CURRENCY_LABELS}
    file = read_priced_table(source, _COLUMNS, labels, sheet=sheet, encoding=encoding, decimal=decimal)
    table = file.table
    currency, scale = file.currency()
    items = [_item(file, row, currency, scale) for row in table.rows]
    doubts = [*_prices_not_read(file), *_names_alone(table), *_rows_left_out(table)]
    for doubt in doubts[:_MOST_WARNINGS]:
        warn(doubt)
    if len(doubts) > _MOST_WARNINGS:
        warn(
            Message(
                "table.more_doubts",
                "{file} has {count} more such doubts.",
                file=table.name,
                count=len(doubts) - _MOST_WARNINGS,
            )
        )
    notes = list(file.notes)
    if table.totals:
        numbers = ", ".join(str(row.number) for row in table.totals)
        notes.append(phrase("The file's own totals were passed over and worked out afresh: row {rows}.", rows=numbers))
    if "kind" not in table.present:
        notes.append(
            phrase('No column is headed "Kind": hours were taken as labour and the rest as material, with no scrap.')
        )
    details = {label: text for label, (text, _) in file.labelled.items() if label not in CURRENCY_LABELS}
    return Bill(items, details, currency, file.is_illustrative, tuple(notes))


def _item(file: PricedTable, row: Row, currency: str | None, scale: int) -> BillItem:
    if row["price"] is not None and file.is_percentage(row, "price"):
        raise InputError(
            Message(
                "quotation.percentage_for_price",
                "{place} is a percentage. Put rates in the price book, and sums of money here.",
                place=row.place("price"),
            )
        )
    if "kind" in file.table.present and row["kind"] is None:
        raise InputError(
            Message(
                "table.blank_cell",
                "{place} is blank, but it must be one of {options}.",
                place=row.place("kind"),
                options=listed(KIND.options),
            )
        )
    scale, unit = money_and_unit(row, currency, scale)
    return BillItem(
        row["name"],
        row["quantity"],
        unit,
        None if row["price"] is None else float(exact(row["price"] * scale)),
        row["kind"] or ("labour" if is_measured_in(unit, "h") else "material"),
        row["group"] or (row.section or "").rstrip(":： "),
        row["priced_as"] or "",
        row["description"] or "",
        row.place(),
    )


def _prices_not_read(file: PricedTable) -> Iterator[str]:
    """The price book would otherwise stand in, unseen, for prices under a heading that is not known."""
    if "price" not in file.table.present:
        for heading in file.unread_headings().values():
            if re.search("price|cost|价", folded(heading)):
                yield Message(
                    "quotation.prices_not_read",
                    "{file}: the column {heading} was not read, and the price book is used. "
                    'If it holds unit prices before tax, head it "Unit price".',
                    file=file.table.name,
                    heading=quoted(heading),
                )


def _rows_read(table: Table) -> set[int]:
    return {row.number for row in (*table.rows, *table.totals)} | {section.number for section in table.sections}


def _numbering(table: Table, number: int) -> str:
    """The kind of serial number before a row's name: "0" for 7 or 12, "0.0" for 2.1, "一", "A", "a", or "" for none."""
    before = (cell for at, cell in table.grid.filled(number).items() if at <= table.positions["name"])
    serial = str(next(before, "")).removesuffix(".0").strip("().、（）")
    if re.fullmatch(r"[\d.]+", serial):
        return re.sub(r"\d+", "0", serial)
    return next((kind for kind, pattern in _SERIALS.items() if re.fullmatch(pattern, serial)), "")


def _names_alone(table: Table) -> list[str]:
    """A name alone is a heading, or an item with no price. It goes unsaid only if its form shows it to be a heading."""
    groups, items = {row["group"] for row in table.rows}, {row.number for row in table.rows}
    numberings = {_numbering(table, number) for number in items}
    following = dict(pairwise(sorted(_rows_read(table))))
    # Under "Item, Description", the item is a serial number and the description is its name.
    name_columns = [table.positions[key] for key in ("name", "description") if key in table.present]
    doubts: list[str] = []
    headings = []
    for number, title in table.sections:
        is_name = any(table.grid.cell(number, at) is not None for at in name_columns)
        numbering, row = _numbering(table, number), f"row {number} ({quoted(title)})"
        if title in groups or (numbering and numbering not in numberings):
            continue
        if is_name and (table.rows[0]["group"] or numbering):
            raise InputError(
                Message(
                    "quotation.item_without_values",
                    "{place} ({name}) has no quantity or price. Give them, or take the row out. If it is a heading, number it unlike the items.",
                    place=at_row(table.name, number),
                    name=quoted(title),
                )
            )
        if table.rows[0].section is None or following.get(number) not in items:
            doubts.append(_not_counted(table, number, title))
        elif is_name and not title.endswith((":", "：")):
            headings.append(row)
    if len(headings) > _MOST_HEADINGS_NAMED:
        headings[_MOST_HEADINGS_NAMED:] = [f"{len(headings) - _MOST_HEADINGS_NAMED} more"]
    if headings:
        doubts.insert(
            0,
            Message(
                "table.name_alone",
                "{file} has names with no quantity or price, which were taken as headings: {rows}. "
                "If one is an item, the total is too low. End a heading with a colon to say that it is one.",
                file=table.name,
                rows=listed(headings),
            ),
        )
    return doubts


def _rows_left_out(table: Table) -> Iterator[str]:
    """Rows taken for totals or footnotes that look more like items."""
    for row in table.totals:
        if row["quantity"] is not None and any(row[key] is not None for key in ("price", "priced_as", "kind", "unit")):
            yield Message(
                "table.taken_as_total",
                "{place} ({name}) was taken as a total. If it is an item, give it another name.",
                place=row.place(),
                name=quoted(row.label),
            )
    read = _rows_read(table) | {title.number for title in table.titles}
    for number in range(1, len(table.grid.rows) + 1):
        name = table.grid.cell(number, table.positions["name"])
        if number not in read and re.match(r"# ?\d", str(name)):
            yield _not_counted(table, number, name)


def _not_counted(table: Table, number: int, name: object) -> Message:
    return Message(
        "table.name_alone",
        "{place} ({name}) has no quantity or price and was not counted. If it is an item, the total is too low.",
        place=at_row(table.name, number),
        name=quoted(name),
    )
