"""A price for the first conversation, from the particulars or from a parent ship."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, DEPTH, LENGTH_OVERALL, LIGHTSHIP, STEEL_WEIGHT
from handbook.core.variables import Choice, Real, Variable
from handbook.quotation.sources import BARGE_APPRAISAL
from handbook.quotation.symbols import ESCALATION, EXPONENT, PRICE, YEARS
from handbook.weights.sources import YANGTZE_STUDY

YANGTZE_TYPE = Choice(
    "ship type",
    "船型",
    {"bulk carrier": ("散货船", 10000), "container ship": ("集装箱船", 12000), "tanker": ("液货船", 18000)},
    symbols=("p",),
)
SIZE = Variable("S", "size, such as the lightship or L·B·D", "规模")
PARENT_PRICE = PRICE.called("P_0", "parent's price", "母型船船价")
_GIRTH_AREA = Variable("L(B + D)", "length times the sum of beam and depth", "长度与宽深之和的乘积", "m²")


@formula(
    "Price of a Yangtze cargo ship in 2018",
    "长江货船船价",
    source=YANGTZE_STUDY.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=PRICE.called("P", "price, in yuan of 2018"),
    lightship=LIGHTSHIP,
    ship_type=YANGTZE_TYPE,
)
def yangtze_price(*, lightship: Real, ship_type: str) -> Real:
    """The study applied these levels to ships of 88 to 130 m. Our copy does not say whether they include tax."""
    return YANGTZE_TYPE[ship_type] * lightship


@formula(
    "Price from a parent ship",
    "按母型船估价",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=PRICE,
    parent_price=PARENT_PRICE,
    size=SIZE,
    parent_size=SIZE.called("S_0", "parent's size, in the same measure", "母型船规模"),
    exponent=EXPONENT,
)
def price_from_parent(*, parent_price: Real, size: Real, parent_size: Real, exponent: Real) -> Real:
    """In the money of the parent's contract date. Fit the exponent to two ships from the same yard."""
    return parent_price * (size / parent_size) ** exponent


@formula(
    "Escalation",
    "价格上涨",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=PRICE.called("P_t", "later price", "调整后价格"),
    price=PRICE,
    escalation=ESCALATION,
    years=YEARS,
)
def escalated_price(*, price: Real, escalation: Real, years: Real) -> Real:
    return price * (1 + escalation) ** years


@formula(
    "Net steel of a deck barge",
    "甲板驳钢材净重",
    source=BARGE_APPRAISAL.at("(1)"),
    evidence=Evidence.REPRODUCED,
    returns=STEEL_WEIGHT,
    limits=[Range(_GIRTH_AREA.valid(low=340), lambda length, beam, depth: length * (beam + depth))],
    length=LENGTH_OVERALL,
    beam=BEAM,
    depth=DEPTH,
)
def deck_barge_steel(*, length: Real, beam: Real, depth: Real) -> Real:
    """The signs are those that give the paper's own intermediate and final values.

    It states no range. The limit is this book's: below it the constant is more than a third of the first term.
    """
    return 0.28 * length * (beam + depth) - 31.78
