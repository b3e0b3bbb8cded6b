"""Published examples that the methods reproduce, and the misprints found in them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from handbook.core.method import Method
from handbook.core.sources import Citation
from handbook.core.validation import Case, Misprint
from handbook.electrical import published
from handbook.electrical.balance import load_balance, total_load
from handbook.electrical.batteries import battery_capacity, capacity_factor
from handbook.electrical.breakers import derated_capacity, peak_factor
from handbook.electrical.cables import voltage_drop
from handbook.electrical.consumers import rated_current
from handbook.electrical.estimates import battery_short_circuit, half_cycle_current, quick_short_circuit
from handbook.electrical.faults import (
    ShortCircuit,
    appendix,
    feeder_short_circuit,
    internal_voltage,
    peak_current,
    short_circuit,
    symmetrical_current,
)
from handbook.electrical.generators import starting_dip
from handbook.electrical.lighting import lamp_count
from handbook.electrical.rules import inland
from handbook.electrical.sources import LUMEN_NOTES, MANUAL, NIPPON


def _case(
    what: str,
    source: Citation,
    printed: tuple[float, float, str],
    compute: Callable[[], float],
    confirms: Sequence[Method[Any]],
    note: str = "",
) -> Case:
    """`printed` is the value, its tolerance and its unit."""
    expected, tolerance, unit = printed
    return Case(
        what=what,
        source=source,
        expected=expected,
        compute=compute,
        tolerance=tolerance,
        confirms=confirms,
        unit=unit,
        note=note,
    )


def _export_load(condition: str) -> float:
    return load_balance(published.export_ship(), loss=0).load(condition)


_LOADS = MANUAL.at("table 2.2.3.6")
LOAD_CASES = [
    *(
        _case(
            f"Load {condition}, from 45 rows of consumers",
            _LOADS,
            (printed, 0.05, "kW"),
            partial(_export_load, condition),
            [load_balance, total_load],
            "The source adds rows rounded to 0.01 kW, and leaves out the network's loss.",
        )
        for condition, printed in (("under way", 237.21), ("in port", 151.84))
    ),
    *(
        _case(
            f"Load {condition}, from its two sums",
            _LOADS,
            (printed, 0.005, "kW"),
            partial(total_load, continuous=continuous, intermittent=intermittent, loss=0),
            [total_load],
        )
        for condition, continuous, intermittent, printed in (
            ("manoeuvring", 206.37, 227.90, 297.53),
            ("working", 152.98, 70.48, 181.17),
            ("in an emergency", 43.92, 2.29, 44.84),
        )
    ),
    _case(
        "Rated current of 312.5 kVA at 400 V",
        appendix("table A.2.1"),
        (451, 0.5, "A"),
        lambda: rated_current(power=250, voltage=400, power_factor=0.8),
        [rated_current],
    ),
    _case(
        "Dip on starting a motor of 15 A from a generator of 72.2 A",
        MANUAL.at("§2.2.5.2"),
        (13.6, 0.05, "%"),
        lambda: 100 * starting_dip(transient=0.122, subtransient=0.0834, generator_current=72.2, starting_current=105),
        [starting_dip],
    ),
]


def ccs_busbars() -> ShortCircuit:
    generators = [published.LARGE_SET, published.LARGE_SET, published.SMALL_SET]
    return short_circuit(generators, [published.LARGE_MOTOR, published.SMALL_MOTORS])


def _beyond_transformer(resistance: float, reactance: float) -> ShortCircuit:
    return feeder_short_circuit(
        ccs_busbars(),
        resistance=2.421e-3,
        reactance=0.2655e-3,
        transformer=published.TRANSFORMER,
        secondary_resistance=1.0185e-3 + resistance,
        secondary_reactance=0.1524e-3 + reactance,
    )


_lighting_board = partial(_beyond_transformer, 20.2e-3, 0.957e-3)
# Each place, with the printed symmetrical and peak currents in kA.
_CCS_FAULTS: dict[str, tuple[Callable[[], ShortCircuit], float, float]] = {
    "the busbars (B1)": (ccs_busbars, 15.22, 40.144),
    "a 50 m feeder (C1)": (
        lambda: feeder_short_circuit(ccs_busbars(), resistance=14.55e-3, reactance=2.178e-3),
        9.731,
        13.925,
    ),
    "a 35 m feeder (C2)": (
        lambda: feeder_short_circuit(ccs_busbars(), resistance=28.245e-3, reactance=3.098e-3),
        6.538,
        9.25,
    ),
    "the lighting busbars (D1)": (partial(_beyond_transformer, 0, 0), 5.51, 8.696),
}


def _kiloamperes(fault: Callable[[], ShortCircuit], name: str) -> float:
    return getattr(fault(), name) / 1000


# At power factors of 0, 0.05, … 1.
_PEAK_FACTORS = (
    *(2.828, 2.624, 2.451, 2.302, 2.175, 2.064, 1.967, 1.882, 1.808, 1.742, 1.684),
    *(1.633, 1.588, 1.548, 1.514, 1.484, 1.459, 1.438, 1.424, 1.416, 1.414),
)
_NIPPON_FAULT = NIPPON.at("2002/00417, page 24")
FAULT_CASES = [
    *(
        _case(
            f"{name.capitalize()} current at {place}",
            appendix("table A.8.1"),
            (printed, round(0.001 * printed, 3), "kA"),
            partial(_kiloamperes, fault, name),
            [
                short_circuit,
                internal_voltage,
                symmetrical_current,
                peak_current,
                *([] if "B1" in place else [feeder_short_circuit]),
            ],
            "The source rounds each step, and takes 794 A as 790." if name == "symmetrical" and "B1" in place else "",
        )
        for place, (fault, symmetrical, peak) in _CCS_FAULTS.items()
        for name, printed in (("symmetrical", symmetrical), ("peak", peak))
    ),
    _case(
        "Power factor of the fault at a lighting board (D2)",
        appendix("A.7.2"),
        (0.864, 0.0005, ""),
        lambda: _lighting_board().power_factor,
        [feeder_short_circuit],
    ),
    _case(
        "Power factor of the fault at the busbars",
        appendix("A.7.1"),
        (0.202, 0.0005, ""),
        lambda: ccs_busbars().power_factor,
        [short_circuit],
    ),
    _case(
        "Three generators of 480 A and 790 A of motors, by NK",
        _NIPPON_FAULT,
        (16770, 0.5, "A"),
        lambda: quick_short_circuit(generator_current=1440, motor_current=790),
        [quick_short_circuit],
    ),
    _case(
        "The same plant at half a cycle of 60 Hz",
        _NIPPON_FAULT,
        (11170, 5, "A"),
        lambda: half_cycle_current(
            generator_current=1440,
            motor_current=790,
            subtransient=0.158,
            transient=0.208,
            subtransient_time=0.0046,
            frequency=60,
        ),
        [half_cycle_current],
    ),
    *(
        _case(
            f"Short circuit of a {name} battery",
            MANUAL.at("table 2.5.11.1"),
            (printed, 0.5, "A"),
            partial(battery_short_circuit, voltage=voltage, internal_resistance=inside, external_resistance=outside),
            [battery_short_circuit],
        )
        for name, voltage, inside, outside, printed in (
            ("200 A·h lead-acid", 25.08, 13.2e-3, 1.79e-3, 1673),
            ("300 A·h lead-acid", 25.08, 8.8e-3, 2.04e-3, 2314),
            ("400 A·h lead-acid", 25.08, 6.6e-3, 1.02e-3, 3291),
            ("200 A·h alkaline", 27.0, 16e-3, 1.62e-3, 1532),
        )
    ),
    *(
        _case(
            f"Peak factor at a power factor of {step / 20:g}",
            MANUAL.at("table 2.5.3.1"),
            (printed, 0.0005, ""),
            partial(peak_factor, power_factor=step / 20),
            [peak_factor],
        )
        for step, printed in enumerate(_PEAK_FACTORS)
    ),
    _case(
        "A breaker of 18 and 38 kA, at a peak factor of 2.30",
        appendix("B.3"),
        (16.52, 0.005, "kA"),
        lambda: derated_capacity(capacity=18e3, tested=38 / 18, actual=2.30) / 1000,
        [derated_capacity],
    ),
]


def _capacity(watts: float, hours: float) -> float:
    duration = 3600 * hours
    return battery_capacity(
        power=watts / 1000, duration=duration, voltage=24, factor=capacity_factor(duration=duration)
    )


def _drop(length: float, current: float, section: float, power_factor: float | None = None) -> float:
    supply = (
        {"voltage": 380, "system": "three-phase", "power_factor": power_factor} if power_factor else {"voltage": 220}
    )
    return 100 * voltage_drop(length=length, current=current, section=section, **supply)


_DROPS = MANUAL.at("§2.7.4.2")
SUPPLY_CASES = [
    *(
        _case(
            what,
            source,
            printed,
            partial(_capacity, watts, hours),
            [battery_capacity, capacity_factor] if source.source is MANUAL else [],
            note,
        )
        for what, source, printed, watts, hours, note in (
            ("Battery for 920 W for 20 h", MANUAL.at("table 2.2.7.3"), (767, 0.5, "A·h"), 920, 20, ""),
            (
                "Battery for 4006 W for 0.5 h",
                MANUAL.at("table 2.2.7.4"),
                (277.7, 0.6, "A·h"),
                4006,
                0.5,
                "A sum of twelve rounded rows.",
            ),
            ("Radio battery for 29.1 A for 1 h", MANUAL.at("table 2.2.7.5"), (69.3, 0.05, "A·h"), 24 * 29.1, 1, ""),
            (
                "Battery for 38 A for 6 h",
                NIPPON.at("1998/00150, page 135, at second hand"),
                (265, 0.5, "A·h"),
                24 * 38,
                6,
                "These figures come from a summary of that page. The page itself could not be opened to check them.",
            ),
        )
    ),
    *(
        _case(
            f"Drop in {length} m of {section} mm² at {current} A, {'380 V three-phase' if factor else '220 V DC'}",
            _DROPS,
            (printed, 0.01, "%"),
            partial(_drop, length, current, section, factor),
            [voltage_drop],
            "The source mostly rounds upwards." if section == 25 else "",
        )
        for length, current, section, factor, printed in (
            (10, 90.8, 25, None, 0.62),
            (30, 12, 1.5, None, 4.05),
            (11, 17.3, 2.5, None, 1.29),
            (14, 31.86, 6, 0.82, 0.52),
            (11, 11.4, 1.5, 0.86, 0.61),
        )
    ),
    _case(
        "Lamps of 18 000 lm for 200 lx over 60 × 24 m",
        LUMEN_NOTES.at("example 1"),
        (53.33, 0.005, ""),
        lambda: lamp_count(illuminance=200, area=1440, flux=18000, utilisation=0.4, maintenance=0.75),
        [lamp_count],
    ),
]
CASES = [*LOAD_CASES, *FAULT_CASES, *SUPPLY_CASES]

TRANSIENT_TIME = Misprint(
    where=appendix("(18)"),
    printed="X′d as the factor of T′d above the line, where it cancels with the one below",
    finding="It should be Xd, as in the rule's own example. As our copy has it, even with no cable the example's time "
    "constant would fall from 80 ms to 7 ms.",
)
LIGHTING_BOARD = Misprint(
    where=appendix("A.6.5.4"),
    printed="1.931 kA at point D2, which makes 3.358 kA beyond the transformer",
    finding="The printed terms add up to 1.935 kA.",
    recompute=partial(_kiloamperes, _lighting_board, "symmetrical"),
    unit="kA",
)
DC_DROP = Misprint(
    where=_DROPS,
    printed="0.54 % for 41 A in 8.5 m of 10 mm², at 220 V DC",
    finding="Its own numbers give more.",
    recompute=partial(_drop, 8.5, 41, 10),
    unit="%",
)
AC_DROP = Misprint(
    where=_DROPS,
    printed="0.63 % for 4.9 A in 17 m of 1 mm², at 380 V and a power factor of 0.84",
    finding="Its own numbers give less.",
    recompute=partial(_drop, 17, 4.9, 1, 0.84),
    unit="%",
)
SINGLE_CORES = Misprint(
    where=inland("table 11.1.5.1"),
    printed="40 and 51 A for single cores of 2.5 and 4 mm² at 90 °C, in our copy",
    finding="The next size, 6 mm², has only 52 A. The sea-going rules have 30 and 40 A, which agree with the "
    "two-core column and are used here.",
)
MISPRINTS = [TRANSIENT_TIME, LIGHTING_BOARD, DC_DROP, AC_DROP, SINGLE_CORES]
