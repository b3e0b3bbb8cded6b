"""The curves of a lines plan, for a figure or a drawing file to lay out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.variables import Array, Real
from handbook.hull import Hull
from handbook.hull.lofting import whole_hull
from handbook.hull.sections import deck_edge_index
from handbook.lines.areas import floating_draft
from handbook.lines.mesh import section_places, starboard_mesh, thickness
from handbook.lines.symbols import POSITION

STATION_NUMBERS = np.array([0, 0.5, 1, 1.5, *range(2, 19), 18.5, 19, 19.5, 20])
"""Twenty intervals from the aft perpendicular, with half stations where the form changes quickly."""

_MOST_PLANES = 500


@dataclass(frozen=True, eq=False, kw_only=True)
class Lines:
    """Curves on the starboard side as rows of x, y, z, under the x, z or y of their plane. A twin gives one hull's.

    A plane may cut the hull in several curves, as a waterline does through a tunnel, or in none.
    """

    sections: dict[float, list[Array]]
    waterlines: dict[float, list[Array]]
    buttocks: dict[float, list[Array]]
    profile: list[Array]
    deck_edge: Array
    draft: float | None
    perpendiculars: tuple[float, float]

    def station_number(self, x: float) -> float:
        aft, forward = self.perpendiculars
        return round(20 * (x - aft) / (forward - aft), 2) + 0.0


def standard_stations(a_hull: Hull) -> Array:
    """The numbered stations that lie on the hull, and its ends."""
    (aft, forward), near = a_hull.ends, 1e-4 * a_hull.lpp
    x = a_hull.perpendiculars[0] + a_hull.lpp * STATION_NUMBERS / 20
    return np.concatenate([[aft], x[(x > aft + near) & (x < forward - near)], [forward]])


def standard_waterlines(a_hull: Hull, draft: float | None) -> Array:
    """Quarters of the draft, up to the deck, with an eighth where the bilge turns."""
    step = ((a_hull.depth if draft is None else draft) - a_hull.bottom) / 4
    heights = a_hull.bottom + step * np.array([0.5, *range(1, 11)])
    return heights[(heights < a_hull.depth - 0.05 * step) | (heights <= a_hull.bottom + 4.001 * step)]


def _planes(given: Real, name: str) -> list[float]:
    levels = np.ravel(POSITION.accept(given, name))
    if len(levels) > _MOST_PLANES:
        raise InputError.about(
            phrase("The number of {name}", name=name), str(len(levels)), phrase("at most {most}", most=_MOST_PLANES)
        )
    return levels.tolist()


def _shell(a_hull: Hull, x: float) -> Array:
    points = a_hull.section_at(x)
    points = points[: deck_edge_index(points) + 1]
    return np.column_stack([np.full(len(points), x), points])


def hull_lines(
    a_hull: Hull, *, draft: float | None = None, stations: Real = None, waterlines: Real = None, buttocks: Real = None
) -> Lines:
    """Sections at `stations`, and waterlines and buttocks at the given heights and half-breadths, or at usual ones."""
    a_hull = whole_hull(a_hull)
    if draft is not None or a_hull.design_draft is not None:
        draft = floating_draft(a_hull, draft)
    x = section_places(a_hull, 80, 3)
    mesh, thin = starboard_mesh(a_hull, x), thickness(a_hull)
    stations = _planes(standard_stations(a_hull) if stations is None else stations, "stations")
    heights = _planes(standard_waterlines(a_hull, draft) if waterlines is None else waterlines, "waterlines")
    breadths = _planes(
        mesh.vertices[:, 1].max() * np.array([0.2, 0.4, 0.6, 0.8]) if buttocks is None else buttocks, "buttocks"
    )
    if draft is not None:
        heights = sorted({draft, *(each for each in heights if abs(each - draft) > thin)})
    edge = np.array([_shell(a_hull, each)[-1] for each in x])
    return Lines(
        sections={each: [_shell(a_hull, each)] for each in stations},
        waterlines={
            each: mesh.curves(2, each if abs(each - a_hull.bottom) > thin else each + thin) for each in heights
        },
        buttocks={each: mesh.curves(1, each) for each in breadths},
        profile=mesh.curves(1, 2 * thin, deck=True),
        # The top of a bulb that juts out ahead of the stem is not a deck.
        deck_edge=edge[(edge[:, 1] > thin) | (edge[:, 2] >= min(a_hull.depth, edge[:, 2].max()))],
        draft=draft,
        perpendiculars=a_hull.perpendiculars,
    )
