"""A cable must carry its current without overheating, and deliver it without losing too much voltage."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.maths import sqrt
from handbook.core.messages import Message, listed, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.variables import FRACTION, NOT_NEGATIVE, Array, Interval, Real, Variable
from handbook.electrical import cable_tables as tables
from handbook.electrical.cable_tables import INSULATION, SECTIONS
from handbook.electrical.rules import AREA, at_sea, clause, drop_clause, inland
from handbook.electrical.sources import MANUAL
from handbook.electrical.symbols import (
    CABLE_LENGTH,
    CIRCUIT,
    COUNT,
    CURRENT,
    DIRECT_IS_IN_PHASE,
    POWER_FACTOR,
    SECTION,
    VOLTAGE,
    whole,
    yes_or_no,
)

DROP = Variable("Δu", "voltage drop", "电压降", possible=Interval(0, 1), decimals=2).in_unit("%")
AMBIENT = Variable("θ_a", "air temperature", "环境温度", "°C", Interval(-50, 85))
CABLE_RATING = CURRENT.called("I_z", "cable's rating", "电缆许用电流").rounded(1)
PARALLEL = replace(COUNT, possible=Interval(1, 20)).called("a", "cables in parallel", "并联根数")
_CORES = replace(COUNT, possible=Interval(1, 4)).called("m", "cores", "芯数")

CONDUCTIVITY = 54
"""Of stranded copper at 20 °C, in m/(Ω·mm²)."""
CABLE_REACTANCE = 0.08e-3
"""Ω/m at 50 Hz: a round figure, from the 0.081 to 0.096 mΩ/m of the cables in the CCS short-circuit example."""


@formula(
    "Voltage drop",
    "线路电压降",
    source=MANUAL.at("(2.7.4.4), (2.7.4.7) and (2.7.4.17)"),
    evidence=Evidence.REPRODUCED,
    returns=DROP,
    limits=[DIRECT_IS_IN_PHASE],
    length=CABLE_LENGTH,
    current=replace(CURRENT, possible=NOT_NEGATIVE),
    section=SECTION,
    voltage=VOLTAGE,
    system=CIRCUIT,
    power_factor=POWER_FACTOR,
    temperature=Variable("θ", "conductor's temperature", "导体温度", "°C", Interval(-50, 350)),
    reactance=Variable("x", "reactance of a metre", "单位长度电抗", "Ω/m", NOT_NEGATIVE),
)
def voltage_drop(
    *,
    length: Real,
    current: Real,
    section: Real,
    voltage: Real,
    system: str = "dc",
    power_factor: Real = 1.0,
    temperature: Real = 20.0,
    reactance: Real = 0.0,
) -> Real:
    """In copper, as a fraction of the voltage. The length is one way; by default the circuit is two-wire DC, cold."""
    resistive = (1 + 0.00393 * (temperature - 20)) * power_factor / (CONDUCTIVITY * section)
    return 100 * CIRCUIT[system] * length * current / voltage * (resistive + reactance * sqrt(1 - power_factor**2))


def ratings(cores: int, insulation: str, ambient: float, bunched: bool) -> Array:
    """The corrected rating of each of the sections."""
    hottest = INSULATION[insulation]
    factors = tables.AMBIENT_FACTORS[hottest]
    ambients = tables.AMBIENTS[: len(factors)]
    if ambient > ambients[-1]:
        raise InputError.about(
            "ambient",
            amount(ambient, "°C"),
            phrase("at most {most} °C for {insulation}", most=ambients[-1], insulation=insulation),
        )
    factor = np.interp(ambient, ambients, factors) * (tables.BUNCHED_FACTOR if yes_or_no(bunched, "bunched") else 1)
    return factor * np.array(tables.RATINGS[hottest][min(cores, 3)])


def _position(section: float) -> int:
    if section not in SECTIONS:
        raise InputError.about(
            "section", amount(section, "mm²"), phrase("one of {sections} mm²", sections=listed(map(str, SECTIONS)))
        )
    return SECTIONS.index(section)


@method(
    "Rating of a cable",
    "电缆的电流定额",
    source=inland("tables 11.1.5.1 and 11.1.6.1"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    section=SECTION,
    cores=_CORES,
    insulation=INSULATION,
    ambient=AMBIENT,
)
def cable_rating(
    *, section: float, cores: int = 3, insulation: str = "XLPE", ambient: float = 45.0, bunched: bool = False
) -> float:
    """The continuous current, in A. Air colder than 35 °C earns nothing more. EPR is rated as XLPE.

    `bunched` means more than six cables at full load together, with no air between them.
    """
    return float(ratings(whole(_CORES, cores, "cores"), insulation, ambient, bunched)[_position(section)])


@dataclass(frozen=True, kw_only=True)
class Cable(Result):
    """`parallel` cables of `cores` cores each. The drop is None where the length is not known."""

    section: float = quantity(SECTION.rounded(1))
    rating: float = quantity(CABLE_RATING)
    drop: float | None
    cores: int
    parallel: int
    decided_by: str
    checks: tuple[Check, ...]

    @property
    def label(self) -> str:
        """Such as "3×25", or "2(3×95)" for two in parallel."""
        one = f"{self.cores}×{self.section:g}"
        return one if self.parallel == 1 else f"{self.parallel}({one})"


@method(
    "Choice of a cable",
    "电缆截面的选择",
    source=inland("11.1.4 to 11.1.8"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[DIRECT_IS_IN_PHASE],
    current=CURRENT,
    voltage=VOLTAGE,
    length=CABLE_LENGTH,
    system=replace(CIRCUIT, symbols=()),
    power_factor=POWER_FACTOR,
    drop_limit=replace(DROP, possible=FRACTION).called("Δu_max", "greatest drop allowed", "允许电压降"),
    protection=CURRENT.called("I_n", "rating of its breaker", "保护电器额定电流"),
    insulation=INSULATION,
    ambient=AMBIENT,
    parallel=PARALLEL,
    section=SECTION,
    area=AREA,
)
def choose_cable(
    *,
    current: float,
    voltage: float,
    length: float | None = None,
    system: str = "dc",
    power_factor: float = 1.0,
    drop_limit: float = 0.06,
    protection: float | None = None,
    insulation: str = "XLPE",
    ambient: float = 45.0,
    bunched: bool = False,
    parallel: int = 1,
    section: float | None = None,
    area: str = "B",
) -> Cable:
    """The smallest section that carries the current, or its breaker's if that is more, within the drop allowed.

    The drop is found with the conductor at its highest temperature. The rule allows 10 % on a battery circuit of up
    to 50 V, but for navigation lights and steering solenoids. Give `section` to check a cable instead.
    """
    if insulation == "PVC" and not at_sea(area):
        warn(
            Message(
                "electrical.pvc_not_allowed",
                "{rule} does not allow PVC insulation on power cables.",
                rule=inland("table 11.1.2.2"),
            )
        )
    cores, parallel = 3 if system == "three-phase" else 2, whole(PARALLEL, parallel, "parallel")
    rated, needed = parallel * ratings(cores, insulation, ambient, bunched), max(current, protection or 0)
    sections = np.array(SECTIONS, dtype=float)
    circuit = {"length": length, "current": current / parallel, "voltage": voltage, "system": system}
    circuit |= {"power_factor": power_factor, "temperature": INSULATION[insulation]}
    circuit["reactance"] = 0.0 if system == "dc" else CABLE_REACTANCE
    drops = voltage_drop.body(**circuit, section=sections) / 100 if length else np.zeros_like(sections)
    allowed = sections >= (tables.LEAST_PARALLEL_SECTION if parallel > 1 else 0)
    carries = allowed & (rated >= needed)
    if section is not None:
        at, decided_by = _position(section), "given"
        if not allowed[at]:
            raise InputError.about("section", amount(section, "mm²"), phrase("at least 10 mm² for cables in parallel"))
    elif not carries.any():
        raise InputError(
            Message(
                "electrical.no_cable_for_current",
                "No cable in the table carries {needed:.0f} A: the largest, {section} mm², carries {rated:.0f} A. "
                "Lay more cables in parallel.",
                needed=needed,
                section=SECTIONS[-1],
                rated=rated[-1],
            )
        )
    elif drops[-1] > drop_limit:
        raise InputError(
            Message(
                "electrical.no_cable_for_drop",
                "No cable in the table keeps the drop within {limit}: with the largest, {section} mm², it is "
                "{drop}. Lay more cables in parallel, or use a higher voltage.",
                limit=DROP.text(drop_limit),
                section=SECTIONS[-1],
                drop=DROP.text(drops[-1]),
            )
        )
    else:
        at = int((carries & (drops <= drop_limit)).argmax())
        decided_by = "current" if at == carries.argmax() else "voltage drop"
    drop = voltage_drop(**circuit, section=SECTIONS[at]) if length else None
    checks = (
        Check(
            name=Message("electrical.cable_rating", "Cable's rating"),
            variable=CABLE_RATING,
            actual=float(rated[at]),
            at_least=needed,
            rule=clause("cable current", area),
        ),
        Check(
            name=Message("electrical.voltage_drop", "Voltage drop"),
            variable=DROP,
            actual=drop,
            at_most=drop_limit,
            rule=drop_clause(area),
            missing="" if length else phrase("the cable's length"),
        ),
    )
    return Cable(
        section=float(SECTIONS[at]),
        rating=float(rated[at]),
        drop=drop,
        cores=cores,
        parallel=parallel,
        decided_by=decided_by,
        checks=checks,
    )
