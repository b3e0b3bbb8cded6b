"""The blades of an axial pump, radius by radius, for a free vortex. Angles are measured from the plane of rotation."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt, tan
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import GRAVITY_ACCELERATION
from handbook.core.variables import ANY, NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.propeller.symbols import DIAMETER, PITCH
from handbook.waterjet.sources import CARTER, LIEBLEIN
from handbook.waterjet.symbols import FLOW, HEAD, PUMP_EFFICIENCY, PUMP_RPM

IMPELLER_DIAMETER = DIAMETER.called("D", "diameter of the impeller", "叶轮直径")
HUB_RATIO = Variable("ν", "hub ratio", "轮毂比", possible=Interval(0.1, 0.95), decimals=2)
BLADES = Variable("Z", "number of blades", "叶片数", possible=Interval(2, 20), decimals=0)
SOLIDITY = Variable("σ", "solidity", "叶栅稠密度", possible=Interval(0.3, 50), decimals=2)
TIP_SOLIDITY = replace(SOLIDITY.called("σ_t", "solidity at the tip", "轮缘叶栅稠密度"), possible=Interval(0.3, 5))
HYDRAULIC_EFFICIENCY = PUMP_EFFICIENCY.called("η_h", "hydraulic efficiency", "水力效率")
SECTIONS = Variable("n", "number of sections", "计算截面数", possible=Interval(2, 200), decimals=0)
RADIUS = Variable("r", "radius", "半径", "m", decimals=3)
CHORD = Variable("l", "chord", "弦长", "m", decimals=3)
AXIAL_SPEED = Variable("v_m", "axial speed", "轴面速度", "m/s")
BLADE_SPEED = Variable("u", "speed of the blade", "圆周速度", "m/s")
WHIRL = Variable("v_u", "whirl behind the blade", "圆周分速度", "m/s", NOT_NEGATIVE)
INLET_ANGLE = Variable(
    "β_1", "flow angle in", "进口液流角", "°", Interval(0, 90, open_low=True, open_high=True), decimals=1
)
OUTLET_ANGLE = INLET_ANGLE.called("β_2", "flow angle out", "出口液流角")
BLADE_ANGLE = INLET_ANGLE.called("φ", "blade angle", "叶片安放角")
INCIDENCE = Variable("i", "incidence", "冲角", "°", Interval(-10, 10), decimals=1)
CAMBER = Variable("θ", "camber angle", "叶型弯角", "°", NOT_NEGATIVE, decimals=1)
DIFFUSION = Variable("D_F", "diffusion factor", "扩压因子", possible=ANY, decimals=2)
_INLET_SPEED = Variable("w_1", "relative speed in", "进口相对速度", "m/s")

MOST_DIFFUSION = 0.6


@formula(
    "Whirl for a head, by Euler",
    "欧拉方程",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    returns=WHIRL,
    head=HEAD,
    blade_speed=BLADE_SPEED,
    hydraulic_efficiency=HYDRAULIC_EFFICIENCY,
    gravity=GRAVITY_ACCELERATION,
)
def whirl_speed(*, head: Real, blade_speed: Real, hydraulic_efficiency: Real, gravity: Real = GRAVITY) -> Real:
    """The water arrives without whirl."""
    return gravity * head / (hydraulic_efficiency * blade_speed)


@formula(
    "Camber by Carter's rule",
    "卡特公式",
    source=CARTER.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=CAMBER,
    limits=[
        Requirement(
            "incidence",
            "no more than the angle through which the flow is turned",
            lambda incidence, inlet_angle, outlet_angle: incidence <= outlet_angle - inlet_angle,
        )
    ],
    inlet_angle=INLET_ANGLE,
    outlet_angle=OUTLET_ANGLE,
    solidity=SOLIDITY,
    incidence=INCIDENCE,
)
def blade_camber(*, inlet_angle: Real, outlet_angle: Real, solidity: Real, incidence: Real = 0.0) -> Real:
    """For a circular arc. The rule comes from compressor cascades, and is less reliable for widely spaced blades."""
    return (outlet_angle - inlet_angle - incidence) / (1 - (0.23 + 0.002 * (90 - outlet_angle)) / sqrt(solidity))


@formula(
    "Pitch of a blade section",
    "泵叶螺距",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=PITCH,
    radius=RADIUS,
    blade_angle=BLADE_ANGLE.in_unit("rad"),
)
def blade_pitch(*, radius: Real, blade_angle: Real) -> Real:
    return 2 * math.pi * radius * tan(blade_angle)


@formula(
    "Diffusion factor",
    "扩压因子",
    source=LIEBLEIN.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=DIFFUSION,
    inlet_speed=_INLET_SPEED,
    outlet_speed=_INLET_SPEED.called("w_2", "relative speed out", "出口相对速度"),
    whirl=WHIRL,
    solidity=SOLIDITY,
)
def diffusion_factor(*, inlet_speed: Real, outlet_speed: Real, whirl: Real, solidity: Real) -> Real:
    """How hard the water is slowed along the back of a blade. Above 0.6 the losses rise fast."""
    return 1 - outlet_speed / inlet_speed + whirl / (2 * solidity * inlet_speed)


@dataclass(frozen=True, kw_only=True)
class Impeller(Result):
    """Arrays run from hub to tip. `blade_angle` is the chord's, and `twist` is its fall from hub to tip."""

    radius: Array = quantity(RADIUS)
    blade_speed: Array = quantity(BLADE_SPEED)
    whirl: Array = quantity(WHIRL)
    inlet_angle: Array = quantity(INLET_ANGLE)
    outlet_angle: Array = quantity(OUTLET_ANGLE)
    camber: Array = quantity(CAMBER)
    blade_angle: Array = quantity(BLADE_ANGLE)
    pitch: Array = quantity(PITCH)
    vane_angle: Array = quantity(INLET_ANGLE.called("α_2", "flow angle at the guide vanes", "导叶进口液流角"))
    solidity: Array = quantity(SOLIDITY)
    diffusion: Array = quantity(DIFFUSION)
    axial_speed: float = quantity(AXIAL_SPEED)
    chord: float = quantity(CHORD)
    twist: float = quantity(Variable("Δφ", "twist from hub to tip", "泵叶扭角", "°", ANY, decimals=1))
    checks: tuple[Check, ...]


