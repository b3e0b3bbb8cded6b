import pytest

from handbook import electrical
from handbook.core.files import data_file
from handbook.examples import electrical as examples
from tests.prose import Page, Run

says = Page("17-electrical").says


def test_two_sets_by_hand():
    load = electrical.total_load(continuous=18, intermittent=15)
    supplied = electrical.rated_current(power=30, voltage=400, power_factor=0.8)
    motor = electrical.rated_current(power=7.5, voltage=380, power_factor=0.85, efficiency=0.87)
    dip = electrical.starting_dip(
        transient=0.12, subtransient=0.08, generator_current=supplied, starting_current=7 * motor
    )
    says("0.4 \\times 15)$ | {} kW", load)
    says("25.2/30$ | {} %", 100 * load / 30)
    says("400 \\times 0.8)$ | {} A", supplied)
    says("0.87 \\times 0.85)$ | {} A", motor)
    says("7 \\times 15.4$ | {} A", 7 * motor)
    says("(400 \\times 108)$ | {} |", 0.1 / dip - 0.1)
    says("0.48)$ | {} %", 100 * dip)


def test_the_generators():
    balance = electrical.load_balance(electrical.read_consumers(data_file("electrical/river-cargo.csv")))
    assert balance.conditions[balance.total.argmax()] == "manoeuvring"
    says("is then {} kW, or {} kW", balance.essential.max(), balance.essential_peak.max())
    small = electrical.generator_plant(balance, sets=2, power=24)
    says("dip its voltage by {} %", 100 * small.dip)
    assert not small.checks[2].passed
    factors, classes = Run(examples.loads_and_generators), Run(examples.loads_and_generators, by="three-class")
    says("gives {} kW, and demand factors give {} kW", classes["P_G"], factors["P_G"])
    says("has two sets of {} kW", factors["P_r"])
    assert classes["P_r"] == factors["P_r"]
    says("Three sets of {} kW", Run(examples.loads_and_generators, sets=3)["P_r"])


def test_the_short_circuit():
    first, no_motors = Run(examples.near_and_far), Run(examples.near_and_far, motors=0)
    says("The rule prints {} kA", first["I_ac"])
    says("a breaker of {} kA is enough", no_motors["I_cu"])
    assert round(1 / (1 - no_motors["I_ac"] / first["I_ac"])) == 6
    near, nk, bv, far = (row[1] for row in Run(examples.near_and_far, length=100).report.tables[0].rows)
    assert min(nk, bv) > 1.5 * near and round(near / far) == 4


def test_the_installation():
    consumers = electrical.read_consumers(data_file("electrical/river-cargo.csv"))
    first, hot, offshore = (
        electrical.design_installation(consumers, **each) for each in ({}, {"ambient": 60}, {"area": "offshore"})
    )
    sections = {each.consumer.power: each.cable.section for each in first.feeders}
    says("The 150 W of navigation lights need a thicker cable than the 11 kW windlass")
    assert sections[0.15] > sections[11]
    says("six of the consumers' cables")
    assert sum(a.cable.section < b.cable.section for a, b in zip(first.feeders, hot.feeders, strict=True)) == 6
    says("grows from {} to {} A·h", first.battery.capacity, offshore.battery.capacity)


def test_batteries_cables_and_lamps():
    first = Run(examples.standby_battery)
    says("takes {} A·h", first["I"])
    says("gives only {} % of its rated", 100 * electrical.capacity_factor(duration=3600))
    assert round(first["Q"] / first["I"]) == 3 and Run(examples.standby_battery, duration=3)["Q"] < 2 * first["Q"]
    assert Run(examples.standby_battery, cell="valve-regulated")["q"] == pytest.approx(first["q"] / 4)
    short = Run(examples.cable_to_the_bow, length=2)["S"]
    says("heating alone needs {} mm²", short)
    assert Run(examples.cable_to_the_bow)["S"] == 10 * short
    run = {"length": 30, "current": 12, "section": 1.5, "voltage": 220}
    says(
        "Copper has {} % more",
        100 * (electrical.voltage_drop(**run, temperature=90) / electrical.voltage_drop(**run) - 1),
    )
    room, bright = Run(examples.room_lighting), Run(examples.room_lighting, flux=6000)
    says("gives {} fittings. The nearest regular grid has {}", room["N"], room["N_f"])
    says("the same room needs {}", Run(examples.room_lighting, maintenance=0.5)["N_f"])
    says("each, {} fittings are enough", bright["N_f"])
    assert bright["P"] > room["P"]


def test_the_ferry():
    def energy(**entries):
        return Run(examples.ferry_day, **entries)["E"]

    says("the ferry needs {} kWh. With 400 kW it needs only {} kWh", energy(charger=0), energy(charger=400))
    assert energy(charger=600) > energy(charger=400)
    assert max(energy(speed=10), energy(stop=15)) < energy() / 2
