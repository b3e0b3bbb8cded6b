import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning
from handbook.hull import Hull
from handbook.hydrostatics import bonjean

BOX = Hull.box(length=40, beam=8, depth=4)
_X, _Z = np.linspace(-20, 20, 21), np.linspace(0, 2.5, 11)
WIGLEY = Hull.from_offsets(_X, _Z, 2 * np.outer(1 - (_X / 20) ** 2, 1 - (1 - _Z / 2.5) ** 2))


def test_wigley_sections_have_the_parabolas_area_and_centre():
    curves = bonjean.bonjean_curves(WIGLEY)
    exact = 2 / 3 * 4 * 2.5 * (1 - (curves.x / 20) ** 2)
    assert curves.areas[:, -1] == pytest.approx(exact, rel=1e-3, abs=1e-9)
    assert curves.moments[:, -1] == pytest.approx(exact * 5 / 8 * 2.5, rel=1e-3, abs=1e-9)
    assert curves.to_frame().set_index(["x", "drafts"]).areas[0.0, 2.5] == curves.areas[10, -1]


def test_a_tunnel_is_taken_out_and_a_twin_counts_twice():
    tunnel = Hull.from_sections([0, 10], [[(0, 1), (1, 1), (1, 0), (3, 0), (3, 2)]] * 2, fair=False)
    assert bonjean.bonjean_curves(tunnel, drafts=[0.5, 1, 2]).areas[4] == pytest.approx([2, 4, 10])
    assert bonjean.bonjean_curves(tunnel.twin(separation=8), drafts=[1, 2]).areas[4] == pytest.approx([8, 20])


def test_hand_table_converges_on_a_semicircle():
    z = 1 - np.cos(np.linspace(0, np.pi / 2, 200))
    table = bonjean.section_table(heights=z, half_breadths=np.sqrt(1 - (1 - z) ** 2))
    assert table.areas[-1] == pytest.approx(math.pi / 2, rel=1e-4)
    assert table.moments[-1] / table.areas[-1] == pytest.approx(1 - 4 / (3 * math.pi), rel=1e-4)


def test_moments_from_a_table_of_areas_agree_with_the_kernel():
    curves = bonjean.bonjean_curves(WIGLEY)
    again = bonjean.tabulated_bonjean_curves(x=curves.x, drafts=curves.drafts, areas=curves.areas)
    assert again.moments[:, -1] == pytest.approx(curves.moments[:, -1], rel=1e-3, abs=1e-9)


@given(draft=st.floats(1, 3), trim=st.floats(-1.9, 1.9), overhang=st.sampled_from([0, 0.01]))
def test_a_trimmed_box_by_hand_and_by_kernel(draft, trim, overhang):
    box = BOX.described(perpendiculars=(overhang, 40 - overhang))
    by_hand = bonjean.read_bonjean_curves(bonjean.bonjean_curves(box), draft=draft, trim=trim, rule="Simpson")
    for found in (by_hand, bonjean.buoyancy_curve(box, draft=draft, trim=trim)):
        assert found.volume == pytest.approx(320 * draft)
        assert found.lcb_from_midships == pytest.approx(trim / box.lpp * 40**2 / (12 * draft), abs=1e-6)


@given(steepness=st.floats(0.01, 0.14), crest=st.floats(-50, 50))
def test_trochoid_is_the_path_of_a_rolling_point_and_holds_still_waters_volume(steepness, crest):
    wave = bonjean.RegularWave(height=30 * steepness, length=30, crest=crest)
    angle, radius = np.linspace(-7, 7, 57), 15 * steepness
    above = wave(crest + 30 * angle / (2 * np.pi) - radius * np.sin(angle)) - radius * np.cos(angle)
    assert np.ptp(above) < 1e-9
    assert wave(np.arange(600) / 20).mean() == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize(("condition", "sign"), [("hogging", -1), ("sagging", 1)])
def test_buoyancy_curve_gives_the_wave_bending_moment_of_a_box(condition, sign):
    wave = bonjean.wave_amidships(BOX, height=2, condition=condition, shape="cosine")
    found = bonjean.balanced_buoyancy(BOX, displacement=640, lcg=20, wave=wave)
    moment = (found.per_metre - 16) * np.maximum(20 - found.x, 0) @ found.weights
    assert moment == pytest.approx(sign * 8 * 40**2 / (2 * math.pi**2), rel=1e-4)


