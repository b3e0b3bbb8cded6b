"""The natural frequencies of a shaft line in torsion."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array, Interval, Real, Variable
from handbook.shafting.inputs import numbers
from handbook.shafting.line import MODULUS, SEGMENT_LENGTH
from handbook.shafting.symbols import BORE, DIAMETER, FREQUENCY, STEEL_SHEAR_MODULUS

INERTIA = Variable("J", "polar inertia", "转动惯量", "t·m²", Interval(1e-9, 1e6))
ENGINE_INERTIA = INERTIA.called("J_1", "inertia of the engine and flywheel", "主机及飞轮转动惯量")
STIFFNESS = Variable("k", "torsional stiffness", "扭转刚度", "kN·m/rad")
_SPEED_RATIO = Variable("i", "speed over the propeller's", "速比", possible=Interval(0.01, 200))


@formula(
    "Torsional stiffness of a shaft",
    "轴段扭转刚度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=STIFFNESS,
    limits=[Requirement("bore", "less than the diameter", lambda bore, diameter: bore < diameter)],
    diameter=DIAMETER,
    length=SEGMENT_LENGTH,
    bore=BORE,
    shear_modulus=MODULUS.called("G", "shear modulus", "剪切弹性模量"),
)
def torsional_stiffness(
    *, diameter: Real, length: Real, bore: Real = 0.0, shear_modulus: Real = STEEL_SHEAR_MODULUS
) -> Real:
    """For lengths of shaft joined end to end, add the reciprocals."""
    return math.pi * shear_modulus * (diameter**4 - bore**4) / (32e9 * length)


@formula(
    "Torsional frequency of two masses",
    "双质量系统的扭振固有频率",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=FREQUENCY,
    stiffness=STIFFNESS,
    engine_inertia=ENGINE_INERTIA,
    propeller_inertia=INERTIA.called("J_2", "inertia of the propeller and its water", "螺旋桨及附连水转动惯量"),
)
def two_mass_frequency(*, stiffness: Real, engine_inertia: Real, propeller_inertia: Real) -> Real:
    return sqrt(stiffness * (1 / engine_inertia + 1 / propeller_inertia)) / (2 * math.pi)


@dataclass(frozen=True, kw_only=True)
class TorsionalModes(Result):
    """A row for each mode, the one-node mode first. Everything is referred to the propeller's speed.

    `amplitudes[mode, mass]` has a greatest size of 1 rad, and `torques[mode, shaft]` (kN·m) goes with it: the two
    columns of a Holzer table.
    """

    frequency: Array = quantity(FREQUENCY)
    amplitudes: Array = field(repr=False)
    torques: Array = field(repr=False)
    inertias: Array = field(repr=False)
    stiffnesses: Array = field(repr=False)


@method(
    "Torsional modes of a chain of masses",
    "扭振固有频率和振型",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
)
def torsional_modes(
    *, inertias: Sequence[float], stiffnesses: Sequence[float], speed_ratios: Sequence[float] | None = None
) -> TorsionalModes:
    """`inertias` (t·m²) run from the engine's free end to the propeller, with `stiffnesses` (kN·m/rad) between them.

    With a gearbox, `speed_ratios` gives each mass's speed over the propeller's, and a shaft turns with the mass before
    it. Enter the gears as one mass at the output's speed: the wheel, and the pinion times the ratio squared.
    """
    masses = numbers(inertias, INERTIA, "inertias", 2)
    count = masses.size
    springs = numbers(
        stiffnesses, replace(STIFFNESS, possible=Interval(1e-6, 1e12)), "stiffnesses", count - 1, count - 1
    )
    if speed_ratios is not None:
        squares = numbers(speed_ratios, _SPEED_RATIO, "speed_ratios", count, count) ** 2
        masses, springs = masses * squares, springs * squares[:-1]
    # Working in the shafts' twists leaves out the mode in which the whole line just turns.
    twists = (np.eye(count - 1, count) - np.eye(count - 1, count, 1)) * np.sqrt(springs)[:, None]
    squares, vectors = np.linalg.eigh(twists / masses @ twists.T)
    if squares[0] < 1e-12 * squares[-1]:
        raise InputError(
            Message(
                "shafting.frequencies_too_far_apart",
                "The highest frequency is over a million times the lowest, which is lost in rounding. Join the "
                "masses on either side of the stiffest shaft into one.",
            )
        )
    amplitudes = vectors.T @ twists / masses / squares[:, None]
    scale = np.where(amplitudes[:, :1] < 0, -1, 1) / np.abs(amplitudes).max(axis=1, keepdims=True)
    return TorsionalModes(
        frequency=np.sqrt(squares) / (2 * math.pi),
        amplitudes=scale * amplitudes,
        torques=scale * vectors.T * np.sqrt(springs),
        inertias=masses,
        stiffnesses=springs,
    )
