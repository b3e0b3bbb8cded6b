"""How many generating sets, and how large: for the whole load, with one set lost, and with a motor starting."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import FRACTION, NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.electrical.balance import LoadBalance
from handbook.electrical.consumers import BUS_VOLTAGE, EMERGENCY, POWER_VOLTAGE, Consumer
from handbook.electrical.machines import RATED_POWER_FACTOR, SUBTRANSIENT, TRANSIENT, Generator
from handbook.electrical.rules import AREA, clause
from handbook.electrical.sources import MANUAL
from handbook.electrical.symbols import COUNT, CURRENT, LOAD, RATED_CURRENT, RATED_POWER, VOLTAGE, whole

DIP = Variable("Δu", "voltage dip", "瞬态电压降", possible=Interval(0, 1), decimals=1).in_unit("%")
SETS = replace(COUNT, possible=Interval(1, 8)).called("n", "number of sets", "发电机组台数")
SET_POWER = replace(RATED_POWER, possible=Interval(0.1, 1e5)).called("P_r", "rating of each set", "单机功率").rounded(0)
STARTING_MULTIPLE = Variable("k_st", "starting current over rated current", "起动电流倍数", possible=Interval(1, 20))
LOADING = Variable("β", "loading", "负荷率", possible=NOT_NEGATIVE, decimals=0).in_unit("%")

SET_SIZES = (8, 12, 16, 20, 24, 30, 40, 50, 64, 75, 90, 120, 150, 200, 250, 300, 400, 500, 640, 800, 1000, 1250, 1600)
"""Round sizes in kW, from no maker's list."""
MOST_LOADING, LEAST_LOADING = 0.9, 0.35
_RARE_DIP, _FREQUENT_DIP = 0.18, 0.10
# Beyond this size of set, in kW, this book prefers three sets to two.
_LARGEST_OF_TWO = 150
_DIP_LIMITS = MANUAL.at("§2.2.5.2, after IEEE 45")


@formula(
    "Voltage dip when a motor starts",
    "电动机起动瞬态电压降",
    source=MANUAL.at("(2.2.5.3)"),
    evidence=Evidence.REPRODUCED,
    returns=DIP,
    transient=TRANSIENT,
    subtransient=SUBTRANSIENT,
    generator_current=RATED_CURRENT.called("I_N", "rated current of the running generators", "发电机额定电流"),
    starting_current=CURRENT.called("I_st", "motor's direct starting current", "直接起动电流"),
    tap=Variable("k_u", "share of the voltage: 1 direct, 0.577 star-delta", "降压起动系数", possible=FRACTION),
    generator_voltage=VOLTAGE.called("U_G", "generator's voltage", "发电机额定电压"),
    motor_voltage=VOLTAGE.called("U_M", "motor's voltage", "电动机额定电压"),
)
def starting_dip(
    *,
    transient: Real,
    subtransient: Real,
    generator_current: Real,
    starting_current: Real,
    tap: Real = 1.0,
    generator_voltage: Real = BUS_VOLTAGE,
    motor_voltage: Real = POWER_VOLTAGE,
) -> Real:
    """For a self-excited generator with no other load, which is the worse case."""
    own = (transient + subtransient) / 2
    return 100 * own / (own + motor_voltage * generator_current / (tap**2 * generator_voltage * starting_current))


@dataclass(frozen=True, kw_only=True)
class Plant(Result):
    """Like sets. `running` and `loading` have a value for each of `conditions`; `dip` is the one nearest its limit."""

    sets: int = quantity(SETS)
    power: float = quantity(SET_POWER)
    current: float = quantity(RATED_CURRENT.called("I_r", "rated current of each", "额定电流"))
    dip: float = quantity(DIP)
    generator: Generator
    conditions: tuple[str, ...]
    running: tuple[int, ...]
    loading: Array
    checks: tuple[Check, ...]
    notes: tuple[str, ...]


def alternator(power: float) -> Generator:
    return Generator.typical(rating=power / RATED_POWER_FACTOR)


def _starts(motors: Sequence[Consumer], sets: int) -> list[tuple[Consumer, int, float]]:
    """The hardest start against each limit: the motor, the sets that are running, and the dip allowed."""

    def running(motor: Consumer) -> int:
        return max(sets - 1, 1) if motor.essential else sets

    def burden(motor: Consumer) -> float:
        return motor.supply.starting * motor.current / running(motor)

    groups = {_RARE_DIP: motors, _FREQUENT_DIP: [each for each in motors if each.starts_often]}
    starts = [(motor := max(group, key=burden), running(motor), limit) for limit, group in groups.items() if group]
    return [start for start in starts if start[2] == _FREQUENT_DIP or not start[0].starts_often]


def _start(generator: Generator, motor: Consumer, running: int, multiple: float) -> dict[str, float]:
    return {
        "transient": generator.transient,
        "subtransient": generator.subtransient,
        "generator_current": running * generator.current,
        "starting_current": multiple * motor.current,
        "tap": math.sqrt(motor.supply.starting),
        "generator_voltage": generator.voltage,
    }


def smallest_set(
    least: float, motors: Sequence[Consumer], sets: int, multiple: float, sizes: Sequence[float]
) -> float | None:
    """The first size of at least so many kW on which every motor starts."""
    starts = _starts(motors, sets)
    for size in sizes:
        if size >= least:
            generator = alternator(size)
            dips = (starting_dip.body(**_start(generator, motor, running, multiple)) for motor, running, _ in starts)
            if all(dip <= 100 * start[2] for dip, start in zip(dips, starts, strict=True)):
                return float(size)
    return None


