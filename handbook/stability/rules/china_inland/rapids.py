"""The heeling lever of the cross-currents in a rapids reach."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.maths import absolute
from handbook.core.messages import phrase
from handbook.core.sources import Evidence
from handbook.core.symbols import DISPLACEMENT, DRAFT
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.stability.rules.sources import INLAND_EDITIONS
from handbook.stability.rules.symbols import HEELING_LEVER, KG, TOP_SPEED, WATERLINE_LENGTH
from handbook.stability.rules.tables import RuleTable
from handbook.stability.rules.worksheet import Worksheet
from handbook.units.sources import INLAND_RULES

RAPIDS = Choice("rapids reach", "急流航段", {"J1": ("J1级航段",), "J2": ("J2级航段",)})
GREATEST_SPEED = {"J1": 5.83, "J2": 4.44}  # m/s

_A1 = Variable("a_1", "height of the current's force over the draft", "系数 a1")
_CJ = Variable("C_J", "rapids coefficient", "急流系数")
_SPEED = TOP_SPEED.called("V_J", "speed in the rapids", "计算速度")

# Tables 8.2.6.1 (1) and (2), against Bs / d and f.
FORCE_HEIGHT = RuleTable(
    _A1,
    (4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5, 8.0, 8.5, 9.0),
    (0.500, 0.495, 0.475, 0.440, 0.405, 0.350, 0.285, 0.225, 0.160, 0.085),
)
CURRENT = RuleTable(_CJ, (1, 2, 3, 4, 5, 6, 7, 8, 9), (0.255, 0.279, 0.301, 0.326, 0.346, 0.358, 0.365, 0.372, 0.377))


@formula(
    "Speed factor in rapids",
    "急流系数的引数 f",
    source=INLAND_RULES.at("8.2.6.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=Variable("f", "speed factor in rapids", "系数 f", possible=NOT_NEGATIVE),
    speed=_SPEED,
    displacement=DISPLACEMENT,
    waterline_length=WATERLINE_LENGTH,
)
def rapids_speed_factor(*, speed: Real, displacement: Real, waterline_length: Real) -> Real:
    """The speed is the ship's greatest, but at most 5.83 m/s in J1 and 4.44 m/s in J2."""
    return 0.013 * speed**2 * displacement / waterline_length


@formula(
    "Heeling lever in rapids",
    "水流倾侧力臂",
    source=INLAND_EDITIONS["2023"].at("8.2.6.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=HEELING_LEVER.called("l_J", "rapids lever", "水流倾侧力臂"),
    coefficient=_CJ,
    waterline_length=WATERLINE_LENGTH,
    draft=DRAFT,
    kg=KG,
    a1=_A1,
    displacement=DISPLACEMENT,
)
def rapids_lever(
    *, coefficient: Real, waterline_length: Real, draft: Real, kg: Real, a1: Real, displacement: Real
) -> Real:
    return coefficient * waterline_length * draft * absolute(kg - a1 * draft) / displacement


def current_lever(sheet: Worksheet, reach: str, edition: str) -> float:
    twin = sheet.one("catamaran")
    beam, speed, displacement, length, draft, kg = sheet.need(
        "hull_beam" if twin else "waterline_beam", "speed", "displacement", "waterline_length", "draft", "kg"
    )
    speed = sheet.keep(_SPEED, min(speed, GREATEST_SPEED[reach]))
    if twin:
        # Twice one hull's moment over the whole weight is one hull's moment over its own half.
        displacement /= 2
        sheet.infer(
            phrase(
                "8.3.10.12 doubles “the moment or lever” of one hull. The moment is doubled here, with each "
                "hull carrying half the displacement."
            )
        )
    factor = sheet.work(rapids_speed_factor, speed=speed, displacement=displacement, waterline_length=length)
    coefficient, a1 = CURRENT.read(sheet, factor), FORCE_HEIGHT.read(sheet, beam / draft)
    if edition == "2019" and kg < a1 * draft:
        sheet.infer(
            phrase("The 2019 formula gives a negative lever here. Its size is used, as the 2023 amendments direct.")
        )
    return sheet.work(
        rapids_lever,
        coefficient=coefficient,
        waterline_length=length,
        draft=draft,
        kg=kg,
        a1=a1,
        displacement=displacement,
    )
