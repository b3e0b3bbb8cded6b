"""The chapter's exercises. Every ship in them is illustrative."""

from handbook import weights
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DEADWEIGHT,
    DEPTH,
    DRAFT,
    KG,
    LENGTH,
    LENGTH_OVERALL,
    LIGHTSHIP,
    STEEL_WEIGHT,
)
from handbook.present import Given, Solution, Table, exercise
from handbook.weights.centres import ADDED_CENTRE, AXES, NEW_CENTRE, WEIGHT
from handbook.weights.deadweight import CARGO, CURRENT, DISTANCE, ENDURANCE, SERVICE_POWER, STILL_WATER_SPEED
from handbook.weights.fishing import BOAT_LENGTH, ENGINE_POWER
from handbook.weights.inland import LIGHT_DRAFT
from handbook.weights.materials import PLATE_AREA, THICKNESS
from handbook.weights.seagoing import DECKHOUSE_AREA


@exercise(
    "Steel from a parent",
    "A river cargo ship of 54 × 9.6 × 3.2 m (length, beam, depth) with a block coefficient of 0.82 has 212 t of steel. "
    "A new ship is {length} long, {beam} wide and {depth} deep, with a block coefficient of {block_coefficient}. "
    "Estimate its steel weight by the cubic modulus.",
    answer=STEEL_WEIGHT,
    length=Given(LENGTH, 55, 62, default=58, step=0.5),
    beam=Given(BEAM, 9.6, 10.8, default=10.2, step=0.1),
    depth=Given(DEPTH, 3.2, 3.7, default=3.4, step=0.1),
    block_coefficient=Given(BLOCK_COEFFICIENT, 0.8, 0.86, default=0.84, step=0.01),
)
def scaled_steel(*, length: float, beam: float, depth: float, block_coefficient: float) -> Solution:
    parent = {"parent_length": 54, "parent_beam": 9.6, "parent_depth": 3.2, "parent_block_coefficient": 0.82}
    return Solution(
        weights.steel_from_parent(
            length=length, beam=beam, depth=depth, block_coefficient=block_coefficient, parent_steel=212, **parent
        ),
        "The two ships share one coefficient, so the steel weights are in the ratio of their moduli.",
    )


@exercise(
    "A trawler's centre of gravity",
    "A single-decked trawler with an iced hold is {length} long, {beam} wide and {depth} deep, and has a supercharged "
    "main engine of {power}. Estimate its steel from LBD, its outfit, and its machinery at 0.075 t per metric "
    "horsepower, all by Guo. Put each at the middle of his range of KG/D, and find the height of its centre "
    "of gravity.",
    answer=KG.rounded(3),
    length=Given(BOAT_LENGTH, 27, 33, default=30, step=0.5),
    beam=Given(BEAM, 6, 7, default=6.4, step=0.1),
    depth=Given(DEPTH, 2.9, 3.6, default=3.2, step=0.1),
    power=Given(ENGINE_POWER, 300, 600, default=400, step=25),
)
def trawler_centre(*, length: float, beam: float, depth: float, power: float) -> Solution:
    hull = {"length": length, "beam": beam, "depth": depth}
    groups = {
        "steel": weights.fishing_boat_steel(**hull),
        "outfit": weights.fishing_boat_outfit(**hull),
        "machinery": weights.fishing_boat_machinery(power=power),
    }
    heights = {part: weights.fishing_boat_centre(depth=depth, part=part).middle for part in groups}
    moment = sum(weight * heights[part] for part, weight in groups.items())
    total = sum(groups.values())
    return Solution(
        moment / total,
        "The middles of the ranges are 0.785 D, 1.20 D and 0.575 D. Divide the sum of the moments about the baseline "
        "by the sum of the weights.",
        Table(
            "Weights and moments",
            ["Group", WEIGHT, AXES["kg"], "Moment (t·m)"],
            [[part.capitalize(), weight, heights[part], weight * heights[part]] for part, weight in groups.items()],
            [["Lightship", total, moment / total, moment]],
        ),
    )


@exercise(
    "A harbour tug by Watson and Zhu",
    "A tug is {length} long, {beam} wide and 4.4 m deep, with a draft of 3.4 m and a block coefficient of 0.55. Its "
    "deckhouses have a side area of {deckhouse_area}, and it has no full-width superstructure. Find its steel weight "
    "by Watson with K = 0.044, and then its lightship by Zhu's formulas for tugs for an installed power of 1500 kW.",
    answer=LIGHTSHIP,
    length=Given(LENGTH, 27, 30, default=28, step=0.5),
    beam=Given(BEAM, 8.4, 9.4, default=9, step=0.1),
    deckhouse_area=Given(DECKHOUSE_AREA, 25, 45, default=35, step=1),
)
def harbour_tug(*, length: float, beam: float, deckhouse_area: float) -> Solution:
    hull = {"length": length, "beam": beam, "depth": 4.4, "draft": 3.4, "block_coefficient": 0.55}
    steel = weights.watson_estimate(**hull, ship_type="tug", deckhouse_area=deckhouse_area).steel
    return Solution(
        weights.tug_lightship(steel=steel, machinery=weights.tug_machinery(power=1500)),
        "Zhu's method needs a steel weight from elsewhere. The numeral lies within the 350 to 450 m² of Watson's "
        "tugs, so his coefficient may be used. The factor 1.333 adds the outfit.",
    )


