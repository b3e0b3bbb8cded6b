"""The figure of a propeller design: what the propellers give, and what the hull needs."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import propeller
from handbook.core.record import unrecorded
from handbook.core.symbols import SPEED
from handbook.present.figures import BLUE, INK, ORANGE, axis_label
from handbook.present.report import Drawing

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def design_point(design: propeller.PropellerDesign, speed_unit: str = "km/h") -> Drawing:
    """Thrust power at the design's revolutions, or as near them as the engines' torque allows, and effective power."""
    shown = SPEED.in_unit(speed_unit)
    speeds = np.linspace(0.8 * design.speed, 1.08 * design.top_speed, 60)
    with unrecorded():
        offered = propeller.full_throttle(design.installation, speed=speeds).thrust_power
    needed = design.curve.power_at(speeds)
    at_design = design.curve.power_at(design.speed) + design.pull * design.speed

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.plot(shown.to_shown(speeds), needed, color=INK, label="Hull: effective power P_{E}")
        axes.plot(shown.to_shown(speeds), offered, color=BLUE, label="Propeller: thrust power P_{TE}")
        axes.plot(shown.to_shown(design.speed), at_design, "o", color=ORANGE, label="Design point")
        axes.set(xlabel=axis_label(shown), ylabel="Power (kW)")
        axes.legend(loc="center left" if design.pull else "upper left")

    return Drawing(
        "What the propeller gives and what the hull needs. The free-running speed is where the curves cross.", draw
    )
