"""A planing boat in irregular head seas: Savitsky and Brown's added resistance and impact accelerations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import units
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.measures import GRAVITY, rescale
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, LENGTH_OVERALL, SPEED
from handbook.core.variables import ANY, NOT_NEGATIVE, Real, Variable
from handbook.craft import symbols
from handbook.craft.sources import SAVITSKY_BROWN
from handbook.resistance.parts import plain
from handbook.resistance.symbols import FRESH_WATER

_LONG_TON = 1.0160469088
# Below this the formula for Z = 6 has more than doubled its value on the way to its pole.
_NEAR_POLE = 0.5

SPEED_RATIO = Variable("Z", "speed–length ratio in knots and feet", "英制速长比", decimals=2)
BEAM_LOADING = Variable("C_Δ", "beam loading, ∇/b³", "静载荷系数", decimals=3)
ACCELERATION = Variable("n_G", "mean impact acceleration at G, in g", "重心处平均冲击加速度", decimals=2)
BOW_ACCELERATION = ACCELERATION.called("n_bow", "mean impact acceleration at the bow, in g", "艇首平均冲击加速度")
ADDED_RESISTANCE = Variable("R_AW", "added resistance in waves", "波浪增阻", "kN", NOT_NEGATIVE)
_SPEEDS = SPEED_RATIO.valid(2, 6)
_TRIMS, _DEADRISES = symbols.TRIM.valid(3, 7), symbols.DEADRISE.valid(10, 30)
_HEIGHTS = Variable("H/b", "wave height over beam", "波高宽度比", decimals=2).valid(0.2, 0.7)
_LENGTHS = Variable("L/b", "length over beam", "长宽比", decimals=2).valid(3, 5)
_LOADS = Variable("Δ/(0.01L)³", "displacement–length ratio in tons and feet", "排水量长度系数", possible=ANY).valid(
    100, 250
)


def _displacement_length(mass: Real, length: Real) -> Real:
    return mass / _LONG_TON / np.power(0.01 * rescale(length, "m", "ft"), 3)


@formula(
    "Impact acceleration at G",
    "重心处冲击加速度",
    source=SAVITSKY_BROWN.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=ACCELERATION,
    limits=[
        Range(_HEIGHTS, lambda wave_height, beam: wave_height / beam),
        Range(_LENGTHS, lambda length, beam: length / beam),
    ],
    wave_height=symbols.WAVE_HEIGHT,
    beam=symbols.CHINE_BEAM,
    length=LENGTH_OVERALL,
    trim=_TRIMS,
    deadrise=_DEADRISES,
    speed_ratio=_SPEEDS,
    beam_loading=BEAM_LOADING,
)
def impact_acceleration(
    *, wave_height: Real, beam: Real, length: Real, trim: Real, deadrise: Real, speed_ratio: Real, beam_loading: Real
) -> Real:
    """The mean of the peaks, in g. The worst impacts are several times as large."""
    return (
        0.0104 * (wave_height / beam + 0.084) * (trim / 4) * ((50 - deadrise) / 30) * speed_ratio**2 * (length / beam)
    ) / beam_loading


@dataclass(frozen=True, kw_only=True)
class Seaway(Result):
    """`in_range` says, state by state, whether the tests cover the boat and the sea."""

    added_resistance: Real = quantity(ADDED_RESISTANCE)
    acceleration: Real = quantity(ACCELERATION)
    bow_acceleration: Real = quantity(BOW_ACCELERATION)
    speed_ratio: Real = quantity(SPEED_RATIO)
    beam_loading: Real = quantity(BEAM_LOADING)
    in_range: Real


def _added_over_weight(
    ratio: Real, height: Real, slimness: Real, loading: Real, trim: Real, deadrise: Real
) -> tuple[Real, Real]:
    """The added resistance over the weight, and whether it is clear of the third formula's pole."""
    at_2 = (66e-6 * (height + 0.5) * np.power(slimness, 3) / loading + 0.0043 * (trim - 4)) / loading
    at_4 = 0.3 * height / (1 + 2 * height) * (1.76 - trim / 6 - 2 * np.tan(np.radians(deadrise)) ** 3)
    divisor = 1 + height * (0.12 * deadrise - 21 * loading * (5.6 - slimness) + 7.5 * (6 - slimness))
    divisor = np.where(ratio > 4, divisor, 1)
    at_6 = 0.158 * height / divisor / loading
    added = at_2 + (at_4 - at_2) * np.clip(ratio / 2 - 1, 0, 1) + (at_6 - at_4) * np.clip(ratio / 2 - 2, 0, 1)
    if not np.all((divisor > 0) & (added >= 0) & np.isfinite(added)):
        raise InputError(
            Message(
                "craft.no_added_resistance",
                "Savitsky and Brown's formulas give no positive added resistance for this boat. "
                "They do not hold for its trim, its deadrise or its weight on this beam.",
            )
        )
    if not np.all(clear := divisor >= _NEAR_POLE):
        warn(
            Message(
                "craft.near_pole",
                "Savitsky and Brown's added resistance at Z = 6 is near its pole for so heavy a boat: "
                "do not rely on it.",
            )
        )
    return added, clear


@method(
    "Planing in head seas",
    "迎浪滑行",
    source=SAVITSKY_BROWN.at(),
    evidence=Evidence.TRANSCRIBED,
    limits=[Range(_LOADS, _displacement_length)],
    mass=symbols.MASS,
    length=LENGTH_OVERALL,
    beam=symbols.CHINE_BEAM,
    deadrise=symbols.DEADRISE,
    trim=symbols.TRIM,
    speed=SPEED,
    wave_height=symbols.WAVE_HEIGHT,
    density=DENSITY,
)
def head_seas(
    *,
    mass: Real,
    length: Real,
    beam: Real,
    deadrise: Real,
    trim: Real,
    speed: Real,
    wave_height: Real,
    density: Real = FRESH_WATER.density,
) -> Seaway:
    """`trim` is the running trim in calm water. The ranges of `impact_acceleration` apply to all the results.

    The added resistance is published at Z = 2, 4 and 6. It is taken on straight lines between them, and at the
    end values beyond.
    """
    ratio = units.speed_length_ratio_knots_feet(speed=speed, length=length)
    with np.errstate(all="ignore"):
        loading, height, slimness = mass / density / np.power(beam, 3), wave_height / beam, length / beam
        centre = impact_acceleration(
            wave_height=wave_height,
            beam=beam,
            length=length,
            trim=trim,
            deadrise=deadrise,
            speed_ratio=ratio,
            beam_loading=loading,
        )
        added, in_range = _added_over_weight(ratio, height, slimness, loading, trim, deadrise)
    bow = centre * (1 + 3.8 * (slimness - 2.25) / ratio)
    if not np.all(bow > 0):
        raise InputError(
            Message(
                "craft.no_bow_acceleration",
                "Savitsky and Brown's formula gives no acceleration at the bow of so short and wide a boat.",
            )
        )
    ranged = {_SPEEDS: ratio, _TRIMS: trim, _DEADRISES: deadrise, _HEIGHTS: height, _LENGTHS: slimness}
    for variable, value in {**ranged, _LOADS: _displacement_length(mass, length)}.items():
        in_range = in_range & variable.tested.holds(value)
    fields = {
        "added_resistance": added * mass * GRAVITY,
        "acceleration": centre,
        "bow_acceleration": bow,
        "speed_ratio": ratio,
        "beam_loading": loading,
        "in_range": in_range,
    }
    return Seaway(**{name: plain(np.full(np.shape(centre), value)) for name, value in fields.items()})
