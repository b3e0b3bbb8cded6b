"""The turning circle and the whole design."""

import contextlib
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import HandbookError, InputError, rudder
from handbook.present.figures import to_svg
from handbook.present.subjects.rudder_figures import rudder_drawing
from handbook.rudder import turning
from handbook.rudder.published import KVLCC2, KVLCC2_RUDDER

pytestmark = pytest.mark.filterwarnings("ignore::handbook.OutOfRangeWarning")

KEYS = ("length", "beam", "draft", "block_coefficient", "speed", "power", "screws", "navigation_area")
SHIPS = {
    name: dict(zip(KEYS, figures, strict=True))
    for name, figures in {
        "river cargo": (67.5, 10.8, 2, 0.82, 4.4, 440, 2, "B"),
        "tug": (26, 7.5, 2.2, 0.55, 5.5, 900, 2, "J2"),
        "fishing": (20, 5, 1.8, 0.52, 4.9, 160, 1, "coastal"),
        "tanker": (120, 20.2, 7.4, 0.744, 7.36, 4440, 1, "offshore"),
    }.items()
}
RIVER = SHIPS["river cargo"]


def test_the_integrator_follows_an_exact_circle():
    rows = turning.track(lambda _, state: [0, 0, 0, math.cos(state[5]), math.sin(state[5]), 0.5])
    assert np.hypot(rows[:, 3], rows[:, 4] - 2) == pytest.approx(2, rel=1e-3)


def test_the_step_is_fine_enough_and_the_steady_diameter_is_the_tracks(monkeypatch):
    blade = rudder.blade(**KVLCC2_RUDDER)
    usual = rudder.turning_circle(blade, **KVLCC2)
    monkeypatch.setattr(turning, "_STEP", 0.02)
    fine = rudder.turning_circle(blade, **KVLCC2)
    assert (usual.advance, usual.tactical_diameter) == pytest.approx((fine.advance, fine.tactical_diameter), rel=2e-3)
    ahead, across = (np.interp([360, 540], usual.heading, each) for each in (usual.ahead, usual.across))
    assert math.hypot(*np.diff(ahead), *np.diff(across)) == pytest.approx(usual.steady_diameter, rel=0.02)


def test_less_helm_or_a_slower_gear_takes_more_room():
    blade = rudder.blade(**KVLCC2_RUDDER)
    usual, gentle, slow = (rudder.turning_circle(blade, **KVLCC2, **o) for o in ({}, {"angle": 15}, {"helm_time": 60}))
    assert gentle.tactical_diameter > usual.tactical_diameter and slow.advance > usual.advance


@pytest.mark.parametrize("ship", SHIPS.values(), ids=SHIPS)
def test_each_ship_gets_a_rudder_that_passes_and_turns_her(ship):
    design = rudder.design_rudder(**ship)
    assert all(check.passed for check in design.checks)
    assert design.blade.span < ship["draft"]
    assert 2 < design.turning.tactical_diameter / ship["length"] < 5
    assert any("Assumed thrust of one" in each for each in design.assumed)


@pytest.mark.parametrize(("change", "said"), [({}, False), ({"ship_type": "fishing"}, True), ({"length": 19}, True)])
def test_a_ship_outside_the_inland_rules_is_told_so(change, said):
    design = rudder.design_rudder(**{**SHIPS["tug"], **change}, turning=False)
    assert any("in place of the rules for this ship" in each for each in design.assumed) == said


def test_the_thrust_from_the_power_is_near_yangs():
    """Yang's 5324.4 hp at the propeller gives 43751 kgf; the estimate starts from the engine's 4440 kW."""
    ship = {**SHIPS["tanker"], "wake": 0.347, "propeller_diameter": 4.18}
    estimated, known = rudder.design_rudder(**ship), rudder.design_rudder(**ship, thrust=429)
    assert estimated.ahead.force == pytest.approx(known.ahead.force, rel=0.03)


@settings(max_examples=25, deadline=None)
@given(
    st.floats(15, 130), st.floats(3, 8), st.floats(2.2, 6), st.floats(0.5, 0.88), st.floats(0.12, 0.3), st.booleans()
)
def test_any_ordinary_ship_gets_scantlings_that_pass(length, slender, flat, block, froude, sea):
    beam, speed = length / slender, froude * math.sqrt(9.81 * length)
    design = rudder.design_rudder(
        length=length,
        beam=beam,
        draft=beam / flat,
        block_coefficient=block,
        speed=speed,
        power=(length * beam**2 / flat * block) ** (2 / 3) * speed**3 / 30,
        screws=2,
        navigation_area="coastal" if sea else "A",
    )
    assert all(check.passed for check in design.checks[:5])
    assert design.turning.tactical_diameter > length


@pytest.mark.parametrize("name", ["length", "beam", "draft", "speed", "power", "area", "span", "stock", "thrust"])
@pytest.mark.parametrize("value", [1e-6, 1e8])
def test_an_absurd_figure_gives_a_message_or_finite_numbers(name, value):
    with contextlib.suppress(HandbookError):
        design = rudder.design_rudder(**{**RIVER, name: value})
        assert math.isfinite(design.gear_power + (design.turning.steady_diameter if design.turning else 0))


def test_the_gear_is_as_quick_as_each_rule_asks():
    times = [rudder.design_rudder(**ship, turning=False).required.helm_time for ship in SHIPS.values()]
    assert times == [20, 15, 28, 28]
    assert rudder.design_rudder(**{**RIVER, "navigation_area": "J1"}).required.helm_time == 12


def test_a_large_river_ship_is_held_to_the_amended_rules():
    ship = {**RIVER, "length": 145, "beam": 22, "draft": 4, "power": 3000, "ship_type": "passenger", "turning": False}
    assert all(check.passed for check in rudder.design_rudder(**ship).checks)
    poor = rudder.design_rudder(**{**ship, "screws": 1}, area=0.032 * 145 * 4)
    assert [str(check.rule)[-7:] for check in poor.checks if not check.passed] == ["3.2.1.8", "3.2.1.9"]


def test_a_thin_stock_a_slow_gear_and_a_tiny_rudder_fail():
    assert not rudder.design_rudder(**RIVER, helm_time=28).checks[4].passed
    assert not rudder.design_rudder(**RIVER, stock=100).checks[0].passed
    assert not rudder.design_rudder(**SHIPS["tanker"], area=2).checks[-2].passed


def test_the_drawing_labels_a_pintle():
    design = rudder.design_rudder(**RIVER, support="heel pintle", profile="flap", end_plates=True, rudders=4)
    assert f"Pintle Ø{design.pintle:.0f}" in to_svg(rudder_drawing(design))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"power": None}, "thrust of one propeller, or the power"),
        ({"rudders": 3}, "behind each"),
        ({"screws": 1.5}, "whole number"),
        ({"navigation_area": "D"}, "'offshore'"),
        ({"speed": [4, 5]}, "single number"),
        ({"beam": 70}, "greater than the beam"),
    ],
)
def test_bad_input_is_named(change, message):
    with pytest.raises(InputError, match=message):
        rudder.design_rudder(**{**RIVER, **change})
