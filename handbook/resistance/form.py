"""A ship's form as the resistance methods see it, with estimates for whatever is not yet known."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from handbook import sizing
from handbook.core.errors import InputError, quoted
from handbook.core.limits import Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import (
    BEAM,
    BLOCK_COEFFICIENT,
    DRAFT,
    LENGTH_PERPENDICULARS,
    MIDSHIP_COEFFICIENT,
    VOLUME,
    WATERPLANE_COEFFICIENT,
)
from handbook.core.variables import ANY, Variable
from handbook.resistance.estimates import (
    estimate_midship_coefficient,
    holtrop_entrance_angle,
    holtrop_run_length,
    holtrop_wetted_surface,
)
from handbook.resistance.symbols import (
    APPENDAGE_AREA,
    APPENDAGE_FACTOR,
    BULB_AREA,
    BULB_HEIGHT,
    ENTRANCE_ANGLE,
    LCB_PERCENT,
    STERN_SHAPE,
    TRANSOM_AREA,
    WATERLINE,
    WATERLINE_PRISMATIC,
    WETTED_SURFACE,
)

_TRIM = Variable("t", "trim by the stern", "尾倾", "m", ANY)
SCREWS = Variable("n", "number of propellers", "螺旋桨数", decimals=0)


@dataclass(frozen=True, kw_only=True)
class ShipForm(Result):
    """Made by `ship_form`. The coefficients refer to the waterline length, and `draft` is the mean draft.

    `estimated` names the fields that were not given and had to be estimated.
    """

    length: float = quantity(WATERLINE)
    length_perpendiculars: float = quantity(LENGTH_PERPENDICULARS)
    beam: float = quantity(BEAM)
    draft: float = quantity(DRAFT)
    trim: float = quantity(_TRIM)
    volume: float = quantity(VOLUME)
    block_coefficient: float = quantity(BLOCK_COEFFICIENT)
    midship_coefficient: float = quantity(MIDSHIP_COEFFICIENT)
    prismatic_coefficient: float = quantity(WATERLINE_PRISMATIC)
    waterplane_coefficient: float = quantity(WATERPLANE_COEFFICIENT)
    lcb_percent: float = quantity(LCB_PERCENT)
    wetted_surface: float = quantity(WETTED_SURFACE)
    entrance_angle: float = quantity(ENTRANCE_ANGLE)
    transom_area: float = quantity(TRANSOM_AREA)
    bulb_area: float = quantity(BULB_AREA)
    bulb_height: float = quantity(BULB_HEIGHT)
    stern_shape: float = quantity(STERN_SHAPE)
    appendage_area: float = quantity(APPENDAGE_AREA)
    appendage_factor: float = quantity(APPENDAGE_FACTOR)
    screws: int = quantity(SCREWS)
    estimated: tuple[str, ...] = ()
    given: tuple[tuple[str, float], ...] = field(default=(), repr=False, compare=False)

    @property
    def midship_area(self) -> float:
        return self.midship_coefficient * self.beam * self.draft

    @property
    def waterplane_area(self) -> float:
        return self.waterplane_coefficient * self.length * self.beam

    @property
    def draft_forward(self) -> float:
        return self.draft - self.trim / 2

    @property
    def draft_aft(self) -> float:
        return self.draft + self.trim / 2

    def changed(self, **changes: Any) -> ShipForm:
        """The same ship with other values for some of `ship_form`'s arguments, and the estimates made afresh."""
        kept = dict(self.given)
        if changes.keys() & {"volume", "block_coefficient"}:
            kept = {name: value for name, value in kept.items() if name not in ("volume", "block_coefficient")}
        return ship_form(**{**kept, **changes})


def require_form(form: object) -> ShipForm:
    """The form itself, or an InputError if it is something else."""
    if not isinstance(form, ShipForm):
        raise InputError.about("form", quoted(form), phrase("a ship's form, as resistance.ship_form makes it"))
    return form


def _volume(box: float, volume: float | None, block_coefficient: float | None) -> float:
    if volume is None and block_coefficient is not None:
        return block_coefficient * box
    if volume is None or block_coefficient is not None:
        raise InputError(
            Message("resistance.volume_or_block", "Give either volume or block_coefficient, and not both.")
        )
    if volume > box * (1 + 1e-12):
        raise InputError.about(
            "volume", amount(volume, "m³"), phrase("at most length × beam × draft, {most}", most=amount(box, "m³"))
        )
    return min(volume, box)


def _at_least_block(name: str, value: float, block: float) -> None:
    if value < block * (1 - 1e-12):
        raise InputError.about(
            name, amount(value), phrase("at least the block coefficient, {block}", block=amount(block))
        )


