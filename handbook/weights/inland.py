"""Steel and lightship of inland cargo vessels, from European and Yangtze studies."""

from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt
from handbook.core.sources import Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DEPTH,
    DRAFT,
    LENGTH,
    LENGTH_OVERALL,
    LENGTH_PERPENDICULARS,
    LIGHTSHIP,
    STEEL_WEIGHT,
)
from handbook.core.variables import Choice, Interval, Real, Variable
from handbook.weights.sources import HEKKENBERG, MICHALSKI, VAN_DORSSER_2024, YANGTZE_STUDY

DRAFT_WITHIN_DEPTH = Requirement("draft", "at most the depth", lambda draft, depth: draft <= depth)
LIGHT_DRAFT = DRAFT.called("d_e", "light draft", "空船吃水")
NAVIGATION_AREA = Variable("R", "Polish navigation area", "航区", possible=Interval(1, 3))

VESSEL_KIND = Choice(
    "ship type", "船型", {"motor ship": ("机动船", 0.811), "dumb barge": ("非机动驳船", 0.866)}, symbols=("c",)
)
YANGTZE_TYPE = Choice(
    "ship type",
    "船型",
    {"bulk carrier": ("散货船", 0.128), "tanker": ("液货船", 0.130), "container ship": ("集装箱船", 0.129)},
    symbols=("C",),
)
STRUCTURE = Choice(
    "structure",
    "结构形式",
    {
        "dry cargo, transverse": ("干货船，横骨架式", -25.97, 0.2320, -1.552e-3, 4.444e-2, 8.134e-7, 1.024, 769.1),
        "dry cargo, longitudinal": ("干货船，纵骨架式", 49.85, 0.2290, -1.234e-5, 1.910e-2, 9.584e-7, 0.2880, -1066),
        "container, transverse": ("集装箱船，横骨架式", -22.00, 0.2540, -1.975e-3, 4.473e-2, 1.059e-6, 0.9600, 667.6),
        "container, longitudinal": ("集装箱船，纵骨架式", 51.07, 0.2440, -1.772e-4, 1.588e-2, 1.100e-6, 0.3120, -1164),
    },
    symbols=("c_1", "c_2", "c_3", "c_4", "c_5", "c_6", "c_7"),
)
_RHINE_LENGTH, _RHINE_BEAM, _RHINE_DRAFT = LENGTH.valid(40, 185), BEAM.valid(5, 25), DRAFT.valid(1.5, 4.5)


@formula(
    "Lightship from the light draft",
    "按空船吃水估算空船重量",
    source=VAN_DORSSER_2024.at("annexes A and B"),
    evidence=Evidence.TRANSCRIBED,
    returns=LIGHTSHIP,
    length=LENGTH_OVERALL.valid(63, 135),
    beam=BEAM.valid(7.2, 14.25),
    light_draft=LIGHT_DRAFT,
    ship_type=VESSEL_KIND,
)
def lightship_from_light_draft(*, length: Real, beam: Real, light_draft: Real, ship_type: str = "motor ship") -> Real:
    """In fresh water. The range is that of the 21 motor ships that gave the coefficient."""
    return VESSEL_KIND[ship_type] * length * beam * light_draft


@formula(
    "Lightship of a Yangtze cargo ship",
    "长江货船空船重量",
    source=YANGTZE_STUDY.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=LIGHTSHIP,
    length=LENGTH_PERPENDICULARS.valid(85, 130),
    beam=BEAM.valid(16.3, 22),
    depth=DEPTH,
    ship_type=YANGTZE_TYPE,
)
def yangtze_lightship(*, length: Real, beam: Real, depth: Real, ship_type: str) -> Real:
    """The study states no range; this one is of the ships that it was applied to, 88 to 130 m overall."""
    return YANGTZE_TYPE[ship_type] * length**1.4 * beam**0.75 * depth**0.4


@formula(
    "Steel weight of a Rhine dry-cargo or container ship",
    "莱茵河干货船、集装箱船钢料重量",
    source=HEKKENBERG.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=STEEL_WEIGHT,
    length=_RHINE_LENGTH,
    beam=_RHINE_BEAM,
    draft=_RHINE_DRAFT,
    structure=STRUCTURE,
)
def hekkenberg_steel(*, length: Real, beam: Real, draft: Real, structure: str) -> Real:
    """For a double-hulled motor ship at its design draft. If the framing is not yet chosen, take the lighter."""
    c1, c2, c3, c4, c5, c6, c7 = STRUCTURE[structure]
    return (
        c1
        + c2 * length * beam
        + c3 * length**2 * draft
        + c4 * length * beam * draft
        + c5 * length**3.5 * beam
        + c6 * length**1.3 * draft**0.7 / beam
        + c7 / (beam**2 * draft**1.5)
    )


@formula(
    "Steel weight of a Rhine tanker",
    "莱茵河液货船钢料重量",
    source=HEKKENBERG.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=STEEL_WEIGHT,
    length=_RHINE_LENGTH,
    beam=_RHINE_BEAM,
    draft=_RHINE_DRAFT,
)
def hekkenberg_tanker_steel(*, length: Real, beam: Real, draft: Real) -> Real:
    """For a double-hulled motor tanker at its design draft."""
    return (
        422.0
        - 7.694e-4 * length**2 * draft
        + 7.311e-2 * length * beam * draft
        + 1.157e-6 * length**3.5 * beam
        - 7922 / sqrt(length * beam * draft)
    )


@formula(
    "Hull weight of an inland tanker to Polish rules",
    "内河液货船船体重量",
    source=MICHALSKI.at(),
    evidence=Evidence.TRANSCRIBED,
    returns=STEEL_WEIGHT,
    limits=[DRAFT_WITHIN_DEPTH, Requirement("area", "1, 2 or 3", lambda area: area % 1 == 0)],
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    area=NAVIGATION_AREA,
)
def michalski_tanker_steel(
    *, length: Real, beam: Real, depth: Real, draft: Real, block_coefficient: Real, area: Real
) -> Real:
    """Its range of validity could not be found, so no warning is given."""
    return (
        0.0631615
        * length**1.43625
        * beam**0.973853
        * draft**0.150033
        * block_coefficient**0.154456
        / (depth**0.190530 * area**0.264760)
    )
