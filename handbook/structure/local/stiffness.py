"""The stiffness method for straight members in bending, which beams, frames and grillages share. In kN and m."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.results import Result, quantity
from handbook.core.variables import NOT_NEGATIVE, Array, Variable
from handbook.structure.local.bars import Stiffener
from handbook.structure.local.sources import clause
from handbook.structure.local.symbols import DEFLECTION, MOMENT, SHEAR, STRESS
from handbook.structure.steel import YOUNGS_MODULUS

HELD = 0
LONGITUDINAL_STRESS, TRANSVERSE_STRESS, WEB_SHEAR_STRESS = 135.0, 165.0, 91.0
"""What table 1.9.7.11 of the inland rules allows in a model of beams, in MPa, for mild steel."""

_ALONG = np.linspace(0, 1, 41)


@dataclass(frozen=True)
class Element:
    """`freedoms` numbers the deflection and the slope at each end from 1: `HELD` is fixed, and a minus reverses it.

    `load` is the load a metre at each end, in the direction of positive deflection.
    """

    length: float
    inertia: float
    freedoms: tuple[int, int, int, int]
    load: tuple[float, float] = (0.0, 0.0)

    @property
    def rigidity(self) -> float:
        return YOUNGS_MODULUS * self.inertia * 1e-5


@dataclass(frozen=True, kw_only=True)
class Bending(Result):
    """Along one member. Deflection is positive with the load, and a moment positive where it sags under it."""

    position: Array = quantity(Variable("x", "distance along the member", "沿构件距离", "m", NOT_NEGATIVE))
    shear: Array = quantity(SHEAR)
    moment: Array = quantity(MOMENT)
    deflection: Array = quantity(DEFLECTION)

    @property
    def greatest_shear(self) -> float:
        return float(np.abs(self.shear).max())

    @property
    def greatest_moment(self) -> float:
        return float(np.abs(self.moment).max())

    @property
    def greatest_deflection(self) -> float:
        return float(np.abs(self.deflection).max())


def solve(members: Sequence[Sequence[Element]], forces: dict[int, float] | None = None) -> list[Bending]:
    """Each member is a run of elements, end to end. `forces` act on the freedoms that they name."""
    elements = [element for member in members for element in member]
    size = 1 + max(abs(number) for element in elements for number in element.freedoms)
    matrix, loads = np.zeros((size, size)), np.zeros(size)
    for element in elements:
        at, sign = np.abs(element.freedoms), np.sign(element.freedoms)
        own, shared = _stiffness_and_load(element)
        matrix[at[:, None], at] += own * sign * sign[:, None]
        loads[at] += shared * sign
    for number, force in (forces or {}).items():
        loads[number] += force
    free = np.flatnonzero(matrix.diagonal())
    moved = np.zeros(size)
    moved[free] = np.linalg.solve(matrix[np.ix_(free, free)], loads[free])
    return [_along(member, moved) for member in members]


def _stiffness_and_load(element: Element) -> tuple[Array, Array]:
    a, (p, q) = element.length, element.load
    scale = np.array([1, a, 1, a])
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    shares = np.array([21 * p + 9 * q, 3 * p + 2 * q, 9 * p + 21 * q, -2 * p - 3 * q])
    return element.rigidity / a**3 * pattern * scale * scale[:, None], a / 60 * shares * scale


def _along(member: Sequence[Element], moved: Array) -> Bending:
    """Integrates from the first end of each element, so the curves are exact between the joints too."""
    start, pieces = 0.0, []
    for element in member:
        ends = moved[np.abs(element.freedoms)] * np.sign(element.freedoms)
        own, shared = _stiffness_and_load(element)
        shear, moment = (own @ ends - shared)[:2] * (-1, 1)
        x, p, rise = element.length * _ALONG, element.load[0], (element.load[1] - element.load[0]) / element.length
        bent = x**2 * (moment / 2 + x * (shear / 6 - x * (p / 24 + x * rise / 120))) / element.rigidity
        pieces.append(
            (
                start + x,
                shear - x * (p + x * rise / 2),
                moment + x * (shear - x * (p / 2 + x * rise / 6)),
                1000 * (ends[0] + ends[1] * x - bent),
            )
        )
        start += element.length
    position, shears, moments, deflections = np.concatenate(pieces, axis=1)
    return Bending(position=position, shear=shears, moment=moments, deflection=deflections)


def require_section(section: object, name: str) -> Stiffener:
    if not isinstance(section, Stiffener):
        raise InputError.about(
            name, quoted(section), phrase("a profile with its plating, as structure.stiffener gives")
        )
    return section


def strength_checks(
    name: str, members: Sequence[Bending], section: Stiffener, *, allowed: float, span: float
) -> list[Check]:
    """Bending, mean shear in the web, and deflection, for the worst of several like members."""
    rule = clause("1.9.7.11")
    stress = 1000 * max(each.greatest_moment for each in members) / section.modulus
    shear = 10 * max(each.greatest_shear for each in members) / section.profile.web_area
    deflection = max(each.greatest_deflection for each in members)
    return [
        Check(name=what, variable=variable, actual=actual, at_most=most, rule=rule)
        for what, variable, actual, most in (
            (Message("structure.member_bending", "{member}: bending stress", member=name), STRESS, stress, allowed),
            (
                Message("structure.member_shear", "{member}: shear stress", member=name),
                STRESS.called("τ", "shear stress", "剪应力"),
                shear,
                WEB_SHEAR_STRESS,
            ),
            (
                Message("structure.member_deflection", "{member}: deflection", member=name),
                DEFLECTION.rounded(1),
                deflection,
                1000 * span / 400,
            ),
        )
    ]
