"""One propeller at one duty: its diameter, its gear and its blade area."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook import propeller
from handbook.core.messages import phrase
from handbook.core.variables import Interval, Variable
from handbook.examples.propeller.ships import XIANGJIANG_NOTE, limited_by, series_control
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, axis_label, plot_curve
from handbook.propeller import symbols
from handbook.propeller.cavitation import CAVITATION_NUMBER
from handbook.propeller.search import Duty
from handbook.propeller.series.symbols import AREA_RATIO, EFFICIENCY, PITCH_RATIO
from handbook.resistance.symbols import FRESH_WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_POWER = Slider(symbols.DELIVERED_POWER, 100, 300, default=190, step=10)
_ADVANCE_SPEED = Slider(replace(symbols.ADVANCE_SPEED, possible=Interval(0.1, 30)), 2, 5, default=3.4, step=0.1)
_LARGEST = Slider(symbols.MAX_DIAMETER, 1.3, 2.2, default=1.55, step=0.05)
_STOCK_RATIOS = (2.5, 3.0, 3.5, 4.0, 5.0, 6.0)


def _duty(found: propeller.Optimum) -> Duty:
    series = propeller.series_named(found.series)
    return Duty(series, found.blades, found.area_ratio, found.power, True, found.advance_speed, FRESH_WATER.density)


@example(
    "The best diameter",
    series=series_control("B", "MAU"),
    power=_POWER,
    rpm=Slider(symbols.PROPELLER_RPM, 220, 600, default=300, step=10),
    advance_speed=_ADVANCE_SPEED,
    max_diameter=_LARGEST,
)
def best_diameter(*, series: str, power: float, rpm: float, advance_speed: float, max_diameter: float) -> Report:
    """The engine and gearbox of the Xiangjiang 8 are chosen. Which propeller with four blades and an area ratio of
    0.55 gives the most thrust? How much is lost because of the shallow draft?"""
    duty = {"blades": 4, "area_ratio": 0.55, "power": power, "rpm": rpm, "advance_speed": advance_speed}
    free = propeller.optimum_propeller(series, **duty)
    fitted = propeller.optimum_propeller(series, **duty, max_diameter=max_diameter)
    quick = propeller.quick_propeller(power=power, rpm=rpm, advance_speed=advance_speed)

    def draw(figure: Figure) -> None:
        top, bottom = figure.subplots(2, 1, sharex=True, gridspec_kw={"hspace": 0.12, "height_ratios": (3, 2)})
        load = _duty(free)
        curves = load.curves(load.pitches)
        advance, diameters, _ = load.meet(curves, rpm=rpm, diameter=None)
        for axes, values, name in (
            (top, curves.efficiency(advance), "efficiency"),
            (bottom, load.pitches, "pitch_ratio"),
        ):
            axes.plot(diameters, values, color=BLUE)
            axes.axvline(max_diameter, color=RED, linestyle="--", label="Largest that fits")
            axes.plot(quick.diameter, getattr(quick, name), "x", color=ORANGE, markersize=15, label="Quick estimate")
            axes.plot(free.diameter, getattr(free, name), "o", color=GREEN, markersize=8, label="Free optimum")
            axes.plot(fitted.diameter, getattr(fitted, name), "o", color=INK, markersize=5, label="Chosen")
        top.set(ylabel="Efficiency η_{0}")
        top.margins(y=0.12)
        top.legend(loc="lower right")
        bottom.set(xlabel=axis_label(symbols.DIAMETER), ylabel="Pitch ratio P/D")

    rows = [
        (name, each.diameter, each.pitch_ratio, each.efficiency, each.thrust)
        for name, each in (("Quick estimate", quick), ("Free optimum", free), ("Chosen", fitted))
    ]
    return Report(
        values=[*values_of(fitted, "diameter", "pitch_ratio", "efficiency", "thrust"), limited_by(fitted.bound)],
        figure=Drawing("Every propeller on these curves absorbs the same power at the same revolutions.", draw, 4.0),
        tables=[Table("Three propellers", ["", symbols.DIAMETER, PITCH_RATIO, EFFICIENCY, symbols.THRUST], rows)],
        notes=[XIANGJIANG_NOTE],
    )


@example(
    "Choosing the gearbox",
    power=_POWER,
    engine_rpm=Slider(symbols.ENGINE_RPM, 1000, 1800, default=1500, step=100),
    advance_speed=_ADVANCE_SPEED,
    max_diameter=_LARGEST,
)
def gearbox(*, power: float, engine_rpm: float, advance_speed: float, max_diameter: float) -> Report:
    """The Xiangjiang 8 will have high-speed diesels and B4-55 propellers. Which of six gear ratios is best?"""
    duty = {"blades": 4, "area_ratio": 0.55, "power": power, "advance_speed": advance_speed}
    choice = propeller.choose_gear("B", **duty, ratios=_STOCK_RATIOS, engine_rpm=engine_rpm, max_diameter=max_diameter)
    chosen = choice.propellers[choice.gear_ratio]
    ideal = propeller.optimum_propeller("B", **duty, max_diameter=max_diameter)
    ideal_ratio = propeller.gear_ratio(engine_rpm=engine_rpm, rpm=ideal.rpm)

    def draw(figure: Figure) -> None:
        axes, load = figure.subplots(), _duty(chosen)
        ratios = np.linspace(2, 7, 11)
        free = [propeller.optimum_propeller("B", **duty, rpm=engine_rpm / ratio).efficiency for ratio in ratios]
        axes.plot(ratios, free, color=GREY, linestyle="--", label="With room for any diameter")
        curves = load.curves(load.pitches)
        advance, _, rpm = load.meet(curves, rpm=None, diameter=max_diameter)
        axes.plot(engine_rpm / rpm, curves.efficiency(advance), color=BLUE, label="With the largest that fits")
        offered = [each.efficiency for each in choice.propellers.values()]
        axes.plot(list(choice.propellers), offered, "o", color=INK, label="Available ratios")
        axes.plot(choice.gear_ratio, chosen.efficiency, "o", color=ORANGE, markersize=13, fillstyle="none")
        axes.set(xlabel=axis_label(symbols.GEAR_RATIO), ylabel=axis_label(EFFICIENCY), xlim=(2, 7))
        axes.legend(loc="upper left")

    rows = [(i, each.rpm, each.diameter, each.pitch_ratio, each.efficiency) for i, each in choice.propellers.items()]
    columns = [symbols.GEAR_RATIO, symbols.PROPELLER_RPM, symbols.DIAMETER, PITCH_RATIO, EFFICIENCY]
    tables = [Table("The best propeller for each ratio", columns, rows)]
    if choice.refused:
        tables.append(Table("Not possible", [symbols.GEAR_RATIO, "Why"], list(choice.refused.items())))
    return Report(
        values=[
            *values_of(choice),
            Value(symbols.GEAR_RATIO.called("i_opt", "ideal gear ratio", "最佳减速比"), ideal_ratio),
            *values_of(chosen, "rpm", "diameter", "pitch_ratio", "efficiency"),
        ],
        figure=Drawing("Efficiency against gear ratio. The ring is the best available ratio.", draw, 3.2),
        tables=tables,
        notes=[phrase("{xiangjiang_note} The gear ratios are illustrative too.", xiangjiang_note=XIANGJIANG_NOTE)],
    )


@example(
    "Burrill's chart",
    power=Slider(symbols.DELIVERED_POWER, 100, 400, default=190, step=10),
    rpm=Slider(symbols.PROPELLER_RPM, 260, 400, default=300, step=10),
    diameter=Slider(symbols.DIAMETER, 1.3, 1.7, default=1.55, step=0.05),
    area_ratio=Slider(AREA_RATIO, 0.4, 1.0, default=0.55, step=0.05),
    shaft_depth=Slider(symbols.SHAFT_DEPTH, 0.6, 2.0, default=1.3, step=0.1),
    altitude=Slider(
        Variable("H", "height above the sea", "海拔", "m", Interval(0, 6000)), 0, 4000, default=0, step=200
    ),
)
def burrill_chart(
    *, power: float, rpm: float, diameter: float, area_ratio: float, shaft_depth: float, altitude: float
) -> Report:
    """The B-series propellers of the Xiangjiang 8 have a speed of advance of 3.4 m/s. Is their blade area enough? Is it
    enough on a mountain lake?"""
    screw = {"blades": 4, "area_ratio": area_ratio, "rpm": rpm, "diameter": diameter, "advance_speed": 3.4}
    found = propeller.optimum_propeller("B", **screw, power=power)
    # An atmosphere at 15 °C throughout: the pressure falls by a factor e in RT/g.
    air = 101.325 * float(np.exp(-altitude * 9.81 / (287 * 288)))
    pressure = propeller.shaft_pressure(shaft_depth=shaft_depth, air_pressure=air)
    check = propeller.cavitation_check(
        **screw, thrust=found.thrust, pitch_ratio=found.pitch_ratio, pressure=pressure, screws=2
    )

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        sigma = np.linspace(0.1, max(1.6, 1.1 * check.cavitation_number), 60)
        limit = propeller.burrill_limit.curve(cavitation_number=sigma)
        top = max(0.45, 1.15 * check.loading)
        axes.fill_between(sigma, limit.values, top, color=RED, alpha=0.12, linewidth=0)
        plot_curve(axes, sigma, limit, color=RED, label="Limit for merchant ships")
        axes.plot(check.cavitation_number, check.loading, "o", color=INK, label="This propeller")
        axes.text(0.03, 0.92, "Too much cavitation", transform=axes.transAxes, color=RED)
        axes.set(
            xlabel=axis_label(CAVITATION_NUMBER), ylabel="Thrust loading τ_{c}", xlim=sigma[[0, -1]], ylim=(0, top)
        )
        axes.legend(loc="lower right")

    return Report(
        values=[
            *values_of(found, "pitch_ratio", "efficiency", "thrust"),
            *values_of(check, "cavitation_number", "loading", "limit"),
        ],
        figure=Drawing("More blade area moves the dot down. A slower blade moves it to the right.", draw, 3.2),
        checks=check.checks,
        notes=[
            phrase(
                "{xiangjiang_note} The pitch is chosen to absorb the power. The air is taken at 15 °C at every height.",
                xiangjiang_note=XIANGJIANG_NOTE,
            )
        ],
    )
