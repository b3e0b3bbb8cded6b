"""Momentum theory of a waterjet, with the losses of its intake, its nozzle and its lift."""

from __future__ import annotations

import math
from dataclasses import replace

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt
from handbook.core.measures import GRAVITY
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, GRAVITY_ACCELERATION
from handbook.core.variables import POSITIVE, Interval, Real
from handbook.resistance.symbols import FRESH_WATER
from handbook.waterjet import symbols
from handbook.waterjet.symbols import FLOW, HEAD, INFLOW_SPEED, JET_SPEED, NOZZLE_DIAMETER, THRUST

_DERIVED = FIRST_PRINCIPLES.at()
_DRIVING = Requirement(
    "jet_speed",
    "greater than inflow_speed: both are measured from the boat, and a slower jet gives no thrust",
    lambda jet_speed, inflow_speed: jet_speed > inflow_speed,
)


@formula(
    "Flow through the nozzle",
    "喷口流量",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=FLOW,
    nozzle_diameter=NOZZLE_DIAMETER,
    jet_speed=JET_SPEED,
)
def nozzle_flow(*, nozzle_diameter: Real, jet_speed: Real) -> Real:
    """The diameter is the jet's own. A conical nozzle's is a little larger, since the jet contracts as it leaves."""
    return math.pi * nozzle_diameter**2 / 4 * jet_speed


@formula(
    "Thrust of a jet",
    "喷水推力",
    source=_DERIVED,
    evidence=Evidence.CHECKED,
    returns=replace(THRUST, possible=POSITIVE),
    limits=[_DRIVING],
    flow=FLOW,
    jet_speed=JET_SPEED,
    inflow_speed=INFLOW_SPEED,
    density=DENSITY,
)
def jet_thrust(*, flow: Real, jet_speed: Real, inflow_speed: Real, density: Real = FRESH_WATER.density) -> Real:
    """Both speeds are measured from the boat."""
    return density * flow * (jet_speed - inflow_speed)


@formula(
    "Jet speed for a thrust",
    "给定推力的喷射速度",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=JET_SPEED,
    thrust=THRUST,
    nozzle_diameter=NOZZLE_DIAMETER,
    inflow_speed=INFLOW_SPEED,
    density=DENSITY,
)
def jet_speed_for_thrust(
    *, thrust: Real, nozzle_diameter: Real, inflow_speed: Real, density: Real = FRESH_WATER.density
) -> Real:
    return inflow_speed / 2 + sqrt(inflow_speed**2 / 4 + 4 * thrust / (math.pi * density * nozzle_diameter**2))


@formula(
    "Head of the pump",
    "泵的扬程",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=HEAD,
    limits=[_DRIVING],
    jet_speed=JET_SPEED,
    inflow_speed=INFLOW_SPEED,
    intake_loss=symbols.INTAKE_LOSS,
    nozzle_loss=symbols.NOZZLE_LOSS,
    lift=symbols.LIFT,
    gravity=GRAVITY_ACCELERATION,
)
def pump_head(
    *,
    jet_speed: Real,
    inflow_speed: Real,
    intake_loss: Real,
    nozzle_loss: Real,
    lift: Real = 0.0,
    gravity: Real = GRAVITY,
) -> Real:
    """A nozzle under water has no lift: what the water gains in falling, it loses to the pressure outside."""
    return ((1 + nozzle_loss) * jet_speed**2 - (1 - intake_loss) * inflow_speed**2) / (2 * gravity) + lift


@formula(
    "Power at the pump",
    "泵轴功率",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=replace(symbols.PUMP_POWER, possible=POSITIVE),
    flow=FLOW,
    head=HEAD,
    pump_efficiency=symbols.PUMP_EFFICIENCY,
    density=DENSITY,
    gravity=GRAVITY_ACCELERATION,
)
def pump_power(
    *, flow: Real, head: Real, pump_efficiency: Real, density: Real = FRESH_WATER.density, gravity: Real = GRAVITY
) -> Real:
    return density * gravity * flow * head / pump_efficiency


@formula(
    "Lift as a loss",
    "提升损失系数",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=symbols.LIFT_LOSS,
    lift=symbols.LIFT,
    inflow_speed=replace(INFLOW_SPEED, possible=Interval(0, 100, open_low=True)),
    gravity=GRAVITY_ACCELERATION,
)
def lift_loss(*, lift: Real, inflow_speed: Real, gravity: Real = GRAVITY) -> Real:
    """The lift as a share of the inflow's velocity head, so that it adds to the intake loss."""
    return 2 * gravity * lift / inflow_speed**2


@formula(
    "Jet efficiency",
    "喷射效率",
    source=_DERIVED,
    evidence=Evidence.CHECKED,
    returns=symbols.JET_EFFICIENCY,
    velocity_ratio=symbols.VELOCITY_RATIO,
    intake_loss=symbols.INTAKE_LOSS,
    nozzle_loss=symbols.NOZZLE_LOSS,
    lift_loss=symbols.LIFT_LOSS,
)
def jet_efficiency(*, velocity_ratio: Real, intake_loss: Real, nozzle_loss: Real, lift_loss: Real = 0.0) -> Real:
    """The thrust times the speed of the inflow, over the power that the pump gives to the water."""
    return 2 * (velocity_ratio - 1) / ((1 + nozzle_loss) * velocity_ratio**2 - 1 + intake_loss + lift_loss)


@formula(
    "Best jet velocity ratio",
    "最佳喷速比",
    source=_DERIVED,
    evidence=Evidence.CHECKED,
    returns=replace(symbols.VELOCITY_RATIO.called("k_opt", "best velocity ratio", "最佳喷速比"), possible=Interval(1)),
    intake_loss=symbols.INTAKE_LOSS,
    nozzle_loss=symbols.NOZZLE_LOSS,
    lift_loss=symbols.LIFT_LOSS,
)
def best_velocity_ratio(*, intake_loss: Real, nozzle_loss: Real, lift_loss: Real = 0.0) -> Real:
    return 1 + sqrt((intake_loss + nozzle_loss + lift_loss) / (1 + nozzle_loss))
