"""The API reference as Markdown, with the units that a caller uses."""

from __future__ import annotations

import dataclasses
import inspect
from collections.abc import Callable, Iterator
from typing import Any

import handbook
from handbook import design
from handbook.core import catalogue
from handbook.core.formula import Formula
from handbook.core.method import Method
from handbook.core.results import Result
from handbook.core.variables import Choice, Variable


def _signature(name: str, function: Callable[..., Any]) -> str:
    signature = inspect.signature(function)
    parameters = [
        each.replace(annotation=each.empty)
        for each in signature.parameters.values()
        if each.name not in ("self", "warnings", "steps")
    ]
    return f"{name}{signature.replace(parameters=parameters, return_annotation=signature.empty)}"


def _meaning(kind: Variable | Choice) -> str:
    if isinstance(kind, Choice):
        return f"{kind.name}: " + ", ".join(f'`"{option}"`' for option in kind.options)
    return f"{kind.name}, {kind.unit}" if kind.unit else kind.name


def _listed(kinds: dict[str, Any]) -> str:
    return "\n".join(f"- `{name}`: {_meaning(kind)}" for name, kind in kinds.items())


def _own_docstring(thing: object) -> str:
    text = inspect.cleandoc((thing.body if isinstance(thing, Method) else thing).__doc__ or "")
    return "" if isinstance(thing, type) and text.startswith(f"{thing.__name__}(") else text


def _class_entry(thing: type) -> Iterator[str]:
    described = thing.variables() if issubclass(thing, Result) else {}
    yield _listed(described)
    fields = dataclasses.fields(thing) if dataclasses.is_dataclass(thing) else ()
    yield "\n".join(f"- `{each.name}`: `{each.type}`" for each in fields if each.repr and each.name not in described)
    for name, member in vars(thing).items():
        if not name.startswith("_") and (inspect.isfunction(member) or isinstance(member, property)):
            call = name if isinstance(member, property) else _signature(name, member)
            yield f"- `.{call}` {' '.join(_own_docstring(member).split())}"


def _entry(qualified: str, thing: Any) -> Iterator[str]:
    yield f"### `{qualified.rpartition('.')[2]}`"
    if isinstance(thing, Choice | Variable):
        yield _meaning(thing)
    elif isinstance(thing, type):
        yield _own_docstring(thing)
        yield from _class_entry(thing)
    elif callable(thing):
        yield f"```python\n{_signature(qualified, thing)}\n```"
        if isinstance(thing, Method):
            yield f"{thing.name} ({thing.source}; {thing.evidence})."
        yield _own_docstring(thing)
        if isinstance(thing, Method):
            yield _listed(dict(thing.inputs))
        returned = inspect.signature(thing).return_annotation
        yield (f"Returns the {_meaning(thing.returns)}." if isinstance(thing, Formula) else f"Returns `{returned}`.")
    elif dataclasses.is_dataclass(thing):
        yield f"An instance of `{type(thing).__name__}`."
    else:
        yield f"A table of {len(thing)} entries." if hasattr(thing, "__len__") else f"`{thing!r}`"


def pages() -> Iterator[str]:
    for module in (handbook, *catalogue.subjects(), design):
        yield f"## `{module.__name__}`"
        yield _own_docstring(module)
        for name, thing in catalogue.public(module).items():
            yield from _entry(f"{module.__name__.rpartition('.')[2]}.{name}", thing)
