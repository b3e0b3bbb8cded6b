"""Ayre's method: an Admiralty coefficient from a chart, corrected for how the hull differs from a standard one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from handbook import units
from handbook.core.errors import InputError
from handbook.core.limits import Range
from handbook.core.measures import rescale
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import BLOCK_COEFFICIENT, DENSITY, SPEED, VISCOSITY
from handbook.core.variables import ANY, Real, Variable, first_outside
from handbook.resistance import ayre_tables as tables
from handbook.resistance.form import ShipForm, require_form
from handbook.resistance.friction import ittc_friction, resistance_from_coefficient
from handbook.resistance.parts import Resistance, froude, plain, sea_going_beam, summed
from handbook.resistance.sources import SHENG
from handbook.resistance.symbols import FRESH_WATER

_RATIO = Variable("V/√L", "speed–length ratio in knots and feet", "英制速长比", decimals=3)
_SLENDERNESS = Variable("L/∛Δ", "length over the cube root of the displacement", "长度排水量系数")
_OFFSET = Variable("δlcb", "centre of buoyancy from its standard place", "浮心位置偏差", "%", ANY)
_CHART = Variable("C_0", "coefficient of the standard form", "标准船型系数", decimals=0)
_WITH_APPENDAGES = 1.08


def _ratio(form: ShipForm, speed: Real) -> Real:
    return rescale(speed, "m/s", "kn") / np.sqrt(rescale(require_form(form).length_perpendiculars, "m", "ft"))


def _slenderness(form: ShipForm, density: Real) -> Real:
    return form.length_perpendiculars / (density * form.volume) ** (1 / 3)


def _offset(form: ShipForm, speed: Real) -> Real:
    standard = np.interp(_ratio(form, speed), np.linspace(0.5, 1.2, len(tables.STANDARD_LCB)), tables.STANDARD_LCB)
    return form.lcb_percent * form.length / form.length_perpendiculars - standard


_RANGES = [
    # The tables start at 0.5, but the chart as transcribed falls so steeply below 0.6 that it is not trusted.
    Range(_RATIO.valid(0.6, 1.2), _ratio),
    Range(_SLENDERNESS.valid(min(tables.CHART), max(tables.CHART)), _slenderness),
    Range(_OFFSET.valid(-2, 2), _offset),
]


@dataclass(frozen=True, kw_only=True)
class AyreResistance(Resistance):
    """Ayre gives a total only. `appendages` is the 8 % that he includes for appendages and air, `friction` is by the
    ITTC line, and `wave` is what remains."""

    speed_length_ratio: Real = quantity(_RATIO)
    standard_block_coefficient: Real = quantity(
        BLOCK_COEFFICIENT.called("C_Bc", "standard block coefficient", "标准方形系数")
    )
    chart_reading: Real = quantity(_CHART)
    corrected_coefficient: Real = quantity(_CHART.called("C_4", "corrected coefficient", "修正后的系数"))


def _between_rows(at: Real, places: Sequence[float], rows: Sequence[Real]) -> Real:
    """Linear interpolation between rows that may be arrays; beyond the ends, the end rows."""
    return sum(np.interp(at, places, share) * row for share, row in zip(np.eye(len(rows)), rows, strict=True))


def _lcb_loss(ratio: Real, offset: Real) -> Real:
    def loss(table: Sequence[Sequence[float]]) -> Real:
        ratios, *columns = zip(*table, strict=True)
        return _between_rows(abs(offset), (0, 1, 2), [0, *(np.interp(ratio, ratios, each) for each in columns)])

    forward, aft = loss(tables.LOSS_FORWARD) / 100, loss(tables.LOSS_AFT) / 100
    return np.where(offset > 0, forward, aft)


@method(
    "Ayre",
    "艾亚法",
    source=SHENG.at("§7-1"),
    evidence=Evidence.TRANSCRIBED,
    limits=_RANGES,
    speed=SPEED,
    chart_reading=_CHART,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def ayre(
    form: ShipForm,
    *,
    speed: Real,
    chart_reading: Real = None,
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> AyreResistance:
    """For sea-going cargo ships. Beyond the tables their last values are kept. The limit of 4 on B/d is this book's.

    Give `chart_reading` to use your own reading of C_0. The standard centre of buoyancy is a single-screw ship's.
    """
    form = require_form(form)
    lpp, ratio = form.length_perpendiculars, _ratio(form, speed)
    block, c0 = form.volume / (lpp * form.beam * form.draft), chart_reading
    if c0 is None:
        curves = [np.interp(ratio, tables.CHART_RATIOS, row) for row in tables.CHART.values()]
        c0 = _between_rows(_slenderness(form, density), list(tables.CHART), curves)
    fast = np.interp(ratio, np.linspace(1, 1.2, len(tables.FAST_STANDARD_BLOCK)), tables.FAST_STANDARD_BLOCK)
    standard = np.maximum(1.08 - 1.68 * froude(lpp, speed), fast) + 0.01 * (form.screws > 1)
    excess = (block - standard) / standard
    gain = np.interp(-100 * excess, range(len(tables.FINENESS_GAIN)), tables.FINENESS_GAIN) / 100
    for_block = c0 * np.where(excess > 0, -3 * block * excess, gain)
    for_beam = 1 - 0.1 * block * (form.beam / form.draft - 2)
    if for_beam <= 0:
        allowed = phrase(
            "less than {most}, where Ayre's correction for beam leaves no coefficient", most=amount(2 + 10 / block)
        )
        raise InputError.about(phrase("Beam over draft"), amount(form.beam / form.draft), allowed)
    if not np.all(left := c0 + for_block > 0):
        at = amount(first_outside(left, speed)[1], "m/s")
        raise InputError(
            Message(
                "resistance.ayre_too_full",
                "A block coefficient of {block:.3f} is too full for Ayre's method to give a value at {speed}.",
                block=block,
                speed=at,
            )
        )
    c2 = (c0 + for_block) * for_beam
    # A hull already charged for its fullness pays only what a misplaced centre of buoyancy costs beyond that.
    c3 = c2 - np.maximum(c2 * _lcb_loss(ratio, _offset(form, speed)) + np.minimum(for_block, 0), 0)
    c4 = c3 * form.length / (1.025 * lpp)
    total = 0.735 * (density * form.volume) ** 0.64 * rescale(speed, "m/s", "kn") ** 3 / c4 / speed
    cf = ittc_friction(reynolds_number=units.reynolds_number(speed=speed, length=form.length, viscosity=viscosity))
    plate = resistance_from_coefficient(
        coefficient=cf, wetted_surface=form.wetted_surface, speed=speed, density=density
    )
    bare = total / _WITH_APPENDAGES
    friction = np.minimum(plate, bare)
    parts = summed(
        phrase("Ayre's method"),
        [_RANGES[0], _RANGES[2]],
        form,
        speed,
        friction=friction,
        wave=bare - friction,
        appendages=total - bare,
        covered=_RANGES[1].variable.tested.holds(_slenderness(form, density))
        & sea_going_beam(phrase("Ayre's method"), form),
    )
    return AyreResistance(
        **parts,
        speed_length_ratio=plain(ratio),
        standard_block_coefficient=plain(standard),
        chart_reading=plain(c0),
        corrected_coefficient=plain(c4),
    )
