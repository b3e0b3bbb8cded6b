"""What a ship carries besides cargo, and the cargo that is left (Yang §3.5.4.1)."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Evidence
from handbook.core.symbols import DEADWEIGHT, POWER, SPEED
from handbook.core.variables import FRACTION, NOT_NEGATIVE, POSITIVE, Interval, Real, Variable, first_outside

FUEL = Variable("W_o", "fuel weight", "燃油重量", "t", NOT_NEGATIVE)
SERVICE_POWER = POWER.called("P_s", "service power", "常用持续功率")
CONSUMPTION = Variable("g_0", "specific fuel consumption", "单位耗油量", "g/kWh")
DISTANCE = Variable("R", "range", "续航力", "m").in_unit("km")
SERVICE_SPEED = SPEED.called("V_s", "service speed", "服务航速").in_unit("km/h")
RESERVE_DAYS = Variable("t_r", "fuel reserve", "燃油储备天数", "days", NOT_NEGATIVE)
STILL_WATER_SPEED = SPEED.called("V", "speed through the water", "静水航速").in_unit("km/h")
CURRENT = Variable("V_c", "current", "水流速度", "m/s", NOT_NEGATIVE).in_unit("km/h")
GENERATOR_FUEL = FUEL.called("W_g", "generator fuel", "发电机燃油重量")
LUBRICATING_OIL = FUEL.called("W_l", "lubricating oil", "滑油重量")
OIL_SHARE = Variable("ε", "lubricating oil as a fraction of the fuel", "滑油比例", possible=Interval(0, 1))
PERSONS = Variable("n", "number of persons", "人数", possible=NOT_NEGATIVE)
ENDURANCE = Variable("t_e", "endurance", "自持力", "days", NOT_NEGATIVE)
# The limit of a tonne catches kilograms given by mistake.
ALLOWANCE = Variable("q", "daily allowance for one person", "每人每天消耗量", "t", Interval(0, 1))
PERSON_WEIGHT = Variable("w_p", "weight of one person with effects", "每人及行李重量", "t", FRACTION)
STORES = FUEL.called("W_s", "weight of water or provisions", "淡水或食品重量")
PEOPLE = FUEL.called("W_p", "persons and effects", "人员及行李")
SPARES = FUEL.called("W_b", "spares", "备品")
CARGO = Variable("W_c", "cargo", "载货量", "t")


@formula(
    "Fuel for the main engine",
    "主机燃油重量",
    source=YANG.at("(3.37)"),
    evidence=Evidence.TRANSCRIBED,
    returns=FUEL,
    consumption=CONSUMPTION,
    power=SERVICE_POWER,
    distance=DISTANCE,
    speed=SERVICE_SPEED,
    reserve_days=RESERVE_DAYS,
)
def fuel_weight(*, consumption: Real, power: Real, distance: Real, speed: Real, reserve_days: Real = 3) -> Real:
    """Use the speed over the ground. In a call, give the distance in metres. Yang's reserve at sea is three days."""
    return consumption * power * (distance / speed + 24 * reserve_days) / 1_000_000


@formula(
    "Mean speed of a round trip in a current",
    "往返平均航速",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=SERVICE_SPEED.called("V_s", "mean speed over the ground", "平均对岸航速"),
    limits=[Requirement("current", "less than the speed through the water", lambda current, speed: current < speed)],
    speed=STILL_WATER_SPEED,
    current=CURRENT,
)
def round_trip_speed(*, speed: Real, current: Real) -> Real:
    """The whole distance over the whole time, up a reach and down again."""
    return (speed**2 - current**2) / speed


@formula(
    "Lubricating oil",
    "滑油重量",
    source=YANG.at("(3.38)"),
    evidence=Evidence.REPRODUCED,
    returns=LUBRICATING_OIL,
    fuel=FUEL,
    share=OIL_SHARE,
)
def lubricating_oil_weight(*, fuel: Real, share: Real = 0.025) -> Real:
    return share * fuel


