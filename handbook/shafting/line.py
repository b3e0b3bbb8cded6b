"""A shaft line as the beam calculations see it: lengths of shaft, bearings and masses."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY
from handbook.core.variables import Array, Interval, Variable
from handbook.shafting.inputs import numbers, rows, switch
from handbook.shafting.symbols import (
    BORE,
    DIAMETER,
    POSITION,
    PROPELLER_INERTIA,
    PROPELLER_MASS,
    STEEL_DENSITY,
    STEEL_MODULUS,
)

SEGMENT_LENGTH = Variable("l", "length", "轴段长度", "m", Interval(0.001, 200))
MODULUS = Variable("E", "Young's modulus", "弹性模量", "MPa", Interval(1e3, 1e6))
MOST_BEARINGS = 30


@dataclass(frozen=True, kw_only=True, eq=False)
class ShaftLine:
    """Made by `shaft_line`. `ends` bound the segments; `masses` has rows of position and mass."""

    ends: Array
    diameters: Array
    bores: Array
    bearings: Array
    masses: Array
    propeller_position: float
    propeller_mass: float
    propeller_inertia: float
    clamped: bool
    modulus: float
    density: float

    @property
    def length(self) -> float:
        return float(self.ends[-1])

    @property
    def areas(self) -> Array:
        """Of each segment, in m²."""
        return np.pi / 4 * (self.diameters**2 - self.bores**2) * 1e-6

    @property
    def second_moments(self) -> Array:
        """Of each segment, about a diameter, in m⁴."""
        return np.pi / 64 * (self.diameters**4 - self.bores**4) * 1e-12

    @property
    def mass(self) -> float:
        """In tonnes, with the propeller."""
        return float(self.density * self.areas @ np.diff(self.ends) + self.masses[:, 1].sum() + self.propeller_mass)


def require_line(line: object) -> ShaftLine:
    if not isinstance(line, ShaftLine):
        raise InputError.about(phrase("The line"), quoted(line), phrase("what shafting.shaft_line returns"))
    return line


def _on_the_shaft(positions: Array, length: float, name: Callable[[int], str]) -> Array:
    for index, position in enumerate(positions):
        if position > length * (1 + 1e-9):
            allowed = phrase("on the shaft, which is {length} long", length=amount(length, "m"))
            raise InputError.about(name(index + 1), amount(position, "m"), allowed)
    return np.minimum(positions, length)


@method(
    "A shaft line",
    "轴系计算模型",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    propeller_mass=PROPELLER_MASS,
    propeller_inertia=PROPELLER_INERTIA,
    propeller_position=POSITION.called("x_p", "propeller's centre from the aft end", "螺旋桨重心位置"),
    modulus=MODULUS,
    density=DENSITY,
)
def shaft_line(
    *,
    segments: Sequence[Sequence[float]],
    bearings: Sequence[float],
    propeller_mass: float = 0.0,
    propeller_inertia: float = 0.0,
    propeller_position: float = 0.0,
    masses: Sequence[Sequence[float]] = (),
    clamped: bool = False,
    modulus: float = STEEL_MODULUS,
    density: float = STEEL_DENSITY,
) -> ShaftLine:
    """Everything runs forward from the aft end.

    `segments` has rows of length (m), diameter (mm) and, if hollow, bore (mm). `bearings` are positions (m), and
    `masses` rows of position (m) and mass (t). With `clamped`, the last bearing also holds the shaft level, as the
    flange of a gearbox or an engine does.
    """
    lengths, diameters, bores = rows(segments, (SEGMENT_LENGTH, DIAMETER, BORE), "segments", least=1, optional=1).T
    for index in np.flatnonzero(bores >= diameters):
        name = phrase("The bore in row {row} of segments", row=index + 1)
        raise InputError.about(name, amount(bores[index], "mm"), phrase("less than the diameter"))
    ends = np.concatenate([[0], np.cumsum(lengths)])
    supports = numbers(bearings, POSITION, "bearings", 1 if switch(clamped, "clamped") else 2, MOST_BEARINGS)
    supports = _on_the_shaft(
        supports, ends[-1], lambda number: phrase("The position of bearing {number}", number=number)
    )
    closest = max(diameters.min() / 1000, ends[-1] / 500)
    for index in np.flatnonzero(np.diff(supports) < closest):
        raise InputError(
            Message(
                "shafting.bearings_too_close",
                "Bearing {number} is at {position}, but it must be at least {closest} forward of bearing "
                "{previous}, which is at {previous_position}.",
                number=index + 2,
                position=amount(supports[index + 1], "m"),
                closest=amount(closest, "m"),
                previous=index + 1,
                previous_position=amount(supports[index], "m"),
            )
        )
    carried = rows(masses, (POSITION, PROPELLER_MASS.called("m", "mass", "质量")), "masses")
    carried[:, 0] = _on_the_shaft(
        carried[:, 0], ends[-1], lambda row: phrase("The position in row {row} of masses", row=row)
    )
    return ShaftLine(
        ends=ends,
        diameters=diameters,
        bores=bores,
        bearings=supports,
        masses=carried,
        propeller_position=float(
            _on_the_shaft(np.array([propeller_position]), ends[-1], lambda _: "propeller_position")[0]
        ),
        propeller_mass=propeller_mass,
        propeller_inertia=propeller_inertia,
        clamped=bool(clamped),
        modulus=modulus,
        density=density,
    )
