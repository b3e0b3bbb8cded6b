"""Tubular pillars by the inland rules, in mild steel."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from handbook.catamaran.sources import CCS_AMENDMENTS
from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import cases, maximum
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import Interval, Real, Variable
from handbook.structure.local.profile_tables import TUBES
from handbook.structure.local.sources import clause
from handbook.structure.local.symbols import AREA, HEAD, MEMBER_SPAN, STRESS, THICKNESS

PILLAR_LOAD = Variable("P", "load on the pillar", "支柱负荷", "kN", decimals=1)
DECK_AREA = Variable("A", "area of deck supported", "支承面积", "m²")
SLENDERNESS = Variable("λ", "length over least radius of gyration", "长细比", decimals=1)
PILLAR_LENGTH = MEMBER_SPAN.called("l", "length of the pillar with its brackets", "支柱长度")
TUBE_DIAMETER = Variable("d", "outside diameter", "外径", "mm", Interval(5, 5000), decimals=1)
WALL = replace(THICKNESS.called("t", "thickness of the wall", "壁厚").rounded(1), possible=Interval(0.5, 500))


@formula(
    "Load on a pillar",
    "支柱负荷",
    source=CCS_AMENDMENTS.at("part 1, 2.11.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=PILLAR_LOAD,
    deck_area=DECK_AREA,
    head=HEAD.called("h", "head on the deck", "甲板计算水柱高度"),
    bottom_head=HEAD.called("d_0", "head on the bottom", "船底计算水柱高度"),
    factor=Variable("c", "factor for the navigation area", "航区系数"),
)
def pillar_load(*, deck_area: Real, head: Real, bottom_head: Real, factor: Real = 1.0) -> Real:
    """Under a single deck. The bottom's head is the draft in a void, and 0.6 of it in a hold or an engine room.

    The factor is 1.45, 1.2 or 1 for a strength deck without cargo in area A, B or C; otherwise 1.
    """
    return 9.81 * factor * deck_area * (head + maximum(bottom_head, 1)) / 2


@formula(
    "Stress allowed in a pillar",
    "支柱许用应力",
    source=clause("2.11.3.3"),
    evidence=Evidence.REPRODUCED,
    returns=STRESS.called("σ_a", "stress allowed", "许用应力"),
    slenderness=SLENDERNESS,
)
def pillar_stress(*, slenderness: Real) -> Real:
    """About half of Johnson's parabola for a short pillar, and a third of Euler's stress for a long one."""
    return cases((119.56 - 0.0049 * slenderness**2, slenderness <= 120), otherwise=705600 / slenderness**2)


@dataclass(frozen=True, kw_only=True)
class Pillar(Result):
    check: Check
    diameter: float = quantity(TUBE_DIAMETER)
    wall: float = quantity(WALL)
    area: float = quantity(AREA)
    slenderness: float = quantity(SLENDERNESS)
    capacity: float = quantity(PILLAR_LOAD.called("P_a", "load allowed", "许用负荷"))


@method(
    "A tubular pillar",
    "管形支柱",
    source=clause("2.11.3"),
    evidence=Evidence.REPRODUCED,
    single=True,
    limits=[Requirement("wall", "at most half the diameter", lambda wall, diameter: 2 * wall <= diameter)],
    load=PILLAR_LOAD,
    length=PILLAR_LENGTH,
    diameter=TUBE_DIAMETER,
    wall=WALL,
)
def tube_pillar(*, load: float, length: float, diameter: float | None = None, wall: float | None = None) -> Pillar:
    """Checks the tube given, or finds the lightest of the sizes in the rule's table 2.11.3.1."""
    if diameter is None and wall is None:
        diameter, wall = _lightest(load, length)
    if diameter is None or wall is None:
        raise InputError(
            Message("structure.tube_half_given", "Give both the diameter and the wall of the tube, or neither.")
        )
    area, slenderness = _tube(diameter, wall, length)
    capacity = area * pillar_stress(slenderness=slenderness) / 10
    check = Check(
        name=Message("structure.pillar_load", "Load on the pillar"),
        variable=PILLAR_LOAD,
        actual=load,
        at_most=capacity,
        rule=clause("2.11.3.3"),
    )
    return Pillar(check=check, diameter=diameter, wall=wall, area=area, slenderness=slenderness, capacity=capacity)


def _tube(diameter: float, wall: float, length: float) -> tuple[float, float]:
    return math.pi * (diameter - wall) * wall / 100, 4000 * length / math.hypot(diameter, diameter - 2 * wall)


def _lightest(load: float, length: float) -> tuple[float, float]:
    tubes = sorted((*_tube(d, t, length), d, t) for d, walls in TUBES.items() for t in walls)
    for area, slenderness, diameter, wall in tubes:
        if area * pillar_stress.body(slenderness=slenderness) / 10 >= load:
            return float(diameter), float(wall)
    raise InputError(
        Message(
            "structure.no_tube",
            "No tube in the table carries {load:g} kN over {length:g} m. Give a diameter and a wall to try.",
            load=load,
            length=length,
        )
    )
