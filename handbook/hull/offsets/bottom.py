"""Where the bottom is, in a file that gives waterlines and no keel."""

from __future__ import annotations

import numpy as np

from handbook.core.messages import Message, listed
from handbook.core.notation import amount
from handbook.core.tables.options import Option
from handbook.core.variables import Array
from handbook.hull.offsets.context import Context, question

_NEGLIGIBLE = 0.01  # Of the depth, or of the volume.
_FITS = 0.1  # Of the distance between two waterlines.


def reaches_baseline(context: Context, lowest: float, top: float) -> bool:
    """Whether a hull whose offsets stop at `lowest` goes on down to z = 0. Only its designer knows."""
    if lowest <= _NEGLIGIBLE * top or context.downwards:
        return False
    if "keel" not in context.chosen and "baseline" not in context.chosen:
        message = Message(
            "offsets.no_bottom",
            "{file} gives nothing below the waterline at {height}. If the hull goes on down to the "
            "baseline, give {down}, or add the half-breadths there. If it has a flat bottom at "
            "{height}, give {flat}.",
            file=context.file,
            height=amount(lowest, "m"),
            down=Option("keel", "baseline"),
            flat=Option("keel", "waterline"),
        )
        raise question(message, "keel")
    return context.chosen.get("keel") == "baseline"


def carried_down(context: Context, y: Array, z: Array) -> Array:
    """The half-breadths at z = 0, from rows of the lowest two of each section."""
    rise = z[:, 1] - z[:, 0]
    flare = np.nan_to_num(np.divide(y[:, 1] - y[:, 0], rise, out=np.zeros(len(y)), where=rise > 0))
    if (flare > 0).any():
        context.warnings.append(
            Message(
                "offsets.bottom_estimated",
                "{file}: below {height} the sides were carried down in straight lines. A round bilge "
                "holds less than that.",
                file=context.file,
                height=amount(z.min(), "m"),
            )
        )
    return np.asarray(np.maximum(y[:, 0] - np.maximum(flare, 0) * z[:, 0], 0))


def with_bottom(context: Context, z: Array, table: Array) -> tuple[Array, Array]:
    if not (table[:, 0] > 0).any() or not reaches_baseline(context, z[0], z[-1]):
        return z, table
    base = carried_down(context, table[:, :2], np.tile(z[:2], (len(table), 1)))
    return np.append(0.0, z), np.column_stack([base, table])


def _closing(z: Array, row: Array, power: int) -> float:
    """Where the section would close, as a share of the gap above its last zero; NaN if it shows no such place.

    A parabola goes through its lowest three half-breadths, raised to `power`: 1 suits a V and 2 a round bottom.
    """
    first = int(np.argmax(row > 0))
    y, heights = row[first : first + 3], z[first : first + 3]
    if not first or len(y) < 3 or not y[0] < y[1] <= y[2]:
        return np.nan
    roots = np.roots(np.polyfit((heights - z[first - 1]) / (z[first] - z[first - 1]), (y / y[2]) ** power, 2))
    below = [root.real for root in roots if not root.imag and root.real < 1]
    return float(max(below, default=np.nan))


def keel_over_zeros(context: Context, x: Array, z: Array, table: Array) -> Array:
    """Under a rising keel a zero means no hull. Taken as a point, it would hang a wedge below the section."""
    rows = np.nan_to_num(table)
    keel, first = np.full(len(x), np.nan), np.argmax(rows > 0, axis=1)
    fullest = int(np.argmax(rows.sum(axis=1)))
    has_risen = first > max(first[fullest], 1)
    if not has_risen.any():
        return keel
    # The fullest section, whose keel is at its zero, shows which curve suits this hull.
    misses = [np.nan_to_num(abs(_closing(z, rows[fullest], power)), nan=np.inf) for power in (1, 2)]
    power = 1 if misses[0] < misses[1] else 2
    if min(misses) < _FITS:
        has_risen |= np.where(np.arange(len(x)) < fullest, has_risen[:fullest].any(), has_risen[fullest:].any())
    wedges = np.zeros(len(x))
    for at in np.flatnonzero(has_risen & (first > 0)):
        if (share := _closing(z, rows[at], power)) > _FITS / 2:
            gap = z[first[at]] - z[first[at] - 1]
            keel[at], wedges[at] = z[first[at] - 1] + share * gap, share * gap * rows[at, first[at]] / 2
    if wedges.any():
        message = Message(
            "offsets.keel_estimated",
            "{file} gives no keel heights, and the keel rises. At x = {places} m it was placed "
            'between two waterlines, from the shape of each section. Add a column "Keel height" to be'
            " exact.",
            file=context.file,
            places=listed(amount(each) for each in x[wedges > 0][:10]),
        )
        matters = np.trapezoid(wedges, x) > _NEGLIGIBLE / 2 * np.trapezoid(np.trapezoid(rows, z), x)
        (context.warnings if matters else context.notes).append(message)
    return keel
