"""Bonjean curves: the area of each section, and its moment, against the height of the water."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Evidence
from handbook.core.variables import NOT_NEGATIVE, Array, Real, Variable
from handbook.hull.cutting import cut
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.bonjean.symbols import HEIGHT, POSITION, SECTION_AREA, SECTION_MOMENT, row
from handbook.hydrostatics.integration import rising

if TYPE_CHECKING:
    import pandas as pd

HALF_BREADTH = Variable("y", "half-breadth", "半宽", "m", NOT_NEGATIVE, decimals=3)
TUNNEL_WIDTH = HALF_BREADTH.called("b_T", "width of tunnel on one side", "单侧隧道宽度")
_STATIONS = 21
_DRAFTS = 41


@dataclass(frozen=True, kw_only=True, eq=False)
class BonjeanCurves(Result):
    """`areas` and `moments` are [station, draft], for both sides of the ship."""

    x: Array = quantity(POSITION)
    drafts: Array = quantity(HEIGHT)
    areas: Array = quantity(SECTION_AREA)
    moments: Array = quantity(SECTION_MOMENT)
    perpendiculars: tuple[float, float]
    closed: bool
    """Whether the last draft covers the whole hull, so that nothing is gained above it."""

    def read(self, levels: Real) -> tuple[Array, Array]:
        """The area and moment at each station, given one height of water or one for each, by straight lines."""
        levels = row(HEIGHT, levels, "levels")
        if len(levels) not in (1, len(self.x)):
            raise InputError.about(
                "levels",
                phrase("{count} heights", count=len(levels)),
                phrase("one height, or {count}", count=len(self.x)),
            )
        levels = np.broadcast_to(levels, self.x.shape)
        first, last = self.drafts[0], self.drafts[-1]
        above = (levels > last + 1e-9) & (not self.closed)
        if (off := np.flatnonzero(above | ((levels < first - 1e-9) & (self.areas[:, 0] > 0)))).size:
            name = phrase("The draft at x = {x}", x=amount(self.x[off[0]], "m"))
            raise InputError.about(
                name,
                amount(levels[off[0]], "m"),
                phrase("on the curves, which run from {first} to {last}", first=amount(first), last=amount(last, "m")),
            )
        areas, moments = (
            np.array([np.interp(level, self.drafts, curve) for level, curve in zip(levels, curves, strict=True)])
            for curves in (self.areas, self.moments)
        )
        return areas, moments

    def to_frame(self) -> pd.DataFrame:
        """A row for each draft of each station."""
        return Result.to_frame(replace(self, x=self.x[:, None]))


@dataclass(frozen=True, kw_only=True, eq=False)
class SectionTable(Result):
    """One station's calculation, a row a waterline. `areas` and `moments` are for both sides."""

    heights: Array = quantity(HEIGHT)
    half_breadths: Array = quantity(HALF_BREADTH)
    tunnel_widths: Array = quantity(TUNNEL_WIDTH)
    areas: Array = quantity(SECTION_AREA)
    moments: Array = quantity(SECTION_MOMENT)


def _heights(values: Real, name: str) -> Array:
    return rising(row(HEIGHT, values, name), name)


def _running(values: Array, heights: Array) -> Array:
    """The integral by trapezoids from the first height to each, along the last axis."""
    layers = (values[..., 1:] + values[..., :-1]) * np.diff(heights) / 2
    return np.concatenate([np.zeros_like(values[..., :1]), np.cumsum(layers, axis=-1)], axis=-1)


def standard_stations(a_hull: Hull) -> Array:
    """Stations 0 to 20, as far as they lie on the hull, and the ends of the hull."""
    (aft, forward), x = a_hull.ends, np.linspace(*a_hull.perpendiculars, _STATIONS)
    near = 1e-6 * a_hull.length_overall
    return np.concatenate([[aft], x[(x > aft + near) & (x < forward - near)], [forward]])


