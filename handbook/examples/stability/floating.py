"""Drafts, trim and list by the table and by the solver, and the angle of loll."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import hull, hydrostatics, stability, weights
from handbook.core.record import unrecorded
from handbook.core.symbols import DRAFT
from handbook.core.variables import Interval, Variable
from handbook.examples.stability.sections import draw_section
from handbook.examples.stability.ships import cargo_ship
from handbook.hull.cutting import HEEL
from handbook.present import Drawing, Report, Slider, Table, Value, example
from handbook.present.figures import BLUE, GREY, INK, ORANGE, axis_label
from handbook.present.report import Cell
from handbook.stability.exact.symbols import GM, GZ

if TYPE_CHECKING:
    from matplotlib.figure import Figure

BEFORE = weights.WeightItem("Ship", weight=850, lcg=29.0, kg=2.2, tcg=0)
LIST = HEEL.called("θ", "list").rounded(2)
_ON_DECK = Variable("x", "its place forward of midships", "纵向位置", "m", Interval(-29, 29))


def _table_against_solver(table: stability.FloatingTable, exact: stability.Equilibrium) -> Table:
    variables = table.variables()
    rows: list[list[Cell]] = []
    for name, variable in variables.items():
        solved = Value(variable, getattr(exact, name)) if hasattr(exact, name) else None
        if name not in ("gm0", "free_surface_loss"):
            label = variable.name[0].upper() + variable.name[1:]
            rows.append([label, variable, Value(variable, getattr(table, name)), solved])
    rows.append(["List", LIST, "none" if table.heel is None else Value(LIST, table.heel), Value(LIST, exact.heel)])
    return Table("The floating position both ways", ["Quantity", "", "Table", "Solver"], rows)


@example(
    "A heavy lift on deck",
    weight=Slider(Variable("w", "weight put on board", "所加重量", "t"), 10, 300, default=80, step=10),
    x=Slider(_ON_DECK, -24, 24, default=-10, step=1),
    y=Slider(
        replace(_ON_DECK, possible=Interval(-6, 6)).called("y", "its place to starboard"), 0, 4, default=2, step=0.25
    ),
    z=Slider(Variable("z", "its centre above the baseline", "垂向位置", "m"), 1, 7, default=5, step=0.25),
)
def heavy_lift(*, weight: float, x: float, y: float, z: float) -> Report:
    """An illustrative motor cargo vessel of 58 × 10.8 × 3.5 m weighs 850 t, with G amidships and 2.2 m above the
    baseline. A transformer is put on board. How does it float, and how far can the table be trusted?"""
    a_hull = cargo_ship().hull
    lift = weights.WeightItem("Transformer", weight=weight, lcg=a_hull.midships + x, tcg=y, kg=z)
    total = weights.weight_statement([BEFORE, lift])
    load: dict[str, Any] = {"displacement": total.weight, "lcg": total.lcg, "kg": total.kg, "tcg": total.tcg}
    table, exact = stability.small_angle_position(a_hull, **load), stability.equilibrium(a_hull, **load)

    def draw(figure: Figure) -> None:
        side, end = figure.add_axes((0.1, 0.67, 0.87, 0.31)), figure.add_axes((0.1, 0.1, 0.87, 0.44))
        along, keel, deck = a_hull.profile.T
        along, ends = along - a_hull.midships, np.array([-0.5, 0.5]) * a_hull.lpp
        side.fill_between(along, keel, deck, facecolor=GREY, alpha=0.25)
        side.plot([*along, *along[::-1], along[0]], [*keel, *deck[::-1], keel[0]], color=INK, linewidth=1.2)
        side.plot(ends, [exact.draft_aft, exact.draft_forward], color=BLUE, label="Solver")
        side.plot(ends, [table.draft_aft, table.draft_forward], color=ORANGE, linestyle="--", label="Table")
        side.plot(x, z, marker="s", color=INK, markersize=9)
        side.set(xlabel="Forward of midships (m)", ylabel="Height (m)", ylim=(-0.3, max(9.5, z + 2.5)))
        side.legend(loc="upper center", ncols=2, borderpad=0, borderaxespad=0)
        draw_section(end, a_hull, exact.position, weight=(y, z))

    return Report(
        values=[
            Value(exact.variables()["trim"], exact.trim),
            Value(LIST, exact.heel),
            Value(GM, exact.gm),
            Value(exact.variables()["least_freeboard"].rounded(2), exact.least_freeboard),
        ],
        figure=Drawing(
            "Above, the waterline on the centreline, with heights stretched. Below, the midship section at rest, where "
            "G is directly above B. The square is the transformer.",
            draw,
            5.6,
        ),
        tables=[_table_against_solver(table, exact)],
    )


@example(
    "A barge with a negative GM",
    gm=Slider(replace(GM, possible=Interval(-2, 2)), -0.4, 0.3, default=-0.1, step=0.02),
    draft=Slider(replace(DRAFT, possible=Interval(0.5, 3.4)), 1.2, 2.8, default=1.75, step=0.05),
)
def lolling_barge(*, gm: float, draft: float) -> Report:
    """An illustrative box barge of 60 × 11 × 3.5 m has been stacked too high. Where does it come to rest, and when
    does the wall-sided formula stop being correct?"""
    barge = hull.Hull.box(length=60, beam=11, depth=3.5)
    upright = hydrostatics.hydrostatics(barge, draft=draft)
    load: dict[str, Any] = {"displacement": upright.displacement, "lcg": upright.lcb, "kg": upright.km - gm}
    corner = math.degrees(math.atan(min(draft, barge.depth - draft) / (barge.beam / 2)))
    by_formula = math.degrees(math.atan(stability.loll_tangent(gm=gm, bm=upright.bm))) if gm < 0 else 0.0
    rest: float | str
    try:
        rest = stability.equilibrium(barge, **load).heel
    except stability.CapsizesError:
        rest = "it capsizes"
    at_corner = stability.wall_sided_lever(gm=gm, bm=upright.bm, heel=corner)
    heel = np.arange(0, 30.1, 0.5)
    with unrecorded():
        solved = stability.righting_levers(barge, heel=heel, **load).gz
        wall_sided = stability.wall_sided_lever(gm=gm, bm=upright.bm, heel=heel)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.14)
        axes = figure.subplots()
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.axvline(corner, color=GREY, linestyle=":")
        axes.plot(heel, solved, color=BLUE, label="Solver")
        axes.plot(heel, wall_sided, color=ORANGE, linestyle="--", label="Wall-sided formula")
        axes.plot(heel, gm * np.sin(np.radians(heel)), color=GREY, linewidth=1.2, label="GM sin θ")
        if not isinstance(rest, str):
            axes.plot(rest, 0, "o", color=BLUE, clip_on=False)
        reach = max(0.1, 1.6 * solved.max(), 0.3 * abs(gm))
        axes.set(xlabel=axis_label(HEEL), ylabel=axis_label(GZ), xlim=(0, 30), ylim=(-reach, reach))
        axes.legend(loc="upper left")

    return Report(
        values=[
            Value(LIST.called("θ", "heel at rest, by the solver"), rest),
            Value(LIST.called("θ", "by the wall-sided formula"), by_formula),
            Value(LIST.called("θ_c", "heel at which a corner meets the water"), corner),
            Value(GZ.called("GZ", "lever at that heel"), at_corner),
        ],
        figure=Drawing(
            "The dot is where it rests. At the dotted line the deck edge goes under or the bilge comes out.", draw
        ),
    )
