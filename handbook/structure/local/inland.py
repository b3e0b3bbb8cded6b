"""Plating and framing amidships by the CCS inland rules, part 1, chapters 2 and 5, in mild steel."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DEPTH, DRAFT, LENGTH, POWER
from handbook.core.variables import NOT_NEGATIVE, Choice, Interval, Real, Variable
from handbook.structure.local.bars import PROFILE_KIND
from handbook.structure.local.inland_framing import RuleShip, add_framing
from handbook.structure.local.rule_forms import thickness_for_head
from handbook.structure.local.schedule import Scantlings, Schedule
from handbook.structure.local.sources import clause
from handbook.structure.local.symbols import SPACING, SPAN, THICKNESS, WEB_SPACING

PLATING_AREA = Choice(
    "navigation area", "航区", {"A": ("A级", 1.0), "B": ("B级", 0.85), "C": ("C级", 0.7)}, symbols=("a",)
)
PLATE_FRAMING = Choice(
    "framing",
    "骨架型式",
    {"longitudinal": ("纵骨架式", 0.066, 0.8), "transverse": ("横骨架式", 0.076, 0.4)},
    symbols=("α", "γ"),
)
FRAMING = Choice(
    "framing", "骨架型式", {"longitudinal": ("纵骨架式",), "mixed": ("混合骨架式",), "transverse": ("横骨架式",)}
)
STRUCTURE_TYPE = Choice(
    "ship type", "船型", {"cargo": ("货船",), "barge": ("驳船",), "tug": ("拖船",), "other": ("其他",)}
)
BOTTOM = Choice("bottom", "船底型式", {"single": ("单底",), "double": ("双底",)})
_GREATEST_BAY = 2.5
_RULE_LENGTH = replace(LENGTH, possible=Interval(1, 500)).valid(20, 140)


@formula(
    "Bottom plating by length",
    "船底板厚度",
    source=clause("2.3.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=THICKNESS,
    length=LENGTH.valid(20, 140),
    spacing=SPACING,
    area=PLATING_AREA,
    framing=PLATE_FRAMING,
)
def inland_bottom_thickness(*, length: Real, spacing: Real, area: str, framing: str) -> Real:
    """What the hull girder, wear and grounding ask of the bottom, whatever the draft."""
    alpha, gamma = PLATE_FRAMING[framing]
    return PLATING_AREA[area] * (alpha * length + 4.5 * spacing - gamma)


def rule_rounded(thickness: float) -> float:
    """Clause 1.2.2.2: to the nearest half millimetre, and above 10 mm to the nearest whole one."""
    whole, part = divmod(round(thickness, 6), 1)
    if whole >= 10:
        return whole + (part >= 0.5)
    return whole + (0.0 if part <= 0.25 else 0.5 if part < 0.75 else 1.0)


@method(
    "Scantlings by the inland rules",
    "内河船构件尺寸",
    source=clause("2.3 to 2.8, 5.2, 5.3 and 8.4 to 8.8"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[
        Requirement("draft", "at most the depth", lambda draft, depth: draft <= depth),
        Requirement("hatch_width", "less than the beam", lambda hatch_width, beam: hatch_width < beam),
    ],
    length=_RULE_LENGTH,
    beam=replace(BEAM, possible=Interval(0.5, 100)),
    depth=replace(DEPTH, possible=Interval(0.2, 50)),
    draft=DRAFT,
    area=PLATING_AREA,
    ship_type=STRUCTURE_TYPE,
    framing=FRAMING,
    bottom=BOTTOM,
    spacing=replace(SPACING, possible=Interval(0.1, 3)),
    web_spacing=replace(WEB_SPACING, possible=Interval(0.1, 20)),
    girder_span=replace(
        SPAN.called("l", "span of floors and deck girders", "主要构件跨距"), possible=Interval(0.1, 100)
    ),
    hatch_width=Variable("b_h", "width of the hatch", "舱口宽度", "m", NOT_NEGATIVE),
    coaming=Variable("h_c", "height of the coaming of a large hatch", "大舱口围板高度", "m", Interval(0, 1.5)),
    power=POWER,
    kind=PROFILE_KIND,
)
def inland_scantlings(
    *,
    length: float,
    beam: float,
    depth: float,
    draft: float,
    area: str,
    ship_type: str = "cargo",
    framing: str | None = None,
    bottom: str = "single",
    spacing: float | None = None,
    web_spacing: float | None = None,
    girder_span: float | None = None,
    hatch_width: float | None = None,
    coaming: float | None = None,
    power: float | None = None,
    kind: str = "angle",
    fitted: Mapping[str, float | str] | None = None,
) -> Scantlings:
    """The least plates and the lightest profiles amidships, or a check of those that `fitted` names.

    "Mixed" framing is longitudinal in the bottom and the deck, and transverse in the sides. A tug needs its `power`.
    Give a `coaming` to frame her for a large hatch, with double sides if her bottom is double. The hull girder may
    ask for more. So may the rules on passenger ships, tankers, deck cargo and the plating of an open hull.
    """
    schedule = Schedule(fitted)
    if ship_type == "tug" and power is None:
        raise InputError(
            Message("structure.tug_needs_power", "A tug's plating depends on its engines: give power, in kW.")
        )
    if coaming is not None and not hatch_width:
        raise InputError(
            Message(
                "structure.coaming_without_hatch",
                "coaming was given without a hatch. Give hatch_width too, or neither.",
            )
        )
    if framing is None:
        framing = "transverse" if length < 50 else "mixed"
        schedule.assumptions.append(phrase("The framing is taken as {framing}.", framing=phrase(framing)))
    spacing = schedule.assume(spacing, 0.5 if length < 50 else 0.55, "Stiffeners are taken {value:g} m apart.")
    whole_spaces = max(1, math.floor(2.2 / spacing + 1e-9)) * spacing
    ship = RuleShip(
        length=length,
        beam=beam,
        depth=depth,
        draft=draft,
        area=area,
        ship_type=ship_type,
        framing=framing,
        spacing=spacing,
        bay=schedule.assume(web_spacing, whole_spaces, "Web frames, keelsons and girders are taken {value:g} m apart."),
        girder_span=schedule.assume(
            girder_span, beam, "Floors and deck girders are taken to span {value:g} m unsupported."
        ),
        hatch_width=schedule.assume(hatch_width, 0.0, "The deck is taken to have no hatch."),
        coaming=coaming,
        power=power or 0.0,
        inner_bottom=min(max(0.027 + 0.047 * beam, 0.7), 1.5) if bottom == "double" else None,
        kind=kind,
    )
    if ship.inner_bottom and ship.inner_bottom >= depth:
        raise InputError.about(
            "depth", f"{depth:g} m", phrase("more than the double bottom's {height:g} m", height=ship.inner_bottom)
        )
    for name, variable, actual, most, number in (
        (
            Message("structure.stiffener_spacing", "Spacing of stiffeners"),
            SPACING,
            spacing,
            0.6 if length < 50 else 0.7,
            "1.2.1.4",
        ),
        (
            Message("structure.web_spacing", "Spacing of webs and girders"),
            WEB_SPACING,
            ship.bay,
            _GREATEST_BAY,
            "2.5.2.1, 2.7.1.2 and 2.8.3.1",
        ),
    ):
        schedule.checks.append(Check(name=name, variable=variable, actual=actual, at_most=most, rule=clause(number)))
    _plating(ship, schedule)
    add_framing(ship, schedule)
    if ship.is_open:
        schedule.assumptions.append(
            phrase(
                "The bottom, sides and deck longitudinals are framed by sections 8.4 to 8.8, for general cargo. "
                "Containers and bulk may need more, and the side deck's beams and girders are by the general "
                "rules."
            )
        )
    elif ship.hatch_width:
        schedule.assumptions.append(
            phrase("The further rules for large hatches, in chapter 8 of part 1, are not applied.")
        )
    return schedule.finished(spacing=spacing, web_spacing=ship.bay, double_bottom_height=ship.inner_bottom)


def _plating(ship: RuleShip, schedule: Schedule) -> None:
    s, tug = ship.spacing, ship.ship_type == "tug"

    def plate(name: str, number: str, demands: dict[str, float], *, panel: bool = True) -> float:
        calculated = max(demands.values())
        if panel and ship.length >= 50:
            # A limit on proportions, which the rule's rounding must not undercut.
            demands = {**demands, "s/120": math.ceil(round(2000 * s / 120, 6)) / 2}
        schedule.plate(name, clause(number), demands, least=rule_rounded)
        # Clause 1.2.2.1: another strake's addition is made to this value, not to the plate fitted.
        return calculated

    def by_length(lengthwise: bool) -> float:
        framing = "longitudinal" if lengthwise else "transverse"
        return inland_bottom_thickness(length=ship.length, spacing=s, area=ship.area, framing=framing)

    by_head = thickness_for_head(coefficient=4.8, spacing=s, head=ship.head)
    for_engines = ship.power / 1500 if tug else 0.0
    demands = {"length": by_length(ship.lengthwise) + for_engines, "head": by_head, "3 mm": 3.0}
    bottom = plate("bottom", "2.3.2 and 5.2.1" if tug else "2.3.2", demands)
    plate("keel", "2.3.1.1", {"bottom + 1": bottom + 1})
    extra = 1.0 if tug else 0.5 if bottom <= 8 else 0.0
    plate("bilge", "5.2.3.1" if tug else "2.3.3.1", {f"bottom + {extra:g}": bottom + extra})
    side_by_length = by_length(ship.framing == "longitudinal")
    demands = {"length": side_by_length + for_engines if tug else 0.9 * side_by_length, "head": 0.9 * by_head}
    side = plate("side", "5.2.2.1" if tug else "2.3.4.1", demands)
    deck = plate("deck", "2.4.1 and 5.2.5" if tug else "2.4.1", _deck_demands(ship))
    if schedule.plates["deck"].governed_by == "area of deck":
        schedule.assumptions.append(
            phrase("The deck's least area is met by plating alone, with no credit for its girders.")
        )
    extra = 0.0 if not ship.hatch_width else 0.5 if ship.length <= 30 and ship.area != "A" else 1.0
    stringer = plate("deck stringer", "2.4.1.5", {f"deck + {extra:g}": deck + extra})
    plate("sheer strake", "2.3.5.2", {"side + 1": side + 1, "0.85 stringer": 0.85 * stringer})
    schedule.widths(
        {
            "keel": min(max(0.1 * ship.beam, 0.75), 1.5),
            "sheer strake": max(0.1 * ship.depth, 0.25),
            "deck stringer": 0.5 if ship.length <= 25 else 0.6 if ship.length <= 30 else 0.1 * ship.beam,
        }
    )
    if ship.inner_bottom:
        demands = {"0.8 bottom": 0.8 * bottom}
        if ship.ship_type in ("cargo", "barge"):
            demands["cargo"] = thickness_for_head(coefficient=5.5, spacing=s, head=ship.depth - ship.inner_bottom)
        plate("inner bottom", "2.3.8", demands)
        by_height = (5 * ship.inner_bottom + 2) * (1.15 if ship.lengthwise else 1)
        floor = plate("floor", "2.6.2", {"height": by_height}, panel=False)
        plate("centre girder", "2.6.4.2", {"keel": bottom + 1, "floor": floor}, panel=False)
        plate("side girder", "2.6.5.2", {"bottom": bottom, "floor": floor}, panel=False)


def _deck_demands(ship: RuleShip) -> dict[str, float]:
    length, area = ship.length, ship.area
    if length >= 50:
        factor = {"A": 1.0, "B": 0.85, "C": 0.75}[area] * (0.83 if ship.lengthwise else 1.0)
        demands = {"length": factor * (3.89 + 0.038 * length)}
    else:
        demands = {"length": ((4.0, 3.0) if area == "C" else (5.0, 3.5))[length < 40]}
    # The rules' least area of deck, in cm² for each metre of beam, is here given by the plating alone.
    least_area = 0.0
    if ship.ship_type == "tug":
        alpha, beta = {"A": (0.34, 17.0), "B": (0.31, 15.0), "C": (0.31, 14.0)}[area]
        least_area = alpha * length + beta
    elif length < 50:
        k = {"A": 1e4, "B": 6882 + 61.84 * length - 0.66 * length**2, "C": 6768 + 23.16 * length - 0.18 * length**2}
        least_area = k[area] * 1e-4 * (0.48 * length + 10.8)
    if least_area:
        demands["area of deck"] = math.ceil(2 * least_area / 10 * ship.beam / (ship.beam - ship.hatch_width)) / 2
    return demands
