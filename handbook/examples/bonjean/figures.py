"""Chapter 4's teaching figures. Areas, waves and waterlines come from the package."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.variables import Array
from handbook.examples.hydrostatics.ships import below, end_view, ship, side_view
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.waterlines import crossings
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, WATER
from handbook.present.sketch import Sketch, polar, rectangle, teaching_figure, turned

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_VESSEL = "motor cargo vessel"


def _surface(sketch: Sketch, x: Array, levels: Array) -> None:
    """Water with a surface that is not level, over whatever is drawn already."""
    sketch.area([(x[0], sketch.y[0]), *zip(x, levels, strict=True), (x[-1], sketch.y[0])], WATER, 0.2)
    sketch.line(np.column_stack([x, levels]), colour=WATER)


@teaching_figure(
    "The water is at a different height at each station. The area under water at a station depends only on that "
    "height. In the side view, heights are stretched.",
    alt="A ship trimmed by the stern, and below it three of its sections with their areas under water shaded.",
    height=3.2,
)
def local_drafts(figure: Figure) -> None:
    vessel = ship(_VESSEL)
    side = Sketch(figure, x=(-33, 33), y=(-0.7, 4.8), box=(0, 0.48, 1, 0.52), to_scale=False)
    side.shape(side_view(vessel), strength=0.14)
    ends = np.array([-33.0, 33.0])
    _surface(side, ends, 1.9 - 0.035 * ends)
    for place, station in enumerate((2, 10, 18)):
        x, outline = 2.9 * station - 29, end_view(vessel, station)
        level = 1.9 - 0.035 * x
        side.line([(x, outline[:, 1].min()), (x, outline[:, 1].max())], width=1)
        side.line([(x, outline[:, 1].min()), (x, level)], colour=BLUE, width=4)
        section = Sketch(figure, x=(-6.3, 6.3), y=(-2.4, 4.6), box=(place / 3, 0, 1 / 3, 0.46))
        section.shape(outline, strength=0.14)
        section.area(below(outline, level), BLUE)
        section.line([(-6, level), (6, level)], colour=WATER)
        section.text((0, (level + outline[:, 1].min()) / 2), "A")
        section.title(f"station {station}")


@teaching_figure(
    "Left: a strip at the height z has the area 2y dz. Right: the Bonjean curve gives the whole area A below any "
    "draft d. The dashed curve is the moment M, to another scale.",
    alt="A section with its area under water shaded and one strip marked, beside its curves of area and moment.",
)
def section_and_curve(figure: Figure) -> None:
    vessel, draft, heights = ship(_VESSEL), 2.6, (-0.8, 5.1)
    outline = end_view(vessel, 19)
    half, top = outline.max(axis=0)
    section = Sketch(figure, x=(-1.35 * half, 1.35 * half), y=heights, box=(0, 0, 0.55, 1), to_scale=False)
    section.shape(outline, strength=0.14)
    section.area(below(outline, draft), BLUE, 0.3)
    y = vessel.half_breadths(1.4, x=55.1).item()
    section.area(rectangle((-y, y), (1.3, 1.5)), ORANGE, 0.8)
    section.centreline([(0, -0.3), (0, top + 0.3)])
    section.dimension((0, 1.7), (y, 1.7), "y")
    section.text((y, 1.4), "dz", "right", gap=8)
    section.guide([(-1.3 * half, 0), (1.35 * half, 0)])
    section.line([(-1.2 * half, draft), (1.35 * half, draft)], colour=WATER)
    section.dimension((-0.9 * half, 0), (-0.9 * half, 1.4), "z")
    section.guide([(-0.95 * half, 1.4), (-y, 1.4)])
    section.dimension((-1.15 * half, 0), (-1.15 * half, draft), "d")
    curves = bonjean.bonjean_curves(vessel, x=[55.1, 58], drafts=np.linspace(0, top, 40))
    areas, moments = curves.areas[0] / curves.areas[0, -1], 0.5 * curves.moments[0] / curves.moments[0, -1]
    chart = Sketch(figure, x=(-0.1, 1.25), y=heights, box=(0.55, 0, 0.45, 1), to_scale=False)
    chart.arrow((0, 0), (1.15, 0), "area and moment", "below")
    chart.arrow((0, 0), (0, 4.9))
    chart.text((0, 4.8), "draft", "right")
    chart.line(np.column_stack([areas, curves.drafts]), colour=BLUE, width=2)
    chart.line(np.column_stack([moments, curves.drafts]), colour=GREEN, style="--")
    chart.text((1, top), "A", "right", colour=BLUE)
    chart.text((0.5, top), "M", "right", colour=GREEN)
    read = (float(np.interp(draft, curves.drafts, areas)), draft)
    chart.arrow((-0.1, draft), read, colour=ORANGE)
    chart.point(read, "A(d)", "below right", colour=ORANGE)


@teaching_figure(
    "Left: subtract the tunnel's width b_T from the half-breadth y. Right: the bottom of this section is above the "
    "baseline, so the table must start there.",
    alt="A section of a tunnel stern with the tunnel's width marked, and a flat section raised above the baseline.",
    height=2.4,
)
def two_sterns(figure: Figure) -> None:
    left, right = (Sketch(figure, x=(-3.7, 3.7), y=(-1.6, 2.7), box=(x, 0, 0.5, 1)) for x in (0, 0.5))
    tug, flat = ship("tug"), end_view(ship("passenger boat"), 2)
    for sketch, outline, draft in ((left, end_view(tug, 2), 1.4), (right, flat, 1.2)):
        sketch.water(draft, x=(-3.6, 3.6), bottom=-0.85)
        sketch.shape(outline, strength=0.14)
        sketch.centreline([(0, -0.2), (0, 2.6)])
    stretches = crossings(tug, tug.perpendiculars[0] + tug.lpp / 10, 0.95)
    left.dimension((stretches[-2, 1], 0.95), (stretches[-1, 0], 0.95), "b_T", side="below", colour=ORANGE)
    left.dimension((0, 0.95), (stretches[-1, 1], 0.95), "y", offset=-1.2)
    left.title("tunnel stern")
    right.guide([(-3.6, 0), (3.6, 0)])
    right.text((-2.2, 0), "baseline", "below")
    right.callout((1.2, flat[:, 1].min()), "start here", (1.8, -0.15), "below", colour=ORANGE)
    right.title("longitudinal-flow stern")


@teaching_figure(
    "Each Bonjean curve is drawn from its own station. Where the waterline crosses a station, go level to the curve "
    "and read A. Plotted along the ship, these areas enclose the volume ∇.",
    alt="A ship's profile with five Bonjean curves and a trimmed waterline, and below it the curve of the areas read.",
    height=3.6,
)
def reading_the_sheet(figure: Figure) -> None:
    vessel, state = ship(_VESSEL), {"draft": 1.9, "trim": -1.6}
    curves = bonjean.bonjean_curves(vessel, x=np.linspace(5.8, 52.2, 5), drafts=np.linspace(0, 3.5, 30))
    buoyancy = bonjean.buoyancy_curve(vessel, draft=state["draft"], trim=state["trim"])
    sheet = Sketch(figure, x=(-35, 35), y=(-0.3, 4.7), box=(0, 0.48, 1, 0.52), to_scale=False)
    under = Sketch(figure, x=(-35, 35), y=(-9, 29), box=(0, 0, 1, 0.48), to_scale=False)
    sheet.shape(side_view(vessel), strength=0.06, edge=GREY)
    along = buoyancy.x - vessel.midships
    sheet.line(np.column_stack([along, buoyancy.levels]), colour=WATER)
    under.shape([(along[0], 0), *zip(along, buoyancy.per_metre, strict=True), (along[-1], 0)], fill=WATER)
    for x, areas in zip(curves.x - vessel.midships, curves.areas, strict=True):
        level = np.interp(x, along, buoyancy.levels)
        area = np.interp(level, curves.drafts, areas)
        sheet.line([(x, 0), (x, 3.5)], width=0.9)
        sheet.line(np.column_stack([x + 0.27 * areas, curves.drafts]), colour=BLUE)
        sheet.arrow((x, level), (x + 0.27 * area, level), colour=ORANGE, width=1.8)
        sheet.text((x + 0.14 * area, level), "A", "above", colour=ORANGE)
        under.arrow((x, 0), (x, area), colour=ORANGE, width=1.8)
    under.text((-23.2, 8), "A", "right", colour=ORANGE)
    under.text((5.8, 8), "∇")
    under.point((buoyancy.lcb_from_midships, 10), "B", "left", colour=BLUE)
    under.dimension((0, -2.5), (11.6, -2.5), "x", side="below")
    under.text((0, -3.5), "midships", "left")


@teaching_figure(
    "A crest amidships lifts the middle, and the ship hogs. A trough amidships lifts the ends, and the ship sags. "
    "Blue arrows show extra buoyancy, and red arrows extra weight. The bending is drawn much larger than it is.",
    alt="Two side views of a ship on a wave. One is bent upwards in the middle, and the other downwards.",
    height=2.1,
)
def hog_and_sag(figure: Figure) -> None:
    vessel, x = ship(_VESSEL), np.linspace(-33, 33, 80)
    for left, condition, sign in ((0, "hogging", 1), (0.5, "sagging", -1)):
        sketch = Sketch(figure, x=(-35, 35), y=(-3.4, 6.6), box=(left, 0, 0.5, 1), to_scale=False)
        outline = side_view(vessel)
        outline[:, 1] += sign * (0.35 - (outline[:, 0] / 29) ** 2)
        sketch.shape(outline, strength=0.14)
        wave = bonjean.wave_amidships(vessel, height=2, condition=condition)
        _surface(sketch, x, 2 + wave(x + vessel.midships))
        for at in (-22, 0, 22):
            bend = sign * (0.35 - (at / 29) ** 2)
            if (at == 0) == (sign == 1):
                sketch.force((at, bend - 1.9), (at, bend), colour=BLUE)
            else:
                sketch.force((at, bend + 5.9), (at, bend + 3.8))
        sketch.title(condition)


@teaching_figure(
    "A point on a rolling circle draws a trochoid. The circle's centre moves at the height ζ_0 above still water. "
    "This wave is drawn steeper than a real one.",
    alt="A trochoid with sharp crests and a flat trough, with its length, its height and one circle of radius H/2.",
    height=2.4,
)
def trochoid(figure: Figure) -> None:
    length, height = 30.0, 6.0
    sketch, rise = Sketch(figure, x=(-4, 36), y=(-5, 7)), bonjean.trochoid_rise(height=height, length=length)
    angle = np.linspace(-1.7, 2 * np.pi + 2, 120)
    _surface(sketch, length * angle / (2 * np.pi) - height / 2 * np.sin(angle), height / 2 * np.cos(angle) + rise)
    sketch.line([(-4, 0), (36, 0)], colour=GREY, width=1)
    sketch.centreline([(-4, rise), (36, rise)])
    sketch.text((27.5, 0), "still water", "below")
    centre = np.array([length * 65 / 360, rise])
    sketch.guide(polar(centre, height / 2, np.linspace(0, 360, 60)), colour=INK)
    sketch.line([centre + np.array([0, height / 2]), centre, polar(centre, height / 2, 155)], width=1)
    sketch.angle(centre, 1, 90, 155, "θ")
    sketch.point(polar(centre, height / 2, 155), colour=ORANGE)
    sketch.dimension((0, rise + 3), (length, rise + 3), "λ", offset=1.3)
    sketch.guide([(14, rise + 3), (length, rise + 3)])
    sketch.dimension((15, rise - 3), (15, rise + 3), "")
    sketch.text((15, rise + 1.5), "H", "left")
    sketch.dimension((19.5, 0), (19.5, rise), "")
    sketch.text((19.5, rise), "ζ_0", "above")


@teaching_figure(
    "The end marks are not at the perpendiculars. A sagging ship is deeper amidships than the straight line through "
    "its end drafts. The keel is drawn straight, so the waterline is curved.",
    alt="A profile with three draft marks, the drafts at the perpendiculars, the distance a and the sag f.",
    height=3.0,
)
def draft_marks(figure: Figure) -> None:
    sketch, x = Sketch(figure, x=(-38, 38), y=(-1.7, 5.2), to_scale=False), np.linspace(-33, 33, 60)

    def level(at: Array | float) -> Array:
        return np.asarray(2 - 0.017 * at + 0.6 * (1 - (at / 29) ** 2))

    sketch.shape(side_view(ship(_VESSEL)), strength=0.14)
    sketch.line(np.column_stack([x, level(x)]), colour=WATER, width=2)
    sketch.guide([(-29, level(-29)), (29, level(29))], colour=INK)
    for mark in (-22, -1.5, 22):
        for z in np.arange(0.4, 3.3, 0.25):
            sketch.line([(mark - 0.5, z), (mark + 0.5, z)], width=1.6)
        sketch.point((mark, level(mark)), colour=ORANGE)
    sketch.callout((22, float(level(22))), "reading d_r", (15, 4.4), "above", colour=ORANGE)
    for end, name, draft, side in ((-29, "AP", "d_A", 1), (29, "FP", "d_F", -1)):
        sketch.centreline([(end, -1), (end, 4.5)])
        sketch.text((end, 4.5), name, "above", gap=2)
        sketch.dimension((end, 0), (end, level(end)), draft, offset=3.5 * side)
    sketch.dimension((-4, 0), (-4, level(-4)), "d_M")
    sketch.dimension((1, level(1) - 0.6), (1, level(1)), "f", side="right")
    sketch.dimension((-22, 0), (22, 0), "L_r", offset=-0.7)
    sketch.dimension((22, 0), (29, 0), "a", offset=-0.7)


@teaching_figure(
    "A compartment of length l is open to the river. The boat sinks and trims until the water just touches the "
    "margin line. So l is the floodable length at this place. Heights are stretched.",
    alt="A boat with one flooded compartment, its waterlines before and after flooding, and the margin line.",
)
def flooded_compartment(figure: Figure) -> None:
    boat, centre, margin = ship("passenger boat"), 5.0, 0.076
    sketch = Sketch(figure, x=(-19, 17.5), y=(-0.6, 3.2), to_scale=False)
    (length,) = bonjean.floodable_length(boat, x=boat.midships + centre, draft=1.2, permeability=0.95).length
    aft, forward = centre - length / 2, centre + length / 2
    bulkheads = (boat.midships + aft, boat.midships + forward)
    flooded = bonjean.flooded_waterline(boat, bulkheads=bulkheads, draft=1.2, permeability=0.95)
    x, low, high = (boat.profile - (boat.midships, 0, 0)).T
    levels, inside = flooded.draft + flooded.trim * x / boat.lpp, np.linspace(aft, forward, 20)
    sketch.shape(side_view(boat), strength=0.14)
    floor, surface = (np.column_stack([inside, np.interp(inside, x, each)]) for each in (low, levels))
    sketch.area([*floor, *surface[::-1]], WATER, 0.55)
    for wall in (aft, forward):
        sketch.line([(wall, np.interp(wall, x, each)) for each in (low, high)], width=2)
    line = boat.deck_edge[:, ::2] - (boat.midships, margin)
    sketch.line(line, colour=RED, width=1.2, style="--")
    sketch.line(np.column_stack([x, levels]), colour=BLUE, width=1.8)
    sketch.guide([(-17, 1.2), (17, 1.2)])
    sketch.callout((-9, np.interp(-9, *line.T)), "margin line", (-10, 2.7), "above", colour=RED)
    sketch.callout((-3, np.interp(-3, x, levels)), "after flooding, ∇_1", (2, 2.7), "above", colour=BLUE)
    sketch.text((-4, 1.2), "before, ∇_0", "below")
    sketch.point((centre, 0.85), "v")
    sketch.dimension((aft, 0), (forward, 0), "l", offset=-0.2)
    sketch.dimension((-16.5, 0), (-16.5, 1.2), "d")
    sketch.guide([(-17, 0), (-4, 0)])


@teaching_figure(
    "With trim by the stern, the liquid is deeper at the aft pipe than in the middle of the tank. In a nearly empty "
    "tank the liquid is a wedge. The trim is drawn much larger than it is.",
    alt="Two tilted tanks from the side, each with a sounding pipe. In the second, half of the floor is dry.",
    height=2.3,
)
def sounding_a_tank(figure: Figure) -> None:
    for left, level, title in ((0, 2.0, "part full"), (0.5, 0.75, "nearly empty")):
        sketch = Sketch(figure, x=(-2.6, 9.6), y=(-1.6, 5.2), box=(left, 0, 0.5, 1))
        tank = turned(rectangle((0, 9), (0, 3)), 8)
        sketch.shape(tank, strength=0.06)
        sketch.area(below(tank, level), WATER, 0.5)
        sketch.line(turned([(0.5, 0.05), (0.5, 4)], 8), colour=GREY, width=3.5)
        sketch.text(turned((0.5, 4), 8), "sounding pipe", "right", gap=8)
        sketch.dimension((-0.9, 0.07), (-0.9, level), "s")
        for z in (0.07, level):
            sketch.guide([(-1.2, z), (0.4, z)])
        sketch.title(title)
