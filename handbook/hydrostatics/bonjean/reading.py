"""Displacement and centre of buoyancy under any waterline, read from the Bonjean curves as it is done by hand."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import DENSITY
from handbook.core.variables import Array, Choice
from handbook.hull.cutting import TRIM
from handbook.hydrostatics.bonjean.curves import BonjeanCurves
from handbook.hydrostatics.bonjean.symbols import DRAFT_AMIDSHIPS
from handbook.hydrostatics.bonjean.waves import RegularWave, require_wave
from handbook.hydrostatics.integration import simpson_weights, trapezoid_weights
from handbook.hydrostatics.particulars import DISPLACEMENT, KB, LCB, LCB_FROM_ORIGIN, VOLUME

STATION_RULE = Choice("rule", "计算方法", {"trapezoid": ("梯形法",), "Simpson": ("辛普森法",)})
_FEWEST_STATIONS_A_WAVE = 5


@dataclass(frozen=True, kw_only=True, eq=False)
class BonjeanReading(Result):
    """The totals, and by station the height of the water, the area read there and the length that it stands for."""

    volume: float = quantity(VOLUME)
    displacement: float = quantity(DISPLACEMENT)
    lcb: float = quantity(LCB_FROM_ORIGIN)
    lcb_from_midships: float = quantity(LCB)
    kb: float = quantity(KB)
    x: Array
    levels: Array
    areas: Array
    weights: Array


def _simpson_with_overhangs(x: Array) -> Array:
    """An overhang is one spacing unlike its neighbour, which takes a trapezoid."""
    spacings = np.diff(x)
    if len(spacings) < 3:
        return simpson_weights(x)
    aft, forward = (int(not np.isclose(spacings[end], spacings[inner], 1e-3)) for end, inner in ((0, 1), (-1, -2)))
    weights = np.zeros_like(x)
    weights[aft : len(x) - forward] = simpson_weights(x[aft : len(x) - forward])
    weights[:2] += aft * spacings[0] / 2
    weights[-2:] += forward * spacings[-1] / 2
    return weights


@method(
    "Displacement from the Bonjean curves",
    "用邦戎曲线求排水量和浮心",
    source=YANG.at("§6.2"),
    evidence=Evidence.CHECKED,
    single=True,
    draft=DRAFT_AMIDSHIPS,
    trim=TRIM,
    density=DENSITY,
    rule=STATION_RULE,
)
def read_bonjean_curves(
    curves: BonjeanCurves,
    *,
    draft: float,
    trim: float = 0.0,
    wave: RegularWave | None = None,
    density: float = 1.0,
    rule: str = "trapezoid",
) -> BonjeanReading:
    """Reads each station's area where the waterline crosses it, and integrates the areas along the ship."""
    if not isinstance(curves, BonjeanCurves):
        raise InputError.about(
            "curves", quoted(curves), phrase("what bonjean_curves or tabulated_bonjean_curves gives")
        )
    (aft, forward), x = curves.perpendiculars, curves.x
    midships = (aft + forward) / 2
    levels = draft + trim * (x - midships) / (forward - aft)
    if wave is not None:
        levels = levels + require_wave(wave)(x)
        if wave.height and wave.length < _FEWEST_STATIONS_A_WAVE * np.diff(x).max():
            warn(
                Message(
                    "hydrostatics.stations_too_far_apart",
                    "The stations are too far apart to follow this wave: it needs {fewest} to a length.",
                    fewest=_FEWEST_STATIONS_A_WAVE,
                )
            )
    areas, moments = curves.read(levels)
    weights = _simpson_with_overhangs(x) if rule == "Simpson" else trapezoid_weights(x)
    if not (volume := float(areas @ weights)) > 0:
        raise InputError(
            Message(
                "hydrostatics.nothing_displaced",
                "This waterline passes under every station, so the ship displaces nothing.",
            )
        )
    lcb = float(areas * x @ weights) / volume
    return BonjeanReading(
        volume=volume,
        displacement=density * volume,
        lcb=lcb,
        lcb_from_midships=lcb - midships,
        kb=float(moments @ weights) / volume,
        x=x,
        levels=levels,
        areas=areas,
        weights=weights,
    )
