"""The exercises of chapter 8."""

from __future__ import annotations

from handbook import shafting
from handbook.core.measures import GRAVITY
from handbook.present import Given, Solution, exercise
from handbook.shafting.bearings import BEARING_LENGTH, SPACING
from handbook.shafting.cardan import JOINT_ANGLE
from handbook.shafting.couplings import BOLT_DIAMETER, BOLT_STRENGTH, PITCH_CIRCLE
from handbook.shafting.keys import KEY_BREADTH, KEY_LENGTH
from handbook.shafting.symbols import (
    ACTUAL_DIAMETER,
    CRITICAL_SPEED,
    DIAMETER,
    POWER,
    PRESSURE,
    PROPELLER_MASS,
    RPM,
    RULE_DIAMETER,
    TENSILE_STRENGTH,
)
from handbook.shafting.torsion import ENGINE_INERTIA, INERTIA
from handbook.shafting.torsional_limits import LIMIT


@exercise(
    "A propeller shaft for a river with ice",
    "A diesel delivers {power} to a keyed propeller at {rpm}. The shaft is solid, of carbon steel with a tensile "
    "strength of {tensile_strength}, and the river carries floating ice. Find its least diameter by the inland rule.",
    answer=DIAMETER,
    power=Given(POWER, 200, 500, default=330, step=10),
    rpm=Given(RPM, 250, 400, default=300, step=10),
    tensile_strength=Given(TENSILE_STRENGTH, 620, 700, default=640, step=20),
)
def diameter_exercise(*, power: float, rpm: float, tensile_strength: float) -> Solution:
    size = shafting.shaft_diameter(power=power, rpm=rpm, tensile_strength=tensile_strength, shaft="propeller", ice=True)
    return Solution(
        size,
        f"For a carbon steel propeller shaft, the strength counts only up to 600 MPa. With F = 100 and K = 1.26, the "
        f"formula gives {size / 1.1:.1f} mm. Add 10 % for ice.",
    )


@exercise(
    "Bolts for a flange",
    "An intermediate shaft of 530 MPa steel has a rule diameter of {rule_diameter}. Its flange has six fitted bolts "
    "on a pitch circle of {pitch_circle}. Their tensile strength is {bolt_strength}. Find their least diameter.",
    answer=BOLT_DIAMETER.rounded(2),
    rule_diameter=Given(RULE_DIAMETER, 90, 120, default=100, step=2),
    pitch_circle=Given(PITCH_CIRCLE, 200, 240, default=210, step=5),
    bolt_strength=Given(BOLT_STRENGTH, 560, 800, default=600, step=20),
)
def bolt_exercise(*, rule_diameter: float, pitch_circle: float, bolt_strength: float) -> Solution:
    return Solution(
        shafting.fitted_bolt_diameter(
            rule_diameter=rule_diameter,
            tensile_strength=530,
            pitch_circle=pitch_circle,
            bolts=6,
            bolt_strength=bolt_strength,
        ),
        "The bolts' strength is under 1.7 times the shaft's, and under 1000 MPa. So use its full value in the formula.",
    )


@exercise(
    "The length of a propeller key",
    "A propeller shaft of {diameter} ends in a taper of 1 in 15 that is 360 mm long. A key with a breadth of "
    "{breadth} lies in the middle of the taper. The rule diameter of the intermediate shaft is {rule_diameter}. Find "
    "the key's least effective length by the rule.",
    answer=KEY_LENGTH,
    diameter=Given(ACTUAL_DIAMETER, 145, 160, default=150, step=5),
    breadth=Given(KEY_BREADTH, 32, 40, default=36, step=2),
    rule_diameter=Given(RULE_DIAMETER, 104, 115, default=112, step=1),
)
def key_exercise(*, diameter: float, breadth: float, rule_diameter: float) -> Solution:
    middle = diameter - 180 / 15
    area = shafting.key_area(rule_diameter=rule_diameter, mid_diameter=middle)
    return Solution(
        area / breadth,
        f"At the middle of the taper, the diameter is 180/15 = 12 mm less, or {middle:.0f} mm. The key needs "
        f"{area:.0f} mm² in shear. Divide this by its breadth.",
    )


