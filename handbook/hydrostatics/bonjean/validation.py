"""Chapter 4 against published values and exact solutions."""

from __future__ import annotations

import math
from functools import partial

from handbook.core.sources import FIRST_PRINCIPLES, YANG
from handbook.core.validation import Case, Misprint
from handbook.hull.geometry import Hull
from handbook.hydrostatics.bonjean import survey
from handbook.hydrostatics.bonjean.buoyancy import balanced_buoyancy, buoyancy_curve
from handbook.hydrostatics.bonjean.curves import bonjean_curves, section_table, tabulated_bonjean_curves
from handbook.hydrostatics.bonjean.floodable import floodable_length
from handbook.hydrostatics.bonjean.flooding import flooded_waterline
from handbook.hydrostatics.bonjean.reading import BonjeanReading, read_bonjean_curves
from handbook.hydrostatics.bonjean.sources import SURVEY_MARKS, SURVEY_SHEET, SURVEY_TRIM
from handbook.hydrostatics.bonjean.tanks import tank_table
from handbook.hydrostatics.bonjean.waves import wave_amidships
from handbook.hydrostatics.bonjean.yang_table import DRAFTS, tanker_curves
from handbook.hydrostatics.yang_tanker import printed

_EXACT = FIRST_PRINCIPLES.at("exact solution")


def _box(depth: float = 3.0) -> Hull:
    return Hull.box(length=40, beam=8, depth=depth)


def _vee() -> Hull:
    """A prism whose half-breadth equals the height, so that its sectional area is z²."""
    return Hull.from_sections([0, 40], [[(0, 0), (4, 4)]] * 2)


def _tanker(*, mended: bool = True) -> BonjeanReading:
    return read_bonjean_curves(tanker_curves(mended=mended), draft=7.4)


def _tanker_volume(draft: float) -> float:
    return read_bonjean_curves(tanker_curves(mended=True), draft=draft).volume


def _bow_draft_of_flooded_box() -> float:
    """The box at 1.5 m, open from 7 to 13 m forward of midships, turns about the centre of the waterplane left."""
    left = 40 - 6
    shift = 6 * 10 / left
    inertia = 40**3 / 12 - (6**3 / 12 + 6 * 10**2) - left * shift**2
    return 1.5 * 40 / left + 1.5 * 40 * shift / inertia * (20 + shift)


