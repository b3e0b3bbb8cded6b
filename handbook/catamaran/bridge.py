"""The loads between the hulls by the CCS inland rules, and the stresses that they put in the bridge beams."""

from __future__ import annotations

import math
from dataclasses import dataclass

from handbook.catamaran import symbols
from handbook.catamaran.sources import CCS_AMENDMENTS
from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import LENGTH
from handbook.core.variables import Choice, Real, Variable
from handbook.hull.geometry import SEPARATION
from handbook.sizing.sources import CCS_INLAND
from handbook.units.wind import NAVIGATION_AREA

BENDING_MOMENT = Variable("M_bx", "transverse bending moment", "连接桥总横弯矩", "kN·m")
SHEAR_FORCE = Variable("Q_t", "vertical shear force", "连接桥总剪力", "kN")
TORQUE = Variable("M_ty", "pitching torque", "连接桥扭矩", "kN·m")
END_FORCE = Variable("F", "force on an end beam from the torque", "端横梁扭转剪力", "kN")
BENDING_STRESS = Variable("σ", "bending stress in an end beam", "弯曲应力", "MPa")
SHEAR_STRESS = Variable("τ", "shear stress in an end beam", "剪应力", "MPa")
WATERS = Choice(
    "navigation area",
    "航区",
    {"A": ("A级航区", 8.0), "B": ("B级航区", 9.0), "C": ("C级航区", 10.0), "rapids": ("急流航段", 9.0)},
    symbols=("c",),
)
_TORSION_AREA = Choice(
    "navigation area", "航区", {"A": ("A级航区", 1.0), "B": ("B级航区", 0.6), "C": ("C级航区", 0.4)}, symbols=("k",)
)
LOAD_CASES = ((1.0, 0.0), (0.8, 0.6), (0.6, 0.8))
"""Appendix I.4.1: the shares of the bending moment and of the torque that act together."""
ALLOWED_BENDING, ALLOWED_SHEAR = 165.0, 91.0
"""Table I.5.2 as amended in 2019, for a web of mild steel, in MPa."""

_WITHIN_THE_FIT = Requirement("length", "at most 100 m, where the torque vanishes", lambda length: length <= 100)


@formula(
    "Transverse bending moment",
    "连接桥总横弯矩",
    source=CCS_INLAND.at("9.4.5.5"),
    evidence=Evidence.TRANSCRIBED,
    returns=BENDING_MOMENT,
    displacement=symbols.TOTAL_DISPLACEMENT,
    lever=LENGTH.called("b_c", "distance from a hull's centreline to the section", "片体中心线至计算剖面的距离"),
    navigation_area=WATERS,
)
def bridge_bending_moment(*, displacement: Real, lever: Real, navigation_area: str) -> Real:
    """At the ship's centreline the lever is half the separation. The rule writes s for the coefficient c."""
    return 9.81 * displacement * lever / WATERS[navigation_area]


@formula(
    "Vertical shear force",
    "连接桥总剪力",
    source=CCS_INLAND.at("9.4.5.6"),
    evidence=Evidence.TRANSCRIBED,
    returns=SHEAR_FORCE,
    displacement=symbols.TOTAL_DISPLACEMENT,
    navigation_area=WATERS,
)
def bridge_shear_force(*, displacement: Real, navigation_area: str) -> Real:
    return 9.81 * displacement / WATERS[navigation_area]


@formula(
    "Pitching torque",
    "连接桥扭矩",
    source=CCS_INLAND.at("chapter 9, appendix I.4.3"),
    evidence=Evidence.TRANSCRIBED,
    returns=TORQUE,
    limits=[_WITHIN_THE_FIT],
    displacement=symbols.TOTAL_DISPLACEMENT,
    length=symbols.RULE_LENGTH,
    navigation_area=_TORSION_AREA,
)
def bridge_torque(*, displacement: Real, length: Real, navigation_area: str) -> Real:
    """One hull pitches bow up while the other pitches bow down."""
    fit = 1871 - 69.71 * length + 1.056 * length**2 - 0.00542 * length**3
    return 9.81 * _TORSION_AREA[navigation_area] * displacement * length * fit / 10000


