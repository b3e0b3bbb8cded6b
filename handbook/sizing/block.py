"""First estimates of the block coefficient."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.maths import cases
from handbook.core.sources import YANG, ZHU, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DISPLACEMENT, DRAFT, FROUDE_NUMBER, LENGTH, SPEED
from handbook.core.variables import Choice, Real, Variable
from handbook.sizing.symbols import LENGTH_BEAM_RATIO

SEAGOING_SHIP_TYPE = Choice(
    "ship type",
    "船型",
    {
        "naval": ("海军船舶", 0.91),
        "ro-ro": ("滚装船", 0.97),
        "reefer": ("冷藏船", 0.97),
        "cargo liner": ("定期货船", 0.98),
        "general cargo": ("通用货船", 0.99),
        "tanker": ("油船", 0.99),
        "timber carrier": ("运木船", 1.00),
        "container": ("集装箱船", 1.00),
        "passenger": ("客船", 1.00),
        "bulk carrier": ("散货船", 1.03),
        "LNG carrier": ("液化天然气船", 1.04),
        "product tanker": ("成品液罐船", 1.05),
        "chemical tanker": ("化学品液罐船", 1.06),
        "ferry": ("渡船", 1.09),
    },
    symbols=("f",),
)
"""Zhu's table 2-1."""

INLAND_SHIP_TYPE = Choice(
    "ship type",
    "船型",
    {
        "tug": ("内河拖船", 1.01),
        "workboat": ("内河工作船", 1.00),
        "patrol boat": ("航政艇", 1.00),
        "launch": ("交通艇", 1.00),
        "cargo": ("内河货船", 1.11),
        "motor barge": ("自航驳船", 1.11),
        "passenger": ("内河客船", 0.95),
        "car ferry": ("汽车渡船", 0.95),
        "barge": ("内河驳船", 1.12),
    },
    symbols=("f",),
)
"""Zhu's table 2-2."""


@formula(
    "Block coefficient by the Soviet river formula",
    "苏联《内河船舶设计》公式",
    source=ZHU.at("(2.4)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    froude_number=FROUDE_NUMBER,
    constant=Variable("k", "constant, lower where speed matters more", "系数").valid(0.95, 1.12),
)
def soviet_block_coefficient(*, froude_number: Real, constant: Real) -> Real:
    return constant - 1.67 * froude_number


@formula(
    "Block coefficient by Ayre",
    "爱尔公式",
    source=ZHU.at("(2.5), (2.6)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    froude_number=FROUDE_NUMBER,
)
def ayre_block_coefficient(*, froude_number: Real) -> Real:
    return cases((1.08 - 1.68 * froude_number, froude_number <= 0.3), otherwise=1.06 - 1.68 * froude_number)


@formula(
    "Block coefficient by van Lammeren, as printed",
    "兰末仑公式",
    source=ZHU.at("(2.7)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    froude_number=FROUDE_NUMBER,
)
def van_lammeren_block_coefficient(*, froude_number: Real) -> Real:
    """The constant is suspect: the result is 0.2 above the other estimates, and exceeds 1 below Fn 0.184."""
    return 1.37 - 2.01 * froude_number


@formula(
    "Block coefficient by Minorsky",
    "米诺斯基公式",
    source=ZHU.at("(2.8)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    froude_number=FROUDE_NUMBER,
)
def minorsky_block_coefficient(*, froude_number: Real) -> Real:
    return 1.22 - 2.38 * froude_number


@formula(
    "Block coefficient by Telfer",
    "泰尔否公式",
    source=ZHU.at("(2.9)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    limits=[Range(LENGTH_BEAM_RATIO.valid(6, 8), lambda length, beam: length / beam)],
    froude_number=FROUDE_NUMBER.valid(high=0.3),
    length=LENGTH,
    beam=BEAM,
)
def telfer_block_coefficient(*, froude_number: Real, length: Real, beam: Real) -> Real:
    return 1 - 1.25 * (beam / length + 1) * froude_number


@formula(
    "Block coefficient by Sabit",
    "沙比特公式",
    source=ZHU.at("(2.10)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    froude_number=FROUDE_NUMBER,
)
def sabit_block_coefficient(*, froude_number: Real) -> Real:
    return 0.65 + 3.19 * froude_number - 13.53 * froude_number**2


@formula(
    "Block coefficient of a seagoing ship by Katsoulis",
    "卡茨乌利斯回归公式",
    source=ZHU.at("(2.11), table 2-1"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    length=LENGTH,
    beam=BEAM,
    draft=DRAFT,
    speed=SPEED.in_unit("kn"),
    ship_type=SEAGOING_SHIP_TYPE,
)
def katsoulis_block_coefficient(
    *, length: Real, beam: Real, draft: Real, speed: Real, ship_type: str = "general cargo"
) -> Real:
    return 0.8217 * SEAGOING_SHIP_TYPE[ship_type] * length**0.42 * beam**-0.3072 * draft**0.1721 * speed**-0.6135


@formula(
    "Block coefficient of a small inland ship",
    "内河船回归公式",
    source=ZHU.at("(2.12), table 2-2"),
    evidence=Evidence.TRANSCRIBED,
    returns=BLOCK_COEFFICIENT,
    limits=[Range(DISPLACEMENT.valid(high=500), lambda result, length, beam, draft: result * length * beam * draft)],
    length=LENGTH.valid(high=45),
    beam=BEAM,
    draft=DRAFT,
    speed=SPEED.in_unit("km/h"),
    ship_type=INLAND_SHIP_TYPE,
)
def inland_block_coefficient(*, length: Real, beam: Real, draft: Real, speed: Real, ship_type: str = "cargo") -> Real:
    """Zhu's regression on 165 monohulls. The speed is the service speed, or a tug's free-running speed."""
    return 0.644 * INLAND_SHIP_TYPE[ship_type] * length**0.3067 * beam**0.1191 * draft**-0.2023 * speed**-0.4640


@formula(
    "Critical block coefficient",
    "临界方形系数",
    source=YANG.at("(3.16)"),
    evidence=Evidence.REPRODUCED,
    returns=BLOCK_COEFFICIENT.called("C_Bk", "critical block coefficient", "临界方形系数"),
    froude_number=FROUDE_NUMBER,
)
def critical_block_coefficient(*, froude_number: Real) -> Real:
    """Above this value, a seagoing ship's residuary resistance rises quickly."""
    return 1.216 - 2.4 * froude_number
