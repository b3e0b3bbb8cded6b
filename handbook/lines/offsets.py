"""A hull's offsets as rows of cells: the traditional table, and the list of points that loses nothing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.variables import Array
from handbook.hull import Hull
from handbook.hull.lofting import defining_sections, whole_hull
from handbook.hull.sections import deck_edge_index
from handbook.lines.areas import floating_draft
from handbook.lines.plan import standard_stations, standard_waterlines

Row: TypeAlias = list[str | float | None]

_BUTTOCKS = np.array([0.25, 0.5, 0.75, 0.9])
_TUNNEL_BUTTOCKS = np.arange(1, 10) / 10
# A full ship changes shape within a station or two of its ends.
_EXTRA_STATIONS = np.array([0.25, 0.75, 2.5, 17.5, 19.25, 19.75])


@dataclass(frozen=True)
class Offsets:
    """Headings, and rows of numbers in metres. A cell is None where its line misses the section."""

    headings: list[str]
    rows: list[Row]


def _single_hull(given: object) -> Hull:
    a_hull = whole_hull(given)
    if len(a_hull.centrelines) > 1:
        raise InputError(
            Message(
                "lines.twin_offsets",
                "Offsets describe one hull. Export the single hull, and call twin() on what is read back.",
            )
        )
    return a_hull


def _millimetres(value: float) -> float | None:
    return None if np.isnan(value) else round(float(value), 3) + 0.0


def _label(a_hull: Hull, x: float) -> str:
    number = round(20 * (x - a_hull.perpendiculars[0]) / a_hull.lpp, 2) + 0.0
    if number in (0, 20):
        return "20 FP" if number else "0 AP"
    return "Stern" if x == a_hull.ends[0] else "Bow" if x == a_hull.ends[1] else f"{number:g}"


def _bottom_heights(points: Array, breadths: Array) -> Array:
    """The lowest z at which a section crosses each buttock; NaN where it does not."""
    (y0, z0), (y1, z1) = points[:-1].T[:, :, None], points[1:].T[:, :, None]
    crosses = (y0 < breadths) & (breadths <= y1)
    return np.fmin.reduce(
        np.where(crosses, z0 + (z1 - z0) * (breadths - y0) / np.where(crosses, y1 - y0, 1), np.nan), initial=np.nan
    )


def offsets_table(a_hull: Hull, *, draft: float | None = None) -> Offsets:
    """Half-breadths on waterlines and heights on buttocks at the numbered stations, to the millimetre."""
    a_hull = _single_hull(a_hull)
    if draft is not None or a_hull.design_draft is not None:
        draft = floating_draft(a_hull, draft)
    aft, length, ends = a_hull.perpendiculars[0], a_hull.lpp, a_hull.ends
    extra = aft + length * _EXTRA_STATIONS / 20
    x = np.union1d(
        standard_stations(a_hull), extra[(extra > ends[0] + 1e-3 * length) & (extra < ends[1] - 1e-3 * length)]
    )
    shells = [each[: deck_edge_index(each) + 1] for each in map(a_hull.section_at, x)]
    levels = standard_waterlines(a_hull, draft)
    levels = np.unique(np.round([a_hull.bottom, (3 * a_hull.bottom + levels[0]) / 4, *levels], 3)) + 0.0
    tunnels = any((np.diff(each[:, 1]) < -1e-6 * a_hull.beam).any() for each in shells)
    buttocks = np.unique(np.round(a_hull.beam / 2 * (_TUNNEL_BUTTOCKS if tunnels else _BUTTOCKS), 3))

    rows: list[Row] = []
    for at, shell, breadths in zip(x, shells, a_hull.half_breadths(levels, x=x), strict=True):
        on_hull = (levels >= shell[:, 1].min() - 5e-4) & (levels <= shell[-1, 1]) & (breadths > 0)
        cells = [
            at,
            *np.where(on_hull, breadths, np.nan),
            shell[-1, 0],
            shell[0, 1],
            *_bottom_heights(shell, buttocks),
            shell[-1, 1],
        ]
        rows.append([_label(a_hull, at), *map(_millimetres, cells)])
    waterlines = [f"{'DWL' if draft is not None and abs(z - draft) < 6e-4 else 'WL'} {z:g} m" for z in levels]
    heights = ["Keel height", *(f"Buttock {y:g} m" for y in buttocks), "Deck height"]
    return Offsets(["Station", "x (m)", *waterlines, "Deck half-breadth (m)", *heights], rows)


def offsets_points(a_hull: Hull) -> Offsets:
    """Every point that defines the hull, section by section from keel to deck, to the micrometre."""
    a_hull = _single_hull(a_hull)
    rows = [
        [round(value, 6) + 0.0 for value in (x, y, z)]
        for x, section in zip(a_hull.stations.tolist(), defining_sections(a_hull), strict=True)
        for y, z in section.tolist()
    ]
    return Offsets(["x (m)", "y (m)", "z (m)"], rows)
