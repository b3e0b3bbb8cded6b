"""The coefficients of form, and the displacement of a volume."""

from handbook.core.formula import formula
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DENSITY,
    DISPLACEMENT,
    DRAFT,
    LENGTH,
    MIDSHIP_COEFFICIENT,
    PRISMATIC_COEFFICIENT,
    VOLUME,
    WATERPLANE_COEFFICIENT,
)
from handbook.core.variables import Real, Variable

MIDSHIP_AREA = Variable("A_M", "midship section area", "中横剖面面积", "m²")
WATERPLANE_AREA = Variable("A_W", "waterplane area", "水线面面积", "m²")
APPENDAGE_FACTOR = Variable("k", "shell and appendage factor", "附体系数")

_DEFINITIONS = YANG.at("§6.1")


@formula(
    "Block coefficient",
    "方形系数",
    source=_DEFINITIONS,
    evidence=Evidence.REPRODUCED,
    returns=BLOCK_COEFFICIENT,
    volume=VOLUME,
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
)
def block_coefficient(*, volume: Real, length: Real, beam: Real, draft: Real) -> Real:
    """The share of the surrounding box that the immersed hull fills."""
    return volume / (length * beam * draft)


@formula(
    "Midship coefficient",
    "中剖面系数",
    source=_DEFINITIONS,
    evidence=Evidence.REPRODUCED,
    returns=MIDSHIP_COEFFICIENT,
    midship_area=MIDSHIP_AREA,
    beam=BEAM,
    draft=DRAFT,
)
def midship_coefficient(*, midship_area: Real, beam: Real, draft: Real) -> Real:
    """The share of the surrounding rectangle that the immersed midship section fills."""
    return midship_area / (beam * draft)


@formula(
    "Prismatic coefficient",
    "棱形系数",
    source=_DEFINITIONS,
    evidence=Evidence.REPRODUCED,
    returns=PRISMATIC_COEFFICIENT,
    volume=VOLUME,
    midship_area=MIDSHIP_AREA,
    length=LENGTH,
)
def prismatic_coefficient(*, volume: Real, midship_area: Real, length: Real) -> Real:
    """The share that the hull fills of a prism with its own midship section."""
    return volume / (midship_area * length)


@formula(
    "Waterplane coefficient",
    "水线面系数",
    source=_DEFINITIONS,
    evidence=Evidence.REPRODUCED,
    returns=WATERPLANE_COEFFICIENT,
    waterplane_area=WATERPLANE_AREA,
    length=LENGTH,
    beam=BEAM,
)
def waterplane_coefficient(*, waterplane_area: Real, length: Real, beam: Real) -> Real:
    """The share of the surrounding rectangle that the waterplane fills."""
    return waterplane_area / (length * beam)


@formula(
    "Displacement",
    "排水量",
    source=_DEFINITIONS,
    evidence=Evidence.REPRODUCED,
    returns=DISPLACEMENT,
    appendage_factor=APPENDAGE_FACTOR,
    density=DENSITY,
    volume=VOLUME,
)
def displacement(*, volume: Real, density: Real, appendage_factor: Real = 1.0) -> Real:
    """The mass of a floating ship. The factor adds the shell and appendages to the moulded volume."""
    return appendage_factor * density * volume
