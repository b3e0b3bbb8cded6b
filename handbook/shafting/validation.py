"""Comparisons with a ship's own calculation, a textbook's examples and exact solutions."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from handbook.core.method import Method
from handbook.core.sources import FIRST_PRINCIPLES
from handbook.core.validation import Case, Misprint
from handbook.shafting.alignment import bearing_loads
from handbook.shafting.cardan import cardan_shaft
from handbook.shafting.couplings import fitted_bolt_diameter_2001, plain_bolt_diameter
from handbook.shafting.diameters import (
    hollow_shaft_diameter,
    shaft_diameter,
    solid_shaft_diameter,
    torsional_stress,
)
from handbook.shafting.keys import key_area
from handbook.shafting.line import ShaftLine, shaft_line
from handbook.shafting.resonance import torsional_response
from handbook.shafting.sources import COASTER, FRISWELL, inland
from handbook.shafting.torsion import torsional_modes
from handbook.shafting.whirling import span_whirling_speed, whirling_speeds

_COASTER = {"power": 735, "rpm": 160, "tensile_strength": 530, "rule": "sea-going"}
_FLANGE = {"power": 735, "rpm": 160, "pitch_circle": 430, "bolts": 8}
# A steel shaft of 200 mm: kN/m, and kN·m².
_WEIGHT = 7.85 * 9.81 * math.pi * 0.1**2
_RIGIDITY = 206e6 * math.pi * 0.1**4 / 4


def _exact(
    what: str, expected: float, compute: Callable[[], float], method: Method[Any], unit: str, within: float = 1e-9
) -> Case:
    source = FIRST_PRINCIPLES.at("exact solution")
    return Case(
        what=what,
        source=source,
        expected=expected,
        compute=compute,
        tolerance=within * abs(expected),
        confirms=[method],
        unit=unit,
    )


def _plain(length: float, *bearings: float, **more: Any) -> ShaftLine:
    return shaft_line(segments=[(length, 200)], bearings=bearings, **more)


def _hollow_stress() -> float:
    outer = hollow_shaft_diameter(solid_diameter=200, bore_ratio=0.6)
    return torsional_stress(torque=math.pi * 20, diameter=outer, bore=0.6 * outer)


def _spinning_disc() -> float:
    """A thin disc of 1 t on a weightless cantilever of 1 m, with a diametral inertia of 1/3 t·m²."""
    line = _plain(1, 1, clamped=True, propeller_mass=1, propeller_inertia=2 / 3, density=1e-12)
    return whirling_speeds(line, rpm=100, entrained_water=0).first_forward


def _overhung_rotor() -> float:
    mass = 7.81 * math.pi / 4 * (0.35**2 - 0.05**2) * 0.07
    line = shaft_line(
        segments=[(1.5, 50)],
        bearings=[0.5, 1.5],
        propeller_mass=mass,
        propeller_inertia=mass * (0.35**2 + 0.05**2) / 8,
        modulus=211e3,
        density=7.81,
    )
    return whirling_speeds(line, rpm=100, bearing_stiffness=1e4, entrained_water=0).frequency


def _five_discs(mode: int) -> float:
    modes = torsional_modes(inertias=[3.5e-6, 3.5e-6, 3.5e-6, 150e-6, 50e-6], stiffnesses=[12, 12, 14, 10])
    return modes.frequency[mode]


def _resonant_stress() -> float:
    modes = torsional_modes(inertias=[3, 1], stiffnesses=[3000])
    found = torsional_response(modes, rpm=200, order=6, excitation=[4 * math.pi, 0], damping=0.05, diameter=200)
    return found.stress[abs(found.speed - found.critical_speeds[0]).argmin()]


CASES = [
    Case(
        what="The coaster's intermediate shaft: 735 kW at 160 r/min",
        source=COASTER.at("§2"),
        expected=155,
        compute=lambda: shaft_diameter(**_COASTER),
        tolerance=0.5,
        confirms=[shaft_diameter, solid_shaft_diameter],
        unit="mm",
    ),
    Case(
        what="The same ship's keyed propeller shaft",
        source=COASTER.at("§2"),
        expected=195,
        compute=lambda: shaft_diameter(**_COASTER, shaft="propeller"),
        tolerance=0.5,
        confirms=[shaft_diameter],
        unit="mm",
    ),
    Case(
        what="The same ship's coupling's key, on a diameter of 194 mm",
        source=COASTER.at("§3"),
        expected=7383,
        compute=lambda: key_area(rule_diameter=155, mid_diameter=194, hub="coupling"),
        tolerance=0.5,
        confirms=[key_area],
        unit="mm²",
    ),
    Case(
        what="The same ship's eight fitted bolts, by the rules of 2001",
        source=COASTER.at("§4"),
        expected=23.8,
        compute=lambda: fitted_bolt_diameter_2001(**_FLANGE, bolt_strength=600),
        tolerance=0.05,
        confirms=[fitted_bolt_diameter_2001],
        unit="mm",
    ),
    _exact("A hollow shaft has the solid shaft's stress, 16T/πd³", 40, _hollow_stress, hollow_shaft_diameter, "MPa"),
    _exact(
        "Cardan shaft at 30° with its forks a quarter turn out: 1/cos²β − cos²β",
        7 / 12,
        lambda: cardan_shaft(first_angle=30, second_angle=30, phase=90).output_fluctuation,
        cardan_shaft,
        "",
    ),
    _exact(
        "Middle bearing of two equal spans: 5wl/4",
        5 * _WEIGHT * 4 / 4,
        lambda: bearing_loads(_plain(8, 0, 4, 8)).load[1],
        bearing_loads,
        "kN",
    ),
    _exact(
        "Second bearing of four equal spans: 8wl/7",
        8 * _WEIGHT * 4 / 7,
        lambda: bearing_loads(_plain(16, 0, 4, 8, 12, 16)).load[1],
        bearing_loads,
        "kN",
    ),
    _exact(
        "Aft bearing, overhung propeller, far end clamped: W(1 + 3a/2l) + w(a + 3l/8 + 3a²/4l)",
        9.81 * (1 + 3 / 8) + _WEIGHT * (1 + 12 / 8 + 3 / 16),
        lambda: bearing_loads(_plain(5, 1, 5, clamped=True, propeller_mass=1)).load[0],
        bearing_loads,
        "kN",
    ),
    _exact(
        "Load added by raising the middle of two spans 1 mm: 6EIy/l³",
        6 * _RIGIDITY * 0.001 / 4**3,
        lambda: bearing_loads(_plain(8, 0, 4, 8)).influence[1, 1],
        bearing_loads,
        "kN",
    ),
    _exact(
        "Whirling of a plain span by the formula: (π/l)²√(EI/m)",
        30 / math.pi * (math.pi / 4) ** 2 * math.sqrt(_RIGIDITY * 9.81 / _WEIGHT),
        lambda: span_whirling_speed(diameter=200, span=4),
        span_whirling_speed,
        "r/min",
    ),
    _exact(
        "The same span as a shaft line",
        30 / math.pi * (math.pi / 4) ** 2 * math.sqrt(_RIGIDITY * 9.81 / _WEIGHT),
        lambda: whirling_speeds(_plain(4, 0, 4), rpm=100).first_forward,
        whirling_speeds,
        "r/min",
        1e-6,
    ),
    _exact(
        "Forward whirl of a disc on a light cantilever, with J_d = ml²/3: ω² = 6EI/ml³",
        30 / math.pi * math.sqrt(6 * _RIGIDITY),
        _spinning_disc,
        whirling_speeds,
        "r/min",
    ),
    Case(
        what="Overhung rotor on elastic bearings, at rest",
        source=FRISWELL.at("example 5.9.9, as ROSS computes it"),
        expected=14.347,
        compute=_overhung_rotor,
        tolerance=0.07,
        confirms=[whirling_speeds],
        unit="Hz",
        note="ROSS also counts shear in the shaft and the disc's thickness, which lower it by under 0.5 %.",
    ),
    _exact(
        "Third torsional mode of six equal masses: (1/π)√(k/J) sin(π/4)",
        math.sqrt(1000 / 0.1) / math.pi * math.sin(math.pi / 4),
        lambda: torsional_modes(inertias=[0.1] * 6, stiffnesses=[1000] * 5).frequency[2],
        torsional_modes,
        "Hz",
    ),
    *(
        Case(
            what=f"Torsional mode {mode + 1} of five discs",
            source=FRISWELL.at("example 9.7.1"),
            expected=printed,
            compute=partial(_five_discs, mode),
            tolerance=0.005,
            confirms=[torsional_modes],
            unit="Hz",
        )
        for mode, printed in enumerate((81.21, 141.21, 378.95, 536.36))
    ),
    _exact(
        "Stress at resonance of two masses, from the torque T·J₂/2ζ(J₁ + J₂)",
        20,
        _resonant_stress,
        torsional_response,
        "MPa",
    ),
]

PLAIN_BOLTS = Misprint(
    where=inland("8.2.4.5"),
    printed="the shaft's strength R_m in the formula for plain bolts, which gives 39.7 mm for the coaster's flange",
    finding="It is the bolts that are stressed. The amendments of 2019 put their strength, here 600 MPa, in its place.",
    recompute=lambda: plain_bolt_diameter(**_FLANGE, bolt_strength=600),
    unit="mm",
)
MISPRINTS = [PLAIN_BOLTS]
