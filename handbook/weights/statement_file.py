"""A weight statement from a reader's CSV file or workbook."""

from __future__ import annotations

import math
import re
import unicodedata
from bisect import bisect
from collections.abc import Iterator
from dataclasses import replace

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.tables import FileOrUpload, Row, Table, find_columns, may_name_a_total, read_table
from handbook.core.tables.places import at_row, blaming
from handbook.weights.centres import AXES, WEIGHT, WeightItem, combined
from handbook.weights.headings import COLUMNS, MOMENTS
from handbook.weights.stated_totals import Ledger, folded, within_rounding
from handbook.weights.statement import WeightStatement, weight_statement

_MOST_WARNINGS = 20
_NAMES = ("name", "description")
_WEIGHTS = ("line_weight", "weight", "unit_weight")
# An item in a loading condition, but a total under the items that make it up.
_SUMMARY = re.compile(r"(light(ship|weight)|deadweight|displacement)(weight)?|空船(重量)?|载重量|(空船|满载)?排水量")


def read_weight_statement(
    source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None, decimal: str | None = None
) -> WeightStatement:
    """The statement in a file with a name and a weight for each item, or a quantity and a unit weight.

    Groups and the three centres are optional. The statement's `doubts` are also given as warnings.
    `sheet`, `encoding` and `decimal` ("." or ",") settle what the file leaves open.
    """
    table = _read(source, sheet, encoding, decimal)
    reading = _Reading(table)
    for row in sorted((*table.rows, *table.totals), key=lambda row: row.number):
        reading.take(row)
    with blaming(table.name):
        statement = weight_statement(reading.ledger.items)
    stated = tuple(reading.ledger.compare())
    confirmed = any(each.key == "weight" for each in stated) and all(each.agrees for each in stated)
    doubts = [*reading.doubts, *_items_taken_for_headings(table), *(each.message for each in stated if not each.agrees)]
    if not confirmed:
        doubts += reading.unclear_quantities()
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
    if table.present & {moment.key for moment in MOMENTS}:
        reading.notes.append("The file's moments were not used: they are worked out afresh from weights and levers.")
    notes = (*table.notes, *reading.notes, *reading.missing_centres())
    return replace(statement, stated_totals=stated, doubts=tuple(doubts), notes=notes)


def _headed(source: FileOrUpload, sheet: str | None, encoding: str | None) -> frozenset[str]:
    """The keys of the columns on the first sheet that has names and weights, or failing that on the first."""
    found = []
    for keys in find_columns(source, COLUMNS, sheet=sheet, encoding=encoding):
        if keys & set(_NAMES) and keys & set(_WEIGHTS):
            return keys
        found.append(keys)
    return found[0]


def _read(source: FileOrUpload, sheet: str | None, encoding: str | None, decimal: str | None) -> Table:
    """Which columns every item must fill depends on which the file has."""
    headed = _headed(source, sheet, encoding)
    names = [key for key in _NAMES if key in headed] or ["name"]
    weights = [key for key in _WEIGHTS if key in headed] or ["weight"]

    def requiring(*keys: str) -> Table:
        columns = [replace(column, required=column.key in keys) for column in COLUMNS]
        return read_table(source, columns, sheet=sheet, encoding=encoding, decimal=decimal)

    try:
        return requiring(names[-1], weights[0])
    except InputError:
        if len(names) == len(weights) == 1:
            raise
    # With two columns to choose from, an item may fill either.
    return requiring(*(keys[0] for keys in (names, weights) if len(keys) == 1))


