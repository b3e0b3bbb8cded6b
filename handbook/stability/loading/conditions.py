"""What is on board, and the conditions in which the inland rules want a ship checked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.variables import Choice
from handbook.stability.loading.fields import flag, list_of, one_of, pair, settle
from handbook.stability.loading.ship import Ship
from handbook.stability.loading.tanks import FILLING
from handbook.stability.loading.windage import SideArea
from handbook.stability.rules import CARGO, ShipCondition, rule_sets
from handbook.stability.rules.china_inland.service import PERSON
from handbook.stability.rules.condition import PASSENGER_TYPES
from handbook.units.sources import INLAND_RULES
from handbook.weights import WeightItem

UNCOVERED_CARGO = Choice(
    "uncovered cargo",
    "无遮盖的货物",
    {"sand": ("砂", 0.05), "coal": ("煤", 0.08), "timber": ("木材", 0.10), "other bulk": ("其他散货", 0.10)},
    symbols=("w",),
)
_LEFT_AT_ARRIVAL = 0.1


def _fillings(given: object, name: str) -> dict[str, float]:
    if not isinstance(given, Mapping):
        raise InputError.about(name, quoted(given), phrase("a dictionary of tanks' names and fillings from 0 to 1"))
    return {
        tank: FILLING.accept_one(filling, phrase("The filling of {tank}", tank=quoted(tank)))
        for tank, filling in given.items()
    }


@dataclass(frozen=True, eq=False)
class Cargo:
    """Its `kind` decides which criteria apply; `Cargo("none")` is an empty hold. `profile` is what the wind meets.

    `wedge_mass` is that of the wedge of a heap in bulk, and `secured` is for containers, each of which has its centre
    at half its height. Cargo that is `uncovered` has gained water by arrival in the standard conditions.
    """

    kind: str
    _: KW_ONLY
    weights: Sequence[WeightItem] = ()
    profile: Sequence[SideArea] = ()
    wedge_mass: float | None = None
    secured: bool | None = None
    uncovered: str | None = None

    def __post_init__(self) -> None:
        settle(
            self,
            kind=CARGO.accept(self.kind, "kind"),
            weights=list_of(WeightItem, self.weights, "weights"),
            profile=list_of(SideArea, self.profile, "profile"),
            wedge_mass=ShipCondition(wedge_mass=self.wedge_mass).wedge_mass,
            secured=None if self.secured is None else flag(self.secured, "secured"),
            uncovered=None if self.uncovered is None else UNCOVERED_CARGO.accept(self.uncovered, "uncovered"),
        )
        if self.kind == "none" and any(item.weight for item in self.weights):
            raise InputError(
                Message("stability.cargo_without_kind", 'A cargo of the kind "none" has no weights: name its kind.')
            )


@dataclass(frozen=True, eq=False)
class LoadingCondition:
    """All that is added to the lightship. A tank that `fillings` does not name is empty; None is "not known".

    Each of the `passengers` adds 75 kg at the ship's `passenger_centre`. `crowding` maps the name of a rule set to
    the moment of crowding in kN·m and the rise of G, where they were worked out under that rule. The list and the
    trim at a `departure` have limits of their own.
    """

    name: str
    _: KW_ONLY
    weights: Sequence[WeightItem] = ()
    fillings: Mapping[str, float] = field(default_factory=dict)
    cargo: Cargo | None = None
    passengers: float | None = None
    crowding: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    departure: bool = False

    def __post_init__(self) -> None:
        one_of(str, self.name, phrase("A condition's name"))
        settle(
            self,
            weights=list_of(WeightItem, self.weights, "weights"),
            fillings=_fillings(self.fillings, "fillings"),
            cargo=None if self.cargo is None else one_of(Cargo, self.cargo, "cargo"),
            passengers=ShipCondition(passengers=self.passengers).passengers,
            crowding=dict(one_of(dict, self.crowding, "crowding")),
            departure=flag(self.departure, "departure"),
        )
        for rules, given in self.crowding.items():
            if rules not in rule_sets():
                raise InputError.about(phrase("A key of crowding"), quoted(rules), phrase("the name of a rule set"))
            moment, rise = pair(given, "crowding", phrase("the moment and the rise of G"))
            ShipCondition(crowding_moment=moment, crowding_rise=rise)


def items_on_board(ship: Ship, condition: LoadingCondition) -> list[WeightItem]:
    """Every weight, the lightship too, in the hull's axes."""
    tanks = {tank.name: tank for tank in ship.tanks}
    for name in condition.fillings:
        if name not in tanks:
            allowed = (
                phrase("among {tanks}", tanks=", ".join(map(quoted, tanks)))
                if tanks
                else phrase("left out: the ship has no tanks")
            )
            raise InputError.about(phrase("A tank in fillings"), quoted(name), allowed)
    items = [ship.lightship, *condition.weights, *(condition.cargo.weights if condition.cargo else ())]
    if condition.passengers:
        if ship.passenger_centre is None:
            raise InputError(
                Message(
                    "stability.no_passenger_centre",
                    "The condition has passengers, so the ship needs a passenger_centre: their LCG and KG.",
                )
            )
        lcg, kg = ship.passenger_centre
        items.append(WeightItem(phrase("Passengers"), weight=PERSON * condition.passengers, lcg=lcg, kg=kg))
    liquids = [tanks[name].weight(filling) for name, filling in condition.fillings.items() if filling]
    return [*map(ship.placed, items), *liquids]


