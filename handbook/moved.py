"""Module paths that were released and have since moved. Each old path imports the very same module."""

from __future__ import annotations

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "handbook.design.sheet": "handbook.design.stage",
    "handbook.present.booklet": "handbook.present.subjects.booklet",
    "handbook.present.calculation_book.folder": "handbook.core.folders",
    "handbook.present.design_command": "handbook.commands.design",
    "handbook.present.electrical_figures": "handbook.present.subjects.electrical_figures",
    "handbook.present.electrical_tables": "handbook.present.subjects.electrical_tables",
    "handbook.present.girder_figures": "handbook.present.subjects.girder_figures",
    "handbook.present.hull_view": "handbook.present.subjects.hull_view",
    "handbook.present.hydrostatic_curves": "handbook.present.subjects.hydrostatic_curves",
    "handbook.present.hydrostatic_table": "handbook.present.subjects.hydrostatic_table",
    "handbook.present.hydrostatics_command": "handbook.commands.hydrostatics",
    "handbook.present.lines_plan": "handbook.present.subjects.lines_plan",
    "handbook.present.own_hull": "handbook.present.subjects.own_hull",
    "handbook.present.propeller_charts": "handbook.present.subjects.propeller_charts",
    "handbook.present.propeller_design": "handbook.present.subjects.propeller_design",
    "handbook.present.propeller_drawing": "handbook.present.subjects.propeller_drawing",
    "handbook.present.quotation_document": "handbook.present.subjects.quotation_document",
    "handbook.present.quotation_figures": "handbook.present.subjects.quotation_figures",
    "handbook.present.quotation_tables": "handbook.present.subjects.quotation_tables",
    "handbook.present.quotation_workbook": "handbook.present.subjects.quotation_workbook",
    "handbook.present.rudder_figures": "handbook.present.subjects.rudder_figures",
    "handbook.present.shaft_line": "handbook.present.subjects.shaft_line",
    "handbook.present.stability_figures": "handbook.present.subjects.stability_figures",
    "handbook.present.sweep_figures": "handbook.present.subjects.sweep_figures",
    "handbook.weights.stated_totals": "handbook.core.tables.ledger",
}


class OldPaths:
    """The finder and loader of the paths in `MOVED`, for `sys.meta_path`."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = importlib.import_module(MOVED[module.__name__])
