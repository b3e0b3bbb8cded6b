"""Bulb flats, angles, tees and flat bars, alone and with the plating that bends with them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import NOT_NEGATIVE, Array, Choice, Interval, Real, Variable
from handbook.structure.local import profile_tables as tables
from handbook.structure.local.symbols import AREA, INERTIA, MODULUS, THICKNESS
from handbook.structure.steel import STEEL_DENSITY

PROFILE_KIND = Choice(
    "kind of profile",
    "型材种类",
    {"bulb flat": ("球扁钢",), "angle": ("角钢",), "tee": ("T型材",), "flat bar": ("扁钢",)},
)
PLATE_WIDTH = Variable("b_e", "width of the attached plating", "带板宽度", "m", Interval(0.001, 50))
PLATE_THICKNESS = replace(
    THICKNESS.called("t_p", "thickness of the attached plating", "带板厚度"), possible=Interval(0.1, 500)
)
WEB_AREA = replace(AREA.called("A_w", "area of the web", "腹板剖面积"), possible=NOT_NEGATIVE)
WEB_SLENDERNESS = 75
"""The greatest height of an unstiffened web, in thicknesses: CCS inland rules, part 1, 1.2.2.4."""

_SIZE = Interval(0.5, 10_000)
_NUMBER = r"(\d{1,5}(?:\.\d{1,3})?)"
_PATTERNS = {
    "bulb flat": f"HP{_NUMBER}X{_NUMBER}",
    "flat bar": f"FB{_NUMBER}X{_NUMBER}",
    "angle": f"[L∠]{_NUMBER}X{_NUMBER}X{_NUMBER}",
    "tee": f"[T⊥]{_NUMBER}X{_NUMBER}[/+]{_NUMBER}X{_NUMBER}",
}


@dataclass(frozen=True, kw_only=True)
class Profile(Result):
    """A bar without plating. `outline` is its corners in mm: across the web, and away from the plate."""

    name: str
    kind: str
    outline: Array = field(repr=False, compare=False)
    height: float = quantity(Variable("h", "height", "高度", "mm", decimals=0))
    web: float = quantity(THICKNESS.called("t_w", "thickness of the web", "腹板厚度").rounded(1))
    area: float = quantity(AREA)
    web_area: float = quantity(WEB_AREA)
    centroid: float = quantity(Variable("e", "centroid from the plate", "形心距带板", "mm"))
    inertia: float = quantity(INERTIA.called("i", "own moment of inertia", "自身惯性矩"))
    mass: float = quantity(Variable("m", "mass a metre", "每米质量", "kg/m"))


@dataclass(frozen=True, kw_only=True)
class Stiffener(Result):
    """A profile with its plating. `modulus` is the lesser of the two, nearly always that at the free edge."""

    profile: Profile
    plate_width: float = quantity(PLATE_WIDTH)
    plate_thickness: float = quantity(PLATE_THICKNESS)
    area: float = quantity(AREA.called("A", "area with the plating", "连带板剖面积"))
    neutral_axis: float = quantity(Variable("e", "neutral axis from the plate's outer face", "中和轴高度", "mm"))
    inertia: float = quantity(INERTIA)
    modulus: float = quantity(MODULUS)
    plate_modulus: float = quantity(MODULUS.called("W_p", "section modulus at the plating", "带板处剖面模数"))


@method("A profile from its name", "型材剖面要素", source=FIRST_PRINCIPLES.at(), evidence=Evidence.CHECKED)
def profile(name: str) -> Profile:
    """Reads "HP200x10", "L100x63x6", "FB100x8" or "T400x8/150x12" (web, then flange), and integrates the outline.

    Angles have square corners. A tee's web is measured clear of its flange.
    """
    spelt = re.sub("[×*]", "X", "".join(name.upper().split())) if isinstance(name, str) else ""
    for kind, pattern in _PATTERNS.items():
        if found := re.fullmatch(pattern, spelt):
            return _made(kind, *map(float, found.groups()))
    raise InputError.about(
        phrase("The profile"),
        quoted(name),
        phrase("named like 'HP200x10', 'L100x63x6', 'FB100x8' or 'T400x8/150x12', in mm"),
    )


@method(
    "A stiffener with its plating",
    "型材连带板剖面要素",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    plate_width=PLATE_WIDTH,
    plate_thickness=PLATE_THICKNESS,
)
def stiffener(bar: Profile | str, *, plate_width: float, plate_thickness: float) -> Stiffener:
    """The profile and a strip of plate bend about their common centroid, on an axis parallel to the plate."""
    bar = bar if isinstance(bar, Profile) else profile(bar)
    return _attached(bar, plate_width, plate_thickness)


@method(
    "The lightest profile that meets a modulus",
    "按剖面模数选型材",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    modulus=MODULUS,
    plate_width=PLATE_WIDTH,
    plate_thickness=PLATE_THICKNESS,
    kind=PROFILE_KIND,
    inertia=replace(INERTIA, possible=NOT_NEGATIVE),
    least_web=replace(
        THICKNESS.called("t_min", "least thickness of the web", "腹板最小厚度"), possible=Interval(0, 100)
    ),
    web_area=WEB_AREA,
)
def lightest_stiffener(
    *,
    modulus: float,
    plate_width: float,
    plate_thickness: float,
    kind: str = "bulb flat",
    inertia: float = 0.0,
    least_web: float = 0.0,
    web_area: float = 0.0,
) -> Stiffener:
    """Tries every size of one kind. A tee's web is no higher than 75 thicknesses, so it needs no stiffeners."""
    bars, (height, area, centroid, own, webs) = _range_of(kind, math.ceil(least_web))
    _, _, inertias, moduli, _ = _combined(height, area, centroid, own, plate_width, plate_thickness)
    enough = (moduli >= modulus) & (inertias >= inertia) & (webs >= web_area)
    if not enough.any():
        wanted: str = MODULUS.text(modulus)
        if inertia:
            wanted = phrase("{modulus} and {inertia}", modulus=wanted, inertia=INERTIA.text(inertia))
        if least_web:
            wanted = phrase("{wanted} with a web of {web:g} mm", wanted=wanted, web=least_web)
        advice = phrase("Shorten the span.") if kind == "tee" else phrase("Use a tee, or shorten the span.")
        raise InputError(
            Message(
                "structure.no_profile",
                "No {kind} in the table gives {wanted} on this plating. {advice}",
                kind=phrase(kind),
                wanted=wanted,
                advice=advice,
            )
        )
    return _attached(bars[int(enough.argmax())], plate_width, plate_thickness)


