"""The side area that the wind meets, above any waterline."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.variables import FRACTION, Array, Real, Variable
from handbook.hull.geometry import Hull
from handbook.hull.sections import COORDINATE
from handbook.stability.loading.fields import limits, one_of, settle

_FACTOR = Variable("k", "share of the area that counts", "满实系数", possible=FRACTION)


@dataclass(frozen=True, eq=False)
class SideArea:
    """Something above the hull's deck, seen from the side: the corners of its `outline` in order, as rows of x, z.

    `factor` is the share that counts: by the inland rules 0.6 for a round funnel, a spar or a netted rail, 0.5 for
    lattice and 0.2 for an open rail. Where two areas overlap, both count.
    """

    name: str
    _: KW_ONLY
    outline: Real
    factor: float = 1.0

    def __post_init__(self) -> None:
        given = one_of(str, self.name, phrase("The name of a side area"))
        name = phrase("outline of {name}", name=quoted(given))
        outline = np.array(COORDINATE.accept(self.outline, name))
        if outline.ndim != 2 or outline.shape[1] != 2 or len(outline) < 3:
            raise InputError.about(
                name, phrase("an array of shape {shape}", shape=outline.shape), phrase("three or more rows of x, z")
            )
        if _crosses_itself(outline) or not _area_and_moment(outline)[0]:
            raise InputError(
                Message(
                    "stability.outline_crosses_itself",
                    "The {name} must go once round an area, without crossing itself.",
                    name=name,
                )
            )
        outline.flags.writeable = False
        settle(self, outline=outline, factor=_FACTOR.accept_one(self.factor, "factor"))

    @classmethod
    def rectangle(cls, name: str, *, x: tuple[float, float], z: tuple[float, float], factor: float = 1.0) -> SideArea:
        (aft, forward), (low, high) = limits(x, "x"), limits(z, "z")
        return cls(name, outline=[(aft, low), (forward, low), (forward, high), (aft, high)], factor=factor)


class WindagePart(NamedTuple):
    """The area that counts, in m², and the height of its centre above the baseline."""

    name: str
    area: float
    height: float


def _crosses_itself(outline: Array) -> bool:
    edges = np.roll(outline, -1, axis=0) - outline
    to_corner = outline[None] - outline[:, None]
    side = np.sign(edges[:, None, 0] * to_corner[..., 1] - edges[:, None, 1] * to_corner[..., 0])
    straddles = side * np.roll(side, -1, axis=1) < 0
    return bool((straddles & straddles.T).any())


def _area_and_moment(outline: Array) -> tuple[float, float]:
    x, z = (outline - [outline[0, 0], 0]).T
    cross = x * np.roll(z, -1) - np.roll(x, -1) * z
    area, moment = cross.sum() / 2, cross @ (z + np.roll(z, -1)) / 6
    return float(abs(area)), float(np.sign(area) * moment)


def _above(outline: Array, heights: Array) -> Array:
    """The part of a polygon whose corners stand so far above the water."""
    following, next_heights = np.roll(outline, -1, axis=0), np.roll(heights, -1)
    crosses = (heights > 0) != (next_heights > 0)
    share = heights / np.where(crosses, heights - next_heights, 1)
    points = np.stack([outline, outline + share[:, None] * (following - outline)], axis=1)
    return points[np.column_stack([heights > 0, crosses])]


def solid_parts(a_hull: Hull, areas: Iterable[SideArea], draft: float, trim: float) -> list[WindagePart]:
    """The hull's own side and each of `areas`, as far as they stand out of the water."""
    side = np.concatenate([a_hull.profile[:, [0, 1]], a_hull.profile[::-1, [0, 2]]])
    parts = []
    for name, outline, factor in [
        (phrase("Hull"), side, 1.0),
        *((each.name, each.outline, each.factor) for each in areas),
    ]:
        dry = _above(outline, outline[:, 1] - draft - trim * (outline[:, 0] - a_hull.midships) / a_hull.lpp)
        area, moment = _area_and_moment(dry) if len(dry) else (0.0, 0.0)
        if area > 0:
            parts.append(WindagePart(name, factor * area, moment / area))
    return parts


def total(parts: Iterable[WindagePart]) -> WindagePart:
    _, areas, heights = zip(*parts, strict=True)
    return WindagePart(phrase("Total"), sum(areas), float(np.average(heights, weights=areas)))


def small_items(lightest: Iterable[WindagePart], ship_type: str) -> WindagePart:
    """8.2.5: 2.5 % of the area at the lightest draft and 5 % of its moment, and twice both for tugs and tankers."""
    solid = total(lightest)
    share = 0.05 if ship_type in ("tug", "tanker") else 0.025
    return WindagePart(phrase("Rails, rigging and small items"), share * solid.area, 2 * solid.height)
