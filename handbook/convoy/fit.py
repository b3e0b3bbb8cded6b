"""Whether a convoy fits: the classes of waterway, bends and locks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from handbook import sizing
from handbook.convoy.bend_table import FACTORS, FOLLOWING_CURRENTS
from handbook.convoy.formations import Convoy, require_convoy
from handbook.convoy.sources import DUTCH_GUIDELINES
from handbook.convoy.symbols import LOCK_LENGTH, LOCK_WIDTH, SILL_DEPTH
from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import LENGTH
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.resistance.parts import plain
from handbook.resistance.river.symbols import CURRENT
from handbook.sizing.waterways import BEND_RADIUS

BEND_FACTOR = Variable("C", "bend factor", "弯道加宽系数", decimals=2)
WIDENING = Variable("ΔB", "widening in the bend", "弯道加宽值", "m", decimals=1)
LOADING = Choice("loading", "装载状态", {"loaded": ("满载",), "empty": ("空载",)})
BEND_CLASS = Choice("CEMT class", "欧洲航道等级", {name: (name,) for name in FACTORS["loaded"]})
_LENGTH_MARGIN = Variable("e_L", "spare length, as a fraction", "富余长度比", possible=NOT_NEGATIVE)
_WIDTH_MARGIN = Variable("e_B", "spare width", "富余宽度", "m", NOT_NEGATIVE)

# What the least Dutch locks (table 34) leave around the convoys of table 6.
_SPARE_LENGTH, _SPARE_WIDTH = 0.1, 1.0
_WIDEST_OF_CLASS_V = 11.45
# The long, narrow fleets of Chinese classes VI and VII have bends far below three lengths, so they are not pushed.
_PUSHED_CLASSES = ("V", "IV", "III", "II", "I")
_ROUNDING = 1e-9


@dataclass(frozen=True, kw_only=True)
class WaterwayClasses(Result):
    """The name of the smallest class in each system, or None if the convoy is beyond them all."""

    gb: str | None
    cemt: str | None


@method("The classes that take a convoy", "船队适用航道等级", source=FIRST_PRINCIPLES.at(), evidence=Evidence.DERIVED)
def smallest_classes(convoy: Convoy) -> WaterwayClasses:
    """The smallest class of GB 50139, and of CEMT, with a design convoy as long, as wide and as deep as this one."""
    convoy = require_convoy(convoy)

    def within(*limits: float) -> bool:
        sizes = convoy.length, convoy.beam, convoy.draft
        return all(size <= limit + _ROUNDING for size, limit in zip(sizes, limits, strict=True))

    def in_gb(name: str) -> bool:
        river = sizing.GB_CLASSES[name]
        return any(within(each.length, each.beam, river.draft) for each in river.fleets if each.formation == "convoy")

    def in_cemt(name: str) -> bool:
        size = {"length": convoy.length, "beam": convoy.beam, "draft": convoy.draft}
        return all(each.passed for each in sizing.check_cemt_class(waterway_class=name, **size, formation="convoy"))

    return WaterwayClasses(
        gb=next(filter(in_gb, _PUSHED_CLASSES), None), cemt=next(filter(in_cemt, sizing.CEMT_CLASSES), None)
    )


@method(
    "Factor of the widening in a bend",
    "弯道加宽系数",
    source=DUTCH_GUIDELINES.at("tables 26 and 27"),
    evidence=Evidence.REPRODUCED,
    waterway_class=BEND_CLASS,
    loading=LOADING,
    current=CURRENT.valid(low=-FOLLOWING_CURRENTS[-1]),
)
def bend_factor(*, waterway_class: str, loading: str = "loaded", current: Real = 0.0) -> Real:
    """For 13 km/h in a depth of 1.4 drafts. Going downstream the current is negative, and it needs more room."""
    return plain(np.interp(-current, FOLLOWING_CURRENTS, FACTORS[loading][waterway_class]))


@formula(
    "Widening of a lane in a bend",
    "弯道加宽值",
    source=DUTCH_GUIDELINES.at("§3.7.2"),
    evidence=Evidence.REPRODUCED,
    returns=WIDENING,
    limits=[
        Range(
            Variable("R/L", "radius in lengths", "弯曲半径与船长之比").valid(low=4),
            lambda radius, length: radius / length,
        )
    ],
    factor=BEND_FACTOR,
    length=LENGTH,
    radius=BEND_RADIUS,
)
def bend_widening(*, factor: Real, length: Real, radius: Real) -> Real:
    """For one lane, in a bend of more than 30°."""
    return factor * length**2 / radius


@method(
    "Fit in a lock",
    "船闸尺度校核",
    source=DUTCH_GUIDELINES.at("after table 34"),
    evidence=Evidence.DERIVED,
    single=True,
    length=LOCK_LENGTH,
    width=LOCK_WIDTH,
    sill_depth=SILL_DEPTH,
    spare_length=_LENGTH_MARGIN,
    spare_width=_WIDTH_MARGIN,
    spare_depth=_WIDTH_MARGIN.called("e_h", "spare depth", "富余水深"),
)
def check_lock(
    convoy: Convoy,
    *,
    length: float,
    width: float,
    sill_depth: float | None = None,
    spare_length: float = _SPARE_LENGTH,
    spare_width: float = _SPARE_WIDTH,
    spare_depth: float | None = None,
) -> tuple[Check, ...]:
    """The whole convoy in one chamber. The default margins are those that the least Dutch locks leave: a tenth of
    its length, 1 m of width, and 0.7 m over the sill, or 1 m if it is wider than class V. Give your own lock's."""
    convoy = require_convoy(convoy)
    if spare_depth is None:
        spare_depth = 1.0 if convoy.beam > _WIDEST_OF_CLASS_V else 0.7
    return tuple(
        Check(
            name=name,
            variable=variable,
            actual=actual,
            at_least=needed,
            rule=check_lock.source,
            evidence=Evidence.DERIVED,
            missing=phrase("It needs the depth over the sill.") if actual is None else "",
        )
        for name, variable, actual, needed in (
            (
                Message("convoy.lock_length", "Lock's usable length"),
                LOCK_LENGTH,
                length,
                (1 + spare_length) * convoy.length,
            ),
            (Message("convoy.lock_width", "Lock's usable width"), LOCK_WIDTH, width, convoy.beam + spare_width),
            (Message("convoy.sill_depth", "Depth over the sill"), SILL_DEPTH, sill_depth, convoy.draft + spare_depth),
        )
    )


