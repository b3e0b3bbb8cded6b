"""What a flap adds, by thin-foil theory and by the CCS inland rules."""

from __future__ import annotations

import numpy as np

from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Real, Variable
from handbook.rudder.symbols import ASPECT_RATIO, FLAP_GEARING, FLAP_SHARE
from handbook.sizing.sources import CCS_INLAND

RULE_COEFFICIENT = Variable("C_n", "rule's force coefficient", "规范法向力系数", decimals=3)


@method(
    "Effectiveness of a flap",
    "襟翼效率",
    source=FIRST_PRINCIPLES.at("thin-foil theory"),
    evidence=Evidence.DERIVED,
    flap_share=FLAP_SHARE,
)
def flap_effectiveness(*, flap_share: Real) -> Real:
    """The rudder angle that gives the same lift as one degree of flap, at small angles on a long blade."""
    return 2 / np.pi * (np.arcsin(np.sqrt(flap_share)) + np.sqrt(flap_share * (1 - flap_share)))


@formula(
    "Force coefficient of a flap rudder",
    "襟翼舵法向力系数",
    source=CCS_INLAND.at("part 1, 3.2.3.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=RULE_COEFFICIENT,
    limits=[
        Range(
            RULE_COEFFICIENT.called("C_n", "coefficient, which should exceed a plain rudder's,").valid(low=1.069),
            lambda result: result,
        )
    ],
    aspect_ratio=ASPECT_RATIO,
    flap_gearing=FLAP_GEARING.valid(0.54, 2.96),
)
def ccs_flap_coefficient(*, aspect_ratio: Real, flap_gearing: Real) -> Real:
    """The rule states no range. Beyond these limits its curve is inverted, or gives less than a plain rudder."""
    gearing = (flap_gearing - 1.75) ** 2
    return (0.868 * gearing - 1.283) * (aspect_ratio - 1.66) ** 2 + 1.558 - 0.424 * gearing
