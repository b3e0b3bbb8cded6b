import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import PchipInterpolator

from handbook import InputError, OutOfRangeWarning, lines
from handbook.core.files import data_file
from handbook.hull import Hull, read_offsets
from handbook.hydrostatics import hydrostatics
from handbook.lines import thesis

BOTH = pytest.mark.parametrize("transform", [lines.one_minus_prismatic, lines.lackenby], ids=lambda each: each.__name__)
TANKER = thesis.parent_curve(120)
PARABOLA = lines.area_curve_through(x=np.linspace(0, 100, 21), areas=20 * (1 - np.linspace(-1, 1, 21) ** 2))
TRAPEZIUM = lines.area_curve_through(x=[0, 30, 80, 100], areas=[0, 10, 10, 0], fair=False)


def test_a_parabola_and_a_trapezium_have_their_exact_properties():
    assert PARABOLA.prismatic_coefficient == pytest.approx(2 / 3, rel=1e-9)
    assert (TRAPEZIUM.volume, TRAPEZIUM.aft_prismatic, TRAPEZIUM.fore_prismatic) == pytest.approx((750, 0.7, 0.8))
    assert TRAPEZIUM.lcb_from_midships == pytest.approx((150 * 20 + 500 * 55 + 100 * 260 / 3) / 750 - 50)
    assert (TRAPEZIUM.parallel_aft, TRAPEZIUM.parallel_forward) == (20, 30)


def test_a_step_gives_each_of_its_stations_its_own_area():
    curve = lines.area_curve_through(x=[0, 2, 2, 10], areas=[1, 1, 3, 3])
    assert curve.station_areas == pytest.approx([1, 1, 3, 3])
    assert curve.volume == pytest.approx(26)


def test_a_box_has_a_level_curve():
    curve = lines.area_curve(Hull.box(length=20, beam=5, depth=3), draft=2)
    assert curve.areas == pytest.approx(10)
    assert curve.prismatic_coefficient == pytest.approx(1)


def test_a_trapezium_is_made_symmetric_with_the_ends_that_geometry_gives():
    change = lines.one_minus_prismatic(TRAPEZIUM, prismatic_coefficient=0.85, lcb_from_midships=0)
    assert change.stations == pytest.approx([0, 15, 85, 100], abs=2e-3)
    assert change.hull is None


def test_filling_a_parabola_opens_a_parallel_body():
    change = lines.one_minus_prismatic(PARABOLA, prismatic_coefficient=0.75)
    assert (change.parallel_aft, change.parallel_forward) == pytest.approx((12.5, 12.5), abs=3e-3)


def test_the_hand_formula_agrees_with_the_solver_when_the_parallel_body_changes_too():
    x = np.linspace(-1, 1, 41)
    parent = lines.area_curve_through(x=x, areas=1 - (np.maximum(np.abs(x) - 0.2, 0) / 0.8) ** 2)
    prismatic, moment = 0.2 + 0.8 * 2 / 3, 0.02 + 0.8 * 2 / 3 * (0.2 + 0.8 * 3 / 8)
    change = lines.lackenby(parent, prismatic_coefficient=prismatic + 0.02, parallel_aft=0.3, parallel_forward=0.3)
    constant = lines.lackenby_constant(prismatic=prismatic, centroid=moment / prismatic, parallel=0.2)
    fore = change.parent_stations > 0.21
    by_hand = lines.lackenby_shift(
        position=change.parent_stations[fore],
        prismatic=prismatic,
        change=0.02,
        parallel=0.2,
        parallel_change=0.1,
        constant=constant,
    )
    assert (change.stations - change.parent_stations)[fore] == pytest.approx(by_hand, abs=1e-4)


@BOTH
@settings(max_examples=12)
@given(prismatic=st.floats(0.755, 0.81), lcb=st.floats(0, 3))
def test_a_curve_reaches_its_target_by_an_independent_integration(transform, prismatic, lcb):
    curve = transform(TANKER, prismatic_coefficient=prismatic, lcb_from_midships=lcb).curve
    x = np.linspace(*curve.stations[[0, -1]], 2001)
    areas = PchipInterpolator(curve.stations, curve.station_areas)(x)
    volume = np.trapezoid(areas, x)
    assert volume / (120 * np.interp(0, x, areas)) == pytest.approx(prismatic, abs=1e-3)
    assert np.trapezoid(areas * x, x) / volume == pytest.approx(lcb, abs=0.03)


