"""A shaft on its bearings, and whole lines for four ships."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from handbook import shafting
from handbook.core.messages import listed, phrase
from handbook.core.variables import Choice, Variable
from handbook.present import Drawing, Report, Select, Slider, Table, Value, example, values_of
from handbook.present.figures import BLUE, GREEN, INK
from handbook.present.subjects.shaft_line import draw_beam, shaft_line_drawing
from handbook.shafting.alignment import BENDING_STRESS, OFFSET, SLOPE
from handbook.shafting.bearings import BEARING, BEARING_LENGTH, SPACING
from handbook.shafting.symbols import POSITION, PROPELLER_MASS, REACTION, TENSILE_STRENGTH

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PARTICULARS = ("power", "rpm", "propeller_diameter", "propeller_mass", "propeller_inertia", "rule")
SHIPS: dict[str, tuple[Any, ...]] = {
    "river cargo ship": ("内河货船", 260, 330, 1.55, 0.3, 0.035, "inland"),
    "tug": ("拖船", 600, 280, 2.0, 0.8, 0.17, "inland"),
    "fishing boat": ("渔船", 150, 450, 1.15, 0.12, 0.008, "sea-going"),
    "Yang's tanker": ("成品油船", 4440, 173, 4.18, 5.5, 3.9, "sea-going"),
}
_LENGTH_IN_DIAMETERS = Slider(
    Variable("l/D", "length of the line, in propeller diameters", "轴系长度与桨径之比"), 2, 8, default=3.5, step=0.5
)


@example(
    "Loads on the bearings",
    tube_span=Slider(SPACING.called("l_1", "span in the stern tube", "尾管轴承间距"), 1.2, 3.4, default=2.6, step=0.1),
    inboard_position=Slider(
        POSITION.called("x_3", "position of bearing 3", "中间轴承位置"), 4.6, 7, default=5.4, step=0.1
    ),
    inboard_offset=Slider(OFFSET.called("y_3", "height of bearing 3", "中间轴承变位"), -1.5, 1.5, default=0, step=0.1),
    gearbox_offset=Slider(OFFSET.called("y_4", "height of the gearbox", "齿轮箱变位"), -1.5, 1.5, default=0, step=0.1),
    propeller_mass=Slider(PROPELLER_MASS, 0.1, 0.6, default=0.3, step=0.05),
)
def bearing_alignment(
    *, tube_span: float, inboard_position: float, inboard_offset: float, gearbox_offset: float, propeller_mass: float
) -> Report:
    """The river cargo ship Xiangjiang 8 has 8 m of shafting, of 110 and 90 mm. Does every bearing carry its share?"""
    line = shafting.shaft_line(
        segments=[(4.2, 110), (3.8, 90)],
        bearings=[0.48, 0.48 + tube_span, inboard_position, 8],
        masses=[(4.2, 0.012)],
        propeller_mass=propeller_mass,
        propeller_position=0.14,
        clamped=True,
    )
    found = shafting.bearing_loads(line, offsets=[0, 0, inboard_offset, gearbox_offset])

    def draw(figure: Figure) -> None:
        beam, bent, moment = figure.subplots(3, 1, sharex=True, height_ratios=(1, 2, 2), gridspec_kw={"hspace": 0.15})
        figure.subplots_adjust(left=0.15)
        draw_beam(beam, line)
        for at, load in zip(found.position, found.load, strict=True):
            beam.text(at, 0.28, f"{load:.2f}".replace("-", "−"), ha="center", color=BLUE)
        beam.set(xlim=(-0.2, 8.4), ylim=(-0.4, 0.5))
        beam.set_axis_off()
        bent.plot(found.x, found.deflection, color=INK)
        bent.plot(found.position, [0, 0, inboard_offset, gearbox_offset], "o", color=BLUE)
        bent.set_ylabel("Height (mm)")
        moment.fill_between(found.x, found.moment, color=GREEN, alpha=0.5)
        moment.set(xlabel="From the aft end (m)", ylabel="Moment (kN·m)")

    rows = zip("1234", found.position, found.load, found.influence[:, 2], strict=True)
    raised = REACTION.called("ΔR", "change for 1 mm at bearing 3", "负荷影响系数")
    return Report(
        values=[Value(BENDING_STRESS, found.greatest_stress), Value(SLOPE, found.slope)],
        figure=Drawing(
            "The bearing loads in kN, the line of the shaft, and its bending moment (sagging positive).", draw, 4.8
        ),
        checks=found.checks,
        tables=[
            Table("The bearings, from aft; the fourth is the gearbox", ["No.", POSITION, REACTION, raised], list(rows))
        ],
        notes=[phrase("The ship is illustrative.")],
    )


@example(
    "A shaft line for each of four ships",
    ship=Select(Choice("ship", "船舶", {name: row[:1] for name, row in SHIPS.items()}), default="river cargo ship"),
    bearing=Select(
        Choice(
            BEARING.name, BEARING.chinese, {name: BEARING.options[name] for name in ("rubber", "white metal", "grease")}
        ),
        default="rubber",
    ),
    relative_length=_LENGTH_IN_DIAMETERS,
    tensile_strength=Slider(TENSILE_STRENGTH, 400, 760, default=530, step=10),
)
def whole_line(*, ship: str, bearing: str, relative_length: float, tensile_strength: float) -> Report:
    """The Xiangjiang 8, a tug, a fishing boat and Yang's tanker each have an engine and a propeller. What shaft line
    does each need?"""
    known = dict(zip(_PARTICULARS, SHIPS[ship][1:], strict=True))
    length = relative_length * known["propeller_diameter"]
    design = shafting.design_shafting(**known, bearing=bearing, length=length, tensile_strength=tensile_strength)
    lengths = [*design.bearing_lengths.tolist(), "flange"]
    rows = zip(range(1, design.spans + 2), design.loads.position, design.loads.load, lengths, strict=True)
    return Report(
        values=values_of(design, "propeller_shaft", "intermediate_shaft", "length", "mass"),
        figure=shaft_line_drawing(design),
        checks=design.checks,
        tables=[Table("The bearings, from aft", ["No.", POSITION, REACTION, BEARING_LENGTH], list(rows))],
        notes=[
            phrase(
                "This shaft carries {power} kW at {rpm} r/min to a propeller of {diameter} m and {mass} t, under "
                "the {rule} rule. All data are illustrative, except the tanker's engine and propeller diameter.",
                power=known["power"],
                rpm=known["rpm"],
                diameter=known["propeller_diameter"],
                mass=known["propeller_mass"],
                rule=known["rule"],
            ),
            listed(design.estimates, " "),
        ],
    )
