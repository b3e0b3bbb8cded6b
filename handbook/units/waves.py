"""The length of a wave, and the scales of waves: Zhu's tables 1-3 and 1-4, and the WMO's."""

from __future__ import annotations

import math
from typing import NamedTuple

from handbook.core.formula import formula
from handbook.core.measures import GRAVITY
from handbook.core.method import method
from handbook.core.sources import ZHU, Evidence
from handbook.core.symbols import GRAVITY_ACCELERATION
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.units.grading import grade
from handbook.units.sources import COASTAL_MANUAL, WMO_SEA

WAVE_HEIGHT = Variable("H", "wave height", "波高", "m", NOT_NEGATIVE)
WAVE_LENGTH = Variable("λ", "wave length", "波长", "m")
WAVE_PERIOD = Variable("T", "wave period", "波浪周期", "s")


class Wave(NamedTuple):
    """Metres and seconds."""

    height: float
    length: float
    period: float


class WaveGrade(NamedTuple):
    """The largest wind wave of a grade, which the last grade lacks, and its mean swell, as printed.

    The swell of grade 1 is an upper limit and that of grade 8 a lower one.
    """

    grade: int
    name: str
    chinese: str
    largest: Wave | None
    swell: Wave | None


class WindSea(NamedTuple):
    """The usual and the greatest height, in metres, of the waves that a Beaufort force raises at sea."""

    force: int
    chinese: str
    usual_height: float
    greatest_height: float


class SeaState(NamedTuple):
    """A code and its greatest wave height in metres, which the last code lacks."""

    code: int
    name: str
    greatest_height: float | None


WAVE_GRADES = (
    WaveGrade(0, "calm", "平静", Wave(0, 0, 0), Wave(0, 0, 0)),
    WaveGrade(1, "ripples", "微浪", Wave(0.25, 5, 2), Wave(0.25, 10, 2)),
    WaveGrade(2, "light", "轻浪", Wave(0.75, 15, 3), Wave(0.5, 15, 3)),
    WaveGrade(3, "moderate", "中浪", Wave(1.25, 25, 4), Wave(1, 30, 4)),
    WaveGrade(4, "large", "大浪", Wave(2, 40, 5), Wave(2, 60, 5)),
    WaveGrade(5, "strong", "强浪", Wave(3.5, 75, 7), Wave(3, 90, 9)),
    WaveGrade(6, "huge", "巨浪", Wave(6, 125, 9), Wave(5, 150, 10)),
    WaveGrade(7, "storm", "狂风浪", Wave(8.5, 170, 11), Wave(7, 210, 12)),
    WaveGrade(8, "violent storm", "暴风浪", Wave(11, 220, 12), Wave(7.1, 210, 12)),
    WaveGrade(9, "hurricane", "飓风浪", None, None),
)

WIND_SEAS = (
    WindSea(0, "平静", 0, 0),
    WindSea(1, "微波", 0.1, 0.1),
    WindSea(2, "小波", 0.2, 0.3),
    WindSea(3, "小波", 0.66, 1),
    WindSea(4, "轻浪", 1, 1.5),
    WindSea(5, "中浪", 2, 2.5),
    WindSea(6, "大浪", 3, 4),
    WindSea(7, "巨浪", 4, 5.5),
    WindSea(8, "狂浪", 5.5, 7.5),
    WindSea(9, "狂涛", 7, 10),
    WindSea(10, "狂涛", 9, 12.5),
    WindSea(11, "非常现象", 11.5, 16),
)

SEA_STATES = (
    SeaState(0, "calm (glassy)", 0),
    SeaState(1, "calm (rippled)", 0.1),
    SeaState(2, "smooth", 0.5),
    SeaState(3, "slight", 1.25),
    SeaState(4, "moderate", 2.5),
    SeaState(5, "rough", 4),
    SeaState(6, "very rough", 6),
    SeaState(7, "high", 9),
    SeaState(8, "very high", 14),
    SeaState(9, "phenomenal", None),
)


@formula(
    "Length of a wave in deep water",
    "深水波长",
    source=COASTAL_MANUAL.at("chapter II-1"),
    evidence=Evidence.REPRODUCED,
    returns=WAVE_LENGTH,
    period=WAVE_PERIOD,
    gravity=GRAVITY_ACCELERATION,
)
def deep_water_wave_length(*, period: Real, gravity: Real = GRAVITY) -> Real:
    """For water deeper than half the wave's length. In shallower water the wave is shorter."""
    return gravity * period**2 / (2 * math.pi)


@method(
    "Grade of a wind wave",
    "风浪级别",
    source=ZHU.at("table 1-3"),
    evidence=Evidence.TRANSCRIBED,
    wave_height=WAVE_HEIGHT,
)
def wave_grade(*, wave_height: Real) -> Real:
    """The grade, 0 to 9, which indexes `WAVE_GRADES`. A height on a limit takes the lower grade, except 11 m."""
    limits = [row.largest.height for row in WAVE_GRADES if row.largest]
    # Zhu prints the last grade as "≥ 11.0".
    return grade(wave_height, [*limits[:-1], limits[-1] - 1e-9])


@method("WMO sea state", "海况等级", source=WMO_SEA.at(), evidence=Evidence.TRANSCRIBED, wave_height=WAVE_HEIGHT)
def sea_state(*, wave_height: Real) -> Real:
    """The code, 0 to 9, which indexes `SEA_STATES`. A height on a limit takes the lower code."""
    return grade(wave_height, [row.greatest_height for row in SEA_STATES if row.greatest_height is not None])
