"""Reads the lines of a table into metres, and holds each value against its neighbours."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from handbook.core.errors import InputError
from handbook.core.messages import Message, listed, phrase
from handbook.core.tables.account import Use
from handbook.core.tables.options import Option
from handbook.core.tables.totals import names_a_total
from handbook.core.variables import Array
from handbook.hull.geometry import Hull
from handbook.hull.offsets import stations, words
from handbook.hull.offsets.assembly import Lines, assemble
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.layout import Line, StationKey, Table, describe_label, no_offsets, not_understood
from handbook.hull.offsets.levels import buttock_offsets, check_waterline_order, waterline_heights
from handbook.hull.offsets.mending import correction, refuse_slips, settle
from handbook.hull.offsets.numbers import DITTO, Entry, Number, Numbers, in_one_unit, is_value
from handbook.hull.offsets.scales import (
    HEIGHT_OVER_HALF_BREADTH,
    axis_unit,
    beam_of_fractions,
    draft_of_fractions,
    length_of_fractions,
    table_unit,
)
from handbook.hull.offsets.slips import Mask, greatest, line_suspects, table_suspects

_WATERLINES = ("waterline", "base", "flat", "design")
_MOST_UNPLACED = 50


@dataclass
class Column:
    """A line's values, one a station, in its own unit until `scale` turns them into metres."""

    line: Line
    entries: list[Entry]
    values: Array
    unsound: Mask
    unit: str | None
    crossings: dict[StationKey, list[float]]
    scale: float = 1.0

    @property
    def metres(self) -> Array:
        return self.values * self.scale

    @property
    def is_blank(self) -> bool:
        return bool(np.isnan(self.values).all())

    def keep(self, rows: NDArray[np.intp]) -> None:
        self.entries, self.values, self.unsound = (
            [self.entries[at] for at in rows],
            self.values[rows],
            self.unsound[rows],
        )


def _column(line: Line, keys: list[StationKey], numbers: Numbers, usual: str | None) -> Column:
    entries = [line.entries.get(key, line.heading._replace(cell=None)) for key in keys]
    read: list[Number] = []
    crossings = {}
    for key, entry in zip(keys, entries, strict=True):
        parts = entry.cell.split("/") if isinstance(entry.cell, str) and line.axis == "z" else []
        if len(parts) > 1 and all(is_value(part.strip()) for part in parts):
            crossings[key] = sorted(numbers.read(entry.row, entry.column, part.strip()).value for part in parts)
            read.append(Number(crossings[key][0]))
        else:
            read.append(read[-1] if read and entry.cell in DITTO else numbers.read(*entry))
    values, unit = in_one_unit(read, line.unit, usual)
    return Column(
        line, entries, np.array(values), np.array([not each.sound for each in read], dtype=bool), unit, crossings
    )


