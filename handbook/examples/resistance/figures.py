"""Chapter 9's teaching figures. Heights are stretched, since a river ship is long and shallow."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import resistance
from handbook.core.variables import Array
from handbook.present.figures import BLUE, BROWN, GREEN, GREY, INK, ORANGE, RED, TEAL, WATER
from handbook.present.sketch import Sketch, rectangle, teaching_figure, turned

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DRAFT = 4.0
_PROFILE = np.array(
    [(0, 2.6), (0, -0.5), (5, -1), (10, -3.4), (13, -4), (54, -4), (57, -3), (59, 0), (60, 3.4), (52, 2.6)]
)
_HOUSES = (rectangle((2, 11), (2.6, 5.6)), rectangle((5, 10), (5.6, 8.2)), rectangle((14, 50), (2.6, 3.8)))


def _ship(sketch: Sketch, *, sunk: float = 0, slope: float = 0) -> None:
    """A motor cargo ship 60 m long, heading right, with its waterline at height 0."""

    def placed(points: Array) -> Array:
        return turned(points, slope, (30, 0)) - (0, sunk)

    for house in _HOUSES:
        sketch.shape(placed(house), strength=0.06)
    sketch.shape(placed(rectangle((1, 3.2), (-3.7, -0.8))), strength=0.4)
    sketch.line(placed(np.array([(5, -2.5), (8.2, -2.5)])))
    around = np.linspace(0, 2 * np.pi, 41)
    sketch.shape(placed(np.column_stack([5 + 0.45 * np.sin(2 * around), -2.5 + 1.3 * np.sin(around)])), fill=ORANGE)
    sketch.shape(placed(_PROFILE), strength=0.16)


def _waterline(length: float, beam: float, run: float, entrance: float) -> Array:
    x = np.linspace(0, length, 161)
    ends = np.maximum(1 - x / run, 0) ** 2.2 + np.maximum(1 - (length - x) / entrance, 0) ** 2
    half = beam / 2 * (1 - ends)
    return np.column_stack([np.r_[x, x[::-1]], np.r_[half, -half[::-1]]])


def _surface(sketch: Sketch, x: Array, height: Array, bottom: float) -> None:
    sketch.axes.fill_between(x, bottom, height, color=WATER, alpha=0.2, linewidth=0, zorder=1)
    sketch.line(np.column_stack([x, height]), colour=WATER, width=1.2)


@teaching_figure(
    "A cargo ship in a river. The thrust of the propellers must equal the sum of all the resistances.",
    alt="A cargo ship in profile above a river bed, with friction on its bottom, eddies at its stern, waves and wind.",
    height=2.6,
)
def ship_in_a_river(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-15, 76), y=(-19, 17))
    x = np.linspace(*sketch.x, 300)
    _ship(sketch)
    _surface(sketch, x, 0.8 * np.cos((x - 59) / 2.2) * np.clip((66 - x) / 6, 0, 1) * np.exp((x - 60) / 70), -12)
    sketch.ground([(sketch.x[0], -12), (20, -11.6), (45, -12.2), (sketch.x[1], -11.8)])
    for place in (24, 34, 44):
        sketch.force((place + 6, -5.2), (place, -5.2), colour=RED)
    sketch.text((37, -6), "friction", "below", colour=RED)
    sketch.turn((-2.6, -2.8), 1.6, 20, 310, colour=RED)
    sketch.callout((-3.6, -1.4), "eddies", (-8, 5), "above", colour=RED)
    sketch.callout((60, 0.8), "waves", (66, 4), "right", colour=RED)
    sketch.force((22, 7), (11, 7), colour=RED)
    sketch.text((22, 7), "air", "right", colour=RED)
    sketch.force((5, -7), (15, -7), colour=GREEN)
    sketch.text((5, -7), "thrust", "left", colour=GREEN)
    sketch.arrow((40, 11), (54, 11), "speed V")
    sketch.arrow((74, -8), (62, -8), "current", "above", colour=BLUE)
    sketch.text((30, -15.5), "river bed")


@teaching_figure(
    "The flow along a flat plate, seen from the plate. The water that touches it does not move. The slow layer grows "
    "thicker towards the stern, and the force that slows it is the friction R_F.",
    alt="A plate with a boundary layer that thickens along it, and arrows of the flow speed at three places.",
    height=2.0,
)
def boundary_layer(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-1, 27), y=(-3.1, 5.4))
    x = np.linspace(0, 21, 60)
    edge = np.column_stack([x, 3.2 * (1 - x / 21) ** 0.8])
    sketch.area([*edge, (0, 0)], WATER, 0.25)
    sketch.guide(edge, colour=BLUE)
    sketch.shape(rectangle((0, 21), (-0.3, 0)), strength=0.6)
    heights = np.linspace(0, 3.7, 40)
    for place in (26, 14, 5):
        thickness = 3.2 * max(1 - place / 21, 1e-9) ** 0.8
        speeds = 3 * np.minimum((heights + 1e-6) / thickness, 1) ** 0.4
        sketch.line([(place, 0), (place, 3.7)], colour=GREY, width=0.8)
        sketch.line(np.column_stack([place - speeds, heights]), colour=BLUE)
        for height, speed in zip(heights[4::8], speeds[4::8], strict=True):
            sketch.arrow((place, height), (place - speed, height), colour=BLUE, width=0.9)
    sketch.text((24.5, 3.7), "V", "above", colour=BLUE)
    sketch.callout((8.2, 1.2), "boundary layer", (8.4, 4.1), "above")
    sketch.force((13, -0.9), (8, -0.9), "R_F")
    sketch.dimension((0, -0.3), (21, -0.3), "L", offset=-1.4)


@teaching_figure(
    "The waterline seen from above. The half angle of entrance i_E says how blunt the bow is. The run L_R is the part "
    "that narrows towards the stern.",
    alt="A waterline with its run, parallel body and entrance, its length, beam and entrance angle.",
    height=2.0,
)
def hull_form(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-6, 72), y=(-12, 12))
    sketch.shape(_waterline(66, 10.8, 17, 15), strength=0.14)
    sketch.centreline([(-2, 0), (68, 0)])
    sketch.dimension((0, 0), (66, 0), "L", offset=-8)
    sketch.dimension((0, 0), (17, 0), "run L_R", offset=7.5)
    sketch.dimension((51, 0), (66, 0), "entrance", offset=7.5)
    sketch.text((34, 7.5), "parallel body", "above", gap=4)
    sketch.dimension((24, -5.4), (24, 5.4), "B", side="above left")
    sketch.guide([(66, 0), (57, 6.5)], colour=INK)
    sketch.angle((66, 0), 6.5, 144, 180, "i_E")
    sketch.guide([(33, -5.4), (33, 5.4)])
    sketch.point((36, 0), colour=BLUE)
    sketch.dimension((33, -2.2), (36, -2.2), "", colour=BLUE)
    sketch.text((36, -2.6), "lcb", "right", colour=BLUE)


@teaching_figure(
    "From model to ship at the same Froude number. The residuary coefficient C_R stays the same. The viscous part is "
    "smaller for the ship, because its Reynolds number is greater.",
    alt="Two stacked bars, for a model and a ship. Their residuary parts are equal, and the ship's viscous part is "
    "less.",
    height=2.0,
)
def model_and_ship(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-0.9, 5.3), y=(-1.1, 3.5), to_scale=False)
    model, ship = 1200 * resistance.ittc_friction(reynolds_number=np.array([4e6, 2.56e8]))
    rows = (
        ("Model", 1.7, [(model, "(1 + k) C_Fm", BLUE), (0.9, "C_R", ORANGE)]),
        ("Ship", 0, [(ship, "(1 + k) C_F", BLUE), (0.9, "C_R", ORANGE), (0.4, "C_A", GREY)]),
    )
    for name, level, parts in rows:
        start = 0.0
        for width, symbol, colour in parts:
            sketch.shape(rectangle((start, start + width), (level, level + 0.8)), fill=colour, strength=0.3)
            sketch.text((start + width / 2, level + 0.4), symbol)
            start += width
        sketch.text((0, level + 0.4), name, "left", gap=8)
    sketch.dimension((0, 2.75), (model + 0.9, 2.75), "C_Tm, measured", side="above")
    sketch.dimension((0, -0.25), (ship + 1.3, -0.25), "C_T, predicted", side="below")
    sketch.arrow((model + 0.3, 1.65), (ship + 0.6, 0.87), colour=ORANGE)


@teaching_figure(
    "The waves of a ship in deep water, seen from above. The transverse waves move with the ship, and their length "
    "is 2πV²/g. The energy that all the waves carry away is the wave resistance.",
    alt="A ship in plan at the tip of a V-shaped pattern of diverging and transverse wave crests.",
    height=2.4,
)
def wave_pattern(figure: Figure) -> None:
    sketch, spacing = Sketch(figure, x=(-78, 12), y=(-25, 25)), 13.0
    for first, last, colour in ((-35.3, 35.3, BLUE), (35.3, 75, TEAL), (-75, -35.3, TEAL)):
        angle = np.radians(np.linspace(first, last, 40))
        # Kelvin's crests, for waves that run at each angle to the ship's course.
        crest = np.column_stack([-np.cos(angle) * (1 + np.sin(angle) ** 2), np.cos(angle) ** 2 * np.sin(angle)])
        for count in range(1, 6):
            sketch.axes.plot(*(count * spacing * crest).T, color=colour, linewidth=1.3, zorder=1)
    sketch.shape(_waterline(36, 6, 9, 9) - (36, 0))
    sketch.arrow((2, 0), (11, 0), "V")
    sketch.dimension((-65, 0), (-52, 0), "2πV²/g")
    sketch.callout((-49.8, 14), "diverging waves", (-22, 20), "right", colour=TEAL)
    sketch.callout((-40, -6.6), "transverse waves", (-22, -20), "right", colour=BLUE)


@teaching_figure(
    "In shallow water, the flow under the hull must pass through the small gap h − d. It is faster there, so the "
    "friction is greater.",
    alt="A ship in profile close to a flat bed. Flow lines crowd together under its bottom.",
    height=2.0,
)
def shallow_water(figure: Figure) -> None:
    sketch, bed = Sketch(figure, x=(-12, 78), y=(-15, 10)), -10.0
    sketch.water(bottom=bed)
    sketch.ground([(sketch.x[0], bed), (sketch.x[1], bed)])
    _ship(sketch)
    x = np.linspace(-10, 68, 150)
    top = -_DRAFT / (1 + np.exp((x - 60) / 1.8)) / (1 + np.exp(-x / 2.5))
    for share in (0.25, 0.5, 0.75):
        sketch.line(np.column_stack([x, bed + share * (top - bed)]), colour=BLUE, width=0.7)
    sketch.arrow((70, -5), (64, -5), colour=BLUE, width=2)
    sketch.text((67, 0), "V", "above", colour=BLUE)
    sketch.arrow((42, -7), (30, -7), colour=BLUE, width=2)
    sketch.text((36, bed), "faster flow", "below", colour=BLUE)
    sketch.dimension((73, bed), (73, 0), "h", side="right")
    sketch.dimension((22, -_DRAFT), (22, 0), "d", side="right")


@teaching_figure(
    "A ship in a canal. Above: the water that the bow pushes aside flows back past the ship, at the speed U_r. Below: "
    "beside the ship the surface falls by z. The blockage is m = A_M/(Wh).",
    alt="A canal in plan with return flow beside a ship, and in section with its width, depth and lowered surface.",
    height=3.7,
)
def canal(figure: Figure) -> None:
    plan = Sketch(figure, x=(-20, 84), y=(-15, 15), box=(0, 0.5, 1, 0.5))
    plan.area(rectangle((-18, 82), (-13, 13)), WATER, 0.2)
    plan.shape(_waterline(60, 10, 12, 11))
    plan.arrow((24, 0), (38, 0), "V")
    for side in (1, -1):
        plan.line([(-18, 13 * side), (82, 13 * side)], colour=BROWN, width=3)
        around = np.radians(np.linspace(-50, 90, 20))
        bend = np.column_stack([58 + 9 * np.cos(around), side * (5.5 + 3.5 * np.sin(around))])
        plan.line([*bend, (2, 9 * side), *(np.array([60, 0]) + bend[:2:-1] * (-1, 1))], colour=BLUE, width=1)
        plan.arrow((40, 9 * side), (26, 9 * side), colour=BLUE, width=2.4)
    plan.callout((58, 9), "U_r", (71, 8), "right", colour=BLUE)
    section = Sketch(figure, x=(-17, 17), y=(-6.8, 3), box=(0, 0, 1, 0.5))
    section.water(-1, x=(-12, 12), bottom=-4.6)
    section.line([(-12, 1.6), (-12, -4.6), (12, -4.6), (12, 1.6)], colour=BROWN, width=3)
    section.shape(rectangle((-4.6, 4.6), (-3.4, 0.8)), strength=0.14)
    section.area(rectangle((-4.6, 4.6), (-3.4, -1)), ORANGE)
    section.text((0, -2.2), "A_M")
    section.guide([(-12, 0), (12, 0)])
    section.text((-8.3, 0), "level at rest", "above")
    section.dimension((8, -1), (8, 0), "", side="right")
    section.text((8, 0), "z", "above")
    section.dimension((12, -4.6), (12, 0), "h", offset=-1.2)
    section.dimension((-12, -4.6), (12, -4.6), "W", offset=-0.8)


@teaching_figure(
    "Squat. The surface beside a moving ship is lower, and the ship sinks with it by s. The clearance that remains "
    "is h − d − s. The dashed line is the keel at rest.",
    alt="A moving ship in profile, lying in a hollow of the water surface, with its keel below its place at rest.",
    height=2.1,
)
def squat(figure: Figure) -> None:
    sketch, bed, sunk = Sketch(figure, x=(-12, 78), y=(-15, 9), to_scale=False), -11.5, 2.4
    x = np.linspace(*sketch.x, 200)
    _ship(sketch, sunk=sunk)
    _surface(sketch, x, -sunk / (1 + np.exp((x - 59) / 1.6)) / (1 + np.exp((-2 - x) / 2)), bed)
    sketch.ground([(sketch.x[0], bed), (sketch.x[1], bed)])
    sketch.guide([(13, -_DRAFT), (68, -_DRAFT)], colour=INK)
    sketch.line([(54, -_DRAFT - sunk), (68, -_DRAFT - sunk)], colour=GREY, width=0.7)
    sketch.dimension((66, -_DRAFT), (66, 0), "d", side="right")
    sketch.dimension((66, -_DRAFT - sunk), (66, -_DRAFT), "s", side="right", colour=RED)
    sketch.dimension((73, bed), (73, 0), "h", side="right")
    sketch.dimension((30, bed), (30, -_DRAFT - sunk), "clearance", side="right")
    sketch.arrow((34, 5), (46, 5), "V")


@teaching_figure(
    "A ship going upstream. Buoyancy acts at right angles to the sloping surface, so a part R_J of the weight pulls "
    "the ship back. J and R_J are drawn much larger than real ones.",
    alt="A ship on a sloping river, with its weight, the part of it along the slope, its speed and the current.",
    height=2.5,
)
def slope(figure: Figure) -> None:
    sketch, steep = Sketch(figure, x=(-14, 82), y=(-21, 16)), 7.0
    x, along = np.array(sketch.x), turned((1, 0), steep)
    level = (x - 30) * along[1] / along[0]
    _ship(sketch, slope=steep)
    _surface(sketch, x, level, sketch.y[0])
    sketch.ground(np.column_stack([x, level - 15]))
    g = np.array([30, -1.0])
    sketch.force(g, g - (0, 12), "Δg", "right")
    sketch.force(g, g - 9 * along, "R_J")
    sketch.point(g, colour=RED)
    sketch.arrow((32, 9), (32, 9) + 14 * along, "V")
    sketch.arrow((76, -3), (76, -3) - 12 * along, "V_c", colour=BLUE)
    sketch.guide([(63, 4.05), (81, 4.05)], colour=INK)
    sketch.callout((78, 5), "slope J", (72, 10), "above")
