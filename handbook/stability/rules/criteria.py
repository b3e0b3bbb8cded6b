"""The measurements that several rule sets make."""

from __future__ import annotations

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.messages import Message, phrase
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DISPLACEMENT
from handbook.core.variables import Real, Variable
from handbook.stability.rules.capsizing import least_capsizing_lever
from handbook.stability.rules.curve import CurveTooShortError, GZCurve
from handbook.stability.rules.symbols import (
    CAPSIZING_LEVER,
    GM,
    GZ,
    HEEL,
    HEELING_LEVER,
    MOMENT,
    PEAK_ANGLE,
)
from handbook.stability.rules.worksheet import CannotCheckError, Finding, Worksheet

_LEAST_GM = Message("stability.gm", "Metacentric height")
GM_WITH_CONTAINERS = Message("stability.gm_with_containers", "Metacentric height with containers")
_NO_LEVER = 1e-9  # m: below this a ratio of levers means nothing.


@formula(
    "Heeling lever from a heeling moment",
    "倾侧力臂",
    source=FIRST_PRINCIPLES.at("moment over weight"),
    evidence=Evidence.DERIVED,
    returns=HEELING_LEVER,
    moment=MOMENT,
    displacement=DISPLACEMENT,
)
def lever_of_moment(*, moment: Real, displacement: Real) -> Real:
    return moment / (9.81 * displacement)


def lever(sheet: Worksheet, variable: Variable, moment: float, qualifier: str = "") -> float:
    return sheet.keep(variable, lever_of_moment(moment=moment, displacement=sheet.one("displacement")), qualifier)


def least_gm(sheet: Worksheet, clause: str, required: float, name: str = _LEAST_GM) -> Check:
    return sheet.criterion(name, clause, GM, lambda: Finding(sheet.one("gm"), at_least=required))


def require_upright(name: str, gm: float) -> None:
    if gm <= 0:
        raise CannotCheckError(
            phrase("With {name} = {gm} the ship has no roll period, and so no roll angle.", name=name, gm=GM.text(gm))
        )


def peak_or(sheet: Worksheet, limit: float) -> float:
    """The angle of greatest GZ, or the limit if that is less."""
    curve = sheet.curve()
    if (peak := curve.angle_of_greatest_gz) is not None:
        return min(sheet.keep(PEAK_ANGLE, peak), limit)
    if curve.end < limit:
        raise CurveTooShortError(
            Message(
                "stability.curve_too_short",
                "The GZ curve ends at {end}, while it is still rising.",
                end=HEEL.text(curve.end),
            )
        )
    return limit


def peak_at_least(sheet: Worksheet, required: float) -> Finding:
    peak_or(sheet, required)
    curve = sheet.curve()
    if curve.angle_of_greatest_gz is None:
        return Finding(
            curve.end, required, remark=phrase("The curve ends here still rising, so the angle is at least this.")
        )
    return Finding(curve.angle_of_greatest_gz, required)


def gz_at_least(sheet: Worksheet, required: float, start: float, stop: float) -> Finding:
    """The greatest GZ between two angles. A curve that ends still rising can show a pass, but not a failure."""
    curve = sheet.curve()
    upright_until = curve.end if curve.vanishing_angle is None else curve.vanishing_angle
    greatest = curve.greatest_gz(start, max(start, min(stop, upright_until)))
    if greatest < required:
        peak_or(sheet, stop)
    return Finding(greatest, required)


def capsizing_lever(
    sheet: Worksheet, flooding_angle: float, roll_angle: float | None = None, qualifier: str = ""
) -> float:
    found = least_capsizing_lever(sheet.curve(), roll_angle=roll_angle or 0.0, flooding_angle=flooding_angle)
    variable = CAPSIZING_LEVER
    if roll_angle is None:
        variable = variable.called("l_q0", "least capsizing lever without roll", "不计横摇的最小倾覆力臂")
    sheet.constructions[f"{variable.name} {qualifier}".strip()] = found
    return sheet.keep(variable, found.lever, qualifier)


def lever_ratio(capsizing: float, heeling: float) -> Finding:
    if heeling < _NO_LEVER:
        remark = phrase("The heeling lever is zero, so the levers are compared and not divided.")
        return Finding(capsizing, _NO_LEVER, remark=remark, variable=CAPSIZING_LEVER)
    return Finding(
        capsizing / heeling, 1.0, remark=phrase("The ship has no reserve against any lever.") if capsizing <= 0 else ""
    )


def heel_at_most(curve: GZCurve, heeling: float, limit: float) -> Finding:
    """The static heel. Where there is none, the failure is shown as too little GZ."""
    heel = curve.static_heel(heeling)
    if heel is not None:
        return Finding(heel, at_most=limit)
    return overwhelmed(curve, heeling, limit)


def overwhelmed(curve: GZCurve, heeling: float, limit: float) -> Finding:
    """The failure of a curve that never rises above a heeling lever, unless it ends too early to tell."""
    if curve.angle_of_greatest_gz is None and curve.end < limit:
        raise CurveTooShortError(
            Message(
                "stability.curve_too_short",
                "The GZ curve ends at {end}, before it reaches the heeling lever.",
                end=HEEL.text(curve.end),
            )
        )
    greatest = curve.greatest_gz(0.0, min(limit, curve.end))
    remark = phrase("The GZ curve never rises above the heeling lever, so it gives no steady heel.")
    return Finding(greatest, abs(heeling) + _NO_LEVER, remark=remark, variable=GZ)


def equilibrium(curve: GZCurve, heeling: float) -> float:
    """The static heel, for a criterion that goes on from it."""
    heel = curve.static_heel(heeling)
    if heel is None:
        raise CannotCheckError(phrase("The GZ curve never rises above the heeling lever, so it gives no steady heel."))
    return heel
