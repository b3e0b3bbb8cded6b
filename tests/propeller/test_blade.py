"""The blade, against exact sections, hand calculations, a solid model and a CAD library."""

import io
import math
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning
from handbook.core.checks import Verdict
from handbook.propeller.blade import (
    blade_design,
    blade_geometry,
    blade_stress,
    check_blade_thickness,
    hub_pitch_correction,
    mau_blades_mass,
    mau_inertia,
    propeller_dxf,
    propeller_mass,
    thickness_pitch_correction,
    write_propeller,
)
from handbook.propeller.blade.geometry import Section, on_helix
from handbook.propeller.blade.stress import section_moduli
from handbook.propeller.blade.views import outline
from handbook.propeller.series import PROPELLER_SERIES

SIZE = {"diameter": 1.5, "blades": 4, "area_ratio": 0.55, "pitch_ratio": 0.8}
DUTY = {"power": 300, "rpm": 400}
MAU, B4 = blade_geometry("MAU", **SIZE, rake=10), blade_geometry("B", **SIZE)
SCREWS = [(name, blades) for name, family in PROPELLER_SERIES.items() for blades in family.blades]


def test_both_rules_give_what_was_worked_out_separately():
    inland, tip = check_blade_thickness(MAU, **DUTY)
    seagoing, _ = check_blade_thickness(MAU, **DUTY, rule="sea-going")
    assert (inland.at_least, seagoing.at_least) == pytest.approx((41.5, 46.5), abs=0.05)
    assert tip.at_least == 4.5 and "8.6.2.2" in str(tip.rule)


def test_a_thin_blade_fails():
    thin = blade_geometry("MAU", **SIZE, rake=10, root_thickness=41, tip_thickness=4)
    assert [each.verdict for each in check_blade_thickness(thin, **DUTY)] == [Verdict.FAILED] * 2


def test_iron_and_ducted_tips_are_thicker():
    ducted = blade_geometry("Ka", **{**SIZE, "area_ratio": 0.7})
    assert check_blade_thickness(ducted, **DUTY)[1].at_least == 7.5
    assert check_blade_thickness(MAU, **DUTY, material="cast iron 200")[1].at_least == 5.625


def test_a_lifted_trailing_edge_costs_thirty_per_cent_at_the_root_only():
    flat = replace(B4, form=replace(B4.form, face=0 * B4.form.face))
    lifted, plain = (check_blade_thickness(each, **DUTY, rule="sea-going") for each in (B4, flat))
    assert [(a.at_least / b.at_least) ** 2 for a, b in zip(lifted, plain, strict=True)] == pytest.approx([1.3, 1])


def test_the_four_bladed_b_screw_alone_has_less_pitch_at_the_root():
    assert B4.pitch[[0, -1]] == pytest.approx([0.822 * 1.2, 1.2])
    assert blade_geometry("B", **{**SIZE, "blades": 5}).pitch == pytest.approx([1.2] * 9)


@pytest.mark.parametrize(("name", "blades"), SCREWS)
def test_each_outline_has_its_area_and_each_section_its_chord_and_thickness(name, blades):
    area = np.mean(PROPELLER_SERIES[name].ranges(blades).area_ratio)
    blade = blade_geometry(name, diameter=2, blades=blades, area_ratio=area, pitch_ratio=1)
    x, along, _ = outline(blade)
    assert blades * -np.trapezoid(along, x) / math.pi == pytest.approx(area, rel=0.02)
    for radius in (0.2, 0.25, 0.63, 0.9):
        aft, face, back = blade.section(radius)
        assert np.all(np.diff(aft) > 0) and np.all(back >= face) and face.min() == pytest.approx(0, abs=1e-12)
        assert (aft[-1], 1000 * back.max()) == pytest.approx(
            [blade.at(each, radius) for each in (blade.chord, blade.thickness)]
        )
    assert any("used instead" in each for each in blade.assumed) == (name not in ("B", "Ka") or blades == 2)


