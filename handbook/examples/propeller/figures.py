"""Chapter 5's teaching figures. The blades, the nozzle and the open-water curves are those of the series."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from handbook import propeller
from handbook.examples.propeller import sketches
from handbook.examples.propeller.tables import WAKE_FIGURE as WAKE_FIGURE
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, WATER
from handbook.present.sketch import Sketch, polar, rectangle, teaching_figure, turned
from handbook.propeller.blade.form_tables import NOZZLE_INNER, NOZZLE_OUTER

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@teaching_figure(
    "The engine gives the power P_S, and P_D reaches the propeller. The propeller pushes water aft, and the water "
    "pushes it forward with the thrust T.",
    alt="The stern of a ship from the side, with its engine, gearbox, shaft, propeller and rudder.",
    height=2.3,
)
def behind_the_ship(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-7.2, 9.2))
    sketch.water(6)
    sketches.stern(sketch, post=15, deck=8.6, keel=-4.2)
    sketch.shape(sketches.round_bar((13, 28), 0.28), strength=0.6)
    sketches.propeller_from_the_side(sketch, (13.3, 0), 7.6)
    sketches.engine(sketch, (31.5, 38), gearbox=(27, 30))
    for height in (-2.2, 0, 2.2):
        sketch.arrow((5.6, height), (1, height), colour=BLUE, width=1.8)
    sketch.force((17, 1.6), (23, 1.6), "T", "above", colour=GREEN)
    sketch.arrow((39.8, 1.6), (44.8, 1.6), "V", "above", width=1.8)
    sketch.text((34.7, 0.9), "P_S")
    sketch.text((21, -0.4), "P_D", "below")
    for target, words, x in (
        ((8, -2.6), "rudder", 6),
        ((12.8, -2.6), "propeller", 14),
        ((28.5, -1), "gearbox", 27.5),
        ((35, -1), "engine", 35.5),
    ):
        sketch.callout(target, words, (x, -5.2), "below")


@teaching_figure(
    "A right-handed B4-55 propeller. The blades sweep a disc of area A_0 = πD²/4. The face looks aft, and the back "
    "looks forward.",
    alt="A four-bladed propeller from astern and from the side, with its hub, tip, edges, face and back named.",
)
def parts(figure: Figure) -> None:
    sketch, size = Sketch(figure, x=(0, 46), y=(-10.8, 10)), 16
    centre = np.array([15.5, 0])
    sketch.guide(polar(centre, size / 2, np.arange(0, 361, 5)))
    sketches.propeller_from_astern(sketch, centre, size)
    sketch.turn(centre, 9, 52, 22, colour=BLUE)
    edge = size * sketches.blade_edge(sketches.sample_blade())[:, 1:] + centre
    upper = edge[edge[:, 1] > 5]
    sketch.callout(upper[0], "trailing edge", (9.2, 7.6), "left")
    sketch.callout(upper[-1], "leading edge", (20.5, 8.8), "right")
    sketch.callout(centre + np.array([-0.7, -0.7]), "hub", (7.5, -5.5), "left")
    sketch.callout(turned(edge[len(edge) // 2], 90, centre), "tip", (5, 0))
    sketch.callout(polar(centre, size / 2, -42), "disc A_0", (23.5, -6.6), "right")
    sketch.text((15.5, -10.8), "from astern", "above")
    sketch.shape(sketches.round_bar((36, 41.5), 0.6), strength=0.5)
    sketches.propeller_from_the_side(sketch, (35.5, 0), size)
    sketch.callout((33.1, 4.6), "face", (31, 4.6), "left")
    sketch.callout((34.9, 4.6), "back", (38, 5.4), "right")
    for height in (-size / 2, size / 2):
        sketch.line([(35, height), (44, height)], colour=GREY, width=0.7)
    sketch.dimension((43.3, -size / 2), (43.3, size / 2), "D", side="right")
    sketch.text((36, -10.8), "from the side", "above")


@teaching_figure(
    "At each radius r, the blade lies on a helix. The helix advances by the pitch P in one turn. Unrolled, it is a "
    "straight line at the pitch angle φ, and tan φ = P/(2πr).",
    alt="A helix on a cylinder, and the same helix unrolled into a right triangle with a blade section on it.",
    height=2.0,
)
def pitch(figure: Figure) -> None:
    sketch, radius, rise = Sketch(figure, x=(0, 46), y=(-2.8, 11.6)), 3.6, 9.4
    angle = np.linspace(0, 2 * math.pi, 81)
    ring = np.column_stack([7 + radius * np.cos(angle), 0.28 * radius * np.sin(angle)])
    sketch.shape([*ring[40:], *(ring[:41] + np.array([0, rise]))], strength=0.12, edge=GREY)
    sketch.line(ring + np.array([0, rise]), colour=GREY, width=1)
    helix = np.column_stack([7 - radius * np.cos(angle), rise * angle / (2 * math.pi) - 0.28 * radius * np.sin(angle)])
    sketch.line(helix[:41], colour=BLUE, width=2.2)
    sketch.guide(helix[40:], colour=BLUE)
    sketch.centreline([(7, -2), (7, rise + 2)])
    sketch.dimension((7 - radius, 0), (7 - radius, rise), "P", offset=1.2)
    sketch.arrow((7, rise), (7 + radius, rise), "r")
    start, end = np.array([17.5, 0]), np.array([17.5 + 2 * math.pi * radius, rise])
    slope = math.degrees(math.atan2(rise, 2 * math.pi * radius))
    sketch.line([start, (end[0], 0), end], colour=GREY, width=1)
    sketch.line([start, end], colour=BLUE, width=2.2)
    sketch.shape(turned(sketches.blade_section(9), slope) + start + 0.75 * (end - start), fill=ORANGE, strength=0.6)
    sketch.callout((30.5, 6), "blade section", (27.5, 8.6), "left")
    sketch.angle(start, 5, 0, slope, "φ")
    sketch.dimension(start, (end[0], 0), "2πr", offset=-0.8)
    sketch.dimension((end[0], 0), end, "P", offset=-1.2)


@teaching_figure(
    "The stern from above. The blue arrows are speeds relative to the ship, without the propeller: the hull slows the "
    "water from V to V_A. The propeller lowers the pressure on the stern, which pulls the ship back with the force tT.",
    alt="A stern in plan. Arrows show slow water behind it, and an area of low pressure lies ahead of the propeller.",
    height=2.3,
)
def wake(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-8.2, 8.2))
    sketch.water(9)
    sketch.area(polar((0, 0), 1, np.arange(0, 360, 8)) * (4.6, 4.4) + np.array([23.5, 0]), RED, 0.2)
    x = np.linspace(22, 47, 30)
    side = np.column_stack([x, 0.3 + 4.9 * (1 - (1 - (x - 22) / 25) ** 2.6)])
    sketch.shape(sketches.round_bar((19, 23), 0.25), strength=0.6)
    sketch.shape([*side, *side[::-1] * (1, -1)], strength=0.16)
    sketches.propeller_from_the_side(sketch, (19.3, 0), 6.4)
    across = np.linspace(-7, 7, 57)
    tips = 13.5 - 9 * (1 - 0.45 * np.exp(-((across / 3.4) ** 2)))
    sketch.line(np.column_stack([tips, across]), colour=BLUE, width=1)
    sketch.line([(13.5, -7), (13.5, 7)], colour=GREY, width=1)
    for tip, y in zip(tips[::7], across[::7], strict=True):
        sketch.arrow((13.5, y), (tip, y), colour=BLUE)
    sketch.text((tips[0], 7), "V", "left", colour=BLUE)
    sketch.text((tips[28], 0), "V_A", "left", colour=BLUE)
    sketch.force((24.5, 0), (32.5, 0), "T", colour=GREEN)
    sketch.force((44.5, 1.3), (38.1, 1.3), "R")
    sketch.force((44.5, -1.6), (42.9, -1.6), "tT")
    sketch.callout((24, -3.2), "low pressure", (23, -6), "below", colour=RED)


@teaching_figure(
    "The velocity triangle of one section. The water meets it at the angle of attack α and makes lift. The forward "
    "part of the force is thrust, and the part against the rotation needs torque. The propeller's own effect on the "
    "flow is left out.",
    alt="A blade section on its pitch line, with the triangle of advance, rotational and resultant speeds, and forces.",
    height=2.6,
)
def velocity_triangle(figure: Figure) -> None:
    sketch, slope, flow = Sketch(figure, x=(-18, 28), y=(-6.6, 12)), 25, 14
    corner, top = np.array([21, 0]), np.array([21, 21 * math.tan(math.radians(flow))])
    sketch.guide([polar((0, 0), -14, slope), polar((0, 0), 23, slope)])
    sketch.text(polar((0, 0), 21, slope), "pitch line", "above left")
    sketch.shape(turned(sketches.blade_section(12), slope), fill=ORANGE, strength=0.6)
    sketch.arrow(corner, (0.4, 0), "2πrn", "below", colour=BLUE)
    sketch.arrow(top, corner, "V_A", "right", colour=BLUE)
    sketch.arrow(top, 0.02 * top, colour=BLUE, width=2.2)
    sketch.text(0.82 * top, "V_R", "above", colour=BLUE, gap=9)
    sketch.angle((0, 0), 11.5, flow, slope, "α")
    sketch.line(polar((0, 0), 6.5, np.linspace(0, slope, 12)), width=0.9)
    sketch.text(polar((0, 0), 7.6, 7), "φ")
    at, force = polar((0, 0), -5.5, slope - 7), polar((0, 0), 10.5, 90 + flow + 5)
    sketch.guide([at + np.array([0, force[1]]), at + force, at + np.array([force[0], 0])])
    sketch.arrow(at, at + force, colour=GREY, width=1.8)
    sketch.text(at + force, "lift and drag", "left")
    sketch.force(at, at + np.array([0, force[1]]), "dT", colour=GREEN)
    sketch.force(at, at + np.array([force[0], 0]), "dQ/r")
    sketch.arrow((9, -4.8), (13, -4.8), "the blade moves")


@teaching_figure(
    "A Ka propeller in nozzle 19A, to scale. The water speeds up around the nose of the nozzle, and the pressure there "
    "falls. The force on the nose leans forward, and adds the thrust T_N.",
    alt="A square-tipped propeller inside a ring of wing section, with the flow drawn in and the force on the ring.",
    height=2.6,
)
def nozzle(figure: Figure) -> None:
    sketch, radius = Sketch(figure, x=(-23, 23), y=(-9.3, 9.3)), 7
    aft, outward = np.array([*NOZZLE_INNER, *NOZZLE_OUTER[::-1]]).T
    ring = radius * np.column_stack([0.5 - aft, 1.02 + outward])
    sketch.water(10)
    sketch.shape(sketches.round_bar((0, 9), 0.5), strength=0.5)
    sketches.propeller_from_the_side(sketch, (0, 0), 2 * radius, "Ka")
    x = np.linspace(17, -12, 40)
    line = np.column_stack([x, 3.9 + 3.2 / (1 + np.exp((8 - x) / 2.6))])
    for side in ((1, 1), (1, -1)):
        sketch.shape(ring * side, fill=GREEN, strength=0.6)
        sketch.line(line[:-1] * side, colour=BLUE, width=1)
        sketch.arrow(line[-2] * side, line[-1] * side, colour=BLUE)
        sketch.force(np.multiply((2.7, 7.5), side), np.multiply((4.6, 4.9), side))
    sketch.force((4, 8.2), (7.5, 8.2), "T_N", colour=GREEN)
    sketch.force((2, 1.7), (8, 1.7), "thrust of the blades", colour=GREEN)
    sketch.callout((-2, 7.6), "nozzle", (-6.5, 7.6), "left")
    sketch.callout((3.9, -5.9), "suction", (6.5, -7.8), "right", colour=RED)
    sketch.arrow((20, -2), (16, -2), "V_A", "below", colour=BLUE)


@teaching_figure(
    "Each dot is a B4-55 that absorbs 190 kW at 300 r/min and 3.4 m/s. The dots have different diameters and pitches. "
    "The one with the highest efficiency η_0 is the optimum.",
    alt="Falling torque curves of four pitch ratios, crossed by the rising curve of one duty.",
    height=2.7,
)
def duty_curve(figure: Figure) -> None:
    sketch = Sketch.graph(figure, "Advance coefficient J", "K_Q", x=(0.25, 0.62), y=(-0.003, 0.075))
    advance = np.linspace(0.25, 0.55, 61)
    duty = 190 * 5**2 / (2 * math.pi * 3.4**5) * advance**5
    sketch.line(np.column_stack([advance, duty])[duty < 0.074], colour=RED, width=2.2)
    sketch.text((0.535, 0.07), "the duty", "right", colour=RED)
    for ratio in (0.5, 0.68, 0.9, 1.1):
        found = propeller.open_water("B", blades=4, area_ratio=0.55, pitch_ratio=ratio, advance=advance)
        kq = np.asarray(found.kq)
        sketch.line(np.column_stack([advance, kq]), colour=GREY)
        sketch.text((0.55, kq[-1] + 0.002), f"P/D {ratio}", "right")
        at = np.interp(0, duty - kq, advance)
        label, best = f"η_0 = {np.interp(at, advance, found.efficiency):.2f}", ratio == 0.68
        crossing, colour = (at, np.interp(at, advance, kq)), GREEN if best else INK
        sketch.point(crossing, colour=colour)
        lowest = ratio == 0.5
        sketch.text(
            (at, crossing[1] + (-0.001 if lowest else 0.004)),
            label,
            "below right" if lowest else "above left",
            colour=colour,
        )


@teaching_figure(
    "The pressure along a blade section (a sketch). The area between the curves is the lift. The pressure on the back "
    "can fall by at most Δp. Where it reaches the vapour pressure p_v, bubbles form.",
    alt="A blade section with bubbles on its back, beside a graph of the pressure on its face and back.",
    height=2.3,
)
def cavitation(figure: Figure) -> None:
    sketch = Sketch(figure, x=(0, 46), y=(-8.2, 8.2))
    section = sketches.blade_section(14)
    sketch.shape(turned(section, 6) + np.array([15, 0]), fill=ORANGE, strength=0.6)
    back = section[: len(section) // 2]
    back = back[back[:, 0].argsort()]
    for aft, size in ((-1.2, 0.25), (-1.9, 0.35), (-2.8, 0.45), (-3.9, 0.5), (-4.9, 0.38), (-5.7, 0.24)):
        at = turned((aft, np.interp(aft, *back.T) + size + 0.1), 6) + np.array([15, 0])
        sketch.shape(polar(at, size, np.arange(0, 360, 20)), fill=WATER, edge=RED)
    sketch.arrow((19, 0), (15.7, 0), "V_R", "below", colour=BLUE)
    sketch.text((11.5, 2.6), "bubbles", "above", colour=RED)
    sketch.text((4.5, 0.2), "back", "above")
    sketch.text((8, -1), "face", "below")
    s = np.linspace(0, 1, 121)
    x, suction = 38 - 16 * s, 17.5 * np.sqrt(s) * (1 - s) ** 1.8
    face = np.column_stack([x, 2 + 8 * np.sqrt(s) * (1 - s) ** 1.3])
    low = np.column_stack([x, 2 - np.minimum(1.45 * suction, 6.4)])
    sketch.area([*face, *low[::-1]], BLUE, 0.15)
    sketch.line(face, colour=GREEN, width=2)
    sketch.line(low, colour=BLUE, width=2)
    sketch.line(low[1.45 * suction > 6.4], colour=RED, width=4)
    sketch.arrow((21.5, -5.8), (21.5, 6), "pressure")
    for level, name in ((2, "p_a + ρgh_s"), (-4.4, "p_v")):
        sketch.guide([(21.5, level), (41.5, level)])
        sketch.text((41.5, level), name, "above" if level > 0 else "below")
    sketch.dimension((40.5, -4.4), (40.5, 2), "Δp", side="right")
    sketch.text((30, 4.6), "face", "above", colour=GREEN)
    sketch.text((27.5, -1.2), "back", "left", colour=BLUE)
    sketch.text((34, -4.4), "cavitation", "below", colour=RED)


@teaching_figure(
    "The engine can work only in the shaded area. At full throttle it runs where the propeller's curve leaves that "
    "area. Only the matched propeller takes the full power.",
    alt="Power against revolutions, with the torque and speed limits of an engine and three propeller curves.",
    height=2.6,
)
def heavy_and_light(figure: Figure) -> None:
    sketch = Sketch.graph(figure, "Revolutions (% of rated)", "Power (% of rated)", x=(60, 116), y=(10, 112))
    sketch.area([(60, 10), (60, 60), (100, 100), (100, 10)], GREY, 0.15)
    sketch.line([(60, 60), (100, 100), (100, 10)], width=2)
    sketch.text((72, 75), "torque limit", "above left")
    sketch.text((100, 30), "speed limit", "right")
    for load, name, side, colour in (
        (1.35, "heavy", "above left", RED),
        (1, "matched", "right", GREEN),
        (0.72, "light", "right", BLUE),
    ):
        share = np.linspace(0.6, min(1, load**-0.5), 30)
        curve = 100 * np.column_stack([share, load * share**3])
        sketch.line(curve, colour=colour, width=2)
        sketch.point(curve[-1], name, side, colour=colour)


@teaching_figure(
    "Left: a section, with its chord b and thickness t. Right: the blade is a cantilever on the hub. Thrust bends it "
    "forward. With a rake ε, the centrifugal force F_C bends it forward too.",
    alt="A blade section with its parts named, and a raked blade from the side with the forces on it.",
    height=2.5,
)
def blade_as_a_beam(figure: Figure) -> None:
    sketch, blade = Sketch(figure, x=(0, 46), y=(-2.2, 15.8)), sketches.sample_blade()
    section = sketches.blade_section(19) + np.array([21.5, 6])
    sketch.guide([(0.5, 6), (23.5, 6)])
    sketch.shape(section, fill=ORANGE, strength=0.45)
    thickest = section[section[:, 1].argmax()]
    sketch.dimension((thickest[0], 6), thickest, "t", side="right")
    sketch.dimension((2.5, 6), (21.5, 6), "b", offset=-3.4)
    sketch.callout(section[np.abs(section - (9, 9)).sum(axis=1).argmin()], "back", (7, 10), "above")
    sketch.callout((21.5, section[section[:, 0].argmax(), 1]), "leading edge", (20, 10), "above")
    sketch.text((12, 6), "face, on the pitch line", "below")
    hub, size, lean = 35, 14, math.tan(math.radians(blade.rake))
    radius = size * blade.radius_ratio
    face = np.column_stack([hub - lean * radius, radius])
    back = face + np.column_stack([2 * size * blade.thickness / 1000, 0 * radius])
    sketch.shape([*face, *back[::-1]], fill=ORANGE, strength=0.45)
    sketch.shape(rectangle((hub - 3.2, hub + 3), (0, radius[0])), fill=ORANGE, strength=0.6)
    sketch.centreline([(hub - 7, 0), (hub + 9, 0)])
    for at, x in zip(back[2:-1], blade.radius_ratio[2:-1], strict=True):
        sketch.arrow(at, at + np.array([21 * x**2 * math.sqrt(1 - x), 0]), colour=GREEN)
    sketch.text(back[6] + np.array([6, 0]), "dT", "right", colour=GREEN)
    sketch.force(face[3] - (1.9, 0), face[3] + np.array([-1.9, 4.5]), "F_C", "left")
    sketch.guide([face[3] - (1.9, 0), face[3]])
    sketch.guide([(hub, 0), (hub, 15.4)])
    sketch.guide([face[-1], polar((hub, 0), 15.6, 90 + blade.rake)])
    sketch.line(polar((hub, 0), 14.2, np.linspace(90, 90 + blade.rake, 9)), width=0.9)
    sketch.text(polar((hub, 0), 15, 97.5), "ε")
    sketch.line([face[1] - (0.5, 0), (hub + 6.5, radius[1])], colour=GREY, width=0.8)
    sketch.dimension((hub + 6, 0), (hub + 6, radius[1]), "r_0", side="right")
    sketch.text((hub, 0), "hub", "below")
