"""What a student handed in, whether as a file or as a row of a table."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from handbook.present.coursework.students import Student


@dataclass(frozen=True)
class Submission:
    """`answers` are by label: typed text, or a workbook's number. `stamps` say which givens a saved sheet had."""

    student: Student
    place: str
    answers: Mapping[str, str | float]
    time: datetime | None = None
    stamps: Mapping[str, str] = field(default_factory=dict)
    columns: Mapping[str, str] = field(default_factory=dict)
