"""What `help()` and JupyterLab show for a method. It is made from the description, and only when it is asked for."""

from __future__ import annotations

import dataclasses
import functools
import inspect
import re
import textwrap
from collections.abc import Iterator
from typing import Any, Self

from handbook.core.measures import factor
from handbook.core.variables import ANY, Choice, Variable

_WIDTH = 88


def meaning(kind: Variable | Choice) -> str:
    """Its names, and the unit that a caller uses."""
    names = f"{kind.name} {kind.chinese}".strip()
    if isinstance(kind, Choice):
        return f"{names}: one of {', '.join(map(repr, kind.options))}"
    return f"{names}, in {kind.unit}" if kind.unit else names


def covered(variable: Variable) -> str:
    """The range of the source in the caller's unit, and as published where that differs."""
    published = variable.tested.describe(variable.shown_unit)
    if variable.shown_unit == variable.unit:
        return published
    tested = variable.tested.scaled(factor(variable.shown_unit, variable.unit))
    rounded = dataclasses.replace(tested, low=float(f"{tested.low:.4g}"), high=float(f"{tested.high:.4g}"))
    return f"{rounded.describe(variable.unit)} ({published})"


def _with_limits(kind: Variable | Choice) -> str:
    text = meaning(kind)
    if isinstance(kind, Variable) and kind.possible != ANY:
        text += f"; {kind.possible.describe(kind.unit)}"
    if isinstance(kind, Variable) and kind.tested != ANY:
        text += f". Range of the source: {covered(kind)}"
    return text


def _arguments(method: Any) -> Iterator[str]:
    for name, parameter in method.signature.parameters.items():
        kind = method.inputs.get(name)
        text = _with_limits(kind) if kind else str(parameter.annotation)
        if parameter.default is None:
            text += ". Optional"
        elif parameter.default is not parameter.empty:
            plain = isinstance(parameter.default, str | int | float | tuple)
            text += f". Default: {parameter.default!r}" if plain else ". Optional"
        yield f"{name}: {text}."


def _limits(method: Any) -> Iterator[str]:
    for requirement in method.requirements:
        yield f"{requirement.argument} must be {requirement.allowed}."
    for each in method.ranges:
        yield f"Range of the source for the {each.variable.name}: {covered(each.variable)}."


def _result(method: Any) -> Iterator[str]:
    if hasattr(method, "returns"):
        yield f"{meaning(method.returns)}."
        return
    annotation = str(method.signature.return_annotation)
    yield annotation
    for word in re.findall(r"\w+", annotation):
        kind = method.body.__globals__.get(word)
        for each in dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ():
            if each.repr and not each.name.startswith("_"):
                variable = each.metadata.get("variable")
                yield f".{each.name}: {meaning(variable) if variable else each.type}"


def _section(heading: str, lines: Iterator[str] | list[str]) -> str:
    wrapped = [textwrap.fill(line, _WIDTH, initial_indent=" " * 4, subsequent_indent=" " * 8) for line in lines]
    return "\n".join([f"{heading}:", *wrapped]) if wrapped else ""


def help_text(method: Any) -> str:
    parts = [
        f"{method.name} {method.chinese}",
        inspect.cleandoc(method.body.__doc__ or ""),
        _section("Arguments", _arguments(method)),
        _section("Limits", _limits(method)),
        _section("Returns", _result(method)),
        _section("Source", [f"{method.source}.", str(method.source.source)]),
        _section("Evidence", [f"{method.evidence}: {method.evidence.meaning}."]),
    ]
    return "\n\n".join(filter(None, parts))


class _Docstring:
    """The class's own docstring on the class, and the help text on an instance."""

    def __init__(self, of_class: str | None) -> None:
        self.of_class = of_class

    def __get__(self, instance: object, owner: type) -> str | None:
        return self.of_class if instance is None else help_text(instance)

    def __set__(self, instance: object, value: object) -> None:
        """`functools.update_wrapper` offers the body's docstring, which the help text includes."""


class _Call:
    """IPython shows the signature of an object's `__call__`, which would be ``(*args, **kwargs)``."""

    def __init__(self, method: Any) -> None:
        self.method = method
        self.__signature__ = method.signature
        self.__doc__ = None

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        return self.method(*args, **kwargs)


class LikeAFunction:
    """Makes `help()`, IPython and jedi treat a method as the function that it was declared from."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.__doc__ = _Docstring(cls.__doc__)  # type: ignore[assignment]

    def _stand_for(self, body: Any) -> None:
        functools.update_wrapper(self, body)  # type: ignore[arg-type]
        vars(self)["__call__"] = _Call(self)

    # With this, `inspect.isroutine` is true, so that help(a subject) lists the method among its functions.
    def __get__(self, instance: object, owner: type | None = None) -> Self:
        return self
