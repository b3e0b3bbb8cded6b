"""A propeller, its sections and a ship's stern, for the teaching figures of chapters 5, 6 and 8."""

from __future__ import annotations

import math

import numpy as np

from handbook import propeller
from handbook.core.record import unrecorded
from handbook.core.variables import Array
from handbook.present.figures import GREY, ORANGE
from handbook.present.sketch import Point, Sketch, polar, rectangle
from handbook.propeller.blade import Blade
from handbook.propeller.blade.forms import RADII
from handbook.propeller.blade.geometry import on_helix
from handbook.propeller.blade.views import outline


def sample_blade(series: str = "B") -> Blade:
    """A four-bladed propeller of 1 m."""
    with unrecorded():
        area_ratio = 0.7 if series == "Ka" else 0.55
        return propeller.blade_geometry(series, diameter=1, blades=4, area_ratio=area_ratio, pitch_ratio=1)


def blade_edge(blade: Blade, turn: float = 0) -> Array:
    """Rows of forward, starboard and up, along the edge of the blade that is `turn` degrees past the top."""
    x, along, above = outline(blade)
    radius = x * blade.diameter / 2
    angle, forward = on_helix(along, above, radius=radius, pitch=np.interp(x, RADII, blade.pitch), rake=blade.rake)
    angle = angle + math.radians(turn)
    return np.column_stack([forward, radius * np.sin(angle), radius * np.cos(angle)])


def propeller_from_astern(sketch: Sketch, centre: Point, diameter: float) -> None:
    blade = sample_blade()
    for turn in (0, 90, 180, 270):
        sketch.shape(diameter * blade_edge(blade, turn)[:, 1:] + centre, fill=ORANGE, strength=0.45)
    for size, fill in ((blade.hub_ratio, ORANGE), (0.075, GREY)):
        sketch.shape(polar(centre, size * diameter / 2, np.arange(0, 360, 10)), fill=fill, strength=0.6)


def propeller_from_the_side(sketch: Sketch, centre: Point, diameter: float, series: str = "B") -> None:
    """With the bow to the right."""
    blade = sample_blade(series)
    for turn in (0, 180):
        sketch.shape(diameter * blade_edge(blade, turn)[:, ::2] + centre, fill=ORANGE, strength=0.45)
    hub = np.array([(0.1, 0.09), (-0.11, 0.08), (-0.17, 0.055), (-0.21, 0.015)])
    sketch.shape(diameter * np.vstack([hub, hub[::-1] * (1, -1)]) + centre, fill=ORANGE, strength=0.6)


def blade_section(chord: float, radius_ratio: float = 0.4) -> Array:
    """A section of the sample, with its leading edge at x = 0 and to the right, and its pitch line on y = 0."""
    aft, face, back = sample_blade().section(radius_ratio)
    return chord / float(aft.max()) * np.column_stack([-np.r_[aft, aft[::-1]], np.r_[back, face[::-1]]])


def round_bar(x: tuple[float, float], radius: float, level: float = 0) -> Array:
    """A shaft, or anything round on it, from the side."""
    return rectangle(x, (level - radius, level + radius))


def stern(sketch: Sketch, *, post: float, deck: float, keel: float) -> None:
    """The aft end of a hull, with its rudder. The shaft is at height 0, and leaves the hull at x = `post`."""
    aft, forward, over = post - 8.5, sketch.x[1] + 1, 0.6 - keel
    turn = polar((post - 0.8, over - 1.9), 1.8, np.linspace(90, 0, 8))
    sketch.shape(rectangle((aft + 2.1, aft + 2.6), (0, deck - 1)), strength=0.5)
    sketch.shape([(aft + 0.3, 0.5 + keel), (aft + 3.4, 0.5 + keel), (aft + 3.6, over - 0.7), (aft, over - 0.7)])
    boss = [(post + 1, 1.2), (post, 1), (post, -1), (post + 1, -1.2), (post + 1.6, keel)]
    sketch.shape([(forward, deck), (aft - 0.6, deck), (aft, over + 0.9), *turn, *boss, (forward, keel)], strength=0.1)


def engine(sketch: Sketch, x: tuple[float, float], *, gearbox: tuple[float, float]) -> None:
    """A diesel, and a gearbox whose output is at height 0."""
    sketch.shape(round_bar((gearbox[1], x[0]), 0.25, 1), strength=0.5)
    sketch.shape(rectangle(gearbox, (-1.6, 2.2)), strength=0.35)
    for left in np.linspace(x[0] + 0.4, x[1] - 1.3, 4):
        sketch.shape(rectangle((left, left + 0.9), (3.4, 4.3)), strength=0.35)
    sketch.shape(rectangle(x, (-1.6, 3.4)), strength=0.35)
