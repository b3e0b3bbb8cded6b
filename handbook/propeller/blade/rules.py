"""Blade thickness by the CCS rules for inland and for domestic sea-going ships."""

from __future__ import annotations

from handbook.catamaran.sources import CCS_AMENDMENTS
from handbook.core.checks import Check
from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.sources import Evidence
from handbook.core.variables import ANY, Choice, Real, Variable
from handbook.propeller.blade.geometry import ROOT, Blade, require_blade
from handbook.propeller.blade.materials import DEFAULT_MATERIAL, MATERIAL, METALS
from handbook.propeller.blade.symbols import (
    CHORD,
    MATERIAL_FACTOR,
    METAL_DENSITY,
    PITCH,
    RAKE,
    RATED_POWER,
    RATED_RPM,
    ROOT_THICKNESS,
    THICKNESS,
    TIP_THICKNESS,
)
from handbook.propeller.series.symbols import AREA_RATIO, BLADES, DIAMETER
from handbook.sizing.sources import CCS_INLAND
from handbook.weights.sources import CCS_DOMESTIC

RULE = Choice("rule", "规范", {"inland": ("内河",), "sea-going": ("海船",)})
_COEFFICIENTS = {
    "0.25R": (634, 250, 1410, 4, 82, 34, 41, 380),
    "0.35R": (520, 285, 1320, 16, 64, 28, 57, 420),
    "0.6R": (207, 151, 635, 34, 23, 12, 65, 330),
}
_POWER_ROW = Choice(
    "section", "剖面", {name: (name, *row[:4]) for name, row in _COEFFICIENTS.items()}, ("K_1", "K_2", "K_3", "K_4")
)
_SPEED_ROW = Choice(
    "section", "剖面", {name: (name, *row[4:]) for name, row in _COEFFICIENTS.items()}, ("K_5", "K_6", "K_7", "K_8")
)
_TRAILING_EDGE = Choice("trailing edge", "随边", {"plain": ("非尾翘", 1), "lifted": ("尾翘", 1.3)}, ("f",))
_SECTION_PITCH = PITCH.called("P", "pitch of the section", "剖面螺距")
_OUTER_PITCH = PITCH.called("P_70", "pitch at 0.7R", "螺距")
_POWER_TERM = Variable("Y", "power term", "功率系数")
_SPEED_TERM = Variable("X", "speed term", "转速系数", possible=ANY)
_TOO_FAST = "lower: the blade's own centrifugal load would take all the strength of its metal"


