"""OpenDocument spreadsheets. Each cell holds its value and the text that is shown, so no style need be read.

The standard library's XML parser is enough, and runs in the browser. python-calamine does not give a cell's percent
sign, its unit or its leading zeros, and each of those changes a result.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from handbook.core.tables.grid import Cell, DateText, ErrorText, FormulaText, Merge, trimmed
from handbook.core.tables.numbers import split_number
from handbook.core.tables.unit_names import is_unit
from handbook.core.tables.workbooks.pages import Cells, Page, whole_if_whole, with_unit

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
_LAST_COLUMN = 2**14


def ods_pages(content: bytes) -> list[Page]:
    from xml.etree.ElementTree import fromstring

    text = content.decode()
    if "<!DOCTYPE" in text:  # No spreadsheet has one, and its entities could expand without end.
        raise ValueError("a document type is declared")
    root = fromstring(text)
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iterfind(f"{_OFFICE}automatic-styles/{_STYLE}style")
        if any(each.get(f"{_TABLE}display") == "false" for each in style)
    }
    tables = root.findall(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    if not tables:
        raise ValueError("it is another kind of document")
    return [
        Page(table.get(f"{_TABLE}name", ""), table.get(f"{_TABLE}style-name", "") not in hidden, partial(_fill, table))
        for table in tables
    ]


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _rows(group: Element) -> Iterator[Element]:
    for child in group:
        if child.tag == f"{_TABLE}table-row":
            yield child
        elif child.tag.endswith(("-rows", "-row-group")):
            yield from _rows(child)


def _fill(table: Element, cells: Cells) -> None:
    number = 1
    for row in _rows(table):
        values: dict[int, Cell] = {}
        column = 1
        for cell in row:
            repeats = _count(cell, "columns-repeated")
            if cell.tag == f"{_TABLE}table-cell" and (value := _value(cell)) is not None:
                values.update(dict.fromkeys(range(column, min(column + repeats, _LAST_COLUMN + 1)), value))
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down * across > 1:
                    cells.merges.append(Merge(number, column, number + down - 1, column + across - 1))
            column += repeats
        repeats = _count(row, "rows-repeated")
        for each in range(number, number + repeats) if values else ():
            cells.add(each, values)
            if row.get(f"{_TABLE}visibility", "visible") != "visible":
                cells.hidden.append(each)
            if cells.is_full:
                return
        number += repeats


def _text(element: Element) -> str:
    inner = (_SPACES.get(child.tag, "") + _text(child) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)


def _value(cell: Element) -> Cell:
    kind = cell.get(f"{_OFFICE}value-type")
    paragraphs = cell.findall(f"{_TEXT}p")
    shown = trimmed("\n".join(map(_text, paragraphs)))
    if cell.get(_CALC_TYPE) == "error":
        return ErrorText(shown or "#N/A")
    if kind is None and not paragraphs and (formula := cell.get(f"{_TABLE}formula")):
        return FormulaText(formula.removeprefix("of:"))
    if kind in ("date", "time"):
        return DateText(cell.get(f"{_OFFICE}date-value", shown or "").replace("T", " ").removesuffix(" 00:00:00"))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", "").upper()
    if kind not in ("float", "percentage", "currency"):
        return shown
    value = float(cell.get(f"{_OFFICE}value", "nan"))
    if not math.isfinite(value):
        return ErrorText("#NUM!")
    if kind == "percentage":
        return with_unit(value, "")
    if shown and re.fullmatch("0[0-9]{1,30}", shown) and int(shown) == value:
        return shown
    _, unit = split_number(shown or "") or ("", "")
    return with_unit(value, unit) if is_unit(unit) else whole_if_whole(value)
