"""A fair hull from main dimensions, a block coefficient and a centre of buoyancy."""

from __future__ import annotations

import numpy as np

from handbook.core.errors import InputError
from handbook.core.limits import Range, Requirement
from handbook.core.messages import Message, phrase
from handbook.core.method import method
from handbook.core.notation import amount
from handbook.core.record import warn
from handbook.core.sources import FIRST_PRINCIPLES, Evidence
from handbook.core.symbols import BEAM, BLOCK_COEFFICIENT, DEPTH, DRAFT, LENGTH_PERPENDICULARS
from handbook.core.variables import Array, Variable
from handbook.hull import Hull, cut
from handbook.hull.geometry import CAMBER
from handbook.lines.correction import corrected
from handbook.lines.ends import Midship, RakedEnd, ShipEnd, between
from handbook.lines.forms import HULL_FORM, HULL_FORMS, HullForm
from handbook.lines.symbols import LCB_FROM_MIDSHIPS

_FINENESS = np.linspace(0, 1, 9)
_SEARCH = np.linspace(0, 1, 201)


def _midship(form: HullForm, beam: float, depth: float, draft: float, block: float) -> Midship:
    radius = float(np.interp(block, form.block, form.bilge_radius[::-1])) * min(draft, beam / 2)
    tunnels = isinstance(form.stern, RakedEnd) and form.stern.tunnel
    return Midship(beam / 2, depth, draft, radius, np.linspace(0, 1, 20 if tunnels else 2, endpoint=False))


def _body(end: ShipEnd | RakedEnd, ship: Midship, fineness: float) -> tuple[float, float]:
    """Roughly, the volume of a half of the hull and its moment about midships, with L, B and d as units."""
    u, y, z = end.sections(ship, fineness)
    wet = np.minimum(z, ship.draft)
    share = np.diff(wet) / np.where(np.diff(z) == 0, 1, np.diff(z))
    areas = ((y[:, :-1] + np.diff(y) * share / 2) * np.diff(wet)).sum(axis=1) / (ship.half_beam * ship.draft)
    x, areas = np.append(0, 0.5 - between(end.length, fineness) * (1 - u)), np.append(areas[0], areas)
    strips = np.diff(x) * (areas[1:] + areas[:-1]) / 2
    return strips.sum(), strips @ (x[1:] + x[:-1]) / 2


class _Estimate:
    """Finds the fineness of both ends from a table of each, which also tells what cannot be reached."""

    def __init__(self, name: str, ship: Midship, length: float) -> None:
        self.name, self.length, form = name, length, HULL_FORMS[name]
        self.aft, self.fore = (
            np.array([_body(end, ship, each) for each in _FINENESS]).T for end in (form.stern, form.bow)
        )

    def fineness(self, aim: Array, wanted: Array) -> tuple[float, float]:
        (block, centre), aft, fore = aim, self.aft[:, ::-1], self.fore[:, ::-1]
        if not aft[0, 0] + fore[0, 0] < block < aft[0, -1] + fore[0, -1]:
            low, high = HULL_FORMS[self.name].block
            allowed = (
                phrase(
                    "nearer to the {low:.2f} to {high:.2f} of the {form} form, whose ends would reach midships",
                    low=low,
                    high=high,
                    form=self.name,
                )
                if block < high
                else phrase(
                    "nearer to the {low:.2f} to {high:.2f} of the {form} form, whose ends would have no length",
                    low=low,
                    high=high,
                    form=self.name,
                )
            )
            raise InputError.about("block_coefficient", amount(wanted[0]), allowed)
        least, most = max(fore[0, 0], block - aft[0, -1]), min(fore[0, -1], block - aft[0, 0])
        forward = least + (most - least) * _SEARCH
        centres = (np.interp(forward, *fore) - np.interp(block - forward, *aft)) / block
        if not centres[0] <= centre <= centres[-1]:
            aftmost, foremost = (centres[[0, -1]] + wanted[1] - centre) * self.length
            allowed = phrase(
                "from about {aftmost:+.2f} to {foremost:+.2f} m in the {form} form with C_B {block:.3f}, or one "
                "end is too blunt or too long",
                aftmost=aftmost,
                foremost=foremost,
                form=self.name,
                block=wanted[0],
            )
            raise InputError.about("lcb_from_midships", amount(wanted[1] * self.length, "m"), allowed)
        volume = np.interp(centre, centres, forward)
        return float(np.interp(block - volume, aft[0], _FINENESS[::-1])), float(
            np.interp(volume, fore[0], _FINENESS[::-1])
        )


