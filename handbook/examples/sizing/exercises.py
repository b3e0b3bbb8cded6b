"""The exercises of chapter 2."""

from __future__ import annotations

from handbook import sizing
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DEADWEIGHT,
    DISPLACEMENT,
    DRAFT,
    GM,
    KG,
    LENGTH,
    LENGTH_OVERALL,
    MACHINERY_WEIGHT,
    OUTFIT_WEIGHT,
    POWER,
    SPEED,
    STEEL_WEIGHT,
    VOLUME,
    WATER_DEPTH,
)
from handbook.core.variables import Variable
from handbook.present import Given, Solution, exercise
from handbook.sizing.symbols import CARGO_WEIGHT, PARENT_DISPLACEMENT

_KMH = SPEED.in_unit("km/h")


@exercise(
    "A first length",
    "A river passenger boat is to displace {volume} of fresh water at {speed}. Find its length as the mean of "
    "Posdunine's and Nogid's estimates. For practice, also find the greatest prismatic "
    "coefficient by Baker's formula.",
    answer=LENGTH,
    volume=Given(VOLUME, 100, 300, default=180, step=10),
    speed=Given(_KMH, 16, 21, default=18, step=0.5),
)
def first_length_exercise(*, volume: float, speed: float) -> Solution:
    lengths = sizing.posdunine_length(speed=speed, volume=volume), sizing.nogid_length(speed=speed, volume=volume)
    limit = sizing.baker_prismatic_limit(speed=speed, displacement=volume)
    return Solution(
        sum(lengths) / 2,
        f"Both length formulas take km/h, and give {lengths[0]:.1f} m and {lengths[1]:.1f} m. Baker's takes knots and "
        f"tonnes, and a cubic metre of fresh water is a tonne: C_P should stay below {limit:.2f}.",
    )


@exercise(
    "The least beam for stability",
    "A workboat has a draft of {draft} and a block coefficient of {block_coefficient}. Its centre of gravity is {kg} "
    "above the baseline. Take C_W from the middle of the range in Zhu's table 2-4, interpolating between rows, and "
    "find by Simpson's formula the least beam for a metacentric height of {gm}.",
    answer=BEAM,
    draft=Given(DRAFT, 1.1, 1.5, default=1.3, step=0.05),
    block_coefficient=Given(BLOCK_COEFFICIENT, 0.48, 0.62, default=0.55, step=0.01),
    kg=Given(KG, 1.4, 1.9, default=1.6, step=0.05),
    gm=Given(GM, 0.6, 1.0, default=0.8, step=0.05),
)
def least_beam_exercise(*, draft: float, block_coefficient: float, kg: float, gm: float) -> Solution:
    waterplane = sizing.related_coefficients(block_coefficient=block_coefficient).waterplane_coefficient
    beam = sizing.simpson_beam(
        kg=kg, gm=gm, draft=draft, block_coefficient=block_coefficient, waterplane_coefficient=waterplane
    )
    return Solution(
        beam,
        f"The table gives C_W = {waterplane:.3f}. The metacentre must be {kg + gm:.2f} m above the baseline. "
        "The centre of buoyancy gives part of that height, and the beam must give the rest.",
    )


@exercise(
    "A harbour tug",
    "Find the length, beam and depth of a harbour tug of {power} by Grieg's formulas. Its draft is 80 % of its depth, "
    "and its block coefficient is {block_coefficient}. What does it displace in fresh water?",
    answer=DISPLACEMENT,
    tolerance=0.01,
    power=Given(POWER, 400, 1500, default=880, step=20),
    block_coefficient=Given(BLOCK_COEFFICIENT, 0.48, 0.55, default=0.52, step=0.01),
)
def harbour_tug_exercise(*, power: float, block_coefficient: float) -> Solution:
    length = sizing.harbour_tug_length(power=power)
    beam, draft = sizing.harbour_tug_beam(length=length), 0.8 * sizing.harbour_tug_depth(length=length)
    return Solution(
        block_coefficient * length * beam * draft,
        "The length follows from the power, and the beam and depth from the length. Then Δ = ρ C_B L B d = "
        f"1 × {block_coefficient:.2f} × {length:.2f} × {beam:.2f} × {draft:.2f} t.",
    )


