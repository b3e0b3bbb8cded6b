"""The numbers that compare the speeds of ships of different sizes."""

from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.measures import GRAVITY
from handbook.core.sources import FIRST_PRINCIPLES, ZHU, Evidence
from handbook.core.symbols import (
    FROUDE_NUMBER,
    GRAVITY_ACCELERATION,
    LENGTH,
    REYNOLDS_NUMBER,
    SPEED,
    VISCOSITY,
    WATER_DEPTH,
)
from handbook.core.variables import NOT_NEGATIVE, Real, Variable

# A ship at rest has a Froude number too.
_SPEED = Variable("v", SPEED.name, SPEED.chinese, SPEED.unit, NOT_NEGATIVE)
_KNOTS = _SPEED.called("V").in_unit("kn")

DEPTH_FROUDE_NUMBER = FROUDE_NUMBER.called("Fn_h", "depth Froude number", "水深傅汝德数")
SPEED_LENGTH_RATIO = FROUDE_NUMBER.called("S", "speed–length ratio", "速长比")


@formula(
    "Froude number",
    "傅汝德数",
    source=ZHU.at("§1.3"),
    evidence=Evidence.REPRODUCED,
    returns=FROUDE_NUMBER,
    speed=_SPEED,
    length=LENGTH,
    gravity=GRAVITY_ACCELERATION,
)
def froude_number(*, speed: Real, length: Real, gravity: Real = GRAVITY) -> Real:
    """Hulls of one shape make the same pattern of waves at the same Froude number."""
    return speed / sqrt(gravity * length)


@formula(
    "Speed at a Froude number",
    "相应速度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=_SPEED,
    froude_number=FROUDE_NUMBER,
    length=LENGTH,
    gravity=GRAVITY_ACCELERATION,
)
def corresponding_speed(*, froude_number: Real, length: Real, gravity: Real = GRAVITY) -> Real:
    """The speed at which a hull of this length, such as a model, has the given Froude number."""
    return froude_number * sqrt(gravity * length)


@formula(
    "Depth Froude number",
    "水深傅汝德数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=DEPTH_FROUDE_NUMBER,
    speed=_SPEED,
    water_depth=WATER_DEPTH,
    gravity=GRAVITY_ACCELERATION,
)
def depth_froude_number(*, speed: Real, water_depth: Real, gravity: Real = GRAVITY) -> Real:
    """The speed as a fraction of that of the fastest wave which the depth allows."""
    return speed / sqrt(gravity * water_depth)


@formula(
    "Reynolds number",
    "雷诺数",
    source=ZHU.at("§1.2"),
    evidence=Evidence.REPRODUCED,
    returns=REYNOLDS_NUMBER,
    speed=_SPEED,
    length=LENGTH.called("l", "characteristic length", "特征长度"),
    viscosity=VISCOSITY,
)
def reynolds_number(*, speed: Real, length: Real, viscosity: Real) -> Real:
    """The length is the ship's for a hull, and the chord for a rudder or a blade."""
    return speed * length / viscosity


@formula(
    "Speed–length ratio in m/s and metres",
    "速长比",
    source=ZHU.at("§1.3"),
    evidence=Evidence.REPRODUCED,
    returns=SPEED_LENGTH_RATIO,
    speed=_SPEED,
    length=LENGTH,
)
def speed_length_ratio(*, speed: Real, length: Real) -> Real:
    """√g times the Froude number."""
    return speed / sqrt(length)


@formula(
    "Speed–length ratio in knots and feet",
    "英制速长比",
    source=ZHU.at("§1.3"),
    evidence=Evidence.REPRODUCED,
    returns=SPEED_LENGTH_RATIO.called("S_ft", "speed–length ratio in knots and feet", "英制速长比"),
    speed=_KNOTS,
    length=LENGTH.in_unit("ft"),
)
def speed_length_ratio_knots_feet(*, speed: Real, length: Real) -> Real:
    """The ratio of British and American charts. The arguments are in m/s and metres, as everywhere."""
    return speed / sqrt(length)


@formula(
    "Speed–length ratio in knots and metres",
    "米制速长比",
    source=ZHU.at("§1.3"),
    evidence=Evidence.REPRODUCED,
    returns=SPEED_LENGTH_RATIO.called("S_m", "speed–length ratio in knots and metres", "米制速长比"),
    speed=_KNOTS,
    length=LENGTH,
)
def speed_length_ratio_knots_metres(*, speed: Real, length: Real) -> Real:
    """The ratio of older metric charts. The speed is given in m/s, as everywhere."""
    return speed / sqrt(length)
