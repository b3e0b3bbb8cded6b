import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, hull, hydrostatics
from handbook.core.record import unrecorded
from handbook.examples.hydrostatics.ships import ship
from handbook.structure import Load, hull_weight_loads, longitudinal_strength, part_cargo

BOX = hull.Hull.box(length=60, beam=10, depth=4)
LIGHT = Load("Hull", weight=300, aft=0, forward=60)


def running_sum(values, x):
    return np.concatenate([[0], np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(x))])


def test_a_trimmed_box_barge_matches_the_closed_form_all_along():
    found = longitudinal_strength(BOX, [LIGHT, Load("Cargo", weight=300, aft=10, forward=30)])
    x = found.x
    # The cargo's buoyancy falls in a straight line from 10 t/m at the stern to nothing at the bow.
    cargo = 7.5 * (np.maximum(x - 10, 0) ** 2 - np.maximum(x - 30, 0) ** 2)
    assert found.moment == pytest.approx(9.81 * (cargo - 5 * x**2 + x**3 / 36), abs=0.01)
    assert (found.draft_aft, found.draft_forward) == pytest.approx((1.5, 0.5))


def test_an_even_load_on_a_box_bends_nothing():
    found = longitudinal_strength(BOX, [LIGHT])
    assert abs(found.greatest_moment) < 1e-3
    assert found.moment_closure < 0.001
    assert found.weight == pytest.approx(5)


@settings(max_examples=12)
@given(
    name=st.sampled_from(["motor cargo vessel", "barge", "tug"]),
    start=st.floats(0.2, 0.5),
    centre=st.floats(0.05, 0.95),
    height=st.floats(0.1, 0.8),
    waves=st.floats(0.5, 4),
)
def test_any_ship_closes_and_its_curves_are_integrals_of_each_other(name, start, centre, height, waves):
    vessel = ship(name)
    (aft, forward), weight = vessel.ends, 0.25 * vessel.volume
    span = forward - aft
    cargo = {
        "aft": aft + start * span,
        "forward": aft + (start + 0.3) * span,
        "lcg": aft + (start + 0.3 * centre) * span,
    }
    loads = [*hull_weight_loads(weight=weight, aft=aft, forward=forward), Load("Cargo", weight=weight / 2, **cargo)]
    with unrecorded():
        wave = hydrostatics.wave_amidships(vessel, height=height, length=span / waves)
        found = longitudinal_strength(vessel, loads, wave=wave)
    assert max(found.shear_closure, found.moment_closure) < 0.001
    assert running_sum(found.weight, found.x)[-1] == pytest.approx(1.5 * weight, rel=1e-6)
    shear = 9.81 * running_sum(found.weight - found.buoyancy, found.x)
    assert found.shear == pytest.approx(shear, abs=0.01 * found.greatest_shear)
    assert found.moment == pytest.approx(running_sum(found.shear, found.x), abs=0.002 * abs(found.greatest_moment))


@settings(max_examples=20)
@given(lcg=st.floats(27.5, 32.5), peak=st.floats(0.8, 1.3))
def test_the_hulls_trapezoids_keep_its_weight_and_centre(lcg, peak):
    loads = hull_weight_loads(weight=300, aft=0, forward=60, lcg=lcg, peak=peak)
    assert sum(each.weight for each in loads) == pytest.approx(300)
    assert sum(each.weight * each.centre for each in loads) == pytest.approx(300 * lcg)
    assert [loads[0].trapezoid[3], *loads[1].trapezoid[2:], loads[2].trapezoid[2]] == pytest.approx([5 * peak] * 4)


@pytest.mark.parametrize(
    ("order", "spans"),
    [
        ("from aft", [(10, 20)]),
        ("from forward", [(40, 50)]),
        ("from the middle", [(25, 35)]),
        ("from both ends", [(10, 15), (45, 50)]),
        ("in layers", [(10, 50)]),
    ],
)
def test_a_quarter_of_the_cargo_lies_where_the_order_puts_it(order, spans):
    loads = part_cargo(weight=800, aft=10, forward=50, share=0.25, order=order)
    assert [(each.aft, each.forward) for each in loads] == spans
    assert sum(each.weight for each in loads) == 200


def test_a_stated_waterline_that_is_slightly_out_is_reported_and_corrected():
    loads = [LIGHT, Load("Cargo", weight=900, aft=15, forward=45)]
    found = longitudinal_strength(BOX, loads, draft=2.002)
    assert found.shear_closure == pytest.approx(1.2 / 225, rel=0.01)
    assert (found.shear[-1], found.moment[-1]) == pytest.approx((0, 0), abs=1e-6)


@pytest.mark.parametrize(
    ("load", "options", "message"),
    [
        ({"weight": 50, "aft": 55, "forward": 62}, {}, "'Ore' runs from 55 to 62 m, outside the hull"),
        ({"weight": 5000, "aft": 5, "forward": 55}, {}, "not in balance: .* sinks .* 'Ore'"),
        ({"weight": 1500, "aft": 0, "forward": 3}, {}, "not in balance: .* trims the ship most is 'Ore'"),
        ({"weight": 900, "aft": 15, "forward": 45}, {"draft": 2.5}, "not in balance: .* displaces 1500 t"),
        ({"weight": 900, "aft": 10, "forward": 40}, {"draft": 2}, "not in balance: .* buoyancy at 30 m"),
        ({"weight": 900, "aft": 10, "forward": 40}, {"trim": 1}, "without a draft"),
        ({"weight": -1, "aft": 5, "forward": 9}, {}, "'Ore': weight"),
        ({"weight": 9, "aft": 9, "forward": 5}, {}, "'Ore' .* forward of its first"),
        ({"weight": 9, "aft": 5, "forward": 9, "lcg": 10}, {}, "'Ore': lcg"),
    ],
)
def test_a_bad_load_is_named(load, options, message):
    with pytest.raises(InputError, match=message):
        longitudinal_strength(BOX, [LIGHT, Load("Ore", **load)], **options)
