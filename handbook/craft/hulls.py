"""A hard-chine hull from a few numbers, and the form of any hull as the resistance methods need it."""

from __future__ import annotations

import numpy as np

from handbook import resistance
from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import unrecorded
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, DEPTH, LENGTH_OVERALL
from handbook.core.variables import Array, Interval, Variable
from handbook.craft import symbols
from handbook.hull import Hull, cut
from handbook.hydrostatics import hydrostatics
from handbook.resistance.form import ShipForm
from handbook.resistance.symbols import FRESH_WATER

ENTRANCE = Variable("l_E", "entrance as a share of the length", "进流段长度比", possible=Interval(0.3, 0.8))
TRANSOM_WIDTH = Variable("k_T", "transom's share of the chine beam", "尾板宽度比", possible=Interval(0.5, 1))
ROUNDING = Variable("r", "rounding of the bilge", "舭部圆化程度", possible=Interval(0, 1))

# The chine meets the stem at these shares of the length and of the depth.
_CHINE_END, _CHINE_HEIGHT = 0.95, 0.6
_BOW_DEADRISE = 45.0
_FLARE = 1.12
_STATIONS = np.concatenate([np.linspace(0, 0.6, 13), np.linspace(0.625, 1, 16)])


def _rounded(keel: Array, chine: Array, deck: Array, rounding: float) -> Array:
    """Sections in which a parabola, tangent to bottom and side, cuts off the chine."""
    t = np.linspace(0, 1, 11)[:, None, None]
    start, end = (chine + 0.95 * rounding * (each - chine) for each in (keel, deck))
    return np.concatenate([[keel], (1 - t) ** 2 * start + 2 * t * (1 - t) * chine + t**2 * end, [deck]])


@method(
    "A hard-chine hull",
    "折角型艇体",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    length=LENGTH_OVERALL,
    beam=symbols.CHINE_BEAM,
    depth=DEPTH,
    deadrise=symbols.DEADRISE,
    entrance=ENTRANCE,
    transom_width=TRANSOM_WIDTH,
    rounding=ROUNDING,
)
def chine_hull(
    *,
    length: float,
    beam: float,
    depth: float,
    deadrise: float,
    entrance: float = 0.65,
    transom_width: float = 0.95,
    rounding: float = 0.0,
) -> Hull:
    """An illustrative form of straight V sections, with x from the transom and a level deck.

    The after body has a straight keel and one deadrise. Over the entrance the chine runs in to a raked stem, and
    the deadrise grows to 45°. `rounding`, from 0 to 1, turns the chine into a round bilge.
    """
    run = 1 - entrance
    fore = np.clip((_STATIONS - run) / (_CHINE_END - run), 0, 1)
    taper = 1 - (1 - transom_width) * np.clip(1 - _STATIONS / run, 0, 1) ** 2
    half = beam / 2 * taper * (1 - fore**2.2)
    stem = np.clip((_STATIONS - _CHINE_END) / (1 - _CHINE_END), 0, 1)
    keel = depth * (_CHINE_HEIGHT * fore**6 + (0.98 - _CHINE_HEIGHT) * stem)
    chine = keel + half * np.tan(np.radians(deadrise + max(_BOW_DEADRISE - deadrise, 0) * fore**2))
    if chine.max() >= depth:
        raise InputError.about(
            "depth", amount(depth, "m"), phrase("enough to keep the deck above the chine at this deadrise")
        )
    deck = _FLARE * beam / 2 * taper * (1 - np.clip((_STATIONS - run) / entrance, 0, 1) ** 3)
    corners = np.array([(0 * keel, keel), (half, chine), (deck, depth + 0 * deck)]).transpose(0, 2, 1)
    points = _rounded(corners[0], corners[1], corners[2], rounding) if rounding else corners
    name = "Round-bilge hull" if rounding else "Hard-chine hull"
    return Hull.from_sections(length * _STATIONS, list(points.transpose(1, 0, 2)), fair=False, name=name)


def _level_draft(a_hull: Hull, volume: float) -> float:
    low, high = a_hull.bottom, a_hull.top
    for _ in range(3):
        drafts = np.linspace(low, high, 17)
        volumes = cut(a_hull, draft=drafts).volume
        above = int(np.clip(np.searchsorted(volumes, volume), 1, 16))
        low, high = drafts[above - 1], drafts[above]
    return float(np.interp(volume, volumes, drafts))


@method(
    "The form of a hull afloat",
    "由艇体量取船型参数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    mass=symbols.MASS,
    density=DENSITY,
)
def measure_form(a_hull: Hull, *, mass: float, density: float = FRESH_WATER.density) -> ShipForm:
    """Floats a single hull on a level baseline and measures it at the waterline.

    The largest section stands for the midship section, and the aftmost for the transom. The angle of entrance is
    that of a chord over the first tenth of the waterline.
    """
    if not isinstance(a_hull, Hull) or len(a_hull.centrelines) != 1:
        raise InputError.about("a_hull", quoted(a_hull), phrase("a single Hull"))
    if mass >= density * a_hull.volume:
        whole = amount(density * a_hull.volume, "t")
        raise InputError.about(
            "mass", amount(mass, "t"), phrase("less than the {whole} that the whole hull displaces", whole=whole)
        )
    level = _level_draft(a_hull, mass / density)
    with unrecorded():
        afloat = hydrostatics(a_hull, draft=level, density=density)
    areas = cut(a_hull, draft=level).areas
    length, beam, draft = afloat.waterline_length, afloat.waterline_beam, level - a_hull.bottom
    x, keel = a_hull.profile[:, 0], a_hull.profile[:, 1]
    wet = int(np.flatnonzero(keel < level)[-1])
    stem = np.interp(level, keel[wet : wet + 2], x[wet : wet + 2])
    shoulder = a_hull.half_breadths([level], x=[stem - length / 10]).item()
    return resistance.ship_form(
        length=length,
        beam=beam,
        draft=draft,
        volume=afloat.volume,
        midship_coefficient=min(areas.max() / (beam * draft), 1),
        waterplane_coefficient=min(afloat.waterplane_area / (length * beam), 1),
        lcb_percent=100 * ((afloat.lcb - stem) / length + 0.5),
        # A transom runs dry at these speeds.
        wetted_surface=afloat.wetted_surface - areas[0],
        entrance_angle=np.degrees(np.arctan2(shoulder, length / 10)),
        transom_area=min(areas[0], beam * draft),
    )
