"""Scores a table of answers, a row a student and a column a question, against the key."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from handbook.core.errors import InputError
from handbook.core.messages import Message, listed, phrase
from handbook.core.tables import Column, FileOrUpload, csv_bytes
from handbook.present.coursework.key import Key
from handbook.present.coursework.students import Student, read_class_list
from handbook.present.marking import Feedback, Mark


@dataclass(frozen=True)
class Marks:
    """Each student's feedback by question; a student with no row has none. `notes` are for the teacher to read."""

    labels: list[str]
    feedback: Mapping[Student, Mapping[str, Feedback]]
    notes: list[str]

    def score(self, student: Student) -> int | None:
        marks = [each.mark for each in self.feedback[student].values()]
        return marks.count(Mark.RIGHT) if marks else None

    def to_csv(self) -> bytes:
        rows: list[list[str | float | None]] = [["ID", "Name", "Score", "Out of", *self.labels, "Remarks"]]
        for student, feedback in self.feedback.items():
            points = [int(feedback[label].mark is Mark.RIGHT) if feedback else None for label in self.labels]
            remarks = [f"{label}: {each.text}" for label, each in feedback.items() if each.mark is not Mark.RIGHT]
            remark = " ".join(remarks) if feedback else "No answers were handed in."
            rows.append([student.id, student.name, self.score(student), len(self.labels), *points, remark])
        return csv_bytes(rows)


def mark_answers(key: Key, source: FileOrUpload, *, sheet: str | None = None, encoding: str | None = None) -> Marks:
    questions = [Column(label, [label, label.removeprefix("Q")], required=False) for label in key.labels]
    answers = read_class_list(source, questions, sheet=sheet, encoding=encoding)
    table, notes = answers.table, answers.notes
    if missing := [label for label in key.labels if label not in table.present]:
        raise InputError(
            Message(
                "coursework.missing_question",
                "{file} has no column headed {labels}.",
                file=table.name,
                labels=listed(missing),
            )
        )
    by_id = {student.identity: student for student in key.papers}
    feedback: dict[Student, dict[str, Feedback]] = {student: {} for student in key.papers}
    for named, row in answers.rows.items():
        if (student := by_id.get(named.identity)) is None:
            known_by = phrase("ID") if next(iter(key.papers)).id else phrase("name, with no ID column")
            raise InputError(
                Message(
                    "coursework.unknown_student",
                    "{place}: {student} is not in the key, which knows students by {known_by}.",
                    place=row.place(),
                    student=str(named),
                    known_by=known_by,
                )
            )
        if named.name and student.name and Student("", named.name).identity != Student("", student.name).identity:
            notes.append(
                phrase(
                    "{place} says {written}, but that ID is {name}'s. The ID was used.",
                    place=row.place("name"),
                    written=named.name,
                    name=student.name,
                )
            )
        for label, question in key.papers[student].items():
            feedback[student][label] = judged = question.answer.judge(row[label] or "")
            if judged.mark is Mark.UNREADABLE:
                notes.append(phrase("{place} scored nothing: {reason}", place=row.place(label), reason=judged.text))
    return Marks(key.labels, feedback, notes)