def _overloaded(head: float, rpm: float) -> InputError:
    return InputError(
        Message(
            "waterjet.no_axial_impeller",
            "No axial impeller of this size gives {head} at {rpm}: at the hub its blades would have to curl "
            "past the line of the shaft. Use a larger hub, more revolutions, or a mixed-flow pump.",
            head=amount(head, "m"),
            rpm=amount(rpm, "r/min"),
        )
    )


@method(
    "An axial impeller",
    "轴流泵叶轮设计",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[
        Requirement("blades", "a whole number", lambda blades: blades % 1 == 0),
        Requirement("sections", "a whole number", lambda sections: sections % 1 == 0),
    ],
    flow=FLOW,
    head=HEAD,
    rpm=PUMP_RPM,
    diameter=IMPELLER_DIAMETER,
    hub_ratio=HUB_RATIO,
    blades=BLADES,
    tip_solidity=TIP_SOLIDITY,
    hydraulic_efficiency=HYDRAULIC_EFFICIENCY,
    incidence=INCIDENCE,
    sections=SECTIONS,
)
def axial_impeller(
    *,
    flow: float,
    head: float,
    rpm: float,
    diameter: float,
    hub_ratio: float = 0.45,
    blades: float = 4,
    tip_solidity: float = 0.8,
    hydraulic_efficiency: float = 0.85,
    incidence: float = 0.0,
    sections: float = 5,
) -> Impeller:
    """Every radius gives the same head and has the same axial speed. The blades are thin arcs of one chord.

    The defaults are this book's starting values. Blade thickness, tip clearance and an uneven inflow are left out.
    """
    radius = np.linspace(hub_ratio, 1, int(sections)) * diameter / 2
    axial = 4 * flow / (math.pi * diameter**2 * (1 - hub_ratio**2))
    blade_speed, solidity = math.pi * rpm / 30 * radius, tip_solidity * radius[-1] / radius
    whirl = whirl_speed(head=head, blade_speed=blade_speed, hydraulic_efficiency=hydraulic_efficiency)
    if whirl[0] >= blade_speed[0]:
        raise _overloaded(head, rpm)
    inlet, outlet, vane = np.degrees(np.arctan2(axial, [blade_speed, blade_speed - whirl, whirl]))
    if not -inlet[-1] < incidence <= (turning := float(np.min(outlet - inlet))):
        allowed = phrase(
            "above {least:.1f}°, and at most the {turning:.1f}° through which the flow is least turned",
            least=-inlet[-1],
            turning=turning,
        )
        raise InputError.about("incidence", amount(incidence, "°"), allowed)
    camber = blade_camber(inlet_angle=inlet, outlet_angle=outlet, solidity=solidity, incidence=incidence)
    if np.any(inlet + incidence + camber >= 90):
        raise _overloaded(head, rpm)
    angle = inlet + incidence + camber / 2
    diffusion = diffusion_factor(
        inlet_speed=np.hypot(axial, blade_speed),
        outlet_speed=np.hypot(axial, blade_speed - whirl),
        whirl=whirl,
        solidity=solidity,
    )
    loading = Check(
        name=Message("waterjet.blade_loading", "Loading of the blades"),
        variable=DIFFUSION,
        actual=float(diffusion.max()),
        at_most=MOST_DIFFUSION,
        rule=diffusion_factor.source,
    )
    return Impeller(
        radius=radius,
        blade_speed=blade_speed,
        whirl=whirl,
        inlet_angle=inlet,
        outlet_angle=outlet,
        camber=camber,
        blade_angle=angle,
        pitch=blade_pitch(radius=radius, blade_angle=angle),
        vane_angle=vane,
        solidity=solidity,
        diffusion=diffusion,
        axial_speed=axial,
        chord=tip_solidity * math.pi * diameter / blades,
        twist=float(angle[0] - angle[-1]),
        checks=(loading,),
    )
