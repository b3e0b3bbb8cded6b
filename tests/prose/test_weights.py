"""The numbers that chapter 7 quotes."""

from handbook import weights
from handbook.core.files import data_file
from handbook.examples import weights as examples
from handbook.weights import WeightItem
from tests.prose import Page, Run

PAGE = Page("07-weights")


def test_the_tanker_from_its_parent():
    run = Run(examples.tanker_from_parent)
    larger = ({"length": 132}, {"beam": 22.22}, {"depth": 11.88})
    added = [Run(examples.tanker_from_parent, **each)["LW"] - run["LW"] for each in larger]
    PAGE.says("is {} t heavier. The same change of beam adds {} t, and of depth only {} t", *added)
    PAGE.says("Steel is {} % of the lightship", 100 * run["W_H"] / run["LW"])
    hull = {"length": 120, "beam": 20.2, "depth": 10.8, "draft": 7.4, "block_coefficient": 0.744}
    watson = weights.watson_estimate(**hull, ship_type="tanker").steel
    PAGE.says("The result, {} t, is {} % less than the {} t", watson, 100 * (1 - watson / run["W_H"]), run["W_H"])
    PAGE.says("Yang's parent has {}", 790 / (126 * 22))


def test_the_trawler():
    run = Run(examples.trawler)
    PAGE.says("add up to {} t, and the lightship regression gives {} t", run[1], run[0])
    PAGE.says("agree within {} %", 100 * (run[1] / run[0] - 1))
    PAGE.says("The centre of the groups, {} m, is also inside", run["KG"])
    centre = weights.fishing_boat_centre(depth=3.5)
    assert centre.low < run["KG"] < centre.high
    PAGE.says("The groups gain {} t", Run(examples.trawler, hold="refrigerated")[1] - run[1])
    small = Run(examples.trawler, length=20, beam=5, depth=2.4, superstructure_length=6)
    PAGE.says("gives {} t, and the other only {} t", *small.report.tables[0].rows[0][1:3])
    assert small.warnings == ["weights.steel_formulas_disagree"]


def test_the_tugs_machinery():
    zhu, guo = weights.tug_machinery(power=300), weights.fishing_boat_machinery(power=300)
    PAGE.says("give {}, {} and {} t of machinery", zhu, guo, weights.machinery_from_power(power=300, coefficient=5))


def test_the_river_tanker():
    run, deep = Run(examples.river_tanker), Run(examples.river_tanker, depth=7)
    PAGE.says("are from {} to {} t, and none gives a warning", run[0], run[1])
    assert not run.warnings
    PAGE.says("alone is {} of the whole", run[1] / run[2])
    assert deep[0] < run[0]
    assert deep[1] > run[1]


def test_the_round_trip():
    runs = [Run(examples.round_trip, current=current) for current in (0, 5, 8)]
    PAGE.says("Only {} % of the deadweight", 100 - runs[1][0] / 10)
    PAGE.says("needs {} t in still water, {} t at 5 km/h and {} t at 8", *(run[1] for run in runs))


def test_the_ship_by_hand():
    items = {"Lightship": (260, -3.1, 2.08), "Sand": (880, 2.4, 1.9), "Fuel": (11, -16, 1.2)}
    for name, (w, x, z) in items.items():
        PAGE.says(f"| {name}" + " | {}" * 5, w, x, w * x, z, w * z)
    ship = weights.weight_statement(WeightItem(name, weight=w, lcg=x, kg=z) for name, (w, x, z) in items.items())
    PAGE.says("| Sum | {} | | {} | | {}", ship.weight, ship.weight * ship.lcg, ship.weight * ship.kg)
    PAGE.says("1130/1151 = {} m forward of midships, and KG = 2226.0/1151 = {} m", ship.lcg, ship.kg)


def test_the_weight_statement():
    ship = weights.read_weight_statement(data_file("weights/river-cargo-ship.csv"))
    outfit = ship.groups["Outfit"]
    share = 100 * outfit.weight / ship.weight
    PAGE.says("gravity is {} m aft of midships", -ship.lcg)
    PAGE.says("is {} % of the weight, but {} % of the moment", share, share * outfit.kg / ship.kg)
    PAGE.says("ship in §7.9 has {}", ship.kg / 3.2)
    PAGE.says("This is {} to {} m for a depth of 3.2 m", 0.06 * 3.2**0.5, 0.1 * 3.2**0.5)
    tanker = weights.read_weight_statement(data_file("weights/tanker-loaded-departure.csv"))
    PAGE.says("weights gives {} and {}", tanker.groups["Lightship"].kg / 10.8, tanker.kg / 10.8)
