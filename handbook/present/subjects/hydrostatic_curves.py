"""The traditional sheet of hydrostatic curves: all on one axis of draft, each to a scale of its own."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from handbook.core.notation import amount
from handbook.core.variables import Array
from handbook.present.figures import BLUE, BROWN, GREEN, GREY, INK, ORANGE, PINK, PURPLE, RED, TEAL, WATER
from handbook.present.report import Drawing

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


class _Style(NamedTuple):
    label: str
    unit: str
    colour: str
    dashes: str = "-"
    aim: float = 0
    """The division near which the curve should reach the top of the sheet."""


_FROM_THE_LEFT = {
    "kb": _Style("KB", "m", GREEN, "-", 2.5),
    "bml": _Style("BM_{L}", "m", PURPLE, "--", 4),
    "bm": _Style("BM", "m", RED, "--", 5.5),
    "km": _Style("KM", "m", RED, "-", 8),
    "tpc": _Style("TPC", "t/cm", TEAL, "--", 10),
    "mtc": _Style("MTC", "t·m/cm", PURPLE, "-", 12),
    "volume": _Style("∇", "m³", BLUE, "--", 14),
    "displacement": _Style("Δ", "t", BLUE, "-", 16),
    "waterplane_area": _Style("A_{W}", "m²", ORANGE, "-", 17.5),
    "wetted_surface": _Style("S", "m²", BROWN, "--", 19),
}
_FROM_MIDSHIPS = {"lcf_from_midships": _Style("LCF", "m", ORANGE, "--"), "lcb_from_midships": _Style("LCB", "m", BLUE)}
_COEFFICIENTS = {
    "block_coefficient": _Style("C_{B}", "", BLUE),
    "prismatic_coefficient": _Style("C_{P}", "", PINK, "--"),
    "waterplane_coefficient": _Style("C_{W}", "", ORANGE),
    "midship_coefficient": _Style("C_{M}", "", GREEN, "--"),
}
CURVES = (*_FROM_THE_LEFT, *_FROM_MIDSHIPS, *_COEFFICIENTS)
# These grow without limit at small drafts, so they are scaled by their upper half and run off the sheet below.
_RADII = ("bm", "km", "bml")
_ROUND = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
# In divisions: the width of the first field, the midships line, the coefficients' zero and the right edge.
_FIELD, _MIDSHIPS, _ZERO, _EDGE = 20, 25, 30, 40
# In inches: the labels' band above the curves, the axis below, and the left margin.
_BAND, _FOOT, _MARGIN = 1.75, 0.8, 0.78


class PlacedCurve(NamedTuple):
    """A value is `(divisions - origin) * scale`."""

    style: _Style
    origin: float
    scale: float
    divisions: Array


def round_scales(least: float) -> list[float]:
    """Round scales that are no finer than the least, in rising order."""
    least = max(least, 1e-6)
    power = math.floor(math.log10(least))
    return [scale for step in range(3) for each in _ROUND if (scale := each * 10.0 ** (power + step)) >= least]


def place_curves(columns: Mapping[str, Array]) -> dict[str, PlacedCurve]:
    """Gives each curve that is among the columns a round scale, such that their upper ends stand apart."""
    placed: dict[str, PlacedCurve] = {}
    for name, style in _FROM_THE_LEFT.items():
        if (values := columns.get(name)) is None:
            continue
        shown = values[len(values) // 2 :] if name in _RADII else values
        scales = np.array(round_scales(np.abs(shown).max() / (_FIELD - 0.3)))
        ends, taken = values[-1] / scales, np.array([each.divisions[-1] for each in placed.values()])
        crowding = (np.abs(ends[:, None] - taken) < 0.6).sum(axis=1)
        scale = float(scales[np.argmin(np.abs(ends - style.aim) + 4 * crowding)])
        placed[name] = PlacedCurve(style, 0, scale, values / scale)
    centres = {name: columns[name] for name in _FROM_MIDSHIPS if name in columns}
    reach = max((np.abs(each).max() for each in centres.values()), default=0)
    scale = round_scales(max(reach, 0.04) / (_MIDSHIPS - _FIELD - 0.3))[0]
    for name, values in centres.items():
        placed[name] = PlacedCurve(_FROM_MIDSHIPS[name], _MIDSHIPS, scale, _MIDSHIPS + values / scale)
    for name, style in _COEFFICIENTS.items():
        if name in columns:
            placed[name] = PlacedCurve(style, _ZERO, 0.1, _ZERO + columns[name] / 0.1)
    return placed


def _spread(wanted: Array, gap: float) -> Array:
    """Positions in the same order as those wanted, near them, at least a gap apart and on the sheet."""
    steps = gap * np.arange(len(wanted))
    slack = wanted - steps
    pushed_right, pushed_left = np.maximum.accumulate(slack), np.minimum.accumulate(slack[::-1])[::-1]
    return np.clip((pushed_right + pushed_left) / 2, 0.5, _EDGE - steps[-1]) + steps


def _label_curves(axes: Axes, placed: Mapping[str, PlacedCurve], inches: tuple[float, float]) -> None:
    from matplotlib.collections import LineCollection

    curves = sorted(placed.values(), key=lambda each: each.divisions[-1])
    ends = np.clip([each.divisions[-1] for each in curves], 0, _EDGE + 1)
    places, rise = _spread(ends, 0.24 * _EDGE / inches[0]), 0.25 / inches[1]
    above: dict[str, Any] = {"transform": axes.get_xaxis_transform(), "clip_on": False}
    leaders = [[(end, 1), (place, 1 + rise)] for end, place in zip(ends, places, strict=True)]
    axes.add_collection(LineCollection(leaders, colors=GREY, linewidths=0.7, **above), autolim=False)
    for curve, place in zip(curves, places, strict=True):
        style = curve.style
        text = f"{style.label}  × {amount(curve.scale, style.unit)}" if style.unit else style.label
        axes.text(
            place, 1 + 1.2 * rise, text, color=style.colour, rotation=90, rotation_mode="anchor", va="center", **above
        )


def draw_sheet(figure: Figure, columns: Mapping[str, Array], *, draft: float | None = None, title: str = "") -> None:
    """`columns` are named as the fields of `Hydrostatics`, by rising draft. A line is drawn across at `draft`."""
    (width, height), band = figure.get_size_inches(), _BAND + 0.35 * bool(title)
    figure.subplots_adjust(_MARGIN / width, _FOOT / height, 1 - 0.15 / width, 1 - band / height)
    axes, drafts, placed = figure.subplots(), columns["draft"], place_curves(columns)
    for curve in placed.values():
        x, z = curve.divisions, drafts
        if curve.origin == 0 and (beyond := np.flatnonzero(x[:-1] > _FIELD)).size:
            last = beyond[-1]
            edge = z[last] + (z[last + 1] - z[last]) * (x[last] - _FIELD) / (x[last] - x[last + 1])
            x, z = np.append(_FIELD, x[last + 1 :]), np.append(edge, z[last + 1 :])
        axes.plot(x, z, color=curve.style.colour, linestyle=curve.style.dashes, linewidth=1.5)
    limits = min(drafts[0], 0), drafts[-1]
    axes.vlines([_FIELD, _ZERO], *limits, color=INK, linewidth=0.8)
    axes.vlines(_MIDSHIPS, *limits, color=INK, linewidth=0.8, linestyle="-.")
    between = [each for each in range(1, _EDGE) if each % 5]
    axes.vlines(between, *limits, color=GREY, linewidth=0.5, alpha=0.2, zorder=0)
    if draft is not None and limits[0] <= draft <= limits[1]:
        axes.axhline(draft, color=WATER, linewidth=1.2)
    axes.set(xlim=(0, _EDGE + 0.5), ylim=limits, ylabel="Draft d (m)")
    axes.set_xticks([0, 5, 10, 15, 20, 23, 25, 27, 30, 35, 40])
    axes.set_xticklabels(["0", "5", "10", "15", "20", "−2", "0", "2", "0", "0.5", "1"])
    axes.spines["top"].set_visible(True)
    inches = width - _MARGIN - 0.15, height - _FOOT - band
    fields = (_FIELD / 2, "Divisions"), (_MIDSHIPS, "Divisions forward\nof midships"), (_ZERO + 6, "Coefficients")
    for middle, name in fields:
        axes.text(middle, -0.3 / inches[1], name, ha="center", va="top", transform=axes.get_xaxis_transform())
    _label_curves(axes, placed, inches)
    if title:
        figure.text(_MARGIN / width, 1 - 0.15 / height, title, va="top", size=13, weight="bold")


def hydrostatic_sheet(columns: Mapping[str, Array], *, draft: float | None = None) -> Drawing:
    """The sheet at the size of the book's page."""
    return Drawing(
        "Hydrostatic curves (静水力曲线图). Go across at the draft, count the divisions to a curve, and multiply by "
        "the scale at its top.",
        lambda figure: draw_sheet(figure, columns, draft=draft),
        height=6.2,
    )
