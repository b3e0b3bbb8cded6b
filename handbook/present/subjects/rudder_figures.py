"""A rudder in elevation and section, and a turning circle."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PAPER, WATER
from handbook.present.report import Drawing
from handbook.rudder import Blade, RudderDesign, TurningCircle, naca_half_thickness

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_STATIONS = (1 - np.cos(np.linspace(0, np.pi, 41))) / 2
_SHIP = np.array([-0.5 - 0.5j, 0.3 - 0.5j, 0.5, 0.3 + 0.5j, -0.5 + 0.5j])


def section_outline(blade: Blade) -> tuple[np.ndarray, np.ndarray]:
    """Round a NACA section, in metres forward of the stock and off its centreline."""
    half = blade.chord * naca_half_thickness(station=_STATIONS, thickness_ratio=blade.thickness_ratio)
    forward = blade.chord * (blade.balance - _STATIONS)
    return np.concatenate([forward, forward[::-1]]), np.concatenate([half, -half[::-1]])


def _box(axes: Axes, x: tuple[float, float], z: tuple[float, float], colour: str, **style: Any) -> None:
    axes.fill([*x, *x[::-1]], np.repeat(z, 2), facecolor=colour, edgecolor=INK, linewidth=0.8, **style)


def _draw_propeller(axes: Axes, x: float, diameter: float) -> None:
    turn = np.linspace(0, 2 * np.pi, 49)
    axis = 0.55 * diameter
    axes.fill(x + 0.09 * diameter * np.sin(2 * turn), axis + diameter / 2 * np.cos(turn), color=GREY, alpha=0.5)
    axes.plot([x - 0.1 * diameter, x + 0.45 * diameter], [axis, axis], color=GREY, linewidth=5)


def rudder_drawing(design: RudderDesign) -> Drawing:
    """The blade, stock and bearings to scale, with the bow to the right."""
    blade, layout, radius = design.blade, design.required.layout, design.stock / 2000
    nose, tail = blade.balance * blade.chord, (blade.balance - 1) * blade.chord
    bottom = max(0.55 * design.propeller_diameter - blade.span / 2, 0.05 * design.draft)
    top = bottom + blade.span
    lower, bush = top + layout.neck, design.bearing_length / 2000
    upper, head = lower + layout.bearing_spacing, design.tiller / 2000
    tiller, propeller = upper + 5 * head, nose + 0.3 * design.propeller_diameter
    right = propeller + 0.5 * design.propeller_diameter

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        _draw_propeller(axes, propeller, design.propeller_diameter)
        _box(axes, (tail, nose), (bottom, top), BLUE, alpha=0.3)
        stock_x, stock_z = [radius, radius, head, head], [top, lower + bush, upper - 2 * head, tiller]
        axes.fill(stock_x + [-x for x in stock_x[::-1]], stock_z + stock_z[::-1], color=GREY, zorder=3)
        _box(axes, (-1.5 * radius, 1.5 * radius), (lower - bush, lower + bush), ORANGE)
        _box(axes, (-1.7 * head, 1.7 * head), (upper - head, upper + head), ORANGE)
        _box(axes, (-1.8 * head, 10 * head), (tiller - 2 * head, tiller), GREY, zorder=3)
        axes.plot([0, 0], [bottom, tiller], color=INK, linewidth=0.7, linestyle="-.", zorder=4)
        axes.axhline(design.draft, color=WATER, linewidth=1, linestyle="--")
        if blade.profile == "flap":
            axes.plot([tail + blade.flap_share * blade.chord] * 2, [bottom, top], color=INK, linewidth=1)
        if blade.end_plates:
            axes.hlines([bottom, top], tail, nose, color=INK, linewidth=3)
        labels = {
            f"Tiller, on Ø{design.tiller:.0f}": (10 * head, tiller - head),
            f"Stock Ø{design.stock:.0f}": (1.5 * radius, lower + max(bush, 0.25 * layout.bearing_spacing)),
        }
        if design.pintle is not None:
            _box(axes, (-design.pintle / 1000, right), (0, 0.7 * bottom), GREY)
            _box(axes, (-design.pintle / 2000, design.pintle / 2000), (0, bottom), ORANGE)
            labels[f"Pintle Ø{design.pintle:.0f}"] = (right, 0.35 * bottom)
        for text, point in labels.items():
            axes.annotate(text, point, xytext=(5, -2), textcoords="offset points", va="center")
        size = f"{blade.chord:.2f} × {blade.span:.2f} m\n{design.plating:g} mm plate"
        axes.annotate(size, (tail, (bottom + top) / 2), xytext=(-5, 0), textcoords="offset points", ha="right")
        axes.update_datalim([(tail - 0.45 * tiller, 0), (right + 0.35 * tiller, tiller)])
        axes.set(xlabel="Forward of the stock (m)", ylabel="Above the baseline (m)")
        axes.set_aspect("equal", adjustable="datalim")
        axes.grid(visible=False)

    return Drawing(
        "The rudder from starboard, with diameters in millimetres. "
        "The bearings are orange, and the dashed line is the water.",
        draw,
        3.8,
    )


def turning_drawing(turning: TurningCircle) -> Drawing:
    """The track of a turn to starboard, with the ship drawn to scale along it."""

    def draw(figure: Figure) -> None:
        from matplotlib.collections import PolyCollection

        axes = figure.subplots()
        axes.plot(turning.across, turning.ahead, color=BLUE)
        headings = np.array([0, 90, 180, 270])
        across, ahead = (np.interp(headings, turning.heading, each) for each in (turning.across, turning.ahead))
        outline = turning.length * _SHIP.real + 1j * turning.beam * _SHIP.imag
        ships = (ahead + 1j * across)[:, None] + outline * np.exp(1j * np.radians(headings))[:, None]
        corners = np.stack([ships.imag, ships.real], axis=-1)
        axes.add_collection(PolyCollection(list(corners), facecolors=PAPER, edgecolors=INK, zorder=3))
        side, low = -0.4 * turning.length, min(turning.ahead.min(), 0) - 0.75 * turning.length
        axes.plot([side, side, across[1]], [0, ahead[1], ahead[1]], color=GREEN, linewidth=1)
        axes.plot([0, across[2], across[2]], [low, low, ahead[2]], color=ORANGE, linewidth=1)
        beside: dict[str, Any] = {"textcoords": "offset points", "xytext": (-5, 4)}
        axes.annotate(f"Advance\n{turning.advance:.0f} m", (side, ahead[1] / 2), color=GREEN, ha="right", **beside)
        label = f"Tactical diameter {turning.tactical_diameter:.0f} m"
        axes.annotate(label, (across[2], low), color=ORANGE, ha="right", **beside)
        axes.update_datalim([(side - 0.35 * turning.tactical_diameter, low)])
        axes.set(xlabel="To starboard (m)", ylabel="Ahead (m)")
        axes.set_aspect("equal", adjustable="datalim")

    return Drawing("The turn from the moment of the rudder order, with the ship at every 90°.", draw, 3.9)
