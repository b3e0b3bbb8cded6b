"""Tank capacity tables: what a tank holds, where its centre lies and how wide its surface is, by sounding."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import DENSITY
from handbook.core.variables import FRACTION, NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.hull.cutting import TRIM, cut
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.bonjean.symbols import HEIGHT, POSITION, row

SOUNDING = Variable("s", "sounding", "测深", "m", Interval(0, 1e9), decimals=3)
PIPE = POSITION.called("x_P", "position of the sounding pipe", "测深管位置")
STRUCTURE_FACTOR = Variable("k", "structure factor", "结构系数", possible=FRACTION, decimals=3)
NET_VOLUME = Variable("V", "net volume", "净容积", "m³", NOT_NEGATIVE, decimals=2)
CAPACITY = NET_VOLUME.called("V_0", "net capacity", "净舱容")
LIQUID_MASS = Variable("W", "mass of liquid", "液体重量", "t", NOT_NEGATIVE, decimals=2)
LIQUID_LCG = HEIGHT.called("x_V", "centre from the origin", "容积形心纵向坐标")
LIQUID_TCG = HEIGHT.called("y_V", "centre to starboard", "容积形心横向坐标")
LIQUID_KG = HEIGHT.called("z_V", "centre above the baseline", "容积形心高度")
FREE_SURFACE = Variable("i", "free-surface inertia", "自由液面惯性矩", "m⁴", NOT_NEGATIVE, decimals=2)

STRUCTURE_FACTORS = {
    "ballast": 0.97,
    "cargo oil, end tanks": 0.99,
    "cargo oil, middle tanks": 0.992,
    "fresh water": 0.98,
    "fuel oil": 0.95,
    "lubricating oil": 0.97,
}
"""The share of a tank that its frames and stiffeners leave free, in Yang's tanker (§6.3.3)."""

_SOUNDINGS = 11
_HALVINGS = 34
_BRIM = 1e-9


@dataclass(frozen=True, kw_only=True, eq=False)
class TankTable(Result):
    """A row a sounding. An empty tank's centre is put at the foot of the pipe; a full one has no free surface."""

    sounding: Array = quantity(SOUNDING)
    level: Array = quantity(HEIGHT.called("z", "surface above the baseline at the pipe", "液面高度"))
    volume: Array = quantity(NET_VOLUME)
    mass: Array = quantity(LIQUID_MASS)
    lcg: Array = quantity(LIQUID_LCG)
    tcg: Array = quantity(LIQUID_TCG)
    kg: Array = quantity(LIQUID_KG)
    free_surface_inertia: Array = quantity(FREE_SURFACE)
    """About the fore-and-aft axis through the centre of the surface, with nothing taken off for structure."""
    capacity: float
    pipe: float


def _floor_and_roof(tank: Hull, whole: Array) -> tuple[Array, Array]:
    """The heights at which each section begins to fill and is full. A wing tank's floor is not the ship's keel."""
    low, step = np.full((2, len(whole)), tank.bottom), tank.top - tank.bottom
    for _ in range(_HALVINGS):
        step /= 2
        floor, roof = cut(tank, draft=0, wave=low + step).areas
        low += step * np.array([floor == 0, roof < whole * (1 - 1e-12)])
    return low[0], np.minimum(low[1] + step, tank.top)


@method(
    "Tank capacity table",
    "舱容要素表",
    source=YANG.at("§6.3.3"),
    evidence=Evidence.CHECKED,
    single=True,
    trim=TRIM,
    pipe=PIPE,
    structure_factor=STRUCTURE_FACTOR,
    density=DENSITY,
)
def tank_table(
    tank: Hull,
    *,
    soundings: Real = None,
    trim: float = 0.0,
    pipe: float | None = None,
    structure_factor: float = 1.0,
    density: float = 1.0,
) -> TankTable:
    """For a tank made with `Hull.part`, at the ship's trim. By default in ten steps up to full.

    The pipe stands square to the baseline on the lowest point of its section: by default where the tank is
    deepest, and as near its middle as may be.
    """
    whole = cut(require_hull(tank, "tank"), draft=tank.top + 1)
    solid = whole.areas > 0
    x, floor, roof = (each[solid] for each in (whole.x, *_floor_and_roof(tank, whole.areas)))
    if pipe is None:
        deepest = x[floor <= floor.min() + 1e-6]
        pipe = float(deepest[np.abs(deepest - sum(tank.ends) / 2).argmin()])
    elif not x[0] - 1e-9 <= pipe <= x[-1] + 1e-9:
        raise InputError.about(
            "pipe",
            amount(pipe, "m"),
            phrase("in the tank, from {aft} to {forward}", aft=amount(x[0]), forward=amount(x[-1], "m")),
        )
    foot, slope = float(np.interp(pipe, x, floor)), trim / tank.lpp
    if soundings is None:
        soundings = np.linspace(0, (roof - slope * (x - pipe)).max() - foot, _SOUNDINGS)
    soundings = row(SOUNDING, soundings, "soundings")

    liquid = cut(tank, draft=foot + soundings - slope * (pipe - tank.midships), trim=trim)
    empty, full = liquid.volume <= _BRIM * whole.volume, liquid.volume >= (1 - _BRIM) * whole.volume
    film = cut(tank, draft=foot + 1e-3 * (tank.top - tank.bottom))
    volume = structure_factor * np.where(empty, 0, liquid.volume)
    return TankTable(
        sounding=soundings,
        level=foot + soundings,
        volume=volume,
        mass=density * volume,
        lcg=np.where(empty, pipe, liquid.lcb),
        tcg=np.where(empty, float(film.tcb), np.asarray(liquid.tcb)),
        kg=np.where(empty, foot, liquid.kb),
        free_surface_inertia=np.where(empty | full, 0, liquid.transverse_inertia),
        capacity=structure_factor * whole.volume,
        pipe=pipe,
    )
