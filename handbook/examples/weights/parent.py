"""Yang's tanker, scaled from its parent."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import weights
from handbook.core.messages import phrase
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DEPTH,
    LENGTH,
    LIGHTSHIP,
    MACHINERY_WEIGHT,
    OUTFIT_WEIGHT,
    STEEL_WEIGHT,
)
from handbook.core.variables import Real
from handbook.present import Drawing, Report, Slider, Table, Value, example
from handbook.present.figures import BLUE, GREEN, ORANGE
from handbook.weights.parent import MACHINERY_COEFFICIENT, MAIN_POWER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PARENT = {"parent_length": 126, "parent_beam": 22, "parent_depth": 10.6}
PARENT_GROUPS = {"Steel": 2905, "Outfit": 790, "Machinery": 609}


def _steel_and_outfit(block_coefficient: float, **hull: Real) -> tuple[Real, Real]:
    steel = weights.steel_from_parent(
        **hull,
        **PARENT,
        block_coefficient=block_coefficient,
        parent_steel=PARENT_GROUPS["Steel"],
        parent_block_coefficient=0.761,
    )
    return steel, weights.outfit_from_parent(**hull, **PARENT, parent_outfit=PARENT_GROUPS["Outfit"])


@example(
    "A tanker from its parent",
    length=Slider(LENGTH, 105, 140, default=120, step=0.5),
    beam=Slider(BEAM, 18, 24, default=20.2, step=0.1),
    depth=Slider(DEPTH, 9, 12.5, default=10.8, step=0.1),
    block_coefficient=Slider(BLOCK_COEFFICIENT, 0.68, 0.82, default=0.744, step=0.002),
    power=Slider(MAIN_POWER, 3000, 6000, default=4440, step=20),
    coefficient=Slider(MACHINERY_COEFFICIENT, 5, 9, default=8, step=0.1),
)
def tanker_from_parent(
    *, length: float, beam: float, depth: float, block_coefficient: float, power: float, coefficient: float
) -> Report:
    """Yang's 10 000 t product tanker has a 12 000 t parent of 126 × 22 × 10.6 m, with a block coefficient of 0.761.
    What will the new ship weigh, and which dimension adds most weight?"""
    hull = {"length": length, "beam": beam, "depth": depth}
    steel, outfit = _steel_and_outfit(block_coefficient, **hull)
    machinery = weights.machinery_from_power(power=power, coefficient=coefficient)
    lightship = steel + outfit + machinery
    by_deck_area = weights.outfit_from_deck_area(coefficient=0.28, length=length, beam=beam)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        change = np.linspace(-10, 10, 11)
        for (name, size), colour in zip(hull.items(), (BLUE, ORANGE, GREEN), strict=True):
            varied = _steel_and_outfit(block_coefficient, **{**hull, name: size * (1 + change / 100)})
            axes.plot(change, sum(varied) + machinery, color=colour, label=name.capitalize())
        axes.set(xlabel="Change in one dimension (%)", ylabel="Lightship weight LW (t)")
        axes.legend(loc="upper left")
        figure.subplots_adjust(left=0.13)

    rows: list[list[float | str]] = [
        [group, parent, round(new), round(100 * new / lightship)]
        for (group, parent), new in zip(PARENT_GROUPS.items(), (steel, outfit, machinery), strict=True)
    ]
    return Report(
        values=[
            Value(LIGHTSHIP, lightship),
            Value(STEEL_WEIGHT, steel),
            Value(OUTFIT_WEIGHT, outfit),
            Value(MACHINERY_WEIGHT, machinery),
        ],
        figure=Drawing("The lightship as each dimension changes alone. The steepest line adds most weight.", draw, 3.2),
        tables=[
            Table(
                "The two ships, group by group",
                ["Group", "Parent (t)", "New ship (t)", "Share (%)"],
                rows,
                [["Lightship", sum(PARENT_GROUPS.values()), round(lightship), 100]],
            )
        ],
        notes=[
            phrase(
                "As a check on the outfit, 0.28 t/m² of length × beam (section 7.6) gives {weight:.0f} t.",
                weight=by_deck_area,
            )
        ],
    )
