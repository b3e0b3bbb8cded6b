"""Stock, plating, pintle and bearing by the CCS inland rules, part 1, chapter 3, section 2."""

from __future__ import annotations

from handbook.core.formula import formula
from handbook.core.maths import cases, maximum, sqrt
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import unrecorded, warn
from handbook.core.sources import Citation, Evidence
from handbook.core.symbols import DRAFT, LENGTH, SPEED
from handbook.core.variables import Choice, Real, Variable
from handbook.rudder.flaps import RULE_COEFFICIENT, ccs_flap_coefficient
from handbook.rudder.forces import END_PLATE_FACTOR, FLAP_CENTRE
from handbook.rudder.gear import FRICTION, inland_helm_time
from handbook.rudder.geometry import Blade, require_blade
from handbook.rudder.scantlings import Scantlings, lay_out, least_bearing
from handbook.rudder.symbols import (
    AREA,
    ASPECT_RATIO,
    BEARING_SPACING,
    CENTRE,
    NECK,
    PANEL,
    PINTLE,
    PLATING,
    STOCK,
    SUPPORT,
    TENSILE_STRENGTH,
    TILLER,
    by_position,
    flag,
)
from handbook.sizing.sources import CCS_INLAND

RULE_SPEED = SPEED.in_unit("km/h")
LEVER = Variable("R", "lever of bending and torsion together", "相当力臂", "m")
WATERS = Choice("waters", "航段", {"ordinary": ("非急流航段", 3.5), "rapids": ("急流航段", 3.8)}, symbols=("K",))
READING = Choice(
    "reading of the third row",
    "第三式的读法",
    {"greater": ("取大者", 1, 2), "as copied": ("照录", 1, 1), "continuous": ("连续", 2, 2)},
    symbols=("λ_1", "λ_2"),
)
BEARING = Choice(
    "bearing",
    "舵承材料",
    {"brass": ("黄铜", 6.85), "white metal": ("巴氏合金", 4.41), "rubber": ("橡胶", 2.36)},
    symbols=("p",),
)
_PLATES = Variable("N", "factor for end plates", "制流板系数")
POSITION = by_position("k_D", 1.0, 0.9, 1.1)
_FLAT_PLATE = 0.604, 0.357
_LEAST_SPEED, _LEAST_TOWED_SPEED, _FLANKING_SPEED = 10 / 3.6, 8 / 3.6, 0.6
_FLANGE_BOLTS = 6


def _clause(number: str) -> Citation:
    return CCS_INLAND.at(f"part 1, {number}")


