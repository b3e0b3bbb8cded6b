"""What the ship carries and where: fuel, water, stores, crew and cargo, in the reader's tanks or in assumed ones."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from handbook import sizing, weights
from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.tables.places import located
from handbook.core.variables import Variable
from handbook.design.shipfile.keys import LIQUID
from handbook.design.stage import Origin, Stage, asked_for
from handbook.design.stages.brief import Brief
from handbook.design.stages.dimensions import Size, double_bottom, hold_of, wing_width
from handbook.hull import Hull
from handbook.stability.loading import Tank
from handbook.weights import WeightItem, deadweight

Pair = tuple[float, float]
CARGO_FILLING = 0.98
"""As in the standard loading conditions."""

_USES = {"fuel": "consumable", "water": "consumable", "ballast": "ballast", "cargo": "cargo"}
_MOST_SHIFT = 0.04  # Of the length. More would leave no room for the engines.
_CARGO_TANK_PAIRS = 3
_NEARLY_FULL = 0.93  # From here up, all but one pair of tanks can be pressed up.
_ROOM = Variable("V", "volume", "容积", "m³", decimals=0)


@dataclass(frozen=True, eq=False)
class Space:
    """A tank: the box itself, or the part of the hull within it if there is a hull to cut it from."""

    name: str
    holds: str
    x: Pair
    y: Pair
    z: Pair
    density: float
    cut_from: Hull | None = None

    @cached_property
    def tank(self) -> Tank:
        box, use = {"x": self.x, "y": self.y, "z": self.z}, _USES[self.holds]
        if self.cut_from is None:
            return Tank.box(self.name, **box, density=self.density, use=use)
        return Tank(self.name, space=self.cut_from.part(x=self.x, y=self.y, z=self.z), density=self.density, use=use)

    @property
    def capacity(self) -> float:
        (aft, forward), (port, starboard), (bottom, top) = self.x, self.y, self.z
        return self.tank.capacity if self.cut_from else (forward - aft) * (starboard - port) * (top - bottom)

    def item(self, filling: float = 1.0) -> WeightItem:
        if self.cut_from:
            found = self.tank.weight(filling)
        else:
            kg = self.z[0] + filling * (self.z[1] - self.z[0]) / 2
            weight = filling * self.capacity * self.density
            found = WeightItem(self.name, weight=weight, lcg=sum(self.x) / 2, tcg=sum(self.y) / 2, kg=kg)
        return replace(found, group="Cargo" if self.holds == "cargo" else "Consumables")


@dataclass(frozen=True, kw_only=True)
class Consumables:
    tanks: tuple[Space, ...]
    crew: WeightItem
    stores: WeightItem

    @property
    def items(self) -> list[WeightItem]:
        return [*(each.item() for each in self.tanks), self.stores, self.crew]


@dataclass(frozen=True, kw_only=True)
class Payload:
    """Cargo in `tanks` or as `solid` weights in the hold. A tug's is its solid ballast, if it needs any."""

    weight: float
    hold: Pair
    top: float = 0.0
    tanks: tuple[Space, ...] = ()
    filling: float = CARGO_FILLING
    solid: tuple[WeightItem, ...] = ()

    @property
    def items(self) -> list[WeightItem]:
        return [*self.solid, *(each.item(self.filling) for each in self.tanks)]


def given_tanks(brief: Brief, size: Size, holds: str, a_hull: Hull | None) -> list[Space]:
    spaces = []
    for row in brief.ship.get("tank", ()):
        if row["holds"] == holds:
            x, y, z = row["x"], row["y"], row["z"]
            if a_hull is None:
                # Until there are lines, a box stands in for them.
                box = zip(
                    (x, y, z),
                    ((-0.05 * size.length, 1.05 * size.length), (-size.beam / 2, size.beam / 2), (0, size.depth)),
                    strict=True,
                )
                x, y, z = (
                    (min(max(low, least), most), min(max(high, least), most)) for (low, high), (least, most) in box
                )
            spaces.append(
                Space(row["name"], holds, x, y, z, row.get("density", LIQUID[holds] or brief.density), a_hull)
            )
            with brief.ship.blaming(row["key"]):
                if not spaces[-1].capacity:
                    raise InputError(
                        Message(
                            "design.tank_outside_hull", "the tank {tank} lies outside the hull.", tank=repr(row["name"])
                        )
                    )
    return spaces


