"""Hooke's joint, and the cardan shaft that has one at each end."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.maths import cos, sin, tan
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.shafting.sources import inland

JOINT_ANGLE = Variable("β", "angle between the shafts", "轴间夹角", "°", Interval(0, 60), decimals=1)
FIRST_ANGLE = JOINT_ANGLE.called("β_1", "angle at the first joint", "第一万向节夹角")
SECOND_ANGLE = JOINT_ANGLE.called("β_2", "angle at the second joint", "第二万向节夹角")
PHASE = Variable("ψ", "angle between the middle shaft's forks", "中间轴两叉相位角", "°", Interval(-180, 180))
ROTATION = Variable("θ", "turn of the driving fork from the plane of the shafts", "主动叉转角", "°", ANY)
FLUCTUATION = Variable("δ", "speed fluctuation", "转速不均匀度", possible=NOT_NEGATIVE)


@formula(
    "Speed ratio of a Hooke's joint",
    "万向节的瞬时速比",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=Variable("i", "driven speed over driving speed", "瞬时速比", decimals=4),
    angle=JOINT_ANGLE.in_unit("rad"),
    rotation=ROTATION.in_unit("rad"),
)
def joint_speed_ratio(*, angle: Real, rotation: Real) -> Real:
    return cos(angle) / (1 - sin(angle) ** 2 * cos(rotation) ** 2)


@formula(
    "Speed fluctuation of a Hooke's joint",
    "万向节的转速不均匀度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=FLUCTUATION,
    angle=JOINT_ANGLE.in_unit("rad"),
)
def joint_fluctuation(*, angle: Real) -> Real:
    """The greatest speed minus the least, divided by the mean."""
    return tan(angle) * sin(angle)


@dataclass(frozen=True, kw_only=True)
class CardanShaft(Result):
    """`middle_ratio` and `output_ratio` are speeds over the input's, at each `rotation` of the input in degrees."""

    middle_fluctuation: float = quantity(
        FLUCTUATION.called("δ_1", "fluctuation of the middle shaft", "中间轴不均匀度").in_unit("%").rounded(2)
    )
    output_fluctuation: float = quantity(
        FLUCTUATION.called("δ_2", "fluctuation of the output", "输出轴不均匀度").in_unit("%").rounded(2)
    )
    rotation: Array = field(repr=False)
    middle_ratio: Array = field(repr=False)
    output_ratio: Array = field(repr=False)
    checks: tuple[Check, ...]


@method(
    "A cardan shaft",
    "万向传动轴",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    first_angle=FIRST_ANGLE,
    second_angle=SECOND_ANGLE,
    phase=PHASE,
)
def cardan_shaft(*, first_angle: float, second_angle: float, phase: float = 0.0) -> CardanShaft:
    """Three shafts in one plane. `phase` is zero when the two forks of the middle shaft lie in one plane.

    The angles are checked by the inland rule for Z-drives, the only cardan shafts that it limits. It does not mention
    the forks, but equal angles are of no use unless they are in phase.
    """
    first, second, twist = np.radians([first_angle, second_angle, phase])
    # A joint maps the direction (cos θ, sin θ) of its fork linearly, and so do two in turn.
    turn = np.array([[np.cos(twist), -np.sin(twist)], [np.sin(twist), np.cos(twist)]])
    mapping = np.diag([1, np.cos(second)]) @ turn @ np.diag([np.cos(first), 1])
    rotation = np.linspace(0, 360, 181)
    forks = np.array([np.cos(np.radians(rotation)), np.sin(np.radians(rotation))])
    longest, shortest = np.linalg.svd(mapping, compute_uv=False)
    rule = inland("8.3.6.1")
    difference = replace(JOINT_ANGLE, symbol="Δβ", name="difference of the angles", decimals=2)
    return CardanShaft(
        middle_fluctuation=joint_fluctuation(angle=first_angle),
        output_fluctuation=float(longest / shortest - shortest / longest),
        rotation=rotation,
        middle_ratio=joint_speed_ratio(angle=first_angle, rotation=rotation),
        output_ratio=longest * shortest / np.sum((mapping @ forks) ** 2, axis=0),
        checks=(
            Check(
                name=Message("shafting.joint_angle", "Joint angle"),
                variable=JOINT_ANGLE,
                actual=max(first_angle, second_angle),
                at_most=10,
                rule=rule,
            ),
            Check(
                name=Message("shafting.joint_angle_difference", "Difference of the two angles"),
                variable=difference,
                actual=round(abs(first_angle - second_angle), 9),
                at_most=0,
                rule=rule,
            ),
            Check(
                name=Message("shafting.fork_phase", "Forks out of one plane"),
                variable=PHASE.rounded(1),
                actual=min(abs(phase), 180 - abs(phase)),
                at_most=0,
                rule=FIRST_PRINCIPLES.at("for a steady output"),
                evidence=Evidence.DERIVED,
            ),
        ),
    )
