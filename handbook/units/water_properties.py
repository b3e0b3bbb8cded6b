"""Fresh water and standard sea water at atmospheric pressure, by equations that give the tables of ITTC 2011."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.maths import exp
from handbook.core.messages import message_of, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, VISCOSITY
from handbook.core.variables import ANY, NOT_NEGATIVE, Interval, Real, Variable, first_outside
from handbook.units.sources import EOS_80, HYLAND_WEXLER, IAPWS, ITTC_WATER, SHARQAWY, TANAKA

# ITTC's standard sea water, on the practical scale and as a fraction of the mass.
PRACTICAL_SALINITY = 35.0
SALT_FRACTION = 0.03516504

_ZERO_CELSIUS = 273.15
_LIQUID_FRESH = Interval(0, 100, open_high=True)
_LIQUID_SEA = Interval(-1.9, 100, open_high=True)

TEMPERATURE = Variable("t", "water temperature", "水温", "°C", _LIQUID_SEA)
DYNAMIC_VISCOSITY = Variable("μ", "dynamic viscosity", "动力粘性系数", "kPa·s").in_unit("μPa·s")
VAPOUR_PRESSURE = Variable("p_v", "vapour pressure", "饱和蒸汽压", "kPa")

_KELVIN = Variable("T", "absolute temperature", "热力学温度", "K", Interval(271.25, 373.15))
_SALT = Variable("s", "mass fraction of salt", "含盐质量分数", possible=Interval(0, 0.3))
_FRESH_DENSITY = DENSITY.called("ρ_w", "density of fresh water", "淡水密度").in_unit("kg/m³")
_FRESH_VISCOSITY = DYNAMIC_VISCOSITY.called("μ_w", "dynamic viscosity of fresh water", "淡水动力粘性系数")
_FRESH_PRESSURE = VAPOUR_PRESSURE.called("p_w", "vapour pressure of fresh water", "淡水饱和蒸汽压").in_unit("Pa")


@formula(
    "Density of fresh water",
    "淡水密度",
    source=TANAKA.at(),
    evidence=Evidence.CHECKED,
    returns=_FRESH_DENSITY,
    temperature=TEMPERATURE.valid(0, 40),
)
def fresh_water_density(*, temperature: Real) -> Real:
    """Greatest near 4 °C."""
    t = temperature
    return 999.97495 * (1 - (t - 3.983035) ** 2 * (t + 301.797) / (522528.9 * (t + 69.34881)))


@formula(
    "Density of sea water",
    "海水密度",
    source=EOS_80.at(),
    evidence=Evidence.CHECKED,
    returns=DENSITY.in_unit("kg/m³"),
    fresh_density=_FRESH_DENSITY,
    temperature=TEMPERATURE.valid(-2, 40),
    salinity=Variable("S", "practical salinity", "实用盐度", possible=NOT_NEGATIVE).valid(0, 42),
)
def sea_water_density(*, fresh_density: Real, temperature: Real, salinity: Real = PRACTICAL_SALINITY) -> Real:
    """Adds the salt to fresh water of the same temperature. A lower salinity gives the water of an estuary."""
    t = temperature
    # Here and below, long brackets are split so that the printed equation can break across lines.
    return (
        fresh_density
        + (0.824493 - 4.0899e-3 * t + 7.6438e-5 * t**2) * salinity
        - (8.2467e-7 * t**3 - 5.3875e-9 * t**4) * salinity
        - (5.72466e-3 - 1.0227e-4 * t + 1.6546e-6 * t**2) * salinity**1.5
        + 4.8314e-4 * salinity**2
    )


@formula(
    "Dynamic viscosity of fresh water",
    "淡水动力粘性系数",
    source=IAPWS.at("(7)"),
    evidence=Evidence.CHECKED,
    returns=_FRESH_VISCOSITY,
    absolute_temperature=_KELVIN,
)
def fresh_water_dynamic_viscosity(*, absolute_temperature: Real) -> Real:
    """In kPa·s, which is t/(m·s)."""
    x = absolute_temperature / 300
    return 280.68 * x**-1.9 + 511.45 * x**-7.7 + 61.131 * x**-19.6 + 0.45903 * x**-40


@formula(
    "Dynamic viscosity of sea water",
    "海水动力粘性系数",
    source=SHARQAWY.at(),
    evidence=Evidence.REPRODUCED,
    returns=DYNAMIC_VISCOSITY,
    fresh_viscosity=_FRESH_VISCOSITY,
    temperature=TEMPERATURE,
    salt_fraction=_SALT,
)
def sea_water_dynamic_viscosity(
    *, fresh_viscosity: Real, temperature: Real, salt_fraction: Real = SALT_FRACTION
) -> Real:
    """From the dynamic viscosity of fresh water of the same temperature. Both are in kPa·s."""
    t, s = temperature, salt_fraction
    return (
        fresh_viscosity
        + fresh_viscosity * (1.541 + 1.998e-2 * t - 9.52e-5 * t**2) * s
        + fresh_viscosity * (7.974 - 7.561e-2 * t + 4.724e-4 * t**2) * s**2
    )


@formula(
    "Kinematic viscosity",
    "运动粘性系数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=VISCOSITY,
    dynamic_viscosity=DYNAMIC_VISCOSITY.in_unit("kPa·s"),
    density=DENSITY,
)
def kinematic_viscosity(*, dynamic_viscosity: Real, density: Real) -> Real:
    """The viscosity that the Reynolds number takes."""
    return dynamic_viscosity / density


@formula(
    "Vapour pressure of fresh water",
    "淡水饱和蒸汽压",
    source=HYLAND_WEXLER.at(),
    evidence=Evidence.CHECKED,
    returns=_FRESH_PRESSURE,
    absolute_temperature=_KELVIN,
)
def fresh_water_vapour_pressure(*, absolute_temperature: Real) -> Real:
    """The pressure at which the water boils, and so a propeller cavitates."""
    t = absolute_temperature
    return (
        t**6.5459673
        * exp(1.3914993 - 5800.2206 / t - 4.8640239e-2 * t)
        * exp(4.1764768e-5 * t**2 - 1.4452093e-8 * t**3)
    )


@formula(
    "Vapour pressure of sea water",
    "海水饱和蒸汽压",
    source=SHARQAWY.at("Raoult's law"),
    evidence=Evidence.REPRODUCED,
    returns=VAPOUR_PRESSURE.in_unit("Pa"),
    fresh_pressure=_FRESH_PRESSURE,
    salt_fraction=_SALT,
)
def sea_water_vapour_pressure(*, fresh_pressure: Real, salt_fraction: Real = SALT_FRACTION) -> Real:
    """From the vapour pressure of fresh water of the same temperature."""
    return fresh_pressure / (1 + 0.57357 * salt_fraction / (1 - salt_fraction))


@dataclass(frozen=True, kw_only=True)
class Water(Result):
    """Density in t/m³, kinematic viscosity in m²/s, dynamic viscosity in kPa·s and vapour pressure in kPa."""

    temperature: Real = quantity(TEMPERATURE.rounded(1))
    density: Real = quantity(DENSITY.rounded(4))
    viscosity: Real = quantity(VISCOSITY)
    dynamic_viscosity: Real = quantity(DYNAMIC_VISCOSITY)
    vapour_pressure: Real = quantity(VAPOUR_PRESSURE)


def by_equations(temperature: Real, salt: bool) -> Water:
    """The work of `water`, with its steps recorded."""
    kelvin = temperature + _ZERO_CELSIUS
    density = fresh_water_density(temperature=temperature)
    dynamic = fresh_water_dynamic_viscosity(absolute_temperature=kelvin)
    pressure = fresh_water_vapour_pressure(absolute_temperature=kelvin)
    if salt:
        density = sea_water_density(fresh_density=density, temperature=temperature)
        dynamic = sea_water_dynamic_viscosity(fresh_viscosity=dynamic, temperature=temperature)
        pressure = sea_water_vapour_pressure(fresh_pressure=pressure)
    return Water(
        temperature=temperature,
        density=density,
        viscosity=kinematic_viscosity(dynamic_viscosity=dynamic, density=density),
        dynamic_viscosity=dynamic,
        vapour_pressure=pressure,
    )


def _require_liquid(temperature: Real, salt: bool) -> None:
    liquid = _LIQUID_SEA if salt else _LIQUID_FRESH
    if not liquid.holds_all(temperature):
        position, value = first_outside(liquid.holds(temperature), temperature)
        if value < liquid.low:
            state = phrase("sea water freezes") if salt else phrase("fresh water freezes")
        else:
            state = phrase("sea water boils") if salt else phrase("fresh water boils")
        allowed = phrase("{range}, or {state}", range=liquid.describe("°C"), state=state)
        raise InputError.about(f"temperature{position}", amount(value, "°C"), allowed)


@method(
    "Properties of water",
    "水的物理性质",
    source=ITTC_WATER.at(),
    evidence=Evidence.CHECKED,
    temperature=replace(TEMPERATURE, possible=ANY),
)
def water(*, temperature: Real = 15.0, salt: bool = False) -> Water:
    """Fresh water, or with `salt` standard sea water, at a temperature in °C. It warns outside 0 to 40 °C."""
    if not isinstance(salt, bool | np.bool_):
        raise InputError.about("salt", quoted(salt), phrase("True for sea water or False for fresh water"))
    # A change of unit can leave 32 °F a rounding error below freezing.
    temperature = temperature * (abs(temperature) > 1e-9) + 0.0
    _require_liquid(temperature, salt)
    # To its callers this is a look-up in a table: seven fits would bury their own steps.
    with unrecorded() as equations:
        found = by_equations(temperature, salt)
    if equations.warnings:
        warn(message_of(equations.warnings[0]))
    return found
