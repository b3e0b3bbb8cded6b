"""Every deep-water method on one ship, and how far they part."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from handbook.core.errors import InputError
from handbook.core.messages import Message, listed, message_of, reworded
from handbook.core.method import method
from handbook.core.record import note_use, unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, SPEED, VISCOSITY
from handbook.core.variables import NOT_NEGATIVE, Variable
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.methods import DEEP_WATER_METHODS
from handbook.resistance.parts import Resistance
from handbook.resistance.symbols import FRESH_WATER, RESISTANCE

SPREAD = Variable("s", "spread, greatest over least less one", "各法差幅", possible=NOT_NEGATIVE, decimals=0).in_unit(
    "%"
)


@dataclass(frozen=True, kw_only=True)
class MethodComparison(Result):
    """`results` has each method that gives a value, with its own warnings; `refused` has the others' reasons.

    `least`, `greatest` and `spread` are over the methods in `counted`: those in range if they are by two or more
    authors, and otherwise all that give a value. An unconfirmed method is never counted.
    """

    least: float = quantity(RESISTANCE.called("R_min", "least resistance", "最小阻力"))
    greatest: float = quantity(RESISTANCE.called("R_max", "greatest resistance", "最大阻力"))
    spread: float = quantity(SPREAD)
    in_range: Sequence[str]
    counted: Sequence[str]
    results: dict[str, Resistance]
    refused: dict[str, str]


def _too_few_methods(in_range: Sequence[str], *, widened: bool) -> Message:
    if in_range:
        message = Message(
            "resistance.one_method_in_range",
            "At this speed the ship is within the range of {methods} only.",
            methods=listed((DEEP_WATER_METHODS[name] for name in in_range), " and "),
        )
    else:
        message = Message(
            "resistance.no_method_in_range", "At this speed the ship is beyond the range of every method."
        )
    return reworded(message, "{message} The spread includes methods that do not cover it.") if widened else message


@method(
    "All methods compared",
    "各估算方法比较",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    speed=SPEED,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def compare_methods(
    form: ShipForm, *, speed: float, density: float = FRESH_WATER.density, viscosity: float = FRESH_WATER.viscosity
) -> MethodComparison:
    """The spread is not an error bound: methods fitted to like ships can be wrong together."""
    form = require_form(form)
    results: dict[str, Resistance] = {}
    refused: dict[str, str] = {}
    for name, each in DEEP_WATER_METHODS.items():
        try:
            with unrecorded():
                results[name] = each(form, speed=speed, density=density, viscosity=viscosity)
        except InputError as error:
            refused[name] = message_of(error)
        else:
            note_use(each)
    sourced = [name for name in results if DEEP_WATER_METHODS[name].evidence is not Evidence.UNCONFIRMED]
    if not sourced:
        raise InputError(
            Message(
                "resistance.no_method",
                "No sourced method gives a value for this ship. {reason}",
                reason=next(iter(refused.values())),
            )
        )
    in_range = tuple(name for name in sourced if results[name].in_range)
    # Two editions of one method agree by descent, which says nothing of the error.
    authors = {name.rstrip("-0123456789") for name in in_range}
    counted = in_range if len(authors) > 1 else tuple(sourced)
    if len(authors) < 2:
        warn(_too_few_methods(in_range, widened=len(counted) > len(in_range)))
    totals = [results[name].total for name in counted]
    return MethodComparison(
        least=min(totals),
        greatest=max(totals),
        spread=max(totals) / min(totals) - 1,
        in_range=in_range,
        counted=counted,
        results=results,
        refused=refused,
    )
