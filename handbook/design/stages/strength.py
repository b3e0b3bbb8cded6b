"""The hull girder in each loading condition, and a midship section to carry it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any

from handbook import structure
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.record import unrecorded
from handbook.design.balance import Round
from handbook.design.stage import Origin, Stage
from handbook.design.stages.dimensions import wing_width
from handbook.stability.loading import LoadedShip, Ship, windage
from handbook.structure import Load, LongitudinalStrength, girder_checks
from handbook.weights import WeightItem

_SPREAD = 0.05  # Of the length, to each side of a weight whose ends are not known.
_GIRDER_TYPES = {"fishing": "other"}


@dataclass(frozen=True, kw_only=True)
class Strength:
    """`curves` are in still water, by condition. `first_section` is None if the members are the reader's own."""

    curves: dict[str, LongitudinalStrength]
    section: structure.SectionProperties | None = None
    first_section: structure.MidshipSection | None = None


def _spread(found: Round, item: WeightItem, extent: Sequence[float] | None) -> Load:
    assert found.hull is not None and item.lcg is not None
    reach, ends = _SPREAD * found.size.length, found.hull.ends
    aft, forward = extent or (item.lcg - reach, item.lcg + reach)
    return Load(item.name, weight=item.weight, aft=max(aft, ends[0]), forward=min(forward, ends[1]), lcg=item.lcg)


def _loads(found: Round, loaded: LoadedShip) -> list[Load]:
    """The very weights of the stability calculation, each spread over its length."""
    assert found.hull is not None
    light = found.lightship.total
    groups = () if found.brief.statement else zip(found.lightship.groups, found.lightship.items, strict=True)
    apart = [item for group, item in groups if group == "machinery"]
    weight = light.weight - sum(each.weight for each in apart)
    lcg = (light.weight * (light.lcg or 0) - sum(each.weight * (each.lcg or 0) for each in apart)) / weight
    aft, forward = found.hull.ends
    extents = {each.name: found.payload.hold for each in found.payload.solid if found.brief.carries_cargo}
    extents |= {tank.name: tank.space.ends for tank in loaded.ship.tanks}
    return [
        *structure.hull_weight_loads(weight=weight, aft=aft, forward=forward, lcg=lcg),
        *(_spread(found, each, extents.get(each.name)) for each in (*apart, *loaded.items[1:]) if each.weight),
    ]


def _own_section(stage: Stage, found: Round) -> structure.SectionProperties:
    with stage.ship.blaming("structure.members"):
        half = stage.given("structure.members_are") == "half"
        section = structure.section_properties(found.brief.members.members, half=half, depth=found.size.depth)
    stage.not_checked(
        Message("design.local_scantlings", "Local scantlings and buckling"),
        phrase("A table of members has no spans or spacings."),
    )
    return section


def _in_port(found: Round, departure: LoadedShip, share: float, order: str) -> LongitudinalStrength:
    """Part-way through loading. Where that would put the deck under, less is loaded over the same length."""
    aft, forward = found.payload.hold
    cargo = {each.name for each in found.payload.items}
    others, weight = [each for each in _loads(found, departure) if each.name not in cargo], found.payload.weight
    while True:
        stowed = structure.part_cargo(weight=weight, aft=aft, forward=forward, share=share, order=order)
        try:
            curves = structure.longitudinal_strength(found.hull, [*others, *stowed], density=found.brief.density)
            if curves.floating.freeboard >= 0 or weight < found.payload.weight / 10:
                return curves
        except InputError:
            if weight < found.payload.weight / 10:
                raise
        weight *= 0.96


def _harbour_loads(stage: Stage, found: Round, departure: LoadedShip) -> dict[str, float]:
    with unrecorded():
        stages = [_in_port(found, departure, *each) for each in product((0.25, 0.75), ("from aft", "from forward"))]
    stage.note(
        phrase(
            "In port, the ship is taken a quarter and three quarters loaded, from each end, with full tanks (2.2.4.2)."
        )
    )
    moment, shear = max((each.greatest_moment for each in stages), key=abs), max(each.greatest_shear for each in stages)
    return {
        "harbour_moment": stage.put("harbour_moment", girder_checks.HARBOUR_MOMENT, moment),
        "harbour_shear": stage.put("harbour_shear", girder_checks.HARBOUR_SHEAR, shear),
    }