@method(
    "Lockages for a convoy",
    "船队过闸次数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    length=LOCK_LENGTH,
    width=LOCK_WIDTH,
    spare_length=_LENGTH_MARGIN,
    spare_width=_WIDTH_MARGIN,
)
def lockages(
    convoy: Convoy,
    *,
    length: float,
    width: float,
    spare_length: float = _SPARE_LENGTH,
    spare_width: float = _SPARE_WIDTH,
) -> int:
    """The fewest, if it may be split and re-formed. The pusher goes with the last cut; the lock hauls the others."""
    barge, pusher = require_convoy(convoy).barge, convoy.pusher
    long, wide = length / (1 + spare_length) + _ROUNDING, width - spare_width + _ROUNDING
    for name, craft in ((phrase("A barge"), barge), (phrase("The pusher"), pusher)):
        if craft.length > long or craft.beam > wide:
            raise InputError(
                Message(
                    "convoy.lock_too_small",
                    "{vessel} of {length:.1f} × {beam:.1f} m does not fit a lock of "
                    "{lock_length:g} × {lock_width:g} m.",
                    vessel=name,
                    length=craft.length,
                    beam=craft.beam,
                    lock_length=length,
                    lock_width=width,
                )
            )
    abreast = wide // barge.beam
    full, with_pusher = abreast * (long // barge.length), abreast * ((long - pusher.length) // barge.length)
    return 1 + math.ceil(max(convoy.rows * convoy.columns - with_pusher, 0) / full)
