"""The exercises of chapter 17."""

from __future__ import annotations

from handbook import electrical
from handbook.electrical.balance import CONTINUOUS, INTERMITTENT, TOTAL_LOAD
from handbook.electrical.batteries import BATTERY_LOAD, CAPACITY
from handbook.electrical.cables import DROP
from handbook.electrical.generators import DIP
from handbook.electrical.symbols import CABLE_LENGTH, DURATION, FAULT_CURRENT, RATED_POWER
from handbook.electrical.traction import ENERGY, HOTEL_LOAD, SHAFT_POWER
from handbook.present import Given, Solution, exercise

_SET = RATED_POWER.called("P_G", "rating of a set", "单机功率")
_MOTOR = RATED_POWER.called("P_M", "motor's rated output", "电动机额定功率")


@exercise(
    "The load under way",
    "Under way, a tug's class I consumers draw {continuous} and its many small class II consumers {intermittent}. "
    "To class I add a cooling pump whose motor is rated at {pump}, with an efficiency of 0.86. The pump needs at most "
    "0.9 of that rating, and runs at 0.85 of its greatest power. Find the load by the three-class method, with "
    "simultaneity factors of 0.85 and 0.4, and 5 % for the network.",
    answer=TOTAL_LOAD.rounded(2),
    continuous=Given(CONTINUOUS, 14, 30, default=20, step=0.5),
    intermittent=Given(INTERMITTENT, 10, 24, default=16, step=0.5),
    pump=Given(_MOTOR, 3, 7.5, default=5.5, step=0.5),
)
def load_exercise(*, continuous: float, intermittent: float, pump: float) -> Solution:
    drawn = electrical.motor_load(power=pump, utilisation=0.9, machine_load=0.85, efficiency=0.86)
    total = electrical.total_load(
        continuous=continuous + drawn, intermittent=intermittent, continuous_simultaneity=0.85
    )
    return Solution(total, f"The pump draws {drawn:.2f} kW, so class I is {continuous + drawn:.2f} kW.")


@exercise(
    "Starting the fire pump",
    "One generator of {generator} at 400 V and a power factor of 0.8 has a transient reactance of 0.12 and a "
    "subtransient reactance of 0.08. A 380 V motor of "
    "{motor}, with an efficiency of 0.87 and a power factor of 0.85, is started directly, and takes seven times its "
    "rated current. Find the voltage dip.",
    answer=DIP.rounded(2),
    generator=Given(_SET, 30, 64, default=40, step=2),
    motor=Given(_MOTOR, 5.5, 15, default=11, step=0.5),
)
def dip_exercise(*, generator: float, motor: float) -> Solution:
    supplied = electrical.rated_current(power=generator, voltage=400, power_factor=0.8)
    starting = 7 * electrical.rated_current(power=motor, voltage=380, power_factor=0.85, efficiency=0.87)
    dip = electrical.starting_dip(
        transient=0.12, subtransient=0.08, generator_current=supplied, starting_current=starting
    )
    verdict = "within the 18 % allowed" if dip <= 0.18 else "over the 18 % allowed, so it needs a star-delta starter"
    return Solution(
        dip,
        f"The generator is rated at {supplied:.1f} A, and the motor starts with {starting:.1f} A. For a motor that "
        f"seldom starts, the dip is {verdict}.",
    )


@exercise(
    "A first short-circuit current",
    "A passenger ship has three 400 V sets of {generator} each, at a power factor of 0.8. Motors of {motors} in all "
    "are running on 380 V, with η cos φ = 0.76. Estimate the symmetrical current at the busbars by NK's multiples.",
    answer=FAULT_CURRENT,
    generator=Given(_SET, 90, 200, default=120, step=10),
    motors=Given(_MOTOR, 80, 150, default=140, step=5),
)
def fault_exercise(*, generator: float, motors: float) -> Solution:
    sets = 3 * electrical.rated_current(power=generator, voltage=400, power_factor=0.8)
    running = electrical.rated_current(power=motors, voltage=380, power_factor=0.76)
    current = electrical.quick_short_circuit(generator_current=sets, motor_current=running)
    return Solution(
        current, f"All three sets count, with {sets:.0f} A together. The motors are rated at {running:.0f} A."
    )


@exercise(
    "An hour on the battery",
    "A ferry's emergency load is {power} at 24 V, and must be carried for one hour. Find the capacity at the 10 h "
    "rate of a lead-acid battery that can still do this when it has aged to 0.8 of its capacity. Use the table of "
    "capacity factors in §17.5.",
    answer=CAPACITY,
    power=Given(BATTERY_LOAD, 400, 2400, default=1200, step=20),
)
def battery_exercise(*, power: float) -> Solution:
    factor = electrical.capacity_factor(duration=3600)
    capacity = electrical.battery_capacity(power=power, duration=3600, voltage=24, factor=factor, ageing=0.8)
    return Solution(
        capacity, f"The load takes {1000 * power / 24:.1f} A·h. In one hour a battery gives {factor} of its rating."
    )


@exercise(
    "The masthead light",
    "A navigation light of {power} on 24 V DC is fed through {length} of two-core copper cable of 1.5 mm². Find the "
    "voltage drop with the conductor at 20 °C, where its conductivity is 54 m/(Ω·mm²).",
    answer=DROP,
    power=Given(BATTERY_LOAD, 25, 60, default=40, step=5),
    length=Given(CABLE_LENGTH, 15, 60, default=45, step=1),
)
def drop_exercise(*, power: float, length: float) -> Solution:
    current = electrical.rated_current(power=power, voltage=24, system="dc")
    drop = electrical.voltage_drop(length=length, current=current, section=1.5, voltage=24)
    verdict = "within" if drop <= 0.06 else "over"
    return Solution(
        drop, f"The {current:.2f} A goes out and back. The drop is {verdict} the 6 % that such a light may have."
    )


@exercise(
    "A battery for a canal run",
    "A cargo vessel runs for {duration} between chargers, with {power} at its shafts and a service load of {hotel}. "
    "The drive's efficiency is 0.9. The battery is kept between 20 % and 80 % of its charge, and ages to 0.8 of its "
    "capacity. Find its rated energy.",
    answer=ENERGY,
    duration=Given(DURATION, 4, 9, default=6, step=0.5),
    power=Given(SHAFT_POWER, 90, 200, default=140, step=5),
    hotel=Given(HOTEL_LOAD, 8, 20, default=12, step=1),
)
def traction_exercise(*, duration: float, power: float, hotel: float) -> Solution:
    drawn = (power / 0.9 + hotel) * duration / 3600
    return Solution(
        electrical.rated_energy(drawn=drawn),
        f"The run takes {drawn:.0f} kWh, and only 0.48 of the rating can be used.",
    )
