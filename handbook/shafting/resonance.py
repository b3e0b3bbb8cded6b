"""The stress that one order of the engine's torque raises in a shaft, through the range of speeds."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array, Choice, Interval, Real, Variable
from handbook.shafting.diameters import SHAFT, is_outboard, torsional_stress
from handbook.shafting.inputs import numbers, whole
from handbook.shafting.sources import clause_of, seagoing
from handbook.shafting.symbols import BORE, CRITICAL_SPEED, DIAMETER, RPM, RULE, STEEL, STRESS, TENSILE_STRENGTH
from handbook.shafting.torsion import TorsionalModes
from handbook.shafting.torsional_limits import (
    TOP_RATIO,
    BarredRange,
    barred_range,
    inland_overspeed_limit,
    inland_torsional_limit,
    seagoing_torsional_limit,
)

ORDER = Variable("ν", "order, in cycles a turn of the propeller", "简谐次数", possible=Interval(0.25, 500))
DAMPING = Variable("ζ", "damping ratio", "阻尼比", possible=Interval(0.001, 0.5))
EXCITATION = Variable("T_ν", "amplitude of the exciting torque", "激励力矩幅值", "kN·m", Interval(-1e6, 1e6))
VIBRATORY_STRESS = STRESS.called("τ", "vibratory stress", "扭振应力")
_SERVICE = 0.8


@dataclass(frozen=True, kw_only=True)
class TorsionalResponse(Result):
    """At each speed. `passing_limit` holds below 0.8 of rated speed; from there on it repeats the continuous one."""

    speed: Array = quantity(CRITICAL_SPEED.called("n", "speed of the shaft", "轴转速"))
    stress: Array = quantity(VIBRATORY_STRESS)
    continuous_limit: Array = quantity(STRESS.called("τ_c", "limit in continuous running", "持续运转许用应力"))
    passing_limit: Array = quantity(STRESS.called("τ_t", "limit in passing", "瞬时运转许用应力"))
    critical_speeds: Array
    barred: tuple[BarredRange, ...]
    checks: tuple[Check, ...] = field(repr=False)


def _limits(
    ratios: Real, diameter: float, tensile_strength: float | None, shaft: str, steel: str, rule: str
) -> tuple[Real, float]:
    """The continuous limit, and the factor on it in passing."""
    outboard = is_outboard(shaft)
    if rule == "inland":
        row = {"diameter": diameter, "shaft": "propeller" if outboard else "intermediate"}
        if np.ndim(ratios):
            running = inland_torsional_limit(**row, speed_ratio=np.minimum(ratios, 1))
            limit = np.where(ratios <= 1, running, inland_overspeed_limit(**row, speed_ratio=np.maximum(ratios, 1)))
        else:
            limit = (inland_torsional_limit if ratios <= 1 else inland_overspeed_limit)(**row, speed_ratio=ratios)
        return limit, 2.0 if outboard else 1.7
    if tensile_strength is None:
        raise InputError(
            Message(
                "shafting.needs_tensile_strength", "The sea-going limits depend on the steel: give tensile_strength."
            )
        )
    shape = SHAFT[shaft][2]
    limit = seagoing_torsional_limit(
        diameter=diameter,
        speed_ratio=ratios,
        tensile_strength=tensile_strength,
        shape_factor=shape,
        strength_cap=800 if steel == "alloy" and not outboard else 600,
    )
    return limit, 1.7 / math.sqrt(shape)


def _barred(speeds: Array, stress: Array, limit: Array, criticals: Array, rpm: float) -> tuple[BarredRange, ...]:
    """The rule's range about each resonance that is over the limit, widened to all the speeds that are."""
    edges = np.flatnonzero(np.diff(np.pad(stress > limit, 1))).reshape(-1, 2)
    found: list[BarredRange] = []
    for start, stop in edges:
        low, high = speeds[max(start - 1, 0)], speeds[min(stop, speeds.size - 1)]
        for critical in criticals[(criticals >= low) & (criticals <= high)]:
            about = barred_range(critical_speed=critical, rpm=rpm)
            low, high = min(low, about.low), max(high, about.high)
        while found and found[-1].high >= low:
            before = found.pop()
            low, high = min(low, before.low), max(high, before.high)
        found.append(BarredRange(low=float(low), high=float(high)))
    return tuple(found)


