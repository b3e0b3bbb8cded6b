"""Chapter 3's figures of offsets, and of the rules that integrate them."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import hull, hydrostatics
from handbook.core.variables import Array
from handbook.examples.hydrostatics.ships import FILES, ship
from handbook.present import Drawing
from handbook.present.figures import BLUE, GREY, INK, ORANGE, WATER
from handbook.present.sketch import SYMBOLS

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _waterline(x: Array) -> Array:
    return 1 - 0.8 * np.exp(-4 * x)


def _three_rules(figure: Figure) -> None:
    figure.subplots_adjust(left=0.04, right=0.98, bottom=0.14, top=0.8, wspace=0.12)
    fine, even = np.linspace(0, 1, 60), np.linspace(0, 1, 3)
    exact = hydrostatics.simpson_rule(ordinates=_waterline(many := np.linspace(0, 1, 2001)), x=many)
    special = 0.5 + hydrostatics.chebyshev_positions(count=3, length=1)
    rules = {
        "Trapezoid": (even, ("½", "1", "½"), hydrostatics.trapezoid_rule(ordinates=_waterline(even), x=even)),
        "Simpson": (even, ("1", "4", "1"), hydrostatics.simpson_rule(ordinates=_waterline(even), x=even)),
        "Chebyshev": (special, ("1", "1", "1"), hydrostatics.chebyshev_rule(ordinates=_waterline(special), length=1)),
    }
    for axes, (name, (x, multipliers, area)) in zip(figure.subplots(1, 3), rules.items(), strict=True):
        y = _waterline(x)
        seen = np.interp(fine, x, y) if name == "Trapezoid" else np.polyval(np.polyfit(x, y, 2), fine)
        axes.fill_between(fine, seen, color=WATER, alpha=0.3, linewidth=0)
        axes.plot(fine, _waterline(fine), color=INK, linewidth=1.4)
        axes.vlines(x, 0, y, color=BLUE)
        axes.plot(x, y, "o", color=BLUE)
        for index, (at, height) in enumerate(zip(x, y, strict=True), start=name == "Chebyshev"):
            axes.text(at + 0.03, height + 0.07, f"y_{{{index}}}", ha="right", size=SYMBOLS, style="italic")
        span, label = ((0, 1), "L") if name == "Chebyshev" else ((0.5, 1), "δL")
        axes.annotate("", (span[0], 0.1), (span[1], 0.1), arrowprops={"arrowstyle": "<->", "color": INK})
        axes.text(0.68, 0.15, label, size=SYMBOLS, style="italic")
        axes.set(xlim=(-0.2, 1.06), ylim=(0, 1.22), yticks=[], xticks=x, xticklabels=multipliers)
        axes.set_title(f"{name}\n{100 * (area / exact - 1):+.1f} %".replace("-", "−"))
        axes.spines["left"].set_visible(False)
        axes.grid(False)


THREE_RULES = Drawing(
    "One curve and three ordinates. Each rule measures the shaded area. Its error is above, and its multipliers "
    "are below.",
    _three_rules,
    2.5,
    "One convex curve, three times: measured with straight lines, with a parabola, and at Chebyshev's positions.",
)


def _end_corrections(figure: Figure) -> None:
    figure.subplots_adjust(left=0.02, right=0.98, bottom=0.13, top=0.88, wspace=0.1)
    short, long = figure.subplots(1, 2)
    low = hydrostatics.short_end_ordinate(reach=0.55, spacing=1, last=1.5)
    high = hydrostatics.overhang_ordinate(reach=0.4, spacing=1, last=1.2, end=0.7)
    cases = (
        (short, "It ends before the station", [0.45, 1, 2], [0, 1.5, 2.6], (low, 1.5), (0.45, 1), "y_{1}"),
        (
            long,
            "It ends beyond the station",
            [-0.4, -0.4, 0, 1, 2],
            [0, 0.7, 1.2, 2.1, 2.6],
            (high, 2.1),
            (-0.4, 0),
            "y_{0}",
        ),
    )
    for axes, title, x, y, line, reach, last in cases:
        axes.fill_between(x, y, color=WATER, alpha=0.3, linewidth=0)
        axes.plot(x, y, color=INK, linewidth=1.4)
        axes.vlines([0, 1, 2], -0.9, 2.8, color=GREY, linewidth=0.7)
        axes.axhline(0, color=INK, linewidth=0.8, linestyle="-.")
        axes.plot([0, 1], line, "o--", color=ORANGE, markevery=[0])
        axes.text(-0.07, line[0], "y′", color=ORANGE, ha="right", va="center", size=SYMBOLS)
        axes.text(reach[1] + 0.05, 0.55, last, size=SYMBOLS)
        axes.annotate("", (reach[0], -0.25), (reach[1], -0.25), arrowprops={"arrowstyle": "<->", "color": INK})
        axes.text(sum(reach) / 2, -0.4, "a", ha="center", va="top", size=SYMBOLS)
        axes.annotate("", (1, -0.25), (2, -0.25), arrowprops={"arrowstyle": "<->", "color": INK})
        axes.text(1.5, -0.4, "δL", ha="center", va="top", size=SYMBOLS)
        axes.set(title=title, xlim=(-0.75, 2.1), ylim=(-0.9, 2.8), yticks=[])
        axes.set_xticks([0, 1, 2], ["Station 0", "1", "2"])
        axes.spines["left"].set_visible(False)
        axes.grid(False)
    long.text(-0.45, 0.3, "y_{e}", ha="right", size=SYMBOLS)


END_CORRECTIONS = Drawing(
    "The aft end of a waterline. The dashed line to y′ encloses the same area as the waterline does.",
    _end_corrections,
    2.8,
    "Two waterline ends. The short one has a negative corrected ordinate, and the overhanging one a larger one.",
)


def _fairing(figure: Figure) -> None:
    figure.subplots_adjust(top=0.88, wspace=0.12)
    sections = {
        "A round bilge": [(0, 0), (1.5, 0), (3, 0), (4.1, 0.3), (4.75, 1), (5, 2), (5, 3.2)],
        "A hard chine": [(0, 0), (2, 0.15), (4, 0.3), (4.5, 1.75), (5, 3.2)],
    }
    for axes, (title, points) in zip(figure.subplots(1, 2, sharey=True), sections.items(), strict=True):
        faired = hull.Hull.from_sections([0, 1], [points, points]).faired_sections[0]
        axes.plot(*faired[:-1].T, color=BLUE, label="Faired")
        axes.plot(*np.transpose(points), "o:", color=INK, linewidth=1, markersize=4, label="Offsets")
        axes.set(title=title, xlabel="Half-breadth y (m)", aspect="equal")
    figure.axes[0].set_ylabel("z (m)")
    figure.axes[0].legend(loc="upper left")


FAIRING = Drawing(
    "Fairing makes the bilge round between its offsets. Flat parts stay flat, and the chine stays sharp.",
    _fairing,
    2.7,
    "Two half sections, each drawn with straight lines through its offsets and with a faired curve.",
)


def _body_plans(figure: Figure) -> None:
    from matplotlib.collections import LineCollection

    figure.subplots_adjust(left=0.09, top=0.92, wspace=0.16, hspace=0.35)
    for axes, name in zip(figure.subplots(2, 2).flat, FILES, strict=True):
        vessel = ship(name)
        sides = np.where(vessel.stations < vessel.midships, -1, 1)
        halves = [each[:-1] * (side, 1) for each, side in zip(vessel.faired_sections, sides, strict=True)]
        axes.add_collection(LineCollection(halves, colors=INK, linewidths=0.6))
        axes.axhline(vessel.design_draft, color=WATER, linewidth=1.2)
        axes.axvline(0, color=INK, linewidth=0.8, linestyle="-.")
        half = 0.53 * vessel.beam
        axes.set(title=name.capitalize(), xlim=(-half, half), ylim=(-0.03 * half, half), aspect="equal")
        axes.grid(False)
    for axes in figure.axes[2:]:
        axes.set_xlabel("y (m)")
    for axes in figure.axes[::2]:
        axes.set_ylabel("z (m)")


BODY_PLANS = Drawing(
    "The body plans (横剖线图) of the book's four illustrative hulls, with the design waterline. "
    "The after body is on the left, and the fore body is on the right.",
    _body_plans,
    4.2,
    "The sections of a motor cargo vessel, a tunnel-stern tug, a barge and a passenger boat.",
)
