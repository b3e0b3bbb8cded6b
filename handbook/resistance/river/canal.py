"""Schijf's theory: the water that a ship pushes aside in a canal must run back past it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import SPEED, WATER_DEPTH
from handbook.core.variables import NOT_NEGATIVE, Real, Variable, first_outside
from handbook.resistance.parts import plain
from handbook.resistance.river.sources import SCHIJF
from handbook.resistance.river.symbols import BLOCKAGE, CHANNEL_WIDTH, LIMIT_SPEED

RETURN_CURRENT = Variable("U_r", "return current", "回流速度", "m/s", NOT_NEGATIVE, decimals=2)
DRAWDOWN = Variable("z", "drawdown", "水位降落", "m", NOT_NEGATIVE, decimals=2)


@dataclass(frozen=True, kw_only=True)
class CanalFlow(Result):
    """The mean flow abreast of the ship. The water passes it at its own speed plus the return current."""

    limit_speed: Real = quantity(LIMIT_SPEED)
    return_current: Real = quantity(RETURN_CURRENT)
    drawdown: Real = quantity(DRAWDOWN)


def one_channel(water_depth: Real, channel_width: Real) -> tuple[float, float | None]:
    """A depth and a width as single numbers, for methods that take many speeds but one channel."""
    width = None if channel_width is None else CHANNEL_WIDTH.accept_one(channel_width, "channel_width")
    return WATER_DEPTH.accept_one(water_depth, "water_depth"), width


def blockage_of(*, beam: float, draft: float, section: float, water_depth: float, channel_width: float | None) -> float:
    """The share of a rectangular channel that a hull fills, none if there are no banks. Refuses a misfit."""
    if water_depth <= draft:
        allowed = phrase(
            "greater than the draft of {draft}: the water is too shallow to float the ship", draft=amount(draft, "m")
        )
        raise InputError.about("water_depth", amount(water_depth, "m"), allowed)
    if channel_width is None:
        return 0.0
    if channel_width <= beam:
        raise InputError.about(
            "channel_width", amount(channel_width, "m"), phrase("greater than the beam, {beam}", beam=amount(beam, "m"))
        )
    return section / (channel_width * water_depth)


@method(
    "Limit speed in a canal",
    "限制航道极限航速",
    source=SCHIJF.at(),
    evidence=Evidence.DERIVED,
    blockage=BLOCKAGE,
    water_depth=WATER_DEPTH,
)
def schijf_limit_speed(*, blockage: Real, water_depth: Real) -> Real:
    """The blockage is the midship section over the channel's. The depth is the mean: area over surface width."""
    return plain((2 * np.sin(np.arcsin(1 - blockage) / 3)) ** 1.5 * np.sqrt(GRAVITY * water_depth))


@method(
    "Return current and drawdown",
    "回流速度与水位降落",
    source=SCHIJF.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
    blockage=BLOCKAGE,
    water_depth=WATER_DEPTH,
)
def schijf(*, speed: Real, blockage: Real, water_depth: Real) -> CanalFlow:
    """For a long ship on the centreline, up to the limit speed. The depth is the channel's mean depth."""
    limit = schijf_limit_speed(blockage=blockage, water_depth=water_depth)
    if not np.all(below := speed <= limit * (1 + 1e-12)):
        position, asked = first_outside(below, speed)
        most = first_outside(below, limit)[1]
        raise InputError.about(
            f"speed{position}",
            f"{asked:.2f} m/s ({3.6 * asked:.1f} km/h)",
            phrase(
                "at most the channel's limit speed of {limit:.2f} m/s ({limit_kmh:.1f} km/h). Above that the "
                "water cannot get past the ship",
                limit=most,
                limit_kmh=3.6 * most,
            ),
        )
    wave_speed = np.sqrt(GRAVITY * water_depth)
    froude = speed / wave_speed
    # Continuity and Bernoulli give u³ − 3pu + 2F = 0 for the flow past the hull. The lesser positive root is real flow.
    p = (2 * (1 - blockage) + froude**2) / 3
    past = 2 * np.sqrt(p) * np.sin(np.arcsin(np.minimum(froude / p**1.5, 1)) / 3) * wave_speed
    past = np.where(blockage > 0, np.maximum(past, speed), speed)
    return CanalFlow(
        limit_speed=limit, return_current=plain(past - speed), drawdown=plain((past**2 - speed**2) / (2 * GRAVITY))
    )
