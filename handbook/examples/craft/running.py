"""The Feiyan on the plane: its beam and centre of gravity, its flaps, waves, and its whole resistance curve."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import craft, hull
from handbook.core.errors import InputError
from handbook.core.formula import Curve
from handbook.core.record import remembered, unrecorded
from handbook.core.symbols import LENGTH_OVERALL
from handbook.core.variables import Array, Real, Variable
from handbook.craft import symbols
from handbook.craft.envelope import BRIDGE, SPANS
from handbook.craft.porpoising import CHARTED_DEADRISE, CHARTED_LIFT
from handbook.examples.craft import boats
from handbook.examples.craft.boats import KMH
from handbook.examples.craft.forms import REGIME
from handbook.present import Drawing, Report, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED, axis_label, plot_curve
from handbook.resistance.symbols import RESISTANCE

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_LCG = Slider(symbols.LCG, 2.8, 4.6, default=boats.LCG, step=0.05)


def _sweep(run: Callable[[Array], Any], around: float, low: float, high: float) -> tuple[Array, Any]:
    """A curve for a figure. Where the boat has no answer at its ends, it is drawn in towards its own point."""
    values = np.linspace(min(low, around), max(high, around), 50)
    with unrecorded():
        for _ in range(8):
            try:
                return values, run(values)
            except InputError:
                values = around + 0.6 * (values - around)
        return np.array([around]), run(np.array([around]))


def _plot_trim(axes: Axes, x: Array, curve: craft.Planing, deadrise: float) -> None:
    limit = craft.porpoising_trim(lift_coefficient=curve.lift_coefficient, deadrise=deadrise)
    charted = CHARTED_LIFT.tested.holds(curve.lift_coefficient) & CHARTED_DEADRISE.tested.holds(deadrise)
    plot_curve(axes, x, Curve(curve.trim, curve.in_range), color=BLUE, label="Running trim")
    plot_curve(axes, x, Curve(limit, charted), color=RED, label="Porpoising limit")
    axes.set(ylabel="Trim τ (°)", ylim=(min(1, curve.trim.min()), max(8, 1.05 * curve.trim.max())))
    axes.legend(loc="lower left", ncols=2)


def _mark(axes: Axes, x: float, y: Real) -> None:
    axes.plot(x, y, "o", color=ORANGE, markersize=8)


@example(
    "Beam and centre of gravity",
    beam=Slider(symbols.CHINE_BEAM, 2.2, 3.6, default=boats.BEAM, step=0.05),
    lcg=_LCG,
    deadrise=boats.DEADRISE_SLIDER,
    mass=boats.MASS_SLIDER,
    speed=boats.SPEED_SLIDER,
)
def beam_and_centre(*, beam: float, lcg: float, deadrise: float, mass: float, speed: float) -> Report:
    """Where should the Feiyan's G be? This is Savitsky's short form, with all forces through G."""
    boat = {"mass": mass, "beam": beam, "deadrise": deadrise, "speed": speed}
    running = craft.savitsky(**boat, lcg=lcg, length=boats.LENGTH)
    centres, curve = _sweep(lambda each: craft.savitsky(**boat, lcg=each, length=boats.LENGTH), lcg, 2.2, 5.4)

    def draw(figure: Figure) -> None:
        forces, trims = figure.subplots(2, sharex=True, gridspec_kw={"hspace": 0.1})
        plot_curve(forces, centres, Curve(curve.resistance, curve.in_range), color=INK, label="Total")
        forces.plot(centres, curve.pressure_resistance, color=PURPLE, linewidth=1.2, label="Pressure")
        forces.plot(centres, curve.friction, color=GREEN, linewidth=1.2, label="Friction")
        forces.set(ylabel="R (kN)", ylim=(0, 1.45 * curve.resistance.max()))
        forces.legend(loc="upper center", ncols=3)
        _plot_trim(trims, centres, curve, deadrise)
        trims.set(xlabel=axis_label(symbols.LCG))
        _mark(forces, lcg, running.resistance)
        _mark(trims, lcg, running.trim)

    return Report(
        values=values_of(running, "trim", "resistance", "effective_power", "wetted_keel", "wetted_chine"),
        checks=[craft.check_porpoising(running, deadrise=deadrise)],
        figure=Drawing(
            "Moving G aft lowers friction and raises pressure resistance. Dotted lines are out of range.", draw, 4
        ),
    )


@example(
    "Thrust line, flaps and porpoising",
    speed=Slider(KMH, 40, 75, default=66, step=1),
    lcg=Slider(symbols.LCG, 2.6, 4.6, default=2.9, step=0.05),
    flap_angle=Slider(symbols.FLAP_ANGLE, 0, 7, default=0, step=0.5),
    thrust_offset=Slider(symbols.THRUST_OFFSET, 0, 1.2, default=0.8, step=0.05),
)
def flaps_and_porpoising(*, speed: float, lcg: float, flap_angle: float, thrust_offset: float) -> Report:
    """Heavier engines have moved the Feiyan's G aft. Can flaps of 0.25 m chord, over half its beam, stop
    the porpoising?"""
    boat = {"mass": boats.MASS, "beam": boats.BEAM, "deadrise": boats.DEADRISE, "length": boats.LENGTH, "lcg": lcg}
    boat |= {"vcg": boats.VCG, "thrust_offset": thrust_offset, "thrust_angle": 4}
    boat |= {"flap_chord": 0.25, "flap_span": 0.5, "flap_angle": flap_angle}
    running = craft.savitsky(**boat, speed=speed)
    speeds, curve = _sweep(lambda each: craft.savitsky(**boat, speed=each), speed, 40 / 3.6, 80 / 3.6)

    def draw(figure: Figure) -> None:
        trims, forces = figure.subplots(2, sharex=True, gridspec_kw={"hspace": 0.1})
        _plot_trim(trims, 3.6 * speeds, curve, boats.DEADRISE)
        plot_curve(forces, 3.6 * speeds, Curve(curve.resistance, curve.in_range), color=INK)
        forces.set(xlabel=axis_label(KMH), ylabel="R (kN)", ylim=(0, max(15, 1.1 * curve.resistance.max())))
        _mark(trims, 3.6 * speed, running.trim)
        _mark(forces, 3.6 * speed, running.resistance)

    return Report(
        values=values_of(running, "trim", "resistance", "effective_power", "flap_lift", "flap_drag"),
        checks=[craft.check_porpoising(running, deadrise=boats.DEADRISE)],
        figure=Drawing("The boat porpoises where its trim is above the limit. Dotted lines are out of range.", draw, 4),
    )


@example(
    "Impacts in head waves",
    wave_height=Slider(symbols.WAVE_HEIGHT, 0.4, 1.4, default=0.6, step=0.05),
    speed=Slider(KMH, 35, 65, default=50, step=1),
    deadrise=boats.DEADRISE_SLIDER,
    lcg=_LCG,
)
def into_a_head_sea(*, wave_height: float, speed: float, deadrise: float, lcg: float) -> Report:
    """The Feiyan crosses a lake against the wind. How large are the impacts and the added resistance?"""
    boat = {"mass": boats.MASS, "beam": boats.BEAM, "deadrise": deadrise, "length": boats.LENGTH}

    def run(speeds: Real) -> tuple[craft.Planing, craft.Seaway]:
        calm = craft.savitsky(**boat, lcg=lcg, speed=speeds)
        return calm, craft.head_seas(**boat, trim=calm.trim, speed=speeds, wave_height=wave_height)

    calm, rough = run(speed)
    speeds, (calm_curve, curve) = _sweep(run, speed, 32 / 3.6, 70 / 3.6)

    def draw(figure: Figure) -> None:
        blows, forces = figure.subplots(2, sharex=True, gridspec_kw={"hspace": 0.1})
        x, covered, total = 3.6 * speeds, curve.in_range & calm_curve.in_range, calm_curve.resistance
        plot_curve(blows, x, Curve(curve.bow_acceleration, covered), color=RED, label="At the bow")
        plot_curve(blows, x, Curve(curve.acceleration, covered), color=BLUE, label="At G")
        blows.set(ylabel="Mean impact (g)", ylim=(0, 1.4 * np.max(curve.bow_acceleration)))
        blows.legend(loc="upper left", ncols=2)
        plot_curve(forces, x, Curve(total + curve.added_resistance, covered), color=PURPLE, label="In waves")
        plot_curve(forces, x, Curve(total, calm_curve.in_range), color=INK, label="Calm water")
        forces.set(xlabel=axis_label(KMH), ylabel="R (kN)", ylim=(0, None))
        forces.legend(loc="lower right", ncols=2)
        _mark(blows, 3.6 * speed, rough.acceleration)
        _mark(forces, 3.6 * speed, calm.resistance + rough.added_resistance)

    return Report(
        values=[
            *values_of(calm, "trim"),
            Value(RESISTANCE.called("R_T", "resistance in calm water", "静水阻力"), calm.resistance),
            *values_of(rough, "added_resistance", "acceleration", "bow_acceleration"),
        ],
        figure=Drawing("Accelerations and resistance in head seas. Dotted lines are out of range.", draw, 4),
    )


@remembered
def _hull(length: float, deadrise: float) -> hull.Hull:
    with unrecorded():
        return craft.chine_hull(length=length, beam=boats.BEAM, depth=boats.DEPTH, deadrise=deadrise)


@example(
    "From rest to planing",
    speed=Slider(KMH, 6, 70, default=55, step=1),
    mass=boats.MASS_SLIDER,
    length=Slider(LENGTH_OVERALL, 9.5, 14, default=boats.LENGTH, step=0.5),
    deadrise=boats.DEADRISE_SLIDER,
)
def rest_to_planing(*, speed: float, mass: float, length: float, deadrise: float) -> Report:
    """The Feiyan's hull is drawn, floated and measured, and its resistance is found at every speed."""
    form = craft.measure_form(_hull(length, deadrise), mass=mass)
    bottom = {"chine_beam": boats.BEAM, "deadrise": deadrise}
    point = craft.across_regimes(form, speed=speed, **bottom)
    unit = speed / point.volume_froude_number
    froudes = np.linspace(0.2, 4.8, 93)
    with unrecorded():
        curve = craft.across_regimes(form, speed=unit * froudes, **bottom)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.85)
        axes = figure.subplots()
        x = 3.6 * curve.speed
        for name, colour in zip(SPANS, (GREEN, PURPLE, BLUE), strict=True):
            if np.any(own := curve.method == name):
                plot_curve(axes, x[own], Curve(curve.resistance[own], curve.in_range[own]), color=colour, label=name)
        gaps = np.convolve(curve.method == BRIDGE, [1, 1, 1], "same") > 0
        axes.plot(x, np.where(gaps, curve.resistance, np.nan), "--", color=GREY, linewidth=1.2, label="No method")
        _mark(axes, 3.6 * speed, point.resistance)
        axes.set(xlabel=axis_label(KMH), ylabel=axis_label(RESISTANCE), xlim=(0, None), ylim=(0, None))
        kmh = 3.6 * unit
        top = axes.secondary_xaxis("top", functions=(lambda v: np.divide(v, kmh), lambda f: np.multiply(f, kmh)))
        top.set_xlabel("Volume Froude number")
        axes.legend(loc="lower right")

    return Report(
        values=[
            Value(REGIME, craft.speed_regime(speed=speed, volume=form.volume)),
            Value(Variable("", "method", "计算方法"), point.method),
            *values_of(point, "volume_froude_number", "resistance", "effective_power"),
        ],
        figure=Drawing(
            "Solid where a method holds for this hull, dotted beyond its range, and dashed with none.", draw, 3.7
        ),
    )
