"""The reader's options, and how a message names one. A command or a form then spells it in its own way."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from handbook.core.messages import Message, message_of

CHOICES = {
    "numbered_from": ("stern", "bow"),
    "heights": ("up", "down"),
    "breadths": ("half", "whole"),
    "keel": ("baseline", "waterline"),
    "baseline": ("zero", "lowest"),
    "axes": ("xyz", "xzy", "yxz", "yzx", "zxy", "zyx"),
    "slips": ("mend", "keep", "refuse"),
}
"""The options that take one of a few words. The command, the ship file and the upload form all read this."""


class Option(str):
    """Reads as Python has it: `unit="m"`, or `lpp=`. As the `subject` of a sentence it is the bare keyword."""

    keyword: str
    value: str

    def __new__(cls, keyword: str, value: str = "", subject: bool = False) -> Option:
        self = super().__new__(cls, keyword if subject else f'{keyword}="{value}"' if value else f"{keyword}=")
        self.keyword, self.value = keyword, value
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Option, (self.keyword, self.value, self == self.keyword)


def respelled(thing: object, spell: Callable[[str, str], str]) -> Message:
    """A message or an error with each `Option` in it as `spell` gives it, from its keyword and its value."""

    def changed(value: Any) -> Any:
        if isinstance(value, Option):
            return spell(value.keyword, value.value)
        return respelled(value, spell) if isinstance(value, Message) else value

    message = message_of(thing)
    return Message(message.code, message.template, **{key: changed(each) for key, each in message.values.items()})
