"""Liquid that runs to the low side of a slack tank."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase
from handbook.core.notation import amount
from handbook.core.symbols import DENSITY, VOLUME
from handbook.core.variables import NOT_NEGATIVE
from handbook.hull.cutting import Cut, cut
from handbook.hull.geometry import Hull, require_hull
from handbook.stability.exact.sinkage import TOLERANCE, Body

_CONTENTS = replace(VOLUME, possible=NOT_NEGATIVE)


@dataclass(frozen=True, kw_only=True)
class SlackTank:
    """`volume` of liquid in a `space`, which is a Hull in the ship's axes, such as `a_hull.part(...)` gives.

    The liquid is part of the ship's displacement and centre of gravity already, lying as it does when it is
    upright and on an even keel. The solver adds only its shift from there.
    """

    space: Hull
    volume: float
    density: float = 1.0

    def __post_init__(self) -> None:
        capacity = require_hull(self.space, "space").volume
        object.__setattr__(self, "volume", _CONTENTS.accept_one(self.volume, "volume"))
        object.__setattr__(self, "density", DENSITY.accept_one(self.density, "density"))
        if self.volume > capacity * (1 + TOLERANCE):
            allowed = phrase("at most the tank's capacity of {capacity}", capacity=amount(capacity, "m³"))
            raise InputError.about("volume", amount(self.volume, "m³"), allowed)

    @property
    def mass(self) -> float:
        return self.volume * self.density

    @property
    def is_slack(self) -> bool:
        return TOLERANCE < self.volume / self.space.volume < 1 - TOLERANCE

    @property
    def centre(self) -> tuple[float, float, float]:
        """The x, y and z of the liquid at rest."""
        return self._at_rest.lcb, self._at_rest.tcb, self._at_rest.kb

    @cached_property
    def _at_rest(self) -> Cut:
        volume = np.array([np.clip(self.volume, TOLERANCE * self.space.volume, self.space.volume)])
        sums = Body(self.space.kernel, self.space.midships).filled(volume, np.ones(1), np.zeros(1), np.zeros(1))
        return cut(self.space, draft=sums.level[0])


def checked_tanks(tanks: Iterable[SlackTank], displacement: float) -> tuple[SlackTank, ...]:
    listed = tuple(tanks) if isinstance(tanks, Iterable) else (tanks,)
    for index, tank in enumerate(listed):
        if not isinstance(tank, SlackTank):
            raise InputError.about(f"tanks[{index}]", quoted(tank), phrase("a SlackTank"))
    if (liquid := sum(tank.mass for tank in listed)) > displacement * (1 + TOLERANCE):
        allowed = phrase("at least the {liquid} of liquid in the tanks, which it includes", liquid=amount(liquid, "t"))
        raise InputError.about("displacement", amount(displacement, "t"), allowed)
    return listed
