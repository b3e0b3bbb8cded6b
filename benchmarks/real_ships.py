"""Designs each built ship from its brief, and compares the result with the ship.

Run as `python -m benchmarks.real_ships`. The exit status is 1 if a target is missed.

A cargo ship's or a tanker's brief is its deadweight and its speed, with its draft and its beam as limits. With no
published speed it is its power, and with neither 15 km/h. A tug's is its power, with its draft as a limit. A ship with
no navigation area is put in B. The ships are those that the first estimates were fitted to; the errors of those
estimates with each ship left out are in their docstrings.
"""

from __future__ import annotations

import sys
from collections import defaultdict
from statistics import median
from typing import Any

from handbook.core.errors import HandbookError
from handbook.core.record import unrecorded
from handbook.design import design_ship
from handbook.sizing.built_ships import BUILT_SHIPS, BuiltShip

COMPARED = {
    "length": ("lines.length_overall", 0.10),
    "depth": ("sizing.depth", 0.12),
    "lightship": ("weights.lightship", 0.15),
    "power": ("propeller.engine_power", 0.20),
}
"""The design's key, and the target for the median error."""
WORST_LENGTH = 0.4


def brief_of(ship: BuiltShip) -> dict[str, Any]:
    brief: dict[str, Any] = {"type": ship.ship_type, "deadweight": ship.deadweight}
    waterway = {"area": ship.area or "B", "max_draft": ship.draft}
    engine = {"count": ship.engines, "power": None if ship.speed else ship.power}
    if ship.ship_type != "tug":
        waterway["max_beam"] = ship.beam
        brief["speed"] = None if engine["power"] else f"{ship.speed or 15} km/h"
    tables = {"brief": brief, "waterway": waterway, "engine": engine}
    return {name: {key: value for key, value in table.items() if value} for name, table in tables.items()}


def main() -> bool:
    ships = [each for each in BUILT_SHIPS if each.deadweight or each.ship_type == "tug"]
    errors: dict[str, list[float]] = defaultdict(list)
    refused, failing, decks = 0, 0, []
    for ship in ships:
        try:
            with unrecorded():
                design = design_ship(brief_of(ship))
        except HandbookError as error:
            refused += 1
            print(f"{ship.name}: REFUSED. {error}", flush=True)
            continue
        found = {
            name: design[key] / getattr(ship, name) - 1
            for name, (key, _) in COMPARED.items()
            if getattr(ship, name) and (name != "power" or ship.speed)
        }
        for name, share in found.items():
            errors[name].append(share)
        if ship.ship_type == "cargo" and (section := design.strength.first_section):
            decks.append(section.scantlings.plates["deck"].thickness)
        failed = [str(each.name) for each in design.checks if each.verdict == "failed"]
        failing += bool(failed)
        shares = ", ".join(f"{name} {share:+.0%}" for name, share in found.items())
        print(f"{ship.name}: {shares}", *(f"FAILED: {each}" for each in failed), sep="; ", flush=True)
    rows = [(f"Refused, of {len(ships)}: {refused}", not refused), (f"Fail a check: {failing}", not failing)]
    for name, (_, target) in COMPARED.items():
        usual = median(map(abs, errors[name]))
        rows.append((f"Median error of {name}, {len(errors[name])} ships: {usual:.0%} ({target:.0%})", usual <= target))
    worst = max(map(abs, errors["length"]))
    rows.append((f"Greatest error of length: {worst:.0%} ({WORST_LENGTH:.0%})", worst <= WORST_LENGTH))
    print(f"Median deck of the open cargo ships: {median(decks):g} mm")
    for words, met in rows:
        print("met   " if met else "MISSED", words)
    return all(met for _, met in rows)


if __name__ == "__main__":
    sys.exit(not main())
