"""The three-phase short circuit, machine by machine, by the method in the CCS rules."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.maths import exp, sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import Citation, Evidence
from handbook.core.variables import NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.electrical.machines import TIME_CONSTANT, Generator, Motor, Transformer
from handbook.electrical.sources import CCS_CLASS
from handbook.electrical.symbols import (
    FAULT_CURRENT,
    FREQUENCY,
    PEAK_CURRENT,
    POWER_FACTOR,
    RATED_CURRENT,
    REACTANCE,
    RESISTANCE,
    VOLTAGE,
    list_of,
)

TIME = Variable("t", "time after the fault", "短路后时间", "s", NOT_NEGATIVE).in_unit("ms").valid(high=100)
FAULT_POWER_FACTOR = replace(POWER_FACTOR, decimals=3).called("λ_K", "power factor of the fault", "短路功率因数")
_INITIAL = FAULT_CURRENT.called("I″_K", "initial current", "超瞬态短路电流")
_STEADY = FAULT_CURRENT.called("I_K", "sustained current", "稳态短路电流")
_OFFSET = replace(FAULT_CURRENT, possible=NOT_NEGATIVE).called("i_dc", "direct component", "直流分量")
_OHMS = Interval(0, 1000)

# Reactance and the resistances of stator and rotor, per unit, by whether the motor is large; and η cos φ.
_MOTORS = {True: (0.15, 0.034, 0.021), False: (0.188, 0.043, 0.027)}
MOTOR_OUTPUT_PER_KVA = 0.76


def appendix(place: str) -> Citation:
    return CCS_CLASS.at(f"appendix 1, {place}")


@formula(
    "Voltage behind a generator's reactance",
    "发电机超瞬态与瞬态电动势",
    source=appendix("(5) and (6)"),
    evidence=Evidence.REPRODUCED,
    returns=VOLTAGE.called("E", "internal voltage of one phase", "相电动势"),
    voltage=VOLTAGE,
    current=RATED_CURRENT.in_unit("kA"),
    resistance=RESISTANCE.called("R_a", "stator resistance", "定子电阻"),
    reactance=REACTANCE.called("X", "subtransient or transient reactance", "超瞬态或瞬态电抗"),
    power_factor=POWER_FACTOR,
)
def internal_voltage(*, voltage: Real, current: Real, resistance: Real, reactance: Real, power_factor: Real) -> Real:
    """The machine is at its rated load when the fault comes."""
    active = voltage * power_factor / sqrt(3) + resistance * current
    return sqrt(active**2 + (voltage * sqrt(1 - power_factor**2) / sqrt(3) + reactance * current) ** 2)


@formula(
    "Decay of the alternating component",
    "对称短路电流",
    source=appendix("(2)"),
    evidence=Evidence.REPRODUCED,
    returns=FAULT_CURRENT,
    initial=_INITIAL,
    transient=FAULT_CURRENT.called("I′_K", "transient current", "瞬态短路电流"),
    steady=_STEADY,
    time=TIME,
    subtransient_time=TIME_CONSTANT.called("T″_d", "subtransient time constant", "超瞬态时间常数"),
    transient_time=TIME_CONSTANT.called("T′_d", "transient time constant", "瞬态时间常数"),
)
def symmetrical_current(
    *, initial: Real, transient: Real, steady: Real, time: Real, subtransient_time: Real, transient_time: Real
) -> Real:
    """The initial and transient currents are each internal voltage over its impedance, with the cable's added."""
    fast = (initial - transient) * exp(-time / subtransient_time)
    return fast + (transient - steady) * exp(-time / transient_time) + steady


@formula(
    "First peak of a short circuit",
    "峰值短路电流",
    source=appendix("(8)"),
    evidence=Evidence.REPRODUCED,
    returns=PEAK_CURRENT,
    symmetrical=FAULT_CURRENT,
    offset=_OFFSET,
)
def peak_current(*, symmetrical: Real, offset: Real) -> Real:
    """Both parts are taken at half a cycle."""
    return sqrt(2) * symmetrical + offset


class Feed(NamedTuple):
    """One machine's current into a fault: amperes at its start, and the seconds in which each part decays."""

    initial: float
    transient: float
    steady: float
    offset: float
    subtransient_time: float
    transient_time: float
    dc_time: float

    def parts(self, time: Real) -> tuple[Real, Real, Real]:
        """What is left of the subtransient, transient and direct parts."""
        return (
            (self.initial - self.transient) * np.exp(-time / self.subtransient_time),
            (self.transient - self.steady) * np.exp(-time / self.transient_time),
            self.offset * np.exp(-time / self.dc_time),
        )

    def symmetrical(self, time: float) -> float:
        if not self.steady:
            return float(self.parts(time)[0])
        decay = {"subtransient_time": self.subtransient_time, "transient_time": self.transient_time}
        return symmetrical_current(
            initial=self.initial, transient=self.transient, steady=self.steady, time=time, **decay
        )