@formula(
    "Force coefficient of a streamlined rudder",
    "流线型舵法向力系数",
    source=_clause("3.2.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=RULE_COEFFICIENT,
    aspect_ratio=ASPECT_RATIO,
    reading=READING,
)
def ccs_force_coefficient(*, aspect_ratio: Real, reading: str = "greater") -> Real:
    """Our copy's third row is doubtful. The default takes the greater of its two readings, so it meets both."""
    first, second = READING[reading]
    return cases(
        (1.069, aspect_ratio <= 1),
        (1.069 - 0.55 * (aspect_ratio - 1) ** 2, aspect_ratio <= 1.4),
        (0.1722 * maximum(aspect_ratio - first, second - aspect_ratio) ** 2 + 0.9192, aspect_ratio <= 2),
        otherwise=0.9192,
    )


@formula(
    "Centre of pressure of a streamlined rudder",
    "流线型舵压力中心系数",
    source=_clause("3.2.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=CENTRE,
    aspect_ratio=ASPECT_RATIO,
)
def ccs_centre(*, aspect_ratio: Real) -> Real:
    return cases(
        (0.385, aspect_ratio <= 1),
        (0.385 - 0.3375 * (aspect_ratio - 0.8778) ** 2, aspect_ratio <= 1.4),
        (0.2333 * (aspect_ratio - 1.85) ** 2 + 0.25, aspect_ratio <= 2),
        otherwise=0.25,
    )


@formula(
    "Stock at the lower bearing, inland",
    "下舵承处舵杆直径",
    source=_clause("3.2.2.1"),
    evidence=Evidence.CHECKED,
    returns=STOCK,
    coefficient=RULE_COEFFICIENT,
    area=AREA,
    speed=RULE_SPEED,
    lever=LEVER,
    tensile_strength=TENSILE_STRENGTH,
    plates=_PLATES,
    waters=WATERS,
)
def ccs_stock_diameter(
    *,
    coefficient: Real,
    area: Real,
    speed: Real,
    lever: Real,
    tensile_strength: Real,
    plates: Real = 1.0,
    waters: str = "ordinary",
) -> Real:
    return 73.25 * (WATERS[waters] * coefficient * plates * area * speed**2 * lever / tensile_strength) ** (1 / 3)


@formula(
    "Stock at the tiller, inland",
    "舵柄处舵杆直径",
    source=_clause("3.2.2.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=TILLER,
    coefficient=RULE_COEFFICIENT,
    area=AREA,
    speed=RULE_SPEED,
    lever=LEVER.called("R_2", "lever of the torque, 1.1 r", "扭矩力臂"),
    tensile_strength=TENSILE_STRENGTH,
    plates=_PLATES,
    waters=WATERS,
)
def ccs_tiller_diameter(
    *,
    coefficient: Real,
    area: Real,
    speed: Real,
    lever: Real,
    tensile_strength: Real,
    plates: Real = 1.0,
    waters: str = "ordinary",
) -> Real:
    """For a tiller above the upper bearing."""
    return 69 * (WATERS[waters] * coefficient * plates * area * speed**2 * lever / tensile_strength) ** (1 / 3)


@formula(
    "Plating of a streamlined rudder, inland",
    "舵叶板厚度",
    source=_clause("3.2.5.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=PLATING,
    panel=PANEL,
    draft=DRAFT,
    coefficient=RULE_COEFFICIENT,
    speed=RULE_SPEED,
    plates=_PLATES,
)
def ccs_plating(*, panel: Real, draft: Real, coefficient: Real, speed: Real, plates: Real = 1.0) -> Real:
    return 1.5 * panel * sqrt(10 * draft + 0.0394 * plates * coefficient * speed**2) + 1


@formula(
    "Heel pintle, inland",
    "舵销直径",
    source=_clause("3.2.7.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=PINTLE,
    speed=RULE_SPEED,
    area=AREA.called("A_p", "area below halfway from the pintle to the lower bearing", "舵销支持的舵面积"),
)
def ccs_pintle_diameter(*, speed: Real, area: Real) -> Real:
    return 2.5 * speed * sqrt(area) + 20


def _flap_coefficient(blade: Blade, reading: str) -> float:
    """The rule's parabola falls to nothing on a low blade, and would pass a stock too thin for a plain rudder."""
    shape = {"aspect_ratio": blade.aspect_ratio, "flap_gearing": blade.flap_gearing}
    with unrecorded():
        plain = ccs_force_coefficient(aspect_ratio=blade.aspect_ratio, reading=reading)
    if ccs_flap_coefficient.body(**shape) >= plain:
        return ccs_flap_coefficient(**shape)
    warn(
        Message(
            "rudder.flap_formula_too_low",
            "At an aspect ratio of {aspect_ratio:.2f} the CCS formula for a flap rudder (3.2.3.1) gives less "
            "force than a plain rudder's, which is taken instead. The flap will add to it, so ask the maker "
            "for the force.",
            aspect_ratio=blade.aspect_ratio,
        )
    )
    return ccs_force_coefficient(aspect_ratio=blade.aspect_ratio, reading=reading)


def _coefficient_and_levers(blade: Blade, reading: str) -> tuple[float, float, float]:
    """Cn, the lever r of the water's force about the stock, and the lever R1 that a flap's gearing adds."""
    least, added = 0.1, 0.0
    if blade.profile == "single plate":
        coefficient, centre = _FLAT_PLATE
    elif blade.profile == "flap":
        coefficient = _flap_coefficient(blade, reading)
        centre, least = FLAP_CENTRE, 0.2
        added = 0.032 * blade.flap_share**2 * blade.flap_gearing * blade.chord
    else:
        if blade.profile != "NACA":
            warn(
                Message(
                    "rudder.profile_not_covered",
                    "The CCS inland rules (3.2.1.1) require a separate calculation for a {profile} rudder. It is "
                    "sized here as a plain streamlined one, which may give less force.",
                    profile=blade.profile,
                )
            )
        coefficient = ccs_force_coefficient(aspect_ratio=blade.aspect_ratio, reading=reading)
        centre = ccs_centre(aspect_ratio=blade.aspect_ratio)
    return coefficient, max(abs(centre - blade.balance), least) * blade.chord, added


@method(
    "Scantlings by the CCS inland rules",
    "内河规范舵设备尺寸",
    source=_clause("3.2"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    speed=SPEED,
    draft=DRAFT,
    support=SUPPORT,
    position=POSITION,
    waters=WATERS,
    tensile_strength=TENSILE_STRENGTH,
    bearing=BEARING,
    neck=NECK,
    bearing_spacing=BEARING_SPACING,
    panel=PANEL,
    length=LENGTH,
    reading=READING,
)
def ccs_scantlings(
    blade: Blade,
    *,
    speed: float,
    draft: float,
    support: str = "spade",
    position: str = "in the race",
    waters: str = "ordinary",
    tensile_strength: float = 400.0,
    bearing: str = "brass",
    neck: float | None = None,
    bearing_spacing: float | None = None,
    panel: float | None = None,
    flanking: bool = False,
    self_propelled: bool = True,
    length: float | None = None,
    reading: str = "greater",
) -> Scantlings:
    """For a solid stock with its tiller on top and a flange of six bolts. Give the ship's greatest speed ahead.

    The bearings' places and the panel are assumed if left out. The ship's length matters only to the gear in rapids.
    """
    blade = require_blade(blade)
    layout = lay_out(blade, support, neck, bearing_spacing, panel)
    speed = max(speed, _LEAST_SPEED if flag(self_propelled, "self_propelled") else _LEAST_TOWED_SPEED)
    speed *= _FLANKING_SPEED if flag(flanking, "flanking") else 1
    coefficient, arm, flap_arm = _coefficient_and_levers(blade, reading)
    plates = END_PLATE_FACTOR if blade.end_plates else 1.0
    drop, spade = blade.span / 2 + layout.neck, support == "spade"
    lever = ((drop if spade else drop / 4) ** 2 + 0.9075 * arm**2) ** 0.5 + flap_arm
    torque_lever = FRICTION * arm + flap_arm
    load = {"coefficient": coefficient, "speed": speed, "plates": plates}
    steel = {"area": blade.area, "tensile_strength": tensile_strength, "waters": waters}
    stock = POSITION[position] * ccs_stock_diameter(**load, **steel, lever=lever)
    tiller = POSITION[position] * ccs_tiller_diameter(**load, **steel, lever=torque_lever)
    loading = plates * coefficient * blade.area * RULE_SPEED.to_shown(speed) ** 2 / 1000
    force = 38.58 * loading
    reaction = force * (1 + drop / layout.bearing_spacing) if spade else 29 * loading
    single = blade.profile == "single plate"
    carried = blade.area * min((blade.span + layout.neck) / (2 * blade.span), 1)
    return Scantlings(
        force=force,
        torque=force * torque_lever,
        stock=stock,
        tiller=tiller,
        plating=0.7 * stock**0.5 if single else ccs_plating(**load, panel=layout.panel, draft=draft),
        reaction=reaction,
        bearing_length=least_bearing(reaction, BEARING[bearing], stock, inland=True),
        helm_time=inland_helm_time(rapids=waters == "rapids", length=length),
        pintle=None if spade else ccs_pintle_diameter(speed=speed, area=carried),
        flange_bolts=0.65 * stock / _FLANGE_BOLTS**0.5,
        bearing_pressure=BEARING[bearing],
        inland=True,
        blade=blade,
        layout=layout,
        clauses={
            "stock": _clause("3.2.3.1" if blade.profile == "flap" else "3.2.2.1"),
            "tiller": _clause("3.2.3.2" if blade.profile == "flap" else "3.2.2.3"),
            "plating": _clause("3.2.5.5" if single else "3.2.5.1"),
            "pintle": _clause("3.2.7.1"),
            "bearing": _clause("3.2.9.2"),
            "helm_time": CCS_INLAND.at("part 2, 9.1.4.6"),
        },
    )
