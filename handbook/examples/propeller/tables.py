"""The wake formulas side by side, the optimum line as a table, and Yang's design beside the computed one."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import propeller
from handbook.core.symbols import BLOCK_COEFFICIENT
from handbook.examples.propeller.ships import XIANGJIANG
from handbook.present import Drawing, Table
from handbook.present.figures import COLOURS, axis_label
from handbook.propeller import published, symbols
from handbook.propeller.comparisons import yang_design
from handbook.propeller.published import KNOT
from handbook.propeller.series.symbols import ADVANCE, BP, DELTA, EFFICIENCY, PITCH_RATIO

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WAKES = {
    "taylor": "Taylor",
    "hecksher": "Hecksher",
    "papmel": "Papmel",
    "papmel-river": "Papmel, river form",
    "holtrop": "Holtrop",
}


def _draw_wakes(figure: Figure) -> None:
    blocks = np.linspace(0.6, 0.86, 14)
    panels = figure.subplots(1, 2, sharey=True, gridspec_kw={"wspace": 0.08})
    figure.subplots_adjust(top=0.9)
    for axes, screws, title in zip(panels, (1, 2), ("One propeller", "Two propellers"), strict=True):
        forms = [XIANGJIANG.changed(block_coefficient=block, screws=screws) for block in blocks]
        for (by, name), colour in zip(_WAKES.items(), COLOURS, strict=False):
            wakes = [propeller.hull_factors(form, speed=4.8, diameter=1.55, by=by).wake_fraction for form in forms]
            style = {"linestyle": "--", "zorder": 3} if by == "taylor" else {}
            axes.plot(blocks, wakes, color=colour, label=name, **style)
        axes.set(title=title, xlabel=axis_label(BLOCK_COEFFICIENT), ylim=(0, 0.7))
    panels[0].set(ylabel=axis_label(symbols.WAKE))
    panels[1].legend(loc="upper left", labelspacing=0.1, borderaxespad=0.1)


WAKE_FIGURE = Drawing(
    "Five wake formulas for a river hull of 67.5 × 10.8 × 2.2 m, with propellers of 1.55 m.",
    _draw_wakes,
    3.1,
    "The wake fraction rises with the block coefficient. The formulas differ widely, most of all for one propeller.",
)


def optimum_table(series: str = "B", blades: int = 4, area_ratio: float = 0.55) -> Table:
    """The optimum line of a B_P–δ chart, as a table to look up."""
    readings = [
        propeller.read_chart(series, blades=blades, area_ratio=area_ratio, bp=bp)
        for bp in (10, 15, 20, 30, 40, 60, 80, 100, 150)
    ]
    return Table(
        f"The best {series}{blades}-{100 * area_ratio:.0f} for a power and revolutions",
        [BP.rounded(0), DELTA, ADVANCE, PITCH_RATIO, EFFICIENCY],
        [(each.bp, each.delta, each.advance, each.pitch_ratio, each.efficiency) for each in readings],
    )


def yang_table() -> Table:
    """Yang's chart readings, each with the computed value after it."""
    rows = []
    for area, printed in published.YANG_READINGS.items():
        chosen = area == published.YANG_PLANT.area_ratio
        found = yang_design(None if chosen else area)
        computed = (found.speed / KNOT, found.diameter, found.pitch_ratio, found.efficiency)
        pairs = [f"{a:.{n}f} / {b:.{n}f}" for a, b, n in zip(printed, computed, (2, 2, 3, 3), strict=True)]
        rows.append([f"{area:.3f} / {found.area_ratio:.3f}" if chosen else f"{area:.2f}", *pairs])
    columns = ["Area ratio", "Speed (kn)", "Diameter (m)", "Pitch ratio", "Efficiency"]
    return Table("Yang's MAU4: read from the charts / computed", columns, rows, note="The last row is the design.")