class _Machine(NamedTuple):
    """A real or an equivalent generator, in ohms and seconds."""

    resistance: float
    reactances: tuple[float, float, float]
    times: tuple[float, float, float]

    def impedances(self, resistance: float, reactance: float) -> list[float]:
        return [math.hypot(self.resistance + resistance, each + reactance) for each in self.reactances]

    def times_through(self, resistance: float, reactance: float, frequency: float) -> tuple[float, float, float]:
        """Equations (17) to (19). The printed (18) has X′d for Xd above the line; the rule's example has it right."""
        if not (resistance or reactance):
            return self.times
        squared = (self.resistance + resistance) ** 2

        def slowed(time: float, own: float, following: float) -> float:
            outer, next_outer = own + reactance, following + reactance
            return time * following / own * (squared + outer**2) / (squared + outer * next_outer)

        fast, slow, direct = self.times
        direct = (direct * self.resistance + reactance / (2 * math.pi * frequency)) / (self.resistance + resistance)
        return slowed(fast, *self.reactances[:2]), slowed(slow, *self.reactances[1:]), direct


@dataclass(frozen=True, kw_only=True)
class ShortCircuit(Result):
    """A fault at one place. The symmetrical and peak currents are those at half a cycle."""

    symmetrical: float = quantity(FAULT_CURRENT)
    peak: float = quantity(PEAK_CURRENT)
    initial: float = quantity(_INITIAL)
    steady: float = quantity(_STEADY)
    power_factor: float = quantity(FAULT_POWER_FACTOR)
    voltage: float
    frequency: float
    feeds: tuple[Feed, ...]

    def components(self, time: Real) -> tuple[Array, Array]:
        """The r.m.s. alternating component and the direct component, so many seconds after the fault."""
        time = TIME.accept(time, "time")
        fast, slow, direct = np.sum([feed.parts(time) for feed in self.feeds], axis=0)
        return fast + slow + self.steady, direct


def _generator_feed(generator: Generator, frequency: float) -> Feed:
    base, current = generator.voltage**2 / (1000 * generator.rating), generator.current
    machine = _Machine(
        base * generator.resistance,
        (base * generator.subtransient, base * generator.transient, base * generator.synchronous),
        (generator.subtransient_time, generator.transient_time, generator.dc_time),
    )
    cable = generator.cable_resistance, generator.cable_reactance
    rated = {"voltage": generator.voltage, "current": current, "power_factor": generator.power_factor}
    initial, transient = (
        internal_voltage(**rated, resistance=machine.resistance, reactance=reactance) / impedance
        for reactance, impedance in zip(machine.reactances[:2], machine.impedances(*cable), strict=False)
    )
    reactive = current * math.sqrt(1 - generator.power_factor**2)
    if not initial > transient > generator.steady_current or initial <= reactive:
        raise InputError(
            Message(
                "electrical.generator_currents",
                "The generator of {rating} has initial, transient and sustained currents of {initial:.0f}, "
                "{transient:.0f} and {sustained:.0f} A, but they must fall in that order. Check its sustained "
                "current, and that its cable's impedance is in ohms.",
                rating=amount(generator.rating, "kVA"),
                initial=initial,
                transient=transient,
                sustained=generator.steady_current,
            )
        )
    offset = math.sqrt(2) * (initial - reactive)
    return Feed(initial, transient, generator.steady_current, offset, *machine.times_through(*cable, frequency))


def _motor_feed(motor: Motor, frequency: float) -> Feed:
    base = motor.voltage**2 * MOTOR_OUTPUT_PER_KVA / (1000 * motor.power)
    reactance, stator, rotor = (base * each for each in _MOTORS[motor.large])
    reactance, stator = reactance + motor.cable_reactance, stator + motor.cable_resistance
    initial = motor.voltage / math.sqrt(3) / math.hypot(stator + rotor, reactance)
    inductance = reactance / (2 * math.pi * frequency)
    fast, direct = inductance / rotor, inductance / stator
    if not (motor.cable_reactance or motor.cable_resistance):
        # The rule's own figures, large or small: 22.4 and 14.08 ms at 50 Hz, and 18.67 and 11.73 ms at 60.
        fast, direct = 1.12 / frequency, 0.704 / frequency
    return Feed(initial, 0.0, 0.0, math.sqrt(2) * initial, fast, fast, direct)


def _equivalent(feeds: Sequence[Feed], voltage: float, frequency: float) -> _Machine:
    """The one generator that gives the same currents at the start and at half a cycle: (27) to (50)."""
    time = 0.5 / frequency
    initial, transient, steady = (sum(feed[part] for feed in feeds) for part in range(3))
    starts = initial - transient, transient - steady, math.sqrt(2) * initial
    left = np.sum([feed.parts(time) for feed in feeds], axis=0)
    fast, slow, direct = (-time / np.log(np.clip(left / starts, 1e-300, 1 - 1e-12))).tolist()
    ratio = 1 / (2 * math.pi * frequency * direct)
    impedances = [voltage / (math.sqrt(3) * current) for current in (initial, transient, steady)]
    resistance = impedances[0] * ratio / math.hypot(1, ratio)
    first, second, third = (math.sqrt(each**2 - resistance**2) for each in impedances)
    return _Machine(resistance, (first, second, third), (fast, slow, direct))


