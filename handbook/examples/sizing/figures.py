"""Chapter 2's teaching figures."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import sizing
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, WATER
from handbook.present.sketch import Sketch, polar, rectangle, teaching_figure, turned
from handbook.present.subjects.ship_outline import SideView, plan, section

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@teaching_figure(
    "The principal dimensions, and the river that limits them. The water depth h must hold the draft d and the "
    "clearance Δh. Heights are exaggerated.",
    alt="A cargo ship over a river bed, from the side and in section, with its length, beam, depth and draft marked.",
    height=2.4,
)
def ship_and_river(figure: Figure) -> None:
    sketch, ship = Sketch(figure, x=(-6, 88), y=(-6, 15.5), to_scale=False), SideView()
    sketch.water(3.4, bottom=-2.4)
    sketch.ground([(-6, -2.4), (88, -2.4)])
    ship.draw(sketch)
    sketch.shape(section(14, 5, 1.3, (71, 0)), strength=0.16)
    sketch.dimension((0, 3.4), (52.8, 3.4), "L", offset=9)
    sketch.dimension((64, 5), (78, 5), "B", offset=2)
    sketch.dimension((78, 0), (78, 5), "D", offset=-3)
    sketch.dimension((58, -2.4), (58, 3.4), "h", side="right")
    sketch.dimension((27, 0), (27, 3.4), "d", side="right")
    sketch.dimension((27, -2.4), (27, 0), "Δh", side="right")


@teaching_figure(
    "Sizing is a loop. The dimensions decide the weight, and the weight decides the dimensions.",
    alt="A flow chart: the owner's needs, the displacement, the dimensions, the weights, and the checks. An arrow "
    "leads from the checks back to the displacement.",
    height=1.9,
)
def design_loop(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 50), y=(-5, 9), to_scale=False)
    steps = ("cargo,\nspeed,\nriver", "guess\nthe total\nweight Δ", "choose\nsize and\nfullness",
             "find\npower and\nweights", "check\nweight, GM\nand space")  # fmt: skip
    for place, words in enumerate(steps):
        left = 0.5 + 10.1 * place
        sketch.shape(rectangle((left, left + 8.5), (1, 8)), fill=BLUE if place else GREY, strength=0.14, edge=GREY)
        sketch.text((left + 4.25, 4.5), words)
        if place:
            sketch.arrow((left - 1.6, 4.5), (left, 4.5))
    sketch.line([(45.2, 1), (45.2, -1.8), (14.85, -1.8)], colour=RED)
    sketch.arrow((14.85, -1.8), (14.85, 1), colour=RED)
    sketch.text((30, -1.8), "if a check fails, change the guess", "below", colour=RED)


@teaching_figure(
    "Two hulls with the same draft and KG. BM grows with the square of the beam, so the wider hull has the larger GM.",
    alt="A narrow and a wide section with the points K, B, G and M. M is much higher in the wide one.",
    height=2.5,
)
def beam_and_stability(figure: Figure) -> None:
    sketch, draft, kg = Sketch(figure, x=(-3.2, 10.4), y=(-1.2, 3.9)), 1.3, 1.7
    kb = draft * (5 * 0.715 - 2 * 0.55) / (6 * 0.715)
    sketch.water(draft, bottom=-0.25)
    for middle, gm in ((0, 0.5), (6.3, 1.6)):
        beam = sizing.simpson_beam(kg=kg, gm=gm, draft=draft, block_coefficient=0.55, waterplane_coefficient=0.715)
        sketch.shape(section(beam, 2, 1, (middle, 0)), strength=0.14)
        sketch.centreline([(middle, 0), (middle, kg + gm + 0.3)])
        for height, name, colour in ((kb, "B", BLUE), (kg, "G", RED), (kg + gm, "M", INK)):
            sketch.point((middle, height), name, "left", colour=colour)
        sketch.point((middle, 0), "K", "above left")
        sketch.dimension((middle - beam / 2, 1), (middle + beam / 2, 1), f"beam {beam:.1f} m", offset=-1.55)
        sketch.dimension((middle, kg), (middle, kg + gm), "", offset=-0.4, colour=GREEN)
        sketch.text((middle + 0.45, max(kg + gm / 2, 2.3)), f"GM = {gm} m", "right", colour=GREEN)


@teaching_figure(
    "A full hull and a fine hull with the same length and beam. On the right, the area of each section along the "
    "ship. C_P is the shaded share of the rectangle.",
    alt="Two waterlines from above, one with blunt ends and one with sharp ends, and their curves of section areas.",
    height=2.4,
)
def full_and_fine(figure: Figure) -> None:
    sketch, x = Sketch(figure, x=(-1.15, 3.5), y=(-0.45, 1.75), to_scale=False), np.linspace(-1, 1, 121)
    for level, power, words in ((1.1, 8, "full: slow, much cargo"), (0, 2, "fine: fast, less cargo")):
        half = 0.27 * (1 - np.abs(x) ** power)
        area = (half / 0.27) ** 1.5
        sketch.shape(np.column_stack([[*x, *x[::-1]], [*(level + half), *(level - half)]]), strength=0.16)
        sketch.text((0, level + 0.27), words, "above")
        frame = rectangle((1.35, 3.35), (level - 0.3, level + 0.4))
        sketch.shape(np.column_stack([x + 2.35, level - 0.3 + 0.7 * area]), fill=WATER, strength=0.4, edge=BLUE)
        sketch.guide([*frame, frame[0]])
        sketch.text((2.35, level), f"C_P = {np.trapezoid(area, x) / 2:.2f}")


@teaching_figure(
    "The bow makes a wave that starts with a crest. The stern makes one that starts with a trough. At a hump their "
    "troughs meet, and the waves behind the ship are large. At a hollow a crest meets a trough.",
    alt="One hull at two speeds. At the higher speed the bow and stern waves add. At the lower speed they cancel.",
    height=3.7,
)
def wave_interference(figure: Figure) -> None:
    sketch, x = Sketch(figure, x=(-27, 33), y=(-18.5, 9), to_scale=False), np.linspace(-27, 28, 400)
    for level, waves, name in ((0, 1.25, "hump"), (-14, 1.75, "hollow")):
        wave = 18 / waves
        trough = 28 - 18 - wave / 4
        bow, stern = 1.2 * np.cos(2 * np.pi * (28 - x) / wave), -0.9 * np.cos(2 * np.pi * (trough - x) / wave)
        hull = SideView(30, 4.4, (1, level - 2.2))
        sketch.shape(hull.outline, strength=0.14, edge=GREY)
        sketch.guide([(-27, level), (33, level)])
        aft = x <= trough
        sketch.line(np.column_stack([x, level + bow]), colour=BLUE)
        sketch.line(np.column_stack([x, level + stern])[aft], colour=ORANGE)
        sketch.line(np.column_stack([x, level + bow + stern])[aft], width=2.4)
        sketch.point((28, level + 1.2), colour=BLUE)
        sketch.point((trough, level - 0.9), colour=ORANGE)
        sketch.dimension((trough, level), (28, level), "C_P L + λ/4", offset=4.3)
        sketch.text((-27, level + 3.6), f"{name}: C_P L = {waves} λ", "above right")
    for across, words, colour in ((-20, "bow wave", BLUE), (-9, "stern wave", ORANGE), (0, "sum", INK)):
        sketch.text((across, -3.6), words, "below", colour=colour)
    sketch.dimension((28 - 14.4, 0), (28, 0), "λ", offset=-3.2, colour=BLUE)


@teaching_figure(
    "A section through the engine room of a small tug. Two engines, the aisle and two side decks must fit in the beam.",
    alt="A tug in section with two engines, an aisle between them and a side deck on each side.",
    height=2.7,
)
def twin_engines(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-4, 4), y=(-0.7, 3.35))
    sketch.water(1.2, bottom=-0.15)
    sketch.shape(rectangle((-1.45, 1.45), (1.7, 2.4)), strength=0.08)
    sketch.shape(section(4.2, 1.7, 0.6), strength=0.1)
    for side in (-0.95, 0.95):
        for half, low, high in ((0.5, 0.2, 1.05), (0.3, 1.05, 1.5)):
            sketch.shape(rectangle((side - half, side + half), (low, high)), fill=ORANGE, strength=0.5)
        sketch.shape(polar((side, 0.55), 0.22, np.linspace(0, 360, 25)))
    edges = (-2.1, -1.45, -0.45, 0.45, 1.45, 2.1)
    for left, right, name in zip(edges, edges[1:], ("b_s", "b_e", "b_a", "b_e", "b_s"), strict=False):
        sketch.dimension((left, 1.05), (right, 1.05), name, offset=1.7)
    sketch.dimension((-2.1, 0.6), (2.1, 0.6), "B", offset=-0.9)
    sketch.callout((1.3, 0.8), "engine", (2.7, 0.6), "right")
    sketch.callout((-1.8, 1.7), "side deck", (-2.6, 2.1), "left")


@teaching_figure(
    "A ship in a single lane, seen from above. It moves along the lane at a drift angle β, here drawn too large.",
    alt="A ship at a small angle to its lane. The strip that it sweeps and the room on each side are marked.",
    height=2.7,
)
def swept_lane(figure: Figure) -> None:
    sketch, length, beam, drift = Sketch(figure, x=(-46, 58), y=(-20, 20)), 55, 8.6, 10
    swept = beam + length * np.sin(np.radians(drift))
    edge = 0.9 * swept
    sketch.area(rectangle(sketch.x, (-edge, edge)), WATER, 0.2)
    for side in (-1, 1):
        sketch.line([(each, side * edge) for each in sketch.x], colour=BLUE)
        sketch.guide([(-40, side * swept / 2), (35, side * swept / 2)])
        sketch.dimension((33, side * swept / 2), (33, side * edge), "s (B + L sin β)", side="left")
    box = turned(rectangle((-length / 2, length / 2), (-beam / 2, beam / 2)), drift)
    sketch.guide([*box, box[0]])
    sketch.shape(turned(plan(length, beam), drift), strength=0.16)
    sketch.centreline(turned([(-length / 2, 0), (length / 2, 0)], drift))
    stern = turned((-20, 0), drift)
    sketch.arrow(stern, (27, stern[1]), colour=GREEN)
    sketch.angle(stern, 28, 0, drift, "β")
    sketch.dimension((33, -swept / 2), (33, swept / 2), "B + L sin β", side="right")
    sketch.dimension((-40, -edge), (-40, edge), "B_1", side="right")


@teaching_figure(
    "Only the layer between the light draft d_e and the real draft carries deadweight. It is thin at low water.",
    alt="Three sections of one vessel: empty, partly loaded over a shallow bed, and loaded to its design draft.",
    height=2.3,
)
def three_drafts(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-7, 45), y=(-5.6, 3.6), to_scale=False)
    vessel = sizing.european_vessel(length=110, beam=11.4, ship_type="dry double hull")
    light = float(vessel.light_draft)
    sketch.water()
    sketch.ground([(-7, -2.1), (26, -2.1), (29, -3.9), (45, -3.9)])
    for middle, draft, name, words in (
        (0, light, "d_e", "empty"),
        (17.5, 1.8, "d", "at low water"),
        (35, float(vessel.design_draft), "d_d", "fully loaded"),
    ):
        sketch.shape(section(11.4, 3.9, 0.5, (middle, -draft)), strength=0.14)
        sketch.area(rectangle((middle - 5.7, middle + 5.7), (light - draft, 0)), ORANGE, 0.5)
        sketch.dimension((middle + 5.7, -draft), (middle + 5.7, 0), name, offset=-1)
        sketch.text((middle, -4.8), words)
    sketch.text((35, -1.3), "deadweight")


@teaching_figure(
    "More deadweight needs a larger ship, and a larger ship is heavier. So the displacement must grow by more than "
    "δDW. The growth is drawn too large.",
    alt="Two bars of lightship and deadweight. The second has extra deadweight and also extra lightship.",
    height=2.2,
)
def growth_of_weight(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-2.2, 13.6), y=(-1.2, 3.7), to_scale=False)
    for level, words in ((1.5, "before"), (0, "after")):
        sketch.text((0, level + 0.5), words, "left")
        for left, right, name, colour in ((0, 2.8, "LW", GREY), (2.8, 10, "DW", ORANGE)):
            sketch.shape(rectangle((left, right), (level, level + 1)), fill=colour, strength=0.3)
            sketch.text(((left + right) / 2, level + 0.5), name)
    for left, right, name, colour in ((10, 12.2, "δDW", ORANGE), (12.2, 12.9, "", GREY)):
        sketch.shape(rectangle((left, right), (0, 1)), fill=colour, strength=0.6)
        sketch.text(((left + right) / 2, 0.5), name)
    sketch.callout((12.55, 0.3), "more steel, outfit and machinery", (11.8, -0.6), "left")
    sketch.dimension((0, 2.5), (10, 2.5), "Δ", offset=0.35)
    sketch.dimension((10, 1), (12.9, 1), "δΔ = N δDW", offset=1.85)


@teaching_figure(
    "The cargo tanks of a double-hulled tanker, from the side and in section. The space between the tanks and the "
    "shell holds ballast water.",
    alt="A tanker with its cargo length marked, and its section with wing tanks and a double bottom.",
    height=2.3,
)
def double_hull(figure: Figure) -> None:
    side = Sketch(figure, x=(-4, 124), y=(-17, 42), box=(0, 0, 0.56, 1), to_scale=False)
    ship = SideView(120, 16, hatch=False)
    ship.draw(side)
    for left in np.linspace(0.19, 0.758, 5):
        side.shape(ship.part((left, left + 0.142), (0.13, 1)), fill=ORANGE, strength=0.35)
    side.dimension(ship.at((0.19, 0)), ship.at((0.9, 0)), "L_c", offset=-5)
    cut = Sketch(figure, x=(-13.5, 15), y=(-6.5, 16), box=(0.56, 0, 0.44, 1))
    cut.shape(section(20.2, 10.8, 1.6), fill=WATER, strength=0.4)
    cut.shape(rectangle((-8.3, 8.3), (2, 10.8)), fill=ORANGE, strength=0.35)
    cut.text((0, 7), "cargo")
    cut.dimension((8.3, 10.8), (10.1, 10.8), "b", offset=1.3)
    cut.dimension((-8.3, 0), (-8.3, 2), "h_d", offset=2.6)
    cut.dimension((10.1, 0), (10.1, 10.8), "D", offset=-1.5)
    cut.dimension((-10.1, 1.6), (10.1, 1.6), "B", offset=-3.2)
    cut.callout((-9.2, 8.5), "ballast", (-7, 13), "above", colour=BLUE)
