"""What this chapter's figures share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from handbook.present.figures import INK, PAPER

if TYPE_CHECKING:
    from collections.abc import Sequence

    from matplotlib.axes import Axes


def mark_this_ship(axes: Axes, x: float, values: Sequence[float], colours: Sequence[str]) -> None:
    axes.axvline(x, color=INK, linewidth=0.7)
    axes.scatter([x] * len(values), values, c=colours, edgecolors=PAPER, s=45, zorder=3)


def weight_bars(axes: Axes, names: Sequence[str], weights: Sequence[float], colours: Sequence[str]) -> None:
    """A bar a name from the top down, each labelled with its tonnes."""
    bars = axes.barh(range(len(names)), weights, color=colours, height=0.68)
    axes.bar_label(bars, [f"{each:.{1 if abs(each) >= 1 else 2}f}" for each in weights], padding=3)
    axes.set_yticks(range(len(names)), names)
    axes.invert_yaxis()
    axes.margins(x=0.16)
    axes.grid(visible=False, axis="y")
    axes.set_xlabel("Weight (t)")
