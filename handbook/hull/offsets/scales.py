"""Settles the unit of each axis, and says on what grounds."""

from __future__ import annotations

from handbook.core.messages import Message, phrase
from handbook.core.notation import amount
from handbook.core.tables.options import Option
from handbook.core.tables.places import either
from handbook.hull.offsets.context import Context, question
from handbook.hull.offsets.words import METRES

LENGTH_OVER_HALF_BREADTH = (3.0, 36.0)
HEIGHT_OVER_HALF_BREADTH = (0.08, 4.5)

_USUAL_LENGTH_OVER_BEAM = (2.2, 21.0)
_WIDEST_IN_METRES = 35.0
_LONGEST_IN_METRES = 460.0
_NARROWEST_IN_MILLIMETRES = 1000.0


def spelled(unit: str) -> str:
    return phrase("inches") if unit == "in" else unit


def table_unit(context: Context, stated: str | None, widest: float, extent: float | None, length: float | None) -> str:
    """The unit of the half-breadths, whose greatest is `widest`.

    `extent` is the range of x if that has no unit either, and `length` the hull's length in metres if it is known.
    """
    in_file = stated or context.titles.unit
    if context.unit:
        unit, reason = context.unit, phrase("as given")
        if in_file not in (None, unit):
            context.warnings.append(
                Message(
                    "offsets.unit_overruled",
                    "{file} says that it is in {stated}, but {option} was used.",
                    file=context.file,
                    stated=in_file,
                    option=Option("unit", unit),
                )
            )
    elif len(context.titles.units) > 1 and stated in (None, context.titles.unit):
        options = either(Option("unit", each) for each in sorted(context.titles.units))
        raise question(
            Message(
                "offsets.two_units",
                "{file} states more than one unit. Give {options}.",
                file=context.file,
                options=options,
            ),
            "unit",
        )
    elif in_file:
        unit, reason = in_file, phrase("as the file states")
    elif found := _inferred(widest, extent, length or context.length("lpp"), context.length("beam")):
        unit, context.unit_is_assumed = found[0], True
        beam = amount(2 * widest * METRES[unit], "m")
        reason = phrase(
            "which is assumed: the file names no unit, and a beam of {beam} {reason}. Give "
            "{unit_option} if it is another",
            beam=beam,
            reason=found[1],
            unit_option=Option("unit"),
        )
    else:
        context.wanted["unit"] = phrase(
            '"m", "cm", "mm", "ft" or "in": the greatest half-breadth is {widest:g}', widest=widest
        )
        return "m"
    context.unit = unit
    context.notes.append(phrase("Offsets are in {unit}, {reason}.", unit=spelled(unit), reason=reason))
    return unit


def _inferred(widest: float, extent: float | None, lpp: float | None, beam: float | None) -> tuple[str, str] | None:
    low, high = _USUAL_LENGTH_OVER_BEAM
    for unit, metres in METRES.items() if beam else ():
        if beam and 0.9 < 2 * widest * metres / beam < 1.1:
            return unit, phrase("agrees with the stated beam")
    for unit, metres in METRES.items() if extent and lpp else ():
        if extent and lpp and 0.85 < extent * metres / lpp < 1.3 and extent > 2 * widest:
            return unit, phrase("goes with the length that agrees with Lpp")
    if lpp:
        fitting = [unit for unit in ("m", "cm", "mm") if low < lpp / (2 * widest * METRES[unit]) < high]
        return (fitting[0], phrase("suits the length")) if fitting else None
    if widest <= _WIDEST_IN_METRES and (extent or 0) <= _LONGEST_IN_METRES:
        return "m", phrase("is a likely size")
    return ("mm", phrase("is a likely size")) if widest >= _NARROWEST_IN_MILLIMETRES else None


def length_of_fractions(context: Context, extent: float) -> float:
    """What x is a fraction of: it runs over 1 as x/L, and over 2 as 2x/L."""
    lpp = context.need("lpp", phrase("the length between perpendiculars in m, since x is a fraction of it"))
    return lpp / 2 if extent > 1.5 else lpp


def beam_of_fractions(context: Context) -> float:
    meaning = phrase(
        "the beam in m, since the offsets are fractions of it; if they are not, give {option} instead",
        option=Option("unit", "m"),
    )
    return context.need("beam", meaning)


def draft_of_fractions(context: Context) -> float:
    return context.need("draft", phrase("the design draft in m, since the heights are fractions of it"))


def axis_unit(context: Context, what: str, extent: float, half_breadth: float, usual: tuple[float, float]) -> str:
    """The table's unit, unless only another gives a ship's proportions, as with x in m beside offsets in mm."""
    unit = context.unit or "m"
    others = ("ft", "in") if unit in ("ft", "in") else ("m", "mm")
    fitting = [
        each for each in (unit, *others) if usual[0] * half_breadth <= extent * METRES[each] <= usual[1] * half_breadth
    ]
    if not fitting or fitting[0] == unit:
        return unit
    context.notes.append(
        phrase(
            "{what} are taken in {unit}, since in {usual} they would be out of proportion.",
            what=what,
            unit=spelled(fitting[0]),
            usual=spelled(unit),
        )
    )
    return fitting[0]
