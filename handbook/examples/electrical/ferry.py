"""A battery-electric ferry through its day."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from handbook import electrical
from handbook.core.symbols import SPEED
from handbook.core.variables import Interval, Variable
from handbook.electrical.symbols import COUNT, DURATION
from handbook.electrical.traction import CHARGER, GROUPS
from handbook.present import Drawing, Report, Slider, Value, example, values_of
from handbook.present.figures import BLUE, GREEN

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# An invented ferry: kW at 12 km/h and while manoeuvring, seconds of that each crossing, and its other loads in kW.
_POWER, _SPEED, _MANOEUVRING_POWER, _MANOEUVRING_TIME, _HOTEL, _SAFETY = 110.0, 12 / 3.6, 60.0, 180.0, 12.0, 4.0
_ESSENTIAL = 6.0


@example(
    "A battery ferry's day",
    distance=Slider(Variable("l", "length of the crossing", "航程", "m").in_unit("km"), 1, 6, default=2.5, step=0.5),
    speed=Slider(SPEED.in_unit("km/h"), 8, 16, default=12, step=0.5),
    trips=Slider(
        replace(COUNT, possible=Interval(1, 100)).called("N", "round trips", "往返次数"),
        4,
        16,
        default=12,
        step=1,
        whole=True,
    ),
    stop=Slider(DURATION.in_unit("min").called("t", "time at each landing", "靠泊时间"), 5, 20, default=10, step=1),
    charger=Slider(CHARGER, 0, 600, default=300, step=25),
    groups=Slider(GROUPS, 2, 4, default=2, step=1, whole=True),
)
def ferry_day(*, distance: float, speed: float, trips: int, stop: float, charger: float, groups: int) -> Report:
    """The Liuyang, a 30 m river ferry, has a charger at one of its two landings. How large must the battery be?"""
    crossing = [
        electrical.Spell(duration=distance / speed, power=_POWER * (speed / _SPEED) ** 3),
        electrical.Spell(duration=_MANOEUVRING_TIME, power=_MANOEUVRING_POWER),
    ]
    day = [
        *crossing,
        electrical.Spell(duration=stop),
        *crossing,
        electrical.Spell(duration=stop, charger=charger),
    ] * trips
    halfway = [replace(crossing[0], duration=crossing[0].duration / 2), crossing[1]]
    refuge = sum((each.power / 0.9 + _HOTEL) * each.duration / 3600 for each in halfway)
    battery = electrical.traction_battery(
        day,
        hotel_load=_HOTEL,
        refuge_energy=refuge,
        safety_load=_SAFETY,
        essential_load=_ESSENTIAL,
        emergency_batteries=1,
        groups=groups,
    )

    def draw(figure: Figure) -> None:
        axes = figure.subplots()
        axes.axhspan(20, 80, color=GREEN, alpha=0.12, linewidth=0)
        axes.plot(battery.times / 3600, 100 * battery.charge, color=BLUE)
        axes.set(
            xlabel="Time from the first departure (h)", ylabel="State of charge (%)", xlim=(0, None), ylim=(0, 100)
        )

    return Report(
        values=[*values_of(battery), Value(Variable("", "decided by", "决定因素"), battery.decided_by)],
        figure=Drawing("The old battery's charge through the day, in the band that the rules advise.", draw),
        checks=battery.checks,
        notes=[
            "The ferry is illustrative: 110 kW at 12 km/h, rising as the cube of the speed; 60 kW for three minutes "
            "of each crossing; a service load of 12 kW, of which 6 kW is essential and 4 kW is for safety. It has one "
            "emergency battery. The nearest port is never more than half a crossing away."
        ],
    )
