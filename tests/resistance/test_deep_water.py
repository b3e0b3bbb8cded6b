"""The deep-water methods against outside values, physical laws and bad input."""

import contextlib
import dataclasses
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning, resistance
from handbook.core.record import unrecorded
from handbook.examples import resistance as examples
from handbook.resistance import published_ships as ships

PARTS = ("friction", "viscous_pressure", "wave", "appendages", "allowance")
CARGO = resistance.ship_form(length=66, beam=10.8, draft=2.8, block_coefficient=0.8)
TUG = resistance.ship_form(
    length=26, beam=6.5, draft=2.2, block_coefficient=0.52, midship_coefficient=0.86, entrance_angle=22
)
every_method = pytest.mark.parametrize("by", resistance.DEEP_WATER_METHODS)
both_editions = pytest.mark.parametrize("by", ["holtrop-1982", "holtrop-1984"])


@given(st.floats(3, 11))
def test_schoenherr_satisfies_his_equation(exponent):
    cf = resistance.schoenherr_friction(reynolds_number=10**exponent)
    assert 0.242 / math.sqrt(cf) == pytest.approx(math.log10(10**exponent * cf), rel=1e-12)


def test_the_friction_lines_meet_at_ship_scale():
    assert resistance.schoenherr_friction(reynolds_number=1e9) == pytest.approx(
        resistance.ittc_friction(reynolds_number=1e9), rel=5e-4
    )


def test_a_form_says_what_it_estimated_and_estimates_again_when_changed():
    assert {"wetted_surface", "midship_coefficient", "lcb_percent"} <= set(CARGO.estimated)
    assert "lcb_percent" not in CARGO.changed(lcb_percent=0).estimated
    assert CARGO.changed(draft=2).wetted_surface < CARGO.wetted_surface
    assert CARGO.changed(volume=1500).block_coefficient == pytest.approx(1500 / (66 * 10.8 * 2.8))
    with pytest.raises(dataclasses.FrozenInstanceError):
        CARGO.draft = 2


def test_the_estimated_wetted_surface_is_near_that_of_the_benchmark_models():
    for test in ships.MODEL_TESTS:
        with unrecorded():
            estimate = test.form.changed(wetted_surface=None).wetted_surface
        assert estimate == pytest.approx(test.form.wetted_surface, rel=0.08)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"volume": 3000}, "at most length"),
        ({"block_coefficient": None}, "either volume or"),
        ({"midship_coefficient": 0.7}, "at least the block"),
        ({"transom_area": 40}, "at most the midship section"),
        ({"draft": [2, 3]}, "a single number"),
        ({"trim": 6}, "twice the draft"),
        ({"screws": 1.5}, "whole number"),
        ({"beam": math.nan}, "beam"),
    ],
)
def test_an_impossible_form_is_refused(change, message):
    with pytest.raises(InputError, match=message):
        CARGO.changed(**change)


@every_method
def test_what_is_not_a_form_is_refused(by):
    with pytest.raises(InputError, match="ship_form"):
        resistance.deep_water({"length": 60}, speed=4, by=by)


@every_method
@settings(max_examples=60, deadline=None)
@given(
    length=st.floats(5, 300),
    slenderness=st.floats(1.5, 25),
    width=st.floats(1, 20),
    block=st.floats(0.3, 1),
    lcb=st.floats(-10, 10),
    froude=st.floats(0.01, 1.5),
    transom=st.floats(0, 0.3),
)
def test_any_hull_gets_parts_that_add_up_or_a_message(by, length, slenderness, width, block, lcb, froude, transom):
    beam = length / slenderness
    with unrecorded(), contextlib.suppress(InputError):
        form = resistance.ship_form(
            length=length,
            beam=beam,
            draft=beam / width,
            block_coefficient=block,
            lcb_percent=lcb,
            transom_area=transom * beam**2 / width,
        )
        found = resistance.deep_water(form, speed=froude * math.sqrt(9.81 * length), by=by)
        parts = [getattr(found, name) for name in PARTS]
        assert all(type(each) is float and 0 <= each < math.inf for each in parts)
        assert sum(parts) == pytest.approx(found.total)
        assert found.in_range or found.warnings


@every_method
def test_arrays_agree_with_single_speeds(by):
    speeds = np.array([2.0, 4.5, 7.0, 9.5])
    with unrecorded():
        together = resistance.deep_water(TUG, speed=speeds, by=by)
        singly = [resistance.deep_water(TUG, speed=each, by=by) for each in speeds]
    assert together.total == pytest.approx([each.total for each in singly])
    assert together.in_range.tolist() == [each.in_range for each in singly]
    assert len(together.to_frame()) == 4


