"""The heights of the waterlines and the offsets of the buttocks, from their headings."""

from __future__ import annotations

import math

import numpy as np

from handbook.core.messages import phrase
from handbook.core.notation import amount
from handbook.core.tables.options import Option
from handbook.core.variables import Array
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.layout import Line
from handbook.hull.offsets.scales import HEIGHT_OVER_HALF_BREADTH, axis_unit, draft_of_fractions
from handbook.hull.offsets.stations import check_order
from handbook.hull.offsets.words import METRES, line_kind

_HIGHEST_NUMBER = 60
_HIGHEST_FRACTION = 2.5


def check_waterline_order(context: Context, lines: list[Line]) -> None:
    """Only the design waterline may stand out of its turn."""
    levels = [(line.level.value, line.heading) for line in lines if line.level and line_kind(line.text) != "design"]
    check_order(context, np.array([value for value, _ in levels]), [heading for _, heading in levels], strictly=True)


def waterline_heights(context: Context, lines: list[Line], half_breadth: float, *, in_fractions: bool) -> list[float]:
    """In metres above the baseline, or NaN for a line that cannot be placed."""
    values = np.array([line.level.value if line.level else math.nan for line in lines])
    is_design = np.array([line_kind(line.text) == "design" for line in lines], dtype=bool)
    known = np.sort(values[~np.isnan(values)])
    levelled = [line for line in lines if line.level]
    own_unit = next((line.level.unit for line in lines if line.level and line.level.unit), None)
    design = next((at for at, line in enumerate(lines) if line.kind == "design"), None)
    if not len(known):
        scale = 1.0
    elif own_unit:
        scale = METRES[own_unit]
    elif in_fractions and known[-1] <= _HIGHEST_FRACTION and "waterline_spacing" not in context.given:
        scale = draft_of_fractions(context)
        context.notes.append(phrase("The waterlines are fractions of the design draft."))
    elif _are_numbered(context, levelled, known, has_gap=design is not None):
        scale = _spacing(context, values, design)
    else:
        extent = float(known[-1] - min(known[0], 0))
        unit = axis_unit(context, phrase("The waterlines' heights"), extent, half_breadth, HEIGHT_OVER_HALF_BREADTH)
        scale = METRES[unit]
        context.notes.append(
            phrase("The waterlines' labels are taken as heights above the baseline, in {unit}.", unit=unit)
        )
        if known[-1] <= _HIGHEST_NUMBER:
            context.notes.append(
                phrase(
                    "If the waterlines' labels are only numbers, give {waterline_spacing_option}.",
                    waterline_spacing_option=Option("waterline_spacing"),
                )
            )
    heights = []
    for line, value in zip(lines, values, strict=True):
        if line.kind == "design" and math.isnan(value):
            heights.append(
                context.need("draft", phrase("the design draft in m, since the design waterline has no height"))
            )
        elif line.kind in ("base", "flat"):
            heights.append(0.0)
        else:
            heights.append(value * (METRES[line.level.unit] if line.level and line.level.unit else scale))
    if is_design.any():
        context.titles.lengths.setdefault("draft", (heights[int(is_design.argmax())], "m"))
    return [round(float(z), 9) for z in heights]


def _are_numbered(context: Context, lines: list[Line], known: Array, *, has_gap: bool) -> bool:
    """WL 1, WL 2, WL 3 may be a metre apart or not, so they are asked about; 0.5, 1.0, 1.5 are heights."""
    if any(line.measured for line in lines) or known[-1] > _HIGHEST_NUMBER or known[0] < 0:
        return False
    steps = np.diff(known)
    whole = all(line.level and line.level.whole for line in lines)
    named = any(line.named for line in lines)
    counts = whole and (steps != 1).sum() <= has_gap
    counts_with_halves = named and len(steps) > 2 and (steps[-2:] == 1).all() and (steps <= 1).all()
    counts_with_halves = counts_with_halves and all(
        line.level and line.level.whole for line in lines if line.level and line.level.value >= 2
    )
    return bool(counts or counts_with_halves or "waterline_spacing" in context.given)


def _spacing(context: Context, values: Array, design: int | None) -> float:
    """The design waterline of "WL 3, DWL, WL 5" is number 4, so the draft gives the spacing."""
    draft = context.length("draft")
    if design and draft and context.length("waterline_spacing") is None:
        beside = values[design - 1 : design + 2 : 2]
        if len(beside) == 2 and abs(beside[1] - beside[0]) == 2:
            context.titles.lengths["waterline_spacing"] = (draft / float(beside.mean()), "m")
    spacing = context.need(
        "waterline_spacing", phrase("the distance between waterlines in m, since they are only numbered")
    )
    context.notes.append(
        phrase("The waterlines are numbered, {spacing} apart, with 0 at the baseline.", spacing=amount(spacing, "m"))
    )
    return spacing


def buttock_offsets(context: Context, lines: list[Line], half_breadth: float) -> list[float]:
    """In metres from the centreline. There are none if the buttocks are only numbered."""
    levels = [line.level for line in lines if line.level]
    if not levels or (
        all(level.whole and not level.unit for level in levels) and max(level.value for level in levels) == len(levels)
    ):
        return []
    if all(level.unit for level in levels):
        return [level.value * METRES[level.unit or "m"] for level in levels]
    unit = axis_unit(
        context, phrase("The buttocks' offsets"), max(level.value for level in levels), half_breadth, (0.05, 1.2)
    )
    return [level.value * METRES[level.unit or unit] for level in levels]
