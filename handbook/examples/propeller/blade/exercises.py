"""Exercises on open water and on the blade."""

from __future__ import annotations

from handbook import propeller
from handbook.present import Given, Solution, exercise
from handbook.propeller.blade.symbols import RAKE, RATED_POWER, RATED_RPM, ROOT_THICKNESS
from handbook.propeller.series.symbols import ADVANCE_SPEED, DIAMETER, PITCH_RATIO
from handbook.propeller.symbols import PROPELLER_RPM, THRUST


@exercise(
    "Thrust from the chart",
    "A B4-55 of diameter {diameter} and pitch ratio {pitch_ratio} turns at {rpm}, with a speed of advance of "
    "{advance_speed} in water of 1.000 t/m³. Find its thrust from the chart in §5.3, with no Reynolds correction.",
    answer=THRUST.rounded(1),
    tolerance=0.03,
    diameter=Given(DIAMETER, 1.4, 1.7, default=1.5, step=0.05),
    pitch_ratio=Given(PITCH_RATIO, 0.8, 1.0, default=0.9, step=0.05),
    rpm=Given(PROPELLER_RPM, 280, 360, default=300, step=10),
    advance_speed=Given(ADVANCE_SPEED, 2.8, 3.6, default=3.2, step=0.1),
)
def open_water_exercise(*, diameter: float, pitch_ratio: float, rpm: float, advance_speed: float) -> Solution:
    turns = rpm / 60
    advance = advance_speed / (turns * diameter)
    kt = propeller.open_water("B", blades=4, area_ratio=0.55, pitch_ratio=pitch_ratio, advance=advance).kt
    return Solution(
        kt * turns**2 * diameter**4,
        f"It makes {turns:.3f} turns per second, so J = {advance:.3f}, where the chart gives K_T = {kt:.3f}. With the "
        "density in t/m³, K_T ρn²D⁴ is in kilonewtons.",
    )


@exercise(
    "The root of a blade",
    "A river ship's MAU4-55 of manganese brass (K = 1) has a diameter of {diameter}, a uniform pitch ratio of "
    "{pitch_ratio} and a rake of {rake}. It turns at {rpm} when its engine gives the rated {power}. Its greatest chord "
    "is 2.26 D (A_E/A_0)/Z. The chord at 0.25R is 72.12 % of this. Find the least thickness there by the inland rule.",
    answer=ROOT_THICKNESS,
    diameter=Given(DIAMETER, 1.45, 1.6, default=1.5, step=0.05),
    pitch_ratio=Given(PITCH_RATIO, 0.7, 0.9, default=0.8, step=0.05),
    rake=Given(RAKE, 6, 12, default=10, step=1),
    rpm=Given(RATED_RPM, 360, 420, default=400, step=10),
    power=Given(RATED_POWER, 260, 360, default=300, step=10),
)
def blade_thickness_exercise(*, diameter: float, pitch_ratio: float, rake: float, rpm: float, power: float) -> Solution:
    blade = propeller.blade_geometry(
        "MAU", diameter=diameter, blades=4, area_ratio=0.55, pitch_ratio=pitch_ratio, rake=rake
    )
    root, _ = propeller.check_blade_thickness(blade, power=power, rpm=rpm)
    return Solution(
        root.at_least or 0.0,
        f"The chord is {1000 * blade.at(blade.chord, 0.25):.1f} mm, and the rule takes it in millimetres. Both pitches "
        f"are {blade.pitch[0]:.3f} m. The series' blade is {root.actual:.1f} mm thick there (check: {root.verdict}).",
    )
