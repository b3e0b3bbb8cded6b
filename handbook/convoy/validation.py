"""Comparisons with published tables and exact solutions. Measurements are in tank_tests."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from handbook.convoy.barges import barge
from handbook.convoy.couplings import coupling_forces
from handbook.convoy.fit import bend_factor, bend_widening
from handbook.convoy.formations import formation
from handbook.convoy.howe import padovezi_resistance
from handbook.convoy.pushers import pusher
from handbook.convoy.sources import DUTCH_GUIDELINES, PADOVEZI
from handbook.convoy.stopping import CrashStop, run_down, stopping_distance
from handbook.core.sources import FIRST_PRINCIPLES
from handbook.core.validation import Case, Misprint

_WIDENINGS = DUTCH_GUIDELINES.at("table 28")
_EXACT = FIRST_PRINCIPLES.at("exact solution")

EUROPA_BARGES = {
    "Europa I": (70.0, 9.5, 3.0, 1450),
    "Europa II": (76.5, 11.4, 3.5, 2450),
    "Europa IIa": (76.5, 11.4, 4.0, 2780),
    "Europa IIa, lengthened": (90.0, 11.4, 4.0, 3220),
}
"""Length, beam, draft and payload, from table 5 of Richtlijnen Vaarwegen 2020."""


def _widening(waterway_class: str, loading: str, length: float, lengths: float) -> float:
    factor = bend_factor(waterway_class=waterway_class, loading=loading)
    return bend_widening(factor=factor, length=length, radius=lengths * length)


def _stop() -> CrashStop:
    return run_down(lambda speed: 10 * speed * abs(speed), mass=10000, speed=4, thrust=160, current=0, delay=0)


def _moment_in_a_uniform_bar() -> float:
    box = barge(length=50, beam=10, depth=3, draft=2)
    alike = replace(pusher(power=1000, length=50, beam=10), displacement=box.displacement)
    return coupling_forces(formation(box, alike, rows=2, columns=1), side_force=90).moment[0]


def _padovezi() -> float:
    europa = barge(length=76.45, beam=11.36, depth=4, draft=2.8)
    fleet = formation(europa, pusher(power=1500), rows=2, columns=2)
    return padovezi_resistance(fleet, speed=3, water_depth=5, channel_width=150)


CASES = [
    Case(
        what="Padovezi: 2 × 2 barges of 76.45 × 11.36 × 2.8 m at 3 m/s in a channel 150 × 5 m",
        source=PADOVEZI.at("a separate calculation from the same copy"),
        expected=98.14,
        compute=_padovezi,
        tolerance=0.005,
        confirms=[],
        unit="kN",
        note="No printed example was found, so this checks only the coding.",
    ),
    *(
        Case(
            what=f"Widening for class {name}, {length} m, {loading}, in a bend of {lengths} lengths",
            source=_WIDENINGS,
            expected=printed,
            compute=partial(_widening, name, loading, length, lengths),
            tolerance=0.25,
            confirms=[bend_factor, bend_widening],
            unit="m",
            note="Printed to half a metre.",
        )
        for name, loading, length, lengths, printed in (
            ("Va", "loaded", 135, 4, 8.5),
            ("Vb", "loaded", 185, 6, 7.5),
            ("Vb", "empty", 185, 4, 14.0),
            ("VIb", "empty", 185, 8, 10.5),
            ("VIc", "empty", 270, 8, 12.0),
        )
    ),
    Case(
        what="Stopping distance by integration, with resistance equal to the thrust: 500 ln 2",
        source=_EXACT,
        expected=500 * math.log(2),
        compute=lambda: _stop().distance,
        tolerance=0.001,
        confirms=[],
        unit="m",
    ),
    Case(
        what="Stopping time in the same run: 250 π/4",
        source=_EXACT,
        expected=250 * math.pi / 4,
        compute=lambda: _stop().time,
        tolerance=0.001,
        confirms=[],
        unit="s",
    ),
    Case(
        what="The closed form with no resistance to speak of: MV²/2T",
        source=_EXACT,
        expected=500,
        compute=lambda: stopping_distance(mass=10000, speed=4, resistance=1e-4, astern_thrust=160),
        tolerance=0.001,
        confirms=[stopping_distance],
        unit="m",
    ),
    Case(
        what="Moment at a third of a uniform 150 m bar pushed aside at its end: 4YL/27",
        source=_EXACT,
        expected=2000,
        compute=_moment_in_a_uniform_bar,
        tolerance=1e-6,
        confirms=[coupling_forces],
        unit="kN·m",
    ),
]

BEND_ROW = Misprint(
    where=_WIDENINGS,
    printed="class VIb for the loaded convoy of 270 m, with 11.5 m of widening in a bend of six lengths",
    finding="The row is class VIc's, whose factor gives the printed value when rounded. VIb's gives 13.5 m.",
    recompute=partial(_widening, "VIc", "loaded", 270, 6),
    unit="m",
)
MISPRINTS = [BEND_ROW]
