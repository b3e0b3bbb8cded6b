"""A push barge: a box whose ends may be cut away in straight rakes."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.convoy.symbols import PAYLOAD, RAKE
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DENSITY,
    DEPTH,
    DISPLACEMENT,
    DRAFT,
    LENGTH,
    LIGHTSHIP,
    VOLUME,
)
from handbook.core.variables import Real
from handbook.resistance.symbols import FRESH_WATER
from handbook.sizing.european import LIGHT_DRAFT
from handbook.sizing.symbols import CARGO_WEIGHT, DECK_ABOVE_WATER

EMPTY_DRAFT = 0.6
"""Of a European push barge, in metres (Richtlijnen Vaarwegen 2020, §2.4.1)."""

_RAKES_FIT = Requirement("rake", "at most the length", lambda rake, length: rake <= length)


@formula(
    "Volume of a raked barge",
    "驳船排水体积",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=VOLUME,
    limits=[DECK_ABOVE_WATER, _RAKES_FIT],
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    rake=RAKE,
)
def barge_volume(*, length: Real, beam: Real, depth: Real, draft: Real, rake: Real) -> Real:
    """Each rake runs straight from the bottom to the deck. The bilge is square."""
    return beam * draft * (length - rake * (1 - draft / (2 * depth)))


@formula(
    "Length of a barge for a payload",
    "按载货量求驳船长度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=LENGTH,
    limits=[
        DECK_ABOVE_WATER,
        Requirement("draft", "greater than the light draft", lambda draft, light_draft: draft > light_draft),
    ],
    payload=CARGO_WEIGHT,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    rake=RAKE,
    light_draft=LIGHT_DRAFT,
    density=DENSITY,
)
def barge_length(
    *,
    payload: Real,
    beam: Real,
    depth: Real,
    draft: Real,
    rake: Real,
    light_draft: Real = EMPTY_DRAFT,
    density: Real = FRESH_WATER.density,
) -> Real:
    """The payload is the layer of water between the light and the loaded waterlines."""
    return payload / (density * beam * (draft - light_draft)) + rake * (1 - (draft + light_draft) / (2 * depth))


@dataclass(frozen=True, kw_only=True)
class Barge(Result):
    """Made by `barge`. The block coefficient is on its whole length."""

    length: float = quantity(LENGTH)
    beam: float = quantity(BEAM)
    depth: float = quantity(DEPTH)
    draft: float = quantity(DRAFT)
    rake: float = quantity(RAKE)
    block_coefficient: float = quantity(BLOCK_COEFFICIENT)
    displacement: float = quantity(DISPLACEMENT)
    lightship: float = quantity(LIGHTSHIP)
    payload: float = quantity(PAYLOAD)


@method(
    "A barge at a draft",
    "驳船载货量",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    rake=RAKE,
    lightship=LIGHTSHIP,
)
def barge(
    *, length: float, beam: float, depth: float, draft: float, rake: float = 0.0, lightship: float | None = None
) -> Barge:
    """On an even keel in fresh water. With no lightship weight it is taken to draw 0.6 m empty, as in Europe."""
    hull: dict[str, Real] = {"length": length, "beam": beam, "depth": depth, "rake": rake}
    volume = barge_volume(**hull, draft=draft)
    displacement = FRESH_WATER.density * volume
    if lightship is None:
        if draft < EMPTY_DRAFT:
            allowed = phrase(
                "at least the light draft, which is taken as {draft} m unless a lightship weight is given",
                draft=EMPTY_DRAFT,
            )
            raise InputError.about("draft", amount(draft, "m"), allowed)
        lightship = FRESH_WATER.density * barge_volume(**hull, draft=EMPTY_DRAFT)
    if lightship > displacement:
        raise InputError.about(
            "lightship",
            amount(lightship, "t"),
            phrase("at most the displacement, {displacement}", displacement=amount(displacement, "t")),
        )
    return Barge(
        **hull,
        draft=draft,
        block_coefficient=volume / (length * beam * draft),
        displacement=displacement,
        lightship=lightship,
        payload=displacement - lightship,
    )
