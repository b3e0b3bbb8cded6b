"""How high the underside of the bridge should be, and the pressure when waves strike it."""

from __future__ import annotations

from handbook.catamaran.symbols import CLEARANCE, RULE_LENGTH, TOTAL_DISPLACEMENT
from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import maximum
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DEPTH
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.hydrostatics.bonjean.waves import NAVIGATION_AREA as AREA_WAVES
from handbook.hydrostatics.bonjean.waves import trochoid_rise
from handbook.sizing.sources import CCS_INLAND
from handbook.units.wind import NAVIGATION_AREA

SLAMMING_PRESSURE = Variable("P", "slamming pressure", "砰击载荷", "kPa", NOT_NEGATIVE)
PANEL_AREA = Variable("A", "area of the plate panel", "计算板格面积", "m²")


@method(
    "Wet-deck clearance",
    "连接桥净空高度",
    source=CCS_INLAND.at("9.4.9.1"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    clearance=CLEARANCE,
    depth=DEPTH,
    navigation_area=NAVIGATION_AREA,
)
def check_wet_deck(*, clearance: float, depth: float, navigation_area: str) -> tuple[Check, ...]:
    """The clearance is the least in the forward quarter of the bridge, at full load.

    The first check is this book's own: the crest of the area's wave, with the ship held still. The second is the
    rule's, for area A alone. A ship that fails it may need a slamming calculation.
    """
    height, length = AREA_WAVES[navigation_area]
    crest = Check(
        name=Message("catamaran.wet_deck_clearance", "Wet deck above the wave crest"),
        variable=CLEARANCE,
        actual=clearance,
        at_least=height / 2 + trochoid_rise(height=height, length=length),
        rule=FIRST_PRINCIPLES.at(),
        evidence=Evidence.DERIVED,
    )
    relative = Check(
        name=Message("catamaran.slamming_clearance", "Clearance over depth, to need no slamming calculation"),
        variable=Variable("h_1/D", "relative height of the bridge", "连接桥相对高度", decimals=2),
        actual=clearance / depth,
        at_least=0.3,
        rule=CCS_INLAND.at("9.4.9.1"),
    )
    return (crest, relative) if navigation_area == "A" else (crest,)


@formula(
    "Slamming pressure on the wet deck",
    "连接桥砰击载荷",
    source=CCS_INLAND.at("9.4.9.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=SLAMMING_PRESSURE,
    limits=[Requirement("length", "less than 377 m, where the formula ends", lambda length: length < 377)],
    displacement=TOTAL_DISPLACEMENT,
    panel_area=PANEL_AREA,
    clearance=CLEARANCE,
    length=RULE_LENGTH,
)
def slamming_pressure(*, displacement: Real, panel_area: Real, clearance: Real, length: Real) -> Real:
    """For area A. The panel's area is taken as at most 2.5 times the square of the frame spacing."""
    return (
        3.68 * (displacement / panel_area) ** 0.3 * maximum(1 - clearance / ((0.066 - 0.000175 * length) * length), 0)
    )