def read_table(context: Context, table: Table, numbers: Numbers) -> Hull:
    name = context.grid.name
    totals = [key for key in table.labels if names_a_total(key[0], None)]
    keys = [key for key in table.labels if not words.GREATEST.search(key[0]) and key not in totals]
    maxima = [key for key in table.labels if words.GREATEST.search(key[0])]
    columns = [_column(line, keys, numbers, context.titles.unit or context.unit) for line in table.lines]
    _use_totals(context, columns, totals, numbers)
    waterlines = [each for each in columns if each.line.axis == "y" and each.line.kind in _WATERLINES]
    breadths = waterlines + [each for each in columns if each.line.axis == "y" and each.line.kind in ("deck", "chine")]
    unknown = [each.line for each in columns if each.line.kind == "other" and not each.is_blank]
    if len(keys) > 1 and len(unknown) > 1 and not breadths:
        raise not_understood(name, unknown)
    if len(keys) < 2 or not breadths:
        raise no_offsets(name)
    raw = np.column_stack([each.values for each in breadths])
    if np.isnan(raw).all():
        raise InputError(
            Message(
                "offsets.blank",
                "{file} is blank: it has headings but no offsets. Fill in the half-breadths.",
                file=name,
            )
        )
    if np.nanmax(raw) <= 0 and np.nanmin(raw) < 0:
        context.notes.append(phrase("The half-breadths are negative, and are read as the port side."))
        for each in breadths:
            each.values = 0.0 - each.values
    widest = greatest(raw)
    if not widest:
        raise InputError(
            Message("offsets.no_breadth", "{file} has no half-breadth above 0, so there is no hull.", file=name)
        )

    labels = [table.labels[key] for key in keys]
    along = stations.labelled(context, labels, table.heading, numbers.decimal, _positions(context, columns))
    if np.isfinite(np.fmax(along.numbers, along.positions)).sum() < 2:
        raise no_offsets(name)
    stated = next((each.unit for each in breadths if each.unit), None)
    if context.titles.unit and not all(each.unit or each.is_blank for each in breadths):
        stated = context.titles.unit
    is_bare = not (stated or context.unit or context.titles.unit) and (along.extent or 0) <= 2
    of_whole_beam = abs(widest - 0.5) < 1e-3 and bool(along.extent or context.length("beam"))
    in_fractions = is_bare and (abs(widest - 1) < 1e-3 or of_whole_beam)
    if in_fractions and along.extent:
        along.positions, along.unit = along.positions * length_of_fractions(context, along.extent), "m"
    stations.ask_for_length(context, along)
    if in_fractions:
        half_breadth = _scale_fractions(context, columns, maxima, numbers, 2 if of_whole_beam else 1)
    else:
        unit = table_unit(context, stated, widest, None if along.unit else along.extent, along.metres)
        half_breadth = widest * words.METRES[unit]
        _scale_lengths(context, columns, stated, half_breadth)
    check_waterline_order(context, [each.line for each in waterlines if not each.is_blank])
    heights = waterline_heights(context, [each.line for each in waterlines], half_breadth, in_fractions=in_fractions)
    context.ask()
    heights = _measured_upwards(context, columns, heights)

    tops = np.fmax.reduce(np.where(np.abs(raw) <= widest, np.abs(raw), np.nan), axis=1)
    x, perpendiculars = stations.place(context, along, half_breadth, tops)
    has_offsets = ~np.isnan(np.fmax.reduce([each.values for each in columns if each.line.axis != "x"]))
    rows = _stations_used(context, x, labels, has_offsets)
    unplaced = np.flatnonzero(np.isnan(x) & has_offsets)[:_MOST_UNPLACED]
    for each in columns:
        context.mark((each.entries[at] for at in unplaced if is_value(each.entries[at].cell)), Use.DOUBTFUL)
        each.keep(rows)
        context.use(each.line.stack if each.is_blank else [])
    x, keys = x[rows], [keys[at] for at in rows]
    levels = _levels_used(context, waterlines, heights)
    lines = _checked_lines(context, x, keys, columns, levels, half_breadth)
    refuse_slips(context)
    return assemble(context, x, lines).described(perpendiculars=perpendiculars)


def _use_totals(context: Context, columns: list[Column], totals: list[StationKey], numbers: Numbers) -> None:
    """One that is not the sum of its column is left for the report of unused numbers."""
    for each in columns:
        entries = [each.line.entries[key] for key in totals[:5] if key in each.line.entries]
        whole = np.nansum(each.values)
        context.mark(
            (entry for entry in entries if math.isclose(numbers.read(*entry).value, whole, rel_tol=1e-3)), Use.CHECKED
        )


def _measured_upwards(context: Context, columns: list[Column], heights: list[float]) -> list[float]:
    """Turns heights that grow downwards. A deck edge that is everywhere under the keel can mean nothing else."""
    given = [each for each in columns if each.line.axis == "z" and not each.is_blank]
    named = {each.line.kind: each.metres for each in reversed(given)}
    depths = named.get("deck", np.nan) - named.get("keel", named.get("chine", np.nan))
    is_said = "heights" in context.chosen or context.titles.heights
    if not is_said and np.any(depths < 0) and not np.any(depths > 0):
        context.titles.heights = "down"
        context.warnings.append(
            Message(
                "offsets.turned_over",
                "{file} has its deck edge under its bottom, so the heights were read as measured downwards.",
                file=context.file,
            )
        )
    if not context.downwards:
        return heights
    if np.any(depths > 0) and not np.any(depths < 0):
        raise InputError(
            Message(
                "offsets.not_downwards",
                "{file} cannot have its heights measured downwards, since its deck edge would be under "
                "its bottom. Give {option}.",
                file=context.file,
                option=Option("heights", "up"),
            )
        )
    for each in given:
        each.scale = -each.scale
    return [0.0 - z for z in heights]


def _positions(context: Context, columns: list[Column]) -> stations.Stations | None:
    """The stations' x: from a column of its own, or from a block that gives it for every line."""
    given = [each for each in columns if each.line.axis == "x" and not each.is_blank]
    if not given:
        return None
    first = next((each for each in given if each.line.kind in ("position", "deck")), given[0])
    for each in [first] if first.line.kind == "position" else given:
        context.use([*each.line.stack, *each.entries])
    for at in np.flatnonzero(first.unsound):
        first.values[at] = settle(context, first.entries[at], math.nan, first.values[at], gross=True, usable=False)
    stations.check_order(context, first.values, first.entries)
    if first.line.kind != "position":
        _keep_deck_of_raked_ends(context, columns, given, first)
    return stations.Stations.at(first.values, first.unit, first.line.text)


