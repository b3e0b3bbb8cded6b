"""Chapter 13: worked examples, exercises and tables."""

from handbook.examples.lines.exercises import (
    barge_centre_exercise,
    bilge_exercise,
    lackenby_exercise,
    one_minus_prismatic_exercise,
    parallel_body_exercise,
)
from handbook.examples.lines.figures import parent_curve as PARENT_CURVE
from handbook.examples.lines.generating import lines_from_dimensions, walk_round
from handbook.examples.lines.tables import FORM_TABLE
from handbook.examples.lines.transforming import own_hull, tanker_from_parent

CHAPTER = 13
TERMS = {
    "lines plan": "型线图",
    "body plan": "横剖线图",
    "sheer plan": "纵剖线图",
    "half-breadth plan": "半宽水线图",
    "buttock": "纵剖线",
    "parallel middle body": "平行中体",
    "entrance": "进流段",
    "run": "去流段",
    "fairing": "光顺",
    "sheer": "舷弧",
}

__all__ = [
    "FORM_TABLE",
    "PARENT_CURVE",
    "TERMS",
    "barge_centre_exercise",
    "bilge_exercise",
    "lackenby_exercise",
    "lines_from_dimensions",
    "one_minus_prismatic_exercise",
    "own_hull",
    "parallel_body_exercise",
    "tanker_from_parent",
    "walk_round",
]
