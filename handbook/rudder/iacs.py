"""Stock, plating, pintle and bearing of a sea-going ship by IACS UR S10."""

from __future__ import annotations

from dataclasses import replace

from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import cases, minimum, sqrt
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.sources import Evidence
from handbook.core.symbols import DRAFT, SPEED
from handbook.core.variables import NOT_NEGATIVE, POSITIVE, Choice, Real, Variable
from handbook.rudder.gear import SOLAS_HELM_TIME
from handbook.rudder.geometry import Blade, require_blade
from handbook.rudder.scantlings import LONGEST_BEARING, Layout, Scantlings, lay_out, least_bearing
from handbook.rudder.sources import IACS_S10, SOLAS
from handbook.rudder.symbols import (
    AREA,
    ASPECT_RATIO,
    BEARING_SPACING,
    FORCE,
    NECK,
    PANEL,
    PINTLE,
    PLATING,
    PROFILE_FACTORS,
    STOCK,
    SUPPORT,
    TENSILE_STRENGTH,
    TORQUE,
    YIELD_STRESS,
    by_position,
)

KNOTS = SPEED.in_unit("kn")
RULE_FORCE = FORCE.called("C_R", "rule's rudder force", "规范舵力")
MATERIAL_FACTOR = Variable("k", "material factor", "材料系数", decimals=3)
MOMENT = Variable("M", "bending moment", "弯矩", "kN·m", NOT_NEGATIVE)
BEARING = Choice(
    "bearing",
    "舵承材料",
    {
        "lignum vitae": ("铁梨木", 2.5),
        "white metal": ("巴氏合金", 4.5),
        "synthetic": ("合成材料", 5.5),
        "bronze": ("青铜", 7.0),
    },
    symbols=("p",),
)
POSITION = by_position("K_3", 1.0, 0.8, 1.15)
_CENTRE_AHEAD, _CENTRE_ASTERN = 0.33, 0.66
_WEAKEST = 200


