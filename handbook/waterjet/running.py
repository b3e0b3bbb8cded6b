"""A waterjet away from its design point: thrust against speed, and the speed that it gives a boat."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import POWER, SPEED
from handbook.core.variables import Array, Interval, Real, Variable, first_outside
from handbook.propeller.curves import PowerCurve, require_curve, warn_beyond
from handbook.propeller.symbols import DEDUCTION, UNDER_WAY
from handbook.resistance.parts import plain
from handbook.resistance.symbols import RESISTANCE
from handbook.sizing.sources import CCS_INLAND
from handbook.waterjet import momentum, pump, symbols
from handbook.waterjet.duty import Waterjet, jet_speed_at, no_thrust, require_jet, suction_at
from handbook.waterjet.symbols import PUMP_POWER, PUMP_RPM, THRUST

# Over this span of flow per revolution, the LJ120E's pump stays within 0.07 of its best efficiency.
_STEADY_FLOW = Interval(0.87, 1.17)
_HALVINGS = 45
_TRIAL_SPEEDS = 400
WHOLE_JETS = Requirement("jets", "a whole number", lambda jets: jets % 1 == 0)


@dataclass(frozen=True, kw_only=True)
class JetCurve(Result):
    """Where `throttled` is true the power has been cut until the pump just escapes cavitation.

    `full_thrust` is what the whole power would give if the pump did not cavitate.
    """

    speed: Real = quantity(UNDER_WAY)
    thrust: Real = quantity(THRUST)
    full_thrust: Real = quantity(THRUST.called("T_F", "thrust if it did not cavitate", "不计汽蚀的推力"))
    power: Real = quantity(PUMP_POWER)
    rpm: Real = quantity(PUMP_RPM)
    flow: Real = quantity(symbols.FLOW)
    jet_speed: Real = quantity(symbols.JET_SPEED)
    throttled: Real


def _pump_at(jet: Waterjet, jet_speed: Real, inflow: Real) -> tuple[Real, Real, Real]:
    """The flow, the power and the revolutions. A pump's power goes as the cube of its speed."""
    system = jet.system
    flow = momentum.nozzle_flow.body(nozzle_diameter=jet.nozzle_diameter, jet_speed=jet_speed)
    head = momentum.pump_head.body(jet_speed=jet_speed, inflow_speed=inflow, **system.losses)
    power = system.density * GRAVITY * flow * head / system.pump_efficiency
    return flow, power, jet.rpm * np.cbrt(power / jet.power)


def _curve(jet: Waterjet, speed: Real, power: float) -> JetCurve:
    """Where the jet cannot outrun the inflow, its thrust is zero or less."""
    system = jet.system
    inflow = speed * (1 - system.wake)
    available = suction_at(system, inflow)

    def cavitates(jet_speed: Real) -> Real:
        flow, _, rpm = _pump_at(jet, jet_speed, inflow)
        return pump.suction_head_required.body(rpm=rpm, flow=flow, suction_speed=system.suction_speed) > available

    def thrust(jet_speed: Real) -> Real:
        return system.density * jet.flow / jet.jet_speed * jet_speed * (jet_speed - inflow)

    full = jet_speed_at(system, jet.nozzle_diameter, power, inflow)
    throttled = (full > inflow) & cavitates(full)
    low, high = np.where(throttled, inflow, full), full
    for _ in range(_HALVINGS if np.any(throttled) else 0):
        middle = (low + high) / 2
        too_fast = cavitates(middle)
        low, high = np.where(too_fast, low, middle), np.where(too_fast, middle, high)
    flow, used, rpm = _pump_at(jet, low, inflow)
    return JetCurve(
        speed=speed,
        thrust=plain(thrust(low)),
        full_thrust=plain(thrust(full)),
        power=plain(used),
        rpm=plain(rpm),
        flow=plain(flow),
        jet_speed=plain(low),
        throttled=plain(throttled),
    )