_TWO_WAYS = "Yang found it from waterplanes, and this is from sections with station 5 mended."
CURVE_CASES = [
    Case(
        what="Tanker at 7.4 m: volume from the Bonjean table",
        source=YANG.at("table 6.1"),
        expected=13308.91,
        compute=lambda: _tanker().volume,
        tolerance=67,
        unit="m³",
        confirms=[tabulated_bonjean_curves, read_bonjean_curves],
        note=f"{_TWO_WAYS} Two sets of trapezoids are allowed to differ by 0.5 %.",
    ),
    *(
        Case(
            what=f"Tanker at {draft:g} m: volume from the Bonjean table",
            source=YANG.at("table 6.1"),
            expected=printed("volume", draft),
            compute=partial(_tanker_volume, draft),
            tolerance=(0.03 if draft < 2 else 0.01) * printed("volume", draft),
            unit="m³",
            confirms=[tabulated_bonjean_curves, read_bonjean_curves],
            note="The two ways differ by up to 3 % at drafts below 2 m, and by up to 1 % at the others.",
        )
        for draft in DRAFTS[1:-1]
        if draft != 7.4
    ),
    Case(
        what="Tanker at 7.4 m: LCB from the Bonjean table",
        source=YANG.at("table 6.1"),
        expected=2.38,
        compute=lambda: _tanker().lcb_from_midships,
        tolerance=0.24,
        unit="m",
        confirms=[read_bonjean_curves],
        note="Allowed 0.2 % of the length, since the bulb forward of station 20 is left out. "
        "At the other drafts the difference is from −0.12 m to +0.25 m.",
    ),
    Case(
        what="V-section with a V-tunnel: area by hand",
        source=_EXACT,
        expected=(4 + 8) / 2 * 2 - 2 * 1 / 2,
        compute=lambda: section_table(heights=[0, 1, 2], half_breadths=[2, 3, 4], tunnel_widths=[1, 0, 0]).areas[-1],
        tolerance=1e-9,
        unit="m²",
        confirms=[section_table],
        note="A trapezium less a triangle.",
    ),
    Case(
        what="V-prism: moment of a section up to 3 m",
        source=_EXACT,
        expected=2 * 3**3 / 3,
        compute=lambda: bonjean_curves(_vee(), drafts=[0, 3]).moments[10, 1],
        tolerance=1e-9,
        unit="m³",
        confirms=[bonjean_curves],
        note="2z³/3.",
    ),
    Case(
        what="V-prism on a cosine wave: volume",
        source=_EXACT,
        expected=40 * (2**2 + 2**2 / 8),
        compute=lambda: buoyancy_curve(_vee(), draft=2, wave=wave_amidships(_vee(), height=2, shape="cosine")).volume,
        tolerance=1e-6,
        unit="m³",
        confirms=[buoyancy_curve],
        note="L(d² + H²/8).",
    ),
    Case(
        what="V-prism balanced on that wave: draft",
        source=_EXACT,
        expected=math.sqrt(160 / 40 - 2**2 / 8),
        compute=lambda: (
            balanced_buoyancy(
                _vee(), displacement=160, lcg=20, wave=wave_amidships(_vee(), height=2, shape="cosine")
            ).draft
        ),
        tolerance=1e-6,
        unit="m",
        confirms=[balanced_buoyancy],
        note="√(∇/L − H²/8), with 160 m³.",
    ),
]
SURVEY_CASES = [
    Case(
        what="Correction from the aft mark to the perpendicular",
        source=SURVEY_MARKS.at("step 5"),
        expected=0.0971,
        compute=lambda: survey.draft_at_perpendicular(reading=0, apparent_trim=-1.75, distance=-7.1, between_marks=128),
        tolerance=5e-5,
        unit="m",
        confirms=[survey.draft_at_perpendicular],
        note="The page labels it cm.",
    ),
    Case(
        what="Quarter mean of 4.864, 5.960 and 7.163 m",
        source=SURVEY_SHEET.at(),
        expected=5.9734,
        compute=lambda: survey.quarter_mean_draft(forward=4.864, midships=5.96, aft=7.163),
        tolerance=5e-5,
        unit="m",
        confirms=[survey.quarter_mean_draft],
    ),
    Case(
        what="First trim correction, 3.5 m by the stern",
        source=SURVEY_TRIM.at("metric example"),
        expected=-123.529,
        compute=lambda: survey.first_trim_correction(trim=-3.5, lcf=2, tpc=30, length=170),
        tolerance=5e-4,
        unit="t",
        confirms=[survey.first_trim_correction],
    ),
    Case(
        what="Surveyed displacement in fresh water, from a sea-water table",
        source=SURVEY_SHEET.at(),
        expected=29124.6,
        compute=lambda: survey.surveyed_displacement(
            tabulated=30217.8, first=-410.2, second=45.1, density=1, table_density=1.025
        ),
        tolerance=0.05,
        unit="t",
        confirms=[survey.surveyed_displacement],
    ),
    Case(
        what="V-prism trimmed 2 m: displacement by survey",
        source=_EXACT,
        expected=40 * (2**2 + 2**2 / 12),
        compute=lambda: survey.draft_survey(_vee(), aft=3, midships=2, forward=1).displacement,
        tolerance=1e-6,
        unit="t",
        confirms=[survey.draft_survey, survey.second_trim_correction],
        note="L(d² + t²/12). The second term is all the second trim correction.",
    ),
]
COMPARTMENT_CASES = [
    Case(
        what="Box: floodable length amidships, μ = 0.85",
        source=_EXACT,
        expected=40 * (2.924 - 2) / (0.85 * 2.924),
        compute=lambda: floodable_length(_box(), draft=2, permeability=0.85, x=20).length[0],
        tolerance=1e-4,
        unit="m",
        confirms=[floodable_length],
    ),
    Case(
        what="Box flooded forward: draft at the bow",
        source=_EXACT,
        expected=round(_bow_draft_of_flooded_box(), 6),
        compute=lambda: flooded_waterline(_box(), bulkheads=(27, 33), draft=1.5).draft_forward,
        tolerance=1e-6,
        unit="m",
        confirms=[flooded_waterline],
        note="By lost buoyancy, which is exact for a box. The compartment is 6 m long.",
    ),
    Case(
        what="Box with its margin line at that draft: floodable length there",
        source=_EXACT,
        expected=6,
        compute=lambda: floodable_length(_box(_bow_draft_of_flooded_box()), draft=1.5, margin=0, x=30).length[0],
        tolerance=1e-3,
        unit="m",
        confirms=[floodable_length],
    ),
    Case(
        what="Tank against a 45° shell: free-surface inertia",
        source=_EXACT,
        expected=10 * 1.5**3 / 12,
        compute=lambda: tank_table(_vee().part(x=(5, 15), y=(1, None)), soundings=1.5).free_surface_inertia[0],
        tolerance=1e-5,
        unit="m⁴",
        confirms=[tank_table],
        note="lb³/12, where the breadth equals the sounding.",
    ),
]
CASES = [*CURVE_CASES, *SURVEY_CASES, *COMPARTMENT_CASES]

REPEATED_STATION = Misprint(
    where=YANG.at("table 6.3"),
    printed="138.52 m² for station 5 at 7.4 m",
    finding="The whole column of station 5 repeats station 6, which adds 0.6 % to the volume. "
    "A cubic through stations 3, 4, 6 and 7 suggests the area.",
    recompute=lambda: _tanker().areas[5],
    unit="m²",
)
SUMMED_AREAS = Misprint(
    where=YANG.at("table 6.4"),
    printed="862.05 m³ for the moment of station 10 at 7.4 m",
    finding="The table holds running sums of the areas, not moments, and up to station 10 they are shifted by a row. "
    "The printed value would put the centre of a nearly rectangular section at 5.8 m in a draft of 7.4 m.",
    recompute=lambda: tanker_curves().moments[10, DRAFTS.index(7.4)],
    unit="m³",
)
TANK_CENTRES = Misprint(
    where=YANG.at("table 6.8"),
    printed="1677.8 m for the height of a tank section's centre",
    finding="The column is headed in metres but holds millimetres: the oil stands only 2 m above the baseline.",
)
MISPRINTS = [REPEATED_STATION, SUMMED_AREAS, TANK_CENTRES]
