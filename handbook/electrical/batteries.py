"""Lead-acid batteries for emergency and standby service, and their chargers."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import FRACTION, POSITIVE, Choice, Real, Variable
from handbook.electrical.consumers import BATTERY_VOLTAGE
from handbook.electrical.rules import inland
from handbook.electrical.sources import MANUAL
from handbook.electrical.symbols import COUNT, CURRENT, DURATION, LOAD, VOLTAGE

CAPACITY = Variable("Q", "capacity", "蓄电池容量", "A·h")
CAPACITY_FACTOR = Variable(
    "K", "share of the rated capacity that is available", "容量系数", possible=FRACTION, decimals=2
)
AGEING = Variable("k_a", "share of the capacity left when old", "老化系数", possible=FRACTION)
BATTERY_LOAD = replace(LOAD, possible=POSITIVE).in_unit("W")
CHARGING_CURRENT = CURRENT.called("I_c", "charging current", "充电电流")
END_VOLTAGE = VOLTAGE.called("U_e", "voltage at the end of the discharge", "放电终止电压").rounded(1)
AIR_FLOW = Variable("q", "air to be drawn off", "排气量", "m³/s").in_unit("m³/h")

# Hours of discharge and the share available, by the rate at which the capacity is stated.
DISCHARGE_TABLES = {
    "10 h": {0.5: 0.30, 1: 0.42, 3: 0.68, 5: 0.82, 6: 0.86, 10: 1.00},
    "20 h": {0.5: 0.28, 1: 0.39, 3: 0.63, 5: 0.76, 10: 0.93, 18: 0.99, 20: 1.00},
}
RATE = Choice("rate of the stated capacity", "标准放电率", {rate: (f"{rate[:2]}小时率",) for rate in DISCHARGE_TABLES})
CELL = Choice("kind of cell", "蓄电池型式", {"vented": ("透气型", 1), "valve-regulated": ("阀控型", 0.25)}, ("k",))

# This book's round figures: sizes in A·h, beyond which strings of the last are added, and the charge returned.
_SIZES = (40, 60, 80, 100, 120, 150, 200)
_CHARGE_EFFICIENCY = 0.85
_LONGEST_CHARGE = 10 * 3600.0


@method(
    "Capacity at a faster discharge",
    "蓄电池容量系数",
    source=MANUAL.at("tables 2.2.7.1 and 2.2.7.2"),
    evidence=Evidence.REPRODUCED,
    single=True,
    duration=DURATION,
    rate=RATE,
)
def capacity_factor(*, duration: float, rate: str = "10 h") -> float:
    """For lead-acid batteries of the Q series, read on a logarithmic scale of time.

    Below half an hour the battery is sized as if it gave the same current for half an hour.
    """
    hours, table = duration / 3600, DISCHARGE_TABLES[rate]
    if hours < 0.5:
        warn(
            Message(
                "electrical.discharge_too_short",
                "{method}: the table ends at 0.5 h, so the battery is sized for that time.",
                method=capacity_factor.cited,
            )
        )
        return table[0.5] * hours / 0.5
    return float(np.interp(math.log(hours), np.log(list(table)), list(table.values())))


@formula(
    "Capacity of a battery",
    "蓄电池容量",
    source=MANUAL.at("(2.2.7.2)"),
    evidence=Evidence.REPRODUCED,
    returns=CAPACITY,
    power=BATTERY_LOAD,
    duration=DURATION,
    voltage=VOLTAGE,
    factor=CAPACITY_FACTOR,
    ageing=AGEING,
)
def battery_capacity(*, power: Real, duration: Real, voltage: Real, factor: Real, ageing: Real = 1.0) -> Real:
    """The source makes no allowance for age."""
    return power * duration / (voltage * factor * ageing)


@formula(
    "Ventilation of a battery space",
    "蓄电池室排气量",
    source=inland("5.2.2.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=AIR_FLOW,
    current=CHARGING_CURRENT.called("I_c", "greatest charging current while gassing", "产生气体期间的充电电流"),
    cells=replace(COUNT, possible=POSITIVE).called("n", "cells in series", "蓄电池单体数"),
    cell=CELL,
)
def battery_ventilation(*, current: Real, cells: Real, cell: str = "vented") -> Real:
    """The rule's n is the “number of batteries”; cells are counted here, since each makes its own gas."""
    return 0.11 * CELL[cell] * current * cells