def profiles(kind: str = "bulb flat") -> tuple[Profile, ...]:
    """The sizes of one kind that `lightest_stiffener` tries, the lightest first."""
    return _range_of(PROFILE_KIND.accept(kind, "kind"), 0)[0]


def _sizes(kind: str, least_web: int) -> list[tuple[float, ...]]:
    if kind == "bulb flat":
        return [(h, t) for h, (_, _, webs) in tables.BULB_FLATS.items() for t in webs if t >= least_web]
    if kind == "angle":
        return [(h, b, t) for (h, b), webs in tables.ANGLES.items() for t in webs if t >= least_web]
    if kind == "flat bar":
        return [(h, t) for h, t in tables.FLAT_BARS.items() if t >= least_web]
    webs = {h: max(4, math.ceil(h / WEB_SLENDERNESS), least_web) for h in tables.TEE_HEIGHTS}
    return [(h, t, b, f) for h, t in webs.items() for b, f in tables.TEE_FLANGES if f >= t and h / 6 <= b <= 0.6 * h]


@cache
def _range_of(kind: str, least_web: int) -> tuple[tuple[Profile, ...], Array]:
    bars = sorted((_made(kind, *size) for size in _sizes(kind, least_web)), key=lambda bar: bar.area)
    columns = np.array([(bar.height, bar.area, bar.centroid, bar.inertia, bar.web_area) for bar in bars])
    return tuple(bars), columns.reshape(-1, 5).T


