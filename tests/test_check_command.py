"""`handbook check`, and the same options and view in the other commands, in ship files and on uploads."""

import errno
from pathlib import Path

import pytest

from handbook import InputError, examples
from handbook.cli import main
from handbook.core.files import UserFile, data_file
from handbook.core.record import recording
from handbook.design import read_ship
from handbook.design.shipfile.tables import read_ships_table
from handbook.examples.weights import own_statement
from handbook.present.controls import Upload
from handbook.present.example import Example
from handbook.present.forms import example_html
from handbook.present.results_html import answers_html
from handbook.weights import read_weight_statement

CASES = Path(__file__).parent / "core/tables/cases"
TWO = CASES / "weights-two-conditions.csv"


def run(capsys, *arguments):
    status = main(list(map(str, arguments)))
    return status, "".join(capsys.readouterr())


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("weights/river-cargo-ship-zh.csv", ["weight statement", "Weight: 260.2 t"]),
        ("structure/loaded-departure.csv", ["table of loads", "Weight: 1310 t"]),
        ("structure/midship-section.csv", ["table of members"]),
        ("electrical/launch.csv", ["table of consumers", "0.54 kW"]),
        ("quotation/workboat-25m.csv", ["bill of materials"]),
        ("quotation/price-book.csv", ["price book", "Currency: CNY"]),
        ("stability/inclining.csv", ["inclining readings", "6.72 t·m"]),
        ("hulls/motor-cargo-vessel.csv", ["Lpp"]),
    ],
)
def test_each_kind_of_file_is_told_by_its_headings(capsys, name, words):
    status, said = run(capsys, "check", data_file(name))
    assert status == 0
    assert [each for each in [*words, "There are no warnings"] if each not in said] == []


def test_the_page_marks_each_cell_and_keeps_text_as_text(capsys, tmp_path):
    (file := tmp_path / "w.csv").write_text("Item,Weight (t),Margin,Maker\n<b>,10,7,Yard\nPump,3,2,\nTotal,13,,")
    assert run(capsys, "check", file, "--out", tmp_path / "out")[0] == 0
    page = (tmp_path / "out/w-check.html").read_text("utf-8")
    cells = {
        each.partition(">")[2].partition("<")[0]: each.partition('"')[0] for each in page.split('<td class="hb-use-')
    }
    uses = [cells[text] for text in ("Weight (t)", "&lt;b&gt;", "10", "7", "Yard", "13")]
    assert uses == ["heading", "value", "value", "doubtful", "text", "checked"]


def test_a_hulls_page_has_its_lines(capsys, tmp_path):
    assert run(capsys, "check", data_file("hulls/motor-cargo-vessel.csv"), "--out", tmp_path / "h.html")[0] == 0
    assert all(each in (tmp_path / "h.html").read_text("utf-8") for each in ("<svg", "hb-use-value"))


def test_a_question_names_the_flag_that_answers_it(capsys):
    status, said = run(capsys, "check", TWO)
    assert status == 2 and "--table 2 for 'Arrival'" in said
    assert "Weight: 701 t" in run(capsys, "check", TWO, "--table", 2)[1]
    assert "takes no --lpp" in run(capsys, "check", TWO, "--lpp", 40)[1]


def coursework(capsys, folder, *more, students="class-footer.csv"):
    return run(
        capsys, "coursework", "--chapters", 1, "--seed", 1, "--students", CASES / students, "--out", folder, *more
    )


def test_another_code_page_is_refused_with_an_option_that_works(capsys, tmp_path):
    status, said = coursework(capsys, tmp_path, students="class-cp1251.csv")
    assert status == 2 and "--encoding cp1251" in said
    assert coursework(capsys, tmp_path, "--encoding", "cp1251", students="class-cp1251.csv")[0] == 0
    assert "Иван" in (tmp_path / "teacher/key.json").read_text("utf-8")


@pytest.mark.parametrize("students", ["class-uffff.csv", "class-vertical-tab.csv"])
def test_the_table_of_answers_loads_again_whatever_the_names_held(capsys, tmp_path, students):
    assert coursework(capsys, tmp_path, students=students)[0] == 0
    assert run(capsys, "mark", tmp_path, tmp_path / "teacher/answers.xlsx")[0] == 0


def test_on_a_full_disk_no_coursework_is_left_and_the_folder_is_named(capsys, tmp_path, monkeypatch):
    write, room = Path.write_bytes, iter(range(2))

    def until_full(path, content):
        if next(room, None) is None:
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, content)

    monkeypatch.setattr(Path, "write_bytes", until_full)
    status, said = coursework(capsys, tmp_path)
    assert status == 2 and f"{tmp_path} cannot be written: No space left" in said
    assert list(tmp_path.iterdir()) == []


def ship_with(tmp_path, statement, keys=""):
    text = data_file("ships/river-cargo.toml").read_text("utf-8").partition("\n[weights]")[0]
    (path := tmp_path / "s.toml").write_text(
        f'{text}\n[weights]\nstatement = "{statement.as_posix()}"\n{keys}', "utf-8"
    )
    return read_ship(path)


def test_a_ship_file_has_the_same_options(tmp_path):
    with pytest.raises(InputError, match=r"weights\.statement_table = 2 for 'Arrival'"):
        read_ships_table(ship_with(tmp_path, TWO).values, "weights.statement", read_weight_statement)
    values = ship_with(tmp_path, TWO, "statement_table = 2").values
    assert read_ships_table(values, "weights.statement", read_weight_statement).weight == 701


def test_a_design_uses_the_origin_in_the_statements_heading(tmp_path):
    from handbook.design import design_ship

    file = CASES / "weights-lcg-from-ap.csv"
    with recording(quiet=True):
        assert design_ship(ship_with(tmp_path, file)).balance.lightship.total.lcg == pytest.approx(25.75)
    with pytest.raises(InputError) as caught, recording(quiet=True):
        design_ship(ship_with(tmp_path, file, 'statement_origin = "midships"'))
    assert caught.value.code == "design.statement_origin"


def test_a_long_line_of_tabs_in_a_ship_file_is_read():
    text = "format = 1\n" + "\t" * 150_000 + '\nname = "Heron"'
    assert read_ship(UserFile("s.toml", text.encode())).name == "Heron"


def test_an_upload_asks_in_its_forms_words_and_shows_what_was_read():
    file = UserFile(TWO.name, TWO.read_bytes())
    with pytest.raises(InputError, match="“which table: 2”"):
        own_statement.run(file=file)
    assert 'name="file_table"' in example_html(own_statement)
    page = answers_html(own_statement.run(file=file, file_table="2"))
    assert all(each in page for each in ("What was read from", "701 t", "hb-use-checked"))
    assert "What was read from" not in answers_html(own_statement.run(file_table="2"))


def test_every_upload_of_a_table_offers_its_readers_options():
    found = (each for chapter in examples.numbered_chapters().values() for each in examples.found_in(chapter, Example))
    uploads = [control for each in found for control in each.controls.values() if isinstance(control, Upload)]
    tables = [each for each in uploads if not each.default.startswith(("hulls/", "ships/"))]
    assert tables and [each.label for each in tables if "encoding" not in each.options] == []
