"""Files that were once misread, each with its exact result, and others of the same kinds in other words."""

import json
from pathlib import Path

import numpy as np
import pytest

from handbook import InputError
from handbook.cli import main
from handbook.core.files import UserFile, data_file
from handbook.core.tables.account import Use
from handbook.design.shipfile.offsets import OFFSETS_OPTIONS, read_ships_offsets
from handbook.examples.hydrostatics.own import own_hydrostatics
from handbook.hull import MissingOptionsError, cut, inspect_offsets, read_offsets
from handbook.hull.offsets import account_of
from handbook.present.results_html import answers_html

CASES = Path(__file__).parent / "cases"
WIGLEY = 4 / 9 * 40 * 6 * 2
NUMBERED = {"lpp": 40, "waterline_spacing": 0.5}
BOX = "x,0,0.5,2\n0,3,3,3\n8,3,3,3\n20,3,3,3\n"


def read(content, **options):
    return inspect_offsets(UserFile("hull.txt", content.encode()), **options)


def codes(reading):
    return {each.code.partition(".")[2] for each in reading.warnings}


def refusal(source, **options):
    with pytest.raises(InputError) as caught:
        inspect_offsets(source, **options) if not isinstance(source, str) else read(source, **options)
    return caught.value


@pytest.mark.parametrize(
    ("file", "options", "draft", "volume", "warned"),
    [
        ("down_a.csv", {}, 0.4, 8 * (0.15 * 1.5 + 0.25 * (1.8 + 0.2 * 0.25 / 0.65)), {"turned_over"}),
        ("down_c_xyz.csv", {"heights": "down"}, 2, WIGLEY, set()),
        ("freeship_offsets_a.txt", {}, 2, WIGLEY, set()),
        ("freeship_offsets_b.txt", {}, 2, WIGLEY, {"numbers_not_used"}),
        ("from_cl_a.csv", NUMBERED, 2, 2 / 3 * 40 * 5 * 2, set()),
        ("from_cl_c.xlsx", NUMBERED, 2, 2 / 3 * 40 * 5 * 2, {"numbers_not_used"}),
        ("xz_corner_a.xlsx", {}, 2, WIGLEY, set()),
        ("twin_b_xyz.csv", {}, 1, 80, {"twin_assumed"}),
        ("no_base_a.csv", {"keel": "baseline"}, 2, 640, set()),
        ("no_base_a.csv", {"keel": "waterline"}, 2, 480, set()),
        ("fractions_list_a.csv", {"lpp": 40, "beam": 6, "draft": 2}, 2, WIGLEY, set()),
        ("chines_b.txt", {}, 0.6 * 0.3048, 10 * (0.36 + 0.75) * 0.3048**3, set()),
        ("blocks_a.dat", {}, 2, WIGLEY, set()),
        ("mesh_a.stl", {}, 1, 120, set()),
        ("mesh_c_ascii.stl", {}, 1, 120, set()),
    ],
)
def test_each_case_has_its_volume(file, options, draft, volume, warned):
    reading = inspect_offsets(CASES / file, **options)
    assert cut(reading.hull, draft=draft).volume == pytest.approx(volume, rel=2e-4)
    assert codes(reading) == warned


@pytest.mark.parametrize(
    ("file", "code", "named"),
    [
        ("down_c_xyz.csv", "upside_down", "--heights down"),
        ("no_base_a.csv", "no_bottom", "--keel baseline"),
        ("fractions_list_a.csv", "missing_options", "--design-draft"),
        ("foreign_wl_a.csv", "headings_not_understood", "C1 (LA_0,00_m)"),
        ("slow_a.dxf", "format_not_read", "DXF"),
    ],
)
def test_each_refusal_names_its_cause(capsys, file, code, named):
    assert refusal(CASES / file).code == f"offsets.{code}"
    assert main(["hydrostatics", str(CASES / file)]) == 2
    assert named in capsys.readouterr().err


