"""Charts of water, relative speed, wind and waves."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import units
from handbook.core.symbols import DENSITY, FROUDE_NUMBER, LENGTH, SPEED
from handbook.core.variables import Array
from handbook.present import Drawing
from handbook.present.figures import BLUE, GREY, INK, ORANGE, axis_label
from handbook.units.water_properties import TEMPERATURE
from handbook.units.waves import WAVE_LENGTH, WAVE_PERIOD
from handbook.units.wind import HEIGHT, WIND_PRESSURE, WIND_SPEED

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

KMH = SPEED.called("v").in_unit("km/h")
SHIP_DRAG = 1.3
"""The coefficient that gives the pressures of Zhu's table 1-2."""

_HEIGHTS = 40 * np.linspace(0, 1, 60) ** 3


def _draw_water(figure: Figure) -> None:
    upper, lower = figure.subplots(2, sharex=True)
    figure.subplots_adjust(left=0.14, hspace=0.1)
    temperature = np.linspace(0, 35, 36)
    printed = np.array(units.ZHU_WATER_TABLE[::2], dtype=float).T
    for salt, name, colour, column in ((True, "sea water", ORANGE, 3), (False, "fresh water", BLUE, 1)):
        water = units.water(temperature=temperature, salt=salt)
        upper.plot(temperature, 1e3 * water.density, color=colour)
        upper.plot(printed[0], printed[column + 1], "o", color=colour, markersize=4)
        lower.plot(temperature, 1e6 * water.viscosity, color=colour, label=name)
        lower.plot(printed[0], 1e6 * printed[column], "o", color=colour, markersize=4)
    upper.set_ylabel(axis_label(DENSITY.in_unit("kg/m³")))
    lower.set(xlabel=axis_label(TEMPERATURE), ylabel="Viscosity ν (10⁻⁶ m²/s)", xlim=(0, 35))
    lower.legend(loc="upper right")


def froude_chart(axes: Axes, longest: float = 120) -> None:
    """Speed against length, with a line for each Froude number."""
    lengths = longest * np.linspace(0.01, 1, 50) ** 2
    for number in np.arange(1, 9) * 0.05:
        speeds = KMH.to_shown(units.corresponding_speed(froude_number=number, length=lengths))
        axes.plot(lengths, speeds, color=BLUE, linewidth=1.1)
        axes.text(1.01 * longest, speeds[-1], f"{number:.2f}", va="center", color=BLUE)
    axes.text(1.01 * longest, 1.07 * speeds[-1], FROUDE_NUMBER.symbol, va="center", color=BLUE)
    axes.set(xlabel=axis_label(LENGTH), ylabel=axis_label(KMH), xlim=(0, longest), ylim=(0, 1.1 * speeds[-1]))
    axes.figure.subplots_adjust(right=0.91)


def _draw_by_force(figure: Figure, curves: dict[int, Array], label: str) -> None:
    axes = figure.subplots()
    figure.subplots_adjust(top=0.84)
    for force, values in curves.items():
        axes.plot(values, _HEIGHTS, color=BLUE, linewidth=1.2)
        axes.text(values[-1], 40.6, str(force), ha="center", color=BLUE)
    axes.axhline(10, color=GREY, linestyle="--", linewidth=1)
    axes.set(xlabel=label, ylabel=axis_label(HEIGHT), xlim=(0, None), ylim=(0, 40))
    axes.set_title("Beaufort force", color=BLUE, pad=20)


def _profile(force: int) -> Array:
    return units.power_law_wind_speed(reference_speed=units.beaufort_speed(force=force), height=_HEIGHTS)


def _draw_wind_speeds(figure: Figure) -> None:
    _draw_by_force(figure, {force: _profile(force) for force in range(1, 13)}, axis_label(WIND_SPEED))


def _draw_wind_pressures(figure: Figure) -> None:
    pressures = {
        force: WIND_PRESSURE.to_shown(units.wind_pressure(wind_speed=_profile(force), drag_coefficient=SHIP_DRAG))
        for force in range(3, 13)
    }
    _draw_by_force(figure, pressures, axis_label(WIND_PRESSURE))


def _draw_wave_lengths(figure: Figure) -> None:
    axes = figure.subplots()
    periods = np.linspace(0.1, 13, 50)
    axes.plot(periods, units.deep_water_wave_length(period=periods), color=INK, linewidth=1.2, label="deep water")
    for name, marker, colour, waves in (
        ("wind waves", "o", BLUE, [row.largest for row in units.WAVE_GRADES[1:]]),
        ("swell", "s", ORANGE, [row.swell for row in units.WAVE_GRADES[1:]]),
    ):
        _, lengths, their_periods = np.array([wave for wave in waves if wave]).T
        axes.plot(their_periods, lengths, marker, color=colour, markersize=5, label=name)
    axes.set(xlabel=axis_label(WAVE_PERIOD), ylabel=axis_label(WAVE_LENGTH), xlim=(0, 13), ylim=(0, None))
    axes.legend(loc="upper left")


WATER_CHART = Drawing(
    "Salt changes the density most. Temperature changes the viscosity most. The dots are Zhu's table 1-1.",
    _draw_water,
    4.0,
    "Two graphs. Density falls slowly with temperature, and viscosity falls quickly. Sea water is above fresh water.",
)
FROUDE_CHART = Drawing(
    "The Froude number from the length and the speed. A longer ship has the same Fn at a higher speed.",
    lambda figure: froude_chart(figure.subplots()),
    3.2,
    "Speed against length, with one rising curve for each Froude number from 0.05 to 0.40.",
)
WIND_SPEED_CHART = Drawing(
    "The mean wind speed over open water at each Beaufort force, by the power law with α = 1/9.",
    _draw_wind_speeds,
    3.2,
    "Height against wind speed for forces 1 to 12. The speed rises quickly in the first few metres.",
)
WIND_PRESSURE_CHART = Drawing(
    "The pressure of the same winds on a ship, with C_D = 1.3.",
    _draw_wind_pressures,
    3.2,
    "Height against wind pressure for forces 3 to 12. The curves are further apart at the higher forces.",
)
WAVE_LENGTH_CHART = Drawing(
    "The waves of Zhu's table 1-3, and the formula for deep water.",
    _draw_wave_lengths,
    3.0,
    "Wave length against period. Most of the points lie on the curve of the formula.",
)
