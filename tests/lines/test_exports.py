import io
import unicodedata
from functools import cache

import ezdxf
import numpy as np
import openpyxl
import pytest

from handbook import InputError, OutOfRangeWarning, lines
from handbook.core.files import UserFile, data_file
from handbook.examples.lines import lines_from_dimensions, own_hull
from handbook.examples.lines.generating import fleet_hull
from handbook.hull import Hull, inspect_offsets, read_offsets
from handbook.hydrostatics import hydrostatics
from handbook.present.figures import drawn, to_svg
from handbook.present.spreadsheets import table_csv
from handbook.present.subjects.hull_view import hull_view
from handbook.present.subjects.lines_plan import lines_plan

SHIPPED = ["barge", "motor-cargo-vessel", "passenger-boat", "tunnel-stern-tug"]
SINGLE = [*(f"{name}.csv" for name in SHIPPED), *lines.HULL_FORMS, "box", "step", "wedge"]
BOX = Hull.box(length=20, beam=6, depth=3, design_draft=2)


@cache
def ship(name):
    if name.endswith(".csv"):
        return read_offsets(data_file(f"hulls/{name}"))
    if name in lines.HULL_FORMS:
        return fleet_hull(name)
    deep, shallow = [(0, 0), (2, 0), (2, 3)], [(0, 1), (2, 1), (2, 3)]
    return {
        "box": lambda: BOX,
        "step": lambda: Hull.from_sections([0, 4, 4, 10], [shallow, shallow, deep, deep], design_draft=2),
        "wedge": lambda: Hull.from_sections([0, 5, 9], [[(0, 3), (2, 3), (2, 3)], deep, [(0, 3)] * 3], design_draft=2),
        "twin": lambda: ship("passenger-boat.csv").twin(separation=9),
        "touching twin": lambda: BOX.twin(separation=6),
        "fore part": lambda: ship("motor-cargo-vessel.csv").part(x=(40, None)),
    }[name]()


