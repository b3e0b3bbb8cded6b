"""Chapter 8's teaching figures. The bent shapes of the shaft come from the beam solver."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import shafting
from handbook.core.variables import Array
from handbook.examples.propeller.sketches import engine, propeller_from_the_side, round_bar, stern
from handbook.present.figures import BLUE, BROWN, GREEN, GREY, INK, ORANGE, RED, WATER
from handbook.present.sketch import Point, Sketch, polar, rectangle, teaching_figure, turned

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_AROUND = np.arange(0, 361, 6)
_FLIP = np.array([1, -1])


def _flanges(sketch: Sketch, x: float, radius: float, thickness: float) -> None:
    for span in ((x - thickness, x), (x, x + thickness)):
        sketch.shape(round_bar(span, radius), strength=0.5)


def _support(sketch: Sketch, at: Point, size: Point) -> None:
    sketch.shape(at + np.array([(0, 0), (-0.6, -1), (0.6, -1)]) * size, fill=BLUE, strength=0.6)


@teaching_figure(
    "A shaft line. Torque goes aft from the engine to the propeller. Thrust goes forward to the thrust bearing, which "
    "passes it to the hull. On a small ship the thrust bearing is inside the gearbox.",
    alt="A stern in section with the propeller, stern tube, three shafts, flanges, bearings, gearbox and engine.",
)
def shaft_line(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 50), y=(-9.2, 12.6))
    sketch.water(5.8)
    stern(sketch, post=9.5, deck=7.6, keel=-4)
    sketch.shape(round_bar((9.5, 18.6), 0.95), strength=0.08)
    for span in ((9.5, 12.2), (16.8, 18.6), (25.6, 27.2)):
        sketch.shape(round_bar(span, 0.75), fill=BLUE, strength=0.6)
    sketch.shape(round_bar((34, 36.8), 1.35), fill=GREEN, strength=0.5)
    for left, right, top in ((25.6, 27.2, -0.75), (34, 36.8, -1.35), (38.5, 48.5, -1.6)):
        sketch.shape([(left, top), (right, top), (right + 0.4, -4), (left - 0.4, -4)], strength=0.15, edge=GREY)
    for span, radius in (((8, 21), 0.38), ((21, 31.8), 0.3), ((31.8, 38.5), 0.34), ((35.15, 35.65), 1)):
        sketch.shape(round_bar(span, radius), strength=0.5)
    for x in (21, 31.8):
        _flanges(sketch, x, 1, 0.3)
    for ends in ((0.95, 7.6), (-4, -0.95)):
        sketch.line([(18, ends[0]), (18, ends[1])], width=2)
    propeller_from_the_side(sketch, (8, 0), 7.2)
    engine(sketch, (42.5, 48.5), gearbox=(38.5, 41.3))
    for target, words, at in (
        ((7.6, 2.6), "propeller", (5, 8.6)),
        ((14.5, 0.1), "propeller\nshaft", (12.8, 8.6)),
        ((21, 0.8), "flanges", (20, 8.6)),
        ((29, 0.1), "intermediate\nshaft", (27.8, 8.6)),
        ((33, 0.1), "thrust\nshaft", (35.6, 8.6)),
        ((45.5, 2.4), "engine", (45.5, 8.6)),
        ((10.8, -0.6), "aft\nbearing", (6.5, -5.2)),
        ((14.5, -0.95), "stern\ntube", (12.8, -5.2)),
        ((18, -2.8), "bulkhead", (18.8, -5.2)),
        ((26.4, -0.55), "intermediate\nbearing", (27.6, -5.2)),
        ((36.2, -0.9), "thrust\nbearing", (36, -5.2)),
        ((40, -0.8), "gearbox", (43.5, -5.2)),
    ):
        sketch.callout(target, words, at, "above" if at[1] > 0 else "below")


@teaching_figure(
    "The torque T twists the shaft. The shear stress is zero at the centre and greatest, τ, at the surface. So a bore "
    "d_0 removes metal that carries little torque.",
    alt="A twisted bar, and the shear stress across a solid and a hollow section.",
    height=2.0,
)
def twisted_shaft(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-7.4, 7))
    end = polar((0, 0), 3, _AROUND) * (0.4, 1)
    sketch.shape([*(end[15:46] + np.array([2.5, 0])), *(np.r_[end[45:], end[:16]] + np.array([14, 0]))], strength=0.3)
    sketch.shape(end + np.array([14, 0]), strength=0.15)
    sketch.guide([(1.3, 0), (12.8, 0)])
    sketch.line([(1.3, 0), (13, 1.7)], colour=BLUE, width=2)
    arc = polar((0, 0), 4.3, np.linspace(110, -75, 30)) * (0.55, 1) + np.array([14.5, 0])
    sketch.line(arc[:-1], colour=RED, width=2)
    sketch.force(arc[-3], arc[-1])
    sketch.text((17, 0), "T", "right", colour=RED)
    for x, bore in ((26, 0), (39, 2.2)):
        sketch.shape(polar((x, 0), 4.4, _AROUND), strength=0.3)
        if bore:
            sketch.shape(polar((x, 0), bore, _AROUND), strength=0)
            sketch.dimension((x - bore, 0), (x + bore, 0), "d_0", side="below")
        sketch.line([(x, bore), (x, 4.4)], width=0.9)
        for radius in (each for each in (1.1, 2.2, 3.3, 4.4) if each >= bore):
            sketch.arrow((x, radius), (x + 0.9 * radius, radius), colour=RED)
        sketch.line([(x + 0.9 * bore, bore), (x + 3.96, 4.4)], colour=RED, width=0.9)
        sketch.text((x + 3.96, 4.4), "τ", "above right", colour=RED)
        sketch.dimension((x - 4.4, 0), (x + 4.4, 0), "d", offset=-5.2)


@teaching_figure(
    "A flange coupling with Z bolts on a pitch circle D. A fitted bolt fills its hole and carries the torque in "
    "shear. A plain bolt has clearance, and only presses the flanges together. One of each is drawn.",
    alt="The face of a flange with eight bolt holes, and two flanges in section with a fitted and a plain bolt.",
    height=2.5,
)
def flange(figure: Figure) -> None:
    sketch, centre = Sketch(figure, x=(0, 46), y=(-9, 9)), (11, 0)
    sketch.shape(polar(centre, 7.6, _AROUND), strength=0.25)
    sketch.shape(polar(centre, 3, _AROUND), strength=0.5)
    sketch.centreline(polar(centre, 5.6, _AROUND))
    for at in polar(centre, 5.6, np.arange(0, 360, 45)):
        sketch.shape(polar(at, 0.7, _AROUND), fill=ORANGE, strength=0.6)
    sketch.dimension((11, -5.6), (11, 5.6), "D", offset=8.6)
    fillet = polar((-2.6, 4), 1, np.linspace(-90, 0, 8))
    half = np.array([(-8, 3), *fillet, (-1.6, 7.6), (0, 7.6)])
    for side in (1, -1):
        sketch.shape(np.vstack([half, half[::-1] * _FLIP]) * (side, 1) + np.array([31, 0]), strength=0.35)
    sketch.shape(round_bar((29.4, 32.6), 0.8, -5.8), strength=0)
    for level, radius in ((5.8, 0.65), (-5.8, 0.45)):
        sketch.shape(round_bar((29.4, 34), radius, level), fill=ORANGE, strength=0.6)
        for span in ((28.6, 29.4), (32.6, 33.5)):
            sketch.shape(round_bar(span, 1.1, level), fill=ORANGE, strength=0.6)
    sketch.centreline([(22, 0), (40, 0)])
    sketch.dimension((24.5, -3), (24.5, 3), "", side="left")
    sketch.text((24.5, 1.2), "d", "right")
    sketch.callout((33.8, 5.8), "fitted bolt, d_f", (35.5, 6.8), "right")
    sketch.callout((33.8, -5.8), "plain bolt, d_n", (35.5, -6.8), "right")
    sketch.callout(fillet[4] + np.array([31, 0]), "fillet", (26.5, 5.5), "left")


@teaching_figure(
    "The nut pushes the hub up the taper. The key has the length L, breadth B and height h. The torque shears the "
    "area BL, and presses on half of the key's height.",
    alt="A propeller hub on a tapered shaft with its key and nut, and a cross-section through the key.",
    height=2.3,
)
def taper_and_key(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-8, 8.5))
    sketch.shape(round_bar((6, 22), 5.2), fill=ORANGE, strength=0.4)
    shaft = np.array([(1.5, 1.8), (6, 1.8), (6, 2.55), (22, 3.2), (27, 3.2)])
    sketch.shape([*shaft, *shaft[::-1] * _FLIP], strength=0.35)
    sketch.shape(round_bar((3, 6), 3.4), strength=0.55)
    sketch.shape([(8.5, 2.05), (19, 2.48), (19, 3.68), (8.5, 3.25)], fill=GREEN, strength=0.6)
    sketch.centreline([(0.5, 0), (28, 0)])
    sketch.dimension((8.5, 3.6), (19, 3.6), "L", offset=2.7)
    sketch.dimension((13.75, -2.86), (13.75, 2.2), "")
    sketch.text((13.75, -1.3), "d_m", "right")
    for target, words, x in (((4.5, -2.6), "nut", 3.5), ((10, -4.2), "hub", 10), ((19, -3.08), "taper", 20)):
        sketch.callout(target, words, (x, -6), "below")
    sketch.callout((18, 3.1), "key", (23, 6.2), "right")
    sketch.shape(polar((37, 0), 5.2, _AROUND), fill=ORANGE, strength=0.4)
    sketch.shape(polar((37, 0), 2.86, _AROUND), strength=0.35)
    sketch.shape(rectangle((36, 38), (2, 3.4)), fill=GREEN, strength=0.6)
    sketch.dimension((36, 3.4), (38, 3.4), "B", offset=2.9)
    sketch.dimension((38, 2), (38, 3.4), "h", offset=-5)
    sketch.turn((37, 0), 1.7, 20, -200)
    sketch.text((37, 0), "T", colour=RED)


def _hookes_joint(sketch: Sketch, centre: Array, outer: float, middle: float, colour: str) -> None:
    """The two shafts leave the centre in these directions. The middle shaft's fork lies in the plane of the page."""
    half_turn = np.radians(np.linspace(-90, 90, 25))[:, None]
    pins = np.array([1.25, 1.5]), polar((0, 0), 2.9, middle + 90)  # The first points at the reader, seen obliquely.
    for pin in pins:
        sketch.line([centre - pin, centre + pin], colour=ORANGE, width=4.5)
    for pin, direction, ink in zip(pins, (outer, middle), (colour, GREY), strict=True):
        fork = centre + np.sin(half_turn) * pin + np.cos(half_turn) * polar((0, 0), 3.4, direction)
        sketch.line(fork, colour=ink, width=5)
        for end in (centre - pin, centre + pin):
            sketch.point(end)


