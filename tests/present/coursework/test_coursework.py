import csv
import json
import re
import tomllib
from pathlib import Path

import openpyxl
import pytest

from handbook import InputError, examples
from handbook.cli import main
from handbook.core.record import unrecorded
from handbook.design import design_ship
from handbook.present.coursework.key import make_key, read_key
from handbook.present.coursework.marks import mark_answers
from handbook.present.coursework.papers import write_coursework
from handbook.present.coursework.students import Student, read_class
from tests.specimens import towing

EXERCISES = {"Q9.1": towing}
CLASS = [Student("00123", "甲"), Student("124", "=1+1"), Student("../125", "<b>丙</b>")]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*.*")}


def saved(folder, text, encoding="utf-8"):
    path = folder / "table.csv"
    path.write_bytes(text.encode(encoding))
    return path


def resistance_asked_of(student, folder):
    """Worked from the sheet that the student gets."""
    sheet = (folder / "students" / student.filename).read_text(encoding="utf-8")
    kilowatts, kilometres_an_hour = map(float, re.search(r"takes (\S+) kW at (\S+) km/h", sheet).groups())
    return kilowatts * 3.6 / kilometres_an_hour


@pytest.fixture
def coursework(tmp_path):
    write_coursework(tmp_path / "out", make_key(EXERCISES, CLASS, 7), EXERCISES)
    return tmp_path / "out"


def test_numbers_follow_from_the_seed_and_the_student_alone():
    papers = make_key(EXERCISES, CLASS, 7).papers
    larger = make_key({"Q1.1": towing, **EXERCISES}, [Student("1", "丁"), *reversed(CLASS)], 7).papers
    assert all(larger[student]["Q9.1"] == papers[student]["Q9.1"] for student in CLASS)
    assert len({str(paper) for paper in papers.values()}) == 3
    assert make_key(EXERCISES, CLASS, 8).papers != papers


def test_sheets_keep_text_as_text_and_give_nothing_away(coursework):
    assert len(list((coursework / "students").iterdir())) == 3
    sheet = (coursework / "students" / CLASS[2].filename).read_text(encoding="utf-8")
    table = (coursework / "teacher" / "key.html").read_text(encoding="utf-8")
    assert table.count("<table") == 1 and table.count("<tr>") == 4 and "force times speed" not in table
    workings = coursework / "teacher" / re.findall(r'<a href="(workings/.*?)"', table)[2]
    key = workings.read_text(encoding="utf-8")
    answer = f"{resistance_asked_of(CLASS[2], coursework):.2f} kN"
    assert answer in key and "force times speed" in key
    assert answer.split()[0] not in sheet.partition("</style><main")[2] and "force times speed" not in sheet
    assert "&lt;b&gt;丙" in sheet and "<b>" not in sheet + key + table
    cells = openpyxl.load_workbook(coursework / "teacher" / "answers.xlsx").active
    assert [(cells[at].value, cells[at].data_type) for at in ("A2", "B3")] == [("00123", "s"), ("=1+1", "s")]


def test_answers_are_marked_with_the_slip_named(coursework, tmp_path):
    right, slipped = (resistance_asked_of(student, coursework) for student in CLASS[:2])
    table = f"第一次作业\n学号;Q9.1\n124;{slipped / 1.852:.2f}\n123;{right:.2f}\n".replace(";Q9.1", ";Q9_1")
    table = table.replace(".", ",").replace("_", ".")
    marks = mark_answers(read_key(coursework), saved(tmp_path, table, "gbk"))
    rows = list(csv.reader(marks.to_csv().decode("utf-8-sig").splitlines()))
    assert [row[:5] for row in rows[1:]] == [
        ["00123", "甲", "1", "1", "1"], ["124", "'=1+1", "0", "1", "0"], ["../125", "<b>丙</b>", "", "1", ""],
    ]  # fmt: skip
    assert "used as knots" in rows[2][5]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("ID,Name\n124,乙\n", "no column headed Q9.1"),
        ("Class,Q9.1\n124,4\n", "needs a column headed ID"),
        ("ID,Q9.1,2、Q9.1\n124,4,5\n", "Q9.1 in columns B and C"),
    ],
)
def test_a_table_of_answers_with_faulty_headings_is_refused(coursework, tmp_path, table, message):
    with pytest.raises(InputError, match=message):
        mark_answers(read_key(coursework), saved(tmp_path, table))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("999,,4", "row 3 was not marked: '999' is not in the key"),
        ("0124,,5", "2 times.*row 3"),
        (",,5", "row 3 was not marked: it needs an ID"),
    ],
)
def test_a_faulty_row_of_answers_is_reported_by_row(coursework, tmp_path, rows, message):
    marks = mark_answers(read_key(coursework), saved(tmp_path, f"ID,Name,Q9.1\n124,,4\n{rows}\n"))
    assert re.search(message, " ".join(marks.notes)) and marks.score(CLASS[1]) == 0


