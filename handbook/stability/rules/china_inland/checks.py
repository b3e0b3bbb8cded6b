"""Which criteria apply to which ship, and in which waters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.maths import maximum, minimum
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.symbols import LENGTH
from handbook.core.variables import Choice, Real, Variable
from handbook.stability.rules import criteria
from handbook.stability.rules.assessment import Assessment
from handbook.stability.rules.china_inland import service, wind
from handbook.stability.rules.china_inland.rapids import RAPIDS, current_lever
from handbook.stability.rules.china_inland.roll import roll_angle
from handbook.stability.rules.condition import PASSENGER_TYPES, ShipCondition
from handbook.stability.rules.curve import GZCurve
from handbook.stability.rules.sources import INLAND_EDITIONS
from handbook.stability.rules.symbols import (
    CRITERION_NUMBER,
    CROWDING_LEVER,
    FLOODING_ANGLE,
    GM,
    GZ_AREA,
    HEEL,
    PEAK_ANGLE,
    REQUIRED_AREA,
    STATIC_HEEL,
)
from handbook.stability.rules.worksheet import CannotCheckError, Finding, Worksheet, either, together
from handbook.units.sources import INLAND_RULES
from handbook.units.wind import NAVIGATION_AREA

INLAND_EDITION = Choice(
    "edition", "版本", {"2019": ("2019年版",), "2023": ("2023年修改通报",), "2026": ("2025年修改通报",)}
)
AREA_FACTORS = {"A": 1.0, "B": 0.9}
_AREA_END = HEEL.called("θ", "angle to which the area is taken", "面积计算角")
_NOT_COVERED = {"fire boat": "8.3.6", "crane": "8.3.8", "dredger": "8.3.9"}


@formula(
    "Area that the inland rules require under the GZ curve",
    "复原力臂曲线面积要求值",
    source=INLAND_RULES.at("8.2.1.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=REQUIRED_AREA,
    area_factor=Variable("C_K", "factor for the navigation area", "航区系数"),
    length=LENGTH,
    angle=_AREA_END,
)
def inland_required_area(*, area_factor: Real, length: Real, angle: Real) -> Real:
    """The factor is 1 in area A and 0.9 in B. The angle is that of greatest GZ or of flooding, whichever is less."""
    return area_factor * (0.052 * minimum(0.7 + 0.015 * length, 1) + 0.0015 * maximum(20 - angle, 0))


@method(
    "Intact stability under the Chinese inland rules",
    "内河船舶完整稳性衡准",
    source=INLAND_RULES.at("8.2, 8.3"),
    evidence=Evidence.TRANSCRIBED,
    navigation_area=NAVIGATION_AREA,
    rapids=RAPIDS,
    edition=INLAND_EDITION,
)
def check_china_inland(
    curve: GZCurve | None,
    ship: ShipCondition,
    *,
    navigation_area: str,
    rapids: str | None = None,
    edition: str = "2026",
) -> Assessment:
    """Every criterion that applies to one loading condition. High-speed craft and floating docks have other rules."""
    sheet = Worksheet(INLAND_EDITIONS[edition], curve, ship)
    return sheet.assessment(list(_Voyage(sheet, navigation_area, rapids, edition).checks()))


@dataclass(frozen=True)
class _Voyage:
    sheet: Worksheet
    area: str
    rapids: str | None
    edition: str

    def checks(self) -> Iterator[Check]:
        sheet, ship = self.sheet, self.sheet.ship
        if ship.ship_type in _NOT_COVERED:
            reason = phrase("This book does not include them.")
            yield sheet.unchecked(
                Message("stability.type_not_covered", "Criteria for a {ship_type}", ship_type=ship.ship_type),
                _NOT_COVERED[ship.ship_type],
                reason,
            )
            if ship.ship_type != "fire boat":  # Cranes and dredgers have their own wind pressures and limits too.
                return
        deciding = ["ship_type", "self_propelled", "catamaran", *["cargo"] * (ship.ship_type == "cargo")]
        yield from sheet.undecided("8.3", *deciding)
        self._note_coarse_curve()
        if ship.cargo == "bulk":
            self._shift_cargo()
        yield from self._basic()
        if self.rapids:
            yield from self._in_rapids(self.rapids)
        if ship.self_propelled and not ship.catamaran:
            yield sheet.criterion(
                Message("stability.turning_heel", "Heel in a turn"), "8.3.1.2", STATIC_HEEL, self._turning
            )
        if ship.ship_type in PASSENGER_TYPES:
            yield from self._passengers()
        if ship.cargo == "bulk" and self.area == "C":
            yield sheet.criterion(
                Message("stability.bulk_cargo_area", "Area under GZ with bulk cargo"),
                "8.3.3.6",
                GZ_AREA,
                lambda: self._area("B", 0.8),
            )
        if ship.ship_type == "tug" and ship.towing_hook is not False:
            yield sheet.criterion(
                Message("stability.towline_gm", "GM against a jerk of the towline"), "8.3.5.2", GM, self._towing
            )
        if ship.cargo == "containers":
            yield sheet.criterion(
                Message("stability.wind_heel", "Heel in a beam wind"), "8.3.7.5", STATIC_HEEL, self._beam_wind
            )
            yield criteria.least_gm(sheet, "8.3.7.8", 0.3, criteria.GM_WITH_CONTAINERS)

    def _basic(self) -> Iterator[Check]:
        sheet = self.sheet
        yield criteria.least_gm(sheet, "8.2.1.2", 0.2)
        if self.area == "C":
            usual = sheet.criterion(
                Message("stability.wind", "Wind criterion"), "8.2.1.5", CRITERION_NUMBER, self._wind_without_roll
            )
            yield from either([usual], self._short_wind)
            return
        yield sheet.criterion(
            Message("stability.area", "Area under GZ"), "8.2.1.3", GZ_AREA, lambda: self._area(self.area)
        )
        if self.area == "A":
            yield self._peak("8.2.1.3 (3)")
        yield sheet.criterion(
            Message("stability.wind", "Wind criterion"),
            "8.2.1.4",
            CRITERION_NUMBER,
            lambda: self._wind_and_roll(self.area),
        )

    def _in_rapids(self, reach: str) -> Iterator[Check]:
        def area() -> Finding:
            actual, length = together(lambda: self._area_and_angle()[0], lambda: self.sheet.one("length"))
            return Finding(
                actual, self.sheet.keep(REQUIRED_AREA, 0.05 * min(0.7 + 0.015 * length, 1), phrase("in rapids"))
            )

        def current() -> Finding:
            levers = together(self._upright_capsizing, lambda: current_lever(self.sheet, reach, self.edition))
            return criteria.lever_ratio(*levers)

        yield self.sheet.criterion(
            Message("stability.rapids_area", "Area under GZ in rapids"), "8.2.2.2", GZ_AREA, area
        )
        yield self.sheet.criterion(
            Message("stability.rapids", "Rapids criterion"), "8.2.2.3", CRITERION_NUMBER, current
        )

    def _passengers(self) -> Iterator[Check]:
        sheet = self.sheet

        def gust() -> Finding:
            levers = together(self._upright_capsizing, lambda: wind.gust_lever(sheet, self.area, self.edition))
            return criteria.lever_ratio(*levers)

        yield sheet.criterion(
            Message("stability.crowding_heel", "Heel from crowding"), "8.3.2.2", STATIC_HEEL, self._crowding
        )
        yield sheet.criterion(Message("stability.gust", "Gust criterion"), "8.3.2.4", CRITERION_NUMBER, gust)
        if self.edition != "2026":
            return
        if self.area == "C":
            clause = "8.3.10.15" if sheet.ship.catamaran else "8.3.2.8"
            yield sheet.criterion(
                Message("stability.area_as_in_b", "Area under GZ as in area B"),
                "8.3.2.7",
                GZ_AREA,
                lambda: self._area("B"),
            )
            yield sheet.criterion(
                Message("stability.wind_as_in_b", "Wind criterion as in area B"),
                clause,
                CRITERION_NUMBER,
                lambda: self._wind_and_roll("B", phrase("in area B")),
            )
        if self.area != "A":
            yield self._peak("8.3.2.9")

    def _note_coarse_curve(self) -> None:
        if (curve := self.sheet.judged) is not None:
            allowed = np.where(curve.heel[:-1] < 40, 2.0, 5.0)
            if np.any(np.diff(curve.heel) > allowed + 1e-9):
                self.sheet.notes.append(phrase("8.2.7.3 normally asks for GZ every 2° up to 40°, and every 5° beyond."))

    def _shift_cargo(self) -> None:
        sheet = self.sheet
        try:
            curve, wedge = together(sheet.curve, lambda: sheet.one("wedge_mass"))
        except CannotCheckError as error:
            sheet.judged, sheet.no_curve = None, error
            return
        load = min(wedge / 1000, 1.5)
        sheet.work(service.inland_cargo_shift_lever, phrase("at 20°"), heel=20.0, load_factor=load)
        sheet.judged = curve.reduced_by(service.inland_cargo_shift_lever(heel=curve.heel, load_factor=load))

    def _flooding(self) -> float:
        """Also the gate to the curve, which cannot be judged until it is known whether the cargo shifts."""
        sheet, ship = self.sheet, self.sheet.ship
        wanted = ["flooding_angle", *["cargo"] * (ship.ship_type == "cargo")]
        (angle, *_), _ = together(lambda: sheet.need(*wanted), sheet.curve)
        return sheet.keep(FLOODING_ANGLE, min(angle, 20.0) if ship.cargo in ("bulk", "cement") else angle)

    def _area_and_angle(self) -> tuple[float, float]:
        angle = self.sheet.keep(_AREA_END, criteria.peak_or(self.sheet, min(self._flooding(), 30.0)))
        return self.sheet.curve().area(0.0, angle), angle

    def _area(self, area: str, share: float = 1.0) -> Finding:
        (actual, angle), length = together(self._area_and_angle, lambda: self.sheet.one("length"))
        required = self.sheet.work(inland_required_area, area_factor=AREA_FACTORS[area], length=length, angle=angle)
        return Finding(actual, share * required)

    def _peak(self, clause: str) -> Check:
        sheet = self.sheet
        return sheet.criterion(
            Message("stability.peak_angle", "Angle of greatest GZ"),
            clause,
            PEAK_ANGLE,
            lambda: criteria.peak_at_least(sheet, 15.0),
        )

    def _upright_capsizing(self) -> float:
        return criteria.capsizing_lever(self.sheet, self._flooding())

    def _wind_and_roll(self, area: str, qualifier: str = "") -> Finding:
        sheet = self.sheet
        roll, heeling, flooding = together(
            lambda: roll_angle(sheet, area),
            lambda: wind.wind_lever(sheet, area, self.edition, qualifier),
            self._flooding,
        )
        return criteria.lever_ratio(criteria.capsizing_lever(sheet, flooding, roll), heeling)

    def _wind_without_roll(self) -> Finding:
        levers = together(self._upright_capsizing, lambda: wind.wind_lever(self.sheet, "C", self.edition))
        return criteria.lever_ratio(*levers)

    def _short_wind(self) -> Sequence[Check]:
        sheet = self.sheet

        def short_form(height: str, clause: str) -> Check:
            def measure() -> Finding:
                moment, ship = together(
                    lambda: wind.wind_moment(sheet, "C", self.edition),
                    lambda: sheet.given("displacement", "gm", "beam", height),
                )
                return Finding(wind.inland_short_wind_number(wind_moment=moment, height=ship.pop(height), **ship), 1.0)

            return sheet.criterion(
                Message("stability.short_wind", "Wind criterion, short form by {height}", height=height),
                clause,
                CRITERION_NUMBER,
                measure,
            )

        return [short_form("freeboard", "8.2.1.5 (1)"), short_form("draft", "8.2.1.5 (2)")]

    def _heel_limit(self) -> float:
        """The curve ends at the flooding angle (8.2.7.5), so that bounds a static heel too."""
        return min(together(lambda: service.limiting_heel(self.sheet), self._flooding))

    def _turning(self) -> Finding:
        sheet = self.sheet
        crowded = sheet.ship.ship_type in PASSENGER_TYPES
        limit, rise, _ = together(
            self._heel_limit,
            lambda: service.crowding(sheet, self.edition)[1] if crowded else 0.0,
            lambda: sheet.need("speed", "waterline_length", "waterline_beam", "draft", "kg"),
        )
        return criteria.heel_at_most(sheet.curve().with_g_raised(rise), service.turning_lever(sheet, rise), limit)

    def _crowding(self) -> Finding:
        sheet = self.sheet
        limit, (moment, rise) = together(self._heel_limit, lambda: service.crowding(sheet, self.edition))
        heeling = criteria.lever(sheet, CROWDING_LEVER, moment)
        return criteria.heel_at_most(sheet.curve().with_g_raised(rise), heeling, limit)

    def _beam_wind(self) -> Finding:
        limit, heeling = together(self._heel_limit, lambda: wind.wind_lever(self.sheet, self.area, self.edition))
        return criteria.heel_at_most(self.sheet.curve(), heeling / 2, limit)

    def _towing(self) -> Finding:
        sheet = self.sheet
        tug = sheet.given(
            "towing_hook", "gm0", "bollard_pull", "towing_height", "draft", "displacement", "depth", "beam"
        )
        _, gm0 = tug.pop("towing_hook"), tug.pop("gm0")
        factor = min(service.TOWING_FACTORS[waters] for waters in (self.area, self.rapids or self.area))
        required = sheet.work(service.inland_towing_gm, factor=sheet.keep(service.TOWING_FACTOR, factor), **tug)
        return Finding(gm0, required)
