"""Chapter 15's teaching figures."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import convoy
from handbook.convoy import tank_tests as convoys
from handbook.core.variables import Array
from handbook.examples.convoy.fleet import CORRECTION, lashed
from handbook.present.figures import BLUE, BROWN, GREEN, GREY, INK, ORANGE, PURPLE, RED, WATER
from handbook.present.sketch import Sketch, polar, rectangle, teaching_figure, turned
from handbook.resistance.river import tank_tests as tank

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PUSHER = np.array([(0, -0.35), (0.12, -0.5), (1, -0.5), (1, 0.5), (0.12, 0.5), (0, 0.35)])


def _plan(sketch: Sketch, fleet: convoy.Convoy, *, angle: float = 0, at: tuple[float, float] = (0, 0)) -> None:
    """The convoy from above, heading right, with the middle of its stern `at` a place."""
    barge, pusher = fleet.barge, fleet.pusher
    sketch.shape(turned(_PUSHER * (pusher.length, pusher.beam), angle) + at, fill=ORANGE, strength=0.4)
    for row, column in np.ndindex(fleet.rows, fleet.columns):
        corner = pusher.length + row * barge.length, (column - fleet.columns / 2) * barge.beam
        sketch.shape(turned(rectangle((0, barge.length), (0, barge.beam)) + corner, angle) + at, fill=BLUE)


def _barge(start: float, length: float, aft: float, fore: float, depth: float, draft: float) -> Array:
    """A profile with these lengths of rake, and its waterline at height 0."""
    end, deck = start + length, depth - draft
    return np.array([(start, deck), (start + aft, -draft), (end - fore, -draft), (end, deck)])


def _profile(sketch: Sketch) -> None:
    """A pusher and two barges stern to stern, 159 m long, with heights stretched."""
    sketch.shape(_barge(24, 67.5, 7, 0, 9, 6.5), fill=BLUE)
    sketch.shape(_barge(91.5, 67.5, 0, 7, 9, 6.5), fill=BLUE)
    for house in (rectangle((5, 19), (2.5, 7.5)), rectangle((13, 16), (7.5, 11)), rectangle((11, 18), (11, 15))):
        sketch.shape(house, strength=0.08)
    sketch.shape(rectangle((0.5, 3), (-5, -1)), strength=0.4)
    sketch.shape([(0, 2.5), (0, -0.5), (6, -1), (11, -5), (19, -5), (24, -0.5), (24, 2.5)], fill=ORANGE, strength=0.4)
    sketch.line([(5, -4.8), (5, -1.4)], width=2.2)
    sketch.line([(5, -3.1), (8.6, -3.1)])
    sketch.shape([(21, 2.5), (23, 7), (24, 7), (24, 2.5)], strength=0.7)


@teaching_figure(
    "A pusher with four barges, from the side and from above. Wires hold them together as one rigid hull. Heights "
    "are stretched.",
    alt="A pushed convoy of two by two barges in profile and in plan, with its pusher, push knees and wires named.",
    height=2.9,
)
def pushed_convoy(figure: Figure) -> None:
    sketch, fleet = Sketch(figure, x=(-6, 172), y=(-55, 25)), lashed(2, 2)
    sketch.water(bottom=-10)
    _profile(sketch)
    sketch.callout((14, 13), "pusher", (14, 18), "above")
    sketch.callout((23, 5), "push knee", (34, 12), "right")
    sketch.callout((110, 1), "barge", (116, 10), "right")
    sketch.callout((156, -1.5), "rake", (158, 9), "above")
    _plan(sketch, fleet, at=(0, -30))
    for side in (1, -1):
        sketch.line([(13, -30 + 4 * side), (27, -30 + 9.5 * side)], colour=RED, width=2)
        for across in (2, 9):
            sketch.line([(87, -30 + across * side), (97, -30 + across * side)], colour=RED, width=2)
    sketch.callout((18, -36), "wires", (14, -40), "below", colour=RED)
    sketch.dimension((0, -40.8), (fleet.length, -40.8), "L", offset=-6)
    sketch.dimension((fleet.length, -40.8), (fleet.length, -19.2), "B", offset=-5)


@teaching_figure(
    "Above: a barge with one rake of length l_r. Below: two raked ends leave a notch, where the water forms eddies. "
    "Two square ends leave none.",
    alt="A barge in profile with its length, depth, draft and rake. Below it, two kinds of joint between barges.",
    height=3.1,
)
def raked_barge(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-7, 67), y=(-9.6, 7.5), box=(0, 0.45, 1, 0.55))
    sketch.water(bottom=-6)
    sketch.shape(_barge(0, 60, 0, 13, 7.5, 5), fill=BLUE)
    sketch.dimension((0, 2.5), (60, 2.5), "L", offset=1.8)
    sketch.dimension((0, -5), (0, 2.5), "D", offset=2.5)
    sketch.dimension((20, -5), (20, 0), "d", side="right")
    sketch.dimension((47, -5), (60, -5), "l_r", offset=-1.6)
    sketch.line([(60, 2.5), (60, -5)], colour=GREY, width=0.7)
    for left, rake, name in ((0, 8, "Ordinary barges"), (0.5, 0, "Integrated barges")):
        joint = Sketch(figure, x=(-18, 18), y=(-11, 3.5), box=(left + 0.02, 0, 0.46, 0.42))
        joint.water(bottom=-7)
        joint.shape(_barge(-40, 40, 0, rake, 7.5, 5), fill=BLUE)
        joint.shape(_barge(0, 40, rake, 0, 7.5, 5), fill=BLUE)
        joint.arrow((12, -6.1), (-12, -6.1), colour=BLUE)
        if rake:
            joint.turn((0, -3), 1.9, 250, -60)
        joint.title(name)


@teaching_figure(
    "A convoy needs more width than its beam. Above: on a straight reach it moves at a drift angle β. Below: in a "
    "bend of radius R, the stern swings outside the circle. Both effects are drawn larger than they usually are.",
    alt="A convoy at an angle to its straight lane, and a convoy touching a circle with its stern outside it.",
    height=3.6,
)
def swept_width(figure: Figure) -> None:
    fleet = lashed(2, 2)
    straight = Sketch(figure, x=(-22, 200), y=(-15, 36), box=(0, 0.58, 1, 0.42))
    _plan(straight, fleet, angle=8)
    corners = turned([(fleet.pusher.length, -fleet.beam / 2), (fleet.length, fleet.beam / 2)], 8)
    for height in corners[:, 1]:
        straight.guide([(-15, height), (175, height)])
    straight.angle(corners[0], 110, 0, 8, "β")
    straight.dimension((170, corners[0, 1]), (170, corners[1, 1]), "swept\nwidth", side="right")
    straight.arrow((0, 23), (28, 23), "V")
    bend = Sketch(figure, x=(-22, 200), y=(-48, 22), box=(0, 0, 1, 0.58))
    radius, touch = 220.0, 110.0
    centre = np.array([touch, -radius])
    _plan(bend, fleet)
    bend.line(polar(centre, radius, np.linspace(70, 123, 50)), colour=GREEN)
    bend.point((touch, 0), colour=GREEN)
    bend.dimension((0, 0), (touch, 0), "a", offset=15)
    bend.dimension(centre - radius * centre / np.hypot(*centre), (0, 0), "a²/2R", side="left", colour=RED)
    bend.arrow((touch, -44), (touch, 0), colour=GREEN)
    bend.text((touch, -30), "radius R", "right", colour=GREEN)


@teaching_figure(
    "The two parts of a convoy's resistance. Friction acts on the wetted surface S. The pressure is high at the bow "
    "and low behind the stern, and it acts on the section A_M.",
    alt="A convoy in profile over a river bed, with friction along its bottom and pressure on its bow.",
    height=1.9,
)
def two_resistances(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-22, 190), y=(-30, 24))
    sketch.water(bottom=-22)
    sketch.ground([(sketch.x[0], -22), (sketch.x[1], -22)])
    _profile(sketch)
    for place in (48, 78, 108):
        sketch.force((place + 20, -9.5), (place, -9.5))
    sketch.text((88, -11), "friction R_F", "below", colour=RED)
    sketch.force((178, -3.5), (156, -3.5), colour=PURPLE)
    sketch.text((166, 4), "pressure R_P", "above", colour=PURPLE)
    sketch.turn((-6, -4.5), 3.5, 20, 310, colour=PURPLE)
    sketch.arrow((70, 12), (100, 12), "V")
    sketch.dimension((184, -22), (184, 0), "h", side="left")
    sketch.dimension((140, -6.5), (140, 0), "d", side="left")


@teaching_figure(
    "Two convoys at 8 km/h as the water becomes shallow. Each black bar is one tank test, between the two ways of "
    "extrapolating it. The formulas of this section are the lines.",
    alt="Two graphs of resistance against draft over depth. The tests and all the formulas rise in shallow water.",
    height=3.2,
)
def against_the_tank(figure: Figure) -> None:
    panels = figure.subplots(1, 2)
    for axes, ship in zip(panels, (tank.ONE_BARGE, tank.FOUR_BARGES), strict=True):
        points = [each for each in tank.tank_points() if each.ship == ship and each.speed < 2.5]
        ratios = [each.form.draft / each.water_depth for each in points]
        for by, name, colour in (
            ("millward", "C_{D} 0.12, Millward", BLUE),
            ("karpov-zeng", "C_{D} 0.2", ORANGE),
            ("padovezi", "Padovezi", GREEN),
        ):
            axes.plot(ratios, [convoys.predicted(each, by) for each in points], color=colour, label=name)
        axes.plot(ratios, [tank.predicted(each, "spitzer") for each in points], color=PURPLE, label="Spitzer")
        for ratio, each in zip(ratios, points, strict=True):
            axes.plot([ratio] * 2, [each.by_form_factor, each.by_froude], "_-", color=INK, linewidth=2.2)
        axes.set(title=ship, xlabel="Draft over depth d/h", ylim=(0, None))
    panels[0].set_ylabel("Resistance (kN)")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="upper center", ncols=4, borderaxespad=0)
    figure.subplots_adjust(top=0.81)


@teaching_figure(
    "A propeller as a disc of area A_0, seen from the pusher. The water arrives at the speed V and leaves as a faster, "
    "narrower jet. The thrust T equals the momentum that the water gains each second.",
    alt="A stream of water that narrows as it passes through a propeller disc, with longer arrows behind the disc.",
    height=2.0,
)
def actuator_disc(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-9, 9), y=(-2.8, 2.8))
    x = np.linspace(-8, 8, 80)
    half = 1.5 * np.sqrt(1.6 / (1.6 - 0.6 * x / np.hypot(x, 1.5)))
    sketch.area([*zip(x, half, strict=True), *zip(x[::-1], -half[::-1], strict=True)], WATER, 0.2)
    for side in (1, -1):
        sketch.line(np.column_stack([x, side * half]), colour=WATER)
    sketch.shape(rectangle((-0.12, 0.12), (-1.5, 1.5)), fill=ORANGE, strength=0.8)
    sketch.text((0, 1.6), "A_0", "above")
    sketch.force((0.12, 0), (2.6, 0), "T", colour=GREEN)
    sketch.arrow((7.4, 0), (5.8, 0), "V", "above", colour=BLUE, width=2)
    sketch.arrow((-3.6, 0), (-7.1, 0), "jet", "above", colour=BLUE, width=2)


@teaching_figure(
    "The side force Y of the rudders bends the convoy sideways. If the mass is spread evenly, the moment M is "
    "greatest at a third of the length from the stern.",
    alt="A convoy in plan with a side force at its stern, above a curve of bending moment along its length.",
    height=2.4,
)
def bending(figure: Figure) -> None:
    sketch, fleet = Sketch(figure, x=(-14, 238), y=(-68, 26)), lashed(3, 2)
    _plan(sketch, fleet)
    sketch.force((2, 25), (2, 4), "Y", "left")
    share = np.linspace(0, 1, 60)
    curve = np.column_stack([share * fleet.length, -54 + 210 * share * (1 - share) ** 2])
    sketch.area(curve, RED, 0.18)
    sketch.line(curve, colour=RED)
    sketch.arrow((0, -54), (fleet.length + 4, -54), "x")
    sketch.dimension((fleet.length / 3, -54), (fleet.length / 3, -54 + 210 * 4 / 27), "4YL/27", side="right")
    sketch.text((fleet.length / 3, -54), "L/3", "below")
    sketch.text((14, -36), "M", colour=RED)
    for row in range(fleet.rows):
        place = fleet.pusher.length + row * fleet.barge.length
        sketch.callout((place, fleet.beam / 2), "joint", (place + 6, 17), "right")


@teaching_figure(
    "A joint seen from above, with its opening drawn much too large. The moment M presses one corner shut. The wires "
    "at the other corner, a distance b away, hold it with the force F. Going astern adds the pull N.",
    alt="Two hulls that touch at one corner. A tight wire crosses the gap at the other corner.",
    height=2.4,
)
def joint(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-17, 17), y=(-3.4, 13))
    sketch.shape(turned(rectangle((-12, 0), (0, 9)), 9), fill=ORANGE, strength=0.3)
    sketch.shape(rectangle((0, 20), (0, 9)), fill=BLUE)
    ends = turned((-2.6, 8.7), 9), np.array([2.6, 8.7])
    sketch.line(ends, colour=RED, width=2.6)
    for end in ends:
        sketch.point(end)
    sketch.callout((-0.7, 8.5), "wire force F", (0.6, 11), "right", colour=RED)
    sketch.point((0, 0))
    sketch.callout((0, 0), "the corners touch", (2, -2), "right")
    sketch.dimension((5, 0), (5, 8.7), "b", side="right")
    sketch.turn((-6.5, 3.6), 2.8, -60, 100, colour=PURPLE)
    sketch.text((-6.3, 4.6), "M", colour=PURPLE)
    sketch.force(turned((-12, 4.5), 9), turned((-16, 4.5), 9), "N", colour=GREEN)


@teaching_figure(
    "A stop while going downstream in a current of 1 m/s. First the convoy moves on while the engines reverse. It is "
    "not enough to stop in the water: the convoy must go astern as fast as the current.",
    alt="A falling curve of speed over the ground against distance, which crosses the speed of the current.",
    height=2.6,
)
def crash_stop(figure: Figure) -> None:
    stop = convoy.crash_stop(lashed(2, 2), speed=3, astern_thrust=80, water_depth=5, current=-1, correction=CORRECTION)
    along, speeds = stop.distances, stop.ground_speeds
    sketch = Sketch.graph(
        figure,
        "Distance over the ground (m)",
        "Ground speed (m/s)",
        x=(0, 1.1 * along[-1]),
        y=(0, 5),
        box=(0.1, 0.2, 0.87, 0.76),
    )
    reversed_at = 20 * speeds[0]
    sketch.area(rectangle((0, reversed_at), (0, 5)), GREY, 0.2)
    sketch.line(np.column_stack([along, speeds]), colour=BLUE, width=2)
    sketch.guide([(0, 1), (1.1 * along[-1], 1)], colour=BROWN)
    sketch.text((0.3 * along[-1], 1), "current", "above", colour=BROWN)
    sketch.callout((reversed_at / 2, 4.5), "engines reverse", (1.3 * reversed_at, 4.5), "right")
    sketch.callout((np.interp(-1, -speeds, along), 1), "stopped in\nthe water", (0.95 * along[-1], 2.9), "above")
    sketch.text((0.58 * along[-1], 3.55), "thrust T_A astern", colour=BLUE)
