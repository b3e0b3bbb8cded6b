"""One ship through the whole book: a ship file in, a consistent design out."""

from handbook.design.balance import LimitsConflictError
from handbook.design.run import Design, design_ship
from handbook.design.shipfile import FORMAT, ShipFile, read_ship, ship_from
from handbook.design.stage import Entry, Origin, Stage
from handbook.design.sweeping import Sweep, sweep

__all__ = [
    "FORMAT",
    "Design",
    "Entry",
    "LimitsConflictError",
    "Origin",
    "ShipFile",
    "Stage",
    "Sweep",
    "design_ship",
    "read_ship",
    "ship_from",
    "sweep",
]
