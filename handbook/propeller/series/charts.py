"""The Bp–δ chart: the open-water curves redrawn so that the unknown diameter is in one coefficient only."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.measures import factor
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Evidence
from handbook.core.symbols import DENSITY, RPM
from handbook.core.variables import POSITIVE, Array, Interval, Real, Variable
from handbook.propeller.series.families import SERIES, series_named
from handbook.propeller.series.performance import warn_outside_series
from handbook.propeller.series.polynomials import Curves, added, first_zero
from handbook.propeller.series.symbols import (
    ADVANCE,
    ADVANCE_SPEED,
    AREA_RATIO,
    BLADES,
    BP,
    DELTA,
    DIAMETER,
    EFFICIENCY,
    PITCH_RATIO,
)
from handbook.resistance.symbols import FRESH_WATER

CHART_DENSITY = 1.025
DELTA_TIMES_ADVANCE = 60 * factor("kn", "m/s")
_BP_SCALE = 60 * math.sqrt(2 * math.pi * CHART_DENSITY * factor("kW", "马力")) * factor("kn", "m/s") ** 2.5
_KNOTS = replace(ADVANCE_SPEED, possible=POSITIVE).in_unit("kn")
_PITCHES = 61


@formula(
    "Power coefficient",
    "收到功率系数",
    source=YANG.at("table 7.2; the density is added here"),
    evidence=Evidence.REPRODUCED,
    returns=BP,
    power=Variable("P_D", "power delivered to one propeller", "敞水收到功率", "kW").in_unit("马力"),
    rpm=RPM,
    advance_speed=_KNOTS,
    density=DENSITY,
)
def power_coefficient(*, power: Real, rpm: Real, advance_speed: Real, density: Real = FRESH_WATER.density) -> Real:
    """The charts are for sea water. The factor 1.025/ρ gives the equivalent power in sea water."""
    return rpm * sqrt(power * CHART_DENSITY / density) / advance_speed**2.5


@formula(
    "Diameter coefficient",
    "直径系数",
    source=YANG.at("table 7.4"),
    evidence=Evidence.REPRODUCED,
    returns=DELTA,
    rpm=RPM,
    diameter=DIAMETER,
    advance_speed=_KNOTS,
)
def diameter_coefficient(*, rpm: Real, diameter: Real, advance_speed: Real) -> Real:
    return rpm * diameter / advance_speed


@dataclass(frozen=True, kw_only=True)
class ChartReading(Result):
    bp: float = quantity(BP)
    delta: float = quantity(DELTA)
    advance: float = quantity(ADVANCE)
    pitch_ratio: float = quantity(PITCH_RATIO)
    efficiency: float = quantity(EFFICIENCY)


class Chart:
    """One blade number and area ratio, over the whole range of pitch. A line is NaN where it is off the chart."""

    def __init__(self, series: str, blades: int, area_ratio: float) -> None:
        self.family, self.blades, self.area_ratio = series_named(series), blades, area_ratio
        self.name = self.family.screw_name(blades, area_ratio)
        self.pitches = np.linspace(*self.family.ranges(blades).pitch_ratio, _PITCHES)
        self.curves = self.at(self.pitches)

    def at(self, pitch_ratio: Real) -> Curves:
        return self.family.curves(blades=self.blades, area_ratio=self.area_ratio, pitch_ratio=pitch_ratio)

    def bp(self, advance: Real) -> Array:
        """Bp for each pitch at an advance, or at a column of them."""
        curves = self.curves
        kq = curves.kq(advance)
        covered = (advance > curves.least_advance) & (advance < curves.zero_thrust) & (kq > 0)
        return np.asarray(_BP_SCALE * np.sqrt(np.where(covered, kq, np.nan) / np.maximum(advance, 1e-9) ** 5))

    def efficiency_lines(self, levels: Array) -> Iterator[tuple[float, Array, Array]]:
        """Each level that is reached, with Bp and P/D down its heavily loaded side and up its light one."""
        curves = self.curves
        tried = curves.zero_thrust * np.linspace(0.5, 0.99, 100)[:, None]
        efficiencies = curves.efficiency(tried)
        peak, best = tried[efficiencies.argmax(axis=0), np.arange(_PITCHES)], efficiencies.max(axis=0)
        useful = np.pad(curves.thrust, ((0, 0), (1, 0)))
        surplus = added(useful, -2 * math.pi * levels[:, None, None] * curves.torque)
        heavy, light = self.bp(first_zero(-surplus, 0.0, peak)), self.bp(first_zero(surplus, peak, curves.zero_thrust))
        peak_bp = self.bp(peak)
        for level, down, up in zip(levels, heavy, light, strict=True):
            reached = best > level
            if not reached.any():
                continue
            # The two sides meet at the pitch whose peak is just this level, unless that is below the chart.
            first, turn = int(reached.argmax()), [math.nan, math.nan]
            if first:
                pair = slice(first - 1, first + 1)
                turn = [float(np.interp(level, best[pair], each[pair])) for each in (peak_bp, self.pitches)]
            pitches = self.pitches[reached]
            yield level, np.r_[down[reached][::-1], turn[0], up[reached]], np.r_[pitches[::-1], turn[1], pitches]

    def optimum(self, bp: Array) -> tuple[Array, Array, Array]:
        """P/D, J and η0 of the best screw at each Bp. A best pitch at an end of the series is exactly that end."""
        tried = _working_point(self.curves, bp[:, None])[1]
        best = tried.argmax(axis=1)
        middle = np.clip(best, 1, _PITCHES - 2)
        before, at, after = (tried[np.arange(len(bp)), middle + step] for step in (-1, 0, 1))
        inside = (best == middle) & (before > 0) & (after > 0)
        shift = np.where(inside, (after - before) / (2 * np.maximum(2 * at - before - after, 1e-15)), 0)
        pitch = self.pitches[best] + shift * (self.pitches[1] - self.pitches[0])
        return pitch, *_working_point(self.at(pitch), bp)


def _working_point(curves: Curves, bp: Array) -> tuple[Array, Array]:
    """The J at which KQ/J⁵ is that of each Bp, and the efficiency there: zero where the curves do not reach it."""
    load = (bp / _BP_SCALE) ** 2
    least, most = curves.least_advance, curves.zero_thrust
    demand = load[..., None] * np.eye(6)[5]
    # No J beyond that of a generous KQ can balance, which keeps the search fine at a heavy load.
    furthest = np.minimum(most, (2 * np.abs(curves.kq(least)) / load) ** 0.2)
    advance = first_zero(added(-demand, curves.torque), 0.0, furthest)
    return advance, np.where((advance >= least) & (advance < most - 1e-9), curves.efficiency(advance), 0.0)


@method(
    "Reading the Bp–δ chart",
    "查 Bp–δ 图谱",
    source=FIRST_PRINCIPLES.at("from the open-water polynomials"),
    evidence=Evidence.CHECKED,
    single=True,
    series=SERIES,
    blades=BLADES,
    area_ratio=AREA_RATIO,
    bp=replace(BP, possible=Interval(1e-3, 1e6)),
    delta=DELTA,
)
def read_chart(series: str, *, blades: int, area_ratio: float, bp: float, delta: float | None = None) -> ChartReading:
    """The pitch ratio and the efficiency at a Bp and a δ. With δ left out, the point is on the optimum line."""
    warn_outside_series(series_named(series), blades, area_ratio)
    chart = Chart(series, blades, area_ratio)
    if delta is None:
        pitch, advance, efficiency = (float(each[0]) for each in chart.optimum(np.array([bp])))
        if not efficiency > 0:
            raise InputError(
                Message(
                    "propeller.off_chart",
                    "Bp is {bp:.4g}, which is off the chart of the {chart}: no pitch there absorbs it.",
                    bp=bp,
                    chart=chart.name,
                )
            )
        if pitch in chart.pitches[[0, -1]]:
            warn(
                Message(
                    "propeller.best_pitch_on_bound",
                    "{chart}: the best pitch ratio at Bp {bp:.4g} is on the series' bound of {pitch:g}.",
                    chart=chart.name,
                    bp=bp,
                    pitch=pitch,
                )
            )
        elif advance < 1.02 * chart.curves.least_advance:
            warn(
                Message(
                    "propeller.best_screw_at_least_advance",
                    "{chart}: the best screw at Bp {bp:.4g} is on the least advance coefficient of the fit.",
                    chart=chart.name,
                    bp=bp,
                )
            )
    else:
        advance = DELTA_TIMES_ADVANCE / delta
        pitch = _pitch_for(chart, bp, advance)
        efficiency = float(chart.at(pitch).efficiency(advance))
    return ChartReading(
        bp=bp, delta=DELTA_TIMES_ADVANCE / advance, advance=advance, pitch_ratio=pitch, efficiency=efficiency
    )


def _pitch_for(chart: Chart, bp: float, advance: float) -> float:
    absorbed = chart.bp(min(advance, 10.0))
    covered = np.isfinite(absorbed)
    off = phrase(
        "Bp {bp:.4g} with δ {delta:.4g} is off the chart of the {chart}",
        bp=bp,
        delta=DELTA_TIMES_ADVANCE / advance,
        chart=chart.name,
    )
    if not covered.any():
        raise InputError(Message("propeller.no_line_on_chart", "{off}: it has no line for that δ.", off=off))
    if bp > absorbed[covered].max():
        raise InputError(
            Message(
                "propeller.screw_too_small",
                "{off}: even at a pitch ratio of {pitch:g} the screw is too small for the power.",
                off=off,
                pitch=chart.pitches[-1],
            )
        )
    if bp < absorbed[covered].min():
        raise InputError(
            Message(
                "propeller.screw_too_large",
                "{off}: even at the least pitch that gives thrust the screw is too large for the power.",
                off=off,
            )
        )
    return float(np.interp(bp, absorbed[covered], chart.pitches[covered]))
