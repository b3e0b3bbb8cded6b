"""Writes the students' sheets, the teacher's key and a blank table for the answers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from html import escape
from pathlib import Path

from handbook.core.errors import InputError
from handbook.core.files import Attachment
from handbook.core.folders import write_together
from handbook.core.messages import Message
from handbook.core.notation import amount, number_text
from handbook.present.coursework.key import KEY_FILE, Key, Question, key_json, read_key
from handbook.present.coursework.students import Student
from handbook.present.document import document, mathml_line, section
from handbook.present.exercise import Exercise
from handbook.present.markup import grid, named, prose
from handbook.present.results_html import solution_html
from handbook.present.spreadsheets import xlsx_bytes

ANSWERS_FILE = Path("teacher", "answers.xlsx")


def _asked(label: str, exercise: Exercise, question: Question) -> str:
    return f"<h3>{label} {prose(exercise.title)}</h3><p>{prose(exercise.question(question.entries))}</p>"


def student_sheet(student: Student, paper: Mapping[str, Question], exercises: Mapping[str, Exercise]) -> str:
    questions = (
        f'<div class="hb-question">{_asked(label, exercises[label], question)}<p class="hb-answer-line">'
        f"{named(exercises[label].answer)} <span></span> {escape(question.answer.unit)}</p></div>"
        for label, question in paper.items()
    )
    return document(
        f"Coursework: {student}",
        f'<span class="hb-kind">Inland ship design: coursework</span><h1>{escape(str(student))}</h1>'
        "<p>These numbers are your own. Show your working, and give each answer to four significant digits in the "
        f"unit asked for.</p>{''.join(questions)}",
    )


def _worked_paper(student: Student, paper: Mapping[str, Question], exercises: Mapping[str, Exercise]) -> str:
    answers = [
        [label, prose(exercises[label].title), escape(amount(each.answer.value, each.answer.unit)),
         "± " + number_text(each.answer.tolerance, 2)]
        for label, each in paper.items()
    ]  # fmt: skip
    workings = (
        _asked(label, exercises[label], each)
        + solution_html(exercises[label], exercises[label].run(**each.entries), mathml_line)
        for label, each in paper.items()
    )
    summary = grid(["Question", "Title", "Answer", "Accepted"], answers, numeric=(2, 3))
    return section(escape(str(student)), summary + "".join(workings))


def key_sheet(key: Key, exercises: Mapping[str, Exercise]) -> str:
    papers = (_worked_paper(student, paper, exercises) for student, paper in key.papers.items())
    return document(
        "Coursework key",
        f'<span class="hb-kind">For the teacher: seed {key.seed}</span><h1>Coursework key</h1>'
        + '<div class="hb-new-page"></div>'.join(papers),
    )


def _refuse_to_lose_a_key(folder: Path, key: Key) -> None:
    """Sheets may have been handed out, so all that the old key holds must be in the new one."""
    if not (folder / KEY_FILE).exists():
        return
    new = {student.identity: paper for student, paper in key.papers.items()}
    for student, paper in read_key(folder).papers.items():
        for label, old in paper.items():
            kept = new.get(student.identity, {}).get(label)
            if kept is None or (kept.exercise, kept.entries) != (old.exercise, old.entries):
                raise InputError(
                    Message(
                        "coursework.other_key",
                        "{folder} holds other coursework: its key has a {label} for {student} that this run would "
                        "lose. Use the same seed, chapters and students, or name a new folder.",
                        folder=str(folder),
                        label=label,
                        student=str(student),
                    )
                )


def write_coursework(folder: Path, key: Key, exercises: Mapping[str, Exercise], inputs: Sequence[Path] = ()) -> None:
    """All of the files are written, or none. A table of answers that is there already is left alone."""
    _refuse_to_lose_a_key(folder, key)
    files: dict[Path, str | bytes] = {KEY_FILE: key_json(key), KEY_FILE.with_suffix(".html"): key_sheet(key, exercises)}
    for student, paper in key.papers.items():
        files[Path("students", student.filename)] = student_sheet(student, paper, exercises)
    if not (folder / ANSWERS_FILE).exists():
        skipped = 0 if any(student.id for student in key.papers) else 1
        rows = [["ID", "Name", *key.labels], *([each.id, each.name, *[""] * len(key.labels)] for each in key.papers)]
        files[ANSWERS_FILE] = xlsx_bytes("Answers", [row[skipped:] for row in rows])
    made = {name.as_posix(): each.encode() if isinstance(each, str) else each for name, each in files.items()}
    write_together(
        folder, [Attachment(name, name, "", partial(bytes, each)) for name, each in made.items()], inputs=inputs
    )
