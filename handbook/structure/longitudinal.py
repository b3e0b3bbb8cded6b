"""Shear force, bending moment, stress and deflection from the curves of weight and buoyancy.

Both curves are made of polynomial pieces, which are integrated exactly. A load is positive downwards and is summed
from the stern, so a hogging moment is positive, as in the CCS rules.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, message_of, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, DISPLACEMENT
from handbook.core.variables import ANY, NOT_NEGATIVE, Array, Real, Variable
from handbook.hull.cutting import TRIM
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics import Buoyancy, RegularWave, balanced_buoyancy, buoyancy_curve
from handbook.hydrostatics.bonjean.symbols import DRAFT_AFT, DRAFT_AMIDSHIPS, DRAFT_FORWARD
from handbook.structure.section import SectionProperties, require_section
from handbook.structure.steel import YOUNGS_MODULUS
from handbook.structure.symbols import MODULUS, MOMENT, SHEAR, STRESS
from handbook.structure.weight_curve import Load

MOST_LOADS = 1000
CLOSURE = Variable("", "left over at the bow, as a share of the peak", "首端不封闭值", "", NOT_NEGATIVE, decimals=3)
DEFLECTION = Variable("f", "greatest deflection, hogging positive", "最大挠度", "m", ANY, decimals=1).in_unit("mm")
_POINTS = 401
# How far a stated waterline may be from balance: as a share of the weight, and of the length.
_WEIGHT_SLACK, _CENTRE_SLACK = 0.005, 0.001


class _Pieces(NamedTuple):
    """Tonnes per metre as c0 + c1 s + c2 s², where s runs from `start` for `length`."""

    start: Array
    length: Array
    coefficients: Array

    def at(self, x: Array) -> Array:
        """For each piece: its value at x, its weight aft of x, and that weight's moment about x."""
        reach = x - self.start
        s = np.clip(reach, 0, self.length)
        c0, c1, c2 = self.coefficients
        weight = s * (c0 + s * (c1 / 2 + s * c2 / 3))
        moment = s * s * (c0 / 2 + s * (c1 / 6 + s * c2 / 12)) + weight * (reach - s)
        return np.stack([(np.abs(reach - s) < 1e-11) * (c0 + s * (c1 + s * c2)), weight, moment])

    def overlapping(self, x: Array) -> Array:
        """The same three for the whole curve."""
        return self.at(x[:, None]).sum(axis=2)

    def end_to_end(self, x: Array) -> Array:
        """As `overlapping`, at far less cost, for pieces that follow one another."""
        ends = self.start + self.length
        _, weights, moments = self.at(ends)
        index = np.clip(np.searchsorted(self.start, x, "right") - 1, 0, None)
        aft, about_origin = (np.r_[0, np.cumsum(each)][index] for each in (weights, moments - weights * ends))
        own = _Pieces(self.start[index], self.length[index], self.coefficients[:, index]).at(x)
        return own + np.stack([np.zeros_like(x), aft, about_origin + aft * x])


def _weight_pieces(loads: list[Load]) -> _Pieces:
    aft, forward, first, last = np.array([load.trapezoid for load in loads]).T
    return _Pieces(aft, forward - aft, np.stack([first, (last - first) / (forward - aft), np.zeros(len(loads))]))


def _buoyancy_pieces(floating: Buoyancy) -> _Pieces:
    """The parabolas of the kernel's own Simpson panels, so that the curve has exactly the balanced area and centre."""
    x, curve = floating.x, floating.per_metre
    spans = x[2:] - x[:-2]
    first = np.flatnonzero(np.isclose(floating.weights[1:-1], 2 * spans / 3, rtol=1e-6, atol=0) & (spans > 0))
    aft, middle, forward, span = curve[first], curve[first + 1], curve[first + 2], spans[first]
    slope, bend = (4 * middle - 3 * aft - forward) / span, 2 * (aft + forward - 2 * middle) / span**2
    return _Pieces(x[first], span, np.stack([aft, slope, bend]))


def _on_board(a_hull: Hull, given: Iterable[Load]) -> list[Load]:
    if not isinstance(given, Iterable):
        raise InputError.about("loads", quoted(given), phrase("a list of Load"))
    loads = list(islice(given, MOST_LOADS + 1))
    if len(loads) > MOST_LOADS:
        raise InputError(
            Message(
                "structure.too_many_loads",
                "There are more than {most} loads, which is the most that is taken.",
                most=MOST_LOADS,
            )
        )
    aft, forward = a_hull.ends
    for number, load in enumerate(loads, start=1):
        if not isinstance(load, Load):
            raise InputError.about(phrase("Load {number}", number=number), quoted(load), phrase("a Load"))
        if load.aft < aft - 0.001 or load.forward > forward + 0.001:
            raise InputError(
                Message(
                    "structure.load_outside_hull",
                    "{load} runs from {aft} to {forward}, outside the hull, which runs from {hull_aft} to "
                    "{hull_forward}. Measure both from the same origin.",
                    load=load.label,
                    aft=amount(load.aft),
                    forward=amount(load.forward, "m"),
                    hull_aft=amount(aft),
                    hull_forward=amount(forward, "m"),
                )
            )
    if not any(load.weight for load in loads):
        raise InputError(Message("structure.no_weight", "The ship has no weight: give at least one load."))
    return loads


