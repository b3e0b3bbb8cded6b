"""Watson's steel weight and Schneekluth's outfit weight, both drawn from seagoing ships."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.formula import formula
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEPTH, DRAFT, LENGTH, OUTFIT_WEIGHT, STEEL_WEIGHT
from handbook.core.variables import NOT_NEGATIVE, Choice, Interval, Real, Variable, first_outside
from handbook.weights.inland import DRAFT_WITHIN_DEPTH
from handbook.weights.sources import SCHNEEKLUTH, WATSON

NUMERAL = Variable("E", "Watson's numeral", "沃森数", "m²")
SUPERSTRUCTURE_AREA = Variable("A_1", "side area of full-width erections", "上层建筑侧面积", "m²", NOT_NEGATIVE)
DECKHOUSE_AREA = Variable("A_2", "side area of deckhouses", "甲板室侧面积", "m²", NOT_NEGATIVE)
DEEP_BLOCK = BLOCK_COEFFICIENT.called("C′_B", "block coefficient at 0.8 of the depth", "0.8 型深处方形系数")
STEEL_COEFFICIENT = Variable("K", "steel weight coefficient", "钢料重量系数")
OUTFIT_PER_AREA = Variable("K_E", "outfit weight per square metre", "舾装重量系数", "t/m²")

# Table 4.1. Frigates are left out: Watson gives them neither a spread nor a range.
WATSON_TYPE = Choice(
    "ship type",
    "船型",
    {
        "tanker": ("油船", 0.032, 0.003, 1500, 40000),
        "chemical tanker": ("化学品船", 0.036, 0.001, 1900, 2500),
        "bulk carrier": ("散货船", 0.031, 0.002, 3000, 15000),
        "container ship": ("集装箱船", 0.036, 0.003, 6000, 13000),
        "refrigerated ship": ("冷藏船", 0.034, 0.002, 4000, 6000),
        "coaster": ("沿海货船", 0.030, 0.002, 1000, 2000),
        "offshore supply": ("近海供应船", 0.045, 0.005, 800, 1300),
        "tug": ("拖船", 0.044, 0.002, 350, 450),
        "research ship": ("调查船", 0.045, 0.002, 1300, 1500),
        "ro-ro ferry": ("滚装渡船", 0.031, 0.006, 2000, 5000),
        "passenger ship": ("客船", 0.038, 0.001, 5000, 15000),
    },
    symbols=("K", "±", "E_min", "E_max"),
)


@formula(
    "Watson's numeral",
    "沃森数",
    source=WATSON.at("p. 83"),
    evidence=Evidence.REPRODUCED,
    returns=NUMERAL,
    limits=[DRAFT_WITHIN_DEPTH],
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    superstructure_area=SUPERSTRUCTURE_AREA,
    deckhouse_area=DECKHOUSE_AREA,
)
def watson_numeral(
    *, length: Real, beam: Real, depth: Real, draft: Real, superstructure_area: Real = 0, deckhouse_area: Real = 0
) -> Real:
    """Each area is the sum of length × height over the tiers."""
    hull = length * (beam + draft) + 0.85 * length * (depth - draft)
    return hull + 0.85 * superstructure_area + 0.75 * deckhouse_area


@formula(
    "Block coefficient at 0.8 of the depth",
    "0.8 型深处方形系数",
    source=WATSON.at("chapter 4"),
    evidence=Evidence.TRANSCRIBED,
    returns=DEEP_BLOCK,
    limits=[DRAFT_WITHIN_DEPTH],
    block_coefficient=BLOCK_COEFFICIENT,
    depth=DEPTH,
    draft=DRAFT,
)
def watson_block_coefficient(*, block_coefficient: Real, depth: Real, draft: Real) -> Real:
    return block_coefficient + (1 - block_coefficient) * (0.8 * depth - draft) / (3 * draft)


@formula(
    "Steel weight from Watson's numeral",
    "沃森钢料重量公式",
    source=WATSON.at("pp. 83–85"),
    evidence=Evidence.TRANSCRIBED,
    returns=STEEL_WEIGHT,
    coefficient=STEEL_COEFFICIENT,
    numeral=NUMERAL,
    deep_block_coefficient=DEEP_BLOCK,
)
def watson_steel(*, coefficient: Real, numeral: Real, deep_block_coefficient: Real) -> Real:
    """The net weight, all in mild steel. `watson_estimate` chooses the coefficient by the type of ship."""
    return coefficient * numeral**1.36 * (1 + 0.5 * (deep_block_coefficient - 0.7))


@dataclass(frozen=True, kw_only=True)
class WatsonEstimate(Result):
    """The steel weight, and how far either side of it Watson's ships of that type lie."""

    numeral: Real = quantity(NUMERAL)
    steel: Real = quantity(STEEL_WEIGHT)
    spread: Real = quantity(STEEL_WEIGHT.called("δW_H", "spread of the steel weight", "钢料重量偏差范围"))


@method(
    "Steel weight by Watson, for a type of ship",
    "沃森法估算钢料重量",
    source=WATSON.at("table 4.1"),
    evidence=Evidence.TRANSCRIBED,
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    ship_type=WATSON_TYPE,
    superstructure_area=SUPERSTRUCTURE_AREA,
    deckhouse_area=DECKHOUSE_AREA,
)
def watson_estimate(
    *,
    length: Real,
    beam: Real,
    depth: Real,
    draft: Real,
    block_coefficient: Real,
    ship_type: str,
    superstructure_area: Real = 0,
    deckhouse_area: Real = 0,
) -> WatsonEstimate:
    """Warns where the numeral is outside those of Watson's ships of that type."""
    coefficient, spread, lowest, highest = WATSON_TYPE[ship_type]
    numeral = watson_numeral(
        length=length,
        beam=beam,
        depth=depth,
        draft=draft,
        superstructure_area=superstructure_area,
        deckhouse_area=deckhouse_area,
    )
    covered = Interval(lowest, highest)
    if not covered.holds_all(numeral):
        position, value = first_outside(covered.holds(numeral), numeral)
        warn(
            Message(
                "weights.watson_numeral",
                "Steel weight by Watson (table 4.1): the numeral{position} is {value}, outside the "
                "range of the source for the type {ship_type!r} ({range}).",
                position=position,
                value=amount(value, "m²"),
                ship_type=ship_type,
                range=covered.describe("m²"),
            )
        )
    deep_block = watson_block_coefficient(block_coefficient=block_coefficient, depth=depth, draft=draft)
    steel = watson_steel(coefficient=coefficient, numeral=numeral, deep_block_coefficient=deep_block)
    return WatsonEstimate(numeral=numeral, steel=steel, spread=steel * spread / coefficient)


@formula(
    "Outfit weight from the deck area",
    "按甲板面积估算舾装重量",
    source=SCHNEEKLUTH.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=OUTFIT_WEIGHT,
    coefficient=OUTFIT_PER_AREA.valid(0.17, 0.45),
    length=LENGTH,
    beam=BEAM,
)
def outfit_from_deck_area(*, coefficient: Real, length: Real, beam: Real) -> Real:
    """In t/m²: 0.40–0.45 for cargo ships, 0.34–0.38 for container ships, 0.28 for a tanker of 150 m."""
    return coefficient * length * beam
