import dataclasses
import math
import pickle
import time

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from handbook import InputError
from handbook.hull import Hull, cut
from tests.hull_shapes import box, cylinder, raked_barge, rectangle, tunnel, twin_boxes, wigley, wigley_table

NAN = math.nan


def test_a_coarse_circle_is_faired_to_the_circle():
    section = cylinder().faired_sections[0]
    assert np.hypot(section[:, 0], section[:, 1] - 2) == approx(2, abs=2e-5)
    assert cylinder().volume == approx(80 * math.pi, rel=2e-4)


def test_without_fairing_the_points_are_joined_by_straight_lines():
    x, z, y = wigley_table()
    assert Hull.from_offsets(x, z, y, fair=False).volume == approx(2 * np.trapezoid(np.trapezoid(y, z), x), rel=1e-12)


def test_uneven_stations_and_waterlines():
    x = [0, 2.5, 5, 10, 15, 20, 30, 40, 50, 65, 80, 90, 95, 97.5, 100]
    hull = Hull.from_offsets(*wigley_table(x, [0, 0.25, 0.5, 1, 2, 3, 4, 5, 6.25]))
    assert hull.volume == approx(4 / 9 * 6250, rel=5e-4)


@given(st.lists(st.floats(0.1, 5), min_size=30, max_size=30))
def test_fairing_never_overshoots(values):
    table = np.reshape(values, (6, 5))
    x, z = np.array([0, 3, 10, 20, 24, 30.0]), np.array([0, 0.4, 1, 2, 3.0])
    hull = Hull.from_offsets(x, z, table)
    for share in (0.2, 0.5, 0.9):
        up = hull.half_breadths(z[:-1] + share * np.diff(z))
        assert np.all(up <= np.maximum(table[:, 1:], table[:, :-1]) + 1e-9)
        assert np.all(up >= np.minimum(table[:, 1:], table[:, :-1]) - 1e-9)
        along = hull.half_breadths(z, x=x[:-1] + share * np.diff(x))
        assert np.all(along <= np.maximum(table[1:], table[:-1]) + 1e-9)
        assert np.all(along >= np.minimum(table[1:], table[:-1]) - 1e-9)
    assert hull.half_breadths(z) == approx(table)


@pytest.mark.parametrize(
    ("section", "area"),
    [
        ([(0, 0), (4, 0), (5, 1), (5, 3)], 29),
        ([(0, 0), (2, 0), (4, 0), (5, 1), (5, 2), (5, 3)], 29),
        ([(0, 0), (3, 0.3), (4.5, 1.2), (5, 3)], 24.75),
        ([(0, 0), (2, 0.5), (4, 1), (4.5, 2), (5, 3)], 22),
    ],
    ids=["chamfer", "chamfer among straight runs", "two chines", "chine in a table"],
)
def test_chines_stay_sharp(section, area):
    assert Hull.from_sections([0, 1], [section, section]).volume == approx(area, rel=1e-12)


def test_a_chine_is_joined_to_the_chine_when_sections_differ_in_their_points():
    aft, forward = [(0, 0), (4, 0.5), (5, 3)], [(0, 0), (1.5, 0.5), (3, 1), (5, 3)]
    hull = Hull.from_sections([0, 10], [aft, forward])
    assert hull.half_breadths(0.75, x=5) == approx(3.5)


def test_straight_tapers_and_parallel_body_stay_straight():
    x = np.arange(0, 61, 5.0)
    half = np.interp(x, [0, 10, 45, 60], [2, 5, 5, 0])
    hull = Hull.from_offsets(x, [0, 3], np.column_stack([half, half]))
    assert hull.volume == approx(6 * (35 + 175 + 37.5), rel=1e-12)


@given(st.floats(0.05, 3))
def test_raked_barge(draft):
    found = cut(raked_barge(), draft=draft)
    assert found.volume == approx(10 * draft * (48 + 2 * draft), rel=5e-5)
    assert found.waterplane_area == approx(10 * (48 + 4 * draft), rel=1e-3)
    assert found.wetted_surface == approx(480 + 20 * math.sqrt(5) * draft + 2 * draft * (48 + 2 * draft), rel=1.2e-3)