@teaching_figure(
    "A cardan shaft. Each Hooke's joint is two forks on a cross. The driven shaft turns evenly if β_1 = β_2 and the "
    "two forks of the middle shaft lie in one plane, as here.",
    alt="Two parallel shafts joined by a sloping middle shaft, with a cross and two forks at each end.",
    height=2.3,
)
def cardan_shaft(figure: Figure) -> None:
    sketch, slope = Sketch(figure, x=(0, 46), y=(-6, 10.5)), 17
    first = np.array([12.0, 0])
    second = polar(first, 22, slope)
    sketch.line([polar(first, 3.4, slope), polar(first, 18.6, slope)], colour=GREY, width=8)
    sketch.line([(1.5, 0), (8.4, 0)], colour=BLUE, width=8)
    sketch.line([second + np.array([3.6, 0]), second + np.array([10.5, 0])], colour=GREEN, width=8)
    _hookes_joint(sketch, first, 180, slope, BLUE)
    _hookes_joint(sketch, second, 0, 180 + slope, GREEN)
    sketch.centreline([first, first + np.array([11, 0])])
    sketch.centreline([second, second - (11, 0)])
    sketch.angle(first, 8, 0, slope - 3, "β_1")
    sketch.angle(second, 8, 180, 177 + slope, "β_2")
    arc = polar((0, 0), 2, np.linspace(130, -110, 25)) * (0.45, 1) + np.array([4, 0])
    sketch.line(arc[:-1], colour=RED)
    sketch.arrow(arc[-3], arc[-1], colour=RED)
    sketch.text((4, 2), "θ", "above", colour=RED)
    sketch.text((4.5, -2.4), "driving shaft", "below", colour=BLUE)
    sketch.text(second + np.array([7.3, -1]), "driven shaft", "below", colour=GREEN)
    sketch.callout(polar(first, 13.5, slope), "middle shaft", (28, 0), "right")
    sketch.callout(first + polar((0, 0), 1.6, slope + 90), "cross", (10, 5), "above", colour=ORANGE)
    sketch.callout(first + polar((0, 0), 3.1, slope - 50), "fork", (17, -4), "right")


