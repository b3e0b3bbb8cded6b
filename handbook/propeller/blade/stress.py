"""The blade as a cantilever under thrust, torque and its own centrifugal load."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import RPM
from handbook.core.variables import ANY, NOT_NEGATIVE, POSITIVE, Array, Interval, Real, Variable
from handbook.propeller.blade.forms import RADII
from handbook.propeller.blade.geometry import ROOT, Blade, Section, require_blade
from handbook.propeller.blade.materials import DEFAULT_MATERIAL, MATERIAL, METALS
from handbook.propeller.blade.symbols import RADIUS_RATIO, STRESS

ALLOWABLE_STRESS = replace(STRESS.called("σ_a", "allowable stress", "许用应力"), possible=POSITIVE)
_SECTION = replace(RADIUS_RATIO, possible=Interval(0.2, 0.9))
_MOMENT = Variable("M", "bending moment about the chord", "弯矩", "kN·m", ANY)
_PANELS = 40


@dataclass(frozen=True, kw_only=True)
class BladeStress(Result):
    """The steady loads and stresses at the thickest point of a section."""

    radius_ratio: Real = quantity(RADIUS_RATIO)
    moment: Real = quantity(_MOMENT)
    centrifugal_force: Real = quantity(Variable("F_C", "centrifugal force", "离心力", "kN", NOT_NEGATIVE))
    face_stress: Real = quantity(STRESS.called("σ_f", "tension in the face", "叶面拉应力"))
    back_stress: Real = quantity(STRESS.called("σ_b", "compression in the back", "叶背压应力"))

    def check(self, allowable_stress: float | None = None) -> Check:
        """The greatest stress against a limit in MPa. The rules give none, so without one it is not checked."""
        given = allowable_stress is not None
        return Check(
            name=Message("propeller.blade_stress", "Blade stress as a cantilever"),
            variable=STRESS,
            actual=float(np.max(np.abs([self.face_stress, self.back_stress]))),
            at_most=ALLOWABLE_STRESS.accept_one(allowable_stress, "allowable_stress") if given else None,
            rule=FIRST_PRINCIPLES.at("against the designer's limit"),
            evidence=Evidence.DERIVED,
            missing="" if given else phrase("an allowable stress"),
        )


def section_moduli(section: Section) -> tuple[float, float, float]:
    """The area, and the moduli to the face and to the back about the centroidal axis parallel to the chord."""
    x = np.concatenate([section.from_leading_edge, section.from_leading_edge[::-1]])
    y = np.concatenate([section.face, section.back[::-1]])
    y_next = np.roll(y, -1)
    cross = x * y_next - np.roll(x, -1) * y
    area = cross.sum() / 2
    centroid = cross @ (y + y_next) / 6 / area
    inertia = cross @ (y**2 + y * y_next + y_next**2) / 12 - area * centroid**2
    return area, inertia / (centroid - section.face.min()), inertia / (section.back.max() - centroid)


def _strips(start: Real) -> tuple[Array, Array]:
    """The middles and widths, in r/R, of strips from `start` to the tip. They narrow where the load falls away."""
    root = np.sqrt(1 - np.asarray(start))[..., None]
    u = root * (np.arange(_PANELS) + 0.5) / _PANELS
    return 1 - u**2, 2 * u * root / _PANELS


def _loading(x: Array) -> Array:
    return x**2 * np.sqrt(1 - x)


@method(
    "Stress in a blade as a cantilever",
    "桨叶悬臂梁应力",
    source=FIRST_PRINCIPLES.at("beam theory"),
    evidence=Evidence.DERIVED,
    thrust=Variable("T", "thrust of the screw, without its nozzle", "螺旋桨推力", "kN", NOT_NEGATIVE),
    torque=Variable("Q", "torque", "转矩", "kN·m", NOT_NEGATIVE),
    rpm=replace(RPM, possible=Interval(0, 1e5)),
    radius_ratio=_SECTION,
    material=MATERIAL,
)
def blade_stress(
    blade: Blade, *, thrust: Real, torque: Real, rpm: Real, radius_ratio: Real = ROOT, material: str = DEFAULT_MATERIAL
) -> BladeStress:
    """Thrust and torque are shared equally by the blades, and spread along each as x²√(1 − x), with x = r/R.

    It leaves out the wake's fluctuation, skew, and bending in the plane of the chord.
    """
    require_blade(blade)
    radius = blade.diameter / 2
    whole, whole_widths = _strips(RADII[0])
    x, widths = _strips(radius_ratio)
    shares = _loading(x) * widths / (_loading(whole) @ whole_widths) / blade.blades
    arms = radius * (x - np.asarray(radius_ratio)[..., None])
    areas = np.interp(x, RADII, blade.form.fullness * blade.chord * blade.thickness / 1000)
    pulls = METALS[material].density * areas * widths * x * radius**2
    spin = (rpm * math.pi / 30) ** 2

    # An aft rake puts the centrifugal load behind the section, so it bends the blade the way the thrust does.
    axial = thrust * (shares * arms).sum(-1) + spin * (pulls * arms).sum(-1) * math.tan(math.radians(blade.rake))
    tangential = torque * (shares * arms / (x * radius)).sum(-1)
    slope = np.arctan2(np.interp(radius_ratio, RADII, blade.pitch), 2 * math.pi * radius * radius_ratio)
    moment, pull = axial * np.cos(slope) + tangential * np.sin(slope), spin * pulls.sum(-1)
    moduli = np.array([section_moduli(blade.section(each)) for each in np.ravel(radius_ratio)])
    area, to_face, to_back = moduli.T.reshape(3, *np.shape(radius_ratio))
    return BladeStress(
        radius_ratio=radius_ratio,
        moment=moment,
        centrifugal_force=pull,
        face_stress=(moment / to_face + pull / area) / 1000,
        back_stress=(moment / to_back - pull / area) / 1000,
    )
