"""The printed quotation and its workbook."""

import csv
import io
import random
import subprocess
from xml.etree import ElementTree

import openpyxl
import pytest

from handbook import InputError, quotation
from handbook.core.files import UserFile, data_file
from handbook.examples.quotation import price_risk, workboat_quotation
from handbook.examples.quotation.ships import RIVER_SHIP
from handbook.present.downloads import downloads
from handbook.present.results_html import report_html
from handbook.present.spreadsheets import table_csv
from handbook.present.subjects.quotation_document import quotation_html, save_quotation
from handbook.present.subjects.quotation_tables import lines_table
from handbook.present.subjects.quotation_workbook import quotation_xlsx
from handbook.quotation import Bill, BillItem

BILL = quotation.read_bill(data_file("quotation/workboat-25m.csv"))
WORKBOAT = quotation.detailed_price(BILL, years=0.5)
ODD_BILL = UserFile(
    "odd.csv",
    b"Customer,<b>\nShip,=1+1\nGroup,Item,Specification,Quantity,Unit,Price\n"
    b"<b>,=1+1,<b>,1,<b>,10\n=1+1,<b>,=1+1,2,=1+1,\n=1+1,#N/A x\x0b,,1,,5\n",
)
ODD_PRICES = UserFile("odd-prices.csv", data_file("quotation/price-book.csv").read_bytes() + b"<b>,=1+1,7,5,9,\n")


def opened(content, **options):
    return openpyxl.load_workbook(io.BytesIO(content), **options)


def cells(workbook):
    return {(sheet.title, cell.coordinate): cell for sheet in workbook for row in sheet for cell in row}


def total_in(workbook):
    return next(row[2].value for row in workbook["Quotation"] if row[0].value == "Total price")


def half_cent_bill():
    """Half of these lines end in exactly half a cent, which binary arithmetic leaves a little above or below."""
    chance = random.Random(1)
    kinds = list(quotation.bill.KIND.options)
    return Bill(
        [
            BillItem(
                "Part",
                chance.randrange(999) + 0.5,
                "kg",
                chance.randrange(10**7) / 100,
                chance.choice(kinds),
                f"G{n % 3}",
            )
            for n in range(120)
        ]
    )


def test_libreoffice_recalculates_every_cell_to_the_packages_value(tmp_path, office):
    dearer = quotation.illustrative_price_book().with_prices({"Steel": 5123.45, "Steel utilisation": 0.81, "Tax": 0.09})
    offers = {
        "workboat": WORKBOAT,
        "concept": quotation.concept_price(**RIVER_SHIP, years=1.25),
        "halves": quotation.detailed_price(half_cent_bill()),
        "odd": quotation.detailed_price(
            quotation.read_bill(ODD_BILL), price_book=quotation.read_price_book(ODD_PRICES)
        ),
        "edited": quotation.detailed_price(BILL, price_book=dearer, years=0.5),
    }
    for name, offer in offers.items():
        # Saving through openpyxl drops the stored results, so LibreOffice has only the formulas to go on.
        workbook = opened(quotation_xlsx(WORKBOAT if name == "edited" else offer))
        if name == "edited":
            for item, _, value in workbook["Prices"].iter_rows(min_row=3):
                if item.value in dearer:
                    value.value = dearer[item.value]
        workbook.save(tmp_path / f"{name}.xlsx")
        assert total_in(openpyxl.load_workbook(tmp_path / f"{name}.xlsx", data_only=True)) is None
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    convert = [office, profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "out"]
    subprocess.run([*convert, *tmp_path.glob("*.xlsx")], check=True, capture_output=True, timeout=300)
    for name, offer in offers.items():
        recalculated = openpyxl.load_workbook(tmp_path / "out" / f"{name}.xlsx", data_only=True)
        assert total_in(recalculated) == offer.total, name
        ours = {at: cell.value for at, cell in cells(opened(quotation_xlsx(offer), data_only=True)).items()}
        theirs = cells(recalculated)
        assert {at: value for at, value in ours.items() if value is not None and value != theirs[at].value} == {}
    assert offers["edited"].total != WORKBOAT.total


def test_the_workbook_shows_its_total_before_any_recalculation():
    content = quotation_xlsx(WORKBOAT)
    assert total_in(opened(content)).startswith("=")
    assert total_in(opened(content, data_only=True)) == WORKBOAT.total


@pytest.mark.parametrize("example", [workboat_quotation, price_risk], ids=lambda example: example.key)
def test_a_readers_text_stays_text_in_every_export(example):
    outcome = example.run(bill=ODD_BILL, prices=ODD_PRICES)
    files = {file.filename: file.make() for file in downloads(example, outcome).values()}
    for name, content in {"page.html": report_html(outcome).encode(), **files}.items():
        if name.endswith((".html", ".svg")):
            assert b"<b>" not in content and b"&lt;b&gt;" in content, name
        if name.endswith(".svg"):
            ElementTree.fromstring(content)
        if name.endswith(".csv"):
            texts = [cell for row in csv.reader(io.StringIO(content.decode("utf-8-sig"))) for cell in row]
            assert not any(text.startswith("=") for text in texts), name
        if name.endswith(".xlsx"):
            odd = [cell for cell in cells(opened(content)).values() if cell.value in ("=1+1", "<b>")]
            assert len(odd) == 12 and {cell.data_type for cell in odd} == {"s"}


def test_the_printed_offer_has_its_parties_terms_lines_and_label():
    page = quotation_html(WORKBOAT)
    wanted = ["Example Waterway Bureau", "2025-09-15", "dated 2025-06-30", "Amount (CNY)", "It is not an offer"]
    wanted += [f"{WORKBOAT.total:,.2f}", *(f"{line.amount:,.2f}" for line in WORKBOAT.lines)]
    assert [text for text in wanted if text not in page] == []


def test_a_yards_own_offer_is_not_called_illustrative():
    text = data_file("quotation/price-book.csv").read_text(encoding="utf-8").replace("illustrative: invented", "own")
    book = quotation.read_price_book(UserFile("own.csv", text.encode()))
    assert "llustrative" not in quotation_html(quotation.concept_price(**RIVER_SHIP, price_book=book))


def test_saving(tmp_path):
    save_quotation(WORKBOAT, tmp_path / "offer.XLSX")
    save_quotation(WORKBOAT, tmp_path / "offer.html")
    assert total_in(opened((tmp_path / "offer.XLSX").read_bytes(), data_only=True)) == WORKBOAT.total
    (tmp_path / "folder.html").mkdir()
    for name, message in (("offer.pdf", r"\.html or \.xlsx"), ("folder.html", "cannot be written")):
        with pytest.raises(InputError, match=message):
            save_quotation(WORKBOAT, tmp_path / name)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["folder.html", "offer.XLSX", "offer.html"]


def test_a_large_sum_keeps_its_cents_in_csv():
    offer = quotation.detailed_price(Bill([BillItem("Ship", 1, price=123_456_789_012.34)]))
    assert b"Ship,1,,123456789012.34,123456789012.34" in table_csv(lines_table(offer))
