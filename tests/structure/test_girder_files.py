import io

import pytest
from openpyxl import Workbook

from handbook import InputError, OutOfRangeWarning, hull
from handbook.core.files import UserFile
from handbook.examples.structure import own_section
from handbook.present.results_html import report_html
from handbook.present.spreadsheets import table_csv
from handbook.structure import Plate, Stiffeners, longitudinal_strength, read_loads, read_members

HEAD = "Member,y1,z1,y2,z2,t (mm),Area (cm²),Number\nBottom,0,0,5,0,8,,\n"


def file(text, encoding="utf-8"):
    return UserFile("ship.csv", text.encode(encoding))


def test_a_chinese_table_in_millimetres_and_a_workbook_read_alike():
    rows = [
        ["构件名称", "起点y (mm)", "起点z (mm)", "终点y (mm)", "终点z (mm)", "板厚 (mm)", "骨材面积 (mm2)", "根数"],
        ["船底板", 0, 0, 5000, 0, 8, None, None],
        ["纵骨", 500, 250, 4500, 250, None, 900, 9],
    ]
    workbook = Workbook()
    for row in rows:
        workbook.active.append(row)
    workbook.save(buffer := io.BytesIO())
    text = "\r\n".join(",".join("" if cell is None else str(cell) for cell in row) for row in rows)
    wanted = (Plate(0, 0, 5, 0, 8, name="船底板"), Stiffeners(0.5, 0.25, 4.5, 0.25, area=900, count=9, name="纵骨"))
    assert read_members(file(text, "gbk")).members == wanted
    assert read_members(UserFile("ship.xlsx", buffer.getvalue())).members == wanted


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Side,5,0,5,3,,,", "row 3, column F .* blank, but 'Side' needs a thickness"),
        ("Side,5,0,5,3,0,,", r"row 3 \('Side'\): thickness is 0"),
        ("Side,5,0,5,,6,,", "row 3, column E .* blank"),
        ("Side,5,,5,3,6,,", "row 3, column C .* blank"),
        ("Side,5,0,5,3,6,9,", "row 3 has both"),
        ("Side,5,0,5,3,6,,2", "row 3, column H .* its own row"),
        ("Bars,1,0.1,4,0.1,,9,", "row 3, column H .* the number"),
        ("Bars,1,0.1,4,0.1,,9,2.5", "row 3 .* whole number"),
    ],
)
def test_a_bad_member_is_named_by_its_row(row, message):
    with pytest.raises(InputError, match=message):
        read_members(file(HEAD + row))


def test_a_member_with_only_a_name_is_not_lost_in_silence():
    with pytest.warns(OutOfRangeWarning, match="row 3 .*'Deck'.* not counted"):
        read_members(file(HEAD + "Deck,,,,,,,\nSide,5,0,5,3,6,,"))


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("Ore,50,55,65", r"row 3 \('Ore'\) .* outside the hull"),
        ("Ore,9000,5,55", r"not in balance.* row 3 \('Ore'\)"),
        ("Ore,,5,55", "row 3, column B .* blank"),
    ],
)
def test_a_bad_load_is_named_by_its_row(row, message):
    with pytest.raises(InputError, match=message):
        loads = read_loads(file("Item,Weight (t),From (m),To (m)\nHull,300,0,60\n" + row)).loads
        longitudinal_strength(hull.Hull.box(length=60, beam=10, depth=4), loads)


def test_a_members_name_stays_text_on_the_page_and_in_the_export():
    outcome = own_section.run(file=file(HEAD + "=1+1,5,0,5,3.5,6,,\n<b>,0,3.5,5,3.5,6,,"))
    assert "&lt;b&gt;" in report_html(outcome)
    exported = table_csv(outcome.result.tables[0]).decode("utf-8-sig")
    assert "=1+1" in exported and not any(line.lstrip('"').startswith("=") for line in exported.splitlines())
