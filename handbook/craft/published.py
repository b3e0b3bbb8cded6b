"""The boats and the models that have published results."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from handbook import resistance
from handbook.core.measures import GRAVITY
from handbook.core.variables import Real
from handbook.craft.mercier import SemiPlaning, mercier_savitsky
from handbook.resistance.form import ShipForm

FOOT = 0.3048
POUND_FORCE = 4.4482216152605e-3

SAVITSKY_BOAT: dict[str, Any] = {
    "mass": 60_000 * POUND_FORCE / GRAVITY,
    "beam": 14 * FOOT,
    "deadrise": 10,
    "lcg": 29 * FOOT,
    "speed": 67.5 * FOOT,
    "density": 1.94 * POUND_FORCE / FOOT**4,
    "viscosity": 1e-5 * FOOT**2,
}
SAVITSKY_THRUST: dict[str, Any] = {"vcg": 2 * FOOT, "thrust_angle": 4, "thrust_offset": 0.5 * FOOT}

FLAPPED_BOAT: dict[str, Any] = {
    "mass": 827.4 / GRAVITY,
    "beam": 7.315,
    "deadrise": 15,
    "lcg": 10.67,
    "vcg": 7.315 / 7,
    "speed": 13.07,
    "density": 1.02587,
    "viscosity": 1.19e-6,
    "flap_chord": FOOT,
    "flap_angle": 5,
}

MODEL_LENGTH = 1.6
# The tank's temperature is not given: this is fresh water at 15 °C.
TANK_VISCOSITY = 1.141e-6


class RoundBilgeModel(NamedTuple):
    """An NPL model as listed. Its entrance and its sections are measured on the parent's lines, stretched to suit."""

    length_beam_ratio: float
    slenderness: float
    wetted_surface: float
    entrance_angle: float

    @property
    def form(self) -> ShipForm:
        beam = MODEL_LENGTH / self.length_beam_ratio
        return resistance.ship_form(
            length=MODEL_LENGTH,
            beam=beam,
            draft=beam / 2,
            volume=(MODEL_LENGTH / self.slenderness) ** 3,
            wetted_surface=self.wetted_surface,
            entrance_angle=self.entrance_angle,
            midship_coefficient=0.576,
            transom_area=0.535 * 0.576 * beam**2 / 2,
        )

    def predicted(self, froude_number: Real) -> SemiPlaning:
        speed = froude_number * np.sqrt(GRAVITY * MODEL_LENGTH)
        return mercier_savitsky(self.form, speed=speed, density=1, viscosity=TANK_VISCOSITY, allowance=0)


ROUND_BILGE_MODELS = {
    "3b": RoundBilgeModel(7.0, 6.27, 0.434, 10.7),
    "4b": RoundBilgeModel(9.0, 7.41, 0.338, 8.4),
    "5b": RoundBilgeModel(11.0, 8.50, 0.276, 6.8),
    "6b": RoundBilgeModel(13.1, 9.50, 0.233, 5.8),
}
MEASURED_TOTALS = {
    "3b": {
        0.4: 9.590,
        0.45: 11.913,
        0.5: 12.836,
        0.55: 12.271,
        0.6: 11.292,
        0.65: 10.347,
        0.7: 9.514,
        0.75: 8.897,
        0.8: 8.383,
    },
    "4b": {0.4: 8.489, 0.45: 9.280, 0.5: 9.187, 0.55: 8.593, 0.6: 7.942, 0.65: 7.398, 0.7: 6.954},
    "5b": {0.35: 6.968, 0.4: 7.483, 0.45: 7.569, 0.5: 7.317, 0.55: 6.854, 0.6: 6.517, 0.65: 6.209},
    "6b": {0.35: 6.228, 0.4: 6.608, 0.45: 6.573, 0.5: 6.308, 0.55: 6.067, 0.6: 5.751, 0.65: 5.511},
}
"""1000 C_T by Froude number: every test of these models at a volume Froude number from 1 to 2."""
