"""The two rules, against beam theory and their own stated limits."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning, rudder

KNOT = 1852 / 3600
BLADE = rudder.blade(area=2, span=1.6)
quick = settings(max_examples=20, deadline=None)


def von_mises(diameter, moment, torque):
    bending, shear = 32e6 * moment / (math.pi * diameter**3), 16e6 * torque / (math.pi * diameter**3)
    return math.sqrt(bending**2 + 3 * shear**2)


@quick
@given(st.floats(1, 6), st.floats(3, 8), st.floats(0, 0.4), st.sampled_from([("ordinary", 3.5), ("rapids", 3.8)]))
def test_an_inland_spade_stock_has_the_rules_factor_of_safety(area, speed, balance, waters):
    blade = rudder.blade(area=area, span=1.8, balance=balance)
    found = rudder.ccs_scantlings(blade, speed=speed, draft=2, neck=0.3, bearing_spacing=0.6, waters=waters[0])
    assert von_mises(found.stock, found.force * 1.2, found.torque) == pytest.approx(400 / waters[1], rel=1e-3)
    assert von_mises(found.tiller, 0, found.torque) == pytest.approx(400 / waters[1], rel=0.04)
    assert found.reaction * 0.6 == pytest.approx(found.force * 1.8), "moments about the upper bearing"


@quick
@given(st.floats(5, 30), st.floats(3, 10), st.floats(0, 0.4))
def test_a_sea_going_stock_works_at_the_rules_stresses(area, speed, balance):
    found = rudder.iacs_scantlings(rudder.blade(area=area, span=4, balance=balance), speed=speed, draft=7, neck=0.5)
    assert von_mises(found.tiller, 0, found.torque) / math.sqrt(3) == pytest.approx(68, rel=0.015)
    assert von_mises(found.stock, found.force * 2.5, 0) < 118 * 1.015


def test_a_heel_pintle_is_a_propped_cantilever():
    found = rudder.iacs_scantlings(BLADE, speed=6, draft=3, support="heel pintle", neck=0, bearing_spacing=1e9)
    assert von_mises(found.stock, found.force * BLADE.span / 8, found.torque) == pytest.approx(118, rel=0.015)
    assert found.reaction == pytest.approx(5 / 8 * found.force)
    assert 1000 * found.force / 2 / (1.2 * found.pintle**2) == pytest.approx(5.5)


def test_the_sea_going_force_has_the_combined_factors_that_another_society_prints():
    """A class spreadsheet gives K1 K2 K3 at an aspect ratio of 2, with K1 rounded to 1.33."""
    for factor, position, printed in ((1.1, "in the race", 1.463), (0.8, "behind a nozzle", 1.222)):
        force = rudder.iacs_force(area=1, speed=KNOT, aspect_ratio=3, profile_factor=factor, position=position)
        assert force / 0.132 == pytest.approx(printed, rel=0.004)


def test_slow_ships_are_taken_at_the_rules_least_speeds():
    def inland(kmh, **options):
        return rudder.ccs_scantlings(BLADE, speed=kmh / 3.6, draft=2, **options).force

    assert inland(6) == pytest.approx(inland(10))
    assert inland(6, self_propelled=False) == pytest.approx(0.64 * inland(10))
    assert inland(20, flanking=True) == pytest.approx(inland(12))
    slow, ten = (rudder.iacs_scantlings(BLADE, speed=knots * KNOT, draft=2).force for knots in (7, 10))
    assert slow == pytest.approx(0.81 * ten)


def test_going_fast_astern_governs_the_torque():
    usual, ferry = (rudder.iacs_scantlings(BLADE, speed=6, draft=2, astern_speed=each) for each in (1, 6))
    assert usual.torque / usual.force == pytest.approx(0.1 * BLADE.chord)
    assert ferry.torque > 2.9 * usual.torque and ferry.force == usual.force


def test_the_position_changes_an_inland_stock_by_a_tenth():
    race, outside, nozzle = (
        rudder.ccs_scantlings(BLADE, speed=5, draft=2, position=each).stock
        for each in ("in the race", "outside the race", "behind a nozzle")
    )
    assert (outside / race, nozzle / race) == pytest.approx((0.9, 1.1))


def test_strong_steel_counts_only_as_far_as_the_caps():
    def stock(yield_stress, tensile_strength):
        steel = {"yield_stress": yield_stress, "tensile_strength": tensile_strength}
        return rudder.iacs_scantlings(BLADE, speed=6, draft=2, **steel).stock

    assert stock(650, 900) == stock(450, 900) < stock(400, 500) == pytest.approx(stock(350, 500))


@pytest.mark.parametrize("joint", [1, 1.4, 2])
def test_the_rows_of_the_inland_coefficients_join(joint):
    sides = [joint, joint + 1e-9]
    left, right = rudder.ccs_force_coefficient(aspect_ratio=sides, reading="continuous")
    assert left == pytest.approx(right, abs=3e-4)
    left, right = rudder.ccs_centre(aspect_ratio=sides)
    assert left == pytest.approx(right, abs=0.006)


@quick
@given(st.floats(0.3, 3))
def test_the_default_reading_meets_both(aspect_ratio):
    both = [
        rudder.ccs_force_coefficient(aspect_ratio=aspect_ratio, reading=each) for each in ("as copied", "continuous")
    ]
    assert rudder.ccs_force_coefficient(aspect_ratio=aspect_ratio) == pytest.approx(max(both))


def test_the_flap_polynomial_is_not_used_silently_far_from_its_peak():
    with pytest.warns(OutOfRangeWarning, match="plain rudder"):
        rudder.ccs_scantlings(rudder.blade(area=2, span=1.3, profile="flap"), speed=5, draft=2)
    with pytest.raises(InputError, match="does not hold"):
        rudder.ccs_flap_coefficient(aspect_ratio=3, flap_gearing=2)


@pytest.mark.filterwarnings("ignore::handbook.OutOfRangeWarning")
@pytest.mark.parametrize("aspect_ratio", [0.4, 0.71, 0.96, 1.5, 2.4, 3])
def test_a_flap_never_makes_the_stock_thinner(aspect_ratio):
    plain, flapped = (
        rudder.ccs_scantlings(rudder.blade(area=4, span=2 * aspect_ratio**0.5, profile=each), speed=5, draft=2)
        for each in ("NACA", "flap")
    )
    assert flapped.stock > plain.stock and flapped.plating >= plain.plating


def test_the_two_rules_ask_much_the_same_of_a_small_spade():
    blade, duty = rudder.blade(area=1.5, span=1.5), {"speed": 10 * KNOT, "draft": 2}
    river, sea = (rule(blade, **duty).stock for rule in (rudder.ccs_scantlings, rudder.iacs_scantlings))
    assert 0.9 * sea < river < sea


def test_what_a_rule_does_not_cover_is_said():
    with pytest.warns(OutOfRangeWarning, match="separate calculation"):
        rudder.ccs_scantlings(rudder.blade(area=2, span=1.6, profile="fish tail"), speed=5, draft=2)
    with pytest.warns(OutOfRangeWarning, match="end plates"):
        rudder.iacs_scantlings(rudder.blade(area=2, span=1.6, end_plates=True), speed=5, draft=2)
    with pytest.raises(InputError, match="single-plate"):
        rudder.iacs_scantlings(rudder.blade(area=2, span=1.6, profile="single plate"), speed=5, draft=2)


@pytest.mark.parametrize("rule", [rudder.ccs_scantlings, rudder.iacs_scantlings])
def test_each_check_can_pass_fail_or_lack_its_input(rule):
    required = rule(BLADE, speed=6, draft=2, support="heel pintle")
    least = {name: getattr(required, name) for name in ("stock", "tiller", "plating", "pintle")}
    least |= {"bearing": required.bearing_length}

    def verdicts(**fitted):
        return [str(each.verdict) for each in rudder.check_rudder(required, **fitted)]

    assert verdicts(**least, helm_time=20)[:6] == ["passed"] * 6
    least["helm_time"] = required.helm_time
    for place, name in enumerate(["stock", "tiller", "plating", "bearing", "helm_time", "pintle"]):
        assert verdicts(**{**least, name: least[name] * (1.1 if name == "helm_time" else 0.9)})[place] == "failed"
    assert set(verdicts(bearing=100)) == {"not checked"}
    assert verdicts(**least)[6:] == ([] if required.inland else ["not checked"])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: rudder.ccs_scantlings(BLADE, speed=5, draft=2, bearing="oak"), "'brass'"),
        (lambda: rudder.ccs_scantlings(BLADE, speed=5, draft=2, tensile_strength=41), "tensile_strength"),
        (lambda: rudder.ccs_scantlings(BLADE, speed=5, draft=2, support="horn"), "'heel pintle'"),
        (lambda: rudder.iacs_scantlings(BLADE, speed=5, draft=2, yield_stress=180), "at least 200"),
        (lambda: rudder.iacs_scantlings(BLADE, speed=5, draft=2, yield_stress=420), "tensile strength"),
        (lambda: rudder.check_rudder(BLADE), "ccs_scantlings"),
        (lambda: rudder.check_rudder(rudder.ccs_scantlings(BLADE, speed=5, draft=2), pintle=60), "spade"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
