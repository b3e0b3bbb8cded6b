"""Power from a similar ship."""

from handbook.core.formula import formula
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import DISPLACEMENT, POWER, SPEED
from handbook.core.variables import Real, Variable

ADMIRALTY_COEFFICIENT = Variable("C", "Admiralty coefficient, in t, kn and kW", "海军部系数")


@formula(
    "Admiralty coefficient",
    "海军部系数",
    source=YANG.at("(3.17)"),
    evidence=Evidence.REPRODUCED,
    returns=ADMIRALTY_COEFFICIENT,
    displacement=DISPLACEMENT,
    speed=SPEED.in_unit("kn"),
    power=POWER,
)
def admiralty_coefficient(*, displacement: Real, speed: Real, power: Real) -> Real:
    return displacement ** (2 / 3) * speed**3 / power


@formula(
    "Power by the Admiralty coefficient",
    "海军部系数法估算功率",
    source=YANG.at("§3.4.1"),
    evidence=Evidence.REPRODUCED,
    returns=POWER,
    displacement=DISPLACEMENT,
    speed=SPEED.in_unit("kn"),
    coefficient=ADMIRALTY_COEFFICIENT,
)
def admiralty_power(*, displacement: Real, speed: Real, coefficient: Real) -> Real:
    """The coefficient must be that of a similar hull, at about the same Froude number and depth of water."""
    return displacement ** (2 / 3) * speed**3 / coefficient