def _unbalanced(loads: list[Load], a_hull: Hull, reason: str, *, in_trim: bool) -> InputError:
    if in_trim:
        lean = sum(load.weight * (load.centre - a_hull.midships) for load in loads)
        most = max(loads, key=lambda load: lean * load.weight * (load.centre - a_hull.midships))
    else:
        most = max(loads, key=lambda load: load.weight)
    load = {"load": most.label, "weight": amount(most.weight, "t"), "centre": amount(most.centre, "m")}
    culprit = (
        phrase("The load that trims the ship most is {load}, {weight} at {centre}.", **load)
        if in_trim
        else phrase("The load that weighs most is {load}, {weight} at {centre}.", **load)
    )
    return InputError(
        Message(
            "structure.not_in_balance", "The ship is not in balance: {reason} {culprit}", reason=reason, culprit=culprit
        )
    )


def _afloat(
    a_hull: Hull, loads: list[Load], wave: RegularWave | None, density: float, draft: float | None, trim: float | None
) -> Buoyancy:
    weight = math.fsum(load.weight for load in loads)
    lcg = math.fsum(load.weight * load.centre for load in loads) / weight
    if draft is None:
        if trim is not None:
            raise InputError(
                Message(
                    "structure.trim_without_draft",
                    "trim was given without a draft. Give both, or neither to have them calculated.",
                )
            )
        if weight >= density * a_hull.volume:
            reason: str = phrase(
                "it weighs {weight}, and sinks at {most}.",
                weight=amount(weight, "t"),
                most=amount(density * a_hull.volume, "t"),
            )
            raise _unbalanced(loads, a_hull, reason, in_trim=False)
        try:
            return balanced_buoyancy(a_hull, displacement=weight, lcg=lcg, wave=wave, density=density)
        except InputError as error:
            if error.values.get("name") != "lcg":
                raise
            raise _unbalanced(loads, a_hull, message_of(error), in_trim=True) from None
    held = buoyancy_curve(a_hull, draft=draft, trim=trim or 0.0, wave=wave, density=density)
    if abs(held.displacement - weight) > _WEIGHT_SLACK * weight:
        reason = phrase(
            "it weighs {weight}, but displaces {displacement} at this waterline.",
            weight=amount(weight, "t"),
            displacement=amount(held.displacement, "t"),
        )
        raise _unbalanced(loads, a_hull, reason, in_trim=False)
    if abs(held.lcb - lcg) > _CENTRE_SLACK * a_hull.lpp:
        reason = phrase(
            "its weight acts at {lcg}, but its buoyancy at {lcb}.", lcg=amount(lcg, "m"), lcb=amount(held.lcb, "m")
        )
        raise _unbalanced(loads, a_hull, reason, in_trim=True)
    return held


@dataclass(frozen=True, kw_only=True, eq=False)
class LongitudinalStrength(Result):
    """`hogging` is at least 0 and `sagging` at most 0. The closures are from before the linear correction."""

    displacement: float = quantity(DISPLACEMENT.rounded(1))
    draft_aft: float = quantity(DRAFT_AFT)
    draft_forward: float = quantity(DRAFT_FORWARD)
    hogging: float = quantity(MOMENT.called("M_hog", "greatest hogging moment", "最大中拱弯矩"))
    sagging: float = quantity(MOMENT.called("M_sag", "greatest sagging moment", "最大中垂弯矩"))
    greatest_shear: float = quantity(SHEAR.called("F_max", "greatest shear force", "最大剪力"))
    shear_closure: float = quantity(CLOSURE.called("δF", "shear left at the bow, of its peak").in_unit("%"))
    moment_closure: float = quantity(CLOSURE.called("δM", "moment left at the bow, of its peak").in_unit("%"))
    x: Array = field(repr=False)
    """From the hull's origin. Each step in the weight curve has a point just to either side."""
    weight: Array = field(repr=False)
    buoyancy: Array = field(repr=False)
    """In t/m, as `weight` is."""
    shear: Array = field(repr=False)
    moment: Array = field(repr=False)
    floating: Buoyancy = field(repr=False)

    @property
    def greatest_moment(self) -> float:
        """Hogging or sagging, whichever is larger, with its sign."""
        return max(self.hogging, self.sagging, key=abs)


