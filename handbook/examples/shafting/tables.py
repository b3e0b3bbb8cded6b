"""The rules' figures for shafts and stern bearings, and for machining and installation."""

from handbook.present import Table
from handbook.shafting.bearings import LININGS
from handbook.shafting.diameters import SHAFT


def _diameters(of_rule: float, of_actual: float) -> str:
    return " and ".join(
        f"{count:g}\N{NO-BREAK SPACE}{name}" for count, name in ((of_rule, "d"), (of_actual, "dₐ")) if count
    )


SHAFT_TABLE = Table(
    "The factor K for the diameter, and the shape factor for vibration",
    ["Shaft", "K, inland", "K, sea-going", "C_K"],
    [[f"{name.capitalize()} {row[0]}", *(f"{each:.2f}" for each in row[1:])] for name, row in SHAFT.options.items()],
    note="The row “Propeller” is for a keyed propeller, as far as the forward end of the aft bearing. The row "
    "“Stern tube” is for the rest of that shaft.",
)

LINING_TABLE = Table(
    "Least length of the aft bearing (CCS inland rules, part 2, 8.2.7.1, as amended in 2019)",
    ["Lining", "Length", "May be shortened to", "If the pressure is under"],
    [
        [
            f"{name.capitalize()} {lining.chinese}",
            _diameters(*lining.length),
            _diameters(*lining.shortened) if lining.shortened else None,
            f"{lining.shortened_below:g} MPa" if lining.shortened else None,
        ]
        for name, lining in LININGS.items()
    ],
    note="d is the rule diameter of the propeller shaft, and dₐ the actual one. Where two lengths are given, use "
    "the greater. Rubber may carry only 0.3 MPa "
    "(8.2.7.6). The sea-going rule uses only d for the full length, and has no row for bronze. It allows a shorter "
    "bearing in water only after tests, and limits every non-metallic lining to 0.3 MPa.",
)

TOLERANCE_TABLE = Table(
    "Machining, testing and alignment (CCS inland rules, part 2, and sea-going rules, part 3)",
    ["Item", "Requirement", "Clause"],
    [
        ["Fillet at a flange", "At least 0.08 of the diameter", "Inland 8.2.4.1"],
        ["Where a taper meets the cylinder", "No shoulder and no fillet", "Inland 8.2.3.1"],
        ["Taper for a coupling", "1:10 to 1:20", "Inland 8.2.3.2"],
        ["Taper for a propeller", "No steeper than 1:10 keyed, or 1:15 keyless", "Inland 8.2.3.3"],
        ["Thread of the propeller nut", "At least 0.6 of the rule diameter at the large end", "Inland 8.6.3.2"],
        ["Fillet at the bottom of the keyway", "At least 0.0125 of the diameter at the large end", "Inland 8.6.3.3"],
        ["Forward end of the keyway", "Spoon-shaped; always so above 200 mm", "Inland 8.6.3.3"],
        ["Top of the key", "0.3 to 1.0 mm clear of the hub", "Inland 8.6.3.3"],
        ["Sides of the key", "A 0.03 mm feeler gauge does not enter", "Inland 8.6.3.3"],
        ["Liner, after rough machining", "No leak at 0.2 MPa for five minutes", "Inland 8.2.6.3"],
        ["Stern tube, before fitting", "Tested at 0.2 MPa", "Inland 8.2.7.5"],
        ["Forward seal of a rubber-lined tube", "Leaks less than 2 L/h", "Inland 8.2.7.6"],
        ["Bearing temperature", "At most 70 °C plain, or 80 °C rolling", "Inland 8.1.3.1"],
        ["Sag and gap of open flanges", "Within 0.08 mm of the intended values", "Sea-going 12.5.6.1"],
        ["Bearing load found by jacking", "Within 20 % of the calculated load", "Sea-going 12.5.6.2"],
    ],
)
