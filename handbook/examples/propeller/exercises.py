"""The exercises on the design of a propeller."""

from __future__ import annotations

import math

from handbook import propeller
from handbook.core.symbols import BLOCK_COEFFICIENT, PRISMATIC_COEFFICIENT, SPEED, VOLUME
from handbook.present import Given, Solution, exercise
from handbook.propeller import symbols
from handbook.propeller.cavitation import KELLER_AREA
from handbook.resistance.symbols import RESISTANCE

_KMH = SPEED.in_unit("km/h")


@exercise(
    "Three estimates of the wake",
    "A twin-screw river ship displaces {volume} with a block coefficient of {block}. Its propellers have a diameter "
    "of {diameter}, and its Froude number is 0.18. Find the wake fraction by Taylor's formula and by both of "
    "Papmel's. From the mean of the three, find the thrust deduction.",
    answer=symbols.DEDUCTION,
    volume=Given(VOLUME, 1100, 1700, default=1400, step=50),
    block=Given(BLOCK_COEFFICIENT, 0.74, 0.86, default=0.8, step=0.01),
    diameter=Given(symbols.DIAMETER, 1.4, 1.7, default=1.5, step=0.05),
)
def wake_exercise(*, volume: float, block: float, diameter: float) -> Solution:
    hull = {"block_coefficient": block, "volume": volume, "diameter": diameter, "screws": 2, "froude_number": 0.18}
    wakes = [
        propeller.taylor_wake(block_coefficient=block, stern="twin screw"),
        propeller.papmel_wake(**hull),
        propeller.papmel_river_wake(**hull),
    ]
    mean = sum(wakes) / 3
    return Solution(
        propeller.deduction_from_wake(wake_fraction=mean, stern="twin screw"),
        f"Below a Froude number of 0.2 Papmel's last term is zero. The three wakes run from {min(wakes):.3f} to "
        f"{max(wakes):.3f}, with a mean of {mean:.3f}. Their spread shows how uncertain the wake is.",
    )


@exercise(
    "The propeller's duty",
    "A twin-screw river ship has a prismatic coefficient of {prismatic}. At {speed} its resistance is {resistance}. "
    "Take the wake and thrust deduction from Hecksher's formulas, an open-water efficiency of 0.52 and a relative "
    "rotative efficiency of 1. Find the power delivered to each propeller.",
    answer=symbols.DELIVERED_POWER,
    prismatic=Given(PRISMATIC_COEFFICIENT, 0.76, 0.86, default=0.82, step=0.01),
    speed=Given(_KMH, 15, 18, default=17, step=0.5),
    resistance=Given(RESISTANCE, 32, 48, default=40, step=1),
)
def duty_exercise(*, prismatic: float, speed: float, resistance: float) -> Solution:
    wake = propeller.hecksher_wake(prismatic_coefficient=prismatic, stern="twin screw")
    deduction = propeller.hecksher_deduction(prismatic_coefficient=prismatic, stern="twin screw")
    thrust, advance_speed = resistance / (2 * (1 - deduction)), speed * (1 - wake)
    return Solution(
        thrust * advance_speed / 0.52,
        f"Each propeller must give T = R / (2(1 − t)) = {thrust:.2f} kN, at a speed of advance V(1 − w) = "
        f"{advance_speed:.3f} m/s. Their product is the thrust power, {thrust * advance_speed:.1f} kW. Divide "
        "it by the open-water efficiency.",
    )


@exercise(
    "A quick diameter",
    "A coaster's engine turns at {engine_rpm} and delivers {power} to the propeller through a gear of ratio {ratio}. "
    "The speed of advance is {advance_speed} in sea water of 1.025 t/m³. Find the best diameter by the quick formula "
    "of §5.1.",
    answer=symbols.DIAMETER,
    power=Given(symbols.DELIVERED_POWER, 400, 700, default=550, step=10),
    engine_rpm=Given(symbols.ENGINE_RPM, 750, 1000, default=900, step=50),
    ratio=Given(symbols.GEAR_RATIO, 3, 4, default=3.5, step=0.5),
    advance_speed=Given(symbols.ADVANCE_SPEED.in_unit("kn"), 7, 8.5, default=7.5, step=0.1),
)
def quick_exercise(*, power: float, engine_rpm: float, ratio: float, advance_speed: float) -> Solution:
    found = propeller.quick_propeller(power=power, rpm=engine_rpm / ratio, advance_speed=advance_speed, density=1.025)
    return Solution(
        found.diameter,
        f"The propeller turns at {engine_rpm / ratio:.1f} r/min. With the power in metric horsepower (0.7355 kW) the "
        f"power coefficient is {found.bp:.1f}. It gives δ. Multiply δ by the speed of advance in knots, and divide by "
        "the revolutions.",
    )


