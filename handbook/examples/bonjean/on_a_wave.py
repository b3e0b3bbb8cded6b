"""A cargo vessel balanced on a wave."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.measures import GRAVITY
from handbook.core.symbols import DISPLACEMENT, LCG
from handbook.core.variables import ANY, Choice, Variable
from handbook.examples.bonjean.ships import ALONG, draw_profile, draw_water, ship
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.bonjean.waves import CONDITION, NAVIGATION_AREA, WAVE_SHAPE
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY
from handbook.units.waves import WAVE_HEIGHT

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_OWN_LENGTH = "as long as the ship"
_WAVES = Choice(
    "wave",
    "波浪",
    {_OWN_LENGTH: ("波长等于船长",), **{f"area {area}": row[:1] for area, row in NAVIGATION_AREA.options.items()}},
)
_BENDING = Variable("M_W", "hogging moment that the wave adds amidships", "波浪附加弯矩", "kN·m", ANY, decimals=0)


def _moment_aft_of(midships: float, found: bonjean.Buoyancy) -> float:
    return GRAVITY * float(found.per_metre * np.maximum(midships - found.x, 0) @ found.weights)


@example(
    "Hogging and sagging",
    wave=Select(_WAVES, default=_OWN_LENGTH),
    height=Slider(WAVE_HEIGHT.called("H", "height of the ship-length wave"), 0, 2.5, default=1.5, step=0.1),
    condition=Select(CONDITION, default="hogging"),
    shape=Select(WAVE_SHAPE, default="trochoid"),
    displacement=Slider(DISPLACEMENT, 400, 1400, default=1100, step=50),
    lcg=Slider(LCG, -2, 2, default=0.5, step=0.1),
)
def ship_on_a_wave(*, wave: str, height: float, condition: str, shape: str, displacement: float, lcg: float) -> Report:
    """The illustrative 58 m motor cargo vessel is balanced on a wave in fresh water. How does its buoyancy change?"""
    vessel = ship("motor-cargo-vessel")
    if wave == _OWN_LENGTH:
        surface = bonjean.wave_amidships(vessel, height=height, condition=condition, shape=shape)
    else:
        surface = bonjean.design_wave(vessel, area=wave[-1], condition=condition, shape=shape)
    midships = vessel.midships
    still, poised = (
        bonjean.balanced_buoyancy(vessel, displacement=displacement, lcg=midships + lcg, wave=each)
        for each in (None, surface)
    )

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(hspace=0.12)
        side, curve = figure.subplots(2, sharex=True, height_ratios=[2, 3])
        draw_water(side, poised.x - midships, poised.levels, -0.5)
        side.plot(still.x - midships, still.levels, "--", color=GREY, linewidth=1.2)
        draw_profile(side, vessel)
        side.set(ylabel="Height (m)", ylim=(-0.5, None))
        curve.plot(still.x - midships, still.per_metre, "--", color=GREY, label="Still water")
        curve.plot(poised.x - midships, poised.per_metre, color=BLUE, label="On the wave")
        top = 1.3 * max(poised.per_metre.max(), still.per_metre.max())
        curve.set(xlabel=ALONG, ylabel="Buoyancy (t/m)", ylim=(0, top))
        curve.legend(loc="upper center", ncols=2)

    names = "draft", "trim", "displacement", "lcb_from_midships", "kb"
    return Report(
        values=[
            Value(_BENDING, _moment_aft_of(midships, still) - _moment_aft_of(midships, poised)),
            *values_of(poised, "freeboard"),
        ],
        figure=Drawing("Both buoyancy curves have the same area and the same centre.", draw, height=4.4),
        tables=[
            Table(
                "In still water and on the wave",
                ["", "Still water", "On the wave"],
                [
                    [calm.variable.name.capitalize(), calm, rough]
                    for calm, rough in zip(values_of(still, *names), values_of(poised, *names), strict=True)
                ],
            )
        ],
    )
