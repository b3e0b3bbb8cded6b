"""Chapter 13's teaching figures. The curves are those of Yang's parent, of the formulas and of generated hulls."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import lines
from handbook.core.variables import Array
from handbook.examples.hydrostatics.ships import side_view
from handbook.examples.lines.generating import fleet_hull
from handbook.lines import thesis
from handbook.present import Drawing
from handbook.present.figures import BLUE, GREEN, INK, ORANGE, WATER
from handbook.present.sketch import Sketch, polar, rectangle, teaching_figure
from handbook.present.subjects.hull_view import draw_hull
from handbook.present.subjects.lines_plan import lines_plan

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SHOULDER = 0.25


@teaching_figure(
    "A hull seen from ahead and below. The lines are cuts through its surface: upright sections and level waterlines. "
    "The design waterline is orange.",
    alt="A shaded hull in three dimensions, with its sections and waterlines drawn on it.",
    height=2.4,
)
def hull_with_lines(figure: Figure) -> None:
    draw_hull(figure.add_axes((0.01, 0.01, 0.98, 0.98)), fleet_hull("sea-going"), bearing=42, elevation=-14)


@teaching_figure(
    "The sectional area curve of Yang's parent tanker. The shaded area is ∇, and the rectangle is A_M L. The dots "
    "are the areas of Yang's table 4.1.",
    alt="A curve of area against station, inside a rectangle, with its run, parallel body and entrance marked.",
    height=3.2,
)
def parent_curve(figure: Figure) -> None:
    curve = thesis.parent_curve()
    sketch = Sketch.graph(figure, "Station", "Sectional area A (m²)", x=(-1, 22.5), y=(0, 235))
    sketch.axes.set_xticks(range(0, 21, 2))
    spacing, top = curve.body.lpp / 20, curve.midship_area
    points = np.column_stack([10 + curve.x / spacing, curve.areas])
    sketch.area([(points[0, 0], 0), *points], BLUE, 0.15)
    sketch.line(points, colour=BLUE, width=2)
    sketch.axes.plot(10 + curve.stations / spacing, curve.station_areas, ".", color=INK, zorder=4)
    sketch.guide([(0, 0), (0, top), (20, top), (20, 0)])
    sketch.centreline([(10, 0), (10, top)])
    aft, forward = 10 - curve.parallel_aft / spacing, 10 + curve.parallel_forward / spacing
    for start, end, name in ((0, aft, "run"), (aft, forward, "parallel\nbody"), (forward, 20, "entrance")):
        sketch.dimension((start, top), (end, top), name, offset=20)
    sketch.dimension((21.2, 0), (21.2, top), "A_M", side="right")
    sketch.point((10 + curve.lcb_from_midships / spacing, 72), "B", colour=ORANGE)
    sketch.text((6.5, 35), "after body")
    sketch.text((14, 35), "fore body")


def _half_body(sketch: Sketch, position: Array, areas: Array, moved: Array) -> None:
    """One body's curve before and after its sections are moved, in a rectangle of side 1."""
    before, after = np.column_stack([position, areas]), np.column_stack([moved, areas])
    sketch.area([(0, 0), (0, 1), *before], BLUE, 0.15)
    sketch.area([*before, *after[::-1]], ORANGE, 0.4)
    sketch.guide(rectangle((0, 1), (0, 1))[1:])
    sketch.line([(1, 0), (0, 0), (0, 1), *before])
    sketch.line([before[0], *after], colour=ORANGE, width=2)
    middle = len(position) // 2
    sketch.line([(position[middle], 0), before[middle]], width=1)
    sketch.guide([(moved[middle], 0), after[middle]], colour=ORANGE)
    sketch.dimension((0, 0.15), (position[middle], 0.15), "ξ")
    sketch.arrow((position[middle], 0.15), (moved[middle], 0.15), "δξ", "above", colour=ORANGE)
    sketch.callout((before[middle + 10] + after[middle + 10]) / 2, "δφ", (1.03, 0.62), "right", colour=ORANGE)


