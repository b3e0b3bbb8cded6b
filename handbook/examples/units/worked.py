"""The worked examples."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook import units
from handbook.core import symbols
from handbook.core.messages import phrase
from handbook.core.notation import number_text
from handbook.core.variables import ANY, Choice, Interval, Real, Variable
from handbook.examples.units import tanker
from handbook.examples.units.charts import KMH, SHIP_DRAG, froude_chart
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example
from handbook.present.figures import BLUE, COLOURS, GREEN, GREY, ORANGE, PAPER, axis_label, symbol
from handbook.units.beaufort import WIND_AT_10_M, WIND_FORCE
from handbook.units.similarity import DEPTH_FROUDE_NUMBER
from handbook.units.water_properties import TEMPERATURE
from handbook.units.wind import HEIGHT, NAVIGATION_AREA, WIND_PRESSURE, WIND_SPEED

if TYPE_CHECKING:
    from matplotlib.figure import Figure

SINKAGE = Variable("δd", "increase of draft", "吃水增量", "m", ANY).in_unit("cm").rounded(1)
MODEL_SPEED = symbols.SPEED.called("v_m", "speed of the model", "船模速度")
SCALE = Variable("λ", "scale ratio", "缩尺比", possible=Interval(1))
SIDE_AREA = Variable("A", "side area above water", "受风面积", "m²")
WIND_LOAD = Variable("F", "force of the wind", "风力", "kN", ANY)
CENTRE_HEIGHT = replace(
    HEIGHT.called("z", "height of the area's centre", "受风面积中心高度"), possible=Interval(0.1, 100)
)

_COEFFICIENTS = (
    symbols.MIDSHIP_COEFFICIENT,
    symbols.WATERPLANE_COEFFICIENT,
    symbols.PRISMATIC_COEFFICIENT,
    symbols.BLOCK_COEFFICIENT,
)


def _tanker_coefficients(draft: Real) -> list[Real]:
    volume, section = tanker.volume(draft), tanker.midship_area(draft)
    length, beam = tanker.LENGTH, tanker.BEAM
    return [
        units.midship_coefficient(midship_area=section, beam=beam, draft=draft),
        units.waterplane_coefficient(waterplane_area=tanker.waterplane_area(draft), length=length, beam=beam),
        units.prismatic_coefficient(volume=volume, midship_area=section, length=length),
        units.block_coefficient(volume=volume, length=length, beam=beam, draft=draft),
    ]


@example(
    "The form coefficients of a tanker",
    draft=Slider(replace(symbols.DRAFT, possible=tanker.TABULATED), 1, 10, default=7.4, step=0.1),
)
def fullness_of_a_tanker(*, draft: float) -> Report:
    """Yang's 10,000 t product tanker is 120 m long and 20.2 m wide. What are its coefficients at each draft?"""
    found = _tanker_coefficients(draft)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(top=0.92)
        for variable, curve, value, colour in zip(
            _COEFFICIENTS, _tanker_coefficients(tanker.DRAFTS), found, COLOURS, strict=False
        ):
            axes.plot(curve, tanker.DRAFTS, color=colour)
            axes.plot(value, draft, "o", color=colour, clip_on=False)
            side = {"C_B": "right", "C_P": "left"}.get(variable.symbol, "center")
            axes.text(curve[-1], 10.3, symbol(variable), color=colour, ha=side, fontsize=12)
        axes.axhline(draft, color=GREY, linestyle="--", linewidth=1)
        axes.set(xlabel="Coefficient", ylabel=axis_label(symbols.DRAFT), xlim=(0.5, 1.02), ylim=(0, 10))

    return Report(
        values=[Value(symbols.VOLUME, float(tanker.volume(draft))), *map(Value, _COEFFICIENTS, found)],
        figure=Drawing("The coefficients of form against draft, as on a sheet of hydrostatic curves.", draw, 3.2),
        notes=[phrase("The volumes and areas are interpolated in Yang's tables 6.1 and 6.2.")],
    )


