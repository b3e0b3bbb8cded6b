"""Chapter 16: worked examples, exercises and figures."""

from handbook.examples.craft.charts import MEASURED, ROUND_AND_CHINE
from handbook.examples.craft.exercises import (
    lift_exercise,
    porpoising_exercise,
    power_exercise,
    regime_exercise,
    ride_exercise,
)
from handbook.examples.craft.figures import forces as FORCES
from handbook.examples.craft.forms import chine_lines, launch_length
from handbook.examples.craft.running import beam_and_centre, flaps_and_porpoising, into_a_head_sea, rest_to_planing

CHAPTER = 16
TERMS = {
    "small craft": "艇",
    "planing": "滑行",
    "semi-planing": "半滑行",
    "round bilge": "圆舭型",
    "hard chine": "折角型",
    "transom": "尾板",
    "trim flap": "尾压浪板",
    "porpoising": "海豚运动",
}

__all__ = [
    "FORCES",
    "MEASURED",
    "ROUND_AND_CHINE",
    "TERMS",
    "beam_and_centre",
    "chine_lines",
    "flaps_and_porpoising",
    "into_a_head_sea",
    "launch_length",
    "lift_exercise",
    "porpoising_exercise",
    "power_exercise",
    "regime_exercise",
    "rest_to_planing",
    "ride_exercise",
]
