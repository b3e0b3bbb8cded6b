"""The European criteria for inland passenger vessels."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.maths import cos, maximum, minimum, sin
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DISPLACEMENT, DRAFT
from handbook.core.variables import ANY, NOT_NEGATIVE, Real, Variable
from handbook.stability.rules import criteria
from handbook.stability.rules.assessment import Assessment
from handbook.stability.rules.condition import ShipCondition
from handbook.stability.rules.curve import NEVER, GZCurve
from handbook.stability.rules.sources import EUROPEAN_RULES
from handbook.stability.rules.symbols import (
    CROWDING_MOMENT,
    FLOODING_ANGLE,
    GZ,
    GZ_AREA,
    HEEL,
    HEELING_LEVER,
    KG,
    PASSENGERS,
    PEAK_ANGLE,
    REQUIRED_AREA,
    STATIC_HEEL,
    TOP_SPEED,
    WATERLINE_LENGTH,
    WIND_MOMENT,
    WINDAGE_AREA,
    WINDAGE_HEIGHT,
)
from handbook.stability.rules.worksheet import Finding, Worksheet, together

_ARTICLE = "article 15.03"
_CLEARANCE = Variable("h_r", "height above the heeled waterline", "剩余干舷", "m", ANY, decimals=3)


@formula(
    "Crowding moment of a European passenger vessel",
    "欧洲内河客船乘客集中力矩",
    source=EUROPEAN_RULES.at(_ARTICLE),
    evidence=Evidence.TRANSCRIBED,
    returns=CROWDING_MOMENT,
    factor=Variable("k", "factor on the persons: 1.1 for day trips, 1.5 with cabins", "人数系数"),
    passengers=PASSENGERS,
    beam=BEAM,
)
def european_crowding_moment(*, factor: Real, passengers: Real, beam: Real) -> Real:
    """The simple form, with everyone at the side."""
    return 9.81 * factor * passengers * 0.075 * beam / 2


@formula(
    "Wind moment on a European passenger vessel",
    "欧洲内河客船风压力矩",
    source=EUROPEAN_RULES.at(_ARTICLE),
    evidence=Evidence.TRANSCRIBED,
    returns=WIND_MOMENT,
    windage_area=WINDAGE_AREA,
    windage_height=WINDAGE_HEIGHT,
    draft=DRAFT,
)
def european_wind_moment(*, windage_area: Real, windage_height: Real, draft: Real) -> Real:
    return 0.25 * windage_area * (windage_height - draft / 2)


@formula(
    "Turning moment of a European passenger vessel",
    "欧洲内河客船回转力矩",
    source=EUROPEAN_RULES.at(_ARTICLE),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable("M_dr", "turning moment", "回转横倾力矩", "kN·m", ANY),
    block_coefficient=BLOCK_COEFFICIENT,
    speed=TOP_SPEED,
    displacement=DISPLACEMENT,
    waterline_length=WATERLINE_LENGTH,
    kg=KG,
    draft=DRAFT,
)
def european_turning_moment(
    *, speed: Real, displacement: Real, waterline_length: Real, kg: Real, draft: Real, block_coefficient: Real = 1.0
) -> Real:
    """The rule takes a block coefficient of 1 where it is not known."""
    return 0.45 * block_coefficient * speed**2 * displacement / waterline_length * (kg - draft / 2)


@formula(
    "Area that the European rules require under the GZ curve",
    "欧洲内河客船复原力臂曲线面积要求值",
    source=EUROPEAN_RULES.at(_ARTICLE),
    evidence=Evidence.TRANSCRIBED,
    returns=REQUIRED_AREA,
    angle=HEEL.called("θ", "angle of greatest GZ or of flooding, whichever is less", "面积计算角"),
)
def european_required_area(*, angle: Real) -> Real:
    return 0.035 + 0.001 * (30 - minimum(maximum(angle, 15), 30))


@formula(
    "Height of a point above the heeled waterline",
    "横倾后的剩余干舷",
    source=FIRST_PRINCIPLES.at("a wall-sided hull"),
    evidence=Evidence.DERIVED,
    returns=_CLEARANCE,
    height=Variable("h", "height above the upright waterline", "距正浮水线高度", "m", NOT_NEGATIVE),
    heel=HEEL.in_unit("rad"),
    offset=Variable("y", "distance from the centreline", "距中线距离", "m", NOT_NEGATIVE),
)
def heeled_clearance(*, height: Real, heel: Real, offset: Real) -> Real:
    """A wall-sided hull heels about the middle of its waterline."""
    return height * cos(heel) - offset * sin(heel)


@method(
    "Intact stability of a European inland passenger vessel",
    "欧洲内河客船完整稳性衡准",
    source=EUROPEAN_RULES.at(_ARTICLE),
    evidence=Evidence.TRANSCRIBED,
)
def check_european_passenger(curve: GZCurve | None, ship: ShipCondition) -> Assessment:
    """Without a `crowding_moment`, the rule's simple form puts all the passengers at the side."""
    sheet = Worksheet(EUROPEAN_RULES, curve, ship)
    sheet.notes.append(
        phrase(
            "This rule has its own loading conditions. Passengers, fuel and water, and sewage are in per "
            "cent 100/98/10, 100/50/50, 100/10/98 and 0/10/0, and GM is also checked with every tank half "
            "full."
        )
    )
    return sheet.assessment(list(_checks(sheet)))


