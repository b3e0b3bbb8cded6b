"""Howe's formula for a tow of barges, with one constant or with Padovezi's factor for each formation."""

from __future__ import annotations

import numpy as np

from handbook.convoy.formations import Convoy, require_convoy
from handbook.convoy.sources import HOWE, PADOVEZI
from handbook.core.errors import InputError
from handbook.core.measures import rescale
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.sources import Evidence
from handbook.core.symbols import SPEED, WATER_DEPTH
from handbook.core.variables import Real
from handbook.resistance import river
from handbook.resistance.parts import plain
from handbook.resistance.river.squat import blockage_by
from handbook.resistance.river.symbols import CHANNEL_WIDTH

FORMATION_FACTORS = {(1, 1): 0.040, (2, 1): 0.050, (3, 1): 0.040, (1, 2): 0.043, (2, 2): 0.045, (3, 2): 0.058}
"""Padovezi's, by barges in line and barges abreast."""
OTHER_FORMATIONS = 0.070

_MILE_AN_HOUR, _POUND_FORCE = 0.44704, 4.4482216e-3
_EMPTY_BELOW = 0.8


def _sizes(convoy: Convoy, speed: Real, water_depth: float, channel_width: float) -> Real:
    """The barges' length, beam and draft together, and the channel's depth and width. Refuses a misfit."""
    barge = require_convoy(convoy).barge
    depth = WATER_DEPTH.accept_one(water_depth, "water_depth")
    width = CHANNEL_WIDTH.accept_one(channel_width, "channel_width")
    river.schijf(speed=speed, blockage=blockage_by(convoy.form, depth, width), water_depth=depth)
    return np.array([convoy.rows * barge.length, convoy.columns * barge.beam, barge.draft, depth, width])


def _finite(force: Real) -> Real:
    if not np.all(np.isfinite(force) & (force > 0)):
        raise InputError(
            Message(
                "convoy.howe_no_value", "Howe's formula has no value with so little water beneath or beside the barges."
            )
        )
    return plain(force)


@method("Resistance of a tow by Howe", "豪氏船队阻力公式", source=HOWE.at(), evidence=Evidence.UNCONFIRMED, speed=SPEED)
def howe_resistance(convoy: Convoy, *, speed: Real, water_depth: float, channel_width: float) -> Real:
    """Of the barges alone, in kN, with one constant for all formations. It is for comparison only, and always warns."""
    length, beam, draft, depth, width = rescale(_sizes(convoy, speed, water_depth, channel_width), "m", "ft")
    warn(
        Message(
            "convoy.howe_unconfirmed",
            "Howe's formula is unconfirmed: no copy of its constant could be read. "
            "Check it against a printed one before you use it.",
        )
    )
    with np.errstate(all="ignore"):
        channel = np.exp(1.46 / (depth - draft)) * draft ** (0.6 + 50 / (width - beam))
        return _finite(0.07289 * channel * (speed / _MILE_AN_HOUR) ** 2 * length**0.38 * beam**1.19 * _POUND_FORCE)


@method(
    "Resistance of a tow with Padovezi's factors",
    "帕多韦齐船队阻力公式",
    source=PADOVEZI.at("table 4.1"),
    evidence=Evidence.TRANSCRIBED,
    speed=SPEED,
)
def padovezi_resistance(convoy: Convoy, *, speed: Real, water_depth: float, channel_width: float) -> Real:
    """Howe's formula with a factor for the formation, in kN. The dimensions leave out the pusher.

    Barges with a draft under 0.8 m count as empty, and 1.83 V² is added. The source's range is not known.
    """
    length, beam, draft, depth, width = _sizes(convoy, speed, water_depth, channel_width)
    factor = FORMATION_FACTORS.get((convoy.rows, convoy.columns), OTHER_FORMATIONS)
    with np.errstate(all="ignore"):
        channel = np.exp(0.445 / (depth - draft)) * (draft / 0.3048) ** (0.6 + 15.24 / (width - beam))
        loaded = 0.14426 * factor * channel * length**0.38 * beam**1.19
        return _finite((loaded + 1.83 * (draft < _EMPTY_BELOW)) * speed**2)
