"""Weights at known places, and the centre of gravity of several."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import phrase
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, Interval, Real, Variable

# Far beyond any ship, and small enough that no sum of moments overflows.
_ON_A_SHIP = Interval(-1e9, 1e9)

WEIGHT = Variable("W", "weight", "重量", "t", _ON_A_SHIP)
AXES = {
    "lcg": Variable("LCG", "longitudinal centre", "重心纵向坐标", "m", _ON_A_SHIP, decimals=3),
    "kg": Variable("KG", "vertical centre", "重心垂向坐标", "m", _ON_A_SHIP, decimals=3),
    "tcg": Variable("TCG", "transverse centre", "重心横向坐标", "m", _ON_A_SHIP, decimals=3),
}
SHIP_WEIGHT = Variable("W", "weight before the change", "原重量", "t")
ADDED_WEIGHT = Variable("w", "added weight", "增加的重量", "t", ANY)
CENTRE = Variable("KG", "centre before the change", "原重心坐标", "m", ANY)
ADDED_CENTRE = CENTRE.called("z", "centre of the added weight", "所加重量的重心坐标")
NEW_CENTRE = CENTRE.called("KG_1", "centre after the change", "新重心坐标").rounded(3)


@dataclass(frozen=True)
class WeightItem:
    """A weight in tonnes, negative if it is taken off, and its centre in metres. None is a centre not known."""

    name: str
    _: KW_ONLY
    weight: float
    lcg: float | None = None
    kg: float | None = None
    tcg: float | None = None
    group: str | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.name, str):
            raise InputError.about(phrase("An item's name"), quoted(self.name), phrase("text"))
        if not isinstance(self.group, str | None):
            raise InputError.about(
                phrase("{field} of {item}", field="group", item=quoted(self.name)), quoted(self.group), phrase("text")
            )
        for key, variable in {"weight": WEIGHT, **AXES}.items():
            if key == "weight" or getattr(self, key) is not None:
                value = variable.accept_one(
                    getattr(self, key), phrase("{field} of {item}", field=key, item=quoted(self.name))
                )
                object.__setattr__(self, key, value)


@dataclass(frozen=True, kw_only=True)
class WeightAndCentre:
    """A sum of weights. A centre is None if an item that weighs something lacks it, or if the weights cancel."""

    weight: float
    lcg: float | None
    kg: float | None
    tcg: float | None


def combined(items: Sequence[WeightItem]) -> WeightAndCentre:
    heavy = [item for item in items if item.weight]
    weight = math.fsum(item.weight for item in heavy)
    if abs(weight) <= 1e-12 * sum(abs(item.weight) for item in heavy):
        return WeightAndCentre(weight=0.0, lcg=None, kg=None, tcg=None)

    def centre(axis: str) -> float | None:
        if any(getattr(item, axis) is None for item in heavy):
            return None
        return math.fsum(item.weight * getattr(item, axis) for item in heavy) / weight

    return WeightAndCentre(weight=weight, **{axis: centre(axis) for axis in AXES})


@formula(
    "Centre of gravity after adding a weight",
    "增减重量后的重心",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=NEW_CENTRE,
    limits=[
        Requirement(
            "added_weight", "such that some of the ship is left", lambda weight, added_weight: weight + added_weight > 0
        )
    ],
    weight=SHIP_WEIGHT,
    centre=CENTRE,
    added_weight=ADDED_WEIGHT,
    added_centre=ADDED_CENTRE,
)
def centre_after_adding(*, weight: Real, centre: Real, added_weight: Real, added_centre: Real) -> Real:
    """Along any one axis. A weight that is taken off is negative."""
    return (weight * centre + added_weight * added_centre) / (weight + added_weight)
