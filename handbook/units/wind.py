"""How the wind grows with height, and the pressure that it exerts."""

from __future__ import annotations

import numpy as np

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import log
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY
from handbook.core.variables import NOT_NEGATIVE, Choice, Interval, Real, Variable
from handbook.units.sources import INLAND_RULES, ITTC_TRIALS, WIND_PROFILE

AIR_DENSITY = 1.225e-3
"""t/m³, of the standard atmosphere at sea level."""

WIND_SPEED = Variable("v", "wind speed", "风速", "m/s", NOT_NEGATIVE)
HEIGHT = Variable("z", "height above the water", "距水面高度", "m", NOT_NEGATIVE)
WIND_PRESSURE = Variable("p", "wind pressure", "风压", "kPa", NOT_NEGATIVE).in_unit("Pa")
NAVIGATION_AREA = Choice("navigation area", "航区", {"A": ("A级航区",), "B": ("B级航区",), "C": ("C级航区",)})

_REFERENCE_SPEED = WIND_SPEED.called("v_r", "wind speed at the reference height", "参考高度处风速")
_REFERENCE_HEIGHT = Variable("z_r", "reference height", "参考高度", "m")

# Metres above the waterline, and Pa.
RULE_HEIGHTS = (1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0)
RULE_PRESSURES = {
    "A": (225, 246, 263, 279, 294, 308, 320, 331, 340, 347, 353, 357, 361),
    "B": (206, 225, 241, 256, 269, 281, 293, 303, 311, 318, 323, 327, 330),
    "C": (187, 204, 218, 232, 244, 255, 266, 275, 282, 289, 293, 297, 300),
}


@formula(
    "Wind speed at a height, by the power law",
    "风速沿高度的指数律",
    source=ITTC_TRIALS.at("(E-8)"),
    evidence=Evidence.TRANSCRIBED,
    returns=WIND_SPEED,
    reference_speed=_REFERENCE_SPEED,
    height=HEIGHT,
    reference_height=_REFERENCE_HEIGHT,
    exponent=Variable("α", "exponent of the wind profile", "风剖面指数", possible=Interval(0, 1, open_low=True)),
)
def power_law_wind_speed(
    *, reference_speed: Real, height: Real, reference_height: Real = 10.0, exponent: Real = 1 / 9
) -> Real:
    """The exponent is 1/9 over open water, and about 1/7 over open land."""
    return reference_speed * (height / reference_height) ** exponent


@formula(
    "Wind speed at a height, by the logarithmic law",
    "风速沿高度的对数律",
    source=WIND_PROFILE.at(),
    evidence=Evidence.REPRODUCED,
    returns=WIND_SPEED,
    limits=[
        Requirement("height", "at least the roughness length", lambda height, roughness: height >= roughness),
        Requirement(
            "reference_height",
            "greater than the roughness length",
            lambda reference_height, roughness: reference_height > roughness,
        ),
    ],
    reference_speed=_REFERENCE_SPEED,
    height=HEIGHT,
    reference_height=_REFERENCE_HEIGHT,
    roughness=Variable("z_0", "roughness length", "粗糙长度", "m"),
)
def log_law_wind_speed(
    *, reference_speed: Real, height: Real, reference_height: Real = 10.0, roughness: Real = 0.0002
) -> Real:
    """The roughness length is 0.0002 m for seas and lakes, 0.03 m for open farmland and 0.4 m for villages."""
    return reference_speed * log(height / roughness) / log(reference_height / roughness)


@formula(
    "Wind pressure",
    "风压",
    source=FIRST_PRINCIPLES.at("Bernoulli's equation"),
    evidence=Evidence.DERIVED,
    returns=WIND_PRESSURE,
    drag_coefficient=Variable("C_D", "drag coefficient", "阻力系数"),
    air_density=DENSITY.called("ρ_a", "density of air", "空气密度").in_unit("kg/m³"),
    wind_speed=WIND_SPEED,
)
def wind_pressure(*, wind_speed: Real, drag_coefficient: Real = 1.0, air_density: Real = AIR_DENSITY) -> Real:
    """The force on unit area; a call returns kPa. With a coefficient of 1 it is the pressure of stopped air."""
    return drag_coefficient * air_density * wind_speed**2 / 2


@method(
    "Wind pressure of the Chinese inland rules",
    "内河船舶单位计算风压",
    source=INLAND_RULES.at("8.2.5"),
    evidence=Evidence.TRANSCRIBED,
    height=HEIGHT,
    navigation_area=NAVIGATION_AREA,
)
def inland_wind_pressure(*, height: Real, navigation_area: str) -> Real:
    """In kPa, at the height of the centre of the side area. The rule multiplies it by a coefficient of 1.3 or more."""
    pressure = WIND_PRESSURE.from_shown(np.interp(height, RULE_HEIGHTS, RULE_PRESSURES[navigation_area]))
    return pressure if np.ndim(height) else float(pressure)