def _shifts(figure: Figure, position: Array, shifts: Array) -> Sketch:
    sketch = Sketch(figure, x=(-0.16, 1.14), y=(-0.09, 0.2), box=(0, 0, 1, 0.3), to_scale=False)
    sketch.area([(position[0], 0), *zip(position, shifts, strict=True)], ORANGE, 0.2)
    sketch.line(np.column_stack([position, shifts]), colour=ORANGE, width=2)
    sketch.line([(0, 0.19), (0, 0), (1, 0)], width=1)
    sketch.text((0, 0.08), "shift δξ", "left")
    sketch.text((0, 0), "0: midships", "below")
    sketch.text((0.97, 0), "1: perpendicular", "below")
    return sketch


def _parabolic_end() -> tuple[Array, Array]:
    position = np.linspace(_SHOULDER, 1, 61)
    return position, 1 - ((position - _SHOULDER) / (1 - _SHOULDER)) ** 2


@teaching_figure(
    "The 1 − Cp method on one half of the ship. Each section moves by δξ, and the curve gains the area δφ. The shift "
    "is a straight line, so the parallel body becomes longer too.",
    alt="A fore body's area curve before and after the change, and under it the shift, which falls in a straight line.",
    height=3.5,
)
def straight_shift(figure: Figure) -> None:
    (position, areas), change = _parabolic_end(), {"prismatic": 0.75, "change": 0.045}
    sketch = Sketch(figure, x=(-0.16, 1.14), y=(-0.04, 1.08), box=(0, 0.3, 1, 0.7), to_scale=False)
    _half_body(sketch, position, areas, position + lines.one_minus_prismatic_shift(position=position, **change))
    sketch.text((0.3, 0.6), "φ")
    sketch.text((0.89, 0.87), "1 − φ")
    sketch.text((0, 0.6), "A/A_M", "left")
    whole = np.array([0.0, 1.0])
    _shifts(figure, whole, lines.one_minus_prismatic_shift(position=whole, **change))


@teaching_figure(
    "Lackenby's method. The designer chooses the shift δp of the shoulder. A parabola is added to the straight "
    "line, to give the rest of the area δφ.",
    alt="A fore body's area curve before and after the change, and under it the shift, which is a parabola on a line.",
    height=3.6,
)
def parabolic_shift(figure: Figure) -> None:
    (position, areas), step = _parabolic_end(), 0.06
    centroid = (_SHOULDER**2 / 2 + 0.5 * (_SHOULDER + 3 / 8 * 0.75)) / 0.75
    constant = lines.lackenby_constant(prismatic=0.75, centroid=centroid, parallel=_SHOULDER)
    shifts = lines.lackenby_shift(
        position=position, prismatic=0.75, change=0.06, parallel=_SHOULDER, parallel_change=step, constant=constant
    )
    sketch = Sketch(figure, x=(-0.16, 1.14), y=(-0.04, 1.26), box=(0, 0.3, 1, 0.7), to_scale=False)
    _half_body(sketch, position, areas, position + shifts)
    sketch.dimension((0, 1), (_SHOULDER, 1), "p", offset=0.08)
    sketch.dimension((_SHOULDER, 1), (_SHOULDER + step, 1), "δp", offset=0.08, colour=ORANGE)
    sketch.dimension((0, 0.44), (centroid, 0.44), "c")
    sketch.point((centroid, 0.44), "centroid", "above")
    under = _shifts(figure, position, shifts)
    under.guide([(_SHOULDER, step), (1, 0)], colour=INK)
    under.dimension((_SHOULDER, 0), (_SHOULDER, step), "δp")


def three_views() -> Drawing:
    """A function, so that importing the chapter does not build the hull."""
    return lines_plan(
        fleet_hull("sea-going"),
        caption="The lines plan of the hull in Figure 13.1, which has the dimensions of Yang's tanker. Buttocks are "
        "green, waterlines blue and the design waterline orange.",
    )


