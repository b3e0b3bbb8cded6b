"""The area, neutral axis, inertia and moduli of the hull's cross-section."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import absolute
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, YANG, Evidence
from handbook.core.symbols import DEPTH
from handbook.core.variables import Array, Real, Variable
from handbook.structure.members import Member, Plate, Stiffeners, as_members, both_sides
from handbook.structure.steel import STEEL_DENSITY
from handbook.structure.symbols import AREA, FIRST_MOMENT, HEIGHT, INERTIA, MODULUS, NEUTRAL_AXIS, SECOND_MOMENT

DECK_MODULUS = MODULUS.called("W_d", "modulus at the deck", "甲板剖面模数")
KEEL_MODULUS = MODULUS.called("W_b", "modulus at the keel", "船底剖面模数")
TOP_MODULUS = MODULUS.called("W_t", "modulus at the highest point", "最高点剖面模数")
STEEL_PER_METRE = Variable("w", "longitudinal steel", "纵向构件每米重量", "t/m", decimals=3)
_WIDEST_LIKELY = 100.0
_THINNEST_LIKELY = 0.5


@formula(
    "Height of the neutral axis",
    "中和轴高度",
    source=YANG.at("(8.46)"),
    evidence=Evidence.REPRODUCED,
    returns=NEUTRAL_AXIS,
    first_moment=FIRST_MOMENT,
    area=AREA,
)
def girder_neutral_axis(*, first_moment: Real, area: Real) -> Real:
    return first_moment / area


@formula(
    "Inertia about the neutral axis",
    "对中和轴的惯性矩",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.REPRODUCED,
    returns=INERTIA,
    second_moment=SECOND_MOMENT,
    area=AREA,
    neutral_axis=NEUTRAL_AXIS,
)
def girder_inertia(*, second_moment: Real, area: Real, neutral_axis: Real) -> Real:
    """The second moment includes each member's inertia about its own centre."""
    return second_moment - area * neutral_axis**2


@formula(
    "Section modulus of the hull",
    "船体剖面模数",
    source=YANG.at("(8.49)"),
    evidence=Evidence.REPRODUCED,
    returns=MODULUS,
    limits=[Requirement("height", "off the neutral axis", lambda height, neutral_axis: height != neutral_axis)],
    inertia=INERTIA,
    height=HEIGHT,
    neutral_axis=NEUTRAL_AXIS,
)
def girder_modulus(*, inertia: Real, height: Real, neutral_axis: Real) -> Real:
    return inertia / absolute(height - neutral_axis)


class SectionRow(NamedTuple):
    """A line of the classical table, in metres. Members of one name, on both sides, share a line."""

    name: str
    area: float
    height: float
    first_moment: float
    second_moment: float
    own_inertia: float


@dataclass(frozen=True, kw_only=True)
class SectionProperties(Result):
    """Of the whole section, in m², m, m⁴ and m³, for bending in the vertical plane."""

    area: float = quantity(AREA)
    neutral_axis: float = quantity(NEUTRAL_AXIS)
    inertia: float = quantity(INERTIA)
    deck_modulus: float = quantity(DECK_MODULUS)
    keel_modulus: float = quantity(KEEL_MODULUS)
    top_modulus: float = quantity(TOP_MODULUS)
    steel_per_metre: float = quantity(STEEL_PER_METRE)
    keel: float
    deck: float
    top: float
    """The heights at which the three moduli are taken."""
    members: tuple[Member, ...] = field(repr=False)
    rows: tuple[SectionRow, ...] = field(repr=False)

    @property
    def plates(self) -> Array:
        """Rows of y1, z1, y2, z2 and the thickness in mm."""
        plates = (each for each in self.members if isinstance(each, Plate))
        return np.array([(each.y1, each.z1, each.y2, each.z2, each.thickness) for each in plates])

    @property
    def stiffeners(self) -> Array:
        """Rows of y, z and the area in mm², one for each stiffener."""
        rows = (each for each in self.members if isinstance(each, Stiffeners))
        return np.array([(y, z, each.area) for each in rows for y, z in each.points.tolist()]).reshape(-1, 3)


def require_section(given: object) -> SectionProperties:
    if not isinstance(given, SectionProperties):
        raise InputError.about("section", quoted(given), phrase("the result of section_properties"))
    return given


