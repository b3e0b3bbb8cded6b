"""Holds the hull that was read against what a ship can be, and against the dimensions that were stated."""

from __future__ import annotations

import numpy as np

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.tables.options import Option
from handbook.hull.cutting import cut
from handbook.hull.geometry import Hull
from handbook.hull.offsets.contents import plain_breadths_heading
from handbook.hull.offsets.context import Context, question

_SHORTEST, _LONGEST, _IMPOSSIBLE = 2.0, 460.0, 1000.0
_LENGTH_OVER_BEAM = (0.9, 45.0)
_HEIGHT_OVER_BEAM = (0.02, 5.0)
_DISAGREES = 0.1
_OFF_THE_BASELINE = (-0.25, 0.05)  # Of the hull's height. A skeg or a sonar dome may hang below the baseline.
_LEVELS = np.linspace(0.12, 0.88, 9)


def on_baseline(context: Context, hull: Hull) -> Hull:
    """Drafts count from z = 0. Heights that were measured downwards have no baseline of their own."""
    chosen = context.chosen.get("baseline")
    if chosen == "lowest" or (context.downwards and chosen is None):
        turned = phrase("The heights are measured downwards, and the hull was turned the right way up.")
        context.notes += [turned] * context.downwards + [phrase("The baseline is at the lowest point of the hull.")]
        return hull.shifted(z=-hull.bottom).described(notes=hull.notes)
    low, high = _OFF_THE_BASELINE
    if chosen is None and "keel" not in context.chosen and not low <= hull.bottom / (hull.top - hull.bottom) <= high:
        context.warnings.append(
            Message(
                "offsets.off_baseline",
                "{file}: the lowest point of the hull is at z = {bottom}, and drafts count from z = 0. To"
                " count them from the lowest point, give {lowest}; to confirm z = 0, {zero}.",
                file=context.file,
                bottom=amount(hull.bottom, "m"),
                lowest=Option("baseline", "lowest"),
                zero=Option("baseline", "zero"),
            )
        )
    return hull


def check_way_up(context: Context, hull: Hull) -> None:
    """A ship narrows towards its keel, and its bottom rises at the ends. Turned over, it does both at the top."""
    if "heights" in context.chosen:
        return
    x = np.linspace(*hull.ends, 23)[1:-1]
    sections = [hull.section_at(at) for at in x]
    low, high = np.array([(each[:, 1].min(), each[:, 1].max()) for each in sections]).T
    breadths = np.array(
        [hull.half_breadths(z + _LEVELS * (top - z), x=at) for at, z, top in zip(x, low, high, strict=True)]
    )
    weights = (high - low) / ((high - low) @ breadths.max(axis=1) or 1)
    lower, upper = weights @ breadths[:, 0], weights @ breadths[:, -1]
    height = hull.top - hull.bottom
    values = {"file": context.file, "down": Option("heights", "down"), "up": Option("heights", "up")}
    if lower > 0.9 and lower - upper > 0.04:
        below = float(cut(hull, draft=hull.bottom + height / 2).volume)
        message = Message(
            "offsets.upside_down",
            "{file} gives a hull that is widest at the bottom and narrows upwards, as if it were "
            "upside down. As it stands, its lower half holds {below}; turned over, {above}. If the "
            "heights are measured downwards, give {down}; if they are measured upwards, {up}.",
            below=amount(below, "m³"),
            above=amount(hull.volume - below, "m³"),
            **values,
        )
        raise question(message, "heights")
    fall, rise = np.median(high) - high[[0, -1]].min(), low[[0, -1]].max() - np.median(low)
    if lower >= upper - 0.01 and rise < 0.02 * height and fall > 0.15 * height:
        context.warnings.append(
            Message(
                "offsets.may_be_upside_down",
                "{file} gives a hull whose bottom does not rise at either end, while its top falls at the "
                "end. If the heights are measured downwards, give {down}; if they are measured upwards, "
                "{up}.",
                **values,
            )
        )


def check_size(context: Context, hull: Hull) -> None:
    length, beam, height = hull.length_overall, hull.beam, hull.top - hull.bottom
    values = {
        "file": context.file,
        "size": " × ".join(amount(each) for each in (length, beam, height)),
        "option": Option("unit"),
    }
    is_confirmed = "lpp" in context.given or context.unit is None
    if length > _IMPOSSIBLE or not (is_confirmed or _SHORTEST <= length <= _LONGEST):
        message = Message(
            "offsets.unlikely_size",
            "{file} gives a hull of {size} m, which is no ship's size. Check {option}. For a model, "
            "confirm its length with {lpp}.",
            lpp=Option("lpp"),
            **values,
        )
        if context.unit_is_assumed:
            raise question(message, "unit")
        if length > _IMPOSSIBLE:
            raise InputError(message)
        context.warnings.append(message)
    elif not (
        _LENGTH_OVER_BEAM[0] < length / beam < _LENGTH_OVER_BEAM[1]
        and _HEIGHT_OVER_BEAM[0] < height / beam < _HEIGHT_OVER_BEAM[1]
    ):
        context.warnings.append(
            Message(
                "offsets.unlikely_proportions",
                "{file} gives a hull of {size} m, which has no ship's proportions. Check that each axis "
                "has the right column and unit.",
                **values,
            )
        )


def check_dimensions(context: Context, hull: Hull) -> None:
    file, doubts = context.file, context.warnings
    beam, depth, draft = (context.length(key) for key in ("beam", "depth", "draft"))
    agrees = not beam or abs(hull.beam / beam - 1) <= _DISAGREES
    if beam and not agrees:
        is_double = abs(hull.beam / beam - 2) < _DISAGREES
        cause = (
            phrase("If they are whole breadths, not halves, give {option}.", option=Option("breadths", "whole"))
            if is_double
            else phrase("Check the unit.")
        )
        doubts.append(
            Message(
                "offsets.beam_disagrees",
                "{file}: the stated beam is {stated}, but the offsets give {found}. {cause}",
                file=file,
                stated=amount(beam, "m"),
                found=amount(hull.beam, "m"),
                cause=cause,
            )
        )
    if not beam and "breadths" not in context.chosen and (heading := plain_breadths_heading(context)):
        doubts.append(
            Message(
                "offsets.may_be_whole_breadths",
                "{file} is headed {heading}, but was read as half-breadths, which gives a beam of {beam}."
                " If they are whole breadths, give {whole}; if not, {half}.",
                file=file,
                heading=quoted(heading),
                beam=amount(hull.beam, "m"),
                whole=Option("breadths", "whole"),
                half=Option("breadths", "half"),
            )
        )
    if depth and hull.top < (1 - _DISAGREES) * depth:
        doubts.append(
            Message(
                "offsets.depth_disagrees",
                "{file}: the stated depth is {stated}, but the hull ends at {top}.",
                file=file,
                stated=amount(depth, "m"),
                top=amount(hull.top, "m"),
            )
        )
    if draft and draft > hull.top * 1.001:
        doubts.append(
            Message(
                "offsets.draft_above_hull",
                "{file}: the design draft of {draft} is above the top of the hull at {top}.",
                file=file,
                draft=amount(draft, "m"),
                top=amount(hull.top, "m"),
            )
        )
    elif (
        draft and agrees and (block := cut(hull, draft=draft).volume / (hull.lpp * (beam or hull.beam) * draft)) > 1.005
    ):
        doubts.append(
            Message(
                "offsets.block_over_one",
                "{file}: at the design draft the block coefficient is {block:.3f}. It cannot be over 1 "
                "unless the hull is outside its main dimensions. Check Lpp, the beam and the baseline.",
                file=file,
                block=float(block),
            )
        )
