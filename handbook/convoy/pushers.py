"""The pusher: its size, and the power that its propellers need for a push."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from handbook.convoy.symbols import DISC_AREA, MERIT, PUSH, THRUST_DEDUCTION
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, DENSITY, DISPLACEMENT, DRAFT, LENGTH, POWER, SPEED
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.resistance.form import SCREWS
from handbook.resistance.symbols import FRESH_WATER

# The heaviest Rhine type (Richtlijnen Vaarwegen 2020, §2.4).
_PARENT_POWER, _PARENT_LENGTH, _PARENT_BEAM, _PARENT_DRAFT = 4000.0, 40.0, 15.0, 1.8
# Round figures of our own, for use until the hull and the propellers are designed.
_BLOCK_COEFFICIENT, _MERIT, _THRUST_DEDUCTION = 0.65, 0.7, 0.15


@formula(
    "Power for a push",
    "推船所需功率",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=replace(POWER, possible=NOT_NEGATIVE),
    push=PUSH,
    speed=replace(SPEED, possible=NOT_NEGATIVE),
    disc_area=DISC_AREA,
    merit=MERIT,
    thrust_deduction=THRUST_DEDUCTION,
    density=DENSITY,
)
def pushing_power(
    *,
    push: Real,
    speed: Real,
    disc_area: Real,
    merit: Real = _MERIT,
    thrust_deduction: Real = _THRUST_DEDUCTION,
    density: Real = FRESH_WATER.density,
) -> Real:
    """By momentum theory, with no gain from a wake or a nozzle. The two default factors are this book's guesses."""
    thrust = push / (1 - thrust_deduction)
    return thrust / (2 * merit) * (speed + sqrt(speed**2 + 2 * thrust / (density * disc_area)))


@formula(
    "Push at rest",
    "系柱推力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=PUSH.called("T_0", "push at rest", "系柱推力"),
    power=POWER,
    disc_area=DISC_AREA,
    merit=MERIT,
    thrust_deduction=THRUST_DEDUCTION,
    density=DENSITY,
)
def bollard_push(
    *,
    power: Real,
    disc_area: Real,
    merit: Real = _MERIT,
    thrust_deduction: Real = _THRUST_DEDUCTION,
    density: Real = FRESH_WATER.density,
) -> Real:
    """The same theory at no speed, if the engines can give their full power there.

    The two default factors are this book's guesses.
    """
    return (1 - thrust_deduction) * (2 * density * disc_area * (merit * power) ** 2) ** (1 / 3)


@dataclass(frozen=True, kw_only=True)
class Pusher(Result):
    """Made by `pusher`."""

    power: float = quantity(POWER)
    length: float = quantity(LENGTH.called("L_p", "pusher's length", "推船长").rounded(1))
    beam: float = quantity(BEAM.called("B_p", "pusher's beam", "推船宽").rounded(1))
    draft: float = quantity(DRAFT.called("d_p", "pusher's draft", "推船吃水"))
    displacement: float = quantity(DISPLACEMENT.called("Δ_p", "pusher's displacement", "推船排水量"))
    disc_area: float = quantity(DISC_AREA)
    merit: float = quantity(MERIT)
    thrust_deduction: float = quantity(THRUST_DEDUCTION)
    bollard_push: float = quantity(bollard_push.returns)

    def power_for(self, *, push: Real, speed: Real) -> Real:
        """The engine power with which its propellers give that push at that speed."""
        factors = {"merit": self.merit, "thrust_deduction": self.thrust_deduction}
        return pushing_power(push=push, speed=speed, disc_area=self.disc_area, **factors)


@method(
    "A pusher for a power",
    "推船主尺度估算",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[Requirement("screws", "a whole number", lambda screws: screws % 1 == 0)],
    power=POWER,
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
    screws=SCREWS,
    propeller_diameter=Variable("D_P", "propeller diameter", "螺旋桨直径", "m"),
    merit=MERIT,
    thrust_deduction=THRUST_DEDUCTION,
)
def pusher(
    *,
    power: float,
    length: float | None = None,
    beam: float | None = None,
    draft: float = _PARENT_DRAFT,
    screws: int = 2,
    propeller_diameter: float | None = None,
    merit: float = _MERIT,
    thrust_deduction: float = _THRUST_DEDUCTION,
) -> Pusher:
    """A first guess at whatever is not given. Length and beam go as the cube root of the power from one parent, a
    Rhine pusher of 40 × 15 m and 4000 kW. The propellers, in tunnels, are as large as the draft.

    Its block coefficient of 0.65, the default draft and the two default factors are this book's assumptions.
    """
    scale = (power / _PARENT_POWER) ** (1 / 3)
    length, beam, diameter = length or scale * _PARENT_LENGTH, beam or scale * _PARENT_BEAM, propeller_diameter or draft
    if screws * diameter > beam:
        raise InputError(
            Message(
                "convoy.propellers_too_wide",
                "{screws:.0f} propellers of {diameter} do not fit in a beam of {beam:.1f} m.",
                screws=screws,
                diameter=amount(diameter, "m"),
                beam=beam,
            )
        )
    propellers: dict[str, Real] = {
        "disc_area": screws * math.pi * diameter**2 / 4,
        "merit": merit,
        "thrust_deduction": thrust_deduction,
    }
    return Pusher(
        power=power,
        length=length,
        beam=beam,
        draft=draft,
        displacement=FRESH_WATER.density * _BLOCK_COEFFICIENT * length * beam * draft,
        bollard_push=bollard_push(power=power, **propellers),
        **propellers,
    )