def _start_named(motor: str, sets: int, *, emergency: bool) -> Message:
    if emergency:
        return Message(
            "electrical.emergency_starting_dip", "Dip on starting “{motor}” from the emergency set", motor=motor
        )
    if sets == 1:
        return Message("electrical.starting_dip", "Dip on starting “{motor}” from {sets} set", motor=motor, sets=sets)
    return Message("electrical.starting_dip", "Dip on starting “{motor}” from {sets} sets", motor=motor, sets=sets)


def starting_checks(
    generator: Generator, motors: Sequence[Consumer], sets: int, multiple: float, *, emergency: bool = False
) -> list[Check]:
    return [
        Check(
            name=_start_named(motor.name, running, emergency=emergency),
            variable=DIP,
            actual=starting_dip(**_start(generator, motor, running, multiple)),
            at_most=limit,
            rule=_DIP_LIMITS,
        )
        for motor, running, limit in _starts(motors, sets)
    ]


@method(
    "Choice of generating sets",
    "发电机组的选择",
    source=MANUAL.at("§2.2.5.4"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    sets=SETS,
    power=SET_POWER,
    starting_multiple=STARTING_MULTIPLE,
    area=AREA,
)
def generator_plant(
    balance: LoadBalance,
    *,
    sets: int | None = None,
    power: float | None = None,
    sizes: Sequence[float] = SET_SIZES,
    starting_multiple: float = 7.0,
    area: str = "B",
) -> Plant:
    """The smallest like sets that carry every condition at 90 % load, the essential peak with one set lost, and the
    start of every motor. An essential motor must start with one set lost; any other may have them all.

    Give `sets` and `power` to check a plant instead. Left to itself it takes two sets, or more once they pass 150 kW.
    The sizes are this book's round figures, and the reactances those of the nearest 1FC6 alternator.
    """
    if not isinstance(balance, LoadBalance):
        raise InputError.about("balance", quoted(balance), phrase("the result of electrical.load_balance"))
    main = np.array([each != EMERGENCY for each in balance.conditions])
    if not balance.peak[main].any():
        raise InputError(
            Message(
                "electrical.no_main_load",
                "The balance has no load outside the emergency condition, so no main generator is needed.",
            )
        )
    conditions = tuple(each for each in balance.conditions if each != EMERGENCY)
    total, peak, essential = balance.total[main], balance.peak[main].max(), balance.essential_peak[main].max()
    motors = [each for each in balance.consumers if each.supply.starting and each.factors.keys() - {EMERGENCY}]
    motors = [each for each in motors if not each.factors.get(EMERGENCY) or any(map(each.demand, conditions))]
    counts = range(2, 9) if sets is None else [whole(SETS, sets, "sets")]
    sizes = sorted(np.ravel(SET_POWER.accept(sizes, "sizes")).tolist()) if power is None else [power]
    for sets in counts:
        least = max(total.max() / MOST_LOADING / sets, peak / sets, essential / max(sets - 1, 1))
        chosen = smallest_set(least, motors, sets, starting_multiple, sizes)
        if chosen and (power or sets > 2 or chosen <= _LARGEST_OF_TWO or len(counts) == 1):
            break
    else:
        if power is None:
            largest = max(motors, key=lambda each: each.supply.starting * each.current, default=None)
            raise InputError(
                Message(
                    "electrical.no_generator_sets",
                    "No {sets} sets of the sizes listed carry {peak:.0f} kW with one lost and start the largest motor. "
                    "That is {motor}.",
                    sets=sets,
                    peak=peak,
                    motor=largest.where,
                )
                if largest
                else Message(
                    "electrical.no_generator_sets",
                    "No {sets} sets of the sizes listed carry {peak:.0f} kW with one lost.",
                    sets=sets,
                    peak=peak,
                )
            )
        sets, chosen = counts[0], power
    generator = alternator(chosen)
    starts = starting_checks(generator, motors, sets, starting_multiple)
    running = np.clip(np.ceil(total / (MOST_LOADING * chosen)), 1, sets).astype(int)
    loading, load = total / (running * chosen), LOAD.rounded(1)
    checks = (
        Check(
            name=Message("electrical.generating_sets", "Generating sets"),
            variable=SETS,
            actual=sets,
            at_least=2,
            rule=clause("two sources", area),
        ),
        Check(
            name=Message("electrical.peak_load", "Peak load, on all sets"),
            variable=load,
            actual=float(peak),
            at_most=sets * chosen,
            rule=clause("whole load", area),
        ),
        Check(
            name=Message("electrical.essential_load", "Essential peak, with one set lost"),
            variable=load,
            actual=float(essential),
            at_most=(sets - 1) * chosen,
            rule=clause("one lost", area),
        ),
        *starts,
    )
    notes = [
        phrase(
            "{condition}, the loading is {percent:.0f} %; {source} advises 35 % to 90 %.",
            condition=phrase(condition.capitalize()),
            percent=100 * share,
            source=MANUAL.short,
        )
        for condition, share in zip(conditions, loading, strict=True)
        if share and not LEAST_LOADING <= share <= MOST_LOADING
    ]
    nearest = min(starts, key=lambda each: each.margin or 0.0, default=None)
    return Plant(
        sets=sets,
        power=chosen,
        current=generator.current,
        dip=(nearest and nearest.actual) or 0.0,
        generator=generator,
        conditions=conditions,
        running=tuple(running.tolist()),
        loading=loading,
        checks=checks,
        notes=tuple(notes),
    )
