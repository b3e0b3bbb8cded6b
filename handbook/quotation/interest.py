"""Money over time, with one payment at the end of each year."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import cases, log
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, Real, Variable
from handbook.quotation.symbols import COST, INTEREST, LIFE, PRICE

RECOVERY_FACTOR = Variable("CR", "capital recovery factor", "资金回收系数", decimals=4)
YEARLY_RETURN = Variable("A", "yearly income less operating cost", "年收益", possible=ANY, decimals=0)
YEARLY_COST = COST.called("Y", "yearly operating cost", "年营运费用")
YEARLY_CARGO = Variable("Q", "cargo in a year", "年货运量", "t", decimals=0)
FREIGHT_RATE = Variable("RFR", "required freight rate, a tonne", "必要运费率", decimals=2)
PAYBACK = Variable("N_p", "payback period", "投资回收期", "years", decimals=1)
_INVESTMENT = PRICE.called("P", "price, less the present worth of the resale value", "投资")


@formula(
    "Present worth",
    "现值",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    returns=COST.called("F_0", "present worth", "现值"),
    amount=COST.called("F", "sum received later", "终值"),
    interest=INTEREST,
    years=LIFE.called("N", "time until then", "年数"),
)
def present_worth(*, amount: Real, interest: Real, years: Real) -> Real:
    return amount / (1 + interest) ** years


@formula(
    "Capital recovery factor",
    "资金回收系数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    returns=RECOVERY_FACTOR,
    interest=INTEREST,
    life=LIFE,
)
def capital_recovery_factor(*, interest: Real, life: Real) -> Real:
    """The share of a sum that, paid every year, repays it with interest."""
    return cases((interest / (1 - (1 + interest) ** -life), interest > 0), otherwise=1 / life)


@formula(
    "Required freight rate",
    "必要运费率",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    returns=FREIGHT_RATE,
    price=_INVESTMENT,
    recovery_factor=RECOVERY_FACTOR,
    yearly_cost=YEARLY_COST,
    yearly_cargo=YEARLY_CARGO,
)
def required_freight_rate(*, price: Real, recovery_factor: Real, yearly_cost: Real, yearly_cargo: Real) -> Real:
    """The rate at which the net present value is zero."""
    return (price * recovery_factor + yearly_cost) / yearly_cargo


@formula(
    "Net present value",
    "净现值",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    returns=Variable("NPV", "net present value", "净现值", possible=ANY, decimals=0),
    price=_INVESTMENT,
    recovery_factor=RECOVERY_FACTOR,
    yearly_return=YEARLY_RETURN,
)
def net_present_value(*, price: Real, recovery_factor: Real, yearly_return: Real) -> Real:
    return yearly_return / recovery_factor - price


@formula(
    "Payback period",
    "投资回收期",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    returns=PAYBACK,
    limits=[
        Requirement(
            "yearly_return",
            "more than a year's interest on the price, or the ship never pays back",
            lambda yearly_return, price, interest: yearly_return > price * interest,
        )
    ],
    price=PRICE,
    yearly_return=YEARLY_RETURN,
    interest=INTEREST,
)
def payback_period(*, price: Real, yearly_return: Real, interest: Real) -> Real:
    """With no interest it is the simple payback."""
    discounted = log(yearly_return / (yearly_return - price * interest)) / log(1 + interest)
    return cases((discounted, interest > 0), otherwise=price / yearly_return)
