"""Whether the bow and stern waves of a ship reinforce each other (a hump) or cancel (a hollow)."""

from __future__ import annotations

import math
from dataclasses import dataclass

from handbook import units
from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import ZHU, Evidence
from handbook.core.symbols import FROUDE_NUMBER, LENGTH, PRISMATIC_COEFFICIENT, SPEED
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable

BAKER_SPEED_RATIO = Variable("P", "Baker's speed ratio", "阻力衡准值", possible=NOT_NEGATIVE, decimals=3)

HOLLOWS = {
    "Yangtze": (0.258, 0.293, 0.315, 0.341, 0.364, 0.446),
    "Ogushi": (0.258, 0.284, 0.309, 0.341, 0.387, 0.457),
    "Taylor": (0.220, 0.268, 0.342),
    "Ayre": (0.214, 0.256, 0.342),
}
"""Zhu's table 2-5: the Froude numbers of the hollows, by who recommends them."""

HOLLOW_SERIES = Choice(
    "list of hollows",
    "“谷”值来源",
    {"Yangtze": ("长江船",), "Ogushi": ("大串雅信",), "Taylor": ("泰勒",), "Ayre": ("爱尔",)},
)

# Below either of these, Zhu's §2.4.1 and §2.5 hold the waves too small to matter.
SLOW_FROUDE_NUMBER = 0.2
SLOW_SPEED_RATIO = math.sqrt(1 / 3)


@formula(
    "Baker's speed ratio",
    "兴波阻力衡准值",
    source=ZHU.at("§2.4.1, with its constant corrected"),
    evidence=Evidence.DERIVED,
    returns=BAKER_SPEED_RATIO,
    froude_number=FROUDE_NUMBER,
    prismatic_coefficient=PRISMATIC_COEFFICIENT,
)
def baker_speed_ratio(*, froude_number: Real, prismatic_coefficient: Real) -> Real:
    """The ship's speed over that of a deep-water wave of length C_P·L."""
    return froude_number * sqrt(2 * math.pi / prismatic_coefficient)


@dataclass(frozen=True, kw_only=True)
class HumpAndHollow(Result):
    """`position` is "near a hump", "near a hollow" or "too slow to matter", by Baker's speed ratio.

    The hollow is the one of table 2-5 that is nearest in Froude number, and its length puts this speed in it.
    """

    position: str
    froude_number: float = quantity(FROUDE_NUMBER)
    speed_ratio: float = quantity(BAKER_SPEED_RATIO)
    hollow_froude_number: float = quantity(FROUDE_NUMBER.called("Fn_hol", "nearest listed hollow", "最近的“谷”点"))
    hollow_length: float = quantity(LENGTH.called("L_hol", "length for that hollow", "“谷”点船长"))


@method(
    "Hump-and-hollow check",
    "兴波阻力“谷”值检验",
    source=ZHU.at("§2.4.1, §2.5, table 2-5"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    length=LENGTH,
    speed=SPEED,
    prismatic_coefficient=PRISMATIC_COEFFICIENT,
    series=HOLLOW_SERIES,
)
def hump_and_hollow(
    *, length: float, speed: float, prismatic_coefficient: float, series: str = "Yangtze"
) -> HumpAndHollow:
    """For deep water. The border between a hump and a hollow is taken halfway between them in wave phase."""
    froude_number = units.froude_number(speed=speed, length=length)
    ratio = baker_speed_ratio(froude_number=froude_number, prismatic_coefficient=prismatic_coefficient)
    if froude_number < SLOW_FROUDE_NUMBER or ratio < SLOW_SPEED_RATIO:
        position = phrase("too slow to matter")
    else:
        # 1/P² waves fit into C_P·L: a whole number and a quarter at a hump, and three quarters at a hollow.
        position = phrase("near a hump") if ratio**-2 % 1 < 0.5 else phrase("near a hollow")
    hollow = min(HOLLOWS[series], key=lambda listed: abs(listed - froude_number))
    return HumpAndHollow(
        position=position,
        froude_number=froude_number,
        speed_ratio=ratio,
        hollow_froude_number=hollow,
        hollow_length=length * (froude_number / hollow) ** 2,
    )
