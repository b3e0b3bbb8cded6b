"""How fast a boat is for its size, and how long for its weight."""

import numpy as np

from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.measures import GRAVITY
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import GRAVITY_ACCELERATION, SPEED, VOLUME
from handbook.core.variables import Real
from handbook.craft.sources import RADOJCIC
from handbook.craft.symbols import SLENDERNESS, VOLUME_FROUDE_NUMBER
from handbook.resistance.parts import plain
from handbook.resistance.symbols import WATERLINE

REGIMES = ("displacement", "semi-planing", "planing")
REGIME_BOUNDS = (1.0, 3.0)


@formula(
    "Volume Froude number",
    "体积傅汝德数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=VOLUME_FROUDE_NUMBER,
    speed=SPEED,
    volume=VOLUME,
    gravity=GRAVITY_ACCELERATION,
)
def volume_froude_number(*, speed: Real, volume: Real, gravity: Real = GRAVITY) -> Real:
    """The volume is that displaced at rest: a fast boat's wetted length changes with speed, and its weight does not."""
    return speed / sqrt(gravity * volume ** (1 / 3))


@method("Speed regime", "航态", source=RADOJCIC.at(), evidence=Evidence.TRANSCRIBED, speed=SPEED, volume=VOLUME)
def speed_regime(*, speed: Real, volume: Real) -> Real:
    """One of "displacement", "semi-planing" from a volume Froude number of 1, and "planing" from 3."""
    return plain(np.array(REGIMES)[np.digitize(volume_froude_number(speed=speed, volume=volume), REGIME_BOUNDS)])


@formula(
    "Slenderness",
    "修长系数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=SLENDERNESS,
    length=WATERLINE,
    volume=VOLUME,
)
def slenderness(*, length: Real, volume: Real) -> Real:
    """The length divided by the side of a cube of the same volume."""
    return length / volume ** (1 / 3)
