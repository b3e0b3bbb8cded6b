"""Chapter 14: worked examples, exercises and tables."""

from handbook.examples.structure import local
from handbook.examples.structure.bending import barge_at_the_berth, ship_on_a_wave
from handbook.examples.structure.exercises import (
    allowance_exercise,
    combined_exercise,
    heap_exercise,
    pontoon_exercise,
    wave_stress_exercise,
)
from handbook.examples.structure.local import *  # noqa: F403
from handbook.examples.structure.sections import first_section, open_hull, own_section

CHAPTER = 14
# They are in two files, and coursework keys rely on their numbers.
EXERCISE_ORDER = [
    "stiffener_exercise",
    "pontoon_exercise",
    "pillar_exercise",
    "heap_exercise",
    "anchor_exercise",
    "wave_stress_exercise",
    "allowance_exercise",
    "combined_exercise",
]
TERMS = {
    "hull girder": "船体梁",
    "longitudinal strength": "总纵强度",
    "midship section": "中剖面",
    "neutral axis": "中和轴",
    "hogging": "中拱",
    "sagging": "中垂",
    "hatch coaming": "舱口围板",
    "large hatch": "大舱口",
    "shear centre": "扭转中心",
    "warping": "翘曲",
    "allowable stress": "许用应力",
    **local.TERMS,
}

__all__ = [
    "allowance_exercise",
    "barge_at_the_berth",
    "combined_exercise",
    "first_section",
    "heap_exercise",
    "open_hull",
    "own_section",
    "pontoon_exercise",
    "ship_on_a_wave",
    "wave_stress_exercise",
]
__all__ += local.__all__
