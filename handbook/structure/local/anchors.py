"""The equipment number, and the anchors and chains that go with it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from handbook.catamaran.sources import CCS_AMENDMENTS
from handbook.core.checks import Check
from handbook.core.errors import InputError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Citation, Evidence
from handbook.core.symbols import BEAM, DEPTH, DISPLACEMENT, DRAFT, LENGTH
from handbook.core.variables import NOT_NEGATIVE, Choice, Real, Variable
from handbook.sizing.proportions import NAVIGATION_AREA
from handbook.structure.local import anchor_tables as tables
from handbook.structure.local.schedule import Estimates
from handbook.structure.local.sources import IACS_A1, clause

EQUIPMENT_NUMBER = Variable("N", "equipment number", "舾装数", decimals=0)
WIND_WIDTH = Variable("b", "greatest width of the houses or deck cargo", "上层建筑宽度", "m", NOT_NEGATIVE)
WIND_HEIGHT = Variable("H", "height from the waterline to the top of the houses", "水线以上高度", "m", NOT_NEGATIVE)
SIDE_AREA = Variable("S", "side area above the waterline", "水线以上侧投影面积", "m²", NOT_NEGATIVE)
ANCHOR_MASS = Variable("m", "mass of each bow anchor", "每只首锚质量", "t", decimals=0).in_unit("kg")
CHAIN_LENGTH = Variable("l", "total length of chain", "锚链总长", "m", decimals=1)
WATERS = Choice("waters", "水域", {"river": ("河流",), "lake": ("湖泊、水库",), "Three Gorges": ("三峡库区",)})
ANCHORED_SHIP = Choice("ship type", "船型", {"other": ("其他",), "passenger": ("客船",), "ro-ro": ("滚装船",)})

# By navigation area: K₁ on a river, K₁ on a lake or reservoir, and K₂.
_UP_TO_45_M = {"A": (0.122, 0.032, 3.50), "B": (0.131, 0.018, 2.91), "C": (0.162, 0.010, 1.83)}
_LONGER = {"A": (0.341, 0.089, 9.77), "B": (0.368, 0.051, 8.12), "C": (0.452, 0.029, 5.12)}
_LONGER_PASSENGER = {"A": (0.53, 0.25, 6.0), "B": (0.5, 0.1, 5.0), "C": (0.6, 0.05, 3.1)}
_AFLOAT = Requirement("draft", "at most the depth", lambda draft, depth: draft <= depth)


@dataclass(frozen=True, kw_only=True)
class Anchoring(Result):
    """The least that the table allows, for ordinary stockless anchors. `checks` judges what the caller has fitted.

    `chain_diameters` is in mm by grade of steel. `mooring_lines` is (how many, breaking load in kN), inland only.
    """

    chain_diameters: Mapping[int, float]
    checks: tuple[Check, ...]
    assumptions: tuple[str, ...]
    studless: bool = False
    stern_anchor_mass: float | None = None
    mooring_lines: tuple[tuple[int, int], ...] = ()
    number: float = quantity(EQUIPMENT_NUMBER)
    anchors: int = quantity(Variable("n", "bow anchors", "首锚数量"))
    anchor_mass: float = quantity(ANCHOR_MASS)
    chain_length: float = quantity(CHAIN_LENGTH)


@formula(
    "Equipment number of an inland ship",
    "内河船舾装数",
    source=CCS_AMENDMENTS.at("part 1, 3.4.2.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=EQUIPMENT_NUMBER,
    current_factor=Variable("K_1", "factor for the current", "水流系数"),
    wind_factor=Variable("K_2", "factor for the wind", "风力系数"),
    length=LENGTH.called("L_s", "waterline length", "水线长"),
    beam=BEAM,
    draft=DRAFT,
    width=WIND_WIDTH,
    height=WIND_HEIGHT,
    side_area=SIDE_AREA,
)
def inland_equipment_number(
    *,
    current_factor: Real,
    wind_factor: Real,
    length: Real,
    beam: Real,
    draft: Real,
    width: Real,
    height: Real,
    side_area: Real,
) -> Real:
    """The current on the wetted girth, and the wind on the front and a tenth of the side."""
    return current_factor * (2 * draft + beam) * length + wind_factor * (width * height + 0.1 * side_area)


@method(
    "Anchors of an inland ship",
    "内河船锚泊设备",
    source=clause("table 3.4.3.1"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[_AFLOAT],
    length=LENGTH.valid(20, 140),
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    area=NAVIGATION_AREA,
    waters=WATERS,
    ship_type=ANCHORED_SHIP,
    width=WIND_WIDTH,
    height=WIND_HEIGHT,
    side_area=SIDE_AREA,
    anchor_mass=ANCHOR_MASS,
    chain_length=CHAIN_LENGTH,
)
def inland_anchors(
    *,
    length: float,
    beam: float,
    depth: float,
    draft: float,
    area: str,
    waters: str = "river",
    ship_type: str = "other",
    width: float | None = None,
    height: float | None = None,
    side_area: float | None = None,
    anchor_mass: float | None = None,
    chain_length: float | None = None,
) -> Anchoring:
    """The rule takes the greatest number of any loading condition and area, so try the light draft too.

    The Three Gorges take a river's factors here, the greater, and their own longer chain. The stern anchor is the
    one for holding a heading, needed only where the ship must do so.
    """
    estimates = Estimates()
    width = estimates.assume(width, 0.8 * beam, "The deckhouse is taken {value:.3g} m wide.")
    height, side_area = _windage(estimates, length, depth - draft, height, side_area, house=2.3 * (1 + (length > 25)))
    river, lake, wind = (_UP_TO_45_M if length <= 45 else _LONGER if ship_type == "other" else _LONGER_PASSENGER)[area]
    number = inland_equipment_number(
        current_factor=lake if waters == "lake" else river,
        wind_factor=wind,
        length=length,
        beam=beam,
        draft=draft,
        width=width,
        height=height,
        side_area=side_area,
    )
    _require_tabulated(number, tables.INLAND[-1][0])
    _, anchors, total, chain, gorges, *diameters, stern, lines = next(row for row in tables.INLAND if number <= row[0])
    found = Anchoring(
        number=number,
        anchors=anchors,
        anchor_mass=total / anchors / 1000,
        chain_length=float(gorges if gorges and waters == "Three Gorges" else chain),
        chain_diameters={grade: size for grade, size in enumerate(diameters, 1) if size},
        studless=number <= tables.STUDLESS_UP_TO,
        stern_anchor_mass=stern / 1000 if stern else None,
        mooring_lines=lines,
        checks=(),
        assumptions=tuple(estimates.assumptions),
    )
    return _with_checks(found, anchor_mass, chain_length, clause("table 3.4.3.1"))


@formula(
    "Equipment number of a sea-going ship",
    "海船舾装数",
    source=YANG.at("(5.3)"),
    evidence=Evidence.REPRODUCED,
    returns=EQUIPMENT_NUMBER,
    displacement=DISPLACEMENT,
    beam=BEAM,
    height=WIND_HEIGHT,
    side_area=SIDE_AREA,
)
def seagoing_equipment_number(*, displacement: Real, beam: Real, height: Real, side_area: Real) -> Real:
    """The IACS formula. Only houses wider than a quarter of the beam count."""
    return displacement ** (2 / 3) + 2 * beam * height + side_area / 10


@method(
    "Anchors of a sea-going ship",
    "海船锚泊设备",
    source=IACS_A1.at("table 1"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    limits=[_AFLOAT],
    displacement=DISPLACEMENT,
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    height=WIND_HEIGHT,
    side_area=SIDE_AREA,
    anchor_mass=ANCHOR_MASS,
    chain_length=CHAIN_LENGTH,
)
def seagoing_anchors(
    *,
    displacement: float,
    length: float,
    beam: float,
    depth: float,
    draft: float,
    height: float | None = None,
    side_area: float | None = None,
    anchor_mass: float | None = None,
    chain_length: float | None = None,
) -> Anchoring:
    """Two bower anchors for unrestricted service. A society may ask for a spare, or allow less near the coast."""
    estimates = Estimates()
    house = 2.7 * min(max(round(length / 20), 1), 6)
    height, side_area = _windage(estimates, length, depth - draft, height, side_area, house=house)
    number = seagoing_equipment_number(displacement=displacement, beam=beam, height=height, side_area=side_area)
    _require_tabulated(number, tables.SEAGOING[-1][0])
    if number < tables.SEAGOING_FROM:
        warn(
            Message(
                "structure.equipment_number_below_table",
                "The equipment number is {number:.3g}, and the IACS table begins at 50. Its first row is given.",
                number=number,
            )
        )
    _, mass, chain, *diameters = next(row for row in tables.SEAGOING if number <= row[0])
    found = Anchoring(
        number=number,
        anchors=2,
        anchor_mass=mass / 1000,
        chain_length=float(chain),
        chain_diameters={grade: size for grade, size in enumerate(diameters, 1) if size},
        checks=(),
        assumptions=tuple(estimates.assumptions),
    )
    return _with_checks(found, anchor_mass, chain_length, IACS_A1.at("table 1"))


def _windage(
    estimates: Estimates, length: float, freeboard: float, height: float | None, area: float | None, *, house: float
) -> tuple[float, float]:
    height = estimates.assume(height, freeboard + house, "The houses are taken to reach {value:.3g} m above the water.")
    if height < freeboard - 1e-9:
        raise InputError.about(
            "height", f"{height:g} m", phrase("at least the freeboard, {freeboard:.3g} m", freeboard=freeboard)
        )
    guess = length * (freeboard + 0.2 * (height - freeboard))
    return height, estimates.assume(area, guess, "The side area is taken as {value:.0f} m², with houses 0.2 L long.")


def _require_tabulated(number: float, last: float) -> None:
    if number > last:
        raise InputError.about(
            phrase("The equipment number"),
            f"{number:.5g}",
            phrase("at most {last}, where the table here ends", last=last),
        )


def _with_checks(found: Anchoring, mass: float | None, length: float | None, rule: Citation) -> Anchoring:
    fitted = (
        (Message("structure.anchor_mass", "Bow anchors"), ANCHOR_MASS, mass, found.anchor_mass),
        (Message("structure.chain_length", "Chain"), CHAIN_LENGTH, length, found.chain_length),
    )
    checks = tuple(
        Check(name=name, variable=variable, actual=actual, at_least=least, rule=rule)
        for name, variable, actual, least in fitted
        if actual is not None
    )
    return replace(found, checks=checks)
