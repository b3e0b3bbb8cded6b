"""The illustrative boats of chapter 6: the patrol boat of chapter 16 with twin jets, and a shallow ferry."""

from __future__ import annotations

import numpy as np

from handbook import craft, propeller, waterjet
from handbook.core.messages import phrase
from handbook.core.record import remembered, unrecorded
from handbook.core.symbols import SPEED
from handbook.examples.craft import boats as feiyan
from handbook.present import Slider
from handbook.waterjet import symbols

KMH = SPEED.in_unit("km/h")
DESIGN_SPEED = 55 / 3.6
FEIYAN_SYSTEM = {"wake": 0.05, "pump_efficiency": 0.85}
FEIYAN_NOTE = phrase("The Feiyan is illustrative. The wake is taken as 0.05, and the pumps' efficiency as 0.85.")
HULL_NOTE = phrase(
    "The resistance is the bare hull's, from chapter 16. No method covers the speeds from about 31 "
    "to 39 km/h, so a straight line joins the two sides."
)
FEIYAN_NOZZLE = Slider(symbols.NOZZLE_DIAMETER, 0.12, 0.26, default=0.17, step=0.005)
INTAKE = Slider(symbols.INTAKE_LOSS, 0.05, 0.6, default=0.2, step=0.01)

FERRY_SPEED = 20 / 3.6
FERRY_NOTE = phrase(
    "The Qingxi is illustrative. The boat needs 4 kN at 20 km/h, with a wake of 0.10 and the nozzle "
    "0.10 m above the water."
)


@remembered
def feiyan_curve(mass: float = feiyan.MASS) -> propeller.PowerCurve:
    """The bare hull in calm, deep water."""
    with unrecorded():
        lines = craft.chine_hull(length=feiyan.LENGTH, beam=feiyan.BEAM, depth=feiyan.DEPTH, deadrise=feiyan.DEADRISE)
        form = craft.measure_form(lines, mass=mass)
        speeds = np.arange(5, 96, 2) / 3.6
        found = craft.across_regimes(form, speed=speeds, chine_beam=feiyan.BEAM, deadrise=feiyan.DEADRISE)
        return propeller.power_curve(speed=speeds, effective_power=found.effective_power)


def ferry_jet(*, rpm: float, nozzle_diameter: float = 0.3, **pump: float) -> waterjet.Waterjet:
    system = waterjet.jet_system(wake=0.1, lift=0.1, **pump)
    return waterjet.size_jet(system, thrust=4, speed=FERRY_SPEED, rpm=rpm, nozzle_diameter=nozzle_diameter)
