"""What the rules ask about a ship in one loading condition."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from handbook.core import symbols
from handbook.core.errors import InputError, quoted
from handbook.core.messages import phrase
from handbook.core.notation import amount
from handbook.core.variables import ANY, NOT_NEGATIVE, Choice, Variable
from handbook.stability.rules import symbols as rule

SHIP_TYPE = Choice(
    "ship type",
    "船舶种类",
    {
        "cargo": ("干货船",),
        "tanker": ("液货船",),
        "passenger": ("客船",),
        "ferry": ("客渡船",),
        "tourist": ("旅游船",),
        "sightseeing": ("游览船",),
        "tug": ("推（拖）船",),
        "fire boat": ("消防船",),
        "crane": ("起重船",),
        "dredger": ("挖泥船",),
    },
)
CARGO = Choice(
    "cargo",
    "货物",
    {
        "none": ("无货",),
        "general": ("件杂货",),
        "bulk": ("散货",),
        "cement": ("散装水泥",),
        "containers": ("集装箱",),
    },
)
PASSENGER_TYPES = ("passenger", "ferry", "tourist", "sightseeing")

WEDGE_MASS = Variable("D_w", "mass of the wedge of the heap", "楔形部分的货物重量", "t", NOT_NEGATIVE)
BOLLARD_PULL = Variable("T_b", "bollard pull", "系柱拖力", "kN")
TOWING_HEIGHT = Variable("Z_t", "towing point above the baseline", "拖钩距基线高度", "m")
RISE_OF_G = Variable("δKG", "rise of G from crowding", "乘客集中引起的重心升高", "m", NOT_NEGATIVE, decimals=3)
_AREA = Variable("A", "area", "面积", "m²", NOT_NEGATIVE)
_DISTANCE = Variable("y", "distance", "距离", "m", NOT_NEGATIVE)
_SIZE = Variable("l", "size", "尺度", "m")


def _given(kind: Variable | Choice | type, meaning: str = "", default: Any = None) -> Any:
    return field(default=default, metadata={"kind": kind, "meaning": meaning or getattr(kind, "name", "")})


def _accept_fields(record: Any, *, optional: bool) -> None:
    for each in fields(record):
        value, kind = getattr(record, each.name), each.metadata["kind"]
        if value is None and optional:
            continue
        if isinstance(kind, Variable):
            value = kind.accept_one(value, each.name)
        elif isinstance(kind, Choice):
            value = kind.accept(value, each.name)
        elif kind is bool:
            if not isinstance(value, bool | np.bool_):
                raise InputError.about(each.name, quoted(value), phrase("True or False"))
            value = bool(value)
        elif isinstance(value, list | tuple) and all(isinstance(item, kind) for item in value):
            value = tuple(value)
        else:
            raise InputError.about(each.name, quoted(value), phrase("a list of {kind}", kind=kind.__name__))
        object.__setattr__(record, each.name, value)


@dataclass(frozen=True, kw_only=True)
class CrowdingSpace:
    """Deck on one side of the centreline that passengers can crowd onto. A `narrow` one is under 0.7 m wide."""

    area: float = _given(_AREA)
    offset: float = _given(_DISTANCE, phrase("centre from the centreline"))
    deck_height: float = _given(_DISTANCE, phrase("deck above the baseline"))
    narrow: bool = _given(bool, default=False)

    def __post_init__(self) -> None:
        _accept_fields(self, optional=False)


@dataclass(frozen=True, kw_only=True)
class OpenHold:
    """A hold, or a part of one between watertight divisions, in which rain and residual water can run."""

    length: float = _given(_SIZE)
    breadth: float = _given(_SIZE)

    def __post_init__(self) -> None:
        _accept_fields(self, optional=False)


@dataclass(frozen=True, kw_only=True)
class OpeningPlace:
    """Where an opening is when the ship is upright."""

    height: float = _given(_DISTANCE, phrase("height above the water"))
    offset: float = _given(_DISTANCE, phrase("distance from the centreline"))

    def __post_init__(self) -> None:
        _accept_fields(self, optional=False)


@dataclass(frozen=True, kw_only=True)
class ShipCondition:
    """A ship in one loading condition. None means "not known": a criterion that needs it is "not checked".

    Heights are above the baseline unless they say otherwise. An angle that sets no limit is `NEVER`.
    """

    ship_type: str | None = _given(SHIP_TYPE)
    self_propelled: bool | None = _given(bool, phrase("whether the ship has engines"), True)
    length: float | None = _given(symbols.LENGTH, phrase("length between perpendiculars"))
    beam: float | None = _given(symbols.BEAM, phrase("moulded beam at the deck"))
    depth: float | None = _given(symbols.DEPTH)
    full_displacement: float | None = _given(symbols.DISPLACEMENT, phrase("displacement at full load"))
    speed: float | None = _given(rule.TOP_SPEED, phrase("greatest speed, or that of a barge's convoy"))
    chined: bool | None = _given(bool, phrase("whether the bilge is a hard chine"), False)
    bilge_keel_area: float | None = _given(_AREA, phrase("area of the bilge keels and any bar keel"), 0.0)

    displacement: float | None = _given(symbols.DISPLACEMENT)
    draft: float | None = _given(symbols.DRAFT)
    waterline_length: float | None = _given(rule.WATERLINE_LENGTH)
    waterline_beam: float | None = _given(rule.WATERLINE_BEAM, phrase("greatest beam on the waterline"))
    block_coefficient: float | None = _given(symbols.BLOCK_COEFFICIENT)
    volume: float | None = _given(symbols.VOLUME)
    freeboard: float | None = _given(_DISTANCE, phrase("least freeboard"))
    kg: float | None = _given(rule.KG)
    gm0: float | None = _given(Variable("GM_0", "GM", "", "m", ANY), phrase("GM before the free-surface correction"))
    gm: float | None = _given(rule.GM, phrase("GM after the free-surface correction"))

    flooding_angle: float | None = _given(rule.FLOODING_ANGLE)
    deck_edge_angle: float | None = _given(
        rule.HEEL, phrase("heel that immerses the deck edge, a sponson or a side scuttle")
    )
    bilge_emergence_angle: float | None = _given(rule.HEEL, phrase("heel that lifts the middle of the bilge clear"))
    opening_height: float | None = _given(_DISTANCE, phrase("height above the water of the first opening to flood"))
    opening_offset: float | None = _given(_DISTANCE, phrase("distance of that opening from the centreline"))
    opening_places: Sequence[OpeningPlace] | None = _given(
        OpeningPlace, phrase("every opening, where the ship has more than one")
    )
    windage_area: float | None = _given(rule.WINDAGE_AREA, phrase("side area above the water, with rails and rigging"))
    windage_height: float | None = _given(rule.WINDAGE_HEIGHT)

    passengers: float | None = _given(rule.PASSENGERS)
    passenger_height: float | None = _given(
        _DISTANCE, phrase("centre of the passengers' weight as it is counted in KG")
    )
    crowding_spaces: Sequence[CrowdingSpace] | None = _given(
        CrowdingSpace, phrase("deck to crowd onto, in order of filling")
    )
    crowding_moment: float | None = _given(
        rule.CROWDING_MOMENT, phrase("moment of crowding, worked out under the same rule")
    )
    crowding_rise: float | None = _given(RISE_OF_G)
    cabins: bool | None = _given(bool, phrase("whether the ship is a cabin vessel and not a day-trip vessel"))

    towing_hook: bool | None = _given(bool, phrase("whether a tug has a towing hook or bitt"), True)
    bollard_pull: float | None = _given(BOLLARD_PULL)
    towing_height: float | None = _given(TOWING_HEIGHT)

    cargo: str | None = _given(CARGO, phrase("kind of cargo"))
    wedge_mass: float | None = _given(WEDGE_MASS)
    containers_secured: bool | None = _given(bool, phrase("whether the containers are secured"))
    open_holds: Sequence[OpenHold] | None = _given(OpenHold, phrase("holds that can collect water"))
    plain_barge: bool | None = _given(
        bool,
        phrase("whether all cargo is in holds below the freeboard deck, with nothing above but an unloaded canopy"),
    )

    catamaran: bool | None = _given(bool, phrase("whether the ship has two hulls"), False)
    hull_beam: float | None = _given(_SIZE, phrase("waterline beam of one hull"))
    hull_gap: float | None = _given(_SIZE, phrase("gap between the hulls at the waterline"))

    def __post_init__(self) -> None:
        _accept_fields(self, optional=True)
        for high, low in (("depth", "draft"), ("windage_height", "draft"), ("towing_height", "draft")):
            upper, lower = getattr(self, high), getattr(self, low)
            if None not in (upper, lower) and upper <= lower:
                allowed = phrase(
                    "greater than the {low}, {lower}: it is measured from the baseline",
                    low=low,
                    lower=amount(lower, "m"),
                )
                raise InputError.about(high, amount(upper, "m"), allowed)
        if self.gm is not None and self.gm0 is not None and self.gm > self.gm0 + 1e-9:
            allowed = phrase("at most gm0, {gm0}: free surfaces only lower it", gm0=amount(self.gm0, "m"))
            raise InputError.about("gm", amount(self.gm, "m"), allowed)


MEANINGS = {each.name: each.metadata["meaning"] for each in fields(ShipCondition)}
