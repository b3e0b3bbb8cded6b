"""The longitudinal members of a cross-section: plates, and rows of stiffeners."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from itertools import islice
from typing import Any, TypeAlias

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.variables import Array, Interval, Variable
from handbook.structure.symbols import ACROSS, HEIGHT

MOST_MEMBERS = 2000
THICKNESS = Variable("t", "thickness", "板厚", "mm", Interval(1e-3, 1e4))
STIFFENER_AREA = Variable("a", "area of one stiffener", "单根骨材剖面积", "mm²", Interval(1e-3, 1e7))
COUNT = Variable("n", "number of stiffeners", "骨材根数", possible=Interval(1, 200))
_SHORTEST = 1e-6
_ENDS = {"y1": ACROSS, "z1": HEIGHT, "y2": ACROSS, "z2": HEIGHT}


def accept_fields(record: Any, variables: Mapping[str, Variable]) -> None:
    """Check the name and the numbers of a frozen record that has a `label` for messages."""
    if not isinstance(record.name, str):
        raise InputError.about(phrase("A name"), quoted(record.name), phrase("text"))
    for key, variable in variables.items():
        object.__setattr__(
            record,
            key,
            variable.accept_one(getattr(record, key), phrase("{place}: {argument}", place=record.label, argument=key)),
        )


@dataclass(frozen=True)
class _Line:
    y1: float
    z1: float
    y2: float
    z2: float
    _: KW_ONLY
    name: str = ""
    place: str = field(default="", compare=False, repr=False)
    """Where it was given, such as a file's row."""

    @property
    def label(self) -> str:
        if self.place:
            return phrase("{place} ({name})", place=self.place, name=quoted(self.name)) if self.name else self.place
        return quoted(self.name) if self.name else type(self).__name__

    @property
    def length(self) -> float:
        return math.hypot(self.y2 - self.y1, self.z2 - self.z1)

    @property
    def on_centreline(self) -> bool:
        return max(abs(self.y1), abs(self.y2)) < _SHORTEST


@dataclass(frozen=True)
class Plate(_Line):
    """A flat strip, by the two ends of its middle line in metres, and its thickness in mm."""

    thickness: float

    def __post_init__(self) -> None:
        accept_fields(self, {**_ENDS, "thickness": THICKNESS})
        if self.length < _SHORTEST:
            raise InputError(
                Message(
                    "structure.plate_without_breadth",
                    "{label} starts and ends at one point, but a plate needs a breadth.",
                    label=self.label,
                )
            )


@dataclass(frozen=True, kw_only=True)
class Stiffeners(_Line):
    """Like stiffeners, each of `area` mm² without its plating. Their centroids are evenly spaced from one end to
    the other. Their own inertia is neglected: enter a deep girder as plates."""

    area: float
    count: int = 1

    def __post_init__(self) -> None:
        accept_fields(self, {**_ENDS, "area": STIFFENER_AREA, "count": COUNT})
        if self.count != int(self.count):
            raise InputError.about(
                phrase("{label}: count", label=self.label), quoted(self.count), phrase("a whole number")
            )
        object.__setattr__(self, "count", int(self.count))
        if self.count == 1 and self.length >= _SHORTEST:
            raise InputError(
                Message(
                    "structure.stiffener_with_two_positions",
                    "{label} is one stiffener with two positions. Give one, or the number in the row.",
                    label=self.label,
                )
            )

    @property
    def points(self) -> Array:
        """Rows of y, z."""
        along = np.arange(self.count)[:, None] / max(self.count - 1, 1)
        return (1 - along) * (self.y1, self.z1) + along * (self.y2, self.z2)


Member: TypeAlias = Plate | Stiffeners


def _as_member(row: Any, number: int) -> Member:
    if isinstance(row, Plate | Stiffeners):
        return row
    cells = list(islice(row, 6)) if isinstance(row, Iterable) and not isinstance(row, str | bytes | Mapping) else []
    if len(cells) != 5:
        raise InputError.about(
            phrase("Row {number}", number=number),
            quoted(row),
            phrase("five numbers: y1, z1, y2, z2 in m and a thickness in mm"),
        )
    return Plate(*cells, place=phrase("Row {number}", number=number))


def as_members(rows: Any) -> list[Member]:
    rows = rows.to_numpy() if hasattr(rows, "to_numpy") else rows
    if not isinstance(rows, Iterable) or isinstance(rows, str | bytes | Mapping) or getattr(rows, "ndim", 1) == 0:
        raise InputError.about("plates", quoted(rows), phrase("a list of rows y1, z1, y2, z2, t"))
    given = list(islice(rows, MOST_MEMBERS + 1))
    if len(given) > MOST_MEMBERS:
        raise InputError(
            Message(
                "structure.too_many_members",
                "The section has more than {most} members, which is the most that is taken.",
                most=MOST_MEMBERS,
            )
        )
    members = [_as_member(row, number) for number, row in enumerate(given, start=1)]
    if not any(isinstance(each, Plate) for each in members):
        raise InputError(Message("structure.no_plates", "The section has no plates."))
    return members


def both_sides(half: list[Member]) -> list[Member]:
    """A half-section and its mirror image. What lies on the centreline is there once, at its full thickness."""
    side = next((math.copysign(1, each.y1 + each.y2) for each in half if not each.on_centreline), 1)
    for each in half:
        if min(side * each.y1, side * each.y2) < -_SHORTEST:
            raise InputError(
                Message(
                    "structure.not_half_section",
                    "{label} lies across the centreline from the rest, so this is not a half-section.",
                    label=each.label,
                )
            )
        if isinstance(each, Stiffeners) and not each.on_centreline and min(abs(each.y1), abs(each.y2)) < _SHORTEST:
            raise InputError(
                Message(
                    "structure.stiffener_on_centreline",
                    "{label} has a stiffener on the centreline, which would be counted twice. Give it its own row.",
                    label=each.label,
                )
            )
    return [*half, *(replace(each, y1=-each.y1, y2=-each.y2) for each in half if not each.on_centreline)]
