"""Regressions on the deadweight of seagoing tankers, as Yang quotes them."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.method import method
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import BEAM, DEADWEIGHT, DENSITY, DEPTH, DRAFT, LENGTH_PERPENDICULARS
from handbook.core.variables import Real, Variable
from handbook.sizing.dimensions import Dimensions, block_coefficient_needed, displacement_from_deadweight
from handbook.sizing.symbols import APPENDAGE_FACTOR, DEADWEIGHT_RATIO


@formula(
    "Deadweight ratio of a seagoing tanker",
    "油船载重量系数统计公式",
    source=YANG.at("(3.1)"),
    evidence=Evidence.TRANSCRIBED,
    returns=DEADWEIGHT_RATIO,
    deadweight=DEADWEIGHT.valid(10_000, 50_000),
    hull_factor=Variable("K", "factor for a double hull", "双壳体修正系数").valid(1, 1.02),
)
def tanker_deadweight_ratio(*, deadweight: Real, hull_factor: Real = 1.0) -> Real:
    return 0.7337 * hull_factor * (deadweight / 1000) ** 0.0551


@formula(
    "Length of a seagoing tanker",
    "油船船长统计公式",
    source=YANG.at("(3.3)"),
    evidence=Evidence.REPRODUCED,
    returns=LENGTH_PERPENDICULARS,
    deadweight=DEADWEIGHT,
)
def tanker_length(*, deadweight: Real) -> Real:
    return 5.7 * deadweight ** (1 / 3)


@formula(
    "Beam of a seagoing tanker",
    "油船型宽统计公式",
    source=YANG.at("(3.4)"),
    evidence=Evidence.REPRODUCED,
    returns=BEAM,
    deadweight=DEADWEIGHT,
)
def tanker_beam(*, deadweight: Real) -> Real:
    return 0.91 * deadweight ** (1 / 3)


@formula(
    "Depth of a seagoing tanker",
    "油船型深统计公式",
    source=YANG.at("(3.5)"),
    evidence=Evidence.REPRODUCED,
    returns=DEPTH,
    deadweight=DEADWEIGHT,
)
def tanker_depth(*, deadweight: Real) -> Real:
    return 1.29 * deadweight**0.25 - 2.5


@formula(
    "Draft of a seagoing tanker",
    "油船吃水统计公式",
    source=YANG.at("(3.6)"),
    evidence=Evidence.REPRODUCED,
    returns=DRAFT,
    deadweight=DEADWEIGHT,
)
def tanker_draft(*, deadweight: Real) -> Real:
    return 0.78 * deadweight**0.25


@method(
    "Dimensions of a seagoing tanker by statistics",
    "统计法",
    source=YANG.at("§3.3.1"),
    evidence=Evidence.REPRODUCED,
    limits=[Requirement("deadweight", "above 578 t, or the deck is under water", lambda deadweight: deadweight > 578)],
    deadweight=DEADWEIGHT,
    deadweight_ratio=DEADWEIGHT_RATIO,
    density=DENSITY,
    appendage_factor=APPENDAGE_FACTOR,
)
def tanker_dimensions(
    *, deadweight: Real, deadweight_ratio: Real, density: Real = 1.025, appendage_factor: Real = 1.0
) -> Dimensions:
    """The four regressions together, in sea water unless another density is given."""
    displacement = displacement_from_deadweight(deadweight=deadweight, deadweight_ratio=deadweight_ratio)
    length, beam = tanker_length(deadweight=deadweight), tanker_beam(deadweight=deadweight)
    depth, draft = tanker_depth(deadweight=deadweight), tanker_draft(deadweight=deadweight)
    block = block_coefficient_needed(
        displacement=displacement,
        length=length,
        beam=beam,
        draft=draft,
        density=density,
        appendage_factor=appendage_factor,
    )
    return Dimensions(
        length=length, beam=beam, depth=depth, draft=draft, block_coefficient=block, displacement=displacement
    )
