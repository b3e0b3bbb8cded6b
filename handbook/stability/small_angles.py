"""The textbook's table for drafts, trim and list, which takes the waterplane to keep its shape."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Evidence
from handbook.core.symbols import DENSITY, DISPLACEMENT, DRAFT, DRAFT_AFT, DRAFT_FORWARD, LENGTH_PERPENDICULARS
from handbook.core.variables import POSITIVE, Real
from handbook.hull.cutting import HEEL, TRIM, WATER_LEVEL, cut
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics import particulars
from handbook.stability.exact import symbols as exact
from handbook.stability.exact.angles import both_deck_edges, depths_of
from handbook.stability.exact.levers import righting_levers
from handbook.stability.exact.liquids import SlackTank, checked_tanks
from handbook.stability.symbols import FREE_SURFACE_MOMENT, KG, KM, LCG
from handbook.stability.weight_changes import list_tangent

LARGEST_LIST = 10.0
"""Degrees. This book's own limit for a small angle; a low deck edge ends the table sooner."""

LCB, LCF = particulars.LCB, particulars.LCF
KML = KM.called("KM_L", "longitudinal metacentre above the baseline", "纵稳心高度").rounded(2)
GML = KML.called("GM_L", "longitudinal metacentric height", "纵稳性高度")
MTC = replace(particulars.MTC, possible=POSITIVE)
LEVEL_DRAFT = DRAFT.called("d", "draft on an even keel", "平均吃水").rounded(3)
SOLID_GM = exact.GM.called("GM_0", "GM without free surfaces", "未经自由液面修正的初稳性高度")


@formula(
    "Trim from the trimming moment",
    "纵倾值",
    source=YANG.at("table 6.12"),
    evidence=Evidence.REPRODUCED,
    returns=TRIM,
    displacement=DISPLACEMENT,
    lcg=LCG,
    lcb=LCB,
    mtc=MTC,
)
def trim_from_moment(*, displacement: Real, lcg: Real, lcb: Real, mtc: Real) -> Real:
    """Use the LCB of the level ship."""
    return displacement * (lcg - lcb) / (100 * mtc)


@formula(
    "Draft at a place along a trimmed ship",
    "纵倾后的吃水",
    source=YANG.at("table 6.12"),
    evidence=Evidence.REPRODUCED,
    returns=WATER_LEVEL.called("d_x", "draft at that place", "该处吃水"),
    draft=LEVEL_DRAFT,
    trim=TRIM,
    x=LCG.called("x", "place forward of midships", "距船中位置"),
    lcf=LCF,
    length=LENGTH_PERPENDICULARS,
)
def trimmed_draft(*, draft: Real, trim: Real, x: Real, lcf: Real, length: Real) -> Real:
    """The ship trims about the centre of flotation. Each perpendicular is half the length from midships."""
    return draft + trim * (x - lcf) / length


@dataclass(frozen=True, kw_only=True)
class FloatingTable(Result):
    """The rows of the table, with centres from midships. `heel` is None when GM is not positive."""

    level_draft: float = quantity(LEVEL_DRAFT)
    lcb_from_midships: float = quantity(LCB)
    lcf_from_midships: float = quantity(LCF)
    gml: float = quantity(GML)
    mtc: float = quantity(MTC)
    trim: float = quantity(TRIM)
    draft_forward: float = quantity(WATER_LEVEL.called(DRAFT_FORWARD.symbol, DRAFT_FORWARD.name, DRAFT_FORWARD.chinese))
    draft_aft: float = quantity(WATER_LEVEL.called(DRAFT_AFT.symbol, DRAFT_AFT.name, DRAFT_AFT.chinese))
    km: float = quantity(KM)
    gm0: float = quantity(SOLID_GM)
    free_surface_loss: float = quantity(exact.FREE_SURFACE_LOSS)
    gm: float = quantity(exact.GM)
    heel: float | None


