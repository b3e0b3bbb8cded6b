"""Cables, batteries, lighting, radio and the propulsion battery."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning, electrical, resistance
from handbook.electrical import Spell, cable_tables

LOSSLESS = {"drive_efficiency": 1, "charging_efficiency": 1, "hotel_load": 0}
ROOM = {"space": "cabin", "flux": 1500, "lamp_power": 0.015, "utilisation": 0.4}


def test_the_ratings_rise_with_section_and_follow_the_factors_for_cores():
    for by_cores in cable_tables.RATINGS.values():
        one, two, three = (np.array(by_cores[cores]) for cores in (1, 2, 3))
        assert (np.diff(one) > 0).all() and len(one) == len(cable_tables.SECTIONS)
        assert two == pytest.approx(0.85 * one, abs=1) and three == pytest.approx(0.7 * one, abs=1)


def test_the_ambient_factors_follow_from_the_temperature_rise():
    for hottest, factors in cable_tables.AMBIENT_FACTORS.items():
        air = np.array(cable_tables.AMBIENTS[: len(factors)])
        assert factors == pytest.approx(np.sqrt((hottest - air) / (hottest - 45)), abs=0.006)
    assert electrical.cable_rating(section=16, cores=4, ambient=55, bunched=True) == pytest.approx(50.1, abs=0.05)


def test_hot_copper_has_the_manuals_factor():
    run = {"length": 10, "current": 10, "section": 4, "voltage": 220}
    assert electrical.voltage_drop(**run, temperature=90) / electrical.voltage_drop(**run) == pytest.approx(
        1.275, abs=5e-4
    )


def test_the_three_phase_drop_agrees_with_phasors():
    current, phase = 200 * (0.8 - 0.6j), 380 / np.sqrt(3)
    exact = abs(phase + current * 50 * (1 / (54 * 95) + 0.08e-3j)) / phase - 1
    run = {"length": 50, "current": 200, "section": 95, "voltage": 380, "power_factor": 0.8}
    assert electrical.voltage_drop(**run, system="three-phase", reactance=0.08e-3) == pytest.approx(exact, rel=0.002)


@given(st.floats(1, 400), st.floats(1, 80), st.sampled_from(["dc", "single-phase", "three-phase"]))
@settings(max_examples=30)
def test_the_chosen_cable_passes_and_the_next_smaller_fails(current, length, system):
    run = {"current": current, "length": length, "voltage": 220, "system": system}
    cable = electrical.choose_cable(**run)
    assert all(each.passed for each in cable.checks)
    if at := cable_tables.SECTIONS.index(cable.section):
        assert not all(
            each.passed for each in electrical.choose_cable(**run, section=cable_tables.SECTIONS[at - 1]).checks
        )


def test_cables_in_parallel_share_the_current_and_are_never_thin():
    run = {"voltage": 380, "system": "three-phase", "parallel": 2}
    assert electrical.choose_cable(current=500, **run).label == "2(3×150)"
    assert electrical.choose_cable(current=5, **run).section == 10


@given(st.floats(0.05, 5), st.floats(0.5, 20))
@settings(max_examples=20)
def test_a_chosen_battery_passes_and_a_longer_duty_needs_more(power, hours):
    battery = electrical.emergency_battery(power=power, duration=3600 * hours, end_voltage=22)
    assert all(each.passed for each in battery.checks)
    assert electrical.emergency_battery(power=power, duration=4000 * hours).required > battery.required


def test_an_emergency_battery_keeps_within_12_percent_of_its_voltage():
    """Part 3, 4.1.1.5: 21.12 V of 24 V."""
    found = [electrical.emergency_battery(power=1, end_voltage=each).checks[-1] for each in (None, 21.1, 21.2)]
    assert [each.verdict for each in found] == ["not checked", "failed", "passed"]


def test_each_group_carries_the_essential_load_between_two_charges():
    """Battery rules 1.2.2.1 (1): 9 h at 10 kW is 90 kWh from each of two groups, of which 0.48 can be used."""
    day = [Spell(duration=3600 * hours, charger=kw) for hours, kw in ((2, 0), (1, 50), (5, 0), (4, 0))]
    assert electrical.traction_battery(day, hotel_load=10).checks[-1].verdict == "not checked"
    spare = [electrical.traction_battery(day, hotel_load=10, emergency_batteries=n).checks[-2] for n in (None, 0, 1)]
    assert [each.verdict for each in spare] == ["not checked", "failed", "passed"]
    assert electrical.traction_battery(day, hotel_load=10, essential_load=10).energy == 375
    assert electrical.traction_battery(day, hotel_load=10, essential_load=10, energy=370).checks[-1].verdict == "failed"


def test_a_small_battery_and_a_small_charger_fail():
    assert not any(
        each.passed for each in electrical.emergency_battery(power=1, capacity=100, charging_current=10).checks
    )


def test_a_short_duty_is_sized_as_half_an_hour_with_a_warning():
    with pytest.warns(OutOfRangeWarning, match="0.5 h"):
        brief = electrical.emergency_battery(power=1, duration=60)
    assert brief.required == pytest.approx(electrical.emergency_battery(power=1, duration=1800).required)


@given(st.floats(1, 30), st.floats(1, 30))
@settings(max_examples=20)
def test_a_room_gets_its_level_from_a_whole_grid(length, width):
    room = electrical.light_room(length=length, width=width, **ROOM)
    assert room.checks[0].passed and room.along * room.across == room.fittings
    assert room.fittings < room.needed + max(room.along, room.across) + 1


def test_a_passage_has_two_circuits_however_short():
    room = electrical.light_room(length=2, width=1, **ROOM | {"space": "passage or stairs"})
    assert (room.fittings, room.circuits) == (2, 2)


def test_fittings_that_are_given_are_not_rounded_up_to_a_grid():
    assert electrical.light_room(length=10, width=8, fittings=11, **ROOM).fittings == 11


def test_a_power_cable_in_pvc_is_warned_of_on_a_river():
    with pytest.warns(OutOfRangeWarning, match="does not allow PVC"):
        electrical.choose_cable(current=10, voltage=220, insulation="PVC")


def test_half_an_hour_does_not_pass_as_an_emergency_source():
    assert "4.2.2.1" in str(electrical.emergency_battery(power=0.5, duration=1800).checks[0].rule)


def test_too_few_fittings_fail_and_low_voltage_needs_more_circuits():
    room = electrical.light_room(length=10, width=10, fittings=16, voltage=24, **ROOM)
    assert (room.checks[0].passed, room.circuits) == (False, 2)


@pytest.mark.parametrize(
    ("ship", "outfit"),
    [
        ({"ship_type": "tug", "power": 883}, (1, 2, 1)),
        ({"ship_type": "tug", "power": 882, "edition": "2019"}, (2, 1, 0)),
        ({"ship_type": "tanker", "gross_tonnage": 100, "survival_craft": True}, (3, 1, 3)),
        ({"ship_type": "cargo", "gross_tonnage": 99, "edition": "2019"}, (None, 0, 1)),
        ({"ship_type": "passenger"}, (2, 2, 1)),
        ({"ship_type": "passenger", "service": "short crossing"}, (3, 1, 1)),
    ],
)
def test_radio_groups(ship, outfit):
    found = electrical.radio_outfit(**ship)
    assert (found.group, found.vhf, found.portable_vhf) == outfit


def test_a_timetable_by_hand():
    day = [Spell(duration=3600, power=100), Spell(duration=1800, charger=80)] * 3
    battery = electrical.traction_battery(day, **LOSSLESS, ageing=1, lowest=0, highest=1)
    assert (battery.energy, battery.refill, battery.shore_energy) == pytest.approx((220, 180, 300))
    assert [each.verdict for each in battery.checks].count("not checked") == 4


SPELLS = st.builds(
    Spell, duration=st.floats(60, 7200), power=st.floats(0, 300), charger=st.sampled_from([0, 0, 20, 500])
)


@given(st.lists(SPELLS, max_size=8), st.floats(0, 500), st.integers(2, 4))
@settings(max_examples=30)
def test_energy_is_conserved_and_the_charge_stays_in_its_window(spells, refuge, groups):
    day = [Spell(duration=600, power=50), *spells]
    needs = {"refuge_energy": refuge, "safety_load": 5, "essential_load": 8, "emergency_batteries": 1, "groups": groups}
    battery = electrical.traction_battery(day, **LOSSLESS | {"hotel_load": 10}, **needs)
    assert battery.shore_energy == pytest.approx(sum((each.power + 10) * each.duration / 3600 for each in day))
    assert battery.charge.min() > 0.2 - 1e-9 and battery.charge.max() <= 0.8
    assert all(each.passed for each in battery.checks)
    if battery.energy > 2:
        smaller = electrical.traction_battery(
            day, **LOSSLESS | {"hotel_load": 10}, **needs, energy=battery.energy - 1.5
        )
        assert not all(each.passed for each in smaller.checks)


def test_a_trip_keeps_its_time_and_its_energy():
    ship = resistance.ship_form(length=60, beam=9, draft=2.4, block_coefficient=0.8)
    reach = resistance.Reach(name="Canal", length=30e3, water_depth=5, delay=1800)
    trip = resistance.trip(ship, [reach], power=150, efficiency=0.5, consumption=200)
    battery = electrical.traction_battery(electrical.spells_of(trip), **LOSSLESS)
    assert (battery.times[-1], battery.drawn) == pytest.approx((trip.time, trip.fuel / 200e-6))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: electrical.voltage_drop(length=9, current=9, section=0, voltage=24), "section is 0"),
        (
            lambda: electrical.voltage_drop(length=9, current=9, section=1, voltage=24, power_factor=0.8),
            "direct current",
        ),
        (lambda: electrical.cable_rating(section=3), "one of 1, 1.5"),
        (lambda: electrical.cable_rating(section=4, insulation="PVC", ambient=65), "at most 60 °C"),
        (lambda: electrical.choose_cable(current=[1, 2], voltage=24), "single number"),
        (lambda: electrical.choose_cable(current=9, voltage=24, parallel=2, section=4), "at least 10 mm²"),
        (lambda: electrical.light_room(length=500, width=500, **ROOM), "the most is 2000"),
        (lambda: electrical.radio_outfit(ship_type="tug", gross_tonnage=200), "depends on power"),
        (lambda: electrical.traction_battery([Spell(duration=60)], hotel_load=0), "draws nothing"),
        (lambda: electrical.traction_battery([(60, 5)], hotel_load=1), "list of electrical.Spell"),
        (lambda: electrical.rated_energy(drawn=5, lowest=0.9), "less than the highest"),
        (lambda: Spell(duration=-1), "duration is"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(InputError, match=message):
        call()
