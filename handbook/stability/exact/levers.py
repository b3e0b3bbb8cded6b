"""Righting levers and cross curves of a hull that is free to sink and trim."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, DISPLACEMENT
from handbook.core.variables import Array, Real
from handbook.hull.cutting import HEEL, TRIM
from handbook.hull.geometry import Hull
from handbook.hull.kernel import direction
from handbook.hydrostatics.particulars import KB, LCB_FROM_ORIGIN
from handbook.stability.exact.liquids import SlackTank, checked_tanks
from handbook.stability.exact.solver import Floating, float_ship
from handbook.stability.exact.symbols import DYNAMIC_LEVER, GZ, KEEL_DEPTH, KG, KN, LCG, LOAD, TCB, TCG

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, kw_only=True)
class RightingLevers(Result):
    """One value a heel. `gz` is positive when it turns the ship to port: a righting lever has the sign of the heel.

    `heel`, `draft` and `trim` give each waterplane as `hull.cut` takes it. B and G are in the hull's axes, and
    G moves only with the liquid in slack tanks. The dynamic lever is the work done from upright, over the weight.
    """

    heel: Real = quantity(HEEL)
    gz: Real = quantity(GZ)
    dynamic_lever: Real = quantity(DYNAMIC_LEVER)
    kn: Real = quantity(KN)
    draft: Real = quantity(KEEL_DEPTH)
    trim: Real = quantity(TRIM)
    displacement: Real = quantity(DISPLACEMENT)
    lcb: Real = quantity(LCB_FROM_ORIGIN)
    tcb: Real = quantity(TCB)
    kb: Real = quantity(KB)
    lcg: Real = quantity(LCG)
    tcg: Real = quantity(TCG)
    kg: Real = quantity(KG)


def checked_load(
    *, displacement: Real, lcg: Real, kg: Real, tcg: Real, density: Real, tanks: Sequence[SlackTank]
) -> dict[str, Any]:
    """One loading condition, as `float_ship` takes it."""
    given = {"displacement": displacement, "lcg": lcg, "kg": kg, "tcg": tcg, "density": density}
    load = {name: LOAD[name].accept_one(value, name) for name, value in given.items()}
    return {**load, "tanks": checked_tanks(tanks, load["displacement"])}


def levers_of(a_hull: Hull, load: dict[str, Any], heel: Real, trim: float | None = None) -> RightingLevers:
    heels = np.ravel(heel)
    angles, index = np.unique(np.append(heels, 0.0), return_inverse=True)
    solved = float_ship(a_hull, heel=angles, trim=trim, **load)
    found = Floating(*(each[index[:-1]] for each in solved))
    cos, sin = direction(heels)
    energy = solved.separation
    values = {
        "heel": heels.copy(),
        "gz": found.lever,
        "dynamic_lever": energy[index[:-1]] - energy[index[-1]],
        "kn": found.b_across,
        "draft": found.level,
        "trim": found.slope * a_hull.lpp,
        "displacement": found.volume * load["density"],
        "lcb": found.b_x + a_hull.midships,
        "tcb": found.b_across * cos - found.b_up * sin,
        "kb": found.b_across * sin + found.b_up * cos,
        "lcg": found.g_x + a_hull.midships,
        "tcg": found.g_across * cos - found.g_up * sin,
        "kg": found.g_across * sin + found.g_up * cos,
    }
    shape = np.shape(heel)
    fields: dict[str, Real] = {name: each.reshape(shape) if shape else float(each[0]) for name, each in values.items()}
    return RightingLevers(**fields)


@method(
    "Righting levers, free to trim",
    "自由纵倾复原力臂",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    displacement=DISPLACEMENT,
    lcg=LCG,
    kg=KG,
    density=DENSITY,
    tcg=TCG,
    trim=TRIM,
    single=True,
)
def righting_levers(
    a_hull: Hull,
    *,
    displacement: float,
    lcg: float,
    kg: float,
    heel: Real,
    density: float = 1.0,
    tcg: float = 0.0,
    tanks: Sequence[SlackTank] = (),
    trim: float | None = None,
) -> RightingLevers:
    """The ship is sunk and trimmed at each heel until buoyancy equals weight and gives no trimming moment.

    `lcg` is from the hull's origin of x. Liquid in `tanks` shifts with heel and trim. A `trim` is held fixed.
    """
    load = checked_load(displacement=displacement, lcg=lcg, kg=kg, tcg=tcg, density=density, tanks=tanks)
    return levers_of(a_hull, load, HEEL.accept(heel, "heel"), trim)


@dataclass(frozen=True, kw_only=True)
class CrossCurves(Result):
    """`kn`, `draft` and `trim` are [displacement, heel]. The trim was balanced with G at `lcg` and `kg`."""

    displacements: Array = quantity(DISPLACEMENT)
    heel: Array = quantity(HEEL)
    kn: Array = quantity(KN)
    draft: Array = quantity(KEEL_DEPTH)
    trim: Array = quantity(TRIM)
    lcg: Array
    kg: float

    def to_frame(self) -> pd.DataFrame:
        """A row for each displacement and heel."""
        return Result.to_frame(replace(self, displacements=self.displacements[:, None]))


def _row(values: Real, name: str) -> Array:
    if np.ndim(values) > 1:
        raise InputError.about(
            name, phrase("an array of shape {shape}", shape=np.shape(values)), phrase("one number or a list of them")
        )
    return np.array(values, dtype=float, ndmin=1)


@method(
    "Cross curves of stability",
    "稳性横截曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    density=DENSITY,
    kg=KG,
    trim=TRIM,
    single=True,
)
def cross_curves(
    a_hull: Hull,
    *,
    displacements: Real,
    heel: Real,
    lcg: Real = None,
    density: float = 1.0,
    kg: float = 0.0,
    trim: float | None = None,
) -> CrossCurves:
    """KN, the lever about the keel point, so that GZ = KN − KG sin θ. The hull is free to trim unless `trim` is given.

    `lcg` is one value or one a displacement; left out, it is the LCB on an even keel. The trim is balanced with G on
    the baseline, unless `kg` puts it higher: that changes KN only through the trim, and very little.
    """
    masses = _row(DISPLACEMENT.accept(displacements, "displacements"), "displacements")
    angles = _row(HEEL.accept(heel, "heel"), "heel")
    if lcg is None:
        level = float_ship(a_hull, displacement=masses, lcg=0.0, tcg=0.0, kg=kg, heel=0.0, density=density, trim=0.0)
        lcg = level.b_x + a_hull.midships
    centres = _row(LCG.accept(lcg, "lcg"), "lcg")
    if len(centres) not in (1, len(masses)):
        raise InputError(
            Message(
                "stability.lcg_count",
                "lcg has {count} values, but it must have one, or one for each of the displacements.",
                count=len(centres),
            )
        )
    found = float_ship(
        a_hull,
        displacement=masses[:, None],
        lcg=centres[:, None],
        tcg=0.0,
        kg=kg,
        heel=angles,
        density=density,
        trim=trim,
    )
    return CrossCurves(
        displacements=masses,
        heel=angles,
        kn=found.b_across,
        draft=found.level,
        trim=found.slope * a_hull.lpp,
        lcg=np.broadcast_to(centres, masses.shape).copy(),
        kg=kg,
    )
