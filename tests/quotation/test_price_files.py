"""Readers' own price books and bills."""

import datetime
import io

import openpyxl
import pytest

from handbook import InputError, OutOfRangeWarning, quotation
from handbook.core.files import BOOK_VARIABLE, UserFile, data_file
from handbook.examples.quotation import workboat_quotation

TOP = "Currency,CNY\nDate,2025-03-01\nItem,Unit,Price,Low,High\n"


def book(text, encoding="utf-8"):
    return quotation.read_price_book(UserFile("prices.csv", text.encode(encoding)))


def bill(text, encoding="utf-8"):
    return quotation.read_bill(UserFile("bill.csv", text.encode(encoding)))


def workbook(rows, formats=None):
    made = openpyxl.Workbook()
    made.active["A1"] = "A cover sheet"
    sheet = made.create_sheet("Table")
    for row in rows:
        sheet.append(row)
    for cell, style in (formats or {}).items():
        sheet[cell].number_format = style
    made.save(buffer := io.BytesIO())
    return UserFile("own.xlsx", buffer.getvalue())


def test_the_shipped_book_is_labelled_and_whole():
    shipped = quotation.illustrative_price_book()
    assert (shipped.currency, shipped.illustrative, shipped.notes) == ("CNY", True, ())
    assert all(name in shipped for name in quotation.rates.RATES)


def test_an_edit_to_the_readers_copy_is_seen_at_once(tmp_path, monkeypatch):
    text = data_file("quotation/price-book.csv").read_text(encoding="utf-8")
    monkeypatch.setenv(BOOK_VARIABLE, str(tmp_path))
    (path := tmp_path / "data/quotation/price-book.csv").parent.mkdir(parents=True)
    for steel in (4600, 4700):
        path.write_text(text.replace("Steel,t,4500", f"Steel,t,{steel}"), encoding="utf-8")
        assert quotation.illustrative_price_book()["Steel"] == steel


@pytest.mark.parametrize("row", ["Tax,%,13", "Tax,%,13%", "Tax,,13 %", "Tax,,0.13", "VAT,％,１３", "税金,%,13"])
def test_each_way_to_write_a_share(row):
    assert book(TOP + row)["Tax"] == 0.13


@pytest.mark.parametrize("row", ["Steel,kg,4.5", "Steel,元/吨,4500", "steel,万元/t,0.45", "Steel,CNY/kg,4.5"])
def test_each_way_to_write_a_price(row):
    assert book(TOP + row)["Steel"] == 4500


def test_a_chinese_price_book_in_ten_thousands():
    read = book(
        "日期：2025年3月1日\n名称,单位,单价（万元）\n钢材,吨,0.45\n利润,%,8\n船体工时,工时/吨,60\n主机,台,11.8\n", "gbk"
    )
    assert (read.currency, read.date, read.illustrative) == ("CNY", datetime.date(2025, 3, 1), False)
    assert [read[name] for name in ("Steel", "Profit", "Steel hours", "主机")] == [4500, 0.08, 60, 118000]


def test_a_workbook_with_a_date_a_percentage_and_money_formats():
    rows = [["Date", datetime.date(2025, 3, 1)], ["Item", "Unit", "Price (EUR)"], ["Tax", "%", 0.21]]
    rows += [["Steel", "t", 900], ["Pump", "each", 1200]]
    read = quotation.read_price_book(workbook(rows, {"C3": "0%", "C4": '#,##0.00 "€"', "C5": "[$€-2] #,##0"}))
    assert (read.currency, read.date) == ("EUR", datetime.date(2025, 3, 1))
    assert (read["Tax"], read["Steel"], read["Pump"]) == (0.21, 900, 1200)


