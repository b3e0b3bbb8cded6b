"""The angle to which waves roll a ship in areas A and B."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.maths import minimum, sqrt
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DRAFT
from handbook.core.variables import Real, Variable
from handbook.stability.rules.criteria import require_upright
from handbook.stability.rules.symbols import C1, C2, C3, C4, KG, ROLL_ANGLE, ROLL_PERIOD, UPRIGHT_GM, WATERLINE_BEAM
from handbook.stability.rules.tables import RuleTable
from handbook.stability.rules.worksheet import Worksheet
from handbook.units.sources import INLAND_RULES

_PERIOD_TERM = Variable("f", "damping term for the roll period", "系数 f")
_PERIODS = (3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5)

# Tables 8.2.4.2 and 8.2.4.4, against the roll period in seconds.
WAVES = {
    "A": RuleTable(C1, _PERIODS, (0.223, 0.217, 0.210, 0.204, 0.197, 0.183, 0.159, 0.130, 0.091, 0.081)),
    "B": RuleTable(C1, _PERIODS, (0.208, 0.199, 0.182, 0.166, 0.150, 0.130, 0.110, 0.097, 0.085, 0.075)),
}
DAMPING = RuleTable(
    _PERIOD_TERM, _PERIODS, (0.00863, 0.00858, 0.00851, 0.0084, 0.00752, 0.00606, 0.00466, 0.00388, 0.00348, 0.00330)
)
# Table 8.2.4.5, against the keels' area as a percentage of length times waterline beam.
BILGE_KEELS = RuleTable(C4, (0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0), (1.0, 0.98, 0.95, 0.88, 0.84, 0.82, 0.81, 0.80))
# Tables 8.3.10.10 (1) and (2), against ∛∇ / b and W / b.
HULL_FULLNESS = RuleTable(
    Variable("f_3", "damping factor for the hulls' beam", "系数 f3"),
    (1.5, 1.6, 1.7, 1.8, 1.9, 2.0),
    (2.42, 2.13, 1.83, 1.54, 1.29, 1.00),
)
HULL_SPACING = RuleTable(
    Variable("f_4", "damping factor for the hulls' spacing", "系数 f4"),
    (0.5, 0.7, 0.9, 1.1, 1.3, 1.5, 1.7),
    (0.68, 0.80, 1.00, 1.23, 1.48, 1.75, 2.01),
)
_CHINE = Variable("k", "factor for a hard chine", "折角线型系数")


@formula(
    "Roll period of an inland ship",
    "内河船舶自摇周期",
    source=INLAND_RULES.at("8.2.4.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=ROLL_PERIOD,
    waterline_beam=WATERLINE_BEAM,
    draft=DRAFT,
    gm0=UPRIGHT_GM,
)
def inland_roll_period(*, waterline_beam: Real, draft: Real, gm0: Real) -> Real:
    return (0.55 + 0.07 * waterline_beam / draft) * waterline_beam / sqrt(gm0)


@formula(
    "Roll coefficient C2 of an inland ship",
    "内河船舶横摇角系数 C2",
    source=INLAND_RULES.at("8.2.4.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=C2,
    kg=KG,
    draft=DRAFT,
)
def inland_roll_c2(*, kg: Real, draft: Real) -> Real:
    return minimum(0.21 + 0.26 * kg / draft, 1)


@formula(
    "Roll coefficient C3 of an inland ship",
    "内河船舶横摇角系数 C3",
    source=INLAND_RULES.at("8.2.4.4"),
    evidence=Evidence.TRANSCRIBED,
    returns=C3,
    period_term=_PERIOD_TERM,
    waterline_beam=WATERLINE_BEAM,
    draft=DRAFT,
)
def inland_roll_c3(*, period_term: Real, waterline_beam: Real, draft: Real) -> Real:
    return period_term + 0.0025 * minimum(waterline_beam / draft, 10)


@formula(
    "Roll angle of an inland ship",
    "内河船舶横摇角",
    source=INLAND_RULES.at("8.2.4.1, 8.3.10.7"),
    evidence=Evidence.TRANSCRIBED,
    returns=ROLL_ANGLE,
    c1=C1,
    c2=C2,
    c3=C3,
    c4=C4,
)
def inland_roll_angle(*, c1: Real, c2: Real, c3: Real, c4: Real) -> Real:
    """A hull with chines has 0.9 of the angle without bilge keels. For it, give C4 = 0.9."""
    return 11.75 * c1 * c4 * sqrt(c2 / c3)


@formula(
    "Roll period of an inland catamaran",
    "内河双体船自摇周期",
    source=INLAND_RULES.at("8.3.10.8"),
    evidence=Evidence.TRANSCRIBED,
    returns=ROLL_PERIOD,
    beam=BEAM,
    gm0=UPRIGHT_GM,
)
def catamaran_roll_period(*, beam: Real, gm0: Real) -> Real:
    return 1.05 * beam / sqrt(gm0)


@formula(
    "Roll coefficient C2 of an inland catamaran",
    "内河双体船横摇角系数 C2",
    source=INLAND_RULES.at("8.3.10.9"),
    evidence=Evidence.TRANSCRIBED,
    returns=C2,
    kg=KG,
    draft=DRAFT,
    beam=BEAM,
    roll_period=ROLL_PERIOD,
)
def catamaran_roll_c2(*, kg: Real, draft: Real, beam: Real, roll_period: Real) -> Real:
    return (0.21 + 0.26 * minimum(kg / draft, 3.04)) * (1 - 0.363 * minimum(beam / roll_period**2, 1.2) ** 2)


def roll_angle(sheet: Worksheet, area: str) -> float:
    period, c2, c3, c4 = _twin_hulls(sheet) if sheet.one("catamaran") else _single_hull(sheet)
    return sheet.work(inland_roll_angle, c1=WAVES[area].read(sheet, period), c2=c2, c3=c3, c4=c4)


def _single_hull(sheet: Worksheet) -> tuple[float, float, float, float]:
    beam, draft, gm0, kg, chined = sheet.need("waterline_beam", "draft", "gm0", "kg", "chined")
    require_upright("gm0", gm0)
    period = sheet.work(inland_roll_period, waterline_beam=beam, draft=draft, gm0=gm0)
    c2 = sheet.work(inland_roll_c2, kg=kg, draft=draft)
    c3 = sheet.work(inland_roll_c3, period_term=DAMPING.read(sheet, period), waterline_beam=beam, draft=draft)
    if chined:
        return period, c2, c3, sheet.keep(_CHINE, 0.9)
    keels, length = sheet.need("bilge_keel_area", "length")
    return period, c2, c3, BILGE_KEELS.read(sheet, 100 * keels / (length * beam))


def _twin_hulls(sheet: Worksheet) -> tuple[float, float, float, float]:
    beam, draft, gm0, kg, volume, hull_beam, gap, keels, length = sheet.need(
        "beam", "draft", "gm0", "kg", "volume", "hull_beam", "hull_gap", "bilge_keel_area", "length"
    )
    require_upright("gm0", gm0)
    period = sheet.work(catamaran_roll_period, beam=beam, gm0=gm0)
    c2 = sheet.work(catamaran_roll_c2, kg=kg, draft=draft, beam=beam, roll_period=period)
    f3, f4 = HULL_FULLNESS.read(sheet, volume ** (1 / 3) / hull_beam), HULL_SPACING.read(sheet, gap / hull_beam)
    c4 = 0.9 if keels / (length * hull_beam) >= 0.03 else 1.0
    return period, c2, sheet.keep(C3, 0.024 * f3 * f4), sheet.keep(C4, c4)
