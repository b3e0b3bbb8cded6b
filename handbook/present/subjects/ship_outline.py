"""An illustrative river cargo ship, for the teaching figures of the early chapters. The bow is to the right."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from handbook.core.variables import Array
from handbook.present.figures import GREY, WATER
from handbook.present.sketch import Point, Sketch, polar, rectangle

_HULL = [
    (0, 1), (0, 0.62), (0.02, 0.55), (0.09, 0.49), (0.12, 0.36), (0.14, 0.12), (0.17, 0), (0.9, 0),
    (0.935, 0.06), (0.96, 0.25), (0.975, 0.6), (1, 1.25), (0.9, 1.2), (0.885, 1),
]  # fmt: skip


@dataclass(frozen=True)
class SideView:
    """`origin` is on the baseline, under the stern. Places on the ship are shares of its length and depth."""

    length: float = 54
    depth: float = 5
    origin: Point = (0, 0)
    hatch: bool = True

    def at(self, *place: Any) -> Array:
        return np.squeeze(np.array(place, dtype=float)) * (self.length, self.depth) + np.asarray(self.origin)

    def part(self, x: tuple[float, float], z: tuple[float, float]) -> Array:
        return self.at(rectangle(x, z))

    @property
    def outline(self) -> Array:
        return self.at(_HULL)

    def draw(self, sketch: Sketch, *, steel: str = GREY, outfit: str = GREY, machinery: str = GREY) -> None:
        if self.hatch:
            sketch.shape(self.part((0.22, 0.85), (1, 1.22)), fill=outfit, strength=0.4)
        sketch.shape(self.part((0.03, 0.18), (1, 1.6)), fill=steel, strength=0.16)
        sketch.shape(self.part((0.08, 0.17), (1.6, 2.15)), fill=steel, strength=0.16)
        sketch.shape(self.part((0.1, 0.16), (1.82, 2.03)), fill=WATER, edge=GREY)
        sketch.shape(self.part((0.04, 0.043), (0.4, 0.6)))
        sketch.shape(self.part((0.018, 0.056), (0.04, 0.44)), fill=outfit, strength=0.4)
        sketch.shape(self.part((0.08, 0.14), (0.22, 0.24)))
        for height in (0.13, 0.33):
            blade = polar((0, 0), 1, np.linspace(0, 360, 17)) * (0.006, 0.1) + (0.08, height)
            sketch.shape(self.at(blade), fill=machinery, strength=0.7)
        sketch.shape(self.outline, fill=steel, strength=0.16)


def section(beam: float, depth: float, bilge: float, keel: Point = (0, 0)) -> Array:
    """A midship section with a flat bottom, a round bilge and vertical sides."""
    half = np.vstack([polar((beam / 2 - bilge, bilge), bilge, np.linspace(-90, 0, 9)), (beam / 2, depth)])
    return np.vstack([half[::-1] * (-1, 1), half]) + np.asarray(keel)


def plan(length: float, beam: float) -> Array:
    """The deck seen from above, about its middle."""
    along = np.array([-0.5, -0.47, -0.42, 0.34, 0.4, 0.45, 0.485, 0.5]) * length
    across = np.array([0.34, 0.45, 0.5, 0.5, 0.46, 0.35, 0.18, 0]) * beam
    return np.column_stack([[*along, *along[::-1]], [*across, *-across[::-1]]])
