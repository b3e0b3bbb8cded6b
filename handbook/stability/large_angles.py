"""Righting levers by hand: from cross curves, and for a ship with upright sides."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.formula import formula
from handbook.core.maths import sin, sqrt, tan
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Interval, Real
from handbook.hull.cutting import HEEL
from handbook.stability.exact.symbols import GM, GZ, KN
from handbook.stability.symbols import BM, KG, TANGENT


@formula(
    "Righting lever from the cross curves",
    "由形状稳性力臂求复原力臂",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.REPRODUCED,
    returns=GZ,
    kn=KN,
    kg=KG,
    heel=HEEL.in_unit("rad"),
)
def gz_from_kn(*, kn: Real, kg: Real, heel: Real) -> Real:
    """With G on the centreline, and before any correction for free surfaces."""
    return kn - kg * sin(heel)


@formula(
    "Wall-sided formula",
    "直壁船复原力臂公式",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=GZ,
    gm=GM,
    bm=BM,
    heel=replace(HEEL, possible=Interval(-90, 90, open_low=True, open_high=True)).in_unit("rad"),
)
def wall_sided_lever(*, gm: Real, bm: Real, heel: Real) -> Real:
    """It holds only until the deck edge goes under water or the bilge comes out. Check this yourself."""
    return (gm + bm * tan(heel) ** 2 / 2) * sin(heel)


@formula(
    "Angle of loll of a wall-sided ship",
    "直壁船负初稳性时的平衡横倾角",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=TANGENT,
    gm=replace(GM, possible=Interval(high=0)),
    bm=BM,
)
def loll_tangent(*, gm: Real, bm: Real) -> Real:
    """The heel at which the wall-sided GZ is zero again. If the deck edge goes under first, the ship may capsize."""
    return sqrt(-2 * gm / bm)
