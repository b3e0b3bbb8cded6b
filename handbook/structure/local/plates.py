"""A rectangular panel of plating under uniform pressure, by small-deflection theory."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from handbook.core.formula import formula
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array, Choice, Interval, Real, Variable
from handbook.structure.local.symbols import DEFLECTION, PANEL_LENGTH, PANEL_THICKNESS, PANEL_WIDTH, PRESSURE, STRESS
from handbook.structure.steel import POISSONS_RATIO, YOUNGS_MODULUS

EDGES = Choice("edges", "边界条件", {"clamped": ("刚性固定",), "simply supported": ("自由支持",)})
ASPECT_RATIO = Variable("λ", "long side over short side", "边长比", possible=Interval(1))
DEFLECTION_COEFFICIENT = Variable("α", "coefficient of deflection", "挠度系数", decimals=5)
MOMENT_COEFFICIENT = Variable("β", "coefficient of moment", "弯矩系数", decimals=4)

_TERMS = 14
# Beyond this ratio the middle of a clamped plate no longer feels its ends.
_LONG = 6.0


@dataclass(frozen=True, kw_only=True)
class PlateCoefficients(Result):
    """The deflection is α p s⁴/Dₚ at the centre. The moment is β p s²: mid long edge if clamped, else central."""

    deflection: float = quantity(DEFLECTION_COEFFICIENT)
    moment: float = quantity(MOMENT_COEFFICIENT)


@dataclass(frozen=True, kw_only=True)
class PlateBending(Result):
    stress: float = quantity(STRESS.called("σ", "greatest bending stress in the plate", "板的最大弯曲应力"))
    deflection: float = quantity(DEFLECTION.called("w", "deflection of the plate", "板的挠度").rounded(2))


@method(
    "Coefficients of a plate under pressure",
    "矩形板弯曲系数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    aspect_ratio=ASPECT_RATIO,
    edges=EDGES,
)
def plate_coefficients(*, aspect_ratio: float, edges: str = "clamped") -> PlateCoefficients:
    """Solves the plate's equation: by Lévy's series if simply supported, and by least energy if clamped."""
    deflection, moment = _clamped(min(aspect_ratio, _LONG)) if edges == "clamped" else _supported(min(aspect_ratio, 50))
    return PlateCoefficients(deflection=float(deflection), moment=float(moment))


@formula(
    "Bending stress in a plate",
    "板的弯曲应力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=STRESS,
    coefficient=MOMENT_COEFFICIENT,
    pressure=PRESSURE,
    spacing=PANEL_WIDTH,
    thickness=PANEL_THICKNESS,
)
def plate_stress(*, coefficient: Real, pressure: Real, spacing: Real, thickness: Real) -> Real:
    """A strip of unit width has a modulus of t²/6. The other factor of 1000 is for the units."""
    return 6000 * coefficient * pressure * (spacing / thickness) ** 2


@method(
    "A panel of plating under pressure",
    "板格弯曲",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    pressure=replace(PRESSURE, possible=Interval(0, 1e5, open_low=True)),
    spacing=PANEL_WIDTH,
    span=PANEL_LENGTH,
    thickness=PANEL_THICKNESS,
    edges=EDGES,
)
def plate_bending(
    *, pressure: float, spacing: float, span: float, thickness: float, edges: str = "clamped"
) -> PlateBending:
    """The sides may be given either way round. Plating that is loaded alike on both sides of a stiffener is clamped."""
    short, long = sorted((spacing, span))
    found = plate_coefficients(aspect_ratio=long / short, edges=edges)
    rigidity = YOUNGS_MODULUS * thickness**3 / (12 * (1 - POISSONS_RATIO**2))
    deflection = found.deflection * pressure / 1000 * (1000 * short) ** 4 / rigidity
    if deflection > thickness / 2:
        warn(
            Message(
                "structure.large_deflection",
                "The plate deflects {deflection:.3g} mm, more than half its thickness. It then stretches as well "
                "as bends, and this theory gives too high a value for the deflection and the bending stress.",
                deflection=deflection,
            )
        )
    stress = plate_stress(coefficient=found.moment, pressure=pressure, spacing=short, thickness=thickness)
    return PlateBending(stress=stress, deflection=deflection)


def _supported(ratio: float) -> tuple[float, float]:
    """A long strip, less what the short edges hold back."""
    m = np.arange(1, 12, 2)
    a = m * np.pi * ratio / 2
    sech = 2 * np.exp(-a) / (1 + np.exp(-2 * a))
    term = 2 * (-1.0) ** (m // 2) * sech / (np.pi * m) ** 5
    held = a * np.tanh(a) + 2
    return 5 / 384 - term @ held, 1 / 8 - (term * (np.pi * m) ** 2) @ ((1 - POISSONS_RATIO) * held + 2 * POISSONS_RATIO)


@cache
def _shapes() -> tuple[Array, ...]:
    """Even polynomials on −1…1 with no deflection or slope at the ends, and the integrals of their products."""
    curvature = np.eye(2 * _TERMS + 1)[:, 2::2]
    slope, shape = (legendre.legint(curvature, times, lbnd=-1) for times in (1, 2))
    x, weights = legendre.leggauss(2 * _TERMS + 4)
    values = [legendre.legval(x, each) for each in (shape, slope, curvature)]
    return (*((each * weights) @ each.T for each in values), values[0] @ weights, np.asarray(legendre.legval(0, shape)))


def _clamped(ratio: float) -> tuple[float, float]:
    shape, slope, curvature, load, centre = _shapes()
    energy = np.kron(curvature, shape) + 2 * np.kron(slope, slope) / ratio**2 + np.kron(shape, curvature) / ratio**4
    across = np.linalg.solve(energy, np.kron(load, load)).reshape(_TERMS, _TERMS) @ centre
    # Lengths are in half-widths, and every shape's curvature is 1 at the edge.
    return float(across @ centre) / 16, float(across.sum()) / 4
