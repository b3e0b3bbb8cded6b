"""A convoy steering and going astern."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from handbook import convoy
from handbook.convoy.couplings import SIDE_FORCE, WIRE_FORCE, CouplingForces
from handbook.convoy.stopping import DISTANCE, REVERSAL_TIME
from handbook.convoy.symbols import ASTERN_THRUST
from handbook.core.messages import phrase
from handbook.core.record import unrecorded
from handbook.examples.convoy.fleet import ABREAST, CORRECTION, FLEET_NOTE, IN_LINE, draw_plan, lashed
from handbook.present import Drawing, Report, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE, RED
from handbook.resistance.river.symbols import CURRENT, WATER_SPEED

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_ASTERN = Slider(ASTERN_THRUST, 40, 140, default=80, step=5)


@example(
    "Forces in the wires",
    rows=replace(IN_LINE, default=3),
    columns=ABREAST,
    side_force=Slider(SIDE_FORCE, 0, 120, default=60, step=5),
    astern_thrust=_ASTERN,
)
def wires(*, rows: int, columns: int, side_force: float, astern_thrust: float) -> Report:
    """The Hanjiang 3 goes astern with its flanking rudders at full angle. Which wires have the greatest force?"""
    fleet = lashed(rows, columns)
    found = convoy.coupling_forces(fleet, side_force=side_force, astern_thrust=astern_thrust)

    def draw(figure: Figure) -> None:
        plan, axes = figure.subplots(2, 1, sharex=True, height_ratios=(2, 3), gridspec_kw={"hspace": 0.1})
        draw_plan(plan, fleet)
        plan.scatter(found.position, found.spacing / 2, color=RED, zorder=5)
        plan.annotate(
            "Y", (3, fleet.pusher.beam / 2), (3, 21), ha="center", arrowprops={"arrowstyle": "->", "color": INK}
        )
        plan.set(ylabel="Across (m)", xlim=(-8, fleet.length + 5), ylim=(-20, 28))
        width, steering = fleet.length / 16, found.moment / found.spacing
        axes.bar(found.position, steering, width, color=BLUE, label="From the rudders")
        axes.bar(found.position, found.pull / 2, width, bottom=steering, color=ORANGE, label="From going astern")
        axes.set(xlabel="From the stern (m)", ylabel="Force in one side (kN)", ylim=(0, 1.35 * found.force.max()))
        axes.legend(loc="upper right", ncols=2)

    variables = CouplingForces.variables()
    joints = list(zip(*(getattr(found, name).tolist() for name in variables), strict=True))
    return Report(
        values=[
            Value(WIRE_FORCE.called("F", "greatest force in one side's wires", "最大系缆力"), float(found.force.max()))
        ],
        figure=Drawing("The convoy in plan, with the loaded wires in red, and the force at each joint.", draw, 4),
        tables=[Table("Joint by joint", list(variables.values()), joints)],
        notes=[FLEET_NOTE, phrase("The side force and the thrust are illustrative too.")],
    )


@example(
    "A crash stop",
    rows=IN_LINE,
    columns=ABREAST,
    speed=Slider(WATER_SPEED, 7, 13, default=11, step=0.5),
    current=Slider(CURRENT, -2, 1.5, default=-1, step=0.1),
    astern_thrust=_ASTERN,
    reversal_time=Slider(REVERSAL_TIME, 0, 60, default=20, step=5),
)
def stopping_run(
    *, rows: int, columns: int, speed: float, current: float, astern_thrust: float, reversal_time: float
) -> Report:
    """The Hanjiang 3 sails downstream in 5 m of water, and the channel ahead is blocked. How far does it go before
    it stops?"""
    fleet = lashed(rows, columns)
    order: dict[str, Any] = {
        "speed": speed,
        "astern_thrust": astern_thrust,
        "water_depth": 5,
        "reversal_time": reversal_time,
    }
    order["correction"] = CORRECTION
    found = convoy.crash_stop(fleet, **order, current=current)
    with unrecorded():
        still = convoy.crash_stop(fleet, **order)

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.plot(found.distances, 3.6 * found.ground_speeds, color=BLUE, label="In the current")
        axes.plot(still.distances, 3.6 * still.ground_speeds, color=GREY, linestyle="--", label="In still water")
        axes.set(
            xlabel="Distance over the ground (m)", ylabel="Speed over the ground (km/h)", xlim=(0, None), ylim=(0, None)
        )
        axes.legend(loc="upper right")

    return Report(
        values=[
            *values_of(found),
            Value(DISTANCE.called("s_0", "distance in still water", "静水制动距离"), still.distance),
        ],
        figure=Drawing("The speed during the stop. It falls slowly at first, while the engines reverse.", draw),
        notes=[
            FLEET_NOTE,
            phrase("The pressure coefficient is 0.12. The added mass is assumed to be a tenth of the displacement."),
        ],
    )
