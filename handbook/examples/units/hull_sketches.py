"""The parts of a ship, its principal dimensions and its coefficients of form, drawn on an illustrative hull."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from handbook.core.variables import Array
from handbook.present.figures import BLUE, GREEN, GREY, WATER
from handbook.present.sketch import Sketch, rectangle, teaching_figure
from handbook.present.subjects.ship_outline import SideView, section

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@teaching_figure(
    "A river cargo ship. In this book x runs forward and z runs up from the baseline. Heights are exaggerated.",
    alt="A cargo ship from the side. The stern, wheelhouse, hatch, deck, bow, keel, propeller and rudder are named.",
    height=2.4,
)
def parts_of_a_ship(figure: Figure) -> None:
    sketch, ship = Sketch(figure, x=(-8, 62), y=(-7, 14)), SideView()
    sketch.water(3.3, bottom=-2)
    ship.draw(sketch)
    for place, words, at, side in (
        ((0.16, 2.1), "wheelhouse", (12, 12), "right"),
        ((0.68, 1.15), "hatch", (37, 9.5), "above"),
        ((0.865, 1), "deck", (46, 9.5), "above"),
        ((0.035, 0.2), "rudder", (-1, -3.5), "below"),
        ((0.08, 0.1), "propeller", (9, -3.5), "below"),
        ((0.75, 0), "keel", (43, -3.5), "below"),
    ):
        sketch.callout(ship.at(place), words, at, side)
    sketch.text((0, 5), "stern", "left")
    sketch.text((54, 6), "bow", "right")
    sketch.arrow((27, 0), (27, 9.5), "z", colour=GREEN, width=2)
    sketch.arrow((27, 0), (36, 0), colour=GREEN, width=2)
    sketch.text((36, 0), "x", "above", colour=GREEN)
    sketch.callout((27, 0), "midships", (27, -3.5), colour=GREEN)


@teaching_figure(
    "The three lengths and the drafts. AP and FP are the aft and forward perpendiculars. Heights are exaggerated.",
    alt="A hull from the side, with the length overall, the waterline length and the length between perpendiculars.",
    height=2.9,
)
def principal_lengths(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-6, 50), y=(-6, 10.4), to_scale=False)
    deck = np.linspace(43, -4, 30)
    sheer = 4.6 + np.where(deck > 20, 1.3 / 23**2, 0.5 / 24**2) * (deck - 20) ** 2
    x, z = [-4, -3.4, -2, 4.2, 4.2, 36.5, 38.6, 40, *deck], [5.1, 3.5, 3, 2.3, 0, 0, 0.9, 3, *sheer]
    sketch.water(3, bottom=-0.6)
    sketch.shape(rectangle((-1.9, 0.4), (0.2, 2.1)), strength=0.2, edge=GREY)
    sketch.shape(np.column_stack([x, z]), strength=0.14)
    sketch.guide([(-6, 0), (50, 0)])
    for place, low, name, draft in ((0, -2.9, "AP", "d_A"), (20, -0.6, "midships", "d"), (40, -5.4, "FP", "d_F")):
        sketch.centreline([(place, low), (place, 6)])
        sketch.text((place, 6), name, "above", gap=3)
        sketch.dimension((place, 0), (place, 3), draft, side="right")
    for place, low, high in ((-4, 5.1, 8.7), (43, 5.9, 8.7), (-2, -5.4, 3)):
        sketch.line([(place, low), (place, high)], colour=GREY, width=0.7)
    sketch.text((50, 3), "waterline", "above left", colour=BLUE)
    sketch.text((50, -0.6), "baseline", "below left")
    sketch.dimension((-4, 8.3), (43, 8.3), "L_OA")
    sketch.dimension((0, -2.6), (40, -2.6), "L_BP")
    sketch.dimension((-2, -5.1), (40, -5.1), "L_WL")


@teaching_figure(
    "The midship section. The depth D is measured at the side, where the deck is lowest.",
    alt="A midship section with its beam, depth, draft and freeboard marked.",
    height=2.6,
)
def midship_section(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-7.5, 8), y=(-1.3, 5.2))
    deck = np.linspace(4.5, -4.5, 20)
    sketch.water(2.6, bottom=-0.3)
    sketch.shape([*section(9, 4, 1.1), *zip(deck, 4.25 - 0.25 * (deck / 4.5) ** 2, strict=True)], strength=0.14)
    sketch.guide([(-7.5, 0), (8, 0)])
    sketch.guide([(4.5, 4), (7.2, 4)])
    sketch.centreline([(0, -0.2), (0, 4.9)])
    sketch.text((-7.5, 2.6), "waterline", "above right", colour=BLUE)
    sketch.text((-7.5, 0), "baseline", "above right")
    sketch.text((0, 4.7), "centreline", "right")
    sketch.point((0, 0), "K", "above right")
    sketch.dimension((-4.5, 1), (4.5, 1), "B", offset=-2.05, side="above")
    for across, low, high, name in ((5.4, 0, 2.6, "d"), (5.4, 2.6, 4, "F"), (6.8, 0, 4, "D")):
        sketch.dimension((across, low), (across, high), name, side="right")


def _oblique(x: Any, y: Any, z: Any) -> Array:
    return np.stack(np.broadcast_arrays(x + 0.55 * y, z + 0.5 * y), axis=-1)


@teaching_figure(
    "The block coefficient is the volume ∇ under water, divided by the volume of the box around it.",
    alt="The underwater part of a hull inside a box of length L, beam B and draft d.",
    height=2.1,
)
def hull_in_its_box(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-4.6, 31), y=(-4, 5.4))
    x = np.linspace(0, 26, 61)
    half = 3.5 * (1 - np.abs(x / 13 - 1) ** 3.5)
    ends, sides = np.array([(0, -3.5), (26, -3.5), (26, 3.5), (0, 3.5), (0, -3.5)]).T
    sketch.guide(_oblique(ends[:3], sides[:3], 0))
    near = _oblique(x, -half, 3)
    sketch.shape([*_oblique(x, -0.9 * half, 0), *near[::-1]], fill=WATER, strength=0.65, edge=BLUE)
    sketch.shape([*near, *_oblique(x, half, 3)[::-1]], fill=WATER, strength=0.3, edge=BLUE)
    sketch.guide(_oblique(ends, sides, 3))
    for end, side in zip(ends[:3], sides[:3], strict=True):
        sketch.guide(_oblique(end, side, np.array([0, 3])))
    sketch.text(_oblique(13, -3.5, 1.5), "∇")
    sketch.dimension(_oblique(0, -3.5, 0), _oblique(26, -3.5, 0), "L", offset=-0.8)
    sketch.dimension(_oblique(26, -3.5, 0), _oblique(26, 3.5, 0), "B", offset=-0.8)
    sketch.dimension(_oblique(0, -3.5, 0), _oblique(0, -3.5, 3), "d", offset=0.8)


@teaching_figure(
    "Each coefficient is the shaded area divided by its rectangle. The area under the curve of sections is ∇.",
    alt="A waterplane, a midship section and a curve of section areas, each inside its rectangle.",
    height=2.9,
)
def fullness(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-1.42, 2.58), y=(-0.1, 2.5), to_scale=False)
    x = np.linspace(-1, 1, 60)
    breadth, area = 0.35 * (1 - np.abs(x) ** 5), 0.7 * (1 - np.abs(x) ** 4) ** 1.6
    for points, title, inside, width, height in (
        (np.column_stack([[*x, *x[::-1]], [*(1.85 + breadth), *(1.85 - breadth)]]), "waterplane: C_W", "A_W", "L", "B"),
        (np.column_stack([x, 0.2 + area]), "areas of the sections: C_P", "∇", "L", "A_M"),
        (section(0.9, 0.7, 0.25, (1.9, 1.5)), "midship section: C_M", "A_M", "B", "d"),
    ):
        (left, low), (right, high) = points.min(axis=0), points.max(axis=0)
        middle = ((left + right) / 2, (low + high) / 2)
        sketch.shape(points, fill=WATER, strength=0.45, edge=BLUE)
        sketch.guide([(left, low), (right, low), (right, high), (left, high), (left, low)])
        sketch.text(middle, inside)
        sketch.text((middle[0], high), title, "above")
        sketch.text((middle[0], low), width, "below")
        sketch.text((left, middle[1]), height, "left")
    sketch.text((1.85, 0.55), "C_B = C_P C_M")


PROFILE, MIDSHIP_SECTION, FULLNESS = principal_lengths, midship_section, fullness
