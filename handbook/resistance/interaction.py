"""Holtrop's regressions for how hull and propeller act on each other."""

from __future__ import annotations

import math
from dataclasses import dataclass

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import SPEED, VISCOSITY
from handbook.core.variables import ANY, Choice, Interval, Real, Variable
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.methods import DEEP_WATER_METHODS
from handbook.resistance.sources import HOLTROP_1982
from handbook.resistance.symbols import FRESH_WATER

PROPELLER_DIAMETER = Variable("D_P", "propeller diameter", "螺旋桨直径", "m")
EDITION = Choice("edition", "版本", {"holtrop-1984": ("1984 年",), "holtrop-1982": ("1982 年",)})
_FRACTION = Variable("w", "wake fraction", "伴流分数", possible=ANY, decimals=3)
# A caution of this book's own.
_HIGH_WAKE = 0.6


@dataclass(frozen=True, kw_only=True)
class PropulsionFactors(Result):
    """`coefficients` holds the intermediate values under the papers' names: "CV", "CP1", "c9" and so on."""

    wake_fraction: Real = quantity(_FRACTION)
    thrust_deduction: float = quantity(_FRACTION.called("t", "thrust deduction", "推力减额分数"))
    hull_efficiency: Real = quantity(_FRACTION.called("η_H", "hull efficiency", "船身效率"))
    rotative_efficiency: float = quantity(_FRACTION.called("η_R", "relative rotative efficiency", "相对旋转效率"))
    coefficients: dict[str, Real]


def _single_screw_terms(form: ShipForm, diameter: float) -> dict[str, Real]:
    width, depth = form.beam / form.draft_aft, form.draft_aft / diameter
    surface = (form.wetted_surface + form.appendage_area) / (form.length * diameter)
    c8 = surface * (width if width < 5 else (7 * width - 25) / (width - 3))
    cp1 = 1.45 * form.prismatic_coefficient - 0.315 - 0.0225 * form.lcb_percent
    if cp1 >= 1:
        allowed = phrase("less than 1, where Holtrop's single-screw wake is singular")
        raise InputError.about(
            phrase("The afterbody's prismatic coefficient 1.45 C_PWL − 0.315 − 0.0225 lcb"), amount(cp1), allowed
        )
    return {
        "CP1": cp1,
        "c8": c8,
        "c9": c8 if c8 < 28 else 32 - 16 / (c8 - 24),
        "c11": depth if depth < 2 else 0.0833333 * depth**3 + 1.33333,
    }


def _single_screw_1982(form: ShipForm, diameter: float, c: dict[str, Real]) -> tuple[Real, float]:
    cv, taper, width = c["CV"], 1 - c["CP1"], form.beam / form.length
    c["c10"] = width if 1 / width > 5.2 else 0.25 - 0.003328402 / (width - 0.134615385)
    wake = (
        c["c9"] * cv * form.length / form.draft_aft * (0.0661875 + 1.21756 * c["c11"] * cv / taper)
        + 0.24558 * math.sqrt(width / taper)
        - 0.09726 / (0.95 - form.prismatic_coefficient)
        + 0.11434 / (0.95 - form.block_coefficient)
        + (0.75 * cv + 0.002) * form.stern_shape
    )
    loading = diameter**2 / (form.beam * form.draft)
    return wake, 0.001979 / (width * taper) + 1.0585 * c["c10"] - 0.00524 - 0.1418 * loading + 0.0015 * form.stern_shape


def _single_screw_1984(form: ShipForm, diameter: float, c: dict[str, Real]) -> tuple[Real, float]:
    cv, taper, width, cp = c["CV"], 1 - c["CP1"], form.beam / form.length, form.prismatic_coefficient
    if cp <= 0.7:
        c["c19"] = 0.12997 / (0.95 - form.block_coefficient) - 0.11056 / (0.95 - cp)
    else:
        c["c19"] = 0.18567 / (1.3571 - form.midship_coefficient) - 0.71276 + 0.38648 * cp
    c["c20"] = 1 + 0.015 * form.stern_shape
    viscous = c["c9"] * cv * form.length / form.draft_aft * (0.050776 + 0.93405 * c["c11"] * cv / taper)
    wake = c["c20"] * (viscous + 0.27915 * math.sqrt(width / taper) + c["c19"])
    size = math.sqrt(form.beam * form.draft) / diameter
    deduction = 0.25014 * width**0.28956 * size**0.2624 / (1 - cp + 0.0225 * form.lcb_percent) ** 0.01762
    return wake, deduction + 0.0015 * form.stern_shape


