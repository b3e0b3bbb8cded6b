import json
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook import InputError
from handbook.core.files import UserFile
from handbook.present.coursework import handed_in
from handbook.present.coursework.key import Key, Question
from handbook.present.coursework.marks import mark_answers
from handbook.present.coursework.reports import write_reports
from handbook.present.coursework.students import Student
from handbook.present.marking import Answer, Mark

CLASS = [Student("2027001", "甲"), Student("2027002", "=1+1"), Student("2027003", "<b>丙</b>")]
PAPER = {
    "Q1.11": Question("a", {"x": 1}, Answer(63.905, "m²", 0.01, ((63905, "A factor of 1000."),))),
    "Q11.1": Question("b", {"x": 2}, Answer(12.5, "%", 0.01, ())),
}
KEY = Key(1, dict.fromkeys(CLASS, PAPER))


def marked(table, **options):
    return mark_answers(KEY, UserFile("t.csv", table.encode()), **options)


def scores(marks):
    return [marks.score(each) for each in CLASS]


def codes(marks):
    return sorted(note.code.removeprefix("coursework.") for note in marks.notes if getattr(note, "code", ""))


def answers_file(student, first, saved="2027-03-01T10:00:00.000Z", **changes):
    answers, stamps = {"Q1.11": first, "Q11.1": "12.5"}, {label: each.stamp for label, each in PAPER.items()}
    stored = {"format": 1, "id": student.id, "name": student.name, "saved": saved, "answers": answers, "stamps": stamps}
    return json.dumps(stored | changes)


def zipped(tmp_path, files):
    with zipfile.ZipFile(tmp_path / "in.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return tmp_path / "in.zip"


def in_folder(tmp_path, files):
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content)
    return tmp_path


@pytest.mark.parametrize(
    ("typed", "value", "unit"),
    [
        ("1.494 t/cm", 1.494, "t/cm"),
        ("1.477吨/厘米", 1.477, "t/cm"),
        ("1494 kg", 1.494, "t/cm"),
        ("149.4 t/m", 1.494, "t/cm"),
        ("TPC ≈ 1.494 (t/cm)", 1.494, "t/cm"),
        ("8.2 t·m", 8.2, "t·m/cm"),
        ("8.2吨米/厘米", 8.2, "t·m/cm"),
        ("3.25 × 10⁶", 3.25e6, ""),
        ("3.25x10^-3 km", 3.25, "m"),
        ("18 公里每小时。", 5, "m/s"),
    ],
)
def test_a_right_answer_is_right_however_it_is_written(typed, value, unit):
    assert Answer(value, unit, 1e-6 * value, ()).judge(typed).mark is Mark.RIGHT


@pytest.mark.parametrize(
    ("typed", "unit"),
    [("5 t/cm", "t"), ("5 km", "km/h"), ("5 t/", "t/cm"), ("5/2", "m"), ("5-6", "m"), ("5 or 6", "m"), ("=5+1", "m")],
)
def test_another_quantity_or_two_numbers_do_not_score(typed, unit):
    assert Answer(5, unit, 0.1, ()).judge(typed).mark is Mark.UNREADABLE


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.floats(1e-3, 1e7), st.sampled_from(["{:.4g}", "{:.3e}", "{:,.6f}"]), st.booleans())
def test_a_right_answer_scores_with_either_decimal_mark(value, style, comma):
    typed = style.format(value).translate(str.maketrans(".,", ",.") if comma else {})
    key = Key(1, {CLASS[0]: {"Q1.1": Question("a", {}, Answer(value, "m", 0.005 * value, ()))}})
    assert mark_answers(key, UserFile("t.csv", f'ID;Q1.1\n2027001;"{typed}"\n'.encode())).score(CLASS[0]) == 1


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.text("0123456789.,eE×x^⁻³-/=% tm#'", max_size=12))
def test_nothing_that_one_student_types_costs_another_a_point(typed):
    assert scores(marked(f'ID,Q1.11,Q11.1\n2027001,"{typed}",\n2027002,63.905,12.5\n'))[1] == 2


@pytest.mark.parametrize(
    ("rows", "expected", "noted"),
    [
        ("2027001;63,905;12,5", [2, None, None], []),
        ("2027001;63,905;\n2027002;;12,5", [1, 1, None], []),
        ("2027001;63,905;12,5\n2027002;63,905;12.5", [2, 1, None], []),
        ("2027001;63.905;12,5", [2, None, None], ["assumed_decimal"]),
        ("2027001;63,905;", [1, None, None], ["assumed_decimal"]),
        ("2027001;1,234;", [0, None, None], ["unreadable_answer"]),
    ],
)
def test_a_number_that_reads_two_ways_follows_the_students_own_and_then_the_file(rows, expected, noted):
    marks = marked(f"ID;Q1.11;Q11.1\n{rows}\n")
    assert (scores(marks), codes(marks)) == (expected, noted)


