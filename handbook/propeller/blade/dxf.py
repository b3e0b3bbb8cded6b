"""The propeller drawing as a DXF file, at full size in millimetres.

It is written in the plain R12 form, which needs no library, so that the browser can make it too.
"""

from __future__ import annotations

import os
import textwrap
from collections.abc import Iterator
from pathlib import Path

from handbook.core.errors import InputError, quoted
from handbook.core.files import write_atomically
from handbook.core.messages import Message, phrase
from handbook.propeller.blade.geometry import Blade, require_blade
from handbook.propeller.blade.views import Label, propeller_views

# AutoCAD's colour numbers.
_LAYERS = {"OUTLINE": 7, "SECTIONS": 5, "HUB": 7, "NOZZLE": 3, "HIDDEN": 6, "CENTRE": 1, "GRID": 8, "TEXT": 7}
_ALIGNMENTS = {"left": 0, "center": 1, "right": 2}
_LETTER = 0.012
"""The height of the lettering, in diameters."""

Tag = tuple[int, object]


def _rows(blade: Blade) -> Iterator[list[str]]:
    """The particulars and both tables of offsets, line by line."""
    yield [
        f"{blade.name}, right-handed: D {1000 * blade.diameter:.0f}, P/D {blade.pitch_ratio:.3f}, "
        f"AE/A0 {blade.area_ratio:.3f}, rake {blade.rake:g} deg, hub {1000 * blade.hub_ratio * blade.diameter:.0f} "
        f"by {1000 * blade.hub_length:.0f} long. All in mm."
    ]
    for note in blade.assumed:
        yield from ([line] for line in textwrap.wrap(note, 120))
    yield []
    for name, variable in blade.variables().items():
        yield [variable.name, *(variable.figures(float(each)) for each in getattr(blade, name))]
    for radius in blade.radius_ratio[blade.chord > 0]:
        yield []
        for name, ordinates in zip(("from leading edge", "face", "back"), blade.section(radius), strict=True):
            yield [f"{radius:.1f}R {name}", *(f"{1000 * each:.1f}" for each in ordinates)]


def _table(blade: Blade) -> Iterator[Label]:
    letter = _LETTER * blade.diameter
    for line, cells in enumerate(_rows(blade)):
        y = -0.25 * blade.diameter - 1.8 * letter * line
        for column, cell in enumerate(cells):
            yield Label(cell, letter * (18 + 6.5 * column), y, "right") if column else Label(cell, 0, y, "left")


def _point(x: float, y: float, code: int = 10) -> Iterator[Tag]:
    yield from ((code, f"{1000 * x:.3f}"), (code + 10, f"{1000 * y:.3f}"), (code + 20, "0.0"))


def _tags(blade: Blade) -> Iterator[Tag]:
    views = propeller_views(blade)
    yield from ((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, 4), (0, "ENDSEC"))
    yield from ((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, 1))
    yield from ((0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid"), (72, 65), (73, 0), (40, "0.0"), (0, "ENDTAB"))
    yield from ((0, "TABLE"), (2, "LAYER"), (70, len(_LAYERS)))
    for layer, colour in _LAYERS.items():
        yield from ((0, "LAYER"), (2, layer), (70, 0), (62, colour), (6, "CONTINUOUS"))
    yield from ((0, "ENDTAB"), (0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"))
    for layer, points in views.lines:
        yield from ((0, "POLYLINE"), (8, layer), (66, 1), *_point(0, 0), (70, 0))
        for x, y in points.tolist():
            yield from ((0, "VERTEX"), (8, layer), *_point(x, y))
        yield from ((0, "SEQEND"), (8, layer))
    for text, x, y, align in (*views.labels, *_table(blade)):
        plain = text.replace("°", " deg").replace("−", "-")
        yield from ((0, "TEXT"), (8, "TEXT"), *_point(x, y), (40, f"{1000 * _LETTER * blade.diameter:.3f}"), (1, plain))
        yield from ((72, _ALIGNMENTS[align]), *_point(x, y, 11), (73, 2))
    yield from ((0, "ENDSEC"), (0, "EOF"))


def propeller_dxf(blade: Blade) -> bytes:
    """The three views, a layer for each kind of line, and the tables of offsets below them."""
    require_blade(blade)
    return "".join(f"{code:3}\r\n{value}\r\n" for code, value in _tags(blade)).encode("ascii", "replace")


def write_propeller(blade: Blade, path: str | os.PathLike[str]) -> Path:
    """The drawing to a .dxf file, which is replaced whole or not at all."""
    if not isinstance(path, str | os.PathLike) or (target := Path(path)).suffix.lower() != ".dxf":
        raise InputError.about("path", quoted(path), phrase("a file name ending in .dxf"))
    try:
        write_atomically(target, propeller_dxf(blade))
    except OSError as error:
        raise InputError(
            Message(
                "propeller.drawing_not_written",
                "{file} could not be written: {reason}. Is it open in another program?",
                file=target,
                reason=error.strerror,
            )
        ) from error
    return target
