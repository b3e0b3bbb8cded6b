"""The size and spacing of the two hulls, and the proportions that the inland rules cover."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook.catamaran import npl_tables, symbols
from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BLOCK_COEFFICIENT, DENSITY, DEPTH, DRAFT, LENGTH
from handbook.core.variables import Real, Variable, first_outside
from handbook.hull.geometry import SEPARATION
from handbook.sizing.sources import CCS_INLAND
from handbook.units.wind import NAVIGATION_AREA

# Table 9.1.4.1: the greatest L/D and B/D of a catamaran that is not a pontoon.
_GREATEST_RATIOS = {"A": (15, 5), "B": (21, 6), "C": (21, 8)}


@dataclass(frozen=True, kw_only=True)
class CatamaranDimensions(Result):
    """All are taken on the waterline."""

    length: Real = quantity(LENGTH)
    hull_beam: Real = quantity(symbols.HULL_BEAM)
    draft: Real = quantity(DRAFT)
    separation: Real = quantity(SEPARATION)
    beam: Real = quantity(symbols.OVERALL_BEAM)


@method(
    "A catamaran's dimensions",
    "双体船主尺度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    displacement=symbols.TOTAL_DISPLACEMENT,
    slenderness=symbols.SLENDERNESS,
    beam_draft_ratio=symbols.BEAM_DRAFT_RATIO,
    spacing_ratio=symbols.SPACING_RATIO,
    block_coefficient=BLOCK_COEFFICIENT,
    density=DENSITY,
)
def main_dimensions(
    *,
    displacement: Real,
    slenderness: Real,
    beam_draft_ratio: Real,
    spacing_ratio: Real,
    block_coefficient: Real = npl_tables.BLOCK_COEFFICIENT,
    density: Real = 1.0,
) -> CatamaranDimensions:
    """Each hull carries half the displacement. The block coefficient is one hull's, and by default the NPL form's."""
    volume = displacement / (2 * density)
    length = slenderness * volume ** (1 / 3)
    draft = (volume / (block_coefficient * length * beam_draft_ratio)) ** 0.5
    hull_beam, separation = beam_draft_ratio * draft, spacing_ratio * length
    if not np.all(apart := separation >= hull_beam):
        given, least = (first_outside(apart, each)[1] for each in (spacing_ratio, hull_beam / length))
        raise InputError.about(
            "spacing_ratio", amount(given), phrase("at least {least}, or the hulls overlap", least=amount(least))
        )
    return CatamaranDimensions(
        length=length, hull_beam=hull_beam, draft=draft, separation=separation, beam=separation + hull_beam
    )


@method(
    "Proportions that the inland rules cover",
    "双体船主尺度比",
    source=CCS_INLAND.at("9.1.1, 9.1.4"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[
        Requirement(
            "separation",
            "at least the beam of one hull, or the hulls overlap",
            lambda separation, hull_beam: separation >= hull_beam,
        )
    ],
    length=LENGTH,
    hull_beam=symbols.HULL_BEAM,
    separation=SEPARATION,
    depth=DEPTH,
    bridge_length=symbols.BRIDGE_LENGTH,
    navigation_area=NAVIGATION_AREA,
)
def check_proportions(
    *, length: float, hull_beam: float, separation: float, depth: float, bridge_length: float, navigation_area: str
) -> tuple[Check, ...]:
    """For passenger and ro-ro catamarans that are not high-speed craft. The hull's beam is its greatest amidships.

    A ship that fails is not forbidden: its strength must be shown by direct calculation (9.1.5.1).
    """
    beam, (longest, widest) = separation + hull_beam, _GREATEST_RATIOS[navigation_area]

    def ratio(name: str, actual: float, clause: str, *, low: float | None = None, high: float | None = None) -> Check:
        variable = Variable("", name, "", decimals=2)
        return Check(
            name=name, variable=variable, actual=actual, at_least=low, at_most=high, rule=CCS_INLAND.at(clause)
        )

    return (
        Check(
            name=Message("catamaran.length", "Length"),
            variable=LENGTH,
            actual=length,
            at_most=60,
            rule=CCS_INLAND.at("9.1.1.1"),
        ),
        ratio(Message("catamaran.length_over_depth", "Length over depth"), length / depth, "9.1.4.1", high=longest),
        ratio(Message("catamaran.beam_over_depth", "Beam over depth"), beam / depth, "9.1.4.1", high=widest),
        ratio(
            Message("catamaran.bridge_length", "Bridge length over length"), bridge_length / length, "9.1.4.2", low=0.8
        ),
        ratio(
            Message("catamaran.bridge_width", "Bridge width over beam"),
            (separation - hull_beam) / beam,
            "9.1.4.2",
            high=0.4,
        ),
    )
