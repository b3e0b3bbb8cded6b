"""The forces on a prismatic planing surface and on its flaps."""

import math

from handbook.core.formula import formula
from handbook.core.maths import cos, sqrt, tan
from handbook.core.measures import GRAVITY
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, GRAVITY_ACCELERATION, SPEED
from handbook.core.variables import Real
from handbook.craft import symbols
from handbook.craft.sources import SAVITSKY, SAVITSKY_BROWN
from handbook.resistance.symbols import FRESH_WATER, FRICTION, RESISTANCE

TESTED_TRIM = symbols.TRIM.valid(2, 15)
TESTED_WETTED_RATIO = symbols.WETTED_RATIO.valid(high=4)
TESTED_SPEED_COEFFICIENT = symbols.SPEED_COEFFICIENT.valid(0.6, 13)
TESTED_FLAP_ANGLE = symbols.FLAP_ANGLE.valid(0, 15)


@formula(
    "Lift of a flat planing plate",
    "平板滑行升力",
    source=SAVITSKY.at("(15)"),
    evidence=Evidence.REPRODUCED,
    returns=symbols.FLAT_LIFT,
    trim=TESTED_TRIM,
    wetted_ratio=TESTED_WETTED_RATIO,
    speed_coefficient=TESTED_SPEED_COEFFICIENT,
)
def flat_lift_coefficient(*, trim: Real, wetted_ratio: Real, speed_coefficient: Real) -> Real:
    """The lift over ½ρV²b². The first term is dynamic, and the second is what remains of buoyancy."""
    return trim**1.1 * (0.012 * sqrt(wetted_ratio) + 0.0055 * wetted_ratio**2.5 / speed_coefficient**2)


@formula(
    "Lift of a V bottom",
    "斜升滑行面升力",
    source=SAVITSKY.at("(16)"),
    evidence=Evidence.REPRODUCED,
    returns=symbols.LIFT,
    flat_lift=symbols.FLAT_LIFT,
    deadrise=symbols.DEADRISE,
)
def deadrise_lift_coefficient(*, flat_lift: Real, deadrise: Real) -> Real:
    """At the same trim, wetted length and speed as the flat plate."""
    return flat_lift - 0.0065 * deadrise * flat_lift**0.6


@formula(
    "Centre of pressure",
    "压力中心",
    source=SAVITSKY.at(),
    evidence=Evidence.REPRODUCED,
    returns=symbols.PRESSURE_CENTRE,
    wetted_ratio=TESTED_WETTED_RATIO,
    beam=symbols.CHINE_BEAM,
    speed_coefficient=TESTED_SPEED_COEFFICIENT,
)
def centre_of_pressure(*, wetted_ratio: Real, beam: Real, speed_coefficient: Real) -> Real:
    """A third of the wetted length at rest, and three quarters of it at very high speed."""
    return wetted_ratio * beam * (0.75 - 1 / (5.21 * speed_coefficient**2 / wetted_ratio**2 + 2.39))


@formula(
    "Mean speed along the bottom",
    "底部平均流速",
    source=SAVITSKY.at(),
    evidence=Evidence.REPRODUCED,
    returns=symbols.BOTTOM_SPEED,
    speed=SPEED,
    trim=symbols.TRIM,
    wetted_ratio=symbols.WETTED_RATIO,
    deadrise=symbols.DEADRISE,
)
def bottom_speed(*, speed: Real, trim: Real, wetted_ratio: Real, deadrise: Real) -> Real:
    """By Bernoulli's equation, the dynamic pressure that lifts the boat slows the water under it."""
    dynamic = 0.012 * sqrt(wetted_ratio) * trim**1.1
    return speed * sqrt(1 - (dynamic - 0.0065 * deadrise * dynamic**0.6) / (wetted_ratio * cos(math.pi * trim / 180)))


@formula(
    "Resistance of a planing surface",
    "滑行面阻力",
    source=SAVITSKY.at(),
    evidence=Evidence.REPRODUCED,
    returns=RESISTANCE,
    mass=symbols.MASS.called("Δ", "mass that the bottom carries", "滑行面承载的质量"),
    trim=symbols.TRIM.in_unit("rad"),
    friction=FRICTION,
    gravity=GRAVITY_ACCELERATION,
)
def planing_resistance(*, mass: Real, trim: Real, friction: Real, gravity: Real = GRAVITY) -> Real:
    """The pressure is at right angles to the bottom, so the trim turns it aft. The friction is along the bottom."""
    return mass * gravity * tan(trim) + friction / cos(trim)


@formula(
    "Lift of trim flaps",
    "尾压浪板升力",
    source=SAVITSKY_BROWN.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=symbols.FLAP_LIFT,
    chord=symbols.FLAP_CHORD,
    angle=TESTED_FLAP_ANGLE,
    span=symbols.FLAP_SPAN,
    beam=symbols.CHINE_BEAM,
    speed=SPEED,
    density=DENSITY,
)
def flap_lift(
    *, chord: Real, angle: Real, span: Real, beam: Real, speed: Real, density: Real = FRESH_WATER.density
) -> Real:
    """It acts 0.6 b + c (1 − σ) ahead of the transom, since much of it is pressure on the hull before the flap."""
    return 0.046 * chord * angle * span * beam * density * speed**2 / 2


@formula(
    "Drag of trim flaps",
    "尾压浪板阻力",
    source=SAVITSKY_BROWN.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=symbols.FLAP_DRAG,
    lift=symbols.FLAP_LIFT,
    trim=symbols.TRIM,
    angle=symbols.FLAP_ANGLE,
)
def flap_drag(*, lift: Real, trim: Real, angle: Real) -> Real:
    """To be added to the resistance of the bottom."""
    return 0.0052 * lift * (trim + angle)