@pytest.mark.parametrize("by", ["holtrop-1982", "holtrop-1984", "van-oortmerssen"])
def test_wave_resistance_obeys_froudes_law(by):
    double = TUG.changed(length=52, beam=13, draft=4.4)
    small, large = resistance.deep_water(TUG, speed=5, by=by), resistance.deep_water(double, speed=5 * 2**0.5, by=by)
    assert large.wave == pytest.approx(8 * small.wave)


@pytest.mark.parametrize("froude", [0.40, 0.55])
def test_the_1984_wave_resistance_has_no_step(froude):
    speeds = froude * math.sqrt(9.81 * 50) * np.array([1 - 1e-9, 1 + 1e-9])
    below, above = resistance.holtrop_1984(ships.HOLTROP_1984_SHIP, speed=speeds).hull_wave
    assert below == pytest.approx(above, rel=1e-6)


@both_editions
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"block_coefficient": 0.95, "midship_coefficient": 1}, "singular"),
        ({"block_coefficient": 0.97}, "singular"),
        ({"block_coefficient": 0.9, "lcb_percent": 5}, "no taper"),
        ({"block_coefficient": 0.9, "lcb_percent": -5}, "no taper"),
        ({"length": 135, "draft": 0.8}, "would grow as the ship slows"),
        ({"bulb_area": 28, "bulb_height": 1.6}, "under water"),
    ],
)
def test_holtrops_singularities_are_named(by, change, message):
    with unrecorded(), pytest.raises(InputError, match=message):
        resistance.deep_water(CARGO.changed(**change), speed=4, by=by)


@both_editions
def test_waves_that_die_away_too_slowly_are_out_of_range(by):
    """Both drafts keep every proportion within Holtrop's limits."""
    loaded = resistance.ship_form(length=135, beam=9.5, draft=3.5, block_coefficient=0.84)
    with unrecorded():
        deep, light = (resistance.deep_water(loaded.changed(draft=each), speed=4.5, by=by) for each in (3.5, 2.4))
    assert light.total > deep.total
    assert deep.in_range
    assert not light.in_range


@both_editions
@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"draft": 1.6}, "beam over draft is 6.75"),
        ({"block_coefficient": 0.93}, "close to the singularities"),
        ({"length": 110, "draft": 1.2}, "too slowly"),
    ],
)
def test_holtrop_warns_of_river_proportions(by, change, message):
    with unrecorded():
        found = resistance.deep_water(CARGO.changed(**change), speed=4, by=by)
    assert not found.in_range
    assert any(message in str(each) for each in found.warnings)


@both_editions
@pytest.mark.parametrize(("length", "beam"), [(135, 11.4), (110, 11.4), (67, 8.2)])
@pytest.mark.parametrize("kmh", [10, 14, 18])
def test_holtrop_warns_wherever_unloading_adds_resistance(by, length, beam, kmh):
    def at(draft):
        form = resistance.ship_form(length=length, beam=beam, draft=draft, block_coefficient=0.86)
        with unrecorded():
            found = resistance.deep_water(form, speed=kmh / 3.6, by=by)
        return found.total, any(each.code == "resistance.overestimated" for each in found.warnings)

    totals, warned = map(np.array, zip(*map(at, length / np.arange(20, 80, 2)), strict=True))
    rises = np.diff(totals) > 0
    assert rises.any()
    assert warned[1:][rises].all()
    assert not warned[0]


def test_the_two_editions_give_like_propulsion_factors():
    first, second = (
        resistance.holtrop_propulsion(ships.HOLTROP_1982_SHIP, speed=12.86, propeller_diameter=8, by=by)
        for by in ("holtrop-1982", "holtrop-1984")
    )
    assert second.wake_fraction == pytest.approx(first.wake_fraction, abs=0.03)
    assert second.thrust_deduction == pytest.approx(first.thrust_deduction, abs=0.03)


def test_a_very_full_stern_has_no_single_screw_wake():
    with unrecorded(), pytest.raises(InputError, match="wake is singular"):
        resistance.holtrop_propulsion(CARGO.changed(block_coefficient=0.92), speed=4, propeller_diameter=1.8)


def test_two_independent_regressions_agree_on_a_tug():
    compared = resistance.compare_methods(TUG, speed=5)
    assert "van-oortmerssen" in compared.counted
    assert compared.results["van-oortmerssen"].total == pytest.approx(compared.results["holtrop-1984"].total, rel=0.2)


