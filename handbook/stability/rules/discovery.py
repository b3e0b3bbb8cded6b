"""Finds the rule sets, so that no list of them is kept by hand."""

from __future__ import annotations

import importlib
import pkgutil
import sys
from functools import cache
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import listed, phrase
from handbook.core.method import Method
from handbook.stability.rules.assessment import Assessment
from handbook.stability.rules.condition import ShipCondition
from handbook.stability.rules.curve import GZCurve

_PACKAGE = __name__.rpartition(".")[0]


@cache
def _found() -> dict[str, Method[Assessment]]:
    found: dict[str, Method[Assessment]] = {}
    for each in pkgutil.iter_modules(sys.modules[_PACKAGE].__path__):
        if each.name != "validation":
            found |= getattr(importlib.import_module(f"{_PACKAGE}.{each.name}"), "RULE_SETS", {})
    return dict(sorted(found.items()))


def rule_sets() -> dict[str, Method[Assessment]]:
    """Each rule set by its name. Its `inputs` describe its options."""
    return dict(_found())


def assess(rules: str, curve: GZCurve | None, ship: ShipCondition, **options: Any) -> Assessment:
    """Check a condition under the rule set of that name."""
    if not isinstance(rules, str) or rules not in _found():
        raise InputError.about("rules", quoted(rules), phrase("one of {options}", options=listed(map(repr, _found()))))
    return _found()[rules](curve, ship, **options)
