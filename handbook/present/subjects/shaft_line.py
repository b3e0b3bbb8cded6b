"""A shaft line in elevation, and its couplings, drawn to scale."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from handbook.core.variables import Array
from handbook.present.figures import BLUE, BROWN, GREEN, GREY, INK, ORANGE, PAPER
from handbook.present.report import Drawing
from handbook.shafting import FlangeCoupling, KeyedTaper, ShaftingDesign, ShaftLine

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

STEEL = "#b4bcc6"
Shape = tuple[Array, str]


def _turned(x: Sequence[float], diameters: Sequence[float], colour: str) -> Shape:
    """A solid of revolution seen from the side."""
    radii = np.array(diameters) / 2
    return np.column_stack([[*x, *x[::-1]], [*radii, *-radii[::-1]]]), colour


def _ring(start: float, length: float, diameter: float, colour: str) -> Shape:
    return _turned([start, start + length], [diameter, diameter], colour)


def _circle(x: float, y: float, diameter: float, colour: str) -> Shape:
    turn = np.linspace(0, 2 * np.pi, 49)
    return np.column_stack([x + diameter / 2 * np.cos(turn), y + diameter / 2 * np.sin(turn)]), colour


def _add(axes: Axes, shapes: Sequence[Shape]) -> None:
    from matplotlib.collections import PolyCollection

    outlines, colours = zip(*shapes, strict=True)
    axes.add_collection(PolyCollection(outlines, facecolors=colours, edgecolors=INK, linewidths=0.5), autolim=False)
    axes.grid(False)


def _taper_and_key(taper: KeyedTaper, scale: float) -> list[Shape]:
    """From the small end at zero, with the key facing the reader."""
    half = np.linspace(np.pi / 2, 3 * np.pi / 2, 13)
    end = taper.key_breadth / 2 * np.column_stack([np.cos(half), np.sin(half)]) - [taper.key_length / 2, 0]
    key = np.vstack([end, -end]) + np.array([taper.hub_length / 2, 0])
    cone, _ = _turned([0, taper.hub_length], [taper.small_diameter, taper.diameter], STEEL)
    return [(scale * cone, STEEL), (scale * key, GREEN)]


def draw_beam(axes: Axes, line: ShaftLine) -> None:
    """The beam of the calculation: its segments, a triangle under each bearing, and a dot for the propeller."""
    sizes = line.diameters / 1000
    _add(axes, [_ring(*each, STEEL) for each in zip(line.ends, np.diff(line.ends), sizes, strict=False)])
    free = line.bearings[:-1] if line.clamped else line.bearings
    axes.plot(free, np.full(free.size, -sizes.max() / 2), marker=6, markersize=10, linestyle="", color=BLUE)
    if line.clamped:
        axes.plot(line.bearings[-1], 0, marker="|", markersize=22, markeredgewidth=4, color=BLUE)
    axes.plot(line.propeller_position, 0, marker="o", markersize=11, color=ORANGE)


def draw_flange(axes: Axes, coupling: FlangeCoupling, diameter: float) -> None:
    """The face of a flange on a shaft of this diameter, in mm."""
    turn = 2 * np.pi * np.arange(coupling.bolts) / coupling.bolts
    centres = coupling.pitch_circle / 2 * np.column_stack([np.sin(turn), np.cos(turn)])
    holes = [_circle(x, y, coupling.bolt_diameter, PAPER) for x, y in centres]
    _add(axes, [_circle(0, 0, coupling.outer_diameter, STEEL), _circle(0, 0, diameter, GREY), *holes])
    axes.plot(*_circle(0, 0, coupling.pitch_circle, INK)[0].T, color=INK, linewidth=0.5, linestyle="-.")


def draw_taper(axes: Axes, taper: KeyedTaper) -> None:
    """A taper with its key, and a stub of the shaft, in mm from the small end."""
    _add(axes, [_ring(taper.hub_length, taper.diameter / 3, taper.diameter, STEEL), *_taper_and_key(taper, 1)])


def _shapes(design: ShaftingDesign) -> list[Shape]:
    """Back to front. The blades' outline and the walls of the hub, tube and bearings are only indicated."""
    line, hub, size = design.line, design.taper.hub_length / 1000, design.propeller_shaft / 1000
    journal, lengths = design.aft_bearing.journal / 1000, design.bearing_lengths / 1000
    starts = [design.aft_bearing_start, *(line.bearings[1:-1] - lengths[1:] / 2)]
    along = np.linspace(0, 2 * np.pi, 41)
    blade = np.column_stack([hub / 2 * (1 + np.sin(along)), design.propeller_diameter / 4 * (1 - np.cos(along))])
    shapes = [(blade, ORANGE), (blade * [1, -1], ORANGE), _ring(0, hub, 1.9 * size, ORANGE)]
    if design.spans > 1:
        shapes.append(_ring(starts[0], starts[1] + lengths[1] - starts[0], 1.8 * journal, PAPER))
    for index, (start, length) in enumerate(zip(starts, lengths, strict=True)):
        in_tube = index < 2
        shapes.append(_ring(start, length, 1.5 * (journal if in_tube else design.intermediate_shaft / 1000), BLUE))
        if in_tube and design.aft_bearing.liner:
            shapes.append(_ring(start - size / 4, length + size / 2, journal, BROWN))
    shafts = zip(line.ends[1:], np.diff(line.ends)[1:], line.diameters[1:] / 1000, strict=False)
    shapes += [_ring(*each, STEEL) for each in shafts]
    thickness, flange = design.coupling.thickness / 1000, design.coupling.outer_diameter / 1000
    faces = [line.length - thickness, *([line.ends[2] - thickness, line.ends[2]] if design.spans > 1 else [])]
    return [*shapes, *(_ring(face, thickness, flange, STEEL) for face in faces), *_taper_and_key(design.taper, 0.001)]


