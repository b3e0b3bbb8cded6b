"""Every local scantling that Yang prints, recomputed, and the places where the thesis is wrong or falls short."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from handbook.core.method import Method
from handbook.core.sources import YANG
from handbook.core.validation import Case, Misprint
from handbook.structure.local.anchors import Anchoring, seagoing_anchors, seagoing_equipment_number
from handbook.structure.local.bars import Stiffener, stiffener
from handbook.structure.local.built_up import ThinTee, corrugated_bulkhead, thin_tee
from handbook.structure.local.rule_forms import modulus_for_head, thickness_for_head
from handbook.structure.local.seagoing import (
    girder_stiffener_inertia,
    seagoing_scantlings,
    seagoing_thickness,
    wave_head,
)
from handbook.structure.local.thesis import as_built, bulkhead


def on_plating(bar: str, thickness: float, width: float = 0.7) -> Stiffener:
    return stiffener(bar, plate_width=width, plate_thickness=thickness)


def modulus_on(bar: str, thickness: float) -> float:
    return on_plating(bar, thickness).modulus


def _demand(plate: str, expression: str) -> float:
    return as_built().plates[plate].demands[expression]


def _required(member: str) -> float:
    return as_built().members[member].required_modulus


def _width(plate: str) -> float:
    return 1000 * (as_built().plates[plate].least_width or 0.0)


def _at_half_depth(expression: str) -> float:
    return (_demand("side", f"{expression}, above ¾D") + _demand("side", f"{expression}, below ¼D")) / 2


def _tee(**sizes: float) -> ThinTee:
    return thin_tee(modulus=6713.28, web=11, plate_area=177.8, **sizes)


def _anchors() -> Anchoring:
    return seagoing_anchors(
        displacement=13821, length=120, beam=20.2, depth=10.8, draft=7.4, height=19.095, side_area=796
    )


def _yang(what: str, place: str, printed: str, unit: str, compute: Callable[[], Any], *confirms: Method[Any]) -> Case:
    """To half of the last digit printed."""
    return Case(
        what=f"Tanker: {what}",
        source=YANG.at(place),
        expected=float(printed),
        compute=compute,
        tolerance=0.5 * 10.0 ** -len(printed.partition(".")[2]),
        confirms=confirms,
        unit=unit,
    )


_BY_LENGTH, _BY_HEAD = (seagoing_thickness, seagoing_scantlings), (thickness_for_head, wave_head)
TANKER_CASES = [
    *(
        _yang(f"{plate}, by {expression}", place, printed, "mm", partial(_demand, plate, expression), *confirms)
        for plate, expression, place, printed, confirms in (
            ("bottom", "length", "(8.2)", "9.44", _BY_LENGTH),
            ("bottom", "head", "(8.3)", "10.89", _BY_HEAD),
            ("side", "length, above ¾D", "(8.7)", "8.35", _BY_LENGTH),
            ("side", "head, above ¾D", "(8.8)", "10.14", _BY_HEAD),
            ("side", "length, below ¼D", "(8.9)", "8.64", _BY_LENGTH),
            ("side", "head, below ¼D", "(8.10)", "10.24", _BY_HEAD),
            ("deck", "length", "(8.15)", "8.64", _BY_LENGTH),
            ("deck", "0.9 s √(L + 75)", "(8.16)", "8.80", ()),
            ("centre girder", "height", "(8.18)", "8.93", ()),
            ("floor", "height", "§8.2.3", "8.81", ()),
            ("inner bottom", "s/70", "(8.20)", "10.00", ()),
            ("inner bottom", "head", "(8.21)", "11.04", ()),
            ("inner hull", "head", "(8.27)", "10.51", ()),
            ("inner hull, top", "depth", "(8.28)", "11.13", ()),
            ("platform", "least thickness", "§8.2.4", "8.9", ()),
        )
    ),
    _yang(
        "wave head", "(8.4)", "4.162", "m", lambda: wave_head(length=120, beam=20.2, wave_coefficient=8.335), wave_head
    ),
    _yang(
        "standard spacing",
        "(8.1)",
        "0.692",
        "m",
        lambda: seagoing_scantlings(length=120, beam=20.2, depth=10.8, draft=7.4).spacing,
    ),
    _yang("height of the centre girder", "(8.17)", "1.1158", "m", lambda: as_built().checks[2].at_least),
    _yang(
        "corrugation, thickness at its foot",
        "§8.2.6",
        "10.96",
        "mm",
        lambda: thickness_for_head(coefficient=3.75, spacing=0.74, head=9.3, addition=2.5),
    ),
    _yang("side at half depth, by length", "(8.11)", "8.50", "mm", partial(_at_half_depth, "length")),
    _yang("side at half depth, by head", "(8.12)", "10.19", "mm", partial(_at_half_depth, "head")),
    _yang("width of the keel", "(8.6)", "1320", "mm", partial(_width, "keel")),
    _yang("width of the sheer strake", "§8.2.1", "1080", "mm", partial(_width, "sheer strake")),
    _yang("width of the deck stringer", "§8.2.2", "1316", "mm", partial(_width, "deck stringer")),
    *(
        _yang(member, place, printed, "cm³", partial(_required, member), *confirms)
        for member, place, printed, confirms in (
            ("bottom longitudinal", "(8.19)", "467.03", (modulus_for_head,)),
            ("inner bottom longitudinal", "(8.22)", "484.04", (modulus_for_head,)),
            ("side longitudinal, lower", "(8.26)", "383.3", (modulus_for_head,)),
            ("deck longitudinal", "(8.37)", "230.50", ()),
            ("web beam", "(8.30)", "6713.28", ()),
        )
    ),
    _yang(
        "inertia of the web beam", "(8.31)", "508531", "cm⁴", lambda: as_built().members["web beam"].required_inertia
    ),
    _yang(
        "inertia of a girder's stiffener, on 150 cm² of plating",
        "§8.2.3",
        "3925",
        "cm⁴",
        lambda: girder_stiffener_inertia(on_plating("HP200x10", 10, 1.5), 2.8),
    ),
    _yang(
        "plating of the web beam",
        "(8.32)",
        "177.8",
        "cm²",
        lambda: 90 * as_built().members["web beam"].section.plate_width,
    ),
    _yang("height proposed for the web beam", "(8.33)", "947", "mm", lambda: _tee().height, thin_tee),
    _yang("flange proposed for the web beam", "(8.34)", "43.48", "cm²", lambda: _tee().flange_area, thin_tee),
    *(
        _yang(f"corrugation, {what}", place, printed, unit, compute, corrugated_bulkhead)
        for what, place, printed, unit, compute in (
            ("thickness required", "§8.2.6", "11.62", "mm", lambda: bulkhead().checks[0].at_least),
            ("modulus required", "(8.40)", "7036", "cm³", lambda: bulkhead().checks[1].at_least),
            ("inertia required", "(8.41)", "190302.6", "cm⁴", lambda: bulkhead().checks[2].at_least),
            ("modulus", "(8.42)", "7952", "cm³", lambda: bulkhead().modulus),
            ("inertia", "(8.43)", "278320", "cm⁴", lambda: bulkhead().inertia),
        )
    ),
    _yang("equipment number", "(5.3)", "1427", "", lambda: _anchors().number, seagoing_equipment_number),
]

SPACING_MISPRINT = Misprint(
    where=YANG.at("(8.3)"),
    printed="t = 4.9 √(h_w + 0.8 d) = 10.89 mm",
    finding="The spacing s has dropped out. As printed the formula gives 15.56 mm; the result needs the factor.",
    recompute=partial(_demand, "bottom", "head"),
    unit="mm",
)
TEE_MISPRINTS = [
    Misprint(
        where=YANG.at("(8.35)"),
        printed="W = 7569 cm³",
        finding="The formula gives less from the numbers listed, though still more than the 6713 cm³ required.",
        recompute=lambda: _tee(height=1000, flange_area=45).modulus,
        unit="cm³",
    ),
    Misprint(
        where=YANG.at("(8.36)"),
        printed="I = 511868 cm⁴, for a flange of 45 cm²",
        finding="Those numbers give 516186 cm⁴. But the flange chosen is 240 × 18 mm, or 43.2 cm², with which the "
        "formula falls short of the 508531 cm⁴ required. The exact section, at 517600 cm⁴, does pass.",
        recompute=lambda: _tee(height=1000, flange_area=43.2).inertia,
        unit="cm⁴",
    ),
]
SHORTFALLS = [
    Misprint(
        where=YANG.at("§8.2.1"),
        printed="a sheer strake of 10 mm",
        finding="The same sentence says that it may be no thinner than the side plating below it.",
        recompute=lambda: as_built().plates["sheer strake"].calculated,
        unit="mm",
    ),
    Misprint(
        where=YANG.at("§8.2.4"),
        printed="an inner hull of 10 mm, and 11 mm at the top",
        finding="The thesis's own (8.27) asks for 10.51 mm, and (8.28) for more than 11 mm at the top.",
        recompute=lambda: as_built().plates["inner hull, top"].calculated,
        unit="mm",
    ),
    Misprint(
        where=YANG.at("§8.2.3"),
        printed="493 cm³ for HP260×12",
        finding="That needs plating nearly 15 mm thick. On the 12 mm inner bottom it gives just under the "
        "484.04 cm³ required. The bottom longitudinal's requirement is also quoted as 441.78 cm³, a line after 467.03.",
        recompute=partial(modulus_on, "HP260x12", 12),
        unit="cm³",
    ),
]
ANCHOR_MISPRINT = Misprint(
    where=YANG.at("§5.7.1"),
    printed="anchors of 4050 kg and 522.5 m of chain, for N = 1427",
    finding="In the IACS table these belong to the row from 1300 to 1390. The next row has heavier anchors and 550 m. "
    "The thesis claims no reduction for coastal service.",
    recompute=lambda: 1000 * _anchors().anchor_mass,
    unit="kg",
)
