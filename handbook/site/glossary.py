"""The book's terms in both languages, gathered from its variables and from its chapters' `TERMS`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from handbook import examples
from handbook.core import catalogue, symbols
from handbook.core.formula import Formula
from handbook.core.method import Method
from handbook.core.results import Result
from handbook.core.variables import Choice, Variable


class Term(NamedTuple):
    english: str
    chinese: list[str]
    symbols: list[str]


def _named_things() -> Iterator[object]:
    yield from vars(symbols).values()
    for subject in catalogue.subjects():
        for each in catalogue.public(subject).values():
            if isinstance(each, Method):
                yield from each.inputs.values()
            if isinstance(each, Formula):
                yield each.returns
            if isinstance(each, type) and issubclass(each, Result):
                yield from each.variables().values()


def terms() -> list[Term]:
    """In the order of the English."""
    chinese: dict[str, dict[str, None]] = defaultdict(dict)
    marks: dict[str, dict[str, None]] = defaultdict(dict)
    for each in _named_things():
        if isinstance(each, Variable | Choice) and each.chinese:
            chinese[each.name][each.chinese] = None
        if isinstance(each, Variable) and each.symbol:
            marks[each.name][each.symbol] = None
    for chapter in examples.chapters():
        for english, term in getattr(chapter, "TERMS", {}).items():
            chinese[english][term] = None
    return [Term(name, list(chinese[name]), list(marks[name])) for name in sorted(chinese, key=str.casefold)]
