"""Conditions that involve several of a method's arguments. They see them in the published units."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.variables import Real, Variable, first_outside

RESULT = "result"
"""Under this name, a formula's `Range` may also ask for the formula's own value."""


def pick(function: Callable[..., Real], arguments: Mapping[str, Any]) -> Real:
    """Call a function with the arguments that it names; None if the caller left one of them out."""
    names = function.__code__.co_varnames[: function.__code__.co_argcount]
    values = [arguments[name] for name in names]
    return None if any(value is None for value in values) else function(*values)


@dataclass(frozen=True)
class Range:
    """The range that a source covers, of something derived: ``Range(FN.valid(high=0.3), lambda …: …)``."""

    variable: Variable
    of: Callable[..., Real]


@dataclass(frozen=True)
class Requirement:
    """What no real ship breaks: ``Requirement("draft", "less than the depth", lambda draft, depth: …)``."""

    argument: str
    allowed: str
    holds: Callable[..., Real]

    def enforce(self, arguments: Mapping[str, Any], variable: Variable) -> None:
        held = pick(self.holds, arguments)
        if held is not None and not np.all(held):
            position, value = first_outside(held, arguments[self.argument])
            shown = amount(value, variable.shown_unit)
            allowed = self.allowed if isinstance(self.allowed, Message) else phrase(self.allowed)
            raise InputError.about(f"{self.argument}{position}", shown, allowed)