@exercise(
    "Outfit and machinery of a Rhine ship",
    "A double-hulled Rhine dry-cargo ship, {length} long and 11.4 m wide, has a design draft of {draft} and floats "
    "empty at {light_draft}. Find its lightship from the light draft, and its steel by Hekkenberg for longitudinal "
    "framing, with the same length in both. How much is left for outfit and machinery?",
    answer=LIGHTSHIP.called("W_R", "outfit and machinery", "舾装及机电设备重量"),
    tolerance=0.01,
    length=Given(LENGTH_OVERALL, 95, 110, default=105, step=1),
    draft=Given(DRAFT, 3, 3.5, default=3.3, step=0.1),
    light_draft=Given(LIGHT_DRAFT, 0.8, 0.9, default=0.85, step=0.01),
)
def not_steel(*, length: float, draft: float, light_draft: float) -> Solution:
    lightship = weights.lightship_from_light_draft(length=length, beam=11.4, light_draft=light_draft)
    steel = weights.hekkenberg_steel(length=length, beam=11.4, draft=draft, structure="dry cargo, longitudinal")
    return Solution(
        lightship - steel,
        "Subtract the steel from the lightship. The difference of two estimates has the errors of both, so it is "
        "far less certain than either.",
    )


@exercise(
    "Fuel and stores for the river",
    "A ship of {deadweight} deadweight sails at {speed} through the water with {power}, and burns 205 g/kWh. It "
    "sails up a river that runs at {current} and back, {distance} in all, with one day's fuel in reserve. It carries "
    "6 persons with stores for {days}, and no generator fuel or spares. Allow 2.5 % of the fuel for lubricating oil, "
    "110 kg of water and 5 kg of food for each person and day, and 110 kg for each person with luggage. What do its "
    "fuel, oil, water, food and persons weigh together?",
    answer=CARGO.called("W_x", "deadweight that is not cargo", "油水及人员重量"),
    deadweight=Given(DEADWEIGHT, 800, 1200, default=1000, step=50),
    speed=Given(STILL_WATER_SPEED, 15, 18, default=16, step=0.5),
    power=Given(SERVICE_POWER, 350, 500, default=420, step=10),
    current=Given(CURRENT, 3, 7, default=6, step=0.5),
    distance=Given(DISTANCE, 1000, 2000, default=1400, step=100),
    days=Given(ENDURANCE, 10, 15, default=12, step=1),
)
def river_consumables(
    *, deadweight: float, speed: float, power: float, current: float, distance: float, days: float
) -> Solution:
    mean_speed = weights.round_trip_speed(speed=speed, current=current)
    fuel = weights.fuel_weight(consumption=205, power=power, distance=distance, speed=mean_speed, reserve_days=1)
    parts = weights.deadweight_parts(deadweight=deadweight, fuel=fuel, persons=6, days=days)
    return Solution(
        deadweight - parts.cargo,
        f"Find the mean speed over the ground first, then each weight in turn, and add them. That leaves "
        f"{CARGO.text(parts.cargo)} for cargo.",
    )


@exercise(
    "A sun deck on a ferry",
    "A ferry weighs {weight} with its centre of gravity {centre} above the baseline. Its owner adds a steel sun "
    "deck of {area}, {thickness} thick and {height} above the baseline. Its stiffeners and pillars add 30 % to the "
    "plate, at the same height. Steel weighs 7.85 t/m³. What is the ferry's new KG?",
    answer=NEW_CENTRE,
    tolerance=0.002,
    weight=Given(LIGHTSHIP, 70, 110, default=85, step=1),
    centre=Given(KG, 1.5, 1.9, default=1.7, step=0.05),
    area=Given(PLATE_AREA, 60, 100, default=80, step=5),
    thickness=Given(THICKNESS, 3, 5, default=4, step=0.5),
    height=Given(ADDED_CENTRE, 4.4, 5.4, default=4.8, step=0.1),
)
def awning_deck(*, weight: float, centre: float, area: float, thickness: float, height: float) -> Solution:
    added = 1.3 * weights.plate_weight(area=area, thickness=thickness)
    raised = weights.centre_after_adding(weight=weight, centre=centre, added_weight=added, added_centre=height)
    return Solution(
        raised,
        f"With its stiffening the deck weighs {WEIGHT.text(added)}. Moments about the baseline show that it lifts the "
        f"centre of gravity by {raised - centre:.3f} m.",
    )
