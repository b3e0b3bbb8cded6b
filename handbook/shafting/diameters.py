"""The rule diameters of intermediate, thrust and propeller shafts, solid and hollow."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import minimum
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import POSITIVE, Choice, Interval, Real, Variable
from handbook.shafting.inputs import switch
from handbook.shafting.sources import inland
from handbook.shafting.symbols import (
    ACTUAL_DIAMETER,
    BORE,
    DIAMETER,
    POWER,
    RPM,
    RULE,
    STEEL,
    STRENGTH_CAP,
    STRESS,
    TENSILE_STRENGTH,
    TORQUE,
)

# K by the inland and the sea-going rule (tables 8.2.2.1 and 11.2.2.1), and C_K for vibration (table 12.2.3.3).
SHAFT = Choice(
    "shaft",
    "轴的型式",
    {
        "intermediate": ("中间轴", 1.0, 1.0, 1.0),
        "intermediate, keyed on a taper": ("锥面有键槽的中间轴", 1.1, 1.1, 0.6),
        "intermediate, keyed on a cylinder": ("柱面有键槽的中间轴", 1.1, 1.1, 0.45),
        "intermediate, radial hole": ("有径向孔的中间轴", 1.12, 1.1, 0.5),
        "intermediate, slotted": ("有纵向槽的中间轴", 1.2, 1.2, 0.3),
        "thrust": ("推力轴", 1.1, 1.1, 0.85),
        "propeller": ("螺旋桨轴", 1.26, 1.26, 0.55),
        "propeller, keyless": ("无键螺旋桨轴", 1.22, 1.22, 0.55),
        "stern tube": ("尾管轴", 1.15, 1.15, 0.8),
    },
    symbols=("K_inland", "K_sea", "C_K"),
)
DRIVE = Choice(
    "drive",
    "推进装置型式",
    {"diesel": ("柴油机",), "slip coupling": ("滑动联轴节",), "electric": ("电力推进",)},
)
_LEAST_DIAMETER = replace(DIAMETER, name="least diameter", chinese="最小轴径", possible=POSITIVE)
_SOLID_DIAMETER = _LEAST_DIAMETER.called("d", "rule diameter of a solid shaft", "实心轴计算直径")


def is_outboard(shaft: str) -> bool:
    return shaft.startswith(("propeller", "stern tube"))


@formula(
    "Torque in a shaft",
    "轴传递的扭矩",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=TORQUE,
    power=POWER,
    rpm=RPM,
)
def shaft_torque(*, power: Real, rpm: Real) -> Real:
    return 30 * power / (math.pi * rpm)


@formula(
    "Shear stress in torsion",
    "扭转剪应力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=STRESS,
    limits=[Requirement("bore", "less than the diameter", lambda bore, diameter: bore < diameter)],
    torque=TORQUE,
    diameter=DIAMETER,
    bore=BORE,
)
def torsional_stress(*, torque: Real, diameter: Real, bore: Real = 0.0) -> Real:
    return 16e6 * torque * diameter / (math.pi * (diameter**4 - bore**4))


@formula(
    "Rule diameter of a solid shaft",
    "实心轴的计算直径",
    source=inland("8.2.2.1"),
    evidence=Evidence.CHECKED,
    returns=_LEAST_DIAMETER,
    power=POWER,
    rpm=RPM,
    tensile_strength=TENSILE_STRENGTH.valid(low=400),
    strength_cap=STRENGTH_CAP,
    drive_factor=Variable("F", "factor for the drive", "推进装置型式系数").valid(95, 100),
    shaft_factor=Variable("K", "factor for the shaft", "设计特性系数").valid(low=1),
)
def solid_shaft_diameter(
    *,
    power: Real,
    rpm: Real,
    tensile_strength: Real,
    strength_cap: Real = 760.0,
    drive_factor: Real = 100.0,
    shaft_factor: Real = 1.0,
) -> Real:
    """The sea-going rule's 11.2.2.1 is the same. `shaft_diameter` chooses the factors and the cap."""
    return (
        drive_factor * shaft_factor * (power / rpm * (560 / (minimum(tensile_strength, strength_cap) + 160))) ** (1 / 3)
    )


