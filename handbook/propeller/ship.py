"""From what a concept design knows to its propellers, with an estimate for whatever it leaves out."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from handbook import resistance, units
from handbook.core.measures import GRAVITY
from handbook.core.method import method
from handbook.core.record import unrecorded
from handbook.core.results import quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, VISCOSITY
from handbook.propeller import symbols
from handbook.propeller.curves import PowerCurve, power_curve
from handbook.propeller.optimum import gear_ratio
from handbook.propeller.running import SHAFTING
from handbook.propeller.wake import WAKE_METHOD, hull_factors
from handbook.propeller.whole import PropellerDesign, design_propeller
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.methods import METHOD, as_far_as_it_goes
from handbook.resistance.powering import MARGIN
from handbook.resistance.symbols import FRESH_WATER

# Round figures of our own, for use until the stern and the gearbox are chosen.
_DIAMETER_OVER_DRAFT, _AXIS_OVER_DIAMETER, _GEARED = 0.7, 0.55, 0.95
_FROUDE_NUMBERS = np.geomspace(0.03, 0.8, 166)
_PASSED_ON = ("series", "blades", "power", "speed", "towing_speed", "rpm", "diameter", "area_ratio", "reserve")
_ESTIMATED = ("shaft_depth", "wake_fraction", "thrust_deduction", "transmission")
_DESIGN_INPUTS: dict[str, Any] = {
    name: design_propeller.inputs[name] for name in (*_PASSED_ON, *_ESTIMATED, "max_diameter", "criterion")
}


@method(
    "A hull's effective-power curve",
    "船体有效功率曲线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    margin=MARGIN,
    by=METHOD,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def hull_power_curve(
    form: ShipForm,
    *,
    margin: float = 0.0,
    by: str = "holtrop-1984",
    density: float = FRESH_WATER.density,
    viscosity: float = FRESH_WATER.viscosity,
) -> PowerCurve:
    """In deep water, by a method of chapter 9, for as long as its power rises. The method's range is not checked."""
    speeds = _FROUDE_NUMBERS * np.sqrt(GRAVITY * require_form(form).length)
    water = {"density": density, "viscosity": viscosity}
    # If the method refuses every speed, the second call gives the reader its reason.
    hull = as_far_as_it_goes(form, speeds, by, **water) or resistance.deep_water(form, speed=speeds, by=by, **water)
    count = int(np.append(np.diff(hull.effective_power) > 0, False).argmin()) + 1
    return power_curve(speed=hull.speed[:count], effective_power=hull.effective_power[:count] * (1 + margin))


@dataclass(frozen=True, kw_only=True)
class ShipPropeller(PropellerDesign):
    """`estimated` names the arguments that were left out and had to be estimated. With no engine speed, i is 1."""

    gear_ratio: float = quantity(symbols.GEAR_RATIO)
    shaft_depth: float = quantity(symbols.SHAFT_DEPTH)
    estimated: tuple[str, ...]


@method(
    "Propellers for a ship",
    "由船型设计螺旋桨",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    engine_rpm=symbols.ENGINE_RPM,
    margin=MARGIN,
    resistance_by=METHOD,
    wake_by=WAKE_METHOD,
    density=DENSITY,
    **_DESIGN_INPUTS,
)
def propeller_for_ship(
    form: ShipForm,
    *,
    power: float | None = None,
    speed: float | None = None,
    towing_speed: float | None = None,
    series: str = "B",
    blades: float = 4,
    engine_rpm: float | None = None,
    rpm: float | None = None,
    diameter: float | None = None,
    max_diameter: float | None = None,
    area_ratio: float | None = None,
    shaft_depth: float | None = None,
    curve: PowerCurve | None = None,
    margin: float = 0.0,
    resistance_by: str = "holtrop-1984",
    wake_fraction: float | None = None,
    thrust_deduction: float | None = None,
    wake_by: str = "hecksher",
    reserve: float = 0.1,
    transmission: float | None = None,
    criterion: str = "both",
    salt: bool = False,
    density: float | None = None,
) -> ShipPropeller:
    """A whole design from a ship's form and its power or speed. `margin` is added to the curve if that is estimated.

    This book's own round figures fill the gaps: a diameter of at most 0.7 of the draft aft, a shaft 0.55 diameters
    above the keel, and an efficiency of 0.95 through a gearbox. A drive is taken as direct if `rpm` is given and
    `engine_rpm` is the same or left out.
    """
    given = dict(locals())
    form, water = require_form(form), units.water(salt=salt)
    fluid = {"density": density or water.density, "viscosity": water.viscosity}
    estimable = ("curve", *_ESTIMATED) if diameter else ("curve", "max_diameter", *_ESTIMATED)
    estimated = tuple(name for name in estimable if given[name] is None)
    largest = max_diameter or diameter or _DIAMETER_OVER_DRAFT * form.draft_aft
    direct = rpm is not None and engine_rpm in (None, rpm)
    settled: dict[str, Any] = {
        **{name: given[name] for name in (*_PASSED_ON, "criterion")},
        "curve": hull_power_curve(form, margin=margin, by=resistance_by, **fluid) if curve is None else curve,
        "max_diameter": largest,
        "screws": form.screws,
        "transmission": transmission or (SHAFTING if direct else _GEARED),
        "density": fluid["density"],
        "vapour_pressure": water.vapour_pressure,
    }

    def stern(at: float, size: float) -> dict[str, Any]:
        known = {"wake_fraction": wake_fraction, "thrust_deduction": thrust_deduction, "shaft_depth": shaft_depth}
        guessed = {"shaft_depth": max(form.draft_aft - _AXIS_OVER_DIAMETER * size, 0.0)}
        if wake_fraction is None or thrust_deduction is None:
            factors = hull_factors(form, speed=at, diameter=size, by=wake_by, viscosity=water.viscosity)
            guessed |= {name: getattr(factors, name) for name in ("wake_fraction", "thrust_deduction")}
            guessed["rotative_efficiency"] = factors.rotative_efficiency
        return guessed | {name: value for name, value in known.items() if value is not None}

    at, size = speed or 0.2 * float(np.sqrt(GRAVITY * form.length)), diameter or largest
    # The shaft's depth depends on the diameter, and Papmel's and Holtrop's wakes on that and the speed.
    if (rpm and not diameter and shaft_depth is None) or wake_by.startswith(("papmel", "holtrop")):
        with unrecorded():
            first = design_propeller(**settled, **stern(at, size))
        at, size = first.top_speed, first.diameter
    behind = stern(at, size)
    found = design_propeller(**settled, **behind)
    if curve is None:
        # For the method's warnings at the speed that the ship reaches.
        resistance.deep_water(form, speed=found.top_speed, by=resistance_by, **fluid)
    return ShipPropeller(
        **{each.name: getattr(found, each.name) for each in fields(found)},
        gear_ratio=gear_ratio(engine_rpm=engine_rpm, rpm=found.rpm) if engine_rpm else 1.0,
        shaft_depth=behind["shaft_depth"],
        estimated=estimated,
    )
