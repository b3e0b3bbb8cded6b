"""The vibratory stress that the rules allow in a shaft, and the speeds that they bar."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import cases, minimum, sqrt
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import Choice, Interval, Real, Variable
from handbook.shafting.sources import inland, seagoing
from handbook.shafting.symbols import CRITICAL_SPEED, DIAMETER, RPM, STRENGTH_CAP, TENSILE_STRENGTH

LIMIT = Variable("τ_c", "stress allowed in continuous running", "持续运转扭振许用应力", "MPa", decimals=1)
TOP_RATIO = {"inland": 1.15, "sea-going": 1.05}
"""The speed, over the rated one, up to which each rule gives a limit."""

_INLAND_SHAFT = Choice(
    "shaft",
    "轴型",
    {
        "intermediate": ("推力轴、中间轴", 72.6, 0.04, 45.1, 0.02),
        "propeller": ("曲轴、螺旋桨轴", 51.5, 0.044, 31.9, 0.025),
    },
    symbols=("a_0", "a_1", "b_0", "b_1"),
)
_INLAND_OVERSPEED = Choice(
    "shaft",
    "轴型",
    {
        "intermediate": ("推力轴、中间轴", 27.5, 0.02, 116.2, 0.05),
        "propeller": ("曲轴、螺旋桨轴", 19.6, 0.02, 82.6, 0.064),
    },
    symbols=("g_0", "g_1", "h_0", "h_1"),
)


def _speed_ratio(low: float, high: float) -> Variable:
    return Variable("r", "speed over the rated speed", "转速比", possible=Interval(low, high), decimals=2)


@formula(
    "Vibratory stress allowed by the inland rule",
    "内河船扭振许用应力",
    source=inland("table 8.4.4.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=LIMIT,
    diameter=DIAMETER,
    speed_ratio=_speed_ratio(0, 1),
    shaft=_INLAND_SHAFT,
)
def inland_torsional_limit(*, diameter: Real, speed_ratio: Real, shaft: str = "intermediate") -> Real:
    """For a short time below 0.8 of rated speed, 1.7 times this is allowed, or twice this in a propeller shaft."""
    a0, a1, b0, b1 = _INLAND_SHAFT[shaft]
    return (a0 - a1 * diameter) - (b0 - b1 * diameter) * speed_ratio**2


@formula(
    "Vibratory stress allowed in overspeed by the inland rule",
    "内河船超速运转扭振许用应力",
    source=inland("table 8.4.4.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=LIMIT.called("τ_g", "stress allowed in overspeed", "超速运转扭振许用应力"),
    diameter=DIAMETER,
    speed_ratio=_speed_ratio(1, TOP_RATIO["inland"]),
    shaft=_INLAND_OVERSPEED,
)
def inland_overspeed_limit(*, diameter: Real, speed_ratio: Real, shaft: str = "intermediate") -> Real:
    g0, g1, h0, h1 = _INLAND_OVERSPEED[shaft]
    return (g0 - g1 * diameter) + (h0 - h1 * diameter) * sqrt(speed_ratio - 1)


@formula(
    "Vibratory stress allowed by the sea-going rule",
    "海船扭振许用应力",
    source=seagoing("12.2.3.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=LIMIT,
    diameter=DIAMETER,
    speed_ratio=_speed_ratio(0, TOP_RATIO["sea-going"]),
    tensile_strength=TENSILE_STRENGTH.valid(low=400),
    shape_factor=Variable("C_K", "shape factor", "形状系数").valid(high=1),
    strength_cap=STRENGTH_CAP,
)
def seagoing_torsional_limit(
    *, diameter: Real, speed_ratio: Real, tensile_strength: Real, shape_factor: Real = 1.0, strength_cap: Real = 600.0
) -> Real:
    """R_0 is 800 MPa for an alloy intermediate shaft. For a short time, 1.7/√C_K times this is allowed."""
    size_factor = 0.35 + 0.93 * diameter**-0.2
    steady = (minimum(tensile_strength, strength_cap) + 160) / 18 * shape_factor * size_factor
    return cases((steady * (3 - 2 * speed_ratio**2), speed_ratio < 0.9), otherwise=1.38 * steady)


@dataclass(frozen=True, kw_only=True)
class BarredRange(Result):
    low: Real = quantity(CRITICAL_SPEED.called("n_1", "barred from", "转速禁区下限"))
    high: Real = quantity(CRITICAL_SPEED.called("n_2", "barred to", "转速禁区上限"))


@method(
    "The barred range about a critical speed",
    "转速禁区",
    source=inland("8.4.7.2"),
    evidence=Evidence.TRANSCRIBED,
    limits=[
        Requirement(
            "critical_speed",
            "at most 1.2 times the rated speed",
            lambda critical_speed, rpm: critical_speed <= 1.2 * rpm,
        )
    ],
    critical_speed=CRITICAL_SPEED,
    rpm=RPM,
)
def barred_range(*, critical_speed: Real, rpm: Real) -> BarredRange:
    """The sea-going rule's 12.1.2.2 is the same."""
    widening = (18 - critical_speed / rpm) / 16
    return BarredRange(low=critical_speed / widening, high=critical_speed * widening)
