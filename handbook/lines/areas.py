"""The sectional area curve, of a hull or through given areas, measured by the hull's kernel."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DRAFT, PRISMATIC_COEFFICIENT, VOLUME
from handbook.core.variables import Array, Real
from handbook.hull import Hull, cut
from handbook.hull.geometry import require_hull
from handbook.hydrostatics.particulars import hydrostatics
from handbook.lines import symbols

# A station within this fraction of the greatest area belongs to the parallel body.
_PARALLEL = 1e-3


@dataclass(frozen=True, kw_only=True, eq=False)
class AreaCurve(Result):
    """`x` and `areas` trace the faired curve through `stations` and `station_areas`, in the hull's own x.

    The parallel body ends at stations. Where it lies wholly on one side of midships, one of its lengths is negative.
    `body` floats at `draft` with these areas: it is the hull, or a wall-sided stand-in for given areas.
    """

    volume: float = quantity(VOLUME)
    midship_area: float = quantity(symbols.MIDSHIP_AREA)
    prismatic_coefficient: float = quantity(PRISMATIC_COEFFICIENT.rounded(4))
    aft_prismatic: float = quantity(symbols.AFT_PRISMATIC)
    fore_prismatic: float = quantity(symbols.FORE_PRISMATIC)
    lcb_from_midships: float = quantity(symbols.LCB_FROM_MIDSHIPS)
    parallel_aft: float = quantity(symbols.PARALLEL_AFT)
    parallel_forward: float = quantity(symbols.PARALLEL_FORWARD)
    perpendiculars: tuple[float, float]
    x: Array = field(repr=False)
    areas: Array = field(repr=False)
    stations: Array = field(repr=False)
    station_areas: Array = field(repr=False)
    body: Hull = field(repr=False)
    draft: float = field(repr=False)


def floating_draft(a_hull: Hull, draft: float | None) -> float:
    """The given draft or the hull's design draft, which must lie between keel and deck."""
    draft = a_hull.design_draft if draft is None else DRAFT.accept_one(draft, "draft")
    if draft is None:
        raise InputError(Message("lines.no_design_draft", "The hull states no design draft. Give one with draft=."))
    if not a_hull.bottom < draft <= a_hull.top:
        allowed = phrase(
            "above the keel at {bottom} and at most {top}",
            bottom=amount(a_hull.bottom, "m"),
            top=amount(a_hull.top, "m"),
        )
        raise InputError.about("draft", amount(draft, "m"), allowed)
    return draft


def parallel_body(areas: Array) -> tuple[int, int]:
    """The first and last of the stations around the greatest area that have that area too."""
    smaller, peak = np.flatnonzero(areas < (1 - _PARALLEL) * areas.max()), areas.argmax()
    return int(smaller[smaller < peak].max(initial=-1)) + 1, int(smaller[smaller > peak].min(initial=len(areas))) - 1


def measured(body: Hull, draft: float) -> AreaCurve:
    whole, immersed = hydrostatics(body, draft=draft), cut(body, draft=draft)
    if not whole.midship_area > 0:
        raise InputError(
            Message("lines.nothing_amidships", "Nothing is immersed amidships, so there is no prismatic coefficient.")
        )
    # At a step the kernel has two sections, and each station takes its own.
    second = np.append(False, np.diff(body.stations) == 0)
    station_areas = immersed.areas[np.searchsorted(immersed.x, body.stations - 1e-9 * body.lpp) + second]
    first, last = parallel_body(station_areas)
    aft_share = float(cut(body.part(x=(None, body.midships)), draft=draft).volume) / whole.volume
    return AreaCurve(
        volume=whole.volume,
        midship_area=whole.midship_area,
        prismatic_coefficient=whole.prismatic_coefficient,
        aft_prismatic=2 * whole.prismatic_coefficient * aft_share,
        fore_prismatic=2 * whole.prismatic_coefficient * (1 - aft_share),
        lcb_from_midships=whole.lcb_from_midships,
        parallel_aft=float(body.midships - body.stations[first]),
        parallel_forward=float(body.stations[last] - body.midships),
        perpendiculars=body.perpendiculars,
        x=immersed.x,
        areas=immersed.areas,
        stations=body.stations,
        station_areas=station_areas,
        body=body,
        draft=draft,
    )


@method(
    "Sectional area curve of a hull",
    "横剖面面积曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    draft=DRAFT,
)
def area_curve(a_hull: Hull, *, draft: float | None = None) -> AreaCurve:
    """The immersed area of each section, at the design draft unless another is given.

    The prismatic coefficient is the one that `hydrostatics` gives, on the area amidships.
    """
    return measured(a_hull, floating_draft(require_hull(a_hull), draft))


@method(
    "Sectional area curve through given areas",
    "由各站面积作横剖面面积曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
)
def area_curve_through(
    *, x: Real, areas: Real, perpendiculars: tuple[float, float] | None = None, fair: bool = True
) -> AreaCurve:
    """A fair curve through the areas at stations `x`, or straight lines with `fair=False`.

    The perpendiculars are at the first and last stations unless they are given.
    """
    x, areas = symbols.POSITION.accept(x, "x"), symbols.SECTION_AREA.accept(areas, "areas")
    if np.ndim(x) != 1 or np.shape(x) != np.shape(areas) or len(x) < 2:
        raise InputError(
            Message("lines.lengths_differ", "x and areas must be lists of the same length, with at least two stations.")
        )
    if not areas.any():
        raise InputError(Message("lines.no_volume", "The areas are all zero, so they enclose no volume."))
    sections = [[(area / 2, 0.0), (area / 2, 2.0)] for area in areas]
    body = Hull.from_sections(x, sections, fair=fair)
    return measured(body.described(perpendiculars=body.ends if perpendiculars is None else perpendiculars), 1.0)
