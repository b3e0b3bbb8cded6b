"""The illustrative hulls of the chapter, and what their figures share."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.files import data_file
from handbook.core.record import remembered
from handbook.core.variables import Array
from handbook.hull import Hull, read_offsets
from handbook.hydrostatics.bonjean import BonjeanCurves, BonjeanReading
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, WATER
from handbook.present.subjects.hydrostatic_curves import round_scales

if TYPE_CHECKING:
    from matplotlib.axes import Axes

ALONG = "Distance forward of midships (m)"


@remembered
def ship(name: str) -> Hull:
    return read_offsets(data_file(f"hulls/{name}.csv"))


def draw_profile(axes: Axes, a_hull: Hull) -> None:
    x, low, high = a_hull.profile.T
    axes.fill(np.append(x, x[::-1]) - a_hull.midships, np.append(low, high[::-1]), fill=False, color=INK, linewidth=1.2)


def draw_water(axes: Axes, x: Array, levels: Array, floor: float) -> None:
    axes.fill_between(x, floor, np.maximum(levels, floor), color=WATER, alpha=0.2, linewidth=0)
    axes.plot(x, levels, color=WATER, linewidth=1.4)


def draw_bonjean(sheet: Axes, below: Axes, curves: BonjeanCurves, reading: BonjeanReading) -> None:
    """Each curve stands on its own station. Under them, the areas that the waterline picks out."""
    from matplotlib.collections import LineCollection

    aft, forward = curves.perpendiculars
    x, spacing = curves.x - (aft + forward) / 2, (forward - aft) / 20
    area_step = round_scales(curves.areas.max() / 1.6)[0]
    moment_step = round_scales(np.abs(curves.moments).max() / 0.6)[0]
    scale, moment_scale = spacing / area_step, spacing / moment_step
    # A curve is drawn from the bottom of its section to the deck, which is where it grows.
    grows = np.diff(curves.areas) > 1e-9 * curves.areas.max()
    drawn = np.pad(grows, ((0, 0), (1, 0))) | np.pad(grows, ((0, 0), (0, 1)))
    heights = np.where(drawn, curves.drafts, np.nan)
    for values, colour, width, style in (
        (0 * curves.areas, GREY, 0.6, "-"),
        (moment_scale * curves.moments, GREEN, 0.7, "--"),
        (scale * curves.areas, BLUE, 1.2, "-"),
    ):
        lines = list(np.stack([x[:, None] + values, heights], axis=-1))
        sheet.add_collection(LineCollection(lines, colors=colour, linewidths=width, linestyles=style))
    sheet.plot(x, reading.levels, color=ORANGE, linewidth=1)
    sheet.plot(x + scale * reading.areas, reading.levels, "o", color=ORANGE, markersize=3.5)
    sheet.set(ylabel="Height (m)", xlim=(x[0] - spacing / 2, x[-1] + 1.5 * spacing))
    sheet.set_title(f"One station spacing is {area_step:g} m² of area or {moment_step:g} m³ of moment")
    sheet.autoscale_view(scalex=False)
    sheet.grid(visible=False)
    below.fill_between(x, reading.areas, color=ORANGE, alpha=0.15, linewidth=0)
    below.plot(x, reading.areas, "o-", color=ORANGE, markersize=3.5, linewidth=1.2)
    below.axvline(reading.lcb_from_midships, color=INK, linewidth=1, linestyle=":")
    below.annotate("LCB", (reading.lcb_from_midships, 0.1 * reading.areas.max()), (4, 0), textcoords="offset points")
    below.set(xlabel=ALONG, ylabel="Area (m²)", ylim=(0, None))
