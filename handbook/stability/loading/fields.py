"""Checks on the fields of the records that describe a ship and its load."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any, TypeVar

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase
from handbook.hull.sections import COORDINATE

T = TypeVar("T")


def settle(record: object, **values: Any) -> None:
    """Store checked values in a frozen record."""
    for name, value in values.items():
        object.__setattr__(record, name, value)


def one_of(kind: type[T], given: object, name: str) -> T:
    if not isinstance(given, kind):
        raise InputError.about(
            name, quoted(given), phrase("text") if kind is str else phrase("of the type {kind}", kind=kind.__name__)
        )
    return given


def list_of(kind: type[T], given: object, name: str) -> tuple[T, ...]:
    if not isinstance(given, Iterable) or isinstance(given, str | Mapping):
        raise InputError.about(name, quoted(given), phrase("a list of {kind}", kind=kind.__name__))
    return tuple(one_of(kind, each, f"{name}[{index}]") for index, each in enumerate(given))


def flag(given: object, name: str) -> bool:
    if not isinstance(given, bool | np.bool_):
        raise InputError.about(name, quoted(given), phrase("True or False"))
    return bool(given)


def pair(given: Any, name: str, meaning: str) -> tuple[Any, Any]:
    if not isinstance(given, tuple | list | np.ndarray) or np.shape(np.asarray(given, dtype=object)) != (2,):
        raise InputError.about(name, quoted(given), phrase("two numbers: {meaning}", meaning=meaning))
    return given[0], given[1]


def limits(given: object, name: str) -> tuple[float, float]:
    low, high = (COORDINATE.accept_one(each, name) for each in pair(given, name, phrase("from and to")))
    if low >= high:
        raise InputError.about(name, quoted(given), phrase("two numbers, the lesser first"))
    return low, high
