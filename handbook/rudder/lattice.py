"""Rudders side by side and rudders with end plates, by a vortex lattice.

The stream runs along x, the span along z. Each panel carries a horseshoe vortex at its quarter chord, and no water may
cross it at its three-quarter chord. Lengths are in chords.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import Array, Interval, Variable
from handbook.rudder.coefficients import SLOPE
from handbook.rudder.symbols import ASPECT_RATIO, RUDDERS, whole

ABREAST = replace(RUDDERS.called("n", "rudders side by side", "并列舵数"), possible=Interval(1, 4))
SPACING = Variable("s", "spacing, in chords", "舵间距与舵宽之比", possible=Interval(0.25, 1000), decimals=2)
PLATE_WIDTH = Variable("b_p", "width of the end plates, in chords", "制流板宽度比", possible=Interval(0, 2), decimals=2)
GAIN = Variable("k", "lift of each, over that of a plain blade alone", "升力比", decimals=3)
_CHORDWISE, _SPANWISE, _ACROSS_A_PLATE = 3, 12, 3
_NARROWEST_PLATE = 0.01


def _strips(start: complex, end: complex, count: int) -> np.ndarray:
    """The edges and control points of strips, as y + iz. Cosine spacing makes a few strips enough."""
    points = start + (end - start) * (1 - np.cos(np.linspace(0, np.pi, 2 * count + 1))) / 2
    return np.array([points[:-1:2], points[2::2], points[1::2]])


def _circulation(strips: np.ndarray, upright: np.ndarray) -> Array:
    """Of each strip, for unit speed and an angle of one radian on the upright ones."""
    first, second, control = np.repeat(strips, _CHORDWISE, axis=1)
    leading = np.tile(np.arange(_CHORDWISE), strips.shape[1]) / _CHORDWISE
    aft = leading[:, None] - leading + 0.5 / _CHORDWISE
    along = (second - first) / np.abs(second - first)
    turn = along[:, None].conj()
    to_first, to_second = control[:, None] - first, control[:, None] - second
    reach_first, reach_second = np.hypot(aft, np.abs(to_first)), np.hypot(aft, np.abs(to_second))
    trailing = (turn * to_first).real / np.abs(to_first) ** 2 * (1 + aft / reach_first)
    trailing -= (turn * to_second).real / np.abs(to_second) ** 2 * (1 + aft / reach_second)
    own_first, own_second = to_first * along.conj(), to_second * along.conj()
    subtended = own_first.real / reach_first - own_second.real / reach_second
    bound = (turn * along).real * aft / (aft**2 + own_first.imag**2) * subtended
    strengths = np.linalg.solve((trailing + bound) / (4 * np.pi), np.repeat(upright, _CHORDWISE).astype(float))
    return strengths.reshape(-1, _CHORDWISE).sum(axis=1)


def _loading(aspect_ratio: float, count: int, spacing: float, plate_width: float) -> tuple[Array, Array, float]:
    """Heights as shares of the span, the mean blade's local lift slope there, and its whole lift slope."""
    tip, roots = 1j * aspect_ratio, spacing * np.arange(count)
    parts = [_strips(root, root + tip, _SPANWISE) for root in roots]
    if plate_width >= _NARROWEST_PLATE:
        ends = [root + end for root in roots for end in (0, tip)]
        parts += [_strips(end, end + side * plate_width / 2, _ACROSS_A_PLATE) for end in ends for side in (-1, 1)]
    strips = np.concatenate(parts, axis=1)
    upright = np.arange(strips.shape[1]) < count * _SPANWISE
    local = 2 * _circulation(strips, upright)[upright].reshape(count, _SPANWISE).mean(axis=0)
    lower, upper, heights = parts[0].imag / aspect_ratio
    return heights, local, float(local @ (upper - lower))


@dataclass(frozen=True, kw_only=True)
class GroupLift(Result):
    """`loading` and `loading_alone` are the local lift slopes at `heights`, which are shares of the span."""

    slope: float = quantity(SLOPE)
    slope_alone: float = quantity(SLOPE.called("a_0", "lift slope of a plain blade alone", "单舵升力线斜率"))
    gain: float = quantity(GAIN)
    heights: Array = field(repr=False)
    loading: Array = field(repr=False)
    loading_alone: Array = field(repr=False)


@method(
    "Multiple and combined rudders",
    "多舵与组合舵",
    source=FIRST_PRINCIPLES.at("vortex lattice"),
    evidence=Evidence.DERIVED,
    single=True,
    aspect_ratio=replace(ASPECT_RATIO, possible=Interval(0.001, 10_000)),
    rudders=ABREAST,
    spacing=SPACING,
    plate_width=PLATE_WIDTH,
)
def group_lift(*, aspect_ratio: float, rudders: float = 1, spacing: float = 1.0, plate_width: float = 0.0) -> GroupLift:
    """Thin rectangular blades at a small angle in a uniform stream, with plates of the full chord at both ends."""
    count = whole(rudders, "rudders")
    if count > 1 and plate_width >= spacing:
        raise InputError.about(
            "plate_width",
            f"{plate_width:g}",
            phrase("less than the spacing, {spacing:g}, or the plates touch", spacing=spacing),
        )
    heights, loading, slope = _loading(aspect_ratio, count, spacing, plate_width)
    _, loading_alone, slope_alone = _loading(aspect_ratio, 1, spacing, 0)
    return GroupLift(
        slope=slope,
        slope_alone=slope_alone,
        gain=slope / slope_alone,
        heights=heights,
        loading=loading,
        loading_alone=loading_alone,
    )
