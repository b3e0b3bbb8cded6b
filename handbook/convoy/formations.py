"""Barges lashed into a rectangle ahead of their pusher."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from handbook.convoy.barges import Barge
from handbook.convoy.pushers import Pusher
from handbook.convoy.symbols import COLUMNS, PAYLOAD, ROWS, require
from handbook.core.limits import Requirement
from handbook.core.messages import phrase
from handbook.core.method import method
from handbook.core.record import unrecorded
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, DISPLACEMENT, DRAFT, LENGTH
from handbook.resistance.form import ShipForm, ship_form
from handbook.resistance.river.symbols import MIDSHIP_AREA
from handbook.resistance.symbols import FRESH_WATER, WETTED_SURFACE


@dataclass(frozen=True, kw_only=True)
class Convoy(Result):
    """Made by `formation`. Every quantity includes the pusher. The draft is the deepest one."""

    length: float = quantity(LENGTH.called("L", "convoy's length", "船队长度").rounded(1))
    beam: float = quantity(BEAM.called("B", "convoy's beam", "船队宽度").rounded(1))
    draft: float = quantity(DRAFT)
    displacement: float = quantity(DISPLACEMENT)
    payload: float = quantity(PAYLOAD)
    wetted_surface: float = quantity(WETTED_SURFACE)
    midship_area: float = quantity(MIDSHIP_AREA)
    rows: int = quantity(ROWS)
    columns: int = quantity(COLUMNS)
    barge: Barge
    pusher: Pusher

    @property
    def name(self) -> str:
        """Barges in line by barges abreast, such as "3 × 2"."""
        return f"{self.rows} × {self.columns}"

    @cached_property
    def form(self) -> ShipForm:
        """The convoy as one hull, for the canal and squat methods of chapter 9."""
        with unrecorded():
            return ship_form(
                length=self.length,
                beam=self.beam,
                draft=self.draft,
                volume=self.displacement / FRESH_WATER.density,
                midship_coefficient=min(self.midship_area / (self.beam * self.draft), 1),
                waterplane_coefficient=1,
                wetted_surface=self.wetted_surface,
                entrance_angle=90,
            )


@method(
    "A pushed formation",
    "顶推船队队形",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[
        Requirement("rows", "a whole number", lambda rows: rows % 1 == 0),
        Requirement("columns", "a whole number", lambda columns: columns % 1 == 0),
    ],
    rows=ROWS,
    columns=COLUMNS,
)
def formation(barge: Barge, pusher: Pusher, *, rows: int, columns: int) -> Convoy:
    """Like barges, `rows` in line and `columns` abreast. Only the bottoms and the outer sides count as wetted."""
    barge, pusher = (
        require(barge, Barge, phrase("The barge"), "barge"),
        require(pusher, Pusher, phrase("The pusher"), "pusher"),
    )
    long, wide, count = rows * barge.length, columns * barge.beam, rows * columns
    return Convoy(
        length=long + pusher.length,
        beam=max(wide, pusher.beam),
        draft=max(barge.draft, pusher.draft),
        displacement=count * barge.displacement + pusher.displacement,
        payload=count * barge.payload,
        wetted_surface=long * (wide + 2 * barge.draft) + pusher.length * (pusher.beam + 2 * pusher.draft),
        midship_area=max(wide * barge.draft, pusher.beam * pusher.draft),
        rows=int(rows),
        columns=int(columns),
        barge=barge,
        pusher=pusher,
    )


def require_convoy(value: object) -> Convoy:
    return require(value, Convoy, phrase("The convoy"), "formation")
