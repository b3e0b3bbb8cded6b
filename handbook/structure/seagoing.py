"""The least strength and the wave loads of a sea-going ship, by IACS S7 and S11."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.formula import formula
from handbook.core.maths import cases, maximum
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, LENGTH
from handbook.core.variables import Interval, Real, Variable
from handbook.structure.sources import IACS_S7, IACS_S11
from handbook.structure.symbols import MOMENT, RULE_INERTIA, RULE_MODULUS, SHEAR, WAVE_SHEAR

SHORTEST_SHIP = 90.0
RULE_LENGTH = LENGTH.valid(SHORTEST_SHIP, 500)
WAVE_COEFFICIENT = Variable("C", "wave coefficient", "波浪系数", decimals=3)
WAVE_HOGGING = MOMENT.called("M_wh", "wave moment, hogging", "中拱波浪弯矩")
WAVE_SAGGING = MOMENT.called("M_ws", "wave moment, sagging", "中垂波浪弯矩")
STATION = Variable("ξ", "position, as a share of the length from aft", "距尾端的相对位置", possible=Interval(0, 1))


@formula(
    "Wave coefficient",
    "波浪系数",
    source=IACS_S11.at("2.2.1"),
    evidence=Evidence.CHECKED,
    returns=WAVE_COEFFICIENT,
    length=RULE_LENGTH,
)
def wave_coefficient(*, length: Real) -> Real:
    """It stands for the height of the design wave, which stops growing once a ship outgrows the longest seas."""
    return cases(
        (10.75 - ((300 - length) / 100) ** 1.5, length <= 300),
        (10.75, length <= 350),
        otherwise=10.75 - ((length - 350) / 150) ** 1.5,
    )


@formula(
    "Least modulus of a sea-going ship",
    "海船最小剖面模数",
    source=IACS_S7.at(),
    evidence=Evidence.CHECKED,
    returns=RULE_MODULUS.in_unit("cm³"),
    wave_coefficient=WAVE_COEFFICIENT,
    length=LENGTH,
    beam=BEAM,
    block_coefficient=BLOCK_COEFFICIENT,
)
def seagoing_rule_modulus(*, wave_coefficient: Real, length: Real, beam: Real, block_coefficient: Real) -> Real:
    """In mild steel. A stronger steel multiplies it by the material factor K."""
    return wave_coefficient * length**2 * beam * (maximum(block_coefficient, 0.6) + 0.7)


@formula(
    "Least inertia of a sea-going ship",
    "海船最小剖面惯性矩",
    source=YANG.at("(8.51)"),
    evidence=Evidence.REPRODUCED,
    returns=RULE_INERTIA.in_unit("cm⁴"),
    modulus=RULE_MODULUS.in_unit("cm³"),
    length=LENGTH,
)
def seagoing_rule_inertia(*, modulus: Real, length: Real) -> Real:
    """The modulus is that for mild steel, since a stronger steel is no stiffer."""
    return 3 * modulus * length


@formula(
    "Hogging wave moment at sea",
    "海船中拱波浪弯矩",
    source=IACS_S11.at("2.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=WAVE_HOGGING,
    wave_coefficient=WAVE_COEFFICIENT,
    length=LENGTH,
    beam=BEAM,
    block_coefficient=BLOCK_COEFFICIENT,
)
def seagoing_hogging_moment(*, wave_coefficient: Real, length: Real, beam: Real, block_coefficient: Real) -> Real:
    return 0.19 * wave_coefficient * length**2 * beam * maximum(block_coefficient, 0.6)


@formula(
    "Sagging wave moment at sea",
    "海船中垂波浪弯矩",
    source=IACS_S11.at("2.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=WAVE_SAGGING,
    wave_coefficient=WAVE_COEFFICIENT,
    length=LENGTH,
    beam=BEAM,
    block_coefficient=BLOCK_COEFFICIENT,
)
def seagoing_sagging_moment(*, wave_coefficient: Real, length: Real, beam: Real, block_coefficient: Real) -> Real:
    return -0.11 * wave_coefficient * length**2 * beam * (maximum(block_coefficient, 0.6) + 0.7)


@formula(
    "Wave shear force at sea",
    "海船波浪剪力",
    source=IACS_S11.at("2.2.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=WAVE_SHEAR,
    wave_coefficient=WAVE_COEFFICIENT,
    length=LENGTH,
    beam=BEAM,
    block_coefficient=BLOCK_COEFFICIENT,
)
def seagoing_wave_shear(*, wave_coefficient: Real, length: Real, beam: Real, block_coefficient: Real) -> Real:
    """Before it is distributed along the ship."""
    return 0.3 * wave_coefficient * length * beam * (maximum(block_coefficient, 0.6) + 0.7)


@dataclass(frozen=True, kw_only=True, eq=False)
class WaveLoads(Result):
    hogging: Real = quantity(WAVE_HOGGING)
    sagging: Real = quantity(WAVE_SAGGING)
    positive_shear: Real = quantity(SHEAR.called("F_w1", "positive wave shear force", "正波浪剪力"))
    negative_shear: Real = quantity(SHEAR.called("F_w2", "negative wave shear force", "负波浪剪力"))


@method(
    "Wave loads along a sea-going ship",
    "海船波浪载荷沿船长的分布",
    source=IACS_S11.at("2.2"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    length=LENGTH,
    beam=BEAM,
    block_coefficient=BLOCK_COEFFICIENT,
)
def seagoing_wave_loads(*, length: float, beam: float, block_coefficient: float, station: Real = 0.5) -> WaveLoads:
    """At one `station` or several, from 0 at the aft end of the length to 1 at the fore end."""
    station = STATION.accept(station, "station")
    size = {"length": length, "beam": beam, "block_coefficient": block_coefficient}
    size["wave_coefficient"] = wave_coefficient(length=length)
    block = max(block_coefficient, 0.6)
    aft, forward = 1.59 * block / (block + 0.7), 1.73 * block / (block + 0.7)
    bending = np.interp(station, (0, 0.4, 0.65, 1), (0, 1, 1, 0))
    corners, shear = (0, 0.2, 0.3, 0.4, 0.6, 0.7, 0.85, 1), seagoing_wave_shear(**size)
    return WaveLoads(
        hogging=bending * seagoing_hogging_moment(**size),
        sagging=bending * seagoing_sagging_moment(**size),
        positive_shear=shear * np.interp(station, corners, (0, aft, aft, 0.7, 0.7, 1, 1, 0)),
        negative_shear=-shear * np.interp(station, corners, (0, 0.92, 0.92, 0.7, 0.7, forward, forward, 0)),
    )
