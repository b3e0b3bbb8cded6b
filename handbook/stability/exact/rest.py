"""Where a loaded ship comes to rest: its drafts, trim and list."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, DISPLACEMENT, DRAFT_AFT, DRAFT_FORWARD, FREEBOARD
from handbook.core.variables import Array
from handbook.hull.cutting import HEEL, TRIM, WATER_LEVEL, cut
from handbook.hull.geometry import Hull
from handbook.hydrostatics.particulars import KM
from handbook.stability.exact.angles import both_deck_edges, depths_of
from handbook.stability.exact.errors import CapsizesError
from handbook.stability.exact.levers import RightingLevers, checked_load, levers_of
from handbook.stability.exact.liquids import SlackTank
from handbook.stability.exact.search import first_angles
from handbook.stability.exact.sinkage import Body
from handbook.stability.exact.solver import float_ship
from handbook.stability.exact.symbols import FREE_SURFACE_LOSS, GM, KG, LCG, TCG

_NO_LEVER = 1e-10  # Of the beam.
_LEAST_LOLL = 0.01


@dataclass(frozen=True, kw_only=True)
class Equilibrium(Result):
    """Drafts are read on the centreline, amidships and at the perpendiculars.

    `km` and `gm` are those of the upright ship at its free trim, and `gm` is net of `free_surface_loss`. When it is
    negative the ship `lolls`; with G on the centreline it may do so to either side, and starboard is given.
    `position` holds the waterplane, B and G.
    """

    draft: float = quantity(WATER_LEVEL)
    draft_aft: float = quantity(WATER_LEVEL.called(DRAFT_AFT.symbol, DRAFT_AFT.name, DRAFT_AFT.chinese))
    draft_forward: float = quantity(WATER_LEVEL.called(DRAFT_FORWARD.symbol, DRAFT_FORWARD.name, DRAFT_FORWARD.chinese))
    trim: float = quantity(TRIM)
    heel: float = quantity(HEEL)
    km: float = quantity(KM)
    gm: float = quantity(GM)
    free_surface_loss: float = quantity(FREE_SURFACE_LOSS)
    least_freeboard: float = quantity(FREEBOARD.called("F_min", "least freeboard", "最小干舷"))
    lolls: bool
    position: RightingLevers


def moment_of_free_surface(tank: SlackTank, slope: float) -> float:
    space = tank.space
    liquid = Body(space.kernel, space.midships).filled(
        np.array([tank.volume]), np.ones(1), np.zeros(1), np.array([slope])
    )
    return tank.density * cut(space, draft=liquid.level[0], trim=slope * space.lpp).transverse_inertia


def _resting_heel(a_hull: Hull, load: dict[str, Any], upright_lever: float, gm: float) -> float:
    """The first heel, on the side to which the ship falls, at which the lever starts to right it."""
    balanced = abs(upright_lever) <= _NO_LEVER * a_hull.beam
    if balanced and gm > 0:
        return 0.0
    side = 1.0 if balanced or upright_lever < 0 else -1.0

    def righting(angles: Array) -> Array:
        return side * float_ship(a_hull, heel=side * angles, **load).lever[:, None]

    (angle,) = first_angles(righting, start=_LEAST_LOLL if balanced else 0.0)
    if angle is None or angle > 90 - _LEAST_LOLL:
        if balanced:
            raise CapsizesError(
                Message(
                    "stability.capsizes",
                    "The ship capsizes: no heel short of 90° gives a righting lever. The upright GM is {gm}. Lower "
                    "the centre of gravity.",
                    gm=amount(gm, "m"),
                )
            )
        towards = phrase("starboard") if side > 0 else phrase("port")
        raise CapsizesError(
            Message(
                "stability.capsizes",
                "The ship capsizes to {side}: no heel short of 90° gives a righting lever. The upright GM is "
                "{gm}. Lower the centre of gravity, or bring it to the centreline.",
                side=towards,
                gm=amount(gm, "m"),
            )
        )
    return 0.0 if balanced and angle == _LEAST_LOLL else side * angle


@method(
    "Floating position",
    "浮态",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    displacement=DISPLACEMENT,
    lcg=LCG,
    kg=KG,
    density=DENSITY,
    tcg=TCG,
)
def equilibrium(
    a_hull: Hull,
    *,
    displacement: float,
    lcg: float,
    kg: float,
    density: float = 1.0,
    tcg: float = 0.0,
    tanks: Sequence[SlackTank] = (),
) -> Equilibrium:
    """The stable position nearest to upright, with no small-angle assumption: a list, or an angle of loll."""
    load = checked_load(displacement=displacement, lcg=lcg, kg=kg, tcg=tcg, density=density, tanks=tanks)
    upright = levers_of(a_hull, load, 0.0)
    immersed = cut(a_hull, draft=upright.draft, trim=upright.trim)
    km = immersed.kb + immersed.transverse_inertia / immersed.volume
    slope = upright.trim / a_hull.lpp
    loss = sum(moment_of_free_surface(tank, slope) for tank in load["tanks"] if tank.is_slack) / displacement
    gm = km - upright.kg - loss

    heel = _resting_heel(a_hull, load, upright.gz, gm)
    position = levers_of(a_hull, load, heel) if heel else upright
    freeboard = -float(depths_of(a_hull, both_deck_edges(a_hull), heel, position.draft, position.trim).max())
    if gm < 0:
        warn(
            Message(
                "stability.lolls",
                "GM is {gm}: the ship is unstable upright, and lolls to {heel:.1f}°.",
                gm=amount(gm, "m"),
                heel=abs(heel),
            )
        )
    if abs(slope) < _NO_LEVER and immersed.kb + immersed.longitudinal_inertia / immersed.volume < upright.kg:
        warn(
            Message(
                "stability.unstable_in_trim",
                "G is above the longitudinal metacentre: the ship balances on an even keel, but would not stay there.",
            )
        )
    if freeboard < -_NO_LEVER * a_hull.beam:
        warn(
            Message(
                "stability.deck_under_water",
                "At rest the deck edge is {depth} under water. The deck is taken as watertight.",
                depth=amount(-freeboard, "m"),
            )
        )
    draft, trim = (each / math.cos(math.radians(heel)) for each in (position.draft, position.trim))
    return Equilibrium(
        draft=draft,
        draft_aft=draft - trim / 2,
        draft_forward=draft + trim / 2,
        trim=trim,
        heel=heel,
        km=km,
        gm=gm,
        free_surface_loss=loss,
        least_freeboard=freeboard,
        lolls=gm < 0,
        position=position,
    )
