"""The rules' scantlings and anchors."""

import itertools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning
from handbook.structure import local
from handbook.structure.local import anchor_tables, thesis
from handbook.structure.local.inland_plating import rule_rounded

RIVER = {"length": 62, "beam": 10.8, "depth": 3.5, "draft": 2.6, "area": "B"}
TANKER = {"displacement": 13821, "length": 120, "beam": 20.2, "depth": 10.8, "draft": 7.4}


def failures(found):
    return {check.name for check in found.checks if check.verdict == "failed"}


def test_yangs_tanker_falls_short_in_five_places():
    assert failures(thesis.as_built()) == {
        "Plating: sheer strake",
        "Plating: inner hull",
        "Plating: inner hull, top",
        "Modulus: inner bottom longitudinal",
        "Modulus: hopper longitudinal",
    }
    assert not failures(thesis.bulkhead())


def test_left_to_choose_the_rules_give_yangs_other_plates():
    chosen = local.seagoing_scantlings(**thesis.TANKER)
    differing = {name for name, plate in chosen.plates.items() if plate.thickness != thesis.FITTED[name]}
    assert differing == {"sheer strake", "inner hull", "inner hull, top", "deck stringer"}
    assert [each.code for each in chosen.checks if not each.passed] == ["structure.reduction_factor"]
    assert not failures(chosen) and not chosen.assumptions
    assert local.seagoing_scantlings(**thesis.TANKER | {"reduction": 1}).passed


@pytest.mark.parametrize(("head", "printed"), [(7.9, 359.6), (6.5, 304.3), (3.7, 193.6), (2.4, 142.2), (0.6, 71.1)])
def test_yangs_side_longitudinals_at_each_height(head, printed):
    found = thesis.as_built(lowest_longitudinal=10.8 - head).members["side longitudinal, lower"]
    assert found.required_modulus == pytest.approx(printed, abs=0.05)


def test_the_thin_tee_is_the_limit_of_the_exact_one():
    exact = local.stiffener("T5000x1/1000x2", plate_width=4, plate_thickness=2)
    thin = local.thin_tee(modulus=1, web=1, plate_area=80, height=5000, flange_area=20)
    assert (thin.modulus, thin.inertia) == pytest.approx((exact.modulus, exact.inertia), rel=1e-3)


def test_a_corrugation_finds_its_own_pitch():
    found = local.corrugated_bulkhead(flat=0.7, web=0.5, height=0.4, thickness=8, span=8.5, head=4.75, depth=10.8)
    assert found.pitch == pytest.approx(2.0)
    assert len(failures(found)) == 3


@pytest.mark.parametrize(
    ("calculated", "taken"), [(5.25, 5), (5.26, 5.5), (5.74, 5.5), (5.75, 6), (10.49, 10), (10.5, 11)]
)
def test_rounding_follows_the_clause(calculated, taken):
    assert rule_rounded(calculated) == taken


def test_a_ship_worked_by_hand_from_the_clauses():
    found = local.inland_scantlings(
        length=88, beam=16.3, depth=5.4, draft=4.3, area="A", framing="longitudinal", bottom="double", hatch_width=9
    )
    assert found.plates["bottom"].demands == pytest.approx(
        {"length": 7.48, "head": 6.22, "3 mm": 3, "s/120": 5}, abs=0.005
    )
    plates = {"bottom": 7.5, "keel": 8.5, "bilge": 8, "side": 6.5, "deck": 6, "deck stringer": 7, "inner bottom": 6.5}
    assert {name: found.plates[name].thickness for name in plates} == plates
    moduli = {"bottom longitudinal": 81.8, "side longitudinal": 68.4, "deck longitudinal": 16.2, "web frame": 1140.2}
    assert {name: found.members[name].required_modulus for name in moduli} == pytest.approx(moduli, abs=0.05)
    assert found.double_bottom_height == pytest.approx(0.793, abs=0.0005)


def test_a_tug_is_heavier_than_a_plain_hull():
    hull = {"length": 26, "beam": 7, "depth": 2.6, "draft": 1.8, "area": "B"}
    tug, plain = local.inland_scantlings(**hull, ship_type="tug", power=1500), local.inland_scantlings(**hull)
    assert tug.plates["bottom"].demands["length"] == pytest.approx(plain.plates["bottom"].demands["length"] + 1)
    assert tug.members["frame"].required_modulus == pytest.approx(1.3 * plain.members["frame"].required_modulus)


