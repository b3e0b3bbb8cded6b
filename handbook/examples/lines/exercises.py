"""The exercises of chapter 13."""

from __future__ import annotations

import math

from handbook import lines
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DRAFT,
    LENGTH_PERPENDICULARS,
    MIDSHIP_COEFFICIENT,
    PRISMATIC_COEFFICIENT,
)
from handbook.core.variables import ANY, Variable
from handbook.lines import symbols
from handbook.present import Given, Solution, exercise

_LENGTH = Given(LENGTH_PERPENDICULARS, 50, 90, default=64, step=2)
_SHIFT = Variable("δx", "shift forward", "向前移动距离", "m", ANY, decimals=3)
_PARALLEL = Variable("L_P", "length of the parallel body", "平行中体长度", "m", decimals=2)
_RUN = Variable("L_R", "length of the run", "去流段长度", "m")
_ENTRANCE = _RUN.called("L_E", "length of the entrance", "进流段长度")


@exercise(
    "A first sectional area curve",
    "A river cargo ship of length {length} must have a block coefficient of {block} and a midship coefficient of "
    "{midship}. Draw its sectional area curve as a parallel body with a parabola at each end. Each parabola is "
    "level where it meets the parallel body, and falls to zero at the perpendicular. "
    "How long is the parallel body?",
    answer=_PARALLEL,
    length=_LENGTH,
    block=Given(BLOCK_COEFFICIENT, 0.75, 0.86, default=0.8, step=0.01),
    midship=Given(MIDSHIP_COEFFICIENT, 0.98, 0.995, default=0.99, step=0.005),
)
def parallel_body_exercise(*, length: float, block: float, midship: float) -> Solution:
    prismatic = block / midship
    ends = 3 * (1 - prismatic) * length
    return Solution(
        length - ends,
        f"C_P = C_B/C_M = {prismatic:.4f}. A parabola fills two thirds of its rectangle, so the ends lose a third of "
        f"their length: (1 − C_P) L = (L − L_P)/3. Together they are {ends:.2f} m long, and the rest is parallel.",
    )


@exercise(
    "The centre of a barge",
    "A barge of length {length} has a sectional area curve of three straight lines. It rises from zero at the aft "
    "perpendicular over a run of {run}, stays level, and falls to zero at the forward perpendicular over an entrance "
    "of {entrance}. How far forward of midships is its centre of buoyancy?",
    answer=symbols.LCB_FROM_MIDSHIPS,
    length=_LENGTH,
    run=Given(_RUN, 10, 14, default=12, step=0.5),
    entrance=Given(_ENTRANCE, 5, 8, default=7, step=0.5),
)
def barge_centre_exercise(*, length: float, run: float, entrance: float) -> Solution:
    curve = lines.area_curve_through(x=[0, run, length - entrance, length], areas=[0, 1, 1, 0], fair=False)
    return Solution(
        curve.lcb_from_midships,
        "Take the midship area as 1, and start from a rectangle, which has no moment about midships. Cutting away a "
        f"triangle of {run / 2:.2f} at {length / 2 - run / 3:.2f} m aft, and one of {entrance / 2:.2f} at "
        f"{length / 2 - entrance / 3:.2f} m forward, leaves an area of {curve.volume:.2f} and a moment of "
        f"{curve.volume * curve.lcb_from_midships:.2f} forward. Divide the moment by the area.",
    )


@exercise(
    "A shift by the 1 − Cp method",
    "A ship of length {length} must have a prismatic coefficient of {prismatic}, with its centre of buoyancy {lcb} "
    "forward of midships. The parent's fore body has a prismatic coefficient of {parent}. Estimate the new fore "
    "body's coefficient with K = 2.25. By the 1 − Cp method, how far forward does station 16 of 20 move?",
    answer=_SHIFT,
    tolerance=0.01,
    length=_LENGTH,
    prismatic=Given(PRISMATIC_COEFFICIENT, 0.78, 0.81, default=0.79, step=0.005),
    lcb=Given(symbols.LCB_FROM_MIDSHIPS, 0.2, 0.6, default=0.4, step=0.1),
    parent=Given(symbols.FORE_PRISMATIC, 0.75, 0.77, default=0.77, step=0.005),
)
def one_minus_prismatic_exercise(*, length: float, prismatic: float, lcb: float, parent: float) -> Solution:
    fore = lines.fore_body_prismatic(prismatic_coefficient=prismatic, lcb_from_midships=lcb, length=length)
    shift = lines.one_minus_prismatic_shift(position=0.6, prismatic=parent, change=fore - parent)
    return Solution(
        shift * length / 2,
        f"The fore body must gain {fore - parent:.4f}. Station 16 is six of the ten stations from midships to the "
        f"bow, so ξ = 0.6. The shift is in half-lengths: multiply it by {length / 2:g} m.",
    )


@exercise(
    "A shift by Lackenby's method",
    "The fore body of a parent of length {length} has a prismatic coefficient of {parent}. Its centroid is {centroid} "
    "of the half-length from midships, and its parallel body is {parallel} of the half-length. The coefficient must "
    "rise by {change} with the parallel body unchanged. By Lackenby's method, how far forward "
    "does station 17 of 20 move?",
    answer=_SHIFT,
    tolerance=0.01,
    length=_LENGTH,
    parent=Given(symbols.BODY_PRISMATIC, 0.76, 0.78, default=0.77, step=0.005),
    centroid=Given(symbols.BODY_CENTROID, 0.404, 0.408, default=0.406, step=0.002),
    parallel=Given(symbols.BODY_PARALLEL, 0.2, 0.3, default=0.25, step=0.05),
    change=Given(symbols.BODY_CHANGE, 0.01, 0.03, default=0.02, step=0.005),
)
def lackenby_exercise(*, length: float, parent: float, centroid: float, parallel: float, change: float) -> Solution:
    constant = lines.lackenby_constant(prismatic=parent, centroid=centroid, parallel=parallel)
    shift = lines.lackenby_shift(position=0.7, prismatic=parent, change=change, parallel=parallel, constant=constant)
    return Solution(
        shift * length / 2,
        "Station 17 is at ξ = 0.7. With δp = 0 the shift is δφ (1 − ξ)(ξ − p)/a, in half-lengths: multiply it by "
        f"{length / 2:g} m.",
    )


@exercise(
    "The bilge radius",
    "A midship section has a flat bottom, upright sides and bilges that are quarter circles. The beam is {beam} and "
    "the draft {draft}. What bilge radius gives a midship coefficient of {midship}?",
    answer=Variable("r", "bilge radius", "舭部半径", "m", decimals=3),
    beam=Given(BEAM, 9, 13, default=10.8, step=0.2),
    draft=Given(DRAFT, 2, 3.2, default=2.6, step=0.1),
    midship=Given(MIDSHIP_COEFFICIENT, 0.98, 0.996, default=0.99, step=0.002),
)
def bilge_exercise(*, beam: float, draft: float, midship: float) -> Solution:
    lost = (1 - midship) * beam * draft
    return Solution(
        math.sqrt(lost / (2 - math.pi / 2)),
        f"The section is (1 − C_M) B d = {lost:.4f} m² smaller than its rectangle. Each bilge removes a square minus a "
        "quarter circle, (1 − π/4) r², and there are two of them.",
    )
