"""Offsets as files that Excel opens and `read_offsets` reads back."""

from __future__ import annotations

import io
import re

from handbook.core.errors import InputError
from handbook.core.files import UserFile
from handbook.core.messages import Message, phrase
from handbook.core.record import warn
from handbook.core.tables import csv_bytes
from handbook.core.variables import Choice
from handbook.hull import Hull, cut
from handbook.hull.offsets import inspect_offsets
from handbook.lines.offsets import Row, offsets_points, offsets_table

LAYOUT = Choice("layout", "格式", {"points": ("型值点",), "table": ("型值表",)})

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f\ud800-\udfff]+")
_FAITHFUL = 0.005


def _csv(rows: list[Row]) -> bytes:
    return csv_bytes(rows, number=lambda value: f"{value:.6f}".rstrip("0").rstrip("."))


def _warn_if_unfaithful(a_hull: Hull, rows: list[Row]) -> None:
    """Waterlines and buttocks can miss a skeg or a step, and straight sides are faired when they are read."""
    draft = a_hull.design_draft or (a_hull.bottom + a_hull.depth) / 2
    advice = phrase('Export with layout="points" to keep the whole shape.')
    try:
        copy = inspect_offsets(UserFile("offsets.csv", _csv(rows))).hull
    except InputError:
        warn(
            Message(
                "lines.no_table_fits",
                "This hull does not fit a table of waterlines and buttocks. {advice}",
                advice=advice,
            )
        )
        return
    error = float(cut(copy, draft=draft).volume / cut(a_hull, draft=draft).volume - 1)
    if abs(error) > _FAITHFUL:
        warn(
            Message(
                "lines.table_loses_volume",
                "Read back, this table gives a volume that is out by {error:+.1f} %. {advice}",
                error=100 * error,
                advice=advice,
            )
        )


def _rows(a_hull: Hull, layout: str) -> list[Row]:
    as_table = LAYOUT.accept(layout, "layout") == "table"
    offsets = offsets_table(a_hull) if as_table else offsets_points(a_hull)
    rows: list[Row] = [["船名 Name", _CONTROL_CHARACTERS.sub(" ", a_hull.name).strip()], ["单位 Unit", "m"]]
    if a_hull.stated_perpendiculars:
        rows += [["垂线间长 Lpp (m)", a_hull.lpp], ["尾垂线位置 Aft perpendicular (m)", a_hull.perpendiculars[0]]]
    if a_hull.design_draft and a_hull.design_draft > 0:
        rows.append(["设计吃水 Design draft (m)", a_hull.design_draft])
    rows += [[], list(offsets.headings), *offsets.rows]
    if as_table:
        _warn_if_unfaithful(a_hull, rows)
    return rows


def offsets_csv(a_hull: Hull, *, layout: str = "points") -> bytes:
    """With the mark that Excel needs for Chinese. `layout` is "points", or "table", which leaves out camber."""
    return _csv(_rows(a_hull, layout))


def offsets_xlsx(a_hull: Hull, *, layout: str = "points") -> bytes:
    """One sheet, in which numbers are numbers and a name stays text. `layout` is "points" or "table"."""
    from openpyxl import Workbook

    rows, workbook = _rows(a_hull, layout), Workbook()
    sheet = workbook.active
    sheet.title, sheet.freeze_panes = "型值表 Offsets", f"A{rows.index([]) + 3}"
    for row, values in enumerate(rows, start=1):
        for column, value in enumerate(values, start=1):
            cell = sheet.cell(row, column, value)
            if isinstance(value, str):
                cell.data_type, cell.number_format = "s", "@"
                sheet.column_dimensions[cell.column_letter].width = 32 if column == 1 else 16
    workbook.save(buffer := io.BytesIO())
    return buffer.getvalue()
