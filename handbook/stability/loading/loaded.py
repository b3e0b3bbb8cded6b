"""From a ship and a loading condition to its position, its GZ curve and a verdict."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DISPLACEMENT
from handbook.stability.exact import Equilibrium, equilibrium
from handbook.stability.exact.symbols import FREE_SURFACE_LOSS, GM, KG, LCG, TCG
from handbook.stability.loading.conditions import LoadingCondition, items_on_board
from handbook.stability.loading.fields import one_of
from handbook.stability.loading.free_surfaces import (
    FREE_SURFACE_METHOD,
    FreeSurface,
    formula_levers,
    real_surfaces,
    rule_surfaces,
)
from handbook.stability.loading.heeling import heeled, solve
from handbook.stability.loading.ship import Ship
from handbook.stability.loading.windage import WindagePart
from handbook.stability.rules import Assessment, GZCurve, ShipCondition, assess, rule_sets
from handbook.weights import WeightItem, weight_statement

_DEPARTURE_LIST, _DEPARTURE_TRIM = 0.5, 0.005


@dataclass(frozen=True, kw_only=True)
class LoadedShip(Result):
    """`gm` and `curve` are net of the `free_surfaces`. The `equilibrium` is always that with the real liquid.

    Where the two sides differ, the curve has the lesser lever at each heel, and `record` the lesser of each angle.
    `record` is what the rules are told: the flooding, deck-edge and bilge-emergence angles are there. The `items`
    and `lcg` are in the hull's axes.
    """

    displacement: float = quantity(DISPLACEMENT)
    lcg: float = quantity(LCG)
    tcg: float = quantity(TCG)
    kg: float = quantity(KG)
    free_surface_loss: float = quantity(FREE_SURFACE_LOSS)
    gm: float = quantity(GM)
    first_opening: str | None
    ship: Ship = field(repr=False)
    condition: LoadingCondition = field(repr=False)
    items: tuple[WeightItem, ...] = field(repr=False)
    equilibrium: Equilibrium = field(repr=False)
    free_surfaces: tuple[FreeSurface, ...] = field(repr=False)
    windage: tuple[WindagePart, ...] = field(repr=False)
    curve: GZCurve = field(repr=False)
    record: ShipCondition = field(repr=False)

    def assess(self, rules: str, **options: Any) -> Assessment:
        """The verdict of the rule set of that name."""
        return judged(rules, options, self.curve, self.record, self.condition)


def judged(
    rules: str, options: Mapping[str, Any], curve: GZCurve, record: ShipCondition, condition: LoadingCondition
) -> Assessment:
    if isinstance(rules, str) and (rule_set := rule_sets().get(rules)):
        takes = {name: each for name, each in rule_set.signature.parameters.items() if each.kind is each.KEYWORD_ONLY}
        for name in options:
            if name not in takes:
                allowed = (
                    phrase("one of {options}", options=", ".join(takes)) if takes else phrase("left out: it has none")
                )
                raise InputError.about(phrase("An option of {rules}", rules=quoted(rules)), quoted(name), allowed)
        if lacking := [name for name, each in takes.items() if each.default is each.empty and name not in options]:
            raise InputError(
                Message(
                    "stability.option_missing",
                    "The rule set {rules} needs the option {options}.",
                    rules=quoted(rules),
                    options=listed(lacking, " and "),
                )
            )
        if rules in condition.crowding:
            moment, rise = condition.crowding[rules]
            record = replace(record, crowding_moment=moment, crowding_rise=rise)
    return assess(rules, curve, record, **options)


@method(
    "A ship in a loading condition",
    "装载情况的稳性计算",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    free_surface=FREE_SURFACE_METHOD,
)
def load_ship(ship: Ship, condition: LoadingCondition, *, free_surface: str = "rule") -> LoadedShip:
    """Sums the weights, floats the ship, and heels it to 90°, free to trim. `.assess(rules)` then gives the verdict.

    Free surfaces are taken by the inland rules' choice of tanks and their formula, or as the "real" liquid shifts.
    """
    items = items_on_board(one_of(Ship, ship, "ship"), one_of(LoadingCondition, condition, "condition"))
    total = weight_statement(items)
    load: dict[str, Any] = {"lcg": total.lcg, "tcg": total.tcg, "kg": total.kg}
    load |= {"displacement": total.weight, "density": ship.water_density}

    def with_liquid(surfaces: list[FreeSurface]) -> dict[str, Any]:
        return {**load, "tanks": [each.tank.liquid(each.filling) for each in surfaces if each.shifts]}

    rest = equilibrium(ship.hull, **with_liquid(real_surfaces(ship, condition.fillings)))
    if free_surface == "rule":
        surfaces = rule_surfaces(ship, condition.fillings)
    else:
        surfaces = real_surfaces(ship, condition.fillings, rest.trim / ship.hull.lpp)
    curve, record, first_opening, windage = heeled(ship, condition, solve(ship, with_liquid(surfaces)))
    with unrecorded():
        curve = curve.reduced_by(formula_levers(surfaces, curve.heel, total.weight))
    loss = sum(each.moment for each in surfaces) / total.weight
    gm = (record.gm0 or 0.0) - loss
    record = replace(record, gm=gm, freeboard=max(min(record.freeboard or 0.0, rest.least_freeboard), 0.0))
    _warn_of_position(ship, condition, rest)
    if record.flooding_angle is not None and record.flooding_angle <= abs(rest.heel):
        warn(
            Message(
                "stability.opening_floods_at_rest",
                "The opening {opening} floods at {angle:.1f}°, within the heel at rest.",
                opening=quoted(first_opening),
                angle=record.flooding_angle,
            )
        )
    return LoadedShip(
        **{name: load[name] for name in ("displacement", "lcg", "tcg", "kg")},
        free_surface_loss=loss,
        gm=gm,
        first_opening=first_opening,
        ship=ship,
        condition=condition,
        items=tuple(items),
        equilibrium=rest,
        free_surfaces=tuple(surfaces),
        windage=windage,
        curve=curve,
        record=record,
    )


def _warn_of_position(ship: Ship, condition: LoadingCondition, rest: Equilibrium) -> None:
    design = ship.hull.design_draft
    if design is not None and rest.draft > design + 0.005:
        warn(
            Message(
                "stability.deeper_than_design",
                "The ship floats at {draft:.2f} m, deeper than its design draft of {design}.",
                draft=rest.draft,
                design=amount(design, "m"),
            )
        )
    if condition.departure and abs(rest.heel) > _DEPARTURE_LIST:
        warn(
            Message(
                "stability.list_at_departure",
                "The ship lists {heel:.1f}° at departure, where the inland rules allow {most}°.",
                heel=abs(rest.heel),
                most=_DEPARTURE_LIST,
            )
        )
    if condition.departure and rest.trim > (most := _DEPARTURE_TRIM * ship.hull.lpp):
        warn(
            Message(
                "stability.bow_trim_at_departure",
                "The ship trims {trim:.2f} m by the bow at departure, where the inland rules normally allow "
                "{most:.2f} m.",
                trim=rest.trim,
                most=most,
            )
        )
