"""The keys of a ship file that tell how to read its offsets: `hull.offsets_unit` is the reader's `unit`, and so on."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from handbook.core.errors import InputError
from handbook.core.record import warn
from handbook.core.tables import FileOrUpload
from handbook.core.tables.options import respelled
from handbook.core.variables import Choice, Interval, Variable
from handbook.design.shipfile.values import Kind, Quantity, Text
from handbook.hull import Hull, inspect_offsets
from handbook.hull.offsets.context import CHOICES

_WORDS = {"unit": ("m", "cm", "mm", "ft", "in"), **CHOICES}
_NAMES = {
    "unit": ("unit of the offsets", "型值单位"),
    "numbered_from": ("end from which the offsets run", "型值起算端"),
    "heights": ("direction of the heights", "高度方向"),
    "breadths": ("kind of breadths", "半宽或全宽"),
    "keel": ("place of the keel", "龙骨位置"),
    "baseline": ("place of the baseline", "基线位置"),
    "axes": ("axes of the mesh", "网格坐标轴"),
    "slips": ("what to do with a slip", "笔误处理"),
}
_MAIN_DIMENSIONS = {"lpp": "length", "beam": "beam", "draft": "draft", "depth": "depth"}


def _length(name: str, chinese: str, low: float, high: float) -> Quantity:
    return Quantity(Variable("", name, chinese, "m", Interval(low, high)))


OFFSETS_KEYS: dict[str, Kind] = {
    **{f"offsets_{key}": Choice(*_NAMES[key], dict.fromkeys(each, ("",))) for key, each in _WORDS.items()},
    "offsets_waterline_spacing": _length("waterline spacing", "水线间距", 0.01, 10),
    "offsets_station_spacing": _length("station spacing", "站距", 0.05, 50),
    "offsets_aft_perpendicular": _length("x of the aft perpendicular", "尾垂线位置", -500, 500),
    **{f"offsets_{key}": Text() for key in ("columns", "corrections", "sheet", "encoding", "decimal")},
}
OFFSETS_OPTIONS = {**_MAIN_DIMENSIONS, **{key.removeprefix("offsets_"): key for key in OFFSETS_KEYS}}
"""Each keyword of `read_offsets`, and its key in the table `hull`."""


def _as_key(keyword: str, value: str) -> str:
    key = f"hull.{OFFSETS_OPTIONS.get(keyword, keyword)}"
    return f'{key} = "{value}"' if value else key


def read_ships_offsets(file: FileOrUpload, options: Mapping[str, Any]) -> Hull:
    """As `read_offsets`, with messages that name the ship file's keys."""
    try:
        reading = inspect_offsets(file, **options)
    except InputError as error:
        raise InputError(respelled(error, _as_key)) from None
    for each in reading.warnings:
        warn(respelled(each, _as_key))
    return reading.hull.described(notes=[respelled(each, _as_key) for each in reading.hull.notes])
