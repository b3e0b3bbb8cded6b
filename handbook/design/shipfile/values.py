"""The kinds of value in a ship file. Each turns what was typed into a checked value in the callers' units."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from typing import Any, TypeAlias

from handbook.core.errors import InputError, quoted
from handbook.core.measures import UNITS, rescale
from handbook.core.messages import Message, listed, phrase
from handbook.core.notation import amount
from handbook.core.tables.numbers import numeral_value, split_number
from handbook.core.tables.places import blaming, either
from handbook.core.variables import Choice, Variable

_LONGEST_TEXT = 200
# "nm", "ton" and "mile" each mean two things, and are left out on purpose.
_OTHER_SPELLINGS = {
    "m": "metre metres meter meters 米",
    "mm": "毫米",
    "km": "公里 千米",
    "n mile": "nmi nmiles 海里",
    "t": "tonne tonnes 吨",
    "kg": "公斤 千克",
    "days": "day d 天",
    "km/h": "kph kmh 公里/小时 千米/小时 公里/时",
    "kn": "knot knots kt kts 节",
    "kW": "千瓦",
    "马力": "ps",
    "r/min": "rpm 转/分",
    "m²": "m^2",
    "t/m³": "t/m^3",
    "kg/m³": "kg/m^3",
}


def _folded(label: str) -> str:
    return "".join(unicodedata.normalize("NFKC", label).lower().split())


@dataclass(frozen=True)
class Quantity:
    """A number in the variable's shown unit, or text with a unit. `with_unit` insists on one, where two are usual."""

    variable: Variable
    whole: bool = False
    with_unit: bool = False

    @property
    def units(self) -> list[str]:
        base = UNITS[self.variable.unit].base
        return [label for label, unit in UNITS.items() if unit.base == base and label]

    def accept(self, typed: object, name: str) -> float:
        variable = self.variable
        number, unit = self._split(typed, name)
        if unit is None and self.with_unit:
            examples = either(f'"{amount(number, each)}"' for each in self._usual_units())
            raise InputError(
                Message(
                    "shipfile.no_unit",
                    "{name} is {value}, with no unit. Write it as {examples}.",
                    name=name,
                    value=amount(number),
                    examples=examples,
                )
            )
        unit = variable.shown_unit if unit is None else unit
        value = float(rescale(number, unit, variable.unit))
        if not variable.possible.holds(value):
            allowed = variable.possible.scaled(rescale(1.0, variable.unit, unit)).describe(unit)
            raise InputError.about(name, amount(number, unit), allowed)
        if self.whole and not value.is_integer():
            raise InputError.about(name, amount(number), phrase("a whole number"))
        return int(value) if self.whole else value

    def _usual_units(self) -> tuple[str, ...]:
        return {"m/s": ("km/h", "kn"), "m": ("km", "n mile")}.get(self.variable.unit, (self.variable.shown_unit,))

    def _split(self, typed: Any, name: str) -> tuple[float, str | None]:
        if hasattr(typed, "magnitude"):
            return self.variable.accept_one(typed, name), self.variable.unit
        if not isinstance(typed, str):
            if isinstance(typed, bool) or not isinstance(number := self.variable.numbers(typed, name), float):
                raise InputError.about(name, quoted(typed), phrase("a single number"))
            return number, None
        if len(typed) > _LONGEST_TEXT or not (parts := split_number(typed)):
            raise InputError.about(name, quoted(typed), phrase("a number, with or without a unit"))
        with blaming(name):
            number = numeral_value(parts[0], None)
        if not parts[1]:
            return number, None
        for label in self.units:
            if _folded(parts[1]) in (_folded(label), *_OTHER_SPELLINGS.get(label, "").split()):
                return number, label
        raise InputError.about(
            phrase("The unit of {name}", name=name),
            quoted(parts[1]),
            phrase("one of {options}", options=listed(self.units)),
        )


@dataclass(frozen=True)
class Span:
    """Two positions, the lesser first."""

    end: Quantity

    def accept(self, typed: object, name: str) -> tuple[float, float]:
        if not isinstance(typed, list | tuple) or len(typed) != 2:
            raise InputError.about(name, quoted(typed), phrase("two positions, such as [2.0, 5.5]"))
        low, high = (self.end.accept(each, name) for each in typed)
        if high - low < 0.01:
            raise InputError.about(name, quoted(typed), phrase("two different positions, the lesser first"))
        return low, high


@dataclass(frozen=True)
class Text:
    def accept(self, typed: object, name: str) -> str:
        if not isinstance(typed, str) or not typed.strip() or len(typed) > _LONGEST_TEXT:
            raise InputError.about(
                name, quoted(typed), phrase("text in quotes, of 1 to {most} characters", most=_LONGEST_TEXT)
            )
        if any(unicodedata.category(character) in ("Cc", "Cs") or character in "\ufffe\uffff" for character in typed):
            raise InputError.about(name, quoted(typed), phrase("one line of text. In a path, write / and not \\"))
        return typed.strip()


@dataclass(frozen=True)
class FileName(Text):
    """Another file, by its path from the ship file's folder."""


@dataclass(frozen=True)
class TableNumber:
    def accept(self, typed: object, name: str) -> int | str:
        if (type(typed) is int and 0 < typed < 1000) or (
            isinstance(typed, str) and re.fullmatch("all|[1-9][0-9]?", typed)
        ):
            return typed
        raise InputError.about(name, quoted(typed), phrase('a number from 1, or "all"'))


@dataclass(frozen=True)
class Flag:
    def accept(self, typed: object, name: str) -> bool:
        if not isinstance(typed, bool):
            raise InputError.about(name, quoted(typed), phrase("true or false, without quotes"))
        return typed


Kind: TypeAlias = Quantity | Span | Text | Choice | TableNumber | Flag
