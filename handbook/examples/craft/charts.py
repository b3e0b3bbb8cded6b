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
from handbook.present.figures import BLUE, GREEN, ORANGE, PURPLE, plot_curve
from handbook.resistance.symbols import FRESH_WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FROUDE_NUMBERS = np.array(npl_tables.FROUDE_NUMBERS)
_MODEL_SPEEDS = _FROUDE_NUMBERS * np.sqrt(GRAVITY * MODEL_LENGTH)
_LABELS = {"xlabel": "Volume Froude number", "ylabel": "Resistance over weight R/W"}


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


MEASURED = Drawing("Mercier and Savitsky (lines) against four 1.6 m round-bilge models (points).", _draw_measured, 3.1)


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
    "Two boats of 6.5 t, with their waterline lengths: NPL model 3b enlarged, and the Feiyan.",
    _draw_round_and_chine,
    3.1,
)
