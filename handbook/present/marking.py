"""Judges a typed answer, and recognises the usual slips by solving the exercise as the student must have."""

from __future__ import annotations

import math
import re
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from itertools import permutations
from typing import NamedTuple

from handbook.core.errors import HandbookError, InputError, quoted
from handbook.core.measures import UNITS, factor
from handbook.core.messages import phrase
from handbook.core.tables.numbers import numeral_value, readings, split_number
from handbook.core.tables.unit_names import fitting_unit
from handbook.present.controls import Slider, typed_number
from handbook.present.exercise import Exercise

_CONFUSED_UNITS = (("km/h", "kn", "m/s"), ("kW", "马力", "hp"), ("km", "n mile"), ("m", "ft"))
_SPOKEN = {"kn": "knots", "马力": "metric horsepower (马力)", "hp": "British horsepower", "n mile": "nautical miles"}
# A miss by fewer tolerances than this is put down to rounding.
_NEAR = 4
_RIGHT = phrase("Right.")
_BLANK = phrase("No answer was given.")
_CLOSE = phrase("Close, but not close enough. Carry more digits through the steps.")
_WRONG = phrase("Not right. Check the method, and the unit that each formula wants.")
LONGEST_ANSWER = 200
# "TPC = " or "≈" before the number; "× 10^3" or "× 10³" after it.
_LEAD = re.compile(r"^(?:[^\W\d][^=＝≈]*)?[=＝≈]")
_POWER = re.compile(r"[×xX*·]\s*10\s*(?:(?:\^|\*\*)\s*\(?([+-]?[0-9]{1,2})\)?|(⁻?[⁰¹²³⁴-⁹]{1,2}))")
_LOWERED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_PER = re.compile(r"/|\bper\b|每", re.I)


class Mark(StrEnum):
    RIGHT = "right"
    WRONG = "wrong"
    BLANK = "blank"
    UNREADABLE = "unreadable"


@dataclass(frozen=True, slots=True)
class Feedback:
    mark: Mark
    text: str


class Band(NamedTuple):
    """Numbers `within` this much of `value`. Of those that hold an answer, the nearest of the lowest rank speaks."""

    rank: int
    value: float
    within: float | None
    mark: Mark
    text: str


def _parts(typed: str) -> tuple[str, str] | None:
    return split_number(_LEAD.sub("", typed.strip()).rstrip(" .。;；")) if len(typed) <= LONGEST_ANSWER else None


def decimal_marks(typed: str) -> set[str]:
    """The marks that a typed number may have been written with. It is empty if the mark makes no difference."""
    values = readings(parts[0]) if (parts := _parts(typed)) else {}
    return set(values) if len(set(values.values())) == len(values) else set()


def _unit_factor(typed: str, unit: str) -> float | None:
    """How many of `unit` make one of the typed unit, which may be a quotient in words, such as 吨/厘米."""
    if not typed:
        return 1.0
    if label := fitting_unit(typed, unit) if unit in UNITS else None:
        return factor(label, unit)
    over, _, under = unit.partition("/")
    typed_over, *typed_under = (part.strip() for part in _PER.split(typed))
    if not under or not typed_over or len(typed_under) > 1:
        return None
    if not typed_under:
        # TPC and MTC have "per centimetre" in their names, and many books leave it out of the unit.
        return _unit_factor(typed_over, over) if under == "cm" else None
    top, bottom = _unit_factor(typed_over, over), _unit_factor(typed_under[0] or "?", under)
    return top / bottom if top and bottom else None


def _typed_value(typed: str, unit: str, decimal: str | None) -> float | None:
    if not (parts := _parts(typed)):
        return None
    numeral, rest = parts
    try:
        value = numeral_value(numeral, decimal if decimal in readings(numeral) else None)
    except InputError:
        return None
    if power := _POWER.match(rest):
        value, rest = value * 10.0 ** int(power[1] or power[2].translate(_LOWERED)), rest[power.end() :]
    # To the units' reader, a lone dash or dot is no part of a spelling; here it starts a range or a second number.
    scale = None if rest.startswith(("-", "/")) else _unit_factor(rest.strip(" ()[]"), unit)
    return value * scale if scale and math.isfinite(value * scale) else None


