"""Chapter 17's teaching figures. The short-circuit current and the voltage dip come from the package."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from handbook import electrical
from handbook.electrical import published
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PAPER, RED
from handbook.present.sketch import Point, Sketch, polar, rectangle, teaching_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LEFT, _RIGHT = (0, 0, 0.5, 1), (0.5, 0, 0.5, 1)


def _machine(sketch: Sketch, at: Point, letter: str, radius: float = 0.5, colour: str = GREY) -> None:
    sketch.shape(polar(at, radius, np.linspace(0, 360, 49)), fill=colour)
    sketch.text(at, letter)


def _block(sketch: Sketch, at: Point, size: Point, words: str = "", colour: str = GREY, strength: float = 0.22) -> None:
    (x, y), (across, up) = at, np.divide(size, 2)
    sketch.shape(rectangle((x - across, x + across), (y - up, y + up)), fill=colour, strength=strength)
    if words:
        sketch.text(at, words)


def _fault(sketch: Sketch, at: Point, size: float = 1) -> None:
    zigzag = np.add(at, size * np.array([(0.5, 0.9), (0.1, 0.4), (0.45, 0.45)]))
    sketch.line(zigzag, colour=RED, width=2)
    sketch.arrow(zigzag[-1], at, colour=RED, width=2)


def _battery(sketch: Sketch, x: float, top: float, bottom: float) -> None:
    middle = (top + bottom) / 2
    for end, way, half, width in ((top, 1, 0.55, 1.4), (bottom, -1, 0.28, 3.2)):
        sketch.line([(x, end), (x, middle + 0.14 * way)])
        sketch.line([(x - half, middle + 0.14 * way), (x + half, middle + 0.14 * way)], width=width)


@teaching_figure(
    "A ship's electrical system. The generators G feed the main switchboard, and a feeder runs from it to each "
    "consumer. M is a motor. A battery above the deck supplies the emergency lights and the radio.",
    alt="A side view of a cargo ship, with two generators, a switchboard, a battery, and cables to the steering "
    "gear, a pump, the windlass and a light.",
    height=2.8,
)
def ship_system(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-1.5, 31), y=(-3.4, 10.6))
    sketch.water(2, bottom=-0.6)
    sketch.shape([(0, 4), (0, 2), (3, 0), (27, 0), (29, 2), (30, 4.6), (25, 4)], strength=0.08)
    sketch.shape([(3, 4), (3, 6.2), (5, 6.2), (5, 8.2), (10, 8.2), (10, 4)], strength=0.08)
    sketch.line([(13.5, 0), (13.5, 4)], width=0.8)
    sketch.line([(24.5, 4), (24.5, 8)], width=2)
    for x in (4.6, 6.6):
        _machine(sketch, (x, 1), "G", 0.8, GREEN)
        sketch.line([(x, 1.8), (x, 2.5), (8.2, 2.5)], colour=GREEN, width=2)
    _block(sketch, (9, 2.4), (1.6, 2.6), colour=BLUE, strength=0.6)
    for place, cable in (
        ((1.4, 3), [(8.2, 3.2), (2.2, 3.2)]),
        ((12, 1), [(9.8, 2.5), (12, 2.5), (12, 1.8)]),
        ((27.4, 5.2), [(9.8, 3.2), (27.4, 3.2), (27.4, 4.4)]),
    ):
        _machine(sketch, place, "M", 0.8)
        sketch.line(cable, colour=BLUE, width=1.6)
    sketch.line([(9, 3.7), (9, 4.7)], colour=BLUE, width=1.6)
    _block(sketch, (8.6, 5.2), (1.8, 1), colour=ORANGE, strength=0.7)
    sketch.line([(9.5, 5.2), (11, 5.2), (11, 3.65), (24.2, 3.65), (24.2, 8)], colour=ORANGE, width=1.6)
    sketch.line([(8.6, 5.7), (8.6, 7.2), (7, 7.2)], colour=ORANGE, width=1.6)
    for lamp in ((24.4, 8.2), (7, 7.2)):
        sketch.point(lamp, colour=ORANGE)
    for place, words, at, side in (
        ((1.2, 3.8), "steering\ngear", (0.8, 6.6), "above"),
        ((5, 0.3), "generators", (3.4, -1.6), "below"),
        ((9, 1.4), "main switchboard", (11.5, -1.6), "below"),
        ((12.7, 0.7), "pump", (18.5, -1.6), "below"),
        ((21, 3.2), "feeder", (24, -1.6), "below"),
        ((9.2, 5.5), "battery", (12.5, 6.6), "right"),
        ((7, 7.2), "emergency light", (8.5, 9), "above"),
        ((24.4, 8.2), "navigation light", (23, 9.2), "above"),
        ((27.6, 6), "windlass", (28.3, 7), "above"),
    ):
        sketch.callout(place, words, at, side)


@teaching_figure(
    "Consumers through one hour. The intermittent ones seldom run together, so the generators carry only a part K_II "
    "of their sum.",
    alt="Bars of running time. A cooling pump and the lights run all the time. Three other consumers run in short, "
    "mostly separate periods. A lathe runs once.",
    height=2.3,
)
def running_times(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-24, 88), y=(-1.5, 5.7), to_scale=False)
    rows = (
        ("cooling pump", BLUE, [(0, 60)]),
        ("lights", BLUE, [(0, 60)]),
        ("compressor", ORANGE, [(2, 11), (26, 35), (48, 57)]),
        ("water pump", ORANGE, [(9, 17), (38, 46)]),
        ("galley", ORANGE, [(18, 40)]),
        ("lathe", GREY, [(51, 55)]),
    )
    for row, (name, colour, periods) in zip(range(5, -1, -1), rows, strict=True):
        sketch.text((0, row), name, "left")
        sketch.line([(0, row - 0.3), (60, row - 0.3)], colour=GREY, width=0.6)
        for period in periods:
            sketch.area(rectangle(period, (row - 0.3, row + 0.3)), colour, 0.7)
    for low, high, words, colour in (
        (4, 5, "continuous:\nclass I", BLUE),
        (1, 3, "intermittent:\nclass II", ORANGE),
        (0, 0, "rare: class III", INK),
    ):
        sketch.line([(62, low - 0.3), (63, low - 0.3), (63, high + 0.3), (62, high + 0.3)], colour=colour, width=1)
        sketch.text((63, (low + high) / 2), words, "right", colour=colour)
    sketch.arrow((0, -0.9), (52, -0.9), "time")


@teaching_figure(
    "Left: the starting current I_st flows through the generator's own reactance, which takes a part of the voltage. "
    "Right: the voltage dips by Δu, until the regulator raises it again. The recovery is only sketched.",
    alt="A circuit of a generator, its reactance and a motor. A graph of voltage that falls suddenly and then "
    "recovers.",
    height=2.3,
)
def motor_start(figure: Figure) -> None:
    left = Sketch(figure, x=(-1.2, 7.2), y=(-1.2, 5), box=(0, 0, 0.45, 1))
    for wire in ([(0, 2.1), (0, 3), (1, 3)], [(2.8, 3), (6, 3), (6, 2.1)], [(6, 0.9), (6, 0), (0, 0), (0, 0.9)]):
        left.line(wire)
    for turn in range(4):
        left.line(polar((1.225 + 0.45 * turn, 3), 0.225, np.linspace(0, 180, 13)))
    left.text((1.9, 3.3), "reactance", "above")
    _machine(left, (0, 1.5), "G", 0.6, GREEN)
    _machine(left, (6, 1.5), "M", 0.6)
    left.arrow((4.3, 3.4), (5.8, 3.4), "I_st", "above", colour=RED, width=1.8)
    left.dimension((4.2, 0), (4.2, 3), "U (1 − Δu)", colour=BLUE)
    dip = 100 * electrical.starting_dip(
        transient=0.122, subtransient=0.0834, generator_current=72.2, starting_current=105
    )
    right = Sketch.graph(figure, "Time", "Voltage (%)", x=(0, 10), y=(78, 104), box=(0.58, 0.14, 0.4, 0.82))
    right.axes.set_xticks([])
    time = np.linspace(0, 7.5, 60)
    voltage = 100 - dip * (time / 0.7) * np.exp(1 - time / 0.7)
    right.line([(0, 100), *np.column_stack([time + 2.5, voltage])], colour=BLUE, width=2)
    right.guide([(0, 82), (10, 82)], colour=RED)
    right.text((10, 82), "limit, 18 %", "above left", colour=RED)
    right.guide([(1.8, 100 - dip), (3.2, 100 - dip)])
    right.dimension((1.9, 100 - dip), (1.9, 100), "Δu", side="left")


@teaching_figure(
    "The generators and the running motors all feed a fault on the busbars. A fault at the end of a feeder has less "
    "current, and only that feeder's breaker should open.",
    alt="A one-line diagram with two generators above the busbars, and a motor and a long feeder below them. Arrows "
    "show current flowing to a fault.",
    height=2.6,
)
def fault_sources(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-2.6, 13.4), y=(-3.4, 3.3))
    sketch.line([(0, 0), (9, 0)], colour=BLUE, width=4.5)
    sketch.text((0, 0), "busbars", "left", colour=BLUE, gap=8)
    for x, way, letter in ((1, 1, "G"), (4, 1, "G"), (2.5, -1, "M")):
        _machine(sketch, (x, 2.4 * way), letter, 0.6, GREEN if way > 0 else GREY)
        sketch.line([(x, 1.8 * way), (x, 0)])
        _block(sketch, (x, 0.8 * way), (0.36, 0.36), colour=INK, strength=1)
        sketch.arrow((x + 0.6, 1.6 * way), (x + 0.6, 0.3 * way), colour=RED, width=2)
    sketch.callout((1, 0.8), "breaker", (-0.2, 1.3), "left")
    sketch.text((1.8, -2.4), "running motor", "left")
    _fault(sketch, (6, 0.1), 1.4)
    sketch.text((6.8, 1.3), "fault on the busbars", "right", colour=RED)
    sketch.line([(7.5, 0), (7.5, -2.4), (12, -2.4)])
    _block(sketch, (7.5, -0.8), (0.36, 0.36), colour=INK, strength=1)
    sketch.text((9.6, -2.4), "long feeder", "below")
    _fault(sketch, (12, -2.4))
    sketch.text((11.6, -1.5), "distant fault", "above", colour=RED)


@teaching_figure(
    "The current of one generator in a short circuit. An alternating part I_ac is added to a direct part i_dc, and "
    "both decay. The peak i_p comes after half a cycle.",
    alt="A decaying wave of current, lifted at first by a decaying direct component. Its first peak is marked.",
    height=2.7,
)
def fault_wave(figure: Figure) -> None:
    fault, time = electrical.short_circuit([published.LARGE_SET]), np.linspace(0, 0.08, 321)
    alternating, direct = (each / 1000 for each in fault.components(time))
    wave, top = direct - math.sqrt(2) * alternating * np.cos(2 * math.pi * fault.frequency * time), fault.peak / 1000
    sketch = Sketch.graph(figure, "Time after the fault (ms)", "Current (kA)", x=(0, 80), y=(-0.55 * top, 1.25 * top))
    sketch.line([(0, 0), (80, 0)], colour=GREY, width=0.7)
    sketch.line(np.column_stack([1000 * time, wave]), colour=BLUE, width=1.8)
    sketch.line(np.column_stack([1000 * time, direct]), colour=ORANGE, width=1.8)
    envelope = direct + math.sqrt(2) * alternating
    sketch.guide(np.column_stack([1000 * time, envelope])[20:])
    sketch.point((500 / fault.frequency, top), "i_p", "above right", colour=RED)
    sketch.text((20, direct[80]), "i_dc", "above", colour=ORANGE, gap=8)
    sketch.dimension((40, direct[160]), (40, envelope[160]), "", side="above")
    sketch.text((40, envelope[160]), "√2 I_ac", "above")


@teaching_figure(
    "One phase touches the hull. In an insulated system the current has no path back, so the supply continues. With an "
    "earthed neutral it is a short circuit, and a breaker opens.",
    alt="Two star-connected generators with three phase wires and a fault to the hull. In the second, the neutral is "
    "joined to the hull and current flows round the loop.",
    height=2.3,
)
def earth_fault(figure: Figure) -> None:
    for box, earthed in ((_LEFT, False), (_RIGHT, True)):
        sketch = Sketch(figure, x=(-2, 7), y=(-4.1, 2.4), box=box)
        _machine(sketch, (0, 0), "", 1.25, GREEN)
        for angle, level in ((120, 1.7), (0, 0), (240, -1.7)):
            tip, colour = polar((0, 0), 1, angle), RED if earthed and level < 0 else INK
            sketch.line([(0, 0), tip], colour=colour, width=3.2)
            sketch.line([tip, (tip[0], level), (5, level)], colour=colour)
            sketch.line([(5, level), (6.5, level)])
        sketch.line([(-1.8, -2.8), (6.5, -2.8)], colour=GREY, width=5)
        sketch.text((6.5, -2.8), "hull", "above left", gap=8)
        sketch.line([(5, -1.7), (4.6, -2.25), (5, -2.2), (4.7, -2.8)], colour=RED, width=2)
        sketch.text((3.8, 0), "three phases", "above")
        if earthed:
            sketch.line([(0, 0), (-1.6, 0), (-1.6, -2.8)], colour=RED)
            sketch.arrow((3, -2.4), (0.6, -2.4), colour=RED, width=2)
        sketch.point((0, 0))
        sketch.title("neutral earthed" if earthed else "insulated")


@teaching_figure(
    "Float charging. The charger normally supplies the load and keeps the battery full. When the main supply fails, "
    "the battery supplies the load with no break.",
    alt="A charger, a battery and a load in parallel, shown in normal service and after the main supply has failed.",
    height=1.9,
)
def float_charging(figure: Figure) -> None:
    for box, failed in ((_LEFT, False), (_RIGHT, True)):
        sketch = Sketch(figure, x=(-1.6, 7.4), y=(-1.3, 4), box=box)
        _block(sketch, (0, 1.5), (2.3, 1.2), "off" if failed else "charger", GREY if failed else GREEN)
        _block(sketch, (6, 1.5), (1.7, 1.2), "load", ORANGE)
        for level, end in ((3, 2.1), (0, 0.9)):
            sketch.line([(0, end), (0, level), (6, level), (6, end)])
        _battery(sketch, 3, 3, 0)
        sketch.text((3.4, 1.1), "U", "right")
        sketch.arrow((3.6 if failed else 0.6, 3.4), (5.6, 3.4), colour=RED, width=2)
        ends = [(3.4, 2.8), (3.4, 1.9)][:: -1 if failed else 1]
        sketch.arrow(ends[0], ends[1], colour=RED, width=2 if failed else 0.9)
        sketch.title("main supply lost" if failed else "normal")


@teaching_figure(
    "The current I goes out in one core and back in the other. Each core has the length l and the section S, and takes "
    "half of the voltage drop.",
    alt="A battery joined to a lamp by two long cores. The voltage at the lamp is less than at the battery.",
    height=2.0,
)
def cable_drop(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-2.2, 15.6), y=(-1.5, 4.2))
    _battery(sketch, 0, 3, 0)
    sketch.text((-0.6, 1.5), "U", "left", colour=BLUE)
    _machine(sketch, (12, 1.5), "", 0.6, ORANGE)
    for angle in (45, 135):
        sketch.line([polar((12, 1.5), 0.6, angle), polar((12, 1.5), -0.6, angle)])
    sketch.text((12.6, 1.5), "U (1 − Δu)", "right", colour=BLUE)
    for level, end, (start, stop) in ((3, 2.1, (4.5, 7.5)), (0, 0.9, (7.5, 4.5))):
        sketch.line([(0, level), (12, level), (12, end)])
        sketch.line([(0.6, level), (11.4, level)], colour=ORANGE, width=4)
        sketch.arrow((start, level + 0.45), (stop, level + 0.45), "current I", colour=RED, width=1.8)
    sketch.callout((9.6, 3), "copper, section S", (8.8, 2), "left")
    sketch.dimension((0.6, 0), (11.4, 0), "length l", offset=-0.6)


@teaching_figure(
    "Each fitting gives the flux F. A part u of it reaches the working plane, and the walls absorb much of the rest.",
    alt="A room in section, with three ceiling lights shining on a working plane and on the walls.",
    height=2.2,
)
def lit_room(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-1.2, 11.4), y=(-0.9, 3.8))
    sketch.shape(rectangle((0, 10), (0, 3)), fill=PAPER)
    for x in (5 / 3, 5, 25 / 3):
        left, right = x - 2.4, x + 2.4
        cone = [(x, 2.85), (max(left, 0), 0.85 - min(left, 0) / 1.2), (max(left, 0), 0.85), (min(right, 10), 0.85)]
        sketch.area([*cone, (min(right, 10), 0.85 + max(right - 10, 0) / 1.2)], ORANGE, 0.2)
        _block(sketch, (x, 2.92), (0.8, 0.16), colour=ORANGE, strength=0.9)
    sketch.text((5, 3), "flux F", "above")
    sketch.arrow((5, 2.7), (5, 0.95), "u F", "right", colour=RED)
    sketch.arrow((1.5, 2.7), (0.05, 1.7), colour=GREY)
    sketch.guide([(0, 0.85), (10, 0.85)], colour=BLUE)
    sketch.text((5, 0.85), "working plane, illuminance E", "below", colour=BLUE)
    sketch.dimension((10, 0.85), (10, 2.85), "h", offset=-0.5)
    sketch.dimension((0, 0), (10, 0), "a", offset=-0.35)


@teaching_figure(
    "Only a part of the rated energy E can be used each day. Age takes a fifth, and the charge is kept between 20 % "
    "and 80 % of the rest.",
    alt="A bar for a battery's rated energy, divided into a reserve, the usable energy, a part that is not charged, "
    "and a part lost with age.",
    height=1.8,
)
def usable_energy(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-0.04, 1.04), y=(-1.3, 2.1), to_scale=False)
    usable = 1 / electrical.rated_energy(drawn=1)
    low, high = 0.4 - usable / 2, 0.4 + usable / 2
    for ends, colour, words in (
        ((0, low), ORANGE, "reserve"),
        ((low, high), GREEN, f"usable: E_d = {usable:.2f} E"),
        ((high, 0.8), ORANGE, "not\ncharged"),
        ((0.8, 1), GREY, "lost\nwith age"),
    ):
        sketch.shape(rectangle(ends, (0, 1.1)), fill=colour, strength=0.3)
        sketch.text((sum(ends) / 2, 0.55), words)
    sketch.dimension((0, 1.4), (1, 1.4), "rated energy E", side="above")
    for at, words in ((0, "0"), (low, "20 %"), (high, "80 %"), (0.8, "100 %")):
        sketch.text((at, 0), words, "below")
    sketch.text((0.4, -0.6), "state of charge of the old battery", "below")
