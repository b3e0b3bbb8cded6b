"""Mercier and Savitsky's regression for transom-stern craft below planing speed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import resistance, units
from handbook.core.errors import InputError
from handbook.core.limits import Range
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, SPEED, VISCOSITY
from handbook.core.variables import Array, Real
from handbook.craft import mercier_table, symbols
from handbook.craft.planing import ALLOWANCE, STANDARD_ALLOWANCE
from handbook.craft.regimes import slenderness, volume_froude_number
from handbook.craft.sources import MERCIER_SAVITSKY
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.parts import plain
from handbook.resistance.symbols import EFFECTIVE_POWER, FRESH_WATER, RESISTANCE

_SEA = units.water(salt=True)
_STANDARD_VOLUME = 45.359237 / _SEA.density
_SPEEDS = symbols.VOLUME_FROUDE_NUMBER.valid(1, 2)
_POWERS = np.array(list(mercier_table.COEFFICIENTS))
_COEFFICIENTS = np.array(list(mercier_table.COEFFICIENTS.values()))


@dataclass(frozen=True, kw_only=True)
class SemiPlaning(Result):
    """`standard_ratio` is the regression's own value, for 100 000 lbf; `resistance_ratio` is this boat's."""

    speed: Real = quantity(SPEED)
    volume_froude_number: Real = quantity(symbols.VOLUME_FROUDE_NUMBER)
    standard_ratio: Real = quantity(
        symbols.RESISTANCE_RATIO.called("(R/W)_0", "the same for 100 000 lbf", "标准艇阻升比")
    )
    resistance_ratio: Real = quantity(symbols.RESISTANCE_RATIO)
    resistance: Real = quantity(RESISTANCE)
    effective_power: Real = quantity(EFFECTIVE_POWER)
    in_range: Real


def _regression(form: ShipForm) -> Array:
    """The standard craft's resistance over weight at each tabulated speed."""
    shape = (
        1 / slenderness(length=form.length, volume=form.volume),
        form.volume / form.beam**3,
        np.sqrt(2 * form.entrance_angle),
        form.transom_area / form.midship_area,
    )
    ratios: Array = np.prod(np.power(shape, _POWERS), axis=1) @ _COEFFICIENTS
    return ratios


def _like_the_series(form: ShipForm) -> bool:
    """The copy gives no limits of form, so these are the book's own, set wide around ordinary launches."""
    limits = {
        phrase("the slenderness"): (form.length / form.volume ** (1 / 3), 4, 10),
        phrase("the length over the beam"): (form.length / form.beam, 2.5, 15),
        phrase("the half angle of entrance, in degrees,"): (form.entrance_angle, 4, 30),
    }
    strays = {name: each for name, each in limits.items() if not each[1] <= each[0] <= each[2]}
    for name, (value, low, high) in strays.items():
        warn(
            Message(
                "craft.mercier_form",
                "Mercier and Savitsky: {name} is {value:.3g}, outside the {low} to {high} "
                "for which this book trusts it.",
                name=name,
                value=value,
                low=low,
                high=high,
            )
        )
    if not form.transom_area:
        warn(
            Message(
                "craft.no_transom",
                "Mercier and Savitsky: the form has no transom_area, and the method is for transom sterns.",
            )
        )
    return bool(form.transom_area and not strays)


@method(
    "Mercier and Savitsky",
    "默西埃–萨维茨基法",
    source=MERCIER_SAVITSKY.at(),
    evidence=Evidence.CHECKED,
    limits=[Range(_SPEEDS, lambda form, speed: volume_froude_number(speed=speed, volume=require_form(form).volume))],
    speed=SPEED,
    density=DENSITY,
    viscosity=VISCOSITY,
    allowance=ALLOWANCE,
)
def mercier_savitsky(
    form: ShipForm,
    *,
    speed: Real,
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
    allowance: Real = STANDARD_ALLOWANCE,
) -> SemiPlaning:
    """The bare hull in calm, deep water. The form's midship section should be its largest.

    The regression is taken on straight lines between its eleven speeds. Below them its resistance coefficient is
    held, and above them its resistance. Friction is then corrected to the boat's size by the ITTC-1957 line.
    Above a volume Froude number of 1.9 the result rests on one coefficient whose sign is judged, not read.
    """
    froude = volume_froude_number(speed=speed, volume=form.volume)
    tabulated = np.clip(froude, 1, 2)
    scale = (_STANDARD_VOLUME / form.volume) ** (1 / 3)
    standard = np.interp(tabulated, mercier_table.FROUDE_NUMBERS, _regression(form)) * np.minimum(froude, 1) ** 2
    own = resistance.ittc_friction(reynolds_number=speed * form.length / viscosity)
    with unrecorded():
        reference = resistance.ittc_friction(reynolds_number=speed * form.length * scale**1.5 / _SEA.viscosity)
    ratio = standard + 0.5 * (own - reference + allowance) * form.wetted_surface / form.volume ** (2 / 3) * froude**2
    if not np.all((standard > 0) & (ratio > 0)):
        raise InputError(
            Message(
                "craft.mercier_no_value",
                "Mercier and Savitsky's regression gives no positive resistance: it does not hold here.",
            )
        )
    total = ratio * density * GRAVITY * form.volume
    fields = {
        "speed": speed,
        "volume_froude_number": froude,
        "standard_ratio": standard,
        "resistance_ratio": ratio,
        "resistance": total,
        "effective_power": total * speed,
        "in_range": _SPEEDS.tested.holds(froude) & _like_the_series(form),
    }
    return SemiPlaning(**{name: plain(np.full(np.shape(total), value)) for name, value in fields.items()})
