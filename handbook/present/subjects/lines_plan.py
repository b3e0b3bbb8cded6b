"""The three views of a lines plan. Each can also be drawn alone, on any axes."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook.core.variables import Array
from handbook.hull import Hull
from handbook.lines import Lines, hull_lines
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, WIDTH
from handbook.present.report import Drawing

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

X, Y, Z = range(3)
# In inches.
_LEFT, _RIGHT, _TITLE, _BELOW = 0.65, 0.15, 0.3, 0.3
_BODY_HEIGHT, _LEAST_HEIGHT, _MOST_HEIGHT = 2.0, 0.6, 1.6


def plot_curves(axes: Axes, curves: Iterable[Array], across: int, up: int, **style: Any) -> None:
    """Any number of curves as one artist."""
    gap = np.full((1, 3), np.nan)
    points = np.concatenate([gap, *(part for each in curves for part in (each, gap))])
    axes.plot(points[:, across], points[:, up], **{"linewidth": 0.8, **style})


def _all(family: dict[float, list[Array]]) -> list[Array]:
    return [curve for curves in family.values() for curve in curves]


def _extent(lines: Lines) -> tuple[Array, Array]:
    points = np.concatenate([*lines.profile, lines.deck_edge, *_all(lines.sections)])
    return points.min(axis=0), points.max(axis=0)


def _grid(axes: Axes, x: list[float], y: list[float], across: tuple[float, float], up: tuple[float, float]) -> None:
    rules = [np.array([(each, up[0], 0), (each, up[1], 0)]) for each in x]
    rules += [np.array([(across[0], each, 0), (across[1], each, 0)]) for each in y]
    plot_curves(axes, rules, 0, 1, color=GREY, linewidth=0.4, alpha=0.7)
    axes.grid(False)
    axes.tick_params(length=2)
    axes.spines[:].set_visible(False)


def _number_stations(axes: Axes, lines: Lines) -> None:
    axes.set_xticks(np.linspace(*lines.perpendiculars, 11), ["AP", *map(str, range(2, 20, 2)), "FP"])


def draw_body_plan(axes: Axes, lines: Lines, *, color: str = INK, grid: bool = True) -> None:
    """The after body to the left of the centreline and the fore body to the right, with the midship section on both."""
    (_, _, bottom), (_, half, top) = _extent(lines)
    midships, near = np.mean(lines.perpendiculars), 1e-6 * np.ptp(lines.perpendiculars)
    if grid:
        buttocks = [side * each for each in (*lines.buttocks, half) for side in (-1, 1)]
        _grid(axes, buttocks, [bottom, *lines.waterlines], (-half, half), (bottom, top))
        axes.plot([0, 0], [bottom, top], color=INK, linewidth=0.7, linestyle="-.")
        if lines.draft is not None:
            axes.plot([-1.03 * half, 1.03 * half], [lines.draft] * 2, color=ORANGE, linewidth=1.2)
    for side in (-1, 1):
        curves = [each for each in _all(lines.sections) if side * (each[0, X] - midships) > -near]
        plot_curves(axes, [each * [1, side, 1] for each in curves], Y, Z, color=color)
        edge = lines.deck_edge[side * (lines.deck_edge[:, X] - midships) > -near]
        plot_curves(axes, [edge * [1, side, 1]], Y, Z, color=color, linewidth=1.1)


def draw_sheer_plan(axes: Axes, lines: Lines) -> None:
    """The profile, the deck edge and the buttocks, with the bow to the right."""
    low, high = _extent(lines)
    _grid(axes, list(lines.sections), [low[Z], *lines.waterlines], (low[X], high[X]), (low[Z], high[Z]))
    plot_curves(axes, _all(lines.buttocks), X, Z, color=GREEN)
    if lines.draft is not None:
        axes.plot([low[X], high[X]], [lines.draft] * 2, color=ORANGE, linewidth=1.2)
    plot_curves(axes, [*lines.profile, lines.deck_edge], X, Z, color=INK, linewidth=1.1)
    _number_stations(axes, lines)


def draw_half_breadth_plan(axes: Axes, lines: Lines) -> None:
    """The waterlines and the deck edge, seen from above."""
    low, high = _extent(lines)
    _grid(axes, list(lines.sections), [*lines.buttocks, high[Y]], (low[X], high[X]), (0, high[Y]))
    plot_curves(axes, _all(lines.waterlines), X, Y, color=BLUE)
    if lines.draft is not None:
        plot_curves(axes, lines.waterlines[lines.draft], X, Y, color=ORANGE, linewidth=1.2)
    ends = lines.deck_edge[[0, -1]] * [1, 0, 1]
    plot_curves(axes, [np.concatenate([ends[:1], lines.deck_edge, ends[::-1]])], X, Y, color=INK, linewidth=1.1)
    _number_stations(axes, lines)


def lines_plan(a_hull: Hull, *, draft: float | None = None, caption: str = "") -> Drawing:
    """Body plan, sheer plan and half-breadth plan. A long shallow hull is drawn shortened, and its titles say so."""
    width = WIDTH - _LEFT - _RIGHT
    length, tall = 1.02 * a_hull.length_overall, 1.08 * (a_hull.top - a_hull.bottom)
    half = 1.08 * max(each[:, 0].max() for each in a_hull.faired_sections)
    scale = width / length
    stretch = float(np.clip(np.ceil(_LEAST_HEIGHT / (tall * scale)), 1, 4))
    stretch = min(stretch, _MOST_HEIGHT / (max(tall, half) * scale)) if stretch == 1 else stretch
    body_scale = min(width / (2 * half), _BODY_HEIGHT / tall)
    heights = [tall * body_scale, tall * scale * stretch, half * scale * stretch]
    height = sum(heights) + 3 * (_TITLE + _BELOW) + 0.25

    def draw(figure: Figure) -> None:
        lines, top, views = hull_lines(a_hull, draft=draft), height, []
        for wide, high in zip((2 * half * body_scale, width, width), heights, strict=True):
            top -= _TITLE + high
            views.append(
                figure.add_axes(((_LEFT + (width - wide) / 2) / WIDTH, top / height, wide / WIDTH, high / height))
            )
            top -= _BELOW
        body, sheer, plan = views
        draw_body_plan(body, lines)
        draw_sheer_plan(sheer, lines)
        draw_half_breadth_plan(plan, lines)
        along = np.mean(a_hull.ends) + length * np.array([-0.5, 0.5])
        up = a_hull.bottom + tall * np.array([-0.03, 0.97])
        body.set(xlim=(-half, half), ylim=up, ylabel="z (m)")
        body.xaxis.set_major_formatter(lambda y, _: f"{abs(y):g}")
        sheer.set(xlim=along, ylim=up, ylabel="z (m)")
        plan.set(xlim=along, ylim=half * np.array([-0.03, 0.97]), ylabel="y (m)", xlabel="Station")
        titles = ("Body plan: aft left, forward right; y in m", "Sheer plan", "Half-breadth plan")
        for axes, title, stretched in zip(views, titles, ("", "heights", "breadths"), strict=True):
            note = f" ({stretched} × {stretch:.2g})" if stretched and stretch != 1 else ""
            axes.set_title(title + note, loc="left" if stretched else "center", pad=4, y=1)

    key = "Buttocks are green, waterlines blue and the design waterline orange."
    return Drawing(caption or f"The lines of {a_hull.name or 'the hull'}. {key}", draw, height)
