"""Bringing weight and buoyancy into balance by Normand's number."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.errors import ConvergenceError, InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DEADWEIGHT,
    DENSITY,
    DISPLACEMENT,
    DRAFT,
    LENGTH,
    LIGHTSHIP,
    MACHINERY_WEIGHT,
    OUTFIT_WEIGHT,
    STEEL_WEIGHT,
)
from handbook.core.variables import ANY, NOT_NEGATIVE, Real, Variable
from handbook.sizing.symbols import APPENDAGE_FACTOR

NORMAND_NUMBER = Variable("N", "Normand's number", "诺曼系数", decimals=4)
SHORTFALL = Variable("δDW", "deadweight lacking", "载重量增量", "t", ANY, decimals=1)

# A barge has no machinery.
_MACHINERY = Variable(MACHINERY_WEIGHT.symbol, MACHINERY_WEIGHT.name, MACHINERY_WEIGHT.chinese, "t", NOT_NEGATIVE)
_MOST_PASSES = 50


@formula(
    "Normand's number",
    "诺曼系数",
    source=YANG.at("(3.22)"),
    evidence=Evidence.REPRODUCED,
    returns=NORMAND_NUMBER,
    limits=[
        Requirement(
            "displacement",
            "more than the steel, outfit and machinery together",
            lambda displacement, steel, outfit, machinery: displacement > steel + outfit + machinery,
        )
    ],
    displacement=DISPLACEMENT,
    steel=STEEL_WEIGHT,
    outfit=OUTFIT_WEIGHT,
    machinery=_MACHINERY,
)
def normand_number(*, displacement: Real, steel: Real, outfit: Real, machinery: Real) -> Real:
    """The tonnes of displacement that one more tonne of deadweight costs, if the whole ship grows."""
    return displacement / (displacement - (steel + 2 * (outfit + machinery) / 3))


@dataclass(frozen=True, kw_only=True)
class BalancePass:
    """The ship as one pass finds it. The next displacement is this one plus `normand_number` × `shortfall`."""

    block_coefficient: float
    displacement: float
    steel: float
    lightship: float
    shortfall: float
    normand_number: float


@dataclass(frozen=True, kw_only=True)
class Balance(Result):
    """The balanced ship, and the passes from the first guess to it."""

    block_coefficient: float = quantity(BLOCK_COEFFICIENT)
    displacement: float = quantity(DISPLACEMENT)
    steel: float = quantity(STEEL_WEIGHT)
    lightship: float = quantity(LIGHTSHIP)
    deadweight: float = quantity(DEADWEIGHT)
    passes: tuple[BalancePass, ...]


@method(
    "Balance of weight and buoyancy",
    "重力与浮力平衡",
    source=YANG.at("(3.22)–(3.28)"),
    evidence=Evidence.REPRODUCED,
    single=True,
    deadweight=DEADWEIGHT,
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT.called("C_B", "first block coefficient", "初定方形系数"),
    steel=STEEL_WEIGHT.called("W_H", "steel weight at that fullness", "初定钢料重量"),
    outfit=OUTFIT_WEIGHT,
    machinery=_MACHINERY,
    density=DENSITY,
    appendage_factor=APPENDAGE_FACTOR,
    tolerance=Variable("ε", "difference allowed", "允许误差", "t"),
)
def normand_balance(
    *,
    deadweight: float,
    length: float,
    beam: float,
    draft: float,
    block_coefficient: float,
    steel: float,
    outfit: float,
    machinery: float,
    density: float = 1.0,
    appendage_factor: float = 1.0,
    tolerance: float | None = None,
) -> Balance:
    """Changes the fullness, at fixed dimensions, until the ship carries its deadweight.

    The steel varies as 1 + C_B/2; outfit and machinery stay. The tolerance defaults to 0.05 % of the deadweight.
    """
    tolerance = tolerance or 0.0005 * deadweight
    box = density * appendage_factor * length * beam * draft

    def steel_at(block: float) -> float:
        return steel * (1 + block / 2) / (1 + block_coefficient / 2)

    if (weight := deadweight + steel_at(1) + outfit + machinery) > box:
        raise InputError(
            Message(
                "sizing.hull_too_small",
                "No hull of these dimensions can carry {deadweight}: even a box would weigh {weight} and displace "
                "{displacement}. Increase the length, the beam or the draft.",
                deadweight=amount(deadweight, "t"),
                weight=amount(weight, "t"),
                displacement=amount(box, "t"),
            )
        )

    passes: list[BalancePass] = []
    block = block_coefficient
    while len(passes) < _MOST_PASSES:
        displacement, hull = box * block, steel_at(block)
        lightship = hull + outfit + machinery
        if passes and displacement <= lightship:
            break
        shortfall = deadweight - (displacement - lightship)
        number = normand_number(displacement=displacement, steel=hull, outfit=outfit, machinery=machinery)
        passes.append(
            BalancePass(
                block_coefficient=block,
                displacement=displacement,
                steel=hull,
                lightship=lightship,
                shortfall=shortfall,
                normand_number=number,
            )
        )
        if abs(shortfall) <= tolerance:
            return Balance(
                block_coefficient=block,
                displacement=displacement,
                steel=hull,
                lightship=lightship,
                deadweight=displacement - lightship,
                passes=tuple(passes),
            )
        block = min(block + number * shortfall / box, 1.0)
    raise ConvergenceError(
        Message(
            "sizing.balance_not_converged",
            "The balance did not settle: with Normand's number at {number:.2f}, its steps overshoot. Start from a "
            "nearer block coefficient, or change the dimensions. The method suits ships that are mostly deadweight.",
            number=passes[-1].normand_number,
        )
    )
