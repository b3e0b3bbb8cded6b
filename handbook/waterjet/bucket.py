"""Going astern and steering, by turning the jet after it has left the nozzle."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import cos, sin, sqrt
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY
from handbook.core.variables import ANY, NOT_NEGATIVE, Interval, Real, Variable
from handbook.resistance.symbols import FRESH_WATER
from handbook.waterjet.symbols import FLOW, INFLOW_SPEED, JET_SPEED, NET_THRUST

SHARE = Variable("s", "share of the jet caught", "倒车斗截流比", possible=Interval(0, 1), decimals=3)
RETENTION = Variable("c", "share of its speed kept", "速度保持系数", possible=Interval(0, 1), decimals=2)
BUCKET_ANGLE = Variable(
    "γ", "angle of the turned jet from straight ahead", "倒车射流角", "°", Interval(0, 90), decimals=0
)
STEERING_ANGLE = Variable("δ", "angle of the steering nozzle", "转向角", "°", Interval(-90, 90), decimals=0)
BUCKET_LOAD = Variable("F_B", "force on the bucket", "倒车斗受力", "kN", NOT_NEGATIVE)
SIDE_FORCE = Variable("Y", "side force", "横向力", "kN", ANY)
_ANGLE = BUCKET_ANGLE.in_unit("rad")
_DERIVED = FIRST_PRINCIPLES.at()


@formula(
    "Thrust with the bucket down",
    "倒车推力",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=NET_THRUST,
    flow=FLOW,
    jet_speed=JET_SPEED,
    inflow_speed=INFLOW_SPEED,
    angle=_ANGLE,
    retention=RETENTION,
    share=SHARE,
    density=DENSITY,
)
def bucket_thrust(
    *,
    flow: Real,
    jet_speed: Real,
    inflow_speed: Real,
    angle: Real,
    retention: Real,
    share: Real = 1.0,
    density: Real = FRESH_WATER.density,
) -> Real:
    """Negative astern. The turned jet must clear the transom, and stay out of the intake."""
    return density * flow * (jet_speed * (1 - share - share * retention * cos(angle)) - inflow_speed)


@formula(
    "The bucket's neutral position",
    "倒车斗零推力位置",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=replace(SHARE, symbol="s_0", name="share caught for no thrust", chinese="零推力截流比"),
    limits=[
        Requirement("jet_speed", "at least inflow_speed", lambda jet_speed, inflow_speed: jet_speed >= inflow_speed)
    ],
    jet_speed=JET_SPEED,
    inflow_speed=INFLOW_SPEED,
    angle=_ANGLE,
    retention=RETENTION,
)
def neutral_share(*, jet_speed: Real, inflow_speed: Real, angle: Real, retention: Real) -> Real:
    return (1 - inflow_speed / jet_speed) / (1 + retention * cos(angle))


@formula(
    "Force on the bucket",
    "倒车斗受力",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=BUCKET_LOAD,
    flow=FLOW,
    jet_speed=JET_SPEED,
    angle=_ANGLE,
    retention=RETENTION,
    density=DENSITY,
)
def bucket_load(
    *, flow: Real, jet_speed: Real, angle: Real, retention: Real, density: Real = FRESH_WATER.density
) -> Real:
    """Fully down, with the whole jet turned to one side or downward. A split bucket's side forces cancel."""
    return density * flow * jet_speed * sqrt(1 + 2 * retention * cos(angle) + retention**2)


@formula(
    "Side force of a steering nozzle",
    "转向喷口横向力",
    source=_DERIVED,
    evidence=Evidence.DERIVED,
    returns=SIDE_FORCE,
    flow=FLOW,
    jet_speed=JET_SPEED,
    angle=STEERING_ANGLE.in_unit("rad"),
    density=DENSITY,
)
def steering_force(*, flow: Real, jet_speed: Real, angle: Real, density: Real = FRESH_WATER.density) -> Real:
    """With no loss in the turn."""
    return density * flow * jet_speed * sin(angle)
