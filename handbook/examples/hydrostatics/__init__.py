"""Chapter 3: worked examples, exercises and figures."""

from handbook.examples.hydrostatics.by_hand import hand_errors, volume_by_hand, waterplane_by_hand
from handbook.examples.hydrostatics.exercises import (
    barge_centre,
    corrected_ends,
    ferry_waterplane,
    pontoon_trim,
    tunnel_radius,
)
from handbook.examples.hydrostatics.offset_figures import BODY_PLANS, END_CORRECTIONS, FAIRING, THREE_RULES
from handbook.examples.hydrostatics.own import own_hydrostatics
from handbook.examples.hydrostatics.tanker import tanker_curves
from handbook.examples.hydrostatics.tunnel import tunnel_stern

CHAPTER = 3
TERMS = {
    "table of offsets": "型值表",
    "station": "站",
    "buttock": "纵剖线",
    "body plan": "横剖线图",
    "fairing": "光顺",
    "chine": "折角线",
    "hydrostatic curves": "静水力曲线",
    "centre of flotation": "漂心",
    "metacentre": "稳心",
    "end correction": "端点修正",
    "tunnel stern": "隧道型船尾",
}

__all__ = [
    "BODY_PLANS",
    "END_CORRECTIONS",
    "FAIRING",
    "TERMS",
    "THREE_RULES",
    "barge_centre",
    "corrected_ends",
    "ferry_waterplane",
    "hand_errors",
    "own_hydrostatics",
    "pontoon_trim",
    "tanker_curves",
    "tunnel_radius",
    "tunnel_stern",
    "volume_by_hand",
    "waterplane_by_hand",
]
