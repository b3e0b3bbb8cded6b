"""The formulas that turn the integrals of a hull into the ordinates of its hydrostatic curves."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Evidence
from handbook.core.symbols import DENSITY, DISPLACEMENT, LENGTH, VOLUME
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.hydrostatics.particulars import BM, BML, KB, KM, LCF, MTC, TPC, WATERPLANE_AREA

TRANSVERSE_INERTIA = Variable("I_T", "second moment about the centreline", "横向惯性矩", "m⁴", NOT_NEGATIVE)
MIDSHIP_INERTIA = TRANSVERSE_INERTIA.called("I_L", "second moment about midships", "对中站的纵向惯性矩")
LONGITUDINAL_INERTIA = TRANSVERSE_INERTIA.called(
    "I_LF", "second moment about the centre of flotation", "对漂心的纵向惯性矩"
)


@formula(
    "Tonnes per centimetre",
    "每厘米吃水吨数",
    source=YANG.at("(6.6)"),
    evidence=Evidence.REPRODUCED,
    returns=TPC,
    density=DENSITY,
    waterplane_area=WATERPLANE_AREA,
)
def tonnes_per_centimetre(*, waterplane_area: Real, density: Real = 1.0) -> Real:
    """The mass of a layer of water one centimetre thick, in the shape of the waterplane."""
    return density * waterplane_area / 100


@formula(
    "Metacentric radius",
    "横稳心半径",
    source=YANG.at("(6.7)"),
    evidence=Evidence.CHECKED,
    returns=BM,
    transverse_inertia=TRANSVERSE_INERTIA,
    volume=VOLUME,
)
def metacentric_radius(*, transverse_inertia: Real, volume: Real) -> Real:
    """How far the metacentre stands above the centre of buoyancy."""
    return transverse_inertia / volume


@formula(
    "Height of the metacentre",
    "横稳心高度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=KM,
    kb=KB,
    bm=BM,
)
def metacentre_height(*, kb: Real, bm: Real) -> Real:
    """KM: a ship whose centre of gravity is higher than this will not float upright."""
    return kb + bm


@formula(
    "Second moment about the centre of flotation",
    "对漂心的纵向惯性矩",
    source=YANG.at("(6.8)"),
    evidence=Evidence.CHECKED,
    returns=LONGITUDINAL_INERTIA,
    limits=[
        Requirement(
            "midship_inertia",
            "at least the area times the square of the distance to its centre",
            lambda midship_inertia, waterplane_area, lcf: midship_inertia >= waterplane_area * lcf**2,
        )
    ],
    midship_inertia=MIDSHIP_INERTIA,
    waterplane_area=WATERPLANE_AREA,
    lcf=LCF,
)
def flotation_inertia(*, midship_inertia: Real, waterplane_area: Real, lcf: Real) -> Real:
    """A ship trims about its centre of flotation, so the second moment is moved there from midships."""
    return midship_inertia - waterplane_area * lcf**2


@formula(
    "Longitudinal metacentric radius",
    "纵稳心半径",
    source=YANG.at("(6.8)"),
    evidence=Evidence.CHECKED,
    returns=BML,
    longitudinal_inertia=LONGITUDINAL_INERTIA,
    volume=VOLUME,
)
def longitudinal_metacentric_radius(*, longitudinal_inertia: Real, volume: Real) -> Real:
    """As the metacentric radius, for trim."""
    return longitudinal_inertia / volume


@formula(
    "Moment to trim one centimetre",
    "每厘米纵倾力矩",
    source=YANG.at("(6.9)"),
    evidence=Evidence.REPRODUCED,
    returns=MTC,
    displacement=DISPLACEMENT,
    bml=BML,
    length=LENGTH,
)
def moment_to_trim(*, displacement: Real, bml: Real, length: Real) -> Real:
    """BML is used in place of GML, so that the curve does not depend on how the ship is loaded."""
    return displacement * bml / (100 * length)
