from functools import partial

import numpy as np

from handbook import craft
from handbook.craft import validation
from handbook.examples import craft as examples
from tests.prose import Page, Run

says = Page("16-craft").says


def rise(new, old):
    return 100 * (new / old - 1)


def value(example, key, **entries):
    return Run(example, **entries)[key]


def test_the_launch():
    power = partial(value, examples.launch_length, "P_E")
    first = power()
    says("from {} kW to {} kW. The next four metres save only {} kW", power(length=16), first, first - power(length=24))
    says("it needs {} kW more", power(mass=35) - first)
    says("the power falls by {} %", -rise(power(transom_ratio=0.8), first))


def test_the_lines():
    run = partial(Run, examples.chine_lines)
    first, blunt, rounded = run(), run(entrance=0.4), run(rounding=1)
    says("B is {} m from the transom, or {} %", first["LCB"], -first["lcb"])
    says(
        "forward to {} m, and the half angle of entrance grows from {}° to {}°",
        blunt["LCB"],
        first["i_E"],
        blunt["i_E"],
    )
    says("B moves only {} m", run(transom_width=0.6)["LCB"] - first["LCB"])
    says("falls by {} %. But the waterline is {} m", -rise(rounded["S"], first["S"]), first["B"] - rounded["B"])


def test_the_feiyan_by_hand():
    found = craft.savitsky(mass=6.5, beam=2.8, deadrise=16, lcg=3.9, speed=15)
    speed = {"speed_coefficient": found.speed_coefficient}
    says("2.8}$ | {} |", found.speed_coefficient)
    trials = craft.centre_of_pressure(wetted_ratio=np.array([2, 2.1]), beam=2.8, **speed)
    says("gives {} m, and 2.1 gives {} m. For 3.9 m: | {}", *trials, found.wetted_ratio)
    says("2.8^2)$ | {} |", found.lift_coefficient)
    flat = craft.flat_lift_coefficient(trim=found.trim, wetted_ratio=found.wetted_ratio, **speed)
    says("({}/{})^{1/1.1}$ | {}°", flat, flat / found.trim**1.1, found.trim)
    says("\\times {}$ | {} m/s", found.bottom_speed / 15, found.bottom_speed)
    says("10^7$ | {} |", found.friction_coefficient)
    says("16°$ | {} m²", found.wetted_surface)
    says("0.002555$ | {} kN", found.friction * np.cos(np.radians(found.trim)))
    says("3.97°$ | {} kN", found.resistance)
    says("\\times 15$ | {} kW", found.effective_power)


def test_beam_and_deadrise():
    power = partial(value, examples.beam_and_centre, "P_E")
    says("3.6 m is slightly better")
    assert power(speed=40, beam=3.6) < power(speed=40)
    wide, narrow = (rise(power(speed=70, beam=each), power(speed=70)) for each in (3.6, 2.2))
    says("needs {} % more power, and a beam of 2.2 m needs {} % less", wide, -narrow)
    says("power: {} kW at 10°, and {} kW", power(deadrise=10), power(deadrise=24))


def test_porpoising():
    run = partial(Run, examples.flaps_and_porpoising)
    first, flaps = run(), run(flap_angle=3)
    says("the boat fails the check. Slowing to 50 km/h does not help")
    assert first.failed and run(speed=50).failed and not flaps.failed and not run(lcg=3.3).failed
    says("passes by only {}°", flaps.report.checks[0].margin)
    says("falls by about {}°", first["τ"] - run(thrust_offset=0)["τ"])


def test_waves():
    first, impact = Run(examples.into_a_head_sea), partial(value, examples.into_a_head_sea, "n_G")
    says("a third to the resistance. The mean acceleration is {} g at G and {} g", first["n_G"], first[-1])
    assert round(first["R_T"] / first[2]) == 3
    says("at G falls to {} g", impact(speed=35))
    says("the acceleration falls to {} g", impact(lcg=4.6))
    says("acceleration by only {} %", -rise(impact(deadrise=24), first["n_G"]))


def test_the_whole_curve():
    def both(**entries):
        return np.array([value(examples.rest_to_planing, "R_T", speed=each, **entries) for each in (22, 55)])

    first = both()
    says("already has {} %", 100 * first[0] / first[1])
    says("falls by {} % at 22 km/h, and rises by {} %", *abs(rise(both(length=14), first)))
    says("rises by {} % at 55 km/h, but by {} %", *rise(both(mass=8.5), first)[::-1])


def test_the_comparisons():
    errors = [rise(each.computed(), each.expected) for each in validation.MODEL_CASES]
    says("it is up to {} % too low, so", -min(errors))
    totals = [-rise(each.computed(), each.expected) for each in validation.SAVITSKY_CASES if "resistance" in each.what]
    says("is {} % below his in the short form, and {} % below", *totals)
