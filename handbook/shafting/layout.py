"""Where the bearings and the coupling of a concept design go. The proportions are this book's."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.variables import Array
from handbook.shafting.alignment import BearingLoads, bearing_loads
from handbook.shafting.bearings import (
    LININGS,
    SPACED_BEARING,
    SPACING,
    SternBearing,
    bearing_pressure,
    bearing_spacing,
    pressure_limit,
)
from handbook.shafting.couplings import FlangeCoupling
from handbook.shafting.inputs import rounded_up
from handbook.shafting.keys import KeyedTaper
from handbook.shafting.line import MOST_BEARINGS, ShaftLine, shaft_line
from handbook.shafting.sources import inland, seagoing
from handbook.shafting.symbols import PRESSURE

SHORTEST_SPAN = 8  # propeller shaft diameters
_DEEPEST_OFFSET = 5.0  # mm


@dataclass(frozen=True, kw_only=True)
class Parts:
    """The parts of a line of given diameters, before they are placed. Diameters in mm, and the rest in m."""

    propeller_shaft: float
    intermediate_shaft: float
    taper: KeyedTaper
    coupling: FlangeCoupling
    aft_bearing: SternBearing
    tube_spacing: float
    inboard_spacing: float

    @property
    def bearing_start(self) -> float:
        """Half a diameter forward of the hub, which leaves room for the seal."""
        return (self.taper.hub_length + self.propeller_shaft / 2) / 1000

    @property
    def support(self) -> float:
        """The drooping shaft bears towards the aft end of its bearing."""
        return self.bearing_start + self.aft_bearing.length / 3000


def greatest_spacing(diameter: float, rpm: float, bearing: str) -> float:
    """For a lining that the rule does not name, its smallest figure."""
    return bearing_spacing(
        diameter=diameter, rpm=rpm, bearing=bearing if bearing in SPACED_BEARING.options else "rubber"
    )


def most_spans(parts: Parts, length: float) -> int:
    shortest = SHORTEST_SPAN * parts.propeller_shaft / 1000
    if length < parts.support + shortest:
        raise InputError(
            Message(
                "shafting.line_too_short",
                "A line of {length} is too short for a propeller shaft of {shaft}: the hub, the aft bearing and "
                "one span need {needed:.2f} m.",
                length=amount(length, "m"),
                shaft=amount(parts.propeller_shaft, "mm"),
                needed=parts.support + shortest,
            )
        )
    return min(int((length - parts.support) / shortest + 1e-9), MOST_BEARINGS - 1)


def span_counts(parts: Parts, length: float) -> list[int]:
    """The numbers of spans worth trying, the best first. A stern tube should have a bearing at each end."""
    beyond_tube = length - parts.support - parts.tube_spacing
    fewest, most = 1 + max(math.ceil(beyond_tube / parts.inboard_spacing), 0), most_spans(parts, length)
    counts = (2, 1) if fewest == 1 else (fewest, fewest + 1)
    return [count for count in counts if count <= most] or [most]


def _bearings(parts: Parts, length: float, spans: int) -> Array:
    if spans == 1:
        return np.array([parts.support, length])
    tube = min((length - parts.support) / spans, parts.tube_spacing)
    return np.append(parts.support, np.linspace(parts.support + tube, length, spans))


def placed(parts: Parts, length: float, spans: int, propeller_mass: float, propeller_inertia: float) -> ShaftLine:
    """The last bearing is the gearbox's or the engine's flange. With one span there is no intermediate shaft."""
    bearings = _bearings(parts, length, spans)
    hub = parts.taper.hub_length / 1000
    flange = length
    if spans > 1:
        flange = bearings[1] + max(0.2 * (bearings[2] - bearings[1]), 3 * parts.propeller_shaft / 1000)
    segments = [(hub, parts.taper.mid_diameter), (flange - hub, parts.propeller_shaft)]
    return shaft_line(
        segments=[*segments, (length - flange, parts.intermediate_shaft)] if spans > 1 else segments,
        bearings=bearings.tolist(),
        masses=[(flange, parts.coupling.mass)],
        propeller_mass=propeller_mass,
        propeller_inertia=propeller_inertia,
        propeller_position=hub / 2,
        clamped=True,
    )


def aligned(line: ShaftLine, bore_slope: float = 0.0) -> tuple[BearingLoads, Array]:
    """The loads, and the bearings' offsets in mm.

    On a short line the propeller lifts the shaft off the tube's forward bearing. All the supports inboard are then
    lowered together, until that bearing has a quarter more than its least load.
    """
    straight, offsets = bearing_loads(line, bore_slope=bore_slope), np.zeros(line.bearings.size)
    if offsets.size < 3 or straight.checks[1].passed:
        return straight, offsets
    wanted = 1.25 * (straight.checks[1].at_least or 0) - straight.load[1]
    offsets[2:] = -min(rounded_up(wanted / -straight.influence[1, 2:].sum(), 0.05), _DEEPEST_OFFSET)
    return bearing_loads(line, offsets=offsets.tolist(), bore_slope=bore_slope), offsets


def spacing_checks(parts: Parts, line: ShaftLine, bearing: str) -> Iterator[Check]:
    spans, named = np.diff(line.bearings).tolist(), bearing in SPACED_BEARING.options
    tube = Check(
        name=Message("shafting.stern_tube_span", "Span in the stern tube"),
        variable=SPACING,
        actual=spans[0],
        at_most=parts.tube_spacing if named else None,
        rule=inland("8.2.5.2"),
        missing="" if named else phrase("The rule gives no spacing for this lining."),
    )
    yield tube
    if spans[1:]:
        yield replace(
            tube,
            name=Message("shafting.inboard_span", "Longest span inboard"),
            actual=max(spans[1:]),
            at_most=parts.inboard_spacing,
            missing="",
        )


def other_bearings(parts: Parts, loads: Array, bearing: str, rule: str) -> tuple[list[float], list[Check]]:
    """The forward bearing of the tube has the aft one's lining, and those inboard have white metal."""
    lengths, checks = [], []
    for number, load in enumerate(np.maximum(loads[1:-1], 0).tolist(), start=2):
        lining, journal = (
            (bearing, parts.aft_bearing.journal) if number == 2 else ("white metal", parts.intermediate_shaft)
        )
        limit = pressure_limit(lining, rule) or (None if rule == "inland" else (0.8, seagoing("12.5.3.2")))
        lengths.append(rounded_up(journal * (1 if LININGS[lining].metal else 2), 10))
        if limit:
            pressure = bearing_pressure(load=load, length=lengths[-1], diameter=journal)
            name = Message("shafting.bearing_pressure", "Pressure in bearing {number}", number=number)
            checks.append(Check(name=name, variable=PRESSURE, actual=pressure, at_most=limit[0], rule=limit[1]))
    return lengths, checks


def first_that_serves(
    parts_at: Callable[[float], Parts],
    faults_of: Callable[[Parts, int], int],
    growths: Array,
    length: float,
    spans: int | None,
) -> tuple[float, int]:
    """The thinnest shafts, and the number of spans, with no faults or else with the fewest."""
    tried: list[tuple[int, float, int]] = []
    for growth in growths.tolist():
        parts = parts_at(growth)
        try:
            most = most_spans(parts, length)
            if spans and spans > most:
                allowed = phrase(
                    "at most {most}, so that none is shorter than {shortest_span} diameters",
                    most=most,
                    shortest_span=SHORTEST_SPAN,
                )
                raise InputError.about("spans", str(spans), allowed)
        except InputError:
            if tried:
                break
            raise
        for count in [spans] if spans else span_counts(parts, length):
            tried.append((faults_of(parts, count), growth, count))
            if not tried[-1][0]:
                return growth, count
    return min(tried, key=lambda each: each[0])[1:]
