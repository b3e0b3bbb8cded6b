"""What kind of pump a duty asks for, and whether it cavitates."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.measures import GRAVITY
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, GRAVITY_ACCELERATION
from handbook.core.variables import POSITIVE, Real
from handbook.propeller.cavitation import AIR_PRESSURE, STANDARD_ATMOSPHERE
from handbook.resistance.symbols import FRESH_WATER
from handbook.units.water_properties import VAPOUR_PRESSURE
from handbook.waterjet import symbols
from handbook.waterjet.sources import HU, HYDRAULIC_INSTITUTE
from handbook.waterjet.symbols import FLOW, HEAD, PUMP_RPM, SUCTION_SPEED

_PUMP_RPM = replace(PUMP_RPM, possible=POSITIVE)


@formula(
    "Specific speed",
    "比转速",
    source=HYDRAULIC_INSTITUTE.at("with the factor 3.65 of Chinese practice"),
    evidence=Evidence.REPRODUCED,
    returns=symbols.SPECIFIC_SPEED,
    rpm=_PUMP_RPM,
    flow=FLOW,
    head=HEAD,
)
def specific_speed(*, rpm: Real, flow: Real, head: Real) -> Real:
    """Divide by 3.65 for the European figure, or multiply by 14.15 for the American one in gallons and feet."""
    return 3.65 * rpm * sqrt(flow) / head**0.75


@formula(
    "Suction head available",
    "有效汽蚀余量",
    source=HYDRAULIC_INSTITUTE.at("with the ram of the inflow added"),
    evidence=Evidence.DERIVED,
    returns=symbols.SUCTION_AVAILABLE,
    inflow_speed=symbols.INFLOW_SPEED,
    intake_loss=symbols.INTAKE_LOSS,
    pump_height=symbols.PUMP_HEIGHT,
    density=DENSITY,
    vapour_pressure=VAPOUR_PRESSURE,
    air_pressure=AIR_PRESSURE,
    gravity=GRAVITY_ACCELERATION,
)
def suction_head_available(
    *,
    inflow_speed: Real,
    intake_loss: Real,
    pump_height: Real = 0.0,
    density: Real = FRESH_WATER.density,
    vapour_pressure: Real = FRESH_WATER.vapour_pressure,
    air_pressure: Real = STANDARD_ATMOSPHERE,
    gravity: Real = GRAVITY,
) -> Real:
    """The total head before the impeller, above that at which the water boils (NPSH available)."""
    return (
        (air_pressure - vapour_pressure) / (density * gravity)
        + (1 - intake_loss) * inflow_speed**2 / (2 * gravity)
        - pump_height
    )


@formula(
    "Suction head required",
    "必需汽蚀余量",
    source=HU.at("(1), solved for the head"),
    evidence=Evidence.REPRODUCED,
    returns=symbols.SUCTION_REQUIRED,
    rpm=_PUMP_RPM,
    flow=FLOW,
    suction_speed=SUCTION_SPEED,
)
def suction_head_required(*, rpm: Real, flow: Real, suction_speed: Real) -> Real:
    """With this much, cavitation has taken 3 % of the pump's head. Noise and erosion begin well before that."""
    return (5.62 * rpm * sqrt(flow) / suction_speed) ** (4 / 3)
