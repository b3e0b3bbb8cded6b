"""The spacing, length and pressure of bearings, and the liner in the stern tube."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.maths import cases, sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Citation, Evidence
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.shafting.inputs import rounded_up, switch
from handbook.shafting.sources import amended, inland, seagoing
from handbook.shafting.symbols import ACTUAL_DIAMETER, DIAMETER, LOAD, PRESSURE, RPM, RULE, SIZE


class Lining(NamedTuple):
    """Lengths of the aft bearing, in rule diameters and in actual ones, whichever is more."""

    chinese: str
    length: tuple[float, float]
    shortened: tuple[float, float] | None = None
    shortened_below: float = 0.0  # MPa
    in_water: bool = False
    metal: bool = True


# Inland 8.2.7.1 as amended in 2019. `_lining` makes the changes of the sea-going 11.2.5.1.
LININGS = {
    "white metal": Lining("油润滑白合金", (2, 1.5), (0, 1.5), 0.8),
    "synthetic in oil": Lining("油润滑合成材料", (2, 0), (0, 1.5), 0.6, metal=False),
    "bronze in oil": Lining("油润滑青铜", (4, 0)),
    "grease": Lining("油脂润滑", (4, 0)),
    "rubber": Lining("水润滑橡胶", (4, 3), (2, 0), 0.8, in_water=True, metal=False),
    "synthetic in water": Lining("水润滑塑料", (4, 3), (2, 0), 0.8, in_water=True, metal=False),
    "lignum vitae": Lining("水润滑铁梨木", (4, 3), in_water=True, metal=False),
}
BEARING = Choice("bearing", "轴承型式", {name: (lining.chinese,) for name, lining in LININGS.items()})
SPACED_BEARING = Choice(
    "bearing",
    "轴承型式",
    {
        "white metal": ("油润滑白合金", 450, 8400),
        "grease": ("油脂润滑", 280, 5200),
        "rubber": ("水润滑橡胶", 280, 5200),
    },
    symbols=("K_1", "K_2"),
)
LINER_RULE = Choice("rule", "规范", {"inland": ("内河", 6), "sea-going": ("海船", 7.5)}, symbols=("t_0",))
SPACING = Variable("l", "bearing spacing", "轴承间距", "m", decimals=2)
BEARING_LENGTH = SIZE.called("L", "bearing length", "轴承长度").rounded(0)
LINER = replace(SIZE.called("t", "liner thickness", "轴套厚度"), possible=NOT_NEGATIVE)
JOURNAL = DIAMETER.called("d_j", "diameter of the journal", "轴颈直径")


@formula(
    "Greatest spacing of bearings",
    "轴承最大间距",
    source=inland("8.2.5.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=SPACING.in_unit("mm").rounded(0),
    diameter=DIAMETER,
    rpm=RPM,
    bearing=SPACED_BEARING,
)
def bearing_spacing(*, diameter: Real, rpm: Real, bearing: str = "white metal") -> Real:
    """For rubber the rule gives K₁ as 280 to 350. The lower figure joins the formula for fast shafts."""
    slow, fast = SPACED_BEARING[bearing]
    return cases((slow * sqrt(diameter), rpm <= 350), otherwise=fast * sqrt(diameter / rpm))


@formula(
    "Bearing pressure",
    "轴承比压",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=PRESSURE,
    load=LOAD,
    length=BEARING_LENGTH,
    diameter=JOURNAL,
)
def bearing_pressure(*, load: Real, length: Real, diameter: Real) -> Real:
    """The load over the projected area."""
    return 1000 * load / (length * diameter)


@formula(
    "Thickness of a bronze liner",
    "铜套厚度",
    source=inland("8.2.6.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=LINER,
    diameter=DIAMETER,
    rule=LINER_RULE,
)
def liner_thickness(*, diameter: Real, rule: str = "inland") -> Real:
    """At a bearing. Between bearings, three quarters of it is enough. The sea-going value is from 11.2.4.1."""
    return 0.03 * diameter + LINER_RULE[rule]


def _lining(bearing: str, rule: str) -> Lining:
    lining = LININGS[bearing]
    if rule == "inland":
        return lining
    if bearing == "bronze in oil":
        raise InputError(
            Message(
                "shafting.no_bronze_bearing_length",
                "The sea-going rule gives no length for a bronze stern bearing. Choose another lining.",
            )
        )
    # At sea a bearing in water may be shortened only on the strength of tests.
    return lining._replace(length=(lining.length[0], 0), shortened=None if lining.in_water else lining.shortened)


def pressure_limit(bearing: str, rule: str) -> tuple[float, Citation] | None:
    """The most that a lining in the stern tube may carry however long it is, where the rule says."""
    if rule == "inland":
        return (0.3, inland("8.2.7.6")) if bearing == "rubber" else None
    if bearing == "white metal":
        return 0.8, seagoing("12.5.3.2")
    return None if LININGS[bearing].metal else (0.3, seagoing("12.5.3.2"))


@dataclass(frozen=True, kw_only=True)
class SternBearing(Result):
    """`pressure` is None without a load, and `liner` zero on a bare shaft."""

    length: float = quantity(BEARING_LENGTH)
    least_length: float = quantity(BEARING_LENGTH.called("L_min", "least length", "最小长度"))
    liner: float = quantity(LINER)
    journal: float = quantity(JOURNAL)
    pressure: float | None
    checks: tuple[Check, ...]


@method(
    "The aft bearing of the stern tube",
    "尾轴管后轴承",
    source=amended("8.2.7.1"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    rule_diameter=DIAMETER.called("d", "rule diameter of the propeller shaft", "螺旋桨轴计算直径"),
    diameter=ACTUAL_DIAMETER,
    bearing=BEARING,
    load=LOAD,
    length=BEARING_LENGTH,
    rule=RULE,
)
def stern_bearing(
    *,
    rule_diameter: float,
    diameter: float,
    bearing: str = "white metal",
    load: float | None = None,
    length: float | None = None,
    liner: bool | None = None,
    rule: str = "inland",
) -> SternBearing:
    """Or of a bracket. With the static `load` known, a lightly loaded bearing may be shorter.

    Left out, the length is the least that the rule allows, and a shaft has a bronze liner if it runs in water.
    """
    lining = _lining(bearing, rule)
    lined = lining.in_water if liner is None else switch(liner, "liner")
    thickness = rounded_up(liner_thickness(diameter=diameter, rule=rule), 0.5) if lined else 0.0
    journal = diameter + 2 * thickness
    least = max(lining.length[0] * rule_diameter, lining.length[1] * diameter)
    if load is not None and lining.shortened:
        floor = max(lining.shortened[0] * rule_diameter, lining.shortened[1] * diameter)
        least = min(least, max(floor, 1000 * load / (lining.shortened_below * journal)))
    limit = pressure_limit(bearing, rule)
    to_carry = 1000 * load / (limit[0] * journal) if limit and load else 0.0
    length = length or rounded_up(max(least, to_carry), 10)
    pressure = None if load is None else bearing_pressure(load=load, length=length, diameter=journal)
    clause = amended("8.2.7.1") if rule == "inland" else seagoing("11.2.5.1")
    checks = [
        Check(
            name=Message("shafting.aft_bearing_length", "Length of the aft bearing"),
            variable=BEARING_LENGTH,
            actual=length,
            at_least=least,
            rule=clause,
        )
    ]
    if limit:
        checks.append(
            Check(
                name=Message("shafting.aft_bearing_pressure", "Pressure in the aft bearing"),
                variable=PRESSURE,
                actual=pressure,
                at_most=limit[0],
                rule=limit[1],
                missing=phrase("Needs the bearing's load.") if load is None else "",
            )
        )
    return SternBearing(
        length=length,
        least_length=max(least, to_carry),
        liner=thickness,
        journal=journal,
        pressure=pressure,
        checks=tuple(checks),
    )
