"""The general and weather criteria of the International Code on Intact Stability, 2008."""

from __future__ import annotations

import math
from collections.abc import Iterator

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.limits import Range
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DISPLACEMENT, DRAFT
from handbook.core.variables import ANY, Real, Variable
from handbook.stability.rules import criteria
from handbook.stability.rules.assessment import Assessment
from handbook.stability.rules.condition import PASSENGER_TYPES, ShipCondition
from handbook.stability.rules.curve import GZCurve
from handbook.stability.rules.sources import IS_CODE
from handbook.stability.rules.symbols import (
    CROWDING_LEVER,
    GZ,
    GZ_AREA,
    HEEL,
    KG,
    MOMENT,
    PEAK_ANGLE,
    ROLL_ANGLE,
    ROLL_PERIOD,
    STATIC_HEEL,
    TOP_SPEED,
    TURNING_LEVER,
    WATERLINE_LENGTH,
    WIND_LEVER,
    WINDAGE_AREA,
    WINDAGE_HEIGHT,
)
from handbook.stability.rules.tables import RuleTable
from handbook.stability.rules.worksheet import Finding, Worksheet, together

_X1 = Variable("X_1", "roll factor for beam over draft", "系数 X1")
_X2 = Variable("X_2", "roll factor for the block coefficient", "系数 X2")
_K = Variable("k", "roll factor for the bilge", "系数 k")
_S = Variable("s", "wave steepness", "波陡系数")

# Against B / d, C_B, the keels' area as a percentage of waterline length times beam, and the roll period.
BEAM_FACTOR = RuleTable(
    _X1,
    (2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.4, 3.5),
    (1.0, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.82, 0.80),
)
BLOCK_FACTOR = RuleTable(_X2, (0.45, 0.50, 0.55, 0.60, 0.65, 0.70), (0.75, 0.82, 0.89, 0.95, 0.97, 1.00))
BILGE_KEELS = RuleTable(_K, (0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0), (1.0, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70))
STEEPNESS = RuleTable(_S, (6, 7, 8, 12, 14, 16, 18, 20), (0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035))


