"""The blade: its area, proportions and section."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, DRAFT, LENGTH
from handbook.core.variables import NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.rudder.sources import DNV, NACA
from handbook.rudder.symbols import (
    AREA,
    ASPECT_RATIO,
    BALANCE,
    CHORD,
    FLAP_GEARING,
    FLAP_SHARE,
    PROFILE,
    SPAN,
    THICKNESS_RATIO,
    flag,
)

STATION = Variable("x", "distance from the nose, in chords", "距导边距离", possible=Interval(0, 1))
HALF_THICKNESS = Variable("y", "half thickness, in chords", "半厚度", possible=NOT_NEGATIVE)
STATIONS = (0, 0.0125, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1)
_PROPORTIONS = Interval(0.1, 10)


@formula(
    "Least rudder area at sea",
    "海船最小舵面积",
    source=DNV.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=AREA,
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
)
def dnv_area(*, length: Real, beam: Real, draft: Real) -> Real:
    """All the rudders together, each working in a propeller's race."""
    return length * draft / 100 * (1 + 25 * (beam / length) ** 2)


@dataclass(frozen=True, kw_only=True)
class Blade(Result):
    """One rudder, as a rectangle of its mean chord. The flap's figures count only if the profile is "flap"."""

    area: float = quantity(AREA)
    span: float = quantity(SPAN)
    chord: float = quantity(CHORD)
    aspect_ratio: float = quantity(ASPECT_RATIO)
    balance: float = quantity(BALANCE)
    thickness_ratio: float = quantity(THICKNESS_RATIO)
    profile: str
    end_plates: bool
    flap_share: float
    flap_gearing: float


@method(
    "A rudder blade",
    "舵叶",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    area=AREA,
    span=SPAN,
    balance=BALANCE,
    thickness_ratio=THICKNESS_RATIO,
    profile=PROFILE,
    flap_share=FLAP_SHARE,
    flap_gearing=FLAP_GEARING,
)
def blade(
    *,
    area: float,
    span: float,
    balance: float = 0.25,
    thickness_ratio: float = 0.18,
    profile: str = "NACA",
    end_plates: bool = False,
    flap_share: float = 0.25,
    flap_gearing: float = 2.0,
) -> Blade:
    """What the other methods take. The area includes any flap. The defaults are this book's choices."""
    chord = area / span
    if not (chord and _PROPORTIONS.holds(span / chord)):
        raise InputError(
            Message(
                "rudder.impossible_proportions",
                "A blade of {area} with a span of {span} is no rudder: its aspect ratio must be {allowed}.",
                area=AREA.text(area),
                span=SPAN.text(span),
                allowed=_PROPORTIONS.describe(),
            )
        )
    if profile == "flap" and balance + flap_share >= 1:
        raise InputError.about(
            "flap_share",
            f"{flap_share:g}",
            phrase("less than {balance:g}, to hinge behind the stock", balance=1 - balance),
        )
    return Blade(
        area=area,
        span=span,
        chord=chord,
        aspect_ratio=span / chord,
        balance=balance,
        thickness_ratio=thickness_ratio,
        profile=profile,
        end_plates=flag(end_plates, "end_plates"),
        flap_share=flap_share,
        flap_gearing=flap_gearing,
    )


def require_blade(value: object) -> Blade:
    if not isinstance(value, Blade):
        raise InputError.about(phrase("The blade"), quoted(value), phrase("what rudder.blade returns"))
    return value


@formula(
    "NACA 00 section",
    "NACA 对称翼型",
    source=NACA.at(),
    evidence=Evidence.REPRODUCED,
    returns=HALF_THICKNESS,
    station=STATION,
    thickness_ratio=THICKNESS_RATIO,
)
def naca_half_thickness(*, station: Real, thickness_ratio: Real) -> Real:
    """NACA 0018 has a thickness ratio of 0.18. The tail's thickness is 2.1 % of the greatest thickness."""
    x = station
    return 5 * thickness_ratio * (0.2969 * sqrt(x) - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1015 * x**4)


@dataclass(frozen=True, kw_only=True)
class SectionOffsets(Result):
    """At NACA's own stations, from the nose."""

    distance: Array = quantity(Variable("x", "from the nose", "距导边距离", "mm", NOT_NEGATIVE, decimals=1))
    half_thickness: Array = quantity(Variable("y", "half thickness", "半厚度", "mm", NOT_NEGATIVE, decimals=1))


@method(
    "Offsets of a NACA section",
    "舵剖面型值",
    source=NACA.at(),
    evidence=Evidence.REPRODUCED,
    single=True,
    chord=CHORD,
    thickness_ratio=THICKNESS_RATIO,
)
def naca_offsets(*, chord: float, thickness_ratio: float) -> SectionOffsets:
    """The table for the loft, in millimetres to the outside of the plating."""
    stations = np.array(STATIONS)
    half = naca_half_thickness(station=stations, thickness_ratio=thickness_ratio)
    return SectionOffsets(distance=1000 * chord * stations, half_thickness=1000 * chord * half)
