"""Holtrop and Mennen's regression on model tests and trials, as published in 1982 and revised in 1984."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from handbook import units
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Range, Requirement
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DENSITY, DRAFT, FROUDE_NUMBER, SPEED, VISCOSITY, VOLUME
from handbook.core.variables import Real, Variable
from handbook.resistance import symbols
from handbook.resistance.additions import appendage_resistance
from handbook.resistance.estimates import holtrop_run_length
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.friction import ittc_friction, resistance_from_coefficient
from handbook.resistance.holtrop_waves import WEAK_DECAY, bulb_resistance, transom_resistance, waves_1982, waves_1984
from handbook.resistance.parts import Resistance, froude, plain, range_of, summed
from handbook.resistance.sources import HOLTROP_1982, HOLTROP_1984
from handbook.resistance.symbols import (
    FRESH_WATER,
    LCB_PERCENT,
    RUN_LENGTH,
    STERN_SHAPE,
    WATERLINE,
    WATERLINE_PRISMATIC,
)

SINGULAR_FULLNESS = 0.95
_NEARLY_SINGULAR = 0.90

_RANGES = [
    range_of(symbols.BEAM_DRAFT_RATIO, 2.1, 4.0, lambda form: form.beam / form.draft),
    range_of(symbols.LENGTH_BEAM_RATIO, 3.9, 15, lambda form: form.length / form.beam),
    range_of(WATERLINE_PRISMATIC, 0.55, 0.85, lambda form: form.prismatic_coefficient),
]
# The 1984 paper keeps the low-speed formula to Fn 0.40, and has another for what lies above.
_RANGES_1982 = [*_RANGES, Range(FROUDE_NUMBER.valid(high=0.4), lambda form, speed: froude(form.length, speed))]
_RANGES_1984 = [*_RANGES, Range(FROUDE_NUMBER.valid(high=0.8), lambda form, speed: froude(form.length, speed))]


@dataclass(frozen=True, kw_only=True)
class HoltropResistance(Resistance):
    """`wave` is the sum of `hull_wave`, `bulb` and `transom`, which are the papers' R_W, R_B and R_TR.

    `coefficients` holds the intermediate values under the papers' names: "c1", "m1", "lambda" and so on.
    """

    hull_wave: Real = quantity(symbols.WAVE.called("R_W0", "wave resistance of the hull", "主船体兴波阻力"))
    bulb: Real = quantity(symbols.WAVE.called("R_B", "resistance of the bulb", "球鼻首附加阻力"))
    transom: Real = quantity(symbols.WAVE.called("R_TR", "resistance of the transom", "方尾附加阻力"))
    friction_coefficient: Real = quantity(symbols.FRICTION_COEFFICIENT)
    form_factor: float = quantity(symbols.FORM_FACTOR)
    correlation_allowance: float = quantity(symbols.ALLOWANCE_COEFFICIENT)
    run_length: float = quantity(RUN_LENGTH)
    coefficients: dict[str, Real]


@formula(
    "Form factor, 1982",
    "形状因子（1982）",
    source=HOLTROP_1982.at(),
    evidence=Evidence.REPRODUCED,
    returns=symbols.FORM_FACTOR,
    limits=[
        Requirement(
            "prismatic_coefficient",
            "less than 0.95, where the formula is singular",
            lambda prismatic_coefficient: prismatic_coefficient < SINGULAR_FULLNESS,
        )
    ],
    beam=BEAM,
    run_length=RUN_LENGTH,
    prismatic_coefficient=WATERLINE_PRISMATIC,
    lcb_percent=LCB_PERCENT,
    draft_term=Variable("c_12", "term in d/L", "吃水长度比系数"),
    stern_shape=STERN_SHAPE,
)
def holtrop_form_factor_1982(
    *,
    beam: Real,
    run_length: Real,
    prismatic_coefficient: Real,
    lcb_percent: Real,
    draft_term: Real,
    stern_shape: Real = 0.0,
) -> Real:
    """c_12 is (d/L)^0.2228446 above d/L = 0.05, and falls to 0.479948 at 0.02."""
    cp = prismatic_coefficient
    return (1 + 0.003 * stern_shape) * (
        0.93
        + draft_term
        * (beam / run_length) ** 0.92497
        * (0.95 - cp) ** -0.521448
        * (1 - cp + 0.0225 * lcb_percent) ** 0.6906
    )


@formula(
    "Form factor, 1984",
    "形状因子（1984）",
    source=HOLTROP_1984.at(),
    evidence=Evidence.REPRODUCED,
    returns=symbols.FORM_FACTOR,
    length=WATERLINE,
    beam=BEAM,
    draft=DRAFT,
    volume=VOLUME,
    run_length=RUN_LENGTH,
    prismatic_coefficient=WATERLINE_PRISMATIC,
    stern_shape=STERN_SHAPE,
)
def holtrop_form_factor_1984(
    *,
    length: Real,
    beam: Real,
    draft: Real,
    volume: Real,
    run_length: Real,
    prismatic_coefficient: Real,
    stern_shape: Real = 0.0,
) -> Real:
    """The hull's viscous resistance over that of a flat plate of the same length and area."""
    return 0.93 + (
        0.487118
        * (1 + 0.011 * stern_shape)
        * (beam / length) ** 1.06806
        * (draft / length) ** 0.46106
        * (length / run_length) ** 0.121563
        * (length**3 / volume) ** 0.36486
        * (1 - prismatic_coefficient) ** -0.604247
    )


