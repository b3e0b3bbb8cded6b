"""From an xlsx workbook to a grid for each sheet."""

from __future__ import annotations

import datetime
import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message
from handbook.core.tables.decoding import SAVE_AS
from handbook.core.tables.grid import (
    LARGEST_FILE,
    Cell,
    DateText,
    ErrorText,
    FormulaText,
    Grid,
    Merge,
    NumberWithUnit,
    trimmed,
)
from handbook.core.tables.places import at_sheet
from handbook.core.tables.unit_names import is_unit

_LAST_ROW = 2**20
_MOST_CELLS = LARGEST_FILE // 2
"""As many as the largest text file could fill."""


def read_sheets(name: str, content: bytes, sheet: str | None) -> Iterator[Grid]:
    """The named sheet, or else each visible one. Sheets are parsed only as they are asked for."""
    with _reading(name):
        awaits_calculation = _inspect_archive(name, content)
        import openpyxl

        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    titles = ", ".join(quoted(page.title) for page in book.worksheets)
    if sheet is None:
        pages = [page for page in book.worksheets if page.sheet_state == "visible"]
    else:
        wanted = str(sheet).strip().casefold()
        pages = [page for page in book.worksheets if page.title.strip().casefold() == wanted]
        if not pages:
            raise InputError(
                Message(
                    "file.no_sheet",
                    "{file} has no sheet {sheet}. Its sheets are {sheets}.",
                    file=name,
                    sheet=quoted(sheet),
                    sheets=titles,
                )
            )
    several = len(book.worksheets) > 1
    for page in pages:
        label = at_sheet(name, page.title) if several else name
        notes: list[str] = []
        if several and sheet is None:
            notes.append(
                Message(
                    "table.sheet_chosen",
                    "Read sheet {sheet} of {sheets}. Name the sheet to read another.",
                    sheet=quoted(page.title),
                    sheets=titles,
                )
            )
        with _reading(name):
            grid = _sheet_grid(label, page, notes, awaits_calculation)
        yield grid


@contextmanager
def _reading(name: str) -> Iterator[None]:
    with warnings.catch_warnings():
        # openpyxl warns of styles and extensions that it would lose on saving.
        warnings.simplefilter("ignore", UserWarning)
        try:
            yield
        except (InputError, ImportError):
            raise
        except Exception as error:  # Damage surfaces as almost any kind of exception.
            raise InputError(
                Message(
                    "file.damaged_workbook",
                    "{file} is damaged or is not an xlsx workbook. {advice}",
                    file=name,
                    advice=SAVE_AS,
                )
            ) from error


def _inspect_archive(name: str, content: bytes) -> bool:
    """Refuse what is too large or of another kind. True if the workbook asks to be calculated on opening."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        # zipfile never yields more than a member declares, so the declared sizes can be trusted.
        if sum(member.file_size for member in archive.infolist()) > LARGEST_FILE:
            raise InputError(
                Message(
                    "file.too_large_unpacked",
                    "{file} is over 20 MB once unpacked. Save the table alone in a new workbook.",
                    file=name,
                )
            )
        members = archive.namelist()
        if "content.xml" in members:
            raise InputError(
                Message(
                    "file.other_format", "{file} is an OpenDocument (.ods) file. {advice}", file=name, advice=SAVE_AS
                )
            )
        settings = archive.read("xl/workbook.xml") if "xl/workbook.xml" in members else b""
    return re.search(rb'fullCalcOnLoad="(1|true)"', settings) is not None


def _sheet_grid(name: str, page: Any, notes: list[str], awaits_calculation: bool) -> Grid:
    values: dict[int, dict[int, Cell]] = {}
    with page._get_source() as source:
        parser = _parser(page, source, awaits_calculation)
        for _, cells in parser.parse():
            for cell in cells:
                if (value := _value(page, cell)) is not None:
                    values.setdefault(cell["row"], {})[cell["column"]] = value
    last_row = max(values, default=0)
    if last_row > _LAST_ROW or sum(map(max, values.values())) > _MOST_CELLS:
        raise InputError(
            Message(
                "file.too_many_cells",
                "{file} spreads over too many cells. Save the table alone in a new workbook.",
                file=name,
            )
        )
    rows: list[tuple[Cell, ...]] = [()] * last_row
    for number, row in values.items():
        rows[number - 1] = tuple(map(row.get, range(1, max(row) + 1)))
    hidden = [
        number
        for number, layout in parser.row_dimensions.items()
        if layout.get("hidden") in ("1", "true") and int(number) in values
    ]
    if hidden:
        notes.append(
            Message("table.hidden_rows", "Hidden rows were read like the others: {rows}.", rows=", ".join(hidden))
        )
    blocks = parser.merged_cells.mergeCell if parser.merged_cells else ()
    merges = tuple(Merge(block.min_row, block.min_col, block.max_row, block.max_col) for block in blocks)
    return Grid(name, tuple(rows), tuple(notes), merges=merges)


def _parser(page: Any, source: Any, awaits_calculation: bool) -> Any:
    """The parser under openpyxl's two public modes, whose cost follows only the cells that are in the file.

    Of those modes, one makes a cell for every place in a merged range, and the other hides merges and pads
    rows. Neither shows a formula together with its result.
    """
    from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

    class Parser(WorkSheetParser):
        def parse_cell(self, element: Any) -> Any:
            cell = super().parse_cell(element)
            formula = element.find(FORMULA_TAG)
            # Programs that cannot calculate store nothing or a zero. A result of "" is marked as text.
            missing = cell["value"] is None and element.get("t") != "str"
            if formula is not None and (missing or (awaits_calculation and cell["value"] == 0)):
                cell["value"] = FormulaText(f"={formula.text or '…'}")
            return cell

    book = page.parent
    return Parser(
        source,
        page._shared_strings,
        data_only=True,
        epoch=book.epoch,
        date_formats=book._date_formats,
        timedelta_formats=book._timedelta_formats,
    )


def _value(page: Any, cell: dict[str, Any]) -> Cell:
    value = cell["value"]
    if value is None or isinstance(value, FormulaText):
        return value
    if cell["data_type"] == "e":
        return ErrorText(value)
    if isinstance(value, str):
        return trimmed(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DateText(str(value).removesuffix(" 00:00:00"))
    if not math.isfinite(value):
        return ErrorText("#NUM!")
    if not cell["style_id"]:
        return value
    from openpyxl.cell.read_only import ReadOnlyCell

    return _as_shown(value, ReadOnlyCell(page, **cell).number_format)


def _as_shown(value: float, number_format: str) -> Cell:
    """Keep what a number format adds to the meaning: an id's leading zeros, a percent sign or a unit."""
    if re.fullmatch("00+", number_format) and isinstance(value, int):
        return f"{value:0{len(number_format)}d}"
    positive_format = number_format.partition(";")[0]
    literals = r'"([^"]*)"|\\(.)'
    unit = "".join(map("".join, re.findall(literals, positive_format))).strip()
    is_percentage = "%" in re.sub(literals, "", positive_format)
    if not is_percentage and not is_unit(unit):
        return value
    number = NumberWithUnit(value)
    number.unit = "" if is_percentage else unit
    return number
