"""The bulkheads of a passenger boat, compared with its floodable length."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from handbook.core.record import remembered, unrecorded
from handbook.core.symbols import DRAFT
from handbook.core.variables import Interval, Variable
from handbook.examples.bonjean.ships import ALONG, draw_profile, draw_water, ship
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.bonjean.floodable import FLOODABLE_LENGTH
from handbook.hydrostatics.bonjean.flooding import CLEARANCE, LEAST_MARGIN, PERMEABILITY
from handbook.present import Drawing, Report, Slider, Table, Value, example
from handbook.present.figures import BLUE, GREEN, GREY, INK, RED, WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_BULKHEAD = Variable("x", "engine room's forward bulkhead", "机舱前壁位置", "m", Interval(-10, 1))
_LENGTH = replace(FLOODABLE_LENGTH, symbol="", name="length", chinese="舱长")
_ROOMS = "Steering gear", "Engine room", "Aft saloon", "Forward saloon", "Crew", "Fore peak"
_FIXED_BULKHEADS = -11.0, 2.0, 7.5, 12.0


@remembered
def _curve(draft: float, permeability: float) -> bonjean.FloodableLength:
    return bonjean.floodable_length(ship("passenger-boat"), draft=draft, permeability=permeability)


@remembered
def _flooded(bulkheads: tuple[float, float], draft: float, permeability: float) -> bonjean.FloodedWaterline | None:
    with unrecorded():
        try:
            boat = ship("passenger-boat")
            return bonjean.flooded_waterline(boat, bulkheads=bulkheads, draft=draft, permeability=permeability)
        except bonjean.SinkingError:
            return None


@example(
    "Placing the bulkheads",
    bulkhead=Slider(_BULKHEAD, -9, -1, default=-6, step=0.25),
    draft=Slider(DRAFT, 0.9, 1.6, default=1.2, step=0.05),
    permeability=Slider(PERMEABILITY, 0.6, 1, default=0.95, step=0.05),
)
def passenger_bulkheads(*, bulkhead: float, draft: float, permeability: float) -> Report:
    """The illustrative 29 m passenger boat must stay afloat with any one compartment flooded. Its margin line is
    76 mm below the deck edge, and positions are from midships."""
    boat = ship("passenger-boat")
    midships, (aft, forward) = boat.midships, boat.ends
    walls = np.array([aft, *(midships + np.sort([bulkhead, *_FIXED_BULKHEADS])), forward])
    centres, lengths = (walls[1:] + walls[:-1]) / 2, np.diff(walls)
    curve = _curve(draft, permeability)
    allowed = bonjean.floodable_length(boat, draft=draft, permeability=permeability, x=centres).length
    safe = lengths <= allowed + 1e-9
    flooded = _flooded((walls[1], walls[2]), draft, permeability)
    drowned = flooded is not None and flooded.clearance < -LEAST_MARGIN

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(hspace=0.12)
        chart, side = figure.subplots(2, sharex=True, height_ratios=[3, 2])
        top = 1.35 * max(curve.length.max(), lengths.max())
        ends = np.array([aft, (aft + forward) / 2, forward]) - midships
        chart.plot(ends, [0, forward - aft, 0], ":", color=GREY, linewidth=1.2, label="End limits")
        chart.plot(curve.x - midships, curve.length, color=BLUE, label="Floodable length")
        for (start, end), passes in zip(pairwise(walls - midships), safe, strict=True):
            colour = GREEN if passes else RED
            chart.fill([start, (start + end) / 2, end], [0, end - start, 0], color=colour, alpha=0.35)
        chart.set(ylabel="Length (m)", ylim=(0, top))
        chart.legend(loc="upper center", ncols=2)
        draw_profile(side, boat)
        x, low, high = boat.profile.T
        side.vlines(walls[1:-1] - midships, np.interp(walls[1:-1], x, low), np.interp(walls[1:-1], x, high), color=INK)
        side.plot(boat.deck_edge[:, 0] - midships, boat.deck_edge[:, 2] - LEAST_MARGIN, "--", color=RED, linewidth=1)
        if flooded:
            levels = flooded.draft + flooded.trim * (x - midships) / boat.lpp
            draw_water(side, x - midships, levels, -0.2)
            inside = np.linspace(walls[1], walls[2], 12)
            floor, surface = np.interp(inside, x, low), np.interp(inside, x, np.clip(levels, low, high))
            side.fill_between(inside - midships, floor, surface, color=WATER, alpha=0.6, linewidth=0)
        side.set(xlabel=ALONG, ylabel="Height (m)", ylim=(-0.2, 1.25 * boat.top))

    return Report(
        values=[
            Value(Variable("", "compartments that are too long", "超长舱数"), int((~safe).sum())),
            Value(
                CLEARANCE.called("c", "margin line above the water, engine room flooded"),
                flooded.clearance if flooded else "the boat sinks",
            ),
        ],
        figure=Drawing(
            "Each triangle is as high as its compartment is long, and must stay under the curve. Below, the engine "
            "room is flooded. The dashed line is the margin line.",
            draw,
            height=4.8,
        ),
        notes=["The deck edge is under water. The waterline drawn assumes that no more gets in."] if drowned else [],
        tables=[
            Table(
                "The compartments",
                ["Compartment", _LENGTH, FLOODABLE_LENGTH, "Margin line"],
                [
                    [name, length, most, "stays dry" if passes else "goes under"]
                    for name, length, most, passes in zip(_ROOMS, lengths, allowed, safe, strict=True)
                ],
                note="An end compartment that passes shows its own length, which is the end limit there.",
            )
        ],
    )
