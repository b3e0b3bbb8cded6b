"""Checks the stations and sections that a caller gives, and turns a table of half-breadths into sections."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.variables import ANY, Array, Variable
from handbook.hull.fairing import FEWEST_POINTS_OF_A_CURVE

MOST_POINTS = 1_000_000
COORDINATE = Variable("x", "coordinate", "坐标", "m", ANY)

_FARTHEST = 1e9
_CENTRELINE_ROUNDING = 1e-6
_STEEPEST_DECK = 0.35
_CAMBER_POINTS = 16
_LEVELS_TRIED = 32
_SLIVER = 0.02
_FLAT_BOTTOM = 0.5  # Of the greatest half-breadth.
_FLAT_JUMP = 2.0  # Half-breadth gained over height gained.


def station_name(index: int, x: float) -> str:
    return phrase("Station {index} (x = {x})", index=index, x=amount(x, "m"))


def refuse_too_many(points: int) -> None:
    if points > MOST_POINTS:
        raise InputError(
            Message(
                "hull.too_many_points",
                "The hull has {points:,} points, but it may have at most {most:,}. Use fewer points.",
                points=points,
                most=MOST_POINTS,
            )
        )


def _count(values: Any, name: str) -> int:
    try:
        return len(values)
    except TypeError:
        raise InputError.about(name, phrase("not a list"), phrase("a list or an array")) from None


def _ordered(values: Any, name: str, item: str, items: str) -> Array:
    refuse_too_many(_count(values, name))
    row = np.asarray(COORDINATE.accept(values, name))
    if row.ndim != 1 or len(row) < 2 or not np.ptp(row) > 0:
        raise InputError(
            Message(
                "hull.too_few_positions",
                "{name} must list at least two different {items}, one number each.",
                name=name,
                items=items,
            )
        )
    if np.abs(row).max() > _FARTHEST:
        raise InputError.about(f"{name}[{np.abs(row).argmax()}]", amount(np.abs(row).max(), "m"), phrase("in metres"))
    backwards = np.flatnonzero(np.diff(row) * (np.sign(row[-1] - row[0]) or 1) < 0)
    if len(backwards):
        index = backwards[0] + 1
        raise InputError(
            Message(
                "hull.out_of_order",
                "{item} {index} ({name} = {value}) is out of order: it follows {name} = {before}. List them in "
                "order from one end to the other.",
                item=item,
                index=index,
                name=name,
                value=amount(row[index], "m"),
                before=amount(row[index - 1], "m"),
            )
        )
    return row.copy()


def checked_stations(x: Any) -> Array:
    """In the caller's order, which may run either way. Two stations at one x make a step."""
    stations = _ordered(x, "x", phrase("Station"), phrase("stations"))
    thrice = np.flatnonzero(stations[2:] == stations[:-2])
    if len(thrice):
        name = station_name(thrice[0] + 2, stations[thrice[0]])
        raise InputError(
            Message(
                "hull.third_section",
                "{name} is the third at that x. A step takes two sections, one for each side of it.",
                name=name,
            )
        )
    return stations


def area(points: Array) -> float:
    """Between an outline and the centreline; negative if the outline runs downwards."""
    return float((points[1:, 0] + points[:-1, 0]) @ np.diff(points[:, 1])) / 2


def closed(points: Array) -> Array:
    """With a point on the centreline added level with each end."""
    return np.concatenate([[[0.0, points[0, 1]]], points, [[0.0, points[-1, 1]]]])


def _refuse_crossing(points: Array, name: str) -> None:
    """Points out of order make a figure of eight, in which a level line meets the outline going the wrong way.

    Slivers are let through: a bulwark drawn up and down again often crosses itself by a hair.
    """
    rises = np.diff(points[:, 1])
    if rises.min(initial=0) >= 0:
        return
    (y0, z0), (y1, z1) = points[:-1].T, points[1:].T
    heights = points[:, 1].min() + np.ptp(points[:, 1]) * (np.arange(_LEVELS_TRIED) + 0.5) / _LEVELS_TRIED
    level, edge = np.nonzero((z0 < heights[:, None]) != (z1 < heights[:, None]))
    y = y0[edge] + (heights[level] - z0[edge]) * (y1 - y0)[edge] / rises[edge]
    order = np.lexsort((-y, level))
    level, y, turn = level[order], y[order], np.sign(rises[edge])[order]
    running = np.cumsum(turn)
    winding = running - (running - turn)[np.searchsorted(level, level)]
    widths = y - np.append(np.where(level[1:] == level[:-1], y[1:], 0), 0)
    wrong = widths * ((winding < 0) | (winding > 1))
    if wrong.sum() > _SLIVER * widths.sum():
        raise InputError(
            Message(
                "hull.section_crosses_itself",
                "{name}: the section crosses itself near z = {height}. List its points in order round the "
                "girth, from the keel to the deck edge.",
                name=name,
                height=amount(heights[level[wrong.argmax()]], "m"),
            )
        )


