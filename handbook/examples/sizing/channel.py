"""A small cargo ship or barge, sized for a Chinese waterway and drawn in it."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import sizing
from handbook.core.messages import phrase
from handbook.core.symbols import DEADWEIGHT, DRAFT, SPEED, WATER_DEPTH
from handbook.core.variables import Choice
from handbook.present import Drawing, Report, Select, Slider, Value, example, values_of
from handbook.present.figures import BROWN, GREEN, INK, PAPER, RED, WATER
from handbook.sizing.small_cargo import SMALL_CARGO_TYPE
from handbook.sizing.symbols import LENGTH_BEAM_RATIO
from handbook.sizing.waterway_classes import GB_CLASS

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from handbook.core.checks import Check

# Only these classes list a channel for a single ship.
_SMALL_CLASS = Choice(
    GB_CLASS.name, GB_CLASS.chinese, {name: GB_CLASS.options[name] for name in ("IV", "V", "VI", "VII")}
)
_SHIP_TYPE = Choice("ship type", "船型", {name: SMALL_CARGO_TYPE.options[name] for name in ("cargo", "barge")})
_DEADWEIGHT_RATIOS = {"cargo": 0.75, "barge": 0.82}
_FREEBOARD = 0.7


def _draw_section(axes: Axes, ship: sizing.SmallCargoDimensions, depth: float, width: float, clearance: Check) -> None:
    half, edge = ship.beam / 2, max(width, ship.beam) / 2
    bank = np.array([-edge - 3, -width / 2, width / 2, edge + 3])
    bed = np.array([0, -depth, -depth, 0])
    floor = -max(depth, ship.draft + (clearance.at_least or 0)) - 0.5
    axes.fill(bank, bed, color=WATER, alpha=0.3, linewidth=0)
    axes.fill_between(bank, bed, floor, color=BROWN, alpha=0.35, linewidth=0)
    keel, bilge = -ship.draft, 0.2 * ship.draft
    side = np.array([(half, _FREEBOARD), (half, keel + bilge), (0.93 * half, keel)])
    axes.fill(*np.vstack([side, side[::-1] * (-1, 1)]).T, facecolor=PAPER, edgecolor=INK, linewidth=1.6)
    colour, needed = GREEN if clearance.passed else RED, keel - (clearance.at_least or 0)
    axes.plot([-half, half], [needed, needed], color=colour, linestyle="--", label="Depth needed")
    axes.text(bank[0] + 0.3, _FREEBOARD + 0.45, f"Draft {ship.draft:.2f} m", va="center")
    axes.set(xlim=bank[[0, -1]], ylim=(floor, _FREEBOARD + 0.8), xlabel="Across the channel (m)", ylabel="Height (m)")
    axes.legend(loc="upper right", borderaxespad=0, handlelength=1.6, frameon=False)


def _draw_plan(axes: Axes, ship: sizing.SmallCargoDimensions, drift: float, width: float, lane: Check) -> None:
    along = ship.length * np.array([-0.5, -0.42, 0.36, 0.45, 0.5])
    across = ship.beam * np.array([0.36, 0.5, 0.5, 0.38, 0.14])
    outline = np.concatenate([along + 1j * across, (along - 1j * across)[::-1]]) * np.exp(1j * np.radians(drift))
    needed = (lane.at_least or 0) / 2
    side = max(width / 2, needed) * 1.2
    reach = max(0.6 * ship.length, 2.9 * side)
    axes.axhspan(-width / 2, width / 2, color=WATER, alpha=0.3, linewidth=0)
    axes.fill(outline.real, outline.imag, facecolor=PAPER, edgecolor=INK, linewidth=1.6)
    axes.hlines([-needed, needed], -reach, reach, color=GREEN if lane.passed else RED, linestyle="--")
    axes.text(-0.98 * reach, 0.9 * needed, "Lane needed", va="top")
    axes.set(xlim=(-reach, reach), ylim=(-reach / 2.9, reach / 2.9), aspect="equal")
    axes.set(xlabel="Along the channel (m)", ylabel="Across (m)")


@example(
    "A ship for a class V river",
    waterway_class=Select(_SMALL_CLASS, default="V"),
    water_depth=Slider(WATER_DEPTH, 0.7, 2.4, default=1.6, step=0.05),
    ship_type=Select(_SHIP_TYPE, default="cargo"),
    deadweight=Slider(DEADWEIGHT, 50, 600, default=300, step=10),
    draft=Slider(DRAFT, 0.5, 2.0, default=1.3, step=0.05),
    speed=Slider(SPEED.in_unit("km/h"), 9, 18, default=13, step=0.5),
    length_beam_ratio=Slider(LENGTH_BEAM_RATIO, 4, 8, default=5.5, step=0.1),
)
def ship_in_channel(
    *,
    waterway_class: str,
    water_depth: float,
    ship_type: str,
    deadweight: float,
    draft: float,
    speed: float,
    length_beam_ratio: float,
) -> Report:
    """The Huaihe 12, an illustrative motor cargo ship, is to carry 300 t on a class V river. How large must it be, and
    does it fit the river?"""
    ratio = _DEADWEIGHT_RATIOS[ship_type]
    ship = sizing.small_cargo_dimensions(
        deadweight=deadweight,
        deadweight_ratio=ratio,
        draft=draft,
        speed=speed,
        length_beam_ratio=length_beam_ratio,
        ship_type=ship_type,
    )
    river = sizing.GB_CLASSES[waterway_class]
    channel = next(fleet for fleet in river.fleets if fleet.formation == "ship")
    clearance, lane, bend = sizing.check_gb_channel(
        waterway_class=waterway_class,
        length=ship.length,
        beam=ship.beam,
        draft=draft,
        water_depth=water_depth,
        channel_width=channel.lane_width,
        bend_radius=channel.bend_radius,
    )
    proportions = sizing.check_proportions(
        length=ship.length,
        beam=ship.beam,
        depth=draft + _FREEBOARD,
        propulsion="unpropelled" if ship_type == "barge" else "propelled",
    )

    def draw(figure: Figure) -> None:
        section, plan = figure.subplots(2, 1, gridspec_kw={"hspace": 0.45})
        _draw_section(section, ship, water_depth, channel.lane_width, clearance)
        _draw_plan(plan, ship, river.drift_angle, channel.lane_width, lane)
        section.grid(False)
        plan.grid(False)

    notes = [
        phrase(
            "Illustrative: a deadweight ratio of {ratio}, {freeboard} m of freeboard, navigation area B, and a "
            "length overall equal to the waterline length. The width and the bend are those that the class gives "
            "a cargo ship.",
            ratio=ratio,
            freeboard=_FREEBOARD,
        )
    ]
    if ship_type == "barge":
        notes.append(phrase("The barge is checked alone. In service it is the whole convoy that must fit."))
    if ship.fullness_capped:
        notes.append(phrase("Zhu's regression gives a block coefficient above 0.90, so 0.90 is used."))
    caption = (
        "The section, with heights exaggerated, and the plan at the drift angle. "
        "A dashed line is red if the river is too shallow or too narrow."
    )
    return Report(
        values=[
            *values_of(ship, "length", "beam", "block_coefficient", "displacement"),
            Value(clearance.variable, clearance.actual or 0.0),
        ],
        figure=Drawing(caption, draw, height=4.4),
        checks=[clearance, lane, bend, *proportions],
        notes=notes,
    )
