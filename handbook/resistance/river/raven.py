"""Raven's correction of a speed trial for the depth of water."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import units
from handbook.core.errors import InputError
from handbook.core.limits import Range
from handbook.core.measures import GRAVITY
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, POWER, SPEED, VISCOSITY, WATER_DEPTH
from handbook.core.variables import Real, Variable, first_outside
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.friction import ROUGHNESS, ittc_friction, resistance_from_coefficient, roughness_allowance
from handbook.resistance.parts import plain
from handbook.resistance.powering import EFFICIENCY
from handbook.resistance.river.sources import RAVEN
from handbook.resistance.river.symbols import AFLOAT, DEPTH_RATIO, SQUAT, SUBCRITICAL
from handbook.resistance.symbols import FRESH_WATER, FRICTION


@dataclass(frozen=True, kw_only=True)
class RavenCorrection(Result):
    """Shallow water adds `added_viscous` to the resistance, and then multiplies it by `sinkage_factor`."""

    speed: Real = quantity(SPEED)
    viscous: Real = quantity(FRICTION.called("R_V", "viscous resistance in deep water", "深水粘性阻力"))
    added_viscous: Real = quantity(FRICTION.called("ΔR_V", "added viscous resistance", "粘性阻力增量"))
    sinkage: Real = quantity(SQUAT.called("δd", "added sinkage", "附加下沉量").rounded(3))
    sinkage_factor: Real = quantity(Variable("r", "factor for the sinkage", "下沉修正系数", decimals=4))

    def deep_water_power(self, *, power: Real, efficiency: Real) -> Real:
        """What a power measured on the trial would have been in deep water. The efficiency is effective over that."""
        power, efficiency = POWER.accept(power, "power"), EFFICIENCY.accept(efficiency, "efficiency")
        deep = power / self.sinkage_factor - self.added_viscous * self.speed / efficiency
        if not np.all(left := deep > 0):
            measured = amount(first_outside(left, power)[1], "kW")
            raise InputError.about("power", measured, phrase("more than the shallow water alone takes"))
        return deep


@method(
    "Raven's shallow-water correction",
    "拉文浅水修正",
    source=RAVEN.at(),
    evidence=Evidence.REPRODUCED,
    limits=[
        SUBCRITICAL,
        Range(DEPTH_RATIO.valid(low=2.5), lambda form, water_depth: water_depth / require_form(form).draft),
        Range(
            Variable("gh/V²", "depth over V²/g", "相对水深").valid(low=2.4),
            lambda speed, water_depth: GRAVITY * water_depth / speed**2,
        ),
    ],
    speed=SPEED,
    water_depth=WATER_DEPTH,
    roughness=ROUGHNESS,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def raven_correction(
    form: ShipForm,
    *,
    speed: Real,
    water_depth: Real,
    roughness: Real = 150e-6,
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> RavenCorrection:
    """For trials in moderately shallow water. It leaves the waves alone, and most loaded river ships are beyond it."""
    length, draft = require_form(form).length_perpendiculars, form.draft
    AFLOAT.enforce({"water_depth": water_depth, "draft": draft}, WATER_DEPTH)
    reynolds = units.reynolds_number(speed=speed, length=form.length, viscosity=viscosity)
    form_factor = 1.017 + 20 * form.block_coefficient * (form.beam / length) ** 2 * np.sqrt(draft / form.beam)
    rough = np.maximum(roughness_allowance(length=form.length, reynolds_number=reynolds, roughness=roughness), 0)
    viscous = resistance_from_coefficient(
        coefficient=1.06 * ittc_friction(reynolds_number=reynolds) * form_factor + rough,
        wetted_surface=form.wetted_surface,
        speed=speed,
        density=density,
    )

    def sinkage_in(depth: Real) -> Real:
        squared = speed**2 / (GRAVITY * depth)
        return 1.46 * form.volume / length**2 * squared / np.sqrt(1 - squared)

    # A depth of 0.3 L counts as deep.
    sinkage = sinkage_in(water_depth) - sinkage_in(np.maximum(water_depth, 0.3 * length))
    return RavenCorrection(
        speed=speed,
        viscous=viscous,
        added_viscous=plain(0.57 * (draft / water_depth) ** 1.79 * viscous),
        sinkage=plain(sinkage),
        sinkage_factor=plain((1 + np.minimum(sinkage * form.waterplane_area / form.volume, 0.05)) ** (2 / 3)),
    )
