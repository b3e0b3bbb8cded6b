import numpy as np
import pytest

from handbook import hull, hydrostatics
from handbook.examples import hydrostatics as examples
from handbook.examples.hydrostatics.ships import ship
from handbook.hydrostatics import yang_tanker
from handbook.present.subjects.hydrostatic_curves import place_curves
from tests.prose import Page, Run

says = Page("03-hydrostatics").says


def errors(example, **entries):
    """From the example's last table: per cent, or metres for a position."""
    rows = Run(example, **entries).report.tables[-1].rows
    return {row[0].symbol: row[-1].variable.to_shown(row[-1].value) for row in rows}


def test_the_boats_waterplane_by_hand():
    boat = ship("passenger boat")
    says("$c = {}$", hydrostatics.chebyshev_positions(count=2, length=2)[1])
    table = hydrostatics.waterplane_table(boat, draft=1.2, rule="Simpson", divisions=6, correct_ends=False)
    y, s, k = table.rows.half_breadths.round(2), np.array([1, 4, 2, 4, 2, 4, 1]), np.arange(-3, 4)
    products = np.transpose([s * y, s * y * k, s * y * k**2, s * y**3])
    for station, name in enumerate(["0, aft", *"12345", "6, forward"]):
        says(f"| {name} |" + " {} |" * 7, y[station], s[station], k[station], *products[station])
    says("| Sum | | | | {} | {} | {} | {} |", *products.round(2).sum(axis=0))
    says("44.27$ | {} m²", 2 * hydrostatics.simpson_rule(ordinates=y, x=np.linspace(0, 29, 7)))
    says("/44.27$ | {} m |", table.lcf_from_midships)
    says("319.72$ | {} m⁴", table.transverse_inertia)
    says("109.31$ | {} × 10³", table.midship_inertia / 1000)
    says("1.64^2$ | {} × 10³", table.longitudinal_inertia / 1000)
    exact = hull.cut(boat, draft=1.2)
    says("an area of {} m². Most of the difference is {} m of waterline", exact.waterplane_area, -boat.ends[0])
    assert hull.cut(boat.part(x=(None, 0)), draft=1.2).waterplane_area > (exact.waterplane_area - table.area) / 2


def test_one_waterplane():
    example = examples.waterplane_by_hand
    ten, twenty, plain = errors(example), errors(example, divisions=20), errors(example, ends="not corrected")
    says("Ten trapezoids lose {} % of the area, mostly at the full bow. Twenty lose {} %", -ten["A_W"], -twenty["A_W"])
    simpson, chebyshev = (abs(errors(example, rule=rule)["A_W"]) for rule in ("Simpson", "Chebyshev"))
    assert chebyshev < simpson < -twenty["A_W"]
    says("about three times that in the area")
    assert round(ten["I_LF"] / ten["A_W"]) == 3
    says("another {} % of the area, and {} % of", ten["A_W"] - plain["A_W"], ten["I_LF"] - plain["I_LF"])
    assert abs(errors(example, draft=1, ends="not corrected")["A_W"]) < 0.3
    says("from {} % to under 0.1 %", abs(errors(example, draft=1, rule="Simpson", ends="not corrected")["A_W"]))
    assert abs(errors(example, draft=1, rule="Simpson")["A_W"]) < 0.1


def test_the_volume():
    example = examples.volume_by_hand
    says("falls only from {} % to {} %", -errors(example)["∇"], -errors(example, layers=8)["∇"])
    exact = hydrostatics.hydrostatics(ship("motor cargo vessel"), draft=2.6)
    says("metacentre {} cm too high", 100 * (Run(example)["KM"] - exact.km))


def test_the_tunnels():
    low, high = errors(examples.tunnel_stern), errors(examples.tunnel_stern, draft=1.8)
    says("gives {} % too much waterplane and {} % too much volume", low["A_W"], low["∇"])
    says("still {} % wrong", high["∇"])
    assert abs(high["A_W"]) < 0.5
    assert low["BM"] < 0


def test_the_tanker():
    salt, fresh = Run(examples.tanker_curves), Run(examples.tanker_curves, density=1)
    says("only {} t at that draft. To carry the same {} t", fresh["Δ"], salt["Δ"])
    table = yang_tanker.integrated()
    says("sink to about {} m", np.interp(salt["Δ"] / 1.01, table.volume, table.draft))
    curves = examples.tanker._curves(table, 1.025, 1.01)
    scale = place_curves(curves)["displacement"].scale
    says("at {} divisions of {} t. This is {} t", salt["Δ"] / scale, scale, round(salt["Δ"], -2))
    says("KM is least between 6 and 7 m")
    assert 6 <= curves["draft"][curves["km"].argmin()] <= 7
    says("Above 5 m the wide part of the stern enters the water. F moves aft, and the MTC increases.")
    upper = (curves["draft"] >= 5) & (curves["draft"] <= 8)
    assert (np.diff(curves["lcf_from_midships"][upper]) < 0).all()
    assert (np.diff(curves["mtc"][upper]) > 0).all()


def test_the_rules_on_four_hulls():
    says("The barge is made of flat plates, so every rule is accurate. The passenger boat and the tug are difficult.")
    _, boat, tug, barge = np.abs([row[2:] for row in examples.hand_errors().rows]).max(axis=1).reshape(4, 3)
    assert barge.max() < 0.005
    for trapezoid, simpson, chebyshev in (boat, tug):
        assert chebyshev < 0.01 < simpson < trapezoid


def test_the_cargo_vessel():
    level, trimmed = Run(examples.own_hydrostatics), Run(examples.own_hydrostatics, trim=-1)
    says("displaces {} t more", trimmed["Δ"] - level["Δ"])
    says("KM is about twice its draft, and is still falling")
    assert level["KM"] == pytest.approx(2 * 2.6, rel=0.05)
    assert np.diff(hydrostatics.hydrostatics(ship("motor cargo vessel"), draft=[3.4, 3.5]).km) < 0
