"""The sheet of Bonjean curves, for the reader's hull and for Yang's tanker."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.files import UserFile
from handbook.core.symbols import DENSITY
from handbook.core.variables import Choice, Variable
from handbook.examples.bonjean.ships import draw_bonjean, draw_profile
from handbook.hull import Hull
from handbook.hull.cutting import TRIM
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.bonjean.reading import STATION_RULE
from handbook.hydrostatics.bonjean.symbols import DRAFT_AMIDSHIPS, HEIGHT, POSITION, SECTION_AREA
from handbook.hydrostatics.bonjean.yang_table import tanker_curves
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.subjects.own_hull import own_hull_controls, read_own_hull

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SHARE = Variable("", "draft amidships, of the design draft", "吃水比").in_unit("%")
_STATION_5 = Choice("station 5", "第5站", {"mended": ("修正",), "as printed": ("原表",)})
_WEIGHT = POSITION.called("w", "length that it represents", "积分系数").rounded(3)
_CAPTION = "Areas (solid) and moments (dashed) are drawn from their stations. The dots are read at the waterline."


def _stations(curves: bonjean.BonjeanCurves) -> list[str]:
    aft, forward = curves.perpendiculars
    return [f"{round(20 * (x - aft) / (forward - aft), 2) + 0:g}" for x in curves.x]


def _calculation(curves: bonjean.BonjeanCurves, reading: bonjean.BonjeanReading) -> Table:
    arms, volumes = curves.x - sum(curves.perpendiculars) / 2, reading.weights * reading.areas
    columns = _stations(curves), reading.levels, reading.areas, reading.weights, volumes, volumes * arms
    return Table(
        "The calculation",
        [
            "Station",
            HEIGHT.called("d", "draft", "吃水"),
            SECTION_AREA,
            _WEIGHT,
            Variable("wA", "volume", "体积", "m³", decimals=1),
            Variable("wAx", "moment about midships", "对船中体积矩", "m⁴", decimals=0),
        ],
        list(zip(*columns, strict=True)),
        footer=[["Sum", None, None, reading.weights.sum(), volumes.sum(), float(volumes @ arms)]],
    )


def _bonjean_tables(a_hull: Hull, draft: float) -> list[Table]:
    drafts = [*np.linspace(a_hull.bottom, draft, 5)[1:], max(a_hull.top, 1.01 * draft)]
    curves = bonjean.bonjean_curves(a_hull, drafts=drafts)
    headings = ["Station", *(f"{each:.2f} m" for each in drafts)]
    return [
        Table(
            title,
            headings,
            [[name, *(f"{each:.2f}" for each in row)] for name, row in zip(_stations(curves), values, strict=True)],
        )
        for title, values in (("Areas, in m²", curves.areas), ("Moments about the baseline, in m³", curves.moments))
    ]


@example(
    "Bonjean curves and a trimmed waterline",
    share=Slider(_SHARE, 30, 110, default=80, step=5),
    trim=Slider(TRIM, -1.5, 1.5, default=-0.8, step=0.05),
    rule=Select(STATION_RULE, default="trapezoid"),
    density=Slider(DENSITY, 1, 1.025, default=1, step=0.005),
    **own_hull_controls(),
)
def bonjean_sheet(
    *,
    share: float,
    trim: float,
    rule: str,
    density: float,
    file: UserFile,
    lpp: float,
    unit: str,
    beam: float,
    design_draft: float,
    waterline_spacing: float,
) -> Report:
    """An illustrative motor cargo vessel of 58 × 10.8 × 3.5 m, until you choose your own table of offsets. What
    does it displace at this draft and trim?"""
    own = read_own_hull(
        file=file, lpp=lpp, unit=unit, beam=beam, design_draft=design_draft, waterline_spacing=waterline_spacing
    )
    curves, draft = bonjean.bonjean_curves(own.hull), share * own.draft
    reading = bonjean.read_bonjean_curves(curves, draft=draft, trim=trim, density=density, rule=rule)
    exact = bonjean.buoyancy_curve(own.hull, draft=draft, trim=trim, density=density)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.93, hspace=0.12)
        sheet, below = figure.subplots(2, sharex=True, height_ratios=[3, 2])
        draw_profile(sheet, own.hull)
        draw_bonjean(sheet, below, curves, reading)

    names = "displacement", "lcb_from_midships", "kb"
    compared = [
        (by_hand.variable.name.capitalize(), by_hand, by_kernel)
        for by_hand, by_kernel in zip(values_of(reading, *names), values_of(exact, *names), strict=True)
    ]
    error = Variable("", "error of the hand method", "手算误差", decimals=2).in_unit("%")
    return Report(
        values=[
            *values_of(exact, "draft_aft", "draft_forward"),
            *values_of(reading, "displacement", "lcb_from_midships"),
            Value(error, reading.volume / exact.volume - 1),
        ],
        figure=Drawing(_CAPTION, draw, height=4.6),
        tables=[
            Table("Compared with the kernel", ["", "From the curves", "By the kernel"], compared),
            _calculation(curves, reading),
            *_bonjean_tables(own.hull, own.draft),
            *own.tables,
        ],
        notes=own.notes,
    )


@example(
    "A ship known only by its Bonjean table",
    draft=Slider(DRAFT_AMIDSHIPS, 2, 8.8, default=7.4, step=0.1),
    trim=Slider(TRIM, -4, 4, default=0, step=0.1),
    station=Select(_STATION_5, default="as printed"),
)
def tanker_at_a_trim(*, draft: float, trim: float, station: str) -> Report:
    """Yang's 10 000 t tanker, 120 m long, in sea water. The thesis gives no offsets, only table 6.3."""
    curves = tanker_curves(mended=station == "mended")
    reading = bonjean.read_bonjean_curves(curves, draft=draft, trim=trim, density=1.025)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(top=0.93, hspace=0.12)
        sheet, below = figure.subplots(2, sharex=True, height_ratios=[3, 2])
        draw_bonjean(sheet, below, curves, reading)

    misprinted = [] if station == "mended" else ["Station 5 is misprinted, so these values are wrong. Choose “mended”."]
    return Report(
        values=values_of(reading, "volume", "displacement", "lcb_from_midships", "kb"),
        figure=Drawing(_CAPTION, draw, height=4.6),
        notes=[*misprinted, "The displacement is moulded. Yang adds 1 % for the shell and appendages."],
    )
