"""Finds the subjects and their methods, so that no index has to be kept by hand."""

from __future__ import annotations

import importlib
import pkgutil
import sys
from types import ModuleType
from typing import Any

import handbook
from handbook.core.method import Method

_NOT_SUBJECTS = {"commands", "core", "design", "locale", "present", "examples", "site"}


def subjects() -> list[ModuleType]:
    """The subject packages, in the order of their chapters."""
    names = [each.name for each in pkgutil.iter_modules(handbook.__path__) if each.ispkg]
    found = [importlib.import_module(f"handbook.{name}") for name in names if name not in _NOT_SUBJECTS]
    return sorted(found, key=lambda subject: subject.CHAPTER)


def public(subject: ModuleType) -> dict[str, Any]:
    return {name: getattr(subject, name) for name in subject.__all__}


def methods(subject: ModuleType) -> list[Method[Any]]:
    """A subject's public methods, module by module in the order that they are written."""
    found = [each for each in public(subject).values() if isinstance(each, Method)]
    return sorted(found, key=lambda each: (each.__module__, each.body.__code__.co_firstlineno))


def chapter_of(subject: ModuleType, method: Method[Any]) -> int:
    """The subject's chapter, unless the method's own module or package names another."""
    module = method.__module__
    while module.startswith(f"{subject.__name__}.") and not hasattr(sys.modules[module], "CHAPTER"):
        module = module.rpartition(".")[0]
    return getattr(sys.modules[module], "CHAPTER", subject.CHAPTER)


def validation(subject: ModuleType) -> ModuleType:
    """The module that holds a subject's CASES and MISPRINTS."""
    return importlib.import_module(f"{subject.__name__}.validation")
