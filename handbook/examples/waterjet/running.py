"""The Feiyan on its jets: its top speed, its buckets, and what propellers would do."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook import waterjet
from handbook.core.errors import InputError
from handbook.core.formula import Curve
from handbook.core.messages import phrase
from handbook.core.record import remembered, unrecorded
from handbook.core.variables import Array
from handbook.craft.symbols import MASS
from handbook.examples.waterjet import boats
from handbook.examples.waterjet.boats import DESIGN_SPEED, KMH
from handbook.present import Drawing, Report, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, axis_label, plot_curve
from handbook.propeller.curves import warn_beyond
from handbook.propeller.symbols import DIAMETER, UNDER_WAY
from handbook.waterjet import bucket, symbols
from handbook.waterjet.choice import APPENDAGES

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_POWER, _NOZZLE, _RPM = 120, 0.17, 1900
_HOOK_PULL = waterjet.rule_bollard_pull.returns.called("T_R", "rule pull for a tow hook")
_COMPARED_SPEEDS = np.arange(20, 81, 10) / 3.6


def _jet(power: float = _POWER, nozzle_diameter: float = _NOZZLE, rpm: float = _RPM) -> waterjet.Waterjet:
    system = waterjet.jet_system(**boats.FEIYAN_SYSTEM)
    return waterjet.jet_from_power(system, power=power, speed=DESIGN_SPEED, rpm=rpm, nozzle_diameter=nozzle_diameter)


@example(
    "Thrust against resistance",
    power=Slider(symbols.PUMP_POWER, 70, 200, default=_POWER, step=5),
    nozzle_diameter=boats.FEIYAN_NOZZLE,
    rpm=Slider(symbols.PUMP_RPM, 1200, 3400, default=_RPM, step=50),
    mass=Slider(MASS, 5, 8.5, default=6.5, step=0.1),
)
def top_speed(*, power: float, nozzle_diameter: float, rpm: float, mass: float) -> Report:
    """The Feiyan's two pumps are designed to take this power at 55 km/h. How fast does the boat go?"""
    jet, hull = _jet(power, nozzle_diameter, rpm), boats.feiyan_curve(mass)
    found = waterjet.match_jet(jet, hull, jets=2)
    with unrecorded():
        speeds = np.linspace(0, max(70 / 3.6, 1.1 * found.speed), 70)
        curve = waterjet.thrust_curve(jet, speed=speeds)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.plot(3.6 * speeds, 2 * curve.full_thrust, ":", color=BLUE, label="If they did not cavitate")
        axes.plot(3.6 * speeds, 2 * curve.thrust, color=BLUE, label="Thrust of both jets")
        axes.plot(3.6 * speeds, hull.resistance_at(speeds), color=INK, label="Resistance")
        axes.plot(3.6 * found.speed, found.resistance, "o", color=ORANGE, markersize=8)
        axes.set(xlabel=axis_label(KMH), ylabel="Force (kN)", xlim=(0, None), ylim=(0, None))
        axes.legend(loc="lower right")

    return Report(
        values=[
            Value(KMH.rounded(1), found.speed),
            *values_of(found, "resistance", "power", "rpm", "efficiency"),
            Value(symbols.THRUST.called("T_0", "pull of both jets at rest", "系柱推力"), 2 * float(curve.thrust[0])),
            Value(_HOOK_PULL, waterjet.rule_bollard_pull(power=2 * power / 0.96)),
        ],
        figure=Drawing("Where the thrust is below the dotted line, the engines must run slower.", draw),
        notes=[
            phrase(
                "{feiyan_note} The gearboxes lose 4 %. {hull_note}",
                feiyan_note=boats.FEIYAN_NOTE,
                hull_note=boats.HULL_NOTE,
            )
        ],
    )


@example(
    "Lowering the bucket",
    share=Slider(bucket.SHARE, 0, 1, default=1, step=0.05),
    speed=Slider(UNDER_WAY.in_unit("km/h"), 0, 55, default=0, step=1),
    angle=Slider(bucket.BUCKET_ANGLE, 15, 75, default=40, step=1),
    retention=Slider(bucket.RETENTION, 0.5, 1, default=0.75, step=0.05),
    helm=Slider(bucket.STEERING_ANGLE, 0, 30, default=25, step=1),
)
def bucket_down(*, share: float, speed: float, angle: float, retention: float, helm: float) -> Report:
    """One of the Feiyan's jets runs at the highest power that cavitation allows. What force does its bucket give?"""
    with unrecorded():
        jet = _jet()
    point = waterjet.thrust_curve(jet, speed=speed)
    stream = {"flow": point.flow, "jet_speed": point.jet_speed}
    turned, inflow = {"angle": angle, "retention": retention}, speed * (1 - jet.system.wake)
    thrust = waterjet.bucket_thrust(**stream, inflow_speed=inflow, **turned, share=share)
    neutral = waterjet.neutral_share(jet_speed=point.jet_speed, inflow_speed=inflow, **turned)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        ends = np.array([0.0, 1.0])
        line = waterjet.bucket_thrust(**stream, inflow_speed=inflow, **turned, share=ends)
        axes.axhline(0, color=GREY, linewidth=1)
        axes.plot(ends, line, color=BLUE, label="Thrust")
        axes.plot(neutral, 0, "D", color=GREEN, label="Neutral")
        axes.plot(share, thrust, "o", color=ORANGE, markersize=8)
        axes.set(xlabel=axis_label(bucket.SHARE), ylabel="Thrust ahead T (kN)", ylim=(min(-20, line[1]), 10))
        axes.legend(loc="upper right")

    return Report(
        values=[
            Value(symbols.NET_THRUST.rounded(2), thrust),
            Value(symbols.THRUST.called("T_A", "thrust with the bucket up", "正车推力").rounded(2), point.thrust),
            Value(waterjet.neutral_share.returns, neutral),
            Value(
                bucket.BUCKET_LOAD.called("F_B", "force on the bucket, fully down").rounded(2),
                waterjet.bucket_load(**stream, **turned),
            ),
            Value(
                bucket.SIDE_FORCE.called("Y", "side force with the bucket up").rounded(2),
                waterjet.steering_force(**stream, angle=helm),
            ),
        ],
        figure=Drawing("From full ahead to full astern, while the pump turns steadily.", draw),
        notes=[
            phrase("{feiyan_note} The bucket's angle and its loss are illustrative too.", feiyan_note=boats.FEIYAN_NOTE)
        ],
    )


