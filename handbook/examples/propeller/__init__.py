"""Chapter 5: worked examples, exercises and tables."""

from handbook.examples.propeller import blade, charts
from handbook.examples.propeller.blade import *  # noqa: F403
from handbook.examples.propeller.charts import *  # noqa: F403
from handbook.examples.propeller.choosing import best_diameter, burrill_chart, gearbox
from handbook.examples.propeller.exercises import (
    bollard_exercise,
    duty_exercise,
    keller_exercise,
    pitch_exercise,
    quick_exercise,
    wake_exercise,
)
from handbook.examples.propeller.matching import running_characteristics, tanker_design, tug_designs
from handbook.examples.propeller.tables import WAKE_FIGURE, optimum_table, yang_table

CHAPTER = 5
# They are in two files, and coursework keys rely on their numbers.
EXERCISE_ORDER = [
    "open_water_exercise",
    "wake_exercise",
    "blade_thickness_exercise",
    "duty_exercise",
    "quick_exercise",
    "keller_exercise",
    "bollard_exercise",
    "pitch_exercise",
]
TERMS = {
    "propeller": "螺旋桨",
    "cavitation": "空泡",
    "free-running design": "自由航行设计",
    "towing design": "拖带设计",
    "tunnel stern": "隧道尾",
    "heavy propeller": "重桨",
    "light propeller": "轻桨",
}

__all__ = [
    "WAKE_FIGURE",
    "best_diameter",
    "bollard_exercise",
    "burrill_chart",
    "duty_exercise",
    "gearbox",
    "keller_exercise",
    "optimum_table",
    "pitch_exercise",
    "quick_exercise",
    "running_characteristics",
    "tanker_design",
    "tug_designs",
    "wake_exercise",
    "yang_table",
]
__all__ += blade.__all__
__all__ += charts.__all__