def _keep_deck_of_raked_ends(context: Context, columns: list[Column], given: list[Column], deck: Column) -> None:
    """A stem whose points each have their own x is no section. It stands for its top, where the hull ends."""
    offsets = np.abs(np.column_stack([each.values for each in given]) - deck.values[:, None])
    raked = np.flatnonzero((offsets > 0.005 * greatest(deck.values)).sum(axis=1) > 1)
    for each in columns:
        if each.line.axis != "x" and each.line.kind != deck.line.kind:
            each.values[raked] = np.nan
    if len(raked):
        cells = ", ".join(deck.entries[at].address for at in raked)
        context.notes.append(
            phrase(
                "The stations at {cells} are raked, so only their top points are used, as the ends of the hull.",
                cells=cells,
            )
        )


def _scale_fractions(
    context: Context, columns: list[Column], maxima: list[StationKey], numbers: Numbers, halves: int
) -> float:
    half_breadth = beam_of_fractions(context) / 2
    for each in columns:
        if each.line.axis == "z":
            each.scale = draft_of_fractions(context)
        elif each.line.axis == "y":
            entry = each.line.entries.get(maxima[0]) if maxima and each.line.kind in _WATERLINES else None
            share = numbers.read(*entry).value if entry else 1.0
            if entry and not 0 < share <= 1.2:
                raise InputError(
                    Message(
                        "offsets.not_a_fraction",
                        "{file}, cell {cell}, must be a fraction of the half-beam.",
                        file=context.file,
                        cell=describe_label(entry),
                    )
                )
            each.scale = halves * half_breadth * share
            context.use([entry] if entry else [])
    context.notes.append(
        phrase("The offsets are fractions of each waterline's greatest half-breadth, itself a fraction of B/2.")
        if maxima
        else phrase("The offsets are fractions of the main dimensions.")
    )
    return half_breadth


def _scale_lengths(context: Context, columns: list[Column], stated: str | None, half_breadth: float) -> None:
    unit = context.unit or "m"
    decks = [each.values for each in columns if each.line.axis == "z" and each.line.kind == "deck" and not each.unit]
    upwards = (
        axis_unit(context, phrase("Heights"), greatest(decks[0]), half_breadth, HEIGHT_OVER_HALF_BREADTH)
        if decks
        else unit
    )
    for each in columns:
        own = each.unit if each.unit != stated else unit if stated else None
        each.scale = words.METRES[own or (upwards if each.line.axis == "z" else unit)]


def _stations_used(context: Context, x: Array, labels: list[Entry], has_offsets: Mask) -> NDArray[np.intp]:
    """From aft forward. The hull closes at an empty station beyond each end; other empty ones were not filled in."""
    placed = np.flatnonzero(~np.isnan(x))
    for at in np.flatnonzero(np.isnan(x) & has_offsets)[:_MOST_UNPLACED]:
        message = Message(
            "offsets.station_unplaced",
            "{file}: the station at {cell} has no number or x, and was not used. To use it, give its "
            "number with {option}.",
            file=context.file,
            cell=describe_label(labels[at]),
            option=correction(labels[at].address),
        )
        context.warnings.append(message)
    if x[placed[0]] > x[placed[-1]]:
        placed = placed[::-1]
    order = placed[np.argsort(x[placed], kind="stable")]
    filled = np.flatnonzero(has_offsets[order])
    if not len(filled):
        raise no_offsets(context.grid.name)
    used = has_offsets[order]
    used[[max(filled[0] - 1, 0), min(filled[-1] + 1, len(order) - 1)]] = True
    if not used.all():
        context.notes.append(
            phrase(
                "Passed over as empty: stations {cells}.",
                cells=listed(describe_label(labels[at]) for at in order[~used][:20]),
            )
        )
    repeated = [at for at, count in Counter(x[order[used]].tolist()).items() if count > 1]
    for at in repeated[:10]:
        cells = listed(describe_label(labels[each]) for each in order[x[order] == at][:3])
        context.warnings.append(
            Message(
                "offsets.step",
                "{file}: the stations at {cells} have the same x, and were read as a step in the hull.",
                file=context.file,
                cells=cells,
            )
        )
    return order[used]


