"""The force on a blade, the torque on its stock, and steering astern."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from handbook import rudder
from handbook.examples.rudder import fleet
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREY, INK, ORANGE
from handbook.rudder.forces import FORCE_METHOD, SHIP_SPEED
from handbook.rudder.published import TABLED_ANGLES, TABLED_LIFT
from handbook.rudder.symbols import ANGLE, ASPECT_RATIO, CENTRE, FORCE, NORMAL, SIGNED_TORQUE, THRUST
from handbook.rudder.validation import tabled_normal

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SPEED = SHIP_SPEED.in_unit("km/h")


@example(
    "Three methods compared",
    aspect_ratio=Slider(ASPECT_RATIO, 0.5, 2.5, default=1, step=0.1),
    angle=Slider(ANGLE, 5, 35, default=30, step=1),
)
def force_methods(*, aspect_ratio: float, angle: float) -> Report:
    """A rudder of 2 m² for the Xiangjiang 8 is towed by itself at 16 km/h. What force does each method give it?"""
    blade = rudder.blade(area=2, span=(2 * aspect_ratio) ** 0.5)
    styles = {"Whicker-Fehlner": (BLUE, "-"), "Fujii": (ORANGE, "--"), "Joessel": (GREY, ":")}
    centres = dict(zip(styles, ("Whicker-Fehlner", "Joessel", "Joessel"), strict=True))
    found = {
        by: rudder.rudder_forces(blade, speed=16 / 3.6, angle=angle, by=by, centre_by=centres[by]) for by in styles
    }
    stall = rudder.stall_angle(aspect_ratio=aspect_ratio)

    def draw(figure: Figure) -> None:
        axes, angles = figure.subplots(), np.linspace(0, min(35, stall), 36)
        for by, (colour, line) in styles.items():
            curve = rudder.rudder_forces(blade, speed=1, angle=angles, by=by).coefficient
            axes.plot(angles, curve, color=colour, linestyle=line, label=by)
        if aspect_ratio in TABLED_LIFT:
            tabled = [tabled_normal(int(aspect_ratio), each) for each in TABLED_ANGLES]
            axes.plot(TABLED_ANGLES, tabled, "o", color=INK, markersize=4, label="AVEVA's table")
        axes.axvline(angle, color=GREY, linewidth=0.8)
        axes.set(xlabel="Rudder angle α (°)", ylabel="Normal force coefficient C_{N}", xlim=(0, 36), ylim=(0, 2))
        axes.legend(loc="upper left")

    rows = [[by, each.coefficient, each.force, None if by == "Fujii" else each.centre] for by, each in found.items()]
    return Report(
        values=[
            Value(FORCE.called("F", "normal force by Fujii"), found["Fujii"].force),
            Value(ANGLE.called("α_s", "stall angle", "失速角"), stall),
        ],
        figure=Drawing("The three formulas, with published points for aspect ratios of 1 and 2.", draw),
        tables=[Table("At the chosen angle", ["Method", NORMAL, FORCE, CENTRE], rows)],
    )


@example(
    "Balancing a rudder",
    balance=fleet.BALANCE_SLIDER,
    speed=Slider(_SPEED, 0, 22, default=16, step=1),
    thrust=Slider(THRUST, 0, 40, default=25, step=1),
    by=Select(FORCE_METHOD, default="Fujii"),
)
def balancing(*, balance: float, speed: float, thrust: float, by: str) -> Report:
    """Each rudder of the Xiangjiang 8 is 2.025 m² in area and 1.7 m high. Where should its stock be? The values are
    for a rudder angle of 35°. The speed astern is half the speed ahead."""
    blade = rudder.blade(area=fleet.area_of_each(0.03), span=fleet.SPAN, balance=balance)
    forward: dict[str, Any] = {**fleet.PROPELLER, "thrust": thrust, "speed": speed, "by": by}
    backward: dict[str, Any] = {"speed": speed / 2, "astern": True, "by": by}
    ahead, astern = rudder.rudder_forces(blade, **forward), rudder.rudder_forces(blade, **backward)

    def draw(figure: Figure) -> None:
        axes, angles = figure.subplots(), np.linspace(0, 35, 36)
        axes.axhline(0, color=GREY, linewidth=0.8)
        axes.plot(angles, rudder.rudder_forces(blade, **forward, angle=angles).torque, color=BLUE, label="Ahead")
        torque = rudder.rudder_forces(blade, **backward, angle=angles).torque
        axes.plot(angles, torque, color=ORANGE, linestyle="--", label="Astern")
        axes.set(xlabel="Rudder angle α (°)", ylabel="Torque on the stock (kN·m)", xlim=(0, 35))
        axes.margins(y=0.3)
        axes.legend(loc="upper left", ncols=2)

    return Report(
        values=[
            *values_of(ahead, "inflow", "force", "side_force"),
            Value(SIGNED_TORQUE.called("Q", "torque ahead", "正车扭矩"), ahead.torque),
            Value(SIGNED_TORQUE.called("Q_a", "torque astern", "倒车扭矩"), astern.torque),
        ],
        figure=Drawing("A positive torque turns the rudder back to the centre. A negative one turns it further.", draw),
        notes=[fleet.NOTE],
    )


def _draw_astern(figure: Figure) -> None:
    axes, speeds = figure.subplots(), np.linspace(0, 8, 17)
    main, flanking = rudder.blade(area=2.2, span=1.5), rudder.blade(area=1.1, span=1.2)
    pair = rudder.group_lift(aspect_ratio=flanking.aspect_ratio, rudders=2).gain
    for thrust, line in ((40, "-"), (20, ":")):
        washed = rudder.rudder_forces(flanking, speed=speeds / 3.6, astern=True, thrust=thrust, propeller_diameter=1.5)
        label = f"Four flanking rudders, {thrust} kN a propeller"
        axes.plot(speeds, 4 * pair * washed.side_force, color=BLUE, linestyle=line, label=label)
    unwashed = rudder.rudder_forces(main, speed=speeds / 3.6, astern=True)
    axes.plot(speeds, 2 * unwashed.side_force, color=ORANGE, linestyle="--", label="Two main rudders")
    axes.set(xlabel="Speed astern (km/h)", ylabel="Side force (kN)", xlim=(0, 8), ylim=(0, 50))
    axes.legend(loc="upper left")


STEERING_ASTERN = Drawing(
    "Side force at 35° going astern. The main rudders give a force only if the ship moves.", _draw_astern
)