def _attached(bar: Profile, width: float, thickness: float) -> Stiffener:
    area, axis, inertia, modulus, at_plate = _combined(
        bar.height, bar.area, bar.centroid, bar.inertia, width, thickness
    )
    return Stiffener(
        profile=bar,
        plate_width=width,
        plate_thickness=thickness,
        area=area,
        neutral_axis=axis,
        inertia=inertia,
        modulus=float(modulus),
        plate_modulus=at_plate,
    )


def _combined(height: Real, area: Real, centroid: Real, inertia: Real, width: float, thickness: float) -> Real:
    t = thickness / 10
    plate = 100 * width * t
    total, apart = area + plate, t / 2 + centroid / 10
    axis = t / 2 + area * apart / total
    both = inertia + plate * t**2 / 12 + area * plate / total * apart**2
    return total, 10 * axis, both, both / np.maximum(t + height / 10 - axis, axis), both / axis


def _made(kind: str, *size: float) -> Profile:
    name = {
        "bulb flat": "HP{:g}×{:g}",
        "flat bar": "FB{:g}×{:g}",
        "angle": "L{:g}×{:g}×{:g}",
        "tee": "T{:g}×{:g}/{:g}×{:g}",
    }[kind].format(*size)
    if not all(map(_SIZE.holds, size)):
        raise InputError(
            Message(
                "structure.profile_size",
                "Every dimension of {profile} must be {allowed}.",
                profile=name,
                allowed=_SIZE.describe("mm"),
            )
        )
    height, web = size[0], size[2 if kind == "angle" else 1]
    flange = {"angle": size[1], "tee": size[-2]}.get(kind, height)
    if web >= min(height, flange):
        raise InputError(
            Message(
                "structure.web_too_thick",
                "The web of {profile} is {web:g} mm thick, which is no less than its height or its flange.",
                profile=name,
                web=web,
            )
        )
    outline = np.array(_corners(kind, name, *size), dtype=float)
    outline.flags.writeable = False
    y, z = outline.T / 10
    y1, z1 = np.concatenate([outline[1:], outline[:1]]).T / 10
    cross = y * z1 - y1 * z
    area = float(cross.sum() / 2)
    centroid = float(cross @ (z + z1) / 6 / area)
    return Profile(
        name=name,
        kind=kind,
        outline=outline,
        height=float(outline[:, 1].max()),
        web=float(web),
        area=area,
        web_area=height * web / 100,
        centroid=10 * centroid,
        inertia=float(cross @ (z * z + z * z1 + z1 * z1) / 12 - area * centroid**2),
        mass=STEEL_DENSITY * area / 10,
    )


def _corners(kind: str, name: str, h: float, *rest: float) -> list[tuple[float, float]]:
    """Anticlockwise, from the foot of the web."""
    if kind == "angle":
        b, x = rest[0], rest[1] / 2
        return [(-x, 0), (x, 0), (x, h - 2 * x), (b - x, h - 2 * x), (b - x, h), (-x, h)]
    x = rest[0] / 2
    if kind == "flat bar":
        return [(-x, 0), (x, 0), (x, h), (-x, h)]
    if kind == "tee":
        b, top = rest[1] / 2, h + rest[2]
        return [(-x, 0), (x, 0), (x, h), (b, h), (b, top), (-b, top), (-b, h), (-x, h)]
    if h not in tables.BULB_FLATS:
        allowed = phrase("one of {heights}", heights=listed(tables.BULB_FLATS))
        raise InputError.about(phrase("The height of {profile}", profile=name), f"{h:g} mm", allowed)
    c, r, _ = tables.BULB_FLATS[h]
    # The bulb's underside leaves the web at 30° through a fillet, and ends in a round tip of the same radius.
    slope = math.radians(30)
    root = h - r - r / math.cos(slope) - (c - r) * math.tan(slope)
    fillet = [(x + r + r * math.cos(a), root - r * math.tan(slope) + r * math.sin(a)) for a in _arc(180, 120)]
    tip = [(x + c - r + r * math.cos(a), h - r + r * math.sin(a)) for a in _arc(-60, 90)]
    return [(-x, 0), (x, 0), *fillet, *tip, (-x, h)]


def _arc(start: float, end: float) -> Array:
    return np.radians(np.linspace(start, end, int(abs(end - start)) // 5 + 1))
