"""The European criteria for inland vessels that carry containers."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.symbols import DISPLACEMENT, DRAFT
from handbook.core.variables import ANY, NOT_NEGATIVE, Real, Variable
from handbook.stability.rules import criteria
from handbook.stability.rules.assessment import Assessment
from handbook.stability.rules.condition import ShipCondition
from handbook.stability.rules.curve import GZCurve
from handbook.stability.rules.sources import EUROPEAN_RULES
from handbook.stability.rules.symbols import (
    HEELING_LEVER,
    KG,
    LIMITING_HEEL,
    STATIC_HEEL,
    TOP_SPEED,
    WATERLINE_LENGTH,
    WINDAGE_AREA,
    WINDAGE_HEIGHT,
)
from handbook.stability.rules.worksheet import Finding, Worksheet, together

_WATER_MOMENT = Variable("M_w", "moment of the water in the holds", "货舱积水倾侧力矩", "t·m", NOT_NEGATIVE)


@formula(
    "Moment of rain and residual water in a hold",
    "货舱积水倾侧力矩",
    source=EUROPEAN_RULES.at("article 22.02"),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable("M_w", "moment of the water in a hold", "货舱积水倾侧力矩", "t·m", ANY),
    breadth=Variable("b", "breadth of the hold", "货舱宽度", "m"),
    length=Variable("l", "length of the hold", "货舱长度", "m"),
)
def european_hold_water_moment(*, breadth: Real, length: Real) -> Real:
    return 0.015 * breadth * length * (breadth - 0.55 * sqrt(breadth))


@formula(
    "Heeling lever of a European container vessel",
    "欧洲内河集装箱船倾侧力臂",
    source=EUROPEAN_RULES.at("article 22.02"),
    evidence=Evidence.TRANSCRIBED,
    returns=HEELING_LEVER,
    speed=TOP_SPEED,
    waterline_length=WATERLINE_LENGTH,
    kg=KG,
    draft=DRAFT,
    windage_area=WINDAGE_AREA,
    windage_height=WINDAGE_HEIGHT,
    displacement=DISPLACEMENT,
    water_moment=_WATER_MOMENT,
)
def european_container_lever(
    *,
    speed: Real,
    waterline_length: Real,
    kg: Real,
    draft: Real,
    windage_area: Real,
    windage_height: Real,
    displacement: Real,
    water_moment: Real,
) -> Real:
    """Turning, wind and the water in the holds, acting together."""
    turning = 0.04 * speed**2 / waterline_length * (kg - draft / 2)
    return turning + 0.025 * windage_area / displacement * (windage_height - draft / 2) + water_moment / displacement


@method(
    "Intact stability of a European inland container vessel",
    "欧洲内河集装箱船完整稳性衡准",
    source=EUROPEAN_RULES.at("articles 22.02, 22.03"),
    evidence=Evidence.TRANSCRIBED,
)
def check_european_container(curve: GZCurve | None, ship: ShipCondition) -> Assessment:
    """The rule's limiting conditions, read from the GZ curve and not from its short formulas for allowable KG."""
    sheet = Worksheet(EUROPEAN_RULES, curve, ship)
    sheet.notes.append(phrase("This rule is to be met with the fuel and the fresh water at 50 %."))
    if ship.containers_secured is None:
        return sheet.assessment(sheet.undecided("articles 22.02, 22.03", "containers_secured"))
    secured = ship.containers_secured
    article = "article 22.03" if secured else "article 22.02"

    def water() -> float:
        holds = sheet.one("open_holds")
        moments = (max(european_hold_water_moment(breadth=hold.breadth, length=hold.length), 0.0) for hold in holds)
        return sheet.keep(_WATER_MOMENT, sum(moments))

    def heel() -> Finding:
        names = ("speed", "waterline_length", "kg", "draft", "windage_area", "windage_height", "displacement")
        inputs, moment, limit, judged = together(
            lambda: sheet.given(*names),
            water,
            lambda: sheet.one("flooding_angle") if secured else min(sheet.one("deck_edge_angle"), 5.0),
            sheet.curve,
        )
        if ship.flooding_angle is not None:  # A scuttle may go under before the deck edge, and the curve ends there.
            limit = min(limit, ship.flooding_angle)
        heeling = sheet.work(european_container_lever, water_moment=moment, **inputs)
        return criteria.heel_at_most(judged, heeling, sheet.keep(LIMITING_HEEL, limit))

    return sheet.assessment(
        [
            criteria.least_gm(sheet, article, 0.5 if secured else 1.0),
            sheet.criterion(
                Message("stability.container_heel", "Heel from turning, wind and hold water"),
                article,
                STATIC_HEEL,
                heel,
            ),
        ]
    )


RULE_SETS = {"european-container": check_european_container}
