"""Who is in the class."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from dataclasses import dataclass

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message
from handbook.core.tables import Column, FileOrUpload, Row, Table, read_table

MOST_STUDENTS = 2000
ID = Column("id", ["id", "student id", "student number", "student no", "学号", "学生学号"], required=False)
NAME = Column("name", ["name", "student", "student name", "full name", "姓名", "学生", "学生姓名"], required=False)


@dataclass(frozen=True)
class Student:
    """Known by id, or by name in a class that has no ids."""

    id: str
    name: str

    @property
    def identity(self) -> str:
        """What the student's numbers follow from. Excel drops the zeros of 00123, so they do not count."""
        folded = " ".join(unicodedata.normalize("NFKC", self.id or self.name).casefold().split())
        return re.sub(r"^0+(?=\d+$)", "", folded)

    @property
    def filename(self) -> str:
        """Safe on every system, and different for different students."""
        label = self.id or self.name
        safe = re.sub(r"[^\w-]+", "-", label).strip("-")[:40]
        suffix = "" if safe == label else "-" + hashlib.sha256(self.identity.encode()).hexdigest()[:8]
        return f"sheet-{safe}{suffix}.html"

    def __str__(self) -> str:
        return f"{self.name} ({self.id})" if self.id and self.name else self.id or self.name


def students_in(table: Table) -> tuple[dict[Student, Row], list[str]]:
    """The table's rows by student, and notes on how it was read. Each student must be named, and only once."""
    if not table.present & {ID.key, NAME.key}:
        raise InputError(
            Message("coursework.no_students", "{file} needs a column headed ID (学号) or Name (姓名).", file=table.name)
        )
    if len(table.rows) > MOST_STUDENTS:
        raise InputError(
            Message(
                "table.too_many_items",
                "{file} has {count} rows; the most is {most}.",
                file=table.name,
                count=len(table.rows),
                most=MOST_STUDENTS,
            )
        )
    known_by = ID.key if ID.key in table.present else NAME.key
    students: dict[Student, Row] = {}
    first_rows: dict[str, int] = {}
    notes = list(table.notes)
    for row in sorted((*table.rows, *table.totals), key=lambda row: row.number):
        # Sum is also a surname, but a total has no ID.
        if row.label is not None and row[ID.key] in (None, row.label):
            notes.append(f"Row {row.number} ({quoted(row.label)}) was taken as a total, not a student.")
            continue
        if not row[known_by]:
            raise InputError(
                Message(
                    "coursework.blank_student",
                    "{place} is blank, so the student cannot be told from the others.",
                    place=row.place(known_by),
                )
            )
        student = Student(row[ID.key] or "", row[NAME.key] or "")
        if (first := first_rows.setdefault(student.identity, row.number)) != row.number:
            raise InputError(
                Message(
                    "coursework.student_twice",
                    "{place}: {student} is also in row {row}. Each student needs one row and an ID of their own.",
                    place=row.place(known_by),
                    student=quoted(row[known_by]),
                    row=first,
                )
            )
        students[student] = row
    return students, notes


def read_class(source: FileOrUpload) -> tuple[list[Student], list[str]]:
    """The students, and notes on how the file was read."""
    students, notes = students_in(read_table(source, [ID, NAME]))
    return list(students), notes
