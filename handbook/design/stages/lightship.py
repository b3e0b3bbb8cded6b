"""The lightship: the reader's statement or groups, a parent, or the estimate of chapter 7 that suits the type."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from handbook import weights
from handbook.core.errors import InputError
from handbook.core.messages import Message, listed, phrase
from handbook.core.symbols import LIGHTSHIP
from handbook.core.tables.conventions import BASELINE, MIDSHIPS, SHARE_OF_LENGTH
from handbook.core.tables.places import located
from handbook.core.tables.stated import DATUMS
from handbook.design.stage import Origin, Stage
from handbook.design.stages.brief import Brief
from handbook.design.stages.dimensions import Size
from handbook.weights import WeightItem

_GROUP = "Lightship"
_OUTFIT_SHARE = 0.2
_FARTHEST_CENTRE = 0.2  # Of the length, from midships.


@dataclass(frozen=True, kw_only=True)
class Lightship:
    """`items` are from the aft perpendicular. `groups` has the steel, outfit and machinery weights."""

    items: tuple[WeightItem, ...]
    total: WeightItem
    groups: dict[str, float]


def _shares(brief: Brief, length: float) -> dict[str, float]:
    """Two estimates are mixed over a range of lengths, so that the weight has no step where one takes over."""
    if brief.at_sea and brief.type != "cargo":
        return {brief.type: 1.0}
    larger, lengths = ("bulk carrier", (80, 120)) if brief.at_sea else ("river", (40, 60))
    share = float(np.interp(length, lengths, (0, 1)))
    return {kind: each for kind, each in (("coaster", 1 - share), (larger, share)) if each}


def _steel_as(kind: str, brief: Brief, size: Size) -> float:
    if kind != "river":
        house = brief.practice.house_height * size.length * (brief.practice.house[1] - brief.practice.house[0])
        block = size.block_coefficient
        return weights.watson_estimate(**size.main, block_coefficient=block, ship_type=kind, deckhouse_area=house).steel
    floating = {"length": size.length, "beam": size.beam, "draft": size.draft}
    if brief.type == "tanker":
        return weights.hekkenberg_tanker_steel(**floating)
    framing = min(
        ("dry cargo, transverse", "dry cargo, longitudinal"),
        key=lambda each: float(weights.hekkenberg_steel.curve(**floating, structure=each).values),
    )
    return weights.hekkenberg_steel(**floating, structure=framing)


def _steel(stage: Stage, brief: Brief, size: Size) -> float:
    inputs: dict[str, Any]
    main, block = size.main, size.block_coefficient
    boxed = {key: main[key] for key in ("length", "beam", "depth")}
    if parent := _parent(brief, "length", "beam", "depth", "block_coefficient", "steel"):
        method, inputs = weights.steel_from_parent, {**boxed, "block_coefficient": block, **parent}
    elif brief.type == "fishing":
        method, inputs = weights.fishing_boat_steel, boxed
    elif brief.type == "tug" and not brief.at_sea:
        method, inputs = weights.fitted_tug_steel, boxed
    else:
        shares = _shares(brief, size.length)
        bases = (
            str(weights.hekkenberg_steel.source)
            if kind == "river"
            else phrase("Watson's numeral for a {kind}", kind=phrase(kind))
            for kind in shares
        )
        return stage.estimate(
            "weights.steel",
            lambda: sum(share * _steel_as(kind, brief, size) for kind, share in shares.items()),
            phrase("by {source}", source=listed(bases, " and ")),
        )
    return stage.estimate("weights.steel", lambda: method(**inputs), phrase("by {source}", source=method.source))


def _parent(brief: Brief, *keys: str) -> dict[str, float]:
    return brief.ship.given("parent", **{f"parent_{key}": key for key in keys})


def _outfit(stage: Stage, brief: Brief, size: Size, steel: float) -> float:
    boxed = {"length": size.length, "beam": size.beam, "depth": size.depth}
    if parent := _parent(brief, "length", "beam", "depth", "outfit"):
        method, inputs = weights.outfit_from_parent, {**boxed, **parent}
    elif brief.type == "fishing":
        method, inputs = weights.fishing_boat_outfit, boxed
    elif brief.type == "tug":
        method, inputs = weights.tug_outfit, {"steel": steel}
    elif brief.at_sea:
        coefficient = 0.28 if brief.type == "tanker" else 0.4
        method = weights.outfit_from_deck_area
        inputs = {"coefficient": coefficient, "length": size.length, "beam": size.beam}
    else:
        return stage.assume(
            "weights.outfit", _OUTFIT_SHARE * steel, phrase("{share:.0%} of the steel", share=_OUTFIT_SHARE)
        )
    return stage.estimate("weights.outfit", lambda: method(**inputs), phrase("by {source}", source=method.source))


def _machinery(stage: Stage, brief: Brief, power: float) -> float:
    if (given := stage.given("weights.machinery")) is not None:
        return given
    if brief.ship.get("weights.machinery_coefficient") or (brief.at_sea and brief.type in ("cargo", "tanker")):
        coefficient = stage.assume("weights.machinery_coefficient", 5.5, phrase("a medium-speed engine"))
        method, inputs = weights.machinery_from_power, {"power": power, "coefficient": coefficient}
    else:
        method = weights.fishing_boat_machinery if brief.type == "fishing" else weights.tug_machinery
        inputs = {"power": power}
    return stage.estimate("weights.machinery", lambda: method(**inputs), phrase("by {source}", source=method.source))


def _estimated_items(stage: Stage, brief: Brief, size: Size, groups: dict[str, float]) -> list[WeightItem]:
    items = []
    for name, weight in groups.items():
        along, up = getattr(brief.practice, name)
        fishing = brief.type == "fishing"
        kg = weights.fishing_boat_centre(depth=size.depth, part=name).middle if fishing else up * size.depth
        items.append(WeightItem(name.capitalize(), weight=weight, lcg=along * size.length, kg=kg, group=_GROUP))
    total = weights.weight_statement(items)
    assert total.lcg is not None and total.kg is not None
    lcg = stage.assume(
        "weights.lightship_lcg", total.lcg - size.length / 2, phrase("from the places of the three groups")
    )
    if brief.type == "fishing":
        kg = stage.estimate("weights.lightship_kg", lambda: total.kg, phrase("from the middles of Guo's ranges"))
    else:
        kg = stage.assume("weights.lightship_kg", total.kg, phrase("from the heights of the three groups"))
    forward, higher = lcg + size.length / 2 - total.lcg, kg / total.kg
    if brief.ship.given("weights", "lightship_lcg", "lightship_kg"):
        stage.note(phrase("The centres of the three groups are moved together, to give the lightship's stated centre."))
    return [replace(each, lcg=(each.lcg or 0) + forward, kg=(each.kg or 0) * higher) for each in items]


def _statement_origin(stage: Stage, statement: weights.WeightStatement) -> str:
    """What the statement's own heading or notes say, or else the ship file."""
    key, stated = "weights.statement_origin", statement.origins.get("lcg")
    if statement.origins.get("kg", BASELINE) != BASELINE or stated not in (None, *SHARE_OF_LENGTH):
        raise InputError(
            Message(
                "design.statement_datum",
                "the statement's LCG must be from midships or a perpendicular, and its VCG from the baseline.",
            )
        )
    if stated is None:
        return str(stage.assume(key, MIDSHIPS))
    if stage.ship.get(key, stated) != stated:
        raise InputError(
            Message(
                "design.statement_origin",
                "the statement measures from {datum}, but {given}. Take one of them out.",
                datum=DATUMS[stated],
                given=stage.ship.cited(key),
            )
        )
    return str(stage.settle(key, stated, Origin.GIVEN))


