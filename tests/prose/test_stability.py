import math

import pytest

from handbook import hull, hydrostatics, stability
from handbook.examples import stability as examples
from handbook.examples.stability.ships import cargo_ship
from handbook.stability.yang_tanker import CONDITIONS
from tests.prose import Page, Run

says = Page("10-stability").says


def test_the_barge_by_hand():
    says("example below it is {}°", math.degrees(math.atan(stability.list_tangent(tcg=0.08, gm=2.5))))
    barge = hull.Hull.box(length=60, beam=11, depth=3.5)
    upright = hydrostatics.hydrostatics(barge, draft=2)
    afloat = stability.small_angle_position(barge, displacement=1320, lcg=29.5, kg=2.8, tcg=0.1)
    says("1320/(60 \\times 11)$ | {} m", afloat.level_draft)
    says("(12 \\times 1320)$ | {} m", upright.bm)
    says("5.042 - 2.8$ | {} m", afloat.gm)
    says("0.1/3.242$ | {}°", afloat.heel)
    says("(100 \\times 32.6)$ | {} m", afloat.trim)
    says("30/60$ | {} m", afloat.draft_aft)


def table_and_solver(symbol, **entries):
    rows = Run(examples.heavy_lift, **entries).report.tables[0].rows
    return next((row[2].value, row[3].value) for row in rows if row[1].symbol == symbol)


def test_the_heavy_lift():
    says("less than 1 cm in draft and 0.1° in list")
    for symbol, most in (("d_A", 0.01), ("d_F", 0.01), ("θ", 0.1)):
        table, solver = table_and_solver(symbol)
        assert abs(table - solver) < most
    aft = {"weight": 200, "x": -20, "y": 0}
    table, solver = table_and_solver("GM", **aft)
    says("trims by {} m", -Run(examples.heavy_lift, **aft)[0])
    says("real GM is {} m more", solver - table)
    table, solver = table_and_solver("GM", weight=200, x=20, y=0)
    assert solver < table
    heeled = Run(examples.heavy_lift, weight=300, x=0, y=3)
    assert heeled[3] < 0 and heeled.warnings and table_and_solver("GM", weight=300, x=0, y=0)[1] > 2.5
    with pytest.raises(stability.CapsizesError):
        Run(examples.heavy_lift, weight=300, x=0, y=4)


def test_the_inclining_test():
    kept, excluded = Run(examples.own_inclining), Run(examples.own_inclining, doubtful="exclude")
    says("the lightship KG is {} m", kept[-1])
    says("from {} mm to {} mm, and KG becomes {} m", 1000 * kept[1], 1000 * excluded[1], excluded[-1])
    says("still {} mm too high", 1000 * (excluded[-1] - 2.1))


def test_large_angles():
    usual, deep = Run(examples.heeled_section), Run(examples.heeled_section, draft=3)
    says("greatest at {}°. It is zero at {}°", usual[2], usual[3])
    says("peak comes at {}°", deep[2])
    assert (deep["GM"] / usual["GM"], deep[3] / usual[3]) == pytest.approx((2 / 3, 1 / 2), abs=0.08)
    assert Run(examples.reading_cross_curves)[1] < 0.005
    at_45 = [
        Run(examples.reading_cross_curves, displacement=1400, kg=kg).report.tables[0].rows[4][3] for kg in (3, 3.1)
    ]
    assert at_45[0] > 0 > at_45[1]
    says("gives a loll of {}°", Run(examples.lolling_barge, gm=-0.02)[0])
    assert all(isinstance(Run(examples.lolling_barge, **each)[0], str) for each in ({"gm": -0.4}, {"draft": 2.4}))


def test_slack_tanks():
    full, low = (Run(examples.free_surface_two_ways, filling=each) for each in (95, 5))
    says("at 20° is {} m, but the formula gives {} m", full[2], full[3])
    says("the losses are {} m and {} m", low[2], low[3])
    losses = [Run(examples.free_surface_two_ways, tanks=each)[0] for each in (1, 2, 4)]
    says("from {} m to {} m. With four tanks it is {} m", *losses)


def test_the_gust():
    rolled, upright = Run(examples.sudden_gust), Run(examples.sudden_gust, roll_angle=0)
    says("greatest GZ is {} m. From upright, the ship survives a sudden lever of {} m", rolled[2], upright[0])
    says("survives only {} m", rolled[0])
    says("$l_q$ falls to {} m", Run(examples.sudden_gust, flooding_angle=20)[0])
    assert Run(examples.sudden_gust, flooding_angle=12)[0] == pytest.approx(0, abs=1e-9)


