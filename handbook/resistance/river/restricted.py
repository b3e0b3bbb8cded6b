"""A deep-water resistance, corrected for the bed and the banks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from handbook import units
from handbook.core.errors import InputError, quoted
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY, SPEED, VISCOSITY
from handbook.core.variables import Choice, Real, Variable
from handbook.resistance.form import ShipForm
from handbook.resistance.friction import ittc_friction
from handbook.resistance.methods import METHOD, deep_water
from handbook.resistance.parts import Resistance, plain
from handbook.resistance.river.canal import one_channel, schijf
from handbook.resistance.river.raven import raven_correction
from handbook.resistance.river.shallow import karpov_factor, lackenby_speed_loss, zeng_friction
from handbook.resistance.river.squat import blockage_by
from handbook.resistance.river.symbols import LIMIT_SPEED
from handbook.resistance.symbols import EFFECTIVE_POWER, FRESH_WATER, RESISTANCE

CORRECTION = Choice(
    "shallow-water correction",
    "浅水修正方法",
    {"karpov-zeng": ("卡尔波夫法",), "lackenby": ("莱肯贝法",), "raven": ("拉文法",)},
)
FORMATION_FACTOR = Variable("k_f", "formation factor", "编队系数", decimals=2)
# A caution of this book's own, where Karpov's factor begins to fall steeply.
_NEAR_CRITICAL = 0.7


@dataclass(frozen=True, kw_only=True)
class RiverResistance(Result):
    """`total` is the greater of `shallow` and `canal`. Both stand for a faster flow, so they are not added."""

    speed: Real = quantity(SPEED)
    limit_speed: float = quantity(LIMIT_SPEED)
    deep: Real = quantity(RESISTANCE.called("R_0", "resistance in deep water", "深水阻力"))
    shallow: Real = quantity(RESISTANCE.called("R_h", "resistance in shallow water", "浅水阻力"))
    canal: Real = quantity(RESISTANCE.called("R_c", "resistance in the return current", "计及回流的阻力"))
    total: Real = quantity(RESISTANCE)
    effective_power: Real = quantity(EFFECTIVE_POWER)


@method(
    "Resistance in a river or a canal",
    "浅水及限制航道阻力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
    correction=CORRECTION,
    by=METHOD,
    density=DENSITY,
    viscosity=VISCOSITY,
)
def river_resistance(
    form: ShipForm,
    *,
    speed: Real,
    water_depth: float,
    channel_width: float | None = None,
    correction: str = "karpov-zeng",
    by: str = "holtrop-1984",
    density: Real = FRESH_WATER.density,
    viscosity: Real = FRESH_WATER.viscosity,
) -> RiverResistance:
    """At one speed through the water or many, below the limit speed. Leave out the width where there are no banks.

    It is as good as the methods that it joins, and no measurement on a river ship backs it.
    """
    water_depth, channel_width = one_channel(water_depth, channel_width)
    blockage = blockage_by(form, water_depth, channel_width)
    flow = schijf(speed=speed, blockage=blockage, water_depth=water_depth)
    in_deep_water = partial(deep_water, form, by=by, density=density, viscosity=viscosity)
    deep = in_deep_water(speed=speed)
    if np.any(speed > _NEAR_CRITICAL * np.sqrt(GRAVITY * water_depth)):
        warn(
            Message(
                "resistance.near_critical_speed",
                "The depth Froude number is over {most}, the most for which this book trusts a shallow-water "
                "correction. Nearer the critical speed the methods can differ several times over.",
                most=_NEAR_CRITICAL,
            )
        )
    here = {"speed": speed, "water_depth": water_depth}

    def at(equivalent: Real) -> Resistance:
        with unrecorded():
            found = in_deep_water(speed=equivalent)
        if np.any(deep.in_range & np.logical_not(found.in_range)):
            warn(
                Message(
                    "resistance.equivalent_speed_out_of_range",
                    "The correction reads the deep-water method at a higher speed, beyond that method's range.",
                )
            )
        return found

    if correction == "lackenby":
        gain = 1 + lackenby_speed_loss(**here, midship_area=form.midship_area)
        shallow = at(speed * gain).total * gain
    elif correction == "raven":
        raven = raven_correction(form, **here, density=density, viscosity=viscosity)
        shallow = (deep.total + raven.added_viscous) * raven.sinkage_factor
    else:
        hull = {"length": form.length, "beam": form.beam, "draft": form.draft, "wetted_surface": form.wetted_surface}
        near_bed = zeng_friction(**here, **hull, viscosity=viscosity).friction_coefficient
        reynolds = units.reynolds_number(speed=speed, length=form.length, viscosity=viscosity)
        viscous = (deep.friction + deep.viscous_pressure) * near_bed / ittc_friction(reynolds_number=reynolds)
        faster = at(speed / karpov_factor(**here, draft=form.draft))
        shallow = viscous + deep.appendages + faster.wave + faster.allowance
    canal = at(speed + flow.return_current).total if blockage else deep.total
    total = plain(np.maximum(shallow, canal))
    return RiverResistance(
        speed=speed,
        limit_speed=flow.limit_speed,
        deep=deep.total,
        shallow=shallow,
        canal=canal,
        total=total,
        effective_power=total * speed,
    )


@dataclass(frozen=True, kw_only=True)
class BargeTrain(Result):
    """The tug must overcome her own resistance and the pull in the tow rope."""

    tug: Real = quantity(RESISTANCE.called("R_tug", "tug's resistance", "拖船阻力"))
    pull: Real = quantity(RESISTANCE.called("F", "pull in the tow rope", "拖缆拉力"))
    total: Real = quantity(RESISTANCE)
    effective_power: Real = quantity(EFFECTIVE_POWER)


@method(
    "A towed train of barges",
    "拖带船队阻力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    speed=SPEED,
    formation_factor=FORMATION_FACTOR,
    correction=CORRECTION,
    by=METHOD,
)
def barge_train(
    tug: ShipForm,
    barges: Sequence[ShipForm],
    *,
    speed: Real,
    water_depth: float,
    channel_width: float | None = None,
    formation_factor: Real = 1.0,
    correction: str = "karpov-zeng",
    by: str = "holtrop-1984",
) -> BargeTrain:
    """In line astern, in fresh water. The factor is the train's resistance over the sum of its barges' alone.

    It must come from a test. The default of 1 takes no credit for shelter and makes no charge for the tug's wash.
    """
    if not isinstance(barges, list | tuple) or not barges:
        raise InputError.about("barges", quoted(barges), phrase("a list of one or more ships' forms"))
    alone = partial(
        river_resistance,
        speed=speed,
        water_depth=water_depth,
        channel_width=channel_width,
        correction=correction,
        by=by,
    )
    unlike = {id(barge): barge for barge in barges}
    totals = {key: alone(barge).total for key, barge in unlike.items()}
    own, pull = alone(tug).total, formation_factor * sum(totals[id(barge)] for barge in barges)
    return BargeTrain(tug=own, pull=pull, total=own + pull, effective_power=(own + pull) * speed)
