"""`handbook hydrostatics`, as its user meets it."""

import inspect
import json
import re
from xml.etree import ElementTree

import openpyxl
import pytest

from handbook import hull
from handbook.cli import main
from handbook.commands.hydrostatics import READING_OPTIONS
from handbook.core.files import data_file
from tests import tools

VESSEL = data_file("hulls/motor-cargo-vessel.csv")
NUMBERED = "Station,WL-0,WL-1,WL-2,WL-3\n" + "".join(f"{station},5,5,5,5\n" for station in range(11))


@pytest.fixture
def run(capsys):
    def run(*arguments):
        status = main(["hydrostatics", *map(str, arguments)])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def document(run):
    def document(*arguments):
        status, out, err = run(*arguments, "--json")
        assert status == 0, err
        return json.loads(out, parse_constant=pytest.fail)

    return document


@pytest.fixture
def box(tmp_path):
    """40 × 10 × 3 m."""
    path = tmp_path / "箱形 box.csv"
    points = "".join(f"{x},{y},{z}\n" for x in (0, 20, 40) for y, z in ((0, 0), (5, 0), (5, 3)))
    path.write_text(f"x,y,z\n{points}")
    return path


@pytest.fixture
def spoilt(tmp_path):
    path = tmp_path / "spoilt.csv"
    path.write_bytes(VESSEL.read_bytes().replace(b",5109,", b",51090,"))
    return path


def test_a_box_has_its_exact_particulars(document, box):
    (row,) = document(box, "--drafts", "2", "--density", "1.025")["rows"]
    exact = {"volume": 800, "displacement": 820, "kb": 1, "bm": 100 / 24, "bml": 1600 / 24, "tpc": 4.1, "lcb": 20}
    assert {name: row[name] for name in exact} == pytest.approx(exact)
    assert row["wetted_surface"] == pytest.approx(400 + 2 * 50 * 2)


def test_trim_by_the_stern_moves_the_centre_aft(document, box):
    (row,) = document(box, "--drafts", "2", "--trim", "-0.6")["rows"]
    assert row["lcb_from_midships"] == pytest.approx(-0.6 * 40 / (12 * 2))


def test_the_table_has_the_assumptions_and_the_numbers(run, box):
    status, out, err = run(box, "--drafts", "2")
    assert (status, err) == (0, "")
    assert "Assumptions" in out and "1 t/m³" in out
    assert re.search(r"^2\.000 +800\.0 +800\.0 +0\.000 +1\.000 ", out, re.MULTILINE)


def test_drafts_are_ranges_and_lists_in_order(document, box):
    assert [row["draft"] for row in document(box, "--drafts", "2.6, 0.1:0.3:0.1,0.2")["rows"]] == [0.1, 0.2, 0.3, 2.6]


@pytest.mark.parametrize("name", ["motor-cargo-vessel", "tunnel-stern-tug", "barge", "passenger-boat"])
@pytest.mark.parametrize("trim", [0, -0.5])
def test_default_drafts_hold_the_design_draft_and_keep_the_deck_dry(document, name, trim):
    found = document(data_file(f"hulls/{name}.csv"), "--trim", trim)
    drafts = [row["draft"] for row in found["rows"]]
    assert found["hull"]["design_draft"] in drafts and 6 <= len(drafts) <= 17
    assert found["warnings"] == []


def test_what_has_no_value_at_the_keel_is_null(document, box, tmp_path):
    (row,) = document(box, "--drafts", "0", "--out", tmp_path / "out")["rows"]
    assert (row["volume"], row["waterplane_area"]) == pytest.approx((0, 400))
    assert row["km"] is None and row["block_coefficient"] is None


def test_json_is_alone_on_stdout_and_a_slip_is_in_it_and_on_stderr(spoilt):
    done = tools.handbook("hydrostatics", spoilt, "--json")
    found = json.loads(done.stdout)
    (slip,), (warning,) = found["slips"], found["warnings"]
    assert (done.returncode, slip["cell"], slip["text"]) == (0, "H16", "51090")
    assert done.stderr == f"handbook: warning: {warning}\n"
    assert '--corrections "H16=…"' in warning


def test_a_corrected_slip_gives_the_sound_table(document, run, spoilt):
    assert document(spoilt, "--corrections", "H16=5109")["rows"] == document(VESSEL)["rows"]
    assert run(spoilt, "--slips", "refuse")[0] == 2


def test_what_is_missing_is_asked_for_by_its_option(document, run, tmp_path):
    (path := tmp_path / "numbered.csv").write_text(NUMBERED)
    status, out, err = run(path)
    assert (status, out) == (2, "")
    assert "--lpp" in err and "--waterline-spacing" in err and "=" not in err
    (row,) = document(path, "--lpp", 40, "--waterline-spacing", 1, "--drafts", 2)["rows"]
    assert row["volume"] == pytest.approx(800)


