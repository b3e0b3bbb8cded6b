"""One station of a tunnel stern and of a longitudinal-flow stern, by hand and by the kernel."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.variables import Choice, Interval, Variable
from handbook.examples.bonjean.ships import ship
from handbook.hull import cut
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.bonjean.symbols import SECTION_AREA
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example
from handbook.present.figures import BLUE, INK, ORANGE, PAPER, RED, WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_STERN = Choice("stern", "尾型", {"tunnel": ("隧道型",), "longitudinal flow": ("纵流型",)})
_HULLS = {"tunnel": "tunnel-stern-tug", "longitudinal flow": "passenger-boat"}
_STATION = Variable("", "station", "站号", possible=Interval(0, 10))
_LAYERS = Variable("n", "layers", "分层数", possible=Interval(1, 50))
_HAIR = 1e-7


@example(
    "A station through the stern",
    stern=Select(_STERN, default="tunnel"),
    station=Slider(_STATION, 0, 6, default=2, step=1, whole=True),
    layers=Slider(_LAYERS, 2, 12, default=6, step=1, whole=True),
)
def stern_station(*, stern: str, station: int, layers: int) -> Report:
    """An illustrative 23 m tug with two propeller tunnels, and a 29 m passenger boat whose flat bottom rises
    towards the transom. What is the area of one station up to the design waterline?"""
    a_hull = ship(_HULLS[stern])
    x, draft = a_hull.perpendiculars[0] + station * a_hull.lpp / 20, a_hull.design_draft or a_hull.depth
    outline = a_hull.outlines_at(x)[0]
    lowest = float(outline[:, 1].min())

    def by_hand(start: float, *, tunnels: bool) -> bonjean.SectionTable:
        heights = np.linspace(start, draft, layers + 1)
        outer, wetted = a_hull.half_breadths(heights + _HAIR, x=x), cut(a_hull, draft=heights + _HAIR)
        hollow = np.clip(outer - wetted.at(x, wetted.breadths) / 2, 0, outer)
        return bonjean.section_table(heights=heights, half_breadths=outer, tunnel_widths=hollow * tunnels)

    careful, careless = by_hand(lowest, tunnels=True), by_hand(0, tunnels=False)
    heights = np.linspace(0, draft, 61)
    immersed = cut(a_hull, draft=heights)
    exact = immersed.at(x, immersed.areas)

    def draw(figure: Figure) -> None:
        section, curve = figure.subplots(1, 2, sharey=True)
        figure.subplots_adjust(wspace=0.1)
        section.axhspan(0, draft, color=WATER, alpha=0.2, linewidth=0)
        section.fill(*outline.T, facecolor=PAPER, edgecolor=INK, linewidth=1.5)
        section.hlines(careful.heights, 0, careful.half_breadths, color=ORANGE, linewidth=0.8)
        section.set(xlabel="Half-breadth (m)", ylabel="Height (m)", xlim=(0, 0.54 * a_hull.beam), ylim=(-0.05, None))
        curve.plot(exact, heights, color=BLUE, label="Kernel")
        curve.plot(careful.areas, careful.heights, "o", color=ORANGE, label="By hand")
        curve.plot(careless.areas, careless.heights, "x:", color=RED, linewidth=1, label="As ordinary")
        curve.set(xlabel="Area (m²)")
        curve.legend(loc="upper left")

    columns = careful.variables()
    return Report(
        values=[
            Value(SECTION_AREA.called("A", "area by the kernel"), exact[-1]),
            Value(SECTION_AREA.called("A", "area by hand"), careful.areas[-1]),
            Value(SECTION_AREA.called("A", "area as an ordinary station"), careless.areas[-1]),
        ],
        figure=Drawing(
            "Half the section, and its Bonjean curve. An ordinary station is summed from the baseline, with no "
            "tunnel deducted.",
            draw,
        ),
        tables=[
            Table(
                "The station by hand",
                list(columns.values()),
                list(zip(*(getattr(careful, name) for name in columns), strict=True)),
            )
        ],
    )
