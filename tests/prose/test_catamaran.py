import numpy as np
import pytest

from handbook import catamaran
from handbook.examples import catamaran as examples
from handbook.examples.catamaran.ship import SIZE
from handbook.examples.catamaran.waves import _measured, _theory
from tests.prose import Page, Run

says = Page("12-catamaran").says


def saving(new, old):
    return 100 * (1 - new / old)


def test_the_dimensions_by_hand():
    says("65^{1/3}$ | {} m", SIZE.length)
    says("2.4)}$ | {} m", SIZE.draft)
    says("\\times 1.504$ | {} m", SIZE.hull_beam)
    says("0.25 \\times 30.16$ | {} m", SIZE.separation)
    says("7.54 + 3.61$ | {} m", SIZE.beam)
    says("/11.15$ | {} |", (SIZE.separation - SIZE.hull_beam) / SIZE.beam)


def test_the_waves():
    first = Run(examples.interference_map)
    says("At 22 km/h, $\\tau$ = {}.", first["τ"])
    says("region, with $\\tau$ = {}", Run(examples.interference_map, speed=20)["τ"])
    says("is still {}.", Run(examples.interference_map, separation=15)["τ"])
    says("spacing give $\\tau$ = {}", Run(examples.interference_map, form="Wigley")["τ"])
    assert Run(examples.interference_map, speed=45)["τ"] == pytest.approx(1, abs=0.1)
    says("theory gives {} kN", first[3])
    towed = catamaran.npl_resistance(
        length=SIZE.length, separation=7.5, speed=22 / 3.6, displacement=130, beam_draft_ratio=2.4
    )
    says("give {} kN after friction", towed.total * towed.residuary_coefficient / towed.total_coefficient)


def test_theory_and_tank():
    points = np.concatenate(list(_measured("Wigley, alone").values()))
    hump = points[abs(points[:, 0] - 0.3) < 0.005].mean(axis=0)
    says("too high: by {} % at Fn 0.3", -saving(np.interp(hump[0], *_theory("Wigley, alone", "open")), hump[1]))
    alone = Run(examples.theory_and_tank, test="NPL 4b, alone")
    says("each by about 40 to 50 %")
    assert (round(alone[0], -1), round(alone[3], -1)) == (-40, 50)


def test_the_series():
    first, long = Run(examples.series_resistance), Run(examples.series_resistance, slenderness=8.5)
    says("rises from {} to {} kW", first[0], Run(examples.series_resistance, speed=28)[0])
    says("saves {} %, with hulls {} m longer", saving(long[0], first[0]), long["L"] - first["L"])
    says("spacing saves {} %", saving(Run(examples.series_resistance, spacing_ratio=0.5)[0], first[0]))
    says("result by {} %", saving(Run(examples.series_resistance, scaling="form factor")[0], first[0]))


def test_stability():
    first = Run(examples.ferry_stability)
    says("period is only {} s", first[2])
    says("ship has {}°", first[0])
    says("angle by only {}°", first[0] - Run(examples.ferry_stability, kg=4)[0])
    assert not first.failed
    assert Run(examples.ferry_stability, separation=8).failed


def test_the_wet_deck_and_the_bridge():
    crests = (catamaran.check_wet_deck(clearance=1, depth=3, navigation_area=area)[0].at_least for area in "ABC")
    says("{} m in navigation area A, {} m in B and {} m in C", *crests)
    wide = Run(examples.bridge_beams, separation=10)
    says("from {} to {} MPa", Run(examples.bridge_beams)["σ"], wide["σ"])
    assert "catamaran.bending_stress" in wide.failed
    assert Run(examples.bridge_beams, section_modulus=230).failed == ["catamaran.bending_stress"]


def test_the_ferry():
    def ferry(**entries):
        return Run(examples.ferry_design, **entries)

    first, long = ferry(), ferry(slenderness=8.5)
    says("engines of {} kW. At 26 km/h each would need {} kW", first["P_B"], ferry(speed=26)["P_B"])
    says("saves {} % of the power", saving(long["P_B"], first["P_B"]))
    assert long.failed
    assert not first.failed
    assert not ferry(slenderness=8.5, spacing_ratio=0.21).failed
    low = "catamaran.wet_deck_clearance"
    assert low in ferry(depth=2.6).failed
    says("Area A needs a depth of 3.25 m")
    assert [low in ferry(navigation_area="A", depth=depth).failed for depth in (3.2, 3.25)] == [True, False]
