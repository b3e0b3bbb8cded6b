"""The cargo tanks of a double-hull tanker, by the CCS rules for domestic sea-going ships as Yang quotes them."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import YANG, Citation, Evidence
from handbook.core.symbols import BEAM, DEPTH, DRAFT, LENGTH
from handbook.core.variables import Interval, Real, Variable
from handbook.structure.local.bars import Stiffener, profiles
from handbook.structure.local.rule_forms import COEFFICIENT, modulus_for_head, thickness_for_head
from handbook.structure.local.schedule import Scantlings, Schedule, Strake
from handbook.structure.local.sources import CCS_DOMESTIC
from handbook.structure.local.symbols import HEAD, SPACING, SPAN, THICKNESS, WEB_SPACING
from handbook.structure.seagoing import WAVE_COEFFICIENT, wave_coefficient

REDUCTION = Variable("F", "hull-girder stress as a share of that allowed", "折减系数", possible=Interval(0.7, 1))
DOUBLE_BOTTOM = Variable("h_0", "height of the double bottom", "双层底高度", "m")
SIDE_ZONES = ("lower", "middle", "upper")


def _clause(number: str) -> Citation:
    return CCS_DOMESTIC.at(number)


@formula(
    "Head of the sea's waves",
    "波浪压头",
    source=YANG.at("(8.4)"),
    evidence=Evidence.REPRODUCED,
    returns=HEAD.called("h_w", "wave head", "波浪压头"),
    length=LENGTH,
    beam=BEAM,
    wave_coefficient=WAVE_COEFFICIENT,
)
def wave_head(*, length: Real, beam: Real, wave_coefficient: Real) -> Real:
    return 0.2 * beam**0.66 + (0.25 + 0.82 / sqrt(length)) * wave_coefficient


@formula(
    "Sea-going plating by length",
    "按船长确定板厚",
    source=YANG.at("(8.2), (8.7), (8.9) and (8.15)"),
    evidence=Evidence.REPRODUCED,
    returns=THICKNESS,
    coefficient=COEFFICIENT,
    spacing=SPACING,
    length=LENGTH.valid(high=190),
    added_length=LENGTH.called("L_0", "the rule's addition to the length", "船长增量"),
    reduction=REDUCTION,
)
def seagoing_thickness(
    *, coefficient: Real, spacing: Real, length: Real, added_length: Real, reduction: Real = 1.0
) -> Real:
    """Keeps the plating from buckling under the hull girder's stress, so it falls with the root of that stress."""
    return coefficient * spacing * (length + added_length) * sqrt(reduction)