def _stated_items(stage: Stage, brief: Brief, size: Size, statement: weights.WeightStatement) -> list[WeightItem]:
    with brief.ship.blaming("weights.statement"):
        origin = size.length * SHARE_OF_LENGTH[_statement_origin(stage, statement)]
        for item in statement.items:
            if item.weight and (item.lcg is None or item.kg is None):
                raise InputError(
                    Message("design.item_without_centre", "{item} needs both an LCG and a KG.", item=repr(item.name))
                )
    items = [replace(each, lcg=(each.lcg or 0) + origin, kg=each.kg or 0, group=_GROUP) for each in statement.items]
    total = weights.weight_statement(items)
    stage.settle(
        "weights.lightship_lcg", (total.lcg or 0) - size.length / 2, Origin.COMPUTED, phrase("from the statement")
    )
    stage.settle("weights.lightship_kg", total.kg, Origin.COMPUTED, phrase("from the statement"))
    stage.note(phrase("The whole statement is taken as the lightship, so it must list no cargo, fuel, water or crew."))
    return items


def weigh_lightship(stage: Stage, brief: Brief, size: Size, power: float) -> Lightship:
    with brief.ship.blaming("weights"):
        steel = _steel(stage, brief, size)
        groups = {
            "steel": steel,
            "outfit": _outfit(stage, brief, size, steel),
            "machinery": _machinery(stage, brief, power),
        }
    if brief.statement is None:
        items = _estimated_items(stage, brief, size, groups)
    else:
        items, share = _stated_items(stage, brief, size, brief.statement), brief.statement.weight / sum(groups.values())
        for name, weight in groups.items():
            basis = phrase("the statement's total, shared out as the estimates are")
            groups[name] = stage.settle(f"weights.{name}", share * weight, Origin.ASSUMED, basis)
    found = weights.weight_statement(items)
    stated = brief.statement or brief.ship.get("weights.lightship_lcg")
    if stated and abs((found.lcg or 0) - size.length / 2) > _FARTHEST_CENTRE * size.length:
        key = "weights.statement" if brief.statement else "weights.lightship_lcg"
        advice = (
            phrase("Check weights.statement_origin.")
            if brief.statement
            else phrase("It is measured from midships, + forward.")
        )
        far = Message(
            "design.lightship_centre",
            "the lightship's centre is {centre:+.1f} m from midships, on a ship of {length:.1f} m. {advice}",
            centre=(found.lcg or 0) - size.length / 2,
            length=size.length,
            advice=advice,
        )
        raise InputError(located(brief.ship.place(key), far))
    stage.put("lightship", LIGHTSHIP.rounded(1), found.weight)
    total = WeightItem(_GROUP, weight=found.weight, lcg=found.lcg, kg=found.kg, tcg=found.tcg)
    return Lightship(items=tuple(items), total=total, groups=groups)
