"""The heels at which openings and the deck edge go under water, and at which the bilge comes out."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.record import note_use
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, DISPLACEMENT
from handbook.core.variables import Array, Choice, Real
from handbook.hull.cutting import HEEL
from handbook.hull.geometry import Hull, require_hull
from handbook.hull.kernel import direction
from handbook.hull.sections import COORDINATE
from handbook.stability.exact.errors import PlungesError
from handbook.stability.exact.levers import checked_load
from handbook.stability.exact.liquids import SlackTank
from handbook.stability.exact.search import first_angles
from handbook.stability.exact.solver import float_ship
from handbook.stability.exact.symbols import KG, LCG, TCG

SIDE = Choice("side to which the ship heels", "横倾方向", {"starboard": ("右舷", 1.0), "port": ("左舷", -1.0)})
_INPUTS: dict[str, Any] = {
    "source": FIRST_PRINCIPLES.at(),
    "evidence": Evidence.DERIVED,
    "single": True,
    "displacement": DISPLACEMENT,
    "lcg": LCG,
    "kg": KG,
    "density": DENSITY,
    "tcg": TCG,
    "side": SIDE,
}
_MOST_POINTS = 1000


@dataclass(frozen=True, kw_only=True)
class CriticalAngle(Result):
    """The least heel from upright, as a positive angle, and the x, y, z of the point that meets the water there.

    Both are None if that does not happen by 90°, and the angle is 0 if it has happened already.
    `angles` has the angle of each point that was given.
    """

    angle: float | None = quantity(HEEL)
    point: tuple[float, float, float] | None
    angles: tuple[float | None, ...]


def depths_of(a_hull: Hull, points: Array, heel: Real, draft: Real, trim: Real) -> Array:
    """How far each point is under each waterplane, as [state, point]."""
    x, y, z = points.T
    cos, sin, draft, trim = (np.asarray(each)[..., None] for each in (*direction(heel), draft, trim))
    return draft + trim * (x - a_hull.midships) / a_hull.lpp - (z * cos - y * sin)


def _mirrored(a_hull: Hull, points: Array) -> Array:
    return points * [1, -1, 1] + [0, min(a_hull.centrelines) + max(a_hull.centrelines), 0]


def both_deck_edges(a_hull: Hull) -> Array:
    return np.concatenate([a_hull.deck_edge, _mirrored(a_hull, a_hull.deck_edge)])


def _high_bilge(a_hull: Hull, sign: float) -> Array:
    x = float(np.clip(a_hull.midships, *a_hull.ends))
    outline = np.concatenate(a_hull.outlines_at(x))
    reach = -sign * outline[:, 0] - outline[:, 1]
    touching = outline[reach >= reach.max() - 1e-9 * a_hull.beam]
    return np.array([[x, *(touching.min(axis=0) + touching.max(axis=0)) / 2]])


def checked_points(points: Real) -> Array:
    places = np.atleast_2d(COORDINATE.accept(points, "points"))
    if places.ndim != 2 or places.shape[1] != 3 or not 0 < len(places) <= _MOST_POINTS:
        allowed = phrase("from 1 to {most} rows of x, y, z", most=_MOST_POINTS)
        raise InputError.about("points", phrase("an array of shape {shape}", shape=np.shape(points)), allowed)
    return places


def _depths_when_heeled(a_hull: Hull, load: dict[str, Any], heel: Array) -> Callable[[Array], Array]:
    found = float_ship(a_hull, heel=heel, **load)
    return lambda points: depths_of(a_hull, points, heel, found.level, found.slope * a_hull.lpp)


def _crossings(
    a_hull: Hull,
    load: dict[str, Any],
    sign: float,
    *,
    deck_edge: bool = False,
    bilge: bool = False,
    openings: Array | None = None,
    loll: bool = True,
) -> list[float | None]:
    """The heels at which the deck edge goes under, the bilge comes out and each opening goes under, in that order.

    All that are asked for come from one search, since solving the ship's position is most of the work.
    """
    edge = both_deck_edges(a_hull) if deck_edge else None
    high_bilge = _high_bilge(a_hull, sign) if bilge else None

    def excess(heel: Array) -> Array:
        depths = _depths_when_heeled(a_hull, load, sign * heel)
        columns = [] if edge is None else [depths(edge).max(axis=1)]
        if high_bilge is not None:
            columns.append(-depths(high_bilge))
        if openings is not None:
            columns.append(depths(openings))
        return np.column_stack(columns)

    return first_angles(excess, loll=loll)


def _first_of(points: Array, angles: Sequence[float | None]) -> CriticalAngle:
    reached = [(angle, index) for index, angle in enumerate(angles) if angle is not None]
    if not reached:
        return CriticalAngle(angle=None, point=None, angles=tuple(angles))
    angle, index = min(reached)
    x, y, z = points[index].tolist()
    return CriticalAngle(angle=angle, point=(x, y, z), angles=tuple(angles))


@method("Angle of immersion of openings", "进水角", **_INPUTS)
def immersion_angle(
    a_hull: Hull,
    *,
    points: Real,
    displacement: float,
    lcg: float,
    kg: float,
    density: float = 1.0,
    tcg: float = 0.0,
    tanks: Sequence[SlackTank] = (),
    side: str | None = None,
) -> CriticalAngle:
    """The heel, free to trim, at which each of `points` (rows of x, y, z) reaches the water.

    Unless `side` says which way the ship heels, it is heeled towards each point's own side.
    """
    load = checked_load(displacement=displacement, lcg=lcg, kg=kg, tcg=tcg, density=density, tanks=tanks)
    places = checked_points(points)
    sides = np.where(places[:, 1] < 0, -1.0, 1.0) if side is None else np.full(len(places), SIDE[side])
    angles: dict[int, float | None] = {}
    for sign in set(sides.tolist()):
        which = np.flatnonzero(sides == sign)
        found = _crossings(a_hull, load, sign, openings=places[which])
        angles.update(zip(which.tolist(), found, strict=True))
    return _first_of(places, [angles[index] for index in range(len(places))])


@method("Angle of deck-edge immersion", "甲板边缘入水角", **_INPUTS)
def deck_edge_angle(
    a_hull: Hull,
    *,
    displacement: float,
    lcg: float,
    kg: float,
    density: float = 1.0,
    tcg: float = 0.0,
    tanks: Sequence[SlackTank] = (),
    side: str = "starboard",
) -> CriticalAngle:
    """The heel, free to trim, at which the deck edge first reaches the water anywhere along the ship."""
    load = checked_load(displacement=displacement, lcg=lcg, kg=kg, tcg=tcg, density=density, tanks=tanks)
    edge, sign = both_deck_edges(require_hull(a_hull)), SIDE[side]
    (angle,) = _crossings(a_hull, load, sign, deck_edge=True)
    deepest = _depths_when_heeled(a_hull, load, np.array([sign * (angle or 0)]))(edge).argmax()
    return _first_of(edge[[deepest]], [angle])


@method("Angle of bilge emergence", "舭部出水角", **_INPUTS)
def bilge_emergence_angle(
    a_hull: Hull,
    *,
    displacement: float,
    lcg: float,
    kg: float,
    density: float = 1.0,
    tcg: float = 0.0,
    tanks: Sequence[SlackTank] = (),
    side: str = "starboard",
) -> CriticalAngle:
    """The heel, free to trim, at which the middle of the bilge amidships leaves the water on the high side.

    The middle of the bilge is where a line at 45° touches the midship section: the chine, if there is one.
    """
    load = checked_load(displacement=displacement, lcg=lcg, kg=kg, tcg=tcg, density=density, tanks=tanks)
    sign = SIDE[side]
    bilge = _high_bilge(require_hull(a_hull), sign)
    return _first_of(bilge, _crossings(a_hull, load, sign, bilge=True))


class LimitingAngles(NamedTuple):
    """Each is `never` if it is not reached by 90°, and None if the ship plunges first. `openings` has one for each."""

    deck_edge: float | None
    bilge: float | None
    openings: list[float] | None


def limiting_angles(a_hull: Hull, load: dict[str, Any], side: str, openings: Array, *, never: float) -> LimitingAngles:
    """The three angles above together, for a rule set."""
    for used in (deck_edge_angle, bilge_emergence_angle, immersion_angle)[: 2 + bool(len(openings))]:
        note_use(used)

    def search(**wanted: Any) -> list[float] | None:
        try:
            angles = _crossings(a_hull, load, SIDE[side], loll=False, **wanted)
            return [never if each is None else each for each in angles]
        except PlungesError:
            return None

    if found := search(deck_edge=True, bilge=True, openings=openings):
        return LimitingAngles(found[0], found[1], found[2:])
    # The ship may plunge only after one of them is reached.
    deck_edge, bilge = search(deck_edge=True), search(bilge=True)
    flooding = search(openings=openings) if len(openings) else []
    return LimitingAngles(deck_edge[0] if deck_edge else None, bilge[0] if bilge else None, flooding)
