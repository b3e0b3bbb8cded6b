"""Savitsky's method: the running trim and the resistance of a planing boat."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook import resistance
from handbook.core.errors import InputError
from handbook.core.limits import Requirement
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase, reworded
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, LENGTH, SPEED, VISCOSITY
from handbook.core.variables import NOT_NEGATIVE, Interval, Real, Variable, first_outside
from handbook.craft import surface, symbols
from handbook.craft.balance import STEEPEST_TRIM, Bottom, Moments, root_between
from handbook.craft.sources import SAVITSKY
from handbook.resistance.parts import plain
from handbook.resistance.symbols import (
    ALLOWANCE_COEFFICIENT,
    EFFECTIVE_POWER,
    FRESH_WATER,
    FRICTION,
    FRICTION_COEFFICIENT,
    RESISTANCE,
    WETTED_SURFACE,
)

ALLOWANCE = replace(ALLOWANCE_COEFFICIENT, possible=Interval(0, 0.01))
STANDARD_ALLOWANCE = 0.0004
_DEEPEST_V = 30.0
_WETTED_LENGTH = Variable("L_K", "wetted length of the keel", "龙骨浸湿长度", "m", NOT_NEGATIVE, decimals=2)


@dataclass(frozen=True, kw_only=True)
class Planing(Result):
    """A steady running attitude; each field is a number, or an array of the arguments' common shape.

    `resistance` is the sum of `pressure_resistance`, `friction` and `flap_drag`, all horizontal, for the bare hull
    in calm, deep water. `in_range` is false wherever there is a warning.
    """

    speed: Real = quantity(SPEED)
    trim: Real = quantity(symbols.TRIM)
    resistance: Real = quantity(RESISTANCE)
    effective_power: Real = quantity(EFFECTIVE_POWER)
    pressure_resistance: Real = quantity(FRICTION.called("R_P", "pressure resistance", "压差阻力"))
    friction: Real = quantity(FRICTION)
    flap_drag: Real = quantity(symbols.FLAP_DRAG)
    flap_lift: Real = quantity(symbols.FLAP_LIFT)
    speed_coefficient: Real = quantity(symbols.SPEED_COEFFICIENT)
    lift_coefficient: Real = quantity(symbols.LIFT)
    wetted_ratio: Real = quantity(symbols.WETTED_RATIO)
    wetted_keel: Real = quantity(_WETTED_LENGTH)
    wetted_chine: Real = quantity(_WETTED_LENGTH.called("L_C", "wetted length of the chine", "折角线浸湿长度"))
    wetted_surface: Real = quantity(WETTED_SURFACE)
    transom_draft: Real = quantity(_WETTED_LENGTH.called("d_T", "keel's draft at the transom", "尾板处吃水"))
    centre_of_pressure: Real = quantity(symbols.PRESSURE_CENTRE)
    bottom_speed: Real = quantity(symbols.BOTTOM_SPEED)
    friction_coefficient: Real = quantity(FRICTION_COEFFICIENT)
    in_range: Real


def _require_balance(held: Real, speed: Real, reason: str) -> None:
    if not np.all(held):
        at = amount(first_outside(held, speed)[1], "m/s")
        raise InputError(
            Message(
                "craft.no_equilibrium",
                "Savitsky's method finds no equilibrium at {speed}: {reason}.",
                speed=at,
                reason=reason,
            )
        )


def _caution(held: Real, speed: Real, doubt: Message) -> Real:
    if not np.all(held):
        at = amount(first_outside(held, speed)[1], "m/s")
        warn(reworded(doubt, "Savitsky's method: at {speed} {message}.", speed=at))
    return held


def _tested(bottom: Bottom, trim: Real, ratio: Real) -> Real:
    """Where the lift formula and the deadrise are in range, with a warning if they are not everywhere."""
    coefficient = bottom.speed_coefficient
    flat = surface.flat_lift_coefficient(trim=trim, wetted_ratio=ratio, speed_coefficient=coefficient)
    surface.deadrise_lift_coefficient(flat_lift=flat, deadrise=bottom.deadrise)
    if not np.all(shallow := bottom.deadrise <= _DEEPEST_V):
        warn(
            Message(
                "craft.deadrise_too_high",
                "Savitsky's method: the deadrise is over {most:g}°, the most for which this book trusts it.",
                most=_DEEPEST_V,
            )
        )
    return (
        surface.TESTED_TRIM.tested.holds(trim)
        & surface.TESTED_WETTED_RATIO.tested.holds(ratio)
        & surface.TESTED_SPEED_COEFFICIENT.tested.holds(coefficient)
        & shallow
    )


def _flaps_tested(bottom: Bottom, ratio: Real, chord: Real, angle: Real) -> Real:
    idle, speed = chord * angle == 0, bottom.speed
    short = idle | (chord <= 0.1 * ratio * bottom.beam)
    fast = idle | Interval(2, 7).holds(bottom.speed_coefficient)
    too_long = Message(
        "craft.flap_chord", "the flap's chord is over 10 % of the mean wetted length, the most that was tested"
    )
    untested = Message("craft.flap_speed", "the beam Froude number is outside 2 to 7, the range of the flap tests")
    return (
        _caution(short, speed, too_long)
        & _caution(fast, speed, untested)
        & (idle | surface.TESTED_FLAP_ANGLE.tested.holds(angle))
    )


def _balanced_ratio(moments: Moments, shape: tuple[int, ...]) -> Real:
    bottom = moments.bottom
    _require_balance(
        np.isfinite(bottom.flat_lift * moments.lcg / bottom.beam) & (bottom.lift > 0),
        bottom.speed,
        phrase("the mass, the beam and the speed are out of all proportion"),
    )
    if not any(map(np.any, (moments.friction_arm, moments.thrust_offset, moments.flap_moment))):
        return bottom.ratio_centred_at(moments.lcg)
    (short, long), values, found = moments.bracket(shape)
    _require_balance(
        found,
        bottom.speed,
        phrase(
            "no wetted length balances the moments about G. Check the centre of gravity, the thrust line and the flaps"
        ),
    )
    return root_between(moments.bow_down, short, long, values)


@method(
    "Savitsky's method",
    "萨维茨基法",
    source=SAVITSKY.at("tables 1 and 2"),
    evidence=Evidence.REPRODUCED,
    limits=[Requirement("lcg", "less than the length", lambda lcg, length: lcg < length)],
    mass=symbols.MASS,
    beam=symbols.CHINE_BEAM,
    deadrise=symbols.DEADRISE,
    lcg=symbols.LCG,
    speed=SPEED,
    density=DENSITY,
    viscosity=VISCOSITY,
    allowance=ALLOWANCE,
    length=LENGTH,
    vcg=symbols.VCG,
    thrust_angle=symbols.THRUST_ANGLE,
    thrust_offset=symbols.THRUST_OFFSET,
    flap_chord=symbols.FLAP_CHORD,
    flap_span=symbols.FLAP_SPAN,
    flap_angle=symbols.FLAP_ANGLE,
)
def savitsky(
    *,
    mass: Real,
    beam: Real,
    deadrise: Real,
    lcg: Real,
    speed: Real,
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
    allowance: Real = STANDARD_ALLOWANCE,
    length: Real = None,
    vcg: Real = None,
    thrust_angle: Real = 0.0,
    thrust_offset: Real = 0.0,
    flap_chord: Real = 0.0,
    flap_span: Real = 1.0,
    flap_angle: Real = 0.0,
) -> Planing:
    """The trim and the resistance of a prismatic hull. Any argument may be an array.

    As it stands this is the short form, with all forces through G. For the general form give `vcg`, which puts the
    friction on the bottom, and the thrust line: `thrust_offset` below G, pointing up by `thrust_angle` from the keel.
    Friction is Schoenherr's plus `allowance`, on the mean bottom speed. `length` serves only to warn of a wetted
    keel that is longer than the boat.
    """
    given = [each for each in locals().values() if each is not None]
    shape = np.broadcast_shapes(*map(np.shape, given))
    speed = np.broadcast_to(speed, shape)[()]
    if np.any((flap_angle > 0) & (flap_chord == 0)):
        raise InputError(
            Message("craft.flap_without_chord", "flap_angle is given, but flap_chord is 0 m: give the flaps a chord.")
        )
    lift = 0.0
    if flapped := np.any(flap_angle):
        lift = surface.flap_lift(
            chord=flap_chord, angle=flap_angle, span=flap_span, beam=beam, speed=speed, density=density
        )
    with np.errstate(all="ignore"):
        bottom = Bottom(mass * GRAVITY - lift, beam, deadrise, speed, density)
        _require_balance(bottom.load > 0, speed, phrase("the flaps would lift more than the boat weighs"))
        slope = np.tan(np.radians(deadrise))
        friction_arm = 0.0 if vcg is None else vcg - beam / 4 * slope
        flap_moment = lift * (lcg - 0.6 * beam - flap_chord * (1 - flap_span))
        moments = Moments(bottom, lcg, friction_arm, thrust_angle, thrust_offset, flap_moment, viscosity, allowance)
        ratio = _balanced_ratio(moments, shape)
        trim = bottom.trim(ratio)
        _require_balance(
            (trim <= STEEPEST_TRIM) & (bottom.flow(ratio, trim) > 0),
            speed,
            phrase(
                "the bottom cannot carry the weight at any trim up to {trim:g}°. The boat is too heavy or too "
                "slow for its beam, or G is too far aft",
                trim=STEEPEST_TRIM,
            ),
        )
    in_range = _tested(bottom, trim, ratio)
    flow = surface.bottom_speed(speed=speed, trim=trim, wetted_ratio=ratio, deadrise=deadrise)
    smooth = resistance.schoenherr_friction(reynolds_number=flow * ratio * beam / viscosity)
    friction = resistance.resistance_from_coefficient(
        coefficient=smooth + allowance, wetted_surface=bottom.area(ratio), speed=flow, density=density
    )
    drag = surface.flap_drag(lift=lift, trim=trim, angle=flap_angle) if flapped else 0.0
    total = surface.planing_resistance(mass=bottom.load / GRAVITY, trim=trim, friction=friction) + drag

    angle = np.radians(trim)
    lead = beam * slope / (2 * np.pi * np.tan(angle))
    keel, chine = ratio * beam + lead, ratio * beam - lead
    doubt = Message("craft.dry_chines", "the chines are dry, and the formulas are for wetted chines")
    in_range = in_range & _caution(chine >= 0, speed, doubt)
    if length is not None:
        doubt = Message(
            "craft.bow_in_water",
            "the wetted keel is longer than the boat: the bow is in the water, and the resistance will be higher",
        )
        in_range = in_range & _caution(keel <= length, speed, doubt)
    if flapped:
        in_range = in_range & _flaps_tested(bottom, ratio, flap_chord, flap_angle)
    fields = {
        "speed": speed,
        "trim": trim,
        "resistance": total,
        "effective_power": total * speed,
        "pressure_resistance": bottom.load * np.tan(angle),
        "friction": friction / np.cos(angle),
        "flap_drag": drag,
        "flap_lift": lift,
        "speed_coefficient": bottom.speed_coefficient,
        "lift_coefficient": bottom.lift,
        "wetted_ratio": ratio,
        "wetted_keel": keel,
        "wetted_chine": np.maximum(chine, 0),
        "wetted_surface": bottom.area(ratio),
        "transom_draft": keel * np.sin(angle),
        "centre_of_pressure": bottom.centre(ratio),
        "bottom_speed": flow,
        "friction_coefficient": smooth,
        "in_range": in_range,
    }
    return Planing(**{name: plain(np.full(shape, value)) for name, value in fields.items()})


@method(
    "Centre of gravity for a running trim",
    "给定纵倾角的重心位置",
    source=SAVITSKY.at("table 2, worked backwards"),
    evidence=Evidence.DERIVED,
    mass=symbols.MASS,
    beam=symbols.CHINE_BEAM,
    deadrise=symbols.DEADRISE,
    trim=replace(symbols.TRIM, possible=Interval(0, STEEPEST_TRIM, open_low=True)),
    speed=SPEED,
    density=DENSITY,
)
def lcg_for_trim(
    *, mass: Real, beam: Real, deadrise: Real, trim: Real, speed: Real, density: Real = FRESH_WATER.density
) -> Real:
    """How far from the transom G must lie for the boat to run at this trim, with all forces through G."""
    with np.errstate(all="ignore"):
        bottom = Bottom(mass * GRAVITY, beam, deadrise, speed, density)
        needed = bottom.flat_lift / trim**1.1
        # Either term of the lift alone needs more wetted length than both do, and one of them carries half.
        longest = np.minimum((needed / 0.012) ** 2, (needed * bottom.speed_coefficient**2 / 0.0055) ** 0.4)
        _require_balance(np.isfinite(longest) & (longest > 0), speed, phrase("the inputs are out of all proportion"))
        ratio = root_between(lambda ratio: np.log(bottom.trim(ratio) / trim), longest / 5, 1.1 * longest)
    _tested(bottom, trim, ratio)
    return plain(bottom.centre(ratio))
