"""The draft survey: a ship weighed by reading its marks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from handbook.core import symbols
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.variables import ANY, NOT_NEGATIVE, Array, Real, Variable
from handbook.hull.cutting import TRIM, cut
from handbook.hull.geometry import Hull, require_hull
from handbook.hydrostatics.bonjean.sources import SURVEY_PROCEDURE
from handbook.hydrostatics.bonjean.symbols import DRAFT_AFT, DRAFT_AMIDSHIPS, DRAFT_FORWARD, HEIGHT, POSITION, row
from handbook.hydrostatics.integration import rising
from handbook.hydrostatics.particulars import LCF, MTC, TPC, hydrostatics

READING = Variable("d_r", "draft read at the mark", "观测吃水", "m", NOT_NEGATIVE, decimals=3)
APPARENT_TRIM = TRIM.called("t_r", "trim by the bow between the marks", "观测吃水差")
MARK_OFFSET = POSITION.called("a", "distance forward from mark to perpendicular", "水尺至垂线距离")
MARK_SPAN = Variable("L_r", "length between the end marks", "首尾水尺间距", "m")
CORRECTED_DRAFT = HEIGHT.called("d", "draft at the perpendicular", "垂线处吃水")
MEAN_DRAFT = HEIGHT.called("d_Q", "quarter mean draft", "拱垂修正后平均吃水")
SAG = HEIGHT.called("f", "sag amidships", "中垂值")
KEEL_THICKNESS = READING.called("t_K", "thickness of the keel", "龙骨板厚度")
MTC_ABOVE = MTC.called("MTC_1", "MTC above the mean draft", "较大吃水处每厘米纵倾力矩")
MTC_BELOW = MTC.called("MTC_2", "MTC below the mean draft", "较小吃水处每厘米纵倾力矩")
DRAFT_STEP = Variable("δd", "difference between those two drafts", "吃水间隔", "m")
_TONNES = Variable("", "", "", "t", ANY, decimals=1)
FIRST_CORRECTION = _TONNES.called("δ_1", "first trim correction", "第一次纵倾修正")
SECOND_CORRECTION = _TONNES.called("δ_2", "second trim correction", "第二次纵倾修正")
TABLE_DISPLACEMENT = _TONNES.called("Δ_T", "displacement from the table", "表列排水量")
SURVEYED = symbols.DISPLACEMENT.rounded(1)
KERNEL_DISPLACEMENT = _TONNES.called("Δ_K", "displacement by the kernel", "直接积分排水量")
TABLE_DENSITY = symbols.DENSITY.called("ρ_T", "density of the table", "表列密度")
DEDUCTIBLES = Variable("W_D", "ballast, fuel and water", "可扣除重量", "t", NOT_NEGATIVE, decimals=1)
NET = _TONNES.called("Δ_N", "net displacement", "净排水量")
CARGO = _TONNES.called("W_C", "cargo loaded", "装货量")


@formula(
    "Draft at a perpendicular",
    "首尾垂线修正",
    source=SURVEY_PROCEDURE.at("step 6"),
    evidence=Evidence.CHECKED,
    returns=CORRECTED_DRAFT,
    reading=READING,
    apparent_trim=APPARENT_TRIM,
    distance=MARK_OFFSET,
    between_marks=MARK_SPAN,
)
def draft_at_perpendicular(*, reading: Real, apparent_trim: Real, distance: Real, between_marks: Real) -> Real:
    """The distance is negative if the perpendicular lies aft of the mark. The midship mark is corrected alike."""
    return reading + apparent_trim * distance / between_marks


@formula(
    "Quarter mean draft",
    "拱垂修正",
    source=SURVEY_PROCEDURE.at("step 7"),
    evidence=Evidence.CHECKED,
    returns=MEAN_DRAFT,
    forward=DRAFT_FORWARD,
    midships=DRAFT_AMIDSHIPS,
    aft=DRAFT_AFT,
)
def quarter_mean_draft(*, forward: Real, midships: Real, aft: Real) -> Real:
    """The mean of the end drafts, plus three quarters of the sag."""
    return (forward + 6 * midships + aft) / 8


@formula(
    "First trim correction",
    "第一次纵倾修正",
    source=SURVEY_PROCEDURE.at("step 9"),
    evidence=Evidence.CHECKED,
    returns=FIRST_CORRECTION,
    trim=TRIM,
    lcf=LCF,
    tpc=TPC,
    length=symbols.LENGTH_PERPENDICULARS,
)
def first_trim_correction(*, trim: Real, lcf: Real, tpc: Real, length: Real) -> Real:
    """Positive when the centre of flotation lies towards the deeper end. The 100 turns metres to centimetres."""
    return 100 * trim * lcf * tpc / length


@formula(
    "Second trim correction",
    "第二次纵倾修正",
    source=SURVEY_PROCEDURE.at("step 10"),
    evidence=Evidence.CHECKED,
    returns=SECOND_CORRECTION,
    trim=TRIM,
    mtc_above=MTC_ABOVE,
    mtc_below=MTC_BELOW,
    length=symbols.LENGTH_PERPENDICULARS,
    step=DRAFT_STEP,
)
def second_trim_correction(*, trim: Real, mtc_above: Real, mtc_below: Real, length: Real, step: Real = 1.0) -> Real:
    """Surveyors read MTC half a metre above and half a metre below the mean draft."""
    return 50 * trim**2 * (mtc_above - mtc_below) / (length * step)


@formula(
    "Displacement corrected for density",
    "港水密度修正",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.REPRODUCED,
    returns=SURVEYED,
    tabulated=TABLE_DISPLACEMENT,
    first=FIRST_CORRECTION,
    second=SECOND_CORRECTION,
    density=symbols.DENSITY,
    table_density=TABLE_DENSITY,
)
def surveyed_displacement(*, tabulated: Real, first: Real, second: Real, density: Real, table_density: Real) -> Real:
    return (tabulated + first + second) * density / table_density


@formula(
    "Cargo from two surveys",
    "货物重量",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=CARGO,
    before=SURVEYED.called("Δ_1", "displacement before", "装货前排水量"),
    after=SURVEYED.called("Δ_2", "displacement after", "装货后排水量"),
    deductibles_before=DEDUCTIBLES.called("W_1", "deductibles before", "装货前可扣除重量"),
    deductibles_after=DEDUCTIBLES.called("W_2", "deductibles after", "装货后可扣除重量"),
)
def surveyed_cargo(*, before: Real, after: Real, deductibles_before: Real = 0.0, deductibles_after: Real = 0.0) -> Real:
    """Negative for cargo discharged."""
    return (after - deductibles_after) - (before - deductibles_before)


@dataclass(frozen=True, kw_only=True)
class DraftSurvey(Result):
    """Moulded drafts at the perpendiculars, and the lines of the surveyor's sheet. A hog is a negative sag."""

    draft_aft: float = quantity(DRAFT_AFT)
    draft_midships: float = quantity(DRAFT_AMIDSHIPS)
    draft_forward: float = quantity(DRAFT_FORWARD)
    trim: float = quantity(TRIM)
    sag: float = quantity(SAG)
    mean_draft: float = quantity(MEAN_DRAFT)
    tabulated: float = quantity(TABLE_DISPLACEMENT)
    first_correction: float = quantity(FIRST_CORRECTION)
    second_correction: float = quantity(SECOND_CORRECTION)
    displacement: float = quantity(SURVEYED)
    deductibles: float = quantity(DEDUCTIBLES)
    net_displacement: float = quantity(NET)
    kernel_displacement: float = quantity(KERNEL_DISPLACEMENT)
    """Of the hull bent to a parabola through the readings, and listed as the midship marks show."""


