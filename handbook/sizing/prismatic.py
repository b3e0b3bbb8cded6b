"""The prismatic coefficient, and the other form coefficients that go with a block coefficient."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.formula import formula
from handbook.core.maths import cases, sqrt
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import ZHU, Evidence
from handbook.core.symbols import (
    BLOCK_COEFFICIENT,
    DISPLACEMENT,
    FROUDE_NUMBER,
    MIDSHIP_COEFFICIENT,
    PRISMATIC_COEFFICIENT,
    SPEED,
    WATERPLANE_COEFFICIENT,
)
from handbook.core.variables import Real

FAST_PRISMATIC_TABLE = ((0.297, 0.52), (0.327, 0.53), (0.356, 0.56), (0.386, 0.60), (0.416, 0.63), (0.445, 0.66))
"""Zhu's table 2-3: Fn and C_P. The last value holds at all higher speeds."""

FORM_COEFFICIENT_TABLE = (
    (0.35, 0.635, 0.565, 0.550, 0.620, 0.735, 0.700),
    (0.40, 0.590, 0.540, 0.680, 0.740, 0.710, 0.690),
    (0.45, 0.570, 0.540, 0.790, 0.830, 0.700, 0.690),
    (0.50, 0.580, 0.560, 0.860, 0.890, 0.710, 0.700),
    (0.55, 0.605, 0.590, 0.910, 0.930, 0.720, 0.710),
    (0.60, 0.640, 0.625, 0.940, 0.960, 0.735, 0.730),
    (0.65, 0.680, 0.665, 0.955, 0.975, 0.755, 0.750),
    (0.70, 0.725, 0.710, 0.965, 0.985, 0.785, 0.775),
    (0.75, 0.775, 0.760, 0.970, 0.990, 0.815, 0.805),
    (0.80, 0.820, 0.805, 0.975, 0.995, 0.850, 0.835),
)
"""Zhu's table 2-4: C_B, then the two ends of the ranges of C_P, C_M and C_W."""


@formula(
    "Economical prismatic coefficient by Nogid",
    "诺基德棱形系数公式",
    source=ZHU.at("(2.13), (2.14)"),
    evidence=Evidence.TRANSCRIBED,
    returns=PRISMATIC_COEFFICIENT,
    froude_number=FROUDE_NUMBER.valid(high=0.3),
)
def nogid_prismatic_coefficient(*, froude_number: Real) -> Real:
    return cases((1.015 - 1.46 * froude_number, froude_number < 0.24), otherwise=0.325 / sqrt(froude_number))


@formula(
    "Greatest prismatic coefficient by Baker",
    "贝克棱形系数限界值",
    source=ZHU.at("(2.15)"),
    evidence=Evidence.TRANSCRIBED,
    returns=PRISMATIC_COEFFICIENT,
    speed=SPEED.in_unit("kn"),
    displacement=DISPLACEMENT,
)
def baker_prismatic_limit(*, speed: Real, displacement: Real) -> Real:
    """The resistance rises quickly in a hull that is fuller than this."""
    return 1.02 - 0.1 * speed / displacement ** (1 / 6)


@method(
    "Prismatic coefficient of a faster ship",
    "较高速船适宜的棱形系数",
    source=ZHU.at("table 2-3"),
    evidence=Evidence.TRANSCRIBED,
    froude_number=FROUDE_NUMBER.valid(low=0.297),
)
def fast_prismatic_coefficient(*, froude_number: Real) -> Real:
    """Straight lines between the entries of the table, and its end values beyond them."""
    speeds, coefficients = np.transpose(FAST_PRISMATIC_TABLE)
    value = np.interp(froude_number, speeds, coefficients)
    return value if np.ndim(value) else float(value)


@dataclass(frozen=True, kw_only=True)
class RelatedCoefficients(Result):
    """The form coefficients that usually go with a block coefficient."""

    prismatic_coefficient: Real = quantity(PRISMATIC_COEFFICIENT)
    midship_coefficient: Real = quantity(MIDSHIP_COEFFICIENT)
    waterplane_coefficient: Real = quantity(WATERPLANE_COEFFICIENT)


@method(
    "Form coefficients that go together",
    "船型系数间的综合关系",
    source=ZHU.at("table 2-4"),
    evidence=Evidence.TRANSCRIBED,
    block_coefficient=BLOCK_COEFFICIENT.valid(0.35, 0.8),
)
def related_coefficients(*, block_coefficient: Real) -> RelatedCoefficients:
    """C_M and C_W from the middle of the table's ranges, and C_P = C_B/C_M so that the three agree exactly.

    Above the table the lines run on to a box, in which every coefficient is 1. Below it, C_M and C_W are held.
    """
    table = np.vstack([FORM_COEFFICIENT_TABLE, np.ones(7)])
    midship = np.interp(block_coefficient, table[:, 0], table[:, 3:5].mean(axis=1))
    return RelatedCoefficients(
        prismatic_coefficient=block_coefficient / midship,
        midship_coefficient=midship,
        waterplane_coefficient=np.interp(block_coefficient, table[:, 0], table[:, 5:7].mean(axis=1)),
    )
