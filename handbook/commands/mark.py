"""`handbook mark`: scores a table of answers against a coursework's key."""

from __future__ import annotations

import argparse
from pathlib import Path

from handbook.core.errors import InputError
from handbook.core.files import write_atomically
from handbook.present.coursework.key import read_key
from handbook.present.coursework.marks import mark_answers


def add(command: argparse.ArgumentParser) -> None:
    command.add_argument("key", type=Path, metavar="KEY", help="the coursework's folder, or its key.json")
    command.add_argument("answers", type=Path, metavar="ANSWERS", help="CSV or xlsx: a row a student")
    command.add_argument("--out", type=Path, metavar="FILE", help="write the marks and remarks as CSV")


def run(options: argparse.Namespace) -> int:
    marks = mark_answers(read_key(options.key), options.answers)
    if options.out and (options.out.suffix.lower() != ".csv" or options.out.resolve() == options.answers.resolve()):
        raise InputError.about("--out", str(options.out), "a .csv file other than the answers")
    for note in marks.notes:
        print(f"Note: {note}")
    for student in marks.feedback:
        score = marks.score(student)
        print(f"{'no row' if score is None else f'{score}/{len(marks.labels)}':>7}  {student}")
    if options.out:
        write_atomically(options.out, marks.to_csv())
        print(f"The marks for each question, with remarks, are in {options.out}.")
    return 0
