import pytest

from handbook import quotation
from handbook.core.files import data_file
from handbook.examples import quotation as examples
from handbook.examples.quotation.ships import BILL_FILE, RIVER_SHIP
from handbook.quotation.detailed import amount_of
from tests.prose import Page, Run

says = Page("11-quotation").says


def test_the_indicative_price():
    kinds = ("bulk carrier", "container ship", "tanker")
    levels = [quotation.yangtze_price(lightship=1, ship_type=kind) for kind in kinds]
    says("{} yuan/t for a bulk carrier, {} for a container ship and {} for", *levels)
    says("instead of {} t", quotation.deck_barge_steel(length=72.5, beam=11, depth=4.4))

    def millions(symbol, **entries):
        return float(Run(examples.first_price, **entries)[symbol].split()[0])

    assert millions("P_1") == pytest.approx(millions("P_2"), rel=0.03)
    says("from {} to {} million", millions("P_2", exponent=0.6), millions("P_2", exponent=1))
    rise = quotation.escalated_price(price=1, escalation=0.03, years=7)
    says("at 3 % add {} %", 100 * (rise - 1))
    says("costs {} thousand after escalation", levels[0] * rise / 1000)


def test_the_concept_price_by_hand():
    offer = quotation.concept_price(**RIVER_SHIP)
    says("= {} man-hours", offer.hours)
    says(
        "212/0.87 | {} | | Welding and paint | 1100 × 212 | {} |",
        *(float(each.amount) / 1000 for each in offer.lines[:2]),
    )
    says("50 × 17,815 | {} |", offer.labour / 1000)
    direct = offer.materials + offer.equipment + offer.labour
    says("before rounding | {} |", direct / 1000)
    says("| about {} |", round(offer.total / 1000, -1))

    def added(group):
        return (quotation.concept_price(**RIVER_SHIP | {group: RIVER_SHIP[group] + 1}).total - offer.total) / 1000

    says("steel adds {} thousand", added("steel"))
    says("outfit adds {} thousand yuan, and a tonne of machinery {}", added("outfit"), added("machinery"))
    says("but {} % of the direct cost", 100 * (1 - float(amount_of(offer.groups["Hull"])) / direct))
    doubled = quotation.concept_price(**{name: 2 * value for name, value in RIVER_SHIP.items()})
    says("price rises by {} %", 100 * (doubled.total / offer.total - 1))
    says("ship costs {} thousand", offer.total / 260e3)


def test_the_workboat():
    bill = quotation.read_bill(data_file(BILL_FILE.default))
    offer = quotation.detailed_price(bill, years=0.5)

    def cost(words):
        return sum(float(each.amount) for each in offer.lines if words in each.item.name.lower())

    says("engines cost {} yuan", cost("main engine"))
    says("costs about {} times", offer.equipment / float(amount_of(offer.lines, "steel")))
    says("profit is {} thousand", offer.profit / 1000)
    assert cost("crane") / offer.profit == pytest.approx(0.5, abs=0.1)
    says("adds about {} thousand", (quotation.detailed_price(bill, years=1.5).total - offer.total) / 1000)
    series = Run(examples.sister_ships)
    says("needs {} % fewer hours", 100 * (1 - series["H_n"] / offer.hours))
    says("only {} % below", series[1])
    assert Run(examples.sister_ships, interval=1)[1] <= 0.5
    rises = {each.name: (each.at_high - offer.total) / 1000 for each in quotation.price_sensitivity(offer)}
    swings = [rises[name] for name in ("Man-hours", "Labour", "Steel")]
    assert swings[0] == max(rises.values())
    says(
        "rises by {} thousand yuan. The highest hourly rate adds {} thousand, and the highest price of steel {}",
        *swings,
    )
    apart, together = (quotation.price_range(offer, correlation=each) for each in (0, 1))
    assert apart.chance_of_more == pytest.approx(0.75, abs=0.05)
    says("range is {} times", (together.high - together.low) / (apart.high - apart.low))


def test_the_freight():
    def run(**entries):
        return Run(examples.freight_and_payback, **entries)

    def rate(found):
        return found.report.tables[0].footer[0][2]

    def worth(found):
        return float(found["NPV"].split()[0].replace(",", ""))

    def best(score, speed, **entries):
        return max((speed - 0.5, speed, speed + 0.5), key=lambda each: score(run(speed=each, **entries)))

    first = run()
    shares = [row[2] / rate(first) for row in first.report.tables[0].rows]
    assert shares[-1] > 0.5
    assert round(1 / shares[0]) == 6
    says("lowest near {} km/h", best(lambda found: -rate(found), 8.5))
    says("greatest near {} km/h at 48", best(worth, 9.5))
    says("near {} km/h at 70", best(worth, 11.5, market_rate=70))
    says("needs {} yuan a tonne, and with a full one {}", rate(run(return_load=0)), rate(run(return_load=100)))