@pytest.mark.parametrize("length", [2.0, 5.3, 15.0])
def test_a_short_wave_is_not_lost_between_the_sections(length):
    wave = bonjean.RegularWave(height=0.2, length=length, shape="cosine")
    exact = 640 + 8 * 0.1 * length / (2 * math.pi) * math.sin(2 * math.pi * 40 / length)
    assert bonjean.buoyancy_curve(BOX, draft=2, wave=wave).volume == pytest.approx(exact, abs=1e-4)


@pytest.mark.filterwarnings("ignore::handbook.OutOfRangeWarning")
@given(draft=st.floats(0.1, 2.2), trim=st.floats(-3, 3), height=st.floats(0, 2), crest=st.floats(-20, 20))
def test_balance_finds_the_waterline_again(draft, trim, height, crest):
    wave = bonjean.RegularWave(height=height, length=30, crest=crest)
    held = bonjean.buoyancy_curve(WIGLEY, draft=draft, trim=trim, wave=wave, density=1.025)
    free = bonjean.balanced_buoyancy(WIGLEY, displacement=held.displacement, lcg=held.lcb, wave=wave, density=1.025)
    assert (free.draft, free.trim) == pytest.approx((draft, trim), abs=1e-5)


def test_warnings():
    with pytest.warns(OutOfRangeWarning, match="above the deck edge"):
        assert bonjean.buoyancy_curve(BOX, draft=3.5, trim=2).freeboard == pytest.approx(-0.5)
    with pytest.warns(OutOfRangeWarning, match="too far apart"):
        bonjean.read_bonjean_curves(bonjean.bonjean_curves(BOX), draft=2, wave=bonjean.design_wave(BOX, area="C"))
    with pytest.warns(OutOfRangeWarning, match="broken"):
        bonjean.RegularWave(height=2, length=10)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: bonjean.bonjean_curves("hull.csv"), "a Hull"),
        (lambda: bonjean.bonjean_curves(BOX, drafts=[2, 1]), r"drafts\[1\]"),
        (lambda: bonjean.section_table(heights=[0, 1], half_breadths=[1, 2, 3]), "one for each height"),
        (lambda: bonjean.section_table(heights=[0, 1], half_breadths=[1, 2], tunnel_widths=1.5), "at most the half"),
        (lambda: bonjean.tabulated_bonjean_curves(x=[0, 1], drafts=[0, 1, 2], areas=[[0, 2, 1]] * 2), "draft below"),
        (lambda: bonjean.tabulated_bonjean_curves(x=[0, 1], drafts=[1, 2], areas=[[1, 2]] * 2), "at the keel"),
        (lambda: bonjean.tabulated_bonjean_curves(x=[0, 1], drafts=[0, 1], areas=[0, 2]), "one row for each station"),
        (lambda: bonjean.read_bonjean_curves(BOX, draft=1), "curves is"),
        (lambda: bonjean.read_bonjean_curves(bonjean.bonjean_curves(BOX, drafts=[0, 2]), draft=3), "on the curves"),
        (lambda: bonjean.read_bonjean_curves(bonjean.bonjean_curves(BOX, drafts=[1, 2]), draft=0.5), "on the curves"),
        (lambda: bonjean.read_bonjean_curves(bonjean.bonjean_curves(BOX), draft=-1), "displaces nothing"),
        (lambda: bonjean.buoyancy_curve(BOX, draft=[1, 2]), "a single number"),
        (lambda: bonjean.buoyancy_curve(BOX, draft=1, wave=1.5), "a RegularWave"),
        (lambda: bonjean.balanced_buoyancy(BOX, displacement=1280, lcg=20), "whole hull"),
        (lambda: bonjean.balanced_buoyancy(BOX, displacement=640, lcg=0), "stands on one end"),
        (lambda: bonjean.RegularWave(height=4, length=10), "over π"),
        (lambda: bonjean.design_wave(BOX, area="D"), "one of"),
    ],
)
def test_bad_input_is_named(call, message):
    with pytest.raises(InputError, match=message):
        call()
