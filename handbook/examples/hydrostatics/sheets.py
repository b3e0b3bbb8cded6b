"""The calculation tables, laid out as a student hands them in."""

from __future__ import annotations

from fractions import Fraction

import numpy as np

from handbook import hydrostatics
from handbook.core.notation import number_text
from handbook.core.variables import ANY, Array, Variable
from handbook.hydrostatics.waterplane import Rows
from handbook.present import Table
from handbook.present.report import Cell


def column(heading: str, decimals: int, unit: str = "") -> Variable:
    """A column of numbers under a symbol alone, which keeps a wide table narrow."""
    return Variable(heading, "", "", unit, ANY, decimals=decimals)


def multiplier_text(multiplier: float) -> str:
    fraction = Fraction(multiplier).limit_denominator(8)
    if abs(fraction - multiplier) > 1e-9:
        return f"{multiplier:.3f}"
    return str(fraction)


def station_text(station: float) -> str:
    return number_text(station, decimals=0 if abs(station - round(station)) < 5e-3 else 2)


def waterplane_sheet(table: hydrostatics.WaterplaneTable) -> Table:
    rows = table.rows
    body: list[list[Cell]] = [
        [station_text(station), half_breadth, multiplier_text(multiplier), station_text(lever), *products]
        for station, half_breadth, multiplier, lever, products in zip(
            rows.stations, rows.half_breadths, rows.multipliers, rows.levers, rows.products, strict=True
        )
    ]
    pieces = [(name, end) for name, end in (("Aft end", table.aft_end), ("Fore end", table.forward_end)) if end]
    sums = [(name, each.sums) for name, each in (("Sum", rows), *pieces)] if pieces else []
    factor = "δL/3" if table.rule == "Simpson" else "δL"
    products = [column(each, 2) for each in ("s·y", "s·y·k", "s·y·k²", "s·y³")]
    return Table(
        f"The waterplane at {table.draft:.2f} m by the {table.rule} rule, with δL = {table.spacing:.3f} m",
        ["Station", column("y", 3, "m"), column("s", 0), column("k", 0), *products],
        body,
        [[name, None, None, None, *values] for name, values in (*sums, ("Σ", table.sums))],
        f"y is the half-breadth, s the multiplier and k the lever in spacings. With h = {factor}: "
        "A_W = 2h Σsy, LCF = δL Σsyk / Σsy, I_L = 2h δL² Σsyk² and I_T = ⅔ h Σsy³."
        + "".join(_end_note(name, end, table.spacing) for name, end in pieces),
    )


def _end_note(name: str, end: Rows, spacing: float) -> str:
    def listed(values: Array) -> str:
        return ", ".join(number_text(each, decimals=3) for each in values)

    return (
        f" The {name.lower()} is {np.ptp(end.levers) * spacing:.3f} m long, with y = {listed(end.half_breadths)}; "
        f"s = {listed(end.multipliers)}; k = {listed(end.levers)}."
    )


def volume_sheet(result: hydrostatics.HandHydrostatics, *, rule: str, layer: float) -> Table:
    multipliers = result.weights / layer * (3 if rule == "Simpson" else 1)
    heights, areas, centres = np.array([(w.draft, w.area, w.lcf_from_midships) for w in result.waterplanes]).T
    products = multipliers * areas * np.array([np.ones_like(heights), centres, heights])
    return Table(
        f"The volume by the {rule} rule, with δd = {layer:.3f} m",
        [
            *(column("z", 3, "m"), column("A_W", 1, "m²"), column("LCF", 3, "m"), column("s", 0)),
            *(column(each, 1) for each in ("s·A_W", "s·A_W·LCF", "s·A_W·z")),
        ],
        [
            [height, area, centre, multiplier_text(multiplier), *row]
            for height, area, centre, multiplier, row in zip(
                heights, areas, centres, multipliers, products.T, strict=True
            )
        ],
        [["Σ", None, None, None, *products.sum(axis=1)]],
        f"The volume is {'δd/3' if rule == 'Simpson' else 'δd'} times the first sum. The second and third sums, "
        "divided by the first, are LCB and KB.",
    )
