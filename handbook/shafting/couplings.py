"""Flanges and their bolts."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.maths import minimum, sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import Interval, Real, Variable
from handbook.shafting.inputs import rounded_up, whole
from handbook.shafting.sources import COASTER, amended, clause_of, inland
from handbook.shafting.symbols import (
    ACTUAL_DIAMETER,
    POWER,
    RPM,
    RULE,
    RULE_DIAMETER,
    SIZE,
    STEEL_DENSITY,
    TENSILE_STRENGTH,
)

BOLTS = Variable("Z", "number of bolts", "螺栓数", possible=Interval(3, 60), decimals=0)
PITCH_CIRCLE = SIZE.called("D", "pitch circle diameter", "节圆直径")
BOLT_STRENGTH = TENSILE_STRENGTH.called("R_mb", "bolts' tensile strength", "螺栓抗拉强度")
BOLT_DIAMETER = SIZE.called("d_f", "diameter of the fitted bolts", "紧配螺栓直径")
THICKNESS = SIZE.called("t", "flange thickness", "法兰厚度")
FILLET = SIZE.called("r", "fillet radius", "过渡圆角半径")
_STRENGTH_RATIO = Variable("R_mb/R_m", "bolts' strength over the shaft's", "强度比")


@formula(
    "Fitted bolts",
    "紧配螺栓直径",
    source=inland("8.2.4.4"),
    evidence=Evidence.TRANSCRIBED,
    returns=BOLT_DIAMETER,
    limits=[
        Range(_STRENGTH_RATIO.valid(low=1), lambda bolt_strength, tensile_strength: bolt_strength / tensile_strength)
    ],
    rule_diameter=RULE_DIAMETER,
    tensile_strength=TENSILE_STRENGTH,
    pitch_circle=PITCH_CIRCLE,
    bolts=BOLTS,
    bolt_strength=BOLT_STRENGTH,
)
def fitted_bolt_diameter(
    *, rule_diameter: Real, tensile_strength: Real, pitch_circle: Real, bolts: Real, bolt_strength: Real
) -> Real:
    """The sea-going rule's 11.3.3.1 is the same. Both add 5 % at the crankshaft."""
    counted = minimum(minimum(bolt_strength, 1.7 * tensile_strength), 1000)
    return 0.65 * sqrt(rule_diameter**3 * (tensile_strength + 160) / (pitch_circle * bolts * counted))


@formula(
    "Fitted bolts by the rules of 2001",
    "紧配螺栓直径（2001 年规范）",
    source=COASTER.at("§4"),
    evidence=Evidence.REPRODUCED,
    returns=BOLT_DIAMETER,
    power=POWER,
    rpm=RPM,
    pitch_circle=PITCH_CIRCLE,
    bolts=BOLTS,
    bolt_strength=BOLT_STRENGTH,
)
def fitted_bolt_diameter_2001(*, power: Real, rpm: Real, pitch_circle: Real, bolts: Real, bolt_strength: Real) -> Real:
    """For reading older calculations. It asks for 3.5 % more than the present rule."""
    return 15.92 * sqrt(1e6 * power / (rpm * pitch_circle * bolts * bolt_strength))