def _piece(given: Any, name: str) -> Array:
    points = np.array(COORDINATE.numbers(given, phrase("{name}: the section", name=name)))
    if points.ndim != 2 or points.shape[1] != 2 or not len(points):
        raise InputError(
            Message(
                "hull.section_shape",
                "{name}: a section must be rows of y, z, but its shape is {shape}.",
                name=name,
                shape=points.shape,
            )
        )
    if not (sound := (np.abs(points) <= _FARTHEST).all(axis=1)).all():
        y, z = points[sound.argmin()]
        raise InputError(
            Message(
                "hull.point_not_finite",
                "{name}: point {point} is ({y:g}, {z:g}), but y and z must be finite, in metres.",
                name=name,
                point=sound.argmin(),
                y=y,
                z=z,
            )
        )
    if points[:, 0].min() < -_CENTRELINE_ROUNDING * np.ptp(points, axis=0).max():
        index = points[:, 0].argmin()
        raise InputError.about(
            phrase("{name}: the half-breadth of point {index}", name=name, index=index),
            amount(points[index, 0], "m"),
            phrase("at least 0"),
        )
    points[:, 0] = np.maximum(points[:, 0], 0)
    downwards = area(points) < 0 if points[:, 0].any() else points[0, 1] > points[-1, 1]
    points = points[::-1] if downwards else points
    _refuse_crossing(points, name)
    return points


def _pieces(section: Any) -> Sequence[Any]:
    try:
        several = isinstance(section, list | tuple) and len(section) > 0 and np.ndim(section[0]) == 2
    except ValueError:
        several = False
    return section if several else [section]


def checked_sections(stations: Array, sections: Any) -> list[Array]:
    """Each as one outline from keel to deck. Separate pieces are joined along the centreline, with no area."""
    if _count(sections, "sections") != len(stations):
        raise InputError(
            Message(
                "hull.section_count",
                "There are {stations} stations but {sections} sections. Give one section for each station.",
                stations=len(stations),
                sections=len(sections),
            )
        )
    names = [station_name(index, x) for index, x in enumerate(stations)]
    parts = [_pieces(section) for section in sections]
    refuse_too_many(
        sum(
            _count(each, phrase("{name}: the section", name=name))
            for name, part in zip(names, parts, strict=True)
            for each in part
        )
    )
    outlines = []
    for name, part in zip(names, parts, strict=True):
        pieces = sorted((_piece(each, name) for each in part), key=lambda piece: piece[:, 1].min())
        outlines.append(pieces[0] if len(pieces) == 1 else np.concatenate([closed(each) for each in pieces])[1:-1])
    return outlines


def deck_edge_index(points: Array) -> int:
    """The last point before the outline runs in across the deck."""
    spans = np.diff(points, axis=0)
    side = np.flatnonzero(np.abs(spans[:, 1]) > -_STEEPEST_DECK * spans[:, 0])
    return int(side[-1]) + 1 if len(side) else 0


def cambered(sections: list[Array], camber: float) -> list[Array]:
    """Closes each section with one parabola, which rises by `camber` over the widest deck."""
    widest = max(each[-1, 0] for each in sections)
    if not camber or not widest:
        return sections
    inwards = np.linspace(1, 0, _CAMBER_POINTS + 1)[1:]
    decks = [(y * inwards, z + camber * (y / widest) ** 2 * (1 - inwards**2)) for y, z in (s[-1] for s in sections)]
    return [np.concatenate([each, np.column_stack(deck)]) for each, deck in zip(sections, decks, strict=True)]


def _per_station(values: Any, name: str, count: int) -> Array:
    heights = np.asarray(COORDINATE.numbers(np.nan if values is None else values, name))
    if heights.shape not in ((), (count,)) or np.isinf(heights).any():
        raise InputError(
            Message(
                "hull.heights_shape",
                "{name} must be one finite height, or one for each of the {count} stations.",
                name=name,
                count=count,
            )
        )
    return np.broadcast_to(heights, count)


