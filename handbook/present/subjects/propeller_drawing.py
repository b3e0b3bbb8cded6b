"""A propeller's drawing and its tables of offsets."""

from __future__ import annotations

from collections import defaultdict
from functools import partial
from typing import TYPE_CHECKING

from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, WIDTH
from handbook.present.report import Attachment, Drawing, Table
from handbook.present.spreadsheets import table_csv
from handbook.propeller.blade import Blade, propeller_dxf
from handbook.propeller.blade.symbols import OFFSET, RADIUS_RATIO
from handbook.propeller.blade.views import propeller_views

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LINES = {
    "GRID": (GREY, 0.5, "solid"),
    "CENTRE": (GREY, 0.7, "dashdot"),
    "HIDDEN": (ORANGE, 0.8, "dashed"),
    "HUB": (INK, 1.0, "solid"),
    "OUTLINE": (INK, 1.3, "solid"),
}
_FILLS = {"SECTIONS": BLUE, "NOZZLE": GREEN}
_ORDINATES = (
    OFFSET.called("x", "from the leading edge", "距导边"),
    OFFSET.called("y_f", "face", "叶面纵坐标"),
    OFFSET.called("y_b", "back", "叶背纵坐标"),
)


def propeller_drawing(blade: Blade) -> Drawing:
    """The side view, the view from astern and the expanded blade with its sections, all to one scale."""
    views = propeller_views(blade)
    (left, _), (right, top) = views.bounds()
    size = blade.diameter
    left, right, bottom, top = left - 0.03 * size, right + 0.09 * (right - left), -0.21 * size, top + 0.02 * size

    def draw(figure: Figure) -> None:
        from matplotlib.collections import LineCollection, PolyCollection

        axes = figure.add_axes((0, 0, 1, 1), xlim=(left, right), ylim=(bottom, top), aspect="equal")
        axes.set_axis_off()
        layers = defaultdict(list)
        for layer, line in views.lines:
            layers[layer].append(line)
        for layer, colour in _FILLS.items():
            axes.add_collection(PolyCollection(layers[layer], facecolors=f"{colour}55", edgecolors=colour, lw=0.8))
        for layer, (colour, width, style) in _LINES.items():
            axes.add_collection(LineCollection(layers[layer], colors=colour, linewidths=width, linestyles=style))
        for text, x, y, align in views.labels:
            axes.text(x, y, text, ha=align, va="center")

    caption = (
        f"One blade of a right-handed {blade.name} of {size:.2f} m, to scale, with the bow and the leading edge to the "
        "right. The greatest thickness is shaded in the side view, and its line is dashed on the expanded blade."
    )
    return Drawing(caption, draw, min(WIDTH * (top - bottom) / (right - left), 4.5))


def blade_offsets(blade: Blade) -> Table:
    variables = blade.variables()
    rows = zip(*(getattr(blade, name).tolist() for name in variables), strict=True)
    note = "The edges are measured from the generator line, along the chord."
    return Table(f"Offsets of the {blade.name}", list(variables.values()), list(rows), note=note)


def _ordinates(blade: Blade, radius_ratio: float) -> list[tuple[float, ...]]:
    return list(zip(*(each.tolist() for each in blade.section(radius_ratio)), strict=True))


def section_offsets(blade: Blade, radius_ratio: float) -> Table:
    note = "Face and back are measured from the pitch line."
    return Table(f"The section at {radius_ratio:g}R", _ORDINATES, _ordinates(blade, radius_ratio), note=note)


def propeller_files(blade: Blade) -> list[Attachment]:
    """The drawing for CAD, and the ordinates of every section."""

    def sections() -> bytes:
        radii = blade.radius_ratio[blade.chord > 0].tolist()
        rows = [(radius, *row) for radius in radii for row in _ordinates(blade, radius)]
        return table_csv(Table("Sections", (RADIUS_RATIO, *_ORDINATES), rows))

    return [
        Attachment("Drawing (DXF)", "propeller.dxf", "image/vnd.dxf", partial(propeller_dxf, blade)),
        Attachment("All sections (CSV)", "propeller-sections.csv", "text/csv", sections),
    ]
