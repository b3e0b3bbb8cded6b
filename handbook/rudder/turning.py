"""A turning circle by the MMG equations, with the hull's forces estimated from its main dimensions.

Lengths are in ship lengths and speeds in the approach speed, forces are over ½ρLdV², and the origin is amidships.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.errors import ConvergenceError, InputError
from handbook.core.limits import Range
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DENSITY, DRAFT, LENGTH, SPEED
from handbook.core.variables import ANY, POSITIVE, Array, Interval, Variable
from handbook.resistance.interaction import PROPELLER_DIAMETER
from handbook.resistance.symbols import FRESH_WATER, LENGTH_BEAM_RATIO
from handbook.rudder.coefficients import fujii_coefficient
from handbook.rudder.forces import RACE_FELT, profile_gain, race_speed
from handbook.rudder.gear import SWING
from handbook.rudder.geometry import Blade, require_blade
from handbook.rudder.lattice import GAIN
from handbook.rudder.sources import YOSHIMURA_MASUMOTO
from handbook.rudder.symbols import ANGLE, HELM_TIME, RUDDERS, THRUST, WAKE, whole

SCREWS = replace(RUDDERS.called("n_P", "number of propellers", "螺旋桨数"), possible=Interval(1, 4))
TACTICAL_DIAMETER = Variable("D_T", "tactical diameter", "战术直径", "m", decimals=0)
ADVANCE = TACTICAL_DIAMETER.called("A_d", "advance", "纵距")
HELM = replace(ANGLE, possible=Interval(5, 45))
_STEP, _MOST_STEPS, _LAST_HEADING = 0.1, 4000, 3 * math.pi

Rates = Callable[[float, list[float]], list[float]]


@dataclass(frozen=True, kw_only=True)
class TurningCircle(Result):
    """The track of the midship point, `ahead` and `across` from where the turn was ordered, with the `heading`."""

    advance: float = quantity(ADVANCE)
    transfer: float = quantity(replace(ADVANCE.called("T_r", "transfer", "横距"), possible=ANY))
    tactical_diameter: float = quantity(TACTICAL_DIAMETER)
    steady_diameter: float = quantity(ADVANCE.called("D_0", "steady diameter", "定常回转直径"))
    speed: float = quantity(SPEED.called("V_t", "speed in the turn", "回转航速"))
    drift: float = quantity(Variable("β", "drift angle", "漂角", "°", ANY, decimals=0))
    length: float
    beam: float
    ahead: Array = field(repr=False)
    across: Array = field(repr=False)
    heading: Array = field(repr=False)


def _hull_forces(slender: float, k: float, block: float) -> Callable[[float, float], tuple[float, float, float]]:
    """Equations 11 and 14–16 on an even keel, in the drift angle b and the rate of turn r. `slender` is L/B."""
    c, fine = block / slender, (1 - block) * slender
    x_bb, x_br, x_rr, x_bbbb = 1.15 * c - 0.18, 0.08 - 1.91 * c, 0.008 - 0.085 * c, 1.1 - 6.68 * c
    y_b, y_r, y_bbb, y_brr = math.pi / 2 * k + 1.4 * c, 0.5 * c, 0.185 * slender + 0.48, 0.26 * fine + 0.11
    n_r, n_bbb, n_bbr = k * k - 0.54 * k, 0.66 - 0.69 * block, 1.55 * c - 0.76
    n_brr, n_rrr = 0.075 * fine - 0.098, 0.25 * c - 0.056

    def forces(b: float, r: float) -> tuple[float, float, float]:
        bb, rr = b * b, r * r
        return (
            (x_bb + x_bbbb * bb) * bb + x_br * b * r + x_rr * rr,
            (y_b + y_bbb * bb + y_brr * rr) * b + (y_r - 0.75 * bb - 0.051 * rr) * r,
            (k + n_bbb * bb + n_brr * rr) * b + (n_r + n_bbr * bb + n_rrr * rr) * r,
        )

    return forces


def track(rates: Rates) -> Array:
    """Rows of u, v, r, x, y and heading through one and a half turns, by the midpoint rule."""
    time, rows = 0.0, [[1.0, 0.0, 0.0, 0.0, 0.0, 0.0]]
    for _ in range(_MOST_STEPS):
        state = rows[-1]
        if not (state[0] > 0 and math.isfinite(sum(state))):
            break
        if state[5] >= _LAST_HEADING:
            return np.array(rows)
        first = rates(time, state)
        speed = math.hypot(state[0], state[1])
        step = _STEP / max(speed, 2 * abs(state[2]), 4 * math.hypot(*first[:3]) / speed)
        middle = rates(time + step / 2, [value + step / 2 * rate for value, rate in zip(state, first, strict=True)])
        rows.append([value + step * rate for value, rate in zip(state, middle, strict=True)])
        time += step
    raise ConvergenceError(
        Message(
            "rudder.no_steady_turn",
            "The ship does not settle into a turn: the rudder is too weak to turn it, or so strong that it "
            "spins on the spot, where these equations do not hold.",
        )
    )


@method(
    "A first turning circle",
    "回转圈估算",
    source=YOSHIMURA_MASUMOTO.at("(11) and (14)–(18)"),
    evidence=Evidence.CHECKED,
    single=True,
    limits=[
        Range(LENGTH_BEAM_RATIO.valid(2.6, 7.1), lambda length, beam: length / beam),
        Range(Variable("d/B", "draft over beam", "吃水船宽比").valid(0.25, 0.46), lambda draft, beam: draft / beam),
    ],
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT.valid(0.51, 0.65),
    speed=SPEED,
    thrust=replace(THRUST, possible=POSITIVE),
    propeller_diameter=PROPELLER_DIAMETER,
    wake=WAKE,
    thrust_deduction=replace(WAKE.called("t", "thrust deduction", "推力减额分数"), possible=Interval(0, 0.8)),
    screws=SCREWS,
    rudders=RUDDERS,
    interference=GAIN,
    angle=HELM,
    helm_time=HELM_TIME,
    density=DENSITY,
)
def turning_circle(
    blade: Blade,
    *,
    length: float,
    beam: float,
    draft: float,
    block_coefficient: float,
    speed: float,
    thrust: float,
    propeller_diameter: float,
    wake: float,
    thrust_deduction: float = 0.2,
    screws: float = 1,
    rudders: float | None = None,
    interference: float = 1.0,
    angle: float = 35.0,
    helm_time: float = 28.0,
    density: float = FRESH_WATER.density,
) -> TurningCircle:
    """In deep, still water, with every rudder in a race and one to a screw unless you give more.

    This book holds the thrust and the wake steady through the turn, and takes the added mass of a flat plate.
    """
    blade, screws = require_blade(blade), whole(screws, "screws")
    count = screws if rudders is None else whole(rudders, "rudders")
    if not beam < length < 1000 * draft:
        raise InputError.about("length", LENGTH.text(length), phrase("greater than the beam and less than 1000 drafts"))
    fullness, k = block_coefficient * beam / length, 2 * draft / length
    hull = _hull_forces(length / beam, k, block_coefficient)
    mass, entrained = 2 * fullness, math.pi * k / 2
    push = (1 - thrust_deduction) * screws * thrust / (density / 2 * length * draft * speed**2)
    with unrecorded():
        slope = fujii_coefficient(aspect_ratio=blade.aspect_ratio, angle=90)
        jet = (
            race_speed(advance=0, thrust=thrust, propeller_diameter=propeller_diameter, density=density) / speed
        ) ** 2
    strength = count * interference * profile_gain(blade) * slope * blade.area / (length * draft)
    covered, wake_ratio = min(propeller_diameter / blade.span, 1), 2.26 - 1.82 * (1 - wake)
    on_hull, straightening = 3.6 * fullness, 2.06 * fullness + 0.14
    hard_over, helm_rate = math.radians(angle), math.radians(SWING) / helm_time * length / speed

    def rates(time: float, state: list[float]) -> list[float]:
        u, v, r, _, _, heading = state
        through, drift, helm = math.hypot(u, v), math.atan2(-v, u), min(hard_over, helm_rate * time)
        x, y, n = hull(drift, r / through)
        advance = (1 - wake) * u
        outside = wake_ratio * advance
        inside = outside + RACE_FELT * (math.sqrt(advance * advance + jet) - advance)
        axial = math.sqrt(covered * inside * inside + (1 - covered) * outside * outside)
        lateral = straightening * (through * drift + 0.9 * r)
        normal = strength * (axial * axial + lateral * lateral) * math.sin(helm - math.atan2(lateral, axial))
        side, square = normal * math.cos(helm), through * through
        return [
            (square * (x - push) + push - 0.61 * normal * math.sin(helm) + mass * v * r) / (1.05 * mass),
            (square * y - (1 + on_hull) * side - mass * u * r) / (mass + entrained),
            (square * n + (0.5 + 0.4 * on_hull) * side) / (mass / 16 + entrained / 12),
            u * math.cos(heading) - v * math.sin(heading),
            u * math.sin(heading) + v * math.cos(heading),
            r,
        ]

    u, v, r, ahead, across, heading = track(rates).T
    last_speed = math.hypot(u[-1], v[-1])
    return TurningCircle(
        advance=length * float(np.interp(math.pi / 2, heading, ahead)),
        transfer=length * float(np.interp(math.pi / 2, heading, across)),
        tactical_diameter=length * float(np.interp(math.pi, heading, across)),
        steady_diameter=length * float(2 * last_speed / r[-1]),
        speed=speed * last_speed,
        drift=math.degrees(math.atan2(-v[-1], u[-1])),
        length=length,
        beam=beam,
        ahead=length * ahead,
        across=length * across,
        heading=np.degrees(heading),
    )