def checked(run, unit, symbol=None):
    return next(c for c in run.report.checks if c.variable.unit == unit and symbol in (None, c.variable.symbol))


def test_the_cargo_ship():
    bulk, general = Run(examples.cargo_ship_verdict), Run(examples.cargo_ship_verdict, cargo="general")
    gm, area = checked(bulk, "m", "GM"), checked(bulk, "m·rad")
    says("has {} times the required GM, but only {} times", gm.actual / gm.at_least, area.actual / area.at_least)
    says("grows from {} to {} m·rad", area.actual, checked(general, "m·rad").actual)

    def boxes(height, area, rapids="none"):
        return Run(examples.cargo_ship_verdict, cargo="containers", height=height, area=area, rapids=rapids)

    says("with a GM of {} m. It then", boxes(4.2, "B")["GM"])
    passing = {height: "".join(area for area in "ABC" if not boxes(height, area).failed) for height in (4, 4.1, 4.2)}
    assert passing == {4: "ABC", 4.1: "BC", 4.2: "C"} and boxes(4.2, "C", "J2").failed


def test_the_passenger_boat():
    def boat(rules, **entries):
        return Run(examples.passenger_boat_verdict, rules=rules, **entries)

    old, new, europe = boat("China 2019"), boat("China 2026"), boat("Europe")
    freeboard = europe.check(*europe.failed)
    says("keeps {} m of freeboard, and needs {} m", freeboard.actual, freeboard.at_least)
    assert not new.failed and not boat("Europe", passengers=110).failed
    says("falls from {} to {}, and three", checked(old, "").actual, checked(new, "").actual)
    assert len(new.report.checks) - len(old.report.checks) == 3
    heels = [
        max(c.actual for c in each.report.checks if c.at_most and c.variable.unit == "°") for each in (new, europe)
    ]
    says("heel it by {}° under", heels[0])
    says("which gives {}°", heels[1])
    crowded = {"passengers": 240, "lightship_kg": 2.6}
    assert not boat("China 2019", **crowded).failed and boat("China 2026", **crowded).failed


def test_the_tug_and_the_catamaran():
    pulls = [Run(examples.tug_verdict, bollard_pull=each)[-1] for each in (80, 140)]
    says("{} m at 80 kN and {} m at 140 kN", *pulls)
    says("The tug has {} m before", Run(examples.tug_verdict).report.checks[-1].actual)
    assert Run(examples.tug_verdict, bollard_pull=140, towing_height=4.6, area="C").failed
    for waters in ({"area": "A"}, {"area": "C", "rapids": "J1"}):
        says("J1 rapids require {} m", Run(examples.tug_verdict, **waters)[-1])
    near, far = (Run(examples.catamaran_verdict, separation=each) for each in (3.5, 8))
    says("GM grows from {} m to {} m", near["GM"], far["GM"])
    says("falls from {}° to {}°. The 2026", near[-1], far[-1])


def test_allowable_kg_and_the_readers_ship():
    in_b, in_c = (Run(examples.allowable_kg_curve, area=each)[0] for each in "BC")
    km = hydrostatics.hydrostatics(cargo_ship().hull, draft=2.6).km
    says("the limit is {} m, about {} m below KM", in_b, km - in_b)
    says("about {} m higher at that draft", in_c - in_b)
    usual, low = Run(examples.own_ship_verdict), Run(examples.own_ship_verdict, sill=0)
    says("falls from {}° to {}°, and the ship fails", usual[4], low[4])
    assert low.failed and not usual.failed
    says("carries {} t instead of {} t", Run(examples.own_ship_verdict, rules="imo-general")[-1], usual[-1])


def test_yangs_tanker():
    ballast, loaded = CONDITIONS["ballast departure"], CONDITIONS["loaded arrival"]
    says("Raise G by {} m", round(20 * (loaded.kg - ballast.kg)) / 20)
    says("means a GM of {} m", ballast.printed_curve().at(10) / math.sin(math.radians(10)))
    arrival = [Run(examples.yang_conditions, condition="loaded arrival", rise=each).failed for each in (1.9, 2.1)]
    assert not arrival[0] and arrival[1]
    for row in Run(examples.yang_conditions).report.tables[0].rows[:2]:
        assert row[4] == pytest.approx(row[3], rel=0.02)
