"""The propulsion battery of a battery-electric vessel, sized for its timetable."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, FRACTION, NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.electrical.batteries import AGEING
from handbook.electrical.sources import CCS_BATTERY
from handbook.electrical.symbols import COUNT, DURATION, EFFICIENCY, LOAD, SHARE, list_of, settle, whole
from handbook.resistance import Trip

ENERGY = Variable("E", "battery's rated energy", "蓄电池总电量", "kWh", decimals=0)
DRAWN = ENERGY.called("E_d", "deepest discharge", "最大放电量")
SHAFT_POWER = LOAD.called("P_S", "power at the motors' shafts", "推进功率")
CHARGER = LOAD.called("P_c", "charger's power", "充电功率")
HOTEL_LOAD = LOAD.called("P_h", "ship's service load", "日用负荷")
GROUPS = replace(COUNT, possible=Interval(1, 20)).called("n", "independent groups", "独立蓄电池组数")
_LOWEST = Variable("s_min", "lowest state of charge", "最低荷电状态", possible=SHARE)
_HIGHEST = Variable("s_max", "highest state of charge", "最高荷电状态", possible=FRACTION)
_WINDOW = Requirement("lowest", "less than the highest state of charge", lambda lowest, highest: lowest < highest)
_RESERVE = replace(ENERGY, possible=ANY)
_EMERGENCY_BATTERIES = replace(COUNT, possible=Interval(0, 20)).called("n_e", "emergency batteries", "应急蓄电池组数")
_C_RATE = Variable("C", "greatest power over rated energy, per hour", "充放电倍率", decimals=2)

_ROOM_ENERGY, _SAFETY_HOURS = 2000, 4


@dataclass(frozen=True, kw_only=True)
class Spell:
    """So many seconds at one shaft power, or alongside on a charger of so many kW."""

    duration: float
    power: float = 0.0
    charger: float = 0.0

    def __post_init__(self) -> None:
        duration, power = replace(DURATION, possible=Interval(0, 1e8, open_low=True)), Interval(0, 1e7)
        settle(self, {"duration": duration, **dict.fromkeys(("power", "charger"), replace(LOAD, possible=power))})


def spells_of(trip: Trip) -> list[Spell]:
    """A trip from `resistance.trip`: each reach at its power, and then its delay at none."""
    if not isinstance(trip, Trip):
        raise InputError.about("trip", quoted(trip), phrase("the result of resistance.trip"))
    spells = []
    for leg in trip.legs:
        spells.append(Spell(duration=leg.time - leg.reach.delay, power=leg.passage.power))
        if leg.reach.delay:
            spells.append(Spell(duration=leg.reach.delay))
    return spells


@formula(
    "Rated energy for a discharge",
    "动力蓄电池总电量",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=ENERGY,
    limits=[_WINDOW],
    drawn=DRAWN,
    lowest=_LOWEST,
    highest=_HIGHEST,
    ageing=AGEING,
)
def rated_energy(*, drawn: Real, lowest: Real = 0.2, highest: Real = 0.8, ageing: Real = 0.8) -> Real:
    """The CCS battery rules advise these limits of charge (6.6.1.7). The allowance for age is this book's."""
    return drawn / (ageing * (highest - lowest))


@dataclass(frozen=True, kw_only=True)
class TractionBattery(Result):
    """`charge` is the old battery's state of charge at each of `times`. `shore_energy` includes the last refill.

    `rooms` is for a ship over 15 m with its batteries below deck: two or more, of 2000 kWh at most (2.4.1.1).
    """

    energy: float = quantity(ENERGY)
    drawn: float = quantity(DRAWN)
    mass: float = quantity(Variable("W_b", "battery's mass", "蓄电池重量", "t", decimals=1))
    c_rate: float = quantity(_C_RATE)
    shore_energy: float = quantity(ENERGY.called("E_s", "energy bought", "岸电用量"))
    refill: float = quantity(replace(ENERGY, possible=NOT_NEGATIVE).called("E_n", "to refill at the end", "末次充电量"))
    rooms: int = quantity(COUNT.called("n_r", "battery rooms, at least", "蓄电池舱数"))
    decided_by: str
    times: Array
    charge: Array
    checks: tuple[Check, ...]


