"""Yang's tanker from its parent, and the reader's own hull made fuller or finer."""

from __future__ import annotations

from pathlib import PurePath
from typing import TYPE_CHECKING

import numpy as np

from handbook import lines
from handbook.core.files import UserFile
from handbook.core.record import unrecorded
from handbook.core.symbols import PRISMATIC_COEFFICIENT
from handbook.core.variables import ANY, Choice, Variable
from handbook.examples.lines.charts import draw_change, station_numbers
from handbook.examples.lines.downloads import hull_files
from handbook.examples.lines.tables import offsets_as_table
from handbook.hull import Hull
from handbook.lines import symbols, thesis
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY
from handbook.present.subjects.lines_plan import draw_body_plan
from handbook.present.subjects.own_hull import own_hull_controls, read_own_hull

if TYPE_CHECKING:
    from matplotlib.figure import Figure

METHOD = Choice("method", "改造方法", {"1 − Cp": ("",), "Lackenby": ("莱肯贝法",)})
LCB_FRACTION = Variable("LCB/L", "centre of buoyancy forward of midships", "浮心纵向位置", possible=ANY).in_unit("%")

_FULLNESS_CHANGE = Variable("δC_P", "change in prismatic coefficient", "棱形系数变化量", possible=ANY)
_CENTRE_CHANGE = LCB_FRACTION.called("δLCB/L", "shift of the centre of buoyancy forward", "浮心移动量")
_COMPARED = (
    "prismatic_coefficient",
    "aft_prismatic",
    "fore_prismatic",
    "lcb_from_midships",
    "parallel_aft",
    "parallel_forward",
)


def _transformed(parent: Hull | lines.AreaCurve, method: str, prismatic: float, lcb: float) -> lines.Transformation:
    transform = lines.lackenby if method == "Lackenby" else lines.one_minus_prismatic
    return transform(parent, prismatic_coefficient=prismatic, lcb_from_midships=lcb)


def _comparison(change: lines.Transformation) -> Table:
    pairs = zip(values_of(change.parent, *_COMPARED), values_of(change, *_COMPARED), strict=True)
    rows = [(old.variable.name.capitalize(), old, new) for old, new in pairs]
    return Table("Before and after", ["Quantity", "Parent", "New ship"], rows)


@example(
    "Yang's tanker from its parent",
    method=Select(METHOD, default="1 − Cp"),
    prismatic_coefficient=Slider(PRISMATIC_COEFFICIENT, 0.746, 0.82, default=0.752, step=0.002),
    lcb=Slider(LCB_FRACTION, 0.5, 3, default=2, step=0.1),
)
def tanker_from_parent(*, method: str, prismatic_coefficient: float, lcb: float) -> Report:
    """Yang's product tanker is 120 m long, and must be finer than its parent, with the centre of buoyancy further
    forward. How far must each of the parent's sections move?"""
    change = _transformed(thesis.parent_curve(thesis.LENGTH), method, prismatic_coefficient, lcb * thesis.LENGTH)
    x = np.array([2, 4, 6, 8, 12, 14, 16, 18]) * thesis.LENGTH / 20 - thesis.LENGTH / 2
    moved, areas = (
        np.interp(x, change.parent_stations, change.stations),
        np.interp(x, change.parent.x, change.parent.areas),
    )

    def draw(figure: Figure) -> None:
        curves, shifts = figure.subplots(2, height_ratios=(2, 1))
        draw_change(curves, shifts, change)

    position = symbols.POSITION.rounded(2)
    return Report(
        values=[
            *values_of(change, "aft_prismatic", "fore_prismatic"),
            Value(
                symbols.PARALLEL_AFT.called("L_P", "length of the parallel body", "平行中体长度"),
                change.parallel_aft + change.parallel_forward,
            ),
        ],
        figure=Drawing(
            "The parent's curve, stretched to 120 m, and the new one. Below is each section's shift forward.", draw, 4.8
        ),
        tables=[
            Table(
                "Where the parent's sections go, from midships",
                [
                    "Station",
                    Variable("A/A_M", "area ratio", "无因次面积", decimals=3),
                    position.called("x", "from"),
                    position.called("δx", "shift"),
                    position.called("x′", "to"),
                ],
                list(
                    zip(
                        [f"{each:.0f}" for each in station_numbers(change.parent, x)],
                        areas / change.parent.midship_area,
                        x,
                        moved - x,
                        moved,
                        strict=True,
                    )
                ),
            )
        ],
    )


@example(
    "Your own hull, made fuller or finer",
    **own_hull_controls(),
    method=Select(METHOD, default="Lackenby"),
    fullness=Slider(_FULLNESS_CHANGE, -0.04, 0.04, default=-0.02, step=0.005),
    centre=Slider(_CENTRE_CHANGE, -1.5, 1.5, default=0.5, step=0.1),
)
def own_hull(
    *,
    file: UserFile,
    lpp: float,
    unit: str,
    beam: float,
    design_draft: float,
    waterline_spacing: float,
    method: str,
    fullness: float,
    centre: float,
) -> Report:
    """The parent is the book's illustrative motor cargo vessel, until you choose a file of your own. How do its
    sections change when it is made finer, and its centre of buoyancy is moved?"""
    own = read_own_hull(
        file=file, lpp=lpp, unit=unit, beam=beam, design_draft=design_draft, waterline_spacing=waterline_spacing
    )
    parent = own.hull.described(design_draft=own.draft)
    curve = lines.area_curve(parent)
    change = _transformed(
        parent, method, curve.prismatic_coefficient + fullness, curve.lcb_from_midships + centre * parent.lpp
    )
    new = change.curve.body

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(hspace=0.5)
        body, curves, shifts = figure.subplots(3, height_ratios=(1.7, 1.9, 1))
        old_lines, new_lines = (lines.hull_lines(each) for each in (parent, new))
        draw_body_plan(body, old_lines, color=GREY)
        draw_body_plan(body, new_lines, color=BLUE, grid=False)
        body.set(aspect="equal", xlabel="y (m): aft to the left, forward to the right", ylabel="z (m)")
        body.xaxis.set_major_formatter(lambda y, _: f"{abs(y):g}")
        draw_change(curves, shifts, change)

    with unrecorded():
        table = offsets_as_table(new, "The new ship's offsets")
    return Report(
        values=values_of(change.curve, "volume", "prismatic_coefficient", "lcb_from_midships"),
        figure=Drawing(
            "The parent in grey and the new ship in blue: body plan, areas, and each section's shift forward.",
            draw,
            6.2,
        ),
        tables=[*own.tables, _comparison(change), table],
        notes=own.notes,
        files=hull_files(new, f"{PurePath(file.name).stem}-transformed"),
    )
