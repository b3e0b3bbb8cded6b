"""The exercises of chapter 3."""

from __future__ import annotations

import numpy as np

from handbook import hydrostatics
from handbook.core.symbols import BEAM, DISPLACEMENT, DRAFT, LENGTH, VOLUME
from handbook.core.variables import Variable
from handbook.examples.hydrostatics.sheets import column
from handbook.hydrostatics.corrections import HALF_BREADTH, REACH, SPACING, STRIP_LENGTH, TUNNEL_INNER, TUNNEL_OUTER
from handbook.hydrostatics.curves import TRANSVERSE_INERTIA
from handbook.hydrostatics.particulars import BM, KB, TPC, WATERPLANE_AREA
from handbook.present import Given, Solution, Table, exercise

_TRIM = Variable("t", "change of trim", "纵倾变化", "m").in_unit("cm")
_WEIGHT = DISPLACEMENT.called("w", "weight moved", "移动重量")
_DISTANCE = LENGTH.called("l", "distance moved", "移动距离")


def _half_breadth(station: int, low: float, high: float, default: float) -> Given:
    variable = HALF_BREADTH.called(f"y_{station}", f"half-breadth at station {station}")
    return Given(variable, low, high, default=default, step=0.05)


def _area(waterline: int, low: float, high: float, default: float) -> Given:
    variable = WATERPLANE_AREA.called(f"A_{waterline}", f"area of waterplane {waterline}")
    return Given(variable, low, high, default=default, step=2)


@exercise(
    "Tonnes per centimetre",
    "A ferry's waterline is {length} long. At five equally spaced stations from the transom, its half-breadths are "
    "{transom}, {aft}, {middle}, {forward} and 0. Find its TPC in fresh water by Simpson's first rule.",
    answer=TPC,
    length=Given(LENGTH, 26, 36, default=32, step=0.5),
    transom=_half_breadth(0, 1.8, 2.6, 2.2),
    aft=_half_breadth(1, 2.9, 3.2, 3.1),
    middle=_half_breadth(2, 3.25, 3.5, 3.3),
    forward=_half_breadth(3, 2.3, 2.8, 2.6),
)
def ferry_waterplane(*, length: float, transom: float, aft: float, middle: float, forward: float) -> Solution:
    ordinates, multipliers = np.array([transom, aft, middle, forward, 0]), [1, 4, 2, 4, 1]
    area = 2 * hydrostatics.simpson_rule(ordinates=ordinates, x=np.linspace(0, length, 5))
    products = ordinates * multipliers
    return Solution(
        hydrostatics.tonnes_per_centimetre(waterplane_area=area),
        f"The spacing is {length / 4:.3f} m. One third of the spacing, times the sum, is the area of one side. "
        f"The area of both sides is {area:.1f} m².",
        Table(
            "Simpson's table",
            ["Station", column("y", 2, "m"), "s", column("s·y", 2)],
            [[str(i), ordinates[i], multipliers[i], products[i]] for i in range(5)],
            [["Σ", None, None, products.sum()]],
        ),
    )


@exercise(
    "Both ends corrected",
    "A launch has five stations, 0 to 4, at a spacing of {spacing}. "
    "At stations 0 to 3 its waterline has half-breadths of {first}, "
    "{second}, {third} and {fourth}. Aft, it continues for {overhang} beyond station 0 and ends in a point. Forward, "
    "it ends in a point {reach} beyond station 3. Find the area of the waterplane by the trapezoid rule, with "
    "both ends corrected.",
    answer=WATERPLANE_AREA,
    spacing=Given(SPACING, 3.5, 4.5, default=4, step=0.1),
    first=_half_breadth(0, 0.8, 1.2, 1.0),
    second=_half_breadth(1, 1.7, 1.9, 1.8),
    third=_half_breadth(2, 1.95, 2.15, 2.0),
    fourth=_half_breadth(3, 1.2, 1.6, 1.4),
    overhang=Given(REACH.called("a_A", "overhang aft"), 0.6, 1.2, default=0.9, step=0.1),
    reach=Given(REACH.called("a_F", "length beyond station 3"), 2.2, 3, default=2.6, step=0.1),
)
def corrected_ends(
    *, spacing: float, first: float, second: float, third: float, fourth: float, overhang: float, reach: float
) -> Solution:
    aft = hydrostatics.overhang_ordinate(reach=overhang, spacing=spacing, last=first)
    forward = hydrostatics.short_end_ordinate(reach=reach, spacing=spacing, last=fourth)
    ordinates = [aft, second, third, fourth, forward]
    return Solution(
        2 * hydrostatics.trapezoid_rule(ordinates=ordinates, x=spacing * np.arange(5)),
        f"Write {aft:.3f} m at station 0 and −{-forward:.3f} m at station 4. The five ordinates then add up to "
        f"{sum(ordinates):.3f} m. Subtract half of the two end ordinates. Multiply by twice the spacing.",
    )