def assert_is_a_solid(content, volume, tolerance):
    facets = np.frombuffer(content[84:], [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    assert int.from_bytes(content[80:84], "little") == len(facets)
    corners = facets["corners"].astype(float) + 0.0
    faces = np.unique(corners.reshape(-1, 3), axis=0, return_inverse=True)[1].reshape(-1, 3)
    start, end = faces.ravel(), np.roll(faces, -1, axis=1).ravel()
    forward, backward = np.sort(start * len(start) + end), np.sort(end * len(start) + start)
    assert (start != end).all()
    assert (np.diff(forward) > 0).all() and (forward == backward).all(), "an edge has not one face each way"
    assert np.linalg.det(corners).sum() / 6 == pytest.approx(volume, rel=tolerance)
    winding = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    assert ((winding * facets["normal"]).sum(axis=1) >= 0).all()


@pytest.mark.parametrize("name", [*SINGLE, "twin", "touching twin", "fore part"])
def test_the_stl_is_watertight_faces_out_and_has_the_kernels_volume(name):
    assert_is_a_solid(lines.hull_stl(ship(name)), ship(name).volume, 5e-4)


@pytest.mark.parametrize("name", ["ghs_100m.gf", "river_passenger_588_xyz.csv"])
def test_so_is_that_of_a_real_hull_with_a_bulb_or_a_skeg(reference_hulls, name):
    real = inspect_offsets(reference_hulls / name).hull
    assert_is_a_solid(lines.hull_stl(real), real.volume, 1e-3)


def test_no_face_of_a_tunnelled_transom_is_turned_over():
    mesh = lines.hull_mesh(ship("tunnel stern"))
    transom = (mesh.vertices[mesh.faces, 0] == mesh.vertices[:, 0].min()).all(axis=1)
    assert transom.sum() > 20
    assert mesh.normals[transom, 0] == pytest.approx(-1)


@pytest.mark.parametrize(
    ("name", "suffix"), [*((name, "csv") for name in SINGLE), ("tunnel-stern-tug.csv", "xlsx"), ("sea-going", "xlsx")]
)
def test_offsets_come_back_with_the_same_hydrostatics(tmp_path, name, suffix):
    first = ship(name).described(name="长江 7 号")
    second = read_offsets(lines.write_hull(first, tmp_path / f"型值表.{suffix}"))
    assert (second.name, second.design_draft) == (first.name, first.design_draft)
    drafts = first.design_draft * np.array([0.3, 0.7, 1])
    before, after = (hydrostatics(each, draft=drafts) for each in (first, second))
    for quantity in ("volume", "km", "block_coefficient", "wetted_surface"):
        assert getattr(after, quantity) == pytest.approx(getattr(before, quantity), rel=1e-4)
    assert after.lcb_from_midships == pytest.approx(before.lcb_from_midships, abs=1e-3)


@pytest.mark.parametrize("form", lines.HULL_FORMS)
def test_the_table_that_the_site_offers_is_read_back(form):
    table = lines_from_dimensions.run(form=form, block_coefficient=0.81).result.tables[0]
    copy = read_offsets(UserFile("download.csv", table_csv(table)))
    found = hydrostatics(copy, draft=copy.design_draft)
    assert found.volume == pytest.approx(0.81 * 60 * 10.8 * 2.6, rel=0.005)
    assert found.lcb_from_midships == pytest.approx(0.3, abs=0.06)


def test_the_generated_hull_is_downloaded_as_offsets_and_as_a_solid():
    workbook, solid = lines_from_dimensions.run().result.files
    copy = read_offsets(UserFile(workbook.filename, workbook.make()))
    assert hydrostatics(copy, draft=2.6).block_coefficient == pytest.approx(0.82, abs=0.002)
    assert_is_a_solid(solid.make(), copy.volume, 5e-4)


def test_an_uploaded_parent_is_asked_for_what_it_lacks_and_comes_back_transformed():
    rows = [f"{n}" + f",{4 * (1 - (n / 5 - 1) ** 2):.3f}" * 4 for n in range(11)]
    file = UserFile("parent.csv", "\n".join(["Station,WL 0,WL 1,WL 2,WL 3", *rows]).encode())
    with pytest.raises(InputError, match="“Waterline spacing”"):
        own_hull.run(file=file, lpp=40)
    workbook, _ = own_hull.run(file=file, lpp=40, waterline_spacing=0.8, fullness=0.02, centre=0).result.files
    copy = read_offsets(UserFile(workbook.filename, workbook.make()))
    assert hydrostatics(copy, draft=0.7 * 2.4).prismatic_coefficient == pytest.approx(2 / 3 + 0.02, abs=0.001)


def test_the_traditional_table_is_read_back_from_a_workbook():
    first = ship("motor cargo")
    second = read_offsets(UserFile("table.xlsx", lines.offsets_xlsx(first, layout="table")))
    assert second.volume == pytest.approx(first.volume, rel=0.002)


def test_a_table_that_misses_the_shape_says_so():
    with pytest.warns(OutOfRangeWarning, match='layout="points"'):
        lines.offsets_csv(ship("step"), layout="table")


@pytest.mark.parametrize("name", ["=1+1", "007"])
def test_a_name_stays_text(name):
    named = BOX.described(name=name)
    cell = openpyxl.load_workbook(io.BytesIO(lines.offsets_xlsx(named))).active["B1"]
    assert (cell.value, cell.data_type) == (name, "s")
    content = lines.offsets_csv(named)
    assert content.startswith(b"\xef\xbb\xbf") and b",=" not in content


def test_the_lines_of_a_wigley_hull_lie_on_it():
    x, z = np.linspace(-50, 50, 21), np.linspace(0, 6, 13)
    wigley = Hull.from_offsets(x, z, 5 * np.outer(1 - (x / 50) ** 2, 1 - (1 - z / 6) ** 2))
    found = lines.hull_lines(wigley, draft=4.5)
    for family in (found.sections, found.waterlines, found.buttocks):
        x, y, z = np.concatenate([curve for curves in family.values() for curve in curves]).T
        assert y == pytest.approx(5 * (1 - (x / 50) ** 2) * (1 - (1 - z / 6) ** 2), abs=0.01)
    assert [len(curves) for curves in found.buttocks.values()] == [1] * 4


@pytest.mark.parametrize("in_space", [False, True])
def test_the_dxf_opens_in_metres_with_the_design_waterline(tmp_path, in_space):
    tug = ship("tunnel stern").described(name="金沙")
    document = ezdxf.readfile(lines.write_hull(tug, tmp_path / "lines.dxf", in_space=in_space))
    assert not document.audit().has_errors and document.units == ezdxf.units.M
    space = document.modelspace()
    (waterline,) = space.query('*[layer=="DESIGN_WATERLINE"]')
    points = np.array([tuple(each)[:2] for each in (waterline.points() if in_space else waterline.get_points())])
    area = abs(np.trapezoid(points[:, 1] - points[:, 1].min(), points[:, 0]))
    assert 2 * area == pytest.approx(hydrostatics(tug, draft=1.5).waterplane_area, rel=0.002)
    assert in_space or "金沙" in [each.dxf.text for each in space.query("TEXT")]


@pytest.mark.parametrize("name", ["box", "wedge", "twin", "barge.csv"])
def test_any_hull_can_be_drawn(name):
    for drawing in (lines_plan(ship(name)), hull_view(ship(name))):
        assert "nan" not in to_svg(drawing)


def test_from_starboard_the_bow_is_on_the_right_and_the_far_side_is_hidden():
    with drawn(hull_view(BOX, bearing=90, elevation=30)) as figure:
        x, up = figure.axes[0].lines[-1].get_data()
    assert (np.nanmin(x), np.nanmax(x)) == pytest.approx((0, 20))
    assert up[(x > 1) & (x < 19)] == pytest.approx(2 * np.cos(np.pi / 6) - 3 / 2)


def test_a_failed_export_leaves_the_old_file(tmp_path):
    (path := tmp_path / "ship.csv").write_text("old")
    with pytest.raises(InputError, match="one hull"):
        lines.write_hull(ship("twin"), path)
    assert path.read_text() == "old" and list(tmp_path.iterdir()) == [path]


def test_what_cannot_be_exported_is_refused(tmp_path):
    (tmp_path / "folder.stl").mkdir()
    for a_hull, name, options, reason in [
        (BOX, "ship.igs", {}, "ending in one of"),
        (BOX, "ship.stl", {"layout": "table"}, "no option layout"),
        (BOX, "ship.csv", {"layout": "wide"}, "layout is"),
        (BOX, "folder.stl", {}, "could not be written"),
        (BOX.part(z=(0, 1)), "tank.stl", {}, "whole hull"),
        ("ship", "ship.dxf", {}, "a Hull"),
    ]:
        with pytest.raises(InputError, match=reason):
            lines.write_hull(a_hull, tmp_path / name, **options)


def test_a_name_gives_no_control_codes_in_the_dxf(tmp_path):
    name = "A%%d^J\\U+00B0 5%"
    box = Hull.box(length=20, beam=4, depth=2, name=name)
    *_, title = ezdxf.readfile(lines.write_hull(box, tmp_path / "lines.dxf")).modelspace().query("TEXT")
    assert title.plain_text() == title.dxf.text
    assert unicodedata.normalize("NFKC", title.plain_text()) == name
