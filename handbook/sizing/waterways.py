"""Whether a ship or a convoy fits its waterway."""

from __future__ import annotations

import math

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.maths import sin
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import ZHU, Citation, Evidence
from handbook.core.symbols import BEAM, DRAFT, LENGTH_OVERALL, WATER_DEPTH
from handbook.core.variables import Choice, Interval, Real, Variable
from handbook.sizing.sources import CEMT, GB_50139
from handbook.sizing.symbols import CLEARANCE
from handbook.sizing.waterway_classes import CEMT_CLASS, CEMT_CLASSES, FORMATION, GB_CLASS, GB_CLASSES

CHANNEL_WIDTH = Variable("B_1", "width of a single lane", "单线航道宽度", "m", decimals=1)
BEND_RADIUS = Variable("R", "bend radius", "航道弯曲半径", "m", decimals=0)
SERVICE = Choice(
    "service", "航行条件", {"ordinary": ("一般", 0.1), "fast or in rapids": ("高速或浅水急流", 0.3)}, symbols=("Δh",)
)
ALLOWANCE = Choice("end of the standard's ranges", "取值", {"upper": ("上限",), "lower": ("下限",)})

_SIDE_SHARES = {"ship": (0.34, 0.40), "convoy": (0.25, 0.30)}
_BEND_IN_LENGTHS = {"ship": 4, "convoy": 3}


@formula(
    "Width of a single lane",
    "单线航道宽度",
    source=GB_50139.at("A.0.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=CHANNEL_WIDTH,
    length=LENGTH_OVERALL,
    beam=BEAM,
    drift_angle=Variable("β", "drift angle", "航行漂角", "°", Interval(0, 90)).valid(2, 3),
    side_share=Variable("s", "room on each side, over the swept width", "安全距离系数").valid(0.25, 0.40),
)
def lane_width(*, length: Real, beam: Real, drift_angle: Real, side_share: Real) -> Real:
    return (1 + 2 * side_share) * (beam + length * sin(math.pi * drift_angle / 180))


def _clearance_check(draft: float, water_depth: float | None, least: float, rule: Citation) -> Check:
    return Check(
        name=Message("sizing.under_keel_clearance", "Under-keel clearance"),
        variable=CLEARANCE,
        actual=None if water_depth is None else water_depth - draft,
        at_least=least,
        rule=rule,
        missing=phrase("It needs the water depth.") if water_depth is None else "",
    )


@method(
    "Under-keel clearance",
    "富余水深校核",
    source=ZHU.at("§2.2"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    draft=DRAFT,
    water_depth=WATER_DEPTH,
    service=SERVICE,
)
def check_clearance(*, draft: float, water_depth: float, service: str = "ordinary") -> Check:
    """The clearance of a ship at rest, against Zhu's least value."""
    return _clearance_check(draft, water_depth, SERVICE[service], ZHU.at("§2.2"))


@method(
    "Fit in a Chinese waterway",
    "航道尺度校核",
    source=GB_50139.at("3.0.5, A.0.1, A.0.2"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    waterway_class=GB_CLASS,
    length=LENGTH_OVERALL,
    beam=BEAM,
    draft=DRAFT,
    water_depth=WATER_DEPTH,
    channel_width=CHANNEL_WIDTH,
    bend_radius=BEND_RADIUS,
    formation=FORMATION,
    allowance=ALLOWANCE,
)
def check_gb_channel(
    *,
    waterway_class: str,
    length: float,
    beam: float,
    draft: float,
    water_depth: float | None = None,
    channel_width: float | None = None,
    bend_radius: float | None = None,
    formation: str = "ship",
    allowance: str = "upper",
) -> tuple[Check, ...]:
    """A river's depth, single lane and tightest bend, against what a ship or a pushed convoy needs.

    What is not given of the river is not checked. The bend rule does not apply to a towed train.
    """
    river, end = GB_CLASSES[waterway_class], -1 if allowance == "upper" else 0
    lane = lane_width(length=length, beam=beam, drift_angle=river.drift_angle, side_share=_SIDE_SHARES[formation][end])
    return (
        _clearance_check(draft, water_depth, river.clearance[end], GB_50139.at("table A.0.1")),
        Check(
            name=Message("sizing.channel_width", "Width of the channel"),
            variable=CHANNEL_WIDTH,
            actual=channel_width,
            at_least=lane,
            rule=GB_50139.at("A.0.2"),
            missing=phrase("It needs the channel's width.") if channel_width is None else "",
        ),
        Check(
            name=Message("sizing.bend_radius", "Radius of the tightest bend"),
            variable=BEND_RADIUS,
            actual=bend_radius,
            at_least=_BEND_IN_LENGTHS[formation] * length,
            rule=GB_50139.at("3.0.5"),
            missing=phrase("It needs the bend radius.") if bend_radius is None else "",
        ),
    )


@method(
    "Fit in a European class",
    "欧洲航道等级校核",
    source=CEMT.at("table of classes"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    waterway_class=CEMT_CLASS,
    length=LENGTH_OVERALL,
    beam=BEAM,
    draft=DRAFT,
    formation=FORMATION,
)
def check_cemt_class(
    *, waterway_class: str, length: float, beam: float, draft: float, formation: str = "ship"
) -> tuple[Check, ...]:
    """A ship or a pushed convoy against the largest that defines the class. A waterway's own rules may differ.

    Of two layouts the one that fits better is taken. A class with no vessel of this formation is not checked.
    """
    fleets = [fleet for fleet in CEMT_CLASSES[waterway_class] if fleet.formation == formation]
    best = min(fleets, key=lambda fleet: max(length / fleet.length[1], beam / fleet.beam[1]), default=None)
    limits = (best.length[1], best.beam[1], best.draft[1]) if best else (None, None, None)
    names = (
        Message("sizing.class_length", "Length overall"),
        Message("sizing.class_beam", "Beam"),
        Message("sizing.class_draft", "Draft"),
    )
    unlisted = phrase("The class lists no ship.") if formation == "ship" else phrase("The class lists no convoy.")
    return tuple(
        Check(
            name=name,
            variable=variable.rounded(2),
            actual=actual,
            at_most=limit,
            rule=CEMT.at(f"class {waterway_class}"),
            missing="" if best else unlisted,
        )
        for name, variable, actual, limit in zip(
            names, (LENGTH_OVERALL, BEAM, DRAFT), (length, beam, draft), limits, strict=True
        )
    )