class _Reading:
    """Turns rows into items and totals, in the order of the file."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.notes: list[str] = []
        self.doubts: list[str] = []
        self.line_key = "line_weight" if "line_weight" in table.present else "weight"
        # Beside a "Total weight", a plain "Weight" is that of one piece.
        is_each = self.line_key == "line_weight" and "unit_weight" not in table.present
        self.each_key = "weight" if is_each else "unit_weight"
        self.ledger = Ledger(self.line_key)
        self.spellings: dict[str, str] = {}

    def take(self, row: Row) -> None:
        if row.label is not None:
            self.ledger.add_total(row, row[self.line_key])
            return
        name, weight, group = self._name(row), self._weight(row), self._group(row)
        run = self.ledger.run_that_sums_to(weight)
        if run and (may_name_a_total(name) or _SUMMARY.fullmatch(folded(name)) or name == run[-1].group):
            self.notes.append(f"Row {row.number} ({quoted(name)}) was taken as a total: it is the sum of rows above.")
            self.ledger.add_total(replace(row, label=name), weight)
            return
        item = WeightItem(name, weight=weight, group=group, **self._centres(row, weight))
        if may_name_a_total(name) or (run and _repeats(item, run)):
            self.doubts.append(
                Message(
                    "table.sum_counted",
                    '{place} ({name}) looks like a total but was counted. If it is one, name it "Subtotal".',
                    place=row.place(),
                    name=quoted(name),
                )
            )
        if weight < 0:
            self.notes.append(f"Row {row.number} ({quoted(name)}) has a negative weight, and was taken off.")
        self.ledger.add_item(row, item)

    def unclear_quantities(self) -> list[str]:
        """Beside a quantity, a lone "Weight" may be that of one piece or of all."""
        several = [row for row in self.ledger.rows if row["quantity"] not in (None, 1)]
        if not several or self.table.present & {"unit_weight", "line_weight"}:
            return []
        return [
            Message(
                "weights.one_or_all",
                "{place} was taken as the weight of all {count} "
                'pieces. Head the column "Total weight" if that is so, or "Unit weight" if it is that of one.',
                place=several[0].place("weight"),
                count=amount(several[0]["quantity"]),
            )
        ]

    def missing_centres(self) -> list[str]:
        notes = [
            f"No column gives the {AXES[axis].name}, so it is not known. Head one {heading}."
            for axis, heading in (("lcg", "LCG"), ("kg", "VCG"))
            if axis not in self.table.present
        ]
        pairs = zip(self.ledger.rows, self.ledger.items, strict=True)
        blank = [row for row, item in pairs if item.weight and item.tcg is None]
        if blank and "tcg" in self.table.present:
            notes.append(
                f"The transverse centre is not known: {blank[0].place('tcg')} is blank. "
                "Write 0 for each item on the centreline."
            )
        return notes

    def _name(self, row: Row) -> str:
        texts = [row[key] for key in _NAMES if row[key]]
        if not texts:
            raise InputError(
                Message("table.blank_cell", "{place} is blank, but every item needs a name.", place=row.place("name"))
            )
        # Beside a description, "Item" may be only a serial number.
        return next((text for text in texts if any(map(str.isalpha, text))), texts[0])

    def _group(self, row: Row) -> str | None:
        group = row["group"] or row.section
        if not group:
            return None
        # "Steel", "STEEL" and "Steel." are one group, under the spelling that came first.
        key = " ".join(unicodedata.normalize("NFKC", group).casefold().split()).rstrip(".:。")
        return self.spellings.setdefault(key, group)

    def _weight(self, row: Row) -> float:
        line, each, count = row[self.line_key], row[self.each_key], row["quantity"]
        if count is not None and count < 0:
            raise InputError.about(row.place("quantity"), amount(count), "at least 0")
        if each is not None and count is not None:
            product = WEIGHT.accept(count * each, f"{row.place(self.each_key)} times the quantity")
            if line is None:
                return product
            if not (math.isclose(line, product, rel_tol=0.005) or within_rounding(line, product, [each], errors=0)):
                self.doubts.append(
                    Message(
                        "table.product_differs",
                        "{place} is {line}, which was counted, but {count} × {each} is {product}.",
                        place=row.place(self.line_key),
                        line=amount(line, "t"),
                        count=amount(count),
                        each=amount(each, "t"),
                        product=amount(product, "t"),
                    )
                )
        if line is not None:
            return WEIGHT.accept(line, row.place(self.line_key))
        if each is None:
            key = self.line_key if self.line_key in self.table.present else self.each_key
            raise InputError(
                Message(
                    "table.blank_cell",
                    "{place} is blank, but every item needs a weight, or a unit weight.",
                    place=row.place(key),
                )
            )
        if "quantity" not in self.table.present:
            raise InputError(
                Message(
                    "weights.no_quantity",
                    '{place} is a unit weight, but no column is headed "Quantity".',
                    place=row.place(self.each_key),
                )
            )
        raise InputError(
            Message(
                "table.blank_cell", "{place} is blank, but a unit weight needs a quantity.", place=row.place("quantity")
            )
        )

    def _centres(self, row: Row, weight: float) -> dict[str, float]:
        centres = {}
        for axis, variable in AXES.items():
            if row[axis] is not None:
                centres[axis] = variable.accept(row[axis], row.place(axis))
            elif weight and axis != "tcg" and axis in self.table.present:
                raise InputError(
                    Message(
                        "table.blank_cell",
                        "{place} is blank, but an item of {weight} needs a centre.",
                        place=row.place(axis),
                        weight=amount(weight, "t"),
                    )
                )
        return centres


def _items_taken_for_headings(table: Table) -> Iterator[str]:
    """Rows with only a name that stand where no heading of a group would. The file's own sums cannot show these."""
    rows = sorted((*table.rows, *table.totals), key=lambda row: row.number)
    numbers = [row.number for row in rows]
    for heading in table.sections:
        at = bisect(numbers, heading.number)
        follows_item = at > 0 and rows[at - 1].label is None
        leads_item = at < len(rows) and rows[at].label is None
        if follows_item and (not leads_item or table.rows[0].section is None):
            yield Message(
                "table.name_alone",
                "{place} ({name}), has no values and was not counted. "
                "If it is an item, its weight is missing from the total.",
                place=at_row(table.name, heading.number),
                name=quoted(heading.title),
            )


def _repeats(item: WeightItem, run: list[WeightItem]) -> bool:
    """Whether an item stands at the centre of a run of items that are not all in one place."""
    total = combined(run)
    pairs = [(item.lcg, total.lcg), (item.kg, total.kg)]
    gaps = [abs(own - theirs) for own, theirs in pairs if own is not None and theirs is not None]
    if not gaps:
        return len(run) > 2
    return max(gaps) < 0.06 and len({(each.lcg, each.kg) for each in run}) > 1
