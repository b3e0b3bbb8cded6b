"""The classical calculation table of one waterplane: half-breadths, multipliers, levers, products and sums."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array, Interval, Variable
from handbook.hull.cutting import WATER_LEVEL
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.corrections import SPACING
from handbook.hydrostatics.curves import LONGITUDINAL_INERTIA, MIDSHIP_INERTIA, TRANSVERSE_INERTIA, flotation_inertia
from handbook.hydrostatics.integration import RULE, ordinates_for, whole
from handbook.hydrostatics.particulars import LCF, WATERPLANE_AREA
from handbook.hydrostatics.waterlines import measuring_height, ordinates_at, waterline_ends

DIVISIONS = Variable("n", "divisions of the length", "船长等分数", possible=Interval(2, 200))
# Of a spacing: a waterline that ends this near a station ends at it.
_AT_A_STATION = 1e-3


@dataclass(frozen=True, eq=False)
class Rows:
    """Some rows of the table. Levers are in spacings forward of midships, and so are stations from the aft one."""

    stations: Array
    outer: Array
    """The outermost half-breadths."""
    half_breadths: Array
    cubes: Array
    """Both are less any tunnel."""
    multipliers: Array
    levers: Array

    @property
    def products(self) -> Array:
        """A row a station, of s y, s y k, s y k² and s y³."""
        area = self.multipliers * self.half_breadths
        return np.column_stack([area, area * self.levers, area * self.levers**2, self.multipliers * self.cubes])

    @property
    def sums(self) -> Array:
        return self.products.sum(axis=0)


@dataclass(frozen=True, kw_only=True, eq=False)
class WaterplaneTable(Result):
    """The area is 2 `common_factor` `spacing` `sums[0]`, where `sums` are those of `rows` and of both ends."""

    draft: float = quantity(WATER_LEVEL)
    spacing: float = quantity(SPACING)
    area: float = quantity(WATERPLANE_AREA)
    lcf_from_midships: float = quantity(LCF)
    transverse_inertia: float = quantity(TRANSVERSE_INERTIA)
    midship_inertia: float = quantity(MIDSHIP_INERTIA)
    longitudinal_inertia: float = quantity(LONGITUDINAL_INERTIA)
    rule: str
    common_factor: float
    rows: Rows = field(repr=False)
    aft_end: Rows | None = field(repr=False)
    forward_end: Rows | None = field(repr=False)
    sums: Array = field(repr=False)


def _pieces(rule: str, stations: Array, ends: tuple[float, float]) -> list[tuple[Array, Array] | None]:
    """The ordinates and weights of the stations that the waterline reaches, and of what is left at each end."""
    if rule == "Chebyshev":
        return [ordinates_for(rule, *ends, len(stations) - 1), None, None]
    near = _AT_A_STATION * (stations[1] - stations[0])
    reached = stations[(stations >= ends[0] - near) & (stations <= ends[1] + near)]
    fewest = 2 if rule == "Simpson" else 1
    if len(reached) <= fewest:
        return [ordinates_for(rule, *ends, 2), None, None]
    x, weights = ordinates_for(rule, reached[0], reached[-1], len(reached) - 1)
    left = ((ends[0], reached[0]), (reached[-1], ends[1]))
    return [
        (np.clip(x, *ends), weights),
        *(ordinates_for(rule, start, end, fewest) if end - start > near else None for start, end in left),
    ]


def require_draft(a_hull: Hull, draft: float, name: str = "draft") -> None:
    if not a_hull.bottom <= draft <= a_hull.top:
        allowed = phrase(
            "on the hull, from {bottom} to {top}", bottom=amount(a_hull.bottom), top=amount(a_hull.top, "m")
        )
        raise InputError.about(name, amount(draft, "m"), allowed)


@method(
    "Waterplane calculation table",
    "水线面要素计算表",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    draft=WATER_LEVEL,
    rule=RULE,
    divisions=DIVISIONS,
)
def waterplane_table(
    a_hull: Hull,
    *,
    draft: float,
    rule: str = "trapezoid",
    divisions: int = 20,
    correct_ends: bool = True,
    deduct_tunnels: bool = True,
) -> WaterplaneTable:
    """A waterplane by hand, from half-breadths at equal divisions of the length between perpendiculars.

    With `correct_ends`, the rule runs over the stations that the waterline reaches, and again over what is left at
    each end. Chebyshev's rule takes as many ordinates as there are divisions, and corrects the ends by taking the
    waterline's own length for its base.
    """
    require_draft(require_hull(a_hull), draft)
    divisions, height = whole(divisions, "divisions"), measuring_height(a_hull, draft)
    (aft, forward), spacing = a_hull.perpendiculars, a_hull.lpp / divisions
    common_factor = 1 / 3 if rule == "Simpson" else 1.0

    def measured(x: Array, weights: Array) -> Rows:
        outer, net, cubes = ordinates_at(a_hull, x, height)
        levers = (x - a_hull.midships) / spacing
        rows = Rows((x - aft) / spacing, outer, net, cubes, weights / (common_factor * spacing), levers)
        return rows if deduct_tunnels else replace(rows, half_breadths=outer, cubes=outer**3)

    if correct_ends and (ends := waterline_ends(a_hull, height)):
        main, *beyond = _pieces(rule, np.linspace(aft, forward, divisions + 1), ends)
    else:
        main, beyond = ordinates_for(rule, aft, forward, divisions), [None, None]
    assert main is not None
    rows = measured(*main)
    aft_end, forward_end = (each and measured(*each) for each in beyond)
    sums = np.sum([each.sums for each in (rows, aft_end, forward_end) if each], axis=0)

    both_sides = 2 * common_factor * spacing
    area, inertia = float(both_sides * sums[0]), float(both_sides * spacing**2 * sums[2])
    lcf = float(spacing * sums[1] / sums[0]) if area > 0 else 0.0
    return WaterplaneTable(
        draft=draft,
        spacing=spacing,
        area=area,
        lcf_from_midships=lcf,
        transverse_inertia=float(both_sides * sums[3] / 3),
        midship_inertia=inertia,
        # With one ordinate afloat the two terms are equal, and rounding must not make the difference negative.
        longitudinal_inertia=flotation_inertia(
            midship_inertia=max(inertia, area * lcf**2), waterplane_area=area, lcf=lcf
        ),
        rule=rule,
        common_factor=common_factor,
        rows=rows,
        aft_end=aft_end,
        forward_end=forward_end,
        sums=sums,
    )
