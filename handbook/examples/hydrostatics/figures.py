"""Chapter 3's teaching figures. The hulls and their centres come from the kernel."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from handbook import hull, hydrostatics
from handbook.core.variables import Array
from handbook.examples.hydrostatics.ships import below, end_view, ship, side_view
from handbook.hydrostatics.waterlines import crossings
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, WATER
from handbook.present.sketch import Sketch, rectangle, teaching_figure, turned

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_VESSEL, _DRAFT = "motor cargo vessel", 2.6


def _half_waterline(a_hull: hull.Hull, draft: float) -> Array:
    """Rows of x from midships and half-breadth, from the centreline aft to the centreline forward."""
    immersed = hull.cut(a_hull, draft=draft)
    wet_or_next_to_it = np.convolve(immersed.breadths > 0, [1, 1, 1], "same") > 0
    wet = np.column_stack([immersed.x - a_hull.midships, immersed.breadths / 2])[wet_or_next_to_it]
    return np.vstack([(wet[0, 0], 0), wet, (wet[-1, 0], 0)])


def _waterplane(a_hull: hull.Hull, draft: float) -> Array:
    half = _half_waterline(a_hull, draft)
    return np.vstack([half, half[::-1] * (1, -1)])


@teaching_figure(
    "The hull displaces the volume ∇. The centre of this volume is B. The water's surface cuts the hull in the "
    "waterplane, whose centre is F. In the side view, heights are stretched.",
    alt="A cargo vessel from the side, with its volume under water shaded, and below it the waterplane from above.",
    height=3.3,
)
def floating_hull(figure: Figure) -> None:
    vessel, draft = ship(_VESSEL), 2.2
    afloat = hydrostatics.hydrostatics(vessel, draft=draft)
    side = Sketch(figure, x=(-37, 37), y=(-0.9, 6.6), box=(0, 0.42, 1, 0.58), to_scale=False)
    side.water(draft)
    side.shape(rectangle((-27, -19), (3.4, 6.2)), strength=0.08)
    for x in (-15, -2, 11):
        side.shape([(x, 3.4), (x + 4.5, 4.8), (x + 7.5, 4.8), (x + 12, 3.4)], fill=ORANGE, edge=GREY)
    side.shape(side_view(vessel), strength=0.14)
    side.area(below(side_view(vessel), draft), BLUE, 0.3)
    side.point((afloat.lcb_from_midships, afloat.kb), "B", colour=BLUE)
    side.text((-14, 1.1), "volume ∇")
    side.dimension((33, 0), (33, draft), "d", side="right")
    side.guide([(24, 0), (34, 0)])
    plan = Sketch(figure, x=(-37, 37), y=(-6, 6), box=(0, 0, 1, 0.4))
    plan.shape(_waterplane(vessel, draft), fill=WATER)
    plan.centreline([(-33, 0), (33, 0)])
    plan.point((afloat.lcf_from_midships, 0), "F", "below")
    plan.text((-14, 2.6), "waterplane A_W")


def _oblique(x: Array | float, y: Array | float, z: Array | float) -> Array:
    """A ship 58 m long from starboard, ahead and above, with its length shortened."""
    x, y, z = np.broadcast_arrays(x, y, z)
    return np.stack([0.42 * x - 0.5 * y, 1.25 * z - 0.27 * y - 0.035 * x], axis=-1)


@teaching_figure(
    "Upright cuts give the sections, and level cuts give the waterlines. An offset is the half-breadth y where a "
    "station meets a waterline. Every second station is drawn.",
    alt="A hull as a row of sections seen at an angle, with one waterline through them and one half-breadth marked.",
    height=3.0,
)
def stations_and_waterlines(figure: Figure) -> None:
    vessel, sketch = ship(_VESSEL), Sketch(figure, x=(-16.5, 16), y=(-5.2, 8.6))
    plane = _waterplane(vessel, _DRAFT)
    sketch.area(_oblique(plane[:, 0], plane[:, 1], _DRAFT), WATER, 0.25)
    for station in range(0, 21, 2):
        section = _oblique(2.9 * station - 29, *end_view(vessel, station).T)
        sketch.line([*section, section[0]], colour=INK if station == 12 else GREY, width=2 if station == 12 else 0.9)
    x, y, z = vessel.deck_edge.T
    for side in (1, -1):
        sketch.line(_oblique(x - vessel.midships, side * y, z), colour=GREY, width=0.9)
    sketch.line(_oblique(vessel.profile[:, 0] - vessel.midships, 0, vessel.profile[:, 1]), colour=GREY, width=0.9)
    sketch.line(_oblique(plane[:, 0], plane[:, 1], _DRAFT), colour=BLUE, width=1.8)
    sketch.centreline(_oblique(np.array([-31, 31]), 0, _DRAFT))
    sketch.arrow(_oblique(5.8, 0, _DRAFT), _oblique(5.8, 5.4, _DRAFT), colour=ORANGE, width=2.4)
    sketch.callout(_oblique(5.8, 2, _DRAFT), "half-breadth y", (4, 7.2), "above", colour=ORANGE)
    sketch.callout(_oblique(5.8, 4, 0), "section at station 12", (1.5, -3.8), "right")
    sketch.callout(_oblique(-14.5, -5.4, _DRAFT), "waterline", (-5, 7.2), "above", colour=BLUE)
    sketch.text((-13.5, 6.4), "stern")
    sketch.text((14, 5.2), "bow")
    origin = np.array([-12.5, -3.2])
    for end, name in (((6, 0, 0), "x"), ((0, 3.5, 0), "y"), ((0, 0, 1.7), "z")):
        sketch.arrow(origin, origin + _oblique(*end), name)


@teaching_figure(
    "A strip of the waterplane has the area 2y dx and the lever x from midships. Its own second moment about the "
    "centreline is (2y)³ dx/12. Breadths are stretched.",
    alt="A waterplane from above, with eleven stations, one shaded strip, and the centre of flotation aft of midships.",
)
def waterplane_strip(figure: Figure) -> None:
    boat, sketch = ship("passenger boat"), Sketch(figure, x=(-17, 17), y=(-5.2, 4.9), to_scale=False)
    half, lcf = _half_waterline(boat, 1.2), hydrostatics.hydrostatics(boat, draft=1.2).lcf_from_midships
    sketch.shape(_waterplane(boat, 1.2), fill=WATER)
    for x in np.linspace(-14.5, 14.5, 11):
        sketch.line([(x, 0), (x, np.interp(x, *half.T))], colour=GREY, width=0.8)
    sketch.centreline([(-16.5, 0), (16.5, 0)])
    sketch.centreline([(0, -4.6), (0, 3.8)])
    sketch.text((0, 3.8), "midships", "above", gap=3)
    y = float(np.interp(7.2, *half.T))
    sketch.shape(rectangle((6.8, 7.6), (-y, y)), fill=ORANGE, strength=0.6, edge=ORANGE)
    sketch.text((7.2, y), "dx", "above", gap=7)
    sketch.dimension((8.3, -y), (8.3, 0), "y", side="right")
    sketch.dimension((0, -4), (7.2, -4), "x", side="below")
    sketch.guide([(7.2, -y), (7.2, -4.3)])
    sketch.dimension((-11.6, 3.6), (-8.7, 3.6), "δL")
    sketch.point((lcf, 0), "F", "below left")
    sketch.guide([(lcf, 0), (lcf, -4.3)])
    sketch.dimension((lcf, -4), (0, -4), "")
    sketch.text((lcf, -4), "LCF", "left")


@teaching_figure(
    "Left: the volume is a stack of thin layers. Right: the area of each waterplane, plotted against its height. The "
    "area of this curve is ∇, and its centre is at the height KB.",
    alt="Five waterplanes one above another, and beside them the curve of waterplane area against height.",
)
def stacked_waterplanes(figure: Figure) -> None:
    boat, draft = ship("passenger boat"), 1.2
    stack = Sketch(figure, x=(-21, 21), y=(-0.35, 1.45), box=(0, 0, 0.6, 1), to_scale=False)
    curve = Sketch(figure, x=(-28, 200), y=(-0.35, 1.45), box=(0.6, 0, 0.4, 1), to_scale=False)
    heights = draft * np.linspace(0.002, 1, 40)
    areas = hull.cut(boat, draft=heights).waterplane_area
    curve.shape([(0, 0), *zip(areas, heights, strict=True), (0, draft)], fill=WATER)
    for z in (0.12, 0.39, 0.66, 0.93, draft):
        x, y = _waterplane(boat, z).T
        colour = ORANGE if z == 0.93 else WATER
        stack.shape(np.column_stack([x + 0.6 * y, z + 0.033 * y]), fill=colour, strength=0.35)
    curve.area(rectangle((0, float(np.interp(0.93, heights, areas))), (0.9, 0.96)), ORANGE, 0.7)
    curve.text((float(np.interp(0.93, heights, areas)), 0.93), "dz", "right")
    stack.text((-1, 0.93), "A_W")
    stack.guide([(-19, 0), (20, 0)])
    stack.text((0, 0), "baseline", "below", gap=8)
    stack.dimension((-17.5, 0), (-17.5, 0.93), "z")
    stack.dimension((17.5, 0), (17.5, draft), "d", side="right")
    curve.arrow((0, 0), (165, 0), "A_W")
    curve.arrow((0, 0), (0, 1.36))
    curve.text((0, 1.33), "z", "left")
    kb = hydrostatics.hydrostatics(boat, draft=draft).kb
    curve.point((58, kb), colour=BLUE)
    curve.dimension((58, 0), (58, kb), "KB", side="left", colour=BLUE)


@teaching_figure(
    "A section through the tug's tunnels. Between y_a and y_b the waterline is outside the hull. Only the orange "
    "lengths belong to the waterplane.",
    alt="A section with two arched tunnels in its bottom. The waterline crosses each tunnel between y a and y b.",
    height=3.0,
)
def tunnel_section(figure: Figure) -> None:
    tug, draft = ship("tug"), 1.0
    sketch, outline = Sketch(figure, x=(-4.2, 4.2), y=(-1.25, 2.6)), end_view(tug, 2)
    sketch.water(draft)
    sketch.shape(outline, strength=0.14)
    sketch.centreline([(0, -1.15), (0, 2.55)])
    stretches = crossings(tug, tug.perpendiculars[0] + tug.lpp / 10, draft)
    for ends in stretches:
        sketch.line([(each, draft) for each in ends], colour=ORANGE, width=4)
    inner, (outer, side) = stretches[-2, 1], stretches[-1]
    for y, level, name in ((inner, -0.2, "y_a"), (outer, -0.6, "y_b"), (side, -1.0, "y")):
        sketch.guide([(y, draft), (y, level - 0.08)])
        sketch.dimension((0, level), (y, level), "")
        sketch.text((0, level), name, "left")
    sketch.callout((-(inner + outer) / 2, 0.7), "tunnel", (-2.6, -0.4), "below")


@teaching_figure(
    "At a small heel θ, a strip at y has the height yθ. The two wedges move B to B_1. The new line of buoyancy "
    "crosses the centreline at the metacentre M.",
    alt="A heeled box section with two wedges, a strip of one wedge, and the points K, B, B1 and M.",
    height=3.3,
)
def wedges(figure: Figure) -> None:
    sketch, heel, half, draft = Sketch(figure, x=(-7.2, 7.2), y=(-3.5, 3.7)), 15, 4.5, 1.9
    slope, radius = math.tan(math.radians(heel)), half**2 / (3 * draft)

    def at(*points: tuple[float, float]) -> Array:
        return turned(np.subtract(points, (0, draft)), -heel)

    sketch.water()
    sketch.shape(at(*rectangle((-half, half), (0, 3.7))), strength=0.14)
    sketch.centreline(at((0, -0.3), (0, 5.5)))
    for side, colour in ((1, BLUE), (-1, ORANGE)):
        sketch.area(at((0, draft), (side * half, draft), (side * half, draft + side * half * slope)), colour)
    sketch.guide(at((-half, draft), (half, draft)))
    sketch.line(at((3.4, draft), (3.4, draft + 3.4 * slope)), width=4)
    sketch.callout(at((3.4, draft + 0.45))[0], "yθ", (5.8, 0.9), "right")
    inner, outer = at((0, 3.1), (3.4, 3.1))
    sketch.dimension(inner, outer, "y", side="above")
    sketch.angle((0, 0), 3, 180 - heel, 180, "θ")
    keel, centre, moved = at((0, 0), (0, draft / 2), (radius * slope, (draft + radius * slope**2) / 2))
    top = at((0, draft / 2 + radius * (1 + slope**2 / 2)))[0]
    sketch.line([moved, top + np.array([0, 0.8])], colour=BLUE, width=1)
    sketch.point(keel, "K", "below left")
    sketch.point(centre, "B", "left", colour=BLUE)
    sketch.point(moved, "B_1", "right", colour=BLUE)
    sketch.point(top, "M", "left")
    sketch.line([centre, top], colour=GREEN, width=3)
    sketch.text((centre + top) / 2, "BM", "left", colour=GREEN)
    sketch.callout(at((-4, draft - 0.4))[0], "wedge\nout", (-5.3, 1.8), "left", colour=ORANGE)
    sketch.callout(at((4.1, draft + 0.4))[0], "wedge\nin", (5.4, -1.6), "right", colour=BLUE)


@teaching_figure(
    "Above: a weight over F sinks the ship by a parallel layer. Below: a moment trims the ship about F, so the two "
    "wedges have equal volumes. Heights are stretched.",
    alt="Two side views. One shows a parallel layer between two waterlines. In the other the waterlines cross at F.",
    height=3.2,
)
def sinkage_and_trim(figure: Figure) -> None:
    vessel, draft = ship(_VESSEL), 2.0
    lcf, outline = hydrostatics.hydrostatics(vessel, draft=draft).lcf_from_midships, side_view(vessel)
    upper, lower = (
        Sketch(figure, x=(-34, 42), y=(-0.4, 5.6), box=(0, foot, 1, 0.5), to_scale=False) for foot in (0.5, 0)
    )
    for sketch in (upper, lower):
        sketch.shape(outline, strength=0.14)
        sketch.guide([(-33, draft), (33, draft)])
        sketch.point((lcf, draft), "F", "below right")
    upper.area(-below(-below(outline, draft + 0.5), -draft), BLUE)
    upper.line([(-33, draft + 0.5), (33, draft + 0.5)], colour=WATER)
    upper.force((lcf, 5.5), (lcf, 3.5), "TPC", "right")
    upper.dimension((32, draft), (32, draft + 0.5), "1 cm", side="right")
    aft, forward = (draft + 0.03 * (x - lcf) for x in (-29, 29))
    lower.area([(lcf, draft), (28.6, draft), (29, forward)], BLUE)
    lower.area([(lcf, draft), (-29, draft), (-27.5, aft + 0.04)], ORANGE)
    lower.line([(-29, aft), (29, forward)], colour=WATER)
    lower.guide([(-29, aft), (33, aft)], colour=GREEN)
    lower.guide([(29, forward), (33, forward)], colour=GREEN)
    lower.dimension((32, aft), (32, forward), "trim\n1 cm", side="right", colour=GREEN)
    lower.force((10, 5.5), (10, 3.55))
    lower.force((-10, 3.55), (-10, 5.5))
    lower.text((0, 4.6), "MTC", colour=RED)
