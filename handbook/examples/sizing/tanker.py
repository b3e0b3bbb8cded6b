"""Yang's tanker, from its deadweight to the balance of weight and buoyancy."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import sizing
from handbook.core.messages import phrase
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEADWEIGHT, DEPTH, DRAFT, LENGTH, POWER, SPEED
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, INK, ORANGE, axis_label
from handbook.sizing import thesis
from handbook.sizing.symbols import DECK_ABOVE_WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _three_starts(deadweight: float, displacement: float) -> Table:
    parent = {name: thesis.PARENT[name] for name in ("parent_depth", "parent_draft")}
    starts = {
        "Statistics": sizing.tanker_dimensions(
            deadweight=deadweight, deadweight_ratio=thesis.DEADWEIGHT_RATIO, **thesis.SEA
        ),
        "Ratios": sizing.dimensions_by_ratios(displacement=displacement, **thesis.RATIOS, **parent, **thesis.SEA),
        "Parent": sizing.dimensions_from_parent(displacement=displacement, **thesis.PARENT, **thesis.SEA),
    }
    rows = [
        [
            name,
            *(f"{size:.2f}" for size in (each.length, each.beam, each.depth, each.draft)),
            f"{each.block_coefficient:.3f}",
        ]
        for name, each in starts.items()
    ]
    return Table(
        f"Three methods, for a first displacement of {displacement:.0f} t",
        ["Method", "L (m)", "B (m)", "D (m)", "d (m)", "C_B"],
        rows,
    )


def _passes(balance: sizing.Balance) -> Table:
    rows = [
        [
            str(number),
            f"{each.block_coefficient:.4f}",
            f"{each.displacement:.1f}",
            f"{each.lightship:.1f}",
            f"{each.shortfall:+.1f}".replace("-", "−"),
            f"{each.normand_number:.4f}",
        ]
        for number, each in enumerate(balance.passes, 1)
    ]
    note = "δDW is the deadweight that is missing. Each displacement is the one before plus N × δDW."
    return Table("The balance, pass by pass", ["Pass", "C_B", "Δ (t)", "LW (t)", "δDW (t)", "N"], rows, note=note)


def _drawing(balance: sizing.Balance, deadweight: float) -> Drawing:
    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.15, right=0.95)
        axes = figure.subplots()
        first, blocks = balance.passes[0], [each.block_coefficient for each in balance.passes]
        margin = max(0.25 * (max(blocks) - min(blocks)), 0.0006)
        ends = np.array([min(blocks) - margin, max(blocks) + margin])
        added_steel = first.steel * (ends - first.block_coefficient) / (2 + first.block_coefficient)
        axes.plot(ends, first.displacement * ends / first.block_coefficient, color=BLUE, label="Buoyancy")
        axes.plot(ends, deadweight + first.lightship + added_steel, color=INK, label="Weight")
        weights = [deadweight + each.lightship for each in balance.passes]
        floated = [each.displacement for each in balance.passes]
        axes.vlines(blocks, floated, weights, color=ORANGE, linewidth=3, label="Gap at each pass")
        axes.plot(blocks, floated, "o", color=ORANGE)
        for number, each in enumerate(balance.passes[:3], 1):
            offset = (7, -13) if each.shortfall > 0 else (-12, 6)
            axes.annotate(str(number), (each.block_coefficient, each.displacement), offset, textcoords="offset points")
        axes.locator_params(axis="x", nbins=6)
        axes.set(xlabel=axis_label(BLOCK_COEFFICIENT), ylabel="Weight and buoyancy (t)", xlim=ends)
        axes.legend(loc="upper left")

    return Drawing(
        "The ship floats at its design draft where the lines cross. The first three passes are numbered.", draw, 3.2
    )


@example(
    "From deadweight to balance",
    deadweight=Slider(DEADWEIGHT, 9000, 11000, default=10000, step=100),
    speed=Slider(SPEED.in_unit("kn"), 12, 16, default=14, step=0.5),
    length=Slider(LENGTH, 112, 128, default=120, step=0.5),
    beam=Slider(BEAM, 19, 22, default=20.2, step=0.1),
    depth=Slider(DEPTH, 9.5, 12, default=10.8, step=0.1),
    draft=Slider(DRAFT, 7, 8, default=7.4, step=0.05),
)
def tanker_balance(
    *, deadweight: float, speed: float, length: float, beam: float, depth: float, draft: float
) -> Report:
    """Yang's product tanker is to carry 10 000 t at 14 kn. The controls start at the thesis's dimensions."""
    DECK_ABOVE_WATER.enforce({"draft": draft, "depth": depth}, DRAFT)
    displacement = sizing.displacement_from_deadweight(deadweight=deadweight, deadweight_ratio=thesis.DEADWEIGHT_RATIO)
    starts = _three_starts(deadweight, displacement)
    power = sizing.admiralty_power(displacement=displacement, speed=speed, coefficient=thesis.ADMIRALTY_COEFFICIENT)
    balance = thesis.balance(
        deadweight=deadweight,
        displacement=displacement,
        power=power,
        length=length,
        beam=beam,
        depth=depth,
        draft=draft,
    )
    statistical = sizing.tanker_deadweight_ratio(deadweight=deadweight)
    return Report(
        values=[Value(POWER, power), *values_of(balance)],
        notes=[
            phrase(
                "The final deadweight ratio is {final:.3f}. The guess was {guess}, "
                "and Yang's regression gives {statistical:.3f}.",
                final=balance.deadweight / balance.displacement,
                guess=thesis.DEADWEIGHT_RATIO,
                statistical=statistical,
            )
        ],
        figure=_drawing(balance, deadweight),
        tables=[starts, _passes(balance)],
    )