@exercise(
    "The centre of buoyancy",
    "A barge floats at {draft}. Its waterplanes at the keel and at a quarter, a half, three quarters and the whole of "
    "that draft measure {keel}, {quarter}, {half}, {three_quarters} and {top}. Find the height of its centre of "
    "buoyancy by the trapezoid rule, applied to A_W and to z A_W.",
    answer=KB,
    draft=Given(DRAFT, 1.6, 2.8, default=2, step=0.1),
    keel=_area(0, 240, 290, 270),
    quarter=_area(1, 326, 346, 336),
    half=_area(2, 362, 376, 370),
    three_quarters=_area(3, 386, 396, 392),
    top=_area(4, 402, 414, 408),
)
def barge_centre(
    *, draft: float, keel: float, quarter: float, half: float, three_quarters: float, top: float
) -> Solution:
    areas = [keel, quarter, half, three_quarters, top]
    table = hydrostatics.displacement_table(drafts=np.linspace(0, draft, 5), waterplane_areas=areas)
    return Solution(
        float(table.kb[-1]),
        f"The volume is {table.volume[-1]:.1f} m³, and its moment about the baseline is "
        f"{table.moment_about_baseline[-1]:.1f} m⁴. "
        "Their ratio is a little over half the draft, because the hull widens upwards.",
    )


@exercise(
    "The metacentric radius with two tunnels",
    "A push boat displaces {volume}, with the tunnels deducted. From the outermost half-breadths, its waterplane "
    "has a second moment of {inertia} about the centreline. But over a length of {length} it cuts a tunnel on each "
    "side, from {inner} to {outer} from the centreline. Find the metacentric radius.",
    answer=BM,
    volume=Given(VOLUME, 130, 170, default=150, step=2),
    inertia=Given(TRANSVERSE_INERTIA, 620, 760, default=680, step=10),
    length=Given(STRIP_LENGTH, 3, 5, default=4, step=0.25),
    inner=Given(TUNNEL_INNER, 0.8, 1.2, default=1, step=0.05),
    outer=Given(TUNNEL_OUTER, 2.5, 3, default=2.8, step=0.05),
)
def tunnel_radius(*, volume: float, inertia: float, length: float, inner: float, outer: float) -> Solution:
    lost = hydrostatics.tunnel_strip_inertia(length=length, half_breadth=outer, outer=inner)
    return Solution(
        hydrostatics.metacentric_radius(transverse_inertia=inertia - lost, volume=volume),
        f"The two openings have a second moment of ⅔ l (y_b³ − y_a³) = {lost:.1f} m⁴. "
        "Subtract this, and divide by the volume. Use the difference of the cubes, not the cube of the tunnel's width.",
    )


@exercise(
    "Trimming a pontoon",
    "A box-shaped pontoon, {length} long and {beam} wide, floats level at {draft} in fresh water. An excavator of "
    "{weight}, already on board, drives {distance} forward. Find the change of trim from the MTC, with BM_L for GM_L.",
    answer=_TRIM,
    length=Given(LENGTH, 28, 40, default=32, step=1),
    beam=Given(BEAM, 9, 12, default=10, step=0.5),
    draft=Given(DRAFT, 0.9, 1.4, default=1.1, step=0.05),
    weight=Given(_WEIGHT, 18, 36, default=24, step=1),
    distance=Given(_DISTANCE, 6, 12, default=10, step=0.5),
)
def pontoon_trim(*, length: float, beam: float, draft: float, weight: float, distance: float) -> Solution:
    volume, inertia = length * beam * draft, beam * length**3 / 12
    bml = hydrostatics.longitudinal_metacentric_radius(longitudinal_inertia=inertia, volume=volume)
    mtc = hydrostatics.moment_to_trim(displacement=volume, bml=bml, length=length)
    return Solution(
        weight * distance / mtc / 100,
        f"A rectangle has I_LF = BL³/12 = {inertia:.0f} m⁴. The moment of {weight * distance:.0f} t·m, divided by the "
        "MTC, is the trim in centimetres. The draft cancels: a box has the same MTC at every draft.",
    )
