"""The teacher's key: each student's numbers and answers, stored whole so that marking never recomputes them."""

from __future__ import annotations

import hashlib
import json
import sys
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from handbook.core.errors import HandbookError, InputError
from handbook.core.messages import Message
from handbook.present.controls import Upload
from handbook.present.coursework.students import Student
from handbook.present.exercise import Exercise
from handbook.present.marking import Answer, answer_to

FORMAT = 2
KEY_FILE = Path("teacher", "key.json")
_DRAWS = 50
# Format 1 gave TPC in "t".
_PER_CENTIMETRE = {("hydrostatics.ferry_waterplane", "t"): "t/cm"}


@dataclass(frozen=True, slots=True)
class Question:
    """One exercise as one student has it."""

    exercise: str
    entries: Mapping[str, object]
    answer: Answer

    @property
    def stamp(self) -> str:
        """Tells which numbers an answer was given for. It is made from the givens, so it reveals no answer."""
        return hashlib.sha256(json.dumps([self.exercise, self.entries], sort_keys=True).encode()).hexdigest()[:8]


@dataclass(frozen=True)
class Key:
    """`papers` gives each student's questions by their labels, such as "Q2.1". A key of format 1 has no `titles`."""

    seed: int
    papers: Mapping[Student, Mapping[str, Question]]
    titles: Mapping[str, str] = field(default_factory=dict)

    @property
    def labels(self) -> list[str]:
        return list(next(iter(self.papers.values())))


def pick(stops: Sequence[object], *context: object) -> object:
    """A hash, not a random stream: the pick depends on nothing but its context, on any machine."""
    return stops[int.from_bytes(hashlib.sha256(json.dumps(context).encode()).digest()) % len(stops)]


def _question(exercise: Exercise, student: Student, seed: int) -> Question:
    for draw in range(_DRAWS):
        entries = {
            name: pick(control.stops, seed, student.identity, exercise.key, name, draw)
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
    return Key(seed, papers, {label: each.title for label, each in exercises.items()})


def key_json(key: Key) -> str:
    """A line a student. Each hint is written once, and a slip gives its place in that list."""
    hints: dict[str, int] = {}

    def stored(question: Question) -> dict[str, object]:
        right = question.answer
        slips = [[float(f"{value:.7g}"), hints.setdefault(hint, len(hints))] for value, hint in right.slips]
        answer = {"value": right.value, "unit": right.unit, "tolerance": right.tolerance, "slips": slips}
        return {"exercise": question.exercise, "entries": question.entries, "answer": answer}

    compact = json.JSONEncoder(ensure_ascii=False, separators=(",", ":")).encode
    students = ",\n".join(
        compact({**asdict(student), "questions": {label: stored(each) for label, each in paper.items()}})
        for student, paper in key.papers.items()
    )
    head = compact({"format": FORMAT, "seed": key.seed, "titles": key.titles, "hints": list(hints)})
    return f'{head[:-1]},"students":[\n{students}\n]}}\n'


def _stored_question(stored: Mapping[str, Any], hints: Sequence[str]) -> Question:
    exercise, answer = sys.intern(stored["exercise"]), stored["answer"]
    slips = tuple(
        (float(value), sys.intern(hint if isinstance(hint, str) else hints[hint])) for value, hint in answer["slips"]
    )
    unit = _PER_CENTIMETRE.get((exercise, answer["unit"])) or sys.intern(answer["unit"])
    right = Answer(float(answer["value"]), unit, float(answer["tolerance"]), slips)
    return Question(exercise, dict(stored["entries"]), right)


def _stored_paper(questions: dict[str, Any], hints: Sequence[str]) -> dict[str, Question]:
    """Empties `questions`, so that a large class is not held twice."""
    return {label: _stored_question(questions.pop(label), hints) for label in list(questions)}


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
            Student(str(each["id"]), str(each["name"])): _stored_paper(each["questions"], stored.get("hints", ()))
            for each in stored["students"]
        }
        if len({tuple(paper) for paper in papers.values()}) != 1:
            raise ValueError("the students' questions differ")
        return Key(int(stored["seed"]), papers, {label: str(text) for label, text in stored.get("titles", {}).items()})
    except InputError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise InputError(
            Message(
                "coursework.not_a_key",
                "{path} is not a key that `handbook coursework` wrote ({reason}).",
                path=str(path),
                reason=str(error),
            )
        ) from None