def test_the_command_and_the_ship_file_have_the_option_that_is_asked_for(capsys):
    assert main(["hydrostatics", str(CASES / "down_c_xyz.csv"), "--heights", "down", "--drafts", "2", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["rows"][0]["volume"] == pytest.approx(WIGLEY, rel=2e-4)
    with pytest.raises(InputError, match=r'hull\.offsets_heights = "down"'):
        read_ships_offsets(CASES / "down_c_xyz.csv", {})
    assert set(OFFSETS_OPTIONS) == set(read_offsets.__kwdefaults__) - {"name"}


def test_one_cell_in_metres_does_not_change_the_unit_of_the_table():
    hull = read_offsets(CASES / "cell_in_m.csv")
    assert (hull.length_overall, hull.half_breadths(1, x=10)) == pytest.approx((20, 4.5))
    listed = read("x,y,z\n0,3000,0\n0,3 m,2000\n20000,3000,0\n20000,3000,2000").hull
    assert listed.volume == pytest.approx(240)


def test_closed_sections_off_the_centreline_are_two_hulls_or_one():
    twin = inspect_offsets(CASES / "twin_b_xyz.csv", breadths="half")
    assert (cut(twin.hull, draft=1).wetted_surface, twin.hull.depth, twin.warnings) == (pytest.approx(168), 2, ())
    assert read_offsets(CASES / "twin_b_xyz.csv", breadths="whole").volume == pytest.approx(80)
    wedges = "".join(f"{x},{y},{z}\n" for x in (0, 20) for y, z in ((2, 0), (4, 2), (2, 2), (2, 0)))
    under = cut(read("x,y,z\n" + wedges).hull, draft=1)
    assert (under.volume, under.wetted_surface) == pytest.approx((20, 40 * (1 + 2**0.5) + 2))


def test_zeros_under_a_rising_keel_hang_no_wedge():
    """The sections are half ellipses, 2.5 m wide at z = 2 m, on a keel that rises as a parabola."""
    x = np.linspace(-1, 1, 2001)
    depth = 2 - 0.9 * x**2
    share = 0.75 / depth
    exact = 10 * np.trapezoid(2.5 * depth * (np.arccos(share) - share * np.sqrt(1 - share**2)), x)
    reading = inspect_offsets(CASES / "rising_keel_a.csv")
    assert cut(reading.hull, draft=1.25).volume == pytest.approx(exact, rel=0.02)
    assert codes(reading) == {"keel_estimated"}


@pytest.mark.parametrize(
    "said", ["z positive down", "Heights below deck", "高度向下为正", "Depths measured from the sheer"]
)
@pytest.mark.parametrize("place", ["{said}\n{table}", "{table}\nNote: {said}"])
def test_a_stated_direction_is_used(said, place):
    reading = read(place.format(said=said, table="x,0,1.5,2\n0,3,0.75,0\n8,3,0.75,0\n20,3,0.75,0\n"))
    assert cut(reading.hull, draft=1).volume == pytest.approx(30)
    assert reading.warnings == ()


@pytest.mark.parametrize("said", ["Maße in cm", "Unidade,cm", "размеры в см", "（厘米）", ",,,,,Unit: cm"])
def test_a_unit_is_used_in_any_words(said):
    assert read(f"x,0,50,200\n0,300,300,300\n800,300,300,300\n2000,300,300,300\n{said}").hull.volume == pytest.approx(
        240
    )


@pytest.mark.parametrize(
    ("content", "code"),
    [
        ("Scale 1:50\n" + BOX, "statement_not_used"),
        ("y is measured from the quay\n" + BOX, "statement_not_used"),
        ("Camber,0.12\n" + BOX, "numbers_not_used"),
        ("x,0,0.5,2,Borda\n0,3,3,3,3.2\n8,3,3,3,3.2\n20,3,3,3,3.2", "numbers_not_used"),
        (BOX + "\n" + BOX.replace(",3", ",4"), "numbers_not_used"),
        (BOX + "Total,10,10,10", "numbers_not_used"),
        (BOX.replace("x,0,0.5,2", "x,-1.5,-1,0.5"), "off_baseline"),
        ("x from midships,0,0.5,2\n-12,3,3,3\n0,3,3,3\n8,3,3,3", "origin_not_used"),
        ("Lpp,17\nDraft,1\n" + BOX, "block_over_one"),
        ("Depth,4\nx,y,z\n0,3,0\n0,3,2\n20,3,0\n20,3,2", "depth_disagrees"),
        ("Unit,mm\n" + BOX, "unlikely_size"),
        ("Unit,m\n" + BOX.replace(",3", ",0.1"), "unlikely_proportions"),
        ("St,Abscisa,0,0.5,2\nA,0,3,3,3\nB,8,3,3,3\nC,20,3,3,3", "x_assumed"),
        ("Posição,Largura,Altura\n0,3,0\n0,3,2\n20,3,0\n20,3,2", "columns_assumed"),
    ],
)
def test_what_could_change_the_ship_is_a_warning(content, code):
    assert code in codes(read(content))


@pytest.mark.parametrize(
    ("content", "option"),
    [
        ("x,0,0.02,0.06\n0,0.1,0.1,0.1\n0.4,0.1,0.1,0.1\n1,0.1,0.1,0.1", "unit"),
        ("Unit: mm\n" + BOX + "Unit: cm", "unit"),
        ("x,y,z\n0,3,0.5\n0,3,2\n20,3,0.5\n20,3,2", "keel"),
        ("x,0,1.5,2\n0,3,0.75,0\n8,3,0.75,0\n20,3,0.75,0\n", "heights"),
    ],
)
def test_two_readings_are_asked_about(content, option):
    error = refusal(content)
    assert isinstance(error, MissingOptionsError) and option in error.options


def test_a_hull_of_twenty_kilometres_is_refused():
    assert (
        refusal("Unit,m\nx,0,500,2000\n0,3000,3000,3000\n8000,3000,3000,3000\n20000,3000,3000,3000").code
        == "offsets.unlikely_size"
    )


def test_the_baseline_and_the_origin_of_x_are_the_files():
    assert cut(
        read(BOX.replace("x,0,0.5,2", "x,-1.5,-1,0.5"), baseline="lowest").hull, draft=1
    ).volume == pytest.approx(120)
    hull = read("x from midships,0,0.5,2\n-4,3,3,3\n8,3,3,3\n16,3,3,3", lpp=20).hull
    assert hull.midships == 0


def test_a_delftship_table_goes_on_to_its_contours():
    """A wall-sided hull with a pointed bow 4 m beyond the last station, and a transom 1 m behind the first."""
    head = "2\n3\n0\n0\n1\n1\n0\n25\n6\n1\n0 2\n"
    reading = read(head + "-1 -1\n0 3 3\n16 3 3\n20 1.5 1.5\n24 24\n")
    assert reading.hull.volume == pytest.approx(2 * (17 * 6 + 8 * 3))
    assert codes(reading) == {"end_estimated"}
    assert refusal(head + "-1 -1\n0 3 3\n16 3\n20 1.5 1.5\n24 24\n").code == "offsets.delftship_values"


def test_chines_that_end_at_different_x_make_a_raked_end():
    curves = [(0, 0, 18), (3, 0, 18), (3, 2, 20)]
    content = "0\n" + "\n".join(f"0 {y} {z}\n7 {y} {z}\n{end} {y} {z}\n" for y, z, end in curves) + "\nEOF"
    assert read(content).hull.volume == pytest.approx(6 * 2 * 19)


@pytest.mark.parametrize(
    ("name", "content", "named"),
    [
        ("hull.txt", b"999\r\nmade by hand\r\n  0\r\nSECTION\r\n" + b"0\n" * 50_000, "DXF"),
        ("hull.dat", b" " * 72 + b"S      1\n", "IGES"),
        ("hull", b"3D Geometry File Format       70\x01", "Rhino 3dm"),
        ("hull.txt", b"ISO-10303-21;\nHEADER;", "STEP"),
        ("HULL.DWG", b"?", "DWG"),
        ("hull.fbm", b"\x09\0\0\0FREE!ship", "FREE!ship / DELFTship"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_cad_file_is_refused_by_name(name, content, named):
    error = refusal(UserFile(name, content))
    assert (error.code, error.values["format"]) == ("offsets.format_not_read", named)


def test_another_code_page_is_read_through_its_option():
    file = UserFile("hull.csv", ("Name,Заря\n" + BOX).encode("cp1251"))
    assert read_offsets(file, encoding="cp1251").name == "Заря"


def test_the_account_marks_each_cell():
    content = "Draft,1\nx,0,0.5,2,Borda\n0,3,3,3,3.2\n8,3,3,3,3.2\n20,3,3,3,3.2\nTotal,9,9,9\nDrawn by Li"
    account = account_of(UserFile("hull.csv", content.encode()))
    marks = [account.use(*cell) for cell in ((1, 2), (2, 1), (3, 2), (3, 5), (6, 2))]
    assert marks == [Use.VALUE, Use.HEADING, Use.VALUE, Use.DOUBTFUL, Use.CHECKED]
    assert account.left_out == ("E3:E5 (Borda)",)
    assert dict(account.totals)["Volume at 1 m"] == "120 m³"


def blocks(title, pair="{y} {z}"):
    return "".join(
        title.format(at=at, x=x)
        + "\n"
        + "".join(pair.format(y=y * share, z=z) + "\n" for y, z in ((0, 0), (3, 0), (3, 2)))
        for at, (x, share) in enumerate([(0, 1), (5, 1), (20, 0)])
    )


@pytest.mark.parametrize(
    "content",
    [
        *map(
            blocks,
            [
                "{x}",
                "{x} 3",
                "{x}\n3",
                "3 {x}",
                "{at} {x} 3",
                "# x = {x}",
                "SECTION {at} AT X={x}",
                "Spant {at}: {x} m",
            ],
        ),
        blocks("x={x}\nz y", "{z} {y}"),
        "x,y,z\n0,0,0\n5,0,0\n20,0,0\n0,3,0\n5,3,0\n11,1.8,0\n20,0,0\n0,3,2\n5,3,2\n20,0,2",
    ],
)
def test_ways_to_list_the_points_of_a_wedge(content):
    reading = read(content)
    assert (reading.hull.volume, reading.warnings) == (pytest.approx(12 * 12.5), ())


@pytest.mark.parametrize("title", ["{x}", "x = {x}", "{x} 3 name"])
def test_a_pair_that_lost_a_number_starts_no_station(title):
    assert "row 7" in str(
        refusal(blocks(title).replace("3 0\n3 2\n" + title.format(x=20), "3\n3 2\n" + title.format(x=20)))
    )


def test_check_shows_a_hull_with_the_readers_options(capsys, tmp_path):
    page = tmp_path / "page.html"
    assert main(["check", str(CASES / "no_base_a.csv"), "--keel", "baseline", "--out", str(page)]) == 0
    assert "800 m³" in capsys.readouterr().out
    assert all(each in page.read_text(encoding="utf-8") for each in ("<svg", "hb-use-value", "body plan"))


def test_an_upload_asks_by_its_control_and_shows_what_was_read():
    file = UserFile("down.csv", (CASES / "down_c_xyz.csv").read_bytes())
    with pytest.raises(InputError, match="heights are measured: down"):
        own_hydrostatics.run(file=file)
    outcome = own_hydrostatics.run(file=file, file_heights="down", design_draft=2)
    assert outcome.result.values[1].value == pytest.approx(WIGLEY, rel=2e-4)
    assert all(each in answers_html(outcome) for each in ("What was read from down.csv", "body plan"))


@pytest.mark.parametrize("name", ["motor-cargo-vessel", "tunnel-stern-tug", "barge", "passenger-boat"])
def test_no_hull_of_the_book_passes_upside_down(name):
    hull = read_offsets(data_file(f"hulls/{name}.csv"))
    sections = zip(hull.stations, hull.sections, strict=True)
    content = "x,y,z\n" + "".join(f"{x},{y},{hull.top - z}\n" for x, points in sections for y, z in points)
    try:
        assert "may_be_upside_down" in codes(read(content))
    except MissingOptionsError as error:
        assert error.code == "offsets.upside_down"
    assert read(content, heights="down").hull.volume == pytest.approx(hull.volume, rel=0.002)
