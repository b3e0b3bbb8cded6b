"""Which of the known ships are nearest to a brief."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.symbols import BEAM, DEADWEIGHT, DRAFT, LENGTH_OVERALL, POWER
from handbook.sizing.fleet import PARENT_STANDING, PARENT_TYPE, SHIP_PARTICULARS, ShipParticulars


@dataclass(frozen=True)
class Parent:
    """`distance` is the root mean square of ln(actual / wanted), so 0.1 means about 10 % apart."""

    ship: ShipParticulars
    distance: float


def nearest_parents(
    *,
    ship_type: str | None = None,
    standing: str | None = None,
    deadweight: float | None = None,
    power: float | None = None,
    length: float | None = None,
    beam: float | None = None,
    draft: float | None = None,
    ships: Iterable[ShipParticulars] | None = None,
) -> list[Parent]:
    """The ships of that type and standing, nearest first in the figures that you give (t, kW and m).

    A ship whose source lacks one of those figures is left out, so the list may be empty. `ships` replaces
    the book's table with your own.
    """
    asked = {
        "capacity": ("deadweight", DEADWEIGHT, deadweight),
        "power": ("power", POWER, power),
        "length": ("length", LENGTH_OVERALL, length),
        "beam": ("beam", BEAM, beam),
        "draft": ("draft", DRAFT, draft),
    }
    wanted = {key: kind.accept_one(value, name) for key, (name, kind, value) in asked.items() if value is not None}
    if not wanted:
        raise InputError(
            Message(
                "sizing.nothing_to_compare",
                "Give at least one of deadweight, power, length, beam and draft to compare the ships by.",
            )
        )
    ship_type = None if ship_type is None else PARENT_TYPE.accept(ship_type, "ship_type")
    standing = None if standing is None else PARENT_STANDING.accept(standing, "standing")
    found = []
    for ship in SHIP_PARTICULARS if ships is None else ships:
        actual = {key: getattr(ship, key) for key in wanted}
        if ship_type in (None, ship.ship_type) and standing in (None, ship.standing) and None not in actual.values():
            apart = [
                math.log(asked[key][1].accept_one(actual[key], phrase("The {key} of {ship}", key=key, ship=ship.name)))
                - math.log(value)
                for key, value in wanted.items()
            ]
            found.append(Parent(ship, math.hypot(*apart) / math.sqrt(len(apart))))
    return sorted(found, key=lambda each: each.distance)
