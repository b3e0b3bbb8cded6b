"""The weight of a river tug's hull, fitted to built ships."""

from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.sources import Evidence, Source
from handbook.core.symbols import BEAM, DEPTH, LENGTH, STEEL_WEIGHT
from handbook.core.variables import Real, Variable

BUILT = Source(
    "Built ships",
    "This book's fit to published particulars of built river ships. handbook/sizing/built_ships.py lists each ship "
    "with its source.",
)
_BOX = Variable("LBD", "length times beam times depth", "立方模数", "m³")


@formula(
    "Steel weight of a river tug or pusher, from built ships",
    "按实船统计估算内河推拖船钢料重量",
    source=BUILT.at(),
    evidence=Evidence.DERIVED,
    returns=STEEL_WEIGHT,
    limits=[Range(_BOX.valid(160, 780), lambda length, beam, depth: length * beam * depth)],
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
)
def fitted_tug_steel(*, length: Real, beam: Real, depth: Real) -> Real:
    """Fitted to the lightships of only 4 ships, with Zhu's outfit and machinery. The coefficient is their median.

    With each ship left out of the fit, three lightships are within 9 %. The fourth, a pusher only 1.1 m deep, is
    45 % too light. The scatter is 32 %.
    """
    return 0.176 * length * beam * depth