@formula(
    "Force on an end beam from the torque",
    "端横梁扭转剪力",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=END_FORCE,
    torque=TORQUE,
    bridge_length=symbols.BRIDGE_LENGTH,
    beams=symbols.BEAM_COUNT,
)
def end_beam_force(*, torque: Real, bridge_length: Real, beams: Real) -> Real:
    """Rigid hulls joined by equal, evenly spaced beams, with one at each end of the bridge."""
    return 6 * torque * (beams - 1) / (bridge_length * beams * (beams + 1))


@dataclass(frozen=True, kw_only=True)
class BridgeStrength(Result):
    """The loads on the whole bridge, and the stresses in an end beam under the worst of the load cases."""

    bending_moment: float = quantity(BENDING_MOMENT)
    shear_force: float = quantity(SHEAR_FORCE)
    torque: float = quantity(TORQUE)
    end_force: float = quantity(END_FORCE)
    bending_stress: float = quantity(BENDING_STRESS)
    shear_stress: float = quantity(SHEAR_STRESS)
    checks: tuple[Check, ...]


@method(
    "Strength of the bridge beams",
    "连接桥强横梁强度",
    source=CCS_INLAND.at("9.4.5, appendix I"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[
        Requirement(
            "separation",
            "greater than the beam of one hull, or the hulls touch or overlap",
            lambda separation, hull_beam: separation > hull_beam,
        ),
        Requirement("beams", "a whole number", lambda beams: beams == math.floor(beams)),
        _WITHIN_THE_FIT,
    ],
    displacement=symbols.TOTAL_DISPLACEMENT,
    length=LENGTH,
    hull_beam=symbols.HULL_BEAM,
    separation=SEPARATION,
    bridge_length=symbols.BRIDGE_LENGTH,
    beams=symbols.BEAM_COUNT,
    section_modulus=symbols.SECTION_MODULUS,
    web_area=symbols.WEB_AREA,
    navigation_area=NAVIGATION_AREA,
)
def bridge_strength(
    *,
    displacement: float,
    length: float,
    hull_beam: float,
    separation: float,
    bridge_length: float,
    beams: int,
    section_modulus: float,
    web_area: float,
    navigation_area: str,
) -> BridgeStrength:
    """Equal beams of mild steel, held to what the rule asks of those at the ends. The modulus includes the plating.

    The stresses are a beam estimate, not the rule's finite-element calculation. The deck's own load (9.4.5.2) and
    buckling are not checked.
    """
    moment = bridge_bending_moment(displacement=displacement, lever=separation / 2, navigation_area=navigation_area)
    shear = bridge_shear_force(displacement=displacement, navigation_area=navigation_area)
    torque = bridge_torque(displacement=displacement, length=length, navigation_area=navigation_area)
    force = end_beam_force(torque=torque, bridge_length=bridge_length, beams=beams)
    root_moment = force * (separation - hull_beam) / 2
    bending = 1000 * max(bend * moment / beams + twist * root_moment for bend, twist in LOAD_CASES) / section_modulus
    shearing = 1000 * max(bend * shear / beams + twist * force for bend, twist in LOAD_CASES) / web_area
    allowed = CCS_AMENDMENTS.at("table I.5.2")
    checks = (
        Check(
            name=Message("catamaran.beam_modulus", "Section modulus of an end beam"),
            variable=symbols.SECTION_MODULUS,
            actual=section_modulus,
            at_least=1.25 * 5.7 * moment / beams,
            rule=CCS_INLAND.at("9.4.5.5"),
        ),
        Check(
            name=Message("catamaran.beam_web_area", "Web area of an end beam"),
            variable=symbols.WEB_AREA,
            actual=web_area,
            at_least=9.52 * max(2.03 - 0.0164 * length, 1) * shear / beams,
            rule=CCS_INLAND.at("9.4.5.6"),
        ),
        Check(
            name=Message("catamaran.bending_stress", "Estimated bending stress"),
            variable=BENDING_STRESS,
            actual=bending,
            at_most=ALLOWED_BENDING,
            rule=allowed,
        ),
        Check(
            name=Message("catamaran.shear_stress", "Estimated shear stress"),
            variable=SHEAR_STRESS,
            actual=shearing,
            at_most=ALLOWED_SHEAR,
            rule=allowed,
        ),
    )
    return BridgeStrength(
        bending_moment=moment,
        shear_force=shear,
        torque=torque,
        end_force=force,
        bending_stress=bending,
        shear_stress=shearing,
        checks=checks,
    )
