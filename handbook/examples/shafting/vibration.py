"""Whirling and torsional vibration."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import shafting
from handbook.core.messages import phrase
from handbook.core.variables import Choice, Variable
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED
from handbook.present.subjects.shaft_line import draw_beam
from handbook.shafting.bearings import SPACING
from handbook.shafting.design import INTERMEDIATE_SHAFT, PROPELLER_SHAFT
from handbook.shafting.resonance import DAMPING, EXCITATION
from handbook.shafting.symbols import BEARING_STIFFNESS, BLADES, CRITICAL_SPEED, ENTRAINED_WATER, FREQUENCY, TORQUE
from handbook.shafting.torsion import INERTIA, STIFFNESS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_RIVER_RPM, _TANKER_RPM, _CYLINDERS = 330, 173, 6


@example(
    "Whirling in a shaft bracket",
    span=Slider(
        SPACING.called("l", "span from the bracket to the hull", "尾轴架至尾管间距"), 1.5, 4.5, default=2.6, step=0.1
    ),
    diameter=Slider(PROPELLER_SHAFT, 110, 150, default=110, step=5),
    blades=Slider(BLADES, 3, 5, default=4, step=1, whole=True),
    bearing_stiffness=Slider(BEARING_STIFFNESS, 10_000, 200_000, default=50_000, step=10_000),
    entrained_water=Slider(ENTRAINED_WATER, 0, 0.6, default=0.25, step=0.05),
)
def bracket_whirl(
    *, span: float, diameter: float, blades: int, bearing_stiffness: float, entrained_water: float
) -> Report:
    """A bracket supports the Xiangjiang 8's propeller, which turns at 330 r/min. Will the shaft whirl?"""
    length = span + 2.8
    line = shafting.shaft_line(
        segments=[(length, diameter)],
        bearings=[0.48, 0.48 + span, length],
        propeller_mass=0.3,
        propeller_inertia=0.035,
        propeller_position=0.14,
        clamped=True,
    )
    found = shafting.whirling_speeds(
        line, rpm=_RIVER_RPM, blades=blades, bearing_stiffness=bearing_stiffness, entrained_water=entrained_water
    )

    def draw(figure: Figure) -> None:
        mode, speeds = figure.subplots(2, 1, height_ratios=(3, 2), gridspec_kw={"hspace": 0.55})
        figure.subplots_adjust(left=0.17)
        draw_beam(mode, line)
        mode.plot(found.x, 0.45 * found.shape, color=RED)
        mode.plot(found.x, -0.45 * found.shape, color=RED, linestyle=":")
        mode.set(xlim=(-0.2, length + 0.2), ylim=(-0.5, 0.5), yticks=[], xlabel="From the aft end (m)")
        mode.spines["left"].set_visible(False)
        speeds.axvspan(0.85 * _RIVER_RPM, _RIVER_RPM, color=RED, alpha=0.25, linewidth=0)
        speeds.barh(["Backward", "Forward"], [found.blade_backward, found.blade_forward], 0.5, color=[GREY, BLUE])
        speeds.set(xlim=(0, max(700, 1.05 * found.blade_forward)), xlabel="Blade-order critical speed (r/min)")

    return Report(
        values=values_of(found, "frequency", "first_forward", "blade_forward", "blade_backward"),
        figure=Drawing(
            "The bent shape, much enlarged, and the critical speeds. The blue bar must not end in the red band.",
            draw,
            4,
        ),
        checks=found.checks,
        notes=[phrase("The ship and the stiffness of the bearings are illustrative.")],
    )


