"""The line as a beam and as a torsion spring, against other methods and closed forms; whole designs."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning, shafting
from handbook.present.figures import drawn
from handbook.present.subjects.shaft_line import shaft_line_drawing

STEPPED = {"segments": [(1, 160), (3, 200, 80), (4, 140)], "bearings": [1, 4, 6, 8], "propeller_mass": 0.9}
PLAIN = {"segments": [(8, 200)], "bearings": [0, 8]}
RIVER = {"power": 260, "rpm": 330, "propeller_diameter": 1.55, "propeller_mass": 0.3, "propeller_inertia": 0.035}
TANKER = {"power": 4440, "rpm": 173, "propeller_diameter": 4.18, "propeller_mass": 5.5, "propeller_inertia": 3.9}
TWO_MASSES = shafting.torsional_modes(inertias=[3, 1], stiffnesses=[3000])  # 604 cycles a minute


def verdicts(checks):
    return [str(check.verdict) for check in checks]


def failed(design):
    return {check.name for check in design.checks if check.verdict == "failed"}


def finite_elements(step=0.25):
    """STEPPED by the stiffness method: stiffness, consistent mass and load, with a height and a slope at each node."""
    size, h = 2 * (round(8 / step) + 1), step
    stiffness, mass, load = np.zeros((size, size)), np.zeros((size, size)), np.zeros(size)
    scale = np.outer([1, h, 1, h], [1, h, 1, h])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / h**3
    moving = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * scale * h / 420
    for index, x in enumerate(np.arange(0, 8, step)):
        outer, inner = (0.16, 0) if x < 1 else (0.2, 0.08) if x < 4 else (0.14, 0)
        at, per_metre = slice(2 * index, 2 * index + 4), 7.85 * np.pi * (outer**2 - inner**2) / 4
        stiffness[at, at] += 206e6 * np.pi * (outer**4 - inner**4) / 64 * bending
        mass[at, at] += per_metre * moving
        load[at] -= 9.81 * per_metre * h * np.array([1 / 2, h / 12, 1 / 2, -h / 12])
    load[0] -= 9.81 * 0.9
    return stiffness, mass, load, [round(2 * x / step) for x in STEPPED["bearings"]]


@settings(max_examples=15)
@given(offsets=st.lists(st.floats(-2, 2), min_size=4, max_size=4), clamped=st.booleans())
def test_a_stepped_line_agrees_with_the_stiffness_method(offsets, clamped):
    stiffness, _, load, held = finite_elements(1)
    free = np.setdiff1d(np.arange(load.size - clamped), held)
    shape = np.zeros(load.size)
    shape[held] = np.array(offsets) / 1000
    shape[free] = np.linalg.solve(stiffness[np.ix_(free, free)], (load - stiffness @ shape)[free])
    line = shafting.shaft_line(**STEPPED, clamped=clamped)
    found, reactions = shafting.bearing_loads(line, offsets=offsets), stiffness @ shape - load
    assert found.load == pytest.approx(reactions[held], abs=1e-7)
    assert (found.deflection[0], found.slope) == pytest.approx((1000 * shape[0], 1000 * shape[3]), abs=1e-8)
    assert found.moment[-1] == pytest.approx(reactions[-1], abs=1e-7)
    assert found.load == pytest.approx(shafting.bearing_loads(line).load + found.influence @ offsets, abs=1e-7)
    assert found.load.sum() == pytest.approx(9.81 * line.mass)


def test_a_plain_span_has_the_textbook_sag_and_stress():
    found, weight = shafting.bearing_loads(shafting.shaft_line(**PLAIN)), 7.85 * 9.81 * np.pi * 0.01
    assert found.deflection.min() == pytest.approx(-5e3 * weight * 8**4 / (384 * 206e6 * np.pi * 0.2**4 / 64))
    assert found.greatest_stress == pytest.approx(weight * 8**2 / 8 / (np.pi * 0.2**3 / 32) / 1000)
    assert found.checks[0].at_least == pytest.approx(0.2 * 8 * weight)


def test_a_mass_a_hair_from_a_bearing_goes_to_that_bearing():
    bare, laden = (shafting.shaft_line(**STEPPED, masses=masses) for masses in ([], [(4 + 1e-12, 1)]))
    added = shafting.bearing_loads(laden).load - shafting.bearing_loads(bare).load
    assert added == pytest.approx([0, 9.81, 0, 0], abs=1e-8)


def test_a_bearing_that_lifts_off_fails():
    found = shafting.bearing_loads(shafting.shaft_line(**STEPPED), offsets=[0, -2, 0, 0])
    assert found.load[1] < 0
    assert found.checks[1].verdict == "failed"


def test_whirling_agrees_with_consistent_finite_elements():
    line = shafting.shaft_line(**STEPPED, propeller_inertia=0.2)
    found = shafting.whirling_speeds(line, rpm=200, blades=5, bearing_stiffness=4e4, entrained_water=0.3)
    stiffness, shaft, _, held = finite_elements()
    stiffness[held, held] += 4e4
    for order, speed in {
        1: found.first_forward,
        -1: found.first_backward,
        5: found.blade_forward,
        -5: found.blade_backward,
    }.items():
        mass = shaft.copy()
        mass[0, 0] += 1.3 * 0.9
        mass[1, 1] += 1.3 * (0.1 - 0.2 / order)
        whirl = np.linalg.eigvals(np.linalg.solve(stiffness, mass)).real.max() ** -0.5
        assert speed == pytest.approx(30 / np.pi * whirl / abs(order), rel=1e-3)


def test_whirling_verdicts():
    def at(rpm, **more):
        return verdicts(shafting.whirling_speeds(shafting.shaft_line(**PLAIN), rpm=rpm, **more).checks)

    # The span whirls at 377 r/min, and next at four times that.
    assert at(200, bearing_stiffness=1e9) == ["passed", "passed"]
    assert at(100, bearing_stiffness=1e9) == ["passed", "failed"]
    assert at(400, bearing_stiffness=1e9) == ["failed", "failed"]
    assert at(200) == ["not checked", "not checked"]
    assert at(330) == ["failed", "not checked"]


@given(st.lists(st.tuples(st.floats(0.05, 5), st.floats(1e3, 1e5)), min_size=2, max_size=5))
def test_the_first_mode_closes_a_holzer_table(chain):
    inertias, stiffnesses = np.array(chain).T
    modes = shafting.torsional_modes(inertias=inertias, stiffnesses=stiffnesses[:-1])
    amplitude, torque, rows = modes.amplitudes[0, 0], 0, []
    for inertia, stiffness in chain:
        torque += inertia * (2 * np.pi * modes.frequency[0]) ** 2 * amplitude
        rows.append((amplitude, torque))
        amplitude -= torque / stiffness
    amplitudes, torques = np.array(rows).T
    assert modes.amplitudes[0] == pytest.approx(amplitudes, abs=1e-6)
    assert [*modes.torques[0], 0] == pytest.approx(torques, abs=1e-6 * torques.max())


def test_light_gears_leave_two_masses_on_two_springs_in_series():
    geared = shafting.torsional_modes(inertias=[0.02, 1e-8, 0.05], stiffnesses=[30, 200], speed_ratios=[3, 1, 1])
    exact = shafting.two_mass_frequency(stiffness=1 / (1 / 270 + 1 / 200), engine_inertia=0.18, propeller_inertia=0.05)
    assert geared.frequency[0] == pytest.approx(exact, rel=1e-6)


def test_the_response_agrees_with_a_direct_solution_away_from_resonance():
    modes = shafting.torsional_modes(inertias=[2, 1, 3], stiffnesses=[9e3, 4e3])
    found = shafting.torsional_response(
        modes, rpm=200, order=8, excitation=[5, -2, 1], damping=0.001, diameter=200, between=1
    )
    stiffness = np.array([[9e3, -9e3, 0], [-9e3, 13e3, -4e3], [0, -4e3, 4e3]])
    for at in (0, 200, -1):
        twist = np.linalg.solve(stiffness - (8 * found.speed[at] * np.pi / 30) ** 2 * np.diag([2, 1, 3]), [5, -2, 1])
        stress = shafting.torsional_stress(torque=abs(9e3 * (twist[0] - twist[1])), diameter=200)
        assert found.stress[at] == pytest.approx(stress, rel=1e-3)


def response(rpm=200, torque=50.0, **more):
    given = {"order": 6, "excitation": [torque, 0], "damping": 0.05, "diameter": 200, "shaft": "intermediate"}
    return shafting.torsional_response(TWO_MASSES, rpm=rpm, **{**given, **more})


def test_a_barred_range_covers_the_rules_and_every_speed_over_the_limit():
    assert not response(torque=10).barred
    for torque in (40, 200):
        found = response(torque=torque)
        (barred,), over = found.barred, found.speed[found.stress > found.continuous_limit]
        least = shafting.barred_range(critical_speed=found.critical_speeds[0], rpm=200)
        assert barred.low <= min(least.low, over.min()) < max(least.high, over.max()) <= barred.high
    assert verdicts(response().checks) == ["passed", "passed", "passed"]
    assert verdicts(response(torque=80).checks) == ["passed", "failed", "passed"]
    assert verdicts(response(rpm=105).checks) == ["failed", "passed", "failed"]


def test_the_shaft_next_to_the_propeller_has_a_propeller_shafts_limits_unless_told():
    assert verdicts(response(rpm=105, torque=14).checks[:1]) == ["passed"]
    assert verdicts(response(rpm=105, torque=14, shaft=None).checks[:1]) == ["failed"]


def test_a_shaft_near_its_limit_in_passing_needs_steel_of_500_mpa_at_sea():
    def steel(**more):
        return verdicts(check for check in response(rule="sea-going", **more).checks if "Steel" in check.name)

    assert steel(torque=58, tensile_strength=450) == ["failed"]
    assert steel(torque=66, tensile_strength=530) == ["passed"]
    assert steel(torque=40, tensile_strength=450) == []


@pytest.mark.parametrize("shaft", ["intermediate", "propeller"])
def test_the_branches_of_each_limit_meet(shaft):
    row = {"diameter": 200, "speed_ratio": 1, "shaft": shaft}
    assert shafting.inland_torsional_limit(**row) == pytest.approx(shafting.inland_overspeed_limit(**row), abs=0.21)
    below, above = shafting.seagoing_torsional_limit(diameter=200, speed_ratio=[0.9 - 1e-9, 0.9], tensile_strength=530)
    assert below == pytest.approx(above)


@settings(max_examples=25)
@given(
    power=st.floats(60, 5000),
    loading=st.floats(0.85, 1.15),
    length=st.floats(3, 8),
    bearing=st.sampled_from(["white metal", "rubber", "grease", "synthetic in oil"]),
    rule=st.sampled_from(["inland", "sea-going"]),
)
def test_an_ordinary_ship_gets_a_line_that_passes(power, loading, length, bearing, rule):
    size = loading * (power / 110) ** 0.4
    design = shafting.design_shafting(
        power=power,
        rpm=600 / size,
        propeller_diameter=size,
        propeller_mass=0.08 * size**3,
        propeller_inertia=0.0035 * size**5,
        length=length * size,
        bearing=bearing,
        rule=rule,
    )
    assert not failed(design)
    assert design.line.length == pytest.approx(length * size)
    assert design.loads.load.sum() == pytest.approx(9.81 * (design.mass + 0.08 * size**3))


def test_what_is_given_is_kept_and_can_fail():
    design = shafting.design_shafting(
        **RIVER, length=12, propeller_shaft=100, intermediate_shaft=80, spans=2, bore_slope=3
    )
    assert (design.propeller_shaft, design.intermediate_shaft, design.spans) == (100, 80, 2)
    wanted = {"Propeller shaft", "Intermediate shaft", "Longest span inboard", "Slope of the shaft in the aft bearing"}
    assert wanted <= failed(design)


def test_a_steel_weaker_than_the_rules_allow_fails():
    with pytest.warns(OutOfRangeWarning):
        assert failed(shafting.design_shafting(**RIVER, tensile_strength=300)) == {"Shaft steel"}


def test_a_heavy_propeller_gets_a_thicker_shaft_and_says_so():
    design = shafting.design_shafting(**{**RIVER, "propeller_mass": 1.0}, length=6)
    assert design.propeller_shaft > shafting.design_shafting(**RIVER).propeller_shaft
    assert not failed(design)
    assert any("over the rule's" in each for each in design.estimates)


def test_a_short_line_has_its_gearbox_lowered_to_load_the_forward_bearing():
    design = shafting.design_shafting(**TANKER, rule="sea-going", length=8.4, spans=2)
    assert shafting.bearing_loads(design.line).checks[1].verdict == "failed"
    assert design.offsets[-1] < 0
    assert not failed(design)
    assert design.loads.load == pytest.approx(shafting.bearing_loads(design.line, offsets=design.offsets).load)


def test_a_shaft_too_steep_for_a_level_bore_waits_for_its_slope():
    found = [shafting.design_shafting(**RIVER, bearing="rubber", bore_slope=slope) for slope in (None, 0, 0.3)]
    assert verdicts(design.loads.checks[-1] for design in found) == ["not checked", "failed", "passed"]


def test_vibration_is_asked_for_where_the_rules_ask_and_never_passed_unseen():
    def vibration(**more):
        checks = shafting.design_shafting(**{**RIVER, **more}).checks
        return verdicts(check for check in checks if "whirl" in check.name or "vibration" in check.name)

    assert vibration(power=200, bracket=True) == []
    assert vibration() == ["not checked"]
    assert vibration(bracket=True) == ["not checked"] * 3
    assert vibration(bracket=True, bearing_stiffness=1e5) == ["passed", "passed", "not checked"]


def test_the_designs_torsional_frequency_is_that_of_its_chain():
    design = shafting.design_shafting(**TANKER, rule="sea-going", engine_inertia=4.2)
    springs = shafting.torsional_stiffness(diameter=design.line.diameters, length=np.diff(design.line.ends))
    modes = shafting.torsional_modes(inertias=[4.2, 1e-6, 1.25 * 3.9], stiffnesses=springs[:0:-1])
    assert design.torsional_frequency == pytest.approx(modes.frequency[0], rel=1e-5)


@pytest.mark.parametrize("length", [1.6, 9])
def test_the_drawing_is_to_scale(length):
    design = shafting.design_shafting(**RIVER, length=length)
    with drawn(shaft_line_drawing(design)) as figure:
        assert [axes.get_aspect() for axes in figure.axes] == [1, 1]
        points = np.vstack([path.vertices for path in figure.axes[0].collections[0].get_paths()])
    assert np.ptp(points, axis=0) == pytest.approx([length, 1.55])


def line(**changes):
    return shafting.shaft_line(**{**PLAIN, **changes})


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: line(segments=[(4, 200), (4, None)]), "diameter in row 2 of segments"),
        (lambda: line(segments=[(8, 0.2)]), "diameter in row 1 of segments is 0.2 mm"),
        (lambda: line(segments=[(8, 200, 200)]), "bore in row 1"),
        (lambda: line(segments=[8, 200]), "Row 1 of segments is 8"),
        (lambda: line(segments=[(0.001, 200)] * 10**6), "needs from 1 to 60"),
        (lambda: line(bearings=[4]), "bearings has 1 entry"),
        (lambda: line(bearings=[0, 9]), "bearing 2 is 9 m"),
        (lambda: line(bearings=[4, 2]), "forward of bearing 1"),
        (lambda: line(bearings=[0, np.nan]), r"bearings\[1\]"),
        (lambda: line(masses=[(9, 1)]), "row 1 of masses"),
        (lambda: shafting.bearing_loads(PLAIN), "shaft_line returns"),
        (lambda: shafting.bearing_loads(line(), offsets=[0]), "needs 2"),
        (lambda: shafting.whirling_speeds(line(), rpm=100, blades=3.5), "whole number"),
        (lambda: shafting.torsional_modes(inertias=[1, 2, 3], stiffnesses=[1]), "stiffnesses has 1 entry"),
        (lambda: shafting.torsional_modes(inertias=[1, 0], stiffnesses=[1]), r"inertias\[1\]"),
        (lambda: shafting.torsional_modes(inertias=[1e3, 1e3, 1e-9], stiffnesses=[1, 1e12]), "lost in rounding"),
        (lambda: response(between=2), "from 1 to 1"),
        (lambda: response(rule="sea-going"), "tensile_strength"),
        (lambda: shafting.barred_range(critical_speed=400, rpm=100), "1.2 times"),
        (lambda: shafting.design_shafting(**RIVER, length=1), "too short"),
        (lambda: shafting.design_shafting(**RIVER, spans=9), "spans is 9"),
        (lambda: shafting.design_shafting(**{**RIVER, "propeller_inertia": 35}), "kg·m²"),
        (lambda: shafting.design_shafting(**{**RIVER, "propeller_mass": 300}), "in kg"),
        (lambda: shafting.design_shafting(**{**RIVER, "power": 260e3}), "no room for blades"),
        (lambda: shafting.design_shafting(**{**RIVER, "power": [200, 300]}), "single number"),
    ],
)
def test_bad_input_names_its_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()


def test_a_propeller_beyond_the_end_of_the_shaft_is_named():
    with pytest.raises(InputError) as refusal:
        shafting.shaft_line(segments=[(4, 100)], bearings=[0.5, 4], propeller_mass=0.1, propeller_position=5)
    assert (refusal.value.code, refusal.value.values["name"]) == ("not_allowed", "propeller_position")
