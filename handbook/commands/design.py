"""`handbook design`: designs a ship and writes the calculation book."""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from handbook.commands.ship_run import add_ship_and_folder, name_files, on_the_terminal
from handbook.commands.terminal import progress
from handbook.core.checks import Check, Verdict
from handbook.core.folders import require_room
from handbook.core.notation import printable
from handbook.design import Design, Origin, design_ship, read_ship
from handbook.present.calculation_book.files import DESIGN_FILES, write_design
from handbook.present.calculation_book.summary import checks_with, principal_entries, tally
from handbook.present.markup import sentence_case


def add(command: argparse.ArgumentParser) -> None:
    add_ship_and_folder(command, "0 if no check failed, 1 if one did")
    command.add_argument("--strict", action="store_true", help="exit with 1 also if something is not checked")


def run(options: argparse.Namespace) -> int:
    return run_design(options.ship, options.out, strict=options.strict)


def _shortfall(check: Check) -> str:
    if check.missing or check.actual is None:
        return check.missing
    return f"It is {check.variable.text(check.actual)}" + f", and must be {check.required}" * bool(check.required) + "."


def _design_lines(design: Design) -> Iterator[str]:
    yield design.ship.name
    entries = principal_entries(design).values()
    names, texts = max(len(each.variable.name) for each in entries), max(len(each.text) for each in entries)
    for each in entries:
        yield f"  {sentence_case(each.variable.name):<{names}}  {each.text:<{texts}}  {each.origin}"
    yield ""
    yield tally(design.checks)
    for verdict in (Verdict.FAILED, Verdict.NOT_CHECKED):
        for check in checks_with(design, verdict):
            yield f"  {verdict.upper()}  {check.name}. {_shortfall(check)}".rstrip()
    origins = Counter(each.origin for each in design.entries.values())
    yield (
        f"The book lists what was estimated ({origins[Origin.ESTIMATED]}) or assumed ({origins[Origin.ASSUMED]}), "
        f"and the methods' warnings ({len(design.warnings)})."
    )
    if design.price.illustrative:
        yield "The prices are illustrative."


def run_design(file: Path, out: Path, *, strict: bool = False) -> int:
    """Progress goes to stderr and the summary to stdout. Gives the exit status."""
    with on_the_terminal():
        ship = read_ship(file)
        folder = require_room(out, DESIGN_FILES, ship.paths)
        design = design_ship(ship, progress=progress)
        written = write_design(design, folder, progress=progress)
        print("", *map(printable, _design_lines(design)), sep="\n")
        name_files(folder, written)
    return int(design.verdict is Verdict.FAILED or (strict and design.verdict is not Verdict.PASSED))
