"""Chapter 1's teaching figures of speed, wind and waves."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import units
from handbook.present.figures import BLUE, GREY, RED, WATER
from handbook.present.sketch import Sketch, rectangle, teaching_figure
from handbook.present.subjects.ship_outline import SideView, section

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from handbook.core.variables import Array


def _sea(sketch: Sketch, x: Array, surface: Array, bottom: float) -> None:
    sketch.area([*zip(x, surface, strict=True), (x[-1], bottom), (x[0], bottom)], WATER, 0.22)
    sketch.line(np.column_stack([x, surface]), colour=BLUE)


@teaching_figure(
    "A ship and a launch at 20 km/h, to the same scale. Their waves have the same length λ. The speed is low for the "
    "ship and high for the launch. Heights are exaggerated.",
    alt="A long ship with more than five waves along it, and a launch that is shorter than one wave.",
    height=2.8,
)
def waves_along_the_hull(figure: Figure) -> None:
    sketch, speed = Sketch(figure, x=(-12, 124), y=(-27, 20), to_scale=False), 20 / 3.6
    x = np.linspace(-12, 124, 400)
    for length, depth, level in ((110, 7, 4), (15, 3.6, -21)):
        froude = units.froude_number(speed=speed, length=length)
        wave = 2 * np.pi * froude**2 * length
        phase = 2 * np.pi * (108 - x) / wave
        ship = SideView(length, depth, (110 - length, level - 0.6 * depth))
        if length > 20:
            ship.draw(sketch)
        else:
            sketch.shape(ship.part((0.3, 0.7), (1, 1.9)), strength=0.16)
            sketch.shape(ship.at([(0, 1), (0, 0), (0.8, 0), (0.93, 0.4), (1, 1.3)]), strength=0.16)
        _sea(sketch, x, level + 0.9 * np.where(phase > 0, np.cos(phase), np.exp(-(phase**2) / 2)), level - 6)
        sketch.text((45, level + 7), f"L = {length} m, Fn = {froude:.2f}", "above")
        sketch.dimension((108 - wave, level + 1), (108, level + 1), "λ", offset=7.5)
        sketch.arrow((113, level + 4), (122, level + 4), "v", "above")


@teaching_figure(
    "The wind is slower near the water. A forecast gives the speed v_r at the height z_r = 10 m. The speed v at the "
    "height z of the ship gives the pressure p.",
    alt="Arrows of wind that grow longer with height, beside a ship in section with the pressure on its side.",
    height=2.7,
)
def wind_on_a_ship(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-4, 30), y=(-2, 12.2))
    sketch.water()
    heights = 11.5 * np.linspace(0, 1, 60) ** 4
    sketch.line(np.column_stack([units.power_law_wind_speed(reference_speed=11, height=heights), heights]), colour=BLUE)
    sketch.line([(0, 0), (0, 11.5)], colour=GREY)
    for height, name in ((1, ""), (2.25, ""), (3.5, "v"), (5.1, ""), (6.7, ""), (8.3, ""), (10, "v_r")):
        reach = units.power_law_wind_speed(reference_speed=11, height=height)
        sketch.arrow((0, height), (reach, height), name, colour=BLUE if name else GREY, width=2 if name else 1)
    sketch.dimension((0, 0), (0, 10), "z_r", offset=1.4)
    for half, low, high in ((3.8, 1.6, 4.3), (3, 4.3, 7)):
        sketch.shape(rectangle((22 - half, 22 + half), (low, high)), strength=0.1)
        for left in (20, 21.5, 23):
            sketch.shape(rectangle((left, left + 1), (high - 1.6, high - 0.7)), fill=WATER, edge=GREY)
    sketch.shape(section(9, 3, 0.8, (22, -1.4)), strength=0.16)
    sketch.force((14.5, 3.5), (18.2, 3.5), "p", "above", colour=RED)
    sketch.guide([(25.8, 3.5), (28.4, 3.5)])
    sketch.dimension((28, 0), (28, 3.5), "z", side="right")


@teaching_figure(
    "A regular wave. The period T is the time between two crests at a fixed place, such as the buoy.",
    alt="A wave with its crest, trough, length and height marked, and a buoy floating on it.",
    height=2.0,
)
def regular_wave(figure: Figure) -> None:
    sketch, x = Sketch(figure, x=(0, 26), y=(-3.2, 3.8), to_scale=False), np.linspace(0, 26, 200)
    _sea(sketch, x, np.cos(2 * np.pi * (x - 3) / 10), -3.2)
    sketch.dimension((3, 1), (13, 1), "λ", offset=1.2)
    sketch.guide([(13, 1), (18.5, 1)])
    sketch.dimension((18, -1), (18, 1), "H", side="right")
    sketch.callout((3, 1), "crest", (3, -0.9))
    sketch.callout((8, -1), "trough", (8, -1.9))
    sketch.shape([(22.6, 0.6), (23.4, 0.6), (23.4, 1.4), (23, 2.4), (22.6, 1.4)], fill=RED, strength=0.6)
    sketch.text((23, 2.4), "buoy", "above")
