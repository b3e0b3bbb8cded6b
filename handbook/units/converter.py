"""Converts between units with Pint, which is imported at the first call."""

from __future__ import annotations

import re
from functools import cache
from typing import Any

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase, reworded
from handbook.core.variables import ANY, Real, Variable
from handbook.units.spelling import DEFINITIONS, for_pint

_VALUE = Variable("x", "value", "数值", possible=ANY)
_LONGEST_UNIT = 80
_A_UNIT = phrase("a unit, such as 'km/h', 'long ton', 'kgf·s²/m⁴' or '马力'")

_POWER = re.compile(r"\s*\*\*\s*(?:-?\d(?:\.\d+)?|\(-?\d(?:\.\d+)?\))(?!\d|\s*\*\*)")
_FACTOR = r"\(*(?:[^\W\d]\w*|[°%]|1(?=/))\)*"
_PRODUCT = re.compile(rf"{_FACTOR}(?:[*/]{_FACTOR})*")


@cache
def registry() -> Any:
    """The Pint registry that knows the trade's names. Every formula in the book takes its quantities."""
    import pint

    units: Any = pint.UnitRegistry(preprocessors=[for_pint])
    for definition in DEFINITIONS:
        units.define(definition)
    return units


def quantity(value: Real, unit: str) -> Any:
    """A number or an array with its unit, to give to a formula: ``quantity(12, "节")``."""
    return _quantity(value, unit, "unit")


def convert(value: Real, from_unit: str, to_unit: str) -> Real:
    """A number or an array in another unit: ``convert(300, "马力", "kW")``.

    "nm" is the nautical mile, and Hz or 1/s counts revolutions. A word with several meanings, such as "ton" or
    "horsepower", raises an InputError that lists them.
    """
    given, target = _quantity(value, from_unit, "from_unit"), _unit(to_unit, "to_unit")
    if given.dimensionality != target.dimensionality:
        differ = Message(
            "units.different_kinds",
            "{source} and {target} do not measure the same thing.",
            source=quoted(from_unit),
            target=quoted(to_unit),
        )
        hint = _hint(given.units, target)
        raise InputError(reworded(differ, "{message} {hint}", hint=hint) if hint else differ)
    try:
        with np.errstate(all="ignore"):
            converted = given.to(target).magnitude * _revolutions(given.units, target)
    except TypeError:
        raise InputError(
            Message(
                "units.temperature_difference",
                "{source} and {target} are a temperature and a difference of temperatures.",
                source=quoted(from_unit),
                target=quoted(to_unit),
            )
        ) from None
    if not np.all(np.isfinite(converted)):
        raise InputError.about(
            "value", quoted(value), phrase("small enough to be written in {unit}", unit=quoted(to_unit))
        )
    return converted if np.ndim(converted) else float(converted)


def _quantity(value: Real, unit: str, argument: str) -> Any:
    if hasattr(value, "magnitude"):
        raise InputError.about("value", quoted(str(value)), phrase("a number without a unit of its own"))
    made = registry().Quantity(_VALUE.accept(value, "value"), _unit(unit, argument))
    is_temperature = made.check("[temperature]") and "delta" not in str(made.units)
    if is_temperature and np.any(made.to("kelvin").magnitude < -1e-9):
        raise InputError.about("value", f"{quoted(value)} {unit}", phrase("at or above absolute zero"))
    return made


def _unit(text: object, argument: str) -> Any:
    if not isinstance(text, str) or len(text) > _LONGEST_UNIT:
        raise InputError.about(argument, quoted(text), _A_UNIT)
    # Pint evaluates whatever arithmetic it is given, so only a product of powers of names is let through.
    outline = _POWER.sub("", for_pint(text)).replace(" per ", "/").strip()
    outline = re.sub(r"\s+", "*", re.sub(r"\s*([*/])\s*", r"\1", outline))
    if not _PRODUCT.fullmatch(outline):
        raise InputError.about(argument, quoted(text), _A_UNIT)
    if re.search(r"/\w*\*", re.sub(r"\([^()]*\)", "x", outline)):
        allowed = phrase("written with brackets around all that divides, as in 'g/(kW·h)'")
        raise InputError.about(argument, quoted(text), allowed)
    try:
        return registry().Unit(text)
    except Exception:  # Pint's parser fails in many ways, from tokenize.TokenError to KeyError.
        raise InputError.about(argument, quoted(text), _A_UNIT) from None


def _revolutions(source: Any, target: Any) -> float:
    """Pint reads 1 Hz as a radian a second; an engineer means a revolution."""
    if source.dimensionality != {"[time]": -1}:
        return 1.0
    has_angle = ["radian" in str(registry().get_root_units(unit)[1]) for unit in (source, target)]
    return (2 * np.pi) ** (has_angle[1] - has_angle[0])


def _hint(source: Any, target: Any) -> str:
    units = registry()
    kinds = {source.dimensionality, target.dimensionality}
    if kinds == {units.knot.dimensionality, units.newton.dimensionality}:
        return phrase("The knot is 'kn' and the kilonewton 'kN'.")
    if units.register_ton in (source, target):
        return phrase("The register ton is a volume.")
    gravity = units.standard_gravity.dimensionality
    if source.dimensionality in (target.dimensionality * gravity, target.dimensionality / gravity):
        return phrase("Where an old source writes kg or t for a force, write 'kgf' or 'tf'.")
    return ""
