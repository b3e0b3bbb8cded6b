"""How far a ship under way sinks, and the water that is left beneath it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import units
from handbook.core.formula import formula
from handbook.core.limits import Range, Requirement
from handbook.core.maths import cases, sqrt
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DRAFT, LENGTH_PERPENDICULARS, SPEED, VOLUME, WATER_DEPTH
from handbook.core.variables import Interval, Real, Variable
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.parts import plain
from handbook.resistance.river.canal import DRAWDOWN, blockage_of, one_channel, schijf
from handbook.resistance.river.sources import BARRASS, HUUSKA, ICORELS, ROMISCH
from handbook.resistance.river.symbols import AFLOAT, BLOCKAGE, DEPTH_RATIO, SQUAT
from handbook.sizing.symbols import CLEARANCE

_LENGTH = LENGTH_PERPENDICULARS.called("L")


def _depths(low: float, high: float) -> Range:
    return Range(DEPTH_RATIO.valid(low, high), lambda water_depth, draft: water_depth / draft)


@formula(
    "Squat by ICORELS",
    "ICORELS 下沉量公式",
    source=ICORELS.at(),
    evidence=Evidence.REPRODUCED,
    returns=SQUAT,
    limits=[
        Requirement(
            "depth_froude_number",
            "less than 1: the critical speed √(gh) is the limit in water of this depth",
            lambda depth_froude_number: depth_froude_number < 1,
        )
    ],
    volume=VOLUME,
    length=_LENGTH,
    depth_froude_number=Variable("F_h", "depth Froude number", "水深傅汝德数", possible=Interval(0)),
)
def icorels_squat(*, volume: Real, length: Real, depth_froude_number: Real) -> Real:
    """At the bow, in water with no banks."""
    return 2.4 * volume / length**2 * depth_froude_number**2 / sqrt(1 - depth_froude_number**2)


@formula(
    "Squat in a channel by Huuska",
    "胡斯卡下沉量公式",
    source=HUUSKA.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=SQUAT,
    open_water_squat=SQUAT.called("s_0", "squat by ICORELS", "开阔浅水下沉量"),
    blockage=BLOCKAGE,
)
def huuska_squat(*, open_water_squat: Real, blockage: Real) -> Real:
    """For a canal with full banks, in depths of 1.1 to 2 drafts. A dredged trench needs a further factor."""
    return open_water_squat * cases((7.45 * blockage + 0.76, blockage > 0.03), otherwise=1)


@formula(
    "Squat by Barrass",
    "巴拉斯下沉量公式",
    source=BARRASS.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=SQUAT,
    block_coefficient=BLOCK_COEFFICIENT.valid(0.5, 0.9),
    blockage=BLOCKAGE,
    speed=SPEED.in_unit("kn"),
)
def barrass_squat(*, block_coefficient: Real, blockage: Real, speed: Real) -> Real:
    """The greatest squat in a channel, in depths of 1.1 to 1.5 drafts."""
    return block_coefficient * (blockage / (1 - blockage)) ** (2 / 3) * speed**2.08 / 30


def _romisch_speed(length: Real, beam: Real, draft: Real, water_depth: Real) -> Real:
    return 0.58 * (water_depth * length / (beam * draft)) ** 0.125 * np.sqrt(GRAVITY * water_depth)


@method(
    "Squat by Römisch",
    "勒米施下沉量公式",
    source=ROMISCH.at(),
    evidence=Evidence.TRANSCRIBED,
    limits=[
        AFLOAT,
        Requirement(
            "speed",
            "less than Römisch's limit speed for this ship and depth",
            lambda speed, length, beam, draft, water_depth: speed < _romisch_speed(length, beam, draft, water_depth),
        ),
        _depths(1.19, 2.25),
    ],
    speed=SPEED,
    length=_LENGTH,
    beam=BEAM,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    water_depth=WATER_DEPTH,
)
def romisch_squat(
    *, speed: Real, length: Real, beam: Real, draft: Real, block_coefficient: Real, water_depth: Real
) -> Real:
    """At the bow or the stern, whichever sinks more, in water with no banks."""
    share = speed / _romisch_speed(length, beam, draft, water_depth)
    at_worse_end = np.maximum((10 * block_coefficient * beam / length) ** 2, 1)
    return plain(8 * share**2 * ((share - 0.5) ** 4 + 0.0625) * at_worse_end * 0.155 * np.sqrt(water_depth * draft))


@dataclass(frozen=True, kw_only=True)
class KeelClearance(Result):
    """`squat` is the greatest of the three estimates. With no banks the last two are zero."""

    huuska: Real = quantity(SQUAT.called("s_H", "squat by ICORELS and Huuska", "胡斯卡下沉量"))
    barrass: Real = quantity(SQUAT.called("s_B", "squat by Barrass", "巴拉斯下沉量"))
    drawdown: Real = quantity(DRAWDOWN)
    squat: Real = quantity(SQUAT)
    clearance: Real = quantity(CLEARANCE.called("Δh", "clearance under way", "航行中富余水深"))


def blockage_by(form: ShipForm, water_depth: float, channel_width: float | None) -> float:
    return blockage_of(
        beam=require_form(form).beam,
        draft=max(form.draft_forward, form.draft_aft),
        section=form.midship_area,
        water_depth=water_depth,
        channel_width=channel_width,
    )


@method(
    "Keel clearance under way",
    "航行中富余水深",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
)
def keel_clearance(
    form: ShipForm, *, speed: Real, water_depth: float, channel_width: float | None = None
) -> KeelClearance:
    """At one speed or many, in a rectangular channel. The squat is put at the end that is deeper at rest."""
    water_depth, channel_width = one_channel(water_depth, channel_width)
    blockage = blockage_by(form, water_depth, channel_width)
    drawdown = schijf(speed=speed, blockage=blockage, water_depth=water_depth).drawdown
    froude = units.depth_froude_number(speed=speed, water_depth=water_depth)
    huuska = icorels_squat(volume=form.volume, length=form.length_perpendiculars, depth_froude_number=froude)
    barrass = 0 * huuska
    if blockage:
        huuska = huuska_squat(open_water_squat=huuska, blockage=blockage)
        barrass = barrass_squat(block_coefficient=form.block_coefficient, blockage=blockage, speed=speed)
    squat = np.maximum(np.maximum(huuska, barrass), drawdown)
    ratio = water_depth / form.draft
    for name, deepest, used in (("Huuska", 2.0, huuska), ("Barrass", 1.5, barrass)):
        if np.any(used == squat) and not 1.1 <= ratio <= deepest:
            warn(
                Message(
                    "resistance.squat_out_of_range",
                    "The squat is {author}'s, but a depth of {ratio:.2f} drafts is outside that formula's range of "
                    "1.1 to {deepest}.",
                    author=name,
                    ratio=ratio,
                    deepest=deepest,
                )
            )
    clearance = water_depth - max(form.draft_forward, form.draft_aft) - squat
    if np.any(clearance < 0):
        warn(
            Message(
                "resistance.touches_bottom",
                "The squat is more than the water under the keel: at this speed the ship touches the bottom.",
            )
        )
    return KeelClearance(
        huuska=huuska, barrass=barrass, drawdown=drawdown, squat=plain(squat), clearance=plain(clearance)
    )
