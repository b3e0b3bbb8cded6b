"""Chine hulls, Mercier and Savitsky's regression, and the curve across the regimes."""

import math

import numpy as np
import pytest

from handbook import InputError, OutOfRangeWarning, catamaran, craft, hull, resistance
from handbook.catamaran import npl_tables
from handbook.core.record import unrecorded
from handbook.craft.published import MEASURED_TOTALS, MODEL_LENGTH, ROUND_BILGE_MODELS

SIZE = {"length": 11, "beam": 2.8, "depth": 1.5, "deadrise": 16}


@pytest.fixture(scope="module")
def form():
    return craft.measure_form(craft.chine_hull(**SIZE), mass=6.5)


def test_regimes():
    speeds = np.array([0.9, 1.1, 2.9, 3.1]) * math.sqrt(9.81 * 2)
    assert list(craft.speed_regime(speed=speeds, volume=8)) == ["displacement", *["semi-planing"] * 2, "planing"]


def test_the_after_body_is_a_prism_of_the_given_deadrise():
    afloat = hull.cut(craft.chine_hull(**SIZE, transom_width=1), draft=0.3)
    assert afloat.at([0, 3], afloat.areas) == pytest.approx(0.3**2 / math.tan(math.radians(16)))


def test_rounding_takes_volume_from_the_bilge():
    volumes = [craft.chine_hull(**SIZE, rounding=each).volume for each in (0, 0.5, 1)]
    assert volumes[0] > volumes[1] > volumes[2]


def test_a_wedge_is_measured_exactly():
    wedge = hull.Hull.from_offsets([0, 10], [0, 2], [[2, 2], [0, 0]])
    found = craft.measure_form(wedge, mass=10, density=1)
    assert (found.draft, found.length, found.transom_area) == pytest.approx((0.5, 10, 2))
    assert found.lcb_percent == pytest.approx(-100 / 6)
    assert found.entrance_angle == pytest.approx(math.degrees(math.atan(0.2)))


def test_the_models_angles_and_sections_are_those_of_the_npl_lines():
    for model in ROUND_BILGE_MODELS.values():
        listed = model.form
        lines = catamaran.npl_demihull(
            length=MODEL_LENGTH, hull_beam=listed.beam, draft=listed.draft, depth=listed.beam
        )
        found = craft.measure_form(lines, mass=listed.volume, density=1)
        assert found.entrance_angle == pytest.approx(listed.entrance_angle, abs=0.1)
        assert found.transom_area / found.midship_area == pytest.approx(0.535, abs=0.005)


def test_impossible_hulls_get_a_message():
    with pytest.raises(InputError, match="deck above the chine"):
        craft.chine_hull(**{**SIZE, "depth": 0.3})
    with pytest.raises(InputError, match="whole hull displaces"):
        craft.measure_form(craft.chine_hull(**SIZE), mass=100)
    with pytest.raises(InputError, match="a single Hull"):
        craft.measure_form("boat", mass=1)
    with pytest.raises(InputError, match="form is"):
        craft.mercier_savitsky("boat", speed=5)


def test_the_regression_needs_no_correction_at_its_own_size_and_is_smooth_at_the_judged_sign():
    volume = 45.359237 / 1.026021
    beam = (2 * volume) ** (1 / 3)
    size = {"length": 6 * volume ** (1 / 3), "beam": beam, "draft": 1, "volume": volume, "midship_coefficient": 0.7}
    boat = resistance.ship_form(**size, entrance_angle=20, transom_area=0.6 * 0.7 * beam)
    speeds = np.array([1, 1.8, 1.9, 2]) * math.sqrt(9.81 * volume ** (1 / 3))
    found = craft.mercier_savitsky(boat, speed=speeds, density=1.026021, viscosity=1.1892e-6, allowance=0)
    assert found.resistance_ratio == pytest.approx(found.standard_ratio, rel=1e-4)
    assert np.all(np.abs(np.diff(found.standard_ratio[1:])) < 0.005)


@pytest.mark.parametrize(
    ("change", "speed"), [({}, 3), ({}, 12), ({"transom_area": 0}, 6), ({"entrance_angle": 35}, 6)]
)
def test_the_regression_warns_outside_its_range(form, change, speed):
    with pytest.warns(OutOfRangeWarning):
        assert not craft.mercier_savitsky(form.changed(**change), speed=speed).in_range


def test_the_curve_is_each_method_in_its_span_and_has_no_jumps(form):
    bottom = {"chine_beam": 2.8, "deadrise": 16}
    lcg = hull.cut(craft.chine_hull(**SIZE), draft=form.draft).lcb
    with unrecorded():
        points = craft.across_regimes(form, speed=[2, 6, 9.5, 15], **bottom)
        curve = craft.across_regimes(form, speed=np.linspace(1, 20, 2000), **bottom)
    fast = craft.savitsky(mass=6.5, beam=2.8, deadrise=16, lcg=lcg, speed=15).resistance
    assert list(points.method) == ["no method", "Mercier–Savitsky", "no method", "Savitsky"]
    assert list(points.in_range) == [False, True, False, True]
    middle = craft.mercier_savitsky(form, speed=6).resistance
    assert points.resistance[[1, 3]] == pytest.approx([middle, fast], rel=1e-3)
    assert np.abs(np.diff(curve.resistance)).max() < 0.05


def test_holtrop_takes_the_low_speeds_only_of_a_hull_that_tapers_aft(form):
    launch = resistance.ship_form(length=20, beam=3.8, draft=1, volume=32, midship_coefficient=0.68, transom_area=1)
    slow = craft.across_regimes(launch, speed=3, chine_beam=3.8, deadrise=12)
    assert (slow.method, slow.in_range) == ("Holtrop 1984", True)
    assert slow.resistance == pytest.approx(resistance.holtrop_1984(launch, speed=3).total)
    with pytest.warns(OutOfRangeWarning, match="too full aft"):
        craft.across_regimes(form, speed=2, chine_beam=2.8, deadrise=16)


def test_the_comparison_holds_every_towing_test_within_the_regressions_range():
    for name, model in ROUND_BILGE_MODELS.items():
        towed = zip(npl_tables.FROUDE_NUMBERS, npl_tables.TOTAL[name][0], strict=True)
        covered = {froude: total for froude, total in towed if 1 <= round(froude * model.slenderness**0.5, 2) <= 2}
        assert MEASURED_TOTALS[name] == covered
