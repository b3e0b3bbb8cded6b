"""The teacher's key: each student's numbers and answers, stored whole so that marking never recomputes them."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from handbook.core.errors import HandbookError, InputError
from handbook.core.messages import Message
from handbook.present.controls import Upload
from handbook.present.coursework.students import Student
from handbook.present.exercise import Exercise
from handbook.present.marking import Answer, answer_to

FORMAT = 1
KEY_FILE = Path("teacher", "key.json")
_DRAWS = 50


@dataclass(frozen=True)
class Question:
    """One exercise as one student has it."""

    exercise: str
    entries: Mapping[str, object]
    answer: Answer


@dataclass(frozen=True)
class Key:
    """`papers` gives each student's questions by their labels, such as "Q2.1"."""

    seed: int
    papers: Mapping[Student, Mapping[str, Question]]

    @property
    def labels(self) -> list[str]:
        return list(next(iter(self.papers.values())))


def _pick(stops: Sequence[object], *context: object) -> object:
    """A hash, not a random stream: the pick depends on nothing but its context, on any machine."""
    return stops[int.from_bytes(hashlib.sha256(json.dumps(context).encode()).digest()) % len(stops)]


def _question(exercise: Exercise, student: Student, seed: int) -> Question:
    for draw in range(_DRAWS):
        entries = {
            name: _pick(control.stops, seed, student.identity, exercise.key, name, draw)
            for name, control in exercise.controls.items()
            if not isinstance(control, Upload)
        }
        # The book prints the solution for its own numbers.
        if entries != exercise.defaults:
            try:
                return Question(exercise.key, entries, answer_to(exercise, entries))
            except HandbookError:
                continue
    raise HandbookError(
        Message(
            "coursework.no_numbers",
            "No numbers could be found for the exercise {exercise}: its ranges are too narrow.",
            exercise=exercise.key,
        )
    )


def make_key(exercises: Mapping[str, Exercise], students: Sequence[Student], seed: int) -> Key:
    papers = {
        student: {label: _question(exercise, student, seed) for label, exercise in exercises.items()}
        for student in students
    }
    return Key(seed, papers)


def key_json(key: Key) -> str:
    students = [
        {**asdict(student), "questions": {label: asdict(question) for label, question in paper.items()}}
        for student, paper in key.papers.items()
    ]
    return json.dumps({"format": FORMAT, "seed": key.seed, "students": students}, ensure_ascii=False, indent=1)


def _stored_question(stored: Mapping[str, Any]) -> Question:
    answer = stored["answer"]
    slips = tuple((float(value), str(hint)) for value, hint in answer["slips"])
    right = Answer(float(answer["value"]), str(answer["unit"]), float(answer["tolerance"]), slips)
    return Question(stored["exercise"], dict(stored["entries"]), right)


def read_key(path: Path) -> Key:
    """From key.json, or from the folder that holds it or the whole coursework."""
    if path.is_dir():
        path = path / KEY_FILE.name if (path / KEY_FILE.name).is_file() else path / KEY_FILE
    if not path.is_file():
        raise InputError(
            Message("coursework.no_key", "There is no key at {path}. `handbook coursework` writes it.", path=str(path))
        )
    try:
        stored = json.loads(path.read_bytes())
        if (version := stored["format"]) > FORMAT:
            raise InputError(
                Message(
                    "coursework.newer_key",
                    "{path} has format {stated}, and this handbook reads up to {format}. Upgrade it.",
                    path=str(path),
                    stated=version,
                    format=FORMAT,
                )
            )
        papers = {
            Student(str(each["id"]), str(each["name"])): {
                label: _stored_question(question) for label, question in each["questions"].items()
            }
            for each in stored["students"]
        }
        if len({tuple(paper) for paper in papers.values()}) != 1:
            raise ValueError("the students' questions differ")
        return Key(int(stored["seed"]), papers)
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise InputError(
            Message(
                "coursework.not_a_key",
                "{path} is not a key that `handbook coursework` wrote ({reason}).",
                path=str(path),
                reason=str(error),
            )
        ) from None
