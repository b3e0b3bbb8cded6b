"""Welded tees and corrugations by the thin-walled formulas of the drawing office."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from handbook.core.checks import Check
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import DEPTH
from handbook.core.variables import Interval, Variable
from handbook.structure.local.rule_forms import modulus_for_head, thickness_for_head
from handbook.structure.local.sources import CCS_DOMESTIC
from handbook.structure.local.symbols import AREA, HEAD, INERTIA, MEMBER_SPAN, MODULUS, PANEL_THICKNESS, THICKNESS

_WEB_HEIGHT = Variable("d_w", "height of the web", "腹板高度", "mm", Interval(1, 1e5), decimals=0)
_AREA = replace(AREA, possible=Interval(0.01, 1e6))
_FLANGE_AREA = _AREA.called("A_f", "area of the flange", "面板剖面积")
_PITCH = MEMBER_SPAN.called("s", "width of one whole corrugation", "一个槽形宽度")


@dataclass(frozen=True, kw_only=True)
class ThinTee(Result):
    height: float = quantity(_WEB_HEIGHT)
    flange_area: float = quantity(_FLANGE_AREA)
    modulus: float = quantity(MODULUS)
    inertia: float = quantity(INERTIA)


@method(
    "A welded tee by hand",
    "T型材设计",
    source=YANG.at("(8.33) to (8.36)"),
    evidence=Evidence.REPRODUCED,
    single=True,
    modulus=replace(MODULUS.called("W", "modulus wanted", "要求的剖面模数"), possible=Interval(0.1, 1e8)),
    web=PANEL_THICKNESS.called("t_w", "thickness of the web", "腹板厚度"),
    plate_area=_AREA.called("A_p", "area of the attached plating", "带板剖面积"),
    height=_WEB_HEIGHT,
    flange_area=_FLANGE_AREA,
)
def thin_tee(
    *, modulus: float, web: float, plate_area: float, height: float | None = None, flange_area: float | None = None
) -> ThinTee:
    """Proposes the height and the flange that are left out, and gives what the tee then has at its flange.

    The flange and the plating are lumped at the ends of the web. The proposal is a first guess, and may fall short.
    """
    e = web / 10
    d = 1.212 * math.sqrt(modulus / e) if height is None else height / 10
    web_area = e * d
    if flange_area is None:
        ratio = web_area / plate_area
        flange_area = (ratio + 1) / (ratio + 2) * modulus / d
    whole = plate_area + flange_area + web_area
    inertia = d**2 * (web_area / 3 + (plate_area * flange_area - web_area**2 / 4) / whole)
    return ThinTee(
        height=10 * d,
        flange_area=flange_area,
        modulus=inertia * whole / (d * (plate_area + web_area / 2)),
        inertia=inertia,
    )


@dataclass(frozen=True, kw_only=True)
class Corrugation(Result):
    """For one whole corrugation: two flats and two webs."""

    checks: tuple[Check, ...]
    pitch: float = quantity(_PITCH)
    modulus: float = quantity(MODULUS)
    inertia: float = quantity(INERTIA)


@method(
    "A corrugated tank bulkhead",
    "槽形油密舱壁",
    source=YANG.at("§8.2.6"),
    evidence=Evidence.REPRODUCED,
    single=True,
    limits=[Requirement("height", "at most the width of the web", lambda height, web: height <= web)],
    flat=MEMBER_SPAN.called("a", "width of a flat", "槽形平面部分宽度"),
    web=MEMBER_SPAN.called("b", "width of a web", "槽形斜面部分宽度"),
    height=MEMBER_SPAN.called("d_w", "depth of the corrugation", "槽形深度"),
    thickness=PANEL_THICKNESS,
    span=MEMBER_SPAN,
    head=replace(HEAD.called("h", "top of the tank above mid-span", "跨中至舱顶距离"), possible=MEMBER_SPAN.possible),
    depth=DEPTH,
    pitch=_PITCH,
)
def corrugated_bulkhead(
    *,
    flat: float,
    web: float,
    height: float,
    thickness: float,
    span: float,
    head: float,
    depth: float,
    pitch: float | None = None,
) -> Corrugation:
    """Vertical corrugations in a sea-going tanker. The pitch follows from the other widths unless it is given.

    The plating is checked for a head of the ship's whole depth, which is the greater of the rule's two.
    """
    pitch = pitch or 2 * (flat + math.sqrt(max(web**2 - height**2, 0)))
    modulus = 1000 * height * thickness * (flat + web / 3)
    inertia = 50 * height * modulus
    design_head = max(head, 2.5) + 1.2
    plating = thickness_for_head(coefficient=3.75, spacing=max(flat, web), head=depth, addition=2.5)
    strength = modulus_for_head(coefficient=8.8, spacing=pitch, head=design_head, span=span)
    member = phrase("corrugation")
    checks = tuple(
        Check(name=name, variable=variable, actual=actual, at_least=least, rule=CCS_DOMESTIC.at("5.8"))
        for name, variable, actual, least in (
            (Message("structure.plating", "Plating: {member}", member=member), THICKNESS, thickness, plating),
            (Message("structure.member_modulus", "Modulus: {member}", member=member), MODULUS, modulus, strength),
            (
                Message("structure.member_inertia", "Inertia: {member}", member=member),
                INERTIA,
                inertia,
                28 * pitch * design_head * span**3,
            ),
        )
    )
    return Corrugation(checks=checks, pitch=pitch, modulus=modulus, inertia=inertia)
