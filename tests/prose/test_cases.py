"""The numbers that the case studies quote."""

from functools import cache

import pytest

from handbook import weights
from handbook.core.files import data_file
from handbook.core.record import recording
from handbook.design import LimitsConflictError, design_ship, read_ship, sweep
from handbook.examples import cases
from tests.prose import Page, Run

CARGO, TUG, FISHING, TANKER, OWN = (
    Page(f"cases/{name}") for name in ("river-cargo", "tug", "fishing-boat", "product-tanker", "your-own-ship")
)


@pytest.fixture(autouse=True)
def quiet():
    with recording(quiet=True):
        yield


@cache
def designed(name, *change):
    return design_ship(read_ship(data_file(f"ships/{name}.toml")).changed(dict([change] if change else [])))


def not_passed(design):
    return [each.verdict for each in design.checks if not each.passed]


def test_the_cargo_ship():
    ship, shallow = designed("river-cargo"), designed("river-cargo", "hull.depth", 3.1)
    light = ship["weights.lightship"]
    CARGO.says("The lightship is {} t, and {} % of it", light, 100 * ship["weights.steel"] / light)
    CARGO.says("is {} % more than in deep", 100 * (ship["resistance.in_the_river"] / ship["resistance.deep_water"] - 1))
    screw = ship.balance.powering.propeller
    CARGO.says("propellers to {} m, and their efficiency is only {} %", screw.diameter, 100 * screw.efficiency)
    empty = ship.conditions[2].loaded.equilibrium.draft_aft
    CARGO.says("a draft aft of {} m", empty)
    assert empty < screw.diameter
    CARGO.says("the GM is {} m loaded", ship["stability.gm_full_load_departure"])
    sections = [each.strength.first_section for each in (ship, shallow)]
    decks = [each.scantlings.plates["deck"].thickness for each in sections]
    CARGO.says("which is {} m here. The deck is then {} mm", ship["sizing.depth"], decks[0])
    more = 100 * (sections[1].steel_per_metre / sections[0].steel_per_metre - 1)
    CARGO.says("it must be {} mm, and the section needs {} % more", decks[1], more)
    CARGO.says("No check fails. Three checks")
    assert not_passed(ship) == ["not checked"] * 3
    CARGO.says("about twice that under way")
    assert round(abs(ship["strength.harbour_moment"]) / ship["strength.hogging"]) == 2


def test_the_sweep():
    hulls = sweep(data_file("ships/river-cargo.toml"), length=[70, 75, 80, 85, 90], beam=[9.6, 10.2, 10.8, 11.4])
    best = hulls.ranked[0]
    CARGO.says("on the grid is {} × {} m", hulls.length[best], hulls.beam[best])
    CARGO.says("a block coefficient of {}.", hulls.block_coefficient[best])
    (own,) = hulls.freight_rate[(hulls.length == 80) & (hulls.beam == 10.8)]
    CARGO.says("freight rate is {} % lower", 100 * (1 - hulls.freight_rate[best] / own))
    assert not hulls.overpowered.any()


def test_the_tug():
    tug, deeper = designed("tug"), designed("tug", "hull.draft", 1.6)
    TUG.says("The lightship is {} t", tug["weights.lightship"])
    TUG.says("adds {} t of ballast, to reach {} m", tug.balance.payload.weight, tug["sizing.draft"])
    TUG.says("block coefficient under {} (", tug["sizing.block_coefficient"])
    TUG.says("a diameter of only {} m", tug["propeller.diameter"])
    TUG.says("only {} % of its power", 100 * tug["propeller.efficiency"])
    jerk = next(each for each in tug.checks if "towline" in each.name)
    TUG.says("Its GM is {} times", jerk.actual / jerk.at_least)
    TUG.says("three checks of the shafts")
    assert not_passed(tug) == ["not checked"] * 3
    TUG.says("The steel is {} %", 100 * tug["weights.steel"] / tug["weights.lightship"])
    TUG.says(
        "carries {} t of ballast. The propellers grow to {} m",
        deeper.balance.payload.weight,
        deeper["propeller.diameter"],
    )
    TUG.says("pull from {} to {} kN", tug["propeller.bollard_pull"], deeper["propeller.bollard_pull"])
    TUG.says("falls by {} km/h", 3.6 * (tug["propeller.speed"] - deeper["propeller.speed"]))


def test_the_fishing_boat():
    boat = designed("fishing-boat")
    light, total, first = boat["weights.lightship"], boat["hydrostatics.displacement"], boat.rounds[0]
    FISHING.says("{} % of the displacement is lightship", 100 * light / total)
    FISHING.says(
        "The first guess is {} t. That hull weighs {} t less. The final displacement is {} t less",
        first.displacement,
        first.displacement - first.weight,
        first.displacement - total,
    )
    whole = weights.fishing_boat_lightship(**{name: boat[f"sizing.{name}"] for name in ("length", "beam", "depth")})
    FISHING.says("are {} % apart", 100 * abs(whole / light - 1))
    FISHING.says("the centre at ${}D$", boat["weights.lightship_kg"] / boat["sizing.depth"])
    FISHING.says("The GM of {} m", boat["stability.gm_full_load_departure"])
    FISHING.says("`lightship_kg = 2.6` under `[weights]` the boat still passes. At 2.7 m it fails")
    assert boat.verdict == designed("fishing-boat", "weights.lightship_kg", 2.6).verdict == "passed"
    higher = designed("fishing-boat", "weights.lightship_kg", 2.7)
    assert [each.name for each in higher.checks if not each.passed] == ["Full load, departure: Area under GZ"]


def test_the_tanker():
    ship = designed("product-tanker")
    TANKER.says("differ by {} m in KM", 8.616 - ship["hydrostatics.km"])
    TANKER.says("is {} knots faster", ship["propeller.speed"] * 3600 / 1852 - 14)
    TANKER.says("three checks could not be made")
    assert not_passed(ship) == ["not checked"] * 3
    rest = ship.conditions[-1].loaded.equilibrium
    TANKER.says("a mean draft of {} m, trimmed {} m by the stern", rest.draft, rest.draft_aft - rest.draft_forward)


def test_the_changed_brief():
    first, faster, shallow = (Run(cases.changed_brief, **each) for each in ({}, {"speed": 20}, {"max_draft": 2.0}))
    OWN.says("The power more than doubles, and the ship becomes longer")
    assert faster[0] > first[0] and faster[4] > 2 * first[4]
    OWN.says("longer and heavier, and needs {} % more power", 100 * (shallow[4] / first[4] - 1))
    assert shallow[0] > first[0] and shallow[3] > first[3]
    OWN.says("The draft is only {} m", Run(cases.changed_brief, max_draft=3.0)[2])
    with pytest.raises(LimitsConflictError, match=r"max_beam = 8\.00 m"):
        Run(cases.changed_brief, deadweight=2000, max_beam=8)
