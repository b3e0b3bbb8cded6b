"""The errors and the warning that a reader can meet."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from handbook.core.messages import Message, message_of

LONGEST_QUOTED_VALUE = 60


class _Coded(Exception):
    @property
    def code(self) -> str:
        """What kind it is, such as "out_of_range". It stays the same when the wording or the language changes."""
        return message_of(self).code

    @property
    def values(self) -> Mapping[str, Any]:
        """What its message names."""
        return message_of(self).values


class HandbookError(_Coded):
    """A failure whose message is written for the reader, so it is shown without a traceback."""


class InputError(HandbookError, ValueError):
    """The input is impossible or cannot be read."""

    @classmethod
    def about(cls, name: str, value: str, allowed: str) -> InputError:
        """The usual form: the quantity, its value as text, and what is allowed."""
        return cls(
            Message(
                "not_allowed", "{name} is {value}, but it must be {allowed}.", name=name, value=value, allowed=allowed
            )
        )


class ConvergenceError(HandbookError, ArithmeticError):
    """A solver stopped without an answer."""


class OutOfRangeWarning(_Coded, UserWarning):
    """The method computed a value outside the range that its source covers."""


def quoted(value: object) -> str:
    """A value as a message quotes it, cut short if it is long."""
    text = repr(value)
    if len(text) <= LONGEST_QUOTED_VALUE:
        return text
    ending = f"…{text[-1]}" if isinstance(value, str) else "…"
    return text[: LONGEST_QUOTED_VALUE - len(ending)] + ending
