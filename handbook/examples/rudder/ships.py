"""Whole rudders for a river ship and a tanker, and a turning trial."""

from __future__ import annotations

from handbook import rudder
from handbook.core.messages import listed
from handbook.core.record import unrecorded
from handbook.core.symbols import SPEED
from handbook.core.variables import Choice, Variable
from handbook.examples.rudder import fleet
from handbook.present import Report, Select, Slider, Table, Value, example, values_of
from handbook.present.subjects.rudder_figures import rudder_drawing, turning_drawing
from handbook.rudder.design import IN_LENGTHS
from handbook.rudder.iacs import pintle_load
from handbook.rudder.symbols import ANGLE, HELM_TIME, PINTLE, STOCK, SUPPORT, YIELD_STRESS

_AREA = Choice("navigation area", "航区", {"B": ("B级航区",), "rapids": ("急流航段",)})


def _assumptions(design: rudder.RudderDesign) -> str:
    return listed(design.assumed, " ")


@example(
    "A river ship's rudder",
    speed=fleet.SPEED_SLIDER,
    area_ratio=fleet.AREA_SLIDER,
    kind=Select(fleet.KIND, default="streamlined"),
    support=Select(SUPPORT, default="spade"),
    navigation_area=Select(_AREA, default="B"),
    stock=Slider(STOCK.called("D", "stock fitted").rounded(0), 70, 200, default=125, step=5),
)
def river_rudder(
    *, speed: float, area_ratio: float, kind: str, support: str, navigation_area: str, stock: float
) -> Report:
    """The yard has round steel of 400 MPa for the stocks of the Xiangjiang 8. Is it thick enough? What steering gear
    can turn both rudders?"""
    design = rudder.design_rudder(
        **fleet.XIANGJIANG,
        **fleet.KINDS[kind],
        speed=speed,
        area=fleet.area_of_each(area_ratio),
        span=fleet.SPAN,
        support=support,
        navigation_area=navigation_area,
        stock=stock,
        turning=False,
    )
    return Report(
        values=[*values_of(design.required, "force", "reaction"), *values_of(design, "gear_torque", "gear_power")],
        figure=rudder_drawing(design),
        checks=design.checks,
        notes=[fleet.NOTE, _assumptions(design)],
    )


@example(
    "A rudder for Yang's tanker",
    speed=Slider(SPEED.in_unit("kn"), 10, 18, default=14.3, step=0.1),
    balance=fleet.BALANCE_SLIDER,
    yield_stress=Slider(YIELD_STRESS, 200, 350, default=235, step=5),
    support=Select(SUPPORT, default="spade"),
)
def tanker_rudder(*, speed: float, balance: float, yield_stress: float, support: str) -> Report:
    """Yang's tanker is 120 × 20.2 × 7.4 m. Its propeller of 4.18 m gives 429 kN in a wake of 0.347. What stock
    does IACS UR S10 require, in forged steel of 500 MPa?"""
    steel = {"yield_stress": yield_stress, "tensile_strength": 500.0}
    design = rudder.design_rudder(
        length=120,
        beam=20.2,
        draft=7.4,
        block_coefficient=0.744,
        speed=speed,
        navigation_area="offshore",
        thrust=429,
        propeller_diameter=4.18,
        wake=0.347,
        balance=balance,
        support=support,
        turning=False,
        **steel,
    )
    with unrecorded():
        both = [
            rudder.iacs_scantlings(design.blade, speed=speed, draft=7.4, support=s, **steel) for s in SUPPORT.options
        ]
    rows = [[name, each.stock, each.reaction, each.pintle] for name, each in zip(SUPPORT.options, both, strict=True)]
    columns: list[str | Variable] = [
        "Support",
        STOCK.rounded(0),
        rudder.Scantlings.variables()["reaction"],
        PINTLE.rounded(0),
    ]
    recalled = rudder.iacs_pintle_diameter(
        load=pintle_load(design.required.force, design.blade, design.required.layout)
    )
    note = f"The unconfirmed strength formula would give a mild-steel pintle of {recalled:.0f} mm."
    return Report(
        values=[*values_of(design.required, "force", "torque"), *values_of(design, "gear_power")],
        figure=rudder_drawing(design),
        checks=design.checks,
        tables=[
            Table("The stock, the lower bearing's load and the pintle, on either support", columns, rows, note=note)
        ],
        notes=[_assumptions(design)],
    )


@example(
    "A turning trial",
    area_ratio=fleet.AREA_SLIDER,
    kind=Select(fleet.KIND, default="streamlined"),
    angle=Slider(ANGLE, 15, 35, default=35, step=5),
    helm_time=Slider(HELM_TIME, 8, 28, default=20, step=2),
)
def turning_trial(*, area_ratio: float, kind: str, angle: float, helm_time: float) -> Report:
    """The Xiangjiang 8 sails at 16 km/h in deep, still water. How wide must the river be for it to turn round?"""
    blade = rudder.blade(area=fleet.area_of_each(area_ratio), span=fleet.SPAN, **fleet.KINDS[kind])
    turn = rudder.turning_circle(blade, **fleet.XIANGJIANG, speed=16 / 3.6, angle=angle, helm_time=helm_time)
    lengths = IN_LENGTHS.called("D_T/L", "tactical diameter in lengths", "相对战术直径")
    return Report(
        values=[
            *values_of(turn, "advance", "tactical_diameter"),
            Value(lengths, turn.tactical_diameter / turn.length),
            *values_of(turn, "steady_diameter", "drift"),
        ],
        figure=turning_drawing(turn),
        notes=[fleet.NOTE],
    )
