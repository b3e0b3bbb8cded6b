"""The blade of each series, without size, and what had to be assumed where its tables could not be read."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from handbook.core.messages import phrase
from handbook.core.variables import Array
from handbook.propeller.blade import form_tables as tables

RADII = np.arange(2, 11) / 10
"""The radii r/R at which a blade is tabled."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Form:
    """A row for each of `RADII`, in the units of `form_tables`. `face` and `depth` have a column a position."""

    chord: Array
    leading_edge: Array
    thickest: Array
    thickness: Array
    pitch: Array
    positions: Array
    face: Array
    depth: Array
    hub_ratio: float
    rake: float
    published_fullness: Array | None = None
    thickness_is_published: bool = True
    assumed: tuple[str, ...] = ()

    @property
    def fullness(self) -> Array:
        """Each section's area over its chord times its thickness."""
        if self.published_fullness is not None:
            return self.published_fullness
        return np.asarray(np.trapezoid(self.depth, self.from_leading_edge))

    @property
    def from_leading_edge(self) -> Array:
        """Where each position lies, in chords."""
        thickest = self.thickest[:, None]
        return thickest - self.positions * np.where(self.positions > 0, thickest, 1 - thickest)


def _to_the_tip(rows: Sequence[Any]) -> Array:
    return np.array([*rows, *[rows[-1]] * (len(RADII) - len(rows))], dtype=float)


def _wageningen(blades: int) -> Form:
    few = blades <= 3
    return Form(
        chord=_to_the_tip(tables.B3_CHORD if few else tables.B_CHORD),
        leading_edge=_to_the_tip(tables.B3_LEADING_EDGE if few else tables.B_LEADING_EDGE),
        thickest=_to_the_tip(tables.B3_THICKEST if few else tables.B_THICKEST),
        thickness=np.array(tables.B_THICKNESS_A) - blades * np.array(tables.B_THICKNESS_B),
        pitch=_to_the_tip(tables.B4_PITCH if blades == 4 else [1]),
        positions=np.array(tables.B_POSITIONS),
        face=_to_the_tip(tables.B_FACE),
        depth=_to_the_tip(tables.B_DEPTH),
        hub_ratio=0.167,
        rake=15,
        assumed=(phrase("No outline for two blades was found, so that for three is used instead."),)
        if blades == 2
        else (),
    )


def _mau() -> Form:
    stand_in = _wageningen(5)
    return replace(
        stand_in,
        chord=2.26 * np.array(tables.MAU_CHORD) / 100,
        thickness=np.array(tables.MAU_THICKNESS) / 100,
        face=stand_in.face * (stand_in.positions > 0),
        hub_ratio=0.18,
        rake=10,
        published_fullness=np.array(tables.MAU_FULLNESS),
        assumed=(
            phrase(
                "The chords, thicknesses and section areas are the MAU's. Its edge positions and section "
                "ordinates were not found, so the B series' are used instead, with no lift at the trailing edge: "
                "do not make a pattern from them."
            ),
        ),
    )


def _ka() -> Form:
    return Form(
        chord=np.array(tables.KA_CHORD),
        leading_edge=_to_the_tip([0.5]),
        thickest=_to_the_tip(tables.KA_THICKEST),
        thickness=np.array(tables.KA_THICKNESS),
        pitch=_to_the_tip([1]),
        positions=np.array(tables.KA_POSITIONS, dtype=float),
        face=_to_the_tip(tables.KA_FACE) / 100,
        depth=_to_the_tip(tables.KA_DEPTH) / 100,
        # With this hub the outline encloses the nominal area.
        hub_ratio=0.167,
        rake=0,
        assumed=(phrase("The Ka blade is assumed to have a uniform pitch, and its mid-chords on the generator line."),),
    )


def _flat_faced() -> Form:
    # An ellipse from the shaft's axis to the tip, with the nominal area outside 0.2R.
    outside_hub = (math.pi - math.acos(0.6) + 0.6 * 0.8) / 8
    stand_in = _wageningen(3)
    return replace(
        stand_in,
        chord=math.pi / 2 * np.sqrt(RADII * (1 - RADII)) / outside_hub,
        leading_edge=_to_the_tip([0.5]),
        thickest=_to_the_tip([0.5]),
        face=np.zeros_like(stand_in.face),
        depth=_to_the_tip([1 - stand_in.positions**2]),
        hub_ratio=0.2,
        rake=0,
        thickness_is_published=False,
        assumed=(
            phrase(
                "The tables of Gawn's blades were not found. An elliptical blade with a flat face, a parabolic "
                "back and the thickness of a B3 is used instead: do not make a pattern from it."
            ),
        ),
    )


@cache
def form_of(series: str, blades: int) -> Form:
    if series == "B":
        return _wageningen(blades)
    if series == "Ka":
        return _ka()
    return _mau() if series in ("MAU", "AU") else _flat_faced()
