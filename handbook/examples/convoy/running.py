"""A convoy under way: its speed, and the formation that carries most."""

from __future__ import annotations

import contextlib
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import convoy
from handbook.convoy.ranking import EFFICIENCY, MEAN_SPEED
from handbook.convoy.symbols import LOCK_LENGTH, PAYLOAD, PRESSURE_COEFFICIENT
from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.symbols import POWER, WATER_DEPTH
from handbook.core.variables import NOT_NEGATIVE, Variable
from handbook.examples.convoy.fleet import ABREAST, CORRECTION, FLEET_NOTE, IN_LINE, hanjiang, river_barge
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE, PURPLE, RED, axis_label
from handbook.resistance.river import Reach, river_estimate
from handbook.resistance.river.estimate import HIGH, LOW, UNCERTAINTY
from handbook.resistance.river.symbols import CHANNEL_WIDTH, CURRENT, WATER_SPEED
from handbook.sizing import waterways

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_POWER = Slider(POWER, 400, 1600, default=900, step=50)


@example(
    "Speed of a convoy in a channel",
    rows=IN_LINE,
    columns=ABREAST,
    power=_POWER,
    water_depth=Slider(WATER_DEPTH, 2.4, 8, default=4, step=0.2),
    channel_width=Slider(CHANNEL_WIDTH, 60, 400, default=150, step=10),
    pressure_coefficient=Slider(PRESSURE_COEFFICIENT, 0.08, 0.5, default=0.12, step=0.02),
)
def convoy_in_channel(
    *, rows: int, columns: int, power: float, water_depth: float, channel_width: float, pressure_coefficient: float
) -> Report:
    """How fast does the Hanjiang 3 push its loaded barges? How much does more power help?"""
    fleet = convoy.formation(river_barge(), hanjiang(power), rows=rows, columns=columns)
    channel = {"water_depth": water_depth, "channel_width": channel_width}
    drag: dict[str, Any] = {**channel, "pressure_coefficient": pressure_coefficient, "correction": CORRECTION}
    found = convoy.convoy_speed(fleet, **drag)
    parts = convoy.convoy_resistance(fleet, speed=found.speed, **drag)

    def draw(figure: Figure) -> None:
        forces, powers = figure.subplots(2, 1, sharex=True, gridspec_kw={"hspace": 0.12})
        speeds = np.linspace(0.3 * found.speed, min(parts.limit_speed, 1.4 * found.speed) * 0.999, 50)
        curve = convoy.convoy_resistance(fleet, speed=speeds, **drag)
        band = np.outer([1 - UNCERTAINTY, 1 + UNCERTAINTY], curve.total)
        forces.fill_between(3.6 * speeds, *band, color=BLUE, alpha=0.15, linewidth=0)
        powers.fill_between(
            3.6 * speeds, *fleet.pusher.power_for(push=band, speed=speeds), color=BLUE, alpha=0.15, linewidth=0
        )
        forces.plot(3.6 * speeds, curve.total, color=BLUE, label="Total, ±25 %")
        forces.plot(3.6 * speeds, curve.friction, color=ORANGE, label="Friction")
        with contextlib.suppress(InputError):
            tow = convoy.padovezi_resistance(fleet, speed=speeds, **channel)
            forces.plot(3.6 * speeds, tow, color=GREY, linestyle=":", label="Padovezi")
        with contextlib.suppress(InputError):
            as_one = river_estimate(fleet.form, ship_type="pusher", speed=speeds, **channel).total
            forces.plot(3.6 * speeds, as_one, color=PURPLE, linestyle=":", label="Spitzer")
        forces.plot(3.6 * found.speed, found.resistance, "o", color=INK)
        forces.set(ylabel="Resistance (kN)", ylim=(0, 2.5 * found.resistance))
        forces.legend(loc="upper left", ncols=2)
        powers.plot(3.6 * speeds, fleet.pusher.power_for(push=curve.total, speed=speeds), color=BLUE, label="Needed")
        powers.axhline(power, color=RED, linestyle="--", label="Installed")
        powers.plot(3.6 * found.speed, found.power, "o", color=INK)
        powers.set(xlabel=axis_label(WATER_SPEED), ylabel="Power (kW)", ylim=(0, 2.2 * power))
        powers.legend(loc="upper left")

    details = [*values_of(parts, "friction", "pressure"), *values_of(fleet.pusher, "length", "beam", "bollard_push")]
    return Report(
        values=[
            *values_of(found, "speed", "power"),
            Value(Variable("", "speed set by", "航速限制因素"), found.limited_by),
            *values_of(parts, "limit_speed", "total"),
            Value(LOW, (1 - UNCERTAINTY) * parts.total),
            Value(HIGH, (1 + UNCERTAINTY) * parts.total),
        ],
        figure=Drawing("Resistance and engine power against speed. The dots are at the speed reached.", draw, 4),
        tables=[
            Table(
                "The parts of the resistance, and the pusher",
                ["Quantity", "Value"],
                [(each.variable.name.capitalize(), each) for each in details],
            )
        ],
        notes=[FLEET_NOTE, phrase("The convoy keeps 0.1 m under the keel, and stays within 85 % of the limit speed.")],
    )


