"""Worked examples that go from a loading condition to a verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from handbook.core.record import note_use, remembered, unrecorded
from handbook.core.variables import Choice, Interval, Variable
from handbook.examples.stability import ships
from handbook.examples.stability.verdict_report import VERDICT, verdict_report
from handbook.present import Attachment, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.report import Cell
from handbook.present.subjects.booklet import allowable_kg_table, stability_booklet, weights_table
from handbook.present.subjects.stability_figures import allowable_kg_figure, gz_curves
from handbook.stability.exact import righting_levers
from handbook.stability.loading import (
    AllowableKG,
    Cargo,
    LoadedShip,
    LoadingCondition,
    Ship,
    allowable_kg,
    load_ship,
    standard_conditions,
)
from handbook.stability.loading.free_surfaces import formula_levers
from handbook.stability.rules import CARGO, INLAND_EDITION, RAPIDS, Assessment, GZCurve
from handbook.stability.rules.condition import BOLLARD_PULL, TOWING_HEIGHT
from handbook.stability.rules.symbols import GM, GZ, HEEL, KG, PASSENGERS
from handbook.units.wind import NAVIGATION_AREA
from handbook.weights import WeightItem

_REACH = Choice(RAPIDS.name, RAPIDS.chinese, {"none": ("无",), **RAPIDS.options})
_CARGO = Choice(CARGO.name, CARGO.chinese, {kind: CARGO.options[kind] for kind in ("general", "bulk", "containers")})
_CONDITIONS = {
    "full load, departure": ("满载出港",),
    "full load, arrival": ("满载到港",),
    "ballast, arrival": ("压载到港",),
}
_CARGO_WEIGHT = Variable("W_C", "cargo", "载货量", "t")
_CARGO_HEIGHT = Variable("z_C", "centre of the cargo above the baseline", "货物重心高度", "m")
_LIGHTSHIP_KG = KG.called("KG_0", "lightship KG", "空船重心高度")
_AREA = Select(NAVIGATION_AREA, default="B")
_EDITION = Select(INLAND_EDITION, default="2026")


@remembered
def _loaded(ship: Ship, condition: LoadingCondition, free_surface: str = "rule") -> LoadedShip:
    """Kept, since a change of rule or of waters needs no new curve."""
    return load_ship(ship, condition, free_surface=free_surface)


@remembered
def _departure(ship: Ship) -> LoadingCondition:
    with unrecorded():
        return standard_conditions(ship)[0]


def _inland(area: str, rapids: str = "none", edition: str = "2026") -> dict[str, Any]:
    return {"navigation_area": area, "rapids": None if rapids == "none" else rapids, "edition": edition}


def _booklet(ship: Ship, conditions: Sequence[LoadingCondition], rules: str, options: dict[str, Any]) -> Attachment:
    return Attachment(
        "Stability booklet",
        "stability-booklet.html",
        "text/html",
        lambda: stability_booklet(ship, conditions, rules, **options).encode(),
    )


def _found(result: Assessment, *names: str) -> list[Value]:
    return [Value(each.variable, each.value) for name in names if (each := result.values.get(name))]


@example(
    "A river cargo ship under the Chinese rules",
    condition=Select(Choice("loading condition", "装载情况", _CONDITIONS), default="full load, departure"),
    cargo=Select(_CARGO, default="bulk"),
    weight=Slider(_CARGO_WEIGHT, 400, 980, default=980, step=20),
    height=Slider(_CARGO_HEIGHT, 1.6, 4.8, default=2.4, step=0.1),
    area=_AREA,
    rapids=Select(_REACH, default="J2"),
    edition=_EDITION,
)
def cargo_ship_verdict(
    *, condition: str, cargo: str, weight: float, height: float, area: str, rapids: str, edition: str
) -> Report:
    """A 58 m motor cargo vessel, with illustrative weights. In which inland areas may it sail?"""
    ship, conditions = ships.cargo_ship(), ships.cargo_conditions(cargo, weight, height)
    loaded, options = _loaded(ship, conditions[list(_CONDITIONS).index(condition)]), _inland(area, rapids, edition)
    result = loaded.assess("china-inland", **options)
    return verdict_report(
        loaded,
        result,
        *_found(result, "roll angle"),
        tables=[weights_table(loaded)],
        notes=["With bulk cargo, 30 % of it is taken to lie in the wedge of the heap."] * (cargo == "bulk"),
        files=[_booklet(ship, conditions, "china-inland", options)],
    )


_PASSENGER_RULES = Choice(
    "rules",
    "规则",
    {"China 2019": ("", "2019"), "China 2026": ("", "2026"), "Europe": ("", None)},
)


@example(
    "A passenger boat in China and in Europe",
    rules=Select(_PASSENGER_RULES, default="China 2026"),
    passengers=Slider(PASSENGERS, 40, 240, default=120, step=10, whole=True),
    lightship_kg=Slider(_LIGHTSHIP_KG, 1.5, 2.6, default=1.9, step=0.05),
    area=Select(NAVIGATION_AREA, default="C"),
)
def passenger_boat_verdict(*, rules: str, passengers: float, lightship_kg: float, area: str) -> Report:
    """A 29 m day boat, with illustrative weights, at full-load departure. How many people may it carry?"""
    ship = ships.passenger_boat(passengers, lightship_kg)
    loaded = _loaded(ship, _departure(ship))

    def use(name: str) -> tuple[str, dict[str, Any]]:
        edition = _PASSENGER_RULES[name]
        return ("china-inland", _inland(area, edition=edition)) if edition else ("european-passenger", {})

    with unrecorded():
        rows = [[name, *_outcome(loaded.assess(use(name)[0], **use(name)[1]))] for name in _PASSENGER_RULES.options]
        conditions = standard_conditions(ship)
    name, options = use(rules)
    return verdict_report(
        loaded,
        loaded.assess(name, **options),
        tables=[Table("The same boat under each rule", ["Rules", "Verdict", "Because of"], rows)],
        files=[_booklet(ship, conditions, name, options)],
    )


def _outcome(result: Assessment) -> list[Cell]:
    return [str(result.verdict), "; ".join(check.name for check in result.failed or result.not_checked)]


@example(
    "A tug pulled sideways by its towline",
    bollard_pull=Slider(BOLLARD_PULL, 20, 140, default=80, step=5),
    towing_height=Slider(TOWING_HEIGHT, 2.6, 4.6, default=3.4, step=0.1),
    area=_AREA,
    rapids=Select(_REACH, default="none"),
)
def tug_verdict(*, bollard_pull: float, towing_height: float, area: str, rapids: str) -> Report:
    """A 23 m tunnel-stern tug, with illustrative weights, at departure. What pull and hook height are safe?"""
    loaded = _loaded(ships.tug(), _departure(ships.tug()))
    loaded = replace(loaded, record=replace(loaded.record, bollard_pull=bollard_pull, towing_height=towing_height))
    result = loaded.assess("china-inland", **_inland(area, rapids))
    return verdict_report(loaded, result, *_found(result, "GM required for towing"))


@example(
    "A catamaran ferry",
    separation=Slider(
        Variable("s", "distance between the hulls' centrelines", "片体中心距", "m"), 3.5, 8, default=5, step=0.25
    ),
    area=_AREA,
    edition=_EDITION,
)
def catamaran_verdict(*, separation: float, area: str, edition: str) -> Report:
    """Two 29 × 3 m hulls carry 200 passengers, with illustrative weights. What changes as the hulls move apart?"""
    ship = ships.catamaran(separation)
    loaded = _loaded(ship, _departure(ship))
    result = loaded.assess("china-inland", **_inland(area, edition=edition))
    return verdict_report(loaded, result, *_found(result, "roll angle", "angle of greatest GZ"))


def _with_liquid_fixed(loaded: LoadedShip) -> GZCurve:
    heel, surfaces = loaded.curve.heel, loaded.free_surfaces
    if any(each.shifts for each in surfaces):
        load: dict[str, Any] = {name: getattr(loaded, name) for name in ("displacement", "lcg", "kg")}
        return GZCurve(heel=heel, gz=righting_levers(loaded.ship.hull, heel=heel, **load).gz)
    with unrecorded():  # The solver has found this curve already, before the formula took its share.
        return loaded.curve.reduced_by(-formula_levers(surfaces, heel, loaded.displacement))


@example(
    "Free surface by the rule and by the real liquid",
    filling=Slider(
        Variable("f", "filling of the tanks in per cent", "装载率", "", Interval(0, 100)), 5, 95, default=50, step=5
    ),
    tanks=Slider(
        Variable("n", "tanks side by side", "横向液舱数", "", Interval(1, 12)), 1, 4, default=1, step=1, whole=True
    ),
)
def free_surface_two_ways(*, filling: float, tanks: int) -> Report:
    """A 45 m barge, with illustrative weights, has oil in a space 30 × 8 × 2 m. How much does the oil reduce GZ?"""
    ship = ships.tank_barge(tanks)
    condition = LoadingCondition("Part cargo", fillings={tank.name: filling / 100 for tank in ship.tanks})
    by_rule, real = (_loaded(ship, condition, method) for method in ("rule", "real"))
    frozen = _with_liquid_fixed(by_rule)
    curves = {"Liquid fixed": frozen, "Real liquid": real.curve, "Rule's formula": by_rule.curve}
    heels = np.array([5.0, 10, 20, 30, 40])
    rows = np.column_stack([heels, *(curve.at(heels) for curve in curves.values())]).tolist()
    columns = [HEEL.rounded(0), *(GZ.called("", name) for name in curves)]
    lost = GZ.called("δGZ", "lever lost at 20°")
    return Report(
        values=[
            *values_of(real, "free_surface_loss", "gm"),
            Value(lost.called("", "lever lost at 20°, real liquid"), frozen.at(20) - real.curve.at(20)),
            Value(lost.called("", "lever lost at 20°, by the rule"), frozen.at(20) - by_rule.curve.at(20)),
        ],
        figure=gz_curves(curves, "The rule's formula takes every slack tank as half full, whatever is in it."),
        tables=[Table("Righting levers", columns, rows)],
    )


_KG_DRAFTS = (0.8, 1.1, 1.4, 1.7, 2.0, 2.3, 2.6)


@remembered
def _allowable(cargo: str, area: str, rapids: str) -> AllowableKG:
    like = ships.cargo_conditions(cargo, 980.0, 4.0 if cargo == "containers" else 2.4)[0]
    ship, options = ships.cargo_ship(), _inland(area, rapids)
    with unrecorded():
        # With none of these choices has this ship a gap in the heights that pass.
        return allowable_kg(ship, "china-inland", drafts=_KG_DRAFTS, options=options, like=like, look_for_gaps=False)


@example(
    "Allowable KG against draft",
    cargo=Select(_CARGO, default="general"),
    area=_AREA,
    rapids=Select(_REACH, default="none"),
)
def allowable_kg_curve(*, cargo: str, area: str, rapids: str) -> Report:
    """How high may G of the 58 m cargo vessel be at each draft, and which criterion sets the limit?"""
    allowable = _allowable(cargo, area, rapids)
    note_use(allowable_kg)
    deepest = allowable.limits[-1]
    highest = "none" if deepest.kg is None else float(np.floor(100 * deepest.kg)) / 100
    return Report(
        values=[
            Value(KG.called("", "allowable KG at 2.6 m").rounded(2), highest),
            Value(VERDICT.called("", "set by"), deepest.criterion or deepest.remark),
        ],
        figure=allowable_kg_figure(allowable),
        tables=[allowable_kg_table(allowable)],
        notes=["Containers stand 7.2 m above the baseline, and the wedge of a bulk cargo is 294 t, at every draft."],
    )


_IN_HOLD = LoadingCondition(
    "Laden", cargo=Cargo("general", weights=[WeightItem("Cargo", weight=600, lcg=21.5, kg=1.5)])
)


@example(
    "Seven rule sets side by side",
    lightship_kg=Slider(
        _LIGHTSHIP_KG.called("KG_0", "passenger boat's lightship KG"), 1.5, 2.6, default=1.9, step=0.05
    ),
    height=Slider(_CARGO_HEIGHT.called("z_C", "centre of the containers"), 2.4, 4.8, default=3.6, step=0.1),
)
def rule_sets_side_by_side(*, lightship_kg: float, height: float) -> Report:
    """The passenger boat with 120 on board, the cargo vessel with 900 t of loose containers, and a loaded barge."""
    boat = ships.passenger_boat(120, lightship_kg)
    loaded = {
        "Passenger boat": _loaded(boat, _departure(boat)),
        "Container ship": _loaded(ships.cargo_ship(), ships.cargo_conditions("containers", 900.0, height)[0]),
        "Barge": _loaded(ships.barge(), _IN_HOLD),
    }
    uses: list[tuple[str, str, str, dict[str, Any]]] = [
        ("Passenger boat", "china-inland", ", area B", _inland("B")),
        ("Passenger boat", "european-passenger", "", {}),
        ("Passenger boat", "china-seagoing", ", sheltered", {"sea_area": "sheltered", "c1": 0.2}),
        ("Passenger boat", "imo-general", "", {}),
        ("Passenger boat", "imo-weather", "", {}),
        ("Container ship", "china-inland", ", area B", _inland("B")),
        ("Container ship", "european-container", "", {}),
        ("Barge", "china-inland-simple", ", area C", _inland("C")),
        ("Barge", "china-inland", ", area C", _inland("C")),
    ]
    results = [loaded[name].assess(rules, **options) for name, rules, _, options in uses]
    rows = [
        [name, rules + where, *_outcome(result)] for (name, rules, where, _), result in zip(uses, results, strict=True)
    ]
    return Report(
        values=[Value(GM.called("", f"GM of the {name.lower()}"), each.gm) for name, each in loaded.items()],
        figure=gz_curves({name: each.curve for name, each in loaded.items()}, "Each rule set reads the same curve."),
        tables=[Table("", ["Ship", "Rule set", "Verdict", "Because of"], rows)],
        notes=[
            "All weights are illustrative, and so is the sea-going C1 of 0.2. No moment of crowding is given for the "
            "sea-going rules. The barge's openings are not known, so in area C it is judged by the short form."
        ],
    )
