"""A hull seen from any direction, projected here and painted from back to front."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.variables import ANY, Array, Interval, Variable
from handbook.hull import Hull
from handbook.lines import hull_mesh
from handbook.lines.plan import standard_stations, standard_waterlines
from handbook.present.figures import ORANGE
from handbook.present.report import Drawing
from handbook.present.subjects.lines_plan import plot_curves

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

BEARING = Variable("", "viewpoint, from ahead round to starboard", "视点方位角", "°", ANY)
ELEVATION = Variable("", "viewpoint above the horizontal", "视点仰角", "°", Interval(-90, 90))

# The hull keeps its own colours in dark mode, and so do the lines on it.
_SHELL, _DECK, _LINE = np.array([0.55, 0.74, 0.9]), np.array([0.86, 0.84, 0.78]), "#24425c"
_LIGHT = np.array([-0.6, 0.1, 0.79])


def _projection(bearing: float, elevation: float) -> Array:
    """Columns for right, up and towards the eye. With y to starboard the ship's axes are left-handed."""
    turn, tilt = np.radians([bearing, elevation])
    right = [np.sin(turn), -np.cos(turn), 0]
    up = [-np.cos(turn) * np.sin(tilt), -np.sin(turn) * np.sin(tilt), np.cos(tilt)]
    return np.transpose([right, up, [np.cos(turn) * np.cos(tilt), np.sin(turn) * np.cos(tilt), np.sin(tilt)]])


def _in_sight(curves: list[Array], triangles: Array, margin: float) -> list[Array]:
    """Breaks projected curves wherever a triangle stands in front of them."""
    if not curves:
        return []
    starts, ends = (np.concatenate([each[part] for each in curves]) for part in (slice(-1), slice(1, None)))
    middles, low, high = (starts + ends) / 2, triangles.min(axis=1), triangles.max(axis=1)
    across = middles[:, :1]
    point, face = np.nonzero((across >= low[:, 0]) & (across <= high[:, 0]))
    near = (middles[point, 1] >= low[face, 1]) & (middles[point, 1] <= high[face, 1])
    point, face = point[near], face[near]
    x, y, depth = (triangles[face] - middles[point, None]).transpose(2, 0, 1)
    weights = np.roll(x, -1, 1) * np.roll(y, -2, 1) - np.roll(x, -2, 1) * np.roll(y, -1, 1)
    weights *= np.sign(weights.sum(axis=1, keepdims=True))
    covers = (weights >= 0).all(axis=1) & ((weights * depth).sum(axis=1) > margin * weights.sum(axis=1))
    seen = np.ones(len(middles), dtype=bool)
    seen[point[covers]] = False
    joined = np.append(False, (starts[1:] == ends[:-1]).all(axis=1) & seen[1:] & seen[:-1])
    runs = np.split(np.arange(len(seen)), np.flatnonzero(~joined)[1:])
    return [np.concatenate([starts[run], ends[run[-1:]]]) for run in runs if seen[run[0]]]


def draw_hull(axes: Axes, a_hull: Hull, *, bearing: float = 50.0, elevation: float = -15.0) -> None:
    """Shaded, with its stations and waterlines. A bearing of 90° looks at the starboard side."""
    from matplotlib.collections import PolyCollection

    view = _projection(BEARING.accept_one(bearing, "bearing"), ELEVATION.accept_one(elevation, "elevation"))
    mesh, draft = hull_mesh(a_hull, coarse=True), a_hull.design_draft
    points, normals = mesh.vertices @ view, mesh.normals @ view
    facing = np.flatnonzero(normals[:, 2] > 1e-9)
    facing = facing[np.argsort(points[mesh.faces[facing], 2].mean(axis=1))]
    triangles = points[mesh.faces[facing]]
    light = 0.78 + 0.3 * (normals[facing] @ _LIGHT)
    colours = np.where(mesh.on_deck[facing, None], _DECK, _SHELL) * light[:, None]
    axes.add_collection(
        PolyCollection(list(triangles[..., :2]), facecolors=colours, edgecolors=colours, linewidths=0.4)
    )

    inside = 1e-4 * a_hull.length_overall
    stations = np.clip(standard_stations(a_hull), a_hull.ends[0] + inside, a_hull.ends[1] - inside)
    grid = [(0, x) for x in stations] + [(2, z) for z in standard_waterlines(a_hull, draft)[1::2]]
    for planes, color, width in ((grid, _LINE, 0.5), ([] if draft is None else [(2, draft)], ORANGE, 1.5)):
        curves = [each @ view for plane in planes for each in mesh.curves(*plane)]
        plot_curves(axes, _in_sight(curves, triangles, inside), 0, 1, color=color, linewidth=width)
    low, high = points.min(axis=0), points.max(axis=0)
    margin = 0.02 * (high - low).max()
    axes.set(xlim=(low[0] - margin, high[0] + margin), ylim=(low[1] - margin, high[1] + margin), aspect="equal")
    axes.set_axis_off()


def hull_view(a_hull: Hull, *, bearing: float = 50.0, elevation: float = -15.0, caption: str = "") -> Drawing:
    """The hull from `bearing` degrees off the bow and `elevation` degrees above the horizontal."""

    def draw(figure: Figure) -> None:
        draw_hull(figure.add_axes((0.01, 0.01, 0.98, 0.98)), a_hull, bearing=bearing, elevation=elevation)

    return Drawing(caption or f"{a_hull.name or 'The hull'}, with its stations and waterlines.", draw, 3.0)