@method(
    "Standard loading conditions",
    "基本装载情况",
    source=INLAND_RULES.at("8.1, 8.3.2, 8.3.3"),
    evidence=Evidence.TRANSCRIBED,
)
def standard_conditions(
    ship: Ship,
    *,
    cargo: Cargo | None = None,
    crew: Sequence[WeightItem] = (),
    stores: Sequence[WeightItem] = (),
    ballast: Mapping[str, float] | None = None,
) -> tuple[LoadingCondition, ...]:
    """Full departure and full arrival; passengers without cargo at arrival; light or ballast arrival.

    Consumable tanks and `stores` go from 100 % to 10 %, and sewage the other way. Cargo tanks are at 98 % in the
    loaded ship, and `ballast` gives the fillings of the empty one. A condition that repeats another is left out.
    """
    one_of(Ship, ship, "ship")
    crew, stores = list_of(WeightItem, crew, "crew"), list_of(WeightItem, stores, "stores")
    ballast = _fillings({} if ballast is None else ballast, "ballast")
    if cargo is None and ship.ship_type == "cargo":
        raise InputError(
            Message("stability.no_full_cargo", "The standard conditions of a cargo ship need its full cargo.")
        )
    empty = Cargo("none")
    cargo = empty if cargo is None else one_of(Cargo, cargo, "cargo")
    carries_people = ship.ship_type in PASSENGER_TYPES
    if carries_people and ship.passengers is None:
        raise InputError(
            Message(
                "stability.no_passenger_count",
                "The standard conditions of a passenger ship need the number of passengers.",
            )
        )

    def condition(
        name: str, load: Cargo, *, people: bool, laden: bool = False, departure: bool = False
    ) -> LoadingCondition:
        left = 1.0 if departure else _LEFT_AT_ARRIVAL
        by_use = {"consumable": left, "sewage": _LEFT_AT_ARRIVAL if departure else 1.0, "cargo": 0.98 * laden}
        return LoadingCondition(
            name,
            weights=[*crew, *(replace(item, weight=left * item.weight) for item in stores)],
            fillings={tank.name: by_use.get(tank.use, 0.0) for tank in ship.tanks} | ({} if people else ballast),
            cargo=load,
            passengers=ship.passengers if people or ship.passengers is None else 0,
            departure=departure,
        )

    conditions = [
        condition(phrase("Full load, departure"), cargo, people=True, laden=True, departure=True),
        condition(phrase("Full load, arrival"), _wetted(cargo), people=True, laden=True),
    ]
    has_cargo = bool(cargo.weights) or any(tank.use == "cargo" for tank in ship.tanks)
    if carries_people and has_cargo:
        conditions.append(condition(phrase("Passengers without cargo, arrival"), empty, people=True))
    if has_cargo or ship.passengers or ballast:
        conditions.append(
            condition(phrase("Ballast, arrival") if ballast else phrase("Light, arrival"), empty, people=False)
        )
    return tuple(conditions)


def _wetted(cargo: Cargo) -> Cargo:
    if cargo.uncovered is None:
        return cargo
    gain = UNCOVERED_CARGO[cargo.uncovered]
    water = [
        replace(item, name=phrase("Water in: {name}", name=item.name), weight=gain * item.weight)
        for item in cargo.weights
    ]
    return replace(
        cargo, weights=[*cargo.weights, *water], wedge_mass=cargo.wedge_mass and cargo.wedge_mass * (1 + gain)
    )