@method(
    "Propulsion battery for a timetable",
    "动力蓄电池容量计算",
    source=FIRST_PRINCIPLES.at("with the CCS battery rules 2025"),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[_WINDOW],
    hotel_load=HOTEL_LOAD,
    refuge_energy=replace(ENERGY, possible=NOT_NEGATIVE).called(
        "E_p", "energy to the nearest port", "到最近港口的电量"
    ),
    safety_load=LOAD.called("P_s", "load needed for safety", "安全必需负荷"),
    groups=GROUPS,
    energy=ENERGY,
    drive_efficiency=EFFICIENCY.called("η_d", "efficiency from battery to shaft", "传动效率"),
    charging_efficiency=EFFICIENCY.called("η_c", "efficiency from charger to battery", "充电效率"),
    lowest=_LOWEST,
    highest=_HIGHEST,
    ageing=AGEING,
    c_rate=_C_RATE,
    specific_energy=Variable("e", "rated energy of a tonne, installed", "能量密度", "kWh/t"),
    essential_load=LOAD.called("P_e", "load needed to run the ship and live on board", "重要设备负荷"),
    emergency_batteries=_EMERGENCY_BATTERIES,
)
def traction_battery(
    spells: Sequence[Spell],
    *,
    hotel_load: float,
    refuge_energy: float | None = None,
    safety_load: float | None = None,
    groups: int = 2,
    energy: float | None = None,
    drive_efficiency: float = 0.9,
    charging_efficiency: float = 0.95,
    lowest: float = 0.2,
    highest: float = 0.8,
    ageing: float = 0.8,
    c_rate: float = 1.0,
    specific_energy: float = 100.0,
    essential_load: float | None = None,
    emergency_batteries: int | None = None,
) -> TractionBattery:
    """The day starts at the highest state of charge, and a charger stops there. Give `energy` to check a battery.

    If a group fails at the deepest discharge, the others may be run flat to reach a port. The two efficiencies, the
    allowance for age, the C-rate and the specific energy are this book's round figures: use the maker's.
    Each group must carry the `essential_load` for the longest time between two charges. The ship also needs a
    separate emergency battery: size it with `emergency_battery`.
    """
    spells, groups = list_of(Spell, spells, "spells"), whole(GROUPS, groups, "groups")
    time, depth, bought, greatest = 0.0, 0.0, 0.0, 0.0
    history = [(time, depth)]
    for spell in spells:
        used, hours = spell.power / drive_efficiency + hotel_load, spell.duration / 3600
        surplus = spell.charger - used
        inflow = surplus * charging_efficiency if surplus > 0 else surplus
        flowing = min(hours, depth / inflow) if inflow > 0 else hours
        bought += spell.charger * flowing + min(used, spell.charger) * (hours - flowing)
        time, depth = time + spell.duration, max(depth - inflow * flowing, 0.0)
        history += [(time - 3600 * (hours - flowing), depth)] * (0 < flowing < hours) + [(time, depth)]
        greatest = max(greatest, abs(inflow) if flowing else 0.0)
    times, depths = np.array(history).T
    drawn = float(depths.max())
    if not drawn:
        raise InputError(
            Message(
                "electrical.no_energy_drawn",
                "The timetable draws nothing from the battery: give a spell some power, away from a charger.",
            )
        )
    voyages = groupby(spells, key=lambda spell: spell.charger > 0)
    voyage = max((sum(each.duration for each in run) for charging, run in voyages if not charging), default=0.0)
    essential = None if essential_load is None else essential_load * voyage / 3600
    window = ageing * (highest - lowest)
    needs = {
        "the timetable": rated_energy(drawn=drawn, lowest=lowest, highest=highest, ageing=ageing),
        "the C-rate": greatest / c_rate,
        "the safety load": groups * _SAFETY_HOURS * (safety_load or 0) / window,
        "the essential load": groups * (essential or 0) / window,
    }
    if refuge_energy is not None and groups > 1:
        needs["the loss of a group"] = (drawn + refuge_energy * groups / (groups - 1)) / (ageing * highest)
    decided_by = "given" if energy else max(needs, key=lambda each: needs[each])
    energy = energy or float(math.ceil(needs[decided_by] * (1 - 1e-12)))
    rule = CCS_BATTERY.at("1.2.2.1")
    checks = (
        Check(
            name=Message("electrical.battery_groups", "Independent groups"),
            variable=GROUPS,
            actual=groups,
            at_least=2,
            rule=rule,
        ),
        Check(
            name=Message("electrical.timetable_energy", "Energy for the timetable, when old"),
            variable=ENERGY,
            actual=energy * window,
            at_least=drawn,
            rule=CCS_BATTERY.at("1.2.2.1, 1.2.2.6 and 6.6.1.7"),
        ),
        Check(
            name=Message("electrical.refuge_energy", "Energy left to reach a port with one group lost"),
            variable=_RESERVE,
            actual=max(energy * ageing * highest - drawn, 0) * (groups - 1) / groups,
            at_least=refuge_energy,
            rule=rule,
            missing=phrase("the energy to the nearest port") if refuge_energy is None else "",
        ),
        Check(
            name=Message("electrical.safety_energy", "One group, for 4 h of the safety load"),
            variable=ENERGY,
            actual=energy * window / groups,
            at_least=None if safety_load is None else _SAFETY_HOURS * safety_load,
            rule=rule,
            missing=phrase("the load needed for safety") if safety_load is None else "",
        ),
        Check(
            name=Message("electrical.c_rate", "C-rate, against the limit given"),
            variable=_C_RATE,
            actual=greatest / energy,
            at_most=c_rate,
            rule=CCS_BATTERY.at("6.6.1.6"),
        ),
        Check(
            name=Message("electrical.emergency_batteries", "Separate emergency batteries"),
            variable=_EMERGENCY_BATTERIES,
            actual=emergency_batteries,
            at_least=1,
            rule=CCS_BATTERY.at("1.2.2.7"),
            missing=phrase("the number of emergency batteries") if emergency_batteries is None else "",
        ),
        Check(
            name=Message("electrical.essential_energy", "One group, for the essential load through a voyage"),
            variable=_RESERVE,
            actual=energy * window / groups,
            at_least=essential,
            rule=rule,
            missing=phrase("the essential load") if essential is None else "",
        ),
    )
    return TractionBattery(
        energy=energy,
        drawn=drawn,
        mass=energy / specific_energy,
        c_rate=greatest / energy,
        shore_energy=bought + depth / charging_efficiency,
        refill=depth,
        rooms=max(2, math.ceil(energy / _ROOM_ENERGY)),
        decided_by=decided_by,
        times=times,
        charge=highest - depths / (energy * ageing),
        checks=checks,
    )
