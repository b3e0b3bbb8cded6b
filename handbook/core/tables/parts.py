"""The parts of a sheet that each have their own headings, side by side or one under another."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.tables.cells import is_blank, is_number
from handbook.core.tables.grid import Grid, as_text
from handbook.core.tables.headings import Column, bracketed, comparable, lone_unit
from handbook.core.tables.layout import Headings, find_headings, is_dashes, read_headings, with_names_guessed
from handbook.core.tables.totals import is_only_a_total
from handbook.core.tables.unit_names import is_unit

_MOST_PARTS = 500
_MOST_PANELS = 12


@dataclass(frozen=True)
class Part:
    """The filled rows above and under some headings. `grid` is blank where another `panel` stands beside it."""

    grid: Grid
    headings: Headings
    titles: Sequence[int]
    rows: Sequence[int]
    panel: int = 0


def parts_of(grid: Grid, headings: Headings, columns: Sequence[Column]) -> list[Part]:
    panels = list(_panels(grid, headings))
    return [replace(part, panel=number) for number, panel in enumerate(panels) for part in _stacked(*panel, columns)]


def _panels(grid: Grid, headings: Headings) -> Iterator[tuple[Grid, Headings]]:
    """Tables side by side repeat their columns in order. They may share the first ones, such as the names."""
    keys = [(at, claims[0].column.key) for at, claims in headings.matches.items() if not headings.subheadings(at)]
    counts = Counter(key for _, key in keys)
    repeated = [(at, key) for at, key in keys if counts[key] > 1]
    order = list(dict.fromkeys(key for _, key in repeated))
    count = len(repeated) // max(1, len(order))
    starts = [at for at, key in repeated if key == order[0]]
    is_grouped = (
        len(order) > 1 or len({headings.stacks[at][0] for at in starts if headings.matches[at][0].levels[0]}) > 1
    )
    if not is_grouped or count > _MOST_PANELS or [key for _, key in repeated] != order * count:
        yield grid, headings
        return
    shared = max((at for at, key in keys if counts[key] == 1 and at < starts[0]), default=0)
    lead = 0 if shared else starts[0] - min(headings.stacks)
    edges = [*(start - lead for start in starts), 2**30]
    singles = {at for at, key in keys if counts[key] == 1}
    for left, right in pairwise(edges):
        own = {at for at in range(1, max(headings.stacks) + 2) if at < edges[0] or left <= at < right} | singles
        rows = tuple(tuple(cell if at in own else None for at, cell in enumerate(row, 1)) for row in grid.rows)
        yield (
            replace(grid, rows=rows),
            Headings(
                headings.rows,
                {at: stack for at, stack in headings.stacks.items() if at in own},
                {at: claims for at, claims in headings.matches.items() if at in own},
            ),
        )


def _signature(grid: Grid, row: int) -> tuple[tuple[int, str], ...]:
    return tuple((at, comparable(as_text(cell))) for at, cell in grid.filled(row).items())


def _stacked(grid: Grid, headings: Headings, columns: Sequence[Column]) -> list[Part]:
    filled = [row for row, cells in enumerate(grid.rows, 1) if any(cell is not None for cell in cells)]
    first, numeric = headings, headings.positions(numeric=True)
    titles = [row for row in filled if row < headings.rows[0]]
    body: list[int] = []
    repeat, parts = _signature(grid, headings.rows[0]), []
    for index, row in enumerate(filled):
        if row <= headings.rows[-1]:
            continue
        if any(is_number(grid.cell(row, at)) for at in numeric) or not (
            _signature(grid, row) == repeat or (numeric and _is_heading(grid, row, body, first, columns))
        ):
            body.append(row)
            continue
        again = find_headings(grid, columns, filled[index : index + 6]) if numeric else replace(first, rows=[row])
        if again.missing(columns) or not again.found:
            again = with_names_guessed(grid, read_headings(grid, [row], columns), columns)
        count = _count_titles(grid, body, numeric)
        parts.append(Part(grid, headings, titles, body[: len(body) - count]))
        skipped = [each for each in filled[index : index + 6] if each < again.rows[0]]
        headings, titles, body = again, [*body[len(body) - count :], *skipped], []
        numeric = numeric if again.missing(columns) else again.positions(numeric=True)
        if len(parts) > _MOST_PARTS:
            raise InputError(
                Message(
                    "table.too_many_headings",
                    "{file} repeats its headings more than {most} times.",
                    file=grid.name,
                    most=_MOST_PARTS,
                )
            )
    return [*parts, Part(grid, headings, titles, body)]


def _is_heading(grid: Grid, row: int, above: Sequence[int], first: Headings, columns: Sequence[Column]) -> bool:
    """It names two of the columns; or after a gap or a total, it has words of its own over all the numbers."""
    cells = grid.filled(row)
    if len(cells) < 2 or is_dashes(grid, row) or any(map(is_number, cells.values())):
        return False
    if all(lone_unit(as_text(cell)) is not None for cell in cells.values()):
        return False
    if len(read_headings(grid, [row], columns).found) > 1:
        return True
    over_numbers = [cells.get(at) for at in first.positions(numeric=True) if at <= max(cells)]
    if not above or len(set(over_numbers)) < max(1, len(over_numbers)) or any(map(is_blank, over_numbers)):
        return False
    before = [as_text(cell) for cell in grid.filled(above[-1]).values()]
    # One word over the numbers may be an item's "TBD", unless it has a unit.
    if len(over_numbers) == 1 and not any(map(is_unit, bracketed(as_text(over_numbers[0] or "")))):
        return False
    is_apart = above[-1] < row - 1 or len(before) == 1 or any(map(is_only_a_total, before))
    return is_apart and row < len(grid.rows) and any(map(is_number, grid.filled(row + 1).values()))


def _count_titles(grid: Grid, rows: Sequence[int], numeric: Sequence[int]) -> int:
    """How many of the last rows belong to the headings that follow: those after a gap, or else a lone text."""
    for count, index in enumerate(reversed(range(len(rows))), 1):
        cells = grid.filled(rows[index])
        if any(is_number(cells.get(at)) for at in numeric) or (not numeric and len(cells) > 1):
            return min(count - 1, 1) if numeric else 0
        if index and rows[index - 1] < rows[index] - 1:
            return count if numeric else 0
    return 0
