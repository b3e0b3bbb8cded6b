"""What a waterjet's calculations assume: its losses, its pump and the water."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.errors import InputError, quoted
from handbook.core.limits import Requirement
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import DENSITY
from handbook.propeller.cavitation import AIR_PRESSURE, STANDARD_ATMOSPHERE
from handbook.propeller.symbols import WAKE
from handbook.resistance.symbols import FRESH_WATER
from handbook.units.water_properties import VAPOUR_PRESSURE
from handbook.waterjet import symbols


@dataclass(frozen=True, kw_only=True)
class JetSystem(Result):
    """Made by `jet_system`."""

    intake_loss: float = quantity(symbols.INTAKE_LOSS)
    nozzle_loss: float = quantity(symbols.NOZZLE_LOSS)
    lift: float = quantity(symbols.LIFT)
    pump_height: float = quantity(symbols.PUMP_HEIGHT)
    wake: float = quantity(WAKE)
    pump_efficiency: float = quantity(symbols.PUMP_EFFICIENCY)
    suction_speed: float = quantity(symbols.SUCTION_SPEED)
    density: float = quantity(DENSITY)
    vapour_pressure: float = quantity(VAPOUR_PRESSURE)
    air_pressure: float = quantity(AIR_PRESSURE)

    @property
    def losses(self) -> dict[str, float]:
        """The arguments that `pump_head` takes from it."""
        return {"intake_loss": self.intake_loss, "nozzle_loss": self.nozzle_loss, "lift": self.lift}


@method(
    "A waterjet's losses and pump",
    "喷水推进系统参数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[
        Requirement(
            "vapour_pressure",
            "less than air_pressure",
            lambda vapour_pressure, air_pressure: vapour_pressure < air_pressure,
        )
    ],
    **JetSystem.variables(),
)
def jet_system(
    *,
    intake_loss: float = 0.2,
    nozzle_loss: float = 0.02,
    lift: float = 0.0,
    pump_height: float | None = None,
    wake: float = 0.0,
    pump_efficiency: float = 0.8,
    suction_speed: float = 1100.0,
    density: float = FRESH_WATER.density,
    vapour_pressure: float = FRESH_WATER.vapour_pressure,
    air_pressure: float = STANDARD_ATMOSPHERE,
) -> JetSystem:
    """Give the maker's figures where you have them. The pump is level with the nozzle unless its height is given.

    The intake loss is this book's assumption, and the nozzle loss the one in Zürcher's programs. The pump's efficiency
    and suction specific speed are those that Li and others measured on an axial pump of 200 mm.
    """
    pump_height = lift if pump_height is None else pump_height
    return JetSystem(**locals())


def require_system(system: object) -> None:
    if not isinstance(system, JetSystem):
        raise InputError.about(
            "system", quoted(system), phrase("a jet's losses and pump, as waterjet.jet_system makes them")
        )
