"""The first checks of Yang's tanker: stability and capacity."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import sizing
from handbook.core.checks import Check
from handbook.core.messages import Message
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEPTH
from handbook.core.variables import FRACTION, Variable
from handbook.present import Drawing, Report, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, INK, ORANGE, PAPER, RED, WATER
from handbook.sizing import thesis
from handbook.sizing.capacity import CARGO_DENSITY, DOUBLE_BOTTOM
from handbook.sizing.first_stability import ROLL_PERIOD

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@example(
    "Stability and capacity of a tanker",
    beam=Slider(BEAM, 17, 23, default=20.2, step=0.1),
    depth=Slider(DEPTH, 9.5, 12.5, default=10.8, step=0.1),
    kg_ratio=Slider(
        Variable("KG/D", "height of G over the depth", "重心高度系数", possible=FRACTION),
        0.5,
        0.8,
        default=0.58,
        step=0.01,
    ),
    double_bottom=Slider(DOUBLE_BOTTOM, 1.0, 2.0, default=1.35, step=0.05),
    cargo_density=Slider(CARGO_DENSITY, 0.7, 0.95, default=0.8, step=0.01),
)
def tanker_checks(*, beam: float, depth: float, kg_ratio: float, double_bottom: float, cargo_density: float) -> Report:
    """Yang's tanker is loaded with 9613 t of oil, in waves 70 m long, and needs 3500 m³ for ballast. Its length, draft
    and displacement are fixed, so a change of beam changes its fullness."""
    length, draft, kg = thesis.HULL["length"], thesis.HULL["draft"], kg_ratio * depth
    block = thesis.BLOCK * thesis.HULL["beam"] / beam
    stability = sizing.first_stability(beam=beam, draft=draft, block_coefficient=block, kg=kg, wave_length=70)
    wing = sizing.wing_tank_width(deadweight=10_000)
    capacity = sizing.tanker_capacity(
        length=length,
        beam=beam,
        depth=depth,
        draft=draft,
        block_coefficient=block,
        midship_coefficient=thesis.MIDSHIP,
        cargo_length=thesis.CARGO_AREA["cargo_length"],
        wing_width=wing,
        double_bottom=double_bottom,
        cargo=10_000 - thesis.STORES,
        cargo_density=cargo_density,
        ballast_needed=3500,
    )
    bottom = Check(
        name=Message("sizing.double_bottom", "Height of the double bottom"),
        variable=DOUBLE_BOTTOM.rounded(3),
        actual=double_bottom,
        at_least=sizing.double_bottom_height(beam=beam),
        rule=sizing.double_bottom_height.source,
    )

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        half, turn = beam / 2, np.linspace(0, np.pi / 2, 8)
        # The bilge radius that takes the midship coefficient's share out of the two corners.
        radius = np.sqrt((1 - thesis.MIDSHIP) * beam * draft / (2 - np.pi / 2))
        y = np.append(half - radius + radius * np.sin(turn), half)
        z = np.append(radius - radius * np.cos(turn), depth)
        axes.axhspan(-1, draft, color=WATER, alpha=0.3, linewidth=0)
        axes.fill(np.append(y, -y[::-1]), np.append(z, z[::-1]), facecolor=PAPER, edgecolor=INK, linewidth=1.8)
        inner = (half - wing) * np.array([-1, 1, 1, -1])
        axes.fill(inner, [double_bottom, double_bottom, depth, depth], facecolor=(ORANGE, 0.2), edgecolor=INK)
        axes.text(inner[0] + 0.4, depth - 0.4, "Cargo", va="top")
        axes.text(inner[0] + 0.4, double_bottom / 2, "Ballast", va="center_baseline")
        metacentre = stability.kb + stability.bm
        for name, height, colour, side in (
            ("B", stability.kb, BLUE, 1),
            ("G", kg, RED, -1),
            ("M", metacentre, GREEN, 1),
        ):
            axes.plot(0, height, "o", color=colour, markersize=8)
            axes.text(0.5 * side, height, f"{name}  {height:.2f} m", ha="left" if side > 0 else "right", va="center")
        axes.set(xlim=(-half - 2, half + 2), ylim=(-1, max(depth, metacentre) + 0.8), aspect="equal")
        axes.set(xlabel="From the centreline (m)", ylabel="Above the baseline (m)")
        axes.grid(False)

    return Report(
        values=[
            Value(BLOCK_COEFFICIENT, block),
            *values_of(stability, "gm"),
            Value(ROLL_PERIOD, stability.roll_period or "none: GM is not positive"),
            *values_of(capacity),
        ],
        figure=Drawing("The midship section, with the centres of buoyancy and gravity and the metacentre.", draw, 3.4),
        checks=[*stability.checks, *capacity.checks, bottom],
    )
