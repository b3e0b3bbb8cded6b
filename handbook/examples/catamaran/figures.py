"""Chapter 12's teaching figures. The hulls are the Shuangyan's, and the heeled waterline is the solver's."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import stability
from handbook.core.variables import Array
from handbook.examples.catamaran import ship
from handbook.examples.stability.sections import seen_from_the_bank
from handbook.present.figures import BLUE, GREEN, GREY, ORANGE, RED, WATER
from handbook.present.sketch import Sketch, polar, rectangle, teaching_figure, turned

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_HALF, _DRAFT, _LENGTH, _DEPTH = ship.SIZE.separation / 2, ship.SIZE.draft, ship.SIZE.length, ship.DEPTH
_WET_DECK = _DEPTH - ship.BRIDGE_DEPTH


def _section() -> list[Array]:
    """The bridge, and then the two hulls."""
    twin = ship.paired(ship.demihull(), 2 * _HALF)
    return [rectangle((-_HALF, _HALF), (_WET_DECK, _DEPTH)), *twin.outlines_at(twin.midships)]


def _draw_section(sketch: Sketch, parts: list[Array] | None = None) -> None:
    bridge, *hulls = parts or _section()
    sketch.shape(bridge, fill=ORANGE, strength=0.6)
    for outline in hulls:
        sketch.shape(outline)


def _waterplane(across: float) -> Array:
    one = ship.demihull()
    half = one.half_breadths(_DRAFT)
    return np.column_stack([[*one.stations, *one.stations[::-1]], across + np.append(half, -half[::-1])])


@teaching_figure(
    "The Shuangyan in section. Two slender hulls carry the weight, and the bridge joins them.",
    alt="A catamaran ferry in section, with its two demihulls, the bridge, the wet deck and the deckhouse named.",
    height=2.6,
)
def parts(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-9, 9), y=(-1.2, 5.9))
    sketch.water(_DRAFT)
    sketch.shape(rectangle((-4.7, 4.7), (_DEPTH, _DEPTH + ship.HOUSE_HEIGHT)), strength=0.08)
    for left in np.arange(-4.1, 4, 1.7):
        sketch.shape(rectangle((left, left + 1.4), (3.9, 4.9)), fill=WATER, edge=GREY)
    _draw_section(sketch)
    sketch.callout((4.3, 1), "demihull", (6, 0.2), "right")
    sketch.callout((-1.2, 2.65), "bridge", (-6, 3.6), "left")
    sketch.callout((0, _WET_DECK), "wet deck", (0, 0.1), "below")
    sketch.callout((4.4, 3.5), "deckhouse", (5.6, 4.4), "right")


@teaching_figure(
    "The waterplane. The separation s is between the centrelines. The gap is b_1 = s − b, and the beam is B = s + b.",
    alt="Two hulls from above, with the length, the beam of one hull, the separation, the gap and the whole beam.",
    height=2.4,
)
def dimensions(figure: Figure) -> None:
    sketch, side = Sketch(figure, x=(-5, _LENGTH + 5), y=(-9, 6.3)), ship.SIZE.hull_beam / 2
    for across in (-_HALF, _HALF):
        sketch.shape(_waterplane(across))
        sketch.centreline([(-1, across), (_LENGTH + 1, across)])
    sketch.dimension((0, -_HALF), (_LENGTH, -_HALF), "L", offset=-3.1)
    sketch.dimension((_LENGTH, -_HALF), (_LENGTH, _HALF), "s", offset=-2.2)
    sketch.dimension((9, -_HALF - side), (9, _HALF + side), "B", offset=11.5)
    sketch.dimension((9, _HALF - side), (9, _HALF + side), "b", side="above right")
    sketch.dimension((12, side - _HALF), (12, _HALF - side), "b_1", side="right")


@teaching_figure(
    "The forward half of a hull pushes water out, like a row of sources. The aft half draws it in, like a row of "
    "sinks. Their strength is proportional to the slope of the side.",
    alt="A thin hull from above. Arrows point outwards along its forward half and inwards along its aft half.",
    height=2,
)
def sources_and_sinks(figure: Figure) -> None:
    sketch, along = Sketch(figure, x=(-12, 14.5), y=(-4, 4)), np.linspace(-10, 10, 41)
    half = 1.3 * (1 - (along / 10) ** 2)
    sketch.shape(np.column_stack([[*along, *along[::-1]], [*half, *-half[::-1]]]))
    for x in (-8, -6, -4, 4, 6, 8):
        colour, near = RED if x > 0 else BLUE, 1.5 - 1.3 * (x / 10) ** 2
        sketch.point((x, 0), colour=colour)
        for side in (-1, 1):
            ends = [(x, side * near), (x, side * (near + 0.24 * abs(x)))]
            start, end = ends if x > 0 else ends[::-1]
            sketch.arrow(start, end, colour=colour)
    sketch.text((6, 2.6), "sources", "above", colour=RED)
    sketch.text((-6, 2.6), "sinks", "above", colour=BLUE)
    sketch.dimension((0, 0), (0, 1.3), "y", side="right")
    sketch.arrow((10.7, 0), (13.2, 0), "V")


@teaching_figure(
    "Left: for a wave in the direction θ, the crests from the two hulls are s sin θ apart. Right: the waves add if "
    "this is a whole wavelength, and cancel if it is half of one.",
    alt="Two hulls with a wave crest through each bow. Beside them, two waves that add and two waves that cancel.",
)
def interference(figure: Figure) -> None:
    sketch = Sketch(figure, x=(17, 43), y=(-13, 13), box=(0, 0, 0.55, 1))
    for across, colour in ((-_HALF, BLUE), (_HALF, ORANGE)):
        sketch.shape(_waterplane(across))
        sketch.line(polar((_LENGTH, across), 1, 130) + np.outer([-10, 9], polar((0, 0), 1, 130)), colour=colour)
    bow = np.array([_LENGTH, _HALF])
    start = polar(bow, 8, -50)
    sketch.dimension(polar(start, 2 * _HALF * np.sin(np.radians(40)), 220), start, "s sin θ", side="below right")
    sketch.arrow(bow, polar(bow, 9, 40))
    sketch.centreline([bow, (_LENGTH + 9, _HALF)])
    sketch.angle(bow, 4.5, 0, 40, "θ")
    sketch.text(polar(bow, 10, 130), "crest", "left", colour=ORANGE)
    phase = np.linspace(0, 4 * np.pi, 81)
    for bottom, shift, name in ((0.5, 0.25, "they add"), (0, np.pi, "they cancel")):
        panel = Sketch(figure, x=(-0.5, 13), y=(-3.6, 2.3), box=(0.58, bottom, 0.42, 0.5), to_scale=False)
        first, second = np.sin(phase), np.sin(phase + shift)
        for wave, colour, width in ((first, BLUE, 1.2), (second, ORANGE, 1.2), (first + second, GREEN, 2.4)):
            panel.line(np.column_stack([phase, wave]), colour=colour, width=width)
        panel.title(name)


@teaching_figure(
    "At a heel of only 10°, most of the buoyancy moves into the low hull. So B moves far, and GZ is large.",
    alt="A heeled catamaran in section. Buoyancy acts near the low hull, far to the side of G.",
    height=2.7,
)
def heeled(figure: Figure) -> None:
    twin = ship.paired(ship.demihull(), 2 * _HALF)
    afloat = stability.righting_levers(twin, displacement=ship.DISPLACEMENT, lcg=13.2, kg=3.2, heel=10)

    def seen(points: Array) -> Array:
        return seen_from_the_bank(afloat, *points.T).T

    sketch = Sketch(figure, x=(-8, 8), y=(-2.7, 4))
    sketch.water()
    _draw_section(sketch, [seen(each) for each in _section()])
    g, b, left, right = seen(np.array([(0, 3.2), (afloat.tcb, afloat.kb), (0, _DEPTH), (-_HALF, _DEPTH)]))
    sketch.force(g, g - (0, 3), "weight")
    sketch.force(b, (b[0], b[1] + 3.6), "buoyancy", colour=BLUE)
    sketch.line([g, (b[0], g[1])], colour=GREEN, width=3)
    sketch.text(((g[0] + b[0]) / 2, g[1]), "GZ", "above", colour=GREEN)
    sketch.point(g, "G", "above right", colour=RED)
    sketch.point(b, "B", colour=BLUE)
    sketch.dimension(right, left, "s/2", offset=1.3)


@teaching_figure(
    "The clearance H_c is measured from still water. A wave's crest rises more than half of the wave's height H.",
    alt="A catamaran from the side in a wave. The crest is close under the wet deck. Heights are stretched.",
    height=2.3,
)
def wet_deck(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-6, 39), y=(-0.3, 3.7), to_scale=False)
    sketch.shape([(0, _DEPTH), (0, 0.8), (14, 0), (27, 0), (29.5, 0.5), (31, _DEPTH)], strength=0.1, edge=GREY)
    sketch.shape(rectangle((0, ship.BRIDGE_SHARE * _LENGTH), (_WET_DECK, _DEPTH)), fill=ORANGE, strength=0.6)
    height, length, phase = 1.5, 15.0, np.linspace(-4 * np.pi, 4 * np.pi, 161)
    middle = _DRAFT + np.pi * height**2 / (4 * length)
    along = 20 + length * phase / (2 * np.pi) - height / 2 * np.sin(phase)
    wave = np.column_stack([along, middle + height / 2 * np.cos(phase)])
    sketch.area([*wave, (along[-1], -1), (along[0], -1)], WATER, 0.25)
    sketch.line(wave, colour=WATER)
    sketch.guide([(-6, _DRAFT), (39, _DRAFT)], colour=BLUE)
    sketch.dimension((12.5, _DRAFT), (12.5, _WET_DECK), "H_c")
    sketch.guide([(27.5, middle - height / 2), (35, middle - height / 2)])
    sketch.dimension((35, middle - height / 2), (35, middle + height / 2), "H", side="below right")
    sketch.callout((22, _WET_DECK), "wet deck", (24, 3.2), "right")
    sketch.callout((-3, _DRAFT), "still water", (-1, 3.1), "above")


@teaching_figure(
    "Three wave loads on the bridge. The first two are seen from astern, and the third from the side.",
    alt="Hulls pushed apart bend the bridge. One hull pushed up shears it. Hulls pitching opposite ways twist it.",
    height=1.9,
)
def loads(figure: Figure) -> None:
    bend, shear, twist = (Sketch(figure, x=(-7, 7), y=(-4.8, 6), box=(n / 3, 0, 1 / 3, 1)) for n in range(3))
    for sketch, name in ((bend, "bending, M_bx"), (shear, "shear, Q_t")):
        _draw_section(sketch)
        sketch.title(name)
    for side in (-1, 1):
        bend.force((side * 3.4, 0.8), (side * 6.8, 0.8))
        shear.force((side * _HALF, 1.4), (side * _HALF, 1.4 + side * 3.6))
    profile = np.array([(-5.5, 2), (-5.5, 0.8), (-1, 0.3), (4.6, 0.3), (5.7, 2)])
    for pitch, colour in ((-11, GREY), (11, BLUE)):
        twist.shape(turned(profile, pitch, (0, 1.4)), fill=colour)
    twist.turn((0, 1.4), 6.3, 8, 42)
    twist.turn((0, 1.4), 6.3, -12, -42)
    twist.title("torque, M_ty")


@teaching_figure(
    "The forces that the torque puts on the beams, seen from the side. The end beams carry the largest, F.",
    alt="A row of beams along the bridge. Their forces grow in proportion to the distance from the middle.",
    height=2.2,
)
def beam_forces(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-15, 15), y=(-6, 5))
    sketch.shape(rectangle((-12.8, 12.8), (-0.3, 0.3)), fill=ORANGE, strength=0.6)
    for x in np.linspace(-12.8, 12.8, 10):
        sketch.arrow((x, 0), (x, 0.3 * x + np.sign(x) * 0.3), colour=RED)
        sketch.point((x, 0))
    sketch.text((12.8, 3.5), "F", "right", colour=RED)
    sketch.text((-12.8, -3.5), "F", "left", colour=RED)
    sketch.centreline([(0, -2.5), (0, 3)])
    sketch.dimension((0, 0), (7.1, 0), "x", offset=-1.6)
    sketch.dimension((-12.8, -4.6), (12.8, -4.6), "l_1", side="below")
    sketch.text((-7, 0.5), "n beams", "above")
