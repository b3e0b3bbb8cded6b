"""Spitzer's method, made for motor cargo ships and barges in rivers and canals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import units
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import (
    BEAM,
    DENSITY,
    DRAFT,
    FROUDE_NUMBER,
    GRAVITY_ACCELERATION,
    SPEED,
    VISCOSITY,
    WATER_DEPTH,
)
from handbook.core.variables import Choice, Real, Variable
from handbook.resistance import symbols
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.friction import ittc_friction
from handbook.resistance.parts import froude, plain, range_of
from handbook.resistance.river.canal import DRAWDOWN, RETURN_CURRENT, blockage_of, one_channel, schijf
from handbook.resistance.river.sources import SPITZER
from handbook.resistance.river.symbols import DEPTH_RATIO
from handbook.resistance.symbols import FRESH_WATER

HULL = Choice(
    "kind of hull",
    "船体类型",
    {"motor ship": ("机动货船", 1.45, 0.075, 0.04), "barge": ("驳船及船队", 1.35, 0.67, 0.007)},
    ("C_G", "C_P0", "C_P1"),
)
BOX_SURFACE = symbols.WETTED_SURFACE.called("S_box", "wetted surface of a box of the same size", "等尺度方箱湿表面积")
SHALLOW_FACTOR = Variable("C_sh", "factor for very shallow water", "极浅水系数", decimals=2)
_ROUGHNESS = 0.0004
_SHALLOW_SLOPES = {"motor ship": 0.64, "barge": 0.75}
_VERY_SHALLOW = 1.5


@formula(
    "Resistance of a river ship by Spitzer",
    "斯皮策内河船阻力公式",
    source=SPITZER.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=symbols.RESISTANCE,
    hull=HULL,
    shallow_factor=SHALLOW_FACTOR,
    friction_coefficient=symbols.FRICTION_COEFFICIENT,
    speed=SPEED,
    return_current=RETURN_CURRENT,
    drawdown=DRAWDOWN,
    box_surface=BOX_SURFACE,
    beam=BEAM,
    draft=DRAFT,
    density=DENSITY,
    gravity=GRAVITY_ACCELERATION,
)
def spitzer_formula(
    *,
    friction_coefficient: Real,
    speed: Real,
    box_surface: Real,
    beam: Real,
    draft: Real,
    return_current: Real = 0.0,
    drawdown: Real = 0.0,
    shallow_factor: Real = 1.0,
    hull: str = "motor ship",
    density: Real = FRESH_WATER.density,
    gravity: Real = GRAVITY,
) -> Real:
    """Friction, the drawdown's pressure, and the pressure on the ends. `spitzer` finds all its inputs from a form."""
    general, static, dynamic = HULL[hull]
    rubbing = friction_coefficient * (speed + return_current) ** 2 * box_surface / 2
    pressing = beam * draft * (static * gravity * drawdown + dynamic * speed**2 / 2)
    return general * shallow_factor * density * (rubbing + pressing)


@dataclass(frozen=True, kw_only=True)
class SpitzerResistance(Result):
    """The friction coefficient includes Spitzer's allowance of 0.0004 for roughness."""

    speed: Real = quantity(SPEED)
    return_current: Real = quantity(RETURN_CURRENT)
    drawdown: Real = quantity(DRAWDOWN)
    friction_coefficient: Real = quantity(symbols.FRICTION_COEFFICIENT)
    shallow_factor: float = quantity(SHALLOW_FACTOR)
    total: Real = quantity(symbols.RESISTANCE)
    effective_power: Real = quantity(symbols.EFFECTIVE_POWER)


def box_blockage(form: ShipForm, water_depth: float, channel_width: float | None) -> float:
    """Spitzer takes the midship section as a full rectangle."""
    return blockage_of(
        beam=require_form(form).beam,
        draft=max(form.draft_forward, form.draft_aft),
        section=form.beam * form.draft,
        water_depth=water_depth,
        channel_width=channel_width,
    )


@method(
    "Spitzer's method",
    "斯皮策法",
    source=SPITZER.at(),
    evidence=Evidence.TRANSCRIBED,
    limits=[
        range_of(symbols.WATERLINE, 67, 186, lambda form: form.length),
        range_of(symbols.LENGTH_BEAM_RATIO, 7.5, 12, lambda form: form.length / form.beam),
        range_of(symbols.BEAM_DRAFT_RATIO, 3.7, 8.2, lambda form: form.beam / form.draft),
        Range(FROUDE_NUMBER.valid(high=0.17), lambda form, speed: froude(form.length, speed)),
        Range(DEPTH_RATIO.valid(low=1.2), lambda form, water_depth: water_depth / form.draft),
    ],
    speed=SPEED,
    water_depth=WATER_DEPTH,
    hull=HULL,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def spitzer(
    form: ShipForm,
    *,
    speed: Real,
    water_depth: float | None = None,
    channel_width: float | None = None,
    hull: str = "motor ship",
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> SpitzerResistance:
    """As published. It uses only the length, beam and draft, and has no term for waves. Give a convoy as one hull.

    Leave out the depth for deep water. With no width, a depth of over 1.5 drafts has no effect: use `river_resistance`
    there. The paper's own range was not seen. The range here is that of the ships with which the method was compared.
    """
    current, drawdown, shallow = 0 * speed, 0 * speed, 1.0
    if water_depth is not None:
        water_depth, channel_width = one_channel(water_depth, channel_width)
        flow = schijf(speed=speed, blockage=box_blockage(form, water_depth, channel_width), water_depth=water_depth)
        current, drawdown = flow.return_current, flow.drawdown
        shallow += _SHALLOW_SLOPES[hull] * max(_VERY_SHALLOW - water_depth / form.draft, 0)
    elif channel_width is not None:
        raise InputError(Message("resistance.width_without_depth", "A channel_width needs a water_depth too."))
    reynolds = units.reynolds_number(speed=speed + current, length=form.length, viscosity=viscosity)
    friction = ittc_friction(reynolds_number=reynolds) + _ROUGHNESS
    total = spitzer_formula(
        friction_coefficient=friction,
        speed=speed,
        box_surface=form.length * form.beam + 2 * form.draft * (form.length + form.beam),
        beam=form.beam,
        draft=form.draft,
        return_current=current,
        drawdown=drawdown,
        shallow_factor=shallow,
        hull=hull,
        density=density,
    )
    return SpitzerResistance(
        speed=speed,
        return_current=current,
        drawdown=drawdown,
        friction_coefficient=friction,
        shallow_factor=shallow,
        total=total,
        effective_power=plain(np.multiply(total, speed)),
    )
