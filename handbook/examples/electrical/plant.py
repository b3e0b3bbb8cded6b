"""The reader's consumers through the load balance and the whole installation, and a short circuit."""

from __future__ import annotations

from dataclasses import replace

from handbook import electrical
from handbook.core.files import UserFile, data_file
from handbook.core.record import unrecorded
from handbook.core.variables import NOT_NEGATIVE, Choice
from handbook.electrical import published
from handbook.electrical.balance import BALANCE_METHOD, SIMULTANEITY, TOTAL_LOAD
from handbook.electrical.cable_tables import SECTIONS
from handbook.electrical.cables import AMBIENT, CABLE_REACTANCE, CONDUCTIVITY
from handbook.electrical.consumers import BUS_VOLTAGE, EMERGENCY, POWER_VOLTAGE
from handbook.electrical.faults import MOTOR_OUTPUT_PER_KVA
from handbook.electrical.generators import SETS
from handbook.electrical.installation import DISTRIBUTION
from handbook.electrical.rules import AREA
from handbook.electrical.symbols import CABLE_LENGTH, FAULT_CURRENT, PEAK_CURRENT, RATED_POWER
from handbook.present import Attachment, Report, Select, Slider, Table, Upload, Value, example, values_of
from handbook.present.subjects.electrical_figures import fault_current, load_chart, single_line_diagram
from handbook.present.subjects.electrical_tables import feeder_table, load_table

_SAMPLE = "electrical/river-cargo.csv"
_CONSUMERS = Upload("Table of consumers", default=_SAMPLE, reader=electrical.read_consumers)
_BLANKS = Select(
    Choice("a blank factor", "空白的系数", {"is an error": ("报错",), "means off": ("表示不使用",)}),
    default="is an error",
)
_SETS = Slider(SETS, 2, 4, default=2, step=1, whole=True)
_TEMPLATE = Attachment("The sample table (CSV)", "river-cargo.csv", "text/csv", lambda: data_file(_SAMPLE).read_bytes())
FEEDER_SECTION = Choice(
    "feeder's section", "馈线截面", {f"{each} mm²": ("", each) for each in SECTIONS[4:13:2]}, ("S",)
)


@example(
    "A load balance and its generators",
    file=_CONSUMERS,
    by=Select(BALANCE_METHOD, default="demand factor"),
    simultaneity=Slider(SIMULTANEITY, 0.3, 0.5, default=0.4, step=0.05),
    sets=_SETS,
    blanks=_BLANKS,
)
def loads_and_generators(*, file: UserFile, by: str, simultaneity: float, sets: int, blanks: str) -> Report:
    """The Xiangjiang, an invented river cargo ship of 1000 t, has fifteen consumers. What generators does it need?
    You can also load your own table.
    """
    listed = electrical.read_consumers(file, blank_is_off=blanks == "means off")
    balance = electrical.load_balance(listed, by=by, simultaneity=simultaneity)
    generated = [each for each in listed.consumers if each.supply.system != "dc"]
    needs_sets = any(factor for each in generated for when, factor in each.factors.items() if when != EMERGENCY)
    plant = electrical.generator_plant(balance, sets=sets) if needs_sets else None
    return Report(
        values=[
            Value(TOTAL_LOAD.called("P_G", "greatest load", "最大工况负荷"), float(balance.total.max())),
            *(values_of(plant, "sets", "power", "current") if plant else []),
        ],
        figure=load_chart(balance, plant),
        checks=plant.checks if plant else (),
        tables=[load_table(balance, plant)],
        notes=[*listed.notes, *(plant.notes if plant else ["No consumer needs a main generator."])],
        files=[_TEMPLATE],
    )


@example(
    "The single-line diagram",
    file=_CONSUMERS,
    distribution=Select(DISTRIBUTION, default="insulated three-wire"),
    sets=_SETS,
    area=Select(AREA, default="B"),
    ambient=Slider(AMBIENT, 35, 60, default=45, step=5),
    blanks=_BLANKS,
)
def whole_installation(
    *, file: UserFile, distribution: str, sets: int, area: str, ambient: float, blanks: str
) -> Report:
    """From the Xiangjiang's table of consumers, or your own, to every breaker and cable."""
    listed = electrical.read_consumers(file, blank_is_off=blanks == "means off")
    design = electrical.design_installation(listed, distribution=distribution, sets=sets, area=area, ambient=ambient)
    return Report(
        values=[
            *values_of(design),
            *(values_of(design.fault, "symmetrical", "peak") if design.fault else []),
            *(values_of(design.breaker, "breaking") if design.breaker else []),
        ],
        figure=single_line_diagram(design),
        checks=design.checks,
        tables=[feeder_table(design)],
        notes=[note for note in design.notes if "radio outfit" not in note],
    )


@example(
    "A short circuit, near and far",
    sets=Slider(SETS.called("n", "sets of 550 kVA", "550 kVA 机组台数"), 1, 4, default=2, step=1, whole=True),
    motors=Slider(
        replace(RATED_POWER, possible=NOT_NEGATIVE).called("P_M", "small motors running", "小电动机总功率"),
        0,
        816,
        default=408,
        step=24,
    ),
    length=Slider(CABLE_LENGTH.called("l", "feeder's length", "馈线长度"), 5, 100, default=35, step=5),
    section=Select(FEEDER_SECTION, default="35 mm²"),
)
def near_and_far(*, sets: int, motors: float, length: float, section: str) -> Report:
    """The ship in the CCS rules' example has two sets of 550 kVA, one of 312.5 kVA and a motor of 120 kW.
    What must a breaker interrupt at the main switchboard, and at the end of a feeder?
    """
    generators = [*[published.LARGE_SET] * sets, published.SMALL_SET]
    running = [published.LARGE_MOTOR, *([electrical.Motor(power=motors)] if motors else [])]
    near = electrical.short_circuit(generators, running)
    resistance = length / (CONDUCTIVITY * FEEDER_SECTION[section])
    far = electrical.feeder_short_circuit(near, resistance=resistance, reactance=CABLE_REACTANCE * length)
    breaker = electrical.choose_breaker(near, current=published.LARGE_SET.current, area="offshore")
    rated = {
        "generator_current": sum(each.current for each in generators),
        "motor_current": electrical.rated_current(
            power=sum(each.power for each in running), voltage=POWER_VOLTAGE, power_factor=MOTOR_OUTPUT_PER_KVA
        ),
    }
    with unrecorded():
        nk, bv = (electrical.quick_short_circuit(**rated, rule=rule) for rule in ("NK", "BV"))
    rows = [
        ["Busbars, in detail", near.symmetrical, near.peak, near.power_factor],
        ["Busbars, by NK", nk, None, None],
        ["Busbars, by BV", bv, 2.4 * bv, None],
        ["End of the feeder", far.symmetrical, far.peak, far.power_factor],
    ]
    columns = [FAULT_CURRENT.rounded(1), PEAK_CURRENT.rounded(1), near.variables()["power_factor"]]
    return Report(
        values=[*values_of(near, "symmetrical", "peak"), *values_of(breaker, "breaking")],
        figure=fault_current(near, far),
        checks=breaker.checks,
        tables=[Table(f"At half a cycle, on {BUS_VOLTAGE:g} V", ["Place and method", *columns], rows)],  # type: ignore[arg-type]
        notes=["The feeder is taken cold, which gives the greater current, with a reactance of 0.08 mΩ/m."],
    )
