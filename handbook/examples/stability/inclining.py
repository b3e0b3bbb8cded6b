"""An inclining test, from the reader's own readings."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook import stability, weights
from handbook.core.files import UserFile, data_file
from handbook.core.messages import Message, phrase
from handbook.core.record import unrecorded, warn
from handbook.core.symbols import DISPLACEMENT, LIGHTSHIP
from handbook.core.variables import ANY, NOT_NEGATIVE, Choice, Variable
from handbook.present import Drawing, Report, Select, Slider, Table, Upload, Value, example, values_of
from handbook.present.figures import COLOURS, GREY, INK, RED
from handbook.present.report import Cell
from handbook.stability.symbols import FREE_SURFACE_MOMENT, HEELING_MOMENT, KG, KM, TANGENT, WEIGHT

if TYPE_CHECKING:
    from matplotlib.figure import Figure

DOUBTFUL = Choice("doubtful readings", "可疑读数", {"keep": ("保留",), "exclude": ("剔除",)})
_WEIGHT = replace(WEIGHT, possible=NOT_NEGATIVE)
_DEPARTURE = Variable("", "furthest off the line", "偏差", "m", ANY, decimals=1).in_unit("mm")
_MOST_NOTES = 20
_SAMPLE, _DISPLACEMENT, _KM = "stability/inclining.csv", 98.5, 3.972


def _drawing(test: stability.IncliningTest) -> Drawing:
    moments, tangents, doubtful = test.readings.moments, test.readings.tangents, list(test.doubtful)

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(left=0.15, hspace=0.12)
        above, below = figure.subplots(2, sharex=True, height_ratios=(2, 1))
        ends = np.array([moments.min(), moments.max()])
        above.plot(ends, test.intercept + test.slope * ends, color=GREY, label="Fitted line")
        for number, (colour, marker) in enumerate(zip(COLOURS[: tangents.shape[1]], "ox+^", strict=False)):
            above.plot(moments, tangents[:, number], marker, color=colour, label=f"Pendulum {number + 1}")
            below.plot(moments, 1000 * test.departures[:, number], marker, color=colour)
        above.plot(moments[doubtful], tangents[doubtful].mean(axis=1), "o", color=RED, markersize=17, fillstyle="none")
        for number in doubtful[:10]:
            place = (moments[number], tangents[number].mean())
            above.annotate(str(number), place, xytext=(-3, 12), textcoords="offset points", color=RED)
        above.set(ylabel="tan θ")
        above.margins(0.06, 0.1)
        above.legend(loc="upper left")
        below.axhline(0, color=INK, linewidth=0.8)
        below.margins(y=0.2)
        below.set(xlabel="Heeling moment to starboard (t·m)", ylabel="Off the line (mm)")

    caption = "Heel against moment, with doubtful readings ringed. Below, how far each is from the line of the others."
    return Drawing(caption, draw, 4.8)


def _table(test: stability.IncliningTest) -> Table:
    rows: list[list[Cell]] = []
    for number, (moment, misses) in enumerate(zip(test.readings.moments, test.departures, strict=True)):
        remark = "excluded" if number in test.excluded else phrase("doubtful, kept") if number in test.doubtful else ""
        rows.append([number, moment, test.readings.tangents[number].mean(), max(misses, key=abs), remark])
    return Table("The readings", ["Reading", HEELING_MOMENT, TANGENT.called("tan θ", "mean"), _DEPARTURE, ""], rows)


@example(
    "An inclining test from your own readings",
    file=Upload("Readings", default=_SAMPLE, reader=stability.read_inclining),
    doubtful=Select(DOUBTFUL, default="keep"),
    displacement=Slider(DISPLACEMENT.called("Δ", "displacement as inclined"), 50, 200, default=_DISPLACEMENT, step=0.1),
    km=Slider(KM, 2.5, 6, default=_KM, step=0.001),
    free_surface_moment=Slider(FREE_SURFACE_MOMENT, 0, 10, default=1.12, step=0.01),
    surplus=Slider(_WEIGHT.called("w_s", "surplus weights"), 0, 10, default=3.7, step=0.05),
    surplus_kg=Slider(KG.called("z_s", "their centre above the baseline"), 0.5, 5, default=1.88, step=0.01),
    missing=Slider(_WEIGHT.called("w_m", "missing weights"), 0, 5, default=1.2, step=0.05),
    missing_kg=Slider(KG.called("z_m", "their centre above the baseline"), 0.5, 6, default=4.6, step=0.01),
)
def own_inclining(
    *,
    file: UserFile,
    doubtful: str,
    displacement: float,
    km: float,
    free_surface_moment: float,
    surplus: float,
    surplus_kg: float,
    missing: float,
    missing_kg: float,
) -> Report:
    """The illustrative passenger boat of 29 × 6 × 2 m is inclined with four weights and two pendulums. With a file of
    your own, type in your own ship's numbers too. Where is the light ship's centre of gravity?"""
    readings = stability.read_inclining(file)
    if (displacement == _DISPLACEMENT or km == _KM) and file.content != data_file(_SAMPLE).read_bytes():
        warn(
            Message(
                "stability.sample_particulars",
                "The readings are yours, but the displacement or KM is still the sample boat's. Type in your own.",
            )
        )

    def fitted(exclude: tuple[int, ...] = ()) -> stability.IncliningTest:
        return stability.inclining_test(
            readings, displacement=displacement, km=km, free_surface_moment=free_surface_moment, exclude=exclude
        )

    with unrecorded():
        excluded = fitted().doubtful if doubtful == "exclude" else ()
    test = fitted(excluded)
    light = weights.weight_statement(
        [
            weights.WeightItem("Ship as inclined", weight=displacement, kg=test.kg),
            weights.WeightItem("Surplus", weight=-surplus, kg=surplus_kg),
            weights.WeightItem("Missing", weight=missing, kg=missing_kg),
        ]
    )
    light_kg = KG.called("KG", "KG of the light ship")
    notes = list(readings.notes[:_MOST_NOTES])
    if test.doubtful and not excluded and test.gm_without_doubtful is not None:
        notes.insert(0, f"Without the doubtful readings GM would be {test.gm_without_doubtful:.3f} m.")
    return Report(
        values=[
            *values_of(test, "gm", "gm_error", "kg"),
            Value(LIGHTSHIP, light.weight),
            Value(light_kg, light_kg.accept_one(light.kg)),
        ],
        figure=_drawing(test),
        tables=[_table(test)],
        notes=notes,
    )
