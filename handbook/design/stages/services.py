"""The electrical plant, the price, and the freight rate."""

from __future__ import annotations

from dataclasses import replace

from handbook import electrical, quotation, rudder
from handbook.core.messages import phrase
from handbook.design.balance import Round
from handbook.design.stage import Origin, Stage

# The electrical rules in this book know no waters beyond these.
_NEAREST_AREA = {"ocean": "offshore", "Hainan-Xisha": "offshore"}


def design_plant(stage: Stage, found: Round, rudders: rudder.RudderDesign | None) -> electrical.Installation:
    brief, size = found.brief, found.size
    plant = electrical.design_installation(
        brief.consumers,
        length=size.length,
        beam=size.beam,
        depth=size.depth,
        power=found.powering.propeller.power,
        ship_type=brief.type,
        area=_NEAREST_AREA.get(brief.area, brief.area),
        route="rapids" if stage.ship.get("waterway.rapids") else "ordinary",
        steering_torque=rudders.gear_torque if rudders else None,
    )
    origin, basis = (
        (Origin.ASSUMED, phrase("from illustrative consumers")) if plant.illustrative else (Origin.COMPUTED, "")
    )
    stage.put_from(plant, "greatest_load", "installed_power", origin=origin, basis=basis)
    if plant.plant:
        stage.put_from(plant.plant, "sets", "power", prefix="generator_", origin=origin, basis=basis)
    if plant.battery:
        stage.put_from(plant.battery, "capacity", prefix="battery_", origin=origin, basis=basis)
    stage.check(plant.checks)
    stage.note(*plant.notes)
    return plant


def _money(stage: Stage, result: quotation.Quotation | quotation.FreightEconomics, name: str) -> None:
    variable, book = result.variables()[name], stage.ship.get("price.book")
    origin, basis = (Origin.COMPUTED, "") if book else (Origin.ASSUMED, phrase("from the illustrative price book"))
    labelled = replace(variable, name=f"{variable.name}, in {result.currency}", decimals=2 * (name == "freight_rate"))
    stage.put(name, labelled, getattr(result, name), origin, basis)


def price_ship(stage: Stage, found: Round) -> quotation.Quotation:
    with stage.ship.blaming("price.book"):
        price = quotation.concept_price(
            **found.lightship.groups, power=found.powering.propeller.power, price_book=found.brief.price_book
        )
    for name in ("materials", "equipment", "labour", "before_tax", "total"):
        _money(stage, price, name)
    total = stage.entries["total"]
    stage.put_from(price, "hours", origin=total.origin, basis=total.basis)
    stage.note(*price.notes)
    return price


def freight_rate(stage: Stage, found: Round, price: quotation.Quotation) -> quotation.FreightEconomics | None:
    brief = found.brief
    if brief.type not in ("cargo", "tanker"):
        return None
    with stage.ship.blaming("price.book"):
        economics = quotation.freight_economics(
            price=price.before_tax,
            cargo=found.payload.weight,
            distance=stage.assume("brief.route", brief.range / 2, phrase("half of the range")),
            speed=found.powering.speed,
            power=found.powering.service_power,
            current=stage.ship.get("waterway.current", 0.0),
            crew=brief.crew,
            consumption=found.stages["weights"].entries["engine_consumption"].value,
            price_book=brief.price_book,
        )
    stage.put_from(economics, "trips", "yearly_cargo")
    for name in ("yearly_cost", "freight_rate"):
        _money(stage, economics, name)
    stage.note(phrase("The freight rate repays the price before tax."), *economics.notes)
    return economics