def _persons(sheet: Worksheet) -> float:
    if sheet.ship.crowding_moment is not None:
        return sheet.keep(CROWDING_MOMENT, sheet.ship.crowding_moment)
    passengers, beam, cabins = sheet.need("passengers", "beam", "cabins")
    return sheet.work(european_crowding_moment, factor=1.5 if cabins else 1.1, passengers=passengers, beam=beam)


def _wind(sheet: Worksheet) -> float:
    return sheet.work(european_wind_moment, **sheet.given("windage_area", "windage_height", "draft"))


def _turning(sheet: Worksheet) -> float:
    ship = sheet.given("speed", "displacement", "waterline_length", "kg", "draft")
    return abs(sheet.work(european_turning_moment, block_coefficient=sheet.ship.block_coefficient or 1.0, **ship))


_WITH_WIND, _WITH_TURNING = phrase("persons and wind"), phrase("persons and turning")
_WITH_BOTH = phrase("persons, wind and turning")
_LOADS: dict[str, tuple[Callable[[Worksheet], float], ...]] = {
    _WITH_WIND: (_persons, _wind),
    _WITH_TURNING: (_persons, _turning),
    _WITH_BOTH: (_persons, _wind, _turning),
}


def _lever(sheet: Worksheet, load: str) -> float:
    *moments, _, _ = together(
        *(partial(moment, sheet) for moment in _LOADS[load]), lambda: sheet.one("displacement"), sheet.curve
    )
    return criteria.lever(sheet, HEELING_LEVER, sum(moments), phrase("of {load}", load=load))


def _heel(sheet: Worksheet, load: str) -> float:
    heeling = _lever(sheet, load)
    return sheet.keep(STATIC_HEEL, criteria.equilibrium(sheet.curve(), heeling), phrase("from {load}", load=load))


def _checks(sheet: Worksheet) -> Iterator[Check]:
    def heel(load: str) -> Finding:
        heeling = _lever(sheet, load)
        return criteria.heel_at_most(sheet.curve(), heeling, 12.0)

    def beyond_heel() -> float:
        return 3 + max(together(lambda: _heel(sheet, _WITH_WIND), lambda: _heel(sheet, _WITH_TURNING)))

    def flooding() -> float:
        return together(lambda: sheet.one("flooding_angle"), sheet.curve)[0]

    def greatest() -> Finding:
        angle = flooding()
        if angle <= sheet.curve().end and criteria.peak_or(sheet, angle) == angle:
            return Finding(
                sheet.curve().at(angle), 0.2, remark=phrase("It is taken at the flooding angle, which comes first.")
            )
        return criteria.gz_at_least(sheet, 0.2, 0.0, angle)

    def area() -> Finding:
        angle = criteria.peak_or(sheet, min(flooding(), 30.0))
        return Finding(sheet.curve().area(0.0, angle), sheet.work(european_required_area, angle=angle))

    def deck_edge() -> list[tuple[float, float]]:
        freeboard, beam = sheet.need("freeboard", "beam")
        return [(freeboard, beam / 2)]

    def openings() -> list[tuple[float, float]]:
        """The first to flood need not be the lowest at a smaller heel, so all that are known are measured."""
        places = [(each.height, each.offset) for each in sheet.ship.opening_places or ()]
        if not places or sheet.ship.opening_height is not None:
            height, offset = sheet.need("opening_height", "opening_offset")
            places.append((height, offset))
        return places

    def clearance(points: Callable[[], list[tuple[float, float]]], required: float) -> Finding:
        angle, places = together(lambda: _heel(sheet, _WITH_BOTH), points)
        sheet.infer(phrase("The heeled waterline is that of a wall-sided hull at its upright trim."))
        heights = (heeled_clearance(height=up, heel=angle, offset=out) for up, out in dict.fromkeys(places))
        return Finding(min(heights), required)

    def check(name: str, variable: Variable, measure: Callable[[], Finding]) -> Check:
        return sheet.criterion(name, _ARTICLE, variable, measure)

    yield criteria.least_gm(sheet, _ARTICLE, 0.15)
    yield check(
        Message("stability.persons_and_wind_heel", "Heel from persons and wind"), STATIC_HEEL, lambda: heel(_WITH_WIND)
    )
    yield check(
        Message("stability.persons_and_turning_heel", "Heel from persons and turning"),
        STATIC_HEEL,
        lambda: heel(_WITH_TURNING),
    )
    yield check(Message("stability.greatest_gz", "Greatest GZ"), GZ, greatest)
    yield check(
        Message("stability.peak_angle", "Angle of greatest GZ"),
        PEAK_ANGLE,
        lambda: criteria.peak_at_least(sheet, beyond_heel()),
    )
    yield check(
        Message("stability.flooding_angle", "Flooding angle"),
        FLOODING_ANGLE,
        lambda: Finding(*together(flooding, beyond_heel)),
    )
    yield check(Message("stability.area", "Area under GZ"), GZ_AREA, area)
    yield check(
        Message("stability.residual_freeboard", "Residual freeboard"), _CLEARANCE, lambda: clearance(deck_edge, 0.2)
    )
    if sheet.ship.flooding_angle != NEVER or sheet.ship.opening_places:
        yield check(
            Message("stability.opening_clearance", "Clearance of openings"),
            _CLEARANCE,
            lambda: clearance(openings, 0.1),
        )


RULE_SETS = {"european-passenger": check_european_passenger}
