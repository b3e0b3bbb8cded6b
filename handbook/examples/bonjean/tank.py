"""The capacity table of a wing tank in the bow."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from handbook.core.record import remembered
from handbook.core.variables import Interval, Variable
from handbook.examples.bonjean.ships import ship
from handbook.hull import Hull
from handbook.hull.cutting import TRIM
from handbook.hydrostatics import bonjean
from handbook.hydrostatics.bonjean.tanks import CAPACITY, SOUNDING
from handbook.present import Drawing, Report, Slider, Table, Value, example
from handbook.present.figures import BLUE, GREY, INK, ORANGE, WATER

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_INNER_SIDE = Variable("y", "inner side from the centreline", "纵舱壁距中线", "m", Interval(0, 4))
_AFT, _FORWARD, _TOP = 48.0, 55.0, 3.0
_COLUMNS = "sounding", "volume", "lcg", "tcg", "kg", "free_surface_inertia"


@remembered
def _tank(inner_side: float) -> Hull:
    return ship("motor-cargo-vessel").part(x=(_AFT, _FORWARD), y=(inner_side, None), z=(None, _TOP))


@example(
    "A ballast tank against the shell",
    sounding=Slider(SOUNDING, 0, 3, default=1.2, step=0.05),
    trim=Slider(TRIM, -2, 2, default=-1.5, step=0.1),
    inner_side=Slider(_INNER_SIDE, 0, 3, default=1.5, step=0.25),
)
def bow_tank(*, sounding: float, trim: float, inner_side: float) -> Report:
    """A starboard tank of the illustrative motor cargo vessel runs from 48 to 55 m forward of the aft perpendicular
    and up to 3 m above the baseline. Its sounding pipe is at the aft bulkhead."""
    tank, factor = _tank(inner_side), bonjean.STRUCTURE_FACTORS["ballast"]
    soundings = np.append(np.linspace(0, _TOP, 31), sounding)
    level, table = (
        bonjean.tank_table(tank, soundings=soundings, trim=each, pipe=_AFT, structure_factor=factor)
        for each in (0, trim)
    )
    variables = table.variables()

    def draw(figure: Figure) -> None:
        figure.subplots_adjust(wspace=0.5, left=0.1)
        section, volume, inertia = figure.subplots(1, 3)
        for x, colour in ((_FORWARD, GREY), (_AFT, INK)):
            y, z = ship("motor-cargo-vessel").section_at(x).T
            section.plot(y, z, color=colour, linewidth=1.2)
        section.fill(y.clip(inner_side), z.clip(max=table.level[-1].clip(max=_TOP)), color=WATER, alpha=0.5, lw=0)
        section.plot([inner_side, inner_side, np.interp(_TOP, z, y)], [table.level[0], _TOP, _TOP], color=ORANGE)
        section.set(xlabel="Half-breadth (m)", ylabel="Height (m)", xlim=(0, None), ylim=(-0.05, 3.2))
        for axes, name, label in ((volume, "volume", "Volume (m³)"), (inertia, "free_surface_inertia", "Inertia (m⁴)")):
            axes.plot(getattr(level, name)[:-2], soundings[:-2], "--", color=GREY, linewidth=1.2)
            axes.plot(getattr(table, name)[:-2], soundings[:-2], color=BLUE)
            axes.plot(getattr(table, name)[-1], sounding, "o", color=ORANGE)
            axes.set(xlabel=label, ylabel="Sounding (m)", ylim=(-0.05, 3.2))

    return Report(
        values=[
            Value(variables["volume"], table.volume[-1]),
            Value(CAPACITY.called("V", "volume if the trim is ignored"), level.volume[-1]),
            Value(variables["free_surface_inertia"], table.free_surface_inertia[-1]),
            Value(CAPACITY, table.capacity),
        ],
        figure=Drawing(
            "The tank at its aft bulkhead. The grey line is the shell at the forward bulkhead. The dashed curves "
            "are for zero trim.",
            draw,
            height=3.2,
        ),
        tables=[
            Table(
                "The capacity table at this trim",
                [variables[name] for name in _COLUMNS],
                list(zip(*(getattr(table, name)[:-1:3] for name in _COLUMNS), strict=True)),
            )
        ],
    )
