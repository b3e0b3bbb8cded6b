"""The intact stability criteria of 《国内航行海船法定检验技术规则》, part 4, chapter 7."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.maths import maximum, minimum, sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.symbols import BEAM, DEPTH, DISPLACEMENT, DRAFT
from handbook.core.variables import Choice, Real, Variable
from handbook.sizing import estimate_roll_period
from handbook.stability.rules import criteria
from handbook.stability.rules.assessment import Assessment
from handbook.stability.rules.condition import PASSENGER_TYPES, ShipCondition
from handbook.stability.rules.curve import GZCurve
from handbook.stability.rules.sources import SEAGOING_RULES
from handbook.stability.rules.symbols import (
    C1,
    C3,
    C4,
    CRITERION_NUMBER,
    CROWDING_LEVER,
    GZ,
    HEEL,
    KG,
    LIMITING_HEEL,
    PEAK_ANGLE,
    ROLL_ANGLE,
    STATIC_HEEL,
    TOP_SPEED,
    TURNING_LEVER,
    WATERLINE_LENGTH,
    WIND_LEVER,
    WIND_PRESSURE,
    WINDAGE_AREA,
)
from handbook.stability.rules.tables import RuleTable
from handbook.stability.rules.worksheet import CannotCheckError, Finding, Worksheet, either, together

SEA_AREA = Choice(
    "sea area",
    "航区",
    {
        "ocean": ("远海航区",),
        "Hainan-Xisha": ("海南-西沙航区",),
        "offshore": ("近海航区",),
        "coastal": ("沿海航区",),
        "sheltered": ("遮蔽航区",),
    },
)

# Table 7.2.1.5, against the height of the centre of windage above the water.
_HEIGHTS = (1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0)
_COASTAL = (228, 248, 268, 284, 301, 314, 326, 336, 343, 350, 357, 363, 368)
PRESSURES = {
    area: RuleTable(WIND_PRESSURE, _HEIGHTS, pascals)
    for area, pascals in {
        "ocean": (829, 905, 976, 1040, 1099, 1145, 1185, 1219, 1249, 1276, 1302, 1324, 1347),
        "Hainan-Xisha": (635, 694, 749, 798, 843, 878, 909, 935, 958, 978, 999, 1016, 1033),
        "offshore": (448, 493, 536, 574, 603, 628, 647, 667, 683, 698, 711, 724, 736),
        "coastal": _COASTAL,
        "sheltered": _COASTAL,
    }.items()
}
# Tables 7.2.1.8 and 7.2.1.10, against B / d.
_RATIOS = (2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0)
PERIOD_FACTOR = RuleTable(
    Variable("f", "factor for a wide hull", "横摇周期修正系数"),
    _RATIOS,
    (1.00, 1.03, 1.07, 1.10, 1.14, 1.17, 1.21, 1.24, 1.27, 1.30),
)
DAMPING = RuleTable(C3, _RATIOS, (0.011, 0.013, 0.015, 0.017, 0.018, 0.019, 0.020, 0.021, 0.022, 0.023))
# Table 7.2.1.11, against the keels' area as a percentage of length times beam.
_KEELS = (0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0)
CARGO_KEELS = RuleTable(C4, _KEELS, (1.000, 0.754, 0.685, 0.654, 0.615, 0.577, 0.523, 0.523, 0.523))
PASSENGER_KEELS = RuleTable(C4, _KEELS, (1.000, 0.885, 0.823, 0.769, 0.708, 0.654, 0.577, 0.546, 0.523))

_NOT_COVERED = {"tug": "7.3.9", "crane": "7.3.10", "dredger": "7.3.11", "fire boat": "7.3.12"}


@formula(
    "Roll angle of a sea-going ship",
    "海船横摇角",
    source=SEAGOING_RULES.at("7.2.1.7, 7.2.1.9"),
    evidence=Evidence.CHECKED,
    returns=ROLL_ANGLE,
    c1=C1,
    c4=C4,
    kg=KG,
    draft=DRAFT,
    c3=C3,
)
def seagoing_roll_angle(*, c1: Real, c4: Real, kg: Real, draft: Real, c3: Real) -> Real:
    """The numerator is the rule's C2. A hull with chines has 0.8 of the angle without bilge keels."""
    return 15.28 * c1 * c4 * sqrt(minimum(maximum(0.13 + 0.6 * kg / draft, 0.68), 1) / c3)


@formula(
    "Wind lever of a sea-going ship",
    "海船风压倾侧力臂",
    source=SEAGOING_RULES.at("7.2.1.3"),
    evidence=Evidence.CHECKED,
    returns=WIND_LEVER,
    pressure=WIND_PRESSURE,
    windage_area=WINDAGE_AREA,
    height=Variable("Z", "centre of windage above the water", "计算风力作用力臂", "m"),
    displacement=DISPLACEMENT,
)
def seagoing_wind_lever(*, pressure: Real, windage_area: Real, height: Real, displacement: Real) -> Real:
    return pressure * windage_area * height / (9810 * displacement)


