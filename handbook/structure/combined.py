"""Stresses from the hull girder and from local bending, added and held against what the rules allow."""

from __future__ import annotations

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import NOT_NEGATIVE, Choice, Interval, Real, Variable
from handbook.structure.local.sources import clause
from handbook.structure.steel import MILD_STEEL, YIELD_STRESS, material_factor

_STRESS = Variable("σ_x", "stress along the ship", "船长方向正应力", "MPa", Interval(-1e6, 1e6), decimals=1)
GIRDER_STRESS = _STRESS.called("σ_1", "hull-girder stress", "总纵弯曲应力")
GRILLAGE_STRESS = _STRESS.called("σ_2", "stress from the bending of the grillage", "板架弯曲应力")
ACROSS_STRESS = _STRESS.called("σ_y", "stress across the ship", "横向正应力")
IN_PLANE_SHEAR = _STRESS.called("τ", "shear stress", "剪应力")
EQUIVALENT_STRESS = Variable("σ_e", "equivalent stress", "相当应力", "MPa", NOT_NEGATIVE, decimals=1)
SERVICE = Choice(
    "condition", "工况", {"under way": ("航行工况", 165, 192, 91, 181), "in port": ("码头工况", 144, 179, 80, 168)}
)
"""Table 1.9.5.13: in plating, the stress along the ship, the equivalent stress and the shear; then a face plate's."""


@formula(
    "Equivalent stress by von Mises",
    "相当应力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=EQUIVALENT_STRESS,
    along=_STRESS,
    across=ACROSS_STRESS,
    shear=IN_PLANE_SHEAR,
)
def equivalent_stress(*, along: Real, across: Real = 0.0, shear: Real = 0.0) -> Real:
    """The single tension that brings steel as near to yield. Tension is positive, and opposite signs are worse."""
    return sqrt(along**2 + across**2 - along * across + 3 * shear**2)


@method(
    "Combined stresses against the allowable",
    "应力合成与许用应力",
    source=clause("table 1.9.5.13 and 7.2.3.2"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    girder=GIRDER_STRESS,
    in_plating=GRILLAGE_STRESS,
    in_face_plate=GRILLAGE_STRESS.called("σ_2f", "the same in the face plate", "面板处板架弯曲应力"),
    girder_at_face=GIRDER_STRESS.called("σ_1f", "hull-girder stress at the face plate", "面板处总纵弯曲应力"),
    across=ACROSS_STRESS,
    shear=IN_PLANE_SHEAR,
    condition=SERVICE,
    yield_stress=YIELD_STRESS,
)
def check_combined_stress(
    *,
    girder: float,
    in_plating: float,
    in_face_plate: float,
    girder_at_face: float | None = None,
    across: float | None = None,
    shear: float | None = None,
    condition: str = "under way",
    yield_stress: float = MILD_STEEL,
) -> tuple[Check, ...]:
    """At one point of a keelson or a deck girder, with tension positive. The limits are the rules' for direct
    calculation. The hull-girder stress at the face plate is taken as that in the plating, unless it is given."""
    along = girder + in_plating
    at_face = (girder if girder_at_face is None else girder_at_face) + in_face_plate
    equivalent = None if across is None or shear is None else equivalent_stress(along=along, across=across, shear=shear)
    stresses = (
        (Message("structure.plating_stress", "Plating, along the ship"), _STRESS, abs(along), ""),
        (
            Message("structure.equivalent_stress", "Plating, equivalent"),
            EQUIVALENT_STRESS,
            equivalent,
            phrase("the stress across the ship and the shear stress"),
        ),
        (
            Message("structure.in_plane_shear", "Shear"),
            IN_PLANE_SHEAR,
            None if shear is None else abs(shear),
            phrase("the shear stress"),
        ),
        (Message("structure.face_plate_stress", "Face plate, along the ship"), _STRESS, abs(at_face), ""),
    )
    k, rule = material_factor(yield_stress), clause("table 1.9.5.13")
    return tuple(
        Check(
            name=name,
            variable=kind,
            actual=actual,
            at_most=limit / k,
            rule=rule,
            missing=lacks if actual is None else "",
        )
        for (name, kind, actual, lacks), limit in zip(stresses, SERVICE[condition], strict=True)
    )
