"""From a model's measured resistance to the ship's."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook import units
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, LENGTH, SPEED, VISCOSITY
from handbook.core.variables import Interval, Real, Variable
from handbook.resistance import symbols
from handbook.resistance.friction import ittc_friction, roughness_allowance
from handbook.resistance.parts import Resistance, froude, plain
from handbook.resistance.sources import ITTC_1978
from handbook.resistance.symbols import FRESH_WATER, FRICTION_COEFFICIENT, TOTAL_COEFFICIENT

SCALE = Variable("λ", "scale, ship over model", "缩尺比", possible=Interval(1))
MODEL_SPEED = SPEED.called("V_m", "model's speed", "船模速度")
MODEL_RESISTANCE = symbols.RESISTANCE.called("R_m", "model's resistance", "船模阻力").in_unit("N")
MODEL_LENGTH = LENGTH.called("L_m", "model's length", "船模长度")
MODEL_SURFACE = symbols.WETTED_SURFACE.called("S_m", "model's wetted surface", "船模湿表面积")
MEASURED_FORM_FACTOR = replace(symbols.FORM_FACTOR, possible=Interval(1))


@dataclass(frozen=True, kw_only=True)
class Extrapolation(Resistance):
    """The ship's resistance at the corresponding speed, and the coefficients on the way."""

    model_total_coefficient: Real = quantity(
        TOTAL_COEFFICIENT.called("C_Tm", "model's total coefficient", "船模总阻力系数")
    )
    model_friction_coefficient: Real = quantity(
        FRICTION_COEFFICIENT.called("C_Fm", "model's friction coefficient", "船模摩擦阻力系数")
    )
    residuary_coefficient: Real = quantity(symbols.RESIDUARY_COEFFICIENT)
    friction_coefficient: Real = quantity(FRICTION_COEFFICIENT)
    total_coefficient: Real = quantity(TOTAL_COEFFICIENT)


@method(
    "From model to ship",
    "船模与实船的阻力换算",
    source=ITTC_1978.at(),
    evidence=Evidence.TRANSCRIBED,
    model_speed=MODEL_SPEED,
    model_resistance=MODEL_RESISTANCE,
    model_length=MODEL_LENGTH,
    model_wetted_surface=MODEL_SURFACE,
    scale=SCALE,
    form_factor=MEASURED_FORM_FACTOR,
    allowance=replace(symbols.ALLOWANCE_COEFFICIENT, possible=Interval(-0.0005, 0.01)),
    model_density=DENSITY.called("ρ_m", "density in the tank", "水池水密度"),
    model_viscosity=VISCOSITY.called("ν_m", "viscosity in the tank", "水池水运动粘性系数"),
    density=DENSITY,
    viscosity=VISCOSITY,
)
def extrapolate_model(
    *,
    model_speed: Real,
    model_resistance: Real,
    model_length: Real,
    model_wetted_surface: Real,
    scale: Real,
    form_factor: Real = 1.0,
    allowance: Real = None,
    model_density: Real = FRESH_WATER.density,
    model_viscosity: Real = FRESH_WATER.viscosity,
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> Extrapolation:
    """With a form factor 1 + k of 1 this is Froude's method. The model's resistance is in kN, like every force.

    If no `allowance` is given, that for the roughness of a new painted hull is added.
    """
    speed, length = model_speed * scale**0.5, model_length * scale
    in_tank = units.reynolds_number(speed=model_speed, length=model_length, viscosity=model_viscosity)
    afloat = units.reynolds_number(speed=speed, length=length, viscosity=viscosity)
    model_cf, cf = ittc_friction(reynolds_number=in_tank), ittc_friction(reynolds_number=afloat)
    model_ct = model_resistance / (0.5 * model_density * model_speed**2 * model_wetted_surface)
    cr = model_ct - form_factor * model_cf
    if np.any(cr < 0):
        warn(
            Message(
                "resistance.negative_model_residuary",
                "The model's resistance is less than its viscous resistance alone: the form factor is too high, "
                "or the flow was partly laminar. The residuary resistance is taken as zero there.",
            )
        )
    if np.any(implausible := model_ct > 0.1):
        warn(
            Message(
                "resistance.model_resistance_unit",
                "The model's total coefficient is above 0.1, some twenty times a ship's. Is its resistance in kN?",
            )
        )
    in_range, cr = (cr >= 0) & ~np.asarray(implausible), np.maximum(cr, 0)
    if allowance is None:
        allowance = np.maximum(roughness_allowance(length=length, reynolds_number=afloat), 0)
    ct = symbols.TOTAL_COEFFICIENT.accept(form_factor * cf + cr + allowance, phrase("The ship's total coefficient"))
    force = 0.5 * density * speed**2 * model_wetted_surface * scale**2
    values = {
        "speed": speed,
        "froude_number": froude(length, speed),
        "friction": force * cf,
        "viscous_pressure": force * (form_factor - 1) * cf,
        "wave": force * cr,
        "appendages": 0.0,
        "allowance": force * allowance,
        "total": force * ct,
        "effective_power": force * ct * speed,
        "model_total_coefficient": model_ct,
        "model_friction_coefficient": model_cf,
        "residuary_coefficient": cr,
        "friction_coefficient": cf,
        "total_coefficient": ct,
    }
    zero = 0 * force * ct
    return Extrapolation(**{name: plain(each + zero) for name, each in values.items()}, in_range=plain(in_range))
