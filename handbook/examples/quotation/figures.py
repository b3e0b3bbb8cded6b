"""Chapter 11's teaching figures. The sums of money come from the illustrative price book."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import quotation
from handbook.examples.quotation.ships import RIVER_SHIP
from handbook.present.figures import BLUE, GREEN, GREY, ORANGE, RED
from handbook.present.sketch import Sketch, rectangle, teaching_figure
from handbook.present.subjects.ship_outline import SideView

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@teaching_figure(
    "A ship is priced in three groups. Each has things to buy and hours to work.",
    alt="A river cargo ship from the side, with its steel, its outfit and its machinery in three colours.",
    height=2.2,
)
def groups(figure: Figure) -> None:
    sketch, ship = Sketch(figure, x=(-3, 57), y=(-7.5, 13.5)), SideView()
    ship.draw(sketch, steel=BLUE, outfit=GREEN, machinery=ORANGE)
    sketch.shape(ship.part((0.15, 0.22), (0.12, 0.6)), fill=ORANGE, strength=0.7)
    sketch.callout(ship.at(0.75, 0.4), "steel: plates,\nwelding, paint", (44, -2), "below", colour=BLUE)
    sketch.callout(ship.at(0.5, 1.12), "outfit: hatch covers,\ndeck gear, cabins", (33, 8), "above", colour=GREEN)
    sketch.callout(ship.at(0.185, 0.35), "machinery: engines,\nshafts, pipes", (13, -2), "below", colour=ORANGE)


@teaching_figure(
    "The parts of a price, to scale for a 54 m cargo ship. Each orange part is a share of everything to its left.",
    alt="A bar divided into materials, equipment, labour, special costs, overhead, profit and tax.",
    height=2.1,
)
def parts_of_a_price(figure: Figure) -> None:
    offer = quotation.concept_price(**RIVER_SHIP, price_book=quotation.illustrative_price_book())
    sketch, left = Sketch(figure, x=(-0.03, 1.04), y=(-1.9, 2.9), to_scale=False), 0.0
    outside = {"special": (0.66, 1.5), "overhead": (0.79, 2.2), "profit": (0.89, 1.5)}
    for key in ("materials", "equipment", "labour", *outside, "tax"):
        right = left + getattr(offer, key) / offer.total
        added = key in outside or key == "tax"
        sketch.shape(rectangle((left, right), (0, 1)), fill=ORANGE if added else BLUE, strength=0.35)
        if key in outside:
            sketch.callout(((left + right) / 2, 0.7), key.replace("special", "special costs"), outside[key], "above")
        else:
            sketch.text(((left + right) / 2, 0.5), key)
        if key == "labour":
            sketch.dimension((0, -0.3), (right, -0.3), "direct cost C_d", side="below")
        left = right
    sketch.dimension((0, -1.15), (1, -1.15), "price P", side="below")


@teaching_figure(
    "Scaling from a parent ship. With an exponent b below 1, twice the size costs less than twice the price.",
    alt="Price against size. A curve through the parent ship falls below the straight line of a fixed price a tonne.",
    height=2.6,
)
def from_a_parent(figure: Figure) -> None:
    sketch = Sketch.graph(figure, "Size ratio S/S_0", "Price ratio P/P_0", x=(0, 3), y=(0, 3))
    sizes = np.linspace(0.02, 3, 60)
    prices = quotation.price_from_parent(parent_price=1, size=sizes, parent_size=1, exponent=0.85)
    new = quotation.price_from_parent(parent_price=1, size=2, parent_size=1, exponent=0.85)
    sketch.guide([(0, 0), (3, 3)])
    sketch.line(np.column_stack([sizes, prices]), colour=BLUE, width=2)
    sketch.point((1, 1), "parent", "above left")
    sketch.point((2, new), "new ship", "below right", colour=BLUE)
    sketch.text((2.4, 2.5), "b = 1", "left", colour=GREY)
    sketch.text((2.7, 2.05), "b = 0.85", colour=BLUE)


@teaching_figure(
    "Parts cut from one plate. The yard pays for the whole plate, but only the blue parts go into the ship.",
    alt="A rectangular plate with floors and brackets laid out on it. The rest of the plate is scrap.",
    height=2.1,
)
def cut_plate(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-0.2, 8.2), y=(-0.9, 2.8))
    sketch.shape(rectangle((0, 8), (0, 2)), fill=ORANGE, strength=0.5)
    floor = np.array([(0, 0), (0, 0.9), (4.3, 0.9), (4.2, 0.5), (3.95, 0.15), (3.5, 0)])
    for part in (
        floor + 0.06,
        floor + np.array([0.06, 1.04]),
        rectangle((4.44, 6.1), (0.06, 1.94)),
        [(6.18, 0.06), (7.85, 0.06), (6.18, 1.85)],
        [(7.94, 1.94), (6.7, 1.94), (7.94, 0.6)],
    ):
        sketch.shape(part, fill=BLUE, strength=0.3)
    sketch.callout((2, 1.5), "net steel W_H", (2, 2.25), "above", colour=BLUE)
    sketch.callout((6.4, 1.87), "scrap", (6.4, 2.25), "above", colour=ORANGE)
    sketch.dimension((0, 0), (8, 0), "steel bought G", offset=-0.25)


@teaching_figure(
    "Prices rise while the ship is built. On average, the money is spent at the middle of the building time.",
    alt="A time line from the date of the price book to delivery, under a rising line of prices.",
    height=2.1,
)
def building_time(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-1.4, 11), y=(-1.9, 3.4), to_scale=False)
    sketch.shape(rectangle((3, 9.5), (0, 0.7)), fill=BLUE)
    sketch.text((4.6, 0.35), "building")
    sketch.arrow((0, 0), (10.6, 0))
    years = np.linspace(0, 10, 21)
    sketch.line(np.column_stack([years, 1.7 * 1.06**years]), colour=ORANGE, width=2)
    sketch.guide([(0, 0), (0, 1.7)])
    sketch.guide([(6.25, 0), (6.25, 1.7 * 1.06**6.25)])
    sketch.point((0, 1.7), "P", "above", colour=ORANGE)
    sketch.point((6.25, 1.7 * 1.06**6.25), "P_t", "above", colour=ORANGE)
    sketch.dimension((0, 1.1), (6.25, 1.1), "t", side="above")
    for at, name in ((0, "date of the\nprice book"), (3, "start"), (6.25, "middle"), (9.5, "delivery")):
        sketch.point((at, 0), name, "below")


@teaching_figure(
    "A learning rate r of 90 %. Ships 2, 4 and 8 each need r times the hours of ships 1, 2 and 4.",
    alt="Bars of man-hours for eight sister ships. They fall quickly at first and then more slowly.",
    height=2.4,
)
def learning(figure: Figure) -> None:
    box = (0.13, 0.23, 0.84, 0.73)
    sketch = Sketch.graph(figure, "Ship's number n", "Man-hours H_n (h)", x=(0.4, 8.6), y=(0, 1200), box=box)
    for number in range(1, 9):
        hours = quotation.series_hours(first_hours=1000, number=number, learning_rate=0.9)
        doubled = number in (1, 2, 4, 8)
        sketch.shape(rectangle((number - 0.3, number + 0.3), (0, hours)), fill=BLUE if doubled else GREY, strength=0.4)
        if doubled:
            sketch.text((number, hours), f"{hours:.0f}", "above", colour=BLUE)


@teaching_figure(
    "The chance of each price of steel. The triangle is longer on the high side, so a rise is more likely than a fall.",
    alt="A triangle from the low price to the high price, with its peak at the stated price.",
    height=2,
)
def triangle(figure: Figure) -> None:
    steel = quotation.illustrative_price_book().entry("Steel")
    sketch = Sketch(figure, x=(steel.low - 300, steel.high + 300), y=(-0.55, 1.1), to_scale=False)
    sketch.shape([(steel.low, 0), (steel.value, 1), (steel.value, 0)], fill=BLUE)
    sketch.shape([(steel.high, 0), (steel.value, 1), (steel.value, 0)], fill=ORANGE, strength=0.4)
    share = (steel.value - steel.low) / (steel.high - steel.low)
    sketch.text((steel.value - 200, 0.25), f"{100 * share:.0f} %")
    sketch.text((steel.value + 350, 0.25), f"{100 * (1 - share):.0f} %")
    for price, name in ((steel.low, "low"), (steel.value, "stated"), (steel.high, "high")):
        sketch.point((price, 0), f"{name}\n{price:.0f} yuan/t", "below")


@teaching_figure(
    "The owner pays P now, and receives A at the end of each year. The green bars are what these sums are worth "
    "today, at 7 % interest. P is not to scale.",
    alt="A time line with one large payment at the start and equal yearly returns, whose present worth falls.",
    height=2.5,
)
def cash_flow(figure: Figure) -> None:
    sketch = Sketch(figure, x=(-1, 17), y=(-1.5, 1.6), to_scale=False)
    for year in range(1, 16):
        worth = quotation.present_worth(amount=1, interest=0.07, years=year)
        sketch.shape(rectangle((year - 0.3, year + 0.3), (0, 1)), strength=0.05, edge=GREY)
        sketch.area(rectangle((year - 0.3, year + 0.3), (0, worth)), GREEN, 0.7)
    sketch.arrow((0, 0), (16.5, 0))
    sketch.force((0, 0), (0, -1.4), "price P", "right", colour=RED)
    sketch.text((8, 1), "yearly return A", "above")
    sketch.text((15, 0), "year N", "below")
    sketch.callout((8, 0.3), "present worth", (8, -0.5), "below", colour=GREEN)
