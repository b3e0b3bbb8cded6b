"""The two design charts, for chapter 5 and appendix 1."""

from __future__ import annotations

from handbook import propeller
from handbook.core.errors import InputError
from handbook.core.messages import message_of, phrase
from handbook.core.variables import Choice
from handbook.present import Report, Select, Slider, Table, Value, example, values_of
from handbook.present.subjects.propeller_charts import bp_chart, open_water_chart
from handbook.propeller.series.symbols import (
    ADVANCE,
    ADVANCE_SPEED,
    AREA_RATIO,
    BP,
    DELTA,
    DIAMETER,
    EFFICIENCY,
    PITCH_RATIO,
    SECTION_REYNOLDS,
)
from handbook.propeller.symbols import DELIVERED_POWER, PROPELLER_RPM
from handbook.resistance.symbols import FRESH_WATER

__all__ = ["SERIES_TABLE", "bp_delta_chart", "kt_kq_chart"]

SCREW = Choice(
    "series and blades",
    "桨型和叶数",
    {
        family.screw_name(blades, 1).rpartition("-")[0]: ("", name, blades)
        for name, family in propeller.PROPELLER_SERIES.items()
        for blades in family.blades
    },
)
AREA = Slider(AREA_RATIO, 0.3, 1.1, default=0.55, step=0.01)


def chosen_screw(screw: str, area_ratio: float) -> tuple[str, int, float, list[str]]:
    """The series, blades and area ratio, and a note where the series has but one area ratio."""
    series, blades = SCREW[screw]
    least, most = propeller.series_named(series).ranges(blades).area_ratio
    if least == most != area_ratio:
        return (
            series,
            blades,
            least,
            [
                phrase(
                    "The {screw} has curves for an area ratio of {least:.2f} only, which is used.",
                    screw=screw,
                    least=least,
                )
            ],
        )
    return series, blades, area_ratio, []


def _span(low: float, high: float) -> str:
    return f"{low:g}" if low == high else f"{low:g}–{high:g}"


def _series_rows() -> list[list[str]]:
    rows = []
    for name, family in propeller.PROPELLER_SERIES.items():
        for ranges in dict.fromkeys(family.covers.values()):
            blades = [number for number, each in family.covers.items() if each == ranges]
            rows.append([name, _span(blades[0], blades[-1]), *(_span(*each) for each in ranges), family.source.short])
    return rows


SERIES_TABLE = Table("What each series covers", ["Series", "Blades", "AE/A0", "P/D", "Source"], _series_rows())


@example(
    "The KT–KQ–J chart",
    screw=Select(SCREW, default="B4"),
    area_ratio=AREA,
    pitch_ratio=Slider(PITCH_RATIO, 0.5, 1.4, default=0.9, step=0.01),
    advance=Slider(ADVANCE, 0, 1.4, default=0.45, step=0.01),
)
def kt_kq_chart(*, screw: str, area_ratio: float, pitch_ratio: float, advance: float) -> Report:
    """The river cargo ship Xijiang 8 has a spare propeller. What are its thrust and torque at each J?"""
    series, blades, area_ratio, notes = chosen_screw(screw, area_ratio)
    found = propeller.open_water(series, blades=blades, area_ratio=area_ratio, pitch_ratio=pitch_ratio, advance=advance)
    values = values_of(found, "kt", *["ktn"] * (series == "Ka"), "kq", "efficiency", "zero_thrust")
    if found.efficiency and found.kt > found.ktn:
        ideal = propeller.ideal_efficiency(advance=advance, kt=found.kt - found.ktn)
        values.append(Value(EFFICIENCY.called("η_i", "ideal efficiency at this load", "理想效率"), ideal))
    figure = open_water_chart(series, blades=blades, area_ratio=area_ratio, pitch_ratio=pitch_ratio, advance=advance)
    return Report(values=values, figure=figure, notes=[phrase("The ship is illustrative."), *notes])


@example(
    "The Bp–δ chart",
    screw=Select(SCREW, default="B4"),
    area_ratio=AREA,
    power=Slider(DELIVERED_POWER, 50, 600, default=200, step=10),
    rpm=Slider(PROPELLER_RPM, 150, 600, default=300, step=10),
    advance_speed=Slider(ADVANCE_SPEED.in_unit("km/h"), 10, 30, default=15, step=0.5),
    diameter=Slider(DIAMETER, 1, 2.2, default=1.5, step=0.01),
)
def bp_delta_chart(
    *, screw: str, area_ratio: float, power: float, rpm: float, advance_speed: float, diameter: float
) -> Report:
    """The Xijiang 8 has room for propellers of 1.5 m. What pitch do they need? How much better is the best
    diameter?"""
    series, blades, area_ratio, notes = chosen_screw(screw, area_ratio)
    bp = propeller.power_coefficient(power=power, rpm=rpm, advance_speed=advance_speed)
    delta = propeller.diameter_coefficient(rpm=rpm, diameter=diameter, advance_speed=advance_speed)
    values, points, rows = [Value(BP, bp), Value(DELTA, delta)], {}, []
    if series == "B":
        size = {"diameter": diameter, "blades": blades, "area_ratio": area_ratio}
        flow = {"rpm": rpm, "advance_speed": advance_speed, "viscosity": FRESH_WATER.viscosity}
        values.append(Value(SECTION_REYNOLDS, propeller.blade_reynolds(**size, **flow)))
    for name, at in (("Design", delta), ("Best diameter", None)):
        try:
            point = propeller.read_chart(series, blades=blades, area_ratio=area_ratio, bp=bp, delta=at)
        except InputError as error:
            notes.append(message_of(error))
            continue
        points[name] = point
        rows.append([name, diameter * point.delta / delta, point.delta, point.pitch_ratio, point.efficiency])
    return Report(
        values=values,
        figure=bp_chart(series, blades=blades, area_ratio=area_ratio, points=points),
        tables=[Table("Read from the chart", ["", DIAMETER, DELTA, PITCH_RATIO, EFFICIENCY], rows)] if rows else [],
        notes=[
            phrase("The ship is illustrative, and the water is fresh: for sea water enter 2.5 % less power."),
            phrase("The chart has no correction for scale."),
            *notes,
        ],
    )
