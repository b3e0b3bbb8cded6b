"""The dimensions that float a displacement: in the usual proportions, until a limit or the file stops one."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from handbook import hydrostatics, sizing
from handbook.core.errors import InputError
from handbook.core.measures import GRAVITY
from handbook.core.messages import Message, listed, phrase
from handbook.core.notation import amount
from handbook.core.record import unrecorded
from handbook.design.stage import Origin, Stage
from handbook.design.stages.brief import Brief
from handbook.design.stages.waterway import Limit, Waterway
from handbook.lines.forms import HULL_FORMS

_LONGEST, _LONGEST_INLAND = 400.0, 150.0
_SLENDEREST, _STUBBIEST, _DEEPEST = 12.0, 3.0, 2.0
_TUG_DRAFT = 0.63  # Of the depth: the median of the built tugs.
_STUBBIEST_TUG = 2.4
_FULLEST_MOTOR_SHIP = 0.93  # Only when every dimension is at a limit. The built tanker RST27 has 0.936.
_MOST_TUG_GROWTH = 1.4  # In length and beam, for shallow water. No built tug is larger than that for its power.
_MOST_TUG_DRAFTS = 2.0  # Depth over draft: the greatest of the built tugs.
_OPEN_HULL_DEPTHS = 20  # Length over depth. A longer open hull needs a much thicker deck, and more steel in all.
_FIRST_TUG_WEIGHT = 0.32  # t for each m³ of LBD: Wu's volume factor.
_DECK_ABOVE_WATER = 0.95
_SPARE_LENGTH = 0.01  # m, since the overhangs are known only from the round before.


@dataclass(frozen=True, kw_only=True)
class Size:
    """`settled` says that nothing was free to follow the weight, so the deadweight is what the hull leaves.

    `stops` are the limits that the hull has reached, and `short` says that they keep it from floating the weight.
    """

    length: float
    beam: float
    depth: float
    draft: float
    block_coefficient: float
    form: str
    settled: bool
    short: bool
    stops: tuple[str, ...]
    draft_is_limited: bool = False
    least_volume: float = 0.0
    """A tug that would float higher is ballasted to this, so that it has room for its propellers."""

    @property
    def volume(self) -> float:
        return self.length * self.beam * self.draft * self.block_coefficient

    @property
    def main(self) -> dict[str, float]:
        return {"length": self.length, "beam": self.beam, "depth": self.depth, "draft": self.draft}


def first_displacement(brief: Brief) -> float:
    if brief.type == "tug":
        length, beam = _tug(brief)
        with unrecorded():
            return _FIRST_TUG_WEIGHT * length * beam * sizing.fitted_tug_depth(power=brief.power)
    if brief.deadweight is None:
        return 1.0
    return sizing.displacement_from_deadweight(
        deadweight=brief.deadweight, deadweight_ratio=brief.practice.deadweight_ratio
    )


def _tug(brief: Brief) -> tuple[float, float]:
    """The usual length overall and beam for the power."""
    with brief.ship.blaming("engine.power"):
        return sizing.fitted_tug_length(power=brief.power), sizing.fitted_tug_beam(power=brief.power)


def _usual_tug_draft(brief: Brief) -> float:
    with unrecorded():
        return _TUG_DRAFT * sizing.fitted_tug_depth(power=brief.power)


def _root(rising: Callable[[float], float], target: float, low: float, high: float) -> float:
    """Halves the interval, and ends on the side that reaches the target."""
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < target else (low, middle)
    return high


def _draft_limit(brief: Brief, waterway: Waterway, depth: float | None, reason: str) -> Limit:
    if (draft := brief.ship.get("hull.draft")) and depth and draft >= depth:
        raise InputError(
            Message(
                "design.draft_above_deck",
                "{file}: {given} is not below {reason}.",
                file=brief.ship.source,
                given=brief.ship.cited("hull.draft"),
                reason=reason,
            )
        )
    return min(waterway.draft, Limit(_DECK_ABOVE_WATER * depth, reason)) if depth else waterway.draft


def _from_offsets(stage: Stage, brief: Brief, waterway: Waterway, volume: float) -> Size:
    a_hull, ship = brief.offsets, brief.ship
    assert a_hull is not None
    limit = _draft_limit(
        brief, waterway, a_hull.depth, phrase("the deck of the offsets, at {depth:.2f} m", depth=a_hull.depth)
    )

    def volume_at(draft: float) -> float:
        with unrecorded():
            return float(hydrostatics.hydrostatics(a_hull, draft=draft).volume)

    draft, short = ship.get("hull.draft"), False
    if draft is None:
        short = volume_at(limit.value) < volume
        draft = limit.value if short else _root(volume_at, volume, a_hull.bottom + 1e-3, limit.value)
    found = {"length": a_hull.lpp, "beam": a_hull.beam, "depth": a_hull.depth}
    for key, value in found.items():
        stage.settle(f"hull.{key}", value, Origin.COMPUTED, phrase("from the offsets"))
    stage.settle("hull.draft", draft, Origin.COMPUTED, phrase("to float the weight"))
    block = volume_at(draft) / (a_hull.lpp * a_hull.beam * draft)
    return Size(
        **found,
        draft=draft,
        block_coefficient=stage.settle("hull.block_coefficient", block, Origin.COMPUTED, phrase("from the offsets")),
        form="",
        settled=ship.get("hull.draft") is not None,
        short=short,
        stops=(ship.cited("hull.offsets"), limit.reason) if short else (),
        draft_is_limited=short,
    )


class _Family:
    """Ships of one brief, from small to large. `scale` is the draft that each would have if nothing limited it."""

    def __init__(self, brief: Brief, waterway: Waterway, form: str, speed: float, overhang: float) -> None:
        self.brief, self.waterway, self.speed, self.overhang = brief, waterway, speed, overhang
        ship = brief.ship
        self.fixed = ship.given("hull", "length", "beam", "draft")
        finest, fullest = HULL_FORMS[form].block
        self.blocks = (finest, max(finest, min(fullest, brief.practice.fullest)))
        self.fullest = _FULLEST_MOTOR_SHIP if form == "motor cargo" and fullest == self.blocks[1] else self.blocks[1]
        depth = ship.get("hull.depth")
        self.draft = _draft_limit(brief, waterway, depth, ship.cited("hull.depth") if depth else "")
        longest = _LONGEST if brief.at_sea else _LONGEST_INLAND
        self.length = min(
            Limit((waterway.length.value - _SPARE_LENGTH) / overhang, waterway.length.reason),
            Limit(longest, phrase("a length of {longest:g} m, the most that this run takes", longest=longest)),
        )
        self.tug = _tug(brief) if brief.type == "tug" else None

    def limited(self, scale: float) -> dict[str, Limit]:
        """Each dimension, and what stops it if anything does."""
        practice, ship = self.brief.practice, self.brief.ship

        def at_most(key: str, wish: float, *limits: Limit) -> Limit:
            if key in self.fixed:
                return Limit(self.fixed[key], ship.cited(f"hull.{key}"))
            return min(Limit(wish, ""), *limits)

        draft = at_most("draft", scale, self.draft)
        if self.tug:
            # In shallow water a tug first becomes fuller. A larger hull gains little, because it is also heavier.
            fuller = 1.0 if ship.get("hull.block_coefficient") else self.blocks[1] / self.blocks[0]
            growth = min(math.sqrt(max(scale / draft.value / fuller, 1)), _MOST_TUG_GROWTH)
            wished_length, wished_beam = growth * self.tug[0] / self.overhang, growth * self.tug[1]
        else:
            wished_beam = practice.beam_draft * scale
            wished_length = practice.length_beam * wished_beam
        stubbiest = _STUBBIEST_TUG if self.tug else _STUBBIEST
        widest = self.fixed.get("beam", self.waterway.beam.value)
        slender = Limit(
            _SLENDEREST * widest, phrase("a length of {beams:g} beams, the most that this run takes", beams=_SLENDEREST)
        )
        length = at_most("length", wished_length, self.length, slender, self._best_in_lane())
        beam = at_most(
            "beam",
            wished_beam,
            self.waterway.beam_at(self.overhang * length.value + _SPARE_LENGTH),
            Limit(
                length.value / stubbiest,
                phrase("a length of {beams:g} beams, the least that this run takes", beams=stubbiest),
            ),
            Limit(
                practice.flattest * draft.value,
                phrase("a beam of {drafts:g} drafts, the most that this run takes", drafts=practice.flattest),
            ),
        )
        if "length" not in self.fixed and length.value > _SLENDEREST * beam.value > 0:
            length = Limit(_SLENDEREST * beam.value, slender.reason)
        deep = Limit(beam.value / _DEEPEST, phrase("a draft of half the beam, the most that this run takes"))
        return {"length": length, "beam": beam, "draft": draft if "draft" in self.fixed else min(draft, deep)}

    def _best_in_lane(self) -> Limit:
        """Beyond half of the lane, more length costs more beam than it is worth."""
        if (lane := self.waterway.lane) is None:
            return self.length
        width = float(self.waterway.channel["channel_width"])
        spare = width - lane[1] * self.fixed["beam"] if "beam" in self.fixed else width / 2
        return Limit(
            max(spare / lane[0] - _SPARE_LENGTH, 1) / self.overhang, phrase("a lane {width:g} m wide", width=width)
        )

    def usual_block(self, length: float, beam: float, draft: float, scale: float, *, recorded: bool = False) -> float:
        if self.tug:
            formula, inputs = sizing.inland_block_coefficient, {"length": length, "beam": beam, "draft": draft}
            inputs |= {"speed": self.speed, "ship_type": "tug"}  # type: ignore[dict-item]
        else:
            formula, inputs = sizing.ayre_block_coefficient, {"froude_number": self.speed / math.sqrt(GRAVITY * length)}
        wished = float(np.nan_to_num(formula.curve(**inputs).values))
        block = min(max(wished, self.blocks[0]) * (max(scale / draft, 1) if self.tug else 1), self.blocks[1])
        return formula(**inputs) if recorded and block == wished else block

    def volume(self, scale: float) -> float:
        length, beam, draft = (each.value for each in self.limited(scale).values())
        if beam <= 0:
            return 0.0
        return (
            length
            * beam
            * draft
            * (self.brief.ship.get("hull.block_coefficient") or self.usual_block(length, beam, draft, scale))
        )


def _depth(stage: Stage, brief: Brief, length: float, beam: float, draft: float, block: float) -> float:
    if (given := stage.given("hull.depth")) is not None:
        return given
    wishes: dict[str, float] = {}
    fitted = phrase("from built ships")
    if brief.type == "tug":
        wishes[fitted] = min(sizing.fitted_tug_depth(power=brief.power), _MOST_TUG_DRAFTS * draft)
        wishes[phrase("by Wu's formula")] = sizing.river_tug_depth(draft=draft, beam=beam)
    elif brief.at_sea or brief.type == "fishing":
        wishes[phrase("{ratio:g} drafts", ratio=brief.practice.depth_draft)] = brief.practice.depth_draft * draft
    else:
        wishes[fitted] = sizing.fitted_cargo_depth(length=length, draft=draft)
    if not brief.at_sea:
        slender, wide = (24, 3.9) if brief.area == "A" else (26, 4.4)
        slender = _OPEN_HULL_DEPTHS if brief.type == "cargo" else slender
        wishes |= {
            phrase("the length over {ratio}", ratio=slender): length / slender,
            phrase("the beam over {ratio}", ratio=wide): beam / wide,
        }
    if brief.type in ("tanker", "fishing") or (brief.at_sea and brief.carries_cargo):
        # All of a ship's deadweight is taken for cargo, and most of a fishing boat's. The weights check the room.
        cargo = brief.deadweight or brief.practice.deadweight_ratio * length * beam * draft * block
        aft, forward = hold_of(brief, length)
        bottom, wing = double_bottom(brief, beam), wing_width(brief, beam)
        with unrecorded():
            needed = sizing.cargo_volume_needed(cargo=cargo, cargo_density=brief.cargo_density)
            inner = {"cargo_length": forward - aft, "beam": beam, "wing_width": wing, "double_bottom": bottom}
            each_metre = sizing.cargo_tank_volume(**inner, depth=bottom + 1, block_coefficient=block)
        wishes[phrase("to hold the cargo")] = (
            bottom + (0.75 * needed if brief.type == "fishing" else needed) / each_metre
        )
    basis = max(wishes, key=wishes.__getitem__)
    return stage.settle("hull.depth", wishes[basis], Origin.ESTIMATED if basis is fitted else Origin.ASSUMED, basis)


def hold_of(brief: Brief, length: float) -> tuple[float, float]:
    if tanks := [row["x"] for row in brief.ship.get("tank", ()) if row["holds"] == "cargo"]:
        return brief.ship.get("hull.hold", (max(min(x[0] for x in tanks), 0), min(max(x[1] for x in tanks), length)))
    aft, forward = brief.practice.hold
    return brief.ship.get("hull.hold", (aft * length, forward * length))


def wing_width(brief: Brief, beam: float) -> float:
    return min(1.0, beam / 8) if brief.type == "tanker" else 0.1 * beam


def double_bottom(brief: Brief, beam: float) -> float:
    if brief.at_sea and brief.type != "fishing":
        return beam / 15
    return 0.08 * beam if brief.type == "fishing" else min(0.7, 0.14 * beam)


def choose_size(
    stage: Stage, brief: Brief, waterway: Waterway, *, volume: float, speed: float, overhang: float
) -> Size:
    """The hull that displaces `volume`, or the nearest to it that the limits and the file allow."""
    if brief.offsets is not None:
        return _from_offsets(stage, brief, waterway, volume)
    ship = brief.ship
    form = stage.assume("hull.form", brief.practice.form)
    family = _Family(brief, waterway, form, speed, overhang)
    smallest, largest = 0.3, 100.0
    reaches = family.volume(smallest) < volume <= family.volume(largest)
    scale = _root(family.volume, volume, smallest, largest)
    found = family.limited(scale)
    length, beam, draft = (each.value for each in found.values())
    stops = [each.reason for each in found.values() if each.reason]
    if beam < 1 or length < 5:
        raise InputError(
            Message(
                "design.too_small",
                "{file}: the ship would be only {length:.1f} m long and {beam:.1f} m wide, smaller than "
                "this run takes. The ship is limited by {limits}.",
                file=ship.source,
                length=length,
                beam=max(beam, 0),
                limits=listed(stops, "; ") or phrase("the brief"),
            )
        )
    block, settled, short = ship.get("hull.block_coefficient"), False, False
    origin, basis = Origin.COMPUTED, phrase("to float the weight")
    if block is not None:
        settled = len(family.fixed) == 3 or family.volume(smallest) >= volume
        short = not reaches and not settled
        stops += [ship.cited("hull.block_coefficient")]
    elif reaches:
        block = family.usual_block(length, beam, draft, scale, recorded=True)
        origin = Origin.ASSUMED if block in family.blocks else Origin.ESTIMATED
        basis = phrase("the end of the usual range") if block in family.blocks else phrase("for the speed")
        if family.tug and scale > draft:
            origin, basis = Origin.COMPUTED, phrase("to float the weight")
    else:
        needed = volume / (length * beam * draft)
        block = min(max(needed, family.blocks[0]), family.fullest)
        settled, short = needed < block, needed > block
        stops += [
            phrase("a block coefficient of {block}, the fullest that this run takes for this ship", block=amount(block))
        ] * short
    for key, limit in found.items():
        usual = (
            phrase("from built tugs of this power")
            if family.tug and key != "draft"
            else phrase("to float the weight, in the usual proportions")
        )
        stage.settle(
            f"hull.{key}",
            limit.value,
            Origin.ESTIMATED,
            phrase("set by {limit}", limit=limit.reason) if limit.reason else usual,
        )
    return Size(
        length=length,
        beam=beam,
        depth=_depth(stage, brief, length, beam, draft, block),
        draft=draft,
        block_coefficient=stage.settle("hull.block_coefficient", block, origin, basis),
        form=form,
        settled=settled,
        short=short,
        stops=tuple(dict.fromkeys(stops)),
        draft_is_limited=bool(found["draft"].reason),
        least_volume=family.volume(min(_usual_tug_draft(brief), family.draft.value))
        if family.tug and "draft" not in family.fixed
        else 0.0,
    )