@method(
    "Scantlings of a sea-going tanker",
    "海船货油舱构件尺寸",
    source=YANG.at("§8.2"),
    evidence=Evidence.REPRODUCED,
    single=True,
    limits=[Requirement("draft", "at most the depth", lambda draft, depth: draft <= depth)],
    length=replace(LENGTH, possible=Interval(10, 300)).valid(90, 150),
    beam=replace(BEAM, possible=Interval(1, 100)),
    depth=replace(DEPTH, possible=Interval(1, 50)),
    draft=DRAFT,
    spacing=replace(SPACING, possible=Interval(0.1, 3)),
    web_spacing=replace(WEB_SPACING, possible=Interval(0.1, 20)),
    double_bottom_height=DOUBLE_BOTTOM,
    girder_span=replace(SPAN.called("l", "span of the web beams", "强横梁跨距"), possible=Interval(0.1, 100)),
    lowest_longitudinal=Variable("z_1", "height of the lowest side longitudinal", "最低舷侧纵骨高度", "m"),
    reduction=REDUCTION,
)
def seagoing_scantlings(
    *,
    length: float,
    beam: float,
    depth: float,
    draft: float,
    spacing: float | None = None,
    web_spacing: float | None = None,
    double_bottom_height: float | None = None,
    girder_span: float | None = None,
    lowest_longitudinal: float | None = None,
    reduction: float = 1.0,
    fitted: Mapping[str, float | str] | None = None,
) -> Scantlings:
    """A longitudinally framed double hull of mild steel: plates to the next whole millimetre, and bulb flats.

    What `fitted` names is checked instead. The side longitudinals are sized in three zones, from the lowest one,
    from 0.37 of the depth and from 0.65 of it. A `reduction` below 1 needs a hull girder with modulus to spare,
    which is reported as not checked.
    """
    schedule = Schedule(fitted)
    s = schedule.assume(spacing, min(0.0016 * length + 0.5, 0.7), "Longitudinals are at the standard {value:g} m.")
    bay = schedule.assume(web_spacing, 4 * s, "Web frames are taken {value:g} m apart.")
    least_height = max(25 * beam + 42 * draft + 300, 700) / 1000
    height = schedule.assume(
        double_bottom_height,
        math.ceil(20 * max(least_height, beam / 15)) / 20,
        "The double bottom is taken {value:g} m high.",
    )
    if height >= depth:
        raise InputError.about("double_bottom_height", f"{height:g} m", phrase("less than the depth"))
    lowest = schedule.assume(lowest_longitudinal, height, "The lowest side longitudinal is taken {value:g} m up.")
    if lowest >= depth:
        raise InputError.about("lowest_longitudinal", f"{lowest:g} m", phrase("less than the depth"))
    span = schedule.assume(girder_span, beam / 2, "Web beams are taken to span {value:g} m, to a centreline bulkhead.")
    for name, variable, actual, least, most, number in (
        (Message("structure.stiffener_spacing", "Spacing of longitudinals"), SPACING, s, None, 1.0, "5.4.5"),
        (
            Message("structure.floor_spacing", "Spacing of floors"),
            WEB_SPACING,
            bay,
            None,
            min(0.006 * length + 3.2, 3.6),
            "2.6.11.1 and 5.4.3.2",
        ),
        (
            Message("structure.centre_girder_height", "Height of the centre girder"),
            DOUBLE_BOTTOM,
            height,
            least_height,
            None,
            "5.4.2",
        ),
    ):
        schedule.checks.append(
            Check(name=name, variable=variable, actual=actual, at_least=least, at_most=most, rule=_clause(number))
        )
    if reduction < 1:
        name = Message("structure.reduction_factor", "Reduction factor below 1")
        schedule.not_checked(name, YANG.at("chapter 8"), phrase("the hull girder's stress, which must justify it"))
    _shell(schedule, length, beam, depth, draft, s, reduction)
    _inner_plating(schedule, length, depth, s, tank=depth - height, girder=1000 * least_height)
    _framing(schedule, length, depth, draft, s, bay, tank=depth - height, lowest=lowest)
    _web_beam(schedule, length, bay, span)
    _girder_stiffener(schedule, s, bay)
    return schedule.finished(spacing=s, web_spacing=bay, double_bottom_height=height)


def least_thickness(length: float) -> float:
    """Of anything in the cargo area, in mm."""
    return 6.5 + length / 50


def _plate(schedule: Schedule, length: float, name: str, number: str, demands: dict[str, float]) -> Strake:
    demands = {**demands, "least thickness": least_thickness(length)}
    return schedule.plate(name, _clause(number), demands, stock=lambda t: float(math.ceil(round(t, 6))))


def _shell(
    schedule: Schedule, length: float, beam: float, depth: float, draft: float, s: float, reduction: float
) -> None:
    waves = wave_head(length=length, beam=beam, wave_coefficient=wave_coefficient(length=length))

    def plate(name: str, number: str, demands: dict[str, float]) -> float:
        return _plate(schedule, length, name, number, demands).thickness

    def by_length(coefficient: float, added: float) -> float:
        return seagoing_thickness(
            coefficient=coefficient, spacing=s, length=min(length, 190), added_length=added, reduction=reduction
        )

    def by_head(coefficient: float, head: float) -> float:
        return thickness_for_head(coefficient=coefficient, spacing=s, head=max(head, 0.01))

    bottom = plate("bottom", "5.2.2", {"length": by_length(0.052, 170), "head": by_head(4.9, waves + 0.8 * draft)})
    plate("keel", "5.2.3", {"bottom + 2": bottom + 2})
    plate("bilge", "5.2.4", {"bottom": bottom})
    # Between a quarter and three quarters of the depth the rule interpolates, so one of the two ends governs.
    side = plate(
        "side",
        "5.2.5",
        {
            "length, above ¾D": by_length(0.058, 110),
            "head, above ¾D": by_head(7.1, waves),
            "length, below ¼D": by_length(0.06, 110),
            "head, below ¼D": by_head(5.2, waves + 0.8 * draft - 0.2 * depth),
        },
    )
    top = {"length": by_length(0.06, 110), "0.9 s √(L + 75)": 0.9 * s * math.sqrt(length + 75)}
    plate("sheer strake", "5.2.6", {**top, "side": side})
    plate("deck stringer", "5.3.3", {"deck": plate("deck", "5.3.2", top)})
    schedule.widths(
        {"keel": 0.9 + 0.0035 * length, "sheer strake": 0.1 * depth, "deck stringer": 0.5 + 0.0068 * length}
    )