@teaching_figure(
    "Left: a midship section with the bilge radius r, and a deck with camber. Right: a U section and a V section "
    "with the same area. The V is wider at the waterline.",
    alt="A midship section with round bilges and a curved deck, and a U-shaped section drawn over a V-shaped one.",
    height=2.6,
)
def section_shapes(figure: Figure) -> None:
    left, right = (Sketch(figure, x=(-5.6, 5.2), y=(-1.6, 5.6), box=(x, 0, 0.5, 1)) for x in (0, 0.5))
    bilge, across = polar((2.6, 1.4), 1.4, np.linspace(-90, 0, 20)), np.linspace(4, -4, 30)
    deck = np.column_stack([across, 3.9 + 0.4 * (1 - (across / 4) ** 2)])
    left.shape([*bilge, *deck, *bilge[::-1] * (-1, 1)], strength=0.14)
    for side in (1, -1):
        left.area(np.array([*bilge, (4, 0)]) * (side, 1), ORANGE, 0.7)
    left.line([(-4.8, 2.8), (4.8, 2.8)], colour=WATER)
    left.arrow((2.6, 1.4), polar((2.6, 1.4), 1.4, -45), "r", "above right")
    left.dimension((-4, 0), (4, 0), "B", offset=-0.6)
    left.dimension((-4, 0), (-4, 2.8), "d", offset=0.7)
    left.guide([(-4, 3.9), (4, 3.9)])
    left.callout((0, 4.1), "camber", (1, 4.9), "right")
    z = 4 * np.linspace(0, 1, 60) ** 2
    # A section y = y_0 (z/d)^k fills 1/(1 + k) of its rectangle.
    for power, colour, name in ((0.15, BLUE, "U"), (0.9, GREEN, "V")):
        half = np.column_stack([2.05 * (1 + power) * (z / 3.4) ** power, z])
        right.line([*half[::-1] * (-1, 1), *half], colour=colour, width=2)
        right.text(half[-1], name, "above", colour=colour)
    right.water(3.4, x=(-5, 5), bottom=-1.3)
    right.centreline([(0, -0.4), (0, 4.6)])
    right.dimension((0, 3.4), (2.05 * 1.9, 3.4), "y", side="below", colour=GREEN)


@teaching_figure(
    "Left: a ship-shaped end from above, for three choices of m and n. Right: a raked end, seen from the side. It "
    "keeps its breadth, and the water passes under it.",
    alt="Three waterline shapes from shoulder to stem, and the side view of a barge's bow with a flow line under it.",
    height=2.7,
)
def two_ends(figure: Figure) -> None:
    plan = Sketch(figure, x=(-0.36, 1.12), y=(-0.5, 1.3), box=(0, 0, 0.56, 1), to_scale=False)
    t = np.linspace(0, 1, 80)
    for m, n, colour in ((4, 1, BLUE), (2, 1, GREEN), (2, 2, ORANGE)):
        plan.line(np.column_stack([t, (1 - t**m) ** n]), colour=colour, width=2)
    plan.text((0.36, 0.2), "m = 2, n = 2", colour=ORANGE)
    plan.callout((0.7, 1 - 0.7**4), "m = 4, n = 1", (0.86, 1.0), "above", colour=BLUE)
    plan.callout((0.4, 1 - 0.4**2), "m = 2, n = 1", (0.2, 1.1), "above", colour=GREEN)
    plan.line([(-0.15, 1), (0, 1)], width=2)
    plan.centreline([(-0.15, 0), (1.08, 0)])
    plan.guide([(0, 0), (0, 1)])
    plan.dimension((-0.1, 0), (-0.1, 1), "B/2")
    plan.text((0, 0), "t = 0", "below")
    plan.text((1, 0), "t = 1", "below")
    plan.title("a ship-shaped end")
    barge = fleet_hull("barge")
    side = Sketch(figure, x=(8, 27), y=(-2.4, 4.4), box=(0.58, 0, 0.42, 1), to_scale=False)
    side.water(2, bottom=-1.3)
    side.shape(side_view(barge), strength=0.14)
    x = np.linspace(22.5, 10, 30)
    flow = np.column_stack([x + 1.2, np.interp(x + barge.midships, *barge.profile[:, :2].T) - 0.45])
    side.line(flow[:-1], colour=BLUE)
    side.arrow(flow[-3], flow[-1], colour=BLUE)
    side.title("a raked end")
