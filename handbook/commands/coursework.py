"""`handbook coursework`: sets each student the exercises with numbers of their own."""

from __future__ import annotations

import argparse
import re
from pathlib import Path

from handbook import examples
from handbook.present.coursework.key import make_key
from handbook.present.coursework.papers import ANSWERS_FILE, write_coursework
from handbook.present.coursework.students import read_class


def _chapter_numbers(text: str) -> list[int]:
    if not re.fullmatch(r"\s*\d+([,，、\s]+\d+)*\s*", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a list of chapter numbers, such as 2,7")
    return [int(number) for number in re.findall(r"\d+", text)]


def add(command: argparse.ArgumentParser) -> None:
    command.add_argument("--chapters", type=_chapter_numbers, required=True, help="such as 2,7")
    command.add_argument("--students", type=Path, required=True, metavar="FILE", help="CSV or xlsx: ID, Name")
    command.add_argument("--seed", type=int, required=True, help="the same seed gives the same sheets")
    command.add_argument("--out", type=Path, required=True, metavar="DIR")


def run(options: argparse.Namespace) -> int:
    exercises = examples.exercises_of(options.chapters)
    students, notes = read_class(options.students)
    for note in notes:
        print(f"Note: {note}")
    answers = options.out / ANSWERS_FILE
    if answers.exists():
        print(f"Note: {answers} is there already and is left as it is. Add a row to it for each new student.")
    write_coursework(options.out, make_key(exercises, students, options.seed), exercises)
    print(f"{len(students)} sheets of {len(exercises)} questions are in {options.out / 'students'}.")
    print(f"The key, and a table to collect the answers in, are in {answers.parent}.")
    return 0