def _compared(
    speed: float, nozzle_diameter: float, intake_loss: float, diameter: float, appendages: float
) -> waterjet.JetOrPropeller:
    hull = boats.feiyan_curve()
    resistance = hull.resistance_at(speed)
    system = waterjet.jet_system(intake_loss=intake_loss, **boats.FEIYAN_SYSTEM)
    jet = waterjet.size_jet(system, thrust=resistance / 2, speed=speed, rpm=1200, nozzle_diameter=nozzle_diameter)
    drag = appendages * hull.resistance_at(DESIGN_SPEED) * (speed / DESIGN_SPEED) ** 2
    return waterjet.compare_with_propeller(
        jet,
        diameter=diameter,
        shaft_depth=0.6,
        appendages=drag / resistance,
        wake=0.03,
        deduction=0.05,
        jets=2,
        series="Gawn-Burrill",
        blades=3,
        area_ratio=1.0,
    )


@remembered
def _power_ratios(*choices: float) -> Curve:
    """The jet's power over the propeller's, which is in range where the propeller does not cavitate."""
    ratios: Array = np.full(_COMPARED_SPEEDS.size, np.nan)
    clear = np.zeros(ratios.size, dtype=bool)
    for index, speed in enumerate(_COMPARED_SPEEDS.tolist()):
        try:
            with unrecorded():
                found = _compared(speed, *choices)
        except InputError:
            continue
        ratios[index], clear[index] = found.power_ratio, all(check.passed for check in found.checks[1:])
    return Curve(ratios, clear)


@example(
    "Jets or propellers",
    speed=Slider(KMH, 20, 80, default=55, step=1),
    nozzle_diameter=boats.FEIYAN_NOZZLE,
    intake_loss=boats.INTAKE,
    diameter=Slider(DIAMETER, 0.3, 0.65, default=0.5, step=0.01),
    appendages=Slider(replace(APPENDAGES, name="appendage drag at 55 km/h"), 0, 25, default=16, step=1),
)
def jet_or_propeller(
    *, speed: float, nozzle_diameter: float, intake_loss: float, diameter: float, appendages: float
) -> Report:
    """Which would drive the Feiyan with less power? Both are designed again for each speed."""
    choices = (nozzle_diameter, intake_loss, diameter, appendages)
    warn_beyond(boats.feiyan_curve(), speed)
    found, curve = _compared(speed, *choices), _power_ratios(*choices)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        plot_curve(axes, 3.6 * _COMPARED_SPEEDS, curve, color=BLUE)
        axes.axhline(1, color=INK, linewidth=1)
        axes.plot(3.6 * speed, found.power_ratio, "o", color=ORANGE, markersize=8)
        reach = 1.3 * np.nanmax(np.abs(np.r_[curve.values, found.power_ratio, 1.25] - 1))
        axes.text(0.98, 0.96, "Propellers need less", ha="right", va="top", transform=axes.transAxes)
        axes.text(0.02, 0.04, "Jets need less", transform=axes.transAxes)
        axes.set(xlabel=axis_label(KMH), ylabel="Power of jets / power of propellers", ylim=(1 - reach, 1 + reach))

    return Report(
        values=[*values_of(found), *values_of(found.screw, "rpm", "pitch_ratio", "efficiency")],
        figure=Drawing("Where the line is dotted, the propellers fail the cavitation check.", draw),
        checks=found.checks[1:],
        notes=[
            phrase(
                "{feiyan_note} The propellers are Gawn–Burrill screws of area ratio 1.0, 0.6 m deep, with a wake "
                "of 0.03 and a thrust deduction of 0.05. The appendages' drag is illustrative, and grows as the "
                "square of the speed.",
                feiyan_note=boats.FEIYAN_NOTE,
            ),
            boats.HULL_NOTE,
        ],
    )