@method(
    "Floating position from the hydrostatic curves",
    "浮态及初稳性计算表",
    source=YANG.at("table 6.12"),
    evidence=Evidence.REPRODUCED,
    single=True,
    limits=[
        Requirement("kml", "above the centre of gravity", lambda kml, kg: kml > kg),
        *(
            Requirement(name, "within half the length of midships, from which it is measured", holds)
            for name, holds in {
                "lcg": lambda lcg, length: abs(lcg) < length / 2,
                "lcb": lambda lcb, length: abs(lcb) < length / 2,
                "lcf": lambda lcf, length: abs(lcf) < length / 2,
            }.items()
        ),
    ],
    displacement=DISPLACEMENT,
    lcg=LCG,
    kg=KG,
    tcg=exact.TCG,
    free_surface_moment=FREE_SURFACE_MOMENT,
    length=LENGTH_PERPENDICULARS,
    draft=LEVEL_DRAFT,
    lcb=LCB,
    lcf=LCF,
    km=KM,
    kml=KML,
)
def floating_table(
    *,
    displacement: float,
    lcg: float,
    kg: float,
    length: float,
    draft: float,
    lcb: float,
    lcf: float,
    km: float,
    kml: float,
    tcg: float = 0.0,
    free_surface_moment: float = 0.0,
) -> FloatingTable:
    """`draft`, `lcb`, `lcf`, `km` and `kml` are read from the curves at the displacement. Centres are from midships."""
    mtc = displacement * (kml - kg) / (100 * length)
    trim = trim_from_moment(displacement=displacement, lcg=lcg, lcb=lcb, mtc=mtc)
    forward, aft = (
        trimmed_draft(draft=draft, trim=trim, x=end * length, lcf=lcf, length=length) for end in (0.5, -0.5)
    )
    if min(forward, aft) < 0:
        end = phrase("forward") if forward < 0 else phrase("aft")
        warn(
            Message(
                "stability.table_keel_out",
                "The table lifts the keel out of the water {end}, so it does not hold.",
                end=end,
            )
        )
    loss = free_surface_moment / displacement
    gm, heel = km - kg - loss, None
    if gm > 0:
        heel = math.degrees(math.atan(list_tangent(tcg=tcg, gm=gm)))
        if abs(heel) > LARGEST_LIST:
            warn(
                Message(
                    "stability.table_large_list",
                    "The table gives a list of {heel:.1f}°, which is not a small angle. Use the exact solver.",
                    heel=abs(heel),
                )
            )
    else:
        warn(
            Message(
                "stability.table_unstable",
                "GM is {gm}: the ship cannot stay upright, and the table gives no list. Use the exact solver.",
                gm=amount(gm, "m"),
            )
        )
    return FloatingTable(
        level_draft=draft,
        lcb_from_midships=lcb,
        lcf_from_midships=lcf,
        gml=kml - kg,
        mtc=mtc,
        trim=trim,
        draft_forward=forward,
        draft_aft=aft,
        km=km,
        gm0=km - kg,
        free_surface_loss=loss,
        gm=gm,
        heel=heel,
    )


def _surface_moment(tank: SlackTank) -> float:
    space = tank.space
    level = righting_levers(space, displacement=tank.volume, lcg=space.midships, kg=0, heel=0, trim=0).draft
    return tank.density * cut(space, draft=level).transverse_inertia


@method(
    "Floating position of a hull by the small-angle table",
    "按初稳性公式计算浮态",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    displacement=DISPLACEMENT,
    lcg=exact.LCG,
    kg=KG,
    density=DENSITY,
    tcg=exact.TCG,
)
def small_angle_position(
    a_hull: Hull,
    *,
    displacement: float,
    lcg: float,
    kg: float,
    density: float = 1.0,
    tcg: float = 0.0,
    tanks: Sequence[SlackTank] = (),
) -> FloatingTable:
    """The table filled in from the hull's own hydrostatics. It takes the same arguments as `equilibrium`."""
    a_hull = require_hull(a_hull)
    aft, forward = a_hull.perpendiculars
    if not aft < lcg < forward:
        allowed = phrase(
            "between the perpendiculars, at {aft} and {forward}", aft=amount(aft, "m"), forward=amount(forward, "m")
        )
        raise InputError.about("lcg", amount(lcg, "m"), allowed)
    with unrecorded():
        moment = sum(_surface_moment(tank) for tank in checked_tanks(tanks, displacement) if tank.is_slack)
        level = righting_levers(a_hull, displacement=displacement, lcg=lcg, kg=kg, heel=0, density=density, trim=0)
        curves = particulars.hydrostatics(a_hull, draft=level.draft, density=density)
    table = floating_table(
        displacement=displacement,
        lcg=lcg - a_hull.midships,
        kg=kg,
        tcg=tcg,
        free_surface_moment=moment,
        length=a_hull.lpp,
        draft=level.draft,
        lcb=curves.lcb_from_midships,
        lcf=curves.lcf_from_midships,
        km=curves.km,
        kml=curves.kml,
    )
    heel = HEEL.accept_one(table.heel or 0.0)
    cos, middle = math.cos(math.radians(heel)), (table.draft_forward + table.draft_aft) / 2
    if depths_of(a_hull, both_deck_edges(a_hull), heel, middle * cos, table.trim * cos).max() > 0:
        warn(
            Message(
                "stability.table_deck_under_water",
                "The table puts the deck edge under water, so it does not hold. Use the exact solver.",
            )
        )
    return table
