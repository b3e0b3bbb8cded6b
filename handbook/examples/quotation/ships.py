"""The chapter's ships and its two files, all illustrative."""

from __future__ import annotations

from handbook import quotation
from handbook.core.files import UserFile, data_file
from handbook.core.messages import reworded
from handbook.core.record import remembered
from handbook.present import Attachment, Upload
from handbook.quotation.price_book import SHIPPED_PRICES

PRICE_FILE = Upload("price book", default=SHIPPED_PRICES, reader=quotation.read_price_book)
BILL_FILE = Upload("bill of materials", default="quotation/workboat-25m.csv", reader=quotation.read_bill)

WORKBOAT = {"steel": 52.0, "outfit": 14.0, "machinery": 13.0, "power": 368.0}
RIVER_SHIP = {"steel": 212.0, "outfit": 31.0, "machinery": 17.0, "power": 400.0}
"""The 54 m cargo ship whose weight statement is in chapter 7, to the nearest tonne."""


def starting_file(upload: Upload) -> Attachment:
    """The shipped file to edit and load again, for a reader who has only the site."""
    path = data_file(upload.default)
    # Without the byte-order mark, Excel would garble m² and ×.
    return Attachment(
        f"{upload.label.capitalize()} to edit",
        path.name,
        "text/csv",
        lambda: path.read_text("utf-8-sig").encode("utf-8-sig"),
    )


@remembered
def prices_in(file: UserFile) -> quotation.PriceBook:
    return quotation.read_price_book(file)


@remembered
def bill_in(file: UserFile) -> quotation.Bill:
    return quotation.read_bill(file)


def notes_on(offer: quotation.Quotation) -> list[str]:
    book = offer.price_book
    return [
        *offer.notes,
        *offer.bill.notes,
        *(reworded(note, "{file}: {message}", file=book.name) for note in book.notes),
    ]
