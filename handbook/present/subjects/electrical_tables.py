"""The load balance and the schedule of feeders, as tables."""

from __future__ import annotations

from handbook.core.variables import ANY, Variable
from handbook.electrical import Installation, LoadBalance, Plant
from handbook.electrical.cables import DROP
from handbook.present.report import Cell, Table


def _column(name: str, unit: str, decimals: int) -> Variable:
    return Variable("", name, "", unit, ANY, decimals=decimals)


def load_table(balance: LoadBalance, plant: Plant | None = None) -> Table:
    """Each consumer's demand in each condition, and the sums."""
    rows = [[each.name, *map(each.demand, balance.conditions)] for each in balance.consumers]
    sums = {
        "Continuous": balance.continuous,
        "Intermittent": balance.intermittent,
        "Taken in full": balance.in_full,
        "Total, with simultaneity and loss": balance.total,
        "Of which essential": balance.essential,
        "Peak": balance.peak,
        "Peak of the essential load": balance.essential_peak,
    }
    footer: list[list[Cell]] = [[name, *values.tolist()] for name, values in sums.items() if values.any()]
    if plant:
        running = dict(zip(plant.conditions, zip(plant.running, plant.loading, strict=True), strict=True))
        cells = {each: f"{sets} at {100 * share:.0f} %" for each, (sets, share) in running.items()}
        footer.append(["Sets running", *map(cells.get, balance.conditions)])
    columns = [_column(each.capitalize(), "kW", 2) for each in balance.conditions]
    return Table("Load balance", ["Consumer", *columns], rows, footer)  # type: ignore[arg-type]


def feeder_table(design: Installation) -> Table:
    """A row for each consumer, and one for the generators."""
    feeders = [*([design.generator_feeder] if design.generator_feeder else []), *design.feeders]
    return Table(
        "Feeders",
        ["Circuit", _column("Current", "A", 1), _column("Breaker", "A", 0), "Cable (mm²)", DROP, "Decided by"],
        [
            [each.name, each.current, each.breaker, each.cable.label, each.cable.drop, each.cable.decided_by]
            for each in feeders
        ],
        note="The drop is blank where the cable's length is not known.",
    )
