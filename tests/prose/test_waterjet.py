import numpy as np
import pytest

from handbook import waterjet
from handbook.core.record import unrecorded
from handbook.examples import waterjet as examples
from handbook.examples.waterjet.boats import ferry_jet
from handbook.waterjet.validation import KNOT, LJ120E_THRUST, lj120e
from tests.prose import Page, Run

says = Page("06-waterjet").says
RATIO = waterjet.JetOrPropeller.variables()["power_ratio"]


def more(value, than):
    return 100 * (value / than - 1)


def test_the_ferry_by_hand():
    jet = ferry_jet(rpm=900)
    says("(1 - 0.10)$ | {} m/s", jet.inflow_speed)
    says("0.3^2)}$ | {} m/s", jet.jet_speed)
    says("0.3^2/4$ | {} m³/s", jet.flow)
    says("+ 0.1$ | {} m", jet.head)
    says("4.74/0.80$ | {} kW", jet.power)
    says("5.556/42.8$ | {} |", jet.efficiency)


def test_the_velocity_ratio():
    usual, slow = Run(examples.velocity_ratio), Run(examples.velocity_ratio, ratio=1.2)
    best = Run(examples.velocity_ratio, ratio=usual[0])
    says("takes {} % more power than the best ratio, {}", more(usual["P_D"], best["P_D"]), usual[0])
    assert -25 < more(usual["d_j"], best["d_j"]) < -20
    assert slow["d_j"] > 2 * usual["d_j"] and slow["P_D"] > usual["P_D"]
    rises = [
        more(*(Run(examples.velocity_ratio, speed=speed, lift=lift)["P_D"] for lift in (0.5, 0))) for speed in (55, 20)
    ]
    says("rises by {} % at 55 km/h, but by {} %", *rises)


def test_the_pump():
    usual, narrow, jet = Run(examples.ferry_pump), Run(examples.ferry_pump, nozzle_diameter=0.2), ferry_jet(rpm=900)
    says("has {} m of suction head, and needs {} m", jet.suction_available, jet.suction_required)
    says("zero at {} r/min", round(usual[5], -1))
    says("limit falls to {} r/min", round(Run(examples.ferry_pump, air_pressure=65)[5], -1))
    says("from {} to {}, and the power rises by {} %", usual[4], narrow[4], more(narrow[2], usual[2]))
    assert narrow[1] / usual[1] == pytest.approx(2, abs=0.1)


def test_the_impeller():
    usual = Run(examples.ferry_impeller)
    hub, *_, tip = usual.report.tables[1].rows
    says("twists by {}°, from {}° at the hub to {}°", usual[3], hub[3], tip[3])
    says("It is {} m at the tip and {} m", tip[4], hub[4])
    says("twist to {}°", Run(examples.ferry_impeller, hub_ratio=0.6)[3])
    assert Run(examples.ferry_impeller, tip_solidity=0.45).failed and not usual.failed
    assert Run(examples.ferry_impeller, blades=6)[3] == pytest.approx(usual[3])


def test_the_top_speed():
    usual, heavy, fast, slow = (
        Run(examples.top_speed, **each) for each in ({}, {"mass": 8.5}, {"rpm": 2600}, {"rpm": 1500})
    )
    says("the boat reaches {} km/h", usual[0])
    says("turn at {} r/min, but the speed is only {} km/h", heavy[3], heavy[0])
    says("reaches only {} km/h", fast[0])
    says("rises from {} to {} kN", usual["T_0"], slow["T_0"])
    assert slow[0] == pytest.approx(usual[0])
    says("three times the calculated pull")
    assert usual["T_R"] / usual["T_0"] == pytest.approx(3, abs=0.5)


def test_the_bucket():
    rest, stopping = Run(examples.bucket_down), Run(examples.bucket_down, speed=55)
    says("pull astern is {} %", -100 * rest[0] / rest[1])
    assert 0.6 < rest[2] < 2 / 3
    says("force astern is {} kN", -stopping[0])
    says("carries {} kN", stopping["F_B"])
    assert -stopping[0] / stopping[1] == pytest.approx(3, abs=0.3)
    assert 0.45 < -2 * stopping[0] / (6.5 * 9.81) < 0.5


def power_ratio(run):
    (found,) = (each.value for each in run.report.values if each.variable == RATIO)
    return found


def test_jets_or_propellers():
    says("jets need {} % more power", more(power_ratio(Run(examples.jet_or_propeller, speed=20)), 1))
    says("from about 60 km/h")
    before, after = (power_ratio(Run(examples.jet_or_propeller, speed=speed)) for speed in (56, 63))
    assert before > 1 > after
    assert all(power_ratio(Run(examples.jet_or_propeller, speed=speed, appendages=0)) > 1 for speed in (20, 55, 80))
    shoal = Run(examples.jet_or_propeller, speed=20, diameter=0.3, nozzle_diameter=0.26)
    says("need {} % less power", -more(power_ratio(shoal), 1))
    assert shoal.failed


def test_the_makers_curves():
    errors, suction_speeds = [], []
    for power, points in LJ120E_THRUST.items():
        with unrecorded():
            curve = waterjet.thrust_curve(lj120e(), speed=KNOT * np.array(list(points)), power=power)
        errors += more(curve.full_thrust, np.array(list(points.values()))).tolist()
        with unrecorded():
            rpm = 564.17 * (power / 7056) ** (1 / 3)
            edge = waterjet.jet_from_power(
                lj120e().system, power=power, speed=KNOT * min(points), rpm=rpm, nozzle_diameter=0.72
            )
        suction_speeds.append(5.62 * rpm * edge.flow**0.5 / edge.suction_available**0.75)
    says("between {} % too high and {} % too low", max(errors), -min(errors))
    says("$C$ as {} and {}", *suction_speeds[:2])