def _keel_below(y: Array, z: Array, gap: float) -> float:
    """Where a section that starts above an empty cell meets the centreline, somewhere in the `gap` below it."""
    if len(y) < 2 or z[1] == z[0] or y[1] <= y[0]:
        return z[0]
    flare = (y[1] - y[0]) / (z[1] - z[0])
    if y[0] <= flare * gap * (1 + 1e-9):
        return z[0] - y[0] / flare
    straight_side = len(y) < 3 or abs(y[1] + flare * (z[2] - z[1]) - y[2]) <= 0.02 * (y[1] - y[0])
    return z[0] if straight_side else z[0] - gap / 2


def _table_section(
    name: str, z: Array, row: Array, keel: float, deck: float, deck_breadth: float, flat: float
) -> Array:
    """A point a waterline, between one for the keel and one for the deck; those off the hull repeat its ends."""
    filled = np.flatnonzero(~np.isnan(row))
    first, last = filled[0], filled[-1]
    y, heights = np.nan_to_num(row[first : last + 1]), z[first : last + 1]
    if np.isnan(keel):
        keel = _keel_below(y, heights, z[first] - z[first - 1]) if first else z[0]
    if deck < keel:
        raise InputError.about(
            phrase("{name}: the deck", name=name),
            amount(deck, "m"),
            phrase("above the keel at {keel}", keel=amount(keel, "m")),
        )
    if np.isnan(deck):
        deck = max(heights[-1], keel)
    if np.isnan(deck_breadth):
        deck_breadth = float(np.interp(deck, heights, y))
        if deck > heights[-1] and len(y) > 1 and heights[-1] > heights[-2]:
            deck_breadth = max(y[-1] + (y[-1] - y[-2]) * (deck - heights[-1]) / (heights[-1] - heights[-2]), 0)
    points = np.column_stack([np.nan_to_num(row), z])
    lowest = (float(np.interp(keel, heights, y)) if keel >= heights[0] else 0.0, keel)
    lowest = (flat, keel) if flat else lowest
    index = np.arange(len(z))
    points[(index < first) | (z < keel)] = lowest
    points[(index > last) | (z > deck)] = deck_breadth, deck
    return np.concatenate([[lowest], points, [(deck_breadth, deck)]])


def _zeros_under_a_flat(z: Array, row: Array) -> int:
    """How many cells lie below a section that jumps from 0 to a straight side; 0 for any other section."""
    wet = np.flatnonzero(row > 0)
    if not len(wet) or not wet[0] or row[wet[0] - 1] != 0:
        return 0
    first = int(wet[0])
    y, gaps = row[first : first + 3], np.diff(z[first - 1 : first + 3])
    if not (gaps > 0).all() or y[0] < _FLAT_JUMP * gaps[0]:
        return 0
    flares = np.diff(y) / gaps[1:]
    is_side = (np.abs(flares) <= 1).all() and (np.abs(np.diff(flares)) <= 0.02).all()
    return first if is_side else 0


def _has_flat_bottom(table: Array) -> bool:
    return bool(np.nan_to_num(table[:, 0]).max() > _FLAT_BOTTOM * np.nan_to_num(table).max())


def _flat_at_keel(z: Array, row: Array, keel: float) -> float:
    """The half-breadth of a straight side carried down to a keel between two waterlines; 0 for any other section."""
    first = _zeros_under_a_flat(z, np.nan_to_num(row))
    if not first or first + 1 == len(z) or not z[first - 1] < keel < z[first]:
        return 0.0
    flare = (row[first + 1] - row[first]) / (z[first + 1] - z[first])
    # Two points do not show that a flared side is straight.
    is_straight = row[first + 1] > 0 and (first + 2 < len(z) or abs(flare) <= 0.02)
    return float(row[first] - flare * (z[first] - keel)) if is_straight else 0.0


def flats_under_rakes(stations: Array, z: Array, table: Array, keel: Array, notes: list[str]) -> Array:
    """Joined to the centreline at the keel, such sections would give a V bottom to each rake of a barge."""
    if not _has_flat_bottom(table):
        return np.zeros(len(stations))
    flats = np.array([_flat_at_keel(z, row, height) for row, height in zip(table, keel, strict=True)])
    if flats.any():
        places = ", ".join(amount(x) for x in stations[flats > 0][:10])
        notes.append(
            phrase(
                "At x = {places} m a straight side starts just above the keel. It is carried down to a flat "
                "bottom at the keel's height. Give the sections as points if the bottom has deadrise there.",
                places=places,
            )
        )
    return flats