def test_a_section_follows_its_helix_with_the_back_forward():
    turn = math.hypot(2 * math.pi * 0.5, 1.2)
    assert on_helix(turn, 0, radius=0.5, pitch=1.2, rake=45) == pytest.approx((2 * math.pi, 1.2 - 0.5))
    assert on_helix(0, 0.1, radius=0.5, pitch=0, rake=0) == pytest.approx((0, 0.1))


def test_moduli_of_a_parabolic_segment():
    x = np.linspace(0, 3, 401)
    found = section_moduli(Section(x, 0 * x, 0.2 * (1 - (x / 1.5 - 1) ** 2)))
    assert found == pytest.approx((2 / 3 * 3 * 0.2, 4 / 35 * 3 * 0.2**2, 8 / 105 * 3 * 0.2**2), rel=1e-4)


def uniform_bar(**changes):
    """A blade 0.3 m by 50 mm all along, of 1 m radius and with a parabolic back."""
    blade = blade_geometry("Gawn", diameter=2, blades=3, area_ratio=0.5, pitch_ratio=1)
    return replace(blade, chord=np.full(9, 0.3), thickness=np.full(9, 50.0), **changes)


def test_a_raked_uniform_bar_spinning():
    bar = uniform_bar(rake=45, pitch=np.zeros(9))
    found = blade_stress(bar, thrust=0, torque=0, rpm=300 / math.pi, radius_ratio=0.5)
    load = 8.3 * 0.01 * 10**2
    assert (found.centrifugal_force, found.moment) == pytest.approx((load * 3 / 8, load * 5 / 48), rel=0.01)
    assert found.face_stress == pytest.approx((load * 5 / 48 / (4 / 35 * 0.3 * 0.05**2) + load * 37.5) / 1000, rel=0.01)


def test_torque_bends_a_feathered_blade_and_thrust_does_not():
    x = np.linspace(0.2, 1, 20001)
    share = x**2 * np.sqrt(1 - x) / np.trapezoid(x**2 * np.sqrt(1 - x), x)
    found = blade_stress(uniform_bar(pitch=np.full(9, 1e9)), thrust=50, torque=30, rpm=0, radius_ratio=0.2)
    assert found.moment == pytest.approx(10 * np.trapezoid(share * (1 - 0.2 / x), x), rel=1e-3)


def test_stress_has_a_verdict_only_against_a_limit():
    found = blade_stress(B4, thrust=40, torque=7, rpm=400, radius_ratio=np.array([0.25, 0.6]))
    assert found.face_stress[1] == pytest.approx(
        blade_stress(B4, thrust=40, torque=7, rpm=400, radius_ratio=0.6).face_stress
    )
    assert [found.check(limit).verdict for limit in (None, 20, 200)] == ["not checked", "failed", "passed"]
    assert not blade_design("B", **SIZE, **DUTY, allowable_stress=20).checks[-1].passed


def test_mass_of_a_uniform_bar_on_a_hollow_hub():
    found = propeller_mass(uniform_bar(hub_length=0.5, bore=200), density=8)
    assert found.blades_mass == pytest.approx(3 * 8 * 0.01 * 0.8, rel=0.01)
    assert found.blades_inertia / found.blades_mass == pytest.approx((1 - 0.2**3) / 3 / 0.8)
    assert found.hub_mass == pytest.approx(0.12 * math.pi)
    assert found.inertia - found.blades_inertia == pytest.approx(0.003 * math.pi)


def test_the_short_formulas_lie_a_little_above_the_sections():
    given = {"diameter": 1.5, "blades": 4, "chord": 0.466, "inner_thickness": 60.9, "outer_thickness": 32.7}
    summed = propeller_mass(MAU)
    assert mau_blades_mass(**given, density=8.3) / summed.blades_mass == pytest.approx(1.11, abs=0.005)
    assert 1 < mau_inertia(**given, density=8.3) / summed.inertia < 1.1


def test_a_thicker_blade_gets_less_pitch_and_a_larger_hub_more():
    assert thickness_pitch_correction(advance=0.5, thickness=30, series_thickness=26, chord=0.4) == pytest.approx(
        -0.0075
    )
    assert hub_pitch_correction(hub_ratio=0.2) == pytest.approx(0.002)
    light, heavy = (blade_design("B", **SIZE, power=power, rpm=400, advance_speed=4) for power in (200, 700))
    assert light.pitch_ratio == 0.8 and light.blade.thickness.tolist() == B4.thickness.tolist()
    assert heavy.pitch_ratio == pytest.approx(0.8 + heavy.pitch_correction) and heavy.pitch_correction < -0.003
    assert 0 <= heavy.checks[0].margin < 0.6


