"""The length of a semi-planing launch, and the lines of a chine boat."""

from __future__ import annotations

from contextlib import suppress
from typing import TYPE_CHECKING

import numpy as np

from handbook import craft, hull, resistance
from handbook.core.errors import InputError
from handbook.core.formula import Curve
from handbook.core.messages import phrase
from handbook.core.record import unrecorded
from handbook.core.symbols import DRAFT
from handbook.core.variables import Variable
from handbook.craft import symbols
from handbook.craft.hulls import ENTRANCE, ROUNDING, TRANSOM_WIDTH
from handbook.examples.craft import boats
from handbook.present import Drawing, Report, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE, WATER, axis_label, plot_curve
from handbook.present.subjects.lines_plan import plot_curves
from handbook.resistance.symbols import EFFECTIVE_POWER, FRESH_WATER, WATERLINE

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

REGIME = Variable("", "regime", "航态")
TRANSOM_RATIO = Variable("A_T/A_X", "transom over largest section", "方尾面积比", decimals=2)


def launch_form(length: float, beam: float, mass: float, transom_ratio: float) -> resistance.ShipForm:
    """A round-bilge launch with C_B 0.42 and C_M 0.65, whose entrance is as fine as its length and beam allow."""
    volume = mass / FRESH_WATER.density
    draft = volume / (0.42 * length * beam)
    return resistance.ship_form(
        length=length,
        beam=beam,
        draft=draft,
        volume=volume,
        midship_coefficient=0.65,
        waterplane_coefficient=0.76,
        entrance_angle=np.degrees(np.arctan(1.3 * beam / length)),
        transom_area=transom_ratio * 0.65 * beam * draft,
    )


@example(
    "The length of a launch",
    length=Slider(WATERLINE, 16, 26, default=20, step=0.5),
    mass=Slider(symbols.MASS, 25, 45, default=32, step=1),
    speed=Slider(boats.KMH, 22, 38, default=30, step=1),
    transom_ratio=Slider(TRANSOM_RATIO, 0.2, 0.8, default=0.5, step=0.05),
)
def launch_length(*, length: float, mass: float, speed: float, transom_ratio: float) -> Report:
    """The Jiangou, an illustrative round-bilge passenger launch, is 4 m wide on the waterline. How does length
    change its power?"""
    with unrecorded():
        form = launch_form(length, 4, mass, transom_ratio)
    launch = craft.mercier_savitsky(form, speed=speed)
    lengths = np.linspace(min(15, length), max(28, length), 14)
    powers, covered = np.full((2, lengths.size), np.nan), np.zeros((2, lengths.size), dtype=bool)
    with unrecorded():
        for index, each in enumerate(lengths):
            with suppress(InputError):
                trial = craft.mercier_savitsky(launch_form(each, 4, mass, transom_ratio), speed=[speed, 0.8 * speed])
                powers[:, index], covered[:, index] = trial.effective_power, trial.in_range

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        for row, (share, colour) in enumerate(((1, BLUE), (0.8, GREY))):
            label = f"{3.6 * share * speed:.0f} km/h"
            plot_curve(axes, lengths, Curve(powers[row], covered[row]), color=colour, label=label)
        axes.plot(length, launch.effective_power, "o", color=ORANGE, markersize=9, label="This launch")
        axes.set(xlabel=axis_label(WATERLINE), ylabel=axis_label(EFFECTIVE_POWER), ylim=(0, None))
        axes.legend(loc="upper right")

    return Report(
        values=[
            Value(REGIME, craft.speed_regime(speed=speed, volume=form.volume)),
            Value(symbols.SLENDERNESS, craft.slenderness(length=length, volume=form.volume)),
            *values_of(launch, "volume_froude_number", "resistance_ratio", "resistance", "effective_power"),
        ],
        figure=Drawing("Power against length at one mass and beam; dotted where the method is out of range.", draw),
        notes=[
            phrase("Block coefficient 0.42, midship coefficient 0.65, and a half entrance whose tangent is 1.3 B/L.")
        ],
    )


