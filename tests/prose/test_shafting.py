import pytest

from handbook import shafting
from handbook.examples import shafting as examples
from tests.prose import Page, Run

says = Page("08-shafting").says
COASTER = {"power": 735, "rpm": 160}


def test_the_coaster_by_hand():
    torque = shafting.shaft_torque(**COASTER)
    plain, aft = (
        shafting.shaft_diameter(**COASTER, tensile_strength=530, shaft=each) for each in ("intermediate", "propeller")
    )
    says("\\times 160)$ | {} kN·m", torque)
    says("(530 + 160)}$ | {} |", plain / 100)
    says("1 \\times 1.551$ | {} mm", plain)
    says("1.26 \\times 1.551$ | {} mm", aft)
    says("155.1^3)$ | {} MPa", shafting.torsional_stress(torque=torque, diameter=plain))
    mild = shafting.shaft_diameter(**COASTER, tensile_strength=400)
    says("allows about {} MPa", shafting.torsional_stress(torque=torque, diameter=mild))


def test_the_shafts_and_their_joints():
    usual, doubled, bored = (Run(examples.coaster_shafts, **each) for each in ({}, {"power": 1470}, {"bore": 100}))
    says("has {} and {} mm. Twice the power needs only {} %", usual[1], usual[2], 100 * (doubled[1] / usual[1] - 1))
    saved = 100 * (1 - (bored[1] ** 2 - 100**2) / usual[1] ** 2)
    says("adds {} mm to the intermediate shaft, and reduces its weight by {} %", bored[1] - usual[1], saved)
    weak, strong = (Run(examples.coaster_shafts, tensile_strength=each) for each in (600, 700))
    assert strong[1] < weak[1] and strong[2] == weak[2]

    def fitted(bolts, pitch_circle):
        size = {"rule_diameter": usual[1], "tensile_strength": 530, "bolt_strength": 600}
        return shafting.fitted_bolt_diameter(**size, bolts=bolts, pitch_circle=pitch_circle)

    says("Bolts of {} mm would be enough", fitted(8, 430))
    says("290 mm need {} mm", fitted(4, 290))
    joints = Run(examples.coaster_joints)
    says("about {} % thicker", round(100 * (joints["d_n"] / fitted(8, 430) - 1), -1))
    assert not joints.failed and Run(examples.coaster_joints, key_length=445, key_breadth=70).failed
    assert Run(examples.coaster_joints, bolts=4, pitch_circle=290)[0] > joints[0]


def test_the_cardan_shaft():
    even, wrong, slightly = (shafting.cardan_shaft(first_angle=8, second_angle=8, phase=each) for each in (0, 90, 15))
    assert even.output_fluctuation == pytest.approx(0, abs=1e-9)
    says("still changes by {} %", 100 * even.middle_fluctuation)
    says("add up to {} %. Even 15° gives {} %", 100 * wrong.output_fluctuation, 100 * slightly.output_fluctuation)
    assert all(each.passed for each in slightly.checks[:2])


def test_the_alignment():
    usual, raised, lowered, close = (
        Run(examples.bearing_alignment, **each)
        for each in ({}, {"inboard_offset": 0.5}, {"inboard_offset": -1}, {"inboard_position": 7})
    )
    aft, *others = usual.report.tables[0].rows
    says("carries {} kN, more than the other three", aft[2])
    assert aft[2] > sum(row[2] for row in others)
    assert len(usual.failed) == 1 and usual[1] > 0.3 and not raised.failed
    says("falls to {} kN, which is too little", lowered.report.tables[0].rows[2][2])
    assert "shafting.bearing_load" in lowered.failed
    *_, third, gearbox = close.report.tables[0].rows
    says("by {} kN instead of {} kN", third[3], others[1][3])
    assert gearbox[2] < 0


def test_whirling():
    def blade_order(**entries):
        return Run(examples.bracket_whirl, **entries)[2]

    says("safe, at {} r/min", Run(examples.bracket_whirl)[1])
    says("it is at {} r/min", blade_order())
    says("raises it to {} r/min, and three blades raise it to {}", blade_order(diameter=130), blade_order(blades=3))
    says("moves from {} to {} r/min", *(blade_order(bearing_stiffness=each) for each in (10_000, 200_000)))
    assert blade_order(blades=5) < 0.85 * 330 < blade_order(span=2.9) < 330
    assert blade_order(entrained_water=0.5) < 330
    assert shafting.bearing_spacing(diameter=110, rpm=330, bearing="rubber") > 2.9


def test_torsion():
    usual = Run(examples.tanker_torsion)
    says("in resonance at {} r/min", usual[1])
    barred = shafting.barred_range(critical_speed=usual[1], rpm=173)
    says("between {} and {} r/min", barred.low, barred.high)
    assert not usual.failed and Run(examples.tanker_torsion, damping=0.02).failed
    assert Run(examples.tanker_torsion, flywheel=6)[1] < usual[1]
    assert Run(examples.tanker_torsion, intermediate=350)[2] == "none"
    assert Run(examples.tanker_torsion, intermediate=350, examined="propeller")[2] != "none"
    assert Run(examples.tanker_torsion, intermediate=500, propeller=550)[1] > 173
    says("weigh {} times as much", (5 * 500**2 + 8 * 550**2) / (5 * 280**2 + 8 * 350**2))


def test_whole_lines():
    river, tanker, oiled = (
        Run(examples.whole_line, **each) for each in ({}, {"ship": "Yang's tanker"}, {"bearing": "white metal"})
    )
    says("only three times as thick")
    assert tanker[0] / river[0] == pytest.approx(3, abs=0.3)
    says("aft bearing is half as long")
    assert oiled.report.tables[0].rows[0][3] / river.report.tables[0].rows[0][3] == pytest.approx(0.5, abs=0.05)
