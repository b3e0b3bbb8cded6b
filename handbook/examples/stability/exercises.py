"""The chapter's exercises. Every ship in them is illustrative."""

import math

from handbook import stability, units, weights
from handbook.core.symbols import DISPLACEMENT, DRAFT, DRAFT_AFT
from handbook.core.variables import Variable
from handbook.present import Given, Solution, exercise
from handbook.stability.exact.symbols import GM
from handbook.stability.free_surface import TANK_BREADTH, TANK_LENGTH
from handbook.stability.inclining.readings import DEFLECTION
from handbook.stability.rules.condition import BOLLARD_PULL, TOWING_HEIGHT
from handbook.stability.rules.symbols import (
    CAPSIZING_LEVER,
    CRITERION_NUMBER,
    HEEL,
    TOP_SPEED,
    WINDAGE_AREA,
    WINDAGE_HEIGHT,
)
from handbook.stability.symbols import DISTANCE, KG, WEIGHT
from handbook.stability.weight_changes import DROP

LIST = HEEL.rounded(2)


@exercise(
    "Cargo in the after hold",
    "A cargo ship 60 m long floats on an even keel at {draft}, with TPC 5.8 t/cm and MTC 25 t·m/cm. Its centre of "
    "flotation is 1.2 m aft of midships. It loads {weight} at {distance} aft of midships. Find its draft at the after "
    "perpendicular by the small-angle method, taking TPC and MTC as constant.",
    answer=DRAFT_AFT.rounded(3),
    tolerance=0.001,
    draft=Given(DRAFT, 1.8, 2.3, default=2, step=0.05),
    weight=Given(WEIGHT, 30, 70, default=50, step=5),
    distance=Given(DISTANCE, 10, 20, default=15, step=1),
)
def after_hold(*, draft: float, weight: float, distance: float) -> Solution:
    sunk = draft + stability.parallel_sinkage(weight=weight, tpc=5.8)
    trim = stability.trim_from_moment(displacement=weight, lcg=-distance, lcb=-1.2, mtc=25)
    return Solution(
        stability.trimmed_draft(draft=sunk, trim=trim, x=-30, lcf=-1.2, length=60),
        "Put the weight at the centre of flotation, where it only sinks the ship, and then move it aft. The added "
        "layer of buoyancy has its centre there too, so in the formula for trim use the weight for Δ, its "
        "place for G, and the centre of flotation for B.",
    )


@exercise(
    "A load on the hook",
    "A workboat of {displacement} is upright with a GM of {gm}. This includes a block of {weight} lying on deck on "
    "the centreline. Its crane, whose head is {drop} above the block's centre, lifts it and swings it 5 m to "
    "starboard with the head at the same height. Find the list by the small-angle method.",
    answer=LIST,
    displacement=Given(DISPLACEMENT, 260, 340, default=300, step=10),
    gm=Given(GM, 1.3, 1.8, default=1.5, step=0.05),
    weight=Given(WEIGHT, 4, 8, default=6, step=0.5),
    drop=Given(DROP, 6, 10, default=8, step=0.5),
)
def on_the_hook(*, displacement: float, gm: float, weight: float, drop: float) -> Solution:
    left = gm - stability.hanging_weight_loss(weight=weight, drop=drop, displacement=displacement)
    shift = stability.centre_shift(weight=weight, distance=5, displacement=displacement)
    return Solution(
        math.degrees(math.atan(stability.list_tangent(tcg=shift, gm=left))),
        "As soon as the block leaves the deck, it acts at the head of the crane, however little it is lifted. "
        "The list comes from the GM that is left.",
    )


@exercise(
    "A bulkhead on the centreline",
    "A tank barge of {displacement} has a GM of {gm} before any correction. Its two slack tanks, each {length} long "
    "and {breadth} wide, hold oil of 0.85 t/m³. One of them has an oil-tight bulkhead on its centreline, and the "
    "other has none. Find the corrected GM.",
    answer=GM,
    displacement=Given(DISPLACEMENT, 700, 900, default=800, step=20),
    gm=Given(GM, 1.8, 2.6, default=2.2, step=0.1),
    length=Given(TANK_LENGTH, 9, 14, default=12, step=0.5),
    breadth=Given(TANK_BREADTH, 7, 9, default=8, step=0.2),
)
def divided_tank(*, displacement: float, gm: float, length: float, breadth: float) -> Solution:
    whole, half = (stability.rectangle_inertia(length=length, breadth=each) for each in (breadth, breadth / 2))
    return Solution(
        gm - stability.free_surface_correction(density=0.85, inertia=whole + 2 * half, displacement=displacement),
        "There are three surfaces. Each half of the divided tank has an eighth of the second moment of the open one, "
        "so the bulkhead saves three quarters of that tank's loss.",
    )


@exercise(
    "The light ship from a pendulum",
    "A ferry is inclined at {displacement}, with KM 3.90 m and no slack tank. Moving {weight} through 5 m deflects a "
    "pendulum 3 m long by {deflection}. The test weights, 3 t in all with their centre 2.4 m above the baseline, are "
    "then removed, and nothing is missing. Find the KG of the light ship.",
    answer=KG,
    tolerance=0.001,
    displacement=Given(DISPLACEMENT, 90, 105, default=98, step=1),
    weight=Given(WEIGHT, 1.2, 1.5, default=1.4, step=0.1),
    deflection=Given(DEFLECTION, 115, 145, default=130, step=1),
)
def one_pendulum(*, displacement: float, weight: float, deflection: float) -> Solution:
    gm = stability.inclining_gm(
        weight=weight, distance=5, pendulum_length=3, displacement=displacement, deflection=deflection
    )
    return Solution(
        weights.centre_after_adding(weight=displacement, centre=3.9 - gm, added_weight=-3, added_centre=2.4),
        "KM less the measured GM is the KG of the ship as inclined, with the test weights. Remove them by moments.",
    )