def _boxes(name: str, holds: str, weight: float, middle: float, sides: dict[str, Pair], z: Pair) -> list[Space]:
    """As long as it takes to hold the weight."""
    section = sum(starboard - port for port, starboard in sides.values()) * (z[1] - z[0])
    half = weight / LIQUID[holds] / section / 2
    return [Space(name + side, holds, (middle - half, middle + half), y, z, LIQUID[holds]) for side, y in sides.items()]


def stow_consumables(
    stage: Stage, brief: Brief, size: Size, a_hull: Hull | None, *, speed: float, service_power: float
) -> Consumables:
    ship, practice, length, beam, depth = brief.ship, brief.practice, size.length, size.beam, size.depth
    over_ground = speed
    if current := ship.get("waterway.current"):
        with ship.blaming("waterway.current"):
            over_ground = weights.round_trip_speed(speed=speed, current=current)
    reserve_days = stage.assume("engine.reserve_days", practice.reserve_days)
    engines = weights.fuel_weight(
        consumption=stage.assume("engine.consumption", practice.consumption),
        power=service_power,
        distance=brief.range,
        speed=over_ground,
        reserve_days=reserve_days,
    )
    stage.put("fuel", deadweight.FUEL.called("W_o", "fuel for the main engines").rounded(1), engines)
    fuel = engines + stage.assume("weights.generator_fuel", 0.1 * engines, phrase("a tenth of the main engines'"))
    days = stage.assume(
        "brief.endurance", brief.range / over_ground / 86_400 + reserve_days, phrase("as long as the fuel lasts")
    )
    water = weights.stores_weight(persons=brief.crew, days=days, allowance=0.11)
    basis = phrase("by Yang's daily allowance")
    stage.put(
        "water", deadweight.STORES.called("W_w", "fresh water", "淡水").rounded(1), water, Origin.ESTIMATED, basis
    )
    stores = weights.lubricating_oil_weight(fuel=engines) + stage.assume("weights.spares", 0.0)
    stores += weights.stores_weight(persons=brief.crew, days=days, allowance=0.005)

    place, z = practice.tanks * length, (0.25 * depth, 0.85 * depth)
    pair = {", port": (-0.38 * beam, -0.1 * beam), ", starboard": (0.1 * beam, 0.38 * beam)}
    assumed = {
        "fuel": _boxes("Fuel", "fuel", fuel, place, pair, z),
        "water": _boxes("Fresh water", "water", water, place, {"": (-0.1 * beam, 0.1 * beam)}, z),
    }
    tanks = []
    for holds, needed in (("fuel", fuel), ("water", water)):
        if own := given_tanks(brief, size, holds, a_hull):
            aboard = sum(each.capacity * each.density for each in own)
            variable, key = deadweight.FUEL.rounded(1), "brief.range" if holds == "fuel" else "brief.endurance"
            stage.check(
                [
                    asked_for(
                        Message("design.tank_capacity", "Tanks for the {liquid}", liquid=phrase(holds)),
                        variable,
                        aboard,
                        key,
                        at_least=needed,
                    )
                ]
            )
        else:
            stage.note(
                phrase(
                    "The {liquid} is taken to lie in rectangular tanks that just hold it. Give [[tank]] to place it.",
                    liquid=phrase(holds),
                )
            )
        tanks += own or assumed[holds]
    house = sum(practice.house) / 2 * length
    crew = weights.persons_weight(persons=brief.crew)
    return Consumables(
        tanks=tuple(tanks),
        crew=WeightItem("Crew and effects", weight=crew, lcg=house, kg=depth + practice.house_height / 2, group="Crew"),
        stores=WeightItem("Oil, food and spares", weight=stores, lcg=house, kg=depth, group="Consumables"),
    )


def _levelled(brief: Brief, size: Size, hold: Pair, centre: float | None) -> Pair:
    """An assumed cargo space is moved a little, to bring the cargo's centre to where the ship floats level."""
    placed = brief.ship.get("hull.hold") or any(row["holds"] == "cargo" for row in brief.ship.get("tank", ()))
    if centre is None or placed or brief.type not in ("cargo", "tanker"):
        return hold
    most = _MOST_SHIFT * size.length
    shift = min(max(centre - sum(hold) / 2, -most), most)
    return hold[0] + shift, hold[1] + shift


