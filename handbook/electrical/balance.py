"""The load in each operating condition, by demand factors or by the three-class method."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import ANY, FRACTION, Array, Choice, Real, Variable
from handbook.electrical.consumers import CONDITION, Consumer, ConsumerList
from handbook.electrical.sources import MANUAL
from handbook.electrical.symbols import EFFICIENCY, LOAD, RATED_POWER, SHARE, list_of, yes_or_no

BALANCE_METHOD = Choice("method", "计算方法", {"demand factor": ("需要系数法",), "three-class": ("三类负荷法",)})
SIMULTANEITY = Variable("K_II", "simultaneity of intermittent loads", "间断负荷同时系数", possible=FRACTION).valid(
    0.3, 0.5
)
CONTINUOUS_SIMULTANEITY = Variable(
    "K_I", "simultaneity of continuous loads", "连续负荷同时系数", possible=FRACTION
).valid(0.8, 1)
NETWORK_LOSS = Variable("ε", "loss in the network", "电网损耗", possible=SHARE)
CONTINUOUS = LOAD.called("P_I", "continuous load", "连续负荷").rounded(1)
INTERMITTENT = LOAD.called("P_II", "intermittent load", "间断负荷").rounded(1)
IN_FULL = LOAD.called("P_w", "load taken in full", "全额计入的负荷").rounded(1)
TOTAL_LOAD = LOAD.called("P_G", "load on the generators", "计算总功率").rounded(1)

_CLASS_ONE_SIMULTANEITY = 0.85


@formula(
    "What a motor draws",
    "电动机实际需要功率",
    source=MANUAL.at("(2.2.4.1) to (2.2.4.5)"),
    evidence=Evidence.TRANSCRIBED,
    returns=LOAD.called("P_5", "power drawn", "实际需要功率"),
    power=RATED_POWER.called("P_1", "motor's rated output", "电动机额定功率"),
    utilisation=Variable(
        "K_1", "machine's greatest shaft power over the motor's rating", "利用系数", possible=FRACTION
    ),
    machine_load=Variable("K_2", "power in use over the machine's greatest", "机械负载系数", possible=SHARE),
    efficiency=EFFICIENCY,
)
def motor_load(*, power: Real, utilisation: Real, machine_load: Real, efficiency: Real) -> Real:
    """The product of the two ratios is the load factor that goes into a table of consumers."""
    return utilisation * machine_load * power / efficiency


@formula(
    "Load in one condition",
    "计算总功率",
    source=MANUAL.at("(2.2.3.1) and §2.2.4.5"),
    evidence=Evidence.REPRODUCED,
    returns=TOTAL_LOAD,
    continuous=CONTINUOUS,
    intermittent=INTERMITTENT,
    in_full=IN_FULL,
    continuous_simultaneity=CONTINUOUS_SIMULTANEITY,
    simultaneity=SIMULTANEITY,
    loss=NETWORK_LOSS,
)
def total_load(
    *,
    continuous: Real,
    intermittent: Real,
    in_full: Real = 0.0,
    continuous_simultaneity: Real = 1.0,
    simultaneity: Real = 0.4,
    loss: Real = 0.05,
) -> Real:
    """Each sum is of rated inputs times their factors. The defaults are those of the demand-factor method."""
    return (1 + loss) * (continuous_simultaneity * continuous + simultaneity * intermittent + in_full)


@dataclass(frozen=True, kw_only=True)
class LoadBalance(Result):
    """Each array has a value for each of `conditions`.

    `peak` is the greater of the total with the largest consumer that was left out, and the continuous load with the
    largest intermittent unit. `essential_peak` is the same among the essential consumers.
    """

    continuous: Array = quantity(CONTINUOUS)
    intermittent: Array = quantity(INTERMITTENT)
    in_full: Array = quantity(IN_FULL)
    total: Array = quantity(TOTAL_LOAD)
    essential: Array = quantity(TOTAL_LOAD.called("P_e", "essential load", "重要负荷"))
    peak: Array = quantity(TOTAL_LOAD.called("P_max", "peak load", "高峰负荷"))
    essential_peak: Array = quantity(TOTAL_LOAD.called("P_e,max", "peak of the essential load", "重要负荷高峰"))
    conditions: tuple[str, ...]
    consumers: tuple[Consumer, ...]

    def load(self, condition: str) -> float:
        """The total in one condition, in kW."""
        listed = Choice("condition", "工况", {each: CONDITION.options[each] for each in self.conditions})
        return float(self.total[self.conditions.index(listed.accept(condition))])


def consumers_of(consumers: ConsumerList | Sequence[Consumer]) -> tuple[Consumer, ...]:
    return list_of(Consumer, consumers.consumers if isinstance(consumers, ConsumerList) else consumers, "consumers")


def _peak(shares: Array, left_out: Array, steady: Array, spell: Array) -> float:
    return float(max(shares.sum() + left_out.max(), steady.sum() + spell.max()))


@method(
    "Load balance",
    "电力负荷计算",
    source=MANUAL.at("§2.2.3 and §2.2.4"),
    evidence=Evidence.REPRODUCED,
    single=True,
    by=BALANCE_METHOD,
    simultaneity=replace(SIMULTANEITY, tested=ANY),
    continuous_simultaneity=replace(CONTINUOUS_SIMULTANEITY, tested=ANY),
    loss=NETWORK_LOSS,
)
def load_balance(
    consumers: ConsumerList | Sequence[Consumer],
    *,
    by: str = "demand factor",
    simultaneity: float = 0.4,
    continuous_simultaneity: float | None = None,
    largest_in_full: bool = False,
    loss: float = 0.05,
) -> LoadBalance:
    """By demand factors, class I counts in full and classes II and III are intermittent.

    By three classes, class I is multiplied by 0.85 (the source allows 0.8 to 0.9) and class III is left out; an
    intermittent consumer as large as all the others together is taken in full. With `largest_in_full` the largest
    always is. Only the demand-factor method has been compared with a published table.
    """
    listed, three_class = consumers_of(consumers), by == "three-class"
    largest_in_full = yes_or_no(largest_in_full, "largest_in_full")
    first = continuous_simultaneity or (_CLASS_ONE_SIMULTANEITY if three_class else 1.0)
    conditions = tuple(each for each in CONDITION.options if any(each in consumer.factors for consumer in listed))
    essential = np.array([each.essential for each in listed])
    one_unit = np.array([each.input_power / each.count for each in listed])
    rows = []
    for condition in conditions:
        demand = np.array([each.demand(condition) for each in listed])
        classes = np.array([each.class_in(condition) for each in listed])
        continuous, left_out = demand * (classes == "I"), demand * (classes == "III") * three_class
        intermittent, in_full = demand - continuous - left_out, np.zeros_like(demand)
        largest = int(intermittent.argmax())
        if largest_in_full or (three_class and 2 * intermittent[largest] >= intermittent.sum()):
            in_full[largest], intermittent[largest] = intermittent[largest], 0
        sums = {"continuous": continuous.sum(), "intermittent": intermittent.sum(), "in_full": in_full.sum()}
        factors = {"continuous_simultaneity": first, "simultaneity": simultaneity, "loss": loss}
        total = total_load(**sums, **factors)
        shares = total_load.body(continuous=continuous, intermittent=intermittent, in_full=in_full, **factors)
        # Simultaneity is an average over many consumers, but each draws its whole demand while it runs.
        steady, spell = (1 + loss) * (first * continuous + in_full), (1 + loss) * np.minimum(intermittent, one_unit)
        parts = np.array([shares, (1 + loss) * left_out, steady, spell])
        rows.append((*sums.values(), total, shares[essential].sum(), _peak(*parts), _peak(*parts * essential)))
    if not any(row[-2] for row in rows):
        raise InputError(Message("electrical.no_load", "Every demand factor is zero, so there is no load to balance."))
    columns = dict(zip(LoadBalance.variables(), np.array(rows).T, strict=True))
    return LoadBalance(**columns, conditions=conditions, consumers=listed)
