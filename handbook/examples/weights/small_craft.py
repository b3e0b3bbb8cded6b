"""A trawler by Guo's regressions, and a tug by Zhu's."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import weights
from handbook.core.messages import Message, phrase
from handbook.core.record import warn
from handbook.core.symbols import BEAM, DEPTH, KG, LIGHTSHIP, MACHINERY_WEIGHT, OUTFIT_WEIGHT, POWER, STEEL_WEIGHT
from handbook.examples.weights.drawing import mark_this_ship
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example
from handbook.present.figures import BLUE, GREEN, ORANGE, PURPLE, axis_label, plot_curve
from handbook.weights.centres import WEIGHT
from handbook.weights.fishing import BOAT_LENGTH, ENGINE_POWER, FISH_HOLD, HOUSE_HEIGHT, HOUSE_LENGTH, TOTAL_POWER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

REFRIGERATION_ADDITION = 0.125  # The middle of Guo's 10 to 15 %.
AUXILIARY_POWER = TOTAL_POWER.called("N_a", "auxiliary engine power", "辅机功率")


def _similar_boats(length: float, beam: float, depth: float, raised_depth: float) -> Drawing:
    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        lengths = np.append(np.linspace(16, 46, 61), length)
        hull = {"length": lengths, "beam": beam * lengths / length}
        depths, raised = depth * lengths / length, raised_depth * lengths / length
        curves = {
            "Lightship": weights.fishing_boat_lightship.curve(**hull, depth=depths),
            "Steel by LBD": weights.fishing_boat_steel.curve(**hull, depth=depths),
            "Steel by LBD′": weights.fishing_boat_steel_with_superstructure.curve(**hull, corrected_depth=raised),
            "Outfit, iced hold": weights.fishing_boat_outfit.curve(**hull, depth=depths),
        }
        colours = (PURPLE, BLUE, GREEN, ORANGE)
        for (label, curve), colour in zip(curves.items(), colours, strict=True):
            swept = curve._replace(values=curve.values[:-1], in_range=curve.in_range[:-1])
            plot_curve(axes, lengths[:-1], swept, color=colour, label=label)
        mark_this_ship(axes, length, [curve.values[-1] for curve in curves.values()], colours)
        axes.set(xlabel=axis_label(BOAT_LENGTH), ylabel="Weight (t)", ylim=(0, None))
        axes.legend(loc="upper left", framealpha=1)

    return Drawing(
        "Boats of the same proportions as this one. The lines are dotted outside Guo's 20 to 42 m.", draw, 3.3
    )


@example(
    "A trawler by Guo's regressions",
    length=Slider(BOAT_LENGTH, 20, 42, default=32, step=0.5),
    beam=Slider(BEAM, 5, 8.5, default=6.8, step=0.1),
    depth=Slider(DEPTH, 2.4, 4.4, default=3.5, step=0.1),
    superstructure_length=Slider(HOUSE_LENGTH, 4, 20, default=16, step=0.5),
    superstructure_height=Slider(HOUSE_HEIGHT, 1.9, 2.6, default=2.2, step=0.1),
    power=Slider(ENGINE_POWER, 75, 1000, default=600, step=25),
    auxiliary_power=Slider(AUXILIARY_POWER, 25, 400, default=200, step=25),
    hold=Select(FISH_HOLD, default="iced"),
)
def trawler(
    *,
    length: float,
    beam: float,
    depth: float,
    superstructure_length: float,
    superstructure_height: float,
    power: float,
    auxiliary_power: float,
    hold: str,
) -> Report:
    """The Yellow Croaker is an illustrative steel trawler with one deck. Do its three groups add up to the
    lightship of the regression, and where is its centre of gravity?"""
    hull = {"length": length, "beam": beam, "depth": depth}
    addition = REFRIGERATION_ADDITION if hold == "refrigerated" else 0
    groups = {
        "steel": weights.fishing_boat_steel(**hull),
        "outfit": weights.fishing_boat_outfit(**hull, hold=hold),
        "machinery": weights.fishing_boat_machinery(power=power, addition=addition),
    }
    centres = {part: weights.fishing_boat_centre(depth=depth, part=part) for part in (*groups, "lightship")}
    summed = weights.weight_statement(
        weights.WeightItem(part, weight=weight, kg=centres[part].middle) for part, weight in groups.items()
    )
    lightship = weights.fishing_boat_lightship(**hull)
    raised = weights.corrected_depth(
        depth=depth,
        length=length,
        superstructure_height=superstructure_height,
        superstructure_length=superstructure_length,
    )
    second_opinions = {
        "steel": weights.fishing_boat_steel_with_superstructure(length=length, beam=beam, corrected_depth=raised),
        "machinery": weights.fishing_boat_machinery_from_total_power(total_power=power + auxiliary_power),
    }
    if not 2 / 3 < second_opinions["steel"] / groups["steel"] < 3 / 2:
        warn(
            Message(
                "weights.steel_formulas_disagree",
                "Guo's two steel formulas give {first:.0f} t and {second:.0f} t. The second is not reliable for "
                "this boat.",
                first=groups["steel"],
                second=second_opinions["steel"],
            )
        )
    second_centres = {
        part: weights.fishing_boat_centre_with_superstructure(corrected_depth=raised, part=part)
        for part in ("steel", "outfit")
    }

    def heights(centre: weights.CentreRange | None) -> str | None:
        return f"{centre.low:.2f}–{centre.high:.2f}" if centre else None

    tonnes = WEIGHT.rounded(1)
    table = Table(
        "Each group, by Guo's first formula and by his second",
        ["Group", tonnes.called("", "first"), tonnes.called("", "second"), "Centre by D (m)", "Centre by D′ (m)"],
        [
            [
                part.capitalize(),
                weight,
                second_opinions.get(part),
                heights(centres[part]),
                heights(second_centres.get(part)),
            ]
            for part, weight in groups.items()
        ],
        [["Lightship", summed.weight, lightship, heights(centres["lightship"]), None]],
        "The second figures come from the corrected depth, the power of all engines, and the lightship regression.",
    )
    return Report(
        values=[
            Value(LIGHTSHIP.called("LW", "lightship by regression"), lightship),
            Value(LIGHTSHIP.called("", "sum of the groups"), summed.weight),
            Value(KG.called("KG", "centre of the groups").rounded(2), summed.kg or "not known"),
        ],
        figure=_similar_boats(length, beam, depth, raised),
        tables=[table],
        notes=[phrase("Each group is put at the middle of its range of heights by D.")],
    )


@example(
    "A river tug",
    power=Slider(POWER, 60, 730, default=300, step=10),
    steel=Slider(STEEL_WEIGHT, 15, 150, default=55, step=1),
)
def river_tug(*, power: float, steel: float) -> Report:
    """The Ox is an illustrative river tug. Its steel weight is known from a parent. What does it weigh, and how much
    does the choice of a machinery formula matter?"""
    machinery = weights.tug_machinery(power=power)
    outfit = weights.tug_outfit(steel=steel)
    lightship = weights.tug_lightship(steel=steel, machinery=machinery)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        powers = np.linspace(40, 760, 73)
        formulas = [
            ("Yang, C_{m} = 5: seagoing ships", weights.machinery_from_power, {"coefficient": 5}),
            ("Guo: fishing boats", weights.fishing_boat_machinery, {}),
            ("Zhu: tugs", weights.tug_machinery, {}),
        ]
        colours = (GREEN, ORANGE, BLUE)
        for (label, formula, options), colour in zip(formulas, colours, strict=True):
            plot_curve(axes, powers, formula.curve(power=powers, **options), color=colour, label=label)
        mark_this_ship(axes, power, [formula(power=power, **options) for _, formula, options in formulas], colours)
        axes.set(xlabel=axis_label(POWER), ylabel=axis_label(MACHINERY_WEIGHT), ylim=(0, 215))
        axes.legend(loc="upper left", framealpha=1)

    return Report(
        values=[Value(LIGHTSHIP, lightship), Value(OUTFIT_WEIGHT, outfit), Value(MACHINERY_WEIGHT, machinery)],
        figure=Drawing("Three formulas for the weight of machinery, each made for its own kind of ship.", draw, 3.3),
    )
