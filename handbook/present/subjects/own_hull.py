"""The controls by which an example takes the reader's own table of offsets, and the reading of it.

@example("…", **own_hull_controls(), kg=Slider(…))
def own_ship(*, file, lpp, unit, beam, design_draft, waterline_spacing, kg):
    own = read_own_hull(file=file, lpp=lpp, unit=unit, beam=beam, design_draft=design_draft, …)
    return Report(…, tables=[…, *own.tables], notes=own.notes)
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from handbook.core.errors import InputError
from handbook.core.files import UserFile
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.variables import NOT_NEGATIVE, Choice, Variable
from handbook.hull import Hull
from handbook.hull.offsets import OffsetsReading, Slip, inspect_offsets, read_offsets
from handbook.present.controls import Control, Select, Slider, Upload
from handbook.present.report import Cell, Table

FROM_THE_FILE = "from the file"
UNIT = Choice(
    "unit of the file",
    "单位",
    {FROM_THE_FILE: ("",), "m": ("米",), "cm": ("厘米",), "mm": ("毫米",), "ft": ("英尺",), "in": ("英寸",)},
)
_LABELS = {"lpp": "Lpp", "beam": "Beam", "draft": "Design draft", "waterline_spacing": "Waterline spacing"}
_MOST_SHOWN = 20
# With no design draft, the share of the depth at which a ship is first shown.
_USUAL_DRAFT = 0.7

_KEYWORDS = "|".join(read_offsets.__kwdefaults__ or ())
_KEYWORD_IN_MESSAGE = re.compile(
    rf"""\b(?P<key>{_KEYWORDS})=(?P<value>"[^"]*"|'[^']*'|\{{[^}}]*\}})?|^(?P<subject>{_KEYWORDS})(?= is )"""
)


def reworded(message: str, spell: Callable[[str, str], str]) -> str:
    """A message of `read_offsets` for someone who is not writing Python: `spell` names each keyword and its value."""
    return _KEYWORD_IN_MESSAGE.sub(
        lambda found: spell(found["key"] or found["subject"], (found["value"] or "").strip("\"'")), message
    )


def _as_control(keyword: str, value: str) -> str:
    if label := {**_LABELS, "unit": "Unit of the file"}.get(keyword):
        return f"“{label}”{f' = {value}' if value else ''}"
    shown = value if value.startswith("{") or not value else f'"{value}"'
    return f"{keyword}={shown} (in a notebook or with the handbook command)"


def _length(keyword: str, chinese: str, high: float, step: float) -> Slider:
    variable = Variable("", f"{_LABELS[keyword]} (0: {FROM_THE_FILE})", chinese, "m", NOT_NEGATIVE)
    return Slider(variable, 0, high, default=0, step=step)


def own_hull_controls(default: str = "hulls/motor-cargo-vessel.csv", *, longest: float = 70) -> dict[str, Control]:
    """A control for each argument of `read_own_hull`. The example runs on `default` until a file is chosen.

    The slider of Lpp ends at `longest`, which must be a length that the default hull could have.
    """
    return {
        "file": Upload("Table of offsets", default=default, accept=".csv,.tsv,.txt,.xlsx,.gf,.gf1,.dat,.xyz"),
        "lpp": _length("lpp", "两柱间长", longest, 0.5),
        "unit": Select(UNIT, default=FROM_THE_FILE),
        "beam": _length("beam", "型宽", 16, 0.1),
        "design_draft": _length("draft", "设计吃水", 3.2, 0.05),
        "waterline_spacing": _length("waterline_spacing", "水线间距", 1, 0.05),
    }


def working_draft(a_hull: Hull) -> float:
    """The design draft, or a usual one for a hull that states none within its height."""
    stated = a_hull.design_draft
    if stated is not None and a_hull.bottom < stated <= a_hull.top:
        return stated
    deck = a_hull.depth if a_hull.depth > a_hull.bottom else a_hull.top
    return a_hull.bottom + _USUAL_DRAFT * (deck - a_hull.bottom)


def slips_table(slips: Sequence[Slip]) -> Table:
    rows: list[list[Cell]] = [
        [slip.cell, slip.text, "" if slip.suggestion is None else amount(slip.suggestion), slip.action]
        for slip in slips[:_MOST_SHOWN]
    ]
    note = f"These are the first {_MOST_SHOWN} of {len(slips)}." if len(slips) > _MOST_SHOWN else ""
    return Table("Likely slips in the file", ["Cell", "It holds", "Its neighbours suggest", "It was"], rows, note=note)


@dataclass(frozen=True)
class OwnHull:
    """`draft` is the `working_draft`. `notes` say what was assumed, and `tables` list the slips, if there are any."""

    hull: Hull
    draft: float
    notes: tuple[str, ...]
    tables: tuple[Table, ...]
    warnings: tuple[str, ...]


def _in_unit(file: UserFile, unit: str | None, lengths: dict[str, float | None]) -> OffsetsReading:
    """A unit left over from the last file must not keep the next from being read."""
    try:
        return inspect_offsets(file, unit=unit, **lengths)
    except InputError as error:
        if unit is not None:
            with suppress(InputError):
                reading = inspect_offsets(file, **lengths)
                doubt = f"The file cannot be in {unit}, so it was read in {reading.unit}. In {unit}: {error}"
                return replace(reading, warnings=(doubt, *reading.warnings))
        raise


@lru_cache(maxsize=4)
def _read(file: UserFile, unit: str | None, *lengths: float | None) -> OwnHull:
    """Kept, because an example runs again at every move of its other controls."""
    try:
        reading = _in_unit(file, unit, dict(zip(_LABELS, lengths, strict=True)))
    except InputError as error:
        raise InputError(reworded(str(error), _as_control)) from None
    notes = [reworded(note, _as_control) for note in reading.hull.notes if note not in reading.warnings]
    if (draft := working_draft(reading.hull)) != reading.hull.design_draft:
        notes.append(f"With no design draft on the hull, {amount(round(draft, 3), 'm')} is taken: 70 % of the depth.")
    warnings = [reworded(each, _as_control) for each in reading.warnings]
    if len(warnings) > _MOST_SHOWN:
        warnings[_MOST_SHOWN:] = [f"There are {len(warnings) - _MOST_SHOWN} more warnings about the file."]
    tables = (slips_table(reading.slips),) if reading.slips else ()
    return OwnHull(reading.hull, draft, tuple(notes), tables, tuple(warnings))


def read_own_hull(
    *, file: UserFile, lpp: float, unit: str, beam: float, design_draft: float, waterline_spacing: float
) -> OwnHull:
    """The hull that the controls describe. Slips and doubts become the example's warnings."""
    lengths = (each or None for each in (lpp, beam, design_draft, waterline_spacing))
    own = _read(file, None if unit == FROM_THE_FILE else unit, *lengths)
    for message in own.warnings:
        warn(message)
    return own
