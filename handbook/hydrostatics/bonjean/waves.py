"""A regular wave, frozen along the ship: a trochoid or a cosine."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.bonjean.sources import CCS_CLASSIFICATION
from handbook.hydrostatics.bonjean.symbols import POSITION
from handbook.units.waves import WAVE_HEIGHT, WAVE_LENGTH

WAVE_SHAPE = Choice("shape of the wave", "波形", {"trochoid": ("坦谷波",), "cosine": ("余弦波",)})
CONDITION = Choice("condition", "弯曲状态", {"hogging": ("中拱",), "sagging": ("中垂",)})
NAVIGATION_AREA = Choice(
    "navigation area",
    "航区",
    {"A": ("A级航区", 2.5, 30.0), "B": ("B级航区", 1.5, 15.0), "C": ("C级航区", 0.5, 5.0)},
    symbols=("H", "λ"),
)
ORBIT_RISE = Variable("ζ_0", "rise of the orbit centres", "轨圆中心升高", "m", NOT_NEGATIVE, decimals=3)
_STEEPEST = 1 / 7
_HALVINGS = 52


@formula(
    "Rise of a trochoid's centre line",
    "坦谷波轨圆中心线升高",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=ORBIT_RISE,
    limits=[Requirement("height", "less than the length over π", lambda height, length: math.pi * height < length)],
    height=WAVE_HEIGHT,
    length=WAVE_LENGTH,
)
def trochoid_rise(*, height: Real, length: Real) -> Real:
    """How far the line midway between crest and trough lies above still water."""
    return math.pi * height**2 / (4 * length)


@dataclass(frozen=True, kw_only=True)
class RegularWave:
    """Call it with x for the height of its surface above still water. `crest` is the x of any one crest."""

    height: float
    length: float
    crest: float = 0.0
    shape: str = "trochoid"

    def __post_init__(self) -> None:
        for name, variable in (("height", WAVE_HEIGHT), ("length", WAVE_LENGTH), ("crest", POSITION)):
            object.__setattr__(self, name, variable.accept_one(getattr(self, name), name))
        object.__setattr__(self, "shape", WAVE_SHAPE.accept(self.shape, "shape"))
        if math.pi * self.height >= self.length:
            allowed = phrase("less than the length over π, {most}", most=amount(self.length / math.pi, "m"))
            raise InputError.about(phrase("The wave's height"), amount(self.height, "m"), allowed)
        if self.height > _STEEPEST * self.length:
            warn(
                Message(
                    "hydrostatics.wave_too_steep",
                    "The wave is higher than a seventh of its length. A real one would have broken.",
                )
            )

    def __call__(self, x: Real) -> Real:
        phase = 2 * np.pi * ((POSITION.accept(x, "x") - self.crest) / self.length % 1)
        radius = self.height / 2
        if self.shape == "cosine":
            return radius * np.cos(phase)
        # The angle θ of the rolling circle solves θ − steepness · sin θ = phase, whose left side only rises.
        steepness, angle, step = np.pi * self.height / self.length, phase, 0.5
        for _ in range(_HALVINGS):
            angle = angle - step * np.sign(angle - steepness * np.sin(angle) - phase)
            step /= 2
        return radius * np.cos(angle) + trochoid_rise(height=self.height, length=self.length)


def require_wave(given: object) -> RegularWave:
    if not isinstance(given, RegularWave):
        raise InputError.about(
            "wave", quoted(given), phrase("a RegularWave, such as wave_amidships or design_wave gives")
        )
    return given


@method(
    "A wave placed amidships",
    "中拱与中垂的波面",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    height=WAVE_HEIGHT,
    length=WAVE_LENGTH,
    condition=CONDITION,
    shape=WAVE_SHAPE,
)
def wave_amidships(
    a_hull: Hull, *, height: float, length: float | None = None, condition: str = "hogging", shape: str = "trochoid"
) -> RegularWave:
    """A crest amidships for hogging, or a trough for sagging. The wave is as long as the ship, by default."""
    require_hull(a_hull)
    length = a_hull.lpp if length is None else length
    crest = a_hull.midships + (length / 2 if condition == "sagging" else 0)
    return RegularWave(height=height, length=length, crest=crest, shape=shape)


@method(
    "Design wave of a Chinese inland area",
    "内河航区计算波",
    source=CCS_CLASSIFICATION.at(),
    evidence=Evidence.TRANSCRIBED,
    area=NAVIGATION_AREA,
    condition=CONDITION,
    shape=WAVE_SHAPE,
)
def design_wave(a_hull: Hull, *, area: str, condition: str = "hogging", shape: str = "trochoid") -> RegularWave:
    """The height and length that define area A, B or C, placed amidships. The definition names no shape."""
    height, length = NAVIGATION_AREA[area]
    return wave_amidships(a_hull, height=height, length=length, condition=condition, shape=shape)
