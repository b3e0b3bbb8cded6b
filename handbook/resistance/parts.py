"""What every deep-water method returns: the total resistance and its parts."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from handbook.core.errors import InputError
from handbook.core.limits import Range, pick
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.symbols import FROUDE_NUMBER, SPEED
from handbook.core.variables import Real, Variable, first_outside
from handbook.resistance import symbols
from handbook.resistance.form import ShipForm, require_form

# This book's own limit, borrowed from Holtrop's, for sea-going methods whose copies state none.
_WIDEST_SEA_GOING = 4.0


@dataclass(frozen=True, kw_only=True)
class Resistance(Result):
    """Forces in kN, each a number or an array like the speed. The five parts add up to `total`.

    A method with no form factor has no `viscous_pressure`: its `wave` is the whole residuary resistance.
    `in_range` says, speed by speed, whether the source covers the ship.
    """

    speed: Real = quantity(SPEED)
    froude_number: Real = quantity(FROUDE_NUMBER)
    friction: Real = quantity(symbols.FRICTION)
    viscous_pressure: Real = quantity(symbols.VISCOUS_PRESSURE)
    wave: Real = quantity(symbols.WAVE)
    appendages: Real = quantity(symbols.APPENDAGES)
    allowance: Real = quantity(symbols.ALLOWANCE)
    total: Real = quantity(symbols.RESISTANCE)
    effective_power: Real = quantity(symbols.EFFECTIVE_POWER)
    in_range: Real


def plain(value: Real) -> Real:
    """A Python number for a single value; an array stays as it is."""
    return value if np.ndim(value) else np.asarray(value).item()


def froude(length: float, speed: Real) -> Real:
    return speed / np.sqrt(GRAVITY * length)


def range_of(variable: Variable, low: float, high: float, of: Any) -> Range:
    """The range that a source covers of something that `of` takes from the form."""
    return Range(variable.valid(low, high), lambda form: of(require_form(form)))


def sea_going_beam(name: str, form: ShipForm) -> bool:
    """Whether a straight-line correction for B/d can be trusted for this hull. Warns if it cannot."""
    if not (narrow := (ratio := form.beam / form.draft) <= _WIDEST_SEA_GOING * (1 + 1e-9)):
        warn(
            Message(
                "resistance.too_wide_for_method",
                "{method} is for sea-going forms: beam over draft is {ratio:.2f}, outside the range for which "
                "this book trusts it (at most {most:g}).",
                method=name,
                ratio=ratio,
                most=_WIDEST_SEA_GOING,
            )
        )
    return narrow


def summed(
    name: str,
    ranges: Sequence[Range],
    form: ShipForm,
    speed: Real,
    *,
    friction: Real,
    wave: Real,
    viscous_pressure: Real = 0.0,
    appendages: Real = 0.0,
    allowance: Real = 0.0,
    covered: Real = True,
) -> dict[str, Any]:
    """The fields of a `Resistance`, all of one shape. `covered` is a further condition for being in range."""
    total = friction + viscous_pressure + wave + appendages + allowance
    if not np.all(real := np.isfinite(total * speed) & (total > 0)):
        at = amount(first_outside(real, speed)[1], "m/s")
        raise InputError(
            Message(
                "resistance.no_real_value",
                "{method} gives no real resistance for this hull at {speed}. The method does not hold there.",
                method=name,
                speed=at,
            )
        )
    in_range = np.full(np.shape(total), covered)
    for each in ranges:
        in_range &= each.variable.tested.holds(pick(each.of, {"form": form, "speed": speed}))
    forces = {
        "speed": speed,
        "froude_number": froude(form.length, speed),
        "friction": friction,
        "viscous_pressure": viscous_pressure,
        "wave": wave,
        "appendages": appendages,
        "allowance": allowance,
        "total": total,
        "effective_power": total * speed,
    }
    return {**{key: plain(value + 0 * total) for key, value in forces.items()}, "in_range": plain(in_range)}
