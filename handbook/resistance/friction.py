"""The friction of a smooth flat plate, and what roughness adds to it."""

from dataclasses import replace

import numpy as np

from handbook.core.formula import formula
from handbook.core.maths import log10
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, LENGTH, REYNOLDS_NUMBER, SPEED
from handbook.core.variables import ANY, NOT_NEGATIVE, Interval, Real, Variable
from handbook.resistance.sources import ITTC_1957, ITTC_1978, SCHOENHERR
from handbook.resistance.symbols import FRESH_WATER, FRICTION, FRICTION_COEFFICIENT, WETTED_SURFACE

# The ITTC line has a pole at Re = 100, and no flow is turbulent anywhere near it.
_REYNOLDS = replace(REYNOLDS_NUMBER, possible=Interval(1000))
ROUGHNESS = Variable("k_s", "roughness of the hull", "船体表面粗糙度", "m")
ROUGHNESS_ALLOWANCE = Variable("ΔC_F", "roughness allowance", "粗糙度补贴系数", possible=ANY)


@formula(
    "ITTC-1957 friction line",
    "1957 ITTC 公式",
    source=ITTC_1957.at(),
    evidence=Evidence.REPRODUCED,
    returns=FRICTION_COEFFICIENT,
    reynolds_number=_REYNOLDS,
)
def ittc_friction(*, reynolds_number: Real) -> Real:
    """For turbulent flow."""
    return 0.075 / (log10(reynolds_number) - 2) ** 2


@method(
    "Schoenherr's friction line",
    "桑海公式",
    source=SCHOENHERR.at(),
    evidence=Evidence.TRANSCRIBED,
    reynolds_number=_REYNOLDS,
)
def schoenherr_friction(*, reynolds_number: Real) -> Real:
    """The root C_F of 0.242/√C_F = lg(Re C_F), for turbulent flow."""
    target = np.log10(reynolds_number)
    # In x = 1/√C_F the equation is concave and rising, so Newton's steps close in from any start.
    x = (target - 2) / 0.274
    for _ in range(6):
        x = x - (0.242 * x + 2 * np.log10(x) - target) / (0.242 + 2 / (x * np.log(10)))
    return x**-2 if np.ndim(x) else float(x**-2)


@formula(
    "Roughness allowance",
    "粗糙度补贴系数",
    source=ITTC_1978.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=ROUGHNESS_ALLOWANCE,
    length=LENGTH,
    reynolds_number=_REYNOLDS,
    roughness=ROUGHNESS,
)
def roughness_allowance(*, length: Real, reynolds_number: Real, roughness: Real = 150e-6) -> Real:
    """To be added to C_F. The default, 0.15 mm, is a new painted hull. A value below zero means a smooth one."""
    return 0.044 * ((roughness / length) ** (1 / 3) - 10 * reynolds_number ** (-1 / 3)) + 0.000125


@formula(
    "Resistance from its coefficient",
    "由阻力系数求阻力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=FRICTION.called("R", "resistance", "阻力"),
    coefficient=Variable("C", "resistance coefficient", "阻力系数", possible=NOT_NEGATIVE),
    wetted_surface=WETTED_SURFACE,
    speed=SPEED,
    density=DENSITY,
)
def resistance_from_coefficient(
    *, coefficient: Real, wetted_surface: Real, speed: Real, density: Real = FRESH_WATER.density
) -> Real:
    """The definition of every resistance coefficient: C_F gives the friction, and C_T the total."""
    return 0.5 * density * speed**2 * wetted_surface * coefficient
