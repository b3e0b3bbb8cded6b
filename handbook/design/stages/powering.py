"""From the hull to her power curve, and from that to her propellers and her engines or her speed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook import propeller, resistance, sizing
from handbook.core.errors import HandbookError, InputError
from handbook.core.messages import Message, listed, phrase, reworded
from handbook.core.notation import amount
from handbook.core.record import unrecorded
from handbook.core.symbols import SPEED
from handbook.core.tables.places import located
from handbook.design.stage import Origin, Stage, asked_for
from handbook.design.stages.brief import Brief
from handbook.design.stages.dimensions import Size
from handbook.design.stages.waterway import service_of
from handbook.propeller import symbols
from handbook.resistance.river.squat import blockage_by

SERVICE_SPEED = SPEED.called("V_s", "service speed", "服务航速").in_unit("km/h").rounded(2)
_NEAREST_THE_LIMIT = 0.95
_IN_A_TUNNEL = 0.9


@dataclass(frozen=True, kw_only=True)
class Powering:
    """`speed` is the one that she makes running free, and `service_power` what the engines then give."""

    form: resistance.ShipForm
    curve: propeller.PowerCurve
    propeller: propeller.ShipPropeller
    speed: float
    service_power: float


def _channel(brief: Brief) -> dict[str, float]:
    return brief.ship.given("waterway", water_depth="depth", channel_width="width")


def _channel_cited(brief: Brief) -> str:
    keys = ("waterway.depth", "waterway.width")
    return listed((brief.ship.cited(key) for key in keys if brief.ship.get(key)), " and ")


def power_curve(stage: Stage, brief: Brief, form: resistance.ShipForm) -> propeller.PowerCurve:
    by = stage.assume("resistance.method", "holtrop-1984")
    margin = stage.assume("resistance.margin", 0.15, phrase("for appendages, air, fouling and weather"))
    water = {"density": brief.density, "viscosity": brief.viscosity}
    with unrecorded(), brief.ship.blaming("resistance.method"):
        deep = propeller.hull_power_curve(form, margin=margin, by=by, **water)
    if not (channel := _channel(brief)):
        stage.note(
            phrase("The speed is for deep, open water. Give waterway.depth to have it in the river's own depth.")
        )
        return deep
    with unrecorded(), brief.ship.blaming("waterway.depth"):
        blockage = blockage_by(form, channel["water_depth"], channel.get("channel_width"))
        limit = resistance.schijf_limit_speed(blockage=blockage, water_depth=channel["water_depth"])
        if brief.power is None and brief.speed and brief.speed > _NEAREST_THE_LIMIT * limit:
            raise InputError(
                Message(
                    "design.speed_above_channel_limit",
                    "{given} conflicts with {channel}, where a ship of {beam:.1f} × {draft:.2f} m cannot pass "
                    "{limit}. Keep below {share:.0%} of that.",
                    given=brief.ship.cited("brief.speed"),
                    channel=_channel_cited(brief),
                    beam=form.beam,
                    draft=form.draft,
                    limit=amount(3.6 * limit, "km/h"),
                    share=_NEAREST_THE_LIMIT,
                )
            )
        top = min(_NEAREST_THE_LIMIT * limit, deep.speed[-1])
        for share in (1.0, 0.85, 0.7, 0.55):
            # The corrections read the deep-water method at a higher speed, which it may refuse.
            speeds = share * top * np.linspace(0.2, 1, 60)
            try:
                found = resistance.river_resistance(form, speed=speeds, **channel, by=by, **water)
                break
            except HandbookError:
                if share < 0.6:
                    raise
    power = (1 + margin) * found.effective_power
    rising = power > 1.0001 * np.maximum.accumulate(np.r_[0, power[:-1]])
    return propeller.power_curve(speed=speeds[rising], effective_power=power[rising])


def design_propellers(
    stage: Stage, brief: Brief, size: Size, form: resistance.ShipForm, curve: propeller.PowerCurve
) -> Powering:
    ship = brief.ship
    reserve = stage.assume("engine.reserve", 0.1)
    options = ship.given(
        "propeller", "diameter", "max_diameter", "rpm", "area_ratio", "wake_fraction", "thrust_deduction"
    )
    if size.form == "tunnel stern" and "diameter" not in options:
        options["max_diameter"] = stage.assume(
            "propeller.max_diameter", _IN_A_TUNNEL * size.draft, phrase("in a tunnel")
        )
    if brief.type == "tug":
        options["towing_speed"] = stage.assume("brief.towing_speed", 10 / 3.6)
    engine_rpm = stage.assume("engine.rpm", max(brief.practice.engine_rpm, options.get("rpm", 0)))
    duty = {"speed": brief.speed} if brief.power is None else {"power": brief.power}
    try:
        found = propeller.propeller_for_ship(
            form,
            **duty,
            **options,
            curve=curve,
            series=stage.assume("propeller.series", "B"),
            blades=stage.assume("propeller.blades", 4),
            wake_by=stage.assume("propeller.wake_method", "hecksher"),
            engine_rpm=engine_rpm,
            reserve=reserve,
            salt=brief.at_sea,
            density=brief.density,
        )
    except InputError as error:
        asked = ship.cited("brief.speed" if brief.power is None else "engine.power")
        cause = reworded(
            error, "no propeller suits {asked} on a draft of {draft:.2f} m. {message}", asked=asked, draft=size.draft
        )
        raise InputError(located(ship.source, cause)) from None
    if found.top_speed > 1.001 * curve.speed[-1]:
        where = phrase("with {channel}", channel=_channel_cited(brief)) if _channel(brief) else phrase("for this hull")
        beyond = Message(
            "design.beyond_power_curve",
            "{asked} takes the ship beyond {speed}, the most at which the resistance can be estimated {where}.",
            asked=ship.cited("brief.speed" if brief.power is None else "engine.power"),
            speed=SERVICE_SPEED.text(curve.speed[-1]),
            where=where,
        )
        raise InputError(located(ship.source, beyond))
    _enter(stage, brief, size, found)
    service_power = (1 - reserve) * found.power
    return Powering(form=form, curve=curve, propeller=found, speed=found.top_speed, service_power=service_power)


def _enter(stage: Stage, brief: Brief, size: Size, found: propeller.ShipPropeller) -> None:
    plant = found.installation
    stage.settle("engine.power", found.power, Origin.COMPUTED, phrase("for the speed wanted, with the reserve"))
    if plant.screws > 1:
        stage.put("power_of_each", found.variables()["engine_power"], found.engine_power)
    stage.put("speed", SERVICE_SPEED, found.top_speed)
    for key in ("wake_fraction", "thrust_deduction"):
        stage.settle(f"propeller.{key}", getattr(plant, key), Origin.ESTIMATED, phrase("by the wake method"))
    stage.given("propeller.max_diameter")
    if "max_diameter" in found.estimated:
        stage.assume("propeller.max_diameter", 0.7 * size.draft, phrase("0.7 of the draft"))
    for key in ("diameter", "rpm", "area_ratio"):
        stage.settle(f"propeller.{key}", getattr(found, key), Origin.COMPUTED)
    stage.put_from(found, "gear_ratio", "pitch_ratio", "efficiency", "thrust", "propulsive_coefficient")
    stage.put(
        "shaft_depth", symbols.SHAFT_DEPTH, found.shaft_depth, Origin.ASSUMED, phrase("0.55 diameters above the keel")
    )
    if brief.type == "tug":
        stage.put_from(found, "pull")
    stage.note(*(phrase("The propeller lies on a bound: {bound}.", bound=bound) for bound in found.bounds))
    stage.check(found.checks)
    if size.form != "tunnel stern" and brief.ship.given("propeller", "diameter", "max_diameter"):
        immersed = {"at_least": found.diameter / 2}
        stage.check(
            [
                asked_for(
                    Message("design.tips_immersed", "Tips under water"),
                    symbols.SHAFT_DEPTH,
                    found.shaft_depth,
                    "propeller",
                    **immersed,
                )
            ]
        )
    if brief.speed and brief.power:
        stage.check(
            [
                asked_for(
                    Message("design.speed", "Speed"),
                    SERVICE_SPEED,
                    found.top_speed,
                    "brief.speed",
                    at_least=brief.speed,
                )
            ]
        )


def resistance_in_service(stage: Stage, brief: Brief, powering: Powering) -> None:
    """Run once more at her own speed, so that the steps and the warnings are those that apply to her."""
    form, speed = powering.form, powering.speed
    how = {"by": stage.entries["method"].value, "density": brief.density, "viscosity": brief.viscosity}
    deep = resistance.deep_water(form, speed=speed, **how)
    stage.put_from(deep, "froude_number", "friction", "viscous_pressure", "wave", "allowance")
    total = deep.variables()["total"]
    stage.put(
        "deep_water", total.called("R_deep", "bare hull's resistance in deep water", "深水裸船体阻力"), deep.total
    )
    if channel := _channel(brief):
        river = resistance.river_resistance(form, speed=speed, **channel, **how)
        stage.put(
            "in_the_river", total.called("R_h", "bare hull's resistance in the river", "浅水裸船体阻力"), river.total
        )
        under_way = resistance.keel_clearance(form, speed=speed, **channel)
        stage.put_from(under_way, "squat")
        check = sizing.check_clearance(
            draft=form.draft + under_way.squat, water_depth=channel["water_depth"], service=service_of(brief.ship)
        )
        stage.check([replace(check, name=Message("design.clearance_at_speed", "Under-keel clearance at speed"))])
    with_margin = deep.variables()["effective_power"].called("P_E", "effective power, with the margin", "有效功率")
    stage.put("effective_power", with_margin, float(powering.curve.power_at(speed)))
