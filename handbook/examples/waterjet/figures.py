"""Chapter 6's teaching figures. Heads and blade angles are those of the ferry Qingxi."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import waterjet
from handbook.core.measures import GRAVITY
from handbook.core.variables import Array
from handbook.examples.propeller.sketches import round_bar
from handbook.examples.waterjet.boats import ferry_jet
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, WATER
from handbook.present.sketch import Point, Sketch, polar, rectangle, teaching_figure, turned
from handbook.waterjet.validation import KNOT, LJ120E_THRUST, lj120e

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _ramp(x: Array, start: float, end: float) -> Array:
    """From 1 aft of `start` smoothly down to 0 forward of `end`."""
    return (1 + np.cos(np.pi * np.clip((x - start) / (end - start), 0, 1))) / 2


def _duct(sketch: Sketch) -> None:
    """The transom is at x = 0, the bottom at height 0, and the shaft at 1.3."""
    top_x, floor_x = np.linspace(-0.9, 7, 60), np.linspace(-0.9, 3.9, 40)
    top = np.column_stack([top_x, 1.8 * _ramp(top_x, 1.8, 7) - 0.2 * _ramp(top_x, -0.9, 0.1)])
    floor = np.column_stack([floor_x, 0.8 * _ramp(floor_x, 1.8, 3.9) + 0.2 * _ramp(floor_x, -0.9, 0.1)])
    sketch.water(0.55, x=(sketch.x[0], 0))
    sketch.area(rectangle((0, sketch.x[1]), (sketch.y[0], 0)), WATER, 0.2)
    sketch.shape(rectangle((0, sketch.x[1]), (0, 2.5)), strength=0.1, edge=None)
    sketch.shape([(sketch.x[0], 1.6), *top, *floor[::-1], (sketch.x[0], 1)], fill=WATER, strength=0.2, edge=None)
    for wall in ([*top, (sketch.x[1], 0)], [*floor, (0, 0), (0, 0.8)], [(0, 1.8), (0, 2.5)]):
        sketch.line(wall, width=1.8)
    sketch.shape(round_bar((1.3, 7.4), 0.05, 1.3), strength=0.6)
    sketch.shape([(1.05, 0.85), (1.35, 0.85), (1.6, 1.75), (1.3, 1.75)], fill=ORANGE, strength=0.6)
    sketch.shape(round_bar((0.3, 0.85), 0.5, 1.3), fill=GREEN, strength=0.5)
    sketch.shape([(-0.3, 1.3), (0.3, 1.52), (1.55, 1.52), (1.9, 1.35), (1.9, 1.25), (1.55, 1.08), (0.3, 1.08)])
    sketch.arrow((8, -0.4), (6.4, -0.4), "V_i", colour=BLUE, width=2)
    sketch.arrow((-1, 1.3), (-3.1, 1.3), "V_j", colour=BLUE, width=2)


@teaching_figure(
    "A waterjet in section, with the bow to the right. Nothing reaches below the bottom of the boat.",
    alt="A duct rises from an intake in the bottom, through an impeller and guide vanes, to a nozzle in the transom.",
    height=2.4,
)
def layout(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-3.9, 8.6), y=(-1.15, 3.5))
    _duct(sketch)
    sketch.line(polar((-1.2, 1.9), 0.65, np.linspace(40, 190, 20)), colour=RED, width=3)
    sketch.line([(0, 2), polar((-1.2, 1.9), 0.65, 40)], colour=RED)
    sketch.line([(3.9, 0), (7, 0)], style=":", width=2)
    for target, words, at, side in (
        ((-1.4, 2.52), "bucket, raised", (-2, 2.9), "above"),
        ((0.55, 1.68), "guide vanes", (0.9, 2.9), "above"),
        ((1.42, 1.66), "impeller", (3, 2.9), "above"),
        ((6.2, 1.3), "shaft from the engine", (6.3, 2.9), "above"),
        ((4.8, 0), "intake, with a grating", (3.2, -0.5), "below"),
        ((-0.5, 0.94), "nozzle", (-1, -0.5), "below"),
    ):
        sketch.callout(target, words, at, side)


@teaching_figure(
    "Seen from the boat, a mass ρQ of water enters each second at V_i and leaves at V_j. The force that speeds it up "
    "acts back on the boat as the thrust T. The pump also lifts the water by h_j.",
    alt="The duct of a waterjet inside a dashed box, with the inflow, the jet, its size and height, and the thrust.",
    height=2.2,
)
def momentum(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-3.9, 8.6), y=(-1.15, 3.1))
    _duct(sketch)
    box = rectangle((-0.95, 7.6), (-0.85, 2.1))
    sketch.guide([*box, box[0]], colour=INK)
    sketch.force((2, 2.72), (4.6, 2.72), "T")
    sketch.dimension((-1.7, 0.55), (-1.7, 1.3), "", side="left")
    sketch.text((-1.7, 0.78), "h_j", "left")
    sketch.dimension((-2.4, 1), (-2.4, 1.6), "")
    sketch.text((-2.4, 1.6), "d_j", "above")
    sketch.arrow((4.7, 0.15), (3.3, 0.85), "Q", colour=BLUE, width=2)


@teaching_figure(
    "The balance of energy for the ferry Qingxi, as heads. The inflow and the pump supply what the jet, the losses "
    "and the lift take.",
    alt="Two bars of equal length: the inflow's head and the pump's head, and the losses, lift and head of the jet.",
    height=1.9,
)
def heads(figure: Figure) -> None:
    jet = ferry_jet(rpm=900)
    inflow, outflow = (speed**2 / (2 * GRAVITY) for speed in (jet.inflow_speed, jet.jet_speed))
    sketch = Sketch(figure, x=(-1.15, 6.5), y=(-2.2, 2.6), to_scale=False)
    system = jet.system
    supplied = [(inflow, BLUE, "V_{i}² / 2g", ""), (jet.head, ORANGE, f"the pump's head H = {jet.head:.2f} m", "")]
    used = [
        (system.intake_loss * inflow, RED, "", "intake loss\nζ V_{i}² / 2g"),
        (outflow, BLUE, "the jet, V_{j}² / 2g", ""),
        (system.nozzle_loss * outflow, RED, "", "nozzle loss\nψ V_{j}² / 2g"),
        (system.lift, GREEN, "", "lift h_j"),
    ]
    for bars, level, name in ((supplied, 1.3, "supplied"), (used, 0, "used")):
        start = 0.0
        sketch.text((0, level + 0.5), name, "left")
        for size, colour, inside, below in bars:
            sketch.shape(rectangle((start, start + size), (level, level + 1)), fill=colour, strength=0.35)
            middle = start + size / 2
            sketch.text((middle, level + 0.5), inside)
            if below:
                sketch.callout((middle, 0.3), below, (middle - ("nozzle" in below), -0.6), "below")
            start += size


@teaching_figure(
    "Three kinds of impeller, in half section. As the specific speed n_s rises, the water leaves more nearly along "
    "the shaft.",
    alt="Water leaves a centrifugal impeller outwards, a mixed-flow one at a slope, and an axial one along the shaft.",
    height=2.0,
)
def pump_kinds(figure: Figure) -> None:
    kinds = (("centrifugal\nlow n_s", 90, 1.7), ("mixed-flow\nmiddle n_s", 42, 2.6), ("axial\nhigh n_s", 0, 3.6))
    for place, (name, bend, outlet) in enumerate(kinds):
        sketch = Sketch(figure, x=(-11.5, 2), y=(-4.2, 10), box=(place / 3, 0, 1 / 3, 1))
        along = np.linspace(0, 1, 41)
        share = _ramp(1 - along, 0.25, 0.85)
        heading = 180 - bend * share
        middle = np.cumsum(polar((0, 0), 0.26, heading), axis=0) + np.array([0, 2.6 + 0.9 * (not bend)])
        half = polar((0, 0), 1, heading - 90) * (1.8 + (outlet / 2 - 1.8) * share)[:, None]
        outer, inner = middle + half, middle - half
        sketch.shape([*inner[:34], (inner[33, 0] - 0.7, inner[33, 1]), (inner[33, 0] - 0.7, 0), (inner[0, 0], 0)])
        sketch.shape([*outer, *inner[::-1]], fill=WATER, strength=0.2, edge=None)
        blades = slice(13, 33 if bend else 25)
        sketch.shape([*outer[blades], *inner[blades][::-1]], fill=ORANGE, strength=0.5)
        sketch.line(outer, width=1.8)
        sketch.line(inner)
        sketch.line(middle[:-1], colour=BLUE)
        sketch.arrow(middle[-3], middle[-1], colour=BLUE, width=2)
        sketch.centreline([(-11, 0), (1, 0)])
        sketch.title(name)


@teaching_figure(
    "The suction head of the Qingxi's pump at 900 r/min. The blades use only part of what is available. The rest is "
    "the margin against cavitation.",
    alt="A bar of the air's head and the inflow's head, and under it the required suction head and the margin.",
    height=1.8,
)
def suction_heads(figure: Figure) -> None:
    jet = ferry_jet(rpm=900)
    available, required = jet.suction_available, jet.suction_required
    ram = (1 - jet.system.intake_loss) * jet.inflow_speed**2 / (2 * GRAVITY) - jet.system.lift
    sketch = Sketch(figure, x=(-0.4, 12), y=(-1.3, 3.5), to_scale=False)
    for span, level, colour, words in (
        ((0, available - ram), 1.3, GREY, "the air, (p_a − p_v) / ρg"),
        ((available - ram, available), 1.3, BLUE, ""),
        ((0, required), 0, ORANGE, f"required, Δh_r = {required:.1f} m"),
        ((required, available), 0, GREEN, "margin"),
    ):
        sketch.shape(rectangle(span, (level, level + 1)), fill=colour, strength=0.35)
        sketch.text((sum(span) / 2, level + 0.5), words)
    sketch.callout(
        (available - ram / 2, 1.9), "the inflow's head, minus its loss and h_p", (available - 1, 2.9), "left"
    )
    sketch.dimension((0, -0.35), (available, -0.35), f"available, Δh_a = {available:.1f} m", side="below")


@teaching_figure(
    "Left: two blades at one radius, unrolled. The water flows upwards and the blades move to the left. Right: the "
    "velocity triangles. The blade adds the whirl v_u, so the relative flow turns from β_1 to β_2.",
    alt="Two curved blades with their chord, spacing and angle, and the velocity triangles before and behind them.",
    height=2.7,
)
def blade_angles(figure: Figure) -> None:
    jet = ferry_jet(rpm=900)
    found = waterjet.axial_impeller(flow=jet.flow, head=jet.head, rpm=900, diameter=0.42, hub_ratio=0.45)
    at, chord, sketch = 1, 10.5, Sketch(figure, x=(0, 46), y=(-1, 18.4))
    angle, spacing = found.blade_angle[at], chord / found.solidity[at]
    arc = np.cumsum(polar((0, 0), 1, angle + found.camber[at] * np.linspace(-0.5, 0.5, 30)), axis=0)
    arc = (arc - arc[0]) * chord / np.hypot(*(arc[-1] - arc[0]))
    first, second = np.array([2.5, 5.5]), np.array([2.5 + spacing, 5.5])
    for nose in (first, second):
        sketch.line(arc + nose, colour=ORANGE, width=4)
    sketch.dimension(first, first + arc[-1], "chord", offset=1, side="above left")
    sketch.dimension(first, second, "spacing", offset=-1.2)
    sketch.guide([second + arc[-1], second, second + np.array([8, 0])])
    sketch.angle(second, 5, 0, angle, "φ")
    sketch.arrow((14, 15.5), (8, 15.5), "u", "above", colour=RED, width=2)
    sketch.arrow((16.5, 0), (16.5, 3.6), "v_m", "right", colour=BLUE, width=2)
    rise = np.array([0, 6.6])
    scale = rise[1] / found.axial_speed
    speed = scale * found.blade_speed[at]
    for level, whirl, index, flow in ((1.2, 0, 1, found.inlet_angle), (11.2, found.whirl[at], 2, found.outlet_angle)):
        start, end = np.array([28, level]), np.array([28 + speed, level])
        top = end + rise - (scale * whirl, 0)
        sketch.arrow(end, start, "u", "below", colour=RED)
        sketch.arrow(start, top, f"w_{index}", "above left", colour=INK, width=2)
        sketch.arrow(end, top, "" if whirl else "v_m", "right", colour=BLUE)
        sketch.angle(start, 3, 0, flow[at], f"β_{index}")
        sketch.text(start, "outlet" if whirl else "inlet", "left")
        if whirl:
            sketch.guide([end, end + rise])
            sketch.arrow(end + rise, top, colour=GREEN, width=2)
            sketch.text(end + rise, "v_u", "right", colour=GREEN)
            sketch.angle(end, 1.4, 180 - found.vane_angle[at], 180, "α_2")


def _nozzle(sketch: Sketch, at: Point, degrees: float = 0) -> None:
    sketch.shape(turned([(0, 1.5), (-3, 1), (-3, -1), (0, -1.5)], degrees) + at, strength=0.4)


@teaching_figure(
    "Left: the bucket catches a share s of the jet and turns it forward, at the angle γ. Right: the steering nozzle "
    "turns the whole jet by δ, and the side force Y acts on the stern.",
    alt="From the side, a bucket turns part of a jet forward and down. From above, a nozzle turns the jet to one side.",
    height=2.4,
)
def bucket_and_nozzle(figure: Figure) -> None:
    left, right = (Sketch(figure, x=(-16, 7), y=(-10.5, 6), box=(place, 0, 0.5, 1)) for place in (0, 0.5))
    left.shape(rectangle((1.5, 6), (-2.2, 4)), strength=0.12)
    left.shape(round_bar((0, 1.5), 1.5), strength=0.4)
    left.area(rectangle((-15, -3), (0.3, 1)), WATER, 0.5)
    bend = polar((-6, -1.9), 1.5, np.linspace(90, 230, 20))
    end = bend[-1] + polar((0, 0), 5.5, -40)
    left.axes.plot(*np.vstack([(-3, -0.4), bend, end]).T, color=WATER, alpha=0.5, lw=12, solid_capstyle="butt")
    _nozzle(left, (0, 0))
    left.line(polar((-6, -1.9), 2.25, np.linspace(95, 235, 20)), colour=RED, width=3)
    left.arrow((-9, 0.65), (-15, 0.65), colour=BLUE)
    left.text((-9.3, 1.5), "share 1 − s, at V_j", "above", colour=BLUE)
    left.arrow(bend[-1], bend[-1] + polar((0, 0), 6.8, -40), colour=BLUE)
    left.text(end + np.array([1.2, -0.4]), "share s,\nat cV_j", "right", colour=BLUE)
    left.guide([bend[-1], bend[-1] + np.array([6.5, 0])])
    left.angle(bend[-1], 3.6, -40, 0, "γ")
    left.callout(polar((-6, -1.9), 2.25, 200), "bucket", (-10.5, -4.5), "left", colour=RED)
    left.title("from the side")
    right.shape(rectangle((1.5, 6), (-5, 5)), strength=0.12)
    right.area(turned(round_bar((-13, -3), 1), 25), WATER, 0.5)
    right.shape(round_bar((0, 1.5), 1.5), strength=0.4)
    _nozzle(right, (0, 0), 25)
    right.centreline([(-14, 0), (6.5, 0)])
    right.arrow(polar((0, 0), 4, 205), polar((0, 0), 13, 205), "V_j", colour=BLUE)
    right.angle((0, 0), 9.5, 180, 205, "δ")
    right.force((-1.5, 1), (-1.5, 5.3), "Y", "left")
    right.title("from above")


@teaching_figure(
    "The LJ120E. Dots are the maker's figures. Solid lines are the theory with this book's losses and no wake. "
    "Dotted lines have a wake of 0.10, fitted to the dots.",
    alt="Thrust against speed at three powers. The theory lies near or below the maker's points.",
    height=3.2,
)
def makers_curves(figure: Figure) -> None:
    axes = figure.subplots()
    for (power, points), colour in zip(LJ120E_THRUST.items(), (BLUE, ORANGE, GREEN), strict=True):
        knots = np.array(list(points), dtype=float)
        axes.plot(knots, list(points.values()), "o", color=colour, label=f"{power} kW")
        for wake, style in ((0.0, "-"), (0.1, ":")):
            curve = waterjet.thrust_curve(lj120e(wake=wake), speed=knots * KNOT, power=power)
            axes.plot(knots, curve.full_thrust, style, color=colour)
    axes.set(xlabel="Speed V (kn)", ylabel="Thrust T (kN)", xlim=(0, 47), ylim=(0, 300))
    axes.legend(loc="upper left")


LAYOUT, MAKERS_CURVES = layout, makers_curves
