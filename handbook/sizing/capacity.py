"""Whether a double-hulled tanker has room for its cargo and its ballast."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.limits import Range, Requirement
from handbook.core.maths import maximum, minimum
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DEADWEIGHT,
    DENSITY,
    DEPTH,
    DRAFT,
    LENGTH,
    MIDSHIP_COEFFICIENT,
)
from handbook.core.variables import ANY, Real, Variable
from handbook.sizing.symbols import CARGO_WEIGHT, DECK_ABOVE_WATER

CARGO_LENGTH = Variable("L_c", "length of the cargo area", "货油区长度", "m")
WING_WIDTH = Variable("b", "width of the wing tanks", "双层壳宽度", "m")
DOUBLE_BOTTOM = Variable("h_d", "height of the double bottom", "双层底高度", "m")
CARGO_DENSITY = DENSITY.called("ρ_c", "cargo density", "货油密度")
_AREA_FULLNESS = Variable("K_v", "fullness of the cargo area", "货油区容积系数")
_AREA_VOLUME = Variable("V_D", "volume of the cargo area", "货油区总容积", "m³")
_TANK_VOLUME = Variable("V_tk", "volume of the cargo tanks", "货油舱容积", "m³", decimals=0)
_CARGO_VOLUME = Variable("V_cn", "volume that the cargo needs", "货油所需容积", "m³")
_BALLAST_SPACE = Variable("V_b", "volume left for ballast", "专用压载舱容积", "m³", ANY, decimals=0)
_EXPANSION = Variable("k", "allowance for expansion and structure", "膨胀及舱容系数")


@formula(
    "Least width of the wing tanks",
    "双层壳最小宽度",
    source=YANG.at("§3.5.4.2, quoting the 2004 statutory rules"),
    evidence=Evidence.TRANSCRIBED,
    returns=WING_WIDTH,
    deadweight=DEADWEIGHT.valid(low=5000),
)
def wing_tank_width(*, deadweight: Real) -> Real:
    return maximum(1, minimum(0.5 + deadweight / 20000, 2))


@formula(
    "Least height of the double bottom",
    "双层底最小高度",
    source=YANG.at("§3.5.4.2, quoting the 2004 statutory rules"),
    evidence=Evidence.TRANSCRIBED,
    returns=DOUBLE_BOTTOM,
    beam=BEAM,
)
def double_bottom_height(*, beam: Real) -> Real:
    """Yang quotes this for tankers of 600 to 5000 t deadweight, and applies it to one of 10 000 t."""
    return maximum(beam / 15, 0.76)


@formula(
    "Fullness of the cargo area",
    "货油区容积系数",
    source=YANG.at("(3.39)"),
    evidence=Evidence.REPRODUCED,
    returns=_AREA_FULLNESS,
    limits=[
        Requirement("cargo_length", "less than the ship's length", lambda cargo_length, length: cargo_length < length),
        Range(
            Variable("L_c/L", "cargo area's share of the length", "货油区长度利用系数").valid(0.70, 0.79),
            lambda cargo_length, length: cargo_length / length,
        ),
    ],
    block_coefficient=BLOCK_COEFFICIENT,
    cargo_length=CARGO_LENGTH,
    length=LENGTH,
)
def cargo_area_fullness(*, block_coefficient: Real, cargo_length: Real, length: Real) -> Real:
    return 0.6596 + 0.6747 * block_coefficient - 0.3022 * (cargo_length / length)


@formula(
    "Volume of the cargo area",
    "货油区总容积",
    source=YANG.at("(3.39)"),
    evidence=Evidence.REPRODUCED,
    returns=_AREA_VOLUME,
    limits=[DECK_ABOVE_WATER],
    fullness=_AREA_FULLNESS,
    cargo_length=CARGO_LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    midship_coefficient=MIDSHIP_COEFFICIENT,
)
def cargo_area_volume(
    *, fullness: Real, cargo_length: Real, beam: Real, depth: Real, draft: Real, midship_coefficient: Real
) -> Real:
    return fullness * cargo_length * beam * depth * (1 - draft / depth * (1 - midship_coefficient))


@formula(
    "Volume of the cargo tanks",
    "货油舱容积",
    source=YANG.at("(3.40)"),
    evidence=Evidence.REPRODUCED,
    returns=_TANK_VOLUME,
    limits=[
        Requirement("wing_width", "less than half the beam", lambda wing_width, beam: 2 * wing_width < beam),
        Requirement("double_bottom", "less than the depth", lambda double_bottom, depth: double_bottom < depth),
    ],
    block_coefficient=BLOCK_COEFFICIENT,
    cargo_length=CARGO_LENGTH,
    beam=BEAM,
    depth=DEPTH,
    wing_width=WING_WIDTH,
    double_bottom=DOUBLE_BOTTOM,
)
def cargo_tank_volume(
    *, block_coefficient: Real, cargo_length: Real, beam: Real, depth: Real, wing_width: Real, double_bottom: Real
) -> Real:
    fullness = (0.25 * block_coefficient + 0.702) * (0.018 * wing_width + 0.950)
    return fullness * cargo_length * (beam - 2 * wing_width) * (depth - double_bottom)


@formula(
    "Volume that a liquid cargo needs",
    "货油所需容积",
    source=YANG.at("§3.5.4.2"),
    evidence=Evidence.REPRODUCED,
    returns=_CARGO_VOLUME,
    cargo=CARGO_WEIGHT,
    cargo_density=CARGO_DENSITY,
    expansion=_EXPANSION,
)
def cargo_volume_needed(*, cargo: Real, cargo_density: Real, expansion: Real = 1.04) -> Real:
    return expansion * cargo / cargo_density


@dataclass(frozen=True, kw_only=True)
class TankerCapacity(Result):
    """The volumes of the cargo area, and whether they are enough."""

    area_volume: float = quantity(_AREA_VOLUME)
    tank_volume: float = quantity(_TANK_VOLUME)
    ballast_volume: float = quantity(_BALLAST_SPACE)
    checks: tuple[Check, ...]


@method(
    "First check of a tanker's capacity",
    "容量校核",
    source=YANG.at("§3.5.4.2"),
    evidence=Evidence.REPRODUCED,
    single=True,
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    midship_coefficient=MIDSHIP_COEFFICIENT,
    cargo_length=CARGO_LENGTH,
    wing_width=WING_WIDTH,
    double_bottom=DOUBLE_BOTTOM,
    cargo=CARGO_WEIGHT,
    cargo_density=CARGO_DENSITY,
    ballast_needed=Variable("V_bn", "ballast volume needed", "压载所需容积", "m³"),
)
def tanker_capacity(
    *,
    length: float,
    beam: float,
    depth: float,
    draft: float,
    block_coefficient: float,
    midship_coefficient: float,
    cargo_length: float,
    wing_width: float,
    double_bottom: float,
    cargo: float,
    cargo_density: float,
    ballast_needed: float | None = None,
) -> TankerCapacity:
    """Cargo goes inside the inner hull, and ballast between the two hulls."""
    hull = {"cargo_length": cargo_length, "beam": beam, "depth": depth}
    fullness = cargo_area_fullness(block_coefficient=block_coefficient, cargo_length=cargo_length, length=length)
    area = cargo_area_volume(**hull, fullness=fullness, draft=draft, midship_coefficient=midship_coefficient)
    tanks = cargo_tank_volume(
        **hull, block_coefficient=block_coefficient, wing_width=wing_width, double_bottom=double_bottom
    )
    rule = YANG.at("§3.5.4.2")
    needed = cargo_volume_needed(cargo=cargo, cargo_density=cargo_density)
    checks = (
        Check(
            name=Message("sizing.cargo_room", "Room for the cargo"),
            variable=_TANK_VOLUME,
            actual=tanks,
            at_least=needed,
            rule=rule,
        ),
        Check(
            name=Message("sizing.ballast_room", "Room for ballast"),
            variable=_BALLAST_SPACE,
            actual=area - tanks,
            at_least=ballast_needed,
            rule=rule,
            missing=phrase("It needs the ballast volume wanted.") if ballast_needed is None else "",
        ),
    )
    return TankerCapacity(area_volume=area, tank_volume=tanks, ballast_volume=area - tanks, checks=checks)
