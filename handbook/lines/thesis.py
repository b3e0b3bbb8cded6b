"""The parent tanker of Yang's chapter 4, and the ship that is drawn from it."""

from __future__ import annotations

import numpy as np

from handbook.lines.areas import AreaCurve, area_curve_through

# Its centre of buoyancy is given both as 1.975 m and as 1.567 % of the length.
PARENT_LENGTH = 126.0
PARENT_FORE, PARENT_AFT = 0.8015, 0.7359
LENGTH, PRISMATIC, LCB, FACTOR = 120.0, 0.752, 2.4, 2.085

PARENT_AREAS = (
    (-1.048, 1.132), (-1.0, 4.821), (-0.9, 28.727), (-0.8, 66.911), (-0.7, 99.359), (-0.6, 126.416), (-0.5, 146.180),
    (-0.4, 156.658), (-0.3, 160.491), (-0.2, 161.926), (-0.1, 162.325), (0.0, 162.330), (0.1, 162.329), (0.2, 161.999),
    (0.3, 160.941), (0.4, 158.684), (0.5, 153.346), (0.6, 141.216), (0.7, 121.145), (0.8, 92.585), (0.85, 74.566),
    (0.9, 53.919), (0.95, 32.803), (1.0, 14.114), (1.023, 8.121), (1.061, 0.0),
)  # fmt: skip
"""Half-lengths forward of midships, from table 4.3, and the areas of table 4.1 in m²."""


def parent_curve(length: float = PARENT_LENGTH) -> AreaCurve:
    """With x from midships, stretched to `length`."""
    position, areas = np.transpose(PARENT_AREAS)
    return area_curve_through(x=position * length / 2, areas=areas, perpendiculars=(-length / 2, length / 2))
