"""A ring of floor, side frames and deck beam, under the water outside and the cargo within."""

from __future__ import annotations

from dataclasses import dataclass, replace

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.measures import GRAVITY
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, DENSITY, DEPTH
from handbook.core.variables import ANY, Interval, Variable
from handbook.structure.local.bars import Stiffener
from handbook.structure.local.stiffness import (
    HELD,
    TRANSVERSE_STRESS,
    Bending,
    Element,
    require_section,
    solve,
    strength_checks,
)
from handbook.structure.local.symbols import HEAD, MEMBER_SPAN, PRESSURE, WEB_SPACING

OUTSIDE_HEAD = replace(HEAD.called("h", "water above the baseline", "舷外水柱高度"), possible=Interval(0, 100))
CARGO_PRESSURE = replace(PRESSURE.called("p_c", "cargo on the floors", "舱内货物压力"), possible=Interval(0, 1e4))
DECK_PRESSURE = CARGO_PRESSURE.called("p_d", "load on the deck", "甲板载荷")


@dataclass(frozen=True, kw_only=True)
class FrameBending(Result):
    """Half the ring, from the keel round to the middle of the deck. Inward is positive; the pillar's thrust too."""

    floor: Bending
    side: Bending
    deck: Bending
    checks: tuple[Check, ...]
    pillar_force: float = quantity(Variable("P", "thrust in the pillar", "支柱压力", "kN", ANY, decimals=1))


@method(
    "A transverse frame",
    "肋骨框架",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    beam=replace(BEAM, possible=MEMBER_SPAN.possible),
    depth=replace(DEPTH, possible=MEMBER_SPAN.possible),
    web_spacing=replace(WEB_SPACING, possible=MEMBER_SPAN.possible),
    head=OUTSIDE_HEAD,
    cargo_pressure=CARGO_PRESSURE,
    deck_pressure=DECK_PRESSURE,
    density=replace(DENSITY, possible=Interval(0, 20, open_low=True)),
)
def transverse_frame(
    *,
    floor: Stiffener,
    side: Stiffener,
    deck: Stiffener,
    beam: float,
    depth: float,
    web_spacing: float,
    head: float,
    cargo_pressure: float = 0.0,
    deck_pressure: float = 0.0,
    pillar: bool = False,
    density: float = 1.0,
) -> FrameBending:
    """A rectangle with rigid corners, which the side shell holds in place. A pillar stands on the centreline.

    Members bend but do not shorten, and the checks leave out their axial stress. Brackets and keelsons get no credit.
    Water above the deck loads the sides only: count its weight in `deck_pressure`.
    """
    sections = {phrase("Floor"): floor, phrase("Side frame"): side, phrase("Deck beam"): deck}
    for name, section in zip(("floor", "side", "deck"), sections.values(), strict=True):
        require_section(section, name)
    if not isinstance(pillar, bool):
        raise InputError.about("pillar", quoted(pillar), phrase("True or False"))

    def water(height: float) -> float:
        return density * GRAVITY * max(head - height, 0.0) * web_spacing

    keel, bilge, corner, crown, joint, joint_slope = range(1, 7)
    upward, downward = water(0) - cargo_pressure * web_spacing, deck_pressure * web_spacing
    # The load on the side has a kink at the waterline, so two elements meet there.
    wet = head if 0.001 < head / depth < 0.999 else depth / 2
    found = solve(
        [
            [Element(beam / 2, floor.inertia, (keel, HELD, HELD, bilge), (upward, upward))],
            [
                Element(wet, side.inertia, (HELD, bilge, joint, joint_slope), (water(0), water(wet))),
                Element(depth - wet, side.inertia, (joint, joint_slope, HELD, corner), (water(wet), water(depth))),
            ],
            [Element(beam / 2, deck.inertia, (HELD, corner, -keel if pillar else crown, HELD), (downward, downward))],
        ]
    )
    checks = [
        check
        for (name, section), bent, span in zip(sections.items(), found, (beam, depth, beam), strict=True)
        for check in strength_checks(name, [bent], section, allowed=TRANSVERSE_STRESS, span=span)
    ]
    thrust = 2 * float(found[0].shear[0]) if pillar else 0.0
    return FrameBending(floor=found[0], side=found[1], deck=found[2], checks=tuple(checks), pillar_force=thrust)
