"""A ship's resistance in its parts, by every method, and the speed that its engines give its."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from handbook import resistance
from handbook.core.errors import InputError
from handbook.core.messages import listed, phrase
from handbook.core.record import unrecorded
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DRAFT
from handbook.core.variables import NOT_NEGATIVE, Choice, Variable
from handbook.examples.resistance.drawing import KMH, METHOD_COLOURS, PARTS, form_table, plot_in_range, speeds_around
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import GREY, INK, RED, axis_label
from handbook.resistance import symbols
from handbook.resistance.interaction import EDITION
from handbook.resistance.methods import as_far_as_it_goes
from handbook.resistance.powering import EFFICIENCY, ENGINE_POWER, MARGIN
from handbook.resistance.river.estimate import UNCERTAINTY

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SHARE = Variable("", "share", "比例", possible=NOT_NEGATIVE, decimals=0).in_unit("%")
_SLOWEST = KMH.called("V_low", "speed with 25 % more resistance", "阻力增加25%时的航速")
_FASTEST = KMH.called("V_high", "speed with 25 % less resistance", "阻力减少25%时的航速")
_SOURCED = Choice(
    "method",
    "估算方法",
    {
        key: (each.chinese,)
        for key, each in resistance.DEEP_WATER_METHODS.items()
        if each.evidence is not Evidence.UNCONFIRMED
    },
)


@example(
    "The parts of the resistance",
    speed=Slider(KMH, 8, 22, default=16, step=0.5),
    draft=Slider(DRAFT, 1.2, 3.2, default=2.8, step=0.1),
    block_coefficient=Slider(BLOCK_COEFFICIENT, 0.65, 0.92, default=0.8, step=0.01),
    lcb_percent=Slider(symbols.LCB_PERCENT, -2, 3, default=1, step=0.25),
    by=Select(EDITION, default="holtrop-1984"),
)
def resistance_in_parts(*, speed: float, draft: float, block_coefficient: float, lcb_percent: float, by: str) -> Report:
    """The Zijiang, an illustrative twin-screw cargo ship, is 66 m long on the waterline and 10.8 m wide. It has
    16 m² of rudders and brackets with a form factor of 2.5, and propellers of 1.5 m. The water is deep and fresh."""
    form = resistance.ship_form(
        length=66,
        beam=10.8,
        draft=draft,
        block_coefficient=block_coefficient,
        lcb_percent=lcb_percent,
        appendage_area=16,
        appendage_factor=2.5,
        screws=2,
    )
    found = resistance.DEEP_WATER_METHODS[by](form, speed=speed)
    factors = resistance.holtrop_propulsion(form, speed=speed, propeller_diameter=1.5, by=by)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        curve = resistance.deep_water(form, speed=speeds_around(speed), by=by)
        labels, colours = zip(*PARTS.values(), strict=True)
        layers = [getattr(curve, name) for name in PARTS]
        axes.stackplot(KMH.to_shown(curve.speed), layers, labels=labels, colors=colours, alpha=0.75, linewidth=0)
        axes.plot(KMH.to_shown(speed), found.total, "o", color=INK)
        axes.set(xlabel=axis_label(KMH), ylabel="Resistance (kN)")
        axes.margins(x=0)
        axes.legend(loc="upper left", reverse=True)

    parts = [[label, getattr(found, name), getattr(found, name) / found.total] for name, (label, _) in PARTS.items()]
    return Report(
        values=[
            *values_of(found, "total", "effective_power", "froude_number", "form_factor"),
            *values_of(factors, "wake_fraction", "thrust_deduction"),
        ],
        figure=Drawing("The parts of the resistance, stacked. The dot is the chosen speed.", draw),
        tables=[
            Table("The parts", ["Part", symbols.FRICTION.called("R", "resistance", "阻力").rounded(2), _SHARE], parts),
            form_table(form),
        ],
    )


def _standing(name: str, found: resistance.Resistance) -> str:
    if resistance.DEEP_WATER_METHODS[name].evidence is Evidence.UNCONFIRMED:
        return phrase("Unconfirmed, and never counted")
    if found.in_range:
        return phrase("In range")
    reasons = []
    for warning in found.warnings:
        values = warning.values
        if warning.code == "out_of_range":
            reasons.append(phrase("{quantity} is {value}", quantity=values["quantity"], value=values["value"]))
        elif warning.code == "resistance.too_wide_for_method":
            reasons.append(phrase("beam over draft is {ratio:.2f}", ratio=values["ratio"]))
        elif warning.code == "resistance.negative_residuary":
            reasons.append(phrase("no residuary resistance"))
    return phrase("Beyond its range: {reasons}", reasons=listed(reasons, "; "))


@example(
    "One ship by every method",
    length=Slider(symbols.WATERLINE, 24, 110, default=56, step=1),
    beam=Slider(BEAM, 6, 16, default=10.8, step=0.1),
    draft=Slider(DRAFT, 1.2, 4, default=2.8, step=0.1),
    block_coefficient=Slider(BLOCK_COEFFICIENT, 0.5, 0.9, default=0.78, step=0.01),
    speed=Slider(KMH, 10, 22, default=16, step=0.5),
)
def every_method(*, length: float, beam: float, draft: float, block_coefficient: float, speed: float) -> Report:
    """The Baihe, an illustrative short cargo ship, is known only by its main dimensions. How well do the methods
    agree?"""
    form = resistance.ship_form(length=length, beam=beam, draft=draft, block_coefficient=block_coefficient)
    compared = resistance.compare_methods(form, speed=speed)
    methods = resistance.DEEP_WATER_METHODS
    with unrecorded():
        river_hull = resistance.spitzer(form, speed=speed).total

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        speeds = speeds_around(speed)
        top = 1.7 * max(each.total for each in compared.results.values())
        ends = []
        for name in compared.results:
            if (curve := as_far_as_it_goes(form, speeds, name)) is None:
                continue
            if methods[name].evidence is Evidence.UNCONFIRMED:
                axes.plot(KMH.to_shown(curve.speed), curve.total, color=GREY, linestyle="--", linewidth=1)
            else:
                plot_in_range(axes, curve, curve.total, color=METHOD_COLOURS[name])
            ends.append((min(curve.total[-1], top), name, METHOD_COLOURS[name] if curve.in_range.any() else GREY))
        # The names stand in the margin in the order of their curves' ends, pushed apart where those crowd.
        height = top * 1.04
        for end, name, colour in sorted(
            ends, key=lambda each: (each[0], compared.results[each[1]].total), reverse=True
        ):
            height = min(end, height - 0.075 * top)
            label = methods[name].name.replace(" and Mennen", "") + (" (dashed)" if name == "zvonkov" else "")
            axes.text(KMH.to_shown(speeds[-1]) * 1.01, height, label, color=colour, va="center")
        axes.plot([KMH.to_shown(speed)] * 2, [compared.least, compared.greatest], "_-", color=RED, markersize=12)
        axes.set(
            xlabel=axis_label(KMH),
            ylabel=axis_label(symbols.RESISTANCE),
            ylim=(0, top),
            xlim=KMH.to_shown(speeds[[0, -1]]),
        )
        figure.subplots_adjust(right=0.75)

    rows: list[list[float | str | None]] = [
        [methods[name].name, each.total, "yes" if name in compared.counted else "no", _standing(name, each)]
        for name, each in compared.results.items()
    ]
    rows += [[methods[name].name, None, "no", reason] for name, reason in compared.refused.items()]
    return Report(
        values=[
            *values_of(compared),
            Value(symbols.RESISTANCE.called("R_S", "by Spitzer, for a full river hull", "斯皮策法阻力"), river_hull),
        ],
        figure=Drawing(
            "Each method in colour where its source covers the ship, and dotted grey beyond. The "
            "red bar is the spread. Zvonkov is unconfirmed.",
            draw,
            3.4,
        ),
        tables=[
            Table("At the chosen speed", ["Method", symbols.RESISTANCE.rounded(1), "Counted", "Range"], rows),
            form_table(form),
        ],
    )


@example(
    "The speed of a tug",
    power=Slider(ENGINE_POWER, 60, 600, default=300, step=10),
    efficiency=Slider(EFFICIENCY, 0.35, 0.65, default=0.5, step=0.01),
    margin=Slider(MARGIN, 0, 30, default=10, step=1),
    by=Select(_SOURCED, default="van-oortmerssen"),
)
def free_running_speed(*, power: float, efficiency: float, margin: float, by: str) -> Report:
    """The Tieniu, an illustrative tug of 26 × 6.5 × 2.2 m with C_B 0.52, C_M 0.86 and a half entrance of 22°, sails
    without a tow in deep fresh water. How fast does it go?"""
    form = resistance.ship_form(
        length=26,
        beam=6.5,
        draft=2.2,
        block_coefficient=0.52,
        midship_coefficient=0.86,
        lcb_percent=-1,
        entrance_angle=22,
        screws=2,
    )
    found = resistance.speed_for_power(form, power=power, efficiency=efficiency, margin=margin, by=by)
    service = {"efficiency": efficiency, "margin": margin, "by": by}
    band = []
    for factor, variable in ((1 + UNCERTAINTY, _SLOWEST), (1 - UNCERTAINTY, _FASTEST)):
        with unrecorded(), suppress(InputError):
            band.append(Value(variable, resistance.speed_for_power(form, power=power / factor, **service).speed))

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        speeds = np.linspace(0.3, 1.15, 70) * found.speed
        for name in _SOURCED.options:
            if curve := as_far_as_it_goes(form, speeds, name):
                needed = curve.effective_power * (1 + margin) / efficiency
                label = resistance.DEEP_WATER_METHODS[name].name + (
                    "" if curve.in_range.any() else " (beyond its range)"
                )
                plot_in_range(
                    axes, curve, needed, color=METHOD_COLOURS[name] if curve.in_range.any() else GREY, label=label
                )
        axes.axhline(power, color=RED, linewidth=1)
        axes.plot(KMH.to_shown(found.speed), power, "o", color=RED)
        axes.set(xlabel=axis_label(KMH), ylabel=axis_label(ENGINE_POWER), ylim=(0, 1.8 * power))
        axes.legend(loc="upper left")

    return Report(
        values=[
            Value(KMH, found.speed),
            *band,
            *values_of(found.hull, "froude_number"),
            *values_of(found, "resistance", "effective_power"),
        ],
        figure=Drawing(
            "The power needed, by each method, and the engine power (red). Dotted grey is beyond a method's range.",
            draw,
        ),
    )
