"""The loads of a ship's work: turning, crowding, towing and the shifting of cargo."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import maximum, minimum
from handbook.core.messages import phrase
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DEPTH, DISPLACEMENT, DRAFT, FROUDE_NUMBER
from handbook.core.variables import Interval, Real, Variable
from handbook.stability.rules.condition import BOLLARD_PULL, PASSENGER_TYPES, RISE_OF_G, TOWING_HEIGHT
from handbook.stability.rules.symbols import (
    CROWDING_MOMENT,
    GM,
    HEEL,
    HEELING_LEVER,
    KG,
    LIMITING_HEEL,
    TOP_SPEED,
    TURNING_LEVER,
    WATERLINE_BEAM,
    WATERLINE_LENGTH,
)
from handbook.stability.rules.worksheet import CannotCheckError, Worksheet
from handbook.units.sources import INLAND_RULES

PERSON = 0.075  # t
HEEL_CAPS = {"ferry": 10.0, "tourist": 10.0, "sightseeing": 10.0, "passenger": 12.0, "fire boat": 8.0}  # 8.3.1.1
TOWING_FACTORS = {"A": 0.85, "J1": 0.85, "B": 0.90, "J2": 0.90, "C": 1.00}  # Table 8.3.5.2

TOWING_FACTOR = Variable("K", "towing factor for the waters", "航区（段）系数")
_REACTION = Variable("a", "height of the water's reaction in a turn over the draft", "修正系数", "", Interval(0))


@formula(
    "Height of the water's reaction in a turn",
    "回航修正系数 a2 + a3 Fr",
    source=INLAND_RULES.at("8.3.1.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=_REACTION,
    waterline_beam=WATERLINE_BEAM,
    draft=DRAFT,
    froude_number=FROUDE_NUMBER,
)
def inland_turning_reaction(*, waterline_beam: Real, draft: Real, froude_number: Real) -> Real:
    """The rule's a2 + a3 Fr."""
    a2 = 0.9 * (4 - minimum(maximum(waterline_beam / draft, 3.5), 4))
    return a2 + minimum(maximum(25 * froude_number - 9, 0), 1) * froude_number


@formula(
    "Turning lever of an inland ship",
    "内河船舶全速回航倾侧力臂",
    source=INLAND_RULES.at("8.3.1.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=TURNING_LEVER,
    speed=TOP_SPEED,
    waterline_length=WATERLINE_LENGTH,
    kg=KG,
    reaction=_REACTION,
    draft=DRAFT,
)
def inland_turning_lever(*, speed: Real, waterline_length: Real, kg: Real, reaction: Real, draft: Real) -> Real:
    """A negative lever heels the ship into the turn."""
    return 0.045 * speed**2 / waterline_length * (kg - reaction * draft)


@formula(
    "GM that a tug needs against a jerk of the towline",
    "拖索急牵要求的初稳性高度",
    source=INLAND_RULES.at("8.3.5.2, 8.3.5.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=GM.called("GM_t", "GM required for towing", "急牵要求的初稳性高度"),
    limits=[
        Requirement("draft", "less than the depth", lambda draft, depth: draft < depth),
        Requirement("towing_height", "above the draft", lambda towing_height, draft: towing_height > draft),
    ],
    bollard_pull=BOLLARD_PULL,
    towing_height=TOWING_HEIGHT,
    draft=DRAFT,
    factor=TOWING_FACTOR,
    displacement=DISPLACEMENT,
    depth=DEPTH,
    beam=BEAM,
)
def inland_towing_gm(
    *, bollard_pull: Real, towing_height: Real, draft: Real, factor: Real, displacement: Real, depth: Real, beam: Real
) -> Real:
    return 0.64 * bollard_pull * (towing_height - draft) * beam / (9.81 * factor * displacement * (depth - draft))


@formula(
    "Lever of shifting bulk cargo",
    "散货滑移附加倾侧力臂",
    source=INLAND_RULES.at("8.3.3.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=HEELING_LEVER.called("l_sd", "cargo shift lever", "散货滑移附加倾侧力臂"),
    heel=HEEL,
    load_factor=Variable("D_c", "wedge of the heap over 1000 t, at most 1.5", "载量系数", "", Interval(0, 1.5)),
)
def inland_cargo_shift_lever(*, heel: Real, load_factor: Real) -> Real:
    a, load = heel / 57.3, load_factor
    return maximum(0.32 * a - 0.36 * a**2 + 0.25 * a * load - 0.09 * a * load**2 - 0.11 * a**2 * load - 0.025, 0)


def limiting_heel(sheet: Worksheet) -> float:
    kind, deck_edge, bilge = sheet.need("ship_type", "deck_edge_angle", "bilge_emergence_angle")
    share = 0.9 if kind in PASSENGER_TYPES else 1.0
    return sheet.keep(LIMITING_HEEL, min(share * min(deck_edge, bilge), HEEL_CAPS.get(kind, 14.0)))


def turning_lever(sheet: Worksheet, rise: float) -> float:
    speed, length, beam, draft, kg = sheet.need("speed", "waterline_length", "waterline_beam", "draft", "kg")
    froude_number = speed / (9.81 * length) ** 0.5
    reaction = sheet.work(inland_turning_reaction, waterline_beam=beam, draft=draft, froude_number=froude_number)
    return sheet.work(
        inland_turning_lever, speed=speed, waterline_length=length, kg=kg + rise, reaction=reaction, draft=draft
    )


def crowding(sheet: Worksheet, edition: str) -> tuple[float, float]:
    """The heeling moment and the rise of G when the passengers crowd to one side (8.3.2.3, 8.3.2.6)."""
    if sheet.ship.crowding_moment is not None:
        moment, rise = sheet.need("crowding_moment", "crowding_rise")
    elif sheet.ship.passengers == 0:
        moment = rise = 0.0
    else:
        moment, rise = _fill_spaces(sheet, edition)
    return sheet.keep(CROWDING_MOMENT, moment), sheet.keep(RISE_OF_G, rise)


def _fill_spaces(sheet: Worksheet, edition: str) -> tuple[float, float]:
    count, spaces, usual_height, displacement = sheet.need(
        "passengers", "crowding_spaces", "passenger_height", "displacement"
    )
    if not spaces:
        raise CannotCheckError(wanted=["crowding_spaces"])
    density = 4.0
    if edition == "2026":
        density = 6.0
        sheet.infer(
            phrase("The copy of the 2025 amendments prints “46” persons a square metre, taken as 4 replaced by 6.")
        )
    left, across, up = count, 0.0, 0.0
    for space in spaces:
        people = min(left, density * space.area * (0.5 if space.narrow else 1.0))
        left, across, up = left - people, across + people * space.offset, up + people * (space.deck_height + 1)
    up += left * (max(space.deck_height for space in spaces) + 1)  # The rest stand on the top deck's centreline.
    return 9.81 * PERSON * across, max(PERSON * (up - count * usual_height) / displacement, 0.0)