def test_an_unconfirmed_method_warns_and_is_never_counted():
    with pytest.warns(OutOfRangeWarning, match="unconfirmed"):
        resistance.zvonkov(CARGO, speed=4)
    with pytest.warns(OutOfRangeWarning, match="beyond the range of every method"):
        compared = resistance.compare_methods(CARGO.changed(draft=1.6), speed=4)
    assert "zvonkov" in compared.results
    assert "zvonkov" not in compared.counted


def test_two_editions_of_holtrop_do_not_make_a_spread():
    with pytest.warns(OutOfRangeWarning, match="only"):
        compared = resistance.compare_methods(CARGO, speed=2.5)
    assert compared.in_range == ("holtrop-1984", "holtrop-1982")
    assert len(compared.counted) == 4


def test_a_refusing_method_leaves_the_others_in_the_comparison():
    with unrecorded():
        compared = resistance.compare_methods(CARGO.changed(block_coefficient=0.96), speed=3)
    assert set(compared.refused) == {"holtrop-1982", "holtrop-1984"}
    assert "ayre" in compared.results


@every_method
@pytest.mark.parametrize("speed", [2.0, 4.7])
def test_speed_for_power_undoes_power_for_speed(by, speed):
    service = {"efficiency": 0.5, "margin": 0.1, "frontal_area": 40, "by": by}
    with unrecorded():
        power = resistance.power_for_speed(CARGO, speed=speed, **service).power
        assert resistance.speed_for_power(CARGO, power=power, **service).speed == pytest.approx(speed, rel=1e-7)


@pytest.mark.parametrize("power", [1e-9, 1e9])
def test_a_power_beyond_the_search_is_refused(power):
    with pytest.raises(InputError, match="power is"):
        resistance.speed_for_power(CARGO, power=power, efficiency=0.5)


def test_extrapolating_a_computed_model_gives_the_computed_ship():
    ship = resistance.holtrop_1984(CARGO, speed=4.8)
    small = CARGO.changed(length=66 / 16, beam=10.8 / 16, draft=2.8 / 16)
    model = resistance.holtrop_1984(small, speed=1.2)
    scaled = resistance.extrapolate_model(
        model_speed=1.2,
        model_resistance=model.total - model.allowance,
        model_length=small.length,
        model_wetted_surface=small.wetted_surface,
        scale=16,
        form_factor=model.form_factor,
        allowance=ship.correlation_allowance,
    )
    assert scaled.total == pytest.approx(ship.total)


@pytest.mark.parametrize(("force", "message"), [(0.005, "form factor is too high"), (12.5, "in kN")])
def test_an_implausible_model_resistance_is_questioned(force, message):
    with pytest.warns(OutOfRangeWarning, match=message):
        resistance.extrapolate_model(
            model_speed=1.2, model_resistance=force, model_length=4, model_wetted_surface=3.6, scale=16
        )


@pytest.mark.parametrize(("by", "reading"), [(resistance.ayre, 430), (resistance.lap_keller, 0.02)])
def test_the_chart_methods_do_not_cover_a_wide_river_ship(by, reading):
    deep = resistance.ship_form(length=56, beam=10.8, draft=2.8, block_coefficient=0.78)
    assert by(deep, speed=4.5, chart_reading=reading).in_range
    with pytest.warns(OutOfRangeWarning, match="beam over draft is 6.75"):
        assert not by(deep.changed(draft=1.6), speed=4.5, chart_reading=reading).in_range


@pytest.mark.parametrize("by", ["ayre", "van-oortmerssen"])
def test_air_that_is_counted_twice_is_pointed_out(by):
    form = resistance.ship_form(length=56, beam=10.8, draft=2.8, block_coefficient=0.7, midship_coefficient=0.97)
    with pytest.warns(OutOfRangeWarning, match="counted twice"):
        resistance.power_for_speed(form, speed=4.5, efficiency=0.5, frontal_area=60, by=by)


def test_the_comparison_names_the_beam_as_what_puts_a_light_ship_out_of_range():
    rows = examples.every_method.run(draft=1.6).result.tables[0].rows
    assert ["beam over draft is 6.75" in row[-1] for row in rows] == [True, True, True, True, False]


def test_a_chart_reading_in_thousandths_is_refused():
    with pytest.raises(InputError, match="chart_reading"):
        resistance.lap_keller(ships.YANG_TANKER, speed=7, chart_reading=27)


def test_the_errors_against_the_tank_are_as_the_chapter_says():
    errors = np.concatenate([test.errors("holtrop-1984") for test in ships.MODEL_TESTS])
    assert -0.06 < errors.min() < errors.max() < 0.185
