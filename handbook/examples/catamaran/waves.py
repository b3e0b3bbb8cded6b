"""The map of interference, and thin-ship theory against the towing tank."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import hull, units
from handbook.catamaran import npl_tables
from handbook.catamaran.symbols import SPACING_RATIO
from handbook.catamaran.validation import model_draft, model_hull
from handbook.core.measures import GRAVITY
from handbook.core.record import remembered, unrecorded
from handbook.core.symbols import FROUDE_NUMBER, SPEED
from handbook.core.variables import ANY, Array, Choice, Variable
from handbook.examples.catamaran import ship
from handbook.hull.geometry import SEPARATION
from handbook.present import Drawing, Report, Select, Slider, Value, example
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, RED, axis_label
from handbook.resistance import thin_ship
from handbook.resistance.symbols import WAVE
from handbook.resistance.thin_ship import wigley
from handbook.resistance.thin_ship.integral import INTERFERENCE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FORM = Choice("demihull", "片体", {"NPL": ("圆舭方尾",), "Wigley": ("数学船型",)})
_MAP_SPEEDS, _MAP_SPACINGS = np.geomspace(0.24, 0.8, 56), np.linspace(0.14, 0.6, 32)
_LEVELS = (0, 0.8, 0.95, 1.05, 1.2, 1.4, 1.6, 2)
_SHADES = (BLUE + "c0", BLUE + "55", GREY + "15", ORANGE + "45", ORANGE + "90", RED + "a0", RED + "f0")

_TESTS = {"Wigley, alone": ("Wigley", 0)} | {
    f"NPL {name}, {f's/L {spacing}' if spacing else 'alone'}": (name, row)
    for name in npl_tables.WAVE_PATTERN
    for row, spacing in enumerate((0, *npl_tables.SPACINGS))
}
_TEST = Choice("model", "船模", dict.fromkeys(_TESTS, ("",)))
_ERROR = Variable("", "error", "误差", possible=ANY, decimals=0).in_unit("%")


@remembered
def _form(name: str) -> tuple[hull.Hull, float]:
    if name == "NPL":
        return ship.demihull(), ship.SIZE.draft
    return thin_ship.wigley_hull(length=ship.SIZE.length), ship.SIZE.length / 16


@remembered
def _map(name: str) -> Array:
    one, draft = _form(name)
    speeds = _MAP_SPEEDS * (GRAVITY * one.lpp) ** 0.5
    with unrecorded():
        return thin_ship.wave_interference(one, draft=draft, speed=speeds, separation=one.lpp * _MAP_SPACINGS[:, None])


@example(
    "Where the waves cancel",
    speed=Slider(SPEED.in_unit("km/h"), 16, 48, default=22, step=0.5),
    separation=Slider(SEPARATION, 4.5, 18, default=7.5, step=0.25),
    form=Select(_FORM, default="NPL"),
)
def interference_map(*, speed: float, separation: float, form: str) -> Report:
    """The Shuangyan, an illustrative river ferry, is 30.2 m long. How far apart should its hulls be?"""
    one, draft = _form(form)
    factor = thin_ship.wave_interference(one, draft=draft, speed=speed, separation=separation)
    alone = thin_ship.michell(one, draft=draft, speed=speed)
    froude_number = units.froude_number(speed=speed, length=one.lpp)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(right=0.98)
        axes = figure.subplots()
        bands = axes.contourf(_MAP_SPEEDS, _MAP_SPACINGS, _map(form), levels=_LEVELS, colors=_SHADES)
        figure.colorbar(bands, label="Interference factor τ", pad=0.03)
        axes.plot(froude_number, separation / one.lpp, "o", color=INK, markersize=9)
        axes.set(xlabel=axis_label(FROUDE_NUMBER), ylabel=axis_label(SPACING_RATIO))
        axes.grid(False)

    return Report(
        values=[
            Value(INTERFERENCE, factor),
            Value(FROUDE_NUMBER, froude_number),
            Value(SPACING_RATIO, separation / one.lpp),
            Value(WAVE.called("R_W", "wave resistance of the pair"), 2 * factor * alone),
            Value(WAVE.called("R_W", "the same, far apart"), 2 * alone),
        ],
        figure=Drawing(
            "Blue: less wave resistance than two hulls far apart. Orange and red: more. The dot is the ship.", draw, 3.7
        ),
    )


@remembered
def _model(name: str, row: int) -> tuple[hull.Hull, float, float]:
    """The hull or the pair, its draft, and the wetted surface that the tank used."""
    if row:
        one, draft, surface = _model(name, 0)
        return one.twin(separation=npl_tables.SPACINGS[row - 1] * one.lpp), draft, 2 * surface
    if name == "Wigley":
        return thin_ship.wigley_hull(length=16), 1.0, wigley.WETTED_SURFACE_RATIO * 16**2
    return model_hull(name), model_draft(name), npl_tables.MODELS[name].wetted_surface


@remembered
def _theory(test: str, transom: str) -> tuple[Array, Array]:
    """Fn and 1000 C_W. The curve passes through every measured speed."""
    model, draft, surface = _model(*_TESTS[test])
    measured = np.concatenate(list(_measured(test).values()))[:, 0]
    # Even steps of 1/Fn put the points where the humps are close together.
    froude_numbers = np.union1d(measured, 1 / np.linspace(1 / measured.max(), 1 / measured.min(), 32)[1:-1])
    speeds = froude_numbers * (GRAVITY * model.lpp) ** 0.5
    with unrecorded():
        force = thin_ship.michell(model, draft=draft, speed=speeds, transom=transom)
    return froude_numbers, 1000 * force / (0.5 * speeds**2 * surface)


def _measured(test: str) -> dict[str, Array]:
    name, row = _TESTS[test]
    if name == "Wigley":
        return {tank: np.array(points) for tank, points in wigley.MEASURED.items()}
    values = npl_tables.WAVE_PATTERN[name][row]
    return {"Molland et al. 1994": np.column_stack([npl_tables.FROUDE_NUMBERS[: len(values)], values])}


@example("Theory compared with model tests", test=Select(_TEST, default="Wigley, alone"))
def theory_and_tank(*, test: str) -> Report:
    """How close does Michell's integral come to the wave resistance measured on a model?"""
    tanks, has_transom = _measured(test), _TESTS[test][0] in npl_tables.WAVE_PATTERN
    froude_numbers, measured = np.concatenate(list(tanks.values())).T
    curves = {"open": _theory(test, "open")} | ({"closed": _theory(test, "closed")} if has_transom else {})
    values = []
    for transom, curve in curves.items():
        errors = np.interp(froude_numbers, *curve) / measured - 1
        slow, fast = errors[froude_numbers < 0.45], errors[froude_numbers >= 0.45]
        summary = [
            ("mean error from Fn 0.45", fast.mean()),
            ("worst error from Fn 0.45", fast[np.argmax(abs(fast))]),
            ("worst error below Fn 0.45", slow[np.argmax(abs(slow))]),
        ]
        # At low speed the closed transom is wrong by orders of magnitude, and is off the chart too.
        for name, error in summary if transom == "open" else summary[:2]:
            values.append(Value(_ERROR.called("", f"{name}, {transom} transom" if has_transom else name), float(error)))

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.85)
        axes, top = figure.subplots(), (2.2 if has_transom else 1.35) * measured.max()
        for (transom, curve), style in zip(curves.items(), ("-", "--"), strict=False):
            axes.plot(*curve, style, color=BLUE, label=f"Michell, {transom} transom" if has_transom else "Michell")
        for (tank, points), marker, colour in zip(tanks.items(), "os^", (ORANGE, GREEN, RED), strict=False):
            axes.plot(*points.T, marker, color=colour, label=tank)
        axes.set(xlabel=axis_label(FROUDE_NUMBER), ylabel="Wave coefficient 1000 C_{W}", ylim=(0, top))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2)

    held = "were free to sink and trim" if has_transom else "were held fixed"
    return Report(
        values=values, figure=Drawing(f"Lines are theory and marks are measurements. The models {held}.", draw, 4)
    )
