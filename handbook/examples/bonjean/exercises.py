"""The exercises of chapter 4."""

from __future__ import annotations

import numpy as np

from handbook.core.symbols import BEAM, DENSITY, DEPTH, DRAFT, LENGTH, LENGTH_PERPENDICULARS
from handbook.core.variables import Variable
from handbook.hull import Hull
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.bonjean import survey
from handbook.hydrostatics.bonjean.curves import HALF_BREADTH, TUNNEL_WIDTH
from handbook.hydrostatics.bonjean.floodable import FLOODABLE_LENGTH
from handbook.hydrostatics.bonjean.flooding import PERMEABILITY
from handbook.hydrostatics.bonjean.symbols import DRAFT_AFT, DRAFT_AMIDSHIPS, DRAFT_FORWARD, HEIGHT, SECTION_AREA
from handbook.hydrostatics.bonjean.tanks import NET_VOLUME, SOUNDING
from handbook.hydrostatics.particulars import TPC
from handbook.present import Given, Solution, Table, exercise
from handbook.units.waves import WAVE_HEIGHT

_AFT_OF_MIDSHIPS = Variable("x", "distance aft of midships", "舯后距离", "m", decimals=3)
_BY_THE_STERN = Variable("t", "trim by the stern", "尾倾值", "m")


@exercise(
    "A station with a tunnel",
    "A station is measured at four waterlines {spacing} apart, the first at its lowest point. The half-breadths are "
    "{bottom}, 2.8 m, 3.0 m and 3.1 m. On each side a tunnel is {tunnel} wide at the first waterline, 0.6 m at the "
    "second, and closed at the third. Find the area of the whole section up to the fourth, by trapezoids.",
    answer=SECTION_AREA,
    spacing=Given(HEIGHT, 0.25, 0.45, default=0.35, step=0.05),
    bottom=Given(HALF_BREADTH, 1.8, 2.6, default=2.2, step=0.1),
    tunnel=Given(TUNNEL_WIDTH, 0.8, 1.4, default=1.1, step=0.1),
)
def tunnel_exercise(*, spacing: float, bottom: float, tunnel: float) -> Solution:
    table = bonjean.section_table(
        heights=spacing * np.arange(4), half_breadths=[bottom, 2.8, 3.0, 3.1], tunnel_widths=[tunnel, 0.6, 0, 0]
    )
    columns = dict(list(table.variables().items())[:4])
    return Solution(
        table.areas[-1],
        "Subtract the tunnel's width from each half-breadth. Each layer then adds its height times the sum of the net "
        "half-breadths above and below it. The ½ of the trapezoid rule cancels the 2 for the two sides of the ship.",
        Table("Layer by layer", list(columns.values()), list(zip(*(getattr(table, n) for n in columns), strict=True))),
    )


@exercise(
    "A barge trimmed by the stern",
    "A box barge is {length} long and 10 m wide. Its drafts are {aft} aft and {forward} forward. Read its Bonjean "
    "curves at five equally spaced stations. By Simpson's rule, how far aft of midships is its centre of buoyancy?",
    answer=_AFT_OF_MIDSHIPS,
    length=Given(LENGTH, 36, 60, default=48, step=2),
    aft=Given(DRAFT_AFT, 1.8, 2.4, default=2.2, step=0.1),
    forward=Given(DRAFT_FORWARD, 0.8, 1.5, default=1.2, step=0.1),
)
def trimmed_barge_exercise(*, length: float, aft: float, forward: float) -> Solution:
    curves = bonjean.bonjean_curves(Hull.box(length=length, beam=10, depth=3), x=np.linspace(0, length, 5))
    found = bonjean.read_bonjean_curves(curves, draft=(aft + forward) / 2, trim=forward - aft, rule="Simpson")
    return Solution(
        -found.lcb_from_midships,
        f"Each curve is the straight line A = 10 d, so the areas are {', '.join(f'{a:.2f}' for a in found.areas)} m². "
        f"With the multipliers 1, 4, 2, 4, 1 the volume is {found.volume:.1f} m³, and its moment about midships is "
        f"{-found.volume * found.lcb_from_midships:.0f} m⁴ aft. Divide the moment by the volume.",
    )


@exercise(
    "A flared hull on a wave",
    "A prism has a V-section whose half-breadth equals the height above the keel, up to a deck at 4 m. In still water "
    "its draft is {draft}. It is balanced on a cosine wave of its own length, {height} high, with its crest amidships. "
    "How far does it rise, measured from the still water level?",
    answer=HEIGHT.called("δd", "rise", "上浮量").in_unit("mm").rounded(1),
    tolerance=0.01,
    draft=Given(DRAFT, 1.5, 2.5, default=2, step=0.1),
    height=Given(WAVE_HEIGHT, 1, 2.4, default=1.6, step=0.1),
)
def flared_hull_exercise(*, draft: float, height: float) -> Solution:
    prism = Hull.from_sections([0, 40], [[(0, 0), (4, 4)]] * 2)
    wave = bonjean.wave_amidships(prism, height=height, shape="cosine")
    found = bonjean.balanced_buoyancy(prism, displacement=40 * draft**2, lcg=20, wave=wave)
    return Solution(
        draft - found.draft,
        "The Bonjean curve is A = z². With z = d + (H/2) cos θ its mean over a wave is d² + H²/8, which must equal "
        f"the {draft**2:.2f} m² of still water. So d = {found.draft:.4f} m. "
        "The crest adds more than the trough removes.",
    )


