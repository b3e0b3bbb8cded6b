"""A ship's consumers, and the current that each draws."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.messages import Message, phrase, reworded
from handbook.core.sources import Evidence
from handbook.core.tables import Account
from handbook.core.variables import Choice, Interval, Real, Variable
from handbook.electrical.sources import MANUAL
from handbook.electrical.symbols import (
    CABLE_LENGTH,
    COUNT,
    DIRECT_IS_IN_PHASE,
    EFFICIENCY,
    POWER_FACTOR,
    RATED_CURRENT,
    RATED_POWER,
    SECTION,
    SHARE,
    SYSTEM,
    VOLTAGE,
    whole,
    yes_or_no,
)

EMERGENCY = "emergency"
CONDITION = Choice(
    "condition",
    "工况",
    {
        "under way": ("航行",),
        "manoeuvring": ("进出港",),
        "working": ("作业",),
        "in port": ("停泊",),
        EMERGENCY: ("应急",),
    },
)
LOAD_CLASS = Choice("load class", "负荷类别", {"I": ("连续",), "II": ("间断",), "III": ("偶然",)})
DEMAND_FACTOR = Variable("K", "demand factor", "需要系数", possible=SHARE, decimals=2)

BUS_VOLTAGE, POWER_VOLTAGE, LIGHTING_VOLTAGE, BATTERY_VOLTAGE = 400.0, 380.0, 220.0, 24.0


class Supply(NamedTuple):
    """How a kind of consumer is fed. `starting` is the share of the direct starting current; 0 if it is no motor."""

    system: str
    voltage: float
    drop_limit: float
    starting: float
    efficiency: float
    power_factor: float


# The efficiencies and power factors are this book's round figures, for a consumer that gives none.
_KINDS = {
    "motor": ("电动机", Supply("three-phase", POWER_VOLTAGE, 0.06, 1, 0.85, 0.85)),
    "star-delta motor": ("星三角电动机", Supply("three-phase", POWER_VOLTAGE, 0.06, 1 / 3, 0.85, 0.85)),
    "heater": ("电热", Supply("three-phase", POWER_VOLTAGE, 0.06, 0, 1, 1)),
    "single-phase": ("单相", Supply("single-phase", LIGHTING_VOLTAGE, 0.06, 0, 1, 0.9)),
    "battery": ("蓄电池", Supply("dc", BATTERY_VOLTAGE, 0.10, 0, 1, 1)),
    "navigation lights": ("航行灯", Supply("dc", BATTERY_VOLTAGE, 0.06, 0, 1, 1)),
}
KIND = Choice("kind", "种类", _KINDS)
# No ship's consumer comes near these ends, beyond which the arithmetic overflows.
_POWER = replace(RATED_POWER, possible=Interval(1e-6, 1e5))
_EFFICIENCY = replace(EFFICIENCY, possible=Interval(0.01, 1))
_POWER_FACTOR = replace(POWER_FACTOR, possible=Interval(0.01, 1))
_PARALLEL = replace(COUNT, possible=Interval(1, 20))


@formula(
    "Rated current",
    "额定电流",
    source=MANUAL.at("(2.5.3.17)"),
    evidence=Evidence.REPRODUCED,
    returns=RATED_CURRENT,
    limits=[DIRECT_IS_IN_PHASE],
    power=RATED_POWER,
    voltage=VOLTAGE,
    power_factor=POWER_FACTOR,
    efficiency=EFFICIENCY,
    system=SYSTEM,
)
def rated_current(
    *, power: Real, voltage: Real, power_factor: Real = 1.0, efficiency: Real = 1.0, system: str = "three-phase"
) -> Real:
    """A motor is rated by its output, so give its efficiency. The voltage is between lines."""
    return 1000 * power / (SYSTEM[system] * voltage * efficiency * power_factor)


@dataclass(frozen=True, kw_only=True)
class Consumer:
    """`count` like units of `power` kW each. See docs/files/consumer-files.md for the fields.

    `factors` gives the share of their rated input that they draw in each condition, and `classes` their load class
    in any condition where it is not `load_class`. `place` says where in a file the consumer was read.
    """

    name: str
    power: float
    factors: Mapping[str, float]
    count: int = 1
    kind: str = "motor"
    load_class: str = "I"
    classes: Mapping[str, str] = field(default_factory=dict)
    efficiency: float | None = None
    power_factor: float | None = None
    essential: bool = True
    starts_often: bool = False
    length: float | None = None
    section: float | None = None
    parallel: int = 1
    place: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.strip():
            name = phrase("{place}: {argument}", place=self.place, argument="name") if self.place else "name"
            raise InputError.about(name, quoted(self.name), phrase("some text"))
        try:
            for name, value in self._accepted().items():
                object.__setattr__(self, name, value)
            if self.supply.system == "dc" and self.power_factor not in (None, 1):
                raise InputError.about("power_factor", quoted(self.power_factor), phrase("1 on direct current"))
        except InputError as error:
            raise InputError(reworded(error, "{place}: {message}", place=self.where)) from None

    def _accepted(self) -> dict[str, object]:
        if not isinstance(self.factors, Mapping) or not self.factors:
            raise InputError.about(
                "factors", quoted(self.factors), phrase("such as {{'under way': 0.8, 'in port': 0}}")
            )
        if not isinstance(self.classes, Mapping):
            raise InputError.about("classes", quoted(self.classes), phrase("such as {{'manoeuvring': 'I'}}"))
        optional = {
            "efficiency": _EFFICIENCY,
            "power_factor": _POWER_FACTOR,
            "length": CABLE_LENGTH,
            "section": SECTION,
        }
        given = {name: value for name in optional if (value := getattr(self, name)) is not None}
        return {
            "power": _POWER.accept_one(self.power, "power"),
            "count": whole(COUNT, self.count, "count"),
            "parallel": whole(_PARALLEL, self.parallel, "parallel"),
            "kind": KIND.accept(self.kind),
            "load_class": LOAD_CLASS.accept(self.load_class),
            "essential": yes_or_no(self.essential, "essential"),
            "starts_often": yes_or_no(self.starts_often, "starts_often"),
            "factors": {
                CONDITION.accept(condition): DEMAND_FACTOR.accept_one(
                    factor, phrase("the factor for “{condition}”", condition=condition)
                )
                for condition, factor in self.factors.items()
            },
            "classes": {CONDITION.accept(each): LOAD_CLASS.accept(value) for each, value in self.classes.items()},
            **{name: optional[name].accept_one(value, name) for name, value in given.items()},
        }

    @property
    def where(self) -> str:
        """Its name, and its row if it came from a file, as a message gives them."""
        return (
            phrase("{place} ({name})", place=self.place, name=quoted(self.name))
            if self.place
            else phrase("Consumer {name}", name=quoted(self.name))
        )

    @property
    def supply(self) -> Supply:
        """That of its kind, with its own efficiency and power factor where it gives them."""
        usual: Supply = _KINDS[self.kind][1]
        return Supply(*usual[:4], self.efficiency or usual.efficiency, self.power_factor or usual.power_factor)

    @property
    def input_power(self) -> float:
        """What all its units draw at their rating, in kW."""
        return self.count * self.power / self.supply.efficiency

    @property
    def current(self) -> float:
        """The rated current of one unit."""
        system, voltage, _, _, efficiency, power_factor = self.supply
        return rated_current.body(
            power=self.power, voltage=voltage, power_factor=power_factor, efficiency=efficiency, system=system
        )

    def demand(self, condition: str) -> float:
        if condition not in self.factors:
            raise InputError(
                Message(
                    "electrical.no_demand_factor",
                    "{consumer} has no factor for “{condition}”. Give 0 if it is switched off then.",
                    consumer=self.where,
                    condition=condition,
                )
            )
        return self.factors[condition] * self.input_power

    def class_in(self, condition: str) -> str:
        return self.classes.get(condition, self.load_class)


@dataclass(frozen=True)
class ConsumerList:
    """Consumers with the notes that say what was assumed. `illustrative` marks a list that describes no real ship."""

    consumers: tuple[Consumer, ...]
    notes: tuple[str, ...] = ()
    illustrative: bool = False
    account: Account | None = field(default=None, repr=False, compare=False)
