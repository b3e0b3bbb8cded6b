"""How far each section moves, for working a transformation by hand, one body at a time."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.sources import YANG, Evidence, Source
from handbook.core.symbols import LENGTH_PERPENDICULARS, PRISMATIC_COEFFICIENT
from handbook.core.variables import ANY, Real, Variable
from handbook.lines import symbols

LACKENBY = Source(
    "Lackenby",
    "H. Lackenby, “On the systematic geometrical variation of ship forms”, British Shipbuilding Research Association.",
    "a machine-read copy of its summary alone; the equations are derived in this book",
)

SPLIT_FACTOR = Variable("K", "factor", "经验系数")
END_CONSTANT = Variable("a", "Lackenby's constant of the body", "半体形状常数", possible=ANY, decimals=4)


@formula(
    "Prismatic coefficient of the fore body",
    "前体棱形系数",
    source=YANG.at("(4.1)"),
    evidence=Evidence.REPRODUCED,
    returns=symbols.FORE_PRISMATIC,
    prismatic_coefficient=PRISMATIC_COEFFICIENT,
    lcb_from_midships=symbols.LCB_FROM_MIDSHIPS,
    length=LENGTH_PERPENDICULARS,
    factor=SPLIT_FACTOR,
)
def fore_body_prismatic(
    *, prismatic_coefficient: Real, lcb_from_midships: Real, length: Real, factor: Real = 2.25
) -> Real:
    """A first guess. Yang starts from K = 2.25 and adjusts it until the curve has the wanted centre."""
    return prismatic_coefficient + factor * lcb_from_midships / length


@formula(
    "Prismatic coefficient of the after body",
    "后体棱形系数",
    source=YANG.at("(4.2)"),
    evidence=Evidence.REPRODUCED,
    returns=symbols.AFT_PRISMATIC,
    prismatic_coefficient=PRISMATIC_COEFFICIENT,
    lcb_from_midships=symbols.LCB_FROM_MIDSHIPS,
    length=LENGTH_PERPENDICULARS,
    factor=SPLIT_FACTOR,
)
def aft_body_prismatic(
    *, prismatic_coefficient: Real, lcb_from_midships: Real, length: Real, factor: Real = 2.25
) -> Real:
    return prismatic_coefficient - factor * lcb_from_midships / length


@formula(
    "Shift of a section by the 1 − Cp method",
    "1−Cp 法的剖面移动距离",
    source=YANG.at("(4.5), (4.6)"),
    evidence=Evidence.REPRODUCED,
    returns=symbols.BODY_SHIFT,
    position=symbols.BODY_POSITION,
    prismatic=symbols.BODY_PRISMATIC,
    change=symbols.BODY_CHANGE,
    limits=[
        Requirement(
            "change",
            "such that the new coefficient lies between 0 and 1",
            lambda prismatic, change: abs(prismatic + change - 0.5) < 0.5,
        )
    ],
)
def one_minus_prismatic_shift(*, position: Real, prismatic: Real, change: Real) -> Real:
    """For either body. A positive shift is towards that body's end of the ship."""
    return (1 - position) * change / (1 - prismatic)


@formula(
    "Constant of a body for Lackenby's method",
    "莱肯贝法的半体常数",
    source=LACKENBY.at(),
    evidence=Evidence.DERIVED,
    returns=END_CONSTANT,
    prismatic=symbols.BODY_PRISMATIC,
    centroid=symbols.BODY_CENTROID,
    parallel=symbols.BODY_PARALLEL,
)
def lackenby_constant(*, prismatic: Real, centroid: Real, parallel: Real) -> Real:
    """The area gained by a shift of (1 − ξ)(ξ − p)."""
    return prismatic * (1 - 2 * centroid) - parallel * (1 - prismatic)


@formula(
    "Shift of a section by Lackenby's method",
    "莱肯贝法的剖面移动距离",
    source=LACKENBY.at(),
    evidence=Evidence.DERIVED,
    returns=symbols.BODY_SHIFT,
    position=symbols.BODY_POSITION,
    prismatic=symbols.BODY_PRISMATIC,
    change=symbols.BODY_CHANGE,
    parallel=symbols.BODY_PARALLEL,
    parallel_change=symbols.PARALLEL_CHANGE,
    constant=Variable("a", END_CONSTANT.name, END_CONSTANT.chinese),
    limits=[
        Requirement(
            "position", "at or beyond the end of the parallel body", lambda position, parallel: position >= parallel
        )
    ],
)
def lackenby_shift(
    *, position: Real, prismatic: Real, change: Real, parallel: Real, constant: Real, parallel_change: Real = 0.0
) -> Real:
    """For either body. A positive shift is towards that body's end of the ship."""
    return (1 - position) * (
        parallel_change / (1 - parallel)
        + (position - parallel) / constant * (change - parallel_change * (1 - prismatic) / (1 - parallel))
    )
