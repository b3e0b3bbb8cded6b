"""What was read from a file of offsets, in the form that `handbook check` and the upload forms show."""

from __future__ import annotations

from collections.abc import Sequence

from handbook.core.messages import phrase
from handbook.core.notation import amount
from handbook.core.tables.account import Account, Use
from handbook.hull.cutting import cut
from handbook.hull.geometry import Hull
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.leftovers import left_out, unused_numbers
from handbook.hull.offsets.numbers import is_empty, is_value


def _totals(hull: Hull) -> list[tuple[str, str]]:
    lengths = {
        phrase("Length overall"): hull.length_overall,
        phrase("Lpp"): hull.lpp,
        phrase("Beam"): hull.beam,
        phrase("Depth"): hull.depth,
    }
    totals: list[tuple[str, str]] = [(name, amount(round(size, 3), "m")) for name, size in lengths.items()]
    totals.append((phrase("Volume to the deck"), amount(float(f"{hull.volume:.5g}"), "m³")))
    if (draft := hull.design_draft) and hull.bottom < draft <= hull.top:
        volume = float(f"{cut(hull, draft=draft).volume:.5g}")
        totals.append((phrase("Volume at {draft}", draft=amount(draft, "m")), amount(volume, "m³")))
    return totals


def _uses(context: Context) -> dict[tuple[int, int], Use]:
    grid = context.grid
    uses = {(row, column): Use.HEADING for row in context.titles.rows for column in grid.filled(row)}
    for column, rows in context.used.items():
        for row in rows:
            if (cell := grid.cell(row, column)) is not None:
                uses[row, column] = Use.VALUE if is_value(cell) or (is_empty(cell) and cell != "x") else Use.HEADING
    doubtful = [*(entry[:2] for entry in unused_numbers(context)), *((slip.row, slip.column) for slip in context.slips)]
    return uses | context.marked | dict.fromkeys(doubtful, Use.DOUBTFUL)


def account(context: Context, hull: Hull, warnings: Sequence[str]) -> Account:
    return Account(
        file=context.file,
        kind=phrase("hull"),
        understood=tuple(note for note in hull.notes if note not in warnings),
        left_out=tuple(left_out(context)),
        totals=tuple(_totals(hull)),
        warnings=tuple(warnings),
        grid=context.grid if context.grid.rows else None,
        uses=_uses(context),
    )
