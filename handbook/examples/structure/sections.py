"""A midship section: from the reader's table, twisted, and designed from the main dimensions."""

from __future__ import annotations

from dataclasses import replace

from handbook import structure
from handbook.core.files import UserFile
from handbook.core.symbols import BEAM, DEPTH, DRAFT, LENGTH
from handbook.core.variables import NOT_NEGATIVE, Choice, Variable
from handbook.examples.structure.ships import MEMBERS, VESSEL, members_of, some_of, vessel_section
from handbook.present import Report, Select, Slider, Table, Upload, Value, example, values_of
from handbook.present.subjects.girder_figures import midship_drawing, section_table, warping_drawing
from handbook.structure.girder_checks import STILL_WATER_CHECKS
from handbook.structure.inland import CARGO_TORQUE, GIRDER_TYPE, WAVE_AREA
from handbook.structure.members import THICKNESS
from handbook.structure.torsion import HATCH_LENGTH, SMALL_TWIST

EXTENT = Choice("the table gives", "表中构件范围", {"one side": ("半剖面",), "both sides": ("全剖面",)})
SIDES = Choice("sides", "舷侧型式", {"double": ("双舷",), "single": ("单舷",)})
TYPES = Choice("ship type", "船型", {name: GIRDER_TYPE.options[name][:1] for name in ("cargo", "barge", "passenger")})
EXTRA = Variable("δt", "thickness added at and above the deck", "甲板及以上增厚", "mm", NOT_NEGATIVE)


@example(
    "Your own midship section",
    file=Upload("Table of members", default=MEMBERS, reader=structure.read_members),
    extent=Select(EXTENT, default="one side"),
    depth=Slider(DEPTH, 1.5, 4.1, default=3.5, step=0.05),
    extra=Slider(EXTRA, 0, 12, default=0, step=0.5),
)
def own_section(*, file: UserFile, extent: str, depth: float, extra: float) -> Report:
    """The sample is the motor cargo vessel, an illustrative ship of 58 × 10.8 × 3.5 m. For your own file, also set
    the depth. Where is the neutral axis, and what are the moduli?"""
    table = members_of(file)
    members = [
        replace(each, thickness=each.thickness + extra)
        if extra and isinstance(each, structure.Plate) and min(each.z1, each.z2) >= depth - 0.02
        else each
        for each in table.members
    ]
    section = structure.section_properties(members, half=extent == "one side", depth=depth)
    return Report(
        values=values_of(section),
        figure=midship_drawing(section),
        tables=[section_table(section)],
        notes=some_of(table.notes),
    )


@example(
    "An open hull in torsion",
    sides=Select(SIDES, default="double"),
    hatch_length=Slider(HATCH_LENGTH, 15, 45, default=42, step=1),
    area=Select(WAVE_AREA, default="B"),
    cargo_torque=Slider(CARGO_TORQUE, 0, 2500, default=1000, step=50),
)
def open_hull(*, sides: str, hatch_length: float, area: str, cargo_torque: float) -> Report:
    """The motor cargo vessel meets waves on the bow with its cargo stowed unevenly. How far does the hatch distort?
    The choice of single sides also removes the double bottom."""
    section = vessel_section()
    if sides == "single":
        kept = [each for each in section.members if not each.name.startswith(("Inner", "Centre", "Side girder"))]
        section = structure.section_properties(kept, depth=VESSEL["depth"])
    still = structure.least_still_water_moment(displacement=1310, length=58, cargo_length=42)
    moment = still + structure.inland_wave_moment(**VESSEL, area=area)
    found = structure.check_torsion(
        section, **VESSEL, area=area, hatch_length=hatch_length, cargo_torque=cargo_torque, moment=moment
    )
    columns = structure.HatchTwist.variables()
    rows = [
        [name, *(getattr(each, key) if abs(each.angle[-1]) <= SMALL_TWIST else "no bound" for key in columns)]
        for name, each in (("Held", found.held), ("Free", found.free))
    ]
    boxes = structure.container_torque(beam=VESSEL["beam"], rows=3, tiers=2)
    ore = structure.bulk_torque(cargo=1000, hold_width=8.6)
    return Report(
        values=[
            *values_of(found.held.properties, "shear_centre", "torsion_constant", "warping_constant"),
            *values_of(found),
        ],
        figure=warping_drawing(found.held, found.free),
        checks=found.checks,
        tables=[Table("The two bounds", ["Ends of the hatch", *columns.values()], rows)],
        notes=[
            f"Containers three abreast in two tiers give a cargo torque of {boxes:.0f} kN·m, and 1000 t of ore "
            f"{ore:.0f} kN·m. The bending moment is the rules' minimum in still water, with their wave moment."
        ],
    )


@example(
    "A first midship section",
    length=Slider(LENGTH, 40, 90, default=58, step=1),
    beam=Slider(BEAM, 8, 16, default=10.8, step=0.2),
    depth=Slider(DEPTH, 2.8, 5.5, default=3.5, step=0.1),
    draft=Slider(DRAFT, 1.5, 3.3, default=2.6, step=0.1),
    area=Select(WAVE_AREA, default="B"),
    ship_type=Select(TYPES, default="cargo"),
)
def first_section(*, length: float, beam: float, depth: float, draft: float, area: str, ship_type: str) -> Report:
    """Only the main dimensions of the motor cargo vessel are known, and its block coefficient of 0.8. What plates
    does it need, and which of them does the hull girder decide?"""
    found = structure.inland_midship_section(
        length=length, beam=beam, depth=depth, draft=draft, block_coefficient=0.8, area=area, ship_type=ship_type
    )
    plates = {each.name: each.thickness for each in found.section.members if isinstance(each, structure.Plate)}
    rows = [
        [name, t - (extra := found.thickened.get(name.lower(), 0.0)), extra or None, t] for name, t in plates.items()
    ]
    names = (("t_0", "by the local rules"), ("δt", "added for the girder"), ("t", "fitted"))
    columns = [THICKNESS.called(*name).rounded(1) for name in names]
    shown = [check for check in found.girder.checks if check.code not in STILL_WATER_CHECKS]
    others = [check for check in found.checks if check not in shown]
    bars = dict.fromkeys(each.name for each in found.section.members if isinstance(each, structure.Stiffeners))
    passed = f"{sum(check.passed for check in others)} of {len(others)}"
    return Report(
        values=[
            *values_of(found.section, "steel_per_metre", "neutral_axis"),
            Value(Variable("", "other checks passed", "其余校核"), passed),
        ],
        figure=midship_drawing(found.section),
        checks=[*shown, *(check for check in others if not check.passed)],
        tables=[Table("The plating", ["Plate", *columns], rows, note="; ".join(bars) + ".")],
        notes=[" ".join(found.assumptions)],
    )
