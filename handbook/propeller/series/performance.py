"""Thrust, torque and efficiency in open water, by any series."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import RPM, VISCOSITY
from handbook.core.variables import POSITIVE, Interval, Real, Variable, first_outside
from handbook.propeller.series.families import MODEL_REYNOLDS, SERIES, Series, series_named
from handbook.propeller.series.sources import OOSTERVELD_1975
from handbook.propeller.series.symbols import (
    ADVANCE,
    ADVANCE_SPEED,
    AREA_RATIO,
    BLADES,
    DIAMETER,
    EFFICIENCY,
    KQ,
    KT,
    KTN,
    PITCH_RATIO,
    SECTION_REYNOLDS,
    ZERO_THRUST,
)

# The upper end is as far as the corrected efficiency has been tested against the ideal.
CORRECTED_REYNOLDS = Interval(MODEL_REYNOLDS, 2e9)


@dataclass(frozen=True, kw_only=True)
class OpenWater(Result):
    """A screw's coefficients. `kt` includes the nozzle's `ktn`. Where there is no thrust the efficiency is zero."""

    advance: Real = quantity(ADVANCE)
    kt: Real = quantity(KT)
    ktn: Real = quantity(KTN)
    kq: Real = quantity(KQ)
    efficiency: Real = quantity(EFFICIENCY)
    zero_thrust: Real = quantity(ZERO_THRUST)


@formula(
    "Efficiency of an ideal propulsor",
    "理想推进器效率",
    source=FIRST_PRINCIPLES.at("momentum theory"),
    evidence=Evidence.DERIVED,
    returns=EFFICIENCY.called("η_i", "ideal efficiency", "理想效率"),
    advance=ADVANCE,
    kt=Variable("K_T", "thrust coefficient of the screw alone", "螺旋桨推力系数", possible=POSITIVE),
)
def ideal_efficiency(*, advance: Real, kt: Real) -> Real:
    """The actuator disc's, which no real screw reaches. In a nozzle only the screw's own thrust loads the disc."""
    return 2 * advance / (advance + sqrt(advance**2 + 8 * kt / math.pi))


@formula(
    "Reynolds number of a B-series blade",
    "桨叶雷诺数",
    source=OOSTERVELD_1975.at("section at 0.75R"),
    evidence=Evidence.TRANSCRIBED,
    returns=SECTION_REYNOLDS,
    diameter=DIAMETER,
    blades=BLADES,
    area_ratio=AREA_RATIO,
    rpm=RPM,
    advance_speed=ADVANCE_SPEED,
    viscosity=VISCOSITY,
)
def blade_reynolds(
    *, diameter: Real, blades: Real, area_ratio: Real, rpm: Real, advance_speed: Real, viscosity: Real
) -> Real:
    """The chord at 0.75R, times the speed at which it meets the water, over the viscosity."""
    chord = 2.073 * area_ratio * diameter / blades
    return chord * sqrt(advance_speed**2 + (0.75 * diameter * math.pi * rpm / 60) ** 2) / viscosity


@method(
    "Open-water characteristics",
    "敞水性征",
    source=OOSTERVELD_1975.at(
        "for the B series; the others have their own sources, and Ka and Gawn are only transcribed"
    ),
    evidence=Evidence.CHECKED,
    series=SERIES,
    blades=BLADES,
    area_ratio=AREA_RATIO,
    pitch_ratio=PITCH_RATIO,
    advance=ADVANCE,
    reynolds=SECTION_REYNOLDS,
)
def open_water(
    series: str, *, blades: float, area_ratio: Real, pitch_ratio: Real, advance: Real, reynolds: Real = None
) -> OpenWater:
    """KT, KQ and η0 of a screw of a series, without cavitation. All but the number of blades may be arrays.

    With `reynolds` the B series is corrected from the model's 2 × 10⁶. A ratio outside the series, or an advance
    past zero thrust, brings a warning.
    """
    family, blades = series_named(series), BLADES.accept_one(blades, "blades")
    warn_outside_series(family, blades, area_ratio, pitch_ratio)
    curves = family.curves(blades=blades, area_ratio=area_ratio, pitch_ratio=pitch_ratio, reynolds=reynolds)
    if reynolds is not None:
        _warn_outside(family, SECTION_REYNOLDS, reynolds, CORRECTED_REYNOLDS, blades)
        if blades not in family.corrected_blades:
            warn(
                Message(
                    "propeller.reynolds_overstates",
                    "{series}: the Reynolds correction overstates the efficiency of a screw of {blades:g} blades.",
                    series=family.title,
                    blades=blades,
                )
            )

    kt, ktn, kq = curves.kt(advance), curves.ktn(advance), curves.kq(advance)
    thrusting = advance <= curves.zero_thrust + 1e-9
    if not np.all(thrusting):
        warn(
            Message(
                "propeller.past_zero_thrust",
                "{series}: advance coefficient{position} is {value:.4g}, past zero thrust, which comes at {limit:.3f}.",
                **_first_advance(family, advance, thrusting, curves.zero_thrust),
            )
        )
    loaded_lightly_enough = advance >= curves.least_advance - 1e-9
    if not np.all(loaded_lightly_enough):
        warn(
            Message(
                "propeller.below_least_advance",
                "{series}: advance coefficient{position} is {value:.4g}, too low: the fit starts at {limit:.3f}.",
                **_first_advance(family, advance, loaded_lightly_enough, curves.least_advance),
            )
        )

    working = thrusting & (kt > 0) & (kq > 0)
    efficiency = np.where(working, advance * kt / (2 * math.pi * np.where(working, kq, 1)), 0.0)
    ideal = ideal_efficiency.body(advance=advance, kt=np.maximum(kt - ktn, 1e-12))
    if np.any(efficiency > ideal):
        warn(
            Message(
                "propeller.above_ideal_efficiency",
                "{series}: the polynomials give a higher efficiency than an ideal propulsor's. They fail here.",
                series=family.title,
            )
        )
    values = np.broadcast_arrays(advance, kt, ktn, kq, efficiency, curves.zero_thrust)
    plain: list[Real] = [each.copy() if each.ndim else float(each) for each in values]
    return OpenWater(**dict(zip(OpenWater.variables(), plain, strict=True)))


def warn_outside_series(family: Series, blades: float, area_ratio: Real, pitch_ratio: Real = None) -> None:
    """A warning for each ratio that no model covered, or an InputError if none had so many blades."""
    ranges = family.ranges(blades)
    _warn_outside(family, AREA_RATIO, area_ratio, Interval(*ranges.area_ratio), blades)
    if pitch_ratio is not None:
        _warn_outside(family, PITCH_RATIO, pitch_ratio, Interval(*ranges.pitch_ratio), blades)


def _warn_outside(family: Series, variable: Variable, values: Real, covered: Interval, blades: float) -> None:
    if not covered.holds_all(values):
        position, value = first_outside(covered.holds(values), values)
        span = phrase("{value:g} only", value=covered.low) if covered.low == covered.high else covered.describe()
        warn(
            Message(
                "propeller.outside_series",
                "{series}: {variable}{position} is {value:.4g}, outside the range of the source for {blades:g} "
                "blades ({span}).",
                series=family.title,
                variable=variable,
                position=position,
                value=value,
                blades=blades,
                span=span,
            )
        )


def _first_advance(family: Series, advance: Real, held: Real, limit: Real) -> dict[str, object]:
    """What a warning says of the first advance coefficient that is beyond its limit."""
    position, value = first_outside(held, advance)
    return {"series": family.title, "position": position, "value": value, "limit": first_outside(held, limit)[1]}