@formula(
    "Blade thickness, inland rule",
    "内河船桨叶厚度",
    source=CCS_INLAND.at("part 2, 8.6.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=ROOT_THICKNESS,
    limits=[
        Requirement(
            "rpm",
            _TOO_FAST,
            lambda rpm, diameter, rake, material_factor: (
                material_factor > (0.035 * rake + 0.25) * (rpm * diameter / 1000) ** 2
            ),
        )
    ],
    power=RATED_POWER,
    rpm=RATED_RPM,
    diameter=DIAMETER,
    blades=BLADES,
    chord=CHORD.called("b", "chord at 0.25R").in_unit("mm"),
    pitch=_OUTER_PITCH,
    root_pitch=PITCH.called("P_25", "pitch at 0.25R", "叶根螺距"),
    rake=RAKE,
    material_factor=MATERIAL_FACTOR,
)
def inland_blade_thickness(
    *,
    power: Real,
    rpm: Real,
    diameter: Real,
    blades: Real,
    chord: Real,
    pitch: Real,
    root_pitch: Real,
    rake: Real,
    material_factor: Real,
) -> Real:
    load = 340000 * (1.5 + 3.5 * diameter / pitch + diameter / root_pitch) * power
    return sqrt(
        load / (blades * chord * rpm * (material_factor - (0.035 * rake + 0.25) * (rpm * diameter / 1000) ** 2))
    )


@formula(
    "Power term of the sea-going rule",
    "功率系数",
    source=CCS_DOMESTIC.at("part 3, 11.4.3.2"),
    evidence=Evidence.CHECKED,
    returns=_POWER_TERM,
    section=_POWER_ROW,
    power=RATED_POWER,
    rpm=RATED_RPM,
    diameter=DIAMETER,
    blades=BLADES,
    chord=CHORD,
    pitch=_OUTER_PITCH,
    section_pitch=_SECTION_PITCH,
    trailing_edge=_TRAILING_EDGE,
)
def blade_power_term(
    *,
    section: str,
    power: Real,
    rpm: Real,
    diameter: Real,
    blades: Real,
    chord: Real,
    pitch: Real,
    section_pitch: Real,
    trailing_edge: str = "plain",
) -> Real:
    """The long bracket is the rule's A₁. It is raised by 30 % if the trailing edge is lifted off the pitch line."""
    k1, k2, k3, k4 = _POWER_ROW[section]
    a1 = diameter / section_pitch * (k1 - k2 * diameter / pitch) + k3 * diameter / pitch - k4
    return 1.36 * _TRAILING_EDGE[trailing_edge] * power / (blades * chord * rpm) * a1


@formula(
    "Speed term of the sea-going rule",
    "转速系数",
    source=CCS_DOMESTIC.at("part 3, 11.4.3.3"),
    evidence=Evidence.CHECKED,
    returns=_SPEED_TERM,
    section=_SPEED_ROW,
    rpm=RATED_RPM,
    diameter=DIAMETER,
    blades=BLADES,
    area_ratio=AREA_RATIO.called("A_d"),
    chord=CHORD,
    section_pitch=_SECTION_PITCH,
    rake=RAKE,
    density=METAL_DENSITY,
)
def blade_speed_term(
    *,
    section: str,
    rpm: Real,
    diameter: Real,
    blades: Real,
    area_ratio: Real,
    chord: Real,
    section_pitch: Real,
    rake: Real,
    density: Real,
) -> Real:
    """The long bracket is the rule's A₂."""
    k5, k6, k7, k8 = _SPEED_ROW[section]
    a2 = diameter / section_pitch * (k5 + k6 * rake) + k7 * rake + k8
    return density * area_ratio * rpm**2 * diameter**3 / (1e10 * blades * chord) * a2


@formula(
    "Blade thickness, sea-going rule",
    "海船桨叶厚度",
    source=CCS_DOMESTIC.at("part 3, 11.4.3.1"),
    evidence=Evidence.CHECKED,
    returns=THICKNESS,
    limits=[Requirement("speed_term", _TOO_FAST, lambda speed_term, material_factor: speed_term < material_factor)],
    power_term=_POWER_TERM,
    speed_term=_SPEED_TERM,
    material_factor=MATERIAL_FACTOR,
)
def seagoing_blade_thickness(*, power_term: Real, speed_term: Real, material_factor: Real) -> Real:
    return sqrt(power_term / (material_factor - speed_term))


def _material_factor(rule: str, material: str) -> float:
    factors = {name: each.inland_factor if rule == "inland" else each.seagoing_factor for name, each in METALS.items()}
    if (factor := factors[material]) is None:
        metals = ", ".join(repr(name) for name, each in factors.items() if each)
        raise InputError.about(
            "material", quoted(material), phrase("one that the {rule} rule lists: {metals}", rule=rule, metals=metals)
        )
    return factor


def required_thickness(blade: Blade, power: float, rpm: float, rule: str, material: str) -> dict[float, float]:
    """The least thickness in mm at each radius r/R that the rule names."""
    factor, outer_pitch = _material_factor(rule, material), blade.at(blade.pitch, 0.7)
    screw = {"rpm": rpm, "diameter": blade.diameter, "blades": blade.blades}
    if rule == "inland":
        root = inland_blade_thickness(
            **screw,
            power=power,
            chord=blade.at(blade.chord, ROOT),
            pitch=outer_pitch,
            root_pitch=blade.at(blade.pitch, ROOT),
            rake=blade.rake,
            material_factor=factor,
        )
        tip = (5 if blade.series == "Ka" else 3) * blade.diameter * (1.25 if "iron" in material else 1)
        return {ROOT: root, 1.0: tip}
    required = {}
    for radius in (ROOT, 0.6):
        section = {
            **screw,
            "section": f"{radius}R",
            "chord": blade.at(blade.chord, radius),
            "section_pitch": blade.at(blade.pitch, radius),
        }
        edge = "lifted" if blade.at(blade.form.face[:, -1], radius) > 0 else "plain"
        required[radius] = seagoing_blade_thickness(
            power_term=blade_power_term(**section, power=power, pitch=outer_pitch, trailing_edge=edge),
            speed_term=blade_speed_term(
                **section, area_ratio=blade.area_ratio, rake=blade.rake, density=METALS[material].density
            ),
            material_factor=factor,
        )
    return required


def fillet_radius(blade: Blade) -> float:
    """The least radius between blade and hub by the inland rule's 8.6.2.4, in mm."""
    return (35 if blade.blades <= 4 else 37.5) * blade.diameter


@method(
    "Blade thickness against the rules",
    "桨叶强度校核",
    source=CCS_AMENDMENTS.at("part 2, table 8.6.2.1, with the clauses above"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    power=RATED_POWER,
    rpm=RATED_RPM,
    rule=RULE,
    material=MATERIAL,
)
def check_blade_thickness(
    blade: Blade, *, power: float, rpm: float, rule: str = "inland", material: str = DEFAULT_MATERIAL
) -> tuple[Check, ...]:
    """A fixed-pitch blade at 0.25R and the tip (inland), or at 0.25R and 0.6R (sea-going)."""
    require_blade(blade)
    checks = []
    for radius, least in required_thickness(blade, power, rpm, rule, material).items():
        if radius == 1:
            name, variable, clause = phrase("the tip"), TIP_THICKNESS, CCS_INLAND.at("part 2, 8.6.2.2")
        else:
            name, variable = phrase("{radius}R", radius=radius), THICKNESS
            inland = CCS_INLAND.at("part 2, 8.6.2.1, as amended in 2019")
            clause = inland if rule == "inland" else seagoing_blade_thickness.source
        actual = blade.at(blade.thickness, radius)
        checks.append(
            Check(
                name=Message("propeller.blade_thickness", "Blade thickness at {place}", place=name),
                variable=variable,
                actual=actual,
                at_least=least,
                rule=clause,
            )
        )
    return tuple(checks)
