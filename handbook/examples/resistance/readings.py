"""Resistance from readings: a towing tank's, and a chart's."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import resistance, units
from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.record import unrecorded
from handbook.core.symbols import SPEED
from handbook.core.variables import Interval, Variable
from handbook.present import Drawing, Report, Slider, Table, Value, example
from handbook.present.figures import BLUE, GREY, INK, ORANGE, RED, axis_label
from handbook.resistance import published_ships as ships
from handbook.resistance import symbols
from handbook.resistance.extrapolation import MEASURED_FORM_FACTOR, MODEL_RESISTANCE, MODEL_SPEED
from handbook.resistance.friction import ROUGHNESS
from handbook.resistance.lap import LENGTH_BEAM_CORRECTION

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_KNOTS = SPEED.in_unit("kn")
_THOUSANDTHS = Variable("1000 C_R", "residuary coefficient", "剩余阻力系数", decimals=3)


@example(
    "From the tank to the ship",
    form_factor=Slider(MEASURED_FORM_FACTOR, 1, 1.14, default=1.094, step=0.002),
    roughness=Slider(ROUGHNESS.in_unit("mm"), 0.05, 1, default=0.15, step=0.05),
)
def model_to_ship(*, form_factor: float, roughness: float) -> Report:
    """A 5.976 m model of the Duisburg Test Case, a container ship, was towed at four speeds. The scale is 59.407, and
    the ship sails in sea water at 15 °C."""
    sea, model = units.water(salt=True), ships.DTC_MODEL
    speeds, forces = np.array(list(ships.DTC_TEST)), np.array(list(ships.DTC_TEST.values())) / 1000
    length = model["model_length"] * model["scale"]
    in_tank = speeds * model["model_length"] / model["model_viscosity"]
    afloat = speeds * model["scale"] ** 0.5 * length / sea.viscosity
    allowance = resistance.roughness_allowance(length=length, reynolds_number=afloat[-1], roughness=roughness)
    ship = resistance.extrapolate_model(
        model_speed=speeds,
        model_resistance=forces,
        form_factor=form_factor,
        allowance=max(allowance, 0),
        density=sea.density,
        viscosity=sea.viscosity,
        **model,
    )

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        exponents = np.linspace(6.6, 9.8, 60)
        plate = 1000 * resistance.ittc_friction(reynolds_number=10**exponents)
        axes.plot(exponents, plate, color=GREY, label="Flat plate C_{F}")
        axes.plot(exponents, form_factor * plate, color=BLUE, label="Viscous (1 + k) C_{F}")
        axes.plot(
            np.log10(in_tank),
            1000 * ship.model_total_coefficient,
            "o",
            color=INK,
            markersize=4,
            label="Model, measured",
        )
        axes.plot(
            np.log10(afloat), 1000 * ship.total_coefficient, "o", color=ORANGE, markersize=4, label="Ship, predicted"
        )
        axes.set(xlabel="Reynolds number Re", ylabel="1000 C", ylim=(0, None))
        axes.set_xticks([7, 8, 9], ["10⁷", "10⁸", "10⁹"])
        axes.legend(loc="lower left")

    columns = (speeds, forces, 1000 * ship.residuary_coefficient, ship.speed, ship.total, ship.effective_power)
    headings = [MODEL_SPEED, MODEL_RESISTANCE, _THOUSANDTHS, _KNOTS, symbols.RESISTANCE, symbols.EFFECTIVE_POWER]
    return Report(
        values=[
            Value(_KNOTS.called("V", "highest speed", "最高航速"), ship.speed[-1]),
            Value(symbols.RESISTANCE, ship.total[-1]),
            Value(symbols.EFFECTIVE_POWER, ship.effective_power[-1]),
        ],
        figure=Drawing(
            "The ship's points are as far above the viscous line as the model's, plus the roughness allowance.", draw
        ),
        tables=[Table("Model and ship", headings, np.transpose(columns).tolist())],
    )


def _reading(knots: int, default: float) -> Slider:
    variable = Variable(f"ζ_{knots}", f"chart reading 1000 ζ at {knots} kn", "查图值", possible=Interval(0, 1000))
    return Slider(variable, round(default) - 5, round(default) + 5, default=default, step=0.1)


@example(
    "Yang's speed check",
    at_12=_reading(12, 19.3),
    at_13=_reading(13, 21.5),
    at_14=_reading(14, 27),
    at_15=_reading(15, 37),
    correction=Slider(LENGTH_BEAM_CORRECTION, 0, 20, default=8, step=1),
    available=Slider(
        symbols.EFFECTIVE_POWER.called("P_E", "effective power available", "可用有效功率"),
        1800,
        2600,
        default=2357,
        step=1,
    ),
)
def tanker_speed_check(
    *, at_12: float, at_13: float, at_14: float, at_15: float, correction: float, available: float
) -> Report:
    """Yang's 10 000 t product tanker must reach 14 kn. Its engine and propeller can supply 2357 kW of effective
    power."""
    form, speeds = ships.YANG_TANKER, np.array(ships.YANG_KNOTS) * ships.KNOT
    readings = np.array([at_12, at_13, at_14, at_15])
    found = resistance.lap_keller(
        form, speed=speeds, chart_reading=readings / 1000, length_beam_correction=correction, **ships.SEA
    )
    powers = found.effective_power
    if np.any(np.diff(powers) <= 0):
        raise InputError(
            Message(
                "resistance.readings_fall",
                "With these chart readings the power falls as the speed rises. Read them again.",
            )
        )
    if not powers[0] <= available <= powers[-1]:
        raise InputError(
            Message(
                "resistance.power_beyond_readings",
                "The readings cover {least:.0f} to {most:.0f} kW. The power available must lie between.",
                least=powers[0],
                most=powers[-1],
            )
        )
    attained = float(np.exp(np.interp(np.log(available), np.log(powers), np.log(speeds))))
    shape = {"prismatic_coefficient": form.prismatic_coefficient, "length": form.length}
    ratios = [resistance.lap_keller_speed_ratio(speed=each, **shape) for each in speeds]
    with unrecorded():
        holtrop = resistance.holtrop_1984(form, speed=speeds, **ships.SEA).effective_power

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.plot(ships.YANG_KNOTS, powers, "o-", color=BLUE, label="Lap–Keller")
        axes.plot(ships.YANG_KNOTS, ships.YANG_POWERS, "x", color=INK, zorder=3, label="As Yang prints it")
        axes.plot(ships.YANG_KNOTS, holtrop, "s-", color=ORANGE, label="Holtrop 1984")
        axes.axhline(available, color=RED, linewidth=1)
        axes.plot(attained / ships.KNOT, available, "o", color=RED)
        axes.set(xlabel=axis_label(_KNOTS), ylabel=axis_label(symbols.EFFECTIVE_POWER))
        axes.legend(loc="lower right")

    columns = (
        speeds,
        ratios,
        1000 * found.residuary_coefficient,
        1000 * found.friction_coefficient,
        found.total,
        powers,
    )
    headings = [
        _KNOTS.rounded(0),
        resistance.lap_keller_speed_ratio.returns,
        _THOUSANDTHS,
        _THOUSANDTHS.called("1000 C_F", "friction coefficient", "摩擦阻力系数"),
        symbols.RESISTANCE,
        symbols.EFFECTIVE_POWER,
    ]
    return Report(
        values=[
            Value(_KNOTS.called("V", "speed attained", "可达航速").rounded(2), attained),
            Value(symbols.EFFECTIVE_POWER.called("P_E", "effective power at 14 kn"), powers[2]),
        ],
        figure=Drawing("The effective power needed, and the power available.", draw),
        tables=[Table("The Lap–Keller table", headings, np.transpose(columns).tolist())],
    )
