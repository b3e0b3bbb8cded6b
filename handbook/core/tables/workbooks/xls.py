"""Excel 97–2003 workbooks, through xlrd."""

from __future__ import annotations

import io
import math
from functools import partial
from typing import Any

from handbook.core.tables.grid import Cell, DateText, ErrorText, Merge, trimmed
from handbook.core.tables.workbooks.pages import Cells, Page, as_shown, whole_if_whole


def xls_pages(content: bytes, encoding: str | None) -> list[Page]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content,
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
        encoding_override=encoding,
        logfile=io.StringIO(),
    )
    return [
        Page(title, not hidden, partial(_fill, book, index))
        for index, (title, hidden) in enumerate(zip(book.sheet_names(), book._sheet_visibility, strict=True))
    ]


def _fill(book: Any, index: int, cells: Cells) -> None:
    page = book.sheet_by_index(index)
    for row in range(page.nrows):
        cells.add(row + 1, {column: _value(book, cell) for column, cell in enumerate(page.row(row), 1)})
        if cells.is_full:
            break
    cells.hidden = [row + 1 for row, layout in page.rowinfo_map.items() if layout.hidden]
    cells.merges = [Merge(top + 1, left + 1, bottom, right) for top, bottom, left, right in page.merged_cells]
    book.unload_sheet(index)


def _value(book: Any, cell: Any) -> Cell:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_TEXT:
        return trimmed(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return ErrorText(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype not in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        return None
    if not math.isfinite(cell.value):
        return ErrorText("#NUM!")
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return DateText(str(xlrd.xldate_as_datetime(cell.value, book.datemode)).removesuffix(" 00:00:00"))
        except OverflowError:
            return ErrorText("#VALUE!")
    style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    return as_shown(whole_if_whole(float(cell.value)), (style and style.format_str) or "")
