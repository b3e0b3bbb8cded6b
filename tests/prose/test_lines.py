import pytest

from handbook import InputError, lines
from handbook.examples import lines as examples
from handbook.lines import thesis
from tests.prose import Page, Run

says = Page("13-lines").says


def test_two_parabolic_ends():
    end = [(1 - (1 - step / 20) ** 2) for step in range(21)]
    x = [1.125 * step for step in range(21)]
    curve = lines.area_curve_through(x=x + [77.5 + each for each in x], areas=end + end[::-1])
    says("$C_P = {}$ is parallel for 55 % of its length", curve.prismatic_coefficient)


def test_the_two_stations_by_hand():
    wanted = {"prismatic_coefficient": thesis.PRISMATIC, "lcb_from_midships": thesis.LCB, "length": thesis.LENGTH}
    new = [share(factor=thesis.FACTOR, **wanted) for share in (lines.aft_body_prismatic, lines.fore_body_prismatic)]
    old = [thesis.PARENT_AFT, thesis.PARENT_FORE]
    says("$C_{PF} = {}$ and $C_{PA} = {}$", *old[::-1])
    says("2.4/120 = {} | 0.752 + 2.085 × 2.4/120 = {} |", *new)
    changes = [after - before for before, after in zip(old, new, strict=True)]
    says("0.7359 = {} | 0.7937 − 0.8015 = {} |", *changes)
    aft, fore = lines.one_minus_prismatic_shift(position=0.5, prismatic=old, change=changes)
    says("/0.2641 = {} | 0.5 × (−0.0078)/0.1985 = {} |", aft, fore)
    says("| {} m forward | {} m aft |", -60 * aft, -60 * fore)


def test_the_tanker():
    parent = thesis.parent_curve(thesis.LENGTH)
    finer, fuller = Run(examples.tanker_from_parent), Run(examples.tanker_from_parent, prismatic_coefficient=0.8)
    says("The parent's is {} m long", parent.parallel_aft + parent.parallel_forward)
    says("it is {} m, and at 0.800 it is {} m", finer["L_P"], fuller["L_P"])
    says("Type 0.74 for $C_P$. The parallel body is too short")
    with pytest.raises(InputError, match="parallel"):
        lines.one_minus_prismatic(parent, prismatic_coefficient=0.74, lcb_from_midships=thesis.LCB)
    lackenby = Run(examples.tanker_from_parent, prismatic_coefficient=0.74, method="Lackenby")
    says("parallel body stays at {} m", lackenby["L_P"])


def test_the_cargo_vessel_made_finer():
    def changes(**entries):
        tables = Run(examples.own_hull, **entries).report.tables
        return {old.variable.symbol: new.value - old.value for _, old, new in tables[-2].rows}

    lackenby, straight = changes(), changes(method="1 − Cp")
    says("The run changes more than the entrance")
    assert abs(lackenby["C_PA"]) > abs(lackenby["C_PF"])
    says("parallel body {} m shorter", -straight["L_PA"] - straight["L_PF"])


def test_the_generated_hulls():
    def parallel(block):
        size = {"length": 60, "beam": 10.8, "depth": 3.5, "draft": 2.6}
        curve = lines.area_curve(lines.parametric_hull(block_coefficient=block, lcb_from_midships=0.3, **size))
        return curve.parallel_aft + curve.parallel_forward

    says("from about {} m to {} m", parallel(0.72), parallel(0.9))
    first, fine, full, wide, barge = (
        Run(examples.lines_from_dimensions, **each)
        for each in ({}, {"block_coefficient": 0.72}, {"block_coefficient": 0.9}, {"beam": 11.88}, {"form": "barge"})
    )
    says("the metacentre hardly moves")
    assert full["KM"] == pytest.approx(fine["KM"], rel=0.03)
    says("it rises by {} m", wide["KM"] - first["KM"])
    says("metacentre is {} m higher", barge["KM"] - first["KM"])
    says("{} % more wetted surface", 100 * (barge["S"] / first["S"] - 1))
