"""Shows what the subjects compute: equations, figures, worked examples and exercises."""

from handbook.present.controls import Given, Select, Slider, Upload
from handbook.present.example import Example, example
from handbook.present.exercise import Exercise, Solution, exercise
from handbook.present.notebook import show, show_links, show_references
from handbook.present.report import Attachment, Drawing, Report, Table, Value, values_of
from handbook.present.sheet import calculation_sheet

__all__ = [
    "Attachment",
    "Drawing",
    "Example",
    "Exercise",
    "Given",
    "Report",
    "Select",
    "Slider",
    "Solution",
    "Table",
    "Upload",
    "Value",
    "calculation_sheet",
    "example",
    "exercise",
    "show",
    "show_links",
    "show_references",
    "values_of",
]
