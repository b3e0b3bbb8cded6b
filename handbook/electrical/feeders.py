"""Each consumer's breaker and cable."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.messages import reworded
from handbook.electrical.breakers import rating_for
from handbook.electrical.cable_tables import SECTIONS
from handbook.electrical.cables import Cable, choose_cable, ratings
from handbook.electrical.consumers import Consumer
from handbook.electrical.generators import Plant

# Thicker cables are hard to bend, so this book lays a generator's in parallel beyond this section.
_THICKEST_GENERATOR_CABLE = 120


@dataclass(frozen=True, kw_only=True)
class Feeder:
    """The circuit of one unit: its current and its breaker's rating in A. A generator's has no consumer."""

    name: str
    current: float
    breaker: float
    cable: Cable
    consumer: Consumer | None = None


def feeder(consumer: Consumer, ambient: float, area: str) -> Feeder:
    """A cable that carries its breaker's current. An error names the consumer's row."""
    supply, current = consumer.supply, consumer.current
    circuit = {"voltage": supply.voltage, "system": supply.system, "power_factor": supply.power_factor}
    run = {"length": consumer.length, "section": consumer.section, "parallel": consumer.parallel}
    try:
        breaker = rating_for(current)
        cable = choose_cable(
            **circuit,
            **run,
            current=current,
            protection=breaker,
            drop_limit=supply.drop_limit,
            ambient=ambient,
            area=area,
        )
    except InputError as error:
        raise InputError(reworded(error, "{place}: {message}", place=consumer.where)) from None
    return Feeder(name=consumer.name, current=current, breaker=breaker, cable=cable, consumer=consumer)


def generator_feeder(plant: Plant, ambient: float, area: str) -> Feeder:
    breaker = rating_for(plant.current)
    parallel = math.ceil(breaker / ratings(3, "XLPE", ambient, False)[SECTIONS.index(_THICKEST_GENERATOR_CABLE)])
    cable = choose_cable(
        current=plant.current,
        voltage=plant.generator.voltage,
        system="three-phase",
        protection=breaker,
        parallel=min(parallel, 20),
        ambient=ambient,
        area=area,
    )
    return Feeder(name="Generator", current=plant.current, breaker=breaker, cable=cable)


def tightest(feeders: Sequence[Feeder]) -> list[Check]:
    """For heating and for drop: every check that fails, or else the nearest to failing; and one not made, if any."""
    found = []
    for checks in zip(*(each.cable.checks for each in feeders), strict=True):
        named = [
            replace(check, name=reworded(check.name, "{message}: {feeder}", feeder=each.name))
            for check, each in zip(checks, feeders, strict=True)
        ]
        made = [each for each in named if each.margin is not None]
        nearest = sorted(made, key=lambda each: (each.margin or 0) / (each.at_least or each.at_most or 1))[:1]
        found += [each for each in made if not each.passed] or nearest
        if unmade := [each for each in named if each.margin is None]:
            first, others = unmade[0], len(unmade) - 1
            name = reworded(first.name, "{message} and {count} more", count=others) if others else first.name
            found.append(replace(first, name=name))
    return found