@formula(
    "Steady wind lever of the weather criterion",
    "IMO 定常风倾侧力臂",
    source=IS_CODE.at("2.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=WIND_LEVER.called("l_w1", "steady wind lever", "定常风倾侧力臂"),
    windage_area=WINDAGE_AREA,
    windage_height=WINDAGE_HEIGHT,
    draft=DRAFT,
    displacement=DISPLACEMENT,
)
def imo_wind_lever(*, windage_area: Real, windage_height: Real, draft: Real, displacement: Real) -> Real:
    """A pressure of 504 Pa, resisted at half the draft. The gust's lever is 1.5 times this."""
    return 504 * windage_area * (windage_height - draft / 2) / (9810 * displacement)


@formula(
    "Roll period of the weather criterion",
    "IMO 横摇周期",
    source=IS_CODE.at("2.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=ROLL_PERIOD,
    limits=[Range(Variable("B/d", "beam over draft", "宽度吃水比").valid(high=3.5), lambda beam, draft: beam / draft)],
    beam=BEAM,
    draft=DRAFT,
    waterline_length=WATERLINE_LENGTH,
    gm=Variable("GM", "metacentric height", "初稳性高度", "m"),
)
def imo_roll_period(*, beam: Real, draft: Real, waterline_length: Real, gm: Real) -> Real:
    return 2 * (0.373 + 0.023 * beam / draft - 0.043 * waterline_length / 100) * beam / sqrt(gm)


@formula(
    "Roll angle of the weather criterion",
    "IMO 横摇角",
    source=IS_CODE.at("2.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=ROLL_ANGLE,
    limits=[
        Range(
            Variable("KG/d", "KG over draft", "重心高度吃水比", "", ANY).valid(0.7, 1.5), lambda kg, draft: kg / draft
        )
    ],
    k=_K,
    x1=_X1,
    x2=_X2,
    kg=KG,
    draft=DRAFT,
    steepness=_S,
)
def imo_roll_angle(*, k: Real, x1: Real, x2: Real, kg: Real, draft: Real, steepness: Real) -> Real:
    return 109 * k * x1 * x2 * sqrt((0.73 + 0.6 * (kg - draft) / draft) * steepness)


@formula(
    "Turning moment of a passenger ship under the IS Code",
    "IMO 客船回转横倾力矩",
    source=IS_CODE.at("3.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable("M_R", "turning moment", "回转横倾力矩", MOMENT.unit, ANY),
    speed=TOP_SPEED,
    waterline_length=WATERLINE_LENGTH,
    displacement=DISPLACEMENT,
    kg=KG,
    draft=DRAFT,
)
def imo_turning_moment(*, speed: Real, waterline_length: Real, displacement: Real, kg: Real, draft: Real) -> Real:
    """The 0.2 is as other programs give it. It was seen in no text of the Code, so check it against your copy."""
    return 0.2 * speed**2 / waterline_length * displacement * (kg - draft / 2)


@method(
    "General criteria of the IS Code",
    "IMO 完整稳性一般衡准",
    source=IS_CODE.at("2.2, 3.1"),
    evidence=Evidence.TRANSCRIBED,
)
def check_imo_general(curve: GZCurve | None, ship: ShipCondition) -> Assessment:
    """The six criteria on the GZ curve, and for a passenger ship the heel from crowding and from turning."""
    sheet = Worksheet(IS_CODE, curve, ship)
    sheet.notes.append(
        phrase("The Code also requires the weather criterion, and more of tankers, timber and grain ships.")
    )
    return sheet.assessment(list(_general(sheet)))


@method(
    "Weather criterion of the IS Code",
    "IMO 气象衡准",
    source=IS_CODE.at("2.3"),
    evidence=Evidence.TRANSCRIBED,
)
def check_imo_weather(curve: GZCurve | None, ship: ShipCondition) -> Assessment:
    """A steady wind, a roll towards the wind, and then a gust. Wide, shallow hulls are outside its range."""
    sheet = Worksheet(IS_CODE, curve, ship)
    checks = [
        sheet.criterion(
            Message("stability.steady_wind_heel", "Heel in a steady wind"),
            "2.3",
            STATIC_HEEL,
            lambda: _steady_heel(sheet),
        ),
        sheet.criterion(
            Message("stability.weather_areas", "Area b against area a"), "2.3", GZ_AREA, lambda: _gust(sheet)
        ),
    ]
    return sheet.assessment(checks)


def _flooding(sheet: Worksheet) -> float:
    return together(lambda: sheet.one("flooding_angle"), sheet.curve)[0]


def _general(sheet: Worksheet) -> Iterator[Check]:
    def area(start: float, required: float) -> Finding:
        stop = min(_flooding(sheet), 40.0)
        if stop <= start:
            return Finding(0.0, required, remark=phrase("The ship floods first."))
        return Finding(sheet.curve().area(start, stop), required)

    def large_heel() -> Finding:
        flooding = _flooding(sheet)
        if flooding < 30:
            return Finding(0.0, 0.2, remark=phrase("The ship floods first."))
        return criteria.gz_at_least(sheet, 0.2, 30.0, flooding)

    def crowding() -> Finding:
        curve, (moment, rise) = together(sheet.curve, lambda: sheet.need("crowding_moment", "crowding_rise"))
        raised = curve.with_g_raised(rise)
        return criteria.heel_at_most(raised, criteria.lever(sheet, CROWDING_LEVER, moment), 10.0)

    def turning() -> Finding:
        curve, ship = together(
            sheet.curve, lambda: sheet.given("speed", "waterline_length", "displacement", "kg", "draft")
        )
        sheet.infer(
            phrase("The turning moment’s coefficient, 0.2, is taken from other programs and not from the Code’s text.")
        )
        moment = abs(sheet.work(imo_turning_moment, **ship))
        return criteria.heel_at_most(curve, criteria.lever(sheet, TURNING_LEVER, moment), 10.0)

    yield sheet.criterion(
        Message("stability.area_to_30", "Area to 30°"),
        "2.2",
        GZ_AREA,
        lambda: Finding(sheet.curve().area(0.0, 30.0), 0.055),
    )
    yield sheet.criterion(
        Message("stability.area_to_40", "Area to 40° or flooding"), "2.2", GZ_AREA, lambda: area(0.0, 0.09)
    )
    yield sheet.criterion(
        Message("stability.area_30_to_40", "Area from 30° to 40° or flooding"), "2.2", GZ_AREA, lambda: area(30.0, 0.03)
    )
    yield sheet.criterion(Message("stability.gz_at_large_heel", "GZ at 30° or beyond"), "2.2", GZ, large_heel)
    yield sheet.criterion(
        Message("stability.peak_angle", "Angle of greatest GZ"),
        "2.2",
        PEAK_ANGLE,
        lambda: criteria.peak_at_least(sheet, 25.0),
    )
    yield criteria.least_gm(sheet, "2.2", 0.15)
    yield from sheet.undecided("3.1", "ship_type")
    if sheet.ship.ship_type in PASSENGER_TYPES:
        yield sheet.criterion(Message("stability.crowding_heel", "Heel from crowding"), "3.1", STATIC_HEEL, crowding)
        yield sheet.criterion(Message("stability.turning_heel", "Heel in a turn"), "3.1", STATIC_HEEL, turning)


def _wind(sheet: Worksheet) -> float:
    return sheet.work(imo_wind_lever, **sheet.given("windage_area", "windage_height", "draft", "displacement"))


def _roll(sheet: Worksheet) -> float:
    beam, draft, length, gm, kg, block, chined = sheet.need(
        "beam", "draft", "waterline_length", "gm", "kg", "block_coefficient", "chined"
    )
    criteria.require_upright("gm", gm)
    period = sheet.work(imo_roll_period, beam=beam, draft=draft, waterline_length=length, gm=gm)
    if period > 20:
        warn(
            Message(
                "stability.long_roll_period",
                "The roll period is {period:.1f} s, but the weather criterion was made for periods under 20 s.",
                period=period,
            )
        )
    k = sheet.keep(_K, 0.7) if chined else BILGE_KEELS.read(sheet, 100 * sheet.one("bilge_keel_area") / (length * beam))
    x1, x2 = BEAM_FACTOR.read(sheet, beam / draft), BLOCK_FACTOR.read(sheet, block)
    return sheet.work(imo_roll_angle, k=k, x1=x1, x2=x2, kg=kg, draft=draft, steepness=STEEPNESS.read(sheet, period))


def _steady_heel(sheet: Worksheet) -> Finding:
    steady, deck_edge, curve = together(lambda: _wind(sheet), lambda: sheet.one("deck_edge_angle"), sheet.curve)
    return criteria.heel_at_most(curve, steady, min(16.0, 0.8 * deck_edge))


def _gust(sheet: Worksheet) -> Finding:
    steady, roll, flooding = together(lambda: _wind(sheet), lambda: _roll(sheet), lambda: _flooding(sheet))
    curve, last = sheet.curve(), min(flooding, 50.0)
    gust = sheet.keep(WIND_LEVER.called("l_w2", "gust lever", "突风倾侧力臂"), 1.5 * steady)
    first, second = curve.static_heel(gust), curve.second_crossing(gust)
    if first is None:
        return criteria.overwhelmed(curve, gust, last)
    heel = sheet.keep(STATIC_HEEL.called("θ_0", "steady heel", "定常风横倾角"), criteria.equilibrium(curve, steady))
    sheet.keep(HEEL.called("θ_g", "heel at the gust lever", "突风倾侧力臂对应角"), first)
    last = max(first, last if second is None else min(last, second))
    sheet.keep(HEEL.called("θ_2", "end of area b", "面积 b 的终止角"), last)
    a = gust * math.radians(first - heel + roll) - curve.area(heel - roll, first)
    sheet.keep(GZ_AREA.called("a", "area a", "面积 a"), a)
    b = sheet.keep(GZ_AREA.called("b", "area b", "面积 b"), curve.area(first, last) - gust * math.radians(last - first))
    vanishing = curve.vanishing_angle
    if vanishing is not None and roll - heel > vanishing and curve.at(heel - roll) > gust:
        # Beyond the vanishing angle to windward the area shrinks again, which would pass for safety.
        remark = phrase("The roll to windward takes the ship past the vanishing angle.")
        return Finding(roll - heel, at_most=vanishing, remark=remark, variable=ROLL_ANGLE)
    return Finding(b, a)


RULE_SETS = {"imo-general": check_imo_general, "imo-weather": check_imo_weather}
