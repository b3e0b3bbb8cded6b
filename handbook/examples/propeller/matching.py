"""Hull, propeller and engine together: a whole design, its running characteristics, and a tug's compromise."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import propeller
from handbook.core.messages import phrase
from handbook.core.record import unrecorded
from handbook.core.symbols import POWER, SPEED
from handbook.core.variables import Interval, Variable
from handbook.examples.propeller.ships import TUG_CURVE, TUG_STERN, limited_by, series_control
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, axis_label
from handbook.present.subjects.propeller_design import design_point
from handbook.propeller import symbols
from handbook.propeller.cavitation import CRITERION
from handbook.propeller.published import KNOT, YANG_CURVE, YANG_DESIGN, YANG_PLANT
from handbook.propeller.series.symbols import BLADES, PITCH_RATIO

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_KNOTS = SPEED.in_unit("kn").rounded(2)
_KMH = symbols.UNDER_WAY.in_unit("km/h").rounded(1)
_PLANT_POWER = replace(POWER, possible=Interval(1, 1e6))


@example(
    "Yang's tanker, from its power curve",
    series=series_control("MAU", "AU", "B"),
    blades=Slider(BLADES, 4, 5, default=4, step=1, whole=True),
    power=Slider(_PLANT_POWER, 3000, 5400, default=4440, step=60),
    rpm=Slider(symbols.PROPELLER_RPM, 120, 220, default=173, step=1),
    reserve=Slider(symbols.RESERVE, 0, 20, default=10, step=1),
    criterion=Select(CRITERION, default="burrill"),
)
def tanker_design(*, series: str, blades: int, power: float, rpm: float, reserve: float, criterion: str) -> Report:
    """Yang's 10 000 t product tanker has a direct-drive diesel. How fast will it go, and with what propeller?"""
    chosen = {
        "series": series,
        "blades": blades,
        "power": power,
        "rpm": rpm,
        "reserve": reserve,
        "criterion": criterion,
    }
    design = propeller.design_propeller(**YANG_DESIGN | chosen)
    return Report(
        values=[
            Value(_KNOTS, design.speed),
            *values_of(design, "diameter", "pitch_ratio", "area_ratio", "efficiency", "propulsive_coefficient"),
            limited_by(*design.bounds),
        ],
        figure=design_point(design, "kn"),
        checks=design.checks,
        notes=[
            phrase("From Yang 2013, chapter 7: w 0.347, t 0.256, shafting 0.98, and the shaft 5.055 m under sea water.")
        ],
    )


@example(
    "Running characteristics",
    added=Slider(
        Variable("ΔR/R", "resistance added by fouling and weather", "阻力增量", possible=Interval(-0.9, 10)).in_unit(
            "%"
        ),
        -20,
        120,
        default=20,
        step=5,
    ),
    pitch_ratio=Slider(PITCH_RATIO, 0.6, 0.8, default=0.682, step=0.002),
)
def running_characteristics(*, added: float, pitch_ratio: float) -> Report:
    """Yang's tanker has a propeller of 4.18 m. What is its speed with a fouled hull? Can the engine still reach
    173 r/min?"""
    built = {name: getattr(YANG_PLANT, name) for name in propeller.Installation.variables()}
    plant = propeller.installation(YANG_PLANT.series, **built | {"pitch_ratio": pitch_ratio})
    curve = propeller.power_curve(speed=YANG_CURVE.speed, effective_power=YANG_CURVE.effective_power * (1 + added))
    found = propeller.match_engine(plant, curve)

    def draw(figure: Figure) -> None:
        top, bottom = figure.subplots(2, 1, sharex=True, gridspec_kw={"hspace": 0.1})
        speeds = KNOT * np.linspace(11, 16, 21)
        for rpm, colour in ((173, BLUE), (163, GREEN), (153, ORANGE)):
            line = propeller.running_point(plant, speed=speeds, rpm=rpm)
            top.plot(speeds / KNOT, line.thrust_power, color=colour)
            bottom.plot(speeds / KNOT, line.power, color=colour)
            for axes, end in ((top, line.thrust_power[-1]), (bottom, line.power[-1])):
                axes.text(16.05, end, f"{rpm} r/min", color=colour, va="center")
        top.plot(speeds / KNOT, YANG_CURVE.power_at(speeds), color=GREY, linestyle=":", label="Clean hull")
        top.plot(speeds / KNOT, curve.power_at(speeds), color=INK, label="Hull today")
        top.plot(found.speed / KNOT, found.thrust_power, "o", color=INK)
        top.set(ylabel="Effective power (kW)", ylim=(1000, 3600))
        top.legend(loc="upper left")
        most = propeller.full_throttle(plant, speed=speeds)
        bottom.plot(speeds / KNOT, most.power, color=RED, linestyle="--", label="Full throttle")
        bottom.plot(found.speed / KNOT, found.power, "o", color=INK)
        bottom.set(xlabel=axis_label(_KNOTS), ylabel="Engine power (kW)", xlim=(11, 17))
        bottom.margins(y=0.25)
        bottom.legend(loc="lower left")

    return Report(
        values=[
            Value(_KNOTS, found.speed),
            *values_of(found, "rpm", "power", "efficiency"),
            Value(
                Variable("", "share of the rated power", "负荷率", decimals=1).in_unit("%"), found.power / plant.power
            ),
            limited_by(found.limited_by),
        ],
        figure=Drawing(
            "Above, what the propeller gives at three revolutions and what the hull needs. Below, what the engine must "
            "supply. The dots are the running point.",
            draw,
            4.8,
        ),
    )


