"""What is written down during an inclining test."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from handbook.core.errors import InputError
from handbook.core.messages import Message
from handbook.core.notation import amount
from handbook.core.tables import Account
from handbook.core.variables import Array, Interval, Real, Variable
from handbook.stability.symbols import HEELING_MOMENT

PENDULUM = Variable("λ", "length of the pendulum", "摆长", "m", Interval(0.01, 100))
DEFLECTION = Variable("k", "deflection of the pendulum", "摆距", "m", Interval(-100, 100)).in_unit("mm")
MOST_READINGS = 200
_LARGEST_SWING = 0.75  # Of tan θ, from side to side: some 20° each way.


@dataclass(frozen=True, kw_only=True, eq=False)
class IncliningReadings:
    """Readings in the order that they were taken, numbered from 0, which is the one before any weight is moved.

    `moments` are in t·m, of all the weights from where they started. `deflections` are in m as [reading, pendulum],
    from any fixed mark on each batten. Both are positive to starboard. `notes` say how a file was read.
    """

    moments: Real
    deflections: Real
    pendulum_lengths: Real
    notes: tuple[str, ...] = field(default=(), repr=False)
    account: Account | None = field(default=None, repr=False, compare=False)

    def __post_init__(self) -> None:
        moments = np.array(HEELING_MOMENT.accept(self.moments, "moments"))
        deflections = np.array(DEFLECTION.accept(self.deflections, "deflections"))
        lengths = np.array(PENDULUM.accept(self.pendulum_lengths, "pendulum_lengths"), ndmin=1)
        if moments.ndim != 1 or not 3 <= len(moments) <= MOST_READINGS:
            raise InputError(
                Message(
                    "stability.moment_count",
                    "An inclining test needs a list of from 3 to {most} moments, one a reading.",
                    most=MOST_READINGS,
                )
            )
        if deflections.ndim == 1:
            deflections = deflections[:, None]
        if lengths.ndim != 1 or not lengths.size or deflections.shape != (len(moments), len(lengths)):
            raise InputError(
                Message(
                    "stability.deflections_shape",
                    "deflections has the shape {shape}, but it must have a row for each of the {moments} moments "
                    "and a column for each of the {pendulums} pendulum_lengths.",
                    shape=deflections.shape,
                    moments=len(moments),
                    pendulums=lengths.size,
                )
            )
        for number, (swing, length) in enumerate(zip(np.ptp(deflections, axis=0), lengths, strict=True), start=1):
            if swing > _LARGEST_SWING * length:
                raise InputError(
                    Message(
                        "stability.swing_too_large",
                        "Pendulum {number} is {length} long and swings through {swing}, which is no inclining test. "
                        "Check the units of its length and its deflections.",
                        number=number,
                        length=amount(length, "m"),
                        swing=amount(swing, "m"),
                    )
                )
        for name, values in (("moments", moments), ("deflections", deflections), ("pendulum_lengths", lengths)):
            values.flags.writeable = False
            object.__setattr__(self, name, values)

    @property
    def tangents(self) -> Array:
        """tan θ from the first reading, as [reading, pendulum]."""
        return (self.deflections - self.deflections[0]) / self.pendulum_lengths