def _sides(reading: Real, name: str) -> Array:
    sides = row(READING, reading, name)
    if len(sides) > 2:
        raise InputError.about(
            name, phrase("{count} readings", count=len(sides)), phrase("one draft, or two: port and starboard")
        )
    return sides


def _marks(a_hull: Hull, marks: Real, perpendiculars: Array) -> Array:
    if marks is None:
        return perpendiculars
    x, (aft, forward) = rising(marks, "marks"), a_hull.ends
    if len(x) != 3 or x[0] < min(aft, perpendiculars[0]) or x[2] > max(forward, perpendiculars[2]):
        allowed = phrase(
            "the x of the aft, midship and forward marks, from {aft} to {forward}",
            aft=amount(aft),
            forward=amount(forward, "m"),
        )
        raise InputError.about("marks", ", ".join(map(amount, x[:4])), allowed)
    return x


@method(
    "Draft survey",
    "水尺计重",
    source=SURVEY_PROCEDURE.at(),
    evidence=Evidence.CHECKED,
    single=True,
    density=symbols.DENSITY,
    table_density=TABLE_DENSITY,
    deductibles=DEDUCTIBLES,
    keel_thickness=KEEL_THICKNESS,
)
def draft_survey(
    a_hull: Hull,
    *,
    aft: Real,
    midships: Real,
    forward: Real,
    marks: Real = None,
    density: float = 1.0,
    table_density: float = 1.0,
    deductibles: float = 0.0,
    keel_thickness: float = 0.0,
) -> DraftSurvey:
    """The surveyor's sheet from the hull's level hydrostatics, beside the kernel's own answer.

    Each draft is one reading, or port and starboard. `marks` holds the x of the aft, midship and forward marks,
    if they are not at the perpendiculars and midships. The displacement is moulded: it leaves out the shell.
    """
    length = require_hull(a_hull).lpp
    sides = _sides(aft, "aft"), _sides(midships, "midships"), _sides(forward, "forward")
    readings = np.array([each.mean() for each in sides])
    wanted = a_hull.midships + np.array([-0.5, 0, 0.5]) * length
    x = _marks(a_hull, marks, wanted)
    slope = {"apparent_trim": readings[2] - readings[0], "between_marks": x[2] - x[0]}
    stern, middle, bow = (
        draft_at_perpendicular(reading=reading, distance=distance, **slope) - keel_thickness
        for reading, distance in zip(readings, wanted - x, strict=True)
    )
    mean, trim = quarter_mean_draft(forward=bow, midships=middle, aft=stern), bow - stern
    deck = float(a_hull.deck_edge[:, 2].min())
    if not a_hull.bottom < mean < deck:
        allowed = phrase(
            "between the keel at {bottom} and the deck at {deck}", bottom=amount(a_hull.bottom), deck=amount(deck, "m")
        )
        raise InputError.about(phrase("The mean draft"), amount(mean, "m"), allowed)
    # A river ship often has less than half a metre of draft, or of freeboard.
    reach = min(0.5, mean - a_hull.bottom, deck - mean)
    drafts = np.clip(mean + np.array([0, reach, -reach]), a_hull.bottom, deck)
    table = hydrostatics(a_hull, draft=drafts, density=table_density)
    first = first_trim_correction(trim=trim, lcf=table.lcf_from_midships[0], tpc=table.tpc[0], length=length)
    second = second_trim_correction(
        trim=trim, mtc_above=table.mtc[1], mtc_below=table.mtc[2], length=length, step=2 * reach
    )
    tabulated = float(table.displacement[0])
    displacement = surveyed_displacement(
        tabulated=tabulated, first=first, second=second, density=density, table_density=table_density
    )
    if deductibles >= displacement:
        allowed = phrase("less than the displacement of {displacement}", displacement=amount(displacement, "t"))
        raise InputError.about("deductibles", amount(deductibles, "t"), allowed)

    bent = np.polyfit((x - a_hull.midships) / length, readings - keel_thickness, 2)
    levels = np.polyval(bent, (a_hull.x - a_hull.midships) / length)
    if (levels > np.interp(a_hull.x, *a_hull.deck_edge[:, ::2].T)).any():
        warn(
            Message(
                "hydrostatics.survey_deck_under_water",
                "These drafts put the deck edge under water, where the trim corrections do not hold.",
            )
        )
    heel = math.atan((sides[1][-1] - sides[1][0]) / a_hull.beam)
    immersed = cut(a_hull, draft=0, heel=math.degrees(heel), wave=levels * math.cos(heel))
    return DraftSurvey(
        draft_aft=stern,
        draft_midships=middle,
        draft_forward=bow,
        trim=trim,
        sag=middle - (stern + bow) / 2,
        mean_draft=mean,
        tabulated=tabulated,
        first_correction=first,
        second_correction=second,
        displacement=displacement,
        deductibles=deductibles,
        net_displacement=displacement - deductibles,
        kernel_displacement=density * immersed.volume,
    )
