"""What a near bottom does to the waves and the friction, where there are no banks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import units
from handbook.core.formula import formula
from handbook.core.limits import Range, Requirement
from handbook.core.maths import maximum, sqrt, tanh
from handbook.core.measures import GRAVITY
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DRAFT, GRAVITY_ACCELERATION, LENGTH, SPEED, VISCOSITY, WATER_DEPTH
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.resistance.friction import ittc_friction
from handbook.resistance.parts import plain
from handbook.resistance.river.karpov_table import DEPTH_RATIOS, FACTORS
from handbook.resistance.river.sources import KARPOV, LACKENBY, MILLWARD, SCHLICHTING, ZENG
from handbook.resistance.river.symbols import AFLOAT, DEPTH_RATIO, MIDSHIP_AREA, SUBCRITICAL
from handbook.resistance.symbols import FRESH_WATER, FRICTION_COEFFICIENT, WETTED_SURFACE

SPEED_LOSS = Variable("δ_V", "loss of speed, as a fraction", "浅水失速率", possible=NOT_NEGATIVE, decimals=3)
_DEPTH_FROUDE = Variable("F_h", "depth Froude number", "水深傅汝德数")
_LEAST_REYNOLDS = 1e5  # Zeng's and Katsui's lines have poles near 25 000.


@formula(
    "Speed of equal wave resistance",
    "许立汀中间速度",
    source=SCHLICHTING.at(),
    evidence=Evidence.DERIVED,
    returns=SPEED.called("V_I", "speed with the same wavelength in shallow water", "中间速度"),
    speed=SPEED.called("V", "speed in deep water", "深水航速"),
    water_depth=WATER_DEPTH,
    gravity=GRAVITY_ACCELERATION,
)
def schlichting_speed(*, speed: Real, water_depth: Real, gravity: Real = GRAVITY) -> Real:
    """The first of Schlichting's two losses. The second, from the return flow, is in Lackenby's formula."""
    return speed * sqrt(tanh(gravity * water_depth / speed**2))


@formula(
    "Loss of speed by Lackenby",
    "莱肯贝浅水失速公式",
    source=LACKENBY.at(),
    evidence=Evidence.REPRODUCED,
    returns=SPEED_LOSS,
    limits=[
        SUBCRITICAL,
        Range(
            Variable("A_M/h²", "midship section over the depth squared", "中剖面面积与水深平方之比").valid(low=0.05),
            lambda midship_area, water_depth: midship_area / water_depth**2,
        ),
    ],
    speed=SPEED,
    midship_area=MIDSHIP_AREA,
    water_depth=WATER_DEPTH,
    gravity=GRAVITY_ACCELERATION,
)
def lackenby_speed_loss(*, speed: Real, midship_area: Real, water_depth: Real, gravity: Real = GRAVITY) -> Real:
    """With the same power the ship would be faster by this fraction in deep water."""
    return 0.1242 * maximum(midship_area / water_depth**2 - 0.05, 0) + 1 - sqrt(tanh(gravity * water_depth / speed**2))


@method(
    "Karpov's speed factor",
    "卡尔波夫浅水速度系数",
    source=KARPOV.at(),
    evidence=Evidence.TRANSCRIBED,
    limits=[
        AFLOAT,
        Range(DEPTH_RATIO.valid(low=DEPTH_RATIOS[0]), lambda water_depth, draft: water_depth / draft),
        Range(_DEPTH_FROUDE.valid(high=1.8), lambda speed, water_depth: speed / np.sqrt(GRAVITY * water_depth)),
    ],
    speed=SPEED,
    water_depth=WATER_DEPTH,
    draft=DRAFT,
)
def karpov_factor(*, speed: Real, water_depth: Real, draft: Real) -> Real:
    """α**: the residuary resistance is that of deep water at V/α**. Beyond the chart its edge values are kept."""
    froude, ratio = speed / np.sqrt(GRAVITY * water_depth), water_depth / draft
    columns = zip(np.eye(len(DEPTH_RATIOS)), zip(*FACTORS.values(), strict=True), strict=True)
    return plain(sum(np.interp(ratio, DEPTH_RATIOS, at) * np.interp(froude, list(FACTORS), row) for at, row in columns))


@formula(
    "Rise of the form factor by Millward",
    "米尔沃德浅水形状因子增量",
    source=MILLWARD.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable(
        "Δk", "rise of the form factor in shallow water", "形状因子增量", possible=NOT_NEGATIVE, decimals=3
    ),
    limits=[AFLOAT],
    draft=DRAFT,
    water_depth=WATER_DEPTH,
)
def millward_form_factor(*, draft: Real, water_depth: Real) -> Real:
    """Add it to the form factor 1 + k of deep water."""
    return 0.644 * (draft / water_depth) ** 1.72


@dataclass(frozen=True, kw_only=True)
class ShallowFriction(Result):
    """`friction_coefficient` is the whole hull's, and takes the place of the ITTC line's."""

    shallow_plate: Real = quantity(FRICTION_COEFFICIENT.called("C_Fs", "plate near the bed", "浅水平板摩擦系数"))
    deep_plate: Real = quantity(FRICTION_COEFFICIENT.called("C_FK", "plate by Katsui's line", "深水平板摩擦系数"))
    bottom_speed: Real = quantity(SPEED.called("V_B", "flow under the bottom", "船底流速"))
    friction_coefficient: Real = quantity(FRICTION_COEFFICIENT)


@method(
    "Friction in shallow water by Zeng",
    "浅水摩擦阻力系数",
    source=ZENG.at(),
    evidence=Evidence.TRANSCRIBED,
    limits=[
        AFLOAT,
        Requirement(
            "speed",
            "enough for turbulent flow, with a Reynolds number of 100 000 or more",
            lambda speed, length, viscosity: speed * length / viscosity >= _LEAST_REYNOLDS,
        ),
    ],
    speed=SPEED,
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
    wetted_surface=WETTED_SURFACE,
    water_depth=WATER_DEPTH,
    viscosity=VISCOSITY,
)
def zeng_friction(
    *,
    speed: Real,
    length: Real,
    beam: Real,
    draft: Real,
    wetted_surface: Real,
    water_depth: Real,
    viscosity: Real = FRESH_WATER.viscosity,
) -> ShallowFriction:
    """The ITTC line, with more for a flat bottom of length × beam. The flow under it steps by 5 % at h/d = 4."""
    reynolds = units.reynolds_number(speed=speed, length=length, viscosity=viscosity)
    lg, gap, ratio = np.log10(reynolds), (water_depth - draft) / length, water_depth / draft
    shallow = 0.08169 / (lg - 1.717) ** 2 * np.where(gap > 1, 1, 1 + 0.003998 / (lg - 4.393) * gap**-1.083)
    deep = 0.0066577 / (lg - 4.3762) ** (0.042612 * lg + 0.56725)
    faster = np.where(ratio <= 4, 0.4277 * np.exp(ratio**-0.07625), 1)
    bottom_share = np.minimum(length * beam / wetted_surface, 1)
    return ShallowFriction(
        shallow_plate=plain(shallow),
        deep_plate=plain(deep),
        bottom_speed=plain(faster * speed),
        friction_coefficient=plain(
            ittc_friction(reynolds_number=reynolds) + (shallow - deep) * bottom_share * faster**2
        ),
    )