def _without_zeros_under_rakes(stations: Array, z: Array, table: Array, keel: Array, notes: list[str]) -> Array:
    """Taken as points on the centreline, such zeros would hang a wedge under each rake of a flat-bottomed hull."""
    if not _has_flat_bottom(table):
        return table
    counts = np.array([_zeros_under_a_flat(z, row) for row in table]) * np.isnan(keel)
    if not counts.any():
        return table
    places = ", ".join(amount(x) for x in stations[counts > 0][:10])
    notes.append(
        phrase(
            "At x = {places} m the half-breadths jump from 0 to a straight side. The zeros are read as no "
            "hull, under a flat bottom at the first waterline with breadth. Give the keel's heights if the "
            "bottom lies lower.",
            places=places,
        )
    )
    return np.where(np.arange(len(z)) < counts[:, None], np.nan, table)


def _note_too_few(name: str, along: Array, lines: Array, notes: list[str]) -> None:
    """`lines` has a row for each of `along`. Straight lines inside a curved hull lose several per cent of it."""
    if 2 < len(along) < FEWEST_POINTS_OF_A_CURVE and np.diff(along).all():
        slopes = np.diff(lines, axis=0) / np.diff(along)[:, None]
        if (np.abs(np.diff(slopes, axis=0)) > 0.01).any():
            notes.append(
                phrase(
                    "With only {count} {name}, straight lines join them. If the hull is curved between them, its "
                    "volume reads too low: give at least {fewest}.",
                    count=len(along),
                    name=name,
                    fewest=FEWEST_POINTS_OF_A_CURVE,
                )
            )


def table_sections(
    stations: Array, z: Any, half_breadths: Any, keel: Any, deck: Any, deck_breadths: Any, notes: list[str]
) -> list[Array]:
    """Sections with the same number of points, so that the waterlines are the lines faired along the hull.

    What had to be assumed is added to `notes`.
    """
    heights = _ordered(z, "z", phrase("Waterline"), phrase("waterlines"))
    refuse_too_many(len(stations) * len(heights))
    table = np.asarray(COORDINATE.numbers(half_breadths, "half_breadths"))
    if table.shape != (len(stations), len(heights)):
        raise InputError(
            Message(
                "hull.table_shape",
                "half_breadths has the shape {shape}, but {stations} stations and {waterlines} waterlines call "
                "for {expected}: one row for each station.",
                shape=table.shape,
                stations=len(stations),
                waterlines=len(heights),
                expected=(len(stations), len(heights)),
            )
        )
    if len(wrong := np.argwhere((table < 0) | (table > _FARTHEST))):
        row, column = wrong[0]
        name = phrase(
            "{station}: the half-breadth at z = {height}",
            station=station_name(row, stations[row]),
            height=amount(heights[column], "m"),
        )
        raise InputError.about(name, f"{table[row, column]:g} m", phrase("finite and at least 0, or NaN for no hull"))
    if heights[0] > heights[-1]:
        heights, table = heights[::-1], table[:, ::-1]
    ends = [
        _per_station(values, name, len(stations))
        for name, values in (("keel", keel), ("deck", deck), ("deck_half_breadths", deck_breadths))
    ]
    if (ends[2] < 0).any():
        index = int(np.nanargmin(ends[2]))
        name = phrase("{station}: the half-breadth of the deck", station=station_name(index, stations[index]))
        raise InputError.about(name, amount(ends[2][index], "m"), phrase("at least 0"))
    filled = np.flatnonzero(~np.isnan(table).all(axis=1))
    if not len(filled):
        raise InputError(Message("hull.empty_table", "half_breadths holds no numbers, so there is no hull."))
    # A zero above the deck is no hull. As a point, it would draw the side in below the deck edge.
    table = np.where(
        (table == 0) & (heights > ends[1][:, None]) & (table > 0).any(axis=1, keepdims=True), np.nan, table
    )
    table = _without_zeros_under_rakes(stations, heights, table, ends[0], notes)
    ends.append(flats_under_rakes(stations, heights, table, ends[0], notes))
    _note_too_few(phrase("stations"), stations, table, notes)
    _note_too_few(phrase("waterlines"), heights, table.T, notes)
    sections = {
        index: _table_section(station_name(index, stations[index]), heights, table[index], *(e[index] for e in ends))
        for index in filled.tolist()
    }
    # At an empty station the hull has narrowed to nothing.
    return [
        sections[index] if index in sections else sections[int(filled[np.abs(filled - index).argmin()])] * [0, 1]
        for index in range(len(stations))
    ]