@method(
    "Torsional stress through the speed range",
    "扭振响应与转速禁区",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    rpm=RPM,
    order=ORDER,
    damping=DAMPING,
    diameter=DIAMETER,
    bore=BORE,
    tensile_strength=TENSILE_STRENGTH,
    between=Variable("s", "shaft examined: 1 lies between the first two masses", "轴段序号", decimals=0),
    shaft=Choice(SHAFT.name, SHAFT.chinese, SHAFT.options),
    steel=STEEL,
    rule=RULE,
)
def torsional_response(
    modes: TorsionalModes,
    *,
    rpm: float,
    order: float,
    excitation: Sequence[float],
    damping: float,
    diameter: float,
    bore: float = 0.0,
    tensile_strength: float | None = None,
    between: float | None = None,
    shaft: str | None = None,
    steel: str = "carbon",
    rule: str = "inland",
) -> TorsionalResponse:
    """In a shaft that turns at the propeller's speed: the last one, unless `between` says otherwise.

    Unless `shaft` says what it is, the last is held to a propeller shaft's limits and any other to an intermediate
    shaft's. The speeds examined start at a tenth of the rated one.

    `excitation` is the torque amplitude on each mass (kN·m, referred to the propeller's speed), the same at all speeds
    and in phase, or in antiphase if negative. Every mode has the same damping. The checks are for this order alone.
    """
    if not isinstance(modes, TorsionalModes):
        raise InputError.about("modes", quoted(modes), phrase("what shafting.torsional_modes returns"))
    count = modes.inertias.size
    spring = whole(between, "between") if between else count - 1
    if spring >= count:
        raise InputError.about("between", str(spring), phrase("from 1 to {most}", most=count - 1))
    shaft = shaft or ("propeller" if spring == count - 1 else "intermediate")
    forcing = numbers(excitation, EXCITATION, "excitation", count, count)

    criticals, top = 60 * modes.frequency / order, TOP_RATIO[rule]
    peaks = np.concatenate([criticals, criticals * math.sqrt(1 - 2 * damping**2)]) / rpm
    ratios = np.unique([*np.linspace(0.1, top, 400), _SERVICE, 0.9, 1.0, *peaks[(peaks > 0.1) & (peaks < top)]])
    speeds = rpm * ratios
    tuning = speeds[:, None] / criticals
    static = modes.amplitudes @ forcing / (modes.amplitudes**2 @ modes.inertias * (2 * math.pi * modes.frequency) ** 2)
    torque = np.abs(1 / (1 - tuning**2 + 2j * damping * tuning) @ (static * modes.torques[:, spring - 1]))
    stress = torque * torsional_stress(torque=np.ones(1), diameter=diameter, bore=bore)

    continuous, factor = _limits(ratios, diameter, tensile_strength, shaft, steel, rule)
    slow = ratios < _SERVICE
    passing = np.where(slow, factor * continuous, continuous)
    barred = _barred(speeds, stress, continuous, criticals, rpm)
    allowed = clause_of(rule, "8.4.4.2", "12.2.3.3")

    def worst(when: str, among: Real, times: float) -> Check:
        at = np.argmax(np.where(among, stress / continuous, -1))
        # Worked again for this speed alone, so that the steps show it.
        limit = times * _limits(ratios[at], diameter, tensile_strength, shaft, steel, rule)[0]
        name = Message(
            "shafting.vibratory_stress", "Vibratory stress {when}, at {rpm:.0f} r/min", when=when, rpm=speeds[at]
        )
        return Check(name=name, variable=VIBRATORY_STRESS, actual=float(stress[at]), at_most=limit, rule=allowed)

    checks = [worst(phrase("in service"), ~slow, 1), worst(phrase("in passing"), slow, factor)]
    checks += [
        Check(
            name=Message("shafting.barred_range", "Top of the barred range"),
            variable=CRITICAL_SPEED,
            actual=each.high,
            at_most=_SERVICE * rpm,
            rule=clause_of(rule, "8.4.7.4", "12.2.6.2"),
        )
        for each in barred
        if each.low < rpm
    ]
    if rule == "sea-going" and steel == "carbon" and np.any(stress[slow] > 0.9 * passing[slow]):
        name, clause = (
            Message("shafting.steel_in_passing", "Steel of a shaft stressed to over 90 % of the limit in passing"),
            seagoing("11.1.2.2"),
        )
        checks.append(Check(name=name, variable=TENSILE_STRENGTH, actual=tensile_strength, at_least=500, rule=clause))
    return TorsionalResponse(
        speed=speeds,
        stress=stress,
        continuous_limit=continuous,
        passing_limit=passing,
        critical_speeds=criticals,
        barred=barred,
        checks=tuple(checks),
    )
