"""An invented list of consumers, to stand in until a ship has its own."""

from __future__ import annotations

import math
from typing import Any

from handbook.core.method import method
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, DEPTH, LENGTH, POWER
from handbook.core.variables import Interval, Variable
from handbook.electrical.consumers import CONDITION, Consumer, ConsumerList
from handbook.electrical.rules import AREA, SHIP_TYPE, at_sea

_MOTORS = (0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132)
_LARGEST_DIRECT_START, _LARGEST_STATIC = 7.5, 40
# Above these, the main engine's pumps are driven by motors, and a sea-going ship has an emergency generator.
_ENGINE_DRIVES_ITS_PUMPS, _LARGEST_ON_A_BATTERY = 1500, 1700

NOTE = (
    "The consumers are illustrative: this book scaled them from the ship's particulars by its own round figures, and "
    "they describe no real ship. Replace them with the ship's own list."
)


def _consumer(name: str, kind: str, power: float, factors: tuple[float, ...], length: float, **more: Any) -> Consumer:
    """The power is shared among as many units as it takes, and a motor is the next standard size."""
    count = max(more.pop("count", 1), math.ceil(power / (_MOTORS[-1] if kind == "motor" else _LARGEST_STATIC)))
    power /= count
    if kind == "motor":
        power = next(size for size in _MOTORS if size >= power * (1 - 1e-9))
        kind = "star-delta motor" if power > _LARGEST_DIRECT_START else kind
    return Consumer(
        name=name,
        kind=kind,
        power=float(f"{power:.2g}") if "motor" not in kind else power,
        count=count,
        factors=dict(zip(CONDITION.options, factors, strict=True)),
        length=max(round(length), 3),
        **more,
    )


@method(
    "An illustrative list of consumers",
    "示例用电设备表",
    source=FIRST_PRINCIPLES.at("invented figures"),
    evidence=Evidence.DERIVED,
    single=True,
    length=Variable("L", LENGTH.name, LENGTH.chinese, "m", Interval(3, 400)).valid(12, 150),
    beam=Variable("B", BEAM.name, BEAM.chinese, "m", Interval(0.5, 70)),
    depth=Variable("D", DEPTH.name, DEPTH.chinese, "m", Interval(0.2, 40)),
    power=Variable("P_B", POWER.name, POWER.chinese, "kW", Interval(0, 1e5, open_low=True)),
    ship_type=SHIP_TYPE,
    area=AREA,
)
def illustrative_consumers(
    *, length: float, beam: float, depth: float, power: float, ship_type: str = "cargo", area: str = "B"
) -> ConsumerList:
    """Pumps and deck machinery grow with L·B·D, engine services with the power, and the hotel with the deck area.

    Every figure is this book's invention, so the list shows the order of size and no more.
    """
    size, sea = length * beam * depth, at_sea(area)
    scale = math.sqrt(size) * (1.5 if sea else 1)
    hotel = (length * beam) ** 0.7 * {"passenger": 4, "tug": 1.5}.get(ship_type, 1) * (2 if sea else 1)
    aft, house, forward = 4 + 0.12 * length, 6 + 0.2 * length, 0.95 * length
    now_and_then: dict[str, Any] = {"load_class": "II"}
    spare: dict[str, Any] = {"essential": False}
    rows = [
        _consumer("Steering gear", "motor", 0.06 * scale, (0.25, 0.3, 0, 0, 0), aft),
        _consumer("Engine-room fans", "motor", 0.006 * power, (0.85, 0.85, 0.4, 0.4, 0), aft, count=2),
        _consumer("Fuel pump", "motor", 0.001 * power, (0.8, 0.8, 0, 0, 0), aft, **now_and_then),
        _consumer("Fire pump", "motor", 0.15 * scale, (0.85, 0.85, 0.85, 0.85, 0), aft, load_class="III"),
        _consumer("Bilge and ballast pump", "motor", 0.11 * scale, (0.85, 0, 0.85, 0, 0), aft, **now_and_then),
        _consumer("Windlass", "motor", 0.14 * scale, (0, 0.6, 0, 0, 0), forward),
        _consumer("Fresh-water pump", "motor", 0.008 * hotel, (0.8, 0.8, 0.8, 0.8, 0), aft, **now_and_then),
        _consumer("Galley and hot water", "heater", 0.07 * hotel, (0.6, 0.4, 0.6, 0.6, 0), house, **now_and_then),
        _consumer("Air conditioning", "motor", 0.06 * hotel, (0.8, 0.8, 0.8, 0.8, 0), house, count=2, **spare),
        _consumer("Lighting", "single-phase", 0.03 * hotel, (0.75, 0.75, 0.7, 0.55, 0), house),
        _consumer("Navigation aids", "single-phase", 0.3 + 0.015 * length, (0.8, 0.8, 0, 0, 0), house),
        _consumer("Navigation lights", "navigation lights", 0.15, (0.7, 0.7, 0.3, 0.3, 0.7), 0.5 * length),
        _consumer("Emergency lights", "battery", 0.05 + 0.002 * hotel, (0, 0, 0, 0, 1), house),
        _consumer("Radio and alarms", "battery", 0.5 if sea else 0.25, (0.6, 0.6, 0.3, 0.3, 0.8), 5),
    ]
    if power > _ENGINE_DRIVES_ITS_PUMPS:
        rows += [
            _consumer("Cooling pumps", "motor", 0.014 * power, (0.85, 0.85, 0, 0, 0), aft, count=2),
            _consumer("Oil pump", "motor", 0.009 * power, (0.65, 0.65, 0, 0, 0), aft),
            _consumer("Air compressor", "motor", 0.003 * power, (0.85, 0.85, 0, 0, 0), aft, **now_and_then),
        ]
    if sea and size > _LARGEST_ON_A_BATTERY:
        rows.append(_consumer("Emergency fire pump", "motor", 0.06 * scale, (0, 0, 0, 0, 0.85), 0.5 * length))
    work = {
        "tanker": ("Cargo pumps", 0.016 * size, 2, 0.3 * length),
        "tug": ("Towing winch", 0.012 * power, 1, aft),
        "workboat": ("Deck crane", 0.35 * scale, 1, aft),
        "fishing": ("Net winch", 0.3 * scale, 1, house),
    }
    if ship_type in work:
        name, total, count, run = work[ship_type]
        rows.append(_consumer(name, "motor", total, (0, 0, 0.75, 0, 0), run, count=count, **spare))
    return ConsumerList(tuple(rows), (NOTE,), illustrative=True)
