"""A waterjet at its design point: sized for a thrust, or given its nozzle and power."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import POSITIVE, Real
from handbook.propeller.symbols import UNDER_WAY
from handbook.waterjet import momentum, pump, symbols
from handbook.waterjet.sources import HYDRAULIC_INSTITUTE
from handbook.waterjet.symbols import NOZZLE_DIAMETER, PUMP_POWER, PUMP_RPM, THRUST
from handbook.waterjet.system import JetSystem, require_system

_HIGHEST_RPM = replace(PUMP_RPM.called("N_max", "pump speed at which it cavitates", "汽蚀限制转速"), possible=POSITIVE)


@dataclass(frozen=True, kw_only=True)
class Waterjet(Result):
    """One jet at its design point. `highest_rpm` is for a pump designed afresh for the same flow and head."""

    system: JetSystem
    speed: float = quantity(UNDER_WAY)
    inflow_speed: float = quantity(symbols.INFLOW_SPEED)
    jet_speed: float = quantity(symbols.JET_SPEED)
    nozzle_diameter: float = quantity(NOZZLE_DIAMETER)
    flow: float = quantity(symbols.FLOW)
    head: float = quantity(symbols.HEAD)
    thrust: float = quantity(THRUST)
    power: float = quantity(PUMP_POWER)
    efficiency: float = quantity(symbols.EFFICIENCY)
    rpm: float = quantity(PUMP_RPM)
    specific_speed: float = quantity(symbols.SPECIFIC_SPEED)
    suction_available: float = quantity(symbols.SUCTION_AVAILABLE)
    suction_required: float = quantity(symbols.SUCTION_REQUIRED)
    highest_rpm: float = quantity(_HIGHEST_RPM)
    checks: tuple[Check, ...]


def require_jet(jet: object) -> None:
    if not isinstance(jet, Waterjet):
        raise InputError.about("jet", quoted(jet), phrase("a waterjet, as size_jet or jet_from_power makes it"))


def suction_at(system: JetSystem, inflow_speed: Real) -> Real:
    available = pump.suction_head_available(
        inflow_speed=inflow_speed,
        intake_loss=system.intake_loss,
        pump_height=system.pump_height,
        density=system.density,
        vapour_pressure=system.vapour_pressure,
        air_pressure=system.air_pressure,
    )
    if np.any(available <= 0):
        raise InputError(
            Message(
                "waterjet.water_boils",
                "The water would boil before it reached a pump {pump_height} above the surface. Lower the pump, "
                "or reduce the intake loss.",
                pump_height=amount(system.pump_height, "m"),
            )
        )
    return available


def jet_speed_at(system: JetSystem, nozzle_diameter: float, power: float, inflow_speed: Real) -> Real:
    """The power is a cubic in the jet speed, v³ + a v = b. Newton's steps start above its one positive root."""
    area, nozzle = math.pi * nozzle_diameter**2 / 4, 1 + system.nozzle_loss
    a = (2 * GRAVITY * system.lift - (1 - system.intake_loss) * inflow_speed**2) / nozzle
    b = 2 * system.pump_efficiency * power / (system.density * area * nozzle)
    speed = b ** (1 / 3) + np.sqrt(np.maximum(-a, 0))
    speed = np.minimum(speed, np.where(a > 0, b / np.maximum(a, 1e-100), np.inf))
    for _ in range(10):
        speed = (2 * speed**3 + b) / (3 * speed**2 + a)
    return speed


def no_thrust(speed: float, power: float, nozzle_diameter: float) -> InputError:
    return InputError(
        Message(
            "waterjet.no_thrust",
            "At {speed}, {power} cannot drive a jet of {nozzle_diameter} faster than the water comes in, so "
            "there is no thrust. Use more power or a smaller nozzle, or a lower speed.",
            speed=amount(speed, "m/s"),
            power=amount(power, "kW"),
            nozzle_diameter=amount(nozzle_diameter, "m"),
        )
    )


