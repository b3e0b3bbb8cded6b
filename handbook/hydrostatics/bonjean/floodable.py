"""The floodable length: how long a compartment may be, if flooding it is not to put the margin line under water.

A waterline that touches the margin line is fixed by its trim. Under it the intact hull displaces more than the
ship weighs, and that excess is the floodwater. About each centre one length holds so much water, and the right trim
is the one at which that water also has the right moment.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from handbook.core import symbols
from handbook.core.errors import ConvergenceError, InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import minimum
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import NOT_NEGATIVE, Array, Real, Variable
from handbook.hull.cutting import TRIM, Cut, cut
from handbook.hull.geometry import Hull
from handbook.hydrostatics.bonjean.flooding import (
    INTACT_DRAFT,
    LEAST_MARGIN,
    MARGIN,
    PERMEABILITY,
    intact_cut,
    tangent_draft,
)
from handbook.hydrostatics.bonjean.symbols import POSITION, row

FLOODABLE_LENGTH = Variable("l", "floodable length", "可浸长度", "m", NOT_NEGATIVE, decimals=2)
_CENTRES = 61
_TRIMS = 61
_CELLS = 300
_HALVINGS = 30
_MOST_STEPS = 60
# Of the ship's volume, and of its volume × length.
_TOLERANCE = 1e-7


@formula(
    "Floodable length of a box amidships",
    "方箱中部可浸长度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=FLOODABLE_LENGTH,
    limits=[Requirement("draft", "below the margin line", lambda draft, depth, margin: draft < depth - margin)],
    length=symbols.LENGTH,
    depth=symbols.DEPTH,
    draft=INTACT_DRAFT,
    permeability=PERMEABILITY,
    margin=MARGIN,
)
def box_floodable_length(
    *, length: Real, depth: Real, draft: Real, permeability: Real = 1.0, margin: Real = LEAST_MARGIN
) -> Real:
    """The box sinks level, until the reserve of buoyancy is used up or its whole length is flooded."""
    return length * minimum(1, (1 - draft / (depth - margin)) / permeability)


@dataclass(frozen=True, kw_only=True, eq=False)
class FloodableLength(Result):
    """The length of compartment that may be flooded about each centre `x`."""

    x: Array = quantity(POSITION.called("x", "centre of the compartment", "舱的中点"))
    length: Array = quantity(FLOODABLE_LENGTH)
    end_limited: NDArray[np.bool_]
    """Where the compartment reaches an end of the hull with the margin line still dry."""


@dataclass(frozen=True)
class _Damage:
    a_hull: Hull
    intact: Cut
    permeability: float
    margin: float

    def compartments(self, trims: Array, centres: Array) -> tuple[Array, Array, NDArray[np.bool_]]:
        """For each trim and its row of centres: the length that holds the floodwater, the moment that is then
        out of balance, and whether any length could hold it. A length runs on past an end of the hull."""
        hull, intact = self.a_hull, self.intact
        damaged = cut(hull, draft=tangent_draft(hull, self.margin, trims), trim=trims)
        edges = np.union1d(np.linspace(*hull.ends, _CELLS + 1), hull.x)
        middles = (edges[1:] + edges[:-1]) / 2
        areas = self.permeability * damaged.at(middles, damaged.areas)
        cells = areas * np.diff(edges)
        volumes, moments = np.cumsum(cells, axis=1) - cells, np.cumsum(cells * middles, axis=1) - cells * middles
        state = np.arange(len(trims))[:, None]

        def held(half: Array, *, moment: bool = False) -> Array:
            x = np.clip([centres - half, centres + half], *hull.ends)
            cell = np.searchsorted(edges[1:-1], x)
            part = areas[state, cell] * (x - edges[cell])
            aft_of = moments[state, cell] + part * (x + edges[cell]) / 2 if moment else volumes[state, cell] + part
            return aft_of[1] - aft_of[0]

        water = (damaged.volume - intact.volume)[:, None]
        needed = (damaged.volume * damaged.lcb - intact.volume * intact.lcb)[:, None] - water * centres
        half, step = np.zeros_like(needed), hull.length_overall
        for _ in range(_HALVINGS):
            step /= 2
            half += step * (held(half + step) < water)
        inside = held(half)
        error = (held(half, moment=True) - inside * centres - needed) / (hull.volume * hull.length_overall)
        return 2 * half, error, np.abs(inside - water) <= _TOLERANCE * hull.volume


def _balanced_lengths(damage: _Damage, centres: Array, trims: Array, errors: Array) -> Array:
    """The length about each centre, from two trims whose errors differ in sign; infinite if none holds the water.

    By false position with the Illinois rule, cutting the hull again only for the centres not yet balanced.
    """
    (low, high), (at_low, at_high) = trims, errors
    found, left = np.full(len(centres), np.inf), np.arange(len(centres))
    for _ in range(_MOST_STEPS):
        trial = high - at_high * (high - low) / (at_high - at_low)
        lengths, at_trial, possible = (each[:, 0] for each in damage.compartments(trial, centres[left, None]))
        found[left] = np.where(possible, lengths, np.inf)
        unbalanced = np.abs(at_trial) > _TOLERANCE
        if not unbalanced.any():
            return found
        crossed = at_trial * at_high < 0
        low, at_low = np.where(crossed, high, low)[unbalanced], np.where(crossed, at_high, at_low / 2)[unbalanced]
        high, at_high, left = trial[unbalanced], at_trial[unbalanced], left[unbalanced]
    raise ConvergenceError(
        Message("hydrostatics.no_flooded_trim", "No trim was found at which the floodwater balances the ship.")
    )


@method(
    "Floodable length",
    "可浸长度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    draft=INTACT_DRAFT,
    trim=TRIM,
    permeability=PERMEABILITY,
    margin=MARGIN,
)
def floodable_length(
    a_hull: Hull,
    *,
    draft: float,
    trim: float = 0.0,
    permeability: float = 1.0,
    margin: float = LEAST_MARGIN,
    x: Real = None,
) -> FloodableLength:
    """The longest compartment, centred on each x, that floods without putting the margin line under water.

    The draft and trim are those before damage. The margin line runs `margin` below the deck edge. The ship is
    taken to stay upright: its stability when flooded is not checked.
    """
    damage = _Damage(a_hull, intact_cut(a_hull, draft, trim, margin), permeability, margin)
    aft, forward = a_hull.ends
    centres = np.linspace(aft, forward, _CENTRES) if x is None else row(POSITION, x, "x")
    if (off := (centres < aft) | (centres > forward)).any():
        allowed = phrase("on the hull, from {aft} to {forward}", aft=amount(aft), forward=amount(forward, "m"))
        raise InputError.about("x", amount(centres[off][0], "m"), allowed)

    # Close together near the intact trim, and reaching to a ship that stands on end.
    reserve = float(tangent_draft(a_hull, margin, trim)) - draft
    spread = np.arcsinh(1000 * (a_hull.top - a_hull.bottom) / reserve)
    trims = trim + reserve * np.sinh(np.linspace(-spread, spread, _TRIMS))
    errors = damage.compartments(trims, centres[None, :])[1]
    below, which = np.nonzero((errors[:-1] < 0) != (errors[1:] < 0))
    touching = np.full(len(centres), np.inf)
    if len(which):
        bracket = np.array([below, below + 1])
        np.minimum.at(
            touching, which, _balanced_lengths(damage, centres[which], trims[bracket], errors[bracket, which])
        )
    to_an_end = 2 * np.minimum(centres - aft, forward - centres)
    return FloodableLength(x=centres, length=np.minimum(touching, to_an_end), end_limited=touching > to_an_end)
