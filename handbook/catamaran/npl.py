"""The NPL round-bilge form, and resistance from the Southampton tests of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from handbook import resistance
from handbook.catamaran import npl_tables as tables
from handbook.catamaran import symbols
from handbook.catamaran.sources import FORM_FACTOR_FIT, NPL_LINES, SOUTHAMPTON
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Range, Requirement
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, DEPTH, DRAFT, FROUDE_NUMBER, LENGTH, SPEED, VISCOSITY
from handbook.core.variables import Array, Interval, Real
from handbook.hull import Hull
from handbook.hull.geometry import SEPARATION
from handbook.resistance.extrapolation import MEASURED_FORM_FACTOR
from handbook.resistance.parts import froude, plain
from handbook.resistance.symbols import ALLOWANCE_COEFFICIENT, FORM_FACTOR, FRESH_WATER

_SLENDERNESSES = (6.27, 7.4, 8.5, 9.5)
_BEAM_DRAFT_RATIOS = (1.5, 2.0, 2.5)
_MODEL_UNIT_SPEED = (GRAVITY * tables.MODEL_LENGTH) ** 0.5
# The report gives its ratios to three figures, so a ship within this share of a limit is on it.
_PRINTED = 0.005


@method(
    "A demihull of the NPL form",
    "NPL 圆舭片体",
    source=NPL_LINES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    limits=[Requirement("depth", "at least 1.05 drafts", lambda depth, draft: depth >= 1.05 * draft)],
    length=LENGTH,
    hull_beam=symbols.HULL_BEAM,
    draft=DRAFT,
    depth=DEPTH,
)
def npl_demihull(*, length: float, hull_beam: float, draft: float, depth: float) -> Hull:
    """The parent stretched to a length, beam and draft on the waterline, with x from the transom.

    Above the water the sides run straight to a level deck, and there is no overhang at the bow.
    """
    heights, halves = np.array(tables.HEIGHTS), np.array(tables.HALF_BREADTHS)
    halves[:, -1] = [np.interp(depth / draft, heights, each) for each in halves]
    heights[-1] = depth / draft
    sections = [
        np.vstack([(0, keel), np.column_stack([row, heights])[(heights > keel) | (row > 0)]]) * (hull_beam / 2, draft)
        for keel, row in zip(tables.KEEL, halves, strict=True)
    ]
    return Hull.from_sections(np.linspace(0, length, 11), sections, name="NPL demihull", design_draft=draft)


@formula(
    "Form factor of a round-bilge catamaran",
    "双体船形状因子",
    source=FORM_FACTOR_FIT.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=FORM_FACTOR.called("k_1", "form factor 1 + βk"),
    slenderness=symbols.SLENDERNESS.valid(6.3, 9.5),
)
def npl_form_factor(*, slenderness: Real) -> Real:
    """β stands for the viscous interference between the hulls."""
    return 3.03 * slenderness**-0.4


def _model_friction(froude_number: Real) -> Real:
    reynolds_number = froude_number * _MODEL_UNIT_SPEED * tables.MODEL_LENGTH / FRESH_WATER.viscosity
    return resistance.ittc_friction.body(reynolds_number=reynolds_number)


def _gridded(by_model: dict[str, Array]) -> Array:
    """As [slenderness, b/d, …]. The fullest row has one model, and borrows the effect of b/d from the next."""
    rows = np.array([[by_model[row + column] for column in "abc"] for row in "456"])
    return np.concatenate([[by_model["3b"] + rows[0] - rows[0, 1]], rows])


@cache
def _series() -> tuple[Array, Array, Array]:
    """C_T − C_F and whether it was guessed, as [slenderness, b/d, arrangement, Fn]; and S/√(∇L)."""
    residuary, guessed, surface = {}, {}, {}
    for name, model in tables.MODELS.items():
        total = np.array(tables.TOTAL[name], dtype=float) / 1000
        guessed[name] = np.isnan(total).astype(float)
        for row, column in np.argwhere(guessed[name]):
            measured = 1 + np.flatnonzero(guessed[name][1:, column] == 0)
            total[row, column] = total[measured[np.argmin(abs(measured - row))], column]
        residuary[name] = total - _model_friction(np.array(tables.FROUDE_NUMBERS))
        surface[name] = np.array(model.wetted_surface / tables.MODEL_LENGTH**2 * model.slenderness**1.5)
    doubtful = np.abs(_gridded(guessed))
    doubtful[0, [0, 2]] = 1
    return _gridded(residuary), doubtful, _gridded(surface)


def _between(table: Array, axis: Sequence[float], value: float) -> Array:
    """Linear along the table's first axis, and level beyond its ends."""
    weights = [np.interp(value, axis, each) for each in np.eye(len(axis))]
    return np.tensordot(weights, table, 1)


