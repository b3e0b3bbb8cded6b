"""From weights and tanks to a verdict, against closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from handbook import InputError, OutOfRangeWarning
from handbook.core.checks import Verdict
from handbook.core.errors import ConvergenceError
from handbook.core.record import unrecorded
from handbook.hull import Hull
from handbook.stability.exact import CapsizesError, PlungesError, SinksError, solver
from handbook.stability.loading import Cargo, LoadingCondition, Opening, SideArea, Tank, load_ship, standard_conditions
from handbook.stability.rules import NEVER
from handbook.weights import WeightItem
from tests.stability.loading.box_barge import BM, BOX, KM, barge, check, laden, slope, wall_sided, wall_sided_area

GM = KM - 3
FLOODING = slope(1.5, 5)


def test_the_rules_are_told_what_a_box_is():
    record = load_ship(barge(), laden()).record
    expected = {
        "displacement": 800, "volume": 800, "draft": 2, "freeboard": 2, "kg": 3, "gm0": GM, "gm": GM, "length": 40,
        "waterline_length": 40, "waterline_beam": 10, "block_coefficient": 1, "flooding_angle": FLOODING,
        "deck_edge_angle": slope(2, 5), "bilge_emergence_angle": slope(2, 5), "opening_height": 1.5,
        "opening_offset": 5, "windage_area": 80 + 40, "windage_height": (80 * 3 + 40 * 6) / 120,
    }  # fmt: skip
    assert {name: getattr(record, name) for name in expected} == approx(expected, abs=1e-6)


def test_the_verdict_in_area_b_is_the_one_worked_by_hand():
    result = load_ship(barge(), laden()).assess("china-inland", navigation_area="B")
    period = (0.55 + 0.07 * 5) * 10 / math.sqrt(GM)  # 6.11 s
    c1, f = np.interp(period, [6, 6.5], [0.110, 0.097]), np.interp(period, [6, 6.5], [0.00466, 0.00388])
    roll = 11.75 * c1 * math.sqrt((0.21 + 0.26 * 1.5) / (f + 0.0025 * 5))
    capsizing = (wall_sided_area(FLOODING, GM) - wall_sided_area(roll, GM)) / math.radians(FLOODING + roll)
    wind = 1.3 * 241 * 120 * (4 - 0.9 * 2) / 1000 / (9.81 * 800)
    area = check(result, "Area under GZ")
    assert (area.actual, area.at_least) == approx(
        (wall_sided_area(FLOODING, GM), 0.9 * (0.052 + 0.0015 * (20 - FLOODING))), rel=1e-3
    )
    assert check(result, "Wind criterion").actual == approx(capsizing / wind, rel=1e-3)
    assert wall_sided(check(result, "Heel in a turn").actual, GM) == approx(0.045 * 4**2 / 40 * 3, rel=1e-3)
    assert result.passed


@pytest.mark.parametrize("side", [1, -1])
def test_a_ship_with_a_list_is_judged_on_the_low_side_and_by_the_openings_of_both(side):
    high_side = Opening("Door", x=20, y=-5 * side, z=3, both_sides=False)
    loaded = load_ship(barge(openings=[high_side]), laden(tcg=0.2 * side))
    assert wall_sided(loaded.equilibrium.heel, GM) == approx(
        0.15 * side * math.cos(math.radians(loaded.equilibrium.heel))
    )
    assert loaded.curve.at(10) == approx(wall_sided(10, GM) - 0.15 * math.cos(math.radians(10)))
    assert (loaded.record.flooding_angle, loaded.first_opening) == (approx(slope(1, 5)), "Door")
    assert loaded.record.freeboard < 2 - 0.3


def test_an_opening_to_port_alone_limits_an_upright_ship():
    ship = barge(openings=[Opening("Door", x=20, y=-5, z=3, both_sides=False)])
    assert load_ship(ship, laden()).record.flooding_angle == approx(slope(1, 5))


def test_an_opening_that_never_floods_is_not_one_that_is_unknown():
    mast = Opening("Vent", x=20, y=0, z=9)
    for openings in ([], [mast]):
        loaded = load_ship(barge(openings=openings), laden(weight=200))
        assert loaded.record.flooding_angle == NEVER
        assert loaded.assess("china-inland", navigation_area="B").passed


@pytest.mark.parametrize(
    ("ship", "condition", "wanted"),
    [
        (barge(openings=None), laden(), "flooding_angle"),
        (barge(profile=None), laden(), "windage_area"),
        (barge(speed=None), laden(), "speed"),
        (barge(), laden(cargo=None), "cargo"),
        (barge(ship_type="ferry", full_displacement=800), laden(), "passengers"),
    ],
)
def test_a_missing_input_is_not_checked(ship, condition, wanted):
    result = load_ship(ship, condition).assess("china-inland", navigation_area="B")
    assert result.verdict is Verdict.NOT_CHECKED
    assert any(wanted in each.missing for each in result.not_checked)


@settings(max_examples=8, deadline=None)
@given(st.floats(-60, 60), st.floats(-2, 2), st.floats(-0.3, 0.3))
def test_nothing_depends_on_the_origin_of_x_or_on_the_side(origin, lcg, tcg):
    usual = load_ship(barge(openings=[Opening("Door", x=35, y=4, z=4.2)]), laden(lcg=20 + lcg, tcg=tcg))
    moved = barge(
        hull=BOX.shifted(x=origin),
        lcg_from_midships=True,
        lightship=WeightItem("Lightship", weight=200, lcg=0, kg=2),
        openings=[Opening("Door", x=35 + origin, y=4, z=4.2)],
        profile=[SideArea.rectangle("House", x=(2 + origin, 12 + origin), z=(4, 8))],
    )
    other = load_ship(moved, laden(lcg=lcg, tcg=-tcg))
    assert other.curve.gz == approx(usual.curve.gz, abs=1e-6)
    for name in ("flooding_angle", "deck_edge_angle", "windage_area", "windage_height", "freeboard", "gm"):
        assert getattr(other.record, name) == approx(getattr(usual.record, name), abs=1e-5)


def test_windage_follows_a_trimmed_waterline_and_the_allowance_does_not():
    mast = SideArea("Sail", outline=[(30, 4), (34, 4), (30, 10)], factor=0.5)
    hull, sail, small = barge(profile=[mast], small_windage=True).windage(draft=2, trim=1.2)
    assert hull[1:] == approx((80, 3 - 40 * 1.2**2 / 24 / 80))
    assert sail[1:] == approx((6, 6))
    assert (small.area, small.area * small.height) == approx((0.025 * (140 + 6), 0.05 * (140 * 2.25 + 6 * 6)))


def test_a_catamaran_has_the_beam_and_gap_of_its_hulls():
    twin = Hull.box(length=40, beam=5, depth=4).twin(separation=9)
    record = load_ship(barge(hull=twin), laden()).record
    assert record.catamaran
    assert record.block_coefficient == approx(1)
    assert (record.hull_beam, record.hull_gap, record.beam, record.gm) == approx(
        (5, 4, 14, 1 + (25 / 12 + 4.5**2) / 2 - 3)
    )


def tank(name, y, x=(15, 25), **more):
    return Tank.box(name, x=x, y=y, z=(0, 2), **more)


@pytest.mark.parametrize("method", ["rule", "real"])
def test_a_half_full_box_costs_its_second_moment(method):
    ship = barge(tanks=[tank("Oil", (-3, 3), density=0.8)])
    loaded = load_ship(ship, laden(weight=552, fillings={"Oil": 0.5}), free_surface=method)
    kg, loss = (400 + 552 * 10 / 3 + 48 * 0.5) / 800, 0.8 * 10 * 6**3 / 12 / 800
    assert (loaded.kg, loaded.record.gm0, loaded.gm) == approx((kg, KM - kg, KM - kg - loss))
    assert loaded.curve.at(15) == approx(wall_sided(15, KM - kg - loss, BM - loss))


def test_the_real_liquid_of_a_nearly_empty_tank_is_a_wedge():
    ship = barge(tanks=[tank("Water", (-3, 3))])
    loaded = load_ship(ship, laden(weight=594, fillings={"Water": 0.05}), free_surface="real")
    angle = math.radians(15)
    base = math.sqrt(2 * 0.6 / math.tan(angle))
    shift = (3 - base / 3) * math.cos(angle) + (base * math.tan(angle) / 3 - 0.05) * math.sin(angle)
    assert loaded.curve.at(15) == approx(wall_sided(15, KM - loaded.kg) - 6 * shift / 800)


def test_the_rule_picks_the_worst_pair_of_each_liquid_and_any_other_slack_tank():
    tanks = [
        tank("Fuel P", (-5, -1), density=0.8), tank("Fuel S", (1, 5), density=0.8),
        tank("Fuel C", (-2.2, 2.2), x=(0, 10), density=0.8), tank("Water", (-1, 1)),
        tank("Pressed", (-1, 1), x=(26, 28), use="ballast"), tank("Dregs", (-1, 1), x=(28, 30), use="ballast"),
        tank("Slack", (-1, 1), x=(30, 32), use="ballast"), tank("Cargo", (-1, 1), x=(32, 34), use="cargo"),
    ]  # fmt: skip
    fillings = {"Fuel C": 1, "Pressed": 0.99, "Dregs": 0.04, "Slack": 0.3, "Cargo": 1}
    loaded = load_ship(barge(tanks=tanks), laden(fillings=fillings))
    counted = {each.tank.name: each.filling for each in loaded.free_surfaces}
    assert counted == {"Fuel P": 0.5, "Fuel S": 0.5, "Water": 0.5, "Slack": 0.3, "Cargo": 0.98}
    assert loaded.free_surface_loss * loaded.displacement == approx((2 * 0.8 * 10 * 4**3 + (10 + 2 + 2) * 2**3) / 12)


def test_crowding_worked_under_one_rule_goes_to_no_other():
    ship = barge(ship_type="passenger", passenger_centre=(20, 5), cabins=False)
    loaded = load_ship(ship, laden(passengers=100, crowding={"imo-general": (300, 0)}))
    assert (loaded.displacement, loaded.kg) == approx((807.5, (2400 + 7.5 * 5) / 807.5))
    assert check(loaded.assess("imo-general"), "Heel from crowding").passed
    assert loaded.assess("european-passenger").values["crowding moment"].value == approx(9.81 * 1.1 * 7.5 * 5)


def test_the_standard_conditions_of_a_cargo_ship():
    tanks = [tank("Fuel", (-1, 1)), tank("Sewage", (1, 2), use="sewage"), tank("Peak", (2, 3), use="ballast")]
    sand = Cargo("bulk", weights=[WeightItem("Sand", weight=400, lcg=20, kg=2)], wedge_mass=100, uncovered="sand")
    stores = [WeightItem("Stores", weight=10, lcg=20, kg=4)]
    conditions = standard_conditions(barge(tanks=tanks), cargo=sand, stores=stores, ballast={"Peak": 1})
    with unrecorded():
        weights = [load_ship(barge(tanks=tanks), each).displacement for each in conditions]
    assert weights == approx([200 + 400 + 10 + 40 + 2, 200 + 420 + 1 + 4 + 20, 200 + 1 + 4 + 20 + 20])
    assert [each.cargo.kind for each in conditions] == ["bulk", "bulk", "none"]


def test_the_standard_conditions_of_a_passenger_ship():
    ferry = barge(ship_type="ferry", passengers=100, passenger_centre=(20, 5))
    conditions = standard_conditions(ferry, cargo=laden().cargo)
    assert [(each.passengers, each.cargo.kind, each.departure) for each in conditions] == [
        (100, "general", True), (100, "general", False), (100, "none", False), (0, "none", False),
    ]  # fmt: skip


def test_a_list_or_a_trim_by_the_bow_at_departure_is_told():
    with unrecorded():
        loaded = load_ship(barge(), laden(lcg=21, tcg=0.1, departure=True))
    assert ["lists" in str(loaded.warnings[0]), "by the bow" in str(loaded.warnings[1])] == [True, True]


def test_a_ship_that_lolls_says_so_and_fails():
    with pytest.warns(OutOfRangeWarning, match="lolls"):
        loaded = load_ship(barge(), laden(kg=((KM + 0.05) * 800 - 400) / 600))
    assert loaded.curve.static_heel(0) == approx(slope(math.sqrt(2 * 0.05 / BM), 1), abs=0.05)
    assert loaded.assess("china-inland", navigation_area="C").verdict is Verdict.FAILED


def test_an_opening_under_water_says_so_and_fails():
    with pytest.warns(OutOfRangeWarning, match="floods at 0.0°"):
        loaded = load_ship(barge(openings=[Opening("Hole", x=20, y=5, z=1)]), laden())
    assert loaded.assess("china-inland", navigation_area="C").verdict is Verdict.FAILED


@pytest.mark.parametrize(
    ("condition", "error"),
    [(laden(weight=1400), SinksError), (laden(kg=12), CapsizesError), (laden(weight=1300, lcg=35), PlungesError)],
)
def test_a_ship_that_is_lost_says_how(condition, error):
    with pytest.raises(error):
        load_ship(barge(), condition)


def test_a_solve_that_fails_says_so(monkeypatch):
    monkeypatch.setattr(solver, "_QUICK_STEPS", 0)
    monkeypatch.setattr(solver, "_CAREFUL_STEPS", 1)
    with pytest.raises(ConvergenceError):
        load_ship(barge(), laden(lcg=22))


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: load_ship(barge(), laden(lcg=-6)), "origin of x"),
        (lambda: load_ship(barge(), laden(kg=None)), "has no kg"),
        (lambda: load_ship(barge(), laden(fillings={"Rum": 1})), "Rum"),
        (lambda: load_ship(barge(), laden(passengers=5)), "passenger_centre"),
        (lambda: load_ship(barge(), laden(weight=-300)), "total weight"),
        (lambda: load_ship(barge(), laden(), free_surface="none"), "free_surface"),
        (lambda: load_ship(BOX, laden()), "ship is"),
        (lambda: load_ship(barge(), laden()).assess("lloyds"), "rules is"),
        (lambda: load_ship(barge(), laden()).assess("china-inland"), "needs the option navigation_area"),
        (lambda: load_ship(barge(), laden()).assess("imo-general", area="A"), "it has none"),
        (lambda: laden(fillings={"Fuel": 50}), "filling of"),
        (lambda: laden(fillings=[0.5]), "fillings is"),
        (lambda: laden(crowding={"imo-general": 3}), "crowding is"),
        (lambda: LoadingCondition("x", weights=[3]), "weights"),
        (lambda: Cargo("none", weights=laden().cargo.weights), "name its kind"),
        (lambda: barge(speed=math.nan), "speed is"),
        (lambda: barge(lightship=200), "lightship is"),
        (lambda: barge(tanks=[tank("A", (0, 1)), tank("A", (1, 2))]), "Two tanks"),
        (lambda: barge(openings=[Opening("Door", x=-15, y=0, z=5)]), "origin of x"),
        (lambda: tank("A", (1, 0)), "lesser first"),
        (lambda: SideArea("Bow tie", outline=[(0, 0), (4, 2), (4, 0), (0, 3)]), "crossing itself"),
        (lambda: SideArea("Line", outline=[(0, 0), (1, 1)]), "three or more"),
        (lambda: standard_conditions(barge()), "full cargo"),
        (lambda: standard_conditions(barge(ship_type="ferry")), "number of passengers"),
    ],
)
def test_bad_input_is_refused_in_words(call, words):
    with pytest.raises(InputError, match=words):
        call()


def test_the_lowest_opening_at_the_steady_heel_need_not_be_the_first_to_flood():
    openings = [Opening("Scuttle", x=20, y=5, z=3.5), Opening("Exhaust", x=0, y=0.5, z=2.16)]
    boat = barge(ship_type="passenger", cabins=False, passenger_centre=(20, 4), openings=openings)
    loaded = load_ship(boat, laden(562.5, passengers=500))  # 800 t, so she floats at 2 m.
    result = loaded.assess("european-passenger")
    heel = math.radians(result.values["static heel from persons, wind and turning"].value)
    assert loaded.first_opening == "Scuttle"
    (failed,) = result.failed
    assert failed.actual == pytest.approx(0.16 * math.cos(heel) - 0.5 * math.sin(heel))
