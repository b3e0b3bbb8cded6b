"""A ship on a wave, and a barge at the loading berth."""

from __future__ import annotations

from handbook import hydrostatics, structure
from handbook.core.files import UserFile
from handbook.core.record import remembered, unrecorded
from handbook.core.variables import NOT_NEGATIVE, Variable
from handbook.examples.structure import ships
from handbook.hydrostatics.bonjean.buoyancy import FREEBOARD
from handbook.present import Report, Select, Slider, Table, Upload, Value, example, values_of
from handbook.present.subjects.girder_figures import strength_drawing
from handbook.structure.girder_checks import STILL_WATER_CHECKS
from handbook.structure.longitudinal import DEFLECTION
from handbook.structure.symbols import ALONG, MOMENT, STRESS
from handbook.structure.weight_curve import LOADING_ORDER, SHARE_LOADED, WEIGHT
from handbook.units.waves import WAVE_LENGTH

WAVE_HEIGHT = Variable("H", "wave height", "波高", "m", NOT_NEGATIVE)
GREATEST_MOMENT = MOMENT.called("M", "greatest moment, hogging positive", "最大弯矩")


@example(
    "Bending in still water and on a wave",
    offsets=Upload("Table of offsets", default="hulls/motor-cargo-vessel.csv"),
    loads=Upload("Table of loads", default="structure/loaded-departure.csv", reader=structure.read_loads),
    members=Upload("Table of members", default=ships.MEMBERS, reader=structure.read_members),
    height=Slider(WAVE_HEIGHT, 0, 2.5, default=1.5, step=0.1),
    length=Slider(WAVE_LENGTH, 15, 90, default=58, step=1),
    crest=Slider(ALONG.called("x_c", "crest forward of midships", "波峰距船中"), -30, 30, default=-29, step=1),
)
def ship_on_a_wave(
    *, offsets: UserFile, loads: UserFile, members: UserFile, height: float, length: float, crest: float
) -> Report:
    """The motor cargo vessel carries 1000 t in fresh water, with a wave's trough amidships. What is the bending
    moment? You can also use your own files."""
    vessel, plating = ships.hull_of(offsets), ships.members_of(members)
    weights = ships.loads_of(loads, perpendiculars=vessel.perpendiculars)
    across = [y for each in plating.members for y in (each.y1, each.y2)]
    half = max(across) - min(across) < 0.75 * vessel.beam
    section = structure.section_properties(plating.members, half=half, depth=vessel.depth)
    wave = hydrostatics.RegularWave(height=height, length=length, crest=vessel.midships + crest) if height else None
    still = structure.longitudinal_strength(vessel, weights.loads)
    found = structure.longitudinal_strength(vessel, weights.loads, wave=wave) if wave else still
    response = structure.girder_response(found, section)
    more = [*values_of(found, "displacement", "shear_closure", "moment_closure"), *values_of(response)]
    return Report(
        values=[
            Value(MOMENT.called("M_s", "greatest moment in still water", "最大静水弯矩"), still.greatest_moment),
            Value(GREATEST_MOMENT, found.greatest_moment),
            *values_of(found, "greatest_shear"),
            *values_of(response, "deck_stress"),
        ],
        tables=[
            Table(
                "All the results",
                ["Quantity", "Value"],
                [[each.variable.name.capitalize(), each] for each in more],
            )
        ],
        figure=strength_drawing(found, response=response, still=still if wave else None),
        notes=[
            f"The members were taken as {'one side, and mirrored' if half else 'both sides'}.",
            *ships.some_of((*weights.notes, *plating.notes)),
        ],
    )


def _part_loaded(cargo: float, order: str, share: float) -> structure.LongitudinalStrength:
    light = structure.hull_weight_loads(weight=ships.BARGE_LIGHTSHIP, aft=0, forward=ships.BARGE["length"], peak=1.05)
    part = structure.part_cargo(weight=cargo, **ships.BARGE_HOLD, share=share, order=order)
    return structure.longitudinal_strength(ships.hopper_barge()[0], [*light, *part])


@remembered
def _four_stages(cargo: float, order: str) -> list[list[float]]:
    stages, (_, section) = (
        {share: _part_loaded(cargo, order, share) for share in (0.25, 0.5, 0.75, 1.0)},
        ships.hopper_barge(),
    )
    return [
        [share, each.greatest_moment, structure.girder_response(each, section).top_stress, each.floating.freeboard]
        for share, each in stages.items()
    ]


@example(
    "Loading a barge",
    order=Select(LOADING_ORDER, default="from the middle"),
    share=Slider(SHARE_LOADED, 0, 100, default=50, step=5),
    cargo=Slider(WEIGHT.called("P", "full cargo", "总载货量"), 600, 1300, default=1200, step=50),
)
def barge_at_the_berth(*, order: str, share: float, cargo: float) -> Report:
    """An illustrative hopper barge of 67.5 × 10.8 × 3.2 m and 260 t has a hold 54 m long, and the scantlings that the
    rules require in area B. A conveyor fills the hold a part at a time. When is the moment greatest?"""
    found, (_, section) = _part_loaded(cargo, order, share), ships.hopper_barge()
    response = structure.girder_response(found, section)
    with unrecorded():
        rows = _four_stages(cargo, order)
        rule = structure.check_inland_girder(
            section, **ships.BARGE, harbour_moment=found.greatest_moment, harbour_shear=found.greatest_shear
        )
    columns = [SHARE_LOADED.called("p", "loaded"), MOMENT, STRESS.called("σ_t", "in the coaming"), FREEBOARD.rounded(2)]
    return Report(
        values=[
            Value(GREATEST_MOMENT, found.greatest_moment),
            *values_of(found, "draft_aft", "draft_forward"),
            Value(DEFLECTION, response.greatest_deflection),
        ],
        figure=strength_drawing(found),
        checks=[check for check in rule.checks if check.code in STILL_WATER_CHECKS],
        tables=[Table("As the loading goes on, in this order", columns, rows)],
    )
