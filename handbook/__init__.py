"""A computational handbook of inland ship design.

Import a subject by name, as in ``from handbook import sizing``. Arguments and results are in metres, tonnes
and seconds (m, t, t/m³, m/s, kN, kW, kPa); physical arguments are keyword-only and also take Pint quantities.
"""

import importlib
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from handbook.core.errors import ConvergenceError, HandbookError, InputError, OutOfRangeWarning
from handbook.moved import OldPaths

sys.meta_path.append(OldPaths())

__version__ = "0.1.0"
__all__ = ["ConvergenceError", "HandbookError", "InputError", "OutOfRangeWarning"]


def _packages() -> list[str]:
    return [each.parent.name for each in Path(__file__).parent.glob("*/__init__.py")]


def __dir__() -> list[str]:
    """The subjects, whether or not they have been imported."""
    machinery = {"commands", "core", "locale", "site"}
    return [*__all__, *(set(_packages()) - machinery), *(name for name in globals() if name.startswith("__"))]


if not TYPE_CHECKING:  # A type checker would accept any misspelt name.

    def __getattr__(name: str) -> object:
        if name not in _packages():
            raise AttributeError(f"module 'handbook' has no attribute {name!r}")
        return importlib.import_module(f"handbook.{name}")