@method(
    "Propulsion factors by Holtrop",
    "霍尔特罗普推进因子",
    source=HOLTROP_1982.at(),
    evidence=Evidence.REPRODUCED,
    single=True,
    speed=SPEED,
    propeller_diameter=PROPELLER_DIAMETER,
    area_ratio=Variable("A_E/A_0", "blade area ratio", "盘面比", possible=Interval(0, 2, open_low=True)),
    pitch_ratio=Variable("P/D", "pitch ratio", "螺距比", possible=Interval(0, 3, open_low=True)),
    by=EDITION,
    viscosity=VISCOSITY,
)
def holtrop_propulsion(
    form: ShipForm,
    *,
    speed: float,
    propeller_diameter: float,
    area_ratio: float = 0.55,
    pitch_ratio: float = 1.0,
    by: str = "holtrop-1984",
    viscosity: float = FRESH_WATER.viscosity,
) -> PropulsionFactors:
    """For one or two open screws behind a conventional stern, in deep water; not for tunnels or nozzles.

    The area ratio matters only to one screw, and the pitch ratio only to two.
    """
    form = require_form(form)
    if form.screws > 2:
        raise InputError.about("screws", str(form.screws), phrase("1 or 2 for Holtrop's propulsion factors"))
    if propeller_diameter > form.draft_aft:
        warn(
            Message(
                "resistance.propeller_deeper_than_draft",
                "The propeller is larger than the draft aft. That needs a tunnel, which Holtrop's factors do not "
                "cover.",
            )
        )
    hull = DEEP_WATER_METHODS[by](form, speed=speed, viscosity=viscosity)
    share = form.appendage_area / (form.wetted_surface + form.appendage_area)
    form_factor = hull.form_factor + (form.appendage_factor - hull.form_factor) * share
    c = {"CV": form_factor * hull.friction_coefficient + hull.correlation_allowance}
    fullness = form.prismatic_coefficient - 0.0225 * form.lcb_percent
    if form.screws == 1:
        c |= _single_screw_terms(form, propeller_diameter)
        single_screw = _single_screw_1984 if by == "holtrop-1984" else _single_screw_1982
        wake, deduction = single_screw(form, propeller_diameter, c)
        rotative = 0.9922 - 0.05908 * area_ratio + 0.07424 * fullness
    else:
        block, size = form.block_coefficient, propeller_diameter / math.sqrt(form.beam * form.draft)
        wake, deduction = (0.3095 + 10 * c["CV"]) * block - 0.23 * size, 0.325 * block - 0.1885 * size
        rotative = 0.9737 + 0.111 * fullness - 0.06325 * pitch_ratio
    found = {"wake": amount(wake), "deduction": amount(deduction)}
    if not (abs(wake) < 1 and abs(deduction) < 1):
        raise InputError(
            Message(
                "resistance.impossible_wake",
                "Holtrop's method gives a wake fraction of {wake} and a thrust deduction of {deduction}, which no "
                "ship has. It does not hold for this hull and propeller.",
                **found,
            )
        )
    if wake > _HIGH_WAKE or deduction < 0:
        warn(
            Message(
                "resistance.doubtful_wake",
                "Holtrop's method gives a wake fraction of {wake} and a thrust deduction of {deduction}. "
                "These are not to be trusted.",
                **found,
            )
        )
    return PropulsionFactors(
        wake_fraction=wake,
        thrust_deduction=deduction,
        hull_efficiency=(1 - deduction) / (1 - wake),
        rotative_efficiency=rotative,
        coefficients=c,
    )