@example(
    "From the sea into the river",
    displacement=Slider(
        replace(symbols.DISPLACEMENT, possible=tanker.TABULATED_DISPLACEMENT), 6000, 15000, default=13780, step=20
    ),
    sea_temperature=Slider(TEMPERATURE.called("t_s", "temperature of the sea", "海水温度"), 0, 35, default=15, step=1),
    river_temperature=Slider(
        replace(
            TEMPERATURE.called("t_r", "temperature of the river", "河水温度"), possible=Interval(0, 100, open_high=True)
        ),
        0,
        35,
        default=25,
        step=1,
    ),
)
def sea_to_river(*, displacement: float, sea_temperature: float, river_temperature: float) -> Report:
    """Yang's tanker leaves the sea and goes up the Yangtze with the same load. How much deeper does it float?"""
    sea = units.water(temperature=sea_temperature, salt=True).density
    river = units.water(temperature=river_temperature).density
    at_sea, in_river = (float(tanker.draft(displacement, density)) for density in (sea, river))

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(left=0.13)
        temperatures = np.linspace(0, 35, 15)
        for salt, name, colour, point in (
            (False, "in the river", BLUE, (river_temperature, in_river)),
            (True, "at sea", ORANGE, (sea_temperature, at_sea)),
        ):
            densities = units.water(temperature=temperatures, salt=salt).density
            axes.plot(temperatures, tanker.draft(displacement, densities), color=colour, label=name)
            axes.plot(*point, "o", color=colour)
        axes.set(xlabel=axis_label(TEMPERATURE), ylabel=axis_label(symbols.DRAFT))
        axes.legend(loc="center left")

    density, draft = symbols.DENSITY.rounded(4), symbols.DRAFT.rounded(3)
    return Report(
        values=[
            Value(density.called("ρ_s", "density of the sea"), sea),
            Value(density.called("ρ_r", "density of the river"), river),
            Value(draft.called("d_s", "draft at sea"), at_sea),
            Value(draft.called("d_r", "draft in the river"), in_river),
            Value(SINKAGE, in_river - at_sea),
        ],
        figure=Drawing("The draft at one displacement, in fresh water and in sea water.", draw, 3.2),
        notes=[
            phrase(
                "Each draft is read from Yang's table 6.1 at the volume Δ/(kρ), with k = 1.01. "
                "Silt and trim are left out."
            )
        ],
    )


@example(
    "A ship and its model",
    length=Slider(symbols.LENGTH, 15, 110, default=36, step=1),
    speed=Slider(KMH, 8, 32, default=20, step=0.5),
    water_depth=Slider(symbols.WATER_DEPTH, 3, 20, default=6, step=0.5),
    scale=Slider(SCALE, 5, 30, default=12, step=1),
    temperature=Slider(TEMPERATURE, 0, 35, default=15, step=1),
)
def ship_and_model(*, length: float, speed: float, water_depth: float, scale: float, temperature: float) -> Report:
    """The Li River, an illustrative passenger boat, is to be tested in a tank. How fast must its model be towed?"""
    froude = units.froude_number(speed=speed, length=length)
    model_speed = units.corresponding_speed(froude_number=froude, length=length / scale)
    depth_froude = units.depth_froude_number(speed=speed, water_depth=water_depth)
    viscosity = units.water(temperature=temperature).viscosity
    hulls = {"Ship": (length, speed), "Model": (length / scale, model_speed)}
    rows: list[list[float | str]] = [
        [name, size, pace, units.reynolds_number(speed=pace, length=size, viscosity=viscosity)]
        for name, (size, pace) in hulls.items()
    ]
    ratios = {
        "m/s and metres": units.speed_length_ratio,
        "knots and feet": units.speed_length_ratio_knots_feet,
        "knots and metres": units.speed_length_ratio_knots_metres,
    }

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        froude_chart(axes, max(1.3 * length, 50))
        lengths = np.linspace(length / scale, length, 30)
        speeds = KMH.to_shown(units.corresponding_speed(froude_number=froude, length=lengths))
        axes.plot(lengths, speeds, "o-", color=ORANGE, markevery=[0, -1])
        backing = {"facecolor": PAPER, "edgecolor": "none", "pad": 1}
        for name, place in (("model", 0), ("ship", -1)):
            axes.annotate(name, (lengths[place], speeds[place]), (8, -13), textcoords="offset points", bbox=backing)
        axes.set_ylim(0, max(axes.get_ylim()[1], 1.1 * speeds[-1]))

    return Report(
        values=[
            Value(symbols.FROUDE_NUMBER, froude),
            Value(DEPTH_FROUDE_NUMBER, depth_froude),
            Value(MODEL_SPEED, model_speed),
        ],
        figure=Drawing("Ship and model lie on one line of Froude number.", draw, 3.2),
        tables=[
            Table(
                f"Both in fresh water with ν = {number_text(viscosity)} m²/s",
                ["Hull", symbols.LENGTH, symbols.SPEED.called("v"), symbols.REYNOLDS_NUMBER],
                rows,
            ),
            Table(
                "The speed–length ratio of both",
                ["Units", "Ratio"],
                [[name, ratio(speed=speed, length=length)] for name, ratio in ratios.items()],
            ),
        ],
    )


