"""The hull cut by waterplanes: what lies under water, section by section and in all."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.variables import Array, Interval, Real, Variable
from handbook.hull.geometry import Hull, require_hull
from handbook.hull.kernel import Strips, direction

_REACH = Interval(-1e9, 1e9)
WATER_LEVEL = Variable("d", "draft", "吃水", "m", _REACH, decimals=3)
TRIM = Variable("t", "trim by the bow", "纵倾值", "m", _REACH, decimals=3)
HEEL = Variable("θ", "angle of heel", "横倾角", "°", Interval(-180, 180), decimals=1)
_WAVE = Variable("ζ", "height of the wave surface", "波面高度", "m", _REACH)
_MOST_VALUES = 20_000_000
_ROUNDING = 1e-13


@dataclass(frozen=True, kw_only=True, eq=False)
class Cut:
    """Totals have the shape of the states, and values by section one more axis, along `x`.

    Positions are in the hull's axes. The waterplane is measured on its projection along the ship, which is the
    plane itself at level trim. The centre of nothing is put amidships on the baseline.
    """

    x: Array
    weights: Array
    """`values @ weights` integrates any values by section along the ship."""
    levels: Array
    areas: Array
    moments_y: Array
    """Area × the y of its centre."""
    moments_z: Array
    """Area × the height of its centre above the baseline."""
    breadths: Array
    """The length of waterline inside each section, so without a tunnel or the gap between twin hulls."""
    volume: Real
    lcb: Real
    tcb: Real
    kb: Real
    waterplane_area: Real
    lcf: Real
    tcf: Real
    """Along the heeled waterline, from the foot of the perpendicular from the keel point."""
    transverse_inertia: Real
    longitudinal_inertia: Real
    """Both second moments are about axes through the centre of flotation."""
    waterline_beam: Real
    wetted_surface: Real
    """With any transom, step and deck that is under water."""

    def at(self, x: Real, values: Array) -> Array:
        """Values by section, such as `areas`, at other x, by the parabolas of Simpson's rule; 0 beyond the hull."""
        wanted = np.asarray(_WAVE.accept(x, "x"))
        runs = np.split(np.arange(len(self.x)), np.flatnonzero(np.diff(self.x) == 0) + 1)
        starts = np.concatenate([run[:-1:2] for run in runs])
        first = starts[np.clip(np.searchsorted(self.x[starts], wanted, "right") - 1, 0, None)]
        along = (wanted - self.x[first]) / (self.x[first + 2] - self.x[first])
        aft, middle, forward = (values[..., first + step] for step in range(3))
        curve = aft + along * (4 * middle - 3 * aft - forward + 2 * along * (aft + forward - 2 * middle))
        curve = np.clip(curve, np.min([aft, middle, forward], axis=0), np.max([aft, middle, forward], axis=0))
        return np.where((along >= -1e-9) & (along <= 1 + 1e-9), curve, 0.0)[()]


def _wave_heights(a_hull: Hull, wave: Real) -> Array:
    heights = np.asarray(_WAVE.accept(wave(a_hull.x) if callable(wave) else wave, "wave"))
    if heights.shape[-1:] == a_hull.x.shape:
        return heights
    if heights.shape[-1:] == a_hull.stations.shape:
        return np.apply_along_axis(lambda row: np.interp(a_hull.x, a_hull.stations, row), -1, heights)
    raise InputError(
        Message(
            "hull.wave_shape",
            "wave has the shape {shape}, but it must be a function of x, or end in a height for each of the "
            "hull's {stations} stations or each of its {points} values of x.",
            shape=heights.shape,
            stations=len(a_hull.stations),
            points=len(a_hull.x),
        )
    )


def ratio(top: Array, bottom: Array, otherwise: Real = 0.0) -> Array:
    """`top / bottom` where `bottom` is positive."""
    return np.where(bottom > 0, top / np.where(bottom > 0, bottom, 1), otherwise)


