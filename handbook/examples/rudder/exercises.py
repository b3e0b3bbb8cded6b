"""The exercises of chapter 18."""

from __future__ import annotations

from handbook import rudder
from handbook.core.symbols import SPEED
from handbook.present import Given, Solution, exercise
from handbook.resistance.interaction import PROPELLER_DIAMETER
from handbook.rudder.coefficients import INFLOW
from handbook.rudder.gear import GEAR_POWER
from handbook.rudder.symbols import (
    ANGLE,
    AREA,
    BALANCE,
    FLAP_GEARING,
    FORCE,
    HELM_TIME,
    SIDE_FORCE,
    SPAN,
    STOCK,
    TENSILE_STRENGTH,
    THRUST,
    TILLER,
)

_RIVER_SPEED = Given(SPEED.in_unit("km/h"), 14, 20, default=18, step=0.5)
_AREA, _SPAN = Given(AREA, 1.7, 2.4, default=2, step=0.1), Given(SPAN, 1.5, 1.8, default=1.6, step=0.05)


@exercise(
    "Force on a rudder",
    "A rudder of {area} and {span} span is set at {angle} in fresh water of 0.999 t/m³, which meets it at {speed}. "
    "Find the normal force by Fujii's formula.",
    answer=FORCE,
    area=_AREA,
    span=_SPAN,
    angle=Given(ANGLE, 20, 35, default=30, step=1),
    speed=Given(INFLOW, 3.5, 6, default=5, step=0.1),
)
def force_exercise(*, area: float, span: float, angle: float, speed: float) -> Solution:
    coefficient = rudder.fujii_coefficient(aspect_ratio=span**2 / area, angle=angle)
    force = rudder.normal_force(coefficient=coefficient, area=area, speed=speed, density=0.999)
    old = rudder.beaufoy_force(area=area, speed=speed, angle=angle)
    return Solution(
        force,
        f"The aspect ratio is the span squared over the area, {span**2 / area:.2f}. Beaufoy's old formula gives "
        f"{old:.1f} kN, only {100 * old / force:.0f} % as much.",
    )


@exercise(
    "Side force with the ship at rest",
    "A tug lies at rest in fresh water of 0.999 t/m³. Its open propeller of {diameter} gives {thrust}. Behind it a "
    "rudder of {area} and 1.8 m span is at 35°. Find the side force, by Fujii's formula with κ = 0.55.",
    answer=SIDE_FORCE,
    diameter=Given(PROPELLER_DIAMETER, 1.4, 1.7, default=1.5, step=0.05),
    thrust=Given(THRUST, 35, 60, default=45, step=1),
    area=_AREA,
)
def race_exercise(*, diameter: float, thrust: float, area: float) -> Solution:
    blade = rudder.blade(area=area, span=1.8)
    found = rudder.rudder_forces(blade, speed=0, thrust=thrust, propeller_diameter=diameter, density=0.999)
    return Solution(
        found.side_force,
        f"Only the {100 * diameter / 1.8:.0f} % of the span in the race gives a force. The side force is the "
        f"normal force times cos 35°, and is {100 * found.side_force / thrust:.0f} % of the thrust.",
    )


@exercise(
    "Power for the gear",
    "Two rudders, each of 1.2 m chord and balance ratio {balance}, take a normal force of {force} each at 35°. Use "
    "Joessel's centre of pressure and add 10 % for friction. One gear of efficiency 0.6 turns both through 65° in "
    "{time}. Find its power.",
    answer=GEAR_POWER,
    balance=Given(BALANCE, 0.18, 0.26, default=0.22, step=0.01),
    force=Given(FORCE, 25, 45, default=32, step=1),
    time=Given(HELM_TIME, 12, 20, default=12, step=1),
)
def gear_exercise(*, balance: float, force: float, time: float) -> Solution:
    lever = (rudder.joessel_centre(angle=35) - balance) * 1.2
    torque = 2 * 1.1 * force * lever
    return Solution(
        rudder.steering_power(torque=torque, time=time, efficiency=0.6),
        f"The force acts {lever:.3f} m aft of the stock, so the two rudders with friction need {torque:.2f} kN·m.",
    )


