import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning, propeller, waterjet
from handbook.core.record import unrecorded
from handbook.waterjet.validation import KNOT, LJ120E_THRUST, lj120e

SYSTEM = waterjet.jet_system(wake=0.05, lift=0.1)
JET = waterjet.size_jet(SYSTEM, thrust=4.6, speed=15, rpm=1900, nozzle_diameter=0.17)
systems = st.builds(
    waterjet.jet_system,
    intake_loss=st.floats(0.01, 1.2),
    nozzle_loss=st.floats(0, 0.1),
    lift=st.floats(0, 1),
    wake=st.floats(0, 0.3),
    pump_efficiency=st.floats(0.5, 1),
)
quick = settings(max_examples=25)


def curve_of(speeds, resistances):
    return propeller.power_curve(speed=speeds, effective_power=np.multiply(speeds, resistances))


@quick
@given(systems, st.floats(0.5, 300), st.floats(0, 25), st.floats(0.05, 1))
def test_power_and_thrust_invert_each_other_and_energy_is_conserved(system, thrust, speed, nozzle):
    jet = waterjet.size_jet(system, thrust=thrust, speed=speed, rpm=500, nozzle_diameter=nozzle)
    again = waterjet.jet_from_power(system, power=jet.power, speed=speed, rpm=500, nozzle_diameter=nozzle)
    assert (jet.thrust, again.thrust) == pytest.approx((thrust, thrust), rel=1e-8)
    # Seen from the water, not from the boat: useful work, the wake left behind, and each loss.
    mass, inflow = system.density * jet.flow, jet.inflow_speed
    wasted = (jet.jet_speed - inflow) ** 2 + system.intake_loss * inflow**2 + system.nozzle_loss * jet.jet_speed**2
    spent = thrust * inflow + mass * (wasted / 2 + 9.81 * system.lift)
    assert spent == pytest.approx(system.pump_efficiency * jet.power)


@quick
@given(systems, st.floats(3, 25))
def test_no_nozzle_on_a_grid_beats_the_best_ratio(system, speed):
    best = waterjet.size_jet(system, thrust=5, speed=speed, rpm=500)
    for scale in (0.5, 0.9, 0.99, 1.01, 1.1, 2):
        other = waterjet.size_jet(system, thrust=5, speed=speed, rpm=500, nozzle_diameter=scale * best.nozzle_diameter)
        assert other.power > best.power


def test_the_efficiency_formula_agrees_with_a_sized_jet():
    lift = waterjet.lift_loss(lift=0.1, inflow_speed=JET.inflow_speed)
    ratio = JET.jet_speed / JET.inflow_speed
    efficiency = waterjet.jet_efficiency(velocity_ratio=ratio, intake_loss=0.2, nozzle_loss=0.02, lift_loss=lift)
    assert JET.efficiency == pytest.approx(0.8 * efficiency / 0.95)


@pytest.mark.parametrize(("wake", "worst"), [(0.1, 0.09), (0.0, 0.20)])
def test_the_makers_curves_are_met_as_closely_as_the_chapter_says(wake, worst):
    for power, points in LJ120E_THRUST.items():
        with unrecorded():
            curve = waterjet.thrust_curve(lj120e(wake=wake), speed=KNOT * np.array(list(points)), power=power)
        assert curve.full_thrust.tolist() == pytest.approx(list(points.values()), rel=worst)


def test_a_lossless_jet_at_rest_is_an_ideal_ducted_disc():
    system = waterjet.jet_system(intake_loss=0, nozzle_loss=0, pump_efficiency=1, density=1)
    jet = waterjet.jet_from_power(system, power=500, speed=0, rpm=100, nozzle_diameter=2 / np.sqrt(np.pi))
    assert jet.thrust == pytest.approx(100)


def test_a_throttled_pump_just_escapes_cavitation():
    curve = waterjet.thrust_curve(JET, speed=np.array([0, 15.0]))
    assert curve.throttled.tolist() == [True, False]
    assert (curve.thrust[1], curve.rpm[1]) == pytest.approx((4.6, 1900))
    held = waterjet.jet_from_power(SYSTEM, power=curve.power[0], speed=0, rpm=curve.rpm[0], nozzle_diameter=0.17)
    assert held.thrust == pytest.approx(curve.thrust[0])
    assert held.suction_required == pytest.approx(held.suction_available)


