"""The figures of chapter 16 that have no controls."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import craft, resistance
from handbook.catamaran import npl_tables
from handbook.core.formula import Curve
from handbook.core.measures import GRAVITY
from handbook.craft.published import MODEL_LENGTH, ROUND_BILGE_MODELS, TANK_VISCOSITY
from handbook.examples.craft import boats
from handbook.present import Drawing
from handbook.present.figures import BLUE, GREEN, GREY, INK, ORANGE, PAPER, PURPLE, RED, WATER, plot_curve
from handbook.resistance.symbols import FRESH_WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FROUDE_NUMBERS = np.array(npl_tables.FROUDE_NUMBERS)
_MODEL_SPEEDS = _FROUDE_NUMBERS * np.sqrt(GRAVITY * MODEL_LENGTH)
_LABELS = {"xlabel": "Volume Froude number", "ylabel": "Resistance over weight R/W"}


def _draw_forces(figure: Figure) -> None:
    axes = figure.add_axes((0.01, 0.01, 0.98, 0.98))
    along = np.exp(1j * np.radians(7))

    def at(forward: float, up: float) -> tuple[float, float]:
        point = complex(forward, up) * along - 0.8j
        return point.real, point.imag

    def arrow(
        tail: tuple[float, float], head: tuple[float, float], label: str, colour: str, both: bool = False
    ) -> None:
        style = {"arrowstyle": "<->" if both else "-|>", "color": colour, "shrinkA": 0, "shrinkB": 0, "lw": 1.5}
        axes.annotate("", head, tail, arrowprops=style)
        if both:
            axes.text(
                (tail[0] + head[0]) / 2, (tail[1] + head[1]) / 2, label, ha="center", va="center", backgroundcolor=PAPER
            )

    axes.fill_between([-2.2, 11.6], -3.3, 0, color=WATER, alpha=0.15, linewidth=0)
    outline = [at(*each) for each in ((0, 0), (7.6, 0), (9.2, 0.3), (10.3, 0.9), (11, 1.7), (0, 1.7))]
    axes.fill(*np.transpose(outline), facecolor=PAPER, edgecolor=INK, linewidth=1.4)
    axes.plot(*np.transpose([at(7.6, 0), at(11.4, 0)]), color=GREY, linestyle="--", linewidth=1)
    arc = at(0.8 / along.imag, 0)[0] + 4.3 * along ** np.linspace(0, 1, 5)
    axes.plot(arc.real, arc.imag, color=INK, linewidth=1)
    g = at(4.2, 1.1)
    axes.plot(*g, "o", color=INK)
    arrow((g[0], 2.9), (g[0], g[1] + 0.12), "", INK)
    arrow(at(4.2, -1.5), at(4.2, 0), "", PURPLE)
    arrow(at(3.3, 0.14), at(1.2, 0.14), "", GREEN)
    arrow(at(-1.8, -0.55), at(0, -0.3), "", RED)
    arrow(at(0, -1.9), at(4.2, -1.9), "l_{p}", GREY, both=True)
    for place, text, colour in (
        ((g[0] + 0.2, 2.5), "Weight W", INK),
        ((g[0] + 0.2, g[1] - 0.1), "G", INK),
        (at(4.4, -1.3), "Pressure N", PURPLE),
        (at(0.8, 0.6), "Friction R_{F}", GREEN),
        ((-1.9, -0.95), "Thrust", RED),
        ((10.95, 0.12), "τ", INK),
    ):
        axes.text(*place, text, color=colour)
    axes.set(xlim=(-2.2, 11.6), ylim=(-3.3, 3.1), aspect="equal")
    axes.axis("off")


FORCES = Drawing("The forces on a planing boat. The pressure leans aft by the trim τ.", _draw_forces, 3)


def _draw_measured(figure: Figure) -> None:
    axes = figure.subplots()
    for (name, model), colour in zip(ROUND_BILGE_MODELS.items(), (BLUE, ORANGE, GREEN, PURPLE), strict=True):
        volume, root = model.form.volume, np.sqrt(model.slenderness)
        measured = 0.5e-3 * np.array(npl_tables.TOTAL[name][0]) * _MODEL_SPEEDS**2 * model.wetted_surface
        axes.plot(_FROUDE_NUMBERS * root, measured / (GRAVITY * volume), "o", color=colour, markersize=5)
        froudes = np.linspace(1, 2, 11)
        label = f"Model {name}, M = {model.slenderness:.1f}"
        axes.plot(froudes, model.predicted(froudes / root).resistance_ratio, color=colour, label=label)
    axes.set(**_LABELS, xlim=(0.7, 2.3), ylim=(0, 0.16))
    axes.legend(loc="upper left")


MEASURED = Drawing("Mercier and Savitsky (lines) against four 1.6 m round-bilge models (points).", _draw_measured)


def _draw_round_and_chine(figure: Figure) -> None:
    axes = figure.subplots()
    model, volume = ROUND_BILGE_MODELS["3b"], boats.MASS / FRESH_WATER.density
    scale = (volume / model.form.volume) ** (1 / 3)
    reynolds = _MODEL_SPEEDS * MODEL_LENGTH
    own = resistance.ittc_friction(reynolds_number=reynolds * scale**1.5 / FRESH_WATER.viscosity) + 0.0004
    residuary = 1e-3 * np.array(npl_tables.TOTAL["3b"][0])
    residuary -= resistance.ittc_friction(reynolds_number=reynolds / TANK_VISCOSITY)
    ratios = 0.5 * (residuary + own) * _MODEL_SPEEDS**2 * model.wetted_surface / (GRAVITY * model.form.volume)
    label = f"Round bilge, {scale * MODEL_LENGTH:.1f} m: from model tests"
    axes.plot(_FROUDE_NUMBERS * np.sqrt(model.slenderness), ratios, "o-", color=ORANGE, markersize=4, label=label)
    boat = craft.chine_hull(length=boats.LENGTH, beam=boats.BEAM, depth=boats.DEPTH, deadrise=boats.DEADRISE)
    form, froudes = craft.measure_form(boat, mass=boats.MASS), np.linspace(0.5, 4.5, 81)
    speeds = froudes * np.sqrt(GRAVITY * volume ** (1 / 3))
    chine = craft.across_regimes(form, speed=speeds, chine_beam=boats.BEAM, deadrise=boats.DEADRISE)
    curve = Curve(chine.resistance / (GRAVITY * boats.MASS), chine.in_range)
    plot_curve(axes, froudes, curve, color=BLUE, label=f"Hard chine, {form.length:.1f} m: predicted")
    axes.set(**_LABELS, ylim=(0, None))
    axes.legend(loc="lower right")


ROUND_AND_CHINE = Drawing(
    "Two boats of 6.5 t, with their waterline lengths: NPL model 3b enlarged, and the Feiyan.", _draw_round_and_chine
)
