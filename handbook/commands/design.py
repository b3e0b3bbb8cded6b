"""The bodies of `handbook design` and `handbook sweep`. See docs/guide/design-command.md."""

from __future__ import annotations

import sys
import textwrap
import warnings
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from handbook.commands.hydrostatics import MOST_DRAFTS, parse_drafts
from handbook.core.checks import Check, Verdict
from handbook.core.errors import HandbookError, InputError, quoted
from handbook.core.folders import require_room, write_together
from handbook.core.notation import printable
from handbook.core.record import recording
from handbook.core.variables import Array
from handbook.design import Design, Origin, Sweep, design_ship, read_ship, sweep
from handbook.present.calculation_book.files import DESIGN_FILES, write_design
from handbook.present.calculation_book.summary import checks_with, principal_entries, tally
from handbook.present.markup import sentence_case
from handbook.present.report import Table, cell_text
from handbook.present.subjects.sweep_figures import SWEEP_FILES, limits_table, sweep_files, sweep_table

SWEPT = ("length", "beam", "draft")
_PROGRESS_LINES = 10


class OwnFaultError(HandbookError):
    """A fault of the handbook's, whose exit status must not be taken for a verdict on the ship."""


@contextmanager
def _on_the_terminal() -> Iterator[None]:
    """The methods' warnings are in the output, and Python's own are of no use to a reader."""
    with recording(quiet=True), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            yield
        except (HandbookError, OSError) as error:
            raise InputError(printable(str(error))) from None
        except Exception as error:
            cause = printable(f"{type(error).__name__}: {error}")
            raise OwnFaultError(
                f"the run stopped on a fault in the handbook, and not in your file ({cause})."
            ) from None


def _progress(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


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
    with _on_the_terminal():
        ship = read_ship(file)
        folder = require_room(out, DESIGN_FILES, ship.paths)
        design = design_ship(ship, progress=_progress)
        written = write_design(design, folder, progress=_progress)
        print("", *map(printable, _design_lines(design)), sep="\n")
        print(f"In {folder}: {', '.join(each.name for each in written)}.")
    return int(design.verdict is Verdict.FAILED or (strict and design.verdict is not Verdict.PASSED))


def _values(name: str, text: str) -> Array:
    try:
        return parse_drafts(text)
    except InputError:
        wanted = (
            f"up to {MOST_DRAFTS} values in metres, such as 9,10.8,12, or a rising first:last:step, such as 65:95:2.5"
        )
        raise InputError.about(f"--{name}", quoted(text), wanted) from None


def _table_lines(table: Table) -> Iterator[str]:
    headings = [
        each
        if isinstance(each, str)
        else f"{sentence_case(each.name) or each.symbol.replace('_', '')} ({each.shown_unit})"
        for each in table.columns
    ]
    rows = [[each.removesuffix(" ()") for each in headings]]
    rows += [list(map(cell_text, table.columns, row)) for row in table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield table.title
    for first, *rest in rows:
        yield "  ".join(["", first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])])
    yield from textwrap.wrap(table.note, 100)


def _sweep_lines(found: Sweep) -> Iterator[str]:
    yield from _table_lines(sweep_table(found)) if found.feasible.any() else ["No hull is feasible."]
    yield ""
    yield from _table_lines(limits_table(found))


def run_sweep(file: Path, out: Path, axes: Mapping[str, str | None]) -> int:
    """`axes` has the text of each option in SWEPT. The exit status is 1 if no hull is feasible."""

    def progress(done: int, count: int) -> None:
        if done * _PROGRESS_LINES // count > (done - 1) * _PROGRESS_LINES // count:
            _progress(f"Hull {done} of {count}")

    with _on_the_terminal():
        if not (values := {name: _values(name, text) for name, text in axes.items() if text is not None}):
            raise InputError("Give --length, --beam or --draft to sweep over, such as --length 65:95:2.5.")
        ship = read_ship(file)
        folder = require_room(out, SWEEP_FILES, ship.paths)
        found = sweep(ship, **values, progress=progress)
        written = write_together(folder, sweep_files(found, ship.name), inputs=ship.paths)
        print("", *map(printable, (ship.name, *_sweep_lines(found))), sep="\n")
        print(f"In {folder}: {', '.join(each.name for each in written)}.")
    return int(not found.feasible.any())