@teaching_figure(
    "A stern tube with water-lubricated bearings, in section. The aft bearing, of length L, carries most of the "
    "propeller's weight. The span l is the distance between the bearings.",
    alt="A propeller shaft with bronze liners in two bearings inside a tube, with a gland at the forward end.",
    height=2.6,
)
def stern_tube(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-9.2, 9.4))
    sketch.shape(round_bar((9, 38), 2.6), strength=0.5)
    sketch.shape(round_bar((9, 38), 2), fill=WATER, strength=0.25)
    for span in ((9, 17.5), (31, 35.5)):
        sketch.shape(round_bar(span, 2), fill=BLUE, strength=0.7)
    sketch.shape(round_bar((37, 39.6), 2), fill=GREEN, strength=0.6)
    sketch.shape(round_bar((39.6, 40.3), 2.9), fill=GREEN, strength=0.6)
    for span in ((7, 18.5), (30, 41.5)):
        sketch.shape(round_bar(span, 1.35), fill=BROWN, strength=0.6)
    sketch.shape(round_bar((6, 45.5), 1), strength=0.3)
    for side in (1, -1):
        sketch.line([(36.3, 2.6 * side), (36.3, 5 * side)], width=3)
    propeller_from_the_side(sketch, (5.3, 0), 16)
    sketch.dimension((9, 2.6), (17.5, 2.6), "L", offset=1.2)
    sketch.dimension((13.25, 5.8), (33.25, 5.8), "l", offset=1.2)
    sketch.line([(33.25, 2.6), (33.25, 5.8)], colour=GREY, width=0.7)
    sketch.dimension((24, -1), (24, 1), "d", side="right")
    sketch.force((13.25, -6.2), (13.25, -2.7), "R", "left")
    for target, words, at in (
        ((16, -1.7), "aft\nbearing", (17.3, -5.6)),
        ((18.1, -1.17), "liner", (22.7, -5.6)),
        ((27, -2.3), "tube", (27, -5.6)),
        ((33, -1.7), "forward\nbearing", (33, -5.6)),
        ((38.6, -1.7), "gland", (41, -5.6)),
        ((36.3, 4.3), "bulkhead", (40, 5.8)),
    ):
        sketch.callout(target, words, at, "above" if at[1] > 0 else "below")


