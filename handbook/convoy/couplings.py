"""The forces in the wires that make a convoy one ship."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook.convoy.formations import Convoy, require_convoy
from handbook.convoy.symbols import ASTERN_THRUST
from handbook.core.formula import formula
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import NOT_NEGATIVE, Array, Real, Variable

SIDE_FORCE = Variable("Y", "rudders' side force", "舵横向力", "kN", NOT_NEGATIVE)
MOMENT = Variable("M", "bending moment at the joint", "连接处水平弯矩", "kN·m", NOT_NEGATIVE, decimals=0)
PULL = Variable("N", "pull through the joint", "连接处纵向拉力", "kN", NOT_NEGATIVE, decimals=0)
SPACING = Variable("b", "distance between the wires", "系缆间距", "m", decimals=1)
WIRE_FORCE = Variable("F", "force in the wires of one side", "单侧系缆力", "kN", NOT_NEGATIVE, decimals=0)
POSITION = Variable("x", "joint from the stern", "连接处距船尾", "m", decimals=1)


@formula(
    "Force in a coupling",
    "系缆力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=WIRE_FORCE,
    moment=MOMENT,
    spacing=SPACING,
    pull=PULL,
)
def wire_force(*, moment: Real, spacing: Real, pull: Real = 0.0) -> Real:
    """The joint turns about one corner, and the wires at the other hold it shut. Pretension is not included."""
    return moment / spacing + pull / 2


@dataclass(frozen=True, kw_only=True)
class CouplingForces(Result):
    """An element for each joint across the convoy, the pusher's first."""

    position: Array = quantity(POSITION)
    moment: Array = quantity(MOMENT)
    pull: Array = quantity(PULL)
    spacing: Array = quantity(SPACING)
    force: Array = quantity(WIRE_FORCE)


@method(
    "Forces in a convoy's couplings",
    "船队连接力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    side_force=SIDE_FORCE,
    astern_thrust=replace(ASTERN_THRUST, possible=NOT_NEGATIVE),
)
def coupling_forces(convoy: Convoy, *, side_force: float, astern_thrust: float = 0.0) -> CouplingForces:
    """At the moment that the helm goes over, with the wires at the full width of each joint.

    These are working loads in calm water. Waves, bumps and grounding give more, and `rule_couplings` sizes the wires.
    """
    barge, pusher = require_convoy(convoy).barge, convoy.pusher
    lengths = np.array([pusher.length, *[barge.length] * convoy.rows])
    masses = np.array([pusher.displacement, *[convoy.columns * barge.displacement] * convoy.rows])
    fronts = np.cumsum(lengths)
    middles, own_inertias = fronts - lengths / 2, masses * lengths**2 / 12
    centre = np.average(middles, weights=masses)
    sway = side_force / masses.sum()
    yaw = -side_force * centre / np.sum(own_inertias + masses * (middles - centre) ** 2)
    # Each joint must accelerate all that lies ahead of it.
    joints = fronts[:-1]
    arms = middles - joints[:, None]
    moments = np.abs(
        np.sum((arms > 0) * (masses * (sway + yaw * (middles - centre)) * arms + own_inertias * yaw), axis=1)
    )
    pulls = astern_thrust * ((arms > 0) @ masses) / masses.sum()
    wide = convoy.columns * barge.beam
    spacings = np.array([min(pusher.beam, wide), *[wide] * (convoy.rows - 1)])
    forces = [wire_force(moment=m, spacing=b, pull=n) for m, b, n in zip(moments, spacings, pulls, strict=True)]
    return CouplingForces(position=joints, moment=moments, pull=pulls, spacing=spacings, force=np.array(forces))
