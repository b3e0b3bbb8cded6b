"""The estimates of the block coefficient, side by side."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import InputError, sizing, units
from handbook.core.formula import Formula
from handbook.core.messages import phrase
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DISPLACEMENT, DRAFT, FROUDE_NUMBER, LENGTH, SPEED
from handbook.core.variables import Real
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example
from handbook.present.figures import BLUE, BROWN, GREEN, GREY, INK, ORANGE, PURPLE, RED, TEAL, axis_label, plot_curve

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from handbook.present.report import Cell

_SOVIET_CONSTANTS = (0.95, 1.12)


def _estimates(
    hull: dict[str, float], ship_type: str, speed: Real, froude_number: Real
) -> list[tuple[str, str, Formula, dict[str, Any]]]:
    fn = {"froude_number": froude_number}
    return [
        ("Zhu, inland", INK, sizing.inland_block_coefficient, {**hull, "speed": speed, "ship_type": ship_type}),
        ("Ayre", BLUE, sizing.ayre_block_coefficient, fn),
        ("Van Lammeren", RED, sizing.van_lammeren_block_coefficient, fn),
        ("Minorsky", GREEN, sizing.minorsky_block_coefficient, fn),
        ("Telfer", PURPLE, sizing.telfer_block_coefficient, {**fn, "length": hull["length"], "beam": hull["beam"]}),
        ("Sabit", BROWN, sizing.sabit_block_coefficient, fn),
        ("Katsoulis", TEAL, sizing.katsoulis_block_coefficient, {**hull, "speed": speed}),
    ]


def _value_or_gap(estimate: Formula, arguments: dict[str, Any]) -> float | str:
    try:
        return estimate(**arguments)
    except InputError:
        return "no value at this speed"


@example(
    "Eight estimates of the block coefficient",
    length=Slider(LENGTH, 20, 60, default=38, step=1),
    beam=Slider(BEAM, 4, 10, default=6.2, step=0.1),
    draft=Slider(DRAFT, 0.8, 2.6, default=1.5, step=0.1),
    speed=Slider(SPEED.in_unit("km/h"), 12, 26, default=16, step=0.5),
    ship_type=Select(sizing.INLAND_SHIP_TYPE, default="cargo"),
)
def block_estimates(*, length: float, beam: float, draft: float, speed: float, ship_type: str) -> Report:
    """The dimensions and the speed of the Qingshui, an illustrative river cargo ship, are known. Which block
    coefficient does each formula give?"""
    hull = {"length": length, "beam": beam, "draft": draft}
    froude_number = units.froude_number(speed=speed, length=length)
    block = sizing.inland_block_coefficient(**hull, speed=speed, ship_type=ship_type)
    rows: list[list[Cell]] = [
        [name, estimate.source.place.partition(", t")[0], _value_or_gap(estimate, arguments)]
        for name, _, estimate, arguments in _estimates(hull, ship_type, speed, froude_number)
    ]
    for constant in _SOVIET_CONSTANTS:
        value = _value_or_gap(sizing.soviet_block_coefficient, {"froude_number": froude_number, "constant": constant})
        rows.append([f"Soviet, k = {constant}", "(2.4)", value])

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.79)
        axes = figure.subplots()
        numbers = np.linspace(min(0.12, 0.9 * froude_number), max(0.4, 1.05 * froude_number), 113)
        band = [
            sizing.soviet_block_coefficient.curve(froude_number=numbers, constant=k).values for k in _SOVIET_CONSTANTS
        ]
        for name, colour, estimate, arguments in _estimates(hull, ship_type, speed * numbers / froude_number, numbers):
            plot_curve(axes, numbers, estimate.curve(**arguments), color=colour, label=name)
        axes.fill_between(numbers, band[0], band[1], color=GREY, alpha=0.22, linewidth=0, label="Soviet")
        axes.axvline(froude_number, color=ORANGE, linewidth=1)
        axes.plot(froude_number, block, "o", color=ORANGE, markersize=9, label="This ship")
        axes.set(xlim=numbers[[0, -1]], ylim=(0.3, 1.1))
        axes.set(xlabel=axis_label(FROUDE_NUMBER), ylabel=axis_label(BLOCK_COEFFICIENT))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3)

    return Report(
        values=[
            Value(FROUDE_NUMBER, froude_number),
            Value(BLOCK_COEFFICIENT, block),
            Value(DISPLACEMENT, block * length * beam * draft),
        ],
        figure=Drawing("This hull at other speeds. A line is dotted outside its source's range.", draw, height=4.2),
        tables=[Table("The estimates at this speed", ["Estimate", "Zhu's equation", BLOCK_COEFFICIENT], rows)],
        notes=[phrase("Katsoulis's formula is for seagoing ships, and is used here for general cargo.")],
    )
