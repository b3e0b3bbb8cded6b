"""The least blade area that keeps cavitation within bounds, by Burrill and by Keller."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import minimum, sqrt
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, GRAVITY_ACCELERATION
from handbook.core.variables import Choice, Interval, Real, Variable
from handbook.propeller.series.sources import SHIP_THEORY
from handbook.propeller.series.symbols import AREA_RATIO, BLADES, PITCH_RATIO
from handbook.propeller.sources import BURRILL_FIT, KELLER
from handbook.propeller.symbols import (
    ADVANCE_SPEED,
    DIAMETER,
    LEAST_AREA,
    PRESSURE,
    PROPELLER_RPM,
    SCREWS,
    SHAFT_DEPTH,
    THRUST,
)
from handbook.resistance.symbols import FRESH_WATER
from handbook.units.water_properties import VAPOUR_PRESSURE

STANDARD_ATMOSPHERE = 101.325
AIR_PRESSURE = Variable("p_a", "pressure of the air", "大气压力", "kPa", Interval(0, 200, open_low=True))
SECTION_SPEED = Variable("V_R", "speed of the section at 0.7R", "叶切面合速度", "m/s")
CAVITATION_NUMBER = Variable("σ", "cavitation number at 0.7R", "空泡数", decimals=3)
LOADING = Variable("τ_c", "thrust loading of the blades", "平均推力系数", decimals=3)
BURRILL_AREA = LEAST_AREA.called("A_B/A_0", "least area ratio by Burrill", "柏利尔最小盘面比")
KELLER_AREA = LEAST_AREA.called("A_K/A_0", "least area ratio by Keller", "凯勒最小盘面比")
CRITERION = Choice("cavitation criterion", "空泡衡准", {"both": ("两者",), "burrill": ("柏利尔",), "keller": ("凯勒",)})
_LEAST_SIGMA = 0.124
_KELLER = Choice("stern", "船型", {"single screw": ("单桨", 0.2), "twin screw": ("双桨", 0.1)}, ("K",))


@formula(
    "Pressure at the shaft",
    "桨轴处静压",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=PRESSURE,
    shaft_depth=SHAFT_DEPTH,
    density=DENSITY,
    vapour_pressure=VAPOUR_PRESSURE,
    air_pressure=AIR_PRESSURE,
    gravity=GRAVITY_ACCELERATION,
)
def shaft_pressure(
    *,
    shaft_depth: Real,
    density: Real = FRESH_WATER.density,
    vapour_pressure: Real = FRESH_WATER.vapour_pressure,
    air_pressure: Real = STANDARD_ATMOSPHERE,
    gravity: Real = GRAVITY,
) -> Real:
    """How far the pressure may fall before the water boils. On a mountain lake, give the thinner air's pressure."""
    return air_pressure + density * gravity * shaft_depth - vapour_pressure


@formula(
    "Speed of the blade through the water",
    "叶切面合速度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=SECTION_SPEED,
    advance_speed=ADVANCE_SPEED,
    rpm=PROPELLER_RPM,
    diameter=DIAMETER,
)
def section_speed(*, advance_speed: Real, rpm: Real, diameter: Real) -> Real:
    return sqrt(advance_speed**2 + (math.pi * rpm * 0.7 * diameter / 60) ** 2)


@formula(
    "Cavitation number",
    "空泡数",
    source=SHIP_THEORY.at("(6-14)"),
    evidence=Evidence.REPRODUCED,
    returns=CAVITATION_NUMBER,
    pressure=PRESSURE,
    section_speed=SECTION_SPEED,
    density=DENSITY,
)
def cavitation_number(*, pressure: Real, section_speed: Real, density: Real = FRESH_WATER.density) -> Real:
    return pressure / (0.5 * density * section_speed**2)


@formula(
    "Burrill's limit for merchant ships",
    "柏利尔商船限界线",
    source=BURRILL_FIT.at(),
    evidence=Evidence.CHECKED,
    returns=LOADING.called("τ_c", "greatest thrust loading", "许用平均推力系数"),
    cavitation_number=CAVITATION_NUMBER.valid(_LEAST_SIGMA, 1.5),
)
def burrill_limit(*, cavitation_number: Real) -> Real:
    """A programmer's fit to the chart. Beyond σ = 1.5 it is kept constant, which gives more blade area."""
    sigma = minimum(cavitation_number, 1.5)
    return 0.018006 + 0.5111 * sigma - 0.51222 * sigma**2 + 0.33891 * sigma**3 - 0.086514 * sigma**4


