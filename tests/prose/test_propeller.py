import math

import numpy as np
import pytest

from handbook import InputError, propeller
from handbook.core.record import unrecorded
from handbook.examples import propeller as examples
from handbook.examples.propeller.ships import XIANGJIANG
from handbook.propeller import published
from handbook.propeller.comparisons import yang_design
from handbook.propeller.published import KNOT
from tests.prose import Page, Run

says, blade_page_says = Page("05-propeller").says, Page("rules/propeller").says
DUTY = {"power": 190, "rpm": 300, "advance_speed": 3.4}
WAKES = ("taylor", "hecksher", "papmel", "papmel-river", "holtrop")
B4_55 = {"blades": 4, "area_ratio": 0.55}


def more(value, than):
    return 100 * (value / than - 1)


def test_the_propeller_by_hand():
    found = propeller.quick_propeller(**DUTY)
    says("0.5144$ | {} 马力, {} kn", 190 / 0.73549875, 3.4 / KNOT)
    says("6.61^{2.5}$ | {} |", found.bp)
    says("43.5^{0.437}$ | {} |", propeller.quick_diameter_coefficient(bp=found.bp))
    says("6.61/300$ | {} m", found.diameter)
    says("\\sqrt{43.5}$ | {} |", found.pitch_ratio)
    says("\\ln 43.5$ | {} |", found.efficiency)
    says("190/3.4$ | {} kN", found.thrust)
    doubled = {key: propeller.quick_propeller(**DUTY | {key: 2 * DUTY[key]}).diameter for key in ("power", "rpm")}
    says("adds {} % to the diameter", more(doubled["power"], found.diameter))
    says("half the revolutions add {} %", more(found.diameter, doubled["rpm"]))


def test_the_spread_of_the_wake():
    with unrecorded():
        wakes = [propeller.hull_factors(XIANGJIANG, speed=4.8, diameter=1.55, by=by).wake_fraction for by in WAKES]
        plant = {"power": 440, "rpm": 300, "engine_rpm": 1500, "max_diameter": 1.55}
        designs = [propeller.propeller_for_ship(XIANGJIANG, **plant, wake_by=by) for by in WAKES]
    says("wake fraction is between {} and {}", min(wakes), max(wakes))
    speeds, pitches = [3.6 * each.speed for each in designs], [each.pitch_ratio for each in designs]
    says("speeds from {} to {} km/h", min(speeds), max(speeds))
    says("pitch ratio changes from {} to {}", min(pitches), max(pitches))


def test_the_charts():
    advance = np.linspace(0.5, 0.95, 451)
    curve = propeller.open_water("B", **B4_55, pitch_ratio=0.9, advance=advance).efficiency
    says("greatest, {}, near $J = {}$", curve.max(), advance[curve.argmax()])
    says("falls to zero at $J = {}$", Run(examples.kt_kq_chart)[3])
    open_screw, ducted = (Run(examples.kt_kq_chart, screw=screw, advance=0) for screw in ("B4", "Ka4"))
    says("total is {} % more", more(ducted["K_T"], open_screw["K_T"]))
    says("with {} % less torque", -more(ducted["K_Q"], open_screw["K_Q"]))
    assert ducted["K_TN"] / ducted["K_T"] == pytest.approx(0.5, abs=0.03)
    assert Run(examples.kt_kq_chart, screw="Ka4", advance=0.6)["K_TN"] < 0
    design, best = Run(examples.bp_delta_chart).report.tables[0].rows
    says("best diameter is {} m", best[1])
    says("of {} instead of {}, but loses only {}", design[3], best[3], best[4] - design[4])
    assert [row[0] for row in Run(examples.bp_delta_chart, diameter=1.25).report.tables[0].rows] == ["Best diameter"]
    says("with an efficiency of {}", Run(examples.bp_delta_chart, diameter=1.25, rpm=400).report.tables[0].rows[0][4])


def test_the_best_diameter_and_gear():
    def free_and_chosen(**entries):
        return Run(examples.best_diameter, **entries).report.tables[0].rows[1:]

    (free, chosen), (_, small) = free_and_chosen(), free_and_chosen(max_diameter=1.4)
    says("1.55 m is {} % less than the best, but loses under 2 %", -more(chosen[1], free[1]))
    assert -2 < more(chosen[4], free[4]) < 0
    says("the loss is {} %", -more(small[4], free[4]))
    fast_free, fast = free_and_chosen(rpm=400)
    assert fast[1] == pytest.approx(fast_free[1], rel=1e-3) and fast[4] < chosen[4]
    slow_free, slow = free_and_chosen(rpm=220)
    assert slow_free[4] > free[4] and slow[4] < chosen[4]
    says("It needs a pitch ratio of {}", slow[2])
    with pytest.raises(InputError):
        free_and_chosen(rpm=220, max_diameter=1.3)
    efficiency = {row[0]: row[4] for row in Run(examples.gearbox).report.tables[0].rows}
    says("ratio of 5 gives {} % more thrust", more(efficiency[5], efficiency[2.5]))
    roomy = Run(examples.gearbox, max_diameter=2.2)
    assert roomy["i_opt"] > 9 and roomy["D"] < 2.2