@method(
    "A jet's thrust against speed",
    "喷水推进器推力曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=UNDER_WAY,
    power=PUMP_POWER,
)
def thrust_curve(jet: Waterjet, *, speed: Real, power: float | None = None) -> JetCurve:
    """At the design power, or another. The speed may be an array.

    The pump keeps its efficiency and its suction specific speed, and its power goes as the cube of its revolutions.
    """
    require_jet(jet)
    power = jet.power if power is None else PUMP_POWER.accept_one(power, "power")
    curve = _curve(jet, speed, power)
    if not np.all(driving := curve.full_thrust > 0):
        raise no_thrust(first_outside(driving, speed)[1], power, jet.nozzle_diameter)
    if not np.all(driving := curve.thrust > 0):
        raise InputError(
            Message(
                "waterjet.cavitates_without_thrust",
                "At {speed} the pump cavitates before it gives any thrust. Design it for fewer revolutions.",
                speed=amount(first_outside(driving, speed)[1], "m/s"),
            )
        )
    share = curve.flow / curve.rpm * jet.rpm / jet.flow
    if not np.all(steady := _STEADY_FLOW.holds(share)):
        warn(
            Message(
                "waterjet.flow_off_design",
                "At {speed} the pump passes {share:.2f} of its design flow per revolution. Its efficiency is "
                "taken as constant, which holds only {span}: expect less thrust.",
                speed=amount(first_outside(steady, speed)[1], "m/s"),
                share=first_outside(steady, share)[1],
                span=_STEADY_FLOW.describe(),
            )
        )
    return curve


@dataclass(frozen=True, kw_only=True)
class JetMatch(Result):
    """`throttled` is true if cavitation sets the speed, and `stuck` if the boat cannot pass its hump."""

    speed: float = quantity(SPEED)
    resistance: float = quantity(RESISTANCE)
    thrust: float = quantity(THRUST)
    power: float = quantity(PUMP_POWER)
    rpm: float = quantity(PUMP_RPM)
    efficiency: float = quantity(symbols.EFFICIENCY.called("η_D", "effective power over pump power"))
    throttled: bool
    stuck: bool


@method(
    "The speed of a jet boat",
    "船、泵、机匹配",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[WHOLE_JETS],
    jets=symbols.JETS,
    deduction=DEDUCTION,
    power=PUMP_POWER,
)
def match_jet(
    jet: Waterjet, curve: PowerCurve, *, jets: float = 1, deduction: float = 0.0, power: float | None = None
) -> JetMatch:
    """The first speed, from rest, at which the resistance is all that the jets can overcome without cavitating.

    The curve is the hull's, from `propeller.power_curve`. For a planing boat it must include the hump.
    """
    require_jet(jet)
    require_curve(curve)
    each = power or jet.power

    def surplus(speeds: Array) -> Array:
        with unrecorded():
            return np.asarray(jets * (1 - deduction) * _curve(jet, speeds, each).thrust - curve.resistance_at(speeds))

    fastest = UNDER_WAY.possible.high / max(1 - jet.system.wake, 1)
    speeds = np.union1d(np.linspace(0, fastest, _TRIAL_SPEEDS), curve.speed[curve.speed < fastest])
    ahead = surplus(speeds) > 0
    if ahead.all() or not ahead[0]:
        raise InputError(
            Message(
                "waterjet.no_matching_speed",
                "The thrust does not meet the resistance at any speed up to {fastest}. Is the curve in m/s and kW?",
                fastest=amount(fastest, "m/s"),
            )
        )
    first = int(ahead.argmin())
    later = speeds[first:][ahead[first:]]
    close = np.linspace(speeds[first - 1], speeds[first], _TRIAL_SPEEDS)
    left = surplus(close)
    last = int((left > 0).argmin())
    speed = float(np.interp(0, left[[last, last - 1]], close[[last, last - 1]]))
    warn_beyond(curve, speed)
    point = thrust_curve(jet, speed=speed, power=each)
    if later.size:
        warn(
            Message(
                "waterjet.hump_not_passed",
                "The ship cannot pass the hump of its resistance, and stays at {speed}. Once over it, the ship "
                "would make about {beyond:.1f} m/s.",
                speed=amount(speed, "m/s"),
                beyond=later[-1],
            )
        )
    if point.throttled:
        warn(
            Message(
                "waterjet.cavitation_sets_speed",
                "Cavitation sets the speed: each pump can use only {usable:.0f} of its {power:.0f} kW.",
                usable=point.power,
                power=each,
            )
        )
    resistance = float(curve.resistance_at(speed))
    return JetMatch(
        speed=speed,
        resistance=resistance,
        thrust=point.thrust,
        power=point.power,
        rpm=point.rpm,
        efficiency=resistance * speed / (jets * point.power),
        throttled=point.throttled,
        stuck=bool(later.size),
    )


@formula(
    "Bollard pull for a jet boat's towing gear",
    "喷水推进船拖曳设备的系柱拖力",
    source=CCS_INLAND.at("part 1, 3.5.3.1 (2)"),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable("T_0", "bollard pull by the rule", "系柱拖力", "kN"),
    power=POWER.called("N_e", "power of all the engines", "主机总功率"),
)
def rule_bollard_pull(*, power: Real) -> Real:
    """The least pull for which a tow hook is chosen when there is no trial. It is a load, not a prediction."""
    return 0.213 * power
