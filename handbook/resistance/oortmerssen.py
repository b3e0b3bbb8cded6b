"""Van Oortmerssen's regression on models of tugs and trawlers."""

from __future__ import annotations

import numpy as np

from handbook import units
from handbook.core.limits import Range
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, FROUDE_NUMBER, MIDSHIP_COEFFICIENT, PRISMATIC_COEFFICIENT, SPEED, VISCOSITY
from handbook.core.variables import Real
from handbook.resistance import symbols
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.friction import ittc_friction, resistance_from_coefficient
from handbook.resistance.holtrop import appendages_of
from handbook.resistance.parts import Resistance, froude, range_of, summed
from handbook.resistance.sources import OORTMERSSEN
from handbook.resistance.symbols import FRESH_WATER

# 1000 times the share of each term in C1, C2, C3 and C4.
COEFFICIENTS = (
    (79.32134, 6714.88397, -908.44371, 3012.14549),  # 1
    (-0.09287, 19.83000, 2.52704, 2.71437),  # lcb
    (-0.00209, 2.66997, -0.35794, 0.25521),  # lcb²
    (-246.45896, -19662.02400, 755.18660, -9198.80840),  # CP
    (187.13664, 14099.90400, -48.93952, 6886.60416),  # CP²
    (-1.42893, 137.33613, 9.86873, -159.92694),  # LD/B
    (0.11898, -13.36938, -0.77652, 16.23621),  # (LD/B)²
    (0.15727, -4.49852, 3.79020, -0.82014),  # CWL
    (-0.00064, 0.02100, -0.01879, 0.00225),  # CWL²
    (-2.52862, 216.44923, -9.24399, 236.37970),  # B/T
    (0.50619, -35.07602, 1.28571, -44.17820),  # (B/T)²
    (1.62851, -128.72535, 250.64910, 207.25580),  # CM
)
# Roughness 0.00035, steering 0.00004, bilge keels 0.00004 and air 0.00008.
_ALLOWANCE = 0.00051


def _length(form: ShipForm) -> float:
    return (form.length + form.length_perpendiculars) / 2


def _prismatic(form: ShipForm) -> float:
    return form.prismatic_coefficient * form.length / _length(form)


def _lcb(form: ShipForm) -> float:
    return form.lcb_percent * form.length / _length(form)


_RANGES = [
    range_of(symbols.LENGTH_BEAM_RATIO, 3, 6.2, lambda form: _length(form) / form.beam),
    range_of(symbols.BEAM_DRAFT_RATIO, 1.9, 4.0, lambda form: form.beam / form.draft),
    range_of(PRISMATIC_COEFFICIENT, 0.5, 0.725, _prismatic),
    range_of(MIDSHIP_COEFFICIENT, 0.73, 0.97, lambda form: form.midship_coefficient),
    range_of(symbols.LCB_PERCENT, -8, 2.8, _lcb),
    range_of(symbols.ENTRANCE_ANGLE, 10, 46, lambda form: form.entrance_angle),
    Range(FROUDE_NUMBER.valid(high=0.5), lambda form, speed: froude(_length(form), speed)),
]


def _residuary_per_weight(form: ShipForm, speed: Real) -> Real:
    slenderness, cp = _length(form) / form.beam, _prismatic(form)
    squared = (_lcb(form), cp, slenderness, form.entrance_angle * slenderness, form.beam / form.draft)
    terms = [1, *(each**power for each in squared for power in (1, 2)), form.midship_coefficient]
    c1, c2, c3, c4 = np.dot(terms, COEFFICIENTS) / 1000
    m, x = 0.14347 * cp**-2.1976, froude(_length(form), speed) ** -2.0
    return c1 * np.exp(-m * x / 9) + np.exp(-m * x) * (c2 + c3 * np.sin(x) + c4 * np.cos(x))


@method(
    "Van Oortmerssen",
    "范奥特默森法",
    source=OORTMERSSEN.at(),
    evidence=Evidence.TRANSCRIBED,
    limits=_RANGES,
    speed=SPEED,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def van_oortmerssen(
    form: ShipForm, *, speed: Real, density: Real = FRESH_WATER.density, viscosity: Real = FRESH_WATER.viscosity
) -> Resistance:
    """For tugs and trawlers. Its length is the mean of those on the waterline and between perpendiculars.

    The allowance of 0.00051 covers roughness, steering, bilge keels and air.
    """
    form = require_form(form)
    cf = ittc_friction(reynolds_number=units.reynolds_number(speed=speed, length=_length(form), viscosity=viscosity))
    flow = {"speed": speed, "density": density}
    friction = resistance_from_coefficient(coefficient=cf, wetted_surface=form.wetted_surface, **flow)
    residuary = _residuary_per_weight(form, speed) * density * GRAVITY * form.volume
    if np.any(residuary < 0):
        warn(
            Message(
                "resistance.negative_residuary",
                "Van Oortmerssen's regression gives this hull a residuary resistance below zero. It is taken as "
                "zero, so the total is too low.",
            )
        )
    parts = summed(
        phrase("Van Oortmerssen's method"),
        _RANGES,
        form,
        speed,
        friction=friction,
        wave=np.maximum(residuary, 0),
        appendages=appendages_of(form, cf, **flow),
        allowance=friction * _ALLOWANCE / cf,
        covered=residuary >= 0,
    )
    return Resistance(**parts)