def test_every_option_of_the_reader_is_an_option_of_the_command():
    assert set(READING_OPTIONS) == set(inspect.signature(hull.read_offsets).parameters) - {"source"}


def test_out_writes_numbers_as_numbers_and_a_name_as_text(document, box, tmp_path):
    name = "=1+1 <b>长江\x07"
    workbook, sheet = document(box, "--drafts", "1,2", "--name", name, "--out", tmp_path / "a" / "b")["files"]
    book = openpyxl.load_workbook(workbook)
    headings, *rows = book["Hydrostatics"].values
    assert [row[headings.index("Volume (m³)")] for row in rows] == pytest.approx([400, 800])
    assert all(isinstance(cell, int | float) for row in rows for cell in row)
    cell = book["Assumptions"]["B1"]
    assert cell.data_type == "s" and cell.value.startswith("=1+1 <b>长江")
    words = "".join(ElementTree.parse(sheet).getroot().itertext())
    assert all(label in words for label in ("=1+1 <b>长江", "∇", "Δ", "KB", "LCB", "LCF", "TPC", "KM", "MTC"))
    assert len(list((tmp_path / "a" / "b").iterdir())) == 2


def test_a_failure_leaves_the_earlier_files_as_they_were(run, box, tmp_path):
    out = tmp_path / "out"
    (out / f"{box.stem}-curves.svg").mkdir(parents=True)
    (earlier := out / f"{box.stem}-hydrostatics.xlsx").write_bytes(b"earlier")
    assert run(box, "--out", out)[0] == 2
    assert earlier.read_bytes() == b"earlier"


@pytest.mark.parametrize(
    ("option", "value"),
    [
        *(("--drafts", each) for each in ("deep", "", "nan", "1:2", "2:1:0.5", "0:3:0", "0:3:1e-9", "2600", "-1")),
        *(("--density", each) for each in ("0", "1025", "nan")),
        *(("--trim", each) for each in ("inf", "500")),
        ("--lpp", "-5"),
        ("--design-draft", "nan"),
        ("--unit", "furlong"),
        ("--numbered-from", "middle"),
        ("--corrections", "E13"),
    ],
)
def test_a_bad_option_is_named(run, box, option, value):
    status, out, err = run(box, f"{option}={value}", "--json")
    assert (status, out) == (2, "")
    assert option in err


def test_bad_files_are_bad_input(run, box, tmp_path):
    (empty := tmp_path / "empty.csv").touch()
    (binary := tmp_path / "broken.xlsx").write_bytes(bytes(range(256)))
    for path in (empty, binary, tmp_path / "absent.csv", tmp_path, data_file("hulls/template.csv")):
        status, out, err = run(path)
        assert (status, out) == (2, "") and err.startswith("handbook: ")
    assert run(box, "--out", box)[0] == run(box, "--out", box / "inside")[0] == 2


@pytest.mark.parametrize(
    ("name", "draft", "published"),
    [("dtmb5415_xyz.csv", 6.15, 8424.4), ("kcs_xyz.csv", 10.8, 52030), ("inland_barge_128m_xyz.csv", 2.4, 4381.5)],
)
def test_published_volumes(document, reference_hulls, name, draft, published):
    (row,) = document(reference_hulls / name, "--drafts", draft)["rows"]
    assert row["volume"] == pytest.approx(published, rel=0.002)


def test_a_chinese_table_against_its_designers(document, run, reference_hulls):
    path = reference_hulls / "cn_215m_型值表.xlsx"
    assert "--lpp" in run(path)[2]
    found = document(path, "--lpp", 215.17, "--drafts", "5,10,14")
    assert [row["volume"] for row in found["rows"]] == pytest.approx([27026, 56709, 81735], rel=0.007)
    assert {"E13", "M36"} <= {slip["cell"] for slip in found["slips"]}


@pytest.mark.parametrize("block", [0.6, 0.7, 0.8])
def test_series_60_has_its_block_coefficient(document, reference_hulls, block):
    sizes = ["--lpp", 120, "--beam", 16, "--design-draft", 6.4, "--drafts", 6.4]
    (row,) = document(reference_hulls / f"series60_cb{100 * block:03.0f}.csv", *sizes)["rows"]
    assert row["block_coefficient"] == pytest.approx(block, abs=0.003)


@pytest.mark.parametrize(
    "arguments",
    [
        ["cargo_146m_tabs.txt", "--lpp", 146, "--waterline-spacing", 1.5],
        ["ghs_100m.gf"],
        ["freeship_round_hull.txt"],
        ["sharpie_ft_in_eighths.csv"],
        ["lapstrake_ft_in_eighths.csv"],
        ["river_passenger_588_xyz.csv"],
        ["trawler_502em_xyz.csv"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_other_peoples_files_give_a_rising_table(document, reference_hulls, arguments):
    volumes = [row["volume"] for row in document(reference_hulls / arguments[0], *arguments[1:])["rows"]]
    assert len(volumes) >= 6 and volumes[0] > 0 and volumes == sorted(set(volumes))
