"""The trim above which a planing boat pitches and heaves by itself in calm water."""

from __future__ import annotations

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.variables import Real
from handbook.craft import symbols
from handbook.craft.planing import Planing
from handbook.craft.sources import PORPOISING_CHART
from handbook.resistance.parts import plain

# The limit in degrees is a x² + b x + c, with x = √(C_Lβ/2), on the chart's curve for each deadrise.
CURVES = {0: (78.502, 15.232, -2.367), 10: (76.916, 8.867, 0.128), 20: (68.500, 12.662, 0.513)}
CHARTED_LIFT = symbols.LIFT.valid(2 * 0.13**2, 2 * 0.30**2)
CHARTED_DEADRISE = symbols.DEADRISE.valid(0, 20)


@method(
    "Porpoising limit",
    "海豚运动临界纵倾角",
    source=PORPOISING_CHART.at(),
    evidence=Evidence.TRANSCRIBED,
    lift_coefficient=CHARTED_LIFT,
    deadrise=CHARTED_DEADRISE,
)
def porpoising_trim(*, lift_coefficient: Real, deadrise: Real) -> Real:
    """The greatest steady trim, in degrees, with straight lines between the curves for 0°, 10° and 20° of deadrise.

    A deeper V is given the curve for 20°. Beyond their ends the curves are continued, but not below zero.
    """
    a, b, c = (np.interp(deadrise, list(CURVES), each) for each in zip(*CURVES.values(), strict=True))
    x = np.sqrt(lift_coefficient / 2)
    return plain(np.clip(a * x**2 + b * x + c, 0, 90))


@method(
    "Porpoising check",
    "海豚运动校核",
    source=PORPOISING_CHART.at(),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    deadrise=symbols.DEADRISE,
)
def check_porpoising(running: Planing, *, deadrise: float) -> Check:
    """The trim that `savitsky` found at one speed, against the limit. Off the chart it is "not checked".

    The chart has no flaps. It is entered with the lift of the bottom alone, which gives the lower limit.
    """
    if not isinstance(running, Planing):
        raise InputError.about("running", quoted(running), phrase("a result of craft.savitsky"))
    trim, lift = symbols.TRIM.accept_one(running.trim, phrase("The running trim")), running.lift_coefficient
    charted = CHARTED_LIFT.tested.holds(lift) and CHARTED_DEADRISE.tested.holds(deadrise)
    return Check(
        name=Message("craft.porpoising", "Trim below the porpoising limit"),
        variable=symbols.TRIM,
        actual=trim,
        rule=PORPOISING_CHART.at(),
        at_most=porpoising_trim(lift_coefficient=lift, deadrise=deadrise) if charted else None,
        missing=""
        if charted
        else phrase("a limit: the chart covers √(C_Lβ/2) from 0.13 to 0.30 and deadrise up to 20°"),
    )
