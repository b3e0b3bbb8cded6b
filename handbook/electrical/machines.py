"""The generators, motors and transformers that feed a fault or limit it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from handbook.core.errors import InputError
from handbook.core.messages import phrase
from handbook.core.notation import amount
from handbook.core.variables import FRACTION, Interval, Variable
from handbook.electrical.consumers import BUS_VOLTAGE, POWER_VOLTAGE
from handbook.electrical.symbols import (
    CURRENT,
    LOAD,
    POWER_FACTOR,
    RATED_POWER,
    REACTANCE,
    RESISTANCE,
    VOLTAGE,
    settle,
    yes_or_no,
)

RATING = Variable("S_r", "rated apparent power", "额定视在功率", "kVA", Interval(0.1, 1e6))
SUBTRANSIENT = Variable("x″_d", "subtransient reactance, per unit", "直轴超瞬态电抗", possible=Interval(0.001, 1))
TRANSIENT = SUBTRANSIENT.called("x′_d", "transient reactance, per unit", "直轴瞬态电抗")
TIME_CONSTANT = Variable("T", "time constant", "时间常数", "s").in_unit("ms")
RATED_POWER_FACTOR = 0.8

# Four-pole 1FC6 machines at 400 V and 50 Hz (Practical Manual 2013, table 2.5.3.4).
# kVA: peak and sustained current (A); x_d, x′_d, x″_d and r (%); T_dc, T′_d and T″_d (ms).
SERIES_1FC6 = {
    26: (630, 110, 310, 11.6, 7.8, 5.4, 10, 23, 1),
    35: (1000, 150, 310, 10.0, 6.8, 4.2, 12, 25, 1),
    56: (1350, 240, 320, 12.3, 7.6, 3.9, 11, 38, 1),
    80: (2260, 460, 315, 10.6, 6.7, 2.6, 11, 34, 1),
    145: (3600, 620, 420, 14.2, 8.6, 2.4, 17, 60, 1),
    210: (6500, 940, 400, 11.6, 7.1, 1.9, 18, 60, 1),
    240: (4800, 1200, 455, 20.2, 11.6, 1.7, 24, 53, 2),
    280: (4800, 1360, 570, 23.5, 14.0, 2.3, 22, 50, 2),
    340: (6900, 1800, 530, 19.6, 11.7, 1.7, 25, 49, 2),
    420: (10000, 2250, 485, 15.8, 9.4, 1.6, 21, 49, 2),
    510: (9000, 2500, 630, 23.5, 14.4, 2.1, 25, 59, 2),
    600: (13000, 3100, 560, 18.5, 11.4, 1.6, 26, 58, 2),
    680: (13700, 3300, 610, 19.5, 12.0, 1.9, 24, 57, 2),
    800: (14000, 3800, 650, 24.7, 14.6, 2.1, 24, 68, 3),
    950: (21000, 4300, 630, 19.5, 10.9, 1.7, 22, 61, 3),
    1070: (22000, 6400, 590, 20.8, 11.7, 1.8, 23, 82, 4),
    1310: (26000, 7800, 650, 20.4, 11.3, 2.1, 19, 73, 3),
    1420: (30000, 8000, 670, 20.1, 11.2, 1.9, 21, 74, 3),
    1730: (33000, 8000, 680, 24.0, 13.5, 1.9, 26, 89, 5),
    2000: (45000, 10400, 650, 20.5, 11.6, 1.4, 30, 92, 5),
}


@dataclass(frozen=True, kw_only=True)
class Generator:
    """An alternator as its maker describes it: kVA, per-unit impedances, seconds, and amperes sustained in a fault.

    The cable's resistance and reactance, in ohms, are those of one phase from the machine to the busbars.
    """

    rating: float
    subtransient: float
    transient: float
    synchronous: float
    resistance: float
    subtransient_time: float
    transient_time: float
    dc_time: float
    steady_current: float
    voltage: float = BUS_VOLTAGE
    power_factor: float = RATED_POWER_FACTOR
    cable_resistance: float = 0.0
    cable_reactance: float = 0.0

    def __post_init__(self) -> None:
        time = replace(TIME_CONSTANT, possible=Interval(1e-4, 100))
        settle(
            self,
            {
                "rating": RATING,
                "subtransient": SUBTRANSIENT,
                "transient": TRANSIENT,
                "synchronous": replace(TRANSIENT, possible=Interval(0.001, 20)),
                "resistance": replace(TRANSIENT, possible=Interval(1e-5, 1)),
                **dict.fromkeys(("subtransient_time", "transient_time", "dc_time"), time),
                "steady_current": CURRENT,
                "voltage": replace(VOLTAGE, possible=Interval(1, 1e5)),
                "power_factor": POWER_FACTOR,
                "cable_resistance": RESISTANCE,
                "cable_reactance": REACTANCE,
            },
        )
        if not self.subtransient < self.transient < self.synchronous:
            allowed = phrase("between the subtransient and the synchronous reactance")
            raise InputError.about("transient", amount(self.transient), allowed)

    @property
    def current(self) -> float:
        """Its rated current."""
        return 1000 * self.rating / (math.sqrt(3) * self.voltage)

    @classmethod
    def typical(cls, *, rating: float) -> Generator:
        """A 400 V, 50 Hz machine of so many kVA, with the constants of the nearest in the 1FC6 series."""
        rating = RATING.accept_one(rating, "rating")
        nearest = min(SERIES_1FC6, key=lambda size: abs(math.log(size / rating)))
        _, steady, synchronous, transient, subtransient, resistance, dc, slow, fast = SERIES_1FC6[nearest]
        return cls(
            rating=rating,
            subtransient=subtransient / 100,
            transient=transient / 100,
            synchronous=synchronous / 100,
            resistance=resistance / 100,
            subtransient_time=fast / 1000,
            transient_time=slow / 1000,
            dc_time=dc / 1000,
            steady_current=steady * rating / nearest,
        )


@dataclass(frozen=True, kw_only=True)
class Motor:
    """Induction motors that are running when the fault comes, by their rated output in kW.

    A `large` one is over 100 kW, or over a quarter of the largest generator. The others are added into one.
    """

    power: float
    large: bool = False
    voltage: float = POWER_VOLTAGE
    cable_resistance: float = 0.0
    cable_reactance: float = 0.0

    def __post_init__(self) -> None:
        yes_or_no(self.large, "large")
        settle(
            self,
            {
                "power": replace(RATED_POWER, possible=Interval(1e-6, 1e9)),
                "voltage": replace(VOLTAGE, possible=Interval(1, 1e5)),
                "cable_resistance": RESISTANCE,
                "cable_reactance": REACTANCE,
            },
        )


@dataclass(frozen=True, kw_only=True)
class Transformer:
    """Its kVA, its short-circuit voltage as a fraction, and its loss at full load in kW."""

    rating: float
    secondary_voltage: float
    impedance: float
    loss: float

    def __post_init__(self) -> None:
        impedance = replace(TRANSIENT, possible=FRACTION)
        settle(self, {"rating": RATING, "secondary_voltage": VOLTAGE, "impedance": impedance, "loss": LOAD})
        if self.loss >= self.impedance * self.rating:
            raise InputError.about("loss", amount(self.loss, "kW"), phrase("less than the impedance times the rating"))

    def ohms(self, voltage: float) -> tuple[float, float]:
        """Its resistance and reactance as seen from a primary at that voltage."""
        base, resistance = voltage**2 / (1000 * self.rating), self.loss / self.rating
        return base * resistance, base * math.sqrt(self.impedance**2 - resistance**2)
