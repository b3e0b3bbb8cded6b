"""Circuit breakers: rated current, and the capacities to break and to make a short circuit."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.maths import minimum
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import Interval, Real, Variable
from handbook.electrical.faults import FAULT_POWER_FACTOR, ShortCircuit, appendix
from handbook.electrical.rules import AREA, clause
from handbook.electrical.sources import MANUAL
from handbook.electrical.symbols import CURRENT, FAULT_CURRENT, PEAK_CURRENT, RATED_CURRENT

PEAK_FACTOR = Variable("n", "peak over symmetrical current", "峰值系数", decimals=3)
BREAKING = FAULT_CURRENT.called("I_cu", "rated breaking capacity", "额定短路分断能力")
_DERATED = FAULT_CURRENT.called("I_cr", "breaking capacity in this circuit", "换算的分断能力")

# Round sizes from no maker's list, in A and in kA.
_RATINGS = (6, 10, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000, 1250)
RATINGS = (*_RATINGS, 1600, 2000, 2500, 3200, 4000)
_CAPACITIES = (10, 18, 25, 35, 50, 70, 100, 150)
# Making over breaking capacity, up to each breaking capacity in A (Practical Manual 2013, table 2.5.4.1).
_MAKING_RATIOS = {10e3: 1.7, 20e3: 2.0, 50e3: 2.1, math.inf: 2.2}
_LEAST_TABULATED = 6e3


@method(
    "Peak factor",
    "峰值系数",
    source=MANUAL.at("table 2.5.3.1"),
    evidence=Evidence.REPRODUCED,
    power_factor=replace(FAULT_POWER_FACTOR, possible=Interval(0, 1)),
)
def peak_factor(*, power_factor: Real) -> Real:
    """For a circuit whose alternating component does not decay."""
    angle = np.arccos(power_factor)
    with np.errstate(divide="ignore"):
        factor = math.sqrt(2) * (1 + np.sin(angle) * np.exp(-(math.pi / 2 + angle) / np.tan(angle)))
    return factor if np.ndim(factor) else float(factor)


@formula(
    "Breaking capacity at a low power factor",
    "分断能力的换算",
    source=appendix("B.2"),
    evidence=Evidence.REPRODUCED,
    returns=_DERATED,
    capacity=BREAKING,
    tested=PEAK_FACTOR.called("n", "breaker's making over its breaking capacity", "断路器的峰值系数"),
    actual=PEAK_FACTOR.called("n′", "peak factor of the circuit", "电路的峰值系数"),
)
def derated_capacity(*, capacity: Real, tested: Real, actual: Real) -> Real:
    """Not for a breaker with a time delay. The result is never more than the rated capacity."""
    return capacity * minimum(1, tested / actual)


@dataclass(frozen=True, kw_only=True)
class Breaker(Result):
    """Made by `choose_breaker`."""

    rating: float = quantity(RATED_CURRENT.called("I_n", "breaker's rated current", "断路器额定电流").rounded(0))
    breaking: float = quantity(BREAKING.rounded(0))
    derated: float = quantity(_DERATED)
    making: float = quantity(PEAK_CURRENT.called("I_cm", "rated making capacity", "额定短路接通能力"))
    checks: tuple[Check, ...]


def rating_for(current: float) -> float:
    """The smallest breaker or fuse that carries the current."""
    if current > RATINGS[-1]:
        raise InputError(
            Message(
                "electrical.no_breaker_for_current",
                "No breaker carries {current:.0f} A: the largest is {largest} A.",
                current=current,
                largest=RATINGS[-1],
            )
        )
    return float(next(each for each in RATINGS if each >= current))


def _making_ratio(breaking: float) -> float:
    return next(ratio for most, ratio in _MAKING_RATIOS.items() if breaking <= most)


@method(
    "Choice of a circuit breaker",
    "断路器的选择",
    source=clause("breaking", "B"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    current=CURRENT,
    breaking=BREAKING,
    making=PEAK_CURRENT.called("I_cm", "rated making capacity", "额定短路接通能力"),
    area=AREA,
)
def choose_breaker(
    fault: ShortCircuit, *, current: float, breaking: float | None = None, making: float | None = None, area: str = "B"
) -> Breaker:
    """The smallest of this book's round sizes that carries the current, breaks the symmetrical current and makes
    on the peak. Give `breaking`, and `making` if it is known, to check a breaker instead.
    """
    if not isinstance(fault, ShortCircuit):
        raise InputError.about("fault", quoted(fault), phrase("the result of electrical.short_circuit"))
    if making and not breaking:
        raise InputError(
            Message("electrical.making_without_breaking", "A making capacity needs the breaking capacity with it.")
        )
    if breaking and not making and breaking <= _LEAST_TABULATED:
        raise InputError(
            Message(
                "electrical.breaker_below_table",
                "breaking is {breaking}, and the table of making capacities begins above {least:.0f} A. Give it "
                "in amperes, and for a breaker this small give making too.",
                breaking=amount(breaking, "A"),
                least=_LEAST_TABULATED,
            )
        )
    actual = peak_factor(power_factor=fault.power_factor)

    def serves(capacity: float) -> bool:
        ratio = _making_ratio(capacity)
        return capacity * min(1, ratio / actual) >= fault.symmetrical and capacity * ratio >= fault.peak

    breaking = breaking or next(filter(serves, (1000.0 * each for each in _CAPACITIES)), None)
    if breaking is None:
        raise InputError(
            Message(
                "electrical.no_breaker_for_fault",
                "No breaker up to {largest} kA clears a fault of {fault}. Split the busbars or raise the voltage.",
                largest=_CAPACITIES[-1],
                fault=amount(round(fault.symmetrical / 1000), "kA"),
            )
        )
    making = making or breaking * _making_ratio(breaking)
    derated = derated_capacity(capacity=breaking, tested=making / breaking, actual=actual)
    needs = (
        (
            Message("electrical.breaking_capacity", "Breaking capacity"),
            "breaking",
            FAULT_CURRENT,
            derated,
            fault.symmetrical,
        ),
        (Message("electrical.making_capacity", "Making capacity"), "making", PEAK_CURRENT, making, fault.peak),
    )
    checks = tuple(
        Check(name=name, variable=variable, actual=has, at_least=needed, rule=clause(topic, area))
        for name, topic, variable, has, needed in needs
    )
    return Breaker(rating=rating_for(current), breaking=breaking, derated=derated, making=making, checks=checks)
