"""The hydrostatic particulars of an upright hull, from the kernel's cut."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook.core import symbols
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, NOT_NEGATIVE, Array, Real, Variable
from handbook.hull.cutting import TRIM, WATER_LEVEL, Cut, cut, ratio
from handbook.hull.geometry import Hull, require_hull

VOLUME = replace(symbols.VOLUME, possible=NOT_NEGATIVE)
DISPLACEMENT = replace(symbols.DISPLACEMENT, possible=NOT_NEGATIVE)
LCB_FROM_ORIGIN = Variable("LCB", "centre of buoyancy from the origin", "浮心纵向坐标", "m", ANY, decimals=3)
LCF_FROM_ORIGIN = LCB_FROM_ORIGIN.called("LCF", "centre of flotation from the origin", "漂心纵向坐标")
LCB = symbols.LCB.rounded(3)
LCF = LCB.called("LCF", "centre of flotation forward of midships", "漂心纵向位置")
KB = replace(symbols.KB, possible=ANY, decimals=3)
KM = KB.called("KM", "metacentre above the baseline", "横稳心高度")
KML = KB.called("KM_L", "longitudinal metacentre above the baseline", "纵稳心高度").rounded(2)
BM = replace(symbols.BM, possible=NOT_NEGATIVE, decimals=3)
BML = BM.called("BM_L", "longitudinal metacentric radius", "纵稳心半径").rounded(2)
WATERPLANE_AREA = Variable("A_W", "waterplane area", "水线面面积", "m²", NOT_NEGATIVE)
MIDSHIP_AREA = WATERPLANE_AREA.called("A_M", "midship area", "中剖面面积")
WETTED_SURFACE = WATERPLANE_AREA.called("S", "wetted surface", "湿表面积")
TPC = Variable("TPC", "mass to sink one centimetre", "每厘米吃水吨数", "t/cm", NOT_NEGATIVE)
MTC = Variable("MTC", "moment to trim one centimetre", "每厘米纵倾力矩", "t·m/cm", NOT_NEGATIVE)
WATERLINE_LENGTH = replace(symbols.LENGTH_WATERLINE, possible=NOT_NEGATIVE)
WATERLINE_BEAM = WATERLINE_LENGTH.called("B_WL", "waterline beam", "水线宽")

# Of the hull's height: how far above the keel the waterplane "at the keel" is taken.
_FILM = 1e-9


@dataclass(frozen=True, kw_only=True)
class Hydrostatics(Result):
    """`lcb` and `lcf` are from the hull's own origin of x.

    The coefficients use the waterline beam, the draft above the keel amidships, and the length between
    perpendiculars if the hull states them, or else the waterline length. `mtc` takes BML for GML.
    With nothing immersed the radii and coefficients have no value, and are given as 0.
    """

    draft: Real = quantity(WATER_LEVEL)
    trim: Real = quantity(TRIM)
    volume: Real = quantity(VOLUME)
    displacement: Real = quantity(DISPLACEMENT)
    lcb: Real = quantity(LCB_FROM_ORIGIN)
    lcb_from_midships: Real = quantity(LCB)
    kb: Real = quantity(KB)
    waterplane_area: Real = quantity(WATERPLANE_AREA)
    lcf: Real = quantity(LCF_FROM_ORIGIN)
    lcf_from_midships: Real = quantity(LCF)
    tpc: Real = quantity(TPC)
    bm: Real = quantity(BM)
    km: Real = quantity(KM)
    bml: Real = quantity(BML)
    kml: Real = quantity(KML)
    mtc: Real = quantity(MTC)
    block_coefficient: Real = quantity(symbols.BLOCK_COEFFICIENT)
    prismatic_coefficient: Real = quantity(symbols.PRISMATIC_COEFFICIENT)
    midship_coefficient: Real = quantity(symbols.MIDSHIP_COEFFICIENT)
    waterplane_coefficient: Real = quantity(symbols.WATERPLANE_COEFFICIENT)
    waterline_length: Real = quantity(WATERLINE_LENGTH)
    waterline_beam: Real = quantity(WATERLINE_BEAM)
    midship_area: Real = quantity(MIDSHIP_AREA)
    wetted_surface: Real = quantity(WETTED_SURFACE)


def _waterline_length(a_hull: Hull, immersed: Cut) -> Array:
    """Each end lies between the last section with a waterline and the next, where the keel leaves the water."""
    x, afloat = immersed.x, immersed.breadths > 0
    depths = immersed.levels - a_hull.profile[:, 1]
    ends = []
    for last, outwards in ((afloat.argmax(axis=-1), -1), (len(x) - 1 - afloat[..., ::-1].argmax(axis=-1), 1)):
        beyond = np.clip(last + outwards, 0, len(x) - 1)
        inner, outer = (np.take_along_axis(depths, each[..., None], axis=-1)[..., 0] for each in (last, beyond))
        ends.append(x[last] + (x[beyond] - x[last]) * ratio(inner, inner - np.minimum(outer, 0), 1.0))
    return np.where(afloat.any(axis=-1), ends[1] - ends[0], 0.0)


def _warn_if_deck_is_under(a_hull: Hull, draft: Array, trim: Array) -> None:
    x, _, z = a_hull.deck_edge.T
    over = draft[..., None] + trim[..., None] * (x - a_hull.midships) / a_hull.lpp - z
    under = over.max(axis=-1, initial=0) > _FILM * (a_hull.top - a_hull.bottom)
    if under.any():
        warn(
            Message(
                "hydrostatics.deck_under_water",
                "At a draft of {draft} the water is above the deck edge. The hull is taken as closed and "
                "watertight at its deck, with nothing above it.",
                draft=amount(draft[under].min(), "m"),
            )
        )


@method(
    "Hydrostatic particulars",
    "静水力要素",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    draft=WATER_LEVEL,
    density=symbols.DENSITY,
    trim=TRIM,
)
def hydrostatics(a_hull: Hull, *, draft: Real, density: Real = 1.0, trim: Real = 0.0) -> Hydrostatics:
    """Volume, centres, waterplane and coefficients at one draft or many.

    The draft is amidships, above the baseline. The trim is the draft forward less the draft aft.
    """
    require_hull(a_hull)
    draft, density, trim = (np.array(each) for each in np.broadcast_arrays(draft, density, trim))
    lowest = min(a_hull.bottom, 0.0)
    if (below := draft + np.abs(trim) / 2 < lowest).any():
        raise InputError.about(
            "draft", amount(draft[below].min(), "m"), phrase("at least {lowest}", lowest=amount(lowest, "m"))
        )
    _warn_if_deck_is_under(a_hull, draft, trim)

    film = _FILM * (a_hull.top - a_hull.bottom)
    at_keel = (trim == 0) & (np.abs(draft - a_hull.bottom) < film)
    immersed = cut(a_hull, draft=np.where(at_keel, a_hull.bottom + film, draft), trim=trim)
    volume = np.where(at_keel, 0.0, immersed.volume)
    area = np.where(at_keel & (immersed.waterplane_area < 1e-6 * a_hull.lpp * a_hull.beam), 0, immersed.waterplane_area)
    lcb: Real = np.where(volume > 0, immersed.lcb, immersed.lcf)
    lcf: Real = np.where(area > 0, immersed.lcf, lcb)
    kb = np.where(volume > 0, immersed.kb, a_hull.bottom)
    bm, bml = ratio(immersed.transverse_inertia, volume), ratio(immersed.longitudinal_inertia, volume)
    midship_area = np.where(volume > 0, immersed.at(a_hull.midships, immersed.areas), 0.0)
    waterline_length = _waterline_length(a_hull, immersed)

    length = np.where(area > 0, waterline_length, a_hull.lpp) if a_hull.stated_perpendiculars is None else a_hull.lpp
    beam = np.where(area > 0, immersed.waterline_beam, a_hull.beam)
    keel = np.interp(a_hull.midships, a_hull.x, a_hull.profile[:, 1])
    height = np.minimum(draft, a_hull.top) - np.where(draft > keel, keel, a_hull.bottom)
    values = {
        "draft": draft,
        "trim": trim,
        "volume": volume,
        "displacement": density * volume,
        "lcb": lcb,
        "lcb_from_midships": lcb - a_hull.midships,
        "kb": kb,
        "waterplane_area": area,
        "lcf": lcf,
        "lcf_from_midships": lcf - a_hull.midships,
        "tpc": density * area / 100,
        "bm": bm,
        "km": kb + bm,
        "bml": bml,
        "kml": kb + bml,
        "mtc": density * immersed.longitudinal_inertia * (area > 0) / (100 * a_hull.lpp),
        "block_coefficient": ratio(volume, length * beam * height),
        "prismatic_coefficient": ratio(volume, length * midship_area),
        "midship_coefficient": ratio(midship_area, beam * height),
        "waterplane_coefficient": ratio(area, length * beam),
        "waterline_length": waterline_length,
        "waterline_beam": immersed.waterline_beam * (area > 0),
        "midship_area": midship_area,
        "wetted_surface": np.where(at_keel, area, immersed.wetted_surface),
    }
    fields: dict[str, Real] = {name: each if draft.ndim else float(each) for name, each in values.items()}
    return Hydrostatics(**fields)
