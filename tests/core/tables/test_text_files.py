import csv
import io
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import handbook
from handbook.core.errors import InputError
from handbook.core.files import UserFile
from handbook.core.tables import read_grid


def grid(content, **options):
    return read_grid(UserFile("t.csv", content.encode() if isinstance(content, str) else content), **options)


@pytest.mark.parametrize(
    "codec", ["utf-8", "utf-8-sig", "gbk", "gb18030", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
def test_chinese_in_each_encoding(codec):
    assert grid("项目,重量\r\n舾装一,12\r\n".encode(codec)).rows == (("项目", "重量"), ("舾装一", "12"))


@pytest.mark.parametrize("name", ["Kühler", "Größe", "Kühlöl", "Café", "Tank 5 m³", "Hélice à pas"])
def test_western_text_is_not_taken_for_gbk(name):
    read = grid(f"{name};1".encode("cp1252"))
    assert read.rows == ((name, "1"),)
    assert read.notes == ("Read as Windows-1252 text. If names look wrong, give the encoding.",)


def test_another_code_page_must_be_named():
    content = "Якорь,1".encode("cp1251")
    with pytest.raises(InputError, match="Give its encoding"):
        grid(content)
    assert grid(content, encoding="cp1251").rows == (("Якорь", "1"),)
    with pytest.raises(InputError, match="encoding is 'runic'"):
        grid(content, encoding="runic")


@pytest.mark.parametrize(
    "text",
    ["a,b\n1,2", "a;b\r1;2", "a\tb\n1\t2", "a，b\n1，2", "a,b\n1，2", 'a, "b"\n="1",\t2', "a\u00a0,b\n1,2\n\x1a"],
)
def test_delimiters(text):
    assert grid(text).rows == (("a", "b"), ("1", "2"))


def test_commas_in_numbers_and_prose_do_not_split():
    assert grid("Barge, 2024\na;b\n1,5;2,5").rows[2] == ("1,5", "2,5")
    assert grid("a,b\n钢板，型材,2").rows[1] == ("钢板，型材", "2")


def test_rows_keep_their_numbers():
    read = grid("sep=;\n\na,b;;Hull\u00a0steel")
    assert read.rows == ((), (), ("a,b", None, "Hull steel"))
    assert (read.cell(3, 1), read.cell(9, 9)) == ("a,b", None)
    assert read.place(3, 28) == "t.csv, row 3, column AB"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b",,\n \n", "is empty"),
        (b'a,b\n"Hull,1\nPump,2\n', "row 2, has a quotation mark"),
        (b"a,b\nHu\x00ll,1 and so on and so on", "line 2, has the control character"),
        ("项目,重量\n空船".encode() + b"\xff,1", "line 2, is not valid utf-8"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged, has a password.*save it as"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "a text table.*save it as"),
        (b"<html><table>", "web page"),
        (b"PK\x03\x04cut short", "damaged"),
    ],
)
def test_unreadable_files(content, message):
    with pytest.raises(InputError, match=message):
        grid(content)


def test_paths(tmp_path):
    path = tmp_path / "t.csv"
    with pytest.raises(InputError, match="There is no file"):
        read_grid(path)
    with pytest.raises(InputError, match="is a folder"):
        read_grid(tmp_path)
    path.write_text("a,b")
    assert read_grid(str(path)).rows == (("a", "b"),)


def test_a_large_file_is_refused_unopened(tmp_path, monkeypatch):
    path = tmp_path / "t.csv"
    with path.open("wb") as file:
        file.truncate(20 * 2**20 + 1)
    with monkeypatch.context() as patch, pytest.raises(InputError, match="over 20 MB"):
        patch.setattr(Path, "open", None)
        read_grid(path)
    with pytest.raises(InputError, match="over 20 MB"):
        grid(bytes(20 * 2**20 + 1))


def test_importing_loads_no_heavy_library():
    heavy = {"pandas", "scipy", "sympy", "pint", "matplotlib", "openpyxl"}
    code = f"import sys, handbook.core.tables; print(sorted({heavy} & set(sys.modules)))"
    root = Path(handbook.__file__).parents[1]
    assert subprocess.check_output([sys.executable, "-c", code], cwd=root, text=True).strip() == "[]"


cells = st.text('ab船体1.,;" \n', min_size=1, max_size=8).map(str.strip).filter(bool)


@settings(derandomize=True, deadline=None)
@given(
    st.lists(st.tuples(cells, cells, cells), max_size=5),
    st.sampled_from(",;\t"),
    st.sampled_from(["utf-8", "utf-8-sig", "gbk", "utf-16"]),
)
def test_written_cells_come_back(body, delimiter, codec):
    rows = (("项目", "重量", "备注"), *body)
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    assert grid(text.getvalue().encode(codec)).rows == rows
