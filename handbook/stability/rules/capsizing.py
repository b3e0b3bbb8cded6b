"""The least sudden heeling lever that capsizes or floods a ship."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import Array
from handbook.stability.rules.curve import NEVER, CurveTooShortError, GZCurve, require_curve
from handbook.stability.rules.symbols import CAPSIZING_LEVER, FLOODING_ANGLE, HEEL, ROLL_ANGLE
from handbook.units.sources import INLAND_RULES

Point = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class CapsizingLever(Result):
    """The lever, and its construction on the curve of dynamic stability. Points are (degrees, m·rad).

    The line from `start` (the rule's A) meets the curve at `touch`. `base` (B) is one radian to the right of
    `start`, and `top` (C) is on the line above it, so that BC is the lever. `flooded` says that the line is the
    secant to the flooding angle and not a tangent. The lever is negative if the roll alone floods or capsizes it.
    """

    lever: float = quantity(CAPSIZING_LEVER)
    angle: float = quantity(HEEL.called("θ_q", "capsizing angle", "极限动倾角"))
    flooded: bool
    start: Point
    touch: Point
    base: Point
    top: Point


@method(
    "Least capsizing lever",
    "最小倾覆力臂",
    source=INLAND_RULES.at("8.2.3"),
    evidence=Evidence.CHECKED,
    single=True,
    roll_angle=ROLL_ANGLE,
    flooding_angle=FLOODING_ANGLE,
)
def least_capsizing_lever(curve: GZCurve, *, roll_angle: float = 0.0, flooding_angle: float = NEVER) -> CapsizingLever:
    """The steepest line from the dynamic lever at the roll towards the wind to any point before flooding."""
    curve = require_curve(curve)
    start = (-roll_angle, curve.dynamic_lever(-roll_angle))
    lost = min(flooding_angle, NEVER if curve.vanishing_angle is None else curve.vanishing_angle)
    last = min(lost, curve.end)
    corners = np.append(curve.heel[curve.heel < last], last)
    angles = np.concatenate([corners, _tangent_angles(curve, corners, start)])
    angles = angles[angles + roll_angle > 1e-6]  # Over a shorter run the slope is all rounding.
    angle = lever = 0.0
    if angles.size:
        slopes = (curve.dynamic_lever(angles) - start[1]) / np.radians(angles + roll_angle)
        angle, lever = float(angles[np.argmax(slopes)]), float(slopes.max())
    if angle == curve.end < lost:
        raise CurveTooShortError(
            Message(
                "stability.curve_too_short",
                "The GZ curve ends at {end}, before the flooding angle and before the tangent that gives the "
                "least capsizing lever.",
                end=HEEL.text(curve.end),
            )
        )
    if roll_angle > lost:
        # Past the vanishing angle the dynamic lever falls again, which would pass for a reserve.
        stored = float(np.max(curve.dynamic_lever(-np.append(curve.heel[curve.heel < roll_angle], roll_angle))))
        lever = min(lever, (curve.dynamic_lever(angle) - stored) / math.radians(angle + roll_angle), 0.0)
    radian_on = math.degrees(1) - roll_angle
    return CapsizingLever(
        lever=lever,
        angle=angle,
        flooded=angle == flooding_angle,
        start=start,
        touch=(angle, curve.dynamic_lever(angle)),
        base=(radian_on, start[1]),
        top=(radian_on, start[1] + lever),
    )


def _tangent_angles(curve: GZCurve, corners: Array, start: Point) -> Array:
    """Where GZ equals the slope of the line from `start`: a quadratic on each falling stretch of the curve."""
    gz, run, width = curve.at(corners), np.radians(corners[:-1] - start[0]), np.radians(np.diff(corners))
    gain = curve.dynamic_lever(corners[:-1]) - start[1]
    with np.errstate(all="ignore"):
        slope = np.diff(gz) / width
        step = np.sqrt(run**2 + 2 * (gain - gz[:-1] * run) / slope) - run
    return (corners[:-1] + np.degrees(step))[(slope < 0) & (step > 0) & (step < width)]
