"""The simple criterion, which excuses a plain barge in area C from the whole calculation."""

from __future__ import annotations

from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.variables import NOT_NEGATIVE, Variable
from handbook.stability.rules.assessment import Assessment
from handbook.stability.rules.china_inland.checks import INLAND_EDITION
from handbook.stability.rules.china_inland.rapids import RAPIDS
from handbook.stability.rules.condition import ShipCondition
from handbook.stability.rules.criteria import least_gm
from handbook.stability.rules.curve import GZCurve
from handbook.stability.rules.sources import INLAND_EDITIONS
from handbook.stability.rules.worksheet import CannotCheckError, Finding, Worksheet
from handbook.units.sources import INLAND_RULES
from handbook.units.wind import NAVIGATION_AREA

_BEAM_RATIO = Variable("B/d", "beam over draft", "宽度吃水比", decimals=2)
_FREEBOARD_RATIO = Variable("F/B", "freeboard over beam", "干舷宽度比", possible=NOT_NEGATIVE, decimals=3)


@method(
    "Simple criterion for a barge in area C",
    "稳性简易衡准",
    source=INLAND_RULES.at("8.1.6"),
    evidence=Evidence.TRANSCRIBED,
    navigation_area=NAVIGATION_AREA,
    rapids=RAPIDS,
    edition=INLAND_EDITION,
)
def check_china_inland_simple(
    curve: GZCurve | None,
    ship: ShipCondition,
    *,
    navigation_area: str,
    rapids: str | None = None,
    edition: str = "2026",
) -> Assessment:
    """Give the full-load draft and freeboard; no curve is needed. A barge that fails may still pass the full rules."""
    sheet = Worksheet(INLAND_EDITIONS[edition], curve, ship)

    def ratio(above: str, below: str, required: float) -> Finding:
        kind, propelled, plain, top, bottom = sheet.need("ship_type", "self_propelled", "plain_barge", above, below)
        if navigation_area != "C" or rapids or kind != "cargo" or propelled or not plain or ship.catamaran:
            raise CannotCheckError(
                phrase(
                    "It holds only in area C, out of rapids, for an unpropelled dry cargo vessel with all its cargo "
                    "in holds below the freeboard deck and nothing above it but an unloaded canopy."
                )
            )
        return Finding(top / bottom, required)

    checks = [
        sheet.criterion(
            Message("stability.beam_over_draft", "Beam over draft"),
            "8.1.6.1",
            _BEAM_RATIO,
            lambda: ratio("beam", "draft", 3.5),
        ),
        sheet.criterion(
            Message("stability.freeboard_over_beam", "Freeboard over beam"),
            "8.1.6.1",
            _FREEBOARD_RATIO,
            lambda: ratio("freeboard", "beam", 0.05),
        ),
    ]
    if ship.gm is not None and ship.gm <= 0:  # The clause presumes a stability that this barge is known to lack.
        checks.append(least_gm(sheet, "8.2.1.2", 0.2))
    sheet.notes.append(
        phrase("The draft and freeboard are those at full load. Failing here only calls for the full rules.")
    )
    return sheet.assessment(checks)