def _at_point(system: JetSystem, speed: float, jet_speed: float, nozzle_diameter: float, rpm: float) -> Waterjet:
    inflow = speed * (1 - system.wake)
    flow = momentum.nozzle_flow(nozzle_diameter=nozzle_diameter, jet_speed=jet_speed)
    thrust = momentum.jet_thrust(flow=flow, jet_speed=jet_speed, inflow_speed=inflow, density=system.density)
    head = momentum.pump_head(jet_speed=jet_speed, inflow_speed=inflow, **system.losses)
    power = momentum.pump_power(flow=flow, head=head, pump_efficiency=system.pump_efficiency, density=system.density)
    specific_speed = pump.specific_speed(rpm=rpm, flow=flow, head=head)
    available = suction_at(system, inflow)
    required = pump.suction_head_required(rpm=rpm, flow=flow, suction_speed=system.suction_speed)
    cavitation = Check(
        name=Message("waterjet.suction_head", "Suction head at the design point"),
        variable=symbols.SUCTION_AVAILABLE,
        actual=available,
        at_least=required,
        rule=HYDRAULIC_INSTITUTE.at("net positive suction head"),
    )
    return Waterjet(
        system=system,
        speed=speed,
        inflow_speed=inflow,
        jet_speed=jet_speed,
        nozzle_diameter=nozzle_diameter,
        flow=flow,
        head=head,
        thrust=thrust,
        power=power,
        efficiency=thrust * speed / power,
        rpm=rpm,
        specific_speed=specific_speed,
        suction_available=available,
        suction_required=required,
        highest_rpm=rpm * (available / required) ** 0.75,
        checks=(cavitation,),
    )


def _best_ratio(system: JetSystem, inflow_speed: float) -> float:
    lift = momentum.lift_loss(lift=system.lift, inflow_speed=inflow_speed)
    best = momentum.best_velocity_ratio(intake_loss=system.intake_loss, nozzle_loss=system.nozzle_loss, lift_loss=lift)
    if best == 1:
        raise InputError(
            Message(
                "waterjet.no_best_size",
                "With no losses, a larger jet is always better. Give nozzle_diameter or velocity_ratio.",
            )
        )
    return float(best)


@method(
    "A waterjet for a thrust",
    "按推力设计喷水推进器",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    thrust=THRUST,
    speed=UNDER_WAY,
    rpm=PUMP_RPM,
    velocity_ratio=symbols.VELOCITY_RATIO,
    nozzle_diameter=NOZZLE_DIAMETER,
)
def size_jet(
    system: JetSystem,
    *,
    thrust: float,
    speed: float,
    rpm: float,
    velocity_ratio: float | None = None,
    nozzle_diameter: float | None = None,
) -> Waterjet:
    """Give the velocity ratio or the nozzle. With neither, the ratio is the best one, which makes a large jet."""
    require_system(system)
    if velocity_ratio and nozzle_diameter:
        raise InputError(
            Message(
                "waterjet.ratio_or_diameter",
                "Give velocity_ratio or nozzle_diameter, and not both: each fixes the other.",
            )
        )
    inflow = speed * (1 - system.wake)
    if nozzle_diameter:
        jet_speed = momentum.jet_speed_for_thrust(
            thrust=thrust, nozzle_diameter=nozzle_diameter, inflow_speed=inflow, density=system.density
        )
        return _at_point(system, speed, jet_speed, nozzle_diameter, rpm)
    if not (inflow**2):
        raise InputError(
            Message("waterjet.ratio_at_rest", "A boat at rest has no velocity ratio. Give nozzle_diameter.")
        )
    ratio = velocity_ratio or _best_ratio(system, inflow)
    diameter = math.sqrt(4 * thrust / (math.pi * system.density * ratio * (ratio - 1))) / inflow
    if not NOZZLE_DIAMETER.possible.holds(diameter):
        raise InputError(
            Message(
                "waterjet.jet_cannot_be_built",
                "A thrust of {thrust} at {speed} and a velocity ratio of {ratio} needs a jet of {diameter}, which "
                "cannot be built. Give nozzle_diameter.",
                thrust=amount(thrust, "kN"),
                speed=amount(speed, "m/s"),
                ratio=amount(ratio),
                diameter=amount(diameter, "m"),
            )
        )
    return _at_point(system, speed, ratio * inflow, diameter, rpm)


@method(
    "A waterjet for an engine",
    "按功率计算喷水推进器",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    power=PUMP_POWER,
    speed=UNDER_WAY,
    rpm=PUMP_RPM,
    nozzle_diameter=NOZZLE_DIAMETER,
)
def jet_from_power(system: JetSystem, *, power: float, speed: float, rpm: float, nozzle_diameter: float) -> Waterjet:
    """The jet speed at which the pump takes this power, found by Newton's method. The power is after the gearbox."""
    require_system(system)
    inflow = speed * (1 - system.wake)
    jet_speed = float(jet_speed_at(system, nozzle_diameter, power, inflow))
    if jet_speed <= inflow:
        raise no_thrust(speed, power, nozzle_diameter)
    return _at_point(system, speed, jet_speed, nozzle_diameter, rpm)
