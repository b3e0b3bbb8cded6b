"""Meshes of shapes whose hydrostatics are known exactly, with the faults that exported meshes have."""

import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError, lines
from handbook.core.files import UserFile, data_file
from handbook.hull import MissingOptionsError, cut, inspect_offsets, read_offsets
from handbook.hydrostatics import hydrostatics


def skin(grid):
    """Triangles over points[row, column, xyz]."""
    a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
    return np.concatenate([np.stack(each, axis=2).reshape(-1, 3, 3) for each in ((a, b, c), (a, c, d))])


def both_sides(half):
    return np.concatenate([half, half * [1, -1, 1]])


def wigley(stations=81, waterlines=41):
    """One side of 40 × 6 m, wall-sided from a draft of 2 m to an open deck at 3 m."""
    x, z = np.meshgrid(np.linspace(0, 40, stations), [*np.linspace(0, 2, waterlines), 3], indexing="ij")
    return skin(np.stack([x, 3 * (1 - (x / 20 - 1) ** 2) * (1 - (1 - np.minimum(z, 2) / 2) ** 2), z], axis=-1))


def prism(sections):
    """One closed side, through half-sections from centreline to centreline, by x."""
    grid = np.array([[(x, y, z) for y, z in points] for x, points in sections])
    return skin(np.concatenate([grid[:1] * [1, 0, 1], grid, grid[-1:] * [1, 0, 1]]))


def box(x, y, z):
    return both_sides(
        prism([(at, [(0, z[0]), (np.ptp(y) / 2, z[0]), (np.ptp(y) / 2, z[1]), (0, z[1])]) for at in x])
    ) + np.array([0, np.mean(y), 0])


def barge():
    """A bottom 6 m wide, chines 0.5 m above it at a beam of 8 m, and rakes that rise by 1.7 m in 5.3 m."""
    rises = {0: 1.7, 5.3: 0, 34.7: 0, 40: 1.7}
    return both_sides(prism([(x, [(0, r), (3, r), (4, r + 0.5), (4, 3), (0, 3)]) for x, r in rises.items()]))


def saved(triangles, form="binary"):
    if form == "binary":
        facets = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
        facets["corners"] = triangles
        return UserFile("hull.stl", b"solid \xb4\xac".ljust(80) + len(facets).to_bytes(4, "little") + facets.tobytes())
    corners = [["{:.6f} {:.6f} {:.6f}".format(*point) for point in each] for each in triangles]
    if form == "text":
        facet = (
            "facet normal 0 0 0\r\n outer loop\r\n  vertex {}\r\n  vertex {}\r\n  vertex {}\r\n endloop\r\nendfacet\r\n"
        )
        return UserFile(
            "hull.txt", f"solid 船\r\n{''.join(facet.format(*each) for each in corners)}endsolid".encode("gbk")
        )
    faces = ("v {}\nv {}\nv {}\nf -3/1 -2/1 -1/1\n".format(*each) for each in corners)
    return UserFile("hull.obj", f"mtllib a.mtl\nvt 0 0\n{''.join(faces)}".encode())


def read(triangles, form="binary", **options):
    return inspect_offsets(saved(triangles, form), **options)


def codes(reading):
    return [each.code for each in reading.warnings]


@pytest.mark.parametrize("form", ["binary", "text", "obj"])
def test_a_wigley_mesh_has_its_exact_volume_and_km(form):
    reading = read(both_sides(wigley()), form)
    found = hydrostatics(reading.hull, draft=2, density=1)
    assert (found.volume, found.km) == pytest.approx((4 / 9 * 480, 5 / 8 * 2 + 3 / 35 * 36 / 2), rel=0.002)
    assert reading.warnings == ()


@pytest.mark.parametrize("draft", [0.3, 1.2, 2.5])
def test_a_chined_barge_has_its_exact_volume_and_km(draft):
    x, z = np.meshgrid((np.arange(2000) + 0.5) / 50, (np.arange(1000) + 0.5) * draft / 1000, indexing="ij", sparse=True)
    rise = np.interp(x, [0, 5.3, 34.7, 40], [1.7, 0, 0, 1.7])

    def breadth(z):
        return np.where(z > rise, np.minimum(6 + 4 * (z - rise), 8), 0)

    volume = breadth(z).mean() * 40 * draft
    km = (breadth(z) * z).sum() / breadth(z).sum() + (breadth(draft) ** 3).mean() * 40 / 12 / volume
    reading = read(barge())
    found = hydrostatics(reading.hull, draft=draft, density=1)
    assert (found.volume, found.km) == pytest.approx((volume, km), rel=0.002)
    assert reading.warnings == ()


