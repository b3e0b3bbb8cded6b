"""The exercises on local strength and anchors."""

from __future__ import annotations

from handbook.core.symbols import BEAM, DRAFT, LENGTH
from handbook.core.variables import Variable
from handbook.present import Given, Solution, exercise
from handbook.structure import local
from handbook.structure.local.anchors import EQUIPMENT_NUMBER, SIDE_AREA, WIND_HEIGHT
from handbook.structure.local.pillars import DECK_AREA, PILLAR_LENGTH, TUBE_DIAMETER, WALL
from handbook.structure.local.symbols import MODULUS, SPACING, THICKNESS

_HEIGHT = THICKNESS.called("h", "height of the web", "腹板高度")


@exercise(
    "A tee on its plating",
    "A welded tee has a web {height} high and 6 mm thick, and on top of it a flange 80 × 8 mm. It stands on plating "
    "{thickness} thick, of which a width of {spacing} bends with it. Find the least section modulus, taking each of "
    "the three parts as a rectangle.",
    answer=MODULUS,
    height=Given(_HEIGHT, 150, 300, default=200, step=10),
    thickness=Given(THICKNESS, 5, 9, default=6, step=0.5),
    spacing=Given(SPACING, 0.5, 0.6, default=0.55, step=0.05),
)
def stiffener_exercise(*, height: float, thickness: float, spacing: float) -> Solution:
    found = local.stiffener(f"T{height:g}x6/80x8", plate_width=spacing, plate_thickness=thickness)
    reach = thickness + found.profile.height - found.neutral_axis
    return Solution(
        found.modulus,
        f"The three areas add to {found.area:.1f} cm². Their first moment puts the neutral axis "
        f"{found.neutral_axis:.1f} mm above the plate's outer face, and about it they have {found.inertia:.0f} cm⁴. "
        f"The top of the flange is farthest away, at {reach / 10:.2f} cm. Divide the inertia by that.",
    )


@exercise(
    "The load on a pillar",
    "A mild-steel tube of outside diameter {diameter}, with a wall of {wall}, is {length} long. It stands in an "
    "empty space and supports {deck_area} of the only deck, for which h = 0.5 m and c = 1.2. The draft is 2.6 m. By "
    "the inland rules, what percentage of its allowed load does it carry?",
    answer=Variable("η", "share of the allowed load", "负荷比").in_unit("%").rounded(1),
    diameter=Given(TUBE_DIAMETER, 100, 130, default=110, step=5),
    wall=Given(WALL, 4, 6, default=5, step=0.5),
    length=Given(PILLAR_LENGTH, 2.8, 3.4, default=3, step=0.1),
    deck_area=Given(DECK_AREA, 3, 4.6, default=4.4, step=0.2),
)
def pillar_exercise(*, diameter: float, wall: float, length: float, deck_area: float) -> Solution:
    load = local.pillar_load(deck_area=deck_area, head=0.5, bottom_head=2.6, factor=1.2)
    found = local.tube_pillar(load=load, length=length, diameter=diameter, wall=wall)
    return Solution(
        load / found.capacity,
        "A tube's radius of gyration is a quarter of √(outside diameter² + inside diameter²), here "
        f"{1000 * length / found.slenderness:.1f} mm, so the slenderness is {found.slenderness:.1f}. The stress "
        f"allowed, on {found.area:.2f} cm², makes {found.capacity:.1f} kN. The load is {load:.1f} kN.",
    )


@exercise(
    "Anchors for a river ship",
    "A cargo ship on a river of area B is {length} long on the waterline and {beam} wide, and draws {draft}. Its "
    "deckhouse is 8 m wide and reaches {height} above the water, and its side area is {side_area}. With K₁ = 0.368 and "
    "K₂ = 8.12, find its equipment number by the inland rules.",
    answer=EQUIPMENT_NUMBER,
    length=Given(LENGTH, 55, 75, default=62, step=1),
    beam=Given(BEAM, 10, 13, default=10.8, step=0.2),
    draft=Given(DRAFT, 2.2, 3, default=2.6, step=0.1),
    height=Given(WIND_HEIGHT, 5.5, 8, default=6.5, step=0.5),
    side_area=Given(SIDE_AREA, 110, 160, default=130, step=5),
)
def anchor_exercise(*, length: float, beam: float, draft: float, height: float, side_area: float) -> Solution:
    found = local.inland_anchors(
        length=length, beam=beam, depth=draft + 0.9, draft=draft, area="B", width=8, height=height, side_area=side_area
    )
    return Solution(
        found.number,
        f"Add the current's part to the wind's. The table then gives {found.anchors} bow anchors of "
        f"{1000 * found.anchor_mass:.0f} kg each, and {found.chain_length:g} m of chain in all.",
    )