def _built(form: HullForm, ship: Midship, length: float, fineness: tuple[float, float], camber: float) -> Hull:
    aft, fore = form.stern.sections(ship, fineness[0]), form.bow.sections(ship, fineness[1])
    run = between(form.stern.length, fineness[0]) * (1 - aft.u[::-1])
    entrance = 1 - between(form.bow.length, fineness[1]) * (1 - fore.u)
    points = np.concatenate([np.stack([aft.y, aft.z], axis=-1)[::-1], np.stack([fore.y, fore.z], axis=-1)])
    x = np.concatenate([run, entrance]) * length
    return Hull.from_sections(x, list(points), camber=camber, perpendiculars=(0, length), design_draft=ship.draft)


@method(
    "A hull from main dimensions",
    "由主尺度生成型线",
    source=FIRST_PRINCIPLES.at(),
    evidence=Evidence.DERIVED,
    single=True,
    limits=[
        Requirement("draft", "less than the depth", lambda draft, depth: draft < depth),
        Requirement(
            "beam",
            "from a fiftieth of the length to the whole of it",
            lambda beam, length: length / 50 <= beam <= length,
        ),
        Requirement(
            "depth",
            "less than the length, and at most 20 drafts",
            lambda depth, length, draft: depth < length and depth <= 20 * draft,
        ),
        Requirement("draft", "at least a hundredth of the beam", lambda draft, beam: draft >= beam / 100),
        Requirement("camber", "at most a tenth of the beam", lambda camber, beam: camber <= beam / 10),
        Range(Variable("L/B", "length over beam", "长宽比").valid(3, 12), lambda length, beam: length / beam),
        Range(Variable("B/d", "beam over draft", "宽度吃水比").valid(2, 10), lambda beam, draft: beam / draft),
        Range(Variable("D/d", "depth over draft", "型深吃水比").valid(1.05, 2.5), lambda depth, draft: depth / draft),
    ],
    length=LENGTH_PERPENDICULARS,
    beam=BEAM,
    depth=DEPTH,
    draft=DRAFT,
    block_coefficient=BLOCK_COEFFICIENT,
    lcb_from_midships=LCB_FROM_MIDSHIPS,
    form=HULL_FORM,
    camber=CAMBER,
)
def parametric_hull(
    *,
    length: float,
    beam: float,
    depth: float,
    draft: float,
    block_coefficient: float,
    lcb_from_midships: float = 0.0,
    form: str = "motor cargo",
    camber: float = 0.0,
    name: str = "",
) -> Hull:
    """A bow and a stern of the chosen form, each made as long and as fine as the volume and its centre require.

    x runs from the aft perpendicular. The hull has no skeg, rudder or other appendage.
    """
    family, wanted = HULL_FORMS[form], np.array([block_coefficient, lcb_from_midships / length])
    ship = _midship(family, beam, depth, draft, block_coefficient)
    estimate = _Estimate(form, ship, length)

    def attempt(aim: Array) -> tuple[Hull, Array]:
        made = _built(family, ship, length, estimate.fineness(aim, wanted), camber)
        immersed = cut(made, draft=draft)
        return made, np.array([immersed.volume / (length * beam * draft), immersed.lcb / length - 0.5])

    made = corrected(attempt, wanted, tolerance=1e-4)
    low, high = family.block
    if not low - 1e-9 <= block_coefficient <= high + 1e-9 or abs(wanted[1]) > family.lcb + 1e-9:
        warn(
            Message(
                "lines.outside_form",
                "The {form} form is drawn for C_B from {low:.2f} to {high:.2f}, with the centre of buoyancy "
                "within {lcb} % of the length from midships. This hull lies outside that: look at its lines.",
                form=form,
                low=low,
                high=high,
                lcb=amount(100 * family.lcb),
            )
        )
    return made.described(name=name or f"{form.capitalize()} hull")
