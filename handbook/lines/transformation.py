"""Slides a parent's sections along its length until it has the wanted prismatic coefficient and centre."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import DRAFT, PRISMATIC_COEFFICIENT
from handbook.core.variables import Array
from handbook.hull import Hull
from handbook.hull.lofting import can_be_station, subdivided, whole_hull, with_sections_moved
from handbook.hydrostatics.particulars import hydrostatics
from handbook.lines import symbols
from handbook.lines.areas import AreaCurve, floating_draft, measured, parallel_body
from handbook.lines.correction import corrected
from handbook.lines.shifts import LACKENBY

_ENDS = (phrase("run"), phrase("entrance"))
# Sections are not crowded closer than this fraction of their old spacing; at zero they would pass each other.
_CLOSEST = 0.05
# A curved shift needs this many intervals in each end, also where two stations describe a straight rake.
_INTERVALS = 8
_NO_LENGTH = 1e-5
_SAME_MIDSHIP = 0.005


@dataclass(frozen=True, kw_only=True, eq=False)
class Transformation(Result):
    """The parent's section at each of `parent_stations` now stands at `stations`.

    `hull` is the new hull, or None if the parent was given as a curve. Overhangs stretch with their ends.
    """

    prismatic_coefficient: float = quantity(PRISMATIC_COEFFICIENT.rounded(4))
    lcb_from_midships: float = quantity(symbols.LCB_FROM_MIDSHIPS)
    aft_prismatic: float = quantity(symbols.AFT_PRISMATIC)
    fore_prismatic: float = quantity(symbols.FORE_PRISMATIC)
    parallel_aft: float = quantity(symbols.PARALLEL_AFT)
    parallel_forward: float = quantity(symbols.PARALLEL_FORWARD)
    parent: AreaCurve = field(repr=False)
    curve: AreaCurve = field(repr=False)
    hull: Hull | None
    parent_stations: Array = field(repr=False)
    stations: Array = field(repr=False)


class _Sliding:
    """With t from 0 at a shoulder to 1 at its perpendicular, a section moves outwards by s (1 − t) + k t (1 − t).

    The unknowns are the two s, or the two k when the new `shoulders` are given. Both are in ship's lengths.
    """

    def __init__(self, parent: AreaCurve, shoulders: Array | None) -> None:
        self.parent, self.length, self.curved = parent, parent.body.lpp, shoulders is not None
        self.first, self.last = parallel_body(parent.station_areas)
        self.shoulders = parent.stations[[self.first, self.last]]
        self.outwards = np.array([-1.0, 1.0])
        self.ends = (parent.perpendiculars - self.shoulders) * self.outwards
        if self.ends.min() <= _NO_LENGTH * self.length:
            raise InputError(
                Message(
                    "lines.parent_without_end",
                    "The parent has no {end}: its greatest section reaches the perpendicular, so sliding sections "
                    "cannot change that body. Choose a parent with shaped ends.",
                    end=_ENDS[self.ends.argmin()],
                )
            )
        self.given = np.zeros(2) if shoulders is None else (shoulders - self.shoulders) * self.outwards
        if problem := self.obstacle(np.zeros(2)):
            raise InputError(
                Message(
                    "lines.impossible_parallel_body", "That parallel body is not possible: {problem}.", problem=problem
                )
            )
        self.dense = [
            np.linspace(parent.x[0], self.shoulders[0], 200),
            np.linspace(self.shoulders[1], parent.x[-1], 200),
        ]
        self.areas = np.interp(np.concatenate(self.dense), parent.x, parent.areas)
        self.start = np.array([parent.prismatic_coefficient, parent.lcb_from_midships / self.length])
        self.bias = self.start - self._estimate(np.zeros(2), np.zeros(2))

    def amounts(self, unknowns: Array) -> tuple[Array, Array]:
        return (self.given, unknowns * self.length) if self.curved else (unknowns * self.length, np.zeros(2))

    def moved(self, x: Array, end: int, s: Array, k: Array) -> Array:
        t = (x - self.shoulders[end]) * self.outwards[end] / self.ends[end]
        return x + self.outwards[end] * (1 - t) * (s[end] + k[end] * np.minimum(t, 1))

    def _estimate(self, s: Array, k: Array) -> Array:
        x = np.concatenate([self.moved(each, end, s, k) for end, each in enumerate(self.dense)])
        strips = np.diff(x) * (self.areas[1:] + self.areas[:-1]) / 2
        centre = strips @ (x[1:] + x[:-1]) / 2 / max(strips.sum(), 1e-9 * self.parent.volume)
        return np.array(
            [strips.sum() / self.parent.volume * self.start[0], (centre - self.parent.body.midships) / self.length]
        )

    def estimate(self, unknowns: Array) -> Array:
        return self._estimate(*self.amounts(unknowns)) + self.bias

    def solved(self, aim: Array) -> Array:
        unknowns = np.zeros(2)
        for _ in range(30):
            now = self.estimate(unknowns)
            if np.abs(aim - now).max() < 1e-10:
                break
            slopes = np.column_stack([(self.estimate(unknowns + 1e-6 * each) - now) / 1e-6 for each in np.eye(2)])
            unknowns = np.clip(unknowns + np.linalg.lstsq(slopes, aim - now, rcond=None)[0], -2, 2)
        return unknowns

    def obstacle(self, unknowns: Array) -> str:
        s, k = self.amounts(unknowns)
        if np.ptp(self.shoulders) + s.sum() < -_NO_LENGTH * self.length:
            if self.curved:
                return phrase("its forward end would lie aft of its after end")
            return phrase(
                "it would take {taken} out of a parallel body that is {length} long (Lackenby's method needs none)",
                taken=amount(round(-s.sum(), 2), "m"),
                length=amount(round(np.ptp(self.shoulders), 2), "m"),
            )
        for name, old, new, bend in zip(_ENDS, self.ends, self.ends - s, k, strict=True):
            if new < _CLOSEST * old:
                return phrase("no length would be left for the {end}", end=name)
            if new - abs(bend) < _CLOSEST * old:
                advice = (
                    phrase("lengthen the parallel body at that end")
                    if bend > 0
                    else phrase("shorten the parallel body at that end")
                )
                return phrase("the sections of the {end} would run into each other ({advice})", end=name, advice=advice)
        return ""

    def refusal(self, wanted: Array, aim: Array, problem: str) -> InputError:
        def told(form: Array) -> str:
            return phrase(
                "C_P {prismatic:.3f} with the centre of buoyancy at {lcb:+.2f} m",
                prismatic=form[0],
                lcb=form[1] * self.length,
            )

        start, near, far = self.estimate(np.zeros(2)), 0.0, 1.0
        for _ in range(12):
            half = (near + far) / 2
            near, far = (near, half) if self.obstacle(self.solved(start + half * (aim - start))) else (half, far)
        return InputError(
            Message(
                "lines.out_of_reach",
                "The parent cannot reach {wanted}: {problem}. The nearest that it can reach is about {nearest}.",
                wanted=told(wanted),
                problem=problem,
                nearest=told(start + near * (wanted - start)),
            )
        )

    def stations(self, unknowns: Array) -> tuple[Array, Array]:
        """Where the sections are taken from, and where they go."""
        stations = self.parent.stations
        old = [stations[: self.first + 1], stations[self.last :]]
        if self.curved:
            old = [subdivided(x, np.diff(x) * _INTERVALS / size) for x, size in zip(old, self.ends, strict=True)]
            old = [x[can_be_station(self.parent.body, x)] for x in old]
        new = [self.moved(x, end, *self.amounts(unknowns)) for end, x in enumerate(old)]
        if new[1][0] - new[0][-1] <= _NO_LENGTH * self.length:
            return np.concatenate([old[0], old[1][1:]]), np.concatenate([new[0], new[1][1:]])
        middle = stations[self.first + 1 : self.last]
        spread = np.interp(middle, self.shoulders, [new[0][-1], new[1][0]])
        return np.concatenate([old[0], middle, old[1]]), np.concatenate([new[0], spread, new[1]])


def _parent_curve(parent: Hull | AreaCurve, draft: float | None) -> AreaCurve:
    if isinstance(parent, Hull):
        return measured(parent, floating_draft(whole_hull(parent, "parent"), draft))
    if not isinstance(parent, AreaCurve):
        raise InputError.about("parent", quoted(parent), phrase("a Hull or an AreaCurve"))
    if draft is not None:
        raise InputError(
            Message(
                "lines.draft_of_curve",
                "A sectional area curve is already drawn for one draft. Leave out draft=, or give the hull.",
            )
        )
    return parent


def _transformed(sliding: _Sliding, prismatic: float, lcb: float | None, *, with_hull: bool) -> Transformation:
    parent = sliding.parent
    wanted = np.array([prismatic, sliding.start[1] if lcb is None else lcb / sliding.length])
    if abs(wanted[1]) >= 0.5:
        raise InputError.about(
            "lcb_from_midships", amount(wanted[1] * sliding.length, "m"), phrase("between the perpendiculars")
        )

    def attempt(aim: Array) -> tuple[tuple[Hull, Array, Array, Array], Array]:
        unknowns = sliding.solved(aim)
        if problem := sliding.obstacle(unknowns):
            raise sliding.refusal(wanted, aim, problem)
        old, new = sliding.stations(unknowns)
        body = with_sections_moved(parent.body, old, new)
        found = hydrostatics(body, draft=parent.draft)
        shoulders = sliding.shoulders + sliding.outwards * sliding.amounts(unknowns)[0]
        return (body, old, new, shoulders), np.array([found.prismatic_coefficient, found.lcb_from_midships / body.lpp])

    body, old, new, shoulders = corrected(attempt, wanted, tolerance=1e-5)
    with unrecorded():
        curve = measured(body, parent.draft)
    if abs(change := curve.midship_area / parent.midship_area - 1) > _SAME_MIDSHIP:
        warn(
            Message(
                "lines.midship_area_changes",
                "Another of the parent's sections now stands amidships, and the midship area changes by "
                "{change:+.1f} %. C_P is measured on the new area, so check the volume.",
                change=100 * change,
            )
        )
    return Transformation(
        prismatic_coefficient=curve.prismatic_coefficient,
        lcb_from_midships=curve.lcb_from_midships,
        aft_prismatic=curve.aft_prismatic,
        fore_prismatic=curve.fore_prismatic,
        parallel_aft=float(body.midships - shoulders[0]),
        parallel_forward=float(shoulders[1] - body.midships),
        parent=parent,
        curve=curve,
        hull=body if with_hull else None,
        parent_stations=old,
        stations=new,
    )


@method(
    "The 1 − Cp transformation",
    "1−Cp 法",
    source=YANG.at("§4.2"),
    evidence=Evidence.REPRODUCED,
    single=True,
    prismatic_coefficient=symbols.WANTED_PRISMATIC,
    lcb_from_midships=symbols.LCB_FROM_MIDSHIPS,
    draft=DRAFT,
)
def one_minus_prismatic(
    parent: Hull | AreaCurve,
    *,
    prismatic_coefficient: float,
    lcb_from_midships: float | None = None,
    draft: float | None = None,
) -> Transformation:
    """Stretches or shortens the entrance and the run, at the expense of the parallel body.

    The centre of buoyancy stays where it is unless another is given. A hull floats at its design draft by default.
    """
    sliding = _Sliding(_parent_curve(parent, draft), None)
    return _transformed(sliding, prismatic_coefficient, lcb_from_midships, with_hull=isinstance(parent, Hull))


@method(
    "Lackenby's transformation",
    "莱肯贝法",
    source=LACKENBY.at(),
    evidence=Evidence.DERIVED,
    single=True,
    prismatic_coefficient=symbols.WANTED_PRISMATIC,
    lcb_from_midships=symbols.LCB_FROM_MIDSHIPS,
    parallel_aft=symbols.PARALLEL_AFT,
    parallel_forward=symbols.PARALLEL_FORWARD,
    draft=DRAFT,
)
def lackenby(
    parent: Hull | AreaCurve,
    *,
    prismatic_coefficient: float,
    lcb_from_midships: float | None = None,
    parallel_aft: float | None = None,
    parallel_forward: float | None = None,
    draft: float | None = None,
) -> Transformation:
    """Fills out or fines the entrance and the run, while the parallel body takes the length that you choose.

    The centre of buoyancy and the ends of the parallel body stay where they are unless others are given.
    """
    curve = _parent_curve(parent, draft)
    aft = curve.parallel_aft if parallel_aft is None else parallel_aft
    forward = curve.parallel_forward if parallel_forward is None else parallel_forward
    sliding = _Sliding(curve, curve.body.midships + np.array([-aft, forward]))
    return _transformed(sliding, prismatic_coefficient, lcb_from_midships, with_hull=isinstance(parent, Hull))
