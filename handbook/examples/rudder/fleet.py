"""The illustrative river ship of this chapter, and the kinds of rudder that it might have."""

from typing import Any

from handbook.core.messages import phrase
from handbook.core.symbols import SPEED
from handbook.core.variables import Choice
from handbook.present import Slider
from handbook.rudder.symbols import AREA_RATIO, BALANCE

LENGTH, BEAM, DRAFT, SPAN = 67.5, 10.8, 2.0, 1.7
PROPELLER = {"thrust": 25.0, "propeller_diameter": 1.4, "wake": 0.2}
XIANGJIANG: dict[str, Any] = {
    "length": LENGTH,
    "beam": BEAM,
    "draft": DRAFT,
    "block_coefficient": 0.82,
    "screws": 2,
    **PROPELLER,
}
NOTE = phrase(
    "The Xiangjiang 8 is illustrative: 67.5 × 10.8 × 2.0 m with a block coefficient of 0.82, and two "
    "propellers of 1.4 m that give 25 kN each in a wake of 0.2."
)
KINDS: dict[str, dict[str, Any]] = {
    "streamlined": {},
    "single plate": {"profile": "single plate"},
    "end plates": {"end_plates": True},
    "flap": {"profile": "flap"},
}
KIND = Choice(
    "kind of rudder",
    "舵型",
    {"streamlined": ("流线型舵",), "single plate": ("单板舵",), "end plates": ("组合舵",), "flap": ("襟翼舵",)},
)
SPEED_SLIDER = Slider(SPEED.in_unit("km/h"), 10, 22, default=16, step=0.5)
AREA_SLIDER = Slider(AREA_RATIO, 2.2, 6, default=3, step=0.2)
BALANCE_SLIDER = Slider(BALANCE, 0, 0.4, default=0.25, step=0.01)


def area_of_each(area_ratio: float) -> float:
    return area_ratio * LENGTH * DRAFT / 2
