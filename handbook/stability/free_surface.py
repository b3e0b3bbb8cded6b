"""The loss of GM to liquid that is free to run across a tank."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, DISPLACEMENT
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.stability.exact.symbols import FREE_SURFACE_LOSS

SURFACE_INERTIA = Variable("i", "second moment of the liquid's surface", "自由液面面积惯性矩", "m⁴", NOT_NEGATIVE)
TANK_LENGTH = Variable("l", "length of the tank", "舱长", "m")
TANK_BREADTH = Variable("b", "breadth of the tank", "舱宽", "m")
LIQUID_DENSITY = DENSITY.called("ρ_1", "density of the liquid", "液体密度")


@formula(
    "Second moment of a rectangular surface",
    "矩形液面的惯性矩",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=SURFACE_INERTIA,
    length=TANK_LENGTH,
    breadth=TANK_BREADTH,
)
def rectangle_inertia(*, length: Real, breadth: Real) -> Real:
    """About the surface's own fore-and-aft centreline. The tank's place in the ship does not matter."""
    return length * breadth**3 / 12


@formula(
    "Free-surface correction to GM",
    "自由液面对初稳性高度的修正",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=FREE_SURFACE_LOSS,
    density=LIQUID_DENSITY,
    inertia=SURFACE_INERTIA,
    displacement=DISPLACEMENT,
)
def free_surface_correction(*, density: Real, inertia: Real, displacement: Real) -> Real:
    """For one tank. Subtract it from GM. The corrections of several tanks add up."""
    return density * inertia / displacement
