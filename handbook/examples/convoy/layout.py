"""A barge's payload, and a formation in its lock and its bend."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import convoy, sizing
from handbook.convoy.symbols import LOCK_LENGTH, LOCK_WIDTH, PAYLOAD, RAKE
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.symbols import BEAM, DRAFT, LENGTH, LIGHTSHIP
from handbook.core.variables import Array, Choice, Variable
from handbook.examples.convoy.fleet import ABREAST, FLEET_NOTE, IN_LINE, draw_plan, lashed
from handbook.present import Drawing, Report, Select, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PAPER, RED, WATER, axis_label
from handbook.resistance.symbols import FRESH_WATER
from handbook.sizing.waterway_classes import GB_CLASS
from handbook.sizing.waterways import BEND_RADIUS, CHANNEL_WIDTH

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DEPTH = 2.6
_CLASS = Choice(
    GB_CLASS.name, GB_CLASS.chinese, {name: GB_CLASS.options[name] for name in ("I", "II", "III", "IV", "V")}
)


@example(
    "Payload against draft",
    draft=Slider(DRAFT, 0.8, 2.4, default=2, step=0.1),
    length=Slider(LENGTH, 45, 80, default=67.5, step=0.5),
    beam=Slider(BEAM, 9, 13, default=10.8, step=0.2),
    rake=Slider(RAKE.called("l_r", "length of one rake", "单端斜段长"), 3, 12, default=7, step=0.5),
    lightship=Slider(LIGHTSHIP, 150, 300, default=220, step=10),
)
def barge_payload(*, draft: float, length: float, beam: float, rake: float, lightship: float) -> Report:
    """The Han 101 is an illustrative barge, 2.6 m deep, with one raked end and one square. How much does it carry?
    Compare it with two raked ends, and with none."""
    hull = {"length": length, "beam": beam, "depth": _DEPTH}
    box, own, ordinary = (convoy.barge(**hull, draft=draft, rake=ends * rake, lightship=lightship) for ends in range(3))

    def draw(figure: Figure) -> None:
        profile, axes = figure.subplots(2, 1, height_ratios=(1, 3), gridspec_kw={"hspace": 0.6})
        profile.axhspan(-0.6, draft, color=WATER, alpha=0.3, linewidth=0)
        profile.fill([0, length - rake, length, 0], [0, 0, _DEPTH, _DEPTH], facecolor=PAPER, edgecolor=INK)
        profile.plot([0, rake], [_DEPTH, 0], color=ORANGE, linestyle="--")
        profile.set(xlabel="From the stern (m)", ylabel="Height (m)", ylim=(-0.6, 3))
        profile.grid(False)
        drafts = np.linspace(0.05, _DEPTH - 0.1, 30)
        for each, name, colour in ((box, "Box", GREEN), (own, "One rake", BLUE), (ordinary, "Two rakes", ORANGE)):
            volumes = convoy.barge_volume(**hull, draft=drafts, rake=each.rake)
            axes.plot(drafts, volumes * FRESH_WATER.density - lightship, color=colour, label=name)
        axes.plot(draft, own.payload, "o", color=INK)
        axes.set(xlabel=axis_label(DRAFT), ylabel=axis_label(PAYLOAD), xlim=(0, _DEPTH), ylim=(0, None))
        axes.legend(loc="upper left")

    return Report(
        values=[
            *values_of(own, "payload", "displacement", "block_coefficient"),
            Value(PAYLOAD.called("W_0", "payload as a box", "箱形驳载货量"), box.payload),
            Value(PAYLOAD.called("W_2", "payload with two rakes", "普通驳载货量"), ordinary.payload),
        ],
        figure=Drawing("The profile, with heights stretched and a second rake dashed, and the payloads.", draw, 3.9),
        notes=[phrase("All three are given the same lightship weight.")],
    )


@example(
    "A formation in its lock and its bend",
    rows=IN_LINE,
    columns=ABREAST,
    waterway_class=Select(_CLASS, default="III"),
    lane_width=Slider(CHANNEL_WIDTH, 25, 80, default=50, step=5),
    bend_radius=Slider(BEND_RADIUS, 300, 1200, default=650, step=50),
    lock_length=Slider(LOCK_LENGTH, 100, 300, default=180, step=10),
    lock_width=Slider(LOCK_WIDTH, 12, 34, default=23, step=1),
)
def formation_in_plan(
    *,
    rows: int,
    columns: int,
    waterway_class: str,
    lane_width: float,
    bend_radius: float,
    lock_length: float,
    lock_width: float,
) -> Report:
    """The Hanjiang 3, an illustrative pusher of 900 kW, takes barges with a draft of 2 m up a river 2.4 m deep.
    The lock has 3.5 m of water over its sill. Which formations fit?"""
    fleet = lashed(rows, columns)
    classes = convoy.smallest_classes(fleet)
    channel = sizing.check_gb_channel(
        waterway_class=waterway_class,
        length=fleet.length,
        beam=fleet.beam,
        draft=fleet.draft,
        water_depth=2.4,
        channel_width=lane_width,
        bend_radius=bend_radius,
        formation="convoy",
    )
    lock = convoy.check_lock(fleet, length=lock_length, width=lock_width, sill_depth=3.5)
    # The Dutch table goes by the shape of the formation, so take the class of the same shape.
    like = ("Va", "Vb")[rows > 1] if columns == 1 else ("VIa", "VIb", "VIc")[(rows > 1) + (rows * columns > 4)]
    factor = convoy.bend_factor(waterway_class=like)
    widening = convoy.bend_widening(factor=factor, length=fleet.length, radius=bend_radius)
    if bend_radius < max(fleet.length, lane_width):
        raise InputError(
            Message(
                "convoy.bend_too_tight",
                "The bend's radius must be greater than the convoy's length and the lane's width.",
            )
        )
    cuts = convoy.lockages(fleet, length=lock_length, width=lock_width)

    def draw(figure: Figure) -> None:
        chamber, bend = figure.subplots(2, 1, height_ratios=(2, 3), gridspec_kw={"hspace": 0.5})
        span = 1.12 * max(lock_length, fleet.length, 4 * lane_width)
        walls = np.array([(0, -1), (1, -1), (1, 1), (0, 1)]) * (lock_length, lock_width / 2)
        colour = GREEN if all(each.passed for each in lock) else RED
        chamber.fill(*walls.T, facecolor=(WATER, 0.3))
        chamber.fill(*walls.T, fill=False, edgecolor=colour, linewidth=2, zorder=4)
        draw_plan(chamber, fleet, stern=(lock_length - fleet.length) / 2)
        chamber.set(xlim=((lock_length - span) / 2, (lock_length + span) / 2), ylim=(-0.11 * span, 0.11 * span))
        chamber.set(aspect="equal", xlabel="Along the lock (m)", ylabel="Across (m)")
        # A hull that touches its circle a length a from the stern sweeps a²/2R more, which fixes a from C.
        abaft = (2 * factor) ** 0.5 * fleet.length
        along = np.linspace(-span / 2, span / 2, 60) + fleet.length / 2 - abaft

        def arc(offset: float) -> Array:
            return np.sqrt(np.maximum((bend_radius + offset) ** 2 - along**2, 0)) - bend_radius

        bend.fill_between(along, arc(-lane_width / 2), arc(lane_width / 2), color=WATER, alpha=0.3, linewidth=0)
        swept = (fleet.beam + widening) / 2
        bend.plot(along, arc(-swept), along, arc(swept), color=GREY, linestyle="--", linewidth=1.2)
        draw_plan(bend, fleet, stern=-abaft, across=-widening / 2)
        top = lane_width / 2 + 0.02 * span
        bend.set(xlim=along[[0, -1]], ylim=(top - 0.36 * span, top), aspect="equal")
        bend.set(xlabel="Along the bend (m)", ylabel="Across (m)")

    return Report(
        values=[
            *values_of(fleet, "length", "beam", "payload"),
            Value(Variable("", "smallest Chinese class", "最低航道等级"), classes.gb or "none"),
            Value(Variable("", "smallest CEMT class", "最低欧洲航道等级"), classes.cemt or "none"),
            Value(Variable("n", "lockages", "过闸次数", decimals=0), cuts),
            Value(convoy.bend_widening.returns, widening),
        ],
        figure=Drawing(
            "To scale, heading right. The lock is red if the convoy does not fit. In the bend the water is the "
            "straight lane's width, and the dashed lines show the swept path.",
            draw,
            3.9,
        ),
        checks=[*channel, *lock],
        notes=[
            FLEET_NOTE,
            phrase("The widening is that of a loaded convoy of CEMT class {name}, going upstream.", name=like),
        ],
    )
