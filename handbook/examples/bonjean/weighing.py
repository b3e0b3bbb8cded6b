"""A cargo weighed by two draft surveys."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.symbols import DENSITY
from handbook.examples.bonjean.ships import ALONG, draw_profile, ship
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.bonjean.survey import CARGO, DEDUCTIBLES, READING
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, ORANGE

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MARKS = np.array([4.0, 28.5, 55.0])
_BEFORE = (1.30, 0.86, 0.50)
_DEDUCTIBLES_BEFORE = 95.0


@example(
    "How much sand is on board?",
    aft=Slider(READING.called("d_A", "aft mark, loaded"), 2, 3, default=2.66, step=0.01),
    midships=Slider(READING.called("d_M", "midship mark, loaded"), 2.3, 2.7, default=2.54, step=0.01),
    forward=Slider(READING.called("d_F", "forward mark, loaded"), 2, 3, default=2.32, step=0.01),
    density=Slider(DENSITY.rounded(3), 0.995, 1.025, default=0.998, step=0.001),
    deductibles=Slider(DEDUCTIBLES.called("W_D", "ballast, fuel and water, loaded"), 0, 100, default=18, step=1),
)
def weighing_a_cargo(*, aft: float, midships: float, forward: float, density: float, deductibles: float) -> Report:
    """The illustrative 58 m motor cargo vessel has marks 4, 28.5 and 55 m forward of its aft perpendicular. Before
    loading they read 1.30, 0.86 and 0.50 m, with 95 t of ballast, fuel and water."""
    vessel, loaded = ship("motor-cargo-vessel"), (aft, midships, forward)
    before, after = (
        bonjean.draft_survey(
            vessel, aft=read[0], midships=read[1], forward=read[2], marks=_MARKS, density=density, deductibles=known
        )
        for read, known in ((_BEFORE, _DEDUCTIBLES_BEFORE), (loaded, deductibles))
    )
    known = {"deductibles_before": _DEDUCTIBLES_BEFORE, "deductibles_after": deductibles}
    cargo = bonjean.surveyed_cargo(before=before.displacement, after=after.displacement, **known)
    exact = bonjean.surveyed_cargo(before=before.kernel_displacement, after=after.kernel_displacement, **known)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(hspace=0.12)
        side, bend = figure.subplots(2, sharex=True, height_ratios=[3, 2])
        draw_profile(side, vessel)
        x, marks = np.linspace(*vessel.ends) - vessel.midships, _MARKS - vessel.midships
        for read, colour, label in ((_BEFORE, ORANGE, "On arrival"), (loaded, BLUE, "Loaded")):
            waterline = np.polyfit(marks, read, 2)
            sag = 100 * np.polysub(waterline, np.polyfit(marks[::2], read[::2], 1))
            for axes, curve in ((side, waterline), (bend, sag)):
                axes.plot(x, np.polyval(curve, x), color=colour, label=label)
                axes.plot(marks, np.polyval(curve, marks), "o", color=colour)
        side.set(ylabel="Height (m)", ylim=(-0.1, 1.35 * vessel.top))
        side.legend(loc="upper center", ncols=2)
        bend.set(xlabel=ALONG, ylabel="Sag (cm)")

    return Report(
        values=[Value(CARGO, cargo), Value(CARGO.called("W_C", "cargo by the kernel"), exact)],
        figure=Drawing(
            "The two waterlines, and how far each lies above the straight line through its end marks.", draw, height=4.2
        ),
        tables=[
            Table(
                "The survey sheet",
                ["", "On arrival", "Loaded"],
                [
                    [light.variable.name.capitalize(), light, deep]
                    for light, deep in zip(values_of(before), values_of(after), strict=True)
                ],
            )
        ],
    )
