"""Where a ship floats with one compartment open to the river."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core import symbols
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import FRACTION, NOT_NEGATIVE, Array, Real, Variable
from handbook.hull.cutting import TRIM, Cut, cut
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.bonjean.floating import Body, reach_of_centre, settle
from handbook.hydrostatics.bonjean.symbols import DRAFT_AFT, DRAFT_AMIDSHIPS, DRAFT_FORWARD, HEIGHT
from handbook.hydrostatics.integration import rising

PERMEABILITY = Variable("μ", "permeability", "渗透率", possible=FRACTION, decimals=2)
MARGIN = Variable("m", "margin line below the deck edge", "限界线距甲板边线", "m", NOT_NEGATIVE, decimals=3)
CLEARANCE = HEIGHT.called("c", "margin line above the water", "限界线高出水面")
FLOODWATER = Variable("v", "water inside", "进水体积", "m³", NOT_NEGATIVE, decimals=1)
INTACT_DRAFT = symbols.DRAFT.called("d", "draft before damage", "破损前吃水")

LEAST_MARGIN = 0.076
"""Metres, from 46 CFR 171.015(a). That rule asks for more amidships of a ship with little sheer."""
PERMEABILITIES = {"cargo and stores": 0.60, "machinery": 0.85, "other spaces": 0.95}
"""From 46 CFR 171.072."""


class SinkingError(InputError):
    """What is left of the hull cannot carry the ship at any draft and trim."""


@dataclass(frozen=True, kw_only=True)
class FloodedWaterline(Result):
    """`clearance` is the least along the ship, and negative if the margin line is under water."""

    draft: float = quantity(DRAFT_AMIDSHIPS)
    trim: float = quantity(TRIM)
    draft_aft: float = quantity(DRAFT_AFT)
    draft_forward: float = quantity(DRAFT_FORWARD)
    floodwater: float = quantity(FLOODWATER)
    clearance: float = quantity(CLEARANCE)


def tangent_draft(a_hull: Hull, margin: float, trim: Real) -> Array:
    """The draft amidships at which a waterline of each trim just touches the margin line."""
    x, _, z = a_hull.deck_edge.T
    return (z - margin - np.multiply.outer(trim, (x - a_hull.midships) / a_hull.lpp)).min(axis=-1)


def intact_cut(a_hull: Hull, draft: float, trim: float, margin: float) -> Cut:
    highest = float(tangent_draft(require_hull(a_hull), margin, trim))
    if draft >= highest:
        allowed = phrase(
            "less than {highest}, where the margin line meets the water with no damage", highest=amount(highest, "m")
        )
        raise InputError.about("draft", amount(draft, "m"), allowed)
    intact = cut(a_hull, draft=draft, trim=trim)
    if intact.volume < 1e-3 * a_hull.volume:
        raise InputError.about("draft", amount(draft, "m"), phrase("deep enough to immerse a thousandth of the hull"))
    return intact


@method(
    "Waterline after flooding",
    "破舱水线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    draft=INTACT_DRAFT,
    trim=TRIM,
    permeability=PERMEABILITY,
    margin=MARGIN,
)
def flooded_waterline(
    a_hull: Hull,
    *,
    bulkheads: Real,
    draft: float,
    trim: float = 0.0,
    permeability: float = 1.0,
    margin: float = LEAST_MARGIN,
) -> FloodedWaterline:
    """By lost buoyancy, with the whole breadth flooded between the two x of `bulkheads`. The ship stays upright.

    The draft and trim are those before damage. If the ship cannot float at all, a `SinkingError` says so.
    """
    intact = intact_cut(a_hull, draft, trim, margin)
    limits = rising(bulkheads, "bulkheads")
    if len(limits) != 2:
        raise InputError.about(
            "bulkheads", phrase("{count} positions", count=len(limits)), phrase("two, the aft one first")
        )
    aft, forward = limits.tolist()
    room = a_hull.part(x=(aft, forward))
    bodies = [Body(room, 1 - permeability)]
    near = 1e-6 * a_hull.length_overall
    for beyond, reach in (((None, aft), aft - a_hull.ends[0]), ((forward, None), a_hull.ends[1] - forward)):
        if reach > near and (sound := _part_with_volume(a_hull, beyond)):
            bodies.append(Body(sound))
    bodies.sort(key=lambda body: body.hull.ends)

    drowned = [(body.share, body.cut(a_hull.top + 1, 0)) for body in bodies]
    x = np.concatenate([each.x for _, each in drowned])
    volumes = np.concatenate([share * each.areas * each.weights for share, each in drowned])
    flooded = phrase("Flooded from x = {aft} to {forward}", aft=amount(aft), forward=amount(forward, "m"))
    if volumes.sum() <= intact.volume:
        raise SinkingError(
            Message(
                "hydrostatics.sinks_when_flooded",
                "{flooded}, the ship sinks: the rest of the hull cannot carry its weight.",
                flooded=flooded,
            )
        )
    aftmost, foremost = reach_of_centre(x, volumes, intact.volume)
    if not aftmost < intact.lcb < foremost:
        end = phrase("stern") if intact.lcb <= aftmost else phrase("bow")
        raise SinkingError(
            Message(
                "hydrostatics.plunges_when_flooded",
                "{flooded}, the ship goes down by the {end}.",
                flooded=flooded,
                end=end,
            )
        )
    draft, trim = settle(a_hull, bodies, intact.volume, intact.lcb)
    clearance = float(tangent_draft(a_hull, margin, trim)) - draft
    if clearance < -margin - 1e-3:
        warn(
            Message(
                "hydrostatics.flooded_deck_under_water",
                "{flooded}, the deck edge is under water. The rest of the hull is taken as closed at its deck.",
                flooded=flooded,
            )
        )
    return FloodedWaterline(
        draft=draft,
        trim=trim,
        draft_aft=draft - trim / 2,
        draft_forward=draft + trim / 2,
        floodwater=permeability * cut(room, draft=draft, trim=trim).volume,
        clearance=clearance,
    )


def _part_with_volume(a_hull: Hull, x: tuple[float | None, float | None]) -> Hull | None:
    try:
        return a_hull.part(x=x)
    except InputError:
        return None