@exercise(
    "The deadweight that a river allows",
    "A cargo ship {length} long and {beam} wide is to run at {speed} on a class V river that is {water_depth} deep. "
    "Keep the larger clearance of GB 50139, and use the deepest draft that is left. Take the block coefficient "
    "from Zhu's inland regression, and a deadweight ratio of 0.75. What is its deadweight?",
    answer=DEADWEIGHT,
    length=Given(LENGTH, 34, 42, default=40, step=1),
    beam=Given(BEAM, 6.2, 7.6, default=7.4, step=0.2),
    speed=Given(_KMH, 13, 16, default=14, step=0.5),
    water_depth=Given(WATER_DEPTH, 1.4, 1.6, default=1.5, step=0.05),
)
def deepest_cargo_exercise(*, length: float, beam: float, speed: float, water_depth: float) -> Solution:
    clearance = sizing.GB_CLASSES["V"].clearance[1]
    draft = water_depth - clearance
    block = sizing.inland_block_coefficient(length=length, beam=beam, draft=draft, speed=speed)
    displacement = block * length * beam * draft
    return Solution(
        0.75 * displacement,
        f"Class V requires {clearance} m under the keel, which leaves a draft of {draft:.2f} m. With f = 1.11, "
        f"C_B = {block:.3f}. The ship displaces {displacement:.1f} t of fresh water, and 0.75 of this is deadweight.",
    )


@exercise(
    "Cargo at low water",
    "A double-hulled dry cargo vessel measures {length} by {beam}. The river falls until its draft may be only "
    "{draft}. Use van Dorsser's regressions, with 4 % of the design deadweight for fuel and stores. How many tonnes "
    "of cargo does it carry?",
    answer=CARGO_WEIGHT,
    tolerance=0.01,
    length=Given(LENGTH_OVERALL, 95, 115, default=105, step=1),
    beam=Given(BEAM, 9.5, 11.4, default=9.5, step=0.1),
    draft=Given(DRAFT, 1.5, 2.2, default=1.6, step=0.05),
)
def low_water_exercise(*, length: float, beam: float, draft: float) -> Solution:
    vessel = sizing.european_vessel(length=length, beam=beam, ship_type="dry double hull", max_draft=draft)
    return Solution(
        vessel.payload,
        f"Its design deadweight is {vessel.design_deadweight:.0f} t. The ratio of the capacity indices at the two "
        f"drafts reduces it to {vessel.deadweight:.0f} t. Fuel and stores take "
        f"{vessel.deadweight - vessel.payload:.0f} t of that.",
    )


@exercise(
    "Power from a parent",
    "A parent ship of {parent_displacement} reaches 13.5 kn with {parent_power}. By the Admiralty coefficient, what "
    "power does a similar ship of {displacement} need for {speed}?",
    answer=POWER,
    parent_displacement=Given(PARENT_DISPLACEMENT, 15000, 17000, default=16000, step=100),
    parent_power=Given(POWER.called("P_0", "parent's power", "母型船功率"), 4000, 4800, default=4400, step=50),
    displacement=Given(DISPLACEMENT, 13000, 19000, default=18000, step=100),
    speed=Given(SPEED.in_unit("kn"), 12.5, 14.5, default=14, step=0.1),
)
def admiralty_exercise(
    *, parent_displacement: float, parent_power: float, displacement: float, speed: float
) -> Solution:
    parent_speed = SPEED.in_unit("kn").from_shown(13.5)
    coefficient = sizing.admiralty_coefficient(displacement=parent_displacement, speed=parent_speed, power=parent_power)
    return Solution(
        sizing.admiralty_power(displacement=displacement, speed=speed, coefficient=coefficient),
        "Find the parent's coefficient, and use it for the new ship. Use the same units both times.",
    )


@exercise(
    "The displacement for more cargo",
    "A design of {displacement} has {steel} of steel, {outfit} of outfit and {machinery} of machinery. The owner asks "
    "for {extra} more deadweight at the same speed, and the whole ship may grow. By Normand's number, how much more "
    "will it displace?",
    answer=Variable("δΔ", "growth of the displacement", "排水量增量", "t"),
    displacement=Given(DISPLACEMENT, 1200, 1500, default=1350, step=10),
    steel=Given(STEEL_WEIGHT, 210, 270, default=240, step=5),
    outfit=Given(OUTFIT_WEIGHT, 40, 70, default=55, step=5),
    machinery=Given(MACHINERY_WEIGHT, 20, 40, default=30, step=2),
    extra=Given(DEADWEIGHT.called("δDW", "added deadweight", "载重量增量"), 30, 100, default=60, step=5),
)
def normand_exercise(*, displacement: float, steel: float, outfit: float, machinery: float, extra: float) -> Solution:
    number = sizing.normand_number(displacement=displacement, steel=steel, outfit=outfit, machinery=machinery)
    return Solution(
        number * extra,
        f"Each added tonne needs {number:.3f} t of displacement. Of the growth, {extra:.0f} t is deadweight and "
        f"{(number - 1) * extra:.1f} t is lightship.",
    )
