"""The illustrative river ships of this chapter."""

from __future__ import annotations

from typing import Any

from handbook import propeller, resistance
from handbook.core.messages import listed, phrase
from handbook.core.record import unrecorded
from handbook.core.variables import Choice, Variable
from handbook.present import Select, Value
from handbook.propeller.series.families import SERIES

with unrecorded():
    XIANGJIANG = resistance.ship_form(length=67.5, beam=10.8, draft=2.2, block_coefficient=0.84, screws=2)
    _TUG = resistance.ship_form(
        length=26, beam=6.5, draft=2.2, block_coefficient=0.52, midship_coefficient=0.86, screws=2
    )
    TUG_CURVE = propeller.hull_power_curve(_TUG)
    _FACTORS = propeller.hull_factors(_TUG, speed=5, diameter=1.5)
TUG_STERN: dict[str, Any] = {
    "wake_fraction": _FACTORS.wake_fraction,
    "thrust_deduction": _FACTORS.thrust_deduction,
    "screws": 2,
    "shaft_depth": 1.3,
    "transmission": 0.95,
}
XIANGJIANG_NOTE = phrase(
    "Illustrative: a twin-screw cargo ship of 1000 t, 67.5 × 10.8 m, with a draft of 2.2 m in fresh water."
)


def series_control(*names: str) -> Select:
    return Select(Choice(SERIES.name, SERIES.chinese, {name: SERIES.options[name] for name in names}), default=names[0])


def limited_by(*bounds: str) -> Value:
    return Value(Variable("", "limited by", "限制因素"), listed(filter(None, bounds), "; ") or phrase("nothing"))
