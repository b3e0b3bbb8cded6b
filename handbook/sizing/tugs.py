"""Tugs, whose size follows from their power."""

from __future__ import annotations

from handbook import units
from handbook.core.errors import ConvergenceError
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import log10, sqrt
from handbook.core.messages import Message
from handbook.core.method import method
from handbook.core.record import unrecorded
from handbook.core.sources import ZHU, Evidence
from handbook.core.symbols import BEAM, DEPTH, DRAFT, LENGTH, LENGTH_PERPENDICULARS, LIGHTSHIP, POWER, VOLUME
from handbook.core.variables import FRACTION, Real, Variable
from handbook.sizing.dimensions import Dimensions

DRAFT_FACTOR = Variable("a", "draft factor", "吃水系数")
VOLUME_FACTOR = Variable("c", "volume factor", "排水体积系数", possible=FRACTION)
ENGINE_WIDTH = Variable("b_e", "width of one engine", "主机最大宽度", "m")


@formula(
    "Length of a harbour tug by Grieg",
    "格里格港作拖轮船长公式",
    source=ZHU.at("(2.16)"),
    evidence=Evidence.TRANSCRIBED,
    returns=LENGTH_PERPENDICULARS,
    limits=[Requirement("power", "at least 88.3 kW, for the root to be real", lambda power: 0.316 * power >= 27.89)],
    power=POWER,
)
def harbour_tug_length(*, power: Real) -> Real:
    return 12.2 + sqrt(0.316 * power - 27.89)


@formula(
    "Beam of a harbour tug by Grieg",
    "格里格港作拖轮型宽公式",
    source=ZHU.at("(2.17)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BEAM,
    length=LENGTH_PERPENDICULARS,
)
def harbour_tug_beam(*, length: Real) -> Real:
    return 0.285 * length


@formula(
    "Depth of a harbour tug by Grieg",
    "格里格港作拖轮型深公式",
    source=ZHU.at("(2.18)"),
    evidence=Evidence.TRANSCRIBED,
    returns=DEPTH,
    length=LENGTH_PERPENDICULARS,
)
def harbour_tug_depth(*, length: Real) -> Real:
    return 0.14 * length


@formula(
    "Least beam for two engines",
    "双机拖船最小船宽",
    source=ZHU.at("§2.6"),
    evidence=Evidence.TRANSCRIBED,
    returns=BEAM.called("B_min", "least beam", "最小船宽"),
    engine_width=ENGINE_WIDTH,
    aisle=Variable("b_a", "aisle between the engines", "中间走道宽度", "m").valid(0.8, 1.0),
    side_deck=Variable("b_s", "side deck", "主甲板舷侧走道宽度", "m").valid(0.5, 0.8),
)
def twin_engine_beam(*, engine_width: Real, aisle: Real = 0.9, side_deck: Real = 0.65) -> Real:
    """The defaults are the middles of Zhu's ranges."""
    return 2 * (engine_width + 0.5 * aisle + side_deck)


@formula(
    "Least length of a tug for its weight",
    "按空船重量估算拖船最小长度",
    source=ZHU.at("(2.22)"),
    evidence=Evidence.TRANSCRIBED,
    returns=LENGTH_PERPENDICULARS,
    lightship=LIGHTSHIP,
)
def tug_length_from_lightship(*, lightship: Real) -> Real:
    return 10 ** (0.3775 * log10(lightship) + 0.5966)


@formula(
    "Length of a small river tug by Wu",
    "吴松泉内河小拖船船长公式",
    source=ZHU.at("(2.23)"),
    evidence=Evidence.TRANSCRIBED,
    returns=LENGTH_PERPENDICULARS,
    power=POWER,
)
def river_tug_length(*, power: Real) -> Real:
    return 14 + 0.036 * power


@formula(
    "Beam of a small river tug by Wu",
    "吴松泉内河小拖船型宽公式",
    source=ZHU.at("(2.24)"),
    evidence=Evidence.TRANSCRIBED,
    returns=BEAM,
    length=LENGTH_PERPENDICULARS,
)
def river_tug_beam(*, length: Real) -> Real:
    return 0.21 * length + 0.62


@formula(
    "Draft of a small river tug by Wu",
    "吴松泉内河小拖船吃水公式",
    source=ZHU.at("(2.25)"),
    evidence=Evidence.TRANSCRIBED,
    returns=DRAFT,
    volume=VOLUME,
    draft_factor=DRAFT_FACTOR.valid(0.3, 0.4),
)
def river_tug_draft(*, volume: Real, draft_factor: Real = 0.35) -> Real:
    return draft_factor * volume**0.333


@formula(
    "Depth of a small river tug by Wu",
    "吴松泉内河小拖船型深公式",
    source=ZHU.at("(2.26)"),
    evidence=Evidence.TRANSCRIBED,
    returns=DEPTH,
    draft=DRAFT,
    beam=BEAM,
)
def river_tug_depth(*, draft: Real, beam: Real) -> Real:
    return draft + 0.12 * beam


@formula(
    "Volume of a small river tug by Wu",
    "吴松泉内河小拖船排水体积公式",
    source=ZHU.at("(2.27)"),
    evidence=Evidence.TRANSCRIBED,
    returns=VOLUME,
    length=LENGTH,
    beam=BEAM,
    depth=DEPTH,
    volume_factor=VOLUME_FACTOR.valid(0.27, 0.37),
)
def river_tug_volume(*, length: Real, beam: Real, depth: Real, volume_factor: Real = 0.32) -> Real:
    return volume_factor * length * beam * depth


@method(
    "Dimensions of a small river tug",
    "内河小拖船主尺度估算",
    source=ZHU.at("(2.23)–(2.27)"),
    evidence=Evidence.TRANSCRIBED,
    single=True,
    power=POWER,
    draft_factor=DRAFT_FACTOR,
    volume_factor=VOLUME_FACTOR,
)
def river_tug_dimensions(*, power: float, draft_factor: float = 0.35, volume_factor: float = 0.32) -> Dimensions:
    """Wu's five equations solved together, in fresh water: draft, depth and volume each depend on the next."""
    length = river_tug_length(power=power)
    beam = river_tug_beam(length=length)

    def once_round(depth: float) -> tuple[float, float, float]:
        volume = river_tug_volume(length=length, beam=beam, depth=depth, volume_factor=volume_factor)
        draft = river_tug_draft(volume=volume, draft_factor=draft_factor)
        return volume, draft, river_tug_depth(draft=draft, beam=beam)

    # The cube root cuts the error to under a third at each pass.
    depth = beam
    with unrecorded():
        for _ in range(100):
            previous, depth = depth, once_round(depth)[-1]
            if abs(depth - previous) <= 1e-12 * depth:
                break
        else:
            raise ConvergenceError(
                Message("sizing.tug_not_converged", "The tug's draft, depth and volume did not settle.")
            )
    volume, draft, depth = once_round(depth)
    block = units.block_coefficient(volume=volume, length=length, beam=beam, draft=draft)
    return Dimensions(length=length, beam=beam, depth=depth, draft=draft, block_coefficient=block, displacement=volume)
