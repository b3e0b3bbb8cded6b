"""Sectional area curves, before and after a transformation."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import lines
from handbook.core.variables import Array
from handbook.present.figures import BLUE, GREY, INK, ORANGE

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def station_numbers(curve: lines.AreaCurve, x: Array) -> Array:
    aft, forward = curve.perpendiculars
    return 20 * (x - aft) / (forward - aft)


def _label(axes: Axes) -> None:
    axes.set(xticks=range(0, 21, 2), ylabel="Area A (m²)")
    axes.set_ylim(bottom=0)


def draw_change(curves: Axes, shifts: Axes, change: lines.Transformation) -> None:
    for curve, color, style, label in ((change.parent, GREY, "--", "Parent"), (change.curve, BLUE, "-", "New ship")):
        curves.plot(station_numbers(curve, curve.x), curve.areas, color=color, linestyle=style, label=label)
    shoulders = change.curve.body.midships + np.array([-change.parallel_aft, change.parallel_forward])
    height = [change.curve.areas.max()] * 2
    curves.plot(
        station_numbers(change.curve, shoulders),
        height,
        "|-",
        color=ORANGE,
        linewidth=3,
        markersize=12,
        label="Parallel body",
    )
    _label(curves)
    curves.legend(loc="lower center")
    shifts.axhline(0, color=INK, linewidth=0.6)
    moved = change.stations - change.parent_stations
    shifts.plot(station_numbers(change.parent, change.parent_stations), moved, ".-", color=BLUE, linewidth=1.2)
    shifts.set(xlim=curves.get_xlim(), xticks=range(0, 21, 2), xlabel="Station", ylabel="Shift (m)")