@exercise(
    "One joint alone",
    "An engine at a steady {rpm} drives a pump through a single Hooke's joint, set at {angle}. Find the difference "
    "between the pump's greatest and least speeds.",
    answer=RPM.called("Δn", "range of the pump's speed", "转速波动"),
    rpm=Given(RPM, 750, 1500, default=1000, step=50),
    angle=Given(JOINT_ANGLE, 5, 15, default=12, step=1),
)
def cardan_exercise(*, rpm: float, angle: float) -> Solution:
    fastest, slowest = (rpm * shafting.joint_speed_ratio(angle=angle, rotation=turn) for turn in (0, 90))
    return Solution(
        fastest - slowest,
        f"Twice in each turn the pump reaches n/cos β = {fastest:.1f} r/min, and twice it falls to n cos β = "
        f"{slowest:.1f} r/min.",
    )


@exercise(
    "Pressure in the aft bearing",
    "A plain steel shaft of {diameter} (7.85 t/m³, no liner) rests on two bearings {span} apart. It ends at the "
    "forward bearing. It extends 0.5 m behind the aft bearing, and carries a propeller of {mass} at that end. The aft "
    "bearing is {length} long. Treat the bearings as points, and ignore buoyancy. Find the aft bearing's pressure.",
    answer=PRESSURE.rounded(4),
    diameter=Given(DIAMETER, 120, 140, default=130, step=5),
    span=Given(SPACING, 2.4, 3, default=2.8, step=0.1),
    mass=Given(PROPELLER_MASS, 0.3, 0.45, default=0.4, step=0.05),
    length=Given(BEARING_LENGTH, 480, 560, default=520, step=20),
)
def pressure_exercise(*, diameter: float, span: float, mass: float, length: float) -> Solution:
    line = shafting.shaft_line(segments=[(span + 0.5, diameter)], bearings=[0.5, span + 0.5], propeller_mass=mass)
    load = shafting.bearing_loads(line).load[0]
    return Solution(
        shafting.bearing_pressure(load=load, length=length, diameter=diameter),
        f"Take moments about the forward bearing. The propeller weighs {GRAVITY * mass:.3f} kN at {span + 0.5:.1f} m, "
        f"and the shaft {GRAVITY * (line.mass - mass):.3f} kN at half that distance. The aft load is {load:.3f} kN.",
    )


@exercise(
    "Where the barred range begins",
    "A six-cylinder two-stroke engine is rated at 170 r/min. With its flywheel, it has an inertia of {engine}. The "
    "propeller, with its entrained water, has {propeller}. The solid shaft between them has a diameter of {diameter}, "
    "a length of 12 m and G = 79 200 MPa. Treat the line as two masses. The sixth-order resonance exceeds the "
    "continuous limit. Find the lower end of the barred range.",
    answer=CRITICAL_SPEED.called("n_1", "barred from", "转速禁区下限"),
    engine=Given(ENGINE_INERTIA, 3.5, 5, default=4.2, step=0.1),
    propeller=Given(INERTIA, 4, 5.5, default=4.9, step=0.1),
    diameter=Given(DIAMETER, 340, 380, default=350, step=10),
)
def critical_speed_exercise(*, engine: float, propeller: float, diameter: float) -> Solution:
    stiffness = shafting.torsional_stiffness(diameter=diameter, length=12, shear_modulus=79_200)
    frequency = shafting.two_mass_frequency(stiffness=stiffness, engine_inertia=engine, propeller_inertia=propeller)
    critical = 60 * frequency / 6
    return Solution(
        shafting.barred_range(critical_speed=critical, rpm=170).low,
        f"The natural frequency is {frequency:.2f} Hz. The sixth order reaches it at {critical:.1f} r/min, so "
        f"r = {critical / 170:.3f}. The range begins at 16/(18 − r) times the critical speed.",
    )


@exercise(
    "A resonance just above rated speed",
    "A river ship's propeller shaft of {diameter} is rated at 300 r/min, and has a torsional resonance at {critical}. "
    "Find the vibratory stress that the inland rule allows in it there.",
    answer=LIMIT.called("τ", "stress allowed", "扭振许用应力").rounded(2),
    diameter=Given(DIAMETER, 110, 180, default=140, step=5),
    critical=Given(CRITICAL_SPEED, 315, 342, default=330, step=3),
)
def overspeed_exercise(*, diameter: float, critical: float) -> Solution:
    racing = shafting.inland_overspeed_limit(diameter=diameter, speed_ratio=critical / 300, shaft="propeller")
    rated = shafting.inland_torsional_limit(diameter=diameter, speed_ratio=1, shaft="propeller")
    return Solution(
        racing,
        f"With r = {critical / 300:.2f} the overspeed formula applies. At rated speed only {rated:.1f} MPa is allowed. "
        "The stress is still high near the resonance, so check it at rated speed too.",
    )
