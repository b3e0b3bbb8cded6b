import numpy as np
import pytest

from handbook import convoy
from handbook.examples import convoy as examples
from handbook.examples.convoy.fleet import lashed
from handbook.examples.resistance.tank_figures import errors_of
from tests.prose import Page, Run

says = Page("15-convoy").says


def test_the_barge():
    first = Run(examples.barge_payload)
    says("adds {} t, or {} % of", first["W_0"] - first["W_c"], 100 * (first["W_0"] / first["W_c"] - 1))
    says("draft adds {} t", Run(examples.barge_payload, draft=2.1)["W_c"] - first["W_c"])
    says("only {} % of its payload", 100 * Run(examples.barge_payload, draft=1.2)["W_c"] / first["W_c"])
    says("European barges within 5 %")
    assert all(float(row[-1][1:-2]) < 5 for row in examples.EUROPA_TABLE.rows)


def test_the_formation():
    first, longer, single = (
        Run(examples.formation_in_plan, **each) for each in ({}, {"rows": 3}, {"rows": 4, "columns": 1})
    )
    says("it fails for the lane, the bend and the lock")
    assert not first.failed and len(longer.failed) == 3
    says("radius of {} m, and almost three times", 3 * single["L"])
    assert 2.6 < single[-1] / first[-1] < 3


def test_four_barges_by_hand():
    fleet = lashed(2, 2)
    found = convoy.convoy_resistance(fleet, speed=3, water_depth=1000, correction="millward")
    says("+ 24.3$ | {} m", fleet.length)
    says("1.6)$ | 3755 m²")
    assert fleet.wetted_surface == pytest.approx(3755, abs=1)  # the table rounds the pusher's size
    says("0.001710 \\times 3^2$ | {} kN", found.friction)
    says("0.12 \\times 3^2$ | {} kN", found.pressure)
    says("23.3$ | {} kN", found.total)
    says("4.02)})$ | {} kW", fleet.pusher.power_for(push=found.total, speed=3))


def test_the_speed():
    def run(**entries):
        return Run(examples.convoy_in_channel, **entries)

    first, strong = run()["V"], run(power=1600)
    says("theory gives {} km/h, and {} kN at rest", first, lashed(2, 2).pusher.bollard_push)
    says("reach {} km/h as 2 × 2, and {} km/h", first, run(rows=4, columns=1)["V"])
    says("by only {} km/h", first - run(rows=3)["V"])
    says("use only {} kW. The speed is limited to {} km/h", strong["P_B"], strong["V"])
    says("The speed falls by {} km/h", first - run(pressure_coefficient=0.24)["V"])


def test_the_wires():
    joints = np.array(Run(examples.wires).report.tables[0].rows)
    says("greatest at the second joint, but the force is greatest at the first")
    assert (joints[:, 1].argmax(), joints[:, -1].argmax()) == (1, 0)
    says("second joint: {} kN", Run(examples.wires, columns=1).report.tables[0].rows[1][-1])
    rule = convoy.rule_couplings(lashed(3, 2), side_force=60, pusher_lever=9, barge_lever=10, navigation_area="B")
    says("must hold {} kN", rule.pusher_load)


def test_the_stop():
    def distance(**entries):
        return Run(examples.stopping_run, **entries)["s"]

    first = distance()
    says("needs {} m in still water, and {} m", distance(current=0), first)
    says("same current it needs {} m", distance(current=1))
    says("adds {} m to the stop", distance(rows=3) - first)
    says("This adds {} m", first - distance(reversal_time=0))


def test_the_best_formation():
    first = Run(examples.best_formation)
    wide = next(row[-1] for row in first.report.tables[0].rows if row[0] == "2 × 3")
    says("are {} % less efficient", 100 * (1 - wide / first["E"]))
    for words, entries in (
        ("slow current the", {}),
        ("50 m, and the", {"lane_width": 50}),
        ("900 m, and the", {"bend_radius": 900}),
        ("very slow, and the", {"current": 2.6}),
    ):
        says(f"{words} {Run(examples.best_formation, **entries)[0]} is best")


@pytest.mark.parametrize(
    ("words", "method"),
    [
        ("mean errors are from {} to +{} %", "Convoy, 0.12 and Millward"),
        ("they are from +{} to +{} %", "Convoy, 0.2"),
        ("factors from {} to +{} %", "Padovezi"),
        ("gives {} to {} % too much", "Howe (unconfirmed)"),
    ],
)
def test_the_tank(words, method):
    errors = 100 * np.array(list(errors_of(method).values()))
    says(words, errors.min(), errors.max())
