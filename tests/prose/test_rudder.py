import math

import pytest

from handbook import rudder
from handbook.examples import rudder as examples
from handbook.examples.rudder import fleet
from handbook.rudder import validation
from handbook.rudder.coefficients import OPEN_WATER_STALL
from tests.prose import Page, Run

says = Page("18-rudder").says


def gain(new, old):
    return 100 * (new / old - 1)


def test_the_blade():
    first = Run(examples.blade_section)
    says("falls from {} to {}.", first["λ"], Run(examples.blade_section, area_ratio=6)["λ"])
    says("is {} mm thick at the stock", first["t_s"])
    says("only {} mm thick", Run(examples.blade_section, balance=0.1)["t_s"])
    assert 0.5 < first["A_0"] / first["A"] < 0.6


def test_the_force_methods():
    errors = [gain(case.computed(), case.expected) for case in validation.FUJII_CASES]
    says("up to {} % too high", max(errors))
    says("up to {} % too low", -min(errors))
    says("force is {} % too high", errors[-1])
    low, tall = Run(examples.force_methods), Run(examples.force_methods, aspect_ratio=2)
    says("rises by {} %, from {} to {} kN", gain(tall["F"], low["F"]), low["F"], tall["F"])
    says("estimate of {}°", tall["α_s"])
    says("which is {} of that angle", OPEN_WATER_STALL)
    rows = low.report.tables[0].rows
    assert min(row[2] for row in rows) > 0.75 * max(row[2] for row in rows)
    assert round((rows[2][3] - 0.25) / (rows[0][3] - 0.25)) == 5


def test_the_torque_by_hand_and_the_balance():
    blade, ship = rudder.blade(area=2.025, span=1.7), {"speed": 16 / 3.6, **fleet.PROPELLER}
    found = rudder.rudder_forces(blade, **ship)
    says("2.025/1.7$ | {} m", blade.chord)
    says("1.7/1.191$ | {} |", blade.aspect_ratio)
    says("1.4^2)}$ | {} m/s", rudder.race_speed(advance=3.556, thrust=25, propeller_diameter=1.4))
    says("1.4/1.7$ | {} m/s", found.inflow)
    says("35°$ | {} |", found.coefficient)
    says("5.03^2/2$ | {} kN", found.force)
    says("({} - 0.25) \\times 1.191$ | {} kN·m", found.centre, found.torque)
    says("20 s | {} kW", rudder.steering_power(torque=2.2 * found.torque, time=20))
    says("ahead is {} kN·m", Run(examples.balancing, balance=0)["Q"])
    says("reduces it to {} kN·m", found.torque)
    for words, balance in (("up to about {}°", 0.25), ("negative up to {}°", 0.33)):
        says(words, min(range(36), key=lambda angle: abs(rudder.joessel_centre(angle=angle) - balance)))
    balanced = Run(examples.balancing, balance=0.33)
    assert abs(balanced["Q_a"]) > abs(balanced["Q"])
    assert Run(examples.balancing, thrust=0)["F"] == pytest.approx(found.force / 2, rel=0.05)
    says("alone gives {} kN", Run(examples.balancing, speed=0)["Y"])


def river(**changes):
    given = {"speed": 16 / 3.6, "area": 2.025, "span": fleet.SPAN, "turning": False}
    return rudder.design_rudder(**fleet.XIANGJIANG, **given, **changes)


def test_the_river_stock():
    plain, rapids, flap = river(), river(navigation_area="rapids"), river(profile="flap")
    says("requires {} mm at the bearing, but only {} mm", plain.required.stock, plain.required.tiller)
    says("pintle reduces it to {} mm", river(support="heel pintle").required.stock)
    says("add only {} %", gain(rapids.required.stock, plain.required.stock))
    says("needs {} % more power", gain(rapids.gear_power, plain.gear_power))
    says("force is {} kN, but", plain.required.force)
    says("grows to {} mm", flap.required.stock)
    assert flap.gear_torque > 2 * plain.gear_torque
    assert Run(examples.river_rudder, speed=17).failed
    assert not Run(examples.river_rudder, speed=16.5).failed
    blade, ship = rudder.blade(area=1.5, span=1.5), {"speed": 10 * 1852 / 3600, "draft": 2}
    stocks = (rule(blade, **ship).stock for rule in (rudder.ccs_scantlings, rudder.iacs_scantlings))
    says("needs {} mm here, and {} mm", *stocks)


def test_the_tanker():
    first = Run(examples.tanker_rudder)
    spade, heel = (row[1] for row in first.report.tables[0].rows)
    says("stock of {} mm. With a heel pintle it needs {} mm", spade, heel)
    assert 0.9 < Run(examples.tanker_rudder, yield_stress=350).report.tables[0].rows[0][1] / spade < 1
    says("gear needs {} kW", first["P_s"])
    says("would need {} kW", Run(examples.tanker_rudder, balance=0.1)["P_s"])
    says("force of {} kN is within 1 %", first[0])
    blade = rudder.blade(area=15.17, span=math.sqrt(1.5 * 15.17))
    race = {"thrust": 429, "propeller_diameter": 4.18, "wake": 0.347, "density": 1.025}
    assert rudder.rudder_forces(blade, speed=14.3 * 1852 / 3600, **race).force == pytest.approx(first[0], rel=0.01)


def test_flaps_groups_and_the_turn():
    share = rudder.flap_effectiveness(flap_share=0.25)
    says("= {}. With $q = 2$, the lift is {} times", share, 1 + 2 * share)
    pair = Run(examples.rudder_group)
    says("each lose {} %", -gain(pair[1], 1))
    says("still have {} % more", gain(pair[2], 1))
    says("the loss is {} %", -gain(Run(examples.rudder_group, spacing=3)[1], 1))
    plated = Run(examples.rudder_group, rudders=1, plate_width=0.3)[1]
    says("wide add {} %", gain(plated, 1))
    turn = Run(examples.turning_trial)
    says("needs about {} lengths", turn["D_T/L"])
    says("diameter by only {} %", -gain(Run(examples.turning_trial, area_ratio=6)["D_T"], turn["D_T"]))
    says("flap reduces it by {} %", -gain(Run(examples.turning_trial, kind="flap")["D_T"], turn["D_T"]))
    assert Run(examples.turning_trial, helm_time=8)["A_d"] < turn["A_d"]