def cut(
    a_hull: Hull, *, draft: Real, heel: Real = 0.0, trim: Real = 0.0, wave: Real | Callable[[Array], Array] = None
) -> Cut:
    """Cuts the hull with the waterplanes z cos θ − y sin θ = draft + trim (x − midships) / Lpp + wave.

    `draft`, `heel` and `trim` broadcast together. Heel is positive to starboard, and trim by the bow. `wave` raises
    the water at each section: a function of x, or heights whose last axis runs along `a_hull.x` or its stations.
    """
    kernel = require_hull(a_hull).kernel
    draft, heel, trim = WATER_LEVEL.accept(draft, "draft"), HEEL.accept(heel, "heel"), TRIM.accept(trim, "trim")
    raised = np.zeros(1) if wave is None else _wave_heights(a_hull, wave)
    shapes = np.shape(draft), np.shape(heel), np.shape(trim), raised.shape[:-1]
    try:
        shape = np.broadcast_shapes(*shapes)
    except ValueError:
        given = "draft {}, heel {}, trim {}, wave {}".format(*shapes)
        raise InputError(
            Message(
                "hull.shapes_differ",
                "Arrays must have shapes that broadcast together, but these are {given}.",
                given=given,
            )
        ) from None
    if math.prod(shape) * len(kernel.x) > _MOST_VALUES:
        most = _MOST_VALUES // len(kernel.x)
        raise InputError(
            Message(
                "hull.too_many_waterplanes",
                "{count:,} waterplanes are too many at once: this hull takes {most:,} a call.",
                count=math.prod(shape),
                most=most,
            )
        )

    arm = kernel.x - a_hull.midships
    levels = np.empty((*shape, len(arm)))
    levels[...] = np.asarray(draft)[..., None] + np.asarray(trim)[..., None] * (arm / a_hull.lpp) + raised
    cos, sin = direction(np.broadcast_to(heel, shape))
    flat = kernel.strips(cos.ravel(), sin.ravel(), levels.reshape(-1, len(arm)))
    strips = Strips(*(each.reshape(levels.shape) for each in flat))

    weights = kernel.weights
    areas = np.where(strips.area > _ROUNDING * kernel.areas.max(), strips.area, 0.0)
    breadths = np.where(strips.breadth > _ROUNDING * a_hull.beam, strips.breadth, 0.0)
    cos, sin = cos[..., None], sin[..., None]
    moments_y = (strips.moment_across * cos - strips.moment_up * sin) * (areas > 0)
    moments_z = (strips.moment_across * sin + strips.moment_up * cos) * (areas > 0)
    volume, waterplane = areas @ weights, breadths @ weights
    lcf, tcf = ratio(breadths @ (weights * arm), waterplane), ratio(strips.breadth_moment @ weights, waterplane)
    afloat = breadths > 0
    beam = strips.starboard.max(axis=-1, where=afloat, initial=-np.inf)
    beam = beam - strips.port.min(axis=-1, where=afloat, initial=np.inf)
    steps = np.flatnonzero(np.diff(kernel.x) == 0)
    faces = areas[..., 0] + areas[..., -1] + np.abs(areas[..., steps + 1] - areas[..., steps]).sum(axis=-1)
    totals = {
        "volume": volume,
        "lcb": a_hull.midships + ratio(areas @ (weights * arm), volume),
        "tcb": ratio(moments_y @ weights, volume),
        "kb": ratio(moments_z @ weights, volume),
        "waterplane_area": waterplane,
        "lcf": a_hull.midships + lcf,
        "tcf": tcf,
        "transverse_inertia": np.maximum((strips.breadth_inertia * afloat) @ weights - waterplane * tcf**2, 0),
        "longitudinal_inertia": np.maximum(breadths @ (weights * arm**2) - waterplane * lcf**2, 0),
        "waterline_beam": np.maximum(beam, 0),
        "wetted_surface": strips.shell.sum(axis=-1) + faces,
    }
    return Cut(
        x=a_hull.x,
        weights=weights,
        levels=levels,
        areas=areas,
        moments_y=moments_y,
        moments_z=moments_z,
        breadths=breadths,
        **{name: values if shape else float(values) for name, values in totals.items()},
    )