def _draw_body_plan(axes: Axes, boat: hull.Hull, draft: float) -> None:
    for side, stations, colour in ((-1, np.linspace(0, 0.4, 3), BLUE), (1, np.linspace(0.5, 0.9, 5), INK)):
        sections = [boat.section_at(share * boat.length_overall) * (side, 1) for share in stations]
        plot_curves(axes, [np.pad(each, ((0, 0), (0, 1))) for each in sections], 0, 1, color=colour, linewidth=1.1)
    axes.axhline(draft, color=WATER, linewidth=1.2)
    axes.set(aspect="equal", xlabel="Half-breadth (m): aft to the left, forward to the right", ylabel="Height (m)")
    axes.grid(False)


def _draw_profile(axes: Axes, boat: hull.Hull, draft: float) -> None:
    x = boat.stations
    keel, chine, deck = np.transpose([each[[0, len(each) // 2, -1], 1] for each in boat.sections])
    axes.plot([*x, *x[::-1], x[0]], [*keel, *deck[::-1], keel[0]], color=INK, linewidth=1.2)
    aft = x < 0.94 * boat.length_overall  # further forward the sections have no chine
    axes.plot(x[aft], chine[aft], color=BLUE, linewidth=1.1)
    axes.axhline(draft, color=WATER, linewidth=1.2)
    axes.set(ylabel="z (m)", yticks=[0, 1])
    axes.tick_params(labelbottom=False)
    axes.grid(False)


@example(
    "Lines and the distribution of displacement",
    deadrise=boats.DEADRISE_SLIDER,
    entrance=Slider(ENTRANCE, 0.4, 0.8, default=0.65, step=0.05),
    transom_width=Slider(TRANSOM_WIDTH, 0.6, 1, default=0.95, step=0.05),
    rounding=Slider(ROUNDING, 0, 1, default=0, step=0.1),
    mass=boats.MASS_SLIDER,
)
def chine_lines(*, deadrise: float, entrance: float, transom_width: float, rounding: float, mass: float) -> Report:
    """The Feiyan, an illustrative patrol boat, is 11 m long and 2.8 m over the chines. Where is its centre of
    buoyancy?"""
    shape = {"deadrise": deadrise, "entrance": entrance, "transom_width": transom_width, "rounding": rounding}
    boat = craft.chine_hull(length=boats.LENGTH, beam=boats.BEAM, depth=boats.DEPTH, **shape)
    form = craft.measure_form(boat, mass=mass)
    afloat = hull.cut(boat, draft=form.draft)

    def draw(figure: Figure) -> None:
        body = figure.add_axes((0.12, 0.68, 0.85, 0.31))
        profile = figure.add_axes((0.12, 0.4, 0.85, 0.14))
        areas = figure.add_axes((0.12, 0.125, 0.85, 0.24), sharex=profile)
        _draw_body_plan(body, boat, form.draft)
        _draw_profile(profile, boat, form.draft)
        areas.fill_between(afloat.x, afloat.areas, color=WATER, alpha=0.35, linewidth=0)
        areas.plot(afloat.x, afloat.areas, color=BLUE)
        areas.axvline(afloat.lcb, color=ORANGE, label="Centre of buoyancy")
        areas.set(xlabel="From the transom (m)", ylabel="Area (m²)", xlim=(-0.2, 11.2), ylim=(0, 1.6))
        areas.legend(loc="upper right", borderaxespad=0)

    return Report(
        values=[
            Value(DRAFT, form.draft),
            Value(
                symbols.LCG.called("LCB", "centre of buoyancy from the transom", "浮心距尾板距离"), float(afloat.lcb)
            ),
            *values_of(form, "length", "lcb_percent", "wetted_surface", "entrance_angle"),
            Value(symbols.CHINE_BEAM.called("B", "waterline beam", "水线宽"), form.beam),
            Value(TRANSOM_RATIO, form.transom_area / form.midship_area),
        ],
        notes=[phrase("The prismatic coefficient on the waterline is {value:.3f}.", value=form.prismatic_coefficient)],
        figure=Drawing("Body plan, profile with the chine, and the curve of areas at rest on a level keel.", draw, 4.2),
    )