@example(
    "The best formation",
    power=_POWER,
    current=Slider(replace(CURRENT, possible=NOT_NEGATIVE), 0, 2.6, default=1.2, step=0.1),
    lane_width=Slider(waterways.CHANNEL_WIDTH, 30, 90, default=70, step=5),
    bend_radius=Slider(waterways.BEND_RADIUS, 300, 1000, default=750, step=50),
    lock_length=Slider(LOCK_LENGTH, 110, 300, default=180, step=10),
)
def best_formation(
    *, power: float, current: float, lane_width: float, bend_radius: float, lock_length: float
) -> Report:
    """The Hanjiang 3 sails 100 km up a class III river, 4 m deep and 150 m wide, through one lock 23 m wide. How
    many barges should it take?"""
    reach = Reach(name="River", length=100e3, water_depth=4, channel_width=150, current=current, slope=5e-5, delay=3600)
    found = convoy.rank_formations(
        river_barge(),
        hanjiang(power),
        reach,
        waterway_class="III",
        lane_width=lane_width,
        bend_radius=bend_radius,
        lock_length=lock_length,
        lock_width=23,
        split_delay=7200,
        correction=CORRECTION,
    )
    best = found.ranked[0]

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        colours = [ORANGE if each.split else BLUE for each in found.ranked]
        bars = axes.bar(
            [each.convoy.name for each in found.ranked], [each.efficiency for each in found.ranked], color=colours
        )
        axes.bar_label(bars, fmt="%.1f")
        axes.set(
            xlabel="Barges in line × barges abreast", ylabel="Efficiency (t·km/kWh)", ylim=(0, 1.12 * best.efficiency)
        )
        axes.grid(False, axis="x")

    rows = [
        (each.convoy.name, each.convoy.payload, each.speed, each.lockages, each.efficiency) for each in found.ranked
    ]
    tables = [Table("Best first", ["Formation", PAYLOAD, MEAN_SPEED, "Lockages", EFFICIENCY], rows)]
    if found.refused:
        tables.append(Table("Not possible", ["Formation", "Why"], list(found.refused.items())))
    return Report(
        values=[
            Value(Variable("", "best formation", "最优队形"), best.convoy.name),
            Value(EFFICIENCY, best.efficiency),
        ],
        figure=Drawing("The formations that can make the trip. The orange ones must be split at the lock.", draw, 3.2),
        tables=tables,
        notes=[
            FLEET_NOTE,
            phrase(
                "The slope is 0.05 ‰. The lock takes 1 h, and 2 h more if the convoy must be split, for each extra "
                "lockage. "
                "The speeds use a pressure coefficient of 0.12, Millward's term, and assumed propeller factors."
            ),
        ],
    )
