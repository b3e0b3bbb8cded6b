"""Initial stability and rolling, before there are any lines."""

from __future__ import annotations

from dataclasses import dataclass

from handbook.core.checks import Check
from handbook.core.formula import formula
from handbook.core.limits import Requirement
from handbook.core.maths import cases, sqrt
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.results import Result, quantity
from handbook.core.sources import YANG, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, BM, DRAFT, GM, KB, KG, WATERPLANE_COEFFICIENT
from handbook.core.variables import NOT_NEGATIVE, Real, Variable

ROLL_PERIOD = Variable("T_θ", "roll period", "横摇自摇周期", "s")
WAVE_LENGTH = Variable("λ", "wave length", "波长", "m")
_ROLL_FACTOR = Variable("f", "factor for a wide hull", "横摇周期修正系数")
_TUNING = Variable("Λ", "tuning factor", "调谐因数", decimals=2)
_FREE_SURFACE = Variable("δGM", "free-surface correction", "自由液面修正值", "m", NOT_NEGATIVE)


@formula(
    "Waterplane coefficient from the block coefficient",
    "水线面系数估算",
    source=YANG.at("§3.5.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=WATERPLANE_COEFFICIENT,
    block_coefficient=BLOCK_COEFFICIENT,
)
def estimate_waterplane_coefficient(*, block_coefficient: Real) -> Real:
    return (1 + 2 * block_coefficient) / 3


@formula(
    "Centre of buoyancy by Xue",
    "薛安国公式",
    source=YANG.at("(3.30), (3.32)"),
    evidence=Evidence.REPRODUCED,
    returns=KB,
    limits=[
        Requirement(
            "waterplane_coefficient",
            "under 4.8 times the block coefficient, or the centre of buoyancy is out of the water",
            lambda waterplane_coefficient, block_coefficient: waterplane_coefficient < 4.8 * block_coefficient,
        )
    ],
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    waterplane_coefficient=WATERPLANE_COEFFICIENT,
)
def estimate_kb(*, draft: Real, block_coefficient: Real, waterplane_coefficient: Real) -> Real:
    return 0.5 * (waterplane_coefficient / block_coefficient) ** 0.437 * draft


@formula(
    "Metacentric radius by Normand",
    "诺曼横稳心半径公式",
    source=YANG.at("(3.31)"),
    evidence=Evidence.REPRODUCED,
    returns=BM,
    beam=BEAM,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    waterplane_coefficient=WATERPLANE_COEFFICIENT,
)
def estimate_bm(*, beam: Real, draft: Real, block_coefficient: Real, waterplane_coefficient: Real) -> Real:
    return (0.008 + 0.0745 * waterplane_coefficient**2) * beam**2 / (block_coefficient * draft)


@formula(
    "Roll factor of a wide hull",
    "横摇周期修正系数",
    source=YANG.at("§3.5.1"),
    evidence=Evidence.TRANSCRIBED,
    returns=_ROLL_FACTOR,
    beam=BEAM,
    draft=DRAFT,
)
def roll_factor(*, beam: Real, draft: Real) -> Real:
    return cases((1 + 0.07 * (beam / draft - 2.5), beam / draft > 2.5), otherwise=1)


@formula(
    "Natural roll period",
    "横摇自摇周期",
    source=YANG.at("(3.34)"),
    evidence=Evidence.TRANSCRIBED,
    returns=ROLL_PERIOD,
    beam=BEAM,
    kg=KG,
    gm=Variable(GM.symbol, GM.name, GM.chinese, GM.unit),
    factor=_ROLL_FACTOR,
)
def estimate_roll_period(*, beam: Real, kg: Real, gm: Real, factor: Real) -> Real:
    return 0.58 * factor * sqrt((beam**2 + 4 * kg**2) / gm)


@formula(
    "Period of a deep-water wave",
    "波浪周期",
    source=YANG.at("(3.35)"),
    evidence=Evidence.REPRODUCED,
    returns=Variable("T_w", "wave period", "波浪周期", "s"),
    wave_length=WAVE_LENGTH,
)
def estimate_wave_period(*, wave_length: Real) -> Real:
    return 0.8 * sqrt(wave_length)


@dataclass(frozen=True, kw_only=True)
class FirstStability(Result):
    """A ship with no positive GM does not roll about the upright, and its `roll_period` is None."""

    kb: float = quantity(KB)
    bm: float = quantity(BM)
    gm: float = quantity(GM)
    roll_period: float | None
    checks: tuple[Check, ...]


@method(
    "First check of stability",
    "初稳性校核",
    source=YANG.at("(3.29)–(3.35)"),
    evidence=Evidence.REPRODUCED,
    single=True,
    beam=BEAM,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    kg=KG,
    waterplane_coefficient=WATERPLANE_COEFFICIENT,
    free_surface=_FREE_SURFACE,
    wave_length=WAVE_LENGTH,
)
def first_stability(
    *,
    beam: float,
    draft: float,
    block_coefficient: float,
    kg: float,
    waterplane_coefficient: float | None = None,
    free_surface: float = 0.0,
    wave_length: float | None = None,
) -> FirstStability:
    """GM against the 0.15 m that Yang quotes for seagoing tankers, and the roll period against the waves'."""
    waterplane = waterplane_coefficient or estimate_waterplane_coefficient(block_coefficient=block_coefficient)
    kb = estimate_kb(draft=draft, block_coefficient=block_coefficient, waterplane_coefficient=waterplane)
    bm = estimate_bm(beam=beam, draft=draft, block_coefficient=block_coefficient, waterplane_coefficient=waterplane)
    gm = kb + bm - kg - free_surface

    period = tuning = None
    missing: str = phrase("It needs a positive GM.")
    if gm > 0:
        period = estimate_roll_period(beam=beam, kg=kg, gm=gm, factor=roll_factor(beam=beam, draft=draft))
        missing = phrase("It needs the wave length.")
        if wave_length is not None:
            tuning, missing = period / estimate_wave_period(wave_length=wave_length), ""
    checks = (
        Check(
            name=Message("sizing.tanker_gm", "Metacentric height of a seagoing tanker"),
            variable=GM.rounded(2),
            actual=gm,
            at_least=0.15,
            rule=YANG.at("§3.5.1, quoting the 2006 statutory rules for seagoing ships"),
        ),
        Check(
            name=Message("sizing.roll_tuning", "Roll period over wave period"),
            variable=_TUNING,
            actual=tuning,
            at_least=1.3,
            rule=YANG.at("(3.33)"),
            missing=missing,
        ),
    )
    return FirstStability(kb=kb, bm=bm, gm=gm, roll_period=period, checks=checks)