SURROUNDINGS = Choice(
    "surroundings", "地貌", {"open water": ("开阔水面", 1 / 9), "open land": ("开阔陆地", 1 / 7)}, ("α",)
)


@example(
    "Wind on a ferry",
    force=Slider(WIND_FORCE, 1, 12, default=8, step=1, whole=True),
    height=Slider(CENTRE_HEIGHT, 1, 10, default=3.5, step=0.1),
    side_area=Slider(SIDE_AREA, 50, 600, default=210, step=10),
    surroundings=Select(SURROUNDINGS, default="open water"),
    navigation_area=Select(NAVIGATION_AREA, default="B"),
)
def wind_on_a_ferry(*, force: int, height: float, side_area: float, surroundings: str, navigation_area: str) -> Report:
    """The Poyang, an illustrative lake ferry, has a wind on its side. Is the force more than the rules assume?"""
    forecast = units.beaufort_speed(force=force)

    def wind(height: Real) -> tuple[Real, Real]:
        speed = units.power_law_wind_speed(reference_speed=forecast, height=height, exponent=SURROUNDINGS[surroundings])
        return speed, units.wind_pressure(wind_speed=speed, drag_coefficient=SHIP_DRAG)

    def by_rule(height: Real) -> Real:
        return SHIP_DRAG * units.inland_wind_pressure(height=height, navigation_area=navigation_area)

    (speed, pressure), rule = wind(height), by_rule(height)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(top=0.89)
        heights = max(12, 1.1 * height) * np.linspace(0, 1, 60) ** 2
        pascals = WIND_PRESSURE.to_shown
        axes.plot(pascals(wind(heights)[1]), heights, color=BLUE, label=f"mean wind of force {force}")
        axes.plot(pascals(by_rule(heights)), heights, color=GREEN, label=f"rules, area {navigation_area}")
        axes.scatter([pascals(pressure), pascals(rule)], [height, height], color=[BLUE, GREEN], zorder=3)
        axes.axhline(height, color=GREY, linestyle="--", linewidth=1)
        axes.set(xlabel=axis_label(WIND_PRESSURE), ylabel=axis_label(HEIGHT), xlim=(0, None), ylim=(0, heights[-1]))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)

    return Report(
        values=[
            Value(WIND_AT_10_M, forecast),
            Value(WIND_SPEED.called("v", "wind at the area's centre"), speed),
            Value(WIND_PRESSURE, pressure),
            Value(WIND_LOAD, pressure * side_area),
            Value(WIND_LOAD.called("F_r", "force by the rules"), rule * side_area),
        ],
        figure=Drawing("Pressure on the ship against height. Both curves include the coefficient 1.3.", draw, 3.2),
        notes=[phrase("Each force is the pressure at the centre of the side area, times that area.")],
    )
