"""What either rule asks of a rudder, and a rudder as built held against it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Citation, Evidence
from handbook.core.variables import Real, Variable
from handbook.rudder.geometry import Blade
from handbook.rudder.symbols import (
    BEARING_LENGTH,
    BEARING_SPACING,
    FORCE,
    HELM_TIME,
    NECK,
    PANEL,
    PINTLE,
    PLATING,
    PRESSURE,
    REACTION,
    STOCK,
    TILLER,
    TORQUE,
)
from handbook.sizing.sources import CCS_INLAND

LONGEST_BEARING = 1.2
"""In diameters, by IACS UR S10.8.3."""
_NECK, _BEARING_SPACING, _PANEL, _WIDEST_PANEL = 0.1, 0.75, 1 / 3, 0.6


@dataclass(frozen=True, kw_only=True)
class Layout:
    """Where the bearings and the webs are, with a sentence for each figure that had to be assumed."""

    support: str
    neck: float
    bearing_spacing: float
    panel: float
    assumed: tuple[str, ...]


_FITTED = {
    "stock": (Message("rudder.stock", "Stock at the lower bearing"), phrase("the fitted stock")),
    "tiller": (Message("rudder.tiller", "Stock at the tiller"), phrase("the fitted tiller")),
    "plating": (Message("rudder.plating", "Plating"), phrase("the fitted plating")),
    "bearing": (Message("rudder.bearing_length", "Length of the lower bearing"), phrase("the fitted bearing")),
    "helm_time": (Message("rudder.helm_time", "Time from 35° to 30° the other side"), phrase("the fitted helm time")),
    "pintle": (Message("rudder.pintle", "Pintle diameter"), phrase("the fitted pintle")),
}
"""For each part, the name of its check, and what is missing if its size is not given."""


def lay_out(blade: Blade, support: str, neck: float | None, spacing: float | None, panel: float | None) -> Layout:
    assumed: list[str] = []

    def given_or(value: float | None, usual: float, variable: Variable) -> float:
        if value is None:
            assumed.append(phrase("Assumed {variable}: {value:.2f} m.", variable=variable, value=usual))
        return usual if value is None else value

    return Layout(
        support=support,
        neck=given_or(neck, _NECK * blade.span, NECK),
        bearing_spacing=given_or(spacing, _BEARING_SPACING * blade.span, BEARING_SPACING),
        panel=given_or(panel, min(_PANEL * min(blade.span, blade.chord), _WIDEST_PANEL), PANEL),
        assumed=tuple(assumed),
    )


@dataclass(frozen=True, kw_only=True)
class Scantlings(Result):
    """The least that the rule allows, unrounded. A spade rudder has no `pintle`; `flange_bolts` are the CCS rule's."""

    force: float = quantity(FORCE.called("F", "rule's rudder force", "规范舵力"))
    torque: float = quantity(TORQUE.called("Q", "rule's torque", "规范扭矩"))
    stock: float = quantity(STOCK)
    tiller: float = quantity(TILLER)
    plating: float = quantity(PLATING)
    reaction: float = quantity(REACTION)
    bearing_length: float = quantity(BEARING_LENGTH)
    helm_time: float = quantity(HELM_TIME)
    pintle: float | None
    flange_bolts: float | None
    bearing_pressure: float
    inland: bool
    blade: Blade = field(repr=False)
    layout: Layout = field(repr=False)
    clauses: Mapping[str, Citation] = field(repr=False)


@formula(
    "Length of a bearing",
    "舵承高度",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=BEARING_LENGTH,
    reaction=REACTION,
    pressure=PRESSURE,
    diameter=STOCK,
)
def bearing_length(*, reaction: Real, pressure: Real, diameter: Real) -> Real:
    """The load spread over the projected area, as the CCS inland rules (3.2.9.2) and IACS UR S10.8.2 both ask."""
    return 1000 * reaction / (pressure * diameter)


def least_bearing(reaction: float, pressure: float, diameter: float, *, inland: bool) -> float:
    length = bearing_length(reaction=reaction, pressure=pressure, diameter=diameter)
    return max(length, diameter) if inland else length


@method(
    "A rudder against its rule",
    "舵设备规范校核",
    source=CCS_INLAND.at("part 1, 3.2, or IACS UR S10"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    stock=STOCK,
    tiller=TILLER,
    plating=PLATING,
    pintle=PINTLE,
    bearing=BEARING_LENGTH,
    helm_time=HELM_TIME,
)
def check_rudder(
    required: Scantlings,
    *,
    stock: float | None = None,
    tiller: float | None = None,
    plating: float | None = None,
    pintle: float | None = None,
    bearing: float | None = None,
    helm_time: float | None = None,
) -> list[Check]:
    """Give what is fitted. What you leave out is "not checked". The bearing is held against the fitted stock."""
    if not isinstance(required, Scantlings):
        raise InputError.about("required", quoted(required), phrase("what ccs_scantlings or iacs_scantlings returns"))
    if pintle is not None and required.pintle is None:
        raise InputError(
            Message(
                "rudder.pintle_on_spade", "A pintle is given, but a spade rudder has none. Use support='heel pintle'."
            )
        )

    def check(key: str, variable: Variable, actual: float | None, least: float | None, most: float | None) -> Check:
        name, fitted = _FITTED[key]
        missing = fitted if actual is None else ""
        if least is None and most is None:
            missing = phrase("the fitted stock")
        return Check(
            name=name,
            variable=variable,
            actual=actual,
            rule=required.clauses[key],
            at_least=least,
            at_most=most,
            missing=missing,
        )

    shortest = longest = None
    if stock is not None:
        shortest = least_bearing(required.reaction, required.bearing_pressure, stock, inland=required.inland)
        longest = None if required.inland else LONGEST_BEARING * stock
    checks = [
        check("stock", STOCK, stock, required.stock, None),
        check("tiller", TILLER, tiller, required.tiller, None),
        check("plating", PLATING, plating, required.plating, None),
        check("bearing", BEARING_LENGTH, bearing, shortest, longest),
        check("helm_time", HELM_TIME, helm_time, None, required.helm_time),
    ]
    if required.pintle is not None:
        checks.append(check("pintle", PINTLE, pintle, required.pintle, None))
    if "pintle strength" in required.clauses:
        checks.append(
            Check(
                name=Message("rudder.pintle_strength", "Strength of the pintle"),
                variable=PINTLE,
                actual=pintle,
                rule=required.clauses["pintle strength"],
                evidence=Evidence.UNCONFIRMED,
                missing=phrase("a copy of the clause"),
            )
        )
    return checks