def _run_length(form: ShipForm) -> float:
    """Refuses the hulls for which the regression has no value."""
    cp, lcb = form.prismatic_coefficient, form.lcb_percent
    if not 0.25 < cp < SINGULAR_FULLNESS * (1 - 1e-9):
        allowed = phrase("greater than 0.25 and less than 0.95 for Holtrop's method, which is singular at both")
        raise InputError.about(phrase("The prismatic coefficient"), amount(cp), allowed)
    aftmost = -(1 - cp) / max(0.0225, 0.06 * cp / (4 * cp - 1))
    foremost = (1 - cp) / 0.0225 if "entrance_angle" in form.estimated else math.inf
    if not aftmost < lcb < foremost:
        side = (
            phrase("forward of {limit}", limit=amount(aftmost, "%"))
            if lcb < 0
            else phrase("aft of {limit}", limit=amount(foremost, "%"))
        )
        allowed = phrase(
            "{side} with C_PWL {cp}, or one end of the hull has no taper and Holtrop's method is singular",
            side=side,
            cp=amount(cp),
        )
        raise InputError.about("lcb_percent", amount(lcb, "%"), allowed)
    if form.entrance_angle >= 90:
        raise InputError.about(
            phrase("The half angle of entrance"), "90°", phrase("less than 90°, where Holtrop's method is singular")
        )
    if cp > _NEARLY_SINGULAR:
        warn(
            Message(
                "resistance.near_singularity",
                "A prismatic coefficient of {prismatic:.3f} is close to the singularities of Holtrop's method "
                "near 0.95. The form factor and the wave resistance climb steeply there, and cannot be trusted.",
                prismatic=cp,
            )
        )
    return holtrop_run_length(length=form.length, prismatic_coefficient=cp, lcb_percent=lcb)


# River hulls begin to gain resistance as they lighten at an m1 between −1.5 and −0.85, by their shape and speed.
_SAFE_DECAY, _LIGHTER = -1.7, 0.995


def _draft_term(ratio: float) -> float:
    return ratio**0.2228446 if ratio > 0.05 else 48.20 * max(ratio - 0.02, 0) ** 2.078 + 0.479948


def _holtrop(form: ShipForm, speed: Real, density: Real, viscosity: Real, *, revised: bool) -> HoltropResistance:
    """The regression, with a warning where it says that unloading a long, shallow hull adds to its resistance."""
    found = _regression(form, speed, density, viscosity, revised=revised)
    if _SAFE_DECAY < found.coefficients["m1"] <= WEAK_DECAY:
        sides = 2 * form.length * form.draft * (1 - _LIGHTER)
        rises = False
        # A form at the edge of what is possible may have no lighter neighbour.
        with unrecorded(), suppress(InputError):
            lighter = form.changed(
                draft=_LIGHTER * form.draft,
                volume=_LIGHTER * form.volume,
                wetted_surface=None if "wetted_surface" in form.estimated else form.wetted_surface - sides,
            )
            rises = bool(np.any(_regression(lighter, speed, density, viscosity, revised=revised).total > found.total))
        if rises:
            warn(
                Message(
                    "resistance.overestimated",
                    "With length over draft at {ratio:.0f}, Holtrop's method gives this hull more resistance as it is "
                    "unloaded. No ship does that, so the value is likely to be too high.",
                    ratio=form.length / form.draft,
                )
            )
    return found


