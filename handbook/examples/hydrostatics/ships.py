"""The book's own hulls, read once, and how a hand result is set against the kernel's."""

from __future__ import annotations

import numpy as np

from handbook import hull
from handbook.core.files import data_file
from handbook.core.record import remembered, unrecorded
from handbook.core.variables import ANY, Array, Variable

FILES = {
    "motor cargo vessel": "hulls/motor-cargo-vessel.csv",
    "tug": "hulls/tunnel-stern-tug.csv",
    "barge": "hulls/barge.csv",
    "passenger boat": "hulls/passenger-boat.csv",
}
ERROR = Variable("", "error", "误差", possible=ANY, decimals=2).in_unit("%")


@remembered
def ship(name: str) -> hull.Hull:
    with unrecorded():
        return hull.read_offsets(data_file(FILES[name]))


def side_view(a_hull: hull.Hull) -> Array:
    """The outline seen from starboard, with x from midships."""
    x, low, high = a_hull.profile.T
    return np.column_stack([np.append(x, x[::-1]) - a_hull.midships, np.append(low, high[::-1])])


def end_view(a_hull: hull.Hull, station: float) -> Array:
    """The outline of both sides at a station, of 20."""
    return a_hull.outlines_at(a_hull.perpendiculars[0] + station * a_hull.lpp / 20)[0]


def below(outline: Array, level: float) -> Array:
    """The part of an outline that lies below a level."""
    kept = []
    for start, end in zip(outline, np.roll(outline, -1, axis=0), strict=True):
        if start[1] <= level:
            kept.append(start)
        if (start[1] <= level) != (end[1] <= level):
            kept.append(start + (end - start) * (level - start[1]) / (end[1] - start[1]))
    return np.array(kept)


def error(by_hand: float, exact: float) -> float | None:
    return by_hand / exact - 1 if exact else None
