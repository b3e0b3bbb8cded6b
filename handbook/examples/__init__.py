"""The worked examples, exercises, tables and figures of the book: one module or package a chapter.

Each sets `CHAPTER`. One for a page without a number sets `PAGE` instead, which is its path under chapters/.
"""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterable
from types import ModuleType
from typing import TypeVar

from handbook.core.errors import InputError
from handbook.core.messages import listed, phrase
from handbook.present import Exercise

T = TypeVar("T")


def names() -> list[str]:
    return [each.name for each in pkgutil.iter_modules(__path__)]


def chapters() -> list[ModuleType]:
    return [importlib.import_module(f"{__name__}.{name}") for name in names()]


def numbered_chapters() -> dict[int, ModuleType]:
    return {each.CHAPTER: each for each in chapters() if hasattr(each, "CHAPTER")}


def found_in(chapter: ModuleType, kind: type[T]) -> list[T]:
    """A chapter's examples, exercises or drawings."""
    return [each for each in vars(chapter).values() if isinstance(each, kind)]


def exercises_of(numbers: Iterable[int]) -> dict[str, Exercise]:
    """Those chapters' exercises by label: "Q2.3" is the third of chapter 2."""
    by_number = numbered_chapters()
    labelled = {}
    for number in sorted(set(numbers)):
        if number not in by_number:
            known = phrase("one of {options}", options=listed(sorted(by_number)))
            raise InputError.about(phrase("A chapter"), str(number), known)
        chapter = by_number[number]
        written = [getattr(chapter, name) for name in getattr(chapter, "EXERCISE_ORDER", ())] or sorted(
            found_in(chapter, Exercise), key=lambda each: each.function.__code__.co_firstlineno
        )
        for place, each in enumerate(written, start=1):
            labelled[f"Q{number}.{place}"] = each
    return labelled