def design_structure(stage: Stage, found: Round, conditions: Sequence[LoadedShip]) -> Strength:
    brief, size, curves = found.brief, found.size, {}
    stage.given("structure.spacing")
    if stage.ship.get("waterway.rapids"):
        stage.not_checked(
            Message("design.rapids_scantlings", "Anchors and double bottom for rapids"),
            phrase(
                "The hull is sized at least as for area B. The rules' other additions for rapids are not in this book."
            ),
        )
    own = None if brief.members is None else _own_section(stage, found)
    with stage.attempting(Message("design.hull_girder", "Hull girder")):
        curves = {
            each.condition.name: structure.longitudinal_strength(found.hull, _loads(found, each), density=brief.density)
            for each in conditions
        }
    if not curves:
        if not conditions:
            stage.not_checked(
                Message("design.hull_girder", "Hull girder"),
                phrase("The ship floats in none of the loading conditions."),
            )
        return Strength(curves={}, section=own)
    stage.note(phrase("The hull's weight is spread as three trapezoids, and every other weight over its own length."))
    greatest = {
        name: pick(getattr(each, name) for each in curves.values())
        for name, pick in (("hogging", max), ("sagging", min), ("greatest_shear", max))
    }
    for name, value in greatest.items():
        stage.put(name, LongitudinalStrength.variables()[name], value)
    acting: dict[str, Any] = {"length": size.length, "beam": size.beam, "depth": size.depth}
    acting |= {"block_coefficient": size.block_coefficient, "still_water_shear": greatest["greatest_shear"]}
    if brief.at_sea:
        acting |= {"still_water_hogging": greatest["hogging"], "still_water_sagging": greatest["sagging"]}
    else:
        acting |= {
            "area": brief.area,
            "rapids": stage.ship.get("waterway.rapids"),
            "ship_type": _GIRDER_TYPES.get(brief.type, brief.type),
            "still_water_moment": max(greatest["hogging"], greatest["sagging"], key=abs),
            "displacement": found.displacement,
            "cargo_length": found.payload.hold[1] - found.payload.hold[0],
        }
        if brief.type in ("cargo", "tanker"):
            with stage.attempting(Message("design.loading_in_port", "Loading in port")):
                acting |= _harbour_loads(stage, found, conditions[0])
    first = girder = None
    if own is not None:
        with stage.ship.blaming("structure.members"):
            girder = (structure.check_seagoing_girder if brief.at_sea else structure.check_inland_girder)(own, **acting)
        stage.check(girder.checks)
        stage.note(*girder.notes)
    elif brief.at_sea and brief.type != "tanker":
        stage.not_checked(
            Message("design.midship_section", "Midship section"),
            phrase("The book's sea-going scantlings are a tanker's. Give structure.members."),
        )
    else:
        with stage.attempting(Message("design.midship_section", "Midship section")):
            first = _first_section(stage, found, acting)
            girder = first.girder
    if section := first.section if first else own:
        origin = Origin.COMPUTED if own else Origin.ESTIMATED
        for name in ("area", "neutral_axis", "inertia", "deck_modulus", "keel_modulus"):
            stage.put(name, section.variables()[name], getattr(section, name), origin)
        if brief.type == "cargo" and not brief.at_sea and girder and girder.hogging:
            with stage.attempting(Message("design.torsion", "Torsion")):
                hull = {key: acting[key] for key in ("length", "beam", "depth", "block_coefficient", "area", "rapids")}
                twist = structure.check_torsion(
                    section, **hull, hatch_length=acting["cargo_length"], moment=girder.hogging
                )
                stage.check(twist.checks)
    return Strength(curves=curves, section=section, first_section=first)


def _first_section(stage: Stage, found: Round, acting: dict[str, Any]) -> structure.MidshipSection:
    brief, size = found.brief, found.size
    acting = {**acting, "draft": size.draft, "spacing": stage.ship.get("structure.spacing")}
    if brief.at_sea:
        first = structure.seagoing_midship_section(**acting)
    else:
        hatch = size.beam - 2 * wing_width(brief, size.beam) if brief.type == "cargo" else None
        first = structure.inland_midship_section(**acting, hatch_width=hatch, power=found.powering.propeller.power)
    stage.check(first.checks)
    stage.note(*first.assumptions)
    return first


def choose_anchors(stage: Stage, found: Round, ship: Ship, conditions: Sequence[LoadedShip]) -> structure.Anchoring:
    """The wind meets the same side as in the stability calculation."""
    size, profile = found.size, ship.profile or ()
    top = max([size.depth, *(float(each.outline[:, 1].max()) for each in profile)])

    def at(draft: float) -> structure.Anchoring:
        side = windage.total(windage.solid_parts(ship.hull, profile, draft, 0.0)).area
        afloat = {**size.main, "draft": draft, "height": top - draft, "side_area": side}
        if found.brief.at_sea:
            return structure.seagoing_anchors(**afloat, displacement=found.displacement)
        return structure.inland_anchors(**afloat, area=found.brief.area)

    # The inland rule takes the greatest number of any condition, and the sea-going one the load line.
    with unrecorded():
        lighter = () if found.brief.at_sea else (each.equilibrium.draft for each in conditions[1:])
        worst = max([size.draft, *lighter], key=lambda draft: at(draft).number)
    anchors = at(worst)
    stage.put_from(anchors, "number", "anchors", "anchor_mass", "chain_length", prefix="equipment_")
    stage.note(*anchors.assumptions)
    return anchors
