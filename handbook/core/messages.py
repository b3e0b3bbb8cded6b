"""Text for a reader, kept as a template and named values, so that it can be translated and tested by its code."""

from __future__ import annotations

import gettext
import string
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, partial
from pathlib import Path
from typing import Any

ENGLISH = "en"
CATALOGUES = Path(__file__).resolve().parents[1] / "locale"
DOMAIN = "handbook"

_language: ContextVar[str] = ContextVar("language", default=ENGLISH)


class Message(str):
    """A string, always in English, that remembers how it was made. `translated` gives it in the reader's language.

    Logic reads `code` and `values`, never the wording. A value may be another message, or anything that has a
    `name` and a `chinese`, such as a variable or a method, which then stands for its name.
    """

    code: str
    template: str
    values: Mapping[str, Any]

    def __new__(cls, code: str, template: str, /, **values: Any) -> Message:
        self = super().__new__(cls, _filled(template, values, ENGLISH))
        self.code, self.template, self.values = code, template, values
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(Message, **self.values), (self.code, self.template)

    def __deepcopy__(self, memo: object) -> Message:
        return self


def phrase(template: str, /, **values: Any) -> Message:
    """A note, a label or a part of a message: translated like one, but with no code."""
    return Message("", template, **values)


def listed(items: Iterable[object], between: str = ", ") -> Message:
    """Several values in a row, each still translatable. Chinese has its own comma and semicolon."""
    values = {f"item{place}": item for place, item in enumerate(items)}
    template = "{between}".join(f"{{{name}}}" for name in values)
    return phrase(template, between=phrase(between), **values)


def reworded(original: object, template: str, /, **values: Any) -> Message:
    """A message set in a longer one as ``{message}``, such as with its place in a file. It keeps its code."""
    inner = message_of(original)
    return Message(inner.code, template, **{**inner.values, **values, "message": inner})


def message_of(thing: object) -> Message:
    """The message of an error or a warning. Plain text becomes a message with no code."""
    if isinstance(thing, BaseException) and len(thing.args) == 1 and isinstance(thing.args[0], Message):
        return thing.args[0]
    return thing if isinstance(thing, Message) else phrase("{text}", text=str(thing))


@contextmanager
def language(name: str) -> Iterator[None]:
    """Inside, `translated` gives this language, such as "zh". What its catalogue lacks stays in English."""
    token = _language.set(name)
    try:
        yield
    finally:
        _language.reset(token)


def translated(thing: object) -> str:
    """A message, an error or a warning in the reader's language. Plain text, which may be a user's, is left alone."""
    return str(_worded(message_of(thing), _language.get()))


@cache
def _catalogue(folder: Path, name: str) -> gettext.NullTranslations:
    return gettext.translation(DOMAIN, folder, [name], fallback=True)


def _worded(value: Any, name: str) -> Any:
    if isinstance(value, BaseException):
        value = message_of(value)
    if isinstance(value, Message):
        if name == ENGLISH or not value.template:
            return str(value)
        template = _catalogue(CATALOGUES, name).gettext(value.template)
        usable = _fields(template) <= _fields(value.template)
        return _filled(template if usable else value.template, value.values, name)
    if hasattr(value, "chinese"):
        return (name.startswith("zh") and value.chinese) or value.name
    return value


def _fields(template: str) -> set[str | None]:
    return {field for _, field, _, _ in string.Formatter().parse(template)} | {None}


def _filled(template: str, values: Mapping[str, Any], name: str) -> str:
    return template.format_map({key: _worded(value, name) for key, value in values.items()})
