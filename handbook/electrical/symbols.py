"""The quantities and choices that several of the electrical methods share."""

from collections.abc import Sequence
from typing import TypeVar

from handbook.core.errors import InputError, quoted
from handbook.core.limits import Requirement
from handbook.core.messages import phrase
from handbook.core.variables import FRACTION, NOT_NEGATIVE, Choice, Interval, Variable

T = TypeVar("T")

SHARE = Interval(0, 1)

VOLTAGE = Variable("U", "voltage", "电压", "V")
CURRENT = Variable("I", "current", "电流", "A")
RATED_CURRENT = CURRENT.called("I_r", "rated current", "额定电流")
FREQUENCY = Variable("f", "frequency", "频率", "Hz")
LOAD = Variable("P", "load", "负荷", "kW", NOT_NEGATIVE)
RATED_POWER = Variable("P_r", "rated power", "额定功率", "kW")
EFFICIENCY = Variable("η", "efficiency", "效率", possible=FRACTION)
POWER_FACTOR = Variable("λ", "power factor, cos φ", "功率因数", possible=FRACTION, decimals=2)
COUNT = Variable("n", "number", "数量", possible=Interval(1, 10_000), decimals=0)

CABLE_LENGTH = Variable("l", "cable length, one way", "电缆长度", "m")
SECTION = Variable("S", "conductor section", "导体截面积", "mm²")
RESISTANCE = Variable("R", "resistance", "电阻", "Ω", NOT_NEGATIVE).in_unit("mΩ")
REACTANCE = Variable("X", "reactance", "电抗", "Ω", NOT_NEGATIVE).in_unit("mΩ")
FAULT_CURRENT = Variable("I_ac", "symmetrical short-circuit current", "对称短路电流", "A").in_unit("kA")
PEAK_CURRENT = FAULT_CURRENT.called("i_p", "peak short-circuit current", "峰值短路电流")
DURATION = Variable("t", "duration", "供电时间", "s").in_unit("h")

# The first coefficient relates power to current, and the second the drop in one core to that of the circuit.
_SYSTEMS = {"dc": ("直流", 1, 2), "single-phase": ("单相", 1, 2), "three-phase": ("三相", 1.7320508, 1.7320508)}
SYSTEM = Choice("system", "电制", {name: row[:2] for name, row in _SYSTEMS.items()}, ("k",))
CIRCUIT = Choice("system", "电制", {name: row[::2] for name, row in _SYSTEMS.items()}, ("k",))
DIRECT_IS_IN_PHASE = Requirement(
    "power_factor", "1 on direct current", lambda system, power_factor: (system != "dc") | (power_factor == 1)
)


def whole(variable: Variable, value: object, name: str) -> int:
    number = variable.accept_one(value, name)
    if not number.is_integer():
        raise InputError.about(name, quoted(value), phrase("a whole number"))
    return int(number)


def yes_or_no(value: object, name: str) -> bool:
    if not isinstance(value, bool):
        raise InputError.about(name, quoted(value), phrase("True or False"))
    return value


def list_of(kind: type[T], items: Sequence[T], name: str, *, may_be_empty: bool = False) -> tuple[T, ...]:
    listed = isinstance(items, list | tuple) and all(isinstance(each, kind) for each in items)
    if not listed or not (items or may_be_empty):
        raise InputError.about(name, quoted(items), phrase("a list of electrical.{kind}", kind=kind.__name__))
    return tuple(items)


def settle(instance: object, variables: dict[str, Variable]) -> None:
    """Replace those fields of a frozen dataclass by checked floats."""
    for name, variable in variables.items():
        object.__setattr__(instance, name, variable.accept_one(getattr(instance, name), name))
