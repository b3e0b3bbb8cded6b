"""The righting lever as a ship heels, its cross curves, and the gust that capsizes it."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import hydrostatics, stability
from handbook.core.record import remembered, unrecorded
from handbook.core.symbols import DISPLACEMENT, DRAFT
from handbook.core.variables import Array, Interval
from handbook.examples.stability.sections import draw_section
from handbook.examples.stability.ships import cargo_ship
from handbook.present import Drawing, Report, Slider, Table, Value, example
from handbook.present.figures import BLUE, COLOURS, GREEN, GREY, INK, ORANGE, RED, axis_label
from handbook.stability.exact.symbols import GM, GZ, KN
from handbook.stability.rules.symbols import FLOODING_ANGLE, HEEL, PEAK_ANGLE, ROLL_ANGLE
from handbook.stability.symbols import KG as ANY_KG

if TYPE_CHECKING:
    from matplotlib.figure import Figure

KG = replace(ANY_KG, possible=Interval(0.1, 10))
UP_TO_BEAM_ENDS = replace(HEEL, possible=Interval(0, 90))
VANISHING_ANGLE = HEEL.called("θ_v", "angle of vanishing stability", "稳性消失角")
_ANGLES = np.arange(0.0, 91, 2)
_CROSS_ANGLES = (5, 10, 20, 30, 45, 60)
_LIGHT, _DEEP = 350.0, 1600.0


def _load(draft: float, kg: float) -> tuple[dict[str, Any], float]:
    upright = hydrostatics.hydrostatics(cargo_ship().hull, draft=draft)
    return {"displacement": upright.displacement, "lcg": upright.lcb, "kg": kg}, upright.km


@remembered
def _curve(draft: float, kg: float) -> stability.GZCurve:
    """Kept, so that dragging the heel solves one angle and not the whole curve."""
    with unrecorded():
        gz = stability.righting_levers(cargo_ship().hull, heel=_ANGLES, **_load(draft, kg)[0]).gz
    return stability.GZCurve(heel=_ANGLES, gz=gz)


@example(
    "The righting lever GZ at each heel",
    heel=Slider(UP_TO_BEAM_ENDS, 0, 90, default=30, step=1),
    kg=Slider(KG, 1.5, 6, default=3, step=0.1),
    draft=Slider(replace(DRAFT, possible=Interval(0.3, 3.3)), 0.8, 3, default=2, step=0.1),
)
def heeled_section(*, heel: float, kg: float, draft: float) -> Report:
    """The 58 m cargo vessel is held at a heel, free to sink and trim, with its deck taken as watertight. Where is B
    now, and does the ship come back upright?"""
    a_hull, (load, km), curve = cargo_ship().hull, _load(draft, kg), _curve(draft, kg)
    position = stability.righting_levers(a_hull, heel=heel, **load)
    peak, vanishing = curve.angle_of_greatest_gz, curve.vanishing_angle

    def draw(figure: Figure) -> None:
        draw_section(figure.add_axes((0.12, 0.5, 0.85, 0.49)), a_hull, position, km=km)
        axes = figure.add_axes((0.12, 0.085, 0.85, 0.32))
        axes.axhline(0, color=INK, linewidth=0.8)
        axes.plot(curve.heel, curve.gz, color=BLUE, label="GZ")
        axes.plot(curve.heel, (km - kg) * np.sin(np.radians(curve.heel)), "--", color=GREY, label="GM sin θ")
        colour = GREEN if position.gz >= 0 else RED
        axes.plot([heel, heel], [0, position.gz], color=colour, linewidth=3.5, solid_capstyle="butt")
        axes.plot(heel, position.gz, "o", color=colour, clip_on=False)
        limits = (min(-1.5, curve.gz.min() - 0.1), max(2.0, curve.gz.max() + 0.3))
        axes.set(xlabel=axis_label(HEEL), ylabel="GZ (m)", xlim=(0, 90), ylim=limits)
        axes.legend(loc="lower left", ncols=2)

    return Report(
        values=[
            Value(GZ, position.gz),
            Value(GM, km - kg),
            Value(PEAK_ANGLE, "beyond 90°" if peak is None else peak if vanishing != 0 else "none"),
            Value(VANISHING_ANGLE, "beyond 90°" if vanishing is None else vanishing),
        ],
        figure=Drawing(
            "Weight acts down the red line and buoyancy up the blue one. The thick bar is GZ in both panels. B is that "
            "of the whole hull, and M is the metacentre of the upright ship.",
            draw,
            5.8,
        ),
    )


@remembered
def _cross_curves() -> stability.CrossCurves:
    with unrecorded():
        return stability.cross_curves(
            cargo_ship().hull, displacements=np.linspace(_LIGHT, _DEEP, 26), heel=_CROSS_ANGLES
        )


@example(
    "From cross curves to GZ",
    displacement=Slider(replace(DISPLACEMENT, possible=Interval(_LIGHT, _DEEP)), 350, 1600, default=1020, step=10),
    kg=Slider(KG, 1.5, 5, default=3, step=0.1),
)
def reading_cross_curves(*, displacement: float, kg: float) -> Report:
    """The cross curves of the 58 m cargo vessel are drawn once, before its weights are known. Read them at one
    displacement and subtract KG sin θ. Does the result agree with a direct calculation?"""
    a_hull, curves = cargo_ship().hull, _cross_curves()
    kn = [float(np.interp(displacement, curves.displacements, column)) for column in curves.kn.T]
    gz = [stability.gz_from_kn(kn=each, kg=kg, heel=heel) for each, heel in zip(kn, _CROSS_ANGLES, strict=True)]
    lcg = float(np.interp(displacement, curves.displacements, curves.lcg))
    solved = stability.righting_levers(a_hull, displacement=displacement, lcg=lcg, kg=kg, heel=_CROSS_ANGLES).gz

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        for heel, column, colour in zip(_CROSS_ANGLES, curves.kn.T, COLOURS, strict=False):
            axes.plot(curves.displacements, column, color=colour, label=f"{heel}°")
        axes.plot([displacement] * len(kn), kn, "o:", color=INK, markersize=4, linewidth=1, clip_on=False)
        axes.set(xlabel=axis_label(DISPLACEMENT), ylabel=axis_label(KN), xlim=(_LIGHT, _DEEP), ylim=(0, 4.8))
        axes.legend(loc="upper right", ncols=6, columnspacing=1, handlelength=1.2, borderaxespad=0)

    rows = [[heel, k, k - z, z, exact] for heel, k, z, exact in zip(_CROSS_ANGLES, kn, gz, solved, strict=True)]
    columns = [HEEL.rounded(0), KN, GZ.called("", "KG sin θ"), GZ, GZ.called("GZ", "calculated directly")]
    return Report(
        values=[
            Value(GZ.called("GZ", "lever at 30°"), gz[_CROSS_ANGLES.index(30)]),
            Value(GZ.called("δGZ", "greatest difference from the solver"), float(np.abs(solved - gz).max())),
        ],
        figure=Drawing("A curve for each heel. The dots are the readings in the table.", draw, 4.0),
        tables=[Table("The righting levers", columns, rows)],
    )


def _dynamic_levers(curve: stability.GZCurve, start: float) -> tuple[Array, Array]:
    angles = np.linspace(start, 60, 90)
    return angles, curve.dynamic_lever(angles)


@example(
    "The smallest gust that capsizes the ship",
    roll_angle=Slider(replace(ROLL_ANGLE, possible=Interval(0, 30)), 0, 25, default=12, step=1),
    flooding_angle=Slider(replace(FLOODING_ANGLE, possible=Interval(1, 60)), 10, 60, default=55, step=1),
    kg=Slider(KG, 2, 4.5, default=3, step=0.1),
)
def sudden_gust(*, roll_angle: float, flooding_angle: float, kg: float) -> Report:
    """The 58 m cargo vessel, at a draft of 2 m, has rolled towards the wind when a long gust strikes. How large a
    heeling lever can it survive?"""
    curve = _curve(2.0, kg)
    found = stability.least_capsizing_lever(curve, roll_angle=roll_angle, flooding_angle=flooding_angle)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.13, hspace=0.12)
        above, below = figure.subplots(2, sharex=True)
        angles, dynamic = _dynamic_levers(curve, -30)
        swing = np.linspace(-roll_angle, found.angle, 90)
        gz = curve.at(swing)
        above.fill_between(swing, np.minimum(gz, found.lever), found.lever, color=RED, alpha=0.3, linewidth=0)
        above.fill_between(swing, np.maximum(gz, found.lever), found.lever, color=GREEN, alpha=0.3, linewidth=0)
        above.plot(angles, curve.at(angles), color=BLUE)
        above.axhline(found.lever, color=ORANGE)
        above.set(ylabel="GZ (m)")
        below.plot(angles, dynamic, color=BLUE)
        below.plot(*np.transpose([found.start, found.touch, found.top]), color=ORANGE, linewidth=1.2)
        below.plot(*np.transpose([found.start, found.base]), color=GREY, linestyle="--", linewidth=1.2)
        below.plot(*np.transpose([found.base, found.top]), color=ORANGE, linewidth=3.5, solid_capstyle="butt")
        below.plot(*np.transpose([found.start, found.touch]), "o", color=INK, markersize=4)
        below.annotate("l_{q}", np.mean([found.base, found.top], axis=0), xytext=(-17, -3), textcoords="offset points")
        below.annotate("one radian", found.base, xytext=(-85, 4), textcoords="offset points", color=GREY)
        below.set(xlabel=axis_label(HEEL), ylabel="Dynamic lever (m·rad)", xlim=(-30, 60))
        for axes in (above, below):
            axes.axhline(0, color=INK, linewidth=0.8)
            axes.axvline(flooding_angle, color=INK, linestyle=":", linewidth=1.2)

    return Report(
        values=[
            Value(found.variables()["lever"], found.lever),
            Value(found.variables()["angle"], found.angle),
            Value(GZ.called("GZ_max", "greatest GZ"), curve.greatest_gz()),
        ],
        figure=Drawing(
            "Above, the work of the gust (red) just equals what it can absorb (green). Below, the rule's construction "
            "of the same lever. The dotted line is the flooding angle.",
            draw,
            5.6,
        ),
        notes=[
            "The ship floods while it still has stability left, so the line cuts the curve."
            if found.flooded
            else "The ship would capsize before it floods: the line is a tangent."
        ],
    )
