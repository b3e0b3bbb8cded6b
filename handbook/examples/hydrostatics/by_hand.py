"""The motor cargo vessel by hand: one waterplane, then its volume, each against the kernel."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import hull, hydrostatics
from handbook.core.record import unrecorded
from handbook.core.symbols import DRAFT
from handbook.core.variables import Choice, Interval, Variable
from handbook.examples.hydrostatics.sheets import volume_sheet, waterplane_sheet
from handbook.examples.hydrostatics.ships import ERROR, error, ship
from handbook.hydrostatics.integration import RULE
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE, WATER
from handbook.present.report import Cell

if TYPE_CHECKING:
    from matplotlib.figure import Figure

ENDS = Choice("ends of the waterline", "端点修正", {"corrected": ("修正",), "not corrected": ("不修正",)})
DIVISIONS = Variable("n", "divisions of the length", "船长等分数", possible=Interval(2, 40))
LAYERS = DIVISIONS.called("m", "divisions of the draft", "吃水等分数")


def _against_the_kernel(compared: list[tuple[Variable, float, float]]) -> Table:
    rows: list[list[Cell]] = []
    for variable, by_hand, exact in compared:
        # A position near midships has no size for an error to be a share of.
        is_position = variable.symbol in ("LCB", "LCF")
        share = None if is_position else error(by_hand, exact)
        miss = Value(variable, by_hand - exact) if share is None else Value(ERROR, share)
        rows.append([variable, Value(variable, by_hand), Value(variable, exact), miss])
    return Table("Compared with the kernel", ["Quantity", "By hand", "Kernel", "Error"], rows)


def _waterplane_drawing(vessel: hull.Hull, table: hydrostatics.WaterplaneTable, exact: hull.Cut) -> Drawing:
    def draw(figure: Figure) -> None:
        axes, x = figure.subplots(), exact.x - vessel.midships
        axes.fill_between(x, exact.breadths / 2, color=WATER, alpha=0.25, linewidth=0, label="The waterplane")
        pieces = [(table.rows, BLUE, "Ordinates")]
        pieces += [(end, ORANGE, "End pieces") for end in (table.aft_end, table.forward_end) if end]
        for index, (rows, colour, label) in enumerate(pieces):
            at = rows.levers * table.spacing
            axes.vlines(at, 0, rows.half_breadths, color=colour, linewidth=1)
            line = "o-" if table.rule == "trapezoid" else "o"
            named = label if index < 2 else None
            axes.plot(at, rows.half_breadths, line, color=colour, label=named, markersize=4, linewidth=1.2)
        axes.plot(table.lcf_from_midships, 0, "^", color=INK, clip_on=False, zorder=5, label="F")
        axes.set(xlabel="Forward of midships (m)", ylabel="Half-breadth (m)", ylim=(0, 0.66 * vessel.beam))
        axes.grid(False)
        axes.legend(loc="upper center", ncols=4, columnspacing=1, handlelength=1.4)

    return Drawing("Half the waterplane, with its breadth stretched, and the ordinates that the rule uses.", draw, 3)


@example(
    "One waterplane by hand",
    draft=Slider(DRAFT, 0.2, 3.2, default=2.6, step=0.1),
    rule=Select(RULE, default="trapezoid"),
    divisions=Slider(DIVISIONS, 6, 20, default=10, step=2, whole=True),
    ends=Select(ENDS, default="corrected"),
)
def waterplane_by_hand(*, draft: float, rule: str, divisions: int, ends: str) -> Report:
    """The illustrative motor cargo vessel is 58 × 10.8 × 3.5 m and is designed to float at 2.6 m.
    What are the area, the centre and the second moments of its waterplane?"""
    vessel = ship("motor cargo vessel")
    table = hydrostatics.waterplane_table(
        vessel, draft=draft, rule=rule, divisions=divisions, correct_ends=ends == "corrected"
    )
    exact = hull.cut(vessel, draft=draft)
    kernel = {
        "area": exact.waterplane_area,
        "lcf_from_midships": exact.lcf - vessel.midships,
        "transverse_inertia": exact.transverse_inertia,
        "longitudinal_inertia": exact.longitudinal_inertia,
    }
    variables = table.variables()
    compared = [(variables[name], getattr(table, name), value) for name, value in kernel.items()]
    return Report(
        values=values_of(table, *kernel),
        figure=_waterplane_drawing(vessel, table, exact),
        tables=[waterplane_sheet(table), _against_the_kernel(compared)],
    )


def _area_curve(vessel: hull.Hull, result: hydrostatics.HandHydrostatics, draft: float, rule: str) -> Drawing:
    def draw(figure: Figure) -> None:
        axes, z = figure.subplots(), draft * np.linspace(1e-3, 1, 30) ** 2
        areas = hull.cut(vessel, draft=z).waterplane_area
        axes.fill_betweenx(z, areas, color=WATER, alpha=0.25, linewidth=0, label="Kernel")
        heights, by_hand = np.array([(each.draft, each.area) for each in result.waterplanes]).T
        axes.hlines(heights, 0, by_hand, color=BLUE, linewidth=1)
        axes.plot(by_hand, heights, "o-" if rule == "trapezoid" else "o", color=BLUE, linewidth=1.2, label="By hand")
        axes.axhline(result.kb, color=GREY, linestyle="-.", label="Centre of buoyancy")
        axes.set(xlabel="Waterplane area A_{W} (m²)", ylabel="Above the baseline z (m)")
        axes.set(xlim=(0, None), ylim=(0, 1.18 * draft))
        axes.grid(False)
        axes.legend(loc="upper left", ncols=3)

    return Drawing("The shaded area is the displaced volume, and its centre is at the height of B.", draw)


@example(
    "Volume and centres by hand",
    draft=Slider(DRAFT, 0.6, 3.2, default=2.6, step=0.1),
    rule=Select(RULE, default="trapezoid"),
    divisions=Slider(DIVISIONS, 6, 20, default=20, step=2, whole=True),
    layers=Slider(LAYERS, 2, 10, default=4, step=1, whole=True),
)
def volume_by_hand(*, draft: float, rule: str, divisions: int, layers: int) -> Report:
    """The same vessel, with a corrected table for each waterplane. How accurate are the volume and the centres?"""
    vessel = ship("motor cargo vessel")
    result = hydrostatics.hydrostatics_by_hand(vessel, draft=draft, rule=rule, divisions=divisions, layers=layers)
    with unrecorded():
        exact = hydrostatics.hydrostatics(vessel, draft=draft)
    names, variables = ("volume", "lcb_from_midships", "kb", "bm", "km", "bml"), result.variables()
    compared = [(variables[name], getattr(result, name), getattr(exact, name)) for name in names]
    return Report(
        values=values_of(result, "volume", "lcb_from_midships", "kb", "km"),
        figure=_area_curve(vessel, result, draft, rule),
        tables=[volume_sheet(result, rule=rule, layer=draft / layers), _against_the_kernel(compared)],
    )


def hand_errors() -> Table:
    """A function, so that importing the chapter does not compute it."""
    rows: list[list[Cell]] = []
    for name in ("motor cargo vessel", "passenger boat", "tug", "barge"):
        vessel = ship(name)
        draft = vessel.design_draft
        exact = hydrostatics.hydrostatics(vessel, draft=draft)
        for rule in RULE.options:
            result = hydrostatics.hydrostatics_by_hand(vessel, draft=draft, rule=rule, divisions=20, layers=6)
            misses = [error(getattr(result, each), getattr(exact, each)) for each in ("volume", "kb", "bm", "bml")]
            rows.append([name.capitalize() if rule == "trapezoid" else None, rule, *misses])
    return Table(
        "The error of each rule at the design draft, with 20 divisions of the length and 6 of the draft",
        ["Ship", "Rule", *(Variable(each, "", "", decimals=2).in_unit("%") for each in ("∇", "KB", "BM", "BM_L"))],
        rows,
        note="The ends are corrected and the tunnels deducted. A negative error means that the rule gives too little.",
    )
