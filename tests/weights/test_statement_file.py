"""Weight statements as readers keep them."""

import io

import openpyxl
import pytest

from handbook import InputError, OutOfRangeWarning
from handbook.core.files import UserFile, data_file
from handbook.examples.weights import own_statement
from handbook.present.results_html import answers_html
from handbook.weights import read_weight_statement

HEAD = "Item,Weight (t),LCG (m),VCG (m)\n"
ITEMS = "Hull,30,-1,1\nEngine,10,-5,3\n"
SUMS = (40, -2, 1.5)


def read(text, encoding="utf-8"):
    return read_weight_statement(UserFile("ship.csv", text.encode(encoding)))


def sums(statement):
    return pytest.approx((statement.weight, statement.lcg, statement.kg))


def test_the_shipped_tanker_gives_yangs_totals():
    tanker = read_weight_statement(data_file("weights/tanker-loaded-departure.csv"))
    assert (tanker.weight, tanker.lcg, tanker.kg) == pytest.approx((13824, 2.351, 6.030), abs=0.005)
    assert [each.agrees for each in tanker.stated_totals] == [True] * 3


def test_the_shipped_river_ship_is_the_same_in_both_languages():
    english, chinese = (read_weight_statement(data_file(f"weights/river-cargo-ship{end}.csv")) for end in ("", "-zh"))
    assert (chinese.weight, chinese.lcg, chinese.kg) == sums(english)
    assert [each.weight for each in chinese.groups.values()] == pytest.approx(
        [each.weight for each in english.groups.values()]
    )
    assert [each.agrees for each in chinese.stated_totals] == [True] * 16


def test_yangs_layout_with_four_heading_rows_and_moments_in_gbk():
    text = (
        "序号,项目,重量,纵向,,垂向,\n,,,距船中,,距基线,\n,,,力臂,力矩,力臂,力矩\n,,(t),(m),(t.m),(m),(t.m)\n"
        "1,空船,30,-1,-30,1,30\n2,货油,10,-5,-50,3,30\n3,Σ,40,,-80,,60\n4,,,Xg=,-2,Zg=,1.5\n"
    )
    statement = read(text, "gbk")
    assert sums(statement) == SUMS
    assert [each.agrees for each in statement.stated_totals] == [True]


@pytest.mark.parametrize(
    "text",
    [
        "name;mass (kg);x (mm);z (mm)\nHull;30000;-1000;1000\nEngine;10000;-5000;3000",
        "名称,质量/吨,重心距舯,重心高度\n" + ITEMS,
        "Description,Weight,LCG (from AP),KG (above base)\n" + ITEMS,
        "Item,Description,Weight,LCG,VCG\n1,Hull,30,-1,1\n2,Engine,10,-5,3\n,Total,40,,",
        "Item,Qty,Unit weight,LCG,VCG\nHull,1,30,-1,1\nEngine,2,5,-5,3",
        "项目,数量,单重(kg),总重(t),距船中,距基线\n船体,,,30,-1,1\n主机,2,5000,,-5,3\n合计,,,40,,",
        "Item,Qty,Weight,Total weight,LCG,VCG\nHull,1,30,30,-1,1\nEngine,2,5,10,-5,3",
        "Item,Qty,Weight,LCG,VCG\nHull,1,30,-1,1\nEngine,2,10,-5,3\nTotal,,40,,",
        HEAD + ITEMS + "Ballast,0,,\n",
        HEAD + ITEMS + "Lightship,40,-2,1.5\n",
        HEAD + ITEMS + "Empty ship,40,-2,1.5",
        HEAD + "Total,40,-2,1.5\n" + ITEMS,
        HEAD + ITEMS + "Old winch,-2,4,4\nNew winch,2,4,4\n",
    ],
)
def test_other_ways_to_write_the_same_ship(text):
    assert sums(read(text)) == SUMS


