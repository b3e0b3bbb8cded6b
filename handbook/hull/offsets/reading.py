"""The way in: checks the options, tells the kind of layout, and gathers what was assumed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePath
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, message_of, phrase
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.symbols import LENGTH
from handbook.core.tables import FileOrUpload
from handbook.core.tables.numbers import check_decimal
from handbook.hull.fairing import FEWEST_POINTS_OF_A_CURVE
from handbook.hull.geometry import Hull
from handbook.hull.offsets import words
from handbook.hull.offsets.contents import halved_if_whole, plain_breadths_heading, refuse_other_tables
from handbook.hull.offsets.context import Context, NoOffsetsError
from handbook.hull.offsets.ghs import is_ghs, read_ghs
from handbook.hull.offsets.layout import find_table
from handbook.hull.offsets.mending import POLICIES
from handbook.hull.offsets.numbers import Numbers
from handbook.hull.offsets.options import Option
from handbook.hull.offsets.points import find_points, read_points
from handbook.hull.offsets.sheets import Corrections, checked_corrections, corrected, open_sheets
from handbook.hull.offsets.slips import Slip
from handbook.hull.offsets.tables import read_table
from handbook.hull.offsets.titles import PARTICULARS, Row, split_titles
from handbook.hull.sections import COORDINATE

_BEAM_TOLERANCE = 0.1


@dataclass(frozen=True, kw_only=True)
class OffsetsReading:
    """A hull and how it was read. `unit` is None for a table of fractions; `warnings` include the slips."""

    hull: Hull
    layout: str
    unit: str | None
    slips: tuple[Slip, ...]
    warnings: tuple[str, ...]


def read_offsets(
    source: FileOrUpload,
    *,
    lpp: float | None = None,
    beam: float | None = None,
    draft: float | None = None,
    depth: float | None = None,
    unit: str | None = None,
    waterline_spacing: float | None = None,
    station_spacing: float | None = None,
    aft_perpendicular: float | None = None,
    numbered_from: str | None = None,
    columns: str | None = None,
    slips: str | None = "mend",
    corrections: Corrections | None = None,
    name: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
) -> Hull:
    """The hull in a table of offsets, an x, y, z list, or a GHS or FREE!ship file. Its `notes` say what was assumed.

    Options supply what the file leaves out, and outrank its title lines. Lengths are in metres whatever the file's
    `unit`. `numbered_from` is "stern" or "bow", and `columns` the order of a list without headings, such as "xzy".

    Every likely slip gives a warning. With `slips="mend"` a gross one is replaced by what its neighbours suggest;
    "keep" uses it, and "refuse" makes it an error. `corrections={"E13": 10025}` sets cells, in the file's unit.
    """
    lengths = {
        "lpp": lpp,
        "beam": beam,
        "draft": draft,
        "depth": depth,
        "waterline_spacing": waterline_spacing,
        "station_spacing": station_spacing,
        "aft_perpendicular": aft_perpendicular,
    }
    reading = inspect_offsets(
        source,
        unit=unit,
        numbered_from=numbered_from,
        columns=columns,
        slips=slips,
        corrections=corrections,
        name=name,
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
        **lengths,
    )
    for message in reading.warnings:
        warn(message)
    return reading.hull


def inspect_offsets(source: FileOrUpload, **options: Any) -> OffsetsReading:
    """As `read_offsets`, with the same options, but slips and doubts come back as data and give no warning."""
    if unknown := set(options) - set(read_offsets.__kwdefaults__ or ()):
        raise InputError(
            Message(
                "offsets.unknown_option",
                "{name} is not an option. They are {options}.",
                name=quoted(min(unknown)),
                options=", ".join(read_offsets.__kwdefaults__ or ()),
            )
        )
    options = {
        key: value
        for key, value in options.items()
        if not (value is None or (isinstance(value, str) and not value.strip()))
    }
    given = {
        key: (COORDINATE if key == "aft_perpendicular" else LENGTH).accept_one(options[key], Option(key, subject=True))
        for key in PARTICULARS
        if key in options
    }
    unit = words.length_unit(words.plain(options["unit"])) if "unit" in options else None
    if "unit" in options and unit is None:
        raise InputError.about(Option("unit", subject=True), quoted(options["unit"]), phrase("m, cm, mm, ft or in"))
    numbered_from, policy = _choice(options, "numbered_from", ("stern", "bow")), _choice(options, "slips", POLICIES)
    order = re.sub(r"[\s,]", "", words.plain(options["columns"])) if "columns" in options else None
    if order is not None and sorted(order.replace("-", "")) != ["x", "y", "z"]:
        raise InputError.about(
            Option("columns", subject=True),
            quoted(options["columns"]),
            phrase('x, y and z in the file\'s order, with "-" for any other'),
        )
    check_decimal(options.get("decimal"))
    corrections = checked_corrections(options.get("corrections"))

    failures = []
    for sheet in open_sheets(source, options.get("sheet"), options.get("encoding")):
        grid = corrected(sheet, corrections)
        notes = list(grid.notes)
        numbers = Numbers.of(grid, options.get("decimal"), notes)
        titles, rows = split_titles(grid, numbers, notes)
        cells = frozenset((entry.row, entry.column) for entry in corrections)
        context = Context(grid, titles, given, unit, numbered_from, policy or "mend", cells, notes)
        try:
            layout, hull = _read(context, rows, numbers, order)
        except NoOffsetsError as error:
            failures.append(error)
        else:
            return _described(context, layout, halved_if_whole(context, hull), options.get("name"))
    raise InputError(message_of(failures[0]))


def _choice(options: dict[str, Any], key: str, allowed: tuple[str, ...]) -> str | None:
    if key in options and words.plain(options[key]) not in allowed:
        raise InputError.about(Option(key, subject=True), quoted(options[key]), listed(map(repr, allowed), " or "))
    return words.plain(options.get(key)) or None


def _read(context: Context, rows: list[Row], numbers: Numbers, order: str | None) -> tuple[str, Hull]:
    if is_ghs(context.grid):
        return phrase("GHS geometry file"), read_ghs(context)
    refuse_other_tables(context)
    if points := find_points(context, rows, order):
        return points.layout, read_points(context, points, numbers)
    table = find_table(context, rows, numbers)
    return table.layout, read_table(context, table, numbers)


def _named(lengths: Mapping[str, float | None]) -> Message:
    return listed(phrase("{name} {value:g} m", name=PARTICULARS[key], value=value) for key, value in lengths.items())


def _described(context: Context, layout: str, hull: Hull, name: str | None) -> OffsetsReading:
    file, notes, doubts = context.grid.name, context.notes, context.warnings
    stated = {key: context.titles.length(key, context.unit) for key in PARTICULARS if key in context.titles.lengths}
    if from_file := {key: value for key, value in stated.items() if key not in context.given}:
        notes.append(phrase("From the file: {lengths}.", lengths=_named(from_file)))
    if context.given:
        notes.append(phrase("As given: {lengths}.", lengths=_named(context.given)))
    beam, draft = context.length("beam"), context.length("draft")
    if beam and abs(hull.beam / beam - 1) > _BEAM_TOLERANCE:
        cause = (
            phrase("They may be whole breadths, not halves.")
            if abs(hull.beam / beam - 2) < 0.1
            else phrase("Check the unit.")
        )
        doubts.append(
            Message(
                "offsets.beam_disagrees",
                "{file}: the stated beam is {stated}, but the offsets give {found}. {cause}",
                file=file,
                stated=amount(beam, "m"),
                found=amount(hull.beam, "m"),
                cause=cause,
            )
        )
    if not beam and (heading := plain_breadths_heading(context)):
        doubts.append(
            Message(
                "offsets.may_be_whole_breadths",
                "{file} is headed {heading}, but was read as half-breadths, which gives a beam of {beam}."
                " If they are whole breadths, halve them; if not, confirm it with {beam_option}.",
                file=file,
                heading=quoted(heading),
                beam=amount(hull.beam, "m"),
                beam_option=Option("beam"),
            )
        )
    if draft and draft > hull.top * 1.001:
        doubts.append(
            Message(
                "offsets.draft_above_hull",
                "{file}: the design draft of {draft} is above the top of the hull at {top}.",
                file=file,
                draft=amount(draft, "m"),
                top=amount(hull.top, "m"),
            )
        )
    if hull.bottom < 0 and hull.top <= -hull.bottom:
        notes.append(
            phrase("Most of the hull is below z = 0. Heights are kept as they are, so drafts count from there.")
        )
    notes += hull.notes
    if not hull.notes and 2 < len(hull.stations) < FEWEST_POINTS_OF_A_CURVE:
        notes.append(
            phrase(
                "With only {count} stations, straight lines join them: a curved hull reads lean.",
                count=len(hull.stations),
            )
        )
    slips = tuple(sorted(context.slips, key=lambda slip: (slip.row, slip.column)))
    warnings = (*(slip.message for slip in slips), *doubts)
    hull = hull.described(
        name=name or context.titles.name or PurePath(file.partition(", sheet ")[0]).stem,
        design_draft=draft,
        notes=(
            phrase("Read {file} ({layout}): {count} stations.", file=file, layout=layout, count=len(hull.stations)),
            *notes,
            *warnings,
        ),
    )
    return OffsetsReading(hull=hull, layout=layout, unit=context.unit, slips=slips, warnings=warnings)
