"""A passenger boat among the humps and hollows."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import sizing
from handbook.core.symbols import FROUDE_NUMBER, LENGTH, PRISMATIC_COEFFICIENT, SPEED
from handbook.core.variables import Variable
from handbook.present import Drawing, Report, Select, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, ORANGE, RED, axis_label, plot_curve
from handbook.sizing.humps import HOLLOW_SERIES, SLOW_FROUDE_NUMBER, SLOW_SPEED_RATIO

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@example(
    "Hump or hollow?",
    length=Slider(LENGTH, 20, 50, default=32, step=0.5),
    speed=Slider(SPEED.in_unit("km/h"), 12, 28, default=19, step=0.5),
    prismatic_coefficient=Slider(PRISMATIC_COEFFICIENT, 0.52, 0.76, default=0.6, step=0.01),
    series=Select(HOLLOW_SERIES, default="Ayre"),
)
def humps_and_hollows(*, length: float, speed: float, prismatic_coefficient: float, series: str) -> Report:
    """The Bailu, an illustrative passenger boat, is to be 32 m long and run at 19 km/h. Is that a good length?"""
    ship = sizing.hump_and_hollow(
        length=length, speed=speed, prismatic_coefficient=prismatic_coefficient, series=series
    )
    advice = sizing.nogid_prismatic_coefficient if ship.froude_number <= 0.3 else sizing.fast_prismatic_coefficient
    advised = advice(froude_number=ship.froude_number)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.84)
        axes = figure.subplots()
        low, high = min(0.17, ship.froude_number - 0.01), max(0.56, ship.froude_number + 0.02)
        fullness = np.linspace(min(0.48, prismatic_coefficient - 0.02), max(0.8, prismatic_coefficient + 0.02), 12)
        unit_ratio = np.sqrt(np.abs(fullness) / (2 * np.pi))
        slowest = np.maximum(SLOW_SPEED_RATIO * unit_ratio, SLOW_FROUDE_NUMBER)
        # A hump's band holds from n to n + ½ waves; the band of n = 0 has no upper end.
        for waves, label in ((0, "Near a hump"), (1, None), (2, None)):
            left = np.maximum(unit_ratio / np.sqrt(waves + 0.5), slowest)
            right = np.maximum(unit_ratio / np.sqrt(waves) if waves else high, left)
            axes.fill_betweenx(fullness, left, right, color=RED, alpha=0.2, linewidth=0, label=label)
        slow, fast = np.linspace(0.17, 0.3, 27), np.linspace(0.297, high, 40)
        plot_curve(axes, slow, sizing.nogid_prismatic_coefficient.curve(froude_number=slow), color=BLUE)
        axes.plot(fast, sizing.fast_prismatic_coefficient(froude_number=fast), color=BLUE, label="Advised C_{P}")
        hollows = sizing.HOLLOWS[series]
        axes.vlines(hollows, *fullness[[0, -1]], color=GREEN, linestyle="--", linewidth=1.2, label=f"Hollows: {series}")
        axes.plot(ship.froude_number, prismatic_coefficient, "o", color=ORANGE, markersize=10, label="This ship")
        axes.set(xlim=(low, high), ylim=fullness[[0, -1]])
        axes.set(xlabel=axis_label(FROUDE_NUMBER), ylabel=axis_label(PRISMATIC_COEFFICIENT))
        axes.grid(False)
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)

    return Report(
        values=[
            Value(Variable("", "by Baker's ratio", "峰谷位置"), ship.position),
            *values_of(ship),
            Value(PRISMATIC_COEFFICIENT.called("C_P", "advised prismatic coefficient"), advised),
        ],
        figure=Drawing(
            "Shaded bands are nearer to a hump than to a hollow. The advised line is Nogid's up to Fn 0.3, "
            "and Zhu's table 2-3 above that; the two disagree where they join.",
            draw,
            height=3.7,
        ),
    )