@formula(
    "Outer diameter of a hollow shaft",
    "空心轴的外径",
    source=inland("8.2.2.2"),
    evidence=Evidence.CHECKED,
    returns=replace(ACTUAL_DIAMETER, name="outer diameter", chinese="外径", possible=POSITIVE),
    solid_diameter=_SOLID_DIAMETER,
    bore_ratio=Variable("m", "bore over outer diameter", "孔径比", possible=Interval(0, 1, open_high=True)),
)
def hollow_shaft_diameter(*, solid_diameter: Real, bore_ratio: Real) -> Real:
    """As strong in torsion as the solid shaft. The rules require it if the bore is over 0.4 of the solid diameter."""
    return solid_diameter * (1 / (1 - bore_ratio**4)) ** (1 / 3)


def _around_bore(solid: Real, bore: Real) -> Real:
    """The rule has the outer diameter on both sides. In solid diameters it is the root of u⁴ − u = (bore)⁴."""
    ratio = bore / solid
    outer = 1 + ratio
    for _ in range(12):  # Newton's method, from above on a convex curve
        outer = outer - (outer**4 - outer - ratio**4) / (4 * outer**3 - 1)
    return hollow_shaft_diameter(solid_diameter=solid, bore_ratio=np.where(ratio > 0.4, ratio / outer, 0.0))


@method(
    "Least diameter of a shaft",
    "轴的最小直径",
    source=inland("8.2.2"),
    evidence=Evidence.CHECKED,
    power=POWER,
    rpm=RPM,
    tensile_strength=TENSILE_STRENGTH,
    shaft=SHAFT,
    rule=RULE,
    steel=STEEL,
    drive=DRIVE,
    bore=replace(BORE, possible=Interval(0, 5000)),
)
def shaft_diameter(
    *,
    power: Real,
    rpm: Real,
    tensile_strength: Real,
    shaft: str = "intermediate",
    rule: str = "inland",
    steel: str = "carbon",
    drive: str = "diesel",
    bore: Real = 0.0,
    ice: bool = False,
    harbour: bool = False,
) -> Real:
    """In mm. "propeller" is the keyed shaft as far as the forward end of the aft bearing, and "stern tube" the rest.

    `ice` adds the inland rule's 10 % for ice and other hard floating matter. `harbour` takes the sea-going rule's 3 %
    off a ship that never leaves port.
    """
    at_sea = rule == "sea-going"
    if switch(ice, "ice") and at_sea:
        raise InputError(
            Message(
                "shafting.ice_class_not_covered",
                "The sea-going rule's ice classes are not covered: ice=True belongs to the inland rule.",
            )
        )
    if switch(harbour, "harbour") and not at_sea:
        raise InputError(
            Message(
                "shafting.harbour_not_inland",
                'The inland rule has no reduction for harbour service: harbour=True needs rule="sea-going".',
            )
        )
    if is_outboard(shaft):
        cap, cushioned = 800 if steel == "alloy" and not at_sea else 600, False
    else:
        cap, cushioned = 800 if steel == "alloy" else 760, drive != "diesel" and not (at_sea and shaft == "thrust")
    diameter = solid_shaft_diameter(
        power=power,
        rpm=rpm,
        tensile_strength=tensile_strength,
        strength_cap=cap,
        drive_factor=95 if cushioned else 100,
        shaft_factor=SHAFT[shaft][at_sea],
    )
    if ice:
        diameter = 1.1 * diameter
    if harbour:
        diameter = 0.97 * diameter
    return _around_bore(diameter, bore) if np.ndim(bore) or bore else diameter
