"""Sinks and trims a heeled ship until it floats, for many loads and heels at once.

Each state starts from an even keel, or from the `Waterplanes` that the caller gives, and is solved alone, so no answer
depends on the others in the list.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from handbook.core.errors import ConvergenceError, InputError
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.variables import Array, Real
from handbook.hull.geometry import Hull, require_hull
from handbook.hull.kernel import direction
from handbook.stability.exact.errors import PlungesError, SinksError
from handbook.stability.exact.liquids import SlackTank
from handbook.stability.exact.sinkage import TOLERANCE, Body, Sums, safe_step

STEEPEST_TRIM = 45.0
"""Degrees. A ship that has found no balance by then is said to plunge."""

_MOST_STATES = 1_000_000
_LIGHTEST = 1e-7
_QUICK_STEPS = 10
_CAREFUL_STEPS = 200
_TRIM_STEP = 0.25  # Of depth ÷ length: small enough not to step over a position of balance.


class Floating(NamedTuple):
    """Verified positions, one a state. x is from midships; `across` and `up` are as in `Sums`."""

    level: Array
    slope: Array
    volume: Array
    b_x: Array
    b_across: Array
    b_up: Array
    g_x: Array
    g_across: Array
    g_up: Array

    @property
    def lever(self) -> Array:
        return self.b_across - self.g_across

    @property
    def separation(self) -> Array:
        """The height of G above B: the potential energy for each unit of weight."""
        return (self.g_up - self.b_up - self.slope * (self.g_x - self.b_x)) / np.hypot(1, self.slope)


class Waterplanes(NamedTuple):
    """Positions already found for this load or one like it, by rising heel. A start from them saves most steps."""

    heel: Array
    level: Array
    slope: Array


class _Trial(NamedTuple):
    sums: Sums
    position: Floating
    moment: Array
    """Buoyancy's moment about G, bow up, as volume × length."""
    moment_by_level: Array
    stiffness: Array
    """The moment's rate of change with slope at constant volume."""
    lcf: Array


class _Problem:
    def __init__(
        self, a_hull: Hull, volume: Array, centre: Array, heel: Array, liquids: Sequence[tuple[SlackTank, float]]
    ) -> None:
        self.body = Body(a_hull.kernel, a_hull.midships)
        self.midships, self.length = a_hull.midships, a_hull.length_overall
        self.volume, self.heel = volume, heel
        self.cos, self.sin = direction(heel)
        self.centre = self._turned(centre[0], centre[1], centre[2], slice(None))
        self.liquids = [(tank, Body(tank.space.kernel, a_hull.midships), relative) for tank, relative in liquids]
        self.trim_step = _TRIM_STEP * max(a_hull.top - a_hull.bottom, a_hull.beam / 2) / self.length
        self.found = np.empty((len(Floating._fields), len(heel)))

    def _turned(self, x: Real, y: Real, z: Real, which: Any) -> Array:
        cos, sin = self.cos[which], self.sin[which]
        return np.stack(np.broadcast_arrays(x - self.midships, y * cos + z * sin, z * cos - y * sin))

    def trial(self, which: Any, sums: Sums, slope: Array) -> _Trial:
        centre, loss = self.centre[:, which].copy(), np.zeros(len(slope))
        for tank, body, relative_density in self.liquids:
            liquid = body.filled(np.full(len(slope), tank.volume), self.cos[which], self.sin[which], slope)
            moved = np.stack([liquid.moment_x, liquid.moment_across, liquid.moment_up]) / liquid.volume
            centre += (moved - self._turned(*tank.centre, which)) * relative_density * tank.volume / self.volume[which]
            loss += relative_density * _own_inertia(liquid)[1]
        lcf, inertia = _own_inertia(sums)
        volume = np.maximum(sums.volume, _LIGHTEST * self.volume[which])
        buoyancy = (each / volume for each in (sums.moment_x, sums.moment_across, sums.moment_up))
        above = sums.moment_up - sums.volume * centre[2]
        return _Trial(
            sums=sums,
            position=Floating(sums.level, slope, sums.volume, *buoyancy, *centre),
            moment=sums.moment_x - sums.volume * centre[0] + slope * above,
            moment_by_level=lcf - centre[0] + slope * (sums.level + slope * lcf - centre[2]),
            stiffness=(inertia - loss) * (1 + slope**2) + above,
            lcf=lcf,
        )

    def balanced(self, which: Any, trial: _Trial) -> Any:
        """Records the states whose displacement and trimming moment are both right. No other is ever returned."""
        volume = self.volume[which]
        good = self.body.holds(trial.sums.volume, volume) & (np.abs(trial.moment) <= TOLERANCE * volume * self.length)
        self.found[:, which[good]] = np.array(trial.position)[:, good]
        return good

    def sunk(self, which: Any, slope: Array, guess: Array | None = None) -> _Trial:
        return self.trial(
            which, self.body.filled(self.volume[which], self.cos[which], self.sin[which], slope, guess), slope
        )

    def solve_quickly(self, start: Waterplanes | None) -> Any:
        """Newton's method on sinkage and trim together. Returns the states that it leaves unsolved."""
        left, slope = np.arange(len(self.heel)), np.zeros(len(self.heel))
        low, high = self.body.bracket(self.cos, self.sin, slope)
        height = high - low
        level = low + height * (0.08 + 0.84 * self.volume / self.body.kernel.volume)
        if start is not None:
            known = (start.heel[0] <= self.heel) & (self.heel <= start.heel[-1])
            level[known], slope[known] = (np.interp(self.heel[known], start.heel, each) for each in start[1:])
        solved = np.zeros(len(left), dtype=bool)
        for _ in range(_QUICK_STEPS):
            sums = self.body.sums(self.cos[left], self.sin[left], level, slope)
            trial = self.trial(left, sums, slope)
            good = self.balanced(left, trial)
            # Far from an even keel there may be more than one balance, and the careful search finds the nearest.
            solved[left[good & (trial.stiffness > 0) & (np.abs(slope) <= 4 * self.trim_step)]] = True
            going = ~good & (sums.area > 0)
            if not going.any():
                break
            excess = sums.volume - self.volume[left]
            near = (np.abs(excess) < 0.3 * self.volume[left]) & (trial.stiffness > 0)
            turn = (excess * trial.moment_by_level - trial.moment) / np.where(near, trial.stiffness, np.inf)
            turn = np.clip(turn, -self.trim_step, self.trim_step)
            rise = np.clip(-excess / np.where(going, sums.area, np.inf), -height[left] / 4, height[left] / 4)
            left, level, slope = left[going], (level + rise - trial.lcf * turn)[going], (slope + turn)[going]
        return np.flatnonzero(~solved)

    def solve_carefully(self, left: Any) -> None:
        """Lets the ship trim as the moment turns it, at constant displacement, until it changes sign."""
        steepest = math.tan(math.radians(STEEPEST_TRIM))
        slope, guess = np.zeros(len(left)), None
        low, high, last_step = np.full((3, len(left)), [[-np.inf], [np.inf], [np.inf]])
        for _ in range(_CAREFUL_STEPS):
            trial = self.sunk(left, slope, guess)
            going = ~self.balanced(left, trial)
            if not going.any():
                return
            low, high = np.where(trial.moment < 0, slope, low), np.where(trial.moment >= 0, slope, high)
            searching = np.isinf(high - low)
            if (lost := going & searching & (np.abs(slope) >= steepest)).any():
                end = phrase("bow") if slope[lost][0] > 0 else phrase("stern")
                raise PlungesError(
                    Message(
                        "stability.plunges",
                        "The ship plunges by the {end} {state}: no trim up to {steepest:g}° brings the buoyancy under "
                        "the weight. Reduce the load, or check that lcg is measured from the same origin as the hull's "
                        "x.",
                        end=end,
                        state=self._naming(left[lost][0]),
                        steepest=STEEPEST_TRIM,
                    )
                )
            stride = np.maximum(self.trim_step, np.abs(slope) / 8)
            ahead = np.clip(slope - np.sign(trial.moment) * stride, -steepest, steepest)
            near_low, near_high = np.where(np.isinf(low), ahead, low), np.where(np.isinf(high), ahead, high)
            step = safe_step(slope, trial.moment, trial.stiffness, near_low, near_high, last_step)
            step = np.where(searching & (step == (near_low + near_high) / 2 - slope), ahead - slope, step)
            guess = (trial.sums.level - trial.lcf * step)[going]
            left, slope, low, high, last_step = (each[going] for each in (left, slope + step, low, high, step))
        raise ConvergenceError(
            Message(
                "stability.trim_not_found", "The solver found no balance of trim {state}.", state=self._naming(left[0])
            )
        )

    def _naming(self, state: int) -> str:
        return phrase(
            "at a heel of {heel:g}°, displacing {volume}",
            heel=self.heel[state],
            volume=amount(self.volume[state], "m³"),
        )


