"""Yang's tanker: from its waterplanes to its sheet of curves, read at any draft."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from handbook import hydrostatics, units
from handbook.core.symbols import BLOCK_COEFFICIENT, DENSITY, DISPLACEMENT, DRAFT
from handbook.core.variables import Array, Interval
from handbook.examples.hydrostatics.sheets import column
from handbook.hydrostatics import particulars, yang_tanker
from handbook.hydrostatics.yang_tanker import PRINTED
from handbook.present import Report, Slider, Table, Value, example
from handbook.present.subjects.hydrostatic_curves import hydrostatic_sheet
from handbook.sizing import thesis
from handbook.units.form import APPENDAGE_FACTOR

LENGTH, BEAM = thesis.HULL["length"], thesis.HULL["beam"]
TABULATED_DRAFT = replace(DRAFT, possible=Interval(0.5, 10))


def _curves(table: hydrostatics.DisplacementTable, density: float, appendage_factor: float) -> dict[str, Array]:
    """From 0.5 m up: at the keel the radii have no value."""
    curves = {name: values[1:] for name, values in PRINTED.items()}
    curves |= {name: getattr(table, name)[1:] for name in ("volume", "lcb_from_midships", "kb")}
    displacement = units.displacement(volume=curves["volume"], density=density, appendage_factor=appendage_factor)
    return curves | {
        "displacement": displacement,
        "km": hydrostatics.metacentre_height(kb=curves["kb"], bm=curves["bm"]),
        "tpc": hydrostatics.tonnes_per_centimetre(waterplane_area=curves["waterplane_area"], density=density),
        "mtc": hydrostatics.moment_to_trim(displacement=displacement, bml=curves["bml"], length=LENGTH),
    }


def _running_sums(table: hydrostatics.DisplacementTable) -> Table:
    columns = [column("d", 1, "m"), column("A_W", 2, "m²"), column("LCF", 2, "m"), column("δ∇", 2, "m³")]
    columns += [column("∇", 2, "m³"), column("LCB", 2, "m"), column("KB", 2, "m")]
    layers = [None, *np.diff(table.volume)]
    rows = zip(
        *(table.draft, table.waterplane_area, PRINTED["lcf_from_midships"], layers),
        *(table.volume, table.lcb_from_midships, table.kb),
        strict=True,
    )
    note = "The first three columns are Yang's measurements. δ∇ is the layer below each waterline, as a trapezoid."
    return Table("The displacement table, recomputed", columns, [list(row) for row in rows], note=note)


@example(
    "Yang's tanker, from waterplanes to curves",
    draft=Slider(TABULATED_DRAFT, 1, 10, default=7.4, step=0.1),
    density=Slider(DENSITY, 1, 1.03, default=1.025, step=0.005),
    appendage_factor=Slider(APPENDAGE_FACTOR, 1, 1.02, default=1.01, step=0.002),
)
def tanker_curves(*, draft: float, density: float, appendage_factor: float) -> Report:
    """Yang's product tanker is 120 × 20.2 m, and its waterplanes were measured at fifteen drafts.
    What do its curves give at any other draft?"""
    table = yang_tanker.integrated()
    curves = _curves(table, density, appendage_factor)
    at = {name: float(np.interp(draft, curves["draft"], values)) for name, values in curves.items()}
    displacement = units.displacement(volume=at["volume"], density=density, appendage_factor=appendage_factor)
    tpc = hydrostatics.tonnes_per_centimetre(waterplane_area=at["waterplane_area"], density=density)
    return Report(
        values=[
            Value(DISPLACEMENT, displacement),
            Value(particulars.LCB.rounded(2), at["lcb_from_midships"]),
            Value(particulars.KM.rounded(2), hydrostatics.metacentre_height(kb=at["kb"], bm=at["bm"])),
            Value(particulars.TPC, tpc),
            Value(
                particulars.MTC, hydrostatics.moment_to_trim(displacement=displacement, bml=at["bml"], length=LENGTH)
            ),
            Value(
                BLOCK_COEFFICIENT, units.block_coefficient(volume=at["volume"], length=LENGTH, beam=BEAM, draft=draft)
            ),
        ],
        figure=hydrostatic_sheet(curves, draft=draft),
        tables=[_running_sums(table)],
        notes=[
            "The radii and the curves of the coefficients are as printed in table 6.2, which does not give the second "
            "moments. The thesis has no wetted surface. Between rows, values are interpolated linearly."
        ],
    )