@dataclass(frozen=True, kw_only=True)
class Battery(Result):
    """Made by `emergency_battery`. `housing` says where the inland rules want it.

    `short_circuit` is ten times the ampere-hours. Choose a fuse by the maker's internal resistance instead.
    """

    required: float = quantity(CAPACITY.called("Q", "capacity needed", "所需容量"))
    capacity: float = quantity(CAPACITY.called("Q_f", "capacity fitted", "选用容量").rounded(0))
    current: float = quantity(CURRENT.called("I", "discharge current", "放电电流"))
    charging_current: float = quantity(CHARGING_CURRENT)
    charging_power: float = quantity(LOAD.called("P_c", "charging power", "充电功率"))
    ventilation: float = quantity(AIR_FLOW)
    short_circuit: float = quantity(CURRENT.called("I_S", "short-circuit current, roughly", "短路电流").rounded(0))
    voltage: float
    duration: float
    housing: str
    checks: tuple[Check, ...]


def _housing(charging_power: float) -> str:
    if charging_power > 2:
        return phrase("a room of its own or a box on the open deck, with a fan")
    return (
        phrase("a box, or a well ventilated machinery space")
        if charging_power > 0.2
        else phrase("any well ventilated space")
    )


@method(
    "An emergency battery and its charger",
    "应急蓄电池及充电装置",
    source=inland("4.1.1.5, 5.1.3.7 and 5.1.4.2"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    power=BATTERY_LOAD,
    duration=DURATION,
    voltage=VOLTAGE,
    ageing=AGEING,
    capacity=CAPACITY,
    charging_current=CHARGING_CURRENT,
    cell=replace(CELL, symbols=()),
    end_voltage=END_VOLTAGE,
)
def emergency_battery(
    *,
    power: float,
    duration: float = 3600.0,
    voltage: float = BATTERY_VOLTAGE,
    ageing: float = 0.8,
    capacity: float | None = None,
    charging_current: float | None = None,
    cell: str = "vented",
    end_voltage: float | None = None,
) -> Battery:
    """Lead-acid, rated at 10 h, with a charger that fills it within 10 h. Give either size to check it instead.

    The sizes, the allowance for age and a charge efficiency of 0.85 are this book's. An emergency source must keep
    88 % of its voltage to the end: read `end_voltage` from the maker's discharge curve.
    """
    factor = capacity_factor(duration=duration)
    required = battery_capacity(power=power, duration=duration, voltage=voltage, factor=factor, ageing=ageing)
    strings = _SIZES[-1] * math.ceil(required / _SIZES[-1])
    capacity = capacity or float(next((size for size in _SIZES if size >= required), strings))
    charge = 3600 * capacity / _CHARGE_EFFICIENCY
    charging_current = charging_current or 5.0 * math.ceil(charge / _LONGEST_CHARGE / 5)
    charging_power = voltage * charging_current / 1000
    # Less than an hour will do only for a transitional source.
    rule = inland("4.1.1.5" if duration >= 3600 else "4.2.2.1")
    checks = [
        Check(
            name=Message("electrical.battery_capacity", "Battery capacity"),
            variable=CAPACITY,
            actual=capacity,
            at_least=required,
            rule=rule,
        ),
        Check(
            name=Message("electrical.charging_time", "Time to charge from empty"),
            variable=DURATION.rounded(1),
            actual=charge / charging_current,
            at_most=_LONGEST_CHARGE,
            rule=inland("5.1.4.2"),
        ),
    ]
    if duration >= 3600:
        checks.append(
            Check(
                name=Message("electrical.end_voltage", "Voltage at the end of the discharge"),
                variable=END_VOLTAGE,
                actual=end_voltage,
                at_least=0.88 * voltage,
                rule=rule,
                missing=phrase("the maker's discharge curve") if end_voltage is None else "",
            )
        )
    return Battery(
        required=required,
        capacity=capacity,
        current=1000 * power / voltage,
        charging_current=charging_current,
        charging_power=charging_power,
        ventilation=battery_ventilation(current=charging_current, cells=voltage / 2, cell=cell),
        short_circuit=10 * capacity,
        voltage=voltage,
        duration=duration,
        housing=_housing(charging_power),
        checks=tuple(checks),
    )
