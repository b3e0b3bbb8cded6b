"""A propeller drawn."""

from __future__ import annotations

from dataclasses import replace

from handbook import propeller
from handbook.core.messages import phrase
from handbook.core.variables import Interval
from handbook.examples.propeller.blade.strength import only
from handbook.examples.propeller.charts import AREA, SCREW, chosen_screw
from handbook.present import Report, Select, Slider, example, values_of
from handbook.present.subjects.propeller_drawing import (
    blade_offsets,
    propeller_drawing,
    propeller_files,
    section_offsets,
)
from handbook.propeller.blade.symbols import RADIUS_RATIO, RAKE
from handbook.propeller.series.symbols import DIAMETER, PITCH_RATIO

_TABLED = replace(RADIUS_RATIO.called("r/R", "section to tabulate", "切面位置"), possible=Interval(0.2, 0.9))


@example(
    "The propeller drawing",
    screw=Select(only(SCREW, "B3", "B4", "B5", "MAU3", "MAU4", "MAU5", "Ka4"), default="B4"),
    diameter=Slider(DIAMETER, 0.5, 4.5, default=1.5, step=0.01),
    area_ratio=AREA,
    pitch_ratio=Slider(PITCH_RATIO, 0.5, 1.4, default=0.95, step=0.01),
    rake=Slider(RAKE, 0, 15, default=15, step=1),
    radius_ratio=Slider(_TABLED, 0.2, 0.9, default=0.3, step=0.1),
)
def drawn_propeller(
    *, screw: str, diameter: float, area_ratio: float, pitch_ratio: float, rake: float, radius_ratio: float
) -> Report:
    """The foundry needs the drawing and the offsets of the Xijiang 8's propeller. The yard needs its mass."""
    series, blades, area_ratio, notes = chosen_screw(screw, area_ratio)
    blade = propeller.blade_geometry(
        series, diameter=diameter, blades=blades, area_ratio=area_ratio, pitch_ratio=pitch_ratio, rake=rake
    )
    return Report(
        values=values_of(propeller.propeller_mass(blade), "blades_mass", "hub_mass", "mass", "inertia"),
        figure=propeller_drawing(blade),
        tables=[blade_offsets(blade), section_offsets(blade, radius_ratio)],
        notes=[
            phrase("The ship is illustrative. The propeller is of manganese brass, with its series' thickness."),
            *notes,
            *blade.assumed,
        ],
        files=propeller_files(blade),
    )
