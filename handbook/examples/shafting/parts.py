"""Shafts, their joints, and a cardan drive."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import shafting
from handbook.core.messages import phrase
from handbook.core.record import unrecorded
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, ORANGE, axis_label
from handbook.present.subjects.shaft_line import draw_flange, draw_taper
from handbook.shafting.cardan import FIRST_ANGLE, PHASE, SECOND_ANGLE
from handbook.shafting.couplings import BOLT_DIAMETER, BOLTS, PITCH_CIRCLE
from handbook.shafting.diameters import DRIVE
from handbook.shafting.keys import KEY_BREADTH, KEY_LENGTH, TAPER
from handbook.shafting.symbols import BORE, DIAMETER, POWER, RPM, STRESS, TENSILE_STRENGTH, TORQUE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SHAFTS = {"propeller": ORANGE, "thrust": GREEN, "intermediate": BLUE}


@example(
    "The coaster's three shafts",
    power=Slider(POWER, 100, 1500, default=735, step=5),
    rpm=Slider(RPM, 100, 600, default=160, step=10),
    tensile_strength=Slider(TENSILE_STRENGTH, 400, 800, default=530, step=10),
    bore=Slider(BORE, 0, 140, default=0, step=10),
    drive=Select(DRIVE, default="diesel"),
)
def coaster_shafts(*, power: float, rpm: float, tensile_strength: float, bore: float, drive: str) -> Report:
    """A coastal cargo ship has a 735 kW diesel, and carbon steel shafts that turn at 160 r/min. How thick must they
    be?"""

    def diameter(shaft: str, speed: object) -> float:
        return shafting.shaft_diameter(
            power=power,
            rpm=speed,
            tensile_strength=tensile_strength,
            shaft=shaft,
            rule="sea-going",
            drive=drive,
            bore=bore,
        )

    torque = shafting.shaft_torque(power=power, rpm=rpm)
    sizes = {shaft: diameter(shaft, rpm) for shaft in _SHAFTS}
    stresses = [shafting.torsional_stress(torque=torque, diameter=size, bore=bore) for size in sizes.values()]
    speeds = np.linspace(min(100, rpm), max(600, rpm), 101)
    with unrecorded():
        curves = {shaft: diameter(shaft, speeds) for shaft in _SHAFTS}

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        for shaft, colour in _SHAFTS.items():
            axes.plot(speeds, curves[shaft], color=colour, label=f"{shaft.capitalize()} shaft")
        axes.scatter([rpm] * 3, list(sizes.values()), color=list(_SHAFTS.values()), zorder=3)
        axes.set(xlabel=axis_label(RPM), ylabel="Least diameter (mm)", ylim=(0, None))
        axes.legend(loc="lower left")

    return Report(
        values=[
            Value(TORQUE, torque),
            Value(DIAMETER.called("d_i", "intermediate shaft", "中间轴"), sizes["intermediate"]),
            Value(DIAMETER.called("d_p", "propeller shaft", "螺旋桨轴"), sizes["propeller"]),
        ],
        figure=Drawing(
            "The rule diameters for this power at any speed of the shaft. The dots are the chosen speed.", draw
        ),
        tables=[
            Table(
                "At the rule diameter, under the rated torque",
                ["Shaft", DIAMETER, STRESS],
                list(zip(map(str.capitalize, sizes), sizes.values(), stresses, strict=True)),
            )
        ],
    )


@example(
    "The coaster's flange and propeller key",
    bolts=Slider(BOLTS, 4, 12, default=8, step=1, whole=True),
    pitch_circle=Slider(PITCH_CIRCLE, 290, 480, default=430, step=10),
    bolt_diameter=Slider(BOLT_DIAMETER, 18, 44, default=36, step=1),
    key_breadth=Slider(KEY_BREADTH, 20, 70, default=50, step=2),
    key_length=Slider(KEY_LENGTH, 150, 445, default=365, step=5),
    taper=Slider(TAPER, 8, 20, default=15, step=1),
)
def coaster_joints(
    *, bolts: int, pitch_circle: float, bolt_diameter: float, key_breadth: float, key_length: float, taper: float
) -> Report:
    """The designer chose shafts of 200 and 220 mm, eight bolts of 36 mm and a key of 50 × 365 mm. Are they enough?"""
    least = shafting.shaft_diameter(power=735, rpm=160, tensile_strength=530, rule="sea-going")
    coupling = shafting.flange_coupling(
        rule_diameter=least,
        diameter=200,
        tensile_strength=530,
        bolts=bolts,
        pitch_circle=pitch_circle,
        bolt_diameter=bolt_diameter,
        bolt_strength=600,
        rule="sea-going",
    )
    cone = shafting.keyed_taper(
        torque=shafting.shaft_torque(power=735, rpm=160),
        rule_diameter=least,
        diameter=220,
        taper=taper,
        key_breadth=key_breadth,
        key_length=key_length,
        rule="sea-going",
    )

    plain = shafting.plain_bolt_diameter(power=735, rpm=160, pitch_circle=pitch_circle, bolts=bolts, bolt_strength=600)

    def draw(figure: Figure) -> None:
        from matplotlib.transforms import Affine2D

        axes, radius = figure.subplots(), max(coupling.outer_diameter / 2, 290)
        draw_flange(axes, coupling, 200)
        draw_taper(axes, cone)
        axes.collections[-1].set_transform(Affine2D().translate(radius + 60, 0) + axes.transData)
        axes.set(xlim=(-radius - 10, radius + 700), ylim=(-radius - 10, radius + 10), aspect="equal")
        axes.set(xlabel="mm", ylabel="mm")

    return Report(
        values=[
            *values_of(coupling, "thickness"),
            Value(BOLT_DIAMETER.called("d_n", "plain bolts would need", "普通螺栓直径"), plain),
            *values_of(cone, "small_diameter", "shear_stress", "crushing_stress"),
        ],
        figure=Drawing("The face of the flange, and the propeller's taper with its key, to one scale.", draw, 3.4),
        checks=[*coupling.checks, *cone.checks],
        notes=[
            phrase(
                "The ship's calculation does not give the taper, the key's height or the flange's thickness. They "
                "are assumed."
            )
        ],
    )


@example(
    "A cardan shaft to a Z-drive",
    first_angle=Slider(FIRST_ANGLE, 0, 25, default=8, step=1),
    second_angle=Slider(SECOND_ANGLE, 0, 25, default=5, step=1),
    phase=Slider(PHASE, 0, 90, default=0, step=5),
)
def cardan_drive(*, first_angle: float, second_angle: float, phase: float) -> Report:
    """The tug Gangtuo 2 has a Z-drive, which is a propeller unit that turns to steer. The engine is tilted, and is
    lower than the drive's input. How evenly does the drive turn?"""
    found = shafting.cardan_shaft(first_angle=first_angle, second_angle=second_angle, phase=phase)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.axhline(0, color=GREY, linewidth=1)
        axes.plot(found.rotation, 100 * (found.middle_ratio - 1), color=BLUE, linestyle="--", label="Middle shaft")
        axes.plot(found.rotation, 100 * (found.output_ratio - 1), color=ORANGE, label="Output")
        reach = max(70 * found.middle_fluctuation, 70 * found.output_fluctuation, 1)
        axes.set(xlabel="Turn of the engine (°)", ylabel="Faster than the engine (%)", xticks=range(0, 361, 90))
        axes.set(xlim=(0, 360), ylim=(-reach, 1.2 * reach))
        axes.legend(loc="upper center", ncols=2)

    return Report(
        values=values_of(found),
        figure=Drawing("The speeds through one turn of the engine. Each rises and falls twice.", draw),
        checks=found.checks,
        notes=[phrase("The tug is illustrative.")],
    )
