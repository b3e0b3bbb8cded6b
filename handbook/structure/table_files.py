"""A reader's own table of members or of loads, from a CSV file or a workbook."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.record import warn
from handbook.core.tables import Column, FileOrUpload, Row, Table, read_table
from handbook.core.tables.places import at_row
from handbook.structure.longitudinal import MOST_LOADS
from handbook.structure.members import MOST_MEMBERS, Member, Plate, Stiffeners
from handbook.structure.weight_curve import Load

_MOST_WARNINGS = 10


def _column(key: str, headings: str, unit: str | None = None, *, required: bool = True) -> Column:
    return Column(key, headings.split(", "), unit, required)


def _position(key: str, headings: str, *, required: bool = True) -> Column:
    """Its heading may also say that it is measured from the aft perpendicular."""
    names = headings.split(", ")
    datums = [f"{name} {datum}" for name, datum in product(names, ("from AP", "距尾垂线"))]
    return Column(key, [*names, *datums], "m", required)


_MEMBER_COLUMNS = (
    _column("name", "member, name, item, description, part, 构件, 构件名称, 名称, 项目"),
    _column("y1", "y1, y start, start y, from y, 起点y, 起点半宽", "m"),
    _column("z1", "z1, z start, start z, from z, 起点z, 起点高度", "m"),
    _column("y2", "y2, y end, end y, to y, 终点y, 终点半宽", "m", required=False),
    _column("z2", "z2, z end, end z, to z, 终点z, 终点高度", "m", required=False),
    _column("thickness", "thickness, t, plate thickness, thk, 板厚, 厚度", "mm", required=False),
    _column("area", "stiffener area, area, area of one, 骨材面积, 骨材剖面积, 剖面积, 面积", "cm²", required=False),
    _column("count", "number, count, quantity, qty, stiffeners, 根数, 数量", "", required=False),
)
_LOAD_COLUMNS = (
    _column("name", "item, name, load, description, 项目, 名称, 项目名称"),
    _column("weight", "weight, mass, 重量, 质量", "t"),
    _position("aft", "aft end, aft, from, start, x1, x aft, 起点, 尾端, 后端"),
    _position("forward", "forward end, forward, fore end, fwd, to, end, x2, x fwd, 终点, 首端, 前端"),
    _position("lcg", "LCG, centre, center, xg, 重心, 重心纵向位置", required=False),
)


@dataclass(frozen=True)
class MemberTable:
    """`notes` say what was assumed or passed over in reading."""

    members: tuple[Member, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class LoadTable:
    loads: tuple[Load, ...]
    notes: tuple[str, ...]


def _items(table: Table, most: int) -> tuple[Row, ...]:
    if len(table.rows) > most:
        raise InputError(
            Message(
                "table.too_many_items",
                "{file} has {count} rows; the most is {most}.",
                file=table.name,
                count=len(table.rows),
                most=most,
            )
        )
    for heading in table.sections[:_MOST_WARNINGS]:
        warn(
            Message(
                "table.name_alone",
                "{place} ({text}), has no values and was taken as a heading. "
                "If it is an item, it has not been counted.",
                place=at_row(table.name, heading.number),
                text=quoted(heading.title),
            )
        )
    return table.rows


def _filled(row: Row, key: str, needs: str) -> float:
    if row[key] is None:
        raise InputError(
            Message(
                "table.blank_cell",
                "{place} is blank, but {name} needs {needs}.",
                place=row.place(key),
                name=quoted(row["name"]),
                needs=needs,
            )
        )
    return row[key]


def _member(row: Row) -> Member:
    start, who = (row["y1"], row["z1"]), {"name": row["name"], "place": row.place()}
    if row["area"] is None:
        thickness = _filled(row, "thickness", phrase("a thickness, or a stiffener's area"))
        if row["count"] not in (None, 1):
            raise InputError(
                Message(
                    "structure.counted_plates",
                    "{place} gives a number of plates, but each plate needs its own row.",
                    place=row.place("count"),
                )
            )
        end = (_filled(row, "y2", phrase("a second end")), _filled(row, "z2", phrase("a second end")))
        return Plate(*start, *end, thickness, **who)
    if row["thickness"] is not None:
        raise InputError(
            Message(
                "structure.plate_or_stiffener",
                "{place} has both a thickness and an area. A plate has one, and a stiffener the other.",
                place=row.place(),
            )
        )
    if row["y2"] is None and row["z2"] is None:
        end, count = start, 1 if row["count"] is None else row["count"]
    else:
        end = (
            _filled(row, "y2", phrase("the last stiffener's position")),
            _filled(row, "z2", phrase("the last stiffener's position")),
        )
        count = 1 if end == start and row["count"] is None else _filled(row, "count", phrase("the number in its row"))
    return Stiffeners(*start, *end, area=round(100 * row["area"], 9), count=count, **who)


def read_members(
    source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None, decimal: str | None = None
) -> MemberTable:
    """Plates and stiffeners for `section_properties`. docs/files/structure-files.md describes the columns."""
    table = read_table(source, _MEMBER_COLUMNS, sheet=sheet, encoding=encoding, decimal=decimal)
    return MemberTable(tuple(map(_member, _items(table, MOST_MEMBERS))), table.notes)


def read_loads(
    source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None, decimal: str | None = None
) -> LoadTable:
    """Weights and their extents for `longitudinal_strength`. docs/files/structure-files.md describes the columns."""
    table = read_table(source, _LOAD_COLUMNS, sheet=sheet, encoding=encoding, decimal=decimal)
    loads = (
        Load(row["name"], **{key: row[key] for key in ("weight", "aft", "forward", "lcg")}, place=row.place())
        for row in _items(table, MOST_LOADS)
    )
    return LoadTable(tuple(loads), table.notes)
