"""The controls by which an example takes the reader's own table of offsets, and the reading of it.

@example("…", **own_hull_controls(), kg=Slider(…))
def own_ship(*, file, lpp, unit, beam, design_draft, waterline_spacing, kg):
    own = read_own_hull(file=file, lpp=lpp, unit=unit, beam=beam, design_draft=design_draft, …)
    return Report(…, tables=[…, *own.tables], notes=own.notes)
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from handbook.core.errors import InputError
from handbook.core.files import UserFile
from handbook.core.messages import Message, message_of, phrase
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.tables.options import Option, respelled
from handbook.core.variables import NOT_NEGATIVE, Choice, Variable
from handbook.hull import Hull
from handbook.hull.offsets import OffsetsReading, Slip, inspect_offsets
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


def _as_control(keyword: str, value: str) -> str:
    if label := {**_LABELS, "unit": phrase("Unit of the file")}.get(keyword):
        return phrase("“{label}” = {value}", label=label, value=value) if value else phrase("“{label}”", label=label)
    return phrase("{option} (in a notebook or with the handbook command)", option=str(Option(keyword, value)))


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
    note = (
        phrase("These are the first {shown} of {count}.", shown=_MOST_SHOWN, count=len(slips))
        if len(slips) > _MOST_SHOWN
        else ""
    )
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
                doubt = Message(
                    "offsets.unit_impossible",
                    "The file cannot be in {unit}, so it was read in {used}. In {unit}: {error}",
                    unit=unit,
                    used=reading.unit,
                    error=message_of(error),
                )
                return replace(reading, warnings=(doubt, *reading.warnings))
        raise


@lru_cache(maxsize=4)
def _read(file: UserFile, unit: str | None, *lengths: float | None) -> OwnHull:
    """Kept, because an example runs again at every move of its other controls."""
    try:
        reading = _in_unit(file, unit, dict(zip(_LABELS, lengths, strict=True)))
    except InputError as error:
        raise InputError(respelled(error, _as_control)) from None
    notes = [respelled(note, _as_control) for note in reading.hull.notes if note not in reading.warnings]
    if (draft := working_draft(reading.hull)) != reading.hull.design_draft:
        notes.append(
            phrase(
                "With no design draft on the hull, {draft} is taken: 70 % of the depth.",
                draft=amount(round(draft, 3), "m"),
            )
        )
    warnings = [respelled(each, _as_control) for each in reading.warnings]
    if len(warnings) > _MOST_SHOWN:
        warnings[_MOST_SHOWN:] = [
            Message(
                "offsets.more_warnings",
                "There are {count} more warnings about the file.",
                count=len(warnings) - _MOST_SHOWN,
            )
        ]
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
