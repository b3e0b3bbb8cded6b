"""Telling several tables on a sheet from the pages or the groups of one."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase
from handbook.core.notation import amount
from handbook.core.tables.entries import Entry
from handbook.core.tables.grid import as_text
from handbook.core.tables.headings import comparable
from handbook.core.tables.ledger import Ledger, left_of_name
from handbook.core.tables.options import Option
from handbook.core.tables.totals import is_bare_total, is_only_a_total

_WINDOW = 50
_MOST_NAMED = 12
_CONTINUED = re.compile(r"continu|cont'?d|\bcont\b|[续續]|page \d|第\s*\d+\s*[页頁]", re.I)


def tables_in(whole: Ledger) -> list[Sequence[Entry]]:
    """A total of everything makes one table of them all."""
    entries, scopes = whole.entries, whole.sums.scopes
    has_panels = any(entry.body.part.panel for entry in entries)
    if not has_panels and any(whole.is_overall(index) and whole.adds_up(index) for index in scopes):
        return [entries]
    starts = [0, *_starts(whole), len(entries)]
    return [entries[start:stop] for start, stop in pairwise(starts)]


def _title(entry: Entry) -> str:
    part = entry.body.part
    if part.panel or (len(part.headings.rows) > 1 and not part.titles):
        over = [part.headings.stacks[each.position] for each in entry.body.number_fields[:1]]
        return over[0][0] if over and len(over[0]) > 1 else ""
    return " ".join(map(as_text, part.grid.filled(part.titles[-1]).values())) if part.titles else ""


def _starts(whole: Ledger) -> Iterator[int]:
    entries, totals = whole.entries, whole.sums.scopes
    seen: dict[str, Entry] = {}
    for index, entry in enumerate(entries):
        if index and seen and _starts_anew(whole, index, seen):
            seen = {}
            yield index
        if index not in totals:
            seen.setdefault(comparable(entry.name), entry)


def _starts_anew(whole: Ledger, index: int, seen: dict[str, Entry]) -> bool:
    entries, totals = whole.entries, whole.sums.scopes
    entry, before = entries[index], entries[index - 1]
    closing = whole.label(index - 1) if index - 1 in totals else ""
    is_new_part, left = entry.body is not before.body, left_of_name(entry)
    if not (entry.opens or index - 1 in totals or (left and left != left_of_name(before))):
        return False
    ahead = (entries[at] for at in range(index, min(len(entries), index + 2 * _WINDOW)) if at not in totals)
    window = [each for each, _ in zip(ahead, range(min(_WINDOW, len(seen))), strict=False)]
    again = [(each, seen[name]) for each in window if (name := comparable(each.name)) in seen]
    repeats = bool(again) and 2 * len(again) >= len(window)
    if not is_new_part:
        if not repeats or len(again) < 2 or again[0][0] is not window[0] or not whole.adding.keys:
            return False
        numbers = [each.column.key for each in entry.body.number_fields]
        is_copied = any(all(one.values[key] == other.values[key] for key in numbers) for one, other in again)
        return is_bare_total(closing) or (is_copied and not whole.adding.itemised)
    part, title = entry.body.part, _title(entry)
    if part.panel != before.body.part.panel or (repeats and whole.adding.keys and not whole.adding.itemised):
        return True
    last = next((each.serial for each in reversed(entries[max(0, index - 3) : index]) if each.serial), None)
    steps = [int(each.path[0]) for each in (last, entry.serial) if each and each.path[0].isdigit()]
    if len(steps) == 2 and steps[1] - steps[0] in (0, 1) and entry.serial != last and not repeats:
        return False
    if _CONTINUED.search(title) or (is_only_a_total(closing) and not is_bare_total(closing)):
        return False
    return bool(
        closing
        or (title and title != _title(before))
        or part.headings.rows[0] > before.number + 1 + bool(title)
        or repeats
    )


def which_table(file: str, ledgers: Sequence[Ledger], first: int) -> InputError:
    """`first` is the number of the sheet's first table among the file's."""

    def described(number: int, ledger: Ledger) -> Message:
        entries, adding = ledger.entries, ledger.adding
        title = entries[0].section or _title(entries[0]) or " ".join(left_of_name(entries[0]))
        rows = phrase("rows {first} to {last}", first=entries[0].number, last=entries[-1].number)
        facts = [
            *([quoted(title)] * bool(title)),
            rows,
            *([amount(ledger.sums.total, adding.unit)] * bool(adding.keys)),
        ]
        return phrase("{option} for {facts}", option=Option("table", str(number)), facts=listed(facts))

    choices = [described(number, ledger) for number, ledger in enumerate(ledgers[:_MOST_NAMED], first)]
    return InputError(
        Message(
            "table.several",
            "{file} holds {count} tables, which are not added together. Choose one: {choices}. If they are parts of "
            "one table, give {all}.",
            file=file,
            count=len(ledgers),
            choices=listed(choices, "; "),
            all=Option("table", "all"),
        )
    )
