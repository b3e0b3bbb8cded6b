"""The exercises of chapter 6."""

from __future__ import annotations

import math

from handbook import waterjet
from handbook.examples.waterjet.boats import KMH
from handbook.present import Given, Solution, exercise
from handbook.propeller.symbols import PITCH
from handbook.waterjet import bucket, impeller, symbols
from handbook.waterjet.symbols import FLOW, HEAD, INFLOW_SPEED, INTAKE_LOSS, NOZZLE_DIAMETER, PUMP_RPM

_INTAKE = Given(INTAKE_LOSS, 0.15, 0.35, default=0.25, step=0.05)


@exercise(
    "Power for a thrust",
    "A small boat needs {thrust} at {speed} in fresh water, from one jet at the waterline. The jet's diameter is "
    "{nozzle_diameter}. There is no wake. The intake loss is {intake_loss}, the nozzle loss 0.02 and the pump's "
    "efficiency 0.82. Find the power at the pump.",
    answer=symbols.PUMP_POWER.rounded(1),
    thrust=Given(symbols.THRUST, 4, 7, default=5, step=0.25),
    speed=Given(KMH, 30, 45, default=36, step=1),
    nozzle_diameter=Given(NOZZLE_DIAMETER, 0.18, 0.25, default=0.22, step=0.01),
    intake_loss=_INTAKE,
)
def power_exercise(*, thrust: float, speed: float, nozzle_diameter: float, intake_loss: float) -> Solution:
    jet_speed = waterjet.jet_speed_for_thrust(thrust=thrust, nozzle_diameter=nozzle_diameter, inflow_speed=speed)
    flow = waterjet.nozzle_flow(nozzle_diameter=nozzle_diameter, jet_speed=jet_speed)
    head = waterjet.pump_head(jet_speed=jet_speed, inflow_speed=speed, intake_loss=intake_loss, nozzle_loss=0.02)
    power = waterjet.pump_power(flow=flow, head=head, pump_efficiency=0.82)
    return Solution(
        power,
        f"The jet must leave at {jet_speed:.2f} m/s. The flow is {flow:.3f} m³/s, and the head is {head:.2f} m. "
        f"Of its power, {100 * thrust * speed / power:.0f} % drives the boat.",
    )


@exercise(
    "The best jet for a slow boat",
    "Water reaches a ferry's intake at {inflow_speed}. The intake loss is {intake_loss} and the nozzle loss 0.03, and "
    "the nozzle is {lift} above the water. Find the highest jet efficiency that any size of jet can give.",
    answer=symbols.JET_EFFICIENCY,
    inflow_speed=Given(INFLOW_SPEED, 3.5, 6, default=4.5, step=0.1),
    intake_loss=_INTAKE,
    lift=Given(symbols.LIFT, 0.1, 0.4, default=0.3, step=0.05),
)
def best_ratio_exercise(*, inflow_speed: float, intake_loss: float, lift: float) -> Solution:
    lifted = waterjet.lift_loss(lift=lift, inflow_speed=inflow_speed)
    losses = {"intake_loss": intake_loss, "nozzle_loss": 0.03, "lift_loss": lifted}
    best = waterjet.best_velocity_ratio(**losses)
    return Solution(
        waterjet.jet_efficiency(velocity_ratio=best, **losses),
        f"The lift counts as a loss of {lifted:.3f}, beside the intake's {intake_loss:.2f}. The best velocity ratio "
        f"is then {best:.3f}. As a check, the efficiency there is 1/(1.03 × {best:.3f}).",
    )


