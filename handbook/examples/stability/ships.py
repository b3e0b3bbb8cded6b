"""The ships of the stability examples. Their hulls are those of data/hulls/, and all their weights are illustrative."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.files import data_file
from handbook.core.record import remembered, unrecorded
from handbook.hull import Hull, read_offsets
from handbook.stability.loading import Cargo, LoadingCondition, Opening, Ship, SideArea, Tank, standard_conditions
from handbook.stability.rules import CrowdingSpace, OpenHold
from handbook.weights import WeightItem

_OIL = 0.84
_KMH = 1 / 3.6


@remembered
def _hull(name: str) -> Hull:
    with unrecorded():
        return read_offsets(data_file(f"hulls/{name}.csv"))


@remembered
def cargo_ship() -> Ship:
    """A 58 m motor cargo vessel with one open hold, for 980 t."""
    hull = _hull("motor-cargo-vessel")
    return Ship(
        "58 m motor cargo vessel (illustrative)",
        hull=hull,
        lightship=WeightItem("Lightship", weight=340, lcg=25.5, kg=2.6),
        ship_type="cargo",
        speed=18 * _KMH,
        tanks=[
            Tank("Fuel, port", space=hull.part(x=(9, 11), y=(None, -2.5), z=(1, 3)), density=_OIL),
            Tank("Fuel, starboard", space=hull.part(x=(9, 11), y=(2.5, None), z=(1, 3)), density=_OIL),
            Tank.box("Fresh water", x=(2, 4), y=(-1.5, 1.5), z=(2.2, 3.4)),
            Tank.box("Sewage", x=(4.5, 6), y=(-1, 1), z=(1.5, 2.5), use="sewage"),
            Tank("Fore peak", space=hull.part(x=(53, None), z=(None, 2.6)), use="ballast"),
        ],
        openings=[
            Opening("Hatch coaming, aft", x=13, y=4.2, z=4.4),
            Opening("Hatch coaming, forward", x=50, y=4.2, z=4.4),
            Opening("Engine room door", x=8, y=2.2, z=3.75),
        ],
        profile=[
            SideArea.rectangle("Deckhouse", x=(1, 11), z=(3.7, 6.2)),
            SideArea.rectangle("Wheelhouse", x=(6, 10.5), z=(6.2, 8.6)),
            SideArea.rectangle("Hatch coaming", x=(13, 50), z=(3.5, 4.4)),
        ],
        open_holds=[OpenHold(length=37, breadth=8.4)],
        plain_barge=False,
    )


@remembered
def cargo_conditions(kind: str = "bulk", weight: float = 980.0, height: float = 2.4) -> tuple[LoadingCondition, ...]:
    """Its standard conditions with so many tonnes of cargo, whose centre is at that height.

    Cargo is stowed evenly from the tank top, 0.8 m up, so a high centre means a high stack for the wind to meet.
    """
    top = 2 * height - 0.8
    cargo = Cargo(
        kind,
        weights=[WeightItem("Cargo", weight=weight, lcg=30.5, kg=height)],
        profile=[SideArea.rectangle("Cargo", x=(13, 50), z=(4.4, top))] if top > 4.401 else [],
        wedge_mass=0.3 * weight if kind == "bulk" else None,
        secured=False if kind == "containers" else None,
    )
    with unrecorded():
        return standard_conditions(
            cargo_ship(),
            cargo=cargo,
            crew=[WeightItem("Crew and effects", weight=1, lcg=6, kg=5)],
            stores=[WeightItem("Stores", weight=2, lcg=5, kg=4.5)],
            ballast={"Fore peak": 1.0},
        )


@remembered
def passenger_boat(passengers: float = 200, lightship_kg: float = 2.1) -> Ship:
    """A 29 m day boat with a saloon and an open deck above it."""
    return Ship(
        "29 m passenger boat (illustrative)",
        hull=_hull("passenger-boat"),
        lightship=WeightItem("Lightship", weight=96, lcg=14.6, kg=lightship_kg),
        ship_type="passenger",
        speed=22 * _KMH,
        bilge_keel_area=3.5,
        tanks=_boat_tanks(),
        openings=[Opening("Saloon door", x=14, y=2.0, z=2.2)],
        profile=[
            SideArea.rectangle("Saloon", x=(4, 23), z=(2.05, 4.2)),
            SideArea.rectangle("Wheelhouse", x=(19.5, 22.5), z=(4.2, 6.2)),
            SideArea.rectangle("Open passenger deck", x=(14.5, 19.5), z=(4.2, 6.1)),
        ],
        passengers=passengers,
        passenger_centre=(14.0, 3.1),
        crowding_spaces=[
            CrowdingSpace(area=8, offset=1.0, deck_height=4.2),
            CrowdingSpace(area=12, offset=2.6, deck_height=2.0, narrow=True),
            CrowdingSpace(area=30, offset=1.0, deck_height=2.0),
        ],
        cabins=False,
    )


@remembered
def _boat_tanks() -> tuple[Tank, ...]:
    return (
        Tank.box("Fuel", x=(8, 10), y=(-1, 1), z=(0.4, 1.4), density=_OIL),
        Tank.box("Fresh water", x=(18, 19.5), y=(-1, 1), z=(0.3, 1.3)),
        Tank.box("Sewage", x=(12, 13), y=(-1, 1), z=(0.3, 1.3), use="sewage"),
    )


@remembered
def tug() -> Ship:
    """A 23 m tunnel-stern tug with a towing hook."""
    hull = _hull("tunnel-stern-tug")
    return Ship(
        "23 m tug (illustrative)",
        hull=hull,
        lightship=WeightItem("Lightship", weight=120, lcg=11.5, kg=2.4),
        ship_type="tug",
        speed=19 * _KMH,
        tanks=[
            Tank("Fuel, port", space=hull.part(x=(11, 13), y=(None, -1), z=(0.3, 1.9)), density=_OIL),
            Tank("Fuel, starboard", space=hull.part(x=(11, 13), y=(1, None), z=(0.3, 1.9)), density=_OIL),
            Tank.box("Fresh water", x=(16, 17.5), y=(-1, 1), z=(0.5, 1.8)),
        ],
        openings=[Opening("Engine room door", x=10, y=1.8, z=2.4)],
        profile=[
            SideArea.rectangle("Deckhouse", x=(9, 18), z=(2.25, 4.4)),
            SideArea.rectangle("Wheelhouse", x=(13.5, 17), z=(4.4, 6.6)),
            SideArea.rectangle("Funnel", x=(10, 11.2), z=(4.4, 6.2), factor=0.6),
        ],
        bollard_pull=80,
        towing_height=3.4,
    )


@remembered
def catamaran(separation: float = 6.0) -> Ship:
    """The cargo vessel's lines shrunk to 29 × 3 × 2 m, twice over, under a deck and a saloon."""
    edge = separation / 2 + 1.5
    return replace(
        passenger_boat(),
        name="29 m catamaran ferry (illustrative)",
        hull=_hull("motor-cargo-vessel").scaled(x=29 / 58, y=3 / 10.8, z=2 / 3.5).twin(separation=separation),
        lightship=WeightItem("Lightship", weight=130, lcg=14.7, kg=2.4),
        ship_type="ferry",
        bilge_keel_area=0.0,
        tanks=[
            Tank.box(f"Fuel, {side}", x=(9, 11), y=(y - 0.6, y + 0.6), z=(0.4, 1.4), density=_OIL)
            for side, y in (("port", -separation / 2), ("starboard", separation / 2))
        ],
        openings=[Opening("Engine room hatch", x=7, y=separation / 2, z=2.2)],
        crowding_spaces=[
            CrowdingSpace(area=16, offset=edge - 0.5, deck_height=2.0),
            CrowdingSpace(area=16 * (edge - 1), offset=(edge - 1) / 2, deck_height=2.0),
        ],
    )


@remembered
def barge() -> Ship:
    """A 45 m dumb barge with its cargo below deck. Its openings have not been surveyed."""
    return Ship(
        "45 m barge (illustrative)",
        hull=_hull("barge"),
        lightship=WeightItem("Lightship", weight=150, lcg=22, kg=1.6),
        ship_type="cargo",
        self_propelled=False,
        speed=10 * _KMH,
        chined=True,
        profile=(),
        plain_barge=True,
    )


@remembered
def tank_barge(tanks_abreast: int = 1) -> Ship:
    """The barge with a rectangular cargo space 30 × 8 × 2 m for oil, divided into tanks side by side."""
    breadth = 8 / tanks_abreast
    tanks = [
        Tank.box(
            f"Tank {n + 1}",
            x=(6.5, 36.5),
            y=(n * breadth - 4, (n + 1) * breadth - 4),
            z=(0.5, 2.5),
            density=_OIL,
            use="cargo",
        )
        for n in range(tanks_abreast)
    ]
    return replace(barge(), name="45 m tank barge (illustrative)", ship_type="tanker", tanks=tanks, openings=())
