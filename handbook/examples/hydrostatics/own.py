"""The reader's own table of offsets: its hydrostatic table and its sheet of curves."""

from __future__ import annotations

from dataclasses import replace
from pathlib import PurePath

from handbook import hydrostatics
from handbook.core.files import UserFile
from handbook.core.symbols import DENSITY
from handbook.core.variables import Interval
from handbook.examples.hydrostatics.sheets import column
from handbook.hull.cutting import TRIM
from handbook.present import Attachment, Report, Slider, Table, example, values_of
from handbook.present.spreadsheets import XLSX
from handbook.present.subjects.hydrostatic_curves import hydrostatic_sheet
from handbook.present.subjects.hydrostatic_table import COLUMNS, HydrostaticTable, usual_drafts
from handbook.present.subjects.own_hull import own_hull_controls, read_own_hull

_SHOWN = ("draft", "displacement", "lcb_from_midships", "kb", "km", "tpc", "mtc")


def _summary(table: HydrostaticTable) -> Table:
    columns = [column(COLUMNS[name].heading, table.decimals(name), "") for name in _SHOWN]
    rows = [[row[name] for name in _SHOWN] for row in table.rows]
    note = "Lengths are in m, the displacement in t, TPC in t/cm and MTC in t·m/cm. The xlsx has all the columns."
    return Table("The hydrostatic table", columns, rows, note=note)


@example(
    "Hydrostatics from your own offsets",
    **own_hull_controls(),
    density=Slider(replace(DENSITY, possible=Interval(0.5, 2)), 1, 1.03, default=1, step=0.005),
    trim=Slider(replace(TRIM, possible=Interval(-20, 20)), -1, 1, default=0, step=0.05),
)
def own_hydrostatics(
    *,
    file: UserFile,
    lpp: float,
    unit: str,
    beam: float,
    design_draft: float,
    waterline_spacing: float,
    density: float,
    trim: float,
) -> Report:
    """The illustrative motor cargo vessel, until you choose a file of your own. What are its particulars at the design
    draft, and its curves?"""
    own = read_own_hull(
        file=file, lpp=lpp, unit=unit, beam=beam, design_draft=design_draft, waterline_spacing=waterline_spacing
    )
    afloat = hydrostatics.hydrostatics(own.hull, draft=own.draft, density=density, trim=trim)
    particulars = hydrostatics.hydrostatics(own.hull, draft=usual_drafts(own.hull, trim), density=density, trim=trim)
    warnings = [*own.warnings, *map(str, particulars.warnings)]
    table = HydrostaticTable(own.hull, particulars, density, trim, own.notes, warnings)
    stem = PurePath(file.name).stem
    return Report(
        values=values_of(afloat, "draft", "displacement", "lcb_from_midships", "km", "tpc", "block_coefficient"),
        figure=hydrostatic_sheet(table.curves(), draft=own.draft),
        tables=[*own.tables, _summary(table)],
        notes=[*own.notes, *table.conventions[1:]],
        files=[
            Attachment("Whole table (xlsx)", f"{stem}-hydrostatics.xlsx", XLSX, table.workbook),
            Attachment("Curves on A3 (SVG)", f"{stem}-curves.svg", "image/svg+xml", table.sheet_svg),
        ],
    )
