"""A reader's own table of consumers. See docs/files/consumer-files.md."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping, Sequence
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase
from handbook.core.notation import amount
from handbook.core.tables import Adding, Column, FileOrUpload, Row, Table, read_table
from handbook.core.tables.options import Option
from handbook.core.tables.places import named_rows
from handbook.electrical.consumers import CONDITION, KIND, Consumer, ConsumerList

MOST_CONSUMERS = 1000

CONDITIONS = {
    "under way": ("under way", "sailing", "at sea", "navigation", "航行"),
    "manoeuvring": ("manoeuvring", "maneuvering", "进出港", "靠离码头"),
    "working": ("working", "cargo work", "作业", "装卸货"),
    "in port": ("in port", "harbour", "harbor", "停泊"),
    "emergency": ("emergency", "应急"),
}
_FACTORS = ("factor", "demand factor", "load factor", "K", "需要系数", "使用系数", "负荷系数")


def _factor_headings(names: Sequence[str]) -> list[str]:
    """A condition may stand over two columns, its factors and the powers that they give."""
    conditions = [
        f"{name}{ending}" for name in names for ending in ("", "状态", "工况", "时")[: 1 if name.isascii() else 4]
    ]
    return [
        *conditions,
        *(
            f"{each} {factor}"
            for each in conditions
            for factor in _FACTORS
            if each.isascii() == factor.isascii() or factor == "K"
        ),
    ]


COLUMNS = [
    Column(
        "name", ("name", "consumer", "item", "equipment", "名称", "设备名称", "用电设备", "用电设备名称"), names=True
    ),
    Column("power", ("power", "rated power", "rating", "功率", "额定功率", "单机功率"), "kW", most=50_000),
    Column("count", ("number", "count", "quantity", "qty", "数量", "台数"), "", required=False),
    Column("kind", ("kind", "种类"), required=False),
    Column("load_class", ("class", "load class", "类别", "负荷类别", "负载类别"), required=False),
    Column("efficiency", ("efficiency", "效率"), "", required=False),
    Column("power_factor", ("power factor", "cos φ", "cos phi", "功率因数"), "", required=False),
    Column("essential", ("essential", "重要", "重要负载"), required=False),
    Column("starts_often", ("starts often", "频繁起动"), required=False),
    Column("length", ("length", "cable length", "电缆长度"), "m", required=False, most=2000),
    Column("section", ("cable section", "电缆截面", "截面积"), "mm²", required=False),
    Column("parallel", ("cables in parallel", "并联根数"), "", required=False),
    *(Column(condition, _factor_headings(headings), "", required=False) for condition, headings in CONDITIONS.items()),
    *(
        Column(f"class {condition}", (f"class when {condition}", f"{chinese}时类别"), required=False)
        for condition, (chinese,) in CONDITION.options.items()
    ),
]

_CLASSES = {
    **dict.fromkeys(("i", "1", "continuous", "连续", "一"), "I"),
    **dict.fromkeys(("ii", "2", "intermittent", "间断", "间歇", "二"), "II"),
    **dict.fromkeys(("iii", "3", "occasional", "偶然", "三"), "III"),
}
_ANSWERS = {
    **dict.fromkeys(("yes", "y", "true", "1", "是"), True),
    **dict.fromkeys(("no", "n", "false", "0", "否"), False),
}
_KINDS = {
    **{word: kind for kind, (chinese, _) in KIND.options.items() for word in (kind, chinese)},
    **dict.fromkeys(("lighting", "照明"), "single-phase"),
    "star-delta": "star-delta motor",
}
_WORDS: dict[str, Mapping[str, Any]] = {
    "kind": _KINDS,
    "load_class": _CLASSES,
    "essential": _ANSWERS,
    "starts_often": _ANSWERS,
}
_NUMBERS = ("power", "count", "efficiency", "power_factor", "length", "section", "parallel")
# Where such a column is in the file, a blank in it is more likely a slip than a choice.
_FILLED_IF_PRESENT = ("count", "kind", "load_class")
_ASSUMED = {
    "count": phrase("No number is given for {rows}, so each is one unit.", rows=""),
    "kind": phrase("No kind is given for {rows}, so each is taken as a three-phase motor started direct.", rows=""),
    "load_class": phrase("No class is given for {rows}, so each is taken as continuous.", rows=""),
    "essential": phrase("Nothing says whether {rows} are essential, so they are taken to be.", rows=""),
    "length": phrase("No cable length is given for {rows}, so their voltage drop is not checked.", rows=""),
}


def _powers(values: Mapping[str, Any]) -> Sequence[float | None]:
    """A total may be of the column as it stands, or of every unit."""
    power = values["power"]
    return power, None if power is None else power * (values["count"] or 1)


_ADDING = Adding(["power"], "kW", _powers, count="count", itemised=True)


def read_consumers(
    source: FileOrUpload,
    *,
    blank_is_off: bool = False,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    table: int | str | None = None,
    sums: str | None = None,
) -> ConsumerList:
    """The consumers in a CSV file or a workbook, with notes on all that was assumed.

    A blank demand factor is refused, unless `blank_is_off` says that it means a consumer which is switched off.
    """
    read = read_table(
        source,
        COLUMNS,
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
        table=table,
        sums=sums,
        most_items=MOST_CONSUMERS,
        adding=_ADDING,
    )
    conditions = [each for each in CONDITIONS if each in read.present]
    if not conditions:
        raise InputError(
            Message(
                "electrical.no_demand_factors",
                "{file} has no column of demand factors. Head one for each condition: {conditions}.",
                file=read.name,
                conditions=listed(CONDITIONS),
            )
        )
    consumers = tuple(_consumer(row, read, conditions, blank_is_off) for row in read.rows)
    notes = _assumptions(read, consumers)
    if blank_is_off:
        blanks = sum(row[condition] is None for row in read.rows for condition in conditions)
        notes.append(
            phrase("A blank factor is taken to mean that the consumer is off; the table has {count}.", count=blanks)
        )
    totals = [(phrase("Installed power"), amount(sum(_powers(row.values)[1] or 0 for row in read.rows), "kW"))]
    return ConsumerList(
        consumers, (*read.notes, *notes), account=read.reported(phrase("table of consumers"), totals, notes=notes)
    )


def _folded(text: str) -> str:
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).casefold())).strip("第类")


def _meaning(row: Row, key: str, words: Mapping[str, Any]) -> Any:
    written = _folded(row[key].removesuffix(".0"))
    for word, meaning in words.items():
        if _folded(word) == written:
            return meaning
    usual = {True: "yes", False: "no"}
    allowed = ", ".join(usual.get(each, each) for each in dict.fromkeys(words.values()))
    raise InputError.about(row.place(key), quoted(row[key]), phrase("one of: {options}", options=allowed))


def _factor(row: Row, condition: str, blank_is_off: bool) -> float:
    factor = row[condition]
    if factor is None and not blank_is_off:
        raise InputError(
            Message(
                "electrical.blank_factor",
                "{place} is blank. Write 0 if the consumer is off in that condition, or give {option} to have blanks "
                "mean that.",
                place=row.place(condition),
                option=Option("blank_is_off", "True"),
            )
        )
    return factor or 0.0


def _consumer(row: Row, table: Table, conditions: list[str], blank_is_off: bool) -> Consumer:
    for key in _FILLED_IF_PRESENT:
        if key in table.present and row[key] is None:
            raise InputError(
                Message(
                    "table.blank_cell",
                    "{place} is blank, but every consumer needs a value there.",
                    place=row.place(key),
                )
            )
    for key in (*conditions, "efficiency", "power_factor"):
        if row[key] is not None and not 0 <= row[key] <= 1:
            allowed = phrase("from 0 to 1. For percentages, put (%) in the heading")
            raise InputError.about(row.place(key), f"{row[key]:g}", allowed)
    return Consumer(
        name=row["name"],
        place=row.place(),
        factors={each: _factor(row, each, blank_is_off) for each in conditions},
        classes={each: _meaning(row, key, _CLASSES) for each in conditions if row[key := f"class {each}"] is not None},
        **{key: row[key] for key in _NUMBERS if row[key] is not None},
        **{key: _meaning(row, key, words) for key, words in _WORDS.items() if row[key] is not None},
    )


def _assumptions(table: Table, consumers: tuple[Consumer, ...]) -> list[str]:
    def named(rows: list[int]) -> Message:
        return phrase("the consumers") if len(rows) == len(table.rows) else named_rows(rows)

    notes: list[str] = [
        phrase(note.template, rows=named(rows))
        for key, note in _ASSUMED.items()
        if (rows := [row.number for row in table.rows if row[key] is None])
    ]
    for key, name in (("efficiency", phrase("efficiency")), ("power_factor", phrase("power factor"))):
        estimated: dict[float, list[int]] = {}
        for row, consumer in zip(table.rows, consumers, strict=True):
            if row[key] is None and (value := getattr(consumer.supply, key)) < 1:
                estimated.setdefault(value, []).append(row.number)
        notes += [
            phrase("No {name} is given for {rows}; {value} is assumed.", name=name, rows=named(rows), value=value)
            for value, rows in estimated.items()
        ]
    return notes
