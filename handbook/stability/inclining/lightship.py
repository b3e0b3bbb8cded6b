"""From the ship as it was inclined to the light ship."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, DRAFT_AFT, DRAFT_FORWARD, LIGHTSHIP
from handbook.core.variables import Interval
from handbook.hull.cutting import HEEL, WATER_LEVEL
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.particulars import Hydrostatics, hydrostatics
from handbook.stability.exact.symbols import LCG
from handbook.stability.inclining.fit import IncliningTest, inclining_test
from handbook.stability.inclining.readings import IncliningReadings
from handbook.stability.sources import IACS_INCLINING
from handbook.stability.symbols import FREE_SURFACE_MOMENT, KG
from handbook.weights.centres import WeightItem, combined

_USUAL_SHARES = {"surplus": 0.04, "missing": 0.02}


@dataclass(frozen=True, kw_only=True)
class InclinedLightship(Result):
    """`lcg` is from the hull's origin of x. `tcg` is None unless the initial heel and every item's TCG were given.

    `items` add up to the light ship: the ship as inclined, the surplus weights as negative, and the missing ones.
    """

    weight: float = quantity(LIGHTSHIP)
    lcg: float = quantity(LCG)
    kg: float = quantity(KG)
    tcg: float | None
    test: IncliningTest = field(repr=False)
    hydrostatics: Hydrostatics = field(repr=False)
    items: tuple[WeightItem, ...] = field(repr=False)


def _checked(items: Sequence[WeightItem], name: str) -> list[WeightItem]:
    listed = list(items) if isinstance(items, Iterable) else [items]
    for index, item in enumerate(listed):
        if not isinstance(item, WeightItem) or item.weight < 0 or item.lcg is None or item.kg is None:
            shown = quoted(item.name if isinstance(item, WeightItem) else item)
            raise InputError.about(
                f"{name}[{index}]", shown, phrase("a WeightItem with a positive weight, an lcg and a kg")
            )
    return listed


@method(
    "Light ship from an inclining test",
    "由倾斜试验求空船重量重心",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    draft_aft=replace(DRAFT_AFT, possible=WATER_LEVEL.possible),
    draft_forward=replace(DRAFT_FORWARD, possible=WATER_LEVEL.possible),
    density=DENSITY,
    free_surface_moment=FREE_SURFACE_MOMENT,
    initial_heel=replace(HEEL, possible=Interval(-10, 10)).called("θ_0", "heel at reading 0", "初始横倾角"),
)
def lightship_from_inclining(
    a_hull: Hull,
    readings: IncliningReadings,
    *,
    draft_aft: float,
    draft_forward: float,
    density: float = 1.0,
    surplus: Sequence[WeightItem] = (),
    missing: Sequence[WeightItem] = (),
    free_surface_moment: float = 0.0,
    initial_heel: float | None = None,
    exclude: Sequence[int] = (),
) -> InclinedLightship:
    """Drafts are moulded, at the perpendiculars. The test weights, people and liquids on board are all `surplus`."""
    a_hull = require_hull(a_hull)
    off, on = _checked(surplus, "surplus"), _checked(missing, "missing")
    afloat = hydrostatics(
        a_hull, draft=(draft_aft + draft_forward) / 2, trim=draft_forward - draft_aft, density=density
    )
    test = inclining_test(
        readings,
        displacement=afloat.displacement,
        km=afloat.km,
        free_surface_moment=free_surface_moment,
        exclude=exclude,
    )
    inclined = WeightItem(
        phrase("Ship as inclined"),
        weight=afloat.displacement,
        # G is plumb above B, and with trim the plumb line is not square to the baseline.
        lcg=afloat.lcb - (test.kg - afloat.kb) * afloat.trim / a_hull.lpp,
        kg=test.kg,
        tcg=None if initial_heel is None else test.gm * math.tan(math.radians(initial_heel)),
    )
    shares = {"surplus": sum(item.weight for item in off), "missing": sum(item.weight for item in on)}
    if shares["surplus"] >= inclined.weight * (1 - 1e-9):
        allowed = phrase("less than the displacement, {displacement}", displacement=amount(inclined.weight, "t"))
        raise InputError.about(phrase("The surplus weight"), amount(shares["surplus"], "t"), allowed)
    items = (inclined, *(replace(item, weight=-item.weight) for item in off), *on)
    light = combined(items)
    if light.lcg is None or light.kg is None or light.kg <= 0:
        raise InputError(
            Message(
                "stability.lightship_g_below_keel",
                "The surplus and missing weights put G below the keel. Check their weights and heights.",
            )
        )
    if not off:
        warn(
            Message(
                "stability.no_surplus_weight",
                "No surplus weight is given, so the test weights themselves are counted as part of the light ship.",
            )
        )
    for name, weight in shares.items():
        if weight > _USUAL_SHARES[name] * light.weight:
            kind = phrase("surplus") if name == "surplus" else phrase("missing")
            warn(
                Message(
                    "stability.large_weight_correction",
                    "The {kind} weights are {share:.1f} % of the light ship. {source} normally allows {usual:.0f} "
                    "%, since their centres are only estimates.",
                    kind=kind,
                    share=100 * weight / light.weight,
                    source=IACS_INCLINING.short,
                    usual=100 * _USUAL_SHARES[name],
                )
            )
    return InclinedLightship(
        weight=light.weight, lcg=light.lcg, kg=light.kg, tcg=light.tcg, test=test, hydrostatics=afloat, items=items
    )