@settings(max_examples=25)
@given(
    shape=st.sampled_from(["wigley", "barge"]),
    side=st.sampled_from(["both", "starboard", "port", "moved"]),
    axes=st.sampled_from(["xyz", "xzy", "yxz", "yzx", "zxy", "zyx"]),
    scale=st.sampled_from([1, 1000]),
    flags=st.fixed_dictionaries(dict.fromkeys(["reversed", "cracked", "open deck"], st.booleans())),
)
def test_a_mesh_in_any_axes_is_read_or_asked_about(shape, side, axes, scale, flags):
    chance = np.random.default_rng(1)
    triangles, exact = (both_sides(wigley(41, 21)), 640 / 3) if shape == "wigley" else (barge(), None)
    exact = exact or cut(read(triangles).hull, draft=2).volume
    if flags["open deck"]:
        triangles = triangles[triangles[:, :, 2].min(axis=1) < 3]
    if side in ("starboard", "port"):
        triangles = triangles[triangles[:, :, 1].min(axis=1) >= 0] * [1, 1 if side == "starboard" else -1, 1]
    if flags["reversed"]:
        triangles = np.where(chance.random((len(triangles), 1, 1)) < 0.5, triangles, triangles[:, ::-1])
    if flags["cracked"]:
        triangles = (
            triangles
            + 2e-4 * chance.integers(0, 2, (3, 1, 3))[np.searchsorted([0.4, 1], triangles[:, :, 2].min(axis=1))]
        )
    triangles = (
        scale * (triangles + np.array([0, 7 * (side == "moved"), 0]))[:, :, ["xyz".index(each) for each in axes]]
    )
    try:
        reading = read(triangles)
    except MissingOptionsError as error:
        assert set(error.options) == {"axes"}
        reading = read(triangles, axes=axes)
    assert cut(reading.hull, draft=2).volume == pytest.approx(exact, rel=0.002)
    assert codes(reading) == ["mesh.off_centre"] * (side == "moved")


@pytest.mark.parametrize(
    ("triangles", "option"),
    [
        (100 * barge(), "unit"),
        (box((0, 20), (0, 2), (0, 6)), "axes"),
        (wigley(21, 11) * [1, 1, -1] + [0, 0, 3.5], "heights"),
    ],
)
def test_what_the_size_does_not_tell_is_asked_for(triangles, option):
    with pytest.raises(MissingOptionsError) as caught:
        read(triangles)
    assert set(caught.value.options) == {option}


@pytest.mark.parametrize("side", [1, -1])
def test_a_hole_is_named_by_its_place(side):
    triangles = both_sides(wigley(41, 21))
    x, y, z = triangles.mean(axis=1).T
    reading = read(triangles[~((abs(x - 12) < 1) & (abs(z - 1) < 0.2) & (side * y > 0))])
    (warning,) = reading.warnings
    assert warning.code == "mesh.hole" and "x = 11 to 13 m" in warning and "z = 0.8 to 1.2 m" in warning
    assert ("y = −" in warning) == (side < 0)
    assert cut(reading.hull, draft=2).volume == pytest.approx(640 / 3, rel=0.003)


def test_a_hull_with_no_bottom_is_refused():
    lowest, highest = np.sort(barge()[:, :, 2])[:, [0, -1]].T
    with pytest.raises(InputError) as caught:
        read(barge()[(highest > 2.5) & (lowest < 3)])
    assert caught.value.code == "mesh.hole"


@pytest.mark.parametrize(
    ("extra", "volume"),
    [
        (box((4, 9), (-2, 2), (0.5, 1.5)), 120),
        (box((2, 6), (-0.25, 0.25), (-0.5, 0.5)), 121),
        (both_sides(box((2, 6), (1, 1.5), (-0.5, 0))), 122),
        (both_sides(skin(np.array([[(x, 3, 0), (x, 3.4, -0.3)] for x in (5, 15)]))), 120),
        (both_sides(skin(np.array([[(x, 3, 2), (x, 3, 2.6)] for x in (0, 20)]))), 120),
    ],
    ids=["tank", "skeg", "twin skegs", "bilge keels", "bulwarks"],
)
def test_other_parts_count_once(extra, volume):
    hull = read(np.concatenate([box((0, 20), (-3, 3), (0, 2)), extra]), baseline="zero").hull
    assert (cut(hull, draft=1).volume, hull.volume) == pytest.approx((volume, volume + 120), rel=0.002)


def test_a_catamaran_is_two_hulls():
    hull = read(both_sides(box((0, 20), (2, 4), (0, 2)))).hull
    under = cut(hull, draft=1)
    assert (*hull.centrelines, under.volume, under.wetted_surface) == pytest.approx((-3, 3, 80, 168))


def test_sides_that_differ_are_reported():
    assert "mesh.not_symmetric" in codes(
        read(np.concatenate([wigley(21, 11), wigley(21, 11) * [1, -0.9, 1]]), axes="xyz")
    )


@pytest.mark.parametrize("name", ["tunnel-stern-tug", "motor-cargo-vessel"])
def test_the_books_own_stl_comes_back(name):
    hull = read_offsets(data_file(f"hulls/{name}.csv"))
    copy = read_offsets(UserFile("hull.stl", lines.hull_stl(hull)))
    first, second = (hydrostatics(each, draft=hull.design_draft, density=1) for each in (hull, copy))
    assert (second.volume, second.km, second.wetted_surface) == pytest.approx(
        (first.volume, first.km, first.wetted_surface), rel=0.002
    )


@pytest.mark.parametrize("form", ["binary", "text"])
def test_a_file_that_is_cut_short_is_refused(form):
    with pytest.raises(InputError) as caught:
        read_offsets(UserFile("hull.stl", saved(barge(), form).content[:-700]))
    assert caught.value.code == "mesh.damaged"


def test_without_the_library_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "trimesh", None)
    with pytest.raises(InputError, match="pip install trimesh"):
        read(barge())
