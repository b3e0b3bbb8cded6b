"""Comparisons with textbook answers, published pumps and exact solutions."""

from __future__ import annotations

import math
from functools import partial

from handbook.core.measures import factor
from handbook.core.sources import FIRST_PRINCIPLES
from handbook.core.validation import Case, Misprint
from handbook.waterjet.bucket import bucket_load
from handbook.waterjet.duty import Waterjet, jet_from_power
from handbook.waterjet.impeller import whirl_speed
from handbook.waterjet.momentum import best_velocity_ratio, jet_efficiency, jet_thrust, nozzle_flow
from handbook.waterjet.pump import specific_speed, suction_head_required
from handbook.waterjet.running import thrust_curve
from handbook.waterjet.sources import DATA_HANDBOOK, GORLA, HU, LI, SOLVED_PROBLEM, WARTSILA
from handbook.waterjet.system import jet_system

KNOT = factor("kn", "m/s")

LJ120E_THRUST = {
    7056: {30: 265.19, 35: 248.73, 40: 232.41, 45: 215.49},
    3528: {15: 191.74, 20: 177.21, 25: 163.91, 30: 150.87, 35: 137.75, 40: 123.53, 45: 108.74},
    1764: {5: 136.32, 10: 124.66, 15: 113.51, 20: 102.91, 25: 92.6, 30: 81.76, 35: 70.27, 40: 57.5, 45: 43.42},
}
"""The maker's thrust in kN, by power at the pump in kW and by speed in knots."""


def lj120e(*, power: float = 7056, knots: float = 30, wake: float = 0.0) -> Waterjet:
    """The maker's nozzle, revolutions and pump efficiency, with this book's losses.

    The maker's wake and losses are not given, so the thrust confirms nothing and is not among the cases.
    """
    system = jet_system(wake=wake, pump_efficiency=0.89, suction_speed=1400, density=1.025)
    return jet_from_power(system, power=power, speed=knots * KNOT, rpm=564.17, nozzle_diameter=0.72)


def _textbook_thrust() -> float:
    flow = nozzle_flow(nozzle_diameter=math.sqrt(4 * 0.04 / math.pi), jet_speed=30 + 8.33)
    return float(jet_thrust(flow=flow, jet_speed=30 + 8.33, inflow_speed=8.33, density=1.0))


def _textbook_efficiency(intake_loss: float) -> float:
    return float(jet_efficiency(velocity_ratio=38.33 / 8.33, intake_loss=intake_loss, nozzle_loss=0))


def _outlet_angle() -> float:
    return math.degrees(math.atan2(1.5, 12 - whirl_speed(head=11.23, blade_speed=12, hydraulic_efficiency=1)))


CASES = [
    Case(
        what="Thrust of a jet of 0.04 m², leaving at 30 m/s over the water from a boat at 8.33 m/s",
        source=SOLVED_PROBLEM.at("answer key"),
        expected=45.9956,
        compute=_textbook_thrust,
        tolerance=0.0005,
        confirms=[nozzle_flow, jet_thrust],
        unit="kN",
        note="The key takes fresh water, and is 0.4 N from its own product, 45996 N.",
    ),
    Case(
        what="Useful power of that jet",
        source=SOLVED_PROBLEM.at("answer key"),
        expected=383.14,
        compute=lambda: _textbook_thrust() * 8.33,
        tolerance=0.01,
        confirms=[jet_thrust],
        unit="kW",
        note="The 0.4 N is carried on.",
    ),
    Case(
        what="Best velocity ratio when the intake recovers nothing",
        source=DATA_HANDBOOK.at("4.5.3"),
        expected=2,
        compute=lambda: best_velocity_ratio(intake_loss=1, nozzle_loss=0),
        tolerance=1e-12,
        confirms=[best_velocity_ratio],
        note="The maximum of its efficiency 2μ(1 − μ), where μ is the inverse of the ratio.",
    ),
    *(
        Case(
            what=f"Efficiency at a velocity ratio of 2.5 when the intake recovers {recovered}",
            source=DATA_HANDBOOK.at("4.5.3"),
            expected=expected,
            compute=partial(jet_efficiency, velocity_ratio=2.5, intake_loss=loss, nozzle_loss=0),
            tolerance=1e-12,
            confirms=[jet_efficiency],
            note=f"By its formula {law}.",
        )
        for recovered, loss, law, expected in (("all", 0, "2μ/(1 + μ)", 4 / 7), ("nothing", 1, "2μ(1 − μ)", 0.48))
    ),
    Case(
        what="Specific speed of an axial pump of 330 m³/h and 5.1 m at 1450 r/min",
        source=LI.at("§1.1"),
        expected=471,
        compute=lambda: specific_speed(rpm=1450, flow=330 / 3600, head=5.1),
        tolerance=3.5,
        confirms=[specific_speed],
        note="The head is printed to 0.1 m.",
    ),
    Case(
        what="Specific speed of a waterjet's rotor of 0.212 m³/s and 7.2 m at 2000 r/min",
        source=HU.at("table 1"),
        expected=764.7,
        compute=lambda: specific_speed(rpm=2000, flow=0.212, head=7.2),
        tolerance=0.05,
        confirms=[specific_speed],
    ),
    Case(
        what="Suction head required by that pump, whose suction specific speed is 1045",
        source=HU.at("§2.2"),
        expected=8.44,
        compute=lambda: suction_head_required(rpm=2000, flow=0.212, suction_speed=1045),
        tolerance=0.006,
        confirms=[suction_head_required],
        unit="m",
        note="Worked backwards from the rounded 1045. It confirms the definition, and says nothing of another pump.",
    ),
    Case(
        what="Outlet angle for a head of 11.23 m, at a blade speed of 12 m/s and a through-flow of 1.5 m/s",
        source=GORLA.at("example 2.1"),
        expected=28,
        compute=_outlet_angle,
        tolerance=0.04,
        confirms=[whirl_speed],
        unit="°",
        note="A centrifugal pump, worked backwards from its rounded head. Euler's equation is the same for both.",
    ),
    Case(
        what="Revolutions of the LJ120E at half power and 30 kn, from those at full power",
        source=WARTSILA.at("thrust curves"),
        expected=450.9,
        compute=lambda: thrust_curve(lj120e(), speed=30 * KNOT, power=3528).rpm,
        tolerance=7.3,
        confirms=[],
        unit="r/min",
        note="At one power the maker's revolutions themselves vary by 1.6 % from 30 to 45 kn.",
    ),
    Case(
        what="Force on a bucket that turns 0.5 t/s at 20 m/s straight back without loss",
        source=FIRST_PRINCIPLES.at("exact solution"),
        expected=20,
        compute=lambda: bucket_load(flow=0.5, jet_speed=20, angle=0, retention=1, density=1),
        tolerance=1e-9,
        confirms=[bucket_load],
        unit="kN",
        note="Twice the jet's momentum.",
    ),
]

MISPRINTS = [
    Misprint(
        where=SOLVED_PROBLEM.at("solution"),
        printed="Efficiency 2u/(V + u) = 0.4347",
        finding="That formula needs the jet's speed from the boat, 38.33 m/s, but is given its speed over the water, "
        "30 m/s. With an intake that recovers nothing the efficiency is 0.340. Even a perfect one gives less than "
        "the printed figure.",
        recompute=partial(_textbook_efficiency, 0),
    )
]