@pytest.mark.parametrize("date", ["2025/6/30", "30.06.2025", "6/30/2025", "2025-06-30 00:00:00"])
def test_dates_as_spreadsheets_save_them(date):
    assert book(TOP.replace("2025-03-01", date) + "Steel,t,1").date == datetime.date(2025, 6, 30)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (TOP + "Labour,h,50\nSteel,t,", r"row 5, column C \(Price\) is blank"),
        (TOP + "Steel,t,-5", "row 4, column C"),
        (TOP + "Steel,t,ask", "row 4, column C"),
        (TOP + "Steel,m,4500", "row 4, column B"),
        (TOP + "Steel,USD/t,600", "row 4.*in USD"),
        (TOP + "Steel,t,5%", "row 4.*percentage"),
        (TOP + "Contingency,%,5", "row 4.*only ones used"),
        (TOP + "Tax,,13", "row 4.*Tax is 1300 %"),
        (TOP + "Steel utilisation,%,0.87", "row 4.*from 30 to 100 %"),
        (TOP + "Steel,t,4500,4600,5000", "row 4.*between its low and its high"),
        (TOP + "Steel,t,4500\n钢材,t,4600", "row 5.*again, after row 4"),
        ("Date,2025-03-01\nItem,Price\nSteel,1", "names no currency"),
        ("Currency,CNY\nItem,Price\nSteel,1", "has no date"),
        ("Currency,<b>\nDate,2025-03-01\nItem,Price\nSteel,1", "row 1.*three letters"),
        ("Currency,CNY\nDate,2025-03-01\nItem,Price (USD)\nSteel,1", "both CNY and USD"),
        (TOP.replace("2025-03-01", "01/03/2025") + "Steel,t,1", "row 2.*year-month-day"),
        (TOP.replace("2025-03-01", "2025-02-30") + "Steel,t,1", "row 2.*year-month-day"),
    ],
)
def test_a_bad_price_book_says_where(text, message):
    with pytest.raises(InputError, match=message):
        book(text)


def test_a_chinese_bill_in_sections():
    read = bill(
        "船名：工作船\n序号,名称,类别,数量,单位,单价（万元）\n一,船体,,,,\n1,钢材,钢材,8.7,吨,\n2,建造,人工,100,工时,0.005\n"
        ",小计,,,,\n二,轮机,,,,\n3,主机,设备,2,台,11.8\n",
        "gbk",
    )
    offer = quotation.detailed_price(read)
    assert (offer.materials, offer.labour, offer.equipment, offer.hours) == (45000, 5000, 236000, 100)
    assert (list(offer.groups), read.details) == (["船体", "轮机"], {"Ship": "工作船"})


def test_the_example_takes_a_plain_workbook():
    own = workbook([["Item", "Qty", "Unit", "Unit price"], ["Winch", 2, "set", 1500], ["Fitting", 10, "h", 40]])
    report = workboat_quotation.run(bill=own).result
    assert [row[2] for row in report.tables[0].rows[:3]] == [3000, 0, 400]
    assert any('headed "Kind"' in note for note in report.notes)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Radar,equipment,1,set,", r"bill\.csv, row 3 \('Radar'\) has no price"),
        ("Radar,equipment,1,set,-", r"row 3 \('Radar'\) has no price"),
        ("Radar,equipment,,set,900", r"row 3, column C \(Quantity\) is blank"),
        ("Radar,equipment,-1,set,900", "row 3.*the quantity is −1"),
        ("Radar,equipment,1,set,-900", "row 3.*the price is −900"),
        ("Radar,equipment,1,set,TBD", "row 3, column E"),
        ("Radar,,1,set,900", "row 3, column B.* is blank"),
        ("Radar,gadget,1,set,900", "row 3.*the kind is 'gadget'"),
        ("Design,special,1,lot,3%", "row 3.*percentage"),
        ("Marine paint,material,40,kg,", "row 3.*cannot be turned into 'L'"),
        pytest.param("R" * 1001 + ",equipment,1,set,9", "row 3.*1000 characters", id="long"),
    ],
)
def test_a_bad_row_of_a_bill_is_named_and_never_counted_as_zero(row, message):
    with pytest.raises(InputError, match=message):
        quotation.detailed_price(bill(f"Item,Kind,Quantity,Unit,Price\nWinch,equipment,1,set,100\n{row}\n"))


@pytest.mark.parametrize(
    "text",
    [
        "Item,Quantity,Price\nWinch,1,100\nRadar,,\nPump,1,50",
        "Item,Quantity,Price\nDeck,,\nRadar,,\nEngine room,,\nPump,1,50",
        "Item,Quantity,Price\nWinch,1,100\nRadar by Total,1,70",
        "Item,Quantity,Unit,Price\nWinch,1,set,100\nRadar by Total,1,set,",
        "Item,Description,Qty,Rate\n\n,Radar,,\n1,Pump,1,50",
        "Item,Quantity,Price\n\nRadar,,\nWinch,1,100\nPump,1,50",
        "\nItem,Quantity,Price\nRadar,,\nWinch,1,100\nEngine room:,,\nPump,1,50",
    ],
)
def test_a_row_that_may_be_an_item_is_not_dropped_in_silence(text):
    with pytest.warns(OutOfRangeWarning) as caught:
        bill(text)
    assert any("row 3 ('Radar" in str(each.message) for each in caught)


