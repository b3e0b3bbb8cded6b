"""Figures of a price: how it builds up, what it is spent on, and how far it may be out."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PURPLE
from handbook.present.report import Drawing
from handbook.present.subjects.quotation_tables import UNGROUPED, summary_lines
from handbook.quotation import PriceRange, Quotation, Swing
from handbook.quotation.detailed import amount_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_BARS = 8


def money_scale(largest: float, currency: str) -> tuple[float, str]:
    """What to divide by for an axis, and the unit to write on it."""
    for size, word in ((1e6, "million "), (1e3, "thousand ")):
        if largest >= size:
            return size, word + currency
    return 1, currency


def _short(name: str) -> str:
    """A reader's name, cut to fit beside an axis."""
    name = " ".join(name.split())
    room = 18 if name.isascii() else 10
    return name if len(name) <= room else name[: room - 1] + "…"


def price_build_up(quotation: Quotation) -> Drawing:
    *parts, _ = (line for line in summary_lines(quotation) if line.key != "before_tax")
    size, unit = money_scale(quotation.total, quotation.currency)
    amounts = np.array([line.amount for line in parts]) / size
    total = quotation.total / size

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.2)
        axes = figure.subplots()
        colours = [BLUE if line.key in ("materials", "equipment", "labour") else ORANGE for line in parts]
        rows, ends = np.arange(len(parts) + 1), np.cumsum(amounts)
        axes.barh(rows, [*amounts, total], left=[*(ends - amounts), 0], color=[*colours, GREY])
        for row, end, share in zip(rows, ends, amounts / (total or 1), strict=False):
            axes.annotate(f"{100 * share:.0f} %", (end, row), (4, 0), textcoords="offset points", va="center")
        axes.set_yticks(rows, [*(line.label for line in parts), "Total"])
        axes.set(xlabel=f"Price ({unit})", xlim=(0, 1.13 * total or 1), ylim=(len(parts) + 0.6, -0.6))
        axes.grid(axis="y", visible=False)

    return Drawing("How the price builds up: direct costs in blue, and what is added to them in orange.", draw)


def cost_by_group(quotation: Quotation) -> Drawing:
    groups = sorted(quotation.groups.items(), key=lambda group: -amount_of(group[1]))
    if len(groups) > _MOST_BARS:
        groups[_MOST_BARS - 1 :] = [("The rest", [line for _, lines in groups[_MOST_BARS - 1 :] for line in lines])]
    largest = max(float(amount_of(lines)) for _, lines in groups)
    size, unit = money_scale(largest, quotation.currency)
    kinds = {
        "Materials": (("steel", "material"), BLUE),
        "Equipment": (("equipment",), GREEN),
        "Labour": (("labour",), ORANGE),
        "Special": (("special",), PURPLE),
    }

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.26, top=0.88)
        axes = figure.subplots()
        rows, left = np.arange(len(groups)), np.zeros(len(groups))
        for label, (words, colour) in kinds.items():
            amounts = np.array([float(amount_of(lines, *words)) for _, lines in groups]) / size
            axes.barh(rows, amounts, left=left, color=colour, label=label)
            left = left + amounts
        axes.set_yticks(rows, [_short(name or UNGROUPED) for name, _ in groups])
        axes.set(xlabel=f"Cost ({unit})", xlim=(0, 1.05 * largest / size or 1), ylim=(len(groups) - 0.4, -0.6))
        axes.grid(axis="y", visible=False)
        figure.legend(loc="upper right", ncols=4, columnspacing=1, handlelength=1)

    return Drawing("What each group costs, before overhead, profit and tax.", draw, 3.2)


def price_uncertainty(quotation: Quotation, swings: Sequence[Swing], spread: PriceRange) -> Drawing:
    size, unit = money_scale(quotation.total, quotation.currency)
    quoted, shown = quotation.total / size, swings[:_MOST_BARS]

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.26)
        bars, trials = figure.subplots(2, 1, sharex=True, height_ratios=(3, 2), gridspec_kw={"hspace": 0.08})
        rows = np.arange(len(shown))
        for end, colour, label in (("at_low", BLUE, "At its low"), ("at_high", ORANGE, "At its high")):
            moves = [getattr(swing, end) / size - quoted for swing in shown]
            bars.barh(rows, moves, left=quoted, color=colour, label=label)
        bars.set_yticks(rows, [_short(swing.name) for swing in shown])
        bars.set_ylim(len(shown) + 0.1, -0.6)
        bars.grid(axis="y", visible=False)
        bars.legend(loc="lower right", handlelength=1)
        counts, edges = np.histogram(spread.totals / size, bins=40)
        trials.stairs(100 * counts / counts.sum(), edges, fill=True, color=GREY, alpha=0.6)
        trials.axvspan(spread.low / size, spread.high / size, color=GREEN, alpha=0.18, linewidth=0)
        trials.set(xlabel=f"Total price ({unit})", ylabel="Trials (%)")
        for axes in (bars, trials):
            axes.axvline(quoted, color=INK, linewidth=1)

    caption = (
        "Above, each input moved alone. Below, all of them drawn at once, with the middle 80 % of the trials in "
        "green. The vertical line is the quoted price."
    )
    return Drawing(caption, draw, 4.2)
