"""The chapter's tables of reference."""

from handbook import weights
from handbook.present import Table
from handbook.weights.fishing_centres import CENTRES_BY_CORRECTED_DEPTH, CENTRES_BY_DEPTH
from handbook.weights.seagoing import WATSON_TYPE


def _density(material: weights.Material) -> str:
    decimals = 3 if round(material.low, 2) != material.low else 2
    return "–".join(f"{end:.{decimals}f}" for end in sorted({material.low, material.high}))


def _densities(title: str, kind: str, note: str = "") -> Table:
    rows = [
        [each.name[0].upper() + each.name[1:], each.chinese, _density(each), each.source.source.short]
        for each in weights.MATERIALS
        if each.kind == kind
    ]
    return Table(title, ["Material", "材料", "Density (t/m³)", "Source"], rows, note=note)


FISHING_CENTRES_TABLE = Table(
    "Heights of the centres of gravity of fishing boats (Guo)",
    ["Part", "重量分类", "KG"],
    [
        [part.capitalize(), chinese, f"{low:.2f}–{high:.2f} {depth}"]
        for centres, depth in ((CENTRES_BY_DEPTH, "D"), (CENTRES_BY_CORRECTED_DEPTH, "D′"))
        for part, (chinese, low, high) in centres.options.items()
    ],
    note="With two decks, D is measured to the upper deck. The lightship is without solid ballast.",
)

WATSON_TABLE = Table(
    "Watson's steel weight coefficients (his table 4.1)",
    ["Ship", "船型", "K", "Range of E (m²)"],
    [
        [name.capitalize(), chinese, f"{coefficient:.3f} ± {spread:.3f}", f"{least}–{greatest}"]
        for name, (chinese, coefficient, spread, least, greatest) in WATSON_TYPE.options.items()
    ],
)

DENSITY_TABLES = [
    _densities("Metals", "metal", "The three from CCS are propeller alloys."),
    _densities("Timber, concrete, glass and plastic", "non-metal"),
    _densities("Oils", "liquid", "The figures from ISO 8217 are the greatest allowed at 15 °C; most fuel is lighter."),
    _densities("Bulk cargoes", "bulk cargo", "As heaped, with the air between the grains."),
]
