"""From a deadweight to a displacement, and from there to dimensions by ratios or from a parent ship."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEADWEIGHT, DENSITY, DEPTH, DISPLACEMENT, DRAFT, LENGTH
from handbook.core.variables import Real
from handbook.sizing.symbols import (
    APPENDAGE_FACTOR,
    BEAM_DRAFT_RATIO,
    DEADWEIGHT_RATIO,
    LENGTH_BEAM_RATIO,
    PARENT_BEAM,
    PARENT_DEPTH,
    PARENT_DISPLACEMENT,
    PARENT_DRAFT,
    PARENT_LENGTH,
)

_PARENT_FLOATS = Requirement(
    "parent_draft", "less than the parent's depth", lambda parent_draft, parent_depth: parent_draft < parent_depth
)


@dataclass(frozen=True, kw_only=True)
class Dimensions(Result):
    """Principal dimensions, with the fullness at which they give the displacement."""

    length: Real = quantity(LENGTH)
    beam: Real = quantity(BEAM)
    depth: Real = quantity(DEPTH)
    draft: Real = quantity(DRAFT)
    block_coefficient: Real = quantity(BLOCK_COEFFICIENT)
    displacement: Real = quantity(DISPLACEMENT)


@formula(
    "Displacement from the deadweight ratio",
    "载重量系数法",
    source=YANG.at("(3.2)"),
    evidence=Evidence.REPRODUCED,
    returns=DISPLACEMENT,
    deadweight=DEADWEIGHT,
    deadweight_ratio=DEADWEIGHT_RATIO,
)
def displacement_from_deadweight(*, deadweight: Real, deadweight_ratio: Real) -> Real:
    return deadweight / deadweight_ratio


@formula(
    "Block coefficient that floats a displacement",
    "浮性方程",
    source=YANG.at("(3.15)"),
    evidence=Evidence.REPRODUCED,
    returns=BLOCK_COEFFICIENT,
    displacement=DISPLACEMENT,
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
    density=DENSITY,
    appendage_factor=APPENDAGE_FACTOR,
)
def block_coefficient_needed(
    *, displacement: Real, length: Real, beam: Real, draft: Real, density: Real = 1.0, appendage_factor: Real = 1.0
) -> Real:
    return displacement / (density * appendage_factor * length * beam * draft)


@formula(
    "Length from the ratios",
    "主尺度比法求船长",
    source=YANG.at("(3.7)"),
    evidence=Evidence.REPRODUCED,
    returns=LENGTH,
    displacement=DISPLACEMENT,
    length_beam_ratio=LENGTH_BEAM_RATIO.called("K_1"),
    beam_draft_ratio=BEAM_DRAFT_RATIO.called("K_2"),
    block_coefficient=BLOCK_COEFFICIENT,
    density=DENSITY,
    appendage_factor=APPENDAGE_FACTOR,
)
def length_from_ratios(
    *,
    displacement: Real,
    length_beam_ratio: Real,
    beam_draft_ratio: Real,
    block_coefficient: Real,
    density: Real = 1.0,
    appendage_factor: Real = 1.0,
) -> Real:
    return (
        displacement * length_beam_ratio**2 * beam_draft_ratio / (appendage_factor * density * block_coefficient)
    ) ** (1 / 3)


@method(
    "Dimensions by ratios",
    "主尺度比法",
    source=YANG.at("(3.7)–(3.10)"),
    evidence=Evidence.REPRODUCED,
    limits=[_PARENT_FLOATS],
    displacement=DISPLACEMENT,
    length_beam_ratio=LENGTH_BEAM_RATIO.called("K_1"),
    beam_draft_ratio=BEAM_DRAFT_RATIO.called("K_2"),
    block_coefficient=BLOCK_COEFFICIENT,
    parent_depth=PARENT_DEPTH,
    parent_draft=PARENT_DRAFT,
    density=DENSITY,
    appendage_factor=APPENDAGE_FACTOR,
)
def dimensions_by_ratios(
    *,
    displacement: Real,
    length_beam_ratio: Real,
    beam_draft_ratio: Real,
    block_coefficient: Real,
    parent_depth: Real,
    parent_draft: Real,
    density: Real = 1.0,
    appendage_factor: Real = 1.0,
) -> Dimensions:
    """The hull with the chosen L/B, B/d and fullness, and with the parent's ratio of depth to draft."""
    length = length_from_ratios(
        displacement=displacement,
        length_beam_ratio=length_beam_ratio,
        beam_draft_ratio=beam_draft_ratio,
        block_coefficient=block_coefficient,
        density=density,
        appendage_factor=appendage_factor,
    )
    beam = length / length_beam_ratio
    draft = beam / beam_draft_ratio
    return Dimensions(
        length=length,
        beam=beam,
        depth=parent_depth * draft / parent_draft,
        draft=draft,
        block_coefficient=block_coefficient,
        displacement=displacement,
    )


@method(
    "Dimensions from a parent ship",
    "母型船比例换算法",
    source=YANG.at("(3.11)–(3.15)"),
    evidence=Evidence.REPRODUCED,
    limits=[_PARENT_FLOATS],
    displacement=DISPLACEMENT,
    parent_displacement=PARENT_DISPLACEMENT,
    parent_length=PARENT_LENGTH,
    parent_beam=PARENT_BEAM,
    parent_depth=PARENT_DEPTH,
    parent_draft=PARENT_DRAFT,
    density=DENSITY,
    appendage_factor=APPENDAGE_FACTOR,
)
def dimensions_from_parent(
    *,
    displacement: Real,
    parent_displacement: Real,
    parent_length: Real,
    parent_beam: Real,
    parent_depth: Real,
    parent_draft: Real,
    density: Real = 1.0,
    appendage_factor: Real = 1.0,
) -> Dimensions:
    """The parent, scaled by the cube root of the ratio of displacements. Both float in the same water."""
    scale = (displacement / parent_displacement) ** (1 / 3)
    length, beam, draft = scale * parent_length, scale * parent_beam, scale * parent_draft
    block = block_coefficient_needed(
        displacement=displacement,
        length=length,
        beam=beam,
        draft=draft,
        density=density,
        appendage_factor=appendage_factor,
    )
    return Dimensions(
        length=length,
        beam=beam,
        depth=scale * parent_depth,
        draft=draft,
        block_coefficient=block,
        displacement=displacement,
    )
