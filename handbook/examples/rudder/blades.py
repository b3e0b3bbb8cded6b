"""The shape of a blade, alone and in a group."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook import rudder
from handbook.examples.rudder import fleet
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE
from handbook.present.subjects.rudder_figures import section_outline
from handbook.rudder.lattice import ABREAST, GAIN, PLATE_WIDTH, SPACING
from handbook.rudder.symbols import AREA, ASPECT_RATIO, SPAN, STOCK, THICKNESS_RATIO

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@example(
    "A blade and its section",
    area_ratio=fleet.AREA_SLIDER,
    span=Slider(SPAN, 1.2, 1.9, default=fleet.SPAN, step=0.05),
    balance=fleet.BALANCE_SLIDER,
    thickness_ratio=Slider(THICKNESS_RATIO, 0.12, 0.24, default=0.18, step=0.01),
)
def blade_section(*, area_ratio: float, span: float, balance: float, thickness_ratio: float) -> Report:
    """The Xiangjiang 8 has a rudder behind each of its two propellers. What shape is each, and what are its offsets?"""
    area = fleet.area_of_each(area_ratio)
    blade = rudder.blade(area=area, span=span, balance=balance, thickness_ratio=thickness_ratio)
    offsets = rudder.naca_offsets(chord=blade.chord, thickness_ratio=thickness_ratio)
    room = 2000 * blade.chord * rudder.naca_half_thickness(station=balance, thickness_ratio=thickness_ratio)
    at_sea = rudder.dnv_area(length=fleet.LENGTH, beam=fleet.BEAM, draft=fleet.DRAFT) / 2
    rows = list(zip(offsets.distance.tolist(), offsets.half_thickness.tolist(), strict=True))
    columns = list(offsets.variables().values())

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        forward, across = section_outline(blade)
        stock = 1000 * balance * blade.chord
        axes.fill(stock - 1000 * forward, 1000 * across, facecolor=BLUE, alpha=0.3)
        axes.plot(stock - 1000 * forward, 1000 * across, color=BLUE)
        axes.vlines(offsets.distance, 0, offsets.half_thickness, color=INK, linewidth=0.6)
        axes.plot(stock, 0, "P", color=ORANGE, markersize=9)
        axes.annotate("Stock", (stock, 0), xytext=(8, -13), textcoords="offset points")
        axes.set(xlabel="From the nose (mm)", ylabel="Across (mm)")
        axes.set_aspect("equal", adjustable="datalim")

    return Report(
        values=[
            *values_of(blade, "area", "chord", "aspect_ratio"),
            Value(STOCK.called("t_s", "thickness at the stock", "舵杆处厚度").rounded(0), room),
            Value(AREA.called("A_0", "each by DNV's formula", "DNV 单舵面积"), at_sea),
        ],
        figure=Drawing("The section to scale, with the ordinates of the table.", draw, 2.4),
        tables=[Table("Offsets", columns, rows)],
        notes=[fleet.NOTE],
    )


@example(
    "Two narrow rudders or one broad one",
    aspect_ratio=Slider(ASPECT_RATIO.called("λ", "aspect ratio of each"), 0.6, 2.4, default=1.6, step=0.1),
    rudders=Slider(ABREAST, 1, 3, default=2, step=1, whole=True),
    spacing=Slider(SPACING, 0.7, 3, default=1, step=0.1),
    plate_width=Slider(PLATE_WIDTH, 0, 0.6, default=0, step=0.05),
)
def rudder_group(*, aspect_ratio: float, rudders: int, spacing: float, plate_width: float) -> Report:
    """The Hanjiang 5, an illustrative pusher, has little height for its rudders. Should the area behind each
    propeller be one broad blade or several narrow ones, and what would end plates add?"""
    group = rudder.group_lift(aspect_ratio=aspect_ratio, rudders=rudders, spacing=spacing, plate_width=plate_width)
    broad = rudder.group_lift(aspect_ratio=aspect_ratio / rudders)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        per_degree = np.radians(1)
        axes.plot(per_degree * group.loading_alone, group.heights, color=GREY, linestyle="--", label="One, alone")
        axes.plot(per_degree * broad.loading, broad.heights, color=ORANGE, linestyle=":", label="One broad")
        axes.plot(per_degree * group.loading, group.heights, color=BLUE, label="As chosen")
        axes.set(xlabel="Local lift coefficient for one degree", ylabel="Height, as a share of the span")
        axes.set(xlim=(0, 1.5 * per_degree * max(group.loading.max(), group.loading_alone.max())), ylim=(0, 1))
        axes.legend(loc="center right")

    against_broad = GAIN.called("k_b", "lift over that of one plain blade of the same area", "与同面积单舵的升力比")
    return Report(
        values=[*values_of(group, "slope", "gain"), Value(against_broad, group.slope / broad.slope)],
        figure=Drawing("Lift along the span. It falls to zero at a free end. An end plate reduces this loss.", draw),
    )
