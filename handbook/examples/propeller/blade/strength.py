"""A blade made thick enough."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from handbook import propeller
from handbook.core.messages import phrase
from handbook.core.variables import Choice
from handbook.examples.propeller.charts import SCREW, chosen_screw
from handbook.present import Drawing, Report, Select, Slider, Table, example, values_of
from handbook.present.figures import BLUE, GREY, ORANGE, RED
from handbook.propeller.blade.materials import MATERIAL, METALS
from handbook.propeller.blade.rules import RULE, required_thickness
from handbook.propeller.blade.symbols import RAKE, RATED_POWER, RATED_RPM

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def only(choice: Choice, *options: str) -> Choice:
    return replace(choice, options={name: choice.options[name] for name in options})


MATERIALS_TABLE = Table(
    "The metals of the rules",
    ["Metal", "Tensile strength (MPa)", "Density (t/m³)", "K, inland", "K, sea-going"],
    [
        [
            f"{name} ({metal.chinese})",
            int(metal.tensile_strength),
            f"{metal.density:.1f}" if metal.seagoing_factor else f"({metal.density:.1f})",
            *(f"{each:.2f}" if each else None for each in (metal.inland_factor, metal.seagoing_factor)),
        ]
        for name, metal in METALS.items()
    ],
    note="Inland values are those of the 2019 amendment. A density in brackets is assumed. The sea-going rule's "
    "manganese bronze Cu1 is listed as manganese brass, and ferritic steel goes with martensitic.",
)


@example(
    "The thickness of a tug's blade",
    screw=Select(only(SCREW, "B3", "B4", "MAU4", "Ka4"), default="B4"),
    rule=Select(RULE, default="inland"),
    material=Select(
        only(MATERIAL, "manganese brass", "nickel aluminium bronze", "carbon steel"), default="manganese brass"
    ),
    power=Slider(RATED_POWER, 300, 800, default=650, step=10),
    rpm=Slider(RATED_RPM, 350, 500, default=420, step=5),
    rake=Slider(RAKE, 0, 15, default=15, step=1),
)
def blade_strength(*, screw: str, rule: str, material: str, power: float, rpm: float, rake: float) -> Report:
    """The tug Jinsha 2 has propellers of 1.5 m, with a pitch ratio of 0.9 and an area ratio of 0.55. How thick must
    their blades be?"""
    series, blades, area_ratio, notes = chosen_screw(screw, 0.55)
    size = {"diameter": 1.5, "blades": blades, "area_ratio": area_ratio, "pitch_ratio": 0.9, "rake": rake}
    found = propeller.blade_design(series, **size, power=power, rpm=rpm, advance_speed=3, rule=rule, material=material)
    blade = found.blade

    def draw(figure: Figure) -> None:
        thickness, stress = figure.subplots(2, 1, sharex=True, gridspec_kw={"hspace": 0.1})
        least = required_thickness(blade, power, rpm, rule, material)
        thickness.plot(blade.radius_ratio, blade.thickness, color=BLUE, label="To build")
        standard = propeller.blade_geometry(series, **size).thickness
        thickness.plot(blade.radius_ratio, standard, color=GREY, linestyle="--", label="The series")
        thickness.plot(list(least), list(least.values()), "^", color=RED, label="Least by the rule", clip_on=False)
        thickness.set(ylabel="Thickness (mm)", ylim=(0, None))
        thickness.legend(loc="upper right")
        radii = np.linspace(0.2, 0.9, 15)
        along = propeller.blade_stress(
            blade, thrust=found.thrust, torque=found.torque, rpm=rpm, radius_ratio=radii, material=material
        )
        stress.plot(radii, along.face_stress, color=ORANGE, label="Tension in the face")
        stress.plot(radii, along.back_stress, color=BLUE, linestyle="--", label="Compression in the back")
        stress.set(xlabel="Relative radius r/R", ylabel="Stress (MPa)", xlim=(0.2, 1), ylim=(0, None))
        stress.legend(loc="lower left")

    return Report(
        values=values_of(found),
        figure=Drawing("The thickness along the blade, and the steady stress in it as a cantilever.", draw, 4.2),
        checks=found.checks,
        notes=[phrase("The tug is illustrative, and tows with a speed of advance of 3 m/s."), *notes, *found.assumed],
    )
