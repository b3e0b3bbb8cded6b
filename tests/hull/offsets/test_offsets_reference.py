"""Other people's files, against the values published with them or integrated from them by other means."""

import pytest

from handbook import InputError, OutOfRangeWarning
from handbook.hull import MissingOptionsError, cut, inspect_offsets, read_offsets

CHINESE = "cn_215m_型值表.xlsx"
FOOT, INCH = 0.3048, 0.0254


@pytest.mark.parametrize(
    ("file", "stations", "draft", "volume", "kb", "lcb"),
    [
        ("dtmb5415_xyz.csv", 153, 6.15, 8424.4, 3.655, -1.25),
        ("kcs_xyz.csv", 243, 10.8, 52030, 5.906, 111.60),
        ("inland_barge_128m_xyz.csv", 82, 2.4, 4381.5, 1.236, 65.05),
        ("river_passenger_588_xyz.csv", 27, 2.44, 1542.7, None, None),
        ("trawler_502em_xyz.csv", 102, 3.8, 1051.7, None, None),
    ],
)
def test_point_lists(reference_hulls, file, stations, draft, volume, kb, lcb):
    reading = inspect_offsets(reference_hulls / file)
    under = cut(reading.hull, draft=draft)
    assert len(reading.hull.stations) == stations
    assert under.volume == pytest.approx(volume, rel=0.002)
    assert kb is None or (under.kb == pytest.approx(kb, abs=0.005) and under.lcb == pytest.approx(lcb, abs=0.05))
    assert reading.warnings == ()
    assert any("in m, which is assumed" in note for note in reading.hull.notes)


@pytest.mark.parametrize(("block", "lcb", "slips"), [(60, -1.50, ["D2"]), (70, 0.48, []), (80, 2.55, [])])
def test_series_60(reference_hulls, block, lcb, slips):
    reading = inspect_offsets(reference_hulls / f"series60_cb0{block}.csv", lpp=120, beam=16, draft=6.4)
    under = cut(reading.hull, draft=6.4)
    assert under.volume / (120 * 16 * 6.4) == pytest.approx(block / 100, abs=0.003)
    assert (under.lcb - 60) / 1.2 == pytest.approx(lcb, abs=0.05)
    assert [(slip.cell, slip.suggestion) for slip in reading.slips] == [(cell, 0) for cell in slips]


def test_the_chinese_workbook_against_its_designers(reference_hulls):
    with pytest.warns(OutOfRangeWarning) as caught:
        hull = read_offsets(reference_hulls / CHINESE, lpp=215.17)
    under = cut(hull, draft=[5, 10, 14])
    assert under.volume == pytest.approx([27026, 56709, 81735], rel=0.007)
    assert under.lcb == pytest.approx([115.385, 113.386, 111.071], abs=0.25)
    assert under.kb == pytest.approx([2.578, 5.169, 7.264], abs=0.02)
    assert (hull.beam, hull.depth) == pytest.approx((31.84, 19.34))
    assert any("E13" in str(each.message) and "10025" in str(each.message) for each in caught)
    assert any("艉封板" in note for note in hull.notes)


def test_the_slips_of_the_chinese_workbook(reference_hulls):
    slips = inspect_offsets(reference_hulls / CHINESE, lpp=215.17).slips
    # B12 is wrong too: that station's 4000 buttock is 8 mm above the base, so its flat is nearly 4000 wide.
    assert {slip.cell: (slip.suggestion, slip.action) for slip in slips} == {
        "B12": (pytest.approx(3950, abs=100), "kept"),
        "E13": (pytest.approx(10025, abs=0.1), "replaced"),
        "M36": (1646.01, "replaced"),
    }


def test_numbered_waterlines(reference_hulls):
    reading = inspect_offsets(reference_hulls / "cargo_146m_tabs.txt", lpp=146, waterline_spacing=1.5)
    under = cut(reading.hull, draft=9)
    # The check values join the points with straight lines, which lose up to 1 % of a convex hull.
    assert 24337 < under.volume < 24337 * 1.01
    assert (under.lcb, under.kb, under.waterplane_area) == pytest.approx((75.05, 4.730, 3020), rel=0.005)
    assert reading.warnings == ()


@pytest.mark.parametrize(
    ("file", "stations", "length", "half_breadth", "top"),
    [
        ("ghs_100m.gf", 30, 328.083 * FOOT, 32.808 * FOOT, 46.869 * FOOT),
        ("freeship_round_hull.txt", 14, 15.354, 1.917, 3.862),
        ("sharpie_ft_in_eighths.csv", 8, 168 * INCH, 29.125 * INCH, 32.75 * INCH),
        ("lapstrake_ft_in_eighths.csv", 18, 357.25 * INCH, 56.5 * INCH, 71.875 * INCH),
    ],
)
def test_other_programs_and_boatbuilders(reference_hulls, file, stations, length, half_breadth, top):
    reading = inspect_offsets(reference_hulls / file)
    hull = reading.hull
    assert len(hull.stations) == stations
    assert (hull.length_overall, hull.beam / 2, hull.top) == pytest.approx((length, half_breadth, top), abs=0.001)
    assert hull.deck_edge[0, 1] >= hull.deck_edge[-1, 1], "the stern is aft"
    # The boatbuilders also give a coaming, a skeg and a wale, and the sharpie's baseline is under its skeg.
    expected = {
        "sharpie_ft_in_eighths.csv": {"offsets.numbers_not_used", "offsets.off_baseline"},
        "lapstrake_ft_in_eighths.csv": {"offsets.numbers_not_used"},
    }
    assert {each.code for each in reading.warnings} == expected.get(file, set())


@pytest.mark.parametrize(
    ("file", "wanted"),
    [
        (CHINESE, {"lpp"}),
        ("cargo_146m_tabs.txt", {"lpp", "waterline_spacing"}),
        ("series60_cb070.csv", {"lpp", "beam", "draft"}),
    ],
)
def test_all_that_is_missing_is_asked_for_at_once(reference_hulls, file, wanted):
    with pytest.raises(MissingOptionsError) as caught:
        read_offsets(reference_hulls / file)
    assert set(caught.value.options) == wanted
    assert all(f"{key}=" in str(caught.value) for key in wanted)


def test_a_table_of_hydrostatics_is_no_hull(reference_hulls):
    with pytest.raises(InputError, match="no table of offsets"):
        read_offsets(reference_hulls / "cn_215m_hydrostatics.csv")
