"""The hydrostatics of Yang's product tanker, from his tables 6.1 and 6.2."""

import numpy as np

from handbook.core.variables import Interval, Real

LENGTH, BEAM, APPENDAGES = 120.0, 20.2, 1.01

DRAFTS, _WATERPLANES, _VOLUMES, _MIDSHIP_COEFFICIENTS = np.array(
    [
        (0.5, 1463.75, 646.90, 0.893),
        (1.0, 1596.27, 1411.90, 0.926),
        (1.5, 1678.25, 2230.53, 0.946),
        (2.0, 1729.75, 3082.53, 0.959),
        (3.0, 1792.62, 4843.72, 0.973),
        (4.0, 1835.77, 6657.91, 0.980),
        (5.0, 1886.57, 8519.08, 0.984),
        (6.0, 1967.47, 10446.10, 0.986),
        (7.0, 2077.38, 12468.53, 0.988),
        (7.4, 2124.52, 13308.91, 0.989),
        (7.5, 2135.01, 13521.88, 0.989),
        (8.0, 2179.26, 14600.45, 0.990),
        (9.0, 2248.96, 16814.56, 0.991),
        (10.0, 2300.36, 19089.22, 0.992),
    ]
).T

TABULATED = Interval(0.5, 10)
TABULATED_DISPLACEMENT = Interval(700, 18000)
"""Tonnes at which the tanker floats within the table in any liquid water."""

# Between two rows the volume is the integral of a waterplane that changes linearly, as it is in Yang's table.
_FINE_DRAFTS = np.linspace(0.5, 10, 951)
_FINE_AREAS = np.interp(_FINE_DRAFTS, DRAFTS, _WATERPLANES)
_FINE_VOLUMES = _VOLUMES[0] + np.append(0, np.cumsum(np.diff(_FINE_DRAFTS) * (_FINE_AREAS[1:] + _FINE_AREAS[:-1]) / 2))


def volume(draft: Real) -> Real:
    return np.interp(draft, _FINE_DRAFTS, _FINE_VOLUMES)


def waterplane_area(draft: Real) -> Real:
    return np.interp(draft, DRAFTS, _WATERPLANES)


def midship_area(draft: Real) -> Real:
    """Yang tabulates the coefficient, so the area is recovered from it."""
    return np.interp(draft, DRAFTS, _MIDSHIP_COEFFICIENTS * BEAM * DRAFTS)


def draft(displacement: float, density: Real) -> Real:
    return np.interp(displacement / (APPENDAGES * density), _FINE_VOLUMES, _FINE_DRAFTS)
