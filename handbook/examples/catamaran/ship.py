"""The Shuangyan, an illustrative river ferry on two NPL hulls, and the ways of drawing it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import catamaran, hull, stability
from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.notation import amount
from handbook.core.record import remembered
from handbook.present.figures import BLUE, GREY, INK, WATER

if TYPE_CHECKING:
    from matplotlib.axes import Axes

DISPLACEMENT, PASSENGERS, DEPTH, BEAM_DRAFT_RATIO = 130.0, 300, 2.8, 2.4
SIZE = catamaran.main_dimensions(
    displacement=DISPLACEMENT, slenderness=7.5, beam_draft_ratio=BEAM_DRAFT_RATIO, spacing_ratio=0.25
)
BRIDGE_SHARE, BRIDGE_DEPTH, HOUSE_SHARE, HOUSE_HEIGHT = 0.85, 0.3, 0.75, 2.6


@remembered
def demihull(
    length: float = SIZE.length, hull_beam: float = SIZE.hull_beam, draft: float = SIZE.draft, depth: float = DEPTH
) -> hull.Hull:
    return catamaran.npl_demihull(length=length, hull_beam=hull_beam, draft=draft, depth=depth)


@remembered
def paired(one: hull.Hull, separation: float) -> hull.Hull:
    if separation > one.lpp:
        raise InputError.about(phrase("The separation"), amount(separation, "m"), phrase("less than the length"))
    return one.twin(separation=separation)


def assessed(twin: hull.Hull, *, draft: float, kg: float, passengers: float, area: str) -> stability.Assessment:
    """It has one deckhouse, and floods at an engine-room door. Passengers crowd onto a side deck 2.5 m wide."""
    length, depth, side = twin.lpp, twin.depth, twin.beam / 2
    hull_side, house_side = length * (depth - draft), HOUSE_SHARE * length * HOUSE_HEIGHT
    centre = (hull_side * (depth + draft) / 2 + house_side * (depth + HOUSE_HEIGHT / 2)) / (hull_side + house_side)
    strip = stability.CrowdingSpace(area=2.5 * HOUSE_SHARE * length, offset=max(side - 1.25, 0), deck_height=depth)
    return catamaran.check_stability(
        twin,
        draft=draft,
        kg=kg,
        navigation_area=area,
        openings=[(0.25 * length, side - 1, depth + 0.1)],
        windage_area=1.05 * (hull_side + house_side),
        windage_height=centre,
        passengers=passengers,
        passenger_height=depth + 1,
        crowding_spaces=[strip],
    )


def draw_section(axes: Axes, twin: hull.Hull, *, draft: float, kg: float) -> None:
    """The midship section, with the bridge and the deckhouse."""
    side, depth, inner = twin.beam / 2, twin.depth, max(twin.centrelines)
    axes.fill_between([-side - 1, side + 1], -0.4, draft, color=WATER, alpha=0.25, linewidth=0)
    axes.fill_between([-inner, inner], depth - BRIDGE_DEPTH, depth, color=GREY, linewidth=0)
    for outline in twin.outlines_at(twin.midships):
        axes.fill(*outline.T, facecolor=BLUE, edgecolor=INK, linewidth=1)
    house = np.array([(-1, 0), (-1, 1), (1, 1), (1, 0)]) * (side - 1, HOUSE_HEIGHT) + (0, depth)
    axes.plot(*house.T, color=INK, linewidth=1)
    axes.plot(0, kg, "o", color=INK)
    axes.annotate("G", (0, kg), (6, 2), textcoords="offset points")
    axes.set(aspect="equal", xlabel="From the centreline (m)", ylabel="Height (m)")
    axes.grid(False)
