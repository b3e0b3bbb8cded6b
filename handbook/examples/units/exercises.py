"""The exercises. Their ships are illustrative."""

from __future__ import annotations

from handbook import units
from handbook.core import symbols
from handbook.core.notation import number_text
from handbook.core.variables import Variable
from handbook.examples.units.charts import KMH, SHIP_DRAG
from handbook.examples.units.worked import CENTRE_HEIGHT, SCALE, SIDE_AREA, SINKAGE, WIND_LOAD
from handbook.present import Given, Solution, exercise
from handbook.units.beaufort import WIND_AT_10_M
from handbook.units.form import MIDSHIP_AREA, WATERPLANE_AREA
from handbook.units.water_properties import TEMPERATURE
from handbook.units.waves import WAVE_PERIOD


@exercise(
    "Coefficients of a motor barge",
    "A motor barge is {length} long and {beam} wide. At a draft of {draft} its moulded hull displaces "
    "{displacement} of fresh water (1.000 t/m³), and its midship coefficient is {midship}. "
    "Find its prismatic coefficient.",
    answer=symbols.PRISMATIC_COEFFICIENT,
    length=Given(symbols.LENGTH, 53, 56, default=55, step=0.5),
    beam=Given(symbols.BEAM, 9.4, 9.8, default=9.6, step=0.1),
    draft=Given(symbols.DRAFT, 2.4, 2.5, default=2.5, step=0.05),
    displacement=Given(symbols.DISPLACEMENT, 1020, 1070, default=1060, step=5),
    midship=Given(symbols.MIDSHIP_COEFFICIENT, 0.98, 0.995, default=0.99, step=0.005),
)
def barge_coefficients(*, length: float, beam: float, draft: float, displacement: float, midship: float) -> Solution:
    volume, section = displacement / 1.0, midship * beam * draft
    block = units.block_coefficient(volume=volume, length=length, beam=beam, draft=draft)
    prismatic = units.prismatic_coefficient(volume=volume, midship_area=section, length=length)
    return Solution(
        prismatic,
        f"Each tonne of fresh water is a cubic metre, so ∇ = {symbols.VOLUME.text(volume)}. The midship area is "
        f"C_M B d = {MIDSHIP_AREA.text(section)}. As a check, C_B = {block:.3f}, and C_B divided by C_M is C_P.",
    )


@exercise(
    "Into fresh water",
    "A coastal ship displaces {displacement} in sea water of 1.025 t/m³, where its waterplane has an area of {area}. "
    "It enters a river of fresh water at {temperature}. Assume vertical sides, and find the increase in its draft. "
    "Take the river's density from the table in section 1.4.",
    answer=SINKAGE.rounded(2),
    tolerance=0.01,
    displacement=Given(symbols.DISPLACEMENT, 2400, 3200, default=2800, step=50),
    area=Given(WATERPLANE_AREA, 700, 820, default=760, step=10),
    temperature=Given(TEMPERATURE, 5, 30, default=25, step=5),
)
def into_fresh_water(*, displacement: float, area: float, temperature: float) -> Solution:
    density = units.water(temperature=temperature).density
    layer = displacement / density - displacement / 1.025
    return Solution(
        layer / area,
        f"The river's density is {density:.5f} t/m³. The ship keeps its mass, so its volume Δ/ρ grows by "
        f"{symbols.VOLUME.text(layer)}. That layer is spread over the waterplane: divide it by A_W.",
    )


