"""Michell's integral, and the interference between two hulls."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from handbook.core.errors import InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, DRAFT, SPEED
from handbook.core.variables import ANY, NOT_NEGATIVE, Array, Choice, Real, Variable
from handbook.hull.geometry import SEPARATION, Hull, require_hull
from handbook.resistance.parts import plain
from handbook.resistance.thin_ship.sources import MICHELL
from handbook.resistance.thin_ship.spectrum import Spectrum, thin_hull

INTERFERENCE = Variable("τ", "wave interference factor", "兴波干扰因子", possible=NOT_NEGATIVE, decimals=3)
TRANSOM = Choice("transom", "方尾", {"open": ("脱流",), "closed": ("闭合",)})
# A hull's baseline may lie anywhere, so only the hull can say which drafts are possible.
_DRAFT = replace(DRAFT, possible=ANY)
_THIN = 6.0
# Below this Froude number the waves are short enough to feel where, within a panel, a raked stem ends a waterline.
_SHORT_WAVES, _PIECES = 0.195, 8
_SLOWEST, _FASTEST = 1e-6, 10.0


def _spectra(a_hull: Hull, draft: Real, speeds: Array, transom: str) -> Iterator[tuple[float, Spectrum]]:
    """One hull's waves at each different speed but zero."""
    draft = _DRAFT.accept_one(draft, "draft")
    thin = thin_hull(a_hull, draft, open_transom=transom == "open")
    moving, unit = speeds[speeds > 0], math.sqrt(GRAVITY * thin.length)
    if (beyond := moving[(moving < _SLOWEST * unit) | (moving > _FASTEST * unit)]).size:
        allowed = phrase(
            "from {slowest} to {fastest} for a hull of this length",
            slowest=amount(_SLOWEST * unit),
            fastest=amount(_FASTEST * unit, "m/s"),
        )
        raise InputError.about("speed", amount(beyond[0], "m/s"), allowed)
    if draft > a_hull.top * (1 + 1e-9):
        warn(
            Message(
                "resistance.hull_submerged",
                "Michell's integral: at a draft of {draft} the whole hull is under water.",
                draft=amount(draft, "m"),
            )
        )
    if thin.length < _THIN * thin.breadth:
        warn(
            Message(
                "resistance.hull_not_thin",
                "Michell's integral is for thin hulls, and this one is only {ratio:.1f} times as long as it is "
                "broad. The result may be several times the true wave resistance.",
                ratio=thin.length / thin.breadth,
            )
        )
    if ((moving < 0.0999 * unit) | (moving > 1.001 * unit)).any():
        warn(
            Message(
                "resistance.michell_speed_untested",
                "Michell's integral has been tested here for Froude numbers from 0.1 to 1, and a speed lies "
                "outside that.",
            )
        )
    if transom == "open" and thin.transom_share > 0.05 and (moving**2 < 2 * GRAVITY * thin.transom_draft).any():
        warn(
            Message(
                "resistance.wet_transom",
                "Michell's integral takes the transom, {depth} deep, as running dry. Below {speed} the velocity "
                "head is less than that depth, so it will be wet and the result is doubtful.",
                depth=amount(thin.transom_draft, "m"),
                speed=amount(math.sqrt(2 * GRAVITY * thin.transom_draft), "m/s"),
            )
        )
    fine = None
    for each in np.unique(moving):
        if each < _SHORT_WAVES * unit:
            fine = fine or thin_hull(a_hull, draft, open_transom=transom == "open", pieces=_PIECES)
            yield each, fine.spectrum(each)
        else:
            yield each, thin.spectrum(each)


@method(
    "Michell's wave resistance",
    "米切尔积分",
    source=MICHELL.at(),
    evidence=Evidence.CHECKED,
    draft=_DRAFT,
    speed=replace(SPEED, possible=NOT_NEGATIVE),
    density=DENSITY,
    transom=TRANSOM,
)
def michell(a_hull: Hull, *, draft: float, speed: Real, density: Real = 1.0, transom: str = "open") -> Real:
    """In kN, for one hull or for both of a twin, held on an even keel in deep water. The speed may be an array.

    An immersed transom is "open" by default: the water leaves its edge cleanly, so its face makes no wave. The
    hydrostatic pressure lost on that dry face is not included. If "closed", the face ends the body as a blunt bow
    begins it, which gives far too much at low speed.
    """
    speeds = np.asarray(speed)
    centres = require_hull(a_hull).centrelines
    distances = np.array([abs(one - other) for one, other in itertools.combinations(centres, 2)])
    force = np.zeros(speeds.shape)
    for each, waves in _spectra(a_hull, draft, speeds, transom):
        force[speeds == each] = len(centres) * waves.total + 2 * waves.coupling(distances).sum()
    return plain(density * np.maximum(force, 0))


@method(
    "Wave interference between two hulls",
    "片体间兴波干扰",
    source=MICHELL.at(),
    evidence=Evidence.CHECKED,
    draft=_DRAFT,
    speed=SPEED,
    separation=SEPARATION,
    transom=TRANSOM,
)
def wave_interference(demihull: Hull, *, draft: float, speed: Real, separation: Real, transom: str = "open") -> Real:
    """τ, the wave resistance of the pair over twice that of one hull alone.

    Speed and separation broadcast, so a column and a row give a map. The hull's waves are found once for each speed.
    """
    if len(require_hull(demihull, "demihull").centrelines) > 1:
        raise InputError.about("demihull", phrase("a twin"), phrase("one hull: the separation makes the pair"))
    speeds, separations = np.broadcast_arrays(speed, separation)
    if (separations < demihull.beam * (1 - 1e-12)).any():
        allowed = phrase("at least the beam of {beam}, or the hulls overlap", beam=amount(demihull.beam, "m"))
        raise InputError.about("separation", amount(separations.min(), "m"), allowed)
    factor = np.ones(speeds.shape)
    for each, waves in _spectra(demihull, draft, speeds, transom):
        here = speeds == each
        if waves.total > 0:
            factor[here] += waves.coupling(separations[here]) / waves.total
    return plain(factor)
