"""The data of Yang's 10 000 t product tanker and of its parent, for the comparisons and the worked examples."""

from __future__ import annotations

from typing import Any

from handbook import weights
from handbook.core.measures import factor
from handbook.sizing.balance import Balance, normand_balance
from handbook.sizing.dimensions import block_coefficient_needed

KNOT = factor("kn", "m/s")
SPEED = 14 * KNOT
DEADWEIGHT_RATIO = 0.725
ADMIRALTY_COEFFICIENT = 355
SEA = {"density": 1.025, "appendage_factor": 1.01}
PARENT_HULL = {"parent_length": 126.0, "parent_beam": 22.0, "parent_depth": 10.6}
PARENT = {**PARENT_HULL, "parent_draft": 7.46, "parent_displacement": 16304.0}
RATIOS = {"length_beam_ratio": 6.02, "beam_draft_ratio": 2.69, "block_coefficient": 0.761}
HULL = {"length": 120.0, "beam": 20.2, "depth": 10.8, "draft": 7.4}
BLOCK = 0.744
MIDSHIP = 0.989
CARGO_AREA: dict[str, Any] = {"cargo_length": 85.0, "wing_width": 1.0, "double_bottom": 1.35}
STORES = 387.0
"""Fuel, water, crew and spares, in tonnes."""


def steel(*, length: float, beam: float, depth: float, block_coefficient: float) -> float:
    hull = {"length": length, "beam": beam, "depth": depth, "block_coefficient": block_coefficient}
    return weights.steel_from_parent(**hull, **PARENT_HULL, parent_steel=2905, parent_block_coefficient=0.761)


def outfit(*, length: float, beam: float, depth: float) -> float:
    return weights.outfit_from_parent(length=length, beam=beam, depth=depth, **PARENT_HULL, parent_outfit=790)


def machinery(*, power: float) -> float:
    return weights.machinery_from_power(power=power, coefficient=8)


def balance(
    *, deadweight: float, displacement: float, power: float, length: float, beam: float, depth: float, draft: float
) -> Balance:
    """Yang's §3.4: weights scaled from the parent at a first displacement, then balanced to within 5 t."""
    underwater = {"length": length, "beam": beam, "draft": draft, **SEA}
    # A first guess may ask for more than a box; the balance then says whether a box would do.
    block = min(block_coefficient_needed(displacement=displacement, **underwater), 1.0)
    return normand_balance(
        deadweight=deadweight,
        **underwater,
        block_coefficient=block,
        steel=steel(length=length, beam=beam, depth=depth, block_coefficient=block),
        outfit=outfit(length=length, beam=beam, depth=depth),
        machinery=machinery(power=power),
        tolerance=5,
    )