@exercise(
    "List or loll?",
    "A box pontoon {beam} wide and 4 m deep floats at a draft of 2 m. Deck cargo has brought G to {excess} above its "
    "metacentre, on the centreline. Find the angle of loll by the wall-sided formula, and check that it applies.",
    answer=LIST,
    beam=Given(Variable("B", "beam", "型宽", "m"), 8, 11, default=9, step=0.25),
    excess=Given(Variable("MG", "height of G above M", "重心高出稳心的距离", "m"), 0.03, 0.15, default=0.08, step=0.01),
)
def loll(*, beam: float, excess: float) -> Solution:
    radius = beam**2 / (12 * 2)
    return Solution(
        math.degrees(math.atan(stability.loll_tangent(gm=-excess, bm=radius))),
        f"For a box BM = B² / 12d = {radius:.3f} m. The deck edge and the bilge both reach the water at "
        f"{math.degrees(math.atan(4 / beam)):.1f}°, which is beyond the answer, so the formula holds.",
    )


@exercise(
    "Wind on a container ship",
    "An inland container ship of 1200 t has a waterline beam of 10.8 m and a draft of 2.4 m. Its side area is {area}, "
    "with its centre {height} above the baseline, and its least capsizing lever after rolling is {lever}. Find the "
    "criterion K in area A of the Chinese inland rules, with the pressure from chapter 1 and a pressure "
    "factor of 1.3.",
    answer=CRITERION_NUMBER,
    tolerance=0.01,
    area=Given(WINDAGE_AREA, 240, 340, default=300, step=10),
    height=Given(WINDAGE_HEIGHT, 4.9, 5.9, default=5.4, step=0.1),
    lever=Given(CAPSIZING_LEVER, 0.06, 0.14, default=0.09, step=0.005),
)
def container_wind(*, area: float, height: float, lever: float) -> Solution:
    moment = stability.inland_wind_moment(
        pressure=units.inland_wind_pressure(height=height - 2.4, navigation_area="A"),
        windage_area=area,
        windage_height=height,
        a0=stability.inland_wind_a0(waterline_beam=10.8, draft=2.4),
        draft=2.4,
    )
    return Solution(
        lever / stability.lever_of_moment(moment=moment, displacement=1200),
        "The pressure is read at the height of the centre above the water, but the moment is taken from the "
        "baseline, less a0 d. The number is the capsizing lever over the wind lever, and must be at least 1.",
    )


@exercise(
    "A sudden pull of the towline",
    "A tug of {displacement}, 7 m wide and 2.6 m deep, floats at {draft}. Its bollard pull is {pull} and its hook is "
    "{height} above the baseline. What GM do the Chinese inland rules require for a sudden side pull in "
    "area B, where the factor K is 0.90?",
    answer=GM,
    displacement=Given(DISPLACEMENT, 150, 190, default=170, step=5),
    draft=Given(DRAFT, 1.7, 1.9, default=1.8, step=0.05),
    pull=Given(BOLLARD_PULL, 60, 100, default=80, step=5),
    height=Given(TOWING_HEIGHT, 3.4, 4, default=3.6, step=0.1),
)
def towline(*, displacement: float, draft: float, pull: float, height: float) -> Solution:
    tug = {"displacement": displacement, "draft": draft, "depth": 2.6, "beam": 7}
    return Solution(
        stability.inland_towing_gm(bollard_pull=pull, towing_height=height, factor=0.9, **tug),
        "The freeboard is in the denominator, so a tug that is loaded deeper needs more GM. A lower hook needs less.",
    )


@exercise(
    "Unsecured containers on the Rhine",
    "A container vessel of 1900 t has a waterline 85 m long, a draft of 2.6 m and KM 4.60 m. Its speed is {speed}, and "
    "its KG is {kg}. Its side area is {area}, with its centre 5 m above the baseline. Its one open hold is "
    "60 m long and 7.5 m wide. Find its heel under the lever of the European container rule, taking tan θ as the lever "
    "over GM.",
    answer=LIST,
    tolerance=0.01,
    speed=Given(TOP_SPEED.in_unit("km/h"), 15, 20, default=18, step=0.5),
    kg=Given(KG, 3, 3.55, default=3.4, step=0.05),
    area=Given(WINDAGE_AREA, 320, 420, default=380, step=10),
)
def loose_boxes(*, speed: float, kg: float, area: float) -> Solution:
    lever = stability.european_container_lever(
        speed=speed,
        waterline_length=85,
        kg=kg,
        draft=2.6,
        windage_area=area,
        windage_height=5,
        displacement=1900,
        water_moment=stability.european_hold_water_moment(breadth=7.5, length=60),
    )
    return Solution(
        math.degrees(math.atan(stability.list_tangent(tcg=lever, gm=4.6 - kg))),
        "A heeling lever acts as a shift of G of the same length. With unsecured containers the rule allows 5°, if the "
        "deck edge stays dry, and requires a GM of 1 m, which the ship has.",
    )
