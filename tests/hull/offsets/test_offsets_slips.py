"""Slips, missing dimensions and files that cannot be read."""

import contextlib
import time

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from handbook import InputError, OutOfRangeWarning
from handbook.core.files import UserFile, data_file
from handbook.hull import MissingOptionsError, inspect_offsets, read_offsets

CARGO, TUG, BARGE = "motor-cargo-vessel", "tunnel-stern-tug", "barge"


def cells_of(name):
    return [line.split(",") for line in data_file(f"hulls/{name}.csv").read_text(encoding="utf-8-sig").splitlines()]


def text(content):
    return UserFile("hull.csv", content.encode())


def retyped(name, cell, value):
    rows = cells_of(name)
    rows[int(cell[1:]) - 1][ord(cell[0]) - ord("A")] = value
    return text("\n".join(map(",".join, rows)))


def volume(name):
    return read_offsets(data_file(f"hulls/{name}.csv")).volume


@pytest.mark.parametrize(
    ("name", "cell", "typed", "meant"),
    [
        (CARGO, "G17", "52590", 5259),
        (CARGO, "G17", "525.9", 5259),
        (CARGO, "G17", "-5259", 5259),
        (CARGO, "G22", "54OO", 5400),
        (CARGO, "G22", "", 5400),
        (CARGO, "C22", "475", 4750),
        (CARGO, "J22", "3400", 5400),
        (CARGO, "M22", "35000", 3500),
        (CARGO, "C32", "7620", 762),
        (CARGO, "M10", "390", 3900),
        (CARGO, "L11", "184.3", 1843),
        (CARGO, "K22", "540", 5400),
        (BARGE, "C20", "50", 5),
        (TUG, "B475", "33", 3.3),
        (TUG, "A470", "1.265", 12.65),
    ],
)
def test_a_gross_slip_is_named_and_replaced(name, cell, typed, meant):
    reading = inspect_offsets(retyped(name, cell, typed))
    (slip,) = reading.slips
    assert (slip.cell, slip.text, slip.action) == (cell, typed, "replaced")
    assert slip.suggestion == pytest.approx(meant, rel=0.002)
    assert slip.message in reading.hull.notes
    assert reading.hull.volume == pytest.approx(volume(name), rel=1e-4)


def test_a_slight_slip_is_named_and_kept():
    reading = inspect_offsets(retyped(CARGO, "G22", "5040"))
    assert [(slip.cell, slip.suggestion, slip.action) for slip in reading.slips] == [("G22", 5400, "kept")]
    assert reading.hull.volume < volume(CARGO) - 0.5


def test_what_the_reader_can_do_about_a_slip():
    file = retyped(CARGO, "G17", "52590")
    with pytest.warns(OutOfRangeWarning, match=r"cell G17, holds '52590' where its neighbours suggest 5259. 5259 was"):
        read_offsets(file)
    with pytest.warns(OutOfRangeWarning, match=r"used as it stands|stated beam|proportions"):
        assert read_offsets(file, slips="keep").beam > 100
    with pytest.raises(InputError, match=r"G17.*5259"):
        read_offsets(file, slips="refuse")
    for corrections in ({"G17": 5259}, "g17 = 5259; G18=5395"):
        hull = read_offsets(file, slips="refuse", corrections=corrections)
        assert hull.volume == volume(CARGO)
        assert any("G17" in note and "52590" in note for note in hull.notes)


def test_a_correction_confirms_a_doubted_value():
    assert inspect_offsets(retyped(CARGO, "G22", "5040"), corrections={"G22": 5040}).slips == ()


@given(
    transom=st.floats(0, 0.95),
    entrance=st.floats(0.1, 0.5),
    chine=st.floats(0.05, 1),
    bulb=st.floats(0, 0.25),
    rake=st.floats(0, 0.8),
    count=st.sampled_from([6, 11, 21]),
)
def test_knuckles_bulbs_and_transoms_are_no_slips(transom, entrance, chine, bulb, rake, count):
    x, z = np.linspace(0, 1, count)[:, None], np.linspace(0, 1, 9)
    keel = rake * np.maximum(1 - x / 0.25, 0)
    plan = np.minimum(np.minimum(transom + x / 0.2, (1 - x) / entrance), 1)
    y = plan * np.clip((z - keel) / chine, 0, 1)
    y = np.maximum(y, bulb * (x > 0.85) * np.sqrt(np.maximum(1 - ((z - 0.3) / 0.25) ** 2, 0)))
    rows = [["x", *(f"{3 * each:.3f}" for each in z)]]
    rows += [[f"{50 * at[0]:g}", *(f"{5 * each:.3f}" for each in row)] for at, row in zip(x, y, strict=True)]
    assert inspect_offsets(text("\n".join(map(",".join, rows))), unit="m").slips == ()