@teaching_figure(
    "The shaft as a continuous beam, with its bending much enlarged. Bearing 3 is raised by y_3. It then takes more "
    "load, and its neighbours take less. The grey line is the shaft before the change.",
    alt="A bent shaft on four supports, with the propeller's weight at its aft end and a force at each support.",
    height=2.2,
)
def continuous_beam(figure: Figure) -> None:
    line = shafting.shaft_line(
        segments=[(4.2, 110), (3.8, 90)],
        bearings=[0.48, 3.08, 5.4, 8.0],
        propeller_mass=0.3,
        propeller_position=0.14,
        clamped=True,
    )
    straight, raised = (shafting.bearing_loads(line, offsets=[0, 0, height, 0]) for height in (0, 0.5))
    sketch = Sketch(figure, x=(-0.7, 9), y=(-1.15, 1.05), to_scale=False)
    sketch.centreline([(-0.3, 0), (8.3, 0)])
    sketch.line(np.column_stack([straight.x, straight.deflection]), colour=GREY)
    sketch.line(np.column_stack([raised.x, raised.deflection]), width=3)
    for index, (x, y) in enumerate(zip(line.bearings, (0, 0, 0.5, 0), strict=True), start=1):
        if index < 4:
            _support(sketch, (x, y - 0.02), (0.22, 0.17))
        sketch.force((x, -0.8), (x, -0.3), colour=BLUE)
        sketch.text((x, -0.8), f"R_{index}", "below", colour=BLUE)
    sketch.shape(rectangle((8, 8.2), (-0.25, 0.25)), fill=BLUE, strength=0.6)
    sketch.text((8.1, 0.25), "gearbox", "above")
    sketch.force((0.14, 0.65), (0.14, 0.0))
    sketch.text((0.4, 0.65), "propeller", "above", colour=RED)
    sketch.dimension((5.4, 0), (5.4, 0.5), "y_3", offset=-1.5, side="right")


