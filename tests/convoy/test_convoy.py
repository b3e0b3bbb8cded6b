"""Convoys, against the hull kernel, exact solutions, a time-stepping solver and bad input."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

from handbook import InputError, OutOfRangeWarning, convoy, hull, hydrostatics, resistance
from handbook.convoy import tank_tests
from handbook.convoy.stopping import run_down
from handbook.convoy.validation import EUROPA_BARGES
from handbook.resistance.river.tank_tests import FOUR_BARGES, ONE_BARGE, mean_errors, tank_points

pytestmark = pytest.mark.filterwarnings("ignore::handbook.OutOfRangeWarning")

BARGE = convoy.barge(length=67.5, beam=10.8, depth=2.6, draft=2, rake=7, lightship=220)
PUSHER = convoy.pusher(power=900, draft=1.6)
FOUR = convoy.formation(BARGE, PUSHER, rows=2, columns=2)
REACH = resistance.Reach(name="River", length=100e3, water_depth=4, channel_width=150, current=1.2)
RIVER = {"waterway_class": "III", "lane_width": 55, "bend_radius": 720}


def test_the_raked_box_is_what_the_hull_kernel_finds():
    x = np.concatenate([[0, 30], np.linspace(60.5, 67.4, 70)])
    keels = np.maximum(x - 60.5, 0) * 2.6 / 7
    shape = hull.Hull.from_sections(x, [np.array([(0, z), (5.4, z), (5.4, 2.6)]) for z in keels])
    assert BARGE.displacement == pytest.approx(
        hydrostatics.hydrostatics(shape, draft=2, density=0.9991).displacement, rel=1e-3
    )


@pytest.mark.parametrize("name", EUROPA_BARGES)
def test_published_barges_carry_less_than_a_box_and_more_than_a_doubly_raked_one(name):
    length, beam, draft, payload = EUROPA_BARGES[name]
    box, raked = (convoy.barge(length=length, beam=beam, depth=draft + 0.3, draft=draft, rake=rake) for rake in (0, 16))
    assert raked.payload < payload < box.payload


@given(payload=st.floats(800, 3000), draft=st.floats(1, 2.9), rake=st.floats(0, 15))
def test_a_barge_of_the_length_found_carries_the_payload(payload, draft, rake):
    shape = {"beam": 11, "depth": 3, "draft": draft, "rake": rake}
    assert convoy.barge(length=convoy.barge_length(payload=payload, **shape), **shape).payload == pytest.approx(payload)


@pytest.mark.parametrize(
    ("rows", "columns", "expected"), [(2, 2, "VIb"), (3, 2, "VIc"), (2, 3, "VIc"), (3, 3, "VII"), (4, 3, None)]
)
def test_europa_formations_fall_in_their_published_classes(rows, columns, expected):
    europa = convoy.barge(length=76.5, beam=11.4, depth=4.3, draft=3.5, rake=8)
    fleet = convoy.formation(europa, convoy.pusher(power=4000), rows=rows, columns=columns)
    assert convoy.smallest_classes(fleet).cemt == expected
    # Table 34 of the Dutch guidelines gives class VIb a lock of 215 × 23.8 × 5 m.
    fits = all(each.passed for each in convoy.check_lock(fleet, length=215, width=23.8, sill_depth=5))
    assert fits == (expected == "VIb")


def test_chinese_class_and_an_unknown_sill():
    assert convoy.smallest_classes(FOUR).gb == "III"
    assert convoy.check_lock(FOUR, length=180, width=23)[2].verdict == "not checked"


@pytest.mark.parametrize(
    ("length", "width", "cuts"), [(180, 23, 1), (160, 23, 2), (180, 12, 2), (110, 12, 4), (80, 12, 5)]
)
def test_lockages(length, width, cuts):
    assert convoy.lockages(FOUR, length=length, width=width) == cuts


def test_an_ideal_propeller_has_the_actuator_discs_efficiency():
    # A thrust loading coefficient of 3 gives 2/(1 + √4).
    power = convoy.pushing_power(push=24, speed=2, disc_area=4, merit=1, thrust_deduction=0, density=1)
    assert 24 * 2 / power == pytest.approx(2 / 3)
    assert PUSHER.power_for(push=PUSHER.bollard_push, speed=0) == pytest.approx(900)


@settings(max_examples=25)
@given(rows=st.integers(1, 4), columns=st.integers(1, 3), depth=st.floats(2.4, 10), width=st.floats(50, 500))
def test_speed_balances_the_power_unless_the_channel_forbids_it(rows, columns, depth, width):
    fleet, channel = (
        convoy.formation(BARGE, PUSHER, rows=rows, columns=columns),
        {"water_depth": depth, "channel_width": width},
    )
    found = convoy.convoy_speed(fleet, **channel)
    needed = PUSHER.power_for(push=found.resistance, speed=found.speed)
    assert needed == pytest.approx(found.power, rel=1e-3)
    assert found.power <= 900
    assert resistance.river.keel_clearance(fleet.form, speed=found.speed, **channel).clearance > 0.099
    assert found.resistance > convoy.convoy_resistance(fleet, speed=found.speed, water_depth=100).total


def test_friction_in_deep_water_is_a_rough_plates():
    found = convoy.convoy_resistance(FOUR, speed=3, water_depth=1000, pressure_coefficient=0)
    smooth = 0.5 * 9 * FOUR.wetted_surface * resistance.schoenherr_friction(reynolds_number=3 * FOUR.length / 1.139e-6)
    assert smooth < found.total < 1.1 * smooth


@pytest.mark.parametrize(
    ("by", "expected"), [("karpov-zeng", (13, 19)), ("millward", (-12, -4)), ("howe", (18, 63)), ("padovezi", (-35, 1))]
)
def test_errors_against_the_tank_are_those_of_a_separate_calculation(by, expected):
    for ship, percent in zip((ONE_BARGE, FOUR_BARGES), expected, strict=True):
        points = [each for each in tank_points() if each.ship == ship]
        assert 100 * mean_errors(points, lambda each: tank_tests.predicted(each, by))[0] == pytest.approx(
            percent, abs=1
        )


def test_padovezi_in_metres_is_howe_in_feet_with_another_factor():
    channel = {"speed": 3, "water_depth": 4, "channel_width": 150}
    ratio = convoy.padovezi_resistance(FOUR, **channel) / convoy.howe_resistance(FOUR, **channel)
    assert ratio == pytest.approx(0.045 / 0.07289, rel=0.005)


def test_the_correction_reaches_the_speed_the_stop_and_the_ranking():
    def results(**how):
        return (
            convoy.convoy_speed(FOUR, water_depth=8, **how).speed,
            convoy.crash_stop(FOUR, speed=3, astern_thrust=80, water_depth=8, **how).distance,
            convoy.rank_formations(BARGE, PUSHER, replace(REACH, water_depth=8), **RIVER, **how).ranked[0].speed,
        )

    assert results() == results(pressure_coefficient=0.2)
    assert all(np.greater(results(correction="millward"), results()))


def test_howe_says_that_it_is_unconfirmed():
    with pytest.warns(OutOfRangeWarning, match="unconfirmed"):
        convoy.howe_resistance(FOUR, speed=3, water_depth=4, channel_width=150)


@pytest.mark.parametrize("rows", [1, 3, 5])
def test_couplings_of_a_uniform_bar(rows):
    alike = replace(PUSHER, length=BARGE.length, displacement=BARGE.displacement)
    fleet = convoy.formation(BARGE, alike, rows=rows, columns=1)
    found = convoy.coupling_forces(fleet, side_force=50, astern_thrust=70)
    ahead = 1 - found.position / fleet.length
    assert found.moment == pytest.approx(50 * found.position * ahead**2)
    assert found.pull == pytest.approx(70 * ahead)


@given(speed=st.floats(1, 6), drag=st.floats(1, 50), thrust=st.floats(20, 500), delay=st.floats(0, 60))
def test_the_stop_against_its_closed_form(speed, drag, thrust, delay):
    found = run_down(lambda v: drag * v * abs(v), mass=5000, speed=speed, thrust=thrust, current=0, delay=delay)
    slowed = 1 + drag * speed * delay / 5000
    braking = convoy.stopping_distance(
        mass=5000, speed=speed / slowed, resistance=drag * (speed / slowed) ** 2, astern_thrust=thrust
    )
    assert found.distance == pytest.approx(5000 / drag * np.log(slowed) + braking, rel=1e-4)


@pytest.mark.parametrize("current", [-1.5, 0, 1, 2.9])
def test_the_stop_in_a_current_against_time_stepping(current):
    def motion(time, state):
        drag = np.sign(state[1]) * np.interp(abs(state[1]), speeds, drags)
        return state[1] - current, -(drag + 80 * (time > 20)) / (1.1 * FOUR.displacement)

    def stopped(_, state):
        return state[1] - current

    speeds = np.linspace(0.01, 3, 300)
    drags = convoy.convoy_resistance(FOUR, speed=speeds, water_depth=4).total
    stopped.terminal = True
    run = solve_ivp(motion, (0, 2000), (0, 3), events=stopped, rtol=1e-7)
    found = convoy.crash_stop(FOUR, speed=3, astern_thrust=80, water_depth=4, current=current)
    assert (found.distance, found.time) == pytest.approx((run.y[0, -1], run.t[-1]), rel=5e-3)


def test_ranking_accounts_for_every_formation():
    found = convoy.rank_formations(BARGE, PUSHER, REACH, **RIVER)
    assert {each.convoy.name for each in found.ranked} == {
        f"{rows} × {columns}" for rows in (1, 2, 3) for columns in (1, 2)
    }
    assert "Radius" in found.refused["4 × 1"]
    assert "Width" in found.refused["1 × 3"]
    assert found.ranked[0].efficiency == max(each.efficiency for each in found.ranked)
    slow_lock = convoy.rank_formations(BARGE, PUSHER, REACH, **RIVER, lock_length=180, lock_width=23, split_delay=1e5)
    assert (found.ranked[0].convoy.name, slow_lock.ranked[0].convoy.name) == ("3 × 2", "2 × 2")


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: convoy.barge(length=60, beam=10, depth=2, draft=2.5), "less than the depth"),
        (lambda: convoy.barge(length=60, beam=10, depth=2, draft=0.4), "light draft"),
        (lambda: convoy.barge(length=60, beam=10, depth=2, draft=1, lightship=900), "at most the displacement"),
        (lambda: convoy.pusher(power=900, screws=8), "do not fit"),
        (lambda: convoy.formation(BARGE, PUSHER, rows=1.5, columns=1), "whole number"),
        (lambda: convoy.formation(PUSHER, BARGE, rows=1, columns=1), "convoy.barge"),
        (lambda: convoy.lockages(FOUR, length=60, width=23), "does not fit"),
        (lambda: convoy.convoy_resistance(FOUR, speed=2, water_depth=1.9), "too shallow"),
        (lambda: convoy.convoy_resistance(FOUR, speed=4, water_depth=3, channel_width=60), "limit speed"),
        (lambda: convoy.convoy_speed(FOUR, water_depth=4, current=4), "faster than the ship"),
        (lambda: convoy.convoy_speed(BARGE, water_depth=4), "convoy.formation"),
        (lambda: convoy.crash_stop(FOUR, speed=3, astern_thrust=10, water_depth=4, current=-2.5), "cannot stop"),
        (lambda: convoy.rank_formations(BARGE, PUSHER, replace(REACH, water_depth=2.1), **RIVER), "No formation"),
        (lambda: convoy.rank_formations(BARGE, PUSHER, REACH, **RIVER, lock_length=100), "both"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_formation_that_is_ruled_out_keeps_the_code_of_its_reason():
    found = convoy.rank_formations(BARGE, PUSHER, REACH, waterway_class="III", lane_width=35, bend_radius=900)
    assert found.refused["1 × 3"].code == "convoy.channel_too_small"