@formula(
    "Fresh water or provisions",
    "生活用水或食品重量",
    source=YANG.at("§3.5.4.1"),
    evidence=Evidence.REPRODUCED,
    returns=STORES,
    persons=PERSONS,
    days=ENDURANCE,
    allowance=ALLOWANCE.in_unit("kg"),
)
def stores_weight(*, persons: Real, days: Real, allowance: Real) -> Real:
    """In a call, give the allowance in tonnes: Yang takes 0.110 of water and 0.005 of food."""
    return persons * days * allowance / 1000


@formula(
    "Persons and effects",
    "人员及行李重量",
    source=YANG.at("§3.5.4.1"),
    evidence=Evidence.REPRODUCED,
    returns=PEOPLE,
    persons=PERSONS,
    person_weight=PERSON_WEIGHT.in_unit("kg"),
)
def persons_weight(*, persons: Real, person_weight: Real = 0.110) -> Real:
    """In a call, give the weight of one person in tonnes. Yang takes 70 kg, and 40 kg of luggage."""
    return persons * person_weight / 1000


@dataclass(frozen=True, kw_only=True)
class DeadweightParts(Result):
    """The parts of the deadweight, which add up to it."""

    cargo: Real = quantity(CARGO)
    fuel: Real = quantity(FUEL)
    generator_fuel: Real = quantity(GENERATOR_FUEL)
    lubricating_oil: Real = quantity(LUBRICATING_OIL)
    fresh_water: Real = quantity(STORES.called("W_w", "fresh water", "生活用水"))
    provisions: Real = quantity(STORES.called("W_f", "provisions", "食品"))
    persons_and_effects: Real = quantity(PEOPLE)
    spares: Real = quantity(SPARES)


@method(
    "Cargo left in the deadweight",
    "载货量估算",
    source=YANG.at("§3.5.4.1"),
    evidence=Evidence.REPRODUCED,
    deadweight=DEADWEIGHT,
    fuel=FUEL,
    persons=PERSONS,
    days=ENDURANCE,
    generator_fuel=GENERATOR_FUEL,
    spares=SPARES,
    water_allowance=ALLOWANCE.called("q_w", "daily water for one person", "每人每天用水量"),
    food_allowance=ALLOWANCE.called("q_f", "daily food for one person", "每人每天食品量"),
    person_weight=PERSON_WEIGHT,
    oil_share=OIL_SHARE,
)
def deadweight_parts(
    *,
    deadweight: Real,
    fuel: Real,
    persons: Real,
    days: Real,
    generator_fuel: Real = 0,
    spares: Real = 0,
    water_allowance: Real = 0.110,
    food_allowance: Real = 0.005,
    person_weight: Real = 0.110,
    oil_share: Real = 0.025,
) -> DeadweightParts:
    """Every weight is in tonnes, the allowances too. The defaults are Yang's, for a seagoing tanker."""
    parts = {
        "fuel": fuel,
        "generator_fuel": generator_fuel,
        "lubricating_oil": lubricating_oil_weight(fuel=fuel, share=oil_share),
        "fresh_water": stores_weight(persons=persons, days=days, allowance=water_allowance),
        "provisions": stores_weight(persons=persons, days=days, allowance=food_allowance),
        "persons_and_effects": persons_weight(persons=persons, person_weight=person_weight),
        "spares": spares,
    }
    carried = sum(parts.values())
    cargo = deadweight - carried
    if not POSITIVE.holds_all(cargo):
        position, given = first_outside(POSITIVE.holds(cargo), deadweight)
        _, needed = first_outside(POSITIVE.holds(cargo), carried)
        allowed = phrase("more than the {weight} of fuel, stores, persons and spares", weight=amount(needed, "t"))
        raise InputError.about(f"deadweight{position}", amount(given, "t"), allowed)
    return DeadweightParts(cargo=cargo, **parts)
