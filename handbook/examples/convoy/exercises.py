"""The exercises of chapter 15."""

from __future__ import annotations

import math

from handbook import convoy
from handbook.convoy.couplings import MOMENT, SPACING, WIRE_FORCE
from handbook.convoy.fit import WIDENING
from handbook.convoy.stopping import DISTANCE
from handbook.convoy.symbols import ASTERN_THRUST, RAKE
from handbook.core.symbols import BEAM, DISPLACEMENT, DRAFT, LENGTH, POWER
from handbook.core.variables import Variable
from handbook.present import Given, Solution, exercise
from handbook.resistance.river.symbols import WATER_SPEED
from handbook.resistance.symbols import RESISTANCE
from handbook.sizing.symbols import CARGO_WEIGHT
from handbook.sizing.waterways import BEND_RADIUS


@exercise(
    "A barge for a cargo",
    "A barge {beam} wide and 2.8 m deep is to carry {payload} in fresh water at a draft of {draft}. Its light draft is "
    "0.45 m. Its stern is square, and its bow is a straight rake {rake} long from bottom to deck. Find its length.",
    answer=LENGTH,
    payload=Given(CARGO_WEIGHT, 900, 1150, default=1000, step=10),
    beam=Given(BEAM, 10, 11, default=10.8, step=0.2),
    draft=Given(DRAFT, 2, 2.4, default=2, step=0.1),
    rake=Given(RAKE, 6, 9, default=7, step=0.5),
)
def barge_length_exercise(*, payload: float, beam: float, draft: float, rake: float) -> Solution:
    length = convoy.barge_length(payload=payload, beam=beam, depth=2.8, draft=draft, rake=rake, light_draft=0.45)
    lost = rake * (1 - (draft + 0.45) / 5.6)
    return Solution(
        length,
        f"The cargo increases the draft by {draft - 0.45:.2f} m, so the waterline halfway through that layer must be "
        f"{length - lost:.2f} m long. At that height the rake has cut away {lost:.2f} m, which is added back.",
    )


@exercise(
    "Widening in a bend",
    "An empty convoy of CEMT class Vb, {length} long, sails down a bend of radius {radius} with a following current of "
    "{current}. The Dutch factor C is 0.40 in a current of 1 m/s and 0.50 in 2 m/s. Find the widening of its lane.",
    answer=WIDENING.rounded(2),
    length=Given(LENGTH, 170, 190, default=185, step=1),
    radius=Given(BEND_RADIUS, 800, 1400, default=1000, step=50),
    current=Given(Variable("V_c", "following current", "顺流流速", "m/s"), 1.1, 1.9, default=1.5, step=0.1),
)
def bend_exercise(*, length: float, radius: float, current: float) -> Solution:
    factor = convoy.bend_factor(waterway_class="Vb", loading="empty", current=-current)
    return Solution(
        convoy.bend_widening(factor=factor, length=length, radius=radius),
        f"Interpolating gives C = {factor:.2f}. The widening is C L²/R, so half the length would need a quarter of it.",
    )


@exercise(
    "The pusher's engines",
    "A whole convoy's resistance is {resistance} at {speed} in fresh water. The pusher has two propellers "
    "of {diameter}. With a thrust deduction of 0.15, and 70 % of the engine power reaching the jet, find the power by "
    "momentum theory.",
    answer=POWER,
    resistance=Given(RESISTANCE, 70, 120, default=95, step=5),
    speed=Given(WATER_SPEED, 10, 13, default=11.5, step=0.5),
    diameter=Given(Variable("D_P", "propeller diameter", "螺旋桨直径", "m"), 1.5, 1.9, default=1.7, step=0.05),
)
def pusher_power_exercise(*, resistance: float, speed: float, diameter: float) -> Solution:
    area = 2 * math.pi * diameter**2 / 4
    power = convoy.pushing_power(push=resistance, speed=speed, disc_area=area)
    return Solution(
        power,
        f"The discs have {area:.2f} m², and must give {resistance / 0.85:.1f} kN at {speed:.2f} m/s. Only "
        f"{100 * resistance * speed / power:.0f} % of the power moves the convoy: small discs leave a fast jet behind.",
    )


@exercise(
    "The pusher's wires",
    "A pusher steers while going astern. Its joint with the barges carries a moment of {moment} and a pull of {pull}. "
    "Its wires are {spacing} apart, and the joint turns about the line of the slack wire. Find the force in the "
    "tight wire.",
    answer=WIRE_FORCE.rounded(1),
    moment=Given(MOMENT, 800, 1600, default=1200, step=50),
    pull=Given(ASTERN_THRUST, 60, 100, default=80, step=5),
    spacing=Given(SPACING, 7, 10, default=8, step=0.5),
)
def wire_exercise(*, moment: float, pull: float, spacing: float) -> Solution:
    return Solution(
        convoy.wire_force(moment=moment, spacing=spacing, pull=pull),
        f"Take moments about the slack wire. The pull acts on the centreline, halfway to the tight wire, and so adds "
        f"{pull / 2:.1f} kN to the {moment / spacing:.1f} kN from the moment.",
    )


@exercise(
    "Stopping distance",
    "A convoy of {displacement} sails at {speed} in still water against a resistance of {resistance}, which is "
    "proportional "
    "to the "
    "square of the speed. A steady thrust of {astern_thrust} astern starts at once. The added mass "
    "is a tenth of the displacement. Find the stopping distance.",
    answer=DISTANCE.rounded(1),
    displacement=Given(DISPLACEMENT, 4500, 6500, default=5700, step=100),
    speed=Given(WATER_SPEED, 10, 13, default=11.5, step=0.5),
    resistance=Given(RESISTANCE, 70, 110, default=95, step=5),
    astern_thrust=Given(ASTERN_THRUST, 60, 100, default=80, step=5),
)
def stopping_exercise(*, displacement: float, speed: float, resistance: float, astern_thrust: float) -> Solution:
    mass = 1.1 * displacement
    return Solution(
        convoy.stopping_distance(mass=mass, speed=speed, resistance=resistance, astern_thrust=astern_thrust),
        f"The mass is {mass:.0f} t and the speed {speed:.3f} m/s. The thrust alone would need "
        f"{mass * speed**2 / (2 * astern_thrust):.0f} m; the resistance helps, but it falls with the speed.",
    )
