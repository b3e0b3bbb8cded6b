"""What moving, hanging or adding one weight does to a ship, while the angles stay small."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DISPLACEMENT
from handbook.core.variables import ANY, NOT_NEGATIVE, Real, Variable
from handbook.stability.exact.symbols import GM, TCG
from handbook.stability.symbols import DISTANCE, POSITIVE_GM, TANGENT, WEIGHT

SHIFT = Variable("GG_1", "shift of the centre of gravity", "重心移动距离", "m", ANY, decimals=4)
DROP = Variable("l", "point of suspension above the weight's centre", "悬挂长度", "m", NOT_NEGATIVE)
HANGING_LOSS = GM.called("δGM", "loss of GM to a hanging weight", "悬挂重物修正值")
SINKAGE = Variable("δd", "sinkage", "平均吃水增量", "m", ANY, decimals=3)
TPC = Variable("TPC", "mass to sink one centimetre", "每厘米吃水吨数", "t/cm")
_ON_BOARD = Requirement(
    "weight", "less than the displacement, which includes it", lambda weight, displacement: weight < displacement
)


@formula(
    "Shift of G when a weight is moved",
    "重量移动引起的重心移动",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=SHIFT,
    limits=[_ON_BOARD],
    weight=WEIGHT,
    distance=DISTANCE,
    displacement=DISPLACEMENT,
)
def centre_shift(*, weight: Real, distance: Real, displacement: Real) -> Real:
    """G moves parallel to the weight, along any axis."""
    return weight * distance / displacement


@formula(
    "List at a small angle",
    "小角度横倾",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=TANGENT,
    tcg=TCG,
    gm=POSITIVE_GM,
)
def list_tangent(*, tcg: Real, gm: Real) -> Real:
    """The ship heels until G is under M."""
    return tcg / gm


@formula(
    "Loss of GM to a hanging weight",
    "悬挂重物对初稳性的影响",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=HANGING_LOSS,
    limits=[_ON_BOARD],
    weight=WEIGHT,
    drop=DROP,
    displacement=DISPLACEMENT,
)
def hanging_weight_loss(*, weight: Real, drop: Real, displacement: Real) -> Real:
    """A weight that is free to swing acts at its point of suspension."""
    return weight * drop / displacement


@formula(
    "Sinkage under a small weight",
    "装卸小量载荷的平行下沉",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=SINKAGE,
    weight=Variable("w", "added weight", "增加的重量", "t", ANY),
    tpc=TPC,
)
def parallel_sinkage(*, weight: Real, tpc: Real) -> Real:
    """At the centre of flotation. A weight that is removed is negative."""
    return weight / (100 * tpc)