def _holzer_table(modes: shafting.TorsionalModes) -> Table:
    names = [*(f"Cyl. {number + 1}" for number in range(_CYLINDERS)), "Flywheel", "Flange", "Propeller"]
    first = modes.amplitudes[0, 0]
    amplitude = Variable("θ", "amplitude", "相对振幅", "rad", decimals=3)
    columns = (
        names,
        modes.inertias,
        modes.amplitudes[0] / first,
        [*modes.torques[0] / first, None],
        [*modes.stiffnesses, None],
    )
    return Table(
        "Holzer table of the one-node mode",
        [
            "Mass",
            INERTIA.rounded(2),
            amplitude,
            TORQUE.called("T", "torque in the next shaft").rounded(0),
            STIFFNESS.rounded(0),
        ],
        list(zip(*columns, strict=True)),
    )


@example(
    "A barred range for Yang's tanker",
    intermediate=Slider(INTERMEDIATE_SHAFT, 280, 500, default=280, step=10),
    propeller=Slider(PROPELLER_SHAFT, 350, 550, default=350, step=10),
    flywheel=Slider(INERTIA.called("J_f", "flywheel's inertia", "飞轮转动惯量"), 0.5, 6, default=1.5, step=0.5),
    excitation=Slider(
        EXCITATION.called("T_6", "sixth-order torque of a cylinder", "单缸激励力矩"), 2, 10, default=7, step=0.5
    ),
    damping=Slider(DAMPING, 0.02, 0.08, default=0.03, step=0.005),
    examined=Select(
        Choice("shaft examined", "校核轴段", {"intermediate": ("中间轴",), "propeller": ("螺旋桨轴",)}),
        default="intermediate",
    ),
)
def tanker_torsion(
    *, intermediate: float, propeller: float, flywheel: float, excitation: float, damping: float, examined: str
) -> Report:
    """A six-cylinder two-stroke engine drives the propeller directly, at up to 173 r/min. Which speeds must it
    avoid?"""
    shafts = [
        shafting.torsional_stiffness(diameter=size, length=length)
        for size, length in ((intermediate, 5), (propeller, 8))
    ]
    modes = shafting.torsional_modes(
        inertias=[*[0.45] * _CYLINDERS, flywheel, 0.05, 4.9], stiffnesses=[*[150_000] * _CYLINDERS, *shafts]
    )
    inboard = examined == "intermediate"
    found = shafting.torsional_response(
        modes,
        rpm=_TANKER_RPM,
        order=_CYLINDERS,
        excitation=[*[excitation] * _CYLINDERS, 0, 0, 0],
        damping=damping,
        diameter=intermediate if inboard else propeller,
        between=_CYLINDERS + (1 if inboard else 2),
        shaft=examined,
        tensile_strength=530,
        rule="sea-going",
    )

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        for each in found.barred:
            axes.axvspan(each.low, each.high, color=RED, alpha=0.2, linewidth=0)
        passing = np.where(found.speed < 0.8 * _TANKER_RPM, found.passing_limit, np.nan)
        axes.plot(found.speed, passing, color=ORANGE, linestyle="--", label="Limit in passing")
        axes.plot(found.speed, found.continuous_limit, color=GREEN, label="Continuous limit")
        axes.plot(found.speed, found.stress, color=INK, label="Sixth order")
        top = 1.35 * max(found.stress.max(), found.passing_limit.max())
        axes.set(xlabel="Speed of the shaft (r/min)", ylabel="Vibratory stress (± MPa)", ylim=(0, top))
        axes.legend(loc="upper right")

    barred = ", ".join(f"{each.low:.0f} to {each.high:.0f} r/min" for each in found.barred) or "none"
    return Report(
        values=[
            Value(FREQUENCY.called("f_1", "one-node frequency", "单节固有频率"), modes.frequency[0]),
            Value(CRITICAL_SPEED, found.critical_speeds[0]),
            Value(Variable("", "barred for this shaft", "转速禁区"), barred),
        ],
        figure=Drawing("The stress in the shaft examined, against its limits. A barred range is red.", draw),
        checks=found.checks,
        tables=[_holzer_table(modes)],
        notes=[
            phrase(
                "Yang gives the engine and its speed. The inertias, stiffnesses, torques and damping are illustrative."
            )
        ],
    )
