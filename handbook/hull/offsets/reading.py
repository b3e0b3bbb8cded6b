"""The way in: checks the options, tells the kind of layout, and gathers what was assumed."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, message_of, phrase
from handbook.core.record import warn
from handbook.core.symbols import LENGTH
from handbook.core.tables import FileOrUpload, Grid
from handbook.core.tables.account import Account
from handbook.core.tables.numbers import check_decimal
from handbook.core.tables.options import Option
from handbook.core.tables.places import either
from handbook.hull.fairing import FEWEST_POINTS_OF_A_CURVE
from handbook.hull.geometry import Hull
from handbook.hull.meshes.reading import read_mesh
from handbook.hull.offsets import words
from handbook.hull.offsets.accounting import account
from handbook.hull.offsets.blocks import find_blocks
from handbook.hull.offsets.contents import halved_if_whole, refuse_other_tables
from handbook.hull.offsets.context import CHOICES, Context, NoOffsetsError
from handbook.hull.offsets.delftship import delftship_table, is_delftship
from handbook.hull.offsets.formats import load_hull_file, mesh_kind
from handbook.hull.offsets.ghs import is_ghs, read_ghs
from handbook.hull.offsets.layout import find_table
from handbook.hull.offsets.leftovers import report_leftovers, report_other_sheets
from handbook.hull.offsets.listing import find_points
from handbook.hull.offsets.numbers import Numbers
from handbook.hull.offsets.physics import check_dimensions, check_size, check_way_up, on_baseline
from handbook.hull.offsets.points import read_points
from handbook.hull.offsets.sheets import Corrections, checked_corrections, corrected, open_sheets
from handbook.hull.offsets.slips import Slip
from handbook.hull.offsets.tables import read_table
from handbook.hull.offsets.titles import PARTICULARS, Row, Titles, split_titles
from handbook.hull.sections import COORDINATE


@dataclass(frozen=True, kw_only=True)
class OffsetsReading:
    """A hull and how it was read. `unit` is None for a table of fractions; `warnings` include the slips."""

    hull: Hull
    layout: str
    unit: str | None
    slips: tuple[Slip, ...]
    warnings: tuple[str, ...]
    _context: Context | None = field(default=None, repr=False, compare=False)

    @cached_property
    def account(self) -> Account:
        """What was understood and what was left out, with the use of each cell."""
        if self._context is None:
            return Account(file=self.hull.name, kind=self.layout, warnings=self.warnings)
        return account(self._context, self.hull, self.warnings)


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
    axes: str | None = None,
    heights: str | None = None,
    breadths: str | None = None,
    keel: str | None = None,
    baseline: str | None = None,
    slips: str | None = "mend",
    corrections: Corrections | None = None,
    name: str | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
) -> Hull:
    """The hull in a table of offsets, a list of points, a GHS, FREE!ship or DELFTship file, or an STL or OBJ mesh.

    Its `notes` say what was assumed. Options supply what the file leaves out, and outrank its title lines. Lengths
    are in metres whatever the file's `unit`. `columns` is the order of a list without headings, such as "xzy", and
    `axes` that of a mesh's coordinates. Where two readings give different ships, the error names the option:
    `numbered_from` "stern" or "bow"; `heights` "up" or "down"; `breadths` "half" or "whole"; `keel` at the "baseline"
    or at the lowest "waterline"; `baseline` at the file's "zero" or at the hull's "lowest" point.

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
        axes=axes,
        heights=heights,
        breadths=breadths,
        keel=keel,
        baseline=baseline,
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


def account_of(source: FileOrUpload, **options: Any) -> Account:
    """What `read_offsets`, with the same options, understands and leaves out, with the use of each cell."""
    return inspect_offsets(source, **options).account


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
    chosen = {key: _choice(key, options[key]) for key in CHOICES if key in options}
    order = re.sub(r"[\s,]", "", words.plain(options["columns"])) if "columns" in options else None
    if order is not None and sorted(order.replace("-", "")) != ["x", "y", "z"]:
        raise InputError.about(
            Option("columns", subject=True),
            quoted(options["columns"]),
            phrase('x, y and z in the file\'s order, with "-" for any other'),
        )
    check_decimal(options.get("decimal"))
    corrections = checked_corrections(options.get("corrections"))

    name, content = load_hull_file(source)
    if kind := mesh_kind(name, content):
        context = Context(Grid(name, ()), Titles(), given, chosen, unit, frozenset())
        layout, hull = read_mesh(context, kind, content, chosen.get("axes", order))
        return _described(context, layout, hull, options.get("name"))
    sheets = open_sheets(name, content, options.get("sheet"), options.get("encoding"))
    failures, passed = [], []
    for sheet in sheets:
        grid = corrected(sheet, corrections)
        notes = list(grid.notes)
        if "encoding" in options:
            notes.append(phrase("As given: {options}.", options=Option("encoding", str(options["encoding"]))))
        numbers = Numbers.of(grid, options.get("decimal"), notes)
        titles, rows = split_titles(grid, numbers, notes)
        cells = frozenset((entry.row, entry.column) for entry in corrections)
        context = Context(grid, titles, given, chosen, unit, cells, notes)
        try:
            layout, hull = _read(context, rows, numbers, order)
        except NoOffsetsError as error:
            failures.append(error)
            passed.append(sheet)
        else:
            with suppress(InputError):
                passed += sheets
            report_leftovers(context)
            report_other_sheets(context, passed)
            return _described(context, layout, halved_if_whole(context, hull), options.get("name"))
    raise InputError(message_of(failures[0]))


def _choice(key: str, value: object) -> str:
    if words.plain(value) not in CHOICES[key]:
        raise InputError.about(Option(key, subject=True), quoted(value), either(map(repr, CHOICES[key])))
    return words.plain(value)


def _read(context: Context, rows: list[Row], numbers: Numbers, order: str | None) -> tuple[str, Hull]:
    if is_ghs(context.grid):
        return phrase("GHS geometry file"), read_ghs(context)
    if is_delftship(context.grid):
        table = delftship_table(context, numbers)
    else:
        refuse_other_tables(context)
        if points := find_blocks(context, rows) or find_points(context, rows, order):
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
    if chosen := [Option(*each) for each in context.chosen.items() if each != ("slips", "mend")]:
        notes.append(phrase("As given: {options}.", options=listed(chosen)))
    if context.given:
        notes.append(phrase("As given: {lengths}.", lengths=_named(context.given)))
    hull = on_baseline(context, hull)
    check_size(context, hull)
    check_way_up(context, hull)
    check_dimensions(context, hull)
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
        design_draft=context.length("draft"),
        notes=(
            phrase("Read {file} ({layout}): {count} stations.", file=file, layout=layout, count=len(hull.stations)),
            *notes,
            *warnings,
        ),
    )
    return OffsetsReading(hull=hull, layout=layout, unit=context.unit, slips=slips, warnings=warnings, _context=context)
