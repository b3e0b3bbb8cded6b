"""The curves of stability with the least capsizing lever's construction, and the curves of allowable KG and angles."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from handbook.present.figures import BLUE, COLOURS, GREEN, GREY, INK, ORANGE, RED
from handbook.present.report import Drawing
from handbook.stability.loading import AllowableKG, KGLimit
from handbook.stability.rules import Assessment, CapsizingLever, GZCurve

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_HEEL = "Heel θ (°)"
_SHOWN_TO = 62.0


def _flooding_angle(result: Assessment, flooding_angle: float | None) -> float | None:
    """The rule may cut the curve before the ship floods, as it does with bulk cargo."""
    used = result.values.get("flooding angle")
    angle = flooding_angle if used is None else used.value
    return angle if angle is not None and angle <= 90 else None


def _plot(axes: Axes, heel: np.ndarray, values: np.ndarray, flooding: float | None) -> None:
    """Solid as far as the rules use it. The dotted rest may leave the frame."""
    used = heel <= (heel[-1] if flooding is None else flooding)
    axes.axhline(0, color=GREY, linewidth=0.8)
    axes.plot(heel[used], values[used], color=BLUE)
    if flooding is not None:
        axes.plot(heel[heel >= flooding], values[heel >= flooding], color=BLUE, linestyle=":", linewidth=1.3)
        axes.axvline(flooding, color=RED, linewidth=1, linestyle="--")


def _construct(axes: Axes, found: CapsizingLever) -> None:
    far = max(found.top, found.touch)
    axes.plot(*zip(found.start, far, strict=True), color=ORANGE, linewidth=1.3)
    axes.plot(*zip(found.start, found.base, strict=True), color=INK, linewidth=0.8)
    axes.plot(*zip(found.base, found.top, strict=True), color=ORANGE, linewidth=3)
    axes.plot(*zip(found.start, found.touch, found.base, found.top, strict=True), "o", color=INK, markersize=3.5)
    labels = {"A": (found.start, (-3, 7)), "B": (found.base, (5, 3)), "C": (found.top, (5, 3))}
    for text, (point, offset) in labels.items():
        axes.annotate(text, point, xytext=offset, textcoords="offset points")
    x, low = found.base
    lever = f"l_{{q}} = {found.lever:.3f} m"
    axes.annotate(
        lever,
        (x, low + found.lever / 3),
        xytext=(-5, 0),
        color=ORANGE,
        va="center",
        ha="right",
        textcoords="offset points",
    )


def stability_curves(result: Assessment, *, flooding_angle: float | None = None) -> Drawing | None:
    """GZ over the dynamic lever, for the curve that was judged. None if there was none."""
    curve = result.curve
    if curve is None:
        return None
    flooding = _flooding_angle(result, flooding_angle)
    found = min(result.constructions.values(), key=lambda each: each.start[0], default=None)
    caption = "The righting lever (above) and the area under it (below)."
    if flooding is not None:
        caption += f" They are dotted beyond the rule's flooding angle, θ_j = {flooding:.1f}°."
    if found:
        start = f"at the windward roll of {-found.start[0]:.1f}°" if found.start[0] else "upright"
        line = "runs to the curve's end at θ_j" if found.flooded else "touches the curve"
        caption += f" The line from A, {start}, {line}. AB is one radian, so BC is the least capsizing lever."
        caption += " The level line above is that lever."

    def draw(figure: Figure) -> None:
        above, below = figure.subplots(2, sharex=True, height_ratios=(2, 3))
        figure.subplots_adjust(left=0.135, hspace=0.12)
        first = found.start[0] if found else 0.0
        last = min(max(_SHOWN_TO, (flooding or 0) + 4, found.angle + 4 if found else 0), curve.end)
        if curve.vanishing_angle is not None:  # What lies far beyond would flatten the part that matters.
            last = min(last, max(curve.vanishing_angle, found.angle if found else 0, 10) + 5)
        marks = [0.0, *[flooding] * (flooding is not None and flooding <= last)]
        heel = np.union1d(np.linspace(max(first - 3 * bool(first), -curve.end), last, 90), np.array(marks))
        _plot(above, heel, curve.at(heel), flooding)
        _plot(below, heel, curve.dynamic_lever(heel), flooding)
        if flooding is not None:
            above.annotate(
                "θ_{j}",
                (flooding, 0),
                xytext=(4, 6),
                color=RED,
                xycoords=("data", "axes fraction"),
                textcoords="offset points",
            )
        if found:
            above.plot([first, found.angle], [found.lever] * 2, color=ORANGE, linewidth=1.3)
            _construct(below, found)
        below.margins(x=0.04, y=0.12)
        above.set(ylabel="GZ (m)")
        below.set(xlabel=_HEEL, ylabel="Dynamic lever (m·rad)")

    return Drawing(caption, draw, height=5.0)


def gz_curves(curves: Mapping[str, GZCurve], caption: str, *, to: float = 60.0) -> Drawing:
    """Several curves on one pair of axes, by their labels."""

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(left=0.135, top=0.88)
        axes.axhline(0, color=GREY, linewidth=0.8)
        for index, (label, curve) in enumerate(curves.items()):
            shown = curve.heel <= to
            axes.plot(curve.heel[shown], curve.gz[shown], label=label, linestyle=(":", "-", "--")[index % 3])
        axes.set(xlabel=_HEEL, ylabel="Righting lever GZ (m)", xlim=(0, to))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, columnspacing=1.2)

    return Drawing(caption, draw)


def allowable_kg_figure(allowable: AllowableKG, points: Sequence[tuple[str, float, float]] = ()) -> Drawing:
    """`points` are loading conditions: a short label, the draft, and KG with the loss to free surfaces added."""
    limits = sorted(allowable.limits, key=lambda limit: limit.draft)
    binding: dict[str, list[KGLimit]] = {}
    for limit in limits:
        if limit.criterion:
            binding.setdefault(limit.criterion, []).append(limit)
    rows = (len(binding) + 2) // 2
    height = 3.5 + 0.25 * rows

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(top=1 - (0.2 + 0.25 * rows) / height)
        drafts = [limit.draft for limit in limits]
        low, high = np.array([limit.passing[0] if limit.passing else (np.nan, np.nan) for limit in limits]).T
        axes.fill_between(drafts, low, high, color=GREEN, alpha=0.15, linewidth=0)
        axes.plot(drafts, high, color=INK, linewidth=1.3)
        axes.plot(drafts, [limit.km for limit in limits], color=GREY, linestyle="--", linewidth=1.2, label="KM")
        for index, (criterion, bound) in enumerate(binding.items()):
            marker, colour = "osD^v"[index % 5], COLOURS[index % len(COLOURS)]
            label = criterion if len(criterion) <= 34 else f"{criterion[:33]}…"
            axes.plot(*np.array([(each.draft, each.kg) for each in bound]).T, marker, color=colour, label=label)
        for index, (label, draft, kg) in enumerate(points):
            axes.plot(draft, kg, "x", color=INK)
            offset = (0, -15 if index % 2 else 7)
            axes.annotate(label, (draft, kg), xytext=offset, textcoords="offset points", ha="center")
        axes.set(xlabel="Draft d (m)", ylabel="KG with free surfaces (m)")
        axes.set_ylim(bottom=0)
        axes.legend(loc="lower center", bbox_to_anchor=(0.47, 1), ncols=2, columnspacing=1.2, handletextpad=0.4)

    caption = (
        "A loading condition passes in the shaded band. Each marker names the criterion that sets the limit there."
    )
    return Drawing(caption + " The crosses are loading conditions." * bool(points), draw, height=height)


def angles_figure(drafts: Sequence[float], angles: Mapping[str, Sequence[float | None]]) -> Drawing:
    """Angles against draft, by their labels. None, or more than 90°, leaves a gap."""

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(top=0.82)
        for index, (label, values) in enumerate(angles.items()):
            shown = [np.nan if each is None or each > 90 else each for each in values]
            axes.plot(drafts, shown, label=label, marker="osD^"[index % 4], markersize=4, linewidth=1.3)
        axes.set(xlabel="Draft d (m)", ylabel=_HEEL)
        axes.set_ylim(bottom=0)
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)

    return Drawing("The angles that limit its heel, on an even keel and free to trim as it heels.", draw)
