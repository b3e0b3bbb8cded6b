"""A catamaran's intact stability, through the kernel and the rule set that serve every other ship."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from handbook import hydrostatics, stability
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BM, DENSITY, DRAFT, VOLUME
from handbook.core.variables import Real, Variable
from handbook.hull.geometry import SEPARATION, Hull, require_hull
from handbook.stability.exact.angles import checked_points, limiting_angles
from handbook.stability.rules.symbols import KG, PASSENGERS, WINDAGE_AREA, WINDAGE_HEIGHT
from handbook.units.sources import INLAND_RULES
from handbook.units.wind import NAVIGATION_AREA

HULL_INERTIA = Variable("I_h", "one waterplane's second moment about its own axis", "片体水线面惯性矩", "m⁴")
HULL_WATERPLANE = Variable("A_h", "waterplane area of one hull", "片体水线面面积", "m²")
# The steps of 8.2.7.3.
_HEELS = np.concatenate([np.arange(0.0, 40, 2), np.arange(40.0, 81, 5)])


@formula(
    "Metacentric radius of twin hulls",
    "双体船横稳心半径",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=BM,
    hull_inertia=HULL_INERTIA,
    hull_waterplane_area=HULL_WATERPLANE,
    separation=SEPARATION,
    volume=VOLUME.called("∇", "volume of both hulls"),
)
def twin_metacentric_radius(*, hull_inertia: Real, hull_waterplane_area: Real, separation: Real, volume: Real) -> Real:
    """The parallel-axis theorem, for each hull's waterplane."""
    return 2 * (hull_inertia + hull_waterplane_area * (separation / 2) ** 2) / volume


@method(
    "Intact stability of an inland catamaran",
    "内河双体船完整稳性",
    source=INLAND_RULES.at("8.3.10"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    draft=DRAFT,
    kg=KG,
    navigation_area=NAVIGATION_AREA,
    windage_area=WINDAGE_AREA,
    windage_height=WINDAGE_HEIGHT,
    passengers=PASSENGERS,
    passenger_height=KG.called("z_P", "passengers' centre above the baseline", "乘客重心高度"),
    density=DENSITY,
)
def check_stability(
    twin: Hull,
    *,
    draft: float,
    kg: float,
    navigation_area: str,
    ship_type: str = "ferry",
    openings: Real = None,
    windage_area: float | None = None,
    windage_height: float | None = None,
    passengers: float | None = None,
    passenger_height: float | None = None,
    crowding_spaces: Sequence[stability.CrowdingSpace] | None = None,
    density: float = 1.0,
) -> stability.Assessment:
    """A twin on an even keel, without slack tanks, bilge keels or shifting cargo, outside rapids.

    `openings` are rows of x, y, z through which it floods, with half the height of any sill (8.3.10.3). Give the
    side area as it is: the rule adds its 20 %. The bridge gives no buoyancy. What is left out is "not checked".
    """
    if len(require_hull(twin, "twin").centrelines) != 2:
        raise InputError.about(
            "twin", phrase("not a pair of hulls"), phrase("a catamaran, as a_hull.twin(separation=…) gives")
        )
    if not twin.bottom < draft < twin.depth:
        raise InputError.about(
            "draft", amount(draft, "m"), phrase("between the keel and the deck, {depth}", depth=amount(twin.depth, "m"))
        )
    upright = hydrostatics.hydrostatics(twin, draft=draft, density=density)
    load = {"displacement": upright.displacement, "lcg": upright.lcb, "kg": kg, "density": density}
    separation = float(np.ptp(twin.centrelines))
    hull_beam = upright.waterline_beam - separation

    # The ship is symmetric, so each opening may be taken to the low side.
    low = np.empty((0, 3)) if openings is None else checked_points(openings).copy()
    middle = float(np.mean(twin.centrelines))
    low[:, 1] = middle + np.abs(low[:, 1] - middle)
    deck_edge, bilge, flooding = limiting_angles(twin, {**load, "tcg": 0.0}, "starboard", low, never=stability.NEVER)
    condition = stability.ShipCondition(
        ship_type=ship_type,
        cargo="general" if ship_type == "cargo" else None,
        catamaran=True,
        length=twin.lpp,
        beam=twin.beam,
        depth=twin.depth,
        draft=draft,
        freeboard=twin.depth - draft,
        displacement=upright.displacement,
        full_displacement=upright.displacement,
        volume=upright.volume,
        hull_beam=hull_beam,
        hull_gap=max(separation - hull_beam, 1e-6),
        kg=kg,
        gm0=upright.km - kg,
        gm=upright.km - kg,
        flooding_angle=min(flooding) if flooding else None,
        deck_edge_angle=deck_edge,
        bilge_emergence_angle=bilge,
        windage_area=windage_area,
        windage_height=windage_height,
        passengers=passengers,
        passenger_height=passenger_height,
        crowding_spaces=crowding_spaces,
    )
    curve = stability.GZCurve(heel=_HEELS, gz=stability.righting_levers(twin, heel=_HEELS, **load).gz)
    return stability.check_china_inland(curve, condition, navigation_area=navigation_area)
