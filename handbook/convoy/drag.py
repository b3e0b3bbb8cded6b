"""The resistance of a convoy in a channel, and the speed that its pusher gives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from handbook import units
from handbook.convoy.formations import Convoy, require_convoy
from handbook.convoy.howe import howe_resistance as howe_resistance
from handbook.convoy.symbols import PRESSURE_COEFFICIENT
from handbook.core.errors import InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import SPEED, WATER_DEPTH
from handbook.core.variables import Choice, Real
from handbook.resistance import river
from handbook.resistance.friction import ittc_friction, roughness_allowance
from handbook.resistance.parts import plain
from handbook.resistance.river.canal import one_channel
from handbook.resistance.river.squat import blockage_by
from handbook.resistance.river.stream import LIMIT_SHARE, allowed_speed, speed_at
from handbook.resistance.river.symbols import CHANNEL_WIDTH, CURRENT, LEAST_CLEARANCE, LIMIT_SPEED, SLOPE
from handbook.resistance.symbols import EFFECTIVE_POWER, FRESH_WATER, FRICTION, RESISTANCE

BLUNT_END = 0.2
"""The drag coefficient that Holtrop gives an immersed transom at low speed."""
FROM_TANK_TESTS = 0.12
"""The middle of the values, 0.08 to 0.16, that two convoys' models gave in deep water."""

CORRECTION = Choice(
    "shallow-water correction", "浅水修正方法", {"karpov-zeng": ("卡尔波夫法",), "millward": ("米尔沃德法",)}
)


@dataclass(frozen=True, kw_only=True)
class ConvoyResistance(Result):
    """Of the barges and the pusher together, on level water."""

    speed: Real = quantity(SPEED)
    limit_speed: float = quantity(LIMIT_SPEED)
    friction: Real = quantity(FRICTION)
    pressure: Real = quantity(FRICTION.called("R_P", "pressure resistance", "压阻力"))
    total: Real = quantity(RESISTANCE)
    effective_power: Real = quantity(EFFECTIVE_POWER)


@method(
    "Resistance of a pushed convoy",
    "顶推船队阻力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
    pressure_coefficient=PRESSURE_COEFFICIENT,
    correction=CORRECTION,
)
def convoy_resistance(
    convoy: Convoy,
    *,
    speed: Real,
    water_depth: float,
    channel_width: float | None = None,
    pressure_coefficient: Real | None = None,
    correction: str = "karpov-zeng",
) -> ConvoyResistance:
    """At one speed through fresh water or many. The pressure coefficient stands for the ends, the joints and the waves.

    Prefer correction="millward", which adds Millward's term to the friction and takes a coefficient of 0.12.
    Without it the coefficient is 0.2, which is too high in deep water. Fit it to a trial if you have one.
    """
    if pressure_coefficient is None:
        pressure_coefficient = FROM_TANK_TESTS if correction == "millward" else BLUNT_END
    convoy, (water_depth, channel_width) = require_convoy(convoy), one_channel(water_depth, channel_width)
    flow = river.schijf(
        speed=speed, blockage=blockage_by(convoy.form, water_depth, channel_width), water_depth=water_depth
    )
    if np.any(speed > 0.15 * np.sqrt(GRAVITY * convoy.length)):
        warn(
            Message(
                "convoy.waves_underestimated",
                "Above a Froude number of about 0.15 the waves grow, "
                "and a constant pressure coefficient gives too low a resistance.",
            )
        )
    past, barge = speed + flow.return_current, convoy.barge
    here = {"speed": speed, "water_depth": water_depth, "draft": barge.draft}
    # The barges' bottoms are given as one plate of the convoy's length.
    plate = convoy.rows * barge.length * convoy.columns * barge.beam / convoy.length
    near_bed = river.zeng_friction(**here, length=convoy.length, beam=plate, wetted_surface=convoy.wetted_surface)
    reynolds = units.reynolds_number(speed=past, length=convoy.length, viscosity=FRESH_WATER.viscosity)
    rough = np.maximum(roughness_allowance(length=convoy.length, reynolds_number=reynolds), 0)
    shear = np.maximum(
        (near_bed.friction_coefficient + rough) * speed**2, (ittc_friction(reynolds_number=reynolds) + rough) * past**2
    )
    if correction == "millward":
        plain_plate = ittc_friction(reynolds_number=reynolds * speed / past)
        rise = river.millward_form_factor(draft=barge.draft, water_depth=water_depth)
        shear = shear + rise * plain_plate * speed**2
    at_ends = np.maximum(speed / river.karpov_factor(**here), past)
    friction = 0.5 * FRESH_WATER.density * convoy.wetted_surface * shear
    pressure = 0.5 * FRESH_WATER.density * convoy.midship_area * pressure_coefficient * at_ends**2
    return ConvoyResistance(
        speed=speed,
        limit_speed=flow.limit_speed,
        friction=plain(friction),
        pressure=plain(pressure),
        total=plain(friction + pressure),
        effective_power=plain((friction + pressure) * speed),
    )


@method(
    "Speed of a pushed convoy",
    "顶推船队航速",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    water_depth=WATER_DEPTH,
    channel_width=CHANNEL_WIDTH,
    current=CURRENT,
    slope=SLOPE,
    pressure_coefficient=PRESSURE_COEFFICIENT,
    correction=CORRECTION,
    least_clearance=LEAST_CLEARANCE,
    limit_share=LIMIT_SHARE,
)
def convoy_speed(
    convoy: Convoy,
    *,
    water_depth: float,
    channel_width: float | None = None,
    current: float = 0.0,
    slope: float = 0.0,
    pressure_coefficient: float | None = None,
    correction: str = "karpov-zeng",
    least_clearance: float = 0.1,
    limit_share: float = 0.85,
) -> river.RiverSpeed:
    """The least of the speeds that the pusher, the channel and the squat allow. Current and slope are negative
    downstream.

    The resistance is that of `convoy_resistance`. The default clearance and share of the limit speed are this book's
    assumptions.
    """
    pusher = require_convoy(convoy).pusher
    channel = {"water_depth": water_depth, "channel_width": channel_width}
    top, limit = allowed_speed(convoy.form, water_depth, channel_width, least_clearance, limit_share)
    climb = river.slope_resistance(displacement=convoy.displacement, slope=slope)

    def needs(speed: Real) -> tuple[Real, Real]:
        total = convoy_resistance(
            convoy, speed=speed, **channel, pressure_coefficient=pressure_coefficient, correction=correction
        ).total
        return total, pusher.power_for(push=np.maximum(total + climb, 0), speed=speed)

    speed = speed_at(pusher.power, lambda speeds: needs(speeds)[1], top)
    if not speed:
        raise InputError.about(
            phrase("The pusher's power"), amount(pusher.power, "kW"), phrase("enough to move the convoy in this reach")
        )
    total, power = needs(speed)
    return river.RiverSpeed(
        speed=speed,
        ground_speed=river.ground_speed(speed=speed, current=current),
        resistance=total,
        slope_resistance=climb,
        power=pusher.power if speed < top else power,
        limited_by="power" if speed < top else limit,
    )
