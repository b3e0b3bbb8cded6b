"""The tug with two propeller tunnels: what is lost by forgetting them."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import hull, hydrostatics
from handbook.core.record import unrecorded
from handbook.core.symbols import DRAFT
from handbook.examples.hydrostatics.sheets import column, station_text
from handbook.examples.hydrostatics.ships import ERROR, error, ship
from handbook.hydrostatics.waterlines import crossings, measuring_height
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import INK, ORANGE, WATER
from handbook.present.report import Cell

if TYPE_CHECKING:
    from matplotlib.figure import Figure

STATION = column("", 1).called("", "station drawn", "站号")


def _drawing(tug: hull.Hull, draft: float, x: float) -> Drawing:
    outline = tug.outlines_at(x)[0]

    def draw(figure: Figure) -> None:
        from matplotlib.collections import LineCollection

        figure.subplots_adjust(hspace=0.38)
        section, plan = figure.subplots(2, height_ratios=(1, 1.15))
        height = measuring_height(tug, draft)
        section.fill_between([-4, 4], -0.1, draft, color=WATER, alpha=0.15, linewidth=0)
        section.fill(*outline.T, fill=False, color=INK, linewidth=1.5)
        stretches = crossings(tug, x, height)
        section.hlines(np.full(len(stretches), draft), *stretches.T, color=ORANGE, linewidth=3)
        section.set(xlim=(-4, 4), ylim=(-0.1, 2.7), xlabel="From the centreline y (m)", ylabel="z (m)", aspect="equal")
        along = np.linspace(tug.ends[0], tug.midships, 100)
        strips = [[(at, port), (at, starboard)] for at in along for port, starboard in crossings(tug, at, height)]
        plan.add_collection(LineCollection(strips, colors=WATER, linewidths=2.2))
        plan.vlines(np.full(len(stretches), x), *stretches.T, color=ORANGE, linewidth=3)
        plan.set(xlim=(tug.ends[0] - 0.2, tug.midships), ylim=(-3.6, 3.6))
        plan.set(xlabel="Forward of the aft perpendicular (m)", ylabel="y (m)")
        section.grid(False)
        plan.grid(False)

    return Drawing(
        "A section, and the after half of the waterplane. In the section, only the orange lengths of waterline count.",
        draw,
        5.0,
    )


def _deductions(tug: hull.Hull, table: hydrostatics.WaterplaneTable) -> list[Table]:
    rows, height = table.rows, measuring_height(tug, table.draft)
    body: list[list[Cell]] = []
    for station, outer, net, cubes in zip(rows.stations, rows.outer, rows.half_breadths, rows.cubes, strict=True):
        stretches = crossings(tug, tug.perpendiculars[0] + station * table.spacing, height)
        if len(stretches) > 1:
            body.append([station_text(station), outer, max(stretches[-2, 1], 0.0), stretches[-1, 0], net, cubes])
    columns = [*(column(each, 3, "m") for each in ("y", "y_a", "y_b", "y_net")), column("(y³)_net", 2, "m³")]
    note = "The net half-breadth and the net cube go into the waterplane table in place of y and y³."
    title = "The stations at which the waterline cuts a tunnel"
    return [Table(title, ["Station", *columns], body, note=note)] if body else []


@example(
    "A tunnel stern",
    draft=Slider(DRAFT, 0.4, 1.8, default=1.0, step=0.05),
    station=Slider(STATION, 0, 8, default=2, step=0.5),
)
def tunnel_stern(*, draft: float, station: float) -> Report:
    """The illustrative tug is 23 × 6.6 × 2.2 m, with a tunnel over each propeller, and is designed to float at 1.4 m.
    How large is the error if the table uses only the outermost half-breadths?"""
    tug = ship("tug")
    net = hydrostatics.hydrostatics_by_hand(tug, draft=draft, rule="Simpson", layers=8)
    with unrecorded():
        gross = hydrostatics.hydrostatics_by_hand(tug, draft=draft, rule="Simpson", layers=8, deduct_tunnels=False)
    exact = hydrostatics.hydrostatics(tug, draft=draft)
    rows: list[list[Cell]] = []
    for name in ("volume", "waterplane_area", "bm", "bml"):
        variable, right = net.variables()[name], getattr(exact, name)
        misses = (error(getattr(each, name), right) for each in (net, gross))
        rows.append(
            [variable, Value(variable, right), *(None if each is None else Value(ERROR, each) for each in misses)]
        )
    return Report(
        values=values_of(net, "volume", "lcb_from_midships", "waterplane_area", "km"),
        figure=_drawing(tug, draft, tug.perpendiculars[0] + station * tug.lpp / 20),
        tables=[
            *_deductions(tug, net.waterplanes[-1]),
            Table("The error of Simpson's tables", ["Quantity", "Kernel", "Tunnels deducted", "Not deducted"], rows),
        ],
    )