@pytest.mark.parametrize(
    "headings",
    [
        "序号,提交答卷时间,1、您的学号：,3、Q1.11,4、Q11.1 (%)",
        "ID,Completion time,What is your student ID?,2. Q1.11 Area,3. Q11.1",
        "Score,Timestamp,Student number,1.11,11.1",
    ],
)
def test_the_export_of_a_form_is_marked_by_each_students_latest_row(headings):
    rows = "1,2027/3/10 9:00:00,2027001,63.9,12.5\n2,2027/3/9 21:00:00,2027001,1,1\n3,2027/3/9 8:00:00,2027009,1,1\n"
    marks = marked(f"{headings}\n{rows}4,2027/3/9 8:00:00,2027002,#DIV/0!,12.5\n")
    assert scores(marks) == [2, 1, None]
    assert codes(marks) == ["resubmitted", "unknown_student", "unreadable_answer"]


def test_a_workbooks_errors_and_percentages_are_read(tmp_path):
    workbook = openpyxl.Workbook()
    for row in (["ID", "Q1.11", "Q11.1"], [2027001, "#DIV/0!", 0.125], [2027002, 63.905, "12,5"]):
        workbook.active.append(row)
    workbook.active["C2"].number_format = "0.0%"
    workbook.save(tmp_path / "a.xlsx")
    marks = mark_answers(KEY, tmp_path / "a.xlsx")
    assert scores(marks) == [1, 2, None] and "row 2, column B (Q1.11)" in marks.notes[-1]


@pytest.mark.parametrize("packed", [zipped, in_folder])
def test_bad_files_are_reported_and_the_rest_are_marked(tmp_path, packed):
    files = {
        "a (1).json": answers_file(CLASS[0], "63.9", "2027-03-02T10:00:00.000Z"),
        "a.json": answers_file(CLASS[0], "1"),
        "b/answers.json": answers_file(CLASS[1], "63905"),
        "last week.json": answers_file(CLASS[2], "63.9", stamps={"Q1.11": "0", "Q11.1": "0"}),
        "stranger.json": answers_file(Student("9", "丁"), "63.9"),
        "cut.json": answers_file(CLASS[2], "63.9")[:40],
        "numbers.json": answers_file(CLASS[2], 63.9),
        "deep.json": "[" * 50_000,
        "__MACOSX/._a.json": "?",
    }
    marks = mark_answers(KEY, packed(tmp_path, files))
    assert scores(marks) == [2, 1, None]
    assert codes(marks) == ["other_sheet", "resubmitted", "unknown_student", *["unreadable_file"] * 3]


@pytest.mark.parametrize(
    ("count", "size", "code"), [(handed_in.MOST_FILES + 1, 0, "too_many_files"), (51, 2**20, "zip_too_large")]
)
def test_a_zip_past_a_limit_is_refused_unopened(tmp_path, monkeypatch, count, size, code):
    path = zipped(tmp_path, dict.fromkeys(map(str, range(count)), bytes(size)))
    monkeypatch.delattr(zipfile.ZipFile, "open")
    with pytest.raises(InputError) as refusal:
        mark_answers(KEY, path)
    assert refusal.value.code == f"coursework.{code}"


def test_the_reports_count_the_slips_and_keep_text_as_text(tmp_path):
    write_reports(tmp_path, KEY, marked("ID,Q1.11,Q11.1\n2027002,63905,12.5\n2027003,63900,<b>x\n"))
    pages = {path.stem: path.read_text(encoding="utf-8") for path in tmp_path.rglob("*.html")}
    assert len(pages) == 4 and not any("<b>" in page for page in pages.values())
    assert "2 ×</strong> Not right. A factor of 1000." in pages["class"] and "Handed in: 2 of 3" in pages["class"]
    assert "Score: 1 of 2" in pages["feedback-2027002"] and "丙" not in pages["feedback-2027002"]
    assert "63.9" in pages["feedback-2027002"] and "63.9" not in pages["feedback-2027001"]
    cells = openpyxl.load_workbook(tmp_path / "gradebook.xlsx").active
    assert [(each.value, each.data_type) for each in cells[3][:3]] == [("2027002", "s"), ("=1+1", "s"), (1, "n")]
