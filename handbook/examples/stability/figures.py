"""Chapter 10's teaching figures. B, the waterline and every curve come from the solver."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import hull, hydrostatics, stability
from handbook.core.variables import Array
from handbook.examples.stability.sections import seen_from_the_bank
from handbook.examples.stability.ships import cargo_ship
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PAPER, RED, WATER
from handbook.present.sketch import Sketch, polar, rectangle, teaching_figure

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_BEAM, _DEPTH, _DRAFT, _KG = 9.0, 3.8, 1.9, 2.5
_HALF = _BEAM / 2
_LEFT, _RIGHT = (0, 0, 0.5, 1), (0.5, 0, 0.5, 1)


class _Barge:
    """A box barge at a heel, seen from astern, with the water at height 0 and its keel point at `across`."""

    def __init__(self, heel: float, draft: float = _DRAFT, across: float = 0) -> None:
        box = hull.Hull.box(length=40, beam=_BEAM, depth=_DEPTH)
        self.position = stability.righting_levers(box, displacement=40 * _BEAM * draft, lcg=20, kg=_KG, heel=heel)
        self.across = across
        self.k, self.g, self.b = self.at(0, 0), self.at(0, _KG), self.at(self.position.tcb, self.position.kb)
        self.m = self.at(0, (self.b[0] - across) / math.sin(math.radians(heel))) if heel else self.at(0, 0)

    def at(self, y: Any, z: Any) -> Array:
        return seen_from_the_bank(self.position, np.asarray(y), np.asarray(z)).T + np.array([self.across, 0])

    def part(self, y: tuple[float, float], z: tuple[float, float]) -> Array:
        return self.at(*rectangle(y, z).T)

    def draw(self, sketch: Sketch, centreline: float = 0) -> None:
        sketch.shape(self.part((-_HALF, _HALF), (0, _DEPTH)), strength=0.14)
        if centreline:
            sketch.centreline([self.at(0, -0.3), self.at(0, centreline)])


@teaching_figure(
    "Wind heels the ship. Weight and buoyancy no longer act on one line, and together they turn the ship upright.",
    alt="A heeled ship in section. Wind blows from the left. Weight acts down at G, and buoyancy up at B.",
    height=2.7,
)
def heeled_by_wind(figure: Figure) -> None:
    sketch, barge = Sketch(figure, x=(-12, 12), y=(-3.6, 5.9)), _Barge(16)
    sketch.water()
    sketch.shape(barge.part((-3, 3), (_DEPTH, 6.4)), strength=0.08)
    for y in (-2.4, -0.6, 1.2):
        sketch.shape(barge.part((y, y + 1.2), (4.9, 5.8)), fill=WATER, edge=GREY)
    barge.draw(sketch)
    for height in (1.4, 2.8, 4.2):
        sketch.arrow((-9.5, height), (-5.5, height), colour=GREY, width=1.8)
    sketch.text((-7.5, 4.3), "wind", "above")
    sketch.force(barge.g, barge.g - (0, 3.6), colour=RED)
    sketch.force(barge.b, barge.b + np.array([0, 3.6]), colour=BLUE)
    sketch.point(barge.g, "G", "left", colour=RED)
    sketch.point(barge.b, "B", "right", colour=BLUE)
    sketch.text(barge.g - (0, 3.4), "weight", "left", colour=RED, gap=8)
    sketch.callout(barge.b + np.array([0, 2]), "buoyancy", (6.2, 1), colour=BLUE)
    sketch.turn((2, 1), 4.6, 25, 62, "righting\nmoment", colour=GREEN)


@teaching_figure(
    "One wedge goes into the water and an equal wedge comes out, so B moves to B_1. The vertical through B_1 crosses "
    "the centreline at M. The righting lever GZ is the distance from G to that vertical.",
    alt="A heeled box-shaped section with its two wedges shaded, the points K, B, G and M on its centreline, the new "
    "centre of buoyancy B1 to the right, and the lever GZ.",
    height=3.7,
)
def metacentre(figure: Figure) -> None:
    sketch, barge = Sketch(figure, x=(-6.9, 7.9), y=(-3.7, 4.3)), _Barge(17)
    sketch.water()
    barge.draw(sketch, centreline=5.9)
    middle, rise = barge.at(0, _DRAFT), _HALF * math.tan(math.radians(17))
    for side, colour in ((1, BLUE), (-1, ORANGE)):
        sketch.area([middle, barge.at(side * _HALF, _DRAFT), barge.at(side * _HALF, _DRAFT + side * rise)], colour)
    sketch.guide([barge.at(-_HALF, _DRAFT), barge.at(_HALF, _DRAFT)])
    sketch.callout(barge.at(-3.7, _DRAFT - 0.5), "wedge\nout", (-5.3, 1.6), "left", colour=ORANGE)
    sketch.callout(barge.at(3.7, _DRAFT + 0.5), "wedge\nin", (6.2, -1.3), "right", colour=BLUE)
    z, upright_b = np.array([barge.b[0], barge.g[1]]), barge.at(0, _DRAFT / 2)
    sketch.line([barge.b, barge.m + np.array([0, 1.2])], colour=BLUE, width=1)
    sketch.line([barge.g, z], colour=GREEN, width=3.5)
    sketch.arrow(upright_b, barge.b, colour=BLUE)
    sketch.angle(barge.m, 1.15, 253, 270, "θ")
    sketch.point(barge.k, "K", "below left")
    sketch.point(upright_b, "B", "left", colour=BLUE)
    sketch.point(barge.b, "B_1", "right", colour=BLUE)
    sketch.point(barge.g, "G", "above left", colour=RED)
    sketch.point(z, "Z", "right", colour=GREEN)
    sketch.point(barge.m, "M", "left")


@teaching_figure(
    "Left: moving a weight by s moves G to G_1, and the ship heels until G_1 is under M. Right: a hanging weight "
    "swings out as the ship heels, so it acts as if it were at the head of the crane.",
    alt="Two heeled sections. In one a weight has moved across the deck. In the other it hangs from a crane.",
    height=2.9,
)
def moved_weights(figure: Figure) -> None:
    left, right = (Sketch(figure, x=(-5.3, 6.4), y=(-3.3, 7), box=box) for box in (_LEFT, _RIGHT))
    barge = _Barge(16)
    for sketch in (left, right):
        sketch.water()
        barge.draw(sketch, centreline=5.2 * (sketch is left))
    before, shifted = (
        barge.part((-3.6, -2.4), (_DEPTH, 4.8)),
        barge.at(barge.position.gz / math.cos(math.radians(16)), _KG),
    )
    left.guide([*before, before[0]])
    left.shape(barge.part((2.4, 3.6), (_DEPTH, 4.8)), fill=ORANGE, strength=0.6)
    left.text(barge.at(3, 4.3), "w")
    left.dimension(barge.at(-3, 4.8), barge.at(3, 4.8), "s", offset=1.3)
    left.line([barge.m, barge.b], colour=BLUE, width=1)
    left.point(barge.m, "M", "above left")
    left.point(barge.g, "G", "above left", colour=GREY)
    left.point(shifted, "G_1", "above right", colour=RED)
    left.point(barge.b, "B_1", "right", colour=BLUE)
    head, drop = barge.at(0.6, 8.3), 3.2
    hook = head - (0, drop)
    right.line([barge.at(-3.2, _DEPTH), barge.at(-3.2, 5.4), head], width=3)
    right.guide([head, barge.at(0.6, _DEPTH)])
    right.line([head, hook], width=1)
    right.shape(hook + rectangle((-0.6, 0.6), (-0.5, 0.5)), fill=ORANGE, strength=0.6)
    right.text(hook, "w")
    right.dimension(head, hook, "l", offset=1.3)
    right.point(head, colour=RED)
    right.callout(head, "acts here", head + np.array([-2.2, 0.1]), colour=RED)


@teaching_figure(
    "G is aft of B, so the ship trims by the stern. It turns about the centre of flotation F, where the draft stays "
    "the same. The trim is t = d_F − d_A. Heights are stretched.",
    alt="A ship from the side with a level and a trimmed waterline that cross at F, and G aft of B.",
    height=2.3,
)
def trim(figure: Figure) -> None:
    a_hull = cargo_ship().hull
    level = hydrostatics.hydrostatics(a_hull, draft=1.8)
    afloat = stability.equilibrium(a_hull, displacement=level.displacement, lcg=level.lcb - 3.5, kg=2.9)
    aft, forward = a_hull.midships + np.array([-0.5, 0.5]) * a_hull.lpp
    sketch = Sketch(figure, x=(aft - 7, forward + 7), y=(-2.6, 6.2), to_scale=False)
    along, keel, deck = a_hull.profile.T
    sketch.shape(rectangle((aft + 2, aft + 11), (a_hull.depth, 5.8)), strength=0.08)
    sketch.shape([*zip(along, keel, strict=True), *zip(along[::-1], deck[::-1], strict=True)], strength=0.14)
    sketch.guide([(aft - 3, 1.8), (forward + 3, 1.8)])
    sketch.line([(aft, afloat.draft_aft), (forward, afloat.draft_forward)], colour=WATER, width=2)
    sketch.line([(aft - 3, 0), (forward + 3, 0)], colour=GREY, width=0.7)
    sketch.dimension((aft, 0), (aft, afloat.draft_aft), "d_A", offset=2.6)
    sketch.dimension((forward, 0), (forward, afloat.draft_forward), "d_F", offset=-2.6)
    sketch.dimension((aft, 0), (forward, 0), "L_BP", offset=-1.2)
    sketch.point((level.lcb - 3.5, 2.9), "G", "left", colour=RED)
    sketch.point((level.lcb, level.kb), "B", "right", colour=BLUE)
    sketch.point((level.lcf, 1.8), "F", "above right")
    sketch.callout((forward - 12, 1.8), "level waterline", (forward - 12, 4.6), "above")


@teaching_figure(
    "Liquid in a part-full tank runs to the low side. The shaded wedge has moved across, and G moves with it. "
    "A bulkhead on the centreline makes the wedges smaller and their paths shorter.",
    alt="Two heeled sections with part-full tanks. The second tank is divided, and its wedges are smaller.",
    height=2.5,
)
def free_surface(figure: Figure) -> None:
    heel, level, barge = 14, 1.9, _Barge(14)
    panels = ((_LEFT, [(-3.8, 3.8)], "one tank"), (_RIGHT, [(-3.8, 0), (0, 3.8)], "two tanks: a quarter of the loss"))
    for box, tanks, title in panels:
        sketch = Sketch(figure, x=(-5.2, 6), y=(-4.4, 4.2), box=box)
        barge.draw(sketch)
        for low, high in tanks:
            middle, rise = (low + high) / 2, (high - low) / 2 * math.tan(math.radians(heel))
            sketch.shape(barge.part((low, high), (0.5, 3.3)), fill=PAPER)
            sketch.area(barge.at([low, high, high, low], [0.5, 0.5, level + rise, level - rise]), ORANGE, 0.25)
            sketch.area(barge.at([middle, high, high], [level, level, level + rise]), ORANGE, 0.7)
            sketch.guide(barge.at([low, high], [level, level]))
            start, end = (barge.at(middle + way * (high - low) / 3, level + way * rise / 3) for way in (-1, 1))
            sketch.arrow(start, end)
        low, high = tanks[0]
        sketch.dimension(barge.at(low, 3.3), barge.at(high, 3.3), "b" if len(tanks) == 1 else "b / 2", offset=1.1)
        sketch.title(title)


@teaching_figure(
    "An inclining test. The weight w is moved across by s. The pendulum, of length λ, moves by k along its scale. "
    "A real test heels the ship by only 1° to 4°.",
    alt="A heeled section with a weight moved across the deck, and a pendulum that hangs over a scale in the hold.",
    height=3.1,
)
def inclining(figure: Figure) -> None:
    heel, length = 11, 5.6
    sketch, barge = Sketch(figure, x=(-9, 10), y=(-3.1, 6)), _Barge(heel)
    sketch.water()
    barge.draw(sketch)
    before = barge.part((-4.1, -2.9), (_DEPTH, 4.8))
    sketch.guide([*before, before[0]])
    sketch.shape(barge.part((2.9, 4.1), (_DEPTH, 4.8)), fill=ORANGE, strength=0.6)
    sketch.text(barge.at(3.5, 4.3), "w")
    sketch.dimension(barge.at(-3.5, 4.8), barge.at(3.5, 4.8), "s", offset=2.3)
    top, zero, swung = barge.at(0, 0.9 + length), barge.at(0, 0.9), barge.at(length * math.tan(math.radians(heel)), 0.9)
    sketch.line(barge.at([-2.2, -2.2, 0.4], [_DEPTH, 0.9 + length, 0.9 + length]), width=2.5)
    sketch.centreline([top, zero])
    sketch.line(barge.at([-1.6, 2.4], [0.9, 0.9]), width=2.2)
    sketch.line([top, swung], colour=RED)
    sketch.point(swung, colour=RED)
    sketch.dimension(zero, top, "λ", offset=1.2)
    sketch.dimension(zero, swung, "k", offset=-1.3)
    sketch.angle(top, 3.6, 270 - heel, 270, "θ")
    sketch.callout((top + swung) / 2 + np.array([0, 1.6]), "pendulum", (6, 3.6), "right", colour=RED)
    sketch.callout(barge.at(2.1, 0.9), "scale", (6, -1.6), "right")


def _cargo_ship_curve() -> tuple[stability.GZCurve, float, float]:
    """Its levers at a draft of 2 m and a KG of 3 m, its GM, and the heel at which its deck edge goes under."""
    a_hull, heel = cargo_ship().hull, np.arange(0.0, 71)
    upright = hydrostatics.hydrostatics(a_hull, draft=2)
    load: dict[str, Any] = {"displacement": upright.displacement, "lcg": upright.lcb, "kg": 3}
    curve = stability.GZCurve(heel=heel, gz=stability.righting_levers(a_hull, heel=heel, **load).gz)
    return curve, upright.km - 3, stability.deck_edge_angle(a_hull, **load).angle or 0.0


@teaching_figure(
    "The GZ curve of a 58 m river cargo ship. It starts with the slope GM per radian, bends after the deck edge goes "
    "under water, and falls to zero.",
    alt="A curve of GZ against heel, with its starting slope, the deck edge's immersion, its peak and its end marked.",
    height=3.0,
)
def gz_curve(figure: Figure) -> None:
    curve, gm, deck_edge = _cargo_ship_curve()
    sketch = Sketch.graph(figure, "Heel θ (°)", "GZ (m)", x=(0, 70), y=(-0.3, 1.7))
    peak, end = (curve.angle_of_greatest_gz or 0, curve.greatest_gz()), (curve.vanishing_angle or 0, 0)
    sketch.line([(0, 0), (70, 0)], width=0.8)
    sketch.line(np.column_stack([curve.heel, curve.gz]), colour=BLUE, width=2.2)
    sketch.guide([(0, 0), (30, gm * math.radians(30))])
    sketch.text((26, gm * math.radians(26)), "slope GM", "above left", colour=INK)
    sketch.callout((deck_edge, curve.at(deck_edge)), "deck edge goes under", (19, 0.35), "right")
    sketch.callout(peak, "greatest GZ", (38, 1.35), "right")
    sketch.callout(end, "angle of\nvanishing\nstability", (63, 0.55), "above")
    for each in ((deck_edge, curve.at(deck_edge)), peak, end):
        sketch.point(each, colour=BLUE)


@teaching_figure(
    "KN is measured from the keel point, so it depends only on the hull. Subtract KG sin θ to get GZ.",
    alt="A section heeled by 30 degrees, with KN from the keel point to the vertical through B, and its two parts.",
    height=3.4,
)
def keel_lever(figure: Figure) -> None:
    sketch, barge = Sketch(figure, x=(-6.4, 7.4), y=(-4.3, 4.5)), _Barge(30)
    sketch.water()
    barge.draw(sketch, centreline=5.2)
    n, z, under_g = (barge.b[0], barge.k[1]), (barge.b[0], barge.g[1]), (barge.g[0], barge.k[1])
    sketch.line([(n[0], -3.5), (n[0], 3)], colour=BLUE, width=1)
    sketch.guide([barge.g, under_g])
    sketch.line([barge.k, under_g], colour=RED, width=3.5)
    sketch.line([barge.g, z], colour=GREEN, width=3.5)
    sketch.dimension(barge.k, n, "KN", offset=-1.7)
    sketch.callout((barge.g[0] / 2, barge.k[1]), "KG sin θ", (-1.4, -2.7), "left", colour=RED)
    sketch.point(barge.k, "K", "above left")
    sketch.point(n, "N", "below right")
    sketch.point(barge.b, "B_1", "right", colour=BLUE)
    sketch.point(barge.g, "G", "above left", colour=RED)
    sketch.point(z, "Z", "right", colour=GREEN)


@teaching_figure(
    "Cross curves by hand. The waterline is turned in steps. Its lengths from the centreline, a and b, are "
    "measured at each angle φ.",
    alt="An upright section with waterlines turned about the centreline, and the lengths a and b on one of them.",
    height=2.3,
)
def turned_waterlines(figure: Figure) -> None:
    sketch, draft = Sketch(figure, x=(-7, 7), y=(-0.6, 4.5)), 2.6
    sketch.shape(rectangle((-_HALF, _HALF), (0, _DEPTH)), strength=0.14)
    sketch.centreline([(0, -0.4), (0, 4.3)])
    centre = np.array([0, draft])

    def ends(angle: float) -> Array:
        rise = math.sin(math.radians(angle)) or 1e-9
        low, high = (min(_HALF / math.cos(math.radians(angle)), room / rise) for room in (_DEPTH - draft, draft))
        return np.array([polar(centre, high, 180 + angle), polar(centre, low, angle)])

    for angle in (0, 8, 16):
        sketch.guide(ends(angle))
    high, low = ends(24)
    sketch.arrow(centre, low, "a", "above left", colour=BLUE, width=2)
    sketch.arrow(centre, high, "b", "below right", colour=ORANGE, width=2)
    sketch.angle(centre, 2.3, 0, 24, "φ")
    sketch.dimension((-_HALF, 0), (-_HALF, draft), "d", offset=0.7)
    sketch.text((_HALF, draft), "upright\nwaterline", "right")


@teaching_figure(
    "A steady heeling lever holds the ship at A. A sudden one swings it on to C, where the ship has absorbed as "
    "much work (green) as the wind has added (red).",
    alt="A GZ curve crossed by a level heeling lever, with equal shaded areas before and after the crossing.",
    height=2.7,
)
def sudden_heel(figure: Figure) -> None:
    curve, lever = _cargo_ship_curve()[0], 0.72
    sketch = Sketch.graph(figure, "Heel θ (°)", "Lever (m)", x=(0, 65), y=(0, 1.4), box=(0.12, 0.21, 0.85, 0.75))
    heel = np.linspace(0, 45, 451)
    gz = curve.at(heel)
    steady = int(np.argmax(gz > lever))
    swung = int(np.argmax(curve.dynamic_lever(heel) > lever * np.radians(heel) + 1e-9))
    points = np.column_stack([heel, gz])
    sketch.area([(0, lever), *points[: steady + 1]], RED)
    sketch.area([*points[steady : swung + 1], (heel[swung], lever)], GREEN)
    sketch.line(np.column_stack([curve.heel, curve.gz]), colour=BLUE, width=2.2)
    sketch.line([(0, lever), (65, lever)], colour=ORANGE, width=2)
    sketch.guide([points[swung], (heel[swung], 0)])
    sketch.point(points[steady], "A", "below right")
    sketch.point(points[swung], "C", "above")
    sketch.text((64, lever), "heeling lever", "above left", colour=ORANGE)
    sketch.text((38, curve.at(38)), "GZ", "above right", colour=BLUE)


@teaching_figure(
    "Three angles that limit the heel: the deck edge goes under, an opening goes under, and the bilge comes out.",
    alt="Three heeled sections. The waterline meets the deck edge, the top of a hatch coaming, and the bilge.",
    height=1.9,
)
def limiting_angles(figure: Figure) -> None:
    box, coaming = hull.Hull.box(length=40, beam=_BEAM, depth=_DEPTH), (3.3, 4.6)

    def load(draft: float) -> dict[str, Any]:
        return {"displacement": 40 * _BEAM * draft, "lcg": 20, "kg": _KG}

    cases = (
        ("deck edge angle", 2.7, stability.deck_edge_angle(box, **load(2.7)), (_HALF, _DEPTH)),
        ("flooding angle", 2.7, stability.immersion_angle(box, points=[(20, *coaming)], **load(2.7)), coaming),
        ("bilge emergence", 1.1, stability.bilge_emergence_angle(box, **load(1.1)), (-_HALF, 0)),
    )
    for place, (title, draft, found, point) in enumerate(cases):
        sketch, barge = (
            Sketch(figure, x=(-5.4, 6.6), y=(-6.4, 4.4), box=(place / 3, 0, 0.325, 1)),
            _Barge(found.angle or 0, draft),
        )
        sketch.water(bottom=-4.8)
        barge.draw(sketch)
        for side in (1, -1):
            sketch.line(barge.at([side * coaming[0]] * 2, [_DEPTH, coaming[1]]), width=2)
        sketch.point(barge.at(*point), colour=RED)
        sketch.title(title)


@teaching_figure(
    "The wind pushes on the side area A_f, at the height Z_f. The water pushes back at the height a_0 d. The two "
    "forces make the heeling moment.",
    alt="A ship from the side with the area above water shaded, and in section with the wind's and the water's forces.",
    height=2.3,
)
def wind_moment(figure: Figure) -> None:
    side = Sketch(figure, x=(-1, 25), y=(-1, 8.4), box=(0, 0, 0.52, 1), to_scale=False)
    end = Sketch(figure, x=(-9.5, 10), y=(-1, 8.4), box=(0.52, 0, 0.48, 1), to_scale=False)
    above = [
        (0.4, _DRAFT),
        (23, _DRAFT),
        (24, 4.2),
        (19, _DEPTH),
        (17, _DEPTH),
        (16, 7),
        (3, 7),
        (3, _DEPTH),
        (0, _DEPTH),
    ]
    centre = 4.2
    for sketch in (side, end):
        sketch.water(_DRAFT)
    side.shape([(0.4, _DRAFT), (4, 0), (21, 0), (23, _DRAFT)], strength=0.14)
    side.shape(above, fill=ORANGE, strength=0.3)
    side.point((11, centre), "side area A_f", "above")
    end.shape(rectangle((-3, 3), (_DEPTH, 7)), strength=0.08)
    end.shape(rectangle((-_HALF, _HALF), (0, _DEPTH)), strength=0.14)
    end.force((-9, centre), (-3, centre), "wind", "above", colour=ORANGE)
    end.force((9.5, 1.3), (_HALF, 1.3), "water", "below", colour=BLUE)
    end.guide([(-3, centre), (0, centre)])
    end.guide([(1.2, 1.3), (_HALF, 1.3)])
    end.dimension((-1.6, 0), (-1.6, centre), "")
    end.text((-1.6, 2.9), "Z_f", "left")
    end.dimension((3.6, 0), (3.6, 1.3), "a_0 d")