def test_raked_barge_from_a_table_with_empty_cells():
    x, z = [0, 2, 4, 6, 30, 54, 56, 58, 60], np.array([0, 1, 2, 3.0])
    keel = np.array([3, 2, 1, 0, 0, 0, 1, 2, 3])
    assert Hull.from_offsets(x, z, np.where(z >= keel[:, None], 5, NAN)).volume == approx(1620, rel=1e-9)


def test_a_v_section_is_carried_down_to_its_keel():
    hull = Hull.from_offsets([0, 10], [0, 1, 2, 3], [[NAN, 0.6, 1.6, 2.6]] * 2)
    assert (hull.bottom, hull.volume) == approx((0.4, 26 * 2.6))


def test_keel_and_deck_heights():
    hull = Hull.from_offsets([0, 10], [0, 1, 2, 3], np.full((2, 4), 2.0), keel=[0.5, 0], deck=[2.5, 4])
    assert hull.volume == approx(4 * 10 * 3)
    assert hull.deck_edge == approx(np.array([[0, 2, 2.5], [10, 2, 4]]))


def test_camber():
    hull = Hull.from_sections([0, 10], [rectangle(0)] * 2, camber=0.2)
    assert hull.volume - 300 == approx(2 / 3 * 10 * 0.2 * 10, rel=1e-3)
    assert (hull.depth, hull.top) == approx((3, 3.2))


def test_tunnels():
    found = cut(tunnel(), draft=[0.5, 1, 2])
    assert found.volume == approx([120, 240, 640])
    assert found.waterplane_area == approx([240, 240, 400])
    assert found.transverse_inertia[0] == approx(40 * 2 / 3 * (1 + 125 - 27))
    assert found.waterline_beam == approx(10)


def test_twin_skegs_below_a_raised_bottom():
    section = [(0, 1), (2, 1), (2, 0), (3, 0), (3, 1), (5, 1), (5, 3)]
    assert cut(Hull.from_sections([0, 10], [section] * 2), draft=[0.5, 2]).volume == approx([10, 120])


def test_a_step_and_transoms():
    hull = Hull.from_sections([0, 10, 10, 30], [rectangle(1), rectangle(1), rectangle(0), rectangle(0)])
    found = cut(hull, draft=2)
    assert (found.volume, found.lcb) == approx((500, 17))
    assert found.wetted_surface == approx(300 + 2 * 50 + 10 + 10 + 20)
    assert found.at([5, 9.99, 10.01, 30, 31], found.areas) == approx([10, 10, 20, 20, 0])


def test_a_section_in_two_pieces():
    pieces = [[(0, 3), (2, 5)], [(0, 0), (1, 1), (0, 2)]]
    found = cut(Hull.from_sections([0, 10], [pieces, pieces]), draft=[1, 2.5, 4])
    assert found.volume == approx([10, 20, 30])
    assert found.waterplane_area == approx([20, 0, 20])
    assert found.wetted_surface[1] == approx(40 * math.sqrt(2) + 4)


def test_a_bulb_ahead_of_the_stem_is_not_deck():
    hull = Hull.from_sections([0, 30, 32], [rectangle(0), rectangle(0), [(0, 0), (0.5, 0.5), (0, 1)]])
    assert hull.deck_edge[:, 0].tolist() == [0, 30]


def test_stations_and_points_may_run_either_way():
    sections = [rectangle(1), rectangle(0), rectangle(0, half=2)]
    one = cut(Hull.from_sections([0, 5, 20], sections), draft=2)
    other = cut(Hull.from_sections([20, 5, 0], [each[::-1] for each in sections[::-1]]), draft=2)
    assert (one.volume, one.lcb) == (other.volume, other.lcb)


