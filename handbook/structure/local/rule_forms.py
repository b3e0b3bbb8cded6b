"""The two shapes that nearly every local rule takes. Each rule supplies its own coefficient and head."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.structure.local.symbols import HEAD, MODULUS, SPACING, SPAN, THICKNESS

COEFFICIENT = Variable("K", "the rule's coefficient", "规范系数")

RAPIDS = Choice("rapids", "急流航段", {"J1": ("J1级",), "J2": ("J2级",)})


def rule_area(area: str, rapids: str | None) -> str:
    """Clause 1.2.1.3: a hull for rapids is built at least as for area B."""
    return "B" if rapids and area == "C" else area


@formula(
    "Plating under a head of water",
    "按水压头确定板厚",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.REPRODUCED,
    returns=THICKNESS,
    coefficient=COEFFICIENT,
    spacing=SPACING,
    head=HEAD,
    addition=replace(THICKNESS.called("t_c", "addition for wear", "腐蚀增量"), possible=NOT_NEGATIVE),
)
def thickness_for_head(*, coefficient: Real, spacing: Real, head: Real, addition: Real = 0.0) -> Real:
    """A long clamped plate, solved for its thickness. The coefficient includes the allowable stress."""
    return coefficient * spacing * sqrt(head) + addition


@formula(
    "A stiffener under a head of water",
    "按水压头确定剖面模数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.REPRODUCED,
    returns=MODULUS,
    coefficient=COEFFICIENT,
    spacing=SPACING,
    head=HEAD,
    span=SPAN,
)
def modulus_for_head(*, coefficient: Real, spacing: Real, head: Real, span: Real) -> Real:
    """A beam's moment divided by an allowable stress. The coefficient includes that stress and the kind of ends."""
    return coefficient * spacing * head * span**2
