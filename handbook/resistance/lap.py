"""The Lap–Keller calculation as Yang sets it out. The charts are not in the book: their readings are inputs."""

from __future__ import annotations

from dataclasses import dataclass

from handbook import units
from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import DENSITY, LENGTH, PRISMATIC_COEFFICIENT, SPEED, VISCOSITY
from handbook.core.variables import Interval, Real, Variable
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.friction import ittc_friction
from handbook.resistance.holtrop import appendages_of
from handbook.resistance.parts import Resistance, sea_going_beam, summed
from handbook.resistance.symbols import ALLOWANCE_COEFFICIENT, FRESH_WATER, FRICTION_COEFFICIENT, RESIDUARY_COEFFICIENT

_DISPLACEMENT_LENGTH = 1.01
# The charts print 1000 ζ. The upper limit catches a reading that was not divided.
_READING = Variable(
    "ζ_r", "chart reading, such as 0.027 for a printed 27", "剩余阻力系数（查图）", possible=Interval(0, 1)
)
LENGTH_BEAM_CORRECTION = Variable("c_LB", "correction for L/B", "长宽比修正", possible=Interval(-0.5, 1)).in_unit("%")


@dataclass(frozen=True, kw_only=True)
class LapKellerResistance(Resistance):
    """Each part includes `beam_correction`, the correction for B/d."""

    residuary_coefficient: Real = quantity(RESIDUARY_COEFFICIENT)
    friction_coefficient: Real = quantity(FRICTION_COEFFICIENT)
    beam_correction: float = quantity(LENGTH_BEAM_CORRECTION.called("c_Bd", "correction for B/d", "宽度吃水比修正"))


@formula(
    "Where to read Lap's chart",
    "兰泼图谱的速度参数",
    source=YANG.at("§3.5.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable("X", "speed ratio, in m/s and metres", "速度参数", decimals=3),
    speed=SPEED,
    prismatic_coefficient=PRISMATIC_COEFFICIENT,
    length=LENGTH,
)
def lap_keller_speed_ratio(*, speed: Real, prismatic_coefficient: Real, length: Real) -> Real:
    """Any length will do, if C_P refers to the same one."""
    return speed / sqrt(prismatic_coefficient * length)


@method(
    "Lap–Keller",
    "兰泼–凯勒法",
    source=YANG.at("§3.5.2"),
    evidence=Evidence.REPRODUCED,
    speed=SPEED,
    chart_reading=_READING,
    length_beam_correction=LENGTH_BEAM_CORRECTION,
    allowance=Variable("C_A", ALLOWANCE_COEFFICIENT.name, ALLOWANCE_COEFFICIENT.chinese, possible=Interval(0, 0.01)),
    friction_coefficient=FRICTION_COEFFICIENT,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def lap_keller(
    form: ShipForm,
    *,
    speed: Real,
    chart_reading: Real,
    length_beam_correction: Real = 0.0,
    allowance: Real = 0.00037,
    friction_coefficient: Real = None,
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> LapKellerResistance:
    """For single-screw cargo ships, with a reading for each speed. The default allowance is that of Yang's tanker.

    Friction is by the ITTC line on 1.01 times the length between perpendiculars, unless its coefficient is given.
    Yang states no range: the limit of 4 on B/d is this book's.
    """
    form, cf = require_form(form), friction_coefficient
    if cf is None:
        length = _DISPLACEMENT_LENGTH * form.length_perpendiculars
        cf = ittc_friction(reynolds_number=units.reynolds_number(speed=speed, length=length, viscosity=viscosity))
    cr = chart_reading * (1 + length_beam_correction) * form.midship_area / form.wetted_surface
    for_beam = 0.05 * (form.beam / form.draft - 2.4)
    force = 0.5 * density * speed**2 * form.wetted_surface * (1 + for_beam)
    parts = summed(
        phrase("The Lap–Keller method"),
        (),
        form,
        speed,
        friction=force * cf,
        wave=force * cr,
        appendages=appendages_of(form, cf, speed=speed, density=density) * (1 + for_beam),
        allowance=force * allowance,
        covered=sea_going_beam(phrase("The Lap–Keller method"), form),
    )
    return LapKellerResistance(**parts, residuary_coefficient=cr, friction_coefficient=cf, beam_correction=for_beam)
