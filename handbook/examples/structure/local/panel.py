"""One bay of the bottom: its plating and its longitudinal, bent and compressed."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.measures import GRAVITY
from handbook.core.record import unrecorded
from handbook.core.variables import Variable
from handbook.examples.structure.local.ship import BAY, SHIP_NOTE
from handbook.present import Drawing, Report, Select, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE, RED
from handbook.structure import local
from handbook.structure.local.bars import PROFILE_KIND
from handbook.structure.local.buckling import COMPRESSION
from handbook.structure.local.symbols import HEAD, MODULUS, SPACING, SPAN, THICKNESS

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_RULE_COEFFICIENT = 0.015 * 62 + 5.6


@example(
    "A panel of the bottom",
    thickness=Slider(THICKNESS, 5, 10, default=7, step=0.5),
    spacing=Slider(SPACING, 0.4, 0.7, default=0.55, step=0.05),
    span=Slider(SPAN, 1.5, 2.5, default=BAY, step=0.1),
    head=Slider(HEAD, 2, 5, default=3.35, step=0.05),
    stress=Slider(COMPRESSION, 20, 140, default=70, step=5),
    kind=Select(PROFILE_KIND, default="bulb flat"),
)
def bottom_panel(*, thickness: float, spacing: float, span: float, head: float, stress: float, kind: str) -> Report:
    """The Ganjiang 6, a second illustrative ship, is 62 m long and has a single bottom. It hogs on a wave. Water bends
    the bottom plating, and the hull girder compresses it. Which load decides the thickness?"""
    panel = {"spacing": spacing, "span": span}
    plate = local.plate_bending(pressure=GRAVITY * head, thickness=thickness, **panel)
    required = local.modulus_for_head(coefficient=_RULE_COEFFICIENT, head=head, **panel)
    bar = local.lightest_stiffener(modulus=required, plate_width=spacing, plate_thickness=thickness, kind=kind)
    buckling = local.panel_buckling(
        thickness=thickness, framing="longitudinal", location="bottom", stress=stress, **panel
    )
    column = local.longitudinal_buckling(bar, span=span, stress=stress)

    def draw(figure: Figure) -> None:
        section, axes = figure.subplots(2, 1, height_ratios=(2, 3), gridspec_kw={"hspace": 0.55})
        half, top = 500 * spacing, thickness + bar.profile.height
        section.fill([-half, half, half, -half], [0, 0, thickness, thickness], color=BLUE, linewidth=0)
        section.fill(*(bar.profile.outline + np.array([0, thickness])).T, color=INK, linewidth=0)
        section.axhline(bar.neutral_axis, color=RED, linestyle="-.", linewidth=1)
        section.text(-half, bar.neutral_axis + 6, "Neutral axis", color=RED)
        section.text(bar.profile.outline[:, 0].max() + 12, top, bar.profile.name, va="top")
        section.set(xlabel="Across the ship (mm)", ylabel="Height (mm)", ylim=(-8, 1.15 * top))
        section.set(xlim=(-max(half + 10, 1.8 * top), max(half + 10, 1.8 * top)), aspect="equal")
        section.grid(False)
        plates = np.linspace(4, 11, 15)
        for framing, colour, label in (("longitudinal", BLUE, "Longitudinals"), ("transverse", ORANGE, "Frames")):
            with unrecorded():
                found = [local.panel_buckling(thickness=t, framing=framing, location="bottom", **panel) for t in plates]
            axes.plot(plates, [each.critical for each in found], color=colour, label=label)
        axes.axhline(stress, color=GREY, linestyle="--", label="Applied")
        axes.plot(thickness, buckling.critical, "o", color=BLUE)
        axes.set(xlabel="Thickness as built (mm)", ylabel="Critical stress (MPa)", xlim=(4, 11), ylim=(0, 270))
        axes.legend(loc="upper left", ncols=3, columnspacing=1)

    return Report(
        values=[
            *values_of(plate),
            Value(MODULUS.called("W_r", "modulus required", "要求的剖面模数"), required),
            Value(Variable("", "lightest profile", "最轻型材"), bar.profile.name),
            *values_of(bar, "modulus"),
            *values_of(bar.profile, "mass"),
        ],
        checks=[*buckling.checks, *column.checks],
        figure=Drawing(
            "The longitudinal on its plating, to scale; and the stress at which the plating buckles, stiffened along "
            "the ship or across it at the same spacing.",
            draw,
            4.0,
        ),
        notes=[SHIP_NOTE, "The modulus is that of clause 2.5.6.1 of the inland rules, with K = 6.53 for this length."],
    )
