"""Measured resistance of three river ships' models, all at 1:16, and its extrapolation to full scale."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from handbook.core.record import unrecorded
from handbook.resistance.form import ShipForm, ship_form
from handbook.resistance.friction import ittc_friction, resistance_from_coefficient
from handbook.resistance.river.restricted import river_resistance
from handbook.resistance.symbols import FRESH_WATER

ONE_BARGE, FOUR_BARGES, MOTOR_SHIP = "Pusher and one barge", "Pusher and four barges", "Motor ship"
DEEP = 96.0
"""The depth, in metres, that stands for deep water in a method that needs one."""

_SCALE, _ALLOWANCE = 16, 0.0004
# At full scale: L, B, d, ∇ and S; then the tank's width where it is shallow, and the viscosity of its water.
_SHIPS = {
    ONE_BARGE: (108.45, 11.36, 2.8, 2651.0, 1681.2, 252.8, 1.0309e-6),
    FOUR_BARGES: (184.9, 22.72, 2.8, 9388.1, 5421.0, 252.8, 1.0309e-6),
    MOTOR_SHIP: (67.83, 8.92, 1.6, 848.2, 773.1, 112.0, 1.13e-6),
}
# By full-scale depth, the model's speed in m/s and its 1000 C_T. Zentari's figs 5.9 and 5.10; Tabaczek's fig. 4.
_RUNS = {
    (ONE_BARGE, DEEP): {0.556: 5.96, 0.8329: 5.752, 1.106: 5.801},
    (ONE_BARGE, 5.6): {0.556: 6.275},
    (ONE_BARGE, 4.2): {0.556: 7.094},
    (ONE_BARGE, 3.36): {0.556: 8.968},
    (FOUR_BARGES, DEEP): {0.556: 3.879, 0.8329: 3.575, 1.106: 3.612},
    (FOUR_BARGES, 5.6): {0.556: 4.847},
    (FOUR_BARGES, 4.2): {0.556: 6.016},
    (FOUR_BARGES, 3.36): {0.556: 6.744},
    (MOTOR_SHIP, 2.5): {0.3869: 9.541, 0.5159: 9.393, 0.6449: 9.619, 0.761: 10.129},
}
_MOTOR_SHIP_FORM_FACTOR = 2.134  # the authors' own fit


@dataclass(frozen=True, kw_only=True)
class TankPoint:
    """One run at full scale. `by_froude` and `by_form_factor`, in kN, are an upper and a lower bound of the truth."""

    ship: str
    form: ShipForm
    speed: float
    water_depth: float
    channel_width: float | None
    by_froude: float
    by_form_factor: float


def _points(ship: str, depth: float, runs: dict[float, float]) -> Iterator[TankPoint]:
    length, beam, draft, volume, wetted, width, viscosity = _SHIPS[ship]
    form = ship_form(length=length, beam=beam, draft=draft, volume=volume, wetted_surface=wetted)
    slow, measured = np.array(list(runs)), np.array(list(runs.values())) / 1000
    speeds = slow * _SCALE**0.5
    model = ittc_friction(reynolds_number=slow * length / _SCALE / viscosity)
    full = ittc_friction(reynolds_number=speeds * length / FRESH_WATER.viscosity)
    form_factor = _MOTOR_SHIP_FORM_FACTOR if ship == MOTOR_SHIP else min(measured / model)
    upper, lower = (
        resistance_from_coefficient(
            coefficient=measured - factor * (model - full) + _ALLOWANCE, wetted_surface=wetted, speed=speeds
        )
        for factor in (1, form_factor)
    )
    for speed, high, low in zip(speeds, upper, lower, strict=True):
        yield TankPoint(
            ship=ship,
            form=form,
            speed=float(speed),
            water_depth=depth,
            channel_width=None if depth == DEEP else width,
            by_froude=float(high),
            by_form_factor=float(low),
        )


@cache
def tank_points() -> tuple[TankPoint, ...]:
    with unrecorded():
        return tuple(point for (ship, depth), runs in _RUNS.items() for point in _points(ship, depth, runs))


def predicted(point: TankPoint, by: str, correction: str = "karpov-zeng") -> float:
    """By `river_resistance`. For "spitzer", a convoy gets the coefficients for barges."""
    by = "spitzer-barge" if by == "spitzer" and point.ship != MOTOR_SHIP else by
    channel = {"water_depth": point.water_depth, "channel_width": point.channel_width}
    with unrecorded():
        return float(river_resistance(point.form, speed=point.speed, **channel, by=by, correction=correction).total)


def mean_errors(points: Sequence[TankPoint], predict: Callable[[TankPoint], float]) -> tuple[float, float]:
    """The geometric mean of predicted over measured, less one: by Froude's extrapolation, and with a form factor."""
    ratios = [np.divide(predict(point), (point.by_froude, point.by_form_factor)) for point in points]
    froude, form_factor = np.exp(np.log(ratios).mean(axis=0)) - 1
    return float(froude), float(form_factor)
