"""Allowable KG, against a limit solved by hand and against verdicts that are not monotonic."""

import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from pytest import approx

from handbook import InputError
from handbook.core.checks import Verdict
from handbook.core.record import unrecorded
from handbook.examples.stability import ships
from handbook.hydrostatics.particulars import hydrostatics
from handbook.stability.loading import Cargo, KGLimit, LoadingCondition, Opening, allowable_kg, load_ship
from handbook.stability.loading.allowable import search
from handbook.weights import WeightItem
from tests.stability.loading.box_barge import KM, barge, laden, slope, wall_sided_area

AREA_B = {"navigation_area": "B"}


def limit_of(ship, like=None):
    return allowable_kg(ship, "china-inland", drafts=2, options=AREA_B, like=like or laden()).limits[0]


def test_the_area_under_a_wall_sided_curve_sets_the_limit():
    flooding = slope(1.5, 5)
    required = 0.9 * (0.052 + 0.0015 * (20 - flooding))
    gm = (required - wall_sided_area(flooding, 0)) / (1 - math.cos(math.radians(flooding)))
    limit = limit_of(barge())
    assert (limit.kg, limit.criterion, limit.remark) == (approx(KM - gm, abs=0.002), "Area under GZ", "")


def test_a_real_hull_passes_just_below_the_limit_and_fails_just_above():
    ship = ships.cargo_ship()
    form, (limit,) = hydrostatics(ship.hull, draft=2), [limit_of(ship)]
    dry = type(ship)(
        ship.name,
        **{name: getattr(ship, name) for name in ("hull", "lightship", "ship_type", "speed", "openings", "profile")},
    )
    light, weight = ship.lightship, form.displacement - ship.lightship.weight
    verdicts = []
    for kg in (limit.kg - 0.003, limit.kg + 0.003):
        centre = {
            axis: (form.displacement * value - light.weight * getattr(light, axis)) / weight
            for axis, value in (("lcg", form.lcb), ("kg", kg))
        }
        condition = LoadingCondition("", cargo=Cargo("general", weights=[WeightItem("Cargo", weight=weight, **centre)]))
        with unrecorded():
            verdicts.append(load_ship(dry, condition).assess("china-inland", **AREA_B).passed)
    assert verdicts == [True, False]


def test_there_is_no_limit_where_a_criterion_is_not_checked():
    limit = limit_of(barge(profile=None))
    assert limit.kg is None and "Wind criterion is not checked" in limit.remark and "windage_area" in limit.remark


def test_there_is_no_limit_where_no_kg_passes():
    limit = limit_of(barge(openings=[Opening("Hole", x=20, y=5, z=2.1)]))
    assert limit.kg is None and limit.remark.startswith("No KG passes") and "Area under GZ" in limit.remark


def searched(verdict_at):
    def at(kg):
        verdict, checks = verdict_at(kg), [SimpleNamespace(name="Roll" if kg < 1 else "GM", missing="")]
        failed, unchecked = (checks * (verdict is each) for each in (Verdict.FAILED, Verdict.NOT_CHECKED))
        passed = verdict is Verdict.PASSED
        return SimpleNamespace(verdict=verdict, passed=passed, checks=(), failed=failed, not_checked=unchecked)

    return search(KGLimit(draft=1, displacement=1, km=5), at, np.linspace(0.1, 5, 24).tolist())


def test_a_gap_in_the_passing_heights_is_not_bridged():
    limit = searched(lambda kg: Verdict.PASSED if 0.7 <= kg <= 2 or 2.4 <= kg <= 4 else Verdict.FAILED)
    assert np.array(limit.passing) == approx(np.array([(0.7, 2), (2.4, 4)]), abs=0.001)
    assert 1.999 <= limit.kg <= 2 and limit.criterion == "GM"
    assert "Below 0.70 m" in limit.remark and "Roll" in limit.remark and "again from 2.40" in limit.remark


def test_a_range_that_ends_unchecked_gives_no_limit():
    assert searched(lambda kg: Verdict.PASSED if kg < 2 else Verdict.NOT_CHECKED).kg is None


@pytest.mark.parametrize("drafts", [0, 4, [], [[1, 2]], math.nan, "deep"])
def test_impossible_drafts_are_refused(drafts):
    with pytest.raises(InputError, match="draft"):
        allowable_kg(barge(), "imo-general", drafts=drafts)


def test_a_hull_that_trims_as_she_heels_passes_at_her_limit_and_fails_just_above():
    tug, options = replace(ships.tug(), tanks=()), {"navigation_area": "B"}
    (limit,) = allowable_kg(tug, "china-inland", drafts=1.15, options=options).limits
    lcb = hydrostatics(tug.hull, draft=1.15).lcb
    for above, passes in ((0, True), (0.003, False)):
        light = replace(tug.lightship, lcg=lcb, kg=limit.kg + above)
        rest = LoadingCondition("", weights=[replace(light, weight=limit.displacement - light.weight)])
        assert load_ship(replace(tug, lightship=light), rest).assess("china-inland", **options).passed is passes


@pytest.mark.parametrize(
    ("cargo", "area", "rapids"), [("general", "A", None), ("bulk", "C", "J1"), ("containers", "B", "J2")]
)
def test_the_cargo_vessel_has_no_gap_so_the_quick_search_finds_the_same_limits(cargo, area, rapids):
    given = {
        "drafts": [0.8, 2.6],
        "options": {"navigation_area": area, "rapids": rapids},
        "like": ships.cargo_conditions(cargo, 980.0, 4.0 if cargo == "containers" else 2.4)[0],
    }
    with unrecorded():
        full, quick = (
            allowable_kg(ships.cargo_ship(), "china-inland", look_for_gaps=each, **given) for each in (True, False)
        )
    assert quick.limits == full.limits and all(len(each.passing) == 1 for each in full.limits)
