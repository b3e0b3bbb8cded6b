"""What the bare hull leaves out: the appendages and the air."""

from handbook.core.formula import formula
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, SPEED
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.resistance.sources import HOLTROP_1982
from handbook.resistance.symbols import (
    AIR,
    APPENDAGE_AREA,
    APPENDAGE_FACTOR,
    APPENDAGES,
    FRESH_WATER,
    FRICTION_COEFFICIENT,
)

FRONTAL_AREA = Variable("A_V", "area above water, seen from ahead", "水上部分正投影面积", "m²", NOT_NEGATIVE)
HEAD_WIND = Variable("V_W", "head wind", "迎面风速", "m/s", NOT_NEGATIVE)


@formula(
    "Appendage resistance",
    "附体阻力",
    source=HOLTROP_1982.at(),
    evidence=Evidence.REPRODUCED,
    returns=APPENDAGES,
    speed=SPEED,
    appendage_area=APPENDAGE_AREA,
    appendage_factor=APPENDAGE_FACTOR,
    friction_coefficient=FRICTION_COEFFICIENT,
    density=DENSITY,
)
def appendage_resistance(
    *,
    speed: Real,
    appendage_area: Real,
    appendage_factor: Real,
    friction_coefficient: Real,
    density: Real = FRESH_WATER.density,
) -> Real:
    """C_F is the hull's. For several appendages, weight their factors by their areas."""
    return 0.5 * density * speed**2 * appendage_area * appendage_factor * friction_coefficient


@formula(
    "Air resistance",
    "空气阻力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=AIR,
    speed=SPEED,
    frontal_area=FRONTAL_AREA,
    head_wind=HEAD_WIND,
    drag_coefficient=Variable("C_DA", "air drag coefficient", "空气阻力系数"),
    air_density=DENSITY.called("ρ_A", "density of air", "空气密度"),
)
def air_resistance(
    *,
    speed: Real,
    frontal_area: Real,
    head_wind: Real = 0.0,
    drag_coefficient: Real = 0.8,
    air_density: Real = 0.001225,
) -> Real:
    """The speed is over the ground. The default drag coefficient is a round figure for a blunt deckhouse."""
    return 0.5 * air_density * (speed + head_wind) ** 2 * frontal_area * drag_coefficient