def draw_shaft_line(figure: Figure, design: ShaftingDesign) -> None:
    """The whole line above, and its aft end enlarged below. Each has one scale along and across."""
    whole, detail = figure.subplots(2, 1, height_ratios=(3, 2), gridspec_kw={"hspace": 0.35})
    line, shapes, size = design.line, _shapes(design), design.propeller_shaft / 1000
    reach = max(0.53 * design.propeller_diameter, 0.09 * design.length)
    label = {"ha": "center"}
    _add(whole, shapes)
    whole.set(xlim=(-0.02 * design.length, 1.06 * design.length), ylim=(-reach, reach), aspect="equal", ylabel="m")
    whole.text(line.bearings[:2].mean(), 1.5 * size, f"⌀{design.propeller_shaft:g}", va="bottom", **label)
    if design.spans > 1:
        whole.text(line.ends[2:].mean(), 1.5 * size, f"⌀{design.intermediate_shaft:g}", va="bottom", **label)
    inboard = line.bearings[2:-1]  # too small to see on a long line
    whole.plot(inboard, np.full(inboard.size, 0.6 * size), marker=7, markersize=5, linestyle="", color=BLUE)
    if design.spans <= 6:
        for index, (at, load) in enumerate(zip(line.bearings, design.loads.load, strict=True)):
            text = f"{load:.1f} kN".replace("-", "−")
            whole.text(at, -1.7 * size, text, va="top", color=BLUE, ha="center" if index else "left")

    aft_end = design.aft_bearing_start + design.aft_bearing.length / 1000
    _add(detail, shapes)
    detail.set(xlim=(-0.4 * size, aft_end + 4 * size), ylim=(-1.8 * size, 1.8 * size), aspect="equal", ylabel="m")
    detail.set_xlabel("From the aft end (m)")
    middle = (design.aft_bearing_start + aft_end) / 2
    detail.text(middle, 1.2 * size, f"Bearing {design.aft_bearing.length:g}", va="bottom", **label)


def shaft_line_drawing(design: ShaftingDesign) -> Drawing:
    return Drawing(
        "The shaft line to scale, with the load on each bearing, and its aft end enlarged. Labels are in mm. Bearings "
        "are blue, the key green and any liner brown. The blades and the walls of the tube are only indicated.",
        lambda figure: draw_shaft_line(figure, design),
        4.8,
    )
