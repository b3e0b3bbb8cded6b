"""The ships of the printed examples, and the benchmark models with their measured resistance."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from handbook import units
from handbook.core.record import unrecorded
from handbook.core.variables import Array, Real
from handbook.resistance.form import ShipForm, ship_form
from handbook.resistance.methods import deep_water

KNOT = 1852 / 3600
SEA: dict[str, Any] = {"density": 1.025, "viscosity": 1.1883e-6}
"""The water in which Holtrop's and Yang's examples are worked."""

with unrecorded():
    HOLTROP_1982_SHIP = ship_form(
        length=205,
        length_perpendiculars=200,
        beam=32,
        draft=10,
        volume=37_500,
        lcb_percent=-0.75,
        midship_coefficient=0.98,
        waterplane_coefficient=0.75,
        bulb_area=20,
        bulb_height=4,
        transom_area=16,
        appendage_area=50,
        appendage_factor=1.5,
        stern_shape=10,
    )
    HOLTROP_1984_SHIP = ship_form(
        length=50,
        beam=12,
        draft=3.2,
        trim=0.2,
        volume=900,
        lcb_percent=-4.5,
        midship_coefficient=0.78,
        waterplane_coefficient=0.8,
        entrance_angle=25,
        transom_area=10,
        appendage_area=50,
        appendage_factor=3,
        screws=2,
    )
    # The book gives C_B 0.721 and the centre of buoyancy, 0.5 % forward, on the length between perpendiculars.
    AYRE_SHIP = ship_form(
        length=125.5,
        length_perpendiculars=122,
        beam=16.8,
        draft=7.94,
        volume=0.721 * 122 * 16.8 * 7.94,
        lcb_percent=0.5 * 122 / 125.5,
    )
    YANG_TANKER = ship_form(
        length=120, beam=20.2, draft=7.4, volume=13_350, midship_coefficient=0.989, lcb_percent=2, wetted_surface=3336.7
    )

AYRE_DENSITY = 11_970 / AYRE_SHIP.volume
YANG_KNOTS = (12, 13, 14, 15)
YANG_READINGS = (0.0193, 0.0215, 0.027, 0.037)
YANG_FRICTION = (1.586e-3, 1.570e-3, 1.556e-3, 1.542e-3)
YANG_POWERS = (1178, 1544.5, 2090, 2943)

# The Duisburg Test Case: model speeds in m/s, and resistances in N.
DTC_TEST = {1.335: 20.34, 1.469: 24.14, 1.535: 26.46, 1.668: 31.83}
DTC_MODEL: dict[str, Any] = {
    "model_length": 5.976,
    "model_wetted_surface": 6.243,
    "scale": 59.407,
    "model_density": 0.9988,
    "model_viscosity": 1.09e-6,
}


@dataclass(frozen=True)
class ModelTest:
    """A model in deep water, free to sink and trim. `measured` maps the Froude number to 1000 C_T."""

    name: str
    kind: str
    form: ShipForm
    viscosity: float
    measured: dict[float, float]

    def coefficient(self, by: str, froude_number: Real) -> Real:
        """1000 C_T. A smooth model has no allowance for roughness or correlation."""
        speed = units.corresponding_speed(froude_number=froude_number, length=self.form.length_perpendiculars)
        found = deep_water(self.form, speed=speed, by=by, density=1.0, viscosity=self.viscosity)
        return 1000 * (found.total - found.allowance) / (0.5 * speed**2 * self.form.wetted_surface)

    def predicted(self, by: str, froude_numbers: Array | None = None) -> Array:
        """1000 C_T for a figure or a table, by default at the speeds that were measured."""
        with unrecorded():
            return self.coefficient(by, np.array(list(self.measured)) if froude_numbers is None else froude_numbers)

    def errors(self, by: str) -> Array:
        """Prediction over measurement, less one."""
        return self.predicted(by) / np.array(list(self.measured.values())) - 1


def _model(*particulars: float) -> ShipForm:
    """The sources give no bulb, transom or waterplane: the first two are left out and the third is estimated."""
    names = ("length", "beam", "draft", "volume", "wetted_surface", "midship_coefficient", "lcb_percent")
    with unrecorded():
        return ship_form(**dict(zip(names, particulars, strict=True)))


def _kcs_in_full() -> ShipForm:
    """With the waterline, bulb and entrance as measured on the ship's lines, brought to the model's scale."""
    scale = 31.6
    with unrecorded():
        return _KCS.form.changed(
            length=232.5 / scale,
            length_perpendiculars=230 / scale,
            lcb_percent=-0.938,
            waterplane_coefficient=0.822,
            entrance_angle=12.6,
            bulb_area=29.3 / scale**2,
            bulb_height=5.23 / scale,
        )


_KCS = ModelTest(
    "KCS",
    "container ship",
    _model(7.2786, 1.019, 0.3418, 1.649, 9.5518, 0.9849, -1.48),
    1.27e-6,
    {0.108: 3.796, 0.152: 3.641, 0.195: 3.475, 0.227: 3.467, 0.260: 3.711, 0.282: 4.501},
)
MODEL_TESTS = (
    _KCS,
    replace(_KCS, name="KCS, in full", kind="with the bulb and waterline given", form=_kcs_in_full()),
    ModelTest(
        "DTMB 5415",
        "frigate",
        _model(5.72, 0.7678, 0.2477, 0.5507, 4.824, 0.821, -0.683),
        1.0948e-6,
        {0.10: 3.93, 0.28: 4.193, 0.41: 6.460},
    ),
    # The viscosity follows from the published Reynolds number, 4.6 million.
    ModelTest("KVLCC2", "tanker", _model(5.5172, 1.0, 0.3586, 1.6023, 8.1638, 0.998, 3.48), 1.253e-6, {0.142: 4.110}),
    ModelTest(
        "JBC", "bulk carrier", _model(7.0, 1.125, 0.4125, 2.78703, 12.2206, 0.9981, 2.5475), 1.107e-6, {0.142: 4.289}
    ),
)
