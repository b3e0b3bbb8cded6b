"""First dimensions by simple laws, fitted to the ships of `built_ships`.

The scatter is the standard deviation of ln(estimate/real). A leave-one-out error is that of a fit to the others.
"""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DEPTH, DRAFT, LENGTH, LENGTH_OVERALL, POWER
from handbook.core.variables import Real
from handbook.weights.fitted import BUILT

_POWER = POWER.valid(110, 5130)


@formula(
    "Length of a tug or a pusher, from built ships",
    "按实船统计估算推拖船船长",
    source=BUILT.at(),
    evidence=Evidence.DERIVED,
    returns=LENGTH_OVERALL,
    power=_POWER,
)
def fitted_tug_length(*, power: Real) -> Real:
    """Fitted to 19 ships, with a scatter of 24 %. The median leave-one-out error is 17 %, and the greatest 97 %.

    A compact harbour tug is much shorter than this.
    """
    return 5.56 * power**0.243


@formula(
    "Beam of a tug or a pusher, from built ships",
    "按实船统计估算推拖船型宽",
    source=BUILT.at(),
    evidence=Evidence.DERIVED,
    returns=BEAM,
    power=_POWER,
)
def fitted_tug_beam(*, power: Real) -> Real:
    """Fitted to 18 ships, with a scatter of 17 %. The median leave-one-out error is 14 %, and the greatest 42 %."""
    return 1.33 * power**0.279


@formula(
    "Depth of a tug or a pusher, from built ships",
    "按实船统计估算推拖船型深",
    source=BUILT.at(),
    evidence=Evidence.DERIVED,
    returns=DEPTH,
    power=_POWER,
)
def fitted_tug_depth(*, power: Real) -> Real:
    """Fitted to 14 ships, with a scatter of 27 %. The median leave-one-out error is 13 %, and the greatest 101 %.

    A pusher for very shallow water has much less depth than this.
    """
    return 0.407 * power**0.278


@formula(
    "Depth of a river cargo ship or tanker, from built ships",
    "按实船统计估算内河货船型深",
    source=BUILT.at(),
    evidence=Evidence.DERIVED,
    returns=DEPTH,
    length=LENGTH.valid(52, 141),
    draft=DRAFT.valid(1.9, 6.5),
)
def fitted_cargo_depth(*, length: Real, draft: Real) -> Real:
    """Fitted to 10 ships, with a scatter of 8 %. The median leave-one-out error is 8 %, and the greatest 17 %."""
    return draft + 0.0135 * length
