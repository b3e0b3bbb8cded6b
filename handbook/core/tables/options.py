"""The options that settle what a file leaves open, named in messages so that each front end can spell them."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from handbook.core.messages import Message, message_of

Spelling = Callable[[str, str], str]


class Option(str):
    """Reads as Python has it: `unit="m"`, `table=2` or `lpp=`. As the `subject` of a sentence it is the keyword."""

    keyword: str
    value: str

    def __new__(cls, keyword: str, value: str = "", subject: bool = False) -> Option:
        literal = value if value.isdigit() or value in ("", "True") else f'"{value}"'
        self = super().__new__(cls, keyword if subject else f"{keyword}={literal}")
        self.keyword, self.value = keyword, value
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return Option, (self.keyword, self.value, self == self.keyword)


def respelled(thing: object, spell: Spelling) -> Message:
    """A message or an error with each `Option` in it as `spell` gives it, from its keyword and its value."""

    def changed(value: Any) -> Any:
        if isinstance(value, Option):
            return spell(value.keyword, value.value)
        return respelled(value, spell) if isinstance(value, Message) else value

    message = message_of(thing)
    return Message(message.code, message.template, **{key: changed(each) for key, each in message.values.items()})


def as_flag(keyword: str, value: str) -> str:
    shown = "" if value == "True" else value if re.fullmatch(r"[\w.,-]*", value) else f'"{value}"'
    return f"--{keyword.replace('_', '-')} {shown}".strip()
