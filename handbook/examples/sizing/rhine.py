"""A European motor vessel as the river falls."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import InputError, sizing
from handbook.core.messages import phrase
from handbook.core.notation import amount
from handbook.core.symbols import BEAM, LENGTH_OVERALL, WATER_DEPTH
from handbook.core.variables import NOT_NEGATIVE, Variable
from handbook.present import Drawing, Report, Select, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREY, ORANGE, axis_label
from handbook.sizing.symbols import CARGO_WEIGHT, CLEARANCE
from handbook.sizing.waterway_classes import CEMT_CLASS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

KEPT_CLEARANCE = Variable(CLEARANCE.symbol, CLEARANCE.name, CLEARANCE.chinese, "m", NOT_NEGATIVE)
_SHARE = Variable("", "share of the full cargo", "载货率", possible=NOT_NEGATIVE, decimals=0).in_unit("%")


@example(
    "A Rhine vessel at low water",
    water_depth=Slider(WATER_DEPTH, 1.4, 5.0, default=2.0, step=0.05),
    clearance=Slider(KEPT_CLEARANCE, 0, 0.5, default=0.2, step=0.05),
    ship_type=Select(sizing.EUROPEAN_SHIP_TYPE, default="dry double hull"),
    length=Slider(LENGTH_OVERALL, 70, 135, default=110, step=1),
    beam=Slider(BEAM, 8.2, 15, default=11.4, step=0.1),
    waterway_class=Select(CEMT_CLASS, default="Va"),
)
def low_water(
    *, water_depth: float, clearance: float, ship_type: str, length: float, beam: float, waterway_class: str
) -> Report:
    """The Lorelei is an illustrative large Rhine vessel of 110 × 11.4 m. How much can it carry in shallow water?"""
    if water_depth <= clearance:
        raise InputError.about(phrase("Water depth"), amount(water_depth, "m"), phrase("more than the clearance"))
    hull: dict[str, Any] = {"length": length, "beam": beam, "ship_type": ship_type}
    full = sizing.european_vessel(**hull)
    if water_depth - clearance < full.light_draft:
        needed = phrase("at least {depth:.2f} m, for the vessel to pass even empty", depth=full.light_draft + clearance)
        raise InputError.about(phrase("Water depth"), amount(water_depth, "m"), needed)
    vessel = sizing.european_vessel(**hull, max_draft=water_depth - clearance)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.135)
        axes = figure.subplots()
        deepest = max(full.design_draft + 0.8, water_depth - clearance)
        drafts = np.append(np.linspace(full.light_draft, full.design_draft, 60), deepest)
        loads = sizing.european_vessel(**hull, max_draft=drafts)
        axes.plot(drafts + clearance, loads.deadweight, color=GREY, linestyle="--", label="Deadweight")
        axes.plot(drafts + clearance, loads.payload, color=BLUE, label="Cargo")
        axes.plot(water_depth, vessel.payload, "o", color=ORANGE, markersize=9, label="Today", clip_on=False)
        axes.set(xlabel=axis_label(WATER_DEPTH), ylabel="Weight carried (t)", xlim=(0, None), ylim=(0, None))
        axes.legend(loc="upper left")

    return Report(
        values=[
            Value(CARGO_WEIGHT, vessel.payload),
            Value(_SHARE, vessel.payload / full.payload),
            *values_of(vessel, "draft", "light_draft", "design_draft", "design_deadweight"),
        ],
        figure=Drawing("The load is zero at the light draft. It stops growing at the design draft.", draw, 3.2),
        checks=[
            *sizing.check_cemt_class(
                waterway_class=waterway_class,
                length=length,
                beam=beam,
                draft=vessel.draft,
                formation="convoy" if ship_type == "barge" else "ship",
            ),
            sizing.check_clearance(draft=vessel.draft, water_depth=water_depth),
        ],
        notes=[phrase("The barge is checked without its pusher.")] if ship_type == "barge" else [],
    )
