"""The plating of a section as a network of thin walls, joined wherever plates touch or cross.

Warping and shear flow both obey Kirchhoff's laws on it, with t/l for the conductance of a wall.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.variables import Array
from handbook.structure.members import Plate
from handbook.structure.section import SectionProperties

MOST_PLATES, _MOST_JOINTS = 600, 1500
_GAP = 0.001
"""Metres. Offsets are rounded to this."""


@dataclass(frozen=True, eq=False)
class Network:
    """All in metres. A stiffener is a lump of area on the nearest wall, a share of the way along it."""

    joints: Array
    walls: NDArray[np.intp]
    thickness: Array
    length: Array
    lump_wall: NDArray[np.intp]
    lump_share: Array
    lump_area: Array

    def spread(self, values: Array) -> Array:
        """For values that are linear between the joints: `spread(f) @ g` is the integral of f g over the area."""
        first, second = values[self.walls.T]
        sixth = self.thickness * self.length / 6
        lumps = self.lump_area * first[self.lump_wall] * (1 - self.lump_share)
        lumps += self.lump_area * second[self.lump_wall] * self.lump_share
        count = len(sixth)
        return self.gathered(
            sixth * (2 * first + second) + np.bincount(self.lump_wall, lumps * (1 - self.lump_share), count),
            sixth * (first + 2 * second) + np.bincount(self.lump_wall, lumps * self.lump_share, count),
        )

    def gathered(self, at_first: Array, at_second: Array) -> Array:
        """The sum at each joint of what the walls bring to their two ends."""
        count = len(self.joints)
        sums = np.bincount(self.walls[:, 0], at_first, count) + np.bincount(self.walls[:, 1], at_second, count)
        return np.asarray(sums, dtype=float)

    def potential(self, sources: Array) -> Array:
        """The values at the joints whose flows, t/l times the difference along each wall, balance the sources."""
        first, second = self.walls.T
        conductance = self.thickness / self.length
        matrix = np.diag(self.gathered(conductance, conductance))
        np.subtract.at(matrix, (first, second), conductance)
        np.subtract.at(matrix, (second, first), conductance)
        return np.concatenate([[0.0], np.linalg.solve(matrix[1:, 1:], sources[1:])])


class _Groups:
    """Union and find."""

    def __init__(self, count: int) -> None:
        self.parent = list(range(count))

    def root(self, item: int) -> int:
        while self.parent[item] != item:
            self.parent[item] = self.parent[self.parent[item]]
            item = self.parent[item]
        return item

    def join(self, first: int, second: int) -> None:
        self.parent[self.root(first)] = self.root(second)


def _nearest(points: Array, starts: Array, spans: Array) -> tuple[Array, Array]:
    """As [point, line]: the share of the way along the line at which it comes nearest, and the distance."""
    offsets = points[:, None] - starts
    share = np.clip((offsets * spans).sum(axis=2) / (spans**2).sum(axis=1), 0, 1)
    return share, np.linalg.norm(offsets - share[..., None] * spans, axis=2)


def _contacts(starts: Array, spans: Array, thickness: Array) -> list[tuple[int, float, int, float]]:
    """Pairs of a plate and a share of the way along it. An end may stop on the face of the plate that it meets."""
    lengths, count = np.linalg.norm(spans, axis=1), len(starts)
    reach = np.minimum(np.hypot.outer(thickness, thickness) / 2 + _GAP, np.minimum.outer(lengths, lengths) / 2.5)
    np.fill_diagonal(reach, -1)
    found = []
    for end in (0.0, 1.0):
        share, distance = _nearest(starts + end * spans, starts, spans)
        found += [(i, end, j, share[i, j]) for i, j in np.argwhere(distance <= reach).tolist()]
    touching = np.eye(count, dtype=bool)
    for i, _, j, _ in found:
        touching[i, j] = touching[j, i] = True
    gaps = starts - starts[:, None]
    with np.errstate(all="ignore"):
        turn = np.outer(spans[:, 0], spans[:, 1]) - np.outer(spans[:, 1], spans[:, 0])
        along = (gaps[..., 0] * spans[:, 1] - gaps[..., 1] * spans[:, 0]) / turn
    inside = (along > 0) & (along < 1)
    crossings = np.argwhere(np.triu(inside & inside.T & ~touching))
    if len(found) + len(crossings) > 8 * _MOST_JOINTS:
        raise InputError(
            Message(
                "structure.too_many_joints",
                "The plates meet at more than {most} places, which is the most that is taken.",
                most=_MOST_JOINTS,
            )
        )
    return found + [(i, along[i, j], j, along[j, i]) for i, j in crossings.tolist()]


def _walls(rows: Array) -> tuple[Array, NDArray[np.intp], NDArray[np.intp]]:
    """The joints, the pairs of them that walls run between, and the plate that each wall is part of."""
    starts, spans = rows[:, :2], rows[:, 2:4] - rows[:, :2]
    contacts = [(i, round(a, 9), j, round(b, 9)) for i, a, j, b in _contacts(starts, spans, rows[:, 4] / 1000)]
    ends = {(plate, end) for plate in range(len(rows)) for end in (0.0, 1.0)}
    stops = sorted(ends | {each[:2] for each in contacts} | {each[2:] for each in contacts})
    number = {stop: index for index, stop in enumerate(stops)}
    groups = _Groups(len(stops))
    for each in contacts:
        groups.join(number[each[:2]], number[each[2:]])
    plate = np.array([each for each, _ in stops])
    points = starts[plate] + np.array([share for _, share in stops])[:, None] * spans[plate]
    _, joint = np.unique([groups.root(index) for index in range(len(stops))], return_inverse=True)
    joints = np.column_stack([np.bincount(joint, each) for each in points.T]) / np.bincount(joint)[:, None]
    if len(joints) > _MOST_JOINTS:
        raise InputError(
            Message(
                "structure.too_many_joints",
                "The plates meet at more than {most} places, which is the most that is taken.",
                most=_MOST_JOINTS,
            )
        )
    kept = [(a, b) for a, b in pairwise(range(len(stops))) if plate[a] == plate[b] and joint[a] != joint[b]]
    pairs = np.array(kept, dtype=np.intp).reshape(-1, 2)
    return joints, joint[pairs], plate[pairs[:, 0]]


def _require_one_piece(plates: list[Plate], count: int, walls: NDArray[np.intp], owners: NDArray[np.intp]) -> None:
    groups = _Groups(count)
    for first, second in walls.tolist():
        groups.join(first, second)
    roots = np.array([groups.root(first) for first in walls[:, 0].tolist()])
    loose = owners[roots != np.bincount(roots).argmax()]
    if len(loose):
        raise InputError(
            Message(
                "structure.loose_plate",
                "{label} is not joined to the rest of the section, so no shear can flow into it. Make its end "
                "meet another plate.",
                label=plates[loose[0]].label,
            )
        )


@lru_cache(maxsize=4)
def network(section: SectionProperties) -> Network:
    plates, rows = [each for each in section.members if isinstance(each, Plate)], section.plates
    if len(plates) > MOST_PLATES:
        raise InputError(
            Message(
                "structure.too_many_plates",
                "The section has {count} plates, but shear flow is solved for {most} at most.",
                count=len(plates),
                most=MOST_PLATES,
            )
        )
    joints, walls, owners = _walls(rows)
    _require_one_piece(plates, len(joints), walls, owners)
    starts, spans = joints[walls[:, 0]], joints[walls[:, 1]] - joints[walls[:, 0]]
    stiffeners = section.stiffeners
    if len(stiffeners) > MOST_PLATES * 5:
        raise InputError(
            Message(
                "structure.too_many_stiffeners",
                "The section has {count} stiffeners, but the most taken is {most}.",
                count=len(stiffeners),
                most=MOST_PLATES * 5,
            )
        )
    share, distance = _nearest(stiffeners[:, :2], starts, spans)
    nearest = distance.argmin(axis=1)
    return Network(
        joints=joints,
        walls=walls,
        thickness=rows[owners, 4] / 1000,
        length=np.linalg.norm(spans, axis=1),
        lump_wall=nearest,
        lump_share=share[np.arange(len(nearest)), nearest],
        lump_area=stiffeners[:, 2] / 1e6,
    )