@formula(
    "Plain bolts",
    "普通螺栓螺纹根部直径",
    source=amended("8.2.4.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=SIZE.called("d_n", "diameter at the root of the thread", "螺纹根部直径"),
    power=POWER,
    rpm=RPM,
    pitch_circle=PITCH_CIRCLE,
    bolts=BOLTS,
    bolt_strength=BOLT_STRENGTH,
)
def plain_bolt_diameter(*, power: Real, rpm: Real, pitch_circle: Real, bolts: Real, bolt_strength: Real) -> Real:
    """Bolts in clearance holes, which clamp the flanges so that friction carries the torque.

    A bolt strength above 1000 MPa does not count. Do not use more than 1.7 times the shaft's strength.
    """
    return 25 * sqrt(1e6 * power / (rpm * pitch_circle * bolts * minimum(bolt_strength, 1000)))


@dataclass(frozen=True, kw_only=True)
class FlangeCoupling(Result):
    """`mass` is that of both flanges outside the shaft."""

    bolts: int = quantity(BOLTS)
    pitch_circle: float = quantity(PITCH_CIRCLE)
    bolt_diameter: float = quantity(BOLT_DIAMETER)
    thickness: float = quantity(THICKNESS)
    fillet: float = quantity(FILLET)
    outer_diameter: float = quantity(SIZE.called("D_f", "flange diameter", "法兰外径"))
    mass: float = quantity(Variable("m", "mass of the pair of flanges", "法兰质量", "t").in_unit("kg"))
    checks: tuple[Check, ...]


@method(
    "A flange coupling",
    "法兰联轴器",
    source=inland("8.2.4"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    rule_diameter=RULE_DIAMETER,
    diameter=ACTUAL_DIAMETER,
    tensile_strength=TENSILE_STRENGTH,
    bolts=BOLTS,
    pitch_circle=PITCH_CIRCLE,
    bolt_strength=BOLT_STRENGTH,
    bolt_diameter=BOLT_DIAMETER,
    thickness=THICKNESS,
    fillet=FILLET,
    rule=RULE,
)
def flange_coupling(
    *,
    rule_diameter: float,
    diameter: float,
    tensile_strength: float,
    bolts: float | None = None,
    pitch_circle: float | None = None,
    bolt_strength: float | None = None,
    bolt_diameter: float | None = None,
    thickness: float | None = None,
    fillet: float | None = None,
    rule: str = "inland",
) -> FlangeCoupling:
    """Checks what is given, and sizes the rest to the rule. All the bolts are fitted.

    Left out, there are 6 to 10 bolts of the shaft's steel on a circle of 1.7 diameters: this book's proportions.
    """
    count = whole(bolts, "bolts") if bolts else 6 + 2 * (diameter > 150) + 2 * (diameter > 300)
    circle = pitch_circle or rounded_up(1.7 * diameter, 5)
    strength = bolt_strength or tensile_strength
    joint = {
        "rule_diameter": rule_diameter,
        "tensile_strength": tensile_strength,
        "pitch_circle": circle,
        "bolts": count,
    }
    least_bolt = fitted_bolt_diameter(**joint, bolt_strength=strength)
    with unrecorded():
        least_thickness = max(0.2 * rule_diameter, fitted_bolt_diameter(**joint, bolt_strength=tensile_strength))
    bolt = bolt_diameter or rounded_up(least_bolt, 1)
    if bolt >= (room := min(circle - diameter, circle * math.sin(math.pi / count))):
        raise InputError(
            Message(
                "shafting.bolts_do_not_fit",
                "{count} bolts of {bolt} do not fit on a pitch circle of {circle}: their holes would cut into {what}. "
                "Take a larger circle.",
                count=count,
                bolt=amount(bolt, "mm"),
                circle=amount(circle, "mm"),
                what=phrase("the shaft") if room == circle - diameter else phrase("each other"),
            )
        )
    thickness = thickness or rounded_up(least_thickness, 1)
    fillet = fillet or rounded_up(0.08 * diameter, 1)
    outer = rounded_up(circle + 2.2 * bolt, 5)
    flange, bolting = clause_of(rule, "8.2.4.1", "11.3.2.1"), clause_of(rule, "8.2.4.4", "11.3.3.1")
    steel = Check(
        name=Message("shafting.bolt_steel", "Bolt steel"),
        variable=BOLT_STRENGTH,
        actual=strength,
        at_least=tensile_strength,
        rule=bolting,
    )
    return FlangeCoupling(
        bolts=count,
        pitch_circle=circle,
        bolt_diameter=bolt,
        thickness=thickness,
        fillet=fillet,
        outer_diameter=outer,
        mass=STEEL_DENSITY * math.pi / 4 * (outer**2 - diameter**2) * 2 * thickness * 1e-9,
        checks=(
            Check(
                name=Message("shafting.fitted_bolts", "Fitted bolts"),
                variable=BOLT_DIAMETER,
                actual=bolt,
                at_least=least_bolt,
                rule=bolting,
            ),
            # The inland rule forbids a stronger bolt; the sea-going rule only leaves the excess uncounted.
            replace(steel, at_most=min(1.7 * tensile_strength, 1000)) if rule == "inland" else steel,
            Check(
                name=Message("shafting.flange_thickness", "Flange thickness"),
                variable=THICKNESS,
                actual=thickness,
                at_least=least_thickness,
                rule=flange,
            ),
            Check(
                name=Message("shafting.flange_fillet", "Flange fillet"),
                variable=FILLET,
                actual=fillet,
                at_least=0.08 * diameter,
                rule=flange,
            ),
        ),
    )
