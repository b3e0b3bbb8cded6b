"""The parts of a calculation book that a case study shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING

from handbook.core.checks import Check, Verdict
from handbook.design import Design, Origin
from handbook.design.balance import Turn
from handbook.present import Drawing, Table
from handbook.present.calculation_book import summary
from handbook.present.calculation_book.exhibits import EXHIBITS
from handbook.present.figures import BLUE, ORANGE
from handbook.present.report import Cell
from handbook.present.subjects.stability_figures import gz_curves

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _first_table(blocks: Iterable[object]) -> Table:
    return next(each for each in blocks if isinstance(each, Table))


def results(design: Design, title: str, *keys: str) -> Table:
    entries = design.entries
    return summary.entry_table(title, (entries[key] for key in keys))


def particulars(design: Design) -> Table:
    return summary.entry_table("Principal particulars", summary.principal_entries(design).values())


def table_of(design: Design, stage: str) -> Table:
    """The first table of that stage in the calculation book."""
    return _first_table(EXHIBITS[stage](design))


def drawing_of(design: Design, stage: str) -> Drawing:
    return next(each for each in EXHIBITS[stage](design) if isinstance(each, Drawing))


def rounds(design: Design) -> Table:
    return _first_table(summary.rounds(design))


def verdicts(design: Design) -> Table:
    note = "A part that the run sizes to a rule has little margin or none."
    return replace(_first_table(summary.checks_and_margins(design)), note=note)


def not_passed(design: Design) -> list[Check]:
    return [*summary.checks_with(design, Verdict.FAILED), *summary.checks_with(design, Verdict.NOT_CHECKED)]


def checks_named(design: Design, *patterns: str) -> list[Check]:
    return [check for check in design.checks if any(fnmatchcase(check.name, each) for each in patterns)]


def assumed(design: Design) -> Table:
    """Those that a key of the ship file can replace."""
    entries = [each for each in design.entries.values() if each.origin is Origin.ASSUMED and each.key]
    rows: list[list[Cell]] = [[each.key, summary.value_of(each), each.basis] for each in entries]
    return Table("What the run assumed", ["Key that would set it", "Value", "Basis"], rows)


def warnings(design: Design) -> Table:
    rows = [[stage.title, str(each)] for stage in design.stages.values() for each in stage.record.warnings]
    return Table("Methods used beyond their sources' range", ["Stage", "Warning"], rows)


def righting_levers(design: Design) -> Drawing:
    curves = {each.loaded.condition.name: each.loaded.curve for each in design.conditions}
    return gz_curves(curves, "The righting lever in each loading condition, as if nothing flooded.")


def spiral(turns: Sequence[Turn]) -> Drawing:
    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.15)
        axes, numbers = figure.subplots(), range(1, len(turns) + 1)
        axes.plot(numbers, [each.displacement for each in turns], "o-", color=BLUE, label="Displacement of the hull")
        axes.plot(numbers, [each.weight for each in turns], "s--", color=ORANGE, label="Weight of that ship")
        axes.set(xlabel="Round", ylabel="Tonnes", xticks=numbers)
        axes.legend(loc="lower right" if turns[0].displacement < turns[-1].displacement else "upper right")

    return Drawing("The rounds stop when the displacement equals the weight.", draw, height=2.8)