def _inner_plating(schedule: Schedule, length: float, depth: float, s: float, *, tank: float, girder: float) -> None:
    def plate(name: str, number: str, demands: dict[str, float]) -> float:
        return _plate(schedule, length, name, number, demands).thickness

    def by_head(coefficient: float, head: float) -> float:
        return thickness_for_head(coefficient=coefficient, spacing=s, head=head, addition=2.5)

    floor = plate("floor", "5.4.3.3", {"height": min(0.007 * girder + 1, 14)})
    tight = plate("watertight floor", "2.6.6", {"floor + 2": min(floor + 2, 15)})
    plate("centre girder", "5.4.2.4", {"height": 0.008 * girder, "watertight floor": tight})
    plate("side girder", "5.4.2.6", {"height": min(0.007 * girder + 1, 14)})
    loaded = {"s/70": 1000 * s / 70, "head": by_head(4, tank)}
    inner_bottom = plate("inner bottom", "5.4.6", loaded)
    inner_hull = plate("inner hull", "5.5.4", {"head": by_head(3.75, max(tank, 0.4 * depth))})
    plate("inner hull, top", "5.5.4", {"depth": by_head(3.75, depth)})
    plate("hopper", "5.4.7", {**loaded, "inner bottom": inner_bottom, "inner hull": inner_hull})
    plate("platform", "5.5.5.1", {})


def _framing(
    schedule: Schedule, length: float, depth: float, draft: float, s: float, bay: float, *, tank: float, lowest: float
) -> None:
    def longitudinal(name: str, number: str, plate: str, coefficient: float, head: float) -> None:
        modulus = modulus_for_head(coefficient=coefficient, spacing=s, head=head, span=bay)
        schedule.member(name, _clause(number), modulus, on=schedule.plates[plate], width=s, kind="bulb flat")

    longitudinal("bottom longitudinal", "5.4.5", "bottom", 11.5, draft)
    longitudinal("inner bottom longitudinal", "5.4.6.3", "inner bottom", 8.4, tank + 1.2)
    longitudinal("hopper longitudinal", "5.4.7", "hopper", 8.4, tank + 1.2)
    for zone, foot in zip(SIDE_ZONES, (lowest, max(lowest, 0.37 * depth), max(lowest, 0.65 * depth)), strict=True):
        longitudinal(f"side longitudinal, {zone}", "5.5.3", "side", 7.2, depth - foot + 1.2)
        longitudinal(f"inner hull longitudinal, {zone}", "5.5.4", "inner hull", 7.2, depth - foot + 1.2)
    modulus = 0.35 * length * s * bay**2
    schedule.member(
        "deck longitudinal", _clause("5.6.3"), modulus, on=schedule.plates["deck"], width=s, kind="bulb flat"
    )


def girder_stiffener_inertia(section: Stiffener, span: float) -> float:
    """What keeps a horizontal stiffener on a bottom girder from buckling, in cm⁴."""
    return 2.85 * span**2 * section.area


def _girder_stiffener(schedule: Schedule, s: float, bay: float) -> None:
    name, girder = "girder stiffener", schedule.plates["centre girder"]
    # The requirement grows with the bar's own area, so each size is tried against its own.
    for bar in [schedule.fitted[name]] if name in schedule.fitted else profiles():
        section = schedule.section(name, bar, on=girder, width=s)
        if section.inertia >= girder_stiffener_inertia(section, bay):
            break
    schedule.enter(name, _clause("5.12.2.5"), section, modulus=0.0, inertia=girder_stiffener_inertia(section, bay))


def _web_beam(schedule: Schedule, length: float, bay: float, span: float) -> None:
    modulus = 1.8 * min(max(length, 65), 190) * bay * (span + 1)
    schedule.member(
        "web beam",
        _clause("5.6.1"),
        modulus,
        on=schedule.plates["deck"],
        width=min(0.3 * (span / bay) ** (2 / 3), 1) * bay,
        kind="tee",
        inertia=7.5 * modulus * span,
        least_web=least_thickness(length),
    )
