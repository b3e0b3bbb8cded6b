"""Chapter 8: worked examples, exercises and tables."""

from handbook.examples.shafting.exercises import (
    bolt_exercise,
    cardan_exercise,
    critical_speed_exercise,
    diameter_exercise,
    key_exercise,
    overspeed_exercise,
    pressure_exercise,
)
from handbook.examples.shafting.parts import cardan_drive, coaster_joints, coaster_shafts
from handbook.examples.shafting.supports import bearing_alignment, whole_line
from handbook.examples.shafting.tables import LINING_TABLE, SHAFT_TABLE, TOLERANCE_TABLE
from handbook.examples.shafting.vibration import bracket_whirl, tanker_torsion

CHAPTER = 8
TERMS = {
    "shafting": "轴系",
    "intermediate shaft": "中间轴",
    "thrust shaft": "推力轴",
    "propeller shaft": "螺旋桨轴",
    "stern tube": "尾轴管",
    "shaft bracket": "尾轴架",
    "liner": "轴套",
    "cardan shaft": "万向传动轴",
    "shaft alignment": "轴系校中",
    "whirling": "回旋振动",
    "torsional vibration": "扭转振动",
    "barred range": "转速禁区",
}

__all__ = [
    "LINING_TABLE",
    "SHAFT_TABLE",
    "TOLERANCE_TABLE",
    "bearing_alignment",
    "bolt_exercise",
    "bracket_whirl",
    "cardan_drive",
    "cardan_exercise",
    "coaster_joints",
    "coaster_shafts",
    "critical_speed_exercise",
    "diameter_exercise",
    "key_exercise",
    "overspeed_exercise",
    "pressure_exercise",
    "tanker_torsion",
    "whole_line",
]
