"""The exercises on the hull girder."""

from __future__ import annotations

from handbook import hull, structure
from handbook.core.measures import GRAVITY
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEPTH, LENGTH
from handbook.core.variables import Variable
from handbook.present import Given, Solution, exercise
from handbook.present.subjects.girder_figures import section_table
from handbook.structure.combined import ACROSS_STRESS, EQUIVALENT_STRESS, GIRDER_STRESS, GRILLAGE_STRESS, IN_PLANE_SHEAR
from handbook.structure.members import THICKNESS
from handbook.structure.section import DECK_MODULUS
from handbook.structure.symbols import MODULUS, MOMENT, STILL_WATER_MOMENT, STRESS
from handbook.structure.weight_curve import WEIGHT


@exercise(
    "The modulus of a pontoon",
    "A pontoon's section is a rectangle {beam} wide and {depth} deep. Its bottom is {bottom} thick, its deck {deck} "
    "and its two sides 6 mm. It has no longitudinals. Find the section modulus at the deck.",
    answer=DECK_MODULUS,
    beam=Given(BEAM, 8, 12, default=10, step=0.2),
    depth=Given(DEPTH, 2.4, 3.2, default=2.6, step=0.1),
    bottom=Given(THICKNESS, 8, 10, default=8, step=0.5),
    deck=Given(THICKNESS, 5, 7, default=6, step=0.5),
)
def pontoon_exercise(*, beam: float, depth: float, bottom: float, deck: float) -> Solution:
    side = beam / 2
    plates = [
        structure.Plate(0, 0, side, 0, bottom, name="Bottom"),
        structure.Plate(side, 0, side, depth, 6, name="Sides"),
        structure.Plate(0, depth, side, depth, deck, name="Deck"),
    ]
    section = structure.section_properties(plates, half=True)
    return Solution(
        section.deck_modulus,
        f"The thicker bottom lowers the neutral axis to {section.neutral_axis:.3f} m, so the deck is further "
        "from it and has the smaller modulus. Only the sides have an own inertia that matters.",
        section_table(section),
    )


@exercise(
    "Cargo amidships",
    "A box barge {length} long, 11 m wide and 3.5 m deep has its own 250 t spread evenly. A cargo of {cargo} is spread "
    "evenly over the middle {heap} of its length. Find the size of the sagging moment amidships, with g = 9.81 m/s².",
    answer=MOMENT,
    length=Given(LENGTH, 54, 68, default=60, step=1),
    cargo=Given(WEIGHT, 400, 700, default=600, step=10),
    heap=Given(Variable("l", "length of the heap", "货堆长度", "m"), 24, 36, default=30, step=1),
)
def heap_exercise(*, length: float, cargo: float, heap: float) -> Solution:
    loads = [
        structure.Load("Hull", weight=250, aft=0, forward=length),
        structure.Load("Cargo", weight=cargo, aft=(length - heap) / 2, forward=(length + heap) / 2),
    ]
    found = structure.longitudinal_strength(hull.Hull.box(length=length, beam=11, depth=3.5), loads)
    return Solution(
        -found.sagging,
        "The barge's own weight is even, so it gives no moment. Aft of midships, half the cargo "
        f"({cargo * GRAVITY / 2:.0f} kN) presses down {heap / 4:.2f} m away, and as much extra buoyancy presses up "
        f"{length / 4:.2f} m away. The moment is that force times the difference of the levers.",
    )


@exercise(
    "Still water and waves together",
    "A cargo ship for area A is {length} long, {beam} wide and {depth} deep, with a block coefficient of 0.82. Its "
    "still-water moment is {still} and its modulus at the deck {modulus}. Add the wave moment of the CCS inland rules, "
    "and find the stress in the deck.",
    answer=STRESS,
    length=Given(LENGTH, 78, 86, default=82, step=1),
    beam=Given(BEAM, 13.6, 15, default=14, step=0.2),
    depth=Given(DEPTH, 4.6, 5.2, default=4.8, step=0.1),
    still=Given(STILL_WATER_MOMENT, 45000, 60000, default=52000, step=1000),
    modulus=Given(MODULUS, 5600, 6800, default=6000, step=100),
)
def wave_stress_exercise(*, length: float, beam: float, depth: float, still: float, modulus: float) -> Solution:
    wave = structure.inland_wave_moment(length=length, beam=beam, depth=depth, block_coefficient=0.82, area="A")
    stress = structure.girder_stress(moment=still + wave, modulus=modulus)
    return Solution(
        stress,
        f"The wave's {wave:.0f} kN·m may hog or sag, so it always adds. The stress is "
        f"{'within' if stress <= 157 else 'beyond'} the 157 MPa allowed in mild steel.",
    )


@exercise(
    "The allowed still-water moment",
    "A sea-going ship of mild steel is {length} long and {beam} wide, with a block coefficient of {block_coefficient}. "
    "It has exactly the minimum modulus of IACS S7. With the wave moment of S11 and 175 MPa allowed, what is the "
    "greatest hogging moment that it may have in still water?",
    answer=STILL_WATER_MOMENT,
    length=Given(LENGTH, 110, 135, default=120, step=1),
    beam=Given(BEAM, 18, 22, default=20.2, step=0.2),
    block_coefficient=Given(BLOCK_COEFFICIENT, 0.7, 0.8, default=0.74, step=0.01),
)
def allowance_exercise(*, length: float, beam: float, block_coefficient: float) -> Solution:
    size = {"length": length, "beam": beam, "block_coefficient": block_coefficient}
    waves, coefficient = structure.seagoing_wave_loads(**size), structure.wave_coefficient(length=length)
    capacity = 175_000 * structure.seagoing_rule_modulus(**size, wave_coefficient=coefficient)
    return Solution(
        float(capacity - waves.hogging),
        f"At 175 MPa the section carries {capacity:.0f} kN·m. The wave takes "
        f"{100 * waves.hogging / capacity:.0f} % of that in hogging, "
        f"and {-100 * waves.sagging / capacity:.0f} % in sagging.",
    )


@exercise(
    "Three stresses at one point",
    "In the bottom plating of a sagging ship, the hull girder gives a tension of {girder}, and the bending of the "
    "keelson adds a tension of {grillage}. The floors give a stress of {across} across the ship, and the shear stress "
    "is {shear}. Find the equivalent stress by von Mises.",
    answer=EQUIVALENT_STRESS,
    girder=Given(GIRDER_STRESS, 90, 130, default=110, step=5),
    grillage=Given(GRILLAGE_STRESS, 15, 35, default=25, step=5),
    across=Given(ACROSS_STRESS, -60, -20, default=-40, step=5),
    shear=Given(IN_PLANE_SHEAR, 15, 40, default=25, step=5),
)
def combined_exercise(*, girder: float, grillage: float, across: float, shear: float) -> Solution:
    stress = structure.equivalent_stress(along=girder + grillage, across=across, shear=shear)
    return Solution(
        stress,
        f"The two stresses along the ship add up to {girder + grillage:.0f} MPa. Compression across a tension raises "
        f"the equivalent stress. The result is {'within' if stress <= 192 else 'beyond'} the 192 MPa allowed under "
        f"way.",
    )
