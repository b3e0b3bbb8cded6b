"""`handbook coursework`: sets each student the exercises with numbers of their own."""

from __future__ import annotations

import argparse
import re
from pathlib import Path

from handbook import examples
from handbook.commands.table_options import add_file_options, naming_flags, say_notes
from handbook.commands.terminal import say_lines
from handbook.core.folders import require_room
from handbook.core.messages import phrase
from handbook.present.coursework.key import make_key
from handbook.present.coursework.papers import ANSWERS_FILE, write_coursework
from handbook.present.coursework.students import read_class


def _chapter_numbers(text: str) -> list[int]:
    if not re.fullmatch(r"\s*\d+([,，、\s]+\d+)*\s*", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a list of chapter numbers, such as 2,7")
    return [int(number) for number in re.findall(r"\d+", text)]


def add(command: argparse.ArgumentParser) -> None:
    command.add_argument("--chapters", type=_chapter_numbers, required=True, help="such as 2,7")
    command.add_argument("--students", type=Path, required=True, metavar="FILE", help="CSV or a workbook: ID, Name")
    command.add_argument("--seed", type=int, required=True, help="the same seed gives the same sheets")
    command.add_argument("--out", type=Path, required=True, metavar="DIR")
    add_file_options(command)


def run(options: argparse.Namespace) -> int:
    exercises = examples.exercises_of(options.chapters)
    with naming_flags():
        students, notes = read_class(options.students, sheet=options.sheet, encoding=options.encoding)
    folder = require_room(options.out, [], [])
    answers = folder / ANSWERS_FILE
    if answers.exists():
        notes.append(
            phrase("{path} is there already and is left as it is. Add a row to it for each new student.", path=answers)
        )
    say_notes(notes)
    write_coursework(folder, make_key(exercises, students, options.seed), exercises, [options.students])
    say_lines(
        [
            phrase(
                "{sheets} sheets of {questions} questions are in {folder}.",
                sheets=len(students),
                questions=len(exercises),
                folder=folder / "students",
            ),
            phrase("The key, and a table to collect the answers in, are in {folder}.", folder=answers.parent),
        ]
    )
    return 0