def test_the_cavitation_check_turns_at_the_highest_rpm():
    for share, passed in ((0.99, True), (1.01, False)):
        jet = waterjet.size_jet(SYSTEM, thrust=4.6, speed=15, rpm=share * JET.highest_rpm, nozzle_diameter=0.17)
        assert jet.checks[0].passed is passed


def test_a_boat_reaches_the_speed_that_her_jets_were_sized_for():
    found = waterjet.match_jet(JET, curve_of([5, 15, 20], [2, 8.28, 14]), jets=2, deduction=0.1)
    assert (found.speed, found.power) == pytest.approx((15, JET.power), rel=1e-5)
    assert not (found.stuck or found.throttled or found.warnings)


def test_a_boat_that_cannot_pass_her_hump_stays_below_it():
    with unrecorded():
        found = waterjet.match_jet(JET, curve_of([2, 7, 14, 20], [1, 7, 4, 6]))
    assert found.stuck and found.throttled and found.speed < 7
    assert found.warnings[0].code == "waterjet.hump_not_passed"


def test_what_is_beyond_the_method_is_warned_of():
    with pytest.warns(OutOfRangeWarning, match="beyond the effective-power curve"):
        waterjet.match_jet(JET, curve_of([2, 5], [0.1, 0.6]))
    with pytest.warns(OutOfRangeWarning, match="design flow per revolution"):
        waterjet.thrust_curve(JET, speed=30)


def test_a_jet_and_its_propeller_do_the_same_work():
    hull = {"wake": 0.03, "deduction": 0.05, "appendages": 0.14}
    with unrecorded():
        found = waterjet.compare_with_propeller(JET, diameter=0.45, shaft_depth=0.6, **hull)
    assert found.screw.thrust == pytest.approx(5.52)
    assert found.propeller_power == pytest.approx(5.52 * 14.55 / found.screw.efficiency)


def size(**changes):
    return waterjet.size_jet(SYSTEM, **{"thrust": 5, "speed": 10, "rpm": 1000, **changes})


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: size(velocity_ratio=0.6), "velocity_ratio is 0.6"),
        (lambda: size(velocity_ratio=2, nozzle_diameter=0.2), "not both"),
        (lambda: size(speed=0), "at rest"),
        (lambda: size(speed=0.001, velocity_ratio=1.5), "cannot be built"),
        (lambda: size(speed=[5, 6]), "a single number"),
        (lambda: size(thrust=-1), "thrust is"),
        (lambda: waterjet.size_jet({}, thrust=5, speed=10, rpm=900), "jet_system"),
        (
            lambda: waterjet.size_jet(waterjet.jet_system(intake_loss=0, nozzle_loss=0), thrust=5, speed=9, rpm=900),
            "always better",
        ),
        (lambda: waterjet.size_jet(waterjet.jet_system(lift=20), thrust=5, speed=5, rpm=900), "would boil"),
        (lambda: waterjet.jet_system(pump_efficiency=85), "pump_efficiency is 85"),
        (lambda: waterjet.jet_system(vapour_pressure=1700), "less than air_pressure"),
        (lambda: waterjet.jet_thrust(flow=1, jet_speed=5, inflow_speed=8), "no thrust"),
        (lambda: waterjet.jet_from_power(SYSTEM, power=5, speed=20, rpm=900, nozzle_diameter=0.5), "no thrust"),
        (lambda: waterjet.thrust_curve(JET, speed=[10, 60]), "At 60 m/s.*no thrust"),
        (lambda: waterjet.thrust_curve(size(rpm=50_000), speed=10), "cavitates before"),
        (lambda: waterjet.thrust_curve(JET, speed=10, power=[50, 60]), "a single number"),
        (lambda: waterjet.thrust_curve(SYSTEM, speed=10), "size_jet"),
        (lambda: waterjet.match_jet(JET, [1, 2]), "power_curve"),
        (lambda: waterjet.match_jet(JET, curve_of([2, 5], [1, 6]), jets=1.5), "whole number"),
    ],
)
def test_bad_input_says_why(call, message):
    with pytest.raises(InputError, match=message):
        call()
