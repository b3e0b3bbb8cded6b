"""The short cuts in heeling a ship, against the solver run from an even keel to both sides."""

import numpy as np
import pytest
from pytest import approx

from handbook.examples.stability import ships
from handbook.hull import Hull
from handbook.stability.exact import SlackTank, righting_levers
from handbook.stability.loading.heeling import HEELS, solve
from tests.stability.loading.box_barge import barge


@pytest.mark.parametrize(
    ("tanks", "sides"),
    [
        ([(-3, 3, 0.5)], 1),
        ([(-4, -1, 0.3), (1, 4, 0.3)], 1),
        ([(-4, -1, 0.3), (1, 4, 0.6)], 2),
        ([(-4, -1, 0.3), (1, 4, 0.3), (1, 4, 0.3)], 2),
        ([(1, 4, 0.3)], 2),
    ],
)
def test_one_side_stands_for_both_only_when_the_tanks_are_mirrored(tanks, sides):
    ship, box = barge(), Hull.box(length=10, beam=10, depth=2)
    spaces = [(box.part(y=(low, high)), filling) for low, high, filling in tanks]
    liquids = [SlackTank(space=space, volume=filling * space.volume) for space, filling in spaces]
    load = {"displacement": 700, "lcg": ship.hull.midships, "tcg": 0.0, "kg": 2, "density": 1.0, "tanks": liquids}
    starboard, port = (sign * righting_levers(ship.hull, heel=sign * HEELS, **load).gz for sign in (1, -1))
    solved = solve(ship, load)
    assert len(solved.angles) == sides
    assert solved.curve.gz == approx(np.minimum(starboard, port), abs=1e-7)


def test_a_start_from_another_load_changes_no_answer():
    ship = ships.tug()
    load = {"displacement": 130, "lcg": 11.5, "tcg": 0.0, "kg": 2.4, "density": 1.0, "tanks": ()}
    start = solve(ship, {**load, "kg": 1.0, "displacement": 140}).waterplanes
    cold, warm = solve(ship, load), solve(ship, load, start)
    assert warm.curve.gz == approx(cold.curve.gz, abs=1e-7)
    assert warm.angles["starboard"][:2] == approx(cold.angles["starboard"][:2], abs=1e-4)