@exercise(
    "The model's Reynolds number",
    "A river ship {length} long runs at {speed}. A model to a scale of 1 in {scale} is towed at the same Froude number "
    "in fresh water at {temperature}. Find the model's Reynolds number, on its length. "
    "Take the viscosity from the table in section 1.4.",
    answer=symbols.REYNOLDS_NUMBER,
    length=Given(symbols.LENGTH, 45, 70, default=60, step=1),
    speed=Given(KMH, 15, 24, default=18, step=0.5),
    scale=Given(SCALE, 12, 18, default=15, step=1),
    temperature=Given(TEMPERATURE, 10, 25, default=20, step=5),
)
def model_reynolds_number(*, length: float, speed: float, scale: float, temperature: float) -> Solution:
    froude = units.froude_number(speed=speed, length=length)
    model_speed = units.corresponding_speed(froude_number=froude, length=length / scale)
    viscosity = units.water(temperature=temperature).viscosity
    return Solution(
        units.reynolds_number(speed=model_speed, length=length / scale, viscosity=viscosity),
        f"The ship's speed is {symbols.SPEED.text(speed)} and the model's length "
        f"{symbols.LENGTH.text(length / scale)}. "
        "Equal Froude numbers give the model's speed, and the table gives "
        f"ν = {symbols.VISCOSITY.text(viscosity)}. In the same water the "
        f"ship's Reynolds number is {number_text(scale**1.5, 3)} times as large: the scale ratio to the power 1.5.",
    )


@exercise(
    "An old British chart",
    "A British chart, drawn in knots and feet, shows that a certain hull form runs best at a speed–length ratio of "
    "{ratio}. What speed is that, in km/h, for a launch {length} long?",
    answer=KMH,
    ratio=Given(
        Variable("S_ft", "speed–length ratio in knots and feet", "英制速长比"), 0.8, 1.2, default=1.1, step=0.05
    ),
    length=Given(symbols.LENGTH, 15, 35, default=24, step=1),
)
def old_british_chart(*, ratio: float, length: float) -> Solution:
    feet = units.convert(length, "m", "ft")
    knots = ratio * feet**0.5
    speed = units.convert(knots, "kn", "m/s")
    return Solution(
        speed,
        f"The launch is {feet:.1f} ft long, so V = {ratio:g} × √{feet:.1f} = {knots:.2f} kn; 1 kn = 1.852 km/h. As a "
        f"check, its Froude number is {units.froude_number(speed=speed, length=length):.3f}, or 0.3 × the ratio.",
    )


@exercise(
    "Wind at the berth",
    "A passenger ship has a wind on its side. The wind is {wind} at 10 m above the lake. Its side area is {area}, "
    "with its centre {height} above the water. Use the 1/9 power law, air of 1.225 kg/m³ and a drag coefficient of "
    "1.3 to find the force on the ship, taking the wind at the area's centre.",
    answer=WIND_LOAD,
    wind=Given(WIND_AT_10_M, 11, 24, default=16, step=0.5),
    area=Given(SIDE_AREA, 200, 400, default=300, step=10),
    height=Given(CENTRE_HEIGHT, 3, 5, default=4, step=0.1),
)
def wind_at_the_berth(*, wind: float, area: float, height: float) -> Solution:
    speed = units.power_law_wind_speed(reference_speed=wind, height=height)
    pressure = units.wind_pressure(wind_speed=speed, drag_coefficient=SHIP_DRAG)
    return Solution(
        pressure * area,
        f"This is a wind of force {units.beaufort_force(wind_speed=wind)}. Find its speed at the centre of the area, "
        f"then its pressure there, and multiply by the area: {number_text(pressure)} kPa × {area:g} m².",
    )


@exercise(
    "A ship among waves",
    "A wave crest passes a buoy in a deep lake every {period}. A ship {length} long sails straight into these waves. "
    "How many wave lengths is the ship's length?",
    answer=Variable("L/λ", "ship's length in wave lengths", "船长波长比"),
    period=Given(WAVE_PERIOD, 2.5, 4.4, default=3.5, step=0.1),
    length=Given(symbols.LENGTH, 25, 70, default=40, step=1),
)
def ship_among_waves(*, period: float, length: float) -> Solution:
    wave_length = units.deep_water_wave_length(period=period)
    return Solution(
        length / wave_length,
        f"The buoy is at rest, so it measures the waves' own period. They are {wave_length:.2f} m long; divide the "
        "ship's length by that. The nearer the answer is to 1, the more the waves bend the hull.",
    )