@exercise(
    "A survey in the estuary",
    "A ship is {length} between perpendiculars. Its drafts are {aft} at the aft perpendicular, {forward} at the "
    "forward one and {midships} amidships, in water of {density}. Its fresh-water table gives 1300 t at 2.50 m, "
    "a TPC of {tpc} and an LCF 1.2 m aft of midships. The MTC grows by 4 t·m/cm in one metre of draft. "
    "Find the displacement from the quarter mean draft and both trim corrections, to the nearest 0.1 t.",
    answer=survey.SURVEYED,
    tolerance=0.0002,
    length=Given(LENGTH_PERPENDICULARS, 56, 62, default=58, step=1),
    aft=Given(DRAFT_AFT, 2.7, 2.84, default=2.8, step=0.02),
    forward=Given(DRAFT_FORWARD, 2.16, 2.3, default=2.2, step=0.02),
    midships=Given(DRAFT_AMIDSHIPS, 2.48, 2.54, default=2.54, step=0.01),
    density=Given(DENSITY, 1.004, 1.016, default=1.01, step=0.002),
    tpc=Given(TPC, 5.6, 6, default=5.8, step=0.1),
)
def survey_exercise(
    *, length: float, aft: float, forward: float, midships: float, density: float, tpc: float
) -> Solution:
    mean, trim = bonjean.quarter_mean_draft(forward=forward, midships=midships, aft=aft), forward - aft
    tabulated = 1300 + 100 * tpc * (mean - 2.5)
    first = bonjean.first_trim_correction(trim=trim, lcf=-1.2, tpc=tpc, length=length)
    second = bonjean.second_trim_correction(trim=trim, mtc_above=28, mtc_below=24, length=length)
    return Solution(
        bonjean.surveyed_displacement(
            tabulated=tabulated, first=first, second=second, density=density, table_density=1
        ),
        f"The quarter mean is {mean:.4f} m, where the table gives {tabulated:.1f} t. The centre of flotation lies "
        "towards the deeper end, so the first correction is added. The second needs only the growth of MTC: "
        "any two values 4 t·m/cm apart give the same result.",
    )


@exercise(
    "The longest hold of a pontoon",
    "A box pontoon is {length} long and {depth} deep, and floats level at {draft}. Its margin line is 76 mm below "
    "the deck. Find the floodable length amidships for a permeability of {permeability}.",
    answer=FLOODABLE_LENGTH,
    length=Given(LENGTH, 30, 60, default=45, step=1),
    depth=Given(DEPTH, 2.4, 3, default=2.6, step=0.1),
    draft=Given(DRAFT, 1.5, 2, default=1.8, step=0.1),
    permeability=Given(PERMEABILITY, 0.6, 0.95, default=0.85, step=0.05),
)
def pontoon_exercise(*, length: float, depth: float, draft: float, permeability: float) -> Solution:
    return Solution(
        bonjean.box_floodable_length(length=length, depth=depth, draft=draft, permeability=permeability),
        f"The pontoon sinks level to the margin line at {depth - 0.076:.3f} m. The layer gained along it must "
        "equal the water in the compartment, which also stands at that height. The beam cancels.",
    )


@exercise(
    "A nearly empty ballast tank",
    "A ship 60 m between perpendiculars trims {trim} by the stern. A rectangular tank is 15 m long and {breadth} wide. "
    "The sounding at its aft bulkhead is {sounding}. How much water is in it? Make no deduction for structure.",
    answer=NET_VOLUME,
    trim=Given(_BY_THE_STERN, 1, 1.6, default=1.2, step=0.1),
    breadth=Given(BEAM, 4, 9, default=8, step=0.5),
    sounding=Given(SOUNDING, 0.1, 0.22, default=0.16, step=0.02),
)
def wedge_exercise(*, trim: float, breadth: float, sounding: float) -> Solution:
    tank = Hull.box(length=60, beam=breadth, depth=1).part(x=(20, 35))
    return Solution(
        bonjean.tank_table(tank, soundings=sounding, trim=-trim, pipe=20).volume[0],
        f"The depth falls by {trim:g} m in 60 m, so the surface meets the floor {60 * sounding / trim:.2f} m from the "
        "bulkhead, inside the tank. The water is a wedge: half that length, times the sounding and the breadth. "
        f"A table for level keel would give {15 * breadth * sounding:.1f} m³.",
    )