@dataclass(frozen=True, slots=True)
class Answer:
    """The right value and how far off one may be, in `unit`, and each slip's value with its hint."""

    value: float
    unit: str
    tolerance: float
    slips: tuple[tuple[float, str], ...]

    def judge(self, typed: str, decimal: str | None = None) -> Feedback:
        """A typed unit is converted; a bare number is taken to be in the unit that was asked for.

        `decimal` settles a number that reads two ways, such as 63,905.
        """
        if not typed.strip():
            return Feedback(Mark.BLANK, _BLANK)
        if (number := _typed_value(typed, self.unit, decimal)) is None:
            wanted = phrase("one number in {unit}", unit=self.unit) if self.unit else phrase("one number")
            text = phrase(
                "{typed} cannot be read. Give {wanted}, written like 1234.5.", typed=quoted(typed), wanted=wanted
            )
            return Feedback(Mark.UNREADABLE, text)
        hits = [each for each in self.bands() if each.within is None or abs(number - each.value) <= each.within]
        best = min(hits, key=lambda each: (each.rank, abs(number - each.value)))
        return Feedback(best.mark, best.text)

    def bands(self) -> list[Band]:
        """All that `judge` can say of a number. A page carries these, so that it answers without Python."""
        share = self.tolerance / abs(self.value) if self.value else 0
        return [
            Band(0, self.value, self.tolerance, Mark.RIGHT, _RIGHT),
            *(Band(1, value, share * abs(value), Mark.WRONG, f"Not right. {hint}") for value, hint in self.slips),
            Band(2, self.value, _NEAR * self.tolerance, Mark.WRONG, _CLOSE),
            Band(3, self.value, None, Mark.WRONG, _WRONG),
        ]


def _spoken(unit: str) -> str:
    return _SPOKEN.get(unit, unit)


def _group_of(unit: str) -> tuple[str, ...]:
    return next((group for group in _CONFUSED_UNITS if unit in group), ())


def _misread_givens(exercise: Exercise, entries: Mapping[str, object]) -> Iterator[tuple[dict[str, object], str]]:
    for name, control in exercise.controls.items():
        # Nobody takes one length of several for feet.
        if isinstance(control, Slider) and control.variable.shown_unit != "m":
            unit = control.variable.shown_unit
            for one, other in (pair for pair in permutations(_group_of(unit), 2) if unit in pair):
                slip = f"a number in {_spoken(one)} seems to have been used as {_spoken(other)}"
                misread = typed_number(entries[name], name) * factor(other, one)
                yield {**entries, name: misread}, f"Check the {control.label}: {slip}."


def _slips(exercise: Exercise, entries: Mapping[str, object], value: float) -> Iterator[tuple[float, str]]:
    unit = exercise.answer.shown_unit
    for other in _group_of(unit):
        yield value * factor(unit, other), f"That is the answer in {_spoken(other)}; give it in {_spoken(unit)}."
    for scale, way in ((1000, "large"), (1 / 1000, "small")):
        yield value * scale, f"That is a factor of 1000 too {way}: look for kg against t, N against kN or mm against m."
    if unit in ("", "%"):
        yield value * (0.01 if unit else 100), "That is out by a factor of 100: a percentage against a fraction."
    yield -value, "The size is right, but check the sign."
    for misread, hint in _misread_givens(exercise, entries):
        try:
            yield exercise.answer.to_shown(exercise.run(**misread).result.answer), hint
        except HandbookError:
            continue


def answer_to(exercise: Exercise, entries: Mapping[str, object] | None = None) -> Answer:
    variable = exercise.answer
    outcome = exercise.run(**entries or {})
    value = float(variable.to_shown(outcome.result.answer))
    # The answer as the worked solution prints it is always accepted.
    rounding = 0 if variable.decimals is None else 0.5000001 * 10.0**-variable.decimals
    tolerance = max(exercise.tolerance * abs(value), rounding, 1e-9)
    slips = [(float(slip), sys.intern(hint)) for slip, hint in _slips(exercise, outcome.entries, value)]
    return Answer(
        value, variable.shown_unit, tolerance, tuple(each for each in slips if abs(each[0] - value) > tolerance)
    )