@formula(
    "Rudder force at sea",
    "海船舵力",
    source=IACS_S10.at("2.1.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=RULE_FORCE.in_unit("N"),
    area=AREA,
    speed=KNOTS,
    aspect_ratio=ASPECT_RATIO,
    profile_factor=Variable("K_2", "profile factor", "剖面系数"),
    position=POSITION,
)
def iacs_force(
    *, area: Real, speed: Real, aspect_ratio: Real, profile_factor: Real = 1.1, position: str = "in the race"
) -> Real:
    """Give the rule's speed: ahead, (V + 20)/3 if V is under 10 kn; astern, at least half the speed ahead."""
    return 132 * (minimum(aspect_ratio, 2) + 2) / 3 * profile_factor * POSITION[position] * area * speed**2


@formula(
    "Material factor",
    "材料系数",
    source=IACS_S10.at("1.3.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=MATERIAL_FACTOR,
    yield_stress=YIELD_STRESS.valid(_WEAKEST, 450),
)
def iacs_material_factor(*, yield_stress: Real) -> Real:
    """Give no more than 0.7 of the tensile strength, nor more than 450 MPa."""
    return cases(((235 / yield_stress) ** 0.75, yield_stress > 235), otherwise=235 / yield_stress)


@formula(
    "Stock at sea",
    "海船舵杆直径",
    source=IACS_S10.at("4"),
    evidence=Evidence.CHECKED,
    returns=STOCK.called("D", "stock diameter", "舵杆直径"),
    torque=replace(TORQUE, possible=POSITIVE).in_unit("N·m"),
    moment=MOMENT.in_unit("N·m"),
    material_factor=MATERIAL_FACTOR,
)
def iacs_stock_diameter(*, torque: Real, moment: Real = 0.0, material_factor: Real = 1.0) -> Real:
    """With no bending moment it is the diameter at the tiller."""
    return 4.2 * (torque * material_factor) ** (1 / 3) * (1 + 4 * (moment / torque) ** 2 / 3) ** (1 / 6)


@formula(
    "Plating at sea",
    "海船舵叶板厚度",
    source=IACS_S10.at("5.2"),
    evidence=Evidence.TRANSCRIBED,
    returns=PLATING,
    limits=[Requirement("panel", "at most the long side", lambda panel, long_side: panel <= long_side)],
    panel=PANEL,
    long_side=PANEL.called("a_l", "long side of the panel", "板格长边"),
    draft=DRAFT,
    force=RULE_FORCE.in_unit("N"),
    area=AREA,
)
def iacs_plating(*, panel: Real, long_side: Real, draft: Real, force: Real, area: Real) -> Real:
    """For mild steel."""
    shape = minimum(sqrt(1.1 - 0.5 * (panel / long_side) ** 2), 1)
    return 5.5 * panel * shape * sqrt(draft + force / (10000 * area)) + 2.5


@formula(
    "Pintle at sea",
    "海船舵销直径",
    source=IACS_S10.at("7"),
    evidence=Evidence.UNCONFIRMED,
    returns=PINTLE,
    load=FORCE.called("B", "load on the pintle", "舵销支承力").in_unit("N"),
    material_factor=MATERIAL_FACTOR,
)
def iacs_pintle_diameter(*, load: Real, material_factor: Real = 1.0) -> Real:
    """As recalled, for comparison. The scantlings below size a pintle by its bearing pressure instead."""
    return 0.35 * sqrt(load * material_factor)


def pintle_load(force: float, blade: Blade, layout: Layout) -> float:
    """With the neck taken as hinged, which is the worst case for the pintle."""
    return force * (blade.span / 2 + layout.neck) / (blade.span + layout.neck)


@method(
    "Scantlings by IACS UR S10",
    "海船舵设备尺寸",
    source=IACS_S10.at(),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[
        Requirement("yield_stress", f"at least {_WEAKEST} MPa", lambda yield_stress: yield_stress >= _WEAKEST),
        Requirement(
            "yield_stress",
            "less than the tensile strength",
            lambda yield_stress, tensile_strength: yield_stress < tensile_strength,
        ),
    ],
    speed=SPEED,
    draft=DRAFT,
    astern_speed=SPEED.called("V_a", "speed astern", "倒车航速"),
    support=SUPPORT,
    position=POSITION,
    yield_stress=YIELD_STRESS,
    tensile_strength=TENSILE_STRENGTH,
    bearing=BEARING,
    neck=NECK,
    bearing_spacing=BEARING_SPACING,
    panel=PANEL,
)
def iacs_scantlings(
    blade: Blade,
    *,
    speed: float,
    draft: float,
    astern_speed: float | None = None,
    support: str = "spade",
    position: str = "in the race",
    yield_stress: float = 235.0,
    tensile_strength: float = 400.0,
    bearing: str = "synthetic",
    neck: float | None = None,
    bearing_spacing: float | None = None,
    panel: float | None = None,
) -> Scantlings:
    """The worse of ahead and astern, for a double-plated blade with long panels and no horn.

    With a heel pintle the sole piece is taken as rigid. The bearings' places and the panel are assumed if left out.
    """
    blade = require_blade(blade)
    if blade.profile == "single plate":
        raise InputError(
            Message(
                "rudder.single_plate_not_covered",
                "IACS UR S10 has clauses of its own for a single-plate rudder, and no copy could be read.",
            )
        )
    if blade.end_plates:
        warn(
            Message(
                "rudder.end_plates_left_out",
                "IACS UR S10 has no factor for end plates, so the force that they add is left out.",
            )
        )
    layout = lay_out(blade, support, neck, bearing_spacing, panel)
    knots = KNOTS.to_shown(speed)
    ahead = KNOTS.from_shown(max(knots, (knots + 20) / 3))
    speeds = ahead, max(astern_speed or 0, ahead / 2)
    shape = {"area": blade.area, "aspect_ratio": blade.aspect_ratio, "position": position}
    forces = [
        iacs_force(**shape, speed=each, profile_factor=factor)
        for each, factor in zip(speeds, PROFILE_FACTORS[blade.profile], strict=True)
    ]
    arms = max(abs(_CENTRE_AHEAD - blade.balance), 0.1), _CENTRE_ASTERN - blade.balance
    torques = [force * arm * blade.chord for force, arm in zip(forces, arms, strict=True)]
    drop, spade = blade.span / 2 + layout.neck, support == "spade"
    # On a heel pintle the neck is taken as clamped, which is the worst case for the stock and its bearing.
    bending_arm, share = (drop, 1) if spade else (drop / 4, 5 / 8)
    material = iacs_material_factor(yield_stress=min(yield_stress, 0.7 * tensile_strength, 450))
    stock = max(
        iacs_stock_diameter(torque=torque, moment=force * bending_arm, material_factor=material)
        for force, torque in zip(forces, torques, strict=True)
    )
    force, pressure = max(forces), BEARING[bearing]
    reaction = force * (share + bending_arm / layout.bearing_spacing)
    clauses = {"stock": "4", "tiller": "4", "plating": "5.2", "bearing": "8.2 and 8.3", "pintle": "8.2 and 8.3"}
    if not spade:
        clauses["pintle strength"] = "7"
    return Scantlings(
        force=force,
        torque=max(torques),
        stock=stock,
        tiller=iacs_stock_diameter(torque=max(torques), material_factor=material),
        plating=iacs_plating(
            panel=layout.panel, long_side=2.5 * layout.panel, draft=draft, force=force, area=blade.area
        ),
        reaction=reaction,
        bearing_length=least_bearing(reaction, pressure, stock, inland=False),
        helm_time=SOLAS_HELM_TIME,
        pintle=None if spade else (1000 * pintle_load(force, blade, layout) / (LONGEST_BEARING * pressure)) ** 0.5,
        flange_bolts=None,
        bearing_pressure=pressure,
        inland=False,
        blade=blade,
        layout=layout,
        clauses={key: IACS_S10.at(place) for key, place in clauses.items()} | {"helm_time": SOLAS.at("II-1/29.3.2")},
    )
