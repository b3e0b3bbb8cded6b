"""Chapter 16's teaching figures. The Feiyan's outline comes from `chine_hull`."""

from __future__ import annotations

import math
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import craft
from handbook.core.variables import Array
from handbook.examples.craft import boats
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, WATER
from handbook.present.sketch import Sketch, rectangle, teaching_figure, turned

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LEFT, _RIGHT = (0, 0, 0.5, 1), (0.5, 0, 0.5, 1)
_CHINE_END = 0.94 * boats.LENGTH  # just before the chine meets the stem
_CABIN = [(4.6, 1.5), (4.8, 2.5), (6.9, 2.5), (7.9, 1.5)]


@cache
def _lines() -> tuple[Array, Array]:
    """The stations, and at each the half-breadth and height of the keel, the chine and the deck edge."""
    boat = craft.chine_hull(length=boats.LENGTH, beam=boats.BEAM, depth=boats.DEPTH, deadrise=boats.DEADRISE)
    return boat.stations, np.array([each[[0, len(each) // 2, -1]] for each in boat.sections])


class _Boat:
    """The Feiyan in profile at a trim, with the foot of its transom at `heel`."""

    def __init__(self, trim: float, heel: tuple[float, float]) -> None:
        self.trim, self.heel = trim, np.array(heel)

    def at(self, *points: Any) -> Array:
        return np.squeeze(turned(points, self.trim) + self.heel)

    def draw(self, sketch: Sketch, *, details: bool = True) -> None:
        x, points = _lines()
        keel, chine, deck = (np.column_stack([x, points[:, place, 1]]) for place in range(3))
        chine = chine[x < _CHINE_END]
        if details:
            sketch.shape(self.at(*_CABIN), strength=0.06)
        sketch.shape(self.at(*keel, *deck[::-1]), strength=0.14)
        if details:
            sketch.line(self.at(*chine), colour=GREY, width=1)


def _surface(sketch: Sketch, x: Array, height: Array, bottom: float) -> None:
    sketch.axes.fill_between(x, bottom, height, color=WATER, alpha=0.2, linewidth=0, zorder=1)
    sketch.line(np.column_stack([x, height]), colour=WATER, width=1.2)


@teaching_figure(
    "One boat at three speeds. As it goes faster, its bow wave becomes longer and the bow rises. Then the pressure of "
    "the water lifts the hull.",
    alt="A boat in profile three times: level among short waves, bow up on one long wave, and lifted on the surface.",
    height=3.6,
)
def regimes(figure: Figure) -> None:
    x = np.linspace(-3, 13, 200)
    stages = (
        (0, -0.55, 0.13, 4.0, "Displacement", "Fn_V < 1"),
        (5, -0.95, 0.36, 17.0, "Semi-planing", "1 < Fn_V < 3"),
        (4, -0.5, 0.0, 1.0, "Planing", "Fn_V > 3"),
    )
    for row, (trim, sunk, height, wavelength, name, speeds) in enumerate(stages):
        sketch = Sketch(figure, x=(-3, 21), y=(-1.4, 3), box=(0, (2 - row) / 3, 1, 1 / 3))
        wave = height * np.cos(2 * np.pi * (x - 9) / wavelength) * np.clip((12 - x) / 3, 0, 1)
        _Boat(trim, (0, sunk)).draw(sketch)
        _surface(sketch, x, wave - (0.5 * np.exp(x / 2.5) * (x < 0) if row == 2 else 0), -1.3)
        sketch.text((14, 1.1), name, "right")
        sketch.text((14, -0.1), speeds, "right")
    for place in (2, 3.8, 5.6):
        sketch.arrow((place, -1.3), (place - 0.06, -0.5 + 0.07 * place), colour=PURPLE, width=1.8)


@teaching_figure(
    "The form of a semi-planing launch: its waterline, and its sections under water. The transom A_T is a large part "
    "of the largest section A_X.",
    alt="A waterline with a pointed bow and a square stern, with L, B and the entrance angle. Below, two sections.",
    height=2.9,
)
def launch(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-2, 22), y=(-6.8, 4))
    x = np.linspace(0, 20, 81)
    half = np.where(x < 8, 2 - 0.3 * (1 - x / 8) ** 2, 2 * (1 - np.abs((x - 8) / 12) ** 2))
    sketch.shape([*zip(x, half, strict=True), *zip(x[::-1], -half[::-1], strict=True)], strength=0.14)
    sketch.centreline([(-0.6, 0), (20.6, 0)])
    sketch.dimension((0, 1.7), (20, 1.7), "L", offset=1.2)
    sketch.dimension((10, -1.95), (10, 1.95), "B", side="above right")
    sketch.guide([(20, 0), (14, 2)], colour=INK)
    sketch.angle((20, 0), 4, 161.6, 180, "i_E")
    around = np.linspace(0, np.pi, 41)
    for place, width, depth, name, colour in ((0.6, 1.7, 0.75, "A_T", ORANGE), (8, 2, 1.3, "A_X", BLUE)):
        at = 0 if colour == ORANGE else place
        sketch.line([(at, -width), (at, width)], colour=colour, width=3)
        sketch.shape(np.column_stack([place + width * np.cos(around), -3.6 - depth * np.sin(around)]), fill=colour)
        sketch.text((place, -5), name, "below", colour=colour)
    sketch.text((11, -4.1), "sections below the waterline", "right")


@teaching_figure(
    "Two sections at speed. Water follows a round bilge up the side. It leaves a hard chine cleanly, and the bottom "
    "pressure lifts the boat. β is the deadrise, and b is the chine beam.",
    alt="A round-bilge section with water climbing its sides, and a V section with spray leaving its chines.",
    height=2.6,
)
def sections(figure: Figure) -> None:
    left, right = (Sketch(figure, x=(-2.5, 2.5), y=(-1.5, 2), box=box) for box in (_LEFT, _RIGHT))
    around = np.linspace(0, np.pi, 61)
    bilge = np.column_stack([1.4 * np.cos(around), 0.5 - np.sin(around) ** 0.8])
    left.water(bottom=-0.9)
    left.shape([*bilge, (-1.45, 1.2), (1.45, 1.2)], strength=0.14)
    rise = 1.4 * math.tan(math.radians(20))
    right.water(bottom=-0.9)
    right.shape([(0, -0.45), (1.4, rise - 0.45), (1.55, 1.2), (-1.55, 1.2), (-1.4, rise - 0.45)], strength=0.14)
    for side in (1, -1):
        sheet = (bilge[18:1:-1] - (0, 0.5)) * (1.1 * side, 1.14) + (0, 0.5)
        left.line(sheet, colour=BLUE, width=2)
        left.arrow(sheet[-1], (1.64 * side, 0.95), colour=BLUE, width=2)
        right.arrow((1.4 * side, rise - 0.45), (2.3 * side, 0.4), colour=BLUE, width=2)
    for y in (-1.1, -0.7, -0.3):
        foot = np.array([y, -0.45 - y * rise / 1.4])
        right.arrow(foot - np.array([0.14, 0.38]), foot, colour=PURPLE)
    right.guide([(0, -0.45), (1.6, -0.45)], colour=INK)
    right.angle((0, -0.45), 1.05, 0, 20, "β")
    right.dimension((-1.4, rise - 0.45), (1.4, rise - 0.45), "b", offset=0.45)
    right.callout((1.4, rise - 0.45), "chine", (1.75, -0.65), "right")
    left.title("Round bilge")
    right.title("Hard chine")


@teaching_figure(
    "The short form of Savitsky's method. The bottom pressure N acts under G. It is at right angles to the keel, so "
    "the trim τ turns a part of it into resistance.",
    alt="A planing boat in profile, with its weight, the bottom pressure, the friction and the thrust.",
    height=2.9,
)
def forces(figure: Figure) -> None:
    sketch, boat = Sketch(figure, x=(-2.4, 12.6), y=(-3.2, 3.4)), _Boat(7, (0, -0.8))
    sketch.water(x=(0, 12.6))
    _surface(sketch, np.linspace(-2.4, 0, 9), np.linspace(-0.55, -0.8, 9), sketch.y[0])
    boat.draw(sketch, details=False)
    g = boat.at((4, 0.95))
    sketch.force(g + np.array([0, 2.3]), g + np.array([0, 0.12]), "weight Δg", "right")
    sketch.point(g, "G", "left", colour=RED)
    sketch.force(boat.at((4, -2.1)), boat.at((4, 0)), "pressure N", "right", colour=PURPLE)
    sketch.force(boat.at((3, 0.2)), boat.at((1.2, 0.2)), "R_F", "above", colour=GREEN)
    sketch.force(boat.at((-2, 0.95)), boat.at((0, 0.95)), "thrust", "above", colour=BLUE)
    sketch.dimension(boat.at((0, 0)), boat.at((4, 0)), "l_p = LCG", offset=-1.2)
    sketch.guide(boat.at((6.5, 0), (11.8, 0)), colour=INK)
    sketch.angle((0.8 / math.tan(math.radians(7)), 0), 4.8, 0, 7, "τ")


@teaching_figure(
    "The bottom seen from below. The keel is wet for a length L_K, and the chine for L_C. Their mean is λb. The "
    "pressure is greatest at the front edge of the wet area.",
    alt="A planing bottom in plan. The wet area ends forward in a V, from which spray leaves.",
    height=2.4,
)
def wetted_bottom(figure: Figure) -> None:
    sketch, (x, points) = Sketch(figure, x=(-1.4, 11.6), y=(-2.9, 2.9)), _lines()
    x, half = np.append(x[x < _CHINE_END], 0.95 * boats.LENGTH), np.append(points[x < _CHINE_END, 1, 0], 0)
    sketch.shape([*zip(x, half, strict=True), *zip(x[::-1], -half[::-1], strict=True)], strength=0.1)
    chine, keel = 3.8, 7.2
    edge = np.interp(chine, x, half)
    sketch.area([(0, half[0]), (chine, edge), (keel, 0), (chine, -edge), (0, -half[0])], WATER, 0.45)
    sketch.line([(chine, edge), (keel, 0), (chine, -edge)], colour=BLUE, width=2)
    sketch.centreline([(0, 0), (11, 0)])
    sketch.dimension((0, -half[0]), (0, half[0]), "b", offset=0.6)
    sketch.dimension((0, edge), (chine, edge), "L_C", offset=0.55)
    sketch.dimension((0, 0), (keel, 0), "L_K", offset=-2)
    sketch.dimension((0, 0.45), ((keel + chine) / 2, 0.45), "λb")
    sketch.arrow((5.6, 0.75), (4.6, 2.1), colour=BLUE)
    sketch.text((4.9, 2.05), "spray", "right", colour=BLUE)
    sketch.text((2.3, -0.7), "wet")
    sketch.text((7.9, -0.35), "dry")


@teaching_figure(
    "The general form. The friction acts a distance a below G. The thrust passes a distance f below G, at an angle ε "
    "to the keel. A flap of chord c, lowered by δ, gives a lift F.",
    alt="The after part of a planing boat, with the lines of the friction and the thrust below G, and a trim flap.",
    height=3.0,
)
def thrust_line(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-1.9, 6.4), y=(-1.75, 2.1))
    sketch.shape(rectangle((0, 7), (0, 1.8)), strength=0.12)
    g, screw = np.array([4, 1.4]), np.array([0.7, -0.62])
    along = turned((1, 0), 11)
    foot = screw + along * np.dot(g - screw, along)
    sketch.guide([screw, screw + 5.4 * along], colour=BLUE)
    sketch.force(screw, screw + 1.3 * along, colour=BLUE)
    sketch.text(screw, "thrust", "below", colour=BLUE, gap=8)
    sketch.guide([screw, screw + np.array([2.3, 0])])
    sketch.angle(screw, 1.9, 0, 11, "ε")
    sketch.dimension(g, foot, "f", side="right", colour=BLUE)
    sketch.force((2.9, 0.35), (1.3, 0.35), "R_F", colour=GREEN)
    sketch.guide([(2.5, 1.4), g])
    sketch.dimension((2.7, 0.35), (2.7, 1.4), "a", colour=GREEN)
    sketch.point(g, "G", "right", colour=RED)
    tip = turned((-1, 0), 16)
    sketch.line([(0, 0), tip], colour=ORANGE, width=3.5)
    sketch.guide([(0, 0), (-1.35, 0)])
    sketch.angle((0, 0), 1.2, 180, 196, "δ")
    sketch.dimension(tip, (0, 0), "c", offset=-0.28)
    sketch.force((-0.45, -0.08), (-0.45, 0.9), "F", colour=ORANGE)
    sketch.callout((5.6, 0), "keel", (5.6, -0.7), "below")


@teaching_figure(
    "The porpoising limit. A boat runs steadily below the curve for its deadrise. A higher speed lowers C_Lβ, and so "
    "lowers the limit.",
    alt="Three rising curves of trim against the lift coefficient, with porpoising above and steady running below.",
    height=2.8,
)
def porpoising(figure: Figure) -> None:
    sketch = Sketch.graph(figure, "x = √(C_Lβ / 2)", "Trim τ (°)", x=(0.12, 0.335), y=(0, 12))
    x = np.linspace(0.131, 0.299, 30)
    for deadrise, colour in ((0, BLUE), (10, GREEN), (20, ORANGE)):
        limit = craft.porpoising_trim(lift_coefficient=2 * x**2, deadrise=deadrise)
        sketch.line(np.column_stack([x, limit]), colour=colour, width=1.8)
        sketch.text((x[-1], limit[-1] + (deadrise - 10) * 0.05), f"β = {deadrise}°", "right", colour=colour)
    sketch.text((0.18, 8), "porpoising", colour=RED)
    sketch.text((0.27, 2.5), "steady running")


@teaching_figure(
    "A planing boat in head waves of height H. The bottom hits each wave. The acceleration is greater at the bow "
    "than at G.",
    alt="A boat hitting a wave, with a short upward arrow at G and a long one at the bow.",
    height=2.3,
)
def head_waves(figure: Figure) -> None:
    sketch, boat = Sketch(figure, x=(-1, 21), y=(-2, 5.2)), _Boat(6, (0, -0.5))
    x = np.linspace(*sketch.x, 200)
    boat.draw(sketch)
    _surface(sketch, x, 0.55 * np.cos(2 * np.pi * (x - 7) / 11), sketch.y[0])
    for place, height, name in ((3.9, 1.5, "n_G"), (10, 3.3, "at the bow")):
        foot = boat.at((place, 0.85))
        sketch.force(foot, foot + np.array([0, height]), name)
    sketch.point(boat.at((3.9, 0.85)), "G", "left", colour=RED)
    sketch.guide([(12.5, -0.55), (18.5, -0.55)])
    sketch.dimension((18, -0.55), (18, 0.55), "H", side="right")
    sketch.arrow((12.4, 2.6), (14.6, 2.6), "V")
    sketch.arrow((20, 1.5), (17, 1.5), "waves", "above", colour=BLUE)
