"""One river tanker by every estimate whose range includes it, and the deadweight of a river voyage."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import weights
from handbook.core.messages import phrase
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEADWEIGHT, DEPTH, DRAFT, LENGTH, LIGHTSHIP, STEEL_WEIGHT
from handbook.core.variables import Variable
from handbook.examples.weights.drawing import mark_this_ship, weight_bars
from handbook.present import Drawing, Report, Slider, Table, Value, example
from handbook.present.figures import BLUE, PURPLE, axis_label
from handbook.weights.centres import WEIGHT
from handbook.weights.deadweight import (
    CARGO,
    CONSUMPTION,
    CURRENT,
    DISTANCE,
    FUEL,
    PERSONS,
    RESERVE_DAYS,
    SERVICE_POWER,
    STILL_WATER_SPEED,
)
from handbook.weights.inland import NAVIGATION_AREA

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DAY = 86_400
PASSAGE_TIME = Variable("t", "sailing time", "航行时间", "s").in_unit("days").rounded(1)


@example(
    "Four estimates for a river tanker",
    length=Slider(LENGTH, 85, 130, default=110, step=1),
    beam=Slider(BEAM, 11.4, 22, default=17.2, step=0.1),
    depth=Slider(DEPTH, 4.6, 7, default=5.4, step=0.1),
    draft=Slider(DRAFT, 2.5, 4.5, default=4.2, step=0.1),
    block_coefficient=Slider(BLOCK_COEFFICIENT, 0.8, 0.92, default=0.86, step=0.01),
    area=Slider(NAVIGATION_AREA, 1, 3, default=2, step=1, whole=True),
)
def river_tanker(
    *, length: float, beam: float, depth: float, draft: float, block_coefficient: float, area: int
) -> Report:
    """The Finless Porpoise, an illustrative Yangtze tanker, has no parent ship. How well do the published
    formulas agree on its weight?"""
    hull = {"length": length, "beam": beam, "depth": depth, "draft": draft, "block_coefficient": block_coefficient}
    steel = {
        "Michalski: Polish rules": weights.michalski_tanker_steel(**hull, area=area),
        "Hekkenberg: Rhine": weights.hekkenberg_tanker_steel(length=length, beam=beam, draft=draft),
        "Watson: seagoing": weights.watson_estimate(**hull, ship_type="tanker").steel,
    }
    lightship = weights.yangtze_lightship(length=length, beam=beam, depth=depth, ship_type="tanker")

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        weight_bars(axes, [*steel, "Yangtze: lightship"], [*steel.values(), lightship], [BLUE] * 3 + [PURPLE])
        figure.subplots_adjust(left=0.3)

    return Report(
        values=[
            Value(STEEL_WEIGHT.called("", "lightest steel estimate"), min(steel.values())),
            Value(STEEL_WEIGHT.called("", "heaviest steel estimate"), max(steel.values())),
            Value(LIGHTSHIP.called("LW", "Yangtze lightship"), lightship),
        ],
        figure=Drawing(
            "Three estimates of the steel alone (blue), and one of the whole lightship (purple).", draw, 2.6
        ),
        notes=[phrase("All four formulas use the same length, and Watson's numeral is taken without superstructures.")],
    )


@example(
    "Cargo on a river round trip",
    deadweight=Slider(DEADWEIGHT, 500, 2000, default=1000, step=50),
    distance=Slider(DISTANCE.called("R", "distance there and back"), 200, 3000, default=1600, step=100),
    speed=Slider(STILL_WATER_SPEED, 12, 22, default=16, step=0.5),
    current=Slider(CURRENT, 0, 9, default=5, step=0.5),
    power=Slider(SERVICE_POWER, 150, 800, default=400, step=10),
    consumption=Slider(CONSUMPTION, 180, 240, default=205, step=5),
    reserve_days=Slider(RESERVE_DAYS, 0, 3, default=1, step=0.5),
    persons=Slider(PERSONS, 2, 12, default=6, step=1, whole=True),
)
def round_trip(
    *,
    deadweight: float,
    distance: float,
    speed: float,
    current: float,
    power: float,
    consumption: float,
    reserve_days: float,
    persons: int,
) -> Report:
    """The Egret, an illustrative river cargo ship, takes on fuel and stores once for the trip up the river and back.
    How much of its deadweight is left for cargo?"""
    mean_speed = weights.round_trip_speed(speed=speed, current=current)
    engine = {"consumption": consumption, "power": power, "distance": distance, "reserve_days": reserve_days}
    fuel = weights.fuel_weight(**engine, speed=mean_speed)
    time = distance / mean_speed
    parts = weights.deadweight_parts(deadweight=deadweight, fuel=fuel, persons=persons, days=time / DAY + reserve_days)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        currents = np.linspace(0, max(0.7 * speed, current), 50)
        speeds = weights.round_trip_speed(speed=speed, current=currents)
        axes.plot(CURRENT.to_shown(currents), weights.fuel_weight(**engine, speed=speeds), color=BLUE)
        mark_this_ship(axes, CURRENT.to_shown(current), [fuel], [BLUE])
        axes.set(xlabel=axis_label(CURRENT), ylabel=axis_label(FUEL), ylim=(0, None))

    variables = parts.variables()
    shown = ("cargo", "fuel", "lubricating_oil", "fresh_water", "provisions", "persons_and_effects")
    rows = [[variables[name].name.capitalize(), getattr(parts, name)] for name in shown]
    return Report(
        values=[Value(CARGO, parts.cargo), Value(FUEL, fuel), Value(PASSAGE_TIME, time)],
        figure=Drawing("Fuel for the round trip, reserve included, against the speed of the current.", draw, 3.2),
        tables=[Table("The deadweight", ["Part", WEIGHT.rounded(2)], rows, [["Deadweight", deadweight]])],
        notes=[phrase("Stores last for the sailing time and the reserve. Generator fuel and spares are left out.")],
    )