def _levels_used(context: Context, waterlines: list[Column], heights: list[float]) -> dict[float, Column]:
    """By height. An empty waterline counts only below the others, where it says that the hull has ended."""
    pairs = [(z, each) for z, each in zip(heights, waterlines, strict=True) if not math.isnan(z)]
    lowest = min((z for z, each in pairs if not each.is_blank), default=-math.inf)
    levels: dict[float, Column] = {}
    for z, each in sorted(pairs, key=lambda pair: (pair[0], pair[1].is_blank)):
        if not each.is_blank or z < lowest:
            levels.setdefault(z, each)
    return levels


def _mend(context: Context, column: Column, at: int, suggestion: float, gross: bool) -> None:
    value, unsound = column.values[at], bool(column.unsound[at])
    suggestion = value if unsound and not math.isnan(value) else suggestion / column.scale
    usable = not unsound and not (value < 0 and column.line.axis == "y")
    column.values[at] = settle(context, column.entries[at], value, suggestion, gross=gross, usable=usable)


def _checked_lines(
    context: Context,
    x: Array,
    keys: list[StationKey],
    columns: list[Column],
    levels: dict[float, Column],
    half_breadth: float,
) -> Lines:
    """The lines that bound the hull, with their slips settled."""
    others = [
        each for each in columns if each.line.axis != "x" and not each.is_blank and each.line.kind not in _WATERLINES
    ]
    used = list(levels.values())
    heights = [each for each in others if each.line.axis == "z"]
    measures = ("deck", "keel") if context.downwards else ("deck",)
    depth = max(
        [
            *map(abs, levels),
            *(greatest(each.metres) for each in heights if each.line.kind in measures),
            half_breadth / 3,
        ]
    )

    def checked(column: Column | None) -> Array:
        if column is None:
            return np.full(len(x), np.nan)
        used.append(column)
        is_breadth = column.line.axis == "y"
        unread = column.unsound | (is_breadth & (column.values < 0))
        size = max(half_breadth, greatest(column.metres)) if is_breadth else depth
        is_sheer = not is_breadth and column.line.kind == "deck" and not context.downwards
        for (at,), suggestion, gross in list(line_suspects(x, column.metres, unread, size, level=is_sheer)):
            _mend(context, column, at, suggestion, gross)
        return column.metres

    def breadth_of(height: Column) -> Column | None:
        kin = [each for each in others if each.line.axis == "y" and each.line.kind == height.line.kind]
        same = (each for each in kin if each.line.key[2] == height.line.key[2])
        return next(same, kin[0] if len(kin) == 1 and height.line.kind in ("deck", "keel") else None)

    def first(axis: str, kind: str) -> Column | None:
        return next((each for each in others if (each.line.axis, each.line.kind) == (axis, kind)), None)

    deck_line = first("z", "deck")
    deck = checked(deck_line)
    if deck_line is None and (stated := context.length("depth")) and stated >= max(levels, default=0) > 0:
        deck = np.full(len(x), stated)
        context.notes.append(
            phrase("With no deck heights, the deck is taken as level at the depth of {depth:g} m.", depth=stated)
        )
    elif deck_line is None and levels:
        context.notes.append(phrase("With no deck heights, the hull is closed at its highest waterline."))
    deck_breadth = checked(None if np.isnan(deck).all() else breadth_of(deck_line) if deck_line else first("y", "deck"))
    centre = next((each for each in heights if each.line.level and not each.line.level.value), None)
    keel_line = first("z", "keel") or centre
    keel = checked(keel_line)
    lines = Lines(np.array(list(levels)), np.empty((len(x), 0)), keel, deck, deck_breadth)
    if keel_line:
        lines.crossings = [sorted(z * keel_line.scale for z in keel_line.crossings.get(key, [])) for key in keys]
    for each in heights:
        if each.line.kind in ("keel", "chine", "other") and (breadth := breadth_of(each)):
            lines.chines.append(np.column_stack([checked(breadth), keel if each is keel_line else checked(each)]))
    buttocks = [each for each in heights if each.line.kind == "buttock" and each is not centre]
    for offset, each in zip(
        buttock_offsets(context, [each.line for each in buttocks], half_breadth), buttocks, strict=False
    ):
        lines.buttocks[offset] = checked(each)

    if levels:
        waterlines = list(levels.values())
        unread = np.column_stack([each.unsound for each in waterlines])
        within = ~(lines.z > deck[:, None]) & ~(lines.z < keel[:, None])
        found = table_suspects(x, lines.z, np.column_stack([each.metres for each in waterlines]), unread, within)
        for (at, level), suggestion, gross in found:
            _mend(context, waterlines[level], at, suggestion, gross)
        lines.half_breadths = np.maximum(np.column_stack([each.metres for each in waterlines]), 0)
    for each in used:
        context.use([*each.line.stack, *each.entries])
    return lines
