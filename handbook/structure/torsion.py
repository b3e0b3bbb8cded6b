"""An open hull twisted over the length of its hatch: twist, warping stress and the distortion of the opening."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEPTH, LENGTH
from handbook.core.variables import NOT_NEGATIVE, Array, Choice, Interval, Real, Variable
from handbook.structure import inland, layout
from handbook.structure.local.rule_forms import RAPIDS, rule_area
from handbook.structure.local.sources import clause
from handbook.structure.section import SectionProperties
from handbook.structure.steel import MILD_STEEL, SHEAR_MODULUS, YIELD_STRESS, YOUNGS_MODULUS, material_factor
from handbook.structure.symbols import MOMENT, STRESS
from handbook.structure.thin_walled import TorsionProperties, torsion_properties

HATCH_LENGTH = Variable("l_H", "length of the hatch", "舱口长度", "m", Interval(0.1, 1000))
HATCH_ENDS = Choice("ends of the hatch", "舱口端部约束", {"held": ("翘曲受约束",), "free": ("自由翘曲",)})
TWIST_RATE = Variable("θ_m", "mean twist", "平均扭转角", "°/m", NOT_NEGATIVE)
WARPING_STRESS = Variable("σ_ω", "greatest warping stress", "最大翘曲正应力", "MPa", NOT_NEGATIVE, decimals=1)
DIAGONAL = Variable("δ", "stretch of the diagonal", "舱口对角线伸长", "m", NOT_NEGATIVE, decimals=1).in_unit("mm")
_TORQUE = Variable("M_T", "torque", "扭矩", "kN·m", Interval(-1e12, 1e12))
SMALL_TWIST = 10
_POINTS = 121


@dataclass(frozen=True, kw_only=True, eq=False)
class HatchTwist(Result):
    mean_twist: float = quantity(TWIST_RATE)
    warping_stress: float = quantity(WARPING_STRESS)
    diagonal: float = quantity(DIAGONAL)
    x: Array = field(repr=False)
    """From the aft end of the hatch."""
    angle: Array = field(repr=False)
    """In degrees, from the aft end."""
    stress: Array = field(repr=False)
    """In MPa at each x, at the joint that warps most."""
    joint_stress: Array = field(repr=False)
    """In MPa at each joint of `properties`, in the section where it is greatest."""
    properties: TorsionProperties = field(repr=False)


def _rates(torque: Array, step: float, stiffness: float, warping: float, held: bool) -> tuple[Array, Array]:
    """θ′ and θ″ that solve GJ θ′ − E I_ω θ‴ = M_T, by central differences."""
    spring = warping / step**2
    matrix = (stiffness + 2 * spring) * np.eye(_POINTS) - spring * (np.eye(_POINTS, k=1) + np.eye(_POINTS, k=-1))
    rate = np.zeros(_POINTS)
    if held:
        rate[1:-1] = np.linalg.solve(matrix[1:-1, 1:-1], torque[1:-1])
        return rate, np.gradient(rate, step, edge_order=2)
    matrix[0, 1] = matrix[-1, -2] = -2 * spring
    # The mean follows from the torque alone. Solving for the rest keeps a stiff warping term from swamping it.
    mean = float(np.trapezoid(torque)) / (_POINTS - 1)
    rate = np.linalg.solve(matrix + spring / _POINTS**3 * np.r_[0.5, np.ones(_POINTS - 2), 0.5], torque - mean)
    return rate + mean / stiffness, np.concatenate([[0], np.gradient(rate, step)[1:-1], [0]])


def _hatch_side(section: SectionProperties, properties: TorsionProperties) -> tuple[int, int]:
    """The joints at the top of the opening, to port and to starboard."""
    if not layout.hatch_width(section):
        raise InputError(
            Message("structure.no_hatch", "The section is decked across the centreline, so it has no hatch to distort.")
        )
    y, z = properties.joints.T
    sides = [np.flatnonzero(side * y > 0) for side in (-1, 1)]
    if not all(map(len, sides)):
        raise InputError(
            Message(
                "structure.section_on_one_side",
                "The section lies on one side of the centreline. Mirror a half-section with half=True.",
            )
        )
    port, starboard = (int(each[np.lexsort((np.abs(y[each]), -z[each].round(3)))[0]]) for each in sides)
    return port, starboard


@method(
    "Twist of an open hull",
    "大开口船体的约束扭转",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    hatch_length=HATCH_LENGTH,
    ends=HATCH_ENDS,
)
def hatch_twist(section: SectionProperties, *, hatch_length: float, torque: Real, ends: str = "held") -> HatchTwist:
    """Vlasov's theory for a uniform beam. `torque` is in kN·m: one value, or several evenly along the hatch.

    The decked ends of a real ship lie between "held", which stops all warping, and "free", which stops none.
    """
    properties, given = torsion_properties(section), np.atleast_1d(_TORQUE.accept(torque, "torque"))
    if given.ndim != 1 or not given.size:
        raise InputError.about(
            "torque", phrase("of the shape {shape}", shape=given.shape), phrase("a number or a list of numbers")
        )
    port, starboard = _hatch_side(section, properties)
    x, step = np.linspace(0, hatch_length, _POINTS), hatch_length / (_POINTS - 1)
    along = np.interp(x, np.linspace(0, hatch_length, len(given)), given)
    stiffness = 1000 * SHEAR_MODULUS * properties.torsion_constant
    warping = 1000 * YOUNGS_MODULUS * properties.warping_constant
    if ends == "held" and warping < stiffness * (5 * step) ** 2:
        warn(
            Message(
                "structure.warping_unresolved",
                "This section hardly warps, so the warping stress at the very ends of the hatch is not resolved.",
            )
        )
    rate, bend = _rates(along, step, stiffness, warping, ends == "held")
    angle = np.concatenate([[0], np.cumsum(rate[1:] + rate[:-1]) * step / 2])
    if np.abs(angle).max() > math.radians(SMALL_TWIST):
        warn(
            Message(
                "structure.large_twist",
                "With {ends} ends the hull twists by more than {most}°, where this theory no longer holds.",
                ends=phrase(ends),
                most=SMALL_TWIST,
            )
        )

    # One diagonal runs from the aft corner to port to the fore corner to starboard.
    (y_port, _), (y_starboard, top) = properties.joints[[port, starboard]]
    lengthwise = properties.warping[port] * rate[0] - properties.warping[starboard] * rate[-1]
    sideways, width = -(top - properties.shear_centre) * angle[-1], y_starboard - y_port
    worst = properties.warping[np.abs(properties.warping).argmax()]
    stress = -YOUNGS_MODULUS * worst * bend
    return HatchTwist(
        mean_twist=math.degrees(abs(angle[-1])) / hatch_length,
        warping_stress=float(np.abs(stress).max()),
        diagonal=float(abs(hatch_length * lengthwise + width * sideways)) / math.hypot(hatch_length, width),
        x=x,
        angle=np.degrees(angle),
        stress=stress,
        joint_stress=-YOUNGS_MODULUS * properties.warping * bend[np.abs(bend).argmax()],
        properties=properties,
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class TorsionChecks(Result):
    wave_torque: float = quantity(inland.wave_torque.returns)
    held: HatchTwist
    free: HatchTwist
    checks: tuple[Check, ...]


def _between(name: str, variable: Variable, bounds: list[float], limit: float, number: str) -> Check:
    """Passed if the worse bound passes, and failed if even the better one fails."""
    check = Check(name=name, variable=variable, actual=max(bounds), at_most=limit, rule=clause(number))
    if check.passed:
        return check
    if min(bounds) > limit:
        return replace(check, actual=min(bounds))
    least, most = variable.text(min(bounds)), variable.text(max(bounds))
    lacks = (
        phrase("a model of the whole hull: it is at least {least} and at most {most}", least=least, most=most)
        if max(bounds) < 10 * limit
        else phrase("a model of the whole hull: it is at least {least}", least=least)
    )
    return replace(check, actual=None, missing=lacks)


@method(
    "Torsion by the inland rules",
    "弯扭组合强度校核",
    source=clause("8.2.4 and 8.2.5"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[Requirement("hatch_length", "at most the length", lambda hatch_length, length: hatch_length <= length)],
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    block_coefficient=BLOCK_COEFFICIENT,
    area=inland.WAVE_AREA,
    hatch_length=HATCH_LENGTH,
    cargo_torque=inland.CARGO_TORQUE,
    moment=MOMENT.called("M", "still-water and wave moment together", "合成弯矩"),
    bow=inland.BOW,
    yield_stress=YIELD_STRESS,
    rapids=RAPIDS,
)
def check_torsion(
    section: SectionProperties,
    *,
    length: float,
    beam: float,
    depth: float,
    block_coefficient: float,
    area: str,
    hatch_length: float,
    cargo_torque: float = 0.0,
    moment: float | None = None,
    bow: str = "plain",
    yield_stress: float = MILD_STEEL,
    rapids: str | None = None,
) -> TorsionChecks:
    """One hatch, centred amidships, with its ends held and then free. A verdict is given only if the two agree.

    The greatest bending and warping stresses are added, though they act at different places along the hatch.
    """
    layout.require_midship(section, beam=beam, depth=depth)
    size = {"length": length, "beam": beam, "depth": depth, "block_coefficient": block_coefficient}
    area = rule_area(area, rapids)
    wave = inland.wave_torque(**size, shear_centre=torsion_properties(section).shear_centre, area=area, bow=bow)
    off_midships = np.linspace(-0.5, 0.5, _POINTS) * hatch_length / length
    torque = wave * np.cos(np.pi * off_midships) ** 2 + cargo_torque * (1 - 2 * np.abs(off_midships))
    held, free = (
        hatch_twist(section, hatch_length=hatch_length, torque=torque, ends=each) for each in HATCH_ENDS.options
    )
    checks = [
        _between(
            Message("structure.mean_twist", "Mean twist"),
            TWIST_RATE,
            [held.mean_twist, free.mean_twist],
            0.015,
            "8.2.5.1",
        ),
        _between(
            Message("structure.hatch_diagonal", "Stretch of the hatch's diagonal"),
            DIAGONAL,
            [held.diagonal, free.diagonal],
            0.035,
            "8.2.5.1",
        ),
    ]
    z, limit = held.properties.joints[:, 1], 157 / material_factor(yield_stress)
    bending = np.abs((moment or 0.0) * (z - section.neutral_axis)) / section.inertia / 1000
    warped = bending + np.maximum(np.abs(held.joint_stress), np.abs(free.joint_stress))
    for place, there in (("deck", z <= depth + beam / 50), ("bilge", z <= section.neutral_axis)):
        there = there & (z > section.neutral_axis) if place == "deck" else there
        bounds = [float(each[there].max(initial=0)) for each in (bending, warped)]
        check = _between(
            Message("structure.warping_stress", "Bending and warping stress: {place}", place=phrase(place)),
            STRESS,
            bounds,
            limit,
            "8.2.4.3",
        )
        checks.append(
            check if moment is not None else replace(check, actual=None, missing=phrase("the bending moment"))
        )
    return TorsionChecks(wave_torque=wave, held=held, free=free, checks=tuple(checks))