@exercise(
    "A stock on a heel pintle",
    "A river ship has a speed of {speed}, "
    "outside rapids. Its streamlined rudder, in the race, is {area} in area and 1.5 m "
    "high, with a balance ratio of 0.25 and a heel pintle. The middle of the lower bearing is 0.2 m above the blade. "
    "Find the CCS diameter of the stock there, in steel of {strength}.",
    answer=STOCK,
    speed=_RIVER_SPEED,
    area=_AREA,
    strength=Given(TENSILE_STRENGTH, 400, 520, default=440, step=20),
)
def stock_exercise(*, speed: float, area: float, strength: float) -> Solution:
    blade = rudder.blade(area=area, span=1.5)
    coefficient = rudder.ccs_force_coefficient(aspect_ratio=blade.aspect_ratio)
    arm = max(abs(rudder.ccs_centre(aspect_ratio=blade.aspect_ratio) - 0.25), 0.1) * blade.chord
    lever = (0.0625 * 0.95**2 + 0.9075 * arm**2) ** 0.5
    stock = rudder.ccs_stock_diameter(
        coefficient=coefficient, area=area, speed=speed, lever=lever, tensile_strength=strength
    )
    pintle = rudder.ccs_pintle_diameter(speed=speed, area=0.85 * blade.chord)
    return Solution(
        stock,
        f"The aspect ratio is {blade.aspect_ratio:.3f} and the chord {blade.chord:.3f} m. The blade's centre is "
        f"h = 0.95 m below the bearing, and r, the greater of |Cp − e| b and 0.1 b, is {arm:.4f} m. "
        f"Then R = √(0.0625 h² + 0.9075 r²) = {lever:.4f} m. The pintle, which was not asked for, carries the "
        f"lowest 0.85 m of the blade and needs {pintle:.0f} mm.",
    )


@exercise(
    "A flap rudder's stock",
    "A river ship has a speed of {speed}, "
    "outside rapids. Its flap rudder, in the race, is {area} in area and 1.8 m high, with "
    "a balance ratio of 0.3. The flap has a quarter of the chord and turns {gearing} times as far as the blade. Find "
    "the CCS diameter of the stock at the tiller, in steel of 400 MPa.",
    answer=TILLER,
    speed=_RIVER_SPEED,
    area=_AREA,
    gearing=Given(FLAP_GEARING, 1.5, 2, default=2, step=0.1),
)
def flap_exercise(*, speed: float, area: float, gearing: float) -> Solution:
    chord = area / 1.8
    coefficient = rudder.ccs_flap_coefficient(aspect_ratio=1.8 / chord, flap_gearing=gearing)
    added = 0.032 * 0.25 * gearing * chord / 4
    lever = 1.1 * 0.2 * chord + added
    return Solution(
        rudder.ccs_tiller_diameter(coefficient=coefficient, area=area, speed=speed, lever=lever, tensile_strength=400),
        f"The chord is {chord:.3f} m. Since 0.432 − 0.3 is under 0.2, the minimum lever r = 0.2 b is used. "
        f"The flap adds R₁ = {added:.4f} m, so R₂ = 1.1 r + R₁ = {lever:.4f} m.",
    )


@exercise(
    "A stock at sea",
    "A coastal ship sails at {speed}. "
    "Its NACA rudder, in the race, is {area} in area and {span} high, with a balance ratio "
    "of 0.25. By IACS UR S10, find the stock's diameter at the tiller for going ahead, with a material factor of 1.",
    answer=TILLER,
    speed=Given(SPEED.in_unit("kn"), 10, 14, default=12, step=0.5),
    area=Given(AREA, 5.5, 8, default=6.5, step=0.5),
    span=Given(SPAN, 2.8, 3.3, default=3, step=0.1),
)
def sea_stock_exercise(*, speed: float, area: float, span: float) -> Solution:
    force = rudder.iacs_force(area=area, speed=speed, aspect_ratio=span**2 / area)
    lever = 0.1 * area / span
    return Solution(
        rudder.iacs_stock_diameter(torque=force * lever),
        f"The lever 0.33 − 0.25 is under a tenth of the chord, so a tenth is used: {lever:.3f} m. "
        "There is no bending at the tiller.",
    )
