"""Where a method comes from, and how far it has been confirmed."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum


class Evidence(StrEnum):
    """How far to trust a method."""

    CHECKED = "checked"
    REPRODUCED = "reproduced"
    TRANSCRIBED = "transcribed"
    DERIVED = "derived"
    UNCONFIRMED = "unconfirmed"

    @property
    def meaning(self) -> str:
        return _MEANINGS[self]


_MEANINGS = {
    Evidence.CHECKED: "agrees with a measurement, an exact solution, an independent method or another publication",
    Evidence.REPRODUCED: "gives the arithmetic of its own source: it was copied correctly, and no more is known",
    Evidence.TRANSCRIBED: "the equation was read in the place named; no independent value was found",
    Evidence.DERIVED: "follows from first principles, as the chapter shows",
    Evidence.UNCONFIRMED: "no copy could be read; never a default, and never behind a pass or a fail",
}


@dataclass(frozen=True)
class Source:
    """A publication. `read_through` names the copy that was read, where that was not the original."""

    short: str
    reference: str
    read_through: str = ""

    def at(self, place: str = "") -> Citation:
        """A place in it: an equation, a table or a clause."""
        return Citation(self, place)

    def __str__(self) -> str:
        return f"{self.reference} Read through {self.read_through}." if self.read_through else self.reference


@dataclass(frozen=True)
class Citation:
    source: Source
    place: str = ""

    def __str__(self) -> str:
        return f"{self.source.short}, {self.place}" if self.place else self.source.short


ZHU = Source(
    "Zhu 1995",
    "Zhu Minhu (朱珉虎), ed., 《内河船舶设计手册》, China Standards Press, preface dated 1995.",
    "a machine-read copy of the contents, chapter 1 and §2.1–2.6, without figures",
)
GUO = Source(
    "Guo",
    "Guo Renda (郭仁达), 《小型渔船初步设计中重量重心的估算》.",
    "a machine-read copy without figures or year",
)
YANG = Source(
    "Yang 2013",
    "Yang Bo, 《10000DWT 成品油船方案设计》, bachelor's thesis, Dalian University of Technology, 2013.",
    "a machine-read copy without figures",
)
FIRST_PRINCIPLES = Source("First principles", "Defined or derived in this book.")
