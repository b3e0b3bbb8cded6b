"""From an engine and a propeller to a whole shaft line with its checks."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import Array, Interval, Variable
from handbook.shafting import layout, symbols
from handbook.shafting.alignment import BORE_SLOPE, BearingLoads
from handbook.shafting.bearings import (
    BEARING,
    SternBearing,
    stern_bearing,
)
from handbook.shafting.couplings import FlangeCoupling, flange_coupling
from handbook.shafting.diameters import DRIVE, shaft_diameter, shaft_torque
from handbook.shafting.inputs import rounded_up, switch, whole
from handbook.shafting.keys import KeyedTaper, keyed_taper
from handbook.shafting.line import MOST_BEARINGS, ShaftLine
from handbook.shafting.resonance import VIBRATORY_STRESS
from handbook.shafting.sources import clause_of, inland
from handbook.shafting.symbols import DIAMETER
from handbook.shafting.torsion import ENGINE_INERTIA, torsional_stiffness, two_mass_frequency
from handbook.shafting.whirling import ASSUMED_WATER, Whirling, whirling_speeds

LINE_LENGTH = Variable("l", "length of the line", "轴系长度", "m", Interval(0.1, 150), decimals=2)
SPANS = Variable("N_s", "number of spans", "跨数", possible=Interval(1, MOST_BEARINGS - 1), decimals=0)
PROPELLER_SHAFT = DIAMETER.called("d_p", "diameter of the propeller shaft", "螺旋桨轴直径").rounded(0)
INTERMEDIATE_SHAFT = DIAMETER.called("d_i", "diameter of the intermediate shaft", "中间轴直径").rounded(0)
_WEAKEST_STEEL = 400  # MPa
_GROWTHS = np.arange(1, 1.51, 0.05)
_BORROWED = {
    "inland": "The inland rule gives no figures for alignment, so the sea-going rule's are used.",
    "sea-going": "The sea-going rule gives no bearing spacing, so the inland rule's is used.",
}


@dataclass(frozen=True, kw_only=True)
class ShaftingDesign(Result):
    """One shaft line. `estimates` says in words what the caller left out and what was taken for it.

    `bearing_lengths` (mm) leaves out the flange at the forward end, and `aft_bearing_start` is in m from the aft end.
    `offsets` (mm) are the supports' heights above the straight line. `torsional_frequency` (Hz) is None without the
    engine's inertia. With one span there is no intermediate shaft, and its diameter is only what one would need.
    """

    torque: float = quantity(symbols.TORQUE)
    propeller_shaft: float = quantity(PROPELLER_SHAFT)
    intermediate_shaft: float = quantity(INTERMEDIATE_SHAFT)
    length: float = quantity(LINE_LENGTH)
    spans: int = quantity(SPANS)
    mass: float = quantity(Variable("m", "mass of the shafts and flanges", "轴及法兰质量", "t"))
    propeller_diameter: float
    aft_bearing_start: float
    bearing_lengths: Array
    offsets: Array
    torsional_frequency: float | None
    line: ShaftLine = field(repr=False)
    taper: KeyedTaper = field(repr=False)
    coupling: FlangeCoupling = field(repr=False)
    aft_bearing: SternBearing = field(repr=False)
    loads: BearingLoads = field(repr=False)
    whirling: Whirling = field(repr=False)
    checks: tuple[Check, ...] = field(repr=False)
    estimates: tuple[str, ...] = field(repr=False)


@method(
    "A first design of the shaft line",
    "轴系初步设计",
    source=inland("chapter 8"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[
        Requirement(
            "propeller_inertia",
            "less than that of the whole mass at the blade tips (is it in kg·m²?)",
            lambda propeller_inertia, propeller_mass, propeller_diameter: (
                propeller_inertia < propeller_mass * propeller_diameter**2 / 4
            ),
        ),
        Requirement(
            "propeller_mass",
            "less than that of a steel disc a tenth of the diameter thick (is it in kg?)",
            lambda propeller_mass, propeller_diameter: (
                propeller_mass < symbols.STEEL_DENSITY * np.pi / 40 * propeller_diameter**3
            ),
        ),
    ],
    power=symbols.POWER,
    rpm=symbols.RPM,
    propeller_diameter=symbols.PROPELLER_DIAMETER,
    propeller_mass=replace(symbols.PROPELLER_MASS, possible=Interval(0, 500, open_low=True)),
    propeller_inertia=replace(symbols.PROPELLER_INERTIA, possible=Interval(1e-9, 1e4)),
    blades=symbols.BLADES,
    length=LINE_LENGTH,
    rule=symbols.RULE,
    bearing=BEARING,
    tensile_strength=symbols.TENSILE_STRENGTH,
    steel=symbols.STEEL,
    drive=DRIVE,
    propeller_shaft=PROPELLER_SHAFT,
    intermediate_shaft=INTERMEDIATE_SHAFT,
    spans=SPANS,
    bore_slope=BORE_SLOPE,
    bearing_stiffness=symbols.BEARING_STIFFNESS,
    engine_inertia=ENGINE_INERTIA,
)
def design_shafting(
    *,
    power: float,
    rpm: float,
    propeller_diameter: float,
    propeller_mass: float,
    propeller_inertia: float,
    blades: float = 4,
    length: float | None = None,
    rule: str = "inland",
    bearing: str = "white metal",
    tensile_strength: float | None = None,
    steel: str = "carbon",
    drive: str = "diesel",
    ice: bool = False,
    bracket: bool = False,
    propeller_shaft: float | None = None,
    intermediate_shaft: float | None = None,
    spans: float | None = None,
    bore_slope: float | None = None,
    bearing_stiffness: float | None = None,
    engine_inertia: float | None = None,
) -> ShaftingDesign:
    """One straight line of solid shafts with a keyed propeller; `power` and `rpm` are those of this shaft.

    `length` runs from the aft end of the hub to the flange of the gearbox or engine, which takes the thrust. Diameters
    that are left out start at the rule's, and grow until the spans, the bearing loads and the bending stress pass.
    `bracket` says that the aft bearing is in a shaft bracket, for which the rules ask for the whirling speeds.
    `engine_inertia` is referred to this shaft's speed, and taken as rigidly coupled.
    """
    estimates: list[str] = []
    if tensile_strength is None:
        tensile_strength = 530.0
        estimates.append(phrase("The steel is assumed to have a tensile strength of 530 MPa, as grade 35 has."))
    duty = {"power": power, "rpm": rpm, "tensile_strength": tensile_strength, "rule": rule, "steel": steel, "ice": ice}
    least_inboard = shaft_diameter(**duty, drive=drive)
    least_outboard = shaft_diameter(**duty, drive=drive, shaft="propeller")
    if max(least_outboard, propeller_shaft or 0) > 250 * propeller_diameter:
        raise InputError(
            Message(
                "shafting.no_room_for_blades",
                "A propeller shaft of {shaft:.0f} mm leaves no room for blades on a propeller of "
                "{propeller_diameter:g} m. Are the power and the speed those of one propeller shaft?",
                shaft=max(least_outboard, propeller_shaft or 0),
                propeller_diameter=propeller_diameter,
            )
        )
    torque = shaft_torque(power=power, rpm=rpm)
    if length is None:
        length = rounded_up(40 * max(least_outboard, propeller_shaft or 0), 100) / 1000
        estimates.append(
            phrase(
                "The line is assumed to be {length:.1f} m long, 40 diameters, as with the engine aft.", length=length
            )
        )

    def parts_at(growth: float) -> layout.Parts:
        outboard = propeller_shaft or rounded_up(growth * least_outboard, 5)
        inboard = intermediate_shaft or rounded_up(growth * least_inboard, 5)
        joint = {"rule_diameter": least_inboard, "rule": rule}
        return layout.Parts(
            propeller_shaft=outboard,
            intermediate_shaft=inboard,
            taper=keyed_taper(**joint, torque=torque, diameter=outboard),
            coupling=flange_coupling(**joint, diameter=max(outboard, inboard), tensile_strength=tensile_strength),
            aft_bearing=stern_bearing(rule_diameter=least_outboard, diameter=outboard, bearing=bearing, rule=rule),
            tube_spacing=layout.greatest_spacing(outboard, rpm, bearing),
            inboard_spacing=layout.greatest_spacing(inboard, rpm, "white metal"),
        )

    def seated(parts: layout.Parts, load: float) -> SternBearing:
        sizes = {"rule_diameter": least_outboard, "diameter": parts.propeller_shaft, "length": parts.aft_bearing.length}
        return stern_bearing(**sizes, bearing=bearing, load=max(load, 0), rule=rule)

    def faults_of(parts: layout.Parts, count: int) -> int:
        line = layout.placed(parts, length, count, propeller_mass, propeller_inertia)
        found, _ = layout.aligned(line)
        checks = [*found.checks[:-1], *seated(parts, found.load[0]).checks]  # a slope is met by boring, not by steel
        checks += [
            *layout.spacing_checks(parts, line, bearing),
            *layout.other_bearings(parts, found.load, bearing, rule)[1],
        ]
        return sum(check.verdict == "failed" for check in checks)

    with unrecorded():
        growths = _GROWTHS[:1] if propeller_shaft and intermediate_shaft else _GROWTHS
        growth, count = layout.first_that_serves(
            parts_at, faults_of, growths, length, whole(spans, "spans") if spans else None
        )
    if growth > 1:
        estimates.append(
            phrase(
                "Diameters not given are {percent:.0f} % over the rule's, to meet the other checks.",
                percent=100 * growth - 100,
            )
        )
    estimates.append(phrase("The hub, key, flanges and bearing positions follow this book's proportions."))
    estimates.append(_BORROWED[rule])
    parts = parts_at(growth)
    line = layout.placed(parts, length, count, propeller_mass, propeller_inertia)
    loads, offsets = layout.aligned(line, bore_slope or 0.0)
    if offsets.any():
        estimates.append(
            phrase(
                "The supports inboard of the tube are set {offset:.2f} mm low, to load bearing 2.", offset=-offsets[-1]
            )
        )
    if loads.load[-1] < 0:
        estimates.append(
            phrase("The last flange must hold the shaft down with {load:.2f} kN: ask its maker.", load=-loads.load[-1])
        )
    if bore_slope is None and not loads.checks[-1].passed:
        missing = phrase(
            "Needs the slope of the bore. The shaft lies at {slope:.2f} mrad, too steep for a level one.",
            slope=loads.slope,
        )
        loads = replace(loads, checks=(*loads.checks[:-1], replace(loads.checks[-1], actual=None, missing=missing)))
    aft_bearing = seated(parts, loads.load[0])
    lengths, pressures = layout.other_bearings(parts, loads.load, bearing, rule)
    whirling = whirling_speeds(line, rpm=rpm, blades=blades, bearing_stiffness=bearing_stiffness, rule=rule)
    estimates.append(
        phrase(
            "Entrained water is assumed to add {percent:g} % to the propeller's mass and inertia.",
            percent=100 * ASSUMED_WATER,
        )
    )
    if bearing_stiffness is None:
        estimates.append(phrase("The bearings are taken as rigid, so the whirling speeds are upper bounds."))

    sized = clause_of(rule, "8.2.2", "11.2.2")
    shafts = [(Message("shafting.propeller_shaft", "Propeller shaft"), parts.propeller_shaft, least_outboard)]
    shafts += [
        (Message("shafting.intermediate_shaft", "Intermediate shaft"), parts.intermediate_shaft, least_inboard)
    ] * (count > 1)
    checks = [
        Check(name=name, variable=DIAMETER, actual=has, at_least=needs, rule=sized) for name, has, needs in shafts
    ]
    if tensile_strength < _WEAKEST_STEEL:
        steel_check = Check(
            name=Message("shafting.shaft_steel", "Shaft steel"),
            variable=symbols.TENSILE_STRENGTH,
            actual=tensile_strength,
            at_least=_WEAKEST_STEEL,
            rule=clause_of(rule, "8.1.2.2", "11.1.2.2"),
        )
        checks.append(steel_check)
    checks += [*parts.taper.checks, *parts.coupling.checks, *aft_bearing.checks, *pressures]
    checks += [*layout.spacing_checks(parts, line, bearing), *loads.checks]
    slender = 1000 * np.diff(line.bearings)[0] > 40 * parts.propeller_shaft
    in_bracket = switch(bracket, "bracket")
    # Inland 8.5.1 and sea-going 12.4.1.2.
    if (drive == "electric" or (power >= 220 and (in_bracket or slender))) if rule == "inland" else in_bracket:
        checks += whirling.checks
    # Inland 8.4.1.1 and sea-going 12.2.1.1.
    if rule == "sea-going" or (power >= 220 and drive != "electric"):
        clause, missing = (
            clause_of(rule, "8.4.4.2", "12.2.3.3"),
            phrase("Needs the engine's exciting torques and damping."),
        )
        checks.append(
            Check(
                name=Message("shafting.torsional_vibration", "Torsional vibration"),
                variable=VIBRATORY_STRESS,
                actual=None,
                rule=clause,
                missing=missing,
            )
        )
    return ShaftingDesign(
        torque=torque,
        propeller_shaft=parts.propeller_shaft,
        intermediate_shaft=parts.intermediate_shaft,
        length=length,
        spans=count,
        mass=line.mass - propeller_mass,
        propeller_diameter=propeller_diameter,
        aft_bearing_start=parts.bearing_start,
        bearing_lengths=np.array([aft_bearing.length, *lengths]),
        offsets=offsets,
        torsional_frequency=_torsional_frequency(line, engine_inertia) if engine_inertia else None,
        line=line,
        taper=parts.taper,
        coupling=parts.coupling,
        aft_bearing=aft_bearing,
        loads=loads,
        whirling=whirling,
        checks=tuple(checks),
        estimates=tuple(estimates),
    )


def _torsional_frequency(line: ShaftLine, engine_inertia: float) -> float:
    """The taper inside the hub twists with the propeller, so it is left out."""
    stiffnesses = torsional_stiffness(diameter=line.diameters[1:], length=np.diff(line.ends)[1:])
    return two_mass_frequency(
        stiffness=1 / np.sum(1 / stiffnesses),
        engine_inertia=engine_inertia,
        propeller_inertia=(1 + ASSUMED_WATER) * line.propeller_inertia,
    )
