"""A ship's price, and what it must earn."""

from handbook.quotation.bill import Bill, BillItem, read_bill
from handbook.quotation.concept import concept_price
from handbook.quotation.costs import compensated_gross_tonnage, gross_steel, man_hours, selling_price
from handbook.quotation.detailed import PricedItem, Quotation, detailed_price
from handbook.quotation.indicative import deck_barge_steel, escalated_price, price_from_parent, yangtze_price
from handbook.quotation.interest import (
    capital_recovery_factor,
    net_present_value,
    payback_period,
    present_worth,
    required_freight_rate,
)
from handbook.quotation.operation import FreightEconomics, freight_economics, round_trips
from handbook.quotation.price_book import PriceBook, PriceEntry, illustrative_price_book, read_price_book
from handbook.quotation.series import SeriesPrices, series_hours, series_prices
from handbook.quotation.uncertainty import PriceRange, Swing, price_range, price_sensitivity

CHAPTER = 11
TITLE = "Quotation"

__all__ = [
    "Bill",
    "BillItem",
    "FreightEconomics",
    "PriceBook",
    "PriceEntry",
    "PriceRange",
    "PricedItem",
    "Quotation",
    "SeriesPrices",
    "Swing",
    "capital_recovery_factor",
    "compensated_gross_tonnage",
    "concept_price",
    "deck_barge_steel",
    "detailed_price",
    "escalated_price",
    "freight_economics",
    "gross_steel",
    "illustrative_price_book",
    "man_hours",
    "net_present_value",
    "payback_period",
    "present_worth",
    "price_from_parent",
    "price_range",
    "price_sensitivity",
    "read_bill",
    "read_price_book",
    "required_freight_rate",
    "round_trips",
    "selling_price",
    "series_hours",
    "series_prices",
    "yangtze_price",
]
