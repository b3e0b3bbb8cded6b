import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from handbook import InputError
from handbook.convoy.validation import EUROPA_BARGES
from handbook.sizing import CEMT_CLASSES, SHIP_PARTICULARS, nearest_parents


def names(parents):
    return [each.ship.name for each in parents]


@pytest.mark.parametrize("ship", SHIP_PARTICULARS, ids=lambda ship: f"{ship.ship_type} {ship.name}")
def test_a_ship_could_float(ship):
    assert 2.5 < ship.length / ship.beam < 12
    if ship.draft and ship.depth:
        assert ship.draft < ship.depth
    if ship.draft and ship.capacity:
        assert 0.5 < ship.capacity / (ship.length * ship.beam * ship.draft) < 0.9
    if ship.displacement and ship.lightship:
        assert ship.lightship + ship.deadweight == ship.displacement


def test_the_reference_vessels_agree_with_the_other_tables_of_the_book():
    ships = {ship.name: ship for ship in SHIP_PARTICULARS}
    for name, figures in EUROPA_BARGES.items():
        assert (ships[name].length, ships[name].beam, ships[name].draft, ships[name].deadweight) == figures
    for name in ("II", "III", "IV", "Va"):
        assert ships[f"CEMT {name}, long"].beam in {fleet.beam[1] for fleet in CEMT_CLASSES[name]}


def test_nearness_is_by_ratio_and_not_by_difference():
    ships = [replace(SHIP_PARTICULARS[0], name=str(load), deadweight=load) for load in (500, 1800)]
    found = nearest_parents(deadweight=1000, ships=ships)
    assert names(found) == ["1800", "500"]
    assert found[1].distance == pytest.approx(math.log(2))


def test_a_ship_is_her_own_nearest_parent():
    (first, *_) = nearest_parents(ship_type="液货船", deadweight=2877, draft=3.46, power=1140)
    assert (first.ship.name, first.distance) == ("LNG Greenstream", 0)


def test_a_blank_leaves_a_ship_out():
    assert "骏锋666" in names(nearest_parents(deadweight=6000))
    assert "骏锋666" not in names(nearest_parents(deadweight=6000, draft=4))
    assert nearest_parents(ship_type="tug", deadweight=100) == []


@given(st.floats(1e-300, 1e6), st.floats(0.5, 10), st.sampled_from(["listed", "reference", "study"]))
def test_parents_come_nearest_first_and_of_the_standing_asked_for(deadweight, draft, standing):
    found = nearest_parents(deadweight=deadweight, draft=draft, standing=standing)
    assert {each.ship.standing for each in found} == {standing}
    distances = [each.distance for each in found]
    assert distances == sorted(distances) and math.isfinite(distances[-1])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({}, "at least one"),
        ({"deadweight": 0}, "deadweight is"),
        ({"draft": [1, 2]}, "draft is"),
        ({"power": math.nan}, "power is"),
        ({"beam": 10, "ship_type": "ferry"}, "ship_type is"),
        ({"beam": 10, "ships": [replace(SHIP_PARTICULARS[0], name="Mine", beam=0)]}, "beam of Mine"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(InputError, match=message):
        nearest_parents(**arguments)