def test_parts_add_up_to_the_whole():
    state = {"draft": 5, "heel": 20, "trim": 1.5}
    halves = [(None, 37.3), (37.3, None)], [(None, 1.2), (1.2, None)], [(None, 3.3), (3.3, None)]
    parts = [cut(wigley().part(x=x, y=y, z=z), **state) for x in halves[0] for y in halves[1] for z in halves[2]]
    whole = cut(wigley(), **state)
    assert sum(each.volume for each in parts) == approx(whole.volume, rel=2e-5)
    for centre in ("lcb", "tcb", "kb"):
        assert sum(each.volume * getattr(each, centre) for each in parts) / whole.volume == approx(
            getattr(whole, centre), abs=2e-3
        )


def test_a_wing_tank():
    tank = box().part(x=(10, 20), y=(3.5, None), z=(1, None))
    found = cut(tank, draft=2)
    assert (tank.volume, tank.beam, tank.bottom, tank.top) == approx((50, 2, 1, 3.5))
    assert (found.volume, found.lcb, found.tcb, found.kb, found.transverse_inertia) == approx(
        (20, 15, 4.5, 1.5, 80 / 12)
    )
    assert tank.stations.tolist() == [10, 20]
    assert twin_boxes().part(y=(0, None)).volume == approx(180)


def test_a_hull_cannot_be_changed():
    x, z, table = wigley_table()
    hull = Hull.from_offsets(x, z, table, name="Wigley", perpendiculars=(2, 96), design_draft=6, notes=["A note."])
    x[:] = table[:] = 0
    assert (hull.midships, hull.lpp, hull.beam, hull.stations[-1], hull.notes) == (49, 94, 10, 100, ("A note.",))
    with pytest.raises(dataclasses.FrozenInstanceError):
        hull.name = "Other"
    for array in (
        hull.stations,
        hull.x,
        hull.sections[3],
        hull.faired_sections[3],
        hull.deck_edge,
        hull.kernel.weights,
    ):
        with pytest.raises(ValueError, match="read-only"):
            array[0] = 1
    assert pickle.loads(pickle.dumps(hull)).volume == hull.volume