def _regression(form: ShipForm, speed: Real, density: Real, viscosity: Real, *, revised: bool) -> HoltropResistance:
    run, length = _run_length(form), form.length
    shape: dict[str, Any] = {
        "beam": form.beam,
        "run_length": run,
        "prismatic_coefficient": form.prismatic_coefficient,
        "stern_shape": form.stern_shape,
    }
    c: dict[str, Real] = {}
    if revised:
        form_factor = holtrop_form_factor_1984(**shape, length=length, draft=form.draft, volume=form.volume)
    else:
        c["c12"] = _draft_term(form.draft / length)
        form_factor = holtrop_form_factor_1982(**shape, lcb_percent=form.lcb_percent, draft_term=c["c12"])
    if form_factor < 1:
        warn(
            Message(
                "resistance.form_factor_below_one",
                "Holtrop's form factor for so slender a hull is {form_factor:.3f}, below a flat plate's. 1 is used.",
                form_factor=form_factor,
            )
        )
        form_factor = 1.0
    cf = ittc_friction(reynolds_number=units.reynolds_number(speed=speed, length=length, viscosity=viscosity))
    flow = {"speed": speed, "density": density}
    friction = resistance_from_coefficient(coefficient=cf, wetted_surface=form.wetted_surface, **flow)
    with np.errstate(all="ignore"):
        per_weight, terms = (waves_1984 if revised else waves_1982)(form, froude(length, speed))
        hull_wave = per_weight * density * GRAVITY * form.volume
        bulb, bulb_terms = bulb_resistance(form, speed, density)
        transom, transom_terms = transom_resistance(form, speed, density)
    c |= terms | bulb_terms | transom_terms | {"c4": min(form.draft_forward / length, 0.04)}
    ballast = 0.003 * math.sqrt(length / 7.5) * form.block_coefficient**4 * c["c2"] * (0.04 - c["c4"])
    ca = 0.006 * (length + 100) ** -0.16 - 0.00205 + ballast
    parts = summed(
        phrase("Holtrop's method"),
        _RANGES_1984 if revised else _RANGES_1982,
        form,
        speed,
        friction=friction,
        viscous_pressure=(form_factor - 1) * friction,
        wave=hull_wave + bulb + transom,
        appendages=appendages_of(form, cf, **flow),
        # Both printed examples take the allowance on the appendages too.
        allowance=0.5 * density * speed**2 * (form.wetted_surface + form.appendage_area) * ca,
        covered=c["m1"] <= WEAK_DECAY,
    )
    return HoltropResistance(
        **parts,
        hull_wave=plain(hull_wave),
        bulb=plain(bulb),
        transom=plain(transom),
        friction_coefficient=cf,
        form_factor=form_factor,
        correlation_allowance=ca,
        run_length=run,
        coefficients={name: plain(value) for name, value in c.items()},
    )


def appendages_of(form: ShipForm, friction_coefficient: Real, *, speed: Real, density: Real) -> Real:
    if not form.appendage_area:
        return 0.0
    return appendage_resistance(
        speed=speed,
        appendage_area=form.appendage_area,
        appendage_factor=form.appendage_factor,
        friction_coefficient=friction_coefficient,
        density=density,
    )


@method(
    "Holtrop and Mennen 1982",
    "霍尔特罗普–门嫩法（1982）",
    source=HOLTROP_1982.at(),
    evidence=Evidence.CHECKED,
    limits=_RANGES_1982,
    speed=SPEED,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def holtrop_1982(
    form: ShipForm, *, speed: Real, density: Real = FRESH_WATER.density, viscosity: Real = FRESH_WATER.viscosity
) -> HoltropResistance:
    """The resistance of a displacement ship in deep, calm water, with every intermediate value."""
    return _holtrop(require_form(form), speed, density, viscosity, revised=False)


@method(
    "Holtrop 1984",
    "霍尔特罗普法（1984）",
    source=HOLTROP_1984.at(),
    evidence=Evidence.CHECKED,
    limits=_RANGES_1984,
    speed=SPEED,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def holtrop_1984(
    form: ShipForm, *, speed: Real, density: Real = FRESH_WATER.density, viscosity: Real = FRESH_WATER.viscosity
) -> HoltropResistance:
    """The revision: a new form factor, a new wave term up to Fn 0.40, another from 0.55, and a line between them."""
    return _holtrop(require_form(form), speed, density, viscosity, revised=True)
