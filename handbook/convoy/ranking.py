"""Which formation gets the most transport out of a pusher."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

from handbook import sizing
from handbook.convoy.barges import Barge
from handbook.convoy.drag import CORRECTION, convoy_speed
from handbook.convoy.fit import check_lock, lockages
from handbook.convoy.formations import Convoy, formation
from handbook.convoy.pushers import Pusher
from handbook.convoy.symbols import COLUMNS, LOCK_LENGTH, LOCK_WIDTH, PAYLOAD, PRESSURE_COEFFICIENT, ROWS
from handbook.core.checks import Verdict
from handbook.core.errors import InputError, quoted
from handbook.core.formula import formula
from handbook.core.messages import Message, listed, message_of, phrase
from handbook.core.method import method
from handbook.core.record import unrecorded, warn
from handbook.core.results import Result
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import POWER
from handbook.core.variables import NOT_NEGATIVE, Real, Variable
from handbook.resistance import river
from handbook.resistance.river.symbols import GROUND_SPEED
from handbook.resistance.river.voyage import TIME
from handbook.sizing.waterway_classes import GB_CLASS
from handbook.sizing.waterways import BEND_RADIUS, CHANNEL_WIDTH

EFFICIENCY = Variable("E", "transport efficiency, in t·km/kWh", "运输效率", possible=NOT_NEGATIVE, decimals=1)
MEAN_SPEED = GROUND_SPEED.called("V_m", "mean speed, stops included", "平均航速").rounded(1)


@formula(
    "Transport efficiency",
    "运输效率",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    returns=EFFICIENCY,
    payload=PAYLOAD,
    speed=MEAN_SPEED,
    power=POWER,
)
def transport_efficiency(*, payload: Real, speed: Real, power: Real) -> Real:
    """Tonne-kilometres in an hour, for each kilowatt installed."""
    return payload * speed / power


@dataclass(frozen=True)
class Candidate:
    """A formation that can make the passage. `speed` is the mean over the ground, with the time lost at locks."""

    convoy: Convoy
    passage: river.RiverSpeed
    lockages: int
    split: bool
    speed: float
    efficiency: float


@dataclass(frozen=True, kw_only=True)
class Ranking(Result):
    """`ranked` has the best first. `refused` gives the reason for each of the others, by the formation's name."""

    ranked: tuple[Candidate, ...]
    refused: dict[str, str]


@method(
    "Formations ranked",
    "船队队形优选",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    waterway_class=GB_CLASS,
    lane_width=CHANNEL_WIDTH,
    bend_radius=BEND_RADIUS,
    lock_length=LOCK_LENGTH,
    lock_width=LOCK_WIDTH,
    split_delay=TIME.called("t_s", "time lost on the reach for each further cut", "解队过闸附加时间"),
    most_rows=ROWS,
    most_columns=COLUMNS,
    pressure_coefficient=PRESSURE_COEFFICIENT,
    correction=CORRECTION,
)
def rank_formations(
    barge: Barge,
    pusher: Pusher,
    reach: river.Reach,
    *,
    waterway_class: str,
    lane_width: float,
    bend_radius: float,
    lock_length: float | None = None,
    lock_width: float | None = None,
    split_delay: float = 3600.0,
    most_rows: int = 4,
    most_columns: int = 3,
    pressure_coefficient: float | None = None,
    correction: str = "karpov-zeng",
) -> Ranking:
    """Every rectangle that passes the checks of GB 50139, by its efficiency going loaded up the reach.

    It loses the reach's own delay, and `split_delay` seconds more for each cut beyond the first at the lock.
    A convoy that must be re-formed to go through in one lockage loses that time once.
    The default delay and pressure coefficient are this book's assumptions. So are the margins, which are the defaults
    of `convoy_speed` and `check_lock`.
    """
    if not isinstance(reach, river.Reach):
        raise InputError.about("reach", quoted(reach), phrase("a resistance.Reach"))
    if (lock_length is None) != (lock_width is None):
        raise InputError(Message("convoy.lock_incomplete", "Give both lock_length and lock_width, or neither."))

    def tried(convoy: Convoy) -> Candidate:
        checks = sizing.check_gb_channel(
            waterway_class=waterway_class,
            length=convoy.length,
            beam=convoy.beam,
            draft=convoy.draft,
            water_depth=reach.water_depth,
            channel_width=lane_width,
            bend_radius=bend_radius,
            formation="convoy",
        )
        if failed := [each for each in checks if not each.passed]:
            needs = (phrase("{check} must be {required}.", check=each.name, required=each.required) for each in failed)
            raise InputError(Message("convoy.channel_too_small", "{needs}", needs=listed(needs, " ")))
        cuts, split = 0, False
        if lock_length:
            lock = {"length": lock_length, "width": lock_width}
            cuts = lockages(convoy, **lock)
            split = any(each.verdict is Verdict.FAILED for each in check_lock(convoy, **lock))
        passage = convoy_speed(
            convoy,
            water_depth=reach.water_depth,
            channel_width=reach.channel_width,
            current=reach.current,
            slope=reach.slope,
            pressure_coefficient=pressure_coefficient,
            correction=correction,
        )
        mean = reach.length / (
            reach.length / passage.ground_speed + reach.delay + split * max(cuts - 1, 1) * split_delay
        )
        efficiency = transport_efficiency(payload=convoy.payload, speed=mean, power=pusher.power)
        return Candidate(convoy, passage, cuts, split, mean, efficiency)

    found: list[Candidate] = []
    refused: dict[str, str] = {}
    for rows, columns in product(range(1, int(most_rows) + 1), range(1, int(most_columns) + 1)):
        convoy = formation(barge, pusher, rows=rows, columns=columns)
        try:
            with unrecorded():
                found.append(tried(convoy))
        except InputError as error:
            refused[convoy.name] = message_of(error)
    if not found:
        raise InputError(
            Message(
                "convoy.no_formation",
                "No formation can make the passage, not even a single barge: {reason}",
                reason=refused["1 × 1"],
            )
        )
    found.sort(key=lambda each: -each.efficiency)
    tried(found[0].convoy)  # for the winner's steps
    for message in dict.fromkeys(message_of(warning) for each in found[1:] for warning in each.passage.warnings):
        warn(message)
    return Ranking(ranked=tuple(found), refused=refused)