@example(
    "A tug: pull or speed",
    towing_speed=Slider(symbols.TOWING_SPEED.in_unit("km/h"), 0, 16, default=8, step=1),
    power=Slider(_PLANT_POWER, 400, 800, default=600, step=50),
    max_diameter=Slider(symbols.MAX_DIAMETER, 1.4, 1.9, default=1.6, step=0.05),
)
def tug_designs(*, towing_speed: float, power: float, max_diameter: float) -> Report:
    """Should the propellers of the river tug Dongting 2 be designed for running free or for towing? Does a nozzle
    help? Each design has its own best gear ratio, and takes all the power at its design point."""
    tug: dict[str, Any] = {**TUG_STERN, "power": power, "max_diameter": max_diameter, "area_ratio": 0.7, "reserve": 0.0}
    designs = {
        phrase("Open, running free"): propeller.design_propeller(TUG_CURVE, **tug),
        phrase("Open, towing"): propeller.design_propeller(TUG_CURVE, **tug, towing_speed=towing_speed),
        phrase("Nozzle, towing"): propeller.design_propeller(TUG_CURVE, **tug, towing_speed=towing_speed, series="Ka"),
    }
    rows = []
    for name, design in designs.items():
        with unrecorded():
            towing = propeller.full_throttle(design.installation, speed=towing_speed)
            bollard = propeller.bollard_pull(design.installation)
        pull = towing.net_thrust - TUG_CURVE.resistance_at(towing_speed)
        rows.append((name, design.pitch_ratio, design.rpm, bollard.pull, pull, design.top_speed))

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        for (name, design), colour in zip(designs.items(), (BLUE, ORANGE, GREEN), strict=True):
            speeds = np.sort(np.append(np.linspace(0, design.top_speed, 40), design.speed))
            net = propeller.full_throttle(design.installation, speed=speeds).net_thrust
            axes.plot(3.6 * speeds, net - TUG_CURVE.resistance_at(speeds), color=colour, label=name)
            axes.plot(3.6 * design.speed, design.pull, "o", color=colour, clip_on=False)
        axes.set(xlabel=axis_label(_KMH), ylabel=axis_label(symbols.PULL), xlim=(0, None), ylim=(0, None))
        axes.legend(loc="upper right")

    bollard_pull = propeller.Bollard.variables()["pull"].rounded(1)
    top_speed = _KMH.called("V_max", "speed running free", "自由航速")
    columns: list[Any] = [
        "Design",
        PITCH_RATIO,
        symbols.PROPELLER_RPM,
        bollard_pull,
        symbols.PULL.rounded(1),
        top_speed,
    ]
    return Report(
        values=[
            Value(symbols.PULL.called(f"F_{index}", f"pull at the towing speed ({row[0].lower()})"), row[4])
            for index, row in enumerate(rows, start=1)
        ],
        figure=Drawing("Pull on the tow rope at full throttle. The dots are the design points.", draw, 3.2),
        checks=[each.checks[0].within(name) for name, each in designs.items()],
        tables=[Table("Three ways to use the same engines", columns, rows)],
        notes=[
            phrase(
                "Illustrative: a twin-screw tug of 26 × 6.5 m with a draft of 2.2 m, and B4-70 or Ka4-70 screws. The "
                "curves keep Hecksher's thrust deduction down to rest, so they start below the bollard pull, "
                "which takes 0.04. The nozzle is given the open screw's diameter, wake and deduction."
            )
        ],
    )