def _entrance_angle(
    length: float, beam: float, volume: float, prismatic: float, waterplane: float, lcb_percent: float
) -> float:
    if prismatic <= 0.25:
        raise InputError.about(
            phrase("The prismatic coefficient"), amount(prismatic), phrase("greater than 0.25 for a ship")
        )
    shape = {"length": length, "prismatic_coefficient": prismatic, "lcb_percent": lcb_percent}
    if not holtrop_run_length.curve(**shape).in_range:
        return 90.0  # the formula's limit as the run shrinks to nothing
    run = holtrop_run_length(**shape)
    return holtrop_entrance_angle(**shape, beam=beam, volume=volume, run_length=run, waterplane_coefficient=waterplane)


@method(
    "A ship's form",
    "船型参数",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[
        Requirement("trim", "less than twice the draft in size", lambda trim, draft: abs(trim) < 2 * draft),
        Requirement("screws", "a whole number", lambda screws: screws % 1 == 0),
    ],
    **{name: each for name, each in ShipForm.variables().items() if name != "prismatic_coefficient"},
)
def ship_form(
    *,
    length: float,
    beam: float,
    draft: float,
    volume: float | None = None,
    block_coefficient: float | None = None,
    length_perpendiculars: float | None = None,
    midship_coefficient: float | None = None,
    waterplane_coefficient: float | None = None,
    lcb_percent: float | None = None,
    wetted_surface: float | None = None,
    entrance_angle: float | None = None,
    trim: float = 0.0,
    transom_area: float = 0.0,
    bulb_area: float = 0.0,
    bulb_height: float | None = None,
    stern_shape: float = 0.0,
    appendage_area: float = 0.0,
    appendage_factor: float = 1.5,
    screws: int = 1,
) -> ShipForm:
    """Give the length, beam and draft, the volume or the block coefficient, and whatever else is known.

    The rest is estimated, and listed in `estimated`: the perpendiculars at the ends of the waterline, the centre of
    buoyancy at its middle, a bulb's centre at 0.4 of the draft, and C_M, C_W, the wetted surface
    and the entrance by their formulas. A ship has no bulb, immersed transom or appendages unless they are given.
    """
    given = {name: value for name, value in locals().items() if value is not None}
    volume = _volume(length * beam * draft, volume, block_coefficient)
    block = BLOCK_COEFFICIENT.accept_one(volume / (length * beam * draft), phrase("The block coefficient"))
    midship = midship_coefficient or estimate_midship_coefficient(block_coefficient=block)
    waterplane = waterplane_coefficient or sizing.estimate_waterplane_coefficient(block_coefficient=block)
    _at_least_block("midship_coefficient", midship, block)
    prismatic, lcb = min(block / midship, 1.0), lcb_percent or 0.0
    for name, area in (("transom_area", transom_area), ("bulb_area", bulb_area)):
        if area > (section := midship * beam * draft) * (1 + 1e-12):
            raise InputError.about(
                name, amount(area, "m²"), phrase("at most the midship section, {most}", most=amount(section, "m²"))
            )
    estimable = ["length_perpendiculars", "midship_coefficient", "waterplane_coefficient", "lcb_percent"]
    estimable += ["wetted_surface", "entrance_angle", *(["bulb_height"] if bulb_area else [])]
    if bulb_height is None:
        bulb_height = 0.4 * (draft - trim / 2) if bulb_area else 0.0
    wetted_surface = wetted_surface or holtrop_wetted_surface(
        length=length,
        beam=beam,
        draft=draft,
        block_coefficient=block,
        midship_coefficient=midship,
        waterplane_coefficient=waterplane,
        bulb_area=bulb_area,
    )
    return ShipForm(
        length=length,
        length_perpendiculars=length_perpendiculars or length,
        beam=beam,
        draft=draft,
        trim=trim,
        volume=volume,
        block_coefficient=block,
        midship_coefficient=midship,
        prismatic_coefficient=prismatic,
        waterplane_coefficient=waterplane,
        lcb_percent=lcb,
        wetted_surface=wetted_surface,
        entrance_angle=entrance_angle or _entrance_angle(length, beam, volume, prismatic, waterplane, lcb),
        transom_area=transom_area,
        bulb_area=bulb_area,
        bulb_height=bulb_height,
        stern_shape=stern_shape,
        appendage_area=appendage_area,
        appendage_factor=appendage_factor,
        screws=int(screws),
        estimated=tuple(name for name in estimable if name not in given),
        given=tuple(given.items()),
    )
