"""Heels a loaded ship to both sides, and keeps the worse of each thing that the rules read."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.notation import amount
from handbook.core.record import note_use, unrecorded, warn
from handbook.core.variables import Array
from handbook.hydrostatics.particulars import Hydrostatics, hydrostatics
from handbook.stability.exact import PlungesError, RightingLevers, SlackTank, righting_levers
from handbook.stability.exact.angles import LimitingAngles, both_deck_edges, depths_of, limiting_angles
from handbook.stability.exact.levers import checked_load, levers_of
from handbook.stability.exact.solver import Waterplanes
from handbook.stability.loading import windage
from handbook.stability.loading.conditions import LoadingCondition
from handbook.stability.loading.ship import Ship, particulars
from handbook.stability.rules import NEVER, GZCurve, OpeningPlace, ShipCondition

HEELS = np.concatenate([np.arange(0.0, 40), np.arange(40.0, 91, 2.5)])
Point = tuple[float, float, float]

_SIGNS = {"starboard": 1.0, "port": -1.0}
_NIL = 1e-9  # Of the beam.


class Heeled(NamedTuple):
    """`record` has the solid GM for both of its own. `curve` allows only for liquid that the solver shifted."""

    curve: GZCurve
    record: ShipCondition
    first_opening: str | None
    windage: tuple[windage.WindagePart, ...]


class Solved(NamedTuple):
    """All that takes the solver. It follows from the load alone, whatever the kind of cargo."""

    load: dict[str, Any]
    upright: RightingLevers
    form: Hydrostatics
    curve: GZCurve
    waterplanes: Waterplanes
    angles: dict[str, LimitingAngles]


def solve(ship: Ship, load: dict[str, Any], start: Waterplanes | None = None) -> Solved:
    """`load` is as the exact solver takes it. `start` holds the waterplanes of a load much like it."""
    a_hull, load = ship.hull, checked_load(**load)
    upright = levers_of(a_hull, {**load, "start": start}, 0.0)
    note_use(righting_levers)
    if upright.draft >= a_hull.depth:
        raise InputError(
            Message(
                "stability.no_freeboard",
                "With {displacement} the ship floats at {draft}, and the deck amidships is at {depth}. No rule "
                "judges a ship without freeboard.",
                displacement=amount(load["displacement"], "t"),
                draft=amount(upright.draft, "m"),
                depth=amount(a_hull.depth, "m"),
            )
        )
    lopsided = a_hull.kernel.low[:, 0].min() + a_hull.kernel.high[:, 0].max() - 2 * ship.centreline
    alike = max(abs(upright.gz), abs(lopsided)) <= _NIL * a_hull.beam and _in_mirrored_pairs(ship, load["tanks"])
    sides = ["starboard"] if alike else list(_SIGNS)
    curve, waterplanes = _lesser_curve(ship, {**load, "start": start}, sides)
    with unrecorded():
        form = hydrostatics(a_hull, draft=upright.draft, trim=upright.trim, density=ship.water_density)
    angles = {
        side: limiting_angles(a_hull, {**load, "start": waterplanes}, side, np.reshape(list(low), (-1, 3)), never=NEVER)
        for side, low in _low_openings(ship, sides).items()
    }
    return Solved(load, upright, form, curve, waterplanes, angles)


def heeled(ship: Ship, condition: LoadingCondition, solved: Solved) -> Heeled:
    """What the rules are told of the solved ship in that condition."""
    a_hull, (load, upright, form, curve, _, angles) = ship.hull, solved

    def height_of(points: Array) -> float:
        return max(-float(depths_of(a_hull, points, 0.0, upright.draft, upright.trim).max()), 0.0)

    cargo = condition.cargo
    parts = ship.windage(draft=upright.draft, trim=upright.trim, deck_cargo=cargo.profile if cargo else ())
    known = particulars(ship)
    if parts:
        _, known["windage_area"], known["windage_height"] = windage.total(parts)
    if cargo:
        known |= {"cargo": cargo.kind, "wedge_mass": cargo.wedge_mass, "containers_secured": cargo.secured}
    block = form.block_coefficient
    if len(a_hull.centrelines) == 2:
        separation = float(np.ptp(a_hull.centrelines))
        known["hull_beam"] = form.waterline_beam - separation
        known["hull_gap"] = gap if (gap := separation - known["hull_beam"]) > 0 else None
        # That of one hull. Over the whole beam it would be less, and so would the roll and the turning moment.
        block *= form.waterline_beam / (2 * known["hull_beam"])
    low = _low_openings(ship, list(angles))
    flooding_angle, name, point = (None, None, None) if ship.openings is None else _flooding(low, angles)
    if point is not None:
        known |= {"opening_height": height_of(np.array([point])), "opening_offset": abs(point[1] - ship.centreline)}
    if ship.openings is not None:
        known["opening_places"] = [
            OpeningPlace(height=height_of(np.array([[each.x, each.y, each.z]])), offset=abs(each.y - ship.centreline))
            for each in ship.openings
        ]
    record = ShipCondition(
        **known,
        displacement=load["displacement"],
        draft=upright.draft,
        waterline_length=form.waterline_length,
        waterline_beam=form.waterline_beam,
        block_coefficient=min(block, 1.0),
        volume=form.volume,
        freeboard=height_of(both_deck_edges(a_hull)),
        kg=load["kg"],
        gm0=form.km - upright.kg,
        gm=form.km - upright.kg,
        passengers=condition.passengers,
        flooding_angle=flooding_angle,
        deck_edge_angle=_least([each.deck_edge for each in angles.values()]),
        bilge_emergence_angle=_least([each.bilge for each in angles.values()]),
    )
    return Heeled(curve, record, name, tuple(parts))


def _in_mirrored_pairs(ship: Ship, tanks: Sequence[SlackTank]) -> bool:
    """Whether the liquids shift alike to both sides. A tank on the centreline may be its own mirror image."""

    def described(tank: SlackTank, sign: float) -> Array:
        kernel, (x, y, z) = tank.space.kernel, tank.centre
        sides = np.sort(sign * (np.stack([kernel.low[:, 0], kernel.high[:, 0]]) - ship.centreline), axis=0)
        liquid = [tank.volume, tank.density, x, sign * (y - ship.centreline), z]
        return np.concatenate([liquid, kernel.x, kernel.areas, *sides, kernel.low[:, 1], kernel.high[:, 1]])

    slack = [tank for tank in tanks if tank.is_slack]
    images = [described(tank, -1.0) for tank in slack]
    for own in (described(tank, 1.0) for tank in slack):
        same = [each.shape == own.shape and np.abs(each - own).max() <= _NIL * ship.hull.beam for each in images]
        if not any(same):
            return False
        del images[same.index(True)]
    return True


def _lesser_curve(ship: Ship, load: dict[str, Any], sides: Sequence[str]) -> tuple[GZCurve, Waterplanes]:
    """At each heel the lesser lever of the two sides, which with a list is the side of the list."""
    signs = np.array([[_SIGNS[side]] for side in sides])

    def up_to(count: int) -> tuple[GZCurve, Waterplanes]:
        found = levers_of(ship.hull, load, signs * HEELS[:count])
        heel, index = np.unique(found.heel, return_index=True)
        waterplanes = Waterplanes(heel, found.draft.take(index), found.trim.take(index) / ship.hull.lpp)
        return GZCurve(heel=HEELS[:count], gz=(signs * found.gz).min(axis=0)), waterplanes

    with suppress(PlungesError):
        return up_to(len(HEELS))
    for count, heel in enumerate(HEELS):
        try:
            levers_of(ship.hull, load, signs * heel)
        except PlungesError:
            if count < 3:
                raise
            warn(
                Message(
                    "stability.curve_ends_at_plunge",
                    "At a heel of {heel:g}° the ship plunges by the bow or the stern, so the GZ curve ends before "
                    "that.",
                    heel=heel,
                )
            )
            return up_to(count)
    return up_to(len(HEELS))


def _least(angles: Sequence[float | None]) -> float | None:
    """None if the ship plunges first on either side."""
    return None if None in angles else min(each for each in angles if each is not None)


def _low_openings(ship: Ship, sides: Sequence[str]) -> dict[str, dict[Point, str]]:
    """For each side, the openings that go down as the ship heels to it, with their names."""
    names: dict[Point, str] = {}
    for each in ship.openings or ():
        # When one side stands for both, it must carry the other side's openings too.
        mirrored = [2 * ship.centreline - each.y] * (each.both_sides or len(sides) == 1)
        names |= {(each.x, y, each.z): each.name for y in (each.y, *mirrored)}
    return {
        side: {point: name for point, name in names.items() if _SIGNS[side] * (point[1] - ship.centreline) >= 0}
        for side in sides
    }


def _flooding(
    low: dict[str, dict[Point, str]], angles: dict[str, LimitingAngles]
) -> tuple[float | None, str | None, Point | None]:
    """The least angle, and the name and place of the opening that floods there."""
    reached: list[tuple[float, str, Point]] = []
    for side, found in angles.items():
        if found.openings is None:
            return None, None, None
        reached += zip(found.openings, low[side].values(), low[side], strict=True)
    first = min(reached, key=lambda each: each[0], default=None)
    return (NEVER, None, None) if first is None or first[0] == NEVER else first