@pytest.mark.parametrize(
    ("content", "wanted"),
    [
        ("St,WL0,WL1,WL2\n0,2,2,2\n1,2,2,2\n2,2,2,2", {"lpp", "waterline_spacing"}),
        ("St,WL0,WL1,WL2\n0,540,540,540\n1,540,540,540\n2,540,540,540", {"lpp", "unit", "waterline_spacing"}),
        ("x,y,z\n0,540,0\n0,540,350\n6000,540,0\n6000,540,350", {"unit"}),
        ("Frame,0,0.5,1.5\n0,2,2,2\n10,2,2,2\n40,2,2,2", {"station_spacing"}),
        ("x,BL,WL 0.5,DWL\n0,2,2,2\n10,2,2,2\n40,2,2,2", {"draft"}),
    ],
)
def test_what_cannot_be_known_is_asked_for(content, wanted):
    with pytest.raises(MissingOptionsError) as caught:
        read_offsets(text(content))
    assert set(caught.value.options) == wanted


@pytest.mark.parametrize(
    ("file", "options", "message"),
    [
        (retyped(CARGO, "B20", "2030"), {}, "B20.*out of order.*20300"),
        (retyped(CARGO, "A22", "90"), {}, "A22.*out of order.*suggest 9"),
        (retyped(CARGO, "G9", "13000 WL"), {}, "G9.*out of order"),
        (retyped(CARGO, "G9", "650 WL"), {}, "F9.*G9.*same line"),
        (retyped(BARGE, "C20", "4,9"), {}, "row 20, has 8 cells"),
        (retyped(TUG, "C40", "abc"), {}, "row 40, column C.*not a number"),
        (retyped(TUG, "B2", "fathoms"), {}, "unit is 'fathoms'"),
        (retyped(TUG, "B2", "m"), {"lpp": 230}, "Lpp is 230 m, but the stations span 24 m"),
        (text("Item,Weight,VCG\nHull,120,2.1\nEngine,8,1.2"), {}, "no table of offsets"),
        (text("x,y,z\n"), {}, "blank"),
        (text("x,y,z\n0,1,0\n1,1,1\n2,1,2\n3,1,3"), {}, "do not lie on sections"),
        (text("t\n*\nHULL\n2\n0,2\n0,0\n"), {}, "cut short"),
        (
            text("x 0 0.5 1.5 2\n0 2 2 2 2\n10 2 2 2\n20 2 2 2 2\n" + "".join(f"{x} 2 2 2 2\n" for x in range(21, 30))),
            {},
            "row 3",
        ),
    ],
)
def test_errors_say_where(file, options, message):
    with pytest.raises(InputError, match=message):
        read_offsets(file, **options)


@pytest.mark.parametrize(
    "option",
    [
        {"lpp": -1},
        {"draft": float("nan")},
        {"beam": [1, 2]},
        {"unit": "kg"},
        {"slips": "ignore"},
        {"numbered_from": "port"},
        {"columns": "xxy"},
        {"decimal": ";"},
        {"corrections": "13=4"},
        {"corrections": {"C20": "wide"}},
        {"corrections": {"C999": 1}},
        {"corrections": [1]},
        {"length": 45},
    ],
)
def test_impossible_options(option):
    with pytest.raises(InputError):
        inspect_offsets(data_file("hulls/barge.csv"), **option)


def test_empty_controls_are_no_options():
    hull = read_offsets(data_file("hulls/barge.csv"), lpp=None, unit="", corrections=" ", slips=None, numbered_from="")
    assert hull.volume == volume(BARGE)


def test_whole_breadths_are_noticed():
    with pytest.warns(OutOfRangeWarning, match="whole breadths"):
        read_offsets(data_file("hulls/barge.csv"), beam=5)


def test_over_a_million_points_are_refused_at_once():
    file = text("x,y,z\n" + "1,2,3\n" * 1_001_000)
    start = time.process_time()
    with pytest.raises(InputError, match="more than 1,000,000 points"):
        read_offsets(file)
    assert time.process_time() - start < 2


@given(name=st.sampled_from([CARGO, BARGE, "template"]), data=st.data())
def test_a_damaged_file_gives_a_hull_or_a_message(name, data):
    rows = cells_of(name)
    junk = st.sampled_from(
        ["", "-", "0", "-3", "1e300", "AP", "WL 1", "Deck", "x", "Heights", "1/2", "2-3-4", "Max", "7"]
    )
    for _ in range(data.draw(st.integers(1, 6))):
        row = rows[data.draw(st.integers(0, len(rows) - 1))]
        row[data.draw(st.integers(0, len(row) - 1))] = data.draw(junk)
    rows = [
        row[: data.draw(st.sampled_from([99, 99, 99, 4, 3]), label="width") if at == 9 else 99]
        for at, row in enumerate(rows)
    ]
    with contextlib.suppress(InputError):
        hull = inspect_offsets(text("\n".join(map(",".join, rows[: data.draw(st.sampled_from([99, 99, 12]))])))).hull
        assert 0 < hull.volume < np.inf
