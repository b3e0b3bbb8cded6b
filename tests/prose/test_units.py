"""The numbers that chapter 1 quotes."""

import math

import numpy as np
from pytest import approx

from handbook import units
from handbook.examples import units as examples
from tests.prose import Page, Run

PAGE = Page("01-units")


def test_coefficients_of_the_tanker():
    block = units.block_coefficient(volume=13308.91, length=123.14, beam=20.2, draft=7.4)
    PAGE.says("a block coefficient of {}", block)
    light, middle, deep = (Run(examples.fullness_of_a_tanker, draft=draft) for draft in (1, 4.1, 10))
    PAGE.says("rises from {} at 1 m to {} at 10 m", light["C_B"], deep["C_B"])
    PAGE.says("Above 4 m the midship section is within {} %", 100 * (1 - middle["C_M"]))
    PAGE.says("grows most, from {} to {}", light["C_W"], deep["C_W"])


def test_units():
    PAGE.says("100 cubic feet, or {} m³", units.convert(100, "ft³", "m³"))
    PAGE.says("which leaves {} kW", units.convert(5433, "PS", "kW"))
    PAGE.says("The result is {} kW more", units.convert(5433, "hp", "kW") - units.convert(5433, "PS", "kW"))
    PAGE.says("is {} kW, and one knot is {} km/h", units.convert(1, "马力", "kW"), units.convert(1, "kn", "km/h"))


def test_water():
    cold, warm = (units.water(temperature=each) for each in (5, 30))
    PAGE.says("has only {} % of its viscosity", 100 * warm.viscosity / cold.viscosity)
    fresh, sea = units.water(temperature=15), units.water(temperature=15, salt=True)
    PAGE.says("salt lowers it by {} %", 100 * (1 - sea.vapour_pressure / fresh.vapour_pressure))
    PAGE.says("at 15 °C it gives {} kg/m³", 1000 * sea.density)

    def greatest_gap(column, salt):
        rows = [row for row in units.ZHU_WATER_TABLE if row[column]]
        ours = units.water(temperature=[row[0] for row in rows], salt=salt).viscosity
        return 100 * np.abs(np.array([row[column] for row in rows]) / ours - 1).max()

    PAGE.says("by up to {} % in fresh water and {} % in sea", greatest_gap(1, False), greatest_gap(3, True))
    PAGE.says("All {} rows", len(units.ZHU_WATER_TABLE))


def test_from_the_sea_into_the_river():
    run = Run(examples.sea_to_river)
    PAGE.says("floats {} cm deeper", run["δd"])
    PAGE.says("only from {} to {} cm", *(Run(examples.sea_to_river, river_temperature=t)["δd"] for t in (4, 35)))
    PAGE.says("The increase is about {} % of the draft", round(2 * run["δd"] / run["d_s"]) / 2)
    PAGE.says("about half as large at 6000 t")
    assert Run(examples.sea_to_river, displacement=6000)["δd"] / run["δd"] == approx(0.5, abs=0.05)


def test_relative_speed():
    PAGE.says("the waves are {} m long", 2 * math.pi * units.froude_number(speed=20 / 3.6, length=1) ** 2)
    froude = units.froude_number(speed=5, length=30)
    for name, ratio in (
        ("m/s and metres", units.speed_length_ratio),
        ("knots and feet", units.speed_length_ratio_knots_feet),
        ("knots and metres", units.speed_length_ratio_knots_metres),
    ):
        factor = ratio(speed=5, length=30) / froude
        PAGE.says(name + " | {} × $Fn$ | {} × ratio", factor, 1 / factor)
    ship, model = Run(examples.ship_and_model).report.tables[0].rows
    PAGE.says("number is {} times smaller", ship[-1] / model[-1])
    PAGE.says("is now more than 1")
    assert Run(examples.ship_and_model, water_depth=3)["Fn_h"] > 1


def test_the_boat_by_hand():
    speed, water = units.convert(11, "kn", "m/s"), units.water(temperature=15)
    volume = 120 / water.density
    PAGE.says("0.7355$ | {} kW", units.convert(300, "PS", "kW"))
    PAGE.says("1.852/3.6$ | {} m/s", speed)
    PAGE.says("$120/{}$ | {} m³", water.density, volume)
    PAGE.says(r"\times 1.5)$ | {}", units.block_coefficient(volume=volume, length=26, beam=5.4, draft=1.5))
    PAGE.says(r"\times 26}$ | {}", units.froude_number(speed=speed, length=26))
    PAGE.says(r"\times 5}$ | {}", units.depth_froude_number(speed=speed, water_depth=5))
    PAGE.says("| {} × 10⁸", units.reynolds_number(speed=speed, length=26, viscosity=water.viscosity) / 1e8)


def test_wind_and_waves():
    wind = {"reference_speed": 18.92, "height": 3.5}
    PAGE.says("it gives {} % more", 100 * (units.log_law_wind_speed(**wind) / units.power_law_wind_speed(**wind) - 1))
    PAGE.says(r"close to ${}\,v^2$", 1000 * units.wind_pressure(wind_speed=1, drag_coefficient=1.3))
    runs = {force: Run(examples.wind_on_a_ferry, force=force) for force in (6, 9, 10, 12)}
    PAGE.says("becomes {} times as large", runs[12]["F"] / runs[6]["F"])
    PAGE.says("between the mean winds of forces 9 and 10")
    assert runs[9]["F"] < runs[9]["F_r"] < runs[10]["F"]
    PAGE.says("grade {} for Zhu, but sea state {}", units.wave_grade(wave_height=2.2), units.sea_state(wave_height=2.2))
