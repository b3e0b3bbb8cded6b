"""The buoyancy curve under any waterline or wave, and the waterline that balances a given weight."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from handbook.core import symbols
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array
from handbook.hull.cutting import TRIM
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.bonjean.floating import Body, reach_of_centre, settle
from handbook.hydrostatics.bonjean.symbols import DRAFT_AFT, DRAFT_AMIDSHIPS, DRAFT_FORWARD, LCG_FROM_ORIGIN
from handbook.hydrostatics.bonjean.waves import RegularWave, require_wave
from handbook.hydrostatics.particulars import DISPLACEMENT, KB, LCB, LCB_FROM_ORIGIN, VOLUME

FREEBOARD = symbols.FREEBOARD.called("F", "least freeboard", "最小干舷").rounded(3)
# Any part of a hull is cut at 41 sections or more, so one this many waves long has 20 sections to a wave.
_WAVES_A_PART = 2
_MOST_WAVES = 100


@dataclass(frozen=True, kw_only=True, eq=False)
class Buoyancy(Result):
    """The drafts are those of the still water level, about which a wave rises and falls."""

    draft: float = quantity(DRAFT_AMIDSHIPS)
    trim: float = quantity(TRIM)
    draft_aft: float = quantity(DRAFT_AFT)
    draft_forward: float = quantity(DRAFT_FORWARD)
    volume: float = quantity(VOLUME)
    displacement: float = quantity(DISPLACEMENT)
    lcb: float = quantity(LCB_FROM_ORIGIN)
    lcb_from_midships: float = quantity(LCB)
    kb: float = quantity(KB)
    freeboard: float = quantity(FREEBOARD)
    x: Array
    """From aft forward. A position may come twice."""
    levels: Array
    """The height of the water above the baseline at each x."""
    per_metre: Array
    """The buoyancy curve, in t/m at each x."""
    weights: Array
    """`values @ weights` integrates along the ship: `per_metre @ weights` is the displacement."""


def _bodies(a_hull: Hull, wave: RegularWave | None) -> list[Body]:
    """The hull, in as many lengths as it takes to follow the wave."""
    if wave is None:
        return [Body(a_hull)]
    waves = a_hull.length_overall / require_wave(wave).length
    if waves > _MOST_WAVES:
        allowed = phrase("at least {shortest} for this hull", shortest=amount(a_hull.length_overall / _MOST_WAVES, "m"))
        raise InputError.about(phrase("The wave's length"), amount(wave.length, "m"), allowed)
    if waves <= _WAVES_A_PART:
        return [Body(a_hull, wave=wave(a_hull.x))]
    parts = []
    for limits in pairwise(np.linspace(*a_hull.ends, math.ceil(waves / _WAVES_A_PART) + 1).tolist()):
        # Offsets may run on past the stem, where a length holds no volume.
        with suppress(InputError):
            parts.append(a_hull.part(x=limits))
    return [Body(part, wave=wave(part.x)) for part in parts]


def _buoyancy(a_hull: Hull, bodies: list[Body], draft: float, trim: float, density: float) -> Buoyancy:
    cuts = [body.cut(draft, trim) for body in bodies]
    x, weights, levels, areas, moments = (
        np.concatenate([getattr(each, name) for each in cuts])
        for name in ("x", "weights", "levels", "areas", "moments_z")
    )
    if not (volume := float(areas @ weights)) > 0:
        raise InputError(
            Message(
                "hydrostatics.nothing_displaced",
                "This waterline passes under the whole hull, so the ship displaces nothing.",
            )
        )
    deck_x, _, deck_z = a_hull.deck_edge.T
    decked = (deck_x[0] <= x) & (x <= deck_x[-1])
    freeboard = float((np.interp(x, deck_x, deck_z) - levels)[decked].min())
    if freeboard < -1e-9:
        warn(
            Message(
                "hydrostatics.deck_under_water",
                "The water stands {height:.3f} m above the deck edge. The hull is taken as closed there.",
                height=-freeboard,
            )
        )
    lcb = float(areas * x @ weights) / volume
    return Buoyancy(
        draft=draft,
        trim=trim,
        draft_aft=draft - trim / 2,
        draft_forward=draft + trim / 2,
        volume=volume,
        displacement=density * volume,
        lcb=lcb,
        lcb_from_midships=lcb - a_hull.midships,
        kb=float(moments @ weights) / volume,
        freeboard=freeboard,
        x=x,
        levels=levels,
        per_metre=density * areas,
        weights=weights,
    )


@method(
    "Buoyancy under any waterline",
    "任意水线下的浮力曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    draft=DRAFT_AMIDSHIPS,
    trim=TRIM,
    density=symbols.DENSITY,
)
def buoyancy_curve(
    a_hull: Hull, *, draft: float, trim: float = 0.0, wave: RegularWave | None = None, density: float = 1.0
) -> Buoyancy:
    """Displacement, centre and buoyancy per metre, with the ship held at a draft and trim."""
    return _buoyancy(a_hull, _bodies(require_hull(a_hull), wave), draft, trim, density)


@method(
    "Balance in still water or on a wave",
    "静水及波浪中的平衡",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    displacement=symbols.DISPLACEMENT,
    lcg=LCG_FROM_ORIGIN,
    density=symbols.DENSITY,
)
def balanced_buoyancy(
    a_hull: Hull, *, displacement: float, lcg: float, wave: RegularWave | None = None, density: float = 1.0
) -> Buoyancy:
    """The draft, trim and buoyancy curve at which the ship displaces its weight with LCB equal to LCG.

    The ship is upright and at rest, and the pressure in the wave is hydrostatic. `lcg` is from the hull's origin.
    """
    bodies, volume = _bodies(require_hull(a_hull), wave), displacement / density
    if volume >= a_hull.volume:
        allowed = phrase(
            "less than the {most} that the whole hull displaces", most=amount(density * a_hull.volume, "t")
        )
        raise InputError.about("displacement", amount(displacement, "t"), allowed)
    whole = Body(a_hull).cut(a_hull.top + 1, 0)
    aft, forward = reach_of_centre(whole.x, whole.areas * whole.weights, volume)
    if not aft < lcg < forward:
        allowed = phrase(
            "between {aft} and {forward} from the hull's origin, or the ship stands on one end",
            aft=amount(aft),
            forward=amount(forward, "m"),
        )
        raise InputError.about("lcg", amount(lcg, "m"), allowed)
    return _buoyancy(a_hull, bodies, *settle(a_hull, bodies, volume, lcg), density)