@settings(max_examples=25)
@given(
    st.floats(20, 140),
    st.floats(0.5, 0.9),
    st.sampled_from("ABC"),
    st.sampled_from(["cargo", "barge", "tug", "other"]),
    st.sampled_from(["longitudinal", "mixed", "transverse"]),
    st.sampled_from(["single", "double"]),
)
def test_what_is_chosen_passes_and_passes_again_as_fitted(length, fullness, area, ship_type, framing, bottom):
    depth = 1.2 + length / 25
    ship = {"length": length, "beam": 3 + length / 8, "depth": depth, "draft": fullness * depth, "area": area}
    ship |= {"ship_type": ship_type, "framing": framing, "bottom": bottom, "power": 500}
    chosen = local.inland_scantlings(**ship)
    assert chosen.passed
    fitted = {name: each.section.profile.name for name, each in chosen.members.items()}
    assert local.inland_scantlings(**ship, fitted=fitted).checks == chosen.checks


def test_what_is_too_light_or_too_far_apart_fails():
    found = local.inland_scantlings(
        **RIVER, spacing=0.75, fitted={"bottom": 4, "frame": "FB50x5", "floor": "T900x4/200x16"}
    )
    assert {"Spacing of stiffeners", "Plating: bottom", "Modulus: frame", "Unstiffened web: floor"} <= failures(found)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        *(({"fitted": {"side": blank}}, "thickness of 'side'") for blank in (None, "", 0, float("nan"))),
        ({"fitted": {"frame": 8}}, "Frame: The profile is 8"),
        ({"fitted": {"botom": 8}}, "no member 'botom'"),
        ({"fitted": [8]}, "fitted is"),
        ({"draft": 4}, "draft is 4 m"),
        ({"hatch_width": 11}, "hatch_width"),
        ({"ship_type": "tug"}, "give power"),
        ({"girder_span": 90}, "Floor: No tee"),
        ({"depth": 0.6, "draft": 0.4, "bottom": "double"}, "double bottom"),
    ],
)
def test_bad_scantlings_are_refused_by_name(change, cause):
    with pytest.raises(InputError, match=cause):
        local.inland_scantlings(**{**RIVER, **change})


def test_a_boat_shorter_than_the_rules_is_flagged():
    with pytest.warns(OutOfRangeWarning, match="length is 16 m"):
        assert local.inland_scantlings(length=16, beam=4, depth=1.8, draft=1.2, area="A", ship_type="other").passed


def test_yangs_anchors_are_a_row_too_light():
    found = local.seagoing_anchors(**TANKER, height=19.095, side_area=796, anchor_mass=4.05, chain_length=522.5)
    assert failures(found) == {"Bow anchors", "Chain"}
    assert (found.anchor_mass, found.chain_length, found.assumptions) == (4.32, 550, ())


def test_estimated_windage_comes_near_yangs():
    found = local.seagoing_anchors(**TANKER)
    assert found.number == pytest.approx(1427, rel=0.05)
    assert len(found.assumptions) == 2


def test_inland_anchors_by_hand():
    ship = {**RIVER, "width": 8, "height": 6.5, "side_area": 130}
    found = local.inland_anchors(**ship)
    assert found.number == pytest.approx(365.1 + 527.8, abs=0.1)
    assert (found.anchors, found.anchor_mass, found.chain_length) == (2, 0.475, 247.5)
    assert found.chain_diameters == {1: 22, 2: 19}
    assert local.inland_anchors(**ship, waters="Three Gorges").chain_length == 302.5
    assert local.inland_anchors(**ship, waters="lake").number == pytest.approx(50.6 + 527.8, abs=0.1)
    assert local.inland_anchors(**ship, ship_type="passenger").number == pytest.approx(496 + 325)


@pytest.mark.parametrize(("table", "columns"), [(anchor_tables.INLAND, 4), (anchor_tables.SEAGOING, 3)])
def test_no_row_of_an_anchor_table_asks_less_than_the_one_before(table, columns):
    for lighter, heavier in itertools.pairwise(table):
        assert all(a <= b for a, b in zip(lighter[:columns], heavier[:columns], strict=True))


@pytest.mark.parametrize(
    ("change", "cause"), [({"displacement": 3e5}, "table here ends"), ({"height": 1}, "freeboard")]
)
def test_anchors_beyond_the_table_or_reason_are_refused(change, cause):
    with pytest.raises(InputError, match=cause):
        local.seagoing_anchors(**{**TANKER, **change})