def _slenderness(length: Real, displacement: Real, density: Real) -> Real:
    return length / (displacement / (2 * density)) ** (1 / 3)


@method(
    "Resistance from the NPL catamaran series",
    "NPL 双体船系列阻力",
    source=SOUTHAMPTON.at(),
    evidence=Evidence.TRANSCRIBED,
    limits=[Range(FROUDE_NUMBER.valid(0.2, 1), lambda speed, length: froude(length, speed))],
    length=replace(LENGTH, possible=Interval(tables.MODEL_LENGTH)),
    displacement=symbols.TOTAL_DISPLACEMENT,
    beam_draft_ratio=symbols.BEAM_DRAFT_RATIO.valid(1.5, 2.5),
    separation=SEPARATION,
    speed=SPEED,
    form_factor=MEASURED_FORM_FACTOR,
    allowance=ALLOWANCE_COEFFICIENT,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def npl_resistance(
    *,
    length: float,
    displacement: float,
    beam_draft_ratio: float,
    separation: float | None = None,
    speed: Real,
    form_factor: Real = 1.0,
    allowance: Real = None,
    density: float = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> resistance.Extrapolation:
    """Both bare hulls in deep water, at one speed or many. With no separation they are too far apart to interfere.

    The tests cover a slenderness of 6.27 to 9.5 and s/L from 0.2 to 0.5. Beyond them the coefficient of the nearest
    test is kept, with a warning. The tank is taken to have been at 15 °C.
    """
    singles = {"length": length, "displacement": displacement, "beam_draft_ratio": beam_draft_ratio}
    for name, value in {**singles, "separation": separation, "density": density}.items():
        if value is not None and np.ndim(value):
            raise InputError.about(name, phrase("an array"), phrase("a single number"))
    slenderness = _slenderness(length, displacement, density)
    residuary, doubtful, surface = (
        _between(_between(each, _SLENDERNESSES, slenderness), _BEAM_DRAFT_RATIOS, beam_draft_ratio)
        for each in _series()
    )
    covered = _covered(phrase("the slenderness"), slenderness, _SLENDERNESSES) and 1.5 <= beam_draft_ratio <= 2.5
    if separation is None:
        residuary, doubtful = residuary[0], doubtful[0]
    else:
        hull_beam = length * (beam_draft_ratio / (tables.BLOCK_COEFFICIENT * slenderness**3)) ** 0.5
        if separation < hull_beam:
            allowed = phrase("at least the beam of {beam}, or the hulls overlap", beam=amount(hull_beam, "m"))
            raise InputError.about("separation", amount(separation, "m"), allowed)
        covered &= _covered("s/L", separation / length, tables.SPACINGS)
        residuary, doubtful = (
            _between(each[1:], tables.SPACINGS, separation / length) for each in (residuary, doubtful)
        )
    froude_number = froude(length, speed)
    guessed = np.interp(froude_number, tables.FROUDE_NUMBERS, doubtful) > 0.02
    if np.any(guessed):
        warn(
            Message(
                "catamaran.npl_untested",
                "The NPL series has no test for part of this case. The nearest spacing or slenderness is used instead.",
            )
        )
    coefficient = np.interp(froude_number, tables.FROUDE_NUMBERS, residuary) + _model_friction(froude_number)
    model_speed = froude_number * _MODEL_UNIT_SPEED
    model_surface = 2 * float(surface) * tables.MODEL_LENGTH**2 / slenderness**1.5
    ship = resistance.extrapolate_model(
        model_speed=model_speed,
        model_resistance=0.5 * FRESH_WATER.density * model_speed**2 * model_surface * coefficient,
        model_length=tables.MODEL_LENGTH,
        model_wetted_surface=model_surface,
        scale=length / tables.MODEL_LENGTH,
        form_factor=form_factor,
        allowance=allowance,
        density=density,
        viscosity=viscosity,
    )
    return replace(ship, in_range=plain(ship.in_range & covered & ~guessed & Interval(0.2, 1).holds(froude_number)))


def _covered(name: str, value: float, tested: Sequence[float]) -> bool:
    low, high = tested[0], tested[-1]
    if not (inside := low * (1 - _PRINTED) <= value <= high * (1 + _PRINTED)):
        warn(
            Message(
                "catamaran.npl_out_of_range",
                "The NPL series ({source}): {name} is {value}, outside the tests ({low} to {high}).",
                source=SOUTHAMPTON.short,
                name=name,
                value=amount(value),
                low=low,
                high=high,
            )
        )
    return bool(inside)
