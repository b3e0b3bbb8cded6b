"""The `handbook` command."""

from __future__ import annotations

import argparse
import contextlib
import io
import re
import sys
import threading
import webbrowser
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from handbook import HandbookError, InputError, __version__, examples
from handbook.commands.design import SWEPT, OwnFaultError, run_design, run_sweep
from handbook.commands.hydrostatics import READING_OPTIONS, option_name, run_hydrostatics
from handbook.core.files import write_atomically
from handbook.present.coursework.key import make_key, read_key
from handbook.present.coursework.marks import mark_answers
from handbook.present.coursework.papers import ANSWERS_FILE, write_coursework
from handbook.present.coursework.students import read_class
from handbook.site import book
from handbook.site.server import server_for


def _new(options: argparse.Namespace) -> int:
    book.lay_out(options.folder)
    print(f"The book is in {options.folder}. There, run `handbook serve` to read it or `handbook lab` to work in it.")
    print("To design a ship, copy one of the files in data/ships/ and run `handbook design SHIP.toml --out DIR`.")
    return 0


def _build(options: argparse.Namespace) -> int:
    book.build(options.folder.resolve(), options.runtime)
    print(f"The site is in {book.site_of(options.folder)}.")
    return 0


def _serve(options: argparse.Namespace) -> int:
    with server_for(book.site_of(options.folder.resolve()), options.port) as server:
        book.build(options.folder.resolve(), options.runtime)
        address = f"http://127.0.0.1:{server.server_port}/"
        print(f"Read the book at {address} (Ctrl+C stops the server).", flush=True)
        if not options.no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with contextlib.suppress(KeyboardInterrupt):
            server.serve_forever()
    return 0


def _lab(options: argparse.Namespace) -> int:
    passed_on = ["--no-browser"] * options.no_browser
    if options.port is not None:
        passed_on.append(f"--port={options.port}")
    return book.open_lab(options.folder.resolve(), passed_on)


def _coursework(options: argparse.Namespace) -> int:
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


def _mark(options: argparse.Namespace) -> int:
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


def _hydrostatics(options: argparse.Namespace) -> int:
    run_hydrostatics(
        options.file,
        reading={keyword: getattr(options, keyword) for keyword in READING_OPTIONS},
        drafts=options.drafts,
        density=options.density,
        trim=options.trim,
        as_json=options.json,
        out=options.out,
    )
    return 0


def _add_hydrostatics(command: argparse.ArgumentParser) -> None:
    command.add_argument("file", type=Path, metavar="FILE", help="a table of offsets, an x,y,z list, GHS or FREE!ship")
    command.add_argument(
        "--drafts", metavar="LIST", help="in metres: 1,2,2.6 or first:last:step; default: keel to deck"
    )
    command.add_argument("--density", type=float, default=1.0, metavar="T/M3", help="default: 1.0; the sea is 1.025")
    command.add_argument("--trim", type=float, default=0.0, metavar="M", help="draft forward less draft aft")
    command.add_argument("--json", action="store_true", help="print JSON in place of the table")
    command.add_argument("--out", type=Path, metavar="DIR", help="write an xlsx and the sheet of curves there")
    reading = command.add_argument_group("what the file leaves out (lengths in metres)")
    for keyword, (metavar, summary) in READING_OPTIONS.items():
        kind = float if metavar == "M" else str
        reading.add_argument(option_name(keyword), dest=keyword, type=kind, metavar=metavar, help=summary)
    command.set_defaults(run=_hydrostatics)


def _design(options: argparse.Namespace) -> int:
    return run_design(options.ship, options.out, strict=options.strict)


def _sweep(options: argparse.Namespace) -> int:
    return run_sweep(options.ship, options.out, {name: getattr(options, name) for name in SWEPT})


def _add_design_and_sweep(commands: Any) -> None:
    def add(name: str, summary: str, statuses: str) -> argparse.ArgumentParser:
        epilog = f"Exit status: {statuses}, 2 for bad input."
        command = commands.add_parser(name, help=summary, description=summary, epilog=epilog, allow_abbrev=False)
        command.add_argument("ship", type=Path, metavar="SHIP.toml", help="data/ships/ has files to start from")
        command.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder to write in")
        return command

    design = add("design", "design a ship and write her calculation book", "0 if no check failed, 1 if one did")
    design.add_argument("--strict", action="store_true", help="exit with 1 also if something is not checked")
    design.set_defaults(run=_design)
    sweep = add("sweep", "rank the hulls on a grid of dimensions", "0 if a hull is feasible, 1 if none is")
    for name in SWEPT:
        sweep.add_argument(f"--{name}", metavar="LIST", help="in metres, between commas, or first:last:step")
    sweep.set_defaults(run=_sweep)


def _chapter_numbers(text: str) -> list[int]:
    if not re.fullmatch(r"\s*\d+([,，、\s]+\d+)*\s*", text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a list of chapter numbers, such as 2,7")
    return [int(number) for number in re.findall(r"\d+", text)]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="handbook", description="A computational handbook of inland ship design.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    new = commands.add_parser("new", help="lay out the chapters and data in a new folder")
    new.add_argument("folder", type=Path, metavar="DIR")
    new.set_defaults(run=_new)

    for name, run, summary in (
        ("build", _build, "build the site into _build/html"),
        ("serve", _serve, "build the site and serve it to this computer"),
        ("lab", _lab, "open the chapters in JupyterLab"),
    ):
        command = commands.add_parser(name, help=summary, description=summary)
        command.add_argument("folder", type=Path, nargs="?", default=Path(), metavar="DIR", help="default: here")
        command.set_defaults(run=run)
        if name != "build":
            command.add_argument("--port", type=int, help="default: the usual one, or any that is free")
            command.add_argument("--no-browser", action="store_true", help="only print the address")
        if name != "lab":
            command.add_argument("--runtime", type=Path, metavar="DIR", help="a Pyodide release for the site to carry")

    summary = "compute the hydrostatics of a table of offsets"
    _add_hydrostatics(commands.add_parser("hydrostatics", help=summary, description=summary, allow_abbrev=False))

    _add_design_and_sweep(commands)

    coursework = commands.add_parser("coursework", help="set each student the exercises with numbers of their own")
    coursework.add_argument("--chapters", type=_chapter_numbers, required=True, help="such as 2,7")
    coursework.add_argument("--students", type=Path, required=True, metavar="FILE", help="CSV or xlsx: ID, Name")
    coursework.add_argument("--seed", type=int, required=True, help="the same seed gives the same sheets")
    coursework.add_argument("--out", type=Path, required=True, metavar="DIR")
    coursework.set_defaults(run=_coursework)

    mark = commands.add_parser("mark", help="score a table of answers against a coursework's key")
    mark.add_argument("key", type=Path, metavar="KEY", help="the coursework's folder, or its key.json")
    mark.add_argument("answers", type=Path, metavar="ANSWERS", help="CSV or xlsx: a row a student")
    mark.add_argument("--out", type=Path, metavar="FILE", help="write the marks and remarks as CSV")
    mark.set_defaults(run=_mark)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """The exit status is 0 for success, 2 for bad input and 1 for any other failure.

    `design` and `sweep` keep 1 for their verdict, and give 3 for a fault of the handbook's own.
    """
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(arguments)
    try:
        return options.run(options)
    except (HandbookError, OSError) as error:
        print(f"handbook: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 3 if isinstance(error, OwnFaultError) else 1
    except KeyboardInterrupt:
        return 130
