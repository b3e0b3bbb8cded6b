"""The exercises of chapter 11. Their prices are illustrative."""

from __future__ import annotations

from handbook import quotation
from handbook.core.symbols import BEAM, DEPTH, LENGTH_OVERALL, LIGHTSHIP
from handbook.core.variables import Variable
from handbook.present import Given, Solution, exercise
from handbook.quotation.costs import GROSS_TONNAGE
from handbook.quotation.interest import FREIGHT_RATE, PAYBACK, YEARLY_CARGO
from handbook.quotation.series import NUMBER
from handbook.quotation.symbols import (
    ESCALATION,
    HOURS,
    INTEREST,
    LEARNING_RATE,
    LIFE,
    PROFIT_RATE,
    UTILISATION,
    YEARS,
)

_MILLIONS = Variable("P", "price, in millions of yuan", "船价（百万元）", decimals=3)
_YEARLY = Variable("Y", "millions of yuan a year", "每年（百万元）")


@exercise(
    "From a parent",
    "A yard sold a tug of 180 t lightship for {parent_price} million yuan, {years} ago. Prices have since risen by "
    "{escalation} a year. With a size exponent of 0.85, find today's price of a similar tug of {lightship}, in "
    "millions of yuan.",
    answer=_MILLIONS,
    parent_price=Given(_MILLIONS, 4.5, 6, default=5.2, step=0.1),
    years=Given(YEARS, 2, 6, default=4, step=1),
    escalation=Given(ESCALATION.in_unit("%"), 2, 5, default=3, step=0.5),
    lightship=Given(LIGHTSHIP, 200, 260, default=230, step=5),
)
def parent_exercise(*, parent_price: float, years: float, escalation: float, lightship: float) -> Solution:
    then = quotation.price_from_parent(parent_price=1e6 * parent_price, size=lightship, parent_size=180, exponent=0.85)
    now = quotation.escalated_price(price=then, escalation=escalation, years=years)
    return Solution(
        now / 1e6,
        f"The tug is {100 * (lightship / 180 - 1):.0f} % heavier, but in the old money only "
        f"{100 * (then / parent_price / 1e6 - 1):.0f} % more expensive. The years add {100 * (now / then - 1):.1f} %.",
    )


@exercise(
    "A deck barge",
    "A deck barge is {length} long, {beam} wide and {depth} deep. Estimate its net steel by the barge formula of "
    "§11.2. Steel costs 4500 yuan a tonne bought, its utilisation is {utilisation}, and it is 60 % of the direct "
    "cost. Add in turn 5 % for special costs, 6 % for overhead, {profit} for profit and 13 % for tax. Find its "
    "price in millions of yuan.",
    answer=_MILLIONS,
    length=Given(LENGTH_OVERALL, 65, 78, default=70, step=0.5),
    beam=Given(BEAM, 10.5, 12.5, default=11.5, step=0.5),
    depth=Given(DEPTH, 3.8, 4.6, default=4.2, step=0.1),
    utilisation=Given(UTILISATION.in_unit("%"), 85, 90, default=88, step=1),
    profit=Given(PROFIT_RATE.in_unit("%"), 4, 9, default=6, step=1),
)
def barge_exercise(*, length: float, beam: float, depth: float, utilisation: float, profit: float) -> Solution:
    net = quotation.deck_barge_steel(length=length, beam=beam, depth=depth)
    bought = quotation.gross_steel(steel=net, utilisation=utilisation)
    direct = 4500 * bought / 0.6
    price = quotation.selling_price(direct_cost=direct, special=0.05, overhead=0.06, profit=profit, tax=0.13)
    return Solution(
        price / 1e6,
        f"The yard buys {bought:.1f} t for a net weight of {net:.1f} t. "
        f"So the direct cost is {direct / 1e6:.3f} million. The "
        f"four rates multiply: they add {100 * (price / direct - 1):.1f} %, though they sum to "
        f"{24 + 100 * profit:.0f} %.",
    )


@exercise(
    "Man-hours in a series",
    "A yard spends {productivity} man-hours on each compensated gross ton of a first ship. It builds a series of "
    "coastal general cargo ships of gross tonnage {gross_tonnage}, for which the OECD's constants are 27 and 0.64. "
    "With a learning rate of {learning_rate}, find the man-hours of ship number {number}.",
    answer=HOURS,
    productivity=Given(Variable("h", "hours for a compensated ton", "每修正总吨工时"), 30, 60, default=45, step=5),
    gross_tonnage=Given(GROSS_TONNAGE, 2000, 4000, default=3000, step=100),
    learning_rate=Given(LEARNING_RATE.in_unit("%"), 85, 95, default=90, step=1),
    number=Given(NUMBER, 3, 7, default=5, step=1, whole=True),
)
def series_exercise(*, productivity: float, gross_tonnage: float, learning_rate: float, number: int) -> Solution:
    first = productivity * quotation.compensated_gross_tonnage(gross_tonnage=gross_tonnage, ship_type="general cargo")
    hours = quotation.series_hours(first_hours=first, number=number, learning_rate=learning_rate)
    return Solution(
        hours,
        f"The first ship takes {first:.0f} h, and this one {100 * hours / first:.1f} % of that. The hours fall by "
        "the same share at each doubling of the number, not at each ship.",
    )


@exercise(
    "The required freight rate",
    "A river ship costs {price} million yuan, and {yearly_cost} million a year to run. It carries {yearly_cargo} a "
    "year for {life}, and is then worth nothing. At {interest} interest, find the required freight rate in yuan a "
    "tonne.",
    answer=FREIGHT_RATE,
    price=Given(_MILLIONS, 3.8, 5, default=4.3, step=0.1),
    yearly_cost=Given(_YEARLY, 1.5, 2.2, default=1.8, step=0.1),
    yearly_cargo=Given(YEARLY_CARGO, 42000, 56000, default=50000, step=1000),
    life=Given(LIFE, 20, 30, default=25, step=5),
    interest=Given(INTEREST.in_unit("%"), 5, 9, default=7, step=0.5),
)
def freight_exercise(
    *, price: float, yearly_cost: float, yearly_cargo: float, life: float, interest: float
) -> Solution:
    factor = quotation.capital_recovery_factor(interest=interest, life=life)
    rate = quotation.required_freight_rate(
        price=1e6 * price, recovery_factor=factor, yearly_cost=1e6 * yearly_cost, yearly_cargo=yearly_cargo
    )
    return Solution(
        rate,
        f"The ship must earn {price * factor:.3f} million a year to repay its price. Dividing the price by its life "
        f"would give {price / life:.3f} million, which leaves out the interest.",
    )


@exercise(
    "Payback",
    "A ferry costs {price} million yuan. At the end of each year it has earned {yearly_return} million more than "
    "it cost to run. At {interest} interest, find its discounted payback period.",
    answer=PAYBACK.rounded(2),
    price=Given(_MILLIONS, 5, 7, default=6, step=0.1),
    yearly_return=Given(_YEARLY, 0.8, 1.2, default=0.9, step=0.05),
    interest=Given(INTEREST.in_unit("%"), 4, 8, default=6, step=0.5),
)
def payback_exercise(*, price: float, yearly_return: float, interest: float) -> Solution:
    return Solution(
        quotation.payback_period(price=1e6 * price, yearly_return=1e6 * yearly_return, interest=interest),
        f"Without interest it would take {price / yearly_return:.1f} years. But "
        f"{100 * price * interest / yearly_return:.0f} % of the first year's return only pays the interest.",
    )
