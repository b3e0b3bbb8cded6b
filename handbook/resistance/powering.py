"""The engine power for a speed, and the speed for an engine's power."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from handbook.core.errors import InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, POWER, SPEED, VISCOSITY
from handbook.core.variables import FRACTION, Array, Interval, Real, Variable
from handbook.resistance import symbols
from handbook.resistance.additions import FRONTAL_AREA, air_resistance
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.methods import METHOD, as_far_as_it_goes, deep_water
from handbook.resistance.parts import Resistance
from handbook.resistance.symbols import FRESH_WATER

EFFICIENCY = Variable(
    "η", "propulsive coefficient, effective over engine power", "推进系数", possible=FRACTION, decimals=2
)
MARGIN = Variable("m", "service margin on the resistance", "阻力裕度", possible=Interval(0, 1)).in_unit("%")
ENGINE_POWER = POWER.called("P_B", "engine power", "主机功率")

_SEARCHED_FROUDE_NUMBERS = np.geomspace(0.005, 1.0, 200)
_WITH_AIR = ("ayre", "van-oortmerssen")
_SERVICE: dict[str, Any] = {
    "efficiency": EFFICIENCY,
    "margin": MARGIN,
    "frontal_area": FRONTAL_AREA,
    "by": METHOD,
    "density": DENSITY,
    "viscosity": VISCOSITY,
}


@dataclass(frozen=True, kw_only=True)
class Powering(Result):
    """`resistance` and `effective_power` include the air and the margin. `hull` is the method's own result."""

    speed: Real = quantity(SPEED)
    air: Real = quantity(symbols.AIR)
    resistance: Real = quantity(symbols.RESISTANCE.called("R", "resistance in service", "营运阻力"))
    effective_power: Real = quantity(symbols.EFFECTIVE_POWER)
    power: Real = quantity(ENGINE_POWER)
    hull: Resistance


def _in_service(hull: Resistance, *, efficiency: Real, margin: Real, frontal_area: Real) -> Powering:
    air = air_resistance(speed=hull.speed, frontal_area=frontal_area) if np.any(frontal_area) else 0 * hull.total
    force = (hull.total + air) * (1 + margin)
    effective = force * hull.speed
    return Powering(
        speed=hull.speed, air=air, resistance=force, effective_power=effective, power=effective / efficiency, hull=hull
    )


@method(
    "Power for a speed",
    "给定航速求功率",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
    **_SERVICE,
)
def power_for_speed(
    form: ShipForm,
    *,
    speed: Real,
    efficiency: Real,
    margin: Real = 0.0,
    frontal_area: Real = 0.0,
    by: str = "holtrop-1984",
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> Powering:
    """In deep, still water. The margin is a fraction.

    Ayre's and van Oortmerssen's totals include the air already: give them no frontal area.
    """
    hull = deep_water(form, speed=speed, by=by, density=density, viscosity=viscosity)
    if by in _WITH_AIR and np.any(frontal_area):
        warn(
            Message(
                "resistance.air_counted_twice",
                "This method's total includes the air already. With a frontal area it is counted twice.",
            )
        )
    return _in_service(hull, efficiency=efficiency, margin=margin, frontal_area=frontal_area)


@method(
    "Speed for a power",
    "给定功率求航速",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    power=ENGINE_POWER,
    **_SERVICE,
)
def speed_for_power(
    form: ShipForm,
    *,
    power: float,
    efficiency: float,
    margin: float = 0.0,
    frontal_area: float = 0.0,
    by: str = "holtrop-1984",
    density: float = FRESH_WATER.density,
    viscosity: float = FRESH_WATER.viscosity,
) -> Powering:
    """The lowest speed that takes all the power, which is where a ship gathering way stops gaining."""
    water = {"density": density, "viscosity": viscosity}
    service = {"efficiency": efficiency, "margin": margin, "frontal_area": frontal_area}

    def powers_at(speeds: Array) -> Array:
        with unrecorded():
            # If the method refuses every speed, the second call gives the reader its reason.
            hull = as_far_as_it_goes(form, speeds, by, **water) or deep_water(form, speed=speeds[0], by=by, **water)
            return _in_service(hull, **service).power

    speeds = _SEARCHED_FROUDE_NUMBERS * np.sqrt(GRAVITY * require_form(form).length)
    powers = powers_at(speeds)
    if not powers[0] < power <= powers.max():
        span = phrase(
            "{slowest} and {fastest}", slowest=amount(speeds[0], "m/s"), fastest=amount(speeds[powers.argmax()], "m/s")
        )
        allowed = phrase(
            "between {least} and {most}, which this method gives at {speeds}",
            least=amount(powers[0], "kW"),
            most=amount(powers.max(), "kW"),
            speeds=span,
        )
        raise InputError.about("power", amount(power, "kW"), allowed)
    for _ in range(2):
        first = max(int(np.argmax(powers >= power)), 1)
        speeds = np.linspace(speeds[first - 1], speeds[first], 65)
        powers = powers_at(speeds)
    first = max(int(np.argmax(powers >= power)), 1)
    speed = float(np.interp(power, powers[first - 1 : first + 1], speeds[first - 1 : first + 1]))
    return power_for_speed(form, speed=speed, by=by, **service, **water)
