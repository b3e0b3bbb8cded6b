"""The exercises of chapter 12."""

from __future__ import annotations

from handbook import catamaran
from handbook.catamaran import symbols
from handbook.catamaran.bridge import END_FORCE
from handbook.catamaran.wet_deck import SLAMMING_PRESSURE
from handbook.core.symbols import DRAFT, GM, LENGTH
from handbook.hull.geometry import SEPARATION
from handbook.present import Given, Solution, exercise
from handbook.resistance.symbols import TOTAL_COEFFICIENT
from handbook.resistance.thin_ship.integral import INTERFERENCE
from handbook.stability.rules.symbols import KG

_DISPLACEMENT = Given(symbols.TOTAL_DISPLACEMENT, 100, 200, default=150, step=5)
_LENGTH = Given(LENGTH, 28, 36, default=32, step=0.5)


@exercise(
    "The beam over both hulls",
    "A catamaran displaces {displacement} of fresh water. Each hull has a slenderness L/∛∇ of {slenderness}, "
    "b/d 2.0 and C_B 0.397, and s/L is {spacing_ratio}. Find its beam over both hulls on the waterline.",
    answer=symbols.OVERALL_BEAM,
    displacement=_DISPLACEMENT,
    slenderness=Given(symbols.SLENDERNESS, 7, 9, default=8, step=0.1),
    spacing_ratio=Given(symbols.SPACING_RATIO, 0.2, 0.3, default=0.22, step=0.01),
)
def overall_beam_exercise(*, displacement: float, slenderness: float, spacing_ratio: float) -> Solution:
    size = catamaran.main_dimensions(
        displacement=displacement, slenderness=slenderness, beam_draft_ratio=2, spacing_ratio=spacing_ratio
    )
    return Solution(
        size.beam,
        f"One hull displaces {displacement / 2:.1f} m³, so L is {size.length:.2f} m. From ∇ = C_B L b d with b = 2d, "
        f"d is {size.draft:.3f} m and b is {size.hull_beam:.3f} m. Add b to s, which is {size.separation:.3f} m.",
    )


@exercise(
    "Waves from a towing test",
    "A catamaran model has hulls of slenderness {slenderness}. At Fn 0.5 its C_F is 0.0038, and its measured C_T is "
    "{total}. One hull alone has a wave coefficient of 0.0022. With C_T = (1 + βk) C_F + τ C_W and the form factor "
    "of a round-bilge catamaran, find the interference factor τ.",
    answer=INTERFERENCE,
    slenderness=Given(symbols.SLENDERNESS, 8.2, 8.8, default=8.5, step=0.1),
    total=Given(TOTAL_COEFFICIENT, 0.0078, 0.0088, default=0.0084, step=0.0001),
)
def interference_exercise(*, slenderness: float, total: float) -> Solution:
    viscous = 0.0038 * catamaran.npl_form_factor(slenderness=slenderness)
    return Solution(
        (total - viscous) / 0.0022,
        f"The viscous part is {viscous:.5f}, which leaves {total - viscous:.5f} for the waves. Both coefficients are "
        "per unit of wetted surface, so no factor of two is needed.",
    )


@exercise(
    "Two pontoons",
    "A landing stage floats on two box pontoons, each 20 m long and {hull_beam} wide, at a draft of {draft}. Their "
    "centrelines are {separation} apart, and KG is {kg}. Find GM.",
    answer=GM,
    hull_beam=Given(symbols.HULL_BEAM, 2, 3, default=2.5, step=0.1),
    draft=Given(DRAFT, 0.7, 1.2, default=0.9, step=0.05),
    separation=Given(SEPARATION, 5, 8, default=6, step=0.25),
    kg=Given(KG, 1.5, 2.5, default=2, step=0.1),
)
def pontoons_exercise(*, hull_beam: float, draft: float, separation: float, kg: float) -> Solution:
    area = 20 * hull_beam
    radius = catamaran.twin_metacentric_radius(
        hull_inertia=area * hull_beam**2 / 12, hull_waterplane_area=area, separation=separation, volume=2 * area * draft
    )
    return Solution(
        draft / 2 + radius - kg,
        f"Each waterplane has a second moment of L b³/12 about its own axis. Moved out by s/2, the two give BM "
        f"{radius:.2f} m, where one pontoon alone has {hull_beam**2 / (12 * draft):.2f} m. KB is half the draft, and "
        "GM = KB + BM − KG.",
    )


@exercise(
    "The rule's bridge beam",
    "A ferry of {displacement} works in area B, with its hulls' centrelines {separation} apart and {beams} bridge "
    "beams. By the CCS inland rules, what section modulus does an end beam need for transverse bending, at the "
    "ship's centreline?",
    answer=symbols.SECTION_MODULUS,
    displacement=_DISPLACEMENT,
    separation=Given(SEPARATION, 6, 9, default=8, step=0.25),
    beams=Given(symbols.BEAM_COUNT, 17, 24, default=20, step=1, whole=True),
)
def beam_modulus_exercise(*, displacement: float, separation: float, beams: int) -> Solution:
    moment = catamaran.bridge_bending_moment(displacement=displacement, lever=separation / 2, navigation_area="B")
    return Solution(
        1.25 * 5.7 * moment / beams,
        f"The lever is half the separation, and the moment is {moment:.0f} kN·m. An ordinary beam needs "
        f"5.7 M_bx/n = {5.7 * moment / beams:.1f} cm³, and an end beam 1.25 times that.",
    )


@exercise(
    "Twisting the bridge",
    "A ferry of {displacement}, {length} long, works in area A. Its bridge is 0.85 of its length, and has {beams} "
    "equal, evenly spaced beams. Take the hulls as rigid. What force does the rule's whole torque put on an end beam?",
    answer=END_FORCE,
    displacement=_DISPLACEMENT,
    length=_LENGTH,
    beams=Given(symbols.BEAM_COUNT, 22, 28, default=24, step=1, whole=True),
)
def torque_exercise(*, displacement: float, length: float, beams: int) -> Solution:
    torque = catamaran.bridge_torque(displacement=displacement, length=length, navigation_area="A")
    return Solution(
        catamaran.end_beam_force(torque=torque, bridge_length=0.85 * length, beams=beams),
        f"The torque is {torque:.0f} kN·m. Each beam's force is in proportion to its distance from the middle of the "
        "bridge, and the moments of all those forces add up to the torque.",
    )


@exercise(
    "A low wet deck",
    "A ferry of {displacement}, {length} long, works in area A. Its wet deck is {clearance} above the water, and its "
    "frames are 0.5 m apart. Find the rule's slamming pressure on the largest panel that the formula allows.",
    answer=SLAMMING_PRESSURE,
    displacement=_DISPLACEMENT,
    length=_LENGTH,
    clearance=Given(symbols.CLEARANCE, 0.5, 0.9, default=0.7, step=0.05),
)
def slamming_exercise(*, displacement: float, length: float, clearance: float) -> Solution:
    return Solution(
        catamaran.slamming_pressure(displacement=displacement, panel_area=0.625, clearance=clearance, length=length),
        "The panel is 2.5 × 0.5² = 0.625 m². The pressure falls in a straight line as the deck is raised.",
    )
