"""What is done with a slip, and how the reader is told."""

from __future__ import annotations

import math

from handbook.core.errors import InputError, quoted
from handbook.core.messages import Message, listed, phrase, reworded
from handbook.core.tables.grid import as_text
from handbook.core.tables.options import Option
from handbook.hull.offsets.context import Context
from handbook.hull.offsets.numbers import Entry
from handbook.hull.offsets.slips import Slip

_MOST_SLIPS = 25


def correction(cell: str) -> Option:
    return Option("corrections", f"{cell}=…")


def _finding(file: str, cell: str, text: str, suggestion: float) -> Message:
    held = phrase("holds {text}", text=quoted(text)) if text else phrase("is blank")
    values = {"file": file, "cell": cell, "held": held, "suggestion": suggestion}
    if math.isfinite(suggestion):
        return Message(
            "offsets.slip", "{file}, cell {cell}, {held} where its neighbours suggest {suggestion:g}.", **values
        )
    return Message("offsets.slip", "{file}, cell {cell}, {held}, which cannot be right.", **values)


def settle(
    context: Context, entry: Entry, value: float, suggestion: float, *, gross: bool, usable: bool = True
) -> float:
    """The value to use, in the cell's own unit. A cell that is not `usable` cannot be kept."""
    if usable and (entry.row, entry.column) in context.corrected:
        return value
    known = math.isfinite(suggestion)
    suggestion = float(f"{suggestion:.6g}")
    text = "" if entry.cell is None else as_text(entry.cell)
    if usable and (context.policy == "keep" or not gross):
        action, outcome = "kept", phrase("It was used as it stands.")
    elif known:
        action, outcome = "replaced", phrase("{suggestion:g} was used instead.", suggestion=suggestion)
    else:
        action, outcome = "left out", phrase("It was left out.")
    message = _finding(context.file, entry.address, text, suggestion)
    if context.policy != "refuse":
        message = reworded(
            message,
            "{message} {outcome} Check this likely slip, and mend the file or give {option}.",
            outcome=outcome,
            option=correction(entry.address),
        )
    context.slips.append(
        Slip(
            cell=entry.address,
            row=entry.row,
            column=entry.column,
            text=text,
            suggestion=suggestion if known else None,
            action=action,
            message=message,
        )
    )
    if sum(slip.action != "kept" for slip in context.slips[-4 * _MOST_SLIPS :]) > _MOST_SLIPS:
        cells = ", ".join(f"{slip.cell} ({quoted(slip.text)})" for slip in context.slips[:5])
        raise InputError(
            Message(
                "offsets.too_many_slips",
                "{file} has more than {most} cells that do not fit their neighbours, such as {cells}. "
                "Check that it is a table of offsets with one unit and decimal mark, and each value under"
                " its heading.",
                file=context.file,
                most=_MOST_SLIPS,
                cells=cells,
            )
        )
    return value if action == "kept" else suggestion


def refuse_slips(context: Context) -> None:
    if context.policy == "refuse" and context.slips:
        found = listed((slip.message for slip in context.slips[:_MOST_SLIPS]), " ")
        raise InputError(
            Message(
                "offsets.slips_refused",
                "{slips} Mend the file, or give {option}.",
                slips=found,
                option=correction(context.slips[0].cell),
            )
        )
