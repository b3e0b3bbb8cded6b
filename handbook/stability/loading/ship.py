"""All that stays the same from one loading condition to the next."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import cached_property
from typing import Any

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.symbols import DENSITY, LIGHTSHIP
from handbook.hull.cutting import cut
from handbook.hull.geometry import Hull, require_hull
from handbook.hull.sections import COORDINATE
from handbook.stability.exact.solver import float_ship
from handbook.stability.loading import windage
from handbook.stability.loading.fields import flag, list_of, one_of, pair, settle
from handbook.stability.loading.tanks import Tank
from handbook.stability.loading.windage import SideArea, WindagePart
from handbook.stability.rules import SHIP_TYPE, CrowdingSpace, OpenHold, ShipCondition
from handbook.stability.rules.symbols import PASSENGERS
from handbook.weights import WeightItem

_OVERHANG = 0.1  # Of the length: how far beyond the ends a ramp or a boom may put something.
_FOR_THE_RULES = (
    "self_propelled", "speed", "chined", "bilge_keel_area", "full_displacement", "crowding_spaces", "cabins",
    "towing_hook", "bollard_pull", "towing_height", "open_holds", "plain_barge",
)  # fmt: skip


@dataclass(frozen=True)
class Opening:
    """The lowest point at which water gets in, in the hull's axes. It has a twin on the other side unless told not to.

    The inland rules count at most 0.2 m of a sill or a coaming, other than that of a passenger or cargo hatch.
    """

    name: str
    _: KW_ONLY
    x: float
    y: float
    z: float
    both_sides: bool = True

    def __post_init__(self) -> None:
        name = quoted(one_of(str, self.name, phrase("An opening's name")))
        settle(
            self,
            **{
                axis: COORDINATE.accept_one(getattr(self, axis), phrase("{axis} of {name}", axis=axis, name=name))
                for axis in "xyz"
            },
        )
        settle(self, both_sides=flag(self.both_sides, "both_sides"))


@dataclass(frozen=True, eq=False)
class Ship:
    """A hull, its lightship weight, and what the rules need to know. None is "not known", and is never passed.

    So `openings=()` says that there are none, and `profile=()` that nothing stands above the deck. Every x is in the
    hull's axes, except that with `lcg_from_midships` that of each WeightItem and of the passengers is from midships.
    A weight with no `tcg` is on the centreline. `passenger_centre` is the LCG and KG of the passengers in their usual
    places. `full_displacement` is that at the hull's design draft, unless it is given. `small_windage` adds the inland
    rules' allowance for rails and rigging, taken at the lightship draft. `ShipCondition` explains the other fields.
    """

    name: str
    _: KW_ONLY
    hull: Hull
    lightship: WeightItem
    ship_type: str
    tanks: Sequence[Tank] = ()
    openings: Sequence[Opening] | None = None
    profile: Sequence[SideArea] | None = None
    small_windage: bool = True
    water_density: float = 1.0
    lcg_from_midships: bool = False
    self_propelled: bool = True
    speed: float | None = None
    chined: bool = False
    bilge_keel_area: float = 0.0
    full_displacement: float | None = None
    passengers: float | None = None
    passenger_centre: tuple[float, float] | None = None
    crowding_spaces: Sequence[CrowdingSpace] | None = None
    cabins: bool | None = None
    towing_hook: bool = True
    bollard_pull: float | None = None
    towing_height: float | None = None
    open_holds: Sequence[OpenHold] | None = None
    plain_barge: bool | None = None

    def __post_init__(self) -> None:
        one_of(str, self.name, phrase("A ship's name"))
        require_hull(self.hull, "hull")
        checked = ShipCondition(**{name: getattr(self, name) for name in _FOR_THE_RULES})
        settle(
            self,
            **{name: getattr(checked, name) for name in _FOR_THE_RULES},
            ship_type=SHIP_TYPE.accept(self.ship_type, "ship_type"),
            tanks=list_of(Tank, self.tanks, "tanks"),
            openings=None if self.openings is None else list_of(Opening, self.openings, "openings"),
            profile=None if self.profile is None else list_of(SideArea, self.profile, "profile"),
            small_windage=flag(self.small_windage, "small_windage"),
            water_density=DENSITY.accept_one(self.water_density, "water_density"),
            lcg_from_midships=flag(self.lcg_from_midships, "lcg_from_midships"),
            passengers=None if self.passengers is None else PASSENGERS.accept_one(self.passengers, "passengers"),
        )
        if self.passenger_centre is not None:
            centre = pair(self.passenger_centre, "passenger_centre", phrase("LCG and KG"))
            settle(self, passenger_centre=tuple(COORDINATE.accept_one(each, "passenger_centre") for each in centre))
        LIGHTSHIP.accept_one(self.placed(one_of(WeightItem, self.lightship, "lightship")).weight, "lightship")
        names = [tank.name for tank in self.tanks]
        for tank in self.tanks:
            if names.count(tank.name) > 1:
                raise InputError(
                    Message(
                        "stability.tank_name_repeated",
                        "Two tanks are called {name}, but each needs a name of its own.",
                        name=quoted(tank.name),
                    )
                )
            for x in tank.space.ends:
                self._require_on_board(tank.name, x)
        for opening in self.openings or ():
            self._require_on_board(opening.name, opening.x)

    def placed(self, item: WeightItem) -> WeightItem:
        """The item with its whole centre, in the hull's axes."""
        if not item.weight:
            return item
        if item.lcg is None or item.kg is None:
            raise InputError(
                Message(
                    "stability.centre_missing",
                    "{name} has no {coordinate}, but stability needs it.",
                    name=quoted(item.name),
                    coordinate="lcg" if item.lcg is None else "kg",
                )
            )
        x = item.lcg + self.hull.midships * self.lcg_from_midships
        self._require_on_board(item.name, x)
        return replace(item, lcg=x, tcg=self.centreline if item.tcg is None else item.tcg)

    @property
    def centreline(self) -> float:
        return (min(self.hull.centrelines) + max(self.hull.centrelines)) / 2

    def windage(self, *, draft: float, trim: float = 0.0, deck_cargo: Sequence[SideArea] = ()) -> list[WindagePart]:
        """What stands above that waterline, part by part. It is empty if the profile is not known."""
        draft, trim = COORDINATE.accept_one(draft, "draft"), COORDINATE.accept_one(trim, "trim")
        if self.profile is None:
            return []
        areas = [*self.profile, *list_of(SideArea, deck_cargo, "deck_cargo")]
        return windage.solid_parts(self.hull, areas, draft, trim) + self._small_items

    @cached_property
    def _small_items(self) -> list[WindagePart]:
        if not self.small_windage:
            return []
        weight, density = self.lightship.weight, self.water_density
        light = float_ship(self.hull, displacement=weight, lcg=0, tcg=0, kg=0, heel=0, density=density, trim=0)
        lightest = windage.solid_parts(self.hull, self.profile or (), float(light.level), 0.0)
        return [windage.small_items(lightest, self.ship_type)]

    def _require_on_board(self, name: str, x: float) -> None:
        (aft, forward), overhang = self.hull.ends, _OVERHANG * self.hull.length_overall
        if not aft - overhang <= x <= forward + overhang:
            raise InputError(
                Message(
                    "stability.off_the_hull",
                    "{name} is at x = {x}, but the hull runs from {aft} to {forward}. Check the origin of x: "
                    "weights measured from midships need lcg_from_midships=True, and tanks and openings are always "
                    "in the hull's axes.",
                    name=quoted(name),
                    x=amount(x, "m"),
                    aft=amount(aft),
                    forward=amount(forward, "m"),
                )
            )


def particulars(ship: Ship) -> dict[str, Any]:
    """The fields of a ShipCondition that no load changes."""
    a_hull = ship.hull
    known = {name: getattr(ship, name) for name in _FOR_THE_RULES}
    if ship.full_displacement is None and a_hull.design_draft is not None:
        known["full_displacement"] = ship.water_density * cut(a_hull, draft=a_hull.design_draft).volume
    return {
        **known,
        "ship_type": ship.ship_type,
        "length": a_hull.lpp,
        "beam": a_hull.beam,
        "depth": a_hull.depth,
        "catamaran": len(a_hull.centrelines) > 1,
        "passenger_height": ship.passenger_centre and ship.passenger_centre[1],
    }
