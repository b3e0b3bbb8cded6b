"""From the hull to its power curve, and from that to the propellers and the engines or the speed."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook import propeller, resistance, sizing
from handbook.core.errors import HandbookError, InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, listed, phrase, reworded
from handbook.core.notation import amount
from handbook.core.record import unrecorded, warn
from handbook.core.symbols import SPEED
from handbook.core.tables.places import located
from handbook.core.variables import Real
from handbook.design.stage import Origin, Stage, asked_for
from handbook.design.stages.brief import Brief
from handbook.design.stages.dimensions import Size
from handbook.design.stages.waterway import service_of
from handbook.propeller import symbols
from handbook.resistance.river.estimate import UNCERTAINTY
from handbook.resistance.river.restricted import SPITZER_HULLS
from handbook.resistance.river.squat import blockage_by

SERVICE_SPEED = SPEED.called("V_s", "service speed", "服务航速").in_unit("km/h").rounded(2)
_NEAREST_THE_LIMIT = 0.95
_IN_A_TUNNEL = 0.9
_SENSIBLE_SPEED = SERVICE_SPEED.called("V_max", "greatest sensible speed in this water", "该水深下的合理航速上限")
# Round figures of this book's own.
_SENSIBLE_DEPTH_FROUDE = ((1.2, 2.5), (0.55, 0.7))  # At two ratios of the water's depth to the draft.
_SENSIBLE_SHARE_OF_LIMIT = 0.85
_WAVES_MATTER = (0.17, 0.22)  # Froude numbers.
_LARGE_SHIP, _FAST_FOR_A_RIVER = 100.0, 18.5 / 3.6
_MOST_LOADING = 250  # kW over the diameter squared.
_THROUGH_GEARS = 0.95
_ENGINE_SPEEDS, _MOST_GEAR_RATIO = (1500, 1000, 750, 600, 450), 6.0


@dataclass(frozen=True, kw_only=True)
class Powering:
    """`speed` is the one that the ship makes running free, and `service_power` what the engines then give."""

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


def _method(stage: Stage, brief: Brief) -> str:
    by = "holtrop-1984" if brief.at_sea else resistance.method_for(brief.type)
    return stage.assume("resistance.method", by, phrase("by the type of ship"))


def _bare_hull(brief: Brief, form: resistance.ShipForm, by: str, speed: Real, channel: dict[str, float]) -> Real:
    water = {"density": brief.density, "viscosity": brief.viscosity}
    if by not in SPITZER_HULLS:
        if channel:
            return resistance.river_resistance(form, speed=speed, **channel, by=by, **water).total
        return resistance.deep_water(form, speed=speed, by=by, **water).total
    kind = "cargo" if by == "spitzer" else "barge"
    total = resistance.river_estimate(form, ship_type=kind, speed=speed, **channel, **water).total
    # Spitzer has no term for waves. Beyond the speeds of his data, Holtrop's value takes over where it is greater.
    share = np.interp(speed / np.sqrt(GRAVITY * form.length), _WAVES_MATTER, (0, 1))
    if np.any(share):
        with unrecorded():
            total = total + share * np.maximum(_bare_hull(brief, form, "holtrop-1984", speed, channel) - total, 0)
    return total


def power_curve(stage: Stage, brief: Brief, form: resistance.ShipForm) -> propeller.PowerCurve:
    by = _method(stage, brief)
    if by in SPITZER_HULLS:
        margin = stage.assume("resistance.margin", 0.0, phrase("none, because this method is on average not too low"))
    else:
        margin = stage.assume("resistance.margin", 0.15, phrase("for appendages, air, fouling and weather"))
    water = {"density": brief.density, "viscosity": brief.viscosity}
    with unrecorded(), brief.ship.blaming("resistance.method"):
        deep = propeller.hull_power_curve(
            form, margin=margin, by="holtrop-1984" if by in SPITZER_HULLS else by, **water
        )
    if not (channel := _channel(brief)):
        stage.note(
            phrase("The speed is for deep, open water. Give waterway.depth to have it in the river's own depth.")
        )
        if by not in SPITZER_HULLS:
            return deep
    with unrecorded(), brief.ship.blaming("waterway.depth" if channel else "resistance.method"):
        top = min(_NEAREST_THE_LIMIT * _limit_speed(brief, form, channel), deep.speed[-1]) if channel else 0.0
        for share in (1.0, 0.85, 0.7, 0.55):
            # The corrections read the deep-water method at a higher speed, which it may refuse.
            speeds = share * (top * np.linspace(0.2, 1, 60) if channel else deep.speed)
            try:
                power = (1 + margin) * speeds * _bare_hull(brief, form, by, speeds, channel)
                break
            except HandbookError:
                if share < 0.6:
                    raise
    rising = power > 1.0001 * np.maximum.accumulate(np.r_[0, power[:-1]])
    return propeller.power_curve(speed=speeds[rising], effective_power=power[rising])


def _limit_speed(brief: Brief, form: resistance.ShipForm, channel: dict[str, float]) -> float:
    blockage = blockage_by(form, channel["water_depth"], channel.get("channel_width"))
    limit = resistance.schijf_limit_speed(blockage=blockage, water_depth=channel["water_depth"])
    if brief.power is None and brief.speed and brief.speed > _NEAREST_THE_LIMIT * limit:
        raise InputError(
            Message(
                "design.speed_above_channel_limit",
                "{given} conflicts with {channel}, where a ship of {beam:.1f} × {draft:.2f} m cannot pass "
                "{limit}. A sensible speed there is at most {sensible}.",
                given=brief.ship.cited("brief.speed"),
                channel=_channel_cited(brief),
                beam=form.beam,
                draft=form.draft,
                limit=amount(3.6 * limit, "km/h"),
                sensible=SERVICE_SPEED.text(_sensible_speed(form, channel)),
            )
        )
    return limit


def _sensible_speed(form: resistance.ShipForm, channel: dict[str, float]) -> float:
    """Above this the power rises steeply. It is lower when there is less water under the keel, or beside the ship."""
    depth = channel["water_depth"]
    with unrecorded():
        blockage = blockage_by(form, depth, channel.get("channel_width"))
        limit = resistance.schijf_limit_speed(blockage=blockage, water_depth=depth)
    depth_froude = np.interp(depth / form.draft, *_SENSIBLE_DEPTH_FROUDE)
    return float(min(depth_froude * np.sqrt(GRAVITY * depth), _SENSIBLE_SHARE_OF_LIMIT * limit))


def _largest_propeller(brief: Brief, size: Size) -> tuple[float, str]:
    if size.form == "tunnel stern":
        return _IN_A_TUNNEL * size.draft, phrase("in a tunnel")
    usual = (0.7 * size.draft, phrase("0.7 of the draft"))
    if brief.at_sea or brief.type not in ("cargo", "tanker"):
        return usual
    # A river ship's draft in ballast grows more slowly than its loaded draft. Rhine ships have 1.7 to 1.8 m at 3.5 m.
    return min(usual, (0.8 + 0.3 * size.draft, phrase("to stay under water in ballast")))


def usual_screws(brief: Brief, size: Size) -> int:
    """A tug gets a third propeller where two would be too heavily loaded to avoid cavitation."""
    screws = brief.practice.screws
    if brief.type != "tug" or brief.power is None:
        return screws
    return screws + (brief.power / screws > _MOST_LOADING * _largest_propeller(brief, size)[0] ** 2)


def _geared(stage: Stage, brief: Brief, found: propeller.ShipPropeller) -> propeller.ShipPropeller:
    """An assumed engine is the fastest usual one that an ordinary gearbox suits. Failing that, the drive is direct."""
    usual = (brief.practice.engine_rpm, *(each for each in _ENGINE_SPEEDS if each < brief.practice.engine_rpm))
    suited = next((each for each in usual if 1 <= each / found.rpm <= _MOST_GEAR_RATIO), found.rpm)
    engine_rpm = stage.assume("engine.rpm", suited, phrase("for an ordinary gear ratio"))
    ratio = engine_rpm / found.rpm
    if not 0.999 <= ratio <= _MOST_GEAR_RATIO:
        warn(
            Message(
                "design.unusual_gear_ratio",
                "The gear ratio is {ratio:.1f}. An ordinary gearbox has 1 to {most:g}. Change engine.rpm, or give "
                "propeller.rpm.",
                ratio=ratio,
                most=_MOST_GEAR_RATIO,
            )
        )
    return replace(found, gear_ratio=ratio)


def design_propellers(
    stage: Stage, brief: Brief, size: Size, form: resistance.ShipForm, curve: propeller.PowerCurve
) -> Powering:
    ship = brief.ship
    reserve = stage.assume("engine.reserve", 0.1)
    options = ship.given(
        "propeller", "diameter", "max_diameter", "rpm", "area_ratio", "wake_fraction", "thrust_deduction"
    )
    if "diameter" not in options:
        options["max_diameter"] = stage.assume("propeller.max_diameter", *_largest_propeller(brief, size))
    if brief.type == "tug":
        options["towing_speed"] = stage.assume("brief.towing_speed", 10 / 3.6)
    engine_rpm = ship.get("engine.rpm")
    speed = brief.speed
    if speed and (channel := _channel(brief)):
        speed = min(speed, _sensible_speed(form, channel))
    duty = {"speed": speed} if brief.power is None else {"power": brief.power}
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
            # An engine that is still to be chosen is taken to need a gearbox.
            transmission=None if engine_rpm else _THROUGH_GEARS,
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
    found = _geared(stage, brief, found)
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
    if brief.speed and (brief.power or found.top_speed < 0.999 * brief.speed):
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
    """Run once more at the ship's own speed, so that the steps and the warnings are those that apply to it."""
    form, speed, by = powering.form, powering.speed, str(stage.entries["method"].value)
    water = {"density": brief.density, "viscosity": brief.viscosity}
    parts = ("friction", "viscous_pressure", "wave", "allowance")
    if by in SPITZER_HULLS:
        with unrecorded():
            deep = resistance.deep_water(form, speed=speed, **water)
        stage.put_from(deep, "froude_number")
        stage.put_from(deep, *parts, basis=phrase("by Holtrop's method, for comparison only"))
    else:
        deep = resistance.deep_water(form, speed=speed, by=by, **water)
        stage.put_from(deep, "froude_number", *parts)
    total = deep.variables()["total"]
    in_deep_water = total.called("R_deep", "bare hull's resistance in deep water", "深水裸船体阻力")
    stage.put("deep_water", in_deep_water, float(_bare_hull(brief, form, by, speed, {})))
    if channel := _channel(brief):
        in_the_river = total.called("R_h", "bare hull's resistance in the river", "浅水裸船体阻力")
        stage.put("in_the_river", in_the_river, float(_bare_hull(brief, form, by, speed, channel)))
        under_way = resistance.keel_clearance(form, speed=speed, **channel)
        stage.put_from(under_way, "squat")
        check = sizing.check_clearance(
            draft=form.draft + under_way.squat, water_depth=channel["water_depth"], service=service_of(brief.ship)
        )
        stage.check([replace(check, name=Message("design.clearance_at_speed", "Under-keel clearance at speed"))])
        sensible = _sensible_speed(form, channel)
        stage.put("sensible_speed", _SENSIBLE_SPEED, sensible, Origin.ASSUMED, phrase("from the depth and the banks"))
        if (wanted := brief.speed or speed) > 1.001 * sensible and brief.type != "tug":
            warn(
                Message(
                    "design.too_fast_for_the_water",
                    "{speed} is too fast for {channel}. A sensible speed there is at most {sensible}. Above it the "
                    "power rises steeply, so the run chooses no engine for more. Give engine.power to try one.",
                    speed=SERVICE_SPEED.text(wanted),
                    channel=_channel_cited(brief),
                    sensible=SERVICE_SPEED.text(sensible),
                )
            )
    with_margin = deep.variables()["effective_power"].called("P_E", "effective power, with the margin", "有效功率")
    power = stage.put("effective_power", with_margin, float(powering.curve.power_at(speed)))
    if not brief.at_sea:
        basis = phrase("the usual error of the methods for river ships is {share:.0%}", share=UNCERTAINTY)
        low = with_margin.called("P_E,low", "effective power, low estimate", "有效功率下限估计")
        high = with_margin.called("P_E,high", "effective power, high estimate", "有效功率上限估计")
        stage.put("effective_power_low", low, (1 - UNCERTAINTY) * power, Origin.ESTIMATED, basis)
        stage.put("effective_power_high", high, (1 + UNCERTAINTY) * power, Origin.ESTIMATED, basis)
    if by in SPITZER_HULLS and form.length > _LARGE_SHIP and speed > _FAST_FOR_A_RIVER:
        warn(
            Message(
                "design.power_may_be_too_high",
                "Spitzer's method gave over twice the installed power of two built ships of about this size and "
                'speed. Also try resistance.method = "holtrop-1984", and compare with a similar built ship.',
            )
        )