def _own_inertia(sums: Sums) -> tuple[Array, Array]:
    """The centre of a plane along the ship, and its second moment about that centre."""
    centre = sums.area_moment / np.where(sums.area > 0, sums.area, np.inf)
    return centre, sums.area_inertia - centre * sums.area_moment


def require_afloat(a_hull: Hull, displacement: Real, density: float) -> None:
    most = require_hull(a_hull).volume * density
    if np.max(displacement, initial=0) >= most * (1 - TOLERANCE):
        raise SinksError(
            Message(
                "stability.sinks",
                "The ship cannot float {displacement}: its whole hull, up to the deck, displaces {most}.",
                displacement=amount(np.max(displacement), "t"),
                most=amount(most, "t"),
            )
        )
    if np.min(displacement, initial=most) < _LIGHTEST * most:
        allowed = phrase(
            "at least {least}, to immerse a measurable part of this hull", least=amount(_LIGHTEST * most, "t")
        )
        raise InputError.about("displacement", amount(np.min(displacement), "t"), allowed)


def float_ship(
    a_hull: Hull,
    *,
    displacement: Real,
    lcg: Real,
    tcg: Real,
    kg: Real,
    heel: Real,
    density: float,
    tanks: Sequence[SlackTank] = (),
    trim: float | None = None,
    start: Waterplanes | None = None,
) -> Floating:
    """The positions for arguments that broadcast together. A `trim` is held; otherwise the trim is free."""
    require_afloat(a_hull, displacement, density)
    states = np.broadcast_arrays(displacement / density, lcg, tcg, kg, heel)
    if states[0].size > _MOST_STATES:
        raise InputError(
            Message(
                "stability.too_many_states",
                "{count:,} loads and heels are too many at once: the most is {most:,}.",
                count=states[0].size,
                most=_MOST_STATES,
            )
        )
    volume, *centre, angles = (np.ravel(each).astype(float) for each in states)
    liquids = [(tank, tank.density / density) for tank in tanks if tank.is_slack]
    problem = _Problem(a_hull, volume, np.array(centre), angles, liquids)
    if trim is not None:
        problem.found[:] = problem.sunk(slice(None), np.full(len(angles), trim / a_hull.lpp)).position
    elif len(unsolved := problem.solve_quickly(start)):
        problem.solve_carefully(unsolved)
    return Floating(*problem.found.reshape(len(Floating._fields), *states[0].shape))
