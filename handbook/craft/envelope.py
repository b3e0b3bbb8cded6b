"""One resistance curve from rest to planing, each part of it by the method that is meant for it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import resistance
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, SPEED, VISCOSITY
from handbook.core.variables import Array, Real
from handbook.craft import symbols
from handbook.craft.mercier import mercier_savitsky
from handbook.craft.planing import savitsky
from handbook.craft.regimes import volume_froude_number
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.parts import plain
from handbook.resistance.symbols import EFFECTIVE_POWER, FRESH_WATER, RESISTANCE

SPANS = {"Holtrop 1984": (0.0, 0.8), "Mercier–Savitsky": (1.0, 2.0), "Savitsky": (2.5, np.inf)}
"""The volume Froude numbers over which each method is used. The gaps are this book's choice."""
BRIDGE = "no method"
# Holtrop's form factor grows without bound as his length of run vanishes, which it does on most planing hulls.
_SHORTEST_RUN = 0.1


@dataclass(frozen=True, kw_only=True)
class RegimeCurve(Result):
    """`method` names the source of each value, or is "no method"; there `in_range` is false."""

    speed: Real = quantity(SPEED)
    volume_froude_number: Real = quantity(symbols.VOLUME_FROUDE_NUMBER)
    resistance: Real = quantity(RESISTANCE)
    effective_power: Real = quantity(EFFECTIVE_POWER)
    method: Real
    in_range: Real


def _has_a_run(form: ShipForm) -> bool:
    run = resistance.holtrop_run_length.curve(
        length=form.length, prismatic_coefficient=form.prismatic_coefficient, lcb_percent=form.lcb_percent
    )
    return bool(run.values >= _SHORTEST_RUN * form.length)


@method(
    "Resistance across the regimes",
    "全航态阻力曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
    chine_beam=symbols.CHINE_BEAM,
    deadrise=symbols.DEADRISE,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def across_regimes(
    form: ShipForm,
    *,
    speed: Real,
    chine_beam: float,
    deadrise: float,
    density: float = FRESH_WATER.density,
    viscosity: float = FRESH_WATER.viscosity,
) -> RegimeCurve:
    """Holtrop to a volume Froude number of 0.8, Mercier and Savitsky from 1 to 2, and Savitsky's short form from 2.5.

    Straight lines bridge the gaps. G is taken over the form's centre of buoyancy. Only the speed may be an array.
    A hull whose run is under a tenth of its length by Holtrop's formula is beyond his method: below 1, its
    resistance is then taken to fall as the square of the speed.
    """
    require_form(form)
    beam, deadrise = symbols.CHINE_BEAM.accept_one(chine_beam, "chine_beam"), symbols.DEADRISE.accept_one(deadrise)
    water = {"density": DENSITY.accept_one(density), "viscosity": VISCOSITY.accept_one(viscosity, "viscosity")}

    tapered, unit = _has_a_run(form), np.sqrt(GRAVITY * form.volume ** (1 / 3))

    def predict(name: str, speeds: Array) -> tuple[Array, Real]:
        if name == "Holtrop 1984" and not tapered:
            slowest = mercier_savitsky(form, speed=unit, **water).resistance
            return slowest * (speeds / unit) ** 2, np.zeros(speeds.shape, dtype=bool)
        if name == "Holtrop 1984":
            slow = resistance.holtrop_1984(form, speed=speeds, **water)
            return slow.total, slow.in_range
        if name == "Mercier–Savitsky":
            middle = mercier_savitsky(form, speed=speeds, **water)
            return middle.resistance, middle.in_range
        lcg = form.length * (0.5 + form.lcb_percent / 100)
        fast = savitsky(
            mass=density * form.volume, beam=beam, deadrise=deadrise, lcg=lcg, speed=speeds, length=form.length, **water
        )
        return fast.resistance, fast.in_range

    froude = np.asarray(volume_froude_number(speed=speed, volume=form.volume))
    total, in_range = np.zeros(froude.shape), np.zeros(froude.shape, dtype=bool)
    names = np.full(froude.shape, BRIDGE, dtype=object)
    ends = np.ravel(list(SPANS.values()))[1:-1]
    for index, (name, (low, high)) in enumerate(SPANS.items()):
        # A method has the whole say within its span, and loses it evenly across the gap on either side.
        share = np.asarray(np.interp(froude, ends, np.repeat(np.arange(len(SPANS)) == index, 2)[1:-1]))
        if np.any(used := share > 1e-9):
            held = np.clip(froude[used], low, high)
            values, covered = predict(name, unit * held)
            total[used] += share[used] * values
            own = share > 1 - 1e-9
            names[own], in_range[own] = name, covered[own[used]]
    if np.any(names == BRIDGE):
        warn(
            Message(
                "craft.between_methods",
                "No method covers volume Froude numbers from 0.8 to 1 or from 2 to 2.5: a straight line is used there.",
            )
        )
    if not tapered and np.any(slow := names == "Holtrop 1984"):
        names[slow] = BRIDGE
        warn(
            Message(
                "craft.too_full_aft",
                "This hull is too full aft for Holtrop's method: at low speed the resistance is only a rough guide.",
            )
        )
    return RegimeCurve(
        speed=speed,
        volume_froude_number=plain(froude),
        resistance=plain(total),
        effective_power=plain(total * speed),
        method=plain(names),
        in_range=plain(in_range),
    )
