"""The heeling levers of the wind and of a gust."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import maximum, minimum
from handbook.core.messages import phrase
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DISPLACEMENT, DRAFT
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.stability.rules.condition import PASSENGER_TYPES
from handbook.stability.rules.criteria import lever
from handbook.stability.rules.symbols import (
    CRITERION_NUMBER,
    GM,
    HEELING_LEVER,
    MOMENT,
    WATERLINE_BEAM,
    WIND_LEVER,
    WIND_MOMENT,
    WIND_PRESSURE,
    WINDAGE_AREA,
    WINDAGE_HEIGHT,
)
from handbook.stability.rules.worksheet import Worksheet, together
from handbook.units import inland_wind_pressure
from handbook.units.sources import INLAND_RULES

_RESISTANCE_HEIGHT = Variable("a_0", "height of the water's reaction over the draft", "修正系数 a0")
_PRESSURE_FACTOR = Variable("C_p", "wind pressure factor", "风压修正系数")
_GUST_PRESSURE = WIND_PRESSURE.called("C_f", "gust pressure at 10 m", "航区系数")
_ABOVE_WATER = Requirement("windage_height", "above the draft", lambda windage_height, draft: windage_height > draft)


@formula(
    "Height of the water's reaction to the wind",
    "风压倾侧力矩修正系数",
    source=INLAND_RULES.at("8.2.5.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=_RESISTANCE_HEIGHT,
    waterline_beam=WATERLINE_BEAM,
    draft=DRAFT,
)
def inland_wind_a0(*, waterline_beam: Real, draft: Real) -> Real:
    return minimum(maximum(1.4 - 0.1 * waterline_beam / draft, 0.5), 1)


@formula(
    "Wind moment on an inland ship",
    "内河船舶风压倾侧力矩",
    source=INLAND_RULES.at("8.2.5.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=WIND_MOMENT,
    limits=[_ABOVE_WATER],
    pressure_factor=_PRESSURE_FACTOR,
    pressure=WIND_PRESSURE,
    windage_area=WINDAGE_AREA,
    windage_height=WINDAGE_HEIGHT,
    a0=_RESISTANCE_HEIGHT,
    draft=DRAFT,
)
def inland_wind_moment(
    *, pressure: Real, windage_area: Real, windage_height: Real, a0: Real, draft: Real, pressure_factor: Real = 1.3
) -> Real:
    return pressure_factor * pressure * windage_area * (windage_height - a0 * draft) / 1000


@formula(
    "Short form of the wind criterion in area C",
    "C级航区风压稳性衡准简式",
    source=INLAND_RULES.at("8.2.1.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=CRITERION_NUMBER.called("K_f", "wind criterion number", "风压稳性衡准数"),
    displacement=DISPLACEMENT,
    gm=GM,
    wind_moment=WIND_MOMENT,
    height=Variable("h", "least freeboard, or draft", "最小干舷或吃水", "m", NOT_NEGATIVE),
    beam=BEAM,
)
def inland_short_wind_number(*, displacement: Real, gm: Real, wind_moment: Real, height: Real, beam: Real) -> Real:
    """It must reach 1 both with the freeboard and with the draft."""
    return 9.81 * displacement * gm / wind_moment * minimum(height / beam, 0.125)


@formula(
    "Gust moment on an inland passenger ship",
    "客船突风风压倾侧力矩",
    source=INLAND_RULES.at("8.3.2.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=MOMENT.called("M_f0", "gust moment", "突风风压倾侧力矩"),
    limits=[_ABOVE_WATER],
    gust_pressure=_GUST_PRESSURE,
    windage_area=WINDAGE_AREA,
    windage_height=WINDAGE_HEIGHT,
    draft=DRAFT,
)
def inland_gust_moment(*, windage_area: Real, windage_height: Real, draft: Real, gust_pressure: Real = 1.0) -> Real:
    return gust_pressure * ((windage_height - draft) / 10) ** 0.2 * windage_area * (windage_height - draft) / 1000


def wind_moment(sheet: Worksheet, area: str, edition: str, qualifier: str = "") -> float:
    windage, factor, a0 = together(
        lambda: _windage(sheet), lambda: _pressure_factor(sheet, edition), lambda: _a0(sheet)
    )
    height = windage["windage_height"] - windage["draft"]
    pressure = sheet.keep(WIND_PRESSURE, inland_wind_pressure(height=height, navigation_area=area), qualifier)
    sheet.keep(_PRESSURE_FACTOR, factor)
    return sheet.work(inland_wind_moment, qualifier, pressure_factor=factor, pressure=pressure, a0=a0, **windage)


def wind_lever(sheet: Worksheet, area: str, edition: str, qualifier: str = "") -> float:
    moment, _ = together(lambda: wind_moment(sheet, area, edition, qualifier), lambda: sheet.one("displacement"))
    return lever(sheet, WIND_LEVER, moment, qualifier)


def gust_lever(sheet: Worksheet, area: str, edition: str) -> float:
    windage, pascals = _windage(sheet), 1000
    if area == "C" and edition == "2026":
        sheet.infer(
            phrase(
                "The copy of the 2025 amendments prints both the old gust pressure of area C, 666 Pa, and a "
                "formula with 1000 Pa for every area. The second is taken to be the new text."
            )
        )
    elif area == "C":
        pascals = 666
    pressure = sheet.keep(_GUST_PRESSURE, _GUST_PRESSURE.from_shown(pascals))
    moment = sheet.work(inland_gust_moment, gust_pressure=pressure, **windage)
    return lever(sheet, HEELING_LEVER.called("l_f0", "gust lever", "突风风压倾侧力臂"), moment)


def _windage(sheet: Worksheet) -> dict[str, float]:
    windage = sheet.given("windage_area", "windage_height", "draft", "catamaran")
    if windage.pop("catamaran"):
        windage["windage_area"] *= 1.2  # 8.3.10.6
    return windage


def _a0(sheet: Worksheet) -> float:
    if sheet.one("catamaran"):
        return sheet.keep(_RESISTANCE_HEIGHT, 0.5)  # 8.3.10.5
    return sheet.work(inland_wind_a0, **sheet.given("waterline_beam", "draft"))


def _pressure_factor(sheet: Worksheet, edition: str) -> float:
    if edition != "2026" or sheet.one("ship_type") not in PASSENGER_TYPES:
        return 1.3
    return 1.6 if sheet.one("catamaran") or sheet.one("full_displacement") > 1000 else 1.8
