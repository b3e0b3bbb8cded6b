"""Volume and the centre of buoyancy, by adding up waterplanes from the keel."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Evidence
from handbook.core.variables import Array, Real
from handbook.hull.cutting import WATER_LEVEL, ratio
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.curves import longitudinal_metacentric_radius, metacentre_height, metacentric_radius
from handbook.hydrostatics.integration import RULE, ordinates_for, rising, whole
from handbook.hydrostatics.particulars import BM, BML, KB, KM, LCB, LCF, VOLUME, WATERPLANE_AREA
from handbook.hydrostatics.waterplane import DIVISIONS, WaterplaneTable, require_draft, waterplane_table

LAYERS = DIVISIONS.called("m", "divisions of the draft", "吃水等分数")


@dataclass(frozen=True, kw_only=True, eq=False)
class DisplacementTable(Result):
    """A value for each draft. At the first, with no volume, the centre of buoyancy is that of the waterplane."""

    draft: Array = quantity(WATER_LEVEL)
    waterplane_area: Array = quantity(WATERPLANE_AREA)
    volume: Array = quantity(VOLUME)
    lcb_from_midships: Array = quantity(LCB)
    kb: Array = quantity(KB)
    moment_about_midships: Array = field(repr=False)
    moment_about_baseline: Array = field(repr=False)


@method(
    "Displacement table",
    "排水体积和浮心计算表",
    source=YANG.at("(6.1), (6.4), (6.5)"),
    evidence=Evidence.REPRODUCED,
    drafts=WATER_LEVEL,
    waterplane_areas=WATERPLANE_AREA,
    lcf=LCF,
)
def displacement_table(*, drafts: Real, waterplane_areas: Real, lcf: Real = 0.0) -> DisplacementTable:
    """Running sums by the trapezoid rule (变上限积分), from the keel up. `lcf` is forward of midships."""
    drafts = rising(drafts, "drafts")
    if np.shape(waterplane_areas) != drafts.shape or np.ndim(lcf) > 1:
        raise InputError(
            Message(
                "hydrostatics.lengths_differ",
                "waterplane_areas and lcf must each have {count} values, one for each draft.",
                count=len(drafts),
            )
        )
    ordinates = waterplane_areas * np.array([np.ones_like(drafts), np.broadcast_to(lcf, drafts.shape), drafts])
    layers = np.diff(drafts) * (ordinates[:, 1:] + ordinates[:, :-1]) / 2
    volume, about_midships, about_baseline = np.pad(layers.cumsum(axis=1), ((0, 0), (1, 0)))
    return DisplacementTable(
        draft=drafts,
        waterplane_area=waterplane_areas,
        volume=volume,
        lcb_from_midships=ratio(about_midships, volume, lcf),
        kb=ratio(about_baseline, volume, drafts),
        moment_about_midships=about_midships,
        moment_about_baseline=about_baseline,
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class HandHydrostatics(Result):
    """The fields are named as those of `Hydrostatics`. `weights` integrate the `waterplanes` over the draft."""

    volume: float = quantity(VOLUME)
    lcb_from_midships: float = quantity(LCB)
    kb: float = quantity(KB)
    waterplane_area: float = quantity(WATERPLANE_AREA)
    lcf_from_midships: float = quantity(LCF)
    bm: float = quantity(BM)
    km: float = quantity(KM)
    bml: float = quantity(BML)
    waterplanes: tuple[WaterplaneTable, ...] = field(repr=False)
    weights: Array = field(repr=False)


@method(
    "Hydrostatics by hand",
    "静水力表格计算",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    draft=WATER_LEVEL,
    rule=RULE,
    divisions=DIVISIONS,
    layers=LAYERS,
)
def hydrostatics_by_hand(
    a_hull: Hull,
    *,
    draft: float,
    rule: str = "trapezoid",
    divisions: int = 20,
    layers: int = 6,
    correct_ends: bool = True,
    deduct_tunnels: bool = True,
) -> HandHydrostatics:
    """A calculation table for each waterplane, and the same rule again from the keel to the draft."""
    require_draft(require_hull(a_hull), draft)
    if draft - a_hull.bottom < 1e-6 * (a_hull.top - a_hull.bottom):
        raise InputError.about(
            "draft", amount(draft, "m"), phrase("above the keel, at {bottom}", bottom=amount(a_hull.bottom, "m"))
        )
    heights, weights = ordinates_for(rule, a_hull.bottom, draft, whole(layers, "layers"))
    options = {"rule": rule, "divisions": divisions, "correct_ends": correct_ends, "deduct_tunnels": deduct_tunnels}
    top = waterplane_table(a_hull, draft=draft, **options)
    with unrecorded():
        waterplanes = tuple(top if z == draft else waterplane_table(a_hull, draft=z, **options) for z in heights)
    volumes = weights * [each.area for each in waterplanes]
    if not (volume := float(volumes.sum())) > 0:
        raise InputError(
            Message(
                "hydrostatics.no_station_immersed",
                "No station meets the hull below {draft}. Use more divisions.",
                draft=amount(draft, "m"),
            )
        )
    kb = float(volumes @ heights / volume)
    bm = metacentric_radius(transverse_inertia=top.transverse_inertia, volume=volume)
    return HandHydrostatics(
        volume=volume,
        lcb_from_midships=float(volumes @ [each.lcf_from_midships for each in waterplanes] / volume),
        kb=kb,
        waterplane_area=top.area,
        lcf_from_midships=top.lcf_from_midships,
        bm=bm,
        km=metacentre_height(kb=kb, bm=bm),
        bml=longitudinal_metacentric_radius(longitudinal_inertia=top.longitudinal_inertia, volume=volume),
        waterplanes=waterplanes,
        weights=weights,
    )
