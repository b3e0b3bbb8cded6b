"""The wave, bulb and transom terms of Holtrop's method. Each comes with its intermediate values, by their names."""

from __future__ import annotations

import math
from typing import TypeAlias

import numpy as np

from handbook.core.errors import InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.variables import Real
from handbook.resistance.form import ShipForm

Term: TypeAlias = tuple[Real, dict[str, Real]]

_SLOW, _FAST = 0.40, 0.55
# A caution of this book's own: the printed examples have m1 near −2.
WEAK_DECAY = -1.0


def _bulb_height(form: ShipForm) -> float:
    return min(form.bulb_height, 0.6 * form.draft_forward)


def _require_decay(m1: float, form: ShipForm) -> None:
    """The waves die away with the speed only if m1 is negative, and a long hull in light draft turns its sign."""
    ratio = form.length / form.draft
    if m1 >= 0:
        raise InputError(
            Message(
                "resistance.waves_do_not_decay",
                "With length over draft at {ratio:.0f}, Holtrop's exponent m1 is {m1:.2f}: the wave resistance would "
                "grow as the ship slows. The method does not hold there.",
                ratio=ratio,
                m1=m1,
            )
        )
    if m1 > WEAK_DECAY:
        warn(
            Message(
                "resistance.overestimated",
                "With length over draft at {ratio:.0f}, Holtrop's exponent m1 is {m1:.2f}: the wave resistance falls "
                "too slowly at low speed, and is likely to be far too high.",
                ratio=ratio,
                m1=m1,
            )
        )


def _hull_terms(form: ShipForm) -> dict[str, Real]:
    length, beam, draft, cp = form.length, form.beam, form.draft, form.prismatic_coefficient
    width, slenderness = beam / length, length / form.volume ** (1 / 3)
    c7 = 0.229577 * width**0.33333 if width < 0.11 else width if width <= 0.25 else 0.5 - 0.0625 / width
    bulb_depth = 0.31 * math.sqrt(form.bulb_area) + form.draft_forward - _bulb_height(form)
    c3 = 0.56 * form.bulb_area**1.5 / (beam * draft * bulb_depth)
    c16 = 8.07981 * cp - 13.8673 * cp**2 + 6.984388 * cp**3 if cp < 0.8 else 1.73014 - 0.7067 * cp
    m1 = 0.0140407 * length / draft - 1.75254 / slenderness - 4.79323 * width - c16
    _require_decay(m1, form)
    return {
        "c1": 2223105 * c7**3.78613 * (draft / beam) ** 1.07961 * (90 - form.entrance_angle) ** -1.37565,
        "c2": math.exp(-1.89 * math.sqrt(c3)),
        "c3": c3,
        "c5": 1 - 0.8 * form.transom_area / form.midship_area,
        "c7": c7,
        "c15": min(-1.69385 + max(slenderness - 8, 0) / 2.36, 0.0),
        "c16": c16,
        "m1": m1,
        "lambda": 1.446 * cp - 0.03 * min(length / beam, 12),
    }


def _wave(c: dict[str, Real], size: float, decay: float, humps: Real, fn: Real) -> Real:
    return size * c["c2"] * c["c5"] * np.exp(decay * fn**-0.9 + humps * np.cos(c["lambda"] / fn**2))


def waves_1982(form: ShipForm, fn: Real) -> Term:
    """The wave resistance over the ship's weight."""
    c = _hull_terms(form)
    c["m2"] = c["c15"] * form.prismatic_coefficient**2 * np.exp(-0.1 / fn**2)
    return _wave(c, c["c1"], c["m1"], c["m2"], fn), c


def waves_1984(form: ShipForm, fn: Real) -> Term:
    """The wave resistance over the ship's weight."""
    c = _hull_terms(form)

    def m4(at: Real) -> Real:
        return 0.4 * c["c15"] * np.exp(-0.034 * at**-3.29)

    c["m4"] = m4(fn)
    low, high = np.minimum(fn, _SLOW), np.maximum(fn, _FAST)
    slow = _wave(c, c["c1"], c["m1"], m4(low), low)
    if np.all(fn <= _SLOW):
        return slow, c
    if (ratio := form.length / form.beam) <= 2:
        raise InputError.about(
            phrase("Length over beam"), amount(ratio), phrase("greater than 2 for Holtrop's method above Fn 0.40")
        )
    fullness = form.volume / form.length**3
    c["c17"] = 6919.3 * form.midship_coefficient**-1.3346 * fullness**2.00977 * (ratio - 2) ** 1.40692
    c["m3"] = -7.2035 * ratio**-0.326869 * (form.draft / form.beam) ** 0.605375
    fast = _wave(c, c["c17"], c["m3"], m4(high), high)
    return slow + np.clip((fn - _SLOW) / (_FAST - _SLOW), 0, 1) * (fast - slow), c


def bulb_resistance(form: ShipForm, speed: Real, density: Real) -> Term:
    """The pressure on a bulb near the surface."""
    if not form.bulb_area:
        return 0.0 * speed, {}
    root, height, draft = math.sqrt(form.bulb_area), _bulb_height(form), form.draft_forward
    if (cover := draft - height - 0.25 * root) <= 0:
        largest = amount((4 * (draft - height)) ** 2, "m²")
        raise InputError.about(
            "bulb_area",
            amount(form.bulb_area, "m²"),
            phrase("less than {largest}, to stay under water", largest=largest),
        )
    emergence = 0.56 * root / (draft - 1.5 * height)
    fn = speed / np.sqrt(GRAVITY * cover + 0.15 * speed**2)
    force = 0.11 * math.exp(-3 / emergence**2) * fn**3 * root**3 * density * GRAVITY / (1 + fn**2)
    return force, {"PB": emergence, "Fni": fn}


def transom_resistance(form: ShipForm, speed: Real, density: Real) -> Term:
    """The suction behind an immersed transom, which ends when the transom runs dry."""
    if not form.transom_area:
        return 0.0 * speed, {}
    fn = speed / math.sqrt(2 * GRAVITY * form.transom_area / (form.beam * (1 + form.waterplane_coefficient)))
    c6 = 0.2 * np.maximum(1 - 0.2 * fn, 0)
    return 0.5 * density * speed**2 * form.transom_area * c6, {"FnT": fn, "c6": c6}
