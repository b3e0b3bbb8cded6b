"""The waves that a thin hull sends out in each direction.

The kernel slices the hull into level layers. Along each Simpson panel a layer's breadth is a parabola, so the
integrals over depth and length are exact however short the wave. Only that over direction needs a quadrature.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.variables import Array, Real
from handbook.hull import Hull, cut

_LAYERS = 48
# A panel shorter than this share of the length is a step: its curvature would be mostly rounding.
_STEP = 1e-5
_DRY = 1e-9
# Directions run until the wave number is this many times 1/draft. Even a blunt bow leaves under 0.2 % beyond.
_SHORTEST_WAVE = 600.0
_LEAST_TANGENT = 16.0
_MOST_DIRECTIONS = 60_000
_BATCH = 2_000


@dataclass(frozen=True)
class Spectrum:
    """One hull's resistance in water of unit density, as shares by direction.

    `across` is each wave's number square to the track, and `spacing` its change from one direction to the next.
    """

    shares: Array
    across: Array
    spacing: Array

    @property
    def total(self) -> float:
        return float(self.shares.sum())

    def coupling(self, distance: Real) -> Real:
        """What each of two such hulls adds to the other's resistance, at one distance between centrelines or many."""
        distance = np.asarray(distance)[..., None]
        # Where the cosine turns faster than the amplitude can, it cancels itself. Fading it out stops aliasing.
        fade = np.exp(-(np.minimum(distance * self.spacing / 2.5, 2) ** 8))
        return (np.cos(distance * self.across) * fade) @ self.shares


@dataclass(frozen=True)
class ThinHull:
    """One hull under water. `jumps[order, layer, node]` is that of the half-breadth, its slope and its curvature."""

    nodes: Array
    depths: Array
    jumps: Array
    length: float
    breadth: float
    transom_draft: float
    transom_share: float

    def spectrum(self, speed: float, refinement: int = 1) -> Spectrum:
        """The midpoint rule in tan θ. The integrand is even and smooth, so the rule converges very fast."""
        k0 = GRAVITY / speed**2
        reach = refinement * max(math.sqrt(_SHORTEST_WAVE / (k0 * np.ptp(self.depths))), _LEAST_TANGENT)
        count = refinement * min(math.ceil(reach * max(k0 * self.length, 10)), _MOST_DIRECTIONS)
        step = reach / count
        tangent = (np.arange(count) + 0.5) * step
        secant = np.hypot(1, tangent)
        squares = np.concatenate([self._squares(k0, secant[at : at + _BATCH]) for at in range(0, count, _BATCH)])
        shares = 4 * GRAVITY * k0 / math.pi * squares * secant * step
        return Spectrum(shares, k0 * secant * tangent, k0 * (secant + tangent**2 / secant) * step)

    def _squares(self, k0: float, secant: Array) -> Array:
        """|I|², by parts: the integral along the ship leaves only the jumps at the nodes."""
        along, down = k0 * secant[:, None], k0 * secant[:, None] ** 2
        decay = -np.diff(np.exp(-np.minimum(down * self.depths, 200))) / down
        step, kink, bend = decay @ self.jumps
        amplitude = ((step - bend / along**2 + 1j * kink / along) * np.exp(1j * along * self.nodes)).sum(axis=1)
        return amplitude.real**2 + amplitude.imag**2


def thin_hull(
    a_hull: Hull, draft: float, *, open_transom: bool = True, layers: int = _LAYERS, pieces: int = 1
) -> ThinHull:
    """One of the hulls of `a_hull`, with the water in a tunnel taken off its breadth.

    Cutting it into `pieces` along the length gives that many times the kernel's least number of panels.
    """
    if draft - a_hull.bottom <= 1e-6 * (a_hull.top - a_hull.bottom):
        raise InputError.about(
            "draft", amount(draft, "m"), phrase("above the keel, at {bottom}", bottom=amount(a_hull.bottom, "m"))
        )
    top = min(draft, a_hull.top)
    levels = top - (top - a_hull.bottom) * np.linspace(0, 1, layers + 1) ** 2
    immersed, centres = cut(a_hull, draft=levels), a_hull.centrelines
    if len(centres) > 1 and abs(immersed.tcb[0] - np.mean(centres)) > 1e-6 * a_hull.beam:
        raise InputError(
            Message(
                "resistance.unlike_hulls", "The hulls of this part are not alike. Give one whole hull, or a twin of it."
            )
        )
    x, below = (immersed.x, immersed.areas) if pieces == 1 else _in_pieces(a_hull, levels, pieces)
    areas, halves = below[0], np.diff(below, axis=0) / np.diff(levels)[:, None] / (2 * len(centres))
    wet = np.flatnonzero(areas > _DRY * areas.max())
    if not wet.size:
        raise InputError.about("draft", amount(draft, "m"), phrase("deep enough to immerse the hull"))
    first, last = wet[[0, -1]]
    nodes, jumps = _jumps(x, halves)
    has_transom = first == 0 or x[first] - x[first - 1] <= _STEP * a_hull.length_overall
    if has_transom and open_transom:
        jumps[0][:, nodes <= x[first]] = 0
    wetted = levels[1:][halves[:, first] > _DRY * halves.max()]
    return ThinHull(
        nodes=nodes - a_hull.midships,
        depths=draft - levels,
        jumps=jumps,
        length=float(x[min(last + 1, len(x) - 1)] - x[max(first - 1, 0)]),
        breadth=2 * float(halves.max()),
        transom_draft=float(draft - wetted.min(initial=draft)) if has_transom else 0.0,
        transom_share=float(areas[first] / areas.max()) if has_transom else 0.0,
    )


def _in_pieces(a_hull: Hull, levels: Array, pieces: int) -> tuple[Array, Array]:
    places, areas = [], []
    for aft, forward in itertools.pairwise(np.linspace(*a_hull.ends, pieces + 1)):
        try:
            piece = cut(a_hull.part(x=(aft, forward)), draft=levels)
        except InputError:  # No hull lies here.
            places.append(np.linspace(aft, forward, 3))
            areas.append(np.zeros((len(levels), 3)))
        else:
            places.append(piece.x)
            areas.append(piece.areas)
    return np.concatenate(places), np.concatenate(areas, axis=1)


def _jumps(x: Array, halves: Array) -> tuple[Array, Array]:
    starts, at = [], 0
    while at < len(x) - 2:
        if x[at + 1] > x[at]:
            starts.append(at)
            at += 1
        at += 1
    aft = np.array([each for each in starts if x[each + 2] - x[each] > _STEP * (x[-1] - x[0])])
    half = (x[aft + 2] - x[aft]) / 2
    y0, y1, y2 = halves[:, aft], halves[:, aft + 1], halves[:, aft + 2]
    slope, curvature = (y2 - y0) / (2 * half), (y0 - 2 * y1 + y2) / half**2
    jumps = np.zeros((3, len(halves), len(aft) + 1))
    jumps[:, :, :-1] += [y0, slope - curvature * half, curvature]
    jumps[:, :, 1:] -= [y2, slope + curvature * half, curvature]
    return np.append(x[aft], x[aft[-1] + 2]), jumps
