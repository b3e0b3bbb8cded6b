import numpy as np
import pytest

from handbook import hydrostatics
from handbook.examples import bonjean as examples
from handbook.examples.bonjean.ships import ship
from handbook.hydrostatics import bonjean, yang_tanker
from handbook.hydrostatics.bonjean.yang_table import tanker_curves
from tests.prose import Page, Run

says = Page("04-bonjean").says


def test_the_sterns():
    tug = Run(examples.stern_station)
    says("the area is almost doubled")
    assert 1.8 < tug[2] / tug[0] < 2
    says("an error of about {} %", 100 * abs(tug[1] / tug[0] - 1))
    flat = [Run(examples.stern_station, stern="longitudinal flow", layers=layers) for layers in (2, 3, 4, 5, 6)]
    says("sometimes too large and sometimes too small")
    assert {each[2] > each[0] for each in flat} == {True, False}
    says("even two layers are within 3 %")
    assert flat[0][1] == pytest.approx(flat[0][0], rel=0.03)


def test_the_boat_by_hand():
    boat, afloat = ship("passenger-boat"), {"draft": 1.2, "trim": -0.4}
    read = bonjean.read_bonjean_curves(bonjean.bonjean_curves(boat, x=np.linspace(0, 29, 5)), rule="Simpson", **afloat)
    areas, s, k = read.areas.round(2), np.array([1, 4, 2, 4, 1]), np.arange(-2, 3)
    for place, row in enumerate(np.transpose([read.levels, areas, s, k, s * areas, s * areas * k])):
        says(f"| {5 * place} |" + " {} |" * 6, *row)
    says("| Sum | | | | | {} | {} |", s @ areas, s * k @ areas)
    says("51.89 = {}$ m³", read.volume)
    says("/51.89 = {}$ m.", read.lcb_from_midships)
    exact, level = bonjean.buoyancy_curve(boat, **afloat), hydrostatics.hydrostatics(boat, draft=1.2)
    says("kernel gives {} m³ and {} m", exact.volume, exact.lcb_from_midships)
    says("amidships gives {} m³ and {} m", level.volume, level.lcb_from_midships)


def test_the_sheet():
    stern, bow, simpson = (Run(examples.bonjean_sheet, **each) for each in ({}, {"trim": 0.8}, {"rule": "Simpson"}))
    says("B moves more than 3 m, but the displacement changes by only {} %", 100 * (stern["Δ"] / bow["Δ"] - 1))
    assert 3 < bow["LCB"] - stern["LCB"] < 4
    says("within about {} % of the kernel here, and Simpson's rule is not better", abs(simpson[-1]))
    assert abs(stern[-1]) <= abs(simpson[-1])


def test_the_tanker():
    def mended(**entries):
        return Run(examples.tanker_at_a_trim, station="mended", **entries)

    level, table = mended(), yang_tanker.integrated()
    says("displaces {} m³ at 7.4 m. B is {} m forward and {} m up", level["∇"], level["LCB"], level["KB"])
    yang = (np.interp(7.4, table.draft, each) for each in (table.volume, table.lcb_from_midships, table.kb))
    says("Yang found {} m³, {} m and {} m", *yang)
    says("by the stern increases the displacement. At a draft of 4 m it reduces")
    assert mended(trim=-3)["∇"] > level["∇"]
    assert mended(draft=4, trim=-3)["∇"] < mended(draft=4)["∇"]
    low, high = (
        bonjean.read_bonjean_curves(tanker_curves(mended=True), draft=draft).volume
        / np.interp(draft, table.draft, table.volume)
        for draft in (0.5, 10)
    )
    says("{} % more volume than his waterplanes at a draft of 0.5 m, and {} % less", 100 * low - 100, 100 - 100 * high)


def test_the_waves():
    def rise(run):
        _, still, on_the_wave = run.report.tables[0].rows[0]
        return 100 * (still.value - on_the_wave.value)

    hog, sag, cosine, area_a, area_c = (
        Run(examples.ship_on_a_wave, **each)
        for each in ({}, {"condition": "sagging"}, {"shape": "cosine"}, {"wave": "area A"}, {"wave": "area C"})
    )
    says("rises {} cm on the crest and sinks {} cm", rise(hog), -rise(sag))
    says("larger in sagging than in hogging")
    assert -sag[0] > hog[0] > 0
    says("differ by only about {} %", 100 * abs(cosine[0] / hog[0] - 1))
    says("less than half as much")
    assert abs(area_a[0]) < hog[0] / 2
    says("it comes over the deck, and the longer wave does not")
    assert area_a[1] < 0 < hog[1]
    says("They have almost no effect")
    assert abs(area_c[0]) < 0.02 * hog[0]


def test_the_survey():
    survey, deeper, straight, denser = (
        Run(examples.weighing_a_cargo, **each)
        for each in ({}, {"midships": 2.55}, {"midships": 2.49}, {"density": 1.003})
    )
    says("is more than {} t of sand", int(deeper[0] - survey[0]))
    sheet = {light.variable.symbol: (light.value, deep.value) for _, light, deep in survey.report.tables[0].rows}
    says("The empty ship hogs, and the loaded ship sags")
    assert sheet["f"][0] < 0 < sheet["f"][1]
    assert abs(sheet["δ_2"][0]) > abs(sheet["δ_1"][0])
    says("gives {} t more than the kernel, or {} %", survey[0] - survey[1], 100 * (survey[0] / survey[1] - 1))
    says("difference falls to {} t", abs(straight[0] - straight[1]))
    says("changes the cargo by {} t", denser[0] - survey[0])


def test_the_bulkheads():
    def too_long(**entries):
        run = Run(examples.passenger_bulkheads, **entries)
        return [row[0] for row in run.report.tables[0].rows if row[1] > row[2] + 1e-9], run[1]

    says("forward to −3 m. The engine room's triangle goes above the curve")
    rooms, clearance = too_long(bulkhead=-3)
    assert rooms == ["Engine room"]
    assert clearance < 0
    says("At −9 m the aft saloon is too long")
    assert too_long(bulkhead=-9)[0] == ["Aft saloon"]
    says("At a draft of 1.5 m, three compartments")
    assert len(too_long(draft=1.5)[0]) == 3


def test_the_tank():
    says("by {} for a ballast tank", bonjean.STRUCTURE_FACTORS["ballast"])
    low, usual, top = (Run(examples.bow_tank, sounding=each) for each in (0.2, 1.2, 3))
    says("the table for zero trim gives too much")
    assert low[1] / low[0] > usual[1] / usual[0] > 1
    says("the tank is not full")
    assert top[0] < top[3]
    assert top[2] > 0
    wide, narrow = (Run(examples.bow_tank, sounding=2.5, inner_side=each) for each in (0, 2.5))
    says("a little more than a third. The second moment falls to about a ninth")
    assert 1 / 3 < narrow[0] / wide[0] < 0.4
    assert round(wide[2] / narrow[2]) == 9