@teaching_figure(
    "Whirling. The shaft spins about its own axis at Ω. At the same time its bent shape goes around the line of the "
    "bearings at ω. The propeller moves sideways and also tilts.",
    alt="A bent shaft on two bearings with a tilted propeller, and an end view of the shaft's circular path.",
    height=2.0,
)
def whirling(figure: Figure) -> None:
    line = shafting.shaft_line(
        segments=[(3.4, 110)], bearings=[0.8, 3.4], propeller_mass=0.3, propeller_inertia=0.035, propeller_position=0
    )
    found = shafting.whirling_speeds(line, rpm=330, blades=4)
    shape = np.column_stack([3.5 + 7.4 * found.x, 2 * found.shape / found.shape[0]])
    sketch = Sketch(figure, x=(0, 46), y=(-7.2, 7.2))
    sketch.centreline([(1, 0), (30, 0)])
    sketch.guide(shape * _FLIP)
    sketch.line(shape, width=3)
    rise = shape[1] - shape[0]
    disc = turned(polar((0, 0), 1, _AROUND) * (0.6, 4), np.degrees(np.arctan2(rise[1], rise[0])))
    sketch.shape(disc + shape[0], fill=ORANGE, strength=0.6)
    sketch.text(shape[0] + np.array([1.5, 3.5]), "propeller", "right")
    aft, forward = 3.5 + 7.4 * line.bearings
    for x in (aft, forward):
        _support(sketch, (x, -0.1), (1.3, 1.4))
    sketch.dimension((aft, -2), (forward, -2), "l", offset=-1.6)
    sketch.guide(polar((39, 0), 3, _AROUND))
    sketch.point((39, 0), colour=GREY)
    sketch.shape(polar((39, 3), 1.3, _AROUND), strength=0.5)
    sketch.turn((39, 3), 2.1, 170, 40, "Ω", colour=INK)
    sketch.turn((39, 0), 3.9, 20, -50, "ω")
    sketch.text((39, -7), "from astern", "above")


@teaching_figure(
    "Two masses on a shaft of stiffness k. They twist in opposite directions, and the lighter mass twists more. One "
    "place on the shaft, the node, does not twist.",
    alt="Two discs on a shaft, and below them a straight line of twist that crosses zero at the node.",
    height=2.3,
)
def two_masses(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-11.5, 5))
    modes = shafting.torsional_modes(inertias=[3, 4.9], stiffnesses=[9727])
    engine_twist, propeller_twist = 3 * modes.amplitudes[0] / modes.amplitudes[0, 0]
    sketch.shape(round_bar((11, 35), 0.45), strength=0.5)
    for x, radius, fill, way in ((11, 3.9, ORANGE, -1), (35, 3.2, GREY, 1)):
        sketch.shape(round_bar((x - 0.7, x + 0.7), radius), fill=fill, strength=0.55)
        arc = polar((0, 0), 2.4, way * np.linspace(-70, 70, 15)) * (-0.4 * way, 1) + np.array([x - 1.6 * way, 0])
        sketch.line(arc[:-1], colour=RED, width=1.8)
        sketch.arrow(arc[-3], arc[-1], colour=RED, width=1.8)
    sketch.text((10, 0), "propeller\nJ_2", "left")
    sketch.text((36, 0), "engine and\nflywheel, J_1", "right")
    sketch.text((23, 0.5), "k", "above")
    level = -8
    ends = [(11, level + propeller_twist), (35, level + engine_twist)]
    sketch.area([(11, level), *ends, (35, level)], BLUE, 0.2)
    sketch.line([(11, level), (35, level)], colour=GREY, width=1)
    sketch.line(ends, colour=BLUE, width=2)
    sketch.text(ends[0], "θ_2", "left", colour=BLUE)
    sketch.text(ends[1], "θ_1", "right", colour=BLUE)
    sketch.point((11 + 24 * propeller_twist / (propeller_twist - engine_twist), level), "node", "above left")


@teaching_figure(
    "Two open flanges, with the errors much enlarged. Sag is the step between their rims. Gap is the difference "
    "between the openings at the top and at the bottom.",
    alt="One pair of flanges with parallel but offset shafts, and one pair with shafts at an angle.",
    height=1.9,
)
def sag_and_gap(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-7, 6.6))
    half = np.array([(0, 3.8), (1, 3.8), (1, 1.2), (8, 1.2)])
    end = np.vstack([half, half[::-1] * _FLIP])
    for x, other in ((10.5, end + np.array([11.5, -1.3])), (33, turned(end, -9) + np.array([35, 0]))):
        sketch.shape(end * (-1, 1) + np.array([x, 0]), strength=0.4)
        sketch.shape(other, strength=0.4)
        sketch.centreline([(x - 9, 0), (x + 10.5, 0)])
    sketch.line([(10.5, 3.8), (14.5, 3.8)], colour=GREY, width=0.7)
    sketch.dimension((12.5, 2.5), (12.5, 3.8), "sag", offset=-1.6, colour=RED)
    sketch.dimension((33, 3.8), (35.6, 3.8), "a", offset=0.8, colour=RED)
    sketch.dimension((33, -3.8), (34.4, -3.8), "b", offset=-0.8, colour=RED)
    sketch.text((37, 4.8), "gap = a − b", "right", colour=RED)
