"""Yang's tables 6.1 and 6.2 as printed: the hydrostatics of the 10 000 t product tanker, in sea water."""

from __future__ import annotations

import numpy as np

from handbook.core.variables import Array
from handbook.hydrostatics.by_hand import DisplacementTable, displacement_table

_COLUMNS = (
    "draft", "waterplane_area", "lcf_from_midships", "volume", "displacement", "lcb_from_midships", "kb", "tpc",
    "bm", "bml", "mtc", "waterplane_coefficient", "block_coefficient", "midship_coefficient", "prismatic_coefficient",
)  # fmt: skip
_ROWS = (
    (0.0, 1123.84, 3.45, 0.00, 0.00, 0.00, 0.00, 11.52, 0.00, 0.00, 0.00, 0.464, 0.000, 0.000, 0.000),
    (0.5, 1463.75, 3.74, 646.90, 669.70, 3.61, 0.28, 15.00, 48.64, 1482.28, 82.72, 0.604, 0.534, 0.893, 0.598),
    (1.0, 1596.27, 3.49, 1411.90, 1461.67, 3.61, 0.54, 16.36, 27.03, 786.29, 95.77, 0.659, 0.582, 0.926, 0.629),
    (1.5, 1678.25, 3.33, 2230.53, 2309.16, 3.54, 0.80, 17.20, 19.14, 541.38, 104.18, 0.692, 0.613, 0.946, 0.648),
    (2.0, 1729.75, 3.29, 3082.53, 3191.19, 3.47, 1.07, 17.73, 14.77, 413.80, 110.04, 0.714, 0.636, 0.959, 0.663),
    (3.0, 1792.62, 3.41, 4843.72, 5014.46, 3.43, 1.59, 18.37, 10.08, 282.80, 118.17, 0.740, 0.666, 0.973, 0.685),
    (4.0, 1835.77, 3.33, 6657.91, 6892.60, 3.41, 2.11, 18.82, 7.66, 216.04, 124.09, 0.757, 0.687, 0.980, 0.701),
    (5.0, 1886.57, 2.89, 8519.08, 8819.38, 3.35, 2.64, 19.34, 6.27, 179.52, 131.94, 0.778, 0.703, 0.984, 0.715),
    (6.0, 1967.47, 1.48, 10446.10, 10814.33, 3.13, 3.17, 20.17, 5.41, 162.65, 146.58, 0.812, 0.718, 0.986, 0.728),
    (7.0, 2077.38, -1.10, 12468.53, 12908.04, 2.65, 3.71, 21.29, 4.84, 158.33, 170.31, 0.857, 0.735, 0.988, 0.743),
    (7.4, 2124.52, -1.91, 13308.91, 13778.05, 2.38, 3.93, 21.78, 4.67, 158.28, 181.74, 0.876, 0.742, 0.989, 0.750),
    (7.5, 2135.01, -2.05, 13521.88, 13998.53, 2.32, 3.99, 21.88, 4.63, 157.95, 184.26, 0.881, 0.744, 0.989, 0.752),
    (8.0, 2179.26, -2.59, 14600.45, 15115.12, 1.97, 4.26, 22.34, 4.42, 154.69, 194.85, 0.899, 0.753, 0.990, 0.761),
    (9.0, 2248.96, -2.92, 16814.56, 17407.27, 1.35, 4.82, 23.05, 4.05, 145.93, 211.69, 0.928, 0.771, 0.991, 0.778),
    (10.0, 2300.36, -2.76, 19089.22, 19762.12, 0.85, 5.38, 23.58, 3.71, 135.99, 223.96, 0.949, 0.788, 0.992, 0.794),
)
PRINTED: dict[str, Array] = dict(zip(_COLUMNS, np.array(_ROWS).T, strict=True))
"""Columns under the names that `Hydrostatics` gives them."""


def row_of(draft: float) -> int:
    return PRINTED["draft"].tolist().index(draft)


def printed(name: str, draft: float) -> float:
    return float(PRINTED[name][row_of(draft)])


def integrated() -> DisplacementTable:
    """The volumes and centres, from the waterplanes alone."""
    return displacement_table(
        drafts=PRINTED["draft"], waterplane_areas=PRINTED["waterplane_area"], lcf=PRINTED["lcf_from_midships"]
    )
