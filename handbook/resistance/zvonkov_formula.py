"""Zvonkov's formula for self-propelled river ships, as recalled: no copy could be read."""

from __future__ import annotations

import numpy as np

from handbook.core.measures import rescale
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.sources import Evidence
from handbook.core.symbols import DENSITY, SPEED, VISCOSITY
from handbook.core.variables import Choice, Real
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.parts import Resistance, froude, summed
from handbook.resistance.sources import ZVONKOV
from handbook.resistance.symbols import FRESH_WATER

STERN = Choice("stern", "尾型", {"open": ("普通尾", 1.0), "tunnel": ("隧道尾", 1.2)}, ("m",))


@method(
    "Zvonkov",
    "兹万科夫公式",
    source=ZVONKOV.at(),
    evidence=Evidence.UNCONFIRMED,
    speed=SPEED,
    stern=STERN,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def zvonkov(
    form: ShipForm,
    *,
    speed: Real,
    stern: str = "open",
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> Resistance:
    """For a steel hull. It is written for fresh water and scaled here by the density; the viscosity has no effect.

    Its range is not known, so it always warns and `in_range` is always false.
    """
    form = require_form(form)
    warn(
        Message(
            "resistance.unconfirmed_formula",
            "Zvonkov's formula is unconfirmed: no copy could be read. Check it against a printed one before "
            "you use it.",
        )
    )
    block = form.block_coefficient
    xi = 17.7 * STERN[stern] * block**2.5 / ((form.length / (6 * form.beam)) ** 3 + 2)
    to_kilonewtons = rescale(density, "kgf", "kN")
    with np.errstate(all="ignore"):
        friction = to_kilonewtons * 0.17 * form.wetted_surface * np.power(speed, 1.83)
        power = 1.7 + 4 * froude(form.length, speed)
        residuary = to_kilonewtons * xi * block * form.midship_area * np.power(speed, power)
        return Resistance(
            **summed(phrase("Zvonkov's formula"), (), form, speed, friction=friction, wave=residuary, covered=False)
        )