def stow_payload(
    stage: Stage, brief: Brief, size: Size, a_hull: Hull | None, weight: float, level_at: float | None = None
) -> Payload:
    """`level_at` is where the payload's centre must be for the ship to float level."""
    hold = _levelled(brief, size, hold_of(brief, size.length), level_at)
    if not brief.carries_cargo:
        ballast = WeightItem("Solid ballast", weight=weight, lcg=size.length / 2, kg=0.2 * size.depth, group="Ballast")
        if weight:
            stage.note(phrase("Solid ballast brings the tug to its draft. More fuel could take its place."))
        return Payload(weight=weight, hold=hold, solid=(ballast,) if weight else ())
    if hold[0] < 0 or hold[1] > size.length:
        outside = Message(
            "design.hold_outside_hull",
            "the hold must lie between the aft perpendicular, at 0, and the forward one, at {length:.1f} m.",
            length=size.length,
        )
        raise InputError(located(brief.ship.place("hull.hold"), outside))
    origin = Origin.ASSUMED if brief.ship.get("hull.hold") is None else Origin.GIVEN
    for name, chinese, x in (("aft", "货舱后端", hold[0]), ("forward", "货舱前端", hold[1])):
        variable = Variable("", f"{name} end of the cargo space, from the aft perpendicular", chinese, "m", decimals=1)
        stage.put(f"hold_{name}", variable, x, origin)
    stage.put("cargo", deadweight.CARGO.rounded(1), weight)
    bottom, breadth = double_bottom(brief, size.beam), size.beam - 2 * wing_width(brief, size.beam)
    if brief.type == "tanker":
        return _liquid_cargo(stage, brief, size, a_hull, hold, weight)
    top = bottom + weight / brief.cargo_density / ((hold[1] - hold[0]) * breadth)
    stage.note(
        phrase(
            "The cargo is stowed level, {breadth:.1f} m wide, from {bottom:.2f} to {top:.2f} m above the baseline.",
            breadth=breadth,
            bottom=bottom,
            top=top,
        )
    )
    if brief.type == "fishing" or brief.at_sea:
        room = (hold[1] - hold[0]) * breadth * (size.depth - bottom)
        needed = weight / brief.cargo_density
        stage.check(
            [
                asked_for(
                    Message("design.hold_capacity", "Room in the hold"),
                    _ROOM,
                    room,
                    "brief.cargo_density",
                    at_least=needed,
                )
            ]
        )
    cargo = WeightItem("Cargo", weight=weight, lcg=sum(hold) / 2, kg=(bottom + top) / 2, group="Cargo")
    return Payload(weight=weight, hold=hold, top=top, solid=(cargo,))


def _liquid_cargo(stage: Stage, brief: Brief, size: Size, a_hull: Hull | None, hold: Pair, cargo: float) -> Payload:
    if not (tanks := given_tanks(brief, size, "cargo", a_hull)):
        bottom, wing, length = double_bottom(brief, size.beam), wing_width(brief, size.beam), hold[1] - hold[0]
        volume = sizing.cargo_tank_volume(
            cargo_length=length,
            beam=size.beam,
            depth=size.depth,
            block_coefficient=size.block_coefficient,
            wing_width=wing,
            double_bottom=bottom,
        )
        half, step = volume / (length * (size.depth - bottom)) / 2, length / _CARGO_TANK_PAIRS
        tanks = [
            Space(f"Cargo {number + 1}, {side}", "cargo", x, y, (bottom, size.depth), 1.0)
            for number in range(_CARGO_TANK_PAIRS)
            for x in [(hold[1] - (number + 1) * step, hold[1] - number * step)]
            for side, y in (("port", (-half, 0.0)), ("starboard", (0.0, half)))
        ]
        stage.note(
            phrase(
                "The cargo tanks are taken as {pairs} rectangular pairs, inside wings {wing:.2f} m wide and a "
                "double bottom {bottom:.2f} m high.",
                pairs=_CARGO_TANK_PAIRS,
                wing=wing,
                bottom=bottom,
            )
        )
    room = sum(each.capacity for each in tanks)
    needed = sizing.cargo_volume_needed(cargo=cargo, cargo_density=brief.cargo_density)
    stage.check(
        [
            asked_for(
                Message("design.cargo_tank_capacity", "Room for the cargo"),
                _ROOM,
                room,
                "brief.cargo_density",
                at_least=needed,
            )
        ]
    )
    filling = cargo / (brief.cargo_density * room)
    if filling < _NEARLY_FULL:
        stage.note(phrase("The cargo fills every tank to {filling:.0%}, so all are slack.", filling=filling))
    else:
        filling = CARGO_FILLING
        stage.note(phrase("The cargo is taken to fill every tank to {filling:.0%}.", filling=filling))
    filled = tuple(replace(each, density=cargo / (filling * room)) for each in tanks)
    return Payload(weight=cargo, hold=hold, tanks=filled, filling=filling)
