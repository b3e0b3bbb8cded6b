"""The least strength and the loads of an inland hull, by the CCS rules of 2016 as amended in 2019."""

from __future__ import annotations

from handbook.catamaran.sources import CCS_AMENDMENTS
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import absolute, maximum, minimum
from handbook.core.sources import Citation, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEPTH, DISPLACEMENT, LENGTH
from handbook.core.variables import NOT_NEGATIVE, Choice, Interval, Real, Variable
from handbook.structure.local.sources import clause
from handbook.structure.symbols import RULE_INERTIA, RULE_MODULUS, STILL_WATER_MOMENT, WAVE_MOMENT, WAVE_SHEAR
from handbook.structure.thin_walled import SHEAR_CENTRE

RULE_LENGTH = LENGTH.valid(20, 140)
MODULUS_AREA = Choice(
    "navigation area", "航区", {"A": ("A级", 1.0), "B": ("B级", 0.85), "C": ("C级", 0.75)}, symbols=("a",)
)
WAVE_AREA = Choice(
    "navigation area", "航区", {"A": ("A级", 1.0), "B": ("B级", 0.6), "C": ("C级", 0.25)}, symbols=("a_w",)
)
_GENERAL = (8195, 50.4, 0.27)
GIRDER_TYPE = Choice(
    "ship type",
    "船型",
    {
        "cargo": ("货船", *_GENERAL),
        "barge": ("驳船", *_GENERAL),
        "tanker": ("油船", 8000, 40, 0.21),
        "passenger": ("客船", 6750, 39, 0.19),
        "tug": ("拖船", *_GENERAL),
        "other": ("其他", *_GENERAL),
    },
    symbols=("α", "β", "γ"),
)
PROPULSION = Choice(
    "propulsion", "推进方式", {"propelled": ("自航船", 1.0), "unpropelled": ("非自航船", 0.75)}, symbols=("K_p",)
)
BOW = Choice("bow", "船首型式", {"plain": ("无球鼻艏", 1.0), "bulbous": ("球鼻艏", 1.1)}, symbols=("K_b",))
CARGO_LENGTH = Variable("l", "length of the cargo space", "载货区域长度", "m")
TORQUE = Variable("M_T", "torque amidships", "船中扭矩", "kN·m", NOT_NEGATIVE, decimals=0)
CARGO_TORQUE = TORQUE.called("M_TC", "cargo torque amidships", "货物扭矩")


def amended(number: str) -> Citation:
    return CCS_AMENDMENTS.at(f"part 1, {number}")


def _held(block_coefficient: Real) -> Real:
    return minimum(maximum(block_coefficient, 0.6), 0.85)


