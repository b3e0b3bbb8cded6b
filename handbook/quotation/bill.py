"""A bill of materials: what goes into one ship. See docs/files/quotation-files.md."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, message_of, phrase
from handbook.core.notation import amount
from handbook.core.tables import Account, Adding, Column, FileOrUpload, Row, Table
from handbook.core.tables.blocks import decimals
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
COLUMNS = (
    Column("group", ["Group", "System", "分组", "专业", "系统"], required=False),
    NAME,
    Column("description", ["Specification", "Description", "规格", "规格型号", "型号"], required=False, names=True),
    Column("kind", ["Kind", "Cost type", "类别", "费用类别"], required=False),
    Column("quantity", ["Quantity", "Qty", "数量", "用量", "Count", "Pieces"], ""),
    UNIT,
    Column("price", PRICE_HEADINGS, "", required=False, is_tag=currency_named),
    Column("priced_as", ["Priced as", "计价项目"], required=False),
    Column(
        "amount",
        ["Amount", "Total", "Total price", "Total cost", "Line total", "金额", "合价", "总价", "合计", "小计"],
        "",
        required=False,
        is_tag=currency_named,
        restates=True,
    ),
)


def _line_sum(values: Mapping[str, Any]) -> Sequence[float | None]:
    if values["amount"] is not None or values["price"] is None:
        return [values["amount"]]
    return [values["price"] * (1 if values["quantity"] is None else values["quantity"])]


_ADDING = Adding(["amount", "price"], "", _line_sum, count="quantity", group="group", itemised=True)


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
    account: Account | None = field(default=None, repr=False, compare=False)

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
    source: FileOrUpload,
    *,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    table: int | str | None = None,
    sums: str | None = None,
) -> Bill:
    """The bill of materials in a CSV file or a workbook. A row that may be an item but was not counted is warned of.

    The options, which docs/files/table-files.md describes, settle what the file leaves open.
    """
    labels = {**PARTIES, **TERMS, **CURRENCY_LABELS}
    file = read_priced_table(
        source,
        COLUMNS,
        labels,
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
        table=table,
        sums=sums,
        adding=_ADDING,
    )
    read = file.table
    if lacking := next((doubt for doubt in read.doubts if message_of(doubt).code == "table.item_without_values"), None):
        raise InputError(lacking)
    currency, scale = file.currency()
    items = [_item(file, row, currency, scale) for row in read.rows]
    notes = []
    if "kind" not in read.present:
        notes.append(
            phrase('No column is headed "Kind": hours were taken as labour and the rest as material, with no scrap.')
        )
    priced = math.fsum(item.quantity * item.price for item in items if item.price is not None)
    totals = [
        (phrase("Sum of the items with a price"), f"{priced:,.2f} {currency or ''}".strip()),
        (phrase("Items left to the price book"), str(sum(item.price is None for item in items))),
    ]
    doubts = [*_prices_not_read(file), *_amounts_that_differ(read, items, scale)]
    account = read.reported(phrase("bill of materials"), totals, doubts=doubts, notes=notes)
    details = {label: text for label, (text, _) in file.labelled.items() if label not in CURRENCY_LABELS}
    return Bill(items, details, currency, file.is_illustrative, (*read.notes, *notes), account)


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


def _amounts_that_differ(table: Table, items: Sequence[BillItem], scale: int) -> Iterator[Message]:
    tagged = [named[1] for tag in table.tags.get("amount", ()) if (named := currency_named(tag))]
    for row, item in zip(table.rows, items, strict=True):
        if row["amount"] is None:
            continue
        if item.price is None:
            yield Message(
                "quotation.amount_not_used",
                "{place} was not used: the row has no unit price, so the price book is used.",
                place=row.place("amount"),
            )
            continue
        product = item.quantity * item.price / max(tagged, default=scale)
        if abs(row["amount"] - product) > 0.005 * abs(product) + 0.5 * 10.0 ** -decimals(row["amount"]):
            yield Message(
                "table.product_differs",
                "{place} is {stated}, but the quantity times the unit price is {product}, which was counted.",
                place=row.place("amount"),
                stated=amount(row["amount"]),
                product=amount(product),
            )
