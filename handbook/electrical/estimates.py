"""Quick estimates of a short-circuit current, and that of a battery."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.formula import formula
from handbook.core.maths import exp
from handbook.core.sources import Evidence
from handbook.core.variables import NOT_NEGATIVE, POSITIVE, Choice, Real
from handbook.electrical.machines import SUBTRANSIENT, TIME_CONSTANT, TRANSIENT
from handbook.electrical.sources import MANUAL, NIPPON
from handbook.electrical.symbols import CURRENT, FAULT_CURRENT, FREQUENCY, RESISTANCE, VOLTAGE

QUICK_RULE = Choice(
    "rule",
    "估算方法",
    {"NK": ("NK 交流", 10, 3), "BV": ("BV 交流", 10, 3.5), "NK dc": ("NK 直流", 10, 6)},
    ("a", "b"),
)
GENERATOR_CURRENT = CURRENT.called("I_G", "rated current of all generators", "发电机额定电流之和")
MOTOR_CURRENT = replace(CURRENT, possible=NOT_NEGATIVE).called(
    "I_M", "rated current of the running motors", "电动机额定电流之和"
)
_IN_AMPERES = FAULT_CURRENT.in_unit("A")


@formula(
    "Short circuit by multiples of the rated currents",
    "短路电流估算",
    source=NIPPON.at("2002/00417, page 24; BV through the Practical Manual, (2.5.3.22)"),
    evidence=Evidence.REPRODUCED,
    returns=_IN_AMPERES,
    generator_current=GENERATOR_CURRENT,
    motor_current=MOTOR_CURRENT,
    rule=QUICK_RULE,
)
def quick_short_circuit(*, generator_current: Real, motor_current: Real, rule: str = "NK") -> Real:
    """At the main busbars, with the standby generator counted. BV takes the peak as 2.4 times this."""
    a, b = QUICK_RULE[rule]
    return a * generator_current + b * motor_current


@formula(
    "Short circuit at half a cycle, after IEC 363",
    "半周期对称短路电流",
    source=MANUAL.at("table 2.5.3.2, method A, put into an equation"),
    evidence=Evidence.CHECKED,
    returns=_IN_AMPERES,
    generator_current=GENERATOR_CURRENT,
    motor_current=MOTOR_CURRENT,
    subtransient=SUBTRANSIENT,
    transient=TRANSIENT,
    subtransient_time=TIME_CONSTANT.called("T″_d", "subtransient time constant", "超瞬态时间常数"),
    frequency=FREQUENCY,
)
def half_cycle_current(
    *,
    generator_current: Real,
    motor_current: Real,
    subtransient: Real,
    transient: Real,
    subtransient_time: Real,
    frequency: Real = 50.0,
) -> Real:
    """Only the fast decay is counted, and a tenth is added for the load before the fault. The motors' multiple of 4
    is that of the Nippon Foundation's example.
    """
    left = exp(-500 / (frequency * subtransient_time))
    return 1.1 * generator_current * ((1 / subtransient - 1 / transient) * left + 1 / transient) + 4 * motor_current


@formula(
    "Short circuit of a battery",
    "蓄电池短路电流",
    source=MANUAL.at("(2.5.11.1)"),
    evidence=Evidence.REPRODUCED,
    returns=_IN_AMPERES.called("I_S", "short-circuit current", "短路电流"),
    voltage=VOLTAGE.called("E", "electromotive force when full", "电动势"),
    internal_resistance=replace(RESISTANCE, possible=POSITIVE).called("R_1", "internal resistance", "内阻"),
    external_resistance=RESISTANCE.called("R_2", "resistance of links and cable, out and back", "外部电阻"),
)
def battery_short_circuit(*, voltage: Real, internal_resistance: Real, external_resistance: Real = 0.0) -> Real:
    """The source's three lead-acid batteries give under ten times their ampere-hours. One of lower resistance gives
    more, so ask the maker.
    """
    return 1000 * voltage / (internal_resistance + external_resistance)
