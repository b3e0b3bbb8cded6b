"""Finds which way a mesh lies, where its centre plane is, and whether it has one side or both."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.tables.options import Option
from handbook.core.variables import Array
from handbook.hull.offsets.context import Context, question

_SAME = 0.005
_SPANS = 0.9
# What shows that an axis runs across the ship, from the weakest sign to the strongest.
_NOTHING, _CLOSED_HALF, _MOVED_WHOLE, _OPEN_HALF, _CENTRED_WHOLE = range(5)


class Across(NamedTuple):
    """How an axis would do as the one across the ship, and where on it the centre plane would be."""

    sign: int
    centre: float

    @property
    def is_whole(self) -> bool:
        return self.sign in (_MOVED_WHOLE, _CENTRED_WHOLE)


def _is_symmetric(scaled: Array, axis: int) -> bool:
    """By how far the mesh reaches in slanting directions, which holes and the size of triangles do not change."""
    first, second = np.delete(scaled, axis, axis=1).T
    for a, b in ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)):
        slant = a * first + b * second
        if abs((slant + scaled[:, axis]).max() - (slant - scaled[:, axis]).max()) > 4 * _SAME:
            return False
    return True


def _across(triangles: Array, axis: int) -> Across:
    points = triangles.reshape(-1, 3)
    low, high = points.min(axis=0), points.max(axis=0)
    size, middle = high - low, float(low[axis] + high[axis]) / 2
    is_symmetric = _is_symmetric((points - (low + high) / 2) / size, axis)
    if is_symmetric and abs(middle) < _SAME * size[axis]:
        return Across(_CENTRED_WHOLE, middle)
    on_plane = np.abs(triangles[:, :, axis]) < _SAME * size[axis]
    is_a_side = min(abs(low[axis]), abs(high[axis])) < _SAME * size[axis]
    # The centre plane of a half holds the whole profile, from end to end and from keel to deck.
    is_half = is_a_side and np.delete(np.ptp(triangles[on_plane], axis=0) > _SPANS * size, axis).all()
    flat = triangles[on_plane.all(axis=1)]
    wall = np.abs(np.cross(flat[:, 1] - flat[:, 0], flat[:, 2] - flat[:, 0])[:, axis]).sum() / 2
    if is_half and wall < 0.2 * np.delete(size, axis).prod():
        return Across(_OPEN_HALF, 0.0)
    return Across(_MOVED_WHOLE, middle) if is_symmetric else Across(_CLOSED_HALF if is_half else _NOTHING, 0.0)


def _guessed(context: Context, triangles: Array, size: Array) -> str:
    along = int(np.argmax(size * [1.01, 1, 1]))
    first, second = (axis for axis in range(3) if axis != along)
    orders = ["".join({along: "x", y: "y"}.get(axis, "z") for axis in range(3)) for y in (first, second)]
    usual, other = (_across(triangles, axis) for axis in (first, second))
    is_flat = size[first] >= size[second]
    if usual.sign > other.sign and (is_flat or not other.is_whole or not usual.is_whole):
        return orders[0]
    if usual.is_whole and other.is_whole and is_flat and along != 2:
        return orders[0]
    if other.sign > usual.sign and (usual.sign < _MOVED_WHOLE or (other.sign == _CENTRED_WHOLE and not is_flat)):
        return orders[1]
    message = Message(
        "mesh.axes_unknown",
        "{file} measures {size} along its three axes, and its shape does not show which one "
        "points up. Give {first} if the height is {first_height}, or {second} if it is "
        "{second_height}. The letters name the file's axes in order: x along the ship, y across "
        "and z up.",
        file=context.file,
        size=" × ".join(amount(each) for each in size),
        first=Option("axes", orders[0]),
        first_height=amount(size[second]),
        second=Option("axes", orders[1]),
        second_height=amount(size[first]),
    )
    raise question(message, "axes")


def in_ships_axes(context: Context, triangles: Array, order: str | None) -> tuple[Array, bool]:
    """With x along, y across from the centre plane and z up; and whether the mesh has both sides."""
    size = np.ptp(triangles.reshape(-1, 3), axis=0)
    if not size.min() > 1e-6 * size.max():
        raise InputError(Message("mesh.flat", "{file} is flat, so it encloses no hull.", file=context.file))
    order = (order or _guessed(context, triangles, size)).replace("-", "")
    along, across, up = (order.index(axis) for axis in "xyz")
    context.notes.append(
        phrase(
            "The file's {along} axis runs along the ship, {across} across it and {up} upwards. If not, give {option}.",
            along="XYZ"[along],
            across="XYZ"[across],
            up="XYZ"[up],
            option=Option("axes"),
        )
    )
    triangles = triangles[:, :, [along, across, up]]
    found, low, high = _across(triangles, 1), triangles[:, :, 1].min(), triangles[:, :, 1].max()
    straddles = min(-low, high) > _SAME * size[across]
    chosen = context.chosen.get("breadths")
    if chosen == "whole" or (found.is_whole and (chosen is None or straddles)) or straddles:
        centre = (low + high) / 2 if found.is_whole or not straddles else 0.0
        if abs(centre) > _SAME * size[across]:
            message = Message(
                "mesh.off_centre",
                "{file} was read as a whole hull with its centre plane at {centre}. If it is one side "
                "only, to be mirrored about 0, give {half}; to confirm it, {whole}.",
                file=context.file,
                centre=amount(centre),
                half=Option("breadths", "half"),
                whole=Option("breadths", "whole"),
            )
            (context.notes if chosen or straddles else context.warnings).append(message)
        return triangles - [0, centre, 0], True
    if chosen is None and min(abs(low), abs(high)) > _SAME * size[across]:
        message = Message(
            "mesh.side_unknown",
            "{file} lies to one side of the centre plane and is not symmetric. Give {half} to mirror "
            "it about 0 into two hulls, or {whole} if it is a whole hull. If it is half of one hull, "
            "move its centre plane to 0 and export it again.",
            file=context.file,
            half=Option("breadths", "half"),
            whole=Option("breadths", "whole"),
        )
        raise question(message, "breadths")
    context.notes.append(phrase("The mesh is one side of the hull, and was mirrored."))
    return triangles * [1, 1 if high > -low else -1, 1], False