def test_a_bare_name_in_a_bill_with_groups_is_an_item_with_no_price():
    with pytest.raises(InputError, match=r"row 3 \('Radar'\) has no values"):
        bill("Group,Item,Quantity,Price\nDeck,Winch,1,100\n,Radar,,\nDeck,Pump,1,50")


def test_a_bare_name_inside_a_section_is_named():
    with pytest.warns(OutOfRangeWarning, match=r"headings: row 4 \('Radar'\)\."):
        bill("Item,Quantity,Price\nDeck:,,\nWinch,1,100\nRadar,,\nPump,1,50")
    with pytest.warns(OutOfRangeWarning, match=r"row 3 \('#2 pump'\)"):
        bill("Item,Quantity,Price\n#1 pump,1,100\n#2 pump,,")


@pytest.mark.parametrize("serials", ["一 1 2 3", "1 1.1 1.2 1.3", "A a b c"])
def test_a_bare_name_numbered_like_the_items_is_an_item_with_no_price(serials):
    text = "No,Item,Quantity,Price\n{},Deck,,\n{},Winch,1,100\n{},Radar,,\n{},Pump,1,50".format(*serials.split())
    with pytest.raises(InputError, match=r"row 4 \('Radar'\) has no values"):
        bill(text)
    assert [item.group for item in bill(text.replace("Radar,,", "Radar,1,9")).items] == ["Deck"] * 3


@pytest.mark.parametrize(
    ("top", "price"),
    [
        ("单位：万元\n名称,数量,单价", 118000),
        ("船名：工作船,,金额单位：人民币万元\n名称,数量,单价", 118000),
        ("报价单（万元）\n名称,数量,单价", 118000),
        ("名称,数量,单价/万元", 118000),
        ("名称,数量,单价\n,,万元", 118000),
        ("名称,数量,单价（千元）", 11800),
        ("单位：万元\n名称,数量,单价（元）", 11.8),
        ("Prices in CNY\nItem,Qty,Price", 11.8),
        ("报价单位：ABC\n名称,数量,单价（元）", 11.8),
    ],
)
def test_each_place_to_say_that_prices_are_in_ten_thousands(top, price):
    read = bill(f"{top}\n主机,2,11.8")
    assert (read.items[0].price, read.currency) == (price, "CNY")


def test_a_currency_column_is_heeded():
    text = "Item,Qty,Price,Currency\nWinch,1,100,USD\nPump,1,5,"
    with pytest.raises(InputError, match="prices are in USD"):
        quotation.detailed_price(bill(text))
    with pytest.raises(InputError, match="row 3 is in 'CNY'"):
        bill(text + "CNY")


def test_prices_under_an_unknown_heading_are_not_replaced_in_silence():
    with pytest.warns(OutOfRangeWarning) as caught:
        bill("名称,数量,单位,含税单价\n钢材,1,t,5100")
    assert [each.message.code for each in caught] == ["quotation.prices_not_read", "table.columns_not_used"]


def test_the_main_switchboard_is_no_total():
    read = bill("名称,数量,单价\n电气：,,\n雷达,1,100\n电台,1,20\n总配电板,2,300\n灯,5,1\n合计,9,")
    assert [(item.name, item.group) for item in read.items][2:] == [("总配电板", "电气"), ("灯", "电气")]
    assert quotation.detailed_price(read).materials == 725


def test_too_long_a_bill_is_refused():
    with pytest.raises(InputError, match="more than 10000 rows"):
        bill("Item,Quantity,Price\n" + "Bolt,1,2\n" * 10_001)


def test_the_files_offered_for_editing_load_again():
    report = workboat_quotation.run().result
    own_bill, own_prices = (UserFile(file.filename, file.make()) for file in report.files[2:])
    assert workboat_quotation.run(bill=own_bill, prices=own_prices).result.values == report.values
