"""Chapter 18's teaching figures. The bow is to the right. Sections and the turning circle come from the package."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook import rudder
from handbook.core.record import unrecorded
from handbook.core.variables import Array
from handbook.examples.rudder import fleet
from handbook.examples.rudder.loads import STEERING_ASTERN
from handbook.present.figures import BLUE, GREEN, ORANGE, RED, WATER
from handbook.present.sketch import Point, Sketch, polar, rectangle, teaching_figure, turned
from handbook.present.subjects.rudder_figures import section_outline
from handbook.present.subjects.ship_outline import plan

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LEFT, _RIGHT = (0, 0, 0.5, 1), (0.5, 0, 0.5, 1)


def _section(chord: float, angle: float = 0, stock: Point = (0, 0), balance: float = 0.25) -> Array:
    blade = rudder.blade(area=chord**2, span=chord, balance=balance)
    return turned(np.column_stack(section_outline(blade)), angle) + np.asarray(stock)


def _propeller(sketch: Sketch, at: Point, diameter: float, shaft: float) -> None:
    sketch.shape(at + rectangle((0, shaft), (-0.035 * diameter, 0.035 * diameter)))
    turn = np.linspace(0, 2 * np.pi, 61)
    blades = np.column_stack([0.09 * np.sin(2 * turn), 0.5 * np.cos(turn)]) * diameter
    sketch.shape(at + turned(blades, -6), fill=ORANGE, strength=0.6)
    sketch.shape(at + polar((0, 0), diameter, np.linspace(0, 360, 25)) * (0.14, 0.08), fill=ORANGE, strength=0.6)


def _hung(sketch: Sketch) -> None:
    """A blade from height 0 to 1.7, on a stock with two bearings."""
    sketch.shape(rectangle((-0.9, 0.3), (0, 1.7)), fill=BLUE, strength=0.3)
    for height in (1.98, 2.9):
        sketch.shape(rectangle((-0.14, 0.14), (height - 0.11, height + 0.11)), fill=GREEN, strength=0.6)
    sketch.shape(rectangle((-0.06, 0.06), (1.7, 3.2)), strength=0.5)


@teaching_figure(
    "A spade rudder behind its propeller. The steering gear pushes the tiller, the tiller turns the stock, and the "
    "stock turns the blade.",
    alt="The stern of a river ship from the side, with propeller, rudder blade, stock, bearings, tiller and gear.",
)
def stern(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-3.3, 5.6), y=(-0.3, 4))
    sketch.water(2.05)
    hull = [(6.5, 2.9), (-1.3, 2.9), (-1.2, 2), (0, 1.85), (1.5, 1.75), (2.4, 1.3), (3.2, 0.4), (4, 0), (6.5, 0)]
    _propeller(sketch, (0.95, 0.82), 1.4, 2.2)
    sketch.shape(hull, strength=0.12)
    _hung(sketch)
    sketch.shape(rectangle((-0.12, 0.9), (3.12, 3.26)), strength=0.5)
    sketch.shape(rectangle((0.7, 1.3), (2.9, 3.4)), fill=RED, strength=0.4)
    sketch.callout((-0.5, 0.8), "blade", (-1.6, 0.8))
    sketch.callout((0, 2.45), "stock", (-1.6, 2.45))
    sketch.callout((0.3, 3.2), "tiller", (-0.5, 3.6), "left")
    sketch.callout((1.1, 3.2), "steering gear", (1.9, 3.55), "right")
    sketch.callout((0.11, 1.98), "bearings", (1.5, 2.45), "right")
    sketch.callout((0.11, 2.85), "", (1.5, 2.45))
    sketch.callout((0.95, 0.35), "propeller", (1.5, 0.1), "right")


@teaching_figure(
    "The blade has the area A = h_R b. The stock is at e b from the nose, where e is the balance ratio.",
    alt="A rectangular blade with its span, chord and the area ahead of the stock, and its NACA section.",
    height=2.6,
)
def proportions(figure: Figure) -> None:
    side = Sketch(figure, x=(-1.5, 0.8), y=(-0.8, 2.2), box=(0, 0, 0.42, 1))
    side.shape(rectangle((-0.06, 0.06), (1.7, 2.1)), strength=0.5)
    side.shape(rectangle((-0.9, 0.3), (0, 1.7)), fill=BLUE, strength=0.3)
    side.area(rectangle((0, 0.3), (0, 1.7)), ORANGE, 0.5)
    side.centreline([(0, 0), (0, 2.15)])
    side.dimension((-0.9, 0), (-0.9, 1.7), "h_R", offset=0.2)
    side.dimension((-0.9, 0), (0.3, 0), "b", offset=-0.18)
    side.title("from the side")
    top = Sketch(figure, x=(-1.15, 0.55), y=(-0.62, 0.5), box=(0.42, 0, 0.58, 1))
    top.shape(_section(1.2), fill=BLUE, strength=0.3)
    top.point((0, 0))
    top.callout((0, 0), "stock", (0.1, -0.25), "below")
    top.dimension((0, 0), (0.3, 0), "e b", offset=0.22)
    top.dimension((-0.14, -0.107), (-0.14, 0.107), "t_b b")
    top.text((0.3, 0), "nose", "right")
    top.text((-0.9, 0), "tail", "left")
    top.title("section")


@teaching_figure(
    "A blade at the angle α, from above. The normal force F acts at the centre of pressure. It is made of lift, "
    "across the flow, and drag, along it.",
    alt="A rudder section at an angle to the flow, with the normal force, the lift, the drag and the rudder angle.",
)
def forces(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-3.4, 3.8), y=(-1.65, 2))
    sketch.shape(_section(3.2, 28), fill=BLUE, strength=0.3)
    sketch.centreline([(-3, 0), (1.8, 0)])
    sketch.centreline([polar((0, 0), 3, 208), polar((0, 0), 1.1, 28)])
    sketch.angle((0, 0), 2.7, 180, 208, "α")
    centre = polar((0, 0), 0.42, 208)
    tip = polar(centre, 2, 118)
    sketch.force(centre, tip, "F")
    sketch.arrow(centre, (centre[0], tip[1]), colour=GREEN)
    sketch.text((centre[0], 1.2), "lift", "right", colour=GREEN)
    sketch.arrow((centre[0], tip[1]), tip, "drag", "above", colour=ORANGE)
    sketch.point(centre, colour=RED)
    sketch.point((0, 0))
    sketch.callout(centre, "centre of pressure", (0.1, -1.3), "right", colour=RED)
    sketch.callout((0, 0), "stock", (0.7, -0.6), "right")
    for height in (-0.5, 0.2, 0.9):
        sketch.arrow((3.4, height), (2.1, height), colour=WATER, width=1.8)
    sketch.text((2.75, 0.9), "V_R", "above")


@teaching_figure(
    "The propeller speeds the water up from V_A to V_j. The race covers only the share η = D_P/h_R of the span.",
    alt="A propeller and a rudder from the side. A narrowing stream passes through the propeller and over the blade.",
    height=2.3,
)
def race(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-4, 4), y=(-1.35, 1.35))
    along = np.linspace(-3.9, 3.8, 60)
    radius = 0.7 / np.sqrt(1 - 0.3 * np.tanh(along - 1))
    sketch.area(np.column_stack([[*along, *along[::-1]], [*radius, *-radius[::-1]]]), WATER, 0.25)
    sketch.shape(rectangle((-0.06, 0.06), (0.95, 1.3)), strength=0.5)
    sketch.shape(rectangle((-0.9, 0.3), (-0.95, 0.95)), fill=BLUE, strength=0.3)
    sketch.area(rectangle((-0.9, 0.3), (-0.7, 0.7)), BLUE, 0.3)
    _propeller(sketch, (1, 0), 1.4, 0.4)
    sketch.dimension((1, -0.7), (1, 0.7), "D_P", offset=-0.65)
    sketch.dimension((-0.9, -0.95), (-0.9, 0.95), "h_R", offset=0.25)
    sketch.arrow((3.5, 0), (2.65, 0), "V_A", "above", colour=BLUE, width=1.8)
    sketch.arrow((-2, 0), (-3.6, 0), "V_j", "above", colour=BLUE, width=1.8)
    sketch.text((-2.8, -0.62), "race", "below")


@teaching_figure(
    "The torque is F times the lever r. Going astern, the force acts near the tail, so the lever is much longer.",
    alt="Two rudder sections. Going ahead the force acts close to the stock. Going astern it acts far from it.",
    height=2.4,
)
def torque(figure: Figure) -> None:
    centre = rudder.joessel_centre(angle=30)
    for box, way, lever, name in ((_LEFT, 1, centre - 0.2, "ahead"), (_RIGHT, -1, 0.8 - centre, "astern")):
        sketch = Sketch(figure, x=(-3.2, 2), y=(-2.7, 1.3), box=box)
        sketch.shape(_section(3, 30, balance=0.2), fill=BLUE, strength=0.3)
        at = polar((0, 0), 3 * lever, 210)
        sketch.force(at, polar(at, way * 1.2, 120), "F")
        sketch.dimension(at, (0, 0), "r", offset=-way * 0.6)
        sketch.point((0, 0))
        sketch.point(at, colour=RED)
        start = (1.9, -0.6) if way > 0 else (-3.1, -0.2)
        sketch.arrow(start, (start[0] - way, start[1]), "flow", "above", colour=WATER, width=1.8)
        sketch.title(f"going {name}")


@teaching_figure(
    "The force F pushes the blade sideways, with the lever h about the lower bearing. A heel pintle carries part of "
    "F, so the stock bends much less.",
    alt="A spade rudder hanging from two bearings, and a rudder that also rests on a pintle in a sole piece.",
    height=3,
)
def supports(figure: Figure) -> None:
    spade, heel = (Sketch(figure, x=(-1.6, 2.3), y=(-0.95, 3.3), box=box) for box in (_LEFT, _RIGHT))
    heel.shape(rectangle((-0.2, 1.9), (-0.32, -0.12)))
    heel.shape(rectangle((-0.06, 0.06), (-0.25, 0)), fill=GREEN, strength=0.6)
    for sketch, name in ((spade, "spade rudder"), (heel, "with a heel pintle")):
        _hung(sketch)
        sketch.point((-0.2, 0.85), "F", "below", colour=RED)
        sketch.title(name)
    spade.dimension((-0.2, 0.85), (-0.2, 1.98), "h", offset=0.95)
    spade.dimension((-0.2, 1.98), (-0.2, 2.9), "f", offset=0.95)
    spade.callout((0.11, 2.9), "upper\nbearing", (0.7, 2.9))
    spade.callout((0.11, 1.98), "lower\nbearing", (0.7, 1.98))
    heel.callout((0, -0.06), "pintle", (0.65, 0.8), "right")
    heel.callout((1.3, -0.22), "sole piece", (1.3, 0.1), "above")
    heel.callout((0, 2.15), "D", (0.7, 2.15))
    heel.callout((0, 3.12), "D_1", (0.7, 3.05))


@teaching_figure(
    "Three ways to get more force from a low rudder. The flap turns by β more than the blade.",
    alt="A rudder section with a hinged flap, two narrow blades side by side, and a blade with plates at its ends.",
    height=2.2,
)
def kinds(figure: Figure) -> None:
    flap, twin, plates = (Sketch(figure, x=(-2.2, 1), y=(-2, 1.2), box=(n / 3, 0, 1 / 3, 1)) for n in range(3))
    whole, hinge = _section(2.4), (-1.2, 0)
    flap.shape(turned(whole[whole[:, 0] > -1.22], 18), fill=BLUE, strength=0.3)
    flap.shape(turned(turned(whole[whole[:, 0] < -1.1], 36, hinge), 18), fill=ORANGE, strength=0.6)
    flap.guide([polar((0, 0), 1.2, 198), polar((0, 0), 2.2, 198)])
    flap.angle(turned(hinge, 18), 0.7, 198, 234, "β")
    flap.point((0, 0))
    flap.title("flap, from above")
    for across in (-0.6, 0.7):
        twin.shape(_section(1.3, 18, (-0.3, across)), fill=BLUE, strength=0.3)
        twin.point((-0.3, across))
    twin.title("two blades")
    section = _section(1.9) @ np.array([[1, 0], [0.4, 0.6]])
    plate = rectangle((-1.55, 0.6), (-0.45, 0.45)) @ np.array([[1, 0], [0.4, 0.6]])
    plates.shape(plate - (0, 0.9), fill=ORANGE, strength=0.6)
    near = section[len(section) // 2 :]
    plates.shape([*(near - (0, 0.9)), *(near[::-1] + np.array([0, 0.5]))], fill=BLUE, strength=0.3)
    plates.shape(plate + np.array([0, 0.5]), fill=ORANGE, strength=0.6)
    plates.shape(rectangle((-0.08, 0.08), (0.5, 1.1)), strength=0.5)
    plates.title("end plates")


@teaching_figure(
    "Going astern, seen from above. The race runs forward over the flanking rudders, and misses the main rudder.",
    alt="A propeller with a main rudder behind it and two flanking rudders ahead of it, in the reversed race.",
    height=2.2,
)
def flanking(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-3.3, 4.3), y=(-1.4, 1.3))
    sketch.area([(0, -0.75), (4.2, -0.65), (4.2, 0.65), (0, 0.75)], WATER, 0.25)
    _propeller(sketch, (0, 0), 1.5, 2.4)
    sketch.shape(_section(1.45, 0, (-0.9, 0)), fill=BLUE, strength=0.3)
    for across in (-0.38, 0.5):
        sketch.shape(_section(0.92, 20, (1.3, across)), fill=GREEN, strength=0.5)
        sketch.arrow((2.6, across), (3.9, across), colour=BLUE, width=1.8)
    sketch.text((3.25, 0), "race", colour=BLUE)
    sketch.callout((-1.1, 0), "main rudder", (-1.5, -0.85), "below")
    sketch.callout((1.2, -0.42), "flanking rudders", (1.6, -0.85), "below")
    sketch.arrow((-1.2, 0.7), (-2.8, 0.7), "ship moves", "above")


@teaching_figure(
    "A turn to starboard. The bow points inside the path, by the drift angle β.",
    alt="The path of a turning ship from above, with the advance, the tactical diameter and the drift angle.",
    height=3.4,
)
def turning(figure: Figure) -> None:
    with unrecorded():
        blade = rudder.blade(area=fleet.area_of_each(0.03), span=fleet.SPAN)
        turn = rudder.turning_circle(blade, **fleet.XIANGJIANG, speed=16 / 3.6)
    path = np.column_stack([turn.across, turn.ahead])[turn.heading < 330]
    width, top = turn.tactical_diameter, turn.advance
    sketch = Sketch(figure, x=(-130, width + 130), y=(-75, path[:, 1].max() + 25))
    sketch.line(path, colour=BLUE)
    places = {
        heading: np.array([np.interp(heading, turn.heading, each) for each in (turn.across, turn.ahead)])
        for heading in (0, 90, 180, 181)
    }
    for heading in (0, 90, 180):
        sketch.shape(turned(plan(turn.length, turn.beam), 90 - heading) + places[heading])
    sketch.guide([(0, top), places[90]])
    sketch.dimension((0, 0), (0, top), "advance", offset=30)
    sketch.guide([places[180], (width, -40)])
    sketch.dimension((0, -40), (width, -40), "tactical diameter", side="below")
    step = places[181] - places[180]
    course = float(np.degrees(np.arctan2(step[1], step[0])))
    sketch.arrow(places[180], polar(places[180], 120, course), "V", colour=RED)
    sketch.angle(places[180], 85, -90, course, "β")
    sketch.text(places[90] - (0, 12), "90°", "below")
    sketch.text(places[180] + (12, 0), "180°", "right")


steering_astern = replace(
    STEERING_ASTERN,
    alt="Side force against speed astern. The flanking rudders' curves lie far above the main rudders'.",
)
