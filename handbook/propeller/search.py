"""The search for the best screw of a series. It checks no input and records nothing.

A duty is a power or a thrust. With the revolutions or the diameter given, it is a curve K = c Jᵐ on the open-water
chart, which each pitch ratio meets at one advance. So only the pitch ratio has to be searched.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from handbook.core.messages import listed, phrase
from handbook.core.variables import Array, Real
from handbook.propeller.series import Curves, Series
from handbook.propeller.series.polynomials import derivative, value_at

LOWEST_PITCH, HIGHEST_PITCH = phrase("lowest pitch ratio of the series"), phrase("highest pitch ratio of the series")
LARGEST_DIAMETER, LEAST_ADVANCE = (
    phrase("largest diameter that fits"),
    phrase("lowest advance coefficient of the series"),
)
TOO_HEAVY, TOO_LIGHT, TOO_SLOW, NO_THRUST = "too heavy", "too light", "too slow", "no thrust"

_PITCHES = np.linspace(0, 1, 101)
_NEWTON_STEPS = 8
# Every series has its highest efficiency below this KT/J².
_LIGHT = 0.8


class Found(NamedTuple):
    """With a `fault` the duty is not met, and this is the screw that comes nearest."""

    pitch_ratio: float
    diameter: float
    rpm: float
    advance: float
    kt: float
    kq: float
    ktn: float
    bound: str = ""
    fault: str = ""


def meeting(coefficients: Array, scale: Real, exponent: int, farthest: Real) -> Real:
    """The advance at which scale × K(J) = Jᵐ, or `farthest` if they meet beyond it."""
    slopes = derivative(coefficients)
    advance = np.minimum((scale * coefficients[..., 0]) ** (1 / exponent), farthest)
    for _ in range(_NEWTON_STEPS):
        lower = advance ** (exponent - 1)
        excess = scale * value_at(coefficients, advance) - lower * advance
        slope = np.minimum(scale * value_at(slopes, advance) - exponent * lower, -1e-300)
        advance = np.minimum(np.maximum(advance - excess / slope, 0), farthest)
    return advance


@dataclass(frozen=True)
class Duty:
    """`load` is the delivered power in kW if `by_power`, and otherwise the thrust in kN."""

    series: Series
    blades: float
    area_ratio: float
    load: float
    by_power: bool
    advance_speed: float
    density: float

    def curves(self, pitch_ratio: Real) -> Curves:
        return self.series.curves(blades=self.blades, area_ratio=self.area_ratio, pitch_ratio=pitch_ratio)

    @property
    def pitches(self) -> Array:
        low, high = self.series.ranges(self.blades).pitch_ratio
        return low + (high - low) * _PITCHES

    @property
    def _demand(self) -> tuple[float, int]:
        """The duty as K (nD)ᵐ D² = demand, with its exponent m."""
        return (self.load / (2 * math.pi * self.density), 3) if self.by_power else (self.load / self.density, 2)

    def _loaded(self, curves: Curves) -> Array:
        return curves.torque if self.by_power else curves.thrust

    def meet(self, curves: Curves, *, rpm: float | None, diameter: float | None) -> tuple[Array, Array, Array]:
        """For each screw the advance, the diameter and the revolutions, of which one is given."""
        demand, exponent = self._demand
        if diameter:
            demand /= diameter**2
        elif rpm:
            demand, exponent = demand * (rpm / 60) ** 2, exponent + 2
        loaded = self._loaded(curves)
        advance = meeting(loaded, self.advance_speed**exponent / demand, exponent, curves.zero_thrust)
        turning = (demand / np.maximum(value_at(loaded, advance), 1e-12)) ** (1 / exponent)
        size = np.full_like(turning, diameter) if diameter else 60 * turning / rpm
        return advance, size, 60 * turning / size

    def best(self, *, rpm: float | None, diameter: float | None) -> Found:
        """The most thrust for the power, when one of the revolutions and the diameter is free."""
        pitches = whole = self.pitches
        for _ in range(2):
            curves = self.curves(pitches)
            advance, size, revolutions = self.meet(curves, rpm=rpm, diameter=diameter)
            kt, kq = curves.kt(advance), curves.kq(advance)
            thrusting = (advance < curves.zero_thrust) & (kt > 0) & (kq > 0)
            usable = thrusting & (advance >= curves.least_advance)
            merit = np.where(usable, kt / np.where(usable, kq * size * revolutions, 1), -1)
            index = int(merit.argmax()) if usable.any() else len(pitches) - 1
            pitch = float(pitches[index])
            pitches = np.interp(index - 1 + 2 * _PITCHES, np.arange(len(pitches)), pitches)
        bound = {whole[0]: LOWEST_PITCH, whole[-1]: HIGHEST_PITCH}.get(pitch, "")
        if index and not bound and advance[index - 1] < curves.least_advance:
            bound = LEAST_ADVANCE
        fault = "" if usable[index] else TOO_SLOW if thrusting[index] else NO_THRUST
        values = (size, revolutions, advance, kt, kq, curves.ktn(advance))
        return Found._make([pitch, *(float(each[index]) for each in values), bound, fault])

    def pitched(self, *, rpm: float, diameter: float) -> Found:
        """The one pitch that meets the duty, when both the revolutions and the diameter are given."""
        demand, exponent = self._demand
        turning = rpm / 60 * diameter
        advance, wanted = self.advance_speed / turning, demand / (turning**exponent * diameter**2)
        pitches, fault = self.pitches, ""
        for _ in range(2):
            curves = self.curves(pitches)
            # Past zero thrust the polynomials mean nothing.
            given = value_at(self._loaded(curves), np.minimum(advance, curves.zero_thrust))
            given = np.where(advance < curves.zero_thrust, given, -1)
            above = int(np.argmax(given >= wanted))
            if not above:
                pitch, fault = (pitches[0], TOO_LIGHT) if given[0] > wanted else (pitches[-1], TOO_HEAVY)
                fault = NO_THRUST if given[-1] < 0 else fault
                break
            pair = slice(above - 1, above + 1)
            pitch, fault = np.interp(wanted, given[pair], pitches[pair]), NO_THRUST if given[above - 1] < 0 else ""
            pitches = pitches[above - 1] + (pitches[above] - pitches[above - 1]) * _PITCHES
        one = self.curves(pitch)
        if not fault and advance < one.least_advance:
            fault = TOO_SLOW
        coefficients = (float(each(min(advance, one.zero_thrust))) for each in (one.kt, one.kq, one.ktn))
        return Found._make([float(pitch), diameter, rpm, advance, *coefficients, "", fault])

    def _unloaded_diameter(self) -> float:
        """The diameter that puts the duty on the highest peak of efficiency that the series has."""
        curves = self.curves(self.pitches)
        advance = curves.zero_thrust * np.linspace(0.6, 0.96, 73)[:, None]
        peak = np.unravel_index(curves.efficiency(advance).argmax(), advance.shape)
        demand, exponent = self._demand
        loaded = value_at(self._loaded(curves), advance)[peak]
        return math.sqrt(demand / loaded * (advance[peak] / self.advance_speed) ** exponent)

    def solve(self, *, rpm: float | None, diameter: float | None, max_diameter: float | None) -> Found:
        if rpm and diameter:
            return self.pitched(rpm=rpm, diameter=diameter)
        if diameter:
            return self.best(rpm=None, diameter=diameter)
        limit = max_diameter or math.inf
        if rpm:
            found = self.best(rpm=rpm, diameter=None)
            if found.diameter <= limit:
                return found
            return self.pitched(rpm=rpm, diameter=limit)._replace(bound=LARGEST_DIAMETER)
        # Larger is better until the screw is so lightly loaded that the friction of its blades takes over.
        found = self.best(rpm=None, diameter=limit)
        if found.kt < _LIGHT * found.advance**2 and (ideal := self._unloaded_diameter()) < limit:
            return self.best(rpm=None, diameter=ideal)
        return found._replace(
            bound=listed((LARGEST_DIAMETER, found.bound), " and ") if found.bound else LARGEST_DIAMETER
        )