R = rectangle(0)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Hull.from_sections([0, 5, 3, 9], [R] * 4), r"Station 2 \(x = 3 m\) is out of order"),
        (lambda: Hull.from_sections([0, 5, 5, 5], [R] * 4), "Station 3 .* third"),
        (lambda: Hull.from_sections([0], [R]), "at least two"),
        (lambda: Hull.from_sections([0, NAN], [R, R]), r"x\[1\]"),
        (lambda: Hull.from_sections([0, 5], [R]), "2 stations but 1 sections"),
        (lambda: Hull.from_sections([0, 5], None), "sections is"),
        (lambda: Hull.from_sections([0, 5], [R, []]), "Station 1 .* rows of y, z"),
        (lambda: Hull.from_sections([0, 5], [R, [(0, 0), (1,)]]), "Station 1"),
        (lambda: Hull.from_sections([0, 5], [R, [(0, 0), (NAN, 1)]]), "Station 1 .* point 1"),
        (lambda: Hull.from_sections([0, 5], [R, [(0, 0), (-2, 1)]]), "Station 1 .* half-breadth of point 1"),
        (lambda: Hull.from_sections([0, 5], [R, [(0, 0), (5, 3), (5, 0), (1, 3)]]), "Station 1 .* crosses itself"),
        (lambda: Hull.from_sections([0, 5], [[(0, 0), (0, 1)]] * 2), "no volume"),
        (lambda: Hull.from_sections([0, 5], [R, R], perpendiculars=(5, 0)), "perpendiculars"),
        (lambda: Hull.from_offsets([0, 5, 9], [0, 1], np.ones((2, 3))), "one row for each station"),
        (lambda: Hull.from_offsets([0, 5], [0, 1], [[1, 1], [1, -1]]), "Station 1 .* z = 1 m"),
        (lambda: Hull.from_offsets([0, 5], [0, 2, 1, 3], np.ones((2, 4))), "Waterline 2"),
        (lambda: Hull.from_offsets([0, 5], [0, 1], np.full((2, 2), NAN)), "no numbers"),
        (lambda: Hull.from_offsets([0, 5], [0, 1], np.ones((2, 2)), deck=[1, -1]), "Station 1 .* deck"),
        (lambda: Hull.box(length=10, beam=0, depth=1), "beam"),
        (lambda: box().twin(separation=10), "overlap"),
        (lambda: box().part(x=(70, 80)), "No part"),
        (lambda: box().part(y=(6, 8)), "No part"),
        (lambda: box().scaled(-1), "factor"),
        (lambda: box().section_at(61), "on the hull"),
    ],
)
def test_bad_input(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_more_than_a_million_points_are_refused_at_once():
    start = time.process_time()
    with pytest.raises(InputError, match="1,001,000 points"):
        Hull.from_offsets(np.arange(1001), np.arange(1000), np.ones((1001, 1000)))
    with pytest.raises(InputError, match="1,200,000 points"):
        Hull.from_sections([0, 1], [np.ones((600_000, 2))] * 2)
    assert time.process_time() - start < 0.5


def test_a_bulb_that_ends_does_not_rise_into_the_stem_above_it():
    bulb, stem = [(0, 0), (1, 1), (0, 2)], [(0, 4), (2, 6)]
    found = cut(Hull.from_sections([0, 10], [[bulb, stem], stem]), draft=[1, 3, 6])
    assert found.volume == approx([5, 10, 50])
    assert found.waterplane_area == approx([10, 0, 40])


@pytest.mark.parametrize("x", [[0, 8, 32, 40], np.arange(0, 41, 4)])
def test_zeros_under_the_rakes_of_a_barge_are_no_hull(x):
    z = np.arange(7) * 0.5
    keel = np.interp(x, [0, 8, 32, 40], [2, 0, 0, 2])
    barge = Hull.from_offsets(x, z, 5.0 * (z >= keel[:, None]), notes=["Mine."])
    drafts = np.array([0.5, 1.7])
    assert cut(barge, draft=drafts).volume == approx(10 * (24 * drafts + 4 * drafts**2), rel=1e-3)
    assert barge.notes[0] == "Mine."
    assert "zeros are read as no hull" in barge.notes[1]


@pytest.mark.parametrize("empty", [0.0, np.nan])
def test_a_rake_stays_flat_when_its_keel_lies_between_waterlines(empty):
    z, keel = np.arange(5.0), np.array([2.5, 1.25, 0, 0, 1.25, 2.5])
    barge = Hull.from_offsets([0, 5, 10, 50, 55, 60], z, np.where(z >= keel[:, None], 5, empty), keel=keel)
    assert cut(barge, draft=3).volume == approx(10 * (60 * 3 - 10 * 2.5))
    assert "carried down to a flat bottom" in barge.notes[0]


def test_a_zero_above_the_deck_does_not_draw_the_side_in():
    hull = Hull.from_offsets([0, 60], np.arange(6.0), [[5, 5, 5, 5, 5, 0]] * 2, deck=4.5)
    assert (hull.depth, hull.volume) == approx((4.5, 60 * 10 * 4.5))


def test_a_zero_at_the_keel_of_a_hull_with_deadrise_is_a_point():
    hull = Hull.from_offsets([0, 40], [0, 1, 2, 3], [[0, 5, 5, 5]] * 2)
    assert hull.volume == approx(40 * (5 + 20))


def test_a_table_too_small_to_fair_says_so():
    hull = Hull.from_offsets([0, 20, 40], [0, 1.5, 3], np.outer([0, 5, 0], [0, 0.75, 1]))
    assert [note.split(",")[0] for note in hull.notes] == ["With only 3 stations", "With only 3 waterlines"]
    assert Hull.from_offsets([0, 20, 40], [0, 1, 3], [[0, 2, 6]] * 3).notes == ()