@pytest.mark.parametrize(
    ("table", "students"),
    [
        ("Name\nLi Si\nWang Wu\n", [("", "Li Si"), ("", "Wang Wu")]),
        ("ID,Name\n001,Sum\n002,Li\nTotal,2\n", [("001", "Sum"), ("002", "Li")]),
        ("学号\n001\n002\n", [("001", ""), ("002", "")]),
        ("船舶一班\n\n序号,学号,姓名\n1,001,甲\n2,002,\n3,003,丙\n", [("001", "甲"), ("002", ""), ("003", "丙")]),
        ("ID,Name\n001,甲\nA02,\n003,丙\n", [("001", "甲"), ("A02", ""), ("003", "丙")]),
    ],
)
def test_nobody_in_a_class_list_is_left_out(tmp_path, table, students):
    assert read_class(saved(tmp_path, table))[0] == [Student(*each) for each in students]


def test_a_key_in_use_and_collected_answers_are_never_lost(coursework):
    (coursework / "teacher" / "answers.xlsx").write_bytes(b"filled in")
    before = contents(coursework)
    for students, seed in ((CLASS, 8), (CLASS[1:], 7)):
        with pytest.raises(InputError, match="holds other coursework"):
            write_coursework(coursework, make_key(EXERCISES, students, seed), EXERCISES)
        assert contents(coursework) == before
    write_coursework(coursework, make_key(EXERCISES, [*CLASS, Student("126", "丁")], 7), EXERCISES)
    changed = {name for name, content in contents(coursework).items() if before.get(name) != content}
    assert changed == {
        "students/sheet-126.html",
        "teacher/workings/workings-126.html",
        "teacher/key.json",
        "teacher/key.html",
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format": 3}', "has format 3"),
        ("[1]", "not a key"),
        ('{"format": 1, "students": []}', "not a key"),
        ("ID,Q", "not a key"),
    ],
)
def test_a_key_that_cannot_be_read_says_so(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_key(saved(tmp_path, text))


def test_a_key_of_format_1_still_marks(tmp_path):
    key = read_key(Path(__file__).with_name("key-format-1.json"))
    marks = mark_answers(key, saved(tmp_path, "ID,Q9.1\n00123,40.1\n"))
    assert marks.score(Student("00123", "甲")) == 1


def test_the_commands_set_and_mark_the_whole_book(tmp_path, capsys):
    chapters = ",".join(map(str, examples.numbered_chapters()))
    students = saved(tmp_path, "学号,姓名\n001,甲\n002,乙\n", "utf-16")
    for out in ("a", "b"):
        assert (
            main(
                [
                    "coursework",
                    "--chapters",
                    chapters,
                    "--students",
                    str(students),
                    "--seed",
                    "3",
                    "--out",
                    str(tmp_path / out),
                ]
            )
            == 0
        )
    first, second = contents(tmp_path / "a"), contents(tmp_path / "b")
    assert {name for name in first if first[name] != second[name]} <= {"teacher/answers.xlsx"}  # It holds its date.

    questions = json.loads(first["teacher/key.json"])["students"][0]["questions"]
    workbook = openpyxl.load_workbook(answers := tmp_path / "a" / "teacher" / "answers.xlsx")
    for column, question in enumerate(questions.values(), start=3):
        workbook.active.cell(2, column, float(f"{question['answer']['value']:.5g}"))
    workbook.save(answers)
    assert main(["mark", str(tmp_path / "a"), str(answers), "--out", str(tmp_path / "marks.csv")]) == 0
    printed = capsys.readouterr().out
    assert f"{len(questions)}/{len(questions)}  甲 (001)" in printed and f" 0/{len(questions)}  乙 (002)" in printed
    assert main(["mark", str(tmp_path / "a"), str(answers), "--out", str(answers)]) == 2


def test_an_unknown_chapter_is_refused_before_anything_is_written(tmp_path, capsys):
    assert main(["coursework", "--chapters", "99", "--students", "x", "--seed", "1", "--out", str(tmp_path / "o")]) == 2
    assert "A chapter is 99, but it must be one of 1, 2," in capsys.readouterr().err
    assert not (tmp_path / "o").exists()


RELEASED_KEY = Path(__file__).with_name("key-5fdc815.json")
"""What that commit wrote for chapter 3, with the seed 2027."""


def set_work(tmp_path, *options):
    students = saved(tmp_path, '学号,姓名\n00123,甲\n124,"乙"" <b>\\"\n')
    return main(["coursework", "--students", str(students), "--seed", "2027", "--out", str(tmp_path / "o"), *options])


def test_a_released_seed_gives_the_same_numbers_and_its_folder_can_be_added_to(tmp_path):
    (tmp_path / "o" / "teacher").mkdir(parents=True)
    (tmp_path / "o" / "teacher" / "key.json").write_bytes(RELEASED_KEY.read_bytes())
    assert set_work(tmp_path, "--chapters", "3", "--exercises", "7.2") == 0
    for old, new in zip(read_key(RELEASED_KEY).papers.values(), read_key(tmp_path / "o").papers.values(), strict=True):
        for label, question in old.items():
            assert (new[label].entries, new[label].answer.unit) == (question.entries, question.answer.unit)
            assert new[label].answer.value == pytest.approx(question.answer.value)


@pytest.mark.parametrize("unit", ["", " t", " t/cm", "吨/厘米", "吨每厘米", " tonnes per cm"])
def test_a_tpc_scores_against_a_released_key_and_a_new_one(tmp_path, unit):
    tpc = json.loads(RELEASED_KEY.read_bytes())["students"][0]["questions"]["Q3.1"]["answer"]
    assert tpc["unit"] == "t"
    student = Student("00123", "甲")
    table = saved(tmp_path, f"ID,Q3.1,Q3.2,Q3.3,Q3.4,Q3.5\n123,{tpc['value']:.3f}{unit},,,,\n")
    for key in (read_key(RELEASED_KEY), make_key({"Q3.1": examples.exercises_of([3])["Q3.1"]}, [student], 2027)):
        assert mark_answers(key, table).score(student) == 1


def test_single_exercises_keep_their_labels(tmp_path, capsys):
    assert set_work(tmp_path) == set_work(tmp_path, "--exercises", "3.99") == 2
    assert "Q3.99, but it must be one of Q3.1, Q3.2" in capsys.readouterr().err
    assert set_work(tmp_path, "--exercises", "Q7.2,3.4") == 0
    assert read_key(tmp_path / "o").labels == ["Q3.4", "Q7.2"]


def test_each_student_gets_a_brief_whose_design_the_teacher_has(tmp_path):
    assert set_work(tmp_path, "--briefs") == 0
    files = sorted((tmp_path / "o" / "students").iterdir())
    first, second = (tomllib.loads(each.read_text(encoding="utf-8")) for each in files)
    assert first["brief"] != second["brief"] and '乙" <b>\\' in second["name"]
    rows = list(csv.DictReader((tmp_path / "o/teacher/designs.csv").read_text(encoding="utf-8-sig").splitlines()))
    for row, ship in zip(rows, (first, second), strict=True):
        asked, found = (float(each.split()[0]) for each in (ship["brief"]["deadweight"], row["Deadweight (t)"]))
        assert found == pytest.approx(asked, rel=0.005)
    with unrecorded():
        length = design_ship(files[1])["sizing.length"]
    assert float(rows[1]["Length between perpendiculars (m)"]) == pytest.approx(length)
    assert "<b>" not in (tmp_path / "o/teacher/designs.html").read_text(encoding="utf-8")
