"""A small river tug, sized from its power."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import sizing, weights
from handbook.core.checks import Check
from handbook.core.messages import Message
from handbook.core.sources import ZHU
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, LENGTH_PERPENDICULARS, POWER, SPEED, WATER_DEPTH
from handbook.core.variables import Variable
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, ORANGE, PURPLE, axis_label, plot_curve
from handbook.sizing.symbols import LENGTH_BEAM_RATIO
from handbook.sizing.tugs import DRAFT_FACTOR, ENGINE_WIDTH

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_STEEL_RATE = Variable("W_H/LBD", "steel rate", "每立方米钢料重量", "t/m³").in_unit("kg/m³")


@example(
    "A river tug from its power",
    power=Slider(POWER, 60, 440, default=180, step=10),
    speed=Slider(SPEED.called("V", "free-running speed", "自由航速").in_unit("km/h"), 12, 22, default=17, step=0.5),
    draft_factor=Slider(DRAFT_FACTOR, 0.3, 0.4, default=0.33, step=0.01),
    engine_width=Slider(ENGINE_WIDTH, 0.7, 1.6, default=1.0, step=0.05),
    steel_rate=Slider(_STEEL_RATE, 90, 180, default=130, step=5),
    water_depth=Slider(WATER_DEPTH, 1.2, 2.6, default=1.6, step=0.05),
)
def river_tug(
    *, power: float, speed: float, draft_factor: float, engine_width: float, steel_rate: float, water_depth: float
) -> Report:
    """The Shiniu, an illustrative twin-engined tug, is to tow barges on a tributary. In a real design, take the
    steel rate from a parent ship."""
    tug = sizing.river_tug_dimensions(power=power, draft_factor=draft_factor)
    block = sizing.inland_block_coefficient(
        length=tug.length, beam=tug.beam, draft=tug.draft, speed=speed, ship_type="tug"
    )
    steel = steel_rate * tug.length * tug.beam * tug.depth
    outfit, machinery = weights.tug_outfit(steel=steel), weights.tug_machinery(power=power)
    lightship = weights.tug_lightship(steel=steel, machinery=machinery)
    shortest = sizing.tug_length_from_lightship(lightship=lightship)
    narrowest = sizing.twin_engine_beam(engine_width=engine_width)
    least, greatest = sizing.USUAL_LENGTH_BEAM_RATIO["small tug"]
    section = ZHU.at("§2.6")
    checks = [
        Check(
            name=Message("sizing.tug_beam", "Beam for two engines"),
            variable=BEAM.rounded(2),
            actual=tug.beam,
            at_least=narrowest,
            rule=section,
        ),
        Check(
            name=Message("sizing.tug_length", "Length for the lightship weight"),
            variable=LENGTH_PERPENDICULARS.rounded(2),
            actual=tug.length,
            at_least=shortest,
            rule=ZHU.at("(2.22)"),
        ),
        Check(
            name=Message("sizing.tug_fullness", "Usual fullness"),
            variable=BLOCK_COEFFICIENT,
            actual=tug.block_coefficient,
            at_least=0.45,
            at_most=0.55,
            rule=section,
        ),
        Check(
            name=Message("sizing.tug_length_over_beam", "Usual L/B"),
            variable=LENGTH_BEAM_RATIO,
            actual=tug.length / tug.beam,
            at_least=least,
            at_most=greatest,
            rule=ZHU.at("§2.2"),
        ),
        sizing.check_clearance(draft=tug.draft, water_depth=water_depth),
    ]

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        powers = np.linspace(min(40, power), max(460, power), 141)
        plot_curve(axes, powers, sizing.river_tug_length.curve(power=powers), color=BLUE, label="River tug (Wu)")
        plot_curve(
            axes, powers, sizing.harbour_tug_length.curve(power=powers), color=GREEN, label="Harbour tug (Grieg)"
        )
        axes.plot(power, tug.length, "o", color=ORANGE, markersize=9, label="This tug")
        axes.plot(power, shortest, "^", color=PURPLE, markersize=9, label="Least for its weight")
        axes.set(xlabel=axis_label(POWER), ylabel="Length L_{BP} (m)")
        axes.legend(loc="upper left")

    groups = {"Steel": steel, "Outfit": outfit, "Machinery": machinery}
    return Report(
        values=[
            *values_of(tug),
            Value(BLOCK_COEFFICIENT.called("C_B", "block coefficient by Zhu's regression"), block),
        ],
        figure=Drawing("The length of a tug against its power. Grieg's curve starts at 88.3 kW.", draw, 3.3),
        checks=checks,
        tables=[
            Table(
                "The weights",
                ["Group", Variable("W", "weight", "重量", "t", decimals=1)],
                [[name, weight] for name, weight in groups.items()],
                footer=[["Lightship", lightship], ["Left for fuel, crew and ballast", tug.displacement - lightship]],
            )
        ],
    )
