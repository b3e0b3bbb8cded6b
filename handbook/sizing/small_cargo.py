"""Small barges and motor cargo ships, whose draft the river has already chosen."""

from __future__ import annotations

import math
from dataclasses import dataclass

from handbook.core.errors import ConvergenceError
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEADWEIGHT, DISPLACEMENT, DRAFT, LENGTH, SPEED
from handbook.core.variables import Choice
from handbook.sizing.block import INLAND_SHIP_TYPE, inland_block_coefficient
from handbook.sizing.dimensions import displacement_from_deadweight
from handbook.sizing.symbols import DEADWEIGHT_RATIO, LENGTH_BEAM_RATIO

SMALL_CARGO_TYPE = Choice(
    "ship type", "船型", {name: INLAND_SHIP_TYPE.options[name][:1] for name in ("cargo", "motor barge", "barge")}
)


@dataclass(frozen=True, kw_only=True)
class SmallCargoDimensions(Result):
    """The underwater body. `fullness_capped` says that Zhu's (2.12) gave more than the greatest fullness allowed."""

    length: float = quantity(LENGTH)
    beam: float = quantity(BEAM)
    draft: float = quantity(DRAFT)
    block_coefficient: float = quantity(BLOCK_COEFFICIENT)
    displacement: float = quantity(DISPLACEMENT)
    fullness_capped: bool


@method(
    "Dimensions of a small barge or cargo ship",
    "小驳船与小型货船主尺度估算",
    source=FIRST_PRINCIPLES.at("buoyancy with Zhu's (2.12)"),
    evidence=Evidence.DERIVED,
    single=True,
    deadweight=DEADWEIGHT,
    deadweight_ratio=DEADWEIGHT_RATIO,
    draft=DRAFT,
    speed=SPEED,
    length_beam_ratio=LENGTH_BEAM_RATIO,
    ship_type=SMALL_CARGO_TYPE,
    max_beam=BEAM.called("B_max", "greatest beam allowed", "限制船宽"),
    max_block_coefficient=BLOCK_COEFFICIENT.called("C_Bmax", "greatest block coefficient allowed", "方形系数上限"),
)
def small_cargo_dimensions(
    *,
    deadweight: float,
    deadweight_ratio: float,
    draft: float,
    speed: float,
    length_beam_ratio: float,
    ship_type: str = "cargo",
    max_beam: float | None = None,
    max_block_coefficient: float = 0.9,
) -> SmallCargoDimensions:
    """The length and beam that float the deadweight in fresh water at this draft, with C_B by Zhu's (2.12).

    Once the beam reaches `max_beam`, only the length grows. The default cap on the fullness is this book's choice.
    """
    displacement = displacement_from_deadweight(deadweight=deadweight, deadweight_ratio=deadweight_ratio)
    service = {"draft": draft, "speed": speed, "ship_type": ship_type}

    # C_B grows more slowly than the length does, so each pass cuts the error to under a third.
    block = max_block_coefficient
    for _ in range(100):
        area = displacement / (block * draft)
        beam = min(math.sqrt(area / length_beam_ratio), max_beam or math.inf)
        if not 0 < beam < math.inf:
            break
        length = area / beam
        trial = float(inland_block_coefficient.curve(length=length, beam=beam, **service).values)
        previous, block = block, min(trial, max_block_coefficient)
        if abs(block - previous) <= 1e-13 * block:
            return SmallCargoDimensions(
                length=length,
                beam=beam,
                draft=draft,
                block_coefficient=block,
                displacement=displacement,
                fullness_capped=inland_block_coefficient(length=length, beam=beam, **service) > max_block_coefficient,
            )
    raise ConvergenceError(
        Message(
            "sizing.fullness_not_converged",
            "No length and beam float this deadweight: the block coefficient did not settle.",
        )
    )