@method("One station by hand", "横剖面面积及面积矩计算", source=YANG.at("§6.2"), evidence=Evidence.CHECKED)
def section_table(*, heights: Real, half_breadths: Real, tunnel_widths: Real = 0.0) -> SectionTable:
    """Area and moment up to each waterline, by trapezoids. Begin at the lowest point of the section.

    `tunnel_widths` is the water that lies inside each half-breadth, on one side of the ship.
    """
    heights, outer = _heights(heights, "heights"), row(HALF_BREADTH, half_breadths, "half_breadths")
    tunnel = row(TUNNEL_WIDTH, tunnel_widths, "tunnel_widths")
    tunnel = np.full_like(heights, tunnel[0]) if len(tunnel) == 1 else tunnel
    for name, values in (("half_breadths", outer), ("tunnel_widths", tunnel)):
        if len(values) != len(heights):
            raise InputError.about(
                name,
                phrase("{count} long", count=len(values)),
                phrase("{count} values, one for each height", count=len(heights)),
            )
    if (wide := np.flatnonzero(tunnel > outer)).size:
        allowed = phrase("at most the half-breadth of {half_breadth}", half_breadth=amount(outer[wide[0]], "m"))
        raise InputError.about(f"tunnel_widths[{wide[0]}]", amount(tunnel[wide[0]], "m"), allowed)
    breadths = 2 * (outer - tunnel)
    areas, moments = _running(breadths, heights), _running(breadths * heights, heights)
    return SectionTable(heights=heights, half_breadths=outer, tunnel_widths=tunnel, areas=areas, moments=moments)


@method("Bonjean curves", "邦戎曲线", source=FIRST_PRINCIPLES.at(), evidence=Evidence.CHECKED)
def bonjean_curves(a_hull: Hull, *, drafts: Real = None, x: Real = None) -> BonjeanCurves:
    """The area of each section, and its moment about the baseline, up to each draft.

    By default at stations 0 to 20 and the ends of the hull, in 40 steps from its lowest point to its highest.
    """
    require_hull(a_hull)
    drafts = np.linspace(a_hull.bottom, a_hull.top, _DRAFTS) if drafts is None else _heights(drafts, "drafts")
    x = standard_stations(a_hull) if x is None else rising(row(POSITION, x, "x"))
    immersed = cut(a_hull, draft=drafts)
    return BonjeanCurves(
        x=x,
        drafts=drafts,
        areas=immersed.at(x, immersed.areas).T,
        moments=immersed.at(x, immersed.moments_z).T,
        perpendiculars=a_hull.perpendiculars,
        closed=bool(drafts[-1] >= a_hull.top),
    )


@method("Bonjean curves from a table", "由面积表求邦戎曲线", source=FIRST_PRINCIPLES.at(), evidence=Evidence.CHECKED)
def tabulated_bonjean_curves(*, x: Real, drafts: Real, areas: Real, perpendiculars: Real = None) -> BonjeanCurves:
    """From printed `areas[station, draft]`, which start from nothing at the first draft.

    Each layer's area is put at its middle height to give the moments. The perpendiculars are the first and last
    stations, unless they are given.
    """
    x, drafts = rising(row(POSITION, x, "x")), _heights(drafts, "drafts")
    areas = np.array(SECTION_AREA.accept(areas, "areas"))
    if areas.shape != (shape := (len(x), len(drafts))):
        raise InputError.about(
            "areas",
            phrase("of shape {shape}", shape=areas.shape),
            phrase("{shape}: one row for each station and one column for each draft", shape=shape),
        )
    if (wet := np.flatnonzero(areas[:, 0])).size:
        raise InputError.about(f"areas[{wet[0]}, 0]", amount(areas[wet[0], 0], "m²"), phrase("0: begin at the keel"))
    if len(falls := np.argwhere(np.diff(areas) < -1e-12 * areas.max())):
        station, below = falls[0]
        allowed = phrase("at least the {area} at the draft below", area=amount(areas[station, below], "m²"))
        raise InputError.about(f"areas[{station}, {below + 1}]", amount(areas[station, below + 1], "m²"), allowed)
    ends = x[[0, -1]] if perpendiculars is None else rising(perpendiculars, "perpendiculars")
    if len(ends) != 2:
        raise InputError.about(
            "perpendiculars", phrase("{count} positions", count=len(ends)), phrase("two, the aft one first")
        )
    moments = areas * drafts - _running(areas, drafts)
    return BonjeanCurves(
        x=x, drafts=drafts, areas=areas, moments=moments, perpendiculars=(float(ends[0]), float(ends[1])), closed=False
    )
