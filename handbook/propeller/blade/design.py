"""From a screw's main particulars to a blade that meets the rule."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Variable
from handbook.propeller.blade.forms import RADII
from handbook.propeller.blade.geometry import ROOT, Blade, blade_geometry, straight_thickness
from handbook.propeller.blade.mass import propeller_mass
from handbook.propeller.blade.materials import DEFAULT_MATERIAL, MATERIAL, METALS
from handbook.propeller.blade.pitch import PITCH_CORRECTION, hub_pitch_correction, thickness_pitch_correction
from handbook.propeller.blade.rules import RULE, check_blade_thickness, fillet_radius, required_thickness
from handbook.propeller.blade.stress import ALLOWABLE_STRESS, blade_stress
from handbook.propeller.blade.symbols import (
    BLADE_DIAMETER,
    BORE,
    HUB_RATIO,
    INERTIA,
    MASS,
    RAKE,
    RATED_POWER,
    RATED_RPM,
    ROOT_THICKNESS,
    STRESS,
    TIP_THICKNESS,
)
from handbook.propeller.series.families import SERIES, series_named
from handbook.propeller.series.performance import open_water
from handbook.propeller.series.polynomials import added, first_zero
from handbook.propeller.series.symbols import ADVANCE_SPEED, AREA_RATIO, BLADES, PITCH_RATIO

_MOST_PASSES = 8
_FRESH_WATER = 1.0


@dataclass(frozen=True, kw_only=True)
class BladeDesign(Result):
    """`blade` has the thickness and the pitch to build. `thrust` and `torque` are the loads behind `stress`."""

    blade: Blade
    checks: tuple[Check, ...]
    assumed: tuple[str, ...]
    thrust: float
    torque: float
    root_thickness: float = quantity(ROOT_THICKNESS)
    tip_thickness: float = quantity(TIP_THICKNESS)
    fillet_radius: float = quantity(Variable("r_f", "fillet radius by the inland rule", "填角圆半径", "mm", decimals=1))
    pitch_correction: float = quantity(PITCH_CORRECTION)
    pitch_ratio: float = quantity(PITCH_RATIO.called("P/D", "pitch ratio to build", "修正后螺距比"))
    stress: float = quantity(STRESS.called("σ", "greatest stress at 0.25R", "叶根最大应力"))
    mass: float = quantity(MASS)
    inertia: float = quantity(INERTIA)


def _absorbing_advance(blade: Blade, torque: float, rpm: float) -> float:
    """The J at which the screw takes this torque, kept within its curves."""
    family = series_named(blade.series)
    curves = family.curves(blades=blade.blades, area_ratio=blade.area_ratio, pitch_ratio=blade.pitch_ratio)
    kq = torque / (_FRESH_WATER * (rpm / 60) ** 2 * blade.diameter**5)
    return float(first_zero(added(curves.torque, np.array([-kq])), curves.least_advance, curves.zero_thrust))


def _thickened(blade: Blade, required: dict[float, float]) -> Blade:
    """Nowhere thinner than before, nor than the straight line that meets the rule, rounded up to half a millimetre."""
    tip = max(float(blade.thickness[-1]), required.get(1.0, 0))
    root = max(tip + (least - tip) * (1 - ROOT) / (1 - radius) for radius, least in required.items() if radius < 1)
    # The inland rule, which names the tip, also asks for the line between (8.6.2.3).
    asked = dict(zip(RADII, straight_thickness(root, tip), strict=True)) if 1.0 in required else required
    if all(least <= blade.at(blade.thickness, radius) * (1 + 1e-13) for radius, least in asked.items()):
        return blade
    return replace(blade, thickness=np.maximum(blade.thickness, straight_thickness(math.ceil(2 * root) / 2, tip)))


def _pitch_correction(standard: Blade, blade: Blade, advance: float) -> float:
    if not blade.form.thickness_is_published:
        return 0.0
    for_thickness = thickness_pitch_correction(
        advance=advance,
        thickness=blade.at(blade.thickness, 0.7),
        series_thickness=standard.at(standard.thickness, 0.7),
        chord=blade.at(blade.chord, 0.7),
    )
    return float(for_thickness + hub_pitch_correction(hub_ratio=blade.hub_ratio, series_hub_ratio=blade.form.hub_ratio))


def _meeting_the_rule(standard: Blade, power: float, rpm: float, rule: str, material: str, advance: float) -> Blade:
    """A thicker blade wants less pitch, and less pitch a thicker blade, so the two are settled together."""
    blade = standard
    for _ in range(_MOST_PASSES):
        ratio = standard.pitch_ratio + _pitch_correction(standard, blade, advance)
        if ratio < standard.pitch_ratio / 2:
            break
        blade = replace(blade, pitch_ratio=ratio, pitch=standard.pitch * (ratio / standard.pitch_ratio))
        thicker = _thickened(blade, required_thickness(blade, power, rpm, rule, material))
        if thicker is blade and blade.at(blade.thickness, ROOT) < 1000 * blade.at(blade.chord, ROOT):
            return blade
        blade = thicker
    raise InputError(
        Message(
            "propeller.blade_cannot_be_made",
            "No {blade} blade of {diameter:g} m can be made thick enough for {power:g} kW at {rpm:g} r/min. "
            "Take a larger screw, wider blades or a stronger metal.",
            blade=standard.name,
            diameter=standard.diameter,
            power=power,
            rpm=rpm,
        )
    )


@method(
    "A blade to the rule",
    "桨叶设计",
    source=FIRST_PRINCIPLES.at("the methods of this chapter in turn"),
    evidence=Evidence.DERIVED,
    single=True,
    series=SERIES,
    diameter=BLADE_DIAMETER,
    blades=BLADES,
    area_ratio=AREA_RATIO,
    pitch_ratio=PITCH_RATIO,
    power=RATED_POWER,
    rpm=RATED_RPM,
    advance_speed=ADVANCE_SPEED,
    rule=RULE,
    material=MATERIAL,
    rake=RAKE,
    hub_ratio=HUB_RATIO,
    bore=BORE,
    allowable_stress=ALLOWABLE_STRESS,
)
def blade_design(
    series: str,
    *,
    diameter: float,
    blades: int,
    area_ratio: float,
    pitch_ratio: float,
    power: float,
    rpm: float,
    advance_speed: float | None = None,
    rule: str = "inland",
    material: str = DEFAULT_MATERIAL,
    rake: float | None = None,
    hub_ratio: float | None = None,
    bore: float | None = None,
    allowable_stress: float | None = None,
) -> BladeDesign:
    """The series' blade, thickened where the rule asks for more, with its pitch corrected, its stress and its mass.

    The stress is that of the rated torque, with the thrust that goes with it at the speed of advance. It becomes a
    check when an allowable stress is given.
    """
    screw = {"blades": blades, "area_ratio": area_ratio, "pitch_ratio": pitch_ratio}
    standard = blade_geometry(series, diameter=diameter, **screw, rake=rake, hub_ratio=hub_ratio, bore=bore)
    assumed, torque = list(standard.assumed), power / (rpm * math.pi / 30)
    if advance_speed is None:
        advance = _absorbing_advance(standard, torque, rpm)
        assumed.append(
            phrase(
                "The screw is taken to work at J = {advance:.3f}, where it comes nearest to the rated torque.",
                advance=advance,
            )
        )
    else:
        advance = advance_speed / (rpm / 60 * diameter)
    if METALS[material].seagoing_factor is None:
        assumed.append(
            phrase(
                "The rules give no density for {material}: {density:g} t/m³ is assumed.",
                material=material,
                density=METALS[material].density,
            )
        )
    if not standard.form.thickness_is_published:
        assumed.append(phrase("The pitch is not corrected, since the series' own thickness is not known."))

    with unrecorded():
        blade = _meeting_the_rule(standard, power, rpm, rule, material, advance)
    checks = check_blade_thickness(blade, power=power, rpm=rpm, rule=rule, material=material)
    working = open_water(series, **screw, advance=advance)
    thrust = max(working.kt - working.ktn, 0) / working.kq * torque / diameter if working.kq > 0 else 0.0
    stress = blade_stress(blade, thrust=thrust, torque=torque, rpm=rpm, material=material).check(allowable_stress)
    weighed = propeller_mass(blade, material=material)
    return BladeDesign(
        blade=blade,
        checks=checks if allowable_stress is None else (*checks, stress),
        assumed=tuple(assumed),
        thrust=thrust,
        torque=torque,
        root_thickness=blade.at(blade.thickness, ROOT),
        tip_thickness=float(blade.thickness[-1]),
        fillet_radius=fillet_radius(blade),
        pitch_correction=_pitch_correction(standard, blade, advance),
        pitch_ratio=blade.pitch_ratio,
        stress=stress.actual or 0.0,
        mass=weighed.mass,
        inertia=weighed.inertia,
    )