@method(
    "Shear force and bending moment",
    "剪力与弯矩曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    density=DENSITY,
    draft=DRAFT_AMIDSHIPS,
    trim=TRIM,
)
def longitudinal_strength(
    a_hull: Hull,
    loads: Iterable[Load],
    *,
    wave: RegularWave | None = None,
    density: float = 1.0,
    draft: float | None = None,
    trim: float | None = None,
) -> LongitudinalStrength:
    """The ship sinks and trims until it carries the loads, in still water or on a wave.

    A `draft` and `trim` hold it at a known waterline instead. It must then be in balance to 0.5 % of its weight
    and 0.1 % of its length, and what is left over at the bow is taken off in proportion to the length.
    """
    on_board = _on_board(require_hull(a_hull), loads)
    floating = _afloat(a_hull, on_board, wave, density, draft, trim)
    weight, buoyancy = _weight_pieces(on_board), _buoyancy_pieces(floating)
    steps = np.concatenate([weight.start, weight.start + weight.length])
    aft, forward = min(a_hull.ends[0], steps.min()), max(a_hull.ends[1], steps.max())
    beside = 1e-8 * (forward - aft)
    points = np.concatenate([np.linspace(aft, forward, _POINTS), steps - beside, steps + beside])
    # On a step itself, the loads to both sides of it would be counted.
    x = np.unique(np.clip(points, aft, forward))
    x = x[(np.abs(x[:, None] - steps).min(axis=1) > beside / 2) | (x == aft) | (x == forward)]

    down, up = weight.overlapping(x), buoyancy.end_to_end(x)
    curves = GRAVITY * (down - up)[1:]
    # A ship whose weight matches its buoyancy all along has no peaks but rounding errors.
    least = 1e-5 * GRAVITY * floating.displacement * np.array([1, forward - aft])
    closures = np.abs(curves[:, -1]) / np.maximum(np.abs(curves).max(axis=1), least)
    shear, moment = curves - curves[:, -1:] * (x - aft) / (forward - aft)
    return LongitudinalStrength(
        displacement=floating.displacement,
        draft_aft=floating.draft_aft,
        draft_forward=floating.draft_forward,
        hogging=float(moment.max()),
        sagging=float(moment.min()),
        greatest_shear=float(np.abs(shear).max()),
        shear_closure=float(closures[0]),
        moment_closure=float(closures[1]),
        x=x,
        weight=down[0],
        buoyancy=np.maximum(up[0], 0),
        shear=shear,
        moment=moment,
        floating=floating,
    )


@formula(
    "Bending stress in the hull",
    "总纵弯曲应力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=STRESS,
    moment=MOMENT,
    modulus=MODULUS,
)
def girder_stress(*, moment: Real, modulus: Real) -> Real:
    """The 10 comes from the units. A hogging moment stretches the deck and compresses the bottom."""
    return 10 * moment / modulus


@dataclass(frozen=True, kw_only=True, eq=False)
class GirderResponse(Result):
    """The stresses are under the greatest moment, with tension positive."""

    deck_stress: float = quantity(STRESS.called("σ_d", "stress in the deck", "甲板应力"))
    keel_stress: float = quantity(STRESS.called("σ_b", "stress in the bottom", "船底应力"))
    top_stress: float = quantity(STRESS.called("σ_t", "stress at the highest point", "最高点应力"))
    greatest_deflection: float = quantity(DEFLECTION)
    deflection: Array = field(repr=False)
    """At each x of the strength curves, upwards from the line through the ends."""


@method(
    "Stress and deflection of the hull",
    "船体应力与挠度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
)
def girder_response(strength: LongitudinalStrength, section: SectionProperties) -> GirderResponse:
    """The midship section is taken to run from end to end. Shear would add a little more deflection."""
    if not isinstance(strength, LongitudinalStrength):
        raise InputError.about("strength", quoted(strength), phrase("the result of longitudinal_strength"))
    x, moment = strength.x, strength.greatest_moment
    curve = -strength.moment / (1000 * YOUNGS_MODULUS * require_section(section).inertia)
    for _ in range(2):
        curve = np.concatenate([[0], np.cumsum((curve[1:] + curve[:-1]) / 2 * np.diff(x))])
    curve -= curve[-1] * (x - x[0]) / (x[-1] - x[0])
    return GirderResponse(
        deck_stress=girder_stress(moment=moment, modulus=section.deck_modulus),
        keel_stress=-girder_stress(moment=moment, modulus=section.keel_modulus),
        top_stress=girder_stress(moment=moment, modulus=section.top_modulus),
        greatest_deflection=float(curve[np.abs(curve).argmax()]),
        deflection=curve,
    )