@exercise(
    "Blade area by Keller",
    "Each four-bladed propeller of a twin-screw ship has a diameter of {diameter} and gives {thrust}. The shafts are "
    "{shaft_depth} under fresh water of 0.999 t/m³. The air's pressure is 101.325 kPa and the vapour pressure 1.7 "
    "kPa. Find the least area ratio by Keller's formula.",
    answer=KELLER_AREA,
    diameter=Given(symbols.DIAMETER, 1.4, 1.7, default=1.5, step=0.05),
    thrust=Given(symbols.THRUST, 32, 50, default=40, step=1),
    shaft_depth=Given(symbols.SHAFT_DEPTH, 1.1, 1.6, default=1.3, step=0.1),
)
def keller_exercise(*, diameter: float, thrust: float, shaft_depth: float) -> Solution:
    pressure = propeller.shaft_pressure(shaft_depth=shaft_depth, density=0.999, vapour_pressure=1.7)
    return Solution(
        propeller.keller_area(thrust=thrust, diameter=diameter, blades=4, pressure=pressure, stern="twin screw"),
        f"The pressure at the shaft is {pressure:.1f} kPa above the vapour pressure. Thrust in kN divided by kPa is an "
        "area in m², so no units need changing. The constant is 0.1 for twin screws.",
    )


@exercise(
    "Pull at the bollard",
    "A tug's engine delivers {power} to a propeller of {diameter} at its rated {rpm}. At rest the propeller has K_T = "
    "0.36 and K_Q = 0.045, so the engine runs below its rated speed, at its rated torque. With a thrust "
    "deduction of 0.04, find the bollard pull.",
    answer=symbols.PULL,
    power=Given(symbols.DELIVERED_POWER, 240, 320, default=280, step=10),
    diameter=Given(symbols.DIAMETER, 1.6, 1.7, default=1.6, step=0.02),
    rpm=Given(symbols.PROPELLER_RPM, 300, 320, default=300, step=5),
)
def bollard_exercise(*, power: float, diameter: float, rpm: float) -> Solution:
    torque = power / (2 * math.pi * rpm / 60)
    thrust = propeller.thrust_from_torque(kt=0.36, kq=0.045, torque=torque, diameter=diameter)
    held = 60 * math.sqrt(torque / (0.045 * diameter**5))
    return Solution(
        0.96 * thrust,
        f"The rated torque is P/(2πn) = {torque:.3f} kN·m. It gives a thrust of {thrust:.1f} kN, of which 96 % reaches "
        f"the rope. In fresh water the propeller takes that torque at {held:.0f} r/min, so the engine gives only "
        f"{100 * held / rpm:.0f} % of its power.",
    )


@exercise(
    "Pitch for a limited diameter",
    "A B4-55 of {diameter} must absorb {power} at {rpm}, with a speed of advance of {advance_speed} in fresh water of "
    "0.999 t/m³. Find its pitch ratio from the open-water curves: use the chart in appendix 1, or the function "
    "open_water.",
    answer=propeller.Optimum.variables()["pitch_ratio"],
    tolerance=0.02,
    diameter=Given(symbols.DIAMETER, 1.4, 1.5, default=1.45, step=0.05),
    power=Given(symbols.DELIVERED_POWER, 170, 220, default=190, step=10),
    rpm=Given(symbols.PROPELLER_RPM, 300, 340, default=320, step=10),
    advance_speed=Given(symbols.ADVANCE_SPEED, 3, 3.6, default=3.4, step=0.1),
)
def pitch_exercise(*, diameter: float, power: float, rpm: float, advance_speed: float) -> Solution:
    found = propeller.optimum_propeller(
        "B",
        blades=4,
        area_ratio=0.55,
        power=power,
        rpm=rpm,
        diameter=diameter,
        advance_speed=advance_speed,
        density=0.999,
    )
    return Solution(
        found.pitch_ratio,
        f"Only the pitch is unknown. The advance coefficient is {found.advance:.3f}, and the power fixes "
        f"K_Q = P/(2πρn³D⁵) = {found.kq:.4f}. Only one pitch ratio's curve passes through that point. Its efficiency "
        f"there is {found.efficiency:.3f}.",
    )
