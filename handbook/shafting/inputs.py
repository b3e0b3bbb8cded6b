"""Checks on the arguments that are not one number: switches, counts, lists and tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.variables import Array, Variable

MOST_ROWS = 60


def switch(value: object, name: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise InputError.about(name, quoted(value), phrase("True or False"))
    return bool(value)


def whole(value: float, name: str) -> int:
    if value != round(value):
        raise InputError.about(name, amount(value), phrase("a whole number"))
    return round(value)


def rounded_up(value: float, step: float) -> float:
    return float(step * math.ceil(value / step - 1e-9))


def _items(value: Any, name: str, least: int, most: int) -> Sequence[Any]:
    if isinstance(value, str | bytes | dict | set) or not hasattr(value, "__len__") or getattr(value, "ndim", 1) == 0:
        raise InputError.about(name, quoted(value), phrase("a list"))
    if not least <= len(value) <= most:
        wanted = least if least == most else phrase("from {least} to {most}", least=least, most=most)
        if len(value) == 1:
            raise InputError(
                Message(
                    "shafting.wrong_count", "{name} has 1 entry, but needs {wanted}.", name=name, count=1, wanted=wanted
                )
            )
        raise InputError(
            Message(
                "shafting.wrong_count",
                "{name} has {count} entries, but needs {wanted}.",
                name=name,
                count=len(value),
                wanted=wanted,
            )
        )
    return list(value)


def numbers(value: Any, variable: Variable, name: str, least: int, most: int = MOST_ROWS) -> Array:
    """A list of `least` to `most` values of one quantity."""
    items = _items(value, name, least, most)
    return np.array([variable.accept_one(each, f"{name}[{index}]") for index, each in enumerate(items)])


def rows(value: Any, columns: Sequence[Variable], name: str, *, least: int = 0, optional: int = 0) -> Array:
    """A table, in which a row may end before its last `optional` columns; they are then zero."""
    items = _items(value, name, least, MOST_ROWS)
    table = np.zeros((len(items), len(columns)))
    for index, row in enumerate(items):
        cells = _items(
            row, phrase("Row {row} of {name}", row=index + 1, name=name), len(columns) - optional, len(columns)
        )
        for column, (variable, cell) in enumerate(zip(columns, cells, strict=False)):
            place = phrase("The {variable} in row {row} of {name}", variable=variable, row=index + 1, name=name)
            table[index, column] = variable.accept_one(cell, place)
    return table
