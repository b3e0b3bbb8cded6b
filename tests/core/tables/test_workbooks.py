import datetime
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook.core.errors import InputError
from handbook.core.files import UserFile
from handbook.core.tables import Column, read_grid, read_table

WEIGHTS = (Column("name", ["item"]), Column("mass", ["weight"], "t"))


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book, replacements=None):
    """The workbook as an upload, with its XML edited into what other programs write."""
    original, edited = io.BytesIO(), io.BytesIO()
    book.save(original)
    with zipfile.ZipFile(original) as source, zipfile.ZipFile(edited, "w") as target:
        members = {name: source.read(name) for name in source.namelist()}
        for old, new in (replacements or {}).items():
            assert any(old in content for content in members.values())
            members = {name: content.replace(old, new) for name, content in members.items()}
        for name, content in members.items():
            target.writestr(name, content)
    return UserFile("w.xlsx", edited.getvalue())


def one_item(mass):
    return workbook(["Item", "Weight"], ["Hull", mass])


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("=1+1", "no saved result"),
        ("#REF!", "shows the error #REF!"),
        (datetime.date(2024, 1, 5), "2024-01-05 is a date"),
        (True, "'TRUE' is not a number"),
    ],
)
def test_cells_that_hold_no_number(value, message):
    with pytest.raises(InputError, match=f"row 2, column B .*{message}"):
        read_table(saved(one_item(value)), WEIGHTS)


def test_a_saved_result_is_read_unless_it_is_a_placeholder():
    def with_result(result):
        return saved(one_item("=1+1"), {b"<f>1+1</f>": b"<f>1+1</f><v>%d</v>" % result})

    assert read_table(with_result(2), WEIGHTS).rows[0]["mass"] == 2
    with pytest.raises(InputError, match="no saved result"):
        read_table(with_result(0), WEIGHTS)


def test_a_total_without_a_result_is_only_noted():
    read = read_table(saved(workbook(["Item", "Weight"], ["Hull", 5], ["Total", "=SUM(B2)"])), WEIGHTS)
    assert read.totals[0]["mass"] is None
    assert read.notes[-1].startswith("A total was not read. w.xlsx, row 3, column B")


def test_number_formats_that_carry_meaning():
    book = workbook(["Id", "Margin (%)", "Weight"], [123, 0.05, 2500], [124, 7, 3])
    for cell, number_format in {"A2": "00000", "B2": "0%", "C2": '0.0" kg"'}.items():
        book.active[cell].number_format = number_format
    rows = read_table(saved(book), [Column("id", ["id"]), Column("margin", ["margin"], "%"), WEIGHTS[1]]).rows
    assert [list(row.values.values()) for row in rows] == [["00123", 5, 2.5], ["124", 7, 3]]


def test_the_sheet_with_the_headings_is_found():
    book = workbook(["Cover"])
    for title, mass in (("Light", 1), ("Loaded", 2)):
        page = book.create_sheet(title)
        page.append(["Item", "Weight"])
        page.append(["Hull", mass])
    file = saved(book)
    assert read_table(file, WEIGHTS).notes[0].startswith("Read sheet 'Light' of 'Sheet', 'Light', 'Loaded'.")
    row = read_table(file, WEIGHTS, sheet="loaded").rows[0]
    assert (row["mass"], row.place("mass")) == (2, "w.xlsx, sheet 'Loaded', row 2, column B (Weight)")
    with pytest.raises(InputError, match="no sheet 'Ballast'"):
        read_grid(file, sheet="Ballast")


def test_merged_headings_and_names_and_hidden_rows():
    book = workbook(["Item", "纵向"], [None, "力矩", "力臂"], ["Tank", 8, 2], [None, 9, 3])
    for block in ("A1:A2", "B1:C1", "A3:A4"):
        book.active.merge_cells(block)
    book.active.row_dimensions[4].hidden = True
    read = read_table(saved(book), [WEIGHTS[0], Column("lcg", ["纵向 力臂"], "m")])
    assert [(row["name"], row["lcg"]) for row in read.rows] == [("Tank", 2), ("Tank", 3)]
    assert read.notes[0] == "Hidden rows were read like the others: 4."


@pytest.mark.parametrize("claim", [b"A1:XFD1048576", b"A1:A1"])
def test_claimed_dimensions_and_vast_merges_are_harmless(claim):
    merge = b'</sheetData><mergeCells><mergeCell ref="C3:XFD1048576"/></mergeCells>'
    file = saved(one_item(5), {b"A1:B2": claim, b"</sheetData>": merge})
    assert read_grid(file).rows == (("Item", "Weight"), ("Hull", 5))


@pytest.mark.parametrize(
    ("member", "size", "message"),
    [
        ("xl/sheet.xml", 20 * 2**20 + 1, "over 20 MB once unpacked"),
        ("content.xml", 1, "ods workbook.*save it as"),
        ("word/document.xml", 1, "not an xlsx, xls or ods workbook"),
    ],
)
def test_other_archives_are_refused(member, size, message):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(member, bytes(size))
    with pytest.raises(InputError, match=message):
        read_grid(UserFile("w.xlsx", content.getvalue()))


@settings(derandomize=True, deadline=None, max_examples=20)
@given(st.lists(st.integers(-(10**9), 10**9).map(lambda count: count / 1000), min_size=1, max_size=5))
def test_written_weights_come_back(masses):
    file = saved(workbook(["Item", "Weight"], *(["Part", mass] for mass in masses)))
    assert [row["mass"] for row in read_table(file, WEIGHTS).rows] == masses
