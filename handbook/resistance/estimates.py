"""What the resistance methods need of a hull, estimated before its lines are drawn."""

from handbook.core.formula import formula
from handbook.core.maths import exp, maximum, minimum, sqrt
from handbook.core.sources import Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DRAFT,
    LENGTH,
    MIDSHIP_COEFFICIENT,
    VOLUME,
    WATERPLANE_COEFFICIENT,
)
from handbook.core.variables import Real
from handbook.resistance.sources import HOLTROP_1982, OORTMERSSEN, OPENTNSIM_ENERGY
from handbook.resistance.symbols import (
    BULB_AREA,
    ENTRANCE_ANGLE,
    LCB_PERCENT,
    RUN_LENGTH,
    WATERLINE,
    WATERLINE_PRISMATIC,
    WETTED_SURFACE,
)


@formula(
    "Wetted surface by Holtrop",
    "霍尔特罗普湿表面积公式",
    source=HOLTROP_1982.at(),
    evidence=Evidence.REPRODUCED,
    returns=WETTED_SURFACE,
    length=WATERLINE,
    beam=BEAM,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    midship_coefficient=MIDSHIP_COEFFICIENT,
    waterplane_coefficient=WATERPLANE_COEFFICIENT,
    bulb_area=BULB_AREA,
)
def holtrop_wetted_surface(
    *,
    length: Real,
    beam: Real,
    draft: Real,
    block_coefficient: Real,
    midship_coefficient: Real,
    waterplane_coefficient: Real,
    bulb_area: Real = 0.0,
) -> Real:
    """Of the bare hull."""
    cb, cm, cw = block_coefficient, midship_coefficient, waterplane_coefficient
    shape = 0.453 + 0.4425 * cb - 0.2862 * cm - 0.003467 * beam / draft + 0.3696 * cw
    return length * (2 * draft + beam) * sqrt(cm) * shape + 2.38 * bulb_area / cb


@formula(
    "Wetted surface by van Oortmerssen",
    "范奥特默森湿表面积公式",
    source=OORTMERSSEN.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=WETTED_SURFACE,
    length=LENGTH,
    volume=VOLUME,
)
def oortmerssen_wetted_surface(*, length: Real, volume: Real) -> Real:
    """For tugs and trawlers. It does not use the beam, and is too small for a wide, shallow hull."""
    return 3.223 * volume ** (2 / 3) + 0.5402 * length * volume ** (1 / 3)


@formula(
    "Midship coefficient from the block coefficient",
    "中剖面系数估算",
    source=OPENTNSIM_ENERGY.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=MIDSHIP_COEFFICIENT,
    block_coefficient=BLOCK_COEFFICIENT,
)
def estimate_midship_coefficient(*, block_coefficient: Real) -> Real:
    """For cargo ships. Tugs and launches have slacker bilges than this gives them."""
    return minimum(1.006 - 0.0056 * block_coefficient**-3.56, 1)


@formula(
    "Length of run",
    "去流段长度",
    source=HOLTROP_1982.at(),
    evidence=Evidence.REPRODUCED,
    returns=RUN_LENGTH,
    length=WATERLINE,
    prismatic_coefficient=WATERLINE_PRISMATIC,
    lcb_percent=LCB_PERCENT,
)
def holtrop_run_length(*, length: Real, prismatic_coefficient: Real, lcb_percent: Real) -> Real:
    """The length over which the afterbody closes in."""
    cp = prismatic_coefficient
    return length * (1 - cp + 0.06 * cp * lcb_percent / (4 * cp - 1))


@formula(
    "Half angle of entrance",
    "半进流角估算",
    source=HOLTROP_1982.at(),
    evidence=Evidence.REPRODUCED,
    returns=ENTRANCE_ANGLE,
    length=WATERLINE,
    beam=BEAM,
    volume=VOLUME,
    run_length=RUN_LENGTH,
    prismatic_coefficient=WATERLINE_PRISMATIC,
    waterplane_coefficient=WATERPLANE_COEFFICIENT,
    lcb_percent=LCB_PERCENT,
)
def holtrop_entrance_angle(
    *,
    length: Real,
    beam: Real,
    volume: Real,
    run_length: Real,
    prismatic_coefficient: Real,
    waterplane_coefficient: Real,
    lcb_percent: Real,
) -> Real:
    """Between the waterline at the bow and the centreline. A forebody with no taper left gets 90°."""
    return 1 + 89 * exp(
        -((length / beam) ** 0.80856)
        * (1 - waterplane_coefficient) ** 0.30484
        * maximum(1 - prismatic_coefficient - 0.0225 * lcb_percent, 0) ** 0.6367
        * (run_length / beam) ** 0.34574
        * (100 * volume / length**3) ** 0.16302
    )
