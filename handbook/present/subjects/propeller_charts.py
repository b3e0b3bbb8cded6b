"""The Bp–δ and KT–KQ–J charts of any screw of a series. Line styles tell the families apart on paper too."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook.core.variables import Array, Real
from handbook.present.figures import BLUE, GREY, INK, ORANGE, PAPER, RED
from handbook.present.report import Drawing
from handbook.propeller.series import ChartReading
from handbook.propeller.series.charts import DELTA_TIMES_ADVANCE, Chart
from handbook.propeller.series.families import series_named
from handbook.propeller.series.performance import warn_outside_series
from handbook.propeller.series.symbols import AREA_RATIO, BLADES

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_HEIGHT = 5.2
_ROOT_BP = 2, 13
_DELTAS = np.array([*range(30, 100, 5), *range(100, 170, 10)])
_BACKING = {"facecolor": PAPER, "edgecolor": "none", "pad": 0.6}


def _chart(series: str, blades: int, area_ratio: float) -> Chart:
    count, area = BLADES.accept_one(blades, "blades"), AREA_RATIO.accept_one(area_ratio, "area_ratio")
    warn_outside_series(series_named(series), count, area)
    return Chart(series, int(count), area)


def _family(axes: Axes, x: Real, y: Real, **style: Any) -> None:
    """A line for each row, as one artist."""
    x, y = (np.pad(each, ((0, 0), (0, 1)), constant_values=np.nan).ravel() for each in np.broadcast_arrays(x, y))
    axes.plot(x, y, **style)


def _graph_paper(axes: Axes, across: Array, up: Array) -> None:
    """Ruled in one line, since as many ticks would take longer than the rest of the chart."""
    style = {"color": GREY, "linewidth": 0.4, "alpha": 0.35, "zorder": 0.5}
    _family(axes, across[:, None], up[[0, -1]], **style)
    _family(axes, across[[0, -1]], up[:, None], **style)
    axes.set(xlim=across[[0, -1]], ylim=up[[0, -1]])
    axes.grid(color=GREY, alpha=0.6, linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(True)


def _steps(low: float, high: float, step: float) -> Array:
    return step * np.arange(np.ceil(low / step - 1e-6), np.floor(high / step + 1e-6) + 1)


def _label(axes: Axes, text: str, x: float, y: float, colour: str) -> None:
    axes.text(x, y, text, color=colour, fontsize=9, ha="center", va="center", bbox=_BACKING)


def _key(axes: Axes) -> None:
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1.0), ncols=5, columnspacing=1.1, handletextpad=0.4)


def _delta_lines(axes: Axes, chart: Chart, left: float, right: float) -> None:
    roots = np.sqrt(chart.bp(DELTA_TIMES_ADVANCE / _DELTAS[:, None]))
    _family(axes, roots, chart.pitches, color=INK, linewidth=0.7, label="δ")
    for delta, line in zip(_DELTAS, roots, strict=True):
        inside = np.flatnonzero((line > left + 0.3) & (line < right - 0.4))
        if delta % 10 == 0 and len(inside) > 6:
            place = min(inside[-1], len(line) - 3)
            _label(axes, str(delta), line[place], chart.pitches[place], INK)


def _efficiency_lines(axes: Axes, chart: Chart, left: float, right: float) -> None:
    lines = [np.empty((2, 0))]
    for level, bp, pitch in chart.efficiency_lines(_steps(0.25, 0.8, 0.025)):
        root = np.sqrt(bp)
        lines += [np.array([root, pitch]), np.full((2, 1), np.nan)]
        if round(level / 0.025) % 2 == 0 and np.isfinite(root).any():
            # Above the nose of the line, which the optimum passes through.
            place = max(int(np.nanargmax(root)) - 13, 8)
            if place < len(root) and left + 0.4 < root[place] < right - 0.5:
                _label(axes, f"{level:.2f}", root[place], pitch[place], BLUE)
    axes.plot(*np.concatenate(lines, axis=1), color=BLUE, linewidth=0.9, linestyle=(0, (5, 2)), label="η_{0}")


def bp_chart(
    series: str, *, blades: int, area_ratio: float, points: Mapping[str, ChartReading] | None = None
) -> Drawing:
    """Pitch ratio against √Bp, with lines of δ and of efficiency. `points` are marked, and named in the key."""
    chart = _chart(series, blades, area_ratio)
    points = points or {}
    marked = np.sqrt([each.bp for each in points.values()])
    left, right = min([_ROOT_BP[0], *np.floor(marked - 0.2)]), max([_ROOT_BP[1], *np.ceil(marked + 0.2)])

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(top=1 - 0.45 / _HEIGHT)
        low, high = chart.pitches[[0, -1]]
        wide = np.ceil((right - left) / 16)
        _graph_paper(axes, _steps(left, right, 0.2 * wide), _steps(low, high, 0.02))
        _delta_lines(axes, chart, left, right)
        _efficiency_lines(axes, chart, left, right)
        roots = np.linspace(max(left, 0.5), right, 56)
        pitch, advance, efficiency = chart.optimum(roots**2)
        free = (low < pitch) & (pitch < high) & (efficiency > 0) & (advance > 1.02 * chart.curves.least_advance)
        axes.plot(roots, np.where(free, pitch, np.nan), color=RED, linewidth=2.2, label="Optimum")
        for place, (root, (name, point)) in enumerate(zip(marked, points.items(), strict=True)):
            face = PAPER if place else ORANGE
            axes.plot(
                root, point.pitch_ratio, "o", ms=8, mfc=face, mec=INK, zorder=6 - place, label=name, clip_on=False
            )
        axes.set(xticks=_steps(left, right, wide), yticks=_steps(low, high, 0.1), ylabel="Pitch ratio P/D")
        axes.set_xlabel(f"√B_{{P}} (r/min, metric hp, kn; sea water) for the {chart.name}")
        _key(axes)

    return Drawing(f"The Bp–δ chart of the {chart.name}. δ is in r/min, metres and knots.", draw, _HEIGHT)


def open_water_chart(
    series: str,
    *,
    blades: int,
    area_ratio: float,
    pitch_ratio: float | None = None,
    advance: float | None = None,
    reynolds: float | None = None,
) -> Drawing:
    """KT, 10KQ and η0 against J, each up to zero thrust. A pitch ratio is drawn heavy, and marked at the advance."""
    chart = _chart(series, blades, area_ratio)
    pitches = _steps(chart.pitches[0], chart.pitches[-1], 0.2)
    own = [] if pitch_ratio is None else [pitch_ratio]
    curves = chart.family.curves(
        blades=blades, area_ratio=area_ratio, pitch_ratio=np.array([*pitches, *own])[:, None], reynolds=reynolds
    )
    start = curves.least_advance
    j = start + (curves.zero_thrust - start) * np.sin(np.linspace(0, np.pi / 2, 50))
    count = len(pitches)

    def families(at: Real) -> list[tuple[str, Array, str, Any]]:
        with np.errstate(all="ignore"):
            efficiency = np.where(curves.kq(at) > 0, np.clip(curves.efficiency(at), 0, None), np.nan)
        found = [
            ("K_{T}", curves.kt(at), INK, "solid"),
            ("10K_{Q}", 10 * curves.kq(at), RED, (0, (6, 2, 1, 2))),
            ("η_{0}", efficiency, BLUE, (0, (5, 2))),
        ]
        return found + [("K_{TN}", curves.ktn(at), GREY, "dotted")] * chart.family.ducted

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(top=1 - 0.45 / _HEIGHT)
        right = np.ceil(5 * j.max()) / 5
        top = min(max(1.0, np.ceil(50 * curves.kq(j).max()) / 5), 3.0)
        _graph_paper(axes, _steps(0, right, 0.05), _steps(0, top, 0.05))
        for (name, values, colour, style), place in zip(families(j), (3, 9, None, 0), strict=False):
            _family(axes, j[:count], values[:count], color=colour, linestyle=style, linewidth=0.9, label=name)
            if own:
                axes.plot(j[-1], values[-1], color=colour, linestyle=style, linewidth=2.4)
            for pitch, x, y in zip(pitches, j, np.nan_to_num(values), strict=False):
                at = y.argmax() if place is None else place
                if at and y[at] < top:
                    _label(axes, f"{pitch:.1f}", x[at], y[at], colour)
        if own and advance is not None and advance <= j[-1, -1]:
            marks = [each[-1, 0] for _, each, _, _ in families(advance)]
            axes.plot([advance] * len(marks), marks, "o", ms=7, mfc=ORANGE, mec=INK, zorder=6, label="Design")
        axes.set(xticks=_steps(0, right, 0.2), yticks=_steps(0, top, 0.2), ylabel="K_{T}, 10K_{Q} and η_{0}")
        axes.set_xlabel(f"Advance coefficient J of the {chart.name}")
        _key(axes)

    return Drawing(f"The open-water chart of the {chart.name}. Each curve is labelled with its P/D.", draw, _HEIGHT)
