"""Chapter 7's teaching figures."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import weights
from handbook.core.files import data_file
from handbook.present.figures import BLUE, BROWN, GREEN, GREY, INK, ORANGE, PURPLE, RED, WATER
from handbook.present.sketch import Sketch, rectangle, teaching_figure
from handbook.present.subjects.ship_outline import SideView, plan, section

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@teaching_figure(
    "The weights of a river cargo ship. Steel, outfit and machinery are the ship itself. Cargo and fuel are carried.",
    alt="A cargo ship from the side with its steel, outfit, machinery, cargo and fuel in different colours.",
    height=2.4,
)
def weights_on_board(figure: Figure) -> None:
    sketch, ship = Sketch(figure, x=(-6, 60), y=(-6, 15)), SideView(54, 5.6)
    sketch.water(3.9, bottom=-1.5)
    ship.draw(sketch, steel=BLUE, outfit=GREEN, machinery=PURPLE)
    sketch.shape(ship.part((0.14, 0.2), (0.16, 0.55)), fill=PURPLE, strength=0.6)
    sketch.shape(ship.part((0.215, 0.245), (0.12, 0.6)), fill=BROWN, strength=0.7)
    heap = [(0.27, 0.12), (0.27, 0.6), (0.4, 0.92), (0.55, 0.74), (0.7, 0.92), (0.85, 0.6), (0.85, 0.12)]
    sketch.shape(ship.at(heap), fill=ORANGE, strength=0.45)
    sketch.shape(ship.part((0.925, 0.955), (1.22, 1.45)), fill=GREEN, strength=0.4)
    for place, words, at, side, colour in (
        ((0.92, 0.5), "steel: hull, decks, houses", (45, -3), "below", BLUE),
        ((0.7, 1.12), "outfit: hatch covers, anchors, rudders", (37, 10.5), "above", GREEN),
        ((0.16, 0.3), "machinery", (5, -3), "below", PURPLE),
        ((0.23, 0.3), "fuel", (15, -3), "below", BROWN),
        ((0.45, 0.4), "cargo", (24, -3), "below", ORANGE),
    ):
        sketch.callout(ship.at(place), words, at, side, colour=colour)


@teaching_figure(
    "The displacement of a loaded 54 m river cargo ship, to scale. Most of the lightship is steel.",
    alt="A bar divided into lightship and deadweight. Below it the lightship is enlarged and divided into steel, "
    "outfit and machinery.",
    height=2.4,
)
def weight_groups(figure: Figure) -> None:
    ship = weights.read_weight_statement(data_file("weights/river-cargo-ship.csv"))
    light, total = ship.weight, ship.weight + 891
    sketch = Sketch(figure, x=(-0.03 * total, 1.09 * total), y=(-1.3, 4.5), to_scale=False)
    for left, right, name, colour in ((0, light, "LW", GREY), (light, total, "DW", ORANGE)):
        sketch.shape(rectangle((left, right), (2.3, 3.3)), fill=colour, strength=0.3)
        sketch.text(((left + right) / 2, 2.8), f"{name} = {right - left:.0f} t")
    sketch.dimension((0, 3.3), (total, 3.3), f"Δ = {total:.0f} t", offset=0.4)
    sketch.guide([(0, 2.3), (0, 1)])
    sketch.guide([(light, 2.3), (total, 1)])
    left = 0
    for group, name, colour in (("Steel", "W_H", BLUE), ("Outfit", "W_E", GREEN), ("Machinery", "W_M", PURPLE)):
        weight = ship.groups[group].weight
        right = left + weight * total / light
        sketch.shape(rectangle((left, right), (0, 1)), fill=colour, strength=0.35)
        sketch.text(((left + right) / 2, 0.5), name)
        words = f"{group.lower()}\n{weight:.0f} t"
        sketch.text((left, 0) if group == "Machinery" else ((left + right) / 2, 0), words,
                    "below right" if group == "Machinery" else "below", gap=4)  # fmt: skip
        left = right


@teaching_figure(
    "A parent and a larger new ship. If their layouts are alike, the weights scale with the dimensions, and G keeps "
    "its place as a share of the length and the depth.",
    alt="Two similar ships of different sizes, from the side and in section, with their dimensions marked.",
    height=3.1,
)
def parent_and_new_ship(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-3, 80), y=(-5, 31), to_scale=False)
    for scale, level, mark, words in ((0.8, 21, "_0", "parent"), (1, 0, "", "new ship")):
        ship = SideView(54 * scale, 5.4 * scale, (0, level))
        ship.draw(sketch)
        sketch.point(ship.at((0.45, 0.62)), f"G{mark}", colour=RED)
        sketch.text(ship.at((0.55, 1.25)), words, "above")
        sketch.dimension(ship.at((0.04, 0)), ship.at((0.975, 0)), f"L{mark}", offset=-1.6)
        half = 6 * scale
        sketch.shape(section(2 * half, ship.depth, 1, (66, level)), strength=0.16)
        sketch.dimension((66 - half, level + 1), (66 + half, level + 1), f"B{mark}", offset=-2.6)
        sketch.dimension((66 + half, level), (66 + half, level + ship.depth), f"D{mark}", offset=-2)


@teaching_figure(
    "The corrected depth D′. The side area of the superstructure, l × h, is spread over the whole length L.",
    alt="A fishing boat from the side. A strip along its deck has the same area as its superstructure.",
    height=2.7,
)
def corrected_depth(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-6.5, 38), y=(-3.6, 11.5))
    raised = weights.corrected_depth(depth=3.5, length=32, superstructure_height=2.2, superstructure_length=16)
    sketch.water(2.5, bottom=-0.6)
    sketch.line([(26, 3.5), (26, 10.8)], colour=GREY)
    sketch.line([(26, 10), (33, 4)], colour=GREY, width=0.8)
    sketch.line([(26, 4.8), (22.8, 9.5), (26, 10)], colour=GREY, width=1)
    sketch.shape(rectangle((5, 21), (3.5, 5.7)), fill=ORANGE, strength=0.45)
    sketch.shape(rectangle((-1, 0.5), (0.1, 2.3)), strength=0.4)
    hull = [(-2, 3.5), (-1.6, 2.6), (2, 2.1), (2.2, 0), (28, 0), (30.5, 0.6), (32, 2.5), (33, 4), (28, 3.5)]
    sketch.shape(hull, strength=0.16)
    sketch.area(rectangle((0, 32), (3.5, raised)), GREEN, 0.3)
    sketch.guide([(-4.4, raised), (32, raised)], colour=GREEN)
    sketch.dimension((0, 0), (32, 0), "L", offset=-1.5)
    sketch.dimension((5, 5.7), (21, 5.7), "l", offset=1.2)
    sketch.dimension((18.5, 3.5), (18.5, 5.7), "")
    sketch.text((18.5, 5.1), "h", "right")
    sketch.dimension((16, 0), (16, 3.5), "D", side="right")
    sketch.dimension((0, 0), (0, raised), "D′", offset=4, side="above left", colour=GREEN)


@teaching_figure(
    "The areas in Watson's numeral E, each with its factor. Parts above the water count less, because they are "
    "built more lightly.",
    alt="A ship from the side, divided into the hull under water, the hull above water, a superstructure and a "
    "deckhouse. Its bottom is drawn below it.",
    height=3.1,
)
def watson_areas(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-3, 64), y=(-12.5, 15), to_scale=False)
    for points, colour in (
        ([(0, 4), (5, 3), (6, 0), (55, 0), (57.5, 1), (59, 4)], BLUE),
        ([(0, 4), (59, 4), (60.2, 7), (-1, 7)], GREEN),
        ([(-1, 7), (15, 7), (15, 10), (-1.4, 10)], ORANGE),
        (rectangle((3, 12), (10, 13.5)), PURPLE),
        (plan(59, 8) + np.array([29.5, -6.5]), BLUE),
    ):
        sketch.shape(points, fill=colour, strength=0.3)
    for height, words in (
        (2, "side under water: L d"),
        (5.5, "side above water: 0.85 L (D − d)"),
        (-6.5, "bottom: L B"),
    ):
        sketch.text((30, height), words)
    sketch.callout((13, 8.6), "superstructure, full width: 0.85 A_1", (19, 9.2), "right")
    sketch.callout((10, 12), "deckhouse: 0.75 A_2", (19, 12.6), "right")


@teaching_figure(
    "A round trip on a river. The current slows the ship upstream, and helps it downstream. Going up takes longer.",
    alt="A river from above with one ship going upstream slowly and one going downstream fast.",
    height=2.3,
)
def against_the_current(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 100), y=(-19, 16))
    sketch.area(rectangle(sketch.x, (-12, 13)), WATER, 0.2)
    for bank in (-12, 13):
        sketch.line([(each, bank) for each in sketch.x], colour=BROWN, width=2)
    sketch.shape(plan(24, 5) + np.array([20, 6]), strength=0.25)
    sketch.shape(plan(24, 5) * (-1, 1) + (80, -6), strength=0.25)
    sketch.arrow((33, 6), (44, 6), "upstream: V − V_c", colour=RED, width=2)
    sketch.arrow((67, -6), (46, -6), "downstream: V + V_c", colour=GREEN, width=2)
    sketch.arrow((96, 4), (91, 4), colour=BLUE, width=2)
    sketch.text((90, 5), "current V_c", "above", colour=BLUE)
    sketch.dimension((4, -12), (96, -12), "s", offset=-2.5)


@teaching_figure(
    "Each item has a weight w, a distance x from midships and a height z above the baseline. G is the place where "
    "the total weight W has the same moments.",
    alt="A ship with three weights drawn as arrows. The levers of one weight and of the centre of gravity are marked.",
    height=3.0,
)
def weights_and_levers(figure: Figure) -> None:
    sketch, ship = Sketch(figure, x=(-31, 31), y=(-6.5, 17), to_scale=False), SideView(54, 7, (-27, 0))
    ship.draw(sketch)
    items = [
        weights.WeightItem(name, weight=weight, lcg=x, kg=z)
        for name, weight, x, z in (("w_1", 4, -21.5, 9.9), ("w_2", 4, -16.5, 3.4), ("w_3", 3, 17, 5.2))
    ]
    for item in items:
        at = np.array([item.lcg, item.kg], dtype=float)
        sketch.force(at, at - (0, 0.7 * item.weight), colour=INK)
        sketch.point(at, item.name, "right" if item.name != "w_3" else "above right")
    total = weights.weight_statement(items)
    centre = np.array([total.lcg, total.kg], dtype=float)
    sketch.force(centre, centre - (0, 0.7 * total.weight), "W", colour=RED)
    sketch.point(centre, "G", "left", colour=RED)
    sketch.centreline([(0, -3), (0, 14)])
    sketch.text((0, 14), "midships", "above")
    sketch.guide([(-31, 0), (31, 0)])
    sketch.text((31, 0), "baseline", "below left")
    sketch.dimension(centre, (0, centre[1]), "LCG", offset=4.6, colour=RED)
    sketch.dimension((centre[0], 0), centre, "KG", offset=-2.5, colour=RED)
    sketch.dimension((0, 5.2), (17, 5.2), "x_3", offset=5.6)
    sketch.dimension((17, 0), (17, 5.2), "z_3", offset=2.5)