def _area_and_own_inertia(member: Member) -> tuple[float, float]:
    rise = member.z2 - member.z1
    if isinstance(member, Stiffeners):
        area = member.count * member.area / 1e6
        return area, area * rise**2 * (member.count + 1) / (12 * max(member.count - 1, 1))
    thickness = member.thickness / 1000
    area = member.length * thickness
    return area, area * (rise**2 + (thickness * (member.y2 - member.y1) / member.length) ** 2) / 12


def _rows(members: Sequence[Member], names: Sequence[str]) -> Iterable[SectionRow]:
    groups: dict[str, list[tuple[float, float, float]]] = {}
    for member, name in zip(members, names, strict=True):
        groups.setdefault(name, []).append(((member.z1 + member.z2) / 2, *_area_and_own_inertia(member)))
    for name, parts in groups.items():
        area = sum(part for _, part, _ in parts)
        height = sum(z * part for z, part, _ in parts) / area
        own = sum(inertia + part * (z - height) ** 2 for z, part, inertia in parts)
        yield SectionRow(name, area, height, area * height, area * height**2, own)


def _warn_of_slips(members: Sequence[Member]) -> None:
    plates = [each for each in members if isinstance(each, Plate)]
    if thin := next((each for each in plates if each.thickness < _THINNEST_LIKELY), None):
        warn(
            Message(
                "structure.plate_very_thin",
                "{label} is only {thickness} thick. Thicknesses are in mm, not metres.",
                label=thin.label,
                thickness=amount(thin.thickness, "mm"),
            )
        )
    if wide := next((each for each in plates if each.length > _WIDEST_LIKELY), None):
        warn(
            Message(
                "structure.plate_very_wide",
                "{label} is {width} wide. Positions are in metres, unless a heading says mm.",
                label=wide.label,
                width=amount(wide.length, "m"),
            )
        )
    ends = [frozenset([(each.y1, each.z1), (each.y2, each.z2)]) for each in plates]
    if len(counts := Counter(ends)) < len(ends):
        twice = [each for each, line in zip(plates, ends, strict=True) if counts[line] > 1][-1]
        warn(
            Message(
                "structure.plate_repeated",
                "{label} lies on top of another plate. Both were counted.",
                label=twice.label,
            )
        )


@method(
    "Properties of the midship section",
    "船体中剖面要素",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.CHECKED,
    single=True,
    depth=DEPTH,
)
def section_properties(
    plates: Iterable[Member | Sequence[float]] | Array, *, half: bool = False, depth: float | None = None
) -> SectionProperties:
    """Each row is y1, z1, y2, z2 in metres and a thickness in mm, or a `Plate`, or `Stiffeners`.

    With `half`, the rows are one side and are mirrored. `depth` is the height of the deck at side; without it the
    deck's modulus is taken at the highest plate. List only what runs on unbroken through the middle of the ship.
    """
    given = as_members(plates)
    _warn_of_slips(given)
    names = [each.name or each.place or f"Row {number}" for number, each in enumerate(given, start=1)]
    members = both_sides(given) if half else given
    names += [name for name, each in zip(names, given, strict=True) if half and not each.on_centreline]
    rows = tuple(_rows(members, names))

    area = sum(row.area for row in rows)
    axis = girder_neutral_axis(first_moment=sum(row.first_moment for row in rows), area=area)
    second_moment = sum(row.second_moment + row.own_inertia for row in rows)
    inertia = girder_inertia(second_moment=second_moment, area=area, neutral_axis=axis)

    plating = [each for each in members if isinstance(each, Plate)]
    heights = [z for each in plating for z in (each.z1, each.z2)]
    # The rules take the moduli on the moulded lines. A lone flat plate has only its own two faces.
    skin = min(each.thickness for each in plating) / 2000
    keel, top = min(*heights, axis - skin), max(*heights, axis + skin)
    if depth is not None and not axis < depth <= top + max(each.thickness for each in plating) / 1000:
        allowed = phrase(
            "between the neutral axis at {axis} and the top of the plating at {top}",
            axis=amount(axis, "m"),
            top=amount(top, "m"),
        )
        raise InputError.about("depth", amount(depth, "m"), allowed)
    deck = top if depth is None else depth
    at_deck, at_keel, at_top = (girder_modulus(inertia=inertia, height=z, neutral_axis=axis) for z in (deck, keel, top))
    return SectionProperties(
        area=area,
        neutral_axis=axis,
        inertia=inertia,
        deck_modulus=at_deck,
        keel_modulus=at_keel,
        top_modulus=at_top,
        steel_per_metre=STEEL_DENSITY * area,
        keel=keel,
        deck=deck,
        top=top,
        members=tuple(members),
        rows=rows,
    )