@settings(max_examples=40)
@given(st.sampled_from(SCREWS), st.sampled_from(["inland", "sea-going"]), st.floats(0.6, 5), st.floats(0.3, 3))
def test_a_designed_blade_meets_its_rule(screw, rule, diameter, load):
    name, blades = screw
    size = {"diameter": diameter, "blades": blades, "area_ratio": PROPELLER_SERIES[name].ranges(blades).area_ratio[0]}
    found = blade_design(name, **size, pitch_ratio=0.9, power=150 * load * diameter**2, rpm=550 / diameter, rule=rule)
    assert all(each.passed for each in found.checks) and np.all(np.diff(found.blade.thickness) < 0)
    assert 0 < found.stress < 440 / 3


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"rpm": 1200}, "^rpm is 1200 r/min.*centrifugal"),
        ({"rpm": 2000, "rule": "sea-going"}, "centrifugal"),
        ({"power": 1e6}, "can be made thick enough"),
        ({"material": "cast iron 200", "rule": "sea-going"}, "one that the sea-going rule lists"),
        ({"material": "wood"}, "^material is"),
        ({"diameter": 1500}, "^diameter is"),
        ({"diameter": [1, 2]}, "^diameter is an array"),
        ({"blades": 9}, "^blades is 9"),
        ({"bore": 300}, "less than the hub's diameter"),
    ],
)
def test_an_impossible_blade_says_why(change, told):
    with pytest.raises(InputError, match=told):
        blade_design("B", **{**SIZE, **DUTY, **change})


def test_other_bad_input():
    with pytest.raises(InputError, match="thickness at the tip"):
        blade_geometry("B", **SIZE, tip_thickness=80)
    with pytest.raises(InputError, match="radius_ratio"):
        B4.section(1.2)
    with pytest.raises(InputError, match="blade is a str"):
        propeller_mass("B4-55")
    with pytest.warns(OutOfRangeWarning, match="area ratio"):
        blade_geometry("MAU", **{**SIZE, "area_ratio": 0.9})


@pytest.mark.parametrize("blade", [B4, MAU, blade_geometry("Ka", **{**SIZE, "area_ratio": 0.7})], ids=lambda b: b.name)
def test_the_dxf_opens_at_full_size_with_its_offsets(blade):
    document = ezdxf.read(io.StringIO(propeller_dxf(blade).decode(), newline=None))
    assert not document.audit().has_errors
    space = document.modelspace()
    side, astern, expanded = (np.array(list(each.points())) for each in space.query('POLYLINE[layer=="OUTLINE"]'))
    area = -np.trapezoid(expanded[:, 0], expanded[:, 1])
    assert 4 * area / (math.pi * 750**2) == pytest.approx(blade.area_ratio, rel=0.02)
    projected = abs(np.trapezoid(*np.vstack([astern, astern[:1]])[:, :2].T))
    assert projected / area == pytest.approx(1.067 - 0.229 * 0.8, rel=0.04), "Taylor's ratio"
    assert side[:, 0].max() < astern[:, 0].min() and astern[:, 0].max() < expanded[:, 0].min()
    assert f"{1000 * blade.chord[3]:.1f}" in [each.dxf.text for each in space.query("TEXT")]
    assert len(space.query('*[layer=="NOZZLE"]')) == (blade.series == "Ka")


def test_writing_the_drawing(tmp_path):
    assert write_propeller(B4, tmp_path / "screw.DXF").read_bytes() == propeller_dxf(B4)
    with pytest.raises(InputError, match=r"ending in \.dxf"):
        write_propeller(B4, tmp_path / "screw.dwg")
    (tmp_path / "folder.dxf").mkdir()
    with pytest.raises(InputError, match="could not be written"):
        write_propeller(B4, tmp_path / "folder.dxf")
