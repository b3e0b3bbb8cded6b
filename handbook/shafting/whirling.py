"""The speeds at which a shaft line whirls."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Citation, Evidence
from handbook.core.symbols import DENSITY
from handbook.core.variables import Array, Real
from handbook.shafting.beam import Beam
from handbook.shafting.bearings import SPACING
from handbook.shafting.inputs import whole
from handbook.shafting.line import MODULUS, ShaftLine, require_line
from handbook.shafting.sources import clause_of
from handbook.shafting.symbols import (
    BEARING_STIFFNESS,
    BLADES,
    CRITICAL_SPEED,
    DIAMETER,
    ENTRAINED_WATER,
    FREQUENCY,
    RPM,
    RULE,
    STEEL_DENSITY,
    STEEL_MODULUS,
)

ASSUMED_WATER = 0.25


@formula(
    "Whirling speed of a plain span",
    "简支轴段的临界转速",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=CRITICAL_SPEED,
    diameter=DIAMETER,
    span=SPACING,
    modulus=MODULUS,
    density=DENSITY,
)
def span_whirling_speed(
    *, diameter: Real, span: Real, modulus: Real = STEEL_MODULUS, density: Real = STEEL_DENSITY
) -> Real:
    """A solid shaft, simply supported at each end, with nothing on it."""
    return 30 * diameter * math.pi / (4000 * span**2) * sqrt(1000 * modulus / density)


def _critical(symbol: str, name: str, chinese: str) -> float:
    return quantity(CRITICAL_SPEED.called(symbol, name, chinese).rounded(0))


@dataclass(frozen=True, kw_only=True)
class Whirling(Result):
    """The lowest critical speed of each kind, as speeds of the shaft. `shape` is the mode at rest, at `x`."""

    frequency: float = quantity(FREQUENCY.called("f", "lateral frequency at rest", "横向固有频率"))
    first_forward: float = _critical("n_1", "first-order forward whirl", "一次正回旋")
    first_backward: float = _critical("n′_1", "first-order backward whirl", "一次逆回旋")
    blade_forward: float = _critical("n_Z", "blade-order forward whirl", "叶片次正回旋")
    blade_backward: float = _critical("n′_Z", "blade-order backward whirl", "叶片次逆回旋")
    x: Array = field(repr=False)
    shape: Array = field(repr=False)
    checks: tuple[Check, ...] = field(repr=False)


def _checks(first: float, blade_order: Array, rpm: float, clause: Citation, *, rigid: bool) -> tuple[Check, ...]:
    middle = 0.925 * rpm
    nearest = float(blade_order[np.argmin(np.abs(blade_order - middle))])
    speed = CRITICAL_SPEED.rounded(0)
    low = Check(
        name=Message("shafting.first_order_whirl", "First-order forward whirl"),
        variable=speed,
        actual=first,
        at_least=1.2 * rpm,
        rule=clause,
    )
    band = Check(
        name=Message("shafting.blade_order_whirl", "Blade-order forward whirl, clear of 0.85 to 1.0 of rated speed"),
        variable=speed,
        actual=nearest,
        at_least=rpm if nearest >= middle else None,
        at_most=None if nearest >= middle else 0.85 * rpm,
        rule=clause,
    )
    if not rigid:
        return low, band
    # Real bearings only lower the speeds, so of all the verdicts on rigid ones this failure alone is sure.
    missing = phrase("Needs the stiffness of the bearings.")
    return replace(low, actual=None, missing=missing) if low.passed else low, replace(
        band, actual=None, missing=missing
    )


@method(
    "Whirling speeds of a shaft line",
    "回旋振动共振转速",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    rpm=RPM,
    blades=BLADES,
    bearing_stiffness=BEARING_STIFFNESS,
    entrained_water=ENTRAINED_WATER,
    rule=RULE,
)
def whirling_speeds(
    line: ShaftLine,
    *,
    rpm: float,
    blades: float = 4,
    bearing_stiffness: float | None = None,
    entrained_water: float = ASSUMED_WATER,
    rule: str = "inland",
) -> Whirling:
    """A slender shaft with the propeller as a thin spinning disc, on bearings equally stiff in all directions.

    Without their stiffness the bearings are rigid, the speeds are upper bounds, and no check can pass. The default
    share of entrained water, added to the propeller's mass and inertia, is this book's assumption.
    """
    order = whole(blades, "blades")
    beam = Beam(require_line(line), bearing_stiffness)
    halves = np.pad(beam.element_masses / 2, 1)
    masses = beam.point_masses + halves[:-1] + halves[1:]
    masses[beam.propeller] += entrained_water * line.propeller_mass
    polar = (1 + entrained_water) * line.propeller_inertia
    values, vectors = np.linalg.eigh(beam.flexibility(np.append(np.arange(beam.x.size), beam.x.size + beam.propeller)))
    # With the flexibility as R Rᵀ the problem stays symmetric, even where the spin makes the disc's inertia negative.
    root = vectors * np.sqrt(np.maximum(values, 0))
    moving, tilting = root[:-1].T * masses @ root[:-1], np.outer(root[-1], root[-1])

    def speeds(whirls_per_turn: float) -> Array:
        inverse_squares = np.linalg.eigvalsh(moving + polar * (0.5 - 1 / whirls_per_turn) * tilting)[::-1]
        real = inverse_squares[inverse_squares > 1e-12 * np.abs(inverse_squares).max()]
        if not real.size:
            raise InputError(
                Message(
                    "shafting.inertia_out_of_proportion",
                    "The propeller's inertia is out of all proportion to the masses. Give it in t·m².",
                )
            )
        return 30 / math.pi / np.sqrt(real) / abs(whirls_per_turn)

    at_rest, modes = np.linalg.eigh(moving + polar / 2 * tilting)
    shape = root[:-1] @ modes[:, -1]
    first, blade_order = float(speeds(1)[0]), speeds(order)
    return Whirling(
        frequency=1 / (2 * math.pi * math.sqrt(at_rest[-1])),
        first_forward=first,
        first_backward=float(speeds(-1)[0]),
        blade_forward=float(blade_order[0]),
        blade_backward=float(speeds(-order)[0]),
        x=beam.x,
        shape=shape / shape[np.argmax(np.abs(shape))],
        checks=_checks(first, blade_order, rpm, clause_of(rule, "8.5.4.1", "12.4.3.1"), rigid=not bearing_stiffness),
    )
