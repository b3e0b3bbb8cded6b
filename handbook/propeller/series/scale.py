"""The ITTC 1978 correction from a smooth model to a rough screw at full size, as Holtrop and Mennen apply it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from handbook.core.maths import log10
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import ANY, Interval, Real, Variable
from handbook.propeller.series.symbols import AREA_RATIO, BLADES, DIAMETER, KQ, KT, PITCH_RATIO
from handbook.resistance.sources import HOLTROP_1982

_ROUGHNESS = Variable("k_p", "roughness of the blade", "桨叶粗糙度", "m", Interval(1e-7, 1e-3)).in_unit("mm")


@dataclass(frozen=True, kw_only=True)
class ScaleCorrection(Result):
    """Add `kt` and `kq` to the coefficients of the B series at the model's Reynolds number."""

    chord: Real = quantity(Variable("c", "chord at 0.75R", "弦长", "m"))
    thickness_ratio: Real = quantity(Variable("t/c", "thickness ratio at 0.75R", "厚度比"))
    drag_difference: Real = quantity(Variable("ΔC_D", "model's section drag less the ship's", "阻力系数之差", "", ANY))
    kt: Real = quantity(KT.called("ΔK_T", "correction to the thrust coefficient", "推力系数修正量").rounded(5))
    kq: Real = quantity(KQ.called("ΔK_Q", "correction to the torque coefficient", "转矩系数修正量").rounded(6))


@method(
    "Scale correction with roughness, ITTC 1978",
    "尺度作用修正",
    source=HOLTROP_1982.at("the full-scale propeller, as four further programs give it"),
    evidence=Evidence.REPRODUCED,
    diameter=replace(DIAMETER, possible=Interval(0.1, 30)),
    blades=BLADES.valid(2, 7),
    area_ratio=replace(AREA_RATIO, possible=Interval(0.1, 2)).valid(0.3, 1.05),
    pitch_ratio=PITCH_RATIO.valid(0.5, 1.4),
    roughness=_ROUGHNESS,
)
def scale_correction(
    *, diameter: Real, blades: Real, area_ratio: Real, pitch_ratio: Real, roughness: Real = 30e-6
) -> ScaleCorrection:
    """The whole blade is taken to drag like its section at 0.75R. Use it instead of `reynolds`, never with it.

    A published example checks it as far as ΔC_D. The step from there to ΔK_T and ΔK_Q is only transcribed.
    """
    chord = 2.073 * area_ratio * diameter / blades
    thickness_ratio = (0.0185 - 0.00125 * blades) * diameter / chord
    drag = (2 + 4 * thickness_ratio) * (0.003605 - (1.89 + 1.62 * log10(chord / roughness)) ** -2.5)
    spread = drag * chord * blades / diameter
    return ScaleCorrection(
        chord=chord,
        thickness_ratio=thickness_ratio,
        drag_difference=drag,
        kt=0.3 * pitch_ratio * spread,
        kq=-0.25 * spread,
    )