@exercise(
    "The highest speed of a pump",
    "A pump passes {flow} with an inflow of {inflow_speed} and an intake loss of {intake_loss}. It is level with the "
    "surface of a fresh-water lake, where the air's pressure is 80 kPa and the vapour pressure 1.7 kPa. Its suction "
    "specific speed is {suction_speed}. Find the revolutions at which the suction head available is 1.2 times that "
    "required.",
    answer=PUMP_RPM.rounded(0),
    flow=Given(FLOW, 0.5, 0.9, default=0.7, step=0.05),
    inflow_speed=Given(INFLOW_SPEED, 5, 10, default=7, step=0.5),
    intake_loss=_INTAKE,
    suction_speed=Given(symbols.SUCTION_SPEED, 900, 1200, default=1000, step=50),
)
def revolutions_exercise(*, flow: float, inflow_speed: float, intake_loss: float, suction_speed: float) -> Solution:
    available = waterjet.suction_head_available(
        inflow_speed=inflow_speed, intake_loss=intake_loss, vapour_pressure=1.7, air_pressure=80
    )
    rpm = suction_speed * (available / 1.2) ** 0.75 / (5.62 * math.sqrt(flow))
    required = waterjet.suction_head_required(rpm=rpm, flow=flow, suction_speed=suction_speed)
    return Solution(
        rpm,
        f"There is {available:.2f} m of suction head, so the pump may require {required:.2f} m. Solve the formula for "
        "the required head for N: N = C Δh^0.75/(5.62 √Q).",
    )


@exercise(
    "The pitch of one section",
    "An axial pump gives {head} at {rpm} with a hydraulic efficiency of 0.85. The water passes through it at "
    "{axial_speed}, and arrives without whirl. At a radius of {radius} the solidity is 1.0. Find the pitch of a "
    "circular-arc blade there, with no incidence and with camber by Carter's rule.",
    answer=PITCH,
    head=Given(HEAD, 4, 6, default=5, step=0.25),
    rpm=Given(PUMP_RPM, 900, 1100, default=1000, step=25),
    axial_speed=Given(impeller.AXIAL_SPEED, 5.5, 7, default=6, step=0.25),
    radius=Given(impeller.RADIUS, 0.14, 0.18, default=0.15, step=0.01),
)
def pitch_exercise(*, head: float, rpm: float, axial_speed: float, radius: float) -> Solution:
    blade = math.pi * rpm * radius / 30
    whirl = waterjet.whirl_speed(head=head, blade_speed=blade, hydraulic_efficiency=0.85)
    inlet, outlet = (math.degrees(math.atan2(axial_speed, speed)) for speed in (blade, blade - whirl))
    camber = waterjet.blade_camber(inlet_angle=inlet, outlet_angle=outlet, solidity=1.0)
    return Solution(
        waterjet.blade_pitch(radius=radius, blade_angle=inlet + camber / 2),
        f"The blade moves at {blade:.2f} m/s and must leave a whirl of {whirl:.2f} m/s. The flow meets it at "
        f"{inlet:.2f}° and leaves at {outlet:.2f}°. The camber is {camber:.2f}°, and the chord lies at the inlet "
        f"angle plus half of that, {inlet + camber / 2:.2f}°.",
    )


@exercise(
    "Full astern",
    "A boat's jet passes {flow} of fresh water at {jet_speed}, and the inflow is {inflow_speed}. The bucket drops and "
    "turns the whole jet to {angle} from straight ahead, with 75 % of its speed. Find the force astern. Do not "
    "include the hull's resistance.",
    answer=symbols.THRUST.called("F", "force astern", "倒车力").rounded(2),
    flow=Given(FLOW, 0.4, 0.7, default=0.5, step=0.05),
    jet_speed=Given(symbols.JET_SPEED, 16, 22, default=18, step=0.5),
    inflow_speed=Given(INFLOW_SPEED, 5, 10, default=8, step=0.5),
    angle=Given(bucket.BUCKET_ANGLE, 30, 50, default=40, step=5),
)
def astern_exercise(*, flow: float, jet_speed: float, inflow_speed: float, angle: float) -> Solution:
    force = -waterjet.bucket_thrust(
        flow=flow, jet_speed=jet_speed, inflow_speed=inflow_speed, angle=angle, retention=0.75
    )
    return Solution(
        force,
        f"The whole jet is caught, so s = 1. Taking in the water gives ρQ times the inflow, {flow * inflow_speed:.1f} "
        "kN. The turned jet gives the rest. Only this second part remains when the boat has stopped.",
    )
