"""A given propeller behind its engine and hull: running characteristics, full throttle and the bollard."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, POWER
from handbook.core.variables import ANY, POSITIVE, Real, first_outside
from handbook.propeller.curves import PowerCurve, require_curve, warn_beyond
from handbook.propeller.optimum import require_area
from handbook.propeller.search import meeting
from handbook.propeller.series import Curves, open_water, series_named
from handbook.propeller.series.families import SERIES
from handbook.propeller.series.symbols import ADVANCE, AREA_RATIO, BLADES, EFFICIENCY, KQ, KT, PITCH_RATIO
from handbook.propeller.symbols import (
    DEDUCTION,
    DIAMETER,
    PROPELLER_RPM,
    PULL,
    ROTATIVE,
    SCREWS,
    THRUST,
    TORQUE,
    TRANSMISSION,
    UNDER_WAY,
    USED_POWER,
    WAKE,
)
from handbook.resistance.parts import plain
from handbook.resistance.symbols import FRESH_WATER

SHAFTING = 0.98
"""The efficiency of a direct drive, as Yang takes it (§7.4)."""
BOLLARD_DEDUCTION = 0.04
"""The thrust deduction at rest, as Yang takes it (§7.10)."""
RATED_RPM = PROPELLER_RPM.called("N_0", "propeller speed at the engine's rating", "额定桨转速")
NET_THRUST = PULL.called("T_E", "thrust of all propellers, less the deduction", "有效推力")
WHOLE_SCREWS = Requirement("screws", "a whole number", lambda screws: screws % 1 == 0)


@dataclass(frozen=True, kw_only=True)
class Installation(Result):
    """Made by `installation`, or found in a design. `power` is the rating of all the engines together."""

    series: str
    blades: int = quantity(BLADES)
    area_ratio: float = quantity(AREA_RATIO)
    pitch_ratio: float = quantity(PITCH_RATIO)
    diameter: float = quantity(DIAMETER)
    power: float = quantity(POWER)
    rpm: float = quantity(RATED_RPM)
    screws: int = quantity(SCREWS)
    wake_fraction: float = quantity(WAKE)
    thrust_deduction: float = quantity(DEDUCTION)
    rotative_efficiency: float = quantity(ROTATIVE)
    transmission: float = quantity(TRANSMISSION)
    density: float = quantity(DENSITY)

    @property
    def curves(self) -> Curves:
        screw = {"blades": self.blades, "area_ratio": self.area_ratio, "pitch_ratio": self.pitch_ratio}
        return series_named(self.series).curves(**screw)

    @property
    def rated_torque(self) -> float:
        """The most that an engine can bring to its propeller, as torque in open water, in kN·m."""
        return self.power / self.screws * self.transmission * self.rotative_efficiency / (2 * math.pi * self.rpm / 60)


@method(
    "Propellers with their engines and hull",
    "船机桨系统",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[WHOLE_SCREWS],
    series=SERIES,
    **Installation.variables(),
)
def installation(
    series: str,
    *,
    blades: float,
    area_ratio: float,
    pitch_ratio: float,
    diameter: float,
    power: float,
    rpm: float,
    wake_fraction: float,
    thrust_deduction: float,
    screws: float = 1,
    rotative_efficiency: float = 1.0,
    transmission: float = SHAFTING,
    density: float = FRESH_WATER.density,
) -> Installation:
    """For a propeller that exists already. Each has its own engine, which gives its rated torque at any lower speed."""
    given: dict[str, Any] = dict(locals())
    family = series_named(series)
    low, high = family.ranges(blades).pitch_ratio
    if not low - 0.1 <= pitch_ratio <= high + 0.1:
        allowed = phrase(
            "in or near the range of the {series}, from {low:g} to {high:g}", series=family.title, low=low, high=high
        )
        raise InputError.about("pitch_ratio", amount(pitch_ratio), allowed)
    given.update(blades=int(blades), screws=int(screws), area_ratio=require_area(family, blades, area_ratio))
    return Installation(**given)


def _require_installation(plant: object) -> Installation:
    if not isinstance(plant, Installation):
        raise InputError.about(
            "plant", quoted(plant), phrase("made by propeller.installation, or a design's `installation`")
        )
    return plant


@dataclass(frozen=True, kw_only=True)
class Running(Result):
    """Numbers or arrays. `thrust` and `torque` are of one propeller; the rest are of the whole ship."""

    speed: Real = quantity(UNDER_WAY)
    rpm: Real = quantity(PROPELLER_RPM)
    advance: Real = quantity(ADVANCE)
    efficiency: Real = quantity(EFFICIENCY)
    thrust: Real = quantity(replace(THRUST, possible=ANY))
    torque: Real = quantity(replace(TORQUE, possible=ANY))
    net_thrust: Real = quantity(NET_THRUST)
    thrust_power: Real = quantity(replace(POWER.called("P_TE", "effective thrust power", "有效推功率"), possible=ANY))
    power: Real = quantity(replace(USED_POWER, possible=ANY))


@method(
    "Running characteristics",
    "航行特性",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    speed=UNDER_WAY,
    rpm=PROPELLER_RPM,
)
def running_point(plant: Installation, *, speed: Real, rpm: Real) -> Running:
    """What the propellers give and take at any speed and revolutions, whether or not the engines can supply it."""
    plant = _require_installation(plant)
    turns = rpm / 60
    advance = speed * (1 - plant.wake_fraction) / (turns * plant.diameter)
    if not np.all(held := advance <= ADVANCE.possible.high):
        position, value = first_outside(held, rpm)
        raise InputError.about(
            f"rpm{position}", amount(value, "r/min"), phrase("high enough to give thrust at this speed")
        )
    screw = {"blades": plant.blades, "area_ratio": plant.area_ratio, "pitch_ratio": plant.pitch_ratio}
    found = open_water(plant.series, **screw, advance=advance)
    unit = plant.density * turns**2 * plant.diameter**4
    thrust, torque = found.kt * unit, found.kq * unit * plant.diameter
    net = plant.screws * thrust * (1 - plant.thrust_deduction)
    return Running(
        speed=plain(speed + 0 * advance),
        rpm=plain(rpm + 0 * advance),
        advance=plain(advance),
        efficiency=found.efficiency,
        thrust=plain(thrust),
        torque=plain(torque),
        net_thrust=plain(net),
        thrust_power=plain(net * speed),
        power=plain(plant.power * torque / plant.rated_torque * rpm / plant.rpm),
    )


def _rpm_at_full_throttle(plant: Installation, curves: Curves, speed: Real, governor: float) -> Real:
    demand = plant.rated_torque / (plant.density * plant.diameter**3)
    advance = meeting(curves.torque, (speed * (1 - plant.wake_fraction)) ** 2 / demand, 2, curves.zero_thrust)
    return np.minimum(60 * np.sqrt(demand / np.maximum(curves.kq(advance), 1e-12)) / plant.diameter, governor)


@method("Full throttle", "全负荷特性", source=FIRST_PRINCIPLES.at(), evidence=Evidence.DERIVED, speed=UNDER_WAY)
def full_throttle(plant: Installation, *, speed: Real) -> Running:
    """The most that the plant gives at a speed. The engines are held by their rated torque or their rated speed."""
    plant = _require_installation(plant)
    return running_point(plant, speed=speed, rpm=plain(_rpm_at_full_throttle(plant, plant.curves, speed, plant.rpm)))


@formula(
    "Thrust from torque",
    "由转矩求推力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=THRUST,
    kt=replace(KT, possible=POSITIVE),
    kq=replace(KQ, possible=POSITIVE),
    torque=TORQUE,
    diameter=DIAMETER,
)
def thrust_from_torque(*, kt: Real, kq: Real, torque: Real, diameter: Real) -> Real:
    """The definitions of K_T and K_Q, one divided by the other: the revolutions cancel."""
    return kt * torque / (kq * diameter)


@dataclass(frozen=True, kw_only=True)
class Bollard(Result):
    pull: float = quantity(PULL.called("F_0", "bollard pull", "系柱拖力"))
    thrust: float = quantity(THRUST)
    rpm: float = quantity(PROPELLER_RPM)
    power: float = quantity(USED_POWER)


@method(
    "Bollard pull",
    "系柱特性",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    thrust_deduction=DEDUCTION,
)
def bollard_pull(plant: Installation, *, thrust_deduction: float = BOLLARD_DEDUCTION) -> Bollard:
    """At rest and full throttle, in deep water, with no loss to cavitation or to air drawn from the surface."""
    found = full_throttle(plant, speed=0.0)
    curves = plant.curves
    thrust = thrust_from_torque(kt=curves.kt(0.0), kq=curves.kq(0.0), torque=found.torque, diameter=plant.diameter)
    return Bollard(pull=plant.screws * thrust * (1 - thrust_deduction), thrust=thrust, rpm=found.rpm, power=found.power)


@dataclass(frozen=True, kw_only=True)
class Match(Running):
    """`limited_by` is "torque" for a heavy propeller, and "revolutions" for a light one or an eased throttle."""

    limited_by: str


@method(
    "Hull, propeller and engine in balance",
    "船机桨匹配",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    rpm=PROPELLER_RPM,
)
def match_engine(plant: Installation, curve: PowerCurve, *, rpm: float | None = None) -> Match:
    """The speed at which a ship gathering way stops gaining. `rpm` sets the governor; by default it is the rating."""
    plant, curve = _require_installation(plant), require_curve(curve)
    governor, curves = rpm or plant.rpm, plant.curves
    if governor > plant.rpm * (1 + 1e-9):
        warn(
            Message(
                "propeller.above_rated_speed",
                "{rpm} is above the rated speed, {rated}.",
                rpm=amount(governor, "r/min"),
                rated=amount(plant.rpm, "r/min"),
            )
        )
    # The speed that each turn a second would give, over the advance coefficient.
    stride = plant.diameter / (1 - plant.wake_fraction)
    demand = plant.rated_torque / (plant.density * plant.diameter**5)
    low, high = 0.0, float(curves.zero_thrust)
    for _ in range(3):
        advance = np.linspace(low, high, 201)
        turns = np.minimum(np.sqrt(demand / np.maximum(curves.kq(advance), 1e-12)), governor / 60)
        thrust = plant.screws * curves.kt(advance) * plant.density * turns**2 * plant.diameter**4
        spent = thrust * (1 - plant.thrust_deduction) <= curve.resistance_at(advance * turns * stride)
        spent[-1] = True
        first = max(int(spent.argmax()), 1)
        low, high = advance[first - 1 : first + 1]
    speed = float(high * turns[first] * stride)
    warn_beyond(curve, speed)
    found = running_point(plant, speed=speed, rpm=float(60 * turns[first]))
    return Match(
        **{name: getattr(found, name) for name in Running.variables()},
        limited_by="torque" if found.rpm < governor * (1 - 1e-6) else "revolutions",
    )