@formula(
    "Least modulus of an inland ship",
    "内河船最小剖面模数",
    source=clause("2.2.2.1, 4.2.2.1 and 6.2.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=RULE_MODULUS,
    length=LENGTH.valid(40, 140),
    beam=BEAM,
    block_coefficient=BLOCK_COEFFICIENT,
    area=MODULUS_AREA,
    ship_type=GIRDER_TYPE,
)
def inland_rule_modulus(
    *, length: Real, beam: Real, block_coefficient: Real, area: str, ship_type: str = "cargo"
) -> Real:
    """At the deck edge and the keel, in mild steel. Deck-cargo ships have other coefficients, lost from our copy."""
    alpha, beta, gamma = GIRDER_TYPE[ship_type]
    block = _held(block_coefficient)
    by_length = (alpha - beta * length + gamma * length**2) / 100000
    return MODULUS_AREA[area] * by_length * (2.369 - 2.787 * block + 1.345 * block**2) * length**2 * beam


@formula(
    "Least inertia of an inland ship",
    "内河船最小剖面惯性矩",
    source=clause("2.2.2.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=RULE_INERTIA,
    modulus=RULE_MODULUS,
    length=LENGTH.valid(40, 140),
    propulsion=PROPULSION,
)
def inland_rule_inertia(*, modulus: Real, length: Real, propulsion: str = "propelled") -> Real:
    """It limits the deflection, which matters less to a barge with no shaft to keep in line."""
    return (
        minimum((1053 + 32.8 * length - 0.138 * length**2) / 1000, 3) * PROPULSION[propulsion] * modulus * length / 100
    )


@formula(
    "Wave moment on inland waters",
    "内河船波浪附加弯矩",
    source=amended("2.2.4.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=WAVE_MOMENT,
    length=RULE_LENGTH,
    beam=BEAM,
    depth=DEPTH,
    block_coefficient=BLOCK_COEFFICIENT,
    area=WAVE_AREA,
)
def inland_wave_moment(*, length: Real, beam: Real, depth: Real, block_coefficient: Real, area: str) -> Real:
    """Hogging or sagging. The figure that spreads it along the ship is not in our copy, so its factor is taken as 1."""
    factor = (36.9 * length / depth - 1.02 * beam * length / depth - 6.33 * length + 2420) / 10000
    return WAVE_AREA[area] * factor * length**2 * beam * (_held(block_coefficient) + 0.7)


@formula(
    "Wave shear force on inland waters",
    "内河船波浪附加剪力",
    source=amended("2.2.4.6"),
    evidence=Evidence.TRANSCRIBED,
    returns=WAVE_SHEAR,
    length=RULE_LENGTH,
    beam=BEAM,
    depth=DEPTH,
    block_coefficient=BLOCK_COEFFICIENT,
    area=WAVE_AREA,
)
def inland_wave_shear(*, length: Real, beam: Real, depth: Real, block_coefficient: Real, area: str) -> Real:
    """Of either sign. Its factor along the ship is also taken as 1."""
    factor = 0.753 * length**2 / depth - 1.67 * beam * length / depth + 0.0517 * length**2 - 57.7 * length + 12300
    return WAVE_AREA[area] * factor / 10000 * length * beam * (_held(block_coefficient) + 0.7)


@formula(
    "Least still-water moment",
    "最小静水弯矩",
    source=amended("8.2.3.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=STILL_WATER_MOMENT,
    limits=[Requirement("cargo_length", "at most the length", lambda cargo_length, length: cargo_length <= length)],
    displacement=DISPLACEMENT,
    length=RULE_LENGTH,
    cargo_length=CARGO_LENGTH,
)
def least_still_water_moment(*, displacement: Real, length: Real, cargo_length: Real) -> Real:
    """For a ship with large hatches, hogging or sagging, at its full displacement. The shear force is π M/L."""
    return 0.142 * (4.52 - 4.4 * minimum(cargo_length / length, 0.8)) * displacement * length


@formula(
    "Wave torque on an open hull",
    "波浪扭矩",
    source=clause("8.2.4.6"),
    evidence=Evidence.TRANSCRIBED,
    returns=TORQUE.called("M_T", "wave torque amidships", "波浪扭矩"),
    length=LENGTH.valid(40, 140),
    beam=BEAM,
    depth=DEPTH,
    block_coefficient=BLOCK_COEFFICIENT,
    shear_centre=SHEAR_CENTRE,
    area=WAVE_AREA,
    bow=BOW,
)
def wave_torque(
    *, length: Real, beam: Real, depth: Real, block_coefficient: Real, shear_centre: Real, area: str, bow: str = "plain"
) -> Real:
    """It falls to nothing at the ends as (1 − cos 2πx/L)/2. The shear centre enters by its distance from the base."""
    slender, flat = (8.1 - 0.031 * length) * length / depth, (0.178 * length - 54.5) * beam / depth
    factor = (slender + flat + 0.0055 * length**2 - 2.11 * length + 287.7) / 10000
    lever = 1.75 + 1.5 * absolute(shear_centre) / depth
    return WAVE_AREA[area] * BOW[bow] * factor * length * beam**3 * _held(block_coefficient) * lever


@formula(
    "Torque from unevenly stowed containers",
    "集装箱货物扭矩",
    source=clause("8.2.4.7"),
    evidence=Evidence.TRANSCRIBED,
    returns=CARGO_TORQUE,
    beam=BEAM,
    rows=Variable("n_s", "containers abreast", "集装箱列数", possible=Interval(1, 30)),
    tiers=Variable("n_t", "tiers of containers", "集装箱层数", possible=Interval(1, 30)),
)
def container_torque(*, beam: Real, rows: Real, tiers: Real) -> Real:
    """It falls in a straight line to nothing at the ends."""
    return 15.7 * beam * rows * tiers


@formula(
    "Torque from dense bulk cargo",
    "散货货物扭矩",
    source=clause("8.2.4.7"),
    evidence=Evidence.TRANSCRIBED,
    returns=CARGO_TORQUE,
    cargo=Variable("G", "weight of cargo", "装载货物总重量", "t", NOT_NEGATIVE),
    hold_width=Variable("b", "width of the hold", "货舱宽度", "m"),
)
def bulk_torque(*, cargo: Real, hold_width: Real) -> Real:
    """For a stowage factor of 0.45 m³/t or less. It is the whole cargo set off centre by a fortieth of the hold."""
    return 0.245 * cargo * hold_width