def test_a_workbook_with_a_cover_sheet():
    book = openpyxl.Workbook()
    book.active.append(["Name", "Heron"])
    sheet = book.create_sheet("Weights")
    for row in (["Item", "Qty", "Unit weight", "LCG", "VCG"], ["Hull", 1, 30, -1, 1], ["Engine", 2, 5, -5, 3]):
        sheet.append(row)
    book.save(content := io.BytesIO())
    assert sums(read_weight_statement(UserFile("ship.xlsx", content.getvalue()))) == SUMS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + ITEMS + "Mast,,0,9", r"row 4, column B \(Weight \(t\)\) is blank"),
        (HEAD + ITEMS + "Mast,1,0,", r"row 4, column D \(VCG \(m\)\) is blank"),
        (HEAD + ITEMS + "Mast,1,-,9", r"row 4, column C .* is blank"),
        (HEAD + ITEMS + "Mast,TBD,0,9", r"row 4, column B .*'TBD'"),
        (HEAD + ITEMS + "Mast,1,0,1e200", r"row 4, column D"),
        ("Item,Qty,Unit weight\nHull,1,30\nEngine,,5", r"row 3, column B \(Qty\) is blank"),
        ("Item,Qty,Unit weight\nHull,1,30\nEngine,-2,5", r"row 3, column B \(Qty\) is −2"),
        ("Item,Qty,Unit weight,Weight\nHull,1,30,\nEngine,2,,", r"row 3, column D \(Weight\) is blank"),
        ("Item,Unit weight\nHull,30", r"row 2, column B .*Quantity"),
        ("Item,Qty,Weight\nHull,1,30\nEngine,2,5", 'row 3, column C .* all 2 pieces.* 35 t.*weight_of="all".* 40 t'),
        ("Item,Price\nHull,30", "no column headed 'weight'"),
        (HEAD + "Hole,-1,0,0", "ship.csv: The total weight is −1 t"),
    ],
)
def test_an_error_names_its_place(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HEAD + ITEMS + "Total,45,-2,1.5", "row 4, column B .* states 45 t, .* rows 2 to 3 give 40 t"),
        (HEAD + ITEMS + "Total,40,-2,2", "column D .* states 2 m, .* give 1.5 m"),
        ("Group,Item,Weight\nA,Hull,30\nB,Engine,6\nB,Shaft,4\n,Total,10", "states 10 t, .* give 40 t"),
        ("Item,Qty,Unit weight,Weight\nHull,1,30,30\nEngine,2,5,5", "row 3, column D .* 2 × 5 t is 10 t"),
        (HEAD + "Hull,30,-1,1\nMast,,,\nEngine,10,-5,3", "'Mast'.* it is missing from the total"),
        (HEAD + ITEMS + "Mast,,,", "'Mast'.* it is missing from the total"),
        (HEAD + ITEMS + "Mast,,,\nTotal,40,-2,1.5", "row 4 .*'Mast'.* it is missing from the total"),
    ],
)
def test_what_may_be_wrong_is_warned_of(text, message):
    with pytest.warns(OutOfRangeWarning, match=message):
        assert len(read(text).doubts) == 1


def test_nested_totals_are_each_held_against_their_own_items():
    text = "Item,Weight\na,1\nb,2\nSubtotal,3\nc,4\nd,8\nSubtotal,12\nLightship total,15\n"
    text += "e,16\nf,32\nSubtotal,48\nTotal,63"
    assert [each.rows for each in read(text).stated_totals] == [(2, 3), (5, 6), (2, 6), (9, 10), (2, 10)]


def test_a_centre_tank_as_heavy_as_the_wing_tanks_is_an_item():
    tanks = HEAD + "Port,5,2,1\nStarboard,5,2,1\nCentre,10,2,1"
    with pytest.warns(OutOfRangeWarning, match="but was counted: row 4"):
        assert read(tanks).weight == 20
    assert read(tanks + "\nTotal,20,2,1").weight == 20


def test_missing_centres_are_unknown_and_noted():
    statement = read("Item,Weight,VCG,TCG\nHull,30,1,\nEngine,10,3,2")
    assert (statement.lcg, statement.kg, statement.tcg) == (None, 1.5, None)
    notes = " ".join(statement.notes)
    assert "No column gives the longitudinal centre" in notes
    assert "row 2, column D (TCG) is blank" in notes


def test_names_stay_text_in_the_statement_and_on_the_page():
    file = UserFile("<u>.csv", b"Group,Item,Weight,LCG,VCG\n<i>$x$,<b>,30,-1,1\n_hidden,=1+1,10,-5,3")
    assert [item.name for item in read_weight_statement(file).items] == ["<b>", "=1+1"]
    page = answers_html(own_statement.run(file=file))
    assert all(text in page for text in ("&lt;b&gt;", "=1+1", "&lt;i&gt;$x$", "since it names no unit"))
    assert not any(tag in page for tag in ("<b>", "<i>", "<u>"))


def test_the_example_sums_a_long_list_without_centres_and_shows_its_start():
    text = "Item,Weight (t)\n" + "".join(f"Frame {number},{number + 1000}\n" for number in range(1, 501))
    page = answers_html(own_statement.run(file=UserFile("long.csv", text.encode()), weight_margin=0))
    assert all(text in page for text in ("625250.00 t", "not known", "first 200 rows of 500"))


def test_spellings_of_a_group_are_one_group():
    statement = read("Group,Item,Weight\nSteel,a,1\nSTEEL.,b,2\nＳｔｅｅｌ,c,4\n1.1,d,8\n11,e,16")
    assert {name: total.weight for name, total in statement.groups.items()} == {"Steel": 7, "1.1": 8, "11": 16}


def test_a_total_belongs_to_a_group_only_if_it_names_it():
    statement = read("Group,Item,Weight\nB,a,1\nB,b,2\n,Subtotal B,3\nA,c,4\nA,d,8\n,Total,15")
    assert [each.rows for each in statement.stated_totals] == [(2, 3), (2, 6)]
