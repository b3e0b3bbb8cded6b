"""The illustrative barges and pusher of this chapter, and their outlines in plan."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import convoy
from handbook.convoy.symbols import COLUMNS, ROWS
from handbook.core.messages import phrase
from handbook.core.record import unrecorded
from handbook.present import Slider
from handbook.present.figures import BLUE, INK, ORANGE, PAPER

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CORRECTION = "millward"
IN_LINE = Slider(ROWS, 1, 4, default=2, step=1, whole=True)
ABREAST = Slider(COLUMNS, 1, 3, default=2, step=1, whole=True)
FLEET_NOTE = phrase(
    "Illustrative: barges of 67.5 × 10.8 × 2.6 m with 7 m of rake and a lightship weight of 220 t, "
    "and a twin-screw pusher with a draft of 1.6 m."
)


def river_barge(draft: float = 2.0) -> convoy.Barge:
    return convoy.barge(length=67.5, beam=10.8, depth=2.6, draft=draft, rake=7, lightship=220)


def hanjiang(power: float = 900.0) -> convoy.Pusher:
    return convoy.pusher(power=power, draft=1.6)


def lashed(rows: int, columns: int, power: float = 900.0) -> convoy.Convoy:
    with unrecorded():
        return convoy.formation(river_barge(), hanjiang(power), rows=rows, columns=columns)


def draw_plan(axes: Axes, fleet: convoy.Convoy, stern: float = 0.0, across: float = 0.0) -> None:
    """Heading to the right, with its centreline at `across`."""
    from matplotlib.collections import PolyCollection

    barge, pusher = fleet.barge, fleet.pusher
    box = np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * (barge.length, barge.beam)
    outlines = [
        box + np.array([pusher.length + row * barge.length, (column - fleet.columns / 2) * barge.beam])
        for row in range(fleet.rows)
        for column in range(fleet.columns)
    ]
    hull = np.array([(0, -0.35), (0.12, -0.5), (1, -0.5), (1, 0.5), (0.12, 0.5), (0, 0.35)])
    shapes = [each + np.array([stern, across]) for each in (hull * (pusher.length, pusher.beam), *outlines)]
    axes.add_collection(PolyCollection(shapes, facecolors=PAPER, linewidths=0, zorder=3))
    colours = [(ORANGE, 0.8), *[(BLUE, 0.45)] * len(outlines)]
    axes.add_collection(PolyCollection(shapes, facecolors=colours, edgecolors=INK, linewidths=0.9, zorder=3))
    axes.grid(False)