@BOTH
@pytest.mark.parametrize("name", ["barge", "motor-cargo-vessel", "passenger-boat", "tunnel-stern-tug"])
@pytest.mark.filterwarnings("ignore:Another of the parent")  # The passenger boat is fullest aft of midships.
def test_a_hull_reaches_its_target_and_keeps_her_dimensions(transform, name):
    parent = read_offsets(data_file(f"hulls/{name}.csv"))
    before = hydrostatics(parent, draft=parent.design_draft)
    prismatic, lcb = before.prismatic_coefficient + 0.015, before.lcb_from_midships + 0.003 * parent.lpp
    new = transform(parent, prismatic_coefficient=prismatic, lcb_from_midships=lcb).hull
    after = hydrostatics(new, draft=parent.design_draft)
    assert after.prismatic_coefficient == pytest.approx(prismatic, abs=2e-4)
    assert after.lcb_from_midships == pytest.approx(lcb, abs=2e-4 * parent.lpp)
    assert (new.lpp, new.beam, new.top) == pytest.approx((parent.lpp, parent.beam, parent.top))


@BOTH
def test_asking_for_the_parent_gives_the_parent(transform):
    change = transform(TANKER, prismatic_coefficient=TANKER.prismatic_coefficient)
    assert change.stations == pytest.approx(change.parent_stations, abs=5e-3)


def test_a_smaller_section_coming_amidships_is_told():
    with pytest.warns(OutOfRangeWarning, match="midship area changes by -"):
        lines.one_minus_prismatic(PARABOLA, prismatic_coefficient=0.73, lcb_from_midships=5)


def test_a_twin_stays_a_twin():
    twin = read_offsets(data_file("hulls/motor-cargo-vessel.csv")).twin(separation=15)
    new = lines.lackenby(twin, prismatic_coefficient=0.84).hull
    assert new.centrelines == twin.centrelines
    assert hydrostatics(new, draft=2.6).prismatic_coefficient == pytest.approx(0.84, abs=2e-4)


@pytest.mark.parametrize(
    ("transform", "parent", "arguments", "reason"),
    [
        (lines.one_minus_prismatic, PARABOLA, {"prismatic_coefficient": 0.6}, "out of a parallel body that is 0 m"),
        (lines.one_minus_prismatic, TANKER, {"prismatic_coefficient": 0.7}, r"can reach is about C_P 0\.74"),
        (lines.one_minus_prismatic, TANKER, {"prismatic_coefficient": 1}, "no length would be left"),
        (lines.lackenby, PARABOLA, {"prismatic_coefficient": 0.9}, "would run into each other"),
        (
            lines.lackenby,
            TANKER,
            {"prismatic_coefficient": 0.77, "parallel_aft": 70},
            "no length would be left for the run",
        ),
        (lines.lackenby, TANKER, {"prismatic_coefficient": 0.77, "parallel_aft": -9}, "aft of its after end"),
        (
            lines.lackenby,
            TANKER,
            {"prismatic_coefficient": 0.77, "lcb_from_midships": 61},
            "between the perpendiculars",
        ),
        (lines.lackenby, TANKER, {"prismatic_coefficient": [0.7, 0.8]}, "a single number"),
        (lines.lackenby, TANKER, {"prismatic_coefficient": 0.77, "draft": 3}, "already drawn for one draft"),
        (lines.lackenby, "ship.csv", {"prismatic_coefficient": 0.77}, "a Hull or an AreaCurve"),
        (lines.lackenby, Hull.box(length=9, beam=3, depth=2), {"prismatic_coefficient": 0.9}, "no design draft"),
        (lines.lackenby, Hull.box(length=9, beam=3, depth=2), {"prismatic_coefficient": 0.9, "draft": 1}, "has no run"),
    ],
)
def test_what_cannot_be_reached_is_refused_with_the_reason(transform, parent, arguments, reason):
    with pytest.raises(InputError, match=reason):
        transform(parent, **arguments)


@pytest.mark.parametrize("areas", [[1, 2], [0, 0, 0], [1, -1, 1], [1, np.nan, 1], [1, 0, 1], 3, "many"])
def test_areas_that_make_no_curve_are_refused(areas):
    with pytest.raises(InputError):
        lines.area_curve_through(x=[0, 1, 2], areas=areas)