@formula(
    "Angle of greatest GZ required of a sea-going ship",
    "海船最大复原力臂对应角要求值",
    source=SEAGOING_RULES.at("7.2.2.4, 7.2.2.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=HEEL.called("θ", "required angle of greatest GZ", "最大复原力臂对应角要求值"),
    beam=BEAM,
    depth=DEPTH,
    criterion_number=CRITERION_NUMBER,
)
def seagoing_required_angle(*, beam: Real, depth: Real, criterion_number: Real) -> Real:
    """For a wide hull the angle is up to 5° smaller, if the ship passes the weather criterion with a margin."""
    return 25 - 20 * (minimum(maximum(beam / depth, 2), 2.5) - 2) * (minimum(maximum(criterion_number, 1), 1.5) - 1)


@formula(
    "Turning lever of a sea-going passenger ship",
    "海船全速回航横倾力臂",
    source=SEAGOING_RULES.at("7.3.2.4"),
    evidence=Evidence.TRANSCRIBED,
    returns=TURNING_LEVER,
    speed=TOP_SPEED,
    waterline_length=WATERLINE_LENGTH,
    kg=KG,
    draft=DRAFT,
)
def seagoing_turning_lever(*, speed: Real, waterline_length: Real, kg: Real, draft: Real) -> Real:
    return 0.02 * speed**2 / waterline_length * (kg - draft / 2)


@method(
    "Intact stability under the Chinese domestic sea-going rules",
    "国内航行海船完整稳性衡准",
    source=SEAGOING_RULES.at("7.2, 7.3.2, 7.3.6"),
    evidence=Evidence.CHECKED,
    single=True,
    sea_area=SEA_AREA,
    c1=C1,
)
def check_china_seagoing(
    curve: GZCurve | None, ship: ShipCondition, *, sea_area: str, c1: float | None = None
) -> Assessment:
    """Read `c1` from the rule's figure 7.2.1.8, which this book lacks; for sheltered waters give the coastal value."""
    sheet = Worksheet(SEAGOING_RULES, curve, ship)
    sheet.notes.append(
        phrase("Icing (7.2.3) and the particular criteria for deck cargo (7.2.4, 7.3.4.2, 7.3.5) are left out.")
    )
    return sheet.assessment(list(_Voyage(sheet, sea_area, c1).checks()))


@dataclass(frozen=True)
class _Voyage:
    sheet: Worksheet
    area: str
    c1: float | None

    def checks(self) -> Iterator[Check]:
        sheet, ship = self.sheet, self.sheet.ship
        kind, clause = ship.ship_type, _NOT_COVERED.get(ship.ship_type or "")
        if ship.self_propelled is False:
            kind, clause = "barge", "7.3.8"
        elif ship.catamaran:
            kind, clause = "catamaran", "7.3.3"
        if clause:  # These are excused from 7.2.2, or rolled or heeled in their own way.
            yield sheet.unchecked(
                Message("stability.type_not_covered", "Criteria for a {ship_type}", ship_type=kind),
                clause,
                phrase("This book does not include them."),
            )
            return
        yield from sheet.undecided("7.3", "ship_type", "self_propelled", "catamaran", *["cargo"] * (kind == "cargo"))
        weather = sheet.criterion(
            Message("stability.weather", "Weather criterion"), "7.2.1.1", CRITERION_NUMBER, self._weather
        )
        yield weather
        yield criteria.least_gm(sheet, "7.2.2.2", 0.15)
        shape = [
            sheet.criterion(
                Message("stability.gz_at_large_heel", "GZ at 30° or beyond"), "7.2.2.3", GZ, self._large_heel
            ),
            sheet.criterion(
                Message("stability.peak_angle", "Angle of greatest GZ"),
                "7.2.2.4, 7.2.2.5",
                PEAK_ANGLE,
                lambda: self._eased(weather.actual),
            ),
        ]
        yield from either(shape, self._sheltered) if self.area == "sheltered" else shape
        if kind in PASSENGER_TYPES:
            yield sheet.criterion(
                Message("stability.crowding_heel", "Heel from crowding"), "7.3.2.2", STATIC_HEEL, self._crowding
            )
            yield sheet.criterion(
                Message("stability.turning_heel", "Heel in a turn"), "7.3.2.2, 7.3.2.4", STATIC_HEEL, self._turning
            )
        if ship.cargo == "containers":
            yield sheet.criterion(
                Message("stability.wind_heel", "Heel in a beam wind"), "7.3.6.5", STATIC_HEEL, self._beam_wind
            )
            yield criteria.least_gm(sheet, "7.3.6.7", 0.3, criteria.GM_WITH_CONTAINERS)

    def _flooding(self) -> float:
        return together(lambda: self.sheet.one("flooding_angle"), self.sheet.curve)[0]

    def _wind(self) -> float:
        sheet = self.sheet
        area, centre, draft, displacement = sheet.need("windage_area", "windage_height", "draft", "displacement")
        pressure = PRESSURES[self.area].read(sheet, centre - draft)
        return sheet.work(
            seagoing_wind_lever, pressure=pressure, windage_area=area, height=centre - draft, displacement=displacement
        )

    def _roll(self) -> float:
        sheet = self.sheet
        beam, draft, kg, gm0, chined = sheet.need("beam", "draft", "kg", "gm0", "chined")
        criteria.require_upright("gm0", gm0)
        period = sheet.work(
            estimate_roll_period, beam=beam, kg=kg, gm=gm0, factor=PERIOD_FACTOR.read(sheet, beam / draft)
        )
        c1 = 0.19 if self.c1 is None and period > 20 else self.c1
        if c1 is None:
            raise CannotCheckError(
                phrase("It needs c1, read from figure 7.2.1.8 at a roll period of {period:.2f} s.", period=period)
            )
        c1 = sheet.keep(C1, 0.8 * c1 if self.area == "sheltered" else c1)
        if chined:
            c4 = sheet.keep(C4.called("k", "factor for a hard chine", "折角线型系数"), 0.8)
        else:
            kind, keels, length = sheet.need("ship_type", "bilge_keel_area", "length")
            c4 = (PASSENGER_KEELS if kind in PASSENGER_TYPES else CARGO_KEELS).read(
                sheet, 100 * keels / (length * beam)
            )
        return sheet.work(seagoing_roll_angle, c1=c1, c4=c4, kg=kg, draft=draft, c3=DAMPING.read(sheet, beam / draft))

    def _weather(self) -> Finding:
        roll, heeling, flooding = together(self._roll, self._wind, self._flooding)
        return criteria.lever_ratio(criteria.capsizing_lever(self.sheet, flooding, roll), heeling)

    def _large_heel(self) -> Finding:
        flooding = self._flooding()
        if flooding < 30:
            return Finding(self.sheet.curve().at(flooding), 0.2, remark=phrase("It is taken at the flooding angle."))
        return criteria.gz_at_least(self.sheet, 0.2, 30.0, flooding)

    def _peak(self, required: float) -> Finding:
        flooding = self._flooding()
        if flooding <= self.sheet.curve().end and criteria.peak_or(self.sheet, flooding) == flooding:
            return Finding(flooding, required, remark=phrase("The flooding angle comes first, and is used instead."))
        return criteria.peak_at_least(self.sheet, required)

    def _eased(self, criterion_number: float | None) -> Finding:
        sheet = self.sheet
        if criterion_number is not None and None not in (sheet.ship.beam, sheet.ship.depth):
            hull = sheet.given("beam", "depth")
            return self._peak(sheet.work(seagoing_required_angle, criterion_number=criterion_number, **hull))
        found = self._peak(25.0)
        if 20 <= found.actual < 25:
            beam, depth = sheet.need("beam", "depth")
            if beam > 2 * depth:
                raise CannotCheckError(phrase("The angle required of so wide a hull depends on the weather criterion."))
        return found

    def _sheltered(self) -> list[Check]:
        sheet = self.sheet

        def greatest() -> Finding:
            flooding = self._flooding()
            angle = criteria.peak_or(sheet, flooding)
            if angle > 30:
                sheet.infer(phrase("Beyond 30° the formula would ask for less than 0.2 m. It is held at 0.2 m."))
            return Finding(sheet.curve().greatest_gz(0.0, angle), 0.2 + 0.022 * max(30 - angle, 0))

        return [
            sheet.criterion(
                Message("stability.sheltered_peak_angle", "Angle of greatest GZ in sheltered waters"),
                "7.2.2.6",
                PEAK_ANGLE,
                lambda: self._peak(15.0),
            ),
            sheet.criterion(
                Message("stability.sheltered_greatest_gz", "Greatest GZ in sheltered waters"), "7.2.2.6", GZ, greatest
            ),
        ]

    def _passenger_limit(self) -> float:
        flooding, deck_edge = together(self._flooding, lambda: self.sheet.one("deck_edge_angle"))
        share, cap = (2 / 3, 10.0) if self.area == "ocean" else (4 / 5, 12.0)
        return self.sheet.keep(LIMITING_HEEL, min(share * flooding, share * deck_edge, cap))

    def _crowding(self) -> Finding:
        sheet = self.sheet
        limit, (moment, rise) = together(self._passenger_limit, lambda: sheet.need("crowding_moment", "crowding_rise"))
        heeling = criteria.lever(sheet, CROWDING_LEVER, moment)
        return criteria.heel_at_most(sheet.curve().with_g_raised(rise), heeling, limit)

    def _turning(self) -> Finding:
        sheet = self.sheet
        limit, ship = together(self._passenger_limit, lambda: sheet.given("speed", "waterline_length", "kg", "draft"))
        return criteria.heel_at_most(sheet.curve(), sheet.work(seagoing_turning_lever, **ship), limit)

    def _beam_wind(self) -> Finding:
        sheet = self.sheet
        heeling, deck_edge, curve = together(self._wind, lambda: sheet.one("deck_edge_angle"), sheet.curve)
        limit = sheet.keep(LIMITING_HEEL, min(deck_edge / 2, 12.0), phrase("with containers"))
        return criteria.heel_at_most(curve, heeling / 2, limit)


RULE_SETS = {"china-seagoing": check_china_seagoing}
