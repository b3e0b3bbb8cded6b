"""Floors and keelsons, or beams and girders, that cross and share a pressure."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import count, pairwise

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, Choice, Interval, Variable
from handbook.structure.local.bars import Stiffener
from handbook.structure.local.stiffness import (
    HELD,
    LONGITUDINAL_STRESS,
    TRANSVERSE_STRESS,
    Bending,
    Element,
    require_section,
    solve,
    strength_checks,
)
from handbook.structure.local.symbols import DEFLECTION, MEMBER_SPAN, PRESSURE

FLOORS = Variable("n", "number of floors", "肋板数", possible=Interval(1, 60))
GIRDERS = Variable("m", "number of girders", "纵桁数", possible=Interval(0, 9))
HOLD_LENGTH = MEMBER_SPAN.called("l", "length between bulkheads", "舱长")
NET_PRESSURE = replace(PRESSURE.called("p", "net pressure", "净压力"), possible=Interval(-1e4, 1e4))
_ENDS = {"simply supported": ("自由支持",), "fixed": ("刚性固定",)}
GIRDER_ENDS = Choice("girders' ends", "纵桁端部", _ENDS)


@dataclass(frozen=True, kw_only=True)
class Grillage(Result):
    """The floors from one bulkhead to the other, and the girders from one side to the other."""

    floors: tuple[Bending, ...]
    girders: tuple[Bending, ...]
    checks: tuple[Check, ...]
    deflection: float = quantity(DEFLECTION.called("w", "greatest deflection", "最大挠度").rounded(1))
    girder_share: float = quantity(
        Variable("η", "share of the floors' load that the girders take", "纵桁分担的载荷比例", possible=ANY)
        .in_unit("%")
        .rounded(1)
    )


@method(
    "A grillage",
    "板架",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    length=HOLD_LENGTH,
    breadth=MEMBER_SPAN.called("b", "breadth between the sides", "板架宽度"),
    floors=FLOORS,
    girders=GIRDERS,
    pressure=NET_PRESSURE,
    floor_ends=Choice("floors' ends", "肋板端部", _ENDS),
    girder_ends=GIRDER_ENDS,
)
def grillage(
    *,
    floor: Stiffener,
    girder: Stiffener,
    length: float,
    breadth: float,
    floors: float,
    girders: float,
    pressure: float,
    floor_ends: str = "simply supported",
    girder_ends: str = "simply supported",
) -> Grillage:
    """Evenly spaced members that deflect together where they cross, with neither twist nor shear strain.

    The plating hands the pressure to the floors, and the ends are simply supported unless told otherwise, as the
    inland rules direct in 1.9.7.9 and 1.9.7.10.
    """
    require_section(floor, "floor")
    require_section(girder, "girder")
    for name, number in (("floors", floors), ("girders", girders)):
        if number % 1:
            raise InputError.about(name, f"{number:g}", phrase("a whole number"))
    across, along = range(int(floors)), range(int(girders))
    numbers = count(1)
    crossing = {(i, j): next(numbers) for i in across for j in along}

    def member(crossings: list[int], span: float, section: Stiffener, ends: str, load: float) -> list[Element]:
        first, last = ((HELD, HELD if ends == "fixed" else next(numbers)) for _ in range(2))
        joints = [first, *((each, next(numbers)) for each in crossings), last]
        step = span / (len(joints) - 1)
        return [Element(step, section.inertia, (*a, *b), (load, load)) for a, b in pairwise(joints)]

    load = pressure * length / (floors + 1)
    found = solve(
        [
            *(member([crossing[i, j] for j in along], breadth, floor, floor_ends, load) for i in across),
            *(member([crossing[i, j] for i in across], length, girder, girder_ends, 0.0) for j in along),
        ]
    )
    transverse, lengthwise = found[: len(across)], found[len(across) :]
    checks = strength_checks(phrase("Floors"), transverse, floor, allowed=TRANSVERSE_STRESS, span=breadth)
    if lengthwise:
        checks += strength_checks(phrase("Girders"), lengthwise, girder, allowed=LONGITUDINAL_STRESS, span=length)
    to_bulkheads = sum(float(each.shear[0] - each.shear[-1]) for each in lengthwise)
    return Grillage(
        floors=tuple(transverse),
        girders=tuple(lengthwise),
        checks=tuple(checks),
        deflection=max(each.greatest_deflection for each in found),
        girder_share=to_bulkheads / (load * breadth * floors) if load else 0.0,
    )
