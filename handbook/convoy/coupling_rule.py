"""The loads for which the CCS inland rules size a convoy's couplings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.convoy.couplings import MOMENT, SIDE_FORCE
from handbook.convoy.formations import Convoy, require_convoy
from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import NOT_NEGATIVE, Variable
from handbook.hydrostatics.bonjean.waves import NAVIGATION_AREA as AREA_WAVES
from handbook.sizing.sources import CCS_INLAND
from handbook.stability.rules.china_inland.rapids import RAPIDS
from handbook.units.wind import NAVIGATION_AREA

_PUSHER_LEVER = Variable("l_p", "coupling's lever at the pusher", "推船与驳船间有效力臂", "m")
_BARGE_LEVER = Variable("l_b", "coupling's lever between barges in single file", "驳船间有效力臂", "m")
_LOAD = Variable("P", "design load", "计算负荷", "kN", NOT_NEGATIVE, decimals=0)

_WAVE_SHARE = {"A": 1.8, "B": 1.0, "C": 0.0}
# Table 3.5.5.1: f against the wave's length over a barge's.
_WAVE_RATIOS, _WAVE_FACTORS = (0.4, 0.6, 0.8, 1.0), (0.32, 0.92, 1.2, 1.41)
_MOST_COLUMNS = 4


@dataclass(frozen=True, kw_only=True)
class RuleCouplings(Result):
    """A wire's breaking load must be at least the design load. With one row, no barge is ahead of another: None."""

    pusher_moment: float = quantity(MOMENT.called("M_p", "design moment at the pusher", "推船与驳船间计算弯矩"))
    pusher_load: float = quantity(_LOAD.called("P_p", "design load at the pusher", "推船与驳船间计算负荷"))
    barge_moment: float | None = quantity(MOMENT.called("M_b", "design moment between barges", "驳船间计算弯矩"))
    barge_load: float | None = quantity(_LOAD.called("P_b", "design load between barges", "驳船间计算负荷"))


@method(
    "Design loads of the couplings by the inland rules",
    "顶推系结装置计算负荷",
    source=CCS_INLAND.at("part 1, 3.5.5"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    side_force=SIDE_FORCE,
    pusher_lever=_PUSHER_LEVER,
    barge_lever=_BARGE_LEVER,
    navigation_area=NAVIGATION_AREA,
    rapids=RAPIDS,
)
def rule_couplings(
    convoy: Convoy,
    *,
    side_force: float,
    pusher_lever: float,
    barge_lever: float,
    navigation_area: str,
    rapids: str | None = None,
) -> RuleCouplings:
    """For up to four barges abreast. The side force is the rudders' lift at 25°, or at the stall if that is sooner.

    Measure the levers on your own arrangement: the rule defines them in a figure that the copy read here lacks.
    """
    barge, pusher = require_convoy(convoy).barge, convoy.pusher
    if convoy.columns > _MOST_COLUMNS:
        allowed = phrase("at most {most}, where the rule ends", most=_MOST_COLUMNS)
        raise InputError.about(phrase("The number of barges abreast"), str(convoy.columns), allowed)
    for name, lever, widest, place in (
        ("pusher_lever", pusher_lever, convoy.beam, phrase("the convoy's beam")),
        ("barge_lever", barge_lever, barge.beam, phrase("one barge's beam")),
    ):
        if lever > widest:
            raise InputError.about(
                name, amount(lever, "m"), phrase("at most {limit}, {value}", limit=place, value=amount(widest, "m"))
            )

    share = max(_WAVE_SHARE[navigation_area], _WAVE_SHARE["B"] if rapids else 0.0)
    _, wave_length = AREA_WAVES[navigation_area]
    waves = float(np.interp(wave_length / barge.length, _WAVE_RATIOS, _WAVE_FACTORS)) * share * barge.displacement

    # The rule's α(1 + R) P_y L_c, with α = λ(1 − λ)² for the pusher's share λ of the length.
    steering = side_force * pusher.length * min(convoy.columns * (1 - pusher.length / convoy.length) ** 2, 1)
    at_pusher = max(steering + 6.867 * waves * (1 + 0.1 * (convoy.columns - 1)), 1.4 * steering)
    turning = side_force * convoy.length
    between = max(0.148 * turning + 10.3 * waves, 0.207 * turning) if convoy.rows > 1 else None
    return RuleCouplings(
        pusher_moment=at_pusher,
        pusher_load=at_pusher / pusher_lever,
        barge_moment=between,
        barge_load=None if between is None else between / barge_lever,
    )