def test_cavitation():
    def needed(run):
        return max(check.at_least for check in run.report.checks if check.at_least)

    usual, small, high, wide = (
        Run(examples.burrill_chart, **each) for each in ({}, {"diameter": 1.3}, {"altitude": 3200}, {"area_ratio": 1})
    )
    says("area ratio of {}, but 1.55 m needs only {}", needed(small), needed(usual))
    says("needs {}, and fails", needed(high))
    assert high.failed and not usual.failed
    says("gives only {} % less thrust", -more(wide["T"], usual["T"]))


def test_the_tanker():
    usual, strong, slow, keller = (
        Run(examples.tanker_design, **each) for each in ({}, {"power": 5400}, {"rpm": 120}, {"criterion": "keller"})
    )
    says("which is {} % more power, the ship gains only {} kn", more(5400, 4440), strong[0] - usual[0])
    says("gains {} kn. But the diameter is then {} m", slow[0] - usual[0], slow["D"])
    says("area ratio of {}, and Burrill only {}. The difference costs {} kn", keller[3], usual[3], usual[0] - keller[0])
    says("three series agree within 0.05 kn")
    assert np.ptp([usual[0], *(Run(examples.tanker_design, series=each)[0] for each in ("AU", "B"))]) < 0.055
    speed, diameter, *_ = published.YANG_READINGS[published.YANG_PLANT.area_ratio]
    says("diameter agrees within 1 %, and the speed within 0.02 kn")
    assert yang_design(None).diameter == pytest.approx(diameter, rel=0.01)
    assert yang_design(None).speed / KNOT == pytest.approx(speed, abs=0.02)


def test_running_and_towing():
    says("takes {} % of the rated power", Run(examples.running_characteristics, added=0)[4])
    says("risen by about 80 %")
    assert Run(examples.running_characteristics, added=75)[1] == pytest.approx(173)
    assert Run(examples.running_characteristics, added=85)[1] < 172.99
    trial = Run(examples.running_characteristics, added=0, pitch_ratio=0.716)
    says("best trial speed, {} kn", trial[0])
    assert trial[4] > 99.5
    free, towing, ducted = Run(examples.tug_designs).report.tables[0].rows
    says("pulls {} % more", more(towing[4], free[4]))
    says("loses {} km/h", 3.6 * (free[5] - towing[5]))
    assert (more(ducted[4], towing[4]), more(ducted[3], towing[3])) == pytest.approx((25, 50), abs=5)
    fast = Run(examples.tug_designs, towing_speed=16)
    says("it adds only {} %", more(fast[2], fast[1]))
    assert [each.verdict for each in Run(examples.tug_designs, towing_speed=0).report.checks[1:]] == ["failed"] * 2


def test_the_blade():
    def root(**entries):
        return Run(examples.blade_strength, **entries).report.checks[0].at_least

    series = propeller.blade_geometry("B", diameter=1.5, **B4_55, pitch_ratio=0.9)
    own, usual = series.at(series.thickness, 0.25), root()
    says("own {} mm at the root", own)
    assert root(power=490) < own < root(power=520)
    says("root can be {} % thinner", -more(root(rake=0), usual))
    says("requires {} % more than the inland", more(root(rule="sea-going"), usual))
    steel = {"material": "carbon steel"}
    assert root(rule="sea-going", **steel) / root(**steel) == pytest.approx(2, abs=0.2)
    says("It is {} MPa at 650 kW and {} MPa", *(Run(examples.blade_strength, power=each)["σ"] for each in (650, 800)))
    small, large = (Run(examples.drawn_propeller, diameter=each) for each in (1.5, 3))
    says("mass is {} times as great, and the inertia {} times", large[2] / small[2], large[3] / small[3])


def test_the_page_of_blade_formulas():
    root = {"section": "0.25R", "rpm": 173, "diameter": 4.18, "blades": 4, "chord": 0.957, "section_pitch": 2.849}
    speed_term = propeller.blade_speed_term(**root, area_ratio=0.562, rake=8, density=7.6)
    for words, power, factor in (("He needed {} mm", 4350, 1.179), ("requires {} mm", 4440, 1.38)):
        terms = {"power_term": propeller.blade_power_term(**root, power=power, pitch=2.849), "speed_term": speed_term}
        blade_page_says(words, propeller.seagoing_blade_thickness(**terms, material_factor=factor))
    advance, screw = 3.4 / (5 * 1.5), {**B4_55, "pitch_ratio": 0.9}
    reynolds = propeller.blade_reynolds(diameter=1.5, **B4_55, rpm=300, advance_speed=3.4, viscosity=1.14e-6)
    model, smooth = (propeller.open_water("B", **screw, advance=advance, reynolds=each) for each in (None, reynolds))
    rough = propeller.scale_correction(diameter=1.5, **screw)
    efficiency = advance * (model.kt + rough.kt) / (2 * math.pi * (model.kq + rough.kq))
    blade_page_says("adds {} to the efficiency", smooth.efficiency - model.efficiency)
    blade_page_says("subtracts {}", model.efficiency - efficiency)
