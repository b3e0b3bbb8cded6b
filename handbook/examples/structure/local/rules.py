"""Scantlings by the rules: chosen for a river ship, and audited for Yang's tanker."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core import symbols
from handbook.core.variables import Variable
from handbook.examples.structure.local.ship import BEAM, DEPTH, DRAFT, SHIP_NOTE
from handbook.present import Drawing, Report, Select, Slider, Value, example
from handbook.present.figures import BLUE, INK, RED, WATER
from handbook.present.subjects.girder_figures import scantling_tables
from handbook.structure import local
from handbook.structure.local import thesis
from handbook.structure.local.inland import BOTTOM, FRAMING
from handbook.structure.local.inland_plating import PLATING_AREA
from handbook.structure.local.seagoing import REDUCTION
from handbook.structure.local.symbols import SPACING, THICKNESS, WEB_SPACING

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_BARS = 14


@example(
    "Scantlings of a river cargo ship",
    length=Slider(symbols.LENGTH, 40, 90, default=62, step=1),
    draft=Slider(symbols.DRAFT, 1.8, 3.2, default=DRAFT, step=0.1),
    spacing=Slider(SPACING, 0.45, 0.7, default=0.55, step=0.05),
    area=Select(PLATING_AREA, default="B"),
    framing=Select(FRAMING, default="mixed"),
    bottom=Select(BOTTOM, default="single"),
)
def river_scantlings(*, length: float, draft: float, spacing: float, area: str, framing: str, bottom: str) -> Report:
    """What are the smallest scantlings that the local rules allow for the Ganjiang 6?"""
    found = local.inland_scantlings(
        length=length,
        beam=BEAM,
        depth=DEPTH,
        draft=draft,
        area=area,
        framing=framing,
        bottom=bottom,
        spacing=spacing,
        hatch_width=6,
        hatch_length=length / 2,
    )

    def draw(figure: Figure) -> None:
        axes, half, inner = figure.subplots(), BEAM / 2, found.double_bottom_height
        axes.plot([0, half - 0.3, half, half, 3, 3], [0, 0, 0.3, DEPTH, DEPTH, DEPTH + 0.4], color=INK)
        axes.plot([half, half + 0.5], [draft, draft], color=WATER)
        across, up = np.arange(spacing, half - 0.3, spacing), np.arange(1, DEPTH - 0.2, spacing)
        floor = inner or found.members["floor"].section.profile.height / 1000
        axes.fill([0, half - 0.3, half, half, 0], [0, 0, 0.3, floor, floor], color=BLUE, alpha=0.2, linewidth=0)
        if "bottom longitudinal" in found.members:
            axes.vlines(across, 0, 0.12, color=BLUE)
            axes.vlines(across[across > 3.1], DEPTH - 0.1, DEPTH, color=BLUE)
        if "side longitudinal" in found.members:
            axes.hlines(up, half - 0.12, half, color=BLUE)
        else:
            axes.plot([half - 0.1] * 2, [floor, DEPTH], color=BLUE, linewidth=1)
        if inner:
            axes.plot([0, half], [inner, inner], color=INK)
        places = {
            "keel": (0, -0.35),
            "bottom": (2.2, -0.35),
            "bilge": (half, -0.2),
            "side": (half + 0.1, 1.6),
            "sheer strake": (half + 0.1, DEPTH - 0.25),
            "deck": (3.7, DEPTH + 0.15),
            "inner bottom": (0.1, floor + 0.12),
        }
        for name in filter(found.plates.__contains__, places):
            axes.text(*places[name], f"{name.capitalize()} {found.plates[name].thickness:g}")
        axes.set(
            xlabel="From the centreline (m)", ylabel="Height (m)", xlim=(-0.2, 7.8), ylim=(-0.6, 4.2), aspect="equal"
        )
        axes.grid(False)

    return Report(
        values=[
            Value(THICKNESS.called("t", f"{name} plating", chinese).rounded(1), found.plates[name].thickness)
            for name, chinese in (("bottom", "船底板"), ("side", "舷侧外板"), ("deck", "甲板"))
        ],
        checks=found.checks[:2],
        tables=scantling_tables(found),
        figure=Drawing("Half of the midship section, with the thickness of each strake in mm.", draw, 3.8),
        notes=[f"{SHIP_NOTE} Its hatches are 6 m wide and total half its length.", " ".join(found.assumptions)],
    )


@example(
    "Yang's tanker against its own rules",
    spacing=Slider(SPACING, 0.6, 0.8, default=0.7, step=0.01),
    web_spacing=Slider(WEB_SPACING, 2.1, 3.5, default=2.8, step=0.1),
    draft=Slider(symbols.DRAFT, 6.5, 8.5, default=7.4, step=0.1),
    reduction=Slider(REDUCTION, 0.7, 1, default=0.8, step=0.05),
)
def tanker_audit(*, spacing: float, web_spacing: float, draft: float, reduction: float) -> Report:
    """The members stay as the thesis chose them. Do they meet the formulas that it quotes?"""
    found = thesis.as_built(spacing=spacing, web_spacing=web_spacing, draft=draft, reduction=reduction)
    checks = [*found.checks, *thesis.bulkhead().checks]
    # Each member is shown by the worst of its checks.
    margins: dict[str, float] = {}
    for check in checks:
        if (member := check.values.get("member")) and check.at_least and check.margin is not None:
            margins[member] = min(100 * check.margin / check.at_least, margins.get(member, np.inf))

    margins = dict(sorted(margins.items(), key=lambda each: each[1])[:_MOST_BARS])

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        figure.subplots_adjust(left=0.46)
        rows, sizes = np.arange(len(margins)), np.array(list(margins.values()))
        axes.hlines(rows, 0, sizes, color=np.where(sizes < 0, RED, BLUE), linewidth=7)
        axes.axvline(0, color=INK, linewidth=1)
        for row, (name, size) in enumerate(margins.items()):
            colour = RED if size < 0 else INK
            axes.text(-0.02, row, name, color=colour, ha="right", va="center", transform=axes.get_yaxis_transform())
        axes.set(xlabel="Margin over the rule (%)", yticks=[], ylim=(len(rows) - 0.4, -0.6))

    not_passed = [check for check in checks if not check.passed]
    failed = [check for check in not_passed if check.margin is not None]
    return Report(
        values=[
            Value(Variable("", "checks made", "校核项数"), sum(each.margin is not None for each in checks)),
            Value(Variable("", "checks failed", "不满足项数"), len(failed)),
        ],
        checks=not_passed,
        tables=scantling_tables(found),
        figure=Drawing(
            "The members with the smallest margins. Red ones fail. The list omits passed checks.", draw, 3.9
        ),
        notes=["No allowance is made for rounding a thickness down, since the thesis quotes none."],
    )
