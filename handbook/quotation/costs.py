"""The steps from weights to a price: steel bought, hours worked, and what is added to the direct cost."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import LIGHTSHIP, STEEL_WEIGHT
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.quotation.sources import APPRAISAL, OECD_CGT
from handbook.quotation.symbols import (
    COST,
    EXPONENT,
    HOURS,
    OVERHEAD_RATE,
    PRICE,
    PROFIT_RATE,
    SPECIAL_RATE,
    TAX_RATE,
    UTILISATION,
)

HOURS_A_TONNE = Variable("h", "hours a tonne, in a ship of 100 t lightship", "每吨工时", possible=NOT_NEGATIVE)
GROSS_TONNAGE = Variable("GT", "gross tonnage", "总吨位")
DIRECT_COST = COST.called("C_d", "direct cost", "直接成本")
CGT_TYPE = Choice(
    "ship type",
    "船型",
    {
        "oil tanker": ("油船", 48, 0.57),
        "chemical tanker": ("化学品船", 84, 0.55),
        "bulk carrier": ("散货船", 29, 0.61),
        "general cargo": ("杂货船", 27, 0.64),
        "container ship": ("集装箱船", 19, 0.68),
        "ro-ro": ("滚装船", 32, 0.63),
        "ferry": ("渡船", 20, 0.71),
        "passenger ship": ("客船", 49, 0.67),
        "fishing vessel": ("渔船", 24, 0.71),
        "non-cargo vessel": ("非货运船", 46, 0.62),
    },
    symbols=("A", "B"),
)


@formula(
    "Steel to be bought",
    "钢材实际消耗量",
    source=APPRAISAL.at("(2)"),
    evidence=Evidence.TRANSCRIBED,
    returns=STEEL_WEIGHT.called("G", "steel bought", "钢材总重"),
    steel=STEEL_WEIGHT.called("W_H", "net steel weight", "钢材净重"),
    utilisation=UTILISATION,
)
def gross_steel(*, steel: Real, utilisation: Real) -> Real:
    """The source finds 0.80 to 0.85 at the first cutting, and 0.85 to 0.90 if the small pieces are used too."""
    return steel / utilisation


@formula(
    "Man-hours of a weight group",
    "分组工时",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=HOURS,
    limits=[Requirement("weight", "at most the lightship", lambda weight, lightship: weight <= lightship)],
    rate=HOURS_A_TONNE,
    weight=Variable("W", "weight of the group", "分组重量", "t", NOT_NEGATIVE),
    lightship=LIGHTSHIP,
    exponent=EXPONENT,
)
def man_hours(*, rate: Real, weight: Real, lightship: Real, exponent: Real) -> Real:
    """The whole ship's hours grow as its lightship to the power of the exponent. Both constants are the yard's."""
    return rate * weight * (lightship / 100) ** (exponent - 1)


@formula(
    "Compensated gross tonnage",
    "修正总吨",
    source=OECD_CGT.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable("CGT", "compensated gross tonnage", "修正总吨", decimals=0),
    gross_tonnage=GROSS_TONNAGE,
    ship_type=CGT_TYPE,
)
def compensated_gross_tonnage(*, gross_tonnage: Real, ship_type: str) -> Real:
    """A measure of the work in a sea-going ship, used to estimate one type's hours from another's."""
    a, b = CGT_TYPE[ship_type]
    return a * gross_tonnage**b


@formula(
    "From direct cost to price",
    "由直接成本计算船价",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=replace(PRICE, possible=NOT_NEGATIVE),
    direct_cost=DIRECT_COST,
    special=SPECIAL_RATE,
    overhead=OVERHEAD_RATE,
    profit=PROFIT_RATE,
    tax=TAX_RATE,
)
def selling_price(*, direct_cost: Real, special: Real, overhead: Real, profit: Real, tax: Real) -> Real:
    """Each rate is charged on all that comes before it."""
    return direct_cost * (1 + special) * (1 + overhead) * (1 + profit) * (1 + tax)