def _fault(feeds: Sequence[Feed], power_factor: float, voltage: float, frequency: float) -> ShortCircuit:
    time = 0.5 / frequency
    symmetrical = sum(feed.symmetrical(time) for feed in feeds)
    return ShortCircuit(
        symmetrical=symmetrical,
        peak=peak_current(symmetrical=symmetrical, offset=float(sum(feed.parts(time)[2] for feed in feeds))),
        initial=sum(feed.initial for feed in feeds),
        steady=sum(feed.steady for feed in feeds),
        power_factor=power_factor,
        voltage=voltage,
        frequency=frequency,
        feeds=tuple(feeds),
    )


@method(
    "Short circuit at the busbars",
    "主汇流排处短路电流",
    source=appendix("1.2.2 to 1.2.5 and 1.3"),
    evidence=Evidence.REPRODUCED,
    single=True,
    frequency=replace(FREQUENCY, possible=Interval(10, 1000)).valid(50, 60),
)
def short_circuit(
    generators: Sequence[Generator], motors: Sequence[Motor] = (), *, frequency: float = 50.0
) -> ShortCircuit:
    """List every generator that can be in parallel, if only to hand over the load, and every running motor.

    The motors have the rule's typical constants. With no list of them, it takes 60 % of the running sets' kW.
    """
    generators, motors = (
        list_of(Generator, generators, "generators"),
        list_of(Motor, motors, "motors", may_be_empty=True),
    )
    voltage = generators[0].voltage
    if any(each.voltage != voltage for each in generators):
        raise InputError(Message("electrical.mixed_voltages", "Generators on one busbar must have the same voltage."))
    if stray := [each.voltage for each in motors if not 0.85 <= each.voltage / voltage <= 1.05]:
        raise InputError.about(
            phrase("A motor's voltage"),
            amount(stray[0], "V"),
            phrase("near the busbars' {voltage}", voltage=amount(voltage, "V")),
        )
    feeds = [*(_generator_feed(each, frequency) for each in generators), *(_motor_feed(m, frequency) for m in motors)]
    machine = _equivalent(feeds, voltage, frequency)
    return _fault(feeds, machine.resistance / machine.impedances(0, 0)[0], voltage, frequency)


@method(
    "Short circuit down a feeder",
    "馈电线处短路电流",
    source=appendix("1.2.6 and 1.4"),
    evidence=Evidence.REPRODUCED,
    single=True,
    resistance=replace(RESISTANCE, possible=_OHMS),
    reactance=replace(REACTANCE, possible=_OHMS),
    secondary_resistance=replace(RESISTANCE, possible=_OHMS).called(
        "R_2", "resistance beyond a transformer", "次级电阻"
    ),
    secondary_reactance=replace(REACTANCE, possible=_OHMS).called("X_2", "reactance beyond a transformer", "次级电抗"),
)
def feeder_short_circuit(
    busbars: ShortCircuit,
    *,
    resistance: float,
    reactance: float,
    transformer: Transformer | None = None,
    secondary_resistance: float = 0.0,
    secondary_reactance: float = 0.0,
) -> ShortCircuit:
    """All the machines become one equivalent generator behind the feeder. Impedances are those of one phase.

    Beyond a transformer, the currents are those on its secondary side. The rule's time constants err on the safe
    side, so a very short feeder can show a little more symmetrical current than the busbars.
    """
    if not isinstance(busbars, ShortCircuit):
        raise InputError.about("busbars", quoted(busbars), phrase("the result of electrical.short_circuit"))
    if not isinstance(transformer, Transformer | None):
        raise InputError.about("transformer", quoted(transformer), phrase("an electrical.Transformer"))
    voltage, frequency = busbars.voltage, busbars.frequency
    ratio = voltage / transformer.secondary_voltage if transformer else 1.0
    own = transformer.ohms(voltage) if transformer else (0.0, 0.0)
    resistance += own[0] + ratio**2 * secondary_resistance
    reactance += own[1] + ratio**2 * secondary_reactance
    machine = _equivalent(busbars.feeds, voltage, frequency)
    impedances = machine.impedances(resistance, reactance)
    initial, transient, steady = (ratio * voltage / math.sqrt(3) / each for each in impedances)
    times = machine.times_through(resistance, reactance, frequency)
    feed = Feed(initial, transient, steady, math.sqrt(2) * initial, *times)
    return _fault([feed], (machine.resistance + resistance) / impedances[0], voltage / ratio, frequency)
