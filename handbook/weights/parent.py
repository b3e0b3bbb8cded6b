"""Lightship groups scaled from a parent ship, and machinery from power (Yang §3.4.2)."""

from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DEPTH,
    LENGTH,
    MACHINERY_WEIGHT,
    OUTFIT_WEIGHT,
    POWER,
    STEEL_WEIGHT,
)
from handbook.core.variables import Real, Variable

PARENT_STEEL = STEEL_WEIGHT.called("W_H0", "parent's steel weight", "母型船钢料重量")
PARENT_OUTFIT = OUTFIT_WEIGHT.called("W_E0", "parent's outfit weight", "母型船舾装重量")
PARENT_LENGTH = LENGTH.called("L_0", "parent's length", "母型船船长")
PARENT_BEAM = BEAM.called("B_0", "parent's beam", "母型船型宽")
PARENT_DEPTH = DEPTH.called("D_0", "parent's depth", "母型船型深")
PARENT_BLOCK = BLOCK_COEFFICIENT.called("C_B0", "parent's block coefficient", "母型船方形系数")
MAIN_POWER = POWER.called("P_B", "main engine power", "主机功率")
MACHINERY_COEFFICIENT = Variable("C_m", "machinery weight coefficient", "机电设备重量系数", decimals=2)


@formula(
    "Steel weight from a parent, by the cubic modulus",
    "立方模数法",
    source=YANG.at("(3.18)"),
    evidence=Evidence.REPRODUCED,
    returns=STEEL_WEIGHT,
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    block_coefficient=BLOCK_COEFFICIENT,
    parent_steel=PARENT_STEEL,
    parent_length=PARENT_LENGTH,
    parent_beam=PARENT_BEAM,
    parent_depth=PARENT_DEPTH,
    parent_block_coefficient=PARENT_BLOCK,
)
def steel_from_parent(
    *,
    length: Real,
    beam: Real,
    depth: Real,
    block_coefficient: Real,
    parent_steel: Real,
    parent_length: Real,
    parent_beam: Real,
    parent_depth: Real,
    parent_block_coefficient: Real,
) -> Real:
    modulus = length * beam * depth * sqrt(length / depth) * (1 + 0.5 * block_coefficient)
    parent_box = parent_length * parent_beam * parent_depth
    parent_modulus = parent_box * sqrt(parent_length / parent_depth) * (1 + 0.5 * parent_block_coefficient)
    return parent_steel * modulus / parent_modulus


@formula(
    "Outfit weight from a parent, by the square modulus",
    "平方模数法",
    source=YANG.at("(3.19)"),
    evidence=Evidence.REPRODUCED,
    returns=OUTFIT_WEIGHT,
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    parent_outfit=PARENT_OUTFIT,
    parent_length=PARENT_LENGTH,
    parent_beam=PARENT_BEAM,
    parent_depth=PARENT_DEPTH,
)
def outfit_from_parent(
    *,
    length: Real,
    beam: Real,
    depth: Real,
    parent_outfit: Real,
    parent_length: Real,
    parent_beam: Real,
    parent_depth: Real,
) -> Real:
    return parent_outfit * length * (beam + depth) / (parent_length * (parent_beam + parent_depth))


@formula(
    "Machinery weight from power",
    "机电设备重量估算",
    source=YANG.at("(3.20)"),
    evidence=Evidence.REPRODUCED,
    returns=MACHINERY_WEIGHT,
    power=MAIN_POWER,
    coefficient=MACHINERY_COEFFICIENT.valid(5, 9),
)
def machinery_from_power(*, power: Real, coefficient: Real) -> Real:
    """The coefficient is 5 to 6 for a medium-speed engine, and 8 to 9 for a slow-speed one under 10 000 kW."""
    return coefficient * sqrt(power / 0.7355)
