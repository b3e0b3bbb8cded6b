"""The primary members of a hold: a ring across the ship, and the grillage of the bottom."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook.core.variables import Choice, Interval, Variable
from handbook.examples.structure.local.ship import BAY, BEAM, DEPTH, SHIP_NOTE
from handbook.present import Drawing, Report, Select, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE, RED, WATER
from handbook.structure import local
from handbook.structure.local.frames import CARGO_PRESSURE, DECK_PRESSURE, OUTSIDE_HEAD
from handbook.structure.local.grillages import FLOORS, GIRDER_ENDS, GIRDERS, NET_PRESSURE
from handbook.structure.local.symbols import MOMENT

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_WEB = Variable("h_w", "height of the floors", "肋板高度", "mm", Interval(100, 2000), decimals=0)
_PILLAR = Choice("on the centreline", "中线处", {"no pillar": ("无支柱",), "a pillar": ("设支柱",)})


def _bottom_tee(height: float) -> local.Stiffener:
    return local.stiffener(f"T{height:.0f}x8/180x14", plate_width=BEAM / 6, plate_thickness=7)


@example(
    "A web frame",
    head=Slider(OUTSIDE_HEAD, 1, 3.5, default=3.35, step=0.05),
    cargo_pressure=Slider(CARGO_PRESSURE, 0, 40, default=22, step=1),
    deck_pressure=Slider(DECK_PRESSURE, 0, 15, default=6, step=1),
    floor_height=Slider(_WEB, 350, 600, default=500, step=25),
    support=Select(_PILLAR, default="no pillar"),
)
def web_frame_ring(
    *, head: float, cargo_pressure: float, deck_pressure: float, floor_height: float, support: str
) -> Report:
    """Between its hatches the Ganjiang 6 has a ring every 2.2 m. Where does the ring bend, and does a pillar help?"""
    pillar = support == "a pillar"
    ring = local.transverse_frame(
        floor=_bottom_tee(floor_height),
        side=local.stiffener("T350x6/120x10", plate_width=DEPTH / 6, plate_thickness=6),
        deck=local.stiffener("T450x6/120x10", plate_width=BEAM / 6, plate_thickness=6),
        beam=BEAM,
        depth=DEPTH,
        web_spacing=BAY,
        head=head,
        cargo_pressure=cargo_pressure,
        deck_pressure=deck_pressure,
        pillar=pillar,
    )
    members = {"floor": ring.floor, "side frame": ring.side, "deck beam": ring.deck}
    values = [
        Value(MOMENT.called("M", f"greatest moment in the {name}", "最大弯矩").rounded(1), each.greatest_moment)
        for name, each in members.items()
    ]
    checks = list(ring.checks)
    if pillar:
        values += values_of(ring, "pillar_force")
        if ring.pillar_force > 0:
            tube = local.tube_pillar(load=ring.pillar_force, length=DEPTH)
            values.append(Value(Variable("", "lightest tube", "支柱规格"), f"{tube.diameter:g} × {tube.wall:g} mm"))
            checks.append(tube.check)

    def draw(figure: Figure) -> None:
        axes, half = figure.subplots(), BEAM / 2
        scale = 1.2 / max(100, *(each.greatest_moment for each in members.values()))
        axes.axhline(head, color=WATER, linewidth=1)
        # Where each member starts, which way it runs, and which way is inboard.
        places = (((0, 0), (1, 0), (0, 1)), ((half, 0), (0, 1), (-1, 0)), ((half, DEPTH), (-1, 0), (0, -1)))
        for each, (start, along, inward), colour in zip(members.values(), places, (BLUE, ORANGE, RED), strict=True):
            line = start + np.outer(each.position, along)
            curve = line + np.outer(scale * each.moment, inward)
            y, z = np.vstack([line[:1], curve, line[-1:]]).T
            axes.fill(y, z, -y, z, color=colour, alpha=0.35, linewidth=1)
        for each, at, y, z, outward in (
            (ring.floor, 0, 0, 0, -1),
            (ring.floor, -1, half, 0, -1),
            (ring.deck, 0, half, DEPTH, 1),
            (ring.deck, -1, 0, DEPTH, 1),
        ):
            beyond = outward * (max(-scale * each.moment[at], 0) + 0.35)
            axes.text(y, z + beyond, f"{abs(each.moment[at]):.0f}", ha="center", va="center")
        axes.plot([-half, half, half, -half, -half], [0, 0, DEPTH, DEPTH, 0], color=INK)
        if pillar:
            axes.plot([0, 0], [0, DEPTH], color=INK, linewidth=3)
        axes.set(xlabel="From the centreline (m)", ylabel="Height (m)", xlim=(-7, 7), ylim=(-1.9, 5.4), aspect="equal")
        axes.grid(False)

    return Report(
        values=values,
        checks=checks,
        figure=Drawing("Bending moments in kN·m, drawn on the side that is in tension, and the water outside.", draw),
        notes=[SHIP_NOTE, "Floor: web 8 mm, flange 180 × 14. Side frame T350×6/120×10. Deck beam T450×6/120×10."],
    )


@example(
    "The bottom as a grillage",
    floors=Slider(FLOORS, 2, 12, default=4, step=1, whole=True),
    girders=Slider(GIRDERS.called("m", "number of keelsons", "内龙骨数"), 0, 5, default=3, step=1, whole=True),
    girder_height=Slider(
        replace(_WEB, name="height of the keelsons", chinese="内龙骨高度"), 350, 600, default=500, step=25
    ),
    pressure=Slider(NET_PRESSURE, 4, 20, default=11, step=1),
    girder_ends=Select(replace(GIRDER_ENDS, name="keelsons' ends"), default="simply supported"),
)
def bottom_grillage(*, floors: int, girders: int, girder_height: float, pressure: float, girder_ends: str) -> Report:
    """The floors are 2.2 m apart and span the whole beam. How much of their load do the keelsons carry?"""
    length = BAY * (floors + 1)
    floor = _bottom_tee(500)
    found = local.grillage(
        floor=floor,
        girder=_bottom_tee(girder_height),
        length=length,
        breadth=BEAM,
        floors=floors,
        girders=girders,
        pressure=pressure,
        girder_ends=girder_ends,
    )
    alone = local.single_span_beam(
        span=BEAM, load=pressure * BAY * BEAM, inertia=floor.inertia, ends="simply supported"
    )
    worst = max(found.floors, key=lambda each: each.greatest_moment)

    def draw(figure: Figure) -> None:
        plan, axes = figure.subplots(2, 1, gridspec_kw={"hspace": 0.45})
        half = BEAM / 2
        plan.vlines(np.linspace(0, length, floors + 2)[1:-1], -half, half, color=BLUE)
        plan.hlines(np.linspace(-half, half, girders + 2)[1:-1], 0, length, color=ORANGE)
        plan.plot([0, length, length, 0, 0], [-half, -half, half, half, -half], color=INK)
        plan.set(
            xlabel="From the bulkhead (m)", ylabel="Across (m)", xlim=(-0.5, max(length, 29) + 0.5), aspect="equal"
        )
        plan.grid(False)
        axes.plot(alone.position / BEAM, alone.moment, color=GREY, linestyle="--", label="Floor alone")
        axes.plot(worst.position / BEAM, worst.moment, color=BLUE, label="Worst floor")
        if girders:
            middle = found.girders[girders // 2]
            axes.plot(middle.position / length, middle.moment, color=ORANGE, label="Middle keelson")
        axes.set(xlabel="Share of the member's span", ylabel="Moment (kN·m)", xlim=(0, 1))
        axes.set_ylim(top=1.35 * axes.get_ylim()[1])
        axes.legend(loc="upper center", ncols=3, columnspacing=1)

    return Report(
        values=[
            *values_of(found),
            Value(MOMENT.called("M", "moment in the worst floor", "肋板最大弯矩").rounded(0), worst.greatest_moment),
            Value(MOMENT.called("M_0", "moment in a floor alone", "单根肋板弯矩").rounded(0), alone.greatest_moment),
        ],
        checks=found.checks,
        figure=Drawing("The hold in plan, with floors in blue and keelsons in orange, and their moments.", draw, 4.2),
        notes=[SHIP_NOTE, "The floors are T500×8/180×14. The keelsons have the same web thickness and flange."],
    )
