"""The reader's own hull under any rule set."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from handbook.core.errors import InputError
from handbook.core.files import UserFile
from handbook.core.messages import phrase
from handbook.core.symbols import DISPLACEMENT, SPEED
from handbook.core.variables import ANY, NOT_NEGATIVE, Choice, Variable
from handbook.examples.stability.verdict_report import verdict_report
from handbook.hydrostatics.particulars import hydrostatics
from handbook.present import Report, Select, Slider, Value, example
from handbook.present.subjects.own_hull import own_hull_controls, read_own_hull
from handbook.stability.exact import righting_levers
from handbook.stability.loading import (
    Cargo,
    LoadingCondition,
    Opening,
    Ship,
    SideArea,
    load_ship,
)
from handbook.stability.rules import CARGO, SEA_AREA, SHIP_TYPE, rule_sets
from handbook.units.wind import NAVIGATION_AREA
from handbook.weights import WeightItem


def _or_nothing(symbol: str, name: str, meaning: str, unit: str) -> Variable:
    return Variable(symbol, f"{name} (0: {meaning})", "", unit, NOT_NEGATIVE)


_OWN_CARGO = Choice(CARGO.name, CARGO.chinese, {
    "general": ("件杂货", "general", None), "none": ("无货", "none", None), "bulk": ("散货", "bulk", None),
    "loose containers": ("未系固集装箱", "containers", False), "secured containers": ("系固集装箱", "containers", True),
})  # fmt: skip
_WATERS = Choice(
    "waters", "航区", {**NAVIGATION_AREA.options, **{area: words[:1] for area, words in SEA_AREA.options.items()}}
)


@example(
    "Your own ship",
    **own_hull_controls(),
    displacement=Slider(_or_nothing("Δ", "displacement", "at the design draft", "t"), 0, 1500, default=0, step=10),
    kg=Slider(_or_nothing("KG", "KG with free surfaces", "0.7 of the depth", "m"), 0, 4.5, default=0, step=0.05),
    rules=Select(Choice("rule set", "规则", dict.fromkeys(rule_sets(), ("",))), default="china-inland"),
    waters=Select(_WATERS, default="B"),
    ship_type=Select(SHIP_TYPE, default="cargo"),
    cargo=Select(_OWN_CARGO, default="general"),
    speed=Slider(_or_nothing("V", "speed", "no engines", SPEED.unit).in_unit("km/h"), 0, 40, default=18, step=1),
    house=Slider(Variable("", "mean height of all above the deck", "", "m", NOT_NEGATIVE), 0, 6, default=1.5, step=0.1),
    sill=Slider(Variable("", "lowest opening above the deck amidships", "", "m", ANY), 0, 2, default=0.5, step=0.05),
    inboard=Slider(Variable("", "that opening inboard of the side", "", "m", NOT_NEGATIVE), 0, 3, default=1, step=0.1),
    passengers=Slider(_or_nothing("N", "day passengers in that weight", "not known", ""), 0, 500, default=0, step=10),
    c1=Slider(_or_nothing("C_1", "sea-going roll coefficient", "not known", ""), 0, 0.3, default=0, step=0.005),
)
def own_ship_verdict(
    *, file: UserFile, lpp: float, unit: str, beam: float, design_draft: float, waterline_spacing: float,
    displacement: float, kg: float, rules: str, waters: str, ship_type: str, cargo: str, speed: float,
    house: float, sill: float, inboard: float, passengers: float, c1: float,
) -> Report:  # fmt: skip
    """Your table of offsets on an even keel, under any rule set. What these controls cannot say is not checked."""
    own = read_own_hull(
        file=file, lpp=lpp, unit=unit, beam=beam, design_draft=design_draft, waterline_spacing=waterline_spacing
    )
    hull, at_sea = own.hull, rules in ("china-seagoing", "imo-general", "imo-weather")
    density = 1.025 if at_sea else 1.0
    displacement = displacement or hydrostatics(hull, draft=own.draft, density=density).displacement
    level = righting_levers(hull, displacement=displacement, lcg=hull.midships, kg=0, heel=0, trim=0, density=density)
    if inboard > hull.beam / 2:
        raise InputError.about(
            phrase("The opening"),
            phrase("{inboard:g} m inboard", inboard=inboard),
            phrase("at most {most:g} m: half the beam", most=hull.beam / 2),
        )
    ship = Ship(
        hull.name or file.name,
        hull=hull,
        lightship=WeightItem("Loaded ship", weight=displacement, lcg=level.lcb, kg=kg or 0.7 * hull.depth),
        ship_type=ship_type,
        water_density=density,
        self_propelled=speed > 0,
        speed=speed or None,
        openings=[Opening("Opening", x=hull.midships, y=hull.beam / 2 - inboard, z=hull.depth + sill)],
        profile=[SideArea.rectangle("Above deck", x=hull.perpendiculars, z=(hull.depth, hull.depth + house))]
        if house
        else [],
    )
    kind, secured = _OWN_CARGO[cargo]
    loaded = load_ship(ship, LoadingCondition("As given", cargo=Cargo(kind, secured=secured)))
    options, notes = _waters(rules, waters)
    if passengers:
        loaded = replace(loaded, record=replace(loaded.record, passengers=passengers, cabins=False))
        notes.append(
            phrase(
                "Only the European rule can crowd {passengers:g} passengers without a plan of the decks.",
                passengers=passengers,
            )
        )
    if c1:
        options |= {"c1": c1} if "c1" in rule_sets()[rules].inputs else {}
        notes.append(phrase("Only the Chinese sea-going rule uses C1 = {c1:g}.", c1=c1))
    notes.append(
        phrase(
            "The ship is taken as a round-bilged {ship_type} vessel with no bilge keels, in water of "
            "{density:g} t/m³. For tanks, crowding, towing, open holds or a heap of bulk cargo, describe "
            "it as a Ship in a notebook.",
            ship_type=ship_type,
            density=density,
        )
    )
    result = loaded.assess(rules, **options)
    weight = Value(DISPLACEMENT.rounded(1), displacement)
    return verdict_report(loaded, result, weight, tables=own.tables, notes=[*notes, *own.notes])


def _waters(rules: str, waters: str) -> tuple[dict[str, Any], list[str]]:
    """The rule set's option for these waters. If they are another rule's, it is given its own hardest."""
    for name, choice in rule_sets()[rules].inputs.items():
        if name in ("navigation_area", "sea_area") and isinstance(choice, Choice):
            area = waters if waters in choice.options else next(iter(choice.options))
            note = phrase("This rule set has no waters “{waters}”, so “{area}” is taken.", waters=waters, area=area)
            return {name: area}, [note] if area != waters else []
    return {}, []