@formula(
    "Least blade area by Burrill",
    "柏利尔最小盘面比",
    source=SHIP_THEORY.at("(6-15) and (6-16)"),
    evidence=Evidence.REPRODUCED,
    returns=BURRILL_AREA,
    thrust=THRUST,
    loading=LOADING,
    section_speed=SECTION_SPEED,
    diameter=DIAMETER,
    pitch_ratio=PITCH_RATIO,
    density=DENSITY,
)
def burrill_area(
    *,
    thrust: Real,
    loading: Real,
    section_speed: Real,
    diameter: Real,
    pitch_ratio: Real,
    density: Real = FRESH_WATER.density,
) -> Real:
    """The loading is on the projected area, and the bracket turns that into the expanded area."""
    return 8 * thrust / (math.pi * density * section_speed**2 * diameter**2 * loading * (1.067 - 0.229 * pitch_ratio))


@formula(
    "Least blade area by Keller",
    "凯勒公式",
    source=KELLER.at(),
    evidence=Evidence.CHECKED,
    returns=KELLER_AREA,
    thrust=THRUST,
    diameter=DIAMETER,
    blades=BLADES,
    pressure=PRESSURE,
    stern=_KELLER,
)
def keller_area(*, thrust: Real, diameter: Real, blades: Real, pressure: Real, stern: str = "single screw") -> Real:
    """The constant allows for the uneven wake, which is worse behind a single screw's stern."""
    return (1.3 + 0.3 * blades) * thrust / (pressure * diameter**2) + _KELLER[stern]


@dataclass(frozen=True, kw_only=True)
class Cavitation(Result):
    """`least_area_ratio` and `checks` follow the criterion that was chosen."""

    cavitation_number: float = quantity(CAVITATION_NUMBER)
    loading: float = quantity(LOADING)
    limit: float = quantity(LOADING.called("τ_lim", "Burrill's limit", "许用平均推力系数"))
    burrill: float = quantity(BURRILL_AREA)
    keller: float = quantity(KELLER_AREA)
    least_area_ratio: float = quantity(LEAST_AREA)
    checks: tuple[Check, ...]


@method(
    "Cavitation check",
    "空泡校核",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[Requirement("screws", "a whole number", lambda screws: screws % 1 == 0)],
    thrust=THRUST,
    advance_speed=ADVANCE_SPEED,
    rpm=PROPELLER_RPM,
    diameter=DIAMETER,
    pitch_ratio=PITCH_RATIO,
    area_ratio=AREA_RATIO,
    blades=BLADES,
    pressure=PRESSURE,
    screws=SCREWS,
    criterion=CRITERION,
    density=DENSITY,
)
def cavitation_check(
    *,
    thrust: float,
    advance_speed: float,
    rpm: float,
    diameter: float,
    pitch_ratio: float,
    area_ratio: float,
    blades: float,
    pressure: float,
    screws: float = 1,
    criterion: str = "both",
    density: float = FRESH_WATER.density,
) -> Cavitation:
    """A propeller's blade area against both limits. In a nozzle, give only the thrust that the blades carry."""
    speed = section_speed(advance_speed=advance_speed, rpm=rpm, diameter=diameter)
    sigma = cavitation_number(pressure=pressure, section_speed=speed, density=density)
    limit = burrill_limit(cavitation_number=sigma)
    burrill = burrill_area(
        thrust=thrust, loading=limit, section_speed=speed, diameter=diameter, pitch_ratio=pitch_ratio, density=density
    )
    stern = "single screw" if screws == 1 else "twin screw"
    keller = keller_area(thrust=thrust, diameter=diameter, blades=blades, pressure=pressure, stern=stern)
    limits = [
        (name, least, rule)
        for name, least, rule in (("Burrill", burrill, burrill_limit.source), ("Keller", keller, keller_area.source))
        if criterion in ("both", name.lower())
    ]
    checks = [
        Check(
            name=Message("propeller.blade_area", "Blade area by {criterion}", criterion=name),
            variable=AREA_RATIO,
            actual=area_ratio,
            at_least=least,
            rule=rule,
        )
        for name, least, rule in limits
    ]
    # Off the chart the fit asks for less and less area, of a blade so fast that it cavitates whatever its area.
    if sigma < _LEAST_SIGMA and criterion != "keller" and checks[0].passed:
        missing = phrase(
            "The cavitation number, {sigma:.3f}, is below Burrill's line, which starts at {least}.",
            sigma=sigma,
            least=_LEAST_SIGMA,
        )
        checks[0] = replace(checks[0], at_least=None, missing=missing)
    return Cavitation(
        cavitation_number=sigma,
        loading=limit * burrill / area_ratio,
        limit=limit,
        burrill=burrill,
        keller=keller,
        least_area_ratio=max(least for _, least, _ in limits),
        checks=tuple(checks),
    )
