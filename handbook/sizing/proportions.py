"""The beam that custom and stability ask for, and the proportions that the structural rules allow."""

from __future__ import annotations

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.sources import ZHU, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEPTH, DRAFT, KG, LENGTH, WATERPLANE_COEFFICIENT
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.sizing.sources import CCS_INLAND
from handbook.sizing.symbols import BEAM_DEPTH_RATIO, LENGTH_DEPTH_RATIO

USUAL_LENGTH_BEAM_RATIO = Choice(
    "ship type",
    "船型",
    {
        "passenger": ("一般内河客船", 4.5, 6.0),
        "Xizhang barge": ("西漳型内河驳船", 4.0, 4.8),
        "Yangtze tug": ("长江拖轮", 4.0, 4.5),
        "small tug": ("内河小拖船", 3.5, 4.5),
        "shallow-water tug": ("内河浅水拖轮", 4.0, 5.3),
        "tanker": ("内河油船", 5.0, 7.0),
        "European motor barge": ("欧洲标准型机动驳", 7.7, 9.6),
    },
    symbols=("least", "greatest"),
)
"""The ranges of L/B in Zhu's §2.2."""

PROPULSION = Choice("propulsion", "推进方式", {"propelled": ("自航船",), "unpropelled": ("非自航船",)})
NAVIGATION_AREA = Choice("navigation area", "航区", {area: (f"{area}级",) for area in "ABC"})

# The greatest L/D and B/D.
_IN_AREA_A = {"propelled": (25.0, 4.0), "unpropelled": (28.0, 5.0)}
_IN_AREAS_B_AND_C = {"propelled": (30.0, 4.5), "unpropelled": (33.0, 5.0)}
_PROPORTIONS_RULE = CCS_INLAND.at("part 1, table 2.2.1.1")


@formula(
    "Least beam by Simpson",
    "辛浦生公式",
    source=ZHU.at("(2.3)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BEAM.called("B_min", "least beam", "最小船宽"),
    limits=[
        Requirement(
            "kg",
            "so high that kg + gm lies above the centre of buoyancy; below that, any beam will do",
            lambda kg, gm, draft, block_coefficient, waterplane_coefficient: (
                kg + gm > draft * (5 / 6 - block_coefficient / (3 * waterplane_coefficient))
            ),
        )
    ],
    kg=KG,
    gm=Variable("GM", "metacentric height wanted", "要求的初稳性高度", "m", NOT_NEGATIVE),
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    waterplane_coefficient=WATERPLANE_COEFFICIENT,
)
def simpson_beam(*, kg: Real, gm: Real, draft: Real, block_coefficient: Real, waterplane_coefficient: Real) -> Real:
    """Made for tugs and fishing boats; Zhu extends it to small powered river craft."""
    kb = draft * ((5 * waterplane_coefficient - 2 * block_coefficient) / (6 * waterplane_coefficient))
    return sqrt((kg + gm - kb) * draft / 0.09)


@method(
    "Proportions within the structural rules",
    "主尺度比校核",
    source=_PROPORTIONS_RULE,
    evidence=Evidence.TRANSCRIBED,
    single=True,
    length=LENGTH.valid(20, 140),
    beam=BEAM,
    depth=DEPTH,
    propulsion=PROPULSION,
    area=NAVIGATION_AREA,
)
def check_proportions(
    *, length: float, beam: float, depth: float, propulsion: str = "propelled", area: str = "B"
) -> tuple[Check, ...]:
    """The limits for ordinary steel hulls. Tankers and deck-cargo ships have wider ones of their own."""
    longest, widest = (_IN_AREA_A if area == "A" else _IN_AREAS_B_AND_C)[propulsion]
    return tuple(
        Check(name=name, variable=ratio, actual=size / depth, at_most=limit, rule=_PROPORTIONS_RULE)
        for name, ratio, size, limit in (
            (Message("sizing.length_over_depth", "Length over depth"), LENGTH_DEPTH_RATIO, length, longest),
            (Message("sizing.beam_over_depth", "Beam over depth"), BEAM_DEPTH_RATIO, beam, widest),
        )
    )
