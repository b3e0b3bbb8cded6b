"""The least radio outfit of a Chinese inland ship."""

from __future__ import annotations

from dataclasses import dataclass, replace

from handbook.core.errors import InputError
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import Evidence
from handbook.core.symbols import POWER
from handbook.core.variables import NOT_NEGATIVE, Choice, Variable
from handbook.electrical.rules import SHIP_TYPE
from handbook.electrical.sources import RADIO_RULES
from handbook.electrical.symbols import COUNT, yes_or_no

GROSS_TONNAGE = Variable("GT", "gross tonnage", "总吨位")
SERVICE = Choice(
    "passenger service",
    "客船类别",
    {
        "cruise, ro-pax or berths": ("旅游船、客滚船或设卧铺", 1),
        "day": ("日间客船", 2),
        "short crossing": ("短途客渡", 3),
    },
)
EDITION = Choice("edition", "版本", {"2019": ("2019年",), "2025": ("2025年修改通报",)})
_SETS = replace(COUNT, possible=NOT_NEGATIVE)

# The least size of groups 1, 2 and 3.
_TUG_POWERS, _TONNAGES = (883, 368, 88), (1000, 300, 100)


@dataclass(frozen=True, kw_only=True)
class RadioOutfit(Result):
    """`group` is the rule's, and None for a ship below them all, whose loudhailer may be portable."""

    vhf: int = quantity(_SETS.called("", "fixed VHF sets", "甚高频无线电话"))
    portable_vhf: int = quantity(_SETS.called("", "portable VHF sets", "可携式甚高频无线电话"))
    loudhailers: int = quantity(_SETS.called("", "loudhailers", "对外扩音装置"))
    receivers: int = quantity(_SETS.called("", "receivers of safety information", "航行安全信息接收装置"))
    group: int | None


@method(
    "Radio outfit",
    "无线电通信设备的配备",
    source=RADIO_RULES.at("5.2.1.1 and 5.2.2"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    ship_type=SHIP_TYPE,
    gross_tonnage=GROSS_TONNAGE,
    power=POWER,
    service=SERVICE,
    edition=EDITION,
)
def radio_outfit(
    *,
    ship_type: str,
    gross_tonnage: float | None = None,
    power: float | None = None,
    service: str = "day",
    survival_craft: bool = False,
    edition: str = "2025",
) -> RadioOutfit:
    """A tug is grouped by its power, a passenger ship by its service, and any other by its tonnage.

    A short crossing takes half an hour at most against the stream, or an hour for a ferry between fixed landings.
    Collective survival craft add two portable sets. Since 2025, a ship of group 2 that carries no passengers may
    have a second fixed set in place of its portable one.
    """
    if ship_type == "passenger":
        group = SERVICE[service]
    else:
        name, size, steps = (
            ("power", power, _TUG_POWERS) if ship_type == "tug" else ("gross_tonnage", gross_tonnage, _TONNAGES)
        )
        if size is None:
            raise InputError(
                Message(
                    "electrical.radio_needs_size",
                    "The radio outfit of this type of ship ({ship_type}) depends on {argument}, which is not given.",
                    ship_type=phrase(ship_type),
                    argument=name,
                )
            )
        group = next((number for number, least in enumerate(steps, start=1) if size >= least), None)
    two = group == 1 or (group == 2 and ship_type == "passenger")
    portable = int(group is None or edition == "2025") + 2 * yes_or_no(survival_craft, "survival_craft")
    return RadioOutfit(
        vhf=2 if two else int(group is not None), portable_vhf=portable, loudhailers=1, receivers=1, group=group
    )
