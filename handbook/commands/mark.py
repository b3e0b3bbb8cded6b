"""`handbook mark`: scores a table of answers against a coursework's key."""

from __future__ import annotations

import argparse
from pathlib import Path

from handbook.commands.table_options import add_file_options, naming_flags, say_notes
from handbook.commands.terminal import say, say_lines
from handbook.core.errors import InputError
from handbook.core.files import Attachment
from handbook.core.folders import write_together
from handbook.core.messages import phrase
from handbook.present.coursework.key import read_key
from handbook.present.coursework.marks import mark_answers


def add(command: argparse.ArgumentParser) -> None:
    command.add_argument("key", type=Path, metavar="KEY", help="the coursework's folder, or its key.json")
    command.add_argument("answers", type=Path, metavar="ANSWERS", help="CSV or a workbook: a row a student")
    command.add_argument("--out", type=Path, metavar="FILE", help="write the marks and remarks as CSV")
    add_file_options(command)


def run(options: argparse.Namespace) -> int:
    with naming_flags():
        marks = mark_answers(read_key(options.key), options.answers, sheet=options.sheet, encoding=options.encoding)
    if (out := options.out) and (out.suffix.lower() != ".csv" or out.resolve() == options.answers.resolve()):
        raise InputError.about("--out", str(out), phrase("a .csv file other than the answers"))
    say_notes(marks.notes)
    scores = {student: marks.score(student) for student in marks.feedback}
    say_lines(
        f"{'no row' if score is None else f'{score}/{len(marks.labels)}':>7}  {student}"
        for student, score in scores.items()
    )
    if out:
        write_together(out.parent, [Attachment(out.name, out.name, "text/csv", marks.to_csv)], inputs=[])
        say(phrase("The marks for each question, with remarks, are in {path}.", path=out))
    return 0
