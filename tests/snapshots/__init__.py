"""Every printed equation, range and table of coefficients as text, so that any change to one shows in a test.

It guards against change, and is no evidence. After a change that is meant, compare the new lines with the source
and run `python -m tests.snapshots SUBJECT`.
"""

import ast
import dataclasses
import importlib
import inspect
import pkgutil
from collections.abc import Mapping
from numbers import Real
from pathlib import Path

import numpy as np

from handbook.core import catalogue
from handbook.core.formula import Formula
from handbook.core.method import Method
from handbook.core.validation import Case
from handbook.core.variables import ANY, Choice, Variable
from handbook.present import equations

# What reads files, compares with sources or only names things holds no published coefficient.
_NO_COEFFICIENTS = ("validation", "symbols", "sources", "offsets", "mesh", "_file", "files", "headings")


def path_of(subject):
    return Path(__file__).with_name(f"{subject.__name__.removeprefix('handbook.')}.txt")


def _numbers(value):
    """The numbers in a value with the keys that they stand under, or nothing if it holds none."""
    if isinstance(value, Choice):
        return _numbers(value.options)
    if isinstance(value, np.ndarray):
        return _numbers(value.tolist())
    if isinstance(value, bool | Variable | Method | Case | type):
        return ""
    if isinstance(value, Real):
        return f"{float(value):.10g}"
    if dataclasses.is_dataclass(value):
        return _numbers({each.name: getattr(value, each.name) for each in dataclasses.fields(value)})
    if isinstance(value, Mapping):
        parts = [f"{_key(key)}: {text}" for key, each in value.items() if (text := _numbers(each))]
    elif isinstance(value, list | tuple):
        parts = [text for each in value if (text := _numbers(each))]
    else:
        return ""
    between = "\n    " if sum(map(len, parts)) > 110 and any("(" in part for part in parts) else ", "
    return f"({between.join(parts)})" if parts else ""


def _key(key):
    return key if isinstance(key, str) else _numbers(key) or getattr(key, "name", "")


def _method_lines(method):
    yield f"{method.key} [{method.source}]"
    if isinstance(method, Formula):
        yield "  " + " ".join(equations.in_symbols(method))
    kinds = [*method.inputs.values(), *(each.variable for each in method.ranges), getattr(method, "returns", None)]
    for kind in kinds:
        if isinstance(kind, Variable) and (kind.tested != ANY or kind.shown_unit != kind.unit):
            covered = "" if kind.tested == ANY else f" {kind.tested.describe()}"
            yield f"  {kind.symbol or kind.name} ({kind.shown_unit}){covered}"
        elif isinstance(kind, Choice) and kind.symbols:
            yield f"  {', '.join(kind.symbols)} {_numbers(kind)}"


def _table_lines(module):
    for statement in ast.parse(inspect.getsource(module)).body:
        targets = getattr(statement, "targets", None) or [getattr(statement, "target", None)]
        for node in (node for target in targets if target for node in ast.walk(target)):
            wanted = isinstance(node, ast.Name) and node.id not in ("CHAPTER", "CASES", "MISPRINTS")
            if wanted and (text := _numbers(getattr(module, node.id, None))):
                yield f"{module.__name__.removeprefix('handbook.')}.{node.id} = {text}"


def snapshot(subject):
    lines = [line for method in catalogue.methods(subject) for line in _method_lines(method)]
    for found in pkgutil.walk_packages(subject.__path__, f"{subject.__name__}."):
        if not any(word in found.name for word in _NO_COEFFICIENTS):
            lines += _table_lines(importlib.import_module(found.name))
    return "".join(f"{line}\n" for line in lines)
